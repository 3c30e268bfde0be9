import { needsTypeInformation, overlayForTypeChecker, type ConfigLoader } from "../config";
import type { Change } from "../git";
import type { Report } from "../report";
import { decodeSource } from "../text";
import { selectFiles, type SelectedFile } from "./select-files";
import type { CheckSettings, Job, JobResult, Shard } from "./types";

export interface CheckOptions {
  shard?: Shard;
  /** How many threads lint, this one included. Absent means as many as pay. */
  threads?: number;
  /** The name that rules see in place of the path, for a text that is no file. */
  filename?: string;
  onProgress?(done: number, total: number): void;
}

/** Lints the files of a change that the config covers. It writes nothing. */
export async function checkChange(
  change: Change,
  configs: ConfigLoader,
  settings: CheckSettings,
  options: CheckOptions,
): Promise<Report> {
  const { scope } = settings;
  const { own } = await selectFiles(change, configs, { shard: options.shard, oldSide: scope === "introduced" });
  const readable = own.filter(({ bytes }) => bytes);
  const jobs = readable.map(({ path, bytes, hunks }): Job => {
    return { path, bytes: bytes!, filename: options.filename, hunks: scope === "all" ? undefined : hunks };
  });
  const results = new Map<string, JobResult>();

  const isTyped = readable.some(({ config }) => needsTypeInformation(config));
  if (isTyped) {
    const { snapshotOfNewSide } = require("./snapshot") as typeof import("./snapshot");
    overlayForTypeChecker(await snapshotOfNewSide(change));
  }
  try {
    const { runJob } = require("./run-job") as typeof import("./run-job");
    for (const job of jobs) results.set(job.path, await runJob(job, settings, configs));
  } finally {
    if (isTyped) overlayForTypeChecker(new Map());
  }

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
    ...(settings.timing && { timing: {} }),
  };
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
  const { parses: _, hiddenWarnings, rules, timing = {}, ...found } = result;
  const { text } = decodeSource(bytes);
  report.files.push({ path, bytes, text, ...(report.scope !== "all" && { hunks }), ...found });
  Object.assign(report.rules, rules);
  if (hiddenWarnings > 0) report.hiddenWarnings = (report.hiddenWarnings ?? 0) + hiddenWarnings;
  for (const [ruleId, time] of Object.entries(timing)) report.timing![ruleId] = (report.timing![ruleId] ?? 0) + time;
}
