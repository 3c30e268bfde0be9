const HEADER_LENGTH = 2000;

/** What a file has before its first real statement. The last comment may be cut off. */
const LEADING_COMMENTS = /^(?:#!.*)?(?:\s|["']use strict["'];?|\/\/.*|\/\*[^]*?(?:\*\/|$))*/;

/** What generators write at the top of their output. A comment that only mentions generating must not match. */
const GENERATED_MARKS = [
  /@generated\b/,
  /\bgenerated\b[^]*\b(?:do not|don't|should not|must not)(?: be)?(?: manually| directly)? (?:edit|modif|change)/i,
  /\bdo not (?:edit|modify)\b[^]*\b(?:auto-?)?generated\b/i,
  /\bthis (?:file|code|module) (?:is|was|has been) (?:an? )?(?:auto-?|automatically )?generated\b/i,
  /^[\s/*!#-]*(?:auto-?generated|automatically generated|(?:code |parser )?generated (?:by|from|with|using))\b/im,
];

/** A compiler's output points to its source map. */
const SOURCE_MAP_LINK = /^\/\/[#@] sourceMappingURL=\S+$/;

const MINIFIED_LINE_LENGTH = 500;
/** People write long lines too, but of data, such as an image in a string, and not of statements. */
const STRING_OR_WORDS = /"[^"]*"|'[^']*'|[\w$\s.,:-]+/g;

export function isMinified(text: string): boolean {
  let minifiedLength = 0;
  for (const line of text.split("\n")) {
    const isDenseCode =
      line.length > MINIFIED_LINE_LENGTH && line.replace(STRING_OR_WORDS, "").length > line.length / 20;
    if (isDenseCode) minifiedLength += line.length;
  }
  return minifiedLength > text.length / 2;
}

/** The comments at the top of a script, or those that `pattern` matches in another language. */
export function leadingComments(text: string, pattern = LEADING_COMMENTS): string {
  return pattern.exec(text.slice(0, HEADER_LENGTH).trimStart())?.[0] ?? "";
}

/** Whether a generator, a compiler or a minifier wrote a text. */
export function isMachineWritten(text: string, header: string): boolean {
  const trimmed = text.trimEnd();
  const lastLine = trimmed.slice(trimmed.lastIndexOf("\n") + 1);
  return hasGeneratedMark(header) || SOURCE_MAP_LINK.test(lastLine) || isMinified(text);
}

export function hasGeneratedMark(header: string): boolean {
  return GENERATED_MARKS.some((mark) => mark.test(header));
}
