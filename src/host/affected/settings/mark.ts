import type { FileChange } from "../../../protocol/messages";
import type { CoveredFile, RuleTest } from "../candidate";
import { folderOf, isUnder } from "../paths";
import type { AffectedSearch } from "../project";

export function candidatesBelow(change: FileChange, { candidates }: AffectedSearch): CoveredFile[] {
  return candidates.filter(({ path }) => isUnder(path, folderOf(change.path)));
}

export function affectAll(
  { path }: FileChange,
  files: readonly CoveredFile[],
  rules: RuleTest,
  noOldSide?: string,
): void {
  for (const file of files) file.affect(rules, [{ path, through: [] }], noOldSide);
}

/** Code and settings that were loaded or installed cannot be swapped for their old versions. */
export function affectWithoutOldSide(change: FileChange, files: readonly CoveredFile[], rules: RuleTest): void {
  affectAll(change, files, rules, `${change.path} changed`);
}
