// The project's own ESLint, run in each folder that it is meant for.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { git } from "../changes/workspace";
import { joinRuns, runLinter, type LinterRun } from "./run-linter";

export interface LintJob {
  /** The folders that ESLint runs in, from the root. */
  folders: string[];
  /** What it is given in each. */
  paths: string[];
  /** A folder in which runs are saved, and found again by the staged tree. */
  saved?: string;
}

async function runEslint(copy: string, folder: string, args: string[], saved?: string): Promise<LinterRun> {
  const manifest = createRequire(path.join(copy, folder, "package.json")).resolve("eslint/package.json");
  const run = () => runLinter(copy, folder, path.join(manifest, "../bin/eslint.js"), args);
  if (!saved) return run();
  const key = createHash("sha1").update([git(copy, "write-tree"), folder, ...args].join("\0"));
  const file = path.join(saved, `${key.digest("hex")}.json`);
  mkdirSync(saved, { recursive: true });
  if (!existsSync(file)) writeFileSync(file, JSON.stringify(await run()));
  return JSON.parse(readFileSync(file, "utf8"));
}

export async function lintEverything(copy: string, { folders, paths, saved }: LintJob): Promise<LinterRun> {
  const runs: LinterRun[] = [];
  for (const folder of folders) runs.push(await runEslint(copy, folder, paths, saved));
  return joinRuns(runs);
}

/** `files` are paths from the root. Those that are absent or ignored are left out. */
export async function lintFiles(copy: string, { folders, saved }: LintJob, files: string[]): Promise<LinterRun> {
  const runs: LinterRun[] = [];
  for (const folder of folders) {
    const names = files.filter((file) => existsSync(path.join(copy, file))).map((file) => path.relative(folder, file));
    const own = names.filter((name) => !name.startsWith("../"));
    if (own.length > 0) runs.push(await runEslint(copy, folder, ["--", ...own], saved));
  }
  const run = joinRuns(runs);
  const linted = Object.entries(run.findings).filter(([, [first]]) => !first?.message.startsWith("File ignored"));
  return { ...run, findings: Object.fromEntries(linted) };
}
