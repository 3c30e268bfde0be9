import path from "node:path";
import type { ImportPlugins } from "../caches/import-plugins";
import type { NativeResolvers } from "../caches/native-resolvers";
import type { TypePrograms } from "../caches/type-programs";
import { findCallingPackages, type Caller } from "../callers";
import { DISK, type Files } from "../overlay/disk";
import type { Aspect } from "../overlay/intercept-fs";
import type { Side } from "../overlay/side";
import type { InstalledPackage } from "../packages";
import type { LoadedCode } from "../reload/loaded-code";
import { describeChange, FileInputs, type FileInputsOptions, type InputChange } from "./file-inputs";
import { mayLookFor, ruleGroupsOf } from "./settings-readers";

/** Parsers and resolvers find these once and for all. */
const CONFIG_NAME = /^(?:package\.json|[jt]sconfig.*\.json|\.eslintrc.*|\.eslintignore)$/;

export interface Caches {
  types: TypePrograms;
  importPlugins: ImportPlugins;
  resolvers: NativeResolvers;
  code: LoadedCode;
}

/** Code whose caches we cannot reach. To make it forget, it is loaded afresh. */
interface OtherReader {
  packages: InstalledPackage[];
  inputs: FileInputs;
  /** Whether it has read anything since it was loaded. */
  hasRead: boolean;
}

const followsImports = (plugin: InstalledPackage) =>
  ruleGroupsOf(plugin).some(({ reads }) => !["own-file", "types"].includes(reads));

const concerns = ({ packages, inputs }: OtherReader, { path: file }: InputChange) =>
  packages.length > 1 || inputs.hasReadContent(file) || mayLookFor(packages[0], file);

/** What was read of the side, by whoever may keep the answer. It brings their caches up to date. */
export class SideReads {
  /** Whether project code must be loaded afresh before it runs again. */
  needsReload = false;
  readonly ofTypes: FileInputs;
  /** What nobody keeps. It counts only for the results that a daemon remembers. */
  readonly unkept?: FileInputs;
  private readonly ofImportPlugins: FileInputs;
  private readonly others = new Map<string, OtherReader>();
  private readonly ofConfigs = new Map<string, OtherReader>();

  constructor(
    private readonly side: Side,
    private readonly caches: Caches,
    private readonly options: FileInputsOptions,
  ) {
    this.ofTypes = new FileInputs(side, options);
    this.ofImportPlugins = new FileInputs(side, options);
    if (options.log) this.unkept = new FileInputs(side, options);
  }

  note({ from }: Extract<Caller, { kind: "project" }>, entry: string, aspect: Aspect): void {
    if (from && this.caches.importPlugins.includes(from)) return this.ofImportPlugins.note(entry, aspect);
    // It looks for tsconfigs. If it reads a file here, it has a program that we did not get hold of.
    if (from?.known?.role === "type-program" && aspect !== "content") return this.ofTypes.note(entry, aspect);
    this.readerFor(from, this.others, this.side).inputs.note(entry, aspect);
  }

  /** What a config lists or looks for as it loads is answered by the disk, whatever side is shown. */
  noteForConfig({ from }: Extract<Caller, { kind: "project" }>, entry: string, aspect: Aspect): void {
    this.readerFor(from, this.ofConfigs, DISK).inputs.note(entry, aspect);
  }

  private readerFor(from: InstalledPackage | undefined, readers: Map<string, OtherReader>, files: Files): OtherReader {
    // A long stack is slow. Of a known package we know enough: whatever depends on it goes with it.
    const packages = from?.known
      ? [from]
      : findCallingPackages().filter((each) => !this.caches.importPlugins.includes(each));
    const key = packages.map(({ folder }) => folder).join("\0");
    if (!readers.has(key)) readers.set(key, { packages, inputs: new FileInputs(files, this.options), hasRead: true });
    return Object.assign(readers.get(key)!, { hasRead: true });
  }

  /** Has these packages loaded afresh, with the config, before they run again. */
  outdate(packages: Iterable<InstalledPackage>): void {
    for (const each of packages) this.caches.code.outdated.add(each);
    this.needsReload = true;
  }

  /** Call it at the start of a run. Returns why only a new host can see what a config would find now. */
  followDisk(): string | undefined {
    for (const { packages, inputs } of this.ofConfigs.values()) {
      const { changes, accept } = inputs.compare();
      if (changes.length === 0) continue;
      if (!this.caches.code.canReload(packages)) return describeChange(changes[0]);
      accept();
      this.outdate(packages);
      // Its settings, and so its resolvers' answers, may be others now.
      this.caches.importPlugins.follow([], true);
    }
    return undefined;
  }

  /** Returns why the caches cannot follow the side. Then nothing has changed, and the host can still serve another. */
  follow(): string | undefined {
    const { types, importPlugins, resolvers, code } = this.caches;
    const [forTypes, forImports] = [this.ofTypes.compare(), this.ofImportPlugins.compare()];
    const forOthers = [...this.others.values()].map((reader) => ({ reader, ...reader.inputs.compare() }));
    const outdated = forOthers.filter(
      ({ reader, changes }) => reader.hasRead && changes.some((change) => concerns(reader, change)),
    );
    const packages = outdated.flatMap(({ reader }) => reader.packages);

    const isSetting = (cache: TypePrograms | ImportPlugins) => (change: InputChange) =>
      CONFIG_NAME.test(path.basename(change.path)) || (change.type === "edited" && !cache.canFollowEdit(change.path));
    const unfollowed =
      forTypes.changes.find(isSetting(types)) ??
      forImports.changes.find(isSetting(importPlugins)) ??
      (outdated.length > 0 && !code.canReload(packages) ? outdated[0].changes[0] : undefined);
    if (unfollowed) return describeChange(unfollowed);

    for (const comparison of [forTypes, forImports, ...forOthers]) comparison.accept();
    this.unkept?.compare().accept();
    if (outdated.length > 0) this.outdate(packages);
    types.follow(forTypes.changes);
    const haveNativeAnswersChanged = resolvers.refresh();
    // Any of the others may be a resolver, whose answers the import plugins hold.
    const mayResolveOtherwise = (change: InputChange) => change.type !== "edited" || isSetting(importPlugins)(change);
    const haveResolutionsChanged =
      haveNativeAnswersChanged ||
      forOthers.some(({ reader, changes }) =>
        changes.some((change) => mayResolveOtherwise(change) && concerns(reader, change)),
      );
    importPlugins.follow(forImports.changes, haveResolutionsChanged);
    // Other plugins ask the same resolvers, and an answer from a resolver's cache shows as no read.
    for (const each of haveResolutionsChanged ? code.packages : []) {
      if (!importPlugins.includes(each) && followsImports(each)) this.outdate([each]);
    }
    return undefined;
  }

  afterReload(kept: ReadonlySet<InstalledPackage>): void {
    this.needsReload = false;
    for (const reader of this.others.values()) reader.hasRead &&= reader.packages.some((each) => kept.has(each));
  }
}
