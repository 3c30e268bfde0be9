import type { NodeOf, VisitorKeys } from "./ast";
import type { ScopeManager } from "./scope";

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
