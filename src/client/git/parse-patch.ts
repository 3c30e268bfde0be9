import type { Hunk } from "../../shared/text";
import { unexpectedOutput } from "./run-git";

const HUNK_HEADER = /^@@ -(\d{1,9})(?:,(\d{1,9}))? \+(\d{1,9})(?:,(\d{1,9}))? @@/;

/**
 * Reads a diff without context. Each file gets the name that `header` captures from one of its header lines. Content
 * lines start with "+", "-" or "\", so a line's first byte tells a header from text that looks like one.
 */
export function parsePatch(patch: Buffer, header: RegExp): Map<string, Hunk[]> {
  const files = new Map<string, Hunk[]>();
  let hunks: Hunk[] | undefined;
  for (let start = 0, end; start < patch.length; start = end + 1) {
    end = patch.indexOf(0x0a, start);
    if (end === -1) throw unexpectedOutput("diff");
    const first = String.fromCharCode(patch[start]);
    if (first >= "a" && first <= "z") {
      const line = patch.toString("latin1", start, end);
      if (line.startsWith("diff ")) hunks = undefined;
      const name = header.exec(line)?.[1];
      if (name !== undefined) files.set(name, (hunks = []));
    } else if (first === "@") {
      const hunk = parseHunkHeader(patch.toString("latin1", start, end));
      if (!hunks || !hunk || !follows(hunk, hunks.at(-1))) throw unexpectedOutput("diff");
      hunks.push(hunk);
    }
  }
  return files;
}

function parseHunkHeader(line: string): Hunk | undefined {
  const header = HUNK_HEADER.exec(line);
  if (!header) return undefined;
  const [oldStart, oldCount, newStart, newCount] = header.slice(1).map((digits) => Number(digits ?? 1));
  // For an empty side git names the line before the gap, and `Hunk` the line after it.
  return {
    oldStart: oldCount === 0 ? oldStart + 1 : oldStart,
    oldCount,
    newStart: newCount === 0 ? newStart + 1 : newStart,
    newCount,
  };
}

/** The unchanged lines since the previous hunk are the same on both sides. */
function follows(hunk: Hunk, previous: Hunk = { oldStart: 1, oldCount: 0, newStart: 1, newCount: 0 }): boolean {
  const unchanged = hunk.oldStart - previous.oldStart - previous.oldCount;
  return unchanged >= 0 && unchanged === hunk.newStart - previous.newStart - previous.newCount;
}
