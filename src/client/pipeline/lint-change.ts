import { realpathSync, statSync } from "node:fs";
import path from "node:path";
import type { JobSettings } from "../../protocol/messages";
import { SCOPES, UNNAMED_TEXT, type Report, type Scope } from "../../protocol/report";
import { UserError } from "../../shared/errors";
import { Daemons } from "../daemon";
import {
  findRepository,
  isCi,
  readChange,
  refuseUnknownBase,
  type Change,
  type GitContext,
  type Repository,
} from "../git";
import { checkChange, Projects, type CheckedChange } from "../run";
import { writeFixes, type FixTarget } from "../write-fixes";
import { hintAtDaemon } from "./daemon-hint";
import { readGlobs } from "./globs";
import { maxHostsOf, refuseConflicts, scopeOf, shardOf, toolsOf, type PipelineOptions } from "./options";
import { foldersAsChange, textAsChange } from "./without-diff";

/** A text with no name gets the config of a `.js` file in the working folder. */
const UNNAMED_STAND_IN = "__placeholder__.js";

/** The options of a run, with its folder and environment settled. A host in this process changes the process's own. */
interface SettledOptions extends PipelineOptions {
  cwd: string;
  env: NodeJS.ProcessEnv;
  git: GitContext;
  daemons?: Daemons;
}

function startRun(options: PipelineOptions): SettledOptions {
  const cwd = realFolder(options.cwd ?? ".");
  const env = { ...(options.env ?? process.env) };
  // A CI job has nothing to gain from a process that stays, and may wait for it to end.
  const daemons = options.daemon && !isCi(env) ? new Daemons({ options, cwd, env }) : undefined;
  return { ...options, cwd, env, daemons, git: { cwd, env, log: options.debug, ...options.git } };
}

/** Finds the change, lints it, and writes the fixes if asked to. The command, the hook and the Action all call this. */
export async function lintChange(options: PipelineOptions = {}): Promise<Report> {
  const scope = scopeOf(options);
  const shard = shardOf(options);
  maxHostsOf(options);
  toolsOf(options);
  refuseConflicts(options, scope);
  const startedAt = Date.now();
  const run = startRun(options);
  const { cwd, stdin } = run;
  const { paths, narrow } = readGlobs(cwd, run.paths ?? [], run.allowUnmatched);
  run.paths = paths;

  const diff = await readDiff(run, scope);
  run.daemons?.setChange(diff);
  if (diff?.base) run.debug?.(`base: ${diff.baseName ?? "HEAD"} at ${diff.base}`);
  const repository = diff?.repository ?? (await findRepository(run.git));
  if (!diff && repository) await refuseUnknownBase(repository, run);
  const root = repository?.root ?? cwd;
  return withProjects(run, root, async (projects) => {
    const change = await narrow(diff ?? (await listWithoutDiff(run, projects, repository)));
    const folders = (paths.length > 0 ? paths : ["."]).map((typed) => path.resolve(cwd, typed));
    const settings = settingsOf(run, scope, root);
    const outcome = await checkChange({ change, projects, settings, shard, paths: folders });
    // A run ahead only fills the daemons' memory.
    if (run.ahead) return outcome.report;

    const { report, toBeStaged, checkWorkingFiles } = outcome;
    if (diff?.repository && !run.daemon && !hasOtherLinter(run)) {
      report.notices.push(...hintAtDaemon(diff.repository, run.env, startedAt));
    }
    report.notices.push(...(run.daemons?.finish() ?? []));
    if (stdin) return describeText(outcome, stdin.filename);
    if (!run.fix || !report.files.some((file) => file.fix?.groups.length)) return report;
    return writeFixes(report, { target: fixTargetOf(run), repository, toBeStaged, checkWorkingFiles });
  });
}

/** The config that applies to a file, as data; nothing if the file is ignored. */
export async function configOfFile(name: string, options: PipelineOptions): Promise<object | undefined> {
  const run = startRun(options);
  const file = path.resolve(run.cwd, name);
  if (statSync(file, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UserError(`"${name}" is a folder, and each file has a config of its own.`, { remedy: "Name a file." });
  }
  return withProjectsOf(run, (projects) =>
    projects.ask(projects.in(path.dirname(file)), { kind: "print-config", file }),
  );
}

/** Lends `work` the projects around the working folder, for questions that need no change. */
export async function withProjectsOf<Result>(options: PipelineOptions, work: (projects: Projects) => Promise<Result>) {
  const run = startRun(options);
  return withProjects(run, (await findRepository(run.git))?.root ?? run.cwd, work);
}

const textFileOf = ({ cwd, stdin }: SettledOptions) => path.resolve(cwd, stdin?.filename ?? UNNAMED_STAND_IN);

/** Nothing where git has no say in what is checked: all files on disk, or a whole text. */
async function readDiff(run: SettledOptions, scope: Scope): Promise<Change | undefined> {
  const { paths = [], base, head, staged, exactBase, stdin } = run;
  const everything = SCOPES[scope].files === "all";
  if (stdin ? SCOPES[scope].findings === "all" : everything && !staged && head === undefined) return undefined;
  const standIn = stdin && { file: textFileOf(run), bytes: stdin.bytes };
  return readChange({ ...run.git, paths, base, head, staged, exactBase, everything, standIn });
}

async function listWithoutDiff(
  run: SettledOptions,
  projects: Projects,
  repository: Repository | undefined,
): Promise<Change> {
  const { cwd, stdin, paths = [], prettier = false } = run;
  const root = repository?.root ?? cwd;
  if (stdin) return textAsChange(root, textFileOf(run), stdin.bytes);
  const request = { root, cwd, paths, prettier, tools: toolsOf(run).length > 0, git: repository?.git };
  return foldersAsChange(request, projects);
}

async function withProjects<Result>(run: SettledOptions, root: string, work: (projects: Projects) => Promise<Result>) {
  const { cwd, env, config: configFile, configLookup, eslintrc, rules = [], rulesDirs = [], configFlags: flags } = run;
  const lists = { rules: [...rules], rulesDirs: [...rulesDirs] };
  const defaults = hasOtherLinter(run) && rules.length === 0 && { defaultRules: false };
  const projects = new Projects({
    config: { root, runFolder: cwd, configFile, configLookup, eslintrc, flags, ...lists, ...defaults },
    env,
    // A host in this process would change the folder, the environment and `node:fs` under the tools.
    hostInThisProcess: toolsOf(run).length > 0 ? undefined : run.hostInThisProcess,
    daemons: run.daemons,
    startTools: run.startTools,
    // `affected` builds whole programs, so one at a time keeps its memory to that of the largest package.
    maxHosts: maxHostsOf(run) ?? (SCOPES[scopeOf(run)].files === "affected" ? 1 : undefined),
    log: (line) => run.debug?.(line),
    onProgress: run.onProgress,
  });
  try {
    return await work(projects);
  } finally {
    await projects.close();
  }
}

const hasOtherLinter = (run: PipelineOptions) => toolsOf(run).some((tool) => tool === "oxlint" || tool === "biome");

function settingsOf(run: SettledOptions, scope: Scope, root: string): JobSettings {
  const { stdin, quiet, fix, fixWork = "plan" } = run;
  return {
    root,
    scope: stdin && SCOPES[scope].findings === "all" ? "all" : scope,
    warnings: !quiet ? "report" : run.countWarnings ? "count" : "skip",
    fixWork: fix && fixWork !== "plan" ? "apply" : fixWork,
    unsafeFixes: run.unsafeFixes === true,
    fixCommand: fixCommandOf(run),
    prettier: run.prettier === true,
    tools: toolsOf(run),
    ratchet: run.ratchet === true,
    reportSilenced: run.reportSilenced === true,
    writesFixes: fix === true,
    passOnUnprunedSuppressions: run.passOnUnprunedSuppressions === true,
    timing: run.timing === true,
    textName: stdin && stdin.filename === undefined ? UNNAMED_TEXT : undefined,
  };
}

/** A base that a shell would not take as it is, is left to the reader. */
function fixCommandOf({ staged, base, exactBase }: SettledOptions): string {
  const named = base !== undefined && !exactBase && /^\w[\w./~-]*$/.test(base) ? ` --base ${base}` : "";
  return `hunklint${staged ? " --staged" : ""}${named} --fix`;
}

function fixTargetOf({ staged, stage = true, managerStages }: SettledOptions): FixTarget {
  if (!staged) return "worktree";
  if (managerStages) return "manager";
  return stage ? "index" : "unstaged";
}

/** Git names the root by its real path, and files must be found under both. */
function realFolder(folder: string): string {
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return realpathSync.native(folder);
  throw new UserError(`There is no folder "${folder}" to run in.`, { remedy: "Check the spelling." });
}

function describeText({ report, skipped }: CheckedChange, filename: string | undefined): Report {
  const named = [...report.files, ...report.unchecked];
  if (filename === undefined) for (const file of named) file.path = UNNAMED_TEXT;
  const isIgnored = named.length === 0 && skipped.length === 0;
  if (isIgnored) {
    report.notices.push(`${filename ?? "The text"} was not checked: the config ignores it, or does not cover it.`);
  }
  return report;
}
