/** Offsets in a text without its BOM, the end excluded. */
export type Span = readonly [start: number, end: number];

/** Replaces `range` with `text`. */
export interface TextEdit {
  range: Span;
  text: string;
}

/** Applies edits that are in order and do not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let output = "";
  let copiedTo = 0;
  for (const { range, text: replacement } of edits) {
    output += text.slice(copiedTo, range[0]) + replacement;
    copiedTo = range[1];
  }
  return output + text.slice(copiedTo);
}
