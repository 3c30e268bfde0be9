import type { FromHost, HostSetup, Request, ToHost } from "../../protocol/messages";

/** What a daemon is started with. */
export interface Launch {
  /** The private folder that holds the sockets of all this user's daemons. */
  socketFolder: string;
  root: string;
  project: string;
  /** All that is settled when a process starts, by name. A client that would start it otherwise cannot use it. */
  startedWith: Record<string, string | undefined>;
  maxIdleMs: number;
  maxMemoryBytes: number;
}

export interface DaemonStatus {
  type: "status";
  project: string;
  memoryBytes: number;
  /** Absent while it serves a run. */
  idleMs?: number;
}

/** The shapes of `open`, `status`, `stop` and `stale` stay as they are: any release may meet any other's daemon. */
export type ToDaemon =
  | { type: "open"; setup: HostSetup; startedWith: Launch["startedWith"] }
  | { type: "ask"; request: Request }
  | { type: "status" }
  | { type: "stop"; afterRun?: boolean };

/** `queued` answers `open` at once. `working` is repeated for as long as a request makes progress. */
export type FromDaemon = FromHost | DaemonStatus | { type: "queued" } | { type: "working" };

/** From the thread that listens to the one that lints. */
export type ToMainThread = ToHost | { type: "run-ended" } | { type: "exit" };
