import { LineIndex } from "../../../shared/text";

const WINDOW = 100;
const END_OF_FILE = "\uFFFF";

/**
 * Gives a line's `primaryLocationLineHash`, as GitHub's upload action works it out: a hash of the 100 characters from
 * the line's start, blanks left out, and how many lines so far had the same.
 */
export function lineHashes(bytes: Uint8Array, lastLine: number): (line: number) => string {
  const text =
    Buffer.from(bytes)
      .toString()
      .replace(/\r\n?/g, "\n")
      .replace(/[ \t]+/g, "") + END_OF_FILE;
  const lines = new LineIndex(text, "git");
  const windowOf = (line: number) => text.slice(lines.startOf(line), lines.startOf(line) + WINDOW);

  const seen = new Map<string, number>();
  const occurrences = Array.from({ length: lastLine }, (_, index) => {
    const window = windowOf(index + 1);
    const occurrence = (seen.get(window) ?? 0) + 1;
    seen.set(window, occurrence);
    return occurrence;
  });
  return (line) => `${hashOf(windowOf(line))}:${occurrences[line - 1]}`;
}

function hashOf(window: string): string {
  let hash = 0n;
  for (let at = 0; at < WINDOW; at++) hash = BigInt.asUintN(64, hash * 37n + BigInt(window.charCodeAt(at) || 0));
  return hash.toString(16);
}
