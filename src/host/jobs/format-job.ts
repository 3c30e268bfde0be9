import type { Checked, FixNewJob, JobResult, JobSettings, LintJob } from "../../protocol/messages";
import type { Finding } from "../../protocol/report";
import { decodeSource } from "../../shared/text";
import {
  isFormatted,
  reasonToLeaveAlone,
  rememberingByText,
  rememberingResults,
  Unparsable,
  type Formatter,
} from "../formatting";
import { describeUnparsable } from "./format-findings";
import { addFormat, withNotices } from "./format-fixes";
import type { WholeLinter } from "./format-verdict";
import { describeRules, lintJob } from "./lint-job";
import { lintVersion } from "./lint-version";
import type { Task } from "./task";

type FormatJob = LintJob | FixNewJob;

const NOT_LINTED: Checked = {
  kind: "checked",
  findings: [],
  suppressed: [],
  parses: true,
  hiddenWarnings: 0,
  rules: {},
};

interface FormatJobRequest {
  job: FormatJob;
  settings: JobSettings;
  formatter: Formatter | "no-prettier";
  /** Absent if ESLint's rules did not run on the file. */
  task?: Task<FormatJob>;
  linted?: Checked;
  /** Where there is no task: every finding of a version of the file, in scope or not. */
  lintWhole?(text: string): Promise<Finding[]>;
  /** Why it was not linted, though a config covers it. */
  skipped?: string;
  /** The format comes after the lint fixes, and those of new findings are worked out in a later job. */
  isTooEarly?: boolean;
}

/** Adds the formatter's findings, and the format as fixes, to the result of linting. */
export async function withFormatting(request: FormatJobRequest): Promise<JobResult> {
  const { job, settings, task, skipped } = request;
  const { path, bytes, convertsLineEnds, isGenerated } = job.file;
  const linted = skipped
    ? withNotices(NOT_LINTED, [`${path} was not linted: ${skipped}.`])
    : (request.linted ?? NOT_LINTED);
  const notFormatted = (name: string, reason: string): JobResult => {
    if (!request.linted) return { kind: "skipped", reason: skipped ?? reason };
    return withNotices(linted, [`${path} was not checked by ${name}: ${reason}.`]);
  };

  if (request.formatter === "no-prettier") {
    return notFormatted("Prettier", "it is outside the packages that have Prettier");
  }
  const formatter = rememberingResults(request.formatter);
  if (task && formatter.isRunByRule?.(task.config)) return linted;
  if (isGenerated) return notFormatted(formatter.name, ".gitattributes marks it linguist-generated");
  const { text, encoding } = decodeSource(bytes);
  const reason =
    encoding === "unknown"
      ? "it is not UTF-8, and formatting could damage its characters"
      : reasonToLeaveAlone(text, formatter);
  if (reason) return notFormatted(formatter.name, reason);
  if (request.isTooEarly) {
    const isDone = await isFormatted(formatter, { text, keepsLineEnds: convertsLineEnds });
    return isDone ? linted : { ...linted, awaitsFormat: true };
  }

  // Fixes that came with the job were worked out elsewhere, and cannot be worked out again here.
  const fixingTask = job.kind === "fix-new-findings" && job.linted ? undefined : task;
  try {
    return await addFormat({
      file: job.file,
      settings,
      formatter,
      text,
      linted,
      lint: wholeLinterOf(request),
      fixWithout: fixingTask && ((heldBackRules) => lintJob({ ...fixingTask, heldBackRules })),
      describeRules: task && ((findings) => describeRules(findings, task.config)),
    });
  } catch (error) {
    if (!(error instanceof Unparsable)) throw error;
    const finding = describeUnparsable(error, formatter);
    const fix = linted.fix && { ...linted.fix, remaining: [...linted.fix.remaining, finding] };
    const rules = { ...linted.rules, [formatter.ruleId]: formatter.rule };
    return { ...linted, findings: [...linted.findings, finding], rules, ...(fix && { fix }) };
  }
}

/** It runs every rule, even under `--quiet`, so that the hook and CI leave out the same statements. */
function wholeLinterOf({ task, lintWhole }: FormatJobRequest): WholeLinter | undefined {
  if (!task && !lintWhole) return undefined;
  return rememberingByText(async (text) => {
    if (!task) return { findings: await lintWhole!(text), silenced: [] };
    const { messages, suppressed } = lintVersion(task, text, {});
    return { findings: messages, silenced: suppressed };
  });
}
