import type { Fix, ResolvedConfig, SourceCode } from "../../lint/engine";
import type { FileFix, Finding, HeldBack, Scope } from "../../protocol/report";
import type { SourceText, Span, TextEdit } from "../../shared/text";

export interface Linted {
  /** Those in scope, and every fatal one. */
  findings: Finding[];
  /** Those out of scope. Absent if only the changed ranges were linted. */
  others?: Finding[];
  /** Those that a comment or the suppressions file silences. Absent when `others` is. */
  silenced?: Finding[];
  sourceCode?: SourceCode;
}

/** How to parse and lint the versions of one file. Texts are given without their BOM. */
export interface FileLinter {
  config: ResolvedConfig;
  filename: string;
  /** Every finding of some rules in the whole text, silenced or not. `null` stands for directive comments. */
  lintWith(text: string, ruleIds: readonly (string | null)[]): Finding[];
}

export interface FixInput extends Linted, FileLinter {
  source: SourceText;
  scope: Scope;
  /** Absent when no diff was read. */
  changed: readonly Span[] | undefined;
  unsafeFixes?: boolean;
  /** The groups will only be applied all at once, so the work that proves each of them alone can be saved. */
  appliedTogether?: boolean;
  /** Only marks the fixes that are held back at first sight, which takes no parsing. The plan then has no `fix`. */
  screenOnly?: boolean;
  /** The command of this run, without its scope, for a message that says how to apply a fix. */
  fixCommand?: string;
  /** Whether a rule's fix function was seen to do more than return an edit. */
  actsElsewhere?(ruleId: string): boolean;
  /** Whether the project's ESLint leaves a rule's fixes alone, because eslint-suppressions.json lists it for the file. */
  isSuppressed?(ruleId: string): boolean;
  /** Rules whose fixes are not applied in this file, each with its reason. */
  heldBackRules?: ReadonlyMap<string | null, HeldBack>;
  /** Lints the whole of a fixed text, in which `changed` are the author's lines. */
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
export interface CandidateFix {
  finding: Finding;
  /** In order; never none. */
  edits: TextEdit[];
  /** Covers the edits and the range that the rule gave, which may be wider to keep other fixes away. */
  claim: Span;
}

/** Says why a finding's fix may not be applied, if so. */
export type ReasonToHoldBack = (finding: Finding, fix: Fix, sourceCode?: SourceCode) => HeldBack | undefined;
