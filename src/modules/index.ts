import Module from "node:module";

/** Has V8 keep the compiled code of libraries between runs. Call it before they are loaded. */
export function useCompileCache(): void {
  const { enableCompileCache } = Module as { enableCompileCache?(): void };
  if (enableCompileCache) enableCompileCache();
  else (require("./compile-cache") as typeof import("./compile-cache")).installCompileCache();
}

/** A file that holds an `import()` cannot be cached on Node 20, so ours is kept in this small one. */
export const importModule = (url: string): Promise<unknown> => import(url);
