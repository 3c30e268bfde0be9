import fs from "node:fs";
import path from "node:path";

// Taken now, because a host later replaces these to record what project code reads.
const { lstatSync, mkdirSync, realpathSync, statSync } = fs;

const WRITABLE_BY_OTHERS = 0o022;
const STICKY = 0o1000;

/**
 * The folder `hunklint-UID/NAME` in the temporary folder, made if need be, which only this user can open. Nothing if
 * there can be none: whoever can write there would choose the code that we run, or answer in the daemon's place.
 */
export function privateFolder(name: string, env: NodeJS.ProcessEnv = process.env): string | undefined {
  const user = process.getuid?.();
  try {
    const temporary = realpathSync.native(temporaryFolder(env));
    if (user !== undefined && canOthersReplaceEntries(temporary, user)) return undefined;
    const top = path.join(temporary, `hunklint-${user ?? "user"}`);
    const folder = path.join(top, name);
    return makePrivate(top, user) && makePrivate(folder, user) ? folder : undefined;
  } catch {
    return undefined;
  }
}

/** As `os.tmpdir()`, for any environment. On Windows each user has their own. */
function temporaryFolder({ TMPDIR, TMP, TEMP, LOCALAPPDATA = "" }: NodeJS.ProcessEnv): string {
  return process.platform === "win32" ? TEMP || TMP || LOCALAPPDATA : TMPDIR || TMP || TEMP || "/tmp";
}

function canOthersReplaceEntries(folder: string, user: number): boolean {
  const { uid, mode } = statSync(folder);
  return (uid !== user && uid !== 0) || ((mode & WRITABLE_BY_OTHERS) !== 0 && (mode & STICKY) === 0);
}

function makePrivate(folder: string, user: number | undefined): boolean {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const stats = lstatSync(folder);
  return stats.isDirectory() && (user === undefined || (stats.uid === user && (stats.mode & 0o077) === 0));
}
