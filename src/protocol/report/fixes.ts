import type { TextEdit } from "../../shared/text";

/** Why a finding's fix was not applied. */
export interface HeldBack {
  code: "unsafe" | "off" | "outside-change" | "partial" | "syntax" | "comment" | "tree" | "encoding" | "conflict";
  /** A clause for people that follows "held back: ". */
  reason: string;
}

/** Edits that apply whole or not at all, worked through every pass. No two groups of a file share a line. */
export interface FixGroup {
  /** In order, as small as possible, with offsets in `FileReport.text`. */
  edits: TextEdit[];
  /** The indexes in `FileReport.findings` of those that it repairs. */
  findings: number[];
  /** The rules whose fixes are in it, those of later passes too. */
  ruleIds: string[];
}

/** What the safe fixes make of a file. */
export interface FileFix<Remaining> {
  /** In order; empty if every fix was held back. */
  groups: FixGroup[];
  /** The findings still in scope, placed in the fixed text. */
  remaining: Remaining[];
  /** Rules whose fixes undo each other. */
  conflictingRules?: string[];
}

/** A file's result with other findings, in order, and with other `remaining` ones if it has fixes. Those repaired must stay. */
export function withFindings<
  Found extends { line: number; column: number },
  Result extends { findings: Found[]; fix?: FileFix<Found> },
>(result: Result, unsorted: readonly Found[], remaining: readonly Found[]): Result {
  const inOrder = (some: readonly Found[]) =>
    some.toSorted((one, other) => one.line - other.line || one.column - other.column);
  const findings = inOrder(unsorted);
  if (!result.fix) return { ...result, findings };
  const indexes = new Map(findings.map((finding, at) => [finding, at]));
  const groups = result.fix.groups.map((group) => ({
    ...group,
    findings: group.findings.map((at) => indexes.get(result.findings[at])!),
  }));
  return { ...result, findings, fix: { ...result.fix, groups, remaining: inOrder(remaining) } };
}
