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

// src/lint/rules/index.ts
var rules_exports = {};
__export(rules_exports, {
	builtinRules: () => builtinRules,
	recommendedRuleIds: () => recommendedRuleIds
});
module.exports = __toCommonJS(rules_exports);

// src/lint/rules/array-callback-return.ts
var import_engine = __onFirstUse(() => import_engine = require("./engine.js"));

// src/lint/rules/support/tokens.ts
var LINE_BREAK = /[\r\n\u2028\u2029]/;
var punctuator = (value) => (token) => isPunctuator(token, value);
var isPunctuator = (token, value) => token?.value === value && token.type === "Punctuator";
var onSameLine = (first, second) => first.loc.end.line === second.loc.start.line;
var hasComments = (sourceCode, node) => sourceCode.getCommentsInside(node).length > 0;
var tokenAfterOperand = (sourceCode, operand) => sourceCode.getTokenAfter(operand, (token) => token.value !== ")");
var tokenKey = (sourceCode, node) => JSON.stringify(sourceCode.getTokens(node).map(({ type, value }) => `${type} ${value}`));
var locationOf = (sourceCode, start, end) => ({
	start: sourceCode.getLocFromIndex(start),
	end: sourceCode.getLocFromIndex(end)
});
function canTouch(left, right) {
	if (left.type === "Punctuator" && right.type === "Punctuator") {
		const isSign = /^(\+\+?|--?)$/;
		return !(isSign.test(left.value) && isSign.test(right.value) && left.value[0] === right.value[0]);
	}
	if (isPunctuator(left, "/")) return !["RegularExpression", "Block", "Line"].includes(right.type);
	const selfDelimiting = ["Punctuator", "String", "Template", "Block"];
	if (selfDelimiting.includes(left.type) || selfDelimiting.includes(right.type)) return true;
	if (right.type === "Line" || right.type === "PrivateIdentifier") return true;
	return left.type !== "Numeric" && right.type === "Numeric" && right.value.startsWith(".");
}
function tokenAt(sourceCode, offset) {
	const tokens = sourceCode.tokensAndComments;
	let [low, high] = [0, tokens.length];
	while (low < high) {
		const middle = low + high >>> 1;
		if (tokens[middle].range[1] > offset) high = middle;
		else low = middle + 1;
	}
	return tokens[low]?.range[0] <= offset ? tokens[low] : void 0;
}
var isComment = (token) => token?.type === "Line" || token?.type === "Block" || token?.type === "Shebang";

// src/lint/rules/support/functions.ts
var isFunction = (node) => node?.type === "FunctionDeclaration" || node?.type === "FunctionExpression" || node?.type === "ArrowFunctionExpression";
function enclosingFunction(node) {
	for (let outer = node; outer; outer = outer.parent) {
		if (isFunction(outer)) return outer;
	}
	return void 0;
}
function owningMember({ parent }) {
	const { type } = parent;
	return type === "Property" || type === "MethodDefinition" || type === "PropertyDefinition" ? parent : void 0;
}
function functionHead(sourceCode, node) {
	const member = owningMember(node);
	if (node.type === "ArrowFunctionExpression") {
		if (!member) return sourceCode.getTokenBefore(node.body, punctuator("=>")).loc;
		const [first] = node.params;
		if (first && sourceCode.getTokenBefore(first)?.value !== "(") return { ...member.loc, end: first.loc.start };
	}
	const opening = sourceCode.getFirstToken(node, punctuator("("));
	return { start: (member ?? node).loc.start, end: opening.loc.start };
}

// src/lint/rules/support/nodes.ts
var STATEMENT_LISTS = /* @__PURE__ */ new Set(["Program", "BlockStatement", "StaticBlock", "SwitchCase", "TSModuleBlock"]);
var isStatementList = (node) => STATEMENT_LISTS.has(node.type);
var unchain = (node) => node.type === "ChainExpression" ? node.expression : node;
var isIdentifier = (node, name) => node?.type === "Identifier" && node.name === name;
var isNullLiteral = (node) => node.type === "Literal" && node.raw === "null";
var isStringLiteral = (node) => node.type === "Literal" && typeof node.value === "string";
var isPlainTemplate = (node) => node.type === "TemplateLiteral" && node.expressions.length === 0;
var isTaggedTemplate = (node) => node.parent.type === "TaggedTemplateExpression" && node.parent.quasi === node;
var isLogicalAssignment = (operator) => operator === "&&=" || operator === "||=" || operator === "??=";
function isInDirectivePosition(node) {
	if (node.type !== "ExpressionStatement") return false;
	const { parent } = node;
	if (parent.type === "Program" || parent.type === "TSModuleBlock") return true;
	return parent.type === "BlockStatement" && /Function(Declaration|Expression)$/.test(parent.parent.type);
}
function startsExpressionStatement(node) {
	for (let outer = node.parent; outer?.range[0] === node.range[0]; outer = outer.parent) {
		if (outer.type === "ExpressionStatement") return true;
	}
	return false;
}
var isComparison = (operator) => /^([=!]==?|[<>]=?)$/.test(operator);
var isTypeof = (node) => node.type === "UnaryExpression" && node.operator === "typeof";
var isLexicalDeclaration = (node) => node.type === "VariableDeclaration" ? node.kind !== "var" : node.type === "FunctionDeclaration" || node.type === "ClassDeclaration";

// src/lint/rules/support/property-names.ts
function literalText(node) {
	if (node.type === "Literal") {
		return "regex" in node && node.regex ? `/${node.regex.pattern}/${node.regex.flags}` : String(node.value);
	}
	return isPlainTemplate(node) ? node.quasis[0].value.cooked ?? void 0 : void 0;
}
function propertyName(member) {
	const node = unchain(member);
	const key = node.type === "MemberExpression" ? node.property : node.key;
	if (!key) return void 0;
	return key.type === "Identifier" && !node.computed ? key.name : literalText(key);
}
function isMemberAccess(member, object, property) {
	const node = unchain(member);
	return node.type === "MemberExpression" && isIdentifier(node.object, object) && propertyName(node) === property;
}
function isSameReference(first, second) {
	const [a, b] = [unchain(first), unchain(second)];
	if (a.type !== b.type) return false;
	switch (a.type) {
		case "ThisExpression":
		case "Super":
			return true;
		case "Identifier":
		case "PrivateIdentifier":
			return a.name === b.name;
		case "Literal":
			return typeof a.value === typeof b.value && literalText(a) === literalText(b);
		case "MemberExpression": {
			const other = b;
			if (!isSameReference(a.object, other.object)) return false;
			const name = propertyName(a);
			if (name !== void 0) return name === propertyName(other);
			return a.computed === other.computed && isSameReference(a.property, other.property);
		}
		default:
			return false;
	}
}

// src/lint/rules/support/callbacks.ts
var isCallee = (node) => node.parent.type === "CallExpression" && node.parent.callee === node;
var withChain = (node) => node.parent.type === "ChainExpression" ? node.parent : node;
function outermostValue(node) {
	const { parent } = node;
	if (/^(Logical|Conditional|Chain)Expression$/.test(parent.type)) return outermostValue(parent);
	const returner = parent.type === "ReturnStatement" ? enclosingFunction(parent) : void 0;
	return returner && isCallee(returner) ? outermostValue(returner.parent) : node;
}
function calledMethod(call) {
	const callee = unchain(call.callee);
	if (callee.type !== "MemberExpression") return void 0;
	const name = propertyName(callee);
	const owner = callee.object.type === "Identifier" ? callee.object.name : "";
	const isStatic = name === "from" ? owner.endsWith("Array") : name === "fromAsync" && owner === "Array";
	return isStatic ? `Array.${name}` : name;
}
var ITERATING_METHODS = [
	"every",
	"filter",
	"find",
	"findIndex",
	"findLast",
	"findLastIndex",
	"flatMap",
	"forEach",
	"map",
	"some"
];
var callbackIndex = (method) => method.startsWith("Array.") ? 1 : 0;

// src/lint/rules/support/flow/tracker.ts
var FlowTracker = class {
	listeners;
	#stack = [];
	constructor(hooks) {
		const stack = this.#stack;
		this.listeners = {
			onCodePathStart: (codePath, node) => stack.push({ state: hooks?.start(node, codePath), segments: [] }),
			onCodePathEnd(codePath) {
				const { state } = stack.pop();
				hooks?.end?.(state, codePath);
			},
			onCodePathSegmentStart: (segment) => {
				stack.at(-1).segments = [...this.segments, segment];
				hooks?.enterSegment?.(this.state, segment);
			},
			onCodePathSegmentEnd: (segment) => stack.at(-1).segments = this.segments.filter((other) => other !== segment)
		};
	}
	/** The state of the innermost code path. */
	get state() {
		return this.#stack.at(-1).state;
	}
	/** The reachable segments that the traversal is in: none in dead code, several in `finally`. Safe to keep. */
	get segments() {
		return this.#stack.at(-1).segments;
	}
	get isReachable() {
		return this.segments.length > 0;
	}
};
function spread(starts, neighbours) {
	const reached = new Set(starts);
	for (const segment of reached) {
		for (const neighbour of neighbours(segment)) reached.add(neighbour);
	}
	return reached;
}

// src/lint/rules/support/flow/returns.ts
function onFunctionExits(check) {
	const flow = new FlowTracker({ start: () => [] });
	const leave = (node) => check(node, { returns: flow.state, canReachEnd: flow.isReachable && node.body.type === "BlockStatement" });
	return {
		...flow.listeners,
		ReturnStatement: (node) => flow.state.push(node),
		"FunctionExpression:exit": leave,
		"ArrowFunctionExpression:exit": leave
	};
}

// src/lint/rules/support/parentheses.ts
function countParentheses(sourceCode, node) {
	return enclosingPairs(sourceCode, node).length;
}
function isParenthesized(sourceCode, node) {
	return sourceCode.getTokenBefore(node)?.value === "(" && sourceCode.getTokenAfter(node)?.value === ")";
}
function rangeWithParentheses(sourceCode, node) {
	return enclosingPairs(sourceCode, node).at(-1) ?? node.range;
}
function enclosingPairs(sourceCode, node) {
	const pairs = [];
	let before = sourceCode.getTokenBefore(node);
	let after = sourceCode.getTokenAfter(node);
	while (before?.value === "(" && after?.value === ")") {
		pairs.push([before.range[0], after.range[1]]);
		before = sourceCode.getTokenBefore(before);
		after = sourceCode.getTokenAfter(after);
	}
	return pairs;
}
function argumentText(sourceCode, node) {
	const text = sourceCode.getText(node);
	return node.type === "SequenceExpression" ? `(${text})` : text;
}

// src/lint/rules/support/precedence.ts
var LEVELS = [
	"SequenceExpression",
	"AssignmentExpression ArrowFunctionExpression YieldExpression",
	"ConditionalExpression",
	"|| ??",
	"&&",
	"|",
	"^",
	"&",
	"== != === !==",
	"< <= > >= in instanceof",
	"<< >> >>>",
	"+ -",
	"* / %",
	"**",
	"UnaryExpression AwaitExpression",
	"UpdateExpression",
	"CallExpression ChainExpression ImportExpression",
	"NewExpression"
];
var ranks;
function precedenceOf(operatorOrType) {
	ranks ??= new Map(LEVELS.flatMap((level, rank) => level.split(" ").map((name) => [name, rank])));
	return ranks.get(operatorOrType) ?? (operatorOrType.startsWith("TS") ? -1 : LEVELS.length);
}
function precedence(node) {
	return precedenceOf(
		node.type === "BinaryExpression" || node.type === "LogicalExpression" ? node.operator : node.type
	);
}

// src/lint/rules/support/schemas.ts
var BOOLEAN = { type: "boolean" };
var STRING = { type: "string" };
var STRING_SET = { type: "array", items: STRING, uniqueItems: true };
var objectOf = (properties) => ({
	type: "object",
	properties,
	additionalProperties: false
});
var oneOfLists = (...lists) => ({
	anyOf: lists.map((items) => ({ type: "array", items, maxItems: items.length }))
});

// src/lint/rules/array-callback-return.ts
var METHODS = /* @__PURE__ */ new Set([
	...ITERATING_METHODS,
	"reduce",
	"reduceRight",
	"sort",
	"toSorted",
	"Array.from",
	"Array.fromAsync"
]);
var array_callback_return_default = (0, import_engine.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Require the callbacks of array methods to return a value",
			recommended: false,
			url: "https://eslint.org/docs/latest/rules/array-callback-return"
		},
		reach: "function",
		hasSuggestions: true,
		schema: [objectOf({ allowImplicit: BOOLEAN, checkForEach: BOOLEAN, allowVoid: BOOLEAN })],
		defaultOptions: [{ allowImplicit: false, checkForEach: false, allowVoid: false }],
		messages: {
			never: "`{{method}}()` uses its callback's result, but this one has no `return`. Return a value, or use `forEach()`.",
			notAlways: "`{{method}}()` uses its callback's result, but this one can end without a `return`. Return a value on every path.",
			empty: "`{{method}}()` uses its callback's result, but this `return` has none. Return a value.",
			ignored: "`forEach()` ignores its callback's result. Return nothing.",
			addBraces: "Put the body in braces.",
			addVoid: "Discard the value with `void`."
		}
	},
	create(context) {
		const { sourceCode } = context;
		const [{ allowImplicit, checkForEach, allowVoid }] = context.options;
		function requireResult(node, { returns, canReachEnd }, method) {
			const data = { method };
			if (canReachEnd) {
				context.report({
					node,
					loc: functionHead(sourceCode, node),
					messageId: returns.length > 0 ? "notAlways" : "never",
					data
				});
			}
			for (const statement of returns) {
				if (!statement.argument && !allowImplicit) context.report({ node: statement, messageId: "empty", data });
			}
		}
		function forbidResult(node, { returns }) {
			const isAllowed = (value) => allowVoid && value.type === "UnaryExpression" && value.operator === "void";
			const suggestVoid = (value) => allowVoid ? [{ messageId: "addVoid", fix: (fixer) => addVoid(sourceCode, fixer, value) }] : [];
			for (const statement of returns) {
				const { argument } = statement;
				if (argument && !isAllowed(argument))
					context.report({ node: statement, messageId: "ignored", suggest: suggestVoid(argument) });
			}
			const { body } = node;
			if (body.type === "BlockStatement" || isAllowed(body)) return;
			context.report({
				node,
				loc: functionHead(sourceCode, node),
				messageId: "ignored",
				suggest: [{ messageId: "addBraces", fix: (fixer) => addBraces(sourceCode, fixer, body) }, ...suggestVoid(body)]
			});
		}
		return onFunctionExits((node, exits) => {
			const method = receivingMethod(node);
			if (method && method !== "forEach") requireResult(node, exits, method);
			else if (method && checkForEach) forbidResult(node, exits);
		});
	}
});
function receivingMethod(node) {
	const argument = outermostValue(node);
	const call = argument.parent;
	if (call.type !== "CallExpression" || node.generator) return void 0;
	const method = calledMethod(call);
	if (!method || !METHODS.has(method) || call.arguments[callbackIndex(method)] !== argument) return void 0;
	return node.async && method !== "Array.fromAsync" ? void 0 : method;
}
function addBraces(sourceCode, fixer, body) {
	const range = rangeWithParentheses(sourceCode, body);
	const [opening, closing] = /^(function|class)\b/.test(sourceCode.getText({ range })) ? ["{(", ")}"] : ["{", "}"];
	return [fixer.insertTextBeforeRange(range, opening), fixer.insertTextAfterRange(range, closing)];
}
function addVoid(sourceCode, fixer, value) {
	const range = rangeWithParentheses(sourceCode, value);
	const needsParentheses = precedence(value) < precedenceOf("UnaryExpression") && !isParenthesized(sourceCode, value);
	const space = sourceCode.text.endsWith("return", range[0]) ? " " : "";
	return [
		fixer.insertTextBeforeRange(range, `${space}void ${needsParentheses ? "(" : ""}`),
		fixer.insertTextAfter(value, needsParentheses ? ")" : "")
	];
}

// src/lint/rules/camelcase.ts
var import_engine2 = __onFirstUse(() => import_engine2 = require("./engine.js"));

// src/lint/rules/support/patterns.ts
var TYPE_WRAPPERS = /* @__PURE__ */ new Set(["TSAsExpression", "TSNonNullExpression", "TSSatisfiesExpression", "TSTypeAssertion"]);
function patternTargets(pattern) {
	if (!pattern) return [];
	switch (pattern.type) {
		case "ObjectPattern":
			return pattern.properties.flatMap(patternTargets);
		case "ArrayPattern":
			return pattern.elements.flatMap(patternTargets);
		case "Property":
			return patternTargets(pattern.value);
		case "AssignmentPattern":
			return patternTargets(pattern.left);
		case "RestElement":
			return patternTargets(pattern.argument);
		default:
			return TYPE_WRAPPERS.has(pattern.type) ? patternTargets(pattern.expression) : [pattern];
	}
}
var PATTERN_PARTS = /* @__PURE__ */ new Set(["ObjectPattern", "ArrayPattern", "Property", "AssignmentPattern", "RestElement"]);
function patternOwner(target) {
	let owner = target.parent;
	while (PATTERN_PARTS.has(owner.type)) owner = owner.parent;
	return owner;
}
function isAssigned(node) {
	const { parent } = node;
	switch (parent.type) {
		case "AssignmentExpression":
		case "AssignmentPattern":
		case "ForInStatement":
		case "ForOfStatement":
			return parent.left === node;
		case "Property":
			return parent.value === node && parent.parent.type === "ObjectPattern";
		default:
			return parent.type === "ArrayPattern" || parent.type === "RestElement" || parent.type === "UpdateExpression";
	}
}

// src/lint/rules/camelcase.ts
var camelcase_default = (0, import_engine2.defineRule)({
	meta: {
		type: "suggestion",
		docs: {
			description: "Require camelCase names",
			recommended: false,
			url: "https://eslint.org/docs/latest/rules/camelcase"
		},
		reach: "file",
		schema: [
			objectOf({
				properties: { enum: ["always", "never"] },
				ignoreDestructuring: BOOLEAN,
				ignoreImports: BOOLEAN,
				ignoreGlobals: BOOLEAN,
				allow: STRING_SET
			})
		],
		defaultOptions: [
			{
				properties: "always",
				ignoreDestructuring: false,
				ignoreImports: false,
				ignoreGlobals: false,
				allow: []
			}
		],
		messages: { underscore: "`{{name}}` has an underscore between its words. Write it in camelCase." }
	},
	create(context) {
		const { sourceCode } = context;
		const [{ properties, ignoreDestructuring, ignoreImports, ignoreGlobals, allow }] = context.options;
		const reportedOffsets = /* @__PURE__ */ new Set();
		function isGood(name) {
			if (!/[^_]_+[^_]/.test(name) || name === name.toUpperCase()) return true;
			return allow.some((entry) => entry === name || new RegExp(entry, "u").test(name));
		}
		function check(node) {
			if (!isName(node) || isGood(node.name) || reportedOffsets.has(node.range[0])) return;
			reportedOffsets.add(node.range[0]);
			context.report({
				node,
				messageId: "underscore",
				data: { name: node.type === "Identifier" ? node.name : `#${node.name}` }
			});
		}
		function checkUse(node) {
			const { parent } = node;
			if (parent.type === "CallExpression" || parent.type === "NewExpression") return;
			if (parent.type === "AssignmentPattern" && parent.right === node) return;
			if (!(ignoreDestructuring && repeatsKey(node)) && !isImportAttribute(parent, node)) check(node);
		}
		function checkVariable({ name, defs, references }) {
			if (isGood(name)) return;
			const definition = defs.find(({ node }) => !node.type.startsWith("TS"));
			if (!definition && (ignoreGlobals || defs.length > 0)) return;
			if (definition) {
				const { name: identifier, node } = defs[0];
				const isImportedName = node.type === "ImportSpecifier" && exportedName(node.imported) === name;
				if (!(ignoreImports && isImportedName) && !(ignoreDestructuring && repeatsKey(identifier))) check(identifier);
			}
			for (const { identifier, init } of references) {
				if (!init) checkUse(identifier);
			}
		}
		function checkKey(member) {
			if (properties === "never" || member.computed || member.parent.type === "ObjectPattern") return;
			if (!isImportAttribute(member, member.key)) check(member.key);
		}
		const checkLabel = ({ label }) => check(label);
		const checkExport = ({ exported }) => check(exported);
		return {
			Program() {
				const { scopes, globalScope } = sourceCode.scopeManager;
				for (const scope of scopes) scope.variables.forEach(checkVariable);
				for (const { identifier } of globalScope.through) checkUse(identifier);
			},
			Property: checkKey,
			MethodDefinition: checkKey,
			PropertyDefinition: checkKey,
			MemberExpression(node) {
				if (properties === "always" && !node.computed && isAssigned(node) && !/^(Update|For)/.test(node.parent.type))
					check(node.property);
			},
			LabeledStatement: checkLabel,
			BreakStatement: checkLabel,
			ContinueStatement: checkLabel,
			ExportSpecifier: checkExport,
			ExportAllDeclaration: checkExport
		};
	}
});
var isName = (node) => node?.type === "Identifier" || node?.type === "PrivateIdentifier";
var exportedName = (node) => node.type === "Identifier" ? node.name : node.value;
function repeatsKey(node) {
	const value = node.parent.type === "AssignmentPattern" ? node.parent : node;
	const property = value.parent;
	return property.type === "Property" && property.value === value && !property.computed && isIdentifier(property.key, node.name);
}
function isImportAttribute(property, node) {
	if (property.type !== "Property" || property.computed || property.key !== node && !property.shorthand) return false;
	const holder = property.parent.parent;
	if (holder.type === "ImportExpression") return holder.options === property.parent;
	return holder.type === "Property" && holder.value === property.parent && propertyName(holder) !== void 0 && isImportAttribute(holder, holder.key);
}

// src/lint/rules/constructor-super.ts
var import_engine3 = __onFirstUse(() => import_engine3 = require("./engine.js"));

// src/lint/rules/support/flow/super-calls.ts
var isSuperCall = (node) => node.type === "CallExpression" && node.callee.type === "Super";
var isConstructor = (node) => node?.type === "MethodDefinition" && node.kind === "constructor";
function onDerivedConstructor(check) {
	const flow = new FlowTracker({
		start({ parent: method }) {
			if (!isConstructor(method)) return void 0;
			const { superClass } = method.parent.parent;
			return superClass ? { method, superClass, steps: [] } : void 0;
		},
		end: (found, codePath) => found && check(found, codePath)
	});
	const record = (kind, node) => flow.state?.steps.push({ kind, node, segments: flow.segments });
	return {
		...flow.listeners,
		ThisExpression: (node) => record("use", node),
		Super: (node) => isSuperCall(node.parent) || record("use", node),
		"CallExpression:exit": (node) => isSuperCall(node) && record("call", node),
		"ReturnStatement:exit": (node) => node.argument && record("return", node)
	};
}
var segmentsOf = (steps) => new Set(steps.flatMap(({ segments }) => segments));
var enteredWithout = (codePath, calls) => spread([codePath.initialSegment], (segment) => calls.has(segment) ? [] : segment.nextSegments);
var enteredAfter = (calls) => spread(
	[...calls].flatMap(({ nextSegments }) => nextSegments),
	({ nextSegments }) => nextSegments
);

// src/lint/rules/constructor-super.ts
var constructor_super_default = (0, import_engine3.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Require one `super()` call on every path through a derived class's constructor",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/constructor-super"
		},
		reach: "function",
		schema: [],
		messages: {
			never: "This constructor never calls `super()`, so `new` will throw. Call `super()` first.",
			notAlways: "Some paths through this constructor do not call `super()`, and will throw. Call it on every path.",
			twice: "`super()` may already have been called, and a second call throws. Call it once on each path.",
			notConstructor: "`super()` will throw, because this class does not extend a constructor. Correct the `extends` clause."
		}
	},
	create(context) {
		function checkCalls({ superClass, steps }) {
			const calls = steps.filter(({ kind, segments }) => kind === "call" && segments.length > 0);
			const afterCall = enteredAfter(segmentsOf(calls));
			for (const { node, segments } of calls) {
				if (segments.some((segment) => afterCall.has(segment))) context.report({ node, messageId: "twice" });
				else if (!canBeConstructor(superClass)) context.report({ node, messageId: "notConstructor" });
				for (const segment of segments) afterCall.add(segment);
			}
		}
		function checkPaths({ method, steps }, codePath) {
			const satisfied = segmentsOf(steps.filter(({ kind }) => kind !== "use"));
			const unsatisfied = enteredWithout(codePath, satisfied);
			const throws = (segment) => unsatisfied.has(segment) && !satisfied.has(segment);
			if (!codePath.returnedSegments.some(throws)) return;
			context.report({ node: method, messageId: satisfied.size > 0 ? "notAlways" : "never" });
		}
		return onDerivedConstructor((found, codePath) => {
			checkPaths(found, codePath);
			checkCalls(found);
		});
	}
});
var NEVER_CONSTRUCTORS = /^(Literal|TemplateLiteral|(Array|ArrowFunction|Binary|Import|Object|Unary|Update)Expression)$/;
function canBeConstructor(node) {
	switch (node.type) {
		case "AssignmentExpression":
		case "LogicalExpression":
			if (/^(\|\||\?\?)/.test(node.operator)) return canBeConstructor(node.left) || canBeConstructor(node.right);
			return /^(=|&&)/.test(node.operator) && canBeConstructor(node.right);
		case "ConditionalExpression":
			return canBeConstructor(node.consequent) || canBeConstructor(node.alternate);
		case "SequenceExpression":
			return canBeConstructor(node.expressions.at(-1));
		default:
			return !NEVER_CONSTRUCTORS.test(node.type) && !isIdentifier(node, "undefined");
	}
}

// src/lint/rules/curly.ts
var import_engine4 = __onFirstUse(() => import_engine4 = require("./engine.js"));
function endsWithOpenIf(statement) {
	if (statement.type === "IfStatement") return !statement.alternate || endsWithOpenIf(statement.alternate);
	return /^(For|ForIn|ForOf|While|With|Labeled)Statement$/.test(statement.type) && endsWithOpenIf(statement.body);
}
function isUnwrappable(sourceCode, block) {
	if (block.body.length !== 1 || isLexicalDeclaration(block.body[0])) return false;
	return !(endsWithOpenIf(block.body[0]) && sourceCode.getTokenAfter(block)?.value === "else");
}
function needsClosingBrace(sourceCode, block) {
	const last = sourceCode.getLastToken(block, 1);
	const next = sourceCode.getTokenAfter(block);
	if (!next || isPunctuator(last, ";")) return false;
	const closed = sourceCode.getNodeByRangeIndex(last.range[0]);
	if (closed.type === "BlockStatement" && !closed.parent.type.endsWith("FunctionExpression")) return false;
	return onSameLine(last, next) || /^[([/`+-]/.test(next.value) || last.value === "++" || last.value === "--";
}
function unwrap(sourceCode, block) {
	if (needsClosingBrace(sourceCode, block)) return null;
	const [start, end] = block.range;
	const before = sourceCode.getTokenBefore(block);
	const [opening, first] = sourceCode.getFirstTokens(block, 2);
	const wouldMerge = before.range[1] === opening.range[0] && !canTouch(before, first);
	return { range: block.range, text: (wouldMerge ? " " : "") + sourceCode.text.slice(start + 1, end - 1) };
}
function branchesOf(first) {
	const branches = [];
	let rest = first;
	for (; rest?.type === "IfStatement"; rest = rest.alternate) branches.push(rest.consequent);
	return rest ? [...branches, rest] : branches;
}
var curly_default = (0, import_engine4.defineRule)({
	meta: {
		type: "suggestion",
		docs: {
			description: "Require or disallow braces around the bodies of `if`, `else` and loops",
			recommended: false,
			url: "https://eslint.org/docs/latest/rules/curly"
		},
		fixable: "code",
		reach: "node",
		schema: oneOfLists(
			[{ enum: ["all"] }],
			[{ enum: ["multi", "multi-line", "multi-or-nest"] }, { enum: ["consistent"] }]
		),
		defaultOptions: ["all"],
		messages: {
			missing: "This body has no braces. Wrap it in `{ }`.",
			extra: "The configured style has no braces around a lone statement. Remove them."
		}
	},
	create(context) {
		const { sourceCode } = context;
		const [style, consistency] = context.options;
		function lastLineOf(statement) {
			const last = sourceCode.getLastToken(statement);
			return (isPunctuator(last, ";") ? sourceCode.getTokenBefore(last) : last).loc.end.line;
		}
		const isOneLine = (statement) => statement.type === "EmptyStatement" || statement.loc.start.line === lastLineOf(statement);
		function shouldHaveBraces(body) {
			const isBlock = body.type === "BlockStatement";
			if (style === "all" || isBlock && !isUnwrappable(sourceCode, body)) return true;
			if (style === "multi") return false;
			if (style === "multi-line")
				return isBlock || sourceCode.getTokenBefore(body).loc.start.line !== lastLineOf(body);
			if (!isBlock) return !isOneLine(body);
			return !isOneLine(body.body[0]) || sourceCode.getCommentsBefore(body.body[0]).length > 0;
		}
		function check(node, wantsBraces = shouldHaveBraces(node)) {
			if (node.type === "BlockStatement") {
				if (!wantsBraces) context.report({ node, messageId: "extra", fix: () => unwrap(sourceCode, node) });
			} else if (wantsBraces) {
				context.report({
					node,
					messageId: "missing",
					fix: (fixer) => fixer.replaceText(node, `{${sourceCode.getText(node)}}`)
				});
			}
		}
		const checkLoop = ({ body }) => check(body);
		return {
			DoWhileStatement: checkLoop,
			ForInStatement: checkLoop,
			ForOfStatement: checkLoop,
			ForStatement: checkLoop,
			WhileStatement: checkLoop,
			IfStatement(node) {
				if (node.parent.type === "IfStatement" && node.parent.alternate === node) return;
				const branches = branchesOf(node);
				const forAll = consistency && branches.some(shouldHaveBraces);
				for (const branch of branches) check(branch, forAll);
			}
		};
	}
});

// src/lint/rules/dot-notation.ts
var import_engine5 = __onFirstUse(() => import_engine5 = require("./engine.js"));

// src/lint/rules/support/option-pattern.ts
function optionPattern(option, source) {
	try {
		return source ? new RegExp(source, "u") : void 0;
	} catch (cause) {
		throw new Error(`Its option "${option}" must be corrected in the config. ${cause.message}`, { cause });
	}
}

// src/lint/rules/dot-notation.ts
var RESERVED = new Set(
	`abstract boolean break byte case catch char class const continue debugger default delete do double else enum export
  extends false final finally float for function goto if implements import in instanceof int interface long native new
  null package private protected public return short static super switch synchronized this throw throws transient true
  try typeof var void volatile while with`.split(/\s+/)
);
var spellsWord = (key) => isStringLiteral(key) || isPlainTemplate(key) || isNullLiteral(key) || key.type === "Literal" && typeof key.value === "boolean";
var isDecimalInteger = (node) => node.type === "Literal" && /^(?!0[0-7]+$)\d[\d_]*$/.test(node.raw);
var dot_notation_default = (0, import_engine5.defineRule)({
	meta: {
		type: "suggestion",
		docs: {
			description: "Require a dot to read a property whose name allows one",
			recommended: false,
			url: "https://eslint.org/docs/latest/rules/dot-notation"
		},
		fixable: "code",
		reach: "node",
		schema: [objectOf({ allowKeywords: BOOLEAN, allowPattern: STRING })],
		defaultOptions: [{ allowKeywords: true, allowPattern: "" }],
		messages: {
			useDot: "This name needs no brackets. Write `.{{name}}`.",
			useBrackets: 'ECMAScript 3 does not allow `{{name}}` after a dot. Write `["{{name}}"]`.'
		}
	},
	create(context) {
		const { sourceCode } = context;
		const [{ allowKeywords, allowPattern }] = context.options;
		const allowed = optionPattern("allowPattern", allowPattern);
		const needsBrackets = (name) => !allowKeywords && RESERVED.has(name);
		function toDot(node, name) {
			const opening = sourceCode.getTokenAfter(node.object, punctuator("["));
			const closing = sourceCode.getLastToken(node);
			if (sourceCode.commentsExistBetween(opening, closing)) return null;
			const dot = node.optional ? "" : isDecimalInteger(node.object) ? " ." : ".";
			const next = sourceCode.getTokenAfter(node);
			const wouldMerge = next?.range[0] === node.range[1] && !canTouch({ ...closing, type: "Identifier", value: name }, next);
			return { range: [opening.range[0], node.range[1]], text: dot + name + (wouldMerge ? " " : "") };
		}
		function toBrackets({ object, property, optional }, name) {
			const dot = sourceCode.getTokenBefore(property);
			if (isIdentifier(object, "let") && !optional || sourceCode.commentsExistBetween(dot, property)) return null;
			const bracketed = { range: property.range, text: `["${name}"]` };
			return optional ? [bracketed] : [{ range: dot.range, text: "" }, bracketed];
		}
		return {
			MemberExpression(node) {
				const { computed, property } = node;
				if (computed) {
					const name = spellsWord(property) ? literalText(property) : "";
					if (!/^[a-zA-Z_$][\w$]*$/.test(name) || needsBrackets(name) || allowed?.test(name)) return;
					context.report({ node: property, messageId: "useDot", data: { name }, fix: () => toDot(node, name) });
				} else if (property.type === "Identifier" && needsBrackets(property.name)) {
					const { name } = property;
					context.report({
						node: property,
						messageId: "useBrackets",
						data: { name },
						fix: () => toBrackets(node, name)
					});
				}
			}
		};
	}
});

// src/lint/rules/eqeqeq.ts
var import_engine6 = __onFirstUse(() => import_engine6 = require("./engine.js"));

// src/lint/rules/support/scopes.ts
var referenceIndexes = /* @__PURE__ */ new WeakMap();
function referenceAt({ scopeManager }, identifier) {
	let index = referenceIndexes.get(scopeManager);
	if (!index) {
		index = /* @__PURE__ */ new Map();
		for (const scope of scopeManager.scopes) {
			for (const reference of scope.references) index.set(reference.identifier, reference);
		}
		referenceIndexes.set(scopeManager, index);
	}
	return index.get(identifier);
}
function findVariable(innermost, name) {
	for (let scope = innermost; scope; scope = scope.upper) {
		const variable = scope.set.get(name);
		if (variable) return variable;
	}
	return void 0;
}
var isInnerClassName = ({ scope, identifiers }) => scope.type === "class" && "id" in scope.block && scope.block.id === identifiers[0];
function globalCommentLocations(sourceCode, variable) {
	const { name, eslintExplicitGlobalComments: comments = [] } = variable;
	return comments.map(({ value, range, loc }) => {
		const words = [...value.matchAll(/(?<=[\s,])[^\s,:]+/g)];
		const directiveStart = value.search(/\S/);
		const word = words.find((match) => match[0] === name && match.index > directiveStart);
		if (!word) return loc;
		const start = range[0] + "/*".length + word.index;
		return locationOf(sourceCode, start, start + name.length);
	});
}
var contains = (outer, inner) => outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
var isValueRead = (reference) => reference.isRead() && reference.isValueReference !== false && !/^TS(TypeQuery|QualifiedName)$/.test(reference.identifier.parent.type);

// src/lint/rules/support/builtins.ts
var isBuiltin = (sourceCode, node, name) => isIdentifier(node, name) && sourceCode.isGlobalReference(node);
function isBuiltinVisible(sourceCode, node, name) {
	const variable = findVariable(sourceCode.getScope(node), name);
	return variable?.scope.type === "global" && variable.defs.length === 0;
}
function isBuiltinMethod(sourceCode, node, methods) {
	const member = unchain(node);
	if (member.type !== "MemberExpression" || member.object.type !== "Identifier") return false;
	return methods.includes(`${member.object.name}.${propertyName(member)}`) && sourceCode.isGlobalReference(member.object);
}

// src/lint/rules/eqeqeq.ts
function knownType(node) {
	if (node.type === "Literal") return typeof node.value;
	return isPlainTemplate(node) || isTypeof(node) ? "string" : void 0;
}
var needsNoConversion = ({ left, right }) => knownType(left) !== void 0 && knownType(left) === knownType(right);
function isRepeatable(operand) {
	const node = unchain(operand);
	if (node.type !== "MemberExpression") return ["Identifier", "ThisExpression", "Super"].includes(node.type);
	return isRepeatable(node.object) && (!node.computed || node.property.type === "Literal" || isRepeatable(node.property));
}
var eqeqeq_default = (0, import_engine6.defineRule)({
	meta: {
		type: "suggestion",
		docs: {
			description: "Require `===` and `!==`",
			recommended: false,
			url: "https://eslint.org/docs/latest/rules/eqeqeq"
		},
		fixable: "code",
		hasSuggestions: true,
		reach: "node",
		schema: oneOfLists(
			[{ enum: ["always"] }, objectOf({ null: { enum: ["always", "never", "ignore"] } })],
			[{ enum: ["smart", "allow-null"] }]
		),
		defaultOptions: ["always"],
		messages: {
			loose: "`{{actual}}` converts types before it compares. Use `{{wanted}}`.",
			strictNull: "`{{actual}}` tells `null` from `undefined`. Use `{{wanted}}`, as configured.",
			replace: "Use `{{wanted}}`, which may change the result.",
			testBoth: "Use `{{wanted}}`, and test for `undefined` too."
		}
	},
	create(context) {
		const { sourceCode } = context;
		const [style, exceptions] = context.options;
		const strictForNull = style === "always" ? exceptions?.null ?? "always" : "ignore";
		function addUndefinedTest(fixer, node, wanted) {
			const { left, right, parent } = node;
			const operand = isNullLiteral(left) ? right : isNullLiteral(right) && left;
			if (!operand || !isRepeatable(operand) || !isBuiltinVisible(sourceCode, node, "undefined")) return void 0;
			const text = sourceCode.getText(operand);
			const joiner = wanted === "===" ? "||" : "&&";
			const test = ` ${joiner} ${operand === left ? `${text} ${wanted} undefined` : `undefined ${wanted} ${text}`}`;
			const isOperand = parent.type === "BinaryExpression" || parent.type === "LogicalExpression" && parent.operator !== joiner;
			if (!isOperand || isParenthesized(sourceCode, node)) return [fixer.insertTextAfter(node, test)];
			return [fixer.insertTextBefore(node, "("), fixer.insertTextAfter(node, `${test})`)];
		}
		function report(node, messageId, wanted) {
			const operator = tokenAfterOperand(sourceCode, node.left);
			const data = { actual: node.operator, wanted };
			const replace = (fixer) => fixer.replaceText(operator, wanted);
			if (needsNoConversion(node)) return context.report({ node: operator, messageId, data, fix: replace });
			const testBoth = (fixer) => messageId === "loose" ? addUndefinedTest(fixer, node, wanted)?.concat(replace(fixer)) : void 0;
			context.report({
				node: operator,
				messageId,
				data,
				suggest: [
					{ messageId: "replace", data, fix: replace },
					{ messageId: "testBoth", data, fix: testBoth }
				]
			});
		}
		return {
			BinaryExpression(node) {
				const { left, operator, right } = node;
				const hasNull = isNullLiteral(left) || isNullLiteral(right);
				if (operator === "==" || operator === "!=") {
					const isSmart = isTypeof(left) || isTypeof(right) || needsNoConversion(node);
					const isAllowed = hasNull && strictForNull !== "always" || style === "smart" && isSmart;
					if (!isAllowed) report(node, "loose", `${operator}=`);
				} else if (hasNull && strictForNull === "never" && (operator === "===" || operator === "!==")) {
					report(node, "strictNull", operator.slice(0, -1));
				}
			}
		};
	}
});

// src/lint/rules/for-direction.ts
var import_engine7 = __onFirstUse(() => import_engine7 = require("./engine.js"));

// src/lint/rules/support/static-values.ts
var import_eslint_utils = __onFirstUse(() => import_eslint_utils = require("./vendor/eslint-community-eslint-utils.js"));
function staticValue(node, scope) {
	return (0, import_eslint_utils.getStaticValue)(node, scope);
}
function staticString(node, scope) {
	return (0, import_eslint_utils.getStringIfConstant)(node, scope);
}

// src/lint/rules/for-direction.ts
function writesTo(name, update) {
	if (update.type === "SequenceExpression") return update.expressions.flatMap((part) => writesTo(name, part));
	const target = update.type === "UpdateExpression" ? update.argument : update.type === "AssignmentExpression" ? update.left : null;
	return isIdentifier(target, name) ? [update] : [];
}
var for_direction_default = (0, import_engine7.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Require a `for` loop's counter to move toward its limit",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/for-direction"
		},
		reach: "node",
		schema: [],
		messages: { wrongWay: "`{{name}}` moves away from the loop's limit. Reverse the update or the comparison." }
	},
	create(context) {
		const { sourceCode } = context;
		function directionOf(write) {
			if (write.type === "UpdateExpression") return write.operator === "++" ? 1 : -1;
			if (write.type !== "AssignmentExpression" || write.operator !== "+=" && write.operator !== "-=") return 0;
			const step = staticValue(write.right, sourceCode.getScope(write))?.value;
			if (!["number", "bigint", "boolean"].includes(typeof step)) return 0;
			return Math.sign(Number(step)) * (write.operator === "+=" ? 1 : -1);
		}
		return {
			ForStatement(node) {
				const { test, update, body } = node;
				if (!update || test?.type !== "BinaryExpression" || !/^[<>]=?$/.test(test.operator)) return;
				for (const counter of [test.left, test.right]) {
					if (counter.type !== "Identifier") continue;
					const writes = writesTo(counter.name, update);
					const wrongWay = test.operator[0] === "<" === (counter === test.left) ? -1 : 1;
					if (writes.length !== 1 || directionOf(writes[0]) !== wrongWay) continue;
					const loc = { start: node.loc.start, end: sourceCode.getTokenBefore(body).loc.end };
					context.report({ node, loc, messageId: "wrongWay", data: { name: counter.name } });
				}
			}
		};
	}
});

// src/lint/rules/getter-return.ts
var import_engine8 = __onFirstUse(() => import_engine8 = require("./engine.js"));

// src/lint/rules/support/accessors.ts
function isAccessor(sourceCode, node, kind) {
	const member = node.parent;
	if (member.type !== "Property" && member.type !== "MethodDefinition" || member.value !== node) return false;
	if (member.kind === kind) return true;
	return member.type === "Property" && propertyName(member) === kind && isDescriptor(sourceCode, member.parent);
}
function isDescriptor(sourceCode, object) {
	const isArgument = (node, index, methods) => node.parent.type === "CallExpression" && node.parent.arguments[index] === node && isBuiltinMethod(sourceCode, node.parent.callee, methods);
	const { parent } = object;
	return parent.type === "Property" && parent.value === object ? isArgument(parent.parent, 1, ["Object.create", "Object.defineProperties"]) : isArgument(object, 2, ["Object.defineProperty", "Reflect.defineProperty"]);
}

// src/lint/rules/getter-return.ts
var getter_return_default = (0, import_engine8.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Require getters to return a value",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/getter-return"
		},
		reach: "function",
		schema: [objectOf({ allowImplicit: BOOLEAN })],
		defaultOptions: [{ allowImplicit: false }],
		messages: {
			never: "This getter has no `return`, so the property is always `undefined`. Return a value.",
			notAlways: "This getter can reach its end without a `return`. Return a value on every path.",
			empty: "This `return` makes the property `undefined`. Return a value."
		}
	},
	create: (context) => onFunctionExits((node, { returns, canReachEnd }) => {
		const { sourceCode, options } = context;
		if (!isAccessor(sourceCode, node, "get")) return;
		if (canReachEnd) {
			context.report({
				node,
				loc: functionHead(sourceCode, node),
				messageId: returns.length > 0 ? "notAlways" : "never"
			});
		}
		for (const statement of returns) {
			if (!statement.argument && !options[0].allowImplicit) context.report({ node: statement, messageId: "empty" });
		}
	})
});

// src/lint/rules/no-async-promise-executor.ts
var import_engine9 = __onFirstUse(() => import_engine9 = require("./engine.js"));
var no_async_promise_executor_default = (0, import_engine9.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow an async function as a promise's executor",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-async-promise-executor"
		},
		reach: "node",
		schema: [],
		messages: {
			asyncExecutor: "An error in an async executor does not reject the promise. Remove `async`, or call the function without `new Promise`."
		}
	},
	create: (context) => ({
		NewExpression({ callee, arguments: [executor] }) {
			const { sourceCode } = context;
			if (!isFunction(executor) || !executor.async || !isBuiltin(sourceCode, callee, "Promise")) return;
			context.report({ node: sourceCode.getFirstToken(executor), messageId: "asyncExecutor" });
		}
	})
});

// src/lint/rules/no-case-declarations.ts
var import_engine10 = __onFirstUse(() => import_engine10 = require("./engine.js"));
var no_case_declarations_default = (0, import_engine10.defineRule)({
	meta: {
		type: "suggestion",
		docs: {
			description: "Disallow block-scoped declarations directly in a `case`",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-case-declarations"
		},
		hasSuggestions: true,
		reach: "node",
		schema: [],
		messages: {
			leaks: "This declaration is visible in every case of the `switch`. Wrap the case in braces.",
			addBraces: "Wrap the case in braces."
		}
	},
	create: (context) => ({
		SwitchCase({ consequent }) {
			for (const node of consequent.filter(isLexicalDeclaration)) {
				context.report({
					node,
					messageId: "leaks",
					suggest: [
						{
							messageId: "addBraces",
							fix: (fixer) => [
								fixer.insertTextBefore(consequent[0], "{ "),
								fixer.insertTextAfter(consequent.at(-1), " }")
							]
						}
					]
				});
			}
		}
	})
});

// src/lint/rules/no-class-assign.ts
var import_engine11 = __onFirstUse(() => import_engine11 = require("./engine.js"));

// src/lint/rules/support/reassignments.ts
function reassignments({ references }) {
	const writes = references.filter((reference) => reference.isWrite() && !reference.init);
	return [...new Set(writes.map(({ identifier }) => identifier))];
}
function forbidReassignment(context, isProtected) {
	return {
		Program() {
			for (const scope of context.sourceCode.scopeManager.scopes) {
				for (const variable of scope.variables) {
					if (!variable.defs.some(isProtected)) continue;
					for (const node of reassignments(variable)) {
						context.report({ node, messageId: "reassigned", data: { name: node.name } });
					}
				}
			}
		}
	};
}

// src/lint/rules/no-class-assign.ts
var no_class_assign_default = (0, import_engine11.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow assigning to the name of a class",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-class-assign"
		},
		reach: "function",
		schema: [],
		messages: { reassigned: "This overwrites the class `{{name}}`. Assign to another variable." }
	},
	create: (context) => forbidReassignment(context, ({ type }) => type === "ClassName")
});

// src/lint/rules/no-compare-neg-zero.ts
var import_engine12 = __onFirstUse(() => import_engine12 = require("./engine.js"));
var isNegativeZero = (node) => node.type === "UnaryExpression" && node.operator === "-" && node.argument.type === "Literal" && node.argument.value === 0;
var no_compare_neg_zero_default = (0, import_engine12.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow comparing with `-0`",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-compare-neg-zero"
		},
		hasSuggestions: true,
		reach: "node",
		schema: [],
		messages: {
			negativeZero: "`{{operator}}` cannot tell `-0` from `0`. Use `Object.is`, or compare with `0`.",
			useZero: "Compare with `0`, which does the same.",
			useObjectIs: "Use `Object.is`, which tells the two zeros apart."
		}
	},
	create: (context) => ({
		BinaryExpression(node) {
			const { left, operator, right } = node;
			const zeros = [left, right].filter(isNegativeZero);
			if (zeros.length === 0 || !isComparison(operator)) return;
			const { sourceCode } = context;
			const canUseObjectIs = operator.length === 3 && !hasComments(sourceCode, node) && isBuiltinVisible(sourceCode, node, "Object");
			const call = `Object.is(${argumentText(sourceCode, left)}, ${argumentText(sourceCode, right)})`;
			context.report({
				node,
				messageId: "negativeZero",
				data: { operator },
				suggest: [
					{ messageId: "useZero", fix: (fixer) => zeros.map((zero) => fixer.replaceText(zero, "0")) },
					{
						messageId: "useObjectIs",
						fix: (fixer) => canUseObjectIs ? fixer.replaceText(node, operator === "===" ? call : `!${call}`) : null
					}
				]
			});
		}
	})
});

// src/lint/rules/no-cond-assign.ts
var import_engine13 = __onFirstUse(() => import_engine13 = require("./engine.js"));
var isCondition = (node) => node.parent.type !== "SwitchCase" && "test" in node.parent && node.parent.test === node;
function isInCondition(node) {
	for (let outer = node; outer.parent && !isFunction(outer); outer = outer.parent) {
		if (isCondition(outer)) return true;
	}
	return false;
}
var no_cond_assign_default = (0, import_engine13.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow assignments in conditions",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-cond-assign"
		},
		reach: "node",
		schema: [{ enum: ["except-parens", "always"] }],
		defaultOptions: ["except-parens"],
		messages: {
			bare: "This condition assigns. Use `===` to compare, or add parentheses if you mean to assign.",
			inCondition: "This condition holds an assignment. Use `===` to compare, or assign before the test."
		}
	},
	create: (context) => ({
		AssignmentExpression(node) {
			if (context.options[0] === "always") {
				if (isInCondition(node)) context.report({ node, messageId: "inCondition" });
			} else if (isCondition(node)) {
				const deliberatePairs = node.parent.type === "ForStatement" ? 1 : 2;
				if (countParentheses(context.sourceCode, node) < deliberatePairs) context.report({ node, messageId: "bare" });
			}
		}
	})
});

// src/lint/rules/no-const-assign.ts
var import_engine14 = __onFirstUse(() => import_engine14 = require("./engine.js"));
var no_const_assign_default = (0, import_engine14.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow assigning to a `const` or `using` variable",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-const-assign"
		},
		reach: "function",
		schema: [],
		messages: {
			reassigned: "`{{name}}` is a constant, so this throws. Declare it with `let`, or assign to another variable."
		}
	},
	create: (context) => forbidReassignment(
		context,
		({ parent }) => parent?.type === "VariableDeclaration" && parent.kind !== "var" && parent.kind !== "let"
	)
});

// src/lint/rules/no-constant-binary-expression.ts
var import_engine15 = __onFirstUse(() => import_engine15 = require("./engine.js"));

// src/lint/rules/support/constants.ts
function decides(node, operator) {
	switch (node.type) {
		case "Literal":
			return operator === (node.value || "regex" in node ? "||" : "&&");
		case "UnaryExpression":
			return operator === "&&" && node.operator === "void";
		case "LogicalExpression":
			return node.operator === operator && (decides(node.left, operator) || decides(node.right, operator));
		case "AssignmentExpression":
			return node.operator === `${operator}=` && decides(node.right, operator);
		default:
			return false;
	}
}
function hasConstantTruthiness(sourceCode, node) {
	switch (node.type) {
		case "ArrayExpression":
		case "NewExpression":
			return true;
		case "TemplateLiteral":
			return node.quasis.some((quasi) => quasi.value.cooked) || hasConstantValue(sourceCode, node);
		case "UnaryExpression":
			return node.operator === "typeof" || hasConstantValue(sourceCode, node);
		case "LogicalExpression":
			return isConstantChain(sourceCode, node, true);
		case "AssignmentExpression":
			if (node.operator === "=") return hasConstantTruthiness(sourceCode, node.right);
			return (node.operator === "||=" || node.operator === "&&=") && decides(node.right, node.operator.slice(0, -1));
		case "SequenceExpression":
			return hasConstantTruthiness(sourceCode, node.expressions.at(-1));
		case "SpreadElement":
			return hasConstantTruthiness(sourceCode, node.argument);
		default:
			return hasConstantValue(sourceCode, node);
	}
}
function hasConstantValue(sourceCode, node) {
	const isConstant = (part) => !part || hasConstantValue(sourceCode, part);
	switch (node.type) {
		case "Literal":
		case "ArrowFunctionExpression":
		case "FunctionExpression":
		case "ClassExpression":
		case "ObjectExpression":
			return true;
		case "Identifier":
			return isBuiltin(sourceCode, node, "undefined");
		case "TemplateLiteral":
			return node.expressions.every(isConstant);
		case "ArrayExpression":
			return node.elements.every(isConstant);
		case "SpreadElement":
			return isConstant(node.argument);
		case "UnaryExpression":
			if (node.operator === "!") return hasConstantTruthiness(sourceCode, node.argument);
			return node.operator === "void" || isConstant(node.argument);
		case "BinaryExpression":
			return node.operator !== "in" && isConstant(node.right) && isConstant(node.left);
		case "LogicalExpression":
			return isConstantChain(sourceCode, node, false);
		case "AssignmentExpression":
			return node.operator === "=" && isConstant(node.right);
		case "SequenceExpression":
			return isConstant(node.expressions.at(-1));
		case "CallExpression":
			return isBuiltin(sourceCode, node.callee, "Boolean") && (node.arguments.length === 0 || hasConstantTruthiness(sourceCode, node.arguments[0]));
		default:
			return false;
	}
}
function isConstantChain(sourceCode, node, asBoolean) {
	const { left, operator, right } = node;
	const isConstant = asBoolean ? hasConstantTruthiness : hasConstantValue;
	if (asBoolean && decides(right, operator) && isConstant(sourceCode, right)) return true;
	return isConstant(sourceCode, left) && (decides(left, operator) || isConstant(sourceCode, right));
}

// src/lint/rules/support/fixed-comparisons.ts
var import_globals = __onFirstUse(() => import_globals = __toESM(require("./vendor/globals.js")));
var OBJECT_LITERALS = /* @__PURE__ */ new Set([
	"ObjectExpression",
	"ArrayExpression",
	"ArrowFunctionExpression",
	"FunctionExpression",
	"ClassExpression"
]);
var ARITHMETIC = /* @__PURE__ */ new Set(["+", "-", "*", "/", "%", "**", "|", "^", "&", "<<", ">>", ">>>"]);
var NON_BOOLEAN_CONVERSIONS = ["String", "Number", "Symbol", "BigInt"];
function resultOf(node) {
	if (node.type === "SequenceExpression") return resultOf(node.expressions.at(-1));
	return node.type === "AssignmentExpression" && node.operator === "=" ? resultOf(node.right) : node;
}
var callsBuiltin = (sourceCode, node, names) => node.type === "CallExpression" && names.some((name) => isBuiltin(sourceCode, node.callee, name));
var isConstantBooleanCall = (sourceCode, node) => node.type === "CallExpression" && hasConstantTruthiness(sourceCode, node);
var isVoid = (node) => node.type === "UnaryExpression" && node.operator === "void";
var isNullish = (sourceCode, node) => isNullLiteral(node) || isVoid(node) || isBuiltin(sourceCode, node, "undefined");
function isKnownBoolean(sourceCode, node) {
	if (node.type === "Literal") return typeof node.value === "boolean";
	if (node.type === "UnaryExpression") return node.operator === "!" && hasConstantTruthiness(sourceCode, node);
	return isConstantBooleanCall(sourceCode, node);
}
function hasConstantNullishness(sourceCode, expression) {
	const node = resultOf(expression);
	switch (node.type) {
		case "Literal":
		case "TemplateLiteral":
		case "NewExpression":
		case "UnaryExpression":
		case "UpdateExpression":
		case "BinaryExpression":
			return true;
		case "Identifier":
			return isBuiltin(sourceCode, node, "undefined");
		case "CallExpression":
			return callsBuiltin(sourceCode, node, ["Boolean", ...NON_BOOLEAN_CONVERSIONS]);
		case "AssignmentExpression":
			return !isLogicalAssignment(node.operator);
		case "LogicalExpression":
			return node.operator === "??" && !isNullish(sourceCode, resultOf(node.right)) && hasConstantNullishness(sourceCode, node.right);
		default:
			return OBJECT_LITERALS.has(node.type);
	}
}
function comparesLooselyAsConstant(sourceCode, expression) {
	const node = resultOf(expression);
	switch (node.type) {
		case "Literal":
			return true;
		case "Identifier":
			return isBuiltin(sourceCode, node, "undefined");
		case "ArrayExpression":
			return node.elements.length === 0 || node.elements.filter((item) => item && item.type !== "SpreadElement").length > 1;
		case "UnaryExpression":
			return node.operator === "typeof" || isVoid(node) || isKnownBoolean(sourceCode, node);
		default:
			return OBJECT_LITERALS.has(node.type) || isPlainTemplate(node) || isConstantBooleanCall(sourceCode, node);
	}
}
function comparesStrictlyAsConstant(sourceCode, expression) {
	const node = resultOf(expression);
	switch (node.type) {
		case "BinaryExpression":
			return ARITHMETIC.has(node.operator);
		case "UnaryExpression":
			return node.operator === "!" ? isKnownBoolean(sourceCode, node) : node.operator !== "delete";
		case "CallExpression":
			return callsBuiltin(sourceCode, node, NON_BOOLEAN_CONVERSIONS) || isConstantBooleanCall(sourceCode, node);
		case "LogicalExpression":
			return false;
		default:
			return hasConstantNullishness(sourceCode, node);
	}
}
function isFreshObject(sourceCode, expression) {
	const node = resultOf(expression);
	switch (node.type) {
		case "Literal":
			return "regex" in node;
		case "ConditionalExpression":
			return isFreshObject(sourceCode, node.consequent) && isFreshObject(sourceCode, node.alternate);
		case "NewExpression": {
			const { callee } = node;
			if (callee.type !== "Identifier" || !sourceCode.isGlobalReference(callee)) return false;
			return Object.hasOwn(import_globals.default.builtin, callee.name);
		}
		default:
			return OBJECT_LITERALS.has(node.type);
	}
}

// src/lint/rules/no-constant-binary-expression.ts
var no_constant_binary_expression_default = (0, import_engine15.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow comparisons and logical operators whose outcome is fixed",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-constant-binary-expression"
		},
		reach: "node",
		schema: [objectOf({ checkRelationalComparisons: BOOLEAN })],
		defaultOptions: [{ checkRelationalComparisons: false }],
		messages: {
			fixedComparison: "This `{{operator}}` always has the same result. Check its operands and the operator precedence.",
			fixedShortCircuit: "This operand always sends `{{operator}}` the same way. Check the operator precedence, or remove the dead side.",
			freshObject: "A newly made object is never equal to another. Compare its contents instead."
		}
	},
	create(context) {
		const { sourceCode } = context;
		const [{ checkRelationalComparisons }] = context.options;
		function isFixedAgainst(operand, other, isStrict) {
			if (isNullish(sourceCode, other)) return hasConstantNullishness(sourceCode, operand);
			const comparesAsConstant = isStrict ? comparesStrictlyAsConstant : comparesLooselyAsConstant;
			return isKnownBoolean(sourceCode, other) && comparesAsConstant(sourceCode, operand);
		}
		function isSpelledOut(node) {
			if (node.type === "UnaryExpression")
				return ["+", "-", "~"].includes(node.operator) && node.argument.type === "Literal";
			return node.type === "Literal" || isPlainTemplate(node) || isBuiltin(sourceCode, node, "undefined");
		}
		return {
			LogicalExpression({ left, operator }) {
				const isFixed = operator === "??" ? hasConstantNullishness : hasConstantTruthiness;
				if (isFixed(sourceCode, left))
					context.report({ node: left, messageId: "fixedShortCircuit", data: { operator } });
			},
			BinaryExpression(node) {
				const { left, operator, right } = node;
				if (/^[=!]=/.test(operator)) {
					const isStrict = operator.length === 3;
					const fixed = isFixedAgainst(right, left, isStrict) ? right : isFixedAgainst(left, right, isStrict) && left;
					if (fixed) return context.report({ node: fixed, messageId: "fixedComparison", data: { operator } });
					const fresh = [left, right].filter((operand) => isFreshObject(sourceCode, operand));
					if (fresh.length >= (isStrict ? 1 : 2)) context.report({ node: fresh[0], messageId: "freshObject" });
				} else if (checkRelationalComparisons && /^[<>]=?$/.test(operator) && isSpelledOut(left) && isSpelledOut(right)) {
					context.report({ node, messageId: "fixedComparison", data: { operator } });
				}
			}
		};
	}
});

// src/lint/rules/no-constant-condition.ts
var import_engine16 = __onFirstUse(() => import_engine16 = require("./engine.js"));

// src/lint/rules/support/descendants.ts
function* descendants(sourceCode, root, isBoundary) {
	const pending = [root];
	for (let node = pending.pop(); node; node = pending.pop()) {
		yield node;
		if (isBoundary?.(node)) continue;
		const keys = sourceCode.visitorKeys[node.type] ?? [];
		const children = keys.flatMap((key) => Reflect.get(node, key));
		for (const child of children.reverse()) {
			if (child) pending.push(child);
		}
	}
}
function containsNode(sourceCode, root, test, isBoundary) {
	for (const node of descendants(sourceCode, root, isBoundary)) {
		if (test(node)) return true;
	}
	return false;
}

// src/lint/rules/no-constant-condition.ts
var LOOP_MODES = ["all", "allExceptWhileTrue", "none", true, false];
var no_constant_condition_default = (0, import_engine16.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow conditions that are always true or always false",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-constant-condition"
		},
		reach: "node",
		schema: [objectOf({ checkLoops: { enum: LOOP_MODES } })],
		defaultOptions: [{ checkLoops: "allExceptWhileTrue" }],
		messages: { constant: "This condition always has the same result. Test a value that can change, or remove it." }
	},
	create(context) {
		const { sourceCode } = context;
		const [{ checkLoops }] = context.options;
		const yields = (part) => part && containsNode(sourceCode, part, (node) => node.type === "YieldExpression", isFunction);
		function checkBranch({ test }) {
			if (hasConstantTruthiness(sourceCode, test)) context.report({ node: test, messageId: "constant" });
		}
		function checkLoop(loop) {
			const { test, body } = loop;
			if (!test || checkLoops === "none" || checkLoops === false) return;
			const isWhileTrue = loop.type === "WhileStatement" && test.type === "Literal" && test.value === true;
			if (isWhileTrue && checkLoops === "allExceptWhileTrue" || !hasConstantTruthiness(sourceCode, test)) return;
			if (yields(test) || yields(body) || loop.type === "ForStatement" && yields(loop.update)) return;
			context.report({ node: test, messageId: "constant" });
		}
		return {
			ConditionalExpression: checkBranch,
			IfStatement: checkBranch,
			DoWhileStatement: checkLoop,
			ForStatement: checkLoop,
			WhileStatement: checkLoop
		};
	}
});

// src/lint/rules/no-control-regex.ts
var import_regexpp2 = __onFirstUse(() => import_regexpp2 = require("./vendor/eslint-community-regexpp.js"));
var import_engine17 = __onFirstUse(() => import_engine17 = require("./engine.js"));

// src/lint/rules/support/regexes.ts
var import_eslint_utils2 = __onFirstUse(() => import_eslint_utils2 = require("./vendor/eslint-community-eslint-utils.js"));
var import_regexpp = __onFirstUse(() => import_regexpp = require("./vendor/eslint-community-regexpp.js"));
var regexOf = (node) => node.type === "Literal" && "regex" in node ? node.regex : void 0;
var modeOf = (flags) => ({ unicode: flags.includes("u"), unicodeSets: flags.includes("v") });
function parsePattern(pattern, flags, ecmaVersion) {
	try {
		return new import_regexpp.RegExpParser({ ecmaVersion }).parsePattern(
			pattern,
			0,
			pattern.length,
			modeOf(flags)
		);
	} catch (error) {
		if (error instanceof import_regexpp.RegExpSyntaxError) return void 0;
		throw error;
	}
}
function findInPattern(pattern, flags, type) {
	const found = [];
	const tree = parsePattern(pattern, flags);
	if (tree) (0, import_regexpp.visitRegExpAST)(tree, { [`on${type}Enter`]: (part) => found.push(part) });
	return found;
}
function literalFlags({ arguments: [, flags] }) {
	if (!flags) return "";
	return isStringLiteral(flags) ? flags.value : void 0;
}
var isDirectRegexCall = (sourceCode, node) => (node.type === "CallExpression" || node.type === "NewExpression") && isBuiltin(sourceCode, node.callee, "RegExp");
var callsByFile = /* @__PURE__ */ new WeakMap();
function isRegexCall(sourceCode, node) {
	let calls = callsByFile.get(sourceCode);
	if (!calls) callsByFile.set(sourceCode, calls = findRegexCalls(sourceCode));
	return calls.has(node);
}
function findRegexCalls(sourceCode) {
	if (!/\bRegExp\b|\\u/.test(sourceCode.text)) return /* @__PURE__ */ new Set();
	const tracker = new import_eslint_utils2.ReferenceTracker(sourceCode.getScope(sourceCode.ast));
	const uses = tracker.iterateGlobalReferences({ RegExp: { [import_eslint_utils2.CALL]: true, [import_eslint_utils2.CONSTRUCT]: true } });
	return new Set(Array.from(uses, ({ node }) => node));
}

// src/lint/rules/no-control-regex.ts
var FIRST_PRINTABLE = 32;
function controlCharacters(pattern, flags) {
	if (!/[^ -\uffff]|\\x[01]|\\u[0{]/.test(pattern)) return [];
	let found = [];
	const validator = new import_regexpp2.RegExpValidator({
		// A pattern with named groups is read twice.
		onPatternEnter: () => found = [],
		onCharacter(start, _end, code) {
			if (code < FIRST_PRINTABLE && /^([^\\]|\\[xu])/.test(pattern.slice(start, start + 2))) found.push(code);
		}
	});
	try {
		validator.validatePattern(pattern, 0, pattern.length, modeOf(flags));
	} catch (error) {
		if (!(error instanceof import_regexpp2.RegExpSyntaxError)) throw error;
	}
	return found;
}
var no_control_regex_default = (0, import_engine17.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow control characters in regular expressions",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-control-regex"
		},
		reach: "node",
		schema: [],
		messages: {
			control: "Text rarely holds control characters, so matching {{codes}} is likely a slip. Check the pattern."
		}
	},
	create(context) {
		function check(node, pattern, flags) {
			const codes = controlCharacters(pattern, flags).map((code) => `\\x${code.toString(16).padStart(2, "0")}`);
			if (codes.length > 0) context.report({ node, messageId: "control", data: { codes: codes.join(", ") } });
		}
		function checkCall(call) {
			const [pattern] = call.arguments;
			if (pattern && isStringLiteral(pattern) && isDirectRegexCall(context.sourceCode, call)) {
				check(pattern, pattern.value, literalFlags(call) ?? "");
			}
		}
		return {
			CallExpression: checkCall,
			NewExpression: checkCall,
			Literal(node) {
				const regex = regexOf(node);
				if (regex) check(node, regex.pattern, regex.flags);
			}
		};
	}
});

// src/lint/rules/no-debugger.ts
var import_engine18 = __onFirstUse(() => import_engine18 = require("./engine.js"));
var no_debugger_default = (0, import_engine18.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow `debugger` statements",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-debugger"
		},
		reach: "node",
		schema: [],
		messages: { debugger: "`debugger` stops the program whenever developer tools are open. Remove it." }
	},
	create: (context) => ({
		DebuggerStatement: (node) => context.report({ node, messageId: "debugger" })
	})
});

// src/lint/rules/no-delete-var.ts
var import_engine19 = __onFirstUse(() => import_engine19 = require("./engine.js"));
var no_delete_var_default = (0, import_engine19.defineRule)({
	meta: {
		type: "suggestion",
		docs: {
			description: "Disallow `delete` on a variable",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-delete-var"
		},
		reach: "node",
		schema: [],
		messages: { variable: "`delete` removes properties, not variables. Assign `undefined`, or remove this." }
	},
	create: (context) => ({
		UnaryExpression(node) {
			if (node.operator === "delete" && node.argument.type === "Identifier")
				context.report({ node, messageId: "variable" });
		}
	})
});

// src/lint/rules/no-dupe-args.ts
var import_engine20 = __onFirstUse(() => import_engine20 = require("./engine.js"));
var no_dupe_args_default = (0, import_engine20.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow two parameters of the same name",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-dupe-args"
		},
		reach: "node",
		schema: [],
		messages: { duplicate: "Two parameters are named `{{name}}`, so the first cannot be read. Rename one." }
	},
	create(context) {
		const { sourceCode } = context;
		function check(node) {
			if (node.params.length < 2) return;
			for (const { name, defs } of sourceCode.getDeclaredVariables(node)) {
				if (defs.filter(({ type }) => type === "Parameter").length < 2) continue;
				const start = sourceCode.getTokenBefore(node.params[0], punctuator("(")).loc.start;
				const end = sourceCode.getTokenBefore(node.body).loc.end;
				context.report({ node, loc: { start, end }, messageId: "duplicate", data: { name } });
			}
		}
		return { FunctionDeclaration: check, FunctionExpression: check };
	}
});

// src/lint/rules/no-dupe-class-members.ts
var import_engine21 = __onFirstUse(() => import_engine21 = require("./engine.js"));

// src/lint/rules/support/member-table.ts
var GETTER = 1;
var SETTER = 2;
var MemberTable = class {
	#taken = /* @__PURE__ */ new Map();
	/** Records a member, and says whether it replaces an earlier one. */
	redefines(name, kind) {
		const slots = kind === "get" ? GETTER : kind === "set" ? SETTER : GETTER | SETTER;
		const taken = this.#taken.get(name) ?? 0;
		this.#taken.set(name, taken | slots);
		return (taken & slots) !== 0;
	}
};

// src/lint/rules/no-dupe-class-members.ts
var no_dupe_class_members_default = (0, import_engine21.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow two class members with one name",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-dupe-class-members"
		},
		reach: "node",
		schema: [],
		messages: { duplicate: "The class already has a member `{{name}}`, and only one can win. Rename or remove one." }
	},
	create: (context) => ({
		ClassBody({ body }) {
			const [statics, instance] = [new MemberTable(), new MemberTable()];
			for (const member of body) {
				if (member.type !== "MethodDefinition" && member.type !== "PropertyDefinition") continue;
				const kind = member.type === "MethodDefinition" ? member.kind : "field";
				const isOverload = member.type === "MethodDefinition" && !member.value.body;
				const name = propertyName(member);
				if (name === void 0 || kind === "constructor" || isOverload) continue;
				if ((member.static ? statics : instance).redefines(name, kind)) {
					context.report({ node: member.key, messageId: "duplicate", data: { name } });
				}
			}
		}
	})
});

// src/lint/rules/no-dupe-else-if.ts
var import_engine22 = __onFirstUse(() => import_engine22 = require("./engine.js"));
function operandsOf(node, operator) {
	const operands = [];
	const pending = [node];
	for (let next = pending.pop(); next; next = pending.pop()) {
		if (next.type === "LogicalExpression" && next.operator === operator) pending.push(next.right, next.left);
		else operands.push(next);
	}
	return operands;
}
function conditionKey(sourceCode, node) {
	if (node.type !== "LogicalExpression" || node.operator === "??") return tokenKey(sourceCode, node);
	const sides = [node.left, node.right].map((side) => conditionKey(sourceCode, side));
	return `(${sides.sort().join(node.operator)})`;
}
var alternativesOf = (sourceCode, test) => operandsOf(test, "||").map((option) => operandsOf(option, "&&").map((part) => conditionKey(sourceCode, part)));
var no_dupe_else_if_default = (0, import_engine22.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow `else if` conditions that earlier branches already cover",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-dupe-else-if"
		},
		reach: "node",
		schema: [],
		messages: {
			covered: "Earlier branches already cover this condition, so this one never runs. Change or remove it."
		}
	},
	create: (context) => ({
		IfStatement(first) {
			const { sourceCode } = context;
			const isElseIf = first.parent.type === "IfStatement" && first.parent.alternate === first;
			if (isElseIf || first.alternate?.type !== "IfStatement") return;
			const handled = /* @__PURE__ */ new Map();
			const isHandled = (keys) => keys.some((key) => handled.get(key)?.some((earlier) => earlier.every((part) => keys.includes(part))));
			for (let branch = first; branch?.type === "IfStatement"; branch = branch.alternate) {
				const { test } = branch;
				const alternatives = alternativesOf(sourceCode, test);
				const requirements = operandsOf(test, "&&").filter((part) => part !== test);
				if (alternatives.every(isHandled) || requirements.some((part) => alternativesOf(sourceCode, part).every(isHandled))) {
					context.report({ node: test, messageId: "covered" });
				}
				for (const keys of alternatives) {
					if (handled.has(keys[0])) handled.get(keys[0]).push(keys);
					else handled.set(keys[0], [keys]);
				}
			}
		}
	})
});

// src/lint/rules/no-dupe-keys.ts
var import_engine23 = __onFirstUse(() => import_engine23 = require("./engine.js"));
var no_dupe_keys_default = (0, import_engine23.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow two properties with one key in an object literal",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-dupe-keys"
		},
		reach: "node",
		schema: [],
		messages: { duplicate: "This `{{name}}` overwrites an earlier one in the same object. Rename or remove one." }
	},
	create: (context) => ({
		ObjectExpression({ properties }) {
			if (properties.length < 2) return;
			const members = new MemberTable();
			for (const property of properties) {
				if (property.type !== "Property") continue;
				const { key, kind, computed, shorthand, method } = property;
				const name = propertyName(property);
				const setsPrototype = name === "__proto__" && kind === "init" && !computed && !shorthand && !method;
				if (name !== void 0 && !setsPrototype && members.redefines(name, kind)) {
					context.report({ node: key, messageId: "duplicate", data: { name } });
				}
			}
		}
	})
});

// src/lint/rules/no-duplicate-case.ts
var import_engine24 = __onFirstUse(() => import_engine24 = require("./engine.js"));
var no_duplicate_case_default = (0, import_engine24.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow two `case` labels with the same expression",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-duplicate-case"
		},
		reach: "node",
		schema: [],
		messages: { duplicate: "An earlier case has the same label, so this one never matches. Change or remove it." }
	},
	create: (context) => ({
		SwitchStatement({ cases }) {
			const labels = /* @__PURE__ */ new Set();
			for (const node of cases) {
				if (!node.test) continue;
				const label = tokenKey(context.sourceCode, node.test);
				if (labels.has(label)) context.report({ node, messageId: "duplicate" });
				labels.add(label);
			}
		}
	})
});

// src/lint/rules/no-empty.ts
var import_engine25 = __onFirstUse(() => import_engine25 = require("./engine.js"));

// src/lint/rules/support/empty-braces.ts
function checkEmptyBraces(context, node) {
	const { sourceCode } = context;
	const [opening, closing] = sourceCode.getLastTokens(node, 2);
	if (sourceCode.commentsExistBetween(opening, closing)) return;
	context.report({
		node,
		loc: { start: opening.loc.start, end: closing.loc.end },
		messageId: "empty",
		suggest: [
			{
				messageId: "addComment",
				fix: (fixer) => fixer.replaceTextRange([opening.range[1], closing.range[0]], " /* empty */ ")
			}
		]
	});
}

// src/lint/rules/no-empty.ts
var no_empty_default = (0, import_engine25.defineRule)({
	meta: {
		type: "suggestion",
		docs: {
			description: "Disallow empty blocks",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-empty"
		},
		hasSuggestions: true,
		reach: "node",
		schema: [objectOf({ allowEmptyCatch: BOOLEAN })],
		defaultOptions: [{ allowEmptyCatch: false }],
		messages: {
			empty: "This block is empty. Fill it in, remove it, or say why in a comment.",
			addComment: "Mark it as empty on purpose."
		}
	},
	create: (context) => ({
		BlockStatement(node) {
			if (node.body.length > 0 || isFunction(node.parent)) return;
			if (node.parent.type !== "CatchClause" || !context.options[0].allowEmptyCatch) checkEmptyBraces(context, node);
		},
		SwitchStatement(node) {
			if (node.cases.length === 0) checkEmptyBraces(context, node);
		}
	})
});

// src/lint/rules/no-empty-character-class.ts
var import_engine26 = __onFirstUse(() => import_engine26 = require("./engine.js"));
var no_empty_character_class_default = (0, import_engine26.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow empty character classes in regular expressions",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-empty-character-class"
		},
		reach: "node",
		schema: [],
		messages: { empty: "`[]` matches nothing. Put characters in it, or write `\\[\\]` to match brackets." }
	},
	create: (context) => ({
		Literal(node) {
			const regex = regexOf(node);
			if (!regex?.pattern.includes("[]")) return;
			for (const { negate, elements } of findInPattern(regex.pattern, regex.flags, "CharacterClass")) {
				if (!negate && elements.length === 0) context.report({ node, messageId: "empty" });
			}
		}
	})
});

// src/lint/rules/no-empty-pattern.ts
var import_engine27 = __onFirstUse(() => import_engine27 = require("./engine.js"));
function isPlaceholderParameter({ parent }) {
	if (parent.type !== "AssignmentPattern") return isFunction(parent);
	return isFunction(parent.parent) && parent.right.type === "ObjectExpression" && parent.right.properties.length === 0;
}
var no_empty_pattern_default = (0, import_engine27.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow destructuring patterns that bind nothing",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-empty-pattern"
		},
		reach: "node",
		schema: [objectOf({ allowObjectPatternsAsParameters: BOOLEAN })],
		defaultOptions: [{ allowObjectPatternsAsParameters: false }],
		messages: {
			empty: "This pattern binds nothing. Name a variable in it, or write `= {{brackets}}` for a default value."
		}
	},
	create: (context) => ({
		ArrayPattern(node) {
			if (node.elements.length === 0) context.report({ node, messageId: "empty", data: { brackets: "[]" } });
		},
		ObjectPattern(node) {
			if (node.properties.length > 0) return;
			if (context.options[0].allowObjectPatternsAsParameters && isPlaceholderParameter(node)) return;
			context.report({ node, messageId: "empty", data: { brackets: "{}" } });
		}
	})
});

// src/lint/rules/no-empty-static-block.ts
var import_engine28 = __onFirstUse(() => import_engine28 = require("./engine.js"));
var no_empty_static_block_default = (0, import_engine28.defineRule)({
	meta: {
		type: "suggestion",
		docs: {
			description: "Disallow empty `static` blocks",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-empty-static-block"
		},
		hasSuggestions: true,
		reach: "node",
		schema: [],
		messages: {
			empty: "This static block is empty. Fill it in, remove it, or say why in a comment.",
			addComment: "Mark it as empty on purpose."
		}
	},
	create: (context) => ({
		StaticBlock(node) {
			if (node.body.length === 0) checkEmptyBraces(context, node);
		}
	})
});

// src/lint/rules/no-eval.ts
var import_engine29 = __onFirstUse(() => import_engine29 = require("./engine.js"));

// src/lint/rules/support/global-objects.ts
function globalObjectOf(member, names) {
	const path = [];
	let object = unchain(member.object);
	for (; object.type === "MemberExpression"; object = unchain(object.object)) path.push(propertyName(object));
	if (object.type !== "Identifier") return void 0;
	const { name } = object;
	return names.includes(name) && path.every((step) => step === name) ? object : void 0;
}

// src/lint/rules/support/this-binding.ts
function isGlobalThis(sourceCode, node) {
	let scope = sourceCode.getScope(node).variableScope;
	while (scope.type === "function" && scope.block.type === "ArrowFunctionExpression")
		scope = scope.upper.variableScope;
	if (scope.type === "global") return true;
	if (scope.type !== "function" || scope.isStrict) return false;
	return !isFunction(scope.block) || !hasReceiver(sourceCode, scope.block);
}
function hasReceiver(sourceCode, node) {
	const id = "id" in node ? node.id : void 0;
	if (isCapitalized(id) || isIdentifier(node.params[0], "this") || hasThisTag(sourceCode, node)) return true;
	if (node.type === "FunctionDeclaration") return false;
	let value = outermostValue(node);
	while (value.parent.type === "ArrowFunctionExpression" && isCallee(value.parent))
		value = outermostValue(value.parent.parent);
	const { parent } = value;
	switch (parent.type) {
		case "Property":
			return parent.value === value;
		case "AssignmentExpression":
		case "AssignmentPattern":
			return parent.left.type === "MemberExpression" || !id && isCapitalized(parent.left);
		case "VariableDeclarator":
			return !id && isCapitalized(parent.id);
		case "MemberExpression": {
			const method = withChain(parent);
			return /^(apply|bind|call)$/.test(propertyName(parent) ?? "") && isCallee(method) && isObject(method.parent.arguments[0]);
		}
		default:
			return parent.type === "CallExpression" && isObject(receiverArgument(parent, value));
	}
}
function receiverArgument(call, callback) {
	const { arguments: args } = call;
	if (isMemberAccess(call.callee, "Reflect", "apply"))
		return args.length === 3 && args[0] === callback ? args[1] : void 0;
	const method = calledMethod(call) ?? "";
	const index = callbackIndex(method);
	const takesReceiver = index > 0 || ITERATING_METHODS.includes(method);
	return takesReceiver && args.length === index + 2 && args[index] === callback ? args[index + 1] : void 0;
}
var isCapitalized = (node) => node?.type === "Identifier" && new RegExp("^\\p{Lu}", "u").test(node.name);
var isObject = (node) => node !== void 0 && !isNullLiteral(node) && !isIdentifier(node, "undefined") && !(node.type === "UnaryExpression" && node.operator === "void");
function hasThisTag(sourceCode, node) {
	const isTagged = (target) => sourceCode.getCommentsBefore(target).some(({ value }) => /^[\s*]*@this/m.test(value));
	if (isTagged(node)) return true;
	if (node.type === "FunctionDeclaration" || /^(Call|New)Expression$/.test(node.parent.type)) return false;
	let holder = node.parent;
	while (holder.parent && !isFunction(holder) && sourceCode.getCommentsBefore(holder).length === 0)
		holder = holder.parent;
	return holder.type !== "Program" && !isFunction(holder) && isTagged(holder);
}

// src/lint/rules/no-eval.ts
var GLOBAL_OBJECTS = ["global", "globalThis", "window"];
var no_eval_default = (0, import_engine29.defineRule)({
	meta: {
		type: "suggestion",
		docs: {
			description: "Disallow `eval`",
			recommended: false,
			url: "https://eslint.org/docs/latest/rules/no-eval"
		},
		reach: "node",
		schema: [objectOf({ allowIndirect: BOOLEAN })],
		defaultOptions: [{ allowIndirect: false }],
		messages: {
			eval: "`eval` runs any string as code, which invites injection. Write the code directly, or use `JSON.parse` for data."
		}
	},
	create(context) {
		const { sourceCode } = context;
		const [{ allowIndirect }] = context.options;
		return {
			Identifier(node) {
				if (node.name !== "eval") return;
				const isForbidden = isCallee(node) ? !(allowIndirect && node.parent.optional) : !allowIndirect && isGlobalVariable(sourceCode, node);
				if (isForbidden) context.report({ node, messageId: "eval" });
			},
			MemberExpression(node) {
				if (allowIndirect || propertyName(node) !== "eval" || !isOnGlobalObject(sourceCode, node)) return;
				context.report({ node: node.property, messageId: "eval" });
			}
		};
	}
});
var isGlobalVariable = (sourceCode, identifier) => referenceAt(sourceCode, identifier)?.resolved?.scope.type === "global";
function isOnGlobalObject(sourceCode, member) {
	if (member.object.type === "ThisExpression") return isGlobalThis(sourceCode, member.object);
	const object = globalObjectOf(member, GLOBAL_OBJECTS);
	return object !== void 0 && isGlobalVariable(sourceCode, object);
}

// src/lint/rules/no-ex-assign.ts
var import_engine30 = __onFirstUse(() => import_engine30 = require("./engine.js"));
var no_ex_assign_default = (0, import_engine30.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow assigning to the parameter of a `catch` clause",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-ex-assign"
		},
		reach: "function",
		schema: [],
		messages: { reassigned: "Assigning to `{{name}}` loses the error that was caught. Assign to another variable." }
	},
	create: (context) => forbidReassignment(context, ({ type }) => type === "CatchClause")
});

// src/lint/rules/no-extra-boolean-cast.ts
var import_engine31 = __onFirstUse(() => import_engine31 = require("./engine.js"));
var isNegation = (node) => node.type === "UnaryExpression" && node.operator === "!";
function bindsTooLoosely(operand, cast) {
	const { parent } = cast;
	switch (parent.type) {
		case "CallExpression":
		case "NewExpression":
			return operand.type === "SequenceExpression";
		case "ConditionalExpression":
			return precedence(operand) <= precedenceOf(parent.test === cast ? parent.type : "SequenceExpression");
		case "UnaryExpression":
			return precedence(operand) < precedence(parent);
		case "LogicalExpression":
			if (operand.type === "LogicalExpression" && operand.operator === "??" !== (parent.operator === "??"))
				return true;
			return precedence(operand) < precedence(parent) + (parent.right === cast ? 1 : 0);
		default:
			return false;
	}
}
var no_extra_boolean_cast_default = (0, import_engine31.defineRule)({
	meta: {
		type: "suggestion",
		docs: {
			description: "Disallow converting a value to a boolean where that happens anyway",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-extra-boolean-cast"
		},
		fixable: "code",
		reach: "node",
		schema: [
			{ anyOf: [objectOf({ enforceForInnerExpressions: BOOLEAN }), objectOf({ enforceForLogicalOperands: BOOLEAN })] }
		],
		defaultOptions: [{}],
		messages: { redundant: "This value is converted to a boolean anyway. Remove `{{cast}}`." }
	},
	create(context) {
		const { sourceCode } = context;
		const [{ enforceForInnerExpressions: inner, enforceForLogicalOperands: logical }] = context.options;
		function isUsedAsBoolean(node) {
			const { parent } = node;
			switch (parent.type) {
				case "IfStatement":
				case "WhileStatement":
				case "DoWhileStatement":
				case "ForStatement":
					return parent.test === node;
				case "CallExpression":
				case "NewExpression":
					return parent.arguments[0] === node && isBuiltin(sourceCode, parent.callee, "Boolean");
				case "ConditionalExpression":
					return parent.test === node || inner === true && isUsedAsBoolean(parent);
				case "LogicalExpression":
					return Boolean(parent.operator === "??" ? inner && parent.right === node : inner || logical) && isUsedAsBoolean(parent);
				case "SequenceExpression":
					return inner === true && parent.expressions.at(-1) === node && isUsedAsBoolean(parent);
				case "ChainExpression":
					return isUsedAsBoolean(parent);
				default:
					return isNegation(parent);
			}
		}
		function replace(node, text, firstToken) {
			const before = sourceCode.getTokenBefore(node);
			const wouldMerge = before?.range[1] === node.range[0] && !canTouch(before, firstToken);
			return { range: node.range, text: wouldMerge ? ` ${text}` : text };
		}
		function unwrap2(cast, operand) {
			if (hasComments(sourceCode, cast) || operand.type === "SpreadElement") return null;
			const text = sourceCode.getText(operand);
			const place = cast.parent.type === "ChainExpression" ? cast.parent : cast;
			const isArgument = "arguments" in place.parent && place.parent.arguments.length === 1;
			const hasOwnParentheses = countParentheses(sourceCode, place) > Number(isArgument);
			if (!hasOwnParentheses && bindsTooLoosely(operand, place)) return { range: cast.range, text: `(${text})` };
			return replace(cast, text, sourceCode.getFirstToken(operand));
		}
		function fixCall(call) {
			if (call.arguments.length > 0) return call.arguments.length === 1 ? unwrap2(call, call.arguments[0]) : null;
			const [replaced, value] = isNegation(call.parent) ? [call.parent, "true"] : [call, "false"];
			return hasComments(sourceCode, replaced) ? null : replace(replaced, value, sourceCode.getFirstToken(call.callee));
		}
		return {
			UnaryExpression(node) {
				if (!isNegation(node) || !isNegation(node.argument) || !isUsedAsBoolean(node)) return;
				const operand = node.argument.argument;
				context.report({ node, messageId: "redundant", data: { cast: "!!" }, fix: () => unwrap2(node, operand) });
			},
			CallExpression(node) {
				if (!isBuiltin(sourceCode, node.callee, "Boolean") || !isUsedAsBoolean(node)) return;
				context.report({ node, messageId: "redundant", data: { cast: "Boolean()" }, fix: () => fixCall(node) });
			}
		};
	}
});

// src/lint/rules/no-extra-semi.ts
var import_engine32 = __onFirstUse(() => import_engine32 = require("./engine.js"));

// src/lint/rules/support/loops.ts
var isForEachLoop = (node) => node.type === "ForInStatement" || node.type === "ForOfStatement";
var isLoop = (node) => isForEachLoop(node) || node.type === "ForStatement" || node.type === "WhileStatement" || node.type === "DoWhileStatement";
function isInLoop(node) {
	for (let outer = node.parent; outer && !isFunction(outer); outer = outer.parent) {
		if (isLoop(outer)) return true;
	}
	return false;
}
var isInLoopHead = (declaration) => isLoop(declaration.parent) && declaration.parent.body !== declaration;

// src/lint/rules/support/semicolons.ts
function removeSemicolon(sourceCode, semicolon) {
	const start = (sourceCode.getTokenBefore(semicolon) ?? semicolon).range[0];
	const end = (sourceCode.getTokenAfter(semicolon) ?? semicolon).range[1];
	const { text } = sourceCode;
	return { range: [start, end], text: text.slice(start, semicolon.range[0]) + text.slice(semicolon.range[1], end) };
}
var continuesExpression = (token = "") => /^[-+/[(`]/.test(token) && token !== "++" && token !== "--";
var NO_EXPRESSION = /^(Break|Continue|Debugger|DoWhile|If|While|For|With|ImportDeclaration|Export(All|Named))/;
var TYPESCRIPT_VALUE = /^TS(NonNull|TypeAssertion|Instantiation|ExportAssignment|ModuleDeclaration|NamespaceExport)/;
var isType = ({ type }) => type.startsWith("TS") && !TYPESCRIPT_VALUE.test(type);
function endsExpression(sourceCode, last) {
	const closed = sourceCode.getNodeByRangeIndex(last.range[0]);
	const { parent } = closed;
	if (last.type === "Keyword") return closed.type === "ThisExpression" || closed.type === "Identifier";
	if (last.value === "}") return closed.type === "ObjectExpression" || /^(Function|Class)Expression$/.test(parent.type);
	if (last.type === "Punctuator" && !/^[)\]>!]$/.test(last.value)) return false;
	const isLeaf = /^(Identifier|Literal|TemplateElement|TSTypeParameterInstantiation)$/.test(closed.type);
	const owner = isLeaf ? parent : closed;
	if (owner.type === "VariableDeclarator" && owner.id === closed) return false;
	return !NO_EXPRESSION.test(owner.type) && !isType(owner) && owner.parent?.type !== "TSLiteralType";
}
function joinsPreviousStatement(sourceCode, node, firstToken) {
	const last = continuesExpression(firstToken) && startsExpressionStatement(node) && sourceCode.getTokenBefore(node);
	if (!last) return false;
	return last.value === "++" || last.value === "--" ? /^[-+/]/.test(firstToken) : endsExpression(sourceCode, last);
}

// src/lint/rules/no-extra-semi.ts
var MEMBERS = /* @__PURE__ */ new Set(["MethodDefinition", "PropertyDefinition", "StaticBlock"]);
var NEEDS_A_BODY = /* @__PURE__ */ new Set(["IfStatement", "LabeledStatement", "WithStatement"]);
var no_extra_semi_default = (0, import_engine32.defineRule)({
	meta: {
		type: "suggestion",
		docs: {
			description: "Disallow semicolons that end nothing",
			recommended: false,
			url: "https://eslint.org/docs/latest/rules/no-extra-semi"
		},
		fixable: "code",
		reach: "node",
		schema: [],
		messages: { extra: "This semicolon ends nothing. Remove it." }
	},
	create(context) {
		const { sourceCode } = context;
		function guardsString(semicolon) {
			const next = sourceCode.getTokenAfter(semicolon);
			return next?.type === "String" && isInDirectivePosition(sourceCode.getNodeByRangeIndex(next.range[0]).parent);
		}
		function report(node) {
			context.report({
				node,
				messageId: "extra",
				fix: () => guardsString(node) ? null : removeSemicolon(sourceCode, node)
			});
		}
		function checkAfter(previous) {
			for (let token = sourceCode.getTokenAfter(previous); isPunctuator(token, ";"); token = sourceCode.getTokenAfter(token)) {
				report(token);
			}
		}
		return {
			EmptyStatement(node) {
				if (!isLoop(node.parent) && !NEEDS_A_BODY.has(node.parent.type)) report(node);
			},
			ClassBody(node) {
				checkAfter(sourceCode.getFirstToken(node));
				for (const member of node.body) {
					if (MEMBERS.has(member.type)) checkAfter(member);
				}
			}
		};
	}
});

// src/lint/rules/no-fallthrough.ts
var import_engine33 = __onFirstUse(() => import_engine33 = require("./engine.js"));
var FALLS_THROUGH = /falls?\s?through/i;
var DIRECTIVE = /^\s*(eslint(-env|-enable|-disable(-line|-next-line)?)?|exported|globals?)(\s|$)/;
var no_fallthrough_default = (0, import_engine33.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow a `case` that runs on into the next without a comment that says so",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-fallthrough"
		},
		reach: "function",
		schema: [objectOf({ commentPattern: STRING, allowEmptyCase: BOOLEAN, reportUnusedFallthroughComment: BOOLEAN })],
		defaultOptions: [
			{ allowEmptyCase: false, reportUnusedFallthroughComment: false }
		],
		messages: {
			fallsThrough: "The case above runs on into this one. End it with `break`, or with {{comment}} if that is meant.",
			staleComment: "This case cannot fall through, though the comment says that it does. Remove the comment."
		}
	},
	create(context) {
		const { sourceCode } = context;
		const [{ commentPattern, allowEmptyCase, reportUnusedFallthroughComment }] = context.options;
		const pattern = commentPattern ? new RegExp(commentPattern, "u") : FALLS_THROUGH;
		const data = { comment: commentPattern ? `a comment that matches ${pattern}` : "`// falls through`" };
		const flow = new FlowTracker();
		const previousCases = /* @__PURE__ */ new Map();
		function fallthroughComment({ consequent }, next) {
			const isOneBlock = consequent.length === 1 && consequent[0].type === "BlockStatement";
			return (isOneBlock ? [sourceCode.getLastToken(consequent[0]), next] : [next]).flatMap((follower) => sourceCode.getCommentsBefore(follower).slice(-1)).find(({ value }) => pattern.test(value) && !DIRECTIVE.test(value));
		}
		const isExtraLabel = (node, next) => node.consequent.length === 0 && (allowEmptyCase || next.loc.start.line <= node.loc.end.line + 1);
		return {
			...flow.listeners,
			"SwitchCase:exit": (node) => previousCases.set(node.parent, { node, canReachEnd: flow.isReachable }),
			SwitchCase(node) {
				const previous = previousCases.get(node.parent);
				if (!previous) return;
				if (previous.canReachEnd) {
					if (isExtraLabel(previous.node, node) || fallthroughComment(previous.node, node)) return;
					context.report({ node, messageId: "fallsThrough", data });
				} else if (reportUnusedFallthroughComment) {
					const comment = fallthroughComment(previous.node, node);
					if (comment) context.report({ loc: comment.loc, messageId: "staleComment" });
				}
			}
		};
	}
});

// src/lint/rules/no-func-assign.ts
var import_engine34 = __onFirstUse(() => import_engine34 = require("./engine.js"));
var no_func_assign_default = (0, import_engine34.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow assigning to the name of a function",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-func-assign"
		},
		reach: "file",
		schema: [],
		messages: {
			reassigned: "This overwrites the function `{{name}}`. Assign to another variable, or declare it with `let`."
		}
	},
	// A name that was a variable or a parameter before it was a function is there to be assigned.
	create: (context) => forbidReassignment(context, ({ type }, index) => type === "FunctionName" && index === 0)
});

// src/lint/rules/no-global-assign.ts
var import_engine35 = __onFirstUse(() => import_engine35 = require("./engine.js"));
var no_global_assign_default = (0, import_engine35.defineRule)({
	meta: {
		type: "suggestion",
		docs: {
			description: "Disallow assigning to read-only globals",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-global-assign"
		},
		reach: "function",
		schema: [objectOf({ exceptions: STRING_SET })],
		defaultOptions: [{ exceptions: [] }],
		messages: {
			readOnly: "`{{name}}` is a read-only global. Declare a variable of your own, or mark it `writable` under `globals` in the config."
		}
	},
	create: (context) => ({
		Program() {
			const [{ exceptions }] = context.options;
			for (const variable of context.sourceCode.scopeManager.globalScope.variables) {
				const { name, writeable, references } = variable;
				if (writeable !== false || references.length === 0 || exceptions.includes(name)) continue;
				for (const node of reassignments(variable)) context.report({ node, messageId: "readOnly", data: { name } });
			}
		}
	})
});

// src/lint/rules/no-implied-eval.ts
var import_engine36 = __onFirstUse(() => import_engine36 = require("./engine.js"));
var EVALUATORS = ["execScript", "setInterval", "setTimeout"];
var GLOBAL_OBJECTS2 = ["global", "globalThis", "self", "window"];
var no_implied_eval_default = (0, import_engine36.defineRule)({
	meta: {
		type: "suggestion",
		docs: {
			description: "Disallow passing a string of code to `setTimeout`, `setInterval` and `execScript`",
			recommended: false,
			url: "https://eslint.org/docs/latest/rules/no-implied-eval"
		},
		reach: "node",
		schema: [],
		messages: {
			timer: "`{{name}}` runs a string as code, as `eval` does. Pass a function.",
			execScript: "`execScript` runs a string as code, as `eval` does. Call the code directly."
		}
	},
	create: (context) => ({
		CallExpression(node) {
			const { sourceCode } = context;
			const [code] = node.arguments;
			const name = code && evaluatorName(sourceCode, unchain(node.callee));
			if (!name || !(isBuiltAsString(code) || typeof staticValue(code, sourceCode.getScope(node))?.value === "string"))
				return;
			context.report({ node, messageId: name === "execScript" ? name : "timer", data: { name } });
		}
	})
});
function evaluatorName(sourceCode, callee) {
	const name = callee.type === "Identifier" ? callee.name : propertyName(callee);
	if (!name || !EVALUATORS.includes(name)) return void 0;
	const global = callee.type === "MemberExpression" ? globalObjectOf(callee, GLOBAL_OBJECTS2) : callee;
	return global && sourceCode.isGlobalReference(global) ? name : void 0;
}
function isBuiltAsString(node) {
	if (node.type !== "BinaryExpression") return node.type === "TemplateLiteral" || isStringLiteral(node);
	return node.operator === "+" && (isBuiltAsString(node.right) || isBuiltAsString(node.left));
}

// src/lint/rules/no-import-assign.ts
var import_engine37 = __onFirstUse(() => import_engine37 = require("./engine.js"));
var MUTATORS = [
	...["assign", "defineProperties", "defineProperty", "freeze", "setPrototypeOf"].map((name) => `Object.${name}`),
	...["defineProperty", "deleteProperty", "set", "setPrototypeOf"].map((name) => `Reflect.${name}`)
];
var no_import_assign_default = (0, import_engine37.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow assigning to imports",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-import-assign"
		},
		reach: "function",
		schema: [],
		messages: {
			binding: "`{{name}}` is an import, so assigning to it throws. Assign to a variable of your own.",
			member: "The members of the namespace `{{name}}` are read-only, so changing them throws. Change a copy."
		}
	},
	create(context) {
		const { sourceCode } = context;
		return {
			ImportDeclaration(declaration) {
				for (const variable of sourceCode.getDeclaredVariables(declaration)) {
					const data = { name: variable.name };
					for (const target of reassignments(variable)) {
						context.report({ node: enclosingWrite(target), messageId: "binding", data });
					}
					if (!variable.defs.some(({ node }) => node.type === "ImportNamespaceSpecifier")) continue;
					for (const { identifier } of variable.references) {
						if (isMutated(sourceCode, identifier))
							context.report({ node: enclosingWrite(identifier), messageId: "member", data });
					}
				}
			}
		};
	}
});
function isMutated(sourceCode, object) {
	const { parent } = object;
	if (parent.type === "CallExpression")
		return parent.arguments[0] === object && isBuiltinMethod(sourceCode, parent.callee, MUTATORS);
	if (parent.type !== "MemberExpression" || parent.object !== object) return false;
	const user = withChain(parent).parent;
	return isAssigned(parent) || user.type === "UnaryExpression" && user.operator === "delete";
}
function enclosingWrite(target) {
	let node = target;
	while (node.parent && !/^(Assignment|Call|Unary|Update)Expression$/.test(node.type) && !isForEachLoop(node))
		node = node.parent;
	return node;
}

// src/lint/rules/no-invalid-regexp.ts
var import_regexpp3 = __onFirstUse(() => import_regexpp3 = require("./vendor/eslint-community-regexpp.js"));
var import_engine38 = __onFirstUse(() => import_engine38 = require("./engine.js"));
var STANDARD_FLAGS = "dgimsuvy";
function flagsFault(flags, allowed) {
	if (flags.includes("u") && flags.includes("v")) return "The flags `u` and `v` exclude each other";
	for (const flag of flags) {
		if (!allowed.includes(flag)) return `There is no flag \`${flag}\``;
		if (flags.indexOf(flag) !== flags.lastIndexOf(flag)) return `The flag \`${flag}\` is given twice`;
	}
	return void 0;
}
function patternFault(pattern, flags) {
	try {
		new import_regexpp3.RegExpValidator().validatePattern(pattern, 0, pattern.length, modeOf(flags));
		return void 0;
	} catch (error) {
		if (!(error instanceof import_regexpp3.RegExpSyntaxError)) throw error;
		return error.message.slice(error.message.lastIndexOf(": ") + ": ".length);
	}
}
var no_invalid_regexp_default = (0, import_engine38.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow invalid patterns and flags in calls of `RegExp`",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-invalid-regexp"
		},
		reach: "node",
		schema: [objectOf({ allowConstructorFlags: STRING_SET })],
		defaultOptions: [{}],
		messages: {
			flags: "{{fault}}, so this call throws. Correct the flags.",
			pattern: "This pattern is invalid, so the call throws: {{fault}}. Correct it, and double each backslash in a string."
		}
	},
	create(context) {
		const allowed = STANDARD_FLAGS + (context.options[0].allowConstructorFlags ?? []).join("");
		function check(node) {
			if (!isDirectRegexCall(context.sourceCode, node)) return;
			const flags = literalFlags(node);
			const fault = flags && flagsFault(flags, allowed);
			if (fault) return context.report({ node, messageId: "flags", data: { fault } });
			const [pattern] = node.arguments;
			if (!pattern || !isStringLiteral(pattern)) return;
			const possibleFlags = flags === void 0 ? ["", "u", "v"] : [flags];
			const faults = possibleFlags.map((possible) => patternFault(pattern.value, possible));
			if (faults.every(Boolean)) context.report({ node, messageId: "pattern", data: { fault: faults[0] } });
		}
		return { CallExpression: check, NewExpression: check };
	}
});

// src/lint/rules/no-irregular-whitespace.ts
var import_engine39 = __onFirstUse(() => import_engine39 = require("./engine.js"));
var IRREGULAR = /[\f\v\x85\xa0\u1680\u180e\u2000-\u200b\u202f\u205f\u3000\ufeff]+|[\u2028\u2029]/g;
var DEFAULTS = {
	skipComments: false,
	skipJSXText: false,
	skipRegExps: false,
	skipStrings: true,
	skipTemplates: false
};
function exemptionAt(sourceCode, offset) {
	const token = tokenAt(sourceCode, offset);
	switch (token?.type) {
		case "String":
			return "skipStrings";
		case "Template":
			return "skipTemplates";
		case "RegularExpression":
			return "skipRegExps";
		case "JSXText":
			return isPunctuator(sourceCode.getTokenBefore(token), "=") ? "skipStrings" : "skipJSXText";
		default:
			return isComment(token) ? "skipComments" : void 0;
	}
}
var no_irregular_whitespace_default = (0, import_engine39.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow whitespace other than spaces, tabs and ordinary line breaks",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-irregular-whitespace"
		},
		reach: "function",
		schema: [
			objectOf({
				skipComments: BOOLEAN,
				skipJSXText: BOOLEAN,
				skipRegExps: BOOLEAN,
				skipStrings: BOOLEAN,
				skipTemplates: BOOLEAN
			})
		],
		defaultOptions: [DEFAULTS],
		messages: { irregular: "U+{{code}} is invisible or looks like a space. Replace it with a space or an escape." }
	},
	create: (context) => ({
		Program() {
			const { sourceCode } = context;
			for (const { 0: found, index } of sourceCode.text.matchAll(IRREGULAR)) {
				const exemption = exemptionAt(sourceCode, index);
				if (exemption && context.options[0][exemption]) continue;
				context.report({
					loc: locationOf(sourceCode, index, index + found.length),
					messageId: "irregular",
					data: { code: found.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0") }
				});
			}
		}
	})
});

// src/lint/rules/no-loss-of-precision.ts
var import_engine40 = __onFirstUse(() => import_engine40 = require("./engine.js"));
var MAX_PRECISION = 100;
function scientific(decimal) {
	const [mantissa, power = "0"] = decimal.split("e");
	const [whole, fraction = ""] = mantissa.split(".");
	const digits = (whole + fraction).replace(/^0+/, "");
	return {
		digits: fraction ? digits : digits.replace(/0+$/, ""),
		exponent: Number(power) + digits.length - fraction.length - 1
	};
}
function isExact(source, value) {
	if (!Number.isFinite(value)) return false;
	const prefixed = source.replace(/^0(?=[0-7]+$)/, "0o");
	if (/^0[box]/.test(prefixed)) return BigInt(prefixed) === BigInt(value);
	const written = scientific(source);
	if (written.digits === "") return true;
	if (written.digits.length > MAX_PRECISION) return false;
	const stored = value.toExponential(written.digits.length - 1).replace(".", "");
	return stored === `${written.digits}e${written.exponent < 0 ? "" : "+"}${written.exponent}`;
}
var no_loss_of_precision_default = (0, import_engine40.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow numbers with more digits than JavaScript can store",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-loss-of-precision"
		},
		reach: "node",
		schema: [],
		messages: { rounded: "This number is stored as {{value}}. Write fewer digits, or use a BigInt." }
	},
	create: (context) => ({
		Literal(node) {
			const { value, raw = "" } = node;
			if (typeof value !== "number" || raw.length <= 15 && !/e/i.test(raw)) return;
			if (!isExact(raw.replaceAll("_", "").toLowerCase(), value))
				context.report({ node, messageId: "rounded", data: { value } });
		}
	})
});

// src/lint/rules/no-misleading-character-class.ts
var import_engine41 = __onFirstUse(() => import_engine41 = require("./engine.js"));

// src/lint/rules/support/split-characters.ts
var JOINER = 8205;
var isIn = (set) => (character) => set.test(String.fromCodePoint(character.value));
var isLeadSurrogate = isIn(/[\ud800-\udbff]/u);
var isTrailSurrogate = isIn(/[\udc00-\udfff]/u);
var isMark = isIn(new RegExp("\\p{Mark}", "u"));
var isSkinTone = isIn(new RegExp("\\p{Emoji_Modifier}", "u"));
var isFlagLetter = isIn(new RegExp("\\p{Regional_Indicator}", "u"));
function adjacentRuns({ elements }) {
	const runs = [[]];
	for (const element of elements) {
		if (element.type === "Character") runs.at(-1).push(element);
		else if (element.type !== "CharacterClassRange") runs.push([]);
		else {
			runs.at(-1).push(element.min);
			runs.push([element.max]);
		}
	}
	return runs;
}
function pairKind(first, second, isExempt) {
	if (isExempt(second)) return void 0;
	if (isMark(second) && !isMark(first)) return "combining";
	if (isExempt(first)) return void 0;
	if (isLeadSurrogate(first) && isTrailSurrogate(second)) {
		return first.raw.startsWith("\\u{") || second.raw.startsWith("\\u{") ? "surrogates" : "needsUnicodeFlag";
	}
	if (isSkinTone(second) && !isSkinTone(first)) return "skinTone";
	return isFlagLetter(first) && isFlagLetter(second) ? "flag" : void 0;
}
function joinedSequences(run, isExempt) {
	const sequences = [];
	for (let index = 1; index < run.length - 1; index++) {
		const three = run.slice(index - 1, index + 2);
		const [before, joiner, after] = three;
		if (joiner.value !== JOINER || before.value === JOINER || after.value === JOINER || three.some(isExempt)) continue;
		const previous = sequences.at(-1);
		if (previous?.end === before.end) previous.end = after.end;
		else sequences.push({ kind: "joined", start: before.start, end: after.end });
	}
	return sequences;
}
function splitCharacters(characterClass, isExempt) {
	return adjacentRuns(characterClass).flatMap((run) => {
		const pairs = run.slice(1).flatMap((second, index) => {
			const kind = pairKind(run[index], second, isExempt);
			return kind ? [{ kind, start: run[index].start, end: second.end }] : [];
		});
		return [...pairs, ...joinedSequences(run, isExempt)];
	});
}

// src/lint/rules/support/strings.ts
var hasOctalEscape = (source) => [...source.matchAll(/\\(?:([1-9]|0\d)|[^])/g)].some((escape) => escape[1] !== void 0);
var STRING_PIECE = /\\(?:(?<continuation>\r\n|[\r\n\u2028\u2029])|u\{(?<codePoint>\w+)\}|u....|x..|[0-3][0-7]{0,2}|[4-7][0-7]?|[^])|\r\n|[^]/g;
function codeUnitRanges(source) {
	return [...source.slice(1, -1).matchAll(STRING_PIECE)].flatMap(({ 0: piece, index, groups }) => {
		const range = [index + 1, index + 1 + piece.length];
		if (groups.continuation) return [];
		return parseInt(groups.codePoint, 16) > 65535 ? [range, range] : [range];
	});
}

// src/lint/rules/no-misleading-character-class.ts
var LATEST_SYNTAX = 2025;
var isQuoted = (node) => isStringLiteral(node) || isPlainTemplate(node);
function spanMapper(node, source) {
	const [offset] = node.range;
	if (regexOf(node)) return (start, end) => [offset + 1 + start, offset + 1 + end];
	if (!isQuoted(node)) return void 0;
	const units = codeUnitRanges(source);
	return (start, end) => [offset + units[start][0], offset + units[end - 1][1]];
}
var no_misleading_character_class_default = (0, import_engine41.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow characters of several code points in character classes",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-misleading-character-class"
		},
		hasSuggestions: true,
		reach: "node",
		schema: [objectOf({ allowEscape: BOOLEAN })],
		defaultOptions: [{ allowEscape: false }],
		messages: {
			needsUnicodeFlag: "Without the `u` flag, the class matches each half of this character on its own. Add the flag.",
			surrogates: "The class matches each of these surrogates on its own. Write the character as one `\\u{...}` escape.",
			combining: "The class matches this character and its combining mark separately. Move them to an alternative.",
			skinTone: "The class matches this emoji and its skin tone separately. Move them to an alternative.",
			flag: "The class matches each letter of this flag on its own. Move the flag to an alternative.",
			joined: "The class matches each part of this joined character on its own. Move it to an alternative.",
			addUnicodeFlag: "Add the `u` flag."
		}
	},
	create(context) {
		const { sourceCode } = context;
		const [{ allowEscape }] = context.options;
		function allowsUnicodeFlag(pattern) {
			const ecmaVersion = Number(context.languageOptions.ecmaVersion);
			return ecmaVersion >= 2015 && Boolean(parsePattern(pattern, "u", Math.min(ecmaVersion, LATEST_SYNTAX)));
		}
		function check(node, pattern, flags, addFlag) {
			if (!pattern.includes("[") || !/[\u0300-\uffff]|\\u/.test(pattern)) return;
			const toFile = spanMapper(node, sourceCode.getText(node));
			function isAllowedEscape({ start, end, value }) {
				if (!allowEscape || !toFile) return false;
				const written = sourceCode.text.slice(...toFile(start, end));
				return written.startsWith("\\") && written.replace(/^\\+/, "") !== String.fromCodePoint(value);
			}
			const classes = findInPattern(pattern, flags, "CharacterClass");
			const found = classes.flatMap((characterClass) => splitCharacters(characterClass, isAllowedEscape));
			const distinct = toFile ? found : new Map(found.map((split) => [split.kind, split])).values();
			for (const { kind, start, end } of distinct) {
				const canAddFlag = kind === "needsUnicodeFlag" && allowsUnicodeFlag(pattern);
				context.report({
					loc: toFile ? locationOf(sourceCode, ...toFile(start, end)) : node.loc,
					messageId: kind,
					suggest: canAddFlag ? [{ messageId: "addUnicodeFlag", fix: addFlag }] : []
				});
			}
		}
		function flagAdder(call) {
			const [, flags] = call.arguments;
			if (flags) return (fixer) => isQuoted(flags) ? fixer.insertTextAfterRange([0, flags.range[1] - 1], "u") : null;
			const last = sourceCode.getLastToken(call, 1);
			return (fixer) => fixer.insertTextAfter(last, last.value === "," ? ' "u",' : ', "u"');
		}
		function checkCall(call) {
			if (!isRegexCall(sourceCode, call) || call.arguments.length === 0) return;
			const [source, flagsSource] = call.arguments;
			const scope = sourceCode.getScope(sourceCode.ast);
			const flags = flagsSource ? staticString(flagsSource, scope) : "";
			if (flags === null) return;
			const regex = regexOf(source);
			if (regex) {
				if (flagsSource) check(source, regex.pattern, flags, flagAdder(call));
				return;
			}
			const known = staticValue(source, scope);
			if (known && !(known.value instanceof RegExp)) check(source, String(known.value), flags, flagAdder(call));
		}
		return {
			CallExpression: checkCall,
			NewExpression: checkCall,
			Literal(node) {
				const regex = regexOf(node);
				if (!regex) return;
				const { parent } = node;
				const hasFlagsReplaced = isRegexCall(sourceCode, parent) && parent.arguments[0] === node && parent.arguments.length > 1;
				if (!hasFlagsReplaced) check(node, regex.pattern, regex.flags, (fixer) => fixer.insertTextAfter(node, "u"));
			}
		};
	}
});

// src/lint/rules/no-multi-spaces.ts
var import_engine42 = __onFirstUse(() => import_engine42 = require("./engine.js"));
var no_multi_spaces_default = (0, import_engine42.defineRule)({
	meta: {
		type: "layout",
		docs: {
			description: "Disallow runs of spaces between tokens",
			recommended: false,
			url: "https://eslint.org/docs/latest/rules/no-multi-spaces"
		},
		fixable: "whitespace",
		reach: "file",
		schema: [
			objectOf({
				exceptions: { type: "object", patternProperties: { "^[A-Z][A-Za-z]*$": BOOLEAN }, additionalProperties: false },
				ignoreEOLComments: BOOLEAN
			})
		],
		defaultOptions: [{ exceptions: { Property: true }, ignoreEOLComments: false }],
		messages: { run: "There are several spaces here. Keep one." }
	},
	create: (context) => ({
		Program() {
			const { sourceCode } = context;
			const [{ exceptions, ignoreEOLComments }] = context.options;
			const tokens = sourceCode.tokensAndComments;
			for (let index = 1; index < tokens.length; index++) {
				const [left, right, next] = [tokens[index - 1], tokens[index], tokens[index + 1]];
				const gap = [left.range[1], right.range[0]];
				if (gap[1] - gap[0] < 2 || !onSameLine(left, right) || !sourceCode.text.slice(...gap).includes("  ")) continue;
				if (ignoreEOLComments && isComment(right) && !(next && onSameLine(right, next))) continue;
				const holder = sourceCode.getNodeByRangeIndex(gap[1] - 1);
				if (holder && exceptions[holder.type]) continue;
				context.report({
					loc: { start: left.loc.end, end: right.loc.start },
					messageId: "run",
					fix: (fixer) => fixer.replaceTextRange(gap, " ")
				});
			}
		}
	})
});

// src/lint/rules/no-new-func.ts
var import_engine43 = __onFirstUse(() => import_engine43 = require("./engine.js"));
var INDIRECT_CALLS = ["Function.apply", "Function.bind", "Function.call"];
var no_new_func_default = (0, import_engine43.defineRule)({
	meta: {
		type: "suggestion",
		docs: {
			description: "Disallow making functions from strings with `Function`",
			recommended: false,
			url: "https://eslint.org/docs/latest/rules/no-new-func"
		},
		reach: "node",
		schema: [],
		messages: { compiles: "`Function` runs a string as code, as `eval` does. Write an ordinary function." }
	},
	create(context) {
		const { sourceCode } = context;
		const report = (node) => context.report({ node, messageId: "compiles" });
		return {
			NewExpression(node) {
				if (isBuiltin(sourceCode, node.callee, "Function")) report(node);
			},
			CallExpression(node) {
				const { callee } = node;
				if (isBuiltin(sourceCode, callee, "Function") || isBuiltinMethod(sourceCode, callee, INDIRECT_CALLS))
					report(node);
			}
		};
	}
});

// src/lint/rules/no-new-native-nonconstructor.ts
var import_engine44 = __onFirstUse(() => import_engine44 = require("./engine.js"));

// src/lint/rules/support/calls.ts
function hasArgumentList(sourceCode, node) {
	if (node.arguments.length > 0) return true;
	const [opening, closing] = sourceCode.getLastTokens(node, 2);
	return opening.value === "(" && closing.value === ")" && opening.range[0] >= node.callee.range[1];
}

// src/lint/rules/no-new-native-nonconstructor.ts
var no_new_native_nonconstructor_default = (0, import_engine44.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow `new Symbol` and `new BigInt`",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-new-native-nonconstructor"
		},
		reach: "node",
		hasSuggestions: true,
		schema: [],
		messages: {
			notConstructor: "`{{name}}` is not a constructor, so this throws. Call it without `new`.",
			removeNew: "Remove `new`."
		}
	},
	create: (context) => ({
		NewExpression(node) {
			const { sourceCode } = context;
			const name = ["Symbol", "BigInt"].find((global) => isBuiltin(sourceCode, node.callee, global));
			if (!name) return;
			context.report({
				node: node.callee,
				messageId: "notConstructor",
				data: { name },
				suggest: [{ messageId: "removeNew", fix: (fixer) => removeNew(sourceCode, fixer, node) }]
			});
		}
	})
});
function removeNew(sourceCode, fixer, node) {
	const [keyword, next] = sourceCode.getFirstTokens(node, 2);
	const [comment] = sourceCode.getCommentsAfter(keyword);
	if (comment && !onSameLine(keyword, next)) return null;
	const needsSemicolon = joinsPreviousStatement(sourceCode, node, next.value);
	const removal = fixer.replaceTextRange([keyword.range[0], (comment ?? next).range[0]], needsSemicolon ? ";" : "");
	return hasArgumentList(sourceCode, node) ? [removal] : [removal, fixer.insertTextAfter(node, "()")];
}

// src/lint/rules/no-nonoctal-decimal-escape.ts
var import_engine45 = __onFirstUse(() => import_engine45 = require("./engine.js"));
function rewrite(start, before, after) {
	return {
		messageId: "rewrite",
		data: { before, after },
		fix: (fixer) => fixer.replaceTextRange([start, start + before.length], after)
	};
}
var no_nonoctal_decimal_escape_default = (0, import_engine45.defineRule)({
	meta: {
		type: "suggestion",
		docs: {
			description: "Disallow the escapes `\\8` and `\\9` in strings",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-nonoctal-decimal-escape"
		},
		hasSuggestions: true,
		reach: "node",
		schema: [],
		messages: {
			legacyEscape: "`{{escape}}` is a legacy escape that strict mode rejects. Remove the backslash, or double it.",
			rewrite: "Replace `{{before}}` with `{{after}}`."
		}
	},
	create: (context) => ({
		Literal(node) {
			if (!isStringLiteral(node) || !/\\[89]/.test(node.raw)) return;
			for (const { 1: nul = "", 2: digit, index } of node.raw.matchAll(/(\\0)?\\([89])|\\[^]/g)) {
				if (!digit) continue;
				const escape = `\\${digit}`;
				const start = node.range[0] + index + nul.length;
				const sameValue = nul ? [rewrite(start - nul.length, nul + escape, `\\u0000${digit}`), rewrite(start, escape, `\\u003${digit}`)] : [rewrite(start, escape, digit)];
				context.report({
					node,
					loc: locationOf(context.sourceCode, start, start + escape.length),
					messageId: "legacyEscape",
					data: { escape },
					suggest: [...sameValue, rewrite(start, escape, `\\${escape}`)]
				});
			}
		}
	})
});

// src/lint/rules/no-obj-calls.ts
var import_eslint_utils3 = __onFirstUse(() => import_eslint_utils3 = require("./vendor/eslint-community-eslint-utils.js"));
var import_engine46 = __onFirstUse(() => import_engine46 = require("./engine.js"));
var NAMESPACES = ["Atomics", "Intl", "JSON", "Math", "Reflect", "Temporal"];
var GLOBAL_OBJECTS3 = ["global", "globalThis", "self", "window"];
var no_obj_calls_default = (0, import_engine46.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow calling `Math`, `JSON` and other global objects that are not functions",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-obj-calls"
		},
		reach: "function",
		schema: [],
		messages: { notCallable: "`{{name}}` is not a function, so this call throws. Call one of its methods." }
	},
	create: (context) => ({
		"Program:exit"() {
			const { globalScope } = context.sourceCode.scopeManager;
			if (!couldCallNamespace(globalScope)) return;
			const wanted = Object.fromEntries(NAMESPACES.map((name) => [name, { [import_eslint_utils3.CALL]: true, [import_eslint_utils3.CONSTRUCT]: true }]));
			for (const { node, path } of new import_eslint_utils3.ReferenceTracker(globalScope).iterateGlobalReferences(wanted)) {
				context.report({ node, messageId: "notCallable", data: { name: path[0] } });
			}
		}
	})
});
function couldCallNamespace({ set }) {
	const referencesTo = (names) => names.flatMap((name) => set.get(name)?.references ?? []);
	const isObjectOfMember = (identifier) => identifier.parent.type === "MemberExpression" && identifier.parent.object === identifier;
	return referencesTo(GLOBAL_OBJECTS3).length > 0 || referencesTo(NAMESPACES).some(({ identifier }) => !isObjectOfMember(identifier));
}

// src/lint/rules/no-octal.ts
var import_engine47 = __onFirstUse(() => import_engine47 = require("./engine.js"));
var no_octal_default = (0, import_engine47.defineRule)({
	meta: {
		type: "suggestion",
		docs: {
			description: "Disallow numbers with a leading zero",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-octal"
		},
		reach: "node",
		schema: [],
		messages: { leadingZero: "A leading zero is legacy octal syntax. Remove it, or write `0o` for an octal number." }
	},
	create: (context) => ({
		Literal(node) {
			if (typeof node.value === "number" && /^0\d/.test(node.raw)) context.report({ node, messageId: "leadingZero" });
		}
	})
});

// src/lint/rules/no-prototype-builtins.ts
var import_engine48 = __onFirstUse(() => import_engine48 = require("./engine.js"));
var METHODS2 = /* @__PURE__ */ new Set(["hasOwnProperty", "isPrototypeOf", "propertyIsEnumerable"]);
function canBeSkipped(node) {
	if (node.type === "MemberExpression") return node.optional || canBeSkipped(node.object);
	if (node.type === "CallExpression") return node.optional || canBeSkipped(node.callee);
	return false;
}
var no_prototype_builtins_default = (0, import_engine48.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow calling `Object.prototype` methods directly on an object",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-prototype-builtins"
		},
		hasSuggestions: true,
		reach: "node",
		schema: [],
		messages: {
			direct: "An object can lack or override `{{name}}`. Use `Object.prototype.{{name}}.call`.",
			useCall: "Call `Object.prototype.{{name}}` instead."
		}
	},
	create(context) {
		const { sourceCode } = context;
		function callFromPrototype(fixer, call, name) {
			const { callee } = call;
			if (callee.type !== "MemberExpression" || callee.object.type === "Super") return null;
			if (canBeSkipped(call) || !isBuiltinVisible(sourceCode, call, "Object")) return null;
			const object = sourceCode.getText(callee.object);
			const isLoose = precedence(callee.object) <= precedenceOf("SequenceExpression");
			const receiver = (isLoose ? `(${object})` : object) + (call.arguments.length > 0 ? ", " : "");
			return [
				fixer.replaceText(callee, `Object.prototype.${name}.call`),
				fixer.insertTextAfter(sourceCode.getTokenAfter(callee, punctuator("(")), receiver)
			];
		}
		return {
			CallExpression(node) {
				const callee = unchain(node.callee);
				if (callee.type !== "MemberExpression") return;
				const name = propertyName(callee);
				if (!name || !METHODS2.has(name)) return;
				context.report({
					node: callee.property,
					messageId: "direct",
					data: { name },
					suggest: [{ messageId: "useCall", data: { name }, fix: (fixer) => callFromPrototype(fixer, node, name) }]
				});
			}
		};
	}
});

// src/lint/rules/no-redeclare.ts
var import_engine49 = __onFirstUse(() => import_engine49 = require("./engine.js"));
var CODE_SCOPES = /* @__PURE__ */ new Set(["global", "module", "function", "class-static-block", "block", "for", "switch"]);
var no_redeclare_default = (0, import_engine49.defineRule)({
	meta: {
		type: "suggestion",
		docs: {
			description: "Disallow declaring a variable twice",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-redeclare"
		},
		reach: "function",
		schema: [objectOf({ builtinGlobals: BOOLEAN })],
		defaultOptions: [{ builtinGlobals: true }],
		messages: {
			again: "`{{name}}` is already declared in this scope. Rename it, or remove this declaration.",
			builtin: "`{{name}}` is already a built-in global. Rename it, or remove this declaration."
		}
	},
	create(context) {
		const { sourceCode } = context;
		const [{ builtinGlobals }] = context.options;
		function check(variable) {
			const {
				name,
				identifiers,
				eslintExplicitGlobalComments: comments,
				eslintImplicitGlobalSetting: setting
			} = variable;
			const isBuiltin2 = builtinGlobals && (setting === "readonly" || setting === "writable");
			const allowed = isBuiltin2 ? 0 : 1;
			if (identifiers.length + (comments?.length ?? 0) <= allowed) return;
			const locations = [...identifiers.map(({ loc }) => loc), ...globalCommentLocations(sourceCode, variable)];
			for (const loc of locations.slice(allowed)) {
				context.report({ loc, messageId: isBuiltin2 ? "builtin" : "again", data: { name } });
			}
		}
		return {
			Program() {
				for (const { type, block, variables } of sourceCode.scopeManager.scopes) {
					if (CODE_SCOPES.has(type) && !block.type.startsWith("TS")) variables.forEach(check);
				}
			}
		};
	}
});

// src/lint/rules/no-regex-spaces.ts
var import_engine50 = __onFirstUse(() => import_engine50 = require("./engine.js"));
function firstRun(pattern, flags) {
	if (!parsePattern(pattern, flags)) return void 0;
	const classes = findInPattern(pattern, flags, "CharacterClass");
	const runs = [...pattern.matchAll(/ {2,}(?![*+?{])/g)];
	return runs.find(({ index }) => !classes.some(({ start, end }) => start < index && index < end));
}
var no_regex_spaces_default = (0, import_engine50.defineRule)({
	meta: {
		type: "suggestion",
		docs: {
			description: "Disallow runs of spaces in regular expressions",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-regex-spaces"
		},
		fixable: "code",
		reach: "node",
		schema: [],
		messages: { run: "These {{count}} spaces are hard to count. Write one space and `{{quantifier}}`." }
	},
	create(context) {
		const { sourceCode } = context;
		function check(node, literal, pattern, flags) {
			const source = sourceCode.getText(literal);
			const run = source.includes("  ") && firstRun(pattern, flags);
			if (!run) return;
			const count = run[0].length;
			const quantifier = `{${count}}`;
			const start = literal.range[0] + 1 + run.index;
			const isVerbatim = literal === node || source.slice(1, -1) === pattern;
			context.report({
				node,
				messageId: "run",
				data: { count, quantifier },
				fix: (fixer) => isVerbatim ? fixer.replaceTextRange([start, start + count], ` ${quantifier}`) : null
			});
		}
		function checkCall(node) {
			const [pattern] = node.arguments;
			if (!pattern || !isStringLiteral(pattern) || !isDirectRegexCall(sourceCode, node)) return;
			const flags = literalFlags(node);
			if (flags !== void 0) check(node, pattern, pattern.value, flags);
		}
		return {
			CallExpression: checkCall,
			NewExpression: checkCall,
			Literal(node) {
				const regex = regexOf(node);
				if (regex) check(node, node, regex.pattern, regex.flags);
			}
		};
	}
});

// src/lint/rules/no-self-assign.ts
var import_engine51 = __onFirstUse(() => import_engine51 = require("./engine.js"));
var no_self_assign_default = (0, import_engine51.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow assigning a variable or property to itself",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-self-assign"
		},
		reach: "node",
		schema: [objectOf({ props: BOOLEAN })],
		defaultOptions: [{ props: true }],
		messages: {
			self: "`{{name}}` is assigned to itself, which changes nothing. Assign another value, or remove this."
		}
	},
	create(context) {
		const [{ props }] = context.options;
		function checkElements(targets, values) {
			for (const [index, value] of values.entries()) {
				const target = targets[index];
				if (target?.type === "RestElement") {
					if (value?.type === "SpreadElement" && index === values.length - 1) check(target.argument, value.argument);
					return;
				}
				if (value?.type === "SpreadElement") return;
				if (target && value) check(target, value);
			}
		}
		function checkProperties(pattern, { properties }) {
			const certain = properties.slice(properties.findLastIndex(({ type }) => type === "SpreadElement") + 1);
			const valuesByName = /* @__PURE__ */ new Map();
			for (const source of certain) {
				const name = propertyName(source);
				if (source.type !== "Property" || name === void 0) continue;
				valuesByName.set(name, [...valuesByName.get(name) ?? [], source.value]);
			}
			for (const target of pattern.properties) {
				if (target.type !== "Property") continue;
				for (const value of valuesByName.get(propertyName(target)) ?? []) check(target.value, value);
			}
		}
		function check(target, value) {
			if (target.type === "ArrayPattern" && value.type === "ArrayExpression") {
				checkElements(target.elements, value.elements);
			} else if (target.type === "ObjectPattern" && value.type === "ObjectExpression") {
				checkProperties(target, value);
			} else if (target.type === "Identifier" ? isIdentifier(value, target.name) : props && isSameMember(target, value)) {
				const name = context.sourceCode.getText(value).replace(/\s+/g, "");
				context.report({ node: value, messageId: "self", data: { name } });
			}
		}
		const isSameMember = (target, value) => unchain(value).type === "MemberExpression" && isSameReference(target, value);
		return {
			AssignmentExpression({ left, operator, right }) {
				if (operator === "=" || isLogicalAssignment(operator)) check(left, right);
			}
		};
	}
});

// src/lint/rules/no-setter-return.ts
var import_engine52 = __onFirstUse(() => import_engine52 = require("./engine.js"));
var no_setter_return_default = (0, import_engine52.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow returning a value from a setter",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-setter-return"
		},
		reach: "node",
		schema: [],
		messages: { ignored: "What a setter returns is ignored. Return nothing." }
	},
	create(context) {
		function check(node, owner) {
			if (owner && isAccessor(context.sourceCode, owner, "set")) context.report({ node, messageId: "ignored" });
		}
		return {
			ReturnStatement: (node) => node.argument && check(node, enclosingFunction(node)),
			ArrowFunctionExpression: (node) => node.expression && check(node.body, node)
		};
	}
});

// src/lint/rules/no-shadow.ts
var import_engine53 = __onFirstUse(() => import_engine53 = require("./engine.js"));

// src/lint/rules/support/ambient.ts
var isDeclarationFile = (filename) => /\.d\.(?:[cm]?|[^./\\]+\.)ts$/.test(filename);
function isAmbient(node) {
	for (let outer = node; outer; outer = outer.parent) {
		if ("declare" in outer && outer.declare) return true;
	}
	return false;
}
var isGlobalAugmentation = (node) => node?.type === "TSModuleDeclaration" && (node.kind === "global" || node.global === true);

// src/lint/rules/support/shadowed-types.ts
var SIGNATURE = /^TS(\w+Signature(Declaration)?|(Constructor|Function)Type|DeclareFunction|EmptyBodyFunctionExpression)$/;
var importsType = (node) => !!node && "importKind" in node && node.importKind === "type";
var isTypeImport = ({ defs: [definition] }) => definition?.type === "ImportBinding" && (importsType(definition.node) || importsType(definition.parent));
var isValue = (variable) => variable.defs.length === 0 || variable.isValueVariable !== false && !isTypeImport(variable);
var isInSignature = ({ defs }) => defs.some(({ node }) => SIGNATURE.test(node.type));
var isDeclared = ({ defs }) => defs.some(({ node, parent }) => [node, parent].some((holder) => holder && "declare" in holder && holder.declare));
function isHarmlessInTypeScript(inner, outer) {
	return inner.name === "this" || isInGlobalAugmentation(inner.scope) || isStaticTypeParameter(inner) || augmentsImport(inner, outer);
}
var isInGlobalAugmentation = (scope) => scope !== null && (isGlobalAugmentation(scope.block) || isInGlobalAugmentation(scope.upper));
function isStaticTypeParameter({ defs: [{ node }] }) {
	if (node.type !== "TSTypeParameter") return false;
	const member = node.parent.parent.parent;
	return "static" in member && member.static === true;
}
function augmentsImport(inner, outer) {
	let { scope } = inner;
	while (scope.upper && scope.type !== "tsModule") scope = scope.upper;
	const { block } = scope;
	if (block.type !== "TSModuleDeclaration" || !isTypeImport(outer)) return false;
	const declaration = outer.defs[0].parent;
	const id = block.id;
	return declaration?.type === "ImportDeclaration" && id.type === "Literal" && id.value === declaration.source.value;
}

// src/lint/rules/no-shadow.ts
var TYPES = ["TSInterfaceDeclaration", "TSTypeAliasDeclaration"];
var HOISTED = {
	never: [],
	functions: ["FunctionDeclaration"],
	types: TYPES,
	"functions-and-types": ["FunctionDeclaration", ...TYPES]
};
var no_shadow_default = (0, import_engine53.defineRule)({
	meta: {
		type: "suggestion",
		docs: {
			description: "Disallow a declaration that hides one in an outer scope",
			recommended: false,
			url: "https://eslint.org/docs/latest/rules/no-shadow"
		},
		reach: "file",
		schema: [
			objectOf({
				builtinGlobals: BOOLEAN,
				hoist: { enum: ["all", ...Object.keys(HOISTED)] },
				allow: { type: "array", items: STRING },
				ignoreOnInitialization: BOOLEAN,
				ignoreTypeValueShadow: BOOLEAN,
				ignoreFunctionTypeParameterNameValueShadow: BOOLEAN
			})
		],
		defaultOptions: [
			{
				builtinGlobals: false,
				hoist: "functions",
				allow: [],
				ignoreOnInitialization: false,
				ignoreTypeValueShadow: true,
				ignoreFunctionTypeParameterNameValueShadow: true
			}
		],
		messages: {
			outer: "`{{name}}` hides the `{{name}}` declared on line {{line}}. Rename one of them.",
			global: "`{{name}}` hides the global of that name. Rename it."
		}
	},
	create(context) {
		const [options] = context.options;
		function isDeclaredTooLate(inner, outer) {
			if (options.hoist === "all" || outer.identifiers[0].range[0] < inner.identifiers[0].range[1]) return false;
			return !HOISTED[options.hoist].includes(outer.defs[0].node.type);
		}
		function isAllowed(inner, outer) {
			if (options.allow.includes(inner.name) || isHarmlessInTypeScript(inner, outer)) return true;
			if (options.ignoreTypeValueShadow && isValue(inner) !== isValue(outer)) return true;
			if (options.ignoreFunctionTypeParameterNameValueShadow && isInSignature(inner)) return true;
			if (isDeclarationFile(context.filename) && isDeclared(inner)) return true;
			if (outer.identifiers.length === 0) return !options.builtinGlobals || outer.writeable === void 0;
			return isDeclaredTooLate(inner, outer) || isNameOfOwnValue(inner, outer) || options.ignoreOnInitialization && runsDuringInitialization(inner.scope, outer);
		}
		function check(inner) {
			const { name, identifiers, scope } = inner;
			if (identifiers.length === 0 || isInnerClassName(inner) && scope.block.type === "ClassDeclaration") return;
			const outer = findVariable(scope.upper, name);
			if (!outer || isAllowed(inner, outer)) return;
			const line = outer.identifiers[0]?.loc.start.line;
			context.report({ node: identifiers[0], messageId: line ? "outer" : "global", data: { name, line } });
		}
		return {
			Program() {
				for (const scope of context.sourceCode.scopeManager.scopes) scope.variables.forEach(check);
			}
		};
	}
});
function isNameOfOwnValue(inner, outer) {
	const { type, node } = inner.defs[0];
	if (type !== "FunctionName" && type !== "ClassName" || !node.type.endsWith("Expression")) return false;
	let value = node;
	while (value.parent.type === "LogicalExpression" || value.parent.type === "ConditionalExpression" && value.parent.test !== value) {
		value = value.parent;
	}
	const holder = value.parent;
	return (holder.type === "VariableDeclarator" || holder.type === "AssignmentPattern") && holder === outer.identifiers[0].parent;
}
function runsDuringInitialization({ variableScope }, variable) {
	const { block, upper } = variableScope;
	if (!isFunction(block) || block.type === "FunctionDeclaration") return false;
	if ((upper?.functionExpressionScope ? upper.upper : upper) !== variable.scope) return false;
	let call = block;
	while (call && call.type !== "CallExpression" && call.type !== "NewExpression") call = call.parent;
	return call !== null && initializersOf(variable.identifiers[0]).some((initializer) => contains(initializer, call));
}
function initializersOf(name) {
	const owner = patternOwner(name);
	const initializers = [];
	for (let part = name; part !== owner; part = part.parent) {
		if (part.type === "AssignmentPattern") initializers.push(part.right);
	}
	if (owner.type !== "VariableDeclarator") return initializers;
	const loop = owner.parent.parent;
	const source = owner.init ?? (isForEachLoop(loop) ? loop.right : void 0);
	return source ? [...initializers, source] : initializers;
}

// src/lint/rules/no-shadow-restricted-names.ts
var import_engine54 = __onFirstUse(() => import_engine54 = require("./engine.js"));
var RESTRICTED = ["arguments", "eval", "Infinity", "NaN", "undefined"];
var no_shadow_restricted_names_default = (0, import_engine54.defineRule)({
	meta: {
		type: "suggestion",
		docs: {
			description: "Disallow declaring `undefined`, `NaN`, `Infinity`, `globalThis`, `eval` and `arguments`",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-shadow-restricted-names"
		},
		reach: "function",
		schema: [objectOf({ reportGlobalThis: BOOLEAN })],
		defaultOptions: [{ reportGlobalThis: true }],
		messages: { restricted: "This declaration hides the built-in `{{name}}`. Choose another name." }
	},
	create: (context) => ({
		Program() {
			const names = new Set(context.options[0].reportGlobalThis ? [...RESTRICTED, "globalThis"] : RESTRICTED);
			for (const scope of context.sourceCode.scopeManager.scopes) {
				for (const variable of scope.variables) {
					if (!names.has(variable.name) || isStillUndefined(variable)) continue;
					for (const { type, name, node } of variable.defs) {
						const isSecondBinding = type === "ClassName" && scope.type === "class" && node.type === "ClassDeclaration";
						if (node.type.startsWith("TS") || isSecondBinding) continue;
						context.report({ node: name, messageId: "restricted", data: { name: variable.name } });
					}
				}
			}
		}
	})
});
var isStillUndefined = ({ name, defs, references }) => name === "undefined" && defs.every(({ node }) => node.type === "VariableDeclarator") && !references.some((reference) => reference.isWrite());

// src/lint/rules/no-sparse-arrays.ts
var import_engine55 = __onFirstUse(() => import_engine55 = require("./engine.js"));
var no_sparse_arrays_default = (0, import_engine55.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow holes in array literals",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-sparse-arrays"
		},
		reach: "node",
		schema: [],
		messages: { hole: "This comma leaves a hole in the array. Remove it, or write `undefined` before it." }
	},
	create: (context) => ({
		ArrayExpression(node) {
			if (!node.elements.includes(null)) return;
			const { sourceCode } = context;
			let separator = sourceCode.getFirstToken(node);
			for (const element of node.elements) {
				separator = element ? tokenAfterOperand(sourceCode, element) : sourceCode.getTokenAfter(separator);
				if (!element) context.report({ node, loc: separator.loc, messageId: "hole" });
			}
		}
	})
});

// src/lint/rules/no-this-before-super.ts
var import_engine56 = __onFirstUse(() => import_engine56 = require("./engine.js"));
var no_this_before_super_default = (0, import_engine56.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow `this` and `super.x` before `super()` in a constructor",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-this-before-super"
		},
		reach: "function",
		schema: [],
		messages: { tooEarly: "`{{keyword}}` throws until `super()` has been called. Call `super()` first." }
	},
	create: (context) => onDerivedConstructor(({ superClass, steps }, codePath) => {
		if (isNullLiteral(superClass) || isIdentifier(superClass, "undefined")) return;
		const beforeCall = enteredWithout(codePath, segmentsOf(steps.filter(({ kind }) => kind === "call")));
		for (const { kind, node, segments } of steps) {
			if (kind === "call") {
				for (const segment of segments) beforeCall.delete(segment);
			} else if (kind === "use" && segments.some((segment) => beforeCall.has(segment))) {
				context.report({ node, messageId: "tooEarly", data: { keyword: context.sourceCode.getText(node) } });
			}
		}
	})
});

// src/lint/rules/no-trailing-spaces.ts
var import_engine57 = __onFirstUse(() => import_engine57 = require("./engine.js"));
var TRAILING = /(?<![ \t\u00a0\u2000-\u200b\u3000])[ \t\u00a0\u2000-\u200b\u3000]+$/gm;
var no_trailing_spaces_default = (0, import_engine57.defineRule)({
	meta: {
		type: "layout",
		docs: {
			description: "Disallow whitespace at the end of a line",
			recommended: false,
			url: "https://eslint.org/docs/latest/rules/no-trailing-spaces"
		},
		fixable: "whitespace",
		reach: "file",
		schema: [objectOf({ skipBlankLines: BOOLEAN, ignoreComments: BOOLEAN })],
		defaultOptions: [{ skipBlankLines: false, ignoreComments: false }],
		messages: { trailing: "This line ends in whitespace. Remove it." }
	},
	create: (context) => ({
		Program() {
			const { sourceCode } = context;
			const [{ skipBlankLines, ignoreComments }] = context.options;
			for (const { 0: spaces, index } of sourceCode.text.matchAll(TRAILING)) {
				const range = [index, index + spaces.length];
				const loc = locationOf(sourceCode, ...range);
				const token = tokenAt(sourceCode, index);
				if (token?.type === "Template") continue;
				if (skipBlankLines && loc.start.column === 0 || ignoreComments && isComment(token)) continue;
				context.report({ loc, messageId: "trailing", fix: (fixer) => fixer.removeRange(range) });
			}
		}
	})
});

// src/lint/rules/no-unassigned-vars.ts
var import_engine58 = __onFirstUse(() => import_engine58 = require("./engine.js"));
var no_unassigned_vars_default = (0, import_engine58.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow variables that are read but never assigned",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-unassigned-vars"
		},
		reach: "node",
		schema: [],
		messages: { unassigned: "`{{name}}` is read but never assigned, so it is always `undefined`. Give it a value." }
	},
	create: (context) => ({
		VariableDeclarator(node) {
			const { id, init } = node;
			if (init || id.type !== "Identifier") return;
			const [{ references }] = context.sourceCode.getDeclaredVariables(node);
			if (references.some((reference) => reference.isWrite()) || !references.some(isValueRead)) return;
			if (isAmbient(node) || isDeclarationFile(context.filename)) return;
			context.report({ node, messageId: "unassigned", data: { name: id.name } });
		}
	})
});

// src/lint/rules/no-undef.ts
var import_engine59 = __onFirstUse(() => import_engine59 = require("./engine.js"));
var isTypeofOperand = ({ parent }) => parent.type === "UnaryExpression" && parent.operator === "typeof";
var no_undef_default = (0, import_engine59.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow names that are neither declared nor known globals",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-undef"
		},
		reach: "function",
		schema: [{ type: "object", properties: { typeof: { type: "boolean" } }, additionalProperties: false }],
		defaultOptions: [{ typeof: false }],
		messages: {
			undeclared: "`{{name}}` is not defined. Declare or import it, or list it under `globals` in the config."
		}
	},
	create: (context) => ({
		"Program:exit"() {
			const [{ typeof: checksTypeof }] = context.options;
			for (const { identifier } of context.sourceCode.scopeManager.globalScope.through) {
				if (!checksTypeof && isTypeofOperand(identifier)) continue;
				context.report({ node: identifier, messageId: "undeclared", data: { name: identifier.name } });
			}
		}
	})
});

// src/lint/rules/no-undefined.ts
var import_engine60 = __onFirstUse(() => import_engine60 = require("./engine.js"));
var no_undefined_default = (0, import_engine60.defineRule)({
	meta: {
		type: "suggestion",
		docs: {
			description: "Disallow the name `undefined`",
			recommended: false,
			url: "https://eslint.org/docs/latest/rules/no-undefined"
		},
		reach: "file",
		schema: [],
		messages: { undefined: "`undefined` is a name that code can redeclare. Use `void 0`, `typeof` or `null` instead." }
	},
	create: (context) => ({
		Program() {
			for (const scope of context.sourceCode.scopeManager.scopes) {
				const variable = scope.set.get("undefined");
				if (!variable) continue;
				const uses = variable.references.filter(({ init }) => !init).map(({ identifier }) => identifier);
				for (const node of [...variable.identifiers, ...uses]) context.report({ node, messageId: "undefined" });
			}
		}
	})
});

// src/lint/rules/no-unexpected-multiline.ts
var import_engine61 = __onFirstUse(() => import_engine61 = require("./engine.js"));
var no_unexpected_multiline_default = (0, import_engine61.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow line breaks that look like the end of a statement and are not",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-unexpected-multiline"
		},
		reach: "node",
		schema: [],
		messages: { continues: "This continues the line above as {{meaning}}. End that line with `;`, or join the two." }
	},
	create(context) {
		const { sourceCode } = context;
		function checkStartsLine(token, meaning) {
			if (onSameLine(sourceCode.getTokenBefore(token), token)) return;
			const { start } = token.loc;
			context.report({
				loc: { start, end: { ...start, column: start.column + 1 } },
				messageId: "continues",
				data: { meaning }
			});
		}
		const checkAfter = (operand, meaning) => checkStartsLine(tokenAfterOperand(sourceCode, operand), meaning);
		return {
			CallExpression({ callee, optional, arguments: [first] }) {
				if (first && !optional && !onSameLine(callee, first)) checkAfter(callee, "a call");
			},
			MemberExpression({ object, property, computed, optional }) {
				if (computed && !optional && !onSameLine(object, property)) checkAfter(object, "a property access");
			},
			TaggedTemplateExpression: ({ quasi }) => checkStartsLine(sourceCode.getFirstToken(quasi), "a tagged template"),
			BinaryExpression({ left, operator }) {
				if (operator !== "/" || left.type !== "BinaryExpression" || left.operator !== "/") return;
				const slash = sourceCode.getTokenAfter(left, punctuator("/"));
				const flags = sourceCode.getTokenAfter(slash);
				if (flags.type === "Identifier" && flags.range[0] === slash.range[1] && /^[dgimsuvy]+$/.test(flags.value)) {
					checkAfter(left.left, "a division");
				}
			}
		};
	}
});

// src/lint/rules/no-unreachable.ts
var import_engine62 = __onFirstUse(() => import_engine62 = require("./engine.js"));
var STATEMENT_TYPES = /* @__PURE__ */ new Set([
	..."Block Break Continue Debugger DoWhile Expression ForIn ForOf For If Labeled Return Switch Throw Try While With".split(" ").map((name) => `${name}Statement`),
	..."Class ExportAll ExportDefault ExportNamed Variable".split(" ").map((name) => `${name}Declaration`)
]);
var no_unreachable_default = (0, import_engine62.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow code that can never run",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-unreachable"
		},
		reach: "function",
		schema: [],
		messages: {
			statement: "This code can never run: every path returns, throws, jumps or loops before it. Remove or move it.",
			field: "This field is never created, because the constructor does not call `super()`. Call it, or remove the field."
		}
	},
	create(context) {
		const { sourceCode } = context;
		function report(runs, messageId) {
			for (const { first, last } of runs) {
				context.report({ node: first, loc: { start: first.loc.start, end: last.loc.end }, messageId });
			}
		}
		const flow = new FlowTracker({
			start: () => ({ runs: [] }),
			end: ({ runs }) => report(runs, "statement")
		});
		function checkStatement(statement) {
			if (flow.isReachable || !hasEffect(statement)) return;
			const { state } = flow;
			if (state.outermost && contains(state.outermost, statement)) return;
			state.outermost = statement;
			for (const node of descendants(sourceCode, statement, hasOwnStatements)) {
				if (hasOwnStatements(node)) state.runs.at(-1).isClosed = true;
				else if (hasEffect(node)) addToRuns(sourceCode, state.runs, node);
			}
		}
		const listeners = {
			...flow.listeners,
			ClassBody(node) {
				const runs = [];
				for (const field of fieldsNeverCreated(sourceCode, node)) addToRuns(sourceCode, runs, field);
				report(runs, "field");
			}
		};
		for (const type of STATEMENT_TYPES) listeners[type] = checkStatement;
		return listeners;
	}
});
var hasEffect = (node) => node.type === "VariableDeclaration" ? node.kind !== "var" || node.declarations.some(({ init }) => init) : STATEMENT_TYPES.has(node.type);
var hasOwnStatements = (node) => node.type === "StaticBlock" ? node.body.length > 0 : isFunction(node) && node.body.type === "BlockStatement";
function addToRuns(sourceCode, runs, node) {
	const run = runs.at(-1);
	if (run && !run.isClosed) {
		if (contains(run.last, node)) return;
		if (contains(run.last, sourceCode.getTokenBefore(node))) {
			run.last = node;
			return;
		}
	}
	runs.push({ first: node, last: node });
}
function fieldsNeverCreated(sourceCode, { parent, body }) {
	if (!parent.superClass) return [];
	const fields = body.filter((member) => member.type === "PropertyDefinition" && !member.static);
	const code = body.filter(isConstructor).find(({ value }) => value.body)?.value;
	return fields.length > 0 && code && !containsNode(sourceCode, code, isSuperCall, isConstructor) ? fields : [];
}

// src/lint/rules/no-unsafe-finally.ts
var import_engine63 = __onFirstUse(() => import_engine63 = require("./engine.js"));
var no_unsafe_finally_default = (0, import_engine63.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow `return`, `throw`, `break` and `continue` that leave a `finally` block",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-unsafe-finally"
		},
		reach: "node",
		schema: [],
		messages: {
			overrides: "`{{keyword}}` in `finally` discards what `try` or `catch` returned or threw. Move it out of `finally`."
		}
	},
	create(context) {
		function check(node) {
			for (let inner = node; inner.parent && !endsAt(node, inner); inner = inner.parent) {
				if (inner.parent.type !== "TryStatement" || inner.parent.finalizer !== inner) continue;
				context.report({
					node,
					messageId: "overrides",
					data: { keyword: context.sourceCode.getFirstToken(node).value }
				});
				return;
			}
		}
		return { ReturnStatement: check, ThrowStatement: check, BreakStatement: check, ContinueStatement: check };
	}
});
function endsAt(jump, node) {
	if (jump.type === "ReturnStatement" || jump.type === "ThrowStatement")
		return isFunction(node) || node.type === "ClassBody";
	if (jump.label) return node.type === "LabeledStatement" && node.label.name === jump.label.name;
	return isLoop(node) || jump.type === "BreakStatement" && node.type === "SwitchStatement";
}

// src/lint/rules/no-unsafe-negation.ts
var import_engine64 = __onFirstUse(() => import_engine64 = require("./engine.js"));
var no_unsafe_negation_default = (0, import_engine64.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow negating only the left side of `in` and `instanceof`",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-unsafe-negation"
		},
		hasSuggestions: true,
		reach: "node",
		schema: [objectOf({ enforceForOrderingRelations: BOOLEAN })],
		defaultOptions: [{ enforceForOrderingRelations: false }],
		messages: {
			leftOnly: "`!` negates only the left side of `{{operator}}`. Add parentheses to show what you mean.",
			negateAll: "Negate the whole test, which changes the behaviour.",
			negateLeft: "Put the negation in parentheses, which keeps the behaviour."
		}
	},
	create: (context) => ({
		BinaryExpression(node) {
			const { left, operator } = node;
			if (left.type !== "UnaryExpression" || left.operator !== "!") return;
			const { sourceCode } = context;
			const checksOrdering = context.options[0].enforceForOrderingRelations;
			const isChecked = operator === "in" || operator === "instanceof" || checksOrdering && /^[<>]=?$/.test(operator);
			if (!isChecked || isParenthesized(sourceCode, left)) return;
			const [start, end] = [left.range[0] + "!".length, node.range[1]];
			context.report({
				node: left,
				messageId: "leftOnly",
				data: { operator },
				suggest: [
					{
						messageId: "negateAll",
						fix: (fixer) => fixer.replaceTextRange([start, end], `(${sourceCode.text.slice(start, end)})`)
					},
					{ messageId: "negateLeft", fix: (fixer) => fixer.replaceText(left, `(${sourceCode.getText(left)})`) }
				]
			});
		}
	})
});

// src/lint/rules/no-unsafe-optional-chaining.ts
var import_engine65 = __onFirstUse(() => import_engine65 = require("./engine.js"));
var ARITHMETIC2 = /^([-+*/%]|\*\*)=?$/;
function passesValueUp(node) {
	const { parent } = node;
	switch (parent.type) {
		case "AwaitExpression":
			return true;
		case "LogicalExpression":
			return parent.right === node || parent.operator === "&&";
		case "ConditionalExpression":
			return parent.test !== node;
		case "SequenceExpression":
			return parent.expressions.at(-1) === node;
		default:
			return false;
	}
}
var isPattern = (node) => node.type === "ObjectPattern" || node.type === "ArrayPattern";
function throwsIfUndefined(node) {
	const { parent } = node;
	switch (parent.type) {
		case "CallExpression":
			return parent.callee === node && !parent.optional;
		case "MemberExpression":
		case "WithStatement":
			return parent.object === node && !("optional" in parent && parent.optional);
		case "NewExpression":
			return parent.callee === node;
		case "TaggedTemplateExpression":
			return parent.tag === node;
		case "ClassDeclaration":
		case "ClassExpression":
			return parent.superClass === node;
		case "AssignmentExpression":
		case "AssignmentPattern":
			return isPattern(parent.left);
		case "VariableDeclarator":
			return isPattern(parent.id);
		case "SpreadElement":
			return parent.parent.type !== "ObjectExpression";
		case "YieldExpression":
			return parent.delegate;
		case "ForOfStatement":
			return parent.right === node;
		case "BinaryExpression":
			return parent.right === node && (parent.operator === "in" || parent.operator === "instanceof");
		default:
			return false;
	}
}
function isArithmeticOperand(node) {
	const { parent } = node;
	if (parent.type === "AssignmentExpression") return parent.right === node && ARITHMETIC2.test(parent.operator);
	return (parent.type === "BinaryExpression" || parent.type === "UnaryExpression") && ARITHMETIC2.test(parent.operator);
}
var no_unsafe_optional_chaining_default = (0, import_engine65.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow optional chains where `undefined` is not allowed",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-unsafe-optional-chaining"
		},
		reach: "node",
		schema: [objectOf({ disallowArithmeticOperators: BOOLEAN })],
		defaultOptions: [{ disallowArithmeticOperators: false }],
		messages: {
			throws: "If this chain stops early, its `undefined` throws a TypeError here. Add a fallback with `??`, or extend the chain.",
			notANumber: "If this chain stops early, its `undefined` makes the result `NaN`. Add a fallback with `??`."
		}
	},
	create: (context) => ({
		ChainExpression(node) {
			let value = node;
			while (passesValueUp(value)) value = value.parent;
			if (throwsIfUndefined(value)) context.report({ node, messageId: "throws" });
			else if (context.options[0].disallowArithmeticOperators && isArithmeticOperand(value)) {
				context.report({ node, messageId: "notANumber" });
			}
		}
	})
});

// src/lint/rules/no-unused-labels.ts
var import_engine66 = __onFirstUse(() => import_engine66 = require("./engine.js"));
var no_unused_labels_default = (0, import_engine66.defineRule)({
	meta: {
		type: "suggestion",
		docs: {
			description: "Disallow labels that no `break` or `continue` names",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-unused-labels"
		},
		reach: "function",
		fixable: "code",
		schema: [],
		messages: { unused: "No `break` or `continue` names the label `{{name}}`. Remove it." }
	},
	create(context) {
		const open = [];
		function markUsed({ label }) {
			const target = label && open.findLast(({ name }) => name === label.name);
			if (target) target.isUsed = true;
		}
		return {
			BreakStatement: markUsed,
			ContinueStatement: markUsed,
			LabeledStatement: ({ label }) => open.push({ name: label.name, isUsed: false }),
			"LabeledStatement:exit"(node) {
				const { name, isUsed: isUsed2 } = open.pop();
				if (isUsed2) return;
				context.report({
					node: node.label,
					messageId: "unused",
					data: { name },
					fix: (fixer) => isRemovable(context.sourceCode, node) ? fixer.removeRange([node.range[0], node.body.range[0]]) : null
				});
			}
		};
	}
});
function isRemovable(sourceCode, node) {
	if (sourceCode.commentsExistBetween(node.label, node.body) || couldBecomeDirective(node)) return false;
	const previous = sourceCode.getTokenBefore(node);
	const couldContinuePrevious = /[([`/+-]/.test(sourceCode.text[node.body.range[0]]);
	return !couldContinuePrevious || !previous || [";", "{", ":"].includes(previous.value);
}
function couldBecomeDirective({ body, parent }) {
	if (body.type !== "ExpressionStatement") return false;
	let list = parent;
	while (list.type === "LabeledStatement") list = list.parent;
	const takesDirectives = list.type === "Program" || list.type === "BlockStatement" && isFunction(list.parent);
	return takesDirectives && (isStringLiteral(body.expression) || isPlainTemplate(body.expression));
}

// src/lint/rules/no-unused-private-class-members.ts
var import_text = __onFirstUse(() => import_text = require("./text.js"));
var import_engine67 = __onFirstUse(() => import_engine67 = require("./engine.js"));

// src/lint/rules/support/member-removal.ts
var WITH_COMMENTS = { includeComments: true };
function removeMember(sourceCode, member) {
	const first = leadingComments(sourceCode, member)[0] ?? member;
	const last = trailingComments(sourceCode, member).at(-1) ?? member;
	const removal = { range: withSpace(sourceCode, first, last), text: "" };
	const previous = sourceCode.getTokenBefore(member);
	const couldContinue = ["[", "*", "in", "instanceof"].includes(sourceCode.getTokenAfter(member).value);
	if (!couldContinue || !followsValue(member) || !endsExpression(sourceCode, previous)) return [removal];
	return [{ range: [previous.range[1], previous.range[1]], text: ";" }, removal];
}
function followsValue(member) {
	const members = member.parent.body;
	const previous = members[members.indexOf(member) - 1];
	return previous?.type === "PropertyDefinition" && previous.value !== null;
}
function startsLine(sourceCode, item) {
	return !onSameLine(sourceCode.getTokenBefore(item, WITH_COMMENTS), item);
}
function leadingComments(sourceCode, member) {
	const comments = sourceCode.getCommentsBefore(member);
	const lastDetached = comments.findLastIndex((comment, index) => {
		const follower = comments[index + 1] ?? member;
		return follower.loc.start.line > comment.loc.end.line + 1 || !startsLine(sourceCode, comment);
	});
	const above = comments.slice(lastDetached + 1);
	if (above.length === 0) return comments.filter(({ loc }) => loc.start.line === member.loc.start.line);
	return onSameLine(member, sourceCode.getTokenAfter(member)) ? [] : above;
}
function trailingComments(sourceCode, member) {
	const sharesLine = onSameLine(sourceCode.getTokenBefore(member), member) || onSameLine(member, sourceCode.getTokenAfter(member));
	return sharesLine ? [] : sourceCode.getCommentsAfter(member).filter((comment) => onSameLine(member, comment));
}
function withSpace(sourceCode, first, last) {
	const previous = sourceCode.getTokenBefore(first);
	const next = sourceCode.getTokenAfter(last, WITH_COMMENTS);
	if (onSameLine(previous, first)) return [previous.range[1], last.range[1]];
	if (onSameLine(last, next)) return [first.range[0], next.range[0]];
	if (!startsLine(sourceCode, first)) return [first.range[0], last.range[1]];
	const lineStart = (line) => sourceCode.getIndexFromLoc({ line, column: 0 });
	return [lineStart(first.loc.start.line), lineStart(next.loc.start.line)];
}

// src/lint/rules/no-unused-private-class-members.ts
var no_unused_private_class_members_default = (0, import_engine67.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow private class members that are never read",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-unused-private-class-members"
		},
		reach: "node",
		hasSuggestions: true,
		schema: [],
		messages: {
			unused: "`#{{name}}` is declared but never used. Use it or remove it.",
			unread: "`#{{name}}` is given a value that is never read. Use it or remove it.",
			remove: "Remove `#{{name}}`."
		}
	},
	create: (context) => ({
		ClassBody(body) {
			const { sourceCode } = context;
			const members = privateMembers(body);
			if (members.size === 0) return;
			const uses = privateUses(sourceCode, body);
			for (const [name, member] of members) {
				const users = uses.get(name) ?? [];
				const isAccessor2 = member.type === "MethodDefinition" && member.kind !== "method";
				if (users.some((user) => isAccessor2 || !isOnlyWritten(user))) continue;
				const data = { name };
				context.report({
					node: member.key,
					messageId: users.length > 0 ? "unread" : "unused",
					data,
					suggest: users.length > 0 ? [] : [{ messageId: "remove", data, fix: () => removeMember(sourceCode, member) }]
				});
			}
		}
	})
});
function privateMembers({ body }) {
	const members = /* @__PURE__ */ new Map();
	for (const member of body) {
		if (member.type !== "MethodDefinition" && member.type !== "PropertyDefinition") continue;
		if (member.key.type === "PrivateIdentifier") members.set(member.key.name, member);
	}
	return members;
}
function privateUses(sourceCode, body) {
	const uses = /* @__PURE__ */ new Map();
	function add(name, user) {
		(0, import_text.appendTo)(uses, name, user);
	}
	const isInnerClass = (node) => node.type === "ClassBody" && node !== body;
	for (const node of descendants(sourceCode, body, isInnerClass)) {
		if (node.type === "PrivateIdentifier" && node.parent.parent !== body) add(node.name, node.parent);
		if (!isInnerClass(node)) continue;
		const claimed = privateMembers(node);
		for (const [name, users] of privateUses(sourceCode, node)) {
			if (!claimed.has(name)) users.forEach((user) => add(name, user));
		}
	}
	return uses;
}
function isOnlyWritten(user) {
	if (!isAssigned(user)) return false;
	const { parent } = user;
	const isUpdate = parent.type === "UpdateExpression" || parent.type === "AssignmentExpression" && parent.operator !== "=";
	return !isUpdate || parent.parent.type === "ExpressionStatement";
}

// src/lint/rules/no-unused-vars.ts
var import_engine68 = __onFirstUse(() => import_engine68 = require("./engine.js"));

// src/lint/rules/support/unused-vars/removal.ts
var cut = (start, end) => ({ range: [start, end], text: "" });
function removeVariable(sourceCode, variable) {
	const [{ type, name, node }] = variable.defs;
	if (variable.references.some((reference) => reference.isWrite() && reference.identifier !== name)) return null;
	if (type === "ImportBinding") return removeImport(sourceCode, node);
	if (type === "FunctionName" || type === "ClassName") {
		return variable.defs.some((def) => def.node.type === "TSDeclareFunction") ? null : removeStatement(sourceCode, node);
	}
	return removeTarget(sourceCode, name.parent.type === "AssignmentPattern" ? name.parent : name);
}
function removeTarget(sourceCode, target) {
	const { parent } = target;
	if (isFunction(parent)) return removeParameter(sourceCode, target, parent.params);
	switch (parent.type) {
		case "RestElement":
		case "Property":
			return removeTarget(sourceCode, parent);
		case "ObjectPattern":
			if (parent.properties.length === 1) return removeTarget(sourceCode, parent);
			return removeListItem(sourceCode, target, parent.properties);
		case "ArrayPattern":
			if (parent.elements.every((element) => !element || element === target)) return removeTarget(sourceCode, parent);
			return isPunctuator(sourceCode.getTokenAfter(target), "]") ? removeListItem(sourceCode, target, parent.elements) : cut(...target.range);
		case "VariableDeclarator":
			return removeDeclarator(sourceCode, parent);
		default:
			return null;
	}
}
function removeListItem(sourceCode, item, list) {
	if (list[0] !== item) return cut(sourceCode.getTokenBefore(item).range[0], item.range[1]);
	const next = sourceCode.getTokenAfter(item);
	return cut(item.range[0], (isPunctuator(next, ",") ? next : item).range[1]);
}
function removeParameter(sourceCode, parameter, parameters) {
	if (isPunctuator(sourceCode.getTokenAfter(parameter), "=>")) return { range: [...parameter.range], text: "()" };
	return removeListItem(sourceCode, parameter, parameters);
}
function removeDeclarator(sourceCode, declarator) {
	const declaration = declarator.parent;
	const { declarations, parent } = declaration;
	const isPattern2 = declarator.id.type !== "Identifier";
	if (isPattern2 && isLoop(parent)) return null;
	if (declarations.length > 1) {
		const endsDeclaration = declarator.range[1] === declaration.range[1];
		if (endsDeclaration && sourceCode.getTokenAfter(declaration)) return null;
		return removeListItem(sourceCode, declarator, declarations);
	}
	if (isInLoopHead(declaration)) return null;
	if (isStatementList(parent)) return removeStatement(sourceCode, declaration);
	return isPattern2 ? null : { range: [...declaration.range], text: ";" };
}
function removeStatement(sourceCode, statement) {
	if (!isStatementList(statement.parent)) return null;
	const next = sourceCode.getTokenAfter(statement);
	if (next && (next.type === "String" || !followsClosedStatement(sourceCode, statement))) return null;
	return cut(...statement.range);
}
function followsClosedStatement(sourceCode, statement) {
	const previous = sourceCode.getTokenBefore(statement);
	if (!previous || isPunctuator(previous, ";") || isPunctuator(previous, "{")) return true;
	if (!isPunctuator(previous, "}")) return false;
	const closed = sourceCode.getNodeByRangeIndex(previous.range[0]);
	if (closed.type === "SwitchStatement") return true;
	return (closed.type === "BlockStatement" || closed.type === "ClassBody") && !closed.parent.type.endsWith("Expression");
}
function removeImport(sourceCode, specifier) {
	const declaration = specifier.parent;
	if (declaration.type !== "ImportDeclaration") return null;
	const { specifiers, source } = declaration;
	if (specifiers.length === 1) {
		if (specifier.type === "ImportSpecifier" || "importKind" in declaration && declaration.importKind === "type") {
			return cut(...declaration.range);
		}
		return cut(specifier.range[0], source.range[0]);
	}
	if (specifier.type !== "ImportSpecifier") return removeListItem(sourceCode, specifier, specifiers);
	const named = specifiers.filter(({ type }) => type === "ImportSpecifier");
	if (named.length > 1) return removeListItem(sourceCode, specifier, named);
	const closingBrace = sourceCode.getTokenBefore(source, 1);
	return cut(sourceCode.getTokenAfter(specifiers[0]).range[0], closingBrace.range[1]);
}

// src/lint/rules/support/unused-vars/typescript.ts
var hasDecorators = (node) => "decorators" in node && Array.isArray(node.decorators) && node.decorators.length > 0;
function hasImplicitUse({ defs }) {
	return defs.some((definition) => isAmbient(definition.node) || needsNoReference(definition));
}
function needsNoReference({ type, name, node }) {
	switch (type) {
		case "Parameter": {
			if (!isFunction(node) || name.name === "this") return true;
			return patternOwner(name).type === "TSParameterProperty" || hasDecorators(name) || hasDecorators(name.parent);
		}
		case "TSEnumMember":
			return true;
		case "ClassName":
			return hasDecorators(node);
		case "Type":
		case "TSModuleName":
			return isPlaceholderType(node) || isSharedWithOtherFiles(node);
		default:
			return false;
	}
}
var isPlaceholderType = (node) => node.type === "TSMappedType" || node.parent.type === "TSMappedType" || node.parent.type === "TSInferType";
function isSharedWithOtherFiles({ type, parent }) {
	if (parent.type !== "Program" || type !== "TSInterfaceDeclaration" && type !== "TSModuleDeclaration") return false;
	return !parent.body.some((statement) => /^(TS)?(Import|Export)/.test(statement.type));
}

// src/lint/rules/support/unused-vars/usage.ts
function isUsed(sourceCode, variable) {
	if (variable.eslintUsed) return true;
	return variable.references.some((reference) => {
		if (!reference.isRead()) return isEmptinessProbe(reference);
		return !isInOwnBody(reference, variable) && !onlyFeedsItself(sourceCode, reference, variable);
	});
}
function isEmptinessProbe({ identifier: { parent } }) {
	const loop = parent.type === "VariableDeclarator" ? parent.parent.parent : parent;
	if (!isForEachLoop(loop)) return false;
	const first = loop.body.type === "BlockStatement" ? loop.body.body[0] : loop.body;
	return first?.type === "ReturnStatement";
}
function isInOwnBody({ identifier }, { defs }) {
	return defs.some(({ type, node }) => {
		if (type === "FunctionName") return contains(node, identifier);
		return node.type === "VariableDeclarator" && isFunction(node.init) && contains(node.init, identifier);
	});
}
function isValueDiscarded(expression) {
	const { parent } = expression;
	if (parent.type !== "SequenceExpression") return parent.type === "ExpressionStatement";
	return parent.expressions.at(-1) !== expression || isValueDiscarded(parent);
}
function onlyFeedsItself(sourceCode, { identifier }, variable) {
	const { parent } = identifier;
	const isUpdate = parent.type === "UpdateExpression" || parent.type === "AssignmentExpression" && parent.left === identifier && !isLogicalAssignment(parent.operator);
	if (isUpdate && isValueDiscarded(parent)) return true;
	for (let inner = identifier; inner.parent && inner !== variable.scope.block; inner = inner.parent) {
		const outer = inner.parent;
		if (outer.type !== "AssignmentExpression" || outer.right !== inner) continue;
		if (isFinalAssignment(sourceCode, outer, variable)) return !isInEscapingFunction(identifier, inner);
	}
	return false;
}
function isFinalAssignment(sourceCode, node, variable) {
	if (node.left.type !== "Identifier" || node.left.name !== variable.name || !isValueDiscarded(node)) return false;
	const write = referenceAt(sourceCode, node.left);
	return write?.resolved === variable && write.from.variableScope === variable.scope.variableScope && !isInLoop(node);
}
function isInEscapingFunction(node, value) {
	let inner = node;
	while (inner !== value && !isFunction(inner)) inner = inner.parent;
	for (; inner !== value; inner = inner.parent) {
		const outer = inner.parent;
		if (outer.type === "SequenceExpression" && outer.expressions.at(-1) !== inner) return false;
		if (outer.type === "CallExpression" || outer.type === "NewExpression") return outer.callee !== inner;
		if (/^(Assignment|TaggedTemplate|Yield)Expression$|Statement$|Declaration$/.test(outer.type)) return true;
	}
	return false;
}

// src/lint/rules/no-unused-vars.ts
var DEFAULTS2 = {
	vars: "all",
	args: "after-used",
	caughtErrors: "all",
	ignoreRestSiblings: false,
	ignoreClassWithStaticInitBlock: false,
	ignoreUsingDeclarations: false,
	reportUsedIgnorePattern: false
};
var no_unused_vars_default = (0, import_engine68.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow variables, functions, imports and parameters that are never used",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-unused-vars"
		},
		reach: "function",
		hasSuggestions: true,
		schema: [
			{
				oneOf: [
					{ enum: ["all", "local"] },
					{
						type: "object",
						properties: {
							vars: { enum: ["all", "local"] },
							args: { enum: ["all", "after-used", "none"] },
							caughtErrors: { enum: ["all", "none"] },
							varsIgnorePattern: { type: "string" },
							argsIgnorePattern: { type: "string" },
							caughtErrorsIgnorePattern: { type: "string" },
							destructuredArrayIgnorePattern: { type: "string" },
							ignoreRestSiblings: { type: "boolean" },
							ignoreClassWithStaticInitBlock: { type: "boolean" },
							ignoreUsingDeclarations: { type: "boolean" },
							reportUsedIgnorePattern: { type: "boolean" }
						},
						additionalProperties: false
					}
				]
			}
		],
		defaultOptions: [DEFAULTS2],
		messages: {
			unused: "`{{name}}` is declared but never used. {{remedy}}",
			unread: "`{{name}}` is given a value that is never read. {{remedy}}",
			usedButIgnored: "`{{name}}` is used, but its name matches {{pattern}}, which marks it as unused. Rename it.",
			remove: "Remove `{{name}}`."
		}
	},
	create(context) {
		const { sourceCode } = context;
		const [given] = context.options;
		const options = typeof given === "string" ? { ...DEFAULTS2, vars: given } : given;
		const patterns = {};
		function patternOf(option) {
			const source = options[option];
			return source ? patterns[option] ??= new RegExp(source, "u") : void 0;
		}
		function check(variable) {
			const { name, identifiers } = variable;
			const used = isUsed(sourceCode, variable);
			if (used && !options.reportUsedIgnorePattern) return;
			const applicable = ignoreOptionsFor(variable, options).flatMap((option) => patternOf(option) ?? []);
			const matched = applicable.find((pattern) => pattern.test(name));
			if (isOutOfScope(variable, options) || hasImplicitUse(variable)) return;
			if (used && matched) {
				context.report({ node: identifiers[0], messageId: "usedButIgnored", data: { name, pattern: matched } });
			} else if (!used && !matched && !mustStay(sourceCode, variable, options)) {
				reportUnused(variable, applicable[0]);
			}
		}
		function reportUnused(variable, pattern) {
			const { name, references, scope } = variable;
			const writes = references.filter((reference) => reference.isWrite());
			const lastLocalWrite = writes.findLast(({ from }) => from.variableScope === scope.variableScope);
			context.report({
				node: lastLocalWrite?.identifier ?? variable.identifiers[0],
				messageId: writes.length > 0 ? "unread" : "unused",
				data: { name, remedy: pattern ? `Remove it, or rename it to match ${pattern}.` : "Use it or remove it." },
				suggest: [{ messageId: "remove", data: { name }, fix: () => removeVariable(sourceCode, variable) }]
			});
		}
		function checkGlobalComment(variable) {
			if (isUsed(sourceCode, variable)) return;
			const [loc] = globalCommentLocations(sourceCode, variable);
			context.report({
				loc,
				messageId: "unused",
				data: { name: variable.name, remedy: "Remove it from the comment." }
			});
		}
		return {
			"Program:exit"() {
				if (isDeclarationFile(context.filename)) return;
				for (const scope of sourceCode.scopeManager.scopes) {
					if (scope.functionExpressionScope || scope.type === "global" && options.vars === "local") continue;
					for (const variable of scope.variables) {
						if (variable.identifiers.length > 0) check(variable);
						else if (variable.eslintExplicitGlobal) checkGlobalComment(variable);
					}
				}
			}
		};
	}
});
var appearsIn = ({ identifiers, references }, test) => test(identifiers[0].parent) || references.some(({ identifier }) => test(identifier.parent));
function ignoreOptionsFor(variable, options) {
	const { type } = variable.defs[0];
	const kind = type === "Parameter" ? "args" : type === "CatchClause" ? "caughtErrors" : "vars";
	const isElement = options.destructuredArrayIgnorePattern && appearsIn(variable, ({ type: type2 }) => type2 === "ArrayPattern");
	return isElement ? ["destructuredArrayIgnorePattern", `${kind}IgnorePattern`] : [`${kind}IgnorePattern`];
}
function isOutOfScope(variable, options) {
	const { type, node } = variable.defs[0];
	if (type === "CatchClause") return options.caughtErrors === "none";
	if (type === "Parameter") return options.args === "none" || "kind" in node.parent && node.parent.kind === "set";
	if (isInnerClassName(variable)) return true;
	return options.ignoreClassWithStaticInitBlock && node.type === "ClassDeclaration" && type === "ClassName" && node.body.body.some((member) => member.type === "StaticBlock");
}
function mustStay(sourceCode, variable, options) {
	if (options.ignoreRestSiblings && appearsIn(variable, hasRestSibling)) return true;
	const { type, parent } = variable.defs[0];
	if (type === "Parameter") return options.args === "after-used" && precedesUsedParameter(sourceCode, variable);
	if (options.ignoreUsingDeclarations && parent?.type === "VariableDeclaration" && parent.kind.endsWith("using")) {
		return true;
	}
	return variable.defs.some(({ node }) => isExported(node.type === "VariableDeclarator" ? node.parent : node));
}
var isExported = ({ parent }) => parent.type.startsWith("Export");
var hasRestSibling = ({ type, parent }) => type === "Property" && parent.type === "ObjectPattern" && parent.properties.at(-1).type === "RestElement";
function precedesUsedParameter(sourceCode, variable) {
	const { name, node } = variable.defs[0];
	if (!isFunction(name.parent)) return false;
	const declared = sourceCode.getDeclaredVariables(node);
	return declared.slice(declared.indexOf(variable) + 1).some((later) => later.references.length > 0 || later.eslintUsed || hasImplicitUse(later));
}

// src/lint/rules/no-useless-assignment.ts
var import_text3 = __onFirstUse(() => import_text3 = require("./text.js"));
var import_engine69 = __onFirstUse(() => import_engine69 = require("./engine.js"));

// src/lint/rules/support/flow/liveness.ts
var import_text2 = __onFirstUse(() => import_text2 = require("./text.js"));
var SegmentOrder = class {
	#positions;
	/** For each position, one that no path from there goes below. */
	#floors = [];
	/** `segments` are in the order of the traversal, in which only loops lead back. */
	constructor(segments) {
		this.#positions = new Map(segments.map((segment, position) => [segment, position]));
		const floors = this.#floors;
		for (let position = segments.length - 1, lowest = position; position >= 0; position--) {
			for (const next of segments[position].nextSegments) lowest = Math.min(lowest, this.#positionOf(next));
			floors[position] = lowest = Math.min(lowest, position);
		}
		floors.forEach((floor, position) => floors[position] = floors[floor]);
	}
	canFollow(earlier, segment) {
		return this.#positionOf(segment) >= this.#floors[this.#positionOf(earlier)];
	}
	#positionOf(segment) {
		return this.#positions.get(segment) ?? 0;
	}
};
function deadWrites(accesses, order) {
	const writes = accesses.filter(({ kind, segments }) => kind !== "read" && segments.length > 0);
	if (writes.length === 0) return [];
	const canHoldValue = (segment) => order.canFollow(writes[0].segments[0], segment);
	const bySegment = /* @__PURE__ */ new Map();
	for (const access of accesses) {
		for (const segment of access.segments) {
			(0, import_text2.appendTo)(bySegment, segment, access);
		}
	}
	const firstKind = (segment) => bySegment.get(segment)?.find(({ kind }) => kind !== "weak write")?.kind;
	const readFirst = [...bySegment.keys()].filter((segment) => firstKind(segment) === "read");
	const liveAtEnd = spread(
		readFirst.flatMap(({ prevSegments }) => prevSegments),
		(segment) => firstKind(segment) || !canHoldValue(segment) ? [] : segment.prevSegments
	);
	const live = /* @__PURE__ */ new Set();
	for (const [segment, inOrder] of bySegment) {
		let isLive = liveAtEnd.has(segment);
		for (const access of inOrder.reverse()) {
			if (isLive) live.add(access);
			if (access.kind !== "weak write") isLive = access.kind === "read";
		}
	}
	return writes.filter((write) => !live.has(write));
}

// src/lint/rules/no-useless-assignment.ts
var no_useless_assignment_default = (0, import_engine69.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow assigning a value that is never read",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-useless-assignment"
		},
		reach: "function",
		schema: [],
		messages: {
			unread: "The value given to `{{name}}` here is never read: it is overwritten or goes out of scope first. Remove it, or use it."
		}
	},
	create(context) {
		const { sourceCode } = context;
		const flow = new FlowTracker({
			start: (owner) => ({ owner, accesses: /* @__PURE__ */ new Map(), segments: [] }),
			enterSegment: (usage, segment) => usage.segments.push(segment),
			end: check
		});
		function record({ identifier, resolved }, kind) {
			const { owner, accesses } = flow.state;
			if (!resolved || ownerOf(resolved.scope) !== owner) return;
			const access = { identifier, kind, segments: flow.segments };
			(0, import_text3.appendTo)(accesses, resolved, access);
		}
		function recordRead(node) {
			const reference = referenceAt(sourceCode, node);
			if (reference?.isRead()) record(reference, "read");
		}
		function recordWrites(pattern) {
			for (const target of patternTargets(pattern)) {
				const reference = referenceAt(sourceCode, target);
				if (!reference?.resolved || target.parent.type.startsWith("TS")) continue;
				const later = target === pattern ? [] : accessesLaterInPattern(reference.resolved, target, pattern);
				if (later.length === 0) record(reference, "write");
				else if (later.every(({ kind }) => kind !== "read")) record(reference, "weak write");
			}
		}
		function accessesLaterInPattern(variable, target, pattern) {
			const list = flow.state.accesses.get(variable) ?? [];
			const firstInPattern = list.findLastIndex(({ identifier }) => identifier.range[0] < target.range[0]) + 1;
			return list.slice(firstInPattern).filter(({ identifier }) => contains(pattern, identifier));
		}
		function check({ accesses, segments }) {
			const order = new SegmentOrder(segments);
			for (const [variable, list] of accesses) {
				if (isPlainlyUsed(list) || !isReadOnlyHere(variable, list)) continue;
				for (const { identifier } of deadWrites(list, order)) {
					if (!isInTryBlock(identifier))
						context.report({ node: identifier, messageId: "unread", data: { name: variable.name } });
				}
			}
		}
		return {
			...flow.listeners,
			Identifier: recordRead,
			JSXIdentifier: recordRead,
			"VariableDeclarator:exit": (node) => node.init && recordWrites(node.id),
			"AssignmentExpression:exit": (node) => recordWrites(node.left),
			"UpdateExpression:exit": (node) => recordWrites(node.argument)
		};
	}
});
var ownerOf = ({ variableScope }) => variableScope.type === "tsModule" ? ownerOf(variableScope.upper) : variableScope.block;
function isPlainlyUsed([first, ...rest]) {
	if (rest.some(({ kind }) => kind !== "read")) return false;
	if (first.kind === "read") return true;
	const declarator = patternOwner(first.identifier);
	if (declarator.type !== "VariableDeclarator") return false;
	const block = declarator.parent.parent;
	return isStatementList(block) && rest.some(({ identifier, segments }) => segments.length > 0 && contains(block, identifier));
}
function isReadOnlyHere(variable, accesses) {
	const { references, defs, scope, eslintUsed } = variable;
	if (eslintUsed || scope.type === "global" && defs.length === 0) return false;
	const reads = references.filter((reference) => reference.isRead());
	if (reads.length === 0 || reads.length > accesses.filter(({ kind }) => kind === "read").length) return false;
	const isExported2 = ({ parent }) => parent.type.startsWith("Export");
	if (defs.some(({ type, node }) => type !== "Parameter" && isExported2(type === "Variable" ? node.parent : node)))
		return false;
	return reads.every((reference) => isValueRead(reference) && !isExported2(reference.identifier));
}
function isInTryBlock(node) {
	for (let inner = node; inner.parent && !isFunction(inner) && inner.type !== "StaticBlock"; inner = inner.parent) {
		if (inner.parent.type === "TryStatement" && inner.parent.block === inner) return true;
	}
	return false;
}

// src/lint/rules/no-useless-backreference.ts
var import_engine70 = __onFirstUse(() => import_engine70 = require("./engine.js"));
var lineage = (part) => part.parent ? [part, ...lineage(part.parent)] : [part];
var isLookaround = (part) => part.type === "Assertion" && (part.kind === "lookahead" || part.kind === "lookbehind");
function whyEmpty(reference, group) {
	const aroundReference = lineage(reference);
	if (aroundReference.includes(group)) return "is still open";
	const aroundGroup = lineage(group);
	const sharedFrom = aroundGroup.findIndex((part) => aroundReference.includes(part));
	if (aroundGroup[sharedFrom].type !== "Alternative") return "is in another alternative";
	const isBackward = aroundGroup.slice(sharedFrom).find(isLookaround)?.kind === "lookbehind";
	if (isBackward === group.start < reference.start) return "is matched later";
	const isDiscarded = aroundGroup.slice(0, sharedFrom).some((part) => isLookaround(part) && part.negate);
	return isDiscarded ? "is in a negative lookaround" : void 0;
}
var no_useless_backreference_default = (0, import_engine70.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Disallow backreferences that always match the empty string",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-useless-backreference"
		},
		reach: "node",
		schema: [],
		messages: {
			useless: "`{{reference}}` always matches the empty string, as its group {{reason}}. Move or remove it."
		}
	},
	create(context) {
		const { sourceCode } = context;
		function check(node, pattern, flags) {
			if (!/\\[1-9k]/.test(pattern)) return;
			for (const reference of findInPattern(pattern, flags, "Backreference")) {
				const reasons = [reference.resolved].flat().map((group) => whyEmpty(reference, group));
				if (!reasons.every(Boolean)) continue;
				context.report({ node, messageId: "useless", data: { reference: reference.raw, reason: reasons[0] } });
			}
		}
		function checkCall(node) {
			if (!isRegexCall(sourceCode, node)) return;
			const scope = sourceCode.getScope(sourceCode.ast);
			const [pattern, flags] = node.arguments.map((argument) => staticString(argument, scope));
			if (pattern) check(node, pattern, flags ?? "");
		}
		return {
			CallExpression: checkCall,
			NewExpression: checkCall,
			Literal(node) {
				const regex = regexOf(node);
				if (regex) check(node, regex.pattern, regex.flags);
			}
		};
	}
});

// src/lint/rules/no-useless-catch.ts
var import_engine71 = __onFirstUse(() => import_engine71 = require("./engine.js"));
var no_useless_catch_default = (0, import_engine71.defineRule)({
	meta: {
		type: "suggestion",
		docs: {
			description: "Disallow `catch` clauses that only rethrow",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-useless-catch"
		},
		reach: "node",
		schema: [],
		messages: {
			uselessCatch: "This `catch` only rethrows the error. Handle the error, or remove the clause.",
			uselessTry: "This `try` only rethrows what it catches. Handle the error, or keep just the body."
		}
	},
	create: (context) => ({
		TryStatement(node) {
			const { handler, finalizer } = node;
			if (handler?.param?.type !== "Identifier") return;
			const [first] = handler.body.body;
			if (first?.type !== "ThrowStatement" || !isIdentifier(first.argument, handler.param.name)) return;
			context.report(finalizer ? { node: handler, messageId: "uselessCatch" } : { node, messageId: "uselessTry" });
		}
	})
});

// src/lint/rules/no-useless-escape.ts
var import_engine72 = __onFirstUse(() => import_engine72 = require("./engine.js"));
var STRING_ESCAPES = /[\\bfnrtuvx\d\r\n\u2028\u2029]/;
var ANYWHERE = "\\]0123456789bcdDfnpPrsStuvwWx";
var OUTSIDE_CLASS = "^$.*+?()[{}|/Bk";
var IN_SET_CLASS = "()[{}|/-q";
var RESERVED_IN_PAIRS = "!#$%&*+,.:;<=>?@^`~";
function enclosingClass({ parent }) {
	if (!parent) return void 0;
	return parent.type === "CharacterClass" || parent.type === "ExpressionCharacterClass" ? parent : enclosingClass(parent);
}
function needsEscape(character, pattern, flags) {
	const { start, end } = character;
	const escaped = character.raw.slice(1);
	const owner = enclosingClass(character);
	if (!owner) return OUTSIDE_CLASS.includes(escaped);
	const isFirst = start === owner.start + 1;
	if (escaped === "^" && isFirst) return true;
	if (!flags.includes("v")) return escaped === "-" && !isFirst && end !== owner.end - 1;
	if (!RESERVED_IN_PAIRS.includes(escaped)) return IN_SET_CLASS.includes(escaped);
	const followsNegation = owner.negate && start === owner.start + 2;
	return pattern[end] === escaped || pattern[start - 1] === escaped && !followsNegation;
}
var no_useless_escape_default = (0, import_engine72.defineRule)({
	meta: {
		type: "suggestion",
		docs: {
			description: "Disallow backslashes that escape nothing",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-useless-escape"
		},
		hasSuggestions: true,
		reach: "node",
		schema: [objectOf({ allowRegexCharacters: STRING_SET })],
		defaultOptions: [{ allowRegexCharacters: [] }],
		messages: {
			useless: "`\\{{character}}` means the same as `{{character}}` here. Remove the backslash, or double it.",
			remove: "Remove the backslash.",
			double: "Double the backslash, to get a real one."
		}
	},
	create(context) {
		const { sourceCode } = context;
		const [{ allowRegexCharacters }] = context.options;
		function report(offset, character, canDouble = true) {
			const range = [offset, offset + 1];
			context.report({
				loc: locationOf(sourceCode, ...range),
				messageId: "useless",
				data: { character },
				suggest: [
					{ messageId: "remove", fix: (fixer) => fixer.removeRange(range) },
					{ messageId: "double", fix: (fixer) => canDouble ? fixer.insertTextBeforeRange(range, "\\") : null }
				]
			});
		}
		function checkText(node, isSpecial) {
			const source = sourceCode.getText(node);
			if (!source.includes("\\")) return;
			for (const { 1: character, index } of source.matchAll(/\\([^])/gu)) {
				if (!STRING_ESCAPES.test(character) && !isSpecial(source, index)) report(node.range[0] + index, character);
			}
		}
		function checkPattern(node, pattern, flags) {
			const isSuspect = (escaped) => !ANYWHERE.includes(escaped[0]) && !allowRegexCharacters.includes(escaped);
			const escapes = Array.from(pattern.matchAll(/\\([^])/g), (match) => match[1]);
			const hasClass = pattern.includes("[");
			if (!escapes.some((escaped) => isSuspect(escaped) && (hasClass || !OUTSIDE_CLASS.includes(escaped)))) return;
			for (const character of findInPattern(pattern, flags, "Character")) {
				const { raw, value, start, parent } = character;
				const escaped = String.fromCodePoint(value);
				if (raw !== `\\${escaped}` || !isSuspect(escaped) || needsEscape(character, pattern, flags)) continue;
				report(
					node.range[0] + 1 + start,
					escaped,
					parent.type !== "ClassIntersection" && parent.type !== "ClassSubtraction"
				);
			}
		}
		return {
			Literal(node) {
				const regex = regexOf(node);
				if (regex) checkPattern(node, regex.pattern, regex.flags);
				else if (isStringLiteral(node) && node.parent.type !== "JSXAttribute") {
					checkText(node, (source, index) => source[index + 1] === source[0]);
				}
			},
			TemplateElement(node) {
				if (node.parent.type === "TemplateLiteral" && isTaggedTemplate(node.parent)) return;
				checkText(
					node,
					(source, index) => source[index + 1] === "`" || source.startsWith("\\${", index) || source.startsWith("$\\{", index - 1)
				);
			}
		};
	}
});

// src/lint/rules/no-var.ts
var import_engine73 = __onFirstUse(() => import_engine73 = require("./engine.js"));
var no_var_default = (0, import_engine73.defineRule)({
	meta: {
		type: "suggestion",
		docs: {
			description: "Require `let` or `const` instead of `var`",
			recommended: false,
			url: "https://eslint.org/docs/latest/rules/no-var"
		},
		reach: "node",
		fixable: "code",
		schema: [],
		messages: { useLet: "`var` makes {{names}} visible in the whole function or file. Use `let` or `const`." }
	},
	create: (context) => ({
		VariableDeclaration(node) {
			if (node.kind !== "var" || isGlobalAugmentation(node.parent.parent)) return;
			const { sourceCode } = context;
			const variables = sourceCode.getDeclaredVariables(node);
			context.report({
				node,
				messageId: "useLet",
				data: { names: variables.map(({ name }) => `\`${name}\``).join(", ") || "its variables" },
				fix(fixer) {
					if (!canBecomeLet(sourceCode, node, variables)) return null;
					const keyword = sourceCode.getFirstToken(node, (token) => token.value === "var");
					return [fixer.insertTextBefore(node, ""), fixer.replaceText(keyword, "let"), fixer.insertTextAfter(node, "")];
				}
			});
		}
	})
});
function canBecomeLet(sourceCode, declaration, variables) {
	const { parent } = declaration;
	if (parent.type === "SwitchCase" || !(isStatementList(parent) || isInLoopHead(declaration))) return false;
	if (isInLoop(declaration) && dependsOnEarlierIterations(declaration, variables)) return false;
	return variables.every(
		(variable) => variable.scope.type !== "global" && variable.defs.length === 1 && variable.name !== "let" && !hidesCatchParameter(sourceCode, declaration, variable) && variable.references.every(({ identifier }) => contains(parent, identifier)) && !isUsedBeforeInitialized(sourceCode, variable)
	);
}
function dependsOnEarlierIterations(declaration, variables) {
	if (!isForEachLoop(declaration.parent) && declaration.declarations.some(({ init }) => !init)) return true;
	const home = enclosingFunction(declaration);
	return variables.some(
		({ references }) => references.some(({ identifier }) => enclosingFunction(identifier) !== home)
	);
}
function hidesCatchParameter(sourceCode, declaration, variable) {
	for (let scope = sourceCode.getScope(declaration); scope.upper && scope !== variable.scope; scope = scope.upper) {
		if (scope.type === "catch" && scope.set.has(variable.name)) return true;
	}
	return false;
}
function isUsedBeforeInitialized(sourceCode, variable) {
	const { name, node } = variable.defs[0];
	const { init } = node;
	const defaultValue = name.parent.type === "AssignmentPattern" ? name.parent.right : void 0;
	const evaluatedFirst = init ? [defaultValue ?? [], isFunction(init) ? [] : init].flat() : [];
	return variable.references.some((reference) => {
		const { identifier } = reference;
		if (reference.init) return false;
		if (identifier.range[0] < name.range[0]) return !isInLoopHead(node.parent) || !contains(node, identifier);
		return evaluatedFirst.some((expression) => contains(expression, identifier)) || isInFunctionCalledEarlier(sourceCode, reference, variable);
	});
}
function isInFunctionCalledEarlier(sourceCode, reference, variable) {
	const declaratorStart = variable.defs[0].node.range[0];
	const isEarlyCall = ({ identifier }) => identifier.range[0] < declaratorStart && identifier.parent.type === "CallExpression" && identifier.parent.callee === identifier;
	for (let scope = reference.from; scope.upper && scope !== variable.scope; scope = scope.upper) {
		const { block } = scope;
		if (block.type !== "FunctionDeclaration" || !block.id) continue;
		if (sourceCode.getDeclaredVariables(block)[0].references.some(isEarlyCall)) return true;
	}
	return false;
}

// src/lint/rules/no-with.ts
var import_engine74 = __onFirstUse(() => import_engine74 = require("./engine.js"));
var no_with_default = (0, import_engine74.defineRule)({
	meta: {
		type: "suggestion",
		docs: {
			description: "Disallow `with` statements",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/no-with"
		},
		reach: "node",
		schema: [],
		messages: {
			with: "`with` hides where a name comes from, and strict mode rejects it. Name the object, or destructure it."
		}
	},
	create: (context) => ({
		WithStatement: (node) => context.report({ node: context.sourceCode.getFirstToken(node), messageId: "with" })
	})
});

// src/lint/rules/object-shorthand.ts
var import_engine75 = __onFirstUse(() => import_engine75 = require("./engine.js"));

// src/lint/rules/support/method-bindings.ts
var bindsThis = ({ type }) => type === "FunctionExpression" || type === "FunctionDeclaration";
function usesSuper(sourceCode, method) {
	const hasOwnSuper = (node) => bindsThis(node) || node.type === "StaticBlock" || node.parent.type === "PropertyDefinition" && node.parent.value === node;
	return containsNode(
		sourceCode,
		method,
		({ type }) => type === "Super",
		(node) => node !== method && hasOwnSuper(node)
	);
}
function usesOuterBindings(sourceCode, arrow) {
	let outerScope = sourceCode.getScope(arrow);
	while (outerScope && !(outerScope.type === "function" && bindsThis(outerScope.block))) outerScope = outerScope.upper;
	const isBinding = (node) => node.type === "ThisExpression" || node.type === "Super" || node.type === "MetaProperty" && node.meta.name === "new" || isIdentifier(node, "arguments") && referenceAt(sourceCode, node)?.resolved?.scope === outerScope;
	return containsNode(sourceCode, arrow, isBinding, bindsThis);
}

// src/lint/rules/support/shorthand-fixes.ts
function keyOf(sourceCode, { key, computed }) {
	const first = computed ? sourceCode.getTokenBefore(key, punctuator("[")) : key;
	const last = computed ? sourceCode.getTokenAfter(key, punctuator("]")) : key;
	return { text: sourceCode.text.slice(first.range[0], last.range[1]), range: [first.range[0], last.range[1]] };
}
function arrowAsMethod(sourceCode, arrow) {
	const first = sourceCode.getFirstToken(arrow, arrow.async ? 1 : 0);
	const sign = sourceCode.getTokenBefore(arrow.body, punctuator("=>"));
	const head = sourceCode.text.slice(first.range[0], sourceCode.getTokenBefore(sign).range[1]);
	const isBare = first.range[0] === arrow.params[0]?.range[0];
	return (isBare ? `(${head})` : head) + sourceCode.text.slice(sign.range[1], arrow.range[1]);
}
function functionAsMethod(sourceCode, value) {
	const keyword = sourceCode.getFirstToken(value, (token) => token.value === (value.generator ? "*" : "function"));
	return sourceCode.text.slice(keyword.range[1], value.range[1]);
}
function toMethod(sourceCode, property, value) {
	const key = keyOf(sourceCode, property);
	if (sourceCode.commentsExistBetween(key, value)) return null;
	const rest = (value.type === "FunctionExpression" ? functionAsMethod : arrowAsMethod)(sourceCode, value);
	return {
		range: property.range,
		text: (value.async ? "async " : "") + (value.generator ? "*" : "") + key.text + rest
	};
}
function fromMethod(sourceCode, property, value) {
	const key = keyOf(sourceCode, property);
	const keyword = `${value.async ? "async " : ""}function${value.generator ? "*" : ""}`;
	return { range: [property.range[0], key.range[1]], text: `${key.text}: ${keyword}` };
}

// src/lint/rules/object-shorthand.ts
var STYLES = ["always", "methods", "properties", "never", "consistent", "consistent-as-needed"];
var isPlainProperty = (member) => member.type === "Property" && member.kind === "init";
var isPrototypeKey = (property) => !property.computed && propertyName(property) === "__proto__";
var isShort = ({ shorthand, method }) => shorthand || method;
function couldBeShort(property) {
	const { value } = property;
	if (isPrototypeKey(property)) return false;
	return value.type === "FunctionExpression" ? !value.id : value.type === "Identifier" && value.name === propertyName(property);
}
function isConstructorName(name) {
	const initial = new RegExp("^[_$\\d]*(\\p{Letter})", "u").exec(name)?.[1];
	return initial !== void 0 && initial === initial.toUpperCase();
}
var isTypeCast = ({ type, value }) => type === "Block" && /^\*[^]*@type/.test(value);
var object_shorthand_default = (0, import_engine75.defineRule)({
	meta: {
		type: "suggestion",
		docs: {
			description: "Require or disallow the short forms of properties and methods",
			recommended: false,
			url: "https://eslint.org/docs/latest/rules/object-shorthand"
		},
		fixable: "code",
		reach: "node",
		schema: oneOfLists(
			[{ enum: STYLES }],
			[{ enum: ["always", "methods", "properties"] }, objectOf({ avoidQuotes: BOOLEAN })],
			[
				{ enum: ["always", "methods"] },
				objectOf({
					avoidQuotes: BOOLEAN,
					avoidExplicitReturnArrows: BOOLEAN,
					ignoreConstructors: BOOLEAN,
					methodsIgnorePattern: STRING
				})
			]
		),
		defaultOptions: ["always"],
		messages: {
			longProperty: "This property repeats its name. Write just `{{name}}`.",
			longMethod: "This function can be a method. Write `name() {}`.",
			shortProperty: "The configured style has no short properties. Write `{{name}}: {{name}}`.",
			shortMethod: "The configured style has no short form for this method. Write `name: function () {}`.",
			mixed: "This object mixes short and long properties. Use one form for all.",
			allLong: "Every property of this object has a short form. Use it for all."
		}
	},
	create(context) {
		const { sourceCode } = context;
		const [style, exceptions = {}] = context.options;
		const { avoidQuotes, avoidExplicitReturnArrows, ignoreConstructors, methodsIgnorePattern } = exceptions;
		const ignoredMethods = optionPattern("methodsIgnorePattern", methodsIgnorePattern);
		const isAvoided = ({ key }) => avoidQuotes && isStringLiteral(key);
		const isIgnoredMethod = (name) => ignoreConstructors && isConstructorName(name) || ignoredMethods?.test(name);
		function checkShort(node) {
			if (node.method && (style === "never" || isAvoided(node))) {
				if (usesSuper(sourceCode, node.value)) return;
				context.report({
					node,
					messageId: "shortMethod",
					fix: () => fromMethod(sourceCode, node, node.value)
				});
			} else if (style === "never") {
				const name = propertyName(node);
				context.report({
					node,
					messageId: "shortProperty",
					data: { name },
					fix: (fixer) => fixer.insertTextAfter(node.key, `: ${name}`)
				});
			}
		}
		function checkFunction(node, value) {
			const name = propertyName(node);
			if (isAvoided(node) || name !== void 0 && isIgnoredMethod(name)) return;
			const canBeMethod = value.type === "FunctionExpression" ? !value.id : avoidExplicitReturnArrows && value.body.type === "BlockStatement" && !usesOuterBindings(sourceCode, value);
			if (canBeMethod) context.report({ node, messageId: "longMethod", fix: () => toMethod(sourceCode, node, value) });
		}
		function checkVariable(node, name) {
			if (node.computed || propertyName(node) !== name || isAvoided(node)) return;
			if (sourceCode.getCommentsInside(node).some(isTypeCast)) return;
			context.report({
				node,
				messageId: "longProperty",
				data: { name },
				fix: (fixer) => hasComments(sourceCode, node) ? null : fixer.replaceText(node, name)
			});
		}
		function checkProperty(node) {
			const { value } = node;
			if (node.parent.type !== "ObjectExpression" || node.kind !== "init" || isPrototypeKey(node)) return;
			if (isShort(node)) checkShort(node);
			else if (value.type === "Identifier") {
				if (style === "always" || style === "properties") checkVariable(node, value.name);
			} else if (value.type === "FunctionExpression" || value.type === "ArrowFunctionExpression") {
				if (style === "always" || style === "methods") checkFunction(node, value);
			}
		}
		function checkConsistency(node) {
			const properties = node.properties.filter(isPlainProperty);
			if (properties.every(isShort)) return;
			if (properties.some(isShort)) context.report({ node, messageId: "mixed" });
			else if (style === "consistent-as-needed" && properties.every(couldBeShort)) {
				context.report({ node, messageId: "allLong" });
			}
		}
		return style.startsWith("consistent") ? { ObjectExpression: checkConsistency } : { Property: checkProperty };
	}
});

// src/lint/rules/prefer-const.ts
var import_engine76 = __onFirstUse(() => import_engine76 = require("./engine.js"));
var prefer_const_default = (0, import_engine76.defineRule)({
	meta: {
		type: "suggestion",
		docs: {
			description: "Require `const` for variables that are never reassigned",
			recommended: false,
			url: "https://eslint.org/docs/latest/rules/prefer-const"
		},
		// The report for `let a; a = 1;` is at the assignment, which may be far from the declaration.
		reach: "function",
		fixable: "code",
		schema: [
			{
				type: "object",
				properties: { destructuring: { enum: ["any", "all"] }, ignoreReadBeforeAssign: { type: "boolean" } },
				additionalProperties: false
			}
		],
		defaultOptions: [{ destructuring: "any", ignoreReadBeforeAssign: false }],
		messages: { useConst: "`{{name}}` is never reassigned. Declare it with `const`." }
	},
	create(context) {
		const { sourceCode } = context;
		const [{ destructuring, ignoreReadBeforeAssign }] = context.options;
		function asConstant(variable) {
			const write = onlyWrite(variable);
			if (!write || variable.eslintUsed && variable.scope.type === "global") return void 0;
			const writer = patternOwner(write.identifier);
			if (writer.type !== "VariableDeclarator" && !canBecomeDeclaration(writer, write, variable)) return void 0;
			const isReadFirst = variable.references[0].identifier !== write.identifier;
			if (isReadFirst && ignoreReadBeforeAssign) return void 0;
			return { writer, reportAt: isReadFirst ? variable.identifiers[0] : write.identifier };
		}
		const verdicts = /* @__PURE__ */ new Map();
		function writesOnlyConstants(writer) {
			let verdict = verdicts.get(writer);
			if (verdict === void 0) {
				verdict = letVariablesWrittenBy(sourceCode, writer).every(asConstant);
				verdicts.set(writer, verdict);
			}
			return verdict;
		}
		return {
			VariableDeclaration(node) {
				if (node.kind !== "let" || node.parent.type === "ForStatement" && node.parent.init === node) return;
				const variables = sourceCode.getDeclaredVariables(node);
				const constants = variables.flatMap((variable) => asConstant(variable) ?? []).filter(({ writer }) => destructuring === "any" || writesOnlyConstants(writer));
				const canFix = constants.length === variables.length && isFullyInitialized(node);
				for (const { writer, reportAt } of constants) {
					const carriesFix = canFix && writer === constants.at(-1).writer;
					context.report({
						node: reportAt,
						messageId: "useConst",
						data: { name: reportAt.name },
						fix: (fixer) => carriesFix ? fixer.replaceText(node, sourceCode.getText(node).replace("let", "const")) : null
					});
				}
			}
		};
	}
});
var isFullyInitialized = (declaration) => isForEachLoop(declaration.parent) || declaration.declarations.every(({ init }) => init);
function onlyWrite({ references }) {
	const first = references.find((reference) => reference.isWrite());
	const hasOther = references.some((reference) => reference.isWrite() && reference.identifier !== first?.identifier);
	return hasOther ? void 0 : first;
}
function canBecomeDeclaration(writer, write, { scope }) {
	if (writer.type !== "AssignmentExpression" || write.from !== scope) return false;
	const statement = writer.parent;
	if (statement.type !== "ExpressionStatement") return false;
	if (!isStatementList(statement.parent) || statement.parent.type === "TSModuleBlock") return false;
	return patternTargets(writer.left).every((target) => {
		if (target.type !== "Identifier")
			return target.parent.type === "RestElement" && target.parent.parent.type === "ArrayPattern";
		const holder = target.parent.type === "Property" ? target.parent.parent : target.parent;
		if (holder !== writer.left) return true;
		const neighbour = findVariable(scope, target.name);
		return !neighbour || neighbour.scope === scope && !neighbour.defs.some(({ type }) => type === "Parameter");
	});
}
function letVariablesWrittenBy(sourceCode, writer) {
	if (writer.type !== "AssignmentExpression") return sourceCode.getDeclaredVariables(writer);
	return patternTargets(writer.left).flatMap((target) => referenceAt(sourceCode, target)?.resolved ?? []).filter(({ defs }) => defs.some(({ parent }) => parent?.type === "VariableDeclaration" && parent.kind === "let"));
}

// src/lint/rules/prefer-template.ts
var import_engine77 = __onFirstUse(() => import_engine77 = require("./engine.js"));
var isSum = (node) => node.type === "BinaryExpression" && node.operator === "+";
var isText = (node) => isStringLiteral(node) || node.type === "TemplateLiteral";
function partsOf(sum) {
	const parts = [];
	const pending = [sum];
	for (let next = pending.pop(); next; next = pending.pop()) {
		parts.push(next);
		if (isSum(next)) pending.push(next.left, next.right);
	}
	return parts.reverse();
}
function piecesOf(parts) {
	const withText = /* @__PURE__ */ new Set();
	for (const part of parts) {
		if (isText(part) || withText.has(part)) withText.add(part.parent);
	}
	return parts.filter((part) => !withText.has(part) && withText.has(part.parent));
}
function startsWithConcatenation(first, start) {
	for (let node = first; node.type === "BinaryExpression" && node.range[0] === start; node = node.left) {
		if (isSum(node) && !isSum(node.parent) && partsOf(node).some(isText)) return true;
	}
	return false;
}
function sumAfter(piece) {
	let operand = piece;
	while (operand.parent.left !== operand) operand = operand.parent;
	return operand.parent;
}
function paddingOf(sourceCode, { left, right }) {
	const plus = tokenAfterOperand(sourceCode, left);
	const sides = [
		sourceCode.text.slice(left.range[1], plus.range[0]),
		sourceCode.text.slice(plus.range[1], right.range[0])
	];
	return sides.map((side) => side.replace(/(\/\*[^]*?\*\/|\/\/.*)|[()]/g, "$1"));
}
var startsWithText = (node) => node.type === "BinaryExpression" ? startsWithText(node.left) : isText(node);
function paddedSide({ left, right }) {
	if (!startsWithText(left.type === "BinaryExpression" ? left.right : left)) return "left";
	return startsWithText(right) ? "neither" : "right";
}
function templateBody(source) {
	const [quote] = source;
	const body = source.slice(1, -1);
	if (quote === "`") return body;
	return body.replace(/\\[^]|\$\{|`/g, (piece) => {
		if (piece[0] !== "\\") return `\\${piece}`;
		return piece[1] === quote ? quote : piece;
	});
}
function asTemplate(sourceCode, pieces) {
	let body = "";
	let carried = "";
	for (const piece of pieces) {
		const sum = piece === pieces.at(-1) ? void 0 : sumAfter(piece);
		const side = sum && paddedSide(sum);
		const padding = sum ? paddingOf(sourceCode, sum) : [];
		const source = sourceCode.getText(piece);
		body += isText(piece) ? templateBody(source) : `\${${carried}${source}${side === "left" ? padding.join("") : ""}}`;
		if (side === "neither") body += `\`${padding.join("+")}\``;
		carried = side === "right" ? padding.join("") : "";
	}
	return `\`${body}\``;
}
var prefer_template_default = (0, import_engine77.defineRule)({
	meta: {
		type: "suggestion",
		docs: {
			description: "Require templates in place of `+` on strings",
			recommended: false,
			url: "https://eslint.org/docs/latest/rules/prefer-template"
		},
		fixable: "code",
		reach: "node",
		schema: [],
		messages: { concatenation: "This joins text and values with `+`. Use a template literal." }
	},
	create: (context) => ({
		BinaryExpression(node) {
			if (!isSum(node) || isSum(node.parent)) return;
			const pieces = piecesOf(partsOf(node));
			if (pieces.every(isText) || startsWithConcatenation(pieces[0], node.range[0])) return;
			const { sourceCode } = context;
			const canFix = !pieces.some((piece) => isStringLiteral(piece) && hasOctalEscape(piece.raw));
			const guard = joinsPreviousStatement(sourceCode, node, "`") ? ";" : "";
			context.report({
				node,
				messageId: "concatenation",
				fix: (fixer) => canFix ? fixer.replaceText(node, guard + asTemplate(sourceCode, pieces)) : null
			});
		}
	})
});

// src/lint/rules/preserve-caught-error.ts
var import_engine78 = __onFirstUse(() => import_engine78 = require("./engine.js"));
var BUILTIN_SIGNATURES = new Map([
	...["", "Eval", "Range", "Reference", "Syntax", "Type", "URI"].map((kind) => [
		`${kind}Error`,
		{ optionsIndex: 1, placeholders: ['""'] }
	]),
	["AggregateError", { optionsIndex: 2, placeholders: ["[]", '""'] }]
]);
var NAME_AND_POSITION = {
	...objectOf({ name: STRING, argumentPosition: { type: "integer", minimum: 1 } }),
	required: ["name", "argumentPosition"]
};
var preserve_caught_error_default = (0, import_engine78.defineRule)({
	meta: {
		type: "suggestion",
		docs: {
			description: "Require an error thrown in `catch` to have the caught one as its `cause`",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/preserve-caught-error"
		},
		reach: "function",
		hasSuggestions: true,
		schema: [
			objectOf({
				requireCatchParameter: BOOLEAN,
				errorClassNames: { type: "array", items: { oneOf: [STRING, NAME_AND_POSITION] }, uniqueItems: true }
			})
		],
		defaultOptions: [{ requireCatchParameter: false, errorClassNames: [] }],
		messages: {
			noCause: "The new error loses the caught one and its stack. Pass `{ cause: {{name}} }`.",
			wrongCause: "This `cause` is not the error that was caught. Use `{{name}}`.",
			hidden: "Here `{{name}}` is another variable, which hides the caught error. Rename one of them.",
			noParameter: "The caught error is discarded. Give `catch` a parameter, and pass it as `cause`.",
			destructured: "Destructuring loses the rest of the caught error. Catch it whole, and pass it as `cause`.",
			setCause: "Pass `{{name}}` as the cause."
		}
	},
	create(context) {
		const { sourceCode } = context;
		const [{ requireCatchParameter, errorClassNames }] = context.options;
		const customSignatures = new Map(
			errorClassNames.map(
				(entry) => typeof entry === "string" ? [entry, { optionsIndex: 1 }] : [entry.name, { optionsIndex: entry.argumentPosition - 1 }]
			)
		);
		function signatureOf({ callee }) {
			const name = callee.type === "MemberExpression" && !callee.computed ? callee.property : callee;
			if (name.type !== "Identifier") return void 0;
			const builtin = name === callee ? BUILTIN_SIGNATURES.get(name.name) : void 0;
			return builtin && sourceCode.isGlobalReference(name) ? builtin : customSignatures.get(name.name);
		}
		function checkCause(statement, call, signature, { name, parent }) {
			const causes = causeProperties(call, signature);
			if (!causes) return;
			const cause = causes.at(-1);
			const data = { name };
			if (!cause) {
				const fix = (fixer) => addCause(sourceCode, fixer, call, signature, `cause: ${name}`);
				context.report({
					node: statement,
					messageId: "noCause",
					data,
					suggest: [{ messageId: "setCause", data, fix }]
				});
			} else if (!isIdentifier(cause.value, name)) {
				const fix = (fixer) => causes.length === 1 ? replaceCause(fixer, cause, name) : null;
				context.report({
					node: cause.value,
					messageId: "wrongCause",
					data,
					suggest: [{ messageId: "setCause", data, fix }]
				});
			} else if (findVariable(sourceCode.getScope(statement), name)?.scope.block !== parent) {
				context.report({ node: statement, messageId: "hidden", data });
			}
		}
		return {
			ThrowStatement(node) {
				const call = node.argument;
				if (call.type !== "NewExpression" && call.type !== "CallExpression") return;
				const clause = enclosingCatch(node);
				const signature = clause && signatureOf(call);
				if (!signature) return;
				if (clause.param?.type === "Identifier") checkCause(node, call, signature, clause.param);
				else if (clause.param) context.report({ node: clause, messageId: "destructured" });
				else if (requireCatchParameter) context.report({ node, messageId: "noParameter" });
			}
		};
	}
});
function enclosingCatch(node) {
	for (let outer = node; outer && !isFunction(outer) && outer.type !== "StaticBlock"; outer = outer.parent) {
		if (outer.type === "CatchClause") return outer;
	}
	return void 0;
}
function causeProperties(call, { optionsIndex }) {
	if (call.arguments.slice(0, optionsIndex).some(({ type }) => type === "SpreadElement")) return void 0;
	const options = call.arguments[optionsIndex];
	if (!options) return [];
	if (options.type !== "ObjectExpression") return void 0;
	const properties = options.properties.filter((property) => property.type === "Property");
	if (properties.length < options.properties.length) return void 0;
	return properties.filter((property) => propertyName(property) === "cause");
}
function replaceCause(fixer, property, name) {
	const isPlain = property.kind === "init" && !property.method && !property.shorthand;
	return isPlain ? fixer.replaceText(property.value, name) : fixer.replaceText(property, `cause: ${name}`);
}
function addCause(sourceCode, fixer, call, signature, property) {
	function append(list, isEmpty, text) {
		const last = sourceCode.getLastToken(list, { skip: 1, filter: ({ value }) => value !== "," });
		return fixer.insertTextAfter(last, isEmpty ? text : `, ${text}`);
	}
	const { optionsIndex, placeholders = [] } = signature;
	const { length } = call.arguments;
	const options = call.arguments[optionsIndex];
	if (options?.type === "ObjectExpression") return append(options, options.properties.length === 0, property);
	const padding = placeholders.slice(length);
	if (length + padding.length < optionsIndex) return null;
	const added = [...padding, `{ ${property} }`].join(", ");
	return hasArgumentList(sourceCode, call) ? append(call, length === 0, added) : fixer.insertTextAfter(call, `(${added})`);
}

// src/lint/rules/quotes.ts
var import_engine79 = __onFirstUse(() => import_engine79 = require("./engine.js"));
var QUOTES = { double: '"', single: "'", backtick: "`" };
var QUOTE_NAMES = { double: "double quotes", single: "single quotes", backtick: "backticks" };
function requote(source, quote) {
	const oldQuote = source[0];
	const body = source.slice(1, -1).replace(/\\(?:\$\{|\r\n|[^])|\$\{|\r\n?|["'`\n]/g, (piece) => {
		const isSpecialIn = (delimiter, text) => text === delimiter || delimiter === "`" && text === "${";
		if (piece[0] === "\\") return isSpecialIn(oldQuote, piece.slice(1)) ? piece.slice(1) : piece;
		if (/^[\r\n]/.test(piece)) return "\\n";
		return isSpecialIn(quote, piece) ? `\\${piece}` : piece;
	});
	return quote + body + quote;
}
var hasUnescapedLineBreak = (raw) => LINE_BREAK.test(raw.replace(/\\[^]/g, ""));
var quotes_default = (0, import_engine79.defineRule)({
	meta: {
		type: "layout",
		docs: {
			description: "Require one kind of quotes for strings",
			recommended: false,
			url: "https://eslint.org/docs/latest/rules/quotes"
		},
		fixable: "code",
		reach: "node",
		schema: [
			{ enum: ["single", "double", "backtick"] },
			{ anyOf: [{ enum: ["avoid-escape"] }, objectOf({ avoidEscape: BOOLEAN, allowTemplateLiterals: BOOLEAN })] }
		],
		defaultOptions: ["double"],
		messages: { wrongQuotes: "This string has other quotes than the configured ones. Use {{quotes}}." }
	},
	create(context) {
		const { sourceCode } = context;
		const [style, exceptions = {}] = context.options;
		const { avoidEscape, allowTemplateLiterals } = exceptions === "avoid-escape" ? { avoidEscape: true, allowTemplateLiterals: false } : exceptions;
		const quote = QUOTES[style];
		const fallbackQuote = style === "double" ? QUOTES.single : QUOTES.double;
		const isBareStatement = (node) => isInDirectivePosition(node.parent) && !isParenthesized(sourceCode, node);
		function isDirective(node) {
			if (!isBareStatement(node)) return false;
			const { body } = node.parent.parent;
			const firstCode = body.find(
				(statement) => statement.type !== "ExpressionStatement" || !isStringLiteral(statement.expression) || isParenthesized(sourceCode, statement.expression)
			);
			return !firstCode || firstCode.range[0] > node.range[0];
		}
		function cannotBeTemplate(node) {
			const { parent } = node;
			switch (parent.type) {
				case "Property":
				case "PropertyDefinition":
				case "MethodDefinition":
					return parent.key === node && !parent.computed;
				case "ImportDeclaration":
				case "ImportSpecifier":
				case "ExportAllDeclaration":
				case "ExportNamedDeclaration":
				case "ExportSpecifier":
					return true;
				default:
					return isDirective(node);
			}
		}
		function report(node, canFix) {
			context.report({
				node,
				messageId: "wrongQuotes",
				data: { quotes: QUOTE_NAMES[style] },
				fix: (fixer) => canFix ? fixer.replaceText(node, requote(sourceCode.getText(node), quote)) : null
			});
		}
		return {
			Literal(node) {
				if (!isStringLiteral(node) || node.raw[0] === quote || node.parent.type === "JSXAttribute") return;
				if (avoidEscape && node.raw[0] === fallbackQuote && node.raw.includes(quote)) return;
				if (style !== "backtick") report(node, true);
				else if (!cannotBeTemplate(node)) report(node, !hasOctalEscape(node.raw));
			},
			TemplateLiteral(node) {
				if (style === "backtick" || allowTemplateLiterals || node.expressions.length > 0) return;
				if (isTaggedTemplate(node) || hasUnescapedLineBreak(node.quasis[0].value.raw)) return;
				report(node, !isBareStatement(node));
			}
		};
	}
});

// src/lint/rules/require-yield.ts
var import_engine80 = __onFirstUse(() => import_engine80 = require("./engine.js"));
var require_yield_default = (0, import_engine80.defineRule)({
	meta: {
		type: "suggestion",
		docs: {
			description: "Require `yield` in generator functions",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/require-yield"
		},
		reach: "function",
		schema: [],
		messages: { noYield: "This generator never yields. Add a `yield`, or remove the `*`." }
	},
	create(context) {
		const yielding = /* @__PURE__ */ new Set();
		function check(node) {
			if (!node.generator || node.body.body.length === 0 || yielding.has(node)) return;
			context.report({ node, loc: functionHead(context.sourceCode, node), messageId: "noYield" });
		}
		return {
			YieldExpression: (node) => yielding.add(enclosingFunction(node)),
			"FunctionDeclaration:exit": check,
			"FunctionExpression:exit": check
		};
	}
});

// src/lint/rules/semi.ts
var import_engine81 = __onFirstUse(() => import_engine81 = require("./engine.js"));
var MEMBER_MODIFIERS = /* @__PURE__ */ new Set(["get", "set", "static"]);
function endsItself(sourceCode, node, semicolon) {
	switch (node.type) {
		case "BreakStatement":
		case "ContinueStatement":
		case "DebuggerStatement":
		case "DoWhileStatement":
		case "ExportAllDeclaration":
		case "ImportDeclaration":
			return true;
		case "ReturnStatement":
			if (!node.argument) return true;
			break;
		case "ExportNamedDeclaration":
			return !node.declaration;
	}
	const last = sourceCode.getTokenBefore(semicolon);
	if (!isPunctuator(last, "}")) return false;
	const closed = sourceCode.getNodeByRangeIndex(last.range[0]);
	return closed?.type === "BlockStatement" && closed.parent.type === "ArrowFunctionExpression";
}
function mergesWithNextMember(node, next) {
	if (node.type !== "PropertyDefinition") return false;
	const { key, computed, value } = node;
	const name = !computed && !value && key.type === "Identifier" ? key.name : "";
	if (MEMBER_MODIFIERS.has(name) && !(node.static && name === "static")) return true;
	return next?.value === "*" || next?.value === "in" || next?.value === "instanceof";
}
var semi_default = (0, import_engine81.defineRule)({
	meta: {
		type: "layout",
		docs: {
			description: "Require or disallow semicolons at the end of statements",
			recommended: false,
			url: "https://eslint.org/docs/latest/rules/semi"
		},
		fixable: "code",
		reach: "node",
		schema: oneOfLists(
			[{ enum: ["never"] }, objectOf({ beforeStatementContinuationChars: { enum: ["always", "any", "never"] } })],
			[{ enum: ["always"] }, objectOf({ omitLastInOneLineBlock: BOOLEAN, omitLastInOneLineClassBody: BOOLEAN })]
		),
		defaultOptions: ["always"],
		messages: {
			missing: "This statement has no semicolon. Add one.",
			extra: "The configured style leaves this semicolon out. Remove it."
		}
	},
	create(context) {
		const { sourceCode } = context;
		const [style, exceptions = {}] = context.options;
		const beforeContinuation = exceptions.beforeStatementContinuationChars;
		function reportMissing(node, last) {
			const offset = last.range[1];
			const { line, column } = last.loc.end;
			const atLineEnd = column === sourceCode.lines[line - 1].length;
			const end = atLineEnd ? { line: line + 1, column: 0 } : { line, column: column + 1 };
			context.report({
				node,
				loc: offset === sourceCode.text.length ? last.loc.end : { start: last.loc.end, end },
				messageId: "missing",
				fix: (fixer) => fixer.insertTextAfter(last, ";")
			});
		}
		function reportExtra(node, semicolon) {
			context.report({
				node,
				loc: semicolon.loc,
				messageId: "extra",
				fix: () => removeSemicolon(sourceCode, semicolon)
			});
		}
		function isOptional(node, semicolon) {
			const next = sourceCode.getTokenAfter(semicolon);
			if (!next || isPunctuator(next, "}") || isPunctuator(next, ";")) return true;
			if (mergesWithNextMember(node, next) || onSameLine(sourceCode.getTokenBefore(semicolon), next)) return false;
			if (!continuesExpression(next.value)) return true;
			return beforeContinuation === "never" && node.type !== "PropertyDefinition" && endsItself(sourceCode, node, semicolon);
		}
		function mustOmit(node) {
			const { parent } = node;
			const omits = parent.type === "ClassBody" ? exceptions.omitLastInOneLineClassBody : exceptions.omitLastInOneLineBlock && (parent.type === "BlockStatement" || parent.type === "StaticBlock");
			if (!omits || sourceCode.getTokenAfter(node)?.value !== "}") return false;
			const opening = sourceCode.getFirstToken(parent, parent.type === "StaticBlock" ? 1 : 0);
			return opening.loc.start.line === parent.loc.end.line;
		}
		function check(node) {
			const last = sourceCode.getLastToken(node);
			if (isPunctuator(last, ";")) {
				if (style === "never" ? isOptional(node, last) : mustOmit(node)) reportExtra(node, last);
			} else if (style === "always") {
				if (!mustOmit(node)) reportMissing(node, last);
			} else if (beforeContinuation === "always" && node.type !== "PropertyDefinition") {
				if (continuesExpression(sourceCode.getTokenAfter(node)?.value)) reportMissing(node, last);
			}
		}
		return {
			BreakStatement: check,
			ContinueStatement: check,
			DebuggerStatement: check,
			DoWhileStatement: check,
			ExportAllDeclaration: check,
			ExpressionStatement: check,
			ImportDeclaration: check,
			PropertyDefinition: check,
			ReturnStatement: check,
			ThrowStatement: check,
			ExportDefaultDeclaration(node) {
				if (!/(Class|Function)Declaration/.test(node.declaration.type)) check(node);
			},
			ExportNamedDeclaration(node) {
				if (!node.declaration) check(node);
			},
			VariableDeclaration(node) {
				if (!isInLoopHead(node)) check(node);
			}
		};
	}
});

// src/lint/rules/space-infix-ops.ts
var import_engine82 = __onFirstUse(() => import_engine82 = require("./engine.js"));
var space_infix_ops_default = (0, import_engine82.defineRule)({
	meta: {
		type: "layout",
		docs: {
			description: "Require spaces around infix operators",
			recommended: false,
			url: "https://eslint.org/docs/latest/rules/space-infix-ops"
		},
		fixable: "whitespace",
		reach: "node",
		schema: [objectOf({ int32Hint: BOOLEAN })],
		defaultOptions: [{ int32Hint: false }],
		messages: { cramped: "`{{operator}}` touches an operand. Put a space on both sides." }
	},
	create(context) {
		const { sourceCode } = context;
		const [{ int32Hint }] = context.options;
		function checkBefore(operand) {
			if (!operand) return;
			const operator = sourceCode.getTokenBefore(operand, (token) => token.value !== "(");
			const [before, after] = [sourceCode.getTokenBefore(operator), sourceCode.getTokenAfter(operator)];
			if (sourceCode.isSpaceBetween(before, operator) && sourceCode.isSpaceBetween(operator, after)) return;
			const padding = (end, start) => end === start ? " " : "";
			const spaced = padding(before.range[1], operator.range[0]) + operator.value + padding(operator.range[1], after.range[0]);
			context.report({
				node: operator,
				messageId: "cramped",
				data: { operator: operator.value },
				fix: (fixer) => fixer.replaceText(operator, spaced)
			});
		}
		function checkBinary({
			right,
			range
		}) {
			if (!int32Hint || !sourceCode.text.endsWith("|0", range[1])) checkBefore(right);
		}
		return {
			AssignmentExpression: checkBinary,
			AssignmentPattern: checkBinary,
			BinaryExpression: checkBinary,
			LogicalExpression: checkBinary,
			ConditionalExpression({ consequent, alternate }) {
				checkBefore(consequent);
				checkBefore(alternate);
			},
			PropertyDefinition: ({ value }) => checkBefore(value),
			VariableDeclarator: ({ init }) => checkBefore(init)
		};
	}
});

// src/lint/rules/use-isnan.ts
var import_engine83 = __onFirstUse(() => import_engine83 = require("./engine.js"));
var FINDERS = /* @__PURE__ */ new Map([
	["indexOf", "findIndex"],
	["lastIndexOf", "findLastIndex"]
]);
var use_isnan_default = (0, import_engine83.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Require `Number.isNaN` to test for `NaN`",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/use-isnan"
		},
		hasSuggestions: true,
		reach: "node",
		schema: [objectOf({ enforceForSwitchCase: BOOLEAN, enforceForIndexOf: BOOLEAN })],
		defaultOptions: [{ enforceForIndexOf: false, enforceForSwitchCase: true }],
		messages: {
			comparison: "A comparison with `NaN` always has the same result. Use `Number.isNaN`.",
			switch: "`NaN` never matches in a `switch`. Test with `Number.isNaN` first.",
			search: "`{{method}}` never finds `NaN`. Use `{{finder}}(Number.isNaN)`.",
			useIsNaN: "Use `Number.isNaN`.",
			convertFirst: "Convert to a number, then use `Number.isNaN`.",
			useFinder: "Use `{{finder}}(Number.isNaN)`."
		}
	},
	create(context) {
		const { sourceCode } = context;
		const [{ enforceForIndexOf, enforceForSwitchCase }] = context.options;
		function isNaNValue(expression) {
			const node = unchain(expression.type === "SequenceExpression" ? expression.expressions.at(-1) : expression);
			if (node.type !== "MemberExpression") return isBuiltin(sourceCode, node, "NaN");
			return propertyName(node) === "NaN" && isBuiltin(sourceCode, node.object, "Number");
		}
		function rewrites(node, nan) {
			const { left, operator, right } = node;
			if (!/^[=!]/.test(operator) || nan.type === "SequenceExpression") return [];
			const tested = argumentText(sourceCode, nan === left ? right : left);
			const replaceWithTest = (value) => ({
				range: node.range,
				text: `${operator[0] === "!" ? "!" : ""}Number.isNaN(${value})`
			});
			return [
				{ messageId: "useIsNaN", fix: () => replaceWithTest(tested) },
				{ messageId: "convertFirst", fix: () => operator.length === 2 ? replaceWithTest(`Number(${tested})`) : null }
			];
		}
		function checkSearch(node) {
			const callee = unchain(node.callee);
			const method = propertyName(callee);
			const finder = FINDERS.get(method);
			const [sought, start, ...extra] = node.arguments;
			if (callee.type !== "MemberExpression" || !finder || !sought || extra.length > 0 || !isNaNValue(sought)) return;
			const edits = [
				{ range: callee.property.range, text: callee.computed ? `"${finder}"` : finder },
				{ range: sought.range, text: "Number.isNaN" }
			];
			const canRewrite = !start && sought.type !== "SequenceExpression";
			context.report({
				node,
				messageId: "search",
				data: { method, finder },
				suggest: canRewrite ? [{ messageId: "useFinder", data: { finder }, fix: () => edits }] : []
			});
		}
		function checkSwitch(node) {
			if (isNaNValue(node.discriminant)) context.report({ node, messageId: "switch" });
			for (const clause of node.cases) {
				if (clause.test && isNaNValue(clause.test)) context.report({ node: clause, messageId: "switch" });
			}
		}
		return {
			BinaryExpression(node) {
				const nan = isComparison(node.operator) && [node.left, node.right].find(isNaNValue);
				if (nan) context.report({ node, messageId: "comparison", suggest: rewrites(node, nan) });
			},
			...enforceForIndexOf && { CallExpression: checkSearch },
			...enforceForSwitchCase && { SwitchStatement: checkSwitch }
		};
	}
});

// src/lint/rules/valid-typeof.ts
var import_engine84 = __onFirstUse(() => import_engine84 = require("./engine.js"));
var TYPES2 = ["bigint", "boolean", "function", "number", "object", "string", "symbol", "undefined"];
var valid_typeof_default = (0, import_engine84.defineRule)({
	meta: {
		type: "problem",
		docs: {
			description: "Require comparing `typeof` with a string that it can return",
			recommended: true,
			url: "https://eslint.org/docs/latest/rules/valid-typeof"
		},
		hasSuggestions: true,
		reach: "node",
		schema: [objectOf({ requireStringLiterals: BOOLEAN })],
		defaultOptions: [{ requireStringLiterals: false }],
		messages: {
			impossible: "`typeof` never gives this value. Compare with one of these strings: {{types}}.",
			notLiteral: "This value cannot be checked for typos. Compare `typeof` with a string literal.",
			quote: 'Use the string `"undefined"`.'
		}
	},
	create(context) {
		const [{ requireStringLiterals }] = context.options;
		function check(node) {
			const impossible = { node, messageId: "impossible", data: { types: TYPES2.join(", ") } };
			if (node.type === "Literal" || isPlainTemplate(node)) {
				if (!TYPES2.includes(literalText(node))) context.report(impossible);
			} else if (isBuiltin(context.sourceCode, node, "undefined")) {
				context.report({
					...impossible,
					suggest: [{ messageId: "quote", fix: (fixer) => fixer.replaceText(node, '"undefined"') }]
				});
			} else if (requireStringLiterals && !isTypeof(node)) {
				context.report({ node, messageId: "notLiteral" });
			}
		}
		return {
			BinaryExpression({ left, operator, right }) {
				if (!/^[=!]=/.test(operator)) return;
				if (isTypeof(left)) check(right);
				else if (isTypeof(right)) check(left);
			}
		};
	}
});

// src/lint/rules/yoda.ts
var import_engine85 = __onFirstUse(() => import_engine85 = require("./engine.js"));
function literalOf(node) {
	if (node.type === "Literal") return { value: node.value };
	if (isPlainTemplate(node)) return { value: node.quasis[0].value.cooked };
	if (node.type !== "UnaryExpression" || node.operator !== "-" || node.argument.type !== "Literal") return void 0;
	const { value } = node.argument;
	return typeof value === "number" || typeof value === "bigint" ? { value: -value } : void 0;
}
function areBounds(low, high) {
	const [from, to] = [literalOf(low), literalOf(high)];
	return from && to ? from.value <= to.value : Boolean(from ?? to);
}
var isAscending = (node) => node.type === "BinaryExpression" && /^<=?$/.test(node.operator);
function isRangeTest(sourceCode, node) {
	if (node.type !== "LogicalExpression") return false;
	const { left, operator, right } = node;
	if (!isAscending(left) || !isAscending(right) || !isParenthesized(sourceCode, node)) return false;
	if (operator === "&&") return isSameReference(left.right, right.left) && areBounds(left.left, right.right);
	return operator === "||" && isSameReference(left.left, right.right) && areBounds(left.right, right.left);
}
function changesMeaningAtStart(sourceCode, node, first) {
	const opensBlock = first.value === "{";
	const opensDeclaration = /^(Function|Class)Expression$/.test(sourceCode.getNodeByRangeIndex(first.range[0]).type);
	if (startsExpressionStatement(node)) return opensBlock || opensDeclaration;
	const before = sourceCode.getTokenBefore(node)?.value;
	return before === "=>" ? opensBlock : before === "default" && opensDeclaration;
}
function mirrored(sourceCode, node) {
	const { text } = sourceCode;
	const [start, end] = node.range;
	const operator = tokenAfterOperand(sourceCode, node.left);
	const [leftEnd, rightStart] = [sourceCode.getTokenBefore(operator), sourceCode.getTokenAfter(operator)];
	const [before, after] = [sourceCode.getTokenBefore(node), sourceCode.getTokenAfter(node)];
	const swapped = [
		text.slice(rightStart.range[0], end),
		text.slice(leftEnd.range[1], operator.range[0]),
		node.operator.replace(/[<>]/, (sign) => sign === "<" ? ">" : "<"),
		text.slice(operator.range[1], rightStart.range[0]),
		text.slice(start, leftEnd.range[1])
	].join("");
	const needsParentheses = changesMeaningAtStart(sourceCode, node, rightStart);
	const needsSemicolon = joinsPreviousStatement(sourceCode, node, needsParentheses ? "(" : rightStart.value);
	return [
		needsSemicolon ? ";" : "",
		before?.range[1] === start && !canTouch(before, rightStart) ? " " : "",
		needsParentheses ? `(${swapped})` : swapped,
		after?.range[0] === end && !canTouch(leftEnd, after) ? " " : ""
	].join("");
}
var yoda_default = (0, import_engine85.defineRule)({
	meta: {
		type: "suggestion",
		docs: {
			description: "Require the literal of a comparison to be on one side",
			recommended: false,
			url: "https://eslint.org/docs/latest/rules/yoda"
		},
		fixable: "code",
		reach: "node",
		schema: [{ enum: ["always", "never"] }, objectOf({ exceptRange: BOOLEAN, onlyEquality: BOOLEAN })],
		defaultOptions: ["never", { exceptRange: false, onlyEquality: false }],
		messages: {
			wrongSide: "The configured style has the literal on the {{side}} of `{{operator}}`. Swap the operands."
		}
	},
	create: (context) => ({
		BinaryExpression(node) {
			const { sourceCode } = context;
			const [style, { exceptRange, onlyEquality }] = context.options;
			const { operator } = node;
			const [side, other] = style === "always" ? ["left", "right"] : ["right", "left"];
			if (!literalOf(node[other]) || literalOf(node[side]) || !isComparison(operator)) return;
			if (onlyEquality && !operator.startsWith("==") || exceptRange && isRangeTest(sourceCode, node.parent)) return;
			context.report({
				node,
				messageId: "wrongSide",
				data: { side, operator },
				fix: (fixer) => fixer.replaceText(node, mirrored(sourceCode, node))
			});
		}
	})
});

// src/lint/rules/index.ts
var builtinRules = /* @__PURE__ */ new Map([
	["array-callback-return", array_callback_return_default],
	["camelcase", camelcase_default],
	["constructor-super", constructor_super_default],
	["curly", curly_default],
	["dot-notation", dot_notation_default],
	["eqeqeq", eqeqeq_default],
	["for-direction", for_direction_default],
	["getter-return", getter_return_default],
	["no-async-promise-executor", no_async_promise_executor_default],
	["no-case-declarations", no_case_declarations_default],
	["no-class-assign", no_class_assign_default],
	["no-compare-neg-zero", no_compare_neg_zero_default],
	["no-cond-assign", no_cond_assign_default],
	["no-const-assign", no_const_assign_default],
	["no-constant-binary-expression", no_constant_binary_expression_default],
	["no-constant-condition", no_constant_condition_default],
	["no-control-regex", no_control_regex_default],
	["no-debugger", no_debugger_default],
	["no-delete-var", no_delete_var_default],
	["no-dupe-args", no_dupe_args_default],
	["no-dupe-class-members", no_dupe_class_members_default],
	["no-dupe-else-if", no_dupe_else_if_default],
	["no-dupe-keys", no_dupe_keys_default],
	["no-duplicate-case", no_duplicate_case_default],
	["no-empty", no_empty_default],
	["no-empty-character-class", no_empty_character_class_default],
	["no-empty-pattern", no_empty_pattern_default],
	["no-empty-static-block", no_empty_static_block_default],
	["no-eval", no_eval_default],
	["no-ex-assign", no_ex_assign_default],
	["no-extra-boolean-cast", no_extra_boolean_cast_default],
	["no-extra-semi", no_extra_semi_default],
	["no-fallthrough", no_fallthrough_default],
	["no-func-assign", no_func_assign_default],
	["no-global-assign", no_global_assign_default],
	["no-implied-eval", no_implied_eval_default],
	["no-import-assign", no_import_assign_default],
	["no-invalid-regexp", no_invalid_regexp_default],
	["no-irregular-whitespace", no_irregular_whitespace_default],
	["no-loss-of-precision", no_loss_of_precision_default],
	["no-misleading-character-class", no_misleading_character_class_default],
	["no-multi-spaces", no_multi_spaces_default],
	["no-new-func", no_new_func_default],
	["no-new-native-nonconstructor", no_new_native_nonconstructor_default],
	["no-nonoctal-decimal-escape", no_nonoctal_decimal_escape_default],
	["no-obj-calls", no_obj_calls_default],
	["no-octal", no_octal_default],
	["no-prototype-builtins", no_prototype_builtins_default],
	["no-redeclare", no_redeclare_default],
	["no-regex-spaces", no_regex_spaces_default],
	["no-self-assign", no_self_assign_default],
	["no-setter-return", no_setter_return_default],
	["no-shadow", no_shadow_default],
	["no-shadow-restricted-names", no_shadow_restricted_names_default],
	["no-sparse-arrays", no_sparse_arrays_default],
	["no-this-before-super", no_this_before_super_default],
	["no-trailing-spaces", no_trailing_spaces_default],
	["no-unassigned-vars", no_unassigned_vars_default],
	["no-undef", no_undef_default],
	["no-undefined", no_undefined_default],
	["no-unexpected-multiline", no_unexpected_multiline_default],
	["no-unreachable", no_unreachable_default],
	["no-unsafe-finally", no_unsafe_finally_default],
	["no-unsafe-negation", no_unsafe_negation_default],
	["no-unsafe-optional-chaining", no_unsafe_optional_chaining_default],
	["no-unused-labels", no_unused_labels_default],
	["no-unused-private-class-members", no_unused_private_class_members_default],
	["no-unused-vars", no_unused_vars_default],
	["no-useless-assignment", no_useless_assignment_default],
	["no-useless-backreference", no_useless_backreference_default],
	["no-useless-catch", no_useless_catch_default],
	["no-useless-escape", no_useless_escape_default],
	["no-var", no_var_default],
	["no-with", no_with_default],
	["object-shorthand", object_shorthand_default],
	["prefer-const", prefer_const_default],
	["prefer-template", prefer_template_default],
	["preserve-caught-error", preserve_caught_error_default],
	["quotes", quotes_default],
	["require-yield", require_yield_default],
	["semi", semi_default],
	["space-infix-ops", space_infix_ops_default],
	["use-isnan", use_isnan_default],
	["valid-typeof", valid_typeof_default],
	["yoda", yoda_default]
]);
var recommendedRuleIds = [...builtinRules].filter(([, rule]) => rule.meta?.docs?.recommended).map(([id]) => id);
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	builtinRules,
	recommendedRuleIds
});
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
