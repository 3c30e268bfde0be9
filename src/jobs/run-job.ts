import path from "node:path";
import type { ConfigLoader } from "../config";
import { RuleCrash, TooDeep } from "../engine";
import { decodeSource } from "../text";
import { lintJob } from "./lint-job";
import type { Job, JobResult, JobSettings } from "./types";

/** Lints one text. The result holds no syntax tree, so memory does not grow with the files that are done. */
export async function runJob(job: Job, settings: JobSettings, configs: ConfigLoader): Promise<JobResult> {
  const file = path.join(settings.root, job.file.path);
  const config = (await configs.configFor(file))!;
  const source = decodeSource(job.file.bytes);
  const skipped = configs.reasonToSkip(config, source.text);
  if (skipped) return { skipped };
  const isComparison = job.kind === "lint-to-compare";
  const allowedErrors = isComparison ? undefined : await configs.suppressionsFor(file);
  const timing = settings.timing ? {} : undefined;
  const filename = settings.textName ?? (isComparison && job.pathThen ? path.join(settings.root, job.pathThen) : file);
  try {
    return lintJob({ job, settings, config, source, filename, allowedErrors, timing });
  } catch (error) {
    // A rule that crashes on the old side must not block the change that removes the cause.
    if (!(error instanceof TooDeep || (error instanceof RuleCrash && isComparison))) throw error;
    const reason = error.message.replace(/^\w/, (first) => first.toLowerCase()).replace(/\.$/, "");
    return { refused: { reason, remedy: error.remedy } };
  }
}
