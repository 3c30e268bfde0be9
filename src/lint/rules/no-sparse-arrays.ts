import { defineRule } from "../engine";
import { tokenAfterOperand } from "./support/tokens";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow holes in array literals",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-sparse-arrays",
    },
    reach: "node",
    schema: [],
    messages: { hole: "This comma leaves a hole in the array. Remove it, or write `undefined` before it." },
  },
  create: (context) => ({
    ArrayExpression(node) {
      if (!node.elements.includes(null)) return;
      const { sourceCode } = context;
      let separator = sourceCode.getFirstToken(node)!;
      for (const element of node.elements) {
        separator = element ? tokenAfterOperand(sourceCode, element) : sourceCode.getTokenAfter(separator)!;
        if (!element) context.report({ node, loc: separator.loc, messageId: "hole" });
      }
    },
  }),
});
