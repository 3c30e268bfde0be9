// Formatting moves code between lines, so a finding is followed through it by its offsets, and not by its line.
import { withOrigins } from "../../lint/pairing";
import type { Checked, FixNewJob, LintJob } from "../../protocol/messages";
import { SCOPES, type Finding, type FixGroup, type HeldBack } from "../../protocol/report";
import { applyEdits, changedSpans, editedLines, groupBy, PlaceMap, type Span, type TextEdit } from "../../shared/text";
import { mergeSpans, OffsetMap } from "../fix";
import { describeRules, lintInScope } from "./lint-job";
import type { Task } from "./task";

const CAUSED_BY_FORMAT: HeldBack = { code: "conflict", reason: "Prettier's format is what breaks this rule" };

interface Steps {
  lintEdits: TextEdit[];
  /** Of the text with the lint fixes. */
  formatEdits: TextEdit[];
  /** The findings in scope in that text. */
  before: Finding[];
}

/**
 * The findings in scope in the final text: those that were in scope before the format, and those that it causes, as by
 * moving code away from its `eslint-disable-next-line`. An old finding that it only moves stays out of scope.
 */
export function lintFormatted(task: Task<LintJob | FixNewJob>, steps: Steps): Pick<Checked, "findings" | "rules"> {
  const { job, settings, source } = task;
  const { lintEdits, formatEdits, before } = steps;
  const fixedText = applyEdits(source.text, lintEdits);
  const finalText = applyEdits(fixedText, formatEdits);
  const [fixing, formatting] = [new OffsetMap(lintEdits), new OffsetMap(formatEdits)];
  const wanted = SCOPES[settings.scope].findings;

  const changed = job.file.hunks && changedSpans(source.text, job.file.hunks).map((span) => fixing.forward(span));
  const authors = changed?.map((span) => formatting.forward(span));
  const edited = changed && [...changed, ...fixing.after, ...formatting.before].map((span) => formatting.forward(span));
  const focus = wanted === "on-changed-lines" && edited ? withLinesAround(finalText, edited) : undefined;
  const { findings: all } = lintInScope(task, finalText, focus);

  const earlier = followFindings({ text: fixedText, findings: before }, formatEdits, all);
  let others = all.filter((finding) => !earlier.has(finding));
  const dropOld = (findings: Finding[]) => {
    const old = followFindings({ text: fixedText, findings }, formatEdits, others);
    others = others.filter((finding) => !old.has(finding));
  };
  if (job.kind === "fix-new-findings" && lintEdits.length === 0) dropOld(job.oldFindings);
  else if (others.length > 0 && wanted !== "all") dropOld(lintInScope(task, fixedText, undefined).findings);

  const caused = new Set(others);
  let findings = all.flatMap((finding): Finding | [] => {
    if (!earlier.has(finding) && !caused.has(finding)) return [];
    const heldBack = caused.has(finding) ? CAUSED_BY_FORMAT : earlier.get(finding)!.heldBack;
    return heldBack && finding.fix ? { ...finding, heldBack } : finding;
  });
  if (wanted === "new" && authors) {
    findings = withOrigins(findings, finalText, authors);
  }
  return { findings, rules: describeRules(findings, task.config) };
}

/** Whole lines, with one more on either side, where a directive comment may have lost its use. */
function withLinesAround(text: string, spans: readonly Span[]): Span[] {
  const { gitLines: lines } = new PlaceMap(text);
  return mergeSpans(
    spans.map(([start, end]) => [lines.startOf(lines.lineAt(start) - 1), lines.startOf(lines.lineAt(end) + 2)]),
  );
}

/** For each of the `later` findings, of the edited text, the earlier one that it is: of its rule, and in its place. */
function followFindings(earlier: { text: string; findings: Finding[] }, edits: TextEdit[], later: Finding[]) {
  const pairs = new Map<Finding, Finding>();
  if (earlier.findings.length === 0 || later.length === 0) return pairs;
  const offsets = new OffsetMap(edits);
  const [oldPlaces, newPlaces] = [new PlaceMap(earlier.text), new PlaceMap(applyEdits(earlier.text, edits))];
  const moved = earlier.findings.map((finding) => {
    const [start, end] = oldPlaces.spanOf(finding);
    return { finding, start: offsets.forward([start, start]), whole: offsets.forward([start, end]) };
  });
  const waiting = groupBy(moved, ({ finding }) => finding.ruleId);

  for (const part of ["start", "whole"] as const) {
    for (const finding of later.filter((one) => !pairs.has(one))) {
      const [start, end] = newPlaces.spanOf(finding);
      const reach = part === "start" ? start : end;
      const candidates = waiting.get(finding.ruleId) ?? [];
      const index = candidates.findIndex((other) => other[part][0] <= reach && start <= other[part][1]);
      if (index >= 0) pairs.set(finding, candidates.splice(index, 1)[0].finding);
    }
  }
  return pairs;
}

interface FormatResult {
  text: string;
  /** All those of the text: `lintFindings`, and Prettier's. */
  findings: Finding[];
  /** What the groups' `findings` are indexes of. */
  lintFindings: Finding[];
  groups: FixGroup[];
  remaining: Finding[];
}

/** The groups, each with the indexes in `findings` of those that it repairs. The format can repair `max-len`, say. */
export function findRepaired({ text, findings, lintFindings, groups, remaining }: FormatResult): FixGroup[] {
  const allEdits = groups.flatMap(({ edits }) => edits);
  const left = new Set(followFindings({ text, findings }, allEdits, remaining).values());
  const places = new PlaceMap(text);
  const repairs = groups.map(({ edits, ruleIds, findings: own }) => ({
    own: new Set(own.map((index) => lintFindings[index])),
    start: editedLines(text, places.gitLines, edits[0]).start,
    end: editedLines(text, places.gitLines, edits.at(-1)!).end,
    group: { edits, findings: [] as number[], ruleIds },
  }));
  findings.forEach((finding, index) => {
    if (left.has(finding)) return;
    const { start, end } = places.linesOf(finding);
    const repair =
      repairs.find(({ own }) => own.has(finding)) ?? repairs.find((lines) => lines.start <= end && start <= lines.end);
    repair?.group.findings.push(index);
  });
  return repairs.map(({ group }) => group);
}
