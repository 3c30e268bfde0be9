import { defineRule, type SourceCode } from "../engine";
import { BOOLEAN, objectOf } from "./support/schemas";
import { isComment, isPunctuator, locationOf, tokenAt } from "./support/tokens";

const IRREGULAR = /[\f\v\x85\xa0\u1680\u180e\u2000-\u200b\u202f\u205f\u3000\ufeff]+|[\u2028\u2029]/g;

const DEFAULTS = {
  skipComments: false,
  skipJSXText: false,
  skipRegExps: false,
  skipStrings: true,
  skipTemplates: false,
};

/** The option that can allow the character at an offset. */
function exemptionAt(sourceCode: SourceCode, offset: number): keyof typeof DEFAULTS | undefined {
  const token = tokenAt(sourceCode, offset);
  switch (token?.type) {
    case "String":
      return "skipStrings";
    case "Template":
      return "skipTemplates";
    case "RegularExpression":
      return "skipRegExps";
    case "JSXText":
      // The value of an attribute has this token type too.
      return isPunctuator(sourceCode.getTokenBefore(token), "=") ? "skipStrings" : "skipJSXText";
    default:
      return isComment(token) ? "skipComments" : undefined;
  }
}

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow whitespace other than spaces, tabs and ordinary line breaks",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-irregular-whitespace",
    },
    reach: "function",
    schema: [
      objectOf({
        skipComments: BOOLEAN,
        skipJSXText: BOOLEAN,
        skipRegExps: BOOLEAN,
        skipStrings: BOOLEAN,
        skipTemplates: BOOLEAN,
      }),
    ],
    defaultOptions: [DEFAULTS],
    messages: { irregular: "U+{{code}} is invisible or looks like a space. Replace it with a space or an escape." },
  },
  create: (context) => ({
    Program() {
      const { sourceCode } = context;
      for (const { 0: found, index } of sourceCode.text.matchAll(IRREGULAR)) {
        const exemption = exemptionAt(sourceCode, index);
        if (exemption && context.options[0][exemption]) continue;
        context.report({
          loc: locationOf(sourceCode, index, index + found.length),
          messageId: "irregular",
          data: { code: found.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0") },
        });
      }
    },
  }),
});
