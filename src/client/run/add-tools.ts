import type { HostResult, Job, JobSettings, ToolHost } from "../../protocol/messages";
import type { JobRunner } from "./job-runner";
import { needsHost } from "./needs-host";
import type { Projects } from "./projects";
import type { SideName } from "./types";

/** Makes the tools of `--tools` one more source of findings for the runner's jobs, until the run ends. */
export function addTools(
  { projects, runner, settings }: { projects: Projects; runner: JobRunner; settings: JobSettings },
  usesPrettier: (file: string) => boolean,
): ToolHost {
  async function runInHosts(jobs: readonly Job[], side: SideName): Promise<HostResult[]> {
    const needed = jobs.filter(({ file }) => needsHost(projects, file.path, settings.prettier));
    const results = await runner.runInHosts(needed, side);
    const byJob = new Map(needed.map((job, at) => [job, results[at]]));
    return jobs.map((job) => byJob.get(job));
  }

  const { config, env, log, startTools } = projects.options;
  const folderOf = (side: SideName) => projects.folderOf(side);
  const tools = startTools!({ settings, runFolder: config.runFolder, env, log, folderOf, runInHosts, usesPrettier });
  projects.beforeClose(() => tools.close());
  return (runner.tools = tools);
}
