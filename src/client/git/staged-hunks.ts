import type { Hunk } from "../../shared/text";
import { parsePatch } from "./parse-patch";
import { pathspecOf } from "./path-selection";
import { type Delta, FIND_RENAMES } from "./raw-diff";
import type { Git } from "./run-git";

/** Git's defaults, spelled out against every setting and attribute that `diff-index` would heed. */
const DEFAULT_DIFF = [
  "--unified=0",
  "--inter-hunk-context=0",
  "--diff-algorithm=myers",
  "--indent-heuristic",
  "--no-ext-diff",
  "--no-textconv",
  "--no-color",
];

const BLOB_PAIR = /^index ([\da-f]+\.\.[\da-f]+)/;

/**
 * The hunks of staged edits, by `OLD_ID..NEW_ID`. It needs no contents, and so runs while those are read. It is only a
 * short cut: a file that it leaves out, because git calls it binary or large, is compared by `diffContents`.
 */
export async function findStagedHunks(git: Git, tree: string, deltas: readonly Delta[]): Promise<Map<string, Hunk[]>> {
  const edits = deltas.filter(({ oldId, newId }) => oldId && newId && oldId !== newId);
  const pathspec = pathspecOf([...new Set(edits.flatMap(({ path, oldPath = path }) => [oldPath, path]))]);
  if (pathspec.length === 0) return new Map();
  const flags = ["--cached", "--patch", "--full-index", ...FIND_RENAMES, ...DEFAULT_DIFF];
  const { status, stdout } = await git.attempt(["diff-index", ...flags, tree, "--", ...pathspec], {
    config: ["core.bigFileThreshold=1m"],
    env: { GIT_DIFF_OPTS: undefined },
  });
  return new Map(status === 0 ? [...parsePatch(stdout, BLOB_PAIR)].filter(([, hunks]) => hunks.length > 0) : []);
}
