import type { ConfigLoaderOptions } from "../config";
import type { FileReport, Finding, FixWork, RuleInfo, Scope, UncheckedFile } from "../report";
import type { Hunk } from "../text";

/** What a thread must know to check any file of a run. It is plain data, so it can cross threads. */
export interface CheckSettings {
  config: ConfigLoaderOptions & { root: string };
  scope: Scope;
  /** `skip` does not run the rules that only warn. `count` runs them, and keeps only the number of their findings. */
  warnings: "report" | "count" | "skip";
  fixWork: FixWork;
  unsafeFixes: boolean;
  timing: boolean;
  /** What rules see in place of a path, when the one text to check is no file. */
  textName?: string;
}

/** One text to lint. */
export interface Job {
  /** From the root. It chooses the config. */
  path: string;
  /** The path that rules see, where it is another. */
  name?: string;
  bytes: Uint8Array;
  hunks?: Hunk[];
  /** Asks only for the findings of these rules, in `hunks` or else everywhere. `null` stands for problems with directives. */
  survey?: (string | null)[];
  /** Under `introduced`, once they are known: the findings of this text that the change did not cause. */
  inherited?: Finding[];
}

export interface Checked extends Pick<
  FileReport,
  "findings" | "suppressed" | "deprecatedRules" | "oldFindingCount" | "fix"
> {
  parses: boolean;
  /** Under `introduced`: the indexes of findings that the change cannot have caused. */
  settled?: number[];
  hiddenWarnings: number;
  rules: Record<string, RuleInfo>;
  timing?: Record<string, number>;
}

/** A file is checked, or refused, or skipped for the reason given. */
export type JobResult = Checked | { refused: Omit<UncheckedFile, "path"> } | { skipped: string };

export type SideName = "old" | "new";

export type RunJobs = (jobs: readonly Job[], side: SideName) => Promise<JobResult[]>;

/** One of `count` equal parts of the files. `index` starts at 1. */
export interface Shard {
  index: number;
  count: number;
}
