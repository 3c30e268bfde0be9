// Paths from the root, with forward slashes. The root itself is "".
export { fromRoot } from "../../shared/projects";

export const SCRIPT = /\.[cm]?[jt]sx?$/;

/** Files that can import others. */
export const SOURCE = /\.([cm]?[jt]sx?|es6?|flow|vue|svelte|astro|mdx|g[jt]s|coffee)$/;

export const folderOf = (file: string) => file.slice(0, Math.max(0, file.lastIndexOf("/")));

export const nameOf = (file: string) => file.slice(file.lastIndexOf("/") + 1);

export const isUnder = (file: string, folder: string) => folder === "" || file.startsWith(`${folder}/`);

/** Whether a file belongs to a dependency, or lies outside the repository. */
export const isInstalled = (file: string) => /^\.\.(\/|$)|(^|\/)(node_modules|\.yarn)\//.test(file);

/** The nearest folder above a file that passes the test, or the root. */
export function nearestFolder(file: string, test: (folder: string) => boolean): string {
  let folder = folderOf(file);
  while (folder !== "" && !test(folder)) folder = folderOf(folder);
  return folder;
}
