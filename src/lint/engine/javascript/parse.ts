import { messageOf } from "../../../shared/errors";
import { isStackOverflow, TooDeep } from "../errors";
import type { FileToParse, ParseOutcome } from "../parsed-file";
import { SourceCode } from "../source-code/source-code";
import type { ResolvedConfig } from "../types/config";
import type { LanguageParseError } from "../types/language";
import type { ParserResult } from "../types/parser";
import { readInlineConfig } from "./inline-config";
import { analyzeScopes, declareGlobals, type InlineVariables } from "./scopes";
import { setupFor, type JavaScriptSetup } from "./setup";

function runParser(
  text: string,
  filePath: string,
  { languageOptions, parseOptions }: JavaScriptSetup,
  major: number,
): ParserResult {
  const { parser } = languageOptions;
  const code = text.replace(/^#!(?=[^\r\n])/, "//");
  const options = {
    ...parseOptions,
    loc: true,
    range: true,
    ...(major < 10 && { raw: true }),
    tokens: true,
    comment: true,
    eslintVisitorKeys: true,
    eslintScopeManager: true,
    filePath,
  };
  if (parser.parseForESLint) return parser.parseForESLint(code, options) as ParserResult;
  return { ast: parser.parse!(code, options) } as ParserResult;
}

export function toParseError(error: unknown): LanguageParseError {
  const { lineNumber, column } = (error ?? {}) as { lineNumber: number; column: number };
  const message = messageOf(error).replace(/^line \d+:/i, "");
  return { message: message.trim(), line: lineNumber, column };
}

export function parseJavaScript(file: FileToParse, config: ResolvedConfig): ParseOutcome {
  const { dialect } = config;
  const hasBOM = file.text.startsWith("\uFEFF");
  const text = file.text.slice(Number(hasBOM));
  const setup = setupFor(config, text, file.allowsInlineConfig);
  const inline: InlineVariables = { globals: new Map(), exported: new Set() };
  try {
    const parsed = runParser(text, file.filename, setup, dialect.major);
    const { ast } = parsed;
    const sourceCode: SourceCode = new SourceCode({
      text,
      hasBOM,
      ast,
      parserServices: parsed.services,
      visitorKeys: parsed.visitorKeys,
      get scopeManager() {
        const scopes =
          parsed.scopeManager ?? analyzeScopes(ast, { setup, dialect, visitorKeys: sourceCode.visitorKeys });
        declareGlobals(scopes, { configured: setup.globals, inline, dialect });
        return scopes;
      },
    });
    return {
      sourceCode,
      languageOptions: setup.languageOptions,
      isFromEspree: setup.usesEspree,
      applyInlineConfig: () => readInlineConfig(sourceCode.getInlineConfigNodes(), inline, config),
    };
  } catch (error) {
    if (isStackOverflow(error)) throw new TooDeep();
    return { errors: [toParseError(error)] };
  }
}
