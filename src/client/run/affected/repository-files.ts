// The new side as ESLint meets it on disk: git's regular files, and those behind its symlinks and in its submodules.
import { readFileSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import type { FileChange } from "../../../protocol/messages";
import { folderOf, isAtOrUnder, resolveNamedPath } from "../../../shared/import-scan";
import type { Change, Link } from "../../git";
import { readChanges } from "./read-changes";

export interface RepositoryFiles {
  files: string[];
  /** For a path that goes through a symlink, where the file really is. */
  realPaths: Map<string, string>;
  /** Those that are links themselves, as opposed to lying in a linked folder. */
  symlinks: Set<string>;
  /** Git has no content for these, so they are read from disk. */
  inSubmodules: Set<string>;
  /** The changed submodules that the disk has at another commit than the new side. */
  outdatedSubmodules: string[];
  /** Also as they are seen through each symlink. */
  changes: FileChange[];
}

/** A link to a link, or into a folder with links, needs a round for each. */
const ROUNDS = 3;

export async function readRepositoryFiles(change: Change): Promise<RepositoryFiles> {
  const [regular, links, changedLinks, changedFiles] = await Promise.all([
    change.listFiles(),
    change.listLinks(),
    change.changedLinks(),
    readChanges(change),
  ]);
  const inSubmodules = new Set(
    links.filter(({ kind }) => kind === "submodule").flatMap((link) => filesIn(link, change)),
  );
  const changes = new Map(changedFiles.map((each) => [each.path, each]));
  for (const { path, status } of changedLinks) {
    // A file can become a link, and a link a file.
    changes.set(path, { path, status: changes.has(path) ? "modified" : status, isLink: true });
  }

  const symlinks = links.filter(({ kind }) => kind === "symlink");
  const aliases = findAliases([...regular, ...inSubmodules, ...changes.keys()], symlinks, change.root);
  for (const [alias, real] of aliases) {
    if (changes.has(real) && !changes.has(alias)) changes.set(alias, { ...changes.get(real)!, path: alias });
  }
  const real = new Set([...regular, ...inSubmodules]);
  const linked = [...aliases].flatMap(([alias, target]) => (real.has(target) ? alias : []));
  return {
    files: [...new Set([...real, ...linked])],
    realPaths: aliases,
    symlinks: new Set(symlinks.map(({ path }) => path)),
    inSubmodules,
    outdatedSubmodules: changedLinks.flatMap(({ path, kind, isOnDisk }) =>
      kind === "submodule" && !isOnDisk ? path : [],
    ),
    changes: [...changes.values()],
  };
}

function filesIn({ path: folder }: Link, { root }: Change): string[] {
  const options = { cwd: path.join(root, folder), dot: true, followSymbolicLinks: false };
  return globSync("**", { ...options, ignore: ["**/.git", "**/node_modules"] }).map((file) => `${folder}/${file}`);
}

/** By each further path that symlinks give to one of the files, that file. */
function findAliases(files: readonly string[], symlinks: readonly Link[], root: string): Map<string, string> {
  const aliases = new Map<string, string>();
  let found = new Map(files.map((file) => [file, file]));
  for (let round = 0; round < ROUNDS && found.size > 0; round++) {
    const next = new Map<string, string>();
    for (const link of symlinks) {
      const target = resolveNamedPath(root, folderOf(link.path), link.target);
      // A link to a folder above itself would never end.
      if (round > 0 && isAtOrUnder(link.path, target)) continue;
      for (const [file, real] of found) {
        if (isAtOrUnder(file, target)) next.set(path.posix.join(link.path, file.slice(target.length)), real);
      }
    }
    for (const [alias, real] of next) aliases.set(alias, real);
    found = next;
  }
  return aliases;
}

/** A file's bytes on disk, or nothing if it cannot be read. */
export function bytesOnDisk(root: string, file: string): Uint8Array | undefined {
  try {
    return readFileSync(path.join(root, file));
  } catch {
    return undefined;
  }
}
