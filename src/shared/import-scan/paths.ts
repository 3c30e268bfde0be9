// Paths from the root, with forward slashes. The root itself is "".

export const SCRIPT = /\.[cm]?[jt]sx?$/;

/** Files that can import others. */
export const SOURCE = /\.([cm]?[jt]sx?|es6?|flow|vue|svelte|astro|mdx|g[jt]s|coffee)$/;

/** Files for people to read or look at. A `.txt` is not among them, as it is often a list that a rule reads. */
export const PROSE_OR_IMAGE =
  /\.(md|markdown|rst|adoc|png|jpe?g|gif|webp|avif|svg|ico|bmp|tiff?|psd|sketch)$|(^|\/)(LICEN[CS]E|NOTICE|AUTHORS|README|CHANGELOG)(\.txt)?$/i;

/** These name many files and packages, and read none. */
export const IGNORE_OR_LOCK_FILE = /(^|\/)\.[^/]*ignore$|\.lockb?$|-lock\.(json|yaml)$/;

export const isTsconfigName = (file: string) => /(^|\/)[tj]sconfig[^/]*\.json$/.test(file);

export const folderOf = (file: string) => file.slice(0, Math.max(0, file.lastIndexOf("/")));

export const nameOf = (file: string) => file.slice(file.lastIndexOf("/") + 1);

export const isUnder = (file: string, folder: string) => folder === "" || file.startsWith(`${folder}/`);

export const isAtOrUnder = (file: string, entry: string) => file === entry || isUnder(file, entry);

export const fileIn = (folder: string, name: string) => (folder === "" ? name : `${folder}/${name}`);

/** Each folder that holds a file, from the nearest to the root. */
export function* foldersOf(file: string): Generator<string> {
  for (let folder = file; folder !== "";) yield (folder = folderOf(folder));
}

/** Whether a file belongs to a dependency, or lies outside the repository. */
export const isInstalled = (file: string) => /^\.\.(\/|$)|(^|\/)(node_modules|\.yarn)\//.test(file);

/** The nearest folder above a file that passes the test, or the root. */
export function nearestFolder(file: string, test: (folder: string) => boolean): string {
  let folder = folderOf(file);
  while (folder !== "" && !test(folder)) folder = folderOf(folder);
  return folder;
}

/** `@a/b/c.js` gives `@a/b`. */
export const packageNameIn = (specifier: string) => specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
