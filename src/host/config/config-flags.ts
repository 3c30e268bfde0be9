import type { LinterOptions } from "../../lint/engine";
import type { ConfigFlags } from "../../protocol/messages";
import { UserError } from "../../shared/errors";

/** What the flags put in place of a config's own linter options, in either format. */
export function linterOptionsOf(flags: ConfigFlags = {}): LinterOptions {
  const { noInlineConfig, reportUnusedDisableDirectives, reportUnusedInlineConfigs } = flags;
  return {
    ...(noInlineConfig && { allowInlineConfig: false }),
    ...(reportUnusedDisableDirectives !== undefined && { reportUnusedDisableDirectives }),
    ...(reportUnusedInlineConfigs !== undefined && { reportUnusedInlineConfigs }),
  };
}

const ESLINTRC_FLAGS = [
  ["environments", "--env", 'Set `languageOptions.globals` in the config, with the "globals" package.'],
  ["ignorePath", "--ignore-path", "Use --ignore-pattern, or `ignores` in the config."],
  ["resolvePluginsRelativeTo", "--resolve-plugins-relative-to", "Leave it out: a flat config imports its plugins."],
] as const;

export const needsEslintrc = (flags: ConfigFlags = {}) => ESLINTRC_FLAGS.some(([key]) => flags[key] !== undefined);

export function refuseEslintrcFlags(flags: ConfigFlags, configName: string): void {
  const [, flag, remedy = ""] = ESLINTRC_FLAGS.find(([key]) => flags[key] !== undefined) ?? [];
  if (flag) throw new UserError(`${flag} is for eslintrc configs, and ${configName} is a flat config.`, { remedy });
}
