import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { messageOf, UserError } from "../../shared/errors";

export interface Options {
  filepath?: string;
  parser?: string;
  plugins?: unknown[];
  pluginSearchDirs?: string[] | false;
  tabWidth?: number;
}

interface SyntaxTree {
  ast: unknown;
  text: string;
}

/** What we use of Prettier 2 and 3. Some of its functions answer at once in 2, and with a promise in 3. */
export interface Prettier {
  version: string;
  format(text: string, options: Options): string | Promise<string>;
  resolveConfig(file: string, options: { editorconfig: boolean }): Promise<Options | null>;
  resolveConfigFile(file: string): Promise<string | null>;
  getFileInfo(
    file: string,
    options: Options & { ignorePath: string; resolveConfig: boolean },
  ): Promise<{ ignored: boolean; inferredParser: string | null }>;
  __debug?: { parse?(text: string, options: Options): SyntaxTree | Promise<SyntaxTree> };
}

/** Deep enough for `packages/group/name`. */
const PACKAGE_SEARCH_DEPTH = 3;

export const majorOf = ({ version }: Prettier) => Number.parseInt(version, 10);

/** The folders above a file that may have Prettier installed: its packages, the nearest first, and then the root. */
export function packageFolders(file: string, root: string): string[] {
  const folders: string[] = [];
  for (let folder = path.dirname(file); folder.length > root.length; folder = path.dirname(folder)) {
    if (existsSync(path.join(folder, "package.json"))) folders.push(folder);
  }
  return [...folders, root];
}

function resolveFrom(file: string, name: string): string | undefined {
  try {
    return createRequire(file).resolve(name);
  } catch {
    return undefined;
  }
}

/** Under pnpm, a Prettier that was installed only as the peer of eslint-plugin-prettier is visible only from there. */
function entryFrom(folder: string): string | undefined {
  const manifest = path.join(folder, "package.json");
  return (
    resolveFrom(manifest, "prettier") ??
    resolveFrom(resolveFrom(manifest, "eslint-plugin-prettier") ?? manifest, "prettier")
  );
}

/** The Prettier that the first of these folders to have one would load. */
export function loadPrettier(folders: readonly string[]): Prettier | undefined {
  const entry = folders.map(entryFrom).find(Boolean);
  if (!entry) return undefined;
  const remedy = "Install Prettier 2 or 3: `npm install --save-dev prettier`.";
  let prettier: Prettier;
  try {
    prettier = createRequire(entry)(entry) as Prettier;
  } catch (cause) {
    throw new UserError(`Cannot load ${entry}: ${messageOf(cause)}`, { remedy, cause });
  }
  if (majorOf(prettier) >= 2) return prettier;
  throw new UserError(`--prettier cannot use Prettier ${prettier.version}, at ${entry}.`, { remedy });
}

/** Whether a folder's package.json asks for Prettier, installed or not. */
export function dependsOnPrettier(folder: string): boolean {
  try {
    const { dependencies, devDependencies } = JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8"));
    return "prettier" in { ...dependencies, ...devDependencies };
  } catch {
    return false;
  }
}

/** Whether any package in or below a folder has Prettier. */
export function isInstalledBelow(folder: string, depth = PACKAGE_SEARCH_DEPTH): boolean {
  if (existsSync(path.join(folder, "package.json")) && entryFrom(folder)) return true;
  if (depth === 0) return false;
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== "node_modules" && !entry.name.startsWith("."))
    .some(({ name }) => isInstalledBelow(path.join(folder, name), depth - 1));
}
