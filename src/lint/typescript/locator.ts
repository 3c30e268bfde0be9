import type { Located, Position } from "../engine";

/** Turns offsets into lines and columns. */
export class Locator {
  private readonly lineStarts = [0];

  constructor(text: string) {
    for (const { index, 0: lineBreak } of text.matchAll(/\r\n|[\r\n\u2028\u2029]/g)) {
      this.lineStarts.push(index + lineBreak.length);
    }
  }

  place(start: number, end: number): Located {
    return { range: [start, end], loc: { start: this.positionAt(start), end: this.positionAt(end) } };
  }

  private positionAt(offset: number): Position {
    let low = 0;
    let high = this.lineStarts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.lineStarts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.lineStarts[low] };
  }
}
