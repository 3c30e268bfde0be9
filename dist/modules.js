"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/modules/optimizer.ts
function allowTuning() {
  mayTune = process.version.startsWith("v20.");
}
function optimizeThriftily() {
  if (!mayTune || isThrifty) return;
  setFlags(FLAGS.thrifty);
  isThrifty = true;
}
function underUsualFlags(work) {
  if (!isThrifty) return work();
  setFlags(FLAGS.usual);
  try {
    return work();
  } finally {
    setFlags(FLAGS.thrifty);
  }
}
var FLAGS, mayTune, isThrifty, setFlags;
var init_optimizer = __esm({
  "src/modules/optimizer.ts"() {
    "use strict";
    FLAGS = {
      usual: "--max-inlined-bytecode-size-cumulative=920 --interrupt-budget=67584",
      thrifty: "--max-inlined-bytecode-size-cumulative=100 --interrupt-budget=200000"
    };
    mayTune = false;
    isThrifty = false;
    setFlags = (flags) => require("node:v8").setFlagsFromString(flags);
  }
});

// src/modules/code-store.ts
function nameFor(key) {
  let hash = 2166136261;
  for (let at = 0; at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 16777619);
  return (hash >>> 0).toString(16);
}
function unlessItFails(work) {
  try {
    return work();
  } catch {
    return void 0;
  }
}
var import_node_fs, import_node_os, import_node_path, EXTENT_BYTES, FLAGS2, CodeStore;
var init_code_store = __esm({
  "src/modules/code-store.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_os = require("node:os");
    import_node_path = __toESM(require("node:path"));
    EXTENT_BYTES = 4;
    FLAGS2 = [...process.execArgv, process.env.NODE_OPTIONS].join();
    CodeStore = class _CodeStore {
      constructor(folder) {
        this.folder = folder;
      }
      folder;
      /** Nothing if the folder is not ours alone: whoever can write there chooses the code that we run. */
      static open() {
        const user = process.getuid?.();
        const folder = import_node_path.default.join((0, import_node_os.tmpdir)(), `compile-cache-hunklint-${user ?? "user"}-${process.version}-${process.arch}`);
        const stats = unlessItFails(() => {
          (0, import_node_fs.mkdirSync)(folder, { recursive: true, mode: 448 });
          return (0, import_node_fs.lstatSync)(folder);
        });
        const isPrivate = user === void 0 || stats?.uid === user && (stats.mode & 63) === 0;
        return stats?.isDirectory() && isPrivate ? new _CodeStore(folder) : void 0;
      }
      find(file) {
        const { ino, size, mtimeMs, ctimeMs } = (0, import_node_fs.statSync)(file);
        const stamp = Buffer.from(`${[file, ino, size, mtimeMs, ctimeMs].join(" ")}\0`);
        const entryFile = this.folder + import_node_path.default.sep + nameFor(file + FLAGS2);
        const save = (code, extent) => {
          const header = Buffer.alloc(EXTENT_BYTES);
          header.writeUInt32LE(extent);
          const draft = `${entryFile}.${process.pid}`;
          unlessItFails(() => {
            (0, import_node_fs.writeFileSync)(draft, Buffer.concat([stamp, header, code]));
            (0, import_node_fs.renameSync)(draft, entryFile);
          });
          unlessItFails(() => (0, import_node_fs.rmSync)(draft, { force: true }));
        };
        const entry = unlessItFails(() => (0, import_node_fs.readFileSync)(entryFile));
        const codeStart = stamp.length + EXTENT_BYTES;
        if (!entry || entry.length <= codeStart || !stamp.equals(entry.subarray(0, stamp.length)))
          return { extent: 0, save };
        return { code: entry.subarray(codeStart), extent: entry.readUInt32LE(stamp.length), save };
      }
    };
  }
});

// src/modules/compile-cache.ts
var compile_cache_exports = {};
__export(compile_cache_exports, {
  installCompileCache: () => installCompileCache
});
function mayImport(source, file) {
  if (file.endsWith(TYPESCRIPT)) return false;
  return [...source.matchAll(/(?<![\w$.])import\s*(?:\(|\/[/*])/g)].some(
    ({ index }) => !STARTS_OPEN_COMMENT.test(source.slice(source.lastIndexOf("\n", index) + 1, index))
  );
}
function compile(filename, cachedData) {
  const bytes = Buffer.concat([OPENING, (0, import_node_fs2.readFileSync)(filename), CLOSING]);
  if (bytes.toString("latin1", OPENING.length, OPENING.length + 2) === "#!") bytes.write("//", OPENING.length);
  const code = bytes.toString((0, import_node_buffer.isAscii)(bytes) ? "latin1" : "utf8");
  return underUsualFlags(() => new import_node_vm.Script(code, { filename, cachedData, lineOffset: -1 }));
}
function compileIfValid(file) {
  try {
    return compile(file);
  } catch {
    return void 0;
  }
}
function run(script, module2, file) {
  const { main, cache, extensions } = require;
  const resolve = (...args) => (0, import_node_module.createRequire)(file).resolve(...args);
  resolve.paths = (id) => (0, import_node_module.createRequire)(file).resolve.paths(id);
  const load = Object.assign((id) => module2.require(id), { main, cache, extensions, resolve });
  script.runInThisContext().call(module2.exports, module2.exports, load, module2, file, import_node_path2.default.dirname(file));
}
function installCompileCache() {
  const store = process.env.NODE_DISABLE_COMPILE_CACHE || process.versions.pnp ? void 0 : CodeStore.open();
  if (!store) return;
  const { _extensions: loaders, prototype } = import_node_module.default;
  const [loadPlainly, compilePlainly] = [loaders[".js"], prototype._compile];
  const used = [];
  loaders[".js"] = (module2, file) => {
    const isLibrary = file.includes(LIBRARIES) || file.startsWith(__dirname + import_node_path2.default.sep);
    if (!isLibrary || module2._compile !== compilePlainly) return loadPlainly(module2, file);
    const stored = store.find(file);
    const start = (script) => {
      used.push({ stored, script });
      run(script, module2, file);
    };
    if (stored.code) return start(compile(file, stored.code));
    module2._compile = (source, _file, format) => {
      module2._compile = compilePlainly;
      const script = format === "module" || mayImport(source, file) ? void 0 : compileIfValid(file);
      return script ? start(script) : module2._compile(source, file, format);
    };
    loadPlainly(module2, file);
  };
  process.on("exit", () => {
    const outdated = used.filter(({ stored, script }) => script.cachedDataRejected || stored.extent < used.length);
    underUsualFlags(
      () => outdated.forEach(({ stored, script }) => stored.save(script.createCachedData(), used.length))
    );
  });
}
var import_node_buffer, import_node_fs2, import_node_module, import_node_path2, import_node_vm, LIBRARIES, TYPESCRIPT, STARTS_OPEN_COMMENT, OPENING, CLOSING;
var init_compile_cache = __esm({
  "src/modules/compile-cache.ts"() {
    "use strict";
    import_node_buffer = require("node:buffer");
    import_node_fs2 = require("node:fs");
    import_node_module = __toESM(require("node:module"));
    import_node_path2 = __toESM(require("node:path"));
    import_node_vm = require("node:vm");
    init_code_store();
    init_optimizer();
    LIBRARIES = `${import_node_path2.default.sep}node_modules${import_node_path2.default.sep}`;
    TYPESCRIPT = import_node_path2.default.join(LIBRARIES, "typescript", "lib", "typescript.js");
    STARTS_OPEN_COMMENT = /^\s*(?:\/\/|\/?\*(?!.*\*\/))/;
    OPENING = Buffer.from("(function (exports, require, module, __filename, __dirname) {\n");
    CLOSING = Buffer.from("\n})");
  }
});

// src/modules/index.ts
var modules_exports = {};
__export(modules_exports, {
  importModule: () => importModule,
  optimizeThriftily: () => optimizeThriftily,
  prepareProcess: () => prepareProcess
});
module.exports = __toCommonJS(modules_exports);
var import_node_module2 = __toESM(require("node:module"));
init_optimizer();
init_optimizer();
function prepareProcess() {
  allowTuning();
  const { enableCompileCache } = import_node_module2.default;
  if (enableCompileCache) enableCompileCache();
  else (init_compile_cache(), __toCommonJS(compile_cache_exports)).installCompileCache();
}
var importModule = (url) => import(url);
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  importModule,
  optimizeThriftily,
  prepareProcess
});
