// A config is resolved file by file, so a mistake in it shows only for the files that the broken block matches. When a
// change touches a config, it is therefore resolved for every file of its project, as `eslint .` would.
import path from "node:path";
import { findReferences, hasConfigName, isInside } from "../../shared/projects";
import { byteString } from "../../shared/text";
import type { Change, ChangedFile, ChangeEntry } from "../git";
import type { Project, Projects } from "./projects";

const LOADABLE = /\.([cm]?[jt]s|json[c5]?|ya?ml)$/;
const NAMED_LIKE_CONFIG = /lint|config|rule|preset/i;
const WRITTEN_LIKE_CONFIG = /\b(rules|plugins|ignores|languageOptions)\b|:\s*\[?["'](error|warn|off)["']/;

export class ChangedConfigs {
  readonly #touched: Set<string>;
  readonly #entries: readonly ChangeEntry[];
  #files: Promise<string[]> | undefined;

  /** `entries` are those of the whole change. Only the projects with files under `folders` are checked. */
  constructor(
    private readonly change: Change,
    private readonly projects: Projects,
    private readonly folders: readonly string[],
    entries: readonly ChangeEntry[],
  ) {
    this.#entries = entries;
    const paths = entries.flatMap((entry) => [entry.path, entry.oldPath ?? entry.path]);
    this.#touched = new Set(paths.map((file) => path.join(change.root, file)));
  }

  /** Projects whose config seems to load a changed file from elsewhere, such as a monorepo's shared config. */
  async findSuspects(scripts: Promise<Map<string, ChangedFile>>): Promise<string[]> {
    if (!(await this.#isWorthSearching(scripts))) return [];
    const { root } = this.change;
    const { finder } = this.projects;
    const folders = new Set([
      ...this.folders,
      ...(await this.#listFiles()).filter(hasConfigName).map((file) => path.join(root, file, "..")),
    ]);
    const configs = new Set(
      [...folders].filter((folder) => this.#isWanted(folder)).flatMap((folder) => finder.configFileIn(folder) ?? []),
    );
    const isTouched = (reference: string) => [...this.#touched].some((file) => isInside(file, reference));
    return [...configs].filter((config) => findReferences(config, root, this.#touched).some(isTouched));
  }

  /** Fails if the change touched one of the project's `configInputs`, and the config is wrong for any file. */
  async check(project: Project, configInputs: readonly string[]): Promise<void> {
    const isOwnConfig = (file: string) => hasConfigName(file) && this.#projectOf(file) === project;
    if (!configInputs.some((file) => this.#touched.has(file)) && ![...this.#touched].some(isOwnConfig)) return;
    const paths = (await this.#listFiles()).filter(
      (name) => this.#projectOf(path.join(this.change.root, name)) === project,
    );
    await this.projects.ask(project, { kind: "select", paths });
  }

  #projectOf(file: string): Project {
    return this.projects.finder.projectIn(path.dirname(file));
  }

  #isWanted(folder: string): boolean {
    return this.folders.some((wanted) => isInside(folder, wanted));
  }

  /** The search lists the whole repository, so a commit waits for it only if a file looks like a part of a config. */
  async #isWorthSearching(scripts: Promise<Map<string, ChangedFile>>): Promise<boolean> {
    const loadable = this.#entries.filter((entry) => LOADABLE.test(entry.path) || hasConfigName(entry.path));
    if (loadable.length === 0 || this.change.newSide.kind !== "index") return loadable.length > 0;
    if (loadable.some((entry) => NAMED_LIKE_CONFIG.test(entry.path))) return true;
    const read = await scripts;
    return loadable.some((entry) => {
      const bytes = read.get(entry.path)?.bytes;
      return !bytes || WRITTEN_LIKE_CONFIG.test(byteString(bytes));
    });
  }

  #listFiles(): Promise<string[]> {
    return (this.#files ??= this.change.listFiles());
  }
}
