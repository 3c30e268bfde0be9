import path from "node:path";
import type { ConfigLoader } from "../config";
import { RuleCrash, TooDeep } from "../engine";
import { SCOPES } from "../report";
import { decodeSource } from "../text";
import { lintJob, type Task } from "./lint-job";
import type { Job, JobResult, JobSettings } from "./types";

const formatting = () => require("./format-job") as typeof import("./format-job");

export const isFormatted = (file: string, root: string) => formatting().isFormatted(file, root);

/** The absolute path that a job's rules see. */
export function filenameOf(job: Job, { root }: JobSettings): string {
  return path.join(root, (job.kind === "lint-to-compare" && job.pathThen) || job.file.path);
}

/** Checks one text. The result holds no syntax tree, so memory does not grow with the files that are done. */
export async function runJob(job: Job, settings: JobSettings, configs: ConfigLoader): Promise<JobResult> {
  const isComparison = job.kind === "lint-to-compare";
  const file = path.join(settings.root, job.file.path);
  const filename = filenameOf(job, settings);
  // A renamed file was held to the rules of its old path, unless the config that gave them moved too.
  const configThen = configs.shareConfigFile(file, filename) ? await configs.configFor(filename) : undefined;
  const config = configThen ?? (await configs.configFor(file));
  if (!config) return isComparison ? { skipped: "no config covers it" } : formatting().withFormatting(job, settings);

  const source = decodeSource(job.file.bytes);
  const skipped = configs.reasonToSkip(config, source.text);
  if (skipped) return { skipped };
  const allowedErrors = isComparison && !job.withSuppressions ? undefined : await configs.suppressionsFor(file);
  const timing = settings.timing ? {} : undefined;
  try {
    return await lintAndFormat({
      job,
      settings,
      config,
      source,
      filename: settings.textName ?? filename,
      allowedErrors,
      timing,
    });
  } catch (error) {
    // A rule that crashes on the old side must not block the change that removes the cause.
    if (!(error instanceof TooDeep || (error instanceof RuleCrash && isComparison))) throw error;
    const reason = error.message.replace(/^\w/, (first) => first.toLowerCase()).replace(/\.$/, "");
    return { refused: { reason, remedy: error.remedy } };
  }
}

async function lintAndFormat(task: Task): Promise<JobResult> {
  const { job, settings } = task;
  const linted = lintJob(task);
  // The format comes after the lint fixes, and those of new findings are worked out in a later job.
  const awaitsOldSide = job.kind === "lint" && SCOPES[settings.scope].findings === "new";
  if (!settings.prettier || job.kind === "lint-to-compare" || awaitsOldSide) return linted;
  return formatting().withFormatting(job, settings, { task: { ...task, job }, linted });
}
