// A real folder with one side's files, for code that would read past the overlay.
import { existsSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import type { SideName } from "../../protocol/messages";
import { messageOf, UserError } from "../../shared/errors";
import { foldersUpFrom, fromRoot, isInside } from "../../shared/projects";
import { isCi, type Change, type Repository, type StoredVersion } from "../git";
import { link, remove } from "./mirror";
import { takeSlot } from "./slots";
import { putFile, updateFolder } from "./update-folder";

export interface SideFolder {
  /** Stands for the top of the repository. It is the user's own folder if that holds the same files. */
  root: string;
  /** Leaves the folder to a later run, which updates only what differs. In CI it is removed. */
  close(): Promise<void>;
}

const onDisk = (file: string) => (statSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file) : null);

function versionOf({ base, newSide }: Change, { emptyTree }: Repository, side: SideName): StoredVersion {
  if (side === "old") return { tree: base ?? emptyTree };
  return newSide.kind === "commit" ? { tree: newSide.id } : "index";
}

/** `keptFromDisk` are the absolute paths of files that stay as the working tree has them. */
export async function openSideFolder(
  change: Change,
  side: SideName,
  keptFromDisk: readonly string[] = [],
): Promise<SideFolder> {
  const { repository, root } = change;
  if (!repository || (await change.compareWithDisk(side)) === "same") return { root, close: async () => {} };

  const { env } = repository.git;
  const slot = takeSlot(root, side, env);
  if (!slot) {
    throw new UserError(`Cannot show the ${side} side of the change: the temporary folder is not private to you.`, {
      remedy: "Point TMPDIR at a folder that only you can write to.",
    });
  }
  const close = async () => (isCi(env) ? remove(slot.folder) : slot.release());
  // Rules may look at the name of the top folder.
  const folder = path.join(slot.folder, "files", path.basename(root));
  const update = () => fill(folder, { change, repository, side, keptFromDisk });
  try {
    // What a killed run or a cleaner of temporary files left may be broken, so the second try starts from nothing.
    await update().catch(() => (remove(folder), update()));
    return { root: folder, close };
  } catch (cause) {
    remove(slot.folder);
    throw new UserError(`Cannot show the ${side} side of the change in ${slot.folder}: ${messageOf(cause)}`, {
      remedy: cause instanceof UserError ? cause.remedy : "Check the free space there, or point TMPDIR elsewhere.",
      cause,
    });
  }
}

interface ShownSide {
  change: Change;
  repository: Repository;
  side: SideName;
  keptFromDisk: readonly string[];
}

async function fill(folder: string, { change, repository, side, keptFromDisk }: ShownSide): Promise<void> {
  const { root } = change;
  const differences = await change.differencesFromDisk(side);
  const version = versionOf(change, repository, side);
  const roots = { user: root, side: folder };
  await updateFolder({ repository, version, folder, roots, needsExactSubmodules: side === "new" });

  const put = (file: string, bytes: Uint8Array | null) => putFile(folder, fromRoot(root, file), bytes);
  // A sparse checkout leaves these out.
  for (const [file, bytes] of differences) {
    if (bytes && !existsSync(path.join(folder, fromRoot(root, file)))) put(file, bytes);
  }
  for (const name of (side === "old" && change.takenFromNewSide) || []) {
    const file = path.join(root, name);
    put(file, differences.has(file) ? differences.get(file)! : onDisk(file));
  }
  for (const file of keptFromDisk) if (isInside(file, root)) put(file, onDisk(file));

  // Node also looks for packages above the repository.
  const outer = [...foldersUpFrom(path.dirname(root))]
    .map((above) => path.join(above, "node_modules"))
    .find(existsSync);
  if (outer) link(outer, path.join(folder, "..", "node_modules"));
}
