import { readFileSync, statSync } from "node:fs";
import path from "node:path";

export function isFile(file: string): boolean {
  try {
    return statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    // A path through a file, or through a folder that we may not read, holds no config.
    return false;
  }
}

/** Without the BOM that editors on Windows add. */
export const readText = (file: string) => readFileSync(file, "utf8").replace(/^\uFEFF/, "");

/** `folder`, then each folder above it, up to `last` or the top of the file system. */
export function* foldersUpFrom(folder: string, last?: string): Generator<string> {
  for (let at = folder; ; at = path.dirname(at)) {
    yield at;
    if (at === last || at === path.dirname(at)) return;
  }
}

/** A path as messages show it: relative where that is shorter. */
export function displayPath(file: string, cwd: string): string {
  const relative = path.relative(cwd, file);
  return relative !== "" && relative.length < file.length ? relative : file;
}

/** Whether `entry` is `folder` or lies below it. */
export function isInside(entry: string, folder: string): boolean {
  const relative = path.relative(folder, entry);
  return relative.split(path.sep, 1)[0] !== ".." && !path.isAbsolute(relative);
}

/** A path as reports and git name it: from the root, with forward slashes. */
export const fromRoot = (root: string, file: string) => path.relative(root, file).split(path.sep).join("/");
