/** Offsets in a text without its BOM, the end excluded. */
export type Span = readonly [start: number, end: number];

/** Replaces `range` with `text`. */
export interface TextEdit {
  range: Span;
  text: string;
}

/** Applies edits that are in order and do not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  return applyEditsWithin(text, [0, text.length], edits);
}

/** What edits make of a part of the text that holds them all. */
export function applyEditsWithin(text: string, [start, end]: Span, edits: readonly TextEdit[]): string {
  let output = "";
  let copiedTo = start;
  for (const { range, text: replacement } of edits) {
    output += text.slice(copiedTo, range[0]) + replacement;
    copiedTo = range[1];
  }
  return output + text.slice(copiedTo, end);
}

/** Whether an offset falls inside a CRLF or a surrogate pair, where no line and column or byte offset names it. */
export function splitsPair(text: string, offset: number): boolean {
  return (text[offset - 1] === "\r" && text[offset] === "\n") || (text.codePointAt(offset - 1) ?? 0) > 0xffff;
}

/**
 * An edit without the text at either end that it leaves as it was. One that changes nothing becomes empty. The BOM
 * is no part of `text`, so a range that starts at -1 is cut to 0.
 */
export function trimEdit(text: string, { range, text: replacement }: TextEdit): TextEdit {
  let start = Math.min(Math.max(range[0], 0), text.length);
  let end = Math.min(Math.max(range[1], start), text.length);
  let from = 0;
  let to = replacement.length;
  for (; start < end && from < to && text[start] === replacement[from]; from++) start++;
  for (; start < end && from < to && text[end - 1] === replacement[to - 1]; to--) end--;
  if (start === end && from === to) return { range: [start, end], text: "" };

  const before = splitsPair(text, start) ? text[--start] : "";
  const after = splitsPair(text, end) ? text[end++] : "";
  return { range: [start, end], text: before + replacement.slice(from, to) + after };
}

export function isEmptyEdit({ range, text }: TextEdit): boolean {
  return range[0] === range[1] && text === "";
}
