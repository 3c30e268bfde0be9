import { statSync } from "node:fs";
import path from "node:path";
import { createFilesMatcher, parseTsconfig, type TsConfigJson } from "get-tsconfig";
import { foldersUpFrom, isFile } from "../../../shared/projects";

export interface Tsconfig {
  file: string;
  options: TsConfigJson.CompilerOptions;
  /** The files of the tsconfigs that it refers to. */
  references: string[];
  /** `false` for one that only lists others. */
  hasSources: boolean;
  includes(source: string): boolean;
}

/** The tsconfigs in one folder. They are read here only to choose among them: `tsc` has the last word on each. */
export class Tsconfigs {
  readonly #read = new Map<string, Tsconfig>();
  readonly #above = new Map<string, Tsconfig[][]>();

  constructor(private readonly root: string) {}

  get(file: string): Tsconfig {
    if (!this.#read.has(file)) this.#read.set(file, readTsconfig(file));
    return this.#read.get(file)!;
  }

  /** It and all that it refers to, however far, each after those that it needs. */
  withReferences(file: string, seen = new Set<string>()): Tsconfig[] {
    if (seen.has(file)) return [];
    seen.add(file);
    const config = this.get(file);
    const needed = config.references.flatMap((other) => this.withReferences(other, seen));
    return config.hasSources ? [...needed, config] : needed;
  }

  /** As an editor chooses: those that include the file, of the nearest tsconfig.json that leads to any. */
  ownersOf(source: string): Tsconfig[] {
    for (const configs of this.above(source)) {
      const owners = configs.filter((config) => config.includes(source));
      if (owners.length > 0) return owners;
    }
    return [];
  }

  /** For each tsconfig.json above a file, nearest first: it and all that it refers to. */
  above(source: string): Tsconfig[][] {
    const folder = path.dirname(source);
    if (!this.#above.has(folder)) {
      const files = [...foldersUpFrom(folder, this.root)].map((at) => path.join(at, "tsconfig.json")).filter(isFile);
      this.#above.set(
        folder,
        files.map((file) => this.withReferences(file)),
      );
    }
    return this.#above.get(folder)!;
  }
}

function readTsconfig(file: string): Tsconfig {
  try {
    const config = parseTsconfig(file);
    const references = (config.references ?? []).map((reference) => {
      const target = path.resolve(path.dirname(file), reference.path);
      return statSync(target, { throwIfNoEntry: false })?.isFile() ? target : path.join(target, "tsconfig.json");
    });
    const listed = config.files ?? config.include;
    const matches = createFilesMatcher({ path: file, config });
    return {
      file,
      options: config.compilerOptions ?? {},
      references,
      hasSources: references.length === 0 || listed?.length !== 0 || Boolean(config.include?.length),
      includes: (source) => matches(source) !== undefined,
    };
  } catch {
    // `tsc` is run on it, and says what is wrong.
    return { file, options: {}, references: [], hasSources: true, includes: () => true };
  }
}
