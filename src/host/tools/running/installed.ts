// Finds a file's project for a tool, and that project's copy of the tool.
import { existsSync, readdirSync, realpathSync } from "node:fs";
import path from "node:path";
import { foldersUpFrom, isFile, readText } from "../../../shared/projects";
import type { Adapter } from "../adapter";

/** Deep enough for `packages/group/name`. */
const PACKAGE_SEARCH_DEPTH = 3;

export interface Installed {
  version: string;
  command: [executable: string, ...args: string[]];
}

interface Manifest {
  version?: string;
  bin?: string | Record<string, string>;
  dependencies?: object;
  devDependencies?: object;
}

function manifestIn(folder: string): Manifest | undefined {
  try {
    return JSON.parse(readText(path.join(folder, "package.json"))) as Manifest;
  } catch {
    return undefined;
  }
}

function findPackage(name: string, from: string): string | undefined {
  const folders = [...foldersUpFrom(from)].map((at) => path.join(at, "node_modules", name));
  return folders.find((folder) => isFile(path.join(folder, "package.json")));
}

export function findInstalled(adapter: Adapter, folder: string, env: NodeJS.ProcessEnv): Installed | undefined {
  const home = findPackage(adapter.packageName, folder);
  const { version = "", bin = {} } = (home && manifestIn(home)) || {};
  // A package that is installed under an alias, as TypeScript 6 is beside 7, may name its command otherwise.
  const script =
    typeof bin === "string" ? bin : Object.entries(bin).find(([name]) => name.startsWith(adapter.command))?.[1];
  if (!home || !script) return undefined;

  const { names = [], file = "", unlessSet = "" } = adapter.nativePackages ?? {};
  const natives = env[unlessSet] ? [] : names.flatMap((name) => findPackage(name, realpathSync(home)) ?? []);
  const native = natives.find((at) => manifestIn(at)?.version === version && isFile(path.join(at, file)));
  return { version, command: native ? [path.join(native, file)] : [process.execPath, path.join(home, script)] };
}

/**
 * The folder to run a tool in, for the files of `folder`; nothing if no config is above them. The tools find nested
 * configs by themselves, so that is the outermost config's, unless a nearer one belongs to a project of its own.
 */
export function findProject(adapter: Adapter, folder: string, root: string): string | undefined {
  const isOwnProject = (config: string) => {
    if (adapter.isNestedConfig) return !adapter.isNestedConfig(config);
    const { dependencies, devDependencies } = manifestIn(path.dirname(config)) ?? {};
    return adapter.packageName in { ...dependencies, ...devDependencies };
  };
  const configs = [...foldersUpFrom(folder, root)].flatMap(
    (at) => adapter.configNames.map((name) => path.join(at, name)).find(isFile) ?? [],
  );
  const config = configs.find(isOwnProject) ?? configs.at(-1);
  return config && path.dirname(config);
}

/** Whether a folder, or one that could be a package in it, has an entry. */
export function existsBelow(folder: string, entry: string, depth = PACKAGE_SEARCH_DEPTH): boolean {
  if (existsSync(path.join(folder, entry))) return true;
  const inner = depth > 0 ? readdirSync(folder, { withFileTypes: true }) : [];
  return inner
    .filter((each) => each.isDirectory() && each.name !== "node_modules" && !each.name.startsWith("."))
    .some(({ name }) => existsBelow(path.join(folder, name), entry, depth - 1));
}
