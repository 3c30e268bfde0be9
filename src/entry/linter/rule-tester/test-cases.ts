import type { LanguageOptions, ParserOptions, RuleListeners } from "../../../lint/engine";

/** A flat config object, or the `parser`, `parserOptions`, `env` and `globals` of ESLint 8. */
export interface TesterConfig {
  language?: string;
  languageOptions?: LanguageOptions;
  linterOptions?: Record<string, unknown>;
  plugins?: Record<string, object> | string[];
  processor?: string | object;
  rules?: Record<string, unknown>;
  settings?: Record<string, unknown>;
  parser?: string | object;
  parserOptions?: ParserOptions;
  env?: Record<string, boolean>;
  globals?: LanguageOptions["globals"];
}

export interface ValidCase extends TesterConfig {
  code: string;
  /** The test's title. The default is its code. */
  name?: string;
  options?: readonly unknown[];
  filename?: string;
  only?: boolean;
  before?(): void;
  after?(): void;
}

export interface ExpectedSuggestion {
  messageId?: string;
  desc?: string;
  data?: Record<string, unknown>;
  /** The code with this suggestion applied. */
  output?: string;
}

export interface ExpectedError {
  message?: string | RegExp;
  messageId?: string;
  data?: Record<string, unknown>;
  /** The type of the reported node. */
  type?: string | null;
  line?: number;
  column?: number;
  endLine?: number;
  endColumn?: number;
  suggestions?: readonly ExpectedSuggestion[] | number | null;
}

export interface InvalidCase extends ValidCase {
  errors: number | readonly (ExpectedError | string | RegExp)[];
  /** The code after one pass of fixes. `null` or absent asserts that there is no fix. */
  output?: string | null;
}

/** What each invalid case must state, beyond what it always must. */
export interface AssertionOptions {
  requireMessage?: boolean | "message" | "messageId";
  requireLocation?: boolean;
  requireData?: boolean | "error" | "suggestion";
}

export interface TestCases {
  valid: readonly (string | ValidCase)[];
  invalid: readonly InvalidCase[];
  assertionOptions?: AssertionOptions;
}

/** Loose on purpose: a rule that is typed with ESLint's or typescript-eslint's declarations is welcome too. */
export type TestedRule = { meta?: object; create(context: never): object } | ((context: never) => RuleListeners);
