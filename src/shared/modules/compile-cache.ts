// What `module.enableCompileCache()` does from Node 22 on, for Node 20.
import { isAscii } from "node:buffer";
import { readFileSync } from "node:fs";
import Module, { createRequire } from "node:module";
import path from "node:path";
import { Script } from "node:vm";
import { CodeStore, type StoredCode } from "./code-store";

interface Loading extends NodeJS.Module {
  _compile(source: string, file: string, format?: string): unknown;
}

const LIBRARIES = `${path.sep}node_modules${path.sep}`;
const TYPESCRIPT = path.join(LIBRARIES, "typescript", "lib", "typescript.js");

/** Whether an offset is in a comment that starts its line. A line that starts with `*` may also be a generator's. */
function isInComment(source: string, offset: number): boolean {
  const startsLine = (at: number) => at >= 0 && source.slice(source.lastIndexOf("\n", at) + 1, at).trim() === "";
  const [line, block] = [source.lastIndexOf("//", offset), source.lastIndexOf("/*", offset)];
  if (startsLine(line) && line > source.lastIndexOf("\n", offset)) return true;
  return startsLine(block) && source.indexOf("*/", block) > offset;
}

/** Code from the cache cannot call `import()`. JSDoc types and TypeScript's messages only look like such a call. */
function mayImport(source: string, file: string): boolean {
  if (file.endsWith(TYPESCRIPT)) return false;
  return [...source.matchAll(/(?<![\w$.])import\s*(?:\(|\/[/*])/g)].some(({ index }) => !isInComment(source, index));
}

const OPENING = Buffer.from("(function (exports, require, module, __filename, __dirname) {\n");
const CLOSING = Buffer.from("\n})");

function compile(filename: string, cachedData?: Buffer): Script {
  const bytes = Buffer.concat([OPENING, readFileSync(filename), CLOSING]);
  if (bytes.toString("latin1", OPENING.length, OPENING.length + 2) === "#!") bytes.write("//", OPENING.length);
  // Node 20 takes over 100 ms to decode the TypeScript compiler as UTF-8. Long ASCII also stays out of the heap.
  const code = bytes.toString(isAscii(bytes) ? "latin1" : "utf8");
  return new Script(code, { filename, cachedData, lineOffset: -1 });
}

/** Node has its own answer to a syntax error, such as trying the file as an ES module. */
function compileIfValid(file: string): Script | undefined {
  try {
    return compile(file);
  } catch {
    return undefined;
  }
}

function run(script: Script, module: Loading, file: string): void {
  const { main, cache, extensions } = require;
  const resolve = (...args: Parameters<NodeJS.RequireResolve>) => createRequire(file).resolve(...args);
  resolve.paths = (id: string) => createRequire(file).resolve.paths(id);
  const load = Object.assign((id: string) => module.require(id), { main, cache, extensions, resolve });
  script.runInThisContext().call(module.exports, module.exports, load, module, file, path.dirname(file));
}

/** Caches our own files and those in `node_modules`. A project's own files are left to Node. */
export function installCompileCache(folder: string): void {
  if (process.versions.pnp) return;
  const store = new CodeStore(folder);
  const { _extensions: loaders, prototype } = Module as unknown as {
    _extensions: Record<string, (module: Loading, file: string) => void>;
    prototype: Loading;
  };
  const [loadPlainly, compilePlainly] = [loaders[".js"], prototype._compile];
  const used: { stored: StoredCode; script: Script }[] = [];

  loaders[".js"] = (module, file) => {
    const isLibrary = file.includes(LIBRARIES) || file.startsWith(__dirname + path.sep);
    // A transpiler's hook replaces `_compile`, and must get its turn.
    if (!isLibrary || module._compile !== compilePlainly) return loadPlainly(module, file);
    const stored = store.find(file);
    const start = (script: Script) => {
      used.push({ stored, script });
      run(script, module, file);
    };
    if (stored.code) return start(compile(file, stored.code));
    module._compile = (source, _file, format) => {
      module._compile = compilePlainly;
      const script = format === "module" || mayImport(source, file) ? undefined : compileIfValid(file);
      return script ? start(script) : module._compile(source, file, format);
    };
    loadPlainly(module, file);
  };

  process.on("exit", () => {
    // V8 compiles a function when it is first called. A run that loaded more has called more, and so has more to save.
    const outdated = used.filter(({ stored, script }) => script.cachedDataRejected || stored.extent < used.length);
    for (const { stored, script } of outdated) stored.save(script.createCachedData(), used.length);
  });
}
