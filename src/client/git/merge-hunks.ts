import type { Hunk } from "../../shared/text";

const endOf = ({ newStart, newCount }: Hunk) => newStart + newCount;

/**
 * The parts of `ours` that also differ from another parent of a merge. Old lines still count in the first parent: the
 * first part of a hunk that is cut up replaces them all.
 */
export function commonHunks(ours: Hunk[], theirs: Hunk[]): Hunk[] {
  const common: Hunk[] = [];
  let first = 0;
  for (const hunk of ours) {
    while (first < theirs.length && endOf(theirs[first]) < hunk.newStart) first++;
    let { oldStart, oldCount } = hunk;
    for (let at = first; at < theirs.length && theirs[at].newStart <= endOf(hunk); at++) {
      const other = theirs[at];
      const newStart = Math.max(hunk.newStart, other.newStart);
      const newCount = Math.min(endOf(hunk), endOf(other)) - newStart;
      // With no line in common, only a place where both parents lost lines is the merger's own deletion.
      const bothLostLines = hunk.newCount === 0 && other.newCount === 0;
      if (newCount === 0 && !bothLostLines) continue;
      common.push({ oldStart, oldCount, newStart, newCount });
      oldStart += oldCount;
      oldCount = 0;
    }
  }
  return common;
}
