import type { AST } from "@eslint-community/regexpp";
import { defineRule, type Node } from "../engine";
import { isStringLiteral, isTaggedTemplate } from "./support/nodes";
import { findInPattern, regexOf } from "./support/regexes";
import { objectOf, STRING_SET } from "./support/schemas";
import { locationOf } from "./support/tokens";

const STRING_ESCAPES = /[\\bfnrtuvx\d\r\n\u2028\u2029]/;

// The characters that a backslash gives a meaning, or takes one from, in the parts of a pattern.
const ANYWHERE = "\\]0123456789bcdDfnpPrsStuvwWx";
const OUTSIDE_CLASS = "^$.*+?()[{}|/Bk";
const IN_SET_CLASS = "()[{}|/-q";
/** With the `v` flag, a class reserves each of these when it is doubled. */
const RESERVED_IN_PAIRS = "!#$%&*+,.:;<=>?@^`~";

type CharacterClass = AST.CharacterClass | AST.ExpressionCharacterClass;

function enclosingClass({ parent }: AST.Node): CharacterClass | undefined {
  if (!parent) return undefined;
  return parent.type === "CharacterClass" || parent.type === "ExpressionCharacterClass"
    ? parent
    : enclosingClass(parent);
}

function needsEscape(character: AST.Character, pattern: string, flags: string): boolean {
  const { start, end } = character;
  const escaped = character.raw.slice(1);
  const owner = enclosingClass(character);
  if (!owner) return OUTSIDE_CLASS.includes(escaped);
  const isFirst = start === owner.start + 1;
  if (escaped === "^" && isFirst) return true;
  if (!flags.includes("v")) return escaped === "-" && !isFirst && end !== owner.end - 1;
  if (!RESERVED_IN_PAIRS.includes(escaped)) return IN_SET_CLASS.includes(escaped);
  const followsNegation = owner.negate && start === owner.start + 2;
  return pattern[end] === escaped || (pattern[start - 1] === escaped && !followsNegation);
}

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow backslashes that escape nothing",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-useless-escape",
    },
    hasSuggestions: true,
    reach: "node",
    schema: [objectOf({ allowRegexCharacters: STRING_SET })],
    defaultOptions: [{ allowRegexCharacters: [] as string[] }],
    messages: {
      useless: "`\\{{character}}` means the same as `{{character}}` here. Remove the backslash, or double it.",
      remove: "Remove the backslash.",
      double: "Double the backslash, to get a real one.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ allowRegexCharacters }] = context.options;

    function report(offset: number, character: string, canDouble = true): void {
      const range = [offset, offset + 1] as const;
      context.report({
        loc: locationOf(sourceCode, ...range),
        messageId: "useless",
        data: { character },
        suggest: [
          { messageId: "remove", fix: (fixer) => fixer.removeRange(range) },
          { messageId: "double", fix: (fixer) => (canDouble ? fixer.insertTextBeforeRange(range, "\\") : null) },
        ],
      });
    }

    /** `special` finds the escapes that only this kind of string needs. */
    function checkText(node: Node, isSpecial: (source: string, index: number) => boolean): void {
      const source = sourceCode.getText(node);
      if (!source.includes("\\")) return;
      for (const { 1: character, index } of source.matchAll(/\\([^])/gu)) {
        if (!STRING_ESCAPES.test(character) && !isSpecial(source, index)) report(node.range[0] + index, character);
      }
    }

    function checkPattern(node: Node, pattern: string, flags: string): void {
      const isSuspect = (escaped: string) => !ANYWHERE.includes(escaped[0]) && !allowRegexCharacters.includes(escaped);
      // Outside a class, the usual escapes need no parse to be cleared.
      const escapes = Array.from(pattern.matchAll(/\\([^])/g), (match) => match[1]);
      const hasClass = pattern.includes("[");
      if (!escapes.some((escaped) => isSuspect(escaped) && (hasClass || !OUTSIDE_CLASS.includes(escaped)))) return;
      for (const character of findInPattern(pattern, flags, "Character")) {
        const { raw, value, start, parent } = character;
        const escaped = String.fromCodePoint(value);
        if (raw !== `\\${escaped}` || !isSuspect(escaped) || needsEscape(character, pattern, flags)) continue;
        // An operand of `&&` or `--` is a single character.
        report(
          node.range[0] + 1 + start,
          escaped,
          parent.type !== "ClassIntersection" && parent.type !== "ClassSubtraction",
        );
      }
    }

    return {
      Literal(node) {
        const regex = regexOf(node);
        if (regex) checkPattern(node, regex.pattern, regex.flags);
        else if (isStringLiteral(node) && node.parent.type !== "JSXAttribute") {
          checkText(node, (source, index) => source[index + 1] === source[0]);
        }
      },
      TemplateElement(node) {
        if (node.parent.type === "TemplateLiteral" && isTaggedTemplate(node.parent)) return;
        checkText(
          node,
          (source, index) =>
            source[index + 1] === "`" || source.startsWith("\\${", index) || source.startsWith("$\\{", index - 1),
        );
      },
    };
  },
});
