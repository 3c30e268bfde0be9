// `hunklint daemon status` and `hunklint daemon stop`.
import { count, printable } from "../../shared/text";
import { removeSideFolders } from "../side-folder";
import { daemonHistories, type DaemonHistory } from "./history";
import { kill, listDaemons, socketFolderIn } from "./registry";
import { tellAll } from "./tell";

const NONE = "No daemon is running for this repository.";

export interface DaemonStatus {
  pid: number;
  /** Absent if it does not answer. */
  state?: { project: string; memoryBytes: number; idleMs: number; activity: "idle" | "linting" | "working-ahead" };
}

function entriesOf(root: string, env: NodeJS.ProcessEnv) {
  const socketFolder = socketFolderIn(env);
  return socketFolder ? listDaemons(socketFolder, root) : [];
}

/** The daemons that are running for the repository at `root`. */
export async function daemonStatuses(root: string, env: NodeJS.ProcessEnv): Promise<DaemonStatus[]> {
  const replies = await tellAll(entriesOf(root, env), { type: "status" });
  return replies.flatMap(({ entry: { pid }, reply }): DaemonStatus | [] => {
    if (typeof reply === "string") return reply === "silent" ? { pid } : [];
    const { project, memoryBytes, idleMs, isWorkingAhead } = reply;
    const activity = isWorkingAhead ? "working-ahead" : idleMs === undefined ? "linting" : "idle";
    return { pid, state: { project, memoryBytes, idleMs: idleMs ?? 0, activity } };
  });
}

function describeStatus({ pid, state }: DaemonStatus): string {
  if (!state) return `pid ${pid}  does not answer`;
  const seconds = Math.floor(state.idleMs / 1000);
  const idle = seconds < 120 ? `${seconds} s` : `${Math.floor(seconds / 60)} min`;
  const activity = { idle: "", linting: " (linting now)", "working-ahead": " (working ahead)" }[state.activity];
  const megabytes = Math.round(state.memoryBytes / 2 ** 20);
  return `pid ${pid}  ${printable(state.project)}  ${megabytes} MB  idle ${idle}${activity}`;
}

function describeHistory({ runs, warmRuns, lastCause }: DaemonHistory): string {
  const cause = lastCause === undefined ? "" : `; last replaced because ${printable(lastCause)}`;
  return `warm for ${warmRuns} of ${count(runs, "recent run")}${cause}`;
}

/** A line for each daemon of the repository at `root`, and an indented one for each project's recent runs. */
export async function describeDaemons(root: string, env: NodeJS.ProcessEnv): Promise<string> {
  const statuses = await daemonStatuses(root, env);
  const histories = new Map(daemonHistories(root, env).map((history) => [history.project, history]));
  const running = statuses.flatMap((status) => {
    const history = status.state && histories.get(status.state.project);
    if (history) histories.delete(history.project);
    return [describeStatus(status), ...(history ? [`  ${describeHistory(history)}`] : [])];
  });
  // Why a project has no daemon is worth a line. That it was stopped or left idle is not.
  const ended = [...histories.values()]
    .filter(({ lastCause }) => lastCause !== undefined)
    .map((history) => `  ${printable(history.project)} has none: ${describeHistory(history)}`);
  return [...(running.length > 0 ? running : [NONE]), ...ended].join("\n");
}

/** A daemon keeps the connection until it exits, so each has ended when this returns. */
export async function stopDaemons(root: string, env: NodeJS.ProcessEnv): Promise<string> {
  const stopListed = async () => {
    const stopped = (await tellAll(entriesOf(root, env), { type: "stop" })).filter(({ reply }) => reply !== "absent");
    for (const { entry, reply } of stopped) if (reply === "silent") kill(entry);
    return stopped.length;
  };
  // One that was working ahead may just have started its successor.
  const stopped = (await stopListed()) + (await stopListed());
  removeSideFolders(root, env);
  return stopped > 0 ? `Stopped ${count(stopped, "daemon")}.` : NONE;
}
