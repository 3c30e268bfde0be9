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

// src/host/affected/index.ts
var affected_exports = {};
__export(affected_exports, {
	findAffected: () => findAffected
});
module.exports = __toCommonJS(affected_exports);

// src/host/affected/find-affected.ts
var import_node_fs3 = require("node:fs");
var import_node_path7 = __toESM(require("node:path"));
var import_import_scan23 = __onFirstUse(() => import_import_scan23 = require("./import-scan.js"));
var import_projects6 = __onFirstUse(() => import_projects6 = require("./projects.js"));
var import_text11 = __onFirstUse(() => import_text11 = require("./text.js"));

// src/host/affected/covered-file.ts
var import_import_scan2 = __onFirstUse(() => import_import_scan2 = require("./import-scan.js"));
var import_text = __onFirstUse(() => import_text = require("./text.js"));
var import_config = __onFirstUse(() => import_config = require("./config.js"));
var import_jobs = __onFirstUse(() => import_jobs = require("./jobs.js"));

// src/host/affected/file-rules.ts
var import_node_path = __toESM(require("node:path"));
var import_import_scan = __onFirstUse(() => import_import_scan = require("./import-scan.js"));

// src/host/affected/tooling.ts
var BABEL = ["babel.config.*", ".babelrc*", ".babelignore", ".browserslistrc", "package.json#babel"];
var PARSERS = [
	[/^(hunklint\/|espree|@?typescript-eslint\/parser|hermes-eslint|eslint-parser-plain)/, []],
	[/^(vue|astro|ember|jsonc|yaml|toml)-eslint-parser|^@?(angular-eslint\/template-|html-eslint\/)parser/, []],
	[/^(@babel\/eslint-parser|babel-eslint|eslint-config-next|next\/)/, BABEL],
	[/^svelte-eslint-parser/, ["svelte.config.*"]]
];
var PROCESSORS = /^(eslint-plugin-(vue|svelte|astro|markdown)|@eslint\/markdown|extract-inline-html|astro\/)/;
var RESOLVERS = [
	[/^(node|typescript|alias|custom-alias|exports|oxc)$|^eslint-plugin-import-x\b/, []],
	[/^webpack$/, ["webpack.config.*"]],
	[/^vite$/, ["vite.config.*"]],
	[/^babel-module$/, BABEL]
];
var STANDARD_RESOLVER = /^(node|typescript)$|^eslint-plugin-import-x\b/;
var OPTION_WITH_OTHER_PLACES = /\b(alias|fallback|moduleDirectory|modules|paths|roots)["']?\s*[:,}]/;
var settingsFilesOf = (known, name) => known.find(([pattern]) => pattern.test(name))?.[1];
var fromPackage = (file) => file.replaceAll("\\", "/").split("node_modules/").at(-1);
function parserNames(parser) {
	if (typeof parser === "string") return [fromPackage(parser)];
	if (typeof parser !== "object" || parser === null) return [];
	const { meta, name, parse, parseForESLint } = parser;
	return parse || parseForESLint ? [String(meta?.name ?? name)] : Object.values(parser).flatMap(parserNames);
}
function parserSettingsFiles({ languageOptions, eslintrc, processor }) {
	if (processor && !PROCESSORS.test(String(processor.meta?.name))) return void 0;
	const { parser, parserOptions } = languageOptions;
	const ofOuter = [...parserNames(parser), ...parserNames(eslintrc?.parserPath)];
	const outer = ofOuter.find((name) => settingsFilesOf(PARSERS, name)) ?? ofOuter[0];
	const lists = [...parserNames(outer), ...parserNames(parserOptions?.parser)].map(
		(name) => settingsFilesOf(PARSERS, name)
	);
	return lists.includes(void 0) ? void 0 : lists.flat();
}
function describeResolvers(setting) {
	const shortName = (name) => fromPackage(String(name)).replace(/^eslint-import-resolver-([^/]+).*/, "$1");
	if (typeof setting === "string") return [{ name: shortName(setting), options: "" }];
	if (Array.isArray(setting)) return setting.flatMap(describeResolvers);
	if (typeof setting !== "object" || setting === null) return [];
	if ("name" in setting || "resolve" in setting) return [{ name: shortName(setting.name) }];
	return Object.entries(setting).map(([name, options]) => ({ name: shortName(name), options: asJson(options) }));
}
function asJson(value) {
	const seen = /* @__PURE__ */ new Set();
	const withoutRepeats = (_key, item) => {
		if (typeof item !== "object" || item === null) return typeof item === "bigint" ? void 0 : item;
		return seen.has(item) ? void 0 : (seen.add(item), item);
	};
	return JSON.stringify(value, withoutRepeats) ?? "";
}
function resolversOf({ settings }) {
	return Object.keys(settings).flatMap(
		(key) => /^import(-x)?\/resolver/.test(key) ? describeResolvers(settings[key]) : []
	);
}
var usesUnknownResolver = (config) => resolversOf(config).some(({ name }) => !settingsFilesOf(RESOLVERS, name));
function resolverSettings(config) {
	const resolvers = resolversOf(config).filter(({ name }) => settingsFilesOf(RESOLVERS, name)?.length);
	return {
		settingsFiles: resolvers.flatMap(({ name }) => settingsFilesOf(RESOLVERS, name)),
		options: resolvers.map(({ options }) => options).join()
	};
}
function hasOtherAliases(config, configText) {
	return resolversOf(config).some(
		({ name, options }) => !STANDARD_RESOLVER.test(name) || OPTION_WITH_OTHER_PLACES.test(options ?? configText())
	);
}

// src/host/affected/file-rules.ts
var EVERY_RULE = () => true;
var readingAnyOf = (...wanted) => ({ reads }) => wanted.includes(reads);
var READS_ANYTHING = readingAnyOf("anything");
var READS_OTHER_FILES = ({ reads }) => reads !== "own-file";
var RESOLVES_IMPORTS = readingAnyOf("import-targets", "exports", "import-cycles", "importers");
var CONFIG_COMMENT = /(?:\/\*|<!--)\s*eslint\s[^]*?(?:\*\/|-->)/g;
function rulesNamedInComments(text, config) {
	const ruleIds = (text.match(CONFIG_COMMENT) ?? []).flatMap(
		(each) => each.match(/[@\w][\w.@/-]*(?=["']?\s*:)/g) ?? []
	);
	return ruleIds.flatMap((ruleId) => {
		const configured = config.rules.get(ruleId);
		const rule = configured ?? config.findRule(ruleId);
		const options = configured?.options ?? config.dormantOptions?.get(ruleId) ?? [];
		return rule ? [[ruleId, asUsed(rule, options, config)]] : [];
	});
}
function configsOfBlocks(text, filename, { processor, configForBlock }) {
	try {
		const blocks = processor?.preprocess?.(text, filename) ?? [];
		processor?.postprocess?.(
			blocks.map(() => []),
			filename
		);
		const names = blocks.flatMap((block, index) => typeof block === "string" ? [] : `${index}_${block.filename}`);
		return names.flatMap((name) => configForBlock?.(import_node_path.default.join(filename, name)) ?? []);
	} catch {
		return [];
	}
}
function asUsed(rule, options, config) {
	if (rule.provesOwnFile?.(options)) return { reads: "own-file" };
	return RESOLVES_IMPORTS(rule, "") && usesUnknownResolver(config) ? { reads: "anything" } : rule;
}
var RuleLister = class {
	constructor(skipsWarnings) {
		this.skipsWarnings = skipsWarnings;
	}
	skipsWarnings;
	/** The first call for a config reads the source of its unknown rules. */
	configured = (0, import_import_scan.remembering)((config) => {
		const run = [...config.rules].filter(([, { severity }]) => severity === 2 || !this.skipsWarnings);
		return new Map(run.map(([ruleId, rule]) => [ruleId, asUsed(rule, rule.options, config)]));
	});
	/** Files with nothing special share one map. */
	rulesOf(text, filename, config) {
		const ofBlocks = [...new Set(configsOfBlocks(text, filename, config))];
		const further = [
			...ofBlocks.flatMap((each) => [...this.configured(each)]),
			...[config, ...ofBlocks].flatMap((each) => rulesNamedInComments(text, each))
		];
		return further.length > 0 ? new Map([...this.configured(config), ...further]) : this.configured(config);
	}
};

// src/host/affected/covered-file.ts
var changedInput = (kind, path8) => ({
	kind,
	path: path8,
	reason: `${path8} changed${kind === "build-output" ? ", and is imported as build output that git does not have" : ""}`
});
var MAY_USE_TYPES = readingAnyOf("types", "imports", "anything");
var DISABLE_COMMENT = /eslint-disable(?:-next-line|-line)?([^]*?)(?:\s--|\*\/|-->|(?<![,\s])\s*\n(?!\s*,)|$)/g;
var CoveredFile = class {
	constructor(path8, config, rules, text) {
		this.path = path8;
		this.config = config;
		this.rules = rules;
		this.text = text;
		this.isTyped = (0, import_config.needsTypeInformation)(config);
	}
	path;
	config;
	rules;
	text;
	isTyped;
	#tests = /* @__PURE__ */ new Set();
	#inputs = /* @__PURE__ */ new Map();
	#causes = /* @__PURE__ */ new Map();
	hasRule(test) {
		if (test === EVERY_RULE) return true;
		for (const [ruleId, rule] of this.rules) if (test(rule, ruleId)) return true;
		return false;
	}
	/** Whether all the rules that pass the test are to run already. */
	runsAll(test) {
		return this.#tests.has(EVERY_RULE) || !this.hasRule((rule, id) => test(rule, id) && !this.#isReached(id));
	}
	#isReached(ruleId, tests = this.#tests) {
		return [...tests].some((test) => test(this.rules.get(ruleId), ruleId));
	}
	/** Notes that the rules which pass the test can find something else in this file. */
	affect(test, causes = [], input) {
		if (causes.length === 0 || !this.hasRule(test)) return;
		this.#tests.add(test);
		if (input && !this.#inputs.has(input.kind)) this.#inputs.set(input.kind, { input, tests: /* @__PURE__ */ new Set() });
		if (input) this.#inputs.get(input.kind).tests.add(test);
		for (const { path: path8, through } of causes) {
			if (!this.#causes.has(path8)) this.#causes.set(path8, []);
			for (const clue of through) (0, import_text.appendTo)(this.#causes, path8, clue);
		}
	}
	/** The rules that may read anything, if nothing else makes this file be linted at a change. */
	get costlyRules() {
		return [...this.#tests].every((test) => test === READS_ANYTHING) ? this.#rulesPassing([READS_ANYTHING]) : [];
	}
	toAnswer() {
		if (this.#tests.size === 0) return void 0;
		const ruleIds = this.#rulesToRun(this.#tests);
		const inputs = [...this.#inputs.values()].map(({ input, tests }) => ({
			...input,
			ruleIds: this.#rulesToRun(tests)
		}));
		const causes = [...this.#causes].map(([path8, through]) => ({ path: path8, through }));
		const withoutTypes2 = this.isTyped && import_import_scan2.SCRIPT.test(this.path) && ruleIds?.every((id) => this.#needsNoProgram(id));
		return {
			path: this.path,
			ruleIds,
			causes,
			...inputs.length > 0 && { inputs },
			...withoutTypes2 && { withoutTypes: withoutTypes2 }
		};
	}
	/** The program also gives the globals, so a rule that runs only to go with another keeps it. */
	#needsNoProgram(ruleId) {
		return this.#isReached(ruleId) && !MAY_USE_TYPES(this.rules.get(ruleId), ruleId) && !import_jobs.SEES_MARKS.test(ruleId);
	}
	#rulesPassing(tests) {
		return [...this.rules.keys()].filter((ruleId) => this.#isReached(ruleId, tests));
	}
	/** Nothing means every rule. */
	#rulesToRun(tests) {
		if (tests.has(EVERY_RULE)) return void 0;
		const reached = this.#rulesPassing(tests);
		const mayMark = reached.some((ruleId) => this.rules.get(ruleId).reads === "anything");
		const seeingMarks = mayMark ? [...this.rules.keys()].filter((ruleId) => import_jobs.SEES_MARKS.test(ruleId)) : [];
		return this.#withSharersOfComments(/* @__PURE__ */ new Set([...reached, ...seeingMarks]));
	}
	/** Whether a disable comment is unused depends on every rule that it covers. A processor may judge that itself. */
	#withSharersOfComments(ruleIds) {
		const { processor, linterOptions } = this.config;
		if (!processor && !linterOptions.reportUnusedDisableDirectives) return [...ruleIds];
		for (const [, list] of this.text.matchAll(DISABLE_COMMENT)) {
			const named = (list.match(/[^\s,"']+/g) ?? []).filter((name) => this.rules.has(name));
			if (processor || named.length === 0 || /^[^\S\n]*\n/.test(list)) return void 0;
			if (named.some((name) => ruleIds.has(name))) for (const name of named) ruleIds.add(name);
		}
		return [...ruleIds];
	}
};

// src/host/affected/graph/affect.ts
var import_import_scan4 = __onFirstUse(() => import_import_scan4 = require("./import-scan.js"));
var import_text4 = __onFirstUse(() => import_text4 = require("./text.js"));

// src/host/affected/graph/changed-exports.ts
var import_text3 = __onFirstUse(() => import_text3 = require("./text.js"));

// src/host/affected/graph/module-outline.ts
var import_text2 = __onFirstUse(() => import_text2 = require("./text.js"));
var EVERY_NAME = "*";
var IMPORT_CALL = /\b(?:import|require)\s*(?:\/[/*][^]*?)?\([^)]*\)/g;
var DEPRECATION = /deprecated/i;
var OTHER_EXPORTS = /^TS(ExportAssignment|NamespaceExportDeclaration|ImportEqualsDeclaration)$|^DeclareExport/;
var nameIn = (node) => node.type === "Literal" ? String(node.value) : node.name;
function namesIn(node) {
	switch (node?.type) {
		case void 0:
			return [];
		case "Identifier":
			return [node.name];
		case "VariableDeclaration":
			return node.declarations.flatMap(({ id }) => namesIn(id));
		case "ObjectPattern":
			return node.properties.flatMap((property) => namesIn(property.type === "Property" ? property.value : property));
		case "ArrayPattern":
			return node.elements.flatMap(namesIn);
		default: {
			const { id, left, argument, declaration } = node;
			return namesIn(id ?? left ?? argument ?? declaration);
		}
	}
}
function outlineOf(sourceCode) {
	const body = sourceCode.ast.body;
	const isOtherExport = (node) => OTHER_EXPORTS.test(node?.type ?? "");
	if (body.some((node) => isOtherExport(node) || isOtherExport(node.declaration))) {
		return void 0;
	}
	const outline = { whole: "", exports: /* @__PURE__ */ new Map(), reexports: [], imports: /* @__PURE__ */ new Map(), calls: "" };
	const [bindings, locals] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
	for (const node of body) {
		for (const name of namesIn(node)) (0, import_text2.appendTo)(locals, name, describe(node, sourceCode));
		const { source } = node;
		if (source) (0, import_text2.appendTo)(outline.imports, String(source.value), sourceCode.getText(node));
		if (node.type !== "ImportDeclaration") continue;
		for (const each of node.specifiers) {
			const unnamed = each.type === "ImportDefaultSpecifier" ? "default" : EVERY_NAME;
			const imported = each.type === "ImportSpecifier" ? nameIn(each.imported) : unnamed;
			bindings.set(each.local.name, { specifier: String(node.source.value), imported });
			(0, import_text2.appendTo)(locals, each.local.name, `${describe(node, sourceCode)} ${sourceCode.getText(each)}`);
		}
	}
	const stars = [];
	for (const node of body) {
		const specifier = node.source?.value;
		const add = (exported2, local, text = "") => {
			const binding = specifier === void 0 ? bindings.get(local ?? "") : { specifier, imported: local };
			if (binding) outline.reexports.push({ ...binding, exported: exported2 });
			const details = [describe(node, sourceCode), text, local, JSON.stringify(binding), locals.get(local ?? "")];
			if (exported2 === EVERY_NAME) stars.push(details.join());
			else outline.exports.set(exported2, (outline.exports.get(exported2) ?? "") + details.join());
		};
		if (node.type === "ExportAllDeclaration") add(node.exported ? nameIn(node.exported) : EVERY_NAME, EVERY_NAME);
		if (node.type === "ExportDefaultDeclaration") {
			const [head] = sourceCode.getText(node.declaration).split(/\{|=>/, 1);
			const [name] = namesIn(node.declaration);
			add("default", name, /Declaration$/.test(node.declaration.type) ? "" : head);
		}
		if (node.type !== "ExportNamedDeclaration") continue;
		for (const name of namesIn(node.declaration)) add(name, name);
		for (const each of node.specifiers) {
			add(nameIn(each.exported), each.local ? nameIn(each.local) : EVERY_NAME, sourceCode.getText(each));
		}
	}
	const isModule = body.some(({ type }) => /^(Import|Export)/.test(type));
	const moduleDocs = sourceCode.getAllComments().flatMap(({ value }) => value.includes("@module") ? value : []);
	outline.calls = (sourceCode.text.match(IMPORT_CALL) ?? []).join("\n");
	outline.whole = [
		isModule || /\bimport\b/.test(outline.calls),
		isModule,
		outline.exports.size > 0,
		stars,
		moduleDocs
	].join();
	return outline;
}
function describe(node, sourceCode) {
	const { exportKind, importKind, declaration } = node;
	const [first = node] = sourceCode.getCommentsBefore(node);
	const text = sourceCode.text.slice(first.range[0], node.range[1]);
	return [node.type, exportKind ?? importKind, declaration?.type, DEPRECATION.test(text) && text].join();
}

// src/host/affected/graph/changed-exports.ts
function passedOn(name, specifier, reexports) {
	if (!reexports) return [EVERY_NAME];
	return reexports.flatMap(({ imported, exported: exported2, ...from }) => {
		if (from.specifier !== specifier) return [];
		if (exported2 === EVERY_NAME) return name === "default" ? [] : name;
		return imported === name || imported === EVERY_NAME || name === EVERY_NAME ? exported2 : [];
	});
}
function usersOfExports(changed, graph, modules) {
	const users = /* @__PURE__ */ new Map();
	const queue = [];
	const queued = /* @__PURE__ */ new Set();
	const add = (module2, name, cause) => {
		if (queued.has(`${module2}\0${name}`) || queued.has(`${module2}\0${EVERY_NAME}`)) return;
		queued.add(`${module2}\0${name}`);
		queue.push({ module: module2, name, cause });
	};
	for (const [module2, names] of changed) {
		for (const name of names.has(EVERY_NAME) ? [EVERY_NAME] : names) add(module2, name, module2);
	}
	for (const { module: module2, name: exportedName, cause } of queue) {
		for (const { from, specifier, isUnresolved } of graph.importsOf(module2)) {
			const name = isUnresolved ? EVERY_NAME : exportedName;
			const text = modules.textOf(from);
			const isNamed = name === EVERY_NAME || name === "default" || text.includes(name) || text.includes("\\u");
			if (!isNamed && !/\b(?:import|export)\b[^;"']*\*/.test(text)) continue;
			const names = passedOn(name, specifier, modules.reexportsOf(from));
			for (const each of names) add(from, each, cause);
			if (isNamed || names.length > 0) (0, import_text3.appendTo)(users, from, { path: cause, through: [specifier] });
		}
	}
	return users;
}

// src/host/affected/graph/outlines.ts
var import_node_path2 = __toESM(require("node:path"));
var import_engine = __onFirstUse(() => import_engine = require("./engine.js"));
var import_import_scan3 = __onFirstUse(() => import_import_scan3 = require("./import-scan.js"));
var import_jobs2 = __onFirstUse(() => import_jobs2 = require("./jobs.js"));
var MAY_REEXPORT = /\bexport\b\s*(?:type\b\s*)?(?:[{*=/]|import\b|default\s*(?:[(/]|[^\s;({]+\s*(?:[;/]|$)))/m;
function differingKeys(one, other) {
	return [.../* @__PURE__ */ new Set([...one.keys(), ...other.keys()])].filter((key) => `${one.get(key)}` !== `${other.get(key)}`);
}
var Outlines = class {
	constructor(search) {
		this.search = search;
	}
	search;
	#parsers = [];
	/** Equal for configs that parse alike. */
	#syntaxOf = (0, import_import_scan3.remembering)(({ languageOptions, eslintrc }) => {
		const {
			parser,
			ecmaVersion,
			sourceType,
			parserOptions: { programs: _programs, ...options } = {}
		} = languageOptions;
		if (!this.#parsers.includes(parser)) this.#parsers.push(parser);
		return asJson([this.#parsers.indexOf(parser), ecmaVersion, sourceType, options, eslintrc?.env]);
	});
	/** The file's own config, or else that of a file of its kind. */
	#configFor(file) {
		const { candidates } = this.search;
		const isOfKind = (other) => import_node_path2.default.extname(other.path) === import_node_path2.default.extname(file);
		return (candidates.find((other) => other.path === file) ?? candidates.find(isOfKind))?.config;
	}
	#read(file, text, config) {
		if (text === void 0 || !config || config.language || !import_import_scan3.SCRIPT.test(file)) return void 0;
		const parsed = (0, import_engine.parseText)(text, (0, import_jobs2.withoutTypes)(config), { filename: import_node_path2.default.join(this.search.root, file) });
		return "sourceCode" in parsed ? outlineOf(parsed.sourceCode) : void 0;
	}
	/** `importers` are the files whose rules may read the module. Nothing if they see no difference. */
	compare(change, importers) {
		const configs = [this.#configFor(change.path), ...importers.map(({ config }) => config)];
		const [exports2, imports] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
		for (const config of new Map(configs.map((each) => [each && this.#syntaxOf(each), each])).values()) {
			const after = change.status === "modified" ? this.#read(change.path, change.after, config) : void 0;
			const before = after && this.#read(change.path, change.before, config);
			if (!before || !after) return { change, exports: /* @__PURE__ */ new Set([EVERY_NAME]), imports: /* @__PURE__ */ new Set([EVERY_NAME]) };
			if (before.whole !== after.whole) exports2.add(EVERY_NAME);
			for (const name of differingKeys(before.exports, after.exports)) exports2.add(name);
			for (const specifier of differingKeys(before.imports, after.imports)) imports.add(specifier);
			const orderIn = (own) => [...own.imports.keys()].filter((each) => !imports.has(each)).join();
			if (before.calls !== after.calls || orderIn(before) !== orderIn(after)) imports.add(EVERY_NAME);
		}
		return exports2.size + imports.size > 0 ? { change, exports: exports2, imports } : void 0;
	}
	/** Those of the new side. Nothing if they are not known. */
	reexportsOf = (0, import_import_scan3.remembering)((file) => {
		const text = this.search.textOf(file);
		return MAY_REEXPORT.test(text) ? this.#read(file, text, this.#configFor(file))?.reexports : [];
	});
};

// src/host/affected/graph/affect.ts
var READS_IMPORTED_TEXT = readingAnyOf("imports");
var READS_OUTLINES = readingAnyOf("exports", "import-cycles", "importers");
var READS_EXPORTS = readingAnyOf("exports");
var READS_CYCLES = readingAnyOf("import-cycles");
var READS_IMPORTERS = readingAnyOf("importers");
async function affectThroughImports(search) {
	const { candidates, changes, textOf } = search;
	const hasPackages = [...search.files].filter((file) => (0, import_import_scan4.nameOf)(file) === "package.json").length > 1;
	const isInUse = (rules) => candidates.some((file) => hasPackages ? file.hasRule(rules) : !file.runsAll(rules));
	const affect = (rules, reached) => {
		for (const file of candidates) file.affect(rules, reached.get(file.path));
	};
	const affectThroughBuilds = async (rules, importers2) => {
		const graph2 = await search.graph();
		const reached = await search.view.withoutKeeping(async () => graph2.importersOfBuildOutput(importers2));
		for (const file of candidates) {
			const causes = reached.get(file.path);
			if (causes) file.affect(rules, causes, changedInput("build-output", causes[0].path));
		}
	};
	if (isInUse(READS_IMPORTED_TEXT)) {
		const importers2 = (await search.graph()).importersOf(changes, { withComputedPaths: true });
		affect(READS_IMPORTED_TEXT, importers2);
		await affectThroughBuilds(READS_IMPORTED_TEXT, importers2);
	}
	const cameOrWent = changes.filter(({ status }) => status !== "modified");
	if (cameOrWent.length > 0 && isInUse(RESOLVES_IMPORTS)) {
		const graph2 = await search.graph();
		affect(RESOLVES_IMPORTS, directImporters(cameOrWent, graph2));
		await affectThroughBuilds(RESOLVES_IMPORTS, graph2.importersOf(cameOrWent));
	}
	if (!isInUse(READS_OUTLINES)) return;
	const graph = await search.graph();
	const outlines = new Outlines(search);
	const readers = candidates.filter((file) => file.hasRule(READS_OUTLINES));
	const outlined = changes.flatMap((change) => {
		const importers2 = graph.importersOf([change]);
		const reading = readers.filter(({ path: path8 }) => importers2.has(path8));
		return (reading.length > 0 || isInUse(READS_IMPORTERS)) && outlines.compare(change, reading) || [];
	});
	const changed = outlined.map(({ change }) => change);
	const importers = graph.importersOf(changed);
	await affectThroughBuilds(READS_OUTLINES, importers);
	if (isInUse(READS_EXPORTS)) {
		const names = new Map(outlined.map(({ change, exports: exports2 }) => [change.path, exports2]));
		affect(READS_EXPORTS, usersOfExports(names, graph, { textOf, reexportsOf: outlines.reexportsOf }));
	}
	if (isInUse(READS_CYCLES)) affect(READS_CYCLES, onChangedCircles(outlined, graph));
	if (isInUse(READS_IMPORTERS))
		for (const each of [importers, graph.importedBy(changed)]) affect(READS_IMPORTERS, each);
}
function directImporters(changes, graph) {
	const reached = /* @__PURE__ */ new Map();
	for (const { path: path8 } of changes) {
		for (const { from, specifier } of graph.importsOf(path8)) (0, import_text4.appendTo)(reached, from, { path: path8, through: [specifier] });
	}
	return reached;
}
function onChangedCircles(outlined, graph) {
	const reached = /* @__PURE__ */ new Map();
	for (const { change, exports: exports2, imports } of outlined.filter(({ change: change2 }) => import_import_scan4.SOURCE.test(change2.path))) {
		const { path: path8, status } = change;
		const isWhole = imports.has(EVERY_NAME) || exports2.has(EVERY_NAME);
		const own = graph.edgesOf(path8, (specifier) => isWhole || imports.has(specifier));
		const edges = status === "modified" ? own : [...own, ...graph.importsOf(path8)];
		for (const file of graph.circlesThrough(edges)) (0, import_text4.appendTo)(reached, file, { path: path8, through: [] });
	}
	return reached;
}

// src/host/affected/graph/build-graph.ts
var import_import_scan6 = __onFirstUse(() => import_import_scan6 = require("./import-scan.js"));
var import_projects = __onFirstUse(() => import_projects = require("./projects.js"));

// src/host/affected/graph/import-graph.ts
var import_import_scan5 = __onFirstUse(() => import_import_scan5 = require("./import-scan.js"));
var import_text5 = __onFirstUse(() => import_text5 = require("./text.js"));
var MAX_CAUSES = 8;
var COMPUTED_PATH = "(computed)";
var ImportGraph = class {
	constructor(source) {
		this.source = source;
		const nodes = /* @__PURE__ */ new Set([...source.files, ...source.changed]);
		for (const node of nodes) {
			this.#outgoing.set(node, source.edgesFrom(node));
			for (const edge of this.#outgoing.get(node)) {
				(0, import_text5.appendTo)(this.#incoming, edge.to, edge);
				nodes.add(edge.to);
			}
		}
	}
	source;
	#outgoing = /* @__PURE__ */ new Map();
	#incoming = /* @__PURE__ */ new Map();
	#edgesTo = (node) => this.#incoming.get(node) ?? [];
	#stepsBack = (node) => this.#edgesTo(node).map(stepBack);
	#stepsOn = (node) => node === import_import_scan5.ANY_FILE ? this.source.files.map((node2) => ({ node: node2 })) : (this.#outgoing.get(node) ?? []).map(stepOn);
	/** An import that we cannot resolve may lead to any script, but to another file only by naming it. */
	#unresolvedImportsOf(file) {
		const unresolved = this.#edgesTo(import_import_scan5.ANY_FILE);
		if (import_import_scan5.SOURCE.test(file) || this.#incoming.has(file)) return unresolved;
		const stem = (0, import_import_scan5.nameOf)(file).replace(/(?<!^)\..*/, "");
		const name = stem === "index" ? (0, import_import_scan5.nameOf)((0, import_import_scan5.folderOf)(file)) : stem;
		return unresolved.filter(({ specifier }) => specifier.includes(name));
	}
	/** The import statements that may lead straight to a file. */
	importsOf(file) {
		const standingFor = /* @__PURE__ */ new Set([file]);
		const imports = [];
		for (const node of standingFor) {
			for (const edge of this.#edgesTo(node)) {
				if (edge.specifier === void 0) standingFor.add(edge.from);
				else imports.push(edge);
			}
		}
		return [...imports, ...this.#unresolvedImportsOf(file)];
	}
	/** The files that import one of the changed files, directly or not. */
	importersOf(changes, { withComputedPaths = false } = {}) {
		const starts = changes.map(({ path: path8 }) => ({ cause: path8, steps: this.#stepsBack(path8) }));
		const known = walk(starts, this.#stepsBack);
		const computed = withComputedPaths ? this.#edgesTo(COMPUTED_PATH) : [];
		const guesses = changes.map(({ path: path8 }) => ({
			cause: path8,
			steps: [...this.#unresolvedImportsOf(path8), ...computed].map(stepBack)
		}));
		for (const [file, causes] of walk(guesses, this.#stepsBack))
			known.set(file, [...known.get(file) ?? [], ...causes]);
		return known;
	}
	/** The files that import any file in a folder, directly or not. */
	importersOfFolder(folder) {
		const inside = [...this.#incoming.keys()].filter((node) => node === import_import_scan5.ANY_FILE || (0, import_import_scan5.isUnder)(node, folder));
		return walk([{ cause: folder, steps: inside.flatMap(this.#stepsBack) }], this.#stepsBack);
	}
	/** Those of the importers that get a workspace package as it was last built, and not from its sources. */
	importersOfBuildOutput(importers) {
		const starts = [...importers].filter(([node]) => (0, import_import_scan5.isPackage)(node)).map(([node, [{ path: path8 }]]) => ({
			cause: path8,
			steps: this.#edgesTo(node).filter(this.source.leadsToBuildOutput).map(stepBack)
		}));
		return walk(starts, this.#stepsBack);
	}
	/** `a.ts` can take the import of "./a" away from `a.js`, or leave it to that file. */
	#withRivals(imports) {
		return imports.flatMap(({ from, specifier }) => this.edgesOf(from, (each) => each === specifier));
	}
	edgesOf(file, isWanted) {
		return (this.#outgoing.get(file) ?? []).filter(({ specifier }) => specifier !== void 0 && isWanted(specifier));
	}
	/** The files that gain or lose an importer, and those that they import, directly or not. */
	importedBy(changes) {
		const starts = changes.map(({ path: path8, status }) => {
			const rivals = status === "modified" ? [] : this.#withRivals(this.importsOf(path8));
			return { cause: path8, steps: [...this.#stepsOn(path8), ...rivals.map(stepOn)] };
		});
		return walk(starts, this.#stepsOn);
	}
	/** The files that may lie on a circle of imports with one of these. */
	circlesThrough(imports) {
		const edges = this.#withRivals(imports);
		const after = walk([{ cause: "", steps: edges.map(stepOn) }], this.#stepsOn);
		const closing = edges.filter(({ from }) => after.has(from));
		if (closing.length === 0) return [];
		const steps = [...closing, ...this.#edgesTo(import_import_scan5.ANY_FILE)].map(stepBack);
		return [...walk([{ cause: "", steps }], this.#stepsBack).keys()].filter((file) => after.has(file));
	}
};
var stepBack = ({ from, specifier }) => ({ node: from, specifier });
var stepOn = ({ to }) => ({ node: to });
function walk(starts, stepsFrom) {
	const reached = /* @__PURE__ */ new Map();
	const queue = [...starts];
	for (const { cause, steps } of queue) {
		for (const { node, specifier } of steps) {
			const causes = reached.get(node) ?? [];
			const through = specifier === void 0 ? [] : [specifier];
			const known = causes.find(({ path: path8 }) => path8 === cause);
			if (known) known.through.push(...through);
			else if (causes.length < MAX_CAUSES) {
				(0, import_text5.appendTo)(reached, node, { path: cause, through });
				queue.push({ cause, steps: stepsFrom(node) });
			}
		}
	}
	return reached;
}

// src/host/affected/graph/build-graph.ts
function buildImportGraph(search) {
	const { root, view, filesOfBothSides, realPaths, changes, candidates, textOf } = search;
	const resolver = search.resolver();
	const configText = (0, import_import_scan6.once)(() => {
		const read = view.configReads().files.filter(({ path: path8, aspect }) => aspect === "content" && import_import_scan6.SOURCE.test(path8));
		return read.map(({ path: path8 }) => textOf((0, import_projects.fromRoot)(root, path8))).join("\n");
	});
	const configs = new Set(candidates.map(({ config }) => config));
	const mayBeAliased = [...configs].some((config) => hasOtherAliases(config, configText));
	const covered = new Set(candidates.map(({ path: path8 }) => path8));
	const changesByPath = new Map(changes.map((change) => [change.path, change]));
	function importsOf(from) {
		const { status = "added", before } = changesByPath.get(from) ?? {};
		const text = `${textOf(from)}
${before ?? ""}`;
		const folder = (0, import_import_scan6.folderOf)(from);
		const imports = /* @__PURE__ */ new Set([...(0, import_import_scan6.specifiersIn)(text), ...from.endsWith("x") ? resolver.jsxSourcesIn(folder) : []]);
		const edges = [.../* @__PURE__ */ new Set([...imports, ...(0, import_import_scan6.relativePathsIn)(text)])].flatMap((specifier) => {
			const targets = new Set(resolver.targetsOf(specifier, folder));
			const isUnresolved = targets.has(import_import_scan6.ANY_FILE);
			if (!imports.has(specifier)) targets.delete(import_import_scan6.ANY_FILE);
			else if (mayBeAliased && !specifier.startsWith(".")) targets.add(import_import_scan6.ANY_FILE);
			return [...targets].map((to) => ({ from, to, specifier, isUnresolved }));
		});
		const isOldTextUnread = status !== "added" && before === void 0 && import_import_scan6.SOURCE.test(from);
		if (isOldTextUnread) edges.push({ from, to: import_import_scan6.ANY_FILE, specifier: "" });
		return (0, import_import_scan6.hasComputedImport)(text) ? [...edges, { from, to: COMPUTED_PATH }] : edges;
	}
	function edgesFrom(from) {
		if ((0, import_import_scan6.isPackage)(from)) {
			return [...filesOfBothSides].filter((file) => (0, import_import_scan6.isUnder)(file, from.slice(0, -1))).map((to) => ({ from, to }));
		}
		const mayImport = covered.has(from) || import_import_scan6.SOURCE.test(from) || /\.([sp]?css|sass|less|styl|graphql|gql)$/.test(from);
		const imports = mayImport && !from.endsWith(".json") ? importsOf(from) : [];
		return realPaths.has(from) ? [...imports, { from, to: realPaths.get(from) }] : imports;
	}
	return new ImportGraph({
		files: [...covered],
		changed: [...changesByPath.keys()],
		edgesFrom,
		leadsToBuildOutput: ({ from, specifier }) => specifier !== void 0 && resolver.leadsToBuildOutput(specifier, (0, import_import_scan6.folderOf)(from))
	});
}

// src/host/affected/settings/affect.ts
var import_import_scan14 = __onFirstUse(() => import_import_scan14 = require("./import-scan.js"));

// src/host/affected/settings/config-inputs.ts
var import_import_scan7 = __onFirstUse(() => import_import_scan7 = require("./import-scan.js"));
var import_projects2 = __onFirstUse(() => import_projects2 = require("./projects.js"));
var ConfigInputs = class {
	constructor(search) {
		this.search = search;
		const { files, command } = search.view.configReads();
		this.startsCommand = command !== void 0;
		for (const { path: path8, aspect } of files) this.#asked[aspect].add((0, import_projects2.fromRoot)(search.root, path8));
		this.#addImports();
	}
	search;
	#asked = { content: /* @__PURE__ */ new Set(), kind: /* @__PURE__ */ new Set(), listing: /* @__PURE__ */ new Set() };
	/** What a command reads cannot be seen. */
	startsCommand;
	/** Node looks for modules where we do not see it, and a rule may import one only when it needs it. */
	#addImports() {
		const { content, kind } = this.#asked;
		const { resolver, textOf } = this.search;
		for (const file of content) {
			if (!import_import_scan7.SCRIPT.test(file) || /\.d\.[cm]?ts$/.test(file)) continue;
			for (const specifier of (0, import_import_scan7.specifiersIn)(textOf(file))) {
				const targets = /^[.#]/.test(specifier) ? resolver().targetsOf(specifier, (0, import_import_scan7.folderOf)(file)) : [];
				const isLoaded = targets.some((target) => content.has(target));
				const mayLoadLater = !isLoaded && !file.endsWith("ts");
				for (const target of targets) (mayLoadLater ? content : kind).add(target);
			}
		}
	}
	/** The files whose content was read. */
	get files() {
		return [...this.#asked.content];
	}
	has(change) {
		const { content, kind, listing } = this.#asked;
		const { path: path8, status, isLink } = change;
		if (content.has(path8) || this.startsCommand && !import_import_scan7.PROSE_OR_IMAGE.test(path8)) return true;
		if (this.#builtPackages().some((folder) => (0, import_import_scan7.isUnder)(path8, folder)) && !import_import_scan7.PROSE_OR_IMAGE.test(path8)) return true;
		if (isLink && [...content, ...kind, ...listing].some((entry) => (0, import_import_scan7.isAtOrUnder)(entry, path8))) return true;
		if (status === "modified") return false;
		const cameOrWent = [path8, ...[...(0, import_import_scan7.foldersOf)(path8)].filter((folder) => !this.#lastingFolders().has(folder))];
		return cameOrWent.some((entry) => kind.has(entry) || listing.has(entry) || listing.has((0, import_import_scan7.folderOf)(entry)));
	}
	/** The folders that both sides have. */
	#lastingFolders = (0, import_import_scan7.once)(() => {
		const { files, filesOfBothSides, changes } = this.search;
		const added = new Set(changes.filter(({ status }) => status === "added").map(({ path: path8 }) => path8));
		const foldersOfAll = (paths) => new Set(paths.flatMap((file) => [...(0, import_import_scan7.foldersOf)(file)]));
		const old = foldersOfAll([...filesOfBothSides].filter((file) => !added.has(file)));
		return /* @__PURE__ */ new Set(["", ...[...foldersOfAll([...files])].filter((folder) => old.has(folder))]);
	});
	/** The workspace packages, such as that of a plugin, that the config loads as build output. */
	#builtPackages = (0, import_import_scan7.once)(() => {
		const { files, filesOfBothSides, textOf, folder: own } = this.search;
		const isBuilt = (file) => import_import_scan7.SCRIPT.test(file) && !filesOfBothSides.has(file) && !(0, import_import_scan7.isInstalled)(file);
		const built = this.files.filter((file) => isBuilt(file) && textOf(file) !== "");
		const packages = built.map((file) => (0, import_import_scan7.nearestFolder)(file, (folder) => files.has(`${folder}/package.json`)));
		return [...new Set(packages)].filter((folder) => !(0, import_import_scan7.isAtOrUnder)(own, folder));
	});
	/** Whether the config's own code names a package.json, and so may read any field of it. */
	namesManifest = (0, import_import_scan7.once)(
		() => this.files.some((file) => (0, import_import_scan7.nameOf)(file) !== "package.json" && this.search.textOf(file).includes("package.json"))
	);
};

// src/host/affected/settings/mark.ts
var import_import_scan8 = __onFirstUse(() => import_import_scan8 = require("./import-scan.js"));
function candidatesBelow(change, { candidates }) {
	return candidates.filter(({ path: path8 }) => (0, import_import_scan8.isUnder)(path8, (0, import_import_scan8.folderOf)(change.path)));
}
function affectAll({ path: path8, isLink }, files, rules, kind) {
	const input = isLink ? changedInput("link", path8) : kind && changedInput(kind, path8);
	for (const file of files) file.affect(rules, [{ path: path8, through: [] }], input);
}

// src/host/affected/settings/packages.ts
var import_node_fs = require("node:fs");
var import_node_path3 = __toESM(require("node:path"));
var import_import_scan9 = __onFirstUse(() => import_import_scan9 = require("./import-scan.js"));
var import_projects3 = __onFirstUse(() => import_projects3 = require("./projects.js"));
var LOCKFILES = "package-lock.json npm-shrinkwrap.json yarn.lock pnpm-lock.yaml bun.lock bun.lockb deno.lock".split(
	" "
);
var PATCH = /^(?:(.*)\/)?patches\/[^/]+\.patch$/;
var DEPENDENCY_FIELDS = ["dependencies", "devDependencies", "optionalDependencies", "peerDependencies"];
var OVERRIDE_FIELDS = ["overrides", "resolutions", "pnpm"];
var FIELDS_THAT_NODE_READS = ["main", "exports", "imports", "type"];
var FIELDS_THAT_NO_RESOLVER_READS = ["version", "scripts", "description", "keywords", "author", "license"];
function folderInstalledBy(file) {
	if (LOCKFILES.includes((0, import_import_scan9.nameOf)(file))) return (0, import_import_scan9.folderOf)(file);
	return PATCH.test(file) ? PATCH.exec(file)[1] ?? "" : void 0;
}
async function importersOutside(folder, { candidates, graph }) {
	const outside = candidates.filter((file) => !(0, import_import_scan9.isUnder)(file.path, folder) && file.hasRule(READS_OTHER_FILES));
	const importers = outside.length > 0 ? (await graph()).importersOfFolder(folder) : void 0;
	return outside.filter(({ path: path8 }) => importers.has(path8));
}
async function affectThroughInstall(change, folder, search) {
	const inside = search.candidates.filter(({ path: path8 }) => (0, import_import_scan9.isUnder)(path8, folder));
	affectAll(change, inside, EVERY_RULE, "packages");
	affectAll(change, await importersOutside(folder, search), READS_OTHER_FILES, "packages");
}
async function affectThroughManifest(change, search, configInputs) {
	const { candidates } = search;
	const folder = (0, import_import_scan9.folderOf)(change.path);
	const below = candidatesBelow(change, search);
	const [before, after] = [(0, import_import_scan9.fieldsOf)(change.before), (0, import_import_scan9.fieldsOf)(change.after)];
	const changed = differingKeys2(before, after);
	const isHarmless = change.status === "modified" && changed.every((key) => FIELDS_THAT_NO_RESOLVER_READS.includes(key));
	if (configInputs.has(change)) {
		const readsAnyField = configInputs.startsCommand || configInputs.namesManifest();
		const readers = candidates.filter(({ config }) => readsAnyField || !isHarmless && !config.eslintrc);
		affectAll(change, readers, EVERY_RULE, "config");
	}
	const loadsOtherModules = changed.some((key) => FIELDS_THAT_NODE_READS.includes(key)) && configInputs.files.some((file) => import_import_scan9.SCRIPT.test(file) && (0, import_import_scan9.isUnder)(file, folder));
	if (loadsOtherModules) affectAll(change, candidates, EVERY_RULE, "config");
	if (changed.some((key) => key.startsWith("eslint"))) affectAll(change, below, EVERY_RULE, "config");
	if (!hasLockfile(change.path, search) && changesInstall(change.path, before, after, search)) {
		await affectThroughInstall(change, folder, search);
	}
	if (!isHarmless) affectAll(change, candidates, READS_OTHER_FILES);
}
function differingKeys2(before, after) {
	return Object.keys({ ...before, ...after }).filter(
		(key) => JSON.stringify(before[key]) !== JSON.stringify(after[key])
	);
}
function hasLockfile(manifest, { files }) {
	return [...(0, import_import_scan9.foldersOf)(manifest)].some((folder) => LOCKFILES.some((name) => files.has((0, import_import_scan9.fileIn)(folder, name))));
}
function changesInstall(manifest, before, after, { root }) {
	if (differingKeys2(before, after).some((key) => OVERRIDE_FIELDS.includes(key))) return true;
	const [oldRanges, newRanges] = [before, after].map(
		(fields) => Object.assign({}, ...DEPENDENCY_FIELDS.map((key) => fields[key]))
	);
	return differingKeys2(oldRanges, newRanges).some((name) => {
		const found = findPackage(name, import_node_path3.default.join(root, manifest, ".."));
		return name in newRanges ? found !== void 0 && (0, import_import_scan9.isInstalled)((0, import_projects3.fromRoot)(root, found)) : found === void 0;
	});
}
function findPackage(name, from) {
	for (const folder of (0, import_projects3.foldersUpFrom)(from)) {
		try {
			return (0, import_node_fs.realpathSync)(import_node_path3.default.join(folder, "node_modules", name));
		} catch {
		}
	}
	return void 0;
}

// src/host/affected/settings/settings-files.ts
var import_import_scan12 = __onFirstUse(() => import_import_scan12 = require("./import-scan.js"));
var import_text6 = __onFirstUse(() => import_text6 = require("./text.js"));

// src/host/affected/settings/named-files.ts
var import_import_scan10 = __onFirstUse(() => import_import_scan10 = require("./import-scan.js"));
var NAMES_NO_SETTINGS = /^\.editorconfig$|^package\.json$|\.(txt|html|dic|d\.[cm]?ts)$/;
function filesMeantBy(specifier, folder, search) {
	const mayBeMeant = (file) => !import_import_scan10.PROSE_OR_IMAGE.test(file) && !(specifier.endsWith(".css") && import_import_scan10.SOURCE.test(file));
	return search.resolver().targetsOf(specifier, folder).flatMap((target) => {
		if (!(0, import_import_scan10.isPackage)(target)) return target === import_import_scan10.ANY_FILE ? [] : target;
		return [...search.filesOfBothSides].filter((file) => (0, import_import_scan10.isUnder)(file, target.slice(0, -1)));
	}).filter(mayBeMeant);
}
function filesNamedIn(text, folders, search, hasBareWords = false) {
	const { root, filesOfBothSides } = search;
	return [...(0, import_import_scan10.namedPathsIn)((0, import_import_scan10.withoutSources)(text), { hasBareWords })].flatMap((name) => {
		const paths = folders.map((folder) => (0, import_import_scan10.resolveNamedPath)(root, folder, name));
		const exact = paths.filter((file) => filesOfBothSides.has(file));
		if (exact.length > 0) return exact;
		if (/^\.\.?\/./.test(name)) return paths.flatMap((file) => search.resolver().filesAt(file));
		const isOfWorkspace = search.resolver().foldersOfPackage((0, import_import_scan10.packageNameIn)(name)).some((folder) => !(0, import_import_scan10.isUnder)(`${folders[0]}/`, folder));
		return isOfWorkspace ? filesMeantBy(name, folders[0], search) : [];
	});
}
var projectFilesNamedIn = (text, search) => filesNamedIn(text, [search.folder, ""], search);
var filesNamedByField = (value, manifest, search) => filesNamedIn(value, [(0, import_import_scan10.folderOf)(manifest)], search);
function withNamedFiles(files, search) {
	const all = new Set(files);
	for (const file of all) {
		if (search.realPaths.has(file)) all.add(search.realPaths.get(file));
		const isLeaf = [NAMES_NO_SETTINGS, import_import_scan10.IGNORE_OR_LOCK_FILE, import_import_scan10.PROSE_OR_IMAGE].some((kind) => kind.test((0, import_import_scan10.nameOf)(file)));
		if (isLeaf || (0, import_import_scan10.isTsconfigName)(file)) continue;
		const [text, folder] = [search.textOf(file), (0, import_import_scan10.folderOf)(file)];
		const imported = [...(0, import_import_scan10.specifiersIn)(text)].flatMap((specifier) => filesMeantBy(specifier, folder, search));
		const hasBareWords = !import_import_scan10.SCRIPT.test(file) && !file.endsWith(".json");
		for (const next of [...imported, ...filesNamedIn(text, [folder, search.folder], search, hasBareWords)])
			all.add(next);
	}
	return all;
}

// src/host/affected/settings/tsconfigs.ts
var import_import_scan11 = __onFirstUse(() => import_import_scan11 = require("./import-scan.js"));
var mayBeTsconfig = (file) => !import_import_scan11.SOURCE.test(file) && !import_import_scan11.PROSE_OR_IMAGE.test(file) && (0, import_import_scan11.nameOf)(file) !== "package.json";
function changedTsconfigs(search) {
	const { candidates, filesOfBothSides, textOf } = search;
	const suspects = search.changes.filter(({ path: path8 }) => mayBeTsconfig(path8));
	if (suspects.length === 0) return [];
	const named = [...new Set(candidates.map(({ config }) => config))].flatMap(({ languageOptions, settings }) => {
		const { project, projectService } = languageOptions.parserOptions ?? {};
		const resolvers = Object.entries(settings).filter(([key]) => key.includes("resolver"));
		return projectFilesNamedIn(asJson([project, projectService, resolvers]), search);
	});
	const tsconfigs = /* @__PURE__ */ new Set([...[...filesOfBothSides].filter(import_import_scan11.isTsconfigName), ...named.filter(mayBeTsconfig)]);
	for (const file of tsconfigs) {
		for (const name of (0, import_import_scan11.valuesOfKey)("extends|path", textOf(file))) {
			const meant = filesMeantBy(name, (0, import_import_scan11.folderOf)(file), search);
			const exact = meant.filter((next) => (0, import_import_scan11.nameOf)(next) === (0, import_import_scan11.nameOf)(name));
			for (const next of meant) if (exact.includes(next) || /(?<!package)\.jsonc?$/.test(next)) tsconfigs.add(next);
		}
	}
	return suspects.filter(
		({ path: path8, before = "", after = "" }) => tsconfigs.has(path8) || (before + after).includes('"compilerOptions"')
	);
}

// src/host/affected/settings/settings-files.ts
var FIELD = "package.json#";
function affectThroughSettingsFiles(search) {
	const changesFor = createChangeFinder(search);
	for (const files of (0, import_text6.groupBy)(search.candidates, ({ rules }) => rules).values()) {
		const { config, rules } = files[0];
		const affect = (test, patterns, naming) => {
			for (const change of changesFor(patterns, naming)) affectAll(change, files, test, "config");
		};
		const ofParser = parserSettingsFiles(config) ?? [];
		const { babelOptions } = config.languageOptions.parserOptions ?? {};
		if (ofParser.length > 0) affect(EVERY_RULE, ofParser, asJson(babelOptions));
		const ofResolvers = resolverSettings(config);
		if (ofResolvers.settingsFiles.length > 0) affect(RESOLVES_IMPORTS, ofResolvers.settingsFiles, ofResolvers.options);
		const settings = asJson(Object.entries(config.settings).filter(([key]) => !/^import(-x)?\//.test(key)));
		for (const [ruleId, { settingsFiles, options }] of rules) {
			if (settingsFiles) affect((_rule, id) => id === ruleId, settingsFiles, `${asJson(options)}
${settings}`);
		}
	}
}
function createChangeFinder(search) {
	const { changes, folder, textOf } = search;
	const isInSight = (file) => (0, import_import_scan12.isAtOrUnder)(file, folder) || (0, import_import_scan12.isAtOrUnder)(folder, (0, import_import_scan12.folderOf)(file));
	const inSight = [...search.filesOfBothSides].filter(isInSight);
	const changesAmong = (files) => {
		const all = withNamedFiles(files, search);
		const hasTsconfig = [...all].some(import_import_scan12.isTsconfigName);
		return [...changes.filter(({ path: path8 }) => all.has(path8)), ...hasTsconfig ? changedTsconfigs(search) : []];
	};
	const byPattern = (0, import_import_scan12.remembering)((pattern) => {
		if (pattern.endsWith("/")) {
			const isListed = ({ path: path8 }) => (0, import_import_scan12.isAtOrUnder)(path8, folder) && `/${path8}`.includes(`/${pattern}`);
			return changes.filter((change) => change.status !== "modified" && isListed(change));
		}
		if (!pattern.startsWith(FIELD)) {
			const name = new RegExp(`^${pattern.replace(/[^\w*]/g, "\\$&").replaceAll("*", ".*")}$`);
			return changesAmong(inSight.filter((file) => name.test((0, import_import_scan12.nameOf)(file))));
		}
		const fieldIn = (text) => asJson((0, import_import_scan12.fieldsOf)(text)[pattern.slice(FIELD.length)]);
		const manifests = inSight.filter((file) => (0, import_import_scan12.nameOf)(file) === "package.json");
		const naming = /dependencies$|#(bin|main|module|exports|imports|files|name|workspaces)$/i.test(pattern) ? [] : manifests;
		return [
			...changes.filter(({ path: path8, before, after }) => manifests.includes(path8) && fieldIn(before) !== fieldIn(after)),
			...changesAmong(naming.flatMap((file) => filesNamedByField(fieldIn(textOf(file)), file, search)))
		];
	});
	const byText = (0, import_import_scan12.remembering)((text) => changesAmong(projectFilesNamedIn(text, search)));
	return (patterns, naming) => /* @__PURE__ */ new Set([...patterns.flatMap(byPattern), ...byText(naming)]);
}

// src/host/affected/settings/suppressions.ts
var import_node_path4 = __toESM(require("node:path"));
var import_import_scan13 = __onFirstUse(() => import_import_scan13 = require("./import-scan.js"));
function affectThroughSuppressions(change, search) {
	const [before, after] = [change.before, change.after].map((text) => (0, import_import_scan13.fieldsOf)(text));
	for (const file of candidatesBelow(change, search)) {
		const key = import_node_path4.default.posix.relative(`/${(0, import_import_scan13.folderOf)(change.path)}`, `/${file.path}`);
		const countOf = (side, ruleId) => side[key]?.[ruleId]?.count ?? 0;
		const differing = Object.keys({ ...before[key], ...after[key] }).filter(
			(ruleId) => countOf(after, ruleId) !== countOf(before, ruleId)
		);
		if (differing.length > 0) affectAll(change, [file], (_rule, ruleId) => differing.includes(ruleId));
	}
}

// src/host/affected/settings/affect.ts
var ESLINT_CONFIG = /^(eslint\.config\.[cm]?[jt]s|\.eslintrc(\.\w+)?|\.eslintignore)$/;
var READS_MORE_THAN_ITS_FILE = ({ reads, settingsFiles }) => reads !== "own-file" || !!settingsFiles;
async function affectThroughSettings(search) {
	const { candidates } = search;
	const configInputs = new ConfigInputs(search);
	for (const change of search.changes) {
		const name = (0, import_import_scan14.nameOf)(change.path);
		const installed = folderInstalledBy(change.path);
		if (name === "eslint-suppressions.json") affectThroughSuppressions(change, search);
		else if (name === "package.json") await affectThroughManifest(change, search, configInputs);
		else if (configInputs.has(change)) affectAll(change, candidates, EVERY_RULE, "config");
		else if (ESLINT_CONFIG.test(name)) affectAll(change, candidatesBelow(change, search), EVERY_RULE, "config");
		if (installed !== void 0) await affectThroughInstall(change, installed, search);
		if (change.isLink || search.realPaths.has(change.path)) affectThroughLink(change, search);
	}
	for (const change of changedTsconfigs(search)) {
		for (const file of candidates) affectAll(change, [file], file.isTyped ? EVERY_RULE : READS_OTHER_FILES);
	}
	affectThroughSettingsFiles(search);
}
function affectThroughLink(change, { candidates }) {
	const linked = candidates.filter(({ path: path8 }) => (0, import_import_scan14.isAtOrUnder)(path8, change.path));
	affectAll(change, linked, EVERY_RULE, "link");
	if (!change.isLink) return;
	const mayRead = ({ reads }) => reads === "anything" || reads === "imports";
	affectAll(change, candidates, import_import_scan14.PROSE_OR_IMAGE.test(change.path) ? mayRead : READS_MORE_THAN_ITS_FILE);
}

// src/host/affected/types/affect.ts
var import_import_scan21 = __onFirstUse(() => import_import_scan21 = require("./import-scan.js"));
var import_projects5 = __onFirstUse(() => import_projects5 = require("./projects.js"));
var import_text10 = __onFirstUse(() => import_text10 = require("./text.js"));

// src/host/affected/types/build-output.ts
var import_import_scan16 = __onFirstUse(() => import_import_scan16 = require("./import-scan.js"));
var import_projects4 = __onFirstUse(() => import_projects4 = require("./projects.js"));

// src/host/affected/types/changed-names.ts
var import_text7 = __onFirstUse(() => import_text7 = require("./text.js"));
var import_import_scan15 = __onFirstUse(() => import_import_scan15 = require("./import-scan.js"));

// src/host/affected/types/compiler.ts
var import_node_module = require("node:module");
var import_node_path5 = __toESM(require("node:path"));
var import_engine2 = __onFirstUse(() => import_engine2 = require("./engine.js"));
function loadedCompilers() {
	const modules = Object.entries((0, import_node_module.createRequire)(__filename).cache);
	const copies = modules.filter(([file]) => /[\\/]lib[\\/](typescript|tsserverlibrary)\.js$/.test(file));
	return copies.map(([, loaded]) => loaded?.exports).filter((compiler) => compiler?.createProgram);
}
function compilerOf(program) {
	const [file] = program.getSourceFiles();
	return loadedCompilers().find((compiler) => {
		const sample = compiler.createSourceFile("sample.ts", "", compiler.ScriptTarget.Latest);
		return file instanceof sample.constructor;
	});
}
function isReadable(program) {
	try {
		return compilerOf(program) !== void 0 && program.getSourceFiles().every((file) => "imports" in file);
	} catch {
		return false;
	}
}
function programOf({ path: file, config }, { root, view, textOf }) {
	const filename = import_node_path5.default.join(root, file);
	return view.linting(filename, async () => {
		const parsed = (0, import_engine2.parseText)(textOf(file), config, { filename });
		if ("error" in parsed) return void 0;
		const program = parsed.sourceCode.parserServices?.program;
		return program ? isReadable(program) ? program : "unreadable" : void 0;
	});
}
var compilerPath = (root, file) => import_node_path5.default.join(root, file).replaceAll(import_node_path5.default.sep, "/");
function specifiersOf(ts, file) {
	const { imports, moduleAugmentations } = file;
	return [...imports ?? [], ...moduleAugmentations ?? []].filter(ts.isStringLiteralLike).filter(({ pos }) => pos >= 0);
}

// src/host/affected/types/signature.ts
var DECLARES_IN_JAVASCRIPT = /\b(this|arguments|exports|prototype)\b|@(typedef|callback|import|enum)\b/;
var isTypeScript = (file) => /\.[cm]?tsx?$/.test(file.fileName);
function contains(ts, node, test) {
	return test(node) || ts.forEachChild(node, (child) => !ts.isFunctionLike(child) && contains(ts, child, test)) === true;
}
function effectOf(node, syntax) {
	const { ts, file, checker } = syntax;
	const { parent } = node;
	const isBody = parent.body === node;
	if (!isTypeScript(file)) {
		return isBody && !DECLARES_IN_JAVASCRIPT.test(node.getText(file)) ? "inferred" : void 0;
	}
	if (isBody && (ts.isConstructorDeclaration(parent) || ts.isClassStaticBlockDeclaration(parent))) {
		const isInferredHere = (member) => ts.isPropertyDeclaration(member) && !member.type && !member.initializer;
		return parent.parent.members.some(isInferredHere) ? void 0 : "none";
	}
	if (isBody && ts.isFunctionLike(parent)) {
		return parent.type || ts.isSetAccessor(parent) || isAlwaysVoid(ts, parent, node) ? "none" : "inferred";
	}
	if (ts.isPropertyDeclaration(parent) && parent.initializer === node && parent.type) return "none";
	if (ts.isVariableDeclaration(parent) && parent.initializer === node && parent.type && ts.isIdentifier(parent.name)) {
		const isTopLevel = ts.isSourceFile(parent.parent.parent.parent);
		return isTopLevel && checker && !checker.getTypeAtLocation(parent.name).isUnion() ? "none" : void 0;
	}
	return void 0;
}
function isAlwaysVoid(ts, owner, body) {
	const isDeclared = ts.isFunctionDeclaration(owner) || ts.isMethodDeclaration(owner) && ts.isClassLike(owner.parent);
	const returnsValue = (node) => ts.isReturnStatement(node) && node.expression !== void 0;
	return isDeclared && !owner.asteriskToken && !contains(ts, body, returnsValue);
}
function docTagsBefore(node, file) {
	const comments = file.text.slice(node.pos, node.getStart(file)).match(/\/\*[^]*?\*\//g) ?? [];
	return comments.filter((comment) => /^\/\*\*|@jsx/.test(comment)).map((doc) => doc.includes("@") ? doc : "/** */");
}
function signatureOf(declaration, syntax) {
	const { ts, file } = syntax;
	const tokens = [];
	const bodies = [];
	const visit = (node) => {
		if (ts.isJSDoc(node)) return;
		const effect = node === declaration ? void 0 : effectOf(node, syntax);
		if (effect === "inferred") bodies.push(node);
		if (effect) return void tokens.push(`<${effect} ${ts.isFunctionLike(node) && node.kind}>`);
		if (ts.isToken(node)) return void tokens.push(...docTagsBefore(node, file), node.getText(file));
		tokens.push(`<${node.kind}`);
		node.getChildren(file).forEach(visit);
		tokens.push(">");
	};
	visit(declaration);
	return { text: tokens.join(" "), bodies };
}
function forEachNodeThatTypes(declaration, syntax, callback) {
	const visit = (node) => {
		if (effectOf(node, syntax) === "none") return;
		callback(node);
		syntax.ts.forEachChild(node, visit);
	};
	callback(declaration);
	syntax.ts.forEachChild(declaration, visit);
}
function reassignedInFunctions(ts, file) {
	const variables = /* @__PURE__ */ new Set();
	for (const statement of file.statements) {
		if (!ts.isVariableStatement(statement) || !(statement.declarationList.flags & ts.NodeFlags.Let)) continue;
		contains(ts, statement, (node) => {
			if (ts.isIdentifier(node) && node.parent.name === node) variables.add(node.text);
			return false;
		});
	}
	const { isAssignmentTarget } = ts;
	const assignments = [];
	const visit = (node) => {
		const isAssigned = ts.isIdentifier(node) && variables.has(node.text) && isAssignmentTarget(node);
		if (isAssigned && ts.findAncestor(node, ts.isFunctionLike)) assignments.push(node.text);
		ts.forEachChild(node, visit);
	};
	if (variables.size > 0) visit(file);
	return assignments.sort();
}

// src/host/affected/types/declarations.ts
var exported = (name) => `export ${name}`;
var exportNameIn = (name) => name.startsWith("export ") ? name.slice("export ".length) : void 0;
var WHOLE_MODULE = "*";
var GLOBALS = "(globals)";
var SOME_EXPORT = "(some export)";
var CONTROL_FLOW = "(control flow)";
var moduleNamed = (specifier) => `(module ${specifier.text})`;
function declarationsOf({ ts, file }) {
	const { commonJsModuleIndicator, jsGlobalAugmentations } = file;
	const isJson = file.fileName.endsWith(".json");
	const isScript = !isJson && !ts.isExternalModule(file) && !commonJsModuleIndicator;
	const declarations = [];
	const reexports = [];
	const specifiers = specifiersOf(ts, file);
	if (!isTypeScript(file)) {
		const names = [exported(WHOLE_MODULE), ...isScript || jsGlobalAugmentations ? [GLOBALS] : []];
		const implicitUses = specifiers.map(moduleNamed);
		const details = isJson ? file.text : reassignedInFunctions(ts, file).join();
		declarations.push({ names, details, ...!isJson && { node: file, implicitUses } });
		return { declarations: [...declarations, ...specifiers.map(wholeModule)], reexports };
	}
	const pragmas = file.text.match(/@jsx\w*\s+\S+/g) ?? [];
	const listsExports = file.isDeclarationFile && file.statements.some((each) => ts.isExportDeclaration(each) || ts.isExportAssignment(each));
	declarations.push({ names: [exported(WHOLE_MODULE)], details: [isScript, listsExports, ...pragmas].join() });
	for (const name of reassignedInFunctions(ts, file)) declarations.push({ names: [name], details: "reassigned" });
	let statementsRun = 0;
	for (const statement of file.statements) {
		if (ts.isImportDeclaration(statement)) declarations.push(...importsIn(ts, statement));
		else if (ts.isExportDeclaration(statement) && statement.exportClause)
			declarations.push(...exportsIn(ts, statement));
		else if (ts.isExportDeclaration(statement)) reexports.push(statement.moduleSpecifier);
		else {
			const declaration = declarationIn(ts, statement, isScript);
			if (declaration.implicitUses?.includes(CONTROL_FLOW)) declaration.details = `after ${statementsRun}`;
			if (declaration.names.includes(CONTROL_FLOW)) statementsRun++;
			declarations.push(declaration);
		}
	}
	const isInline = ({ parent }) => !(ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent)) || parent.parent !== file;
	return { declarations: [...declarations, ...specifiers.filter(isInline).map(wholeModule)], reexports };
}
function wholeModule(specifier) {
	return { names: [moduleNamed(specifier)], imports: { specifier, name: WHOLE_MODULE } };
}
function detailsOf(statement, isTypeOnly) {
	const file = statement.getSourceFile();
	const attributes = file.text.slice(statement.moduleSpecifier?.end ?? statement.end, statement.end).replace(";", "");
	return [isTypeOnly, attributes, ...docTagsBefore(statement, file)].join();
}
function importsIn(ts, statement) {
	const { name: defaultName, namedBindings: bindings, isTypeOnly } = statement.importClause ?? {};
	const binding = (node, local, name) => ({
		names: [local.text],
		node,
		details: detailsOf(statement, isTypeOnly),
		imports: { specifier: statement.moduleSpecifier, name }
	});
	const declarations = defaultName ? [binding(defaultName, defaultName, "default")] : [];
	if (!bindings) return declarations;
	if (ts.isNamespaceImport(bindings)) return [...declarations, binding(bindings, bindings.name, WHOLE_MODULE)];
	return [
		...declarations,
		...bindings.elements.map((each) => binding(each, each.name, (each.propertyName ?? each.name).text))
	];
}
function exportsIn(ts, statement) {
	const clause = statement.exportClause;
	const specifier = statement.moduleSpecifier;
	const binding = (node, name) => ({
		names: exportNames(node.name.text),
		node,
		details: detailsOf(statement, statement.isTypeOnly),
		...specifier ? { imports: { specifier, name } } : { implicitUses: [name] }
	});
	if (ts.isNamespaceExport(clause)) return [binding(clause, WHOLE_MODULE)];
	return clause.elements.map((each) => binding(each, (each.propertyName ?? each.name).text));
}
function exportNames(name) {
	return [exported(name === "module.exports" ? WHOLE_MODULE : name), ...name === "JSX" ? [GLOBALS] : []];
}
function declarationIn(ts, node, isScript) {
	if (ts.isNamespaceExportDeclaration(node)) return { names: [GLOBALS], node, implicitUses: [SOME_EXPORT] };
	if (ts.isModuleDeclaration(node) && (ts.isStringLiteral(node.name) || node.flags & ts.NodeFlags.GlobalAugmentation)) {
		return { names: [GLOBALS], node };
	}
	const locals = localNamesIn(ts, node);
	const names = [...locals];
	const modifiers = node.modifiers?.map(({ kind }) => kind) ?? [];
	if (ts.isExportAssignment(node)) names.push(exported(node.isExportEquals ? WHOLE_MODULE : "default"));
	else if (modifiers.includes(ts.SyntaxKind.DefaultKeyword)) names.push(exported("default"));
	else if (modifiers.includes(ts.SyntaxKind.ExportKeyword) || node.getSourceFile().isDeclarationFile) {
		names.push(...locals.map(exported));
	}
	const declaresJsx = ts.isModuleDeclaration(node) && /\b(namespace|module|import)\s+JSX\b/.test(node.getText());
	if (declaresJsx || isScript && locals.length > 0) names.push(GLOBALS);
	const isType = ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
	const isHoisted = ts.isFunctionDeclaration(node) || isType;
	if (!isHoisted && runsCode(ts, node)) names.push(CONTROL_FLOW);
	const isNarrowed = !isHoisted || isType && node.getText().includes("typeof");
	return { names, node, ...isNarrowed && { implicitUses: [CONTROL_FLOW] } };
}
function isAssignment(ts, node) {
	const { FirstAssignment, LastAssignment } = ts.SyntaxKind;
	return ts.isBinaryExpression(node) && node.operatorToken.kind >= FirstAssignment && node.operatorToken.kind <= LastAssignment;
}
function runsCode(ts, statement) {
	const isDeclaration = "name" in statement || ts.isVariableStatement(statement) || ts.isExportAssignment(statement);
	const addsElement = (node) => ts.isPropertyAccessExpression(node) && /^(push|unshift)$/.test(node.name.text);
	return !isDeclaration || contains(ts, statement, (node) => isAssignment(ts, node) || addsElement(node));
}
function localNamesIn(ts, statement) {
	const names = /* @__PURE__ */ new Set();
	const { name } = statement;
	if (name) names.add(name.text);
	if (ts.isFunctionDeclaration(statement) || ts.isModuleDeclaration(statement)) return [...names];
	contains(ts, statement, (node) => {
		let target;
		if (ts.isVariableDeclaration(node) || ts.isBindingElement(node)) target = node.name;
		if (isAssignment(ts, node) && !ts.isIdentifier(node.left)) target = node.left;
		while (target && "expression" in target) target = target.expression;
		if (target && ts.isIdentifier(target)) names.add(target.text);
		return false;
	});
	return [...names];
}
function namesUsedBy({ node: code, imports, implicitUses }, syntax) {
	const { ts } = syntax;
	const names = new Set(implicitUses);
	if (!code || imports || ts.isExportSpecifier(code)) return names;
	forEachNodeThatTypes(code, syntax, (node) => {
		if (ts.isStringLiteralLike(node)) names.add(moduleNamed(node));
		if (!ts.isIdentifier(node)) return;
		const { parent } = node;
		const isMember = ts.isQualifiedName(parent) ? parent.right === node : parent.name === node;
		if (!isMember || ts.isShorthandPropertyAssignment(parent) || ts.isExportSpecifier(parent)) names.add(node.text);
	});
	return names;
}

// src/host/affected/types/changed-names.ts
var ChangedNames = class {
	constructor(side) {
		this.side = side;
		for (const file of side.files.values()) {
			const targets = new Set(specifiersOf(side.ts, file).map((specifier) => side.fileOf(specifier)));
			for (const target of targets) (0, import_text7.appendTo)(this.#importers, target, file);
		}
	}
	side;
	/** For each file, its names that may have changed, each with the changed file that led to it. */
	#causes = /* @__PURE__ */ new Map();
	#queue = [];
	#importers = /* @__PURE__ */ new Map();
	/** The changed files that led to a change which every file can see. */
	globalCauses = /* @__PURE__ */ new Set();
	add(file, name, cause) {
		if (name === GLOBALS) this.globalCauses.add(cause);
		const causes = this.#causes.get(file) ?? /* @__PURE__ */ new Map();
		if (causes.has(name)) return;
		this.#causes.set(file, causes.set(name, cause));
		this.#queue.push({ file, name, cause });
	}
	/** Call it once every name that changed by itself is added, so that those keep their own cause. */
	follow() {
		for (const { file, name, cause } of this.#queue) {
			const exportName = exportNameIn(name);
			if (exportName === void 0) this.#addAll(file, this.#usersIn(file).get(name), cause);
			else this.#followExport(file, exportName, cause);
		}
	}
	causesIn(file) {
		const byCause = (0, import_text7.groupBy)(this.#causes.get(file) ?? [], ([, cause]) => cause);
		return [...byCause].map(([path8, names]) => ({ path: path8, through: names.flatMap(([name]) => asWritten(name)) }));
	}
	#addAll(file, declarations = [], cause) {
		for (const { names } of declarations) for (const name of names) this.add(file, name, cause);
	}
	#followExport(module2, name, cause) {
		this.add(module2, SOME_EXPORT, cause);
		if (name === "JSX") this.add(module2, GLOBALS, cause);
		const { byName, reexporters } = this.#importsOf(module2);
		const lists = name === WHOLE_MODULE ? [...byName.values()] : [byName.get(name), byName.get(WHOLE_MODULE)];
		for (const { file, declaration } of lists.flatMap((list) => list ?? [])) this.#addAll(file, [declaration], cause);
		byName.delete(WHOLE_MODULE);
		for (const file of name === "default" ? [] : reexporters) this.add(file, exported(name), cause);
	}
	#usersIn = (0, import_import_scan15.remembering)((file) => {
		const users = /* @__PURE__ */ new Map();
		for (const declaration of this.side.declarationsOf(file).declarations) {
			for (const name of namesUsedBy(declaration, this.side.syntaxOf(file))) (0, import_text7.appendTo)(users, name, declaration);
		}
		return users;
	});
	#bindingsIn = (0, import_import_scan15.remembering)((file) => {
		const { declarations, reexports } = this.side.declarationsOf(file);
		return {
			imports: (0, import_text7.groupBy)(declarations, ({ imports }) => imports && this.side.fileOf(imports.specifier)),
			reexported: new Set(reexports.map((specifier) => this.side.fileOf(specifier)))
		};
	});
	#importsOf = (0, import_import_scan15.remembering)((module2) => {
		const importers = this.#importers.get(module2) ?? [];
		const byName = /* @__PURE__ */ new Map();
		for (const file of importers) {
			for (const declaration of this.#bindingsIn(file).imports.get(module2) ?? []) {
				const { name } = declaration.imports;
				const isWhole = name === "default" && this.#mayBeItsOwnDefault(module2, file);
				(0, import_text7.appendTo)(byName, isWhole ? WHOLE_MODULE : name, { file, declaration });
			}
		}
		return { byName, reexporters: importers.filter((file) => this.#bindingsIn(file).reexported.has(module2)) };
	});
	/** A default import of a CommonJS module is the whole module. */
	#mayBeItsOwnDefault(module2, importer) {
		const hasDefault = this.side.declarationsOf(module2).declarations.some(({ names }) => names.includes(exported("default")));
		return !hasDefault || module2.isDeclarationFile || module2.impliedNodeFormat !== importer.impliedNodeFormat;
	}
};
function asWritten(name) {
	const specifier = /^\(module (.*)\)$/.exec(name)?.[1];
	return specifier ? [specifier] : /[ (]/.test(name) ? [] : [name];
}

// src/host/affected/types/build-output.ts
async function findBuildOutput(program, changes, { root, files, graph }) {
	const hasManifest = (folder) => files.has(`${folder}/package.json`) || files.has(`${folder}/tsconfig.json`);
	const packageOf = (file) => (0, import_import_scan16.nearestFolder)(file, hasManifest);
	const { configFilePath = root } = program.getCompilerOptions();
	const ownPackage = packageOf((0, import_projects4.fromRoot)(root, configFilePath));
	const isOfReference = (program.getProjectReferences() ?? []).length > 0;
	const built = program.getSourceFiles().flatMap((file) => {
		const path8 = (0, import_projects4.fromRoot)(root, file.fileName);
		const isIgnored = !files.has(path8) && !(0, import_import_scan16.isInstalled)(path8);
		if (!isIgnored || !file.isDeclarationFile) return [];
		if (packageOf(path8) !== ownPackage && packageOf(path8) !== "") return { file, folder: packageOf(path8) };
		return isOfReference && packageOf(path8) !== ownPackage ? { file, folder: void 0 } : [];
	});
	if (built.length === 0) return /* @__PURE__ */ new Map();
	const causes = new Map(changes.map(({ path: path8 }) => [packageOf(path8), path8]));
	for (const [file, [cause]] of (await graph()).importersOf(changes)) {
		if (!causes.has(packageOf(file))) causes.set(packageOf(file), cause.path);
	}
	causes.set(void 0, changes.find(({ path: path8 }) => packageOf(path8) !== ownPackage)?.path);
	return new Map(
		built.flatMap(({ file, folder }) => causes.get(folder) ? [[file, causes.get(folder)]] : [])
	);
}
function builtNames(side, output) {
	if (output.size === 0) return void 0;
	const built = new ChangedNames(side);
	for (const [file, cause] of output) {
		built.add(file, exported(WHOLE_MODULE), cause);
		const hasGlobals = side.declarationsOf(file).declarations.some((each) => each.names.includes(GLOBALS));
		if (hasGlobals) built.add(file, GLOBALS, cause);
	}
	built.follow();
	return built;
}

// src/host/affected/types/compare.ts
var import_text8 = __onFirstUse(() => import_text8 = require("./text.js"));
var import_import_scan17 = __onFirstUse(() => import_import_scan17 = require("./import-scan.js"));

// src/host/affected/types/inferred-type.ts
var MAX_PARTS = 400;
var Indescribable = class extends Error {
};
function describeInferredType(ts, checker, body) {
	try {
		return new Describer(ts, checker).inferredFrom(body.parent);
	} catch (error) {
		if (error instanceof Indescribable) return void 0;
		throw error;
	}
}
var Describer = class {
	constructor(ts, checker) {
		this.ts = ts;
		this.checker = checker;
	}
	ts;
	checker;
	#parts = 0;
	inferredFrom(owner) {
		const { ts, checker } = this;
		const isValue = (node) => ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node);
		const isMember = ts.isClassElement(owner) && ts.isClassDeclaration(owner.parent);
		const hasNoContext = isValue(owner.parent) ? !owner.parent.type : ts.isExportAssignment(owner.parent);
		if (ts.isFunctionDeclaration(owner) || isMember || hasNoContext) {
			return this.#result(checker.getSignatureFromDeclaration(owner) ?? this.#giveUp());
		}
		const value = ts.findAncestor(owner, isValue);
		if (!value || value.type || !ts.isIdentifier(value.name)) this.#giveUp();
		return this.#type(checker.getTypeAtLocation(value.name));
	}
	#giveUp() {
		throw new Indescribable();
	}
	#types(types = []) {
		return types.map((type) => this.#type(type));
	}
	#type(type) {
		const { ts, checker } = this;
		if (++this.#parts > MAX_PARTS) this.#giveUp();
		const { intrinsicName, freshType } = type;
		if (type.aliasSymbol) return `${this.#name(type.aliasSymbol)}<${this.#types(type.aliasTypeArguments)}>`;
		if (intrinsicName) return intrinsicName;
		const freshness = freshType === type ? "fresh" : "";
		if (type.flags & (ts.TypeFlags.EnumLike | ts.TypeFlags.UniqueESSymbol)) return this.#name(type.symbol) + freshness;
		if (type.isLiteral()) return JSON.stringify(type.value) + freshness;
		if (type.isUnion()) return `(${this.#types(type.types).sort().join("|")})`;
		if (type.isIntersection()) return `(${this.#types(type.types).join("&")})`;
		if (type.flags & ts.TypeFlags.TypeParameter) return `parameter ${this.#name(type.symbol)}`;
		if (!(type.flags & ts.TypeFlags.Object)) this.#giveUp();
		const { objectFlags, target } = type;
		if (objectFlags & ts.ObjectFlags.Reference) {
			const isTuple = target.objectFlags & ts.ObjectFlags.Tuple;
			const name = isTuple ? `tuple ${target.readonly} ${target.elementFlags}` : this.#name(type.symbol);
			return `${name}<${this.#types(checker.getTypeArguments(type))}>`;
		}
		if (objectFlags & ts.ObjectFlags.ClassOrInterface) return this.#name(type.symbol);
		if (!(objectFlags & ts.ObjectFlags.Anonymous)) this.#giveUp();
		const { Class, Enum, ValueModule } = ts.SymbolFlags;
		return type.symbol?.flags & (Class | Enum | ValueModule) ? `typeof ${this.#name(type.symbol)}` : this.#members(type);
	}
	/** Only for what is declared outside of any body or class expression, where its own signature is compared. */
	#name(symbol) {
		const { ts } = this;
		const names = [];
		const declaration = symbol?.declarations?.[0] ?? this.#giveUp();
		for (let node = declaration; !ts.isSourceFile(node); node = node.parent) {
			const isBody = node.parent.body === node && !ts.isModuleDeclaration(node.parent);
			if (isBody || ts.isClassExpression(node)) this.#giveUp();
			names.push(node.name?.getText() ?? "");
		}
		return `${declaration.getSourceFile().fileName}#${names.join(".")}`;
	}
	#members(type) {
		const { checker } = this;
		const indexes = checker.getIndexInfosOfType(type);
		return `{${[
			this.#written(type.symbol?.declarations?.[0]),
			...type.getProperties().map((property) => this.#symbol(property)),
			...type.getCallSignatures().map((signature) => this.#signature(signature)),
			...type.getConstructSignatures().map((signature) => `new ${this.#signature(signature)}`),
			...indexes.map((index) => `${index.isReadonly}[${this.#types([index.keyType, index.type])}]`)
		]}}`;
	}
	#symbol(symbol) {
		const written = symbol.declarations?.map((declaration) => this.#written(declaration));
		const checkFlags = this.ts.getCheckFlags(symbol);
		const type = this.#type(this.checker.getTypeOfSymbol(symbol));
		return `${symbol.name} ${symbol.flags} ${checkFlags} ${written}: ${type}`;
	}
	/** What rules read from a declaration itself: where and how it is written, and its doc tags. */
	#written(declaration) {
		if (!declaration) return "";
		const file = declaration.getSourceFile();
		const { initializer, questionToken, dotDotDotToken } = declaration;
		const value = initializer && (this.ts.isFunctionLike(initializer) ? initializer.kind : "value");
		const tags = this.ts.getJSDocTags(declaration).map((tag) => tag.getText());
		const modifiers = this.ts.getCombinedModifierFlags(declaration);
		const docs = [...tags, ...docTagsBefore(declaration, file)];
		return [
			file.fileName,
			declaration.kind,
			modifiers,
			value,
			questionToken?.kind,
			dotDotDotToken?.kind,
			...docs
		].join();
	}
	#signature(signature) {
		if (signature.typeParameters) this.#giveUp();
		const { thisParameter } = signature;
		const parameters = [...thisParameter ? [thisParameter] : [], ...signature.parameters];
		const written = this.#written(signature.declaration);
		return `${written}(${parameters.map((parameter) => this.#symbol(parameter))}) ${this.#result(signature)}`;
	}
	#result(signature) {
		const predicate = this.checker.getTypePredicateOfSignature(signature);
		const guard = predicate && [predicate.kind, predicate.parameterIndex, predicate.type && this.#type(predicate.type)];
		return `${this.#type(signature.getReturnType())} ${guard ?? ""}`;
	}
};

// src/host/affected/types/compare.ts
var importsInText = (ts, text) => JSON.stringify(ts.preProcessFile(text, true, true), (key, value) => key === "pos" || key === "end" ? 0 : value);
var changesImports = (ts, { before = "", after = "" }) => importsInText(ts, before) !== importsInText(ts, after);
function mayChangeTypes(ts, { path: path8, before, after }) {
	if (before === void 0 || after === void 0 || !/\.[cm]?[jt]sx?$/.test(path8)) return true;
	const [one, other] = [before, after].map((source) => {
		const file = ts.createSourceFile(path8, source, ts.ScriptTarget.Latest, true);
		const { text, bodies } = signatureOf(file, { ts, file });
		const pragmas = source.match(/@jsx\w*\s+\S+|\bimport\.meta\b/g);
		const inferredFrom = bodies.map((body) => body.getFullText());
		return [text, importsInText(ts, source), pragmas, reassignedInFunctions(ts, file), ...inferredFrom].join("\n");
	});
	return one !== other;
}
function targetsOf({ side, file }) {
	return file ? specifiersOf(side.ts, file).map((specifier) => side.fileOf(specifier)?.fileName) : [];
}
function changedNames(before, after) {
	const [oldByName, newByName] = [before, after].map(({ side, file }) => {
		const byName = /* @__PURE__ */ new Map();
		for (const declaration of file ? side.declarationsOf(file).declarations : []) {
			for (const name of declaration.names) (0, import_text8.appendTo)(byName, name, declaration);
		}
		return byName;
	});
	const isSame = (0, import_import_scan17.remembering)(
		(one) => (0, import_import_scan17.remembering)((other) => meanTheSame({ ...before, ...one }, { ...after, ...other }))
	);
	const names = [.../* @__PURE__ */ new Set([...oldByName.keys(), ...newByName.keys()])].filter((name) => {
		const [ones = [], others = []] = [oldByName.get(name), newByName.get(name)];
		return ones.length !== others.length || ones.some((one, index) => !isSame(one)(others[index]));
	});
	return [...names, ...changedReexports(before, after).map(exported)];
}
function meanTheSame(...pair) {
	const [one, other] = pair.map(({ side, file, node, details, imports }) => {
		const { text = "", bodies = [] } = node ? signatureOf(node, side.syntaxOf(file)) : {};
		const source = imports && [imports.specifier.text, side.fileOf(imports.specifier)?.fileName];
		const typeOf = (index) => describeInferredType(side.ts, side.checker, bodies[index]);
		return { text: [text, details, source].join("\n"), bodies, typeOf };
	});
	if (one.text !== other.text) return false;
	return one.bodies.every((body, index) => {
		if (body.getFullText() === other.bodies[index].getFullText()) return true;
		const type = other.typeOf(index);
		return type !== void 0 && type === one.typeOf(index);
	});
}
function changedReexports(...pair) {
	const [ones, others] = pair.map(({ side, file }) => {
		const specifiers = file ? side.declarationsOf(file).reexports : [];
		const keyOf = (specifier) => `${specifier.parent.getFullText().trim()} ${side.fileOf(specifier)?.fileName}`;
		const namesOf = (specifier) => {
			const module2 = side.moduleOf(specifier);
			return module2 ? side.checker.getExportsOfModule(module2).map(({ name }) => name) : [];
		};
		return new Map(specifiers.map((specifier) => [keyOf(specifier), () => namesOf(specifier)]));
	});
	const orderIn = (own, rest) => [...own.keys()].filter((key) => rest.has(key)).join();
	if (orderIn(ones, others) !== orderIn(others, ones)) return [WHOLE_MODULE];
	return [...ones, ...others].flatMap(([key, names]) => ones.has(key) && others.has(key) ? [] : names());
}

// src/host/affected/types/old-program.ts
var import_node_fs2 = require("node:fs");
var import_node_path6 = __toESM(require("node:path"));
var import_get_tsconfig = __onFirstUse(() => import_get_tsconfig = require("./vendor/get-tsconfig.js"));
var import_import_scan18 = __onFirstUse(() => import_import_scan18 = require("./import-scan.js"));
function createOldProgram(ts, program, changes, readsReferencedSources) {
	const options = program.getCompilerOptions();
	const host = ts.createCompilerHost(options, true);
	const newSide = { ...host };
	const realFolder = (0, import_import_scan18.remembering)((folder) => {
		try {
			return (0, import_node_fs2.realpathSync)(folder).replaceAll(import_node_path6.default.sep, "/");
		} catch {
			return import_node_path6.default.dirname(folder) === folder ? folder : realPath(folder);
		}
	});
	const realPath = (file) => import_node_path6.default.posix.join(realFolder(import_node_path6.default.dirname(file)), import_node_path6.default.basename(file));
	const changedNames2 = new Set([...changes.keys()].map((file) => import_node_path6.default.basename(file)));
	const changeOf = (file) => changedNames2.has(import_node_path6.default.basename(file)) ? changes.get(realPath(file)) : void 0;
	const deleted = [...changes.keys()].filter((file) => changes.get(file).status === "deleted");
	const oldFolders = /* @__PURE__ */ new Set();
	for (const file of deleted) {
		for (let folder = import_node_path6.default.dirname(file); !oldFolders.has(folder); folder = import_node_path6.default.dirname(folder))
			oldFolders.add(folder);
	}
	Object.assign(host, {
		getCurrentDirectory: () => program.getCurrentDirectory(),
		fileExists: (file) => changeOf(file) ? changeOf(file).status !== "added" : newSide.fileExists(file),
		readFile: (file) => changeOf(file) ? changeOf(file).before : newSide.readFile(file),
		directoryExists: (folder) => newSide.directoryExists(folder) || deleted.length > 0 && oldFolders.has(realFolder(folder)),
		// A folder under `typeRoots` joins the program by being there.
		getDirectories: (folder) => {
			const gone = [...oldFolders].filter((each) => import_node_path6.default.dirname(each) === realFolder(folder) && each !== folder);
			return [.../* @__PURE__ */ new Set([...newSide.getDirectories(folder), ...gone.map((each) => import_node_path6.default.basename(each))])].sort();
		},
		realpath: (file) => changeOf(file) ? realPath(file) : newSide.realpath(file),
		getSourceFile(file, languageVersion) {
			const parsed = program.getSourceFile(file);
			const isShared = parsed?.fileName === file && !changeOf(file) && !parsed.resolvedModules;
			if (isShared) return parsed.redirectInfo?.unredirected ?? parsed;
			const text = changeOf(file) ? changeOf(file).before : parsed?.fileName === file ? parsed.text : newSide.readFile(file);
			return text === void 0 ? void 0 : ts.createSourceFile(file, text, languageVersion, true);
		}
	});
	Object.assign(host, {
		useSourceOfProjectReferenceRedirect: () => readsReferencedSources && !options.disableSourceOfProjectReferenceRedirect
	});
	const kept = program.getRootFileNames().filter((file) => changes.get(file)?.status !== "added");
	const rootNames = [...kept, ...includedBy(options.configFilePath, deleted)];
	return ts.createProgram({ rootNames, options, host, projectReferences: program.getProjectReferences() });
}
function includedBy(tsconfig, files) {
	if (tsconfig === void 0 || files.length === 0) return [];
	const isIncluded = (0, import_get_tsconfig.createFilesMatcher)({ path: tsconfig, config: (0, import_get_tsconfig.parseTsconfig)(tsconfig) });
	return files.filter((file) => isIncluded(file));
}

// src/host/affected/types/program-changes.ts
var import_import_scan19 = __onFirstUse(() => import_import_scan19 = require("./import-scan.js"));

// src/host/affected/types/global-order.ts
var import_text9 = __onFirstUse(() => import_text9 = require("./text.js"));
function sharedNamesIn(ts, file) {
	const namesIn2 = (statements, isShared, module2 = "") => statements.flatMap((node) => {
		const isGlobal = ts.isModuleDeclaration(node) && Boolean(node.flags & ts.NodeFlags.GlobalAugmentation);
		if (ts.isModuleDeclaration(node) && (isGlobal || ts.isStringLiteral(node.name))) {
			return namesIn2(node.body?.statements ?? [], true, isGlobal ? "" : "module");
		}
		if (!isShared && !ts.isNamespaceExportDeclaration(node)) return [];
		const declarations = ts.isVariableStatement(node) ? node.declarationList.declarations : [node];
		return declarations.flatMap((each) => {
			const { name } = each;
			return name ? `${module2} ${name.text}` : [];
		});
	});
	const { commonJsModuleIndicator } = file;
	return [...new Set(namesIn2(file.statements, !ts.isExternalModule(file) && !commonJsModuleIndicator))];
}
function changesOrderOfGlobals(before, after) {
	const oldPlaces = new Map([...before.files.keys()].map((fileName, place) => [fileName, place]));
	const placesByName = /* @__PURE__ */ new Map();
	for (const [fileName, file] of after.files) {
		const place = oldPlaces.get(fileName);
		if (place !== void 0) for (const name of sharedNamesIn(after.ts, file)) (0, import_text9.appendTo)(placesByName, name, place);
	}
	return [...placesByName.values()].some((places) => places.some((place, index) => place < places[index - 1]));
}

// src/host/affected/types/program-changes.ts
function compareSides(before, after, changes) {
	const names = new ChangedNames(after);
	const all = [...changes.values()];
	const likelyCause = (0, import_import_scan19.once)(() => (all.find((change) => changesImports(after.ts, change)) ?? all[0]).path);
	if (changesOrderOfGlobals(before, after)) names.globalCauses.add(likelyCause());
	for (const fileName of /* @__PURE__ */ new Set([...after.files.keys(), ...before.files.keys()])) {
		const [oldFile, newFile] = [before.files.get(fileName), after.files.get(fileName)];
		const versions = [
			{ side: before, file: oldFile },
			{ side: after, file: newFile }
		];
		let cause = changes.get(fileName)?.path;
		if (cause === void 0 && oldFile && newFile) {
			const [oldTargets, newTargets] = versions.map(targetsOf);
			const moved = oldTargets.flatMap(
				(target, index) => target === newTargets[index] ? [] : [target, newTargets[index]]
			);
			if (moved.length === 0) continue;
			cause = moved.map((target) => changes.get(target ?? "")?.path).find(Boolean);
		}
		cause ??= likelyCause();
		const changed = isReadByCompiler(fileName) ? changedNames(...versions) : namesOfComponent(oldFile, newFile);
		for (const name of changed) {
			if (newFile) names.add(newFile, name, cause);
			else if (name === GLOBALS) names.globalCauses.add(cause);
		}
	}
	return names;
}
var isReadByCompiler = (file) => import_import_scan19.SCRIPT.test(file) || file.endsWith(".json");
function namesOfComponent(...versions) {
	const declaresGlobals = versions.some((file) => /\bdeclare\s+(global|module)\b/.test(file?.text ?? ""));
	return [exported(WHOLE_MODULE), ...declaresGlobals ? [GLOBALS] : []];
}

// src/host/affected/types/program-side.ts
var import_import_scan20 = __onFirstUse(() => import_import_scan20 = require("./import-scan.js"));
var ProgramSide = class {
	constructor(ts, program) {
		this.ts = ts;
		this.program = program;
		this.checker = program.getTypeChecker();
		this.files = new Map(program.getSourceFiles().map((file) => [file.fileName, file]));
	}
	ts;
	program;
	checker;
	files;
	syntaxOf(file) {
		return { ts: this.ts, file, checker: this.checker };
	}
	declarationsOf = (0, import_import_scan20.remembering)((file) => declarationsOf(this.syntaxOf(file)));
	moduleOf = (0, import_import_scan20.remembering)((specifier) => this.checker.getSymbolAtLocation(specifier));
	/** Nothing for a module that is not found, has no types, or is declared by `declare module`. */
	fileOf(specifier) {
		return this.moduleOf(specifier)?.declarations?.find(this.ts.isSourceFile);
	}
};

// src/host/affected/types/affect.ts
var READS_TYPES = readingAnyOf("types", "imports", "anything");
var WAITS_FOR_TYPES = readingAnyOf("types", "imports");
async function affectThroughTypes(project) {
	const typed = project.candidates.filter((candidate) => candidate.isTyped);
	if (typed.length === 0) return;
	const [ts] = loadedCompilers();
	const changes = project.changes.filter(({ path: path8 }) => import_import_scan21.SOURCE.test(path8) || path8.endsWith(".json"));
	const outlined = changes.filter((change) => !ts || attempt(() => mayChangeTypes(ts, change)) !== false);
	if (outlined.length === 0) return;
	const movesFiles = outlined.some(
		(change) => change.status !== "modified" || !ts || attempt(() => changesImports(ts, change)) !== false
	);
	const search = new Search(project, changes, outlined, movesFiles);
	for (const group of groupByProgram(typed, project)) {
		const matters = movesFiles || group.candidates.some((file) => file.hasRule(READS_TYPES));
		if (matters && await search.mayReach(group)) await search.affect(group);
	}
}
function attempt(work) {
	try {
		return work();
	} catch {
		return void 0;
	}
}
function usesProjectService({ config }) {
	const { projectService, EXPERIMENTAL_useProjectService } = config.languageOptions.parserOptions;
	return Boolean(projectService || EXPERIMENTAL_useProjectService);
}
function groupByProgram(candidates, { files }) {
	const tsconfigFolderOf = ({ path: path8 }) => (0, import_import_scan21.nearestFolder)(path8, (folder) => files.has(`${folder}/tsconfig.json`));
	const groups = (0, import_text10.groupBy)(candidates, (candidate) => {
		const { project, tsconfigRootDir } = candidate.config.languageOptions.parserOptions;
		return JSON.stringify([tsconfigFolderOf(candidate), usesProjectService(candidate), project, tsconfigRootDir]);
	});
	return [...groups.values()].map((members) => ({ folder: tsconfigFolderOf(members[0]), candidates: members }));
}
var Search = class {
	constructor(project, changes, suspects, movesFiles) {
		this.project = project;
		this.changes = changes;
		this.suspects = suspects;
		this.movesFiles = movesFiles;
	}
	project;
	changes;
	suspects;
	movesFiles;
	#outcomes = /* @__PURE__ */ new Map();
	#importers = (0, import_import_scan21.once)(async () => (await this.project.graph()).importersOf(this.suspects));
	/** Whether a changed file, or one that imports it, may declare something that needs no import. */
	#mayChangeGlobals = (0, import_import_scan21.once)(async () => {
		const { view, files, textOf } = this.project;
		const mayDeclareGlobals = (text) => /\bdeclare\s+(global|module)\b|\bexport\s+as\s+namespace\b|\bJSX\b(?!\.)/.test(text) || !/^(import|export)\s/m.test(text);
		const isSuspect = ({ status, before, after }) => status !== "added" && mayDeclareGlobals(before ?? "") || status !== "deleted" && mayDeclareGlobals(after ?? "");
		if (this.suspects.some((change) => !change.path.endsWith(".json") && isSuspect(change))) return true;
		const importers = [...(await this.#importers()).keys()].filter((file) => files.has(file));
		return view.withoutKeeping(async () => importers.some((file) => mayDeclareGlobals(textOf(file))));
	});
	/** Building a program is the main cost, so it is spared where no import leads to the change. */
	async mayReach({ folder, candidates }) {
		if (this.suspects.some(({ path: path8 }) => (0, import_import_scan21.isUnder)(path8, folder))) return true;
		const importers = await this.#importers();
		const isReached = (file) => (0, import_import_scan21.isUnder)(file, folder) && importers.has(file);
		return candidates.some(({ path: path8 }) => isReached(path8)) || [...importers.keys()].some(isReached) || this.movesFiles && this.#mayIncludeOtherFolders({ folder, candidates }) || this.#mayChangeGlobals();
	}
	/** Such a program can hold a changed file that none of the group imports, and get globals from what that imports. */
	#mayIncludeOtherFolders({ folder, candidates: [first] }) {
		const usesNearest = usesProjectService(first) || first.config.languageOptions.parserOptions.project === true;
		const tsconfig = this.project.textOf((0, import_import_scan21.fileIn)(folder, "tsconfig.json"));
		return !usesNearest || /"(include|files)"\s*:\s*\[[^\]]*"\.\./.test(tsconfig);
	}
	async affect(group) {
		const { root } = this.project;
		const pending = new Set(group.candidates);
		const wantsOldSide = group.candidates.some((file) => !file.runsAll(WAITS_FOR_TYPES));
		for (const first of pending) {
			const program = await programOf(first, this.project);
			if (program === "unreadable") {
				const causes = this.suspects.slice(0, MAX_CAUSES).map(({ path: path8 }) => ({ path: path8, through: [] }));
				for (const file of pending) file.affect(this.movesFiles ? EVERY_RULE : READS_TYPES, causes);
				return;
			}
			const outcome = program && await this.#outcomeOf(program, first, wantsOldSide);
			const tsconfig = program?.getCompilerOptions().configFilePath;
			const isShared = tsconfig && (!usesProjectService(first) || (0, import_import_scan21.folderOf)((0, import_projects5.fromRoot)(root, tsconfig)) === group.folder);
			const rootNames = new Set(isShared ? program.getRootFileNames() : []);
			const others = isShared ? [...pending].filter(({ path: path8 }) => rootNames.has(compilerPath(root, path8))) : [];
			for (const candidate of /* @__PURE__ */ new Set([first, ...others])) {
				pending.delete(candidate);
				await this.#affectFile(candidate, program?.getSourceFile(compilerPath(root, candidate.path)), outcome);
			}
		}
	}
	async #affectFile(candidate, file, outcome) {
		const asCauses = (paths) => [...paths].map((path8) => ({ path: path8, through: [] }));
		const isUnknown = !file || !outcome;
		if (isUnknown || !import_import_scan21.SCRIPT.test(candidate.path)) {
			candidate.affect(READS_TYPES, (await this.#importers()).get(candidate.path) ?? []);
		}
		if (isUnknown) return candidate.affect(file ? READS_TYPES : EVERY_RULE, asCauses([this.suspects[0].path]));
		const causesIn = (names) => names ? [...names.causesIn(file), ...asCauses(names.globalCauses)] : [];
		candidate.affect(READS_TYPES, causesIn(outcome.names));
		const built = causesIn(outcome.built);
		if (built.length > 0) candidate.affect(READS_TYPES, built, changedInput("build-output", built[0].path));
	}
	async #outcomeOf(program, candidate, wantsOldSide) {
		const { configFilePath } = program.getCompilerOptions();
		const key = configFilePath ? `${wantsOldSide} ${configFilePath}` : program;
		if (!this.#outcomes.has(key)) {
			const output = await findBuildOutput(program, this.suspects, this.project);
			const compare = async () => attempt(() => {
				const after = new ProgramSide(compilerOf(program), program);
				return {
					names: wantsOldSide ? this.#compare(after, candidate) : void 0,
					built: builtNames(after, output)
				};
			});
			this.#outcomes.set(key, await this.project.view.withoutKeeping(compare));
		}
		return this.#outcomes.get(key);
	}
	#compare(after, candidate) {
		const { ts, program } = after;
		const changes = new Map(this.changes.map((change) => [compilerPath(this.project.root, change.path), change]));
		const { EXPERIMENTAL_useSourceOfProjectReferenceRedirect } = candidate.config.languageOptions.parserOptions;
		const readsSources = usesProjectService(candidate) || Boolean(EXPERIMENTAL_useSourceOfProjectReferenceRedirect);
		const before = new ProgramSide(ts, createOldProgram(ts, program, changes, readsSources));
		const names = compareSides(before, after, changes);
		names.follow();
		return names;
	}
};

// src/host/affected/unknown-readers.ts
var import_import_scan22 = __onFirstUse(() => import_import_scan22 = require("./import-scan.js"));
async function affectUnknownReaders({ candidates, changes, graph }) {
	const rulesToRunWith = (0, import_import_scan22.remembering)(
		(config) => parserSettingsFiles(config) ? READS_ANYTHING : EVERY_RULE
	);
	const readers = candidates.filter((file) => file.hasRule(rulesToRunWith(file.config)));
	if (readers.length === 0) return;
	const importers = (await graph()).importersOf(changes);
	const ofBuildOutput = (await graph()).importersOfBuildOutput(importers);
	const rankOf = ({ path: path8 }) => import_import_scan22.PROSE_OR_IMAGE.test(path8) ? 2 : import_import_scan22.SOURCE.test(path8) ? 1 : 0;
	const likely = changes.map(({ path: path8 }) => ({ path: path8, through: [] })).sort((one, other) => rankOf(one) - rankOf(other)).slice(0, MAX_CAUSES);
	for (const file of readers) {
		const [built] = ofBuildOutput.get(file.path) ?? [];
		const causes = [...likely, ...importers.get(file.path) ?? []];
		file.affect(rulesToRunWith(file.config), causes, built && changedInput("build-output", built.path));
	}
}

// src/host/affected/find-affected.ts
async function findAffected(question, context) {
	const { root, view } = context;
	const { changes, realPaths } = question;
	const textOf = (0, import_import_scan23.remembering)((file) => readText(import_node_path7.default.join(root, file)));
	const candidates = await coveredFiles(question, context, textOf);
	const filesOfBothSides = /* @__PURE__ */ new Set([...question.files, ...changes.map(({ path: path8 }) => path8)]);
	const folder = (0, import_projects6.fromRoot)(root, process.cwd());
	const search = {
		root,
		folder,
		view,
		changes,
		candidates,
		realPaths,
		filesOfBothSides,
		textOf,
		files: new Set(question.files),
		resolver: (0, import_import_scan23.once)(() => new import_import_scan23.Resolver({ root, files: filesOfBothSides, textOf, projectFolder: folder })),
		graph: (0, import_import_scan23.once)(() => view.withoutKeeping(async () => buildImportGraph(search)))
	};
	if (candidates.length > 0) {
		await view.withoutKeeping(() => affectThroughSettings(search));
		await affectThroughTypes(search);
		await affectThroughImports(search);
		await affectUnknownReaders(search);
	}
	const changed = new Set(changes.map(({ path: path8 }) => path8));
	const costly = candidates.flatMap((file) => changed.has(file.path) ? [] : file.costlyRules);
	return {
		files: candidates.flatMap((candidate) => candidate.toAnswer() ?? []),
		costlyRules: [...(0, import_text11.groupBy)(costly, (ruleId) => ruleId)].map(([ruleId, { length }]) => ({ ruleId, files: length }))
	};
}
async function coveredFiles(question, context, textOf) {
	const { root, configs, view } = context;
	const covered = /* @__PURE__ */ new Map();
	for (const file of question.candidates) {
		const config = await configs.configFor(import_node_path7.default.join(root, file));
		if (config && !configs.isDefault(config)) covered.set(file, config);
	}
	await view.withoutKeeping(async () => [...covered.keys()].map(textOf));
	const lister = new RuleLister(question.skipsWarnings);
	await view.loadingConfig(async () => [...new Set(covered.values())].map(lister.configured));
	return [...covered].map(([file, config]) => {
		const text = textOf(file);
		return new CoveredFile(file, config, lister.rulesOf(text, import_node_path7.default.join(root, file), config), text);
	});
}
function readText(file) {
	try {
		return (0, import_text11.decodeSource)((0, import_node_fs3.readFileSync)(file)).text;
	} catch {
		return "";
	}
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	findAffected
});
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
