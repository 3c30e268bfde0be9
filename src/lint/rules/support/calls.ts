import type { NodeOf, SourceCode } from "../../engine";

/** Whether the node ends in parentheses of its own, which `new Date` and `new (Date)` do not. */
export function hasArgumentList(sourceCode: SourceCode, node: NodeOf<"CallExpression" | "NewExpression">): boolean {
  if (node.arguments.length > 0) return true;
  const [opening, closing] = sourceCode.getLastTokens(node, 2);
  return opening.value === "(" && closing.value === ")" && opening.range[0] >= node.callee.range[1];
}
