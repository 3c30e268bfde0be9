// Changes that git does not describe: every file of a folder, and a text from standard input.
import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { messageOf, UserError } from "../../shared/errors";
import { fromRoot, isInside } from "../../shared/projects";
import {
  findGenerated,
  readChange,
  readLineEndSettings,
  SIDES_ON_DISK,
  tooLarge,
  type Change,
  type ChangedFile,
  type GitContext,
  type Repository,
} from "../git";
import { needsHost, type Projects } from "../run";

type Content = Pick<ChangedFile, "bytes" | "unreadable" | "convertsLineEnds" | "isGenerated">;

function allAdded(root: string, files: Iterable<string>, read: (file: string, maxBytes: number) => Content): Change {
  const paths = [...files].map((file) => fromRoot(root, file)).sort();
  const added = paths.map((file) => ({ path: file, status: "added" as const }));
  return {
    root,
    newSide: { kind: "worktree" },
    entries: added,
    notices: [],
    isSelected: (file) => paths.includes(file),
    allEntries: async () => added,
    listFiles: async () => paths,
    ...SIDES_ON_DISK,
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
  prettier: boolean;
  /** Whether `--tools` names any. */
  tools?: boolean;
  /** Absent outside a repository. */
  git?: Repository["git"];
}

/** Every file under the paths that its config does not ignore. */
export async function foldersAsChange(request: FolderRequest, projects: Projects): Promise<Change> {
  const { root, cwd, paths, prettier, tools, git } = request;
  const files = new Set<string>();
  const unconfigured: string[] = [];
  const tops: string[] = [];
  for (const typed of paths.length > 0 ? paths : ["."]) {
    const target = path.resolve(cwd, typed);
    if (isFolder(target, typed)) tops.push(target);
    else files.add(target);
  }

  // A project's ESLint config says what to ignore. The default config, Prettier and the tools go by `.gitignore`.
  const takesAll = prettier || tools;
  const listAll = () => (git ? listKnownToGit(git, root) : tools ? new Set(tops.flatMap(listOnDisk)) : undefined);
  let known = takesAll ? await listAll() : undefined;
  const candidates = [...(known ?? [])].filter((file) => tops.some((top) => isInside(file, top)));
  const hasHosts = !tools || candidates.some((file) => needsHost(projects, fromRoot(root, file), false));

  for (let folders = hasHosts ? tops : []; folders.length > 0;) {
    const owners = folders.map((folder) => projects.in(folder));
    const listings = await projects.visit(owners, (project, index) =>
      projects.ask(project, { kind: "list-files", folder: folders[index] }),
    );
    for (const file of listings.flatMap((listing) => listing.files)) files.add(file);
    for (const file of listings.flatMap((listing) => listing.unconfigured)) unconfigured.push(file);
    folders = listings.flatMap((listing) => listing.otherProjects);
  }

  if (unconfigured.length > 0) known ??= await listAll();
  for (const file of unconfigured) if (known?.has(file) ?? true) files.add(file);
  for (const file of candidates) files.add(file);
  const inRepository = [...(known ?? [])].filter((file) => files.has(file));
  const convertsLineEnds = git && takesAll ? await readLineEndSettings(git, inRepository) : undefined;
  const generated = git && takesAll ? await findGenerated(git, inRepository) : undefined;
  return allAdded(root, files, (file, maxBytes) => ({
    ...readFromDisk(file, maxBytes),
    convertsLineEnds: convertsLineEnds?.(file),
    isGenerated: generated?.has(file),
  }));
}

async function listKnownToGit(git: GitContext, root: string): Promise<Set<string>> {
  const { entries } = await readChange({ ...git, cwd: root, paths: [], everything: true });
  return new Set(entries.map((entry) => path.join(root, entry.path)));
}

function listOnDisk(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const inner = path.join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === "node_modules" || entry.name === ".git" ? [] : listOnDisk(inner);
    return entry.isFile() ? inner : [];
  });
}

function isFolder(target: string, typed: string): boolean {
  try {
    return statSync(target).isDirectory();
  } catch (cause) {
    throw new UserError(`There is no file or folder "${typed}".`, {
      remedy: "Check the spelling. Paths start from the current folder.",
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
