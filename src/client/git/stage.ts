import { existsSync } from "node:fs";
import path from "node:path";
import { UserError } from "../../shared/errors";
import type { ContentPair } from "./diff-contents";
import { IndexCopy, NO_HOOKS, setEntries } from "./index-file";
import { writeBlobs } from "./objects";
import { mergeHeadsOf } from "./operations";
import { pathspecOf } from "./path-selection";
import type { Repository } from "./repository";
import type { Git } from "./run-git";
import { withScratch } from "./scratch";

/** New content for the index entry at `path`, which must still hold `before`. */
export interface Restaging extends ContentPair {
  path: string;
}

interface BlobSwap {
  path: string;
  oldId: string;
  newId: string;
}

/** Editors take the lock for a moment whenever they run `git status`. */
const RETRY_DELAYS_MS = [10, 30, 60, 100, 200, 400, 700];

/** Rewriting an entry clears these marks, which `ls-files -v` shows as a letter. */
const MARKS = { "--skip-worktree": /s/i, "--assume-unchanged": /[a-z]/ };

/** Replaces the content of index entries, all in one step or not at all. No working file is read or written. */
export async function restage(repository: Repository, files: readonly Restaging[]): Promise<void> {
  const contents = files.flatMap(({ before, after }) => [before, after]);
  const paths = files.map(({ path }) => path);
  let writing: Promise<string[]> | undefined;
  for (const indexFile of indexFilesOf(repository)) {
    await editIndex(repository, indexFile, RETRY_DELAYS_MS, async (git, scratch) => {
      writing ??= writeBlobs(repository.git, contents, scratch);
      const listing = git.records(["ls-files", "-z", "--stage", "-v", "--", ...pathspecOf(paths)]);
      const [ids, records] = await Promise.all([writing, listing]);
      const swaps = paths.map((path, index) => ({ path, oldId: ids[2 * index], newId: ids[2 * index + 1] }));
      await swapBlobs(git, records, swaps);
    });
  }
}

/**
 * Records which of the files match their entries again. Until then `git apply --index` and the rest of a cherry-pick
 * take them for edited. It is only a cache, which `git status` also mends, so a failure is no error.
 */
export async function refreshEntries(repository: Repository, files: readonly string[]): Promise<void> {
  if (files.length === 0) return;
  const pathspec = pathspecOf(files);
  const command = pathspec.length > 0 ? ["add", "--refresh", "--", ...pathspec] : ["update-index", "-q", "--refresh"];
  const lasting = indexFilesOf(repository).at(-1)!;
  await editIndex(repository, lasting, [], (git) => git.run(command, { config: NO_HOOKS })).catch(() => undefined);
}

/** Whether a commit of the index would change nothing. A merge still records its parents. */
export async function isNothingStaged(repository: Repository): Promise<boolean> {
  if (!repository.head || mergeHeadsOf(repository).length > 0) return false;
  const flags = ["--cached", "--quiet", "--ita-invisible-in-index", "--ignore-submodules=none"];
  return (await repository.git.attempt(["diff-index", ...flags, repository.head, "--"])).status === 0;
}

/** `git commit --only` commits one temporary index, and keeps in `index.lock` the one that it will leave behind. */
function indexFilesOf({ indexFile, gitDir }: Repository): string[] {
  const lasting = path.join(gitDir, "index.lock");
  const isPartialCommit = /^next-index-\d+\.lock$/.test(path.basename(indexFile)) && existsSync(lasting);
  return isPartialCommit ? [indexFile, lasting] : [indexFile];
}

/** Edits a copy of the index and puts it in place, starting again if another process gets in between. */
async function editIndex(
  repository: Repository,
  indexFile: string,
  retryDelays: readonly number[],
  edit: (git: Git, scratch: string) => Promise<unknown>,
): Promise<void> {
  for (let attempt = 0; ; attempt++) {
    const outcome = await withScratch(async (scratch) => {
      const copy = new IndexCopy(repository.git, indexFile, scratch);
      await edit(copy.git, scratch);
      return copy.publish();
    }, path.dirname(indexFile));
    if (outcome === "done") return;
    if (attempt === retryDelays.length) {
      const cause = outcome === "locked" ? `${indexFile}.lock exists` : "another process keeps writing the index";
      throw new UserError(`Cannot stage the fixes: ${cause}. Nothing was changed.`, {
        remedy: "Let the other git process finish, or delete the lock file if none is running. Then try again.",
      });
    }
    await new Promise((resolve) => setTimeout(resolve, retryDelays[attempt]));
  }
}

/** `records` are the entries as `ls-files --stage -v` lists them. */
async function swapBlobs(git: Git, records: readonly string[], swaps: readonly BlobSwap[]): Promise<void> {
  const listed = new Map(records.map((record) => [record.slice(record.indexOf("\t") + 1), record]));
  const entries = swaps.map((swap) => {
    const [tag, mode, id, stage] = listed.get(swap.path)?.split(/[ \t]/, 4) ?? [];
    if (id === swap.oldId && stage === "0") return { path: swap.path, id: swap.newId, mode, tag };
    throw new UserError(`What is staged for ${swap.path} changed while it was being checked. No fix was written.`, {
      remedy: "Try again.",
    });
  });

  await setEntries(git, entries);
  for (const [flag, tags] of Object.entries(MARKS)) {
    const marked = entries.filter(({ tag }) => tags.test(tag)).map(({ path }) => `${path}\0`);
    if (marked.length === 0) continue;
    await git.run(["update-index", flag, "-z", "--stdin"], { input: marked.join(""), config: NO_HOOKS });
  }
}
