import type { ConfigFlags, StartHost, StartTools } from "../../protocol/messages";
import { SCOPE_NAMES, SCOPES, TOOL_NAMES, type FixWork, type Scope, type ToolName } from "../../protocol/report";
import { didYouMean, UserError } from "../../shared/errors";
import type { AheadOrder } from "../daemon";
import type { ExactBase, GitContext } from "../git";
import type { Shard } from "../run";

/** Each option means what the command's flag of that name does. */
export interface LintChangeOptions {
  /** The folder to run in. The default is the process's. */
  cwd?: string;
  /** Files and folders that narrow the change. None means `cwd`. */
  paths?: readonly string[];
  base?: string;
  head?: string;
  staged?: boolean;
  scope?: Scope;
  /** The path of a config file. */
  config?: string;
  /** `false` for `--no-config-lookup`. */
  configLookup?: boolean;
  /** `false` for `--no-eslintrc`. */
  eslintrc?: boolean;
  /** Values of `--rule`, such as `"quotes: [error, double]"`. */
  rules?: readonly string[];
  /** Values of `--rulesdir`. */
  rulesDirs?: readonly string[];
  /** Leaves out warnings. */
  quiet?: boolean;
  /** Writes the safe fixes. Without it they are only worked out, in each file's `fix`. */
  fix?: boolean;
  unsafeFixes?: boolean;
  /** Also checks the changed files with the project's Prettier. */
  prettier?: boolean;
  /** The project's other tools to run under the same scope. */
  tools?: readonly ToolName[];
  /** Judges the old side by today's config and packages. */
  ratchet?: boolean;
  /** Reports, as warnings, the findings that a comment of this change silences. */
  reportSilenced?: boolean;
  /** `false` for `--no-stage`. */
  stage?: boolean;
  /** `"I/N"`. */
  shard?: string;
  concurrency?: number | "auto" | "off";
  /** Measures each rule, as `TIMING` does. */
  timing?: boolean;
  /** Lints this text: all of it, or under `lines` or `introduced` what differs from the base's `filename`. */
  stdin?: { bytes: Uint8Array; filename?: string };
  onProgress?(done: number, total: number): void;
}

/** What the command and the Action can ask for besides. They pass what the user typed. */
export interface PipelineOptions extends Omit<LintChangeOptions, "scope" | "tools" | "concurrency"> {
  scope?: string;
  tools?: readonly string[];
  concurrency?: number | string;
  exactBase?: ExactBase;
  /** The default is `plan`. */
  fixWork?: FixWork;
  /** With `quiet`: still run the rules that only warn, for `Report.hiddenWarnings`. */
  countWarnings?: boolean;
  /** Lints in hosts that outlive the run. */
  daemon?: boolean;
  /** Given if the process is hunklint's alone, so that a run's only project can be linted in it. */
  hostInThisProcess?: StartHost;
  /** Set for a run that a daemon starts by itself. */
  ahead?: AheadOrder;
  /** Starts what runs `tools`. */
  startTools?: StartTools;
  /** The default is the process's. */
  env?: NodeJS.ProcessEnv;
  /** What git gets in place of the run's own. Project code never sees it, so it can hold a token. */
  git?: Partial<GitContext>;
  /** ESLint's flags that shape a config. */
  configFlags?: ConfigFlags;
  passOnUnprunedSuppressions?: boolean;
  /** `--no-error-on-unmatched-pattern`. */
  allowUnmatched?: boolean;
  /** With `staged` and `fix`: a hook manager stages the working files afterwards. */
  managerStages?: boolean;
  /** Gets the lines of `--debug`'s log. */
  debug?: (line: string) => void;
}

export function scopeOf({ stdin, scope = stdin ? "all" : "lines" }: PipelineOptions): Scope {
  const known = SCOPE_NAMES.find((name) => name === scope);
  if (known) return known;
  throw new UserError(`There is no scope "${scope}".${didYouMean(String(scope), SCOPE_NAMES)}`, {
    remedy: `Choose one of: ${SCOPE_NAMES.join(", ")}.`,
  });
}

export function toolsOf({ tools = [] }: PipelineOptions): ToolName[] {
  const unknown = tools.find((name) => !TOOL_NAMES.some((known) => known === name));
  if (unknown === undefined) return TOOL_NAMES.filter((name) => tools.includes(name));
  throw new UserError(
    `There is no tool "${unknown}" that hunklint can run.${didYouMean(String(unknown), TOOL_NAMES)}`,
    {
      remedy: `Choose from: ${TOOL_NAMES.join(", ")}.`,
    },
  );
}

export function shardOf({ shard = "1/1" }: PipelineOptions): Shard {
  const [, index, count] = (/^(\d+)\/(\d+)$/.exec(shard) ?? []).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new UserError(`Cannot read the shard "${shard}".`, { remedy: "Write I/N with I from 1 to N, as in 2/4." });
}

export function maxHostsOf({ concurrency = "auto" }: PipelineOptions): number | undefined {
  if (concurrency === "auto") return undefined;
  if (concurrency === "off") return 1;
  if (/^[1-9]\d*$/.test(String(concurrency))) return Number(concurrency);
  throw new UserError(`Cannot read the concurrency "${concurrency}".`, {
    remedy: 'Give a number of processes from 1 up, "auto" or "off".',
  });
}

/** An option that would have no effect is refused, since the run would pass for something that it was not. */
export function refuseConflicts(options: PipelineOptions, scope: Scope): void {
  const { stdin, fix, base, head, staged, stage, paths = [], tools = [] } = options;
  const { files, findings } = SCOPES[scope];
  const isCompared = findings !== "all";
  const conflicts: [isMet: unknown, problem: string, remedy: string][] = [
    [
      fix && head !== undefined,
      "--fix cannot change the commit that --head names.",
      "Check the commit out and leave out --head, or get the fixes with --format patch.",
    ],
    [fix && stdin, "--fix has no file to write with --stdin.", "Get the fixes with --format patch or --format json."],
    [
      stdin && (head !== undefined || staged || paths.length > 0 || (base !== undefined && !isCompared)),
      "--stdin checks one text, which is no part of a change that paths, --head or --staged could name.",
      "Name the text with --stdin-filename. To compare it with a base, add --scope lines or --scope introduced.",
    ],
    [
      stdin && files === "affected",
      "--stdin checks one text, and --scope affected needs the whole change.",
      "Save the file and leave out --stdin, or use --scope introduced.",
    ],
    [
      stdin && isCompared && stdin.filename === undefined,
      `--scope ${scope} compares the text with a file of the base, and the text has no name.`,
      "Add --stdin-filename.",
    ],
    [
      options.ratchet && findings !== "new",
      `--ratchet tells new findings from old ones, which --scope ${scope} does not do.`,
      "Add --scope introduced or --scope affected.",
    ],
    [
      options.reportSilenced && (files === "all" || (stdin && !isCompared)),
      "--report-silenced looks at the comments that a change adds, and this run reads no change.",
      "Choose --scope lines, introduced or affected.",
    ],
    [
      options.prettier && tools.includes("oxfmt"),
      "--prettier and --tools oxfmt would format the same files in two ways.",
      "Keep the one that the project uses.",
    ],
    [
      stage === false && fix && !staged,
      "--no-stage applies only to fixes of staged files.",
      "Add --staged, or leave out --no-stage: a plain --fix stages nothing.",
    ],
  ];
  const [, problem, remedy] = conflicts.find(([isMet]) => isMet) ?? [];
  if (problem && remedy) throw new UserError(problem, { remedy });
}
