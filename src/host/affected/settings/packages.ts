// package.json, and the files that decide what is installed.
import { realpathSync } from "node:fs";
import path from "node:path";
import type { FileChange } from "../../../protocol/messages";
import { foldersUpFrom } from "../../../shared/projects";
import { EVERY_RULE, READS_ANYTHING, READS_OTHER_FILES } from "../candidate";
import { folderOf, fromRoot, isInstalled, isUnder, nameOf } from "../paths";
import type { AffectedSearch } from "../project";
import { fieldsOf, readText } from "../sources";
import { affectAll, affectWithoutOldSide, candidatesBelow } from "./mark";
import { affectThroughTool } from "./tools";

const LOCKFILES = "package-lock.json npm-shrinkwrap.json yarn.lock pnpm-lock.yaml bun.lock bun.lockb deno.lock".split(
  " ",
);
/** Captures the folder whose packages patch-package patches. */
const PATCH = /^(?:(.*)\/)?patches\/[^/]+\.patch$/;

const DEPENDENCY_FIELDS = ["dependencies", "devDependencies", "optionalDependencies", "peerDependencies"];
const OVERRIDE_FIELDS = ["overrides", "resolutions", "pnpm"];
const TOOL_FIELDS = ["prettier", "babel", "browserslist"];
const FIELDS_THAT_NO_RESOLVER_READS = ["version", "scripts", "description", "keywords", "author", "license"];

type Fields = Record<string, unknown>;

/** For a lockfile or a patch, the folder whose installed packages it decides. */
export function folderInstalledBy(file: string): string | undefined {
  if (LOCKFILES.includes(nameOf(file))) return folderOf(file);
  return PATCH.test(file) ? (PATCH.exec(file)![1] ?? "") : undefined;
}

/** Any plugin or type may differ for the files in the folder, and other files can see them through their imports. */
export async function affectThroughInstall(change: FileChange, folder: string, project: AffectedSearch): Promise<void> {
  const inside = project.candidates.filter(({ path }) => isUnder(path, folder));
  affectWithoutOldSide(change, inside, EVERY_RULE);
  const outside = project.candidates.filter((file) => !isUnder(file.path, folder) && file.hasRule(READS_OTHER_FILES));
  if (outside.length === 0) return;
  const importers = (await project.graph()).importersOfFolder(folder);
  const reached = outside.filter(({ path }) => importers.has(path));
  affectWithoutOldSide(change, reached, READS_OTHER_FILES);
}

export async function affectThroughManifest(
  change: FileChange,
  project: AffectedSearch,
  configInputs: ReadonlySet<string>,
) {
  const { candidates } = project;
  const below = candidatesBelow(change, project);
  const [before, after] = [fieldsOf(change.before), fieldsOf(change.after)];
  const changed = differingKeys(before, after);
  const isHarmless =
    change.status === "modified" && changed.every((key) => FIELDS_THAT_NO_RESOLVER_READS.includes(key));

  if (configInputs.has(change.path)) {
    // The search for eslintrc configs reads every package.json on its way, and a shared config may read any field.
    const isNamedByConfig = [...configInputs].some(
      (file) => nameOf(file) !== "package.json" && readText(project.root, file).includes("package.json"),
    );
    const readers = candidates.filter(({ config }) => isNamedByConfig || (!isHarmless && !config.eslintrc));
    affectWithoutOldSide(change, readers, EVERY_RULE);
  }
  if (changed.some((key) => key.startsWith("eslint"))) affectWithoutOldSide(change, below, EVERY_RULE);
  for (const tool of TOOL_FIELDS) if (changed.includes(tool)) affectThroughTool(tool, change, below);
  if (!hasLockfile(change.path, project) && changesInstall(change.path, before, after, project)) {
    await affectThroughInstall(change, folderOf(change.path), project);
  }
  if (isHarmless) affectAll(change, below, READS_ANYTHING);
  else affectAll(change, candidates, READS_OTHER_FILES);
}

function differingKeys(before: Fields, after: Fields): string[] {
  return Object.keys({ ...before, ...after }).filter(
    (key) => JSON.stringify(before[key]) !== JSON.stringify(after[key]),
  );
}

function hasLockfile(manifest: string, { files }: AffectedSearch): boolean {
  for (let folder = folderOf(manifest); ; folder = folderOf(folder)) {
    if (LOCKFILES.some((name) => files.has(path.posix.join(folder, name)))) return true;
    if (folder === "") return false;
  }
}

/** Whether the old side may have had other packages than those on disk. */
function changesInstall(manifest: string, before: Fields, after: Fields, { root }: AffectedSearch): boolean {
  if (differingKeys(before, after).some((key) => OVERRIDE_FIELDS.includes(key))) return true;
  const [oldRanges, newRanges] = [before, after].map((fields): Fields =>
    Object.assign({}, ...DEPENDENCY_FIELDS.map((key) => fields[key])),
  );
  return differingKeys(oldRanges, newRanges).some((name) => {
    const found = findPackage(name, path.join(root, manifest, ".."));
    // One that was removed from the list is still as it was if it is on disk. A workspace package is in git.
    return name in newRanges ? found !== undefined && isInstalled(fromRoot(root, found)) : found === undefined;
  });
}

function findPackage(name: string, from: string): string | undefined {
  for (const folder of foldersUpFrom(from)) {
    try {
      return realpathSync(path.join(folder, "node_modules", name));
    } catch {
      // It may be further up.
    }
  }
  return undefined;
}
