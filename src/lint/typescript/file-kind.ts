import type { ParserOptions } from "../engine";

function pathOf({ filePath }: ParserOptions): string {
  return typeof filePath === "string" ? filePath : "";
}

/** Such as `a.d.ts`, `a.d.mts` or `a.d.css.ts`. */
export function isDeclarationFile(options: ParserOptions): boolean {
  return /\.d\.(?:[cm]?ts|[^./\\]+\.ts)$/i.test(pathOf(options));
}

export function hasJsx(options: ParserOptions): boolean {
  // In a .ts file `<T>x` is a cast, whatever the options say.
  if (/\.[cm]?ts$/i.test(pathOf(options))) return false;
  return /\.(?:tsx|jsx|[cm]?js)$/i.test(pathOf(options)) || options.ecmaFeatures?.jsx === true;
}
