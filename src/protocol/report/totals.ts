import type { FileReport, Finding, Report } from "./report";

export interface Totals {
  errors: number;
  warnings: number;
  /** Open findings that `--fix` would repair. */
  fixable: number;
  /** Findings that this run repaired. */
  fixed: number;
  /** Under `introduced`: findings that are not reported because the old side had them too. */
  old: number;
  filesChecked: number;
}

/** The findings that still stand: after a fix was written, those that it left. */
export function openFindings({ findings, fix, fixed }: FileReport): Finding[] {
  return fixed && fix ? fix.remaining : findings;
}

export function totalsOf({ files }: Pick<Report, "files">): Totals {
  const totals: Totals = { errors: 0, warnings: 0, fixable: 0, fixed: 0, old: 0, filesChecked: files.length };
  for (const file of files) {
    totals.old += file.oldFindingCount ?? 0;
    for (const { severity } of openFindings(file)) totals[severity === 2 ? "errors" : "warnings"]++;
    for (const group of file.fix?.groups ?? []) totals[file.fixed ? "fixed" : "fixable"] += group.findings.length;
  }
  return totals;
}
