// Resolvers differ in extensions, conditions and their order, so a specifier leads to every file that any could pick.
import fs from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { create, type ResolveOptionsOptionalFS } from "enhanced-resolve";
import { createPathsMatcher, parseTsconfig } from "get-tsconfig";
import { appendTo, groupBy } from "../../../shared/text";
import { folderOf, fromRoot, isInstalled, nameOf } from "../paths";
import { remembering } from "../remembering";
import { fieldsOf, readText } from "../sources";

/** Among a specifier's targets: it may lead to any file. */
export const ANY_FILE = "*";

/** Among a specifier's targets: every file of the package in this folder. */
export const packageIn = (folder: string) => `${folder}/`;
export const isPackage = (target: string) => target.endsWith("/");

const CONDITION_SETS = [
  ["types", "import", "node"],
  ["import", "node"],
  ["require", "node"],
  ["browser", "import"],
];
const EXTENSIONS = [".ts", ".tsx", ".d.ts", ".js", ".jsx", ".json"];

/** `a/b.test.ts` gives `a/b.test` and `a/b`. */
function* stemsOf(file: string): Generator<string> {
  const nameStart = file.lastIndexOf("/") + 1;
  for (let dot = file.lastIndexOf("."); dot > nameStart; dot = file.lastIndexOf(".", dot - 1)) yield file.slice(0, dot);
}

/** It has no cache of the disk, which would outlive the request. */
function createLookup(options: ResolveOptionsOptionalFS): (folder: string, request: string) => string | undefined {
  const resolve = create.sync({ ...options, fileSystem: fs as never });
  return (folder, request) => {
    try {
      return resolve(folder, request) || undefined;
    } catch {
      return undefined;
    }
  };
}

export class Resolver {
  readonly #root: string;
  readonly #files: ReadonlySet<string>;
  readonly #filesByStem = new Map<string, string[]>();
  readonly #manifestsByName: Map<unknown, string[]>;
  /** Each tsconfig's `paths` and `baseUrl`. A resolver can be pointed at any of them. */
  readonly #pathMatchers: ((specifier: string) => string[])[] = [];
  readonly #findPackage = createLookup({ resolveToContext: true, exportsFields: [] });
  readonly #findFile = CONDITION_SETS.map((conditionNames) =>
    createLookup({ conditionNames, extensions: EXTENSIONS, extensionAlias: { ".js": EXTENSIONS } }),
  );
  /** What TypeScript imports into files with JSX. */
  readonly jsxSources = new Set<string>();

  /** `files` are those of both sides, so that an import still leads to a file that was deleted. */
  constructor(root: string, files: ReadonlySet<string>) {
    this.#root = root;
    this.#files = files;
    const all = [...files];
    for (const file of all) for (const stem of [file, ...stemsOf(file)]) appendTo(this.#filesByStem, stem, file);
    const manifests = all.filter((file) => nameOf(file) === "package.json");
    this.#manifestsByName = groupBy(manifests, (file) => fieldsOf(readText(root, file)).name);
    for (const file of all) if (/^[tj]sconfig.*\.json$/.test(nameOf(file))) this.#readTsconfig(path.join(root, file));
  }

  #readTsconfig(file: string): void {
    try {
      const config = parseTsconfig(file);
      const matcher = createPathsMatcher({ path: file, config });
      if (matcher) this.#pathMatchers.push(matcher);
      if (config.compilerOptions?.jsxImportSource) this.jsxSources.add(config.compilerOptions.jsxImportSource);
    } catch {
      // Its aliases stay unresolved, and so may lead to any file.
    }
  }

  /** The files of the repository that an import in a folder may mean. */
  targetsOf(specifier: string, folder: string, hasOtherAliases: boolean): string[] {
    const request = specifier.replace(/^.*!/, "").replace(/(?<!^)[?#].*/, "");
    if (/^\.\.?(\/|$)/.test(request) || path.isAbsolute(request)) {
      const files = this.#filesAt(path.resolve(this.#root, folder, request));
      // Otherwise it may be a generated file, whose imports we do not see.
      return files.length > 0 ? files : [ANY_FILE];
    }
    const aliased = this.#aliasedFiles(request);
    const packaged = request.startsWith("#") ? this.#subpathFiles(request, folder) : this.#packages(request, folder);
    const isKnown = aliased.length > 0 || packaged !== undefined;
    return [...aliased, ...(packaged ?? []), ...(isKnown && !hasOtherAliases ? [] : [ANY_FILE])];
  }

  /** Whether an import can lead to a file in the repository's folder that git does not have. */
  leadsToBuildOutput(specifier: string, folder: string): boolean {
    if (this.#aliasedFiles(specifier).length > 0) return false;
    const found = this.#findFile.flatMap((find) => find(path.join(this.#root, folder), specifier) ?? []);
    return found.map((file) => fromRoot(this.#root, file)).some((file) => !this.#files.has(file) && !isInstalled(file));
  }

  #filesAt(absolute: string): string[] {
    const base = fromRoot(this.#root, absolute);
    const inFolder = (name: string) => (base === "" ? name : `${base}/${name}`);
    const stems = [base, base.replace(/(\.d)?\.[cm]?[jt]sx?$/, ""), inFolder("index"), inFolder(nameOf(base))];
    const files = [...new Set(stems)].flatMap((stem) => this.#filesByStem.get(stem) ?? []);
    return this.#files.has(inFolder("package.json")) ? [...files, packageIn(base)] : files;
  }

  readonly #aliasedFiles = remembering((request: string) => {
    const places = new Set(this.#pathMatchers.flatMap((match) => match(request)));
    return [...places].flatMap((place) => this.#filesAt(place));
  });

  /** Through `imports` in package.json. */
  #subpathFiles(request: string, folder: string): string[] | undefined {
    const found = this.#findFile.flatMap((find) => find(path.join(this.#root, folder), request) ?? []);
    const files = found.map((file) => this.#filesAt(file));
    return files.length > 0 && files.every(({ length }) => length > 0) ? files.flat() : undefined;
  }

  /** The workspace packages of that name: none for a dependency, and nothing if no such package is found. */
  #packages(request: string, folder: string): string[] | undefined {
    if (isBuiltin(request)) return [];
    const name = request.split("/", request.startsWith("@") ? 2 : 1).join("/");
    const named = (this.#manifestsByName.get(name) ?? []).map(folderOf);
    const installed = this.#installedIn(folder)(name);
    if (installed === undefined && named.length === 0) return undefined;
    const isLinked = installed !== undefined && !isInstalled(installed);
    return [...named, ...(isLinked ? [installed] : [])].map(packageIn);
  }

  readonly #installedIn = remembering((folder: string) =>
    remembering((name: string) => {
      const from = path.join(this.#root, folder);
      const types = `@types/${name.replace("@", "").replace("/", "__")}`;
      const found = this.#findPackage(from, name) ?? this.#findPackage(from, types);
      return found && fromRoot(this.#root, found);
    }),
  );
}
