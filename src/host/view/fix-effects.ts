// A fix function should only return an edit. Some also write a second file, at once, later or through a command, and
// count on both being saved. We apply an edit only after checks, or never, so such a function is kept from acting.
import { AsyncLocalStorage, createHook } from "node:async_hooks";
import childProcess from "node:child_process";
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { devNull } from "node:os";
import { replaceFunction } from "./overlay/intercept-fs";

interface Watch {
  hasActed: boolean;
  cancellations: (() => void)[];
}

const WRITES = [
  ..."appendFile copyFile cp link mkdir mkdtemp rename rm rmdir symlink truncate unlink writeFile write writev".split(
    " ",
  ),
  ..."chmod chown utimes fchmod fchown ftruncate futimes lchmod lchown lutimes".split(" "),
];
const { O_WRONLY, O_RDWR, O_CREAT, O_TRUNC } = fs.constants;

/** Follows a fix function into the promises and callbacks that it starts. */
const watches = new AsyncLocalStorage<Watch>();
/** Following slows every promise down, so it ends with each fix function until one has begun later work. */
let hasLaterWork = false;

const laterWork = createHook({
  init(_id, type, _trigger, resource) {
    const watch = watches.getStore();
    if (!watch) return;
    watch.hasActed = hasLaterWork = true;
    if (type === "Timeout") watch.cancellations.push(() => clearTimeout(resource as NodeJS.Timeout));
    if (type === "Immediate") watch.cancellations.push(() => clearImmediate(resource as NodeJS.Immediate));
  },
});

type Call = (...args: unknown[]) => unknown;

/** In a fix function, a call that `acts` is noted, and `instead` answers it. */
function intercept(
  owner: object,
  name: string,
  instead: (plain: Call, args: unknown[]) => unknown,
  acts = (_args: unknown[]) => true,
): void {
  replaceFunction(
    owner,
    name,
    (plain) =>
      function (...args) {
        const watch = watches.getStore();
        if (!watch || !acts(args)) return plain.apply(this, args);
        watch.hasActed = true;
        return instead(plain.bind(this), args);
      },
  );
}

const formsOf = (name: string) => [[fs, `${name}Sync`] as const, [fs, name] as const, [fs.promises, name] as const];
const isNotLogging = ([target]: unknown[]) => target !== 1 && target !== 2;

function opensToWrite([, flags]: unknown[]): boolean {
  if (typeof flags === "number") return (flags & (O_WRONLY | O_RDWR | O_CREAT | O_TRUNC)) !== 0;
  return typeof flags === "string" && /[wa+]/.test(flags);
}

/** The originals are never put back, since packages keep their own references to these functions. */
export function interceptWrites(): void {
  for (const [owner, name] of WRITES.flatMap(formsOf)) {
    intercept(owner, name, () => (owner === fs.promises ? Promise.resolve() : undefined), isNotLogging);
  }
  for (const [owner, name] of formsOf("open")) {
    intercept(owner, name, (open, [, , ...rest]) => open(devNull, "r+", ...rest), opensToWrite);
  }
  for (const name of ["execSync", "execFileSync"]) intercept(childProcess, name, () => "");
  intercept(childProcess, "spawnSync", () => ({ status: 0, stdout: "", stderr: "", output: [] }));
  intercept(childProcess.ChildProcess.prototype, "spawn", () => 0);
  syncBuiltinESMExports();
}

/** Runs a fix function, without its writes, commands and timers. `onEffect` is called if it tried any, or began other work. */
export function withoutEffects<Result>(fixFunction: () => Result, onEffect: () => void): Result {
  if (watches.getStore()) return fixFunction();
  const watch: Watch = { hasActed: false, cancellations: [] };
  laterWork.enable();
  try {
    return watches.run(watch, fixFunction);
  } catch (error) {
    // It may have failed only because it was kept from acting. Any fix function may return nothing.
    if (watch.hasActed) return undefined as Result;
    throw error;
  } finally {
    laterWork.disable();
    if (!hasLaterWork) watches.disable();
    for (const cancel of watch.cancellations) cancel();
    if (watch.hasActed) onEffect();
  }
}
