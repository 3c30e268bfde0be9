import { lstatSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

export interface StoredCode {
  /** Absent if there is none for the file as it is now. */
  code?: Buffer;
  /** How many modules the run that saved it had loaded. */
  extent: number;
  save(code: Buffer, extent: number): void;
}

/** An entry is a stamp, then the extent in these many bytes, then the code. */
const EXTENT_BYTES = 4;

/** Code that was compiled under other flags is refused, so it is kept apart. */
const FLAGS = [...process.execArgv, process.env.NODE_OPTIONS].join();

/** FNV-1a. Loading `node:crypto` would cost more than the cache saves, and a clash is only a miss. */
function nameFor(key: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16);
}

/** The cache only saves time, so a full or read-only disk is no error. */
function unlessItFails<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** Compiled code in the temporary folder, one entry for each source file. */
export class CodeStore {
  private constructor(readonly folder: string) {}

  /** Nothing if the folder is not ours alone: whoever can write there chooses the code that we run. */
  static open(): CodeStore | undefined {
    const user = process.getuid?.();
    const folder = path.join(tmpdir(), `compile-cache-hunklint-${user ?? "user"}-${process.version}-${process.arch}`);
    const stats = unlessItFails(() => {
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      return lstatSync(folder);
    });
    const isPrivate = user === undefined || (stats?.uid === user && (stats.mode & 0o077) === 0);
    return stats?.isDirectory() && isPrivate ? new CodeStore(folder) : undefined;
  }

  find(file: string): StoredCode {
    // V8 itself compares only the length of the source.
    const { ino, size, mtimeMs, ctimeMs } = statSync(file);
    const stamp = Buffer.from(`${[file, ino, size, mtimeMs, ctimeMs].join(" ")}\0`);
    const entryFile = this.folder + path.sep + nameFor(file + FLAGS);
    const save = (code: Buffer, extent: number) => {
      const header = Buffer.alloc(EXTENT_BYTES);
      header.writeUInt32LE(extent);
      const draft = `${entryFile}.${process.pid}`;
      unlessItFails(() => {
        writeFileSync(draft, Buffer.concat([stamp, header, code]));
        renameSync(draft, entryFile);
      });
      unlessItFails(() => rmSync(draft, { force: true }));
    };
    const entry = unlessItFails(() => readFileSync(entryFile));
    const codeStart = stamp.length + EXTENT_BYTES;
    if (!entry || entry.length <= codeStart || !stamp.equals(entry.subarray(0, stamp.length)))
      return { extent: 0, save };
    return { code: entry.subarray(codeStart), extent: entry.readUInt32LE(stamp.length), save };
  }
}
