import type { Located, Node, Range, SourceCode } from "../../engine";

/** How many pairs of parentheses are directly around the node. Those of `if (a)` and `f(a)` count too. */
export function countParentheses(sourceCode: SourceCode, node: Located): number {
  return enclosingPairs(sourceCode, node).length;
}

export function isParenthesized(sourceCode: SourceCode, node: Located): boolean {
  return sourceCode.getTokenBefore(node)?.value === "(" && sourceCode.getTokenAfter(node)?.value === ")";
}

/** The node's range, widened over the parentheses directly around it. */
export function rangeWithParentheses(sourceCode: SourceCode, node: Located): Range {
  return enclosingPairs(sourceCode, node).at(-1) ?? node.range;
}

function enclosingPairs(sourceCode: SourceCode, node: Located): Range[] {
  const pairs: Range[] = [];
  let before = sourceCode.getTokenBefore(node);
  let after = sourceCode.getTokenAfter(node);
  while (before?.value === "(" && after?.value === ")") {
    pairs.push([before.range[0], after.range[1]]);
    before = sourceCode.getTokenBefore(before);
    after = sourceCode.getTokenAfter(after);
  }
  return pairs;
}

/** An expression's text, ready to be an argument of a call. */
export function argumentText(sourceCode: SourceCode, node: Node): string {
  const text = sourceCode.getText(node);
  return node.type === "SequenceExpression" ? `(${text})` : text;
}
