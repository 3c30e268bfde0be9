// What a client and a host say to each other. It is all plain data.
import type { AffectedAnswer, AffectedQuestion } from "./affected";
import type { ConfigLoaderOptions } from "./config-options";
import type { Job, JobResult, JobSettings } from "./jobs";

/** What a host is told at the start of a run. `config.cwd` is its project's folder. */
export interface HostSetup {
  config: ConfigLoaderOptions & { root: string; runFolder: string };
  env: NodeJS.ProcessEnv;
}

/** By absolute path, the files that stand in for the disk's. `null` is a file that is absent. */
export type Differences = ReadonlyMap<string, Uint8Array | null>;

export interface Coverage {
  /** The paths that the ESLint config covers. */
  linted: string[];
  /** Those that Prettier formats, if that was asked. */
  formatted: string[];
  /** Whether linting one of them reads other files, which must then be shown as git has them. */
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
  "print-config": [{ file: string }, object | undefined];
  "find-affected": [{ question: AffectedQuestion; differences?: Differences }, AffectedAnswer];
  "run-jobs": [{ jobs: readonly Job[]; settings: JobSettings; differences?: Differences }, JobResult[]];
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
  /** Rejects with `StaleHost` if only a fresh host can answer. */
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
