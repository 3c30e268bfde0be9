// A finding is settled if the change is too far from it to be its cause, so that the old side need not confirm it.
import { isFunction, type Node, type ResolvedConfig, type SourceCode } from "../../engine";
import type { Finding } from "../../report";
import { firstIndexWhere, PlaceMap, type Span } from "../../text";

const holdsStatements = ({ type }: Node) => type === "BlockStatement" || type === "Program" || type === "StaticBlock";

/** The innermost statement or function whose text alone decides a finding at this offset. */
function decidingNode(sourceCode: SourceCode, offset: number, unit: "statement" | "function"): Node | undefined {
  for (let node = sourceCode.getNodeByRangeIndex(offset); node?.parent; node = node.parent) {
    const { parent } = node;
    if (unit === "statement" && holdsStatements(parent)) return node;
    // A function's own name is used outside it.
    if (isFunction(parent) && !("id" in parent && parent.id === node)) return parent;
  }
  return undefined;
}

/** Whether a finding says that a comment names rules which do not run here. */
function isAboutIdleRules({ ruleId, message }: Finding, { rules }: ResolvedConfig): boolean {
  if (!/^(?:Unused eslint-disable directive|Definition for rule) .*'/.test(message)) return false;
  const named = ruleId === null ? Array.from(message.matchAll(/'([^']+)'/g), ([, id]) => id) : [ruleId];
  return named.every((id) => !rules.has(id));
}

/**
 * The indexes of the settled findings. Nothing if another one could have had a different place on the old side, which
 * must then be linted whole.
 */
export function findSettled(
  findings: readonly Finding[],
  { sourceCode, changed, config }: { sourceCode: SourceCode; changed: readonly Span[]; config: ResolvedConfig },
): number[] | undefined {
  const places = new PlaceMap(sourceCode.text);
  // The lines next to it count too: one may have been an `else`, or a comment that disables a rule.
  function isFar(first: number, last: number): boolean {
    const [from, to] = [places.scriptLines.startOf(first), places.scriptLines.startOf(last + 1)];
    const next: Span | undefined = changed[firstIndexWhere(changed.length, (index) => changed[index][1] >= from)];
    return next === undefined || next[0] > to;
  }

  const settled: number[] = [];
  for (const [index, finding] of findings.entries()) {
    const rule = config.rules.get(finding.ruleId ?? "");
    const isIdle = isAboutIdleRules(finding, config);
    const node = rule?.decidedBy && decidingNode(sourceCode, places.spanOf(finding)[0], rule.decidedBy);
    if (node ? isFar(node.loc.start.line, node.loc.end.line) : isIdle && isFar(finding.line, finding.line)) {
      settled.push(index);
    } else if (!isIdle && (!rule?.allowsOmitting || /assigned a value|given a value/.test(finding.message))) {
      // An unused variable is reported where it was last assigned to.
      return undefined;
    }
  }
  return settled;
}
