// A daemon that works ahead runs code that nobody has asked it to run. So it loads no file that is staged, which may be
// someone else's, or that has changed since, as in a checkout. It starts no program either, since that could load one.
import path from "node:path";
import vm from "node:vm";
import threads from "node:worker_threads";
import { fromDisk } from "./overlay/disk";
import { replaceFunction } from "./overlay/intercept-fs";
import { isBelow, keyOf, linkTarget } from "./overlay/paths";

export interface StagedFiles {
  root: string;
  /** Absolute paths. */
  stagedFiles: readonly string[];
  stagedAt: number;
}

const SHARED_KEY = "hunklint:staged-code";
/** The memory that all threads share starts with two numbers, which the `StagedFiles` follow as JSON. */
const [JSON_LENGTH, HAS_STARTED_PROGRAM] = [0, 1];
const HEADER_BYTES = 8;
const SHARED_BYTES = 256 * 1024;

const NEVER_CODE = /\.(?:json[c5]?|ya?ml|css|md|txt)$|[\\/]node_modules[\\/]\.cache[\\/]/;

/** What this thread has loaded. */
const loaded = new Set<string>();

/** Absent in a host that never works ahead. A thread gets it from the one that started it. */
function sharedMemory() {
  const buffer = threads.getEnvironmentData(SHARED_KEY) as SharedArrayBuffer | undefined;
  return buffer && { header: new Int32Array(buffer, 0, 2), json: Buffer.from(buffer, HEADER_BYTES) };
}

function guardedFiles(): StagedFiles | undefined {
  const shared = sharedMemory();
  const length = shared ? Atomics.load(shared.header, JSON_LENGTH) : 0;
  return length > 0 ? JSON.parse(shared!.json.toString("utf8", 0, length)) : undefined;
}

/** An error could be caught, and would leave a config that differs from a fresh one. The next run starts a new daemon. */
const endProcess = () => process.kill(process.pid, "SIGKILL");

/** Call it before a file is read that may be run as code. */
export function guardLoad(file: string): void {
  if (!sharedMemory()) return;
  loaded.add(keyOf(file));
  const guarded = guardedFiles();
  if (!guarded || NEVER_CODE.test(file)) return;
  const real = linkTarget(file);
  if (real === undefined || !isBelow(real, guarded.root)) return;
  const isStaged = guarded.stagedFiles.some((staged) => keyOf(staged) === keyOf(real));
  if (isStaged || fromDisk((disk) => disk.statSync(real).ctimeMs)! > guarded.stagedAt) endProcess();
}

/** Call it before a program is started for project code. */
export function guardProgram(): void {
  const shared = sharedMemory();
  if (shared) Atomics.store(shared.header, HAS_STARTED_PROGRAM, 1);
  if (guardedFiles()) endProcess();
}

/** Call it once in a daemon, before any project code is loaded. */
export function prepareGuards(): void {
  threads.setEnvironmentData(SHARED_KEY, new SharedArrayBuffer(SHARED_BYTES));
  // A loader such as jiti reads a module like any other file. Only when it runs the text does that show to be code.
  for (const name of ["runInThisContext", "runInContext", "runInNewContext", "compileFunction"]) {
    replaceFunction(
      vm,
      name,
      (run) =>
        function (...args) {
          const options = args.length > 1 ? args.at(-1) : undefined;
          const file: unknown = typeof options === "string" ? options : Object(options).filename;
          if (typeof file === "string" && path.isAbsolute(file)) guardLoad(file);
          return run.apply(this, args);
        },
    );
  }
}

/** Turns the guards on. If they would end the process, it returns why instead. */
export function startGuarding(files: StagedFiles): string | undefined {
  const { header, json } = sharedMemory()!;
  if (Atomics.load(header, HAS_STARTED_PROGRAM)) return "project code starts a program";
  const code = files.stagedFiles.find((file) => loaded.has(keyOf(file)));
  if (code !== undefined) return `the config loads ${path.relative(files.root, code)}`;
  const text = JSON.stringify(files);
  if (Buffer.byteLength(text) > json.length) return "too much is staged";
  stopGuarding();
  Atomics.store(header, JSON_LENGTH, json.write(text));
  return undefined;
}

export function stopGuarding(): void {
  Atomics.store(sharedMemory()!.header, JSON_LENGTH, 0);
}
