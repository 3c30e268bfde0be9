import {
  editedLines,
  firstIndexWhere,
  isEmptyEdit,
  trimEdit,
  type LineIndex,
  type LineRange,
  type TextEdit,
} from "../../shared/text";
import { editsOf } from "./candidates";
import type { AppliedFix, FixedText } from "./passes";

/** Edits that belong together, and the git lines of the original text from their first to their last. */
export interface Cluster extends LineRange {
  edits: TextEdit[];
  applied: AppliedFix[];
}

export function joinClusters(clusters: readonly Cluster[]): Cluster {
  return {
    start: clusters[0].start,
    end: clusters.at(-1)!.end,
    edits: editsOf(clusters),
    applied: clusters.flatMap(({ applied }) => applied),
  };
}

/** Puts together the edits that share a line or come from one fix, and any that lie between those. */
export function clusterEdits(text: string, lines: LineIndex, { edits, applied }: FixedText): Cluster[] {
  const parts = edits.map((edit) => ({ edit, applied: [] as AppliedFix[], tiedUpTo: -1 }));
  for (const fix of applied) {
    const [start, end] = fix.span;
    const first = parts[firstIndexWhere(edits.length, (index) => edits[index].range[1] >= start)];
    first.applied.push(fix);
    first.tiedUpTo = Math.max(first.tiedUpTo, end);
  }

  const runs: Cluster[][] = [];
  let tiedUpTo = -1;
  for (const part of parts) {
    const edit = trimEdit(text, part.edit);
    const edited = editedLines(text, lines, edit);
    const cluster = { ...edited, edits: isEmptyEdit(edit) ? [] : [edit], applied: part.applied };
    const run = runs.at(-1);
    if (run && (part.edit.range[0] <= tiedUpTo || edited.start <= run.at(-1)!.end)) run.push(cluster);
    else runs.push([cluster]);
    tiedUpTo = Math.max(tiedUpTo, part.tiedUpTo);
  }
  return runs.map(joinClusters).filter((cluster) => cluster.edits.length > 0);
}
