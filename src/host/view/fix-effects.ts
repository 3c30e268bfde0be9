// A fix function should only return an edit. Some also write a second file, at once or from a timer, and count on both
// being saved. We apply an edit only after checks, or never, so such a function is kept from acting.
import { createHook } from "node:async_hooks";
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { replaceFunction } from "./overlay/intercept-fs";

const WRITES = ["appendFile", "copyFile", "cp", "mkdir", "rename", "rm", "rmdir", "symlink", "unlink", "writeFile"];

let watched: { hasActed: boolean; cancellations: (() => void)[] } | undefined;

const laterWork = createHook({
  init(_id, type, _trigger, resource) {
    watched!.hasActed = true;
    if (type === "Timeout") watched!.cancellations.push(() => clearTimeout(resource as NodeJS.Timeout));
    if (type === "Immediate") watched!.cancellations.push(() => clearImmediate(resource as NodeJS.Immediate));
  },
});

/** The originals are never put back, since packages keep their own references to these functions. */
export function interceptWrites(): void {
  for (const name of WRITES) {
    for (const [owner, key] of [[fs, `${name}Sync`] as const, [fs, name] as const, [fs.promises, name] as const]) {
      replaceFunction(
        owner,
        key,
        (plain) =>
          function (...args) {
            if (!watched) return plain.apply(this, args);
            watched.hasActed = true;
            return owner === fs.promises ? Promise.resolve() : undefined;
          },
      );
    }
  }
  syncBuiltinESMExports();
}

/** Runs a fix function, without its writes and timers. `onEffect` is called if it tried either, or began other work. */
export function withoutEffects<Result>(fixFunction: () => Result, onEffect: () => void): Result {
  if (watched) return fixFunction();
  const watch = (watched = { hasActed: false, cancellations: [] as (() => void)[] });
  laterWork.enable();
  try {
    return fixFunction();
  } finally {
    laterWork.disable();
    watched = undefined;
    for (const cancel of watch.cancellations) cancel();
    if (watch.hasActed) onEffect();
  }
}
