// eslint-plugin-import-x and eslint-import-resolver-typescript resolve in native code, which reads the disk itself.
import fs from "node:fs";
import path from "node:path";
import { ResolverFactory, type ResolveOptions } from "enhanced-resolve";
import { DISK, passingThrough } from "../overlay/disk";
import { replaceFunction } from "../overlay/intercept-fs";
import type { Side } from "../overlay/side";
import { packageOf } from "../packages";

interface Resolution {
  path?: string;
  error?: string;
}

interface NativeOptions extends Record<string, unknown> {
  tsconfig?: "auto" | { configFile: string; references?: "auto" | string[] };
  alias?: Record<string, (string | null | undefined)[]>;
  fallback?: NativeOptions["alias"];
}

interface NativeResolver {
  sync(folder: string, request: string): Resolution;
  clearCache(): void;
  cloneWithOptions(options: NativeOptions): NativeResolver;
}

type Factory = new (options?: NativeOptions) => NativeResolver;

/** The options that mean the same to enhanced-resolve, of which these resolvers are ports. */
const SHARED_OPTIONS = `aliasFields conditionNames exportsFields importsFields extensionAlias extensions fullySpecified
  mainFields mainFiles modules resolveToContext preferRelative preferAbsolute roots symlinks`.split(/\s+/);

function aliasesFrom(aliases: NativeOptions["alias"] = {}) {
  const targetsOf = (targets: unknown[]) => (targets.every(Boolean) ? (targets as string[]) : false);
  return Object.fromEntries(Object.entries(aliases).map(([name, targets]) => [name, targetsOf(targets)] as const));
}

function resolveThroughFs(options: NativeOptions, folder: string, request: string): string | undefined {
  const shared = SHARED_OPTIONS.filter((name) => options[name] != null).map((name) => [name, options[name]]);
  const translated: ResolveOptions = {
    ...Object.fromEntries(shared),
    alias: aliasesFrom(options.alias),
    fallback: aliasesFrom(options.fallback),
    tsconfig: options.tsconfig === "auto" || options.tsconfig,
    fileSystem: fs,
    useSyncFileSystemCalls: true,
  };
  try {
    return ResolverFactory.createResolver(translated).resolveSync({}, folder, request) || undefined;
  } catch {
    return undefined;
  }
}

/** `a/b/index.d.ts` gives "b", and so does `./b.js`. */
function stemOf(entry: string): string {
  const stem = path.basename(entry).replace(/(?<=.)[.?].*/, "");
  return stem === "index" ? path.basename(path.dirname(entry)) : stem;
}

interface ViewOfResolvers {
  isSideShown(): boolean;
  /** Told of each new question, and of each later change of its answer. */
  onAnswer(question: object, path: string | undefined): void;
  onUnseen(reader: string): void;
}

/** The methods of a resolver that we answer for. */
const FOLLOWED = ["constructor", "sync", "clearCache", "cloneWithOptions"];

/** Stands for a question that got two answers, as the disk changed meanwhile. No later answer equals it. */
const TWO_ANSWERS = "\0";

export class NativeResolvers {
  private readonly resolvers = new Set<NativeResolver>();
  /** What the plugins were told, and may still hold. */
  private readonly given = new Map<string, { path?: string; resolveAgain(): Resolution }>();
  /** The stems of the files that only one of the side and the disk has. */
  private differingStems = new Set<string>();
  private hasFurtherFiles = false;
  private differsInManifests = false;

  constructor(
    private readonly side: Side,
    private readonly view: ViewOfResolvers,
  ) {}

  onModuleLoaded(file: string, module: { exports: unknown }): void {
    const exported = module.exports as { ResolverFactory?: Factory };
    const isEntry = path.basename(file) === "index.js" && packageOf(file)?.known?.role === "native-resolver";
    const Native = isEntry && exported.ResolverFactory;
    if (!Native) return;
    const asUnseen = (plain: (...args: unknown[]) => unknown) => {
      const onUse = () => this.view.onUnseen(`project code called the add-on ${packageOf(file)!.name}`);
      return function (this: unknown, ...args: unknown[]) {
        onUse();
        return plain.apply(this, args);
      };
    };
    for (const name of Object.getOwnPropertyNames(Native.prototype)) {
      if (!FOLLOWED.includes(name)) replaceFunction(Native.prototype, name, asUnseen);
    }
    replaceFunction(Native, "default", asUnseen);
    replaceFunction(exported, "sync", asUnseen);
    // Some plugins make a resolver for each import. Those with equal options share one, so that none pile up.
    const byOptions = new Map<string, NativeResolver>();
    const create = (options: NativeOptions = {}): NativeResolver => {
      const key = JSON.stringify(options);
      if (!byOptions.has(key)) byOptions.set(key, this.adopt(new Native(options), JSON.parse(key), create));
      return byOptions.get(key)!;
    };
    exported.ResolverFactory = new Proxy(Native, { construct: (_native, [options]) => create(options ?? undefined) });
  }

  private adopt(resolver: NativeResolver, options: NativeOptions, create: NativeResolver["cloneWithOptions"]) {
    const id = this.resolvers.add(resolver).size;
    const resolveOnDisk = resolver.sync.bind(resolver);
    const sync = (folder: string, request: string) => {
      const resolveAgain = () => this.onSide(resolveOnDisk(folder, request), options, folder, request);
      const resolution = resolveAgain();
      const key = `${id}\0${folder}\0${request}`;
      const known = this.given.get(key);
      if (!known || known.path !== resolution.path) {
        const given = Object.assign(known ?? { resolveAgain }, { path: known ? TWO_ANSWERS : resolution.path });
        this.given.set(key, given);
        this.view.onAnswer(given, given.path);
      }
      return resolution;
    };
    return Object.defineProperties(resolver, { sync: { value: sync }, cloneWithOptions: { value: create } });
  }

  /** The native answer stands, unless the side's differences from the disk change the answer of a like resolver. */
  private onSide(native: Resolution, options: NativeOptions, folder: string, request: string): Resolution {
    if (!this.view.isSideShown() || (this.differingStems.size === 0 && !this.differsInManifests)) return native;
    const names = native.path === undefined ? [] : [native.path, path.resolve(folder, request)];
    // What the disk lacks, a side can have only through a file of its own.
    const isUntouched =
      names.length > 0 ? names.every((name) => !this.differingStems.has(stemOf(name))) : !this.hasFurtherFiles;
    if (isUntouched && !this.differsInManifests) return native;
    const onSide = resolveThroughFs(options, folder, request);
    if (onSide === undefined && native.path === undefined) return native;
    const isGone = native.path !== undefined && !this.side.kindOf(native.path);
    if (!isGone && onSide === passingThrough(() => resolveThroughFs(options, folder, request))) return native;
    return onSide === undefined ? { error: `Cannot find module '${request}'` } : { path: onSide };
  }

  /** What these resolvers read cannot be seen, so each question is asked again. Returns whether an answer changed. */
  refresh(): boolean {
    const standIns = [...this.side.standIns];
    const differing = standIns.filter((standIn) => standIn.kind !== DISK.kindOf(standIn.path));
    this.differingStems = new Set(differing.map((standIn) => stemOf(standIn.path)));
    this.hasFurtherFiles = differing.some(({ kind }) => kind);
    this.differsInManifests = standIns.some((standIn) => /(?:package|[jt]sconfig[^\\/]*)\.json$/.test(standIn.path));
    for (const resolver of this.resolvers) resolver.clearCache();
    let hasChanged = false;
    for (const given of this.given.values()) {
      const now = given.resolveAgain().path;
      if (now === given.path) continue;
      hasChanged = true;
      this.view.onAnswer(given, (given.path = now));
    }
    return hasChanged;
  }
}
