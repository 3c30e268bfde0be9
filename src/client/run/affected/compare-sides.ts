import type { AffectedFile, CompareJob, JobResult } from "../../../protocol/messages";
import type { Finding } from "../../../protocol/report";
import { groupBy } from "../../../shared/text";
import type { RunJobs } from "../types";
import { hasOldSide } from "./old-sides";

/** A file with the same text on both sides. */
export interface UntouchedFile extends AffectedFile {
  bytes: Uint8Array;
}

export interface UntouchedComparison {
  file: UntouchedFile;
  /** That of the new side. */
  result: JobResult;
  newFindings: Finding[];
  oldFindingCount: number;
  /** Whether a rule crashed on the old side, so that all findings count as new. */
  oldSideFailed: boolean;
}

/** Lints the new side, and then the old side only where there are findings to explain. */
export async function compareSides(
  files: UntouchedFile[],
  run: RunJobs,
  skipsWarnings: boolean,
): Promise<UntouchedComparison[]> {
  const jobFor = ({ path, bytes, withoutTypes }: UntouchedFile, ruleIds: CompareJob["ruleIds"]): CompareJob => ({
    kind: "lint-to-compare",
    file: { path, bytes },
    ruleIds,
    withoutTypes: withoutTypes && !ruleIds?.includes(null),
  });
  const runAll = async (jobs: CompareJob[], side: "old" | "new") => (jobs.length > 0 ? run(jobs, side) : []);
  const results = await runAll(
    files.map((file) => ({ ...jobFor(file, file.ruleIds), withSuppressions: true })),
    "new",
  );
  const comparisons = files.map((file, index): UntouchedComparison => {
    const result = results[index];
    // Other rules may have run as well, for the variables that they mark as used.
    const isWanted = ({ ruleId, severity }: Finding) =>
      (ruleId === null || !file.ruleIds || file.ruleIds.includes(ruleId)) && !(skipsWarnings && severity === 1);
    const newFindings = result.kind === "checked" ? result.findings.filter(isWanted) : [];
    return { file, result, newFindings, oldFindingCount: 0, oldSideFailed: false };
  });

  const comparable = ({ file, newFindings }: UntouchedComparison) =>
    newFindings.filter((finding) => hasOldSide(finding, file.noOldSide));
  const unexplained = comparisons.filter((comparison) => comparable(comparison).length > 0);
  const oldJobs = unexplained.map((each) =>
    jobFor(each.file, [...new Set(comparable(each).map(({ ruleId }) => ruleId))]),
  );
  const oldResults = await runAll(oldJobs, "old");
  unexplained.forEach((comparison, index) => {
    const [old, findings] = [oldResults[index], comparison.newFindings];
    if (old.kind !== "checked") return void (comparison.oldSideFailed = true);
    const oldFindings = old.findings.filter((finding) => hasOldSide(finding, comparison.file.noOldSide));
    const unpaired = groupBy(oldFindings, identityOf);
    comparison.newFindings = findings.filter((finding) => !unpaired.get(identityOf(finding))?.pop());
    comparison.oldFindingCount = findings.length - comparison.newFindings.length;
  });
  return comparisons;
}

/**
 * The text is the same on both sides, so an old finding is in the same place. Its message may quote other line numbers,
 * and TypeScript lists the members of a union in the order in which it happened to meet them.
 */
function identityOf({ ruleId, line, column, message }: Finding): string {
  const words = message.replace(/:\d+|\(\d+:\d+\)/g, "").match(/[\p{ID_Continue}$]+/gu) ?? [];
  return [ruleId, line, column, ...words.sort()].join(" ");
}
