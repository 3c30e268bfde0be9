import type { Hunk } from "../../shared/text";
import type {
  ErrorCounts,
  FileReport,
  Finding,
  FixGroup,
  FixWork,
  OldFindingCounts,
  RuleInfo,
  Scope,
  ToolName,
  UncheckedFile,
} from "../report";

/** What holds for every job of a run. Like the jobs and their results, it is plain data that can cross processes. */
export interface JobSettings {
  /** The absolute path that jobs' paths start from. */
  root: string;
  scope: Scope;
  /** `skip` does not run the rules that only warn. `count` runs them, and keeps only the number of their findings. */
  warnings: "report" | "count" | "skip";
  fixWork: FixWork;
  unsafeFixes: boolean;
  /** The command that fixes this same change, without its scope. */
  fixCommand: string;
  /** `--prettier`. */
  prettier: boolean;
  /** `--tools`. */
  tools: ToolName[];
  ratchet: boolean;
  reportSilenced: boolean;
  /** `--fix`. */
  writesFixes: boolean;
  passOnUnprunedSuppressions: boolean;
  /** By path, the counts that `eslint-suppressions.json` gives the changed files. */
  allowedErrors?: Record<string, ErrorCounts>;
  timing: boolean;
  /** What rules see in place of a path, when the one text to check is no file. */
  textName?: string;
}

/** `null` stands for problems with directive comments. */
export type RuleId = string | null;

export interface FileText {
  /** From the root, with forward slashes. It chooses the config. */
  path: string;
  bytes: Uint8Array;
  /** The config wants CRLF, and git stores this file with LF whatever the working file has. */
  lintsAsCrlf?: boolean;
}

export interface ChangedText extends FileText {
  /** Absent when no diff was read. */
  hunks?: Hunk[];
  /** Under `--prettier`: the old side's text, unless the file is new. */
  oldBytes?: Uint8Array;
  /** Under `--prettier`: whether git converts the line ends of this path. */
  convertsLineEnds?: boolean;
  /** Under a formatter: whether `.gitattributes` marks it `linguist-generated`. */
  isGenerated?: boolean;
  /** Whether the working file has unstaged edits, so that it may take only some of the fixes. */
  isPartlyStaged?: boolean;
}

/** Finds what is in scope, and works out its fixes. Under a scope of new findings, it finds all and fixes none. */
export interface LintJob {
  kind: "lint";
  file: ChangedText;
}

/** Finds all findings of some rules, only to compare them with those of the other side. */
export interface CompareJob {
  kind: "lint-to-compare";
  file: FileText;
  /** The path that rules see, if the file had another on this side. */
  pathThen?: string;
  /** Absent means every rule. */
  ruleIds?: RuleId[];
  /** With every rule: those that have findings to explain. The others run only to count repairs. */
  reportingRules?: RuleId[];
  /** None of `ruleIds` needs types, so the parser is to build no program. */
  withoutTypes?: boolean;
  /** The file has the same text on both sides, so only the rules that the change can reach need to run. */
  isUntouched?: true;
}

/** Works out the fixes of the new findings, once the old ones are known. */
export interface FixNewJob {
  kind: "fix-new-findings";
  file: ChangedText;
  oldFindings: Finding[];
  /** The new findings, if there is no lint fix to work out, and so only the format is left to do. */
  linted?: Checked;
}

/** Tells which fixes of a staged text are right for the working file too. `file` is that file, and the edits are its. */
export interface CopyJob {
  kind: "check-working-file";
  file: FileText;
  groups: Pick<FixGroup, "edits" | "ruleIds">[];
}

export type Job = LintJob | CompareJob | FixNewJob | CopyJob;

export interface Checked
  extends OldFindingCounts, Pick<FileReport, "findings" | "suppressed" | "deprecatedRules" | "fix"> {
  kind: "checked";
  parses: boolean;
  /** Under a scope of new findings: Prettier would change the text, and that is left to a `FixNewJob`. */
  awaitsFormat?: true;
  /** Under a scope of new findings: no rule reads another file, so linting the old side takes no more than parsing it. */
  isCheapToLint?: true;
  /** For a file with `allowedErrors`: its errors of each listed rule that the config makes an error. */
  errorCounts?: ErrorCounts;
  /** The same for the fixed text, if that will be written. */
  fixedErrorCounts?: ErrorCounts;
  hiddenWarnings: number;
  rules: Record<string, RuleInfo>;
  /** One-line remarks for people about this file. */
  notices?: string[];
  timing?: Record<string, number>;
}

/** A file is checked, or refused, or skipped for the reason given. A `CopyJob` gets an answer for each group. */
export type JobResult =
  | Checked
  | ({ kind: "refused" } & Omit<UncheckedFile, "path">)
  | { kind: "skipped"; reason: string }
  | { kind: "fitting"; fitting: boolean[] };
