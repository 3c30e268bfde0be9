import path from "node:path";
import { createConfigFileFinder } from "./config-files";
import { foldersUpFrom, isFile, isInside } from "./folders";

export interface ProjectLookup {
  root: string;
  /** Where the user typed the command. */
  runFolder: string;
  /** `--config`. */
  configFile?: string;
  /** `false` for `--no-config-lookup`. */
  configLookup?: boolean;
  /** `false` for `--no-eslintrc`. */
  eslintrc?: boolean;
}

/** The folder whose config governs the files of `folder`. A committed dependency's own config is never run. */
export function folderWithConfig(folder: string, root: string): string {
  if (!folder.includes("node_modules")) return folder;
  const names = path.relative(root, folder).split(path.sep);
  return names.includes("node_modules") ? path.resolve(root, ...names.slice(0, names.indexOf("node_modules"))) : folder;
}

/** Tells which project a folder belongs to. It goes by the names of files, and runs no project code. */
export class ProjectFinder {
  readonly #nearest = createConfigFileFinder();
  readonly #folders = new Map<string, string>();

  constructor(
    private readonly lookup: ProjectLookup,
    private readonly env: NodeJS.ProcessEnv,
  ) {}

  /** The config file that governs the files of a folder. Nothing means that the default config or flags alone do. */
  configFileIn(folder: string): string | undefined {
    const { root, runFolder, configFile, configLookup, eslintrc } = this.lookup;
    if (configFile !== undefined) return path.resolve(runFolder, configFile);
    if (configLookup === false || eslintrc === false) return undefined;
    const start = folderWithConfig(folder, root);
    const { flat, eslintrc: legacy } = this.#nearest;
    return this.env.ESLINT_USE_FLAT_CONFIG === "false"
      ? (legacy(start) ?? flat(start))
      : (flat(start) ?? legacy(start));
  }

  /** The folder that an editor would run ESLint in, for the files of `folder`. */
  projectIn(folder: string): string {
    const { root, runFolder, configFile: given } = this.lookup;
    const configFile = this.configFileIn(folder);
    if (configFile === undefined || given !== undefined) return runFolder;
    if (!this.#folders.has(configFile)) {
      const start = path.dirname(configFile);
      // A stray package.json above the repository, as in a home folder, is no part of the project.
      const candidates = [...foldersUpFrom(start, isInside(start, root) ? root : start)];
      this.#folders.set(configFile, candidates.find((at) => isFile(path.join(at, "package.json"))) ?? runFolder);
    }
    return this.#folders.get(configFile)!;
  }
}
