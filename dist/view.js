"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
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

// src/view/index.ts
var view_exports = {};
__export(view_exports, {
  openView: () => openView,
  readsOtherFiles: () => readsOtherFiles,
  reportInputsOfThread: () => reportInputsOfThread,
  withoutEffects: () => withoutEffects
});
module.exports = __toCommonJS(view_exports);

// src/view/inputs/threads.ts
var import_node_module4 = __toESM(require("node:module"));
var import_node_worker_threads = __toESM(require("node:worker_threads"));

// src/view/caches/import-plugins.ts
var import_node_path3 = __toESM(require("node:path"));

// src/view/files/disk.ts
var import_node_fs = __toESM(require("node:fs"));
var import_node_path = __toESM(require("node:path"));
var plainFs = { ...import_node_fs.default };
var depth = 0;
var isPassingThrough = () => depth > 0;
function passingThrough(work) {
  depth++;
  try {
    return work();
  } finally {
    depth--;
  }
}
function fromDisk(ask) {
  try {
    return passingThrough(() => ask(plainFs));
  } catch {
    return void 0;
  }
}
var IF_PRESENT = { throwIfNoEntry: false };
var kindFrom = (entry) => entry.isSymbolicLink() ? "link" : entry.isDirectory() ? "folder" : "file";
function isTooRecent({ ctimeMs }) {
  const countsWholeSeconds = ctimeMs % 1e3 === 0;
  return Date.now() - ctimeMs < (countsWholeSeconds ? 2500 : 100);
}
var DISK = {
  stampOf(entry) {
    const stats = fromDisk((disk) => disk.statSync(entry, IF_PRESENT));
    if (!stats) return "absent";
    return isTooRecent(stats) ? void 0 : `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  },
  kindOf(entry, followsLinks = true) {
    const stats = fromDisk((disk) => (followsLinks ? disk.statSync : disk.lstatSync)(entry, IF_PRESENT));
    return stats && kindFrom(stats);
  },
  entriesOf(folder) {
    const entries = fromDisk((disk) => disk.readdirSync(folder, { withFileTypes: true })) ?? [];
    return new Map(entries.map((entry) => [entry.name, kindFrom(entry)]));
  },
  // Reading a pipe would take its content from whoever it is meant for.
  read: (file) => fromDisk((disk) => disk.statSync(file, IF_PRESENT)?.isFile() ? disk.readFileSync(file) : void 0)
};
function* entriesBelow(files, folder) {
  for (const [name, kind] of files.entriesOf(folder)) {
    const entry = import_node_path.default.join(folder, name);
    yield entry;
    if (kind === "folder" && name !== "node_modules" && name !== ".git") yield* entriesBelow(files, entry);
  }
}

// src/view/inputs/callers.ts
var import_node_path2 = __toESM(require("node:path"));
var GO_BETWEENS = /* @__PURE__ */ new Set([
  ...["resolve", "graceful-fs", "eslint-import-resolver-node", "eslint-module-utils", "typescript"],
  ...["eslint", "@eslint/eslintrc", "tinyglobby", "fdir"]
]);
function packageOf(file) {
  const match = /^.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(file);
  return match ? { folder: match[0], name: match[1].replace("\\", "/") } : void 0;
}
function callSites(limit) {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder = {};
  Error.prepareStackTrace = (_error, sites2) => sites2;
  Error.stackTraceLimit = limit;
  Error.captureStackTrace(holder, callSites);
  const sites = holder.stack;
  Error.prepareStackTrace = prepareStackTrace;
  Error.stackTraceLimit = stackTraceLimit;
  return sites;
}
function fileOf(site) {
  const name = site.getFileName() ?? "";
  return name.startsWith("file:") ? require("node:url").fileURLToPath(name) : name;
}
var callersByFile = /* @__PURE__ */ new Map();
function callerIn(file) {
  if (file.startsWith("node:internal/modules/")) return { kind: "module-loader" };
  if (file === "" || file === __filename || file.startsWith("node:") || /\.pnp\.c?js$/.test(file)) return void 0;
  if (file.startsWith(__dirname + import_node_path2.default.sep)) return { kind: "hunklint" };
  const from = packageOf(file);
  return from && GO_BETWEENS.has(from.name) ? void 0 : { kind: "project", from };
}
function findCaller() {
  for (const limit of [6, 50]) {
    for (const site of callSites(limit)) {
      const name = site.getFileName() ?? "";
      if (!callersByFile.has(name)) callersByFile.set(name, callerIn(fileOf(site)));
      const caller = callersByFile.get(name);
      if (caller) return caller;
    }
  }
  return { kind: "project" };
}

// src/view/caches/import-plugins.ts
var PLUGIN_MODULE = /[\\/]node_modules[\\/](?:eslint-plugin-(?:import|import-x|i)|eslint-module-utils)[\\/].*\.[cm]?js$/;
var CACHE_DECLARATION = /^(?:export )?(?:const|let|var) (\w*[cC]ache|lastPrepareKey)\b(?=;| = (?:void 0|.{0,20}new ))/gm;
var EXPOSE = "hunklint.exposeCache";
var PARSED_MODULES = /* @__PURE__ */ new Set(["exportCache", "moduleInfoCache"]);
var RESOLUTIONS = "fileExistsCache";
var USAGE_LISTS_KEY = "lastPrepareKey";
var FROM_CONFIGS = /* @__PURE__ */ new Set(["tsconfigCache", "depFieldCache", "resolverCache", "settingsCache", "esmPackageCache"]);
function withCachesExposed(file) {
  const source = PLUGIN_MODULE.test(file) ? DISK.read(file) : void 0;
  if (!source) return void 0;
  const names = [...Buffer.from(source).toString().matchAll(CACHE_DECLARATION)].map(([, name]) => name);
  const calls = names.map((name) => {
    const access = name === USAGE_LISTS_KEY ? `() => { ${name} = undefined; }` : `() => ${name}`;
    return `globalThis[Symbol.for("${EXPOSE}")]?.(${JSON.stringify(file)}, "${name}", ${access});`;
  });
  if (calls.length === 0) return void 0;
  return {
    kind: "file",
    path: file,
    version: 0,
    bytes: Buffer.concat([source, Buffer.from(`
;${calls.join("")}
`)])
  };
}
function clear(cache) {
  if (cache instanceof Map) cache.clear();
  else if (cache instanceof WeakMap) {
    const empty = /* @__PURE__ */ new WeakMap();
    for (const method of ["get", "set", "has", "delete"])
      Reflect.set(cache, method, empty[method].bind(empty));
  } else if (Object(cache).map instanceof Map) clear(Object(cache).map);
}
function dropEdited(modules, edited) {
  const endings = [...edited];
  for (const [key, entry] of modules) {
    const module2 = entry && Object.hasOwn(entry, "value") ? Object(entry).value : entry;
    const isOutdated = module2 ? edited.has(module2.path) : !key.includes(import_node_path3.default.sep) || endings.some((file) => key.endsWith(file));
    if (isOutdated) modules.delete(key);
    for (const holder of [module2, module2?.astTwin]) {
      for (const name of Object.keys(holder ?? {})) if (name.endsWith("Cache")) holder[name] = void 0;
    }
  }
}
var ImportPlugins = class {
  caches = [];
  /** The copies whose parsed modules we can reach. A change to what any other has read ends the host. */
  reachable = /* @__PURE__ */ new Set();
  constructor() {
    const expose = (file, name, access) => {
      if (!FROM_CONFIGS.has(name)) this.caches.push({ name, access });
      if (PARSED_MODULES.has(name)) this.reachable.add(packageOf(file)?.folder);
    };
    Object.defineProperty(globalThis, Symbol.for(EXPOSE), { value: expose, configurable: true });
  }
  includes({ folder }) {
    return this.reachable.has(folder);
  }
  canFollowEdit(file) {
    return !/^\.|\.(?:json|ya?ml)$/.test(import_node_path3.default.basename(file));
  }
  follow(changes, haveResolutionsChanged) {
    this.forgetUsage();
    if (changes.length === 0 && !haveResolutionsChanged) return;
    const keepsResolutions = !haveResolutionsChanged && changes.every(({ type }) => type === "edited");
    const edited = new Set(changes.map((change) => change.path));
    for (const { name, access } of this.caches) {
      if (name === USAGE_LISTS_KEY || keepsResolutions && name === RESOLUTIONS) continue;
      if (keepsResolutions && PARSED_MODULES.has(name)) dropEdited(access(), edited);
      else clear(access());
    }
  }
  /** `no-unused-modules` enters every text that it lints into its lists. */
  forgetUsage() {
    for (const { name, access } of this.caches) if (name === USAGE_LISTS_KEY) access();
  }
};

// src/view/files/intercept-fs.ts
var import_node_fs3 = __toESM(require("node:fs"));
var import_node_module = require("node:module");
var import_node_path5 = __toESM(require("node:path"));
var import_node_url = require("node:url");

// src/view/files/answers.ts
var import_node_fs2 = require("node:fs");
var import_node_os = require("node:os");
var import_node_path4 = __toESM(require("node:path"));
var optionsFrom = (given) => typeof given === "string" ? { encoding: given } : typeof given === "object" ? given ?? {} : {};
var REASONS = {
  ENOENT: "no such file or directory",
  EISDIR: "illegal operation on a directory",
  ENOTDIR: "not a directory",
  EINVAL: "invalid argument"
};
function failure(code, syscall, entry) {
  const details = { code, errno: -import_node_os.constants.errno[code], syscall, path: entry };
  return Object.assign(new Error(`${code}: ${REASONS[code]}, ${syscall} '${entry}'`), details);
}
function contentOf(standIn, { encoding }) {
  if (standIn.kind === "folder") throw failure("EISDIR", "read", standIn.path);
  const bytes = Buffer.from(standIn.bytes);
  return encoding && encoding !== "buffer" ? bytes.toString(encoding) : bytes;
}
function statsOf(standIn, { bigint }) {
  const isFolder = standIn.kind === "folder";
  const like = isFolder && plainFs.existsSync(standIn.path) ? standIn.path : isFolder ? __dirname : __filename;
  const stats = plainFs.statSync(like, { bigint });
  const number = bigint ? BigInt : Number;
  if (isFolder) return like === standIn.path ? stats : Object.assign(stats, { ino: number(inodeFor(standIn.path)) });
  const time = Date.UTC(2e3, 0) + standIn.version * 1e3;
  return Object.assign(stats, {
    ino: number(inodeFor(standIn.path)),
    size: number(standIn.bytes.length),
    mtimeMs: number(time),
    ctimeMs: number(time),
    mtime: new Date(time),
    ctime: new Date(time)
  });
}
function inodeFor(entry) {
  let hash = 0;
  for (let at = 0; at < entry.length; at++) hash = (hash * 131 + entry.charCodeAt(at)) % 2 ** 44;
  return hash;
}
var { UV_DIRENT_FILE, UV_DIRENT_DIR, UV_DIRENT_LINK } = import_node_fs2.constants;
var DIRENT_TYPES = { file: UV_DIRENT_FILE, folder: UV_DIRENT_DIR, link: UV_DIRENT_LINK };
function listingOf(files, given, options) {
  if (files.kindOf(import_node_path4.default.resolve(given)) !== "folder") throw failure("ENOTDIR", "scandir", given);
  const listing = [];
  const subfolders = [""];
  for (const subfolder of subfolders) {
    const entries = files.entriesOf(import_node_path4.default.resolve(given, subfolder));
    for (const name of [...entries.keys()].sort()) {
      const kind = entries.get(name);
      const relative = import_node_path4.default.join(subfolder, name);
      const parent = subfolder ? import_node_path4.default.join(given, subfolder) : given;
      if (options.withFileTypes) listing.push(Reflect.construct(import_node_fs2.Dirent, [name, DIRENT_TYPES[kind], parent]));
      else listing.push(options.encoding === "buffer" ? Buffer.from(relative) : relative);
      if (options.recursive && kind === "folder") subfolders.push(relative);
    }
  }
  return listing;
}
function withCopyOnDisk(bytes, open) {
  const folder = plainFs.mkdtempSync(import_node_path4.default.join((0, import_node_os.tmpdir)(), "hunklint-stand-in-"));
  const copy = import_node_path4.default.join(folder, "file");
  plainFs.writeFileSync(copy, bytes);
  return open(copy, () => {
    plainFs.unlinkSync(copy);
    plainFs.rmdir(folder, () => {
    });
  });
}

// src/view/files/intercept-fs.ts
var stat = {
  aspect: "kind",
  answer: (standIn, options) => statsOf(standIn, optionsFrom(options)),
  answerIfAbsent: (options) => Object(options).throwIfNoEntry === false ? { value: void 0 } : void 0
};
var operationsOn = (side) => ({
  stat,
  lstat: { ...stat, ignoresLinks: true },
  access: { aspect: "kind", answer: () => void 0 },
  exists: { aspect: "kind", answer: () => true, answerIfAbsent: () => ({ value: false }) },
  realpath: { aspect: "kind", answer: (standIn) => standIn.path },
  readlink: {
    aspect: "kind",
    ignoresLinks: true,
    answer(_standIn, _options, given) {
      throw failure("EINVAL", "readlink", given);
    }
  },
  readFile: { aspect: "content", answer: (standIn, options) => contentOf(standIn, optionsFrom(options)) },
  readdir: { aspect: "listing", answer: (_standIn, options, given) => listingOf(side, given, optionsFrom(options)) },
  opendir: { aspect: "listing" }
});
function pathFrom(given) {
  if (typeof given === "string") return given;
  if (given instanceof URL) return given.protocol === "file:" ? (0, import_node_url.fileURLToPath)(given) : void 0;
  return Buffer.isBuffer(given) ? given.toString() : void 0;
}
var opensToRead = (flags) => typeof flags === "number" ? (flags & (import_node_fs3.default.constants.O_WRONLY | import_node_fs3.default.constants.O_RDWR)) === 0 : typeof flags !== "string" || /^s?rs?$/.test(flags);
function deliver(style, name, args, answer) {
  if (style === "sync") return passingThrough(answer);
  const answered = new Promise((resolve) => resolve(passingThrough(answer)));
  if (style === "promise") return answered;
  const callback = args.at(-1);
  answered.then(
    (value) => process.nextTick(callback, ...name === "exists" ? [value] : [null, value]),
    (error) => process.nextTick(callback, error)
  );
  return void 0;
}
function openCopy(style, bytes, open, args) {
  return withCopyOnDisk(bytes, (copy, done) => {
    if (style === "promise") return open(copy).finally(done);
    const descriptor = plainFs.openSync(copy, "r");
    done();
    return deliver(style, "open", args, () => descriptor);
  });
}
function replaceFunction(owner, name, wrap) {
  const plain = Reflect.get(owner, name);
  if (typeof plain !== "function") return;
  const { prototype: _prototype, ...properties } = Object.getOwnPropertyDescriptors(plain);
  Reflect.set(owner, name, Object.defineProperties(wrap(plain), properties));
}
function interceptFs(onRead, side = DISK) {
  Object.assign(plainFs, import_node_fs3.default);
  function intercept(name, style, operation, plain) {
    const { aspect, answer, answerIfAbsent, ignoresLinks } = operation;
    return function(...args) {
      const [, options] = args;
      const given = isPassingThrough() || name === "open" && !opensToRead(options) ? void 0 : pathFrom(args[0]);
      if (!given) return plain.apply(this, args);
      const entry = import_node_path5.default.resolve(given);
      const standIn = onRead(entry, aspect, !ignoresLinks);
      if (aspect === "listing" && optionsFrom(options).recursive) {
        for (const below of entriesBelow(side, entry)) onRead(below, "listing", true);
      }
      if (name === "open" && standIn?.kind === "file") {
        return passingThrough(() => openCopy(style, standIn.bytes, (copy) => plain.call(this, copy), args));
      }
      if (!standIn || standIn.kind && !answer) return passingThrough(() => plain.apply(this, args));
      return deliver(style, name, args, () => {
        if (standIn.kind) return answer(standIn, options, given);
        const absent = answerIfAbsent?.(options);
        if (!absent) throw failure("ENOENT", name, given);
        return absent.value;
      });
    };
  }
  const operations = { ...operationsOn(side), open: { aspect: "content" } };
  for (const [name, operation] of Object.entries(operations)) {
    const as = (style) => (plain) => intercept(name, style, operation, plain);
    replaceFunction(import_node_fs3.default, `${name}Sync`, as("sync"));
    replaceFunction(import_node_fs3.default, name, as("callback"));
    replaceFunction(import_node_fs3.default.promises, name, as("promise"));
    if (name !== "realpath") continue;
    replaceFunction(import_node_fs3.default.realpathSync, "native", as("sync"));
    replaceFunction(import_node_fs3.default.realpath, "native", as("callback"));
  }
  (0, import_node_module.syncBuiltinESMExports)();
}

// src/view/inputs/commands.ts
var import_node_child_process = __toESM(require("node:child_process"));
var import_node_module2 = require("node:module");
function outcomeOf(result) {
  if (typeof result === "string" || Buffer.isBuffer(result)) return result.toString();
  const { status, code, stdout, stderr, error } = Object(result);
  return [status, code, error?.code, stdout, stderr].join("\0");
}
var isStarting = false;
var isStartingCommand = () => isStarting;
function starting(start) {
  const before = isStarting;
  isStarting = true;
  try {
    return start();
  } finally {
    isStarting = before;
  }
}
function watchCommands(findStarter, onCommand) {
  for (const name of ["spawnSync", "execSync", "execFileSync"]) {
    const plain = import_node_child_process.default[name];
    const attempt = (args) => {
      try {
        return { result: starting(() => plain(...args)), isThrown: false };
      } catch (error) {
        return { result: error, isThrown: true };
      }
    };
    Reflect.set(import_node_child_process.default, name, (...args) => {
      const starter = isStarting ? void 0 : findStarter();
      const { result, isThrown } = attempt(args);
      const outcome = starter === "config" ? outcomeOf(result) : void 0;
      if (starter === "config") onCommand(String(args[0]), () => outcomeOf(attempt(args).result) === outcome);
      else if (starter) onCommand(String(args[0]));
      if (isThrown) throw result;
      return result;
    });
  }
  const { prototype } = import_node_child_process.default.ChildProcess;
  const { spawn } = prototype;
  prototype.spawn = function(options) {
    if (findStarter()) onCommand(String(Object(options).file));
    return spawn.call(this, options);
  };
  (0, import_node_module2.syncBuiltinESMExports)();
}

// src/view/inputs/disk-inputs.ts
var import_node_os2 = require("node:os");
var import_node_path9 = __toESM(require("node:path"));

// src/view/files/paths.ts
var import_node_fs4 = require("node:fs");
var import_node_path6 = __toESM(require("node:path"));
var IGNORES_CASE = process.platform !== "linux" && (0, import_node_fs4.existsSync)(__filename.toUpperCase());
var keyOf = (entry) => IGNORES_CASE ? entry.toLowerCase() : entry;
var isBelow = (entry, folder) => keyOf(entry).startsWith(keyOf(folder.endsWith(import_node_path6.default.sep) ? folder : folder + import_node_path6.default.sep));
var isInstalled = (entry) => /[\\/](?:node_modules|\.yarn)(?:[\\/]|$)/.test(entry);
function* foldersAbove(entry) {
  for (let at = entry; at !== import_node_path6.default.dirname(at); at = import_node_path6.default.dirname(at)) yield import_node_path6.default.dirname(at);
}
var realFolders = /* @__PURE__ */ new Map();
function throughLinkedFolders(entry) {
  const folder = import_node_path6.default.dirname(entry);
  if (folder === entry) return entry;
  const real = realFolder(folder);
  return real === folder ? entry : import_node_path6.default.join(real, import_node_path6.default.basename(entry));
}
function realFolder(folder) {
  let real = realFolders.get(folder);
  if (real === void 0) {
    real = throughLinkedFolders(folder);
    if (DISK.kindOf(real, false) === "link") real = linkTarget(real) ?? real;
    realFolders.set(folder, real);
  }
  return real;
}
var linkTarget = (link) => fromDisk((disk) => disk.realpathSync(link));
var forgetLinks = () => realFolders.clear();

// src/view/inputs/file-inputs.ts
var import_node_path7 = __toESM(require("node:path"));
var ABSENT = "absent";
var LINK = "link";
var hashOf = (bytes) => require("node:crypto").createHash("sha1").update(bytes).digest("base64");
var stampedPath = (entry, aspect) => aspect === "kind" ? import_node_path7.default.dirname(entry) : entry;
var isToolCache = (folder, name) => name.startsWith(".") && import_node_path7.default.basename(folder) === "node_modules";
var FileInputs = class {
  constructor(files, onNew) {
    this.files = files;
    this.onNew = onNew;
  }
  files;
  onNew;
  observations = {
    kind: /* @__PURE__ */ new Map(),
    content: /* @__PURE__ */ new Map(),
    listing: /* @__PURE__ */ new Map()
  };
  /** Call it before the read, so that an edit in between counts as a change. */
  note(entry, aspect) {
    const known = this.observations[aspect].get(entry);
    if (known && (aspect !== "content" || known.answer === void 0)) return;
    const stamp = this.files.stampOf(stampedPath(entry, aspect));
    if (known && stamp !== void 0 && stamp === known.stamp) return;
    const isWorthHashing = aspect !== "content" || stamp === void 0 || stamp === ABSENT || !isInstalled(entry);
    const observation = { path: entry, aspect, stamp, answer: isWorthHashing ? this.ask(entry, aspect) : void 0 };
    this.add(observation);
    this.onNew?.(observation);
  }
  add(observation) {
    const observations = this.observations[observation.aspect];
    const known = observations.get(observation.path);
    if (!known) return void observations.set(observation.path, observation);
    const isSame = known.answer === observation.answer && (known.answer ?? known.stamp === observation.stamp);
    const isSameStamp = known.stamp !== void 0 && known.stamp === observation.stamp;
    if (!isSame && !isSameStamp) known.stamp = known.answer = void 0;
  }
  /** What has changed since it was noted, or since the last call. */
  findChanges() {
    const changes = /* @__PURE__ */ new Map();
    const folderStamps = /* @__PURE__ */ new Map();
    const stampOfFolder = (folder) => {
      if (!folderStamps.has(folder)) folderStamps.set(folder, this.files.stampOf(folder));
      return folderStamps.get(folder);
    };
    for (const observations of Object.values(this.observations)) {
      for (const known of observations.values()) {
        const { path: entry, aspect, answer: before } = known;
        const stamp = aspect === "content" ? this.files.stampOf(entry) : stampOfFolder(stampedPath(entry, aspect));
        if (stamp !== void 0 && stamp === known.stamp && !before?.startsWith(`${LINK} `)) continue;
        const now = this.ask(entry, aspect);
        Object.assign(known, { stamp, answer: now });
        if (now === before) continue;
        for (const change of this.describe(known, before, now)) {
          if (change.type !== "edited" || !changes.has(change.path)) changes.set(change.path, change);
        }
      }
    }
    return [...changes.values()];
  }
  ask(entry, aspect) {
    if (aspect === "content") {
      const bytes = this.files.read(entry);
      return bytes ? hashOf(bytes) : ABSENT;
    }
    if (aspect === "listing") {
      const entries = [...this.files.entriesOf(entry)].filter(([name]) => !isToolCache(entry, name));
      const described = entries.map(
        ([name, kind2]) => `${name}/${kind2 === LINK ? linkTarget(import_node_path7.default.join(entry, name)) : kind2}`
      );
      return `\0${described.sort().join("\0")}`;
    }
    const kind = this.files.kindOf(entry, false);
    if (kind === LINK) return `${LINK} ${linkTarget(entry)} ${this.files.kindOf(entry)}`;
    const real = throughLinkedFolders(entry);
    return kind === void 0 ? ABSENT : real === entry ? kind : `${kind} ${real}`;
  }
  /** As a recursive watcher would report it. */
  *describe({ path: entry, aspect }, before, now) {
    if (aspect === "content" && now !== ABSENT && before !== ABSENT) yield { path: entry, type: "edited" };
    else if (aspect !== "listing" || before === void 0) yield* this.describeEntry(entry);
    else {
      const [old, current] = [new Set(before.split("\0")), new Set(now.split("\0"))];
      for (const line of /* @__PURE__ */ new Set([...old, ...current])) {
        if (line && old.has(line) !== current.has(line))
          yield* this.describeEntry(import_node_path7.default.join(entry, line.split("/")[0]));
      }
    }
  }
  *describeEntry(entry) {
    const kind = this.files.kindOf(entry);
    yield { path: entry, type: kind ? "added" : "deleted" };
    if (kind !== "folder" || isInstalled(entry)) return;
    for (const below of entriesBelow(this.files, entry)) yield { path: below, type: "added" };
  }
};

// src/view/inputs/module-inputs.ts
var import_node_module3 = __toESM(require("node:module"));
var import_node_path8 = __toESM(require("node:path"));
var loader = import_node_module3.default;
var ModuleInputs = class {
  constructor(inputs) {
    this.inputs = inputs;
    const findPath = loader._findPath;
    loader._findPath = (request, paths, ...rest) => {
      const isPath = /^\.\.?(?:[\\/]|$)/.test(request) || import_node_path8.default.isAbsolute(request);
      const target = import_node_path8.default.resolve(paths?.[0] ?? "", request);
      if (isPath && !isInstalled(target)) this.noteCandidates(target);
      const found = findPath.call(import_node_module3.default, request, paths, ...rest);
      if (!found) for (const folder of isPath ? [""] : paths ?? []) this.noteMiss(folder, isPath ? target : request);
      return found;
    };
  }
  inputs;
  folders = /* @__PURE__ */ new Set();
  /** Any `package.json` above a module can hold its type or its exports, and any `node_modules` its imports. */
  noteSurroundings(file) {
    for (const folder of foldersAbove(file)) {
      if (this.folders.has(folder)) return;
      this.folders.add(folder);
      this.noteManifest(folder);
      const packages = import_node_path8.default.join(folder, "node_modules");
      this.inputs.note(packages, "kind");
      if (DISK.kindOf(packages) !== "folder") continue;
      this.inputs.note(packages, "listing");
      for (const name of DISK.entriesOf(packages).keys()) {
        if (name.startsWith("@")) this.inputs.note(import_node_path8.default.join(packages, name), "listing");
      }
    }
  }
  noteManifest(folder) {
    const manifest = import_node_path8.default.join(folder, "package.json");
    this.inputs.note(manifest, "kind");
    if (DISK.kindOf(manifest)) this.inputs.note(manifest, "content");
  }
  noteCandidates(target) {
    const extensions = Object.keys(loader._extensions);
    for (const extension of ["", ...extensions]) this.inputs.note(target + extension, "kind");
    if (DISK.kindOf(target) !== "folder") return;
    this.noteManifest(target);
    for (const extension of extensions) this.inputs.note(import_node_path8.default.join(target, `index${extension}`), "kind");
  }
  noteMiss(folder, request) {
    if (folder) this.inputs.note(folder, "kind");
    if (folder && !DISK.kindOf(folder)) return;
    this.noteCandidates(import_node_path8.default.resolve(folder, request));
    const packageName = /^(?:@[^/]+\/)?[^/]+/.exec(request)?.[0];
    if (folder && packageName) this.noteManifest(import_node_path8.default.join(folder, packageName));
  }
};

// src/view/inputs/disk-inputs.ts
var NO_INPUT = /^\/(?:proc|sys|dev(?!\/shm))\/|[\\/]node_modules[\\/]\.cache(?:[\\/]|$)|\.zip[\\/]node_modules[\\/]/;
var CACHES_IN_TEMPORARY_FOLDER = [`hunklint-${process.getuid?.() ?? "user"}`, "jiti", "node-jiti"];
var MODULE = /(?<!\.d)\.(?:[cm]?[jt]s|node)$/;
var DiskInputs = class {
  files;
  modules;
  caches = CACHES_IN_TEMPORARY_FOLDER.map((name) => import_node_path9.default.join((0, import_node_os2.tmpdir)(), name));
  constructor(onNew) {
    this.files = new FileInputs(DISK, onNew);
    this.modules = new ModuleInputs(this.files);
  }
  note(entry, aspect) {
    if (NO_INPUT.test(entry) || this.caches.some((cache) => entry === cache || isBelow(entry, cache))) return;
    this.files.note(entry, aspect);
    if (aspect === "content" && MODULE.test(entry)) this.modules.noteSurroundings(entry);
  }
};

// src/view/inputs/environment.ts
var READ_BY_NODE = /^(?:NODE_(?:OPTIONS|PATH|PRESERVE_SYMLINKS|ICU_DATA)|TZ|LANG|LC_ALL|LC_MESSAGES|HOME|USERPROFILE)$/;
var SET_FOR_EACH_COMMAND = new RegExp(
  "^(?:(?:GIT|GITHEAD|npm|PNPM|YARN|BERRY|COREPACK|HUSKY|LEFTHOOK|PRE_COMMIT|SSH|TMUX|TERM|ITERM|VSCODE|WT)(?:_.*)?|_|PATH|PWD|OLDPWD|INIT_CWD|SHLVL|NODE|EDITOR|COLOR|COLUMNS|LINES|WINDOWID|GPG_TTY)$",
  "i"
);
function listsForDebug() {
  const site = callSites(6).find((site2) => ![__filename, ""].includes(fileOf(site2)));
  const source = site && DISK.read(fileOf(site));
  if (!source) return false;
  const lines = Buffer.from(source).toString().split("\n", site.getLineNumber() + 1);
  const fromLine = lines.slice(site.getLineNumber() - 1).join("");
  return fromLine.slice(site.getColumnNumber(), site.getColumnNumber() + 200).includes("/^debug_/i");
}
var Walk = class {
  constructor(names = []) {
    this.names = names;
  }
  names;
  at = 0;
  /** Whether `name` is the next of the walk. Any other ends it. */
  takes(name) {
    const isNext = this.names[this.at] === name;
    this.at = isNext ? this.at + 1 : Infinity;
    return isNext;
  }
};
function watchEnvironment(onUse) {
  const real = process.env;
  const written = /* @__PURE__ */ new Set();
  let [describing, reading] = [new Walk(), new Walk()];
  const useOf = (name) => void (typeof name === "string" && !written.has(name) && onUse({ name }));
  process.env = new Proxy(real, {
    get(_real, name) {
      if (typeof name === "string" && reading.takes(name)) onUse({ all: "values" });
      else useOf(name);
      return Reflect.get(real, name);
    },
    has: (_real, name) => (useOf(name), name in real),
    getOwnPropertyDescriptor(_real, name) {
      if (typeof name !== "string" || !describing.takes(name)) useOf(name);
      return Reflect.getOwnPropertyDescriptor(real, name);
    },
    ownKeys() {
      const names = Reflect.ownKeys(real);
      [describing, reading] = [new Walk(names), new Walk(names)];
      onUse(listsForDebug() ? { prefix: "DEBUG_" } : { all: "names" });
      return names;
    },
    set: (_real, name, value) => (written.add(name), Reflect.set(real, name, value)),
    deleteProperty: (_real, name) => (written.add(name), Reflect.deleteProperty(real, name))
  });
  return { real, written };
}
var EnvironmentInputs = class {
  names = /* @__PURE__ */ new Set();
  prefixes = /* @__PURE__ */ new Set();
  wholes = /* @__PURE__ */ new Set();
  watched;
  /** As the last client gave it. */
  given;
  constructor(isProjectCodeRunning) {
    this.watched = watchEnvironment((use) => {
      if (!this.has(use) && isProjectCodeRunning()) this.add(use);
    });
  }
  has(use) {
    return "name" in use ? this.names.has(use.name) : "all" in use && this.wholes.has(use.all);
  }
  add(use) {
    if ("name" in use) this.names.add(process.platform === "win32" ? use.name.toUpperCase() : use.name);
    else if ("all" in use) this.wholes.add(use.all);
    else this.prefixes.add(use.prefix);
  }
  /** Makes `env` the environment, but for what project code has set itself. Returns a changed name that matters. */
  switchTo(env) {
    const { real, written } = this.watched;
    const [before, isFirst] = [this.given ?? { ...real }, !this.given];
    this.given = { ...env };
    const changed = Object.keys({ ...before, ...env }).filter((name) => before[name] !== env[name]);
    for (const name of changed) {
      if (written.has(name)) continue;
      if (env[name] === void 0) delete real[name];
      else real[name] = env[name];
    }
    if (isFirst) return void 0;
    return changed.find((name) => this.matters(name, before[name] === void 0 || env[name] === void 0));
  }
  matters(name, cameOrWent) {
    const upperCase = name.toUpperCase();
    if (this.names.has(process.platform === "win32" ? upperCase : name) || READ_BY_NODE.test(name)) return true;
    if ([...this.prefixes].some((prefix) => upperCase.startsWith(prefix))) return true;
    return !SET_FOR_EACH_COMMAND.test(name) && (this.wholes.has("values") || cameOrWent && this.wholes.has("names"));
  }
};

// src/view/inputs/threads.ts
var CHANNEL = "hunklint:inputs";
var isReporting = false;
function reportInputsOfThread(loadsModules = false) {
  if (isReporting) return;
  isReporting = true;
  const channel = new import_node_worker_threads.BroadcastChannel(CHANNEL).unref();
  const report = (input) => channel.postMessage(input);
  const inputs = new DiskInputs((file) => report({ file, loadsModules }));
  interceptFs((entry, aspect) => {
    inputs.note(entry, aspect);
    return aspect === "content" ? withCachesExposed(entry) : void 0;
  });
  const reported = /* @__PURE__ */ new Set();
  watchEnvironment((environment) => {
    const key = JSON.stringify(environment);
    if (!reported.has(key) && !isStartingCommand()) report({ environment });
    reported.add(key);
  });
  watchCommands(
    () => "project",
    (command) => report({ command })
  );
  watchWorkers();
}
var isWatchedThread = () => !import_node_worker_threads.default.isMainThread && import_node_worker_threads.default.getEnvironmentData(CHANNEL) === true;
function inheritedOptions() {
  const FOR_WHOLE_PROCESS = /^--(?:max[-_]|min[-_]|stack[-_]size|expose[-_]gc|title|v8-|cpu-prof|heap-|inspect)/;
  return process.execArgv.filter((option) => !FOR_WHOLE_PROCESS.test(option));
}
function watchWorkers() {
  import_node_worker_threads.default.setEnvironmentData(CHANNEL, true);
  import_node_worker_threads.default.Worker = class Worker extends import_node_worker_threads.default.Worker {
    constructor(file, options = {}) {
      const execArgv = [...options.execArgv ?? inheritedOptions(), "--require", __filename];
      const env = !options.env || options.env === process.env ? import_node_worker_threads.default.SHARE_ENV : options.env;
      super(file, { ...options, execArgv, env });
    }
  };
  (0, import_node_module4.syncBuiltinESMExports)();
}
function watchModuleHooks(onThread) {
  const { register } = import_node_module4.default;
  const bundle = JSON.stringify(__filename);
  const source = `import { createRequire } from "node:module"; createRequire(${bundle})(${bundle}).reportInputsOfThread(true);`;
  let isWatching = false;
  const watch = () => {
    if (isWatching) return;
    isWatching = true;
    onThread();
    register(`data:text/javascript,${encodeURIComponent(source)}`);
  };
  if (/--(?:experimental-)?loader\b|--import\b/.test([...process.execArgv, process.env.NODE_OPTIONS].join(" ")))
    watch();
  import_node_module4.default.register = (...args) => {
    watch();
    Reflect.apply(register, import_node_module4.default, args);
  };
  (0, import_node_module4.syncBuiltinESMExports)();
}
function listenToThreads(onInput) {
  const channel = new import_node_worker_threads.BroadcastChannel(CHANNEL);
  channel.onmessage = (event) => onInput(event.data);
  channel.unref();
  return () => {
    const next = () => import_node_worker_threads.default.receiveMessageOnPort(channel);
    for (let received = next(); received; received = next()) onInput(received.message);
  };
}

// src/view/project-view.ts
var import_node_module7 = __toESM(require("node:module"));
var import_node_path14 = __toESM(require("node:path"));

// src/view/caches/native-resolvers.ts
var import_node_fs5 = __toESM(require("node:fs"));
var import_node_path10 = __toESM(require("node:path"));
var RESOLVER_MODULE = /[\\/]node_modules[\\/](?:(?:unrs|oxc|rspack)-resolver|@rspack[\\/]resolver)[\\/]index\.js$/;
var SHARED_OPTIONS = `aliasFields conditionNames exportsFields importsFields extensionAlias extensions fullySpecified
  mainFields mainFiles modules resolveToContext preferRelative preferAbsolute roots symlinks`.split(/\s+/);
function aliasesFrom(aliases = {}) {
  const targetsOf = (targets) => targets.every(Boolean) ? targets : false;
  return Object.fromEntries(Object.entries(aliases).map(([name, targets]) => [name, targetsOf(targets)]));
}
function resolveThroughFs(options, folder, request) {
  const { ResolverFactory } = require("./vendor/enhanced-resolve.js");
  const shared = SHARED_OPTIONS.filter((name) => options[name] != null).map((name) => [name, options[name]]);
  const translated = {
    ...Object.fromEntries(shared),
    alias: aliasesFrom(options.alias),
    fallback: aliasesFrom(options.fallback),
    tsconfig: options.tsconfig === "auto" || options.tsconfig,
    fileSystem: import_node_fs5.default,
    useSyncFileSystemCalls: true
  };
  try {
    return ResolverFactory.createResolver(translated).resolveSync({}, folder, request) || void 0;
  } catch {
    return void 0;
  }
}
function stemOf(entry) {
  const stem = import_node_path10.default.basename(entry).replace(/(?<=.)[.?].*/, "");
  return stem === "index" ? import_node_path10.default.basename(import_node_path10.default.dirname(entry)) : stem;
}
var NativeResolvers = class {
  constructor(side, isSideShown) {
    this.side = side;
    this.isSideShown = isSideShown;
  }
  side;
  isSideShown;
  resolvers = /* @__PURE__ */ new Set();
  /** What the plugins were told, and may still hold. */
  given = /* @__PURE__ */ new Map();
  /** The stems of the files that only one of the side and the disk has. */
  differingStems = /* @__PURE__ */ new Set();
  differsInManifests = false;
  onModuleLoaded(file, module2) {
    const exported = module2.exports;
    const Native = RESOLVER_MODULE.test(file) && exported.ResolverFactory;
    if (!Native) return;
    const byOptions = /* @__PURE__ */ new Map();
    const create = (options = {}) => {
      const key = JSON.stringify(options);
      if (!byOptions.has(key)) byOptions.set(key, this.adopt(new Native(options), JSON.parse(key), create));
      return byOptions.get(key);
    };
    exported.ResolverFactory = new Proxy(Native, { construct: (_native, [options]) => create(options ?? void 0) });
  }
  adopt(resolver, options, create) {
    const id = this.resolvers.add(resolver).size;
    const resolveOnDisk = resolver.sync.bind(resolver);
    const sync = (folder, request) => {
      const resolveAgain = () => this.onSide(resolveOnDisk(folder, request), options, folder, request);
      const resolution = resolveAgain();
      this.given.set(`${id}\0${folder}\0${request}`, { path: resolution.path, resolveAgain });
      return resolution;
    };
    return Object.defineProperties(resolver, { sync: { value: sync }, cloneWithOptions: { value: create } });
  }
  /** The native answer stands, unless the side's differences from the disk change the answer of a like resolver. */
  onSide(native, options, folder, request) {
    if (!this.isSideShown() || this.differingStems.size === 0 && !this.differsInManifests) return native;
    const names = native.path === void 0 ? [] : [native.path, import_node_path10.default.resolve(folder, request)];
    const isUntouched = names.length > 0 && names.every((name) => !this.differingStems.has(stemOf(name)));
    if (isUntouched && !this.differsInManifests) return native;
    const onSide = resolveThroughFs(options, folder, request);
    const isGone = native.path !== void 0 && !this.side.kindOf(native.path);
    if (!isGone && onSide === passingThrough(() => resolveThroughFs(options, folder, request))) return native;
    return onSide === void 0 ? { error: `Cannot find module '${request}'` } : { path: onSide };
  }
  /** What these resolvers read cannot be seen, so each question is asked again. Returns whether an answer changed. */
  refresh() {
    const standIns = [...this.side.standIns];
    const differing = standIns.filter((standIn) => standIn.kind !== DISK.kindOf(standIn.path));
    this.differingStems = new Set(differing.map((standIn) => stemOf(standIn.path)));
    this.differsInManifests = standIns.some((standIn) => /(?:package|[jt]sconfig[^\\/]*)\.json$/.test(standIn.path));
    for (const resolver of this.resolvers) resolver.clearCache();
    const hasChanged = [...this.given.values()].some((given) => given.resolveAgain().path !== given.path);
    if (hasChanged) this.given.clear();
    return hasChanged;
  }
};

// src/view/caches/type-programs.ts
var import_node_path12 = __toESM(require("node:path"));

// src/view/caches/type-program.ts
var addsOrDeletes = (changes) => changes.some(({ type }) => type !== "edited");

// src/view/caches/watchers.ts
var import_node_path11 = __toESM(require("node:path"));
var EVENTS = { added: 0, edited: 1, deleted: 2 };
var typeScriptPath = (entry) => entry.replaceAll(import_node_path11.default.sep, "/");
var Watchers = class {
  files = /* @__PURE__ */ new Map();
  folders = /* @__PURE__ */ new Map();
  constructor(host) {
    const { watchFile, watchDirectory } = host;
    host.watchFile = (name, callback, ...rest) => listen(this.files, { name, callback }, watchFile.call(host, name, callback, ...rest));
    host.watchDirectory = (name, callback, isRecursive, ...rest) => listen(
      this.folders,
      { name, callback, isRecursive },
      watchDirectory.call(host, name, callback, isRecursive, ...rest)
    );
  }
  fire({ path: entry, type }) {
    const isWatchedItself = this.files.has(keyOf(entry));
    for (const { name, callback } of listenersOf(this.files, entry)) callback(name, EVENTS[type]);
    if (type === "edited" && isWatchedItself) return;
    for (const [depth2, folder] of [entry, ...foldersAbove(entry)].entries()) {
      for (const { callback, isRecursive } of listenersOf(this.folders, folder)) {
        if (isRecursive || depth2 <= 1) callback(typeScriptPath(entry));
      }
    }
  }
};
function listen(listeners, listener, watcher) {
  const key = keyOf(import_node_path11.default.resolve(listener.name));
  listeners.set(key, (listeners.get(key) ?? /* @__PURE__ */ new Set()).add(listener));
  return {
    close() {
      watcher.close();
      if (listeners.get(key)?.delete(listener) && listeners.get(key)?.size === 0) listeners.delete(key);
    }
  };
}
function* listenersOf(listeners, entry) {
  for (const listener of [...listeners.get(keyOf(entry)) ?? []]) {
    if (listeners.get(keyOf(entry))?.has(listener)) yield listener;
  }
}

// src/view/caches/project-service.ts
function keepOrderOfTsconfig(service, project) {
  if (Object.hasOwn(project, "getScriptFileNames")) return;
  const { getScriptFileNames } = project;
  project.getScriptFileNames = () => {
    const config = service.configFileExistenceInfoCache?.get(project.canonicalConfigFilePath)?.config;
    const places = new Map(config?.parsedCommandLine?.fileNames.map((file, place) => [file, place]));
    const placeOf = (file) => places.get(file) ?? places.size;
    return getScriptFileNames.call(project).toSorted((one, other) => placeOf(one) - placeOf(other));
  };
}
function followProjectService(service, watchers, readText) {
  Object.assign(service.host, { setTimeout: () => true, clearTimeout() {
  } });
  function restore(file) {
    const info = service.getScriptInfo(typeScriptPath(file));
    if (!info?.isScriptOpen()) return;
    const text = readText(file);
    if (text === void 0) service.closeClientFile(info.fileName);
    else info.open(text);
  }
  return {
    restore,
    hasSourceFile: (file) => service.getScriptInfo(typeScriptPath(file)) !== void 0,
    follow(changes) {
      for (const change of changes) {
        const isOpen = service.getScriptInfo(typeScriptPath(change.path))?.isScriptOpen();
        restore(change.path);
        if (!isOpen || change.type !== "edited") watchers.fire(change);
      }
      if (!addsOrDeletes(changes)) return;
      for (const project of service.configuredProjects.values()) keepOrderOfTsconfig(service, project);
      for (const project of [...service.configuredProjects.values(), ...service.inferredProjects]) {
        project.resolutionCache?.onChangesAffectModuleResolution?.();
        project.markAsDirty();
      }
    }
  };
}

// src/view/caches/watch-program.ts
function followWatchProgram(watch, watchers, readText) {
  const sourceFileOf = (file) => watch.getCurrentProgram().getSourceFile(typeScriptPath(file));
  const follow = (changes) => {
    for (const change of changes) watchers.fire(change);
    if (addsOrDeletes(changes)) watch.getResolutionCache?.().onChangesAffectModuleResolution?.();
  };
  return {
    follow,
    hasSourceFile: (file) => sourceFileOf(file) !== void 0,
    restore(file) {
      const held = sourceFileOf(file);
      const text = held && readText(file);
      if (held && text !== held.text) follow([{ path: file, type: text === void 0 ? "deleted" : "edited" }]);
    }
  };
}

// src/view/caches/type-programs.ts
var TYPESCRIPT = /[\\/]lib[\\/](?:typescript|tsserverlibrary)\.js$/;
var PARSER = /[\\/]typescript-estree[\\/]dist[\\/]parser\.js$/;
var HOST_READS = "readFile fileExists directoryExists getDirectories readDirectory realpath getFileSize getModifiedTime".split(" ");
var TypePrograms = class {
  /** Whether one of them is reading right now. */
  isReading = false;
  programs = [];
  known = /* @__PURE__ */ new WeakSet();
  parsers = [];
  onModuleLoaded(file, module2) {
    if (PARSER.test(file)) this.parsers.push(Object(module2.exports));
    const compiler = module2.exports;
    if (!TYPESCRIPT.test(file) || !compiler?.createWatchProgram || !compiler.sys || this.known.has(compiler)) return;
    const readText = this.asReading(compiler.sys.readFile);
    const createWatchProgram = (host) => {
      const watchers = this.adopt(host);
      const watch = compiler.createWatchProgram(host);
      this.programs.push(followWatchProgram(watch, watchers, readText));
      return watch;
    };
    const copy = Object.create(Object.getPrototypeOf(compiler), {
      ...Object.getOwnPropertyDescriptors(compiler),
      createWatchProgram: { value: createWatchProgram, enumerable: true, writable: true, configurable: true }
    });
    this.known.add(copy);
    module2.exports = copy;
    const service = compiler.server?.ProjectService?.prototype;
    if (service) this.watchServices(service, readText);
  }
  watchServices(prototype, readText) {
    const { openClientFile } = prototype;
    const meet = (service) => {
      if (this.known.has(service)) return;
      this.known.add(service);
      this.programs.push(followProjectService(service, this.adopt(service.host), readText));
    };
    prototype.openClientFile = function(...args) {
      meet(this);
      return openClientFile.apply(this, args);
    };
  }
  adopt(host) {
    for (const name of HOST_READS) {
      const read = Reflect.get(host, name);
      if (typeof read === "function") Reflect.set(host, name, this.asReading(read.bind(host)));
    }
    return new Watchers(host);
  }
  asReading(read) {
    return (...args) => {
      const before = this.isReading;
      this.isReading = true;
      try {
        return read(...args);
      } finally {
        this.isReading = before;
      }
    };
  }
  /** JSON is a source file where code imports it. Otherwise it is a tsconfig, under whatever name. */
  canFollowEdit(file) {
    return import_node_path12.default.extname(file) !== ".json" || this.programs.some((program) => program.hasSourceFile(file));
  }
  follow(changes) {
    if (changes.length > 0) for (const program of this.programs) program.follow(changes);
  }
  restore(file) {
    for (const program of this.programs) program.restore(file);
  }
  /** typescript-eslint refuses more than eight files outside any tsconfig, and counts them for good. */
  startRun() {
    for (const parser of this.parsers) parser.clearDefaultProjectMatchedFiles?.();
  }
};

// src/view/files/side.ts
var import_node_path13 = __toESM(require("node:path"));
var isSameContent = (standIn, bytes) => standIn?.kind === "file" ? bytes !== null && Buffer.compare(standIn.bytes, bytes) === 0 : !!standIn && bytes === null;
var Side = class {
  files = /* @__PURE__ */ new Map();
  /** For each folder with a difference somewhere below it, the names of the entries that lead there. */
  folders = /* @__PURE__ */ new Map();
  lastVersion = 0;
  /** Returns whether anything is other than before. */
  become(differences) {
    const before = this.files;
    let isChanged = false;
    this.files = /* @__PURE__ */ new Map();
    this.folders = /* @__PURE__ */ new Map();
    for (const [given, bytes] of differences) {
      const file = throughLinkedFolders(import_node_path13.default.resolve(given));
      if (isInstalled(file)) continue;
      let standIn = before.get(keyOf(file));
      if (!standIn || !isSameContent(standIn, bytes)) {
        isChanged = true;
        standIn = bytes ? { kind: "file", path: file, bytes, version: ++this.lastVersion } : { kind: void 0, path: file };
      }
      this.files.set(keyOf(file), standIn);
      this.addToFolders(file);
    }
    return isChanged || before.size !== this.files.size;
  }
  addToFolders(file) {
    let entry = file;
    for (const folder of foldersAbove(file)) {
      const names = this.folders.get(keyOf(folder));
      if (names) return void names.add(import_node_path13.default.basename(entry));
      this.folders.set(keyOf(folder), /* @__PURE__ */ new Set([import_node_path13.default.basename(entry)]));
      entry = folder;
    }
  }
  get standIns() {
    return this.files.values();
  }
  /** Nothing where the disk has the answer. A folder has a stand-in if anything below it has one. */
  standInFor(entry) {
    if (this.files.size === 0) return void 0;
    const real = throughLinkedFolders(entry);
    const file = this.files.get(keyOf(real));
    if (file?.kind === "file" || !this.folders.has(keyOf(real))) return file;
    return { kind: this.hasEntries(real) ? "folder" : void 0, path: real };
  }
  /** Git has no empty folders, so a folder goes with its last file. */
  hasEntries(folder) {
    for (const name of this.folders.get(keyOf(folder)) ?? []) {
      if (this.standInFor(import_node_path13.default.join(folder, name))?.kind) return true;
    }
    return this.entriesOf(folder).size > 0;
  }
  /** Also for a link, which stands for what it points to. */
  standInBehind(entry) {
    const standIn = this.standInFor(entry);
    if (standIn || this.files.size === 0 || DISK.kindOf(entry, false) !== "link") return standIn;
    const target = linkTarget(entry);
    return target === void 0 ? void 0 : this.standInFor(target);
  }
  stampOf(entry) {
    if (this.files.size > 0 && this.folders.has(keyOf(realFolder(entry)))) return void 0;
    const standIn = this.standInBehind(entry);
    if (!standIn) return DISK.stampOf(entry);
    return standIn.kind === "file" ? `stand-in ${standIn.version}` : "absent";
  }
  kindOf(entry, followsLinks = true) {
    const standIn = followsLinks ? this.standInBehind(entry) : this.standInFor(entry);
    return standIn ? standIn.kind : DISK.kindOf(entry, followsLinks);
  }
  entriesOf(folder) {
    const entries = DISK.entriesOf(folder);
    for (const name of this.folders.get(keyOf(realFolder(folder))) ?? []) {
      const kind = this.standInFor(import_node_path13.default.join(folder, name))?.kind;
      if (kind) entries.set(name, kind);
      else entries.delete(name);
    }
    return entries;
  }
  read(file) {
    const standIn = this.standInBehind(file);
    if (!standIn) return DISK.read(file);
    return standIn.kind === "file" ? standIn.bytes : void 0;
  }
};

// src/view/fix-effects.ts
var import_node_async_hooks = require("node:async_hooks");
var import_node_fs6 = __toESM(require("node:fs"));
var import_node_module5 = require("node:module");
var WRITES = ["appendFile", "copyFile", "cp", "mkdir", "rename", "rm", "rmdir", "symlink", "unlink", "writeFile"];
var watched;
var laterWork = (0, import_node_async_hooks.createHook)({
  init(_id, type, _trigger, resource) {
    watched.hasActed = true;
    if (type === "Timeout") watched.cancellations.push(() => clearTimeout(resource));
    if (type === "Immediate") watched.cancellations.push(() => clearImmediate(resource));
  }
});
function interceptWrites() {
  for (const name of WRITES) {
    for (const [owner, key] of [[import_node_fs6.default, `${name}Sync`], [import_node_fs6.default, name], [import_node_fs6.default.promises, name]]) {
      replaceFunction(
        owner,
        key,
        (plain) => function(...args) {
          if (!watched) return plain.apply(this, args);
          watched.hasActed = true;
          return owner === import_node_fs6.default.promises ? Promise.resolve() : void 0;
        }
      );
    }
  }
  (0, import_node_module5.syncBuiltinESMExports)();
}
function withoutEffects(fixFunction, onEffect) {
  if (watched) return fixFunction();
  const watch = watched = { hasActed: false, cancellations: [] };
  laterWork.enable();
  try {
    return fixFunction();
  } finally {
    laterWork.disable();
    watched = void 0;
    for (const cancel of watch.cancellations) cancel();
    if (watch.hasActed) onEffect();
  }
}

// src/view/inputs/host-inputs.ts
var import_node_module6 = require("node:module");
var HostInputs = class {
  constructor(findStarter, describe) {
    this.describe = describe;
    for (const file of [process.execPath, ...Object.keys((0, import_node_module6.createRequire)(__filename).cache)]) {
      this.disk.files.note(file, "content");
    }
    this.environment = new EnvironmentInputs(() => !isStartingCommand() && findStarter() !== void 0);
    watchCommands(findStarter, (command, givesSameOutcome) => {
      if (givesSameOutcome) this.commands.push({ command, givesSameOutcome });
      else this.unrepeatableCommand = command;
    });
    watchWorkers();
  }
  describe;
  disk = new DiskInputs();
  environment;
  commands = [];
  unrepeatableCommand;
  addFromThread(input) {
    if ("file" in input) this.disk.files.add(input.file);
    else if ("environment" in input) this.environment.add(input.environment);
    else this.unrepeatableCommand = input.command;
  }
  findStale(env) {
    const variable = this.environment.switchTo(env);
    if (variable !== void 0) return `the environment variable ${variable} changed`;
    if (this.unrepeatableCommand !== void 0) {
      return `project code started ${this.unrepeatableCommand}, and what that reads cannot be seen`;
    }
    const differing = this.commands.find(({ givesSameOutcome }) => !givesSameOutcome());
    if (differing) return `the output of ${differing.command} changed`;
    const [change] = this.disk.files.findChanges();
    return change && this.describe(change);
  }
};

// src/view/project-view.ts
var CONFIG_NAME = /^(?:package\.json|[jt]sconfig.*\.json|\.eslintrc.*|\.eslintignore)$/;
var TYPESCRIPT_ESLINT = /^@typescript-eslint\/(?:typescript-estree|project-service|tsconfig-utils)$/;
var ProjectView = class {
  root;
  side = new Side();
  types = new TypePrograms();
  importPlugins = new ImportPlugins();
  resolvers = new NativeResolvers(this.side, () => this.isSideShown);
  /** What was read of the side, by who read it. Nothing is known of the others' caches. */
  readBy = {
    types: new FileInputs(this.side),
    importPlugins: new FileInputs(this.side),
    others: new FileInputs(this.side)
  };
  hostInputs;
  configFiles = /* @__PURE__ */ new Set();
  /** How many calls of each wrapper are under way. */
  underWay = { answering: 0, loadingConfig: 0, loadingPrettier: 0, withoutKeeping: 0 };
  lintedFile;
  hearThreads;
  isSideCurrent = false;
  staleReason;
  constructor({ root, outlivesRun }) {
    this.root = realFolder(root);
    interceptFs((entry, aspect, followsLinks) => this.onRead(entry, aspect, followsLinks), this.side);
    interceptWrites();
    this.watchRequire();
    const listen2 = () => void (this.hearThreads ??= listenToThreads((input) => this.onThreadInput(input)));
    watchModuleHooks(listen2);
    if (!outlivesRun) return;
    listen2();
    this.hostInputs = new HostInputs(
      () => this.findStarter(),
      (change) => this.describe(change)
    );
  }
  get isSideShown() {
    return this.underWay.answering > 0 && this.underWay.loadingConfig === 0;
  }
  /** A module is loaded once, so it counts as config whenever that happens. */
  watchRequire() {
    const prototype = import_node_module7.default.prototype;
    const { load } = prototype;
    const { underWay, types, resolvers } = this;
    const noteAddon = (file) => this.noteOnDisk(file, "content");
    prototype.load = function(file) {
      underWay.loadingConfig++;
      try {
        if (file.endsWith(".node")) noteAddon(file);
        load.call(this, file);
      } finally {
        underWay.loadingConfig--;
      }
      types.onModuleLoaded(file, this);
      resolvers.onModuleLoaded(file, this);
    };
  }
  onRead(entry, aspect, followsLinks) {
    if (this.underWay.loadingConfig > 0) return this.noteOnDisk(entry, aspect);
    if (this.underWay.answering === 0) return void 0;
    if (isInstalled(throughLinkedFolders(entry))) return this.noteOnDisk(entry, aspect);
    if (this.types.isReading) this.readBy.types.note(entry, aspect);
    else {
      const caller = findCaller();
      if (caller.kind === "module-loader") return this.noteOnDisk(entry, aspect);
      this.inputsOf(caller, entry, aspect)?.note(entry, aspect);
    }
    return followsLinks ? this.side.standInBehind(entry) : this.side.standInFor(entry);
  }
  inputsOf(caller, entry, aspect) {
    if (caller.kind !== "project" || this.underWay.withoutKeeping > 0) return void 0;
    const { from } = caller;
    if (from && this.importPlugins.includes(from)) return this.readBy.importPlugins;
    if (from && aspect !== "content" && TYPESCRIPT_ESLINT.test(from.name)) return this.readBy.types;
    return keyOf(entry) === this.lintedFile ? void 0 : this.readBy.others;
  }
  noteOnDisk(entry, aspect) {
    this.hostInputs?.disk.note(entry, aspect);
    if (aspect !== "content") return void 0;
    this.noteConfigFile(entry);
    return withCachesExposed(entry);
  }
  noteConfigFile(file) {
    if (this.underWay.loadingPrettier > 0) return;
    const isOwn = isBelow(file, __dirname);
    if (!isOwn && !isInstalled(file) && isBelow(file, this.root)) this.configFiles.add(file);
  }
  onThreadInput(input) {
    this.hostInputs?.addFromThread(input);
    if ("file" in input && input.loadsModules && input.file.aspect === "content") this.noteConfigFile(input.file.path);
  }
  findStarter() {
    if (this.underWay.loadingConfig > 0) return "config";
    return this.underWay.answering > 0 && findCaller().kind !== "hunklint" ? "project" : void 0;
  }
  describe(change) {
    return `${isBelow(change.path, this.root) ? import_node_path14.default.relative(this.root, change.path) : change.path} was ${change.type}`;
  }
  async during(wrapper, work) {
    this.underWay[wrapper]++;
    try {
      return await work();
    } finally {
      this.underWay[wrapper]--;
    }
  }
  answering = (work) => this.during("answering", work);
  loadingConfig = (work) => this.during("loadingConfig", work);
  loadingPrettier = (work) => this.during("loadingPrettier", () => this.loadingConfig(work));
  withoutKeeping = (work) => this.during("withoutKeeping", work);
  linting = async (file, work, triedFixes) => {
    this.lintedFile = keyOf(file);
    try {
      const result = await work();
      if (triedFixes?.(result)) this.importPlugins.forgetUsage();
      return result;
    } finally {
      this.lintedFile = void 0;
      this.types.restore(file);
    }
  };
  show(differences) {
    const hasChanged = this.side.become(differences);
    if (hasChanged || !this.isSideCurrent) this.staleReason ??= this.updateCaches();
    this.isSideCurrent = true;
    return this.staleReason;
  }
  updateCaches() {
    const { types, importPlugins, readBy } = this;
    const [forTypes, forImports] = [readBy.types.findChanges(), readBy.importPlugins.findChanges()];
    const isTooMuchFor = (cache) => (change) => CONFIG_NAME.test(import_node_path14.default.basename(change.path)) || change.type === "edited" && !cache.canFollowEdit(change.path);
    const unfollowed = readBy.others.findChanges()[0] ?? forTypes.find(isTooMuchFor(types)) ?? forImports.find(isTooMuchFor(importPlugins));
    if (unfollowed) return this.describe(unfollowed);
    types.follow(forTypes);
    importPlugins.follow(forImports, this.resolvers.refresh());
    return void 0;
  }
  findStaleInput(env) {
    this.hearThreads?.();
    forgetLinks();
    this.side.become(/* @__PURE__ */ new Map());
    this.isSideCurrent = false;
    this.types.startRun();
    return this.staleReason ??= this.hostInputs?.findStale(env);
  }
  afterRun() {
    this.hearThreads?.();
  }
  configInputs() {
    this.hearThreads?.();
    return [...this.configFiles].filter((file) => DISK.kindOf(file) !== "folder");
  }
};

// src/view/reads-other-files.ts
var IMPORT_RULE_DOCS = /eslint-plugin-(import|import-x|i)\//;
function readsOtherFiles({ languageOptions: { parserOptions = {} }, rules }) {
  if (parserOptions.project || parserOptions.projectService || parserOptions.EXPERIMENTAL_useProjectService)
    return true;
  return [...rules.values()].some(({ module: module2 }) => IMPORT_RULE_DOCS.test(module2.meta?.docs?.url ?? ""));
}

// src/view/index.ts
var openView = (options) => new ProjectView(options);
if (isWatchedThread()) reportInputsOfThread();
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  openView,
  readsOtherFiles,
  reportInputsOfThread,
  withoutEffects
});
