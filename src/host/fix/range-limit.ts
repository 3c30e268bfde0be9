import { endsAtLineStart, firstIndexWhere, splitsPair, type Span, type TextEdit } from "../../shared/text";

/**
 * Places ordered edits so that they alter no line outside `allowed`, or gives nothing. The spans are ordered runs of
 * whole lines that do not touch. New lines may go in at either end of one.
 */
export function confineEdits(text: string, edits: TextEdit[], allowed: readonly Span[]): TextEdit[] | undefined {
  const placed: TextEdit[] = [];
  for (const [index, edit] of edits.entries()) {
    const room: Span = [(placed.at(-1)?.range[1] ?? -1) + 1, (edits[index + 1]?.range[0] ?? text.length + 1) - 1];
    const inside = findPlacement(text, edit, room, allowed);
    if (!inside) return undefined;
    placed.push(inside);
  }
  return placed;
}

/** Deleting the first of three blank lines gives the same text as deleting the last, so each such place is tried. */
function findPlacement(text: string, edit: TextEdit, room: Span, allowed: readonly Span[]): TextEdit | undefined {
  if (staysInside(text, edit, allowed)) return edit;
  for (const slide of [slideLeft, slideRight]) {
    for (let moved = slide(text, edit); moved; moved = slide(text, moved)) {
      const [start, end] = moved.range;
      if (start < room[0] || end > room[1]) break;
      if (staysInside(text, moved, allowed) && !splitsPair(text, start) && !splitsPair(text, end)) return moved;
    }
  }
  return undefined;
}

function staysInside(text: string, edit: TextEdit, allowed: readonly Span[]): boolean {
  const [start, end] = edit.range;
  const span: Span | undefined = allowed[firstIndexWhere(allowed.length, (index) => allowed[index][1] >= end)];
  if (!span || start < span[0]) return false;
  // A deletion at the end of a file with no final line end is still on the old last line.
  if (span[0] === text.length && /[^\n]/.test(text.slice(-1))) return false;
  // At the span's end, a lost line end would join the next line on, and added text would become part of it.
  return end < span[1] || end === text.length || endsAtLineStart(text, edit);
}

function slideLeft(text: string, { range: [start, end], text: inserted }: TextEdit): TextEdit | undefined {
  const passed = text[start - 1];
  if (inserted === "") return passed === text[end - 1] ? { range: [start - 1, end - 1], text: "" } : undefined;
  if (start < end || passed !== inserted.at(-1)) return undefined;
  return { range: [start - 1, start - 1], text: passed + inserted.slice(0, -1) };
}

function slideRight(text: string, { range: [start, end], text: inserted }: TextEdit): TextEdit | undefined {
  const passed = text[end];
  if (inserted === "") return passed === text[start] ? { range: [start + 1, end + 1], text: "" } : undefined;
  if (start < end || passed !== inserted[0]) return undefined;
  return { range: [end + 1, end + 1], text: inserted.slice(1) + passed };
}
