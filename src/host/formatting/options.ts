import path from "node:path";
import { create } from "enhanced-resolve";
import { majorOf, type Options, type Prettier } from "./installed-prettier";

/**
 * Nothing if Prettier does not know the file's language, or ignores it when run in one of `folders`. It reads the ignore
 * files of the folder that it runs in, and no others.
 */
export async function optionsFor(prettier: Prettier, file: string, folders: string[]): Promise<Options | undefined> {
  const ignoreFiles = majorOf(prettier) >= 3 ? [".prettierignore", ".gitignore"] : [".prettierignore"];
  const ignorePaths = [...new Set(folders)].flatMap((folder) => ignoreFiles.map((name) => path.join(folder, name)));
  for (const ignorePath of ignorePaths) {
    if ((await prettier.getFileInfo(file, { ignorePath, resolveConfig: false })).ignored) return undefined;
  }

  const config = (await prettier.resolveConfig(file, { editorconfig: true })) ?? {};
  const plugins = await locatePlugins(prettier, file, config.plugins ?? []);
  const { pluginSearchDirs } = config;
  const asked = { ignorePath: ignorePaths[0], resolveConfig: false, plugins, pluginSearchDirs };
  // This also loads the plugins, so a missing one is met here.
  const { inferredParser } = await prettier.getFileInfo(file, asked);
  const parser = config.parser ?? inferredParser;
  return parser ? { ...config, plugins, parser, filepath: file } : undefined;
}

/** Prettier looks for a plugin's package from the working folder, which in a monorepo need not be the config's. */
async function locatePlugins(prettier: Prettier, file: string, plugins: unknown[]): Promise<unknown[]> {
  const isPackage = (plugin: unknown): plugin is string => typeof plugin === "string" && !path.isAbsolute(plugin);
  const configFile = plugins.some(isPackage) && (await prettier.resolveConfigFile(file));
  if (!configFile || path.dirname(configFile) === process.cwd()) return plugins;

  const resolve = create.sync({ conditionNames: ["node", majorOf(prettier) >= 3 ? "import" : "require"] });
  return plugins.map((plugin) => {
    try {
      return (isPackage(plugin) && resolve(path.dirname(configFile), plugin)) || plugin;
    } catch {
      return plugin;
    }
  });
}
