import path from "node:path";
import type { AffectedFile, ChangedInput, FileChange } from "../../protocol/messages";
import type { Adapter } from "./adapter";
import type { ToolSource } from "./source";

const LOCKFILE = /(^|\/)(package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lockb?)$/;
const MAY_BE_READ = /\.([cm]?[jt]sx?|jsonc?|vue|svelte|astro|css)$/;

/**
 * A tool does not say what it read. So it checks all that it cannot rule out, and each file with findings is compared
 * with its old side.
 */
export async function findAffected(
  sources: readonly ToolSource[],
  files: readonly string[],
  changes: readonly FileChange[],
): Promise<AffectedFile[]> {
  const options = { isWhole: true, changed: changes.map((change) => change.path) };
  const verdicts = await Promise.all(sources.map((source) => source.select(files, options)));
  const upgrades = sources.map(({ adapter }) => changes.find((change) => changesPackages(change, adapter))?.path);
  // Where a file mentions none of them, the first is named.
  const isConfig = ({ path }: FileChange) => Number(sources.some((source) => source.isConfig(path)));
  const read = changes.filter(({ path }) => MAY_BE_READ.test(path)).sort((a, b) => isConfig(b) - isConfig(a));
  const causes = (read.length > 0 ? read : changes).map(({ path }) => ({ path, through: [stemOf(path)] }));

  return files.flatMap((name): AffectedFile | [] => {
    const byTool = sources.map(({ adapter }, at) => [
      ...new Set(verdicts[at].get(name)?.problems.map(({ ruleId }) => ruleId ?? adapter.name)),
    ]);
    const inputs = upgrades.flatMap((path, at): ChangedInput | [] =>
      path && byTool[at].length > 0 ? { kind: "packages", path, reason: `${path} changed`, ruleIds: byTool[at] } : [],
    );
    const ruleIds = byTool.flat();
    return ruleIds.length > 0 ? { path: name, ruleIds, causes, ...(inputs.length > 0 && { inputs }) } : [];
  });
}

/** The word by which other files import one. */
function stemOf(file: string): string {
  const stem = path.posix.basename(file).replace(/(?<=.)\..*/, "");
  return stem === "index" && file.includes("/") ? path.posix.basename(path.posix.dirname(file)) : stem;
}

/** Both sides are checked with today's packages. Any of them can change a type, but only its own changes a linter. */
function changesPackages({ path: file, before, after }: FileChange, { packageName, checksPrograms }: Adapter): boolean {
  if (checksPrograms) return LOCKFILE.test(file);
  const rangeIn = (manifest = "") => new RegExp(`"${packageName}"\\s*:\\s*"[~^>]?\\d[^"]*"`).exec(manifest)?.[0];
  return path.posix.basename(file) === "package.json" && rangeIn(before) !== rangeIn(after);
}
