"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __commonJS = (cb, mod) => function __require() {
	try {
		return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
	} catch (e) {
		throw mod = 0, e;
	}
};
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

// node_modules/@typescript-eslint/visitor-keys/dist/get-keys.js
var require_get_keys = __commonJS({
	"node_modules/@typescript-eslint/visitor-keys/dist/get-keys.js"(exports2) {
		"use strict";
		Object.defineProperty(exports2, "__esModule", { value: true });
		exports2.getKeys = void 0;
		var eslint_visitor_keys_1 = require("./vendor/eslint-visitor-keys.js");
		exports2.getKeys = eslint_visitor_keys_1.getKeys;
	}
});

// node_modules/@typescript-eslint/visitor-keys/dist/visitor-keys.js
var require_visitor_keys = __commonJS({
	"node_modules/@typescript-eslint/visitor-keys/dist/visitor-keys.js"(exports2) {
		"use strict";
		var __createBinding = exports2 && exports2.__createBinding || (Object.create ? (function(o, m, k, k2) {
			if (k2 === void 0) k2 = k;
			var desc = Object.getOwnPropertyDescriptor(m, k);
			if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) {
				desc = { enumerable: true, get: function() {
					return m[k];
				} };
			}
			Object.defineProperty(o, k2, desc);
		}) : (function(o, m, k, k2) {
			if (k2 === void 0) k2 = k;
			o[k2] = m[k];
		}));
		var __setModuleDefault = exports2 && exports2.__setModuleDefault || (Object.create ? (function(o, v) {
			Object.defineProperty(o, "default", { enumerable: true, value: v });
		}) : function(o, v) {
			o["default"] = v;
		});
		var __importStar = exports2 && exports2.__importStar || /* @__PURE__ */ (function() {
			var ownKeys = function(o) {
				ownKeys = Object.getOwnPropertyNames || function(o2) {
					var ar = [];
					for (var k in o2) if (Object.prototype.hasOwnProperty.call(o2, k)) ar[ar.length] = k;
					return ar;
				};
				return ownKeys(o);
			};
			return function(mod) {
				if (mod && mod.__esModule) return mod;
				var result = {};
				if (mod != null) {
					for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
				}
				__setModuleDefault(result, mod);
				return result;
			};
		})();
		Object.defineProperty(exports2, "__esModule", { value: true });
		exports2.visitorKeys = void 0;
		var eslintVisitorKeys = __importStar(require("./vendor/eslint-visitor-keys.js"));
		var SharedVisitorKeys = (() => {
			const FunctionType = ["typeParameters", "params", "returnType"];
			const AnonymousFunction = [...FunctionType, "body"];
			const AbstractPropertyDefinition = [
				"decorators",
				"key",
				"typeAnnotation"
			];
			return {
				AbstractPropertyDefinition: ["decorators", "key", "typeAnnotation"],
				AnonymousFunction,
				AsExpression: ["expression", "typeAnnotation"],
				ClassDeclaration: [
					"decorators",
					"id",
					"typeParameters",
					"superClass",
					"superTypeArguments",
					"implements",
					"body"
				],
				Function: ["id", ...AnonymousFunction],
				FunctionType,
				PropertyDefinition: [...AbstractPropertyDefinition, "value"]
			};
		})();
		var additionalKeys = {
			AccessorProperty: SharedVisitorKeys.PropertyDefinition,
			ArrayPattern: ["decorators", "elements", "typeAnnotation"],
			ArrowFunctionExpression: SharedVisitorKeys.AnonymousFunction,
			AssignmentPattern: ["decorators", "left", "right", "typeAnnotation"],
			CallExpression: ["callee", "typeArguments", "arguments"],
			ClassDeclaration: SharedVisitorKeys.ClassDeclaration,
			ClassExpression: SharedVisitorKeys.ClassDeclaration,
			Decorator: ["expression"],
			ExportAllDeclaration: ["exported", "source", "attributes"],
			ExportNamedDeclaration: ["declaration", "specifiers", "source", "attributes"],
			FunctionDeclaration: SharedVisitorKeys.Function,
			FunctionExpression: SharedVisitorKeys.Function,
			Identifier: ["decorators", "typeAnnotation"],
			ImportAttribute: ["key", "value"],
			ImportDeclaration: ["specifiers", "source", "attributes"],
			ImportExpression: ["source", "options"],
			JSXClosingFragment: [],
			JSXOpeningElement: ["name", "typeArguments", "attributes"],
			JSXOpeningFragment: [],
			JSXSpreadChild: ["expression"],
			MethodDefinition: ["decorators", "key", "value"],
			NewExpression: ["callee", "typeArguments", "arguments"],
			ObjectPattern: ["decorators", "properties", "typeAnnotation"],
			PropertyDefinition: SharedVisitorKeys.PropertyDefinition,
			RestElement: ["decorators", "argument", "typeAnnotation"],
			StaticBlock: ["body"],
			TaggedTemplateExpression: ["tag", "typeArguments", "quasi"],
			TSAbstractAccessorProperty: SharedVisitorKeys.AbstractPropertyDefinition,
			TSAbstractKeyword: [],
			TSAbstractMethodDefinition: ["key", "value"],
			TSAbstractPropertyDefinition: SharedVisitorKeys.AbstractPropertyDefinition,
			TSAnyKeyword: [],
			TSArrayType: ["elementType"],
			TSAsExpression: SharedVisitorKeys.AsExpression,
			TSAsyncKeyword: [],
			TSBigIntKeyword: [],
			TSBooleanKeyword: [],
			TSCallSignatureDeclaration: SharedVisitorKeys.FunctionType,
			TSClassImplements: ["expression", "typeArguments"],
			TSConditionalType: ["checkType", "extendsType", "trueType", "falseType"],
			TSConstructorType: SharedVisitorKeys.FunctionType,
			TSConstructSignatureDeclaration: SharedVisitorKeys.FunctionType,
			TSDeclareFunction: SharedVisitorKeys.Function,
			TSDeclareKeyword: [],
			TSEmptyBodyFunctionExpression: ["id", ...SharedVisitorKeys.FunctionType],
			TSEnumBody: ["members"],
			TSEnumDeclaration: ["id", "body"],
			TSEnumMember: ["id", "initializer"],
			TSExportAssignment: ["expression"],
			TSExportKeyword: [],
			TSExternalModuleReference: ["expression"],
			TSFunctionType: SharedVisitorKeys.FunctionType,
			TSImportEqualsDeclaration: ["id", "moduleReference"],
			TSImportType: ["source", "options", "qualifier", "typeArguments"],
			TSIndexedAccessType: ["objectType", "indexType"],
			TSIndexSignature: ["parameters", "typeAnnotation"],
			TSInferType: ["typeParameter"],
			TSInstantiationExpression: ["expression", "typeArguments"],
			TSInterfaceBody: ["body"],
			TSInterfaceDeclaration: ["id", "typeParameters", "extends", "body"],
			TSInterfaceHeritage: ["expression", "typeArguments"],
			TSIntersectionType: ["types"],
			TSIntrinsicKeyword: [],
			TSLiteralType: ["literal"],
			TSMappedType: ["key", "constraint", "nameType", "typeAnnotation"],
			TSMethodSignature: ["key", "typeParameters", "params", "returnType"],
			TSModuleBlock: ["body"],
			TSModuleDeclaration: ["id", "body"],
			TSNamedTupleMember: ["label", "elementType"],
			TSNamespaceExportDeclaration: ["id"],
			TSNeverKeyword: [],
			TSNonNullExpression: ["expression"],
			TSNullKeyword: [],
			TSNumberKeyword: [],
			TSObjectKeyword: [],
			TSOptionalType: ["typeAnnotation"],
			TSParameterProperty: ["decorators", "parameter"],
			TSPrivateKeyword: [],
			TSPropertySignature: ["key", "typeAnnotation"],
			TSProtectedKeyword: [],
			TSPublicKeyword: [],
			TSQualifiedName: ["left", "right"],
			TSReadonlyKeyword: [],
			TSRestType: ["typeAnnotation"],
			TSSatisfiesExpression: SharedVisitorKeys.AsExpression,
			TSStaticKeyword: [],
			TSStringKeyword: [],
			TSSymbolKeyword: [],
			TSTemplateLiteralType: ["quasis", "types"],
			TSThisType: [],
			TSTupleType: ["elementTypes"],
			TSTypeAliasDeclaration: ["id", "typeParameters", "typeAnnotation"],
			TSTypeAnnotation: ["typeAnnotation"],
			TSTypeAssertion: ["typeAnnotation", "expression"],
			TSTypeLiteral: ["members"],
			TSTypeOperator: ["typeAnnotation"],
			TSTypeParameter: ["name", "constraint", "default"],
			TSTypeParameterDeclaration: ["params"],
			TSTypeParameterInstantiation: ["params"],
			TSTypePredicate: ["parameterName", "typeAnnotation"],
			TSTypeQuery: ["exprName", "typeArguments"],
			TSTypeReference: ["typeName", "typeArguments"],
			TSUndefinedKeyword: [],
			TSUnionType: ["types"],
			TSUnknownKeyword: [],
			TSVoidKeyword: []
		};
		exports2.visitorKeys = eslintVisitorKeys.unionWith(additionalKeys);
	}
});

// node_modules/@typescript-eslint/visitor-keys/dist/index.js
var require_dist = __commonJS({
	"node_modules/@typescript-eslint/visitor-keys/dist/index.js"(exports2) {
		"use strict";
		Object.defineProperty(exports2, "__esModule", { value: true });
		exports2.visitorKeys = exports2.getKeys = void 0;
		var get_keys_1 = require_get_keys();
		Object.defineProperty(exports2, "getKeys", { enumerable: true, get: function() {
			return get_keys_1.getKeys;
		} });
		var visitor_keys_1 = require_visitor_keys();
		Object.defineProperty(exports2, "visitorKeys", { enumerable: true, get: function() {
			return visitor_keys_1.visitorKeys;
		} });
	}
});

// src/lint/typescript/index.ts
var typescript_exports = {};
__export(typescript_exports, {
	typescriptParser: () => typescriptParser
});
module.exports = __toCommonJS(typescript_exports);

// src/lint/typescript/parse.ts
var import_visitor_keys = __toESM(require_dist());

// src/lint/typescript/babel.ts
var import_parser = __onFirstUse(() => import_parser = require("./vendor/babel-parser.js"));

// src/lint/typescript/file-kind.ts
function pathOf({ filePath }) {
	return typeof filePath === "string" ? filePath : "";
}
function isDeclarationFile(options) {
	return /\.d\.(?:[cm]?ts|[^./\\]+\.ts)$/i.test(pathOf(options));
}
function hasJsx(options) {
	if (/\.[cm]?ts$/i.test(pathOf(options))) return false;
	return /\.(?:tsx|jsx|[cm]?js)$/i.test(pathOf(options)) || options.ecmaFeatures?.jsx === true;
}

// src/lint/typescript/syntax-errors.ts
var LEFT_TO_THE_COMPILER = /* @__PURE__ */ new Set([
	// Names: declarations merge, and Babel does not know all the ways.
	"DuplicateConstructor",
	"DuplicateDefaultExport",
	"DuplicateExport",
	"DuplicateProto",
	"InvalidPrivateFieldResolution",
	"LabelRedeclaration",
	"ModuleExportUndefined",
	"ParamDupe",
	"PrivateNameRedeclaration",
	"VarRedeclaration",
	// What is allowed where, which the checker judges, often by the compiler's options.
	"ArgumentsInClass",
	"AwaitBindingIdentifier",
	"AwaitBindingIdentifierInStaticBlock",
	"AwaitExpressionFormalParameter",
	"AwaitNotInAsyncContext",
	"AwaitUsingNotInAsyncContext",
	"DeclarationMissingInitializer",
	"IllegalBreakContinue",
	"IllegalLanguageModeDirective",
	"ImportAttributesUseAssert",
	"ImportMetaOutsideModule",
	"ImportOutsideModule",
	"LetInLexicalBinding",
	"ReservedArrowTypeParam",
	"SloppyFunction",
	"SloppyFunctionAnnexB",
	"StrictDelete",
	"StrictEvalArguments",
	"StrictEvalArgumentsBinding",
	"StrictFunction",
	"StrictWith",
	"UnexpectedLexicalDeclaration",
	"UnexpectedReservedWord",
	"UnexpectedUsingDeclaration",
	"UnsupportedParameterDecorator",
	"YieldInParameter",
	"YieldNotInGeneratorFunction",
	// Regular expressions, which rules report on in more detail.
	"DuplicateRegExpFlags",
	"IncompatibleRegExpUVFlags",
	"MalformedRegExpFlags",
	// Classes and signatures.
	"AccesorCannotDeclareThisParameter",
	"BadGetterArity",
	"BadSetterArity",
	"BadSetterRestParameter",
	"ConstructorHasTypeParameters",
	"DeclareAccessor",
	"DeletePrivateField",
	"IndexSignatureHasStatic",
	"InvalidModifiersOrder",
	"NonAbstractClassHasAbstractMethod",
	"OverrideNotInSubClass",
	"PatternIsOptional",
	"PrivateElementHasAbstract",
	"PrivateElementHasAccessibility",
	"RestTrailingComma",
	"SetAccesorCannotHaveOptionalParameter",
	"SetAccesorCannotHaveRestParameter",
	"SetAccesorCannotHaveReturnType",
	"StaticPrototype",
	// Types and ambient declarations.
	"ConstInitiailizerMustBeStringOrNumericLiteralOrLiteralEnumReference",
	"DeclareClassFieldHasInitializer",
	"InitializerNotAllowedInAmbientContext",
	"OptionalTypeBeforeRequired",
	"UnexpectedReadonly"
]);
function isSyntaxError(error) {
	return !LEFT_TO_THE_COMPILER.has(error.reasonCode);
}

// src/lint/typescript/babel.ts
var READINGS = [
	{ sourceType: "module", decorators: "decorators" },
	{ sourceType: "module", decorators: "decorators-legacy" },
	{ sourceType: "script", decorators: "decorators" }
];
function babelOptions({ sourceType, decorators }, options) {
	return {
		sourceType,
		plugins: [
			["estree", { classFeatures: true }],
			["typescript", { dts: isDeclarationFile(options) }],
			...hasJsx(options) ? ["jsx"] : [],
			decorators,
			"decoratorAutoAccessors",
			"deferredImportEvaluation",
			"deprecatedImportAssert"
		],
		tokens: true,
		attachComment: false,
		createImportExpressions: true,
		errorRecovery: true,
		strictMode: false,
		allowImportExportEverywhere: true,
		allowNewTargetOutsideFunction: true,
		allowReturnOutsideFunction: true,
		allowSuperOutsideMethod: true,
		allowUndeclaredExports: true
	};
}
function isParseError(thrown) {
	return thrown instanceof SyntaxError && "reasonCode" in thrown;
}
function attempt(text, options) {
	try {
		const file = (0, import_parser.parse)(text, options);
		return file.errors?.find(isSyntaxError) ?? file;
	} catch (thrown) {
		if (isParseError(thrown)) return thrown;
		throw thrown;
	}
}
function parseWithoutAbstract(text, start, options) {
	const end = start + "abstract".length;
	const file = parseWithBabel(text.slice(0, start) + " ".repeat(end - start) + text.slice(end), options);
	const exported = file.program.body.find((statement) => statement.start < start && end < statement.end);
	if (exported?.type === "ExportDefaultDeclaration") Object.assign(exported.declaration, { abstract: true });
	const next = file.tokens.findIndex((token) => token.start > start);
	file.tokens.splice(next, 0, { type: { label: "name" }, value: "abstract", start, end });
	return file;
}
function parseWithBabel(text, options) {
	const errors = [];
	for (const reading of READINGS) {
		const outcome = attempt(text, babelOptions(reading, options));
		if (!isParseError(outcome)) return outcome;
		errors.push(outcome);
	}
	const { message, loc } = errors.reduce((best, error) => error.loc.index > best.loc.index ? error : best);
	const abstractAt = text.slice(0, loc.index).search(/\babstract\s+$/);
	if (abstractAt >= 0 && text.startsWith("class", loc.index)) return parseWithoutAbstract(text, abstractAt, options);
	throw Object.assign(new SyntaxError(message.replace(/ \(\d+:\d+\)$/, "")), {
		index: loc.index,
		lineNumber: loc.line,
		column: loc.column + 1
	});
}

// src/lint/typescript/locator.ts
var Locator = class {
	lineStarts = [0];
	constructor(text) {
		for (const { index, 0: lineBreak } of text.matchAll(/\r\n|[\r\n\u2028\u2029]/g)) {
			this.lineStarts.push(index + lineBreak.length);
		}
	}
	place(start, end) {
		return { range: [start, end], loc: { start: this.positionAt(start), end: this.positionAt(end) } };
	}
	positionAt(offset) {
		let low = 0;
		let high = this.lineStarts.length - 1;
		while (low < high) {
			const middle = low + high + 1 >> 1;
			if (this.lineStarts[middle] <= offset) low = middle;
			else high = middle - 1;
		}
		return { line: low + 1, column: offset - this.lineStarts[low] };
	}
};

// src/lint/typescript/scopes.ts
var import_scope_manager = __onFirstUse(() => import_scope_manager = require("./vendor/typescript-eslint-scope-manager.js"));

// src/lint/typescript/implicit-uses.ts
var DESCRIBING_SCOPES = /* @__PURE__ */ new Set(["conditionalType", "functionType", "mappedType", "tsEnum", "type"]);
function blockOf(scope) {
	return scope.block;
}
function isAmbient(scope) {
	return scope !== null && (blockOf(scope).declare === true || isAmbient(scope.upper));
}
function onlyDescribes(scope) {
	if (DESCRIBING_SCOPES.has(scope.type)) return true;
	return scope.type === "function" ? !blockOf(scope).body : scope.type === "tsModule" && isAmbient(scope);
}
function declarationsUsedElsewhere(scope) {
	const block = blockOf(scope);
	const statements = block.type === "Program" ? block.body : scope.type === "tsModule" ? block.body?.body ?? [] : [];
	return statements.flatMap((statement) => statement.declaration ?? (statement.declare ? statement : []));
}
function isUsedByItsDeclaration({ name, defs }) {
	return defs.some(({ type, node, name: identifier }) => {
		const { decorators, params, type: nodeType } = node;
		if (type !== "Parameter") return decorators?.length > 0 || nodeType === "TSTypeParameter";
		const parameter = params.find(({ range }) => range[1] > identifier.range[0]);
		return name === "this" || parameter?.type === "TSParameterProperty" || parameter?.decorators?.length > 0;
	});
}
function markImplicitUses(scopeManager, isDeclarationFile2) {
	const markUsed = (variable) => {
		if (variable.defs.length > 0) variable.eslintUsed = true;
	};
	for (const scope of scopeManager.scopes) {
		const areAllUsed = isDeclarationFile2 || onlyDescribes(scope);
		scope.variables.filter((variable) => areAllUsed || isUsedByItsDeclaration(variable)).forEach(markUsed);
		if (areAllUsed) continue;
		for (const declaration of declarationsUsedElsewhere(scope)) {
			const variables = scopeManager.getDeclaredVariables(declaration);
			variables.filter((variable) => variable.scope === scope).forEach(markUsed);
		}
	}
}

// src/lint/typescript/scopes.ts
function analyzeScopes(ast, options) {
	const { jsxPragma, jsxFragmentName, lib = ["esnext"] } = options;
	const scopeManager = (0, import_scope_manager.analyze)(ast, {
		sourceType: ast.sourceType,
		globalReturn: options.ecmaFeatures?.globalReturn ?? options.sourceType === "commonjs",
		jsxPragma,
		jsxFragmentName,
		lib
	});
	markImplicitUses(scopeManager, isDeclarationFile(options));
	return scopeManager;
}

// src/lint/typescript/tokens.ts
var TYPE_BY_LABEL = /* @__PURE__ */ new Map([
	["bigint", "Numeric"],
	["false", "Boolean"],
	["jsxName", "JSXIdentifier"],
	["jsxText", "JSXText"],
	["null", "Null"],
	["num", "Numeric"],
	["string", "String"],
	["true", "Boolean"]
]);
var STRICT_KEYWORDS = new Set(
	"enum implements interface let package private protected public static yield".split(" ")
);
function typeOf(label, isKeyword, value) {
	if (label === "name") return STRICT_KEYWORDS.has(value) ? "Keyword" : "Identifier";
	return TYPE_BY_LABEL.get(label) ?? (isKeyword ? "Keyword" : "Punctuator");
}
function convertTokens(babelTokens, text, locator) {
	const tokens = [];
	const add = (type, start, end, value = text.slice(start, end)) => {
		const { range, loc } = locator.place(start, end);
		const token = { type, value, range, loc };
		tokens.push(token);
		return token;
	};
	for (let index = 0; index < babelTokens.length; index++) {
		const { type, value, start, end } = babelTokens[index];
		if (typeof type === "string" || type.label === "eof" || type.label === "#!...") continue;
		if (type.label === "template") {
			const [opening] = tokens.pop().range;
			add("Template", opening, babelTokens[++index].end);
		} else if (type.label === "#") {
			const name = babelTokens[++index];
			add("PrivateIdentifier", start, name.end, name.value);
		} else if (type.label === "regexp") {
			const { pattern, flags } = value;
			add("RegularExpression", start, end).regex = { pattern, flags };
		} else {
			const source = text.slice(start, end);
			add(typeOf(type.label, type.keyword !== void 0, source), start, end, source);
		}
	}
	return tokens;
}
function convertComments({ program, comments }, locator) {
	const { interpreter } = program;
	return [...interpreter ? [interpreter] : [], ...comments ?? []].map(({ type, value, start, end }) => ({
		type: type === "InterpreterDirective" ? "Shebang" : type === "CommentBlock" ? "Block" : "Line",
		value,
		...locator.place(start, end)
	}));
}

// src/lint/typescript/node-defaults.ts
var PATTERN = { decorators: [], optional: false };
var FUNCTION = { id: null, async: false, generator: false, expression: false, declare: false };
var CLASS = { abstract: false, declare: false, decorators: [], implements: [] };
var METHOD = { computed: false, decorators: [], optional: false, override: false, static: false };
var FIELD = { ...METHOD, declare: false, definite: false, readonly: false, value: null };
var SIGNATURE = { computed: false, optional: false, readonly: false, static: false };
var DEFAULTS = {
	AccessorProperty: FIELD,
	ArrayPattern: PATTERN,
	AssignmentPattern: PATTERN,
	CallExpression: { optional: false },
	ClassDeclaration: CLASS,
	ClassExpression: CLASS,
	ExportAllDeclaration: { attributes: [], exportKind: "value", exported: null },
	ExportDefaultDeclaration: { exportKind: "value" },
	ExportNamedDeclaration: { attributes: [], exportKind: "value", declaration: null, source: null, specifiers: [] },
	ExportSpecifier: { exportKind: "value" },
	FunctionDeclaration: FUNCTION,
	FunctionExpression: FUNCTION,
	Identifier: PATTERN,
	ImportDeclaration: { attributes: [], importKind: "value", phase: null },
	ImportExpression: { options: null, phase: null },
	ImportSpecifier: { importKind: "value" },
	MemberExpression: { optional: false },
	MethodDefinition: METHOD,
	ObjectPattern: PATTERN,
	Property: { optional: false },
	PropertyDefinition: FIELD,
	RestElement: PATTERN,
	TSAbstractAccessorProperty: FIELD,
	TSAbstractMethodDefinition: METHOD,
	TSAbstractPropertyDefinition: FIELD,
	TSDeclareFunction: FUNCTION,
	TSEnumDeclaration: { const: false, declare: false },
	TSImportType: { options: null, qualifier: null, typeArguments: null },
	TSIndexSignature: { readonly: false, static: false },
	TSInterfaceDeclaration: { declare: false, extends: [] },
	TSMappedType: { nameType: null, optional: false },
	TSMethodSignature: SIGNATURE,
	TSModuleDeclaration: { declare: false, global: false },
	TSParameterProperty: { decorators: [], override: false, readonly: false, static: false },
	TSPropertySignature: SIGNATURE,
	TSTypeAliasDeclaration: { declare: false },
	TSTypeParameter: { const: false, in: false, out: false },
	TSTypePredicate: { asserts: false, typeAnnotation: null },
	VariableDeclaration: { declare: false },
	VariableDeclarator: { definite: false }
};
var DEFAULT_ENTRIES = new Map(Object.entries(DEFAULTS).map(([type, fields]) => [type, Object.entries(fields)]));
function fillDefaults(node) {
	for (const [field, value] of DEFAULT_ENTRIES.get(node.type) ?? []) {
		node[field] ??= Array.isArray(value) ? [] : value;
	}
	return node;
}

// src/lint/typescript/reshape.ts
function signature({ parameters, typeAnnotation, ...rest }) {
	return { ...rest, params: parameters, returnType: typeAnnotation };
}
function heritage(nodes, type) {
	for (const node of nodes ?? []) Object.assign(node, { type, expression: toExpression(node.expression) });
}
function toExpression(name) {
	if (name.type !== "TSQualifiedName") return name;
	const { left, right: property, ...place } = name;
	return { ...place, type: "MemberExpression", object: toExpression(left), property, computed: false, optional: false };
}
function classMember(node) {
	const { abstract, ...member } = node;
	if (node.type === "MethodDefinition" && !node.value.body) {
		Object.assign(node.value, { type: "TSEmptyBodyFunctionExpression", body: null });
	}
	return abstract ? { ...member, type: `TSAbstract${node.type}` } : member;
}
function namespace(node, { create }) {
	if (node.body?.type !== "TSModuleDeclaration") return;
	const qualify = (name) => {
		const [left, right] = name.type === "TSQualifiedName" ? [qualify(name.left), name.right] : [node.id, name];
		return create("TSQualifiedName", left.range[0], right.range[1], { left, right });
	};
	node.id = qualify(node.body.id);
	node.body = node.body.body;
}
function importEquals({ isExport, phase: _phase, ...node }, { create, findToken, locator }) {
	if (!isExport) return node;
	const [start, end] = node.range;
	const declaration = { ...node, ...locator.place(findToken("import", start), end) };
	return create("ExportNamedDeclaration", start, end, { declaration });
}
function typeQuery(node, { create }) {
	let [holder, field] = [node, "exprName"];
	while (holder[field].type === "TSQualifiedName") [holder, field] = [holder[field], "left"];
	const { name, range } = holder[field];
	if (name === "this") holder[field] = create("ThisExpression", ...range);
}
function exportDeclaration({ declaration, range: [start, end] }, { findToken, locator }) {
	if (!declaration || declaration.range[0] > start) return;
	Object.assign(declaration, locator.place(findToken(declaration.abstract ? "abstract" : "class", start), end));
}
var RESHAPERS = {
	AccessorProperty: classMember,
	ClassDeclaration: (node) => heritage(node.implements, "TSClassImplements"),
	ClassExpression: (node) => heritage(node.implements, "TSClassImplements"),
	ExportDefaultDeclaration: exportDeclaration,
	ExportNamedDeclaration: exportDeclaration,
	Identifier: (node, { retypeToken }) => retypeToken(node.range[0], "Identifier"),
	JSXAttribute({ value }, { retypeToken }) {
		if (value?.type === "Literal") retypeToken(value.range[0], "JSXText");
	},
	MetaProperty: (node, { retypeToken }) => retypeToken(node.range[0], "Keyword"),
	MethodDefinition: classMember,
	PropertyDefinition: classMember,
	TemplateElement(node, { text, locator }) {
		node.value.raw = text.slice(...node.range);
		Object.assign(node, locator.place(node.range[0] - 1, node.range[1] + (node.tail ? 1 : 2)));
	},
	TSCallSignatureDeclaration: signature,
	TSConstructorType: signature,
	TSConstructSignatureDeclaration: signature,
	TSEnumDeclaration({ members, ...node }, { create, findToken }) {
		return { ...node, body: create("TSEnumBody", findToken("{", node.id.range[1]), node.range[1], { members }) };
	},
	TSEnumMember: ({ computed: _computed, ...member }) => member,
	TSFunctionType: signature,
	TSImportEqualsDeclaration: importEquals,
	TSImportType: ({ argument, ...node }) => ({ ...node, source: argument }),
	TSInterfaceDeclaration: (node) => heritage(node.extends, "TSInterfaceHeritage"),
	TSLiteralType({ literal, range }, { create }) {
		if (literal.type !== "TemplateLiteral" || literal.expressions.length === 0) return;
		return create("TSTemplateLiteralType", ...range, { quasis: literal.quasis, types: literal.expressions });
	},
	TSMappedType: ({ typeParameter, ...node }) => ({
		...node,
		key: typeParameter.name,
		constraint: typeParameter.constraint
	}),
	TSMethodSignature: signature,
	TSModuleDeclaration: namespace,
	TSParenthesizedType: (node) => node.typeAnnotation,
	TSTypeParameter(node, tools) {
		let start = node.range[0];
		if (node.const || node.in || node.out) start = tools.findToken(node.name, start);
		node.name = tools.create("Identifier", start, start + node.name.length, { name: node.name });
		tools.retypeToken(start, "Identifier");
	},
	TSTypeQuery: typeQuery
};

// src/lint/typescript/tree.ts
var DROPPED_FIELDS = /* @__PURE__ */ new Set(["start", "end", "loc", "range", "extra", "interpreter"]);
var TAKES_TYPE_ARGUMENTS = /* @__PURE__ */ new Set([
	"CallExpression",
	"JSXOpeningElement",
	"NewExpression",
	"TaggedTemplateExpression",
	"TSExpressionWithTypeArguments",
	"TSImportType",
	"TSInstantiationExpression",
	"TSTypeQuery",
	"TSTypeReference"
]);
function fieldName(type, babelName) {
	switch (babelName) {
		case "typeParameters":
			return TAKES_TYPE_ARGUMENTS.has(type) ? "typeArguments" : babelName;
		case "superTypeParameters":
			return "superTypeArguments";
		default:
			return babelName;
	}
}
function isNode(value) {
	return typeof value === "object" && value !== null && "type" in value;
}
function firstTokenFrom(tokens, offset) {
	let low = 0;
	let high = tokens.length;
	while (low < high) {
		const middle = low + high >> 1;
		if (tokens[middle].range[0] < offset) low = middle + 1;
		else high = middle;
	}
	return low;
}
function convertTree(babelProgram, tokens, text, locator) {
	const tools = {
		text,
		locator,
		create: (type, start, end, fields) => fillDefaults({ type, ...fields, ...locator.place(start, end) }),
		findToken(value, offset) {
			let index = firstTokenFrom(tokens, offset);
			while (index < tokens.length && tokens[index].value !== value) index++;
			return tokens[index]?.range[0] ?? offset;
		},
		retypeToken(start, type) {
			tokens[firstTokenFrom(tokens, start)].type = type;
		}
	};
	function convertValue(value) {
		if (Array.isArray(value)) return value.map(convertValue);
		return isNode(value) ? convertNode(value) : value;
	}
	function convertNode(source) {
		const { range, loc } = locator.place(source.start, source.end);
		const node = { type: source.type, range, loc };
		for (const field of Object.keys(source)) {
			if (source[field] === void 0 || DROPPED_FIELDS.has(field)) continue;
			node[fieldName(source.type, field)] = convertValue(source[field]);
		}
		return fillDefaults(RESHAPERS[node.type]?.(node, tools) ?? node);
	}
	return convertNode(babelProgram);
}

// src/lint/typescript/parse.ts
function parseTypeScript(text, options) {
	const file = parseWithBabel(text, options);
	const locator = new Locator(text);
	const tokens = convertTokens(file.tokens ?? [], text, locator);
	const program = convertTree(file.program, tokens, text, locator);
	const ast = Object.assign(program, locator.place(0, text.length), {
		sourceType: options.sourceType === "module" ? "module" : "script",
		tokens,
		comments: convertComments(file, locator)
	});
	let scopeManager;
	return {
		ast,
		visitorKeys: import_visitor_keys.visitorKeys,
		get scopeManager() {
			return scopeManager ??= analyzeScopes(ast, options);
		}
	};
}

// src/lint/typescript/index.ts
var typescriptParser = {
	meta: { name: "hunklint/typescript" },
	parseForESLint: parseTypeScript
};
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	typescriptParser
});
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
