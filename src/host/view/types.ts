import type { Differences } from "../../protocol/messages";

export interface ViewOptions {
  /** The top of the repository. */
  root: string;
  /** The project's folder. */
  folder: string;
  /** Whether the host serves more than one run, and so must record all that project code depends on. */
  outlivesRun: boolean;
}

/** What project code sees of the disk and the environment. */
export interface View {
  /** Wraps each request. Outside it `node:fs` shows the real disk, for a client that shares the process. */
  answering<Result>(work: () => Promise<Result>): Promise<Result>;
  /**
   * From now on these files stand in for the disk's, and edits on disk since the last call are seen too. Call it at
   * least once in each run, before jobs. Returns why the host must be replaced, if its caches cannot follow.
   */
  show(differences: Differences): string | undefined;
  /** Wraps the loading of configs, which reads the real disk. */
  loadingConfig<Result>(work: () => Promise<Result>): Promise<Result>;
  /** The same for Prettier and its config, whose files are not among `configInputs`. */
  loadingPrettier<Result>(work: () => Promise<Result>): Promise<Result>;
  /** Wraps one job. `file` is the path that rules see. `triedFixes` tells whether fixed texts may have been linted. */
  linting<Result>(file: string, work: () => Promise<Result>, triedFixes?: (result: Result) => boolean): Promise<Result>;
  /** Wraps work that keeps nothing of the source files that it reads, so that a change to them outdates nothing. */
  withoutKeeping<Result>(work: () => Promise<Result>): Promise<Result>;
  /** Call it at the start of each request. `env` becomes `process.env`. Returns why the host is stale, if it is. */
  findStaleInput(env: NodeJS.ProcessEnv): string | undefined;
  /** Call it once the reply is sent: it does the slow bookkeeping. */
  afterRun(): void;
  /** The files of the repository, outside `node_modules`, that configs loaded or read. */
  configInputs(): string[];
}
