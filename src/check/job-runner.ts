import { availableParallelism } from "node:os";
import { needsTypeInformation, overlayForTypeChecker, type ConfigLoader } from "../config";
import type { Change } from "../git";
import { optimizeThriftily } from "../modules";
import { runJob } from "./run-job";
import type { SelectedFile } from "./select-files";
import type { Pool } from "./threads/pool";
import type { CheckSettings, Job, JobResult, SideName } from "./types";

/** With less source than this, the run ends before the optimizing compiler has much to do. */
const BYTES_FOR_TUNING = 50_000;
/** A thread loads the config and compiles the rules anew, which pays back over about this much source. */
const BYTES_FOR_A_THREAD = 1_000_000;
/** Each thread has a heap of its own. */
const MAX_CHOSEN_THREADS = 4;

export interface RunnerOptions {
  change: Change;
  configs: ConfigLoader;
  settings: CheckSettings;
  /** Every file that may be linted. */
  files: readonly SelectedFile[];
  /** How many threads lint, this one included. Absent means as many as pay. */
  threads?: number;
  onProgress?(done: number, total: number): void;
}

/** Runs batches of jobs, on more threads where that pays. Results and errors are those of running them in order. */
export class JobRunner {
  /** Milliseconds in each rule, over all jobs. */
  readonly timing: Record<string, number> = {};
  readonly #options: RunnerOptions;
  /** Files that need type information. They stay on this thread: each other one would build the whole program again. */
  readonly #typed: Set<string>;
  #pool: Pool | undefined;
  #typeCheckerSees: SideName | undefined;
  #done = 0;
  #total = 0;

  constructor(options: RunnerOptions) {
    this.#options = options;
    this.#typed = new Set(options.files.filter(({ config }) => needsTypeInformation(config)).map(({ path }) => path));
  }

  async run(jobs: readonly Job[], side: SideName): Promise<JobResult[]> {
    const { settings, configs, onProgress } = this.#options;
    const runHere = (job: Job) => runJob(job, settings, configs);
    const results = new Map<Job, JobResult>();
    this.#total += jobs.length;
    const finish = (job: Job, result: JobResult) => {
      results.set(job, result);
      for (const [ruleId, time] of Object.entries(("timing" in result && result.timing) || {})) {
        this.timing[ruleId] = (this.timing[ruleId] ?? 0) + time;
      }
      onProgress?.(++this.#done, this.#total);
    };

    if (sizeOf(jobs) >= BYTES_FOR_TUNING) optimizeThriftily();
    const untyped = jobs.filter(({ path }) => !this.#typed.has(path));
    if (untyped.length < jobs.length) await this.#showTypeChecker(side);
    this.#pool ??= this.#startPool(untyped);
    await this.#pool?.share(untyped, runHere, (index, result) => finish(untyped[index], result));
    for (const job of jobs) if (!results.has(job)) finish(job, await runHere(job));
    return jobs.map((job) => results.get(job)!);
  }

  close(): void {
    this.#pool?.close();
    if (this.#typeCheckerSees) overlayForTypeChecker(new Map());
  }

  #startPool(jobs: readonly Job[]): Pool | undefined {
    const { settings, threads = threadsThatPay(jobs) } = this.#options;
    const workers = Math.min(threads, jobs.length) - 1;
    if (workers < 1) return undefined;
    const { Pool } = require("./threads/pool") as typeof import("./threads/pool");
    return new Pool(workers, { settings, firstPath: jobs[0].path });
  }

  async #showTypeChecker(side: SideName): Promise<void> {
    if (this.#typeCheckerSees === side) return;
    const { change } = this.#options;
    const { snapshotOfCommit, snapshotOfNewSide } = require("./snapshot") as typeof import("./snapshot");
    const snapshot = side === "old" ? snapshotOfCommit(change.root, change.base) : snapshotOfNewSide(change);
    overlayForTypeChecker(await snapshot);
    this.#typeCheckerSees = side;
  }
}

const sizeOf = (jobs: readonly Job[]) => jobs.reduce((sum, job) => sum + job.bytes.length, 0);

function threadsThatPay(jobs: readonly Job[]): number {
  return Math.min(Math.floor(sizeOf(jobs) / BYTES_FOR_A_THREAD), availableParallelism(), MAX_CHOSEN_THREADS);
}
