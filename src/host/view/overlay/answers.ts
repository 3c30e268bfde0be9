// What each reading function of `node:fs` gives for a stand-in.
import { constants, Dirent, type Stats } from "node:fs";
import { constants as system, tmpdir } from "node:os";
import path from "node:path";
import { plainFs, type EntryKind, type Files } from "./disk";
import type { StandIn } from "./side";

export type Present = Exclude<StandIn, { kind: undefined }>;

interface Options {
  encoding?: BufferEncoding | "buffer" | null;
  bigint?: boolean;
  withFileTypes?: boolean;
  recursive?: boolean;
}

export const optionsFrom = (given: unknown): Options =>
  typeof given === "string" ? { encoding: given as BufferEncoding } : typeof given === "object" ? (given ?? {}) : {};

const REASONS = {
  ENOENT: "no such file or directory",
  EISDIR: "illegal operation on a directory",
  ENOTDIR: "not a directory",
  EINVAL: "invalid argument",
};

export function failure(code: keyof typeof REASONS, syscall: string, entry: string): Error {
  const details = { code, errno: -system.errno[code], syscall, path: entry };
  return Object.assign(new Error(`${code}: ${REASONS[code]}, ${syscall} '${entry}'`), details);
}

export function contentOf(standIn: Present, { encoding }: Options): string | Buffer {
  if (standIn.kind === "folder") throw failure("EISDIR", "read", standIn.path);
  const bytes = Buffer.from(standIn.bytes);
  return encoding && encoding !== "buffer" ? bytes.toString(encoding) : bytes;
}

export function statsOf(standIn: Present, { bigint }: Options): Stats {
  const isFolder = standIn.kind === "folder";
  const like = isFolder && plainFs.existsSync(standIn.path) ? standIn.path : isFolder ? __dirname : __filename;
  const stats = plainFs.statSync(like, { bigint }) as Stats;
  const number = bigint ? BigInt : Number;
  // Walkers tell a loop of links by the inode, and caches tell an edit by the time.
  if (isFolder) return like === standIn.path ? stats : Object.assign(stats, { ino: number(inodeFor(standIn.path)) });
  const time = Date.UTC(2000, 0) + standIn.version * 1000;
  return Object.assign(stats, {
    ino: number(inodeFor(standIn.path)),
    size: number(standIn.bytes.length),
    mtimeMs: number(time),
    ctimeMs: number(time),
    mtime: new Date(time),
    ctime: new Date(time),
  });
}

function inodeFor(entry: string): number {
  let hash = 0;
  for (let at = 0; at < entry.length; at++) hash = (hash * 131 + entry.charCodeAt(at)) % 2 ** 44;
  return hash;
}

const { UV_DIRENT_FILE, UV_DIRENT_DIR, UV_DIRENT_LINK } = constants as unknown as Record<string, number>;
const DIRENT_TYPES: Record<EntryKind, number> = { file: UV_DIRENT_FILE, folder: UV_DIRENT_DIR, link: UV_DIRENT_LINK };

/** `given` is the folder as the caller wrote it. */
export function listingOf(files: Files, given: string, options: Options): unknown[] {
  if (files.kindOf(path.resolve(given)) !== "folder") throw failure("ENOTDIR", "scandir", given);
  const listing: unknown[] = [];
  const subfolders = [""];
  for (const subfolder of subfolders) {
    const entries = files.entriesOf(path.resolve(given, subfolder));
    for (const name of [...entries.keys()].sort()) {
      const kind = entries.get(name)!;
      const relative = path.join(subfolder, name);
      const parent = subfolder ? path.join(given, subfolder) : given;
      if (options.withFileTypes) listing.push(Reflect.construct(Dirent, [name, DIRENT_TYPES[kind], parent]));
      else listing.push(options.encoding === "buffer" ? Buffer.from(relative) : relative);
      if (options.recursive && kind === "folder") subfolders.push(relative);
    }
  }
  return listing;
}

/** A descriptor needs a real file. `open` must have opened the copy by the time it calls `done`. */
export function withCopyOnDisk<Result>(bytes: Uint8Array, open: (copy: string, done: () => void) => Result): Result {
  const folder = plainFs.mkdtempSync(path.join(tmpdir(), "hunklint-stand-in-"));
  const copy = path.join(folder, "file");
  plainFs.writeFileSync(copy, bytes);
  return open(copy, () => {
    plainFs.unlinkSync(copy);
    plainFs.rmdir(folder, () => {});
  });
}
