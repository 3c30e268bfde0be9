import { lstatSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { IndexCopy, setEntries, UNSEEN_WRITE } from "./index-file";
import { type Delta, FIND_RENAMES, parseRawDiff, RAW_DIFF_FLAGS } from "./raw-diff";
import type { Repository } from "./repository";
import type { Git } from "./run-git";
import { withScratch } from "./scratch";

/** To find a move git hashes every candidate, so larger untracked files are simply taken as new. */
const MAX_MOVED_BYTES = 4 * 1024 * 1024;

/** The disk may spell a path in another case than git does. */
const inAnyCase = (pathspec: readonly string[]) => pathspec.map((file) => `:(literal,icase)${file}`);
const WITH_MAGIC = { GIT_LITERAL_PATHSPECS: undefined };

/** What differs between a tree and the working tree, untracked files included. May list more than `pathspec`. */
export function worktreeDeltas(repository: Repository, tree: string, pathspec: readonly string[]): Promise<Delta[]> {
  return withScratch(async (scratch) => {
    // Only `git diff` leaves out files that were merely touched, but it then rewrites the index, unless that is locked.
    const index = new IndexCopy(repository.git, repository.indexFile, scratch);
    const lock = `${index.file}.lock`;
    writeFileSync(lock, "");
    const [narrowed, { untracked, conflicted }] = await Promise.all([
      diffWorktree(index.git, tree, pathspec),
      listUntrackedAndConflicted(repository, pathspec),
    ]);

    let tracked = narrowed;
    const has = (status: Delta["status"]) => narrowed.some((delta) => delta.status === status);
    const movable = [...untracked].filter(([, size]) => size <= MAX_MOVED_BYTES).map(([file]) => file);
    const isNarrowed = pathspec.length > 0 && tree !== repository.emptyTree;
    if (movable.length > 0 ? isNarrowed || has("deleted") : isNarrowed && has("added")) {
      // A new file may have come from a deleted one, or from outside the paths: git decides, with all of them in view.
      rmSync(lock);
      await addPlaceholders(index.git, movable, tree);
      writeFileSync(lock, "");
      tracked = await diffWorktree(index.git, tree, []);
      for (const file of movable) untracked.delete(file);
    }

    const deltas = new Map(tracked.map((delta) => [delta.path, delta]));
    for (const file of untracked.keys()) deltas.set(file, { path: file, status: "added" });
    return [...deltas.values()].map((delta) => (conflicted.has(delta.path) ? { ...delta, isConflicted: true } : delta));
  });
}

async function diffWorktree(git: Git, tree: string, pathspec: readonly string[]): Promise<Delta[]> {
  const config = ["diff.autoRefreshIndex=true", "core.safecrlf=false"];
  return parseRawDiff(
    await git.records(["diff", ...RAW_DIFF_FLAGS, ...FIND_RENAMES, "-O/dev/null", tree, "--", ...inAnyCase(pathspec)], {
      config,
      env: WITH_MAGIC,
    }),
  );
}

/** Untracked regular files come with their sizes. */
async function listUntrackedAndConflicted({ git, root }: Repository, pathspec: readonly string[]) {
  const untracked = new Map<string, number>();
  const conflicted = new Set<string>();
  const flags = ["-z", "-t", "--others", "--exclude-standard", "--unmerged"];
  for (const record of await git.records(["ls-files", ...flags, "--", ...inAnyCase(pathspec)], { env: WITH_MAGIC })) {
    if (record.startsWith("? ")) {
      const file = record.slice(2);
      const stats = lstatSync(path.join(root, file), { throwIfNoEntry: false });
      // A name that is not UTF-8 cannot be found again. It stays listed, so that reading it can say so.
      if (stats ? stats.isFile() : file.includes("\uFFFD")) untracked.set(file, stats?.size ?? Infinity);
    } else {
      conflicted.add(record.slice(record.indexOf("\t") + 1));
    }
  }
  return { untracked, conflicted };
}

/** Entries with no cached state make git read the working files, so any id will do and no object is written. */
async function addPlaceholders(git: Git, files: readonly string[], anyId: string): Promise<void> {
  const entries = files.map((path) => ({ mode: "100644", id: anyId, path }));
  await setEntries(git, entries, UNSEEN_WRITE);
}
