// What must stand in for the working tree, so that a tool that reads files sees a commit or the index.
import { lstatSync, readFileSync, type Stats } from "node:fs";
import path from "node:path";
import { UserError } from "../../shared/errors";
import { MISSING_OBJECT, readBlobs, standInFor } from "./blobs";
import { isLinkMode } from "./links";
import { pathspecOf } from "./path-selection";
import { type Delta, isRegularFile } from "./raw-diff";
import type { Repository } from "./repository";
import { unexpectedOutput } from "./run-git";

/** By path from the root, the id of a file's blob; nothing where there is no such file. */
type BlobIds = Map<string, string | undefined>;

/** No tool reads a larger file as source or config. */
const MAX_BYTES = 10 * 1024 * 1024;

/** Installed packages are never part of a commit, even where no `.gitignore` says so. */
const PACKAGES = "node_modules";

const TRACKED_RECORD = /^1 (.)(.) \S+ (\d+) (\d+) \d+ [\da-f]+ ([\da-f]+) (.*)$/s;

export interface Unstaged {
  /** What the index has for each path that differs on disk, untracked ones included. */
  ids: BlobIds;
  /** Whether one of them is a symlink or a submodule, in the index or on disk. */
  hasLinks: boolean;
  /** Whether a symlink or a submodule differs between HEAD and the index. Absent while there are conflicts. */
  hasStagedLinks?: boolean;
}

export async function findUnstaged({ git, root }: Repository): Promise<Unstaged> {
  const ids: BlobIds = new Map();
  let [hasLinks, hasStagedLinks, hasConflicts] = [false, false, false];
  const folders: string[] = [];
  // Unlike the plumbing, `status` uses git's caches for large trees, and it does not walk untracked folders.
  const flags = ["--porcelain=v2", "-z", "--untracked-files=normal", "--no-renames", "--ignore-submodules=dirty"];
  for (const record of await git.records(["status", ...flags])) {
    if (record.startsWith("1 ")) {
      const [, stateInIndex, stateOnDisk, headMode, mode, id, file] = TRACKED_RECORD.exec(record) ?? [];
      if (!file) throw unexpectedOutput("status");
      hasStagedLinks ||= stateInIndex !== "." && [headMode, mode].some(isLinkMode);
      if (stateOnDisk === ".") continue;
      ids.set(file, isRegularFile(mode) ? id : undefined);
      hasLinks ||= isLinkMode(mode);
    } else if (record.startsWith("u ")) {
      hasConflicts = true;
    } else if (record.startsWith("? ") && !record.slice(2).split("/").includes(PACKAGES)) {
      if (record.endsWith("/")) folders.push(record.slice(2));
      else ids.set(record.slice(2), undefined);
    }
  }
  if (folders.length > 0) {
    const untracked = ["-z", "--others", "--exclude-standard", `--exclude=${PACKAGES}`];
    for (const file of await git.records(["ls-files", ...untracked, "--", ...pathspecOf(folders)])) {
      ids.set(file, undefined);
    }
  }
  hasLinks ||= [...ids.keys()].some((file) => statsOf(path.join(root, file))?.isSymbolicLink());
  return { ids, hasLinks, hasStagedLinks: hasConflicts ? undefined : hasStagedLinks };
}

export interface StoredSide {
  /** From `findUnstaged`. */
  unstaged: BlobIds;
  /** What leads from the side to the index; none if the side is the index. */
  toIndex: readonly Delta[];
  /** The files that are wanted even if they lie outside a sparse checkout. */
  changed: BlobIds;
}

/** By absolute path, the side's content of each file that differs on disk; `null` for one that is only on disk. */
export async function readDifferences(
  repository: Repository,
  { unstaged, toIndex, changed }: StoredSide,
): Promise<Map<string, Uint8Array | null>> {
  const absolute = (file: string) => path.join(repository.root, file);
  const ids = new Map(unstaged);
  for (const [file, id] of oldIdsOf(toIndex)) ids.set(file, id);
  // A file of the index that is neither on disk nor missed by `status` is outside a sparse checkout.
  const isLeftOut = (file: string) => !unstaged.has(file) && !statsOf(absolute(file));
  for (const { path, status } of toIndex) if (status !== "deleted" && isLeftOut(path)) ids.delete(path);
  for (const [file, id] of changed) if (isLeftOut(file)) ids.set(file, id);

  const blobs = await readBlobs(repository.git, [...ids.values()], MAX_BYTES);
  const differences = new Map<string, Uint8Array | null>();
  for (const [name, id] of ids) {
    const file = absolute(name);
    const blob = id === undefined ? undefined : blobs.get(id);
    if (blob === MISSING_OBJECT) throw new UserError(`Cannot read ${name}: ${blob.reason}.`, { remedy: blob.remedy });
    if (id === undefined && statsOf(file)?.isFile()) differences.set(file, null);
    if (Buffer.isBuffer(blob) && !standInFor(blob) && !holds(file, blob)) differences.set(file, blob);
  }
  return differences;
}

/** What the old side of some deltas has at each path that they name. */
export function oldIdsOf(deltas: readonly Delta[]): BlobIds {
  const ids: BlobIds = new Map(deltas.map(({ path }) => [path, undefined]));
  for (const { path, oldPath = path, oldId } of deltas) if (oldId) ids.set(oldPath, oldId);
  return ids;
}

function statsOf(file: string): Stats | undefined {
  try {
    return lstatSync(file);
  } catch {
    return undefined;
  }
}

function holds(file: string, content: Buffer): boolean {
  const stats = statsOf(file);
  try {
    return stats?.isFile() === true && stats.size === content.length && readFileSync(file).equals(content);
  } catch {
    return false;
  }
}
