import type { LintMessage, SuppressedMessage } from "../../../protocol/report";
import type { Span } from "../../../shared/text";
import type { SourceCode } from "../source-code/source-code";

export interface LintOptions {
  /** Absolute for a real file. */
  filename: string;
  physicalFilename?: string;
  cwd: string;
  /**
   * The changed ranges, in order. Every problem that touches their lines is found; problems elsewhere may be missed
   * or wrong, so the caller must drop them. Absent means the whole file.
   */
  focus?: readonly Span[];
  /** Runs only the rules that pass. A directive for a rule that did not run is not called unused. */
  ruleFilter?(rule: { ruleId: string; severity: 1 | 2 }): boolean;
  allowInlineConfig?: boolean;
  /** Leaves out fixes and suggestions, which saves computing them. */
  disableFixes?: boolean;
  /** Runs a rule's fix function, for a caller that watches what else it does. */
  callFix?<Result>(ruleId: string, call: () => Result): Result;
  /** Each rule's milliseconds are added to this. */
  timing?: Record<string, number>;
}

export interface LintResult {
  /** In order of position. Text that does not parse gives one with `fatal: true`. */
  messages: LintMessage[];
  suppressed: SuppressedMessage[];
  /** The parsed text, when it is JavaScript or TypeScript, parsed, and went through no processor. */
  sourceCode?: SourceCode;
}
