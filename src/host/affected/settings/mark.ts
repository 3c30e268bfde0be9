import type { ChangedInput, FileChange } from "../../../protocol/messages";
import { folderOf, isUnder } from "../../../shared/import-scan";
import { changedInput, type CoveredFile } from "../covered-file";
import type { RuleTest } from "../file-rules";
import type { AffectedSearch } from "../search";

export function candidatesBelow(change: FileChange, { candidates }: AffectedSearch): CoveredFile[] {
  return candidates.filter(({ path }) => isUnder(path, folderOf(change.path)));
}

/** `kind` is given for what was loaded or installed, and so cannot be swapped for its old version. */
export function affectAll(
  { path, isLink }: FileChange,
  files: readonly CoveredFile[],
  rules: RuleTest,
  kind?: ChangedInput["kind"],
): void {
  const input = isLink ? changedInput("link", path) : kind && changedInput(kind, path);
  for (const file of files) file.affect(rules, [{ path, through: [] }], input);
}
