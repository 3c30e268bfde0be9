import { describeObjects, readObjects } from "./objects";
import { type Git, gitFailure } from "./run-git";

/** What git and CI services give in place of a commit, before a branch is made or after it is deleted. */
export function isZeroId(ref: string): boolean {
  return /^(0{40}|0{64})$/.test(ref);
}

/** The commit id of each ref, or nothing where a ref names no commit. */
export async function resolveCommits(git: Git, refs: readonly string[]): Promise<(string | undefined)[]> {
  // The suffix would become part of the pattern in a search such as `:/text`.
  const names = refs.map((ref) => (ref.startsWith(":/") ? ref : `${ref}^{commit}`));
  return (await describeObjects(git, names)).map((object) => object?.id);
}

/** The id of a commit that is at hand. Asked in any other way, a partial clone would fetch it with all its history. */
export async function findPresentCommit(git: Git, ref: string): Promise<string | undefined> {
  const flags = ["--max-count=1", "--no-walk", "--missing=allow-any", "--ignore-missing"];
  return (await git.lines(["rev-list", ...flags, "--end-of-options", ref, "--"]))[0];
}

/** Both arguments are commit ids. Nothing if the history at hand does not join them. */
export async function findMergeBase(git: Git, one: string, other: string): Promise<string | undefined> {
  if (one === other) return one;
  const result = await git.attempt(["merge-base", one, other]);
  if (result.status === 1 && result.stderr === "") return undefined;
  if (result.status !== 0) throw gitFailure("merge-base", result);
  return result.stdout.toString().trim();
}

/** Reads the commit object itself, because at the edge of a shallow clone git's history shows no parents. */
export async function parentsOf(git: Git, id: string): Promise<string[]> {
  const [header] = String((await readObjects(git, [id])).get(id)).split("\n\n", 1);
  return [...header.matchAll(/^parent ([\da-f]+)$/gm)].map((match) => match[1]);
}
