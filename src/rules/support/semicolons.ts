import type { Fix, Located, SourceCode } from "../../engine";

/** Removes a semicolon. The fix spans the tokens on both sides, so that no other fix changes them in the same pass. */
export function removeSemicolon(sourceCode: SourceCode, semicolon: Located): Fix {
  const start = (sourceCode.getTokenBefore(semicolon) ?? semicolon).range[0];
  const end = (sourceCode.getTokenAfter(semicolon) ?? semicolon).range[1];
  const { text } = sourceCode;
  return { range: [start, end], text: text.slice(start, semicolon.range[0]) + text.slice(semicolon.range[1], end) };
}
