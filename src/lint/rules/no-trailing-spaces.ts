import { defineRule } from "../engine";
import { BOOLEAN, objectOf } from "./support/schemas";
import { isComment, locationOf, tokenAt } from "./support/tokens";

// The lookbehind keeps the search linear in a long run of spaces that is not at the end of a line.
const TRAILING = /(?<![ \t\u00a0\u2000-\u200b\u3000])[ \t\u00a0\u2000-\u200b\u3000]+$/gm;

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Disallow whitespace at the end of a line",
      recommended: false,
      url: "https://eslint.org/docs/latest/rules/no-trailing-spaces",
    },
    fixable: "whitespace",
    reach: "file",
    schema: [objectOf({ skipBlankLines: BOOLEAN, ignoreComments: BOOLEAN })],
    defaultOptions: [{ skipBlankLines: false, ignoreComments: false }],
    messages: { trailing: "This line ends in whitespace. Remove it." },
  },
  create: (context) => ({
    Program() {
      const { sourceCode } = context;
      const [{ skipBlankLines, ignoreComments }] = context.options;
      for (const { 0: spaces, index } of sourceCode.text.matchAll(TRAILING)) {
        const range = [index, index + spaces.length] as const;
        const loc = locationOf(sourceCode, ...range);
        const token = tokenAt(sourceCode, index);
        // In a template, the spaces are part of the value.
        if (token?.type === "Template") continue;
        if ((skipBlankLines && loc.start.column === 0) || (ignoreComments && isComment(token))) continue;
        context.report({ loc, messageId: "trailing", fix: (fixer) => fixer.removeRange(range) });
      }
    },
  }),
});
