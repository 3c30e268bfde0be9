// What git is in the middle of: a commit, a merge, a cherry-pick, a revert or a rebase.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { parentsOf, resolveCommits } from "./commits";
import type { Repository } from "./repository";

/** The commits being merged into HEAD. The file is read because `rev-parse` gives only the first of an octopus. */
export function mergeHeadsOf({ gitDir }: Repository): string[] {
  const file = path.join(gitDir, "MERGE_HEAD");
  return existsSync(file) ? (readFileSync(file, "utf8").match(/^[\da-f]{40,64}$/gm) ?? []) : [];
}

/**
 * The commits besides HEAD that git, not the author, brought staged lines from: those being merged, the one being
 * picked or rebased, or the parents of the one being reverted.
 */
export async function otherParentsOf(repository: Repository): Promise<string[]> {
  const merged = mergeHeadsOf(repository);
  if (merged.length > 0) return merged;
  const { git, gitDir } = repository;
  const has = (name: string) => existsSync(path.join(gitDir, name));
  // REBASE_HEAD can outlast its rebase.
  const isRebasing = has("rebase-merge") || has("rebase-apply");
  const refs = ["REVERT_HEAD", "CHERRY_PICK_HEAD", ...(isRebasing ? ["REBASE_HEAD"] : [])];
  // These refs are files, except in a reftable. Looking first saves an ordinary commit a process.
  if (!has("reftable") && !refs.some(has)) return [];
  const [reverted, picked, rebased] = await resolveCommits(git, refs);
  return reverted ? parentsOf(git, reverted) : [picked ?? rebased ?? []].flat();
}

/** Whether `git commit` is waiting for this process: it names the index to its hooks. */
export function isCommitting(env: NodeJS.ProcessEnv): boolean {
  return Boolean(env.GIT_INDEX_FILE);
}

/** Whether a cherry-pick or a revert of several commits is under way. */
export function isPickingSeveral({ gitDir }: Repository): boolean {
  return existsSync(path.join(gitDir, "sequencer"));
}
