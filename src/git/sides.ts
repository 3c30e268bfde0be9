import { UserError } from "../errors";
import type { ChangeRequest, NewSide } from "./change";
import { findMergeBase, resolveCommits } from "./commits";
import { mergeHeadsOf, type Repository } from "./repository";

export interface Sides {
  /** The old side's commit; absent where it is the empty tree. */
  base?: string;
  /** In a merge, the parents besides `base`. */
  otherParents: string[];
  newSide: NewSide;
  /** Whether HEAD stands in for a default branch that the clone does not have. */
  lacksDefaultBranch?: boolean;
}

/** The last two serve clones made by CI, which have neither origin/HEAD nor local branches. */
const DEFAULT_BRANCHES = [
  "refs/remotes/origin/HEAD",
  "refs/heads/main",
  "refs/heads/master",
  "refs/remotes/origin/main",
  "refs/remotes/origin/master",
];

export const DEEPEN_REMEDY =
  "Fetch the base branch with its history (`git fetch --unshallow origin BRANCH:refs/remotes/origin/BRANCH`), " +
  "or set `fetch-depth: 0` on the actions/checkout step.";

/** Works out which two things a request compares. */
export async function resolveSides(repository: Repository, request: ChangeRequest): Promise<Sides> {
  const { base, head, staged, everything, exactBase } = request;
  if (staged && head !== undefined) {
    throw new UserError("--staged and --head each name the new side of the change.", { remedy: "Give only one." });
  }
  const uncommitted: NewSide = { kind: staged ? "index" : "worktree" };
  if (head === undefined && everything) return { otherParents: [], newSide: uncommitted };
  if (staged && base === undefined) {
    return { base: repository.head, otherParents: mergeHeadsOf(repository), newSide: uncommitted };
  }

  const baseRefs = base === undefined ? DEFAULT_BRANCHES : [base];
  const [tip, ...baseIds] = await resolveCommits(repository.git, [head ?? "HEAD", ...baseRefs]);
  if (head !== undefined && !tip) throw unknownRef(repository, "--head", head);
  const newSide: NewSide = head !== undefined && tip ? { kind: "commit", id: tip } : uncommitted;
  const sides: Sides = { otherParents: [], newSide };
  if (everything) return sides;

  const found = baseIds.findIndex((id) => id !== undefined);
  const baseId = baseIds[found];
  if (base !== undefined && !baseId) throw unknownRef(repository, "--base", base);
  if (exactBase && baseId) return { ...sides, base: baseId };
  if (!tip) return sides;

  const other = baseId ?? repository.head ?? tip;
  const mergeBase = await findMergeBase(repository.git, other, tip);
  const baseName = base ?? baseRefs[found]?.replace(/^refs\/\w+\//, "") ?? "HEAD";
  if (!mergeBase) throw noMergeBase(repository, head ?? "HEAD", baseName);
  return { ...sides, base: mergeBase, lacksDefaultBranch: !baseId };
}

function unknownRef({ isShallow }: Repository, flag: string, ref: string): UserError {
  const problem = `${flag} ${JSON.stringify(ref)} names no commit in this`;
  return isShallow
    ? new UserError(`${problem} shallow clone.`, { remedy: `Check the spelling. ${DEEPEN_REMEDY}` })
    : new UserError(`${problem} repository.`, {
        remedy: "Check the spelling with `git branch --all`, or run `git fetch` if it is only on the remote.",
      });
}

function noMergeBase({ isShallow }: Repository, head: string, base: string): UserError {
  const problem = `Cannot find where ${head} branched from "${base}"`;
  return isShallow
    ? new UserError(`${problem}: this clone is shallow.`, { remedy: DEEPEN_REMEDY })
    : new UserError(`${problem}: they share no history.`, {
        remedy: "Name a commit of this branch with --base; `--base HEAD` checks what is not committed yet.",
      });
}
