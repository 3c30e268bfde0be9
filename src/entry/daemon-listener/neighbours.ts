// A daemon's place among the user's other daemons.
import { chmodSync, renameSync, writeFileSync } from "node:fs";
import { createServer, type Socket } from "node:net";
import { totalmem } from "node:os";
import { listDaemons, tell, tellAll, type DaemonEntry, type Launch } from "../../client/daemon";

/** The rest is left to the editor, the browser and the build. */
const SHARE_OF_MEMORY = 1 / 3;

/** The entry appears only once connections are taken, as a client removes one that refuses it. */
export function listenAt({ file }: DaemonEntry, onConnection: (socket: Socket) => void): void {
  const draft = `${file}~`;
  const isPipe = process.platform === "win32";
  // Windows lets only the user who made a pipe write to it. A name that cannot be guessed keeps others from making it first.
  const address = isPipe ? `\\\\.\\pipe\\hunklint-${crypto.randomUUID()}` : draft;
  createServer(onConnection).listen(address, () => {
    if (isPipe) writeFileSync(draft, address);
    chmodSync(draft, 0o600);
    renameSync(draft, file);
  });
}

/** The user's other daemons that answer, or only those of the repository at `root`. */
export async function askNeighbours(socketFolder: string, ...root: string[]) {
  const others = listDaemons(socketFolder, ...root).filter(({ pid }) => pid !== process.pid);
  const replies = await tellAll(others, { type: "status" });
  return replies.flatMap(({ entry, reply }) => (typeof reply === "string" ? [] : { entry, ...reply }));
}

/** Asks the daemons that were used longest ago to exit, until all together are within the limit. */
export async function makeRoom({ socketFolder, maxTotalMemoryBytes }: Launch): Promise<void> {
  const limit = maxTotalMemoryBytes ?? Math.min(totalmem(), process.constrainedMemory() || Infinity) * SHARE_OF_MEMORY;
  const cause = `all daemons together used more than ${Math.round(limit / 2 ** 20)} MB`;
  const neighbours = await askNeighbours(socketFolder);
  let total = process.memoryUsage.rss();
  for (const { entry, memoryBytes, idleMs } of neighbours.sort((a, b) => (a.idleMs ?? 0) - (b.idleMs ?? 0))) {
    // One that is busy makes room itself when it is done.
    if ((total += memoryBytes) > limit && idleMs !== undefined)
      void tell(entry, { type: "stop", afterRun: true, cause });
  }
}

/** Two clients can start a daemon for one project at the same moment. Later ones use only the first that is listed. */
export function hasOlderTwin({ socketFolder, root, project }: Launch): boolean {
  return listDaemons(socketFolder, root, project)[0]?.pid < process.pid;
}
