import type { Checked, FixNewJob, JobResult, JobSettings, LintJob } from "../../protocol/messages";
import { SCOPES, type Finding } from "../../protocol/report";
import { applyEdits, changedSpans, decodeSource, LineIndex, type Span, type TextEdit } from "../../shared/text";
import { mergeSpans, OffsetMap } from "../fix";
import { isFormatted, planFormat, Unparsable, type FormatPlan, type Formatter } from "../formatting";
import { describeFormat, describeUnparsable, PRETTIER_RULE } from "./format-findings";
import { combineGroups, extentOf, proveAlone } from "./format-groups";
import { findRepaired, lintFormatted } from "./format-verdict";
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

interface FormatRequest {
  job: FormatJob;
  settings: JobSettings;
  formatter: Formatter | "no-prettier";
  /** Both are absent if the file was not linted. */
  task?: Task<FormatJob>;
  linted?: Checked;
  /** Why it was not linted, though a config covers it. */
  skipped?: string;
  /** The format comes after the lint fixes, and those of new findings are worked out in a later job. */
  isTooEarly?: boolean;
}

/** Adds the `prettier` findings, and the format as fixes, to the result of linting. */
export async function withFormatting(request: FormatRequest): Promise<JobResult> {
  const { job, settings, formatter, task, skipped } = request;
  const { path, bytes, convertsLineEnds } = job.file;
  const linted = skipped
    ? withNotice(NOT_LINTED, `${path} was not linted: ${skipped}.`)
    : (request.linted ?? NOT_LINTED);
  const notFormatted = (reason: string): JobResult =>
    task
      ? withNotice(linted, `${path} was not checked by Prettier: ${reason}.`)
      : { kind: "skipped", reason: skipped ?? reason };

  if (formatter === "no-prettier") return notFormatted("it is outside the packages that have Prettier");
  const { text, encoding } = decodeSource(bytes);
  if (encoding === "unknown") return notFormatted("it is not UTF-8, and formatting could damage its characters");
  if (request.isTooEarly) {
    const isDone = await isFormatted(formatter, { text, keepsLineEnds: convertsLineEnds });
    return isDone ? linted : { ...linted, awaitsFormat: true };
  }

  try {
    return await addFormat({ job, settings, formatter, text, linted, task });
  } catch (error) {
    if (!(error instanceof Unparsable)) throw error;
    const finding = describeUnparsable(error);
    const fix = linted.fix && { ...linted.fix, remaining: [...linted.fix.remaining, finding] };
    const rules = { ...linted.rules, prettier: PRETTIER_RULE };
    return { ...linted, findings: [...linted.findings, finding], rules, ...(fix && { fix }) };
  }
}

interface Formatting {
  job: FormatJob;
  settings: JobSettings;
  formatter: Formatter;
  text: string;
  linted: Checked;
  task: Task<FormatJob> | undefined;
}

async function addFormat(formatting: Formatting): Promise<Checked> {
  const { job, settings, text, linted, task } = formatting;
  const lintGroups = linted.fix?.groups ?? [];
  const lintEdits = lintGroups.flatMap(({ edits }) => edits);
  const fixedText = applyEdits(text, lintEdits);
  const plan = await planAfter(formatting, lintEdits);
  const isApplied = settings.fixWork === "apply";
  const groups =
    settings.fixWork === "plan" || job.file.isPartlyStaged
      ? await proveAlone(plan.groups, (edits) => plan.isEquivalent(applyEdits(fixedText, edits)))
      : plan.groups;

  // Findings are about the text as it was written. A run that repairs them need not format that text too.
  const asWritten = lintEdits.length === 0 ? groups : isApplied ? undefined : (await planAfter(formatting, [])).groups;
  const toWritten = new OffsetMap(lintEdits);
  const misformatted = asWritten ?? groups.map((edits) => toWritten.backward(extentOf(edits)));
  const changed = job.file.hunks && changedSpans(text, job.file.hunks);
  const isAboutNew = SCOPES[settings.scope].findings === "new";
  const formatFindings = describeFormat(text, misformatted, isAboutNew ? changed : undefined);
  const findings = [...linted.findings, ...formatFindings].sort((a, b) => a.line - b.line || a.column - b.column);
  const checked = withNotices(formatting, plan, toWritten);
  if (formatFindings.length === 0 && groups.length === 0) return checked;
  const rules = { ...linted.rules, prettier: PRETTIER_RULE };
  if (settings.fixWork === "none" || settings.fixWork === "screen") return { ...checked, findings, rules };

  const formatEdits = groups.flat();
  const combined = combineGroups(text, lintGroups, groups);
  const before = linted.fix?.remaining ?? linted.findings;
  const verdict = task && formatEdits.length > 0 && lintFormatted(task, { lintEdits, formatEdits, before });
  const remaining: Finding[] = verdict ? verdict.findings : before;
  const repaired = findRepaired({ text, findings, remaining, groups: combined, lintFindings: linted.findings });
  return {
    ...checked,
    findings,
    rules: { ...(verdict && verdict.rules), ...rules },
    fix: { ...linted.fix, groups: repaired, remaining },
  };
}

/** Plans the format of what some lint fixes make of the text. The statements that they edit count as touched. */
function planAfter({ job: { file }, settings, formatter, text }: Formatting, lintEdits: TextEdit[]) {
  const { hunks, oldBytes, convertsLineEnds } = file;
  const changed = hunks && changedSpans(text, hunks);
  const isNew = !oldBytes && changed?.some(([start, end]) => start === 0 && end === text.length);
  const isWhole = !changed || isNew || SCOPES[settings.scope].findings === "all";
  const offsets = new OffsetMap(lintEdits);
  const carry = (spans: Span[]) => mergeSpans([...spans.map((span) => offsets.forward(span)), ...offsets.after]);
  return planFormat(formatter, {
    text: applyEdits(text, lintEdits),
    change: isWhole ? undefined : { spans: carry(changed), oldText: oldBytes && decodeSource(oldBytes).text },
    keepsLineEnds: convertsLineEnds,
    smallGroups: file.isPartlyStaged,
  });
}

function withNotices({ job, text, linted }: Formatting, { leftOut }: FormatPlan, toWritten: OffsetMap) {
  const lines = new LineIndex(text, "git");
  return leftOut.reduce((checked, offset) => {
    const place = `${job.file.path}:${lines.lineAt(toWritten.backward([offset, offset])[0])}`;
    const remedy = "Run Prettier on the whole file to format it.";
    return withNotice(
      checked,
      `${place} was not formatted: it could not be done safely for this part alone. ${remedy}`,
    );
  }, linted);
}

function withNotice(checked: Checked, notice: string): Checked {
  return { ...checked, notices: [...(checked.notices ?? []), notice] };
}
