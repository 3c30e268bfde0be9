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

// src/host/formatting/index.ts
var formatting_exports = {};
__export(formatting_exports, {
	Formatters: () => Formatters,
	Unparsable: () => Unparsable,
	ifParsable: () => ifParsable,
	isFormatted: () => isFormatted,
	isPartOfFormat: () => isPartOfFormat,
	meansSameAs: () => meansSameAs,
	planFormat: () => planFormat,
	reasonToLeaveAlone: () => reasonToLeaveAlone,
	rememberingByText: () => rememberingByText,
	rememberingResults: () => rememberingResults
});
module.exports = __toCommonJS(formatting_exports);

// src/host/formatting/formatter.ts
var Unparsable = class extends Error {
	constructor(message, place) {
		super(message);
		this.place = place;
	}
	place;
};
async function ifParsable(formatting) {
	try {
		return await formatting;
	} catch (error) {
		if (error instanceof Unparsable) return void 0;
		throw error;
	}
}
var MAX_FORMAT_PASSES = 5;
async function formatUntilStable(format, text) {
	let [previous, current] = [text, await format(text)];
	for (let pass = 1; current !== previous; pass++) {
		if (current === void 0 || pass === MAX_FORMAT_PASSES) return void 0;
		[previous, current] = [current, await ifParsable(format(current))];
	}
	return current;
}
function rememberingResults(formatter) {
	const { format, formatWithoutPlugins, parse: parse2 } = formatter;
	return {
		...formatter,
		format: rememberingByText(format),
		formatWithoutPlugins: formatWithoutPlugins && rememberingByText(formatWithoutPlugins),
		parse: parse2 && rememberingByText(parse2)
	};
}
function rememberingByText(work) {
	const results = /* @__PURE__ */ new Map();
	return (text) => results.get(text) ?? results.set(text, work(text)).get(text);
}

// src/host/formatting/formatters.ts
var import_node_path4 = __toESM(require("node:path"));
var import_errors3 = __onFirstUse(() => import_errors3 = require("./errors.js"));

// src/host/formatting/installed-prettier.ts
var import_node_fs = require("node:fs");
var import_node_module = require("node:module");
var import_node_path = __toESM(require("node:path"));
var import_errors = __onFirstUse(() => import_errors = require("./errors.js"));
var PACKAGE_SEARCH_DEPTH = 3;
var majorOf = ({ version }) => Number.parseInt(version, 10);
function packageFolders(file, root) {
	const folders = [];
	for (let folder = import_node_path.default.dirname(file); folder.length > root.length; folder = import_node_path.default.dirname(folder)) {
		if ((0, import_node_fs.existsSync)(import_node_path.default.join(folder, "package.json"))) folders.push(folder);
	}
	return [...folders, root];
}
function resolveFrom(file, name) {
	try {
		return (0, import_node_module.createRequire)(file).resolve(name);
	} catch {
		return void 0;
	}
}
function entryFrom(folder) {
	const manifest = import_node_path.default.join(folder, "package.json");
	return resolveFrom(manifest, "prettier") ?? resolveFrom(resolveFrom(manifest, "eslint-plugin-prettier") ?? manifest, "prettier");
}
function loadPrettier(folders) {
	const entry = folders.map(entryFrom).find(Boolean);
	if (!entry) return void 0;
	const remedy = "Install Prettier 2 or 3: `npm install --save-dev prettier`.";
	let prettier;
	try {
		prettier = (0, import_node_module.createRequire)(entry)(entry);
	} catch (cause) {
		throw new import_errors.UserError(`Cannot load ${entry}: ${(0, import_errors.messageOf)(cause)}`, { remedy, cause });
	}
	if (majorOf(prettier) >= 2) return prettier;
	throw new import_errors.UserError(`--prettier cannot use Prettier ${prettier.version}, at ${entry}.`, { remedy });
}
function dependsOnPrettier(folder) {
	try {
		const { dependencies, devDependencies } = JSON.parse((0, import_node_fs.readFileSync)(import_node_path.default.join(folder, "package.json"), "utf8"));
		return "prettier" in { ...dependencies, ...devDependencies };
	} catch {
		return false;
	}
}
function isInstalledBelow(folder, depth = PACKAGE_SEARCH_DEPTH) {
	if ((0, import_node_fs.existsSync)(import_node_path.default.join(folder, "package.json")) && entryFrom(folder)) return true;
	if (depth === 0) return false;
	return (0, import_node_fs.readdirSync)(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory() && entry.name !== "node_modules" && !entry.name.startsWith(".")).some(({ name }) => isInstalledBelow(import_node_path.default.join(folder, name), depth - 1));
}

// src/host/formatting/left-alone.ts
var import_node_fs2 = require("node:fs");
var import_node_path2 = __toESM(require("node:path"));
var import_text = __onFirstUse(() => import_text = require("./text.js"));

// src/host/formatting/script-tree.ts
var import_parser = __onFirstUse(() => import_parser = require("./vendor/babel-parser.js"));
var isScript = (path5) => /\.(?:[cm]?[jt]s|[jt]sx)$/i.test(path5);
function dialectsOf(path5) {
	const typescript = ["typescript", { dts: /\.d\.(?:[^./]+\.)?[cm]?ts$/i.test(path5) }];
	let languages = [["jsx"], ["jsx", "flow"]];
	if (/ts$/i.test(path5)) languages = [[typescript]];
	if (/tsx$/i.test(path5)) languages = [[typescript, "jsx"]];
	return languages.flatMap((language) => [
		[...language, "decorators-legacy"],
		[...language, "decorators"]
	]);
}
function parseScript(text, path5) {
	if (!isScript(path5)) return void 0;
	for (const dialect of dialectsOf(path5)) {
		try {
			return (0, import_parser.parse)(text, {
				sourceType: "unambiguous",
				plugins: [...dialect, "decoratorAutoAccessors", "deferredImportEvaluation", "deprecatedImportAssert"],
				attachComment: false,
				errorRecovery: true,
				allowAwaitOutsideFunction: true,
				allowReturnOutsideFunction: true,
				allowUndeclaredExports: true
			});
		} catch {
			continue;
		}
	}
	return void 0;
}

// src/host/formatting/left-alone.ts
var LOCKFILE = /(?:^|\/)(?:package-lock\.json|(?:npm-)?shrinkwrap\.(?:json|yaml)|pnpm-lock(?:\.[^/]+)?\.yaml|(?:conda|aube)-lock\.ya?ml|[^/]+\.lock(?:\.jsonc?|\.ya?ml)?|Package\.resolved|\.?devcontainer-lock\.json)$/;
var PACKAGE_MANAGER_FILE = /(?:^|\/)(?:\.pnp\.[^/]+$|\.yarn\/)/;
var MINIFIED_NAME = /[.-]min\.(?:[cm]?js|css|json|html)$|\.(?:[cm]?js|css)\.map$/;
var YAML = /\.ya?ml$/i;
var JSON_FILE = /\.json[5c]?$/i;
var PROSE = /\.(?:mdx?|markdown)$/i;
var STYLES = /\.(?:css|scss|less)$/i;
var HASH_COMMENTS = /^(?:\s|---|#.*)*/;
var MARKUP_COMMENTS = /(?<=^(?:---\r?\n[^]*?\n---|<[!?]\w[^>]*>)?\s*)(?:(?:<!--[^]*?(?:-->|$)|\{\/\*[^]*?\*\/\})\s*)+/;
var FRONT_MATTER_COMMENTS = /^---\r?\n(?:#.*\s*)+/;
var JSON_REMARK = /(?<=^\{\s*"(?:\/\/|#|[_$@]\w*|comment)"\s*:\s*\[?\s*")[^"]*/;
var QUOTED = String.raw`"(?:[^"\\\n]|\\.)*"|(?<!\w)'[^'\n]*'`;
var JSON_STRINGS_AND_COMMENTS = new RegExp(String.raw`${QUOTED}|\/\/.*|\/\*[^]*?\*\/`, "g");
var YAML_STRINGS_AND_COMMENTS = new RegExp(String.raw`${QUOTED}|(?<!\S)#.*`, "g");
var YAML_TEMPLATE_TAG = /(?<!\$)\{\{|\{%|<%|%\{/;
var JSON_TEMPLATE_TAG = /\{\{|\{%|<%|[%$]\{/;
var MINIFIED_LINE_LENGTH = 500;
function isNeverFormatted(file) {
	return LOCKFILE.test(file) || PACKAGE_MANAGER_FILE.test(file) || MINIFIED_NAME.test(file);
}
function isHelmTemplate(file, root) {
	for (let folder = import_node_path2.default.dirname(file); folder.length > root.length; folder = import_node_path2.default.dirname(folder)) {
		if (import_node_path2.default.basename(folder) === "templates" && (0, import_node_fs2.existsSync)(import_node_path2.default.join(folder, "../Chart.yaml"))) return true;
	}
	return false;
}
function reasonToLeaveAlone(text, { path: file, name, ignoreList }) {
	if (isNeverFormatted(file)) return "it is a package manager's or a minifier's file";
	const limit = maxKilobytesOf(file);
	if (Buffer.byteLength(text) > limit * 1024) {
		return `it is above ${limit} KB, which would take too long (run ${name} on it, or list it in ${ignoreList})`;
	}
	if (isScript(file) ? (0, import_text.isMachineWritten)(text, (0, import_text.leadingComments)(text)) : isMachineWrittenData(text, file)) {
		return "it is generated or minified";
	}
	return isTemplate(text, file) ? "it is a template, which formatting could damage" : void 0;
}
function maxKilobytesOf(file) {
	if (isScript(file) || JSON_FILE.test(file)) return 256;
	return PROSE.test(file) ? 64 : 128;
}
function isMachineWrittenData(text, file) {
	const headers = [(0, import_text.leadingComments)(text), (0, import_text.leadingComments)(text, MARKUP_COMMENTS).replaceAll("<!--", "")];
	if (PROSE.test(file)) headers.push((0, import_text.leadingComments)(text, FRONT_MATTER_COMMENTS));
	else if (JSON_FILE.test(file)) headers.push((0, import_text.leadingComments)(text, JSON_REMARK));
	else if (!STYLES.test(file)) headers.push((0, import_text.leadingComments)(text, HASH_COMMENTS));
	return headers.some(import_text.hasGeneratedMark) || !PROSE.test(file) && isMinifiedData(text);
}
function isMinifiedData(text) {
	const isMinifiedLine = (line) => line.length > MINIFIED_LINE_LENGTH && (line.replace(/"(?:[^"\\]|\\.)*"/g, '""').match(/[{};,:](?=\S)|></g)?.length ?? 0) > line.length / 100;
	return text.split("\n").filter(isMinifiedLine).join("").length > text.length / 2;
}
function isTemplate(text, file) {
	if (JSON_FILE.test(file)) return JSON_TEMPLATE_TAG.test(text.replace(JSON_STRINGS_AND_COMMENTS, '""'));
	if (!YAML.test(file) || !YAML_TEMPLATE_TAG.test(text)) return false;
	return YAML_TEMPLATE_TAG.test(withoutBlockStrings(text).replace(YAML_STRINGS_AND_COMMENTS, '""'));
}
function withoutBlockStrings(yaml) {
	let keyIndent = Infinity;
	const isOutside = (line) => {
		const indent = line.search(/\S/);
		if (indent === -1 || indent > keyIndent) return false;
		keyIndent = /[:-] +[|>][-+\d]*\s*$/.test(line) ? /^[ -]*?(?=[^ -]|- +[|>])/.exec(line)[0].length : Infinity;
		return true;
	};
	return yaml.split("\n").filter(isOutside).join("\n");
}

// src/host/formatting/options.ts
var import_node_path3 = __toESM(require("node:path"));
var import_enhanced_resolve = __onFirstUse(() => import_enhanced_resolve = require("./vendor/enhanced-resolve.js"));
async function optionsFor(prettier, file, folders) {
	const ignoreFiles = majorOf(prettier) >= 3 ? [".prettierignore", ".gitignore"] : [".prettierignore"];
	const ignorePaths = [...new Set(folders)].flatMap((folder) => ignoreFiles.map((name) => import_node_path3.default.join(folder, name)));
	for (const ignorePath of ignorePaths) {
		if ((await prettier.getFileInfo(file, { ignorePath, resolveConfig: false })).ignored) return void 0;
	}
	const config = await prettier.resolveConfig(file, { editorconfig: true }) ?? {};
	const plugins = await locatePlugins(prettier, file, config.plugins ?? []);
	const { pluginSearchDirs } = config;
	const asked = { ignorePath: ignorePaths[0], resolveConfig: false, plugins, pluginSearchDirs };
	const { inferredParser } = await prettier.getFileInfo(file, asked);
	const parser = config.parser ?? inferredParser;
	return parser ? { ...config, plugins, parser, filepath: file } : void 0;
}
async function locatePlugins(prettier, file, plugins) {
	const isPackage = (plugin) => typeof plugin === "string" && !import_node_path3.default.isAbsolute(plugin);
	const configFile = plugins.some(isPackage) && await prettier.resolveConfigFile(file);
	if (!configFile || import_node_path3.default.dirname(configFile) === process.cwd()) return plugins;
	const resolve = import_enhanced_resolve.create.sync({ conditionNames: ["node", majorOf(prettier) >= 3 ? "import" : "require"] });
	return plugins.map((plugin) => {
		try {
			return isPackage(plugin) && resolve(import_node_path3.default.dirname(configFile), plugin) || plugin;
		} catch {
			return plugin;
		}
	});
}

// src/host/formatting/prettier-formatter.ts
var import_errors2 = __onFirstUse(() => import_errors2 = require("./errors.js"));
var RULE = {
	description: "Require code to be formatted with the project's Prettier",
	url: "https://prettier.io/docs/",
	type: "layout"
};
function createPrettierFormatter(prettier, options, path5) {
	async function formatWith(chosen, text) {
		try {
			return await prettier.format(text, chosen);
		} catch (cause) {
			throw describeFailure(cause, path5);
		}
	}
	async function formatWithoutPlugins(text) {
		try {
			return await formatWith({ ...options, plugins: [], pluginSearchDirs: false }, text);
		} catch (error) {
			if (error instanceof Unparsable) throw error;
			return formatWith(options, text);
		}
	}
	return {
		name: "Prettier",
		ruleId: "prettier",
		rule: RULE,
		ignoreList: ".prettierignore",
		path: path5,
		tabWidth: options.tabWidth ?? 2,
		format: (text) => formatWith(options, text),
		// Prettier 2 also loads the plugins that it finds installed.
		...(options.plugins?.length || majorOf(prettier) === 2) && { formatWithoutPlugins },
		async parse(text) {
			try {
				return await prettier.__debug?.parse?.(text, options);
			} catch {
				return void 0;
			}
		},
		// In Markdown, a processor shows rules only the code blocks.
		isRunByRule: (config) => hasPrettierRule(config) && !(config.processor && options.parser === "markdown")
	};
}
function hasPrettierRule({ rules }) {
	return [...rules].some(
		([ruleId, { module: module2 }]) => /^prettier(-vue)?\/prettier$/.test(ruleId) || String(module2.meta?.docs?.url).includes("/eslint-plugin-prettier")
	);
}
function describeFailure(cause, path5) {
	const [reason] = (0, import_errors2.messageOf)(cause).trim().split("\n");
	const { loc } = cause ?? {};
	if (loc || cause instanceof SyntaxError) {
		const place = { line: Math.max(loc?.start?.line ?? 1, 1), column: Math.max(loc?.start?.column ?? 1, 1) };
		return new Unparsable(reason.replace(/ \(\d+:\d+\)$/, ""), place);
	}
	return new import_errors2.UserError(`Prettier failed on ${path5}: ${reason}`, {
		remedy: "Check Prettier's config and plugins, or list the file in .prettierignore.",
		cause
	});
}

// src/host/formatting/formatters.ts
var BUILT_IN_LANGUAGES = /\.([cm]?[jt]sx?|json[5c]?|css|scss|less|mdx?|markdown|ya?ml|html?|vue|graphql|gql|hbs)$/i;
var Formatters = class {
	constructor(root, loading = (work) => work()) {
		this.root = root;
		this.loading = loading;
	}
	root;
	loading;
	#byFile = /* @__PURE__ */ new Map();
	/** Nothing if the file is ignored or never formatted, or its language is unknown. `name` is a path from the root. */
	async for(name) {
		if (!this.#byFile.has(name)) this.#byFile.set(name, await this.loading(() => this.#load(name)));
		const found = this.#byFile.get(name);
		if (found === "no-prettier" && !isInstalledBelow(this.root)) throw notInstalled(name);
		return found;
	}
	async #load(name) {
		const file = import_node_path4.default.join(this.root, name);
		if (isNeverFormatted(name) || isHelmTemplate(file, this.root)) return void 0;
		const folders = packageFolders(file, this.root);
		const prettier = loadPrettier(folders);
		if (!prettier) {
			if (!BUILT_IN_LANGUAGES.test(name)) return void 0;
			if (folders.some(dependsOnPrettier)) throw notInstalled(name);
			return "no-prettier";
		}
		try {
			const options = await optionsFor(prettier, file, [this.root, process.cwd()]);
			return options && createPrettierFormatter(prettier, options, name);
		} catch (cause) {
			throw new import_errors3.UserError(`Cannot load Prettier's config for ${name}: ${(0, import_errors3.messageOf)(cause).trim()}`, {
				remedy: "Correct the config, or install the plugins that it names.",
				cause
			});
		}
	}
};
function notInstalled(name) {
	return new import_errors3.UserError(`--prettier needs the project's Prettier for ${name}, and it is not installed.`, {
		remedy: "Install the project's dependencies (`npm ci`), or add it: `npm install --save-dev prettier`."
	});
}

// src/host/formatting/plan-format.ts
var import_text7 = __onFirstUse(() => import_text7 = require("./text.js"));
var import_fix = __onFirstUse(() => import_fix = require("./fix.js"));

// src/host/formatting/comparison.ts
var import_text5 = __onFirstUse(() => import_text5 = require("./text.js"));

// src/host/formatting/indentation.ts
var import_text4 = __onFirstUse(() => import_text4 = require("./text.js"));

// src/host/formatting/passages.ts
var import_text3 = __onFirstUse(() => import_text3 = require("./text.js"));

// src/host/formatting/differences.ts
var import_diff = __onFirstUse(() => import_diff = require("./vendor/diff.js"));
var import_text2 = __onFirstUse(() => import_text2 = require("./text.js"));
var TOKEN_PATTERNS = [new RegExp("\\p{L}+", "gu"), /\S/gu];
var MAX_DIFFERING_TOKENS = 3e3;
function gapsBetween(before, after) {
	const gaps = [];
	function split(gap, level) {
		const pattern = TOKEN_PATTERNS[level];
		if (!pattern) return void gaps.push(gap);
		const [oldPart, newPart] = [before.slice(...gap.before), after.slice(...gap.after)];
		if (level > 0 && oldPart === newPart && !oldPart.includes("\n")) return;
		let [oldStart, newStart] = [gap.before[0], gap.after[0]];
		for (const [oldToken, newToken] of commonTokens([...oldPart.matchAll(pattern)], [...newPart.matchAll(pattern)])) {
			const [oldAt, newAt] = [gap.before[0] + oldToken.index, gap.after[0] + newToken.index];
			split({ before: [oldStart, oldAt], after: [newStart, newAt] }, level + 1);
			[oldStart, newStart] = [oldAt + oldToken[0].length, newAt + newToken[0].length];
		}
		split({ before: [oldStart, gap.before[1]], after: [newStart, gap.after[1]] }, level + 1);
	}
	split({ before: [0, before.length], after: [0, after.length] }, 0);
	return gaps;
}
function commonTokens(before, after) {
	if (before.length === 0 || after.length === 0) return [];
	const [oldTexts, newTexts] = [before, after].map((tokens) => tokens.map(([text]) => text));
	const pairs = [];
	let [oldIndex, newIndex] = [0, 0];
	const changes = (0, import_diff.diffArrays)(oldTexts, newTexts, { maxEditLength: MAX_DIFFERING_TOKENS }) ?? [];
	for (const { added, removed, count } of changes) {
		if (added) newIndex += count;
		else if (removed) oldIndex += count;
		else for (let left = count; left > 0; left--) pairs.push([before[oldIndex++], after[newIndex++]]);
	}
	return pairs;
}
function editsWithin(text, [start, end], formatted) {
	const part = text.slice(start, end);
	if (part === formatted) return [];
	return gapsBetween(part, formatted).map(
		({ before, after }) => (0, import_text2.trimEdit)(text, { range: [start + before[0], start + before[1]], text: formatted.slice(...after) })
	).filter((edit) => !(0, import_text2.isEmptyEdit)(edit));
}

// src/host/formatting/passages.ts
var indentOf = (line) => /^[ \t]*/.exec(line)[0];
var isBlank = ({ written, lines }) => written.trim() === "" && lines.every((line) => !line.trim());
function passagesOf(text, formatted) {
	const passages = [];
	let [start, formattedStart, firstLine] = [0, 0, 0];
	function cutAt(end, formattedEnd) {
		if (end === start && formattedEnd === formattedStart) return;
		const lines = (0, import_text3.splitLines)(formatted.slice(formattedStart, formattedEnd));
		passages.push({ span: [start, end], written: text.slice(start, end), lines, firstLine });
		[start, formattedStart, firstLine] = [end, formattedEnd, firstLine + lines.length];
	}
	for (const { before, after } of gapsBetween(text, formatted)) {
		const [blank, formattedBlank] = [lastBlankLines(text, before), lastBlankLines(formatted, after)];
		if (!blank || !formattedBlank) continue;
		cutAt(blank[0], formattedBlank[0]);
		cutAt(blank[1], formattedBlank[1]);
	}
	cutAt(text.length, formatted.length);
	return passages;
}
function lastBlankLines(text, span) {
	const part = text.slice(...span);
	const end = part.lastIndexOf("\n") + 1;
	if (end === 0) return void 0;
	const start = part.indexOf("\n", part.slice(0, end).trimEnd().length) + 1;
	return [span[0] + start, span[0] + end];
}

// src/host/formatting/indentation.ts
var COMMENT = /^\s*(?:\/\/|\/\*|#)/;
function indentAmongKept(passages, formatted, { tabWidth, bodyIndents }) {
	const indents = [];
	const toPlace = [];
	const open = [];
	for (const passage of passages) {
		passage.lines.forEach((text, at) => {
			const index = passage.firstLine + at;
			if (text.trim() === "" || indentOf(text).length < bodyIndents[index]) return;
			const written = at === 0 ? indentOf(passage.written) : void 0;
			const line = { index, level: levelOf(indentOf(text), open), written, isComment: COMMENT.test(text) };
			open.push(line);
			const isKept = written !== void 0 && !formatted.has(passage);
			if (isKept) keepInPlace(line);
			if (isKept || written === line.level.indent) indents[line.index] = written;
			else toPlace.push(line);
		});
	}
	for (const { index, level } of toPlace) indents[index] = level.chosen ??= chooseIndent(level, indents, tabWidth);
	return indents;
}
function levelOf(indent, open) {
	while (open.length > 0 && open.at(-1).level.indent.length > indent.length) open.pop();
	const isSibling = open.at(-1)?.level.indent.length === indent.length;
	return isSibling ? open.pop().level : { indent, parent: open.at(-1), kept: [] };
}
function keepInPlace(kept) {
	for (let line = kept; line && !line.staysInPlace; line = line.level.parent) {
		line.staysInPlace = true;
		const isOutdented = line.isComment && line.written === line.level.parent?.written;
		if (line.written !== void 0 && !isOutdented) line.level.kept.push(line.written);
	}
}
function chooseIndent({ indent, parent, kept }, indents, tabWidth) {
	const [commonest] = [...(0, import_text4.groupBy)(kept, (written) => written).values()].sort((a, b) => b.length - a.length);
	if (commonest) return commonest[0];
	if (!parent || indents[parent.index] === parent.level.indent) return indent;
	const base = indents[parent.index];
	const step = indent.slice(parent.level.indent.length);
	const spaces = " ".repeat(tabWidth);
	return base + (base.includes("	") ? step.replaceAll(spaces, "	") : step.replaceAll("	", spaces));
}

// src/host/formatting/comparison.ts
var MAX_STATEMENT_LINES = 40;
var FormatComparison = class {
	constructor(text, formatted, statements, tabWidth) {
		this.text = text;
		this.statements = statements;
		this.tabWidth = tabWidth;
		this.passages = passagesOf(text, formatted);
		for (const passage of this.passages) this.#together.set(passage, [passage]);
		const { byLine } = statements;
		const ownLines = (0, import_text5.groupBy)(byLine, (statement) => statement);
		const byStatement = /* @__PURE__ */ new Map();
		for (const passage of this.passages) {
			const { firstLine, lines } = passage;
			const owners = byLine.slice(firstLine, firstLine + lines.length);
			if (lines.length === 0 && byLine[firstLine - 1] === byLine[firstLine]) owners.push(byLine[firstLine]);
			for (const statement of new Set(owners)) {
				const isShort = statement && ownLines.get(statement).length <= MAX_STATEMENT_LINES;
				if (isShort) (0, import_text5.appendTo)(byStatement, statement, passage);
			}
		}
		for (const passages of byStatement.values()) {
			const joined = [...new Set(passages.flatMap((passage) => this.statementOf(passage)))];
			joined.sort((one, other) => one.span[0] - other.span[0] || one.firstLine - other.firstLine);
			for (const passage of joined) this.#together.set(passage, joined);
		}
	}
	text;
	statements;
	tabWidth;
	passages;
	#together = /* @__PURE__ */ new Map();
	/** In order, the passages of a passage's statement, and of any that shares a line with it, but not of those inside. */
	statementOf(passage) {
		return this.#together.get(passage);
	}
	/** The statements that have a changed line, or a deletion inside them. */
	touchedBy(changed) {
		const touched = changed.flatMap((span) => this.#passagesAt(span));
		return [...new Set(touched.map((passage) => this.statementOf(passage)))];
	}
	allStatements() {
		return [...new Set(this.#together.values())];
	}
	/**
	 * The untouched bodies of touched statements that would stand no further in than their closing brace: the change
	 * wrapped them in a new block, or the format indents their block. One that always stood like that is left.
	 */
	bodiesToIndent(touched, oldFormatted) {
		const selected = new Set(touched.flat());
		const indents = this.#indentsWith(selected);
		const oldLines = new Set(oldFormatted.split(/\r?\n/));
		return this.statements.bodies.flatMap((body) => {
			const closing = this.passages[this.#indexAtLine(body.last + 1)];
			const holder = this.statements.byLine[body.last + 1];
			if (!selected.has(closing) || !holder || holder.first >= body.first) return [];
			const inside = this.#within(body);
			const kept = inside.filter((passage) => !selected.has(passage) && !isBlank(passage));
			const outermost = kept.filter(({ lines }) => indentOf(lines[0]) === indentOf(kept[0].lines[0]));
			const depth = indentOf(kept[0]?.written ?? "").length;
			if (kept.length === 0 || depth > indents[body.last + 1]?.length) return [];
			const wasFurtherIn = depth > indentOf(closing.written).length;
			return wasFurtherIn || outermost.some(({ lines }) => !oldLines.has(lines[0].trimEnd())) ? [inside] : [];
		});
	}
	/** Ever more passages to format with some that cannot be formatted alone: a neighbour, then each statement around. */
	*widen(passages) {
		const [first, last] = [passages[0], passages.at(-1)];
		const code = this.passages.filter((passage) => !isBlank(passage));
		const previous = code.findLast(({ span }) => span[1] <= first.span[0]);
		const next = code.find(({ span }) => span[0] >= last.span[1]);
		for (const neighbour of [previous, next]) if (neighbour) yield [...passages, ...this.statementOf(neighbour)];
		const around = this.statements.all.filter(
			(lines) => lines.first <= first.firstLine && last.firstLine <= lines.last
		);
		for (const statement of around.reverse()) yield [...passages, ...this.#within(statement)];
	}
	/** What formatting only these passages changes. */
	formatOnly(passages) {
		const selected = new Set(passages);
		const indents = this.#indentsWith(selected);
		return this.#replace(selected, (line, index) => (indents[index] ?? indentOf(line)) + line.replace(/^[ \t]+/, ""));
	}
	/** The same with the formatter's own indentation, whatever the lines beside them have. */
	formatExactly(passages = this.passages) {
		return this.#replace(new Set(passages), (line) => line);
	}
	textWith(replacements) {
		return this.passages.map((passage) => replacements.get(passage) ?? passage.written).join("");
	}
	#indentsWith(selected) {
		const { tabWidth, statements } = this;
		return indentAmongKept(this.passages, selected, { tabWidth, bodyIndents: statements.bodyIndents });
	}
	#replace(selected, write) {
		const replacements = /* @__PURE__ */ new Map();
		for (const passage of this.passages) {
			if (!selected.has(passage)) continue;
			const text = passage.lines.map((line, at) => write(line, passage.firstLine + at)).join("");
			if (text !== passage.written) replacements.set(passage, text);
		}
		return replacements;
	}
	#passagesAt([start, end]) {
		const { passages } = this;
		const from = (0, import_text5.firstIndexWhere)(passages.length, (index) => passages[index].span[1] >= start);
		const to = (0, import_text5.firstIndexWhere)(passages.length, (index) => passages[index].span[0] > end);
		const near = passages.slice(from, to);
		const isInsideStatement = near.length > 1 && this.statementOf(near[0]) === this.statementOf(near.at(-1));
		if (start === end && isInsideStatement) return near;
		return near.filter((passage) => {
			const overlaps = passage.span[0] < end && start < passage.span[1];
			return overlaps || isBlank(passage) && (start === end || passage.written === "");
		});
	}
	#indexAtLine(line) {
		return (0, import_text5.firstIndexWhere)(this.passages.length, (index) => this.passages[index].firstLine > line) - 1;
	}
	#within({ first, last }) {
		const inside = this.passages.slice(this.#indexAtLine(first), this.#indexAtLine(last) + 1);
		return [...new Set(inside.flatMap((passage) => this.statementOf(passage)))];
	}
};

// src/host/formatting/edit-groups.ts
function groupEdits(comparison, replacements, smallGroups = false) {
	const groups = [];
	let joinsUpTo = -1;
	for (const passage of comparison.passages) {
		const [start, end] = passage.span;
		const replacement = replacements.get(passage);
		if (replacement === void 0) {
			if (!smallGroups && start === joinsUpTo && isBlank(passage)) joinsUpTo = end;
			continue;
		}
		const followsInsertion = groups.at(-1)?.at(-1)?.range[1] === start;
		const joins = start < joinsUpTo || start === joinsUpTo && !smallGroups || followsInsertion;
		if (!joins) groups.push([]);
		groups.at(-1).push(...editsWithin(comparison.text, passage.span, replacement));
		const lastOfStatement = comparison.statementOf(passage).findLast((other) => replacements.has(other));
		joinsUpTo = Math.max(joinsUpTo, lastOfStatement.span[1]);
	}
	return groups;
}

// src/host/formatting/line-ends.ts
function withLineEndsOf(model, text) {
	const lineCount = model.split("\n").length - 1;
	if (lineCount === 0) return text;
	return text.replace(/\r?\n/g, 2 * (model.split("\r\n").length - 1) > lineCount ? "\r\n" : "\n");
}

// src/host/formatting/safe-statements.ts
var MAX_CHECKED_CHARACTERS = 6e5;
var [MIN_CHECKS, MAX_CHECKS] = [3, 60];
async function selectSafe({ comparison, statements, spared, format, meansSame }) {
	let accepted = [];
	const refused = [];
	const verdicts = /* @__PURE__ */ new Map([[comparison.text, true]]);
	const maxChecks = Math.min(Math.max(MIN_CHECKS, MAX_CHECKED_CHARACTERS / comparison.text.length), MAX_CHECKS);
	const mayCheck = () => verdicts.size <= maxChecks;
	async function accept(passages) {
		const candidate = [...accepted, ...passages.filter((passage) => !spared.has(passage))];
		const text = comparison.textWith(format(candidate));
		if (!verdicts.has(text) && mayCheck()) verdicts.set(text, await meansSame(text));
		if (verdicts.get(text)) accepted = candidate;
		return verdicts.get(text) === true;
	}
	async function acceptSome(some) {
		if (await accept(some.flat())) return;
		if (some.length > 1 && mayCheck()) {
			await acceptSome(some.slice(0, some.length >> 1));
			return acceptSome(some.slice(some.length >> 1));
		}
		for (const wider of mayCheck() ? comparison.widen(some[0]) : []) if (await accept(wider)) return;
		refused.push(some[0][0].span);
	}
	await acceptSome(statements);
	return { accepted, refused };
}

// src/host/formatting/script-meaning.ts
var LAYOUT_FIELDS = /* @__PURE__ */ new Set(["start", "end", "loc", "range", "extra"]);
var isNode = (value) => typeof value === "object" && value !== null && "type" in value;
function meaningOfScript(text, path5) {
	const file = parseScript(text, path5);
	if (!file) return void 0;
	const code = (file.errors ?? []).map(({ reasonCode }) => reasonCode).sort();
	const templates = [];
	const pending = [file.program];
	while (pending.length > 0) {
		const value = pending.pop();
		if (Array.isArray(value)) {
			const items = value.filter((item) => item?.type !== "EmptyStatement");
			code.push(items.length);
			for (const item of items) pending.push(item);
		} else if (!isNode(value)) {
			code.push(typeof value === "string" ? JSON.stringify(value) : String(value));
		} else if (value.type === "TemplateElement") {
			templates.push(value.value.raw);
		} else {
			const node = withoutLayout(value);
			const fields = Object.keys(node).filter((field) => !LAYOUT_FIELDS.has(field) && node[field] != null);
			code.push(fields.sort().join());
			for (const field of fields) pending.push(node[field]);
		}
	}
	const comments = (file.comments ?? []).map(({ value }) => value).join(" ");
	return { code: code.join(" "), templates: JSON.stringify(templates), comments };
}
function withoutLayout(node) {
	const { type } = node;
	switch (type) {
		case "TSParenthesizedType":
			return withoutLayout(node.typeAnnotation);
		case "TSUnionType":
		case "TSIntersectionType": {
			const types = node.types.map(withoutLayout).flatMap((member) => member.type === type ? member.types : member);
			return types.length === 1 ? types[0] : { type, types };
		}
		case "LogicalExpression":
			return { type, operator: node.operator, operands: operandsOf(node) };
		case "RegExpLiteral":
			return { ...node, flags: [...node.flags].sort().join("") };
		case "BigIntLiteral":
			return { type, value: String(node.value).toLowerCase() };
		case "JSXElement":
		case "JSXFragment":
			return { ...node, children: renderedChildren(node.children) };
		case "TSEnumMember":
			return { ...node, id: nameOf(node.id) };
		default:
			return isNode(node.key) && !node.computed ? { ...node, key: nameOf(node.key) } : node;
	}
}
function nameOf(key) {
	if (key.type === "Identifier") return key.name;
	return key.type === "StringLiteral" || key.type === "NumericLiteral" ? String(key.value) : key;
}
function operandsOf(chain) {
	const operands = [];
	const pending = [chain];
	for (let node = pending.pop(); node; node = pending.pop()) {
		const isLink = node.type === chain.type && node.operator === chain.operator;
		if (isLink) pending.push(node.right, node.left);
		else operands.push(node);
	}
	return operands;
}
function renderedChildren(children) {
	const rendered = [""];
	for (const child of children) {
		const isSpace = child.type === "JSXExpressionContainer" && child.expression.value === " ";
		if (child.type !== "JSXText" && !isSpace) {
			rendered.push(child, "");
			continue;
		}
		const lines = isSpace ? [" "] : child.extra.raw.split(/[ \t]*[\r\n][ \t\r\n]*/);
		rendered.push(`${rendered.pop()}${lines.filter(Boolean).join(" ")}`.replace(/[ \t]+/g, " "));
	}
	return rendered;
}

// src/host/formatting/same-meaning.ts
var wordsOf = (text) => text.toLowerCase().match(new RegExp("\\p{L}[\\p{L}\\p{N}]*", "gu")) ?? [];
function meansSameAs(text, formatter) {
	let script;
	const { format, formatWithoutPlugins = format } = formatter;
	const formatPlainly = (some) => ifParsable(formatUntilStable(formatWithoutPlugins, some));
	async function differsOnlyInLayout(other) {
		if (wordsOf(other).join() !== wordsOf(text).join()) return false;
		const expected = await formatPlainly(text);
		return expected !== void 0 && expected === await formatPlainly(other);
	}
	return async (other) => {
		if (other === text) return true;
		script ??= meaningOfScript(text, formatter.path);
		if (!script) return differsOnlyInLayout(other);
		const otherScript = meaningOfScript(other, formatter.path);
		if (otherScript?.code !== script.code) return false;
		if (wordsOf(otherScript.comments).sort().join() !== wordsOf(script.comments).sort().join()) return false;
		return otherScript.templates === script.templates || differsOnlyInLayout(other);
	};
}
async function isPartOfFormat(formatter, text, other) {
	const format = (some) => ifParsable(formatUntilStable(formatter.format, some));
	const formatted = await format(text);
	if (formatted === void 0 || formatted !== await format(other)) return false;
	const meansSame = meansSameAs(other, formatter);
	return await meansSame(text) || meansSame(formatted);
}

// src/host/formatting/statements.ts
var import_text6 = __onFirstUse(() => import_text6 = require("./text.js"));
var STATEMENT_FIELDS = /* @__PURE__ */ new Map([
	["Program", "body"],
	["BlockStatement", "body"],
	["StaticBlock", "body"],
	["ClassBody", "body"],
	["SwitchStatement", "cases"],
	["SwitchCase", "consequent"],
	["TSModuleBlock", "body"],
	["TSInterfaceBody", "body"],
	["css-root", "nodes"],
	["css-rule", "nodes"],
	["css-atrule", "nodes"],
	// Markdown
	["root", "children"],
	// YAML
	["mapping", "children"],
	["sequence", "children"]
]);
var FIELDS_WITHOUT_STATEMENTS = /* @__PURE__ */ new Set(["loc", "range", "position", "source", "tokens", "comments"]);
var COMMENT_OR_BLANK = /^\s*(?:\/\/|\/?\*|#|$)/;
async function findStatements(formatter, formatted) {
	const withLf = formatted.replaceAll("\r\n", "\n");
	const script = parseScript(withLf, formatter.path);
	const { ast, text = "" } = script ? { ast: script.program, text: withLf } : await formatter.parse?.(withLf) ?? {};
	const index = new import_text6.LineIndex(text, "git");
	const lines = (0, import_text6.splitLines)(text);
	const found = {
		all: [],
		bodies: [],
		byLine: new Array(lines.length),
		bodyIndents: new Array(lines.length)
	};
	const seen = /* @__PURE__ */ new Set();
	function linesOf({ range, position, source, ...node }) {
		const start = position?.start?.offset ?? source?.startOffset ?? range?.[0] ?? node.start;
		const end = position?.end?.offset ?? source?.endOffset ?? range?.[1] ?? node.end;
		if (typeof start !== "number" || typeof end !== "number") return void 0;
		return { first: index.lineAt(start) - 1, last: index.lineAt(Math.max(start, end - 1)) - 1 };
	}
	function addBody(holder, nodes) {
		const statements = nodes.flatMap((node) => linesOf(node) ?? []);
		if (statements.length === 0) return;
		const body = { first: statements[0].first, last: statements.at(-1).last };
		const around = linesOf(holder) ?? body;
		const isInBraces = text[holder.range?.[0] ?? holder.start ?? -1] === "{";
		const isInBody = (line) => isInBraces || COMMENT_OR_BLANK.test(lines[line]);
		while (body.first - 1 > around.first && isInBody(body.first - 1)) body.first--;
		while (body.last + 1 < around.last && isInBody(body.last + 1)) body.last++;
		found.bodies.push(body);
		found.bodyIndents.fill(indentOf(lines[statements[0].first] ?? "").length, body.first, body.last + 1);
		found.byLine.fill(void 0, body.first, body.last + 1);
		for (const statement of statements) {
			found.all.push(statement);
			found.byLine.fill(statement, statement.first, statement.last + 1);
		}
	}
	const waiting = [ast];
	for (const value of waiting) {
		if (typeof value !== "object" || value === null || seen.has(value)) continue;
		seen.add(value);
		const node = value;
		const statements = node[STATEMENT_FIELDS.get(node.type)];
		if (Array.isArray(statements)) addBody(node, statements);
		for (const field of Object.keys(node)) {
			if (typeof node[field] === "object" && !FIELDS_WITHOUT_STATEMENTS.has(field)) waiting.push(node[field]);
		}
	}
	return found;
}

// src/host/formatting/plan-round.ts
var MAX_RETRIES = 4;
async function isFormatted(formatter, { text, keepsLineEnds }) {
	const formatted = await ifParsable(formatter.format(text));
	return formatted !== void 0 && (keepsLineEnds ? withLineEndsOf(text, formatted) : formatted) === text;
}
function unstable({ name, ignoreList }) {
	const explanation = `${name} does not accept its own output. Check its plugins, or list the file in ${ignoreList}.`;
	return { groups: [], leftOut: [{ span: [0, 0], explanation }] };
}
async function planRound(formatter, request) {
	const { text, keepsLineEnds, smallGroups, findHarms } = request;
	if (await isFormatted(formatter, request)) return { groups: [], leftOut: [], whole: text };
	const formatted = await formatUntilStable(formatter.format, text);
	if (formatted === void 0) return unstable(formatter);
	const whole = keepsLineEnds ? withLineEndsOf(text, formatted) : formatted;
	const target = await chooseTarget(formatter, request, whole);
	const { comparison, statements } = target;
	const meansSame = meansSameAs(text, formatter);
	const spared = /* @__PURE__ */ new Set();
	const harms = [];
	for (let retries = 0; retries <= MAX_RETRIES; retries++) {
		const isWhole = target.isWhole && retries === 0;
		const { accepted, refused } = isWhole ? { accepted: statements.flat(), refused: [] } : await selectSafe({ ...target, spared, meansSame });
		const replacements = target.format(accepted);
		const groups = groupEdits(comparison, replacements, smallGroups);
		const found = groups.length > 0 && await findHarms?.(text, groups.flat()) || [];
		if (found.length === 0) {
			const leftOut = [...harms, ...refused.map((span) => unproven(span, formatter))];
			return { groups, leftOut, ...isWhole && { whole } };
		}
		harms.push(...found);
		const atFault = found.flatMap(({ span }) => statementsAtFault(comparison, span, replacements));
		if (atFault.length === 0 && !isWhole) break;
		for (const passage of atFault) spared.add(passage);
	}
	return { groups: [], leftOut: harms };
}
async function chooseTarget(formatter, request, whole) {
	const { text, change } = request;
	const found = await findStatements(formatter, whole);
	const compareWith = (formatted) => new FormatComparison(text, formatted, found, formatter.tabWidth);
	const allOf = (comparison2) => ({
		comparison: comparison2,
		statements: comparison2.allStatements(),
		isWhole: true,
		format: (passages) => comparison2.formatExactly(passages)
	});
	if (!change) return allOf(compareWith(whole));
	const comparison = compareWith(withLineEndsOf(text, whole));
	const touched = comparison.touchedBy(change.spans);
	if (comparison.textWith(comparison.formatOnly(touched.flat())) === whole) return allOf(comparison);
	const { oldText } = change;
	if (oldText !== void 0 && await isFormatted(formatter, { ...request, text: oldText })) {
		return allOf(compareWith(whole));
	}
	const oldFormatted = oldText === void 0 ? void 0 : await ifParsable(formatter.format(oldText));
	return {
		comparison,
		statements: [...touched, ...comparison.bodiesToIndent(touched, oldFormatted ?? whole)],
		isWhole: false,
		format: (passages) => comparison.formatOnly(passages)
	};
}
function statementsAtFault(comparison, [start, end], replacements) {
	const passages = comparison.touchedBy([[start, Math.max(end, start + 1)]]).flat();
	return passages.some((passage) => replacements.has(passage)) ? passages : [];
}
function unproven(span, { name }) {
	const explanation = `it could not be done safely for this part alone. Run ${name} on the whole file to format it.`;
	return { span, explanation };
}

// src/host/formatting/plan-format.ts
var MAX_ROUNDS = 5;
async function planFormat(formatter, request) {
	const rounds = [];
	let { text, change } = request;
	while (rounds.length < MAX_ROUNDS) {
		const { groups, leftOut, whole } = await planRound(formatter, { ...request, text, change });
		if (groups.length > 0) {
			rounds.push(groups);
			change &&= { ...change, spans: changedAfter(text, groups.flat(), change.spans) };
			text = (0, import_text7.applyEdits)(text, groups.flat());
			if (whole === void 0) continue;
		}
		const maps = rounds.map((round) => new import_fix.OffsetMap(round.flat()));
		return {
			groups: rounds.length > 1 ? await groupsLeadingTo(text, formatter, request) : rounds[0] ?? [],
			leftOut: leftOut.map((harm) => ({ ...harm, span: maps.reduceRight((at, map) => map.backward(at), harm.span) })),
			whole
		};
	}
	return unstable(formatter);
}
function changedAfter(text, edits, changed) {
	let growth = 0;
	const hunks = (0, import_text7.toLineEdits)(text, new import_text7.LineIndex(text, "git"), edits).map(({ start, removed, added }) => {
		const hunk = { oldStart: start, oldCount: removed.length, newStart: start + growth, newCount: added.length };
		growth += added.length - removed.length;
		return hunk;
	});
	const offsets = new import_fix.OffsetMap(edits);
	return (0, import_fix.mergeSpans)([...changed.map((span) => offsets.forward(span)), ...(0, import_text7.changedSpans)((0, import_text7.applyEdits)(text, edits), hunks)]);
}
async function groupsLeadingTo(result, formatter, { text, smallGroups }) {
	const comparison = new FormatComparison(text, result, await findStatements(formatter, result), formatter.tabWidth);
	return groupEdits(comparison, comparison.formatExactly(), smallGroups);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	Formatters,
	Unparsable,
	ifParsable,
	isFormatted,
	isPartOfFormat,
	meansSameAs,
	planFormat,
	reasonToLeaveAlone,
	rememberingByText,
	rememberingResults
});
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
