/** Git ends a line at LF alone. ECMAScript also ends one at a lone CR, U+2028 and U+2029. */
export type LineConvention = "git" | "ecmascript";

const OTHER_LINE_BREAK = /\r(?!\n)|[\u2028\u2029]/;
const ECMASCRIPT_LINE_BREAKS = /\r\n|[\r\n\u2028\u2029]/g;

/** Converts between offsets in a text and its 1-based lines. */
export class LineIndex {
  /** The offset at which each line starts. A final line break opens one more, empty line. */
  readonly starts: number[] = [0];
  readonly #length: number;

  constructor(text: string, convention: LineConvention) {
    this.#length = text.length;
    if (convention === "ecmascript" && OTHER_LINE_BREAK.test(text)) {
      for (const match of text.matchAll(ECMASCRIPT_LINE_BREAKS)) this.starts.push(match.index + match[0].length);
    } else {
      for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) this.starts.push(at + 1);
    }
  }

  get lineCount(): number {
    return this.starts.length;
  }

  lineAt(offset: number): number {
    return Math.max(
      1,
      firstIndexWhere(this.starts.length, (index) => this.starts[index] > offset),
    );
  }

  /** Where a line starts. Lines past the last one start at the end of the text. */
  startOf(line: number): number {
    return this.starts[Math.max(line, 1) - 1] ?? this.#length;
  }

  /** The offset of a 1-based line and column. Rules may report outside the text, so it is kept within the line. */
  offsetOf(line: number, column: number): number {
    const start = this.startOf(line);
    const limit = line < this.lineCount ? this.startOf(line + 1) - 1 : this.#length;
    return Math.max(start, Math.min(start + (column || 1) - 1, limit));
  }
}

/** Binary search: the first index below `length` that passes a test which, once true, stays true; else `length`. */
export function firstIndexWhere(length: number, passes: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
