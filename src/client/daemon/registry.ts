// Each daemon has one entry in a folder that only its user can open: its socket, or on Windows a file that names its pipe.
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { createConnection } from "node:net";
import path from "node:path";
import { Channel } from "../../protocol/messages";
import { privateFolder, shortHash } from "../../shared/modules";
import type { FromDaemon, ToDaemon } from "./messages";

export interface DaemonEntry {
  file: string;
  pid: number;
}

export type DaemonConnection = Channel<ToDaemon, FromDaemon>;

/** Linux allows 107 and macOS 103. A longer path would be cut, and the socket could land outside the private folder. */
const MAX_SOCKET_PATH_BYTES = 103;
/** Two hashes and a process id, as the name is while the socket is being made. */
const LONGEST_ENTRY = "/1234567-1234567-1234567~";

/** Nothing if no folder is private to this user. */
export function socketFolderIn(env: NodeJS.ProcessEnv): string | undefined {
  const folder = privateFolder("daemons", env);
  if (!folder || process.platform === "win32") return folder;
  const hasRoom = Buffer.byteLength(folder + LONGEST_ENTRY) <= MAX_SOCKET_PATH_BYTES;
  // The hash keeps the daemons of different temporary folders apart, as they are where the path is short.
  return hasRoom ? folder : privateFolder(`daemons-${shortHash(folder)}`, { TMPDIR: "/tmp" });
}

/** How the names of a repository's files start, or one project's. Hashes keep a socket's path short. */
export const prefixFor = (...folders: string[]) => folders.map((folder) => `${shortHash(folder)}-`).join("");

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
