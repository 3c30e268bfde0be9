import path from "node:path";
import type { ResolvedConfig } from "../../lint/engine";
import type { ConfigLoaderOptions } from "../../protocol/messages";
import { displayPath, foldersUpFrom, folderWithConfig, isInside, ProjectFinder } from "../../shared/projects";
import { count } from "../../shared/text";
import { createParserFallback } from "./bundled-parser";
import { ConfigLocator } from "./config-locator";
import type { ConfigSet } from "./config-set";
import { reasonToSkip } from "./default-config";

/** A project's config, file by file. Paths are absolute, and need not exist on disk. */
export interface ConfigLoader {
  /** Nothing for a file that is ignored or that no config matches. Files with equal config share one object. */
  configFor(file: string): Promise<ResolvedConfig | undefined>;
  isDirectoryIgnored(directory: string): Promise<boolean>;
  printConfig(file: string): Promise<object | undefined>;
  /** Whether it is the built-in default, for a file that has no config. */
  isDefault(config: ResolvedConfig): boolean;
  /** Why a text is not to be linted. Only the default config skips any, such as generated code. */
  reasonToSkip(config: ResolvedConfig, text: string, file: string): string | undefined;
  /** Whether the same config file governs both. */
  shareConfigFile(file: string, other: string): boolean;
  /** What the user should be told about the configs used since the last call. */
  takeNotices(): string[];
}

const OUTSIDE_NOTICE = "Files outside the working folder were not checked: a config given by name applies only there.";

const MAX_NAMED_FILES = 3;

function defaultNotice(names: string[]): string {
  const others = names.length > MAX_NAMED_FILES ? ` and ${count(names.length - MAX_NAMED_FILES, "other file")}` : "";
  const files = names.slice(0, MAX_NAMED_FILES).join(", ") + others;
  return `No ESLint config found for ${files}, so the default rules ran. Add an eslint.config.js to choose your own.`;
}

const isDefault = (config: ResolvedConfig) => config.toleratesForeignDirectives === true;

/** Wraps all work that reads config files. */
type Loading = <Result>(work: () => Promise<Result>) => Promise<Result>;

export function createConfigLoader(options: ConfigLoaderOptions, loading: Loading = (work) => work()): ConfigLoader {
  const { cwd, root = cwd, runFolder = cwd } = options;
  const notices: string[] = [];
  const notify = (notice: string) => void (notices.includes(notice) || notices.push(notice));
  const withDefaultConfig = new Set<string>();
  const fromLoading: string[] = [];
  const locator = new ConfigLocator(options, (notice) => fromLoading.push(notice));
  const finder = new ProjectFinder({ ...options, root, runFolder }, process.env);
  const withParserFallback = createParserFallback();
  /** A daemon loads a config once, and must say the same of it in every run. */
  const noticesOfSets = new Map<ConfigSet, string[]>();

  async function configsFor(entry: string): Promise<ConfigSet> {
    const configs = await locator.configsIn(folderWithConfig(path.dirname(entry), root));
    if (fromLoading.length > 0) noticesOfSets.set(configs, fromLoading.splice(0));
    noticesOfSets.get(configs)?.forEach(notify);
    return configs;
  }

  async function isDirectoryIgnored(directory: string): Promise<boolean> {
    // Its parent's config decides, and the parent of the folder that we run in is no part of the project.
    return !isInside(runFolder, directory) && (await configsFor(directory)).isDirectoryIgnored(directory);
  }

  /** A folder that an outer config ignores, such as one of templates or fixtures, may hold a config that does not load. */
  async function findConfig(file: string): Promise<ResolvedConfig | undefined> {
    try {
      const configs = await loading(() => configsFor(file));
      return configs.configFor(file);
    } catch (error) {
      for (const folder of [...foldersUpFrom(path.dirname(file), root)].reverse()) {
        if (!isInside(folder, root) || !(await isDirectoryIgnored(folder).catch(() => false))) continue;
        notify(`${displayPath(folder, runFolder)} was skipped: it is ignored, and a config in it does not load.`);
        return undefined;
      }
      throw error;
    }
  }

  return {
    takeNotices() {
      if (withDefaultConfig.size > 0) notify(defaultNotice([...withDefaultConfig]));
      withDefaultConfig.clear();
      return notices.splice(0);
    },
    isDefault,
    isDirectoryIgnored: (directory) => loading(() => isDirectoryIgnored(directory)),
    shareConfigFile: (file, other) =>
      finder.configFileIn(path.dirname(file)) === finder.configFileIn(path.dirname(other)),
    async configFor(file) {
      const config = await loading(() => findConfig(file));
      if (config && isDefault(config)) withDefaultConfig.add(displayPath(file, runFolder));
      if (!config && options.configFile !== undefined && !isInside(file, runFolder)) notify(OUTSIDE_NOTICE);
      return config && withParserFallback(config, file);
    },
    printConfig: async (file) => (await configsFor(file)).print(file),
    reasonToSkip: (config, text, file) => (isDefault(config) ? reasonToSkip(text, { file, root }) : undefined),
  };
}
