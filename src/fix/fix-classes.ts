import type { ResolvedConfig } from "../engine";
import { UserError } from "../errors";
import type { Finding, HeldBack } from "../report";
import { HELD_BACK, unsafeBecause } from "./held-back";
import type { FixInput } from "./types";
import { UNSAFE_RULES } from "./unsafe-rules";

const FIX_CLASSES = ["safe", "unsafe", "off"];

/** Returns a function that says why a finding's fix may not be applied, going by its rule alone. */
export function classifyFixes({ config, source, unsafeFixes }: FixInput): (finding: Finding) => HeldBack | undefined {
  const barred = new Map<string, HeldBack>();
  const file = { text: source.text, dialect: config.dialect };
  for (const { ids, harm, appliesTo } of UNSAFE_RULES) {
    if (appliesTo?.(file) ?? true) for (const id of ids) barred.set(id, unsafeBecause(harm));
  }
  for (const [id, fixClass] of configuredClasses(config)) {
    if (fixClass === "safe") barred.delete(id);
    else
      barred.set(id, fixClass === "off" ? HELD_BACK.off : unsafeBecause("settings.hunklint.fixes classes it unsafe"));
  }
  return ({ ruleId, message }) => {
    if (ruleId === null) return namesOnlyActiveRules(message, config) ? undefined : HELD_BACK.directive;
    const heldBack = barred.get(ruleId);
    return unsafeFixes && heldBack?.code === "unsafe" ? undefined : heldBack;
  };
}

/** An unused directive that names no rule, or one that is off here, may be in use under the project's full config. */
function namesOnlyActiveRules(message: string, { rules }: ResolvedConfig): boolean {
  const named = Array.from(message.matchAll(/'([^']+)'/g), (match) => match[1]);
  return named.length > 0 && named.every((id) => rules.has(id));
}

function configuredClasses({ settings }: ResolvedConfig): [string, unknown][] {
  const fixes = (settings.hunklint as { fixes?: unknown } | null | undefined)?.fixes ?? {};
  const remedy = 'Map each rule id to "safe", "unsafe" or "off": fixes: { "prefer-const": "off" }.';
  if (typeof fixes !== "object" || Array.isArray(fixes)) {
    throw new UserError(`settings.hunklint.fixes is ${JSON.stringify(fixes)}, and must be an object.`, { remedy });
  }
  const entries = Object.entries(fixes);
  for (const [id, value] of entries) {
    if (!FIX_CLASSES.includes(value)) {
      throw new UserError(`settings.hunklint.fixes sets "${id}" to ${JSON.stringify(value)}.`, { remedy });
    }
  }
  return entries;
}
