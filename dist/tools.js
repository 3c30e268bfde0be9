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

// src/host/tools/index.ts
var tools_exports = {};
__export(tools_exports, {
	startTools: () => startTools
});
module.exports = __toCommonJS(tools_exports);

// src/host/tools/tool-host.ts
var import_errors5 = __onFirstUse(() => import_errors5 = require("./errors.js"));
var import_text15 = __onFirstUse(() => import_text15 = require("./text.js"));

// src/host/tools/adapters/biome.ts
var import_node_fs3 = require("node:fs");
var import_projects2 = __onFirstUse(() => import_projects2 = require("./projects.js"));

// src/host/tools/adapters/biome-reports.ts
var import_node_fs2 = require("node:fs");
var import_node_path = __toESM(require("node:path"));
var import_projects = __onFirstUse(() => import_projects = require("./projects.js"));
var import_text2 = __onFirstUse(() => import_text2 = require("./text.js"));

// src/host/tools/adapters/parse-report.ts
function parseReport(text) {
	try {
		const report = JSON.parse(text);
		return Array.isArray(report.diagnostics) ? report : void 0;
	} catch {
		return void 0;
	}
}

// src/host/tools/adapters/positions.ts
var import_node_fs = require("node:fs");
var import_text = __onFirstUse(() => import_text = require("./text.js"));
var Positions = class {
	#bytes;
	/** With its BOM, which the tools count. */
	#text;
	#lines;
	#toolLines;
	constructor(file) {
		this.#bytes = (0, import_node_fs.readFileSync)(file);
		this.#text = this.#bytes.toString();
		this.#lines = new import_text.LineIndex(this.#text, "ecmascript");
	}
	ofBytes(offset, length) {
		const isAscii = this.#bytes.length === this.#text.length;
		const toUnits = (bytes) => isAscii ? bytes : this.#bytes.toString("utf8", 0, bytes).length;
		return this.#placeOf(toUnits(offset), toUnits(offset + length));
	}
	/** For lines that end at LF, CRLF or CR, and columns in code points. */
	ofCodePoints(start, end2 = start) {
		const text = this.#text;
		this.#toolLines ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
		const [from, to] = [start, end2].map(({ line, column }) => {
			let offset = this.#toolLines[line - 1] ?? text.length;
			for (let at = 1; at < column && offset < text.length; at++) offset += text.codePointAt(offset) > 65535 ? 2 : 1;
			return offset;
		});
		return this.#placeOf(from, to);
	}
	#placeOf(start, end2) {
		const [[line, column], [endLine, endColumn]] = [start, end2].map((offset) => {
			const line2 = this.#lines.lineAt(offset);
			const bom = Number(line2 === 1 && offset > 0 && this.#text.startsWith("\uFEFF"));
			return [line2, offset - this.#lines.startOf(line2) - bom + 1];
		});
		return { line, column, endLine, endColumn };
	}
};
function createPositionsReader() {
	const known = /* @__PURE__ */ new Map();
	return (file) => known.get(file) ?? known.set(file, new Positions(file)).get(file);
}

// src/host/tools/adapters/biome-reports.ts
var COMMON_OPTIONS = ["--reporter=json", "--colors=off", "--max-diagnostics=none", "--no-errors-on-unmatched"];
var START = { line: 1, column: 1 };
var EMBEDS_SCRIPTS = /\.(vue|svelte|astro|html?|md)$/;
var keyOf = (name, { line, column }, category) => `${name}:${line}:${column} ${category}`;
function describe(run, { severity, category }, name) {
	const file = name ? import_node_path.default.resolve(run.cwd, name) : void 0;
	return { category: category ?? "", isError: /^(error|fatal)$/.test(severity), ...file && (0, import_projects.isFile)(file) && { file } };
}
async function runForJson(run, args, textField) {
	const output = await run.exec([...args, ...COMMON_OPTIONS, ...run.targets]);
	const diagnostics = parseReport(
		/\{"summary"[^\n]*/.exec(output.stdout)?.[0] ?? ""
	)?.diagnostics;
	const isVerdict = output.exitCode === 0 || output.exitCode === 1 && diagnostics?.length;
	if (!isVerdict || !diagnostics?.every((one) => typeof one[textField] === "string")) throw run.failed(output);
	return diagnostics;
}
function runBiome(run, args) {
	return /^(1\.|2\.[0-3]\.)/.test(run.version()) ? runWithOneReporter(run, args) : runWithThreeReporters(run, args);
}
async function runWithThreeReporters(run, args) {
	const folder = run.temporaryFolder();
	const reporters = ["default", "rdjson"].flatMap((name) => [
		`--reporter=${name}`,
		`--reporter-file=${import_node_path.default.join(folder, name)}`
	]);
	const diagnostics = await runForJson(run, [...args, "--verbose", ...reporters], "message");
	const read = (name) => (0, import_projects.isFile)(import_node_path.default.join(folder, name)) ? (0, import_node_fs2.readFileSync)(import_node_path.default.join(folder, name), "utf8") : "";
	const [forPeople, written] = [read("default"), parseReport(read("rdjson"))];
	const details = (0, import_text2.groupBy)(
		written?.diagnostics ?? [],
		({ location, code }) => location?.range && code ? keyOf(location.path, location.range.start, code.value) : ""
	);
	const givesEdits = !run.version().startsWith("2.4.");
	const safeFixes = listSafeFixes(forPeople);
	const positionsIn = createPositionsReader();
	const problems = diagnostics.map((diagnostic) => {
		const { message, location } = diagnostic;
		const problem = { ...describe(run, diagnostic, location?.path), message, place: START };
		if (!problem.file || !location?.start.line) return problem;
		const placeOf = ({ start, end: end2 }) => positionsIn(problem.file).ofCodePoints(start, end2);
		const key = keyOf(location.path, location.start, problem.category);
		const { code, suggestions: [edit, ...others] = [] } = details.get(key)?.shift() ?? {};
		const isExact = givesEdits && edit && others.length === 0 && !EMBEDS_SCRIPTS.test(problem.file);
		const fix = isExact ? { place: placeOf(edit.range), text: edit.text } : "whole-file";
		return { ...problem, place: placeOf(location), url: code?.url, ...safeFixes.has(key) && { fix } };
	});
	return { problems, files: listProcessed(forPeople)?.map((name) => import_node_path.default.resolve(run.cwd, name)) };
}
async function runWithOneReporter(run, args) {
	const diagnostics = await runForJson(run, args, "description");
	const positionsIn = createPositionsReader();
	const problems = diagnostics.map((diagnostic) => {
		const { description: message, location, advices } = diagnostic;
		const problem = describe(run, diagnostic, location?.path?.file);
		const span = problem.file && location?.span;
		const place = span ? positionsIn(problem.file).ofBytes(span[0], span[1] - span[0]) : START;
		const isSafe = JSON.stringify(advices).includes('"content":"Safe fix: ');
		return { ...problem, message, place, ...isSafe && { fix: "whole-file" } };
	});
	return { problems };
}
function listProcessed(report) {
	const list = /Files processed:\s*\n((?: {2}- .*\r?\n)*)/.exec(report)?.[1];
	return list === void 0 ? void 0 : Array.from(list.matchAll(/^ {2}- (.*)/gm), (match) => match[1]);
}
function listSafeFixes(report) {
	const sections = report.split(/^(?=\S)/m).flatMap((section) => {
		const [, key] = /^(.*:\d+:\d+ \S+) +FIXABLE /.exec(section) ?? [];
		return key ? { key, isSafe: /^ {2}\S (Safe|Unsafe) fix: /m.exec(section)?.[1] === "Safe" } : [];
	});
	const unsafe = new Set(sections.flatMap(({ key, isSafe }) => isSafe ? [] : key));
	return new Set(sections.flatMap(({ key }) => unsafe.has(key) ? [] : key));
}

// src/host/tools/adapters/biome.ts
var FINDING = /^(lint|assist|organizeImports|suppressions|parse|syntax|plugin|deserialize)/;
var PASSED_OVER = /missingHandler$|protected|^project$/;
var KNOWN = /\.([cm]?[jt]sx?|jsonc?|css|graphql|gql|vue|svelte|astro)$/;
var biome = {
	name: "biome",
	title: "Biome",
	packageName: "@biomejs/biome",
	command: "biome",
	oldestVersion: "2.0",
	nativePackages: {
		// The build for musl is static, so it runs wherever it is installed.
		names: ["-musl", ""].map((libc) => `@biomejs/cli-${process.platform}-${process.arch}${libc}`),
		file: process.platform === "win32" ? "biome.exe" : "biome",
		unlessSet: "BIOME_BINARY"
	},
	timeLimit: 60,
	// It knows many files by their whole name, and passes over the rest by itself.
	extensions: /./,
	configNames: ["biome.json", "biome.jsonc", ".biome.json", ".biome.jsonc"],
	isNestedConfig: (file) => /"root"\s*:\s*false|"extends"\s*:\s*"\/\/"/.test((0, import_node_fs3.readFileSync)(file, "utf8")),
	formatRule: {
		id: "format",
		url: "https://biomejs.dev/formatter/",
		ignoreList: "the `includes` of biome.json, after a `!`"
	},
	async check(run) {
		const { problems, files = run.files.filter((file) => KNOWN.test(file)) } = await runBiome(run, ["check"]);
		const clean = () => ({ problems: [], isFormatted: true });
		const verdicts = new Map(files.map((file) => [file, clean()]));
		for (const { category, isError, file, place, ...problem } of problems) {
			if (!isError && (!file || PASSED_OVER.test(category))) continue;
			if (!file) throw run.failed({ exitCode: 1, stdout: problem.message, stderr: "" });
			const verdict = verdicts.get(file) ?? verdicts.set(file, clean()).get(file);
			if (category === "format") {
				verdict.isFormatted = false;
			} else if (FINDING.test(category)) {
				const fatal = category === "parse";
				verdict.problems.push({ ruleId: category, severity: isError ? 2 : 1, ...problem, ...place, fatal });
			} else if (isError) {
				verdict.failure = problem.message;
			} else {
				run.notify(`Biome says of ${(0, import_projects2.fromRoot)(run.root, file)}: ${problem.message.replace(/\s+/g, " ")}`);
			}
		}
		return verdicts;
	},
	async fix(run) {
		await runBiome(run, ["check", "--write", "--formatter-enabled=false"]);
	},
	async format(run) {
		const { problems } = await runBiome(run, ["format", "--write"]);
		const unparsable = /* @__PURE__ */ new Map();
		for (const { category, isError, message, file, place } of problems) {
			if (!isError || category === "format") continue;
			if (category !== "parse" || !file) throw run.failed({ exitCode: 1, stdout: message, stderr: "" });
			if (!unparsable.has(file)) unparsable.set(file, { message, place });
		}
		return unparsable;
	}
};

// src/host/tools/adapters/oxfmt.ts
var import_node_path2 = __toESM(require("node:path"));
var ALLOW_NO_FILES = "--no-error-on-unmatched-pattern";
var KNOWN2 = /(?<!-lock)\.([cm]?[jt]sx?|json[5c]?|css|scss|less|mdx?|markdown|ya?ml|toml|html?|vue|graphql|gql|hbs)$/i;
var oxfmt = {
	name: "oxfmt",
	title: "oxfmt",
	packageName: "oxfmt",
	command: "oxfmt",
	oldestVersion: "0.40",
	timeLimit: 60,
	// It knows many files by their whole name, and passes over the rest by itself.
	extensions: /./,
	configNames: [".oxfmtrc.json", ".oxfmtrc.jsonc", "oxfmt.config.ts", "oxfmt.config.mts"],
	formatRule: { id: "oxfmt", url: "https://oxc.rs/docs/guide/usage/formatter", ignoreList: ".prettierignore" },
	async check(run) {
		const output = await run.exec(["--check", ALLOW_NO_FILES, ...run.targets]);
		const unparsable = listUnparsable(run, output);
		const listed = Array.from(
			output.stdout.matchAll(/^(.+) \(\d+ms\)\r?$/gm),
			([, name]) => import_node_path2.default.resolve(run.cwd, name)
		);
		const isVerdict = output.exitCode === 1 ? listed.length > 0 : /^Checking formatting/m.test(output.stdout);
		if (!isVerdict) throw run.failed(output);
		const count2 = Number(/ on (\d+) files? /.exec(output.stdout)?.[1]);
		const misformatted = /* @__PURE__ */ new Set([...listed, ...unparsable.keys()]);
		const isCovered = (file) => count2 === run.files.length || count2 !== listed.length && KNOWN2.test(file);
		const covered = run.files.filter((file) => misformatted.has(file) || isCovered(file));
		return new Map(
			covered.map((file) => [file, { problems: [], isFormatted: !misformatted.has(file) }])
		);
	},
	format: async (run) => listUnparsable(run, await run.exec(["--write", ALLOW_NO_FILES, ...run.targets]))
};
function listUnparsable(run, output) {
	const unparsable = /* @__PURE__ */ new Map();
	if (output.exitCode === 0 || output.exitCode === 1) return unparsable;
	const files = new Set(run.files);
	for (const section of output.stderr.split(/^ {2}[x×] /m).slice(1)) {
		const [message] = section.split(/\r?\n/);
		const [, framed, line, column] = /\[(.+):(\d+):(\d+)\]\r?$/m.exec(section) ?? [];
		const name = framed ?? /\[(.+)\]\r?$/m.exec(section)?.[1] ?? /^File appears to be binary: (.+)/.exec(message)?.[1];
		const file = name && import_node_path2.default.resolve(run.cwd, name);
		if (!file || !(files.has(file) || run.targets.includes("."))) throw run.failed(output);
		const [, ownLine = 1, ownColumn = 1] = /\((\d+):(\d+)\)$/.exec(message) ?? [];
		const point = { line: Number(line ?? ownLine), column: Number(column ?? ownColumn) };
		const place = new Positions(file).ofCodePoints(point);
		if (!unparsable.has(file)) unparsable.set(file, { message: message.replace(/ \(\d+:\d+\)$/, ""), place });
	}
	if (output.exitCode !== 2 || unparsable.size === 0) throw run.failed(output);
	return unparsable;
}

// src/host/tools/adapters/oxlint.ts
var import_node_path3 = __toESM(require("node:path"));
var SCOPED_PLUGINS = {
	typescript: "@typescript-eslint/eslint-plugin",
	vitest: "@vitest/eslint-plugin"
};
var oxlint = {
	name: "oxlint",
	title: "oxlint",
	packageName: "oxlint",
	command: "oxlint",
	oldestVersion: "1.0",
	timeLimit: 60,
	extensions: /\.([cm]?[jt]sx?|vue|svelte|astro)$/,
	configNames: [".oxlintrc.json", ".oxlintrc.jsonc", "oxlint.config.ts", "oxlint.config.mts"],
	originalOf(ruleId) {
		const [, plugin, name] = /^(?:eslint-plugin-)?(.+)\((.+)\)$/.exec(ruleId) ?? [];
		return plugin ? { packageName: SCOPED_PLUGINS[plugin] ?? `eslint-plugin-${plugin}`, name } : void 0;
	},
	async check(run) {
		const report = await lint(run, []);
		const candidates = run.files.filter((file) => this.extensions.test(file));
		const covered = await listCovered(run, candidates, report.number_of_files);
		return verdictsOf(run, report, covered);
	},
	async fix(run) {
		await lint(run, ["--fix"]);
	}
};
var targetsOf = ({ targets }) => targets.includes(".") ? ["--ignore-pattern=node_modules", "."] : targets;
async function lint(run, options) {
	const output = await run.exec(["--format=json", ...options, ...targetsOf(run)]);
	const report = parseReport(output.stdout.slice(output.stdout.search(/\{\s*"diagnostics"/)));
	const hasCause = report?.diagnostics.length || report?.number_of_files === 0;
	const isVerdict = output.exitCode === 0 || output.exitCode === 1 && hasCause;
	if (!report || !isVerdict) throw run.failed(output);
	return report;
}
async function listCovered(run, candidates, count2) {
	if (count2 === 0 || count2 === candidates.length) return candidates.slice(0, count2);
	const { exitCode, stdout } = await run.exec(["--debug=files", ...targetsOf(run)]);
	return exitCode === 0 ? stdout.split(/\r?\n/).map((name) => import_node_path3.default.resolve(run.cwd, name)) : candidates;
}
function verdictsOf(run, { diagnostics }, covered) {
	const verdicts = new Map(covered.map((file) => [file, { problems: [] }]));
	const positionsIn = createPositionsReader();
	for (const diagnostic of diagnostics) {
		const { message, filename, code, labels = [] } = diagnostic;
		const unread = /^Failed to open file (.+) with error "(.*)"$/s.exec(message);
		if (unread) {
			verdicts.set(import_node_path3.default.resolve(run.cwd, unread[1]), { problems: [], failure: unread[2] });
		} else if (filename && (code || labels.length > 0)) {
			const file = import_node_path3.default.resolve(run.cwd, filename);
			if (!verdicts.has(file)) verdicts.set(file, { problems: [] });
			verdicts.get(file).problems.push(problemOf(diagnostic, positionsIn(file)));
		} else if (filename && diagnostic.severity !== "error") {
			run.notify(`oxlint says of ${filename}: ${message}`);
		} else {
			throw run.failed({ exitCode: 1, stdout: message, stderr: "" });
		}
	}
	return verdicts;
}
function problemOf({ message, code, severity, url, labels = [] }, positions) {
	const [place = { line: 1, column: 1 }, ...alsoAt] = labels.map(
		({ span }) => positions.ofBytes(span.offset, span.length)
	);
	const isSyntax = code ? /^TS\(/.test(code) : severity === "error" && !/-(dis|en)able\b/.test(message);
	return {
		ruleId: code ?? null,
		severity: severity === "error" ? 2 : 1,
		message,
		...place,
		url,
		alsoAt,
		...isSyntax && { fatal: true },
		// The report does not say which findings have a fix. One about a cycle has none, and is lost in a partial copy.
		...!isSyntax && code !== "import(no-cycle)" && { fix: "whole-file" }
	};
}

// src/host/tools/adapters/tsc.ts
var import_node_path8 = __toESM(require("node:path"));
var import_errors2 = __onFirstUse(() => import_errors2 = require("./errors.js"));
var import_projects7 = __onFirstUse(() => import_projects7 = require("./projects.js"));
var import_text3 = __onFirstUse(() => import_text3 = require("./text.js"));

// src/host/tools/running/installed.ts
var import_node_fs4 = require("node:fs");
var import_node_path4 = __toESM(require("node:path"));
var import_projects3 = __onFirstUse(() => import_projects3 = require("./projects.js"));
var PACKAGE_SEARCH_DEPTH = 3;
function manifestIn(folder) {
	try {
		return JSON.parse((0, import_projects3.readText)(import_node_path4.default.join(folder, "package.json")));
	} catch {
		return void 0;
	}
}
function findPackage(name, from) {
	const folders = [...(0, import_projects3.foldersUpFrom)(from)].map((at) => import_node_path4.default.join(at, "node_modules", name));
	return folders.find((folder) => (0, import_projects3.isFile)(import_node_path4.default.join(folder, "package.json")));
}
function findInstalled(adapter, folder, env) {
	const home = findPackage(adapter.packageName, folder);
	const { version = "", bin = {} } = home && manifestIn(home) || {};
	const script = typeof bin === "string" ? bin : Object.entries(bin).find(([name]) => name.startsWith(adapter.command))?.[1];
	if (!home || !script) return void 0;
	const { names = [], file = "", unlessSet = "" } = adapter.nativePackages ?? {};
	const natives = env[unlessSet] ? [] : names.flatMap((name) => findPackage(name, (0, import_node_fs4.realpathSync)(home)) ?? []);
	const native = natives.find((at) => manifestIn(at)?.version === version && (0, import_projects3.isFile)(import_node_path4.default.join(at, file)));
	return { version, command: native ? [import_node_path4.default.join(native, file)] : [process.execPath, import_node_path4.default.join(home, script)] };
}
function findProject(adapter, folder, root) {
	const isOwnProject = (config2) => {
		if (adapter.isNestedConfig) return !adapter.isNestedConfig(config2);
		const { dependencies, devDependencies } = manifestIn(import_node_path4.default.dirname(config2)) ?? {};
		return adapter.packageName in { ...dependencies, ...devDependencies };
	};
	const configs = [...(0, import_projects3.foldersUpFrom)(folder, root)].flatMap(
		(at) => adapter.configNames.map((name) => import_node_path4.default.join(at, name)).find(import_projects3.isFile) ?? []
	);
	const config = configs.find(isOwnProject) ?? configs.at(-1);
	return config && import_node_path4.default.dirname(config);
}
function existsBelow(folder, entry, depth = PACKAGE_SEARCH_DEPTH) {
	if ((0, import_node_fs4.existsSync)(import_node_path4.default.join(folder, entry))) return true;
	const inner = depth > 0 ? (0, import_node_fs4.readdirSync)(folder, { withFileTypes: true }) : [];
	return inner.filter((each) => each.isDirectory() && each.name !== "node_modules" && !each.name.startsWith(".")).some(({ name }) => existsBelow(import_node_path4.default.join(folder, name), entry, depth - 1));
}

// src/host/tools/adapters/tsc-programs.ts
var import_node_path7 = __toESM(require("node:path"));
var import_errors = __onFirstUse(() => import_errors = require("./errors.js"));
var import_projects6 = __onFirstUse(() => import_projects6 = require("./projects.js"));

// src/host/tools/running/scratch-folder.ts
var import_node_fs5 = require("node:fs");
var import_node_path5 = __toESM(require("node:path"));
var import_projects4 = __onFirstUse(() => import_projects4 = require("./projects.js"));
var COPIED = {
	settings: /^\.[^.]|^(package|biome|deno)\.jsonc?$|config.*\.(jsonc?|[cm]?[jt]s)$/,
	"all-sources": /^\.[^.]|\.([cm]?[jt]sx?|jsonc?|map|vue|svelte|astro|css)$/
};
var ScratchFolder = class {
	/** `place` is an empty folder, which its owner removes. */
	constructor(original, place, copies) {
		this.original = original;
		this.copies = copies;
		this.root = import_node_path5.default.join(place, import_node_path5.default.basename(original) || "root");
		const outerPackages = [...(0, import_projects4.foldersUpFrom)(import_node_path5.default.dirname(original))].map((at) => import_node_path5.default.join(at, "node_modules"));
		const packages = outerPackages.find((folder) => (0, import_node_fs5.existsSync)(folder));
		if (packages) (0, import_node_fs5.symlinkSync)(packages, import_node_path5.default.join(place, "node_modules"), "junction");
		this.#makeReal(".");
	}
	original;
	copies;
	root;
	#real = /* @__PURE__ */ new Set();
	write(name, content) {
		this.#makeReal(import_node_path5.default.dirname(import_node_path5.default.normalize(name)));
		const file = import_node_path5.default.join(this.root, name);
		(0, import_node_fs5.rmSync)(file, { force: true });
		(0, import_node_fs5.writeFileSync)(file, content);
		return file;
	}
	/** Lets a compiler write anywhere in and below a folder. */
	makeWritable(folder, visited = /* @__PURE__ */ new Set()) {
		const name = import_node_path5.default.normalize(folder);
		this.#makeReal(name);
		const target = realPathOf(import_node_path5.default.join(this.original, name));
		if (!target || visited.has(target)) return;
		for (const { name: inner } of this.#list(name)) {
			const isFolder = (0, import_node_fs5.statSync)(import_node_path5.default.join(target, inner), { throwIfNoEntry: false })?.isDirectory();
			if (isFolder && inner !== "node_modules" && inner !== ".git") {
				this.makeWritable(import_node_path5.default.join(name, inner), /* @__PURE__ */ new Set([...visited, target]));
			}
		}
	}
	#list(folder) {
		const original = import_node_path5.default.join(this.original, folder);
		const isFolder = (0, import_node_fs5.statSync)(original, { throwIfNoEntry: false })?.isDirectory();
		return isFolder ? (0, import_node_fs5.readdirSync)(original, { withFileTypes: true }) : [];
	}
	#makeReal(folder) {
		if (this.#real.has(folder)) return;
		if (folder !== ".") this.#makeReal(import_node_path5.default.dirname(folder));
		if (this.#real.has(folder)) return;
		this.#real.add(folder);
		(0, import_node_fs5.rmSync)(import_node_path5.default.join(this.root, folder), { force: true });
		(0, import_node_fs5.mkdirSync)(import_node_path5.default.join(this.root, folder));
		for (const entry of this.#list(folder)) this.#add(import_node_path5.default.join(folder, entry.name), entry);
	}
	#add(name, entry) {
		const [from, to] = [import_node_path5.default.join(this.original, name), import_node_path5.default.join(this.root, name)];
		const stats = entry.isSymbolicLink() ? (0, import_node_fs5.statSync)(from, { throwIfNoEntry: false }) : entry;
		if (!stats) return;
		if (!stats.isDirectory()) {
			const needsCopy = COPIED[this.copies].test(entry.name) || process.platform === "win32";
			return stats.isFile() && needsCopy ? (0, import_node_fs5.copyFileSync)(from, to) : (0, import_node_fs5.symlinkSync)(from, to);
		}
		if (this.copies === "settings") return (0, import_node_fs5.symlinkSync)(from, to, "junction");
		const parent = import_node_path5.default.basename(import_node_path5.default.dirname(name));
		const listsPackages = entry.name === "node_modules" || parent === "node_modules" && entry.name.startsWith("@");
		const isOwnCode = (file) => !file.split(import_node_path5.default.sep).includes("node_modules");
		if (listsPackages || entry.isDirectory() && isOwnCode(name) && !entry.name.startsWith(".")) {
			return this.#makeReal(name);
		}
		const target = entry.isSymbolicLink() ? import_node_fs5.realpathSync.native(from) : from;
		const inner = import_node_path5.default.relative(this.original, target);
		const isWorkspace = target !== from && (0, import_projects4.isInside)(target, this.original) && isOwnCode(inner);
		(0, import_node_fs5.symlinkSync)(isWorkspace ? import_node_path5.default.join(this.root, inner) : from, to, "junction");
	}
};
function realPathOf(entry) {
	return (0, import_node_fs5.existsSync)(entry) ? import_node_fs5.realpathSync.native(entry) : void 0;
}

// src/host/tools/adapters/tsconfigs.ts
var import_node_fs6 = require("node:fs");
var import_node_path6 = __toESM(require("node:path"));
var import_get_tsconfig = __onFirstUse(() => import_get_tsconfig = require("./vendor/get-tsconfig.js"));
var import_projects5 = __onFirstUse(() => import_projects5 = require("./projects.js"));
var Tsconfigs = class {
	constructor(root) {
		this.root = root;
	}
	root;
	#read = /* @__PURE__ */ new Map();
	#above = /* @__PURE__ */ new Map();
	get(file) {
		if (!this.#read.has(file)) this.#read.set(file, readTsconfig(file));
		return this.#read.get(file);
	}
	/** It and all that it refers to, however far, each after those that it needs. */
	withReferences(file, seen = /* @__PURE__ */ new Set()) {
		if (seen.has(file)) return [];
		seen.add(file);
		const config = this.get(file);
		const needed = config.references.flatMap((other) => this.withReferences(other, seen));
		return config.hasSources ? [...needed, config] : needed;
	}
	/** As an editor chooses: those that include the file, of the nearest tsconfig.json that leads to any. */
	ownersOf(source) {
		for (const configs of this.above(source)) {
			const owners = configs.filter((config) => config.includes(source));
			if (owners.length > 0) return owners;
		}
		return [];
	}
	/** For each tsconfig.json above a file, nearest first: it and all that it refers to. */
	above(source) {
		const folder = import_node_path6.default.dirname(source);
		if (!this.#above.has(folder)) {
			const files = [...(0, import_projects5.foldersUpFrom)(folder, this.root)].map((at) => import_node_path6.default.join(at, "tsconfig.json")).filter(import_projects5.isFile);
			this.#above.set(
				folder,
				files.map((file) => this.withReferences(file))
			);
		}
		return this.#above.get(folder);
	}
};
function readTsconfig(file) {
	try {
		const config = (0, import_get_tsconfig.parseTsconfig)(file);
		const references = (config.references ?? []).map((reference) => {
			const target = import_node_path6.default.resolve(import_node_path6.default.dirname(file), reference.path);
			return (0, import_node_fs6.statSync)(target, { throwIfNoEntry: false })?.isFile() ? target : import_node_path6.default.join(target, "tsconfig.json");
		});
		const listed = config.files ?? config.include;
		const matches = (0, import_get_tsconfig.createFilesMatcher)({ path: file, config });
		return {
			file,
			options: config.compilerOptions ?? {},
			references,
			hasSources: references.length === 0 || listed?.length !== 0 || Boolean(config.include?.length),
			includes: (source) => matches(source) !== void 0
		};
	} catch {
		return { file, options: {}, references: [], hasSources: true, includes: () => true };
	}
}

// src/host/tools/adapters/tsc-programs.ts
var DIAGNOSTIC = /^(?:(.+?)\((\d+),(\d+)\): )?(error|warning|message|suggestion) (TS\d+): (.*)/s;
var MAY_BE_SYNTAX = /^TS(1\d{3}|8\d{3}|1[78]\d{3}|2(457|657|754|809|819))$/;
var checkedPrograms = /* @__PURE__ */ new WeakMap();
async function checkPrograms(run, configs, wanted) {
	const checked = checkedPrograms.get(run.contents) ?? /* @__PURE__ */ new Map();
	checkedPrograms.set(run.contents, checked);
	const started = startChecks(
		run,
		configs,
		wanted.filter(({ file }) => !checked.has(file))
	);
	for (const [{ file }, program] of started) checked.set(file, program);
	return new Map(await Promise.all(wanted.map(async (config) => [config, await checked.get(config.file)])));
}
function startChecks(run, configs, wanted) {
	const needed = new Set(
		wanted.flatMap(({ references }) => references.flatMap((file) => configs.withReferences(file)))
	);
	const copy = needed.size > 0 ? copyForBuild(run, [...needed]) : void 0;
	const root = copy?.root ?? run.root;
	const started = /* @__PURE__ */ new Map();
	function check(config, waiting) {
		if (waiting.includes(config)) {
			const names = [...waiting, config].map(({ file }) => (0, import_projects6.fromRoot)(run.root, file)).join(", ");
			throw new import_errors.UserError(`tsc cannot check projects that refer to each other: ${names}.`, {
				remedy: "Take one of the references out."
			});
		}
		if (!started.has(config)) {
			const references = config.references.flatMap((file) => configs.withReferences(file));
			const built = Promise.all(references.map((other) => check(other, [...waiting, config])));
			started.set(
				config,
				built.then(() => checkProgram(run, root, config, needed.has(config)))
			);
		}
		return started.get(config);
	}
	for (const config of wanted) check(config, []).catch(() => {
	});
	return started;
}
async function listProgram(run, { file }) {
	const cwd = import_node_path7.default.dirname(file);
	const output = await run.exec(["--project", file, "--listFilesOnly"], { cwd, installedFor: cwd });
	const files = output.stdout.split(/\r?\n/).filter((line) => /^\S.*\.\w+$/.test(line) && !DIAGNOSTIC.test(line));
	if (files.length === 0 && !/error TS\d/.test(output.stdout)) throw run.failed(output);
	return new Set(files.map((name) => import_node_path7.default.resolve(cwd, name)));
}
function copyForBuild(run, built) {
	const copy = new ScratchFolder(run.root, run.temporaryFolder(), "all-sources");
	const configs = new Tsconfigs(copy.root);
	for (const { file } of built) {
		const name = (0, import_projects6.fromRoot)(run.root, file);
		const { options } = configs.get(import_node_path7.default.join(copy.root, name));
		const { outDir, declarationDir, outFile, rootDir = "." } = options;
		for (const output of [outDir ?? rootDir, declarationDir ?? [], outFile ? import_node_path7.default.dirname(outFile) : []].flat()) {
			const folder = import_node_path7.default.resolve(copy.root, import_node_path7.default.dirname(name), output);
			if (!(0, import_projects6.isInside)(folder, copy.root)) {
				throw new import_errors.UserError(`tsc cannot build ${name} without writing to ${output}, outside the repository.`, {
					remedy: "Give it an output folder inside the repository, by a relative path."
				});
			}
			copy.makeWritable((0, import_projects6.fromRoot)(copy.root, folder));
		}
	}
	return copy;
}
async function checkProgram(run, root, config, emits) {
	const { composite, incremental, emitDeclarationOnly } = config.options;
	const program = await compile(run, root, config, [
		"--listFiles",
		...emits ? ["--noEmitOnError", "false"] : ["--noEmit"],
		...!emits && emitDeclarationOnly ? ["--emitDeclarationOnly", "false"] : [],
		...composite || incremental ? ["--tsBuildInfoFile", import_node_path7.default.join(run.temporaryFolder(), "tsbuildinfo")] : []
	]);
	const { problems } = program;
	if (problems.length === 0 || !problems.every(({ ruleId }) => MAY_BE_SYNTAX.test(ruleId))) return program;
	const parsed = await compile(run, root, config, ["--listFilesOnly"]);
	return parsed.problems.length > 0 ? { ...program, problems: problems.map((one) => ({ ...one, fatal: true })) } : program;
}
async function compile(run, root, config, options) {
	const configFile = import_node_path7.default.join(root, import_node_path7.default.relative(run.root, config.file));
	const cwd = import_node_path7.default.dirname(configFile);
	const args = ["--project", configFile, "--pretty", "false", "--locale", "en", ...options];
	const output = await run.exec(args, { cwd, installedFor: import_node_path7.default.dirname(config.file) });
	const inRunFolder = (name) => {
		const file = import_node_path7.default.resolve(cwd, name);
		return (0, import_projects6.isInside)(file, root) ? import_node_path7.default.join(run.root, import_node_path7.default.relative(root, file)) : file;
	};
	const program = { files: /* @__PURE__ */ new Set(), problems: [] };
	for (const entry of output.stdout.replaceAll("\r\n", "\n").split(/\n(?! )/)) {
		const [isDiagnostic, name, line, column, level, ruleId, message] = DIAGNOSTIC.exec(entry) ?? [];
		if (!isDiagnostic) {
			if (/\.\w+$/m.test(entry)) program.files.add(inRunFolder(entry.split("\n")[0]));
			continue;
		}
		if (!name) throw run.failed({ ...output, stdout: entry });
		program.problems.push({
			file: inRunFolder(name),
			ruleId,
			severity: level === "error" ? 2 : 1,
			message: message.replaceAll(root, run.root),
			line: Number(line),
			column: Number(column)
		});
	}
	const inConfig = program.problems.find(({ file }) => file.endsWith(".json") && !program.files.has(file));
	if (inConfig) {
		const { file, line, ruleId, message } = inConfig;
		throw run.failed({ ...output, stdout: `${(0, import_projects6.fromRoot)(run.root, file)}:${line}: ${ruleId}: ${message}` });
	}
	const isVerdict = output.exitCode === 0 || output.exitCode <= 2 && program.problems.length > 0;
	if (!isVerdict || ![...program.files].some((file) => /\.[cm]?tsx?$/.test(file))) throw run.failed(output);
	return program;
}

// src/host/tools/adapters/tsc.ts
var TYPESCRIPT = /\.[cm]?tsx?$/;
var RESOLUTION_INPUT = /(^|[\\/])(package\.json|[^\\/]*config[^\\/]*\.json|[^\\/]*lock[^\\/]*\.(json|yaml)|(yarn|bun)\.lockb?)$/;
var tsc = {
	name: "tsc",
	title: "tsc",
	packageName: "typescript",
	command: "tsc",
	oldestVersion: "5.0",
	timeLimit: 600,
	extensions: /\.[cm]?[jt]sx?$/,
	configNames: ["tsconfig.json"],
	isConfigName: (name) => /^tsconfig.*\.json$/.test(name),
	checksPrograms: true,
	async check(run) {
		const configs = new Tsconfigs(run.root);
		const isWhole = run.targets.includes(".");
		const sources = run.files.filter((file) => this.extensions.test(file));
		const owners = new Map(sources.map((file) => [file, configs.ownersOf(file)]));
		const importers = isWhole ? [] : sources.filter((file) => owners.get(file).length === 0);
		const chosen = new Set([...owners.values(), ...importers.map((file) => mayImport(run, configs, file))].flat());
		if (chosen.size === 0 && sources.length > 0) refuseWithoutTsconfig(run);
		const isChanged = (file) => !isWhole || run.changed?.includes(file);
		const touched = run.files.filter((file) => !this.extensions.test(file) && isChanged(file));
		await Promise.all(touched.map((file) => chosen.has(configs.get(file)) ? void 0 : loadConfig(run, file)));
		const programs = await checkPrograms(run, configs, await keepAffected(run, configs, [...chosen]));
		return verdictsOf2(run, owners, programs);
	}
};
function mayImport(run, configs, file) {
	const known = run.memory.get((0, import_projects7.fromRoot)(run.root, file))?.map((name) => import_node_path8.default.join(run.root, name));
	if (known) return known.filter(import_projects7.isFile).map((name) => configs.get(name));
	const [nearest = []] = configs.above(file);
	return nearest.filter(({ options }) => TYPESCRIPT.test(file) || options.allowJs || options.checkJs);
}
function refuseWithoutTsconfig(run) {
	if (existsBelow(run.root, "tsconfig.json")) return;
	throw new import_errors2.UserError("tsc has nothing to check: there is no tsconfig.json.", {
		remedy: "Add one, as with `npx tsc --init`, or take tsc out of --tools."
	});
}
async function loadConfig(run, file) {
	const cwd = import_node_path8.default.dirname(file);
	const output = await run.exec(["--project", file, "--showConfig", "--pretty", "false"], { cwd, installedFor: cwd });
	const errors = output.stdout.match(/error TS\d+/g) ?? [];
	const isOnlyEmpty = errors.length > 0 && errors.every((error) => error.endsWith("TS18003"));
	if (output.exitCode !== 0 && !isOnlyEmpty) throw run.failed(output);
}
async function keepAffected(run, configs, chosen) {
	const changed = run.changed?.filter((file) => /\.([cm]?[jt]sx?|json)$/.test(file) || RESOLUTION_INPUT.test(file));
	if (!changed || changed.some((file) => RESOLUTION_INPUT.test(file) || !(0, import_projects7.isFile)(file))) return chosen;
	if (changed.length === 0) return [];
	const listed = /* @__PURE__ */ new Map();
	const imports = async (config) => {
		if (!listed.has(config)) listed.set(config, listProgram(run, config));
		const files = await listed.get(config);
		return changed.some((file) => files.has(file));
	};
	const areAffected = await Promise.all(
		chosen.map(async ({ file }) => {
			const inputs = configs.withReferences(file);
			if (inputs.some((config) => changed.some(config.includes))) return true;
			return (await Promise.all(inputs.map((config) => imports(config)))).includes(true);
		})
	);
	return chosen.filter((_, at) => areAffected[at]);
}
function verdictsOf2(run, owners, programs) {
	const nameOf = (file) => (0, import_projects7.fromRoot)(run.root, file);
	const problemsIn = new Map(
		[...programs].map(([config, { problems }]) => [config, (0, import_text3.groupBy)(problems, ({ file }) => file)])
	);
	const verdicts = /* @__PURE__ */ new Map();
	const left = [];
	for (const [file, own] of owners) {
		const judges = (own.length > 0 ? own : [...programs.keys()]).filter(
			(config) => programs.get(config)?.files.has(file)
		);
		if (judges.length === 0 && TYPESCRIPT.test(file)) left.push(nameOf(file));
		if (judges.length === 0) continue;
		if (own.length === 0)
			run.memory.set(
				nameOf(file),
				judges.map((config) => nameOf(config.file))
			);
		const problems = judges.flatMap((config) => problemsIn.get(config).get(file) ?? []);
		verdicts.set(file, { problems: withoutRepeats(problems) });
	}
	for (const [config, { problems }] of programs) {
		const broken = problems.find(({ fatal }) => fatal);
		if (broken) {
			const cause = `tsc checked no types in ${nameOf(config.file)}, because ${nameOf(broken.file)} has a syntax error`;
			const isReported = verdicts.has(broken.file) && (run.changed?.includes(broken.file) ?? true);
			if (!isReported)
				throw new import_errors2.UserError(`${cause}: ${broken.message}`, { remedy: `Correct line ${broken.line} of it.` });
			run.notify(`${cause}.`);
		}
		const foreign = run.targets.includes(".") ? problems.filter(({ file }) => !owners.has(file)) : [];
		if (foreign.length > 0) {
			const where = `in files that git does not have, such as ${nameOf(foreign[0].file)}`;
			run.notify(`tsc also finds ${(0, import_text3.count)(foreign.length, "error")} ${where}.`);
		}
	}
	if (left.length > 0 && !run.changed) {
		const more = left.length > 1 ? ` and ${(0, import_text3.count)(left.length - 1, "other file")}` : "";
		run.notify(`tsc did not check ${left[0]}${more}, which no tsconfig includes.`);
	}
	return verdicts;
}
function withoutRepeats(problems) {
	return [...new Map(problems.map((one) => [`${one.line}:${one.column} ${one.message}`, one])).values()];
}

// src/host/tools/adapters/index.ts
var ADAPTERS = { oxlint, biome, tsc, oxfmt };

// src/host/tools/affected.ts
var import_node_path9 = __toESM(require("node:path"));
var LOCKFILE = /(^|\/)(package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lockb?)$/;
var MAY_BE_READ = /\.([cm]?[jt]sx?|jsonc?|vue|svelte|astro|css)$/;
async function findAffected(sources, files, changes) {
	const options = { isWhole: true, changed: changes.map((change) => change.path) };
	const verdicts = await Promise.all(sources.map((source) => source.select(files, options)));
	const upgrades = sources.map(({ adapter }) => changes.find((change) => changesPackages(change, adapter))?.path);
	const isConfig = ({ path: path15 }) => Number(sources.some((source) => source.isConfig(path15)));
	const read = changes.filter(({ path: path15 }) => MAY_BE_READ.test(path15)).sort((a, b) => isConfig(b) - isConfig(a));
	const causes = (read.length > 0 ? read : changes).map(({ path: path15 }) => ({ path: path15, through: [stemOf(path15)] }));
	return files.flatMap((name) => {
		const byTool = sources.map(({ adapter }, at) => [
			...new Set(verdicts[at].get(name)?.problems.map(({ ruleId }) => ruleId ?? adapter.name))
		]);
		const inputs = upgrades.flatMap(
			(path15, at) => path15 && byTool[at].length > 0 ? { kind: "packages", path: path15, reason: `${path15} changed`, ruleIds: byTool[at] } : []
		);
		const ruleIds = byTool.flat();
		return ruleIds.length > 0 ? { path: name, ruleIds, causes, ...inputs.length > 0 && { inputs } } : [];
	});
}
function stemOf(file) {
	const stem = import_node_path9.default.posix.basename(file).replace(/(?<=.)\..*/, "");
	return stem === "index" && file.includes("/") ? import_node_path9.default.posix.basename(import_node_path9.default.posix.dirname(file)) : stem;
}
function changesPackages({ path: file, before, after }, { packageName, checksPrograms }) {
	if (checksPrograms) return LOCKFILE.test(file);
	const rangeIn = (manifest = "") => new RegExp(`"${packageName}"\\s*:\\s*"[~^>]?\\d[^"]*"`).exec(manifest)?.[0];
	return import_node_path9.default.posix.basename(file) === "package.json" && rangeIn(before) !== rangeIn(after);
}

// src/host/tools/jobs/copy-job.ts
var import_node_path10 = __toESM(require("node:path"));
var import_text5 = __onFirstUse(() => import_text5 = require("./text.js"));
var import_fix = __onFirstUse(() => import_fix = require("./fix.js"));
var import_formatting = __onFirstUse(() => import_formatting = require("./prettier.js"));

// src/host/tools/jobs/formatter.ts
function formatterOf(tool, version, isFormatted = false) {
	const { name, title, formatRule } = tool.adapter;
	const { id, url, ignoreList } = formatRule;
	return {
		name: title,
		ruleId: id,
		rule: { description: `Require code to be formatted with the project's ${title}`, url, type: "layout" },
		tool: name,
		ignoreList,
		path: version.path,
		tabWidth: 2,
		format: async (text) => isFormatted && text === version.text ? text : tool.format({ ...version, text })
	};
}

// src/host/tools/jobs/reading.ts
var import_engine = __onFirstUse(() => import_engine = require("./engine.js"));
var import_typescript = __onFirstUse(() => import_typescript = require("./typescript.js"));
var import_text4 = __onFirstUse(() => import_text4 = require("./text.js"));
var import_plugins = __onFirstUse(() => import_plugins = require("./plugins.js"));
var NO_RULES = {
	dialect: { major: 10 },
	languageOptions: {},
	linterOptions: {},
	settings: {},
	rules: /* @__PURE__ */ new Map(),
	findRule: () => void 0
};
var UNREAD = { config: { ...NO_RULES, language: {} } };
var DECLARATION_KEYWORD = /\b(var|let|const)(?= )/g;
function swapsKeywords(text, edit) {
	const { range, text: inserted } = (0, import_text4.trimEdit)(text, edit);
	const margin = " const ".length;
	const [before, after] = [
		text.slice(Math.max(0, range[0] - margin), range[0]),
		text.slice(range[1], range[1] + margin)
	];
	const [one, other] = [text.slice(...range), inserted].map(
		(part) => `${before}${part}${after}`.replace(DECLARATION_KEYWORD, "var")
	);
	return one === other;
}
function readWithoutRules(filename, text, tools) {
	const findRule = (ruleId) => tools.map(({ adapter }) => cautionsOf(adapter, ruleId)).find(Boolean);
	const read = (languageOptions) => {
		const config = { ...NO_RULES, languageOptions, findRule };
		const parsed = (0, import_engine.parseText)(text, config, { filename });
		return "sourceCode" in parsed ? { config, ...parsed } : void 0;
	};
	const byEspree = /\.[cm]?jsx?$/.test(filename) ? read({ parserOptions: { ecmaFeatures: { jsx: true } } }) : void 0;
	const readable = byEspree ?? (/\.[cm]?[jt]sx?$/.test(filename) ? read({ parser: import_typescript.typescriptParser }) : void 0);
	return readable ?? { config: { ...UNREAD.config, findRule } };
}
function cautionsOf(adapter, ruleId) {
	const original = adapter.originalOf?.(ruleId);
	const unsafeFix = original && (0, import_plugins.knownPackage)(original.packageName, "0.0.0")?.unsafeFixes.get(original.name);
	return unsafeFix && { module: { create: () => ({}) }, reads: "own-file", keepsState: false, unsafeFix };
}

// src/host/tools/jobs/copy-job.ts
var FINISH = "tools";
var MAX_PASSES = 10;
function checkCopy({ file, groups }, settings, sources) {
	const { text, hasBom } = (0, import_text5.decodeSource)(file.bytes);
	const ruleIds = new Set(groups.flatMap((group) => group.ruleIds));
	const fixers = sources.filter(({ adapter, rules }) => adapter.fix && [...ruleIds].some((id) => rules.has(id)));
	const formatting = sources.find(({ adapter }) => adapter.formatRule && ruleIds.has(adapter.formatRule.id));
	const versionOf = (version) => ({ path: file.path, text: version, hasBom });
	const formatter = formatting && formatterOf(formatting, versionOf(text));
	async function fix(version) {
		let fixed = version;
		for (const tool of fixers) fixed = await tool.fix(versionOf(fixed));
		return fixed;
	}
	async function endAlike(...texts) {
		for (let pass = 0; pass < MAX_PASSES; pass++) {
			const before = texts.join("\0");
			for (const side of [0, 1]) if (texts[0] !== texts[1]) texts[side] = await fix(texts[side]);
			if (texts.join("\0") === before) break;
		}
		return texts[0] === texts[1] || formatter !== void 0 && (0, import_formatting.isPartOfFormat)(formatter, ...texts);
	}
	const filename = import_node_path10.default.join(settings.root, file.path);
	const needsTree = fixers.length > 0 && groups.some(({ edits }) => edits.some((edit) => !swapsKeywords(text, edit)));
	const { config } = needsTree ? readWithoutRules(filename, text, fixers) : UNREAD;
	return (0, import_fix.findFitting)(
		groups.map(({ edits }) => ({ edits, ruleIds: [FINISH] })),
		{
			text,
			file: { config, filename, lintWith: () => [] },
			formatter: { ruleId: FINISH, isPartOfFormat: endAlike },
			unsafeFixes: settings.unsafeFixes
		}
	);
}

// src/host/tools/jobs/lint-job.ts
var import_pairing = __onFirstUse(() => import_pairing = require("./pairing.js"));
var import_report2 = __onFirstUse(() => import_report2 = require("./report.js"));
var import_text11 = __onFirstUse(() => import_text11 = require("./text.js"));
var import_fix5 = __onFirstUse(() => import_fix5 = require("./fix.js"));

// src/host/tools/jobs/add-fixes.ts
var import_text10 = __onFirstUse(() => import_text10 = require("./text.js"));
var import_fix4 = __onFirstUse(() => import_fix4 = require("./fix.js"));
var import_jobs3 = __onFirstUse(() => import_jobs3 = require("./jobs.js"));

// src/host/tools/jobs/fixed-file.ts
var import_text7 = __onFirstUse(() => import_text7 = require("./text.js"));
var import_fix2 = __onFirstUse(() => import_fix2 = require("./fix.js"));
var import_jobs = __onFirstUse(() => import_jobs = require("./jobs.js"));

// src/host/tools/jobs/tool-file.ts
var import_text6 = __onFirstUse(() => import_text6 = require("./text.js"));
var byPlace = (one, other) => one.line - other.line || one.column - other.column;
var identityOf = ({ ruleId, line, column, message }) => `${ruleId} ${line}:${column} ${message}`;
var ToolFile = class {
	constructor(path15, source, verdicts) {
		this.path = path15;
		this.source = source;
		this.verdicts = verdicts;
		this.tools = [...verdicts.keys()];
		this.linters = this.tools.filter(({ adapter }) => adapter.fix);
		this.programCheckers = this.tools.filter(({ adapter }) => adapter.checksPrograms);
		const formatters = this.tools.filter(({ adapter }) => adapter.format);
		this.formatter = formatters.find((tool) => !tool.isLinter) ?? formatters[0];
	}
	path;
	source;
	verdicts;
	tools;
	/** Those that have fixes, and are quick enough to lint each version that fixes make. */
	linters;
	programCheckers;
	/** A tool that only formats goes before one that lints too. */
	formatter;
	#otherPlaces = /* @__PURE__ */ new WeakMap();
	#fixedWhole = /* @__PURE__ */ new Set();
	/** The rules of which the tool's fixed file repaired no finding. Another run is not worth its time for them. */
	rulesWithoutFix = /* @__PURE__ */ new Set();
	versionOf(text) {
		return { path: this.path, text, hasBom: this.source.hasBom };
	}
	/** Every finding of some of the tools, in the job's text or in what fixes make of it. */
	async lint(text, tools = this.linters) {
		const original = this.source.text;
		const found = tools.map(async (tool) => {
			const verdict = this.verdicts.get(tool);
			const now = text === original ? verdict : await tool.checkEdited(this.versionOf(text), { text: original, verdict });
			return this.#toFindings(tool, text, now);
		});
		return (await Promise.all(found)).flat().sort(byPlace);
	}
	/** Whether only its tool's fixed file can tell if it has a fix. */
	mayBeFixedWhole({ ruleId }) {
		return this.#fixedWhole.has(ruleId) && !this.rulesWithoutFix.has(ruleId);
	}
	/** The finding at the first of its places that the change touched, if any. */
	onChangedLines(finding, places, changed) {
		if (finding.fatal || places.touches(finding, changed)) return finding;
		const other = this.#otherPlaces.get(finding)?.find((place) => places.touches(place, changed));
		return other && { ...finding, ...other };
	}
	describeRules(findings) {
		const described = this.tools.flatMap(
			({ adapter, rules }) => findings.flatMap(
				({ tool, ruleId }) => tool === adapter.name && ruleId !== null && rules.has(ruleId) ? [[ruleId, rules.get(ruleId)]] : []
			)
		);
		return Object.fromEntries(described);
	}
	#toFindings({ adapter }, text, verdict) {
		let places;
		return (verdict?.problems ?? []).map(({ ruleId, severity, message, line, column, endLine, endColumn, ...more }) => {
			const { fatal, fix, alsoAt } = more;
			const end2 = endLine !== void 0 && { endLine, endColumn };
			const finding = {
				ruleId,
				severity,
				message,
				line,
				column,
				...end2,
				...fatal && { fatal },
				tool: adapter.name
			};
			if (alsoAt?.length) this.#otherPlaces.set(finding, alsoAt);
			if (fix === "whole-file") this.#fixedWhole.add(ruleId);
			else if (fix) {
				const [start, end3] = (places ??= new import_text6.PlaceMap(text)).spanOf(fix.place);
				finding.fix = { range: [start, end3], text: text.includes("\r") ? fix.text : fix.text.replaceAll("\r\n", "\n") };
			}
			return finding;
		});
	}
};

// src/host/tools/jobs/fixed-file.ts
var editsOf = (groups = []) => groups.flatMap(({ edits }) => edits);
async function findRemaining(lint2, text, edits, reported) {
	const [before, after] = await Promise.all([lint2(text), lint2((0, import_text7.applyEdits)(text, edits))]);
	const earlier = (0, import_jobs.followFindings)({ text, findings: before }, edits, after);
	const byIdentity = new Map(reported.map((finding) => [identityOf(finding), finding]));
	const known = new Set(before.map(identityOf));
	const displaced = reported.filter((finding) => !known.has(identityOf(finding)));
	const reportedAs = (finding) => byIdentity.get(identityOf(finding)) ?? displaced.find(({ ruleId, message }) => ruleId === finding.ruleId && message === finding.message);
	const [kept, caused] = [[], []];
	const origins = [];
	for (const finding of after) {
		const origin = earlier.has(finding) && reportedAs(earlier.get(finding));
		if (!earlier.has(finding)) caused.push(finding);
		if (!origin) continue;
		origins.push(origin);
		kept.push(origin.heldBack ? { ...finding, heldBack: origin.heldBack } : finding);
	}
	return { kept, caused, origins };
}
function moveFindings(findings, text, edits) {
	if (findings.length === 0) return [];
	const [places, offsets] = [new import_text7.PlaceMap(text), new import_fix2.OffsetMap(edits)];
	const { scriptLines: lines } = new import_text7.PlaceMap((0, import_text7.applyEdits)(text, edits));
	return findings.map(({ endLine: _line, endColumn: _column, fix: _fix, ...finding }) => {
		const [offset] = offsets.forward(places.spanOf(finding));
		const line = lines.lineAt(offset);
		return { ...finding, line, column: offset - lines.startOf(line) + 1 };
	});
}
function withFix(checked, text, groups, remaining) {
	const { findings } = checked;
	const unassigned = groups.map((group) => ({ ...group, findings: [] }));
	const repairs = (0, import_jobs.findRepaired)({ text, findings, remaining, groups: unassigned, lintFindings: findings });
	const accountedFor = new Set(repairs.flatMap((group) => group.findings));
	const left = new Set((0, import_jobs.followFindings)({ text, findings }, editsOf(groups), remaining).values());
	findings.forEach((finding, index) => {
		if (accountedFor.has(index) || left.has(finding) || !finding.fix || finding.heldBack) return;
		const [start, end2] = finding.fix.range;
		repairs.find(({ edits }) => edits[0].range[0] <= end2 && start <= edits.at(-1).range[1])?.findings.push(index);
	});
	return { ...checked, fix: { ...checked.fix, groups: repairs, remaining: remaining.toSorted(byPlace) } };
}
function holdBackAll({ fix: _fix, ...checked }, heldBack) {
	const findings = checked.findings.map((finding) => finding.fix ? { heldBack, ...finding } : finding);
	return { ...checked, findings };
}

// src/host/tools/jobs/plan-tool-fixes.ts
var import_node_fs7 = require("node:fs");
var import_node_path11 = __toESM(require("node:path"));
var import_report = __onFirstUse(() => import_report = require("./report.js"));
var import_text9 = __onFirstUse(() => import_text9 = require("./text.js"));
var import_fix3 = __onFirstUse(() => import_fix3 = require("./fix.js"));

// src/host/tools/jobs/whole-file-fixes.ts
var import_diff = __onFirstUse(() => import_diff = require("./vendor/diff.js"));
var import_text8 = __onFirstUse(() => import_text8 = require("./text.js"));
var import_jobs2 = __onFirstUse(() => import_jobs2 = require("./jobs.js"));
var MAX_DIFFERING_LINES = 2e3;
var asOneEdit = (text, other) => (0, import_text8.trimEdit)(text, { range: [0, text.length], text: other });
async function lintWithWholeFixes(file, tool, text) {
	const findings = await file.lint(text, [tool]);
	const candidates = findings.filter((finding) => file.mayBeFixedWhole(finding));
	const fixedText = candidates.length > 0 ? await tool.fix(file.versionOf(text)) : text;
	if (fixedText === text) return findings;
	const linting = file.lint(fixedText, [tool]);
	const edits = editsBetween(text, fixedText);
	const left = new Set((0, import_jobs2.followFindings)({ text, findings }, edits, await linting).values());
	const repaired = candidates.filter((finding) => !left.has(finding));
	if (text === file.source.text) {
		const fixing = new Set(repaired.map(({ ruleId }) => ruleId));
		for (const { ruleId } of candidates) if (!fixing.has(ruleId)) file.rulesWithoutFix.add(ruleId);
	}
	const places = new import_text8.PlaceMap(text);
	const editedRuns = edits.map((edit) => (0, import_text8.editedLines)(text, places.gitLines, edit));
	const runOf = (finding) => {
		const { start, end: end2 } = places.linesOf(finding);
		return editedRuns.findIndex((run) => run.start <= end2 && start <= run.end);
	};
	const runs = new Map(repaired.map((finding) => [finding, runOf(finding)]));
	const canBeSplit = ![...runs.values()].includes(-1) && new Set(runs.values()).size === edits.length;
	const whole = asOneEdit(text, fixedText);
	const toFix = ({ range: [start, end2], text: inserted }) => ({ range: [start, end2], text: inserted });
	for (const [finding, run] of runs) finding.fix = toFix(canBeSplit ? edits[run] : whole);
	return findings;
}
function editsBetween(text, other) {
	const changes = (0, import_diff.diffArrays)((0, import_text8.splitLines)(text), (0, import_text8.splitLines)(other), { maxEditLength: MAX_DIFFERING_LINES });
	if (!changes) return [asOneEdit(text, other)];
	const runs = [];
	let offset = 0;
	for (const { value, added, removed } of changes) {
		const lines = value.join("");
		const end2 = added ? offset : offset + lines.length;
		const begun = (added || removed) && runs.at(-1)?.range[1] === offset ? runs.pop() : void 0;
		if (added || removed)
			runs.push({ range: [begun?.range[0] ?? offset, end2], text: (begun?.text ?? "") + (added ? lines : "") });
		offset = end2;
	}
	return runs.map((run) => (0, import_text8.trimEdit)(text, run));
}

// src/host/tools/jobs/plan-tool-fixes.ts
var NotLinted = class extends Error {
	constructor(text) {
		super("This text has not been linted yet.");
		this.text = text;
	}
	text;
};
async function planToolFixes(request) {
	const { file, text, changed, keepInScope } = request;
	const wanted = keepInScope(await file.lint(text), text, changed);
	const wholeFixers = file.linters.filter(
		({ adapter }) => wanted.some((finding) => finding.tool === adapter.name && file.mayBeFixedWhole(finding))
	);
	for (const tool of file.linters) fixWorkingFileAhead(request, tool, wanted).catch(() => {
	});
	const lint2 = async (version) => {
		const found = file.linters.map(
			(tool) => wholeFixers.includes(tool) ? lintWithWholeFixes(file, tool, version) : file.lint(version, [tool])
		);
		return (await Promise.all(found)).flat().sort(byPlace);
	};
	const [all, changesOldSide] = await Promise.all([
		lint2(text),
		Promise.all(wholeFixers.map((tool) => wouldChangeOldSide(request, tool)))
	]);
	const findings = keepInScope(all, text, changed);
	if (!findings.some(({ fix }) => fix)) return { findings };
	const held = /* @__PURE__ */ new Map();
	const countFixes = (some, name) => some.filter(({ tool, fix }) => fix && tool === name).length;
	wholeFixers.forEach(({ adapter }, at) => {
		const isWider = changesOldSide[at] || countFixes(all, adapter.name) > countFixes(findings, adapter.name);
		if (isWider) held.set(adapter.name, reachesOldCode(adapter.title, request.settings));
	});
	let plan = await planWithout(held, request, lint2);
	const isWhole = ({ tool }) => wholeFixers.some(({ adapter }) => adapter.name === tool);
	const refused = plan.findings.filter((finding) => finding.heldBack && isWhole(finding));
	for (const { tool, heldBack } of refused) if (!held.has(tool)) held.set(tool, withTheRest(heldBack));
	if (refused.length > 0) plan = await planWithout(held, request, lint2);
	const ownReasons = new Map(refused.map((finding) => [identityOf(finding), finding.heldBack]));
	const withReason = (finding, at) => held.has(finding.tool) && findings[at].fix ? { ...findings[at], heldBack: ownReasons.get(identityOf(finding)) ?? held.get(finding.tool) } : finding;
	return { ...plan, findings: plan.findings.map(withReason) };
}
async function fixWorkingFileAhead({ file, given, settings, text }, tool, wanted) {
	const own = wanted.filter((finding) => finding.tool === tool.adapter.name);
	if (!settings.writesFixes || !given.isPartlyStaged || !own.some((one) => one.fix ?? file.mayBeFixedWhole(one)))
		return;
	if (!own.some(({ fix }) => fix) && await tool.fix(file.versionOf(text)) === text) return;
	await tool.fix(file.versionOf((0, import_text9.decodeSource)((0, import_node_fs7.readFileSync)(import_node_path11.default.join(settings.root, file.path))).text));
}
async function wouldChangeOldSide({ file, given, settings, text }, tool) {
	if (!given.oldBytes || import_report.SCOPES[settings.scope].findings === "all") return false;
	const edits = editsBetween(text, await tool.fix(file.versionOf(text)));
	const additions = text === file.source.text ? given.hunks?.filter(({ oldCount }) => oldCount === 0) ?? [] : [];
	const added = (0, import_text9.changedSpans)(text, additions);
	if (edits.every(({ range }) => added.some(([start, end2]) => start <= range[0] && range[1] < end2))) return false;
	const old = (0, import_text9.decodeSource)(given.oldBytes).text;
	return await tool.fix(file.versionOf(old)) !== old;
}
function reachesOldCode(title, { fixCommand }) {
	const problem = `${title} fixes only whole files, and would also change old code in this one`;
	return { code: "outside-change", reason: `${problem} (\`${fixCommand} --scope files\` applies it)` };
}
function withTheRest({ code }) {
	return { code, reason: "the tool fixes only whole files, and another of its fixes in this one is held back" };
}
async function planWithout(held, { file, given, settings, text, changed, keepInScope }, lint2) {
	const linted = /* @__PURE__ */ new Map();
	const learn = async (version) => {
		const findings = await lint2(version);
		for (const finding of findings) if (held.has(finding.tool)) delete finding.fix;
		linted.set(version, findings);
	};
	const allIn = (version) => {
		if (!linted.has(version)) throw new NotLinted(version);
		return linted.get(version);
	};
	let needsTree = false;
	const relint = (version, spans) => {
		const findings = keepInScope(allIn(version), version, spans);
		needsTree ||= findings.some(({ fix }) => fix && !swapsKeywords(version, fix));
		const told = new Set(findings.map(identityOf));
		return { findings, others: allIn(version).filter((finding) => !told.has(identityOf(finding))), silenced: [] };
	};
	await learn(text);
	const first = relint(text, changed);
	if (!first.findings.some(({ fix }) => fix)) return { findings: first.findings };
	const filename = import_node_path11.default.join(settings.root, file.path);
	let reading = UNREAD;
	for (; ; ) {
		if (needsTree && reading === UNREAD) reading = readWithoutRules(filename, text, file.linters);
		try {
			const plan = (0, import_fix3.planFixes)({
				...first,
				...reading,
				filename,
				source: { ...file.source, text },
				changed,
				scope: settings.scope,
				unsafeFixes: settings.unsafeFixes,
				screenOnly: settings.fixWork === "screen",
				appliedTogether: settings.fixWork === "apply" && !given.isPartlyStaged,
				fixCommand: settings.fixCommand,
				relint,
				lintWith: (version, ruleIds) => allIn(version).filter(({ ruleId, fatal }) => fatal || ruleIds.includes(ruleId))
			});
			if (!needsTree || reading !== UNREAD) return plan;
		} catch (error) {
			if (!(error instanceof NotLinted)) throw error;
			await learn(error.text);
		}
	}
}

// src/host/tools/jobs/add-fixes.ts
var ADDS_TYPE_ERROR = { code: "conflict", reason: "with this file's fixes, tsc finds a new error in it" };
var UNPARSED = { code: "syntax", reason: "a tool cannot parse the file" };
var isPrettiers = ({ ruleId, tool }) => ruleId === "prettier" && !tool;
async function addFixes(request) {
	const { job, settings, file, hosted, hosts } = request;
	const { text } = file.source;
	if (request.linted.findings.some(({ fatal, tool: tool2 }) => fatal && tool2)) return holdBackAll(request.linted, UNPARSED);
	const lintByRules = lintingInHost(request);
	let checked = await withToolFixes(request);
	let typeErrors = checked.findings.filter(
		({ tool: tool2 }) => file.programCheckers.some(({ adapter }) => adapter.name === tool2)
	);
	const lintGroups = checked.fix?.groups ?? [];
	if (file.programCheckers.length > 0 && lintGroups.some(({ ruleIds }) => ruleIds.some((id) => id !== "prettier"))) {
		const checkTypes = (version) => file.lint(version, file.programCheckers);
		const { caused, origins } = await findRemaining(checkTypes, text, editsOf(lintGroups), typeErrors);
		if (caused.length > 0) checked = holdBackAll(checked, ADDS_TYPE_ERROR);
		else typeErrors = origins;
	}
	const isHostsText = (edits2) => (0, import_text10.applyEdits)(text, edits2) === (0, import_text10.applyEdits)(text, editsOf(hosted?.fix?.groups));
	async function settle(result, formatRuleId) {
		const groups = result.fix?.groups ?? [];
		const edits2 = editsOf(groups);
		if (edits2.length === 0) return result.fix ? withFix(result, text, [], result.findings) : result;
		const remainingOf = async (lint2) => {
			const { kept, caused } = await findRemaining(lint2, text, edits2, result.findings);
			return [...kept, ...caused];
		};
		const [ofTools, ofRules] = await Promise.all([
			remainingOf((version) => file.lint(version)),
			hosted?.fix && isHostsText(edits2) ? hosted.fix.remaining : remainingOf(lintByRules)
		]);
		const ofFormatter = result.fix.remaining.filter(({ ruleId }) => ruleId === formatRuleId);
		return withFix(result, text, groups, [
			...ofTools,
			...ofRules,
			...moveFindings(typeErrors, text, edits2),
			...ofFormatter
		]);
	}
	checked = await settle(checked);
	const edits = editsOf(checked.fix?.groups);
	if (hosts.usesPrettier(file.path)) {
		if (isHostsText(edits)) return checked;
		const findings = checked.findings.filter((finding) => !isPrettiers(finding));
		const fix = checked.fix && withFix({ ...checked, findings }, text, checked.fix.groups, checked.fix.remaining).fix;
		const linted = { ...checked, findings, fix, notices: [] };
		const formatted2 = await hosts.run({ kind: "fix-new-findings", file: job.file, oldFindings: [], linted });
		return formatted2?.kind === "checked" ? settle(formatted2, "prettier") : checked;
	}
	const tool = file.formatter;
	const isFormatted = tool && file.verdicts.get(tool).isFormatted;
	if (!tool || edits.length === 0 && isFormatted) return checked;
	const formatter = formatterOf(tool, file.versionOf(text), isFormatted);
	const lintWhole = async (version) => (await Promise.all([file.lint(version), lintByRules(version)])).flat().sort(byPlace);
	const formatted = await (0, import_jobs3.withFormatting)({ job, settings, formatter, linted: checked, lintWhole });
	return formatted.kind === "checked" ? settle(formatted, formatter.ruleId) : checked;
}
function lintingInHost({ job, file, hosted, hosts }) {
	const known = /* @__PURE__ */ new Map();
	const lint2 = async (text) => {
		const bytes = (0, import_text10.editBytes)(job.file.bytes, [{ range: [0, file.source.text.length], text }]);
		const result = await hosts.run({ kind: "lint-to-compare", file: { ...job.file, bytes } });
		return result?.kind === "checked" ? result.findings : [];
	};
	return async (text) => hosted ? known.get(text) ?? known.set(text, lint2(text)).get(text) : [];
}
async function withToolFixes({ job, settings, file, linted, changed, keepInScope }) {
	const { text } = file.source;
	const earlier = linted.fix?.groups ?? [];
	const edits = editsOf(earlier);
	const isOurs = ({ tool }) => file.linters.some(({ adapter }) => adapter.name === tool);
	const ours = linted.findings.filter(isOurs);
	const mayHaveFixes = edits.length > 0 || ours.some((finding) => finding.fix ?? file.mayBeFixedWhole(finding));
	if (settings.fixWork === "none" || !mayHaveFixes) return linted;
	const plan = await planToolFixes({
		file,
		given: job.file,
		settings,
		text: (0, import_text10.applyEdits)(text, edits),
		changed: changed && edits.length > 0 ? carry(changed, edits) : changed,
		keepInScope
	});
	const groups = plan.fix?.groups ?? [];
	const findings = edits.length === 0 ? plan.findings : withReasonsOf(plan.findings, { text, findings: ours }, edits);
	const all = [...linted.findings.filter((finding) => !isOurs(finding)), ...findings].sort(byPlace);
	if (!plan.fix && !linted.fix) return { ...linted, findings: all };
	const fix = { remaining: [], ...plan.fix, ...linted.fix, groups: joinGroups(text, earlier, groups) };
	return { ...linted, findings: all, fix };
}
function carry(changed, edits) {
	const offsets = new import_fix4.OffsetMap(edits);
	return (0, import_fix4.mergeSpans)(changed.map((span) => offsets.forward(span)));
}
function withReasonsOf(planned, written, edits) {
	const pairs = [...(0, import_jobs3.followFindings)(written, edits, planned)];
	const reasons = new Map(pairs.map(([later, earlier]) => [earlier, later.heldBack]));
	return written.findings.map((one) => reasons.get(one) ? { ...one, heldBack: reasons.get(one) } : one);
}
function joinGroups(text, earlier, later) {
	if (earlier.length === 0 || later.length === 0) return [...earlier, ...later];
	const ruleIds = [...new Set(later.flatMap((group) => group.ruleIds))];
	const joined = (0, import_jobs3.combineGroups)(
		text,
		earlier,
		later.map(({ edits }) => edits),
		ruleIds[0]
	);
	return joined.map(
		(group) => group.ruleIds.includes(ruleIds[0]) ? { ...group, ruleIds: [.../* @__PURE__ */ new Set([...group.ruleIds, ...ruleIds])].sort() } : group
	);
}

// src/host/tools/jobs/lint-job.ts
var NOTHING_FOUND = {
	kind: "checked",
	findings: [],
	suppressed: [],
	parses: true,
	hiddenWarnings: 0,
	rules: {}
};
function withToolFindings(hosted, file, findings) {
	const base = hosted ?? NOTHING_FOUND;
	return {
		...base,
		findings: [...base.findings, ...findings].sort(byPlace),
		parses: base.parses && !findings.some(({ fatal }) => fatal),
		rules: { ...base.rules, ...file.describeRules(findings) }
	};
}
async function lintJob(request) {
	const { job, settings, file, hosted } = request;
	const { text } = file.source;
	const wanted = import_report2.SCOPES[settings.scope].findings;
	const all = await file.lint(text, file.tools);
	const isLinted = hosted !== void 0 || file.tools.some((tool) => tool.isLinter);
	if (wanted === "new" && job.kind === "lint" && isLinted) return toCompareWithOldSide(request, all);
	const inScope = (findings, version, spans) => {
		if (!spans || wanted === "all") return findings;
		if (job.kind === "fix-new-findings") {
			const old = { text, findings: job.oldFindings.filter(({ tool }) => tool) };
			return (0, import_pairing.withoutOldFindings)(old, { text: version, findings }, spans);
		}
		const places = new import_text11.PlaceMap(version);
		return findings.flatMap((finding) => file.onChangedLines(finding, places, spans) ?? []);
	};
	const isShown = ({ severity }) => severity === 2 || settings.warnings === "report";
	const changed = job.file.hunks && (0, import_text11.changedSpans)(text, job.file.hunks);
	const found = inScope(all, text, changed);
	const shown = found.filter(isShown);
	const linted = withToolFindings(hosted, file, shown);
	const hidden = linted.hiddenWarnings + (settings.warnings === "count" ? found.length - shown.length : 0);
	const hiddenWarnings = (job.kind === "fix-new-findings" ? job.linted?.hiddenWarnings : void 0) ?? hidden;
	const keepInScope = (...args) => inScope(...args).filter(isShown);
	const checked = await addFixes({ ...request, linted, changed, keepInScope });
	if (!checked.fix) return { ...checked, hiddenWarnings };
	const edits = editsOf(checked.fix.groups);
	let remaining = checked.fix.remaining.filter(isShown);
	if (wanted === "new" && changed && remaining.length > 0) {
		const offsets = new import_fix5.OffsetMap(edits);
		remaining = (0, import_pairing.withOrigins)(
			remaining,
			(0, import_text11.applyEdits)(text, edits),
			changed.map((span) => offsets.forward(span))
		);
	}
	const rules = { ...checked.rules, ...file.describeRules(remaining) };
	return { ...checked, rules, fix: { ...checked.fix, remaining }, hiddenWarnings };
}
function toCompareWithOldSide({ file, hosted }, all) {
	const hasFormatted = hosted?.findings.some(isPrettiers);
	const unformatted = hosted && hasFormatted ? { ...NOTHING_FOUND, notices: hosted.notices } : hosted;
	const mayChange = hasFormatted || all.some((finding) => finding.fix ?? file.mayBeFixedWhole(finding)) || [...file.verdicts.values()].some(({ isFormatted }) => isFormatted === false);
	return { ...withToolFindings(unformatted, file, all), ...mayChange && { awaitsFormat: true } };
}

// src/host/tools/running/batches.ts
function batched(work) {
	let batches = [];
	function start() {
		for (const batch of batches) {
			const waiting = [...batch.values()];
			work(waiting.map(({ item }) => item)).then(
				(results) => waiting.forEach(({ resolve }, at) => resolve(results[at])),
				(error) => waiting.forEach(({ reject }) => reject(error))
			);
		}
		batches = [];
	}
	return (item) => new Promise((resolve, reject) => {
		if (batches.length === 0) setImmediate(start);
		const batch = batches.find((each) => !each.has(item.path)) ?? batches[batches.push(/* @__PURE__ */ new Map()) - 1];
		batch.set(item.path, { item, resolve, reject });
	});
}

// src/host/tools/running/processes.ts
var import_node_child_process = __onFirstUse(() => import_node_child_process = require("node:child_process"));
var import_node_fs8 = require("node:fs");
var import_node_os = __onFirstUse(() => import_node_os = require("node:os"));
var import_node_path12 = __toESM(require("node:path"));
var import_node_util = require("node:util");
var import_errors3 = __onFirstUse(() => import_errors3 = require("./errors.js"));
var import_text12 = __onFirstUse(() => import_text12 = require("./text.js"));
var MAX_PROCESSES = 4;
var FILES_PER_SECOND = 10;
var MAX_QUOTED_LENGTH = 2e3;
var MAX_MILLISECONDS = 2 ** 31 - 1;
var WITHHELD = ["FORCE_COLOR", "TERM_PROGRAM", "TERMINAL_EMULATOR", "GIT_DIR", "GIT_INDEX_FILE", "GIT_WORK_TREE"];
var Processes = class {
	#running = /* @__PURE__ */ new Set();
	#waiting = [];
	#env;
	#free = Math.max(2, Math.min(MAX_PROCESSES, (0, import_node_os.availableParallelism)()));
	#temporary;
	#folderCount = 0;
	#isClosed = false;
	constructor(env) {
		this.#env = { ...env, NO_COLOR: "1" };
		for (const name of WITHHELD) delete this.#env[name];
	}
	async exec(adapter, installed, call) {
		if (this.#free-- <= 0) await new Promise((resolve) => this.#waiting.push(resolve));
		try {
			this.#refuseIfClosed();
			return await this.#spawn(adapter, installed, call);
		} finally {
			this.#free++;
			this.#waiting.shift()?.();
		}
	}
	temporaryFolder() {
		this.#refuseIfClosed();
		this.#temporary ??= import_node_fs8.realpathSync.native((0, import_node_fs8.mkdtempSync)(import_node_path12.default.join((0, import_node_os.tmpdir)(), "hunklint-tools-")));
		const folder = import_node_path12.default.join(this.#temporary, String(this.#folderCount++));
		(0, import_node_fs8.mkdirSync)(folder);
		return folder;
	}
	close() {
		this.#isClosed = true;
		for (const child of this.#running) end(child);
		if (this.#temporary) (0, import_node_fs8.rmSync)(this.#temporary, { recursive: true, force: true, maxRetries: 3 });
	}
	/** When one tool has failed, the work of the others is still under way. */
	#refuseIfClosed() {
		if (this.#isClosed) throw new Error("The run has ended.");
	}
	#spawn(adapter, { command: [executable, ...first] }, { args, cwd, fileCount }) {
		const seconds = this.#timeLimitOf(adapter, fileCount);
		const child = (0, import_node_child_process.spawn)(executable, [...first, ...args], {
			cwd,
			env: this.#env,
			stdio: ["ignore", "pipe", "pipe"],
			windowsHide: true
		});
		this.#running.add(child);
		const [stdout, stderr] = [child.stdout, child.stderr].map((stream) => {
			const chunks = [];
			stream.on("data", (chunk) => chunks.push(chunk));
			return () => (0, import_node_util.stripVTControlCharacters)(Buffer.concat(chunks).toString());
		});
		let timer;
		return new Promise((resolve, reject) => {
			const fail = (what, remedy) => reject(new import_errors3.UserError(`${adapter.title} ${what}${quote({ stdout: stdout(), stderr: stderr() })}`, { remedy }));
			const giveUp = () => {
				fail(`did not finish in ${seconds} s`, "If it needs longer, set HUNKLINT_TOOL_TIMEOUT to a number of seconds.");
				end(child);
			};
			timer = setTimeout(giveUp, Math.min(seconds * 1e3, MAX_MILLISECONDS));
			child.on("error", (error) => fail(`cannot be started (${(0, import_errors3.messageOf)(error)})`, reinstall(adapter)));
			child.on("close", (exitCode, signal) => {
				if (exitCode !== null) resolve({ exitCode, stdout: stdout(), stderr: stderr() });
				else fail(`crashed (${signal})`, `It may have run out of memory. ${runAlone(adapter)}`);
			});
		}).finally(() => {
			clearTimeout(timer);
			this.#running.delete(child);
		});
	}
	#timeLimitOf({ timeLimit }, fileCount) {
		const given = this.#env.HUNKLINT_TOOL_TIMEOUT;
		if (!given) return timeLimit + Math.floor(fileCount / FILES_PER_SECOND);
		if (Number(given) > 0) return Number(given);
		throw new import_errors3.UserError(`Cannot read HUNKLINT_TOOL_TIMEOUT: "${given}".`, { remedy: "Give a number of seconds." });
	}
};
function end(child) {
	child.kill("SIGKILL");
	for (const stream of child.stdio) stream?.destroy();
}
function quote({ stdout, stderr }) {
	const text = [stderr.trim(), stdout.trim()].filter(Boolean).join("\n");
	return text ? `:
${(0, import_text12.shorten)(text, MAX_QUOTED_LENGTH)}` : ".";
}
var runAlone = ({ command }) => `Run \`npx ${command}\` in the project's folder to see it fail by itself.`;
var reinstall = ({ packageName }) => `Install the project's dependencies (\`npm ci\`), or add it: \`npm install --save-dev ${packageName}\`.`;
function noVerdict(adapter, output) {
	return new import_errors3.UserError(
		`${adapter.title} gave no result that can be read (exit code ${output.exitCode})${quote(output)}`,
		{
			remedy: `Correct its config, or update it if it is older than ${adapter.oldestVersion}. ${runAlone(adapter)}`
		}
	);
}

// src/host/tools/source.ts
var import_node_fs9 = require("node:fs");
var import_node_path14 = __toESM(require("node:path"));
var import_projects9 = __onFirstUse(() => import_projects9 = require("./projects.js"));
var import_text14 = __onFirstUse(() => import_text14 = require("./text.js"));
var import_formatting2 = __onFirstUse(() => import_formatting2 = require("./prettier.js"));

// src/host/tools/running/tool-runs.ts
var import_node_path13 = __toESM(require("node:path"));
var import_errors4 = __onFirstUse(() => import_errors4 = require("./errors.js"));
var import_projects8 = __onFirstUse(() => import_projects8 = require("./projects.js"));
var import_text13 = __onFirstUse(() => import_text13 = require("./text.js"));
var MAX_ARGUMENTS_LENGTH = process.platform === "win32" ? 28e3 : 1e5;
var ToolRuns = class {
	constructor(adapter, context) {
		this.adapter = adapter;
		this.context = context;
	}
	adapter;
	context;
	#memory = /* @__PURE__ */ new Map();
	/** By root. */
	#contents = /* @__PURE__ */ new Map();
	/** What `work` says of each file, by its path from the root. */
	async each(target, work) {
		const { root, paths, isWhole } = target;
		const byFolder = (0, import_text13.groupBy)(
			paths.map((name) => import_node_path13.default.join(root, name)),
			(file) => import_node_path13.default.dirname(file)
		);
		const byProject = (0, import_text13.groupBy)(byFolder.keys(), (folder) => this.#projectOf(folder, target));
		const runs = [...byProject].flatMap(([cwd, folders]) => {
			const files = folders.flatMap((folder) => byFolder.get(folder));
			if (cwd === void 0) return [];
			return (isWhole || this.adapter.checksPrograms ? [files] : inChunks(files)).map(
				(some) => this.#run(target, cwd, some)
			);
		});
		const results = await Promise.all(runs.map(async (run) => ({ run, byFile: await work(run) ?? void 0 })));
		return new Map(
			results.flatMap(
				({ run, byFile }) => run.files.flatMap((file) => byFile?.has(file) ? [[(0, import_projects8.fromRoot)(root, file), byFile.get(file)]] : [])
			)
		);
	}
	/** Nothing for a folder outside the packages that use the tool. */
	#projectOf(folder, { root, isQuiet }) {
		const { adapter, context } = this;
		const project = adapter.checksPrograms ? root : findProject(adapter, folder, root);
		if (project) return project;
		const names = import_node_path13.default.relative(root, folder).split(import_node_path13.default.sep);
		const folders = [root, ...names.map((_, at) => import_node_path13.default.join(root, ...names.slice(0, at + 1)))];
		const home = folders.find((at) => this.#findInstalled(at, root));
		if (home || !existsBelow(context.settings.root, import_node_path13.default.join("node_modules", adapter.packageName)))
			return home ?? root;
		if (!isQuiet) context.notices.add(`${adapter.title} did not check files outside the packages that have it.`);
		return void 0;
	}
	#inCheckout(folder, root) {
		return import_node_path13.default.join(this.context.settings.root, import_node_path13.default.relative(root, folder));
	}
	#findInstalled(folder, root) {
		return findInstalled(this.adapter, this.#inCheckout(folder, root), this.context.env);
	}
	#run({ root, isWhole, changed, isScratch, isQuiet }, cwd, files) {
		if (isScratch || !this.#contents.has(root)) this.#contents.set(root, {});
		const { adapter, context } = this;
		const nameOf = (folder) => (0, import_projects8.displayPath)(this.#inCheckout(folder, root), context.runFolder);
		const asInCheckout = (text) => text.replaceAll(root, context.settings.root);
		const installedFor = (folder) => {
			const installed = this.#findInstalled(folder, root);
			if (installed) return installed;
			throw new import_errors4.UserError(
				`--tools needs the project's ${adapter.title} in ${nameOf(folder)}, and it is not installed.`,
				{
					remedy: reinstall(adapter)
				}
			);
		};
		return {
			root,
			cwd,
			files,
			targets: isWhole ? ["."] : files.map((file) => `./${(0, import_projects8.fromRoot)(cwd, file)}`),
			changed: changed?.map((name) => import_node_path13.default.join(root, name)),
			contents: this.#contents.get(root),
			memory: this.#memory,
			async exec(args, elsewhere = { cwd, installedFor: cwd }) {
				const start = performance.now();
				const call = { args, cwd: elsewhere.cwd, fileCount: files.length };
				const output = await context.processes.exec(adapter, installedFor(elsewhere.installedFor), call);
				const took = Math.round(performance.now() - start);
				context.log(`${adapter.name} ${args.slice(0, 3).join(" ")} in ${elsewhere.cwd} took ${took} ms`);
				return output;
			},
			version: () => installedFor(cwd).version,
			failed: (output) => noVerdict(adapter, { ...output, stdout: asInCheckout(output.stdout), stderr: asInCheckout(output.stderr) }),
			temporaryFolder: () => context.processes.temporaryFolder(),
			notify: (notice) => void (isQuiet || context.notices.add(asInCheckout(notice)))
		};
	}
};
function inChunks(files) {
	let length = 0;
	return [...(0, import_text13.groupBy)(files, (file) => Math.floor((length += file.length + 3) / MAX_ARGUMENTS_LENGTH)).values()];
}

// src/host/tools/source.ts
var withLf = (text) => text.replaceAll("\r\n", "\n");
var readText2 = (file) => (0, import_text14.decodeSource)((0, import_node_fs9.readFileSync)(file)).text;
var ByVersion = class {
	#values = /* @__PURE__ */ new Map();
	get({ path: path15, text }, create) {
		const byText = this.#values.get(path15) ?? this.#values.set(path15, /* @__PURE__ */ new Map()).get(path15);
		return byText.get(text) ?? byText.set(text, create()).get(text);
	}
};
var ToolSource = class {
	constructor(adapter, context) {
		this.adapter = adapter;
		this.context = context;
		this.#runs = new ToolRuns(adapter, context);
	}
	adapter;
	context;
	/** Each rule that it has reported. */
	rules = /* @__PURE__ */ new Map();
	#runs;
	#onSide = { old: /* @__PURE__ */ new Map(), new: /* @__PURE__ */ new Map() };
	/** The files of the new side that it does not cover, or in which the change cannot affect what it finds. */
	#passedOver = /* @__PURE__ */ new Set();
	#checked = new ByVersion();
	#fixed = new ByVersion();
	#formatted = new ByVersion();
	#idleFolders = /* @__PURE__ */ new Map();
	/** Whether it has findings of its own, beside those of a format. */
	get isLinter() {
		return this.adapter.fix !== void 0 || this.adapter.checksPrograms === true;
	}
	/** The tool's name stands for its problems that have no rule. */
	hasRule(ruleId) {
		return this.rules.has(ruleId) || ruleId === this.adapter.name || ruleId === this.adapter.formatRule?.id;
	}
	isConfig(name) {
		const { configNames, isConfigName } = this.adapter;
		return isConfigName?.(import_node_path14.default.posix.basename(name)) ?? configNames.includes(import_node_path14.default.posix.basename(name));
	}
	/** Checks files of the new side. A config among them is loaded, so that a broken one fails the run. */
	async select(names, options) {
		const paths = names.filter((name) => this.adapter.extensions.test(name) || this.isConfig(name));
		if (paths.length === 0) return /* @__PURE__ */ new Map();
		const root = await this.context.folderOf("new");
		const present = paths.filter((name) => (0, import_projects9.isFile)(import_node_path14.default.join(root, name)));
		const verdicts = await this.#check({ root, paths: present, ...options });
		for (const name of present.filter((each) => !this.#onSide.new.has(each))) {
			this.#onSide.new.set(name, Promise.resolve(verdicts.get(name)));
			if (!verdicts.has(name)) this.#passedOver.add(name);
		}
		return verdicts;
	}
	mayCover(name) {
		return this.adapter.extensions.test(name) && !this.#passedOver.has(name);
	}
	/** For the text of a job. It is nearly always the side's own, but for the line ends that git gives a checkout. */
	async check(version, side) {
		const file = import_node_path14.default.join(await this.context.folderOf(side), version.path);
		if (!(0, import_projects9.isFile)(file) || withLf(readText2(file)) !== withLf(version.text)) return this.#checkInFullCopy[side](version);
		const known = this.#onSide[side];
		if (!known.has(version.path)) known.set(version.path, this.#checkSide[side](version));
		return known.get(version.path);
	}
	/** For what fixes make of a text of the new side. A copy of only that file will do, unless a finding gets lost in it. */
	checkEdited(version, before) {
		return this.#checked.get(version, async () => {
			if (this.adapter.checksPrograms) return this.#checkInFullCopy.new(version);
			const verdict = await this.#checkInCopy(version);
			if (verdict?.isFormatted) void this.#formatted.get(version, async () => version.text);
			return verdict && !losesFindings(before, version.text, verdict) ? verdict : this.#checkInFullCopy.new(version);
		});
	}
	/** The text after one run of the fixes that the tool calls safe. */
	fix(version) {
		return this.#fixed.get(version, () => this.#fixInCopy(version));
	}
	/** Rejects with `Unparsable` for a text with a syntax error. */
	format(version) {
		return this.#formatted.get(version, async () => {
			const result = await this.#formatInCopy(version);
			if (typeof result === "string") return result;
			throw new import_formatting2.Unparsable(result.message, { line: result.place.line, column: result.place.column });
		});
	}
	#checkSide = forEachSide(
		(side) => batched(async (versions) => {
			const paths = versions.map((version) => version.path);
			const verdicts = await this.#check({ root: await this.context.folderOf(side), paths, isQuiet: true });
			return paths.map((name) => verdicts.get(name));
		})
	);
	#checkInFullCopy = forEachSide((side) => this.#checking(side, "all-sources"));
	#checkInCopy = this.#checking("new", "settings");
	#fixInCopy = this.#inCopy("new", "settings", async (target) => {
		await this.#runs.each(target, (run) => this.adapter.fix(run));
		return target.paths.map((name) => readText2(import_node_path14.default.join(target.root, name)));
	});
	#formatInCopy = this.#inCopy("new", "settings", async (target) => {
		const unparsable = await this.#runs.each(target, (run) => this.adapter.format(run));
		return target.paths.map((name) => unparsable.get(name) ?? readText2(import_node_path14.default.join(target.root, name)));
	});
	#checking(side, copies) {
		return this.#inCopy(side, copies, async (target) => {
			const verdicts = await this.#check(target);
			return target.paths.map((name) => verdicts.get(name));
		});
	}
	#inCopy(side, copies, work) {
		return batched(async (versions) => {
			const paths = versions.map((version) => version.path);
			const original = await this.context.folderOf(side);
			const kind = [side, copies, ...paths.toSorted()].join("\0");
			const folder = this.#idleFolders.get(kind)?.pop() ?? new ScratchFolder(original, this.context.processes.temporaryFolder(), copies);
			for (const { path: path15, text, hasBom } of versions) folder.write(path15, hasBom ? `\uFEFF${text}` : text);
			const results = await work({ root: folder.root, paths, isScratch: true, isQuiet: true });
			(0, import_text14.appendTo)(this.#idleFolders, kind, folder);
			return results;
		});
	}
	async #check(target) {
		const verdicts = await this.#runs.each(target, (run) => this.adapter.check(run));
		for (const problem of [...verdicts.values()].flatMap(({ problems }) => problems)) {
			const { ruleId, url, message } = problem;
			if (url || !this.rules.has(ruleId)) this.rules.set(ruleId, url ? { url } : {});
			problem.message = message.replaceAll(target.root, this.context.settings.root);
		}
		return verdicts;
	}
};
function forEachSide(create) {
	return { old: create("old"), new: create("new") };
}
function losesFindings(before, text, { problems }) {
	const lines = new import_text14.LineIndex(before.text, "ecmascript");
	const isStillThere = (line) => text.includes(before.text.slice(lines.startOf(line), lines.startOf(line + 1)));
	const lasting = before.verdict.problems.filter(
		({ fix, line }) => !fix || fix !== "whole-file" && isStillThere(line)
	);
	const found = (0, import_text14.groupBy)(problems, ({ ruleId }) => ruleId);
	return [...(0, import_text14.groupBy)(lasting, ({ ruleId }) => ruleId)].some(([id, some]) => some.length > (found.get(id)?.length ?? 0));
}

// src/host/tools/tool-host.ts
var SOURCE = /\.([cm]?[jt]sx?|vue|svelte|astro|s?css|jsonc?|graphql|html|md|ya?ml)$/;
var NOT_COVERED = { kind: "skipped", reason: "no config covers it" };
var startTools = (setup) => new Tools(setup);
var Tools = class {
	constructor(setup) {
		this.setup = setup;
		this.#processes = new Processes(setup.env);
		const context = { ...setup, processes: this.#processes, notices: this.notices };
		this.#sources = setup.settings.tools.map((name) => new ToolSource(ADAPTERS[name], context));
		let last = Promise.resolve();
		const runInHosts = batched((items) => {
			const results = last.then(
				() => setup.runInHosts(
					items.map(({ job }) => job),
					"new"
				)
			);
			last = results.catch(() => {
			});
			return results;
		});
		this.#hosts = { run: (job) => runInHosts({ path: job.file.path, job }), usesPrettier: setup.usesPrettier };
	}
	setup;
	notices = /* @__PURE__ */ new Set();
	#processes;
	#sources;
	#hosts;
	async select(paths, { isWhole }) {
		const coverage = { linted: [], formatted: [] };
		const selections = await Promise.all(this.#sources.map((source) => source.select(paths, { isWhole })));
		this.#sources.forEach((source, at) => {
			const covers = (name) => selections[at].has(name) || SOURCE.test(name) && source.mayCover(name);
			const list = source.isLinter ? "linted" : "formatted";
			coverage[list] = coverage[list].concat(paths.filter(covers));
		});
		return coverage;
	}
	async run(jobs, side, hosted) {
		const [results, files] = await Promise.all([
			hosted ?? this.#runInHosts(jobs, side),
			Promise.all(jobs.map((job) => this.#open(job, side)))
		]);
		return Promise.all(jobs.map((job, at) => this.#answer(job, side, files[at], results[at])));
	}
	async findAffected(files, changes) {
		const linters = this.#sources.filter((source) => source.isLinter);
		return findAffected(linters, files, changes);
	}
	close() {
		this.#processes.close();
	}
	#isOurs(ruleId) {
		return ruleId !== null && this.#sources.some((source) => source.hasRule(ruleId));
	}
	/** The hosts get the part of each job that is theirs, if there is any. */
	async #runInHosts(jobs, side) {
		const isTheirs = ({ tool }) => !tool;
		const parts = jobs.map((job) => {
			if (job.kind === "lint") return job;
			if (job.kind === "fix-new-findings") {
				const linted = job.linted && { ...job.linted, findings: job.linted.findings.filter(isTheirs) };
				return { ...job, oldFindings: job.oldFindings.filter(isTheirs), linted };
			}
			if (job.kind === "check-working-file") {
				const groups = job.groups.filter((group) => !this.#hasOurFixes(group));
				return groups.length > 0 ? { ...job, groups } : void 0;
			}
			const ruleIds = job.ruleIds?.filter((id) => !this.#isOurs(id));
			return job.ruleIds?.length && ruleIds?.length === 0 ? void 0 : { ...job, ruleIds };
		});
		const results = await this.setup.runInHosts(
			parts.filter((part) => part !== void 0),
			side
		);
		let next = 0;
		return parts.map((part) => part && results[next++]);
	}
	#hasOurFixes({ ruleIds }) {
		return ruleIds.some((id) => this.#isOurs(id));
	}
	/** Asks the tools that a job needs for their verdicts on its text. */
	async #open(job, side) {
		const needs = (source) => {
			if (job.kind !== "lint-to-compare") return job.kind !== "check-working-file";
			return source.isLinter && (job.ruleIds?.some((id) => source.hasRule(id)) ?? true);
		};
		const sources = this.#sources.filter((source) => source.mayCover(job.file.path) && needs(source));
		const path15 = job.kind === "lint-to-compare" && job.pathThen || job.file.path;
		const text = (0, import_text15.decodeSource)(job.file.bytes);
		const verdicts = await Promise.all(sources.map((source) => this.#check(source, { ...job.file, path: path15 }, text, side)));
		const covering = sources.flatMap((source, at) => verdicts[at] ? [[source, verdicts[at]]] : []);
		return new ToolFile(path15, text, new Map(covering));
	}
	/** A tool that fails on the old side must not block the change that removes the cause. */
	async #check(source, { path: path15 }, text, side) {
		try {
			return await source.check({ path: path15, text: text.text, hasBom: text.hasBom }, side);
		} catch (error) {
			if (side === "new" || !(error instanceof import_errors5.UserError)) throw error;
			this.setup.log(error.message);
			this.notices.add(
				`${source.adapter.title} fails on the old side, so its findings count as new. --debug says why.`
			);
			return void 0;
		}
	}
	async #answer(job, side, file, result) {
		const { settings } = this.setup;
		if (job.kind === "check-working-file") return this.#checkCopy(job, result);
		if (result?.kind === "refused" || file.tools.length === 0) return result ?? NOT_COVERED;
		for (const [{ adapter }, { failure }] of side === "new" ? file.verdicts : []) {
			if (!failure) continue;
			const remedy = `Save it as UTF-8, or have ${adapter.title} ignore it.`;
			return { kind: "refused", reason: `${adapter.title} cannot read it (${failure})`, remedy };
		}
		const hosted = result?.kind === "checked" ? result : void 0;
		if (job.kind === "lint-to-compare")
			return withToolFindings(hosted, file, await file.lint(file.source.text, file.tools));
		return lintJob({ job, settings, file, hosted, hosts: this.#hosts });
	}
	async #checkCopy(job, hosted) {
		const groups = job.groups.filter((group) => this.#hasOurFixes(group));
		const ours = groups.length > 0 ? await checkCopy({ ...job, groups }, this.setup.settings, this.#sources) : [];
		const theirs = hosted?.kind === "fitting" ? [...hosted.fitting] : [];
		return {
			kind: "fitting",
			fitting: job.groups.map((group) => (groups.includes(group) ? ours : theirs).shift() ?? false)
		};
	}
};
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	startTools
});
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
