// With no evidence of what a rule or a parser reads, any change can reach it.
import type { ResolvedConfig } from "../../lint/engine";
import type { Cause } from "../../protocol/messages";
import { PROSE_OR_IMAGE, remembering, SOURCE } from "../../shared/import-scan";
import { changedInput } from "./covered-file";
import { EVERY_RULE, READS_ANYTHING } from "./file-rules";
import { MAX_CAUSES } from "./graph/import-graph";
import type { AffectedSearch } from "./search";
import { parserSettingsFiles } from "./tooling";

export async function affectUnknownReaders({ candidates, changes, graph }: AffectedSearch): Promise<void> {
  const rulesToRunWith = remembering((config: ResolvedConfig) =>
    parserSettingsFiles(config) ? READS_ANYTHING : EVERY_RULE,
  );
  const readers = candidates.filter((file) => file.hasRule(rulesToRunWith(file.config)));
  if (readers.length === 0) return;

  const importers = (await graph()).importersOf(changes);
  const ofBuildOutput = (await graph()).importersOfBuildOutput(importers);
  // These only serve to name a finding's cause. What a rule reads with no import is most often data.
  const rankOf = ({ path }: Cause) => (PROSE_OR_IMAGE.test(path) ? 2 : SOURCE.test(path) ? 1 : 0);
  const likely = changes
    .map(({ path }): Cause => ({ path, through: [] }))
    .sort((one, other) => rankOf(one) - rankOf(other))
    .slice(0, MAX_CAUSES);
  for (const file of readers) {
    const [built] = ofBuildOutput.get(file.path) ?? [];
    const causes = [...likely, ...(importers.get(file.path) ?? [])];
    file.affect(rulesToRunWith(file.config), causes, built && changedInput("build-output", built.path));
  }
}
