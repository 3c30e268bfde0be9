/**
 * ESLint's flags that shape the config, as plain data. Each means what the flag of that name means to ESLint. Paths,
 * patterns and package names start from `ConfigLoaderOptions.runFolder`.
 */
export interface ConfigFlags {
  /** `--ext`, each with its dot. */
  extensions?: string[];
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
  /** The values of `--parser-options`, as typed. */
  parserOptions?: string[];
  /** `--plugin`. */
  plugins?: string[];
  /** For eslintrc configs. */
  resolvePluginsRelativeTo?: string;
  noInlineConfig?: boolean;
  reportUnusedDisableDirectives?: 0 | 1 | 2;
  reportUnusedInlineConfigs?: 0 | 1 | 2;
  suppressionsLocation?: string;
}
