// A plugin that looks through folders for its settings does not care which source files come and go there.
import path from "node:path";
import type { InstalledPackage } from "../packages";

const SOURCE_FILE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/;

export const ruleGroupsOf = ({ known }: InstalledPackage) => [...new Set(known?.groups.values())];

/** Whether the plugin table says that its rules read nothing but their own file and their settings. */
export function readsOnlySettings(plugin: InstalledPackage): boolean {
  const groups = ruleGroupsOf(plugin);
  return groups.length > 0 && groups.every(({ reads }) => reads === "own-file");
}

/** Whether it can matter to a plugin that this file exists, if the plugin has not read it. */
export function mayLookFor(plugin: InstalledPackage | undefined, file: string): boolean {
  if (!plugin || !SOURCE_FILE.test(file) || !readsOnlySettings(plugin)) return true;
  const name = path.basename(file);
  // Every piece of a pattern is in a name that matches it.
  const mayName = (pattern: string) =>
    pattern.endsWith("/") ||
    path
      .basename(pattern)
      .split("*")
      .every((piece) => name.includes(piece));
  return ruleGroupsOf(plugin).some(({ settingsFiles = [] }) => settingsFiles.some(mayName));
}
