import type { FileChange } from "../../../protocol/messages";
import { folderOf, isTsconfigName, nameOf, PROSE_OR_IMAGE, SOURCE, valuesOfKey } from "../../../shared/import-scan";
import type { AffectedSearch } from "../search";
import { asJson } from "../tooling";
import { filesMeantBy, projectFilesNamedIn } from "./named-files";

const mayBeTsconfig = (file: string) =>
  !SOURCE.test(file) && !PROSE_OR_IMAGE.test(file) && nameOf(file) !== "package.json";

/** A tsconfig can have any name, and so can each file of its `extends` chain. */
export function changedTsconfigs(search: AffectedSearch): FileChange[] {
  const { candidates, filesOfBothSides, textOf } = search;
  const suspects = search.changes.filter(({ path }) => mayBeTsconfig(path));
  if (suspects.length === 0) return [];

  const named = [...new Set(candidates.map(({ config }) => config))].flatMap(({ languageOptions, settings }) => {
    const { project, projectService } = languageOptions.parserOptions ?? {};
    const resolvers = Object.entries(settings).filter(([key]) => key.includes("resolver"));
    return projectFilesNamedIn(asJson([project, projectService, resolvers]), search);
  });
  const tsconfigs = new Set([...[...filesOfBothSides].filter(isTsconfigName), ...named.filter(mayBeTsconfig)]);
  for (const file of tsconfigs) {
    for (const name of valuesOfKey("extends|path", textOf(file))) {
      const meant = filesMeantBy(name, folderOf(file), search);
      const exact = meant.filter((next) => nameOf(next) === nameOf(name));
      // Of a package that is named whole, only the JSON files can be meant.
      for (const next of meant) if (exact.includes(next) || /(?<!package)\.jsonc?$/.test(next)) tsconfigs.add(next);
    }
  }
  // One that only a glob names is known by its text.
  return suspects.filter(
    ({ path, before = "", after = "" }) => tsconfigs.has(path) || (before + after).includes('"compilerOptions"'),
  );
}
