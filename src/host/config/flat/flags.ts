// What the command's flags mean for a flat config.
import path from "node:path";
import { pathToFileURL } from "node:url";
import { ConfigArray } from "@eslint/config-array";
import type { ConfigFlags } from "../../../protocol/messages";
import { importModule } from "../../../shared/modules";
import { isInside } from "../../../shared/projects";
import { linterOptionsOf, refuseEslintrcFlags } from "../config-flags";
import { resolveFrom } from "../installed-eslint";
import { loadFailure, notInstalled } from "../load-module";
import { isDictionary, own, type Dictionary } from "../values";
import type { FlatConfigSource } from "./flat-config-set";

/** The config with the flags on top. */
export async function withFlags(
  source: FlatConfigSource,
  flags: ConfigFlags,
  runFolder: string,
): Promise<FlatConfigSource> {
  refuseEslintrcFlags(flags, source.name);
  const { extensions, globals, parser, parserOptions, plugins = [], ignorePatterns, noIgnore } = flags;
  const folders = [runFolder, source.basePath];
  const configs = source.configs.filter((config) => !(noIgnore && isGlobalIgnore(config)));
  if (extensions) configs.push({ files: extensions.map((extension) => `**/*${extension}`) });
  if (globals) configs.push({ languageOptions: { globals } });
  if (parserOptions) configs.push({ languageOptions: { parserOptions } });
  if (parser) configs.push({ languageOptions: { parser: await loadPackage(parser, "--parser", folders) } });
  for (const typed of plugins) {
    const { packageName, prefix } = pluginNames(typed);
    const plugin = findPlugin(configs, prefix) ?? (await loadPackage(packageName, "--plugin", folders));
    configs.push({ plugins: { [prefix]: plugin } });
  }
  if (ignorePatterns && !noIgnore) configs.push(ignoring(ignorePatterns, runFolder, source.basePath));
  return { ...source, configs, linterOptions: linterOptionsOf(flags) };
}

function isGlobalIgnore(config: unknown): boolean {
  const keys = isDictionary(config) ? Object.keys(config) : [];
  return keys.includes("ignores") && keys.every((key) => ["ignores", "name", "basePath"].includes(key));
}

/** A config never asks whether its own folder is ignored, which a pattern typed further up can say. */
function ignoring(ignores: string[], runFolder: string, configFolder: string): object {
  if (!isInside(runFolder, configFolder)) {
    const fromRunFolder = new ConfigArray([{ ignores }], { basePath: runFolder }).normalizeSync();
    if (isInside(configFolder, runFolder) && fromRunFolder.isDirectoryIgnored(configFolder)) return { ignores: ["**"] };
  }
  return { basePath: runFolder, ignores };
}

/** `a` is eslint-plugin-a, `@a` is @a/eslint-plugin, and `@a/b` is @a/eslint-plugin-b. The long names work too. */
function pluginNames(typed: string): { packageName: string; prefix: string } {
  const [, scope, name] = /^(?:(@[^/]+)\/?)?(?:eslint-plugin(?:-|$))?(.*)$/s.exec(typed)!;
  return {
    packageName: path.posix.join(scope ?? "", name ? `eslint-plugin-${name}` : "eslint-plugin"),
    prefix: path.posix.join(scope ?? "", name),
  };
}

/** A second copy of a plugin under one prefix is an error, and a package can have a copy for each kind of module. */
function findPlugin(configs: unknown[], prefix: string): unknown {
  return configs.map((config) => own((config as { plugins?: Dictionary } | null)?.plugins, prefix)).find(Boolean);
}

async function loadPackage(name: string, flag: string, folders: string[]): Promise<unknown> {
  const file = folders.map((folder) => resolveFrom(folder, name)).find(Boolean);
  if (!file) throw notInstalled(flag, name, undefined);
  try {
    const exported = (await importModule(pathToFileURL(file).href)) as { default?: unknown };
    return exported.default ?? exported;
  } catch (cause) {
    throw loadFailure(`${flag} ${name}`, cause);
  }
}
