// `hunklint daemon status` and `hunklint daemon stop`.
import { count, printable } from "../../shared/text";
import type { DaemonStatus, ToDaemon } from "./messages";
import { connect, kill, listDaemons, socketFolderIn, type DaemonEntry } from "./registry";

const WAIT_MS = 3000;
const NONE = "No daemon is running for this repository.";

type DaemonReply = DaemonStatus | "closed" | "silent" | "absent";

async function sendTo(entry: DaemonEntry, message: ToDaemon): Promise<DaemonReply> {
  const connection = await connect(entry);
  if (!connection) return "absent";
  let timer: NodeJS.Timeout | undefined;
  const outcome = await new Promise<DaemonReply>((resolve) => {
    timer = setTimeout(resolve, WAIT_MS, "silent");
    connection.onMessage = (answer) => answer.type === "status" && resolve(answer);
    connection.onClose = () => resolve("closed");
    connection.send(message);
  });
  clearTimeout(timer);
  connection.close();
  return outcome;
}

function sendToAll(root: string, env: NodeJS.ProcessEnv, message: ToDaemon) {
  const socketFolder = socketFolderIn(env);
  const entries = socketFolder ? listDaemons(socketFolder, root) : [];
  return Promise.all(entries.map(async (entry) => ({ entry, outcome: await sendTo(entry, message) })));
}

function describeStatus({ project, memoryBytes, idleMs }: DaemonStatus): string {
  const seconds = Math.floor((idleMs ?? 0) / 1000);
  const idle = seconds < 120 ? `${seconds} s` : `${Math.floor(seconds / 60)} min`;
  const state = idleMs === undefined ? `idle ${idle} (linting now)` : `idle ${idle}`;
  return `${printable(project)}  ${Math.round(memoryBytes / 2 ** 20)} MB  ${state}`;
}

/** A line for each daemon of the repository at `root`. */
export async function describeDaemons(root: string, env: NodeJS.ProcessEnv): Promise<string> {
  const lines = (await sendToAll(root, env, { type: "status" })).flatMap(({ entry, outcome }) => {
    if (outcome === "absent" || outcome === "closed") return [];
    return `pid ${entry.pid}  ${outcome === "silent" ? "does not answer" : describeStatus(outcome)}`;
  });
  return lines.join("\n") || NONE;
}

/** A daemon keeps the connection until it exits, so each has ended when this returns. */
export async function stopDaemons(root: string, env: NodeJS.ProcessEnv): Promise<string> {
  const stopped = (await sendToAll(root, env, { type: "stop" })).filter(({ outcome }) => outcome !== "absent");
  for (const { entry, outcome } of stopped) if (outcome === "silent") kill(entry);
  return stopped.length > 0 ? `Stopped ${count(stopped.length, "daemon")}.` : NONE;
}
