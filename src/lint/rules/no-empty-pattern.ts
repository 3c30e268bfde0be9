import { defineRule, type Node } from "../engine";
import { isFunction } from "./support/functions";
import { BOOLEAN, objectOf } from "./support/schemas";

/** Whether the pattern is a whole parameter, with no default or the default `{}`. */
function isPlaceholderParameter({ parent }: Node): boolean {
  if (parent.type !== "AssignmentPattern") return isFunction(parent);
  return isFunction(parent.parent) && parent.right.type === "ObjectExpression" && parent.right.properties.length === 0;
}

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow destructuring patterns that bind nothing",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-empty-pattern",
    },
    reach: "node",
    schema: [objectOf({ allowObjectPatternsAsParameters: BOOLEAN })],
    defaultOptions: [{ allowObjectPatternsAsParameters: false }],
    messages: {
      empty: "This pattern binds nothing. Name a variable in it, or write `= {{brackets}}` for a default value.",
    },
  },
  create: (context) => ({
    ArrayPattern(node) {
      if (node.elements.length === 0) context.report({ node, messageId: "empty", data: { brackets: "[]" } });
    },
    ObjectPattern(node) {
      if (node.properties.length > 0) return;
      if (context.options[0].allowObjectPatternsAsParameters && isPlaceholderParameter(node)) return;
      context.report({ node, messageId: "empty", data: { brackets: "{}" } });
    },
  }),
});
