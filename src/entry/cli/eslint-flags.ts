// The flags of ESLint 8 to 10 that hunklint does not act on. Those that it does are in flags.ts.
import type { Flag } from "./flags";

/** Accepted so that existing scripts run, though they change nothing here. */
export const NEEDLESS_FLAGS = new Map<string, Flag>([
  // No result is cached.
  ["cache", {}],
  ["cache-file", { value: "FILE" }],
  ["cache-location", { value: "FILE" }],
  ["cache-strategy", { value: "NAME" }],
  // An ignored file is never a warning.
  ["no-warn-ignored", {}],
  // ESLint's feature flags turn on what is always on here: the nearest config applies, and it may be TypeScript.
  ["flag", { value: "NAME" }],
]);

const runEslint = (flag: string) => `Run \`npx eslint ${flag}\` for that.`;
const writesSuppressions = (flag: string) => `${runEslint(flag)} hunklint obeys the file that it writes.`;

/** Refused, each with what to use instead. */
export const REPLACED_FLAGS = new Map([
  ["fix-dry-run", "Use --format patch, which prints the fixes and writes nothing."],
  [
    "fix-type",
    'Use --fix, and turn a rule\'s fixes off in the config: settings: { hunklint: { fixes: { RULE: "off" } } }.',
  ],
  ["stats", "Set TIMING=1 for the time of each rule, or use --debug for that of each step."],
  ["env-info", "Use --version, or --debug to see the base and the configs of a run."],
  ["init", runEslint("--init")],
  ["inspect-config", `Use --print-config FILE, or run \`npx eslint --inspect-config\`.`],
  ["mcp", runEslint("--mcp")],
  ["suppress-all", writesSuppressions("--suppress-all")],
  ["suppress-rule", writesSuppressions("--suppress-rule RULE")],
  ["prune-suppressions", writesSuppressions("--prune-suppressions")],
]);

/** ESLint reads each of these in four forms: `--cache`, `--no-cache`, `--cache=true` and `--cache=false`. */
export const TWO_WAY_SWITCHES = [
  ...["fix", "quiet", "cache", "color", "stdin", "debug", "exit-on-fatal-error", "pass-on-no-patterns"],
  ...["report-unused-disable-directives", "pass-on-unpruned-suppressions"],
  ...["config-lookup", "eslintrc", "ignore", "inline-config", "warn-ignored", "error-on-unmatched-pattern"],
];
