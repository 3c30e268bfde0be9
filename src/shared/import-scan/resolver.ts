// Resolvers differ in extensions, conditions and their order, so a specifier leads to every file that any could pick.
import fs from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { create, type ResolveOptionsOptionalFS } from "enhanced-resolve";
import { createPathsMatcher, parseTsconfig } from "get-tsconfig";
import { fromRoot } from "../projects";
import { appendTo, groupBy } from "../text";
import { entryPointsOf } from "./entry-points";
import { fieldsOf } from "./json-fields";
import {
  fileIn,
  folderOf,
  foldersOf,
  isAtOrUnder,
  isInstalled,
  isTsconfigName,
  nameOf,
  nearestFolder,
  packageNameIn,
  SOURCE,
} from "./paths";
import { once, remembering } from "./remembering";

/** Among a specifier's targets: it may lead to any file. */
export const ANY_FILE = "*";

/** Among a specifier's targets: every file of the package in this folder. */
const packageIn = (folder: string) => `${folder}/`;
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
  const resolver = once(() => create.sync({ ...options, fileSystem: fs as never }));
  return (folder, request) => {
    try {
      return resolver()(folder, request) || undefined;
    } catch {
      return undefined;
    }
  };
}

interface ResolverOptions {
  root: string;
  /** Those of both sides, so that an import still leads to a file that was deleted. */
  files: ReadonlySet<string>;
  textOf(file: string): string;
  /** A project's resolver can be pointed at any tsconfig in the project's folder. */
  projectFolder?: string;
}

export class Resolver {
  readonly #root: string;
  readonly #files: ReadonlySet<string>;
  readonly #projectFolder: string | undefined;
  readonly #filesByStem = new Map<string, string[]>();
  readonly #manifestIn: (folder: string) => Record<string, unknown>;
  readonly #manifestsByName: Map<unknown, string[]>;
  readonly #tsconfigs: string[];
  readonly #parsedByLibrary = new Map<string, unknown>();
  readonly #findPackage = createLookup({ resolveToContext: true, exportsFields: [] });
  readonly #findFile = CONDITION_SETS.map((conditionNames) =>
    createLookup({ conditionNames, extensions: EXTENSIONS, extensionAlias: { ".js": EXTENSIONS } }),
  );

  constructor({ root, files, textOf, projectFolder }: ResolverOptions) {
    this.#root = root;
    this.#files = files;
    this.#projectFolder = projectFolder;
    const all = [...files];
    for (const file of all) for (const stem of [file, ...stemsOf(file)]) appendTo(this.#filesByStem, stem, file);
    const manifests = all.filter((file) => nameOf(file) === "package.json");
    this.#manifestIn = remembering((folder) => fieldsOf(textOf(fileIn(folder, "package.json"))));
    this.#manifestsByName = groupBy(manifests, (file) => this.#manifestIn(folderOf(file)).name);
    this.#tsconfigs = all.filter(isTsconfigName);
  }

  /** The files of the repository that an import in a folder may mean. */
  targetsOf(specifier: string, folder: string): string[] {
    const request = specifier.replace(/^.*!/, "").replace(/(?<!^)[?#].*/, "");
    if (!/^\.\.?(\/|$)/.test(specifier) && !/^\.\.?(\/|$)/.test(request) && !path.isAbsolute(request)) {
      return this.#targetsOfName(this.#packageAround(folder))(request);
    }
    // A file's name can hold what looks like a loader or a query.
    const files = [...new Set([request, specifier])].flatMap((each) =>
      this.filesAt(fromRoot(this.#root, path.resolve(this.#root, folder, each))),
    );
    // Otherwise it may be a generated file, whose imports we do not see.
    return files.length > 0 ? files : [ANY_FILE];
  }

  /** The files that a path from the root may mean, with or without its extension. */
  filesAt(base: string): string[] {
    const stems = [base, base.replace(/(\.d)?\.[cm]?[jt]sx?$/, ""), fileIn(base, "index"), fileIn(base, nameOf(base))];
    const files = [...new Set(stems)].flatMap((stem) => this.#filesByStem.get(stem) ?? []);
    return this.#files.has(fileIn(base, "package.json")) ? [...files, packageIn(base)] : files;
  }

  /** The folders of the workspace packages that have this name. */
  foldersOfPackage(name: string): string[] {
    return (this.#manifestsByName.get(name) ?? []).map(folderOf);
  }

  /** What TypeScript imports into a folder's files with JSX. */
  jsxSourcesIn(folder: string): string[] {
    return this.#tsconfigsFor(this.#packageAround(folder)).flatMap((file) => this.#read(file)?.jsxSource ?? []);
  }

  /** Whether an import can lead to a file in the repository's folder that git does not have. */
  leadsToBuildOutput(specifier: string, folder: string): boolean {
    return this.#leadsToBuildOutput(specifier.startsWith(".") ? folder : this.#packageAround(folder))(specifier);
  }

  readonly #leadsToBuildOutput = remembering((folder: string) =>
    remembering((specifier: string) => {
      if (this.#aliasedFiles(specifier, this.#tsconfigsFor(folder)).length > 0) return false;
      return this.#foundFiles(specifier, folder).some((file) => !this.#files.has(file) && !isInstalled(file));
    }),
  );

  /** A name that is no path leads to the same place from all the folders of one package. */
  readonly #packageAround = remembering((folder: string) =>
    nearestFolder(`${folder}/`, (each) => this.#files.has(`${each}/package.json`)),
  );

  readonly #targetsOfName = remembering((folder: string) =>
    remembering((request: string) => {
      const aliased = this.#aliasedFiles(request, this.#tsconfigsFor(folder));
      const packaged = request.startsWith("#") ? this.#subpathFiles(request, folder) : this.#packages(request, folder);
      if (aliased.length > 0 || packaged) return [...aliased, ...(packaged ?? [])];
      // The tsconfig of a package that imports this one may know the name.
      const aliasedElsewhere = this.#aliasedFiles(request, this.#tsconfigs);
      return aliasedElsewhere.length > 0 ? aliasedElsewhere : [ANY_FILE];
    }),
  );

  readonly #tsconfigsFor = remembering((packageFolder: string) =>
    this.#tsconfigs.filter(
      (file) =>
        isAtOrUnder(packageFolder, folderOf(file)) ||
        this.#packageAround(folderOf(file)) === packageFolder ||
        (this.#projectFolder !== undefined && isAtOrUnder(file, this.#projectFolder)),
    ),
  );

  readonly #read = remembering((tsconfig: string) => {
    try {
      const file = path.join(this.#root, tsconfig);
      const config = parseTsconfig(file, this.#parsedByLibrary as Map<string, string>);
      return { match: createPathsMatcher({ path: file, config }), jsxSource: config.compilerOptions?.jsxImportSource };
    } catch {
      // Its aliases stay unresolved, and so may lead to any file.
      return undefined;
    }
  });

  /** Through `paths` and `baseUrl`. */
  #aliasedFiles(request: string, tsconfigs: readonly string[]): string[] {
    const places = new Set(tsconfigs.flatMap((file) => this.#read(file)?.match?.(request) ?? []));
    return [...places].flatMap((place) => this.filesAt(fromRoot(this.#root, place)));
  }

  #foundFiles(request: string, folder: string): string[] {
    const found = this.#findFile.flatMap((find) => find(path.join(this.#root, folder), request) ?? []);
    return found.map((file) => fromRoot(this.#root, file));
  }

  /** Through `imports` in package.json. */
  #subpathFiles(request: string, folder: string): string[] | undefined {
    const files = this.#foundFiles(request, folder).map((file) => this.filesAt(file));
    return files.length > 0 && files.every(({ length }) => length > 0) ? files.flat() : undefined;
  }

  /** The workspace packages of that name: none for a dependency, and nothing if no such package is found. */
  #packages(request: string, folder: string): string[] | undefined {
    if (isBuiltin(request)) return [];
    const name = packageNameIn(request);
    const named = this.foldersOfPackage(name);
    const installed = this.#installedIn(folder)(name);
    if (installed === undefined && named.length === 0) return this.#isListed(name, folder) ? [] : undefined;
    const isLinked = installed !== undefined && !isInstalled(installed);
    return [...new Set([...named, ...(isLinked ? [installed] : [])])].flatMap(
      (each) => this.#entrySources(each, `.${request.slice(name.length)}`) ?? packageIn(each),
    );
  }

  /** Nothing if the package is used as built, since any of its files may have gone into that. */
  #entrySources(folder: string, subpath: string): string[] | undefined {
    const entries = entryPointsOf(this.#manifestIn(folder), subpath)?.map((entry) => path.posix.join(folder, entry));
    const isBuilt = (entry: string) =>
      !this.#files.has(entry) &&
      (folderOf(entry) === folder ? EXTENSIONS.map((ending) => entry + ending) : [folderOf(entry)])
        .concat(entry)
        .some((each) => !this.#files.has(each) && fs.existsSync(path.join(this.#root, each)));
    const sources = entries?.flatMap((entry) => this.filesAt(entry)) ?? [];
    return sources.some((file) => SOURCE.test(file)) && !entries!.some(isBuilt) ? sources : undefined;
  }

  /** A lint job may leave out the dependencies that only the build needs. */
  #isListed(name: string, folder: string): boolean {
    return [...foldersOf(`${folder}/`)].some((each) => {
      const { dependencies, devDependencies } = this.#manifestIn(each) as Record<string, Record<string, unknown>>;
      return /^[\^~\d]/.test(String(dependencies?.[name] ?? devDependencies?.[name]));
    });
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
