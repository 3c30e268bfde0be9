// The configs of other tools, which a parser, resolver or plugin that is named after the tool loads and keeps.
import type { ResolvedConfig } from "../../../lint/engine";
import type { FileChange } from "../../../protocol/messages";
import { EVERY_RULE, READS_ANYTHING, readingAnyOf, type CoveredFile, type RuleTest } from "../candidate";
import { resolversOf } from "../graph/resolver-settings";
import { affectAll, affectWithoutOldSide } from "./mark";

/** Captures the tool's name in `.prettierrc.json`, `.prettierignore` or `tailwind.config.js`. */
const TOOL_CONFIG = /^(?:\.([a-z-]+?)(?:rc|ignore)|([a-z-]+)\.config)(?:\.|$)/;

const MAY_RESOLVE = readingAnyOf("anything", "imported", "importers");

export function toolConfiguredBy(name: string): string | undefined {
  if (name === ".editorconfig") return "prettier";
  const match = TOOL_CONFIG.exec(name);
  return match?.[1] ?? match?.[2];
}

export function affectThroughTool(tool: string, change: FileChange, candidates: readonly CoveredFile[]): void {
  const isNamedAfterTool = (name: string) => name.split(/[^a-z]+/).some((word) => word.replace(/css$/, "") === tool);
  const rulesOfTool: RuleTest = (reads, ruleId) =>
    reads === "prettier-config"
      ? tool === "prettier" || tool === "tailwind"
      : reads === "anything" && (isNamedAfterTool(ruleId) || (tool === "browserslist" && ruleId.startsWith("compat/")));
  for (const candidate of candidates) {
    const { config } = candidate;
    if (isNamedAfterTool(parserNameOf(config))) affectWithoutOldSide(change, [candidate], EVERY_RULE);
    if (resolversOf(config).some(({ name }) => isNamedAfterTool(name))) {
      affectWithoutOldSide(change, [candidate], MAY_RESOLVE);
    }
  }
  affectWithoutOldSide(change, candidates, rulesOfTool);
  affectAll(change, candidates, READS_ANYTHING);
}

function parserNameOf({ languageOptions, eslintrc }: ResolvedConfig): string {
  return languageOptions.parser?.meta?.name ?? eslintrc?.parserPath?.split("node_modules").at(-1) ?? "";
}
