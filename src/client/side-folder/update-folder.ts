import { lstatSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { UserError } from "../../shared/errors";
import { checkOut, findPresentCommit, gitInSubmodule, listIgnored, openRepository, selfAndFolders } from "../git";
import type { Checkout, Repository, StoredVersion } from "../git";
import { mirror, remove, type MirroredRoots } from "./mirror";

const foldersOf = (name: string) => [...selfAndFolders(name)].slice(1, -1);

/** Makes the folders that hold an entry. False if one is a file or a link, through which a write could leave the side. */
function makeFoldersFor(top: string, name: string): boolean {
  return foldersOf(name)
    .reverse()
    .every((folder) => {
      const stats = lstatSync(path.join(top, folder), { throwIfNoEntry: false });
      if (!stats) mkdirSync(path.join(top, folder));
      return stats?.isDirectory() ?? true;
    });
}

/** Writes a file of the side, or removes it. */
export function putFile(top: string, name: string, bytes: Uint8Array | null): void {
  if (!makeFoldersFor(top, name)) return;
  remove(path.join(top, name));
  if (bytes) writeFileSync(path.join(top, name), bytes);
}

/** Removes what earlier runs left in the folder, and mirrors what the user has beside the tracked files. */
function updateUntracked(
  from: string,
  to: string,
  lists: { ignored: string[]; others: string[] },
  roots: MirroredRoots,
) {
  const [ignored, others] = [new Set(lists.ignored), new Set(lists.others)];
  const leadingToIgnored = new Set(lists.ignored.flatMap(foldersOf));
  const prune = (name: string): void => {
    if (ignored.has(name)) return;
    const entry = path.join(to, name);
    if (!leadingToIgnored.has(name) || !lstatSync(entry).isDirectory()) return remove(entry);
    for (const inner of readdirSync(entry)) prune(`${name}/${inner}`);
  };
  lists.others.forEach(prune);

  for (const name of ignored) {
    if (foldersOf(name).some((folder) => ignored.has(folder)) || !makeFoldersFor(to, name)) continue;
    const isUntracked = [...selfAndFolders(name)].some((each) => others.has(each));
    // A side may track what is ignored today.
    if (isUntracked || !lstatSync(path.join(to, name), { throwIfNoEntry: false })) {
      mirror(path.join(from, name), path.join(to, name), roots);
    }
  }
}

interface FolderUpdate {
  repository: Repository;
  version: StoredVersion;
  folder: string;
  roots: MirroredRoots;
  /** A shallow submodule lacks the old side's commit, and is then shown as it is checked out. */
  needsExactSubmodules: boolean;
}

/** Makes `folder` look as the user's would with that version checked out. */
export async function updateFolder(update: FolderUpdate): Promise<void> {
  const { repository, version, folder, roots } = update;
  const [{ others, submodules }, ignored] = await Promise.all([
    checkOut(repository, version, folder),
    listIgnored(repository),
  ]);
  updateUntracked(repository.root, folder, { ignored, others }, roots);
  for (const submodule of submodules) await updateSubmodule(update, submodule);
}

async function updateSubmodule(outer: FolderUpdate, { path: name, commit }: Checkout["submodules"][number]) {
  const folder = path.join(outer.folder, name);
  const git = gitInSubmodule(outer.repository, name);
  // It is not checked out for the user either.
  if (!git) return void (remove(folder), mkdirSync(folder, { recursive: true }));
  const repository = await openRepository(git);
  const tree = (await findPresentCommit(repository.git, commit)) ?? (!outer.needsExactSubmodules && repository.head);
  if (tree) return updateFolder({ ...outer, repository, version: { tree }, folder });
  throw new UserError(`The submodule ${name} lacks the commit ${commit}.`, {
    remedy: `Run \`git fetch\` in ${name}, so that the change can be checked with it.`,
  });
}
