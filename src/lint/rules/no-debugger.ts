import { defineRule } from "../engine";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `debugger` statements",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-debugger",
    },
    reach: "node",
    schema: [],
    messages: { debugger: "`debugger` stops the program whenever developer tools are open. Remove it." },
  },
  create: (context) => ({
    DebuggerStatement: (node) => context.report({ node, messageId: "debugger" }),
  }),
});
