import fs from "node:fs";
import path from "node:path";
import { renameWithRetries } from "../git";

export interface Replacement {
  /** Absolute. */
  file: string;
  before: Uint8Array;
  after: Uint8Array;
}

/**
 * Gives a file new content in one step, with its mode and owner. Returns false, and writes nothing, if it no longer
 * holds `before`. The new content is prepared in `hiddenFolder` if it can be, so that a kill leaves no untracked file.
 */
export function replaceFile(replacement: Replacement, hiddenFolder?: string): boolean {
  if (!fs.existsSync(replacement.file)) return false;
  const file = fs.realpathSync.native(replacement.file);
  // A rename asks only the folder's permission, and would replace a file that was made read-only on purpose.
  fs.accessSync(file, fs.constants.W_OK);
  try {
    if (hiddenFolder) return replaceFrom(hiddenFolder, { ...replacement, file });
  } catch {
    // It may be read-only, or on another file system.
  }
  return replaceFrom(path.dirname(file), { ...replacement, file });
}

function replaceFrom(folder: string, { file, before, after }: Replacement): boolean {
  const temporary = path.join(folder, `.hunklint-${process.pid}-${Math.random().toString(36).slice(2)}`);
  const descriptor = fs.openSync(temporary, "wx", 0o600);
  try {
    try {
      fs.writeFileSync(descriptor, after);
      copyPermissions(fs.statSync(file), descriptor);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    if (!fs.readFileSync(file).equals(before)) return false;
    renameWithRetries(temporary, file);
    return true;
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

function copyPermissions({ uid, gid, mode }: fs.Stats, descriptor: number): void {
  try {
    // Only root may give a file away.
    fs.fchownSync(descriptor, process.getuid?.() === 0 ? uid : -1, gid);
  } catch {
    // The group is not one of ours.
  }
  fs.fchmodSync(descriptor, mode);
}
