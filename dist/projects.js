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

// src/shared/projects/index.ts
var projects_exports = {};
__export(projects_exports, {
	ProjectFinder: () => ProjectFinder,
	createConfigFileFinder: () => createConfigFileFinder,
	displayPath: () => displayPath,
	environmentOf: () => environmentOf,
	findReferences: () => findReferences,
	folderWithConfig: () => folderWithConfig,
	foldersUpFrom: () => foldersUpFrom,
	fromRoot: () => fromRoot,
	hasConfigName: () => hasConfigName,
	isFile: () => isFile,
	isInside: () => isInside,
	manifestWith: () => manifestWith,
	readText: () => readText
});
module.exports = __toCommonJS(projects_exports);

// src/shared/projects/config-files.ts
var import_node_path2 = __toESM(require("node:path"));

// src/shared/projects/folders.ts
var import_node_fs = require("node:fs");
var import_node_path = __toESM(require("node:path"));
function isFile(file) {
	try {
		return (0, import_node_fs.statSync)(file, { throwIfNoEntry: false })?.isFile() ?? false;
	} catch {
		return false;
	}
}
var readText = (file) => (0, import_node_fs.readFileSync)(file, "utf8").replace(/^\uFEFF/, "");
function* foldersUpFrom(folder, last) {
	for (let at = folder; ; at = import_node_path.default.dirname(at)) {
		yield at;
		if (at === last || at === import_node_path.default.dirname(at)) return;
	}
}
function displayPath(file, cwd) {
	const relative = import_node_path.default.relative(cwd, file);
	return relative !== "" && relative.length < file.length ? relative : file;
}
function isInside(entry, folder) {
	const relative = import_node_path.default.relative(folder, entry);
	return relative.split(import_node_path.default.sep, 1)[0] !== ".." && !import_node_path.default.isAbsolute(relative);
}
var fromRoot = (root, file) => import_node_path.default.relative(root, file).split(import_node_path.default.sep).join("/");

// src/shared/projects/config-files.ts
var FLAT_NAMES = ["js", "mjs", "cjs", "ts", "mts", "cts"].map((extension) => `eslint.config.${extension}`);
var ESLINTRC_NAMES = [".js", ".cjs", ".yaml", ".yml", ".json", ""].map((extension) => `.eslintrc${extension}`);
var hasConfigName = (file) => [...FLAT_NAMES, ...ESLINTRC_NAMES].includes(import_node_path2.default.basename(file));
var firstFile = (folder, names) => names.map((name) => import_node_path2.default.join(folder, name)).find(isFile);
function manifestWith(key, folder) {
	const file = import_node_path2.default.join(folder, "package.json");
	if (!isFile(file)) return void 0;
	const text = readText(file);
	if (!text.includes(`"${key}"`)) return void 0;
	try {
		return Object.hasOwn(JSON.parse(text), key) ? file : void 0;
	} catch {
		return file;
	}
}
function nearest(findIn) {
	const found = /* @__PURE__ */ new Map();
	return function search(folder) {
		const parent = import_node_path2.default.dirname(folder);
		if (!found.has(folder)) found.set(folder, findIn(folder) ?? (parent === folder ? void 0 : search(parent)));
		return found.get(folder);
	};
}
function createConfigFileFinder() {
	return {
		flat: nearest((folder) => firstFile(folder, FLAT_NAMES)),
		eslintrc: nearest((folder) => firstFile(folder, ESLINTRC_NAMES) ?? manifestWith("eslintConfig", folder))
	};
}

// src/shared/projects/environment.ts
var import_node_fs2 = require("node:fs");
var import_node_path3 = __toESM(require("node:path"));
var import_node_url = require("node:url");
function findAbove(folder, name) {
	return [...foldersUpFrom(folder)].map((at) => import_node_path3.default.join(at, name)).find((entry) => (0, import_node_fs2.existsSync)(entry));
}
function pnpmModulePaths(folder) {
	const link = findAbove(folder, "node_modules/eslint");
	const beside = link && import_node_path3.default.dirname((0, import_node_fs2.realpathSync)(link));
	const isInStore = beside && import_node_path3.default.basename(import_node_path3.default.dirname(beside)).startsWith("eslint@");
	if (isInStore) return [beside, import_node_path3.default.join(beside, "../../node_modules")];
	const hoisted = findAbove(folder, "node_modules/.pnpm/node_modules");
	return hoisted ? [hoisted] : [];
}
function missingPnpOptions(folder, nodeOptions) {
	const runtime = findAbove(folder, ".pnp.cjs");
	if (!runtime) return [];
	const loader = import_node_path3.default.join(import_node_path3.default.dirname(runtime), ".pnp.loader.mjs");
	const loaderUrl = (0, import_node_url.pathToFileURL)(loader).href;
	const hasRuntime = [runtime, JSON.stringify(runtime)].some((spelling) => nodeOptions.includes(spelling));
	const lacksLoader = (0, import_node_fs2.existsSync)(loader) && !nodeOptions.includes(loaderUrl);
	return [
		...hasRuntime ? [] : [`--require ${JSON.stringify(runtime)}`],
		...lacksLoader ? [`--experimental-loader ${loaderUrl}`, "--disable-warning=ExperimentalWarning"] : []
	];
}
function withFirst(entries, list = "") {
	return [.../* @__PURE__ */ new Set([...entries, ...list.split(import_node_path3.default.delimiter)])].filter(Boolean).join(import_node_path3.default.delimiter);
}
function environmentOf(folder, runEnv, root) {
	const env = { ...runEnv, PWD: folder };
	const modulePaths = pnpmModulePaths(folder);
	if (modulePaths.length > 0) env.NODE_PATH = withFirst(modulePaths, env.NODE_PATH);
	const binFolders = [...foldersUpFrom(folder)].map((at) => import_node_path3.default.join(at, "node_modules/.bin")).filter(import_node_fs2.existsSync);
	const pathName = Object.keys(env).find((name) => name.toUpperCase() === "PATH") ?? "PATH";
	if (binFolders.length > 0) env[pathName] = withFirst(binFolders, env[pathName]);
	if (env.GIT_INDEX_FILE) env.GIT_INDEX_FILE = import_node_path3.default.resolve(root, env.GIT_INDEX_FILE);
	const pnpOptions = missingPnpOptions(folder, env.NODE_OPTIONS ?? "");
	if (pnpOptions.length > 0) env.NODE_OPTIONS = [...pnpOptions, env.NODE_OPTIONS ?? ""].join(" ").trim();
	return { env, needsNewProcess: pnpOptions.length > 0 };
}

// src/shared/projects/project-finder.ts
var import_node_path4 = __toESM(require("node:path"));
function folderWithConfig(folder, root) {
	if (!folder.includes("node_modules")) return folder;
	const names = import_node_path4.default.relative(root, folder).split(import_node_path4.default.sep);
	return names.includes("node_modules") ? import_node_path4.default.resolve(root, ...names.slice(0, names.indexOf("node_modules"))) : folder;
}
var ProjectFinder = class {
	constructor(lookup, env) {
		this.lookup = lookup;
		this.env = env;
	}
	lookup;
	env;
	#nearest = createConfigFileFinder();
	#folders = /* @__PURE__ */ new Map();
	/** The config file that governs the files of a folder. Nothing means that the default config or flags alone do. */
	configFileIn(folder) {
		const { root, runFolder, configFile, configLookup, eslintrc } = this.lookup;
		if (configFile !== void 0) return import_node_path4.default.resolve(runFolder, configFile);
		if (configLookup === false || eslintrc === false) return void 0;
		const start = folderWithConfig(folder, root);
		const { flat, eslintrc: legacy } = this.#nearest;
		return this.env.ESLINT_USE_FLAT_CONFIG === "false" ? legacy(start) ?? flat(start) : flat(start) ?? legacy(start);
	}
	/** The folder that an editor would run ESLint in, for the files of `folder`. */
	projectIn(folder) {
		const { root, runFolder, configFile: given } = this.lookup;
		const configFile = this.configFileIn(folder);
		if (configFile === void 0 || given !== void 0) return runFolder;
		if (!this.#folders.has(configFile)) {
			const start = import_node_path4.default.dirname(configFile);
			const candidates = [...foldersUpFrom(start, isInside(start, root) ? root : start)];
			this.#folders.set(configFile, candidates.find((at) => isFile(import_node_path4.default.join(at, "package.json"))) ?? runFolder);
		}
		return this.#folders.get(configFile);
	}
};

// src/shared/projects/references.ts
var import_node_fs3 = require("node:fs");
var import_node_path5 = __toESM(require("node:path"));
var NAME = /["'`]([\w@.][\w@./:-]*)["'`]/g;
var NAME_IN_YAML = new RegExp(`${NAME.source}|(?<=\\s)([@.][\\w@./-]+)$`, "gm");
var SCRIPT = /\.[cm]?[jt]s$/;
var ENDINGS = ["", ".js", ".cjs", ".mjs", ".ts", ".json", "/index.js", "/index.ts"];
var MAX_FILES = 200;
function packagesFor(name) {
	const [first, second] = name.replace(/^plugin:/, "").split("/");
	return ["eslint-config", "eslint-plugin", ""].map(
		(prefix) => first.startsWith("@") ? `${first}/${[prefix, second].filter(Boolean).join("-")}` : [prefix, first].filter(Boolean).join("-")
	);
}
function workspacePackage(name, folder, root) {
	const links = [...foldersUpFrom(folder, root)].map((at) => import_node_path5.default.join(at, "node_modules", name));
	const link = name.endsWith("/") ? void 0 : links.find((candidate) => (0, import_node_fs3.existsSync)(candidate));
	const real = link && (0, import_node_fs3.realpathSync)(link);
	return real && isInside(real, root) && !import_node_path5.default.relative(root, real).includes("node_modules") ? [real] : [];
}
function findReferences(configFile, root, gone) {
	const files = /* @__PURE__ */ new Set([configFile]);
	const packages = /* @__PURE__ */ new Set();
	for (const file of files) {
		if (files.size > MAX_FILES || !isFile(file)) continue;
		const folder = import_node_path5.default.dirname(file);
		const matches = readText(file).matchAll(SCRIPT.test(file) ? NAME : NAME_IN_YAML);
		const names = new Set(Array.from(matches, ([, quoted, bare]) => quoted ?? bare));
		for (const name of names) {
			const candidates = ENDINGS.map((ending) => import_node_path5.default.resolve(folder, name + ending));
			const found = name.includes(".") && candidates.find((candidate) => gone.has(candidate) || isFile(candidate));
			if (found) files.add(found);
			if (found || name.startsWith(".")) continue;
			for (const linked of packagesFor(name).flatMap((each) => workspacePackage(each, folder, root)))
				packages.add(linked);
		}
	}
	return [...files, ...packages];
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	ProjectFinder,
	createConfigFileFinder,
	displayPath,
	environmentOf,
	findReferences,
	folderWithConfig,
	foldersUpFrom,
	fromRoot,
	hasConfigName,
	isFile,
	isInside,
	manifestWith,
	readText
});
