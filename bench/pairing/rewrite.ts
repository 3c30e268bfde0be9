// A change, written as pieces of the old text and new words. That tells for certain where each finding came from.
import type { Span } from "../../src/shared/text";

/** A span of the old text, new text, or new text that stands for the old text at an offset. */
export type Piece = Span | string | { text: string; standsFor: number };

export interface Rewrite {
  /** The new side of the file, and of a further file if code goes to one. */
  files: Piece[][];
  /** The old code that was edited or moved. */
  touched: Span[];
  /** The rule that the change breaks on purpose. */
  planted?: string;
}

export interface Replacement {
  range: Span;
  pieces: Piece[];
}

/** The whole text with some ranges replaced. They must not overlap. */
export function replacing(text: string, replacements: Replacement[]): Piece[] {
  const sorted = replacements.toSorted((one, other) => one.range[0] - other.range[0] || one.range[1] - other.range[1]);
  const kept = (at: number): Span => [sorted[at - 1]?.range[1] ?? 0, sorted[at]?.range[0] ?? text.length];
  return [...sorted.flatMap(({ pieces }, at) => [kept(at), ...pieces]), kept(sorted.length)];
}

/** The new text, and for each of its offsets the old one; -1 for what was written anew. */
export function assemble(oldText: string, pieces: Piece[]): { text: string; origins: number[] } {
  const parts = pieces.map((piece) => {
    if (typeof piece === "string") return { text: piece, start: -1, step: 0 };
    if ("text" in piece) return { text: piece.text, start: piece.standsFor, step: 0 };
    return { text: oldText.slice(...piece), start: piece[0], step: 1 };
  });
  return {
    text: parts.map(({ text }) => text).join(""),
    origins: parts.flatMap(({ text, start, step }) =>
      Array.from({ length: text.length }, (_, at) => start + at * step),
    ),
  };
}

export const lineStartOf = (text: string, offset: number) => text.lastIndexOf("\n", offset - 1) + 1;

/** The lines that a range is on, with the last line end. */
export function wholeLines(text: string, [start, end]: Span): Span {
  return [lineStartOf(text, start), text.indexOf("\n", end) + 1 || text.length];
}

export const indentAt = (text: string, offset: number) => /^[ \t]*/.exec(text.slice(lineStartOf(text, offset)))![0];

/** Whole lines of the old text, with another indentation. */
export function reindented(text: string, [start, end]: Span, indent: string): Piece[] {
  const depth = indentAt(text, start).length;
  const pieces: Piece[] = [];
  for (let at = start; at < end; at = wholeLines(text, [at, at])[1]) {
    const dropped = Math.min(depth, indentAt(text, at).length);
    pieces.push({ text: indent, standsFor: at }, [at + dropped, wholeLines(text, [at, at])[1]]);
  }
  return pieces;
}
