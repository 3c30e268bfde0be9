import { toContext } from "./context";
import { describeObjects, readObjects } from "./objects";
import { Git, gitFailure } from "./run-git";

/** The commit id of each ref, or nothing where a ref names no commit. */
export async function resolveCommits(git: Git, refs: readonly string[]): Promise<(string | undefined)[]> {
  // The suffix would become part of the pattern in a search such as `:/text`.
  const names = refs.map((ref) => (ref.startsWith(":/") ? ref : `${ref}^{commit}`));
  return (await describeObjects(git, names)).map((object) => object?.id);
}

/** Both arguments are commit ids. */
export async function findMergeBase(git: Git, one: string, other: string): Promise<string | undefined> {
  if (one === other) return one;
  const result = await git.attempt(["merge-base", one, other]);
  if (result.status === 1 && result.stderr === "") return undefined;
  if (result.status !== 0) throw gitFailure("merge-base", result);
  return result.stdout.toString().trim();
}

export async function resolveCommit(cwd: string, ref: string): Promise<string | undefined> {
  return (await resolveCommits(new Git(toContext(cwd)), [ref]))[0];
}

export async function hasCommit(cwd: string, id: string): Promise<boolean> {
  return (await resolveCommit(cwd, id)) !== undefined;
}

/** Nothing if either commit is unknown, or if the history at hand does not join them. */
export async function mergeBase(cwd: string, oneRef: string, otherRef: string): Promise<string | undefined> {
  const git = new Git(toContext(cwd));
  const [one, other] = await resolveCommits(git, [oneRef, otherRef]);
  return one && other ? findMergeBase(git, one, other) : undefined;
}

/** Reads the commit object itself, because at the edge of a shallow clone git's history shows no parents. */
export async function parentsOf(cwd: string, ref: string): Promise<string[]> {
  const id = await resolveCommit(cwd, ref);
  if (!id) return [];
  const [header] = String((await readObjects(new Git(toContext(cwd)), [id])).get(id)).split("\n\n", 1);
  return [...header.matchAll(/^parent ([\da-f]+)$/gm)].map((match) => match[1]);
}
