import type { ChangedFile } from "./change";
import { describeObjects, prefetchBlobs, readFirstObjects, readObjects } from "./objects";
import type { Git } from "./run-git";

export type Unreadable = NonNullable<ChangedFile["unreadable"]>;
/** A file's bytes, or why they cannot be had. */
export type Loaded = Buffer | Unreadable;

export const MISSING_OBJECT: Unreadable = {
  reason: "the repository lacks its content",
  remedy: "In a partial clone, make sure that git can reach the remote; otherwise run `git fsck`.",
};

/** What filters store in place of a file's text. */
const STAND_INS: [start: RegExp, what: string][] = [
  [/^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n/, "a Git LFS pointer"],
  [/^\0GITCRYPT\0/, "encrypted by git-crypt"],
];

/** What a blob is, in words, if it is not its file's text. */
export function standInFor(blob: Buffer): string | undefined {
  return STAND_INS.find(([start]) => start.test(blob.toString("latin1", 0, 64)))?.[1];
}

/** One process reads a usual change. Past this many bytes sizes come first, so that a huge blob is never read whole. */
const FIRST_READ_BYTES = 8 * 1024 * 1024;

/** A commit wants its old texts twice: to compare with, and to show the old side. */
const readForCommit = new WeakMap<Git, Map<string, Buffer>>();

export async function readBlobs(
  git: Git,
  wanted: readonly (string | undefined)[],
  maxBytes: number,
): Promise<Map<string, Loaded>> {
  const ids = [...new Set(wanted)].filter((id) => id !== undefined);
  await prefetchBlobs(git, ids);
  const known = readForCommit.get(git) ?? new Map<string, Buffer>();
  if (git.isCommitWaiting) readForCommit.set(git, known);
  const unknown = ids.filter((id) => !known.has(id));
  for (const [id, bytes] of await readFirstObjects(git, unknown, FIRST_READ_BYTES)) known.set(id, bytes);
  const first = new Map(ids.flatMap((id) => (known.has(id) ? [[id, known.get(id)!]] : [])));
  const blobs = new Map<string, Loaded>(ids.map((id) => [id, MISSING_OBJECT]));
  for (const [id, bytes] of first) blobs.set(id, bytes.length > maxBytes ? tooLarge(bytes.length, maxBytes) : bytes);

  const small: string[] = [];
  for (const object of await describeObjects(
    git,
    ids.filter((id) => !first.has(id)),
  )) {
    if (object && object.size > maxBytes) blobs.set(object.id, tooLarge(object.size, maxBytes));
    else if (object) small.push(object.id);
  }
  for (const [id, bytes] of await readObjects(git, small)) blobs.set(id, bytes);
  return blobs;
}

export function tooLarge(size: number, maxBytes: number): Unreadable {
  const megabytes = (bytes: number) => `${Number((bytes / 1024 / 1024).toFixed(1))} MB`;
  return {
    reason: `it is too large: ${megabytes(size)}, and the limit is ${megabytes(maxBytes)}`,
    remedy: "Ignore it in the config, or split it.",
  };
}
