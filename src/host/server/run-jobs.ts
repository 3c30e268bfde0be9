import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { parseText, type ResolvedConfig } from "../../lint/engine";
import {
  StaleHost,
  type Detour,
  type Job,
  type JobResult,
  type JobSettings,
  type Request,
} from "../../protocol/messages";
import { needsTypeInformation } from "../config";
import { filenameOf, runJob } from "../jobs";
import type { RunBatch } from "./job-batch";
import type { LoadedProject } from "./loaded-project";

class DetourNeeded extends Error {
  constructor(readonly detour: Detour) {
    super(detour.needs);
  }
}

const readsOtherFiles = (config: ResolvedConfig | undefined) =>
  [...(config?.rules.values() ?? [])].some(({ reads, settingsFiles }) => reads !== "own-file" || settingsFiles);

/** Whether texts other than the job's own may have been linted under its name. */
function triedFixes(job: Job, settings: JobSettings, result: JobResult, isFormatted: boolean): boolean {
  if (result.kind === "fitting" || job.file.lintsAsCrlf === true) return true;
  if (result.kind !== "checked") return false;
  const hasFixes = result.fix !== undefined || result.findings.some(({ fix }) => fix);
  return isFormatted ? hasFixes || result.notices !== undefined : hasFixes && settings.fixWork !== "none";
}

/** A type checker in another process keeps the last text that it was handed, which may be a fix that we only tried. */
async function restoreText(filename: string, project: LoadedProject): Promise<void> {
  const config = await project.configFor(filename);
  if (config && needsTypeInformation(config) && existsSync(filename)) {
    parseText(readFileSync(filename, "utf8"), config, { filename });
  }
}

/** Runs the jobs on their side, or says what it takes to show that side. */
export async function runJobs(
  request: Request<"run-jobs">,
  project: LoadedProject,
  runBatch: RunBatch,
): Promise<JobResult[] | Detour> {
  try {
    return await runOnSide(request, project, runBatch);
  } catch (error) {
    if (error instanceof DetourNeeded) return error.detour;
    if (error instanceof StaleHost && request.side === "old") return { needs: "own-host", reason: error.message };
    throw error;
  }
}

async function runOnSide(request: Request<"run-jobs">, project: LoadedProject, runBatch: RunBatch) {
  const { jobs, settings, side, differences, differsInLinks } = request;
  const { view, rules } = project;
  const configOf = (job: Job) => project.configFor(path.join(settings.root, job.file.path));
  const lacksDifferences = side !== undefined && !differences;

  function checkSide(): void {
    if (lacksDifferences && view.needsSide) throw new DetourNeeded({ needs: "differences" });
    const blindSpot = view.findBlindSpot(differsInLinks);
    if (blindSpot) throw new DetourNeeded({ needs: "real-folder", ...blindSpot });
    const outdated = project.staleReason ?? view.findOutdatedUse();
    if (outdated) throw new StaleHost(outdated);
  }

  // A fresh host has not loaded the configs yet, and the view must know their parsers and plugins.
  const configs: (ResolvedConfig | undefined)[] = [];
  for (const job of jobs) configs.push(await configOf(job));
  if (lacksDifferences && (view.needsSide || configs.some(readsOtherFiles)))
    throw new DetourNeeded({ needs: "differences" });
  if (!rules.isFresh) await project.lookForProofs();
  let needsFreshRules = jobs.some((job, at) => rules.canAffect(job, configs[at]));
  const unfollowed = view.show(differences ?? new Map());
  if (unfollowed && !view.findBlindSpot(differsInLinks)) throw new StaleHost(unfollowed);
  checkSide();

  async function run(job: Job): Promise<JobResult> {
    // Not before, since a daemon may know all the results.
    if (needsFreshRules || view.needsReload) await project.reload();
    needsFreshRules = false;
    const [loader, filename] = [await project.configs(), filenameOf(job, settings)];
    const file = path.join(settings.root, job.file.path);
    // A renamed file may be held to the rules of its old path.
    for (const name of filename !== file && loader.shareConfigFile(file, filename) ? [file, filename] : [file]) {
      const config = await project.configFor(name);
      if (config) rules.noteUse(config);
    }
    const formats = settings.prettier && job.kind !== "lint-to-compare";
    const formatter = formats ? await project.formatterFor(job.file.path) : undefined;
    const work = () => runJob(job, settings, loader, formatter);
    const hasTriedFixes = (result: JobResult) => triedFixes(job, settings, result, formatter !== undefined);
    // A crash, too, may come from seeing the wrong side.
    const result = await view.linting(filename, work, hasTriedFixes).finally(checkSide);
    if (view.hasUnseenReader && hasTriedFixes(result)) await restoreText(filename, project);
    return result;
  }

  return runBatch({
    jobs,
    run,
    async standsAlone(job) {
      await project.lookForProofs();
      return rules.standsAlone(job, await configOf(job));
    },
    markInputs: () => view.markInputs(),
  });
}
