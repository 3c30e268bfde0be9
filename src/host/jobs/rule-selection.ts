import type { LintOptions, ResolvedConfig } from "../../lint/engine";

/** These see which variables other rules have marked as used. */
export const SEES_MARKS = /(^|\/)(no-unused-(vars|imports)|no-useless-assignment|prefer-const)$/;

const NO_PROGRAM = { project: false, projectService: false, EXPERIMENTAL_useProjectService: false };

/** Passes the fewest rules that are sure to give the same findings for `ruleIds` as a run of all would. */
export function onlyRules(ruleIds: readonly (string | null)[], config: ResolvedConfig): LintOptions["ruleFilter"] {
  // Whether a directive is unused depends on every rule that it covers.
  if (ruleIds.includes(null)) return undefined;
  // Any other rule may mark a variable as used, for one, and so change what `no-unused-vars` finds.
  const leavesNoTrace = (ruleId: string) => (config.rules.get(ruleId) ?? config.findRule(ruleId))?.leavesNoTrace;
  return ({ ruleId }) => ruleIds.includes(ruleId) || !leavesNoTrace(ruleId);
}

/** The same for a file that the change did not touch. Both sides run the same rules there, so fewer are needed. */
export function reachedRules(ruleIds: readonly (string | null)[], config: ResolvedConfig): LintOptions["ruleFilter"] {
  const needsAllTraces = config.processor || ruleIds.some((ruleId) => ruleId === null || SEES_MARKS.test(ruleId));
  if (needsAllTraces) return onlyRules(ruleIds, config);
  const leavesNoTrace = (ruleId: string) => (config.rules.get(ruleId) ?? config.findRule(ruleId))?.leavesNoTrace;
  const hasUnknownRule = ruleIds.some((ruleId) => leavesNoTrace(ruleId!) === undefined);
  return ({ ruleId }) => ruleIds.includes(ruleId) || (hasUnknownRule && leavesNoTrace(ruleId) === false);
}

const untypedConfigs = new WeakMap<ResolvedConfig, ResolvedConfig>();

/** The same config, with a parser that builds no type program. */
export function withoutTypes(config: ResolvedConfig): ResolvedConfig {
  if (!untypedConfigs.has(config)) {
    const parserOptions = { ...config.languageOptions.parserOptions, ...NO_PROGRAM };
    untypedConfigs.set(config, { ...config, languageOptions: { ...config.languageOptions, parserOptions } });
  }
  return untypedConfigs.get(config)!;
}
