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

// src/client/pipeline/index.ts
var pipeline_exports = {};
__export(pipeline_exports, {
	configOfFile: () => configOfFile,
	lintChange: () => lintChange,
	refuseConflicts: () => refuseConflicts,
	scopeOf: () => scopeOf,
	toolsOf: () => toolsOf,
	withProjectsOf: () => withProjectsOf
});
module.exports = __toCommonJS(pipeline_exports);

// src/client/pipeline/lint-change.ts
var import_node_fs4 = require("node:fs");
var import_node_path4 = __toESM(require("node:path"));
var import_report2 = __onFirstUse(() => import_report2 = require("./report.js"));
var import_errors4 = __onFirstUse(() => import_errors4 = require("./errors.js"));
var import_daemon = __onFirstUse(() => import_daemon = require("./daemon.js"));
var import_git3 = __onFirstUse(() => import_git3 = require("./git.js"));
var import_run2 = __onFirstUse(() => import_run2 = require("./check.js"));
var import_write_fixes = __onFirstUse(() => import_write_fixes = require("./write.js"));

// src/client/pipeline/daemon-hint.ts
var import_node_fs = require("node:fs");
var import_node_path = __toESM(require("node:path"));
var import_git = __onFirstUse(() => import_git = require("./git.js"));
var SLOW_MS = 1500;
var HINT = "This hook can be faster: add --daemon to its options, as in `hunklint install --daemon`, to keep your config loaded between commits. This is said only once.";
function hintAtDaemon({ gitDir }, env, startedAt) {
	if (Date.now() - startedAt < SLOW_MS || (0, import_git.isCi)(env) || !(0, import_git.isCommitting)(env)) return [];
	try {
		(0, import_node_fs.writeFileSync)(import_node_path.default.join(gitDir, "hunklint-daemon-hint"), "", { flag: "wx" });
		return [HINT];
	} catch {
		return [];
	}
}

// src/client/pipeline/globs.ts
var import_node_fs2 = require("node:fs");
var import_node_path2 = __toESM(require("node:path"));
var import_minimatch = __onFirstUse(() => import_minimatch = require("./vendor/minimatch.js"));
var import_errors = __onFirstUse(() => import_errors = require("./errors.js"));
var GLOB_SYNTAX = /[*?[{]|[!@+]\(/;
var fromFolder = (cwd, file) => import_node_path2.default.relative(cwd, import_node_path2.default.resolve(cwd, file)).split(import_node_path2.default.sep).join("/");
function nearestOnDisk(file) {
	return (0, import_node_fs2.existsSync)(file) || import_node_path2.default.dirname(file) === file ? file : nearestOnDisk(import_node_path2.default.dirname(file));
}
function pathSelector(cwd, typed) {
	const absolute = import_node_path2.default.resolve(cwd, typed);
	const inside = import_node_path2.default.join((0, import_node_fs2.existsSync)(absolute) ? import_node_fs2.realpathSync.native(absolute) : absolute, import_node_path2.default.sep);
	const selects = (file) => import_node_path2.default.join(cwd, file, import_node_path2.default.sep).startsWith(inside);
	return { typed, starts: [typed], isGlob: false, selects };
}
function globSelector(cwd, typed) {
	const glob = new import_minimatch.Minimatch(fromFolder(cwd, typed), { dot: true, nonegate: true, nocomment: true });
	const starts = glob.set.map((parts) => {
		const firstWildcard = parts.findIndex((part) => typeof part !== "string");
		return nearestOnDisk(import_node_path2.default.resolve(cwd, ...parts.slice(0, firstWildcard)));
	});
	const asPath = pathSelector(cwd, typed);
	return { typed, starts, isGlob: true, selects: (file) => glob.match(file) || asPath.selects(file) };
}
function readGlobs(cwd, typedPaths, allowUnmatched = false) {
	const isMissing = (typed) => !(0, import_node_fs2.existsSync)(import_node_path2.default.resolve(cwd, typed));
	const isGlob = (typed) => GLOB_SYNTAX.test(typed) && isMissing(typed);
	if (!typedPaths.some(allowUnmatched ? isMissing : isGlob)) return { paths: typedPaths, narrow: async (all) => all };
	const selectors = typedPaths.map((typed) => (isGlob(typed) ? globSelector : pathSelector)(cwd, typed));
	const starts = selectors.flatMap((selector) => selector.starts);
	return {
		paths: [...new Set(allowUnmatched ? starts.map((start) => nearestOnDisk(import_node_path2.default.resolve(cwd, start))) : starts)],
		async narrow(change) {
			const fromCwd = (file) => fromFolder(cwd, import_node_path2.default.join(change.root, file));
			const isSelected = (fromRoot2) => {
				const file = fromCwd(fromRoot2);
				return selectors.some(({ selects }) => selects(file));
			};
			const entries = change.entries.filter((entry) => isSelected(entry.path));
			const unmatchedIn = (files) => (selector) => !files.some(selector.selects);
			const changed = entries.map((entry) => fromCwd(entry.path));
			const idle = allowUnmatched ? [] : selectors.filter((selector) => selector.isGlob).filter(unmatchedIn(changed));
			const unmatched = idle.length > 0 && idle.find(unmatchedIn((await change.listFiles?.() ?? []).map(fromCwd)));
			if (!unmatched) return { ...change, entries, isSelected };
			throw new import_errors.UserError(`No file to lint matches "${unmatched.typed}".`, {
				remedy: "Check the pattern, which starts from the current folder, or add --no-error-on-unmatched-pattern."
			});
		}
	};
}

// src/client/pipeline/options.ts
var import_report = __onFirstUse(() => import_report = require("./report.js"));
var import_errors2 = __onFirstUse(() => import_errors2 = require("./errors.js"));
function scopeOf({ stdin, scope = stdin ? "all" : "lines" }) {
	const known = import_report.SCOPE_NAMES.find((name) => name === scope);
	if (known) return known;
	throw new import_errors2.UserError(`There is no scope "${scope}".${(0, import_errors2.didYouMean)(String(scope), import_report.SCOPE_NAMES)}`, {
		remedy: `Choose one of: ${import_report.SCOPE_NAMES.join(", ")}.`
	});
}
function toolsOf({ tools = [] }) {
	const unknown = tools.find((name) => !import_report.TOOL_NAMES.some((known) => known === name));
	if (unknown === void 0) return import_report.TOOL_NAMES.filter((name) => tools.includes(name));
	throw new import_errors2.UserError(
		`There is no tool "${unknown}" that hunklint can run.${(0, import_errors2.didYouMean)(String(unknown), import_report.TOOL_NAMES)}`,
		{
			remedy: `Choose from: ${import_report.TOOL_NAMES.join(", ")}.`
		}
	);
}
function shardOf({ shard = "1/1" }) {
	const [, index, count] = (/^(\d+)\/(\d+)$/.exec(shard) ?? []).map(Number);
	if (index >= 1 && index <= count) return { index, count };
	throw new import_errors2.UserError(`Cannot read the shard "${shard}".`, { remedy: "Write I/N with I from 1 to N, as in 2/4." });
}
function maxHostsOf({ concurrency = "auto" }) {
	if (concurrency === "auto") return void 0;
	if (concurrency === "off") return 1;
	if (/^[1-9]\d*$/.test(String(concurrency))) return Number(concurrency);
	throw new import_errors2.UserError(`Cannot read the concurrency "${concurrency}".`, {
		remedy: 'Give a number of processes from 1 up, "auto" or "off".'
	});
}
function refuseConflicts(options, scope) {
	const { stdin, fix, base, head, staged, stage, paths = [], tools = [] } = options;
	const { files, findings } = import_report.SCOPES[scope];
	const isCompared = findings !== "all";
	const conflicts = [
		[
			fix && head !== void 0,
			"--fix cannot change the commit that --head names.",
			"Check the commit out and leave out --head, or get the fixes with --format patch."
		],
		[fix && stdin, "--fix has no file to write with --stdin.", "Get the fixes with --format patch or --format json."],
		[
			stdin && (head !== void 0 || staged || paths.length > 0 || base !== void 0 && !isCompared),
			"--stdin checks one text, which is no part of a change that paths, --head or --staged could name.",
			"Name the text with --stdin-filename. To compare it with a base, add --scope lines or --scope introduced."
		],
		[
			stdin && files === "affected",
			"--stdin checks one text, and --scope affected needs the whole change.",
			"Save the file and leave out --stdin, or use --scope introduced."
		],
		[
			stdin && isCompared && stdin.filename === void 0,
			`--scope ${scope} compares the text with a file of the base, and the text has no name.`,
			"Add --stdin-filename."
		],
		[
			options.ratchet && findings !== "new",
			`--ratchet tells new findings from old ones, which --scope ${scope} does not do.`,
			"Add --scope introduced or --scope affected."
		],
		[
			options.reportSilenced && (files === "all" || stdin && !isCompared),
			"--report-silenced looks at the comments that a change adds, and this run reads no change.",
			"Choose --scope lines, introduced or affected."
		],
		[
			options.prettier && tools.includes("oxfmt"),
			"--prettier and --tools oxfmt would format the same files in two ways.",
			"Keep the one that the project uses."
		],
		[
			stage === false && fix && !staged,
			"--no-stage applies only to fixes of staged files.",
			"Add --staged, or leave out --no-stage: a plain --fix stages nothing."
		]
	];
	const [, problem, remedy] = conflicts.find(([isMet]) => isMet) ?? [];
	if (problem && remedy) throw new import_errors2.UserError(problem, { remedy });
}

// src/client/pipeline/without-diff.ts
var import_node_fs3 = require("node:fs");
var import_node_path3 = __toESM(require("node:path"));
var import_errors3 = __onFirstUse(() => import_errors3 = require("./errors.js"));
var import_projects = __onFirstUse(() => import_projects = require("./projects.js"));
var import_git2 = __onFirstUse(() => import_git2 = require("./git.js"));
var import_run = __onFirstUse(() => import_run = require("./check.js"));
function allAdded(root, files, read) {
	const paths = [...files].map((file) => (0, import_projects.fromRoot)(root, file)).sort();
	const added = paths.map((file) => ({ path: file, status: "added" }));
	return {
		root,
		newSide: { kind: "worktree" },
		entries: added,
		notices: [],
		isSelected: (file) => paths.includes(file),
		allEntries: async () => added,
		listFiles: async () => paths,
		...import_git2.SIDES_ON_DISK,
		read: async (entries, { maxBytes }) => entries.map((entry) => ({ ...entry, hunks: [], ...read(import_node_path3.default.join(root, entry.path), maxBytes) }))
	};
}
function textAsChange(root, file, bytes) {
	return allAdded(
		root,
		[file],
		(_, maxBytes) => bytes.length > maxBytes ? { unreadable: (0, import_git2.tooLarge)(bytes.length, maxBytes) } : { bytes }
	);
}
async function foldersAsChange(request, projects) {
	const { root, cwd, paths, prettier, tools, git } = request;
	const files = /* @__PURE__ */ new Set();
	const unconfigured = [];
	const tops = [];
	for (const typed of paths.length > 0 ? paths : ["."]) {
		const target = import_node_path3.default.resolve(cwd, typed);
		if (isFolder(target, typed)) tops.push(target);
		else files.add(target);
	}
	const takesAll = prettier || tools;
	const listAll = () => git ? listKnownToGit(git, root) : tools ? new Set(tops.flatMap(listOnDisk)) : void 0;
	let known = takesAll ? await listAll() : void 0;
	const candidates = [...known ?? []].filter((file) => tops.some((top) => (0, import_projects.isInside)(file, top)));
	const hasHosts = !tools || candidates.some((file) => (0, import_run.needsHost)(projects, (0, import_projects.fromRoot)(root, file), false));
	for (let folders = hasHosts ? tops : []; folders.length > 0; ) {
		const owners = folders.map((folder) => projects.in(folder));
		const listings = await projects.visit(
			owners,
			(project, index) => projects.ask(project, { kind: "list-files", folder: folders[index] })
		);
		for (const file of listings.flatMap((listing) => listing.files)) files.add(file);
		for (const file of listings.flatMap((listing) => listing.unconfigured)) unconfigured.push(file);
		folders = listings.flatMap((listing) => listing.otherProjects);
	}
	if (unconfigured.length > 0) known ??= await listAll();
	for (const file of unconfigured) if (known?.has(file) ?? true) files.add(file);
	for (const file of candidates) files.add(file);
	const inRepository = [...known ?? []].filter((file) => files.has(file));
	const convertsLineEnds = git && takesAll ? await (0, import_git2.readLineEndSettings)(git, inRepository) : void 0;
	const generated = git && takesAll ? await (0, import_git2.findGenerated)(git, inRepository) : void 0;
	return allAdded(root, files, (file, maxBytes) => ({
		...readFromDisk(file, maxBytes),
		convertsLineEnds: convertsLineEnds?.(file),
		isGenerated: generated?.has(file)
	}));
}
async function listKnownToGit(git, root) {
	const { entries } = await (0, import_git2.readChange)({ ...git, cwd: root, paths: [], everything: true });
	return new Set(entries.map((entry) => import_node_path3.default.join(root, entry.path)));
}
function listOnDisk(folder) {
	return (0, import_node_fs3.readdirSync)(folder, { withFileTypes: true }).flatMap((entry) => {
		const inner = import_node_path3.default.join(folder, entry.name);
		if (entry.isDirectory()) return entry.name === "node_modules" || entry.name === ".git" ? [] : listOnDisk(inner);
		return entry.isFile() ? inner : [];
	});
}
function isFolder(target, typed) {
	try {
		return (0, import_node_fs3.statSync)(target).isDirectory();
	} catch (cause) {
		throw new import_errors3.UserError(`There is no file or folder "${typed}".`, {
			remedy: "Check the spelling. Paths start from the current folder.",
			cause
		});
	}
}
function readFromDisk(file, maxBytes) {
	try {
		const { size } = (0, import_node_fs3.statSync)(file);
		return size > maxBytes ? { unreadable: (0, import_git2.tooLarge)(size, maxBytes) } : { bytes: (0, import_node_fs3.readFileSync)(file) };
	} catch (error) {
		const reason = `it cannot be read (${(0, import_errors3.messageOf)(error)})`;
		return { unreadable: { reason, remedy: "Make it readable, or ignore it in the config." } };
	}
}

// src/client/pipeline/lint-change.ts
var UNNAMED_STAND_IN = "__placeholder__.js";
function startRun(options) {
	const cwd = realFolder(options.cwd ?? ".");
	const env = { ...options.env ?? process.env };
	const daemons = options.daemon && !(0, import_git3.isCi)(env) ? new import_daemon.Daemons({ options, cwd, env }) : void 0;
	return { ...options, cwd, env, daemons, git: { cwd, env, log: options.debug, ...options.git } };
}
async function lintChange(options = {}) {
	const scope = scopeOf(options);
	const shard = shardOf(options);
	maxHostsOf(options);
	toolsOf(options);
	refuseConflicts(options, scope);
	const startedAt = Date.now();
	const run = startRun(options);
	const { cwd, stdin } = run;
	const { paths, narrow } = readGlobs(cwd, run.paths ?? [], run.allowUnmatched);
	run.paths = paths;
	const diff = await readDiff(run, scope);
	run.daemons?.setChange(diff);
	if (diff?.base) run.debug?.(`base: ${diff.baseName ?? "HEAD"} at ${diff.base}`);
	const repository = diff?.repository ?? await (0, import_git3.findRepository)(run.git);
	if (!diff && repository) await (0, import_git3.refuseUnknownBase)(repository, run);
	const root = repository?.root ?? cwd;
	return withProjects(run, root, async (projects) => {
		const change = await narrow(diff ?? await listWithoutDiff(run, projects, repository));
		const folders = (paths.length > 0 ? paths : ["."]).map((typed) => import_node_path4.default.resolve(cwd, typed));
		const settings = settingsOf(run, scope, root);
		const outcome = await (0, import_run2.checkChange)({ change, projects, settings, shard, paths: folders });
		if (run.ahead) return outcome.report;
		const { report, toBeStaged, checkWorkingFiles } = outcome;
		if (diff?.repository && !run.daemon && !hasOtherLinter(run)) {
			report.notices.push(...hintAtDaemon(diff.repository, run.env, startedAt));
		}
		report.notices.push(...run.daemons?.finish() ?? []);
		if (stdin) return describeText(outcome, stdin.filename);
		if (!run.fix || !report.files.some((file) => file.fix?.groups.length)) return report;
		return (0, import_write_fixes.writeFixes)(report, { target: fixTargetOf(run), repository, toBeStaged, checkWorkingFiles });
	});
}
async function configOfFile(name, options) {
	const run = startRun(options);
	const file = import_node_path4.default.resolve(run.cwd, name);
	if ((0, import_node_fs4.statSync)(file, { throwIfNoEntry: false })?.isDirectory()) {
		throw new import_errors4.UserError(`"${name}" is a folder, and each file has a config of its own.`, { remedy: "Name a file." });
	}
	return withProjectsOf(
		run,
		(projects) => projects.ask(projects.in(import_node_path4.default.dirname(file)), { kind: "print-config", file })
	);
}
async function withProjectsOf(options, work) {
	const run = startRun(options);
	return withProjects(run, (await (0, import_git3.findRepository)(run.git))?.root ?? run.cwd, work);
}
var textFileOf = ({ cwd, stdin }) => import_node_path4.default.resolve(cwd, stdin?.filename ?? UNNAMED_STAND_IN);
async function readDiff(run, scope) {
	const { paths = [], base, head, staged, exactBase, stdin } = run;
	const everything = import_report2.SCOPES[scope].files === "all";
	if (stdin ? import_report2.SCOPES[scope].findings === "all" : everything && !staged && head === void 0) return void 0;
	const standIn = stdin && { file: textFileOf(run), bytes: stdin.bytes };
	return (0, import_git3.readChange)({ ...run.git, paths, base, head, staged, exactBase, everything, standIn });
}
async function listWithoutDiff(run, projects, repository) {
	const { cwd, stdin, paths = [], prettier = false } = run;
	const root = repository?.root ?? cwd;
	if (stdin) return textAsChange(root, textFileOf(run), stdin.bytes);
	const request = { root, cwd, paths, prettier, tools: toolsOf(run).length > 0, git: repository?.git };
	return foldersAsChange(request, projects);
}
async function withProjects(run, root, work) {
	const { cwd, env, config: configFile, configLookup, eslintrc, rules = [], rulesDirs = [], configFlags: flags } = run;
	const lists = { rules: [...rules], rulesDirs: [...rulesDirs] };
	const defaults = hasOtherLinter(run) && rules.length === 0 && { defaultRules: false };
	const projects = new import_run2.Projects({
		config: { root, runFolder: cwd, configFile, configLookup, eslintrc, flags, ...lists, ...defaults },
		env,
		// A host in this process would change the folder, the environment and `node:fs` under the tools.
		hostInThisProcess: toolsOf(run).length > 0 ? void 0 : run.hostInThisProcess,
		daemons: run.daemons,
		startTools: run.startTools,
		// `affected` builds whole programs, so one at a time keeps its memory to that of the largest package.
		maxHosts: maxHostsOf(run) ?? (import_report2.SCOPES[scopeOf(run)].files === "affected" ? 1 : void 0),
		log: (line) => run.debug?.(line),
		onProgress: run.onProgress
	});
	try {
		return await work(projects);
	} finally {
		await projects.close();
	}
}
var hasOtherLinter = (run) => toolsOf(run).some((tool) => tool === "oxlint" || tool === "biome");
function settingsOf(run, scope, root) {
	const { stdin, quiet, fix, fixWork = "plan" } = run;
	return {
		root,
		scope: stdin && import_report2.SCOPES[scope].findings === "all" ? "all" : scope,
		warnings: !quiet ? "report" : run.countWarnings ? "count" : "skip",
		fixWork: fix && fixWork !== "plan" ? "apply" : fixWork,
		unsafeFixes: run.unsafeFixes === true,
		fixCommand: fixCommandOf(run),
		prettier: run.prettier === true,
		tools: toolsOf(run),
		ratchet: run.ratchet === true,
		reportSilenced: run.reportSilenced === true,
		writesFixes: fix === true,
		passOnUnprunedSuppressions: run.passOnUnprunedSuppressions === true,
		timing: run.timing === true,
		textName: stdin && stdin.filename === void 0 ? import_report2.UNNAMED_TEXT : void 0
	};
}
function fixCommandOf({ staged, base, exactBase }) {
	const named = base !== void 0 && !exactBase && /^\w[\w./~-]*$/.test(base) ? ` --base ${base}` : "";
	return `hunklint${staged ? " --staged" : ""}${named} --fix`;
}
function fixTargetOf({ staged, stage = true, managerStages }) {
	if (!staged) return "worktree";
	if (managerStages) return "manager";
	return stage ? "index" : "unstaged";
}
function realFolder(folder) {
	if ((0, import_node_fs4.statSync)(folder, { throwIfNoEntry: false })?.isDirectory()) return import_node_fs4.realpathSync.native(folder);
	throw new import_errors4.UserError(`There is no folder "${folder}" to run in.`, { remedy: "Check the spelling." });
}
function describeText({ report, skipped }, filename) {
	const named = [...report.files, ...report.unchecked];
	if (filename === void 0) for (const file of named) file.path = import_report2.UNNAMED_TEXT;
	const isIgnored = named.length === 0 && skipped.length === 0;
	if (isIgnored) {
		report.notices.push(`${filename ?? "The text"} was not checked: the config ignores it, or does not cover it.`);
	}
	return report;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	configOfFile,
	lintChange,
	refuseConflicts,
	scopeOf,
	toolsOf,
	withProjectsOf
});
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
