import path from "node:path";
import { isFile, readText } from "./folders";

/** Both lists are in order of precedence. */
const FLAT_NAMES = ["js", "mjs", "cjs", "ts", "mts", "cts"].map((extension) => `eslint.config.${extension}`);
const ESLINTRC_NAMES = [".js", ".cjs", ".yaml", ".yml", ".json", ""].map((extension) => `.eslintrc${extension}`);

export const hasConfigName = (file: string) => [...FLAT_NAMES, ...ESLINTRC_NAMES].includes(path.basename(file));

const firstFile = (folder: string, names: string[]) => names.map((name) => path.join(folder, name)).find(isFile);

/** The folder's `package.json`, if it has that key. */
export function manifestWith(key: string, folder: string): string | undefined {
  const file = path.join(folder, "package.json");
  if (!isFile(file)) return undefined;
  const text = readText(file);
  if (!text.includes(`"${key}"`)) return undefined;
  try {
    return Object.hasOwn(JSON.parse(text), key) ? file : undefined;
  } catch {
    // It may hold a config, so it goes to the reader, which says what is wrong with it.
    return file;
  }
}

/** Gives the file in a folder or the nearest one above it, and looks into each folder once. */
function nearest(findIn: (folder: string) => string | undefined): (folder: string) => string | undefined {
  const found = new Map<string, string | undefined>();
  return function search(folder): string | undefined {
    const parent = path.dirname(folder);
    if (!found.has(folder)) found.set(folder, findIn(folder) ?? (parent === folder ? undefined : search(parent)));
    return found.get(folder);
  };
}

export function createConfigFileFinder() {
  return {
    flat: nearest((folder) => firstFile(folder, FLAT_NAMES)),
    eslintrc: nearest((folder) => firstFile(folder, ESLINTRC_NAMES) ?? manifestWith("eslintConfig", folder)),
  };
}
