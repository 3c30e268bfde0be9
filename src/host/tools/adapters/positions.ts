// Each tool counts in its own way. ESLint counts UTF-16 units from 1, leaves out the BOM, and knows five line breaks.
import { readFileSync } from "node:fs";
import { LineIndex, type Place } from "../../../shared/text";

/** Counted from 1. */
export interface Point {
  line: number;
  column: number;
}

export class Positions {
  readonly #bytes: Buffer;
  /** With its BOM, which the tools count. */
  readonly #text: string;
  readonly #lines: LineIndex;
  #toolLines: number[] | undefined;

  constructor(file: string) {
    this.#bytes = readFileSync(file);
    this.#text = this.#bytes.toString();
    this.#lines = new LineIndex(this.#text, "ecmascript");
  }

  ofBytes(offset: number, length: number): Place {
    const isAscii = this.#bytes.length === this.#text.length;
    const toUnits = (bytes: number) => (isAscii ? bytes : this.#bytes.toString("utf8", 0, bytes).length);
    return this.#placeOf(toUnits(offset), toUnits(offset + length));
  }

  /** For lines that end at LF, CRLF or CR, and columns in code points. */
  ofCodePoints(start: Point, end: Point = start): Place {
    const text = this.#text;
    this.#toolLines ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
    const [from, to] = [start, end].map(({ line, column }) => {
      let offset = this.#toolLines![line - 1] ?? text.length;
      for (let at = 1; at < column && offset < text.length; at++) offset += text.codePointAt(offset)! > 0xffff ? 2 : 1;
      return offset;
    });
    return this.#placeOf(from, to);
  }

  #placeOf(start: number, end: number): Place {
    const [[line, column], [endLine, endColumn]] = [start, end].map((offset) => {
      const line = this.#lines.lineAt(offset);
      const bom = Number(line === 1 && offset > 0 && this.#text.startsWith("\uFEFF"));
      return [line, offset - this.#lines.startOf(line) - bom + 1];
    });
    return { line, column, endLine, endColumn };
  }
}

/** Reads each file once. */
export function createPositionsReader(): (file: string) => Positions {
  const known = new Map<string, Positions>();
  return (file) => known.get(file) ?? known.set(file, new Positions(file)).get(file)!;
}
