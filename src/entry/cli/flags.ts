// The command's flags. What each does is said in src/entry/help/flags.ts.
export interface Flag {
  /** What its value is called in the help. Absent for a switch. A FILE or FOLDER is a path from the working folder. */
  value?: string;
  short?: string;
  repeats?: true;
  /** Whether `hunklint install` takes it for the hook. */
  inHook?: true;
}

const TABLE = {
  staged: {},
  base: { value: "REF" },
  head: { value: "REF" },
  scope: { value: "SCOPE", inHook: true },
  prettier: { inHook: true },
  tools: { value: "NAMES", repeats: true, inHook: true },
  ratchet: { inHook: true },
  "report-silenced": { inHook: true },
  stdin: {},
  "stdin-filename": { value: "FILE" },
  shard: { value: "I/N" },
  fix: {},
  "unsafe-fixes": { inHook: true },
  "no-stage": { inHook: true },
  format: { value: "FORMAT", short: "f" },
  "output-file": { value: "FILE", short: "o" },
  report: { value: "FORMAT:FILE", repeats: true },
  quiet: { inHook: true },
  "max-warnings": { value: "N", inHook: true },
  "exit-on-fatal-error": {},
  color: { inHook: true },
  "no-color": { inHook: true },
  daemon: { inHook: true },
  concurrency: { value: "N" },
  lefthook: {},
  "pre-commit": {},
  config: { value: "FILE", short: "c", inHook: true },
  "no-config-lookup": { inHook: true },
  "no-eslintrc": { inHook: true },
  "print-config": { value: "FILE" },
  rule: { value: "RULE", repeats: true, inHook: true },
  rulesdir: { value: "FOLDER", repeats: true, inHook: true },
  plugin: { value: "NAMES", repeats: true, inHook: true },
  parser: { value: "NAME", inHook: true },
  "parser-options": { value: "OPTIONS", repeats: true, inHook: true },
  global: { value: "NAMES", repeats: true, inHook: true },
  env: { value: "NAMES", repeats: true, inHook: true },
  "resolve-plugins-relative-to": { value: "FOLDER", inHook: true },
  "no-inline-config": { inHook: true },
  "report-unused-disable-directives": { inHook: true },
  "report-unused-disable-directives-severity": { value: "SEVERITY", inHook: true },
  "report-unused-inline-configs": { value: "SEVERITY", inHook: true },
  "suppressions-location": { value: "FILE", inHook: true },
  "pass-on-unpruned-suppressions": { inHook: true },
  ext: { value: "EXTENSIONS", repeats: true, inHook: true },
  "ignore-pattern": { value: "PATTERN", repeats: true, inHook: true },
  "ignore-path": { value: "FILE", inHook: true },
  "no-ignore": { inHook: true },
  "no-error-on-unmatched-pattern": {},
  "pass-on-no-patterns": {},
  debug: { inHook: true },
  version: { short: "v" },
  help: { short: "h" },
} satisfies Record<string, Flag>;

type ValueOf<F> = F extends { repeats: true } ? string[] : F extends { value: string } ? string : boolean;

export type Flags = { [Name in keyof typeof TABLE]?: ValueOf<(typeof TABLE)[Name]> };

export const FLAGS = new Map<string, Flag>(Object.entries(TABLE));
