// What is staged, and what git has done lately: enough to tell a `git add` from a checkout or a merge.
import { existsSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import type { GitContext } from "./context";
import { indexDeltas } from "./deltas";
import { openRepository } from "./repository";
import { Git } from "./run-git";

export interface Staging {
  root: string;
  /** `version` is as in `GitChange.stagedVersions`. */
  files: { path: string; oldPath?: string; version: string }[];
  indexWrittenAt: number;
  /** When git last moved HEAD or applied a stash. A commit on a branch does not count. */
  checkedOutAt: number;
  /** When a merge, pull or rebase moved HEAD, if nothing has since. With `--autostash` these stage files afterwards. */
  mergedAt: number;
  /** Whether git is writing the index right now, so that the rest may be half true. */
  isBeingWritten: boolean;
  /** Whether git itself has staged the changes of other commits, in a merge, a rebase or the like. */
  isMerging: boolean;
  /** The setting `hunklint.workAhead`. */
  allowsWorkAhead: boolean;
}

/** `cherry-pick --no-commit` and `merge --squash` leave only a message. */
const SIGNS_OF_MERGING = [
  ...["MERGE_HEAD", "MERGE_MSG", "SQUASH_MSG", "CHERRY_PICK_HEAD", "REVERT_HEAD"],
  ...["BISECT_LOG", "rebase-merge", "rebase-apply", "sequencer"],
];

/** The command that last moved HEAD, as its reflog names it. */
function lastMoveOfHead(gitDir: string): string | undefined {
  const file = path.join(gitDir, "logs/HEAD");
  const log = existsSync(file) ? readFileSync(file, "latin1") : "";
  return /\t([\w-]+)/.exec(log.slice(log.lastIndexOf("\n", log.length - 2) + 1))?.[1];
}

/** It writes nothing and takes no lock. */
export async function readStaging(context: GitContext): Promise<Staging> {
  const { git, root, gitDir, head, emptyTree } = await openRepository(new Git({ ...context, isCommitWaiting: true }));
  const timeOf = (name: string) => statSync(path.join(gitDir, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const has = (name: string) => existsSync(path.join(gitDir, name));
  const indexWrittenAt = timeOf("index");
  const [deltas, setting] = await Promise.all([
    indexDeltas(git, head ?? emptyTree),
    git.attempt(["config", "--type=bool", "--default=true", "--get", "hunklint.workAhead"]),
  ]);
  const move = lastMoveOfHead(gitDir);
  const movedAt = move === "commit" ? 0 : timeOf("logs/HEAD");
  // A stash writes its files just before this one, perhaps in the same tick of the clock.
  const stashAppliedAt = timeOf("AUTO_MERGE") + 1;
  return {
    root,
    files: deltas.map(({ path, oldPath, newId = "" }) => ({ path, oldPath, version: `${newId} ${path}` })),
    indexWrittenAt,
    checkedOutAt: Math.max(movedAt, stashAppliedAt, ...["HEAD", "ORIG_HEAD", "reftable/tables.list"].map(timeOf)),
    mergedAt: move === "checkout" || move === "reset" ? 0 : movedAt,
    isBeingWritten: has("index.lock") || has("HEAD.lock") || timeOf("index") !== indexWrittenAt,
    isMerging: deltas.some(({ status }) => status === "unmerged") || SIGNS_OF_MERGING.some(has),
    allowsWorkAhead: setting.stdout.toString().trim() === "true",
  };
}
