// Which files differ between a tree and a new side.
import type { NewSide } from "./change";
import { type Delta, FIND_RENAMES, isRegularFile, parseRawDiff, RAW_DIFF_FLAGS } from "./raw-diff";
import type { Repository } from "./repository";
import type { Git } from "./run-git";
import { worktreeDeltas } from "./worktree-deltas";

/** Stored sides are compared whole: it costs next to nothing, and finds renames from outside the selected paths. */
export async function deltasOver(repository: Repository, tree: string, newSide: NewSide, pathspec: readonly string[]) {
  if (newSide.kind === "worktree") return worktreeDeltas(repository, tree, pathspec);
  if (newSide.kind === "index") return indexDeltas(repository.git, tree);
  const flags = ["-r", ...RAW_DIFF_FLAGS, ...FIND_RENAMES];
  return parseRawDiff(await repository.git.records(["diff-tree", ...flags, tree, newSide.id, "--"]));
}

export async function indexDeltas(git: Git, tree: string, { findRenames = true } = {}): Promise<Delta[]> {
  const flags = ["--cached", "--ita-invisible-in-index", ...RAW_DIFF_FLAGS, ...(findRenames ? FIND_RENAMES : [])];
  return parseRawDiff(await git.records(["diff-index", ...flags, tree, "--"]));
}

/** A file that a merge takes whole from one parent is nobody's new work. */
export function keepDifferingFromParent(deltas: Delta[], overParent: Delta[]): Delta[] {
  const byPath = new Map(overParent.map((delta) => [delta.path, delta]));
  return deltas.flatMap((delta) => {
    const other = byPath.get(delta.path);
    if (!other || (other.oldId !== undefined && other.oldId === delta.newId)) return [];
    return { ...delta, otherParentIds: [...(delta.otherParentIds ?? []), other.oldId] };
  });
}

/** The regular files of a tree, or those at some paths, with their blobs. */
export async function filesOf(git: Git, tree: string, paths: string[] = []): Promise<Map<string, string | undefined>> {
  const records = (await git.records(["ls-tree", "-r", "-z", tree, "--", ...paths])).filter(isRegularFile);
  return new Map(records.map((record) => [record.slice(record.indexOf("\t") + 1), record.split(/[ \t]/, 3)[2]]));
}

/** The same for the side that `deltas` lead to, whatever its kind. A file that only the disk has lacks a blob. */
export async function filesAfter(git: Git, tree: string, deltas: readonly Delta[]) {
  const files = await filesOf(git, tree);
  for (const { oldPath } of deltas) if (oldPath) files.delete(oldPath);
  for (const { path, status, newId } of deltas) if (status !== "deleted") files.set(path, newId);
  return files;
}

/** The old side of a text that stands in for a file is that file in the tree, or the one that it was renamed from. */
export async function standInDelta(
  git: Git,
  tree: string,
  deltas: readonly Delta[],
  file: { path: string; text: Buffer },
): Promise<Delta> {
  const renamed = deltas.find(({ path, status }) => path === file.path && status === "renamed");
  if (renamed) return { ...renamed, ...file };
  const oldId = (await filesOf(git, tree, [file.path])).get(file.path);
  return oldId ? { ...file, status: "modified", oldPath: file.path, oldId } : { ...file, status: "added" };
}
