import type { CopyJob, JobResult, JobSettings } from "../../protocol/messages";
import { decodeSource } from "../../shared/text";
import { findFitting } from "../fix";
import { isPartOfFormat, type Formatter } from "../formatting";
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
    formatter: formatter && {
      ruleId: formatter.ruleId,
      isPartOfFormat: (text, other) => isPartOfFormat(formatter, text, other).catch(() => false),
    },
    unsafeFixes: settings.unsafeFixes,
  });
  return { kind: "fitting", fitting };
}
