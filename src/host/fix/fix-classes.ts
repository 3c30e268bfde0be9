import type { Fix, FixCheck, FoundRule, ResolvedConfig, SourceCode } from "../../lint/engine";
import type { HeldBack } from "../../protocol/report";
import { HELD_BACK, unsafeBecause } from "./held-back";
import { mayBeUsedEarly } from "./hoisted-calls";
import { loopsOverArray } from "./known-arrays";
import { read } from "./reader";
import type { FixInput, ReasonToHoldBack } from "./types";
import { findUnresolvedImport } from "./unresolved-imports";

/** The tests that rows of the plugin table name. Each says whether one fix is harmless. */
const FIX_CHECKS: Record<FixCheck, (fix: Fix, sourceCode: SourceCode) => boolean> = {
  "declared-before-use": ({ range }, sourceCode) => !mayBeUsedEarly(sourceCode, range[0]),
  "loops-over-array": ({ range }, sourceCode) => loopsOverArray(sourceCode, range[0]),
};

/** Goes by what is known of the finding's rule. */
export function classifyFixes(input: FixInput): ReasonToHoldBack {
  const { config, source } = input;
  const file = { text: source.text, eslintMajor: config.dialect.major };
  let missingTypes: { reason?: HeldBack } | undefined;

  return ({ ruleId, message }, fix, sourceCode) => {
    if (ruleId === null) return namesOnlyActiveRules(message, config) ? undefined : HELD_BACK.directive;
    const fixClass = configuredClassOf(ruleId, config);
    if (fixClass === "off") return HELD_BACK.off;
    if (input.actsElsewhere?.(ruleId)) return HELD_BACK.actsElsewhere;
    if (isTrusted(ruleId, input)) return undefined;
    if (fixClass === "unsafe") return unsafeBecause("settings.hunklint.fixes classes it unsafe");
    const rule = config.rules.get(ruleId) ?? config.findRule(ruleId);
    const unsafe = rule?.unsafeFix;
    if (unsafe && (unsafe.appliesTo?.(file) ?? true)) {
      const isHarmless = sourceCode && unsafe.unless && FIX_CHECKS[unsafe.unless](fix, sourceCode);
      if (!isHarmless) return unsafeBecause(unsafe.harm);
    }
    return rule && needsTypes(rule) ? (missingTypes ??= { reason: describeMissingTypes(input) }).reason : undefined;
  };
}

/** Whether the user takes a rule's fixes for safe, whatever they do to the program. */
export function isTrusted(ruleId: string | null, { config, unsafeFixes }: FixInput): boolean {
  return unsafeFixes === true || (ruleId !== null && configuredClassOf(ruleId, config) === "safe");
}

function needsTypes({ module, reads }: FoundRule): boolean {
  if (module.meta?.docs?.requiresTypeChecking) return true;
  // A rule that we do not know may ask for types without saying so. One that only moves whitespace cannot do harm.
  const mayReadTypes = reads === "anything" || reads === "imports";
  return mayReadTypes && !module.meta?.docs?.url && module.meta?.fixable !== "whitespace";
}

function describeMissingTypes(input: FixInput): HeldBack | undefined {
  const { sourceCode } = read(input, input.source.text, input);
  const module = sourceCode && findUnresolvedImport(sourceCode);
  return module ? unsafeBecause(`it may depend on types, and those of "${module}" cannot be found`) : undefined;
}

/** An unused directive that names no rule, or one that is off here, may be in use under the project's full config. */
function namesOnlyActiveRules(message: string, { rules }: ResolvedConfig): boolean {
  const named = Array.from(message.matchAll(/'([^']+)'/g), (match) => match[1]);
  return named.length > 0 && named.every((id) => rules.has(id));
}

/** The classes were checked when the config was loaded. */
function configuredClassOf(ruleId: string, { settings }: ResolvedConfig): string | undefined {
  return (settings.hunklint as { fixes?: Record<string, string> } | undefined)?.fixes?.[ruleId];
}
