// A settings file can hand on to others: by an import, or by naming them, as cspell.json names its word lists.
import {
  ANY_FILE,
  folderOf,
  IGNORE_OR_LOCK_FILE,
  isPackage,
  isTsconfigName,
  isUnder,
  nameOf,
  namedPathsIn,
  packageNameIn,
  PROSE_OR_IMAGE,
  resolveNamedPath,
  SCRIPT,
  SOURCE,
  specifiersIn,
  withoutSources,
} from "../../../shared/import-scan";
import type { AffectedSearch } from "../search";

/** These name files for other ends than to take settings from them. */
const NAMES_NO_SETTINGS = /^\.editorconfig$|^package\.json$|\.(txt|html|dic|d\.[cm]?ts)$/;

/** The files that an import may mean, with all those of a workspace package. */
export function filesMeantBy(specifier: string, folder: string, search: AffectedSearch): string[] {
  // A package's `exports` can send a stylesheet's name to any other, but not to a script.
  const mayBeMeant = (file: string) => !PROSE_OR_IMAGE.test(file) && !(specifier.endsWith(".css") && SOURCE.test(file));
  return search
    .resolver()
    .targetsOf(specifier, folder)
    .flatMap((target) => {
      if (!isPackage(target)) return target === ANY_FILE ? [] : target;
      return [...search.filesOfBothSides].filter((file) => isUnder(file, target.slice(0, -1)));
    })
    .filter(mayBeMeant);
}

function filesNamedIn(text: string, folders: string[], search: AffectedSearch, hasBareWords = false): string[] {
  const { root, filesOfBothSides } = search;
  return [...namedPathsIn(withoutSources(text), { hasBareWords })].flatMap((name) => {
    const paths = folders.map((folder) => resolveNamedPath(root, folder, name));
    const exact = paths.filter((file) => filesOfBothSides.has(file));
    if (exact.length > 0) return exact;
    if (/^\.\.?\/./.test(name)) return paths.flatMap((file) => search.resolver().filesAt(file));
    const isOfWorkspace = search
      .resolver()
      .foldersOfPackage(packageNameIn(name))
      .some((folder) => !isUnder(`${folders[0]}/`, folder));
    return isOfWorkspace ? filesMeantBy(name, folders[0], search) : [];
  });
}

/** The files that a part of the config names, such as a rule's options. */
export const projectFilesNamedIn = (text: string, search: AffectedSearch) =>
  filesNamedIn(text, [search.folder, ""], search);

/** The files that a field of a package.json names. */
export const filesNamedByField = (value: string, manifest: string, search: AffectedSearch) =>
  filesNamedIn(value, [folderOf(manifest)], search);

/** The files, and all that they import or name, directly or not. */
export function withNamedFiles(files: Iterable<string>, search: AffectedSearch): Set<string> {
  const all = new Set(files);
  for (const file of all) {
    if (search.realPaths.has(file)) all.add(search.realPaths.get(file)!);
    const isLeaf = [NAMES_NO_SETTINGS, IGNORE_OR_LOCK_FILE, PROSE_OR_IMAGE].some((kind) => kind.test(nameOf(file)));
    if (isLeaf || isTsconfigName(file)) continue;
    const [text, folder] = [search.textOf(file), folderOf(file)];
    const imported = [...specifiersIn(text)].flatMap((specifier) => filesMeantBy(specifier, folder, search));
    const hasBareWords = !SCRIPT.test(file) && !file.endsWith(".json");
    for (const next of [...imported, ...filesNamedIn(text, [folder, search.folder], search, hasBareWords)])
      all.add(next);
  }
  return all;
}
