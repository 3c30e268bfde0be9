import type { NodeOf, VisitorKeys } from "./ast";
import type { Language } from "./language";
import type { LintMessage } from "./message";
import type { Reach, RuleModule } from "./rule";
import type { ScopeManager } from "./scope";

export type Severity = 0 | 1 | 2;
export type SourceType = "script" | "module" | "commonjs";

export interface ParserOptions {
  ecmaVersion?: number | "latest";
  sourceType?: SourceType;
  ecmaFeatures?: { jsx?: boolean; globalReturn?: boolean; impliedStrict?: boolean };
  [other: string]: unknown;
}

export interface ParserResult {
  ast: NodeOf<"Program">;
  services?: Record<string, unknown>;
  /** Read only when a rule asks for scopes, so it can be a getter. */
  scopeManager?: ScopeManager | null;
  visitorKeys?: VisitorKeys | null;
}

/** Throws an error with `lineNumber` and a 1-based `column` for text that does not parse. */
export interface Parser {
  meta?: { name?: string; version?: string };
  parse?(text: string, options: ParserOptions): unknown;
  parseForESLint?(text: string, options: ParserOptions): unknown;
}

export interface LanguageOptions {
  ecmaVersion?: number | "latest";
  sourceType?: SourceType;
  globals?: Record<string, boolean | string | null>;
  /** Absent means espree. */
  parser?: Parser;
  parserOptions?: ParserOptions;
  [other: string]: unknown;
}

export interface LinterOptions {
  noInlineConfig?: boolean;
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

export interface FoundRule {
  module: RuleModule;
  /** Overrides `meta.reach`, for a rule whose reach we verified and its authors did not declare. */
  reach?(options: unknown[]): Reach;
  /** Whether we verified that it finds the same without the function bodies that `omit/` leaves out. */
  allowsOmitting?: boolean;
  /**
   * It reports only within nodes of these types, or near a regular expression for "RegExp". Reading `module` or
   * `options` loads such a rule, so that is left until one of them is met.
   */
  habitat?: readonly string[];
  /** Whether it reports at a place depends on the text of the statement, or the function, around that place alone. */
  decidedBy?: "statement" | "function";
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
  /** Whether comments written for some other config pass in silence: unknown rules, `eslint-env`, bad options. */
  toleratesForeignDirectives?: boolean;
  processor?: Processor;
  /** The config of a processor's code block, or nothing if that block is not to be linted. */
  configForBlock?(blockFilename: string): ResolvedConfig | undefined;
  eslintrc?: EslintrcDetails;
}
