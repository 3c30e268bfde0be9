// Gives a side folder what git does not have: build output, generated types, settings and the installed packages.
import {
  constants,
  copyFileSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
} from "node:fs";
import path from "node:path";
import { isInside } from "../../shared/projects";

/** The top of the user's repository, and of the side's folder. */
export interface MirroredRoots {
  user: string;
  side: string;
}

/** Copies keep relative imports in the side, and writes out of the user's folder. What is larger is linked. */
const MAX_COPIED = { files: 3000, bytes: 64 * 1024 * 1024 };

const PACKAGES = "node_modules";
/** Tools write to these, so the side gets its own. */
const TOOL_CACHES = new Set([".cache", ".tmp", ".vite", ".vite-temp"]);

const entryAt = (file: string) => lstatSync(file, { throwIfNoEntry: false });

export const remove = (file: string): void => rmSync(file, { recursive: true, force: true });

function realPathOf(file: string): string | undefined {
  try {
    return realpathSync.native(file);
  } catch {
    return undefined;
  }
}

export function link(target: string, file: string): void {
  if (entryAt(file)?.isSymbolicLink() && readlinkSync(file) === target) return;
  remove(file);
  symlinkSync(target, file, statSync(target, { throwIfNoEntry: false })?.isFile() ? "file" : "junction");
}

/** Makes `folder` a real one with no entry but `names`. */
function keepOnly(folder: string, names: readonly string[]): void {
  if (!entryAt(folder)?.isDirectory()) {
    remove(folder);
    return mkdirSync(folder);
  }
  const kept = new Set(names);
  for (const name of readdirSync(folder)) if (!kept.has(name)) remove(path.join(folder, name));
}

/** A link to the repository's own files, such as one to a workspace package, leads to those of the side. */
function mirrorLink(from: string, to: string, roots: MirroredRoots): void {
  const target = realPathOf(from) ?? path.resolve(path.dirname(from), readlinkSync(from));
  const fromRoot = path.relative(roots.user, target);
  const isOwn = isInside(target, roots.user) && !fromRoot.split(path.sep).includes(PACKAGES);
  link(isOwn ? path.join(roots.side, fromRoot) : target, to);
}

function mirrorPackages(from: string, to: string, roots: MirroredRoots): void {
  const entries = readdirSync(from, { withFileTypes: true }).filter(({ name }) => !TOOL_CACHES.has(name));
  keepOnly(
    to,
    entries.map(({ name }) => name),
  );
  for (const entry of entries) {
    const [source, copy] = [path.join(from, entry.name), path.join(to, entry.name)];
    if (entry.isSymbolicLink()) mirrorLink(source, copy, roots);
    else if (entry.isDirectory() && /^(@|\.bin$)/.test(entry.name)) mirrorPackages(source, copy, roots);
    else link(source, copy);
  }
}

function isSmallEnough(top: string): boolean {
  const entries = [top];
  let bytes = 0;
  for (const entry of entries) {
    const stats = entryAt(entry);
    bytes += stats?.size ?? 0;
    if (entries.length > MAX_COPIED.files || bytes > MAX_COPIED.bytes) return false;
    if (!stats?.isDirectory() || path.basename(entry) === PACKAGES) continue;
    for (const name of readdirSync(entry)) entries.push(path.join(entry, name));
  }
  return true;
}

function copy(from: string, to: string, roots: MirroredRoots): void {
  const source = entryAt(from);
  if (path.basename(from) === PACKAGES && realPathOf(from) && statSync(from).isDirectory()) {
    mirrorPackages(from, to, roots);
  } else if (source?.isSymbolicLink()) {
    mirrorLink(from, to, roots);
  } else if (source?.isDirectory()) {
    const names = readdirSync(from).filter((name) => name !== ".git");
    keepOnly(to, names);
    for (const name of names) copy(path.join(from, name), path.join(to, name), roots);
  } else if (source?.isFile()) {
    // A copy is dated by its source's ctime, which no tool can set back.
    const present = entryAt(to);
    if (present?.isFile() && present.size === source.size && Math.abs(present.mtimeMs - source.ctimeMs) < 0.01) return;
    remove(to);
    copyFileSync(from, to, constants.COPYFILE_FICLONE);
    utimesSync(to, source.atimeMs / 1000, source.ctimeMs / 1000);
  }
}

/** Brings `to` up to date with an ignored file or folder of the user's. */
export function mirror(from: string, to: string, roots: MirroredRoots): void {
  try {
    // The temporary folder may itself lie in the repository.
    if (!isInside(roots.side, from) && isSmallEnough(from)) copy(from, to, roots);
    else link(from, to);
  } catch (error) {
    // What cannot be read, or is being rebuilt right now, looks through a link as it does to the user.
    if (!["EACCES", "EPERM", "ENOENT"].includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
    link(from, to);
  }
}
