// A daemon's place among the user's other daemons.
import { chmodSync, renameSync, statSync, writeFileSync } from "node:fs";
import { createServer, type Socket } from "node:net";
import { connect, listDaemons, MAX_DAEMONS, type DaemonEntry, type Launch } from "../../client/daemon";

/** Linux allows 107 and macOS 103. A longer path would be cut, and the socket could land outside the private folder. */
const MAX_SOCKET_PATH_BYTES = 103;

/** The entry appears only once connections are taken, as a client removes one that refuses it. */
export function listenAt({ file }: DaemonEntry, onConnection: (socket: Socket) => void): void {
  const draft = `${file}~`;
  const isPipe = process.platform === "win32";
  if (!isPipe && Buffer.byteLength(draft) > MAX_SOCKET_PATH_BYTES) throw new Error("The socket's path is too long.");
  // Windows lets only the user who made a pipe write to it. A name that cannot be guessed keeps others from making it first.
  const address = isPipe ? `\\\\.\\pipe\\hunklint-${crypto.randomUUID()}` : draft;
  createServer(onConnection).listen(address, () => {
    if (isPipe) writeFileSync(draft, address);
    chmodSync(draft, 0o600);
    renameSync(draft, file);
  });
}

/** Asks the daemons that were used longest ago to exit, so that this one is within the limit. */
export async function makeRoom({ socketFolder }: Launch): Promise<void> {
  const lastUseOf = ({ file }: DaemonEntry) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const others = listDaemons(socketFolder).filter(({ pid }) => pid !== process.pid);
  if (others.length < MAX_DAEMONS) return;
  let running = 1;
  for (const entry of others.sort((one, other) => lastUseOf(other) - lastUseOf(one))) {
    const connection = await connect(entry);
    if (connection && ++running > MAX_DAEMONS) connection.send({ type: "stop", afterRun: true });
    else connection?.close();
  }
}

/** Two clients can start a daemon for one project at the same moment. Later ones use only the first that is listed. */
export function hasOlderTwin({ socketFolder, root, project }: Launch): boolean {
  return listDaemons(socketFolder, root, project)[0]?.pid < process.pid;
}
