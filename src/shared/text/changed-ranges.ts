import type { Span } from "./edits";
import { firstIndexWhere, LineIndex } from "./line-index";

/**
 * One run of differing lines, with no context, in git's 1-based lines. Unlike in a diff header, an empty side starts
 * at the line that follows the gap: `@@ -3,2 +2,0 @@` is `{ oldStart: 3, oldCount: 2, newStart: 3, newCount: 0 }`.
 */
export interface Hunk {
  oldStart: number;
  oldCount: number;
  newStart: number;
  newCount: number;
}

/** A finding's place, in ECMAScript's 1-based lines and columns. */
export interface Place {
  line: number;
  column: number;
  endLine?: number;
  endColumn?: number;
}

/** The first and last line of something, in git's 1-based lines. */
export interface LineRange {
  start: number;
  end: number;
}

/** What a change touched in the new text: runs of whole lines with their line ends, and an empty span for a deletion. */
export function changedSpans(text: string, hunks: readonly Hunk[]): Span[] {
  const lines = new LineIndex(text, "git");
  return hunks.map(({ newStart, newCount }) => [lines.startOf(newStart), lines.startOf(newStart + newCount)]);
}

/** Relates the places that rules report to the lines that git counts. */
export class PlaceMap {
  readonly gitLines: LineIndex;
  readonly scriptLines: LineIndex;

  constructor(text: string) {
    this.gitLines = new LineIndex(text, "git");
    this.scriptLines = new LineIndex(text, "ecmascript");
  }

  spanOf({ line, column, endLine = line, endColumn = column }: Place): Span {
    const start = this.scriptLines.offsetOf(line, column);
    return [start, Math.max(start, this.scriptLines.offsetOf(endLine, endColumn))];
  }

  /** A span that ends at column 1 does not cover that last line. */
  linesOf(place: Place): LineRange {
    const [from, to] = this.spanOf(place);
    const endsAtColumnOne = to > from && place.endColumn !== undefined && place.endColumn <= 1;
    const isPastLastLine = (place.endLine ?? 0) > this.scriptLines.lineCount;
    return {
      start: this.gitLines.lineAt(from),
      end: this.gitLines.lineAt(endsAtColumnOne && !isPastLastLine ? to - 1 : to),
    };
  }

  /** Whether a place covers an added or edited line, or has lines on both sides of a deletion. */
  touches(place: Place, changed: readonly Span[]): boolean {
    const { start, end } = this.linesOf(place);
    const from = this.gitLines.startOf(start);
    const lastLineStart = this.gitLines.startOf(end);
    const first = firstIndexWhere(changed.length, (index) => changed[index][1] > from);
    return first < changed.length && changed[first][0] <= lastLineStart;
  }
}
