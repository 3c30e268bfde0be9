import path from "node:path";
import { readChange, type Change } from "../git";
import { decodeSource } from "../text";
import { MAX_FILE_BYTES } from "./select-files";

/** By absolute path, the text of files that differ on disk; `null` for one that is only on disk. */
export type Snapshot = Map<string, string | null>;

const SEEN_BY_TYPE_CHECKER = /\.([cm]?[jt]sx?|json|vue|svelte|astro)$/;

async function readTypedFiles(change: Change, oldSide: boolean) {
  const entries = change.entries.filter((entry) => SEEN_BY_TYPE_CHECKER.test(entry.path));
  return change.read(entries, { oldSide, maxBytes: MAX_FILE_BYTES });
}

/** What the type checker must see in place of the working tree to see a commit. */
export async function snapshotOfCommit(root: string, commit: string | undefined): Promise<Snapshot> {
  const snapshot: Snapshot = new Map();
  if (commit === undefined) return snapshot;
  const files = await readTypedFiles(await readChange({ cwd: root, paths: [], base: commit, exactBase: true }), true);
  for (const file of files) if (file.oldPath !== file.path) snapshot.set(path.join(root, file.path), null);
  for (const { oldPath, oldBytes } of files) {
    if (oldPath && oldBytes) snapshot.set(path.join(root, oldPath), decodeSource(oldBytes).text);
  }
  return snapshot;
}

/** The same for the new side of a change. It covers the whole repository, whatever paths the run was narrowed to. */
export async function snapshotOfNewSide({ root, newSide }: Change): Promise<Snapshot> {
  if (newSide.kind === "worktree") return new Map();
  if (newSide.kind === "commit") return snapshotOfCommit(root, newSide.id);
  const staged = await readChange({ cwd: root, paths: [], staged: true });
  const [snapshot, files] = await Promise.all([snapshotOfCommit(root, staged.base), readTypedFiles(staged, false)]);
  for (const { oldPath } of files) if (oldPath) snapshot.set(path.join(root, oldPath), null);
  for (const file of files) {
    if (file.bytes) snapshot.set(path.join(root, file.path), decodeSource(file.bytes).text);
    else if (file.status !== "deleted") snapshot.delete(path.join(root, file.path));
  }
  return snapshot;
}
