// Rules that follow imports. Each kind is affected only by what it reads of other modules.
import type { FileChange } from "../../../protocol/messages";
import { nameOf, SOURCE } from "../../../shared/import-scan";
import { appendTo } from "../../../shared/text";
import { changedInput } from "../covered-file";
import { readingAnyOf, RESOLVES_IMPORTS, type RuleTest } from "../file-rules";
import type { AffectedSearch } from "../search";
import { usersOfExports } from "./changed-exports";
import type { ImportGraph, Reached } from "./import-graph";
import { EVERY_NAME } from "./module-outline";
import { Outlines, type OutlineChange } from "./outlines";

const READS_IMPORTED_TEXT = readingAnyOf("imports");
const READS_OUTLINES = readingAnyOf("exports", "import-cycles", "importers");
const READS_EXPORTS = readingAnyOf("exports");
const READS_CYCLES = readingAnyOf("import-cycles");
const READS_IMPORTERS = readingAnyOf("importers");

export async function affectThroughImports(search: AffectedSearch): Promise<void> {
  const { candidates, changes, textOf } = search;
  // Of rules that are to run anyway, all that is left to learn is whether they read another package's build.
  const hasPackages = [...search.files].filter((file) => nameOf(file) === "package.json").length > 1;
  const isInUse = (rules: RuleTest) =>
    candidates.some((file) => (hasPackages ? file.hasRule(rules) : !file.runsAll(rules)));
  const affect = (rules: RuleTest, reached: Reached) => {
    for (const file of candidates) file.affect(rules, reached.get(file.path));
  };
  const affectThroughBuilds = async (rules: RuleTest, importers: Reached) => {
    const graph = await search.graph();
    const reached = await search.view.withoutKeeping(async () => graph.importersOfBuildOutput(importers));
    for (const file of candidates) {
      const causes = reached.get(file.path);
      if (causes) file.affect(rules, causes, changedInput("build-output", causes[0].path));
    }
  };

  if (isInUse(READS_IMPORTED_TEXT)) {
    const importers = (await search.graph()).importersOf(changes, { withComputedPaths: true });
    affect(READS_IMPORTED_TEXT, importers);
    await affectThroughBuilds(READS_IMPORTED_TEXT, importers);
  }

  const cameOrWent = changes.filter(({ status }) => status !== "modified");
  if (cameOrWent.length > 0 && isInUse(RESOLVES_IMPORTS)) {
    const graph = await search.graph();
    affect(RESOLVES_IMPORTS, directImporters(cameOrWent, graph));
    await affectThroughBuilds(RESOLVES_IMPORTS, graph.importersOf(cameOrWent));
  }

  if (!isInUse(READS_OUTLINES)) return;
  const graph = await search.graph();
  const outlines = new Outlines(search);
  const readers = candidates.filter((file) => file.hasRule(READS_OUTLINES));
  const outlined = changes.flatMap((change) => {
    const importers = graph.importersOf([change]);
    const reading = readers.filter(({ path }) => importers.has(path));
    return ((reading.length > 0 || isInUse(READS_IMPORTERS)) && outlines.compare(change, reading)) || [];
  });
  const changed = outlined.map(({ change }) => change);
  const importers = graph.importersOf(changed);
  await affectThroughBuilds(READS_OUTLINES, importers);
  if (isInUse(READS_EXPORTS)) {
    const names = new Map(outlined.map(({ change, exports }) => [change.path, exports]));
    affect(READS_EXPORTS, usersOfExports(names, graph, { textOf, reexportsOf: outlines.reexportsOf }));
  }
  if (isInUse(READS_CYCLES)) affect(READS_CYCLES, onChangedCircles(outlined, graph));
  if (isInUse(READS_IMPORTERS))
    for (const each of [importers, graph.importedBy(changed)]) affect(READS_IMPORTERS, each);
}

function directImporters(changes: readonly FileChange[], graph: ImportGraph): Reached {
  const reached: Reached = new Map();
  for (const { path } of changes) {
    for (const { from, specifier } of graph.importsOf(path)) appendTo(reached, from, { path, through: [specifier!] });
  }
  return reached;
}

/** A circle comes or goes only with one of its imports. */
function onChangedCircles(outlined: readonly OutlineChange[], graph: ImportGraph): Reached {
  const reached: Reached = new Map();
  for (const { change, exports, imports } of outlined.filter(({ change }) => SOURCE.test(change.path))) {
    const { path, status } = change;
    const isWhole = imports.has(EVERY_NAME) || exports.has(EVERY_NAME);
    const own = graph.edgesOf(path, (specifier) => isWhole || imports.has(specifier));
    const edges = status === "modified" ? own : [...own, ...graph.importsOf(path)];
    for (const file of graph.circlesThrough(edges)) appendTo(reached, file, { path, through: [] });
  }
  return reached;
}
