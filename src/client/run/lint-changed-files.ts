import path from "node:path";
import type { ChangedText, Coverage, JobResult, JobSettings, LintJob, ToolCoverage } from "../../protocol/messages";
import { SCOPES } from "../../protocol/report";
import { displayPath, fromRoot } from "../../shared/projects";
import { readLineEndSettings, type Change } from "../git";
import { addTools } from "./add-tools";
import { ChangedConfigs } from "./changed-configs";
import type { JobRunner } from "./job-runner";
import { needsHost } from "./needs-host";
import type { Project, Projects } from "./projects";
import { FileSelector, type SelectedFile, type Selection } from "./select-files";
import type { Shard } from "./types";

export interface Run {
  change: Change;
  projects: Projects;
  runner: JobRunner;
  settings: JobSettings;
  shard: Shard;
  /** The absolute paths that the run was narrowed to. */
  paths: readonly string[];
}

export interface ChangedFilesLinted extends Selection {
  /** By path, for the files in `own` that could be read. */
  results: Map<string, JobResult>;
  /** The absolute paths of the repository's files that the configs loaded or read. */
  configInputs: string[];
  notices: string[];
}

const NO_COVERAGE: Coverage = { linted: [], formatted: [], readsOtherFiles: false, configInputs: [], notices: [] };

const hasFormatter = ({ prettier, tools }: JobSettings) =>
  prettier || tools.includes("biome") || tools.includes("oxfmt");

/** What such a tool may do to a file depends on what it would do to the old side. */
const rewritesFiles = (settings: JobSettings) => hasFormatter(settings) || settings.tools.includes("oxlint");

const byPath = (one: SelectedFile, other: SelectedFile) => (one.path < other.path ? -1 : 1);

/**
 * Lints the new side of the files that a change touched. Each project does all its steps while its host is open, and
 * `whileOpen` is the last.
 */
export async function lintChangedFiles(
  run: Run,
  whileOpen?: (project: Project) => Promise<void>,
): Promise<ChangedFilesLinted> {
  const { change, projects, runner, settings, shard } = run;
  const meaning = SCOPES[settings.scope];
  const wantsOthers = meaning.findings === "new";
  const selector = new FileSelector(change, {
    shard,
    wantsOthers,
    oldSide: wantsOthers || rewritesFiles(settings),
    lineEnds: hasFormatter(settings),
  });
  const wholeChange = meaning.files === "all" ? [] : await change.allEntries();
  const configs = new ChangedConfigs(change, projects, run.paths, wholeChange);

  const names = change.entries.flatMap((entry) =>
    wantsOthers ? [entry.path, entry.oldPath ?? entry.path] : entry.path,
  );
  const formattedByPrettier = new Set<string>();
  const tools = settings.tools.length > 0 ? addTools(run, (file) => formattedByPrettier.has(file)) : undefined;
  const isWhole = meaning.files === "all" && run.paths.includes(change.root) && names.length > 1;
  // The tools work while the hosts load their configs. A failure is met again where this is awaited.
  const coveredByTools = tools?.select(names, { isWhole }) ?? Promise.resolve(NO_COVERAGE);
  coveredByTools.catch(() => {});

  // This lets a running daemon check its inputs while git reads the files.
  if (projects.options.daemons && names.length > 0) void projects.visit([projects.of(names[0])], async () => {});
  const suspects = (await configs.findSuspects(selector.readAhead)).map((file) => fromRoot(change.root, file));
  const groups = projects.group([...new Set([...names, ...suspects])]);
  // Git starts faster before a config has filled this process's heap.
  if (projects.hostsItself) await selector.readAhead;

  async function select(project: Project, paths: string[]): Promise<Coverage> {
    logProject(projects, project, paths);
    const wantsInputs = wholeChange.length > 0;
    const coverage = await projects.ask(project, { kind: "select", paths, prettier: settings.prettier, wantsInputs });
    await configs.check(project, coverage.configInputs);
    return coverage;
  }

  const linted = new Set<string>();
  const results = new Map<string, JobResult>();
  const parts = await projects.visit([...groups.keys()], async (project, index) => {
    const paths = groups.get(project)!;
    const hostedPaths = paths.filter((file) => needsHost(projects, file, settings.prettier));
    const coverage = hostedPaths.length > 0 ? await select(project, hostedPaths) : NO_COVERAGE;
    for (const file of coverage.linted) linted.add(file);
    for (const file of coverage.formatted) formattedByPrettier.add(file);
    if (coverage.readsOtherFiles) runner.readingOtherFiles.add(project);

    const selection = await selector.select(change.entries, joinCoverage(coverage, await coveredByTools, paths), index);
    for (const file of selection.own) file.forJobs = textForJobs(file, settings);
    const jobs = lintJobsFor(selection.own.filter(({ path }) => linted.has(path) || formattedByPrettier.has(path)));
    const lint = async (some: LintJob[]) => {
      const answers = await runner.runIn(project, some, "new", { isAlone: groups.size === 1 });
      answers.forEach((result, at) => results.set(some[at].file.path, result));
      return answers;
    };
    const converted = await findConvertedToCrlf(change, jobs, await lint(jobs));
    for (const { file } of converted) file.lintsAsCrlf = true;
    await lint(converted);
    await whileOpen?.(project);
    return { ...selection, configInputs: coverage.configInputs, notices: coverage.notices };
  });

  const [own, others] = [
    parts.flatMap((part) => part.own).sort(byPath),
    parts.flatMap((part) => part.others).sort(byPath),
  ];
  if (tools) {
    await coveredByTools;
    const jobs = lintJobsFor(own);
    const hosted = jobs.map(({ file }) => results.get(file.path));
    (await tools.run(jobs, "new", hosted)).forEach((result, at) => results.set(jobs[at].file.path, result));
  }
  // What was ignored under its old name was never held to the rules, so it has nothing to be excused by.
  for (const file of [...own, ...others])
    if (file.oldPath && !linted.has(file.oldPath) && wantsOthers && linted.has(file.path)) delete file.oldBytes;
  const configInputs = parts.flatMap((part) => part.configInputs);
  return { own, others, results, configInputs, notices: parts.flatMap(({ notices }) => notices) };
}

function joinCoverage(ofHost: ToolCoverage, ofTools: ToolCoverage, paths: readonly string[]): ToolCoverage {
  const inProject = new Set(paths);
  const join = (list: keyof ToolCoverage) => ofHost[list].concat(ofTools[list].filter((file) => inProject.has(file)));
  return { linted: join("linted"), formatted: join("formatted") };
}

function lintJobsFor(files: readonly SelectedFile[]): LintJob[] {
  return files.flatMap(({ forJobs: file }): LintJob | [] => (file ? { kind: "lint", file } : []));
}

/** The files with no CRLF, to which a fix would add one that git then takes away again. */
async function findConvertedToCrlf({ newSide, repository }: Change, jobs: LintJob[], answers: JobResult[]) {
  const wanting = jobs.filter(({ file }, at) => {
    const answer = answers[at];
    return (
      answer.kind === "checked" &&
      answer.findings.some(({ fix }) => fix?.text.includes("\r")) &&
      !file.bytes.includes(13)
    );
  });
  if (wanting.length === 0 || newSide.kind === "worktree" || !repository) return [];
  const isConverted = await readLineEndSettings(
    repository.git,
    wanting.map(({ file }) => file.path),
  );
  return wanting.filter(({ file }) => isConverted(file.path));
}

function textForJobs(
  { path, bytes, hunks, workingFile, oldBytes, convertsLineEnds, isGenerated }: SelectedFile,
  settings: JobSettings,
): ChangedText | undefined {
  if (!bytes) return undefined;
  const diff = SCOPES[settings.scope].files !== "all" && {
    hunks,
    oldBytes: rewritesFiles(settings) ? oldBytes : undefined,
  };
  return { path, bytes, isPartlyStaged: workingFile === "unstaged", convertsLineEnds, isGenerated, ...diff };
}

function logProject({ options, finder }: Projects, project: Project, files: readonly string[]): void {
  const { root, runFolder } = options.config;
  const configFiles = new Set(files.map((file) => finder.configFileIn(path.dirname(path.join(root, file)))));
  const names = [...configFiles].map((file) => (file ? displayPath(file, runFolder) : "the default"));
  options.log(`project ${displayPath(project, runFolder)}: config ${names.join(", ")}`);
}
