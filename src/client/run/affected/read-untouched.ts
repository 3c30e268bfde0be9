import type { AffectedFile } from "../../../protocol/messages";
import type { Report } from "../../../protocol/report";
import { isUnder } from "../../../shared/import-scan";
import type { Change, ChangedFile } from "../../git";
import { MAX_FILE_BYTES } from "../select-files";
import { bytesOnDisk, type RepositoryFiles } from "./repository-files";

const OUTDATED = {
  reason: "its submodule is checked out at another commit than the one being checked",
  remedy: "Check out that commit and run `git submodule update`, or ignore the submodule in the config.",
};

/** Adds each file's bytes, and tells the report of those that cannot be read. */
export async function readUntouched(
  affected: readonly AffectedFile[],
  change: Change,
  { realPaths, inSubmodules, outdatedSubmodules }: RepositoryFiles,
  report: Pick<Report, "unchecked" | "notices">,
): Promise<(AffectedFile & { bytes: Uint8Array })[]> {
  const realPathOf = ({ path }: AffectedFile) => realPaths.get(path) ?? path;
  const inGit = [...new Set(affected.map(realPathOf))].filter((path) => !inSubmodules.has(path));
  const entries = inGit.map((path) => ({ path, status: "added" as const }));
  const read = entries.length > 0 ? await change.read(entries, { oldSide: false, maxBytes: MAX_FILE_BYTES }) : [];
  const byPath = new Map(read.map((file) => [file.path, file]));
  return affected.flatMap((file) => {
    const real = realPathOf(file);
    const isOutdated = outdatedSubmodules.some((folder) => isUnder(real, folder));
    const { bytes, unreadable, skipped }: Partial<ChangedFile> =
      byPath.get(real) ?? (isOutdated ? { unreadable: OUTDATED } : { bytes: bytesOnDisk(change.root, real) });
    if (unreadable) report.unchecked.push({ path: file.path, ...unreadable });
    if (skipped) report.notices.push(skipped);
    return bytes ? { ...file, bytes } : [];
  });
}
