import type { LintOptions, ResolvedConfig } from "../../lint/engine";

/** Passes the fewest rules that are sure to give the same findings for `ruleIds` as a run of all would. */
export function onlyRules(ruleIds: readonly (string | null)[], config: ResolvedConfig): LintOptions["ruleFilter"] {
  // Whether a directive is unused depends on every rule that it covers.
  if (ruleIds.includes(null)) return undefined;
  // Any other rule may mark a variable as used, for one, and so change what `no-unused-vars` finds.
  const leavesNoTrace = (ruleId: string) => (config.rules.get(ruleId) ?? config.findRule(ruleId))?.leavesNoTrace;
  return ({ ruleId }) => ruleIds.includes(ruleId) || !leavesNoTrace(ruleId);
}
