import { widthOf } from "./stylish/style";

const COLOR_CODES = /\p{Cc}\[\d+m/gu;

/** A CI runner takes a line that starts with `::` for a command, so such a word stays with the one before it. */
const GAP_AND_WORD = /( *)([^ ]+(?: +::[^ ]*)*)/g;

/**
 * Breaks a line at spaces, into lines of at most `width` cells. Those after the first start with `indent`. A word that
 * is too long gets a line of its own.
 */
export function wrap(text: string, width: number, indent = ""): string[] {
  if (width === Infinity) return [text];
  const lines = [""];
  let used = 0;
  for (const [, gap, word] of text.matchAll(GAP_AND_WORD)) {
    const plain = word.replace(COLOR_CODES, "");
    const staysOnLine = used === 0 || used + gap.length + widthOf(plain) <= width;
    if (staysOnLine) lines[lines.length - 1] += gap + word;
    else lines.push(indent + word);
    used = (staysOnLine ? used + gap.length : indent.length) + widthOf(plain);
  }
  return lines;
}
