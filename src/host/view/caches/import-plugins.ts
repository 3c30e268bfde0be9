// eslint-plugin-import and its forks keep what they learn of other files in variables that they do not export.
import path from "node:path";
import { DISK } from "../overlay/disk";
import type { StandIn } from "../overlay/side";
import { packageOf, type Package } from "../staleness/callers";
import type { InputChange } from "../staleness/file-inputs";

const PLUGIN_MODULE =
  /[\\/]node_modules[\\/](?:eslint-plugin-(?:import|import-x|i)|eslint-module-utils)[\\/].*\.[cm]?js$/;
const CACHE_DECLARATION =
  /^(?:export )?(?:const|let|var) (\w*[cC]ache|lastPrepareKey)\b(?=;| = (?:void 0|.{0,20}new ))/gm;
const EXPOSE = "hunklint.exposeCache";

/** Parsed modules. They are slow to make, so an edit drops only that file's. */
const PARSED_MODULES = new Set(["exportCache", "moduleInfoCache"]);
/** Resolved paths, which no edit changes. */
const RESOLUTIONS = "fileExistsCache";
/** `no-unused-modules` lists all imports and exports anew when this is not the key of its options. */
const USAGE_LISTS_KEY = "lastPrepareKey";
/** These hold only what comes from configs, whose change ends the host. */
const FROM_CONFIGS = new Set(["tsconfigCache", "depFieldCache", "resolverCache", "settingsCache", "esmPackageCache"]);

/** A module of these plugins, with a last line that hands us its caches. */
export function withCachesExposed(file: string): StandIn | undefined {
  const source = PLUGIN_MODULE.test(file) ? DISK.read(file) : undefined;
  if (!source) return undefined;
  const names = [...Buffer.from(source).toString().matchAll(CACHE_DECLARATION)].map(([, name]) => name);
  const calls = names.map((name) => {
    const access = name === USAGE_LISTS_KEY ? `() => { ${name} = undefined; }` : `() => ${name}`;
    return `globalThis[Symbol.for("${EXPOSE}")]?.(${JSON.stringify(file)}, "${name}", ${access});`;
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
  private readonly caches: { name: string; access(): unknown }[] = [];
  /** The copies whose parsed modules we can reach. A change to what any other has read ends the host. */
  private readonly reachable = new Set<string | undefined>();

  constructor() {
    const expose = (file: string, name: string, access: () => unknown) => {
      if (!FROM_CONFIGS.has(name)) this.caches.push({ name, access });
      if (PARSED_MODULES.has(name)) this.reachable.add(packageOf(file)?.folder);
    };
    Object.defineProperty(globalThis, Symbol.for(EXPOSE), { value: expose, configurable: true });
  }

  includes({ folder }: Package): boolean {
    return this.reachable.has(folder);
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
    for (const { name, access } of this.caches) {
      if (name === USAGE_LISTS_KEY || (keepsResolutions && name === RESOLUTIONS)) continue;
      if (keepsResolutions && PARSED_MODULES.has(name)) dropEdited(access() as Map<string, unknown>, edited);
      else clear(access());
    }
  }

  /** `no-unused-modules` enters every text that it lints into its lists. */
  forgetUsage(): void {
    for (const { name, access } of this.caches) if (name === USAGE_LISTS_KEY) access();
  }
}
