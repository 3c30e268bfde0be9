import { existsSync, readFileSync, realpathSync } from "node:fs";
import path from "node:path";
import { UserError } from "../errors";
import { type GitContext, toContext } from "./context";
import { complaintOf, Git, gitFailure, GitMissing } from "./run-git";

export interface Repository {
  /** Runs in `root`. */
  git: Git;
  root: string;
  /** The git folder of this worktree. */
  gitDir: string;
  /** The index that git names, which during a commit may be a temporary one. */
  indexFile: string;
  /** The folder of the object store, which worktrees share. */
  objectsDir: string;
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

/**
 * In a linked worktree git gives hooks GIT_DIR alone, which makes whatever folder they move to pass for the top of the
 * tree. So the variable is dropped when git finds the same repository without it.
 */
export async function gitIn(context: GitContext): Promise<Git> {
  const { cwd, env } = context;
  const git = new Git(context);
  const named = env.GIT_DIR;
  if (!named) return git;
  const discovering = git.withEnv({ GIT_DIR: undefined, GIT_WORK_TREE: undefined });
  const { status, stdout } = await discovering.attempt(["rev-parse", "--absolute-git-dir", "--show-cdup"]);
  const [found, toTop] = stdout.toString().split("\n");
  const tree = env.GIT_WORK_TREE;
  if (status === 0) {
    const top = path.resolve(realpathSync.native(cwd), toTop);
    const isSameTree = !tree || isSameFolder(path.resolve(top, tree), top);
    if (isSameTree && isSameFolder(path.resolve(top, named), found)) return discovering;
  }
  return git.withEnv({ GIT_DIR: path.resolve(cwd, named), GIT_WORK_TREE: tree && path.resolve(cwd, tree) });
}

function isSameFolder(one: string, other: string): boolean {
  return existsSync(one) && realpathSync.native(one) === realpathSync.native(other);
}

export async function openRepository(context: GitContext | string): Promise<Repository> {
  return describeRepository(await gitIn(toContext(context)));
}

export async function describeRepository(git: Git): Promise<Repository> {
  const facts = ["--show-toplevel", "--absolute-git-dir", "--is-shallow-repository", "--show-object-format"];
  const result = await git.attempt(["rev-parse", ...facts, "--git-path", "objects", "--quiet", "--verify", "HEAD"]);
  const [top, gitDir, shallow, objectFormat, objects, head] = result.stdout.toString().split("\n");
  // Status 1 with every other answer given means that HEAD is unborn.
  if (result.status !== 0 && (result.status !== 1 || head !== "")) {
    if (/not a git repository|must be run in a work tree/.test(result.stderr)) throw new OutsideRepository(git.cwd);
    if (!/dubious ownership|unsafe repository/.test(result.stderr)) throw gitFailure("rev-parse", result);
    throw new UserError(`git refuses this repository: ${complaintOf(result)}`, {
      remedy: "If you trust its owner, run `git config --global --add safe.directory FOLDER` for that folder.",
    });
  }
  const root = path.resolve(top);
  return {
    git: new Git({ ...git, cwd: root }),
    root,
    gitDir: path.resolve(gitDir),
    indexFile: path.resolve(root, git.env.GIT_INDEX_FILE || path.join(gitDir, "index")),
    objectsDir: path.resolve(realpathSync.native(git.cwd), objects),
    isShallow: shallow === "true",
    head: head || undefined,
    emptyTree: objectFormat === "sha256" ? EMPTY_TREE_SHA256 : EMPTY_TREE_SHA1,
  };
}

/** The repository around a folder; nothing if there is none, or no git to ask. */
export async function findRepository(context: GitContext | string): Promise<Repository | undefined> {
  try {
    return await openRepository(context);
  } catch (error) {
    if (error instanceof OutsideRepository || error instanceof GitMissing) return undefined;
    throw error;
  }
}

export async function findRoot(context: GitContext | string): Promise<string | undefined> {
  return (await findRepository(context))?.root;
}

/** The commits being merged into HEAD. The file is read because `rev-parse` gives only the first of an octopus. */
export function mergeHeadsOf({ gitDir }: Repository): string[] {
  const file = path.join(gitDir, "MERGE_HEAD");
  return existsSync(file) ? (readFileSync(file, "utf8").match(/^[\da-f]{40,64}$/gm) ?? []) : [];
}

/** Whether `git commit` is waiting for this process: it names the index to its hooks. */
export function isCommitting(env: NodeJS.ProcessEnv = process.env): boolean {
  return Boolean(env.GIT_INDEX_FILE);
}

/** Whether a cherry-pick or a revert of several commits is under way. */
export function isPickingSeveral({ gitDir }: Repository): boolean {
  return existsSync(path.join(gitDir, "sequencer"));
}
