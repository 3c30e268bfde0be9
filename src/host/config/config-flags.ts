import type { LinterOptions } from "../../lint/engine";
import { UserError } from "../../shared/errors";

/**
 * ESLint's flags that shape the config, as plain data. Each means what the flag of that name means to ESLint. Paths,
 * patterns and package names start from `ConfigLoaderOptions.runFolder`.
 */
export interface ConfigFlags {
  /** `--ext`, each with its dot. */
  extensions?: string[];
  /** The paths on the command line. With an eslintrc config, `--ext` and `--no-ignore` treat a named file differently. */
  namedPaths?: string[];
  /** `--ignore-pattern`. */
  ignorePatterns?: string[];
  /** `--ignore-path`, for eslintrc configs. */
  ignorePath?: string;
  noIgnore?: boolean;
  /** `--global`: whether each may be assigned. */
  globals?: Record<string, boolean>;
  /** `--env`, for eslintrc configs. */
  environments?: string[];
  parser?: string;
  parserOptions?: Record<string, unknown>;
  /** `--plugin`. */
  plugins?: string[];
  /** For eslintrc configs. */
  resolvePluginsRelativeTo?: string;
  noInlineConfig?: boolean;
  reportUnusedDisableDirectives?: 0 | 1 | 2;
  reportUnusedInlineConfigs?: 0 | 1 | 2;
  suppressionsLocation?: string;
}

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
