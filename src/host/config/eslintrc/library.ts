// The part of @eslint/eslintrc that we use. The package ships no types for it.
import { Legacy } from "@eslint/eslintrc";
import type { EslintrcDetails, LanguageOptions, Parser, ParserOptions } from "../../../lint/engine";
import { resolveFrom, type InstalledEslint } from "../installed-eslint";
import type { Plugin } from "../plugin";
import type { Dictionary } from "../values";

export type Environment = ReturnType<EslintrcDetails["findEnvironment"]>;

interface Dependency<Definition> {
  id: string;
  filePath: string;
  definition: Definition;
  /** The plugin as its package exports it. Older releases leave it out. */
  original?: Definition;
}

/** The merged config of one file. */
export interface ExtractedConfig {
  env: Dictionary<boolean>;
  globals: LanguageOptions["globals"];
  parser: Dependency<Parser> | null;
  parserOptions: ParserOptions;
  plugins: Dictionary<Dependency<Plugin>>;
  processor: string | null;
  rules: Dictionary<unknown[]>;
  settings: Dictionary;
  noInlineConfig?: boolean;
  configNameOfNoInlineConfig: string;
  reportUnusedDisableDirectives?: boolean;
  ignores?(path: string): boolean;
  toCompatibleObjectAsConfigFileContent(): object;
}

/** Every config that applies in one folder. */
export interface Cascade {
  pluginEnvironments: Map<string, Environment>;
  extractConfig(file: string): ExtractedConfig;
  /** Whether an `overrides` entry names the file by more than a trailing `*`. */
  isAdditionalTargetPath(file: string): boolean;
}

export interface CascadeFactory {
  getConfigArrayForFile(file: string, options: { ignoreNotFoundError: boolean }): Cascade;
}

export interface EslintrcLibrary {
  environments: Map<string, Environment>;
  IgnorePattern: {
    new (patterns: string[], basePath: string): { getPatternsRelativeTo(outerFolder: string): string[] };
    /** Ignores dotfiles and node_modules. */
    createDefaultIgnore(cwd: string): (path: string) => boolean;
  };
  CascadingConfigArrayFactory: new (options: {
    cwd: string;
    useEslintrc: boolean;
    specificConfigPath?: string;
    cliConfig?: object;
    ignorePath?: string;
    resolvePluginsRelativeTo?: string;
    builtInRules: { get(id: string): unknown };
    getEslintRecommendedConfig(): object;
    getEslintAllConfig(): object;
  }) => CascadeFactory;
}

/** The copy that the project's ESLint uses, since releases differ in their environments' globals. Else our own. */
export function loadEslintrcLibrary(eslint: InstalledEslint | undefined): EslintrcLibrary {
  const [major = 0, minor = 0] = eslint?.version.split(".").map(Number) ?? [];
  // Before ESLint 8.11 the package took other options, and ESLint 10 does not depend on it.
  const hasUsableCopy = major === 9 || (major === 8 && minor >= 11);
  const installed = eslint && hasUsableCopy && resolveFrom(eslint.folder, "@eslint/eslintrc");
  return (installed ? eslint.require(installed).Legacy : Legacy) as EslintrcLibrary;
}
