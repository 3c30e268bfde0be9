import type { FileChange } from "../../../protocol/messages";
import {
  folderOf,
  foldersOf,
  isAtOrUnder,
  isInstalled,
  isUnder,
  nameOf,
  nearestFolder,
  once,
  PROSE_OR_IMAGE,
  SCRIPT,
  specifiersIn,
} from "../../../shared/import-scan";
import { fromRoot } from "../../../shared/projects";
import type { AffectedSearch } from "../search";

/** What loading the project's configs read, looked for or listed, whether or not it was there. */
export class ConfigInputs {
  readonly #asked = { content: new Set<string>(), kind: new Set<string>(), listing: new Set<string>() };
  /** What a command reads cannot be seen. */
  readonly startsCommand: boolean;

  constructor(private readonly search: AffectedSearch) {
    const { files, command } = search.view.configReads();
    this.startsCommand = command !== undefined;
    for (const { path, aspect } of files) this.#asked[aspect].add(fromRoot(search.root, path));
    this.#addImports();
  }

  /** Node looks for modules where we do not see it, and a rule may import one only when it needs it. */
  #addImports(): void {
    const { content, kind } = this.#asked;
    const { resolver, textOf } = this.search;
    for (const file of content) {
      if (!SCRIPT.test(file) || /\.d\.[cm]?ts$/.test(file)) continue;
      for (const specifier of specifiersIn(textOf(file))) {
        const targets = /^[.#]/.test(specifier) ? resolver().targetsOf(specifier, folderOf(file)) : [];
        const isLoaded = targets.some((target) => content.has(target));
        // TypeScript drops an import of types, so one that was not loaded is none of the config's.
        const mayLoadLater = !isLoaded && !file.endsWith("ts");
        for (const target of targets) (mayLoadLater ? content : kind).add(target);
      }
    }
  }

  /** The files whose content was read. */
  get files(): string[] {
    return [...this.#asked.content];
  }

  has(change: FileChange): boolean {
    const { content, kind, listing } = this.#asked;
    const { path, status, isLink } = change;
    if (content.has(path) || (this.startsCommand && !PROSE_OR_IMAGE.test(path))) return true;
    if (this.#builtPackages().some((folder) => isUnder(path, folder)) && !PROSE_OR_IMAGE.test(path)) return true;
    if (isLink && [...content, ...kind, ...listing].some((entry) => isAtOrUnder(entry, path))) return true;
    if (status === "modified") return false;
    const cameOrWent = [path, ...[...foldersOf(path)].filter((folder) => !this.#lastingFolders().has(folder))];
    return cameOrWent.some((entry) => kind.has(entry) || listing.has(entry) || listing.has(folderOf(entry)));
  }

  /** The folders that both sides have. */
  readonly #lastingFolders = once(() => {
    const { files, filesOfBothSides, changes } = this.search;
    const added = new Set(changes.filter(({ status }) => status === "added").map(({ path }) => path));
    const foldersOfAll = (paths: string[]) => new Set(paths.flatMap((file) => [...foldersOf(file)]));
    const old = foldersOfAll([...filesOfBothSides].filter((file) => !added.has(file)));
    return new Set(["", ...[...foldersOfAll([...files])].filter((folder) => old.has(folder))]);
  });

  /** The workspace packages, such as that of a plugin, that the config loads as build output. */
  readonly #builtPackages = once(() => {
    const { files, filesOfBothSides, textOf, folder: own } = this.search;
    const isBuilt = (file: string) => SCRIPT.test(file) && !filesOfBothSides.has(file) && !isInstalled(file);
    const built = this.files.filter((file) => isBuilt(file) && textOf(file) !== "");
    const packages = built.map((file) => nearestFolder(file, (folder) => files.has(`${folder}/package.json`)));
    return [...new Set(packages)].filter((folder) => !isAtOrUnder(own, folder));
  });

  /** Whether the config's own code names a package.json, and so may read any field of it. */
  readonly namesManifest = once(() =>
    this.files.some((file) => nameOf(file) !== "package.json" && this.search.textOf(file).includes("package.json")),
  );
}
