// Which config the old side is linted with, and for which findings there is no old side to be had.
import path from "node:path";
import type { AffectedFile, ChangedInput, CompareJob, JobResult } from "../../../protocol/messages";
import { SCOPES, type Finding } from "../../../protocol/report";
import { UserError } from "../../../shared/errors";
import { hasConfigName } from "../../../shared/projects";
import { appendTo, groupBy } from "../../../shared/text";
import { withNewSideOf } from "../../git";
import type { Run } from "../lint-changed-files";
import type { Project } from "../projects";
import type { RunJobs } from "../types";
import { findChangedConfigs, findChangedSettings, governs } from "./changed-settings";

export type OldConfig = "its own" | "today's";

export class OldSide {
  readonly notices = new Set<string>();
  readonly #run: Run;
  /** By file, under `affected`. */
  readonly #inputs = new Map<string, (ChangedInput & { ofTools: boolean })[]>();
  /** The projects whose config changed, each with the reason: "eslint.config.js changed". */
  readonly #changedConfigs = new Map<Project, string>();
  /** Those of them whose old config does not load. */
  readonly #unbuilt = new Set<Project>();
  /** Under `--ratchet`, the changed files that the old side is shown as they are today. */
  readonly #todaysFiles = new Set<string>();
  #shownCount = 0;
  #changedSettings: Promise<string[]> | undefined;

  constructor(run: Run) {
    this.#run = run;
  }

  /** Takes note of what `affected` found to reach each file: its findings by ESLint's rules, or by the other tools. */
  learn(files: readonly AffectedFile[], { ofTools = false } = {}): void {
    for (const { path: file, inputs = [] } of files) {
      for (const input of inputs) {
        appendTo(this.#inputs, file, { ...input, ofTools });
        if (input.kind === "config" && !ofTools) this.#noteConfig(file, input.path);
        if (this.#isBeyondRebuilding(input, file)) this.#sayLost(input);
      }
    }
  }

  /** Takes note of the changed configs of changed files. `configInputs` are the absolute paths that configs loaded. */
  async learnOfConfigs(files: readonly string[], configInputs: readonly string[]): Promise<void> {
    const { change, projects, settings } = this.#run;
    const configs = await findChangedConfigs(change, configInputs);
    const isFirstConfig = ({ path: config }: (typeof configs)[number]) =>
      configs.every(({ isAdded }) => isAdded) &&
      hasConfigName(config) &&
      projects.finder.configFileIn(path.join(change.root, config, "../..")) === undefined;
    const first = settings.ratchet ? undefined : configs.find(isFirstConfig);
    if (first && files.length > 0) {
      this.notices.add(`${first.path} is new and the old side had no config, so it was judged by today's.`);
    }
    for (const config of configs) {
      const reached = files.filter((file) => config.isLoaded || governs(config.path, file));
      for (const file of reached) if (!first || !governs(first.path, file)) this.#noteConfig(file, config.path);
    }
  }

  /** Whether the old side of a file is linted with another config than the new side. */
  hasOwnConfig(file: string): boolean {
    const { projects, settings } = this.#run;
    return !settings.ratchet && this.#changedConfigs.has(projects.of(file)) && !this.#unbuilt.has(projects.of(file));
  }

  /** Whether `--ratchet` judges the old side of a file by a config or by packages that it did not have. */
  async isRatcheted(file: string): Promise<boolean> {
    const { projects, settings } = this.#run;
    return settings.ratchet && (this.#changedConfigs.has(projects.of(file)) || (await this.#settings()).length > 0);
  }

  /** Whether linting the old side would not show if a finding was there. One about a directive depends on any rule. */
  isLost(file: string, { ruleId, tool }: Finding): boolean {
    const reaches = ({ ruleIds }: ChangedInput) => ruleId === null || !ruleIds || ruleIds.includes(ruleId);
    const inputs = (this.#inputs.get(file) ?? []).filter(({ ofTools }) => ofTools === (tool !== undefined));
    return inputs.some((each) => reaches(each) && this.#isBeyondRebuilding(each, file));
  }

  /** Under `--ratchet`, has the old side shown with today's settings from now on. */
  async prepare(): Promise<void> {
    const { change, projects, settings } = this.#run;
    if (!settings.ratchet) return;
    for (const file of await this.#settings()) this.#todaysFiles.add(file);
    if (this.#todaysFiles.size === this.#shownCount) return;
    this.#shownCount = this.#todaysFiles.size;
    projects.change = withNewSideOf(change, [...this.#todaysFiles]);
  }

  /** Each job names its file by today's path, and by `pathThen` if it had another. */
  async lint(jobs: readonly CompareJob[], config: OldConfig, run: RunJobs): Promise<JobResult[]> {
    if (jobs.length === 0) return [];
    const { change, projects } = this.#run;
    await this.prepare();
    const entries = jobs.some(({ file, pathThen = file.path }) => pathThen !== file.path)
      ? await change.allEntries()
      : [];
    const configs = entries.flatMap(({ path: file, oldPath = file, status }) => (status === "modified" ? [] : oldPath));
    // A renamed file was held to the rules of its old path. Today's config has them there, unless it moved too.
    const byTodays = (job: CompareJob) =>
      configs.some((each) => governs(each, job.pathThen ?? "")) ? job : underOldPath(job);

    const results = new Map<CompareJob, JobResult>();
    const rebuilt = config === "its own" ? jobs.filter(({ file }) => this.hasOwnConfig(file.path)) : [];
    for (const [project, own] of groupBy(rebuilt, ({ file }) => projects.of(file.path))) {
      (await this.#lintWithOwnConfig(project, own, run)).forEach((result, at) => results.set(own[at], result));
    }
    const rest = jobs.filter((job) => !results.has(job));
    if (rest.length > 0) (await run(rest.map(byTodays), "old")).forEach((result, at) => results.set(rest[at], result));
    return jobs.map((job) => results.get(job)!);
  }

  /** No results if the old config does not load. */
  async #lintWithOwnConfig(project: Project, jobs: readonly CompareJob[], run: RunJobs): Promise<JobResult[]> {
    const { projects, settings } = this.#run;
    projects.useOldConfig(project);
    try {
      return await run(jobs.map(underOldPath), "old");
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      projects.options.log(`the old side's config does not load: ${error.message}`);
      this.#unbuilt.add(project);
      const reason = this.#changedConfigs.get(project)!;
      if (SCOPES[settings.scope].files === "affected") this.#sayLost({ kind: "config", reason });
      else this.notices.add(`${reason}, and the old config does not load, so the old side was judged by today's.`);
      return [];
    } finally {
      projects.useOldConfig(project, false);
    }
  }

  #noteConfig(file: string, config: string): void {
    const project = this.#run.projects.of(file);
    if (!this.#changedConfigs.has(project)) this.#changedConfigs.set(project, `${config} changed`);
    // What a package lists decides findings too, so the old side keeps its own list.
    if (path.posix.basename(config) !== "package.json") this.#todaysFiles.add(config);
  }

  #isBeyondRebuilding({ kind }: ChangedInput, file: string): boolean {
    const { projects, settings } = this.#run;
    if (kind === "config") return this.#unbuilt.has(projects.of(file));
    return kind !== "packages" || !settings.ratchet;
  }

  #sayLost({ kind, reason }: Pick<ChangedInput, "kind" | "reason">): void {
    const hint = kind === "config" || kind === "packages" ? " With --ratchet, only what the code added is." : "";
    this.notices.add(
      `${reason}, so the old side cannot be rebuilt. Every finding that this can affect is reported.${hint}`,
    );
  }

  #settings(): Promise<string[]> {
    return (this.#changedSettings ??= findChangedSettings(this.#run.change));
  }
}

function underOldPath({ pathThen, ...job }: CompareJob): CompareJob {
  return { ...job, file: { ...job.file, path: pathThen ?? job.file.path } };
}
