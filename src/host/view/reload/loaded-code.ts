// What a rule remembers cannot be seen or cleared. So its modules are loaded afresh, with the config that imports them.
// The parser and its type program, which take most of the time, stay.
import { createRequire } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { types } from "node:util";
import type { Worker } from "node:worker_threads";
import { importModule } from "../../../shared/modules";
import { isBelow } from "../overlay/paths";
import { packageOf, type InstalledPackage } from "../packages";
import { importInGenerations } from "./es-modules";
import { findKeptPackages } from "./kept-packages";

interface StartedWorker {
  worker: Worker;
  /** The package of the file that it runs. */
  runs?: InstalledPackage;
  startedBy: InstalledPackage[];
}

const isEsModule = (module: NodeJS.Module | undefined) => !module || types.isModuleNamespaceObject(module.exports);

/** What `require` gives for an ES module. */
function asRequired(namespace: Record<string, unknown>): unknown {
  if ("module.exports" in namespace) return namespace["module.exports"];
  return "default" in namespace ? { ...namespace, __esModule: true } : namespace;
}

/** The project code that this host has loaded. */
export class LoadedCode {
  /** Packages that may hold something that no longer holds, and so must go even if they are known. */
  readonly outdated = new Set<InstalledPackage>();
  private readonly files = new Set<string>();
  /** The ES modules that were loaded by `require`. */
  private readonly required = new Set<string>();
  private workers: StartedWorker[] = [];
  private readonly generations = new Map<string | undefined, number>();

  noteModule(file: string): void {
    if (!isBelow(file, __dirname) && !file.endsWith(".node")) this.files.add(file);
  }

  noteWorker(worker: Worker, file: string | URL, startedBy: InstalledPackage[]): void {
    const runs = packageOf(String(file).startsWith("file:") ? fileURLToPath(file) : String(file));
    this.workers.push({ worker, runs, startedBy });
  }

  findStarters(threadId: number): InstalledPackage[] {
    return this.workers.find(({ worker }) => worker.threadId === threadId)?.startedBy ?? [];
  }

  get packages(): Set<InstalledPackage> {
    return new Set([...this.files].flatMap((file) => packageOf(file) ?? []));
  }

  private findKept(outdated: Iterable<InstalledPackage>): Set<InstalledPackage> {
    const loaded = this.packages;
    const kept = findKeptPackages(loaded, new Set(outdated));
    // State can be in a worker too, and whoever started that would hand it out again.
    const unknown = this.workers.filter(({ runs }) => !runs || !kept.has(runs));
    const starters = unknown.flatMap(({ startedBy }) => startedBy);
    return starters.length > 0 ? findKeptPackages(loaded, new Set([...outdated, ...starters])) : kept;
  }

  /** Whether the type programs would stay if these packages went. */
  canReload(more: Iterable<InstalledPackage>): boolean {
    const kept = this.findKept([...this.outdated, ...more]);
    return [...this.packages].every((each) => each.known?.role !== "type-program" || kept.has(each));
  }

  /** Makes Node forget the code that is not kept. `onForget` is called before any of it loads again. */
  async forget(onForget: (kept: ReadonlySet<InstalledPackage>) => void): Promise<void> {
    const kept = this.findKept(this.outdated);
    const isKept = (each: InstalledPackage | undefined) => each !== undefined && kept.has(each);
    const { cache } = createRequire(__filename);
    const going = [...this.files].filter((file) => !isKept(packageOf(file)));
    for (const file of going) if (cache[file] && isEsModule(cache[file])) this.required.add(file);
    const required = going.filter((file) => this.required.has(file)).map((file) => [file, cache[file]!] as const);
    const needsHook = this.generations.size > 0 || going.some((file) => isEsModule(cache[file]));
    const folders = new Set(going.map((file) => packageOf(file)?.folder));

    for (const file of going) delete cache[file];
    for (const file of going) if (!this.required.has(file)) this.files.delete(file);
    for (const module of Object.values(cache)) {
      if (module?.children) module.children = module.children.filter((child) => cache[child.filename] === child);
    }
    const isStillUsed = ({ runs, startedBy }: StartedWorker) => isKept(runs) && startedBy.every(isKept);
    for (const { worker } of this.workers.filter((each) => !isStillUsed(each)))
      void worker.removeAllListeners("exit").terminate();
    this.workers = this.workers.filter(isStillUsed);
    this.outdated.clear();
    onForget(kept);

    // An `import` of CommonJS is remembered as well, so once there is a hook, every package that goes needs a new URL.
    if (needsHook) {
      for (const folder of folders) this.generations.set(folder, (this.generations.get(folder) ?? 0) + 1);
      importInGenerations(this.generations);
    }

    // `require` takes no URL and would give the old module, so it finds the new one in its cache. Imports come first.
    for (const [file, module] of required.reverse()) {
      const exports = asRequired((await importModule(pathToFileURL(file).href)) as Record<string, unknown>);
      cache[file] = Object.assign(module, { exports, children: [] });
    }
  }
}
