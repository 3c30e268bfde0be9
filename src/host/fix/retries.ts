// Some faults show only in the finished text. Fixing then starts again without the fixes at fault, so that none is
// left half done.
import type { HeldBack } from "../../protocol/report";
import { groupBy, LineIndex, type LineRange } from "../../shared/text";
import { CausedProblems } from "./caused-problems";
import { clusterEdits } from "./clusters";
import { classifyFixes } from "./fix-classes";
import { causes, undoneBy } from "./held-back";
import { fixInPasses, ruleNameOf, type AppliedFix, type FixedText } from "./passes";
import type { FixInput } from "./types";

const MAX_RETRIES = 6;

/** Lines whose fixes cause a problem. Each of their rules is left out in turn, and in the end all are. */
interface Suspect extends LineRange {
  rulesToTry: string[];
  reason: HeldBack;
}

export function fixWithRetries(input: FixInput): FixedText & { conflictingRules: string[] } {
  const { text } = input.source;
  const lines = new LineIndex(text, "git");
  const reasonByRule = classifyFixes(input);
  const causedProblems = new CausedProblems(input);
  const circles: AppliedFix[] = [];
  const suspects: Suspect[] = [];

  for (let retries = 0; ; retries++) {
    const circlesByLine = groupBy(circles, ({ start }) => lines.lineAt(start));
    const fixed = fixInPasses(input, reasonByRule, (finding, start) => {
      const [line, rule] = [lines.lineAt(start), ruleNameOf(finding)];
      const rivals = rulesOf(circlesByLine.get(line) ?? []);
      if (rivals.includes(rule)) return undoneBy(rivals.sort());
      const suspect = suspects.find((range) => range.start <= line && line <= range.end);
      if (suspect && (suspect.rulesToTry[0] ?? rule) === rule) return suspect.reason;
      return retries > MAX_RETRIES ? suspects[0]?.reason : undefined;
    });
    circles.push(...fixed.circle);
    if (fixed.circle.length > 0 && retries < MAX_RETRIES) continue;

    const culprits = causedProblems.findCulprits(fixed, clusterEdits(text, lines, fixed));
    if (culprits.length === 0) return { ...fixed, conflictingRules: rulesOf(circles).sort() };
    for (const { cluster, ruleId } of culprits) {
      const starts = cluster.applied.map(({ start }) => lines.lineAt(start));
      const [start, end] = [Math.min(cluster.start, ...starts), Math.max(cluster.end, ...starts)];
      const known = suspects.find((range) => range.start <= end && start <= range.end);
      if (!known) {
        suspects.push({ start, end, rulesToTry: rulesOf(cluster.applied), reason: causes(ruleId, input) });
        continue;
      }
      const rulesToTry = retries + 1 < MAX_RETRIES ? known.rulesToTry.slice(1) : [];
      Object.assign(known, { start: Math.min(start, known.start), end: Math.max(end, known.end), rulesToTry });
    }
  }
}

function rulesOf(fixes: readonly AppliedFix[]): string[] {
  return [...new Set(fixes.map(({ finding }) => ruleNameOf(finding)))];
}
