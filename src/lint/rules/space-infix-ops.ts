import { defineRule, type Node, type NodeOf } from "../engine";
import { BOOLEAN, objectOf } from "./support/schemas";

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require spaces around infix operators",
      recommended: false,
      url: "https://eslint.org/docs/latest/rules/space-infix-ops",
    },
    fixable: "whitespace",
    reach: "node",
    schema: [objectOf({ int32Hint: BOOLEAN })],
    defaultOptions: [{ int32Hint: false }],
    messages: { cramped: "`{{operator}}` touches an operand. Put a space on both sides." },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ int32Hint }] = context.options;

    /** Checks the operator that comes before an operand and its parentheses. */
    function checkBefore(operand: Node | null | undefined): void {
      if (!operand) return;
      const operator = sourceCode.getTokenBefore(operand, (token) => token.value !== "(")!;
      const [before, after] = [sourceCode.getTokenBefore(operator)!, sourceCode.getTokenAfter(operator)!];
      if (sourceCode.isSpaceBetween(before, operator) && sourceCode.isSpaceBetween(operator, after)) return;
      const padding = (end: number, start: number) => (end === start ? " " : "");
      const spaced =
        padding(before.range[1], operator.range[0]) + operator.value + padding(operator.range[1], after.range[0]);
      context.report({
        node: operator,
        messageId: "cramped",
        data: { operator: operator.value },
        fix: (fixer) => fixer.replaceText(operator, spaced),
      });
    }

    function checkBinary({
      right,
      range,
    }: NodeOf<"AssignmentExpression" | "AssignmentPattern" | "BinaryExpression" | "LogicalExpression">): void {
      if (!int32Hint || !sourceCode.text.endsWith("|0", range[1])) checkBefore(right);
    }

    return {
      AssignmentExpression: checkBinary,
      AssignmentPattern: checkBinary,
      BinaryExpression: checkBinary,
      LogicalExpression: checkBinary,
      ConditionalExpression({ consequent, alternate }) {
        checkBefore(consequent);
        checkBefore(alternate);
      },
      PropertyDefinition: ({ value }) => checkBefore(value),
      VariableDeclarator: ({ init }) => checkBefore(init),
    };
  },
});
