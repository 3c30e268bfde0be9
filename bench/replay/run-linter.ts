import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { text } from "node:stream/consumers";
import type { LintMessage } from "../../src/protocol/report";
import { TOOL_ENV } from "../changes/workspace";

export interface LinterRun {
  /** By path from the root, for every file that was linted. */
  findings: Record<string, LintMessage[]>;
  milliseconds: number;
  /** The most that the process and its children held together. */
  megabytes: number;
  log: string;
}

const MEMORY_SAMPLE_MS = 500;

function sampleMemory(pid: number, onSample: (megabytes: number) => void): void {
  execFile("ps", ["-A", "-o", "pid=,ppid=,rss="], (_error, table) => {
    const rows = table.split("\n").map((row) => row.trim().split(/\s+/).map(Number));
    onSample(rows.reduce((sum, row) => sum + (row.slice(0, 2).includes(pid) ? row[2] / 1024 : 0), 0));
  });
}

/** Runs ESLint or hunklint as a whole process. */
export async function runLinter(root: string, folder: string, script: string, args: string[]): Promise<LinterRun> {
  const start = performance.now();
  const child = spawn(process.execPath, [script, "--format", "json", ...args], {
    cwd: path.join(root, folder),
    env: TOOL_ENV,
    stdio: ["ignore", "pipe", "pipe"],
  });
  let megabytes = 0;
  const sample = () => sampleMemory(child.pid!, (now) => (megabytes = Math.max(megabytes, now)));
  const sampler = setInterval(sample, MEMORY_SAMPLE_MS);
  const [report, log, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "exit")]);
  const milliseconds = performance.now() - start;
  clearInterval(sampler);
  if (status !== 0 && status !== 1) throw new Error(`${script} ${args.join(" ")} exited with ${status}:\n${log}`);

  // Plugins may print before ESLint's report.
  const results: { filePath: string; messages: LintMessage[] }[] = JSON.parse(report.trim().split("\n").at(-1)!);
  const findings = Object.fromEntries(results.map((file) => [path.relative(root, file.filePath), file.messages]));
  return { findings, milliseconds, megabytes, log };
}

/** Runs that follow each other, as one. */
export function joinRuns(runs: LinterRun[]): LinterRun {
  return {
    findings: Object.assign({}, ...runs.map(({ findings }) => findings)),
    milliseconds: runs.reduce((sum, { milliseconds }) => sum + milliseconds, 0),
    megabytes: Math.max(0, ...runs.map(({ megabytes }) => megabytes)),
    log: runs.map(({ log }) => log).join(""),
  };
}
