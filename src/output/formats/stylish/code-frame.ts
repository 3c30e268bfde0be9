import { splitsPair, toLineEdits, trimEdit, type LineIndex, type Span, type TextEdit } from "../../../shared/text";
import { wrap } from "../wrap";
import { inert, widthOf, type Color, type Style } from "./style";

const MAX_FRAME_LINES = 3;
const MAX_PREVIEW_LINES = 6;

/** A preview copies the lines that it edits, which in a minified file would be the whole file for each finding. */
const MAX_PREVIEWED_LINE_LENGTH = 5000;

function withoutLineEnd(line: string): string {
  const lineEnd = /\r?\n$|[\r\u2028\u2029]$/.exec(line.slice(-2))?.[0] ?? "";
  return line.slice(0, line.length - lineEnd.length);
}

/** Draws parts of one file beside a gutter of line numbers. */
export class CodeFrames {
  readonly #text: string;
  readonly #lines: LineIndex;
  readonly #style: Style;
  readonly #gutterWidth: number;

  constructor(text: string, lines: LineIndex, style: Style) {
    this.#text = text;
    this.#lines = lines;
    this.#style = style;
    this.#gutterWidth = Math.max(String(lines.lineCount).length, 3) + 1;
  }

  row(content: string, line: number | "" = "", sign = this.#style.paint("dim", "│")): string {
    const number = this.#style.paint("dim", String(line));
    return `${" ".repeat(this.#gutterWidth - String(line).length)}${number} ${sign}${content && ` ${content}`}`;
  }

  /** Words beside the gutter, wrapped to fit. */
  prose(text: string, sign?: string): string[] {
    const lines = wrap(text, this.#style.wrapAt - this.#gutterWidth - " │ ".length);
    return lines.map((line, index) => this.row(line, "", index === 0 ? sign : undefined));
  }

  note(text: string): string[] {
    return this.prose(text, this.#style.paint("dim", "="));
  }

  /** The first lines of a span, with the part of the first that it covers underlined. */
  frame([start, end]: Span, color: Color): string[] {
    const { paint } = this.#style;
    const first = this.#lines.lineAt(start);
    const last = this.#lines.lineAt(Math.max(start, end - 1));
    const lineStart = this.#lines.startOf(first);
    const [before, marked, after] = this.#excerpt(this.#lineText(first), [start - lineStart, end - lineStart]);
    const underline = " ".repeat(widthOf(before)) + paint(color, "^".repeat(Math.max(widthOf(marked), 1)));

    const rows = [this.row(before + marked + after, first), this.row(underline)];
    for (let line = first + 1; line <= Math.min(last, first + MAX_FRAME_LINES - 1); line++) {
      rows.push(this.row(this.#excerpt(this.#lineText(line), [0, 0]).join(""), line));
    }
    if (last >= first + MAX_FRAME_LINES) rows.push(this.row(paint("dim", `… to line ${last}`)));
    return rows;
  }

  /** What a fix makes of its lines. The old line is left out when the frame of `shown` has just displayed it. */
  preview(fix: TextEdit, shown: Span): string[] {
    const { paint } = this.#style;
    const edit = trimEdit(this.#text, fix);
    const isLong = (offset: number) => this.#lineText(this.#lines.lineAt(offset)).length > MAX_PREVIEWED_LINE_LENGTH;
    const [change] = edit.range.some(isLong) ? [] : toLineEdits(this.#text, this.#lines, [edit]);
    if (!change) return [];

    const { start, removed, added } = change;
    const column = Math.max(edit.range[0] - this.#lines.startOf(start), 0);
    const side = (sign: string, color: Color, lines: string[]) => {
      const rows = lines.slice(0, MAX_PREVIEW_LINES).map((line, index) => {
        const at = index === 0 ? column : 0;
        const code = this.#excerpt(withoutLineEnd(line), [at, at]).join("");
        return this.row(paint(color, code), sign === "-" ? start + index : "", paint(color, sign));
      });
      const rest = lines.length - rows.length;
      return rest > 0 ? [...rows, this.row(paint("dim", `… ${rest} more`), "", paint(color, sign))] : rows;
    };
    const [first, last] = [shown[0], Math.max(shown[0], shown[1] - 1)].map((offset) => this.#lines.lineAt(offset));
    const isShown = start === first && first === last && removed.length === 1 && added.length > 0;
    return [...(isShown ? [] : side("-", "red", removed)), ...side("+", "green", added)];
  }

  #lineText(line: number): string {
    return withoutLineEnd(this.#text.slice(this.#lines.startOf(line), this.#lines.startOf(line + 1)));
  }

  /** As much of a line around a span as fits the terminal: the text before the span, in it, and after it. */
  #excerpt(line: string, [start, end]: Span): [string, string, string] {
    const room = this.#style.columns - this.#gutterWidth - " │ ……".length;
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
