// eslint-plugin-import and its forks keep what they learn of other files in variables that they do not export.
import path from "node:path";
import type { CachePatch } from "../../plugins";
import { DISK } from "../overlay/disk";
import type { StandIn } from "../overlay/side";
import { packageOf, type InstalledPackage } from "../packages";
import type { InputChange } from "../staleness/file-inputs";

const EXPOSE = "hunklint.exposeCache";

type CacheKind = Exclude<keyof CachePatch, "declaration"> | "other";

function kindOf(name: string, patch: CachePatch): CacheKind {
  if (name === patch.usageKey) return "usageKey";
  return (
    (["parsedModules", "resolutions", "fromConfigs"] as const).find((kind) => patch[kind].includes(name)) ?? "other"
  );
}

/** A module of a package whose caches the plugin table names, with a last line that hands them to us. */
export function withCachesExposed(file: string): StandIn | undefined {
  const patch = /\.[cm]?js$/.test(file) ? packageOf(file)?.known?.caches : undefined;
  const source = patch && DISK.read(file);
  if (!source) return undefined;
  const names = [...Buffer.from(source).toString().matchAll(patch.declaration)].map(([, name]) => name);
  const calls = names.map((name) => {
    const kind = kindOf(name, patch);
    const access = kind === "usageKey" ? `() => { ${name} = undefined; }` : `() => ${name}`;
    return `globalThis[Symbol.for("${EXPOSE}")]?.(${JSON.stringify(file)}, "${kind}", ${access});`;
  });
  if (calls.length === 0) return undefined;
  return {
    kind: "file",
    path: file,
    version: 0,
    bytes: Buffer.concat([source, Buffer.from(`\n;${calls.join("")}\n`)]),
  };
}

function clear(cache: unknown): void {
  if (cache instanceof Map) cache.clear();
  else if (cache instanceof WeakMap) {
    // It has no `clear`, so its methods are handed over to an empty one.
    const empty = new WeakMap();
    for (const method of ["get", "set", "has", "delete"] as const)
      Reflect.set(cache, method, empty[method].bind(empty));
  } else if (Object(cache).map instanceof Map) clear(Object(cache).map);
}

function dropEdited(modules: Map<string, unknown>, edited: ReadonlySet<string>): void {
  const endings = [...edited];
  for (const [key, entry] of modules) {
    const module = entry && Object.hasOwn(entry, "value") ? Object(entry).value : entry;
    // `null` is a file that is no module. Only its key can name it, and old releases hash their keys.
    const isOutdated = module
      ? edited.has(module.path)
      : !key.includes(path.sep) || endings.some((file) => key.endsWith(file));
    if (isOutdated) modules.delete(key);
    // What a module has looked up through its re-exports.
    for (const holder of [module, module?.astTwin]) {
      for (const name of Object.keys(holder ?? {})) if (name.endsWith("Cache")) holder[name] = undefined;
    }
  }
}

export class ImportPlugins {
  private caches: { owner?: InstalledPackage; kind: CacheKind; access(): unknown }[] = [];

  constructor() {
    const expose = (file: string, kind: CacheKind, access: () => unknown) =>
      void this.caches.push({ owner: packageOf(file), kind, access });
    Object.defineProperty(globalThis, Symbol.for(EXPOSE), { value: expose, configurable: true });
  }

  /** Whether we can reach its parsed modules. Any other package is loaded afresh when what it read has changed. */
  includes(from: InstalledPackage): boolean {
    return this.caches.some(({ owner, kind }) => owner === from && kind === "parsedModules");
  }

  canFollowEdit(file: string): boolean {
    return !/^\.|\.(?:json|ya?ml)$/.test(path.basename(file));
  }

  follow(changes: readonly InputChange[], haveResolutionsChanged: boolean): void {
    this.forgetUsage();
    if (changes.length === 0 && !haveResolutionsChanged) return;
    // A parsed module holds the paths that its imports resolved to.
    const keepsResolutions = !haveResolutionsChanged && changes.every(({ type }) => type === "edited");
    const edited = new Set(changes.map((change) => change.path));
    for (const { kind, access } of this.caches) {
      if (kind === "usageKey" || kind === "fromConfigs" || (keepsResolutions && kind === "resolutions")) continue;
      if (keepsResolutions && kind === "parsedModules") dropEdited(access() as Map<string, unknown>, edited);
      else clear(access());
    }
  }

  /** The config is about to be loaded afresh, with its resolvers. Only the `kept` packages stay. */
  forgetConfigs(kept: ReadonlySet<InstalledPackage>): void {
    this.caches = this.caches.filter(({ owner }) => owner && kept.has(owner));
    for (const { kind, access } of this.caches) if (kind === "fromConfigs") clear(access());
  }

  /** `no-unused-modules` enters every text that it lints into its lists. */
  forgetUsage(): void {
    for (const { kind, access } of this.caches) if (kind === "usageKey") access();
  }
}
