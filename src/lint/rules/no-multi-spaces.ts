import { defineRule } from "../engine";
import { BOOLEAN, objectOf } from "./support/schemas";
import { isComment, onSameLine } from "./support/tokens";

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Disallow runs of spaces between tokens",
      recommended: false,
      url: "https://eslint.org/docs/latest/rules/no-multi-spaces",
    },
    fixable: "whitespace",
    reach: "file",
    schema: [
      objectOf({
        exceptions: { type: "object", patternProperties: { "^[A-Z][A-Za-z]*$": BOOLEAN }, additionalProperties: false },
        ignoreEOLComments: BOOLEAN,
      }),
    ],
    defaultOptions: [{ exceptions: { Property: true } as Record<string, boolean>, ignoreEOLComments: false }],
    messages: { run: "There are several spaces here. Keep one." },
  },
  create: (context) => ({
    Program() {
      const { sourceCode } = context;
      const [{ exceptions, ignoreEOLComments }] = context.options;
      const tokens = sourceCode.tokensAndComments;
      for (let index = 1; index < tokens.length; index++) {
        const [left, right, next] = [tokens[index - 1], tokens[index], tokens[index + 1]];
        const gap = [left.range[1], right.range[0]] as const;
        if (gap[1] - gap[0] < 2 || !onSameLine(left, right) || !sourceCode.text.slice(...gap).includes("  ")) continue;
        if (ignoreEOLComments && isComment(right) && !(next && onSameLine(right, next))) continue;
        const holder = sourceCode.getNodeByRangeIndex(gap[1] - 1);
        if (holder && exceptions[holder.type]) continue;
        context.report({
          loc: { start: left.loc.end, end: right.loc.start },
          messageId: "run",
          fix: (fixer) => fixer.replaceTextRange(gap, " "),
        });
      }
    },
  }),
});
