import type { FromHost, HostSetup, Request, ToHost } from "../../protocol/messages";

/** What a daemon is started with. */
export interface Launch {
  /** The private folder that holds the sockets of all this user's daemons. */
  socketFolder: string;
  root: string;
  project: string;
  /** All that is settled when a process starts, by name. A client that would start it otherwise cannot use it. */
  startedWith: Record<string, string | undefined>;
  /** The limits that the user gave Node, which a run ahead must have too, to be given this daemon. */
  nodeFlags: string[];
  maxIdleMs: number;
  maxMemoryBytes: number;
  /** For all of this user's daemons together. Absent means a share of the machine's memory. */
  maxTotalMemoryBytes?: number;
}

/** A run on staged files, which the next commit will probably repeat. */
export interface StagedRun {
  /** The pipeline's options, as plain data. */
  options: object;
  cwd: string;
  env: NodeJS.ProcessEnv;
  /** Whether `git commit` was waiting for it. */
  isHook: boolean;
}

/** What a daemon needs to notice that the user has staged something, and to lint it. */
export interface IndexWatch {
  gitDir: string;
  /** The latest comes first. */
  runs: StagedRun[];
  /** When the index was last read. */
  lookedAt: number;
  /** Each staged version of a file that has been seen since the last run, as `BLOB_ID PATH`. */
  seen: string[];
}

/** Marks a run that a daemon started by itself, ahead of a commit. */
export interface Ahead {
  /** The absolute paths of the staged files, none of which may be run as code. */
  stagedFiles: string[];
  /** When they were staged. A file that has changed since may not be run either. */
  stagedAt: number;
  /** How long a run took that had to start the daemon. */
  coldMs?: number;
}

/** What the process that works ahead is told. It may only gain optional members, as that may be a later release. */
export interface AheadOrder {
  ahead: Ahead;
  watch: IndexWatch;
}

export interface StatusMessage {
  type: "status";
  project: string;
  memoryBytes: number;
  /** Absent while it serves a run. */
  idleMs?: number;
  isWorkingAhead?: boolean;
  watch?: IndexWatch;
}

/** `open`, `status`, `stop` and `stale` may only gain optional members: any release may meet any other's daemon. */
export type ToDaemon =
  | { type: "open"; setup: HostSetup; startedWith: Launch["startedWith"]; ahead?: Ahead }
  | { type: "ask"; request: Request }
  | { type: "watch"; watch: IndexWatch }
  | { type: "status" }
  | { type: "stop"; afterRun?: boolean; /** For the history of its project. */ cause?: string };

/** `queued` answers `open` at once. `working` is repeated for as long as a request makes progress. */
export type FromDaemon = FromMainThread | StatusMessage | { type: "queued" } | { type: "working" };

/** From the thread that lints. `declined` ends a run ahead that would not be safe, or that has to give way. */
export type FromMainThread = FromHost | { type: "note"; line: string } | { type: "declined"; reason: string };

/** From the thread that listens to the one that lints. */
export type ToMainThread = (ToHost & { ahead?: Ahead }) | { type: "run-ended" } | { type: "exit" };

/** What the two threads share, since the one that lints cannot take a message while it does. */
export interface SharedFlags {
  /** 1 once the client has gone, so that no further job starts. */
  isCancelled: Int32Array;
  /** Above 0 while the main thread does what it was asked to, and not what project code left behind. */
  isServing: Int32Array;
}
