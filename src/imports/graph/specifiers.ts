// A text search works for every language that embeds scripts. What it finds too much only costs time.

const GAP = String.raw`(?:\s|/\*[^]*?\*/|//.*\n)*`;
const SPECIFIER = new RegExp(
  String.raw`(?:\b(?:from|import|declare\s+module)${GAP}|\b(?:import|require|require\.resolve)${GAP}\(${GAP}|\bsrc=)` +
    "([\"'`])([^\"'`\\n]+)\\1",
  "g",
);
const REFERENCE = /^\s*\/\/\/\s*<reference\s+(path|types)\s*=\s*["']([^"']+)/gm;
const JSX_SOURCE = /@jsxImportSource\s+(\S+)/g;

/** An example in a comment is no import, but `import("./a")` and `@import` there are types. */
function isInExample(text: string, index: number): boolean {
  const line = text.slice(Math.max(text.lastIndexOf("\n", index) + 1, index - 200), index + "import(".length);
  return /^\s*(\/\/|\* +(?!from|as))/.test(line) && !/@import|import\(|\*\//.test(line);
}

/** Everything that a text may import. */
export function specifiersIn(text: string): Set<string> {
  const specifiers = new Set<string>();
  for (const match of text.matchAll(SPECIFIER)) {
    const isUrl = match[0].startsWith("src=") && !match[2].startsWith(".");
    if (!isUrl && !match[2].includes("${") && !isInExample(text, match.index)) specifiers.add(match[2]);
  }
  for (const [, kind, name] of text.matchAll(REFERENCE)) specifiers.add(kind === "path" ? `./${name}` : name);
  for (const [, name] of text.matchAll(JSX_SOURCE)) specifiers.add(name);
  return specifiers;
}
