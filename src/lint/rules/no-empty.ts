import { defineRule } from "../engine";
import { checkEmptyBraces } from "./support/empty-braces";
import { isFunction } from "./support/functions";
import { BOOLEAN, objectOf } from "./support/schemas";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow empty blocks",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-empty",
    },
    hasSuggestions: true,
    reach: "node",
    schema: [objectOf({ allowEmptyCatch: BOOLEAN })],
    defaultOptions: [{ allowEmptyCatch: false }],
    messages: {
      empty: "This block is empty. Fill it in, remove it, or say why in a comment.",
      addComment: "Mark it as empty on purpose.",
    },
  },
  create: (context) => ({
    BlockStatement(node) {
      if (node.body.length > 0 || isFunction(node.parent)) return;
      if (node.parent.type !== "CatchClause" || !context.options[0].allowEmptyCatch) checkEmptyBraces(context, node);
    },
    SwitchStatement(node) {
      if (node.cases.length === 0) checkEmptyBraces(context, node);
    },
  }),
});
