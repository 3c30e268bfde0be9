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

// src/lint/engine/index.ts
var engine_exports = {};
__export(engine_exports, {
	RuleCrash: () => RuleCrash,
	SourceCode: () => SourceCode,
	TooDeep: () => TooDeep,
	applyFixes: () => applyFixes,
	defineRule: () => defineRule,
	dependencyOf: () => dependencyOf,
	isFunction: () => isFunction,
	lintText: () => lintText,
	parseText: () => parseText,
	predates: () => predates,
	resolveRuleOptions: () => resolveRuleOptions,
	toRuleModule: () => toRuleModule,
	toSeverity: () => toSeverity,
	verifyAndFix: () => verifyAndFix
});
module.exports = __toCommonJS(engine_exports);

// src/lint/engine/apply-fixes.ts
var MAX_PASSES = 10;
function byPosition(a, b) {
	return a.line - b.line || a.column - b.column;
}
function applyFixes(source, messages, shouldFix = () => true) {
	const bom = source.startsWith("\uFEFF") ? "\uFEFF" : "";
	const text = source.slice(bom.length);
	const remaining = messages.filter(({ fix }) => !fix);
	const fixable = messages.filter(({ fix }) => fix).sort((a, b) => a.fix.range[0] - b.fix.range[0] || a.fix.range[1] - b.fix.range[1] || byPosition(a, b));
	let output = bom;
	let copiedTo = -Infinity;
	let fixed = false;
	for (const message of fixable) {
		const { range, text: replacement } = message.fix;
		const [start, end] = range;
		const isWanted = shouldFix(message);
		fixed ||= isWanted;
		if (!isWanted || start <= copiedTo || start > end) {
			remaining.push(message);
			continue;
		}
		if (start < 0 && end >= 0 || start === 0 && replacement.startsWith("\uFEFF")) output = "";
		output += text.slice(Math.max(copiedTo, 0), Math.max(start, 0)) + replacement;
		copiedTo = end;
	}
	return { fixed, output: output + text.slice(Math.max(copiedTo, 0)), messages: remaining.sort(byPosition) };
}
function verifyAndFix(text, lint, shouldFix) {
	const versions = [text];
	let messages = lint(text);
	while (versions.length <= MAX_PASSES && !(messages.length === 1 && messages[0].fatal)) {
		const { fixed, output } = applyFixes(versions.at(-1), messages, shouldFix);
		if (!fixed) break;
		messages = lint(output);
		if (versions.at(versions.push(output) - 3) === output && versions.length > 2) break;
	}
	return { fixed: versions.length > 1, output: versions.at(-1), messages };
}

// src/lint/engine/define-rule.ts
function defineRule(rule) {
	return rule;
}

// src/lint/engine/dependencies.ts
function dependencyOf(dialect, name) {
	return dialect.loadDependency?.(name) ?? (name === "espree" ? require("./vendor/espree.js") : require("./vendor/eslint-scope.js"));
}

// src/lint/engine/dialect.ts
function predates({ major, minorAndPatch = [Infinity, 0] }, ...release) {
	return (major - release[0] || minorAndPatch[0] - release[1] || minorAndPatch[1] - release[2]) < 0;
}

// src/lint/engine/errors.ts
var import_errors = __onFirstUse(() => import_errors = require("./errors.js"));
var MAX_DEPTH = 1500;
var TooDeep = class extends import_errors.UserError {
	name = "TooDeep";
	constructor() {
		super(`Its code is nested too deeply to check (the limit is ${MAX_DEPTH} levels, and fewer for brackets).`, {
			remedy: "Split the deepest expression, or ignore the file if it is generated."
		});
	}
};
function isStackOverflow(error) {
	return /^(?:Maximum call stack size exceeded|Not enough stack space to parse input)/.test((0, import_errors.messageOf)(error));
}
var RuleCrash = class extends import_errors.UserError {
	name = "RuleCrash";
	ruleId;
	constructor(cause, { ruleId, filename, line }) {
		const place = line === void 0 ? `while starting on ${filename}` : `at ${filename}:${line}`;
		super(`The rule "${ruleId}" crashed ${place}: ${(0, import_errors.messageOf)(cause)}`, {
			remedy: "Update the rule's package or report this to its authors. Until then, turn the rule off for this file.",
			cause
		});
		this.ruleId = ruleId;
	}
};

// src/lint/engine/directives/comments.ts
var import_plugin_kit = __onFirstUse(() => import_plugin_kit = require("./vendor/eslint-plugin-kit.js"));
var LABEL = /^\s*(eslint(?:-env|-enable|-disable(?:(?:-next)?-line)?)?|exported|globals?)(?:\s|$)/;
function isDirective({ type, value }) {
	const label = LABEL.exec(value)?.[1];
	return label !== void 0 && (type === "Line" ? label.endsWith("-line") : type !== "Shebang");
}
function readDirective({ value: text }) {
	const dashes = /\s-{2,}\s/.exec(text);
	const directive = text.slice(0, dashes?.index).trim();
	const [label] = directive.split(/\s/, 1);
	const justification = dashes ? text.slice(dashes.index + dashes[0].length).trim() : "";
	return { label, value: directive.slice(label.length).trim(), justification };
}
function namesIn(list) {
	const names = list.split(",").map((name) => name.trim().replace(/^(['"])(.*)\1$/s, "$2"));
	return [...new Set(names.filter(Boolean))];
}
function configCommentParser() {
	return new import_plugin_kit.ConfigCommentParser();
}
function disableDirectivesIn(comments) {
	const directives = [];
	const problems = [];
	for (const node of comments) {
		const { label, value, justification } = readDirective(node);
		if (!/^eslint-(?:dis|en)able/.test(label)) continue;
		const type = label.slice("eslint-".length);
		if (type === "disable-line" && node.loc.start.line !== node.loc.end.line) {
			problems.push({ ruleId: null, message: `${label} comment should not span multiple lines.`, loc: node.loc });
		} else {
			directives.push({ type, node, value, justification });
		}
	}
	return { directives, problems };
}

// src/lint/engine/directives/inline-rules.ts
var import_node_util = require("node:util");

// src/lint/engine/rule-module.ts
function toRuleModule(rule) {
	if (typeof rule !== "function") {
		const module2 = rule;
		return module2?.schema && !module2.meta?.schema ? { ...module2, meta: { ...module2.meta, schema: module2.schema } } : module2;
	}
	const create = rule;
	return { create, meta: { schema: create.schema, ...create.meta } };
}
var SEVERITY_NAMES = ["off", "warn", "error"];
function toSeverity(value) {
	if (value === 0 || value === 1 || value === 2) return value;
	const index = SEVERITY_NAMES.indexOf(typeof value === "string" ? value.toLowerCase() : value);
	return index === -1 ? void 0 : index;
}
function severityName(severity) {
	return SEVERITY_NAMES[severity];
}

// src/lint/engine/rule-options.ts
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

// src/lint/engine/rule-options.ts
var import_errors2 = __onFirstUse(() => import_errors2 = require("./errors.js"));
var InvalidOptions = class extends import_errors2.UserError {
	constructor(ruleId, details) {
		const remedy = "Correct them in your config. The rule's documentation lists what it accepts.";
		super(`The options of the rule "${ruleId}" are not valid:
${details.trimEnd()}`, { remedy });
		this.details = details;
	}
	details;
};
var isPlain = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
function withDefaults(fallback, given) {
	if (!isPlain(fallback)) return given === void 0 ? fallback : given;
	if (given !== void 0 && !isPlain(given)) return given;
	const merged = { ...fallback, ...given };
	for (const key of Object.keys(fallback)) merged[key] = withDefaults(fallback[key], given?.[key]);
	return merged;
}
function schemaOf({ meta }) {
	const schema = meta?.schema;
	if (!Array.isArray(schema)) return schema || void 0;
	return { type: "array", ...schema.length > 0 && { items: schema }, minItems: 0, maxItems: schema.length };
}
var ajv;
function createAjv() {
	const instance = new import_ajv.default({
		meta: false,
		useDefaults: true,
		validateSchema: false,
		missingRefs: "ignore",
		verbose: true,
		schemaId: "auto",
		addUsedSchema: false,
		logger: false
	});
	return instance.addMetaSchema(json_schema_draft_04_default);
}
function compile(ruleId, schema) {
	try {
		return (ajv ??= createAjv()).compile(schema);
	} catch (cause) {
		throw new import_errors2.UserError(`The rule "${ruleId}" has a schema that cannot be used: ${(0, import_errors2.messageOf)(cause)}`, {
			remedy: "Make its `meta.schema` a JSON Schema, or a list with one for each option.",
			cause
		});
	}
}
function describe({ data, message, keyword, params, parentSchema }, { major }) {
	const line = `	Value ${JSON.stringify(data)} ${message}.
`;
	const known = parentSchema?.properties;
	if (major < 9 || keyword !== "additionalProperties" || !known || !("additionalProperty" in params)) return line;
	const expected = Object.keys(known).map((name) => `"${name}"`);
	return `${line}		Unexpected property "${params.additionalProperty}". Expected properties: ${expected.join(", ")}.
`;
}
function resolveRuleOptions(ruleId, module2, written, dialect) {
	const defaults = module2.meta?.defaultOptions ?? [];
	const length = Math.max(defaults.length, written.length);
	const options = Array.from({ length }, (_, index) => withDefaults(defaults[index], written[index]));
	const schema = schemaOf(module2);
	if (!schema) return options;
	const mayAddDefaults = () => options.some(isPlain) && JSON.stringify(schema).includes('"default":');
	if (written.length === 0 && !schema.minItems && !mayAddDefaults()) return options;
	const validate = compile(ruleId, schema);
	if (validate([...options])) return options;
	throw new InvalidOptions(ruleId, validate.errors.map((error) => describe(error, dialect)).join(""));
}

// src/lint/engine/directives/inline-rules.ts
function invalidConfig(ruleId, details, { eslintrc }) {
	return `${eslintrc ? "Configuration" : "Inline configuration"} for rule "${ruleId}" is invalid:
${details}`;
}
function invalidSeverity(written, { eslintrc }) {
	const shown = typeof written === "string" ? `"${written}"` : String(written);
	return eslintrc ? `	Severity should be one of the following: 0 = off, 1 = warn, 2 = error (you passed '${shown}').
` : `	Expected severity of "off", 0, "warn", 1, "error", or 2. You passed "${written}".
`;
}
function redundancy(ruleId, severity, written, options, config) {
	const configured = config.rules.get(ruleId);
	if ((configured?.severity ?? 0) !== severity) return void 0;
	const before = configured?.options ?? config.dormantOptions?.get(ruleId);
	const state = before ? `is already configured to '${severityName(severity)}'` : "is not enabled so can't be turned off";
	if (severity === 0 || written.length === 0 && options.length === 0) return state;
	if (!(0, import_node_util.isDeepStrictEqual)(before, options)) return void 0;
	return written.length === 0 ? state : `${state} with the same options`;
}
function applyInlineRules(comments, config, problems) {
	if (comments.length === 0) return config.rules;
	const { dialect, linterOptions } = config;
	const rules = new Map(config.rules);
	const seen = /* @__PURE__ */ new Set();
	for (const { config: inline, loc } of comments) {
		for (const [ruleId, entry] of Object.entries(inline.rules ?? {})) {
			const found = config.findRule(ruleId);
			const [level, ...written] = Array.isArray(entry) ? entry : [entry];
			const severity = toSeverity(level);
			if (!found) {
				problems.addUnknownRule(loc, ruleId);
			} else if (seen.has(ruleId) && dialect.major >= 9) {
				const message = `Rule "${ruleId}" is already configured by another configuration comment in the preceding code. This configuration is ignored.`;
				if (!config.toleratesForeignDirectives) problems.add(loc, { message });
			} else if (severity === void 0) {
				problems.addForeign(loc, ruleId, invalidConfig(ruleId, invalidSeverity(entry, config), config));
			} else {
				try {
					const inherited = config.rules.get(ruleId)?.options ?? config.dormantOptions?.get(ruleId) ?? [];
					const given = written.length === 0 && dialect.major >= 9 ? inherited : written;
					const options = severity === 0 ? [] : resolveRuleOptions(ruleId, found.module, given, dialect);
					if (severity === 0) rules.delete(ruleId);
					else rules.set(ruleId, { ...found, severity, options });
					seen.add(ruleId);
					const unusedSeverity = linterOptions.reportUnusedInlineConfigs;
					const reason = unusedSeverity && redundancy(ruleId, severity, written, options, config);
					if (reason)
						problems.add(loc, { severity: unusedSeverity, message: `Unused inline config ('${ruleId}' ${reason}).` });
				} catch (error) {
					if (!(error instanceof InvalidOptions)) throw error;
					problems.addForeign(loc, ruleId, invalidConfig(ruleId, error.details, config));
				}
			}
		}
	}
	return rules;
}

// src/lint/engine/run/fixes.ts
function edit(range, text) {
	return { range, text };
}
function createFixer(rangeOf) {
	const insertTextAfterRange = ([, end], text) => edit([end, end], text);
	const insertTextBeforeRange = ([start], text) => edit([start, start], text);
	return {
		insertTextAfterRange,
		insertTextBeforeRange,
		insertTextAfter: (node, text) => insertTextAfterRange(rangeOf(node), text),
		insertTextBefore: (node, text) => insertTextBeforeRange(rangeOf(node), text),
		replaceText: (node, text) => edit(rangeOf(node), text),
		replaceTextRange: edit,
		remove: (node) => edit(rangeOf(node), ""),
		removeRange: (range) => edit(range, "")
	};
}
function checkRange(fix) {
	if (typeof fix.range?.[0] !== "number" || typeof fix.range[1] !== "number") {
		throw new Error(`Fix has invalid range: ${JSON.stringify(fix)}`);
	}
}
function joinFixes(fixes, source) {
	if (fixes.length <= 1) return fixes[0];
	fixes.sort((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1]);
	const start = fixes[0].range[0];
	let end = start;
	let text = "";
	for (const { range, text: replacement } of fixes) {
		if (range[0] < end) throw new Error("Fix objects must not be overlapped in a report.");
		text += source.slice(Math.max(end, 0), Math.max(range[0], 0)) + replacement;
		end = range[1];
	}
	return { range: [start, end], text };
}
function computeFix(fix, fixer, source) {
	const result = typeof fix === "function" && fix(fixer);
	if (!result) return void 0;
	const fixes = Symbol.iterator in result ? [...result] : [result];
	for (const each of fixes) if (each) checkRange(each);
	return joinFixes(fixes, source) ?? void 0;
}

// src/lint/engine/run/report.ts
function toDescriptor(args) {
	if (args.length === 1) return args[0];
	const [node, loc, message, data, fix] = typeof args[1] === "string" ? args.toSpliced(1, 0, void 0) : args;
	return { node, loc, message, data, fix };
}
function isElsewhere(args, focus) {
	const { node, loc } = toDescriptor(args);
	return !loc && node?.range !== void 0 && !focus.touches(node.range);
}
function interpolate(template, data) {
	if (!data) return template;
	return template.replace(
		/\{\{([^{}]+)\}\}/g,
		(whole, name) => name.trim() in data ? data[name.trim()] : whole
	);
}
function textOf({ messageId, data }, written, key, meta) {
	if (messageId && written) throw new TypeError(`context.report() was given both a \`${key}\` and a \`messageId\`.`);
	const template = messageId ? meta?.messages?.[messageId] : written;
	if (messageId ? typeof template === "string" : template) return interpolate(template, data);
	if (!messageId) throw new TypeError(`Missing \`${key}\` property in report() call; add it, or a \`messageId\`.`);
	throw new TypeError(`context.report() was given the messageId '${messageId}', which is not in \`meta.messages\`.`);
}
function placeOf({ start, end }, language) {
	const lineShift = language?.lineStart === 0 ? 1 : 0;
	const columnShift = language?.columnStart === 1 ? 0 : 1;
	const place = { line: start.line + lineShift, column: start.column + columnShift };
	return end ? { ...place, endLine: end.line + lineShift, endColumn: end.column + columnShift } : place;
}
function fixOf({ fix }, ruleId, file) {
	if (file.disableFixes || !fix) return void 0;
	const compute = () => computeFix(fix, file.fixer, file.sourceCode.text);
	return file.callFix ? file.callFix(ruleId, compute) : compute();
}
function suggestionsOf({ suggest }, { ruleId, meta }, file) {
	if (!Array.isArray(suggest)) return [];
	return suggest.flatMap((suggestion) => {
		const desc = textOf(suggestion, suggestion.desc, "desc", meta);
		if (typeof suggestion.fix !== "function")
			throw new TypeError("context.report() was given a suggestion with no `fix`.");
		const fix = fixOf(suggestion, ruleId, file);
		return fix ? { ...suggestion, desc, fix } : [];
	});
}
function toMessage(args, rule, file) {
	const { ruleId, severity, meta } = rule;
	const descriptor = toDescriptor(args);
	const { node, messageId } = descriptor;
	if (node ? typeof node !== "object" : !descriptor.loc) {
		throw new TypeError("context.report() needs a `node` object or a `loc`.");
	}
	const text = textOf(descriptor, descriptor.message, "message", meta);
	const loc = descriptor.loc || file.sourceCode.getLoc(node);
	const { line, column, ...end } = placeOf(
		"start" in loc && loc.start ? loc : { start: loc },
		file.language
	);
	const message = { ruleId, severity, message: text, line, column };
	if (file.namesNodeType) message.nodeType = node?.type || null;
	if (messageId) message.messageId = messageId;
	Object.assign(message, end);
	const fix = fixOf(descriptor, ruleId, file);
	if (fix) {
		if (!meta?.fixable)
			throw new Error('Fixable rules must set the `meta.fixable` property to "code" or "whitespace".');
		message.fix = fix;
	}
	const suggestions = suggestionsOf(descriptor, rule, file);
	if (suggestions.length > 0) {
		if (meta?.hasSuggestions !== true) {
			throw new Error("Rules with suggestions must set the `meta.hasSuggestions` property to `true`.");
		}
		message.suggestions = suggestions;
	}
	return message;
}

// src/lint/engine/directives/problems.ts
var REPLACED_BY = new Map(
	Object.entries({
		"generator-star": "generator-star-spacing",
		"global-strict": "strict",
		"no-arrow-condition": "no-confusing-arrow, no-constant-condition",
		"no-comma-dangle": "comma-dangle",
		"no-empty-class": "no-empty-character-class",
		"no-empty-label": "no-labels",
		"no-extra-strict": "strict",
		"no-reserved-keys": "quote-props",
		"no-space-before-semi": "semi-spacing",
		"no-wrap-func": "no-extra-parens",
		"space-after-function-name": "space-before-function-paren",
		"space-after-keywords": "keyword-spacing",
		"space-before-function-parentheses": "space-before-function-paren",
		"space-before-keywords": "keyword-spacing",
		"space-in-brackets": "object-curly-spacing, array-bracket-spacing, computed-property-spacing",
		"space-return-throw-case": "keyword-spacing",
		"space-unary-word-ops": "space-unary-ops",
		"spaced-line-comment": "spaced-comment"
	})
);
var DirectiveProblems = class {
	messages = [];
	#config;
	constructor(config) {
		this.#config = config;
	}
	add(loc, problem) {
		const { ruleId = null, severity = 2, message, fatal } = problem;
		const { language, dialect } = this.#config;
		const rest = { ...dialect.major < 10 && { nodeType: null }, ...fatal && { fatal } };
		this.messages.push({ ruleId, message, ...placeOf(loc, language), severity, ...rest });
	}
	/** Says nothing under a config that expects comments written for another. */
	addForeign(loc, ruleId, message) {
		if (!this.#config.toleratesForeignDirectives) this.add(loc, { ruleId, message });
	}
	addUnknownRule(loc, ruleId) {
		const replacement = REPLACED_BY.get(ruleId);
		const message = replacement ? `Rule '${ruleId}' was removed and replaced by: ${replacement}` : `Definition for rule '${ruleId}' was not found.`;
		this.addForeign(loc, ruleId, message);
	}
};

// src/lint/engine/directives/switches.ts
var isForOneLine = ({ directive }) => directive.type.endsWith("-line");
function ruleIdFor(name, { toleratesForeignDirectives, rules }) {
	const bare = name.slice(name.lastIndexOf("/") + 1);
	return toleratesForeignDirectives && rules.has(bare) ? bare : name;
}
function readSwitches(sourceCode, config, problems) {
	const found = sourceCode.getDisableDirectives?.();
	for (const problem of found?.problems ?? []) problems.add(problem.loc, problem);
	return (found?.directives ?? []).flatMap((directive) => {
		const loc = sourceCode.getLoc(directive.node);
		const { line: firstLine, column, endLine } = placeOf(loc, config.language);
		const line = directive.type === "disable-next-line" ? endLine + 1 : firstLine;
		const names = namesIn(directive.value).map((name) => ruleIdFor(name, config));
		return (names.length > 0 ? names : [null]).flatMap((ruleId) => {
			if (ruleId === null || config.rules.has(ruleId) || config.findRule(ruleId)) {
				return { directive, ruleId, line, column, isUsed: false };
			}
			problems.addUnknownRule(loc, ruleId);
			return [];
		});
	});
}
var InForce = class {
	#forAll = [];
	#byRule = /* @__PURE__ */ new Map();
	for(ruleId) {
		return this.#byRule.get(ruleId) ?? this.#forAll;
	}
	apply(each) {
		const { ruleId, directive } = each;
		const lists = ruleId === null ? [this.#forAll, ...this.#byRule.values()] : [this.for(ruleId)];
		if (directive.type === "enable") each.isUsed = lists.some((list) => list.length > 0);
		if (ruleId !== null) {
			this.#byRule.set(ruleId, directive.type === "enable" ? [] : [...lists[0], each]);
		} else if (directive.type === "enable") {
			this.#forAll = [];
			this.#byRule.clear();
		} else {
			for (const list of lists) list.push(each);
		}
	}
};
function applySwitches(sortedMessages, switches) {
	const blocks = switches.filter((each) => !isForOneLine(each)).sort(byPosition);
	const byLine = /* @__PURE__ */ new Map();
	for (const each of switches.filter(isForOneLine)) byLine.set(each.line, [...byLine.get(each.line) ?? [], each]);
	const inForce = new InForce();
	let next = 0;
	for (const message of sortedMessages) {
		while (next < blocks.length && byPosition(blocks[next], message) <= 0) inForce.apply(blocks[next++]);
		const onLine = (byLine.get(message.line) ?? []).filter(
			({ ruleId }) => ruleId === null || ruleId === message.ruleId
		);
		for (const silencers of [inForce.for(message.ruleId), onLine]) {
			if (silencers.length === 0) continue;
			if (!("suppressions" in message)) silencers.at(-1).isUsed = true;
			const added = silencers.map(({ directive }) => ({
				kind: "directive",
				justification: directive.justification ?? ""
			}));
			(message.suppressions ??= []).push(...added);
		}
	}
	while (next < blocks.length) inForce.apply(blocks[next++]);
}

// src/lint/engine/directives/unused.ts
var import_text = __onFirstUse(() => import_text = require("./text.js"));

// src/lint/engine/run/focus.ts
var Focus = class {
	#starts = [];
	#ends = [];
	/** Each span is widened to whole lines, but an empty one at the start of a line stays a gap between two. */
	constructor(text, spans) {
		for (const [from, to] of spans.toSorted((a, b) => a[0] - b[0])) {
			const start = from === 0 ? 0 : text.lastIndexOf("\n", from - 1) + 1;
			const end = to === start ? to : text.indexOf("\n", to - 1) + 1 || Infinity;
			const last = this.#ends.length - 1;
			if (last >= 0 && start <= this.#ends[last]) {
				this.#ends[last] = Math.max(this.#ends[last], end);
			} else {
				this.#starts.push(start);
				this.#ends.push(start === text.length ? Infinity : end);
			}
		}
	}
	/** The index of the first run of changed lines that ends after an offset. */
	#firstAfter(offset) {
		const ends = this.#ends;
		let low = 0;
		let high = ends.length;
		while (low < high) {
			const middle = low + high >>> 1;
			if (ends[middle] > offset) high = middle;
			else low = middle + 1;
		}
		return low;
	}
	touches(range) {
		const index = this.#firstAfter(range[0]);
		return index < this.#starts.length && this.#starts[index] <= range[1];
	}
	touchesFunction(node) {
		const { parent } = node;
		if (this.touches(("value" in parent && parent.value === node ? parent : node).range)) return true;
		let owner = node;
		while (owner.parent && owner.type !== "FunctionExpression") owner = owner.parent;
		const method = owner.parent;
		return method?.type === "MethodDefinition" && method.kind === "constructor" && this.touches(method.parent.range);
	}
};
function nests({ nodes }) {
	return nodes.every(
		({ range, parent }) => !parent?.parent || range[0] >= parent.range[0] && range[1] <= parent.range[1]
	);
}

// src/lint/engine/directives/unused.ts
function widenToSwitches(text, spans, switches) {
	const focus = new Focus(text, spans);
	const changed = switches.filter(({ directive }) => focus.touches(directive.node.range));
	if (changed.some(({ directive }) => directive.type === "disable")) return void 0;
	const lines = changed.length > 0 ? new import_text.LineIndex(text, "ecmascript") : void 0;
	return [
		...spans,
		...changed.filter(isForOneLine).map(({ line }) => [lines.startOf(line), lines.startOf(line + 1)])
	];
}
function listRules(switches) {
	const names = switches.flatMap(({ ruleId }) => ruleId === null ? [] : `'${ruleId}'`);
	return names.length <= 2 ? names.join(" or ") : `${names.slice(0, -1).join(", ")}, or ${names.at(-1)}`;
}
function wording({ type }, switches) {
	const rules = listRules(switches);
	return type === "enable" ? `Unused eslint-enable directive (no matching eslint-disable directives were found${rules && ` for ${rules}`}).` : `Unused eslint-disable directive (no problems were reported${rules && ` from ${rules}`}).`;
}
function removeName({ directive, ruleId }, sourceCode) {
	const [from, to] = sourceCode.getRange(directive.node);
	const comment = sourceCode.text.slice(from, to);
	const listStart = from + comment.indexOf(directive.value, comment.indexOf(directive.type) + directive.type.length);
	const name = ruleId.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
	const { 0: item, index } = new RegExp(`(?:^|\\s*,\\s*)(['"]?)${name}\\1(?:\\s*,\\s*|$)`).exec(directive.value);
	const [firstComma, lastComma] = [item.indexOf(","), item.lastIndexOf(",")];
	const [start, end] = firstComma === lastComma ? [0, item.length] : [firstComma, lastComma];
	return { range: [listStart + index + start, listStart + index + end], text: "" };
}
function unusedDirectives(switches, options) {
	const { sourceCode, config, severity, disableFixes, skippedRules } = options;
	const isUnused = ({ isUsed, ruleId }) => !isUsed && (ruleId === null ? skippedRules.size === 0 : !skippedRules.has(ruleId));
	const byComment = /* @__PURE__ */ new Map();
	for (const each of switches.filter(isUnused))
		byComment.set(each.directive, [...byComment.get(each.directive) ?? [], each]);
	return [...byComment].flatMap(([directive, unused]) => {
		const { line, column } = placeOf(sourceCode.getLoc(directive.node), config.language);
		const report = (about, fix) => ({
			ruleId: null,
			message: wording(directive, about),
			line,
			column,
			severity,
			...config.dialect.major < 10 && { nodeType: null },
			...!disableFixes && { fix }
		});
		if (unused.length >= namesIn(directive.value).length) {
			return report(unused, { range: sourceCode.getRange(directive.node), text: " " });
		}
		return unused.map((each) => report([each], removeName(each, sourceCode)));
	});
}

// src/lint/engine/javascript/parse.ts
var import_errors5 = __onFirstUse(() => import_errors5 = require("./errors.js"));

// src/lint/engine/source-code/source-code.ts
var import_eslint_visitor_keys = __onFirstUse(() => import_eslint_visitor_keys = require("./vendor/eslint-visitor-keys.js"));
var import_text3 = __onFirstUse(() => import_text3 = require("./text.js"));

// src/lint/engine/source-code/attached-comments.ts
function hasEmptyBraces(node) {
	switch (node.type) {
		case "BlockStatement":
		case "ClassBody":
		case "StaticBlock":
			return node.body.length === 0;
		case "ObjectExpression":
			return node.properties.length === 0;
		case "ArrayExpression":
			return node.elements.length === 0;
		case "SwitchStatement":
			return node.cases.length === 0;
		default:
			return false;
	}
}
function attachedComments(tokens, node) {
	if (node.type === "Program") return { leading: node.body.length === 0 ? node.comments : [], trailing: [] };
	const { parent } = node;
	const isOwn = ({ range }) => !parent || parent.type === "Program" || range[0] >= parent.range[0] && range[1] <= parent.range[1];
	const inside = hasEmptyBraces(node) ? tokens.getCommentsInside(node) : [];
	return {
		leading: tokens.getCommentsBefore(node).filter(isOwn),
		trailing: [...inside, ...tokens.getCommentsAfter(node).filter(isOwn)]
	};
}
function documentedNode(tokens, node) {
	const { type, parent } = node;
	if (type === "ClassDeclaration" || type === "FunctionDeclaration") {
		return parent.type.startsWith("Export") ? parent : node;
	}
	if (type === "ClassExpression") return parent.parent;
	if (type !== "ArrowFunctionExpression" && type !== "FunctionExpression") return void 0;
	if (parent.type === "CallExpression" || parent.type === "NewExpression") return node;
	let owner = parent;
	while (owner && !/Function|^MethodDefinition$|^Property$/.test(owner.type)) {
		if (tokens.getCommentsBefore(owner).length > 0) break;
		owner = owner.parent;
	}
	return owner && owner.type !== "FunctionDeclaration" && owner.type !== "Program" ? owner : node;
}
function jsdocCommentOf(tokens, node) {
	const owner = documentedNode(tokens, node);
	const comment = owner && tokens.getCommentsBefore(owner).at(-1);
	if (comment?.type !== "Block" || !comment.value.startsWith("*")) return null;
	return owner.loc.start.line - comment.loc.end.line <= 1 ? comment : null;
}

// src/lint/engine/source-code/token-search.ts
var import_text2 = __onFirstUse(() => import_text2 = require("./text.js"));
function firstStartingAt(tokens, offset) {
	let low = 0;
	let high = tokens.length;
	while (low < high) {
		const middle = low + high >>> 1;
		if (tokens[middle].range[0] >= offset) high = middle;
		else low = middle + 1;
	}
	return low;
}
function endOfTokensBefore(tokens, offset) {
	const index = firstStartingAt(tokens, offset);
	return index > 0 && tokens[index - 1].range[1] > offset ? index - 1 : index;
}
function mergeInOrder(tokens, comments) {
	const merged = [];
	let next = 0;
	for (const token of tokens) {
		while (next < comments.length && comments[next].range[0] <= token.range[0]) merged.push(comments[next++]);
		merged.push(token);
	}
	while (next < comments.length) merged.push(comments[next++]);
	return merged;
}
function listFor(lists, options) {
	if (typeof options !== "object" || !options?.includeComments) return lists.tokens;
	return lists.merged ??= mergeInOrder(lists.tokens, lists.comments);
}
function commentsWithin({ comments }, start, end) {
	const last = (0, import_text2.firstIndexWhere)(comments.length, (index) => comments[index].range[1] > end);
	return comments.slice(firstStartingAt(comments, start), last);
}
function findOne(lists, start, end, direction, options) {
	const tokens = listFor(lists, options);
	const filter = typeof options === "function" ? options : typeof options === "object" && options?.filter;
	let skip = typeof options === "number" ? options : typeof options === "object" && options?.skip || 0;
	let index = direction === 1 ? firstStartingAt(tokens, start) : endOfTokensBefore(tokens, end) - 1;
	for (; index >= 0 && index < tokens.length; index += direction) {
		const token = tokens[index];
		if (token.range[0] < start || token.range[1] > end) break;
		if ((!filter || filter(token)) && skip-- <= 0) return token;
	}
	return null;
}
function findMany(lists, start, end, direction, options) {
	const tokens = listFor(lists, options);
	const filter = typeof options === "function" ? options : typeof options === "object" && options?.filter;
	const count = typeof options === "number" ? options : typeof options === "object" ? options?.count : void 0;
	const limit = count === void 0 || count < 0 ? Infinity : count;
	const found = [];
	let index = direction === 1 ? firstStartingAt(tokens, start) : endOfTokensBefore(tokens, end) - 1;
	for (; index >= 0 && index < tokens.length && found.length < limit; index += direction) {
		const token = tokens[index];
		if (token.range[0] < start || token.range[1] > end) break;
		if (!filter || filter(token)) found.push(token);
	}
	return direction === 1 ? found : found.reverse();
}
function findPadded(lists, start, end, before = 0, after = 0) {
	if (typeof before !== "number") return findMany(lists, start, end, 1, before);
	const { tokens } = lists;
	return tokens.slice(Math.max(0, firstStartingAt(tokens, start) - before), endOfTokensBefore(tokens, end) + after);
}

// src/lint/engine/source-code/token-store.ts
var LISTS = /* @__PURE__ */ Symbol("tokens");
var TokenStore = class {
	// Plugins wrap this object in proxies and inherit from it, which `#private` members do not survive.
	[LISTS];
	constructor(tokens, comments) {
		this[LISTS] = { tokens, comments, merged: void 0 };
	}
	get tokensAndComments() {
		return listFor(this[LISTS], { includeComments: true });
	}
	getTokenByRangeStart(offset, options) {
		const tokens = listFor(this[LISTS], options);
		const token = tokens[firstStartingAt(tokens, offset)];
		return token?.range[0] === offset ? token : null;
	}
	getFirstToken(node, options) {
		return findOne(this[LISTS], node.range[0], node.range[1], 1, options);
	}
	getLastToken(node, options) {
		return findOne(this[LISTS], node.range[0], node.range[1], -1, options);
	}
	getTokenBefore(node, options) {
		return findOne(this[LISTS], -1, node.range[0], -1, options);
	}
	getTokenAfter(node, options) {
		return findOne(this[LISTS], node.range[1], Infinity, 1, options);
	}
	getFirstTokenBetween(left, right, options) {
		return findOne(this[LISTS], left.range[1], right.range[0], 1, options);
	}
	getLastTokenBetween(left, right, options) {
		return findOne(this[LISTS], left.range[1], right.range[0], -1, options);
	}
	/** @deprecated Use `getTokenBefore` with `includeComments`. */
	getTokenOrCommentBefore(node, skip) {
		return this.getTokenBefore(node, { includeComments: true, skip });
	}
	/** @deprecated Use `getTokenAfter` with `includeComments`. */
	getTokenOrCommentAfter(node, skip) {
		return this.getTokenAfter(node, { includeComments: true, skip });
	}
	getFirstTokens(node, options) {
		return findMany(this[LISTS], node.range[0], node.range[1], 1, options);
	}
	getLastTokens(node, options) {
		return findMany(this[LISTS], node.range[0], node.range[1], -1, options);
	}
	getTokensBefore(node, options) {
		return findMany(this[LISTS], -1, node.range[0], -1, options);
	}
	getTokensAfter(node, options) {
		return findMany(this[LISTS], node.range[1], Infinity, 1, options);
	}
	getFirstTokensBetween(left, right, options) {
		return findMany(this[LISTS], left.range[1], right.range[0], 1, options);
	}
	getLastTokensBetween(left, right, options) {
		return findMany(this[LISTS], left.range[1], right.range[0], -1, options);
	}
	/** Numbers ask for that many more tokens before and after the node. */
	getTokens(node, before, after) {
		return findPadded(this[LISTS], node.range[0], node.range[1], before, after);
	}
	/** A number asks for that many more tokens on each side. */
	getTokensBetween(left, right, padding) {
		return findPadded(this[LISTS], left.range[1], right.range[0], padding, typeof padding === "number" ? padding : 0);
	}
	commentsExistBetween(left, right) {
		const { comments } = this[LISTS];
		const comment = comments[firstStartingAt(comments, left.range[1])];
		return comment !== void 0 && comment.range[1] <= right.range[0];
	}
	getCommentsBefore(node) {
		return commentsWithin(this[LISTS], this.getTokenBefore(node)?.range[1] ?? 0, node.range[0]);
	}
	getCommentsAfter(node) {
		return commentsWithin(this[LISTS], node.range[1], this.getTokenAfter(node)?.range[0] ?? Infinity);
	}
	getCommentsInside(node) {
		return commentsWithin(this[LISTS], node.range[0], node.range[1]);
	}
};

// src/lint/engine/source-code/tree.ts
var NOT_CHILDREN = /* @__PURE__ */ new Set(["parent", "leadingComments", "trailingComments"]);
function guessChildKeys(node) {
	return Object.keys(node).filter((key) => !NOT_CHILDREN.has(key) && !key.startsWith("_"));
}
function isFunction({ type }) {
	return type === "ArrowFunctionExpression" || type === "FunctionExpression" || type === "FunctionDeclaration";
}
function linkTree(root, visitorKeys) {
	const nodes = [];
	const ends = [];
	let deepest = 0;
	function add(node, parent, depth) {
		const { type } = node;
		if (typeof type !== "string") return;
		if (depth > deepest && (deepest = depth) > MAX_DEPTH) throw new TooDeep();
		node.parent = parent;
		const index = nodes.push(node) - 1;
		ends.push(0);
		const keys = visitorKeys[type] ?? guessChildKeys(node);
		for (let key = 0; key < keys.length; key++) {
			const child = node[keys[key]];
			if (!child) continue;
			if (!Array.isArray(child)) add(child, node, depth + 1);
			else for (let item = 0; item < child.length; item++) if (child[item]) add(child[item], node, depth + 1);
		}
		ends[index] = nodes.length;
	}
	add(root, null, 0);
	return { nodes, ends, depth: deepest };
}
function nodeAt({ nodes, ends }, offset) {
	let found = null;
	for (let index = 0, end = nodes.length; index < end; ) {
		const { range } = nodes[index];
		if (range[0] <= offset && offset < range[1]) [found, end] = [nodes[index], ends[index++]];
		else index = ends[index];
	}
	return found;
}
function* stepsOf({ nodes, ends }) {
	const step = (index, phase) => ({
		kind: 1,
		target: nodes[index],
		phase,
		args: [nodes[index]]
	});
	const open = [];
	for (let index = 0; index < nodes.length; index++) {
		yield step(index, 1);
		open.push(index);
		while (open.length > 0 && ends[open.at(-1)] === index + 1) yield step(open.pop(), 2);
	}
}

// src/lint/engine/source-code/source-code.ts
var DERIVED = /* @__PURE__ */ Symbol("derived");
function checkTree(ast) {
	const missing = ["tokens", "comments", "loc", "range"].find((key) => !ast?.[key]);
	if (missing) throw new TypeError(`The syntax tree has no \`${missing}\`. Its parser must provide them.`);
}
var SourceCode = class _SourceCode extends TokenStore {
	text;
	hasBOM;
	ast;
	visitorKeys;
	parserServices;
	isESTree;
	[DERIVED];
	constructor(textOrParts, tree) {
		const parts = typeof textOrParts === "string" ? { text: textOrParts, ast: tree } : textOrParts;
		const { text, ast } = parts;
		checkTree(ast);
		super(ast.tokens, ast.comments);
		this.text = text.startsWith("\uFEFF") ? text.slice(1) : text;
		this.hasBOM = this.text.length < text.length || parts.hasBOM === true;
		this.ast = ast;
		this.isESTree = ast.type === "Program";
		this.parserServices = parts.parserServices ?? {};
		this.visitorKeys = parts.visitorKeys ?? import_eslint_visitor_keys.KEYS;
		this[DERIVED] = { parts };
		if (this.text.startsWith("#!") && ast.comments[0]?.range[0] === 0) ast.comments[0].type = "Shebang";
	}
	static splitLines(text) {
		return text.split(/\r\n|[\r\n\u2028\u2029]/);
	}
	get scopeManager() {
		return this[DERIVED].scopeManager ??= this[DERIVED].parts.scopeManager ?? null;
	}
	get lines() {
		return this[DERIVED].lines ??= _SourceCode.splitLines(this.text);
	}
	get lineStartIndices() {
		return lineIndexOf(this).starts;
	}
	getLines() {
		return this.lines;
	}
	getText(node, before, after) {
		return node ? this.text.slice(Math.max(node.range[0] - (before || 0), 0), node.range[1] + (after || 0)) : this.text;
	}
	getLoc(node) {
		return node.loc;
	}
	getRange(node) {
		return node.range;
	}
	getAllComments() {
		return this.ast.comments;
	}
	/** @deprecated Use `getCommentsBefore`, `getCommentsAfter` and `getCommentsInside`. */
	getComments(node) {
		return attachedComments(this, node);
	}
	/** @deprecated */
	getJSDocComment(node) {
		return jsdocCommentOf(this, node);
	}
	isSpaceBetween(first, second) {
		return hasSpaceBetween(this, first, second, false);
	}
	/** @deprecated Use `isSpaceBetween`. This one also counts space inside JSX text. */
	isSpaceBetweenTokens(first, second) {
		return hasSpaceBetween(this, first, second, true);
	}
	getNodeByRangeIndex(index) {
		return nodeAt(treeOf(this), index);
	}
	getLocFromIndex(index) {
		if (typeof index !== "number") throw new TypeError("Expected `index` to be a number.");
		if (index < 0 || index > this.text.length) {
			throw new RangeError(`Index out of range: ${index} is not in a text of length ${this.text.length}.`);
		}
		const lines = lineIndexOf(this);
		const line = lines.lineAt(index);
		return { line, column: index - lines.startOf(line) };
	}
	getIndexFromLoc(loc) {
		if (typeof loc?.line !== "number" || typeof loc.column !== "number") {
			throw new TypeError("Expected `loc` to be an object with a numeric `line` and `column`.");
		}
		const { line, column } = loc;
		const lines = lineIndexOf(this);
		if (line < 1 || line > lines.lineCount) {
			throw new RangeError(`Line number out of range: ${line} is not between 1 and ${lines.lineCount}.`);
		}
		const index = lines.offsetOf(line, column + 1);
		if (index !== lines.startOf(line) + column) {
			throw new RangeError(`Column number out of range: line ${line} has no column ${column}.`);
		}
		return index;
	}
	getScope(node) {
		if (!node) throw new TypeError("Missing required argument: node.");
		const { scopeManager } = this;
		const innermost = node.type !== "Program";
		for (let at = node; at; at = at.parent) {
			const scope = scopeManager.acquire(at, innermost);
			if (scope) return scope.type === "function-expression-name" ? scope.childScopes[0] : scope;
		}
		return scopeManager.scopes[0];
	}
	getDeclaredVariables(node) {
		return this.scopeManager.getDeclaredVariables(node);
	}
	/** From the root down. */
	getAncestors(node) {
		if (!node) throw new TypeError("Missing required argument: node.");
		const ancestors = [];
		for (let at = node.parent; at; at = at.parent) ancestors.push(at);
		return ancestors.reverse();
	}
	/** Whether an identifier refers to a global that the config or a comment declares, and the code does not. */
	isGlobalReference(node) {
		if (!node) throw new TypeError("Missing required argument: node.");
		const variable = node.type === "Identifier" && this.scopeManager.scopes[0].set.get(node.name);
		return !!variable && variable.defs.length === 0 && variable.references.some((use) => use.identifier === node);
	}
	markVariableAsUsed(name, node = this.ast) {
		let scope = this.getScope(node);
		if (scope.type === "global" && scope.childScopes[0]?.block === this.ast) scope = scope.childScopes[0];
		for (; scope; scope = scope.upper) {
			const variable = scope.set.get(name);
			if (variable) return variable.eslintUsed = true;
		}
		return false;
	}
	getInlineConfigNodes() {
		return this.ast.comments.filter(isDirective);
	}
	getDisableDirectives() {
		return disableDirectivesIn(this.getInlineConfigNodes());
	}
	traverse() {
		return stepsOf(treeOf(this));
	}
};
function treeOf(sourceCode) {
	return sourceCode[DERIVED].tree ??= linkTree(sourceCode.ast, sourceCode.visitorKeys);
}
function lineIndexOf(sourceCode) {
	return sourceCode[DERIVED].lineIndex ??= new import_text3.LineIndex(sourceCode.text, "ecmascript");
}
function hasSpaceBetween(tokens, first, second, countsJsxText) {
	const [left, right] = first.range[1] <= second.range[0] ? [first, second] : [second, first];
	if (left.range[1] > right.range[0]) return false;
	const end = (tokens.getFirstToken(right) ?? right).range[0];
	let previous = tokens.getLastToken(left) ?? left;
	while (previous.range[1] < end) {
		const next = tokens.getTokenAfter(previous, { includeComments: true });
		if (next?.range[0] !== previous.range[1]) return true;
		if (countsJsxText && next.type === "JSXText" && /\s/.test(next.value)) return true;
		previous = next;
	}
	return false;
}

// src/lint/engine/javascript/inline-config.ts
var import_errors4 = __onFirstUse(() => import_errors4 = require("./errors.js"));

// src/lint/engine/javascript/globals.ts
var ADDED = [
	[3, "Array Boolean constructor Date decodeURI decodeURIComponent encodeURI encodeURIComponent Error escape eval"],
	[3, "EvalError Function hasOwnProperty Infinity isFinite isNaN isPrototypeOf Math NaN Number Object parseFloat"],
	[3, "parseInt propertyIsEnumerable RangeError ReferenceError RegExp String SyntaxError toLocaleString toString"],
	[3, "TypeError undefined unescape URIError valueOf"],
	[5, "JSON"],
	[2015, "ArrayBuffer DataView Float32Array Float64Array Int16Array Int32Array Int8Array Map Promise Proxy Reflect"],
	[2015, "Set Symbol Uint16Array Uint32Array Uint8Array Uint8ClampedArray WeakMap WeakSet"],
	[2015, "Intl"],
	[2017, "Atomics SharedArrayBuffer"],
	[2020, "BigInt BigInt64Array BigUint64Array globalThis"],
	[2021, "AggregateError FinalizationRegistry WeakRef"],
	[2025, "Float16Array Iterator"],
	[2026, "AsyncDisposableStack DisposableStack SuppressedError"],
	[2026, "Temporal"]
];
var COMMONJS = { exports: true, global: false, module: false, require: false };
function toAccess(value) {
	if (value === "off") return "off";
	if ([true, "true", "writable", "writeable"].includes(value)) return "writable";
	if ([null, false, "false", "readonly", "readable"].includes(value)) return "readonly";
	throw new Error(`'${value}' is not a valid configuration for a global (use 'readonly', 'writable', or 'off')`);
}
function withGlobals(globals, added = {}) {
	for (const [name, value] of Object.entries(added)) globals.set(name, toAccess(value));
	return globals;
}
function standardGlobals(ecmaVersion, sourceType, { editions }) {
	const installed = editions?.[`es${ecmaVersion}`];
	const names = installed ? Object.keys(installed) : ADDED.flatMap(([version, added]) => version <= ecmaVersion ? added.split(" ") : []);
	const globals = new Map(names.map((name) => [name, "readonly"]));
	return sourceType === "commonjs" ? withGlobals(globals, COMMONJS) : globals;
}

// src/lint/engine/javascript/inline-config.ts
function readInlineConfig(comments, variables, { dialect, eslintrc, toleratesForeignDirectives }) {
	const configs = [];
	const problems = [];
	for (const comment of comments) {
		const { label, value } = readDirective(comment);
		const { loc } = comment;
		const complain = (message) => problems.push({ ruleId: null, message, loc });
		if (label === "exported") {
			const names = dialect.major < 9 ? Object.keys(configCommentParser().parseStringConfig(value)) : namesIn(value);
			for (const name of names) variables.exported.add(name);
		} else if (label === "global" || label === "globals") {
			for (const [name, written] of Object.entries(configCommentParser().parseStringConfig(value))) {
				try {
					const earlier = variables.globals.get(name)?.comments ?? [];
					variables.globals.set(name, { access: toAccess(written), comments: [...earlier, comment] });
				} catch (error) {
					complain((0, import_errors4.messageOf)(error));
				}
			}
		} else if (label === "eslint") {
			const parsed2 = configCommentParser().parseJSONLikeConfig(value);
			if (parsed2.ok) configs.push({ config: { rules: parsed2.config }, loc });
			else complain(parsed2.error.message);
		} else if (label === "eslint-env" && dialect.major >= 10 && !eslintrc) {
			complain("/* eslint-env */ comments are no longer supported.");
		}
	}
	return { configs, problems: toleratesForeignDirectives ? [] : problems };
}

// src/lint/engine/javascript/setup.ts
var LATEST_YEAR = 2026;
var toYear = (version) => version > 5 && version < 2015 ? version + 2009 : version;
var toEdition = (version) => version >= 2015 ? version - 2009 : version;
function isEspree(parser) {
	return "latestEcmaVersion" in parser && parser.name === "espree";
}
function parserOf({ languageOptions, dialect }) {
	return languageOptions.parser ?? dependencyOf(dialect, "espree");
}
function latestYear(parser, { editions }) {
	const years = Object.keys(editions ?? {}).map((name) => Number(name.slice("es".length)) || 0);
	return Math.min(
		editions ? Math.max(...years) : LATEST_YEAR,
		isEspree(parser) ? toYear(parser.latestEcmaVersion) : Infinity
	);
}
function withoutReturnInModule(options) {
	if (options.sourceType !== "module" || !options.ecmaFeatures?.globalReturn) return options;
	return { ...options, ecmaFeatures: { ...options.ecmaFeatures, globalReturn: false } };
}
function flatSetup(config) {
	const {
		ecmaVersion: version = "latest",
		sourceType = "module",
		parserOptions: given,
		globals
	} = config.languageOptions;
	const parser = parserOf(config);
	const usesEspree = isEspree(parser);
	const ecmaVersion = version === "latest" ? latestYear(parser, config.dialect) : toYear(version);
	const parserOptions = usesEspree ? withoutReturnInModule({ ...given, sourceType }) : { ...given };
	return {
		languageOptions: { ...config.languageOptions, sourceType, ecmaVersion, parser, parserOptions },
		parseOptions: { ecmaVersion, sourceType, ...parserOptions },
		usesEspree,
		globals: withGlobals(standardGlobals(ecmaVersion, sourceType, config.dialect), globals)
	};
}
function mergeParserOptions(base, { ecmaFeatures, ...rest } = {}) {
	return { ...base, ...rest, ...ecmaFeatures && { ecmaFeatures: { ...base.ecmaFeatures, ...ecmaFeatures } } };
}
function eslintrcSetup(config, namedInFile) {
	const { env, findEnvironment } = config.eslintrc;
	const switches = { builtin: true, ...env, ...Object.fromEntries(namedInFile.map((name) => [name, true])) };
	const environments = Object.entries(switches).flatMap(([name, isOn]) => isOn && findEnvironment(name) || []);
	const layers = [...environments, config.languageOptions];
	const parser = parserOf(config);
	const usesEspree = isEspree(parser);
	const merged = layers.reduce((options, layer) => mergeParserOptions(options, layer.parserOptions), {});
	const parserOptions = withoutReturnInModule(merged);
	const { ecmaVersion: version, sourceType = "script" } = parserOptions;
	const ecmaVersion = version === "latest" ? latestYear(parser, config.dialect) : toYear(version ?? 5);
	if (usesEspree && version !== void 0) parserOptions.ecmaVersion = toEdition(ecmaVersion);
	const globals = Object.assign({}, ...layers.map((layer) => layer.globals));
	return {
		languageOptions: { globals, parser, ecmaVersion, sourceType, parserOptions },
		parseOptions: parserOptions,
		usesEspree,
		globals: withGlobals(/* @__PURE__ */ new Map(), globals)
	};
}
function environmentsNamedIn(text) {
	if (!text.includes("eslint-env")) return [];
	return [...text.matchAll(/\/\*(\s*eslint-env\s.+?)(\*\/|$)/gs)].filter(([, , end]) => end).flatMap(([, value]) => namesIn(readDirective({ value }).value));
}
var setups = /* @__PURE__ */ new WeakMap();
function setupFor(config, text, allowsInlineConfig2) {
	const named = config.eslintrc && allowsInlineConfig2 ? environmentsNamedIn(text) : [];
	if (named.length > 0) return eslintrcSetup(config, named);
	let setup = setups.get(config);
	if (!setup) setups.set(config, setup = config.eslintrc ? eslintrcSetup(config, []) : flatSetup(config));
	return setup;
}

// src/lint/engine/javascript/scopes.ts
function eslintScope(dialect) {
	return dependencyOf(dialect, "eslint-scope");
}
function analyzeScopes(ast, { setup, dialect, visitorKeys }) {
	const { ecmaVersion, sourceType, parserOptions } = setup.languageOptions;
	const { globalReturn, impliedStrict, jsx } = parserOptions.ecmaFeatures ?? {};
	const options = {
		ignoreEval: true,
		nodejsScope: globalReturn,
		impliedStrict,
		ecmaVersion: toEdition(ecmaVersion),
		sourceType,
		childVisitorKeys: visitorKeys,
		fallback: guessChildKeys,
		jsx: jsx && dialect.major >= 10
	};
	return eslintScope(dialect).analyze(ast, options);
}
function declareByHand(scope, names, dialect) {
	const { Variable } = eslintScope(dialect);
	for (const name of names) {
		if (scope.set.has(name)) continue;
		const variable = new Variable(name, scope);
		scope.variables.push(variable);
		scope.set.set(name, variable);
	}
	scope.through = scope.through.filter((reference) => {
		const variable = scope.set.get(reference.identifier.name);
		variable?.references.push(Object.assign(reference, { resolved: variable }));
		return !variable;
	});
	const { implicit } = scope;
	if (!implicit || predates(dialect, 9, 28, 0)) return;
	for (const { name } of implicit.variables) if (scope.set.has(name)) implicit.set.delete(name);
	implicit.variables = implicit.variables.filter(({ name }) => !scope.set.has(name));
	implicit.left &&= implicit.left.filter(({ identifier }) => !scope.set.has(identifier.name));
}
function declareGlobals(scopeManager, { configured, inline, dialect }) {
	const [scope] = scopeManager.scopes;
	const accessOf = (name) => inline.globals.get(name)?.access ?? configured.get(name);
	const onlyInline = [...inline.globals.keys()].filter((name) => !configured.has(name));
	const names = [...configured.keys(), ...onlyInline].filter((name) => accessOf(name) !== "off");
	if (dialect.major >= 10 && scopeManager.addGlobals) scopeManager.addGlobals(names);
	else declareByHand(scope, names, dialect);
	for (const name of names) {
		const variable = scope.set.get(name);
		const comments = inline.globals.get(name)?.comments;
		variable.eslintImplicitGlobalSetting = configured.get(name);
		variable.eslintExplicitGlobal = comments !== void 0;
		variable.eslintExplicitGlobalComments = comments;
		variable.writeable = accessOf(name) === "writable";
	}
	for (const name of inline.exported) {
		const variable = scope.set.get(name);
		if (variable) variable.eslintUsed = variable.eslintExported = true;
	}
}

// src/lint/engine/javascript/parse.ts
function runParser(text, filePath, { languageOptions, parseOptions }, major) {
	const { parser } = languageOptions;
	const code = text.replace(/^#!(?=[^\r\n])/, "//");
	const options = {
		...parseOptions,
		loc: true,
		range: true,
		...major < 10 && { raw: true },
		tokens: true,
		comment: true,
		eslintVisitorKeys: true,
		eslintScopeManager: true,
		filePath
	};
	if (parser.parseForESLint) return parser.parseForESLint(code, options);
	return { ast: parser.parse(code, options) };
}
function toParseError(error) {
	const { lineNumber, column } = error ?? {};
	const message = (0, import_errors5.messageOf)(error).replace(/^line \d+:/i, "");
	return { message: message.trim(), line: lineNumber, column };
}
function parseJavaScript(file, config) {
	const { dialect } = config;
	const hasBOM = file.text.startsWith("\uFEFF");
	const text = file.text.slice(Number(hasBOM));
	const setup = setupFor(config, text, file.allowsInlineConfig);
	const inline = { globals: /* @__PURE__ */ new Map(), exported: /* @__PURE__ */ new Set() };
	try {
		const parsed2 = runParser(text, file.filename, setup, dialect.major);
		const { ast } = parsed2;
		const sourceCode = new SourceCode({
			text,
			hasBOM,
			ast,
			parserServices: parsed2.services,
			visitorKeys: parsed2.visitorKeys,
			get scopeManager() {
				const scopes = parsed2.scopeManager ?? analyzeScopes(ast, { setup, dialect, visitorKeys: sourceCode.visitorKeys });
				declareGlobals(scopes, { configured: setup.globals, inline, dialect });
				return scopes;
			}
		});
		return {
			sourceCode,
			languageOptions: setup.languageOptions,
			isFromEspree: setup.usesEspree,
			applyInlineConfig: () => readInlineConfig(sourceCode.getInlineConfigNodes(), inline, config)
		};
	} catch (error) {
		if (isStackOverflow(error)) throw new TooDeep();
		return { errors: [toParseError(error)] };
	}
}

// src/lint/engine/parsed-file.ts
function parseLanguage({ text, filename, physicalFilename }, language, { languageOptions }) {
	const bom = text.startsWith("\uFEFF");
	const file = { path: filename, physicalPath: physicalFilename, bom, body: text.slice(Number(bom)), rawBody: text };
	const parsed2 = language.parse(file, { languageOptions });
	if (!parsed2.ok) return parsed2;
	const sourceCode = language.createSourceCode(file, parsed2, { languageOptions });
	sourceCode.applyLanguageOptions?.(languageOptions);
	return { sourceCode, languageOptions, language, applyInlineConfig: () => sourceCode.applyInlineConfig?.() };
}

// src/lint/engine/code-path/branches.ts
var RUNS_RIGHT = /* @__PURE__ */ new Map([
	["&&", "truthy"],
	["&&=", "truthy"],
	["||", "falsy"],
	["||=", "falsy"],
	["??", "nullish"],
	["??=", "nullish"]
]);
function isLogical(node) {
	return (node.type === "LogicalExpression" || node.type === "AssignmentExpression") && RUNS_RIGHT.has(node.operator);
}
function walkCondition(node, walker) {
	if (isLogical(node)) {
		let outcomes;
		walker.walk(node, () => void (outcomes = walkOperands(node, walker)));
		return outcomes;
	}
	walker.walk(node);
	const { head } = walker.flow;
	return { truthy: [head], falsy: [head], nullish: [head] };
}
function walkOperands(node, walker) {
	const runsRight = RUNS_RIGHT.get(node.operator);
	const outcomes = walkCondition(node.left, walker);
	walker.flow.continueFrom(outcomes[runsRight]);
	outcomes[runsRight] = [];
	if (runsRight === "falsy" && !isLogical(node.left)) outcomes.nullish = [];
	const right = walkCondition(node.right, walker);
	outcomes.truthy.push(...right.truthy);
	outcomes.falsy.push(...right.falsy);
	outcomes.nullish.push(...right.nullish);
	return outcomes;
}
var logical = (node, walker) => {
	if (!isLogical(node)) return;
	const { truthy, falsy } = walkOperands(node, walker);
	walker.flow.continueFrom([...truthy, ...falsy]);
};
var conditional = (node, walker) => {
	const { flow } = walker;
	const { truthy, falsy } = walkCondition(node.test, walker);
	flow.continueFrom(truthy);
	walker.walk(node.consequent);
	const afterConsequent = flow.head;
	if (node.alternate) {
		flow.continueFrom(falsy);
		walker.walk(node.alternate);
	}
	flow.continueFrom([afterConsequent, ...node.alternate ? [flow.head] : falsy]);
};
function shortCircuit({ flow }) {
	if (!flow.shortCircuits) return;
	flow.shortCircuits.push(flow.head);
	flow.continueFrom([flow.head]);
}
var BRANCHES = {
	LogicalExpression: logical,
	AssignmentExpression: logical,
	IfStatement: conditional,
	ConditionalExpression: conditional,
	ChainExpression(_node, walker) {
		const { flow } = walker;
		const outer = flow.shortCircuits;
		const skips = flow.shortCircuits = [];
		walker.walkRest();
		flow.shortCircuits = outer;
		if (skips.length > 0) flow.continueFrom([...skips, flow.head]);
	},
	AssignmentPattern(node, walker) {
		const { flow } = walker;
		walker.advanceTo(node.right);
		const withoutDefault = flow.head;
		flow.continueFrom([withoutDefault]);
		walker.walkRest();
		flow.continueFrom([withoutDefault, flow.head]);
	}
};

// src/lint/engine/code-path/segment.ts
var Segment = class _Segment {
	id;
	nextSegments = [];
	prevSegments;
	allNextSegments = [];
	allPrevSegments;
	reachable;
	/** Whether any code is in it. One that stays empty is left out of the graph. */
	#entered = false;
	#loopedFrom;
	constructor(id, previous, reachable) {
		this.id = id;
		this.allPrevSegments = _Segment.withoutEmpty(previous);
		this.prevSegments = this.allPrevSegments.filter((segment) => segment.reachable);
		this.reachable = reachable;
	}
	/** Puts the predecessors of each empty segment in its place, and drops repeats. */
	static withoutEmpty(segments) {
		if (segments.length === 1 && segments[0].#entered) return [segments[0]];
		const kept = /* @__PURE__ */ new Set();
		for (const segment of segments) {
			if (segment.#entered) kept.add(segment);
			else for (const previous of segment.allPrevSegments) kept.add(previous);
		}
		return [...kept];
	}
	/** Returns whether this was the first time. */
	enter() {
		return !this.#entered && (this.#entered = true);
	}
	linkFromPrevious() {
		for (const previous of this.allPrevSegments) {
			previous.allNextSegments.push(this);
			if (this.reachable) previous.nextSegments.push(this);
		}
	}
	/** Adds an edge to a segment that came earlier in the source. */
	linkBackTo(target) {
		if (target.reachable) this.nextSegments.push(target);
		if (this.reachable) target.prevSegments.push(this);
		this.allNextSegments.push(target);
		if (target.allPrevSegments.push(this) > 1) (target.#loopedFrom ??= []).push(this);
	}
	unlinkFrom(previous) {
		remove(previous.nextSegments, this);
		remove(previous.allNextSegments, this);
		remove(this.prevSegments, previous);
		remove(this.allPrevSegments, previous);
	}
	isLoopedPrevSegment(segment) {
		return this.#loopedFrom?.includes(segment) ?? false;
	}
};
function remove(segments, segment) {
	segments.splice(segments.indexOf(segment), 1);
}

// src/lint/engine/code-path/flow.ts
var Arrivals = class {
	places = [];
	#flow;
	#width;
	constructor(flow) {
		this.#flow = flow;
		this.#width = flow.head.length;
	}
	get isEmpty() {
		return this.places.length === 0;
	}
	add(...places) {
		for (let place of places) {
			while (place.length > this.#width) place = this.#flow.after(halves(place));
			this.places.push(place);
		}
	}
};
function halves(place) {
	return [place.slice(0, place.length / 2), place.slice(place.length / 2)];
}
var isReachable = (segment) => segment.reachable;
var Flow = class {
	constructor(path2, recorder) {
		this.path = path2;
		this.#recorder = recorder;
		this.head = [path2.initialSegment];
		this.returns = this.#exitTo(path2.returnedSegments);
		this.throws = this.#exitTo(path2.thrownSegments);
	}
	path;
	/** Where the next code will be. */
	head;
	targets = [];
	returns;
	throws;
	/** In a `try` block, the places from which its `catch` or `finally` block is reached by a throw. */
	tryBlockThrows;
	/** In an optional chain, the places from which its rest is skipped. */
	shortCircuits;
	/** In a `catch` block, the end of its `try` block: ESLint also has it lead into a `while` or `switch` there. */
	besideHead = [];
	/** The place that rules were last told of. */
	#announced = [];
	#segmentCount = 1;
	#finals = /* @__PURE__ */ new Set();
	#recorder;
	get isReachable() {
		return this.head.some(isReachable);
	}
	/** A new place that each of these leads to. */
	after(places) {
		return places[0].map((_, lane) => {
			const previous = places.map((place) => place[lane]);
			return this.#segment(previous, previous.some(isReachable));
		});
	}
	continueFrom(places) {
		return this.head = this.after(places);
	}
	/** Moves to a place that nothing leads to yet, such as a loop's update. */
	detach() {
		return this.head = this.head.map((segment) => this.#segment([], segment.reachable));
	}
	/** Moves to a place that cannot be reached. */
	cutOff() {
		this.head = this.head.map((segment) => this.#enter(this.#segment([segment], false)));
	}
	loop(from, to, node) {
		const targets = Segment.withoutEmpty(to);
		Segment.withoutEmpty(from).slice(0, targets.length).forEach((source, lane) => {
			const target = targets[lane];
			this.#recorder.change(() => source.linkBackTo(target));
			if (source.reachable && target.reachable) this.#recorder.emit("onCodePathSegmentLoop", source, target, node);
		});
	}
	disconnect(from, to) {
		this.#recorder.change(() => from.forEach((segment, lane) => to[lane].unlinkFrom(segment)));
	}
	/** Tells rules of the segments that have ended and begun since the last call. */
	announce(node) {
		const { head, path: path2 } = this;
		const before = this.#announced;
		if (head === before) return;
		this.#announced = head;
		before.forEach((segment, lane) => {
			if (segment === head[lane]) return;
			this.#recorder.emit(
				segment.reachable ? "onCodePathSegmentEnd" : "onUnreachableCodePathSegmentEnd",
				segment,
				node
			);
		});
		this.#recorder.schedule(() => path2.currentSegments = head);
		head.forEach((segment, lane) => {
			if (segment === before[lane]) return;
			const event = segment.reachable ? "onCodePathSegmentStart" : "onUnreachableCodePathSegmentStart";
			this.#recorder.emit(event, this.#enter(segment), node);
		});
	}
	/** Running off the end of the code is a return. */
	finish(node) {
		if (this.#announced[0]?.reachable) this.returns.add(this.#announced);
		this.head = [];
		this.announce(node);
	}
	#segment(previous, reachable) {
		return new Segment(`${this.path.id}_${++this.#segmentCount}`, previous, reachable);
	}
	#enter(segment) {
		if (segment.enter()) this.#recorder.change(() => segment.linkFromPrevious());
		return segment;
	}
	#exitTo(list) {
		const record = (segment) => {
			list.push(segment);
			if (!this.#finals.has(segment)) this.path.finalSegments.push(segment);
			this.#finals.add(segment);
		};
		return { add: (place) => this.#recorder.change(() => place.forEach(record)) };
	}
};

// src/lint/engine/code-path/walker.ts
var HOLD = /* @__PURE__ */ Symbol("hold");

// src/lint/engine/code-path/exceptions.ts
function mayThrow(flow) {
	if (flow.tryBlockThrows?.isEmpty && flow.isReachable) {
		flow.tryBlockThrows.add(flow.head);
		flow.continueFrom([flow.head]);
	}
}
var operation = (_node, walker) => {
	walker.walkRest();
	mayThrow(walker.flow);
};
function isEvaluated(identifier) {
	const { parent } = identifier;
	switch (parent.type) {
		case "ArrayPattern":
		case "BreakStatement":
		case "CatchClause":
		case "ContinueStatement":
		case "ImportDefaultSpecifier":
		case "ImportNamespaceSpecifier":
		case "ImportSpecifier":
		case "LabeledStatement":
		case "RestElement":
			return false;
		case "ClassDeclaration":
		case "ClassExpression":
		case "FunctionDeclaration":
		case "FunctionExpression":
		case "VariableDeclarator":
			return parent.id !== identifier;
		case "MethodDefinition":
		case "Property":
		case "PropertyDefinition":
			return parent.key !== identifier || parent.computed || parent.type === "Property" && parent.shorthand;
		default:
			return true;
	}
}
function walkCatch(handler, thrown, walker) {
	const { flow } = walker;
	const { head, besideHead } = flow;
	flow.besideHead = [head];
	flow.continueFrom([...thrown.places, head]);
	walker.walk(handler);
	flow.besideHead = besideHead;
}
function walkTry({ block, handler, finalizer }, walker) {
	const { flow } = walker;
	const { returns, throws, tryBlockThrows, besideHead } = flow;
	const returned = new Arrivals(flow);
	let thrown = new Arrivals(flow);
	if (finalizer) flow.returns = returned;
	flow.throws = flow.tryBlockThrows = thrown;
	walker.walk(block);
	const afterBlock = flow.head;
	if (handler) {
		const caught = thrown;
		thrown = new Arrivals(flow);
		flow.throws = finalizer ? thrown : throws;
		flow.tryBlockThrows = finalizer ? predates(walker.dialect, 10, 4, 1) ? void 0 : thrown : tryBlockThrows;
		walkCatch(handler, caught, walker);
	}
	const afterLastBlock = flow.head;
	if (handler) flow.continueFrom([afterBlock, afterLastBlock]);
	Object.assign(flow, { returns, throws, tryBlockThrows });
	if (!finalizer || returned.isEmpty && thrown.isEmpty) return;
	flow.head = [...flow.after([flow.head]), ...flow.after([afterLastBlock, ...returned.places, ...thrown.places])];
	flow.besideHead = [];
	walker.walk(finalizer);
	const [carryingOn, leaving] = halves(flow.head);
	if (!returned.isEmpty) returns.add(leaving);
	if (!thrown.isEmpty) throws.add(leaving);
	Object.assign(flow, { head: carryingOn, besideHead });
}
var EXCEPTIONS = {
	TryStatement: walkTry,
	ImportExpression: operation,
	NewExpression: operation,
	Identifier(node, walker) {
		if (!isEvaluated(node)) return;
		operation(node, walker);
		return HOLD;
	},
	YieldExpression(node, walker) {
		const { flow } = walker;
		if (predates(walker.dialect, 10, 2, 1)) return operation(node, walker);
		walker.walkRest();
		if (!flow.isReachable) return;
		flow.returns.add(flow.head);
		flow.throws.add(flow.head);
		flow.continueFrom([flow.head]);
	},
	MemberExpression(node, walker) {
		if (node.optional) {
			walker.advanceTo(node.property);
			shortCircuit(walker);
		}
		operation(node, walker);
	},
	CallExpression(node, walker) {
		const isOptional = node.optional;
		const [firstArgument] = node.arguments;
		if (isOptional && firstArgument) {
			walker.advanceTo(firstArgument);
			shortCircuit(walker);
		}
		operation(node, walker);
		if (!isOptional || firstArgument) return;
		walker.flow.announce(node);
		shortCircuit(walker);
		return HOLD;
	}
};

// src/lint/engine/code-path/jumps.ts
var BREAKABLE = /^(?:While|DoWhile|For|ForIn|ForOf|Switch)Statement$/;
function openTarget(node, flow, onContinue) {
	const label = node.parent.type === "LabeledStatement" ? node.parent.label.name : void 0;
	const breaks = new Arrivals(flow);
	flow.targets.push({ label, isBreakable: true, breaks, onContinue });
	return breaks;
}
function closeOpenEnded(flow) {
	const { breaks } = flow.targets.pop();
	if (!breaks.isEmpty) flow.continueFrom([...breaks.places, flow.head]);
}
function jump(leave) {
	return (node, walker) => {
		const { flow } = walker;
		walker.walkRest();
		flow.announce(node);
		if (flow.isReachable) {
			leave(node, flow);
			flow.cutOff();
		}
		return HOLD;
	};
}
function walkCases(cases, breaks, walker) {
	const { flow } = walker;
	let fallingIn = flow.besideHead;
	let tested;
	let defaultTest;
	let defaultBody;
	flow.besideHead = [];
	for (const switchCase of cases) {
		if (tested) flow.continueFrom([tested]);
		walker.walk(switchCase, ({ test, consequent }) => {
			if (test) walker.walk(test);
			tested = flow.head;
			const body = flow.continueFrom([...fallingIn, tested]);
			if (!test) defaultTest = tested;
			if (defaultTest && consequent.length > 0) defaultBody ??= body;
			walker.walkRest();
			return flow.isReachable ? HOLD : void 0;
		});
		fallingIn = [flow.head];
	}
	breaks.add(flow.head);
	if (!cases.at(-1).test) return;
	if (!defaultBody) return breaks.add(tested);
	flow.disconnect(defaultTest, defaultBody);
	flow.loop(tested, defaultBody, cases[0].parent);
}
var JUMPS = {
	ReturnStatement: jump((_node, flow) => flow.returns.add(flow.head)),
	ThrowStatement: jump((_node, flow) => flow.throws.add(flow.head)),
	BreakStatement: jump(({ label }, flow) => {
		const target = flow.targets.findLast((each) => label ? each.label === label.name : each.isBreakable);
		target?.breaks.add(flow.head);
	}),
	ContinueStatement: jump((node, flow) => {
		const target = flow.targets.findLast((each) => each.onContinue && (!node.label || each.label === node.label.name));
		target?.onContinue(node);
	}),
	LabeledStatement(node, walker) {
		if (BREAKABLE.test(node.body.type)) return;
		const { flow } = walker;
		flow.targets.push({ label: node.label.name, isBreakable: false, breaks: new Arrivals(flow) });
		walker.walkRest();
		closeOpenEnded(flow);
	},
	SwitchStatement(node, walker) {
		const { flow } = walker;
		const breaks = openTarget(node, flow);
		walker.walk(node.discriminant);
		if (node.cases.some(({ test }) => test)) {
			const { besideHead } = flow;
			walkCases(node.cases, breaks, walker);
			flow.besideHead = besideHead;
			flow.targets.pop();
			flow.continueFrom(breaks.places);
			return;
		}
		for (const onlyDefault of node.cases) {
			walker.walk(onlyDefault, () => {
				walker.walkRest();
				return flow.isReachable ? HOLD : void 0;
			});
		}
		closeOpenEnded(flow);
	}
};

// src/lint/engine/code-path/loops.ts
function walkTest(test, breaks, walker) {
	const { truthy, falsy } = walkCondition(test, walker);
	if (!(test.type === "Literal" && test.value)) breaks.add(...falsy);
	return truthy;
}
function closeLoop(flow) {
	const { breaks } = flow.targets.pop();
	if (breaks.isEmpty) flow.cutOff();
	else flow.continueFrom(breaks.places);
}
var forEach = (node, walker) => {
	const { flow } = walker;
	const before = flow.head;
	const left = flow.detach();
	const nextTurnOrEnd = (at) => {
		flow.loop(flow.head, left, at);
		breaks.add(flow.head);
	};
	const breaks = openTarget(node, flow, nextTurnOrEnd);
	walker.walk(node.left);
	const afterLeft = flow.head;
	flow.continueFrom([before]);
	walker.walk(node.right);
	nextTurnOrEnd(node.body);
	flow.continueFrom([afterLeft]);
	walker.walk(node.body);
	nextTurnOrEnd(node);
	closeLoop(flow);
};
var LOOPS = {
	ForInStatement: forEach,
	ForOfStatement: forEach,
	WhileStatement(node, walker) {
		const { flow } = walker;
		const test = flow.continueFrom([...flow.besideHead, flow.head]);
		const repeat = (at) => flow.loop(flow.head, test, at);
		flow.continueFrom(walkTest(node.test, openTarget(node, flow, repeat), walker));
		walker.walk(node.body);
		repeat(node);
		closeLoop(flow);
	},
	DoWhileStatement(node, walker) {
		const { flow } = walker;
		const continues = new Arrivals(flow);
		const breaks = openTarget(node, flow, () => continues.add(flow.head));
		const body = flow.continueFrom([flow.head]);
		walker.walk(node.body);
		if (!continues.isEmpty) flow.continueFrom([...continues.places, flow.head]);
		for (const passed of walkTest(node.test, breaks, walker)) flow.loop(passed, body, node);
		closeLoop(flow);
	},
	ForStatement(node, walker) {
		const { flow } = walker;
		const repeat = (at) => flow.loop(flow.head, update ?? test ?? body, at);
		const breaks = openTarget(node, flow, repeat);
		if (node.init) walker.walk(node.init);
		const entries = [flow.head];
		const test = node.test && flow.continueFrom(entries);
		const passed = node.test && flow.after(walkTest(node.test, breaks, walker));
		const update = node.update && flow.detach();
		if (node.update) {
			walker.walk(node.update);
			if (test) flow.loop(flow.head, test, node.body);
			else entries.push(flow.head);
		}
		const body = flow.head = passed ?? flow.after(entries);
		walker.walk(node.body);
		repeat(node);
		closeLoop(flow);
	}
};

// src/lint/engine/code-path/path.ts
var Path = class {
	constructor(id, origin, upper) {
		this.id = id;
		this.origin = origin;
		this.upper = upper;
		this.initialSegment = new Segment(`${id}_1`, [], true);
	}
	id;
	origin;
	upper;
	childCodePaths = [];
	initialSegment;
	finalSegments = [];
	returnedSegments = [];
	thrownSegments = [];
	currentSegments = [];
	/** Visits reachable segments depth first, each after all those that lead to it other than by a loop. */
	traverseSegments(boundsOrVisit, visitor) {
		const visit = typeof boundsOrVisit === "function" ? boundsOrVisit : visitor;
		const bounds = typeof boundsOrVisit === "function" ? {} : boundsOrVisit ?? {};
		const first = bounds.first ?? this.initialSegment;
		const visited = /* @__PURE__ */ new Set();
		const skipped = /* @__PURE__ */ new Set();
		const followsOnly = (segment, others) => segment.prevSegments.every((previous) => others.has(previous) || segment.isLoopedPrevSegment(previous));
		const waiting = [first];
		let isBroken = false;
		while (!isBroken && waiting.length > 0) {
			const segment = waiting.pop();
			if (visited.has(segment) || segment !== first && !followsOnly(segment, visited)) continue;
			visited.add(segment);
			if (skipped.size > 0 && segment.prevSegments.length > 0 && followsOnly(segment, skipped)) {
				skipped.add(segment);
			} else {
				visit.call(this, segment, { skip: () => void skipped.add(segment), break: () => void (isBroken = true) });
				if (segment === bounds.last) skipped.add(segment);
			}
			waiting.push(...segment.nextSegments.toReversed());
		}
	}
};

// src/lint/engine/code-path/analyze.ts
var CONSTRUCTS = new Map(Object.entries({ ...BRANCHES, ...LOOPS, ...JUMPS, ...EXCEPTIONS }));
var Analysis = class {
	events = [];
	skipped = /* @__PURE__ */ new Set();
	dialect;
	flow;
	#tree;
	#maySkip;
	/** The index in the tree of the next node, and of the first that is no descendant of the node in hand. */
	#next = 0;
	#end;
	#step = 0;
	#pathCount = 0;
	constructor(tree, options) {
		this.#tree = tree;
		this.#maySkip = options.maySkip;
		this.dialect = options.dialect;
		this.#end = tree.nodes.length;
	}
	emit(name, ...args) {
		this.events.push({ step: this.#step, name, args });
	}
	schedule(apply) {
		this.events.push({ step: this.#step, name: void 0, apply });
	}
	change(apply) {
		if (this.dialect.major < 9) this.schedule(apply);
		else apply();
	}
	advanceTo(child) {
		while (this.#next < this.#end && this.#tree.nodes[this.#next] !== child) this.#walkNext();
	}
	walk(child, construct) {
		this.advanceTo(child);
		if (this.#next < this.#end) this.#walkNext(construct);
	}
	walkRest() {
		while (this.#next < this.#end) this.#walkNext();
	}
	#walkNext(construct) {
		const node = this.#tree.nodes[this.#next];
		const { parent } = node;
		if (!parent) this.#inPath("program", node, () => this.#walkNode(node));
		else if (parent.type !== "PropertyDefinition" || parent.value !== node) this.#walkValue(node, construct);
		else this.#inPath("class-field-initializer", node, () => this.#walkValue(node));
	}
	#walkValue(node, construct) {
		if (isFunction(node)) this.#walkFunction(node);
		else if (node.type === "StaticBlock") this.#inPath("class-static-block", node, () => this.#walkNode(node));
		else this.#walkNode(node, construct ?? CONSTRUCTS.get(node.type));
	}
	#walkFunction(node) {
		const maySkip = this.#maySkip;
		if (!this.flow.isReachable) this.#maySkip = void 0;
		if (this.#maySkip?.(node)) this.#skipFunction(node);
		else this.#inPath("function", node, () => this.#walkNode(node));
		this.#maySkip = maySkip;
	}
	/** It still gets a code path, an empty one, because some rules tell functions apart by those. */
	#skipFunction(node) {
		this.#inPath("function", node, () => this.flow.announce(node));
		this.skipped.add(node);
		const end = this.#tree.ends[this.#next];
		this.#step += 2 * (end - this.#next);
		this.#next = end;
	}
	#walkNode(node, construct) {
		const outerEnd = this.#end;
		this.flow.announce(node);
		this.#end = this.#tree.ends[this.#next++];
		this.#step++;
		const outcome = construct?.(node, this);
		while (this.#next < this.#end) this.#walkNext();
		if (outcome !== HOLD) this.flow.announce(node);
		this.#step++;
		this.#end = outerEnd;
	}
	#inPath(origin, node, walkCode) {
		const outer = this.flow;
		const path2 = new Path(`s${++this.#pathCount}`, origin, outer?.path ?? null);
		outer?.announce(node);
		this.change(() => path2.upper?.childCodePaths.push(path2));
		this.flow = new Flow(path2, this);
		this.emit("onCodePathStart", path2, node);
		walkCode();
		this.flow.finish(node);
		this.emit("onCodePathEnd", path2, node);
		this.flow = outer;
	}
};
function analyzeCodePaths(tree, options) {
	const analysis = new Analysis(tree, options);
	analysis.walkRest();
	return analysis;
}

// src/lint/engine/run/context.ts
var FORWARDED = [
	...["getAllComments", "getComments", "getCommentsAfter", "getCommentsBefore", "getCommentsInside"],
	...["getFirstToken", "getFirstTokens", "getLastToken", "getLastTokens", "getJSDocComment", "getNodeByRangeIndex"],
	...["getTokenAfter", "getTokenBefore", "getTokenByRangeStart"],
	...["getTokens", "getTokensAfter", "getTokensBefore", "getTokensBetween"]
];
var forwarders = Object.fromEntries(
	[["getSource", "getText"], ["getSourceLines", "getLines"], ...FORWARDED.map((name) => [name, name])].map(
		([name, method]) => [
			name,
			function(...args) {
				return this.sourceCode[method](...args);
			}
		]
	)
);
function createSharedContext(facts, currentNode) {
	const { sourceCode, languageOptions } = facts;
	const shared = {
		...facts,
		parserOptions: languageOptions.parserOptions ?? {},
		parserServices: sourceCode.parserServices,
		getCwd: () => facts.cwd,
		getFilename: () => facts.filename,
		getPhysicalFilename: () => facts.physicalFilename,
		getSourceCode: () => sourceCode,
		getAncestors: () => sourceCode.getAncestors(currentNode()),
		getDeclaredVariables: (node) => sourceCode.getDeclaredVariables(node),
		getScope: () => sourceCode.getScope(currentNode()),
		markVariableAsUsed: (name) => sourceCode.markVariableAsUsed(name, currentNode())
	};
	return Object.assign(Object.create(forwarders), shared);
}

// src/lint/engine/run/dispatcher.ts
var import_esquery = __onFirstUse(() => import_esquery = __toESM(require("./vendor/esquery.js")));
var Dispatcher = class {
	ruleId = "";
	node;
	#table;
	#queryOptions;
	/** The nodes that have been entered and not left, the root first. */
	#open = [];
	constructor(table, root, queryOptions) {
		this.#table = table;
		this.node = root;
		this.#queryOptions = { fallback: guessChildKeys, ...queryOptions };
	}
	/** Walks a JavaScript tree. A subtree that no listener would hear of is skipped. */
	walkTree({ nodes, ends }, codePaths, focus) {
		const events = codePaths?.events ?? [];
		const isSkipped = (node) => codePaths ? codePaths.skipped.has(node) : !focus.touchesFunction(node);
		const table = this.#table;
		const open = this.#open;
		let step = 0;
		let nextEvent = 0;
		let nextEventStep = events[0]?.step ?? Infinity;
		const catchUp = () => {
			for (; nextEventStep <= step; nextEventStep = events[++nextEvent]?.step ?? Infinity) {
				const event = events[nextEvent];
				if (!event.name) event.apply();
				else this.#callEvent(event.name, event.args);
			}
		};
		const walk = (index, distance) => {
			const node = nodes[index];
			const end = ends[index];
			if (focus && index > 0 && distance < 2) {
				if (distance === 0 && !focus.touches(node.range)) distance = 1;
				if (distance === 1 && isFunction(node) && isSkipped(node)) distance = 2;
			}
			if (nextEventStep <= step) catchUp();
			if (distance > table.nodeRange) {
				step += 2 * (end - index);
				return;
			}
			const { enter, exit } = table.forNode(node.type, distance);
			if (enter.length > 0) this.#callNode(enter, node);
			step++;
			open.push(node);
			for (let child = index + 1; child < end; child = ends[child]) walk(child, distance);
			open.pop();
			if (nextEventStep <= step) catchUp();
			if (exit.length > 0) this.#callNode(exit, node);
			step++;
		};
		walk(0, 0);
		catchUp();
	}
	/** Follows the steps that a language plugin gives. */
	followSteps(steps, typeKey) {
		for (const step of steps) {
			if (step.kind === 2) {
				this.#callEvent(step.target, step.args);
				continue;
			}
			const node = step.target;
			const { enter, exit } = this.#table.forNode(node[typeKey], 0);
			if (step.phase === 2) this.#open.pop();
			this.#callNode(step.phase === 1 ? enter : exit, node, step.args);
			if (step.phase === 1) this.#open.push(node);
		}
	}
	#callNode(listeners, node, args) {
		this.node = node;
		let ancestry;
		for (let index = 0; index < listeners.length; index++) {
			const { ruleId, selector, call } = listeners[index];
			this.ruleId = ruleId;
			if (selector.query) {
				ancestry ??= this.#open.toReversed();
				if (!import_esquery.default.matches(node, selector.query, ancestry, this.#queryOptions)) continue;
			}
			if (args) call(...args);
			else call(node);
		}
	}
	#callEvent(name, args) {
		for (const { ruleId, call } of this.#table.forEvent(name) ?? []) {
			this.ruleId = ruleId;
			if (name.includes("CodePath")) this.node = args.at(-1);
			call(...args);
		}
	}
};

// src/lint/engine/run/listeners.ts
var import_text4 = __onFirstUse(() => import_text4 = require("./text.js"));

// src/lint/engine/run/selectors.ts
var import_esquery2 = __onFirstUse(() => import_esquery2 = __toESM(require("./vendor/esquery.js")));
var import_errors7 = __onFirstUse(() => import_errors7 = require("./errors.js"));
var FUNCTION_TYPES = ["FunctionDeclaration", "FunctionExpression", "ArrowFunctionExpression"];
function typesOf(query) {
	switch (query.type) {
		case "identifier":
			return [query.value];
		case "class":
			return query.name === "function" ? FUNCTION_TYPES : void 0;
		case "matches": {
			const options = query.selectors.map(typesOf);
			return options.every(Boolean) ? [...new Set(options.flat())] : void 0;
		}
		case "compound": {
			const [first, ...others] = query.selectors.map(typesOf).filter((types) => types !== void 0);
			return first?.filter(
				(type) => others.every((types) => types.some((other) => other.toLowerCase() === type.toLowerCase()))
			);
		}
		default:
			return "right" in query ? typesOf(query.right) : void 0;
	}
}
function countParts(query, kinds) {
	if (kinds.includes(query.type)) return 1;
	if ("right" in query) return countParts(query.left, kinds) + countParts(query.right, kinds);
	if (query.type === "has" || !("selectors" in query)) return 0;
	return query.selectors.reduce((sum, part) => sum + countParts(part, kinds), 0);
}
function parse(source) {
	const text = source.replace(/:exit$/, "");
	const simple = { source, isExit: text !== source, query: void 0, attributeCount: 0 };
	if (text === "*") return { ...simple, types: void 0, typeCount: 0 };
	if (/^\w+(?:, ?\w+)*$/.test(text)) {
		const types = text.split(/, ?/);
		return { ...simple, types: [...new Set(types)], typeCount: types.length };
	}
	let query;
	try {
		query = import_esquery2.default.parse(text);
	} catch (error) {
		throw new SyntaxError(`Syntax error in selector "${source}": ${(0, import_errors7.messageOf)(error)}`, { cause: error });
	}
	const attributeCount = countParts(query, ["attribute", "field", "nth-child", "nth-last-child"]);
	return { ...simple, query, attributeCount, types: typesOf(query), typeCount: countParts(query, ["identifier"]) };
}
var parsed = /* @__PURE__ */ new Map();
function selectorFor(source) {
	let selector = parsed.get(source);
	if (!selector) parsed.set(source, selector = parse(source));
	return selector;
}
function compareSelectors(a, b) {
	if (a === b) return 0;
	return a.attributeCount - b.attributeCount || a.typeCount - b.typeCount || (a.source < b.source ? -1 : 1);
}

// src/lint/engine/run/listeners.ts
var RANGE_OF = { node: 0, function: 1, file: 2 };
var isCodePathEvent = (key) => /^on(?:Unreachable)?CodePath/.test(key);
var ListenerTable = class {
	/** The furthest that any listener reaches, for nodes and for code paths; -1 if there is none. */
	nodeRange = -1;
	codePathRange = -1;
	#byEvent = /* @__PURE__ */ new Map();
	#byType = /* @__PURE__ */ new Map();
	#ofAnyType = [];
	#sorted = [0, 1, 2].map(() => /* @__PURE__ */ new Map());
	#keyOf;
	constructor(dialect) {
		this.#keyOf = predates(dialect, 10, 17, 0) ? (type) => type : (type) => type.toLowerCase();
	}
	add(ruleId, key, call, range) {
		const listener = { ruleId, selector: selectorFor(key), call, range };
		if (isCodePathEvent(key)) this.codePathRange = Math.max(this.codePathRange, range);
		else this.nodeRange = Math.max(this.nodeRange, range);
		const { types } = listener.selector;
		if (!types) this.#ofAnyType.push(listener);
		for (const type of new Set(types?.map(this.#keyOf))) (0, import_text4.appendTo)(this.#byType, type, listener);
		for (const name of types ?? []) (0, import_text4.appendTo)(this.#byEvent, name, listener);
	}
	forEvent(name) {
		return this.#byEvent.get(name);
	}
	forNode(type, distance) {
		let listeners = this.#sorted[distance].get(type);
		if (!listeners) {
			const all = [...this.#byType.get(this.#keyOf(type)) ?? [], ...this.#ofAnyType].filter(({ range }) => range >= distance).sort((a, b) => compareSelectors(a.selector, b.selector));
			const [enter, exit] = [false, true].map((isExit) => all.filter(({ selector }) => selector.isExit === isExit));
			this.#sorted[distance].set(type, listeners = { enter, exit });
		}
		return listeners;
	}
};

// src/lint/engine/run/run-rules.ts
var ORDINARY_DEPTH = 200;
function timed(call, ruleId, timing) {
	if (!timing) return call;
	return (...args) => {
		const start = performance.now();
		const result = call(...args);
		timing[ruleId] = (timing[ruleId] ?? 0) + performance.now() - start;
		return result;
	};
}
function runRules(file, rules, { settings, dialect, eslintrc }, options) {
	const { language, languageOptions } = file;
	const { filename, physicalFilename = filename, cwd, timing } = options;
	const sourceCode = file.sourceCode;
	const tree = language ? void 0 : treeOf(sourceCode);
	const steps = language && file.sourceCode.traverse();
	const focus = options.focus && tree && (file.isFromEspree || nests(tree)) ? options.focus : void 0;
	const table = new ListenerTable(dialect);
	const dispatcher = new Dispatcher(table, sourceCode.ast, {
		visitorKeys: sourceCode.visitorKeys ?? language?.visitorKeys,
		nodeTypeKey: language?.nodeTypeKey,
		matchClass: language && (language.matchesSelectorClass?.bind(language) ?? (() => false))
	});
	const shared = createSharedContext(
		{
			sourceCode,
			languageOptions,
			settings,
			cwd,
			filename,
			physicalFilename,
			parserPath: eslintrc && (eslintrc.parserPath ?? "espree")
		},
		() => dispatcher.node
	);
	const reporting = {
		sourceCode,
		language,
		fixer: createFixer((node) => file.sourceCode.getRange(node)),
		disableFixes: options.disableFixes === true,
		callFix: options.callFix,
		namesNodeType: dialect.major < 10
	};
	const messages = [];
	let hasStarted = false;
	try {
		for (const [ruleId, configured] of rules) {
			dispatcher.ruleId = ruleId;
			if (timing) timing[ruleId] ??= 0;
			const { module: module2, severity, options: ruleOptions, reach } = configured;
			const rule = { ruleId, severity, meta: module2.meta };
			const range = RANGE_OF[reach?.(ruleOptions) ?? module2.meta?.reach ?? "file"] ?? RANGE_OF.file;
			const confinement = range < RANGE_OF.file && focus;
			const report = (...args) => {
				if (!confinement || !isElsewhere(args, confinement)) messages.push(toMessage(args, rule, reporting));
			};
			const own = { id: ruleId, options: ruleOptions, report };
			const context = Object.freeze(Object.assign(Object.create(shared), own));
			const listeners = timed(() => module2.create(context), ruleId, timing)();
			if (!listeners) throw new Error(`The create() function for rule '${ruleId}' did not return an object.`);
			for (const key of Object.keys(listeners)) {
				const call = listeners[key];
				if (typeof call === "function") table.add(ruleId, key, timed(call, ruleId, timing), range);
			}
		}
		hasStarted = true;
		if (steps) dispatcher.followSteps(steps, language.nodeTypeKey);
		else dispatcher.walkTree(tree, codePathsFor(tree, table, focus, dialect), focus);
	} catch (error) {
		if (isStackOverflow(error) && tree && tree.depth > ORDINARY_DEPTH) throw new TooDeep();
		const line = hasStarted ? file.sourceCode.getLoc(dispatcher.node)?.start.line : void 0;
		throw new RuleCrash(error, { ruleId: dispatcher.ruleId, filename, line });
	}
	return messages;
}
function codePathsFor(tree, { codePathRange }, focus, dialect) {
	if (codePathRange < 0) return void 0;
	const isConfined = focus && codePathRange < RANGE_OF.file;
	return analyzeCodePaths(tree, {
		dialect,
		maySkip: isConfined ? (node) => !focus.touchesFunction(node) : void 0
	});
}

// src/lint/engine/lint-file.ts
var heedsComments = ({ linterOptions }, options) => options.allowInlineConfig !== false && linterOptions.allowInlineConfig !== false;
var allowsInlineConfig = (config, options) => heedsComments(config, options) && !config.linterOptions.noInlineConfig;
function parse2(text, config, options) {
	const { filename, physicalFilename = filename } = options;
	const file = { text, filename, physicalFilename, allowsInlineConfig: allowsInlineConfig(config, options) };
	return config.language ? parseLanguage(file, config.language, config) : parseJavaScript(file, config);
}
function fatalMessage(kind, error, { dialect }) {
	const { message, line, column } = error;
	const nodeType = dialect.major < 10 && { nodeType: null };
	return { ruleId: null, ...nodeType, fatal: true, severity: 2, message: `${kind} error: ${message}`, line, column };
}
function parseText(text, config, options) {
	const file = parse2(text, config, options);
	return "errors" in file ? { error: fatalMessage("Parsing", file.errors[0], config) } : { sourceCode: file.sourceCode };
}
function warnOfIgnoredComments({ sourceCode }, { eslintrc }, problems) {
	const source = eslintrc?.noInlineConfigSource ? `your config (${eslintrc.noInlineConfigSource})` : "your config";
	for (const node of sourceCode.getInlineConfigNodes?.() ?? []) {
		let shown = sourceCode.text.slice(...sourceCode.getRange(node));
		if (eslintrc) {
			const { label } = readDirective(node);
			shown = shown.startsWith("//") ? `//${label}` : `/*${label}*/`;
		}
		const message = `'${shown}' has no effect because you have 'noInlineConfig' setting in ${source}.`;
		problems.add(sourceCode.getLoc(node), { severity: 1, message });
	}
}
function lintFile(text, config, options) {
	const file = parse2(text, config, options);
	if ("errors" in file) return { messages: file.errors.map((error) => fatalMessage("Parsing", error, config)) };
	const { sourceCode } = file;
	const problems = new DirectiveProblems(config);
	const readsComments = allowsInlineConfig(config, options);
	if (!readsComments && heedsComments(config, options)) warnOfIgnoredComments(file, config, problems);
	const inline = readsComments ? file.applyInlineConfig() : void 0;
	for (const problem of inline?.problems ?? []) {
		problems.add(problem.loc, { ...problem, fatal: !config.eslintrc || problem.message.startsWith("Failed") });
	}
	const configured = [...applyInlineRules(inline?.configs ?? [], config, problems)];
	const switches = readsComments ? readSwitches(sourceCode, config, problems) : [];
	sourceCode.finalize?.();
	const { ruleFilter, disableFixes } = options;
	const skipped = ruleFilter ? configured.filter(([ruleId, { severity: severity2 }]) => !ruleFilter({ ruleId, severity: severity2 })) : [];
	const skippedRules = new Set(skipped.map(([ruleId]) => ruleId));
	const rules = configured.filter(([ruleId]) => !skippedRules.has(ruleId));
	const severity = switches.length > 0 && config.linterOptions.reportUnusedDisableDirectives;
	let spans = config.language ? void 0 : options.focus;
	if (spans && severity) spans = widenToSwitches(sourceCode.text, spans, switches);
	const focus = spans && new Focus(sourceCode.text, spans);
	const found = runRules(file, rules, config, { ...options, focus });
	const revised = config.reviseMessages?.(found, sourceCode, options.filename) ?? found;
	const messages = [...problems.messages, ...revised].sort(byPosition);
	applySwitches(messages, switches);
	const unused = severity ? unusedDirectives(switches, { sourceCode, config, severity, disableFixes, skippedRules }) : [];
	return {
		messages: unused.length > 0 ? [...messages, ...unused].sort(byPosition) : messages,
		sourceCode: sourceCode instanceof SourceCode ? sourceCode : void 0
	};
}

// src/lint/engine/lint-text.ts
var import_node_path = __toESM(require("node:path"));
var import_errors9 = __onFirstUse(() => import_errors9 = require("./errors.js"));
function lintBlocks(text, processor, config, options) {
	const { filename, physicalFilename = filename } = options;
	let blocks;
	try {
		blocks = processor.preprocess?.(text, filename) ?? [text];
	} catch (error) {
		return [fatalMessage("Preprocessing", toParseError(error), config)];
	}
	const disableFixes = options.disableFixes || !processor.supportsAutofix;
	const inBlock = { ...options, physicalFilename, disableFixes, focus: void 0 };
	const lists = blocks.map((block, index) => {
		if (typeof block === "string") return lintFile(block, config, inBlock).messages;
		const blockName = import_node_path.default.join(filename, `${index}_${block.filename}`);
		const blockConfig = config.configForBlock ? config.configForBlock(blockName) : config;
		if (!blockConfig) return [];
		const named = { ...inBlock, filename: blockName };
		const isSameFile = block.text === text && import_node_path.default.extname(blockName) === import_node_path.default.extname(filename);
		if (isSameFile || !config.configForBlock) return lintFile(block.text, config, named).messages;
		return lintAny(block.text, blockConfig, named).messages;
	});
	try {
		return processor.postprocess ? processor.postprocess(lists, filename) : lists.flat();
	} catch (cause) {
		throw new import_errors9.UserError(`The processor crashed on ${filename}: ${(0, import_errors9.messageOf)(cause)}`, {
			remedy: "Update the processor's package or report this to its authors. Until then, ignore this file.",
			cause
		});
	}
}
function lintAny(text, config, options) {
	const { processor } = config;
	return processor ? { messages: lintBlocks(text, processor, config, options) } : lintFile(text, config, options);
}
var isSuppressed = (message) => "suppressions" in message;
function lintText(text, config, options) {
	const { messages, ...parsed2 } = lintAny(text, config, options);
	return {
		messages: messages.filter((each) => !isSuppressed(each)),
		suppressed: messages.filter(isSuppressed),
		...parsed2
	};
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	RuleCrash,
	SourceCode,
	TooDeep,
	applyFixes,
	defineRule,
	dependencyOf,
	isFunction,
	lintText,
	parseText,
	predates,
	resolveRuleOptions,
	toRuleModule,
	toSeverity,
	verifyAndFix
});
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
