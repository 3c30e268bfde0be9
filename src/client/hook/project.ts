import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";

interface Manifest {
  scripts?: Record<string, unknown>;
  dependencies?: object;
  devDependencies?: object;
}

/** The project that the hook is installed for. Paths are absolute. */
export interface HookedPackage {
  /** The top of the repository. */
  root: string;
  folder: string;
}

/** `folder`, then each folder above it up to `root`. */
export function foldersUp({ folder, root }: HookedPackage): string[] {
  const parent = path.dirname(folder);
  return folder === root || parent === folder ? [folder] : [folder, ...foldersUp({ folder: parent, root })];
}

/** The nearest folder with a `package.json` or a flat config, or else the top of the repository. */
export function findProject(cwd: string, root: string): HookedPackage {
  const marksProject = (name: string) => name === "package.json" || name.startsWith("eslint.config.");
  return { root, folder: foldersUp({ folder: cwd, root }).find((at) => readdirSync(at).some(marksProject)) ?? root };
}

export function relativePath(from: string, to: string): string {
  return path.relative(from, to).split(path.sep).join("/");
}

/** The manifest only shapes advice, so a missing or broken one reads as empty. */
export function readManifest(folder: string): Manifest {
  try {
    return Object(JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8")));
  } catch {
    return {};
  }
}

/** The packages that the project, or a workspace around it, depends on. */
export function dependenciesOf(project: HookedPackage): string[] {
  const manifests = foldersUp(project).map(readManifest);
  return manifests.flatMap((manifest) => Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }));
}

/** The words that start the project's own hunklint from its folder. */
export function launcherOf(project: HookedPackage): string[] {
  const bin = "node_modules/.bin/hunklint";
  for (const folder of foldersUp(project)) {
    if (existsSync(path.join(folder, ".pnp.cjs"))) {
      return folder === project.folder ? ["yarn", "hunklint"] : ["yarn", "run", ...topLevel(project), "hunklint"];
    }
    if (existsSync(path.join(folder, bin))) return [relativePath(project.folder, path.join(folder, bin))];
  }
  return [bin];
}

/** Yarn gives a workspace the commands of the top-level one only when asked to. */
function topLevel({ folder }: HookedPackage): string[] {
  return dependenciesOf({ folder, root: folder }).includes("hunklint") ? [] : ["--top-level"];
}
