// A thread has its own `node:fs` and `process.env`, and sees the disk. It loads this bundle first, and reports what it reads.
import { subscribe } from "node:diagnostics_channel";
import Module, { syncBuiltinESMExports } from "node:module";
import threads, { BroadcastChannel, type MessagePort, type Worker, type WorkerOptions } from "node:worker_threads";
import { hasModuleHooks, registerModuleHooks } from "../../../shared/module-hooks";
import { withCachesExposed } from "../caches/import-plugins";
import type { FileRead } from "../config-reads";
import { interceptFs, type OnDiskRead } from "../overlay/intercept-fs";
import { isInRepository, setRepositoryRoot, throughLinkedFolders } from "../overlay/paths";
import { loadPluginTable } from "../packages";
import { guardLoad } from "../staged-code";
import { DiskInputs } from "../staleness/disk-inputs";
import { watchEnvironment, type EnvironmentUse } from "../staleness/environment";
import type { Observation } from "../staleness/file-inputs";
import { ManifestWatch, type ManifestUse } from "../staleness/manifest-fields";
import { watchModuleSearch } from "../staleness/module-inputs";
import { watchAddOns } from "./add-ons";
import { isStartingCommand, mayReadFiles, watchCommands } from "./commands";

/** `loadsModules` is for Node's thread for module hooks. */
export type ThreadInput = Input & { threadId: number; loadsModules: boolean };

type Input =
  | { read: FileRead }
  | { observation: Observation }
  | { environment: EnvironmentUse }
  | ManifestUse
  | { unseenReader: string; mayReadFiles: boolean };

export interface ThreadSettings {
  root: string;
  outlivesRun: boolean;
}

const CHANNEL = "hunklint:inputs";

let isReporting = false;

export function reportInputsOfThread(settings: ThreadSettings, loadsModules = false): void {
  if (isReporting) return;
  isReporting = true;
  setRepositoryRoot(settings.root);
  loadPluginTable();
  const channel = new BroadcastChannel(CHANNEL).unref();
  const report = (input: Input) =>
    channel.postMessage({ ...input, threadId: threads.threadId, loadsModules } satisfies ThreadInput);
  const reported = new Set<string>();
  const reportOnce = (input: Input) => {
    const key = JSON.stringify(input);
    if (!reported.has(key)) report(input);
    reported.add(key);
  };

  const inputs = settings.outlivesRun ? new DiskInputs({ onNew: (observation) => report({ observation }) }) : undefined;
  const manifests = new ManifestWatch(report);
  const onDiskRead: OnDiskRead = (entry, aspect) => {
    if (aspect === "content") guardLoad(entry);
    if (aspect === "content") manifests.noteRead(entry);
    inputs?.note(entry, aspect);
    if (loadsModules || isInRepository(throughLinkedFolders(entry))) reportOnce({ read: { path: entry, aspect } });
  };
  interceptFs((entry, { aspect }) => {
    onDiskRead(entry, aspect);
    return aspect === "content" ? withCachesExposed(entry) : undefined;
  }, onDiskRead);
  watchModuleSearch(onDiskRead, (file) => inputs?.noteManifest(file));
  if (inputs) watchEnvironment((environment) => isStartingCommand() || reportOnce({ environment }));

  const onUnseen = (unseenReader: string) => reportOnce({ unseenReader, mayReadFiles: true });
  watchCommands(
    () => "project",
    (command) =>
      reportOnce({ unseenReader: `project code started ${command.program}`, mayReadFiles: mayReadFiles(command) }),
  );
  watchAddOns(() => true, onUnseen);
  watchWorkers(settings, { onStart() {}, onUnseen });
}

/** Present in a thread that project code started. */
export const settingsOfThisThread = (): ThreadSettings | undefined =>
  !threads.isMainThread && process.execArgv[1] === __filename
    ? (threads.getEnvironmentData(CHANNEL) as ThreadSettings)
    : undefined;

/** A worker inherits the process's options, but refuses those of V8 when it is handed them. */
function inheritedOptions(): string[] {
  const FOR_WHOLE_PROCESS = /^--(?:max[-_]|min[-_]|stack[-_]size|expose[-_]gc|title|v8-|cpu-prof|heap-|inspect)/;
  return process.execArgv.filter((option) => !FOR_WHOLE_PROCESS.test(option));
}

interface WorkerEvents {
  onStart(worker: Worker, file: string | URL): void;
  onUnseen(reader: string): void;
}

export function watchWorkers(settings: ThreadSettings, { onStart, onUnseen }: WorkerEvents): void {
  threads.setEnvironmentData(CHANNEL, settings);
  threads.Worker = class Worker extends threads.Worker {
    constructor(file: string | URL, options: WorkerOptions = {}) {
      // Ours come first, since Node reads no further than an empty option, which synckit passes.
      const execArgv = ["--require", __filename, ...(options.execArgv ?? inheritedOptions())];
      // A copy would keep the values of the run that started the thread.
      const sharesEnvironment = settings.outlivesRun && (!options.env || options.env === process.env);
      super(file, { ...options, execArgv, ...(sharesEnvironment && { env: threads.SHARE_ENV }) });
      onStart(this, file);
    }
  };
  const { Worker } = threads;
  // Code that was loaded before us may have kept the plain class.
  subscribe("worker_threads", (message) => {
    const { worker } = message as { worker: object };
    const isEntered = worker instanceof Worker || worker.constructor.name === "InternalWorker";
    if (!isEntered) onUnseen("project code started a worker");
  });
  syncBuiltinESMExports();
}

/** With hooks, such as Yarn's or those of `tsx`, Node reads ES modules in a thread of its own. */
export function watchModuleHooks(settings: ThreadSettings): void {
  const { register } = Module;
  const [bundle, given] = [__filename, settings].map((value) => JSON.stringify(value));
  const source = `import { createRequire } from "node:module"; createRequire(${bundle})(${bundle}).reportInputsOfThread(${given}, true);`;
  let isWatching = false;
  const watch = () => {
    if (isWatching) return;
    isWatching = true;
    registerModuleHooks(`data:text/javascript,${encodeURIComponent(source)}`);
  };
  Module.register = (...args: unknown[]) => {
    watch();
    Reflect.apply(register, Module, args);
  };
  syncBuiltinESMExports();
  if (hasModuleHooks()) watch();
}

/** Returns a function that takes in at once all that threads have reported so far. */
export function listenToThreads(onInput: (input: ThreadInput) => void): () => void {
  const channel = new BroadcastChannel(CHANNEL);
  channel.onmessage = (event) => onInput((event as { data: ThreadInput }).data);
  channel.unref();
  return () => {
    const next = () => threads.receiveMessageOnPort(channel as unknown as MessagePort);
    for (let received = next(); received; received = next()) onInput(received.message);
  };
}
