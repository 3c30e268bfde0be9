// What `pnpm eslint` or `yarn eslint` would set up, which a git hook and the Action do not get by themselves.
import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { foldersUpFrom } from "./folders";

export interface ProjectEnvironment {
  env: NodeJS.ProcessEnv;
  /** Whether it holds options that Node reads only when it starts. */
  needsNewProcess: boolean;
}

function findAbove(folder: string, name: string): string | undefined {
  return [...foldersUpFrom(folder)].map((at) => path.join(at, name)).find((entry) => existsSync(entry));
}

/** pnpm's scripts in `.bin` put ESLint's own dependencies, and the packages that pnpm hoisted, on NODE_PATH. */
function pnpmModulePaths(folder: string): string[] {
  const link = findAbove(folder, "node_modules/eslint");
  const beside = link && path.dirname(realpathSync(link));
  const isInStore = beside && path.basename(path.dirname(beside)).startsWith("eslint@");
  if (isInStore) return [beside, path.join(beside, "../../node_modules")];
  const hoisted = findAbove(folder, "node_modules/.pnpm/node_modules");
  return hoisted ? [hoisted] : [];
}

/** The options that make Node resolve packages through Yarn Plug'n'Play, unless `nodeOptions` has them. */
function missingPnpOptions(folder: string, nodeOptions: string): string[] {
  const runtime = findAbove(folder, ".pnp.cjs");
  if (!runtime) return [];
  const loader = path.join(path.dirname(runtime), ".pnp.loader.mjs");
  const loaderUrl = pathToFileURL(loader).href;
  // Yarn quotes the path only where it has to.
  const hasRuntime = [runtime, JSON.stringify(runtime)].some((spelling) => nodeOptions.includes(spelling));
  const lacksLoader = existsSync(loader) && !nodeOptions.includes(loaderUrl);
  return [
    ...(hasRuntime ? [] : [`--require ${JSON.stringify(runtime)}`]),
    ...(lacksLoader ? [`--experimental-loader ${loaderUrl}`, "--disable-warning=ExperimentalWarning"] : []),
  ];
}

function withFirst(entries: string[], list = ""): string {
  return [...new Set([...entries, ...list.split(path.delimiter)])].filter(Boolean).join(path.delimiter);
}

/** The environment of a project's host, given that of the run. */
export function environmentOf(folder: string, runEnv: NodeJS.ProcessEnv, root: string): ProjectEnvironment {
  const env: NodeJS.ProcessEnv = { ...runEnv, PWD: folder };
  const modulePaths = pnpmModulePaths(folder);
  if (modulePaths.length > 0) env.NODE_PATH = withFirst(modulePaths, env.NODE_PATH);
  const binFolders = [...foldersUpFrom(folder)].map((at) => path.join(at, "node_modules/.bin")).filter(existsSync);
  const pathName = Object.keys(env).find((name) => name.toUpperCase() === "PATH") ?? "PATH";
  if (binFolders.length > 0) env[pathName] = withFirst(binFolders, env[pathName]);
  // Git names it from the top folder, and a plugin that runs git does so from the project's.
  if (env.GIT_INDEX_FILE) env.GIT_INDEX_FILE = path.resolve(root, env.GIT_INDEX_FILE);
  const pnpOptions = missingPnpOptions(folder, env.NODE_OPTIONS ?? "");
  if (pnpOptions.length > 0) env.NODE_OPTIONS = [...pnpOptions, env.NODE_OPTIONS ?? ""].join(" ").trim();
  return { env, needsNewProcess: pnpOptions.length > 0 };
}
