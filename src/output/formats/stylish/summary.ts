import {
  oldFindingsByRule,
  openFindings,
  ruleLabelOf,
  SCOPES,
  totalsOf,
  type Finding,
  type Report,
} from "../../../protocol/report";
import { count } from "../../../shared/text";
import { isFixable } from "../findings";
import { wrap } from "../wrap";
import { inert, styleFor, type Style } from "./style";

/** The most frequent rule comes first. */
export function countsByRule(findings: Finding[], { paint }: Style): string[] {
  const tallies = new Map<string, { amount: number; label: string }>();
  for (const finding of findings) {
    const rule = inert(ruleLabelOf(finding));
    const label = `${finding.severity === 2 ? paint("red", "error  ") : paint("yellow", "warning")}  ${rule}`;
    tallies.set(label, { label, amount: (tallies.get(label)?.amount ?? 0) + 1 });
  }
  const rows = [...tallies.values()].sort((one, other) => other.amount - one.amount);
  return table("By rule:", rows);
}

/** What `--ratchet` let through when the config changed. No lines if it let nothing through. */
export function oldCountsByRule(report: Report): string[] {
  const rows = oldFindingsByRule(report).map(([rule, amount]) => ({ amount, label: inert(rule) }));
  return rows.length > 0 ? table("Old findings by rule:", rows) : [];
}

/** The first row has the largest amount. */
function table(heading: string, rows: { amount: number; label: string }[]): string[] {
  const width = String(rows[0].amount).length;
  return [heading, ...rows.map(({ amount, label }) => `  ${String(amount).padStart(width)}  ${label}`)];
}

export function summaryOf(report: Report, style: Style): string[] {
  const rules = [...new Set(report.files.flatMap(({ fix }) => fix?.conflictingRules ?? []))].sort();
  const conflict = `Fixes undo each other among ${inert(rules.join(", "))}. Change their options, or turn one off.`;
  const lines = [...(rules.length > 0 ? [conflict] : []), closingCount(report, style)];
  return lines.flatMap((line) => wrap(line, style.wrapAt));
}

/** It always says how many files were checked, so that checking none does not pass for success. */
export function closingCount(report: Report, { paint }: Style = styleFor({})): string {
  const { files, unchecked, scope, baseName } = report;
  const { errors, warnings, fixed, old, repaired, filesChecked } = totalsOf(report);
  const open = files.flatMap(openFindings);
  const fixable = open.filter(isFixable).length;
  const heldBack = open.filter((finding) => finding.heldBack).length;

  const kind = SCOPES[scope].findings === "new" ? "new " : "";
  const amounts = [errors > 0 && count(errors, `${kind}error`), warnings > 0 && count(warnings, `${kind}warning`)];
  const found = amounts.filter(Boolean).join(" and ") || `No ${kind}problems${fixed > 0 ? " left" : ""}`;
  const details = [
    fixed > 0 && `${fixed} fixed`,
    fixable > 0 && `${fixable} fixable with --fix`,
    heldBack > 0 && `${heldBack} ${heldBack === 1 ? "fix" : "fixes"} held back`,
    repaired > 0 && `${repaired} repaired`,
    old > 0 && `${count(old, "old finding")} not shown`,
  ].filter(Boolean);

  const color = errors + unchecked.length > 0 ? "red" : warnings > 0 ? "yellow" : "green";
  const closing = [
    paint(color, found) + (details.length > 0 ? ` (${details.join(", ")}).` : "."),
    unchecked.length > 0 && paint("red", `${count(unchecked.length, "file")} could not be checked.`),
    `${count(filesChecked, "file")} checked.`,
    baseName !== undefined && `Compared with ${inert(baseName)}.`,
  ];
  return closing.filter(Boolean).join(" ");
}
