import { spawnSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { TOOL_ENV, WORKSPACE } from "../changes/workspace";

export interface Contender {
  cwd: string;
  /** Node's arguments. */
  args: string[];
  /** Runs before each start, off the clock. */
  prepare?(): void;
}

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

function timeOnce({ cwd, args, prepare }: Contender, env = {}): number {
  prepare?.();
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, {
    cwd,
    env: { ...TOOL_ENV, ...env },
    maxBuffer: Infinity,
  });
  if (status !== 0 && status !== 1) throw new Error(`${args.join(" ")} exited with ${status}:\n${stderr}`);
  return performance.now() - start;
}

/** Milliseconds for each contender, round by round. They take turns, so that a slow minute slows them all. */
export function race<Name extends string>(contenders: Record<Name, Contender>, rounds: number): Record<Name, number[]> {
  const entries = Object.entries<Contender>(contenders);
  // One round is not counted: it fills the file system's cache, and V8's.
  const times = Array.from({ length: rounds + 1 }, () => entries.map(([, each]) => timeOnce(each))).slice(1);
  const columns = entries.map(([name], index) => [name, times.map((round) => round[index])]);
  return Object.fromEntries(columns);
}

export const medianRatio = (times: number[], others: number[]) => median(times.map((time, at) => time / others[at]));

/** The most memory that the process held, in MB, its threads included. */
export function peakMemory(contender: Contender): number {
  const file = path.join(WORKSPACE, "peak-memory");
  rmSync(file, { force: true });
  timeOnce(
    { ...contender, args: ["--require", require.resolve("./peak-memory.cjs"), ...contender.args] },
    { PEAK: file },
  );
  return Number(readFileSync(file, "utf8")) / 1024;
}

export const milliseconds = (times: number[]) => `${median(times).toFixed(0)} ms`;

export function printTable(head: string[], rows: Iterable<unknown[]>): void {
  const print = (cells: unknown[]) => console.log(`| ${cells.join(" | ")} |`);
  print(head);
  print(head.map(() => "---"));
  for (const row of rows) print(row);
  console.log();
}
