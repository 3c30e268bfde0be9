// Narrows the comparison of a file's two sides to the changed lines, and those with findings that are not settled.
import type { Finding } from "../../report";
import { changedSpans, firstIndexWhere, PlaceMap, type Hunk } from "../../text";
import { changedRuns } from "./moved-code";

export interface Narrowed {
  /** The new side's findings on the lines to compare. The others are old. */
  findings: Finding[];
  /** The old side's lines to compare, as the new side of hunks. */
  oldLines: Hunk[];
}

/** Such a comment can act on any line of the file. One that is cut off matches too. */
const FAR_REACHING_COMMENT = /\/\*\s*(?:eslint(?!-disable-(?:next-)?line.*\*\/)|globals?\s|exported\s)[^]*?(?:\*\/|$)/g;

const farReachingCommentsIn = (text: string) => text.match(FAR_REACHING_COMMENT)?.join() ?? "";

/** What a run of lines leaves open or closes. If the sides differ in that, unchanged text may be code on only one. */
function delimitersOf(run: string): string {
  const unmatched: string[] = [];
  for (const mark of run.replace(/(?<![*:])\/\/.*/g, "").match(/`|\/\*|\*\//g) ?? []) {
    if (unmatched.at(-1) === (mark === "`" ? mark : mark[1] + mark[0])) unmatched.pop();
    else unmatched.push(mark);
  }
  return unmatched.join();
}

function keepsMeaningElsewhere(oldText: string, newText: string, hunks: readonly Hunk[]): boolean {
  const [removed, added] = [changedRuns(oldText, hunks, "old"), changedRuns(newText, hunks, "new")];
  return (
    farReachingCommentsIn(oldText) === farReachingCommentsIn(newText) &&
    ![...removed, ...added].some(farReachingCommentsIn) &&
    removed.every((run, index) => delimitersOf(run) === delimitersOf(added[index]))
  );
}

/** An unchanged line of the new side, as a hunk from itself to itself. Nothing for a changed one. */
function asHunk(line: number, hunks: readonly Hunk[]): Hunk | [] {
  const above: Hunk | undefined = hunks[firstIndexWhere(hunks.length, (index) => hunks[index].newStart > line) - 1];
  if (above && line < above.newStart + above.newCount) return [];
  const shift = above ? above.oldStart + above.oldCount - above.newStart - above.newCount : 0;
  return { oldStart: line + shift, oldCount: 1, newStart: line, newCount: 1 };
}

export function narrowToChange(
  findings: readonly Finding[],
  settled: ReadonlySet<number>,
  { oldText, newText, hunks }: { oldText: string; newText: string; hunks: readonly Hunk[] },
): Narrowed | undefined {
  if (!keepsMeaningElsewhere(oldText, newText, hunks)) return undefined;
  const places = new PlaceMap(newText);
  const open = new Set(findings.flatMap((finding, index) => (settled.has(index) ? [] : places.linesOf(finding).start)));
  const compared = [...hunks, ...[...open].flatMap((line) => asHunk(line, hunks))].sort(
    (one, other) => one.newStart - other.newStart || one.newCount - other.newCount,
  );
  const spans = changedSpans(newText, compared);
  const inOldOrder = compared.toSorted((one, other) => one.oldStart - other.oldStart || one.oldCount - other.oldCount);
  return {
    findings: findings.filter((finding) => places.touches(finding, spans)),
    oldLines: inOldOrder.map((hunk) => ({ ...hunk, newStart: hunk.oldStart, newCount: hunk.oldCount })),
  };
}
