import { UserError } from "../errors";
import type { Change, ChangeEntry, ChangeRequest, NewSide } from "./change";
import { PathSelection, selfAndFolders } from "./path-selection";
import { type Delta, parseRawDiff, RAW_DIFF_FLAGS } from "./raw-diff";
import { readFiles } from "./read-files";
import { gitIn, openRepository, type Repository } from "./repository";
import type { Git } from "./run-git";
import { DEEPEN_REMEDY, resolveSides, type Sides } from "./sides";
import { worktreeDeltas } from "./worktree-deltas";

/** Lists what a change touched. Nothing in the repository is written. */
export async function readChange(request: ChangeRequest): Promise<Change> {
  const git = await gitIn(request.cwd);
  // Every commit waits for this listing, so it starts before we know that there is a HEAD to compare with.
  const isCommit = request.staged && request.base === undefined && !request.everything;
  const [repository, stagedOverHead] = await Promise.all([
    openRepository(git),
    isCommit ? indexDeltas(git, "HEAD").catch(() => undefined) : undefined,
  ]);
  const selection = new PathSelection(repository.root, request.cwd, request.paths);
  const sides = await resolveSides(repository, request);

  const [overBase, ...overOtherParents] = await Promise.all([
    stagedOverHead ?? deltasOver(repository, sides, selection),
    ...sides.otherParents.map((parent) => indexDeltas(repository.git, parent)),
  ]);
  await refuseUnknownPaths(repository, sides.newSide, selection, overBase);
  const deltas = overOtherParents
    .reduce(keepDifferingFromParent, overBase)
    .filter((delta) => selection.includes(delta.path))
    .sort((one, other) => (one.path < other.path ? -1 : 1));

  const byPath = new Map(deltas.map((delta) => [delta.path, delta]));
  return {
    root: repository.root,
    base: sides.base,
    newSide: sides.newSide,
    entries: deltas.map(toEntry),
    notices: sides.lacksDefaultBranch && repository.isShallow ? [describeMissingBranch(deltas)] : [],
    async read(entries, options) {
      const wanted = entries.map(({ path }) => byPath.get(path)!);
      const contents = await readFiles(repository, sides.newSide, wanted, options);
      return contents.map((content, index) => ({ ...toEntry(wanted[index]), ...content }));
    },
  };
}

function toEntry({ path, oldPath, status }: Delta): ChangeEntry {
  return oldPath === undefined ? { path, status } : { path, oldPath, status };
}

/** Stored sides are compared whole: it costs next to nothing, and finds renames from outside the selected paths. */
async function deltasOver(repository: Repository, { base, newSide }: Sides, selection: PathSelection) {
  const tree = base ?? repository.emptyTree;
  if (newSide.kind === "worktree") return worktreeDeltas(repository, tree, selection.pathspec);
  if (newSide.kind === "index") return indexDeltas(repository.git, tree);
  return parseRawDiff(await repository.git.records(["diff-tree", "-r", ...RAW_DIFF_FLAGS, tree, newSide.id, "--"]));
}

async function indexDeltas(git: Git, tree: string): Promise<Delta[]> {
  const flags = ["--cached", "--ita-invisible-in-index", ...RAW_DIFF_FLAGS];
  return parseRawDiff(await git.records(["diff-index", ...flags, tree, "--"]));
}

/** A file that a merge takes whole from one parent is nobody's new work. */
function keepDifferingFromParent(deltas: Delta[], overParent: Delta[]): Delta[] {
  const byPath = new Map(overParent.map((delta) => [delta.path, delta]));
  return deltas.flatMap((delta) => {
    const other = byPath.get(delta.path);
    if (!other || (other.oldId !== undefined && other.oldId === delta.newId)) return [];
    return { ...delta, otherParentIds: [...(delta.otherParentIds ?? []), other.oldId] };
  });
}

/** A path that is not on disk is fine if git knows it: deleted, outside a sparse checkout, or in another commit. */
async function refuseUnknownPaths(repository: Repository, side: NewSide, selection: PathSelection, deltas: Delta[]) {
  const unknown = new Map(selection.missing);
  const markKnown = (file: string) => [...selfAndFolders(file)].forEach((known) => unknown.delete(known));
  if (unknown.size > 0) for (const { path, oldPath = path } of deltas) [path, oldPath].forEach(markKnown);
  if (unknown.size > 0) {
    const listing = side.kind === "commit" ? ["ls-tree", "-r", "-z", "--name-only", side.id] : ["ls-files", "-z"];
    (await repository.git.records(listing)).forEach(markKnown);
  }
  const [typed] = unknown.values();
  if (typed === undefined) return;
  throw new UserError(`There is no file or folder "${typed}".`, {
    remedy: /[*?]/.test(typed)
      ? "Paths are not patterns: name a folder, or let the shell expand the pattern."
      : "Check the spelling; paths start from the current folder.",
  });
}

/** In a shallow clone of one branch its commits cannot be told from the rest, and an empty result would pass as clean. */
function describeMissingBranch(deltas: readonly Delta[]): string {
  const problem = "This shallow clone has no default branch to compare with";
  if (deltas.length > 0) return `${problem}, so only uncommitted changes are checked.`;
  throw new UserError(`${problem}.`, { remedy: `${DEEPEN_REMEDY} \`--base HEAD\` checks only uncommitted changes.` });
}
