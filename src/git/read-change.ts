import { UserError } from "../errors";
import type { ChangeEntry, ChangeRequest, GitChange, NewSide } from "./change";
import { toContext } from "./context";
import { findUnstaged, oldIdsOf, readDifferences } from "./disk-differences";
import { PathSelection, selfAndFolders } from "./path-selection";
import { type Delta, FIND_RENAMES, isRegularFile, parseRawDiff, RAW_DIFF_FLAGS } from "./raw-diff";
import { readFiles } from "./read-files";
import { describeRepository, gitIn, type Repository } from "./repository";
import type { Git } from "./run-git";
import { DEEPEN_REMEDY, resolveSides, type Sides } from "./sides";
import { worktreeDeltas } from "./worktree-deltas";

/** Lists what a change touched. Nothing in the repository is written. */
export async function readChange(request: ChangeRequest): Promise<GitChange> {
  const { standIn } = request;
  const git = await gitIn(toContext(request));
  // Every commit waits for this listing, so it starts before we know that there is a HEAD to compare with.
  const isCommit = request.staged && request.base === undefined && !request.everything;
  const [repository, stagedOverHead] = await Promise.all([
    describeRepository(git),
    isCommit ? indexDeltas(git, "HEAD").catch(() => undefined) : undefined,
  ]);
  const selection = new PathSelection(repository.root, request.cwd, standIn ? [standIn.file] : request.paths);
  const sides = await resolveSides(repository, request);

  const [overBase, ...overOtherParents] = await Promise.all([
    stagedOverHead ?? deltasOver(repository, sides, selection.pathspec),
    ...sides.otherParents.map((parent) => indexDeltas(repository.git, parent)),
  ]);
  if (!standIn) await refuseUnknownPaths(repository, sides.newSide, selection, overBase);
  const selected = standIn
    ? [await standInDelta(repository, sides, overBase, { path: selection.paths[0], text: Buffer.from(standIn.bytes) })]
    : overBase.filter((delta) => selection.includes(delta.path));

  const byPath = new Map<string, Delta>();
  const toEntries = (deltas: Delta[]) => {
    const own = overOtherParents.reduce(keepDifferingFromParent, deltas);
    for (const delta of own) if (!byPath.has(delta.path)) byPath.set(delta.path, delta);
    return own.map(toEntry).sort((one, other) => (one.path < other.path ? -1 : 1));
  };
  const entries = toEntries(selected);
  const isNarrowed = sides.newSide.kind === "worktree" && selection.pathspec.length > 0;
  const allDeltas = once(async () => (isNarrowed ? deltasOver(repository, sides, []) : overBase));
  const unstaged = once(() => findUnstaged(repository));

  return {
    root: repository.root,
    repository,
    base: sides.base,
    newSide: sides.newSide,
    entries,
    notices: sides.lacksDefaultBranch && repository.isShallow ? [describeMissingBranch(entries)] : [],
    allEntries: async () => toEntries(await allDeltas()),
    listFiles: async () => listFiles(repository, sides.base, await allDeltas()),
    async differencesFromDisk(side) {
      const { base = repository.emptyTree, newSide } = sides;
      if (side === "new" && newSide.kind === "worktree") return new Map(standIn && [[standIn.file, standIn.bytes]]);
      const tree = side === "old" ? base : newSide.kind === "commit" ? newSide.id : undefined;
      const toIndex = !tree ? [] : newSide.kind === "index" ? overBase : indexDeltas(repository.git, tree, []);
      const changed = side === "old" ? oldIdsOf(overBase) : new Map(overBase.map(({ path, newId }) => [path, newId]));
      const found = await Promise.all([unstaged(), toIndex]);
      return readDifferences(repository, { unstaged: found[0], toIndex: found[1], changed });
    },
    async read(entries, options) {
      const wanted = entries.map(({ path }) => byPath.get(path)!);
      const contents = await readFiles(repository, sides.newSide, wanted, options);
      return contents.map((content, index) => ({ ...toEntry(wanted[index]), ...content }));
    },
  };
}

/** The old side of a text is its file in the base, or the file that it was renamed from. */
async function standInDelta(
  { git }: Repository,
  { base }: Sides,
  deltas: Delta[],
  file: { path: string; text: Buffer },
): Promise<Delta> {
  const renamed = deltas.find(({ path, status }) => path === file.path && status === "renamed");
  if (renamed) return { ...renamed, ...file };
  const [record] = base ? await git.records(["ls-tree", "-z", base, "--", file.path]) : [];
  if (!record || !isRegularFile(record)) return { ...file, status: "added" };
  return { ...file, status: "modified", oldPath: file.path, oldId: record.split(/[ \t]/)[2] };
}

function once<Result>(work: () => Promise<Result>): () => Promise<Result> {
  let result: Promise<Result> | undefined;
  return () => (result ??= work());
}

/** The files of the new side are those of the base with the deltas applied, whatever kind of side it is. */
async function listFiles({ git }: Repository, base: string | undefined, deltas: readonly Delta[]): Promise<string[]> {
  const records = base ? await git.records(["ls-tree", "-r", "-z", base]) : [];
  const files = new Set(records.filter(isRegularFile).map((record) => record.slice(record.indexOf("\t") + 1)));
  for (const { oldPath } of deltas) if (oldPath) files.delete(oldPath);
  for (const { path, status } of deltas) if (status !== "deleted") files.add(path);
  return [...files].sort();
}

function toEntry({ path, oldPath, status }: Delta): ChangeEntry {
  return oldPath === undefined ? { path, status } : { path, oldPath, status };
}

/** Stored sides are compared whole: it costs next to nothing, and finds renames from outside the selected paths. */
async function deltasOver(repository: Repository, { base, newSide }: Sides, pathspec: readonly string[]) {
  const tree = base ?? repository.emptyTree;
  if (newSide.kind === "worktree") return worktreeDeltas(repository, tree, pathspec);
  if (newSide.kind === "index") return indexDeltas(repository.git, tree);
  return parseRawDiff(
    await repository.git.records(["diff-tree", "-r", ...RAW_DIFF_FLAGS, ...FIND_RENAMES, tree, newSide.id, "--"]),
  );
}

async function indexDeltas(git: Git, tree: string, renames = FIND_RENAMES): Promise<Delta[]> {
  const flags = ["--cached", "--ita-invisible-in-index", ...RAW_DIFF_FLAGS, ...renames];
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
function describeMissingBranch(deltas: readonly ChangeEntry[]): string {
  const problem = "This shallow clone has no default branch to compare with";
  if (deltas.length > 0) return `${problem}, so only uncommitted changes are checked.`;
  throw new UserError(`${problem}.`, { remedy: `${DEEPEN_REMEDY} \`--base HEAD\` checks only uncommitted changes.` });
}
