import type { Severity } from "./types/config";
import type { RuleMeta, RuleModule } from "./types/rule";

type RuleFunction = RuleModule["create"] & { meta?: RuleMeta; schema?: RuleMeta["schema"] };

/** The oldest rules are a `create` function alone, with `schema` as its property. */
export function toRuleModule(rule: unknown): RuleModule {
  if (typeof rule !== "function") {
    const module = rule as RuleModule & Pick<RuleFunction, "schema">;
    return module?.schema && !module.meta?.schema
      ? { ...module, meta: { ...module.meta, schema: module.schema } }
      : module;
  }
  const create = rule as RuleFunction;
  return { create, meta: { schema: create.schema, ...create.meta } };
}

const SEVERITY_NAMES: unknown[] = ["off", "warn", "error"];

/** Nothing for a value that is no severity. */
export function toSeverity(value: unknown): Severity | undefined {
  if (value === 0 || value === 1 || value === 2) return value;
  const index = SEVERITY_NAMES.indexOf(typeof value === "string" ? value.toLowerCase() : value);
  return index === -1 ? undefined : (index as Severity);
}

export function severityName(severity: Severity): string {
  return SEVERITY_NAMES[severity] as string;
}
