// Each daemon has one entry in a folder that only its user can open: its socket, or on Windows a file that names its pipe.
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { createConnection } from "node:net";
import path from "node:path";
import { Channel } from "../../protocol/messages";
import { privateFolder } from "../../shared/modules";
import type { FromDaemon, ToDaemon } from "./messages";

/** For one user, over all repositories. Each can hold a type program. */
export const MAX_DAEMONS = 8;

export interface DaemonEntry {
  file: string;
  pid: number;
}

export type DaemonConnection = Channel<ToDaemon, FromDaemon>;

/** Nothing if no folder is private to this user. */
export const socketFolderIn = (env: NodeJS.ProcessEnv) => privateFolder("daemons", env);

/** A socket's path may have only about 100 bytes, so folders are named by a hash (FNV-1a). */
function shortHash(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}

const prefixFor = (...folders: string[]) => folders.map((folder) => `${shortHash(folder)}-`).join("");

/** With the process id in the name, two daemons that start at once never take each other's socket. */
export function entryFor(socketFolder: string, root: string, project: string, pid: number): DaemonEntry {
  return { file: path.join(socketFolder, prefixFor(root, project) + pid), pid };
}

/** All entries, or those of a repository, or of one project in it. The lowest process id comes first. */
export function listDaemons(socketFolder: string, ...rootAndProject: string[]): DaemonEntry[] {
  const prefix = prefixFor(...rootAndProject);
  return readdirSync(socketFolder)
    .filter((name) => name.startsWith(prefix) && /^\w+-\w+-[1-9]\d*$/.test(name))
    .map((name) => ({ file: path.join(socketFolder, name), pid: Number(name.split("-")[2]) }))
    .sort((one, other) => one.pid - other.pid);
}

const addressOf = ({ file }: DaemonEntry) => (process.platform === "win32" ? readFileSync(file, "utf8") : file);

/** Nothing if no daemon listens there. The entry that a killed one left behind is removed. */
export async function connect(entry: DaemonEntry): Promise<DaemonConnection | undefined> {
  try {
    const socket = createConnection(addressOf(entry));
    await new Promise((resolve, reject) => socket.once("connect", resolve).once("error", reject));
    return new Channel(socket);
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    if (["ECONNREFUSED", "ENOENT", "ENOTSOCK"].includes(code)) rmSync(entry.file, { force: true });
    return undefined;
  }
}

/** Ends a daemon that took a connection and then said nothing. That it took one shows that the id is still its own. */
export function kill({ file, pid }: DaemonEntry): void {
  rmSync(file, { force: true });
  try {
    process.kill(pid, "SIGKILL");
  } catch {
    // It has ended by itself.
  }
}
