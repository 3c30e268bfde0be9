import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { jobKey, missingShards, parseReport, type ActionResult } from "../../output/github";
import { UserError } from "../../shared/errors";
import type { Workflow } from "./workflow";

/** A report holds the text of each file with findings. A fork could make one large enough to end the process. */
const MAX_REPORT_MEGABYTES = 256;

function readReport(file: string, workspace: string): ActionResult {
  if (statSync(file).size > MAX_REPORT_MEGABYTES * 2 ** 20) {
    throw new UserError(`${file} is larger than ${MAX_REPORT_MEGABYTES} MB.`, {
      remedy: "Split the job that saved it with `shard`.",
    });
  }
  return parseReport(readFileSync(file, "utf8"), { name: file, root: workspace });
}

/** Reads what earlier jobs saved about `commit`. Nothing here runs git or the project's code. */
export function loadReports({ workspace, inputs, log }: Workflow, commit: string): ActionResult[] {
  // `core.toPosixPath` would also undo the escapes in a glob on Linux.
  const patterns = inputs.postReports.map((pattern) => pattern.replaceAll(path.sep, "/"));
  const files = globSync(patterns, { cwd: workspace, absolute: true, dot: true }).sort();
  if (files.length === 0) {
    throw new UserError(`The input \`post-reports\` matches no file: ${patterns.join(", ")}`, {
      remedy: "Download the files that `report-file` saved before this step, and check that the job which lints ran.",
    });
  }

  // A job that ran twice, on two systems say, counts once.
  const byJob = new Map<string, ActionResult>();
  for (const file of files) {
    const result = readReport(file, workspace);
    if (result.report.head !== commit) {
      throw new UserError(`${file} is about commit ${result.report.head ?? "(none)"}, and this run about ${commit}.`, {
        remedy: "Download only the reports of the run that this job belongs to or follows.",
      });
    }
    byJob.set(`${jobKey(result)} ${result.shard?.index}/${result.shard?.count}`, result);
  }

  const results = [...byJob.values()];
  const missing = [...new Set(results.flatMap((result) => missingShards(result, results)))];
  if (missing.length > 0) {
    const problem = `Part of the change was not checked: there is no report of shard ${missing.join(", ")}.`;
    log.annotate("error", `${problem} Check that its job ran, and that each shard saves under a name of its own.`);
  }
  return results;
}
