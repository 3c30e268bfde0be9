import Module from "node:module";
import type { Differences } from "../../protocol/messages";
import { noteLoadedModule } from "../plugins";
import { ImportPlugins, withCachesExposed } from "./caches/import-plugins";
import { NativeResolvers } from "./caches/native-resolvers";
import { TypePrograms } from "./caches/type-programs";
import { findCaller, findCallingPackages } from "./callers";
import { ConfigReads, type Loading } from "./config-reads";
import { interceptWrites } from "./fix-effects";
import { interceptFs, type Aspect, type Question } from "./overlay/intercept-fs";
import {
  forgetLinks,
  isInRepository,
  isInstalled,
  keyOf,
  realFolder,
  setRepositoryRoot,
  throughLinkedFolders,
} from "./overlay/paths";
import { Side, type StandIn } from "./overlay/side";
import { loadPluginTable, packageOf, type InstalledPackage } from "./packages";
import { watchAddOns } from "./past-overlay/add-ons";
import { BlindSpots } from "./past-overlay/blind-spots";
import { watchCommands, type Starter } from "./past-overlay/commands";
import { listenToThreads, watchModuleHooks, watchWorkers, type ThreadInput } from "./past-overlay/threads";
import { UnseenReaders } from "./past-overlay/unseen-readers";
import { Globals } from "./reload/globals";
import { LoadedCode } from "./reload/loaded-code";
import { guardLoad } from "./staged-code";
import { AnswerLog } from "./staleness/answer-log";
import { MODULE_FILE } from "./staleness/disk-inputs";
import { HostInputs } from "./staleness/host-inputs";
import { isOwnManifest, ManifestFields, ManifestWatch } from "./staleness/manifest-fields";
import { watchModuleSearch } from "./staleness/module-inputs";
import { readsOnlySettings } from "./staleness/settings-readers";
import { SideReads } from "./staleness/side-reads";
import type { View, ViewOptions } from "./types";

/** Decides for each read who sees what, and remembers it for whoever may keep the answer. */
export class ProjectView implements View {
  private readonly side = new Side();
  private readonly types = new TypePrograms();
  private readonly importPlugins = new ImportPlugins();
  private readonly unseen = new UnseenReaders();
  private readonly resolvers = new NativeResolvers(this.side, {
    isSideShown: () => this.isLinting,
    onAnswer: (question, path) => {
      this.hasReadSide = true;
      this.log?.set(question, path ?? "none");
    },
    onUnseen: (reader) => this.unseen.add(reader),
  });
  private readonly code = new LoadedCode();
  private readonly globals = new Globals();
  private readonly manifests = new ManifestFields();
  private readonly manifestWatch = new ManifestWatch((use) => this.manifests.add(use));
  private readonly configs = new ConfigReads(this.side);
  private readonly blindSpots = new BlindSpots(this.side, this.unseen, this.configs, this.manifests);
  private readonly sideReads: SideReads;
  private readonly hostInputs?: HostInputs;
  private readonly log?: AnswerLog;
  private readonly receiveThreadInputs = listenToThreads((input) => this.onThreadInput(input));
  /** How many calls of each wrapper are under way. */
  private readonly underWay = { answering: 0, config: 0, prettier: 0, module: 0, withoutKeeping: 0 };
  private lintedFile?: string;
  private hasReadSide = false;
  private isSideCurrent = false;
  private staleReason?: string;

  constructor({ root: givenRoot, outlivesRun }: ViewOptions) {
    const root = realFolder(givenRoot);
    setRepositoryRoot(root);
    loadPluginTable();
    const onDiskRead = (entry: string, aspect: Aspect) => this.underWay.answering > 0 && this.noteOnDisk(entry, aspect);
    interceptFs((entry, question) => this.onRead(entry, question), onDiskRead, this.side);
    interceptWrites();
    this.watchRequire();
    watchModuleSearch(onDiskRead, (file) => this.hostInputs?.disk.noteManifest(file));
    watchModuleHooks({ root, outlivesRun });
    const onUnseen = (reader: string) => this.unseen.add(reader);
    watchAddOns(() => this.isLinting, onUnseen);
    watchCommands(
      // A client that shares the process may start git while a config loads.
      () => (findCaller().kind === "hunklint" ? undefined : this.findStarter()),
      (command) => this.unseen.addCommand(command, { isForPrettier: this.loading === "prettier" }),
    );
    watchWorkers(
      { root, outlivesRun },
      { onUnseen, onStart: (worker, file) => this.code.noteWorker(worker, file, findCallingPackages()) },
    );
    const { types, importPlugins, resolvers, code, manifests } = this;
    if (outlivesRun) this.log = new AnswerLog();
    this.sideReads = new SideReads(
      this.side,
      { types, importPlugins, resolvers, code },
      { manifests, log: this.log, isForOneRun: !outlivesRun },
    );
    if (outlivesRun) this.hostInputs = new HostInputs(() => this.findStarter() !== undefined, manifests);
  }

  private get loading(): Loading | undefined {
    const { prettier, config, module } = this.underWay;
    return prettier > 0 ? "prettier" : config > 0 ? "config" : module > 0 ? "module" : undefined;
  }

  private get isLinting(): boolean {
    return this.underWay.answering > 0 && !this.loading;
  }

  /** A module is read from the disk, whenever it is loaded. */
  private watchRequire(): void {
    const prototype = Module.prototype as unknown as { load(this: NodeJS.Module, file: string): void };
    const { load } = prototype;
    const loadWatched = (module: NodeJS.Module, file: string) => {
      const isLate = !this.loading;
      if (isLate) this.globals.afterRules();
      this.underWay.module++;
      try {
        if (file.endsWith(".node")) this.noteOnDisk(file, "content");
        load.call(module, file);
      } finally {
        this.underWay.module--;
        if (isLate) this.globals.afterLoading();
      }
      if (this.underWay.answering > 0) this.code.noteModule(file);
      if (isOwnManifest(file)) this.manifestWatch.watch(file, module.exports);
      this.types.onModuleLoaded(file, module);
      this.resolvers.onModuleLoaded(file, module);
    };
    prototype.load = function (file) {
      loadWatched(this, file);
    };
  }

  private onRead(entry: string, { aspect, ignoresLinks, givesSize }: Question): StandIn | undefined {
    if (this.loading === "config" && aspect !== "content" && this.hostInputs && isInRepository(entry)) {
      const caller = findCaller();
      // A config that looks around, as with a glob, need only be loaded again when a file comes or goes.
      if (caller.kind === "project") {
        this.sideReads.noteForConfig(caller, entry, aspect);
        return void this.noteLoading(entry, aspect, "config");
      }
    }
    if (this.loading) return this.noteOnDisk(entry, aspect);
    if (this.underWay.answering === 0) return undefined;
    if (isInstalled(throughLinkedFolders(entry))) return this.noteOnDisk(entry, aspect);
    if (this.types.isReading || this.underWay.withoutKeeping === 0) {
      const caller = this.types.isReading ? undefined : findCaller();
      if (caller?.kind === "module-loader") return this.noteOnDisk(entry, aspect);
      if (!caller) this.sideReads.ofTypes.note(entry, aspect);
      else if (caller.kind === "project" && !this.isOwnText(entry, caller.from))
        this.sideReads.note(caller, entry, aspect);
      else this.sideReads.unkept?.note(entry, aspect);
      if (givesSize && caller?.kind === "project" && !caller.from?.known) this.sideReads.unkept?.note(entry, "content");
      this.hasReadSide ||= caller?.kind !== "hunklint" && isInRepository(throughLinkedFolders(entry));
      if (aspect === "content") this.manifestWatch.noteRead(entry, this.side);
    }
    return ignoresLinks ? this.side.standInFor(entry) : this.side.standInBehind(entry);
  }

  /** A known package may look at the file that it lints, and keeps nothing of that. */
  private isOwnText(entry: string, from: InstalledPackage | undefined): boolean {
    if (keyOf(entry) !== this.lintedFile || !from?.known || from.known.keepsState) return false;
    return from.known.role !== "type-program" && !this.importPlugins.includes(from);
  }

  private noteOnDisk(entry: string, aspect: Aspect, loading = this.loading): StandIn | undefined {
    if (aspect === "content") guardLoad(entry);
    this.hostInputs?.disk.note(entry, aspect);
    this.noteLoading(entry, aspect, loading);
    if (aspect !== "content") return undefined;
    this.manifestWatch.noteRead(entry);
    return withCachesExposed(entry);
  }

  private noteLoading(entry: string, aspect: Aspect, loading: Loading = "module"): void {
    if (this.configs.note(entry, aspect, loading)) this.blindSpots.note(entry, aspect);
    if (aspect !== "content" || !MODULE_FILE.test(entry)) return;
    noteLoadedModule(entry);
    this.code.noteModule(entry);
  }

  private onThreadInput(input: ThreadInput): void {
    const plugin = this.code.findStarters(input.threadId).find(readsOnlySettings);
    if ("observation" in input) this.hostInputs?.addFromThread(input.observation, plugin);
    else if ("environment" in input) this.hostInputs?.environment.add(input.environment);
    else if ("manifest" in input) this.manifests.add(input);
    else if ("unseenReader" in input) this.unseen.add(input.unseenReader, input.mayReadFiles && !input.loadsModules);
    else if (input.loadsModules) this.noteLoading(input.read.path, input.read.aspect, this.loading);
    else {
      this.blindSpots.note(input.read.path, input.read.aspect, plugin);
      if (input.read.aspect === "content" && MODULE_FILE.test(input.read.path))
        this.configs.noteModuleOfWorker(input.read.path);
    }
  }

  private findStarter(): Starter {
    if (this.loading) return "config";
    return this.underWay.answering > 0 && findCaller().kind !== "hunklint" ? "project" : undefined;
  }

  private async during<Result>(wrapper: keyof ProjectView["underWay"], work: () => Promise<Result>): Promise<Result> {
    this.underWay[wrapper]++;
    try {
      return await work();
    } finally {
      this.underWay[wrapper]--;
    }
  }

  /** The thread for module hooks must be heard while it is still known what is loading. */
  private async load<Result>(loading: Loading, work: () => Promise<Result>): Promise<Result> {
    this.receiveThreadInputs();
    if (!this.loading) this.globals.afterRules();
    return this.during(loading, () =>
      work().finally(() => {
        this.receiveThreadInputs();
        this.globals.afterLoading();
      }),
    );
  }

  answering: View["answering"] = (work) => this.during("answering", work);
  loadingConfig: View["loadingConfig"] = (work) => this.load("config", work);
  loadingPrettier: View["loadingPrettier"] = (work) => this.load("prettier", work);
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
    this.receiveThreadInputs();
    if (!this.side.switchToSide(differences) && this.isSideCurrent) return undefined;
    this.blindSpots.onNewSide();
    const reason = this.sideReads.follow();
    this.isSideCurrent = reason === undefined;
    return reason;
  }

  get hasUnseenReader(): boolean {
    return this.unseen.ofSide !== undefined;
  }

  get needsSide(): boolean {
    this.receiveThreadInputs();
    return this.hasReadSide || !this.blindSpots.isEmpty;
  }

  findBlindSpot(differsInLinks = false): ReturnType<View["findBlindSpot"]> {
    this.receiveThreadInputs();
    const reason = differsInLinks && this.needsSide ? "a link or a submodule differs" : this.blindSpots.findReason();
    if (reason === undefined) return undefined;
    const files = [...this.side.standIns].map(({ path }) => path);
    return { reason, keptFromDisk: files.filter((file) => this.configs.keepsFromDisk(file)) };
  }

  get needsReload(): boolean {
    return this.sideReads.needsReload;
  }

  async reload(statefulPackages: Iterable<string>, loadConfigs: () => Promise<void>): Promise<string | undefined> {
    const { code } = this;
    for (const folder of statefulPackages) code.outdated.add(packageOf(`${folder}/`)!);
    for (const each of this.unseen.commandHolders ?? []) code.outdated.add(each);
    const global = this.globals.reset();
    if (global !== undefined) return (this.staleReason ??= `project code keeps state in the global ${global}`);
    if (!code.canReload([])) return (this.staleReason ??= "a plugin that keeps state is tied to the type program");
    this.unseen.onReload();
    await this.loadingConfig(async () => {
      await code.forget((kept) => {
        this.importPlugins.forgetConfigs(kept);
        this.sideReads.afterReload(kept);
      });
      await loadConfigs();
    });
    this.globals.afterReload();
    return undefined;
  }

  markInputs(): (() => boolean) | undefined {
    this.receiveThreadInputs();
    return this.unseen.hideInputs ? undefined : this.log?.mark();
  }

  findStaleInput(env: NodeJS.ProcessEnv): string | undefined {
    const variable = this.hostInputs?.environment.switchTo(env);
    if (variable !== undefined) this.staleReason ??= `the environment variable ${variable} changed`;
    forgetLinks();
    // A run lists its files before it shows a side, and must not see the last run's.
    this.side.switchToSide(new Map());
    this.isSideCurrent = false;
    this.types.startRun();
    this.blindSpots.startRun();
    this.sideReads.needsReload ||= this.unseen.commandHolders !== undefined;
    return this.findChangedCode() ?? this.findOutdatedUse() ?? this.sideReads.followDisk();
  }

  findChangedCode(): string | undefined {
    this.receiveThreadInputs();
    // The commands come first, since one may write files.
    return (this.staleReason ??= this.unseen.findStale() ?? this.hostInputs?.findChangedFile());
  }

  findOutdatedUse(): string | undefined {
    this.receiveThreadInputs();
    if (this.hostInputs?.environment.usesOtherLocale) return "the locale changed, and project code uses it";
    return this.manifests.findOutdatedUse();
  }

  configInputs(): string[] {
    this.receiveThreadInputs();
    return this.configs.files;
  }

  configReads(): ReturnType<View["configReads"]> {
    this.receiveThreadInputs();
    return { files: this.configs.all, command: this.unseen.commandOfConfig };
  }
}
