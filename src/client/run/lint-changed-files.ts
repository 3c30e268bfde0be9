import path from "node:path";
import type { ChangedText, JobResult, JobSettings, LintJob } from "../../protocol/messages";
import { SCOPES } from "../../protocol/report";
import { displayPath, fromRoot } from "../../shared/projects";
import { readLineEndSettings, type Change } from "../git";
import { ChangedConfigs } from "./changed-configs";
import type { JobRunner } from "./job-runner";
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
  configInputs?: string[];
  notices: string[];
}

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
    oldSide: wantsOthers || settings.prettier,
    lineEnds: settings.prettier,
  });
  const wholeChange = meaning.files === "all" ? [] : await change.allEntries();
  const configs = new ChangedConfigs(change, projects, run.paths, wholeChange);

  const names = change.entries.flatMap((entry) =>
    wantsOthers ? [entry.path, entry.oldPath ?? entry.path] : entry.path,
  );
  const suspects = (await configs.findSuspects(selector.readAhead)).map((file) => fromRoot(change.root, file));
  const groups = projects.group([...new Set([...names, ...suspects])]);
  for (const [project, files] of groups) logProject(projects, project, files);
  // Git starts faster before a config has filled this process's heap.
  if (projects.hostsItself) await selector.readAhead;

  const linted = new Set<string>();
  const results = new Map<string, JobResult>();
  const parts = await projects.visit([...groups.keys()], async (project, index) => {
    const paths = groups.get(project)!;
    const request = {
      kind: "select",
      paths,
      prettier: settings.prettier,
      wantsInputs: wholeChange.length > 0,
    } as const;
    const coverage = await projects.ask(project, request);
    await configs.check(project, coverage.configInputs);
    for (const file of coverage.linted) linted.add(file);
    if (coverage.readsOtherFiles) runner.readingOtherFiles.add(project);

    const selection = await selector.select(change.entries, coverage, index);
    for (const file of selection.own) file.forJobs = textForJobs(file, settings);
    const jobs = selection.own.flatMap(({ forJobs: file }): LintJob | [] => (file ? { kind: "lint", file } : []));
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
  // What was ignored under its old name was never held to the rules, so it has nothing to be excused by.
  for (const file of [...own, ...others])
    if (file.oldPath && !linted.has(file.oldPath) && wantsOthers && file.isLinted) delete file.oldBytes;
  const configInputs = parts.flatMap((part) => part.configInputs);
  return { own, others, results, configInputs, notices: parts.flatMap(({ notices }) => notices) };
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
  const diff = SCOPES[settings.scope].files !== "all" && { hunks, oldBytes: settings.prettier ? oldBytes : undefined };
  return { path, bytes, isPartlyStaged: workingFile === "unstaged", convertsLineEnds, isGenerated, ...diff };
}

function logProject({ options, finder }: Projects, project: Project, files: readonly string[]): void {
  const { root, runFolder } = options.config;
  const configFiles = new Set(files.map((file) => finder.configFileIn(path.dirname(path.join(root, file)))));
  const names = [...configFiles].map((file) => (file ? displayPath(file, runFolder) : "the default"));
  options.log(`project ${displayPath(project, runFolder)}: config ${names.join(", ")}`);
}
