import type { LintMessage } from "../../../protocol/report";
import type { Language, LanguageSourceCode } from "./language";
import type { LanguageOptions, ParserOptions } from "./parser";
import type { RuleModule } from "./rule";
import type { RuleTraits } from "./rule-traits";

export type * from "./rule-traits";

export type Severity = 0 | 1 | 2;

export interface LinterOptions {
  noInlineConfig?: boolean;
  /** `--no-inline-config` makes it `false`: comments are ignored, with no warning. A config file cannot set it. */
  allowInlineConfig?: boolean;
  reportUnusedDisableDirectives?: Severity;
  reportUnusedInlineConfigs?: Severity;
}

export interface Processor {
  meta?: { name?: string; version?: string };
  supportsAutofix?: boolean;
  preprocess?(text: string, filename: string): (string | { text: string; filename: string })[];
  postprocess?(messages: LintMessage[][], filename: string): LintMessage[];
}

/** Whose verdict to give. ESLint's releases differ in their parser, their scope analysis and some directive comments. */
export interface Dialect {
  major: 8 | 9 | 10;
  minorAndPatch?: [number, number];
  /** By "es5", "es2015" and so on: the globals of each edition that this release knows. */
  editions?: Record<string, object>;
  /** Loads a package as the project's ESLint would. Without it, the bundled copy is used. */
  loadDependency?(name: "espree" | "eslint-scope"): unknown;
}

/** What an `.eslintrc` config has beyond a flat one. `/* eslint-env *\/` comments need its parts unmerged. */
export interface EslintrcDetails {
  env: Record<string, boolean>;
  parserPath?: string;
  /** Names the config that set `noInlineConfig`. */
  noInlineConfigSource?: string;
  findEnvironment(name: string): { globals?: LanguageOptions["globals"]; parserOptions?: ParserOptions } | undefined;
}

export interface FoundRule extends RuleTraits {
  module: RuleModule;
}

export interface ConfiguredRule extends FoundRule {
  severity: 1 | 2;
  /** Validated, with defaults filled in: see `resolveRuleOptions`. */
  options: unknown[];
}

/** Everything the engine needs to lint one file. Files that share one object share the work derived from it. */
export interface ResolvedConfig {
  dialect: Dialect;
  /** Absent means JavaScript. */
  language?: Language;
  /**
   * As the user merged them. The engine fills in JavaScript's defaults and the globals of the ECMAScript version.
   * With `eslintrc`, only `parser`, `parserOptions` and `globals` are set, and environments are not yet applied.
   */
  languageOptions: LanguageOptions;
  linterOptions: LinterOptions;
  settings: Record<string, unknown>;
  /** The rules that are on, in the config's order. */
  rules: ReadonlyMap<string, ConfiguredRule>;
  /** The options of rules that are off. A comment that turns one on keeps them. */
  dormantOptions?: ReadonlyMap<string, unknown[]>;
  /** Finds a rule that a directive comment names. */
  findRule(id: string): FoundRule | undefined;
  /** Under the default config, comments written for another pass in silence: unknown rules, `eslint-env`, bad options. */
  toleratesForeignDirectives?: boolean;
  /** The default config has the last word on what the rules found in a file. */
  reviseMessages?(messages: LintMessage[], sourceCode: LanguageSourceCode, filename: string): LintMessage[];
  processor?: Processor;
  /** The config of a processor's code block, or nothing if that block is not to be linted. */
  configForBlock?(blockFilename: string): ResolvedConfig | undefined;
  eslintrc?: EslintrcDetails;
}
