import { splitLines, type Span } from "../../shared/text";
import { gapsBetween } from "./differences";

/**
 * The least that can be formatted alone: whole lines of the text, and the whole lines of the formatted text that hold
 * the same code. Blank lines between code are a passage of their own, which may be empty on one side.
 */
export interface Passage {
  span: Span;
  /** As it is in the text. */
  written: string;
  /** As the formatter writes it, each line with its line end. */
  lines: string[];
  /** The index of the first of `lines` in the formatted text. */
  firstLine: number;
}

export const indentOf = (line: string) => /^[ \t]*/.exec(line)![0];

export const isBlank = ({ written, lines }: Passage) => written.trim() === "" && lines.every((line) => !line.trim());

/** Cuts both texts wherever both have a line break between the same two tokens. */
export function passagesOf(text: string, formatted: string): Passage[] {
  const passages: Passage[] = [];
  let [start, formattedStart, firstLine] = [0, 0, 0];

  function cutAt(end: number, formattedEnd: number): void {
    if (end === start && formattedEnd === formattedStart) return;
    const lines = splitLines(formatted.slice(formattedStart, formattedEnd));
    passages.push({ span: [start, end], written: text.slice(start, end), lines, firstLine });
    [start, formattedStart, firstLine] = [end, formattedEnd, firstLine + lines.length];
  }

  for (const { before, after } of gapsBetween(text, formatted)) {
    const [blank, formattedBlank] = [lastBlankLines(text, before), lastBlankLines(formatted, after)];
    if (!blank || !formattedBlank) continue;
    cutAt(blank[0], formattedBlank[0]);
    cutAt(blank[1], formattedBlank[1]);
  }
  cutAt(text.length, formatted.length);
  return passages;
}

/** The blank lines, often none, before the last line that starts in a span. Nothing if no line starts there. */
function lastBlankLines(text: string, span: Span): Span | undefined {
  const part = text.slice(...span);
  const end = part.lastIndexOf("\n") + 1;
  if (end === 0) return undefined;
  const start = part.indexOf("\n", part.slice(0, end).trimEnd().length) + 1;
  return [span[0] + start, span[0] + end];
}
