import type { Fix, ResolvedConfig, SourceCode } from "../engine";
import type { Finding, HeldBack } from "../report";
import { HELD_BACK, unsafeBecause } from "./held-back";
import type { FixInput } from "./types";
import { UNSAFE_RULES } from "./unsafe-rules";

/** Says why a finding's fix may not be applied, if so. */
export type Bar = (finding: Finding, fix: Fix, sourceCode: SourceCode | undefined) => HeldBack | undefined;

/** Goes by the class of the finding's rule. */
export function classifyFixes({ config, source, unsafeFixes }: FixInput): Bar {
  const configured = new Map(configuredClasses(config));
  const file = { text: source.text, dialect: config.dialect };
  const rows = UNSAFE_RULES.filter(({ appliesTo }) => appliesTo?.(file) ?? true);
  const rowOf = new Map(rows.flatMap((row) => row.ids.map((id) => [id, row])));

  return ({ ruleId, message }, fix, sourceCode) => {
    if (ruleId === null) return namesOnlyActiveRules(message, config) ? undefined : HELD_BACK.directive;
    const fixClass = configured.get(ruleId);
    if (fixClass === "off") return HELD_BACK.off;
    if (fixClass === "safe" || unsafeFixes) return undefined;
    if (fixClass === "unsafe") return unsafeBecause("settings.hunklint.fixes classes it unsafe");
    const row = rowOf.get(ruleId);
    const isHarmless = sourceCode && row?.appliesToFix?.(fix, sourceCode) === false;
    return row && !isHarmless ? unsafeBecause(row.harm) : undefined;
  };
}

/** An unused directive that names no rule, or one that is off here, may be in use under the project's full config. */
function namesOnlyActiveRules(message: string, { rules }: ResolvedConfig): boolean {
  const named = Array.from(message.matchAll(/'([^']+)'/g), (match) => match[1]);
  return named.length > 0 && named.every((id) => rules.has(id));
}

/** They were checked when the config was loaded. */
function configuredClasses({ settings }: ResolvedConfig): [string, string][] {
  return Object.entries((settings.hunklint as { fixes?: Record<string, string> } | undefined)?.fixes ?? {});
}
