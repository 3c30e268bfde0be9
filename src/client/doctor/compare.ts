import type { LintMessage } from "../../protocol/report";
import { groupBy } from "../../shared/text";

/** One rule's findings in one file, where the two linters disagree. Those that both have are left out. */
export interface Disagreement {
  file: string;
  ruleId: string | null;
  eslint: string[];
  hunklint: string[];
}

type FindingsByFile = ReadonlyMap<string, readonly LintMessage[]>;

function describe({ line, column, endLine, endColumn, severity, message, fix, suggestions }: LintMessage): string {
  const place = `${line ?? 0}:${column ?? 0}${endLine === undefined ? "" : `-${endLine}:${endColumn}`}`;
  const edits = [fix ?? [], (suggestions ?? []).map((suggestion) => suggestion.fix)].flat();
  const shown = edits.map(
    (edit) => `${edit === fix ? "fix" : "suggestion"} ${edit.range.join("-")} ${JSON.stringify(edit.text)}`,
  );
  return [place, severity === 2 ? "error" : "warning", JSON.stringify(message), ...shown].join(" ");
}

/** TypeScript lists the members of a union in the order in which it happened to meet them. */
const inAnyOrder = (finding: string) =>
  finding.includes(" | ")
    ? finding
        .split(/[^\w:-]+/)
        .sort()
        .join(" ")
    : finding;

function without(findings: string[], others: string[]): string[] {
  const unmatched = groupBy(others, inAnyOrder);
  return findings.filter((finding) => !unmatched.get(inAnyOrder(finding))?.pop());
}

export function compareFindings(files: readonly string[], eslint: FindingsByFile, hunklint: FindingsByFile) {
  return files.flatMap((file) => {
    const sides = [eslint, hunklint].map((byFile) => groupBy(byFile.get(file) ?? [], ({ ruleId }) => ruleId));
    return [...new Set(sides.flatMap((byRule) => [...byRule.keys()]))].flatMap((ruleId): Disagreement | [] => {
      const [theirs, ours] = sides.map((byRule) => (byRule.get(ruleId) ?? []).map(describe));
      const disagreement = { file, ruleId, eslint: without(theirs, ours), hunklint: without(ours, theirs) };
      return disagreement.eslint.length + disagreement.hunklint.length > 0 ? disagreement : [];
    });
  });
}
