import type { Job, JobResult, JobSettings, ToolHost } from "../../protocol/messages";
import { SCOPES } from "../../protocol/report";
import { groupBy } from "../../shared/text";
import { valuesOf, type Project, type Projects } from "./projects";
import type { RunJobs, SideName } from "./types";

/** Sends each job to the host of its file's project. */
export class JobRunner {
  /** Milliseconds in each rule, over all jobs. */
  readonly timing: Record<string, number> = {};
  /** The projects that build a type program or an import graph. */
  readonly readingOtherFiles = new Set<Project>();
  /** With `--tools`: they add to what the hosts find. */
  tools: ToolHost | undefined;

  constructor(
    private readonly projects: Projects,
    private readonly settings: JobSettings,
  ) {}

  readonly run: RunJobs = (jobs, side) => this.tools?.run(jobs, side) ?? this.runInHosts(jobs, side);

  readonly runInHosts: RunJobs = async (jobs, side) => {
    const groups = groupBy(jobs, (job) => this.projects.of(job.file.path));
    const results = new Map<Job, JobResult>();
    await this.projects.visit([...groups.keys()], async (project) => {
      const own = groups.get(project)!;
      const answers = await this.runIn(project, own, side, { isAlone: groups.size === 1 });
      answers.forEach((result, index) => results.set(own[index], result));
    });
    return jobs.map((job) => results.get(job)!);
  };

  /** Runs jobs of one project. If no other is being linted, `--concurrency N` shares them among N hosts. */
  async runIn(project: Project, jobs: readonly Job[], side: SideName, { isAlone }: { isAlone: boolean }) {
    const { projects, settings } = this;
    const readsWholeProject = this.readingOtherFiles.has(project) || SCOPES[settings.scope].files === "affected";
    // Each further host would build the whole type program or import graph again.
    const hosts = isAlone && !readsWholeProject ? (projects.options.maxHosts ?? 1) : 1;
    const asked = splitBySize(jobs, hosts).map((part, helper) =>
      projects.ask(project, { kind: "run-jobs", jobs: part, settings }, side, helper),
    );
    const results = valuesOf(await Promise.allSettled(asked)).flat();
    for (const result of results) {
      for (const [ruleId, time] of Object.entries((result.kind === "checked" && result.timing) || {})) {
        this.timing[ruleId] = (this.timing[ruleId] ?? 0) + time;
      }
    }
    return results;
  }
}

/** Up to `count` runs of jobs, in order, with about as much text in each. */
function splitBySize(jobs: readonly Job[], count: number): Job[][] {
  const total = jobs.reduce((sum, { file }) => sum + file.bytes.length + 1, 0);
  let before = 0;
  const parts = groupBy(jobs, ({ file }) => {
    const part = Math.floor((count * before) / total);
    before += file.bytes.length + 1;
    return part;
  });
  return [...parts.values()];
}
