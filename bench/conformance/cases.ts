import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

export interface RuleCase {
  code: string;
  options?: unknown[];
  languageOptions?: object;
  filename?: string;
  parser?: "typescript";
}

/** A folder has one file a rule, `ID.jsonl`, with one case a line. */
export function ruleIdsIn(folder: string): string[] {
  return readdirSync(folder).flatMap((file) => (file.endsWith(".jsonl") ? path.basename(file, ".jsonl") : []));
}

export function casesOf(folder: string, ruleId: string): RuleCase[] {
  const lines = readFileSync(path.join(folder, `${ruleId}.jsonl`), "utf8").split("\n");
  return lines.filter(Boolean).map((line) => JSON.parse(line));
}

/** A new object each time, because a linter may write a schema's defaults into the options. */
export function configFor(ruleId: string, { options = [], languageOptions, parser }: RuleCase) {
  return {
    files: ["**/*.*", "**/*"],
    linterOptions: { reportUnusedDisableDirectives: "off" },
    languageOptions: { ...languageOptions, ...(parser && { parser: require("@typescript-eslint/parser") }) },
    rules: { [ruleId]: ["error", ...structuredClone(options)] },
  };
}
