#!/usr/bin/env node
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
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

// src/entry/cli/node-version.ts
var { node } = process.versions;
if (Number.parseInt(node, 10) < 20) {
	process.stderr.write(
		`hunklint: This is Node.js ${node}, and hunklint needs Node.js 20.19 or later.
Install a later one, and put it on the PATH before ${process.execPath}.
`
	);
	process.exit(2);
}

// src/entry/cli/index.ts
var import_modules2 = __onFirstUse(() => import_modules2 = require("./modules.js"));

// src/entry/cli/run.ts
var import_errors10 = __onFirstUse(() => import_errors10 = require("./errors.js"));

// src/entry/cli/main.ts
var import_node_util2 = require("node:util");

// package.json
var version = "0.1.0";

// src/entry/cli/main.ts
var import_hook4 = __onFirstUse(() => import_hook4 = require("./hook.js"));
var import_errors9 = __onFirstUse(() => import_errors9 = require("./errors.js"));
var import_help2 = __onFirstUse(() => import_help2 = require("./help.js"));

// src/entry/cli/arguments.ts
var import_node_util = require("node:util");
var import_errors = __onFirstUse(() => import_errors = require("./errors.js"));

// src/entry/cli/eslint-flags.ts
var NEEDLESS_FLAGS = /* @__PURE__ */ new Map([
	// No result is cached.
	["cache", {}],
	["cache-file", { value: "FILE" }],
	["cache-location", { value: "FILE" }],
	["cache-strategy", { value: "NAME" }],
	// An ignored file is never a warning.
	["no-warn-ignored", {}],
	// ESLint's feature flags turn on what is always on here: the nearest config applies, and it may be TypeScript.
	["flag", { value: "NAME" }]
]);
var runEslint = (flag) => `Run \`npx eslint ${flag}\` for that.`;
var writesSuppressions = (flag) => `${runEslint(flag)} hunklint obeys the file that it writes.`;
var REPLACED_FLAGS = /* @__PURE__ */ new Map([
	["fix-dry-run", "Use --format patch, which prints the fixes and writes nothing."],
	[
		"fix-type",
		`Use --fix, and turn a rule's fixes off in the config: settings: { hunklint: { fixes: { RULE: "off" } } }.`
	],
	["stats", "Set TIMING=1 for the time of each rule, or use --debug for that of each step."],
	["env-info", "Use --version, or --debug to see the base and the configs of a run."],
	["init", runEslint("--init")],
	["inspect-config", `Use --print-config FILE, or run \`npx eslint --inspect-config\`.`],
	["mcp", runEslint("--mcp")],
	["suppress-all", writesSuppressions("--suppress-all")],
	["suppress-rule", writesSuppressions("--suppress-rule RULE")],
	["prune-suppressions", writesSuppressions("--prune-suppressions")]
]);
var TWO_WAY_SWITCHES = [
	...["fix", "quiet", "cache", "color", "stdin", "debug", "exit-on-fatal-error", "pass-on-no-patterns"],
	...["report-unused-disable-directives", "pass-on-unpruned-suppressions"],
	...["config-lookup", "eslintrc", "ignore", "inline-config", "warn-ignored", "error-on-unmatched-pattern"]
];

// src/entry/cli/flags.ts
var TABLE = {
	staged: {},
	base: { value: "REF" },
	head: { value: "REF" },
	scope: { value: "SCOPE", inHook: true },
	prettier: { inHook: true },
	tools: { value: "NAMES", repeats: true, inHook: true },
	ratchet: { inHook: true },
	"report-silenced": { inHook: true },
	stdin: {},
	"stdin-filename": { value: "FILE" },
	shard: { value: "I/N" },
	fix: {},
	"unsafe-fixes": { inHook: true },
	"no-stage": { inHook: true },
	format: { value: "FORMAT", short: "f" },
	"output-file": { value: "FILE", short: "o" },
	report: { value: "FORMAT:FILE", repeats: true },
	quiet: { inHook: true },
	"max-warnings": { value: "N", inHook: true },
	"exit-on-fatal-error": {},
	color: { inHook: true },
	"no-color": { inHook: true },
	daemon: { inHook: true },
	concurrency: { value: "N" },
	lefthook: {},
	"pre-commit": {},
	config: { value: "FILE", short: "c", inHook: true },
	"no-config-lookup": { inHook: true },
	"no-eslintrc": { inHook: true },
	"print-config": { value: "FILE" },
	rule: { value: "RULE", repeats: true, inHook: true },
	rulesdir: { value: "FOLDER", repeats: true, inHook: true },
	plugin: { value: "NAMES", repeats: true, inHook: true },
	parser: { value: "NAME", inHook: true },
	"parser-options": { value: "OPTIONS", repeats: true, inHook: true },
	global: { value: "NAMES", repeats: true, inHook: true },
	env: { value: "NAMES", repeats: true, inHook: true },
	"resolve-plugins-relative-to": { value: "FOLDER", inHook: true },
	"no-inline-config": { inHook: true },
	"report-unused-disable-directives": { inHook: true },
	"report-unused-disable-directives-severity": { value: "SEVERITY", inHook: true },
	"report-unused-inline-configs": { value: "SEVERITY", inHook: true },
	"suppressions-location": { value: "FILE", inHook: true },
	"pass-on-unpruned-suppressions": { inHook: true },
	ext: { value: "EXTENSIONS", repeats: true, inHook: true },
	"ignore-pattern": { value: "PATTERN", repeats: true, inHook: true },
	"ignore-path": { value: "FILE", inHook: true },
	"no-ignore": { inHook: true },
	"no-error-on-unmatched-pattern": {},
	"pass-on-no-patterns": {},
	debug: { inHook: true },
	version: { short: "v" },
	help: { short: "h" }
};
var FLAGS = new Map(Object.entries(TABLE));

// src/entry/cli/arguments.ts
var SEE_HELP = "Run `hunklint --help` for the options.";
function parseArguments(args) {
	const options = [...FLAGS, ...NEEDLESS_FLAGS].map(
		([name, { value, short }]) => [name, { type: value ? "string" : "boolean", ...short && { short } }]
	);
	const { tokens, positionals } = (0, import_node_util.parseArgs)({
		args: [...args],
		options: Object.fromEntries(options),
		strict: false,
		tokens: true
	});
	const flags = {};
	for (const token of tokens) if (token.kind === "option" && !readTwoWaySwitch(token, flags)) readFlag(token, flags);
	const first = tokens.find(({ kind }) => kind !== "option");
	return { flags, positionals, firstWord: first?.kind === "positional" ? first.value : void 0 };
}
function readTwoWaySwitch({ name, value }, flags) {
	const positive = name.replace(/^no-/, "");
	if (!TWO_WAY_SWITCHES.includes(positive)) return false;
	if (value !== void 0 && value !== "true" && value !== "false") throw takesNoValue(name);
	const isOn = name === positive === (value !== "false");
	const [chosen, opposite] = isOn ? [positive, `no-${positive}`] : [`no-${positive}`, positive];
	delete flags[opposite];
	if (FLAGS.has(chosen)) flags[chosen] = true;
	return true;
}
function readFlag(given, flags) {
	const { name, value, inlineValue } = given;
	const flag = FLAGS.get(name) ?? NEEDLESS_FLAGS.get(name);
	if (!flag) throw unknownFlag(given);
	if (!flag.value && value !== void 0) throw takesNoValue(name);
	if (flag.value && (!value || !inlineValue && /^-\D/.test(value))) {
		throw new import_errors.UserError(`--${name} needs a value.`, { remedy: `Write --${name} ${flag.value}. ${SEE_HELP}` });
	}
	if (!FLAGS.has(name)) return;
	flags[name] = flag.repeats ? [...flags[name] ?? [], value] : value ?? true;
}
var takesNoValue = (name) => new import_errors.UserError(`--${name} takes no value.`, { remedy: SEE_HELP });
function unknownFlag({ name, rawName }) {
	const replacement = REPLACED_FLAGS.get(name);
	if (replacement) return new import_errors.UserError(`hunklint does not have ESLint's ${rawName}.`, { remedy: replacement });
	const names = [...FLAGS.keys(), ...NEEDLESS_FLAGS.keys()].map((known) => `--${known}`);
	return new import_errors.UserError(`There is no option "${rawName}".${name.length > 1 ? (0, import_errors.didYouMean)(rawName, names) : ""}`, {
		remedy: `${SEE_HELP} A path that starts with a dash goes after "--".`
	});
}

// src/entry/cli/doctor-command.ts
var import_node_fs = require("node:fs");
var import_doctor = __onFirstUse(() => import_doctor = require("./doctor.js"));
var import_text2 = __onFirstUse(() => import_text2 = require("./text.js"));

// src/entry/cli/terminal.ts
var import_formats = __onFirstUse(() => import_formats = require("./formats.js"));
var import_text = __onFirstUse(() => import_text = require("./text.js"));
var QUIET_START_MS = 1e3;
var REDRAW_MS = 100;
var CLEAR_LINE = "\r\x1B[K";
function takeOverTerminal(isLogging) {
	const { stdout, stderr } = process;
	const write = stdout.write.bind(stdout);
	stdout.write = stderr.write.bind(stderr);
	for (const stream of [stdout, stderr]) stream.on("error", () => {
	});
	const canRedraw = stderr.isTTY && process.env.TERM !== "dumb" && !isLogging;
	let nextDraw = performance.now() + QUIET_START_MS;
	let isShown = false;
	let startTimer;
	function draw(progress) {
		nextDraw = performance.now() + REDRAW_MS;
		isShown = true;
		stderr.write(CLEAR_LINE + progress);
	}
	function clearProgress() {
		clearTimeout(startTimer);
		if (isShown) stderr.write(CLEAR_LINE);
		isShown = false;
	}
	return {
		clearProgress,
		print: (output) => new Promise((resolve, reject) => {
			write(output, (error) => error && !isClosedPipe(error) ? reject(error) : resolve());
		}),
		tell(message) {
			clearProgress();
			stderr.write(`${fitted(message.split(/\r?\n/).map(printableLine).join("\n"), stderr)}
`);
		},
		startProgress() {
			if (canRedraw) startTimer = setTimeout(() => isShown || draw("Linting\u2026"), QUIET_START_MS).unref();
		},
		showProgress(done, total) {
			if (canRedraw && performance.now() >= nextDraw) draw(`Linting: ${done} of ${total}`);
		}
	};
}
function columnsOf({ columns }) {
	return columns || (/^[1-9]\d*$/.test(process.env.COLUMNS ?? "") ? Number(process.env.COLUMNS) : void 0);
}
function fitted(text, stream) {
	const width = columnsOf(stream) ?? Infinity;
	return text.replace(/^\S.*/gm, (line) => (0, import_formats.wrap)(line, width).join("\n"));
}
function logWithTime(line) {
	process.stderr.write(`[${performance.now().toFixed(0).padStart(5)} ms] ${printableLine(line)}
`);
}
var printableLine = (line) => (0, import_text.printable)(line.replaceAll("	", "  "));
var isClosedPipe = ({ code = "" }) => ["EPIPE", "ECONNRESET", "EOF"].includes(code);

// src/entry/cli/doctor-command.ts
var DOCTOR = "doctor";
var DOCTOR_FLAGS = ["base", "config", "debug", "color", "no-color"];
function asksForDoctor({ firstWord, flags }) {
	return firstWord === DOCTOR && !(0, import_node_fs.existsSync)(DOCTOR) && Object.keys(flags).every((flag) => DOCTOR_FLAGS.includes(flag));
}
function doctorCommand({ positionals, flags }, terminal) {
	return (0, import_doctor.runDoctor)({
		paths: positionals.slice(1),
		base: flags.base,
		config: flags.config,
		debug: flags.debug ? logWithTime : void 0,
		version,
		print: (lines) => terminal.print(fitted(`${lines.map(import_text2.printable).join("\n")}
`, process.stdout))
	});
}

// src/entry/cli/lint-command.ts
var import_pipeline = __onFirstUse(() => import_pipeline = require("./pipeline.js"));
var import_formats4 = __onFirstUse(() => import_formats4 = require("./formats.js"));
var import_report2 = __onFirstUse(() => import_report2 = require("./report.js"));
var import_text3 = __onFirstUse(() => import_text3 = require("./text.js"));

// src/entry/cli/lint-options.ts
var import_hook = __onFirstUse(() => import_hook = require("./hook.js"));
var import_server = __onFirstUse(() => import_server = require("./service.js"));
var import_tools = __onFirstUse(() => import_tools = require("./tools.js"));
var import_errors3 = __onFirstUse(() => import_errors3 = require("./errors.js"));

// src/entry/cli/config-flags.ts
var import_levn = __onFirstUse(() => import_levn = require("./vendor/levn.js"));
var import_errors2 = __onFirstUse(() => import_errors2 = require("./errors.js"));
var SEVERITIES = ["off", "warn", "error"];
function configFlagsOf(flags, paths) {
	const { "stdin-filename": textName } = flags;
	const globals = listOf(flags.global)?.map((entry) => entry.split(":").map((part) => part.trim()));
	const read = {
		extensions: listOf(flags.ext)?.map((extension) => extension.replace(/^\.?/, ".")),
		ignorePatterns: flags["ignore-pattern"],
		ignorePath: flags["ignore-path"],
		noIgnore: flags["no-ignore"],
		globals: globals && Object.fromEntries(globals.map(([name, isWritable]) => [name, isWritable === "true"])),
		environments: listOf(flags.env),
		parser: flags.parser,
		parserOptions: flags["parser-options"] && Object.assign({}, ...flags["parser-options"].map(parserOptionsOf)),
		plugins: listOf(flags.plugin),
		resolvePluginsRelativeTo: flags["resolve-plugins-relative-to"],
		noInlineConfig: flags["no-inline-config"],
		reportUnusedDisableDirectives: unusedDirectivesSeverity(flags),
		reportUnusedInlineConfigs: severityOf(flags, "report-unused-inline-configs"),
		suppressionsLocation: flags["suppressions-location"]
	};
	if (read.extensions || read.noIgnore) read.namedPaths = textName === void 0 ? [...paths] : [textName];
	const given = Object.entries(read).filter(([, value]) => value !== void 0);
	return given.length > 0 ? Object.fromEntries(given) : void 0;
}
function listOf(values) {
	return values?.flatMap((value) => value.split(/[,[\]]/).flatMap((item) => item.trim() || []));
}
function parserOptionsOf(typed) {
	try {
		return (0, import_levn.parse)("Object", typed);
	} catch (cause) {
		throw new import_errors2.UserError(`Cannot read --parser-options "${typed}": ${(0, import_errors2.messageOf)(cause)}`, {
			remedy: 'Write them as in --parser-options "ecmaVersion: 2022, sourceType: module".',
			cause
		});
	}
}
function unusedDirectivesSeverity(flags) {
	const severity = severityOf(flags, "report-unused-disable-directives-severity");
	return severity ?? (flags["report-unused-disable-directives"] ? 2 : void 0);
}
function severityOf(flags, name) {
	const typed = flags[name];
	if (typed === void 0) return void 0;
	const severity = [0, 1, 2].find((level) => typed === SEVERITIES[level] || typed === String(level));
	if (severity !== void 0) return severity;
	throw new import_errors2.UserError(`Cannot read --${name} "${typed}".`, { remedy: "Give off, warn or error." });
}

// src/entry/cli/lint-options.ts
function configOptionsOf(flags, paths) {
	return {
		config: flags.config,
		configLookup: !flags["no-config-lookup"],
		eslintrc: !flags["no-eslintrc"],
		rules: flags.rule,
		rulesDirs: flags.rulesdir,
		configFlags: configFlagsOf(flags, paths),
		// Wrapped, so that a run with a daemon never loads the host's code.
		hostInThisProcess: (setup, events) => (0, import_server.hostInThisProcess)(setup, events),
		startTools: (setup) => (0, import_tools.startTools)(setup),
		debug: flags.debug ? logWithTime : void 0
	};
}
async function lintOptionsOf(flags, paths) {
	return {
		...configOptionsOf(flags, paths),
		paths,
		base: flags.base,
		head: flags.head,
		staged: flags.staged,
		scope: flags.scope,
		shard: flags.shard,
		stdin: await stdinOf(flags),
		quiet: flags.quiet,
		countWarnings: maxWarningsOf(flags) < Infinity,
		fix: flags.fix,
		unsafeFixes: flags["unsafe-fixes"],
		prettier: flags.prettier,
		tools: listOf(flags.tools),
		ratchet: flags.ratchet,
		reportSilenced: flags["report-silenced"],
		passOnUnprunedSuppressions: flags["pass-on-unpruned-suppressions"],
		daemon: flags.daemon,
		stage: !flags["no-stage"],
		managerStages: flags.lefthook,
		allowUnmatched: flags["no-error-on-unmatched-pattern"],
		concurrency: flags.concurrency,
		timing: Boolean(process.env.TIMING),
		...flags["pre-commit"] && await (0, import_hook.optionsForPreCommit)(paths)
	};
}
function maxWarningsOf({ "max-warnings": limit = "-1" }) {
	if (limit === "-1") return Infinity;
	if (/^\d+$/.test(limit)) return Number(limit);
	throw new import_errors3.UserError(`Cannot read --max-warnings "${limit}".`, { remedy: "Give a whole number, or -1 for no limit." });
}
async function stdinOf({ stdin, "stdin-filename": filename }) {
	if (!stdin && filename !== void 0) {
		throw new import_errors3.UserError("--stdin-filename names the text that --stdin reads.", { remedy: "Add --stdin." });
	}
	return stdin ? { bytes: Buffer.concat(await process.stdin.toArray()), filename } : void 0;
}

// src/entry/cli/outputs.ts
var import_node_fs2 = require("node:fs");
var import_node_path2 = __toESM(require("node:path"));
var import_formats3 = __onFirstUse(() => import_formats3 = require("./formats.js"));
var import_errors5 = __onFirstUse(() => import_errors5 = require("./errors.js"));

// src/entry/cli/eslint-formatter.ts
var import_node_module = require("node:module");
var import_node_path = __toESM(require("node:path"));
var import_node_url = require("node:url");
var import_formats2 = __onFirstUse(() => import_formats2 = require("./formats.js"));
var import_report = __onFirstUse(() => import_report = require("./report.js"));
var import_errors4 = __onFirstUse(() => import_errors4 = require("./errors.js"));
var import_modules = __onFirstUse(() => import_modules = require("./modules.js"));
var isPath = (name) => !name.startsWith("@") && /[\\/]/.test(name);
function packageNameOf(typed) {
	const [, scope = "", name] = /^(?:(@[^/]+)\/?)?(?:eslint-formatter(?:-|$))?(.*)$/s.exec(typed);
	return `${scope && `${scope}/`}eslint-formatter${name && `-${name}`}`;
}
function findFormatter(name, cwd) {
	const resolve = (request) => {
		try {
			return (0, import_node_module.createRequire)(import_node_path.default.join(cwd, "package.json")).resolve(request);
		} catch {
			return void 0;
		}
	};
	const shippedWithEslint = () => {
		const manifest = resolve("eslint/package.json");
		return manifest && resolve(import_node_path.default.join(manifest, "../lib/cli-engine/formatters", `${name}.js`));
	};
	const file = isPath(name) ? resolve(import_node_path.default.resolve(cwd, name)) : resolve(packageNameOf(name)) ?? shippedWithEslint();
	if (file) return file;
	if (isPath(name)) {
		throw new import_errors4.UserError(`There is no formatter at ${name}.`, { remedy: "Give its path from the current folder." });
	}
	throw new import_errors4.UserError(`There is no format "${name}".${(0, import_errors4.didYouMean)(name, import_formats2.FORMAT_NAMES)}`, {
		remedy: `Choose one of: ${import_formats2.FORMAT_NAMES.join(", ")}. Or install the package ${packageNameOf(name)}.`
	});
}
async function explainingErrors(name, work) {
	try {
		return await work();
	} catch (cause) {
		throw new import_errors4.UserError(`The formatter ${name} failed: ${(0, import_errors4.messageOf)(cause)}`, {
			remedy: "Correct or update it, or choose another format. --debug shows where it failed.",
			cause
		});
	}
}
function contextOf(report, maxWarnings) {
	const foundWarnings = (0, import_report.totalsOf)(report).warnings + (report.hiddenWarnings ?? 0);
	const metas = Object.entries(report.rules).map(([id, { description, url, ...rest }]) => [
		id,
		{ ...rest, docs: { description, url } }
	]);
	return {
		cwd: report.cwd,
		rulesMeta: Object.fromEntries(metas),
		...foundWarnings > maxWarnings && { maxWarningsExceeded: { maxWarnings, foundWarnings } }
	};
}
async function loadEslintFormatter(name, cwd, flags) {
	const file = findFormatter(name, cwd);
	const format = await explainingErrors(name, async () => {
		const { default: exported } = await (0, import_modules.importModule)((0, import_node_url.pathToFileURL)(file).href);
		const found = [exported, Object(exported).default].find((candidate) => typeof candidate === "function");
		if (!found) throw new Error("it does not export a function.");
		return found;
	});
	return {
		fixWork: "none",
		format: (report, { color }) => explainingErrors(name, async () => {
			const results = JSON.parse((0, import_formats2.formatReport)("json", report));
			const text = String(await format(results, { ...contextOf(report, maxWarningsOf(flags)), color }) ?? "");
			return text === "" || text.endsWith("\n") ? text : `${text}
`;
		})
	};
}

// src/entry/cli/outputs.ts
var FIX_WORK = ["none", "screen", "apply", "plan"];
var runFolder = process.cwd();
async function outputsOf(flags) {
	const targets = [
		{ name: flags.format ?? "stylish", file: flags["output-file"] },
		...(flags.report ?? []).map(toTarget)
	];
	refuseSharedFile(targets.flatMap(({ file }) => file ?? []));
	const outputs = [];
	for (const [index, { name, file }] of targets.entries()) {
		const forcedColor = index === 0 ? flags.color : void 0;
		const options = file === void 0 ? {
			color: forcedColor ?? (!flags["no-color"] && (0, import_formats3.wantsColor)(process.stdout)),
			columns: columnsOf(process.stdout)
		} : { color: forcedColor };
		outputs.push({ ...await formatterOf(name, flags), file, options });
	}
	return outputs;
}
function fixWorkOf(outputs) {
	return FIX_WORK[Math.max(...outputs.map(({ fixWork }) => FIX_WORK.indexOf(fixWork)))];
}
function toTarget(typed) {
	const [, name, file] = /^((?:[A-Za-z]:[\\/])?[^:]+):(.+)$/s.exec(typed) ?? [];
	if (file) return { name, file };
	throw new import_errors5.UserError(`Cannot read --report "${typed}".`, { remedy: "Write FORMAT:FILE, as in sarif:lint.sarif." });
}
function refuseSharedFile(files) {
	const resolved = files.map((file) => import_node_path2.default.resolve(runFolder, file));
	const shared = files.find((_, index) => resolved.indexOf(resolved[index]) < index);
	if (shared) throw new import_errors5.UserError(`Two reports would go to ${shared}.`, { remedy: "Give each a file of its own." });
}
function formatterOf(name, flags) {
	const own = import_formats3.FORMAT_NAMES.find((known) => known === name);
	if (own) return { fixWork: (0, import_formats3.fixWorkFor)(own), format: (report, options) => (0, import_formats3.formatReport)(own, report, options) };
	return loadEslintFormatter(name, runFolder, flags);
}
async function deliver(text, file, terminal) {
	try {
		if (file === void 0) return await terminal.print(text);
		const target = import_node_path2.default.resolve(runFolder, file);
		(0, import_node_fs2.mkdirSync)(import_node_path2.default.dirname(target), { recursive: true });
		(0, import_node_fs2.writeFileSync)(target, text);
	} catch (cause) {
		throw new import_errors5.UserError(`Cannot write to ${file ?? "standard output"}: ${(0, import_errors5.messageOf)(cause)}`, {
			remedy: "Send the report to a file that you may write, on a disk with room.",
			cause
		});
	}
}

// src/entry/cli/lint-command.ts
async function lintCommand(flags, paths, terminal) {
	const outputs = await outputsOf(flags);
	const options = await lintOptionsOf(flags, paths);
	terminal.startProgress();
	const report = await (0, import_pipeline.lintChange)({ ...options, fixWork: fixWorkOf(outputs), onProgress: terminal.showProgress });
	terminal.clearProgress();
	for (const { format, options: options2, file } of outputs) await deliver(await format(report, options2), file, terminal);
	for (const notice of report.notices) terminal.tell((0, import_text3.printable)(notice));
	const isShownAsStylish = (flags.format ?? "stylish") === "stylish" && flags["output-file"] === void 0;
	if (!isShownAsStylish) for (const line of (0, import_formats4.oldCountsByRule)(report)) terminal.tell((0, import_text3.printable)(line));
	if (report.timing) terminal.tell((0, import_formats4.formatTiming)(report.timing, process.env.TIMING).trimEnd());
	return judge(report, flags, terminal);
}
async function printConfigCommand(file, flags, terminal) {
	const config = await (0, import_pipeline.configOfFile)(file, configOptionsOf(flags, [file]));
	await deliver(`${JSON.stringify(config, void 0, 2)}
`, flags["output-file"], terminal);
}
function judge(report, flags, terminal) {
	const { "output-file": outputFile } = flags;
	const { errors, warnings: shown } = (0, import_report2.totalsOf)(report);
	if (outputFile && errors + shown > 0) terminal.tell(`${(0, import_formats4.closingCount)(report)} The report is in ${outputFile}.`);
	const maxWarnings = maxWarningsOf(flags);
	const warnings = shown + (report.hiddenWarnings ?? 0);
	const hasTooMany = warnings > maxWarnings;
	if (hasTooMany) terminal.tell(`Too many warnings: ${warnings}, and --max-warnings allows ${maxWarnings}.`);
	for (const { path: file, reason, remedy } of report.unchecked) {
		terminal.tell((0, import_text3.printable)(`hunklint: ${file} was not checked: ${reason}. ${remedy}`));
	}
	if (report.unchecked.length > 0) return 2;
	if (flags["exit-on-fatal-error"] && report.files.flatMap(import_report2.openFindings).some(({ fatal }) => fatal)) return 2;
	return errors > 0 || hasTooMany || report.stopsCommit ? 1 : 0;
}

// src/entry/cli/subcommands.ts
var import_node_fs5 = require("node:fs");
var import_hook3 = __onFirstUse(() => import_hook3 = require("./hook.js"));
var import_errors8 = __onFirstUse(() => import_errors8 = require("./errors.js"));
var import_help = __onFirstUse(() => import_help = require("./help.js"));

// src/entry/cli/daemon-command.ts
var import_node_fs3 = require("node:fs");
var import_daemon = __onFirstUse(() => import_daemon = require("./daemon.js"));
var import_git = __onFirstUse(() => import_git = require("./git.js"));
var import_errors6 = __onFirstUse(() => import_errors6 = require("./errors.js"));
async function daemonCommand(name) {
	const actions = /* @__PURE__ */ new Map([
		["status", import_daemon.describeDaemons],
		["stop", import_daemon.stopDaemons]
	]);
	const action = actions.get(name ?? "");
	if (!action) {
		const problem = name === void 0 ? "`hunklint daemon` needs to be told what to do." : `There is no command "daemon ${name}".${(0, import_errors6.didYouMean)(name, actions.keys())}`;
		throw new import_errors6.UserError(problem, {
			remedy: "Run `hunklint daemon status` or `hunklint daemon stop`. A run with --daemon starts one."
		});
	}
	const { env } = process;
	const cwd = import_node_fs3.realpathSync.native(".");
	return action((await (0, import_git.findRepository)({ cwd, env }))?.root ?? cwd, env);
}

// src/entry/cli/install-command.ts
var import_node_fs4 = require("node:fs");
var import_node_path3 = __toESM(require("node:path"));
var import_hook2 = __onFirstUse(() => import_hook2 = require("./hook.js"));
var import_pipeline2 = __onFirstUse(() => import_pipeline2 = require("./pipeline.js"));
var import_config = __onFirstUse(() => import_config = require("./config.js"));
var import_errors7 = __onFirstUse(() => import_errors7 = require("./errors.js"));
var INSTALL_EVENT = /^(pre|post)?(prepare|install)$/;
async function installCommand(flags) {
	const cwd = process.cwd();
	const cli = import_node_path3.default.resolve(process.argv[1]);
	checkHookFlags(flags);
	const isInstallingPackages = INSTALL_EVENT.test(process.env.npm_lifecycle_event ?? "");
	try {
		return await (0, import_hook2.installHook)({
			cwd,
			cli,
			optionsIn: (folder) => hookOptions(flags, (file) => (0, import_hook2.relativePath)(folder, import_node_path3.default.resolve(cwd, file)) || "."),
			wantsAdvice: !isInstallingPackages
		});
	} catch (error) {
		if (!(error instanceof import_errors7.UserError) || !(isInstallingPackages || isInPackageScript(cwd))) throw error;
		return `hunklint: The pre-commit hook was not installed. ${error.message}
${error.remedy}`;
	}
}
function isInPackageScript(cwd) {
	return Object.values((0, import_hook2.readManifest)(cwd).scripts ?? {}).some((script) => /\bhunklint install\b/.test(String(script)));
}
function checkHookFlags(flags) {
	const { scope, prettier, ratchet, "report-silenced": reportSilenced } = flags;
	const options = { scope, staged: true, prettier, ratchet, reportSilenced, tools: listOf(flags.tools) };
	(0, import_pipeline2.toolsOf)(options);
	(0, import_pipeline2.refuseConflicts)(options, (0, import_pipeline2.scopeOf)(options));
	maxWarningsOf(flags);
	(0, import_config.createConfigLoader)({ cwd: process.cwd(), rules: flags.rule, flags: configFlagsOf(flags, []) });
	if (flags.config !== void 0 && !(0, import_node_fs4.existsSync)(flags.config)) {
		throw new import_errors7.UserError(`The config file ${flags.config} does not exist.`, { remedy: "Check the spelling." });
	}
}
function hookOptions(flags, fromProject) {
	return Object.entries(flags).flatMap(([name, given]) => {
		const { value: kind, inHook } = FLAGS.get(name);
		if (!inHook) return [];
		return [given].flat().flatMap((value) => {
			if (typeof value !== "string") return `--${name}`;
			const word = kind === "FILE" || kind === "FOLDER" ? fromProject(value) : value;
			return word.startsWith("-") ? `--${name}=${word}` : [`--${name}`, word];
		});
	});
}

// src/entry/cli/subcommands.ts
var SUBCOMMANDS = /* @__PURE__ */ new Map([
	["install", { maxOperands: 0, takesHookFlags: true, run: (_, flags) => installCommand(flags) }],
	["uninstall", { maxOperands: 0, run: () => (0, import_hook3.uninstallHook)(process.cwd()) }],
	["daemon", { maxOperands: 1, run: ([action]) => daemonCommand(action) }],
	["rules", { maxOperands: 1, run: ([id]) => (0, import_help.describeRules)(id, columnsOf(process.stdout)) }]
]);
function subcommandOf({ firstWord: word, flags }, isFirstArgument) {
	if (word === void 0 || flags["pre-commit"]) return void 0;
	if (SUBCOMMANDS.has(word) && isFirstArgument) return word;
	if (!/^[a-z]+$/i.test(word) || (0, import_node_fs5.existsSync)(word)) return void 0;
	if (SUBCOMMANDS.has(word)) return word;
	if (!flags["no-error-on-unmatched-pattern"]) refuseMistyped(word);
	return void 0;
}
function refuseMistyped(word) {
	const suggestion = word !== DOCTOR && (0, import_errors8.didYouMean)(word, [...SUBCOMMANDS.keys(), DOCTOR]);
	if (!suggestion) return;
	throw new import_errors8.UserError(`There is no command, file or folder "${word}".${suggestion}`, {
		remedy: `Run \`hunklint --help\` for the commands. For a path that only git has, write ./${word}.`
	});
}
async function runSubcommand(name, operands, flags) {
	const { maxOperands, takesHookFlags, run: run2 } = SUBCOMMANDS.get(name);
	const isTaken = (flag) => flag === "debug" || takesHookFlags && FLAGS.get(flag).inHook;
	const options = Object.keys(flags).flatMap((flag) => isTaken(flag) ? [] : `--${flag}`);
	const [extra] = [...options, ...operands.slice(maxOperands)];
	if (extra === void 0) return `${(await run2(operands, flags)).trimEnd()}
`;
	throw new import_errors8.UserError(`\`hunklint ${name}\` does not take "${extra}".`, {
		remedy: `Leave it out. To check a folder called ${name}, write ./${name}.`
	});
}

// src/entry/cli/main.ts
async function main(args, terminal) {
	const given = parseArguments(args.includes("--pre-commit") ? (0, import_hook4.guardFileNames)(args) : args);
	const { flags, positionals, firstWord } = given;
	if (flags.help || flags.version) {
		await terminal.print(flags.help ? (0, import_help2.helpText)(FLAGS) : `${version}
`);
		return 0;
	}
	if (asksForDoctor(given)) return doctorCommand(given, terminal);
	const subcommand = subcommandOf(given, firstWord === args[0]);
	if (!subcommand) return check(given, terminal);
	await terminal.print(fitted(await runSubcommand(subcommand, positionals.slice(1), flags), process.stdout));
	return 0;
}
async function check(given, terminal) {
	const { flags, positionals } = given;
	const reason = reasonToSkip(given);
	if (flags["print-config"] !== void 0) await printConfigCommand(flags["print-config"], flags, terminal);
	else if (reason) terminal.tell(`hunklint: ${reason}`);
	else return lintCommand(flags, positionals, terminal);
	return 0;
}
function reasonToSkip({ flags, positionals }) {
	const { HUNKLINT, GIT_INDEX_FILE: isCommitting } = process.env;
	if (HUNKLINT === "0" && isCommitting) return "The commit was not checked, because HUNKLINT is 0.";
	if (flags["pass-on-no-patterns"] && positionals.length === 0 && !flags.stdin) {
		return "Nothing was checked, because of --pass-on-no-patterns.";
	}
	return void 0;
}
function describeFailure(failure, withStack) {
	const remedy = failure instanceof import_errors9.UserError ? failure.remedy : "This is a fault in hunklint, or in a plugin. Run again with --debug to see where, and report it.";
	return `hunklint: ${(0, import_errors9.messageOf)(failure)}
${remedy}${withStack ? `

${(0, import_node_util2.inspect)(failure)}` : ""}`;
}

// src/entry/cli/stopped-commit.ts
var SKIP = "To commit without the check, use `git commit --no-verify`.";
function describeStoppedCommit(args, exitCode) {
	const { GIT_INDEX_FILE: isInHook, HUNKLINT_MAY_FAIL: mayFail } = process.env;
	const checksCommit = isInHook && (args.includes("--staged") || args.includes("--pre-commit"));
	if (!checksCommit || exitCode === 0) return void 0;
	if (exitCode === 1) {
		return `hunklint: The commit was stopped. Deal with what is listed above, \`git add\` your edits, and commit again. ${SKIP}`;
	}
	return mayFail ? void 0 : `hunklint: The commit was stopped, because the check could not be finished. ${SKIP}`;
}

// src/entry/cli/run.ts
function run() {
	const args = process.argv.slice(2);
	const isDebugging = args.includes("--debug");
	const terminal = takeOverTerminal(isDebugging);
	let hasEnded = false;
	function end(code) {
		hasEnded = true;
		const stopped = describeStoppedCommit(args, code);
		if (stopped) terminal.tell(stopped);
		process.exitCode = code;
		process.stderr.write("", () => process.exit(code));
	}
	function fail(failure) {
		if (hasEnded) return;
		terminal.tell(describeFailure(failure, isDebugging));
		end(2);
	}
	process.on("uncaughtException", fail);
	process.on("exit", () => {
		const remedy = "Look for a call of process.exit(), or a promise that never settles, in the config and its plugins.";
		fail(new import_errors10.UserError("The run ended before it was done.", { remedy }));
	});
	main(args, terminal).then(end, fail);
}

// src/entry/cli/index.ts
(0, import_modules2.prepareProcess)();
run();
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
