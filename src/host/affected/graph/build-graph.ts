import {
  ANY_FILE,
  folderOf,
  hasComputedImport,
  isPackage,
  isUnder,
  once,
  relativePathsIn,
  SOURCE,
  specifiersIn,
} from "../../../shared/import-scan";
import { fromRoot } from "../../../shared/projects";
import type { AffectedSearch } from "../search";
import { hasOtherAliases } from "../tooling";
import { COMPUTED_PATH, ImportGraph, type Edge } from "./import-graph";

/** What the project's files and the changed files may import, directly or not, on the new side. */
export function buildImportGraph(search: AffectedSearch): ImportGraph {
  const { root, view, filesOfBothSides, realPaths, changes, candidates, textOf } = search;
  const resolver = search.resolver();
  const configText = once(() => {
    const read = view.configReads().files.filter(({ path, aspect }) => aspect === "content" && SOURCE.test(path));
    return read.map(({ path }) => textOf(fromRoot(root, path))).join("\n");
  });
  const configs = new Set(candidates.map(({ config }) => config));
  const mayBeAliased = [...configs].some((config) => hasOtherAliases(config, configText));
  const covered = new Set(candidates.map(({ path }) => path));
  const changesByPath = new Map(changes.map((change) => [change.path, change]));

  function importsOf(from: string): Edge[] {
    // A module that is no longer imported is affected too, so a changed file keeps its old imports.
    const { status = "added", before } = changesByPath.get(from) ?? {};
    const text = `${textOf(from)}\n${before ?? ""}`;
    const folder = folderOf(from);
    const imports = new Set([...specifiersIn(text), ...(from.endsWith("x") ? resolver.jsxSourcesIn(folder) : [])]);
    const edges = [...new Set([...imports, ...relativePathsIn(text)])].flatMap((specifier) => {
      const targets = new Set(resolver.targetsOf(specifier, folder));
      const isUnresolved = targets.has(ANY_FILE);
      if (!imports.has(specifier)) targets.delete(ANY_FILE);
      else if (mayBeAliased && !specifier.startsWith(".")) targets.add(ANY_FILE);
      return [...targets].map((to): Edge => ({ from, to, specifier, isUnresolved }));
    });
    const isOldTextUnread = status !== "added" && before === undefined && SOURCE.test(from);
    if (isOldTextUnread) edges.push({ from, to: ANY_FILE, specifier: "" });
    return hasComputedImport(text) ? [...edges, { from, to: COMPUTED_PATH }] : edges;
  }

  function edgesFrom(from: string): Edge[] {
    if (isPackage(from)) {
      return [...filesOfBothSides].filter((file) => isUnder(file, from.slice(0, -1))).map((to) => ({ from, to }));
    }
    const mayImport = covered.has(from) || SOURCE.test(from) || /\.([sp]?css|sass|less|styl|graphql|gql)$/.test(from);
    const imports = mayImport && !from.endsWith(".json") ? importsOf(from) : [];
    // Node resolves the imports of a linked file from where it really is.
    return realPaths.has(from) ? [...imports, { from, to: realPaths.get(from)! }] : imports;
  }

  return new ImportGraph({
    files: [...covered],
    changed: [...changesByPath.keys()],
    edgesFrom,
    leadsToBuildOutput: ({ from, specifier }) =>
      specifier !== undefined && resolver.leadsToBuildOutput(specifier, folderOf(from)),
  });
}
