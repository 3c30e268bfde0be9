// Rules that read other files from disk, such as those of eslint-plugin-import.
import { readingAnyOf, type RuleTest } from "../candidate";
import type { Project } from "../project";
import type { Reached } from "./import-graph";

const READS_ANYTHING = readingAnyOf("anything");
const READS_IMPORTED = readingAnyOf("imported", "importers");
const READS_IMPORTERS = readingAnyOf("importers");

export async function affectThroughImports({ candidates, changes, graph }: Project): Promise<void> {
  const isInUse = (rules: RuleTest) => candidates.some((candidate) => candidate.hasRule(rules));
  const affect = (rules: RuleTest, reached: Reached) => {
    for (const candidate of candidates) candidate.affect(rules, reached.get(candidate.path) ?? []);
  };

  if (isInUse(READS_IMPORTED)) {
    const { changesOutline } = require("./module-outline") as typeof import("./module-outline");
    const outlined = changes.filter(changesOutline);
    if (outlined.length > 0) affect(READS_IMPORTED, (await graph()).importersOf(outlined));
    if (outlined.length > 0 && isInUse(READS_IMPORTERS)) {
      // A file that appears or goes can take an import away from another of the same name.
      const everyFile = candidates.map(({ path }) => path);
      affect(READS_IMPORTERS, (await graph()).importedBy(outlined, everyFile));
    }
  }
  if (isInUse(READS_ANYTHING)) affect(READS_ANYTHING, (await graph()).importersOf(changes));
}
