import { existsSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { messageOf } from "../../shared/errors";
import { findGenerated } from "./attributes";
import { type Loaded, MISSING_OBJECT, readBlobs, standInFor, tooLarge, type Unreadable } from "./blobs";
import type { ChangedFile, ChangeEntry, NewSide, ReadOptions } from "./change";
import { diffContents } from "./diff-contents";
import { comparableSides } from "./filters";
import { readLineEndSettings } from "./line-ends";
import { commonHunks } from "./merge-hunks";
import type { Delta } from "./raw-diff";
import type { Repository } from "./repository";
import { findStagedHunks } from "./staged-hunks";

type Content = Omit<ChangedFile, keyof ChangeEntry>;

const EMPTY = Buffer.alloc(0);

const CONFLICT: Unreadable = {
  reason: "it has an unresolved merge conflict",
  remedy: "Resolve the conflict and `git add` the file.",
};
const ODD_NAME: Unreadable = {
  reason: "its name is not valid UTF-8",
  remedy: "Rename it, or ignore it in the config.",
};

/** Reads both sides of each file and finds its hunks. */
export async function readFiles(
  repository: Repository,
  { tree, newSide }: { tree: string; newSide: NewSide },
  deltas: readonly Delta[],
  { oldSide, lineEnds, maxBytes }: ReadOptions,
): Promise<Content[]> {
  const isWorktree = newSide.kind === "worktree";
  const onDisk = deltas.map((delta) => (isWorktree ? readWorkingFile(repository.root, delta, maxBytes) : undefined));
  const ids = deltas.flatMap((delta, index) => [...parentIdsOf(delta), onDisk[index] ? undefined : delta.newId]);
  const paths = deltas.map(({ path }) => path);
  const [blobs, stagedHunks, convertsLineEnds, generated] = await Promise.all([
    readBlobs(repository.git, ids, maxBytes),
    newSide.kind === "index" ? findStagedHunks(repository.git, tree, deltas) : undefined,
    lineEnds ? readLineEndSettings(repository.git, paths) : undefined,
    lineEnds ? findGenerated(repository.git, paths) : undefined,
  ]);

  const pending: { delta: Delta; content: Content; after: Buffer; parents: (Buffer | undefined)[] }[] = [];
  const contents = deltas.map((delta, index): Content => {
    if (delta.status === "unmerged") return { hunks: [], unreadable: CONFLICT };
    const parents = parentIdsOf(delta).map((id) => (id === undefined ? undefined : blobs.get(id)));
    if (parents.includes(MISSING_OBJECT)) return { hunks: [], unreadable: MISSING_OBJECT };
    // An old side past the limit counts as absent: the file is checked whole.
    const readable = parents.map((parent) => (Buffer.isBuffer(parent) ? parent : undefined));
    const content: Content = { hunks: [], ...(oldSide && oldSides(readable)) };
    if (delta.status === "deleted") return content;
    if (hasLossyName(repository.root, delta.path)) return { hunks: [], unreadable: ODD_NAME };

    const after = onDisk[index] ?? blobs.get(delta.newId ?? "") ?? MISSING_OBJECT;
    if (!Buffer.isBuffer(after)) return { hunks: [], unreadable: after };
    const standIn = standInFor(after);
    if (standIn) return { hunks: [], skipped: `${delta.path} was not checked: it is ${standIn}.` };
    if (convertsLineEnds) content.convertsLineEnds = convertsLineEnds(delta.path, isWorktree ? readable[0] : after);
    if (generated?.has(delta.path)) content.isGenerated = true;
    pending.push({ delta, content, after, parents: readable });
    return Object.assign(content, { bytes: after });
  });

  const pairs = pending.flatMap(({ delta, parents, after }) =>
    parents.map((before, index) => {
      const knownHunks = before && stagedHunks?.get(`${parentIdsOf(delta)[index]}..${delta.newId}`);
      return { path: delta.path, before: before ?? EMPTY, after, knownHunks };
    }),
  );
  const isFromDisk = isWorktree && !deltas.some((delta) => delta.text);
  const hunks = await diffContents(isFromDisk ? await comparableSides(repository, pairs) : pairs, repository.git);
  let next = 0;
  for (const { content, parents } of pending) content.hunks = parents.map(() => hunks[next++]).reduce(commonHunks);
  return contents;
}

/** Such a name could be given back neither to git nor to the file system. */
function hasLossyName(root: string, file: string): boolean {
  return file.includes("\uFFFD") && !existsSync(path.join(root, file));
}

function parentIdsOf({ oldId, otherParentIds = [] }: Delta): (string | undefined)[] {
  return [oldId, ...otherParentIds];
}

function oldSides([first, ...others]: (Buffer | undefined)[]): Partial<Content> {
  return {
    ...(first && { oldBytes: first }),
    ...(others.length > 0 && { otherParentsBytes: others.map((bytes) => bytes ?? EMPTY) }),
  };
}

/** Nothing for a deleted file, and for one outside a sparse checkout, whose content is the index's. */
function readWorkingFile(root: string, delta: Delta, maxBytes: number): Loaded | undefined {
  if (delta.status === "deleted") return undefined;
  if (delta.text) return delta.text.length > maxBytes ? tooLarge(delta.text.length, maxBytes) : delta.text;
  const file = path.join(root, delta.path);
  try {
    const stats = statSync(file);
    if (!stats.isFile()) return { reason: "it is no longer a regular file", remedy: "Restore it, or `git rm` it." };
    if (stats.size > maxBytes) return tooLarge(stats.size, maxBytes);
    const bytes = readFileSync(file);
    return delta.isConflicted && /^<{7,} /m.test(bytes.toString("latin1")) ? CONFLICT : bytes;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT" && delta.newId) return undefined;
    return { reason: `it cannot be read (${messageOf(error)})`, remedy: "Check that it exists and is readable." };
  }
}
