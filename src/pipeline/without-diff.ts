// Changes that git does not describe: every file of a folder, and a text from standard input.
import { readdirSync, readFileSync, statSync, type Dirent } from "node:fs";
import path from "node:path";
import type { ConfigLoader } from "../config";
import { messageOf, UserError } from "../errors";
import { readChange, tooLarge, type Change, type ChangedFile } from "../git";

type Content = Pick<ChangedFile, "bytes" | "unreadable">;

const fromRoot = (root: string, file: string) => path.relative(root, file).split(path.sep).join("/");

function allAdded(root: string, files: Iterable<string>, read: (file: string, maxBytes: number) => Content): Change {
  const paths = [...files].map((file) => fromRoot(root, file)).sort();
  return {
    root,
    newSide: { kind: "worktree" },
    entries: paths.map((file) => ({ path: file, status: "added" })),
    notices: [],
    read: async (entries, { maxBytes }) =>
      entries.map((entry) => ({ ...entry, hunks: [], ...read(path.join(root, entry.path), maxBytes) })),
  };
}

export function textAsChange(root: string, file: string, bytes: Uint8Array): Change {
  return allAdded(root, [file], (_, maxBytes) =>
    bytes.length > maxBytes ? { unreadable: tooLarge(bytes.length, maxBytes) } : { bytes },
  );
}

export interface FolderRequest {
  root: string;
  cwd: string;
  paths: readonly string[];
  isRepository: boolean;
}

/** Every file under the paths that the config does not ignore. Links inside a folder are not followed. */
export async function foldersAsChange(request: FolderRequest, configs: ConfigLoader): Promise<Change> {
  const { root, cwd, paths, isRepository } = request;
  const files = new Set<string>();
  let knownToGit: Set<string> | undefined;

  /** A project's config says what to ignore. The default config cannot know, so it goes by `.gitignore`. */
  async function isWanted(file: string): Promise<boolean> {
    const config = await configs.configFor(file);
    if (!config || !isRepository || !configs.isDefault(config)) return config !== undefined;
    knownToGit ??= new Set((await readChange({ cwd: root, paths: [], everything: true })).entries.map((e) => e.path));
    return knownToGit.has(fromRoot(root, file));
  }

  async function walk(folder: string): Promise<void> {
    for (const entry of listFolder(folder)) {
      const inner = path.join(folder, entry.name);
      if (entry.isFile() && (await isWanted(inner))) files.add(inner);
      if (entry.isDirectory() && entry.name !== ".git" && !(await configs.isDirectoryIgnored(inner))) await walk(inner);
    }
  }

  for (const typed of paths.length > 0 ? paths : ["."]) {
    const target = path.resolve(cwd, typed);
    if (isFolder(target, typed)) await walk(target);
    else files.add(target);
  }
  return allAdded(root, files, readFromDisk);
}

function isFolder(target: string, typed: string): boolean {
  try {
    return statSync(target).isDirectory();
  } catch (cause) {
    throw new UserError(`There is no file or folder "${typed}".`, {
      remedy: "Check the spelling. Paths start from the current folder, and are not patterns.",
      cause,
    });
  }
}

function listFolder(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (cause) {
    throw new UserError(`Cannot list ${folder}: ${messageOf(cause)}`, {
      remedy: "Make it readable, or ignore it in the config.",
      cause,
    });
  }
}

function readFromDisk(file: string, maxBytes: number): Content {
  try {
    const { size } = statSync(file);
    return size > maxBytes ? { unreadable: tooLarge(size, maxBytes) } : { bytes: readFileSync(file) };
  } catch (error) {
    const reason = `it cannot be read (${messageOf(error)})`;
    return { unreadable: { reason, remedy: "Make it readable, or ignore it in the config." } };
  }
}
