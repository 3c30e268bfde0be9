import { splitsPair, toLineEdits, trimEdit, type PlaceMap, type Span, type TextEdit } from "../../text";
import { inert, widthOf, type Color, type Style } from "./style";

const MAX_FRAME_LINES = 3;
const MAX_PREVIEW_LINES = 6;

/** Each preview copies the lines that it edits, which in a minified file would be the whole file every time. */
const MAX_PREVIEWED_LENGTH = 10_000;

const withoutLineEnd = (line: string) => line.slice(0, -2) + line.slice(-2).replace(/\r?\n$|[\r\u2028\u2029]$/, "");

/** Draws parts of one file, in ECMAScript's lines, beside a gutter of line numbers. */
export class CodeFrames {
  readonly #gutterWidth: number;

  constructor(
    private readonly text: string,
    private readonly places: PlaceMap,
    private readonly style: Style,
  ) {
    this.#gutterWidth = Math.max(String(places.scriptLines.lineCount).length, 3) + 1;
  }

  /** A remark that lines up with the code. */
  note(text: string): string {
    return this.#row("", "=", text);
  }

  row(text: string): string {
    return this.#row("", "│", text);
  }

  /** The first lines of a span, the part of the first that it covers underlined. */
  frame([start, end]: Span, color: Color): string[] {
    const lines = this.places.scriptLines;
    const first = lines.lineAt(start);
    const last = lines.lineAt(Math.max(start, end - 1));
    const lineText = (line: number) => withoutLineEnd(this.text.slice(lines.startOf(line), lines.startOf(line + 1)));

    const [before, marked, after] = this.#excerpt(lineText(first), [
      start - lines.startOf(first),
      end - lines.startOf(first),
    ]);
    const underline = "^".repeat(Math.max(widthOf(marked), 1));
    const rows = [
      this.#row(first, "│", before + marked + after),
      this.row(" ".repeat(widthOf(before)) + this.style.paint(color, underline)),
    ];
    for (let line = first + 1; line <= Math.min(last, first + MAX_FRAME_LINES - 1); line++) {
      rows.push(this.#row(line, "│", this.#excerpt(lineText(line), [0, 0]).join("")));
    }
    if (last >= first + MAX_FRAME_LINES) rows.push(this.row(this.style.paint("dim", `… to line ${last}`)));
    return rows;
  }

  /** What edits make of their lines. The old line is left out if it is `shownLine`, just above, and nothing else. */
  preview(edits: readonly TextEdit[], shownLine: number): string[] {
    const lines = this.places.scriptLines;
    const from = lines.startOf(lines.lineAt(edits[0].range[0]));
    const to = lines.startOf(lines.lineAt(edits.at(-1)!.range[1]) + 1);
    if (edits.length === 1 && to - from > MAX_PREVIEWED_LENGTH && !this.#hasShortLines(from, to)) return [];

    const rows = toLineEdits(this.text, lines, edits).flatMap(({ start, removed, added }) => {
      const [before = "", after = ""] = [removed[0], added[0]];
      const [column] = trimEdit(before, { range: [0, before.length], text: after }).range;
      const show = (sign: string, color: Color, line: string, index: number) => {
        const at = index === 0 ? column : 0;
        const code = this.#excerpt(withoutLineEnd(line), [at, at]).join("");
        return this.#row(
          sign === "-" ? start + index : "",
          this.style.paint(color, sign),
          this.style.paint(color, code),
        );
      };
      const isShown = start === shownLine && removed.length === 1 && added.length > 0;
      return [
        ...(isShown ? [] : removed.map((line, index) => show("-", "red", line, index))),
        ...added.map((line, index) => show("+", "green", line, index)),
      ];
    });
    if (rows.length <= MAX_PREVIEW_LINES + 1) return rows;
    const rest = this.style.paint("dim", `… ${rows.length - MAX_PREVIEW_LINES} more lines`);
    return [...rows.slice(0, MAX_PREVIEW_LINES), this.row(rest)];
  }

  #hasShortLines(from: number, to: number): boolean {
    const lines = this.places.scriptLines;
    return (to - from) / (lines.lineAt(to) - lines.lineAt(from) + 1) < this.style.columns;
  }

  #row(line: number | "", sign: string, content: string): string {
    const { paint } = this.style;
    const gutter = paint("dim", `${String(line).padStart(this.#gutterWidth)} `);
    return `${gutter}${sign.length === 1 ? paint("dim", sign) : sign}${content && ` ${content}`}`;
  }

  /** As much of a line around a span as fits the terminal: the text before the span, in it, and after it. */
  #excerpt(line: string, [start, end]: Span): [string, string, string] {
    const room = this.style.columns - this.#gutterWidth - "  │ ……".length;
    const whole = (offset: number) => (splitsPair(line, offset) ? offset - 1 : offset);
    const fitsFromStart = Math.min(end, start + room / 2) < room;
    const from = fitsFromStart ? 0 : whole(Math.max(0, Math.min(start - (room >> 2), line.length - room)));
    const to = whole(Math.min(line.length, from + room));
    const [markFrom, markTo] = [whole(Math.min(start, to)), whole(Math.min(end, to))];
    return [
      (from > 0 ? "…" : "") + inert(line.slice(from, markFrom)),
      inert(line.slice(markFrom, markTo)),
      inert(line.slice(markTo, to)) + (to < line.length ? "…" : ""),
    ];
  }
}
