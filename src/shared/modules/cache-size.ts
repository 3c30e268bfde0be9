import fs from "node:fs";
import path from "node:path";

const MAX_BYTES = 256 * 1024 * 1024;
const MAX_AGE_MS = 30 * 24 * 60 * 60 * 1000;
const STAMP = "trimmed";

/** Deletes the entries of a cache that are old, and the oldest beyond its size. `folder` has a subfolder for each Node. */
export function trimCache(folder: string): void {
  const stamp = path.join(folder, STAMP);
  const trimmedAt = fs.statSync(stamp, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const subfolders = fs.readdirSync(folder).flatMap((name) => (name === STAMP ? [] : path.join(folder, name)));
  // Listing every entry takes time, so it waits until one was added.
  if (subfolders.every((subfolder) => fs.statSync(subfolder).mtimeMs <= trimmedAt)) return;

  const entries = subfolders
    .flatMap((subfolder) => fs.readdirSync(subfolder).map((name) => path.join(subfolder, name)))
    .map((file) => ({ file, stats: fs.lstatSync(file, { throwIfNoEntry: false }) }))
    .flatMap(({ file, stats }) => (stats ? { file, size: stats.size, savedAt: stats.mtimeMs } : []))
    .sort((one, other) => other.savedAt - one.savedAt);
  let total = 0;
  for (const { file, size, savedAt } of entries) {
    total += size;
    if (total > MAX_BYTES || Date.now() - savedAt > MAX_AGE_MS) fs.rmSync(file, { force: true, recursive: true });
  }
  fs.writeFileSync(stamp, "");
}
