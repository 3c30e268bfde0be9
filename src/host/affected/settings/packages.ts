// package.json, and the files that decide what is installed.
import { realpathSync } from "node:fs";
import path from "node:path";
import type { FileChange } from "../../../protocol/messages";
import {
  fieldsOf,
  fileIn,
  folderOf,
  foldersOf,
  isInstalled,
  isUnder,
  nameOf,
  SCRIPT,
} from "../../../shared/import-scan";
import { foldersUpFrom, fromRoot } from "../../../shared/projects";
import { EVERY_RULE, READS_OTHER_FILES } from "../file-rules";
import type { AffectedSearch } from "../search";
import type { ConfigInputs } from "./config-inputs";
import { affectAll, candidatesBelow } from "./mark";

const LOCKFILES = "package-lock.json npm-shrinkwrap.json yarn.lock pnpm-lock.yaml bun.lock bun.lockb deno.lock".split(
  " ",
);
/** Captures the folder whose packages patch-package patches. */
const PATCH = /^(?:(.*)\/)?patches\/[^/]+\.patch$/;

const DEPENDENCY_FIELDS = ["dependencies", "devDependencies", "optionalDependencies", "peerDependencies"];
const OVERRIDE_FIELDS = ["overrides", "resolutions", "pnpm"];
const FIELDS_THAT_NODE_READS = ["main", "exports", "imports", "type"];
const FIELDS_THAT_NO_RESOLVER_READS = ["version", "scripts", "description", "keywords", "author", "license"];

type Fields = Record<string, unknown>;

/** For a lockfile or a patch, the folder whose installed packages it decides. */
export function folderInstalledBy(file: string): string | undefined {
  if (LOCKFILES.includes(nameOf(file))) return folderOf(file);
  return PATCH.test(file) ? (PATCH.exec(file)![1] ?? "") : undefined;
}

/** The files outside a folder that can see into it through their imports. */
async function importersOutside(folder: string, { candidates, graph }: AffectedSearch) {
  const outside = candidates.filter((file) => !isUnder(file.path, folder) && file.hasRule(READS_OTHER_FILES));
  const importers = outside.length > 0 ? (await graph()).importersOfFolder(folder) : undefined;
  return outside.filter(({ path }) => importers!.has(path));
}

/** Any plugin or type may differ for the files in the folder, and for those that import them. */
export async function affectThroughInstall(change: FileChange, folder: string, search: AffectedSearch): Promise<void> {
  const inside = search.candidates.filter(({ path }) => isUnder(path, folder));
  affectAll(change, inside, EVERY_RULE, "packages");
  affectAll(change, await importersOutside(folder, search), READS_OTHER_FILES, "packages");
}

export async function affectThroughManifest(change: FileChange, search: AffectedSearch, configInputs: ConfigInputs) {
  const { candidates } = search;
  const folder = folderOf(change.path);
  const below = candidatesBelow(change, search);
  const [before, after] = [fieldsOf(change.before), fieldsOf(change.after)];
  const changed = differingKeys(before, after);
  const isHarmless =
    change.status === "modified" && changed.every((key) => FIELDS_THAT_NO_RESOLVER_READS.includes(key));

  if (configInputs.has(change)) {
    // The search for eslintrc configs reads every package.json on its way, and a shared config may read any field.
    const readsAnyField = configInputs.startsCommand || configInputs.namesManifest();
    const readers = candidates.filter(({ config }) => readsAnyField || (!isHarmless && !config.eslintrc));
    affectAll(change, readers, EVERY_RULE, "config");
  }
  const loadsOtherModules =
    changed.some((key) => FIELDS_THAT_NODE_READS.includes(key)) &&
    configInputs.files.some((file) => SCRIPT.test(file) && isUnder(file, folder));
  if (loadsOtherModules) affectAll(change, candidates, EVERY_RULE, "config");
  if (changed.some((key) => key.startsWith("eslint"))) affectAll(change, below, EVERY_RULE, "config");
  if (!hasLockfile(change.path, search) && changesInstall(change.path, before, after, search)) {
    await affectThroughInstall(change, folder, search);
  }
  if (!isHarmless) affectAll(change, candidates, READS_OTHER_FILES);
}

function differingKeys(before: Fields, after: Fields): string[] {
  return Object.keys({ ...before, ...after }).filter(
    (key) => JSON.stringify(before[key]) !== JSON.stringify(after[key]),
  );
}

function hasLockfile(manifest: string, { files }: AffectedSearch): boolean {
  return [...foldersOf(manifest)].some((folder) => LOCKFILES.some((name) => files.has(fileIn(folder, name))));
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
