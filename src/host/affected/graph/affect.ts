// Rules that read other files from disk, such as those of eslint-plugin-import.
import type { FileChange } from "../../../protocol/messages";
import { builtFrom } from "../built-from";
import { READS_ANYTHING, readingAnyOf, type RuleTest } from "../candidate";
import type { AffectedSearch } from "../project";
import { changesOutline } from "./module-outline";

const READS_IMPORTED = readingAnyOf("imported", "importers");
const READS_IMPORTERS = readingAnyOf("importers");

export async function affectThroughImports({ candidates: all, changes, graph }: AffectedSearch): Promise<void> {
  const candidates = all.filter(({ isWhollyNew }) => !isWhollyNew);
  const isInUse = (rules: RuleTest) => candidates.some((candidate) => candidate.hasRule(rules));

  async function affectImporters(rules: RuleTest, of: readonly FileChange[]): Promise<void> {
    if (of.length === 0) return;
    const importers = (await graph()).importersOf(of);
    const ofBuildOutput = (await graph()).importersOfBuildOutput(importers);
    for (const candidate of candidates) {
      const built = ofBuildOutput.get(candidate.path);
      candidate.affect(rules, importers.get(candidate.path) ?? [], built && builtFrom(built[0].path));
    }
  }

  if (isInUse(READS_IMPORTED)) {
    const outlined = changes.filter(changesOutline);
    await affectImporters(READS_IMPORTED, outlined);
    if (outlined.length > 0 && isInUse(READS_IMPORTERS)) {
      const imported = (await graph()).importedBy(outlined);
      for (const candidate of candidates) candidate.affect(READS_IMPORTERS, imported.get(candidate.path) ?? []);
    }
  }
  if (isInUse(READS_ANYTHING)) await affectImporters(READS_ANYTHING, changes);
}
