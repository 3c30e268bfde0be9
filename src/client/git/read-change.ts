import type { SideName } from "../../protocol/messages";
import { UserError } from "../../shared/errors";
import type { ChangedFile, ChangeEntry, ChangeRequest, GitChange, NewSide } from "./change";
import { deltasOver, filesAfter, indexDeltas, keepDifferingFromParent, standInDelta } from "./deltas";
import { findUnstaged, oldIdsOf, readDifferences } from "./disk-differences";
import { differInLinks, findChangedLinks, listLinks } from "./links";
import { PathSelection, selfAndFolders } from "./path-selection";
import type { Delta } from "./raw-diff";
import { readFiles } from "./read-files";
import { openRepository, type Repository, withoutNamedRepository } from "./repository";
import { Git } from "./run-git";
import { resolveSides } from "./sides";
import { isTaskOfRunner } from "./task-runner";
import { differsOnDisk } from "./working-copies";

/** Lists what a change touched. Nothing in the repository is written. */
export async function readChange(request: ChangeRequest): Promise<GitChange> {
  const { standIn } = request;
  const [repository, stagedOverHead] = await openAndListStaged(request);
  const { git } = repository;
  const selection = new PathSelection(repository.root, request.cwd, standIn ? [standIn.file] : request.paths);
  const { base, baseName, newSide, otherParents, notice } = await resolveSides(repository, request);
  const tree = base ?? repository.emptyTree;

  const [overBase, ...overOtherParents] = await Promise.all([
    stagedOverHead ?? deltasOver(repository, tree, newSide, selection.pathspec),
    ...otherParents.map((parent) => deltasOver(repository, parent, newSide, [])),
  ]);
  if (!standIn) await refuseUnknownPaths(repository, newSide, selection, overBase);
  const selected = standIn
    ? [await standInDelta(git, tree, overBase, { path: selection.paths[0], text: Buffer.from(standIn.bytes) })]
    : overBase.filter((delta) => selection.includes(delta.path));

  const listed = new Map<string, Delta>();
  const list = (deltas: Delta[]) => {
    const authors = overOtherParents.reduce(keepDifferingFromParent, deltas);
    for (const delta of authors) if (!listed.has(delta.path)) listed.set(delta.path, delta);
    return authors.map(toEntry).sort((one, other) => (one.path < other.path ? -1 : 1));
  };
  const isNarrowed = newSide.kind === "worktree" && selection.pathspec.length > 0;
  const allDeltas = once(async () => (isNarrowed ? deltasOver(repository, tree, newSide, []) : overBase));
  const allFiles = once(async () => filesAfter(git, tree, await allDeltas()));
  const unstaged = once(() => findUnstaged(repository));
  const isUnderTaskRunner = once(() => isTaskOfRunner(git));
  const links = once(() => listLinks(repository, newSide, async () => (await unstaged()).ids.keys()));
  /** Nothing for a new side that is the index or the working tree. */
  const treeOf = (side: SideName) => (side === "old" ? tree : newSide.kind === "commit" ? newSide.id : undefined);

  async function findDifferences(side: SideName): Promise<Map<string, Uint8Array | null>> {
    if (side === "new" && newSide.kind === "worktree") return new Map(standIn && [[standIn.file, standIn.bytes]]);
    const staged = side === "old" ? overBase : [];
    const [{ ids }, toIndex] = await Promise.all([
      unstaged(),
      newSide.kind === "index" ? staged : indexDeltas(git, treeOf(side)!, { findRenames: false }),
    ]);
    const changed = side === "old" ? oldIdsOf(overBase) : new Map(overBase.map(({ path, newId }) => [path, newId]));
    return readDifferences(repository, { unstaged: ids, toIndex, changed });
  }
  const differences = { old: once(() => findDifferences("old")), new: once(() => findDifferences("new")) };

  return {
    root: repository.root,
    repository,
    base,
    baseName,
    newSide,
    entries: list(selected),
    notices: notice ? [notice] : [],
    isSelected: (file) => selection.includes(file),
    allEntries: async () => list(await allDeltas()),
    listFiles: async () => [...(await allFiles()).keys()].sort(),
    listLinks: links,
    changedLinks: async () => findChangedLinks(repository, tree, await links()),
    stagedVersions: overBase.map(({ newId = "", path }) => `${newId} ${path}`),
    differencesFromDisk: (side) => differences[side](),

    async compareWithDisk(side) {
      if (side === "new" && newSide.kind === "worktree") return "same";
      const stored = treeOf(side);
      const { hasLinks, hasStagedLinks } = await unstaged();
      const isKnown = stored === repository.head ? hasStagedLinks : undefined;
      const [linksDiffer, { size }] = await Promise.all([
        stored !== undefined && (isKnown ?? differInLinks(git, stored)),
        differences[side](),
      ]);
      return hasLinks || linksDiffer ? "differs-in-links" : size > 0 ? "differs-in-files" : "same";
    },

    async read(entries, options) {
      const blobs = entries.every(({ path }) => listed.has(path)) ? undefined : await allFiles();
      const deltas = entries.map(
        ({ path }): Delta => listed.get(path) ?? { path, status: "added", newId: blobs?.get(path) },
      );
      const contents = await readFiles(repository, { tree, newSide }, deltas, options);
      const files = contents.map((content, index): ChangedFile => ({ ...toEntry(deltas[index]), ...content }));
      if (newSide.kind !== "index") return files;

      const edited = files.filter(
        ({ path, bytes }) => bytes && differsOnDisk(repository.root, path, bytes, options.maxBytes),
      );
      if (edited.length > 0 && (await isUnderTaskRunner())) {
        const editedDeltas = edited.map((file) => deltas[files.indexOf(file)]);
        const working = await readFiles(repository, { tree, newSide: { kind: "worktree" } }, editedDeltas, options);
        edited.forEach((file, index) => Object.assign(file, working[index], { workingFile: "to-be-staged" }));
      } else {
        for (const file of edited) file.workingFile = "unstaged";
      }
      return files;
    },
  };
}

/** Every commit waits for the list of staged files, so it starts before we know that there is a HEAD to compare with. */
async function openAndListStaged(request: ChangeRequest): Promise<[Repository, Delta[] | undefined]> {
  const isCommit = request.staged === true && request.base === undefined && !request.everything;
  const git = new Git({ ...request, isCommitWaiting: isCommit });
  const [repository, staged] = await Promise.all([
    openRepository(git),
    isCommit ? indexDeltas(withoutNamedRepository(git), "HEAD").catch(() => undefined) : undefined,
  ]);
  return [repository, repository.git.env.GIT_DIR ? undefined : staged];
}

function once<Result>(work: () => Promise<Result>): () => Promise<Result> {
  let result: Promise<Result> | undefined;
  return () => (result ??= work());
}

function toEntry({ path, oldPath, status }: Delta): ChangeEntry {
  return oldPath === undefined ? { path, status } : { path, oldPath, status };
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
