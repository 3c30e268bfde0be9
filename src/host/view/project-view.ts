import Module from "node:module";
import path from "node:path";
import type { Differences } from "../../protocol/messages";
import { noteLoadedModule } from "../plugins";
import { ImportPlugins, withCachesExposed } from "./caches/import-plugins";
import { NativeResolvers } from "./caches/native-resolvers";
import { TypePrograms } from "./caches/type-programs";
import { interceptWrites } from "./fix-effects";
import { DISK } from "./overlay/disk";
import { interceptFs, type Aspect } from "./overlay/intercept-fs";
import { forgetLinks, isBelow, isInstalled, keyOf, realFolder, throughLinkedFolders } from "./overlay/paths";
import { Side, type StandIn } from "./overlay/side";
import { findCaller, type Caller } from "./staleness/callers";
import type { Starter } from "./staleness/commands";
import { FileInputs, type InputChange } from "./staleness/file-inputs";
import { HostInputs } from "./staleness/host-inputs";
import { listenToThreads, watchModuleHooks, type ThreadInput } from "./staleness/threads";
import type { View, ViewOptions } from "./types";

/** Parsers and resolvers find these once and for all. */
const CONFIG_NAME = /^(?:package\.json|[jt]sconfig.*\.json|\.eslintrc.*|\.eslintignore)$/;
const TYPESCRIPT_ESLINT = /^@typescript-eslint\/(?:typescript-estree|project-service|tsconfig-utils)$/;

/** Decides for each read who sees what, and remembers it for whoever may keep the answer. */
export class ProjectView implements View {
  private readonly root: string;
  private readonly side = new Side();
  private readonly types = new TypePrograms();
  private readonly importPlugins = new ImportPlugins();
  private readonly resolvers = new NativeResolvers(this.side, () => this.isSideShown);
  /** What was read of the side, by who read it. Nothing is known of the others' caches. */
  private readonly readBy = {
    types: new FileInputs(this.side),
    importPlugins: new FileInputs(this.side),
    others: new FileInputs(this.side),
  };
  private readonly hostInputs?: HostInputs;
  private readonly configFiles = new Set<string>();
  /** How many calls of each wrapper are under way. */
  private readonly underWay = { answering: 0, loadingConfig: 0, loadingPrettier: 0, withoutKeeping: 0 };
  private lintedFile?: string;
  private receiveThreadInputs?: () => void;
  private isSideCurrent = false;
  private staleReason?: string;

  constructor({ root, outlivesRun }: ViewOptions) {
    this.root = realFolder(root);
    // This loads the plugin table, which cannot load itself from inside the hooks below.
    noteLoadedModule(__filename);
    interceptFs((entry, aspect, followsLinks) => this.onRead(entry, aspect, followsLinks), this.side);
    interceptWrites();
    this.watchRequire();
    const listen = () => void (this.receiveThreadInputs ??= listenToThreads((input) => this.onThreadInput(input)));
    watchModuleHooks(listen);
    if (!outlivesRun) return;
    listen();
    this.hostInputs = new HostInputs(
      () => this.findStarter(),
      (change) => this.describe(change),
    );
  }

  private get isSideShown(): boolean {
    return this.underWay.answering > 0 && this.underWay.loadingConfig === 0;
  }

  /** A module is loaded once, so it counts as config whenever that happens. */
  private watchRequire(): void {
    const prototype = Module.prototype as unknown as { load(this: NodeJS.Module, file: string): void };
    const { load } = prototype;
    const { underWay, types, resolvers } = this;
    const noteAddon = (file: string) => this.noteOnDisk(file, "content");
    prototype.load = function (file) {
      underWay.loadingConfig++;
      try {
        if (file.endsWith(".node")) noteAddon(file);
        load.call(this, file);
      } finally {
        underWay.loadingConfig--;
      }
      types.onModuleLoaded(file, this);
      resolvers.onModuleLoaded(file, this);
    };
  }

  private onRead(entry: string, aspect: Aspect, followsLinks: boolean): StandIn | undefined {
    if (this.underWay.loadingConfig > 0) return this.noteOnDisk(entry, aspect);
    if (this.underWay.answering === 0) return undefined;
    if (isInstalled(throughLinkedFolders(entry))) return this.noteOnDisk(entry, aspect);
    if (this.types.isReading) this.readBy.types.note(entry, aspect);
    else {
      const caller = findCaller();
      if (caller.kind === "module-loader") return this.noteOnDisk(entry, aspect);
      this.inputsOf(caller, entry, aspect)?.note(entry, aspect);
    }
    return followsLinks ? this.side.standInBehind(entry) : this.side.standInFor(entry);
  }

  private inputsOf(caller: Caller, entry: string, aspect: Aspect): FileInputs | undefined {
    if (caller.kind !== "project" || this.underWay.withoutKeeping > 0) return undefined;
    const { from } = caller;
    if (from && this.importPlugins.includes(from)) return this.readBy.importPlugins;
    // It looks for tsconfigs. If it reads a file here, it has a program that we did not get hold of.
    if (from && aspect !== "content" && TYPESCRIPT_ESLINT.test(from.name)) return this.readBy.types;
    return keyOf(entry) === this.lintedFile ? undefined : this.readBy.others;
  }

  private noteOnDisk(entry: string, aspect: Aspect): StandIn | undefined {
    this.hostInputs?.disk.note(entry, aspect);
    if (aspect !== "content") return undefined;
    noteLoadedModule(entry);
    this.noteConfigFile(entry);
    return withCachesExposed(entry);
  }

  private noteConfigFile(file: string): void {
    if (this.underWay.loadingPrettier > 0) return;
    const isOwn = isBelow(file, __dirname);
    if (!isOwn && !isInstalled(file) && isBelow(file, this.root)) this.configFiles.add(file);
  }

  private onThreadInput(input: ThreadInput): void {
    this.hostInputs?.addFromThread(input);
    if ("file" in input && input.loadsModules && input.file.aspect === "content") this.noteConfigFile(input.file.path);
  }

  private findStarter(): Starter {
    if (this.underWay.loadingConfig > 0) return "config";
    return this.underWay.answering > 0 && findCaller().kind !== "hunklint" ? "project" : undefined;
  }

  private describe(change: InputChange): string {
    return `${isBelow(change.path, this.root) ? path.relative(this.root, change.path) : change.path} was ${change.type}`;
  }

  private async during<Result>(wrapper: keyof ProjectView["underWay"], work: () => Promise<Result>): Promise<Result> {
    this.underWay[wrapper]++;
    try {
      return await work();
    } finally {
      this.underWay[wrapper]--;
    }
  }

  answering: View["answering"] = (work) => this.during("answering", work);
  loadingConfig: View["loadingConfig"] = (work) => this.during("loadingConfig", work);
  loadingPrettier: View["loadingPrettier"] = (work) => this.during("loadingPrettier", () => this.loadingConfig(work));
  withoutKeeping: View["withoutKeeping"] = (work) => this.during("withoutKeeping", work);

  linting: View["linting"] = async (file, work, triedFixes) => {
    this.lintedFile = keyOf(file);
    try {
      const result = await work();
      if (triedFixes?.(result)) this.importPlugins.forgetUsage();
      return result;
    } finally {
      this.lintedFile = undefined;
      this.types.restore(file);
    }
  };

  show(differences: Differences): string | undefined {
    const hasChanged = this.side.switchToSide(differences);
    if (hasChanged || !this.isSideCurrent) this.staleReason ??= this.updateCaches();
    this.isSideCurrent = true;
    return this.staleReason;
  }

  private updateCaches(): string | undefined {
    const { types, importPlugins, readBy } = this;
    const [forTypes, forImports] = [readBy.types.findChanges(), readBy.importPlugins.findChanges()];
    const isTooMuchFor = (cache: TypePrograms | ImportPlugins) => (change: InputChange) =>
      CONFIG_NAME.test(path.basename(change.path)) || (change.type === "edited" && !cache.canFollowEdit(change.path));
    const unfollowed =
      readBy.others.findChanges()[0] ??
      forTypes.find(isTooMuchFor(types)) ??
      forImports.find(isTooMuchFor(importPlugins));
    if (unfollowed) return this.describe(unfollowed);
    types.follow(forTypes);
    importPlugins.follow(forImports, this.resolvers.refresh());
    return undefined;
  }

  findStaleInput(env: NodeJS.ProcessEnv): string | undefined {
    this.receiveThreadInputs?.();
    forgetLinks();
    // A run lists its files before it shows a side, and must not see the last run's.
    this.side.switchToSide(new Map());
    this.isSideCurrent = false;
    this.types.startRun();
    return (this.staleReason ??= this.hostInputs?.findStale(env));
  }

  afterRun(): void {
    this.receiveThreadInputs?.();
  }

  configInputs(): string[] {
    this.receiveThreadInputs?.();
    return [...this.configFiles].filter((file) => DISK.kindOf(file) !== "folder");
  }
}
