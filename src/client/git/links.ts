// What git holds that is no regular file: symlinks and submodules.
import { existsSync, lstatSync, readlinkSync } from "node:fs";
import path from "node:path";
import type { ChangedLink, Link, NewSide } from "./change";
import { readObjects } from "./objects";
import type { Repository } from "./repository";
import type { Git } from "./run-git";

const KINDS: Record<string, Link["kind"] | undefined> = { "120000": "symlink", "160000": "submodule" };

/** Added to a submodule's commit where its folder has edits. */
const DIRTY = "-dirty";

/** Git in a submodule's folder. The variables that a hook gets name the outer repository. */
export function gitInSubmodule({ git, root }: Repository, folder: string): Git | undefined {
  const cwd = path.join(root, folder);
  const outer = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };
  return existsSync(path.join(cwd, ".git")) ? git.in(cwd).withEnv(outer) : undefined;
}

/** The links of a tree, or without one of the index. */
async function storedLinks(git: Git, tree?: string): Promise<Link[]> {
  const records = await git.records(tree ? ["ls-tree", "-r", "-z", tree] : ["ls-files", "-s", "-z"]);
  const links = records.flatMap((record) => {
    const kind = KINDS[record.slice(0, 6)];
    if (!kind) return [];
    return { kind, path: record.slice(record.indexOf("\t") + 1), id: record.split(/[ \t]/, 3)[tree ? 2 : 1] };
  });
  const symlinkIds = links.flatMap(({ kind, id }) => (kind === "symlink" ? id : []));
  const texts = symlinkIds.length > 0 ? await readObjects(git, symlinkIds) : undefined;
  return links.map(({ id, ...link }) => ({ ...link, target: texts?.get(id)?.toString() ?? id }));
}

function isSymlink(file: string): boolean {
  try {
    return lstatSync(file).isSymbolicLink();
  } catch {
    return false;
  }
}

async function linkOnDisk(repository: Repository, name: string): Promise<Link | undefined> {
  const file = path.join(repository.root, name);
  if (isSymlink(file)) return { path: name, kind: "symlink", target: readlinkSync(file).replaceAll(path.sep, "/") };
  const status = await gitInSubmodule(repository, name)?.records(["status", "--porcelain=v2", "--branch", "-z"]);
  if (!status) return undefined;
  const suffix = status.some((record) => !record.startsWith("#")) ? DIRTY : "";
  return { path: name, kind: "submodule", target: status[0].replace("# branch.oid ", "") + suffix };
}

/** `unstaged` lists the paths that differ between the index and the disk. */
export async function listLinks(repository: Repository, side: NewSide, unstaged: () => Promise<Iterable<string>>) {
  const stored = await storedLinks(repository.git, side.kind === "commit" ? side.id : undefined);
  if (side.kind !== "worktree") return stored;
  const links = new Map(stored.map((link) => [link.path, link]));
  const edited = new Set(await unstaged());
  for (const name of new Set([...links.keys(), ...edited])) {
    const link = await linkOnDisk(repository, name);
    if (link) links.set(name, link);
    // A submodule that is not checked out stays as the index has it.
    else if (edited.has(name)) links.delete(name);
  }
  return [...links.values()];
}

export async function findChangedLinks(repository: Repository, tree: string, links: Link[]): Promise<ChangedLink[]> {
  const before = new Map((await storedLinks(repository.git, tree)).map((link) => [link.path, link]));
  const after = new Map(links.map((link) => [link.path, link]));
  const changed: ChangedLink[] = [];
  for (const [name, link] of new Map([...before, ...after])) {
    const target = after.get(name)?.target;
    if (target === before.get(name)?.target) continue;
    const status = !before.has(name) ? "added" : after.has(name) ? "modified" : "deleted";
    changed.push({ ...link, status, isOnDisk: target === (await linkOnDisk(repository, name))?.target });
  }
  return changed;
}

/** Whether a tree and the index differ in a link. */
export async function differInLinks(git: Git, tree: string): Promise<boolean> {
  const flags = ["--cached", "--raw", "-z", "--no-renames", "--ita-invisible-in-index", "--ignore-submodules=none"];
  const records = await git.records(["diff-index", ...flags, tree, "--"]);
  return records.some((record, at) => at % 2 === 0 && record.slice(1).split(" ", 2).some(isLinkMode));
}

export const isLinkMode = (mode: string): boolean => KINDS[mode] !== undefined;
