import { withOrigins } from "../../../lint/pairing";
import type { Checked, Job, JobResult, JobSettings } from "../../../protocol/messages";
import { changedSpans, decodeSource } from "../../../shared/text";
import type { Selection } from "../select-files";
import type { RunJobs } from "../types";
import { findOldFindings, type ComparedFile } from "./old-findings";

/** Cuts the results of whole files, by path, down to what the change caused. Returns notices. */
export async function keepIntroduced(
  results: Map<string, JobResult>,
  { own, others }: Selection,
  settings: JobSettings,
  run: RunJobs,
): Promise<string[]> {
  const checked = own.flatMap((file) => {
    const result = results.get(file.path);
    return result?.kind === "checked" ? { file, result } : [];
  });
  const compared: ComparedFile[] = [
    ...checked.flatMap(({ file, result }) => (result.parses ? { file, findings: result.findings } : [])),
    ...others.flatMap((file) => (file.bytes || file.status === "deleted" ? { file } : [])),
  ].sort((one, other) => (one.file.path < other.file.path ? -1 : 1));
  const { old: allOld, notices } = await findOldFindings(compared, run);

  const toFix: Job[] = [];
  for (const { file, result } of checked) {
    const { path, hunks } = file;
    const old = result.findings.filter((finding) => allOld.has(finding));
    const { text } = decodeSource(file.bytes!);
    const caused = result.findings.filter((finding) => !allOld.has(finding));
    const placed = withOrigins(caused, text, changedSpans(text, hunks));
    const findings = settings.warnings === "report" ? placed : placed.filter(({ severity }) => severity === 2);
    const ruleIds = new Set(findings.map(({ ruleId }) => ruleId));
    const rules = Object.fromEntries(Object.entries(result.rules).filter(([ruleId]) => ruleIds.has(ruleId)));
    const hiddenWarnings = placed.length - findings.length;
    const { awaitsFormat: _awaitsFormat, ...whole } = result;
    const linted: Checked = { ...whole, findings, rules, hiddenWarnings, oldFindingCount: old.length };
    results.set(path, linted);

    const needsPlan = settings.fixWork === "plan" || settings.fixWork === "apply";
    const fixes = needsPlan && findings.some(({ fix }) => fix);
    if (fixes || result.awaitsFormat) {
      toFix.push({
        kind: "fix-new-findings",
        file: file.forJobs!,
        oldFindings: old,
        linted: fixes ? undefined : linted,
      });
    }
  }
  (await run(toFix, "new")).forEach((result, index) => results.set(toFix[index].file.path, result));
  return notices;
}
