import path from "node:path";
import { RuleCrash, TooDeep } from "../../lint/engine";
import type { Job, JobResult, JobSettings } from "../../protocol/messages";
import { applyEdits, decodeSource } from "../../shared/text";
import type { ConfigLoader } from "../config";
import type { FoundFormatter } from "../formatting";
import { checkCopy } from "./copy-job";
import { withFormatting } from "./format-job";
import { awaitsOldSide, lintJob } from "./lint-job";
import { lintVersion } from "./lint-version";
import { tooLargeToLint } from "./size-limit";
import { withFixedCounts } from "./suppress";
import type { Task } from "./task";

/** The absolute path that a job's rules see. */
export function filenameOf(job: Job, { root }: JobSettings): string {
  return path.join(root, (job.kind === "lint-to-compare" && job.pathThen) || job.file.path);
}

/** Checks one text. The result holds no syntax tree, so memory does not grow with the files that are done. */
export async function runJob(
  job: Job,
  settings: JobSettings,
  configs: ConfigLoader,
  formatter: FoundFormatter,
): Promise<JobResult> {
  const isComparison = job.kind === "lint-to-compare";
  const file = path.join(settings.root, job.file.path);
  const filename = filenameOf(job, settings);
  // A renamed file was held to the rules of its old path, unless the config that gave them moved too.
  const configThen = configs.shareConfigFile(file, filename) ? await configs.configFor(filename) : undefined;
  const config = configThen ?? (await configs.configFor(file));
  const source = decodeSource(job.file.bytes);
  if (job.kind === "check-working-file") {
    const task = config && { job, settings, config, source, filename };
    return checkCopy(job, { settings, task, formatter: formatter === "no-prettier" ? undefined : formatter });
  }
  const formats = formatter && !isComparison && { job, settings, formatter };
  if (!config)
    return formats
      ? withFormatting({ ...formats, linted: job.kind === "fix-new-findings" ? job.linted : undefined })
      : { kind: "skipped", reason: "no config covers it" };

  const skipped = configs.reasonToSkip(config, source.text, file) ?? tooLargeToLint(job, settings);
  const isTooEarly = awaitsOldSide({ job, settings });
  if (skipped)
    return formats ? withFormatting({ ...formats, skipped, isTooEarly }) : { kind: "skipped", reason: skipped };
  const allowedErrors = isComparison ? undefined : settings.allowedErrors?.[job.file.path];
  const timing = settings.timing ? {} : undefined;
  try {
    const task: Task<typeof job> = {
      job,
      settings,
      config,
      source,
      filename: settings.textName ?? filename,
      allowedErrors,
      timing,
    };
    const linted = (job.kind === "fix-new-findings" && job.linted) || lintJob(task);
    const result = formats
      ? await withFormatting({ ...formats, task: { ...task, job: formats.job }, linted, isTooEarly })
      : linted;
    return withFixedCounts(task, result, ({ fix }) => {
      const edits = fix!.groups.flatMap((group) => group.edits);
      return lintVersion(task, applyEdits(source.text, edits), { disableFixes: true });
    });
  } catch (error) {
    // A rule that crashes on the old side must not block the change that removes the cause.
    if (!(error instanceof TooDeep || (error instanceof RuleCrash && isComparison))) throw error;
    const reason = error.message.replace(/^\w/, (first) => first.toLowerCase()).replace(/\.$/, "");
    return { kind: "refused", reason, remedy: error.remedy };
  }
}
