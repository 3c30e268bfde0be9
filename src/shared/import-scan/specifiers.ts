// A text search works for every language that embeds scripts. What it finds too much only costs time.

const GAP = String.raw`(?:\s|/\*(?:[^*]|\*(?!/))*\*/|//.*\n)*`;
const BEFORE_SPECIFIER = String.raw`\b(?:from|import|declare\s+module)${GAP}|\b(?:import|require|require\.resolve)${GAP}\(${GAP}`;
/** Captures the quote, and the text between it and its partner. */
const QUOTED = String.raw`(["'\x60])((?:(?!\1)[^\\\n]|\\[^])+)\1`;
/** The specifier is only looked at, so that a false match, as after `"from"`, hides no import on its line. */
const SPECIFIER = new RegExp(`(?:${BEFORE_SPECIFIER})(?=${QUOTED})`, "g");
const REFERENCE = /^\s*\/\/\/\s*<reference\s+(path|types)\s*=\s*["']([^"']+)/gm;
const JSX_SOURCE = /@jsxImportSource\s+(\S+)/g;
const RELATIVE_PATH = /(?<=(["'`]))\.\.?\/(?:(?!\1).)+(?=\1)/g;
const LITERAL_ARGUMENT = String.raw`${GAP}(?:"[^"\n]*"|'[^'\n]*'|\x60[^\x60$]*\x60)${GAP}[,)]`;
const COMPUTED_IMPORT = new RegExp(
  String.raw`\b(?:import|require)\((?!${LITERAL_ARGUMENT})|\bimport\.meta\.glob|\brequire\.context\b`,
);
const ESCAPE = /\\(?:u\{([\da-f]{1,5})\}|u([\da-f]{4})|x([\da-f]{2})|\r?\n|(.))/gi;

function unescaped(literal: string): string {
  return literal.replace(ESCAPE, (_all, braced, unit, byte, character = "") => {
    const digits = braced ?? unit ?? byte;
    return digits ? String.fromCodePoint(Number.parseInt(digits, 16)) : character;
  });
}

/** An example in a comment is no import, but `import("./a")` and `@import` there are types. */
function isInExample(text: string, index: number): boolean {
  const nearby = text.slice(Math.max(0, index - 200), index + "import(".length);
  const line = nearby.slice(nearby.lastIndexOf("\n", nearby.length - "import(".length) + 1);
  return /^\s*(\/\/|\* +(?!\s|from\b|as\b))/.test(line) && !/@import|import\(|\*\/|[\r\u2028\u2029]/.test(line);
}

/** Everything that a text may import. */
export function specifiersIn(text: string): Set<string> {
  const specifiers = new Set<string>();
  for (const { 1: quote, 2: specifier, index } of text.matchAll(SPECIFIER)) {
    const isComputed = quote === "`" && specifier.includes("${");
    if (!isComputed && !isInExample(text, index)) specifiers.add(unescaped(specifier));
  }
  for (const [, kind, name] of text.matchAll(REFERENCE)) specifiers.add(kind === "path" ? `./${name}` : name);
  for (const [, name] of text.matchAll(JSX_SOURCE)) specifiers.add(name);
  return specifiers;
}

/** Whether a text imports by a path that is only known at run time. */
export const hasComputedImport = (text: string) => COMPUTED_IMPORT.test(text);

/** Rules also follow paths that are no imports, as in `jest.mock("./a")`, `define(["./a"])` or `<script src>`. */
export const relativePathsIn = (text: string) => new Set(text.match(RELATIVE_PATH));
