// Our checks of a fix read the syntax tree. A tool gives none, so scripts are read with the bundled parsers.
import { parseText, type FoundRule, type Language, type ResolvedConfig, type SourceCode } from "../../../lint/engine";
import { typescriptParser } from "../../../lint/typescript";
import { trimEdit, type TextEdit } from "../../../shared/text";
import { knownPackage } from "../../plugins";
import type { Adapter } from "../adapter";

export interface Readable {
  config: ResolvedConfig;
  sourceCode?: SourceCode;
}

const NO_RULES = {
  dialect: { major: 10 },
  languageOptions: {},
  linterOptions: {},
  settings: {},
  rules: new Map(),
  findRule: () => undefined,
} satisfies ResolvedConfig;

/** That a language is set, whichever, tells the checks to ask the tool whether a text parses. */
export const UNREAD: Readable = { config: { ...NO_RULES, language: {} as Language } };

const DECLARATION_KEYWORD = /\b(var|let|const)(?= )/g;

/**
 * Whether an edit only turns `var`, `let` or `const` into another of them. The tree has nothing to add on such an edit,
 * which is the most common of all, and a cold parser takes longer than the rest of the commit.
 */
export function swapsKeywords(text: string, edit: TextEdit): boolean {
  const { range, text: inserted } = trimEdit(text, edit);
  const margin = " const ".length;
  const [before, after] = [
    text.slice(Math.max(0, range[0] - margin), range[0]),
    text.slice(range[1], range[1] + margin),
  ];
  const [one, other] = [text.slice(...range), inserted].map((part) =>
    `${before}${part}${after}`.replace(DECLARATION_KEYWORD, "var"),
  );
  return one === other;
}

export function readWithoutRules(filename: string, text: string, tools: readonly { adapter: Adapter }[]): Readable {
  const findRule = (ruleId: string) => tools.map(({ adapter }) => cautionsOf(adapter, ruleId)).find(Boolean);
  const read = (languageOptions: ResolvedConfig["languageOptions"]) => {
    const config: ResolvedConfig = { ...NO_RULES, languageOptions, findRule };
    const parsed = parseText(text, config, { filename });
    return "sourceCode" in parsed ? { config, ...parsed } : undefined;
  };
  // Espree starts much sooner. The other parser also reads types and decorators.
  const byEspree = /\.[cm]?jsx?$/.test(filename) ? read({ parserOptions: { ecmaFeatures: { jsx: true } } }) : undefined;
  const readable = byEspree ?? (/\.[cm]?[jt]sx?$/.test(filename) ? read({ parser: typescriptParser }) : undefined);
  return readable ?? { config: { ...UNREAD.config, findRule } };
}

/** A port of an ESLint plugin's rule makes the same edit, so what is known of the original's harm holds for it. */
function cautionsOf(adapter: Adapter, ruleId: string): FoundRule | undefined {
  const original = adapter.originalOf?.(ruleId);
  const unsafeFix = original && knownPackage(original.packageName, "0.0.0")?.unsafeFixes.get(original.name);
  return unsafeFix && { module: { create: () => ({}) }, reads: "own-file", keepsState: false, unsafeFix };
}
