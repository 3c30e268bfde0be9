import { defineRule } from "../engine";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow numbers with a leading zero",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-octal",
    },
    reach: "node",
    schema: [],
    messages: { leadingZero: "A leading zero is legacy octal syntax. Remove it, or write `0o` for an octal number." },
  },
  create: (context) => ({
    Literal(node) {
      if (typeof node.value === "number" && /^0\d/.test(node.raw!)) context.report({ node, messageId: "leadingZero" });
    },
  }),
});
