import { existsSync, readdirSync, realpathSync } from "node:fs";
import path from "node:path";
import { UserError } from "../../shared/errors";
import type { GitContext } from "./context";
import { complaintOf, Git, gitFailure, GitMissing } from "./run-git";

export interface Repository {
  /** Runs in `root`. */
  git: Git;
  root: string;
  /** The git folder of this worktree. */
  gitDir: string;
  /** The index that git names, which during a commit may be a temporary one. */
  indexFile: string;
  isShallow: boolean;
  /** Absent before the first commit. */
  head?: string;
  emptyTree: string;
}

const EMPTY_TREE_SHA1 = "4b825dc642cb6eb9a060e54bf8d69288fbee4904";
const EMPTY_TREE_SHA256 = "6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321";

class OutsideRepository extends UserError {
  constructor(cwd: string) {
    super(`${cwd} is not in a git repository's working tree.`, {
      remedy: "Run hunklint inside one, or use `--scope all` to check every file without git.",
    });
  }
}

export class UntrustedRepository extends UserError {}

/**
 * In a linked worktree git gives hooks GIT_DIR alone, which makes whatever folder they move to pass for the top of the
 * tree. So the variable is dropped when git finds the same repository without it.
 */
export async function openRepository(context: GitContext): Promise<Repository> {
  const git = new Git(context);
  const { GIT_DIR: named, GIT_WORK_TREE: tree } = git.env;
  if (!named) return describeRepository(git);
  const found = await describeRepository(withoutNamedRepository(git)).catch(() => undefined);
  if (found) {
    const isSameTree = !tree || isSameFolder(path.resolve(found.root, tree), found.root);
    if (isSameTree && isSameFolder(path.resolve(found.root, named), found.gitDir)) return found;
  }
  const absolute = { GIT_DIR: path.resolve(git.cwd, named), GIT_WORK_TREE: tree && path.resolve(git.cwd, tree) };
  return describeRepository(git.withEnv(absolute));
}

export function withoutNamedRepository(git: Git): Git {
  return git.env.GIT_DIR ? git.withEnv({ GIT_DIR: undefined, GIT_WORK_TREE: undefined }) : git;
}

function isSameFolder(one: string, other: string): boolean {
  return existsSync(one) && realpathSync.native(one) === realpathSync.native(other);
}

async function describeRepository(git: Git): Promise<Repository> {
  const facts = ["--show-toplevel", "--absolute-git-dir", "--is-shallow-repository", "--show-object-format"];
  const result = await git.attempt(["rev-parse", ...facts, "--git-path", "objects", "--quiet", "--verify", "HEAD"]);
  const [top, gitDir, shallow, objectFormat, objects, head] = result.stdout.toString().split("\n");
  // Status 1 with every other answer given means that HEAD is unborn.
  if (result.status !== 0 && (result.status !== 1 || head !== "")) {
    if (/not a git repository|must be run in a work tree/.test(result.stderr)) throw new OutsideRepository(git.cwd);
    if (!/dubious ownership|unsafe repository/.test(result.stderr)) throw gitFailure("rev-parse", result);
    throw new UntrustedRepository(`git refuses this repository: ${complaintOf(result)}`, {
      remedy: "If you trust its owner, run `git config --global --add safe.directory FOLDER` for that folder.",
    });
  }
  const root = path.resolve(top);
  const packs = path.resolve(realpathSync.native(git.cwd), objects, "pack");
  const isPartialClone = existsSync(packs) && readdirSync(packs).some((file) => file.endsWith(".promisor"));
  return {
    git: new Git({ ...git, cwd: root, isPartialClone }),
    root,
    gitDir: path.resolve(gitDir),
    indexFile: path.resolve(root, git.env.GIT_INDEX_FILE || path.join(gitDir, "index")),
    isShallow: shallow === "true",
    head: head || undefined,
    emptyTree: objectFormat === "sha256" ? EMPTY_TREE_SHA256 : EMPTY_TREE_SHA1,
  };
}

/** The repository around a folder; nothing if there is none, or no git to ask. */
export async function findRepository(context: GitContext): Promise<Repository | undefined> {
  try {
    return await openRepository(context);
  } catch (error) {
    if (error instanceof OutsideRepository || error instanceof GitMissing) return undefined;
    throw error;
  }
}
