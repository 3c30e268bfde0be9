import type { Job, JobResult } from "../../protocol/messages";

/** The jobs of one request, once their side is shown. Their results do not depend on earlier requests. */
export interface JobBatch {
  jobs: readonly Job[];
  run(job: Job): Promise<JobResult>;
  /** Whether it is known that no rule of its config carries state from one file to the next. */
  standsAlone(job: Job): Promise<boolean>;
  /**
   * Call it after a job. Returns a test, for any side that is shown later, of whether all that the job can have
   * depended on is the same. Nothing if some reads cannot be seen.
   */
  markInputs(): (() => boolean) | undefined;
}

export type RunBatch = (batch: JobBatch) => Promise<JobResult[]>;
