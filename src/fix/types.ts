import type { ResolvedConfig, SourceCode } from "../engine";
import type { FileFix, Finding, Scope } from "../report";
import type { SourceText, Span, TextEdit } from "../text";

export interface Linted {
  /** Those in scope, and every fatal one. */
  findings: Finding[];
  sourceCode?: SourceCode;
}

export interface FixInput extends Linted {
  source: SourceText;
  scope: Scope;
  /** Absent when no diff was read. */
  changed: readonly Span[] | undefined;
  config: ResolvedConfig;
  filename: string;
  unsafeFixes?: boolean;
  /** The groups will only be applied all at once, so the parses that prove each of them alone can be saved. */
  appliedTogether?: boolean;
  /** Only marks the fixes that are held back at first sight, which takes no parsing. The plan then has no `fix`. */
  screenOnly?: boolean;
  /** Lints a fixed text, given without its BOM. */
  relint(text: string, changed: Span[] | undefined): Linted;
}

export interface FixPlan {
  /** The findings that were given, with `heldBack` on those whose fix is not applied. */
  findings: Finding[];
  /** Absent if no finding has a fix. */
  fix?: FileFix<Finding>;
}

/** The file between two passes. */
export interface Draft extends Linted {
  text: string;
  changed: readonly Span[] | undefined;
}

/** A finding's fix, cut down to what it really changes. */
export interface Candidate {
  finding: Finding;
  /** In order; never none. */
  edits: TextEdit[];
  /** Covers the edits and the range that the rule gave, which may be wider to keep other fixes away. */
  claim: Span;
}
