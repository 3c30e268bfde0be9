import { firstIndexWhere, type Hunk, type LineRange } from "../../../shared/text";

const CONTEXT_LINES = 3;

/** A file's diff as GitHub displays it, in lines of the new side. Every list is in order. */
export interface DiffView {
  /** The lines that take comments, context included. */
  hunks: LineRange[];
  added: LineRange[];
  /** The lines that are displayed right below a deleted line. */
  belowDeletion: number[];
}

export const NO_DIFF: DiffView = { hunks: [], added: [], belowDeletion: [] };

/** Reads the `patch` that GitHub gives for a file of a pull request. */
export function viewOfPatch(patch: string): DiffView {
  const view: DiffView = { hunks: [], added: [], belowDeletion: [] };
  let hunk: LineRange | undefined;
  for (const row of patch.split("\n")) {
    const header = /^@@ -\d+(?:,\d+)? \+(\d{1,9})(?:,\d+)? @@/.exec(row);
    if (header) {
      hunk = { start: Number(header[1]), end: Number(header[1]) - 1 };
      view.hunks.push(hunk);
    } else if (hunk && row.startsWith("-")) {
      view.belowDeletion.push(hunk.end + 1);
    } else if (hunk && (row.startsWith("+") || row.startsWith(" "))) {
      hunk.end++;
      if (row.startsWith("+")) view.added.push({ start: hunk.end, end: hunk.end });
    }
  }
  return { ...view, hunks: view.hunks.filter(({ start, end }) => start <= end) };
}

/** What GitHub is expected to display for a local diff. */
export function viewOfHunks(hunks: readonly Hunk[], lineCount: number): DiffView {
  const view: DiffView = { hunks: [], added: [], belowDeletion: [] };
  for (const { oldCount, newStart, newCount } of hunks) {
    const lastAdded = newStart + newCount - 1;
    const start = Math.max(1, newStart - CONTEXT_LINES);
    const end = Math.min(lineCount, lastAdded + CONTEXT_LINES);
    const previous = view.hunks.at(-1);
    if (previous && start <= previous.end + 1) previous.end = end;
    else if (start <= end) view.hunks.push({ start, end });
    if (newCount > 0) view.added.push({ start: newStart, end: lastAdded });
    if (oldCount > 0) view.belowDeletion.push(newStart);
  }
  return view;
}

function firstOverlap(ranges: readonly LineRange[], { start, end }: LineRange): LineRange | undefined {
  const range: LineRange | undefined = ranges[firstIndexWhere(ranges.length, (index) => ranges[index].end >= start)];
  return range && range.start <= end ? range : undefined;
}

export function isAdded(view: DiffView, line: number): boolean {
  return firstOverlap(view.added, { start: line, end: line }) !== undefined;
}

/** GitHub refuses a range that leaves its hunk, and posts but cannot apply one that has a deleted line inside. */
export function takesSuggestion({ hunks, belowDeletion }: DiffView, lines: LineRange): boolean {
  const hunk = firstOverlap(hunks, lines);
  const nextDeletion = firstIndexWhere(belowDeletion.length, (index) => belowDeletion[index] > lines.start);
  const spansDeletion = nextDeletion < belowDeletion.length && belowDeletion[nextDeletion] <= lines.end;
  return hunk !== undefined && hunk.start <= lines.start && lines.end <= hunk.end && !spansDeletion;
}

/** The line for a comment about `lines`: the first if it is displayed, else one the author wrote, else any. */
export function commentLine(view: DiffView, lines: LineRange): number | undefined {
  const displayed = firstOverlap(view.hunks, lines);
  if (!displayed) return undefined;
  return displayed.start <= lines.start ? lines.start : (firstOverlap(view.added, lines) ?? displayed).start;
}
