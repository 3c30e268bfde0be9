import { defineRule, type Node, type NodeOf, type SourceCode, type Token } from "../engine";
import { isComparison, isPlainTemplate, startsExpressionStatement } from "./support/nodes";
import { isParenthesized } from "./support/parentheses";
import { isSameReference } from "./support/property-names";
import { BOOLEAN, objectOf } from "./support/schemas";
import { joinsPreviousStatement } from "./support/semicolons";
import { canTouch, tokenAfterOperand } from "./support/tokens";

type Comparison = NodeOf<"BinaryExpression">;
type Options = [style: "always" | "never", exceptions: { exceptRange: boolean; onlyEquality: boolean }];

/** The value of a literal, a negative number or a plain template. */
function literalOf(node: Node): { value: unknown } | undefined {
  if (node.type === "Literal") return { value: node.value };
  if (isPlainTemplate(node)) return { value: node.quasis[0].value.cooked };
  if (node.type !== "UnaryExpression" || node.operator !== "-" || node.argument.type !== "Literal") return undefined;
  const { value } = node.argument;
  return typeof value === "number" || typeof value === "bigint" ? { value: -value } : undefined;
}

function areBounds(low: Node, high: Node): boolean {
  const [from, to] = [literalOf(low), literalOf(high)];
  return from && to ? (from.value as number) <= (to.value as number) : Boolean(from ?? to);
}

const isAscending = (node: Node): node is Comparison => node.type === "BinaryExpression" && /^<=?$/.test(node.operator);

/** Whether the node is `(0 <= x && x < 9)` or `(x < 0 || 9 <= x)`, parentheses included. */
function isRangeTest(sourceCode: SourceCode, node: Node): boolean {
  if (node.type !== "LogicalExpression") return false;
  const { left, operator, right } = node;
  if (!isAscending(left) || !isAscending(right) || !isParenthesized(sourceCode, node)) return false;
  if (operator === "&&") return isSameReference(left.right, right.left) && areBounds(left.left, right.right);
  return operator === "||" && isSameReference(left.left, right.right) && areBounds(left.right, right.left);
}

/** Whether this token, as the first of the node, would open a block or a declaration instead. */
function changesMeaningAtStart(sourceCode: SourceCode, node: Node, first: Token): boolean {
  const opensBlock = first.value === "{";
  const opensDeclaration = /^(Function|Class)Expression$/.test(sourceCode.getNodeByRangeIndex(first.range[0])!.type);
  if (startsExpressionStatement(node)) return opensBlock || opensDeclaration;
  const before = sourceCode.getTokenBefore(node)?.value;
  return before === "=>" ? opensBlock : before === "default" && opensDeclaration;
}

function mirrored(sourceCode: SourceCode, node: Comparison): string {
  const { text } = sourceCode;
  const [start, end] = node.range;
  const operator = tokenAfterOperand(sourceCode, node.left);
  const [leftEnd, rightStart] = [sourceCode.getTokenBefore(operator)!, sourceCode.getTokenAfter(operator)!];
  const [before, after] = [sourceCode.getTokenBefore(node), sourceCode.getTokenAfter(node)];
  const swapped = [
    text.slice(rightStart.range[0], end),
    text.slice(leftEnd.range[1], operator.range[0]),
    node.operator.replace(/[<>]/, (sign) => (sign === "<" ? ">" : "<")),
    text.slice(operator.range[1], rightStart.range[0]),
    text.slice(start, leftEnd.range[1]),
  ].join("");
  const needsParentheses = changesMeaningAtStart(sourceCode, node, rightStart);
  const needsSemicolon = joinsPreviousStatement(sourceCode, node, needsParentheses ? "(" : rightStart.value);
  return [
    needsSemicolon ? ";" : "",
    before?.range[1] === start && !canTouch(before, rightStart) ? " " : "",
    needsParentheses ? `(${swapped})` : swapped,
    after?.range[0] === end && !canTouch(leftEnd, after) ? " " : "",
  ].join("");
}

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require the literal of a comparison to be on one side",
      recommended: false,
      url: "https://eslint.org/docs/latest/rules/yoda",
    },
    fixable: "code",
    reach: "node",
    schema: [{ enum: ["always", "never"] }, objectOf({ exceptRange: BOOLEAN, onlyEquality: BOOLEAN })],
    defaultOptions: ["never", { exceptRange: false, onlyEquality: false }] as Options,
    messages: {
      wrongSide: "The configured style has the literal on the {{side}} of `{{operator}}`. Swap the operands.",
    },
  },
  create: (context) => ({
    BinaryExpression(node) {
      const { sourceCode } = context;
      const [style, { exceptRange, onlyEquality }] = context.options;
      const { operator } = node;
      const [side, other] = style === "always" ? (["left", "right"] as const) : (["right", "left"] as const);
      if (!literalOf(node[other]) || literalOf(node[side]) || !isComparison(operator)) return;
      if ((onlyEquality && !operator.startsWith("==")) || (exceptRange && isRangeTest(sourceCode, node.parent))) return;
      context.report({
        node,
        messageId: "wrongSide",
        data: { side, operator },
        fix: (fixer) => fixer.replaceText(node, mirrored(sourceCode, node)),
      });
    },
  }),
});
