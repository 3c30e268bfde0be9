// Our checks of a fix read the syntax tree. A tool gives none, so scripts are read with the bundled parser.
import { parseText, type Language, type ResolvedConfig, type SourceCode } from "../../../lint/engine";
import { typescriptParser } from "../../../lint/typescript";

const SCRIPT = /\.[cm]?[jt]sx?$/;

const NO_RULES = {
  dialect: { major: 10 },
  languageOptions: {},
  linterOptions: {},
  settings: {},
  rules: new Map(),
  findRule: () => undefined,
} satisfies ResolvedConfig;

/** That a language is set, whichever, tells the checks to ask the tool whether a text parses. */
const UNREAD: ResolvedConfig = { ...NO_RULES, language: {} as Language };

export function readWithoutRules(filename: string, text: string): { config: ResolvedConfig; sourceCode?: SourceCode } {
  if (!SCRIPT.test(filename)) return { config: UNREAD };
  const config: ResolvedConfig = { ...NO_RULES, languageOptions: { parser: typescriptParser } };
  const parsed = parseText(text, config, { filename });
  return "sourceCode" in parsed ? { config, ...parsed } : { config: UNREAD };
}
