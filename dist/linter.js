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

// src/entry/linter/index.ts
var linter_exports = {};
__export(linter_exports, {
	Linter: () => Linter,
	RuleTester: () => RuleTester
});
module.exports = __toCommonJS(linter_exports);

// src/entry/linter/linter.ts
var import_node_path2 = __toESM(require("node:path"));
var import_config = __onFirstUse(() => import_config = require("./config.js"));
var import_engine2 = __onFirstUse(() => import_engine2 = require("./engine.js"));

// src/entry/linter/verify-options.ts
var import_node_path = __toESM(require("node:path"));
var import_engine = __onFirstUse(() => import_engine = require("./engine.js"));
function withLinterOptions(config, { reportUnusedDisableDirectives }) {
	if (reportUnusedDisableDirectives === void 0) return config;
	const severity = reportUnusedDisableDirectives === true ? 2 : (0, import_engine.toSeverity)(reportUnusedDisableDirectives) ?? 0;
	const linterOptions = { ...config.linterOptions, reportUnusedDisableDirectives: severity };
	return { ...config, linterOptions };
}
function withProcessor(config, processor, options) {
	const { filterCodeBlock = (name) => name.endsWith(".js") } = options;
	const blockTexts = /* @__PURE__ */ new Map();
	return {
		...config,
		processor: {
			supportsAutofix: processor.supportsAutofix,
			preprocess(text, filename) {
				const blocks = processor.preprocess?.(text, filename) ?? [text];
				blocks.forEach((block, index) => {
					if (typeof block !== "string") blockTexts.set(import_node_path.default.join(filename, `${index}_${block.filename}`), block.text);
				});
				return blocks;
			},
			postprocess: (lists, filename) => processor.postprocess?.(lists, filename) ?? lists.flat()
		},
		configForBlock(blockFilename) {
			if (!filterCodeBlock(blockFilename, blockTexts.get(blockFilename) ?? "")) return void 0;
			const blockConfig = config.configForBlock?.(blockFilename);
			const { preprocess: _, postprocess: __, ...blockOptions } = options;
			return blockConfig && applyVerifyOptions(blockConfig, blockOptions);
		}
	};
}
function applyVerifyOptions(config, options) {
	const { preprocess, postprocess } = options;
	const given = preprocess || postprocess ? { preprocess, postprocess, supportsAutofix: true } : void 0;
	const processor = config.processor ?? given;
	const overridden = withLinterOptions(config, options);
	return processor ? withProcessor(overridden, processor, options) : overridden;
}

// src/entry/linter/linter.ts
var UNNAMED_FILE = "__placeholder__.js";
function toOptions(filenameOrOptions) {
	return typeof filenameOrOptions === "string" ? { filename: filenameOrOptions } : filenameOrOptions ?? {};
}
function noConfigFor(filename) {
	const message = `No matching configuration found for ${filename}.`;
	return { messages: [{ ruleId: null, severity: 1, message, line: 0, column: 0 }], suppressed: [] };
}
function reusingTree(config, sourceCode) {
	const { ast, scopeManager, visitorKeys, parserServices: services } = sourceCode;
	const parser = { parseForESLint: () => ({ ast, scopeManager, visitorKeys, services }) };
	return { ...config, languageOptions: { ...config.languageOptions, parser } };
}
var Linter = class {
	#cwd;
	#last;
	/** Patterns in configs start from `cwd`, and core rules come from the ESLint installed there, if there is one. */
	constructor({ cwd = process.cwd() } = {}) {
		this.#cwd = import_node_path2.default.resolve(cwd);
	}
	verify(source, config, filenameOrOptions) {
		return this.#prepare(config, toOptions(filenameOrOptions))(source);
	}
	/** Applies fixes, for up to 10 passes. */
	verifyAndFix(text, config, filenameOrOptions) {
		const { fix = true, ...options } = toOptions(filenameOrOptions);
		return (0, import_engine2.verifyAndFix)(text, this.#prepare(config, options), typeof fix === "function" ? fix : () => fix);
	}
	/** The text last linted, if it parsed. */
	getSourceCode() {
		return this.#last?.sourceCode ?? null;
	}
	/** The problems that directive comments silenced in the text last linted. */
	getSuppressedMessages() {
		return this.#last?.suppressed ?? [];
	}
	#prepare(config, options) {
		const { physicalFilename, allowInlineConfig, disableFixes, ruleFilter } = options;
		const cwd = this.#cwd;
		const filename = options.filename || "<input>";
		const matched = (0, import_config.fromFlatConfigs)(config, cwd).configFor(options.filename || UNNAMED_FILE);
		const resolved = matched && applyVerifyOptions(matched, options);
		const lintOptions = { filename, physicalFilename, cwd, allowInlineConfig, disableFixes, ruleFilter };
		const lint = (source) => {
			if (!resolved) return noConfigFor(filename);
			if (typeof source === "string") return (0, import_engine2.lintText)(source, resolved, lintOptions);
			const text = source.hasBOM ? `\uFEFF${source.text}` : source.text;
			return (0, import_engine2.lintText)(text, resolved.processor ? resolved : reusingTree(resolved, source), lintOptions);
		};
		return (source) => (this.#last = lint(source)).messages;
	}
};

// src/entry/linter/rule-tester/rule-tester.ts
var import_node_assert8 = __toESM(require("node:assert"));

// src/entry/linter/rule-tester/case-runner.ts
var import_node_assert6 = __toESM(require("node:assert"));
var import_node_path4 = __toESM(require("node:path"));
var import_engine3 = __onFirstUse(() => import_engine3 = require("./engine.js"));

// src/entry/linter/rule-tester/check-case.ts
var import_node_assert = __toESM(require("node:assert"));
var PROPERTY_TYPES = { name: "string", filename: "string", only: "boolean" };
function checkCaseShape(item) {
	import_node_assert.default.ok(typeof item.code === "string", "A case must have a string `code`.");
	for (const [key, type] of Object.entries(PROPERTY_TYPES)) {
		const value = item[key];
		import_node_assert.default.ok(value === void 0 || typeof value === type, `A case's \`${key}\` must be a ${type}.`);
	}
	import_node_assert.default.ok(item.options === void 0 || Array.isArray(item.options), "A case's `options` must be an array.");
}
function checkValidShape({ errors, output }) {
	import_node_assert.default.ok(errors === void 0 && output === void 0, "A valid case cannot have `errors` or `output`.");
}
function checkInvalidShape({ errors }, { requireMessage, requireLocation }) {
	const count = Array.isArray(errors) ? errors.length : errors;
	import_node_assert.default.ok(typeof count === "number" && count > 0, "An invalid case must expect at least one error, in `errors`.");
	import_node_assert.default.ok(
		Array.isArray(errors) || !(requireMessage || requireLocation),
		"`errors` must be an array, because of `requireMessage` or `requireLocation`."
	);
}
function identityOf(item) {
	const { name: _name, errors: _errors, output: _output, ...input } = item;
	const seen = /* @__PURE__ */ new Set();
	let isFaithful = true;
	const text = JSON.stringify(input, (_key, value) => {
		if (value === null || ["string", "number", "boolean", "undefined"].includes(typeof value)) return value;
		const isData = Array.isArray(value) || Object.prototype.toString.call(value) === "[object Object]";
		isFaithful &&= isData && !seen.has(value);
		if (!isFaithful) return void 0;
		seen.add(value);
		return Array.isArray(value) ? value : Object.fromEntries(Object.entries(value).sort(([a], [b]) => a < b ? -1 : 1));
	});
	return isFaithful ? text : void 0;
}

// src/entry/linter/rule-tester/check-errors.ts
var import_node_assert2 = __toESM(require("node:assert"));
var import_node_util = require("node:util");
var LOCATION_KEYS = ["line", "column", "endLine", "endColumn"];
var ERROR_KEYS = ["message", "messageId", "data", "type", ...LOCATION_KEYS, "suggestions"];
var SUGGESTION_KEYS = ["desc", "messageId", "data", "output"];
var PLACEHOLDER = /\{\{([^{}]+)\}\}/g;
function assertSame(actual, expected, subject) {
	if (actual === expected) return;
	import_node_assert2.default.strictEqual(actual, expected, `${subject} is ${(0, import_node_util.inspect)(actual)}, but the test expects ${(0, import_node_util.inspect)(expected)}.`);
}
function assertKnownKeys(expected, known, subject) {
	import_node_assert2.default.ok(typeof expected === "object" && expected !== null, `${subject} must be given as an object.`);
	const unknown = Object.keys(expected).find((key) => !known.includes(key));
	import_node_assert2.default.ok(!unknown, `${subject} has the unknown property "${unknown}". It may have: ${known.join(", ")}.`);
}
function checkText(actual, expected, subject) {
	if (!import_node_util.types.isRegExp(expected)) return assertSame(actual, expected, subject);
	import_node_assert2.default.ok(actual.search(expected) >= 0, `${subject} is ${(0, import_node_util.inspect)(actual)}, which does not match ${expected}.`);
}
function placeholdersOf(text) {
	return [...text.matchAll(PLACEHOLDER)].map(([, name]) => name.trim());
}
function checkMessageId(actual, { messageId = "", data }, { subject, needsData }, { templates = {}, isLegacy }) {
	const ids = Object.keys(templates);
	import_node_assert2.default.ok(ids.includes(messageId), `"${messageId}" is not in \`meta.messages\`, which has: ${ids.join(", ")}.`);
	assertSame(actual.messageId, messageId, `${subject}: the message id`);
	const names = placeholdersOf(templates[messageId]);
	const unfilled = placeholdersOf(actual.text).find((name) => names.includes(name) && !(data && name in data));
	import_node_assert2.default.ok(isLegacy || !unfilled, `${subject} still holds {{${unfilled}}}. Pass it in the report's \`data\`.`);
	import_node_assert2.default.ok(data || !needsData || names.length === 0, `${subject} must state \`data\`, because of \`requireData\`.`);
	if (!data) return;
	const fill = (whole, name) => name.trim() in data ? String(data[name.trim()]) : whole;
	assertSame(actual.text, templates[messageId].replace(PLACEHOLDER, fill), `${subject}: the message`);
}
function checkSuggestion(actual, expected, subject, checks) {
	assertKnownKeys(expected, SUGGESTION_KEYS, subject);
	const { isLegacy, requireData } = checks;
	const [hasDesc, hasId] = ["desc" in expected, "messageId" in expected];
	import_node_assert2.default.ok(isLegacy || hasDesc !== hasId, `${subject} must state either \`desc\` or \`messageId\`.`);
	import_node_assert2.default.ok(!("data" in expected) || hasId && !hasDesc, `${subject} may state \`data\` only with \`messageId\`.`);
	if (hasDesc) assertSame(actual.desc, expected.desc, `${subject}: the description`);
	if (hasId) {
		const needsData = requireData === true || requireData === "suggestion";
		checkMessageId({ messageId: actual.messageId, text: actual.desc }, expected, { subject, needsData }, checks);
	}
	if (isLegacy && !("output" in expected)) return;
	import_node_assert2.default.ok("output" in expected, `${subject} must state its \`output\`.`);
	assertSame(checks.applySuggestion(actual), expected.output, `${subject}: the output`);
	import_node_assert2.default.ok(isLegacy || expected.output !== checks.code, `${subject} changes nothing.`);
}
function checkSuggestions({ suggestions = [] }, error, subject, checks) {
	if (!("suggestions" in error)) {
		import_node_assert2.default.ok(
			checks.isLegacy || suggestions.length === 0,
			`${subject} has suggestions. State them in \`suggestions\`.`
		);
		return;
	}
	const expected = error.suggestions || [];
	import_node_assert2.default.ok(
		typeof expected === "number" || Array.isArray(expected),
		`${subject}: \`suggestions\` must be a number or an array.`
	);
	const count = typeof expected === "number" ? expected : expected.length;
	assertSame(suggestions.length, count, `${subject}: the number of suggestions`);
	if (typeof expected === "number") return;
	for (const [index, suggestion] of suggestions.entries()) {
		checkSuggestion(suggestion, expected[index], `${subject}, suggestion ${index + 1}`, checks);
	}
}
function checkMessage(actual, expected, subject, checks) {
	const { isLegacy, requireMessage, requireData } = checks;
	const [hasText, hasId] = ["message" in expected, "messageId" in expected];
	import_node_assert2.default.ok(
		hasText !== hasId || isLegacy && !hasText && !requireMessage,
		`${subject} must state either \`message\` or \`messageId\`.`
	);
	import_node_assert2.default.ok(
		typeof requireMessage !== "string" || requireMessage in expected,
		`${subject} must state \`${requireMessage}\`, because of \`requireMessage\`.`
	);
	import_node_assert2.default.ok(hasId || !("data" in expected), `${subject} may state \`data\` only with \`messageId\`.`);
	if (hasText) checkText(actual.message, expected.message, `${subject}: the message`);
	if (hasId) {
		const needsData = requireData === true || requireData === "error";
		checkMessageId({ messageId: actual.messageId, text: actual.message }, expected, { subject, needsData }, checks);
	}
}
function checkError(actual, stated, index, checks) {
	const subject = `Error ${index + 1}`;
	const expected = typeof stated === "string" || import_node_util.types.isRegExp(stated) ? { message: stated } : stated;
	assertKnownKeys(expected, ERROR_KEYS, subject);
	checkMessage(actual, expected, subject, checks);
	if (expected.type) assertSame(checks.nodeTypeOf(actual), expected.type, `${subject}: the node type`);
	for (const key of LOCATION_KEYS) {
		if (key in expected) assertSame(actual[key], expected[key], `${subject}: \`${key}\``);
		else if (checks.requireLocation && actual[key] !== void 0) {
			import_node_assert2.default.fail(`${subject} must state \`${key}\`, because of \`requireLocation\`.`);
		}
	}
	checkSuggestions(actual, expected, subject, checks);
}

// src/entry/linter/rule-tester/check-schema.ts
var import_node_assert3 = __toESM(require("node:assert"));
var import_ajv = __onFirstUse(() => import_ajv = __toESM(require("./vendor/ajv.js")));

// node_modules/ajv/lib/refs/json-schema-draft-04.json
var json_schema_draft_04_default = {
	id: "http://json-schema.org/draft-04/schema#",
	$schema: "http://json-schema.org/draft-04/schema#",
	description: "Core schema meta-schema",
	definitions: {
		schemaArray: {
			type: "array",
			minItems: 1,
			items: { $ref: "#" }
		},
		positiveInteger: {
			type: "integer",
			minimum: 0
		},
		positiveIntegerDefault0: {
			allOf: [{ $ref: "#/definitions/positiveInteger" }, { default: 0 }]
		},
		simpleTypes: {
			enum: ["array", "boolean", "integer", "null", "number", "object", "string"]
		},
		stringArray: {
			type: "array",
			items: { type: "string" },
			minItems: 1,
			uniqueItems: true
		}
	},
	type: "object",
	properties: {
		id: {
			type: "string"
		},
		$schema: {
			type: "string"
		},
		title: {
			type: "string"
		},
		description: {
			type: "string"
		},
		default: {},
		multipleOf: {
			type: "number",
			minimum: 0,
			exclusiveMinimum: true
		},
		maximum: {
			type: "number"
		},
		exclusiveMaximum: {
			type: "boolean",
			default: false
		},
		minimum: {
			type: "number"
		},
		exclusiveMinimum: {
			type: "boolean",
			default: false
		},
		maxLength: { $ref: "#/definitions/positiveInteger" },
		minLength: { $ref: "#/definitions/positiveIntegerDefault0" },
		pattern: {
			type: "string",
			format: "regex"
		},
		additionalItems: {
			anyOf: [
				{ type: "boolean" },
				{ $ref: "#" }
			],
			default: {}
		},
		items: {
			anyOf: [
				{ $ref: "#" },
				{ $ref: "#/definitions/schemaArray" }
			],
			default: {}
		},
		maxItems: { $ref: "#/definitions/positiveInteger" },
		minItems: { $ref: "#/definitions/positiveIntegerDefault0" },
		uniqueItems: {
			type: "boolean",
			default: false
		},
		maxProperties: { $ref: "#/definitions/positiveInteger" },
		minProperties: { $ref: "#/definitions/positiveIntegerDefault0" },
		required: { $ref: "#/definitions/stringArray" },
		additionalProperties: {
			anyOf: [
				{ type: "boolean" },
				{ $ref: "#" }
			],
			default: {}
		},
		definitions: {
			type: "object",
			additionalProperties: { $ref: "#" },
			default: {}
		},
		properties: {
			type: "object",
			additionalProperties: { $ref: "#" },
			default: {}
		},
		patternProperties: {
			type: "object",
			additionalProperties: { $ref: "#" },
			default: {}
		},
		dependencies: {
			type: "object",
			additionalProperties: {
				anyOf: [
					{ $ref: "#" },
					{ $ref: "#/definitions/stringArray" }
				]
			}
		},
		enum: {
			type: "array",
			minItems: 1,
			uniqueItems: true
		},
		type: {
			anyOf: [
				{ $ref: "#/definitions/simpleTypes" },
				{
					type: "array",
					items: { $ref: "#/definitions/simpleTypes" },
					minItems: 1,
					uniqueItems: true
				}
			]
		},
		format: { type: "string" },
		allOf: { $ref: "#/definitions/schemaArray" },
		anyOf: { $ref: "#/definitions/schemaArray" },
		oneOf: { $ref: "#/definitions/schemaArray" },
		not: { $ref: "#" }
	},
	dependencies: {
		exclusiveMaximum: ["maximum"],
		exclusiveMinimum: ["minimum"]
	},
	default: {}
};

// src/entry/linter/rule-tester/check-schema.ts
var validator;
function draft4Validator() {
	const ajv = new import_ajv.default({ schemaId: "auto", meta: false, validateSchema: false, logger: false });
	return ajv.addMetaSchema(json_schema_draft_04_default, "draft-04");
}
function checkSchema(schema, isLegacy) {
	if (schema === void 0 || schema === false || isLegacy && schema === null) return;
	import_node_assert3.default.ok(typeof schema === "object" && schema !== null, "`meta.schema` must be an array, an object or `false`.");
	import_node_assert3.default.ok(
		isLegacy || Array.isArray(schema) || Object.keys(schema).length > 0,
		"`meta.schema` is `{}`, which checks nothing. Use `[]` for no options, or `false` to accept any."
	);
	for (const part of [schema].flat()) {
		validator ??= draft4Validator();
		if (validator.validate("draft-04", part)) continue;
		import_node_assert3.default.fail(`\`meta.schema\` is not a JSON Schema: ${validator.errorsText(void 0, { dataVar: "schema" })}.`);
	}
}

// src/entry/linter/rule-tester/legacy-config.ts
var import_node_assert4 = __toESM(require("node:assert"));
var import_node_module = require("node:module");
var import_node_path3 = __toESM(require("node:path"));
var import_eslintrc = __onFirstUse(() => import_eslintrc = require("./vendor/eslint-eslintrc.js"));
function isLegacyConfig(config) {
	return Boolean(config.parser ?? config.parserOptions ?? config.env ?? config.globals);
}
function findEnvironment(name) {
	const environment = import_eslintrc.Legacy.environments.get(name);
	import_node_assert4.default.ok(environment, `There is no environment "${name}". List its variables under \`globals\` instead.`);
	return environment;
}
function mergeParserOptions(layers) {
	const ecmaFeatures = Object.assign({}, ...layers.map((layer) => layer?.ecmaFeatures));
	return Object.assign({}, ...layers, { ecmaFeatures });
}
function toFlatConfigs(configs, parsers) {
	const env = Object.assign({}, ...configs.map((config) => config.env));
	const environments = Object.keys(env).filter((name) => env[name]).map(findEnvironment);
	const layers = [...environments, ...configs];
	const parserOptions = mergeParserOptions(layers.map((layer) => layer.parserOptions));
	const { ecmaVersion = 5, sourceType = "script" } = parserOptions;
	if (sourceType === "module") delete parserOptions.ecmaFeatures?.globalReturn;
	const named = configs.findLast((config) => config.parser)?.parser;
	const parser = typeof named === "string" ? parsers[named] ?? (0, import_node_module.createRequire)(import_node_path3.default.resolve("package.json"))(named) : named;
	const globals = Object.assign({}, ...layers.map((layer) => layer.globals));
	return [
		{ languageOptions: { ecmaVersion, sourceType, parserOptions, globals, ...parser && { parser } } },
		...configs.map(
			({ parser: _parser, parserOptions: _options, env: _env, globals: _globals, plugins, ...rest }) => plugins && !Array.isArray(plugins) ? { ...rest, plugins } : rest
		)
	];
}

// src/entry/linter/rule-tester/watch-rule.ts
var import_node_assert5 = __toESM(require("node:assert"));
var PARSER_SPECIFIC = ["start", "end"];
function fieldsOf(object) {
	return Object.keys(object).filter((key) => key !== "parent").map((key) => [key, object[key]]);
}
function forbidOffsets(node) {
	for (const [index, key] of PARSER_SPECIFIC.entries()) {
		if (typeof node[key] === "object") continue;
		Object.defineProperty(node, key, {
			configurable: true,
			enumerable: false,
			get: () => import_node_assert5.default.fail(`The rule reads \`${key}\`, which not every parser sets. Use \`range[${index}]\`.`)
		});
	}
}
function takeSnapshot(ast) {
	const snapshot = /* @__PURE__ */ new Map();
	const pending = [ast];
	for (let object = pending.pop(); object; object = pending.pop()) {
		if (snapshot.has(object)) continue;
		if (typeof object.type === "string" && Array.isArray(object.range)) forbidOffsets(object);
		const fields = fieldsOf(object);
		snapshot.set(object, fields);
		for (const [, value] of fields) if (typeof value === "object" && value !== null) pending.push(value);
	}
	return snapshot;
}
function watchRule(rule) {
	const snapshots = [];
	const reports = [];
	function create(context) {
		snapshots.push(takeSnapshot(context.sourceCode.ast));
		const report = (...args) => {
			context.report(...args);
			const [first, second] = args;
			const { node, loc } = args.length === 1 ? first : { node: first, loc: typeof second === "object" && second };
			reports.push({ type: node?.type ?? null, start: loc ? loc.start ?? loc : node?.loc?.start });
		};
		return rule.create(Object.freeze(Object.create(context, { report: { value: report, enumerable: true } })));
	}
	return {
		module: { ...rule, create },
		assertTreeUnchanged() {
			for (const [object, before] of snapshots.flatMap((snapshot) => [...snapshot])) {
				const isSame = fieldsOf(object).length === before.length && before.every(([key, value]) => Object.is(object[key], value));
				import_node_assert5.default.ok(isSame, "The rule changed the syntax tree, which other rules share.");
			}
		},
		typesReportedAt: (line, column) => reports.filter(({ start }) => start?.line === line && start.column + 1 === column).map(({ type }) => type)
	};
}

// src/entry/linter/rule-tester/case-runner.ts
function configOf(item) {
	const { code: _1, name: _2, options: _3, filename: _4, only: _5, before: _6, after: _7, ...rest } = item;
	const { errors: _errors, output: _output, ...config } = rest;
	return config;
}
function folderHolding(filename = "") {
	const relative = import_node_path4.default.relative(process.cwd(), filename);
	const isOutside = relative.startsWith("..") || import_node_path4.default.isAbsolute(relative);
	return isOutside ? import_node_path4.default.parse(import_node_path4.default.resolve(filename)).root : process.cwd();
}
function listMessages(messages) {
	return messages.map(({ line, column, message }) => `
  ${line}:${column} ${message}`).join("");
}
var CaseRunner = class {
	constructor(suite) {
		this.suite = suite;
		const { name, rule } = suite;
		import_node_assert6.default.ok(
			typeof rule === "function" || typeof rule?.create === "function",
			`The rule "${name}" must be an object with a \`create\` method.`
		);
		this.module = (0, import_engine3.toRuleModule)(rule);
	}
	suite;
	seen = { valid: /* @__PURE__ */ new Set(), invalid: /* @__PURE__ */ new Set() };
	module;
	runValid(item) {
		checkCaseShape(item);
		if (!this.isLegacy(item)) checkValidShape(item);
		this.assertNew(item, this.seen.valid);
		const { messages } = this.lint(item);
		import_node_assert6.default.strictEqual(messages.length, 0, `The code should be valid, but the rule reports:${listMessages(messages)}`);
	}
	runInvalid(item) {
		const { assertionOptions } = this.suite;
		checkCaseShape(item);
		checkInvalidShape(item, assertionOptions);
		this.assertNew(item, this.seen.invalid);
		const outcome = this.lint(item);
		const { messages } = outcome;
		const { errors } = item;
		const count = typeof errors === "number" ? errors : errors.length;
		const problem = `The test expects ${count} error${count === 1 ? "" : "s"}, but the rule reports ${messages.length}.`;
		import_node_assert6.default.strictEqual(messages.length, count, problem + listMessages(messages));
		const checks = this.checksFor(item, outcome);
		for (const [index, message] of messages.entries()) {
			const descriptions = (message.suggestions ?? []).map(({ desc }) => desc);
			import_node_assert6.default.ok(
				checks.isLegacy || new Set(descriptions).size === descriptions.length,
				`Error ${index + 1} has two suggestions with one description, so a user cannot tell them apart.`
			);
			if (typeof errors !== "number") checkError(message, errors[index], index, checks);
		}
		this.checkOutput(item, outcome);
	}
	/** Whether the case was written for ESLint 8, whose defaults and milder checks then apply. */
	isLegacy(item) {
		return typeof this.suite.rule === "function" || [...this.suite.configs, item].some(isLegacyConfig);
	}
	assertNew(item, seen) {
		const identity = this.isLegacy(item) ? void 0 : identityOf(item);
		if (identity === void 0) return;
		import_node_assert6.default.ok(!seen.has(identity), "This case is a duplicate of an earlier one.");
		seen.add(identity);
	}
	checksFor(item, { messages, watched, assertParses }) {
		const isLegacy = this.isLegacy(item);
		return {
			...this.suite.assertionOptions,
			code: item.code,
			templates: this.module.meta?.messages,
			isLegacy,
			nodeTypeOf(message) {
				const { line, column } = message;
				const atSamePlace = messages.filter((other) => other.line === line && other.column === column);
				return watched.typesReportedAt(line, column)[atSamePlace.indexOf(message)] ?? null;
			},
			applySuggestion({ fix }) {
				const { output } = (0, import_engine3.applyFixes)(item.code, [{ ...messages[0], fix }]);
				if (!isLegacy) assertParses(output, "A suggestion");
				return output;
			}
		};
	}
	checkOutput(item, { messages, assertParses }) {
		const { output } = (0, import_engine3.applyFixes)(item.code, messages);
		if (output !== item.code) assertParses(output, "The fix");
		if (!("output" in item)) {
			import_node_assert6.default.strictEqual(output, item.code, `The rule fixes the code. State the result in \`output\`:
${output}`);
		} else {
			assertSame(output, item.output === null ? item.code : item.output, "The code after fixing");
			import_node_assert6.default.ok(
				this.isLegacy(item) || item.output !== item.code,
				"`output` is the same as `code`. To assert that there is no fix, make it `null` or leave it out."
			);
		}
	}
	lint(item) {
		const { name, configs, parsers, otherRules } = this.suite;
		const { code, filename, options = [] } = item;
		const isLegacy = this.isLegacy(item);
		const schema = this.module.meta?.schema;
		checkSchema(schema, isLegacy);
		import_node_assert6.default.ok(
			isLegacy || schema !== void 0 || options.length === 0,
			"The case has options, but the rule has no `meta.schema`. Describe them there, or make it `false`."
		);
		const watched = watchRule(this.module);
		const layers = [...configs, configOf(item)];
		const [pluginName, ruleId] = isLegacy ? ["@", name] : ["rule-to-test", `rule-to-test/${name}`];
		const config = [
			{ ignores: ["!**/node_modules/", "!.git/"] },
			{ files: ["**"], linterOptions: { reportUnusedDisableDirectives: "off" } },
			{ plugins: { [pluginName]: { rules: { ...otherRules, [name]: watched.module } } } },
			...isLegacy ? toFlatConfigs(layers, parsers) : layers
		];
		const linter = new Linter({ cwd: folderHolding(filename) });
		const verify = (text, rules) => linter.verify(text, [...config, { rules }], { filename });
		const messages = verify(code, { [ruleId]: ["error", ...options] });
		const fatal = messages.filter((message) => message.fatal);
		import_node_assert6.default.ok(fatal.length === 0, `The case's code does not parse:${listMessages(fatal)}`);
		watched.assertTreeUnchanged();
		return {
			messages,
			watched,
			assertParses(text, maker) {
				const errors = verify(text, {}).filter((message) => message.fatal);
				import_node_assert6.default.ok(errors.length === 0, `${maker} gives code that does not parse:${listMessages(errors)}
${text}`);
			}
		};
	}
};

// src/entry/linter/rule-tester/frameworks.ts
var import_node_assert7 = __toESM(require("node:assert"));
var import_errors = __onFirstUse(() => import_errors = require("./errors.js"));
function globalRegister(name) {
	const register = Reflect.get(globalThis, name);
	return typeof register === "function" ? register : void 0;
}
function runAtOnce(ruleName, groups) {
	const failures = [];
	for (const [group, tests] of Object.entries(groups)) {
		for (const [index, { title, run }] of tests.entries()) {
			try {
				run();
			} catch (error) {
				failures.push({ report: `${ruleName}, ${group}[${index}]: ${title}
${(0, import_errors.messageOf)(error)}`, error });
			}
		}
	}
	if (failures.length === 0) return;
	const message = failures.map(({ report }) => report).join("\n\n");
	throw Object.assign(new import_node_assert7.AssertionError({ message, operator: "fail" }), { cause: failures[0].error });
}
function registerTests(ruleName, groups, framework) {
	const { it, itOnly } = framework;
	const describe = framework.describe ?? ((_title, body) => body());
	import_node_assert7.default.ok(
		itOnly || !Object.values(groups).some((tests) => tests.some(({ only }) => only)),
		"A case has `only`, which needs a test framework's `it.only`. Set `RuleTester.itOnly` to it."
	);
	const suiteOf = (tests) => tests.some(({ only }) => only) && describe.only || describe;
	suiteOf(Object.values(groups).flat())(ruleName, () => {
		if (!it) return runAtOnce(ruleName, groups);
		for (const [group, tests] of Object.entries(groups).filter(([, tests2]) => tests2.length > 0)) {
			suiteOf(tests)(group, () => {
				for (const { title, only, run } of tests) (only ? itOnly : it)(title, run);
			});
		}
	});
}

// src/entry/linter/rule-tester/rule-tester.ts
var defaultConfig = { rules: {} };
var chosen = {};
function titleOf({ name, code }) {
	const escape = (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`;
	return String(name || code).replace(new RegExp("(?!\\n)\\p{Cc}", "gu"), escape);
}
function toCase(item) {
	return typeof item === "string" ? { code: item } : { ...item };
}
var RuleTester = class _RuleTester {
	config;
	rules = {};
	parsers = {};
	/** `config` applies to every case, over the default config and under the case's own. */
	constructor(config = {}) {
		this.config = config;
	}
	static get describe() {
		return chosen.describe ?? globalRegister("describe");
	}
	static set describe(describe) {
		chosen.describe = describe;
	}
	static get it() {
		return chosen.it ?? globalRegister("it");
	}
	static set it(it) {
		chosen.it = it;
	}
	static get itOnly() {
		const it = _RuleTester.it;
		return chosen.itOnly ?? it?.only?.bind(it);
	}
	static set itOnly(itOnly) {
		chosen.itOnly = itOnly;
	}
	static setDefaultConfig(config) {
		if (typeof config !== "object" || config === null) {
			throw new TypeError("RuleTester.setDefaultConfig needs a config object.");
		}
		defaultConfig = config;
		defaultConfig.rules ??= {};
	}
	static getDefaultConfig() {
		return defaultConfig;
	}
	static resetDefaultConfig() {
		defaultConfig = { rules: {} };
	}
	static only(item) {
		return { ...toCase(item), only: true };
	}
	/** Adds a rule that cases can turn on beside the tested one, as in ESLint 8. */
	defineRule(name, rule) {
		this.rules[name] = rule;
	}
	/** Adds a parser that a `parser` string can name, as in ESLint 8. */
	defineParser(name, parser) {
		this.parsers[name] = parser;
	}
	run(name, rule, cases) {
		for (const list of ["valid", "invalid"]) {
			import_node_assert8.default.ok(Array.isArray(cases?.[list]), `The tests of "${name}" need a \`${list}\` array, which may be empty.`);
		}
		const runner = new CaseRunner({
			name,
			rule,
			configs: [defaultConfig, this.config],
			otherRules: this.rules,
			parsers: this.parsers,
			assertionOptions: cases.assertionOptions ?? {}
		});
		const toTest = (item, check) => ({
			title: titleOf(item),
			only: item.only === true,
			run() {
				try {
					item.before?.();
					check(item);
				} finally {
					item.after?.();
				}
			}
		});
		const groups = {
			valid: cases.valid.map((item) => toTest(toCase(item), (valid) => runner.runValid(valid))),
			invalid: cases.invalid.map(
				(item) => toTest(toCase(item), (invalid) => runner.runInvalid(invalid))
			)
		};
		registerTests(name, groups, this.constructor);
	}
};
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	Linter,
	RuleTester
});
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
