import type { ResolvedConfig } from "../../lint/engine";

/** The rules of eslint-plugin-import and its forks, under whatever name a config gives the plugin. */
const IMPORT_RULE_DOCS = /eslint-plugin-(import|import-x|i)\//;

/** Whether linting a file with this config reads other files: for their types, or to follow its imports. */
export function readsOtherFiles({ languageOptions: { parserOptions = {} }, rules }: ResolvedConfig): boolean {
  if (parserOptions.project || parserOptions.projectService || parserOptions.EXPERIMENTAL_useProjectService)
    return true;
  return [...rules.values()].some(({ module }) => IMPORT_RULE_DOCS.test(module.meta?.docs?.url ?? ""));
}
