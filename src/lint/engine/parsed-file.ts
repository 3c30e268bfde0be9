import type { ResolvedConfig } from "./types/config";
import type { InlineProblem, InlineRules, Language, LanguageParseError, LanguageSourceCode } from "./types/language";

/** A file of any language, ready for rules. */
export interface ParsedFile {
  sourceCode: LanguageSourceCode;
  languageOptions: ResolvedConfig["languageOptions"];
  /** Absent for JavaScript. */
  language?: Language;
  /** Then no node reaches outside its parent, which skipping a subtree relies on. */
  isFromEspree?: boolean;
  applyInlineConfig(): { configs: InlineRules[]; problems: InlineProblem[] } | undefined;
}

export type ParseOutcome = ParsedFile | { errors: LanguageParseError[] };

export interface FileToParse {
  text: string;
  filename: string;
  physicalFilename: string;
  allowsInlineConfig: boolean;
}

export function parseLanguage(
  { text, filename, physicalFilename }: FileToParse,
  language: Language,
  { languageOptions }: ResolvedConfig,
): ParseOutcome {
  const bom = text.startsWith("\uFEFF");
  const file = { path: filename, physicalPath: physicalFilename, bom, body: text.slice(Number(bom)), rawBody: text };
  const parsed = language.parse(file, { languageOptions });
  if (!parsed.ok) return parsed;
  const sourceCode = language.createSourceCode(file, parsed, { languageOptions });
  sourceCode.applyLanguageOptions?.(languageOptions);
  return { sourceCode, languageOptions, language, applyInlineConfig: () => sourceCode.applyInlineConfig?.() };
}
