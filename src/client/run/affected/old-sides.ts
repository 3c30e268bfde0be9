// With today's config, packages or build output, the old side can show findings that it never had.
import type { AffectedFile, NoOldSide } from "../../../protocol/messages";
import type { Finding } from "../../../protocol/report";
import type { ChangedFilesLinted } from "../lint-changed-files";
import type { SelectedFile } from "../select-files";

export type LintedFiles = Pick<ChangedFilesLinted, "own" | "others" | "results">;

/** Whether the old side can show that a finding is old. One about a directive can depend on any rule. */
export function hasOldSide({ ruleId }: Finding, noOldSide: NoOldSide | undefined): boolean {
  return !noOldSide || (ruleId !== null && noOldSide.ruleIds?.includes(ruleId) === false);
}

/** Keeps such an old side from excusing the findings of changed files, or code that moved out of a deleted one. */
export function forgetOldSides({ own, others, results }: LintedFiles, affected: readonly AffectedFile[]): void {
  const lost = new Map(affected.flatMap(({ path, noOldSide }) => (noOldSide ? [[path, noOldSide]] : [])));
  for (const file of own) {
    const result = results.get(file.path);
    const findings = result?.kind === "checked" ? result.findings : [];
    const noOldSide = lost.get(file.path);
    const isLost = noOldSide && (!noOldSide.ruleIds || findings.some((finding) => !hasOldSide(finding, noOldSide)));
    if (isLost) treatAsAdded(file);
  }
  for (const file of others) if (file.status === "deleted" ? lost.size > 0 : lost.has(file.path)) treatAsAdded(file);
}

function treatAsAdded(file: SelectedFile): void {
  file.status = "added";
  delete file.oldBytes;
  delete file.otherParentsBytes;
}
