import { existsSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { messageOf } from "../errors";
import type { ChangedFile, ChangeEntry, NewSide, ReadOptions } from "./change";
import { diffContents } from "./diff-contents";
import { comparableSides } from "./filters";
import { commonHunks } from "./merge-hunks";
import { describeObjects, prefetchBlobs, readObjects } from "./objects";
import type { Delta } from "./raw-diff";
import type { Repository } from "./repository";

type Content = Omit<ChangedFile, keyof ChangeEntry>;
type Unreadable = NonNullable<ChangedFile["unreadable"]>;
/** A side's bytes, or why they cannot be had. */
type Loaded = Buffer | Unreadable;

const EMPTY = Buffer.alloc(0);

const CONFLICT: Unreadable = {
  reason: "it has an unresolved merge conflict",
  remedy: "Resolve the conflict and `git add` the file.",
};
const MISSING_OBJECT: Unreadable = {
  reason: "the repository lacks its content",
  remedy: "In a partial clone, make sure that git can reach the remote; otherwise run `git fsck`.",
};
const ODD_NAME: Unreadable = {
  reason: "its name is not valid UTF-8",
  remedy: "Rename it, or ignore it in the config.",
};

/** What filters store in place of a file's text. */
const STAND_INS: [start: RegExp, what: string][] = [
  [/^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n/, "a Git LFS pointer"],
  [/^\0GITCRYPT\0/, "encrypted by git-crypt"],
];

/** Reads both sides of each file and finds its hunks. */
export async function readFiles(
  repository: Repository,
  newSide: NewSide,
  deltas: readonly Delta[],
  { oldSide, maxBytes }: ReadOptions,
): Promise<Content[]> {
  const isWorktree = newSide.kind === "worktree";
  const onDisk = deltas.map((delta) => (isWorktree ? readWorkingFile(repository.root, delta, maxBytes) : undefined));
  const ids = deltas.flatMap((delta, index) => [...parentIdsOf(delta), onDisk[index] ? undefined : delta.newId]);
  const blobs = await readBlobs(repository, ids, maxBytes);

  const pending: { path: string; content: Content; after: Buffer; parents: (Buffer | undefined)[] }[] = [];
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
    const standIn = STAND_INS.find(([start]) => start.test(after.toString("latin1", 0, 64)));
    if (standIn) return { hunks: [], skipped: `${delta.path} was not checked: it is ${standIn[1]}.` };
    pending.push({ path: delta.path, content, after, parents: readable });
    return Object.assign(content, { bytes: after });
  });

  const pairs = pending.flatMap(({ path, parents, after }) =>
    parents.map((before = EMPTY) => ({ path, before, after })),
  );
  const hunks = await diffContents(isWorktree ? await comparableSides(repository, pairs) : pairs);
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

/** Sizes come first, so that a blob past the limit is never unpacked. */
async function readBlobs(repository: Repository, wanted: readonly (string | undefined)[], maxBytes: number) {
  const ids = [...new Set(wanted)].filter((id) => id !== undefined);
  const blobs = new Map<string, Loaded>(ids.map((id) => [id, MISSING_OBJECT]));
  const small: string[] = [];
  await prefetchBlobs(repository, ids);
  for (const object of await describeObjects(repository.git, ids)) {
    if (object && object.size > maxBytes) blobs.set(object.id, tooLarge(object.size, maxBytes));
    else if (object) small.push(object.id);
  }
  for (const [id, bytes] of await readObjects(repository.git, small)) blobs.set(id, bytes);
  return blobs;
}

/** Nothing for a deleted file, and for one outside a sparse checkout, whose content is the index's. */
function readWorkingFile(root: string, delta: Delta, maxBytes: number): Loaded | undefined {
  if (delta.status === "deleted") return undefined;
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

export function tooLarge(size: number, maxBytes: number): Unreadable {
  const megabytes = (bytes: number) => `${Number((bytes / 1024 / 1024).toFixed(1))} MB`;
  return {
    reason: `it is too large: ${megabytes(size)}, and the limit is ${megabytes(maxBytes)}`,
    remedy: "Ignore it in the config, or split it.",
  };
}
