import { defineRule } from "../engine";
import { checkEmptyBraces } from "./support/empty-braces";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow empty `static` blocks",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-empty-static-block",
    },
    hasSuggestions: true,
    reach: "node",
    schema: [],
    messages: {
      empty: "This static block is empty. Fill it in, remove it, or say why in a comment.",
      addComment: "Mark it as empty on purpose.",
    },
  },
  create: (context) => ({
    StaticBlock(node) {
      if (node.body.length === 0) checkEmptyBraces(context, node);
    },
  }),
});
