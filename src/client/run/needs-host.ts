import path from "node:path";
import type { Projects } from "./projects";

/** Where another linter takes the place of the default rules, a file with no ESLint config needs no host. */
export function needsHost({ options, finder }: Projects, file: string, prettier: boolean): boolean {
  const { root, defaultRules } = options.config;
  return prettier || defaultRules !== false || finder.configFileIn(path.dirname(path.join(root, file))) !== undefined;
}
