import type { CheckSettings, Job, JobResult } from "../types";

export interface WorkerData {
  settings: CheckSettings;
  /** A file whose config the worker loads before it asks for work. */
  firstPath: string;
}

export interface Request {
  id: number;
  job: Job;
}

/** A worker's first message has no id, and says that it is ready. A job that failed has no result. */
export interface Reply {
  id?: number;
  result?: JobResult;
}
