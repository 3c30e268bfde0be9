import Module from "node:module";
import { allowTuning } from "./optimizer";

export { optimizeThriftily } from "./optimizer";
export { privateFolder } from "./private-folder";

/** Sets V8 up for a process that is ours alone. Call it before any library is loaded. */
export function prepareProcess(): void {
  allowTuning();
  const { enableCompileCache } = Module as { enableCompileCache?(): void };
  if (enableCompileCache) enableCompileCache();
  else (require("./compile-cache") as typeof import("./compile-cache")).installCompileCache();
}

/** A file that holds an `import()` cannot be cached on Node 20, so ours is kept in this small one. */
export const importModule = (url: string): Promise<unknown> => import(url);
