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

// src/shared/modules/index.ts
var modules_exports = {};
__export(modules_exports, {
	importModule: () => importModule,
	prepareProcess: () => prepareProcess,
	privateFolder: () => privateFolder,
	shortHash: () => shortHash
});
module.exports = __toCommonJS(modules_exports);
var import_node_module2 = __toESM(require("node:module"));

// src/shared/modules/cache-size.ts
var import_node_fs = __toESM(require("node:fs"));
var import_node_path = __toESM(require("node:path"));
var MAX_BYTES = 256 * 1024 * 1024;
var MAX_AGE_MS = 30 * 24 * 60 * 60 * 1e3;
var STAMP = "trimmed";
function trimCache(folder) {
	const stamp = import_node_path.default.join(folder, STAMP);
	const trimmedAt = import_node_fs.default.statSync(stamp, { throwIfNoEntry: false })?.mtimeMs ?? 0;
	const subfolders = import_node_fs.default.readdirSync(folder).flatMap((name) => name === STAMP ? [] : import_node_path.default.join(folder, name));
	if (subfolders.every((subfolder) => import_node_fs.default.statSync(subfolder).mtimeMs <= trimmedAt)) return;
	const entries = subfolders.flatMap((subfolder) => import_node_fs.default.readdirSync(subfolder).map((name) => import_node_path.default.join(subfolder, name))).map((file) => ({ file, stats: import_node_fs.default.lstatSync(file, { throwIfNoEntry: false }) })).flatMap(({ file, stats }) => stats ? { file, size: stats.size, savedAt: stats.mtimeMs } : []).sort((one, other) => other.savedAt - one.savedAt);
	let total = 0;
	for (const { file, size, savedAt } of entries) {
		total += size;
		if (total > MAX_BYTES || Date.now() - savedAt > MAX_AGE_MS) import_node_fs.default.rmSync(file, { force: true, recursive: true });
	}
	import_node_fs.default.writeFileSync(stamp, "");
}

// src/shared/modules/code-store.ts
var import_node_fs2 = require("node:fs");
var import_node_path2 = __toESM(require("node:path"));
var import_node_zlib = __onFirstUse(() => import_node_zlib = require("node:zlib"));

// src/shared/modules/short-hash.ts
function shortHash(text) {
	let hash = 2166136261;
	for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 16777619);
	return (hash >>> 0).toString(36);
}

// src/shared/modules/code-store.ts
var HEADER_BYTES = 8;
var FLAGS = [...process.execArgv, process.env.NODE_OPTIONS].join();
function unlessItFails(work) {
	try {
		return work();
	} catch {
		return void 0;
	}
}
var CodeStore = class {
	folder;
	constructor(parent) {
		this.folder = import_node_path2.default.join(parent, `${process.version}-${process.arch}`);
		unlessItFails(() => (0, import_node_fs2.mkdirSync)(this.folder, { recursive: true, mode: 448 }));
	}
	find(file) {
		const { ino, size, mtimeMs, ctimeMs } = (0, import_node_fs2.statSync)(file);
		const stamp = Buffer.from(`${[file, ino, size, mtimeMs, ctimeMs].join(" ")}\0`);
		const entryFile = this.folder + import_node_path2.default.sep + shortHash(file + FLAGS);
		const save = (code2, extent) => {
			const header = Buffer.alloc(HEADER_BYTES);
			header.writeUInt32LE(extent);
			header.writeUInt32LE((0, import_node_zlib.crc32)(code2), 4);
			const draft = `${entryFile}.${process.pid}`;
			unlessItFails(() => {
				(0, import_node_fs2.writeFileSync)(draft, Buffer.concat([stamp, header, code2]));
				(0, import_node_fs2.renameSync)(draft, entryFile);
			});
			unlessItFails(() => (0, import_node_fs2.rmSync)(draft, { force: true }));
		};
		const entry = unlessItFails(() => (0, import_node_fs2.readFileSync)(entryFile));
		const codeStart = stamp.length + HEADER_BYTES;
		if (!entry || entry.length <= codeStart || !stamp.equals(entry.subarray(0, stamp.length)))
			return { extent: 0, save };
		const code = entry.subarray(codeStart);
		if ((0, import_node_zlib.crc32)(code) !== entry.readUInt32LE(stamp.length + 4)) return { extent: 0, save };
		return { code, extent: entry.readUInt32LE(stamp.length), save };
	}
};

// src/shared/modules/compile-cache.ts
var import_node_buffer = require("node:buffer");
var import_node_fs3 = require("node:fs");
var import_node_module = __toESM(require("node:module"));
var import_node_path3 = __toESM(require("node:path"));
var import_node_vm = require("node:vm");
var LIBRARIES = `${import_node_path3.default.sep}node_modules${import_node_path3.default.sep}`;
var TYPESCRIPT = import_node_path3.default.join(LIBRARIES, "typescript", "lib", "typescript.js");
function isInComment(source, offset) {
	const startsLine = (at) => at >= 0 && source.slice(source.lastIndexOf("\n", at) + 1, at).trim() === "";
	const [line, block] = [source.lastIndexOf("//", offset), source.lastIndexOf("/*", offset)];
	if (startsLine(line) && line > source.lastIndexOf("\n", offset)) return true;
	return startsLine(block) && source.indexOf("*/", block) > offset;
}
function mayImport(source, file) {
	if (file.endsWith(TYPESCRIPT)) return false;
	return [...source.matchAll(/(?<![\w$.])import\s*(?:\(|\/[/*])/g)].some(({ index }) => !isInComment(source, index));
}
var OPENING = Buffer.from("(function (exports, require, module, __filename, __dirname) {\n");
var CLOSING = Buffer.from("\n})");
function compile(filename, cachedData) {
	const bytes = Buffer.concat([OPENING, (0, import_node_fs3.readFileSync)(filename), CLOSING]);
	if (bytes.toString("latin1", OPENING.length, OPENING.length + 2) === "#!") bytes.write("//", OPENING.length);
	const code = bytes.toString((0, import_node_buffer.isAscii)(bytes) ? "latin1" : "utf8");
	return new import_node_vm.Script(code, { filename, cachedData, lineOffset: -1 });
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
	script.runInThisContext().call(module2.exports, module2.exports, load, module2, file, import_node_path3.default.dirname(file));
}
function installCompileCache(folder) {
	if (process.versions.pnp) return;
	const store = new CodeStore(folder);
	const { _extensions: loaders, prototype } = import_node_module.default;
	const [loadPlainly, compilePlainly] = [loaders[".js"], prototype._compile];
	const used = [];
	loaders[".js"] = (module2, file) => {
		const isLibrary = file.includes(LIBRARIES) || file.startsWith(__dirname + import_node_path3.default.sep);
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
		for (const { stored, script } of outdated) stored.save(script.createCachedData(), used.length);
	});
}

// src/shared/modules/private-folder.ts
var import_node_fs4 = __toESM(require("node:fs"));
var import_node_path4 = __toESM(require("node:path"));
var { lstatSync, mkdirSync: mkdirSync2, realpathSync, statSync: statSync2 } = import_node_fs4.default;
var WRITABLE_BY_OTHERS = 18;
var STICKY = 512;
function privateFolder(name, env = process.env) {
	const user = process.getuid?.();
	try {
		const temporary = realpathSync.native(temporaryFolder(env));
		if (user !== void 0 && canOthersReplaceEntries(temporary, user)) return void 0;
		const top = import_node_path4.default.join(temporary, `hunklint-${user ?? "user"}`);
		const folder = import_node_path4.default.join(top, name);
		return makePrivate(top, user) && makePrivate(folder, user) ? folder : void 0;
	} catch {
		return void 0;
	}
}
function temporaryFolder({ TMPDIR, TMP, TEMP, LOCALAPPDATA = "" }) {
	return process.platform === "win32" ? TEMP || TMP || LOCALAPPDATA : TMPDIR || TMP || TEMP || "/tmp";
}
function canOthersReplaceEntries(folder, user) {
	const { uid, mode } = statSync2(folder);
	return uid !== user && uid !== 0 || (mode & WRITABLE_BY_OTHERS) !== 0 && (mode & STICKY) === 0;
}
function makePrivate(folder, user) {
	mkdirSync2(folder, { recursive: true, mode: 448 });
	const stats = lstatSync(folder);
	return stats.isDirectory() && (user === void 0 || stats.uid === user && (stats.mode & 63) === 0);
}

// src/shared/modules/index.ts
function prepareProcess() {
	const folder = process.env.NODE_DISABLE_COMPILE_CACHE ? void 0 : privateFolder("code");
	if (!folder) return;
	const { enableCompileCache } = import_node_module2.default;
	if (enableCompileCache) enableCompileCache(folder);
	else installCompileCache(folder);
	process.on("exit", () => unlessItFails(() => trimCache(folder)));
}
var importModule = (url) => import(url);
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	importModule,
	prepareProcess,
	privateFolder,
	shortHash
});
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
