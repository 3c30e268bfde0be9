import {
  editedLines,
  endsAtLineStart,
  firstIndexWhere,
  type Hunk,
  LineIndex,
  type LineRange,
  type TextEdit,
} from "../../shared/text";

const FINAL_LINE_END = /\r?\n$/;

/** A text, and a copy of it that someone has edited. Moves edits from the text to the copy. */
export class EditedCopy {
  readonly #lines: LineIndex;
  readonly #copyLines: LineIndex;

  /** `hunks` lead from `text` to `copy`, and ignore line ends. */
  constructor(
    private readonly text: string,
    private readonly copy: string,
    private readonly hunks: readonly Hunk[],
  ) {
    this.#lines = new LineIndex(text, "git");
    this.#copyLines = new LineIndex(copy, "git");
  }

  /** The same edits with offsets and line ends of the copy, or nothing unless all their lines are the same there. */
  move(edits: readonly TextEdit[]): TextEdit[] | undefined {
    const moved = edits.map((edit) => this.#moveEdit(edit));
    return moved.every((edit) => edit !== undefined) ? moved : undefined;
  }

  #moveEdit(edit: TextEdit): TextEdit | undefined {
    const { start, end } = editedLines(this.text, this.#lines, edit);
    const shift = shiftOf({ start, end }, this.hunks);
    if (shift === undefined) return undefined;
    const original = this.text.slice(this.#lines.startOf(start), this.#lines.startOf(end + 1));
    const copied = this.copy.slice(this.#copyLines.startOf(start + shift), this.#copyLines.startOf(end + shift + 1));
    if (withoutLineEnds(original) !== withoutLineEnds(copied)) return undefined;

    const [from, to] = edit.range.map((offset) => {
      const line = this.#lines.lineAt(offset);
      const moved = this.#copyLines.startOf(line + shift) + offset - this.#lines.startOf(line);
      // An offset after a CR that the copy lacks would be on its next line.
      return this.text[offset - 1] === "\r" && this.copy[moved - 1] === "\n" ? moved - 1 : moved;
    });
    let { text } = edit;
    // The last line of the text need not be the last of the copy, where it must keep exactly one line end.
    if (edit.range[1] === this.text.length && to < this.copy.length) {
      if (!this.text.endsWith("\n")) text = text.replace(FINAL_LINE_END, "");
      else if (!endsAtLineStart(this.text, edit)) return undefined;
    }
    const lineEnd = lineEndNear(this.copy, from);
    if (lineEnd && lineEnd !== lineEndNear(this.text, edit.range[0])) text = text.replace(/\r?\n/g, lineEnd);
    // A fix that turns an LF into a CRLF has nothing to add where the copy has the CR.
    if (this.text[edit.range[1]] === "\n" && this.copy[to] === "\r") text = text.replace(/\r$/, "");
    return { range: [from, to], text };
  }
}

/** How far a run of lines has moved, or nothing if a hunk reaches into it. */
export function shiftOf({ start, end }: LineRange, hunks: readonly Hunk[]): number | undefined {
  const next = firstIndexWhere(hunks.length, (index) => hunks[index].oldStart + hunks[index].oldCount > start);
  if (next < hunks.length && hunks[next].oldStart <= end) return undefined;
  const previous = hunks[next - 1];
  return previous ? previous.newStart + previous.newCount - previous.oldStart - previous.oldCount : 0;
}

function withoutLineEnds(lines: string): string {
  return lines.replace(FINAL_LINE_END, "").replaceAll("\r\n", "\n");
}

/** That of the line at `offset`, or of the line before if it has none. */
function lineEndNear(text: string, offset: number): string | undefined {
  const following = text.indexOf("\n", offset);
  const at = following === -1 ? text.lastIndexOf("\n") : following;
  if (at === -1) return undefined;
  return text[at - 1] === "\r" ? "\r\n" : "\n";
}
