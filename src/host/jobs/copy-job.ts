import type { CopyJob, JobResult, JobSettings } from "../../protocol/messages";
import { decodeSource } from "../../shared/text";
import { findFitting } from "../fix";
import type { Formatter } from "../formatting";
import { fileLinterOf } from "./lint-version";
import type { Task } from "./task";

/** `task` is absent if no config covers the file. */
export async function checkCopy(
  { file, groups }: CopyJob,
  { settings, task, formatter }: { settings: JobSettings; task?: Task; formatter?: Formatter },
): Promise<JobResult> {
  const fitting = await findFitting(groups, {
    text: decodeSource(file.bytes).text,
    file: task && fileLinterOf(task),
    format: formatter && ((text) => formatter.format(text).catch(() => undefined)),
    unsafeFixes: settings.unsafeFixes,
  });
  return { kind: "fitting", fitting };
}
