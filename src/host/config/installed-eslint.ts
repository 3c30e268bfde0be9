import { createRequire } from "node:module";
import path from "node:path";
import type { Dialect } from "../../lint/engine";
import { isFile } from "../../shared/projects";
import { cached } from "./values";

/** The `eslint` package of a project. Its rule files and its dependencies are loaded, its main entry never. */
export interface InstalledEslint {
  folder: string;
  version: string;
  dialect: Dialect;
  /** Resolves names as a file in that package would. */
  require: NodeJS.Require;
}

export const LATEST_DIALECT: Dialect = { major: 10 };

const byManifest = new Map<string, InstalledEslint>();
const manifestByFolder = new Map<string, string | undefined>();

/** Where `name` is, as seen from `folder`, if it is installed. */
export function resolveFrom(folder: string, name: string): string | undefined {
  try {
    return createRequire(path.join(folder, "package.json")).resolve(name);
  } catch {
    return undefined;
  }
}

function describeInstall(manifest: string): InstalledEslint {
  const load = createRequire(manifest);
  const { version } = load(manifest) as { version: string };
  const folder = path.dirname(manifest);
  const [given, minor, patch] = version.split(".").map((part) => Number.parseInt(part, 10));
  const major = Math.min(Math.max(given, 8), 10) as Dialect["major"];
  const editionsFile = path.join(folder, "conf", "globals.js");
  const dialect: Dialect = {
    major,
    minorAndPatch: given === major ? [minor, patch] : undefined,
    editions: isFile(editionsFile) ? load(editionsFile) : undefined,
    loadDependency: load,
  };
  return { folder, version, require: load, dialect };
}

/** The ESLint that the first of these folders to have one would load. */
export function findEslint(...folders: string[]): InstalledEslint | undefined {
  for (const folder of folders) {
    const manifest = cached(manifestByFolder, folder, () => resolveFrom(folder, "eslint/package.json"));
    if (manifest) return cached(byManifest, manifest, () => describeInstall(manifest));
  }
  return undefined;
}
