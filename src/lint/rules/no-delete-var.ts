import { defineRule } from "../engine";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `delete` on a variable",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-delete-var",
    },
    reach: "node",
    schema: [],
    messages: { variable: "`delete` removes properties, not variables. Assign `undefined`, or remove this." },
  },
  create: (context) => ({
    UnaryExpression(node) {
      if (node.operator === "delete" && node.argument.type === "Identifier")
        context.report({ node, messageId: "variable" });
    },
  }),
});
