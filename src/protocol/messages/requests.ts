// What a client and a host say to each other. It is all plain data.
import type { AffectedAnswer, AffectedQuestion } from "./affected";
import type { ConfigLoaderOptions } from "./config-options";
import type { Job, JobResult, JobSettings } from "./jobs";
import type { Survey } from "./survey";

/** What a host is told at the start of a run. `config.cwd` is its project's folder. */
export interface HostSetup {
  config: ConfigLoaderOptions & { root: string; runFolder: string };
  env: NodeJS.ProcessEnv;
}

/** By absolute path, the files that stand in for the disk's. `null` is a file that is absent. */
export type Differences = ReadonlyMap<string, Uint8Array | null>;

export type SideName = "old" | "new";

/** A host's answer to jobs that it cannot run as it was asked to. Whatever it had linted by then is dropped. */
export type Detour =
  /** Project code reads other files, so the request must come again with the side's differences. */
  | { needs: "differences" }
  /** Its caches cannot follow to the old side. It still serves the new one. */
  | { needs: "own-host"; reason: string }
  /** Project code reads past the overlay. `keptFromDisk` are the config's files, which stay the working tree's. */
  | { needs: "real-folder"; reason: string; keptFromDisk: string[] };

interface SideJobs {
  jobs: readonly Job[];
  settings: JobSettings;
  /** Absent if the disk is the side. */
  side?: SideName;
  differences?: Differences;
  /** Whether a symbolic link or a submodule differs too, which `differences` cannot say. */
  differsInLinks?: boolean;
}

export interface Coverage {
  /** The paths that the ESLint config covers. */
  linted: string[];
  /** Those that Prettier formats, if that was asked. */
  formatted: string[];
  /** Whether linting one of them builds a type program or follows its imports. */
  readsOtherFiles: boolean;
  /** The absolute paths of the repository's files that the configs loaded or read, if that was asked. */
  configInputs: string[];
  notices: string[];
}

export interface Listing {
  /** The files that a config covers. */
  files: string[];
  /** Those that only the default config covers. */
  unconfigured: string[];
  /** Folders that are not ignored and belong to another project, whose host must list them. */
  otherProjects: string[];
}

/** Each kind of request, with its answer. Paths are from the root in `select` and in jobs, and otherwise absolute. */
interface Exchanges {
  select: [{ paths: string[]; prettier?: boolean; wantsInputs?: boolean }, Coverage];
  "list-files": [{ folder: string }, Listing];
  survey: [{ paths: string[] }, Survey];
  "print-config": [{ file: string }, object | undefined];
  "find-affected": [{ question: AffectedQuestion; differences?: Differences }, AffectedAnswer];
  "run-jobs": [SideJobs, JobResult[]];
}

export type RequestKind = keyof Exchanges;
export type Request<Kind extends RequestKind = RequestKind> = {
  [Each in Kind]: { kind: Each } & Exchanges[Each][0];
}[Kind];
export type Answer<Kind extends RequestKind> = Exchanges[Kind][1];

/** What a host tells its client while it works. */
export interface HostEvents {
  /** Project code wrote to a standard stream. */
  output(stream: "stdout" | "stderr", bytes: Uint8Array): void;
  jobDone(): void;
}

/** The only place where project code runs. It answers one request at a time. */
export interface Host {
  /** Rejects with `StaleHost` if only a fresh host can answer. Jobs with a `side` may get a `Detour` for an answer. */
  ask(request: Request): Promise<unknown>;
  close(): Promise<void>;
}

export type StartHost = (setup: HostSetup, events: HostEvents) => Host;

export class StaleHost extends Error {}

export interface Failure {
  name: string;
  message: string;
  /** Present for a failure that the user can mend. */
  remedy?: string;
  stack: string;
}

export type ToHost = { type: "open"; setup: HostSetup } | { type: "ask"; request: Request };

export type FromHost =
  | { type: "answer"; value?: unknown }
  | { type: "stale"; reason: string }
  | { type: "failure"; failure: Failure }
  | { type: "output"; stream: "stdout" | "stderr"; bytes: Uint8Array }
  | { type: "job-done" };
