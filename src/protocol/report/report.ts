import type { Hunk } from "../../shared/text";
import type { FileFix, HeldBack } from "./fixes";
import type { LintMessage, SuppressedMessage } from "./message";
import type { Scope } from "./scopes";

/** What ESLint calls a text that has no file name. */
export const UNNAMED_TEXT = "<text>";

/**
 * What to work out about fixes: nothing; which are held back at first sight; groups that can each be applied alone;
 * or groups that will be applied all at once.
 */
export type FixWork = "none" | "screen" | "plan" | "apply";

export const TOOL_NAMES = ["oxlint", "biome", "tsc", "oxfmt"] as const;

export type ToolName = (typeof TOOL_NAMES)[number];

export interface Finding extends LintMessage {
  /** The tool that found it. Absent for ESLint's rules and for Prettier. */
  tool?: ToolName;
  /** Under `introduced`: whether it sits on a changed line, or was caused by a change elsewhere. */
  origin?: "changed-line" | "elsewhere";
  /** In a file that the change did not touch: the changed file that led to it, from `Report.root`. */
  causedBy?: string;
  heldBack?: HeldBack;
}

export interface DeprecatedRule {
  ruleId: string;
  replacedBy: readonly string[];
  /** The rule's `meta.deprecated`, where that is an object. */
  info?: object;
}

/** What became of a file's old findings, under a scope of new findings. */
export interface OldFindingCounts {
  /** How many more findings there are that the old side had too, of the rules it was linted for. */
  oldFindingCount?: number;
  /** The same for each rule. Present where `--ratchet` judged the old side by a config that it did not have. */
  oldFindingsByRule?: Record<string, number>;
  /** How many findings of the old side are gone. */
  repairedCount?: number;
}

export interface FileReport extends OldFindingCounts {
  /** From `Report.root`, with forward slashes. */
  path: string;
  /** The content that was checked, before any fix. */
  bytes: Uint8Array;
  /** `bytes` decoded, without the BOM. */
  text: string;
  /** Absent when no diff was read. */
  hunks?: Hunk[];
  /** Under `affected`: the change did not touch this file, so it has no hunks and is never fixed. */
  untouched?: true;
  /** In scope, in order, placed in `text`. */
  findings: Finding[];
  /** In scope, but silenced by a directive comment or the suppressions file. */
  suppressed: SuppressedMessage[];
  /** It is `eslint-suppressions.json`, whose findings are counts that the change made stale. */
  isSuppressionsFile?: true;
  /** Present when the file's config turns any on. */
  deprecatedRules?: DeprecatedRule[];
  /** Present when fixes were worked out and a finding has one. */
  fix?: FileFix<Finding>;
  /** Whether the groups of `fix` were written, so that `fix.remaining` is what is left. */
  fixed?: boolean;
}

/** A file that should have been checked and was not. Any of these makes the exit code 2. */
export interface UncheckedFile {
  path: string;
  reason: string;
  remedy: string;
}

export interface RuleInfo {
  description?: string;
  url?: string;
  type?: string;
}

/** The result of a run. It is plain data, so it can cross processes. */
export interface Report {
  /** The absolute path of the repository's top folder, or of the working folder outside git. */
  root: string;
  /** The absolute path of the folder that the run started in. */
  cwd: string;
  scope: Scope;
  /** The commit ids of the old side and of the new side, where they are commits. */
  base?: string;
  head?: string;
  /** What people call the base that the change was compared with, such as `origin/main`. */
  baseName?: string;
  /** The other tools that ran. */
  tools?: ToolName[];
  /** Every file that was checked, clean ones too, sorted by path. */
  files: FileReport[];
  unchecked: UncheckedFile[];
  /** What is known of each rule that has a finding. */
  rules: Record<string, RuleInfo>;
  /** One-line remarks for people: that the default config is in use, that a working file was left alone. */
  notices: string[];
  /** How many warnings in scope `--quiet` left out, if it counted them. */
  hiddenWarnings?: number;
  /** Whether writing the fixes left a commit that must not go on, even with no error left. A notice says why. */
  stopsCommit?: boolean;
  /** Milliseconds spent in each rule, when asked for. */
  timing?: Record<string, number>;
}
