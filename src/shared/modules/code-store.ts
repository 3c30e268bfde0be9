import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { crc32 } from "node:zlib";
import { shortHash } from "./short-hash";

export interface StoredCode {
  /** Absent if there is none for the file as it is now. */
  code?: Buffer;
  /** How many modules the run that saved it had loaded. */
  extent: number;
  save(code: Buffer, extent: number): void;
}

/** An entry is a stamp, then the extent and a checksum in these many bytes, then the code. */
const HEADER_BYTES = 8;

/** Code that was compiled under other flags is refused, so it is kept apart. */
const FLAGS = [...process.execArgv, process.env.NODE_OPTIONS].join();

/** The cache only saves time, so a full or read-only disk is no error. */
export function unlessItFails<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** Compiled code for this release of Node, one entry for each source file. */
export class CodeStore {
  readonly folder: string;

  constructor(parent: string) {
    this.folder = path.join(parent, `${process.version}-${process.arch}`);
    unlessItFails(() => mkdirSync(this.folder, { recursive: true, mode: 0o700 }));
  }

  find(file: string): StoredCode {
    // V8 itself compares only the length of the source.
    const { ino, size, mtimeMs, ctimeMs } = statSync(file);
    const stamp = Buffer.from(`${[file, ino, size, mtimeMs, ctimeMs].join(" ")}\0`);
    const entryFile = this.folder + path.sep + shortHash(file + FLAGS);
    const save = (code: Buffer, extent: number) => {
      const header = Buffer.alloc(HEADER_BYTES);
      header.writeUInt32LE(extent);
      header.writeUInt32LE(crc32(code), 4);
      const draft = `${entryFile}.${process.pid}`;
      unlessItFails(() => {
        writeFileSync(draft, Buffer.concat([stamp, header, code]));
        renameSync(draft, entryFile);
      });
      unlessItFails(() => rmSync(draft, { force: true }));
    };
    const entry = unlessItFails(() => readFileSync(entryFile));
    const codeStart = stamp.length + HEADER_BYTES;
    if (!entry || entry.length <= codeStart || !stamp.equals(entry.subarray(0, stamp.length)))
      return { extent: 0, save };
    const code = entry.subarray(codeStart);
    // V8 does not check cached code, and crashes on a damaged byte.
    if (crc32(code) !== entry.readUInt32LE(stamp.length + 4)) return { extent: 0, save };
    return { code, extent: entry.readUInt32LE(stamp.length), save };
  }
}
