import { needsTypeInformation, overlayForTypeChecker, type ConfigLoader } from "../config";
import type { Change } from "../git";
import { runJob, type JobResult, type JobSettings } from "../jobs";
import type { SelectedFile } from "./select-files";
import { snapshotOfCommit, snapshotOfNewSide } from "./snapshot";
import type { RunJobs } from "./types";

export function jobRunner(
  change: Change,
  configs: ConfigLoader,
  settings: JobSettings,
  files: SelectedFile[],
): RunJobs {
  return async (jobs, side) => {
    if (jobs.length > 0 && files.some(({ config }) => needsTypeInformation(config))) {
      overlayForTypeChecker(
        await (side === "old" ? snapshotOfCommit(change.root, change.base) : snapshotOfNewSide(change)),
      );
    }
    const results: JobResult[] = [];
    for (const job of jobs) results.push(await runJob(job, settings, configs));
    return results;
  };
}
