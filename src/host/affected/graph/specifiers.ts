// A text search works for every language that embeds scripts. What it finds too much only costs time.

const GAP = String.raw`(?:\s|/\*(?:[^*]|\*(?!/))*\*/|//.*\n)*`;
const BEFORE_SPECIFIER = String.raw`\b(?:from|import|declare\s+module)${GAP}|\b(?:import|require|require\.resolve)${GAP}\(${GAP}`;
/** The specifier is only looked at, so that a false match, as after `"from"`, hides no import on its line. */
const SPECIFIER = new RegExp(`(?:${BEFORE_SPECIFIER})(?=(["'\`])([^"'\`\\n]+)\\1)`, "g");
const REFERENCE = /^\s*\/\/\/\s*<reference\s+(path|types)\s*=\s*["']([^"']+)/gm;
const JSX_SOURCE = /@jsxImportSource\s+(\S+)/g;
const RELATIVE_PATH = /(?<=["'`])\.\.?\/[^"'`\n]+(?=["'`])/g;

/** An example in a comment is no import, but `import("./a")` and `@import` there are types. */
function isInExample(text: string, index: number): boolean {
  const nearby = text.slice(Math.max(0, index - 200), index + "import(".length);
  const line = nearby.slice(nearby.lastIndexOf("\n", nearby.length - "import(".length) + 1);
  return /^\s*(\/\/|\* +(?!\s|from\b|as\b))/.test(line) && !/@import|import\(|\*\//.test(line);
}

/** Everything that a text may import. */
export function specifiersIn(text: string): Set<string> {
  const specifiers = new Set<string>();
  for (const { 2: specifier, index } of text.matchAll(SPECIFIER)) {
    if (!specifier.includes("${") && !isInExample(text, index)) specifiers.add(specifier);
  }
  for (const [, kind, name] of text.matchAll(REFERENCE)) specifiers.add(kind === "path" ? `./${name}` : name);
  for (const [, name] of text.matchAll(JSX_SOURCE)) specifiers.add(name);
  return specifiers;
}

/** Rules also follow paths that are no imports, as in `jest.mock("./a")`, `define(["./a"])` or `<script src>`. */
export const relativePathsIn = (text: string) => new Set(text.match(RELATIVE_PATH));
