// ESLint's rules, the tools and a formatter each fix what the one before left. This works out what they leave together.
import type { Checked } from "../../../protocol/messages";
import type { Finding, FixGroup, HeldBack } from "../../../protocol/report";
import { applyEdits, PlaceMap, type TextEdit } from "../../../shared/text";
import { OffsetMap } from "../../fix";
import { findRepaired, followFindings } from "../../jobs";
import { byPlace, identityOf } from "./tool-file";

export type LintWhole = (text: string) => Promise<Finding[]>;

export const editsOf = (groups: readonly FixGroup[] = []) => groups.flatMap(({ edits }) => edits);

/** The findings of the edited text that were reported before the edits, and those that the edits cause. */
export async function findRemaining(lint: LintWhole, text: string, edits: TextEdit[], reported: readonly Finding[]) {
  const [before, after] = await Promise.all([lint(text), lint(applyEdits(text, edits))]);
  const earlier = followFindings({ text, findings: before }, edits, after);
  const byIdentity = new Map(reported.map((finding) => [identityOf(finding), finding]));
  // A finding with several places may be reported at another than its first.
  const known = new Set(before.map(identityOf));
  const displaced = reported.filter((finding) => !known.has(identityOf(finding)));
  const reportedAs = (finding: Finding) =>
    byIdentity.get(identityOf(finding)) ??
    displaced.find(({ ruleId, message }) => ruleId === finding.ruleId && message === finding.message);

  const [kept, caused]: Finding[][] = [[], []];
  const origins: Finding[] = [];
  for (const finding of after) {
    const origin = earlier.has(finding) && reportedAs(earlier.get(finding)!);
    if (!earlier.has(finding)) caused.push(finding);
    if (!origin) continue;
    origins.push(origin);
    kept.push(origin.heldBack ? { ...finding, heldBack: origin.heldBack } : finding);
  }
  return { kept, caused, origins };
}

/** For findings that the edits are known to leave as they are. */
export function moveFindings(findings: readonly Finding[], text: string, edits: TextEdit[]): Finding[] {
  if (findings.length === 0) return [];
  const [places, offsets] = [new PlaceMap(text), new OffsetMap(edits)];
  const { scriptLines: lines } = new PlaceMap(applyEdits(text, edits));
  return findings.map(({ endLine: _line, endColumn: _column, fix: _fix, ...finding }) => {
    const [offset] = offsets.forward(places.spanOf(finding));
    const line = lines.lineAt(offset);
    return { ...finding, line, column: offset - lines.startOf(line) + 1 };
  });
}

export function withFix(checked: Checked, text: string, groups: FixGroup[], remaining: Finding[]): Checked {
  const { findings } = checked;
  const unassigned = groups.map((group) => ({ ...group, findings: [] }));
  const repairs = findRepaired({ text, findings, remaining, groups: unassigned, lintFindings: findings });
  // A fix may repair a finding on a line that it does not edit.
  const accountedFor = new Set(repairs.flatMap((group) => group.findings));
  const left = new Set(followFindings({ text, findings }, editsOf(groups), remaining).values());
  findings.forEach((finding, index) => {
    if (accountedFor.has(index) || left.has(finding) || !finding.fix || finding.heldBack) return;
    const [start, end] = finding.fix.range;
    repairs.find(({ edits }) => edits[0].range[0] <= end && start <= edits.at(-1)!.range[1])?.findings.push(index);
  });
  return { ...checked, fix: { ...checked.fix, groups: repairs, remaining: remaining.toSorted(byPlace) } };
}

export function holdBackAll({ fix: _fix, ...checked }: Checked, heldBack: HeldBack): Checked {
  const findings = checked.findings.map((finding) => (finding.fix ? { heldBack, ...finding } : finding));
  return { ...checked, findings };
}
