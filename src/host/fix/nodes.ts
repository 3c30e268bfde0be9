import type { Node, SourceCode } from "../../lint/engine";
import { appendTo } from "../../shared/text";

const ENTER = 1;
const byTypeOf = new WeakMap<SourceCode, Map<string, Node[]>>();

/** A file's nodes of one type. They have their `parent`, also in a text that was parsed and not linted. */
export function nodesOfType<Type extends string>(sourceCode: SourceCode, type: Type) {
  if (!byTypeOf.has(sourceCode)) byTypeOf.set(sourceCode, groupNodes(sourceCode));
  return (byTypeOf.get(sourceCode)!.get(type) ?? []) as Extract<Node, { type: Type }>[];
}

function groupNodes(sourceCode: SourceCode): Map<string, Node[]> {
  const byType = new Map<string, Node[]>();
  for (const step of sourceCode.traverse()) {
    if (step.kind === 1 && step.phase === ENTER) appendTo(byType, (step.target as Node).type, step.target as Node);
  }
  return byType;
}
