import type { LineRange } from "./changed-ranges";
import { applyEditsWithin, type Span, type TextEdit } from "./edits";
import type { LineIndex } from "./line-index";

/** Whole lines and what replaces them. Each line keeps its line end. */
export interface LineEdit {
  /** The number of the first line, 1-based. */
  start: number;
  removed: string[];
  added: string[];
}

/** Git's lines, each with its line end. */
export function splitLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** Whether the text that follows an edit starts a line once the edit is made. */
export function endsAtLineStart(text: string, { range, text: replacement }: TextEdit): boolean {
  return (replacement.at(-1) ?? text[range[0] - 1] ?? "\n") === "\n";
}

/** The git lines that an edit rewrites. Lines put in between two others count as an edit of the second, if any. */
export function editedLines(text: string, lines: LineIndex, edit: TextEdit): LineRange {
  const [start, end] = edit.range;
  const leavesNextLine = end > start && text[end - 1] === "\n" && endsAtLineStart(text, edit);
  const lineAt = (offset: number) => lines.lineAt(Math.min(offset, text.length - 1));
  return { start: lineAt(start), end: lineAt(leavesNextLine ? end - 1 : end) };
}

/** Widens ordered edits to git's whole lines, joining those that share one. */
export function toLineEdits(text: string, lines: LineIndex, edits: readonly TextEdit[]): LineEdit[] {
  const blocks: (LineRange & { edits: TextEdit[] })[] = [];
  for (const edit of edits) {
    const { start, end } = editedLines(text, lines, edit);
    const block = blocks.at(-1);
    if (block && (start <= block.end || edit.range[0] === block.edits.at(-1)!.range[1])) {
      block.end = end;
      block.edits.push(edit);
    } else {
      blocks.push({ start, end, edits: [edit] });
    }
  }
  return blocks
    .map((block) => {
      const span: Span = [lines.startOf(block.start), lines.startOf(block.end + 1)];
      const [before, after] = [text.slice(...span), applyEditsWithin(text, span, block.edits)];
      return withoutCommonLines({ start: block.start, removed: splitLines(before), added: splitLines(after) });
    })
    .filter(({ removed, added }) => removed.length + added.length > 0);
}

function withoutCommonLines({ start, removed, added }: LineEdit): LineEdit {
  const shortest = Math.min(removed.length, added.length);
  let head = 0;
  let tail = 0;
  while (head < shortest && removed[head] === added[head]) head++;
  while (head + tail < shortest && removed.at(-1 - tail) === added.at(-1 - tail)) tail++;
  return {
    start: start + head,
    removed: removed.slice(head, removed.length - tail),
    added: added.slice(head, added.length - tail),
  };
}
