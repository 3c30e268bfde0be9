import { existsSync } from "node:fs";
import path from "node:path";
import { DISK, fromDisk } from "./disk";

const IGNORES_CASE = process.platform !== "linux" && existsSync(__filename.toUpperCase());

/** Equal for paths that name the same entry. Where case does not count, typescript-eslint asks in lower case. */
export const keyOf = (entry: string): string => (IGNORES_CASE ? entry.toLowerCase() : entry);

export const isBelow = (entry: string, folder: string): boolean =>
  keyOf(entry).startsWith(keyOf(folder.endsWith(path.sep) ? folder : folder + path.sep));

let root: string | undefined;

/** Call it before any path is judged. The repository may itself lie in a folder named `node_modules` or `.yarn`. */
export const setRepositoryRoot = (folder: string): void => void (root = folder);

const isAtOrBelowRoot = (entry: string) => root !== undefined && (entry === root || isBelow(entry, root));

/** Whether a package manager put it there. Such files are the same on both sides of a change. */
export const isInstalled = (entry: string): boolean =>
  /[\\/](?:node_modules|\.yarn)(?:[\\/]|$)/.test(isAtOrBelowRoot(entry) ? path.sep + entry.slice(root!.length) : entry);

/** Whether a side of a change can have it otherwise than the disk. */
export const isInRepository = (entry: string): boolean => isAtOrBelowRoot(entry) && !isInstalled(entry);

/** For messages. */
export const nameOf = (entry: string): string => (isAtOrBelowRoot(entry) ? path.relative(root!, entry) || "." : entry);

/** The folders that hold an entry, from the nearest to the top of the file system. */
export function* foldersAbove(entry: string): Generator<string> {
  for (let at = entry; at !== path.dirname(at); at = path.dirname(at)) yield path.dirname(at);
}

const realFolders = new Map<string, string>();

/** The path with the links among its folders followed. It need not exist. */
export function throughLinkedFolders(entry: string): string {
  const folder = path.dirname(entry);
  if (folder === entry) return entry;
  const real = realFolder(folder);
  return real === folder ? entry : path.join(real, path.basename(entry));
}

export function realFolder(folder: string): string {
  let real = realFolders.get(folder);
  if (real === undefined) {
    real = throughLinkedFolders(folder);
    if (DISK.kindOf(real, false) === "link") real = linkTarget(real) ?? real;
    realFolders.set(folder, real);
  }
  return real;
}

export const linkTarget = (link: string): string | undefined => fromDisk((disk) => disk.realpathSync(link));

/** Links may have changed since the last run. */
export const forgetLinks = (): void => realFolders.clear();
