// Puts the format after the lint fixes of a file.
import { withOrigins } from "../../lint/pairing";
import type { ChangedText, Checked, JobSettings } from "../../protocol/messages";
import { SCOPES, type Finding, type HeldBack, type RuleInfo } from "../../protocol/report";
import { applyEdits, changedSpans, decodeSource, PlaceMap, type Span, type TextEdit } from "../../shared/text";
import { mergeSpans, OffsetMap } from "../fix";
import { isFormatted, meansSameAs, planFormat, type FormatPlan, type Formatter } from "../formatting";
import { describeFormat, describeLeftOut } from "./format-findings";
import { combineGroups, extentOf, proveAlone } from "./format-groups";
import { findHarms, undoneByFormat } from "./format-harms";
import { findRepaired, lintFormatted, type WholeLinter } from "./format-verdict";

export interface Formatting {
  file: ChangedText;
  settings: JobSettings;
  formatter: Formatter;
  text: string;
  linted: Checked;
  /** Absent if the file is not linted. */
  lint?: WholeLinter;
  /** Works out the lint fixes again, without those of some rules. */
  fixWithout?(heldBackRules: ReadonlyMap<string, HeldBack>): Checked;
  describeRules?(findings: Finding[]): Record<string, RuleInfo>;
  /** The rules whose fixes were taken back, because the format undid them. */
  disputedRules?: ReadonlySet<string>;
}

const byPlace = (one: Finding, other: Finding) => one.line - other.line || one.column - other.column;
const lintEditsOf = ({ fix }: Checked) => fix?.groups.flatMap(({ edits }) => edits) ?? [];

export async function addFormat(formatting: Formatting): Promise<Checked> {
  const { formatter, fixWithout, disputedRules = new Set() } = formatting;
  const plan = await planAfter(formatting);
  const undone = plan.leftOut.flatMap(({ ruleId, span }) =>
    ruleId && hasFixIn(formatting, ruleId, span) ? ruleId : [],
  );
  if (undone.length === 0 || !fixWithout) return withPlan(formatting, plan);

  const disputed = new Set([...disputedRules, ...undone]);
  const reasons = new Map([...disputed].map((ruleId) => [ruleId, undoneByFormat(ruleId, formatter)]));
  return addFormat({ ...formatting, linted: fixWithout(reasons), disputedRules: disputed });
}

/** Whether a fix of a rule edits the lines of a span of the fixed text. */
function hasFixIn({ text, linted, disputedRules }: Formatting, ruleId: string, span: Span): boolean {
  if (disputedRules?.has(ruleId)) return false;
  const [start, end] = new OffsetMap(lintEditsOf(linted)).backward(span);
  const lineStart = text.lastIndexOf("\n", start - 1);
  return (linted.fix?.groups ?? []).some(
    ({ ruleIds, edits }) => ruleIds.includes(ruleId) && extentOf(edits)[0] <= end && lineStart <= extentOf(edits)[1],
  );
}

/** Plans the format of what the lint fixes make of the text. The statements that they edit count as touched. */
function planAfter(formatting: Formatting) {
  const { file, settings, formatter, text, linted, lint, disputedRules = new Set<string>() } = formatting;
  const { hunks, oldBytes, convertsLineEnds } = file;
  const changed = hunks && changedSpans(text, hunks);
  const isNew = !oldBytes && changed?.some(([start, end]) => start === 0 && end === text.length);
  const isWhole = !changed || isNew || SCOPES[settings.scope].findings === "all";
  const offsets = new OffsetMap(lintEditsOf(linted));
  const carry = (spans: Span[]) => mergeSpans([...spans.map((span) => offsets.forward(span)), ...offsets.after]);
  const fixedText = applyEdits(text, lintEditsOf(linted));
  return planFormat(formatter, {
    text: fixedText,
    change: isWhole ? undefined : { spans: carry(changed), oldText: oldBytes && decodeSource(oldBytes).text },
    keepsLineEnds: convertsLineEnds,
    smallGroups: file.isPartlyStaged,
    findHarms(version, edits) {
      const wasFixed = (ruleId: string, span: Span) => version === fixedText && hasFixIn(formatting, ruleId, span);
      return findHarms({ formatter, lint, wasFixed, disputedRules }, version, edits);
    },
  });
}

async function withPlan(formatting: Formatting, plan: FormatPlan): Promise<Checked> {
  const { file, settings, formatter, text, linted } = formatting;
  const toWritten = new OffsetMap(lintEditsOf(linted));
  const leftOut = plan.leftOut.map((harm) => ({ ...harm, span: toWritten.backward(harm.span) }));
  const checked = withNotices(linted, describeLeftOut(file.path, text, leftOut));
  const groups = await groupsThatStandAlone(formatting, plan);

  const isAboutNew = SCOPES[settings.scope].findings === "new";
  const changed = isAboutNew ? file.hunks && changedSpans(text, file.hunks) : undefined;
  const formatFindings = describeFormat(formatter, text, await findMisformatted(formatting, groups), changed);
  if (formatFindings.length === 0 && groups.length === 0) return checked;
  const findings = [...linted.findings, ...formatFindings].sort(byPlace);
  const rules = { ...linted.rules, [formatter.ruleId]: formatter.rule };
  if (settings.fixWork === "none" || settings.fixWork === "screen") return { ...checked, findings, rules };

  const combined = combineGroups(text, linted.fix?.groups ?? [], groups, formatter.ruleId);
  const { remaining, notices } = await findRemaining(formatting, groups.flat());
  const repaired = findRepaired({ text, findings, remaining, groups: combined, lintFindings: linted.findings });
  return {
    ...withNotices(checked, notices),
    findings,
    rules: { ...formatting.describeRules?.(remaining), ...rules },
    fix: { ...linted.fix, groups: repaired, remaining },
  };
}

/** A reviewer may take one suggestion, and a working file with unstaged edits only some of the groups. */
function groupsThatStandAlone({ file, settings, formatter, text, linted }: Formatting, { groups, whole }: FormatPlan) {
  if (settings.fixWork !== "plan" && !file.isPartlyStaged) return groups;
  const fixedText = applyEdits(text, lintEditsOf(linted));
  const [asBefore, asWhole] = [fixedText, whole ?? fixedText].map((version) => meansSameAs(version, formatter));
  return proveAlone(groups, async (edits) => {
    const result = applyEdits(fixedText, edits);
    return (await asBefore(result)) || (whole !== undefined && asWhole(result));
  });
}

/** Findings are about the text as it was written. A run that repairs them needs only their places. */
async function findMisformatted(formatting: Formatting, groups: TextEdit[][]): Promise<(TextEdit[] | Span)[]> {
  const { file, settings, formatter, text, linted } = formatting;
  const lintEdits = lintEditsOf(linted);
  if (lintEdits.length === 0) return groups;
  if (settings.fixWork !== "apply")
    return (await planAfter({ ...formatting, linted: { ...linted, fix: undefined } })).groups;
  if (groups.length === 0 || (await isFormatted(formatter, { text, keepsLineEnds: file.convertsLineEnds }))) return [];
  const toWritten = new OffsetMap(lintEdits);
  return groups.map((edits) => toWritten.backward(extentOf(edits)));
}

/** The findings in scope in the final text: those that were in scope before the format, and those that it causes. */
async function findRemaining({ file, settings, formatter, text, linted, lint }: Formatting, edits: TextEdit[]) {
  const inScope = linted.fix?.remaining ?? linted.findings;
  if (!lint || edits.length === 0) return { remaining: inScope, notices: [] };
  const fixedText = applyEdits(text, lintEditsOf(linted));
  const { kept, caused, movedErrors } = await lintFormatted(lint, { text: fixedText, edits, inScope });
  const told = caused
    .filter(({ severity }) => severity === 2 || settings.warnings === "report")
    .map((one) => (one.fix && one.ruleId ? { ...one, heldBack: undoneByFormat(one.ruleId, formatter) } : one));
  const remaining = [...kept, ...told].sort(byPlace);

  const [fixing, formatting] = [new OffsetMap(lintEditsOf(linted)), new OffsetMap(edits)];
  const finalText = applyEdits(fixedText, edits);
  const wanted = SCOPES[settings.scope].findings;
  if (wanted === "new" && file.hunks) {
    const authors = changedSpans(text, file.hunks).map((span) => formatting.forward(fixing.forward(span)));
    return { remaining: withOrigins(remaining, finalText, authors), notices: [] };
  }
  const notices = movedErrors.slice(0, 1).map((error) => {
    const [start] = formatting.forward(new PlaceMap(fixedText).spanOf(error));
    const place = `${file.path}:${new PlaceMap(finalText).gitLines.lineAt(start)}`;
    const outcome = "A later check of the changed lines will report it, and one with --scope introduced will not.";
    return `${place} has an old ${error.ruleId ?? "lint"} error, on a line that the format edits. ${outcome}`;
  });
  return { remaining, notices };
}

/** A file that is checked in two jobs gets each notice once. */
export function withNotices(checked: Checked, notices: string[]): Checked {
  return notices.length === 0
    ? checked
    : { ...checked, notices: [...new Set([...(checked.notices ?? []), ...notices])] };
}
