import type { ChangeEntry } from "./change";
import { unexpectedOutput } from "./run-git";

/** An entry with the blobs that hold its sides. */
export interface Delta extends ChangeEntry {
  oldId?: string;
  /** Absent where only the working tree has the content. */
  newId?: string;
  /** The new side, where a text stands in for the working file. */
  text?: Buffer;
  /** In a merge, the blob of each further parent, or nothing where it lacks the file. */
  otherParentIds?: (string | undefined)[];
  /** In the working tree: whether the index still has it as a conflict. */
  isConflicted?: boolean;
}

/** The rename limit is given so that the user's cannot lower it. Beyond it git still finds files moved unchanged. */
export const FIND_RENAMES = ["-M", "-l3000"];
export const RAW_DIFF_FLAGS = ["--raw", "-z", "--no-abbrev", "--ignore-submodules=all"];

const RECORD = /^:(\d{6}) (\d{6}) ([\da-f]+) ([\da-f]+) ([A-Z])\d*$/;

export const isRegularFile = (mode: string) => mode.startsWith("100");
const idOrNothing = (id: string) => (/^0+$/.test(id) ? undefined : id);

/** Reads the records of `--raw -z`. To us a file that turns into a symlink is deleted, and the reverse is added. */
export function parseRawDiff(records: readonly string[]): Delta[] {
  const deltas: Delta[] = [];
  for (let at = 0; at < records.length;) {
    const [, oldMode, newMode, oldId, newHash, letter] = RECORD.exec(records[at++]) ?? [];
    const oldPath = records[at++];
    const path = letter === "R" ? records[at++] : oldPath;
    if (!letter || !path) throw unexpectedOutput("list of changed files");
    const newId = idOrNothing(newHash);
    if (letter === "U") {
      if (isRegularFile(oldMode) || oldMode === "000000")
        deltas.push({ path, status: "unmerged", oldId: idOrNothing(oldId) });
    } else if (!isRegularFile(newMode)) {
      if (isRegularFile(oldMode)) deltas.push({ path, oldPath, status: "deleted", oldId });
    } else if (!isRegularFile(oldMode)) {
      deltas.push({ path, status: "added", newId });
    } else {
      deltas.push({ path, oldPath, status: letter === "R" ? "renamed" : "modified", oldId, newId });
    }
  }
  return deltas;
}
