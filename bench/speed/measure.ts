import { execFileSync, spawnSync } from "node:child_process";
import { TOOL_ENV } from "../changes/workspace";

export interface Contender {
  cwd: string;
  /** The default is Node. */
  program?: string;
  args: string[] | (() => string[]);
  /** These run before and after each start, off the clock. */
  prepare?(round: number): void;
  verify?(): void;
}

/** Between runs a daemon tidies up, which must not slow the next contender. */
const PAUSE_MS = 150;

const argsOf = ({ args }: Contender) => (Array.isArray(args) ? args : args());

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

function timeOnce(contender: Contender, round: number): number {
  const { cwd, program = process.execPath, prepare, verify } = contender;
  prepare?.(round);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
  const args = argsOf(contender);
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args, { cwd, env: TOOL_ENV, maxBuffer: Infinity });
  const time = performance.now() - start;
  if (status !== 0 && status !== 1) throw new Error(`${args.join(" ")} exited with ${status}:\n${stderr}`);
  verify?.();
  return time;
}

/** Milliseconds for each contender, round by round. They take turns, so that a slow minute slows them all. */
export function race<Name extends string>(
  contenders: Record<Name, Contender>,
  rounds: number,
  warmUpRounds = 1,
): Record<Name, number[]> {
  const entries = Object.entries<Contender>(contenders);
  // The first rounds are not counted: they fill the file system's cache, and V8's.
  const taken = Array.from({ length: warmUpRounds + rounds }, (_, round) =>
    entries.map(([, each]) => timeOnce(each, round)),
  ).slice(warmUpRounds);
  const columns = entries.map(([name], index) => [name, taken.map((round) => round[index])]);
  return Object.fromEntries(columns);
}

export const medianRatio = (times: number[], others: number[]) => median(times.map((time, at) => time / others[at]));

/** The most memory that the process and its hosts held together, in MB. */
export function peakMemory(contender: Contender): number {
  const args = [require.resolve("./peak-memory.cjs"), ...argsOf(contender)];
  return Number(execFileSync(process.execPath, args, { cwd: contender.cwd, env: TOOL_ENV })) / 1024;
}

export const times = (ratio: number) => `${ratio.toFixed(2)}×`;
export const milliseconds = (times: number[]) => `${median(times).toFixed(0)} ms`;

export function printTable(head: string[], rows: Iterable<unknown[]>): void {
  const print = (cells: unknown[]) => console.log(`| ${cells.join(" | ")} |`);
  print(head);
  print(head.map(() => "---"));
  for (const row of rows) print(row);
  console.log();
}
