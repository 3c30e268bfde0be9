import type { Job, JobSettings } from "../../protocol/messages";
import { SCOPES } from "../../protocol/report";

/** Parsing takes seconds for each megabyte, however small the edit is. */
const MAX_CHANGED_FILE_MEGABYTES = 1;

/** Why a file is not linted, under a scope that is about the change. The scopes of whole files take the time. */
export function tooLargeToLint({ file }: Job, { scope }: JobSettings): string | undefined {
  if (SCOPES[scope].findings === "all" || file.bytes.length <= MAX_CHANGED_FILE_MEGABYTES * 2 ** 20) return undefined;
  return `it is above ${MAX_CHANGED_FILE_MEGABYTES} MB, which would take too long for a change (--scope files lints it)`;
}
