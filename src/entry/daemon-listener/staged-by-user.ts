// Working ahead runs the config without being asked, so it starts only on a sure sign that a commit is coming.
import { lstatSync, type Stats } from "node:fs";
import path from "node:path";
import type { IndexWatch } from "../../client/daemon";
import type { Staging } from "../../client/git";

const MAX_FILES = 100;
const MAX_BYTES = 4 * 2 ** 20;

/** Files that are run, or that choose what is, before any daemon has loaded them: configs, manifests and packages. */
const CHOOSES_CODE =
  /(?:^|\/)(?:[^/]*\.config\.[cm]?[jt]s|\.[\w-]+rc(?:\.[^/]*)?|package\.(?:json|yaml)|\.pnp\.[^/]*)$|(?:^|\/)(?:node_modules|\.yarn)\//i;

function statsOf(root: string, file: string): Stats | undefined {
  try {
    return lstatSync(path.join(root, file));
  } catch {
    return undefined;
  }
}

/** Whether the user has staged something since the last look, and git has not moved HEAD afterwards. */
function hasUserStaged(staging: Staging, { seen, lookedAt }: IndexWatch): boolean {
  const { root, files, indexWrittenAt, checkedOutAt, mergedAt } = staging;
  if (mergedAt >= lookedAt) return false;
  const known = new Set(seen);
  const added = files.filter(({ version }) => !known.has(version));
  if (checkedOutAt < lookedAt) return added.length > 0;
  // Both have happened since. A checkout writes the files and the index before HEAD, and `git status` only the index.
  const isEditedSince = (file: string) => (statsOf(root, file)?.ctimeMs ?? 0) >= checkedOutAt;
  return indexWrittenAt > checkedOutAt && added.some((file) => isEditedSince(file.path));
}

/** Node would load such a file before any guard is in place. Yarn's own are known by their names. */
function preloadsOwnCode(root: string): boolean {
  const words = (process.env.NODE_OPTIONS ?? "").split(/\s+-|=/);
  const isOwn = (word: string) => /(?:^|[\s"])\.\.?[\\/]/.test(word) || word.includes(root);
  return words.some((word) => isOwn(word) && !/\.pnp\.|node_modules/.test(word));
}

export function mayWorkAhead(staging: Staging, watch: IndexWatch): boolean {
  const { root, files } = staging;
  if (!staging.allowsWorkAhead || staging.isMerging || files.length > MAX_FILES) return false;
  if (files.some(({ path, oldPath = path }) => CHOOSES_CODE.test(path) || CHOOSES_CODE.test(oldPath))) return false;
  if (preloadsOwnCode(root)) return false;
  const bytes = files.reduce((sum, file) => sum + (statsOf(root, file.path)?.size ?? 0), 0);
  return bytes <= MAX_BYTES && hasUserStaged(staging, watch);
}
