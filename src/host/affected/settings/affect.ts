// Files that nothing imports and that still decide findings: configs, lockfiles, tsconfigs and package.json.
import path from "node:path";
import type { FileChange } from "../../../protocol/messages";
import { EVERY_RULE, READS_OTHER_FILES, type RuleTest } from "../candidate";
import { folderOf, isUnder, nameOf } from "../paths";
import type { AffectedSearch } from "../project";
import { fieldsOf } from "../sources";
import { findConfigInputs } from "./config-inputs";
import { affectAll, affectWithoutOldSide, candidatesBelow } from "./mark";
import { affectThroughInstall, affectThroughManifest, folderInstalledBy } from "./packages";
import { affectThroughTool, toolConfiguredBy } from "./tools";

const ESLINT_CONFIG = /^(eslint\.config\.[cm]?[jt]s|\.eslintrc(\.\w+)?|\.eslintignore)$/;
const SUPPRESSIONS = "eslint-suppressions.json";

export async function affectThroughSettings(project: AffectedSearch): Promise<void> {
  const { candidates } = project;
  const configInputs = await findConfigInputs(project);
  for (const change of project.changes) {
    const name = nameOf(change.path);
    const [installed, tool] = [folderInstalledBy(change.path), toolConfiguredBy(name)];
    if (name === SUPPRESSIONS) affectUnsuppressed(change, project);
    else if (name === "package.json") await affectThroughManifest(change, project, configInputs);
    else if (configInputs.has(change.path)) affectWithoutOldSide(change, candidates, EVERY_RULE);
    else if (ESLINT_CONFIG.test(name)) affectWithoutOldSide(change, candidatesBelow(change, project), EVERY_RULE);
    else if (installed !== undefined) await affectThroughInstall(change, installed, project);
    else if (isTsconfig(change)) affectThroughTsconfig(change, project);
    else if (tool) affectThroughTool(tool, change, candidatesBelow(change, project));
  }
}

/** A tsconfig can extend a JSON file of any name. */
function isTsconfig({ path, before = "", after = "" }: FileChange): boolean {
  return (
    /^[tj]sconfig.*\.json$/.test(nameOf(path)) ||
    (/\.jsonc?$/.test(path) && (before + after).includes('"compilerOptions"'))
  );
}

/** A parser that builds types takes its globals from the tsconfig too, which any rule can see. */
function affectThroughTsconfig(change: FileChange, { candidates }: AffectedSearch): void {
  for (const candidate of candidates)
    affectAll(change, [candidate], candidate.isTyped ? EVERY_RULE : READS_OTHER_FILES);
}

/** Findings that the file no longer suppresses fail a full lint, though the old side had them too. */
function affectUnsuppressed(change: FileChange, { candidates }: AffectedSearch): void {
  type Suppressions = Record<string, Record<string, { count?: number } | undefined> | undefined>;
  const [before, after] = [change.before, change.after].map((text) => fieldsOf(text) as Suppressions);
  const folder = folderOf(change.path);
  for (const candidate of candidates.filter(({ path }) => isUnder(path, folder))) {
    const key = path.posix.relative(`/${folder}`, `/${candidate.path}`);
    const countOf = (side: Suppressions, ruleId: string) => side[key]?.[ruleId]?.count ?? 0;
    const lowered = Object.keys(before[key] ?? {}).filter((id) => countOf(after, id) < countOf(before, id));
    if (lowered.length === 0) continue;
    const isLowered: RuleTest = (_reads, ruleId) => lowered.includes(ruleId);
    affectWithoutOldSide(change, [candidate], candidate.config.processor ? EVERY_RULE : isLowered);
  }
}
