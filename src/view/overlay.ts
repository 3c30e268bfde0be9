// A TypeScript program reads its files from disk, where a staged or committed file can differ or be missing.
import { createRequire } from "node:module";
import path from "node:path";

function cached<Value>(map: Map<string, Value>, key: string, make: () => Value): Value {
  if (!map.has(key)) map.set(key, make());
  return map.get(key)!;
}

type Patterns = readonly string[] | undefined;

interface FolderEntries {
  files: string[];
  directories: string[];
}

/** The part of `ts.sys` through which the compiler sees files. */
interface FileSystem {
  readFile(file: string, encoding?: string): string | undefined;
  fileExists(file: string): boolean;
  directoryExists(folder: string): boolean;
  getDirectories(folder: string): string[];
  readDirectory(folder: string, extensions: Patterns, exclude: Patterns, include: Patterns, depth?: number): string[];
}

interface TypeScript {
  sys: FileSystem & { useCaseSensitiveFileNames: boolean };
  /** `readDirectory`, over any tree of entries. */
  matchFiles(
    folder: string,
    extensions: Patterns,
    exclude: Patterns,
    include: Patterns,
    isCaseSensitive: boolean,
    cwd: string,
    depth: number | undefined,
    entriesOf: (folder: string) => FolderEntries,
    realpath: (entry: string) => string,
  ): string[];
}

/** By absolute path, a file's text, or `null` for a file that is deleted. */
export type Overlay = ReadonlyMap<string, string | null>;

/** The exports of every loaded module whose path matches. A project can have several copies of a package. */
function loadedModules<Exports>(pattern: RegExp): Partial<Exports>[] {
  const { cache } = createRequire(__filename);
  return Object.keys(cache).flatMap((file) => (pattern.test(file) ? (cache[file]?.exports ?? []) : []));
}

function foldersOf(overlay: Overlay): Map<string, FolderEntries> {
  const folders = new Map<string, FolderEntries>();
  const entriesOf = (folder: string): FolderEntries =>
    cached(folders, folder, () => {
      const parent = path.dirname(folder);
      if (parent !== folder) entriesOf(parent).directories.push(path.basename(folder));
      return { files: [], directories: [] };
    });
  for (const [file, text] of overlay) {
    if (text !== null) entriesOf(path.dirname(file)).files.push(path.basename(file));
  }
  return folders;
}

let overlay: Overlay = new Map();
let folders = new Map<string, FolderEntries>();
const patched = new WeakSet<object>();

/** For good, since the parser keeps its own references to these functions. With no overlay they change nothing. */
function patch(compiler: TypeScript): void {
  const disk = { ...compiler.sys };
  const textOf = (file: string) => overlay.get(path.resolve(file));
  const entriesOf = (folder: string) => folders.get(path.resolve(folder)) ?? { files: [], directories: [] };
  const overlaid: FileSystem = {
    readFile: (file, encoding) => (textOf(file) === null ? undefined : (textOf(file) ?? disk.readFile(file, encoding))),
    fileExists: (file) => (textOf(file) === undefined ? disk.fileExists(file) : textOf(file) !== null),
    directoryExists: (folder) => folders.has(path.resolve(folder)) || disk.directoryExists(folder),
    getDirectories: (folder) => [...new Set([...disk.getDirectories(folder), ...entriesOf(folder).directories])],
    readDirectory(folder, extensions, exclude, include, depth) {
      const query = [folder, extensions, exclude, include] as const;
      const isCaseSensitive = disk.useCaseSensitiveFileNames;
      const added = compiler.matchFiles(...query, isCaseSensitive, process.cwd(), depth, entriesOf, String);
      const kept = disk.readDirectory(...query, depth).filter((file) => textOf(file) !== null);
      return [...new Set([...kept, ...added])];
    },
  };
  Object.assign(compiler.sys, overlaid);
  patched.add(compiler);
}

/** Until the next call, TypeScript in this thread sees these files in place of those on disk. Load configs first. */
export function overlayForTypeChecker(files: Overlay): void {
  overlay = files;
  folders = foldersOf(files);
  for (const compiler of loadedModules<TypeScript>(/[\\/]lib[\\/](typescript|tsserverlibrary)\.js$/)) {
    if (compiler.sys && compiler.matchFiles && !patched.has(compiler)) patch(compiler as TypeScript);
  }
  // The parser keeps its programs, and would not notice that their files have changed.
  for (const parser of loadedModules<{ clearCaches(): void }>(/[\\/]typescript-estree[\\/]dist[\\/]index\.js$/)) {
    parser.clearCaches?.();
  }
}
