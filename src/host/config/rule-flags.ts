import { ConfigCommentParser } from "@eslint/plugin-kit";
import { toSeverity } from "../../lint/engine";
import { UserError } from "../../shared/errors";
import { show, type Dictionary } from "./values";

/** The rules of `--rule` values, such as `quotes: [error, double]`. A later value for a rule wins. */
export function parseRuleFlags(values: string[]): Dictionary<unknown[]> {
  const rules: Dictionary<unknown[]> = {};
  for (const value of values) {
    const parsed = new ConfigCommentParser().parseJSONLikeConfig(value);
    const entries = Object.entries(parsed.ok ? parsed.config : {}).map(([id, entry]) => [id, [entry].flat()] as const);
    if (entries.length === 0 || entries.some(([, [severity]]) => toSeverity(severity) === undefined)) {
      throw new UserError(`Cannot read --rule ${show(value)}.`, {
        remedy: 'Give an id and a severity (off, warn or error), as in --rule "quotes: [error, double]".',
      });
    }
    Object.assign(rules, Object.fromEntries(entries));
  }
  return rules;
}
