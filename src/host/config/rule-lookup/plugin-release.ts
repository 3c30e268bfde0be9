import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type { Plugin } from "../plugin";

/** The package that a plugin came from, whatever prefix a config gives it. */
export interface PluginRelease {
  name: string;
  major: number;
}

const PLUGIN_FILE = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?eslint-plugin[^\\/]*(?=[\\/])/;

/** For a plugin that does not name itself: the manifest of the loaded package that exports these very rules. */
function manifestOf({ rules }: Plugin): Plugin["meta"] {
  for (const [file, loaded] of Object.entries(createRequire(__filename).cache)) {
    const folder = file.includes("eslint-plugin") && PLUGIN_FILE.exec(file)?.[0];
    if (!folder || !loaded?.loaded || (loaded.exports as Plugin | undefined)?.rules !== rules) continue;
    try {
      return JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8")) as Plugin["meta"];
    } catch {
      return undefined;
    }
  }
  return undefined;
}

const releases = new WeakMap<Plugin, PluginRelease | undefined>();

export function releaseOf(plugin: Plugin): PluginRelease | undefined {
  if (!releases.has(plugin)) {
    const { name, version } = (plugin.meta?.version ? plugin.meta : manifestOf(plugin)) ?? {};
    releases.set(plugin, name && version ? { name, major: Number.parseInt(version, 10) } : undefined);
  }
  return releases.get(plugin);
}
