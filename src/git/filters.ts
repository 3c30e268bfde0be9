import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { type ContentPair, countLines } from "./diff-contents";
import { UNSEEN_WRITE } from "./index-file";
import { hashFiles, readObjects, writeBlobs } from "./objects";
import type { Repository } from "./repository";
import { Git } from "./run-git";
import { withScratch } from "./scratch";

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
  const converted = await convertedPairs(repository, pairs);
  if (converted.length === 0) return [...pairs];
  const replacements = new Map<WorkingPair, ContentPair>();
  await withScratch(async (scratch) => {
    const git = new Git(repository.root, {
      ...repository.git.env,
      GIT_OBJECT_DIRECTORY: scratch,
      GIT_INDEX_FILE: path.join(scratch, "index"),
    });
    const files = converted.map((pair) => pair.path);
    const ids = await hashFiles(git, files);
    const cleaned = await readObjects(git, ids);
    const reshaped: WorkingPair[] = [];
    converted.forEach((pair, index) => {
      const after = cleaned.get(ids[index])!;
      if (!after.includes(0) && countLines(after) === countLines(pair.after))
        replacements.set(pair, { ...pair, after });
      else reshaped.push(pair);
    });
    const checkedOut = await checkOut(git, reshaped, scratch);
    reshaped.forEach((pair, index) => replacements.set(pair, { ...pair, before: checkedOut[index] }));
  });
  return pairs.map((pair) => replacements.get(pair) ?? pair);
}

async function convertedPairs({ git, root }: Repository, pairs: readonly WorkingPair[]): Promise<WorkingPair[]> {
  const edited = pairs.filter((pair) => pair.before.length > 0 && existsSync(path.join(root, pair.path)));
  if (edited.length === 0) return [];
  const input = edited.map((pair) => `${pair.path}\0`).join("");
  const records = await git.records(["check-attr", "-z", "--stdin", ...CONVERTING_ATTRIBUTES], { input });
  const converted = new Set<string>();
  for (let at = 0; at < records.length; at += 3) {
    // Git LFS is left out, because it would download the old side.
    if (!["unspecified", "unset", "lfs"].includes(records[at + 2])) converted.add(records[at]);
  }
  return edited.filter((pair) => converted.has(pair.path));
}

/** The old sides as a checkout would write them. `git` has an index and an object store of its own, in `scratch`. */
async function checkOut(git: Git, pairs: readonly WorkingPair[], scratch: string): Promise<Buffer[]> {
  if (pairs.length === 0) return [];
  const blobs = pairs.map((pair) => pair.before);
  const ids = await writeBlobs(git, blobs, scratch);
  const input = pairs.map((pair, index) => `100644 ${ids[index]}\t${pair.path}\0`).join("");
  await git.run(["update-index", "-z", "--index-info"], { input, config: UNSEEN_WRITE });
  const folder = path.join(scratch, "files");
  await git.run(["checkout-index", "--all", `--prefix=${folder}/`], { config: UNSEEN_WRITE });
  return pairs.map((pair) => readFileSync(path.join(folder, pair.path)));
}
