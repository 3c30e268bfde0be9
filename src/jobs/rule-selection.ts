import type { LintOptions, ResolvedConfig } from "../engine";

const READS_USE_MARKS = /unused-(vars|imports)|no-useless-assignment|prefer-const/;

/** Rules such as `react/jsx-uses-vars` report nothing, but without them `no-unused-vars` reports more. */
function marksUses(ruleId: string, config: ResolvedConfig): boolean {
  if (/(^|[/-])uses?-vars?\b/.test(ruleId)) return true;
  return /markVariableAsUsed|eslintUsed\s*=[^=]/.test(String(config.findRule(ruleId)?.module.create));
}

/** Passes the fewest rules that give the same findings for `ruleIds` as a run of all would. */
export function onlyRules(ruleIds: readonly (string | null)[], config: ResolvedConfig): LintOptions["ruleFilter"] {
  // Whether a directive is unused depends on every rule that it covers.
  if (ruleIds.includes(null)) return undefined;
  const needsMarks = ruleIds.some((ruleId) => READS_USE_MARKS.test(ruleId!));
  return ({ ruleId }) => ruleIds.includes(ruleId) || (needsMarks && marksUses(ruleId, config));
}
