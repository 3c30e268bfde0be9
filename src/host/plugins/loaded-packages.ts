// A plugin's `meta` is often missing or wrong, so its package is told from the modules that this process has loaded.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type { PackageRelease } from "../../lint/engine";

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)(?=[\\/])/;

interface Manifest {
  name?: unknown;
  version?: unknown;
  type?: unknown;
}

/** One installed copy of a package, of which at least one module is loaded. */
export class LoadedPackage {
  readonly #files: string[] = [];
  #manifest?: Manifest;

  constructor(
    readonly folder: string,
    /** What it is installed as, which for an alias is not its name. */
    readonly folderName: string,
  ) {}

  add(file: string): void {
    this.#files.push(file);
  }

  get release(): PackageRelease | undefined {
    const { name, version } = (this.#manifest ??= readManifest(this.folder));
    return typeof name === "string" && typeof version === "string" ? { name, version, folder: this.folder } : undefined;
  }

  /** The values that its loaded modules export under a name, themselves or in a `default` or `plugin` export. */
  exported(name: string): Set<unknown> {
    const values = new Set<unknown>();
    let needsEsModule = true;
    for (const file of this.#files) {
      const cached = require.cache[file];
      // Its entry is loaded first, and asking Node for each further ES module would be slow.
      const isAsked = !cached && needsEsModule && this.#isEsModule(file);
      const exports = isAsked ? requireLoaded(file) : cached?.loaded && cached.exports;
      const value = memberOf(exports, name);
      if (!value) continue;
      values.add(value);
      if (isAsked) needsEsModule = false;
    }
    return values;
  }

  #isEsModule(file: string): boolean {
    return (
      file.endsWith(".mjs") || (file.endsWith(".js") && this.release !== undefined && this.#manifest!.type === "module")
    );
  }
}

function readManifest(folder: string): Manifest {
  try {
    return Object(JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8")));
  } catch {
    return {};
  }
}

/** Node hands out the instance that was imported before. It refuses one with a top-level `await`. */
function requireLoaded(file: string): unknown {
  try {
    return createRequire(file)(file);
  } catch {
    return undefined;
  }
}

function memberOf(exports: unknown, name: string): unknown {
  try {
    const all = Object(exports);
    return all.default?.[name] ?? all[name] ?? all.plugin?.[name];
  } catch {
    return undefined;
  }
}

const byFolder = new Map<string, LoadedPackage>();
const seenFiles = new Set<string>();

/** `require.cache` lacks the ES modules that were imported, so whoever sees Node read a module tells of it here. */
export function noteLoadedModule(file: string): void {
  if (seenFiles.has(file)) return;
  seenFiles.add(file);
  const [folder, folderName] = PACKAGE_FOLDER.exec(file) ?? [];
  if (folder === undefined) return;
  if (!byFolder.has(folder)) byFolder.set(folder, new LoadedPackage(folder, folderName.replace("\\", "/")));
  byFolder.get(folder)!.add(file);
}

function noteRequiredModules(): void {
  for (const file of Object.keys(require.cache)) noteLoadedModule(file);
}

export function loadedFiles(): string[] {
  noteRequiredModules();
  return [...seenFiles];
}

export function loadedPackages(): LoadedPackage[] {
  noteRequiredModules();
  return [...byFolder.values()];
}
