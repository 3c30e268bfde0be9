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

// src/host/view/index.ts
var view_exports = {};
__export(view_exports, {
	guardLoad: () => guardLoad,
	guardProgram: () => guardProgram,
	moduleHooks: () => moduleHooks,
	openView: () => openView,
	prepareGuards: () => prepareGuards,
	reportInputsOfThread: () => reportInputsOfThread,
	startGuarding: () => startGuarding,
	stopGuarding: () => stopGuarding,
	withoutEffects: () => withoutEffects
});
module.exports = __toCommonJS(view_exports);

// src/host/view/past-overlay/threads.ts
var import_node_diagnostics_channel = require("node:diagnostics_channel");
var import_node_module4 = __toESM(require("node:module"));
var import_node_worker_threads2 = __onFirstUse(() => import_node_worker_threads2 = __toESM(require("node:worker_threads")));
var import_module_hooks = __onFirstUse(() => import_module_hooks = require("./module-hooks.js"));

// src/host/view/caches/import-plugins.ts
var import_node_path4 = __toESM(require("node:path"));

// src/host/view/overlay/disk.ts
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
		if (stats.nlink > 1 && stats.isFile() && entry.includes("node_modules"))
			return `${stats.ino} ${stats.size} ${stats.mtimeMs}`;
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

// src/host/view/packages.ts
var import_node_path3 = __toESM(require("node:path"));
var import_plugins = __onFirstUse(() => import_plugins = require("./plugins.js"));

// src/host/view/overlay/paths.ts
var import_node_fs2 = require("node:fs");
var import_node_path2 = __toESM(require("node:path"));
var IGNORES_CASE = process.platform !== "linux" && (0, import_node_fs2.existsSync)(__filename.toUpperCase());
var keyOf = (entry) => IGNORES_CASE ? entry.toLowerCase() : entry;
var isBelow = (entry, folder) => keyOf(entry).startsWith(keyOf(folder.endsWith(import_node_path2.default.sep) ? folder : folder + import_node_path2.default.sep));
var root;
var setRepositoryRoot = (folder) => void (root = folder);
var isAtOrBelowRoot = (entry) => root !== void 0 && (entry === root || isBelow(entry, root));
var isInstalled = (entry) => /[\\/](?:node_modules|\.yarn)(?:[\\/]|$)/.test(isAtOrBelowRoot(entry) ? import_node_path2.default.sep + entry.slice(root.length) : entry);
var isInRepository = (entry) => isAtOrBelowRoot(entry) && !isInstalled(entry);
var nameOf = (entry) => isAtOrBelowRoot(entry) ? import_node_path2.default.relative(root, entry) || "." : entry;
function* foldersAbove(entry) {
	for (let at = entry; at !== import_node_path2.default.dirname(at); at = import_node_path2.default.dirname(at)) yield import_node_path2.default.dirname(at);
}
var realFolders = /* @__PURE__ */ new Map();
function throughLinkedFolders(entry) {
	const folder = import_node_path2.default.dirname(entry);
	if (folder === entry) return entry;
	const real = realFolder(folder);
	return real === folder ? entry : import_node_path2.default.join(real, import_node_path2.default.basename(entry));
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

// src/host/view/packages.ts
var byFolder = /* @__PURE__ */ new Map();
var loadPluginTable = () => void (0, import_plugins.knownPackage)("eslint", "0.0.0");
function manifestIn(folder) {
	try {
		return Object(JSON.parse(Buffer.from(DISK.read(import_node_path3.default.join(folder, "package.json"))).toString()));
	} catch {
		return {};
	}
}
function describePackage(folder, alias) {
	const manifest = manifestIn(folder);
	const name = String(manifest.name ?? alias);
	const lists = [manifest.dependencies, manifest.optionalDependencies, manifest.peerDependencies];
	const dependencies = lists.flatMap((list) => Object.keys(Object(list)));
	return { folder, name, alias, dependencies, known: (0, import_plugins.knownPackage)(name, String(manifest.version)) };
}
function packageOf(file) {
	const match = /^.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)(?=[\\/])/.exec(file);
	if (!match || !isInstalled(file)) return void 0;
	const [folder, alias] = match;
	if (!byFolder.has(folder)) byFolder.set(folder, describePackage(folder, alias.replace("\\", "/")));
	return byFolder.get(folder);
}

// src/host/view/caches/import-plugins.ts
var EXPOSE = "hunklint.exposeCache";
function kindOf(name, patch) {
	if (name === patch.usageKey) return "usageKey";
	return ["parsedModules", "resolutions", "fromConfigs"].find((kind) => patch[kind].includes(name)) ?? "other";
}
function withCachesExposed(file) {
	const patch = /\.[cm]?js$/.test(file) ? packageOf(file)?.known?.caches : void 0;
	const source = patch && DISK.read(file);
	if (!source) return void 0;
	const names = [...Buffer.from(source).toString().matchAll(patch.declaration)].map(([, name]) => name);
	const calls = names.map((name) => {
		const kind = kindOf(name, patch);
		const access = kind === "usageKey" ? `() => { ${name} = undefined; }` : `() => ${name}`;
		return `globalThis[Symbol.for("${EXPOSE}")]?.(${JSON.stringify(file)}, "${kind}", ${access});`;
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
		const isOutdated = module2 ? edited.has(module2.path) : !key.includes(import_node_path4.default.sep) || endings.some((file) => key.endsWith(file));
		if (isOutdated) modules.delete(key);
		for (const holder of [module2, module2?.astTwin]) {
			for (const name of Object.keys(holder ?? {})) if (name.endsWith("Cache")) holder[name] = void 0;
		}
	}
}
var ImportPlugins = class {
	caches = [];
	constructor() {
		const expose = (file, kind, access) => void this.caches.push({ owner: packageOf(file), kind, access });
		Object.defineProperty(globalThis, Symbol.for(EXPOSE), { value: expose, configurable: true });
	}
	/** Whether we can reach its parsed modules. Any other package is loaded afresh when what it read has changed. */
	includes(from) {
		return this.caches.some(({ owner, kind }) => owner === from && kind === "parsedModules");
	}
	canFollowEdit(file) {
		return !/^\.|\.(?:json|ya?ml)$/.test(import_node_path4.default.basename(file));
	}
	follow(changes, haveResolutionsChanged) {
		this.forgetUsage();
		if (changes.length === 0 && !haveResolutionsChanged) return;
		const keepsResolutions = !haveResolutionsChanged && changes.every(({ type }) => type === "edited");
		const edited = new Set(changes.map((change) => change.path));
		for (const { kind, access } of this.caches) {
			if (kind === "usageKey" || kind === "fromConfigs" || keepsResolutions && kind === "resolutions") continue;
			if (keepsResolutions && kind === "parsedModules") dropEdited(access(), edited);
			else clear(access());
		}
	}
	/** The config is about to be loaded afresh, with its resolvers. Only the `kept` packages stay. */
	forgetConfigs(kept) {
		this.caches = this.caches.filter(({ owner }) => owner && kept.has(owner));
		for (const { kind, access } of this.caches) if (kind === "fromConfigs") clear(access());
	}
	/** `no-unused-modules` enters every text that it lints into its lists. */
	forgetUsage() {
		for (const { kind, access } of this.caches) if (kind === "usageKey") access();
	}
};

// src/host/view/overlay/intercept-fs.ts
var import_node_fs4 = __toESM(require("node:fs"));
var import_node_module = require("node:module");
var import_node_path6 = __toESM(require("node:path"));
var import_node_url = require("node:url");

// src/host/view/overlay/answers.ts
var import_node_fs3 = require("node:fs");
var import_node_os = __onFirstUse(() => import_node_os = require("node:os"));
var import_node_path5 = __toESM(require("node:path"));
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
var { UV_DIRENT_FILE, UV_DIRENT_DIR, UV_DIRENT_LINK } = import_node_fs3.constants;
var DIRENT_TYPES = { file: UV_DIRENT_FILE, folder: UV_DIRENT_DIR, link: UV_DIRENT_LINK };
function listingOf(files, given, options) {
	if (files.kindOf(import_node_path5.default.resolve(given)) !== "folder") throw failure("ENOTDIR", "scandir", given);
	const listing = [];
	const subfolders = [""];
	for (const subfolder of subfolders) {
		const entries = files.entriesOf(import_node_path5.default.resolve(given, subfolder));
		for (const name of [...entries.keys()].sort()) {
			const kind = entries.get(name);
			const relative = import_node_path5.default.join(subfolder, name);
			const parent = subfolder ? import_node_path5.default.join(given, subfolder) : given;
			if (options.withFileTypes) listing.push(Reflect.construct(import_node_fs3.Dirent, [name, DIRENT_TYPES[kind], parent]));
			else listing.push(options.encoding === "buffer" ? Buffer.from(relative) : relative);
			if (options.recursive && kind === "folder") subfolders.push(relative);
		}
	}
	return listing;
}
function withCopyOnDisk(bytes, open) {
	const folder = plainFs.mkdtempSync(import_node_path5.default.join((0, import_node_os.tmpdir)(), "hunklint-stand-in-"));
	const copy = import_node_path5.default.join(folder, "file");
	plainFs.writeFileSync(copy, bytes);
	return open(copy, () => {
		plainFs.unlinkSync(copy);
		plainFs.rmdir(folder, () => {
		});
	});
}

// src/host/view/overlay/intercept-fs.ts
var stat = {
	aspect: "kind",
	givesSize: true,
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
var opensToRead = (flags) => typeof flags === "number" ? (flags & (import_node_fs4.default.constants.O_WRONLY | import_node_fs4.default.constants.O_RDWR)) === 0 : typeof flags !== "string" || /^s?rs?$/.test(flags);
var opensToReadAndWrite = (flags) => typeof flags === "number" ? (flags & import_node_fs4.default.constants.O_RDWR) !== 0 : /^[ar].*\+$/.test(String(flags));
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
var NATIVE_READS = {
	copyFile: (source) => source,
	cp: (source) => source,
	openAsBlob: (file) => file,
	glob: (_patterns, options) => Object(options).cwd ?? ".",
	loadEnvFile: (file) => file ?? ".env"
};
function watchNativeReads(onDiskRead) {
	for (const [name, pathOf] of Object.entries(NATIVE_READS)) {
		const watch = (plain) => function(...args) {
			const given = isPassingThrough() ? void 0 : pathFrom(pathOf(...args));
			const top = given && import_node_path6.default.resolve(given);
			for (const entry of top ? [top, ...entriesBelow(DISK, top)] : []) {
				if (DISK.kindOf(entry) === "folder") onDiskRead(entry, "listing");
				else if (name !== "glob") onDiskRead(entry, "content");
			}
			return plain.apply(this, args);
		};
		for (const owner of [import_node_fs4.default, import_node_fs4.default.promises, process]) replaceFunction(owner, name, watch);
		replaceFunction(import_node_fs4.default, `${name}Sync`, watch);
	}
}
function interceptFs(onRead, onDiskRead, side = DISK) {
	Object.assign(plainFs, import_node_fs4.default);
	watchNativeReads(onDiskRead);
	function intercept2(name, style, operation, plain) {
		const { aspect, answer, answerIfAbsent } = operation;
		return function(...args) {
			const [, options] = args;
			const given = isPassingThrough() ? void 0 : pathFrom(args[0]);
			if (!given) return plain.apply(this, args);
			const entry = import_node_path6.default.resolve(given);
			const opensToWrite2 = name === "open" && !opensToRead(options);
			if (name === "opendir" || opensToWrite2 && opensToReadAndWrite(options)) onDiskRead(entry, aspect);
			if (opensToWrite2) return plain.apply(this, args);
			const standIn = onRead(entry, operation);
			if (aspect === "listing" && optionsFrom(options).recursive) {
				for (const below of entriesBelow(side, entry)) onRead(below, operation);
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
		const as = (style) => (plain) => intercept2(name, style, operation, plain);
		replaceFunction(import_node_fs4.default, `${name}Sync`, as("sync"));
		replaceFunction(import_node_fs4.default, name, as("callback"));
		replaceFunction(import_node_fs4.default.promises, name, as("promise"));
		if (name !== "realpath") continue;
		replaceFunction(import_node_fs4.default.realpathSync, "native", as("sync"));
		replaceFunction(import_node_fs4.default.realpath, "native", as("callback"));
	}
	(0, import_node_module.syncBuiltinESMExports)();
}

// src/host/view/staged-code.ts
var import_node_path7 = __toESM(require("node:path"));
var import_node_vm = __toESM(require("node:vm"));
var import_node_worker_threads = __onFirstUse(() => import_node_worker_threads = __toESM(require("node:worker_threads")));
var SHARED_KEY = "hunklint:staged-code";
var [JSON_LENGTH, HAS_STARTED_PROGRAM] = [0, 1];
var HEADER_BYTES = 8;
var SHARED_BYTES = 256 * 1024;
var NEVER_CODE = /\.(?:json[c5]?|ya?ml|css|md|txt)$|[\\/]node_modules[\\/]\.cache[\\/]/;
var loaded = /* @__PURE__ */ new Set();
function sharedMemory() {
	const buffer = import_node_worker_threads.default.getEnvironmentData(SHARED_KEY);
	return buffer && { header: new Int32Array(buffer, 0, 2), json: Buffer.from(buffer, HEADER_BYTES) };
}
function guardedFiles() {
	const shared = sharedMemory();
	const length = shared ? Atomics.load(shared.header, JSON_LENGTH) : 0;
	return length > 0 ? JSON.parse(shared.json.toString("utf8", 0, length)) : void 0;
}
var endProcess = () => process.kill(process.pid, "SIGKILL");
function guardLoad(file) {
	if (!sharedMemory()) return;
	loaded.add(keyOf(file));
	const guarded = guardedFiles();
	if (!guarded || NEVER_CODE.test(file)) return;
	const real = linkTarget(file);
	if (real === void 0 || !isBelow(real, guarded.root)) return;
	const isStaged = guarded.stagedFiles.some((staged) => keyOf(staged) === keyOf(real));
	if (isStaged || fromDisk((disk) => disk.statSync(real).ctimeMs) > guarded.stagedAt) endProcess();
}
function guardProgram() {
	const shared = sharedMemory();
	if (shared) Atomics.store(shared.header, HAS_STARTED_PROGRAM, 1);
	if (guardedFiles()) endProcess();
}
function prepareGuards() {
	import_node_worker_threads.default.setEnvironmentData(SHARED_KEY, new SharedArrayBuffer(SHARED_BYTES));
	for (const name of ["runInThisContext", "runInContext", "runInNewContext", "compileFunction"]) {
		replaceFunction(
			import_node_vm.default,
			name,
			(run) => function(...args) {
				const options = args.length > 1 ? args.at(-1) : void 0;
				const file = typeof options === "string" ? options : Object(options).filename;
				if (typeof file === "string" && import_node_path7.default.isAbsolute(file)) guardLoad(file);
				return run.apply(this, args);
			}
		);
	}
}
function startGuarding(files) {
	const { header, json } = sharedMemory();
	if (Atomics.load(header, HAS_STARTED_PROGRAM)) return "project code starts a program";
	const code = files.stagedFiles.find((file) => loaded.has(keyOf(file)));
	if (code !== void 0) return `the config loads ${import_node_path7.default.relative(files.root, code)}`;
	const text = JSON.stringify(files);
	if (Buffer.byteLength(text) > json.length) return "too much is staged";
	stopGuarding();
	Atomics.store(header, JSON_LENGTH, json.write(text));
	return void 0;
}
function stopGuarding() {
	Atomics.store(sharedMemory().header, JSON_LENGTH, 0);
}

// src/host/view/staleness/disk-inputs.ts
var import_node_os2 = __onFirstUse(() => import_node_os2 = require("node:os"));
var import_node_path12 = __toESM(require("node:path"));

// src/host/view/staleness/file-inputs.ts
var import_node_crypto = __onFirstUse(() => import_node_crypto = require("node:crypto"));
var import_node_path10 = __toESM(require("node:path"));

// src/host/view/staleness/manifest-fields.ts
var import_node_path9 = __toESM(require("node:path"));
var import_node_util = require("node:util");

// src/host/view/callers.ts
var import_node_path8 = __toESM(require("node:path"));
var import_node_url2 = require("node:url");
var [SHORT_STACK, LONG_STACK] = [6, 100];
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
	return name.startsWith("file:") ? (0, import_node_url2.fileURLToPath)(name) : name;
}
var callersByFile = /* @__PURE__ */ new Map();
function callerIn(file) {
	if (file.startsWith("node:internal/modules/")) return { kind: "module-loader" };
	if (file === "" || file === __filename || file.startsWith("node:") || /\.pnp\.c?js$/.test(file)) return void 0;
	if (file.startsWith(__dirname + import_node_path8.default.sep)) return { kind: "hunklint" };
	const from = packageOf(file);
	return from?.known?.role === "go-between" && !from.known.keepsState ? void 0 : { kind: "project", from };
}
function callerAt(site) {
	const name = site.getFileName() ?? "";
	if (!callersByFile.has(name)) callersByFile.set(name, callerIn(fileOf(site)));
	return callersByFile.get(name);
}
function findCaller() {
	for (const limit of [SHORT_STACK, LONG_STACK]) {
		for (const site of callSites(limit)) {
			const caller = callerAt(site);
			if (caller) return caller;
		}
	}
	return { kind: "project" };
}
function findCallingPackages() {
	const callers = callSites(LONG_STACK).map(callerAt);
	return [...new Set(callers.flatMap((caller) => caller?.kind === "project" && caller.from || []))];
}

// src/host/view/staleness/manifest-fields.ts
var USED_BY_NODE = ["name", "type", "main", "exports", "imports"];
var { parse } = JSON;
var isOwnManifest = (file) => import_node_path9.default.basename(file) === "package.json" && isInRepository(file);
function fieldsOf(text) {
	try {
		return Object(parse(text));
	} catch {
		return void 0;
	}
}
var ManifestWatch = class {
	constructor(onUse) {
		this.onUse = onUse;
		const { filesByText } = this;
		const watch = (file, value) => this.watch(file, value);
		JSON.parse = function(text, reviver) {
			const value = parse(text, reviver);
			if (!reviver && filesByText.size > 0) for (const file of filesByText.get(String(text)) ?? []) watch(file, value);
			return value;
		};
	}
	onUse;
	filesByText = /* @__PURE__ */ new Map();
	/** By file, whether each read that has not been parsed yet was project code's. */
	reads = /* @__PURE__ */ new Map();
	noteRead(file, files = DISK) {
		const bytes = isOwnManifest(file) && files.read(file);
		if (!bytes) return;
		const text = Buffer.from(bytes).toString();
		this.filesByText.set(text, (this.filesByText.get(text) ?? /* @__PURE__ */ new Set()).add(file));
		const isByProject = findCaller().kind !== "hunklint";
		this.reads.set(file, [...this.reads.get(file) ?? [], isByProject]);
		if (isByProject) this.onUse({ manifest: file, unparsed: 1 });
	}
	/** `value` was parsed from the file. */
	watch(manifest, value) {
		for (const [field, { value: held, get }] of Object.entries(Object.getOwnPropertyDescriptors(Object(value)))) {
			const shown = { configurable: true, enumerable: true };
			let isReported = false;
			Reflect.defineProperty(value, field, {
				...shown,
				get: () => {
					if (!isReported) this.onUse({ manifest, field });
					isReported = true;
					return get ? get() : held;
				},
				set(given) {
					Reflect.defineProperty(this, field, { ...shown, writable: true, value: given });
				}
			});
		}
		if (this.reads.get(manifest)?.pop()) this.onUse({ manifest, unparsed: -1 });
	}
};
var ManifestFields = class {
	uses = /* @__PURE__ */ new Map();
	usesOf(file) {
		if (!this.uses.has(file)) this.uses.set(file, { used: new Set(USED_BY_NODE), unparsed: 0, outdated: /* @__PURE__ */ new Set() });
		return this.uses.get(file);
	}
	add(use) {
		const uses = this.usesOf(use.manifest);
		if ("field" in use) uses.used.add(use.field);
		else uses.unparsed += use.unparsed;
	}
	/** If so, code may keep the object that it has, for as long as it stays away from the fields that differ. */
	differOnlyInUnusedFields(file, oneText, otherText) {
		const { used, unparsed, outdated } = this.usesOf(file);
		const [one, other] = [fieldsOf(oneText), fieldsOf(otherText)];
		if (unparsed > 0 || !one || !other || !(0, import_node_util.isDeepStrictEqual)(Object.keys(one), Object.keys(other))) return false;
		const differing = Object.keys(one).filter((field) => JSON.stringify(one[field]) !== JSON.stringify(other[field]));
		if (differing.some((field) => used.has(field))) return false;
		for (const field of differing) outdated.add(field);
		return true;
	}
	/** Names a field that code has used since it was let pass. */
	findOutdatedUse() {
		for (const [file, { used, outdated }] of this.uses) {
			const field = [...outdated].find((name) => used.has(name));
			if (field !== void 0) return `"${field}" in ${nameOf(file)} changed`;
		}
		return void 0;
	}
};

// src/host/view/staleness/file-inputs.ts
var ABSENT = "absent";
var LINK = "link";
var hashOf = (bytes) => (0, import_node_crypto.createHash)("sha1").update(bytes).digest("base64");
var stampedPath = (entry, aspect) => aspect === "kind" ? import_node_path10.default.dirname(entry) : entry;
var isToolCache = (folder, name) => name.startsWith(".") && import_node_path10.default.basename(folder) === "node_modules";
var GIT_FOLDER = /[\\/]\.git(?:[\\/]|$)/;
var FileInputs = class {
	constructor(files, options = {}) {
		this.files = files;
		this.options = options;
	}
	files;
	options;
	observations = {
		kind: /* @__PURE__ */ new Map(),
		content: /* @__PURE__ */ new Map(),
		listing: /* @__PURE__ */ new Map()
	};
	/** Call it before the read, so that an edit in between counts as a change. */
	note(entry, aspect) {
		if (aspect === "listing" && GIT_FOLDER.test(entry)) return;
		const known = this.observations[aspect].get(entry);
		const isCheckedAgain = aspect === "content" || this.options.log !== void 0;
		if (known && (!isCheckedAgain || known.answer === void 0)) return;
		const stamp = this.files.stampOf(stampedPath(entry, aspect));
		if (known && stamp !== void 0 && stamp === known.stamp) return;
		const stampIsEnough = isInstalled(entry) || this.options.isForOneRun && !isOwnManifest(entry);
		const isWorthHashing = aspect !== "content" || stamp === void 0 || stamp === ABSENT || !stampIsEnough;
		const observation = { path: entry, aspect, stamp, answer: isWorthHashing ? this.ask(entry, aspect) : void 0 };
		this.add(observation);
		this.options.onNew?.(observation);
	}
	add(observation) {
		const observations = this.observations[observation.aspect];
		const known = observations.get(observation.path);
		if (!known) {
			observations.set(observation.path, observation);
			return this.options.log?.set(observation, observation.answer);
		}
		const isSame = known.answer === observation.answer && (known.answer ?? known.stamp === observation.stamp);
		const isSameStamp = known.stamp !== void 0 && known.stamp === observation.stamp;
		if (isSame || isSameStamp || this.isSameToReaders(known, observation.answer)) return;
		known.stamp = known.answer = void 0;
		this.options.log?.set(known, void 0);
	}
	/** Finds what has changed since it was noted, or since the last comparison that was accepted. */
	compare() {
		const changes = /* @__PURE__ */ new Map();
		const updates = /* @__PURE__ */ new Map();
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
				if (now === before || this.isSameToReaders(known, now)) {
					known.stamp = stamp;
					continue;
				}
				updates.set(known, { stamp, answer: now });
				for (const change of this.describe(known, before, now)) {
					if (change.type !== "edited" || !changes.has(change.path)) changes.set(change.path, change);
				}
			}
		}
		const accept = () => {
			for (const [known, update] of updates) this.options.log?.set(Object.assign(known, update), update.answer);
		};
		return { changes: [...changes.values()], accept };
	}
	hasReadContent(file) {
		return this.observations.content.has(file);
	}
	isSameToReaders({ path: entry, aspect, answer: before }, now) {
		if (aspect !== "content" || !isOwnManifest(entry) || before === void 0 || now === void 0) return false;
		return this.options.manifests?.differOnlyInUnusedFields(entry, before, now) ?? false;
	}
	ask(entry, aspect) {
		if (aspect === "content") {
			const bytes = this.files.read(entry);
			return !bytes ? ABSENT : isOwnManifest(entry) ? Buffer.from(bytes).toString() : hashOf(bytes);
		}
		if (aspect === "listing") {
			const entries = [...this.files.entriesOf(entry)].filter(([name]) => !isToolCache(entry, name));
			const described = entries.map(
				([name, kind2]) => `${name}/${kind2 === LINK ? linkTarget(import_node_path10.default.join(entry, name)) : kind2}`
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
					yield* this.describeEntry(import_node_path10.default.join(entry, line.split("/")[0]));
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
var describeChange = (change) => `${nameOf(change.path)} was ${change.type}`;

// src/host/view/staleness/module-inputs.ts
var import_node_module2 = __toESM(require("node:module"));
var import_node_path11 = __toESM(require("node:path"));
var loader = import_node_module2.default;
function watchModuleSearch(onDiskRead, onManifest) {
	function noteCandidates(target) {
		const extensions = Object.keys(loader._extensions);
		for (const extension of ["", ...extensions]) onDiskRead(target + extension, "kind");
		if (DISK.kindOf(target) !== "folder") return;
		onManifest(import_node_path11.default.join(target, "package.json"));
		for (const extension of extensions) onDiskRead(import_node_path11.default.join(target, `index${extension}`), "kind");
	}
	function noteMiss(folder, request) {
		if (folder) onDiskRead(folder, "kind");
		if (folder && !DISK.kindOf(folder)) return;
		noteCandidates(import_node_path11.default.resolve(folder, request));
		const packageName = /^(?:@[^/]+\/)?[^/]+/.exec(request)?.[0];
		if (folder && packageName) onManifest(import_node_path11.default.join(folder, packageName, "package.json"));
	}
	const findPath = loader._findPath;
	loader._findPath = (request, paths, ...rest) => {
		const isPath = /^\.\.?(?:[\\/]|$)/.test(request) || import_node_path11.default.isAbsolute(request);
		const target = import_node_path11.default.resolve(paths?.[0] ?? "", request);
		if (isPath && !isInstalled(target)) noteCandidates(target);
		const found = findPath.call(import_node_module2.default, request, paths, ...rest);
		if (!found) for (const folder of isPath ? [""] : paths ?? []) noteMiss(folder, isPath ? target : request);
		return found;
	};
}
function watchSurroundings(onDiskRead, onManifest) {
	const folders = /* @__PURE__ */ new Set();
	return (module2) => {
		for (const folder of foldersAbove(module2)) {
			if (folders.has(folder)) return;
			folders.add(folder);
			onManifest(import_node_path11.default.join(folder, "package.json"));
			const packages = import_node_path11.default.join(folder, "node_modules");
			onDiskRead(packages, "kind");
			if (DISK.kindOf(packages) !== "folder") continue;
			onDiskRead(packages, "listing");
			for (const name of DISK.entriesOf(packages).keys()) {
				if (name.startsWith("@")) onDiskRead(import_node_path11.default.join(packages, name), "listing");
			}
		}
	};
}

// src/host/view/staleness/disk-inputs.ts
var NO_INPUT = /^\/(?:proc|sys|dev(?!\/shm))\/|[\\/]node_modules[\\/]\.cache(?:[\\/]|$)|\.zip[\\/]node_modules[\\/]/;
var CACHES_IN_TEMPORARY_FOLDER = [`hunklint-${process.getuid?.() ?? "user"}`, "jiti", "node-jiti"];
var MODULE_FILE = /(?<!\.d)\.(?:[cm]?[jt]s|node)$/;
var DiskInputs = class {
	files;
	caches = CACHES_IN_TEMPORARY_FOLDER.map((name) => import_node_path12.default.join((0, import_node_os2.tmpdir)(), name));
	noteSurroundings = watchSurroundings(
		(entry, aspect) => this.files.note(entry, aspect),
		(file) => this.noteManifest(file)
	);
	constructor(options) {
		this.files = new FileInputs(DISK, options);
	}
	note(entry, aspect) {
		if (NO_INPUT.test(entry) || this.caches.some((cache) => entry === cache || isBelow(entry, cache))) return;
		this.files.note(entry, aspect);
		if (aspect === "content" && MODULE_FILE.test(entry)) this.noteSurroundings(entry);
	}
	noteManifest(file) {
		this.files.note(file, "kind");
		if (DISK.kindOf(file)) this.files.note(file, "content");
	}
};

// src/host/view/staleness/locale.ts
var LOCALE_METHODS = [
	[String.prototype, "localeCompare", 1],
	[String.prototype, "toLocaleLowerCase", 0],
	[String.prototype, "toLocaleUpperCase", 0],
	[Number.prototype, "toLocaleString", 0],
	[BigInt.prototype, "toLocaleString", 0],
	[Date.prototype, "toLocaleString", 0],
	[Date.prototype, "toLocaleDateString", 0],
	[Date.prototype, "toLocaleTimeString", 0]
];
var DEFAULT_LETTERS = /^(?!fr_CA)(?:en|de|fr|it|nl|pt)(?:_[A-Z]{2})?$/;
function localeOf({ LC_ALL, LC_MESSAGES, LANG }) {
	const locale = (LC_ALL ?? LC_MESSAGES ?? LANG ?? "C").replace(/\.[^@]*/, "");
	return locale === "C" || locale === "POSIX" ? "en_US" : locale;
}
var areAlike = (one, other, use) => one === other || use === "letters" && DEFAULT_LETTERS.test(one) && DEFAULT_LETTERS.test(other);
function watchLocale(onUse) {
	const classes = Object.getOwnPropertyNames(Intl).filter((name) => Reflect.get(Intl, name).supportedLocalesOf);
	const used = /* @__PURE__ */ new Set();
	for (const [owner, name, place] of [...LOCALE_METHODS, ...classes.map((name2) => [Intl, name2, 0])]) {
		const use = owner === String.prototype || name === "Collator" ? "letters" : "formats";
		const note = (args) => {
			if (used.has(use) || String(args[place] ?? "") !== "") return;
			used.add(use);
			onUse(use);
		};
		const watched2 = new Proxy(Reflect.get(owner, name), {
			apply: (plain, self, args) => (note(args), Reflect.apply(plain, self, args)),
			construct: (plain, args, made) => (note(args), Reflect.construct(plain, args, made))
		});
		Reflect.set(owner, name, watched2);
	}
}

// src/host/view/staleness/environment.ts
var READ_AT_START = /^(?:NODE_(?:OPTIONS|PATH|PRESERVE_SYMLINKS|ICU_DATA)|TZ|HOME|USERPROFILE|TSESTREE_SINGLE_RUN)$/;
var SET_FOR_EACH_COMMAND = new RegExp(
	"^(?:(?:GIT|GITHEAD|npm|PNPM|YARN|BERRY|COREPACK|HUSKY|LEFTHOOK|PRE_COMMIT|SSH|TMUX|TERM|ITERM|VSCODE|WT|LC)(?:_.*)?|_|PATH|PWD|OLDPWD|INIT_CWD|SHLVL|NODE|EDITOR|COLOR|COLUMNS|LINES|WINDOWID|GPG_TTY|LANG|LANGUAGE)$",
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
	watchLocale((locale) => onUse({ locale }));
	return { real, written };
}
var EnvironmentInputs = class {
	names = /* @__PURE__ */ new Set();
	prefixes = /* @__PURE__ */ new Set();
	wholes = /* @__PURE__ */ new Set();
	localeUses = /* @__PURE__ */ new Set();
	watched;
	/** As the last client gave it. */
	given;
	/** Node settles it as it starts. */
	locale = localeOf(process.env);
	constructor(isProjectCodeRunning) {
		this.watched = watchEnvironment((use) => {
			if (!this.has(use) && ("locale" in use || isProjectCodeRunning())) this.add(use);
		});
	}
	has(use) {
		return "name" in use ? this.names.has(use.name) : "all" in use && this.wholes.has(use.all);
	}
	add(use) {
		if ("name" in use) this.names.add(process.platform === "win32" ? use.name.toUpperCase() : use.name);
		else if ("all" in use) this.wholes.add(use.all);
		else if ("locale" in use) this.localeUses.add(use.locale);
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
	/** Code may first use the locale in the course of a run, so ask after its requests too. */
	get usesOtherLocale() {
		return [...this.localeUses].some((use) => this.given && !areAlike(this.locale, localeOf(this.given), use));
	}
	matters(name, cameOrWent) {
		const upperCase = name.toUpperCase();
		if (this.names.has(process.platform === "win32" ? upperCase : name) || READ_AT_START.test(name)) return true;
		if ([...this.prefixes].some((prefix) => upperCase.startsWith(prefix))) return true;
		return !SET_FOR_EACH_COMMAND.test(name) && (this.wholes.has("values") || cameOrWent && this.wholes.has("names"));
	}
};

// src/host/view/past-overlay/add-ons.ts
var import_node_path13 = __toESM(require("node:path"));
var MAX_DEPTH = 3;
function watchedFunction(native, onUse) {
	const blank = function() {
	}.bind(void 0);
	const proxy = new Proxy(blank, {
		apply: (_blank, self, args) => (onUse("call"), Reflect.apply(native, self, args)),
		construct: (_blank, args, made) => (onUse("construct"), Reflect.construct(native, args, made === proxy ? native : made)),
		set: (_blank, name, value) => Reflect.set(native, name, value),
		get(_blank, name) {
			const member = Reflect.get(native, name);
			if (typeof member !== "function" || !Object.hasOwn(native, name)) return member;
			return (...args) => (onUse("construct"), Reflect.apply(member, native, args));
		}
	});
	return proxy;
}
function watched(value, onUse, depth2 = 0) {
	if (typeof value === "function") return watchedFunction(value, onUse);
	if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
	for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(value))) {
		if (Object(member.value) !== member.value) continue;
		if (!member.writable || depth2 >= MAX_DEPTH) onUse("construct");
		else Reflect.set(value, name, watched(member.value, onUse, depth2 + 1));
	}
	return value;
}
function watchAddOns(isLinting, onUse) {
	const { dlopen } = process;
	process.dlopen = function(...args) {
		dlopen.apply(this, args);
		const [module2, file] = args;
		const role = findCallingPackages()[0]?.known?.role;
		if (role === "native-resolver" || role === "works-on-text") return;
		let isUsed = false;
		module2.exports = watched(module2.exports, (use) => {
			if (isUsed || use === "call" && !isLinting()) return;
			isUsed = true;
			onUse(`project code called the add-on ${packageOf(file)?.name ?? import_node_path13.default.basename(file)}`);
		});
	};
}

// src/host/view/past-overlay/commands.ts
var import_node_child_process = __onFirstUse(() => import_node_child_process = __toESM(require("node:child_process")));
var import_node_module3 = require("node:module");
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
var READS_NO_FILES = /^(?:git (?:rev-parse|config|remote|rev-list --max-parents=0) |(?:which )?ldd\b|getconf |\S+ (?:--version|-v)$)/;
var mayReadFiles = ({ line }) => !READS_NO_FILES.test(line);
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
			if (starter) guardProgram();
			const { result, isThrown } = attempt(args);
			if (starter) {
				const [program, outcome] = [String(args[0]), outcomeOf(result)];
				const line = [program, ...Array.isArray(args[1]) ? args[1] : []].join(" ");
				const givesSameOutcome = () => (guardProgram(), outcomeOf(attempt(args).result) === outcome);
				onCommand({ program, line, starter, givesSameOutcome });
			}
			if (isThrown) throw result;
			return result;
		});
	}
	const { prototype } = import_node_child_process.default.ChildProcess;
	const { spawn } = prototype;
	prototype.spawn = function(options) {
		const starter = findStarter();
		if (starter) {
			guardProgram();
			const { file, args = [file] } = Object(options);
			onCommand({ program: String(file), line: args.join(" "), starter });
		}
		return spawn.call(this, options);
	};
	(0, import_node_module3.syncBuiltinESMExports)();
}

// src/host/view/past-overlay/threads.ts
var CHANNEL = "hunklint:inputs";
var isReporting = false;
function reportInputsOfThread(settings2, loadsModules = false) {
	if (isReporting) return;
	isReporting = true;
	setRepositoryRoot(settings2.root);
	loadPluginTable();
	const channel = new import_node_worker_threads2.BroadcastChannel(CHANNEL).unref();
	const report = (input) => channel.postMessage({ ...input, threadId: import_node_worker_threads2.default.threadId, loadsModules });
	const reported = /* @__PURE__ */ new Set();
	const reportOnce = (input) => {
		const key = JSON.stringify(input);
		if (!reported.has(key)) report(input);
		reported.add(key);
	};
	const inputs = settings2.outlivesRun ? new DiskInputs({ onNew: (observation) => report({ observation }) }) : void 0;
	const manifests = new ManifestWatch(report);
	const onDiskRead = (entry, aspect) => {
		if (aspect === "content") guardLoad(entry);
		if (aspect === "content") manifests.noteRead(entry);
		inputs?.note(entry, aspect);
		if (loadsModules || isInRepository(throughLinkedFolders(entry))) reportOnce({ read: { path: entry, aspect } });
	};
	interceptFs((entry, { aspect }) => {
		onDiskRead(entry, aspect);
		return aspect === "content" ? withCachesExposed(entry) : void 0;
	}, onDiskRead);
	watchModuleSearch(onDiskRead, (file) => inputs?.noteManifest(file));
	if (inputs) watchEnvironment((environment) => isStartingCommand() || reportOnce({ environment }));
	const onUnseen = (unseenReader) => reportOnce({ unseenReader, mayReadFiles: true });
	watchCommands(
		() => "project",
		(command) => reportOnce({ unseenReader: `project code started ${command.program}`, mayReadFiles: mayReadFiles(command) })
	);
	watchAddOns(() => true, onUnseen);
	watchWorkers(settings2, { onStart() {
	}, onUnseen });
}
var settingsOfThisThread = () => !import_node_worker_threads2.default.isMainThread && process.execArgv[1] === __filename ? import_node_worker_threads2.default.getEnvironmentData(CHANNEL) : void 0;
function inheritedOptions() {
	const FOR_WHOLE_PROCESS = /^--(?:max[-_]|min[-_]|stack[-_]size|expose[-_]gc|title|v8-|cpu-prof|heap-|inspect)/;
	return process.execArgv.filter((option) => !FOR_WHOLE_PROCESS.test(option));
}
function watchWorkers(settings2, { onStart, onUnseen }) {
	import_node_worker_threads2.default.setEnvironmentData(CHANNEL, settings2);
	import_node_worker_threads2.default.Worker = class Worker extends import_node_worker_threads2.default.Worker {
		constructor(file, options = {}) {
			const execArgv = ["--require", __filename, ...options.execArgv ?? inheritedOptions()];
			const sharesEnvironment = settings2.outlivesRun && (!options.env || options.env === process.env);
			super(file, { ...options, execArgv, ...sharesEnvironment && { env: import_node_worker_threads2.default.SHARE_ENV } });
			onStart(this, file);
		}
	};
	const { Worker } = import_node_worker_threads2.default;
	(0, import_node_diagnostics_channel.subscribe)("worker_threads", (message) => {
		const { worker } = message;
		const isEntered = worker instanceof Worker || worker.constructor.name === "InternalWorker";
		if (!isEntered) onUnseen("project code started a worker");
	});
	(0, import_node_module4.syncBuiltinESMExports)();
}
function watchModuleHooks(settings2) {
	const { register } = import_node_module4.default;
	const [bundle, given] = [__filename, settings2].map((value) => JSON.stringify(value));
	const source = `import { createRequire } from "node:module"; createRequire(${bundle})(${bundle}).reportInputsOfThread(${given}, true);`;
	let isWatching = false;
	const watch = () => {
		if (isWatching) return;
		isWatching = true;
		(0, import_module_hooks.registerModuleHooks)(`data:text/javascript,${encodeURIComponent(source)}`);
	};
	import_node_module4.default.register = (...args) => {
		watch();
		Reflect.apply(register, import_node_module4.default, args);
	};
	(0, import_node_module4.syncBuiltinESMExports)();
	if ((0, import_module_hooks.hasModuleHooks)()) watch();
}
function listenToThreads(onInput) {
	const channel = new import_node_worker_threads2.BroadcastChannel(CHANNEL);
	channel.onmessage = (event) => onInput(event.data);
	channel.unref();
	return () => {
		const next = () => import_node_worker_threads2.default.receiveMessageOnPort(channel);
		for (let received = next(); received; received = next()) onInput(received.message);
	};
}

// src/host/view/project-view.ts
var import_node_module9 = __toESM(require("node:module"));
var import_plugins2 = __onFirstUse(() => import_plugins2 = require("./plugins.js"));

// src/host/view/caches/native-resolvers.ts
var import_node_fs5 = __toESM(require("node:fs"));
var import_node_path14 = __toESM(require("node:path"));
var import_enhanced_resolve = __onFirstUse(() => import_enhanced_resolve = require("./vendor/enhanced-resolve.js"));
var SHARED_OPTIONS = `aliasFields conditionNames exportsFields importsFields extensionAlias extensions fullySpecified
  mainFields mainFiles modules resolveToContext preferRelative preferAbsolute roots symlinks`.split(/\s+/);
function aliasesFrom(aliases = {}) {
	const targetsOf = (targets) => targets.every(Boolean) ? targets : false;
	return Object.fromEntries(Object.entries(aliases).map(([name, targets]) => [name, targetsOf(targets)]));
}
function resolveThroughFs(options, folder, request) {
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
		return import_enhanced_resolve.ResolverFactory.createResolver(translated).resolveSync({}, folder, request) || void 0;
	} catch {
		return void 0;
	}
}
function stemOf(entry) {
	const stem = import_node_path14.default.basename(entry).replace(/(?<=.)[.?].*/, "");
	return stem === "index" ? import_node_path14.default.basename(import_node_path14.default.dirname(entry)) : stem;
}
var FOLLOWED = ["constructor", "sync", "clearCache", "cloneWithOptions"];
var TWO_ANSWERS = "\0";
var NativeResolvers = class {
	constructor(side, view) {
		this.side = side;
		this.view = view;
	}
	side;
	view;
	resolvers = /* @__PURE__ */ new Set();
	/** What the plugins were told, and may still hold. */
	given = /* @__PURE__ */ new Map();
	/** The stems of the files that only one of the side and the disk has. */
	differingStems = /* @__PURE__ */ new Set();
	hasFurtherFiles = false;
	differsInManifests = false;
	onModuleLoaded(file, module2) {
		const exported = module2.exports;
		const isEntry = import_node_path14.default.basename(file) === "index.js" && packageOf(file)?.known?.role === "native-resolver";
		const Native = isEntry && exported.ResolverFactory;
		if (!Native) return;
		const asUnseen = (plain) => {
			const onUse = () => this.view.onUnseen(`project code called the add-on ${packageOf(file).name}`);
			return function(...args) {
				onUse();
				return plain.apply(this, args);
			};
		};
		for (const name of Object.getOwnPropertyNames(Native.prototype)) {
			if (!FOLLOWED.includes(name)) replaceFunction(Native.prototype, name, asUnseen);
		}
		replaceFunction(Native, "default", asUnseen);
		replaceFunction(exported, "sync", asUnseen);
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
			const key = `${id}\0${folder}\0${request}`;
			const known = this.given.get(key);
			if (!known || known.path !== resolution.path) {
				const given = Object.assign(known ?? { resolveAgain }, { path: known ? TWO_ANSWERS : resolution.path });
				this.given.set(key, given);
				this.view.onAnswer(given, given.path);
			}
			return resolution;
		};
		return Object.defineProperties(resolver, { sync: { value: sync }, cloneWithOptions: { value: create } });
	}
	/** The native answer stands, unless the side's differences from the disk change the answer of a like resolver. */
	onSide(native, options, folder, request) {
		if (!this.view.isSideShown() || this.differingStems.size === 0 && !this.differsInManifests) return native;
		const names = native.path === void 0 ? [] : [native.path, import_node_path14.default.resolve(folder, request)];
		const isUntouched = names.length > 0 ? names.every((name) => !this.differingStems.has(stemOf(name))) : !this.hasFurtherFiles;
		if (isUntouched && !this.differsInManifests) return native;
		const onSide = resolveThroughFs(options, folder, request);
		if (onSide === void 0 && native.path === void 0) return native;
		const isGone = native.path !== void 0 && !this.side.kindOf(native.path);
		if (!isGone && onSide === passingThrough(() => resolveThroughFs(options, folder, request))) return native;
		return onSide === void 0 ? { error: `Cannot find module '${request}'` } : { path: onSide };
	}
	/** What these resolvers read cannot be seen, so each question is asked again. Returns whether an answer changed. */
	refresh() {
		const standIns = [...this.side.standIns];
		const differing = standIns.filter((standIn) => standIn.kind !== DISK.kindOf(standIn.path));
		this.differingStems = new Set(differing.map((standIn) => stemOf(standIn.path)));
		this.hasFurtherFiles = differing.some(({ kind }) => kind);
		this.differsInManifests = standIns.some((standIn) => /(?:package|[jt]sconfig[^\\/]*)\.json$/.test(standIn.path));
		for (const resolver of this.resolvers) resolver.clearCache();
		let hasChanged = false;
		for (const given of this.given.values()) {
			const now = given.resolveAgain().path;
			if (now === given.path) continue;
			hasChanged = true;
			this.view.onAnswer(given, given.path = now);
		}
		return hasChanged;
	}
};

// src/host/view/caches/type-programs.ts
var import_node_path17 = __toESM(require("node:path"));

// src/host/view/caches/type-program.ts
var addsOrDeletes = (changes) => changes.some(({ type }) => type !== "edited");

// src/host/view/caches/watchers.ts
var import_node_path15 = __toESM(require("node:path"));
var EVENTS = { added: 0, edited: 1, deleted: 2 };
var typeScriptPath = (entry) => entry.replaceAll(import_node_path15.default.sep, "/");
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
	const key = keyOf(import_node_path15.default.resolve(listener.name));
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

// src/host/view/caches/project-service.ts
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

// src/host/view/caches/single-run.ts
var import_node_path16 = __toESM(require("node:path"));
var HOOKED = ["inferSingleRun", "createParseSettings", "getWatchProgramsForProjects"];
function withoutReferences(compiler, file, text) {
	const { config: { references, ...rest } = {}, error } = compiler.parseConfigFileTextToJson(file, text);
	if (error || !references) return text;
	if (!Array.isArray(rest.files) || rest.files.length > 0 || rest.extends) return JSON.stringify(rest);
	return JSON.stringify({ include: [], ...rest, files: void 0 });
}
function withMembers(owner, members, work) {
	const before = Object.fromEntries(Object.keys(members).map((name) => [name, Reflect.get(owner, name)]));
	Object.assign(owner, members);
	try {
		return work();
	} finally {
		Object.assign(owner, before);
	}
}
var SingleRun = class {
	/** The config loader later sets it to "false", for copies of the parser that we do not recognise. */
	chosenByUser = process.env.TSESTREE_SINGLE_RUN;
	/** By the folder of each copy of the parser. */
	copies = /* @__PURE__ */ new Map();
	wouldBeSingleRun = false;
	/** While a program is being asked for on the command's terms, those that its copy of the parser has so far. */
	building;
	onModuleLoaded(file, module2) {
		const owner = HOOKED.includes(import_node_path16.default.basename(file, ".js")) && packageOf(file);
		if (!owner || owner.known?.role !== "type-program") return;
		if (!this.copies.has(owner.folder)) this.copies.set(owner.folder, { internals: {}, programs: /* @__PURE__ */ new Map() });
		const { internals, programs } = this.copies.get(owner.folder);
		const exported = module2.exports;
		const { inferSingleRun, createParseSettings, getWatchProgramsForProjects } = exported;
		internals.getWatchProgramsForProjects ??= getWatchProgramsForProjects;
		if (inferSingleRun) {
			exported.inferSingleRun = (options) => {
				const env = { CI: "true", TSESTREE_SINGLE_RUN: this.chosenByUser };
				this.wouldBeSingleRun = withMembers(process, { env, argv: [] }, () => inferSingleRun(options));
				return false;
			};
		}
		if (createParseSettings) {
			exported.createParseSettings = (...args) => {
				const settings2 = createParseSettings(...args);
				const { projects, projectService } = settings2;
				const { getWatchProgramsForProjects: find } = internals;
				const usesProjects = projects instanceof Map && projects.size > 0 && !projectService && !settings2.programs;
				if (!this.wouldBeSingleRun || !usesProjects || !find) return settings2;
				const inOrder = () => this.programsInOrder({ ...settings2, projects }, programs, find);
				return Object.assign(settings2, { programs: { [Symbol.iterator]: inOrder } });
			};
		}
	}
	*programsInOrder(settings2, programs, find) {
		find({ ...settings2, projects: /* @__PURE__ */ new Map() });
		for (const [key, tsconfig] of settings2.projects) {
			const program = programs.get(tsconfig)?.getProgram();
			if (program && !program.getSourceFile(typeScriptPath(settings2.filePath))) continue;
			const projects = /* @__PURE__ */ new Map([[[import_node_path16.default.dirname(key), ".", import_node_path16.default.basename(key)].join(import_node_path16.default.sep), tsconfig]]);
			const env = Object.create(process.env, { TSESTREE_NO_INVALIDATION: { value: "true" } });
			yield* withMembers(
				this,
				{ building: programs },
				() => withMembers(process, { env }, () => find({ ...settings2, projects }))
			);
		}
		yield* find(settings2);
	}
	/** Wraps the making of any watch program. */
	create(host, compiler, createProgram) {
		const { building } = this;
		const { configFileName, readFile, optionsToExtend } = host;
		if (!building || configFileName === void 0) return createProgram();
		host.readFile = (file, encoding) => {
			const text = readFile.call(host, file, encoding);
			const isOwnConfig = text !== void 0 && import_node_path16.default.resolve(file) === import_node_path16.default.resolve(configFileName);
			return isOwnConfig ? withoutReferences(compiler, file, text) : text;
		};
		const { allowJs: _allowJs, checkJs: _checkJs, ...options } = optionsToExtend ?? {};
		host.optionsToExtend = options;
		const program = createProgram();
		building.set(configFileName, program);
		return program;
	}
};

// src/host/view/caches/watch-program.ts
function mendAbstractBuilder(host) {
	const { createProgram } = host;
	host.createProgram = (...args) => Object.assign(createProgram(...args), { getSourceFileByPath: () => void 0 });
}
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

// src/host/view/caches/type-programs.ts
var TYPESCRIPT = /[\\/]lib[\\/](?:typescript|tsserverlibrary)\.js$/;
var PARSER = /[\\/]typescript-estree[\\/]dist[\\/]parser\.js$/;
var HOST_READS = "readFile fileExists directoryExists getDirectories readDirectory realpath getFileSize getModifiedTime".split(" ");
var TypePrograms = class {
	/** Whether one of them is reading right now. */
	isReading = false;
	programs = [];
	known = /* @__PURE__ */ new WeakSet();
	parsers = [];
	singleRun = new SingleRun();
	onModuleLoaded(file, module2) {
		this.singleRun.onModuleLoaded(file, module2);
		if (PARSER.test(file)) this.parsers.push(Object(module2.exports));
		const compiler = module2.exports;
		if (!TYPESCRIPT.test(file) || !compiler?.createWatchProgram || !compiler.sys || this.known.has(compiler)) return;
		const readText = this.asReading(compiler.sys.readFile);
		const createWatchProgram = (host) => {
			const watchers = this.adopt(host);
			mendAbstractBuilder(host);
			const watch = this.singleRun.create(host, compiler, () => compiler.createWatchProgram(host));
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
		return import_node_path17.default.extname(file) !== ".json" || this.programs.some((program) => program.hasSourceFile(file));
	}
	follow(changes) {
		if (changes.length > 0) for (const program of this.programs) program.follow(changes);
	}
	restore(file) {
		for (const program of this.programs) program.restore(file);
	}
	/** typescript-eslint refuses more than eight files outside any tsconfig, and never resets its count. */
	startRun() {
		for (const parser of this.parsers) parser.clearDefaultProjectMatchedFiles?.();
	}
};

// src/host/view/config-reads.ts
var import_node_path18 = __toESM(require("node:path"));
var import_projects = __onFirstUse(() => import_projects = require("./projects.js"));
var SCRIPT = /\.[cm]?[jt]sx?$/;
var SHARED_SETTINGS = /^(?:package\.json|[jt]sconfig.*\.json|\.(?!eslint).*ignore)$/;
function isPartOfConfig(name, aspect) {
	if ((0, import_projects.hasConfigName)(name)) return true;
	if (aspect === "kind") return SCRIPT.test(name) && findCaller().kind === "module-loader";
	return SCRIPT.test(name) || findCaller().kind === "hunklint";
}
var ConfigReads = class {
	constructor(side) {
		this.side = side;
	}
	side;
	reads = /* @__PURE__ */ new Map();
	ofConfig = /* @__PURE__ */ new Set();
	ofPrettier = /* @__PURE__ */ new Set();
	loadedFiles = /* @__PURE__ */ new Set();
	/** Returns whether the answer must be the side's. */
	note(entry, aspect, loading) {
		if (!isInRepository(entry) || isBelow(entry, __dirname)) return false;
		if (aspect === "content") (loading === "prettier" ? this.ofPrettier : this.loadedFiles).add(entry);
		if (loading === "prettier") return false;
		this.reads.set(`${aspect} ${entry}`, { path: entry, aspect });
		if (loading === "module") return true;
		const name = import_node_path18.default.basename(entry);
		if (aspect === "listing" || SHARED_SETTINGS.test(name)) return false;
		if (isPartOfConfig(name, aspect)) this.ofConfig.add(entry);
		return !this.ofConfig.has(entry);
	}
	noteModuleOfWorker(file) {
		this.loadedFiles.add(file);
	}
	get all() {
		return [...this.reads.values()];
	}
	get files() {
		const read = this.all.filter(({ aspect }) => aspect === "content").map(({ path: file }) => file);
		return read.filter((file) => DISK.kindOf(file) !== "folder");
	}
	/** Whether a file in which the side differs stays as it is on disk. */
	keepsFromDisk(file) {
		const { side } = this;
		if (this.ofConfig.has(file)) return true;
		if (side.kindOf(file)) return false;
		return this.ofPrettier.has(file) || this.loadedFiles.has(file) && [...this.ofConfig].some((each) => side.standInFor(each));
	}
};

// src/host/view/fix-effects.ts
var import_node_async_hooks = require("node:async_hooks");
var import_node_child_process2 = __onFirstUse(() => import_node_child_process2 = __toESM(require("node:child_process")));
var import_node_fs6 = __toESM(require("node:fs"));
var import_node_module5 = require("node:module");
var import_node_os3 = __onFirstUse(() => import_node_os3 = require("node:os"));
var WRITES = [
	..."appendFile copyFile cp link mkdir mkdtemp rename rm rmdir symlink truncate unlink writeFile write writev".split(
		" "
	),
	..."chmod chown utimes fchmod fchown ftruncate futimes lchmod lchown lutimes".split(" ")
];
var { O_WRONLY, O_RDWR, O_CREAT, O_TRUNC } = import_node_fs6.default.constants;
var watches = new import_node_async_hooks.AsyncLocalStorage();
var hasLaterWork = false;
var laterWork = (0, import_node_async_hooks.createHook)({
	init(_id, type, _trigger, resource) {
		const watch = watches.getStore();
		if (!watch) return;
		watch.hasActed = hasLaterWork = true;
		if (type === "Timeout") watch.cancellations.push(() => clearTimeout(resource));
		if (type === "Immediate") watch.cancellations.push(() => clearImmediate(resource));
	}
});
function intercept(owner, name, instead, acts = (_args) => true) {
	replaceFunction(
		owner,
		name,
		(plain) => function(...args) {
			const watch = watches.getStore();
			if (!watch || !acts(args)) return plain.apply(this, args);
			watch.hasActed = true;
			return instead(plain.bind(this), args);
		}
	);
}
var formsOf = (name) => [[import_node_fs6.default, `${name}Sync`], [import_node_fs6.default, name], [import_node_fs6.default.promises, name]];
var isNotLogging = ([target]) => target !== 1 && target !== 2;
function opensToWrite([, flags]) {
	if (typeof flags === "number") return (flags & (O_WRONLY | O_RDWR | O_CREAT | O_TRUNC)) !== 0;
	return typeof flags === "string" && /[wa+]/.test(flags);
}
function interceptWrites() {
	for (const [owner, name] of WRITES.flatMap(formsOf)) {
		intercept(owner, name, () => owner === import_node_fs6.default.promises ? Promise.resolve() : void 0, isNotLogging);
	}
	for (const [owner, name] of formsOf("open")) {
		intercept(owner, name, (open, [, , ...rest]) => open(import_node_os3.devNull, "r+", ...rest), opensToWrite);
	}
	for (const name of ["execSync", "execFileSync"]) intercept(import_node_child_process2.default, name, () => "");
	intercept(import_node_child_process2.default, "spawnSync", () => ({ status: 0, stdout: "", stderr: "", output: [] }));
	intercept(import_node_child_process2.default.ChildProcess.prototype, "spawn", () => 0);
	(0, import_node_module5.syncBuiltinESMExports)();
}
function withoutEffects(fixFunction, onEffect) {
	if (watches.getStore()) return fixFunction();
	const watch = { hasActed: false, cancellations: [] };
	laterWork.enable();
	try {
		return watches.run(watch, fixFunction);
	} catch (error) {
		if (watch.hasActed) return void 0;
		throw error;
	} finally {
		laterWork.disable();
		if (!hasLaterWork) watches.disable();
		for (const cancel of watch.cancellations) cancel();
		if (watch.hasActed) onEffect();
	}
}

// src/host/view/overlay/side.ts
var import_node_path19 = __toESM(require("node:path"));
var isSameContent = (standIn, bytes) => standIn?.kind === "file" ? bytes !== null && Buffer.compare(standIn.bytes, bytes) === 0 : !!standIn && bytes === null;
var Side = class {
	files = /* @__PURE__ */ new Map();
	/** For each folder with a difference somewhere below it, the names of the entries that lead there. */
	folders = /* @__PURE__ */ new Map();
	lastVersion = 0;
	/** Returns whether anything is other than before. */
	switchToSide(differences) {
		const before = this.files;
		let isChanged = false;
		this.files = /* @__PURE__ */ new Map();
		this.folders = /* @__PURE__ */ new Map();
		for (const [given, bytes] of differences) {
			const file = throughLinkedFolders(import_node_path19.default.resolve(given));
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
			if (names) return void names.add(import_node_path19.default.basename(entry));
			this.folders.set(keyOf(folder), /* @__PURE__ */ new Set([import_node_path19.default.basename(entry)]));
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
			if (this.standInFor(import_node_path19.default.join(folder, name))?.kind) return true;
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
			const kind = this.standInFor(import_node_path19.default.join(folder, name))?.kind;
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

// src/host/view/past-overlay/blind-spots.ts
var import_node_path21 = __toESM(require("node:path"));

// src/host/view/staleness/settings-readers.ts
var import_node_path20 = __toESM(require("node:path"));
var SOURCE_FILE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/;
var ruleGroupsOf = ({ known }) => [...new Set(known?.groups.values())];
function readsOnlySettings(plugin) {
	const groups = ruleGroupsOf(plugin);
	return groups.length > 0 && groups.every(({ reads }) => reads === "own-file");
}
function mayLookFor(plugin, file) {
	if (!plugin || !SOURCE_FILE.test(file) || !readsOnlySettings(plugin)) return true;
	const name = import_node_path20.default.basename(file);
	const mayName = (pattern) => pattern.endsWith("/") || import_node_path20.default.basename(pattern).split("*").every((piece) => name.includes(piece));
	return ruleGroupsOf(plugin).some(({ settingsFiles = [] }) => settingsFiles.some(mayName));
}

// src/host/view/past-overlay/blind-spots.ts
var BlindSpots = class {
	constructor(side, unseen, configs, manifests) {
		this.side = side;
		this.unseen = unseen;
		this.configs = configs;
		this.manifests = manifests;
	}
	side;
	unseen;
	configs;
	manifests;
	reads = /* @__PURE__ */ new Map();
	/** Those that have not been compared with this side. */
	unchecked = [];
	/** Whether an unseen reader may have been handed texts that are not the disk's. */
	isReaderMisled = false;
	get isEmpty() {
		return this.reads.size === 0 && this.unseen.ofSide === void 0;
	}
	note(entry, aspect, plugin) {
		const [key, read] = [`${aspect} ${entry} ${plugin?.folder}`, { path: entry, aspect, plugin }];
		if (!this.reads.has(key)) this.unchecked.push(read);
		this.reads.set(key, read);
	}
	/** A reader that lasts ends the host between runs. */
	startRun() {
		this.isReaderMisled = false;
	}
	onNewSide() {
		this.unchecked = [...this.reads.values()];
	}
	/** Why the overlay is not enough to show this side, if it is not. */
	findReason() {
		const differing = [...this.side.standIns].some((standIn) => !this.configs.keepsFromDisk(standIn.path));
		this.isReaderMisled ||= differing && this.unseen.ofSide !== void 0;
		if (this.isReaderMisled) return this.unseen.ofSide;
		if (!differing) return void 0;
		const read = this.unchecked.find((each) => this.differs(each));
		if (!read) this.unchecked = this.unchecked.filter((each) => isOwnManifest(each.path));
		return read && `project code read ${nameOf(read.path)} from the disk`;
	}
	differs({ path: entry, aspect, plugin }) {
		const { side } = this;
		const standIn = side.standInBehind(entry);
		if (!standIn || this.configs.keepsFromDisk(standIn.path)) return false;
		if (standIn.kind !== DISK.kindOf(entry)) return aspect === "content" || mayLookFor(plugin, entry);
		if (aspect === "listing") {
			const [onSide2, onDisk2] = [side.entriesOf(entry), DISK.entriesOf(entry)];
			const names = [...onSide2.keys(), ...onDisk2.keys()].filter((name) => onSide2.get(name) !== onDisk2.get(name));
			return names.some((name) => mayLookFor(plugin, import_node_path21.default.join(entry, name)));
		}
		if (aspect === "kind" || standIn.kind !== "file") return false;
		const [onSide, onDisk] = [standIn.bytes, DISK.read(entry) ?? []].map((bytes) => Buffer.from(bytes).toString());
		return !isOwnManifest(entry) || !this.manifests.differOnlyInUnusedFields(entry, onSide, onDisk);
	}
};

// src/host/view/past-overlay/unseen-readers.ts
var UnseenReaders = class {
	/** Describes the first that may have read the repository for a config or a rule. */
	ofSide;
	/** The first such program that a config started. */
	commandOfConfig;
	/** The packages that waited for a program since the last reload, if any rule did. They may keep its output. */
	commandHolders;
	hasCommandOfRule = false;
	/** Describes the first that is still there, and may hold what it read. */
	lasting;
	commandsOfConfigs = /* @__PURE__ */ new Map();
	commandsSinceReload = 0;
	/** Whether a result may depend on something that nobody can check. */
	get hideInputs() {
		return this.hasCommandOfRule || (this.ofSide ?? this.lasting) !== void 0;
	}
	add(description, mayReadSide = true) {
		this.lasting ??= description;
		if (mayReadSide) this.ofSide ??= description;
	}
	/** Prettier's config is always the working tree's. */
	addCommand(command, { isForPrettier }) {
		const description = `project code started ${command.program}`;
		if (mayReadFiles(command) && !isForPrettier) {
			this.ofSide ??= description;
			if (command.starter === "config") this.commandOfConfig ??= command.program;
		}
		if (!command.givesSameOutcome) return this.add(description, false);
		if (command.starter === "config") {
			const key = `${this.commandsSinceReload++} ${command.line}`;
			return void (this.commandsOfConfigs.has(key) || this.commandsOfConfigs.set(key, command));
		}
		this.hasCommandOfRule = true;
		this.commandHolders = /* @__PURE__ */ new Set([...this.commandHolders ?? [], ...findCallingPackages()]);
	}
	onReload() {
		this.commandsSinceReload = 0;
		this.commandHolders = void 0;
	}
	/** Why the host cannot serve another run. It starts the configs' commands again, as a fresh host would. */
	findStale() {
		if (this.lasting !== void 0) return `${this.lasting}, and what that reads cannot be seen`;
		const differing = [...this.commandsOfConfigs.values()].find((command) => !command.givesSameOutcome());
		return differing && `the output of ${differing.program} changed`;
	}
};

// src/host/view/reload/globals.ts
var import_node_util2 = require("node:util");
var describe = (key) => (0, import_node_util2.inspect)(Object.getOwnPropertyDescriptor(globalThis, key), { depth: 5, customInspect: false, maxArrayLength: 1e3 });
var Globals = class {
	ofNode = new Set(Reflect.ownKeys(globalThis));
	/** What modules put there as they loaded, and how it looked then. They count on finding it again. */
	ofModules = /* @__PURE__ */ new Map();
	ofRules = /* @__PURE__ */ new Set();
	findNew() {
		const isKnown = (key) => this.ofNode.has(key) || this.ofModules.has(key) || this.ofRules.has(key);
		return Reflect.ownKeys(globalThis).filter((key) => !isKnown(key));
	}
	afterRules() {
		for (const key of this.findNew()) this.ofRules.add(key);
	}
	afterLoading() {
		for (const key of this.findNew()) this.ofModules.set(key, describe(key));
	}
	/** Removes what rules added. Returns the name of one that cannot be reset. */
	reset() {
		this.afterRules();
		const changed = [...this.ofModules].find(([key, before]) => describe(key) !== before)?.[0];
		const stuck = [...this.ofRules].find((key) => !Reflect.deleteProperty(globalThis, key));
		this.ofRules.clear();
		return (changed ?? stuck)?.toString();
	}
	/** Modules that load again may replace what they put there. */
	afterReload() {
		for (const key of this.ofModules.keys()) this.ofModules.set(key, describe(key));
	}
};

// src/host/view/reload/loaded-code.ts
var import_node_module7 = require("node:module");
var import_node_url4 = require("node:url");
var import_node_util3 = require("node:util");
var import_modules = __onFirstUse(() => import_modules = require("./modules.js"));

// src/host/view/reload/es-modules.ts
var import_node_module6 = __toESM(require("node:module"));
var import_node_url3 = require("node:url");
var import_node_worker_threads3 = __onFirstUse(() => import_node_worker_threads3 = require("node:worker_threads"));
var import_module_hooks2 = __onFirstUse(() => import_module_hooks2 = require("./module-hooks.js"));
var generations;
var port;
function inItsGeneration(resolved) {
	if (!resolved.url.startsWith("file:")) return resolved;
	const file = (0, import_node_url3.fileURLToPath)(resolved.url);
	const generation = generations.get(packageOf(file)?.folder);
	if (!generation || isBelow(file, __dirname)) return resolved;
	const url = new URL(resolved.url);
	url.searchParams.set("hunklint", String(generation));
	return { ...resolved, url: url.href };
}
var moduleHooks = {
	initialize: (given) => void (port = given),
	async resolve(...[specifier, context, next]) {
		for (let received; received = (0, import_node_worker_threads3.receiveMessageOnPort)(port); ) generations = received.message;
		return inItsGeneration(await next(specifier, context));
	}
};
function addHook() {
	const { registerHooks } = import_node_module6.default;
	if (registerHooks) {
		return registerHooks({
			resolve(...[specifier, context, next]) {
				const resolved = next(specifier, context);
				return [...context.conditions].includes("import") ? inItsGeneration(resolved) : resolved;
			}
		});
	}
	const { port1, port2 } = new import_node_worker_threads3.MessageChannel();
	const bundle = JSON.stringify(__filename);
	const source = `import { createRequire } from "node:module"; export const { initialize, resolve } = createRequire(${bundle})(${bundle}).moduleHooks;`;
	(0, import_module_hooks2.registerModuleHooks)(`data:text/javascript,${encodeURIComponent(source)}`, {
		data: port2,
		transferList: [port2]
	});
	port = port1;
}
var hasHook = false;
function importInGenerations(given) {
	generations = given;
	if (!hasHook) addHook();
	hasHook = true;
	port?.postMessage(given);
}

// src/host/view/reload/kept-packages.ts
var mayKeepState = ({ name, known }) => known?.keepsState ?? name.includes("eslint-plugin");
function findKeptPackages(loaded2, outdated) {
	const byName = /* @__PURE__ */ new Map();
	for (const each of loaded2) {
		for (const name of /* @__PURE__ */ new Set([each.name, each.alias])) byName.set(name, [...byName.get(name) ?? [], each]);
	}
	const kept = /* @__PURE__ */ new Set();
	for (const top of loaded2) {
		if (top.known?.keepsState !== false) continue;
		const needed = /* @__PURE__ */ new Set([top]);
		for (const { dependencies } of needed) {
			for (const name of dependencies) byName.get(name)?.forEach((each) => needed.add(each));
		}
		if (![...needed].some((each) => outdated.has(each) || mayKeepState(each))) needed.forEach((each) => kept.add(each));
	}
	return kept;
}

// src/host/view/reload/loaded-code.ts
var isEsModule = (module2) => !module2 || import_node_util3.types.isModuleNamespaceObject(module2.exports);
function asRequired(namespace) {
	if ("module.exports" in namespace) return namespace["module.exports"];
	return "default" in namespace ? { ...namespace, __esModule: true } : namespace;
}
var LoadedCode = class {
	/** Packages that may hold something that no longer holds, and so must go even if they are known. */
	outdated = /* @__PURE__ */ new Set();
	files = /* @__PURE__ */ new Set();
	/** The ES modules that were loaded by `require`. */
	required = /* @__PURE__ */ new Set();
	workers = [];
	generations = /* @__PURE__ */ new Map();
	noteModule(file) {
		if (!isBelow(file, __dirname) && !file.endsWith(".node")) this.files.add(file);
	}
	noteWorker(worker, file, startedBy) {
		const runs = packageOf(String(file).startsWith("file:") ? (0, import_node_url4.fileURLToPath)(file) : String(file));
		this.workers.push({ worker, runs, startedBy });
	}
	findStarters(threadId) {
		return this.workers.find(({ worker }) => worker.threadId === threadId)?.startedBy ?? [];
	}
	get packages() {
		return new Set([...this.files].flatMap((file) => packageOf(file) ?? []));
	}
	findKept(outdated) {
		const loaded2 = this.packages;
		const kept = findKeptPackages(loaded2, new Set(outdated));
		const unknown = this.workers.filter(({ runs }) => !runs || !kept.has(runs));
		const starters = unknown.flatMap(({ startedBy }) => startedBy);
		return starters.length > 0 ? findKeptPackages(loaded2, /* @__PURE__ */ new Set([...outdated, ...starters])) : kept;
	}
	/** Whether the type programs would stay if these packages went. */
	canReload(more) {
		const kept = this.findKept([...this.outdated, ...more]);
		return [...this.packages].every((each) => each.known?.role !== "type-program" || kept.has(each));
	}
	/** Makes Node forget the code that is not kept. `onForget` is called before any of it loads again. */
	async forget(onForget) {
		const kept = this.findKept(this.outdated);
		const isKept = (each) => each !== void 0 && kept.has(each);
		const { cache } = (0, import_node_module7.createRequire)(__filename);
		const going = [...this.files].filter((file) => !isKept(packageOf(file)));
		for (const file of going) if (cache[file] && isEsModule(cache[file])) this.required.add(file);
		const required = going.filter((file) => this.required.has(file)).map((file) => [file, cache[file]]);
		const needsHook = this.generations.size > 0 || going.some((file) => isEsModule(cache[file]));
		const folders = new Set(going.map((file) => packageOf(file)?.folder));
		for (const file of going) delete cache[file];
		for (const file of going) if (!this.required.has(file)) this.files.delete(file);
		for (const module2 of Object.values(cache)) {
			if (module2?.children) module2.children = module2.children.filter((child) => cache[child.filename] === child);
		}
		const isStillUsed = ({ runs, startedBy }) => isKept(runs) && startedBy.every(isKept);
		for (const { worker } of this.workers.filter((each) => !isStillUsed(each)))
			void worker.removeAllListeners("exit").terminate();
		this.workers = this.workers.filter(isStillUsed);
		this.outdated.clear();
		onForget(kept);
		if (needsHook) {
			for (const folder of folders) this.generations.set(folder, (this.generations.get(folder) ?? 0) + 1);
			importInGenerations(this.generations);
		}
		for (const [file, module2] of required.reverse()) {
			const exports2 = asRequired(await (0, import_modules.importModule)((0, import_node_url4.pathToFileURL)(file).href));
			cache[file] = Object.assign(module2, { exports: exports2, children: [] });
		}
	}
};

// src/host/view/staleness/answer-log.ts
var AnswerLog = class {
	/** `undefined` is an answer that is not known. */
	answers = /* @__PURE__ */ new Map();
	replaced = [];
	set(question, answer) {
		const known = this.answers.get(question);
		if (!known) return void this.answers.set(question, { order: this.answers.size, now: answer });
		this.replaced.push([question, known.now]);
		known.now = answer;
	}
	/** Returns a test of whether each question asked so far has the answer again that it has now. */
	mark() {
		const [questions, replacements] = [this.answers.size, this.replaced.length];
		return () => {
			const answersThen = new Map(this.replaced.slice(replacements).reverse());
			return [...answersThen].every(([question, then]) => {
				const { order, now } = this.answers.get(question);
				return order >= questions || then !== void 0 && then === now;
			});
		};
	}
};

// src/host/view/staleness/host-inputs.ts
var import_node_module8 = require("node:module");
var HostInputs = class {
	disk;
	environment;
	/** What the workers of known plugins have listed or looked for. */
	searches = /* @__PURE__ */ new Map();
	constructor(isProjectCodeRunning, manifests) {
		this.disk = new DiskInputs({ manifests });
		for (const file of [process.execPath, ...Object.keys((0, import_node_module8.createRequire)(__filename).cache)]) {
			this.disk.files.note(file, "content");
		}
		this.environment = new EnvironmentInputs(() => !isStartingCommand() && isProjectCodeRunning());
	}
	addFromThread(observation, plugin) {
		if (!plugin || observation.aspect === "content") return this.disk.files.add(observation);
		if (!this.searches.has(plugin)) this.searches.set(plugin, new FileInputs(DISK));
		this.searches.get(plugin).add(observation);
	}
	findChangedFile() {
		const { changes } = this.disk.files.compare();
		for (const [plugin, inputs] of this.searches) {
			const comparison = inputs.compare();
			changes.push(...comparison.changes.filter(({ path: path23 }) => mayLookFor(plugin, path23)));
			comparison.accept();
		}
		return changes[0] && describeChange(changes[0]);
	}
};

// src/host/view/staleness/side-reads.ts
var import_node_path22 = __toESM(require("node:path"));
var CONFIG_NAME = /^(?:package\.json|[jt]sconfig.*\.json|\.eslintrc.*|\.eslintignore)$/;
var followsImports = (plugin) => ruleGroupsOf(plugin).some(({ reads }) => !["own-file", "types"].includes(reads));
var concerns = ({ packages, inputs }, { path: file }) => packages.length > 1 || inputs.hasReadContent(file) || mayLookFor(packages[0], file);
var SideReads = class {
	constructor(side, caches, options) {
		this.side = side;
		this.caches = caches;
		this.options = options;
		this.ofTypes = new FileInputs(side, options);
		this.ofImportPlugins = new FileInputs(side, options);
		if (options.log) this.unkept = new FileInputs(side, options);
	}
	side;
	caches;
	options;
	/** Whether project code must be loaded afresh before it runs again. */
	needsReload = false;
	ofTypes;
	/** What nobody keeps. It counts only for the results that a daemon remembers. */
	unkept;
	ofImportPlugins;
	others = /* @__PURE__ */ new Map();
	ofConfigs = /* @__PURE__ */ new Map();
	note({ from }, entry, aspect) {
		if (from && this.caches.importPlugins.includes(from)) return this.ofImportPlugins.note(entry, aspect);
		if (from?.known?.role === "type-program" && aspect !== "content") return this.ofTypes.note(entry, aspect);
		this.readerFor(from, this.others, this.side).inputs.note(entry, aspect);
	}
	/** What a config lists or looks for as it loads is answered by the disk, whatever side is shown. */
	noteForConfig({ from }, entry, aspect) {
		this.readerFor(from, this.ofConfigs, DISK).inputs.note(entry, aspect);
	}
	readerFor(from, readers, files) {
		const packages = from?.known ? [from] : findCallingPackages().filter((each) => !this.caches.importPlugins.includes(each));
		const key = packages.map(({ folder }) => folder).join("\0");
		if (!readers.has(key)) readers.set(key, { packages, inputs: new FileInputs(files, this.options), hasRead: true });
		return Object.assign(readers.get(key), { hasRead: true });
	}
	/** Has these packages loaded afresh, with the config, before they run again. */
	outdate(packages) {
		for (const each of packages) this.caches.code.outdated.add(each);
		this.needsReload = true;
	}
	/** Call it at the start of a run. Returns why only a new host can see what a config would find now. */
	followDisk() {
		for (const { packages, inputs } of this.ofConfigs.values()) {
			const { changes, accept } = inputs.compare();
			if (changes.length === 0) continue;
			if (!this.caches.code.canReload(packages)) return describeChange(changes[0]);
			accept();
			this.outdate(packages);
			this.caches.importPlugins.follow([], true);
		}
		return void 0;
	}
	/** Returns why the caches cannot follow the side. Then nothing has changed, and the host can still serve another. */
	follow() {
		const { types: types2, importPlugins, resolvers, code } = this.caches;
		const [forTypes, forImports] = [this.ofTypes.compare(), this.ofImportPlugins.compare()];
		const forOthers = [...this.others.values()].map((reader) => ({ reader, ...reader.inputs.compare() }));
		const outdated = forOthers.filter(
			({ reader, changes }) => reader.hasRead && changes.some((change) => concerns(reader, change))
		);
		const packages = outdated.flatMap(({ reader }) => reader.packages);
		const isSetting = (cache) => (change) => CONFIG_NAME.test(import_node_path22.default.basename(change.path)) || change.type === "edited" && !cache.canFollowEdit(change.path);
		const unfollowed = forTypes.changes.find(isSetting(types2)) ?? forImports.changes.find(isSetting(importPlugins)) ?? (outdated.length > 0 && !code.canReload(packages) ? outdated[0].changes[0] : void 0);
		if (unfollowed) return describeChange(unfollowed);
		for (const comparison of [forTypes, forImports, ...forOthers]) comparison.accept();
		this.unkept?.compare().accept();
		if (outdated.length > 0) this.outdate(packages);
		types2.follow(forTypes.changes);
		const haveNativeAnswersChanged = resolvers.refresh();
		const mayResolveOtherwise = (change) => change.type !== "edited" || isSetting(importPlugins)(change);
		const haveResolutionsChanged = haveNativeAnswersChanged || forOthers.some(
			({ reader, changes }) => changes.some((change) => mayResolveOtherwise(change) && concerns(reader, change))
		);
		importPlugins.follow(forImports.changes, haveResolutionsChanged);
		for (const each of haveResolutionsChanged ? code.packages : []) {
			if (!importPlugins.includes(each) && followsImports(each)) this.outdate([each]);
		}
		return void 0;
	}
	afterReload(kept) {
		this.needsReload = false;
		for (const reader of this.others.values()) reader.hasRead &&= reader.packages.some((each) => kept.has(each));
	}
};

// src/host/view/project-view.ts
var ProjectView = class {
	side = new Side();
	types = new TypePrograms();
	importPlugins = new ImportPlugins();
	unseen = new UnseenReaders();
	resolvers = new NativeResolvers(this.side, {
		isSideShown: () => this.isLinting,
		onAnswer: (question, path23) => {
			this.hasReadSide = true;
			this.log?.set(question, path23 ?? "none");
		},
		onUnseen: (reader) => this.unseen.add(reader)
	});
	code = new LoadedCode();
	globals = new Globals();
	manifests = new ManifestFields();
	manifestWatch = new ManifestWatch((use) => this.manifests.add(use));
	configs = new ConfigReads(this.side);
	blindSpots = new BlindSpots(this.side, this.unseen, this.configs, this.manifests);
	sideReads;
	hostInputs;
	log;
	receiveThreadInputs = listenToThreads((input) => this.onThreadInput(input));
	/** How many calls of each wrapper are under way. */
	underWay = { answering: 0, config: 0, prettier: 0, module: 0, withoutKeeping: 0 };
	lintedFile;
	hasReadSide = false;
	isSideCurrent = false;
	staleReason;
	constructor({ root: givenRoot, outlivesRun }) {
		const root2 = realFolder(givenRoot);
		setRepositoryRoot(root2);
		loadPluginTable();
		const onDiskRead = (entry, aspect) => this.underWay.answering > 0 && this.noteOnDisk(entry, aspect);
		interceptFs((entry, question) => this.onRead(entry, question), onDiskRead, this.side);
		interceptWrites();
		this.watchRequire();
		watchModuleSearch(onDiskRead, (file) => this.hostInputs?.disk.noteManifest(file));
		watchModuleHooks({ root: root2, outlivesRun });
		const onUnseen = (reader) => this.unseen.add(reader);
		watchAddOns(() => this.isLinting, onUnseen);
		watchCommands(
			// A client that shares the process may start git while a config loads.
			() => findCaller().kind === "hunklint" ? void 0 : this.findStarter(),
			(command) => this.unseen.addCommand(command, { isForPrettier: this.loading === "prettier" })
		);
		watchWorkers(
			{ root: root2, outlivesRun },
			{ onUnseen, onStart: (worker, file) => this.code.noteWorker(worker, file, findCallingPackages()) }
		);
		const { types: types2, importPlugins, resolvers, code, manifests } = this;
		if (outlivesRun) this.log = new AnswerLog();
		this.sideReads = new SideReads(
			this.side,
			{ types: types2, importPlugins, resolvers, code },
			{ manifests, log: this.log, isForOneRun: !outlivesRun }
		);
		if (outlivesRun) this.hostInputs = new HostInputs(() => this.findStarter() !== void 0, manifests);
	}
	get loading() {
		const { prettier, config, module: module2 } = this.underWay;
		return prettier > 0 ? "prettier" : config > 0 ? "config" : module2 > 0 ? "module" : void 0;
	}
	get isLinting() {
		return this.underWay.answering > 0 && !this.loading;
	}
	/** A module is read from the disk, whenever it is loaded. */
	watchRequire() {
		const prototype = import_node_module9.default.prototype;
		const { load } = prototype;
		const loadWatched = (module2, file) => {
			const isLate = !this.loading;
			if (isLate) this.globals.afterRules();
			this.underWay.module++;
			try {
				if (file.endsWith(".node")) this.noteOnDisk(file, "content");
				load.call(module2, file);
			} finally {
				this.underWay.module--;
				if (isLate) this.globals.afterLoading();
			}
			if (this.underWay.answering > 0) this.code.noteModule(file);
			if (isOwnManifest(file)) this.manifestWatch.watch(file, module2.exports);
			this.types.onModuleLoaded(file, module2);
			this.resolvers.onModuleLoaded(file, module2);
		};
		prototype.load = function(file) {
			loadWatched(this, file);
		};
	}
	onRead(entry, { aspect, ignoresLinks, givesSize }) {
		if (this.loading === "config" && aspect !== "content" && this.hostInputs && isInRepository(entry)) {
			const caller = findCaller();
			if (caller.kind === "project") {
				this.sideReads.noteForConfig(caller, entry, aspect);
				return void this.noteLoading(entry, aspect, "config");
			}
		}
		if (this.loading) return this.noteOnDisk(entry, aspect);
		if (this.underWay.answering === 0) return void 0;
		if (isInstalled(throughLinkedFolders(entry))) return this.noteOnDisk(entry, aspect);
		if (this.types.isReading || this.underWay.withoutKeeping === 0) {
			const caller = this.types.isReading ? void 0 : findCaller();
			if (caller?.kind === "module-loader") return this.noteOnDisk(entry, aspect);
			if (!caller) this.sideReads.ofTypes.note(entry, aspect);
			else if (caller.kind === "project" && !this.isOwnText(entry, caller.from))
				this.sideReads.note(caller, entry, aspect);
			else this.sideReads.unkept?.note(entry, aspect);
			if (givesSize && caller?.kind === "project" && !caller.from?.known) this.sideReads.unkept?.note(entry, "content");
			this.hasReadSide ||= caller?.kind !== "hunklint" && isInRepository(throughLinkedFolders(entry));
			if (aspect === "content") this.manifestWatch.noteRead(entry, this.side);
		}
		return ignoresLinks ? this.side.standInFor(entry) : this.side.standInBehind(entry);
	}
	/** A known package may look at the file that it lints, and keeps nothing of that. */
	isOwnText(entry, from) {
		if (keyOf(entry) !== this.lintedFile || !from?.known || from.known.keepsState) return false;
		return from.known.role !== "type-program" && !this.importPlugins.includes(from);
	}
	noteOnDisk(entry, aspect, loading = this.loading) {
		if (aspect === "content") guardLoad(entry);
		this.hostInputs?.disk.note(entry, aspect);
		this.noteLoading(entry, aspect, loading);
		if (aspect !== "content") return void 0;
		this.manifestWatch.noteRead(entry);
		return withCachesExposed(entry);
	}
	noteLoading(entry, aspect, loading = "module") {
		if (this.configs.note(entry, aspect, loading)) this.blindSpots.note(entry, aspect);
		if (aspect !== "content" || !MODULE_FILE.test(entry)) return;
		(0, import_plugins2.noteLoadedModule)(entry);
		this.code.noteModule(entry);
	}
	onThreadInput(input) {
		const plugin = this.code.findStarters(input.threadId).find(readsOnlySettings);
		if ("observation" in input) this.hostInputs?.addFromThread(input.observation, plugin);
		else if ("environment" in input) this.hostInputs?.environment.add(input.environment);
		else if ("manifest" in input) this.manifests.add(input);
		else if ("unseenReader" in input) this.unseen.add(input.unseenReader, input.mayReadFiles && !input.loadsModules);
		else if (input.loadsModules) this.noteLoading(input.read.path, input.read.aspect, this.loading);
		else {
			this.blindSpots.note(input.read.path, input.read.aspect, plugin);
			if (input.read.aspect === "content" && MODULE_FILE.test(input.read.path))
				this.configs.noteModuleOfWorker(input.read.path);
		}
	}
	findStarter() {
		if (this.loading) return "config";
		return this.underWay.answering > 0 && findCaller().kind !== "hunklint" ? "project" : void 0;
	}
	async during(wrapper, work) {
		this.underWay[wrapper]++;
		try {
			return await work();
		} finally {
			this.underWay[wrapper]--;
		}
	}
	/** The thread for module hooks must be heard while it is still known what is loading. */
	async load(loading, work) {
		this.receiveThreadInputs();
		if (!this.loading) this.globals.afterRules();
		return this.during(
			loading,
			() => work().finally(() => {
				this.receiveThreadInputs();
				this.globals.afterLoading();
			})
		);
	}
	answering = (work) => this.during("answering", work);
	loadingConfig = (work) => this.load("config", work);
	loadingPrettier = (work) => this.load("prettier", work);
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
		this.receiveThreadInputs();
		if (!this.side.switchToSide(differences) && this.isSideCurrent) return void 0;
		this.blindSpots.onNewSide();
		const reason = this.sideReads.follow();
		this.isSideCurrent = reason === void 0;
		return reason;
	}
	get hasUnseenReader() {
		return this.unseen.ofSide !== void 0;
	}
	get needsSide() {
		this.receiveThreadInputs();
		return this.hasReadSide || !this.blindSpots.isEmpty;
	}
	findBlindSpot(differsInLinks = false) {
		this.receiveThreadInputs();
		const reason = differsInLinks && this.needsSide ? "a link or a submodule differs" : this.blindSpots.findReason();
		if (reason === void 0) return void 0;
		const files = [...this.side.standIns].map(({ path: path23 }) => path23);
		return { reason, keptFromDisk: files.filter((file) => this.configs.keepsFromDisk(file)) };
	}
	get needsReload() {
		return this.sideReads.needsReload;
	}
	async reload(statefulPackages, loadConfigs) {
		const { code } = this;
		for (const folder of statefulPackages) code.outdated.add(packageOf(`${folder}/`));
		for (const each of this.unseen.commandHolders ?? []) code.outdated.add(each);
		const global = this.globals.reset();
		if (global !== void 0) return this.staleReason ??= `project code keeps state in the global ${global}`;
		if (!code.canReload([])) return this.staleReason ??= "a plugin that keeps state is tied to the type program";
		this.unseen.onReload();
		await this.loadingConfig(async () => {
			await code.forget((kept) => {
				this.importPlugins.forgetConfigs(kept);
				this.sideReads.afterReload(kept);
			});
			await loadConfigs();
		});
		this.globals.afterReload();
		return void 0;
	}
	markInputs() {
		this.receiveThreadInputs();
		return this.unseen.hideInputs ? void 0 : this.log?.mark();
	}
	findStaleInput(env) {
		const variable = this.hostInputs?.environment.switchTo(env);
		if (variable !== void 0) this.staleReason ??= `the environment variable ${variable} changed`;
		forgetLinks();
		this.side.switchToSide(/* @__PURE__ */ new Map());
		this.isSideCurrent = false;
		this.types.startRun();
		this.blindSpots.startRun();
		this.sideReads.needsReload ||= this.unseen.commandHolders !== void 0;
		return this.findChangedCode() ?? this.findOutdatedUse() ?? this.sideReads.followDisk();
	}
	findChangedCode() {
		this.receiveThreadInputs();
		return this.staleReason ??= this.unseen.findStale() ?? this.hostInputs?.findChangedFile();
	}
	findOutdatedUse() {
		this.receiveThreadInputs();
		if (this.hostInputs?.environment.usesOtherLocale) return "the locale changed, and project code uses it";
		return this.manifests.findOutdatedUse();
	}
	configInputs() {
		this.receiveThreadInputs();
		return this.configs.files;
	}
	configReads() {
		this.receiveThreadInputs();
		return { files: this.configs.all, command: this.unseen.commandOfConfig };
	}
};

// src/host/view/index.ts
var openView = (options) => new ProjectView(options);
var settings = settingsOfThisThread();
if (settings) reportInputsOfThread(settings);
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	guardLoad,
	guardProgram,
	moduleHooks,
	openView,
	prepareGuards,
	reportInputsOfThread,
	startGuarding,
	stopGuarding,
	withoutEffects
});
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
