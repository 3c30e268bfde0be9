import { parse, type ParseResult, type ParserPlugin } from "@babel/parser";

export const isScript = (path: string) => /\.(?:[cm]?[jt]s|[jt]sx)$/i.test(path);

/** The ways to read a file, the likely one first. */
function dialectsOf(path: string): ParserPlugin[][] {
  const typescript: ParserPlugin = ["typescript", { dts: /\.d\.(?:[^./]+\.)?[cm]?ts$/i.test(path) }];
  let languages: ParserPlugin[][] = [["jsx"], ["jsx", "flow"]];
  if (/ts$/i.test(path)) languages = [[typescript]];
  if (/tsx$/i.test(path)) languages = [[typescript, "jsx"]];
  return languages.flatMap((language) => [
    [...language, "decorators-legacy"],
    [...language, "decorators"],
  ]);
}

/** The tree of a JavaScript or TypeScript file, by a parser that no formatter or plugin has a hand in. */
export function parseScript(text: string, path: string): ParseResult | undefined {
  if (!isScript(path)) return undefined;
  for (const dialect of dialectsOf(path)) {
    try {
      return parse(text, {
        sourceType: "unambiguous",
        plugins: [...dialect, "decoratorAutoAccessors", "deferredImportEvaluation", "deprecatedImportAssert"],
        attachComment: false,
        errorRecovery: true,
        allowAwaitOutsideFunction: true,
        allowReturnOutsideFunction: true,
        allowUndeclaredExports: true,
      });
    } catch {
      continue;
    }
  }
  return undefined;
}
