// Which packages of a monorepo depend on which, told from their texts alone, so that no config has to be loaded.
import type { FileChange } from "../../../protocol/messages";
import {
  ANY_FILE,
  fieldsOf,
  fileIn,
  folderOf,
  foldersOf,
  IGNORE_OR_LOCK_FILE,
  isAtOrUnder,
  isPackage,
  isTsconfigName,
  isUnder,
  nameOf,
  namedPathsIn,
  nearestFolder,
  packageNameIn,
  PROSE_OR_IMAGE,
  remembering,
  resolveNamedPath,
  Resolver,
  SCRIPT,
  SOURCE,
  specifiersIn,
  valuesOfKey,
} from "../../../shared/import-scan";
import { groupBy } from "../../../shared/text";
import type { RepositoryFiles } from "./repository-files";

/** How a file was reached decides which of its strings count. A package stands for all its files. */
type Role = "package" | "source" | "config" | "tsconfig" | "extended";
type Dependency = `${Role} ${string}`;

/** Tools look for these in every folder above a file. */
const INHERITED_CONFIG = /^\.\w+rc\b|^(prettier|babel|cspell|tailwind|svelte)\.config\.|^\.?cspell\b|^package\.json$/;
const CONFIG_FIELDS = ["eslintConfig", "prettier", "babel", "cspell"];

export class PackageGraph {
  readonly #files: Set<string>;
  readonly #resolver: Resolver;
  readonly #filesByPackage: Map<string, string[]>;

  constructor(
    private readonly root: string,
    private readonly repository: Pick<RepositoryFiles, "files" | "realPaths" | "changes">,
    private readonly textOf: (file: string) => string,
  ) {
    this.#files = new Set([...repository.files, ...repository.changes.map(({ path }) => path)]);
    this.#resolver = new Resolver({ root, files: this.#files, textOf });
    this.#filesByPackage = groupBy(this.#files, (file) => this.#packageOf(file));
  }

  #packageOf(file: string): string {
    return nearestFolder(file, (folder) => this.#files.has(`${folder}/package.json`));
  }

  /** Whether a change can reach the project in a folder, which has these files. */
  reaches(changes: readonly FileChange[], folder: string, files: readonly string[]): boolean {
    const own = new Set([folder, ...files.map((file) => this.#packageOf(file))]);
    const isNear = ({ path }: FileChange) =>
      own.has(this.#packageOf(path)) || (!PROSE_OR_IMAGE.test(path) && isAtOrUnder(folder, this.#packageOf(path)));
    if (changes.some(isNear)) return true;

    const changed = new Set(changes.map(({ path }) => path));
    const inCode = changes.filter(({ path }) => !PROSE_OR_IMAGE.test(path));
    const reached = new Set([...[...own].map((each): Dependency => `package ${each}`), ...this.#inheritedBy(folder)]);
    for (const dependency of reached) {
      const [role, target] = split(dependency);
      const holds = ({ path, isLink }: FileChange) =>
        (role === "package" && this.#packageOf(path) === target) || (isLink && isAtOrUnder(target, path));
      if (changed.has(target) || inCode.some(holds)) return true;
      for (const next of this.#dependenciesOf(dependency)) reached.add(next);
    }
    return false;
  }

  #inheritedBy(folder: string): Dependency[] {
    const above = [...foldersOf(folder)];
    const inPackagesAbove = above.flatMap((each) => this.#filesByPackage.get(each) ?? []);
    const configs = inPackagesAbove.filter(
      (file) => above.includes(folderOf(file)) && INHERITED_CONFIG.test(nameOf(file)),
    );
    const tsconfig = [folder, ...above]
      .map((each) => fileIn(each, "tsconfig.json"))
      .find((file) => this.#files.has(file));
    return [
      ...configs.map((file): Dependency => `config ${file}`),
      ...(tsconfig ? [`tsconfig ${tsconfig}` as const] : []),
      // TypeScript takes these in with no import.
      ...this.#packagesNamed(/^@types\//),
    ];
  }

  #packagesNamed(name: RegExp): Dependency[] {
    const folders = [...this.#filesByPackage.keys()];
    return folders.flatMap((folder) =>
      name.test(String(this.#manifestIn(folder).name)) ? (`package ${folder}` as const) : [],
    );
  }

  readonly #manifestIn = remembering((folder: string) => fieldsOf(this.textOf(fileIn(folder, "package.json"))));

  readonly #dependenciesOf = remembering((dependency: Dependency): Dependency[] => {
    const [role, target] = split(dependency);
    if (role === "package") return [...new Set([...this.#listedIn(target), ...this.#ofFilesIn(target)])];
    const real = this.repository.realPaths.get(target);
    if (real !== undefined) return this.#leadingTo(real, role, target);
    return role === "tsconfig" || role === "extended" ? this.#ofTsconfig(target, role) : this.#ofText(target, role);
  });

  #listedIn(folder: string): Dependency[] {
    const lists = Object.entries(this.#manifestIn(folder)).filter(([field]) => /dependencies$/i.test(field));
    return lists
      .flatMap(([, list]) => Object.entries({ ...(list as object) }))
      .flatMap(([name, range]) => {
        const [, place = ""] = /^(?:file|link|portal|workspace|npm):(@?[^@]+)/.exec(String(range)) ?? [];
        const atPlace = place.includes("/") ? [resolveNamedPath(this.root, folder, place)] : [];
        return [...[name, place].flatMap((each) => this.#resolver.foldersOfPackage(each)), ...atPlace];
      })
      .map((each): Dependency => `package ${each}`);
  }

  #ofFilesIn(folder: string): Dependency[] {
    return (this.#filesByPackage.get(folder) ?? []).flatMap((file) => {
      const name = nameOf(file);
      if (isTsconfigName(file)) return `tsconfig ${file}` as const;
      if (name.startsWith("eslint.config.") || INHERITED_CONFIG.test(name)) return `config ${file}` as const;
      const mayImport = SOURCE.test(file) || /\.s?css$/.test(file) || this.repository.realPaths.has(file);
      return mayImport ? this.#dependenciesOf(`source ${file}`) : [];
    });
  }

  /** A file of a package around `from`, such as the root, is followed alone. One of another package brings all of it. */
  #leadingTo(target: string, role: Role, from: string): Dependency[] {
    if (target === ANY_FILE) return [];
    if (isPackage(target)) return [`package ${target.slice(0, -1)}`];
    const folder = this.#packageOf(target);
    const file: Dependency = `${role === "config" && isTsconfigName(target) ? "tsconfig" : role} ${target}`;
    return isUnder(from, folder) ? [file] : [file, `package ${folder}`];
  }

  /** A path can name a file, a folder of one package, or a folder of several. */
  #namedBy(target: string, role: Role, from: string): Dependency[] {
    const files = this.#files.has(target) ? [target] : this.#resolver.filesAt(target);
    if (files.length > 0) return files.flatMap((file) => this.#leadingTo(file, role, from));
    const inside = [...this.#filesByPackage.keys()].filter((folder) => folder !== "" && isAtOrUnder(folder, target));
    const around = this.#packageOf(`${target}/`);
    return [...inside, ...(isUnder(from, around) ? [] : [around])].map((folder) => `package ${folder}` as const);
  }

  #ofText(file: string, role: Role): Dependency[] {
    const [folder, name] = [folderOf(file), nameOf(file)];
    if (PROSE_OR_IMAGE.test(file) || IGNORE_OR_LOCK_FILE.test(file)) return [];
    const fields = name === "package.json" && CONFIG_FIELDS.map((field) => this.#manifestIn(folder)[field]);
    const text = fields ? JSON.stringify(fields) : this.textOf(file);
    const imported = [...specifiersIn(text)].flatMap((specifier) => this.#resolver.targetsOf(specifier, folder));
    const isConfig = role === "config";
    const hasBareWords = isConfig && !SCRIPT.test(file) && !file.endsWith(".json");
    const names = [...(isConfig || text.includes("..") ? namedPathsIn(text, { hasBareWords }) : [])];
    const paths = names
      .filter((each) => (isConfig ? !each.includes("*") : /^(\.\/)?\.\.\//.test(each)))
      .flatMap((each) =>
        [folder, ...(isConfig && !each.startsWith(".") ? [""] : [])].map((start) =>
          resolveNamedPath(this.root, start, each),
        ),
      )
      .filter((target) => !isAtOrUnder(folder, target));
    const packages = (isConfig ? names : []).flatMap((each) => this.#resolver.foldersOfPackage(packageNameIn(each)));
    // An eslintrc file names configs and plugins by short forms.
    const isEslintrc = name.startsWith(".eslintrc") || (fields && fields[0] !== undefined);
    return [
      ...imported.flatMap((target) => this.#leadingTo(target, role, file)),
      ...paths.flatMap((target) => this.#namedBy(target, role, file)),
      ...packages.map((each): Dependency => `package ${each}`),
      ...(isEslintrc ? this.#packagesNamed(/eslint-(config|plugin)/) : []),
    ];
  }

  /** Of one that is only extended, neither the references nor, as a rule, the list of files carries over. */
  #ofTsconfig(file: string, role: Role): Dependency[] {
    const [text, folder] = [this.textOf(file), folderOf(file)];
    const extended = valuesOfKey("extends", text).flatMap((each) => this.#resolver.targetsOf(each, folder));
    const dependencies = extended.flatMap((target) => this.#leadingTo(target, "extended", file));
    if (role === "extended") return dependencies;
    const included = /"(include|files)"/.test(text) ? valuesOfKey("include|files", text) : ["."];
    const paths = [...included, ...valuesOfKey("path|typeRoots|rootDirs|types", text)]
      // A pattern with no slash, such as `*.config.js`, stays in the folder.
      .filter((each) => !/^[^/]*\*[^/]*$/.test(each) || each === "**")
      .map((each) => resolveNamedPath(this.root, folder, each.replace(/[^/]*[*?].*/, "")));
    const types = valuesOfKey("types", text).flatMap((each) => this.#resolver.foldersOfPackage(packageNameIn(each)));
    return [
      ...dependencies,
      ...paths.flatMap((target) => this.#namedBy(target, isTsconfigName(target) ? "tsconfig" : "source", file)),
      ...types.map((each): Dependency => `package ${each}`),
    ];
  }
}

function split(dependency: Dependency): [Role, string] {
  const space = dependency.indexOf(" ");
  return [dependency.slice(0, space) as Role, dependency.slice(space + 1)];
}
