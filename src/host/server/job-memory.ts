// A daemon runs no job twice. It keeps each result with a test of whether all that the job read still reads the same.
import { createHash, type Hash } from "node:crypto";
import { deserialize, serialize } from "node:v8";
import type { FromHost, Job, JobResult } from "../../protocol/messages";
import { withEarlierLints, type EarlierLints, type FoundMessages } from "../jobs";
import type { JobBatch } from "./job-batch";

type Output = Extract<FromHost, { type: "output" }>;
type InputsTest = () => boolean;

interface Done {
  result: JobResult;
  /** What its rules printed. */
  output: Output[];
}

interface Remembered {
  /** Serialized, so that no later change to an object reaches it. */
  value: Buffer;
  inputs: InputsTest[];
}

export interface BatchOptions {
  /** All that the run and the request say besides the jobs and the side. */
  context: unknown;
  /** Called before each job that has to be run. It throws to end the request. */
  beforeJob(): void;
  jobDone(): void;
  print(output: Output): void;
  log(line: string): void;
}

const MAX_BYTES = 32 * 2 ** 20;
const MAX_ENTRIES = 2000;

function addTo(hash: Hash, value: unknown): Hash {
  if (value instanceof Uint8Array) return hash.update(`bytes ${value.length}:`).update(value);
  if (typeof value !== "object" || value === null) return hash.update(`${JSON.stringify(value)},`);
  const isList = Symbol.iterator in value;
  const members = isList ? [...(value as Iterable<unknown>)] : Object.entries(value);
  hash.update(`${isList ? "list" : "object"} ${members.length}:`);
  for (const member of members) addTo(hash, member);
  return hash;
}

const keyOf = (...parts: unknown[]) => addTo(createHash("sha256"), parts).digest("base64");

/** Some rules look at the date, as for a TODO that expires. */
const today = () => [new Date().getDate(), new Date().toISOString().slice(0, 10)];

export class JobMemory {
  /** The one that was used longest ago comes first. */
  readonly #entries = new Map<string, Remembered>();
  #bytes = 0;
  /** That of the job that is being run. */
  #output: Output[] | undefined;

  onOutput(output: Output): void {
    this.#output?.push(output);
  }

  /** Gives the results of a request's jobs. The side must be shown already. */
  async run(batch: JobBatch, options: BatchOptions): Promise<JobResult[]> {
    const { jobs } = batch;
    let standAlone = true;
    for (const job of jobs) standAlone &&= await batch.standsAlone(job);
    const results: JobResult[] = [];
    let reused = 0;
    // If a rule carries state from file to file, each result depends on the jobs before it.
    for (const group of standAlone ? jobs.map((job) => [job]) : [jobs]) {
      const key = keyOf(today(), options.context, group);
      const earlier = this.#find<Done[]>(key);
      for (const { output } of earlier?.value ?? []) {
        output.forEach(options.print);
        options.jobDone();
        reused++;
      }
      const done = earlier?.value ?? (await this.#runAndKeep(key, group, batch, { ...options, standAlone }));
      results.push(...done.map(({ result }) => result));
    }
    if (jobs.length > 0) options.log(`${reused} of ${jobs.length} jobs were done before`);
    return results;
  }

  async #runAndKeep(
    key: string,
    jobs: readonly Job[],
    batch: JobBatch,
    options: BatchOptions & { standAlone: boolean },
  ) {
    const done: Done[] = [];
    const inputs: (InputsTest | undefined)[] = [];
    const lints = new Map<string, FoundMessages>();
    const earlierLints: EarlierLints = {
      keep: (lint, found) => void lints.set(keyOf(today(), lint), found),
      find: (lint) => {
        const earlier = this.#find<FoundMessages>(keyOf(today(), lint));
        if (!earlier) return undefined;
        options.log(`the findings of ${lint.filename} are known from an earlier run`);
        inputs.push(...earlier.inputs);
        return earlier.value;
      },
    };
    for (const job of jobs) {
      options.beforeJob();
      const output = (this.#output = []);
      const running = withEarlierLints(options.standAlone ? earlierLints : undefined, () => batch.run(job));
      done.push({ result: await running.finally(() => (this.#output = undefined)), output });
      inputs.push(batch.markInputs());
      options.jobDone();
    }
    if (inputs.every((test) => test !== undefined)) {
      this.#keep(key, done, inputs);
      // What a job printed cannot be told apart by the text that it was linting.
      if (done[0]?.output.length === 0) for (const [lint, found] of lints) this.#keep(lint, found, inputs);
    }
    return done;
  }

  #find<Value>(key: string): { value: Value; inputs: InputsTest[] } | undefined {
    const entry = this.#entries.get(key);
    if (!entry?.inputs.every((isSame) => isSame())) return undefined;
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    return { value: deserialize(entry.value), inputs: entry.inputs };
  }

  #keep(key: string, data: unknown, inputs: InputsTest[]): void {
    this.#forget(key);
    try {
      const value = serialize(data);
      this.#entries.set(key, { value, inputs });
      this.#bytes += value.length;
    } catch {
      // A rule put a function in a suggestion's data.
    }
    for (const oldest of this.#entries.keys()) {
      if (this.#bytes <= MAX_BYTES && this.#entries.size <= MAX_ENTRIES) return;
      this.#forget(oldest);
    }
  }

  #forget(key: string): void {
    this.#bytes -= this.#entries.get(key)?.value.length ?? 0;
    this.#entries.delete(key);
  }
}
