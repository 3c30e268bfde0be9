// `eslint-suppressions.json` gives each file a count for each rule. A rule's errors are silent until there are too many.
import type { SuppressedMessage } from "./message";
import type { Finding } from "./report";

/** For each rule, a number of errors in one file. */
export type ErrorCounts = Record<string, number>;

const isCounted = (finding: Finding): finding is Finding & { ruleId: string } =>
  finding.severity === 2 && finding.ruleId !== null && !finding.tool;

export function countErrors(findings: readonly Finding[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { ruleId } of findings.filter(isCounted)) counts.set(ruleId, (counts.get(ruleId) ?? 0) + 1);
  return counts;
}

/** Those of a whole file's findings that its counts silence. */
export function errorsWithin<Found extends Finding>(findings: readonly Found[], allowed: ErrorCounts | undefined) {
  const counts = allowed && countErrors(findings);
  return new Set(
    counts && findings.filter((each) => isCounted(each) && counts.get(each.ruleId)! <= allowed[each.ruleId]),
  );
}

export function suppressedByFile(finding: Finding): SuppressedMessage {
  return { ...finding, suppressions: [{ kind: "file", justification: "" }] };
}
