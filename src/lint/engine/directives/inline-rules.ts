import { isDeepStrictEqual } from "node:util";
import { severityName, toSeverity } from "../rule-module";
import { InvalidOptions, resolveRuleOptions } from "../rule-options";
import type { ConfiguredRule, ResolvedConfig, Severity } from "../types/config";
import type { InlineRules } from "../types/language";
import type { DirectiveProblems } from "./problems";

function invalidConfig(ruleId: string, details: string, { eslintrc }: ResolvedConfig): string {
  return `${eslintrc ? "Configuration" : "Inline configuration"} for rule "${ruleId}" is invalid:\n${details}`;
}

function invalidSeverity(written: unknown, { eslintrc }: ResolvedConfig): string {
  const shown = typeof written === "string" ? `"${written}"` : String(written);
  return eslintrc
    ? `\tSeverity should be one of the following: 0 = off, 1 = warn, 2 = error (you passed '${shown}').\n`
    : `\tExpected severity of "off", 0, "warn", 1, "error", or 2. You passed "${written}".\n`;
}

/** Why a comment changes nothing, if that is so. */
function redundancy(
  ruleId: string,
  severity: Severity,
  written: unknown[],
  options: unknown[],
  config: ResolvedConfig,
) {
  const configured = config.rules.get(ruleId);
  if ((configured?.severity ?? 0) !== severity) return undefined;
  const before = configured?.options ?? config.dormantOptions?.get(ruleId);
  const state = before
    ? `is already configured to '${severityName(severity)}'`
    : "is not enabled so can't be turned off";
  if (severity === 0 || (written.length === 0 && options.length === 0)) return state;
  if (!isDeepStrictEqual(before, options)) return undefined;
  return written.length === 0 ? state : `${state} with the same options`;
}

/** The rules that are on for a file once its `eslint` comments have had their say. */
export function applyInlineRules(
  comments: readonly InlineRules[],
  config: ResolvedConfig,
  problems: DirectiveProblems,
): ReadonlyMap<string, ConfiguredRule> {
  if (comments.length === 0) return config.rules;
  const { dialect, linterOptions } = config;
  const rules = new Map(config.rules);
  const seen = new Set<string>();

  for (const { config: inline, loc } of comments) {
    for (const [ruleId, entry] of Object.entries(inline.rules ?? {})) {
      const found = config.findRule(ruleId);
      const [level, ...written] = Array.isArray(entry) ? entry : [entry];
      const severity = toSeverity(level);
      if (!found) {
        problems.addUnknownRule(loc, ruleId);
      } else if (seen.has(ruleId) && dialect.major >= 9) {
        const message = `Rule "${ruleId}" is already configured by another configuration comment in the preceding code. This configuration is ignored.`;
        if (!config.toleratesForeignDirectives) problems.add(loc, { message });
      } else if (severity === undefined) {
        problems.addForeign(loc, ruleId, invalidConfig(ruleId, invalidSeverity(entry, config), config));
      } else {
        try {
          const inherited = config.rules.get(ruleId)?.options ?? config.dormantOptions?.get(ruleId) ?? [];
          const given = written.length === 0 && dialect.major >= 9 ? inherited : written;
          const options = severity === 0 ? [] : resolveRuleOptions(ruleId, found.module, given, dialect);
          if (severity === 0) rules.delete(ruleId);
          else rules.set(ruleId, { ...found, severity, options });
          seen.add(ruleId);

          const unusedSeverity = linterOptions.reportUnusedInlineConfigs;
          const reason = unusedSeverity && redundancy(ruleId, severity, written, options, config);
          if (reason)
            problems.add(loc, { severity: unusedSeverity, message: `Unused inline config ('${ruleId}' ${reason}).` });
        } catch (error) {
          if (!(error instanceof InvalidOptions)) throw error;
          problems.addForeign(loc, ruleId, invalidConfig(ruleId, error.details, config));
        }
      }
    }
  }
  return rules;
}
