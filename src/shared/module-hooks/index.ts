// Node's hooks for ES modules, which run in a thread of their own.
import Module from "node:module";

let hasRegistered = false;

/** Whether we added any, or this process was started with options that can, as under Yarn Plug'n'Play or `tsx`. */
export const hasModuleHooks = (): boolean =>
  hasRegistered ||
  /--(?:experimental-)?loader\b|--import\b/.test([...process.execArgv, process.env.NODE_OPTIONS].join(" "));

/** Node 26 calls this deprecated. What it offers instead cannot run hooks like Yarn's, and the user can do nothing. */
export function registerModuleHooks(url: string, options?: { data: unknown; transferList: never[] }): void {
  const { noDeprecation } = process as { noDeprecation?: boolean };
  hasRegistered = true;
  Reflect.set(process, "noDeprecation", true);
  try {
    Module.register(url, options);
  } finally {
    Reflect.set(process, "noDeprecation", noDeprecation);
  }
}
