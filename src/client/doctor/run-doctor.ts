import { realpathSync } from "node:fs";
import path from "node:path";
import { messageOf, UserError } from "../../shared/errors";
import { fromRoot, isFile, ProjectFinder } from "../../shared/projects";
import { count, groupBy } from "../../shared/text";
import { daemonHistories } from "../daemon";
import { readChange, type GitChange } from "../git";
import { dependenciesOf, hookStatus, joinWords } from "../hook";
import type { PipelineOptions } from "../pipeline";
import { adviseOn, hasSuppressions, hookOptions, tasksNotReplaced, workflowFor, type RepositoryFacts } from "./advice";
import { examineProject, type Examination, type FoundProject } from "./examine-project";
import {
  describeSlowRules,
  describeDaemonHistories,
  describeFights,
  describeProject,
  describeVerdict,
  indented,
} from "./sections";
import { installedTools } from "./toolchain";

export interface DoctorRequest extends Pick<PipelineOptions, "base" | "config" | "debug"> {
  paths: readonly string[];
  /** hunklint's own. */
  version: string;
  /** Gets the report's lines as they are known. */
  print(lines: string[]): Promise<void>;
}

/** No further project is started after this long, so that the whole takes about a minute. */
const TIME_FOR_PROJECTS_MS = 40_000;
const SAMPLED_FILES = { inAll: 60, leastInProject: 8 };

const SCRIPT = /\.([cm]?[jt]sx?|vue|svelte|astro)$/;

/** Those with the most scripts come first. Files with no config count only where nothing has one. */
function findProjects({ root, entries }: GitChange, cwd: string, config: string | undefined): FoundProject[] {
  const finder = new ProjectFinder({ root, runFolder: cwd, configFile: config }, process.env);
  const configOf = (name: string) => finder.configFileIn(path.dirname(path.join(root, name)));
  const names = entries.map((entry) => entry.path).filter((name) => isFile(path.join(root, name)));
  const configured = names.filter(configOf);
  const byFolder = groupBy(configured.length > 0 ? configured : names, (name) =>
    finder.projectIn(path.dirname(path.join(root, name))),
  );
  const scriptsIn = ({ files }: FoundProject) => files.filter((name) => SCRIPT.test(name)).length;
  return [...byFolder]
    .map(([folder, files]) => ({
      root,
      folder,
      files,
      configFiles: [...new Set(files.flatMap((name) => configOf(name) ?? []))],
    }))
    .sort((one, other) => scriptsIn(other) - scriptsIn(one));
}

async function describeBase(cwd: string, base: string | undefined): Promise<string> {
  try {
    const change = await readChange({ cwd, env: process.env, paths: [], base });
    if (!change.base) return "There is no commit yet, so every file counts as new.";
    const changed = count(change.entries.length, "changed file");
    return `The base is ${change.baseName ?? "HEAD"} at ${change.base.slice(0, 9)}, with ${changed} since.`;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return `No base was found. ${messageOf(error)} ${error.remedy}`;
  }
}

function exitCodeOf(examinations: readonly Examination[]): number {
  const verdicts = examinations.map(({ verdict }) => verdict);
  const differs = verdicts.some((verdict) =>
    verdict.kind === "compared"
      ? verdict.disagreements.length > 0
      : verdict.kind === "failed" && verdict.linter === "hunklint",
  );
  if (differs) return 1;
  return verdicts.some(({ kind }) => kind === "failed") && !verdicts.some(({ kind }) => kind === "compared") ? 2 : 0;
}

async function examineInTime(projects: FoundProject[], cwd: string, request: DoctorRequest): Promise<Examination[]> {
  const { paths, config, debug, version, print } = request;
  const deadline = Date.now() + TIME_FOR_PROJECTS_MS;
  const size = Math.max(SAMPLED_FILES.leastInProject, Math.floor(SAMPLED_FILES.inAll / projects.length));
  const versions = `hunklint ${version}, Node ${process.versions.node} on ${process.platform}`;
  const examinations: Examination[] = [];
  for (const project of projects) {
    if (Date.now() > deadline) break;
    const named = new Set(paths.map((typed) => fromRoot(project.root, path.resolve(cwd, typed))));
    examinations.push(await examineProject(project, { size, named }, { cwd, config, debug }));
    await print(describeVerdict(examinations.at(-1)!, cwd, versions));
  }
  const left = projects.slice(examinations.length);
  if (left.length > 0) {
    const next = joinWords([path.relative(cwd, left[0].folder) || "."]);
    await print([
      `There was no time for ${count(left.length, "more project")}. Name one, as in \`hunklint doctor ${next}\`.`,
    ]);
  }
  return examinations;
}

async function describeSetUp(facts: RepositoryFacts, cwd: string): Promise<string[]> {
  const { state, remedy, otherTasks } = await hookStatus(cwd, (tasks) => hookOptions(adviseOn(facts, tasks)));
  const advice = adviseOn(facts, otherTasks);
  const kept = tasksNotReplaced(advice, otherTasks).map(({ file, command }) => `${command}   (${file})`);
  return [
    ["", "Hook", state, ...(remedy?.split("\n") ?? [])],
    kept.length > 0 ? ["hunklint does not replace these staged tasks, so keep them:", ...indented(kept)] : [],
    ["", "Suggested set-up"],
    hasSuppressions(facts) ? "hunklint obeys eslint-suppressions.json, and the hook lowers its counts." : [],
    advice.ratchet ? "The code has old findings. With --ratchet they do not block a change of config." : [],
    ["Install the hook with:", ...indented([`hunklint install ${joinWords(hookOptions(advice))}`])],
    [
      "Save this as .github/workflows/hunklint.yml, where OWNER/hunklint is your copy:",
      ...indented(workflowFor(facts, advice)),
    ],
  ].flat();
}

/** Checks the set-up in the working folder, and returns the exit code. It writes nothing. */
export async function runDoctor(request: DoctorRequest): Promise<number> {
  const { paths, base, config, print } = request;
  const cwd = realpathSync.native(".");
  const change = await readChange({ cwd, env: process.env, paths, everything: true });
  const { root } = change;
  const projects = findProjects(change, cwd, config);
  await print([
    "Projects",
    ...indented(projects.map((project) => describeProject(project, cwd))),
    await describeBase(cwd, base),
  ]);

  await print([
    "",
    "Comparison with ESLint",
    ...(projects.length > 0 ? [] : ["Nothing was compared, because there is no file."]),
  ]);
  const examinations = await examineInTime(projects, cwd, request);
  const fights = describeFights(examinations);
  await print([
    ...["", "Speed", ...describeSlowRules(examinations)],
    ...describeDaemonHistories(daemonHistories(root, process.env), cwd),
    ...(fights.length > 0 ? ["", "Formatting", ...fights] : []),
  ]);

  const folders = [...projects.map(({ folder }) => folder), cwd];
  const facts: RepositoryFacts = {
    folder: fromRoot(root, cwd),
    files: new Set(await change.listFiles()),
    tools: Object.assign({}, ...folders.map(installedTools)),
    dependencies: folders.flatMap((folder) => dependenciesOf({ root, folder })),
    hasEslintConfig: projects.some(({ configFiles }) => configFiles.length > 0),
    hasOldErrors: examinations.some(({ verdict }) => verdict.kind === "compared" && verdict.errors > 0),
  };
  await print(await describeSetUp(facts, cwd));
  return exitCodeOf(examinations);
}
