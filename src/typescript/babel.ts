import { parse, type ParseError, type ParseResult, type ParserOptions as BabelOptions } from "@babel/parser";
import type { ParserOptions } from "../engine";
import { isSyntaxError } from "./syntax-errors";

const DECLARATION_FILE = /\.d\.(?:[cm]?ts|[^./\\]+\.ts)$/i;

/** Ways to read a file that Babel makes us choose between, and TypeScript does not. The usual one is first. */
const READINGS = [
  { sourceType: "module", decorators: "decorators" },
  { sourceType: "module", decorators: "decorators-legacy" },
  { sourceType: "script", decorators: "decorators" },
] as const;

function hasJsx(filePath: string, options: ParserOptions): boolean {
  // In a .ts file `<T>x` is a cast, whatever the options say.
  if (/\.[cm]?ts$/i.test(filePath)) return false;
  return /\.(?:tsx|jsx|[cm]?js)$/i.test(filePath) || options.ecmaFeatures?.jsx === true;
}

function babelOptions({ sourceType, decorators }: (typeof READINGS)[number], options: ParserOptions): BabelOptions {
  const filePath = typeof options.filePath === "string" ? options.filePath : "";
  return {
    sourceType,
    plugins: [
      ["estree", { classFeatures: true }],
      ["typescript", { dts: DECLARATION_FILE.test(filePath) }],
      ...(hasJsx(filePath, options) ? ["jsx" as const] : []),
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
  throw Object.assign(new SyntaxError(message.replace(/ \(\d+:\d+\)$/, "")), {
    index: loc.index,
    lineNumber: loc.line,
    column: loc.column + 1,
  });
}
