import type { AffectedFile } from "../../imports";
import type { Checked, CompareJob, JobResult } from "../../jobs";
import { pairFindings } from "../../pairing";
import type { Finding } from "../../report";
import { decodeSource } from "../../text";
import type { RunJobs } from "../types";

/** A file with the same text on both sides. */
export interface UntouchedFile extends AffectedFile {
  bytes: Uint8Array;
}

export interface Comparison {
  file: UntouchedFile;
  /** That of the new side. */
  result: JobResult;
  newFindings: Finding[];
  oldFindingCount: number;
  /** Whether a rule crashed on the old side, so that all findings count as new. */
  oldSideFailed: boolean;
}

const isChecked = (result: JobResult | undefined): result is Checked => result !== undefined && "parses" in result;

/** Lints the new side, and then the old side only where there are findings to explain. */
export async function compareSides(
  files: UntouchedFile[],
  run: RunJobs,
  skipsWarnings: boolean,
): Promise<Comparison[]> {
  const jobFor = ({ path, bytes }: UntouchedFile, ruleIds: CompareJob["ruleIds"]): CompareJob => ({
    kind: "lint-to-compare",
    file: { path, bytes },
    ruleIds,
  });
  const runAll = async (jobs: CompareJob[], side: "old" | "new") => (jobs.length > 0 ? run(jobs, side) : []);
  const results = await runAll(
    files.map((file) => ({ ...jobFor(file, file.ruleIds), withSuppressions: true })),
    "new",
  );
  const comparisons = files.map((file, index): Comparison => {
    const result = results[index];
    // Other rules may have run as well, for the variables that they mark as used.
    const isWanted = ({ ruleId, severity }: Finding) =>
      (ruleId === null || !file.ruleIds || file.ruleIds.includes(ruleId)) && !(skipsWarnings && severity === 1);
    const newFindings = isChecked(result) ? result.findings.filter(isWanted) : [];
    return { file, result, newFindings, oldFindingCount: 0, oldSideFailed: false };
  });

  const unexplained = comparisons.filter(({ file, newFindings }) => newFindings.length > 0 && !file.noOldSide);
  const oldJobs = unexplained.map(({ file, newFindings }) =>
    jobFor(file, [...new Set(newFindings.map(({ ruleId }) => ruleId))]),
  );
  const oldResults = await runAll(oldJobs, "old");
  unexplained.forEach((comparison, index) => {
    const [old, findings] = [oldResults[index], comparison.newFindings];
    if (!isChecked(old)) return void (comparison.oldSideFailed = true);
    const { text } = decodeSource(comparison.file.bytes);
    const { after } = pairFindings({ text, findings: old.findings }, { text, findings });
    const unpaired = new Set(after.map(({ finding }) => finding));
    comparison.newFindings = findings.filter((finding) => unpaired.has(finding));
    comparison.oldFindingCount = findings.length - unpaired.size;
  });
  return comparisons;
}
