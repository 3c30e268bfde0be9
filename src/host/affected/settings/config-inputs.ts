import path from "node:path";
import { lintText, type ResolvedConfig } from "../../../lint/engine";
import { groupBy } from "../../../shared/text";
import { readingAnyOf, type CoveredFile } from "../candidate";
import { resolversOf } from "../graph/resolver-settings";
import { fromRoot } from "../paths";
import type { AffectedSearch } from "../project";
import { readText } from "../sources";

const MAY_LOAD_CODE = readingAnyOf("anything", "prettier-config");
const WITHOUT_TYPES = { project: false, projectService: false, EXPERIMENTAL_useProjectService: false };

/** The files of the repository that the project's configs, parsers and rules load. */
export async function findConfigInputs(project: AffectedSearch): Promise<Set<string>> {
  const { root, view, candidates } = project;
  for (const sharing of groupBy(candidates, ({ config }) => config).values()) await loadLateModules(sharing, project);
  return new Set(view.configInputs().map((file) => fromRoot(root, path.resolve(root, file))));
}

/** Prettier, Babel, a resolver or a rule may load a module only once it has a file to work on, so it is given one. */
async function loadLateModules(sharingConfig: CoveredFile[], { root, view }: AffectedSearch): Promise<void> {
  const sample = sharingConfig.find(({ hasImports }) => hasImports) ?? sharingConfig[0];
  const { config } = sample;
  const usesResolver = resolversOf(config).some(({ isStandard }) => !isStandard);
  const usesParser = !sample.isTyped && config.languageOptions.parser !== undefined;
  if (!usesResolver && !usesParser && !sample.hasRule(MAY_LOAD_CODE)) return;

  const ruleFilter = ({ ruleId }: { ruleId: string }) =>
    sample.hasRule(
      (reads, id) => id === ruleId && (MAY_LOAD_CODE(reads, id) || (usesResolver && reads === "imported")),
    ) && !config.rules.get(ruleId)?.module.meta?.docs?.requiresTypeChecking;
  const filename = path.join(root, sample.path);
  await view.linting(filename, async () => {
    try {
      const options = { filename, cwd: process.cwd(), ruleFilter, disableFixes: true };
      lintText(readText(root, sample.path), sample.isTyped ? withoutTypes(config) : config, options);
    } catch {
      // If this file is affected, the crash is met again and reported.
    }
  });
}

/** The change may never reach this project's types, and building them is slow. */
function withoutTypes(config: ResolvedConfig): ResolvedConfig {
  const parserOptions = { ...config.languageOptions.parserOptions, ...WITHOUT_TYPES };
  return { ...config, languageOptions: { ...config.languageOptions, parserOptions } };
}
