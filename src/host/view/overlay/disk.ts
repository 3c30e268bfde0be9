import fs, { type Stats } from "node:fs";
import path from "node:path";

export type EntryKind = "file" | "folder" | "link";

/** A tree of files: the disk, or a side of a change. No method throws. */
export interface Files {
  /** A text that changes whenever the file, or the folder's list of entries, does. Nothing if there is no telling. */
  stampOf(entry: string): string | undefined;
  /** With `followsLinks` off, a symbolic link is a "link". */
  kindOf(entry: string, followsLinks?: boolean): EntryKind | undefined;
  entriesOf(folder: string): Map<string, EntryKind>;
  read(file: string): Uint8Array | undefined;
}

/** `node:fs` as it was before we intercepted it. Under Yarn PnP that includes Yarn's own patch. */
export const plainFs: typeof fs = { ...fs };

let depth = 0;

/** Whether a call of `node:fs` comes from the view itself, or from another function of `node:fs`. */
export const isPassingThrough = (): boolean => depth > 0;

export function passingThrough<Result>(work: () => Result): Result {
  depth++;
  try {
    return work();
  } finally {
    depth--;
  }
}

/** Asks the disk. What cannot be read counts as absent. */
export function fromDisk<Result>(ask: (disk: typeof plainFs) => Result): Result | undefined {
  try {
    return passingThrough(() => ask(plainFs));
  } catch {
    return undefined;
  }
}

const IF_PRESENT = { throwIfNoEntry: false } as const;

export const kindFrom = (entry: Pick<Stats, "isSymbolicLink" | "isDirectory">): EntryKind =>
  entry.isSymbolicLink() ? "link" : entry.isDirectory() ? "folder" : "file";

/** A second edit in the same tick of the file system's clock would leave the times as they are. */
function isTooRecent({ ctimeMs }: Stats): boolean {
  const countsWholeSeconds = ctimeMs % 1000 === 0;
  return Date.now() - ctimeMs < (countsWholeSeconds ? 2500 : 100);
}

export const DISK: Files = {
  stampOf(entry) {
    const stats = fromDisk((disk) => disk.statSync(entry, IF_PRESENT));
    if (!stats) return "absent";
    // pnpm links a package's files into other projects at any time, and each new link sets the ctime.
    if (stats.nlink > 1 && stats.isFile() && entry.includes("node_modules"))
      return `${stats.ino} ${stats.size} ${stats.mtimeMs}`;
    // Tools restore a file's mtime, but none can set its ctime.
    return isTooRecent(stats) ? undefined : `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  },
  kindOf(entry, followsLinks = true) {
    const stats = fromDisk((disk) => (followsLinks ? disk.statSync : disk.lstatSync)(entry, IF_PRESENT));
    return stats && kindFrom(stats);
  },
  entriesOf(folder) {
    const entries = fromDisk((disk) => disk.readdirSync(folder, { withFileTypes: true })) ?? [];
    return new Map(entries.map((entry) => [entry.name, kindFrom(entry)]));
  },
  // Reading a pipe would take its content from whoever it is meant for.
  read: (file) => fromDisk((disk) => (disk.statSync(file, IF_PRESENT)?.isFile() ? disk.readFileSync(file) : undefined)),
};

/** Every file and folder below `folder`, without going into links, `node_modules` or `.git`. */
export function* entriesBelow(files: Files, folder: string): Generator<string> {
  for (const [name, kind] of files.entriesOf(folder)) {
    const entry = path.join(folder, name);
    yield entry;
    if (kind === "folder" && name !== "node_modules" && name !== ".git") yield* entriesBelow(files, entry);
  }
}
