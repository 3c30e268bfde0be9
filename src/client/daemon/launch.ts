import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import type { HostSetup } from "../../protocol/messages";
import { hostCommand, LostHost } from "../hosts";
import type { Launch } from "./messages";
import { restorePriority } from "./priority";
import { connect, entryFor, type DaemonConnection, type DaemonEntry } from "./registry";

/** Node and its libraries read these by themselves, where the record of what project code reads cannot see it. */
const READ_BY_NODE = "NODE_OPTIONS NODE_PATH NODE_PRESERVE_SYMLINKS NODE_ICU_DATA TZ HOME".split(" ");

/** With this much room for new objects, a run seldom stops to collect garbage. It saves about 7% of a commit's time. */
const ROOM_FOR_A_RUN = ["--min-semi-space-size=32", "--max-semi-space-size=32"];

/** With it, a daemon of an earlier release at the same path names the true cause of its end. */
const MESSAGES_VERSION = 2;

const START_WAIT_MS = 4000;
const START_POLL_MS = 4;
const IDLE_MINUTES = 180;
const MEMORY_MB = 3072;

/** There can be no daemon here, for as long as nothing is done about it. */
export class NoDaemon extends LostHost {
  constructor(
    reason: string,
    readonly remedy: string,
  ) {
    super(reason);
  }
}

export function startedWith({ config: { root, cwd }, env }: HostSetup): Launch["startedWith"] {
  return {
    "the project": `${root}\0${cwd}`,
    Node: `${process.execPath} ${process.version}`,
    hunklint: [MESSAGES_VERSION, ...hostCommand()[1]].join(" "),
    ...Object.fromEntries(READ_BY_NODE.map((name) => [name, env[name]])),
  };
}

/** Starts a daemon, and connects to it. It gets none of our pipes, as git waits for whoever holds them. */
export async function launchDaemon(socketFolder: string, setup: HostSetup): Promise<[DaemonEntry, DaemonConnection]> {
  const { config, env } = setup;
  const launch: Launch = {
    socketFolder,
    root: config.root,
    project: config.cwd,
    startedWith: startedWith(setup),
    nodeFlags: hostCommand()[1].slice(0, -1),
    maxIdleMs: (Number(env.HUNKLINT_DAEMON_IDLE_MINUTES) || IDLE_MINUTES) * 60_000,
    maxMemoryBytes: (Number(env.HUNKLINT_DAEMON_MEMORY_MB) || MEMORY_MB) * 2 ** 20,
    maxTotalMemoryBytes: Number(env.HUNKLINT_DAEMON_TOTAL_MEMORY_MB) * 2 ** 20 || undefined,
  };
  const options = { cwd: config.cwd, env, detached: true, stdio: "ignore", windowsHide: true } as const;
  const [node, args] = hostCommand("daemon", JSON.stringify(launch));
  // A run ahead would hand its low priority down.
  restorePriority();
  const child = spawn(node, [...ROOM_FOR_A_RUN, ...args], options);
  let hasEnded = false;
  for (const end of ["error", "exit"]) child.on(end, () => (hasEnded = true));
  child.unref();

  const entry = entryFor(socketFolder, config.root, config.cwd, child.pid ?? 0);
  for (const deadline = Date.now() + START_WAIT_MS; !hasEnded && Date.now() < deadline;) {
    await new Promise((resolve) => setTimeout(resolve, START_POLL_MS));
    const connection = existsSync(entry.file) && (await connect(entry));
    if (connection) return [entry, connection];
  }
  child.kill("SIGKILL");
  if (!hasEnded) throw new LostHost("it did not start in time");
  throw new NoDaemon(
    "it could not start",
    `Check that a socket may be made in ${socketFolder}, or leave out --daemon.`,
  );
}
