// Where side folders are kept. Each is in a slot that one run has to itself, and that a later run takes over.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { privateFolder, shortHash } from "../../shared/modules";

export interface Slot {
  folder: string;
  release(): void;
}

const MAX_UNUSED_MS = 3 * 24 * 60 * 60 * 1000;

/** Holds the path of the repository. Its date is that of the slot's last use. */
const ORIGIN = "origin";
const LOCK = /^lock-(\d+)-\d+$/;

let locksTaken = 0;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Each taker writes a lock of its own and then looks for others, so two that come at once both give way. */
function tryToTake(folder: string): Slot | undefined {
  const own = `lock-${process.pid}-${locksTaken++}`;
  const release = () => rmSync(path.join(folder, own), { force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, own), "");
  for (const name of readdirSync(folder)) {
    const pid = name === own ? undefined : LOCK.exec(name)?.[1];
    if (pid && isRunning(Number(pid))) return void release();
    if (pid) rmSync(path.join(folder, name), { force: true });
  }
  return { folder, release };
}

function removeWhere(parent: string, isUnwanted: (root: string, unusedMs: number) => boolean): void {
  for (const name of readdirSync(parent)) {
    const [folder, origin] = [path.join(parent, name), path.join(parent, name, ORIGIN)];
    try {
      const hasOrigin = existsSync(origin);
      const unusedMs = Date.now() - statSync(hasOrigin ? origin : folder).mtimeMs;
      const isDue = hasOrigin ? isUnwanted(readFileSync(origin, "utf8"), unusedMs) : unusedMs > MAX_UNUSED_MS;
      if (isDue && tryToTake(folder)) rmSync(folder, { recursive: true, force: true });
    } catch {
      // Another run is removing it.
    }
  }
}

/** Nothing if no folder is private to this user. Slots that are long unused, or whose repository is gone, are removed. */
export function takeSlot(root: string, side: string, env: NodeJS.ProcessEnv): Slot | undefined {
  const parent = privateFolder("sides", env);
  if (!parent) return undefined;
  removeWhere(parent, (origin, unusedMs) => unusedMs > MAX_UNUSED_MS || !existsSync(origin));
  for (let number = 0; ; number++) {
    const slot = tryToTake(path.join(parent, `${shortHash(root)}-${side}-${number}`));
    if (!slot) continue;
    writeFileSync(path.join(slot.folder, ORIGIN), root);
    return slot;
  }
}

/** Removes the side folders of a repository, but for those that a run is using. */
export function removeSideFolders(root: string, env: NodeJS.ProcessEnv): void {
  const parent = privateFolder("sides", env);
  if (parent) removeWhere(parent, (origin) => origin === root);
}
