import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setOutput } from "@actions/core";
import { formatReport } from "../../output/formats";
import {
  annotationsWithin,
  combinedReport,
  jobSummary,
  serializeReport,
  type Annotation,
  type ActionResult,
} from "../../output/github";
import { totalsOf, type Report } from "../../protocol/report";
import { messageOf, UserError } from "../../shared/errors";
import { count } from "../../shared/text";
import type { Destination } from "./destination";
import { review } from "./review";
import { categoryOf, upload } from "./upload";
import type { Workflow } from "./workflow";

export interface Verdict {
  /** Whether the findings reach `fail-on`. */
  fails: boolean;
  annotations: Annotation[];
}

/** Hands the findings to everything that the inputs ask for. What needs no network comes first. */
export async function publish(workflow: Workflow, results: ActionResult[], destination: Destination): Promise<Verdict> {
  const { inputs, log, serverUrl, repository, runUrl } = workflow;
  const report = combinedReport(results);
  const { errors, warnings, fixable, filesChecked } = totalsOf(report);
  logReport(workflow, report);

  const sarif = formatReport("sarif", report, { sarifCategory: categoryOf(workflow, results) });
  const sarifFile = save(workflow, inputs.sarifFile, sarif);
  if (inputs.reportFile) save(workflow, inputs.reportFile, serializeReport(results[0]));
  const outputs = { errors, warnings, fixable, "files-checked": filesChecked, "sarif-file": sarifFile };
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value);

  const blobUrl = `${serverUrl}/${repository}/blob/${report.head}`;
  const isReviewed = await review(workflow, results, { ...destination, links: { blobUrl, runUrl } });
  if (inputs.uploadSarif) await upload(workflow, results, { sarif, destination });

  // The jobs that linted have made annotations already, and those of `workflow_run` would land on another commit.
  const hasLinted = inputs.postReports.length === 0;
  const annotations = hasLinted ? annotationsWithin(report, log.room) : [];
  if (hasLinted && annotations.length < errors + warnings) {
    const share = `${annotations.length} of the ${errors + warnings} findings`;
    log.note(`GitHub has room to annotate only ${share}. The log and the job summary list the rest too.`);
  }
  const patch = isReviewed || !hasLinted ? undefined : Buffer.from(formatReport("patch", report)).toString();
  await log.summarize(jobSummary(results, { blobUrl, notes: log.notes, patch }));

  const failing = { error: errors, warning: errors + warnings, never: 0 }[inputs.failOn];
  return { fails: failing > 0, annotations };
}

function logReport({ log }: Workflow, report: Report): void {
  for (const notice of report.notices) log.info(notice);
  log.write(formatReport("stylish", report, { color: false }));
  for (const { path, reason, remedy } of report.unchecked) log.info(`Not checked: ${path}: ${reason} ${remedy}`);
  if (report.unchecked.length === 0) return;
  const [{ path: first, reason, remedy }] = report.unchecked;
  const problem = `${count(report.unchecked.length, "file")} could not be checked.`;
  log.annotate("error", `${problem} ${first}: ${reason} ${remedy}`);
}

function save({ workspace }: Workflow, name: string, content: string): string {
  const file = path.resolve(workspace, name);
  try {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
    return file;
  } catch (cause) {
    throw new UserError(`Cannot write ${name}: ${messageOf(cause)}`, {
      remedy: "Set `sarif-file` and `report-file` to files that the job may write.",
      cause,
    });
  }
}
