import type { ConfigLoader } from "../config";
import type { Change } from "../git";
import type { Report } from "../report";
import { decodeSource } from "../text";
import { selectFiles, type SelectedFile } from "./select-files";
import type { Job, JobResult, JobSettings } from "../jobs";
import type { Shard } from "./types";

export interface CheckOptions {
  cwd: string;
  shard?: Shard;
  /** How many threads lint, this one included. Absent means as many as pay. */
  threads?: number;
  onProgress?(done: number, total: number): void;
}

/** Lints the files of a change that the config covers. It writes nothing. */
export async function checkChange(
  change: Change,
  configs: ConfigLoader,
  settings: JobSettings,
  { shard, cwd }: CheckOptions,
): Promise<Report> {
  const { scope } = settings;
  const selection = await selectFiles(change, configs, { shard, oldSide: scope === "introduced" });
  const { own, others } = selection;
  const report: Report = {
    root: change.root,
    cwd,
    scope,
    ...(change.base && { base: change.base }),
    ...(change.newSide.kind === "commit" && { head: change.newSide.id }),
    ...(change.baseName && { baseName: change.baseName }),
    files: [],
    unchecked: [],
    rules: {},
    notices: [...change.notices, ...configs.notices],
  };
  if (own.length === 0) return report;

  const { jobRunner } = require("./job-runner") as typeof import("./job-runner");
  const run = jobRunner(change, configs, settings, [...own, ...others]);
  if (change.newSide.kind === "index" && settings.fixWork === "apply") {
    const copies = await (require("../write") as typeof import("../write")).readWorkingCopies(change, own);
    for (const file of own) file.working = copies.get(file.path);
  }
  const jobs = own.flatMap(({ path, bytes, hunks, working }): Job | [] =>
    bytes ? { kind: "lint", file: { path, bytes, working, hunks: scope === "all" ? undefined : hunks } } : [],
  );
  const results = new Map((await run(jobs, "new")).map((result, index) => [jobs[index].file.path, result]));
  if (scope === "introduced") {
    const { keepIntroduced } = require("./introduced") as typeof import("./introduced");
    report.notices.push(...(await keepIntroduced(results, selection, settings, run)));
  }
  for (const file of own) addFile(report, file, results.get(file.path));
  return report;
}

function addFile(report: Report, file: SelectedFile, result: JobResult | undefined): void {
  const { path, bytes, hunks, unreadable, skipped } = file;
  if (unreadable) report.unchecked.push({ path, ...unreadable });
  if (skipped) report.notices.push(skipped);
  if (!result || !bytes) return;
  if ("refused" in result) return void report.unchecked.push({ path, ...result.refused });
  if ("skipped" in result) return void report.notices.push(`${path} was not checked: ${result.skipped}.`);
  const { parses: _parses, timing: _timing, notices = [], hiddenWarnings, rules, ...found } = result;
  const { text } = decodeSource(bytes);
  report.files.push({ path, bytes, text, ...(report.scope !== "all" && { hunks }), ...found });
  report.notices.push(...notices);
  Object.assign(report.rules, rules);
  if (hiddenWarnings > 0) report.hiddenWarnings = (report.hiddenWarnings ?? 0) + hiddenWarnings;
}
