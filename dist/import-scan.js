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

// src/shared/import-scan/index.ts
var import_scan_exports = {};
__export(import_scan_exports, {
	ANY_FILE: () => ANY_FILE,
	IGNORE_OR_LOCK_FILE: () => IGNORE_OR_LOCK_FILE,
	PROSE_OR_IMAGE: () => PROSE_OR_IMAGE,
	Resolver: () => Resolver,
	SCRIPT: () => SCRIPT,
	SOURCE: () => SOURCE,
	fieldsOf: () => fieldsOf,
	fileIn: () => fileIn,
	folderOf: () => folderOf,
	foldersOf: () => foldersOf,
	hasComputedImport: () => hasComputedImport,
	isAtOrUnder: () => isAtOrUnder,
	isInstalled: () => isInstalled,
	isPackage: () => isPackage,
	isTsconfigName: () => isTsconfigName,
	isUnder: () => isUnder,
	nameOf: () => nameOf,
	namedPathsIn: () => namedPathsIn,
	nearestFolder: () => nearestFolder,
	once: () => once,
	packageNameIn: () => packageNameIn,
	relativePathsIn: () => relativePathsIn,
	remembering: () => remembering,
	resolveNamedPath: () => resolveNamedPath,
	specifiersIn: () => specifiersIn,
	valuesOfKey: () => valuesOfKey,
	withoutSources: () => withoutSources
});
module.exports = __toCommonJS(import_scan_exports);

// src/shared/import-scan/paths.ts
var SCRIPT = /\.[cm]?[jt]sx?$/;
var SOURCE = /\.([cm]?[jt]sx?|es6?|flow|vue|svelte|astro|mdx|g[jt]s|coffee)$/;
var PROSE_OR_IMAGE = /\.(md|markdown|rst|adoc|png|jpe?g|gif|webp|avif|svg|ico|bmp|tiff?|psd|sketch)$|(^|\/)(LICEN[CS]E|NOTICE|AUTHORS|README|CHANGELOG)(\.txt)?$/i;
var IGNORE_OR_LOCK_FILE = /(^|\/)\.[^/]*ignore$|\.lockb?$|-lock\.(json|yaml)$/;
var isTsconfigName = (file) => /(^|\/)[tj]sconfig[^/]*\.json$/.test(file);
var folderOf = (file) => file.slice(0, Math.max(0, file.lastIndexOf("/")));
var nameOf = (file) => file.slice(file.lastIndexOf("/") + 1);
var isUnder = (file, folder) => folder === "" || file.startsWith(`${folder}/`);
var isAtOrUnder = (file, entry) => file === entry || isUnder(file, entry);
var fileIn = (folder, name) => folder === "" ? name : `${folder}/${name}`;
function* foldersOf(file) {
	for (let folder = file; folder !== ""; ) yield folder = folderOf(folder);
}
var isInstalled = (file) => /^\.\.(\/|$)|(^|\/)(node_modules|\.yarn)\//.test(file);
function nearestFolder(file, test) {
	let folder = folderOf(file);
	while (folder !== "" && !test(folder)) folder = folderOf(folder);
	return folder;
}
var packageNameIn = (specifier) => specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");

// src/shared/import-scan/json-fields.ts
function fieldsOf(text) {
	try {
		return { ...JSON.parse(text ?? "") };
	} catch {
		return {};
	}
}
function valuesOfKey(keys, text) {
	const entry = new RegExp(String.raw`"(?:${keys})"\s*:(?:\s|//.*|/\*[^]*?\*/)*("[^"]*"|\[[^\]]*\])`, "g");
	return [...text.matchAll(entry)].flatMap(([, value]) => Array.from(value.matchAll(/"([^"]*)"/g), ([, each]) => each));
}

// src/shared/import-scan/named-paths.ts
var import_node_path = __toESM(require("node:path"));
var import_projects = __onFirstUse(() => import_projects = require("./projects.js"));
var entriesOf = (keys) => new RegExp(String.raw`\b(?:${keys})["']?\s*:\s*(?:\[[^\]]*\]|\{[^}]*\}|["'][^"']*["'])`, "g");
var FILTERS = entriesOf(String.raw`files|exclude|ignores|ignoreP\w+`);
var SOURCES = entriesOf("content|purge|entry|input|include|setupFiles|paths|alias");
var BETWEEN_PARTS = /["'`]\s*,\s*["'`](?<=\b(?:join|resolve)\([^)]{0,200})/g;
var QUOTED = /(["'`])((?:(?!\1).){1,300})\1/g;
var BARE_WORD = /[\w@.][\w@./+-]*/g;
function namedPathsIn(text, { hasBareWords = false } = {}) {
	const rest = text.replace(FILTERS, "").replace(BETWEEN_PARTS, "/");
	const quoted = Array.from(rest.matchAll(QUOTED), ([, , name]) => name.replace(/^\$\{[^}]*\}/, "."));
	return /* @__PURE__ */ new Set([...quoted, ...hasBareWords ? rest.match(BARE_WORD) ?? [] : []]);
}
var withoutSources = (text) => text.replace(SOURCES, "").replace(/@source\b.*/g, "");
var resolveNamedPath = (root, folder, name) => (0, import_projects.fromRoot)(root, import_node_path.default.resolve(root, folder, name));

// src/shared/import-scan/remembering.ts
function remembering(compute) {
	const results = /* @__PURE__ */ new Map();
	return (key) => {
		if (!results.has(key)) results.set(key, compute(key));
		return results.get(key);
	};
}
function once(make) {
	return remembering(make);
}

// src/shared/import-scan/resolver.ts
var import_node_fs = __toESM(require("node:fs"));
var import_node_module = require("node:module");
var import_node_path2 = __toESM(require("node:path"));
var import_enhanced_resolve = __onFirstUse(() => import_enhanced_resolve = require("./vendor/enhanced-resolve.js"));
var import_get_tsconfig = __onFirstUse(() => import_get_tsconfig = require("./vendor/get-tsconfig.js"));
var import_projects2 = __onFirstUse(() => import_projects2 = require("./projects.js"));
var import_text = __onFirstUse(() => import_text = require("./text.js"));

// src/shared/import-scan/entry-points.ts
var MAIN_FIELDS = [
	"main",
	"module",
	"types",
	"typings",
	"browser",
	"source",
	"svelte",
	"react-native",
	"jsnext:main"
];
var stringsIn = (value) => typeof value === "string" ? [value] : Object.values(value ?? {}).flatMap(stringsIn);
function entryPointsOf(manifest, subpath) {
	const { exports: exports2, typesVersions } = manifest;
	const subpaths = Object.keys(Object(exports2)).filter((key) => key.startsWith("."));
	const isListed = subpaths.includes(subpath);
	if (typesVersions || subpaths.length > 0 && !isListed) return void 0;
	const exported = isListed ? exports2[subpath] : exports2;
	const plain = subpath === "." ? [...MAIN_FIELDS.map((field) => manifest[field]), "index"] : subpath;
	return stringsIn([exported, plain]);
}

// src/shared/import-scan/resolver.ts
var ANY_FILE = "*";
var packageIn = (folder) => `${folder}/`;
var isPackage = (target) => target.endsWith("/");
var CONDITION_SETS = [
	["types", "import", "node"],
	["import", "node"],
	["require", "node"],
	["browser", "import"]
];
var EXTENSIONS = [".ts", ".tsx", ".d.ts", ".js", ".jsx", ".json"];
function* stemsOf(file) {
	const nameStart = file.lastIndexOf("/") + 1;
	for (let dot = file.lastIndexOf("."); dot > nameStart; dot = file.lastIndexOf(".", dot - 1)) yield file.slice(0, dot);
}
function createLookup(options) {
	const resolver = once(() => import_enhanced_resolve.create.sync({ ...options, fileSystem: import_node_fs.default }));
	return (folder, request) => {
		try {
			return resolver()(folder, request) || void 0;
		} catch {
			return void 0;
		}
	};
}
var Resolver = class {
	#root;
	#files;
	#projectFolder;
	#filesByStem = /* @__PURE__ */ new Map();
	#manifestIn;
	#manifestsByName;
	#tsconfigs;
	#parsedByLibrary = /* @__PURE__ */ new Map();
	#findPackage = createLookup({ resolveToContext: true, exportsFields: [] });
	#findFile = CONDITION_SETS.map(
		(conditionNames) => createLookup({ conditionNames, extensions: EXTENSIONS, extensionAlias: { ".js": EXTENSIONS } })
	);
	constructor({ root, files, textOf, projectFolder }) {
		this.#root = root;
		this.#files = files;
		this.#projectFolder = projectFolder;
		const all = [...files];
		for (const file of all) for (const stem of [file, ...stemsOf(file)]) (0, import_text.appendTo)(this.#filesByStem, stem, file);
		const manifests = all.filter((file) => nameOf(file) === "package.json");
		this.#manifestIn = remembering((folder) => fieldsOf(textOf(fileIn(folder, "package.json"))));
		this.#manifestsByName = (0, import_text.groupBy)(manifests, (file) => this.#manifestIn(folderOf(file)).name);
		this.#tsconfigs = all.filter(isTsconfigName);
	}
	/** The files of the repository that an import in a folder may mean. */
	targetsOf(specifier, folder) {
		const request = specifier.replace(/^.*!/, "").replace(/(?<!^)[?#].*/, "");
		if (!/^\.\.?(\/|$)/.test(specifier) && !/^\.\.?(\/|$)/.test(request) && !import_node_path2.default.isAbsolute(request)) {
			return this.#targetsOfName(this.#packageAround(folder))(request);
		}
		const files = [.../* @__PURE__ */ new Set([request, specifier])].flatMap(
			(each) => this.filesAt((0, import_projects2.fromRoot)(this.#root, import_node_path2.default.resolve(this.#root, folder, each)))
		);
		return files.length > 0 ? files : [ANY_FILE];
	}
	/** The files that a path from the root may mean, with or without its extension. */
	filesAt(base) {
		const stems = [base, base.replace(/(\.d)?\.[cm]?[jt]sx?$/, ""), fileIn(base, "index"), fileIn(base, nameOf(base))];
		const files = [...new Set(stems)].flatMap((stem) => this.#filesByStem.get(stem) ?? []);
		return this.#files.has(fileIn(base, "package.json")) ? [...files, packageIn(base)] : files;
	}
	/** The folders of the workspace packages that have this name. */
	foldersOfPackage(name) {
		return (this.#manifestsByName.get(name) ?? []).map(folderOf);
	}
	/** What TypeScript imports into a folder's files with JSX. */
	jsxSourcesIn(folder) {
		return this.#tsconfigsFor(this.#packageAround(folder)).flatMap((file) => this.#read(file)?.jsxSource ?? []);
	}
	/** Whether an import can lead to a file in the repository's folder that git does not have. */
	leadsToBuildOutput(specifier, folder) {
		return this.#leadsToBuildOutput(specifier.startsWith(".") ? folder : this.#packageAround(folder))(specifier);
	}
	#leadsToBuildOutput = remembering(
		(folder) => remembering((specifier) => {
			if (this.#aliasedFiles(specifier, this.#tsconfigsFor(folder)).length > 0) return false;
			return this.#foundFiles(specifier, folder).some((file) => !this.#files.has(file) && !isInstalled(file));
		})
	);
	/** A name that is no path leads to the same place from all the folders of one package. */
	#packageAround = remembering(
		(folder) => nearestFolder(`${folder}/`, (each) => this.#files.has(`${each}/package.json`))
	);
	#targetsOfName = remembering(
		(folder) => remembering((request) => {
			const aliased = this.#aliasedFiles(request, this.#tsconfigsFor(folder));
			const packaged = request.startsWith("#") ? this.#subpathFiles(request, folder) : this.#packages(request, folder);
			if (aliased.length > 0 || packaged) return [...aliased, ...packaged ?? []];
			const aliasedElsewhere = this.#aliasedFiles(request, this.#tsconfigs);
			return aliasedElsewhere.length > 0 ? aliasedElsewhere : [ANY_FILE];
		})
	);
	#tsconfigsFor = remembering(
		(packageFolder) => this.#tsconfigs.filter(
			(file) => isAtOrUnder(packageFolder, folderOf(file)) || this.#packageAround(folderOf(file)) === packageFolder || this.#projectFolder !== void 0 && isAtOrUnder(file, this.#projectFolder)
		)
	);
	#read = remembering((tsconfig) => {
		try {
			const file = import_node_path2.default.join(this.#root, tsconfig);
			const config = (0, import_get_tsconfig.parseTsconfig)(file, this.#parsedByLibrary);
			return { match: (0, import_get_tsconfig.createPathsMatcher)({ path: file, config }), jsxSource: config.compilerOptions?.jsxImportSource };
		} catch {
			return void 0;
		}
	});
	/** Through `paths` and `baseUrl`. */
	#aliasedFiles(request, tsconfigs) {
		const places = new Set(tsconfigs.flatMap((file) => this.#read(file)?.match?.(request) ?? []));
		return [...places].flatMap((place) => this.filesAt((0, import_projects2.fromRoot)(this.#root, place)));
	}
	#foundFiles(request, folder) {
		const found = this.#findFile.flatMap((find) => find(import_node_path2.default.join(this.#root, folder), request) ?? []);
		return found.map((file) => (0, import_projects2.fromRoot)(this.#root, file));
	}
	/** Through `imports` in package.json. */
	#subpathFiles(request, folder) {
		const files = this.#foundFiles(request, folder).map((file) => this.filesAt(file));
		return files.length > 0 && files.every(({ length }) => length > 0) ? files.flat() : void 0;
	}
	/** The workspace packages of that name: none for a dependency, and nothing if no such package is found. */
	#packages(request, folder) {
		if ((0, import_node_module.isBuiltin)(request)) return [];
		const name = packageNameIn(request);
		const named = this.foldersOfPackage(name);
		const installed = this.#installedIn(folder)(name);
		if (installed === void 0 && named.length === 0) return this.#isListed(name, folder) ? [] : void 0;
		const isLinked = installed !== void 0 && !isInstalled(installed);
		return [.../* @__PURE__ */ new Set([...named, ...isLinked ? [installed] : []])].flatMap(
			(each) => this.#entrySources(each, `.${request.slice(name.length)}`) ?? packageIn(each)
		);
	}
	/** Nothing if the package is used as built, since any of its files may have gone into that. */
	#entrySources(folder, subpath) {
		const entries = entryPointsOf(this.#manifestIn(folder), subpath)?.map((entry) => import_node_path2.default.posix.join(folder, entry));
		const isBuilt = (entry) => !this.#files.has(entry) && (folderOf(entry) === folder ? EXTENSIONS.map((ending) => entry + ending) : [folderOf(entry)]).concat(entry).some((each) => !this.#files.has(each) && import_node_fs.default.existsSync(import_node_path2.default.join(this.#root, each)));
		const sources = entries?.flatMap((entry) => this.filesAt(entry)) ?? [];
		return sources.some((file) => SOURCE.test(file)) && !entries.some(isBuilt) ? sources : void 0;
	}
	/** A lint job may leave out the dependencies that only the build needs. */
	#isListed(name, folder) {
		return [...foldersOf(`${folder}/`)].some((each) => {
			const { dependencies, devDependencies } = this.#manifestIn(each);
			return /^[\^~\d]/.test(String(dependencies?.[name] ?? devDependencies?.[name]));
		});
	}
	#installedIn = remembering(
		(folder) => remembering((name) => {
			const from = import_node_path2.default.join(this.#root, folder);
			const types = `@types/${name.replace("@", "").replace("/", "__")}`;
			const found = this.#findPackage(from, name) ?? this.#findPackage(from, types);
			return found && (0, import_projects2.fromRoot)(this.#root, found);
		})
	);
};

// src/shared/import-scan/specifiers.ts
var GAP = String.raw`(?:\s|/\*(?:[^*]|\*(?!/))*\*/|//.*\n)*`;
var BEFORE_SPECIFIER = String.raw`\b(?:from|import|declare\s+module)${GAP}|\b(?:import|require|require\.resolve)${GAP}\(${GAP}`;
var QUOTED2 = String.raw`(["'\x60])((?:(?!\1)[^\\\n]|\\[^])+)\1`;
var SPECIFIER = new RegExp(`(?:${BEFORE_SPECIFIER})(?=${QUOTED2})`, "g");
var REFERENCE = /^\s*\/\/\/\s*<reference\s+(path|types)\s*=\s*["']([^"']+)/gm;
var JSX_SOURCE = /@jsxImportSource\s+(\S+)/g;
var RELATIVE_PATH = /(?<=(["'`]))\.\.?\/(?:(?!\1).)+(?=\1)/g;
var LITERAL_ARGUMENT = String.raw`${GAP}(?:"[^"\n]*"|'[^'\n]*'|\x60[^\x60$]*\x60)${GAP}[,)]`;
var COMPUTED_IMPORT = new RegExp(
	String.raw`\b(?:import|require)\((?!${LITERAL_ARGUMENT})|\bimport\.meta\.glob|\brequire\.context\b`
);
var ESCAPE = /\\(?:u\{([\da-f]{1,5})\}|u([\da-f]{4})|x([\da-f]{2})|\r?\n|(.))/gi;
function unescaped(literal) {
	return literal.replace(ESCAPE, (_all, braced, unit, byte, character = "") => {
		const digits = braced ?? unit ?? byte;
		return digits ? String.fromCodePoint(Number.parseInt(digits, 16)) : character;
	});
}
function isInExample(text, index) {
	const nearby = text.slice(Math.max(0, index - 200), index + "import(".length);
	const line = nearby.slice(nearby.lastIndexOf("\n", nearby.length - "import(".length) + 1);
	return /^\s*(\/\/|\* +(?!\s|from\b|as\b))/.test(line) && !/@import|import\(|\*\/|[\r\u2028\u2029]/.test(line);
}
function specifiersIn(text) {
	const specifiers = /* @__PURE__ */ new Set();
	for (const { 1: quote, 2: specifier, index } of text.matchAll(SPECIFIER)) {
		const isComputed = quote === "`" && specifier.includes("${");
		if (!isComputed && !isInExample(text, index)) specifiers.add(unescaped(specifier));
	}
	for (const [, kind, name] of text.matchAll(REFERENCE)) specifiers.add(kind === "path" ? `./${name}` : name);
	for (const [, name] of text.matchAll(JSX_SOURCE)) specifiers.add(name);
	return specifiers;
}
var hasComputedImport = (text) => COMPUTED_IMPORT.test(text);
var relativePathsIn = (text) => new Set(text.match(RELATIVE_PATH));
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	ANY_FILE,
	IGNORE_OR_LOCK_FILE,
	PROSE_OR_IMAGE,
	Resolver,
	SCRIPT,
	SOURCE,
	fieldsOf,
	fileIn,
	folderOf,
	foldersOf,
	hasComputedImport,
	isAtOrUnder,
	isInstalled,
	isPackage,
	isTsconfigName,
	isUnder,
	nameOf,
	namedPathsIn,
	nearestFolder,
	once,
	packageNameIn,
	relativePathsIn,
	remembering,
	resolveNamedPath,
	specifiersIn,
	valuesOfKey,
	withoutSources
});
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
