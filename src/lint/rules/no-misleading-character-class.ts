import type { AST } from "@eslint-community/regexpp";
import { defineRule, type FixFunction, type Node, type Range } from "../engine";
import { isPlainTemplate, isStringLiteral } from "./support/nodes";
import { findInPattern, isRegexCall, parsePattern, regexOf, type RegexCall } from "./support/regexes";
import { BOOLEAN, objectOf } from "./support/schemas";
import { splitCharacters } from "./support/split-characters";
import { staticString, staticValue } from "./support/static-values";
import { codeUnitRanges } from "./support/strings";
import { locationOf } from "./support/tokens";

/** The last edition whose patterns the parser knows. */
const LATEST_SYNTAX = 2025;

const isQuoted = (node: Node) => isStringLiteral(node) || isPlainTemplate(node);

/** Maps a span of a pattern to the file, if the node spells the pattern out. */
function spanMapper(node: Node, source: string): ((start: number, end: number) => Range) | undefined {
  const [offset] = node.range;
  if (regexOf(node)) return (start, end) => [offset + 1 + start, offset + 1 + end];
  if (!isQuoted(node)) return undefined;
  const units = codeUnitRanges(source);
  return (start, end) => [offset + units[start][0], offset + units[end - 1][1]];
}

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow characters of several code points in character classes",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-misleading-character-class",
    },
    hasSuggestions: true,
    reach: "node",
    schema: [objectOf({ allowEscape: BOOLEAN })],
    defaultOptions: [{ allowEscape: false }],
    messages: {
      needsUnicodeFlag: "Without the `u` flag, the class matches each half of this character on its own. Add the flag.",
      surrogates:
        "The class matches each of these surrogates on its own. Write the character as one `\\u{...}` escape.",
      combining: "The class matches this character and its combining mark separately. Move them to an alternative.",
      skinTone: "The class matches this emoji and its skin tone separately. Move them to an alternative.",
      flag: "The class matches each letter of this flag on its own. Move the flag to an alternative.",
      joined: "The class matches each part of this joined character on its own. Move it to an alternative.",
      addUnicodeFlag: "Add the `u` flag.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ allowEscape }] = context.options;

    function allowsUnicodeFlag(pattern: string): boolean {
      const ecmaVersion = Number(context.languageOptions.ecmaVersion);
      return ecmaVersion >= 2015 && Boolean(parsePattern(pattern, "u", Math.min(ecmaVersion, LATEST_SYNTAX)));
    }

    function check(node: Node, pattern: string, flags: string, addFlag: FixFunction): void {
      if (!pattern.includes("[") || !/[\u0300-\uffff]|\\u/.test(pattern)) return;
      const toFile = spanMapper(node, sourceCode.getText(node));

      function isAllowedEscape({ start, end, value }: AST.Character): boolean {
        if (!allowEscape || !toFile) return false;
        const written = sourceCode.text.slice(...toFile(start, end));
        return written.startsWith("\\") && written.replace(/^\\+/, "") !== String.fromCodePoint(value);
      }

      const classes = findInPattern(pattern, flags, "CharacterClass");
      const found = classes.flatMap((characterClass) => splitCharacters(characterClass, isAllowedEscape));
      // With no place to point at, one finding of each kind says it all.
      const distinct = toFile ? found : new Map(found.map((split) => [split.kind, split])).values();
      for (const { kind, start, end } of distinct) {
        const canAddFlag = kind === "needsUnicodeFlag" && allowsUnicodeFlag(pattern);
        context.report({
          loc: toFile ? locationOf(sourceCode, ...toFile(start, end)) : node.loc,
          messageId: kind,
          suggest: canAddFlag ? [{ messageId: "addUnicodeFlag", fix: addFlag }] : [],
        });
      }
    }

    function flagAdder(call: RegexCall): FixFunction {
      const [, flags] = call.arguments;
      if (flags) return (fixer) => (isQuoted(flags) ? fixer.insertTextAfterRange([0, flags.range[1] - 1], "u") : null);
      const last = sourceCode.getLastToken(call, 1)!;
      return (fixer) => fixer.insertTextAfter(last, last.value === "," ? ' "u",' : ', "u"');
    }

    function checkCall(call: RegexCall): void {
      if (!isRegexCall(sourceCode, call) || call.arguments.length === 0) return;
      const [source, flagsSource] = call.arguments;
      const scope = sourceCode.getScope(sourceCode.ast);
      const flags = flagsSource ? staticString(flagsSource, scope) : "";
      if (flags === null) return;
      const regex = regexOf(source);
      if (regex) {
        if (flagsSource) check(source, regex.pattern, flags, flagAdder(call));
        return;
      }
      const known = staticValue(source, scope);
      if (known && !(known.value instanceof RegExp)) check(source, String(known.value), flags, flagAdder(call));
    }

    return {
      CallExpression: checkCall,
      NewExpression: checkCall,
      Literal(node) {
        const regex = regexOf(node);
        if (!regex) return;
        const { parent } = node;
        const hasFlagsReplaced =
          isRegexCall(sourceCode, parent) && parent.arguments[0] === node && parent.arguments.length > 1;
        if (!hasFlagsReplaced) check(node, regex.pattern, regex.flags, (fixer) => fixer.insertTextAfter(node, "u"));
      },
    };
  },
});
