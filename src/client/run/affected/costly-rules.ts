import type { CostlyRule } from "../../../protocol/messages";
import { count, groupBy } from "../../../shared/text";

const MAX_NAMED = 3;

/** Adds up the projects' counts. The rule with the most files comes first. */
function mostCostlyFirst(rules: readonly CostlyRule[]): CostlyRule[] {
  return [...groupBy(rules, ({ ruleId }) => ruleId)]
    .map(([ruleId, counts]) => ({ ruleId, files: counts.reduce((sum, { files }) => sum + files, 0) }))
    .sort((one, other) => other.files - one.files || (one.ruleId < other.ruleId ? -1 : 1));
}

export function describeCostlyRules(rules: readonly CostlyRule[]): string[] {
  const sorted = mostCostlyFirst(rules);
  if (sorted.length === 0) return [];
  const named = sorted.slice(0, MAX_NAMED).map(({ ruleId, files }) => `${ruleId} (${count(files, "file")})`);
  const more = sorted.length > MAX_NAMED ? ` and ${sorted.length - MAX_NAMED} more` : "";
  return [
    `Untouched files were linted for rules that may read any file: ${named.join(", ")}${more}. ` +
      `If a rule reads less, say so in settings.hunklint.reads, as in { ${JSON.stringify(sorted[0].ruleId)}: "own-file" }.`,
  ];
}
