import path from "node:path";
import type { RuleTraits } from "../../src/lint/engine";
import type { Observation } from "./recorder";
import { NAMED_IN_SETTINGS, SAMPLE_PROJECT } from "./sample-project";

const RESOLVER_SETTINGS = ["package.json", "tsconfig*.json", "jsconfig.json"];
const MARKS_THE_TOP = /(?:^|\/)(?:\.git|\.hg|eslint\.config\.\w+|\.eslintrc.*)$/;

const matches = (name: string, pattern: string) =>
  new RegExp(`^${pattern.replaceAll(".", "\\.").replaceAll("*", ".*")}$`).test(name);

/** Whether the table's word on a rule covers what it was seen to do in the sample project at `root`. */
export function allows(traits: RuleTraits, { aspect, entry, isByTypeScript }: Observation, root: string): boolean {
  const { reads, settingsFiles = [], leavesNoTrace } = traits;
  if (aspect === "trace") return !leavesNoTrace;
  if (reads === "anything") return true;
  if (aspect === "command") return false;
  const readsTypes = reads === "types" || reads === "imports";
  if (aspect === "types" || (isByTypeScript && readsTypes)) return readsTypes;
  const followsImports = reads !== "own-file" && reads !== "types";
  const patterns = [...settingsFiles, ...(followsImports ? RESOLVER_SETTINGS : [])];
  if (aspect === "field") return patterns.includes("package.json") || patterns.includes(`package.json#${entry}`);

  const file = path.relative(root, entry).replaceAll(path.sep, "/");
  if (followsImports && (aspect !== "content" || reads !== "import-targets")) return true;
  // No change of a repository reaches what is outside it.
  if (file.startsWith("..")) return true;
  if (traits.settingsFiles && NAMED_IN_SETTINGS.test(file)) return true;
  const isFolder = file === "" || Object.keys(SAMPLE_PROJECT).some((each) => each.startsWith(`${file}/`));
  if (isFolder && aspect === "existence") return true;
  // A search for settings lists folders, and ends at the top of the repository or of the config.
  if (patterns.length > 0 && (isFolder || (aspect === "existence" && MARKS_THE_TOP.test(file)))) return true;
  // A search for stylesheets asks what kind of entry each listed name is.
  if (aspect === "existence" && patterns.includes("*.css") && file in SAMPLE_PROJECT) return true;
  return patterns.some((pattern) =>
    pattern.endsWith("/")
      ? aspect !== "content" && `/${file}/`.includes(`/${pattern}`)
      : matches(path.basename(entry), pattern.split("#")[0]),
  );
}
