// What the client asks of the tools that `--tools` names. All paths are from the root, with forward slashes.
import type { AffectedFile, FileChange } from "./affected";
import type { Job, JobResult, JobSettings } from "./jobs";

/** A file that no host covers has no result. */
export type HostResult = JobResult | undefined;

export interface ToolSetup {
  settings: JobSettings;
  /** Where the user typed the command. */
  runFolder: string;
  env: NodeJS.ProcessEnv;
  log(line: string): void;
  /** The absolute path of a real folder that holds all files as one side has them. It is only read. */
  folderOf(side: "old" | "new"): Promise<string>;
  /** Runs jobs with ESLint's rules and Prettier alone. */
  runInHosts(jobs: readonly Job[], side: "old" | "new"): Promise<HostResult[]>;
  /** Whether `--prettier` formats a file. */
  usesPrettier(path: string): boolean;
}

export interface ToolCoverage {
  linted: string[];
  formatted: string[];
}

/** The tools run project code only in processes of their own, so the client's process can be their host. */
export interface ToolHost {
  /** Which of the new side's files the tools cover. With `isWhole`, the files are all that there are. */
  select(paths: readonly string[], options: { isWhole: boolean }): Promise<ToolCoverage>;
  /** Runs jobs in the hosts, unless their results are given, and adds the tools' findings and fixes. */
  run(jobs: readonly Job[], side: "old" | "new", hosted?: readonly HostResult[]): Promise<JobResult[]>;
  /** Those of `files` in which a tool has findings that the changes may have caused. */
  findAffected(files: readonly string[], changes: readonly FileChange[]): Promise<AffectedFile[]>;
  /** One-line remarks for people. */
  readonly notices: ReadonlySet<string>;
  close(): void;
}

export type StartTools = (setup: ToolSetup) => ToolHost;
