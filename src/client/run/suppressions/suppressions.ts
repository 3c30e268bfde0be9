import path from "node:path";
import { countErrors, SCOPES, type ErrorCounts, type Finding } from "../../../protocol/report";
import { UserError } from "../../../shared/errors";
import { fromRoot } from "../../../shared/projects";
import type { Run } from "../lint-changed-files";
import { FILE_NAME, findGivenFile, SuppressionsReader, type SuppressionsFile } from "./read-suppressions";

/** A file's counts, and where they stand. */
export interface SuppressionsEntry {
  file: SuppressionsFile;
  key: string;
  counts: ErrorCounts;
}

/** The counts that `eslint-suppressions.json` gives each file, on both sides. Paths are from the root. */
export class Suppressions {
  /** For each untouched file with an entry that was linted, its errors of the rules that it was linted for. */
  readonly errorsOfUntouched = new Map<string, ErrorCounts>();
  readonly #run: Omit<Run, "runner">;
  readonly #reader: SuppressionsReader;
  readonly #reading = new Map<string, Promise<void>>();
  /** By the folder that their keys start from. */
  readonly #files = new Map<string, SuppressionsFile>();
  /** The old paths of renamed files whose counts go with them. */
  readonly #oldPaths = new Map<string, string>();
  readonly #given: { name: string; folder: string } | undefined;

  private constructor(run: Omit<Run, "runner">) {
    const { change, projects, settings } = run;
    const { runFolder, flags } = projects.options.config;
    this.#run = run;
    this.#reader = new SuppressionsReader(change);
    if (flags?.suppressionsLocation !== undefined) {
      const file = findGivenFile(path.resolve(runFolder, flags.suppressionsLocation));
      this.#given = { name: fromRoot(change.root, file), folder: fromRoot(change.root, runFolder) || "." };
    }
    if (!settings.writesFixes && SCOPES[settings.scope].findings !== "new") return;
    const present = new Set(change.entries.map((entry) => entry.path));
    for (const { path: file, oldPath = file } of change.entries)
      if (!present.has(oldPath)) this.#oldPaths.set(file, oldPath);
  }

  /** With the counts of the changed files loaded. */
  static async open(run: Omit<Run, "runner">): Promise<Suppressions> {
    const suppressions = new Suppressions(run);
    await suppressions.load(run.change.entries.flatMap(({ path: file, oldPath = file }) => [file, oldPath]));
    return suppressions;
  }

  async load(files: readonly string[]): Promise<void> {
    for (const folder of new Set(files.flatMap((file) => this.#foldersFor(file)))) {
      if (!this.#reading.has(folder)) this.#reading.set(folder, this.#read(folder));
      await this.#reading.get(folder);
    }
  }

  /** Fails as ESLint does, if a suppressions file cannot be read that counts for a linted file or for the full job. */
  async refuseBroken(linted: readonly string[]): Promise<void> {
    const { change, projects, settings } = this.#run;
    const isOfProject = (name: string) => projects.of(name) === path.dirname(path.join(change.root, name));
    const changed = change.entries.flatMap(({ path: name }) =>
      name.endsWith(FILE_NAME) && isOfProject(name) ? name : [],
    );
    const own = fromRoot(change.root, path.join(projects.options.config.runFolder, FILE_NAME));
    const names = SCOPES[settings.scope].files === "affected" ? [...linted, ...changed, own] : linted;
    await this.load(names);
    const broken = names.flatMap((file) => this.#filesFor(file)).find(({ fault }) => fault !== undefined);
    if (!broken) return;
    throw new UserError(`Cannot read ${path.join(change.root, broken.path)}: ${broken.fault}`, {
      remedy: "Correct the file, or delete it and write it again with `eslint --suppress-all`.",
    });
  }

  /** The new side's entry for a file. That of a renamed file may still be under its old path. */
  entryOf(file: string): SuppressionsEntry | undefined {
    const [own, oldPath] = [this.#find(file, "now"), this.#oldPaths.get(file)];
    if (own || oldPath === undefined) return own;
    const carried = this.#find(oldPath, "now");
    return carried && this.#filesFor(file).includes(carried.file) ? carried : undefined;
  }

  allowedNow(file: string): ErrorCounts | undefined {
    return this.entryOf(file)?.counts;
  }

  allowedBefore(oldPath: string): ErrorCounts | undefined {
    return this.#find(oldPath, "before")?.counts;
  }

  /** By path, for the hosts. Nothing if no changed file has counts. */
  ofChangedFiles(): Record<string, ErrorCounts> | undefined {
    const entries = this.#run.change.entries.map(({ path: file }) => [file, this.allowedNow(file)]);
    const counted = entries.filter(([, counts]) => counts);
    return counted.length > 0 ? Object.fromEntries(counted) : undefined;
  }

  /** `ruleIds` are the rules that it was linted for; absent means every rule. */
  noteUntouched(file: string, findings: readonly Finding[], ruleIds: readonly string[] | undefined): void {
    const listed = Object.keys(this.allowedNow(file) ?? {}).filter((ruleId) => ruleIds?.includes(ruleId) ?? true);
    const errors = countErrors(findings);
    if (listed.length > 0)
      this.errorsOfUntouched.set(file, Object.fromEntries(listed.map((id) => [id, errors.get(id) ?? 0])));
  }

  #find(name: string, side: "now" | "before"): SuppressionsEntry | undefined {
    for (const file of this.#filesFor(name)) {
      const key = keyOf(name, file);
      const counts = file[side].get(key);
      if (counts) return { file, key, counts };
    }
    return undefined;
  }

  #filesFor(file: string): SuppressionsFile[] {
    return this.#files.size === 0 ? [] : this.#foldersFor(file).flatMap((folder) => this.#files.get(folder) ?? []);
  }

  /** ESLint writes the file where it is run, which can be any folder from the linted file's up to the root. */
  #foldersFor(file: string): string[] {
    if (this.#given) return [this.#given.folder];
    const names = file.split("/");
    return names.map((_, up) => names.slice(0, -1 - up).join("/") || ".");
  }

  async #read(folder: string): Promise<void> {
    const file = await this.#reader.read(this.#given?.name ?? path.posix.join(folder, FILE_NAME), folder);
    if (file) this.#files.set(folder, file);
  }
}

export const keyOf = (name: string, { folder }: SuppressionsFile) => path.posix.relative(`/${folder}`, `/${name}`);
