import { defineRule } from "../engine";
import { isLexicalDeclaration } from "./support/nodes";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow block-scoped declarations directly in a `case`",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-case-declarations",
    },
    hasSuggestions: true,
    reach: "node",
    schema: [],
    messages: {
      leaks: "This declaration is visible in every case of the `switch`. Wrap the case in braces.",
      addBraces: "Wrap the case in braces.",
    },
  },
  create: (context) => ({
    SwitchCase({ consequent }) {
      for (const node of consequent.filter(isLexicalDeclaration)) {
        context.report({
          node,
          messageId: "leaks",
          suggest: [
            {
              messageId: "addBraces",
              fix: (fixer) => [
                fixer.insertTextBefore(consequent[0], "{ "),
                fixer.insertTextAfter(consequent.at(-1)!, " }"),
              ],
            },
          ],
        });
      }
    },
  }),
});
