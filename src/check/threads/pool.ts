import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import type { Job, JobResult } from "../types";
import type { Reply, Request, WorkerData } from "./messages";

/** The main thread hands out work only between its own jobs, so a worker holds enough to outlast one. */
const MAX_HELD_JOBS = 4;

/** A little under the main thread's, so that a worker never gets further than it would. */
const STACK_MB = 1;

interface Batch {
  jobs: readonly Job[];
  /** Indexes of the jobs that no thread has taken, the largest last. */
  waiting: number[];
  finish(index: number, result: JobResult): void;
  /** Called whenever a worker gives something back. */
  wake?(): void;
}

/** Worker threads that help the main one. It never waits for one to start, and does whatever they could not. */
export class Pool {
  readonly #workers: Worker[];
  /** For each worker that is ready, the indexes of the jobs that it holds. */
  readonly #held = new Map<Worker, Set<number>>();
  #batch: Batch | undefined;

  constructor(size: number, workerData: WorkerData) {
    this.#workers = Array.from({ length: size }, () => {
      const resourceLimits = { stackSizeMb: STACK_MB };
      const worker = new Worker(require.resolve("../../worker"), { workerData, resourceLimits });
      worker.on("message", (reply: Reply) => this.#receive(worker, reply));
      for (const end of ["error", "exit"]) worker.on(end, () => this.#drop(worker));
      return worker;
    });
  }

  /** Shares out jobs until they are done or one fails. Those that `finish` was not called for are left to the caller. */
  async share(jobs: readonly Job[], runHere: (job: Job) => Promise<JobResult>, finish: Batch["finish"]): Promise<void> {
    const waiting = [...jobs.keys()].sort((one, other) => jobs[one].bytes.length - jobs[other].bytes.length);
    const batch: Batch = (this.#batch = { jobs, waiting, finish });
    for (let index = waiting.pop(); index !== undefined; index = waiting.pop()) {
      for (const worker of this.#held.keys()) this.#feed(worker);
      const result = await runHere(jobs[index]).catch(() => undefined);
      if (result) finish(index, result);
      else waiting.length = 0;
      await setImmediate();
    }
    while ([...this.#held.values()].some(({ size }) => size > 0)) {
      await new Promise<void>((resolve) => (batch.wake = resolve));
    }
    this.#batch = undefined;
  }

  close(): void {
    for (const worker of this.#workers) void worker.terminate();
  }

  #receive(worker: Worker, { id, result }: Reply): void {
    if (id === undefined) this.#held.set(worker, new Set());
    else if (this.#held.get(worker)?.delete(id) && result) this.#batch?.finish(id, result);
    this.#feed(worker);
    this.#batch?.wake?.();
  }

  #feed(worker: Worker): void {
    const held = this.#held.get(worker);
    if (!held || !this.#batch) return;
    const { jobs, waiting } = this.#batch;
    // Towards the end, no worker hoards more than its share.
    while (held.size < Math.min(MAX_HELD_JOBS, waiting.length / (this.#held.size + 1))) {
      const id = waiting.pop()!;
      held.add(id);
      // The bytes may be a view of all that git read, which would be copied whole.
      const bytes = new Uint8Array(jobs[id].bytes);
      try {
        worker.postMessage({ id, job: { ...jobs[id], bytes } } satisfies Request, [bytes.buffer]);
      } catch {
        held.delete(id); // A rule put something in a finding that cannot cross threads.
      }
    }
  }

  #drop(worker: Worker): void {
    this.#held.delete(worker);
    this.#batch?.wake?.();
  }
}
