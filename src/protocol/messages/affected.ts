// What the client asks a project's host, and its answer. All paths are from the root, with forward slashes.

/** A rename is a deletion and an addition. */
export interface FileChange {
  path: string;
  status: "added" | "modified" | "deleted";
  /** Each text is absent if that side has no such file, or if it is too large or no source file. */
  before?: string;
  after?: string;
  /** A symlink or a submodule. What it held before is not known. */
  isLink?: boolean;
}

export interface AffectedQuestion {
  /** Every file of the new side, in the whole repository. */
  files: string[];
  /** For those that a symlink leads to, by the path through the link, where they really are. */
  realPaths: Map<string, string>;
  /** Every change in the whole repository, also as it is seen through each symlink. */
  changes: FileChange[];
  /** The files of this project to answer for, changed ones too. */
  candidates: string[];
  /** Whether the rules that only warn are left out. */
  skipsWarnings: boolean;
}

export interface Cause {
  /** A changed file. */
  path: string;
  /** The names and import specifiers through which it reaches the affected file. */
  through: string[];
}

export interface AffectedFile {
  path: string;
  /** The rules whose findings can differ. Absent means every rule. */
  ruleIds?: string[];
  causes: Cause[];
  /** None of `ruleIds` needs types, so the parser is to build no program. */
  withoutTypes?: boolean;
  /** One for each kind that applies. */
  inputs?: ChangedInput[];
}

/** A changed input whose old version cannot be shown by swapping files. */
export interface ChangedInput {
  /** `config` is what is loaded once and kept, also the settings file of a plugin. `link` is a symlink or submodule. */
  kind: "config" | "packages" | "build-output" | "link";
  /** The changed file. */
  path: string;
  /** As in "yarn.lock changed". */
  reason: string;
  /** The rules that it can reach. Absent means every rule. */
  ruleIds?: string[];
}

/** A rule that may read anything, with the number of untouched files that are linted only for such rules. */
export interface CostlyRule {
  ruleId: string;
  files: number;
}

export interface AffectedAnswer {
  files: AffectedFile[];
  costlyRules: CostlyRule[];
}
