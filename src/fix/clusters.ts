import {
  editedLines,
  firstIndexWhere,
  isEmptyEdit,
  trimEdit,
  type LineIndex,
  type LineRange,
  type TextEdit,
} from "../text";
import { editsOf } from "./candidates";
import type { Application, Settled } from "./settle";

/** Edits that belong together, and the git lines of the original text from their first to their last. */
export interface Cluster extends LineRange {
  edits: TextEdit[];
  applications: Application[];
}

export function joinClusters(clusters: readonly Cluster[]): Cluster {
  return {
    start: clusters[0].start,
    end: clusters.at(-1)!.end,
    edits: editsOf(clusters),
    applications: clusters.flatMap(({ applications }) => applications),
  };
}

/** Puts together the edits that share a line or come from one fix, and any that lie between those. */
export function clusterEdits(text: string, lines: LineIndex, { edits, applications }: Settled): Cluster[] {
  const parts = edits.map((edit) => ({ edit, applications: [] as Application[], tiedUpTo: -1 }));
  for (const application of applications) {
    const [start, end] = application.span;
    const first = parts[firstIndexWhere(edits.length, (index) => edits[index].range[1] >= start)];
    first.applications.push(application);
    first.tiedUpTo = Math.max(first.tiedUpTo, end);
  }

  const runs: Cluster[][] = [];
  let tiedUpTo = -1;
  for (const part of parts) {
    const edit = trimEdit(text, part.edit);
    const edited = editedLines(text, lines, edit);
    const cluster = { ...edited, edits: isEmptyEdit(edit) ? [] : [edit], applications: part.applications };
    const run = runs.at(-1);
    if (run && (part.edit.range[0] <= tiedUpTo || edited.start <= run.at(-1)!.end)) run.push(cluster);
    else runs.push([cluster]);
    tiedUpTo = Math.max(tiedUpTo, part.tiedUpTo);
  }
  return runs.map(joinClusters).filter((cluster) => cluster.edits.length > 0);
}
