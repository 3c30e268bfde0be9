import type { FileReport, Finding, OldFindingCounts, Report } from "./report";

export interface Totals {
  errors: number;
  warnings: number;
  /** Open findings that `--fix` would repair. */
  fixable: number;
  /** Findings that this run repaired. */
  fixed: number;
  /** Under `introduced`: findings that are not reported because the old side had them too. */
  old: number;
  /** Under `introduced`: findings of the old side that are gone. */
  repaired: number;
  filesChecked: number;
}

/** The findings that still stand: after a fix was written, those that it left. */
export function openFindings({ findings, fix, fixed }: FileReport): Finding[] {
  return fixed && fix ? fix.remaining : findings;
}

export function totalsOf({ files }: Pick<Report, "files">): Totals {
  const filesChecked = files.filter((file) => !file.isSuppressionsFile).length;
  const totals: Totals = { errors: 0, warnings: 0, fixable: 0, fixed: 0, old: 0, repaired: 0, filesChecked };
  for (const file of files) {
    totals.old += file.oldFindingCount ?? 0;
    totals.repaired += file.repairedCount ?? 0;
    for (const { severity } of openFindings(file)) totals[severity === 2 ? "errors" : "warnings"]++;
    for (const group of file.fix?.groups ?? []) totals[file.fixed ? "fixed" : "fixable"] += group.findings.length;
  }
  return totals;
}

/** Under `--ratchet`: how many old findings each rule has by today's config. The rule with the most comes first. */
export function oldFindingsByRule({ files }: Pick<Report, "files">): [rule: string, amount: number][] {
  const amounts = new Map<string, number>();
  for (const [rule, amount] of files.flatMap((file) => Object.entries(file.oldFindingsByRule ?? {}))) {
    amounts.set(rule, (amounts.get(rule) ?? 0) + amount);
  }
  return [...amounts].sort((one, other) => other[1] - one[1] || (one[0] < other[0] ? -1 : 1));
}

/** What a finding is counted under: its rule, or what stands for one. */
export function ruleLabelOf({ ruleId, tool, fatal }: Finding): string {
  return ruleId ?? tool ?? (fatal ? "(does not parse)" : "(eslint comments)");
}

/** These fields of a file or a result, and no others. */
export function oldFindingCountsOf({
  oldFindingCount,
  oldFindingsByRule,
  repairedCount,
}: OldFindingCounts): OldFindingCounts {
  const fields = Object.entries({ oldFindingCount, oldFindingsByRule, repairedCount });
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
}
