// What `hunklint doctor` learns of a project's config. Paths of files are from the root.

export interface Survey {
  eslint?: { folder: string; version: string };
  /** The files that a config covers. Those of one group are matched by the same blocks of it. */
  groups: string[][];
  slowRules: SlowRule[];
  fights: FormatterFight[];
}

export interface SlowRule {
  ruleId: string;
  files: number;
  /** Then `affected` runs it on all its files. */
  readsAnything: boolean;
  /** Then it is loaded afresh for each side and each run. */
  keepsState: boolean;
  /** Whether we checked what it reads. If not, the user may know better. */
  isVerified: boolean;
}

/** A rule whose fix the formatter undoes. */
export interface FormatterFight {
  ruleId: string;
  formatter: string;
  /** A file whose config has both. */
  file: string;
  /** A formatted line that the rule refuses, and what it says. */
  line: string;
  message: string;
}
