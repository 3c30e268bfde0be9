import {
  resolveRuleOptions,
  type ConfiguredRule,
  type Dialect,
  type ResolvedConfig,
  type Severity,
} from "../../../lint/engine";
import { UserError } from "../../../shared/errors";
import type { RuleFinder } from "./rule-finder";

export type RuleEntry = [severity: Severity, ...options: unknown[]];

/** Loads the rules that are on and checks their options. A rule that is off is not looked up. */
export function resolveRules(
  entries: Iterable<[id: string, entry: RuleEntry]>,
  { finder, dialect, configName }: { finder: RuleFinder; dialect: Dialect; configName: string },
): Pick<ResolvedConfig, "rules" | "dormantOptions" | "findRule"> {
  const rules = new Map<string, ConfiguredRule>();
  const dormantOptions = new Map<string, unknown[]>();
  for (const [id, [severity, ...written]] of entries) {
    if (severity === 0) {
      if (written.length > 0) dormantOptions.set(id, written);
      continue;
    }
    const found = finder.find(id);
    if (!found) throw finder.missing(id, configName);
    if (typeof found.module.create !== "function") {
      throw new UserError(`The rule "${id}" has no \`create\` function.`, {
        remedy: "Export a rule as `{ meta, create(context) { ... } }`.",
      });
    }
    rules.set(id, { ...found, severity, options: resolveRuleOptions(id, found.module, written, dialect) });
  }
  return { rules, dormantOptions, findRule: finder.findForComment };
}
