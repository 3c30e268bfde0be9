import type { Job, JobResult, SideName } from "../../protocol/messages";

export type { SideName };

/** Runs jobs in their projects' hosts, which see all other files as that side has them. */
export type RunJobs = (jobs: readonly Job[], side: SideName) => Promise<JobResult[]>;

/** One of `count` equal parts of the files. `index` starts at 1. */
export interface Shard {
  index: number;
  count: number;
}
