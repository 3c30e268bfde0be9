import { parse, type ParseError, type ParseResult, type ParserOptions as BabelOptions } from "@babel/parser";
import type { ParserOptions } from "../engine";
import { hasJsx, isDeclarationFile } from "./file-kind";
import { isSyntaxError } from "./syntax-errors";

/** Ways to read a file that Babel makes us choose between, and TypeScript does not. The usual one is first. */
const READINGS = [
  { sourceType: "module", decorators: "decorators" },
  { sourceType: "module", decorators: "decorators-legacy" },
  { sourceType: "script", decorators: "decorators" },
] as const;

function babelOptions({ sourceType, decorators }: (typeof READINGS)[number], options: ParserOptions): BabelOptions {
  return {
    sourceType,
    plugins: [
      ["estree", { classFeatures: true }],
      ["typescript", { dts: isDeclarationFile(options) }],
      ...(hasJsx(options) ? ["jsx" as const] : []),
      decorators,
      "decoratorAutoAccessors",
      "deferredImportEvaluation",
      "deprecatedImportAssert",
    ],
    tokens: true,
    attachComment: false,
    createImportExpressions: true,
    errorRecovery: true,
    strictMode: false,
    allowImportExportEverywhere: true,
    allowNewTargetOutsideFunction: true,
    allowReturnOutsideFunction: true,
    allowSuperOutsideMethod: true,
    allowUndeclaredExports: true,
  };
}

function isParseError(thrown: unknown): thrown is ParseError {
  return thrown instanceof SyntaxError && "reasonCode" in thrown;
}

function attempt(text: string, options: BabelOptions): ParseResult | ParseError {
  try {
    const file = parse(text, options);
    return file.errors?.find(isSyntaxError) ?? file;
  } catch (thrown) {
    if (isParseError(thrown)) return thrown;
    throw thrown;
  }
}

/** Babel stops at `export default @decorator abstract class`, so the keyword is taken out and put back afterwards. */
function parseWithoutAbstract(text: string, start: number, options: ParserOptions): ParseResult {
  const end = start + "abstract".length;
  const file = parseWithBabel(text.slice(0, start) + " ".repeat(end - start) + text.slice(end), options);
  const exported = file.program.body.find((statement) => statement.start! < start && end < statement.end!);
  if (exported?.type === "ExportDefaultDeclaration") Object.assign(exported.declaration, { abstract: true });
  const next = file.tokens!.findIndex((token) => token.start > start);
  file.tokens!.splice(next, 0, { type: { label: "name" }, value: "abstract", start, end });
  return file;
}

/** Babel's tree for the text. Throws an error with `lineNumber` and `column` if no reading of it parses. */
export function parseWithBabel(text: string, options: ParserOptions): ParseResult {
  const errors: ParseError[] = [];
  for (const reading of READINGS) {
    const outcome = attempt(text, babelOptions(reading, options));
    if (!isParseError(outcome)) return outcome;
    errors.push(outcome);
  }
  // The reading that got furthest is the one that the author meant.
  const { message, loc } = errors.reduce((best, error) => (error.loc.index > best.loc.index ? error : best));
  const abstractAt = text.slice(0, loc.index).search(/\babstract\s+$/);
  if (abstractAt >= 0 && text.startsWith("class", loc.index)) return parseWithoutAbstract(text, abstractAt, options);
  throw Object.assign(new SyntaxError(message.replace(/ \(\d+:\d+\)$/, "")), {
    index: loc.index,
    lineNumber: loc.line,
    column: loc.column + 1,
  });
}
