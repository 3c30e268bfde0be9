import path from "node:path";
import { foldersUpFrom, isFile, isInside, manifestWith } from "../../../shared/projects";

const listsIgnores = (folder: string) =>
  isFile(path.join(folder, ".eslintignore")) || manifestWith("eslintIgnore", folder) !== undefined;

/**
 * ESLint reads `.eslintignore` in the folder that it is run from. We may be run below a project, or above it as a hook
 * is, so this gives the nearest folder from `start` up to `root` that has one.
 */
export function findIgnoreFolder(start: string, root: string): string | undefined {
  return isInside(start, root) ? [...foldersUpFrom(start, root)].find(listsIgnores) : undefined;
}
