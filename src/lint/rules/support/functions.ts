import type { FunctionNode, Node, SourceCode, SourceLocation } from "../../engine";
import { punctuator } from "./tokens";

export const isFunction = (node: Node | null | undefined): node is FunctionNode =>
  node?.type === "FunctionDeclaration" ||
  node?.type === "FunctionExpression" ||
  node?.type === "ArrowFunctionExpression";

/** The nearest function that is the node or holds it. */
export function enclosingFunction(node: Node): FunctionNode | undefined {
  for (let outer: Node | null = node; outer; outer = outer.parent) {
    if (isFunction(outer)) return outer;
  }
  return undefined;
}

function owningMember({ parent }: FunctionNode) {
  const { type } = parent;
  return type === "Property" || type === "MethodDefinition" || type === "PropertyDefinition" ? parent : undefined;
}

/** Where to report a function: all that comes before its parameters, its key included, or a lone arrow's `=>`. */
export function functionHead(sourceCode: SourceCode, node: FunctionNode): SourceLocation {
  const member = owningMember(node);
  if (node.type === "ArrowFunctionExpression") {
    if (!member) return sourceCode.getTokenBefore(node.body, punctuator("=>"))!.loc;
    const [first] = node.params;
    if (first && sourceCode.getTokenBefore(first)?.value !== "(") return { ...member.loc, end: first.loc.start };
  }
  const opening = sourceCode.getFirstToken(node, punctuator("("))!;
  return { start: (member ?? node).loc.start, end: opening.loc.start };
}
