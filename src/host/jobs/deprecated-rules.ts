import type { ResolvedConfig, RuleMeta } from "../../lint/engine";
import type { DeprecatedRule, FileReport } from "../../protocol/report";

type Replacement = NonNullable<Exclude<RuleMeta["deprecated"], boolean | undefined>["replacedBy"]>[number];

/** The id that a config would give the rule: `eslint-plugin-a` becomes `a/`, and `@a/eslint-plugin` becomes `@a/`. */
function idOf({ plugin, rule }: Replacement): string {
  const prefix = plugin?.name?.replace(/^(@[^/]+\/)?eslint-plugin-/, "$1").replace(/\/eslint-plugin$/, "");
  return `${prefix ? `${prefix}/` : ""}${rule?.name ?? ""}`;
}

/** The deprecated rules that a config turns on. */
export function deprecatedRulesOf({ rules }: ResolvedConfig): Pick<FileReport, "deprecatedRules"> {
  const deprecatedRules = [...rules].flatMap(([ruleId, rule]): DeprecatedRule | [] => {
    const { deprecated: info, replacedBy = [] } = rule.module.meta ?? {};
    if (!info) return [];
    if (typeof info !== "object") return { ruleId, replacedBy };
    return { ruleId, replacedBy: Array.isArray(info.replacedBy) ? info.replacedBy.map(idOf) : [], info };
  });
  return deprecatedRules.length > 0 ? { deprecatedRules } : {};
}
