import path from "node:path";
import type { FileChange } from "../../../protocol/messages";
import { fieldsOf, folderOf } from "../../../shared/import-scan";
import type { AffectedSearch } from "../search";
import { affectAll, candidatesBelow } from "./mark";

type Suppressions = Record<string, Record<string, { count?: number } | undefined> | undefined>;

/** A count that is too low or too high fails a full lint, though the file's findings are the same. */
export function affectThroughSuppressions(change: FileChange, search: AffectedSearch): void {
  const [before, after] = [change.before, change.after].map((text) => fieldsOf(text) as Suppressions);
  for (const file of candidatesBelow(change, search)) {
    const key = path.posix.relative(`/${folderOf(change.path)}`, `/${file.path}`);
    const countOf = (side: Suppressions, ruleId: string) => side[key]?.[ruleId]?.count ?? 0;
    const differing = Object.keys({ ...before[key], ...after[key] }).filter(
      (ruleId) => countOf(after, ruleId) !== countOf(before, ruleId),
    );
    if (differing.length > 0) affectAll(change, [file], (_rule, ruleId) => differing.includes(ruleId));
  }
}
