import type { Differences } from "../../protocol/messages";
import type { FileRead } from "./config-reads";

export interface ViewOptions {
  /** The top of the repository. */
  root: string;
  /** Whether the host serves more than one run, and so must record all that project code depends on. */
  outlivesRun: boolean;
}

/** What project code sees of the disk and the environment. */
export interface View {
  /** Wraps each request. Outside it `node:fs` shows the real disk, for a client that shares the process. */
  answering<Result>(work: () => Promise<Result>): Promise<Result>;
  /**
   * From now on these files stand in for the disk's, and edits on disk since the last call are seen too. Call it at
   * least once in each run, before jobs. Returns why its caches cannot follow, if so. It can still show another side.
   */
  show(differences: Differences): string | undefined;
  /** Whether project code has read other files of the repository, so that it matters which side is shown. */
  readonly needsSide: boolean;
  /** Whether project code uses a program or an add-on, whose reads and caches are out of our reach. */
  readonly hasUnseenReader: boolean;
  /** Why project code may have seen the disk where the side differs. Only a real folder can then show that side. */
  findBlindSpot(differsInLinks?: boolean): { reason: string; keptFromDisk: string[] } | undefined;
  /** Whether code whose caches we cannot reach has read something that has changed since. */
  readonly needsReload: boolean;
  /**
   * Loads afresh all project code that is not known to keep no state, and the packages in these folders.
   * `loadConfigs` must drop the old configs. Returns why only a new host will do, if so.
   */
  reload(statefulPackages: Iterable<string>, loadConfigs: () => Promise<void>): Promise<string | undefined>;
  /** Returns a test of whether every file that was read so far reads the same again. Nothing if there is no telling. */
  markInputs(): (() => boolean) | undefined;
  /** Wraps the loading of configs, which reads the real disk. */
  loadingConfig<Result>(work: () => Promise<Result>): Promise<Result>;
  /** The same for Prettier and its config, whose files are not among `configInputs`. */
  loadingPrettier<Result>(work: () => Promise<Result>): Promise<Result>;
  /** Wraps one job. `file` is the path that rules see. `triedFixes` tells whether fixed texts may have been linted. */
  linting<Result>(file: string, work: () => Promise<Result>, triedFixes?: (result: Result) => boolean): Promise<Result>;
  /** Wraps work that keeps nothing of the source files that it reads, so that a change to them outdates nothing. */
  withoutKeeping<Result>(work: () => Promise<Result>): Promise<Result>;
  /** Call it at the start of each run. `env` becomes `process.env`. Returns why the host is stale, if it is. */
  findStaleInput(env: NodeJS.ProcessEnv): string | undefined;
  /** The part of that which is about configs, modules and packages. */
  findChangedCode(): string | undefined;
  /** Call it after each request. Code may have begun to use a thing that changed while nothing depended on it. */
  findOutdatedUse(): string | undefined;
  /** The files of the repository, outside `node_modules`, that configs loaded or read. */
  configInputs(): string[];
  /** All that was read or looked for there while configs or modules loaded, and the first program that one started. */
  configReads(): { files: FileRead[]; command?: string };
}
