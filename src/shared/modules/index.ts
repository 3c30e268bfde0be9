import Module from "node:module";
import { trimCache } from "./cache-size";
import { unlessItFails } from "./code-store";
import { installCompileCache } from "./compile-cache";
import { privateFolder } from "./private-folder";

export { privateFolder };
export { shortHash } from "./short-hash";

/** Has compiled code cached, in a process that is ours alone. Call it before any library is loaded. */
export function prepareProcess(): void {
  const folder = process.env.NODE_DISABLE_COMPILE_CACHE ? undefined : privateFolder("code");
  if (!folder) return;
  const { enableCompileCache } = Module as { enableCompileCache?(folder: string): void };
  if (enableCompileCache) enableCompileCache(folder);
  else installCompileCache(folder);
  process.on("exit", () => unlessItFails(() => trimCache(folder)));
}

/** A file that holds an `import()` cannot be cached on Node 20, so ours is kept in this small one. */
export const importModule = (url: string): Promise<unknown> => import(url);
