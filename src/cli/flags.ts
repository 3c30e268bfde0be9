export interface Flag {
  /** What its value is called in the help. Absent for a switch. A FILE or FOLDER is a path from the working folder. */
  value?: string;
  short?: string;
  repeats?: true;
  /** Whether `hunklint install` takes it for the hook. */
  inHook?: true;
  help: string;
}

export const FLAG_GROUPS = {
  "What to check (by default, all that differs from the default branch)": {
    staged: { help: "check only what is staged" },
    base: { value: "REF", help: "check what changed since this branch left REF" },
    head: { value: "REF", help: "check up to this commit, without checking it out" },
    scope: { value: "SCOPE", inHook: true, help: "choose which findings to report: see Scopes below" },
    prettier: { inHook: true, help: "also check formatting, with the project's Prettier" },
    stdin: { help: "check the text on standard input" },
    "stdin-filename": { value: "FILE", help: "name the file that this text stands for" },
    shard: { value: "I/N", help: "split the files in N parts, and check part I" },
  },
  Fixing: {
    fix: { help: "apply the safe fixes; with --staged, stage them too" },
    "unsafe-fixes": { inHook: true, help: "also apply fixes that may change behaviour" },
    "no-stage": { inHook: true, help: "with --staged: leave the fixes unstaged, and exit 1" },
  },
  Output: {
    format: { value: "FORMAT", short: "f", help: "print in this format: see Formats below" },
    "output-file": { value: "FILE", short: "o", help: "write to this file instead of printing" },
    report: { value: "FORMAT:FILE", repeats: true, help: "also write this format to this file; can be repeated" },
    quiet: { inHook: true, help: "report errors only" },
    "max-warnings": { value: "N", inHook: true, help: "exit 1 if there are more than N warnings" },
    "exit-on-fatal-error": { help: "exit 2, not 1, if a file does not parse" },
    color: { inHook: true, help: "use colour even without a terminal" },
    "no-color": { inHook: true, help: "use no colour" },
  },
  Speed: {
    daemon: { inHook: true, help: "lint in a background process that stays loaded" },
    concurrency: { value: "N", help: "lint in N processes; or auto (the default), or off" },
  },
  "Hook managers": {
    lefthook: { help: "leave it to lefthook's stage_fixed to stage the fixes" },
    "pre-commit": { help: "read the paths as the pre-commit framework means them" },
  },
  "Config, as in ESLint": {
    config: { value: "FILE", short: "c", inHook: true, help: "use this ESLint config" },
    "no-config-lookup": { inHook: true, help: "do not look for eslint.config.*" },
    "no-eslintrc": { inHook: true, help: "do not look for .eslintrc*" },
    "print-config": { value: "FILE", help: "print the config of a file, and check nothing" },
    rule: { value: "RULE", repeats: true, inHook: true, help: 'set a rule, as in "quotes: [error, double]"' },
    rulesdir: { value: "FOLDER", repeats: true, inHook: true, help: "load more rules from this folder" },
    plugin: { value: "NAMES", repeats: true, inHook: true, help: "load these plugins" },
    parser: { value: "NAME", inHook: true, help: "parse with this package" },
    "parser-options": { value: "OPTIONS", repeats: true, inHook: true, help: 'set them, as in "ecmaVersion: 2022"' },
    global: { value: "NAMES", repeats: true, inHook: true, help: "define globals; NAME:true may be assigned" },
    env: { value: "NAMES", repeats: true, inHook: true, help: "turn on environments (eslintrc only)" },
    "resolve-plugins-relative-to": { value: "FOLDER", inHook: true, help: "find plugins from there (eslintrc only)" },
    "no-inline-config": { inHook: true, help: "pay no attention to eslint comments" },
    "report-unused-disable-directives": { inHook: true, help: "report needless eslint-disable comments as errors" },
    "report-unused-disable-directives-severity": {
      value: "SEVERITY",
      inHook: true,
      help: "the same, with a choice of off, warn or error",
    },
    "report-unused-inline-configs": {
      value: "SEVERITY",
      inHook: true,
      help: "report rule comments that change nothing",
    },
    "suppressions-location": { value: "FILE", inHook: true, help: "read this in place of eslint-suppressions.json" },
  },
  "Files, as in ESLint": {
    ext: { value: "EXTENSIONS", repeats: true, inHook: true, help: "lint files with these extensions, as in ts,tsx" },
    "ignore-pattern": { value: "PATTERN", repeats: true, inHook: true, help: "ignore the files that match" },
    "ignore-path": { value: "FILE", inHook: true, help: "read this in place of .eslintignore (eslintrc only)" },
    "no-ignore": { inHook: true, help: "lint ignored files too" },
    "no-error-on-unmatched-pattern": { help: "allow a path or glob that matches no file" },
    "pass-on-no-patterns": { help: "check nothing if no path is given" },
  },
  Other: {
    debug: { help: "log each step, and the stack trace of a failure" },
    version: { short: "v", help: "print the version" },
    help: { short: "h", help: "print this help" },
  },
} satisfies Record<string, Record<string, Flag>>;

type Group = (typeof FLAG_GROUPS)[keyof typeof FLAG_GROUPS];
type ValueOf<F> = F extends { repeats: true } ? string[] : F extends { value: string } ? string : boolean;
type Intersection<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

export type Flags = { [Name in keyof Intersection<Group>]?: ValueOf<Intersection<Group>[Name]> };

export const FLAGS = new Map<string, Flag>(Object.values(FLAG_GROUPS).flatMap((group) => Object.entries<Flag>(group)));
