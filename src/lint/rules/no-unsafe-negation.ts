import { defineRule } from "../engine";
import { isParenthesized } from "./support/parentheses";
import { BOOLEAN, objectOf } from "./support/schemas";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow negating only the left side of `in` and `instanceof`",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-unsafe-negation",
    },
    hasSuggestions: true,
    reach: "node",
    schema: [objectOf({ enforceForOrderingRelations: BOOLEAN })],
    defaultOptions: [{ enforceForOrderingRelations: false }],
    messages: {
      leftOnly: "`!` negates only the left side of `{{operator}}`. Add parentheses to show what you mean.",
      negateAll: "Negate the whole test, which changes the behaviour.",
      negateLeft: "Put the negation in parentheses, which keeps the behaviour.",
    },
  },
  create: (context) => ({
    BinaryExpression(node) {
      const { left, operator } = node;
      if (left.type !== "UnaryExpression" || left.operator !== "!") return;
      const { sourceCode } = context;
      const checksOrdering = context.options[0].enforceForOrderingRelations;
      const isChecked = operator === "in" || operator === "instanceof" || (checksOrdering && /^[<>]=?$/.test(operator));
      if (!isChecked || isParenthesized(sourceCode, left)) return;
      const [start, end] = [left.range[0] + "!".length, node.range[1]];
      context.report({
        node: left,
        messageId: "leftOnly",
        data: { operator },
        suggest: [
          {
            messageId: "negateAll",
            fix: (fixer) => fixer.replaceTextRange([start, end], `(${sourceCode.text.slice(start, end)})`),
          },
          { messageId: "negateLeft", fix: (fixer) => fixer.replaceText(left, `(${sourceCode.getText(left)})`) },
        ],
      });
    },
  }),
});
