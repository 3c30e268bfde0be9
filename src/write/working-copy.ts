import type { Change, ChangedFile } from "../git";

/** What the working tree holds for a staged file. */
export interface WorkingCopy {
  bytes: Uint8Array;
  /** Present if a task runner will stage this text once we are done, so that it is the one to check. */
  toBeStaged?: Pick<ChangedFile, "bytes" | "hunks">;
}

/** By path, the working copies of the staged files that the fixes must also be right for. */
export async function readWorkingCopies(
  _change: Change,
  _files: readonly ChangedFile[],
): Promise<Map<string, WorkingCopy>> {
  return new Map();
}
