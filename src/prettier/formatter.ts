import path from "node:path";
import { messageOf, UserError } from "../errors";
import {
  dependsOnPrettier,
  isInstalledBelow,
  loadPrettier,
  majorOf,
  packageFolders,
  type Options,
  type Prettier,
} from "./installed-prettier";

/** The project's Prettier, with its options for one file. */
export interface Formatter {
  tabWidth: number;
  /** Throws `Unparsable` for a text with a syntax error. */
  format(text: string): Promise<string>;
  /** Prettier's own syntax tree, and the text that its offsets count in. Nothing if this Prettier does not give it. */
  parse(text: string): Promise<{ ast: unknown; text: string } | undefined>;
}

export class Unparsable extends Error {
  constructor(
    message: string,
    readonly place: { line: number; column: number },
  ) {
    super(message);
  }
}

/** With no Prettier to ask, these are the files that are known to need one. */
const BUILT_IN_LANGUAGES = /\.([cm]?[jt]sx?|json[5c]?|css|scss|less|mdx?|markdown|ya?ml|html?|vue|graphql|gql|hbs)$/i;

/**
 * The formatter of a file, or nothing if Prettier ignores the file or does not know its language. `no-prettier` is for
 * a file outside the packages that use Prettier.
 */
export async function formatterFor(file: string, root: string): Promise<Formatter | "no-prettier" | undefined> {
  const name = path.relative(root, file);
  const folders = packageFolders(file, root);
  const prettier = loadPrettier(folders);
  if (!prettier) {
    if (!BUILT_IN_LANGUAGES.test(file)) return undefined;
    if (!folders.some(dependsOnPrettier) && isInstalledBelow(root)) return "no-prettier";
    throw new UserError(`--prettier needs the project's Prettier for ${name}, and it is not installed.`, {
      remedy: "Install the project's dependencies (`npm ci`), or add it: `npm install --save-dev prettier`.",
    });
  }

  let options: Options | undefined;
  try {
    options = await optionsFor(prettier, file, folders);
  } catch (cause) {
    throw new UserError(`Cannot load Prettier's config for ${name}: ${messageOf(cause).trim()}`, {
      remedy: "Correct the config, or install the plugins that it names.",
      cause,
    });
  }
  return options && createFormatter(prettier, options, name);
}

async function optionsFor(prettier: Prettier, file: string, folders: string[]): Promise<Options | undefined> {
  const ignoreFiles = majorOf(prettier) >= 3 ? [".prettierignore", ".gitignore"] : [".prettierignore"];
  const ignorePaths = folders.flatMap((folder) => ignoreFiles.map((name) => path.join(folder, name)));
  for (const ignorePath of ignorePaths) {
    if ((await prettier.getFileInfo(file, { ignorePath, resolveConfig: false })).ignored) return undefined;
  }

  // A host outlives edits to the config.
  await prettier.clearConfigCache();
  const config = (await prettier.resolveConfig(file, { editorconfig: true, useCache: true })) ?? {};
  const plugins = await locatePlugins(prettier, file, config.plugins ?? []);
  const { pluginSearchDirs } = config;
  const asked = { ignorePath: ignorePaths[0], resolveConfig: false, plugins, pluginSearchDirs };
  const parser = config.parser ?? (await prettier.getFileInfo(file, asked)).inferredParser;
  return parser ? { ...config, plugins, parser, filepath: file } : undefined;
}

/** Prettier looks for a plugin's package from the working folder, which in a monorepo need not be the config's. */
async function locatePlugins(prettier: Prettier, file: string, plugins: unknown[]): Promise<unknown[]> {
  const isPackage = (plugin: unknown): plugin is string => typeof plugin === "string" && !path.isAbsolute(plugin);
  const configFile = plugins.some(isPackage) && (await prettier.resolveConfigFile(file));
  if (!configFile || path.dirname(configFile) === process.cwd()) return plugins;

  const { create } = require("enhanced-resolve") as typeof import("enhanced-resolve");
  const resolve = create.sync({ conditionNames: ["node", majorOf(prettier) >= 3 ? "import" : "require"] });
  return plugins.map((plugin) => {
    try {
      return (isPackage(plugin) && resolve(path.dirname(configFile), plugin)) || plugin;
    } catch {
      return plugin;
    }
  });
}

function createFormatter(prettier: Prettier, options: Options, name: string): Formatter {
  return {
    tabWidth: options.tabWidth ?? 2,
    async format(text) {
      try {
        return await prettier.format(text, options);
      } catch (cause) {
        const [reason] = messageOf(cause).trim().split("\n");
        const { loc } = (cause ?? {}) as { loc?: { start?: { line?: number; column?: number } } };
        if (loc || cause instanceof SyntaxError) {
          const place = { line: Math.max(loc?.start?.line ?? 1, 1), column: Math.max(loc?.start?.column ?? 1, 1) };
          throw new Unparsable(reason.replace(/ \(\d+:\d+\)$/, ""), place);
        }
        throw new UserError(`Prettier failed on ${name}: ${reason}`, {
          remedy: "Check Prettier's config and plugins, or list the file in .prettierignore.",
          cause,
        });
      }
    },
    async parse(text) {
      try {
        return (await prettier.__debug?.parse?.(text, options)) as Awaited<ReturnType<Formatter["parse"]>>;
      } catch {
        return undefined;
      }
    },
  };
}
