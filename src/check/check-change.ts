import type { ConfigLoader } from "../config";
import type { Change } from "../git";
import type { Report } from "../report";
import { decodeSource } from "../text";
import { selectFiles, type SelectedFile } from "./select-files";
import type { CheckSettings, Job, JobResult, Shard } from "./types";

export interface CheckOptions {
  shard?: Shard;
  /** How many threads lint, this one included. Absent means as many as pay. */
  threads?: number;
  onProgress?(done: number, total: number): void;
}

/** Lints the files of a change that the config covers. It writes nothing. */
export async function checkChange(
  change: Change,
  configs: ConfigLoader,
  settings: CheckSettings,
  { shard, threads, onProgress }: CheckOptions,
): Promise<Report> {
  const { scope } = settings;
  const selection = await selectFiles(change, configs, { shard, oldSide: scope === "introduced" });
  const { own, others } = selection;
  const report: Report = {
    root: change.root,
    cwd: settings.config.cwd,
    scope,
    ...(change.base && { base: change.base }),
    ...(change.newSide.kind === "commit" && { head: change.newSide.id }),
    files: [],
    unchecked: [],
    rules: {},
    notices: [...change.notices, ...configs.notices],
  };
  if (own.length === 0) return report;

  const { JobRunner } = require("./job-runner") as typeof import("./job-runner");
  const runner = new JobRunner({ change, configs, settings, files: [...own, ...others], threads, onProgress });
  try {
    const jobs = own.flatMap(({ path, bytes, hunks }): Job | [] =>
      bytes ? { path, bytes, hunks: scope === "all" ? undefined : hunks } : [],
    );
    const results = new Map((await runner.run(jobs, "new")).map((result, index) => [jobs[index].path, result]));
    if (scope === "introduced") {
      const { keepIntroduced } = require("./introduced") as typeof import("./introduced");
      report.notices.push(...(await keepIntroduced(results, selection, settings, runner.run.bind(runner))));
    }
    for (const file of own) addFile(report, file, results.get(file.path));
  } finally {
    runner.close();
  }
  return settings.timing ? { ...report, timing: runner.timing } : report;
}

function addFile(report: Report, file: SelectedFile, result: JobResult | undefined): void {
  const { path, bytes, hunks, unreadable, skipped } = file;
  if (unreadable) report.unchecked.push({ path, ...unreadable });
  if (skipped) report.notices.push(skipped);
  if (!result || !bytes) return;
  if ("refused" in result) return void report.unchecked.push({ path, ...result.refused });
  if ("skipped" in result) return void report.notices.push(`${path} was not checked: ${result.skipped}.`);
  const { parses: _parses, timing: _timing, settled: _settled, hiddenWarnings, rules, ...found } = result;
  const { text } = decodeSource(bytes);
  report.files.push({ path, bytes, text, ...(report.scope !== "all" && { hunks }), ...found });
  Object.assign(report.rules, rules);
  if (hiddenWarnings > 0) report.hiddenWarnings = (report.hiddenWarnings ?? 0) + hiddenWarnings;
}
