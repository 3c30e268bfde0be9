// In a run of seconds, Node 20's optimizing compiler spends more time on code than the code then saves. Later
// releases have a cheaper tier, and are left as they are.

const FLAGS = {
  usual: "--max-inlined-bytecode-size-cumulative=920 --interrupt-budget=67584",
  thrifty: "--max-inlined-bytecode-size-cumulative=100 --interrupt-budget=200000",
};

let mayTune = false;
let isThrifty = false;

const setFlags = (flags: string) => (require("node:v8") as typeof import("node:v8")).setFlagsFromString(flags);

/** The flags hold for the whole process, so only our own entry points allow this, not the library. */
export function allowTuning(): void {
  mayTune = process.version.startsWith("v20.");
}

/** Has V8 optimize later and inline less. */
export function optimizeThriftily(): void {
  if (!mayTune || isThrifty) return;
  setFlags(FLAGS.thrifty);
  isThrifty = true;
}

/** V8 takes cached code only under the flags that it was saved under. */
export function underUsualFlags<Result>(work: () => Result): Result {
  if (!isThrifty) return work();
  setFlags(FLAGS.usual);
  try {
    return work();
  } finally {
    setFlags(FLAGS.thrifty);
  }
}
