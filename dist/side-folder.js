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

// src/client/side-folder/index.ts
var side_folder_exports = {};
__export(side_folder_exports, {
	openSideFolder: () => openSideFolder,
	removeSideFolders: () => removeSideFolders
});
module.exports = __toCommonJS(side_folder_exports);

// src/client/side-folder/side-folder.ts
var import_node_fs4 = require("node:fs");
var import_node_path4 = __toESM(require("node:path"));
var import_errors2 = __onFirstUse(() => import_errors2 = require("./errors.js"));
var import_projects2 = __onFirstUse(() => import_projects2 = require("./projects.js"));
var import_git2 = __onFirstUse(() => import_git2 = require("./git.js"));

// src/client/side-folder/mirror.ts
var import_node_fs = require("node:fs");
var import_node_path = __toESM(require("node:path"));
var import_projects = __onFirstUse(() => import_projects = require("./projects.js"));
var MAX_COPIED = { files: 3e3, bytes: 64 * 1024 * 1024 };
var PACKAGES = "node_modules";
var TOOL_CACHES = /* @__PURE__ */ new Set([".cache", ".tmp", ".vite", ".vite-temp"]);
var entryAt = (file) => (0, import_node_fs.lstatSync)(file, { throwIfNoEntry: false });
var remove = (file) => (0, import_node_fs.rmSync)(file, { recursive: true, force: true });
function realPathOf(file) {
	try {
		return import_node_fs.realpathSync.native(file);
	} catch {
		return void 0;
	}
}
function link(target, file) {
	if (entryAt(file)?.isSymbolicLink() && (0, import_node_fs.readlinkSync)(file) === target) return;
	remove(file);
	(0, import_node_fs.symlinkSync)(target, file, (0, import_node_fs.statSync)(target, { throwIfNoEntry: false })?.isFile() ? "file" : "junction");
}
function keepOnly(folder, names) {
	if (!entryAt(folder)?.isDirectory()) {
		remove(folder);
		return (0, import_node_fs.mkdirSync)(folder);
	}
	const kept = new Set(names);
	for (const name of (0, import_node_fs.readdirSync)(folder)) if (!kept.has(name)) remove(import_node_path.default.join(folder, name));
}
function mirrorLink(from, to, roots) {
	const target = realPathOf(from) ?? import_node_path.default.resolve(import_node_path.default.dirname(from), (0, import_node_fs.readlinkSync)(from));
	const fromRoot2 = import_node_path.default.relative(roots.user, target);
	const isOwn = (0, import_projects.isInside)(target, roots.user) && !fromRoot2.split(import_node_path.default.sep).includes(PACKAGES);
	link(isOwn ? import_node_path.default.join(roots.side, fromRoot2) : target, to);
}
function mirrorPackages(from, to, roots) {
	const entries = (0, import_node_fs.readdirSync)(from, { withFileTypes: true }).filter(({ name }) => !TOOL_CACHES.has(name));
	keepOnly(
		to,
		entries.map(({ name }) => name)
	);
	for (const entry of entries) {
		const [source, copy2] = [import_node_path.default.join(from, entry.name), import_node_path.default.join(to, entry.name)];
		if (entry.isSymbolicLink()) mirrorLink(source, copy2, roots);
		else if (entry.isDirectory() && /^(@|\.bin$)/.test(entry.name)) mirrorPackages(source, copy2, roots);
		else link(source, copy2);
	}
}
function isSmallEnough(top) {
	const entries = [top];
	let bytes = 0;
	for (const entry of entries) {
		const stats = entryAt(entry);
		bytes += stats?.size ?? 0;
		if (entries.length > MAX_COPIED.files || bytes > MAX_COPIED.bytes) return false;
		if (!stats?.isDirectory() || import_node_path.default.basename(entry) === PACKAGES) continue;
		for (const name of (0, import_node_fs.readdirSync)(entry)) entries.push(import_node_path.default.join(entry, name));
	}
	return true;
}
function copy(from, to, roots) {
	const source = entryAt(from);
	if (import_node_path.default.basename(from) === PACKAGES && realPathOf(from) && (0, import_node_fs.statSync)(from).isDirectory()) {
		mirrorPackages(from, to, roots);
	} else if (source?.isSymbolicLink()) {
		mirrorLink(from, to, roots);
	} else if (source?.isDirectory()) {
		const names = (0, import_node_fs.readdirSync)(from).filter((name) => name !== ".git");
		keepOnly(to, names);
		for (const name of names) copy(import_node_path.default.join(from, name), import_node_path.default.join(to, name), roots);
	} else if (source?.isFile()) {
		const present = entryAt(to);
		if (present?.isFile() && present.size === source.size && Math.abs(present.mtimeMs - source.ctimeMs) < 0.01) return;
		remove(to);
		(0, import_node_fs.copyFileSync)(from, to, import_node_fs.constants.COPYFILE_FICLONE);
		(0, import_node_fs.utimesSync)(to, source.atimeMs / 1e3, source.ctimeMs / 1e3);
	}
}
function mirror(from, to, roots) {
	try {
		if (!(0, import_projects.isInside)(roots.side, from) && isSmallEnough(from)) copy(from, to, roots);
		else link(from, to);
	} catch (error) {
		if (!["EACCES", "EPERM", "ENOENT"].includes(error.code ?? "")) throw error;
		link(from, to);
	}
}

// src/client/side-folder/slots.ts
var import_node_fs2 = require("node:fs");
var import_node_path2 = __toESM(require("node:path"));
var import_modules = __onFirstUse(() => import_modules = require("./modules.js"));
var MAX_UNUSED_MS = 3 * 24 * 60 * 60 * 1e3;
var ORIGIN = "origin";
var LOCK = /^lock-(\d+)-\d+$/;
var locksTaken = 0;
function isRunning(pid) {
	try {
		return process.kill(pid, 0);
	} catch {
		return false;
	}
}
function tryToTake(folder) {
	const own = `lock-${process.pid}-${locksTaken++}`;
	const release = () => (0, import_node_fs2.rmSync)(import_node_path2.default.join(folder, own), { force: true });
	(0, import_node_fs2.mkdirSync)(folder, { recursive: true });
	(0, import_node_fs2.writeFileSync)(import_node_path2.default.join(folder, own), "");
	for (const name of (0, import_node_fs2.readdirSync)(folder)) {
		const pid = name === own ? void 0 : LOCK.exec(name)?.[1];
		if (pid && isRunning(Number(pid))) return void release();
		if (pid) (0, import_node_fs2.rmSync)(import_node_path2.default.join(folder, name), { force: true });
	}
	return { folder, release };
}
function removeWhere(parent, isUnwanted) {
	for (const name of (0, import_node_fs2.readdirSync)(parent)) {
		const [folder, origin] = [import_node_path2.default.join(parent, name), import_node_path2.default.join(parent, name, ORIGIN)];
		try {
			const hasOrigin = (0, import_node_fs2.existsSync)(origin);
			const unusedMs = Date.now() - (0, import_node_fs2.statSync)(hasOrigin ? origin : folder).mtimeMs;
			const isDue = hasOrigin ? isUnwanted((0, import_node_fs2.readFileSync)(origin, "utf8"), unusedMs) : unusedMs > MAX_UNUSED_MS;
			if (isDue && tryToTake(folder)) (0, import_node_fs2.rmSync)(folder, { recursive: true, force: true });
		} catch {
		}
	}
}
function takeSlot(root, side, env) {
	const parent = (0, import_modules.privateFolder)("sides", env);
	if (!parent) return void 0;
	removeWhere(parent, (origin, unusedMs) => unusedMs > MAX_UNUSED_MS || !(0, import_node_fs2.existsSync)(origin));
	for (let number = 0; ; number++) {
		const slot = tryToTake(import_node_path2.default.join(parent, `${(0, import_modules.shortHash)(root)}-${side}-${number}`));
		if (!slot) continue;
		(0, import_node_fs2.writeFileSync)(import_node_path2.default.join(slot.folder, ORIGIN), root);
		return slot;
	}
}
function removeSideFolders(root, env) {
	const parent = (0, import_modules.privateFolder)("sides", env);
	if (parent) removeWhere(parent, (origin) => origin === root);
}

// src/client/side-folder/update-folder.ts
var import_node_fs3 = require("node:fs");
var import_node_path3 = __toESM(require("node:path"));
var import_errors = __onFirstUse(() => import_errors = require("./errors.js"));
var import_git = __onFirstUse(() => import_git = require("./git.js"));
var foldersOf = (name) => [...(0, import_git.selfAndFolders)(name)].slice(1, -1);
function makeFoldersFor(top, name) {
	return foldersOf(name).reverse().every((folder) => {
		const stats = (0, import_node_fs3.lstatSync)(import_node_path3.default.join(top, folder), { throwIfNoEntry: false });
		if (!stats) (0, import_node_fs3.mkdirSync)(import_node_path3.default.join(top, folder));
		return stats?.isDirectory() ?? true;
	});
}
function putFile(top, name, bytes) {
	if (!makeFoldersFor(top, name)) return;
	remove(import_node_path3.default.join(top, name));
	if (bytes) (0, import_node_fs3.writeFileSync)(import_node_path3.default.join(top, name), bytes);
}
function updateUntracked(from, to, lists, roots) {
	const [ignored, others] = [new Set(lists.ignored), new Set(lists.others)];
	const leadingToIgnored = new Set(lists.ignored.flatMap(foldersOf));
	const prune = (name) => {
		if (ignored.has(name)) return;
		const entry = import_node_path3.default.join(to, name);
		if (!leadingToIgnored.has(name) || !(0, import_node_fs3.lstatSync)(entry).isDirectory()) return remove(entry);
		for (const inner of (0, import_node_fs3.readdirSync)(entry)) prune(`${name}/${inner}`);
	};
	lists.others.forEach(prune);
	for (const name of ignored) {
		if (foldersOf(name).some((folder) => ignored.has(folder)) || !makeFoldersFor(to, name)) continue;
		const isUntracked = [...(0, import_git.selfAndFolders)(name)].some((each) => others.has(each));
		if (isUntracked || !(0, import_node_fs3.lstatSync)(import_node_path3.default.join(to, name), { throwIfNoEntry: false })) {
			mirror(import_node_path3.default.join(from, name), import_node_path3.default.join(to, name), roots);
		}
	}
}
async function updateFolder(update) {
	const { repository, version, folder, roots } = update;
	const [{ others, submodules }, ignored] = await Promise.all([
		(0, import_git.checkOut)(repository, version, folder),
		(0, import_git.listIgnored)(repository)
	]);
	updateUntracked(repository.root, folder, { ignored, others }, roots);
	for (const submodule of submodules) await updateSubmodule(update, submodule);
}
async function updateSubmodule(outer, { path: name, commit }) {
	const folder = import_node_path3.default.join(outer.folder, name);
	const git = (0, import_git.gitInSubmodule)(outer.repository, name);
	if (!git) return void (remove(folder), (0, import_node_fs3.mkdirSync)(folder, { recursive: true }));
	const repository = await (0, import_git.openRepository)(git);
	const tree = await (0, import_git.findPresentCommit)(repository.git, commit) ?? (!outer.needsExactSubmodules && repository.head);
	if (tree) return updateFolder({ ...outer, repository, version: { tree }, folder });
	throw new import_errors.UserError(`The submodule ${name} lacks the commit ${commit}.`, {
		remedy: `Run \`git fetch\` in ${name}, so that the change can be checked with it.`
	});
}

// src/client/side-folder/side-folder.ts
var onDisk = (file) => (0, import_node_fs4.statSync)(file, { throwIfNoEntry: false })?.isFile() ? (0, import_node_fs4.readFileSync)(file) : null;
function versionOf({ base, newSide }, { emptyTree }, side) {
	if (side === "old") return { tree: base ?? emptyTree };
	return newSide.kind === "commit" ? { tree: newSide.id } : "index";
}
async function openSideFolder(change, side, keptFromDisk = []) {
	const { repository, root } = change;
	if (!repository || await change.compareWithDisk(side) === "same") return { root, close: async () => {
	} };
	const { env } = repository.git;
	const slot = takeSlot(root, side, env);
	if (!slot) {
		throw new import_errors2.UserError(`Cannot show the ${side} side of the change: the temporary folder is not private to you.`, {
			remedy: "Point TMPDIR at a folder that only you can write to."
		});
	}
	const close = async () => (0, import_git2.isCi)(env) ? remove(slot.folder) : slot.release();
	const folder = import_node_path4.default.join(slot.folder, "files", import_node_path4.default.basename(root));
	const update = () => fill(folder, { change, repository, side, keptFromDisk });
	try {
		await update().catch(() => (remove(folder), update()));
		return { root: folder, close };
	} catch (cause) {
		remove(slot.folder);
		throw new import_errors2.UserError(`Cannot show the ${side} side of the change in ${slot.folder}: ${(0, import_errors2.messageOf)(cause)}`, {
			remedy: cause instanceof import_errors2.UserError ? cause.remedy : "Check the free space there, or point TMPDIR elsewhere.",
			cause
		});
	}
}
async function fill(folder, { change, repository, side, keptFromDisk }) {
	const { root } = change;
	const differences = await change.differencesFromDisk(side);
	const version = versionOf(change, repository, side);
	const roots = { user: root, side: folder };
	await updateFolder({ repository, version, folder, roots, needsExactSubmodules: side === "new" });
	const put = (file, bytes) => putFile(folder, (0, import_projects2.fromRoot)(root, file), bytes);
	for (const [file, bytes] of differences) {
		if (bytes && !(0, import_node_fs4.existsSync)(import_node_path4.default.join(folder, (0, import_projects2.fromRoot)(root, file)))) put(file, bytes);
	}
	for (const name of side === "old" && change.takenFromNewSide || []) {
		const file = import_node_path4.default.join(root, name);
		put(file, differences.has(file) ? differences.get(file) : onDisk(file));
	}
	for (const file of keptFromDisk) if ((0, import_projects2.isInside)(file, root)) put(file, onDisk(file));
	const outer = [...(0, import_projects2.foldersUpFrom)(import_node_path4.default.dirname(root))].map((above) => import_node_path4.default.join(above, "node_modules")).find(import_node_fs4.existsSync);
	if (outer) link(outer, import_node_path4.default.join(folder, "..", "node_modules"));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	openSideFolder,
	removeSideFolders
});
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
