import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { attributesOf } from "./attributes";
import { type ContentPair, countLines } from "./diff-contents";
import { setEntries, UNSEEN_WRITE } from "./index-file";
import { hashFiles, readObjects, writeBlobs } from "./objects";
import type { Repository } from "./repository";
import type { Git } from "./run-git";
import { withScratch } from "./scratch";

export interface FileContent {
  /** From the repository root. */
  path: string;
  bytes: Uint8Array;
}

/** A stored blob, and the working file at `path` that it is compared with. */
interface WorkingPair extends ContentPair {
  path: string;
}

/** Line ends are not among these: the diff ignores them anyway. */
const CONVERTING_ATTRIBUTES = ["filter", "ident", "working-tree-encoding"];

/**
 * Where attributes make a working file differ from what git stores, brings both sides into one form. That is the stored
 * form, as in `git diff`, if it has the lines of the working file; otherwise it is the checked-out form.
 */
export async function comparableSides(repository: Repository, pairs: readonly WorkingPair[]): Promise<ContentPair[]> {
  const edited = pairs.filter((pair) => pair.before.length > 0 && existsSync(path.join(repository.root, pair.path)));
  const stored = await storedForms(
    repository,
    edited.map((pair) => pair.path),
  );
  const reshaped = edited.filter((pair) => {
    const after = stored.get(pair.path);
    return after && (after.includes(0) || countLines(after) !== countLines(pair.after));
  });
  const checkedOut = await checkedOutForms(
    repository,
    reshaped.map((pair) => ({ path: pair.path, bytes: pair.before })),
  );
  return pairs.map(({ path, before, after }) =>
    checkedOut.has(path) ? { before: checkedOut.get(path)!, after } : { before, after: stored.get(path) ?? after },
  );
}

/** What `git add` would store for those of the working files that a filter or an encoding converts. */
export async function storedForms(repository: Repository, files: readonly string[]): Promise<Map<string, Buffer>> {
  const converted = await convertedFiles(repository, files);
  if (converted.length === 0) return new Map();
  return withScratch(async (scratch) => {
    const git = storingIn(scratch, repository);
    const ids = await hashFiles(git, converted);
    const blobs = await readObjects(git, ids);
    return new Map(converted.map((file, index) => [file, blobs.get(ids[index])!]));
  });
}

/** What a checkout would write for stored contents. */
export async function checkedOutForms(
  repository: Repository,
  files: readonly FileContent[],
): Promise<Map<string, Buffer>> {
  if (files.length === 0) return new Map();
  return withScratch(async (scratch) => {
    const git = storingIn(scratch, repository);
    const contents = files.map((file) => file.bytes);
    const ids = await writeBlobs(git, contents, scratch);
    const entries = files.map((file, index) => ({ mode: "100644", id: ids[index], path: file.path }));
    await setEntries(git, entries, UNSEEN_WRITE);
    const folder = path.join(scratch, "files");
    await git.run(["checkout-index", "--all", `--prefix=${folder}/`], { config: UNSEEN_WRITE });
    return new Map(files.map((file) => [file.path, readFileSync(path.join(folder, file.path))]));
  });
}

async function convertedFiles({ git }: Repository, files: readonly string[]): Promise<string[]> {
  const attributes = await attributesOf(git, files, CONVERTING_ATTRIBUTES);
  // Git LFS is left out, because it would download the old side.
  const converts = (value?: string) => value !== "unset" && value !== "lfs";
  return [...attributes].filter(([, values]) => Object.values(values).some(converts)).map(([file]) => file);
}

/** Runs with the repository's filters, but with an index and an object store of its own. */
function storingIn(scratch: string, { git }: Repository): Git {
  return git.withEnv({ GIT_OBJECT_DIRECTORY: scratch, GIT_INDEX_FILE: path.join(scratch, "index") });
}
