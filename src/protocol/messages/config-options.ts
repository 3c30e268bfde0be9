export interface ConfigLoaderOptions {
  /** The project's folder. */
  cwd: string;
  /** Where the user typed the command. Paths in flags and in messages start from it. The default is `cwd`. */
  runFolder?: string;
  /** The top of the repository. */
  root?: string;
  /** `--config`. */
  configFile?: string;
  /** `false` for `--no-config-lookup`. */
  configLookup?: boolean;
  /** `false` for `--no-eslintrc`. */
  eslintrc?: boolean;
  /** The values of `--rule`, as typed. */
  rules?: string[];
  /** `--rulesdir`. */
  rulesDirs?: string[];
  flags?: ConfigFlags;
  /** `false` where the default rules must not stand in for a missing config, as when another linter does. */
  defaultRules?: boolean;
}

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
