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

// src/host/config/index.ts
var config_exports = {};
__export(config_exports, {
	createConfigLoader: () => createConfigLoader,
	findEslint: () => findEslint,
	fromFlatConfigs: () => fromFlatConfigs,
	needsTypeInformation: () => needsTypeInformation
});
module.exports = __toCommonJS(config_exports);

// src/host/config/config-loader.ts
var import_node_path16 = __toESM(require("node:path"));
var import_projects8 = __onFirstUse(() => import_projects8 = require("./projects.js"));
var import_text2 = __onFirstUse(() => import_text2 = require("./text.js"));

// src/host/config/bundled-parser.ts
var import_node_path = __toESM(require("node:path"));
var import_typescript = __onFirstUse(() => import_typescript = require("./typescript.js"));

// src/host/config/values.ts
var import_node_util = require("node:util");
function isDictionary(value) {
	return typeof value === "object" && value !== null && !Array.isArray(value);
}
function own(dictionary, key) {
	return dictionary && Object.hasOwn(dictionary, key) ? dictionary[key] : void 0;
}
function show(value) {
	if (typeof value === "string") return JSON.stringify(value);
	return (0, import_node_util.inspect)(value, { depth: 1, breakLength: Infinity, maxArrayLength: 5 });
}
function cached(cache, key, make) {
	if (!cache.has(key)) cache.set(key, make());
	return cache.get(key);
}
function copyData(value) {
	if (Array.isArray(value)) return value.map(copyData);
	if (Object.prototype.toString.call(value) !== "[object Object]") return value;
	return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, copyData(member)]));
}
function mergeDeep(earlier = {}, later = {}) {
	const inProgress = [];
	function merge(base, overrides) {
		const cycle = inProgress.find((pair) => pair.base === base && pair.overrides === overrides);
		if (cycle) return cycle.merged;
		const merged = { ...base, ...overrides };
		inProgress.push({ base, overrides, merged });
		for (const [key, value] of Object.entries(overrides)) {
			const previous = own(base, key);
			if (value === void 0) merged[key] = previous;
			else if (value !== previous && isDictionary(value) && isDictionary(previous))
				merged[key] = merge(previous, value);
		}
		inProgress.pop();
		return merged;
	}
	return merge(earlier, later);
}

// src/host/config/bundled-parser.ts
var isTypeScriptFile = (file) => /\.(?:[cm]?ts|tsx)$/.test(file);
var forTypeScript = (options) => ({
	...options,
	parser: import_typescript.typescriptParser
});
var forJsx = (options) => mergeDeep({ parserOptions: { ecmaFeatures: { jsx: true } } }, options);
function createParserFallback() {
	const variants = /* @__PURE__ */ new Map();
	return (config, file) => {
		if (config.language || config.processor || config.languageOptions.parser) return config;
		const adapt = isTypeScriptFile(file) ? forTypeScript : import_node_path.default.extname(file) === ".jsx" ? forJsx : void 0;
		if (!adapt) return config;
		const adapted = cached(variants, adapt, () => /* @__PURE__ */ new Map());
		return cached(adapted, config, () => ({ ...config, languageOptions: adapt(config.languageOptions) }));
	};
}

// src/host/config/config-locator.ts
var import_node_path15 = __toESM(require("node:path"));
var import_errors16 = __onFirstUse(() => import_errors16 = require("./errors.js"));
var import_projects7 = __onFirstUse(() => import_projects7 = require("./projects.js"));

// src/host/config/config-flags.ts
var import_errors = __onFirstUse(() => import_errors = require("./errors.js"));
function linterOptionsOf(flags = {}) {
	const { noInlineConfig, reportUnusedDisableDirectives, reportUnusedInlineConfigs } = flags;
	return {
		...noInlineConfig && { allowInlineConfig: false },
		...reportUnusedDisableDirectives !== void 0 && { reportUnusedDisableDirectives },
		...reportUnusedInlineConfigs !== void 0 && { reportUnusedInlineConfigs }
	};
}
var ESLINTRC_FLAGS = [
	["environments", "--env", 'Set `languageOptions.globals` in the config, with the "globals" package.'],
	["ignorePath", "--ignore-path", "Use --ignore-pattern, or `ignores` in the config."],
	["resolvePluginsRelativeTo", "--resolve-plugins-relative-to", "Leave it out: a flat config imports its plugins."]
];
var needsEslintrc = (flags = {}) => ESLINTRC_FLAGS.some(([key]) => flags[key] !== void 0);
function refuseEslintrcFlags(flags, configName) {
	const [, flag, remedy = ""] = ESLINTRC_FLAGS.find(([key]) => flags[key] !== void 0) ?? [];
	if (flag) throw new import_errors.UserError(`${flag} is for eslintrc configs, and ${configName} is a flat config.`, { remedy });
}

// src/host/config/default-config/flat-config.ts
var import_globals = __onFirstUse(() => import_globals = __toESM(require("./vendor/globals.js")));
var import_rules = __onFirstUse(() => import_rules = require("./rules.js"));
var import_typescript3 = __onFirstUse(() => import_typescript3 = require("./typescript.js"));

// src/host/config/default-config/hidden-uses.ts
var JSX_FACTORIES = ["React", "h", "jsx", "createElement", "Fragment"];
var JSX_PRAGMA = /@jsx(?:Frag)?\s+([\w$]+)/g;
var JSDOC_TYPE = /(?:@\w+\s*\{|\{@link).*/g;
var COMPILER_EXCUSE = /^[\s*/]*@ts-(?:expect-error|ignore)\b/;
function namesNeededBy({ tokens, comments }) {
	const hasJsx = tokens.some(
		({ type, value }, index) => type === "JSXIdentifier" || value === "<" && tokens[index + 1]?.value === ">"
	);
	const names = new Set(hasJsx ? JSX_FACTORIES : []);
	for (const { type, value } of comments) {
		for (const [, name] of value.matchAll(JSX_PRAGMA)) names.add(name);
		if (type !== "Block" || !value.startsWith("*")) continue;
		for (const [line] of value.matchAll(JSDOC_TYPE)) {
			const braced = line.slice(line.indexOf("{"), line.includes("}") ? line.lastIndexOf("}") : void 0);
			for (const [name] of braced.matchAll(/[\w$]+/g)) names.add(name);
		}
	}
	return names;
}
function markHiddenUses(ast, scopeManager) {
	const names = namesNeededBy(ast);
	for (const variable of scopeManager.acquire(ast, true)?.variables ?? []) {
		if (names.has(variable.name)) variable.eslintUsed = true;
	}
	const excused = new Set(
		ast.comments.filter(({ value }) => COMPILER_EXCUSE.test(value)).map(({ loc }) => loc.end.line + 1)
	);
	for (const variable of scopeManager.scopes.flatMap(({ variables }) => variables)) {
		const isDisposed = variable.defs.some(
			({ parent }) => parent?.type === "VariableDeclaration" && parent.kind.endsWith("using")
		);
		if (isDisposed || variable.identifiers.some(({ loc }) => excused.has(loc.start.line))) variable.eslintUsed = true;
	}
	return scopeManager;
}
function withHiddenUses(parser) {
	return {
		meta: parser.meta,
		parseForESLint(text, options) {
			const parsed = parser.parseForESLint(text, options);
			let scopeManager;
			return {
				ast: parsed.ast,
				visitorKeys: parsed.visitorKeys,
				get scopeManager() {
					return scopeManager ??= markHiddenUses(parsed.ast, parsed.scopeManager);
				}
			};
		}
	};
}

// src/host/config/default-config/ignores.ts
var import_node_fs = require("node:fs");
var import_node_path2 = __toESM(require("node:path"));
var VENDORED_OR_BUILT = [
	"**/{node_modules,bower_components,jspm_packages,vendor,vendored,vendors,third_party,third-party,flow-typed}/",
	"**/{dist,coverage,generated,__generated__,storybook-static}/",
	"**/.{yarn,next,nuxt,output,svelte-kit,docusaurus,cache}/",
	// Deeper down, these names often hold source.
	"{build,out}/",
	"**/*[.-]min.{js,mjs,cjs}",
	"**/*.{bundle,generated,gen}.*",
	"**/.pnp.*"
];
var LINGUIST_ATTRIBUTE = /^([-!]?)linguist-(?:generated|vendored)(?:=(.*))?$/;
function toIgnorePattern(line) {
	const [pattern, ...attributes] = line.trim().split(/\s+/);
	const [, unset, value] = attributes.map((word) => LINGUIST_ATTRIBUTE.exec(word)).findLast(Boolean) ?? [];
	if (unset === void 0 || /^[#!"]/.test(pattern)) return [];
	const anchored = pattern.includes("/") ? pattern.replace(/^\//, "") : `**/${pattern}`;
	const files = anchored.replace(/[{}()]/g, "\\$&");
	return unset || value === "false" ? [`!${files}`] : [files, ...files.endsWith("/**") ? [`!${files}/`] : []];
}
function readAttributes(root) {
	try {
		return (0, import_node_fs.readFileSync)(import_node_path2.default.join(root, ".gitattributes"), "utf8");
	} catch (error) {
		if (error.code === "ENOENT") return "";
		throw error;
	}
}
function defaultIgnores(root) {
	return [...readAttributes(root).split("\n").flatMap(toIgnorePattern), ...VENDORED_OR_BUILT];
}

// src/host/config/default-config/javascript-parser.ts
var import_node_path3 = __toESM(require("node:path"));
var import_eslint_scope = __onFirstUse(() => import_eslint_scope = require("./vendor/eslint-scope.js"));
var import_espree = __onFirstUse(() => import_espree = require("./vendor/espree.js"));
var import_typescript2 = __onFirstUse(() => import_typescript2 = require("./typescript.js"));
var MODULE_SYNTAX = /^\s*(?:import\s*[\w{*"']|export\b)/m;
var TRANSPILED_SYNTAX = /^(?:@[\w$(]|assert\s*\{)/;
function sourceTypesFor(text, filePath) {
	const extension = typeof filePath === "string" ? import_node_path3.default.extname(filePath) : "";
	if (extension === ".mjs") return ["module"];
	if (extension === ".cjs") return ["commonjs"];
	return MODULE_SYNTAX.test(text) ? ["module", "commonjs"] : ["commonjs", "module"];
}
function parseAs(sourceType, text) {
	const ast = (0, import_espree.parse)(text, {
		ecmaVersion: "latest",
		sourceType,
		ecmaFeatures: { jsx: true },
		range: true,
		loc: true,
		tokens: true,
		comment: true
	});
	let scopeManager;
	return {
		ast,
		get scopeManager() {
			return scopeManager ??= (0, import_eslint_scope.analyze)(ast, {
				ecmaVersion: import_espree.latestEcmaVersion,
				sourceType,
				childVisitorKeys: import_espree.VisitorKeys,
				ignoreEval: true,
				jsx: true
			});
		}
	};
}
var javascriptParser = {
	meta: { name: "hunklint/javascript" },
	parseForESLint(text, options) {
		const errors = [];
		for (const sourceType of sourceTypesFor(text, options.filePath)) {
			try {
				return parseAs(sourceType, text);
			} catch (error) {
				errors.push(error);
			}
		}
		const furthest = errors.reduce((best, error) => (error.index ?? 0) > (best.index ?? 0) ? error : best);
		if (!TRANSPILED_SYNTAX.test(text.slice(furthest.index))) throw furthest;
		return import_typescript2.typescriptParser.parseForESLint(text, options);
	}
};

// src/host/config/default-config/flat-config.ts
var JAVASCRIPT_FILES = ["**/*.{js,mjs,cjs,jsx}"];
var TYPESCRIPT_FILES = ["**/*.{ts,mts,cts,tsx}"];
var CHECKED_BY_THE_COMPILER = [
	"constructor-super",
	"getter-return",
	"no-class-assign",
	"no-const-assign",
	"no-dupe-args",
	"no-dupe-class-members",
	"no-dupe-keys",
	"no-fallthrough",
	"no-func-assign",
	"no-import-assign",
	"no-new-native-nonconstructor",
	"no-obj-calls",
	"no-redeclare",
	"no-setter-return",
	"no-this-before-super",
	"no-undef",
	"no-unreachable",
	"no-unsafe-negation",
	"no-with"
];
var TUNED = {
	"no-control-regex": "warn",
	"no-empty": ["error", { allowEmptyCatch: true }],
	"no-fallthrough": ["error", { allowEmptyCase: true }],
	"no-irregular-whitespace": ["error", { skipComments: true, skipJSXText: true, skipTemplates: true }],
	"no-prototype-builtins": "warn",
	"no-redeclare": ["error", { builtinGlobals: false }],
	// Callers decide a function's parameters, and a leading `_` or a rest sibling says that a name is not meant for use.
	"no-unused-vars": [
		"error",
		{ args: "none", caughtErrors: "none", ignoreRestSiblings: true, varsIgnorePattern: "^_" }
	],
	"no-useless-assignment": "warn",
	"no-useless-escape": "warn",
	"preserve-caught-error": "warn"
};
var HOSTS = ["browser", "node", "worker", "serviceworker", "webextensions", "amd", "jquery"];
var TEST_FRAMEWORKS = ["jest", "mocha", "vitest", "jasmine"];
var OTHER_GLOBALS = ["Bun", "Deno", "__DEV__", "cy", "Cypress", "QUnit"];
var WEBPACK_GLOBALS = [
	...[
		"base_uri",
		"chunk_load",
		"hash",
		"init_sharing",
		"modules",
		"nonce",
		"public_path",
		"require",
		"share_scopes"
	].map((name) => `__webpack_${name}__`),
	"__non_webpack_require__",
	"__resourceQuery"
];
function setAll(names, value) {
	return Object.fromEntries([...names].map((name) => [name, value]));
}
function hostGlobals() {
	const environments = [...HOSTS, ...TEST_FRAMEWORKS].flatMap((name) => Object.keys(import_globals.default[name]));
	return setAll([...environments, ...OTHER_GLOBALS, ...WEBPACK_GLOBALS], "writable");
}
function defaultFlatConfig(root) {
	return [
		{ name: "hunklint/ignores", ignores: defaultIgnores(root) },
		{
			name: "hunklint/all",
			files: [...JAVASCRIPT_FILES, ...TYPESCRIPT_FILES],
			// A comment may be there for the config of an editor or of another tool.
			linterOptions: { reportUnusedDisableDirectives: "off" },
			rules: {
				...Object.fromEntries(import_rules.recommendedRuleIds.map((id) => [id, TUNED[id] ?? "error"])),
				"prefer-const": ["warn", { destructuring: "all", ignoreReadBeforeAssign: true }]
			}
		},
		{
			name: "hunklint/javascript",
			files: JAVASCRIPT_FILES,
			languageOptions: { parser: withHiddenUses(javascriptParser), globals: hostGlobals() }
		},
		{
			name: "hunklint/typescript",
			files: TYPESCRIPT_FILES,
			languageOptions: { parser: withHiddenUses(import_typescript3.typescriptParser), sourceType: "module" },
			rules: setAll(CHECKED_BY_THE_COMPILER, "off")
		},
		// Any other file may have to run as ES5.
		{ name: "hunklint/modern", files: ["**/*.{mjs,jsx}", ...TYPESCRIPT_FILES], rules: { "no-var": "warn" } },
		{
			name: "hunklint/declarations",
			files: ["**/*.d.{ts,mts,cts}"],
			rules: setAll(["no-shadow-restricted-names", "no-unused-private-class-members", "no-var"], "off")
		},
		{
			// Their code is there to be compiled, and is never run.
			name: "hunklint/type-tests",
			files: ["**/*.{test,spec}-d.{ts,tsx}", "**/test-d/**/*.{ts,tsx}"],
			rules: setAll(["no-constant-condition", "no-unassigned-vars", "no-unused-vars", "no-useless-assignment"], "off")
		}
	];
}

// src/host/config/default-config/skipped-text.ts
var import_text = __onFirstUse(() => import_text = require("./text.js"));

// src/host/config/default-config/flow.ts
var import_node_fs2 = require("node:fs");
var import_node_path4 = __toESM(require("node:path"));
var import_parser = __onFirstUse(() => import_parser = require("./vendor/babel-parser.js"));
var import_projects = __onFirstUse(() => import_projects = require("./projects.js"));
function isFlowWithoutPragma(text, file, root) {
	if (!/\.[cm]?jsx?$/.test(file)) return false;
	const folders = [...(0, import_projects.foldersUpFrom)(import_node_path4.default.dirname(file), root)];
	if (!folders.some((folder) => (0, import_node_fs2.existsSync)(import_node_path4.default.join(folder, ".flowconfig")))) return false;
	return throws(() => javascriptParser.parseForESLint(text, { filePath: file })) && !throws(() => (0, import_parser.parse)(text, { sourceType: "unambiguous", plugins: [["flow", { all: true }], "jsx", "decorators"] }));
}
function throws(work) {
	try {
		work();
		return false;
	} catch {
		return true;
	}
}

// src/host/config/default-config/skipped-text.ts
var FLOW_PRAGMA = /^[\s/*]*@(?:no)?flow\b/m;
function reasonToSkip(text, place) {
	const header = (0, import_text.leadingComments)(text);
	if ((0, import_text.isMachineWritten)(text, header)) {
		return "the default config skips generated and minified files";
	}
	const isFlow = FLOW_PRAGMA.test(header) || place && isFlowWithoutPragma(text, place.file, place.root);
	return isFlow ? "it is written in Flow, which needs a config that names a parser" : void 0;
}

// src/host/config/default-config/guesses.ts
var MODULE_EXTENSION = /\.[cm][jt]s$/;
var MODULE_NAMES = /* @__PURE__ */ new Set(["require", "module", "exports", "define"]);
var MODULE_STATEMENT = /^(?:Import|Export|TSImportEquals|TSExportAssignment)/;
var BUILD_TIME_NAME = /^__\w+__$/;
var ABOUT_USE = /* @__PURE__ */ new Set(["no-unused-vars", "no-unassigned-vars", "no-useless-assignment"]);
var ABOUT_KEYWORD = /* @__PURE__ */ new Set(["prefer-const", "no-var"]);
function softenGuesses(messages, sourceCode, filename) {
	if (messages.length === 0) return messages;
	const isScript = !MODULE_EXTENSION.test(filename) && !hasModuleSyntax(sourceCode);
	return messages.flatMap((message) => {
		const { ruleId, line, column } = message;
		if (ruleId !== "no-undef" && !ABOUT_USE.has(ruleId) && !ABOUT_KEYWORD.has(ruleId)) return message;
		const node = sourceCode.getNodeByRangeIndex(sourceCode.getIndexFromLoc({ line, column: column - 1 }));
		const warning = { ...message, severity: 1 };
		if (!node) return message;
		if (ruleId === "no-undef") return isScript || BUILD_TIME_NAME.test(sourceCode.getText(node)) ? warning : message;
		if (!(isScript && isTopLevel(node, sourceCode)) && !isExportedFromNamespace(node)) return message;
		return ABOUT_KEYWORD.has(ruleId) ? [] : warning;
	});
}
function hasModuleSyntax({ ast, scopeManager }) {
	if (ast.body.some(({ type }) => MODULE_STATEMENT.test(type))) return true;
	const isOwn = (name) => scopeManager.scopes.some(({ set }) => set.get(name)?.defs.length);
	return scopeManager.scopes.some(
		({ references }) => references.some(({ identifier: { name } }) => MODULE_NAMES.has(name) && !isOwn(name))
	);
}
function isTopLevel(node, sourceCode) {
	const top = sourceCode.scopeManager.acquire(sourceCode.ast, true)?.variables ?? [];
	const declared = sourceCode.getDeclaredVariables(node);
	return top.some(
		(variable) => declared.includes(variable) || variable.identifiers.some((identifier) => identifier === node) || variable.references.some(({ identifier }) => identifier === node)
	);
}
function isExportedFromNamespace(node) {
	let declaration = node;
	while (declaration && declaration.type !== "VariableDeclaration") declaration = declaration.parent;
	const statement = declaration?.parent;
	return statement?.type === "ExportNamedDeclaration" && statement.parent?.type === "TSModuleBlock";
}

// src/host/config/eslint-patches.ts
var import_node_path6 = __toESM(require("node:path"));
var import_errors2 = __onFirstUse(() => import_errors2 = require("./errors.js"));

// src/host/config/installed-eslint.ts
var import_node_module = require("node:module");
var import_node_path5 = __toESM(require("node:path"));
var import_projects2 = __onFirstUse(() => import_projects2 = require("./projects.js"));
var LATEST_DIALECT = { major: 10 };
var byManifest = /* @__PURE__ */ new Map();
var manifestByFolder = /* @__PURE__ */ new Map();
function resolveFrom(folder, name) {
	try {
		return (0, import_node_module.createRequire)(import_node_path5.default.join(folder, "package.json")).resolve(name);
	} catch {
		return void 0;
	}
}
function describeInstall(manifest) {
	const load = (0, import_node_module.createRequire)(manifest);
	const { version } = load(manifest);
	const folder = import_node_path5.default.dirname(manifest);
	const [given, minor, patch] = version.split(".").map((part) => Number.parseInt(part, 10));
	const major = Math.min(Math.max(given, 8), 10);
	const editionsFile = import_node_path5.default.join(folder, "conf", "globals.js");
	const dialect = {
		major,
		minorAndPatch: given === major ? [minor, patch] : void 0,
		editions: (0, import_projects2.isFile)(editionsFile) ? load(editionsFile) : void 0,
		loadDependency: load
	};
	return { folder, version, require: load, dialect };
}
function findEslint(...folders) {
	for (const folder of folders) {
		const manifest = cached(manifestByFolder, folder, () => resolveFrom(folder, "eslint/package.json"));
		if (manifest) return cached(byManifest, manifest, () => describeInstall(manifest));
	}
	return void 0;
}

// src/host/config/eslint-patches.ts
function prepareForRushstackPatch(eslint) {
	if (eslint && eslint.dialect.major < 10 && resolveFrom(eslint.folder, "@rushstack/eslint-patch/package.json")) {
		eslint.require("@eslint/eslintrc");
	}
}
function withPatchedBehaviour(config, plugins) {
	const { linterOptions } = config;
	const onlyWarns = Object.keys(plugins).some((name) => /only-?warn$/i.test(name));
	const rules = onlyWarns ? new Map([...config.rules].map(([id, rule]) => [id, { ...rule, severity: 1 }])) : config.rules;
	const isUnusedRule = ([id, rule]) => id.endsWith("/no-unused-disable") && `${rule.package?.name} ${id}`.includes("eslint-comments");
	const unusedRule = [...rules].find(isUnusedRule)?.[1];
	if (!unusedRule) return { ...config, rules };
	return { ...config, rules, linterOptions: { ...linterOptions, reportUnusedDisableDirectives: unusedRule.severity } };
}
function refusePatchedHtml(file, plugins) {
	const html = own(plugins, "html");
	if (!html || !/^\.x?html?$/.test(import_node_path6.default.extname(file))) return;
	if (Object.keys({ ...html.rules, ...html.processors, ...html.languages }).length > 0) return;
	throw new import_errors2.UserError(`Cannot check ${file}: eslint-plugin-html works only inside ESLint, which it patches.`, {
		remedy: "Leave HTML files to ESLint: give hunklint the other paths, or a --config that ignores them."
	});
}

// src/host/config/eslintrc/eslintrc-config-set.ts
var import_node_path11 = __toESM(require("node:path"));
var import_engine3 = __onFirstUse(() => import_engine3 = require("./engine.js"));
var import_errors10 = __onFirstUse(() => import_errors10 = require("./errors.js"));
var import_projects4 = __onFirstUse(() => import_projects4 = require("./projects.js"));

// src/host/config/load-module.ts
var import_node_module2 = require("node:module");
var import_node_path7 = __toESM(require("node:path"));
var import_node_url = require("node:url");
var import_errors3 = __onFirstUse(() => import_errors3 = require("./errors.js"));
var import_module_hooks = __onFirstUse(() => import_module_hooks = require("./module-hooks.js"));
var import_modules = __onFirstUse(() => import_modules = require("./modules.js"));
var codeOf = (thrown) => thrown?.code;
function defaultExport(exported) {
	if (!isDictionary(exported)) return exported;
	const isModule = exported.__esModule === true || Reflect.get(exported, Symbol.toStringTag) === "Module";
	return isModule ? defaultExport(exported.default) : exported;
}
function requireDefault(file) {
	return defaultExport((0, import_node_module2.createRequire)(file)(file));
}
var importDefault = async (url) => defaultExport(await (0, import_modules.importModule)(url));
async function withoutLoaderWarnings(load) {
	const { emitWarning } = process;
	process.emitWarning = (...args) => {
		const isRemark = args[1] === "ExperimentalWarning" || codeOf(args[1]) === "MODULE_TYPELESS_PACKAGE_JSON";
		if (!isRemark) Reflect.apply(emitWarning, process, args);
	};
	try {
		return await load();
	} finally {
		process.emitWarning = emitWarning;
	}
}
async function loadWithNode(file) {
	const url = (0, import_node_url.pathToFileURL)(file).href;
	if (process.versions.pnp || (0, import_module_hooks.hasModuleHooks)()) return importDefault(url);
	try {
		return requireDefault(file);
	} catch (error) {
		if (codeOf(error) !== "ERR_REQUIRE_ASYNC_MODULE" && codeOf(error) !== "ERR_REQUIRE_ESM") throw error;
		return importDefault(url);
	}
}
async function loadTypeScript(file, jitiFolders) {
	const jitiFile = jitiFolders.map((folder) => resolveFrom(folder, "jiti")).find(Boolean);
	const { createJiti } = jitiFile ? (0, import_node_module2.createRequire)(file)(jitiFile) : {};
	if (createJiti) return defaultExport(await createJiti(file, { moduleCache: false }).import(file));
	if (Reflect.get(process.features, "typescript")) return loadWithNode(file);
	throw new import_errors3.UserError(`Cannot load ${file}: Node ${process.versions.node} does not run TypeScript files.`, {
		remedy: "Run `npm install --save-dev jiti` (version 2 or later), or use Node 22.18 or later."
	});
}
var lastLoad = Promise.resolve();
function loadConfigModule(file, folders) {
	const load = () => /\.[cm]?ts$/.test(file) ? loadTypeScript(file, [import_node_path7.default.dirname(file), ...folders]) : loadWithNode(file);
	const loading = lastLoad.then(() => withoutLoaderWarnings(load));
	lastLoad = loading.catch(() => void 0);
	return loading;
}
function missingPackage(thrown) {
	const name = /Cannot find (?:module|package) '((?:@[\w.-]+\/)?\w[\w.-]*)['/]/.exec((0, import_errors3.messageOf)(thrown))?.[1];
	return String(codeOf(thrown)).endsWith("MODULE_NOT_FOUND") ? name : void 0;
}
function notInstalled(subject, packageName, cause) {
	return new import_errors3.UserError(`Cannot load ${subject}: it needs the package "${packageName}", which is not installed.`, {
		remedy: `Install the project's dependencies first (\`npm ci\`), or add it: \`npm install --save-dev ${packageName}\`.`,
		cause
	});
}
function loadFailure(subject, cause) {
	if (cause instanceof import_errors3.UserError) return cause;
	const packageName = missingPackage(cause);
	if (packageName !== void 0) return notInstalled(subject, packageName, cause);
	const reason = (0, import_errors3.messageOf)(cause).replace(/\nRequire stack:[^]*/, "");
	return new import_errors3.UserError(`Cannot load ${subject}: ${reason.trim()}`, {
		remedy: "Correct that file. --debug shows where the error was thrown.",
		cause
	});
}

// src/host/config/plugin.ts
var import_errors4 = __onFirstUse(() => import_errors4 = require("./errors.js"));
function splitMemberId(id) {
	const slash = id.startsWith("@") ? id.lastIndexOf("/") : id.indexOf("/");
	const name = id.slice(slash + 1);
	return slash < 0 || id.startsWith("@/") ? { name } : { pluginName: id.slice(0, slash), name };
}
function pluginMember(plugins, { kind, id, configName }) {
	const membersOf = (plugin) => plugin?.[`${kind}s`];
	const { pluginName = "", name } = splitMemberId(id);
	const member = own(membersOf(own(plugins, pluginName)), name);
	if (member) return member;
	const known = Object.entries(plugins).flatMap(
		([prefix, plugin]) => Object.keys(membersOf(plugin) ?? {}).map((memberName) => `${prefix}/${memberName}`)
	);
	throw new import_errors4.UserError(`No plugin has the ${kind} "${id}" that ${configName} names.${(0, import_errors4.didYouMean)(id, known)}`, {
		remedy: "Add its plugin to `plugins` in a config that matches the same files."
	});
}

// src/host/config/rule-lookup/core-rules.ts
var import_node_fs3 = require("node:fs");
var import_node_path8 = __toESM(require("node:path"));
var import_rules2 = __onFirstUse(() => import_rules2 = require("./rules.js"));
var import_plugins = __onFirstUse(() => import_plugins = require("./plugins.js"));
var builtinModules = () => import_rules2.builtinRules;
var BUILTIN_RULES = {
	find(name) {
		const module2 = builtinModules().get(name);
		return module2 && { module: module2, ...(0, import_plugins.traitsOfCoreRule)(name) };
	},
	names: () => [...builtinModules().keys()]
};
var isRuleName = (name) => /^[a-z][a-z\d-]*$/.test(name) && name !== "index";
function readInstalledRules(eslint) {
	const folder = import_node_path8.default.join(eslint.folder, "lib", "rules");
	const loaded = /* @__PURE__ */ new Map();
	const files = new Set((0, import_node_fs3.existsSync)(folder) ? (0, import_node_fs3.readdirSync)(folder) : []);
	return {
		find(name) {
			if (!isRuleName(name) || !files.has(`${name}.js`)) return void 0;
			return cached(loaded, name, () => ({
				module: eslint.require(import_node_path8.default.join(folder, `${name}.js`)),
				...(0, import_plugins.traitsOfCoreRule)(name, eslint.version)
			}));
		},
		names: () => [...files].filter((file) => file.endsWith(".js")).map((file) => import_node_path8.default.basename(file, ".js")).filter(isRuleName)
	};
}
var installedSources = /* @__PURE__ */ new Map();
function installedRules(eslint) {
	return cached(installedSources, eslint, () => readInstalledRules(eslint));
}

// src/host/config/rule-lookup/presets.ts
function corePreset(name, eslint) {
	const presets = eslint && resolveFrom(eslint.folder, "@eslint/js");
	if (presets && eslint.dialect.major < 10) return { rules: eslint.require(presets).configs[name].rules };
	const source = eslint ? installedRules(eslint) : BUILTIN_RULES;
	const ids = source.names().filter((id) => {
		const meta = source.find(id)?.module.meta;
		return name === "all" ? !meta?.deprecated : meta?.docs?.recommended === true;
	});
	return { rules: Object.fromEntries(ids.map((id) => [id, "error"])) };
}

// src/host/config/rule-lookup/resolve-rules.ts
var import_engine = __onFirstUse(() => import_engine = require("./engine.js"));
var import_errors5 = __onFirstUse(() => import_errors5 = require("./errors.js"));
function resolveRules(entries, { finder, dialect, configName }) {
	const rules = /* @__PURE__ */ new Map();
	const dormantOptions = /* @__PURE__ */ new Map();
	for (const [id, [severity, ...written]] of entries) {
		if (severity === 0) {
			if (written.length > 0) dormantOptions.set(id, written);
			continue;
		}
		const found = finder.find(id);
		if (!found) throw finder.missing(id, configName);
		if (typeof found.module.create !== "function") {
			throw new import_errors5.UserError(`The rule "${id}" has no \`create\` function.`, {
				remedy: "Export a rule as `{ meta, create(context) { ... } }`."
			});
		}
		rules.set(id, { ...found, severity, options: (0, import_engine.resolveRuleOptions)(id, found.module, written, dialect) });
	}
	return { rules, dormantOptions, findRule: finder.findForComment };
}

// src/host/config/rule-lookup/rule-finder.ts
var import_engine2 = __onFirstUse(() => import_engine2 = require("./engine.js"));
var import_errors7 = __onFirstUse(() => import_errors7 = require("./errors.js"));
var import_plugins2 = __onFirstUse(() => import_plugins2 = require("./plugins.js"));

// src/host/config/settings.ts
var import_errors6 = __onFirstUse(() => import_errors6 = require("./errors.js"));
var DECLARED_READS = ["own-file", "imports", "anything"];
var SETTINGS = {
	fixes: {
		values: ["safe", "unsafe", "off"],
		noun: "class",
		remedy: 'Write `settings: { hunklint: { fixes: { "RULE": "safe" } } }`, with "safe", "unsafe" or "off".'
	},
	reads: {
		values: DECLARED_READS,
		noun: "value",
		remedy: 'Write `settings: { hunklint: { reads: { "RULE": "own-file", "PREFIX/*": "imports" } } }`, with "own-file", "imports" or "anything".',
		isKey: (key) => /^[^*]+(?:\/\*)?$/.test(key)
	}
};
function findProblemIn(name, byRule, { values, noun, isKey }) {
	const subject = `settings.hunklint.${name}`;
	if (!isDictionary(byRule)) return `${subject} is ${show(byRule)}, not an object.`;
	for (const [key, value] of Object.entries(byRule)) {
		if (isKey && !isKey(key)) return `${subject} has the key ${show(key)}, which is neither a rule nor "PREFIX/*".`;
		if (values.includes(value)) continue;
		const hint = typeof value === "string" ? (0, import_errors6.didYouMean)(value, [...values]) : "";
		return `${subject} gives ${show(key)} the unknown ${noun} ${show(value)}.${hint}`;
	}
	return void 0;
}
function checkOwnSettings({ hunklint = {} }, configName) {
	const names = Object.keys(SETTINGS);
	const refusal = (problem, remedy = names.map((name) => SETTINGS[name].remedy).join(" ")) => new import_errors6.UserError(`In ${configName}, ${problem}`, { remedy });
	if (!isDictionary(hunklint)) throw refusal(`settings.hunklint is ${show(hunklint)}, not an object.`);
	for (const [name, byRule = {}] of Object.entries(hunklint)) {
		const setting = own(SETTINGS, name);
		if (!setting) throw refusal(`settings.hunklint has no setting ${show(name)}.${(0, import_errors6.didYouMean)(name, names)}`);
		const problem = findProblemIn(name, byRule, setting);
		if (problem) throw refusal(problem, setting.remedy);
	}
}
function withDeclaredReads(id, rule, { hunklint }) {
	const declared = hunklint?.reads;
	const { pluginName } = splitMemberId(id);
	const reads = own(declared, id) ?? (pluginName === void 0 ? void 0 : own(declared, `${pluginName}/*`));
	if (!reads) return rule;
	return { ...rule, reads, keepsState: rule.keepsState && reads !== "own-file", provesOwnFile: void 0 };
}

// src/host/config/rule-lookup/eslint-rule-ids.ts
var ESLINT_RULE_IDS = `
  accessor-pairs array-bracket-newline array-bracket-spacing array-callback-return array-element-newline
  arrow-body-style arrow-parens arrow-spacing block-scoped-var block-spacing brace-style callback-return camelcase
  capitalized-comments class-methods-use-this comma-dangle comma-spacing comma-style complexity
  computed-property-spacing consistent-return consistent-this constructor-super curly default-case default-case-last
  default-param-last dot-location dot-notation eol-last eqeqeq for-direction func-call-spacing func-name-matching
  func-names func-style function-call-argument-newline function-paren-newline generator-star-spacing getter-return
  global-require grouped-accessor-pairs guard-for-in handle-callback-err id-blacklist id-denylist id-length id-match
  implicit-arrow-linebreak indent indent-legacy init-declarations jsx-quotes key-spacing keyword-spacing
  line-comment-position linebreak-style lines-around-comment lines-around-directive lines-between-class-members
  logical-assignment-operators max-classes-per-file max-depth max-len max-lines max-lines-per-function
  max-nested-callbacks max-params max-statements max-statements-per-line multiline-comment-style multiline-ternary
  new-cap new-parens newline-after-var newline-before-return newline-per-chained-call no-alert no-array-constructor
  no-async-promise-executor no-await-in-loop no-bitwise no-buffer-constructor no-caller no-case-declarations
  no-catch-shadow no-class-assign no-compare-neg-zero no-cond-assign no-confusing-arrow no-console no-const-assign
  no-constant-binary-expression no-constant-condition no-constructor-return no-continue no-control-regex no-debugger
  no-delete-var no-div-regex no-dupe-args no-dupe-class-members no-dupe-else-if no-dupe-keys no-duplicate-case
  no-duplicate-imports no-else-return no-empty no-empty-character-class no-empty-function no-empty-pattern
  no-empty-static-block no-eq-null no-eval no-ex-assign no-extend-native no-extra-bind no-extra-boolean-cast
  no-extra-label no-extra-parens no-extra-semi no-fallthrough no-floating-decimal no-func-assign no-global-assign
  no-implicit-coercion no-implicit-globals no-implied-eval no-import-assign no-inline-comments no-inner-declarations
  no-invalid-regexp no-invalid-this no-irregular-whitespace no-iterator no-label-var no-labels no-lone-blocks
  no-lonely-if no-loop-func no-loss-of-precision no-magic-numbers no-misleading-character-class no-mixed-operators
  no-mixed-requires no-mixed-spaces-and-tabs no-multi-assign no-multi-spaces no-multi-str no-multiple-empty-lines
  no-native-reassign no-negated-condition no-negated-in-lhs no-nested-ternary no-new no-new-func
  no-new-native-nonconstructor no-new-object no-new-require no-new-symbol no-new-wrappers no-nonoctal-decimal-escape
  no-obj-calls no-object-constructor no-octal no-octal-escape no-param-reassign no-path-concat no-plusplus
  no-process-env no-process-exit no-promise-executor-return no-proto no-prototype-builtins no-redeclare
  no-regex-spaces no-restricted-exports no-restricted-globals no-restricted-imports no-restricted-modules
  no-restricted-properties no-restricted-syntax no-return-assign no-return-await no-script-url no-self-assign
  no-self-compare no-sequences no-setter-return no-shadow no-shadow-restricted-names no-spaced-func no-sparse-arrays
  no-sync no-tabs no-template-curly-in-string no-ternary no-this-before-super no-throw-literal no-trailing-spaces
  no-unassigned-vars no-undef no-undef-init no-undefined no-underscore-dangle no-unexpected-multiline
  no-unmodified-loop-condition no-unneeded-ternary no-unreachable no-unreachable-loop no-unsafe-finally
  no-unsafe-negation no-unsafe-optional-chaining no-unused-expressions no-unused-labels
  no-unused-private-class-members no-unused-vars no-use-before-define no-useless-assignment no-useless-backreference
  no-useless-call no-useless-catch no-useless-computed-key no-useless-concat no-useless-constructor no-useless-escape
  no-useless-rename no-useless-return no-var no-void no-warning-comments no-whitespace-before-property no-with
  nonblock-statement-body-position object-curly-newline object-curly-spacing object-property-newline object-shorthand
  one-var one-var-declaration-per-line operator-assignment operator-linebreak padded-blocks
  padding-line-between-statements prefer-arrow-callback prefer-const prefer-destructuring
  prefer-exponentiation-operator prefer-named-capture-group prefer-numeric-literals prefer-object-has-own
  prefer-object-spread prefer-promise-reject-errors prefer-reflect prefer-regex-literals prefer-rest-params
  prefer-spread prefer-template preserve-caught-error quote-props quotes radix require-atomic-updates require-await
  require-unicode-regexp require-yield rest-spread-spacing semi semi-spacing semi-style sort-imports sort-keys
  sort-vars space-before-blocks space-before-function-paren space-in-parens space-infix-ops space-unary-ops
  spaced-comment strict switch-colon-spacing symbol-description template-curly-spacing template-tag-spacing
  unicode-bom use-isnan valid-typeof vars-on-top wrap-iife wrap-regex yield-star-spacing yoda
`.trim().split(/\s+/);

// src/host/config/rule-lookup/rule-finder.ts
var dialectOf = ({ eslint }) => eslint?.dialect ?? LATEST_DIALECT;
var pluginRules = /* @__PURE__ */ new WeakMap();
var RuleFinder = class {
	#plugins;
	#eslint;
	#sources;
	#settings;
	#origins;
	constructor(plugins, { eslint, customRules }, settings = {}) {
		this.#settings = settings;
		this.#plugins = plugins;
		this.#eslint = eslint;
		this.#sources = [customRules, eslint && installedRules(eslint), BUILTIN_RULES].filter((source) => !!source);
	}
	find = (id) => {
		const { pluginName, name } = splitMemberId(id);
		const found = pluginName === void 0 ? this.#findInPlugin("@", name) ?? this.#findUnprefixed(name) : this.#findInPlugin(pluginName, name);
		return found && withDeclaredReads(id, found, this.#settings);
	};
	/** As `find`, but a comment may also disable a core rule that only ESLint has. Turning that rule on is an error. */
	findForComment = (id) => {
		const found = this.find(id);
		if (found || !this.#needsEslint(id)) return found;
		const create = () => {
			throw this.missing(id, "a comment");
		};
		return { module: { meta: { schema: false }, create }, reads: "own-file", keepsState: false };
	};
	#needsEslint(id) {
		return !this.#eslint && ESLINT_RULE_IDS.includes(id);
	}
	#findInPlugin(pluginName, name) {
		const plugin = own(this.#plugins, pluginName);
		const rule = name in Object.prototype ? void 0 : plugin?.rules?.[name];
		if (!rule) return void 0;
		if (!pluginRules.has(plugin)) pluginRules.set(plugin, /* @__PURE__ */ new Map());
		return cached(pluginRules.get(plugin), name, () => {
			const origin = (this.#origins ??= new import_plugins2.RuleOrigins()).find(plugin.rules, name);
			const module2 = (0, import_engine2.toRuleModule)(rule);
			return { module: module2, ...(0, import_plugins2.traitsOfPluginRule)(name, module2, origin) };
		});
	}
	#findUnprefixed(name) {
		for (const source of this.#sources) {
			const found = source.find(name);
			if (found) return found;
		}
		return void 0;
	}
	/** The error for an id that `find` does not know. */
	missing(id, configName) {
		const { pluginName } = splitMemberId(id);
		const problem = `The rule "${id}" is on in ${configName}, but`;
		if (pluginName !== void 0 && !own(this.#plugins, pluginName)) {
			const hint2 = (0, import_errors7.didYouMean)(pluginName, Object.keys(this.#plugins));
			return new import_errors7.UserError(`${problem} there is no plugin "${pluginName}" for this file.${hint2}`, {
				remedy: "Add the plugin to `plugins` in a config that matches the same files as the rule."
			});
		}
		if (this.#needsEslint(id)) {
			return new import_errors7.UserError(`${problem} it is not built in, and ESLint is not installed.`, {
				remedy: "Run `npm install --save-dev eslint` for all its core rules. `hunklint rules` lists the built-in ones."
			});
		}
		const hint = (0, import_errors7.didYouMean)(id, this.#allIds());
		if (pluginName !== void 0) {
			return new import_errors7.UserError(`${problem} the plugin "${pluginName}" has no such rule.${hint}`, {
				remedy: "Correct the name, or install a release of the plugin that has the rule."
			});
		}
		const eslint = this.#eslint ? `ESLint ${this.#eslint.version}` : "ESLint";
		return new import_errors7.UserError(`${problem} ${eslint} and hunklint have no such rule.${hint}`, {
			remedy: "Correct the name or remove the rule. For a rule of your own, name its folder with --rulesdir."
		});
	}
	#allIds() {
		const prefixed = Object.entries(this.#plugins).flatMap(
			([pluginName, plugin]) => Object.keys(plugin.rules ?? {}).map((name) => `${pluginName}/${name}`)
		);
		const uninstalled = this.#eslint ? [] : ESLINT_RULE_IDS;
		return [...this.#sources.flatMap((source) => source.names()), ...uninstalled, ...prefixed];
	}
};

// src/host/config/type-aware/parser-mode.ts
var import_errors8 = __onFirstUse(() => import_errors8 = require("./errors.js"));
function tsconfigOf(program) {
	const { configFilePath } = program.getCompilerOptions();
	if (configFilePath) return configFilePath;
	throw new import_errors8.UserError("A program in `parserOptions.programs` has no tsconfig, so it can only see files on disk.", {
		remedy: "Use `parserOptions.projectService` or `parserOptions.project` in its place."
	});
}
function readingGivenText(config) {
	const { languageOptions } = config;
	if (languageOptions.parser) process.env.TSESTREE_SINGLE_RUN = "false";
	const { programs, ...rest } = languageOptions.parserOptions ?? {};
	if (!Array.isArray(programs) || programs.length === 0) return config;
	const parserOptions = { ...rest, project: programs.map(tsconfigOf), projectService: false };
	return { ...config, languageOptions: { ...languageOptions, parserOptions } };
}
function needsTypeInformation({ languageOptions: { parserOptions = {} } }) {
	return Boolean(parserOptions.project || parserOptions.projectService || parserOptions.EXPERIMENTAL_useProjectService);
}

// src/host/config/eslintrc/flags.ts
var import_node_path9 = __toESM(require("node:path"));
var import_errors9 = __onFirstUse(() => import_errors9 = require("./errors.js"));
var import_projects3 = __onFirstUse(() => import_projects3 = require("./projects.js"));
var matchesAnywhere = (pattern) => !pattern.slice(0, -1).includes("/");
function factoryOptionsOf(source, { IgnorePattern }) {
	const { cwd, runFolder, rules, flags } = source;
	const { environments, globals: globals2, parser, parserOptions, plugins, ignorePatterns } = flags;
	const fromRunFolder = (file) => file && import_node_path9.default.resolve(runFolder, file);
	const settings = Object.entries({
		rules,
		globals: globals2,
		plugins,
		parserOptions,
		env: environments && Object.fromEntries(environments.map((name) => [name, true])),
		parser: parser && parser !== "espree" ? resolveFrom(runFolder, parser) ?? parser : parser,
		ignorePatterns: ignorePatterns && (0, import_projects3.isInside)(runFolder, cwd) ? new IgnorePattern(ignorePatterns, runFolder).getPatternsRelativeTo(cwd) : ignorePatterns?.filter(matchesAnywhere)
	}).filter(([, value]) => value !== void 0);
	return {
		cliConfig: settings.length > 0 ? Object.fromEntries(settings) : void 0,
		ignorePath: fromRunFolder(flags.ignorePath),
		resolvePluginsRelativeTo: fromRunFolder(flags.resolvePluginsRelativeTo)
	};
}
function isFoundInFolder(file, { namedPaths = [] }, runFolder) {
	const named = namedPaths.map((typed) => import_node_path9.default.resolve(runFolder, typed));
	return named.length === 0 || !named.includes(file) && named.some((folder) => (0, import_projects3.isInside)(file, folder));
}
function refuseFlatFlags({ reportUnusedInlineConfigs }) {
	if (reportUnusedInlineConfigs === void 0) return;
	throw new import_errors9.UserError("--report-unused-inline-configs is for flat configs, and this project has an eslintrc one.", {
		remedy: "Leave it out, or move the config to eslint.config.js."
	});
}

// src/host/config/eslintrc/library.ts
var import_eslintrc = __onFirstUse(() => import_eslintrc = require("./vendor/eslint-eslintrc.js"));
function loadEslintrcLibrary(eslint) {
	const [major = 0, minor = 0] = eslint?.version.split(".").map(Number) ?? [];
	const hasUsableCopy = major === 9 || major === 8 && minor >= 11;
	const installed = eslint && hasUsableCopy && resolveFrom(eslint.folder, "@eslint/eslintrc");
	return installed ? eslint.require(installed).Legacy : import_eslintrc.Legacy;
}

// src/host/config/eslintrc/lintable.ts
var import_node_path10 = __toESM(require("node:path"));
function isSetUpFor(file, { parser, parserOptions, processor }) {
	const extension = import_node_path10.default.extname(file);
	if (processor?.endsWith(`/${extension}`)) return true;
	const parsers = `${parser?.id} ${JSON.stringify(parserOptions.parser, ["name", "meta", "ts"])}`;
	if (isTypeScriptFile(file)) return parsers.includes("typescript");
	if (extension === ".vue") return parsers.includes("vue-eslint-parser");
	const hasOwnParser = parser !== null && parser.id !== "espree";
	if (extension === ".jsx") return hasOwnParser || parserOptions.ecmaFeatures?.jsx === true;
	if (extension === ".mjs") return hasOwnParser || parserOptions.sourceType === "module";
	return extension === ".js" || extension === ".cjs";
}

// src/host/config/eslintrc/eslintrc-config-set.ts
var noCoreRules = () => void 0;
var CONFIG_NAME = "the eslintrc config";
var ESLINTRC_DIALECT = { major: 8 };
function explain(cause) {
	const { messageData = {} } = cause;
	const { configName, pluginName } = messageData;
	const message = (0, import_errors10.messageOf)(cause).trim();
	if (configName !== void 0) {
		return new import_errors10.UserError(message.replaceAll("\nReferenced from:", " It is named in"), {
			remedy: "Install the project's dependencies first (`npm ci`), or correct the name under `extends`.",
			cause
		});
	}
	if (pluginName !== void 0) return notInstalled(CONFIG_NAME, pluginName, cause);
	return loadFailure(CONFIG_NAME, cause);
}
function explainingErrors(action) {
	try {
		return action();
	} catch (cause) {
		throw explain(cause);
	}
}
var pluginsOf = ({ plugins }) => Object.fromEntries(Object.entries(plugins).map(([id, { original, definition }]) => [id, original ?? definition]));
var EslintrcConfigSet = class {
	#source;
	#library;
	#factory;
	/** A factory reads ignore files and patterns from one folder only, so each further folder needs its own. */
	#outerFactories;
	#resolved = /* @__PURE__ */ new Map();
	constructor(source) {
		const { runFolder, flags } = source;
		refuseFlatFlags(flags);
		const [cwd, outerFolder = cwd] = flags.ignorePath ? [runFolder] : [source.cwd, source.outerIgnoreFolder];
		const patternsFolder = flags.ignorePatterns && !(0, import_projects4.isInside)(runFolder, cwd) ? runFolder : cwd;
		this.#source = { ...source, cwd };
		this.#library = loadEslintrcLibrary(source.toolchain.eslint);
		this.#factory = this.#createFactory(noCoreRules);
		this.#outerFactories = [.../* @__PURE__ */ new Set([outerFolder, patternsFolder])].filter((folder) => folder !== cwd).map((folder) => this.#createFactory(noCoreRules, folder));
	}
	configFor(file) {
		const { flags, runFolder } = this.#source;
		const { cascade, extracted } = this.#read(file);
		const isNamed = !isFoundInFolder(file, flags, runFolder);
		if (!(isNamed && flags.noIgnore) && this.#isIgnored(file)) return void 0;
		refusePatchedHtml(file, pluginsOf(extracted));
		const hasExtension = flags.extensions?.some((extension) => file.endsWith(extension));
		if (hasExtension === false && !isNamed) return void 0;
		const isTarget = hasExtension || isSetUpFor(file, extracted) || cascade.isAdditionalTargetPath(file);
		return isTarget ? this.#resolvedFrom(extracted, cascade) : void 0;
	}
	isDirectoryIgnored(directory) {
		return this.#isIgnored(directory, directory + import_node_path11.default.sep);
	}
	#isIgnored(entry, spelling = entry) {
		const { cwd, flags } = this.#source;
		if (flags.noIgnore) return this.#library.IgnorePattern.createDefaultIgnore(cwd)(spelling);
		const factories = [this.#factory, ...this.#outerFactories];
		return factories.some((factory) => this.#read(entry, factory).extracted.ignores?.(spelling));
	}
	print(file) {
		const finder = new RuleFinder({}, this.#source.toolchain);
		const factory = this.#createFactory((id) => finder.find(id)?.module);
		return this.#read(file, factory).extracted.toCompatibleObjectAsConfigFileContent();
	}
	#createFactory(findCoreRule, cwd = this.#source.cwd) {
		const { configFile, cascades, toolchain } = this.#source;
		const options = {
			cwd,
			useEslintrc: cascades,
			specificConfigPath: configFile,
			...factoryOptionsOf({ ...this.#source, cwd }, this.#library),
			builtInRules: { get: findCoreRule },
			getEslintRecommendedConfig: () => corePreset("recommended", toolchain.eslint),
			getEslintAllConfig: () => corePreset("all", toolchain.eslint)
		};
		return explainingErrors(() => new this.#library.CascadingConfigArrayFactory(options));
	}
	#read(file, factory = this.#factory) {
		return explainingErrors(() => {
			const cascade = factory.getConfigArrayForFile(file, { ignoreNotFoundError: true });
			return { cascade, extracted: cascade.extractConfig(file) };
		});
	}
	#resolvedFrom(extracted, cascade) {
		return cached(this.#resolved, extracted, () => this.#resolve(extracted, cascade));
	}
	#resolve(extracted, cascade) {
		const { env, globals: globals2, parserOptions, processor, settings } = extracted;
		const { toolchain } = this.#source;
		const dialect = toolchain.eslint?.dialect ?? ESLINTRC_DIALECT;
		const configName = CONFIG_NAME;
		const plugins = pluginsOf(extracted);
		const entries = Object.entries(extracted.rules).map(([id, [severity, ...options]]) => [
			id,
			[(0, import_engine3.toSeverity)(severity) ?? 0, ...options]
		]);
		const parser = extracted.parser?.id === "espree" ? void 0 : extracted.parser?.definition;
		checkOwnSettings(settings, configName);
		const resolved = {
			dialect,
			settings,
			languageOptions: { parser, parserOptions, globals: globals2 },
			linterOptions: {
				noInlineConfig: extracted.noInlineConfig,
				reportUnusedDisableDirectives: extracted.reportUnusedDisableDirectives ? 1 : 0,
				...linterOptionsOf(this.#source.flags)
			},
			...resolveRules(entries, { finder: new RuleFinder(plugins, toolchain, settings), dialect, configName }),
			processor: processor ? pluginMember(plugins, { kind: "processor", id: processor, configName }) : void 0,
			configForBlock: (block) => block.endsWith(".js") || cascade.isAdditionalTargetPath(block) ? this.#resolvedFrom(cascade.extractConfig(block), cascade) : void 0,
			eslintrc: {
				env,
				parserPath: extracted.parser?.filePath,
				noInlineConfigSource: extracted.configNameOfNoInlineConfig || void 0,
				findEnvironment: (name) => cascade.pluginEnvironments.get(name) ?? this.#library.environments.get(name)
			}
		};
		return withPatchedBehaviour(readingGivenText(resolved), plugins);
	}
};

// src/host/config/eslintrc/ignore-folder.ts
var import_node_path12 = __toESM(require("node:path"));
var import_projects5 = __onFirstUse(() => import_projects5 = require("./projects.js"));
var listsIgnores = (folder) => (0, import_projects5.isFile)(import_node_path12.default.join(folder, ".eslintignore")) || (0, import_projects5.manifestWith)("eslintIgnore", folder) !== void 0;
function findIgnoreFolder(start, root) {
	return (0, import_projects5.isInside)(start, root) ? [...(0, import_projects5.foldersUpFrom)(start, root)].find(listsIgnores) : void 0;
}

// src/host/config/flat/flags.ts
var import_node_path13 = __toESM(require("node:path"));
var import_node_url2 = require("node:url");
var import_config_array = __onFirstUse(() => import_config_array = require("./vendor/eslint-config-array.js"));
var import_modules2 = __onFirstUse(() => import_modules2 = require("./modules.js"));
var import_projects6 = __onFirstUse(() => import_projects6 = require("./projects.js"));
async function withFlags(source, flags, runFolder) {
	refuseEslintrcFlags(flags, source.name);
	const { extensions, globals: globals2, parser, parserOptions, plugins = [], ignorePatterns, noIgnore } = flags;
	const folders = [runFolder, source.basePath];
	const configs = source.configs.filter((config) => !(noIgnore && isGlobalIgnore(config)));
	if (extensions) configs.push({ files: extensions.map((extension) => `**/*${extension}`) });
	if (globals2) configs.push({ languageOptions: { globals: globals2 } });
	if (parserOptions) configs.push({ languageOptions: { parserOptions } });
	if (parser) configs.push({ languageOptions: { parser: await loadPackage(parser, "--parser", folders) } });
	for (const typed of plugins) {
		const { packageName, prefix } = pluginNames(typed);
		const plugin = findPlugin(configs, prefix) ?? await loadPackage(packageName, "--plugin", folders);
		configs.push({ plugins: { [prefix]: plugin } });
	}
	if (ignorePatterns && !noIgnore) configs.push(ignoring(ignorePatterns, runFolder, source.basePath));
	return { ...source, configs, linterOptions: linterOptionsOf(flags) };
}
function isGlobalIgnore(config) {
	const keys = isDictionary(config) ? Object.keys(config) : [];
	return keys.includes("ignores") && keys.every((key) => ["ignores", "name", "basePath"].includes(key));
}
function ignoring(ignores, runFolder, configFolder) {
	if (!(0, import_projects6.isInside)(runFolder, configFolder)) {
		const fromRunFolder = new import_config_array.ConfigArray([{ ignores }], { basePath: runFolder }).normalizeSync();
		if ((0, import_projects6.isInside)(configFolder, runFolder) && fromRunFolder.isDirectoryIgnored(configFolder)) return { ignores: ["**"] };
	}
	return { basePath: runFolder, ignores };
}
function pluginNames(typed) {
	const [, scope, name] = /^(?:(@[^/]+)\/?)?(?:eslint-plugin(?:-|$))?(.*)$/s.exec(typed);
	return {
		packageName: import_node_path13.default.posix.join(scope ?? "", name ? `eslint-plugin-${name}` : "eslint-plugin"),
		prefix: import_node_path13.default.posix.join(scope ?? "", name)
	};
}
function findPlugin(configs, prefix) {
	return configs.map((config) => own(config?.plugins, prefix)).find(Boolean);
}
async function loadPackage(name, flag, folders) {
	const file = folders.map((folder) => resolveFrom(folder, name)).find(Boolean);
	if (!file) throw notInstalled(flag, name, void 0);
	try {
		const exported = await (0, import_modules2.importModule)((0, import_node_url2.pathToFileURL)(file).href);
		return exported.default ?? exported;
	} catch (cause) {
		throw loadFailure(`${flag} ${name}`, cause);
	}
}

// src/host/config/flat/flat-config-set.ts
var import_config_array2 = __onFirstUse(() => import_config_array2 = require("./vendor/eslint-config-array.js"));
var import_errors13 = __onFirstUse(() => import_errors13 = require("./errors.js"));

// src/host/config/flat/language.ts
var import_errors11 = __onFirstUse(() => import_errors11 = require("./errors.js"));
var JAVASCRIPT = "@/js";
var SOURCE_TYPES = ["script", "module", "commonjs"];
var READONLY = [false, "false", "readonly", "readable", null];
var GLOBAL_ACCESS = /* @__PURE__ */ new Set([...READONLY, true, "true", "writable", "writeable", "off"]);
var isParser = (value) => isDictionary(value) && (typeof value.parse === "function" || typeof value.parseForESLint === "function");
var JAVASCRIPT_OPTIONS = /* @__PURE__ */ new Map([
	["ecmaVersion", ['a number or "latest"', (value) => value === "latest" || typeof value === "number"]],
	["sourceType", ['"script", "module" or "commonjs"', (value) => SOURCE_TYPES.includes(value)]],
	["globals", ["an object", isDictionary]],
	["parser", ["an imported parser, with `parse` or `parseForESLint`", isParser]],
	["parserOptions", ["an object", isDictionary]]
]);
function validateJavaScriptOptions(options) {
	for (const [name, value] of Object.entries(options)) {
		const [expected, accepts] = JAVASCRIPT_OPTIONS.get(name) ?? [];
		if (!accepts) throw new Error(`There is no option ${show(name)}.${(0, import_errors11.didYouMean)(name, JAVASCRIPT_OPTIONS.keys())}`);
		if (value !== void 0 && !accepts(value)) throw new Error(`${name} must be ${expected}, not ${show(value)}.`);
	}
	for (const [name, access] of Object.entries(options.globals ?? {})) {
		if (name !== name.trim()) throw new Error(`The global ${show(name)} has space around its name.`);
		if (!GLOBAL_ACCESS.has(access)) {
			throw new Error(`The global ${show(name)} must be "readonly", "writable" or "off", not ${show(access)}.`);
		}
	}
}
function resolveLanguage({ language: id = JAVASCRIPT, languageOptions = {}, plugins = {} }, configName) {
	const language = id === JAVASCRIPT ? void 0 : pluginMember(plugins, { kind: "language", id, configName });
	try {
		if (!language) {
			validateJavaScriptOptions(languageOptions);
			return { languageOptions };
		}
		const options = mergeDeep(language.defaultLanguageOptions, languageOptions);
		language.validateLanguageOptions(options);
		return { language, languageOptions: language.normalizeLanguageOptions?.(options) ?? options };
	} catch (cause) {
		throw new import_errors11.UserError(`Invalid languageOptions in ${configName}: ${(0, import_errors11.messageOf)(cause)}`, {
			remedy: "Correct that option.",
			cause
		});
	}
}
function checkRuleLanguages(rules, { language: id = JAVASCRIPT, plugins = {} }, configName) {
	const { pluginName = "js", name } = splitMemberId(id);
	const { namespace, name: packageName } = plugins[pluginName]?.meta ?? {};
	const prefixes = [pluginName, namespace ?? packageName];
	const isMatch = (pattern) => pattern === "*" || prefixes.some((prefix) => pattern === `${prefix}/${name}` || pattern === `${prefix}/*`);
	for (const [ruleId, rule] of rules) {
		const { languages } = rule.module.meta ?? {};
		if (!Array.isArray(languages) || languages.some(isMatch)) continue;
		throw new import_errors11.UserError(`The rule "${ruleId}" does not support the language "${pluginName}/${name}".`, {
			remedy: `In ${configName}, use \`files\` to turn it on only for its languages: ${languages.join(", ")}.`
		});
	}
}

// src/host/config/flat/print.ts
var import_engine5 = __onFirstUse(() => import_engine5 = require("./engine.js"));

// src/host/config/flat/schema.ts
var import_engine4 = __onFirstUse(() => import_engine4 = require("./engine.js"));
var import_errors12 = __onFirstUse(() => import_errors12 = require("./errors.js"));
var SEVERITIES = '"off", "warn", "error", 0, 1 or 2';
var SEVERITY_OPTIONS = ["reportUnusedDisableDirectives", "reportUnusedInlineConfigs"];
var LINTER_OPTIONS = ["noInlineConfig", ...SEVERITY_OPTIONS];
var ESLINTRC_KEYS = {
	env: 'Use `languageOptions.globals`, with the "globals" package.',
	extends: 'Wrap the config in `defineConfig` from "eslint/config", or list the other configs before it.',
	globals: "Use `languageOptions.globals`.",
	ignorePatterns: "Use an object that has only `ignores`.",
	noInlineConfig: "Use `linterOptions.noInlineConfig`.",
	overrides: "Add further objects with `files` to the array.",
	parser: "Use `languageOptions.parser`.",
	parserOptions: "Use `languageOptions.parserOptions`.",
	reportUnusedDisableDirectives: "Use `linterOptions.reportUnusedDisableDirectives`.",
	root: "Remove it: flat configs do not cascade."
};
function expect(holds, expected, value) {
	if (!holds) throw new TypeError(`Expected ${expected}, but found ${show(value)}.`);
}
function expectObject(value) {
	expect(typeof value === "object" && value !== null, "an object", value);
}
var isMemberId = (value) => typeof value === "string" && /^.+\/.+$/.test(value);
var toEntry = (value) => Array.isArray(value) ? value : [value];
var isSeverity = (value) => [0, 1, 2, "off", "warn", "error"].includes(value);
function validateLinterOptions(options) {
	expectObject(options);
	for (const [name, value] of Object.entries(options)) {
		if (!LINTER_OPTIONS.includes(name)) {
			throw new TypeError(`There is no option ${show(name)}.${(0, import_errors12.didYouMean)(name, LINTER_OPTIONS)}`);
		}
		const isBoolean = typeof value === "boolean";
		if (name === "noInlineConfig") expect(isBoolean, `true or false for ${name}`, value);
		else expect(isSeverity(value) || isBoolean && name === SEVERITY_OPTIONS[0], `${SEVERITIES} for ${name}`, value);
	}
}
function toLinterOptions(written = {}) {
	const options = { ...written };
	for (const name of SEVERITY_OPTIONS) if (name in options) options[name] = (0, import_engine4.toSeverity)(options[name]);
	return options;
}
function mergeLinterOptions(earlier = {}, later = {}) {
	const merged = toLinterOptions({ ...earlier, ...later });
	const { reportUnusedDisableDirectives: report } = later;
	return { ...merged, ...typeof report === "boolean" && { reportUnusedDisableDirectives: report ? "warn" : "off" } };
}
function validatePlugins(plugins) {
	expect(isDictionary(plugins), "an object that maps each prefix to an imported plugin", plugins);
	for (const [name, plugin] of Object.entries(plugins)) {
		expect(typeof plugin === "object" && plugin !== null, `an imported plugin for ${show(name)}`, plugin);
	}
}
function mergePlugins(earlier = {}, later = {}) {
	for (const [name, plugin] of Object.entries(later)) {
		if ((own(earlier, name) ?? plugin) !== plugin) {
			throw new TypeError(`Cannot redefine plugin ${show(name)}: an earlier config has another object by that name.`);
		}
	}
	return { ...earlier, ...later };
}
function validateProcessor(processor) {
	const isProcessor = isDictionary(processor) ? typeof processor.preprocess === "function" && typeof processor.postprocess === "function" : isMemberId(processor);
	expect(isProcessor, '"PLUGIN/PROCESSOR" or an object with `preprocess` and `postprocess`', processor);
}
function validateRules(rules) {
	expectObject(rules);
	for (const id in rules) {
		const [severity] = toEntry(rules[id]);
		if (!isSeverity(severity)) expect(false, `${SEVERITIES} as the severity of ${show(id)}`, severity);
	}
}
function mergeRules(earlier = {}, later = {}) {
	const merged = { ...earlier };
	for (const [id, value] of Object.entries(later)) {
		const [severity, ...options] = toEntry(copyData(value));
		merged[id] = [(0, import_engine4.toSeverity)(severity), ...options.length > 0 ? options : own(earlier, id)?.slice(1) ?? []];
	}
	return merged;
}
function mergeLanguageOptions(earlier = {}, later = {}) {
	return mergeDeep(later.parser === void 0 ? earlier : { ...earlier, parser: void 0 }, later);
}
function eslintrcKey(advice) {
	return {
		merge: "replace",
		validate() {
			throw new TypeError(`This key belongs to the eslintrc format. ${advice}`);
		}
	};
}
var FLAT_SCHEMA = {
	...Object.fromEntries(Object.entries(ESLINTRC_KEYS).map(([key, advice]) => [key, eslintrcKey(advice)])),
	settings: { validate: expectObject, merge: mergeDeep },
	linterOptions: { validate: validateLinterOptions, merge: mergeLinterOptions },
	language: { validate: (id) => expect(isMemberId(id), '"PLUGIN/LANGUAGE"', id), merge: "replace" },
	languageOptions: { validate: expectObject, merge: mergeLanguageOptions },
	processor: { validate: validateProcessor, merge: "replace" },
	plugins: { validate: validatePlugins, merge: mergePlugins },
	rules: { validate: validateRules, merge: mergeRules }
};
var FLAT_KEYS = ["name", "basePath", "files", "ignores"].concat(
	Object.keys(FLAT_SCHEMA).filter((key) => !(key in ESLINTRC_KEYS))
);

// src/host/config/flat/print.ts
function labelOf(object) {
	const name = object.name ?? object.meta?.name;
	const version = object.version ?? object.meta?.version;
	return name && version ? `${name}@${version}` : name;
}
function printValue(value) {
	if (!isDictionary(value) || typeof value.toJSON === "function") return value;
	const isModule = Object.values(value).some((member) => typeof member === "function");
	if (isModule) return labelOf(value) ?? "(unnamed)";
	return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, printValue(member)]));
}
function withJavaScriptDefaults({ languageOptions, dialect }) {
	const espree = (0, import_engine5.dependencyOf)(dialect, "espree");
	const defaults = { sourceType: "module", ecmaVersion: "latest", parser: `espree@${espree.version}` };
	const options = mergeDeep({ ...defaults, parserOptions: {} }, languageOptions);
	if (dialect.major === 8) return options;
	const { sourceType, parserOptions = {} } = options;
	const edition = options.ecmaVersion === "latest" ? espree.latestEcmaVersion : options.ecmaVersion;
	const ecmaVersion = edition > 5 && edition < 2015 ? edition + 2009 : edition;
	if (languageOptions.parser && languageOptions.parser !== espree) return { ...options, ecmaVersion };
	const isReturnRefused = sourceType === "module" && parserOptions.ecmaFeatures?.globalReturn;
	const overrides = { sourceType, ...isReturnRefused && { ecmaFeatures: { globalReturn: false } } };
	return { ...options, ecmaVersion, parserOptions: mergeDeep(parserOptions, overrides) };
}
function withDefaultOptions(written, defaults = []) {
	return Object.values(mergeDeep({ ...defaults }, { ...written }));
}
function printRules({ rules = {} }, resolved) {
	const printed = Object.entries(rules).map(([id, [severity, ...written]]) => {
		const defaults = () => resolved.dialect.major >= 9 ? resolved.findRule(id)?.module.meta?.defaultOptions : [];
		return [id, [severity, ...resolved.rules.get(id)?.options ?? withDefaultOptions(written, defaults())]];
	});
	return Object.fromEntries(printed);
}
function printFlatConfig(merged, resolved) {
	const { linterOptions, settings, rules, plugins = {}, language = JAVASCRIPT, processor } = merged;
	const labelled = Object.entries(plugins).map(([prefix, plugin]) => [prefix, labelOf(plugin)].filter(Boolean));
	return {
		linterOptions: resolved.dialect.major >= 10 ? toLinterOptions(linterOptions) : linterOptions,
		settings,
		rules: rules && printRules(merged, resolved),
		plugins: ["@", ...labelled.map((parts) => parts.join(":"))],
		language: resolved.dialect.major >= 9 ? language : void 0,
		languageOptions: printValue(resolved.language ? resolved.languageOptions : withJavaScriptDefaults(resolved)),
		processor: typeof processor === "object" ? labelOf(processor) ?? "(unnamed)" : processor
	};
}

// src/host/config/flat/flat-config-set.ts
var BASE_CONFIGS = [
	{ ignores: ["**/node_modules/", ".git/"] },
	{ files: ["**/*.js", "**/*.mjs"] },
	{ files: ["**/*.cjs"], languageOptions: { sourceType: "commonjs" } }
];
var SINCE_ESLINT_9 = [{ linterOptions: { reportUnusedDisableDirectives: 1 } }];
function toConfigObject(config, index, { name, toolchain }) {
	if (isDictionary(config)) return config;
	if (config === "eslint:recommended") return corePreset("recommended", toolchain.eslint);
	if (config === "eslint:all") return corePreset("all", toolchain.eslint);
	throw new import_errors13.UserError(`Item ${index + 1} of ${name} is ${show(config)}, not a config object.`, {
		remedy: Array.isArray(config) ? 'Spread the inner array with `...`, or wrap the config in `defineConfig` from "eslint/config".' : "Export an array of config objects. If the item comes from a plugin, check that the plugin has it."
	});
}
var FlatConfigSet = class {
	#source;
	#array;
	/** The array gives one merged object to all files that match the same config objects. */
	#resolved = /* @__PURE__ */ new Map();
	constructor(source) {
		const { basePath, toolchain } = source;
		const configs = source.configs.map((config, index) => toConfigObject(config, index, source));
		const defaults = dialectOf(toolchain).major >= 9 ? SINCE_ESLINT_9 : [];
		this.#source = source;
		this.#array = new import_config_array2.ConfigArray([...defaults, ...BASE_CONFIGS, ...configs], { basePath, schema: FLAT_SCHEMA });
		this.#explainingErrors(() => this.#array.normalizeSync());
	}
	configFor(file) {
		const merged = this.#mergedFor(file);
		refusePatchedHtml(file, merged?.plugins);
		return merged && cached(this.#resolved, merged, () => this.#resolve(merged));
	}
	isDirectoryIgnored(directory) {
		return this.#explainingErrors(() => this.#array.isDirectoryIgnored(directory));
	}
	print(file) {
		const resolved = this.configFor(file);
		return resolved && printFlatConfig(this.#mergedFor(file), resolved);
	}
	#mergedFor(file) {
		return this.#explainingErrors(() => this.#array.getConfig(file));
	}
	#resolve(merged) {
		const { name: configName, toolchain, toleratesForeignDirectives, reviseMessages } = this.#source;
		const { plugins = {}, settings = {}, rules = {}, processor } = merged;
		const dialect = dialectOf(toolchain);
		checkOwnSettings(settings, configName);
		const finder = new RuleFinder(plugins, toolchain, settings);
		const resolved = {
			dialect,
			linterOptions: { ...toLinterOptions(merged.linterOptions), ...this.#source.linterOptions },
			settings,
			...resolveLanguage(merged, configName),
			...resolveRules(Object.entries(rules), { finder, dialect, configName }),
			...toleratesForeignDirectives && { toleratesForeignDirectives, reviseMessages, findRule: finder.find },
			processor: typeof processor === "string" ? pluginMember(plugins, { kind: "processor", id: processor, configName }) : processor,
			configForBlock: (blockFilename) => this.configFor(blockFilename)
		};
		if (dialect.major >= 10) checkRuleLanguages(resolved.rules, merged, configName);
		return withPatchedBehaviour(readingGivenText(resolved), plugins);
	}
	#explainingErrors(action) {
		try {
			return action();
		} catch (cause) {
			const reason = (0, import_errors13.messageOf)(cause).replace("Config (unnamed): ", "");
			const unknownKey = /Unexpected key "(.*)" found/.exec(reason)?.[1];
			const hint = unknownKey === void 0 ? "" : (0, import_errors13.didYouMean)(unknownKey, FLAT_KEYS);
			throw new import_errors13.UserError(`Invalid config in ${this.#source.name}: ${reason}${hint}`, {
				remedy: "Correct that config object.",
				cause
			});
		}
	}
};

// src/host/config/rule-flags.ts
var import_plugin_kit = __onFirstUse(() => import_plugin_kit = require("./vendor/eslint-plugin-kit.js"));
var import_engine6 = __onFirstUse(() => import_engine6 = require("./engine.js"));
var import_errors14 = __onFirstUse(() => import_errors14 = require("./errors.js"));
function parseRuleFlags(values) {
	const rules = {};
	for (const value of values) {
		const parsed = new import_plugin_kit.ConfigCommentParser().parseJSONLikeConfig(value);
		const entries = Object.entries(parsed.ok ? parsed.config : {}).map(([id, entry]) => [id, [entry].flat()]);
		if (entries.length === 0 || entries.some(([, [severity]]) => (0, import_engine6.toSeverity)(severity) === void 0)) {
			throw new import_errors14.UserError(`Cannot read --rule ${show(value)}.`, {
				remedy: 'Give an id and a severity (off, warn or error), as in --rule "quotes: [error, double]".'
			});
		}
		Object.assign(rules, Object.fromEntries(entries));
	}
	return rules;
}

// src/host/config/rule-lookup/rules-dir.ts
var import_node_fs4 = require("node:fs");
var import_node_path14 = __toESM(require("node:path"));
var import_engine7 = __onFirstUse(() => import_engine7 = require("./engine.js"));
var import_errors15 = __onFirstUse(() => import_errors15 = require("./errors.js"));
var import_plugins3 = __onFirstUse(() => import_plugins3 = require("./plugins.js"));
function listRuleFiles(folder) {
	try {
		return (0, import_node_fs4.readdirSync)(folder).filter((file) => /\.[cm]?js$/.test(file));
	} catch (cause) {
		throw new import_errors15.UserError(`Cannot read the rules folder ${folder}: ${(0, import_errors15.messageOf)(cause)}`, {
			remedy: "Give --rulesdir a folder that holds one file for each rule.",
			cause
		});
	}
}
function loadRule(file) {
	try {
		const module2 = (0, import_engine7.toRuleModule)(requireDefault(file));
		return { module: module2, ...(0, import_plugins3.traitsOfUnknownRule)(module2) };
	} catch (cause) {
		throw loadFailure(`the rule ${file}`, cause);
	}
}
function rulesInFolders(folders) {
	const files = new Map(
		folders.flatMap((folder) => listRuleFiles(folder).map((file) => [import_node_path14.default.parse(file).name, import_node_path14.default.join(folder, file)]))
	);
	const loaded = /* @__PURE__ */ new Map();
	return {
		find(name) {
			const file = files.get(name);
			return file === void 0 ? void 0 : cached(loaded, name, () => loadRule(file));
		},
		names: () => [...files.keys()]
	};
}

// src/host/config/config-locator.ts
var NO_CONFIGS = { configFor: () => void 0, isDirectoryIgnored: () => false, print: () => void 0 };
var ConfigLocator = class {
	#options;
	#notify;
	#nearest = (0, import_projects7.createConfigFileFinder)();
	#sets = /* @__PURE__ */ new Map();
	#flagRules;
	#customRules;
	constructor(options, notify) {
		const { rules = [], rulesDirs = [] } = options;
		this.#options = options;
		this.#notify = notify;
		if (rules.length > 0) {
			this.#flagRules = parseRuleFlags(rules);
		}
		if (rulesDirs.length > 0) {
			this.#customRules = rulesInFolders(rulesDirs.map((folder) => import_node_path15.default.resolve(this.#runFolder, folder)));
		}
	}
	async configsIn(folder) {
		const { configFile } = this.#options;
		if (configFile !== void 0)
			return cached(this.#sets, "given", () => this.#loadGiven(import_node_path15.default.resolve(this.#runFolder, configFile)));
		if (!this.#looksForFiles) return cached(this.#sets, "none", () => this.#flagsOnly());
		const flatFile = this.#nearest.flat(folder);
		const isFlatTurnedOff = process.env.ESLINT_USE_FLAT_CONFIG === "false" && this.#nearest.eslintrc(folder);
		if (flatFile && !isFlatTurnedOff) return cached(this.#sets, flatFile, () => this.#loadFlat(flatFile));
		const eslintrcFile = this.#nearest.eslintrc(folder);
		if (eslintrcFile) return cached(this.#sets, eslintrcFile, () => this.#cascade(import_node_path15.default.dirname(eslintrcFile)));
		if (this.#options.defaultRules === false) return NO_CONFIGS;
		return cached(this.#sets, "default", () => this.#builtInDefault());
	}
	get #looksForFiles() {
		return this.#options.configLookup !== false && this.#options.eslintrc !== false;
	}
	get #runFolder() {
		return this.#options.runFolder ?? this.#options.cwd;
	}
	get #root() {
		return this.#options.root ?? this.#options.cwd;
	}
	#toolchain(folder) {
		return { eslint: findEslint(folder, this.#options.cwd, this.#runFolder), customRules: this.#customRules };
	}
	async #flat(source) {
		const { flags } = this.#options;
		const rules = this.#flagRules;
		if (rules) source = { ...source, name: `${source.name} or --rule`, configs: [...source.configs, { rules }] };
		if (!flags) return new FlatConfigSet(source);
		return new FlatConfigSet(await withFlags(source, flags, this.#runFolder));
	}
	/** The eslintrc configs that apply from `folder` down. Cascades in one project share their files and plugins. */
	#cascade(folder, configFile) {
		const { cwd, flags = {} } = this.#options;
		const [project, outerProject] = [cwd, this.#runFolder].map((start) => this.#eslintrcProject(folder, start));
		const source = {
			cwd: findIgnoreFolder(project, this.#root) ?? project,
			outerIgnoreFolder: findIgnoreFolder(outerProject, this.#root),
			runFolder: this.#runFolder,
			flags,
			configFile,
			cascades: this.#looksForFiles,
			rules: this.#flagRules,
			toolchain: this.#toolchain(folder)
		};
		const key = [source.cwd, source.outerIgnoreFolder, source.toolchain.eslint?.folder].join("\0");
		return cached(this.#sets, key, () => new EslintrcConfigSet(source));
	}
	/** The folder that ESLint would be run from: `cwd` if a config applies there, else the one with the config. */
	#eslintrcProject(configFolder, cwd) {
		if ((0, import_projects7.isInside)(configFolder, cwd) && this.#nearest.eslintrc(cwd)) return cwd;
		return (0, import_projects7.isInside)(this.#root, configFolder) ? this.#root : configFolder;
	}
	async #import(file) {
		const { cwd } = this.#options;
		try {
			prepareForRushstackPatch(findEslint(import_node_path15.default.dirname(file), cwd));
			return await loadConfigModule(file, [cwd]);
		} catch (cause) {
			throw loadFailure((0, import_projects7.displayPath)(file, this.#runFolder), cause);
		}
	}
	#fromExport(exported, file, basePath) {
		const name = (0, import_projects7.displayPath)(file, this.#runFolder);
		const configs = exported === void 0 ? [] : Array.isArray(exported) ? exported : [exported];
		if (configs.every((config) => isDictionary(config) && Object.keys(config).length === 0) && !this.#flagRules) {
			this.#notify(`${name} exports an empty config, so no rule is on.`);
		}
		return this.#flat({ configs, basePath, name, toolchain: this.#toolchain(basePath) });
	}
	async #loadFlat(file) {
		const folder = import_node_path15.default.dirname(file);
		const ignoreFile = import_node_path15.default.join(folder, ".eslintignore");
		if ((0, import_projects7.isFile)(ignoreFile)) {
			const name = (0, import_projects7.displayPath)(ignoreFile, this.#runFolder);
			this.#notify(`${name} has no effect on a flat config. Move its patterns to \`ignores\`.`);
		}
		return this.#fromExport(await this.#import(file), file, folder);
	}
	async #loadGiven(file) {
		const cwd = this.#runFolder;
		if (!(0, import_projects7.isFile)(file)) {
			throw new import_errors16.UserError(`The config file ${file} does not exist.`, {
				remedy: `Give its path from ${cwd}, or name none to use the nearest config.`
			});
		}
		if (import_node_path15.default.basename(file).startsWith(".eslintrc") || !/\.[cm]?[jt]s$/.test(file)) return this.#cascade(cwd, file);
		const exported = await this.#import(file);
		return this.#isEslintrc(exported, file) ? this.#cascade(cwd, file) : this.#fromExport(exported, file, cwd);
	}
	/** A script given with `--config` can be of either format. Its keys tell, or else the rest of the project does. */
	#isEslintrc(exported, file) {
		if (!isDictionary(exported) || !/\.c?js$/.test(file) || import_node_path15.default.basename(file).startsWith("eslint.config."))
			return false;
		const keys = Object.keys(exported);
		if (Array.isArray(exported.plugins) || keys.some((key) => Object.hasOwn(ESLINTRC_KEYS, key))) return true;
		return keys.every((key) => key === "rules" || key === "settings") && this.#prefersEslintrc();
	}
	/** ESLint 8 works in the eslintrc format, with its ES5 defaults, wherever it finds no flat config. */
	#prefersEslintrc() {
		const { cwd, configLookup, flags } = this.#options;
		if (needsEslintrc(flags)) return true;
		return configLookup !== false && findEslint(cwd)?.dialect.major === 8 && !this.#nearest.flat(cwd);
	}
	#flagsOnly() {
		const { cwd } = this.#options;
		if (this.#prefersEslintrc()) return this.#cascade(cwd);
		return this.#flat({ configs: [], basePath: this.#root, name: "the config", toolchain: this.#toolchain(cwd) });
	}
	#builtInDefault() {
		return this.#flat({
			configs: defaultFlatConfig(this.#root),
			basePath: this.#root,
			name: "the default config",
			toolchain: { customRules: this.#customRules },
			toleratesForeignDirectives: true,
			reviseMessages: softenGuesses
		});
	}
};

// src/host/config/config-loader.ts
var OUTSIDE_NOTICE = "Files outside the working folder were not checked: a config given by name applies only there.";
var MAX_NAMED_FILES = 3;
function defaultNotice(names) {
	const others = names.length > MAX_NAMED_FILES ? ` and ${(0, import_text2.count)(names.length - MAX_NAMED_FILES, "other file")}` : "";
	const files = names.slice(0, MAX_NAMED_FILES).join(", ") + others;
	return `No ESLint config found for ${files}, so the default rules ran. Add an eslint.config.js to choose your own.`;
}
var isDefault = (config) => config.toleratesForeignDirectives === true;
function createConfigLoader(options, loading = (work) => work()) {
	const { cwd, root = cwd, runFolder = cwd } = options;
	const notices = [];
	const notify = (notice) => void (notices.includes(notice) || notices.push(notice));
	const withDefaultConfig = /* @__PURE__ */ new Set();
	const fromLoading = [];
	const locator = new ConfigLocator(options, (notice) => fromLoading.push(notice));
	const finder = new import_projects8.ProjectFinder({ ...options, root, runFolder }, process.env);
	const withParserFallback = createParserFallback();
	const noticesOfSets = /* @__PURE__ */ new Map();
	async function configsFor(entry) {
		const configs = await locator.configsIn((0, import_projects8.folderWithConfig)(import_node_path16.default.dirname(entry), root));
		if (fromLoading.length > 0) noticesOfSets.set(configs, fromLoading.splice(0));
		noticesOfSets.get(configs)?.forEach(notify);
		return configs;
	}
	async function isDirectoryIgnored(directory) {
		return !(0, import_projects8.isInside)(runFolder, directory) && (await configsFor(directory)).isDirectoryIgnored(directory);
	}
	async function findConfig(file) {
		try {
			const configs = await loading(() => configsFor(file));
			return configs.configFor(file);
		} catch (error) {
			for (const folder of [...(0, import_projects8.foldersUpFrom)(import_node_path16.default.dirname(file), root)].reverse()) {
				if (!(0, import_projects8.isInside)(folder, root) || !await isDirectoryIgnored(folder).catch(() => false)) continue;
				notify(`${(0, import_projects8.displayPath)(folder, runFolder)} was skipped: it is ignored, and a config in it does not load.`);
				return void 0;
			}
			throw error;
		}
	}
	return {
		takeNotices() {
			if (withDefaultConfig.size > 0) notify(defaultNotice([...withDefaultConfig]));
			withDefaultConfig.clear();
			return notices.splice(0);
		},
		isDefault,
		isDirectoryIgnored: (directory) => loading(() => isDirectoryIgnored(directory)),
		shareConfigFile: (file, other) => finder.configFileIn(import_node_path16.default.dirname(file)) === finder.configFileIn(import_node_path16.default.dirname(other)),
		async configFor(file) {
			const config = await loading(() => findConfig(file));
			if (config && isDefault(config)) withDefaultConfig.add((0, import_projects8.displayPath)(file, runFolder));
			if (!config && options.configFile !== void 0 && !(0, import_projects8.isInside)(file, runFolder)) notify(OUTSIDE_NOTICE);
			return config && withParserFallback(config, file);
		},
		printConfig: async (file) => (await configsFor(file)).print(file),
		reasonToSkip: (config, text, file) => isDefault(config) ? reasonToSkip(text, { file, root }) : void 0
	};
}

// src/host/config/inline-configs.ts
function fromFlatConfigs(config, cwd) {
	const configs = Array.isArray(config) ? config : [config ?? {}];
	return new FlatConfigSet({ configs, basePath: cwd, name: "the config", toolchain: { eslint: findEslint(cwd) } });
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	createConfigLoader,
	findEslint,
	fromFlatConfigs,
	needsTypeInformation
});
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
