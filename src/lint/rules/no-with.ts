import { defineRule } from "../engine";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `with` statements",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-with",
    },
    reach: "node",
    schema: [],
    messages: {
      with: "`with` hides where a name comes from, and strict mode rejects it. Name the object, or destructure it.",
    },
  },
  create: (context) => ({
    WithStatement: (node) => context.report({ node: context.sourceCode.getFirstToken(node)!, messageId: "with" }),
  }),
});
