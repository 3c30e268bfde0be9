import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { contentOf, failure, listingOf, optionsFrom, statsOf, withCopyOnDisk, type Present } from "./answers";
import { DISK, entriesBelow, isPassingThrough, passingThrough, plainFs, type Files } from "./disk";
import type { StandIn } from "./side";

/** What a call wants to know about a path. */
export type Aspect = "kind" | "content" | "listing";

export interface Question {
  aspect: Aspect;
  ignoresLinks?: boolean;
  /** Whether the answer tells of the content too. */
  givesSize?: boolean;
}

/** Told of each read before it happens. Returns what stands in for the path, if anything does. */
export type OnRead = (entry: string, question: Question) => StandIn | undefined;

/** Told of each read that the disk answers, whatever side is shown. */
export type OnDiskRead = (entry: string, aspect: Aspect) => void;

type AnyFunction = (this: unknown, ...args: unknown[]) => unknown;

interface Operation extends Question {
  /** Absent if the disk always answers. */
  answer?(standIn: Present, options: unknown, given: string): unknown;
  answerIfAbsent?(options: unknown): { value: unknown } | undefined;
}

const stat: Operation = {
  aspect: "kind",
  givesSize: true,
  answer: (standIn, options) => statsOf(standIn, optionsFrom(options)),
  answerIfAbsent: (options) => (Object(options).throwIfNoEntry === false ? { value: undefined } : undefined),
};

const operationsOn = (side: Files): Record<string, Operation> => ({
  stat,
  lstat: { ...stat, ignoresLinks: true },
  access: { aspect: "kind", answer: () => undefined },
  exists: { aspect: "kind", answer: () => true, answerIfAbsent: () => ({ value: false }) },
  realpath: { aspect: "kind", answer: (standIn) => standIn.path },
  readlink: {
    aspect: "kind",
    ignoresLinks: true,
    answer(_standIn, _options, given) {
      throw failure("EINVAL", "readlink", given);
    },
  },
  readFile: { aspect: "content", answer: (standIn, options) => contentOf(standIn, optionsFrom(options)) },
  readdir: { aspect: "listing", answer: (_standIn, options, given) => listingOf(side, given, optionsFrom(options)) },
  opendir: { aspect: "listing" },
});

function pathFrom(given: unknown): string | undefined {
  if (typeof given === "string") return given;
  if (given instanceof URL) return given.protocol === "file:" ? fileURLToPath(given) : undefined;
  return Buffer.isBuffer(given) ? given.toString() : undefined;
}

const opensToRead = (flags: unknown) =>
  typeof flags === "number"
    ? (flags & (fs.constants.O_WRONLY | fs.constants.O_RDWR)) === 0
    : typeof flags !== "string" || /^s?rs?$/.test(flags);

const opensToReadAndWrite = (flags: unknown) =>
  typeof flags === "number" ? (flags & fs.constants.O_RDWR) !== 0 : /^[ar].*\+$/.test(String(flags));

type Style = "sync" | "callback" | "promise";

function deliver(style: Style, name: string, args: unknown[], answer: () => unknown): unknown {
  if (style === "sync") return passingThrough(answer);
  const answered = new Promise((resolve) => resolve(passingThrough(answer)));
  if (style === "promise") return answered;
  const callback = args.at(-1) as AnyFunction;
  // On the next tick, so that an error in the callback is not taken for a rejection.
  answered.then(
    (value) => process.nextTick(callback, ...(name === "exists" ? [value] : [null, value])),
    (error) => process.nextTick(callback, error),
  );
  return undefined;
}

function openCopy(style: Style, bytes: Uint8Array, open: (...args: unknown[]) => unknown, args: unknown[]): unknown {
  return withCopyOnDisk(bytes, (copy, done) => {
    if (style === "promise") return (open(copy) as Promise<unknown>).finally(done);
    const descriptor = plainFs.openSync(copy, "r");
    done();
    return deliver(style, "open", args, () => descriptor);
  });
}

/** Keeps such properties as `realpathSync.native` and the one that `util.promisify` looks for. */
export function replaceFunction(owner: object, name: string, wrap: (plain: AnyFunction) => AnyFunction): void {
  const plain = Reflect.get(owner, name) as AnyFunction | undefined;
  if (typeof plain !== "function") return;
  const { prototype: _prototype, ...properties } = Object.getOwnPropertyDescriptors(plain);
  Reflect.set(owner, name, Object.defineProperties(wrap(plain), properties as PropertyDescriptorMap));
}

/** By name, the path that each of these functions reads natively, with all that is below it. */
const NATIVE_READS: Record<string, (...args: unknown[]) => unknown> = {
  copyFile: (source) => source,
  cp: (source) => source,
  openAsBlob: (file) => file,
  glob: (_patterns, options) => Object(options).cwd ?? ".",
  loadEnvFile: (file) => file ?? ".env",
};

function watchNativeReads(onDiskRead: OnDiskRead): void {
  for (const [name, pathOf] of Object.entries(NATIVE_READS)) {
    const watch = (plain: AnyFunction): AnyFunction =>
      function (...args) {
        const given = isPassingThrough() ? undefined : pathFrom(pathOf(...args));
        const top = given && path.resolve(given);
        for (const entry of top ? [top, ...entriesBelow(DISK, top)] : []) {
          if (DISK.kindOf(entry) === "folder") onDiskRead(entry, "listing");
          else if (name !== "glob") onDiskRead(entry, "content");
        }
        return plain.apply(this, args);
      };
    for (const owner of [fs, fs.promises, process]) replaceFunction(owner, name, watch);
    replaceFunction(fs, `${name}Sync`, watch);
  }
}

/** The originals are never put back, since packages keep their own references to these functions. */
export function interceptFs(onRead: OnRead, onDiskRead: OnDiskRead, side: Files = DISK): void {
  Object.assign(plainFs, fs);
  watchNativeReads(onDiskRead);

  function intercept(name: string, style: Style, operation: Operation, plain: AnyFunction): AnyFunction {
    const { aspect, answer, answerIfAbsent } = operation;
    return function (...args) {
      const [, options] = args;
      const given = isPassingThrough() ? undefined : pathFrom(args[0]);
      if (!given) return plain.apply(this, args);
      const entry = path.resolve(given);
      const opensToWrite = name === "open" && !opensToRead(options);
      if (name === "opendir" || (opensToWrite && opensToReadAndWrite(options))) onDiskRead(entry, aspect);
      if (opensToWrite) return plain.apply(this, args);
      const standIn = onRead(entry, operation);
      if (aspect === "listing" && optionsFrom(options).recursive) {
        for (const below of entriesBelow(side, entry)) onRead(below, operation);
      }
      if (name === "open" && standIn?.kind === "file") {
        return passingThrough(() => openCopy(style, standIn.bytes, (copy) => plain.call(this, copy), args));
      }
      if (!standIn || (standIn.kind && !answer)) return passingThrough(() => plain.apply(this, args));
      return deliver(style, name, args, () => {
        if (standIn.kind) return answer!(standIn, options, given);
        const absent = answerIfAbsent?.(options);
        if (!absent) throw failure("ENOENT", name, given);
        return absent.value;
      });
    };
  }

  const operations: Record<string, Operation> = { ...operationsOn(side), open: { aspect: "content" } };
  for (const [name, operation] of Object.entries(operations)) {
    const as = (style: Style) => (plain: AnyFunction) => intercept(name, style, operation, plain);
    replaceFunction(fs, `${name}Sync`, as("sync"));
    replaceFunction(fs, name, as("callback"));
    replaceFunction(fs.promises, name, as("promise"));
    if (name !== "realpath") continue;
    replaceFunction(fs.realpathSync, "native", as("sync"));
    replaceFunction(fs.realpath, "native", as("callback"));
  }
  syncBuiltinESMExports();
}
