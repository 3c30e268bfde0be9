import { defineRule, type Node } from "../engine";
import { isBuiltinVisible } from "./support/builtins";
import { isComparison } from "./support/nodes";
import { argumentText } from "./support/parentheses";
import { hasComments } from "./support/tokens";

const isNegativeZero = (node: Node) =>
  node.type === "UnaryExpression" &&
  node.operator === "-" &&
  node.argument.type === "Literal" &&
  node.argument.value === 0;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow comparing with `-0`",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-compare-neg-zero",
    },
    hasSuggestions: true,
    reach: "node",
    schema: [],
    messages: {
      negativeZero: "`{{operator}}` cannot tell `-0` from `0`. Use `Object.is`, or compare with `0`.",
      useZero: "Compare with `0`, which does the same.",
      useObjectIs: "Use `Object.is`, which tells the two zeros apart.",
    },
  },
  create: (context) => ({
    BinaryExpression(node) {
      const { left, operator, right } = node;
      const zeros = [left, right].filter(isNegativeZero);
      if (zeros.length === 0 || !isComparison(operator)) return;
      const { sourceCode } = context;
      const canUseObjectIs =
        operator.length === 3 && !hasComments(sourceCode, node) && isBuiltinVisible(sourceCode, node, "Object");
      const call = `Object.is(${argumentText(sourceCode, left)}, ${argumentText(sourceCode, right)})`;
      context.report({
        node,
        messageId: "negativeZero",
        data: { operator },
        suggest: [
          { messageId: "useZero", fix: (fixer) => zeros.map((zero) => fixer.replaceText(zero, "0")) },
          {
            messageId: "useObjectIs",
            fix: (fixer) => (canUseObjectIs ? fixer.replaceText(node, operator === "===" ? call : `!${call}`) : null),
          },
        ],
      });
    },
  }),
});
