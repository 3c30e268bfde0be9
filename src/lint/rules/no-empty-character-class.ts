import { defineRule } from "../engine";
import { findInPattern, regexOf } from "./support/regexes";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow empty character classes in regular expressions",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-empty-character-class",
    },
    reach: "node",
    schema: [],
    messages: { empty: "`[]` matches nothing. Put characters in it, or write `\\[\\]` to match brackets." },
  },
  create: (context) => ({
    Literal(node) {
      const regex = regexOf(node);
      if (!regex?.pattern.includes("[]")) return;
      for (const { negate, elements } of findInPattern(regex.pattern, regex.flags, "CharacterClass")) {
        if (!negate && elements.length === 0) context.report({ node, messageId: "empty" });
      }
    },
  }),
});
