import type { Node } from "../../engine";

/** Levels of binding, loosest first. */
const LEVELS = [
  "SequenceExpression",
  "AssignmentExpression ArrowFunctionExpression YieldExpression",
  "ConditionalExpression",
  "|| ??",
  "&&",
  "|",
  "^",
  "&",
  "== != === !==",
  "< <= > >= in instanceof",
  "<< >> >>>",
  "+ -",
  "* / %",
  "**",
  "UnaryExpression AwaitExpression",
  "UpdateExpression",
  "CallExpression ChainExpression ImportExpression",
  "NewExpression",
];

let ranks: Map<string, number> | undefined;

/** How tightly a binary operator or a node type binds: an operand that ranks lower needs parentheses. */
export function precedenceOf(operatorOrType: string): number {
  ranks ??= new Map(LEVELS.flatMap((level, rank) => level.split(" ").map((name) => [name, rank])));
  // Parentheses are the safe choice around syntax that a parser adds.
  return ranks.get(operatorOrType) ?? (operatorOrType.startsWith("TS") ? -1 : LEVELS.length);
}

export function precedence(node: Node): number {
  return precedenceOf(
    node.type === "BinaryExpression" || node.type === "LogicalExpression" ? node.operator : node.type,
  );
}
