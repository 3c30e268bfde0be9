import path from "node:path";
import type { ResolvedConfig } from "../engine";
import { createParserFallback } from "./bundled-parser";
import { ConfigLocator, type ConfigLoaderOptions } from "./config-locator";
import { displayPath, foldersUpFrom, isInside } from "./folders";
import { createSuppressionsReader, type SuppressedCounts } from "./suppressions";

/** A project's config, file by file. Paths are absolute, and need not exist on disk. */
export interface ConfigLoader {
  /** Nothing for a file that is ignored or that no config matches. Files with equal config share one object. */
  configFor(file: string): Promise<ResolvedConfig | undefined>;
  isDirectoryIgnored(directory: string): Promise<boolean>;
  printConfig(file: string): Promise<object | undefined>;
  /** Whether it is the built-in default, for a file that has no config. */
  isDefault(config: ResolvedConfig): boolean;
  /** Why a text is not to be linted. Only the default config skips any, such as generated code. */
  reasonToSkip(config: ResolvedConfig, text: string): string | undefined;
  suppressionsFor(file: string): Promise<SuppressedCounts | undefined>;
  /** What the user should be told about the configs used so far. */
  notices: string[];
}

const DEFAULT_NOTICE = "No ESLint config found, so the default rules ran. Add an eslint.config.js to choose your own.";
const OUTSIDE_NOTICE = "Files outside the working folder were not checked: a config given by name applies only there.";

const isDefault = (config: ResolvedConfig) => config.toleratesForeignDirectives === true;

export function createConfigLoader(options: ConfigLoaderOptions): ConfigLoader {
  const root = options.root ?? options.cwd;
  const notices: string[] = [];
  const notify = (notice: string) => void (notices.includes(notice) || notices.push(notice));
  const locator = new ConfigLocator(options, notify);
  const withParserFallback = createParserFallback();
  const readSuppressions = createSuppressionsReader(options.root);

  /** A dependency that was committed is judged by the project's config. Its own is never run. */
  function configsFor(entry: string) {
    if (!entry.includes("node_modules")) return locator.configsIn(path.dirname(entry));
    const folders = path.relative(root, path.dirname(entry)).split(path.sep);
    const dependencies = folders.indexOf("node_modules");
    return locator.configsIn(path.resolve(root, ...(dependencies < 0 ? folders : folders.slice(0, dependencies))));
  }

  async function isDirectoryIgnored(directory: string): Promise<boolean> {
    // Its parent's config decides, and the parent of the folder that we run in is no part of the project.
    return !isInside(options.cwd, directory) && (await configsFor(directory)).isDirectoryIgnored(directory);
  }

  /** A folder that an outer config ignores, such as one of templates or fixtures, may hold a config that does not load. */
  async function findConfig(file: string): Promise<ResolvedConfig | undefined> {
    try {
      return (await configsFor(file)).configFor(file);
    } catch (error) {
      for (const folder of [...foldersUpFrom(path.dirname(file), root)].reverse()) {
        if (!isInside(folder, root) || !(await isDirectoryIgnored(folder))) continue;
        notify(`${displayPath(folder, options.cwd)} was skipped: it is ignored, and a config in it does not load.`);
        return undefined;
      }
      throw error;
    }
  }

  return {
    notices,
    isDefault,
    isDirectoryIgnored,
    async configFor(file) {
      const config = await findConfig(file);
      if (config && isDefault(config)) notify(DEFAULT_NOTICE);
      if (!config && options.configFile !== undefined && !isInside(file, options.cwd)) notify(OUTSIDE_NOTICE);
      return config && withParserFallback(config, file);
    },
    printConfig: async (file) => (await configsFor(file)).print(file),
    reasonToSkip: (config, text) =>
      isDefault(config)
        ? (require("./default-config") as typeof import("./default-config")).reasonToSkip(text)
        : undefined,
    suppressionsFor: async (file) => readSuppressions(file),
  };
}
