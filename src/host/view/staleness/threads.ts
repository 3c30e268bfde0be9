// A thread has its own `node:fs` and `process.env`. It loads this bundle first, and reports what it reads.
import Module, { syncBuiltinESMExports } from "node:module";
import threads, { BroadcastChannel, type MessagePort, type WorkerOptions } from "node:worker_threads";
import { withCachesExposed } from "../caches/import-plugins";
import { interceptFs } from "../overlay/intercept-fs";
import { isStartingCommand, watchCommands } from "./commands";
import { DiskInputs } from "./disk-inputs";
import { watchEnvironment, type EnvironmentUse } from "./environment";
import type { Observation } from "./file-inputs";

export type ThreadInput =
  { file: Observation; loadsModules: boolean } | { environment: EnvironmentUse } | { command: string };

const CHANNEL = "hunklint:inputs";

let isReporting = false;

export function reportInputsOfThread(loadsModules = false): void {
  if (isReporting) return;
  isReporting = true;
  const channel = new BroadcastChannel(CHANNEL).unref();
  const report = (input: ThreadInput) => channel.postMessage(input);
  const inputs = new DiskInputs((file) => report({ file, loadsModules }));
  interceptFs((entry, aspect) => {
    inputs.note(entry, aspect);
    return aspect === "content" ? withCachesExposed(entry) : undefined;
  });
  const reported = new Set<string>();
  watchEnvironment((environment) => {
    const key = JSON.stringify(environment);
    if (!reported.has(key) && !isStartingCommand()) report({ environment });
    reported.add(key);
  });
  watchCommands(
    () => "project",
    (command) => report({ command }),
  );
  watchWorkers();
}

export const isWatchedThread = (): boolean => !threads.isMainThread && threads.getEnvironmentData(CHANNEL) === true;

/** A worker inherits the process's options, but refuses those of V8 when it is handed them. */
function inheritedOptions(): string[] {
  const FOR_WHOLE_PROCESS = /^--(?:max[-_]|min[-_]|stack[-_]size|expose[-_]gc|title|v8-|cpu-prof|heap-|inspect)/;
  return process.execArgv.filter((option) => !FOR_WHOLE_PROCESS.test(option));
}

export function watchWorkers(): void {
  threads.setEnvironmentData(CHANNEL, true);
  threads.Worker = class Worker extends threads.Worker {
    constructor(file: string | URL, options: WorkerOptions = {}) {
      const execArgv = [...(options.execArgv ?? inheritedOptions()), "--require", __filename];
      // A copy would keep the values of the run that started the thread.
      const env = !options.env || options.env === process.env ? threads.SHARE_ENV : options.env;
      super(file, { ...options, execArgv, env });
    }
  };
  syncBuiltinESMExports();
}

/** With hooks, such as Yarn's or those of `tsx`, Node reads ES modules in a thread of its own. */
export function watchModuleHooks(onThread: () => void): void {
  const { register } = Module;
  const bundle = JSON.stringify(__filename);
  const source = `import { createRequire } from "node:module"; createRequire(${bundle})(${bundle}).reportInputsOfThread(true);`;
  let isWatching = false;
  const watch = () => {
    if (isWatching) return;
    isWatching = true;
    onThread();
    register(`data:text/javascript,${encodeURIComponent(source)}`);
  };
  if (/--(?:experimental-)?loader\b|--import\b/.test([...process.execArgv, process.env.NODE_OPTIONS].join(" ")))
    watch();
  Module.register = (...args: unknown[]) => {
    watch();
    Reflect.apply(register, Module, args);
  };
  syncBuiltinESMExports();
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
