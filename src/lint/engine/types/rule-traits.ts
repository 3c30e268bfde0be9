import type { Reach } from "./rule";

/**
 * What a rule's findings in a file can depend on, besides that file, the config and the installed packages.
 * - `import-targets`: where the file's imports lead, but no text of an imported file.
 * - `exports`: that, and the names and doc comments that the imported modules export, through re-exports.
 * - `import-cycles`: that, and what the imported modules import, directly or not.
 * - `importers`: that, and which modules import the file.
 * - `types`: the type program, if the parser builds one.
 * - `imports`: any text of what the file imports, directly or not, and the type program.
 */
export type RuleReads =
  "own-file" | "import-targets" | "exports" | "import-cycles" | "importers" | "types" | "imports" | "anything";

export interface PackageRelease {
  name: string;
  version: string;
  folder: string;
}

/** A test of one fix that can show it to be harmless. */
export type FixCheck = "declared-before-use" | "loops-over-array";

/** A rule's `fix` promises to keep behaviour. This says how a rule is known to break that promise. */
export interface UnsafeFix {
  /** A clause for people. */
  harm: string;
  /** Public reports of the harm, or another linter's verdict. */
  evidence: string;
  /** Narrows it to the files in which the harm can occur. */
  appliesTo?(file: { text: string; eslintMajor: number }): boolean;
  unless?: FixCheck;
}

/** What we know of a rule that its `meta` does not say. */
export interface RuleTraits {
  /** Whether it is one of ESLint's own rules, installed or built in. */
  isCore?: boolean;
  /** The package that defined it, if that is in the plugin table. */
  package?: PackageRelease;
  reads: RuleReads;
  /**
   * The files that it looks for by name, in any folder. `*` is the only wildcard, `package.json#engines` is one field,
   * and `pages/` is the list of files below a folder. It also reads what these files or its options name or import.
   */
  settingsFiles?: readonly string[];
  /** Whether its findings can depend on the files that were linted before. A cache of files that it read is no state. */
  keepsState: boolean;
  /** Whether it changes nothing that another rule reads, as marking a variable as used does. Absent if not known. */
  leavesNoTrace?: boolean;
  /** Overrides `meta.reach`, for a rule whose reach we verified and its authors did not declare. */
  reach?(options: unknown[]): Reach;
  unsafeFix?: UnsafeFix;
  /**
   * For a rule with no other evidence: whether its source shows that it reads its own file alone and keeps no state.
   * It reads and parses the rule's module, so ask only where the answer saves work.
   */
  provesOwnFile?(options: unknown[]): boolean;
}
