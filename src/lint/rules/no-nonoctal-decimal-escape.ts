import { defineRule, type SuggestionDescriptor } from "../engine";
import { isStringLiteral } from "./support/nodes";
import { locationOf } from "./support/tokens";

function rewrite(start: number, before: string, after: string): SuggestionDescriptor<"rewrite"> {
  return {
    messageId: "rewrite",
    data: { before, after },
    fix: (fixer) => fixer.replaceTextRange([start, start + before.length], after),
  };
}

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow the escapes `\\8` and `\\9` in strings",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-nonoctal-decimal-escape",
    },
    hasSuggestions: true,
    reach: "node",
    schema: [],
    messages: {
      legacyEscape: "`{{escape}}` is a legacy escape that strict mode rejects. Remove the backslash, or double it.",
      rewrite: "Replace `{{before}}` with `{{after}}`.",
    },
  },
  create: (context) => ({
    Literal(node) {
      if (!isStringLiteral(node) || !/\\[89]/.test(node.raw)) return;
      for (const { 1: nul = "", 2: digit, index } of node.raw.matchAll(/(\\0)?\\([89])|\\[^]/g)) {
        if (!digit) continue;
        const escape = `\\${digit}`;
        const start = node.range[0] + index + nul.length;
        // A bare digit after `\0` would make an octal escape.
        const sameValue = nul
          ? [rewrite(start - nul.length, nul + escape, `\\u0000${digit}`), rewrite(start, escape, `\\u003${digit}`)]
          : [rewrite(start, escape, digit)];
        context.report({
          node,
          loc: locationOf(context.sourceCode, start, start + escape.length),
          messageId: "legacyEscape",
          data: { escape },
          suggest: [...sameValue, rewrite(start, escape, `\\${escape}`)],
        });
      }
    },
  }),
});
