import path from "node:path";
import { foldersAbove, keyOf } from "../overlay/paths";
import type { InputChange } from "../staleness/file-inputs";

type Callback = (entry: string, event?: number) => void;

interface Watcher {
  close(): void;
}

export interface WatchingHost {
  watchFile(file: string, callback: Callback, ...rest: unknown[]): Watcher;
  watchDirectory(folder: string, callback: Callback, isRecursive?: boolean, ...rest: unknown[]): Watcher;
}

interface WatchListener {
  /** As TypeScript spelt it. */
  name: string;
  callback: Callback;
  isRecursive?: boolean;
}

/** `ts.FileWatcherEventKind`. */
const EVENTS = { added: 0, edited: 1, deleted: 2 };

/** TypeScript writes paths with forward slashes on every system. */
export const typeScriptPath = (entry: string): string => entry.replaceAll(path.sep, "/");

/** The watchers that TypeScript asks its host for. typescript-eslint gives it ones that never fire. */
export class Watchers {
  private readonly files = new Map<string, Set<WatchListener>>();
  private readonly folders = new Map<string, Set<WatchListener>>();

  constructor(host: WatchingHost) {
    const { watchFile, watchDirectory } = host;
    host.watchFile = (name, callback, ...rest) =>
      listen(this.files, { name, callback }, watchFile.call(host, name, callback, ...rest));
    host.watchDirectory = (name, callback, isRecursive, ...rest) =>
      listen(
        this.folders,
        { name, callback, isRecursive },
        watchDirectory.call(host, name, callback, isRecursive, ...rest),
      );
  }

  fire({ path: entry, type }: InputChange): void {
    const isWatchedItself = this.files.has(keyOf(entry));
    for (const { name, callback } of listenersOf(this.files, entry)) callback(name, EVENTS[type]);
    if (type === "edited" && isWatchedItself) return;
    for (const [depth, folder] of [entry, ...foldersAbove(entry)].entries()) {
      for (const { callback, isRecursive } of listenersOf(this.folders, folder)) {
        if (isRecursive || depth <= 1) callback(typeScriptPath(entry));
      }
    }
  }
}

function listen(listeners: Map<string, Set<WatchListener>>, listener: WatchListener, watcher: Watcher): Watcher {
  const key = keyOf(path.resolve(listener.name));
  listeners.set(key, (listeners.get(key) ?? new Set<WatchListener>()).add(listener));
  return {
    close() {
      watcher.close();
      if (listeners.get(key)?.delete(listener) && listeners.get(key)?.size === 0) listeners.delete(key);
    },
  };
}

/** A callback can close other watchers, and open new ones. */
function* listenersOf(listeners: Map<string, Set<WatchListener>>, entry: string): Generator<WatchListener> {
  for (const listener of [...(listeners.get(keyOf(entry)) ?? [])]) {
    if (listeners.get(keyOf(entry))?.has(listener)) yield listener;
  }
}
