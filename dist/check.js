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

// src/client/run/index.ts
var run_exports = {};
__export(run_exports, {
	Projects: () => Projects,
	checkChange: () => checkChange,
	needsHost: () => needsHost
});
module.exports = __toCommonJS(run_exports);

// src/client/run/check-change.ts
var import_report10 = __onFirstUse(() => import_report10 = require("./report.js"));
var import_text22 = __onFirstUse(() => import_text22 = require("./text.js"));

// src/client/run/affected/affected-check.ts
var import_report4 = __onFirstUse(() => import_report4 = require("./report.js"));
var import_projects4 = __onFirstUse(() => import_projects4 = require("./projects.js"));
var import_text13 = __onFirstUse(() => import_text13 = require("./text.js"));

// src/client/run/introduced/changed-files.ts
var import_pairing2 = __onFirstUse(() => import_pairing2 = require("./pairing.js"));
var import_report2 = __onFirstUse(() => import_report2 = require("./report.js"));
var import_text4 = __onFirstUse(() => import_text4 = require("./text.js"));

// src/client/run/silenced/directives.ts
var import_text = __onFirstUse(() => import_text = require("./text.js"));
var IN_BLOCK = /(?:\/\*|<!--)\s*eslint(?:-(disable-next-line|disable-line|disable|enable))?(\s[^]*?)??(?:\*\/|-->)/;
var TO_LINE_END = /(?:\/\/|#)[ \t]*eslint-(disable-next-line|disable-line)([ \t].*)?$/;
var COMMENT = new RegExp(`${IN_BLOCK.source}|${TO_LINE_END.source}`, "gm");
var TURNED_OFF = /([@\w][\w.@/-]*)["']?\s*:\s*(?:\[\s*)?(?:0|["']?off)\b/g;
var covers = ({ ruleIds }, ruleId) => ruleIds.length === 0 || ruleIds.includes(ruleId ?? "");
var isForOneLine = ({ type }) => type.endsWith("-line");
var Directives = class {
	constructor(text) {
		this.text = text;
		this.lines = new import_text.LineIndex(text, "ecmascript");
		this.all = [...text.matchAll(COMMENT)].flatMap((match) => {
			const type = match[1] ?? match[3] ?? "off";
			const [value, ...reason] = (match[2] ?? match[4] ?? "").split(/\s-{2,}\s/);
			const ruleIds = type === "off" ? [...value.matchAll(TURNED_OFF)].map(([, id]) => id) : value.match(/[^\s,"']+/g) ?? [];
			if (type === "off" && ruleIds.length === 0) return [];
			const range = [match.index, match.index + match[0].length];
			const line = this.lines.lineAt(range[0]);
			const target = type === "disable-next-line" ? this.lines.lineAt(range[1]) + 1 : line;
			return { type, ruleIds, reason: reason.join(" -- ").trim(), range, line, target };
		});
	}
	text;
	all;
	lines;
	turningOff(ruleId) {
		return this.all.find((each) => each.type === "off" && covers(each, ruleId));
	}
	/** The `eslint-disable` comments that are in force for a rule at an offset. */
	inForceAt(offset, ruleId) {
		const before = this.all.filter((each) => each.range[0] <= offset && covers(each, ruleId));
		return before.slice(before.findLastIndex(({ type }) => type === "enable") + 1).filter(({ type }) => type === "disable");
	}
	forLine(line, ruleId) {
		return this.all.filter((each) => isForOneLine(each) && each.target === line && covers(each, ruleId));
	}
	/** The text in which the comments that turn rules off are plain ones, of the same length. */
	withRulesOn() {
		const comments = this.all.filter(({ type }) => type === "off");
		const edits = comments.map(({ range }) => ({ range, text: this.text.slice(...range).replace("eslint", "      ") }));
		return (0, import_text.applyEdits)(this.text, edits);
	}
};

// src/client/run/introduced/old-findings.ts
var import_pairing = __onFirstUse(() => import_pairing = require("./pairing.js"));
var import_text2 = __onFirstUse(() => import_text2 = require("./text.js"));
var textOf = (bytes) => bytes ? (0, import_text2.decodeSource)(bytes).text : "";
async function findPartners(changed, lint) {
	const files = changed.map((compared) => {
		const ruleIds = compared.countsRepairs ? void 0 : [...new Set(compared.findings?.map(({ ruleId }) => ruleId))];
		return { ...compared, ruleIds, pairings: [] };
	});
	const linter = new ComparingLinter(lint);
	const failures = await compareWithParents(
		files.filter(({ ruleIds }) => ruleIds?.length !== 0),
		linter
	);
	await addSourcesOfMoves(files, linter);
	const { pairs, before } = (0, import_pairing.pairMoves)(files.flatMap(({ pairings }) => pairings));
	const isGone = new Set(before);
	const goneFrom = ({ pairings }) => pairings[0]?.before.filter((site) => isGone.has(site)) ?? [];
	return {
		partners: new Map(pairs.map(([old, { finding }]) => [finding, linter.partners.get(old.finding)])),
		gone: new Map(files.map((each) => [each.file.path, goneFrom(each).map(({ finding }) => finding)])),
		failures
	};
}
async function compareWithParents(files, linter) {
	const reportingRules = [...new Set(files.flatMap(({ findings = [] }) => findings.map(({ ruleId }) => ruleId)))];
	const jobs = files.map(
		({ file, ruleIds }) => [file.oldBytes, ...file.otherParentsBytes ?? []].map(
			(bytes) => bytes && { ...oldSideJob(file, bytes, ruleIds), ...!ruleIds && { reportingRules } }
		)
	);
	await linter.lint(jobs.flat(), "old");
	const failures = /* @__PURE__ */ new Map();
	files.forEach(({ file, findings = [], pairings }, index) => {
		const newSide = { text: textOf(file.bytes), findings };
		const [first, ...others] = jobs[index].map((job) => (0, import_pairing.pairFindings)(linter.findingsOf(job), newSide));
		const fromOthers = others.flatMap(({ pairs }) => pairs);
		const isFromOthers = new Set(fromOthers.map(([, { finding }]) => finding));
		const after = first.after.filter(({ finding }) => !isFromOthers.has(finding));
		const before = others.length > 0 ? [] : first.before;
		pairings.push({ pairs: [...fromOthers, ...first.pairs], before, after });
		if (others.length > 0) pairings.push({ pairs: [], before: first.before, after: [] });
		if (file.status !== "added" && !file.oldBytes) failures.set(file.path, "was ignored or too large");
		else if (linter.failureOf(jobs[index][0])) failures.set(file.path, linter.failureOf(jobs[index][0]));
	});
	return failures;
}
async function addSourcesOfMoves(files, linter) {
	const unexplained = files.flatMap(({ pairings }) => pairings[0]?.after ?? []).filter((site) => site.mayHaveMoved);
	if (files.length < 2 || unexplained.length === 0) return;
	const finder = new import_pairing.MovedCodeFinder(unexplained);
	const sources = files.flatMap(({ file, findings, ruleIds: done, pairings }) => {
		if (!done) return [];
		const oldText = textOf(file.oldBytes);
		const removed = file.bytes ? (0, import_pairing.changedRuns)(oldText, file.hunks, "old") : [oldText];
		const added = (0, import_pairing.changedRuns)(textOf(file.bytes), file.hunks, "new");
		const ruleIds = [...finder.rulesFor([...removed, ...added])].filter((ruleId) => !done.includes(ruleId));
		if (ruleIds.length === 0) return [];
		const before = file.oldBytes && oldSideJob(file, file.oldBytes, ruleIds);
		const after = findings || !file.bytes ? void 0 : { kind: "lint-to-compare", file: { path: file.path, bytes: file.bytes }, ruleIds };
		return { file, pairings, before, after };
	});
	await linter.lint(
		sources.map(({ before }) => before),
		"old"
	);
	await linter.lint(
		sources.map(({ after }) => after),
		"new"
	);
	for (const { file, pairings, before, after } of sources) {
		const newSide = { text: textOf(file.bytes), findings: linter.findingsOf(after).findings };
		pairings.push((0, import_pairing.pairFindings)(linter.findingsOf(before), newSide));
	}
}
function oldSideJob(file, bytes, ruleIds) {
	const text = { path: file.path, bytes, lintsAsCrlf: file.forJobs?.lintsAsCrlf };
	return { kind: "lint-to-compare", file: text, pathThen: file.oldPath, ruleIds };
}
var ComparingLinter = class {
	constructor(run) {
		this.run = run;
	}
	run;
	partners = /* @__PURE__ */ new Map();
	#results = /* @__PURE__ */ new Map();
	async lint(wanted, side) {
		const jobs = wanted.filter((job) => job !== void 0);
		if (jobs.length > 0) (await this.run(jobs, side)).forEach((result, at) => this.#results.set(jobs[at], result));
		for (const job of jobs) {
			const siblings = this.#foundBy(job);
			for (const finding of siblings)
				this.partners.set(finding, { finding, path: job.pathThen ?? job.file.path, siblings });
		}
	}
	failureOf(job) {
		const result = this.#results.get(job);
		if (!result || result.kind === "checked" && result.parses) return void 0;
		return result.kind === "skipped" ? "was not linted" : "does not parse or cannot be linted";
	}
	findingsOf(job) {
		return { text: textOf(job?.file.bytes), findings: this.#foundBy(job) };
	}
	#foundBy(job) {
		const result = this.#results.get(job);
		if (result?.kind !== "checked" || !result.parses) return [];
		return result.findings.filter(({ ruleId }) => job.ruleIds?.includes(ruleId) ?? true);
	}
};

// src/client/run/introduced/verdict.ts
var import_report = __onFirstUse(() => import_report = require("./report.js"));
var import_text3 = __onFirstUse(() => import_text3 = require("./text.js"));
function coveredErrors({ suppressions }, path12, findings) {
	return (0, import_report.errorsWithin)(findings, suppressions.allowedNow(path12));
}
function oldFindingsOf(judge, file) {
	const { path: path12, findings, byOwnConfig, byTodaysConfig } = file;
	const covered = coveredErrors(judge, path12, findings);
	const old = findings.filter((finding) => {
		if (covered.has(finding)) return byTodaysConfig.partners.has(finding) || !byTodaysConfig.hasOldSide;
		const before = byOwnConfig.partners.get(finding)?.finding;
		return before !== void 0 && before.severity >= finding.severity && !judge.oldSide.isLost(path12, finding);
	});
	const uncovered = new Set(
		noLongerCovered(
			judge,
			file,
			old.filter((finding) => !covered.has(finding))
		)
	);
	return new Set(old.filter((finding) => !uncovered.has(finding)));
}
function noLongerCovered({ suppressions, settings }, file, old) {
	const partnerOf = (finding) => file.byOwnConfig.partners.get(finding);
	const coveredThen = /* @__PURE__ */ new Map();
	const wasCovered = ({ finding, path: path12, siblings }) => {
		if (!coveredThen.has(siblings)) coveredThen.set(siblings, (0, import_report.errorsWithin)(siblings, suppressions.allowedBefore(path12)));
		return coveredThen.get(siblings).has(finding);
	};
	const errors = old.filter(({ severity }) => severity === 2);
	return [...(0, import_text3.groupBy)(errors, ({ ruleId }) => ruleId)].flatMap(([ruleId, ofRule]) => {
		const excess = ofRule.length - (suppressions.allowedNow(file.path)?.[ruleId ?? ""] ?? 0);
		const exposed = excess > 0 ? ofRule.filter((finding) => wasCovered(partnerOf(finding))) : [];
		const arrived = exposed.filter((finding) => partnerOf(finding).path !== (file.oldPath ?? file.path));
		return settings.ratchet || arrived.length >= excess ? arrived : exposed;
	});
}
async function countsOf(judge, path12, old, gone) {
	const { oldSide, settings } = judge;
	const repaired = oldSide.hasOwnConfig(path12) ? [] : gone.filter((finding) => !oldSide.isLost(path12, finding));
	const repairedCount = repaired.filter(({ severity }) => severity === 2 || settings.warnings === "report").length;
	const byRule = [...(0, import_text3.groupBy)(old, import_report.ruleLabelOf)].map(([rule, { length }]) => [rule, length]);
	return {
		oldFindingCount: old.size,
		...repairedCount > 0 && { repairedCount },
		...old.size > 0 && await oldSide.isRatcheted(path12) && { oldFindingsByRule: Object.fromEntries(byRule) }
	};
}

// src/client/run/introduced/changed-files.ts
var MAX_BYTES_TO_COUNT_REPAIRS = 1e5;
async function keepIntroduced(run, judge, linted) {
	const { settings, runner } = run;
	const checked = linted.own.flatMap((file) => {
		const result = linted.results.get(file.path);
		return file.isLinted && result?.kind === "checked" ? { file, result } : [];
	});
	if (import_report2.SCOPES[settings.scope].files !== "affected") {
		await judge.oldSide.learnOfConfigs(
			checked.map(({ file }) => file.path),
			linted.configInputs ?? []
		);
	}
	const { byOwnConfig, byTodaysConfig } = await compareSides(run, judge, checked, linted.others);
	const results = new Map(linted.results);
	const notices = [...linted.notices];
	const toFix = [];
	for (const { file, result } of checked) {
		const { path: path12, oldPath, hunks } = file;
		const evidenceOf = ({ partners, failures }) => ({ partners, hasOldSide: !failures.has(path12) });
		const evidence = { byOwnConfig: evidenceOf(byOwnConfig), byTodaysConfig: evidenceOf(byTodaysConfig) };
		const old = oldFindingsOf(judge, { path: path12, oldPath, findings: result.findings, ...evidence });
		const caused = result.findings.filter((finding) => !old.has(finding));
		if (caused.length > 0 && result.parses && byOwnConfig.failures.has(path12)) {
			notices.push(`The old side of ${path12} ${byOwnConfig.failures.get(path12)}, so its findings count as new.`);
		}
		const { text } = (0, import_text4.decodeSource)(file.bytes);
		const changed = (0, import_text4.changedSpans)(text, hunks);
		const placed = (0, import_pairing2.withOrigins)(caused, text, changed);
		const findings = settings.warnings === "report" ? placed : placed.filter(({ severity }) => severity === 2);
		const ruleIds = new Set(findings.map(({ ruleId }) => ruleId));
		const covered = [...coveredErrors(judge, path12, result.findings)].filter((finding) => old.has(finding));
		const silenced = [...result.suppressed, ...covered.map(import_report2.suppressedByFile)];
		const places = silenced.length > 0 && new import_text4.PlaceMap(text);
		const { awaitsFormat, ...whole } = result;
		const introduced = {
			...whole,
			findings,
			suppressed: silenced.filter((finding) => places && places.touches(finding, changed)),
			rules: Object.fromEntries(Object.entries(result.rules).filter(([ruleId]) => ruleIds.has(ruleId))),
			hiddenWarnings: placed.length - findings.length,
			...await countsOf(judge, path12, old, notSilenced(byOwnConfig.gone.get(path12) ?? [], { file, result }))
		};
		results.set(path12, introduced);
		const needsPlan = settings.fixWork === "plan" || settings.fixWork === "apply";
		const fixes = needsPlan && findings.some(({ fix }) => fix);
		if (fixes || awaitsFormat) {
			const job = { file: file.forJobs, oldFindings: [...old], linted: fixes ? void 0 : introduced };
			toFix.push({ kind: "fix-new-findings", ...job });
		}
	}
	(await runner.run(toFix, "new")).forEach((fixed, index) => {
		const { path: path12 } = toFix[index].file;
		const compared = results.get(path12);
		const kept = { ...(0, import_report2.oldFindingCountsOf)(compared), suppressed: compared.suppressed };
		results.set(path12, fixed.kind === "checked" ? { ...fixed, ...kept } : fixed);
	});
	return { ...linted, results, notices };
}
async function compareSides(run, judge, checked, others) {
	const { oldSide } = judge;
	if (isOldSideOfNoUse(judge, checked)) {
		const none = { partners: /* @__PURE__ */ new Map(), gone: /* @__PURE__ */ new Map(), failures: /* @__PURE__ */ new Map() };
		return { byOwnConfig: none, byTodaysConfig: none };
	}
	const countsRepairs = repairCounter(run, checked);
	const partnersOf = (config, compared) => {
		const files = [
			...checked.flatMap((each) => each.result.parses ? { file: each.file, ...compared(each) } : []),
			...others.flatMap((file) => file.bytes || file.status === "deleted" ? { file } : [])
		].sort((one, other) => one.file.path < other.file.path ? -1 : 1);
		return findPartners(
			files,
			(jobs, side) => side === "old" ? oldSide.lint(jobs, config, run.runner.run) : run.runner.run(jobs, side)
		);
	};
	const byOwnConfig = await partnersOf("its own", (each) => ({
		findings: each.result.findings,
		countsRepairs: !oldSide.hasOwnConfig(each.file.path) && countsRepairs(each)
	}));
	const byTodaysConfig = checked.some(({ file }) => oldSide.hasOwnConfig(file.path)) ? await partnersOf("today's", ({ file, result }) => ({
		findings: [...coveredErrors(judge, file.path, result.findings)]
	})) : byOwnConfig;
	return { byOwnConfig, byTodaysConfig };
}
function isOldSideOfNoUse(judge, checked) {
	const withFindings2 = checked.filter(({ result }) => result.findings.length > 0);
	const isLost = ({ file: { path: path12 }, result: { findings } }) => findings.every((finding) => judge.oldSide.isLost(path12, finding)) && coveredErrors(judge, path12, findings).size === 0;
	return withFindings2.length > 0 && withFindings2.every(isLost);
}
function repairCounter({ settings }, checked) {
	if (settings.ratchet) return () => true;
	if (settings.tools.includes("tsc")) return () => false;
	const bytes = checked.reduce((sum, { file }) => sum + (file.oldBytes?.length ?? 0), 0);
	const isSmall = bytes <= MAX_BYTES_TO_COUNT_REPAIRS && settings.tools.length === 0;
	return ({ result }) => result.findings.length > 0 || isSmall && result.isCheapToLint === true;
}
function notSilenced(gone, { file, result }) {
	if (gone.length === 0) return gone;
	const [oldText, text] = [file.oldBytes, file.bytes].map((bytes) => (0, import_text4.decodeSource)(bytes).text);
	const { before } = (0, import_pairing2.pairFindings)({ text: oldText, findings: gone }, { text, findings: result.suppressed });
	const directives = new Directives(text);
	return before.map(({ finding }) => finding).filter(({ ruleId }) => !directives.turningOff(ruleId));
}

// src/client/run/introduced/old-side.ts
var import_node_path2 = __toESM(require("node:path"));
var import_report3 = __onFirstUse(() => import_report3 = require("./report.js"));
var import_errors = __onFirstUse(() => import_errors = require("./errors.js"));
var import_projects2 = __onFirstUse(() => import_projects2 = require("./projects.js"));
var import_text6 = __onFirstUse(() => import_text6 = require("./text.js"));
var import_git = __onFirstUse(() => import_git = require("./git.js"));

// src/client/run/introduced/changed-settings.ts
var import_node_path = __toESM(require("node:path"));
var import_projects = __onFirstUse(() => import_projects = require("./projects.js"));
var import_text5 = __onFirstUse(() => import_text5 = require("./text.js"));

// src/client/run/select-files.ts
var MAX_FILE_BYTES = 10 * 1024 * 1024;
var SCRIPT = /\.[cm]?[jt]sx?$/;
var MAX_FILES_READ_AHEAD = 1e3;
var FileSelector = class {
	constructor(change, options) {
		this.change = change;
		this.options = options;
		const scripts = change.entries.filter((entry) => SCRIPT.test(entry.path) && this.#mayBeNeeded(entry));
		const isWorthIt = options.shard.count === 1 && scripts.length <= MAX_FILES_READ_AHEAD;
		this.readAhead = this.#read(isWorthIt ? scripts : []).catch(() => /* @__PURE__ */ new Map());
	}
	change;
	options;
	/** Scripts are nearly always covered, so git reads them while the configs load. */
	readAhead;
	/** The files of one project. `firstTurn` differs between projects, so that shards get equal shares of small ones. */
	async select(entries, coverage, firstTurn) {
		const { shard, wantsOthers } = this.options;
		const [linted, formatted] = [new Set(coverage.linted), new Set(coverage.formatted)];
		const covered = entries.filter(({ path: path12 }) => linted.has(path12) || formatted.has(path12));
		const present = covered.filter(({ status }) => status !== "deleted");
		const own = new Set(present.filter((_, turn) => (firstTurn + turn) % shard.count === shard.index - 1));
		const others = covered.filter((entry) => wantsOthers && !own.has(entry) && linted.has(entry.path));
		const readAhead = await this.readAhead;
		const readNow = await this.#read([...own, ...others].filter(({ path: path12 }) => !readAhead.has(path12)));
		const toFile = ({ path: path12 }) => ({
			...readAhead.get(path12) ?? readNow.get(path12),
			isLinted: linted.has(path12)
		});
		return { own: [...own].map(toFile), others: others.map(toFile) };
	}
	#mayBeNeeded({ status }) {
		return status !== "deleted" || this.options.wantsOthers;
	}
	async #read(entries) {
		const { oldSide, lineEnds } = this.options;
		const options = { oldSide, lineEnds, maxBytes: MAX_FILE_BYTES };
		const files = entries.length > 0 ? await this.change.read(entries, options) : [];
		return new Map(files.map((file) => [file.path, file]));
	}
};

// src/client/run/introduced/changed-settings.ts
var LOCKFILE = /^(package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|(yarn|bun|deno)\.lockb?)$/;
var TOOL_SETTINGS = /^([tj]sconfig.*\.json|\.?biome\.jsonc?|\.editorconfig|\.[a-z-]+(rc|ignore)(\.\w+)?|(eslint|prettier|oxlint|oxfmt)\.config\.\w+)$/;
var WRITTEN_LIKE_SETTINGS = /"(compilerOptions|linter|jsPlugins|rules)"\s*:\s*[[{]|"correctness"\s*:/;
var pathsOf = ({ path: file, oldPath = file }) => [.../* @__PURE__ */ new Set([file, oldPath])];
var isEslintConfig = (file) => (0, import_projects.hasConfigName)(file) || import_node_path.default.posix.basename(file) === ".eslintignore";
function governs(config, file) {
	return isEslintConfig(config) && file.startsWith(config.slice(0, config.lastIndexOf("/") + 1));
}
async function findChangedSettings(change) {
	const isNamedSo = (entry) => pathsOf(entry).some((file) => [LOCKFILE, TOOL_SETTINGS].some((pattern) => pattern.test(import_node_path.default.posix.basename(file))));
	const entries = await change.allEntries();
	const data = entries.filter((entry) => !isNamedSo(entry) && /(?<!(^|\/)package)\.jsonc?$/.test(entry.path));
	const read = data.length > 0 ? await change.read(data, { oldSide: false, maxBytes: MAX_FILE_BYTES }) : [];
	const extended = read.filter(({ bytes }) => bytes && WRITTEN_LIKE_SETTINGS.test((0, import_text5.decodeSource)(bytes).text));
	return [...entries.filter(isNamedSo), ...extended].flatMap(pathsOf);
}
async function findChangedConfigs(change, configInputs) {
	const inputs = new Set(configInputs);
	const isLoaded = (file) => inputs.has(import_node_path.default.join(change.root, file));
	const entries = (await change.allEntries()).filter(
		(entry) => pathsOf(entry).some((file) => isEslintConfig(file) || isLoaded(file))
	);
	const files = entries.length > 0 ? await change.read(entries, { oldSide: true, maxBytes: MAX_FILE_BYTES }) : [];
	return files.filter(saysSomethingElse).flatMap(
		(entry) => pathsOf(entry).map((file) => ({ path: file, isLoaded: isLoaded(file), isAdded: entry.status === "added" }))
	);
}
function saysSomethingElse({ path: file, status, hunks, bytes, oldBytes }) {
	if (import_node_path.default.posix.basename(file) === "package.json") return eslintFieldsOf(bytes) !== eslintFieldsOf(oldBytes);
	return status !== "renamed" || hunks.length > 0;
}
function eslintFieldsOf(manifest) {
	try {
		const { eslintConfig, eslintIgnore } = manifest ? JSON.parse((0, import_text5.decodeSource)(manifest).text) : {};
		return JSON.stringify([eslintConfig, eslintIgnore]);
	} catch {
		return "";
	}
}

// src/client/run/introduced/old-side.ts
var OldSide = class {
	notices = /* @__PURE__ */ new Set();
	#run;
	/** By file, under `affected`. */
	#inputs = /* @__PURE__ */ new Map();
	/** The projects whose config changed, each with the reason: "eslint.config.js changed". */
	#changedConfigs = /* @__PURE__ */ new Map();
	/** Those of them whose old config does not load. */
	#unbuilt = /* @__PURE__ */ new Set();
	/** Under `--ratchet`, the changed files that the old side is shown as they are today. */
	#todaysFiles = /* @__PURE__ */ new Set();
	#shownCount = 0;
	#changedSettings;
	constructor(run) {
		this.#run = run;
	}
	/** Takes note of what `affected` found to reach each file: its findings by ESLint's rules, or by the other tools. */
	learn(files, { ofTools = false } = {}) {
		for (const { path: file, inputs = [] } of files) {
			for (const input of inputs) {
				(0, import_text6.appendTo)(this.#inputs, file, { ...input, ofTools });
				if (input.kind === "config" && !ofTools) this.#noteConfig(file, input.path);
				if (this.#isBeyondRebuilding(input, file)) this.#sayLost(input);
			}
		}
	}
	/** Takes note of the changed configs of changed files. `configInputs` are the absolute paths that configs loaded. */
	async learnOfConfigs(files, configInputs) {
		const { change, projects, settings } = this.#run;
		const configs = await findChangedConfigs(change, configInputs);
		const isFirstConfig = ({ path: config }) => configs.every(({ isAdded }) => isAdded) && (0, import_projects2.hasConfigName)(config) && projects.finder.configFileIn(import_node_path2.default.join(change.root, config, "../..")) === void 0;
		const first = settings.ratchet ? void 0 : configs.find(isFirstConfig);
		if (first && files.length > 0) {
			this.notices.add(`${first.path} is new and the old side had no config, so it was judged by today's.`);
		}
		for (const config of configs) {
			const reached = files.filter((file) => config.isLoaded || governs(config.path, file));
			for (const file of reached) if (!first || !governs(first.path, file)) this.#noteConfig(file, config.path);
		}
	}
	/** Whether the old side of a file is linted with another config than the new side. */
	hasOwnConfig(file) {
		const { projects, settings } = this.#run;
		return !settings.ratchet && this.#changedConfigs.has(projects.of(file)) && !this.#unbuilt.has(projects.of(file));
	}
	/** Whether `--ratchet` judges the old side of a file by a config or by packages that it did not have. */
	async isRatcheted(file) {
		const { projects, settings } = this.#run;
		return settings.ratchet && (this.#changedConfigs.has(projects.of(file)) || (await this.#settings()).length > 0);
	}
	/** Whether linting the old side would not show if a finding was there. One about a directive depends on any rule. */
	isLost(file, { ruleId, tool }) {
		const reaches = ({ ruleIds }) => ruleId === null || !ruleIds || ruleIds.includes(ruleId);
		const inputs = (this.#inputs.get(file) ?? []).filter(({ ofTools }) => ofTools === (tool !== void 0));
		return inputs.some((each) => reaches(each) && this.#isBeyondRebuilding(each, file));
	}
	/** Under `--ratchet`, has the old side shown with today's settings from now on. */
	async prepare() {
		const { change, projects, settings } = this.#run;
		if (!settings.ratchet) return;
		for (const file of await this.#settings()) this.#todaysFiles.add(file);
		if (this.#todaysFiles.size === this.#shownCount) return;
		this.#shownCount = this.#todaysFiles.size;
		projects.change = (0, import_git.withNewSideOf)(change, [...this.#todaysFiles]);
	}
	/** Each job names its file by today's path, and by `pathThen` if it had another. */
	async lint(jobs, config, run) {
		if (jobs.length === 0) return [];
		const { change, projects } = this.#run;
		await this.prepare();
		const entries = jobs.some(({ file, pathThen = file.path }) => pathThen !== file.path) ? await change.allEntries() : [];
		const configs = entries.flatMap(({ path: file, oldPath = file, status }) => status === "modified" ? [] : oldPath);
		const byTodays = (job) => configs.some((each) => governs(each, job.pathThen ?? "")) ? job : underOldPath(job);
		const results = /* @__PURE__ */ new Map();
		const rebuilt = config === "its own" ? jobs.filter(({ file }) => this.hasOwnConfig(file.path)) : [];
		for (const [project, own] of (0, import_text6.groupBy)(rebuilt, ({ file }) => projects.of(file.path))) {
			(await this.#lintWithOwnConfig(project, own, run)).forEach((result, at) => results.set(own[at], result));
		}
		const rest = jobs.filter((job) => !results.has(job));
		if (rest.length > 0) (await run(rest.map(byTodays), "old")).forEach((result, at) => results.set(rest[at], result));
		return jobs.map((job) => results.get(job));
	}
	/** No results if the old config does not load. */
	async #lintWithOwnConfig(project, jobs, run) {
		const { projects, settings } = this.#run;
		projects.useOldConfig(project);
		try {
			return await run(jobs.map(underOldPath), "old");
		} catch (error) {
			if (!(error instanceof import_errors.UserError)) throw error;
			projects.options.log(`the old side's config does not load: ${error.message}`);
			this.#unbuilt.add(project);
			const reason = this.#changedConfigs.get(project);
			if (import_report3.SCOPES[settings.scope].files === "affected") this.#sayLost({ kind: "config", reason });
			else this.notices.add(`${reason}, and the old config does not load, so the old side was judged by today's.`);
			return [];
		} finally {
			projects.useOldConfig(project, false);
		}
	}
	#noteConfig(file, config) {
		const project = this.#run.projects.of(file);
		if (!this.#changedConfigs.has(project)) this.#changedConfigs.set(project, `${config} changed`);
		if (import_node_path2.default.posix.basename(config) !== "package.json") this.#todaysFiles.add(config);
	}
	#isBeyondRebuilding({ kind }, file) {
		const { projects, settings } = this.#run;
		if (kind === "config") return this.#unbuilt.has(projects.of(file));
		return kind !== "packages" || !settings.ratchet;
	}
	#sayLost({ kind, reason }) {
		const hint = kind === "config" || kind === "packages" ? " With --ratchet, only what the code added is." : "";
		this.notices.add(
			`${reason}, so the old side cannot be rebuilt. Every finding that this can affect is reported.${hint}`
		);
	}
	#settings() {
		return this.#changedSettings ??= findChangedSettings(this.#run.change);
	}
};
function underOldPath({ pathThen, ...job }) {
	return { ...job, file: { ...job.file, path: pathThen ?? job.file.path } };
}

// src/client/run/introduced/untouched-files.ts
var import_text7 = __onFirstUse(() => import_text7 = require("./text.js"));
function jobFor({ path: path12, bytes, withoutTypes }, ruleIds) {
	return {
		kind: "lint-to-compare",
		file: { path: path12, bytes },
		ruleIds,
		withoutTypes: withoutTypes && !ruleIds?.includes(null),
		isUntouched: true
	};
}
async function compareUntouched(files, judge, run) {
	if (files.length === 0) return [];
	const { oldSide, suppressions, settings } = judge;
	await suppressions.refuseBroken(files.map(({ path: path12 }) => path12));
	const results = await run(
		files.map((file) => jobFor(file, file.ruleIds)),
		"new"
	);
	const linted = files.map((file, index) => {
		const result = results[index];
		const isWanted = ({ ruleId, severity }) => (ruleId === null || !file.ruleIds || file.ruleIds.includes(ruleId)) && !(settings.warnings === "skip" && severity === 1);
		const findings = result.kind === "checked" ? result.findings.filter(isWanted) : [];
		if (result.kind === "checked" && result.parses) suppressions.noteUntouched(file.path, findings, file.ruleIds);
		return { file, result, findings, covered: coveredErrors(judge, file.path, findings) };
	});
	const explain = (config, isWanted) => lintOldSides(
		linted.map((each, at) => ({
			file: each.file,
			findings: each.findings.filter((finding) => isWanted(finding, each, at))
		})),
		(jobs) => oldSide.lint(jobs, config, run)
	);
	const byOwnConfig = await explain(
		"its own",
		(finding, { file, covered }) => covered.has(finding) ? !oldSide.hasOwnConfig(file.path) : !oldSide.isLost(file.path, finding)
	);
	const byTodaysConfig = await explain(
		"today's",
		(finding, { covered }, at) => covered.has(finding) && !byOwnConfig[at].explained.has(finding)
	);
	const comparisons = [];
	for (const [index, { file, result, findings }] of linted.entries()) {
		const [own, todays] = [byOwnConfig[index], byTodaysConfig[index]];
		const evidence = { byOwnConfig: own, byTodaysConfig: todays.explained.size > 0 ? todays : own };
		const old = oldFindingsOf(judge, { path: file.path, findings, ...evidence });
		const newFindings = findings.filter((finding) => !old.has(finding));
		const tally = await countsOf(judge, file.path, old, own.gone);
		comparisons.push({ file, result, newFindings, tally, oldSideFailed: own.failed && newFindings.length > 0 });
	}
	return comparisons;
}
async function lintOldSides(files, lint) {
	const jobs = files.map(({ file, findings }) => jobFor(file, [...new Set(findings.map(({ ruleId }) => ruleId))]));
	const needed = jobs.filter(({ ruleIds }) => ruleIds.length > 0);
	const results = new Map((await lint(needed)).map((result, at) => [needed[at], result]));
	return files.map(({ file: { path: path12 }, findings }, index) => {
		const result = results.get(jobs[index]);
		const found = result?.kind === "checked" ? result.findings : [];
		const siblings = found.filter(({ ruleId }) => jobs[index].ruleIds.includes(ruleId));
		const unpaired = (0, import_text7.groupBy)(siblings, identityOf);
		const partners = /* @__PURE__ */ new Map();
		for (const finding of findings) {
			const partner = unpaired.get(identityOf(finding))?.pop();
			if (partner) partners.set(finding, { finding: partner, path: path12, siblings });
		}
		const hasOldSide = result?.kind === "checked";
		const gone = [...unpaired.values()].flat();
		return { partners, hasOldSide, gone, failed: result?.kind === "refused", explained: new Set(findings) };
	});
}
function identityOf({ tool, ruleId, line, column, message }) {
	const words = message.replace(/:\d+|\(\d+:\d+\)/g, "").match(/[\p{ID_Continue}$]+/gu) ?? [];
	return [tool, ruleId, line, column, ...words.sort()].join(" ");
}

// src/client/run/needs-host.ts
var import_node_path3 = __toESM(require("node:path"));
function needsHost({ options, finder }, file, prettier) {
	const { root, defaultRules } = options.config;
	return prettier || defaultRules !== false || finder.configFileIn(import_node_path3.default.dirname(import_node_path3.default.join(root, file))) !== void 0;
}

// src/client/run/affected/blame.ts
var import_text8 = __onFirstUse(() => import_text8 = require("./text.js"));
var WORD = /[\p{ID_Continue}$]+/gu;
function withCauses(findings, text, causes, changes) {
	if (findings.length === 0) return [];
	const lines = new import_text8.LineIndex(text, "ecmascript");
	const mentions = causes.map(({ through }) => [...new Set(through)].flatMap((clue) => placesOf(clue, text)));
	return findings.map((finding) => {
		const { line = 1, column = 1, endLine = line, endColumn = column } = finding;
		const [start, end] = [lines.startOf(line) + column - 1, lines.startOf(endLine) + endColumn - 1];
		const distanceTo = (place) => Math.max(0, start - place, place - end) + (place < lines.startOf(line) ? text.length : 0);
		const distances = mentions.map((places) => places.reduce((least2, at) => Math.min(least2, distanceTo(at)), Infinity));
		const least = distances.reduce((one, other) => Math.min(one, other));
		const nearest = causes.filter((_, index) => distances[index] === least);
		const [word] = text.slice(start, end).match(WORD) ?? [];
		const hasWord = ({ path: path12 }) => {
			const { before = "", after = "" } = changes.get(path12) ?? {};
			return word !== void 0 && placesOf(word, `${before}
${after}`).length > 0;
		};
		return { ...finding, origin: "elsewhere", causedBy: (nearest.find(hasWord) ?? nearest[0]).path };
	});
}
function placesOf(name, text) {
	const escaped = name.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
	return [...text.matchAll(new RegExp(`(?<![\\w$])${escaped}(?![\\w$])`, "g"))].map(({ index }) => index);
}

// src/client/run/affected/costly-rules.ts
var import_text9 = __onFirstUse(() => import_text9 = require("./text.js"));
var MAX_NAMED = 3;
function mostCostlyFirst(rules) {
	return [...(0, import_text9.groupBy)(rules, ({ ruleId }) => ruleId)].map(([ruleId, counts]) => ({ ruleId, files: counts.reduce((sum, { files }) => sum + files, 0) })).sort((one, other) => other.files - one.files || (one.ruleId < other.ruleId ? -1 : 1));
}
function describeCostlyRules(rules) {
	const sorted = mostCostlyFirst(rules);
	if (sorted.length === 0) return [];
	const named = sorted.slice(0, MAX_NAMED).map(({ ruleId, files }) => `${ruleId} (${(0, import_text9.count)(files, "file")})`);
	const more = sorted.length > MAX_NAMED ? ` and ${sorted.length - MAX_NAMED} more` : "";
	return [
		`Untouched files were linted for rules that may read any file: ${named.join(", ")}${more}. If a rule reads less, say so in settings.hunklint.reads, as in { ${JSON.stringify(sorted[0].ruleId)}: "own-file" }.`
	];
}

// src/client/run/affected/reached-projects.ts
var import_node_path5 = __toESM(require("node:path"));
var import_import_scan3 = __onFirstUse(() => import_import_scan3 = require("./import-scan.js"));
var import_projects3 = __onFirstUse(() => import_projects3 = require("./projects.js"));
var import_text12 = __onFirstUse(() => import_text12 = require("./text.js"));

// src/client/run/affected/package-graph.ts
var import_import_scan = __onFirstUse(() => import_import_scan = require("./import-scan.js"));
var import_text10 = __onFirstUse(() => import_text10 = require("./text.js"));
var INHERITED_CONFIG = /^\.\w+rc\b|^(prettier|babel|cspell|tailwind|svelte)\.config\.|^\.?cspell\b|^package\.json$/;
var CONFIG_FIELDS = ["eslintConfig", "prettier", "babel", "cspell"];
var PackageGraph = class {
	constructor(root, repository, textOf3) {
		this.root = root;
		this.repository = repository;
		this.textOf = textOf3;
		this.#files = /* @__PURE__ */ new Set([...repository.files, ...repository.changes.map(({ path: path12 }) => path12)]);
		this.#resolver = new import_import_scan.Resolver({ root, files: this.#files, textOf: textOf3 });
		this.#filesByPackage = (0, import_text10.groupBy)(this.#files, (file) => this.#packageOf(file));
	}
	root;
	repository;
	textOf;
	#files;
	#resolver;
	#filesByPackage;
	#packageOf(file) {
		return (0, import_import_scan.nearestFolder)(file, (folder) => this.#files.has(`${folder}/package.json`));
	}
	/** Whether a change can reach the project in a folder, which has these files. */
	reaches(changes, folder, files) {
		const own = /* @__PURE__ */ new Set([folder, ...files.map((file) => this.#packageOf(file))]);
		const isNear = ({ path: path12 }) => own.has(this.#packageOf(path12)) || !import_import_scan.PROSE_OR_IMAGE.test(path12) && (0, import_import_scan.isAtOrUnder)(folder, this.#packageOf(path12));
		if (changes.some(isNear)) return true;
		const changed = new Set(changes.map(({ path: path12 }) => path12));
		const inCode = changes.filter(({ path: path12 }) => !import_import_scan.PROSE_OR_IMAGE.test(path12));
		const reached = /* @__PURE__ */ new Set([...[...own].map((each) => `package ${each}`), ...this.#inheritedBy(folder)]);
		for (const dependency of reached) {
			const [role, target] = split(dependency);
			const holds = ({ path: path12, isLink }) => role === "package" && this.#packageOf(path12) === target || isLink && (0, import_import_scan.isAtOrUnder)(target, path12);
			if (changed.has(target) || inCode.some(holds)) return true;
			for (const next of this.#dependenciesOf(dependency)) reached.add(next);
		}
		return false;
	}
	#inheritedBy(folder) {
		const above = [...(0, import_import_scan.foldersOf)(folder)];
		const inPackagesAbove = above.flatMap((each) => this.#filesByPackage.get(each) ?? []);
		const configs = inPackagesAbove.filter(
			(file) => above.includes((0, import_import_scan.folderOf)(file)) && INHERITED_CONFIG.test((0, import_import_scan.nameOf)(file))
		);
		const tsconfig = [folder, ...above].map((each) => (0, import_import_scan.fileIn)(each, "tsconfig.json")).find((file) => this.#files.has(file));
		return [
			...configs.map((file) => `config ${file}`),
			...tsconfig ? [`tsconfig ${tsconfig}`] : [],
			// TypeScript takes these in with no import.
			...this.#packagesNamed(/^@types\//)
		];
	}
	#packagesNamed(name) {
		const folders = [...this.#filesByPackage.keys()];
		return folders.flatMap(
			(folder) => name.test(String(this.#manifestIn(folder).name)) ? `package ${folder}` : []
		);
	}
	#manifestIn = (0, import_import_scan.remembering)((folder) => (0, import_import_scan.fieldsOf)(this.textOf((0, import_import_scan.fileIn)(folder, "package.json"))));
	#dependenciesOf = (0, import_import_scan.remembering)((dependency) => {
		const [role, target] = split(dependency);
		if (role === "package") return [.../* @__PURE__ */ new Set([...this.#listedIn(target), ...this.#ofFilesIn(target)])];
		const real = this.repository.realPaths.get(target);
		if (real !== void 0) return this.#leadingTo(real, role, target);
		return role === "tsconfig" || role === "extended" ? this.#ofTsconfig(target, role) : this.#ofText(target, role);
	});
	#listedIn(folder) {
		const lists = Object.entries(this.#manifestIn(folder)).filter(([field]) => /dependencies$/i.test(field));
		return lists.flatMap(([, list]) => Object.entries({ ...list })).flatMap(([name, range]) => {
			const [, place = ""] = /^(?:file|link|portal|workspace|npm):(@?[^@]+)/.exec(String(range)) ?? [];
			const atPlace = place.includes("/") ? [(0, import_import_scan.resolveNamedPath)(this.root, folder, place)] : [];
			return [...[name, place].flatMap((each) => this.#resolver.foldersOfPackage(each)), ...atPlace];
		}).map((each) => `package ${each}`);
	}
	#ofFilesIn(folder) {
		return (this.#filesByPackage.get(folder) ?? []).flatMap((file) => {
			const name = (0, import_import_scan.nameOf)(file);
			if ((0, import_import_scan.isTsconfigName)(file)) return `tsconfig ${file}`;
			if (name.startsWith("eslint.config.") || INHERITED_CONFIG.test(name)) return `config ${file}`;
			const mayImport = import_import_scan.SOURCE.test(file) || /\.s?css$/.test(file) || this.repository.realPaths.has(file);
			return mayImport ? this.#dependenciesOf(`source ${file}`) : [];
		});
	}
	/** A file of a package around `from`, such as the root, is followed alone. One of another package brings all of it. */
	#leadingTo(target, role, from) {
		if (target === import_import_scan.ANY_FILE) return [];
		if ((0, import_import_scan.isPackage)(target)) return [`package ${target.slice(0, -1)}`];
		const folder = this.#packageOf(target);
		const file = `${role === "config" && (0, import_import_scan.isTsconfigName)(target) ? "tsconfig" : role} ${target}`;
		return (0, import_import_scan.isUnder)(from, folder) ? [file] : [file, `package ${folder}`];
	}
	/** A path can name a file, a folder of one package, or a folder of several. */
	#namedBy(target, role, from) {
		const files = this.#files.has(target) ? [target] : this.#resolver.filesAt(target);
		if (files.length > 0) return files.flatMap((file) => this.#leadingTo(file, role, from));
		const inside = [...this.#filesByPackage.keys()].filter((folder) => folder !== "" && (0, import_import_scan.isAtOrUnder)(folder, target));
		const around = this.#packageOf(`${target}/`);
		return [...inside, ...(0, import_import_scan.isUnder)(from, around) ? [] : [around]].map((folder) => `package ${folder}`);
	}
	#ofText(file, role) {
		const [folder, name] = [(0, import_import_scan.folderOf)(file), (0, import_import_scan.nameOf)(file)];
		if (import_import_scan.PROSE_OR_IMAGE.test(file) || import_import_scan.IGNORE_OR_LOCK_FILE.test(file)) return [];
		const fields = name === "package.json" && CONFIG_FIELDS.map((field) => this.#manifestIn(folder)[field]);
		const text = fields ? JSON.stringify(fields) : this.textOf(file);
		const imported = [...(0, import_import_scan.specifiersIn)(text)].flatMap((specifier) => this.#resolver.targetsOf(specifier, folder));
		const isConfig = role === "config";
		const hasBareWords = isConfig && !import_import_scan.SCRIPT.test(file) && !file.endsWith(".json");
		const names = [...isConfig || text.includes("..") ? (0, import_import_scan.namedPathsIn)(text, { hasBareWords }) : []];
		const paths = names.filter((each) => isConfig ? !each.includes("*") : /^(\.\/)?\.\.\//.test(each)).flatMap(
			(each) => [folder, ...isConfig && !each.startsWith(".") ? [""] : []].map(
				(start) => (0, import_import_scan.resolveNamedPath)(this.root, start, each)
			)
		).filter((target) => !(0, import_import_scan.isAtOrUnder)(folder, target));
		const packages = (isConfig ? names : []).flatMap((each) => this.#resolver.foldersOfPackage((0, import_import_scan.packageNameIn)(each)));
		const isEslintrc = name.startsWith(".eslintrc") || fields && fields[0] !== void 0;
		return [
			...imported.flatMap((target) => this.#leadingTo(target, role, file)),
			...paths.flatMap((target) => this.#namedBy(target, role, file)),
			...packages.map((each) => `package ${each}`),
			...isEslintrc ? this.#packagesNamed(/eslint-(config|plugin)/) : []
		];
	}
	/** Of one that is only extended, neither the references nor, as a rule, the list of files carries over. */
	#ofTsconfig(file, role) {
		const [text, folder] = [this.textOf(file), (0, import_import_scan.folderOf)(file)];
		const extended = (0, import_import_scan.valuesOfKey)("extends", text).flatMap((each) => this.#resolver.targetsOf(each, folder));
		const dependencies = extended.flatMap((target) => this.#leadingTo(target, "extended", file));
		if (role === "extended") return dependencies;
		const included = /"(include|files)"/.test(text) ? (0, import_import_scan.valuesOfKey)("include|files", text) : ["."];
		const paths = [...included, ...(0, import_import_scan.valuesOfKey)("path|typeRoots|rootDirs|types", text)].filter((each) => !/^[^/]*\*[^/]*$/.test(each) || each === "**").map((each) => (0, import_import_scan.resolveNamedPath)(this.root, folder, each.replace(/[^/]*[*?].*/, "")));
		const types = (0, import_import_scan.valuesOfKey)("types", text).flatMap((each) => this.#resolver.foldersOfPackage((0, import_import_scan.packageNameIn)(each)));
		return [
			...dependencies,
			...paths.flatMap((target) => this.#namedBy(target, (0, import_import_scan.isTsconfigName)(target) ? "tsconfig" : "source", file)),
			...types.map((each) => `package ${each}`)
		];
	}
};
function split(dependency) {
	const space = dependency.indexOf(" ");
	return [dependency.slice(0, space), dependency.slice(space + 1)];
}

// src/client/run/affected/repository-files.ts
var import_node_fs = require("node:fs");
var import_node_path4 = __toESM(require("node:path"));
var import_tinyglobby = __onFirstUse(() => import_tinyglobby = require("./vendor/tinyglobby.js"));
var import_import_scan2 = __onFirstUse(() => import_import_scan2 = require("./import-scan.js"));

// src/client/run/affected/read-changes.ts
var import_text11 = __onFirstUse(() => import_text11 = require("./text.js"));
var TEXT_MATTERS = /\.([cm]?[jt]sx?|jsonc?|es6?|flow|vue|svelte|astro|mdx|g[jt]s|coffee)$/;
var textOf2 = (bytes) => bytes && (0, import_text11.decodeSource)(bytes).text;
async function readChanges(change) {
	const entries = await change.allEntries();
	const isWanted = ({ path: path12, oldPath = path12 }) => TEXT_MATTERS.test(path12) || TEXT_MATTERS.test(oldPath);
	const read = await change.read(entries.filter(isWanted), { oldSide: true, maxBytes: MAX_FILE_BYTES });
	const files = new Map(read.map((file) => [file.path, file]));
	const sides = /* @__PURE__ */ new Map();
	for (const { path: path12, oldPath = path12, status } of entries) {
		const { oldBytes, bytes } = files.get(path12) ?? {};
		if (status !== "added") sides.set(oldPath, { ...sides.get(oldPath), before: { text: textOf2(oldBytes) } });
		if (status !== "deleted") sides.set(path12, { ...sides.get(path12), after: { text: textOf2(bytes) } });
	}
	return [...sides].map(([path12, { before, after }]) => ({
		path: path12,
		status: !before ? "added" : !after ? "deleted" : "modified",
		before: before?.text,
		after: after?.text
	}));
}

// src/client/run/affected/repository-files.ts
var ROUNDS = 3;
async function readRepositoryFiles(change) {
	const [regular, links, changedLinks, changedFiles] = await Promise.all([
		change.listFiles(),
		change.listLinks(),
		change.changedLinks(),
		readChanges(change)
	]);
	const inSubmodules = new Set(
		links.filter(({ kind }) => kind === "submodule").flatMap((link) => filesIn(link, change))
	);
	const changes = new Map(changedFiles.map((each) => [each.path, each]));
	for (const { path: path12, status } of changedLinks) {
		changes.set(path12, { path: path12, status: changes.has(path12) ? "modified" : status, isLink: true });
	}
	const symlinks = links.filter(({ kind }) => kind === "symlink");
	const aliases = findAliases([...regular, ...inSubmodules, ...changes.keys()], symlinks, change.root);
	for (const [alias, real2] of aliases) {
		if (changes.has(real2) && !changes.has(alias)) changes.set(alias, { ...changes.get(real2), path: alias });
	}
	const real = /* @__PURE__ */ new Set([...regular, ...inSubmodules]);
	const linked = [...aliases].flatMap(([alias, target]) => real.has(target) ? alias : []);
	return {
		files: [.../* @__PURE__ */ new Set([...real, ...linked])],
		realPaths: aliases,
		symlinks: new Set(symlinks.map(({ path: path12 }) => path12)),
		inSubmodules,
		outdatedSubmodules: changedLinks.flatMap(
			({ path: path12, kind, isOnDisk }) => kind === "submodule" && !isOnDisk ? path12 : []
		),
		changes: [...changes.values()]
	};
}
function filesIn({ path: folder }, { root }) {
	const options = { cwd: import_node_path4.default.join(root, folder), dot: true, followSymbolicLinks: false };
	return (0, import_tinyglobby.globSync)("**", { ...options, ignore: ["**/.git", "**/node_modules"] }).map((file) => `${folder}/${file}`);
}
function findAliases(files, symlinks, root) {
	const aliases = /* @__PURE__ */ new Map();
	let found = new Map(files.map((file) => [file, file]));
	for (let round = 0; round < ROUNDS && found.size > 0; round++) {
		const next = /* @__PURE__ */ new Map();
		for (const link of symlinks) {
			const target = (0, import_import_scan2.resolveNamedPath)(root, (0, import_import_scan2.folderOf)(link.path), link.target);
			if (round > 0 && (0, import_import_scan2.isAtOrUnder)(link.path, target)) continue;
			for (const [file, real] of found) {
				if ((0, import_import_scan2.isAtOrUnder)(file, target)) next.set(import_node_path4.default.posix.join(link.path, file.slice(target.length)), real);
			}
		}
		for (const [alias, real] of next) aliases.set(alias, real);
		found = next;
	}
	return aliases;
}
function bytesOnDisk(root, file) {
	try {
		return (0, import_node_fs.readFileSync)(import_node_path4.default.join(root, file));
	} catch {
		return void 0;
	}
}

// src/client/run/affected/reached-projects.ts
function candidatesByProject(change, projects, repository) {
	const { finder } = projects;
	const folderOnDisk = (file) => import_node_path5.default.dirname(import_node_path5.default.join(change.root, file));
	const isMet = (file) => !repository.realPaths.has(file) || repository.symlinks.has(file) || !import_node_path5.default.basename(finder.configFileIn(folderOnDisk(file)) ?? "eslint.config.js").startsWith("eslint.config.");
	const selected = repository.files.filter(
		(file) => change.isSelected(file) && isMet(file) && needsHost(projects, file, false)
	);
	return (0, import_text12.groupBy)(selected, (file) => finder.projectIn(folderOnDisk(file)));
}
async function reachedProjects(change, projects, repository) {
	const { root } = change;
	const { changes } = repository;
	if (changes.length === 0) return /* @__PURE__ */ new Map();
	const all = candidatesByProject(change, projects, repository);
	const differences = await projects.differencesOn("new") ?? /* @__PURE__ */ new Map();
	if ([...differences.keys()].some((file) => (0, import_import_scan3.isTsconfigName)((0, import_projects3.fromRoot)(root, file)))) return all;
	const textOf3 = (0, import_import_scan3.remembering)((file) => {
		const bytes = differences.get(import_node_path5.default.join(root, file)) ?? bytesOnDisk(root, file);
		return bytes ? (0, import_text12.decodeSource)(bytes).text : "";
	});
	const graph = (0, import_import_scan3.once)(() => new PackageGraph(root, repository, textOf3));
	const changed = new Set(changes.map(({ path: path12 }) => path12));
	const isReached = ([project, files]) => files.some((file) => changed.has(file)) || graph().reaches(changes, (0, import_projects3.fromRoot)(root, project), files);
	return new Map([...all].filter(isReached));
}

// src/client/run/affected/read-untouched.ts
var import_import_scan4 = __onFirstUse(() => import_import_scan4 = require("./import-scan.js"));
var OUTDATED = {
	reason: "its submodule is checked out at another commit than the one being checked",
	remedy: "Check out that commit and run `git submodule update`, or ignore the submodule in the config."
};
async function readUntouched(affected, change, { realPaths, inSubmodules, outdatedSubmodules }, report) {
	const realPathOf = ({ path: path12 }) => realPaths.get(path12) ?? path12;
	const inGit = [...new Set(affected.map(realPathOf))].filter((path12) => !inSubmodules.has(path12));
	const entries = inGit.map((path12) => ({ path: path12, status: "added" }));
	const read = entries.length > 0 ? await change.read(entries, { oldSide: false, maxBytes: MAX_FILE_BYTES }) : [];
	const byPath2 = new Map(read.map((file) => [file.path, file]));
	return affected.flatMap((file) => {
		const real = realPathOf(file);
		const isOutdated = outdatedSubmodules.some((folder) => (0, import_import_scan4.isUnder)(real, folder));
		const { bytes, unreadable, skipped } = byPath2.get(real) ?? (isOutdated ? { unreadable: OUTDATED } : { bytes: bytesOnDisk(change.root, real) });
		if (unreadable) report.unchecked.push({ path: file.path, ...unreadable });
		if (skipped) report.notices.push(skipped);
		return bytes ? { ...file, bytes } : [];
	});
}

// src/client/run/affected/affected-check.ts
var AffectedCheck = class _AffectedCheck {
	constructor(run, judge, repository, pending) {
		this.run = run;
		this.judge = judge;
		this.repository = repository;
		this.pending = pending;
		this.#changes = new Map(repository.changes.map((each) => [each.path, each]));
	}
	run;
	judge;
	repository;
	pending;
	#changes;
	#comparisons = [];
	#costlyRules = [];
	#unread = { unchecked: [], notices: [] };
	/** Call it before any host starts. */
	static async start(run, judge) {
		const { change, projects } = run;
		const repository = await readRepositoryFiles(change);
		const reached = [...await reachedProjects(change, projects, repository)];
		const hosted = reached.map(
			([project, files]) => [project, files.filter((file) => needsHost(projects, file, false))]
		);
		const pending = new Map(hosted.filter(([, files]) => files.length > 0));
		projects.group([...pending.values()].map(([file]) => file));
		projects.options.log(`the change can reach ${pending.size} of the projects`);
		return new _AffectedCheck(run, judge, repository, pending);
	}
	/** Call it while the project's host is open. */
	checkProject = async (project) => {
		const candidates = this.pending.get(project);
		if (!candidates) return;
		this.pending.delete(project);
		const { change, projects, runner, settings, shard } = this.run;
		const { files, realPaths, inSubmodules, changes } = this.repository;
		const skipsWarnings = settings.warnings === "skip";
		const question = { files, realPaths, changes, candidates, skipsWarnings };
		const answer = await projects.ask(project, { kind: "find-affected", question }, "new");
		this.#costlyRules.push(...answer.costlyRules);
		const isUntouched = (path12) => !this.#changes.has(path12) || realPaths.has(path12) || inSubmodules.has(path12);
		const own = new Set(candidates.filter((path12, turn) => isUntouched(path12) && turn % shard.count === shard.index - 1));
		const affected = answer.files.filter(({ path: path12 }) => own.has(path12));
		projects.options.log(`${changes.length} changed files can affect ${affected.length} others`);
		const untouched = await readUntouched(affected, change, this.repository, this.#unread);
		const runHere = (jobs, side) => runner.runIn(project, jobs, side, { isAlone: false });
		this.judge.oldSide.learn(answer.files);
		let comparisons = await compareUntouched(untouched, this.judge, runHere);
		const late = comparisons.some(hasExcusedFindings) && await this.#findLateInput(project, answer.files);
		if (late) {
			this.judge.oldSide.learn(answer.files.map((file) => ({ ...file, inputs: [late] })));
			comparisons = await compareUntouched(untouched, this.judge, runHere);
		}
		this.#comparisons.push(...comparisons);
	};
	/** A rule may load a changed file as a module only once it has work to do. The old side then saw the new version. */
	async #findLateInput(project, affected) {
		const { change, projects } = this.run;
		if (affected.some(({ inputs }) => inputs?.some(({ kind, ruleIds }) => kind === "config" && !ruleIds)))
			return void 0;
		const { configInputs } = await projects.ask(project, { kind: "select", paths: [], wantsInputs: true });
		const path12 = configInputs.map((file) => (0, import_projects4.fromRoot)(change.root, file)).find((file) => this.#changes.has(file) && !/(^|\/)package\.json$/.test(file));
		return path12 === void 0 ? void 0 : { kind: "config", path: path12, reason: `${path12} changed` };
	}
	/** The other tools have one pass for all projects. Call it before the changed files are compared with their old side. */
	async checkWithTools() {
		const { change, runner, shard } = this.run;
		const { files, changes } = this.repository;
		if (!runner.tools || changes.length === 0) return;
		await this.judge.oldSide.prepare();
		const affected = await runner.tools.findAffected(files, changes);
		this.judge.oldSide.learn(affected, { ofTools: true });
		const isOwn = (path12, turn) => !this.#changes.has(path12) && turn % shard.count === shard.index - 1;
		const own = new Set(files.filter((path12, turn) => isOwn(path12, turn) && change.isSelected(path12)));
		const untouched = await readUntouched(
			affected.filter(({ path: path12 }) => own.has(path12)),
			change,
			this.repository,
			this.#unread
		);
		this.#comparisons.push(...await compareUntouched(untouched, this.judge, runner.run));
	}
	/** Checks the projects that have no changed file, and adds all that was found to the report. */
	async finish(report) {
		await this.run.projects.visit([...this.pending.keys()], this.checkProject);
		report.unchecked.push(...this.#unread.unchecked);
		report.notices.push(...this.#unread.notices);
		this.#comparisons.sort(
			(one, other) => one.file.path < other.file.path ? -1 : Number(one.file.path > other.file.path)
		);
		for (const comparison of this.#comparisons) this.#addFile(report, comparison);
		report.notices.push(...describeCostlyRules(this.#costlyRules));
	}
	#addFile(report, { file, result, newFindings, tally, oldSideFailed }) {
		const { path: path12, bytes } = file;
		if (result.kind === "refused") report.unchecked.push({ path: path12, reason: result.reason, remedy: result.remedy });
		if (result.kind === "skipped") report.notices.push(`${path12} was not checked: ${result.reason}.`);
		if (result.kind !== "checked") return;
		if (oldSideFailed) report.notices.push(`The old side of ${path12} cannot be linted, so its findings count as new.`);
		const { text } = (0, import_text13.decodeSource)(bytes);
		const shown = newFindings.filter(({ severity }) => severity === 2 || this.run.settings.warnings === "report");
		const findings = withCauses(shown, text, file.causes, this.#changes);
		const hidden = newFindings.length - shown.length;
		if (hidden > 0) report.hiddenWarnings = (report.hiddenWarnings ?? 0) + hidden;
		const first = report.files.at(-1)?.path === path12 ? report.files.pop() : { findings: [] };
		const all = [...first.findings, ...findings].sort(
			(one, other) => one.line - other.line || one.column - other.column
		);
		report.files.push({ path: path12, bytes, text, untouched: true, findings: all, suppressed: [], ...sumOf(first, tally) });
		for (const { ruleId } of findings) if (ruleId && result.rules[ruleId]) report.rules[ruleId] = result.rules[ruleId];
	}
};
var hasExcusedFindings = ({ tally }) => Boolean(tally.oldFindingCount);
function sumOf(one, other) {
	return (0, import_report4.oldFindingCountsOf)({
		oldFindingCount: (one.oldFindingCount ?? 0) + (other.oldFindingCount ?? 0),
		oldFindingsByRule: (one.oldFindingsByRule ?? other.oldFindingsByRule) && {
			...one.oldFindingsByRule,
			...other.oldFindingsByRule
		},
		repairedCount: (one.repairedCount ?? 0) + (other.repairedCount ?? 0) || void 0
	});
}

// src/client/run/job-runner.ts
var import_report5 = __onFirstUse(() => import_report5 = require("./report.js"));
var import_text15 = __onFirstUse(() => import_text15 = require("./text.js"));

// src/client/run/projects.ts
var import_node_path7 = __toESM(require("node:path"));
var import_projects6 = __onFirstUse(() => import_projects6 = require("./projects.js"));
var import_text14 = __onFirstUse(() => import_text14 = require("./text.js"));
var import_hosts = __onFirstUse(() => import_hosts = require("./host.js"));

// src/client/run/side-hosts.ts
var import_node_fs2 = require("node:fs");
var import_node_path6 = __toESM(require("node:path"));
var import_projects5 = __onFirstUse(() => import_projects5 = require("./projects.js"));
var NAMES_REPOSITORY = /^GIT_(?:DIR|INDEX_FILE|WORK_TREE|COMMON_DIR|PREFIX)$/;
function withTexts(value, change) {
	if (typeof value === "string") return change(value);
	if (Array.isArray(value)) return value.map((item) => withTexts(item, change));
	if (typeof value !== "object" || value === null || value instanceof Uint8Array) return value;
	return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, withTexts(member, change)]));
}
function movedTo(folder, { config, env }) {
	const { root, runFolder, configFile, rulesDirs } = config;
	const absolute = (typed) => import_node_path6.default.resolve(runFolder, typed);
	const move = (text) => import_node_path6.default.isAbsolute(text) && (0, import_projects5.isInside)(text, root) ? folder + text.slice(root.length) : text;
	return {
		config: withTexts(
			{ ...config, configFile: configFile && absolute(configFile), rulesDirs: rulesDirs?.map(absolute) },
			move
		),
		env: Object.fromEntries(Object.entries(env).filter(([name]) => !NAMES_REPOSITORY.test(name)))
	};
}
var SideHosts = class {
	constructor(main, setup, run) {
		this.main = main;
		this.setup = setup;
		this.run = run;
	}
	main;
	setup;
	run;
	#further = /* @__PURE__ */ new Map();
	async ask(request) {
		if (request.kind !== "run-jobs" || !request.side) return this.main.ask(request);
		const { side } = request;
		if (side === "old" && this.run.usesOldConfig())
			return this.#runInFolder(request, side, [], { defaultRules: false });
		let host = this.#further.get(side) ?? this.main;
		let isHostNew = false;
		for (let asked = request; ; ) {
			const answer = await host.ask(asked);
			if (Array.isArray(answer)) return answer;
			if (answer.needs === "real-folder") {
				this.run.log(`linting the ${side} side in a real folder: ${answer.reason}`);
				return this.#runInFolder(request, side, answer.keptFromDisk);
			}
			if (answer.needs === "own-host") {
				if (isHostNew) throw new Error(`Cannot show the ${side} side, even in a new process: ${answer.reason}`);
				isHostNew = true;
				this.run.log(`the ${side} side gets a host of its own: ${answer.reason}`);
				await this.#further.get(side)?.close();
				this.#further.set(side, host = this.run.startHost(this.setup));
			}
			asked = { ...request, ...await this.run.overlayOf(side) };
		}
	}
	async #runInFolder(request, side, keptFromDisk, options = {}) {
		const { root } = this.setup.config;
		const folder = await this.run.folderOf(side, keptFromDisk);
		const key = `${folder} ${JSON.stringify(options)}`;
		if (!this.#further.has(key)) {
			const { config, env } = folder === root ? this.setup : movedTo(folder, this.setup);
			(0, import_node_fs2.mkdirSync)(config.cwd, { recursive: true });
			this.#further.set(key, this.run.startHost({ config: { ...config, ...options }, env }));
		}
		const toUsersFolder = (text) => text.replaceAll(folder, () => root);
		const { jobs, settings } = request;
		try {
			const results = await this.#further.get(key).ask({ kind: "run-jobs", jobs, settings: { ...settings, root: folder } });
			return withTexts(results, toUsersFolder);
		} catch (error) {
			if (error instanceof Error) error.message = toUsersFolder(error.message);
			throw error;
		}
	}
	async close() {
		await Promise.all([this.main, ...this.#further.values()].map((host) => host.close()));
	}
};

// src/client/run/sides-of-change.ts
var import_side_folder = __onFirstUse(() => import_side_folder = require("./side-folder.js"));
var SidesOfChange = class {
	constructor(change) {
		this.change = change;
	}
	change;
	#folders = /* @__PURE__ */ new Map();
	async overlayOf(side) {
		const differences = await this.change.differencesFromDisk(side);
		return { differences, differsInLinks: await this.change.compareWithDisk(side) === "differs-in-links" };
	}
	async folderOf(side, keptFromDisk) {
		const key = [side, ...keptFromDisk].join("\0");
		if (!this.#folders.has(key)) this.#folders.set(key, (0, import_side_folder.openSideFolder)(this.change, side, keptFromDisk));
		return (await this.#folders.get(key)).root;
	}
	async close() {
		for (const opened of await Promise.allSettled(this.#folders.values())) {
			if (opened.status === "fulfilled") await opened.value.close();
		}
	}
};

// src/client/run/projects.ts
var DEFAULT_HOSTS = 4;
var Projects = class {
	constructor(options) {
		this.options = options;
		this.finder = new import_projects6.ProjectFinder(options.config, options.env);
		this.#pool = new import_hosts.HostPool(options.maxHosts ?? DEFAULT_HOSTS);
		this.#isOwnProcessFree = options.hostInThisProcess !== void 0;
	}
	options;
	finder;
	#pool;
	/** Those that the run has come across so far. */
	#known = /* @__PURE__ */ new Set();
	#sides = /* @__PURE__ */ new Map();
	#withOldConfig = /* @__PURE__ */ new Set();
	#closers = [];
	#progress = { done: 0, total: 0 };
	#isOwnProcessFree;
	#hasFailed = false;
	/** The change whose sides `ask` shows. */
	change;
	/** Whether the next host would be this process, which then does nothing else until that host answers. */
	get hostsItself() {
		return !this.options.daemons && this.#mayUseOwnProcess;
	}
	get #mayUseOwnProcess() {
		return this.#isOwnProcessFree && this.#known.size === 1 && (this.options.maxHosts ?? 1) === 1;
	}
	/** The project of the files in a folder, which is an absolute path. */
	in(folder) {
		const project = this.finder.projectIn(folder);
		this.#known.add(project);
		return project;
	}
	/** The project of a file, which is a path from the root. */
	of(file) {
		return this.in(import_node_path7.default.dirname(import_node_path7.default.join(this.options.config.root, file)));
	}
	group(files) {
		return (0, import_text14.groupBy)(files, (file) => this.of(file));
	}
	/** With `side`, the host sees all files as that side of the change has them. */
	async ask(project, request, side, helper = 0) {
		let sent = request;
		if (sent.kind === "run-jobs") this.#progress.total += sent.jobs.length;
		if (side && sent.kind === "run-jobs" && this.change) sent = { ...sent, side };
		if (side && sent.kind === "find-affected") sent = { ...sent, differences: await this.differencesOn(side) };
		return this.#use(project, helper, async (host) => {
			const start = performance.now();
			const answer = await host.ask(sent);
			this.options.log(`${this.#nameOf(project)}: ${sent.kind} took ${Math.round(performance.now() - start)} ms`);
			return answer;
		});
	}
	differencesOn(side) {
		return this.change?.differencesFromDisk(side);
	}
	/** The top of a real folder with that side's files. It is the user's own if the side equals the disk. */
	async folderOf(side, keptFromDisk = []) {
		if (this.options.daemons?.isAhead) throw new Error("it would have to write a side's folder");
		return this.#sidesOfChange()?.folderOf(side, keptFromDisk) ?? this.options.config.root;
	}
	/** Has the project's old side linted with the config that it had. If that fails, the run can still go on. */
	useOldConfig(project, usesIt = true) {
		if (usesIt) this.#withOldConfig.add(project);
		else this.#withOldConfig.delete(project);
	}
	#sidesOfChange() {
		const { change } = this;
		if (change && !this.#sides.has(change)) this.#sides.set(change, new SidesOfChange(change));
		return change && this.#sides.get(change);
	}
	/**
	 * Does `work` for each project, several at a time, and keeps its host open meanwhile. `work` may ask only its own
	 * project. If any fail, the error is that of the first in the list.
	 */
	async visit(projects, work) {
		const visitOne = (project, index) => this.#use(project, 0, async () => this.#hasFailed ? void 0 : work(project, index));
		const visits = projects.map((project, index) => this.#pool.has(`0 ${project}`) && visitOne(project, index));
		const outcomes = await Promise.allSettled(
			projects.map((project, index) => visits[index] || visitOne(project, index))
		);
		return valuesOf(outcomes);
	}
	/** For what must end with the run, and before its side folders are given up. */
	beforeClose(close) {
		this.#closers.push(close);
	}
	async close() {
		for (const close of this.#closers.splice(0)) close();
		await this.#pool.close();
		await Promise.all([...this.#sides.values()].map((sides) => sides.close()));
	}
	/** `helper` is above 0 for a further host that takes a part of one project's files. */
	#use(project, helper, work) {
		return this.#pool.use(
			`${helper} ${project}`,
			() => this.#createHosts(project, helper),
			(host) => work(host).catch((error) => {
				this.#hasFailed ||= !this.#withOldConfig.has(project);
				throw error;
			})
		);
	}
	#createHosts(project, helper) {
		const setup = { config: { ...this.options.config, cwd: project }, env: this.options.env };
		const log = (line) => this.options.log(`${this.#nameOf(project)}: ${line}`);
		return new SideHosts(this.#createHost(setup, log, helper > 0), setup, {
			overlayOf: (side) => this.#sidesOfChange().overlayOf(side),
			folderOf: (side, keptFromDisk) => this.folderOf(side, keptFromDisk),
			usesOldConfig: () => this.#withOldConfig.has(project),
			startHost: (other) => this.#createHost(other, log, true),
			log
		});
	}
	#createHost({ config, env: runEnv }, log, isHelper) {
		const project = config.cwd;
		const { env, needsNewProcess } = (0, import_projects6.environmentOf)(project, runEnv, config.root);
		const setup = { config, env };
		const events = {
			output: (stream, bytes) => process[stream].write(bytes),
			jobDone: () => this.options.onProgress?.(++this.#progress.done, Math.max(this.#progress.done, this.#progress.total))
		};
		const local = () => {
			const isHere = this.#mayUseOwnProcess && !needsNewProcess && !isHelper;
			log(isHere ? "linting in this process" : "starting a process");
			if (isHere) this.#isOwnProcessFree = false;
			return (isHere ? this.options.hostInThisProcess : import_hosts.startChildHost)(setup, events);
		};
		return this.options.daemons?.hostFor({ setup, events, log, local, isHelper }) ?? new import_hosts.RestartingHost(local, log);
	}
	#nameOf(project) {
		return `project ${(0, import_projects6.displayPath)(project, this.options.config.runFolder)}`;
	}
};
function valuesOf(outcomes) {
	return outcomes.map((outcome) => {
		if (outcome.status === "rejected") throw outcome.reason;
		return outcome.value;
	});
}

// src/client/run/job-runner.ts
var JobRunner = class {
	constructor(projects, settings) {
		this.projects = projects;
		this.settings = settings;
	}
	projects;
	settings;
	/** Milliseconds in each rule, over all jobs. */
	timing = {};
	/** The projects that build a type program or an import graph. */
	readingOtherFiles = /* @__PURE__ */ new Set();
	/** With `--tools`: they add to what the hosts find. */
	tools;
	run = (jobs, side) => this.tools?.run(jobs, side) ?? this.runInHosts(jobs, side);
	runInHosts = async (jobs, side) => {
		const groups = (0, import_text15.groupBy)(jobs, (job) => this.projects.of(job.file.path));
		const results = /* @__PURE__ */ new Map();
		await this.projects.visit([...groups.keys()], async (project) => {
			const own = groups.get(project);
			const answers = await this.runIn(project, own, side, { isAlone: groups.size === 1 });
			answers.forEach((result, index) => results.set(own[index], result));
		});
		return jobs.map((job) => results.get(job));
	};
	/** Runs jobs of one project. If no other is being linted, `--concurrency N` shares them among N hosts. */
	async runIn(project, jobs, side, { isAlone }) {
		const { projects, settings } = this;
		const readsWholeProject = this.readingOtherFiles.has(project) || import_report5.SCOPES[settings.scope].files === "affected";
		const hosts = isAlone && !readsWholeProject ? projects.options.maxHosts ?? 1 : 1;
		const asked = splitBySize(jobs, hosts).map(
			(part, helper) => projects.ask(project, { kind: "run-jobs", jobs: part, settings }, side, helper)
		);
		const results = valuesOf(await Promise.allSettled(asked)).flat();
		for (const result of results) {
			for (const [ruleId, time] of Object.entries(result.kind === "checked" && result.timing || {})) {
				this.timing[ruleId] = (this.timing[ruleId] ?? 0) + time;
			}
		}
		return results;
	}
};
function splitBySize(jobs, count3) {
	const total = jobs.reduce((sum, { file }) => sum + file.bytes.length + 1, 0);
	let before = 0;
	const parts = (0, import_text15.groupBy)(jobs, ({ file }) => {
		const part = Math.floor(count3 * before / total);
		before += file.bytes.length + 1;
		return part;
	});
	return [...parts.values()];
}

// src/client/run/lint-changed-files.ts
var import_node_path9 = __toESM(require("node:path"));
var import_report6 = __onFirstUse(() => import_report6 = require("./report.js"));
var import_projects9 = __onFirstUse(() => import_projects9 = require("./projects.js"));
var import_git2 = __onFirstUse(() => import_git2 = require("./git.js"));

// src/client/run/add-tools.ts
function addTools({ projects, runner, settings }, usesPrettier) {
	async function runInHosts(jobs, side) {
		const needed = jobs.filter(({ file }) => needsHost(projects, file.path, settings.prettier));
		const results = await runner.runInHosts(needed, side);
		const byJob = new Map(needed.map((job, at) => [job, results[at]]));
		return jobs.map((job) => byJob.get(job));
	}
	const { config, env, log, startTools } = projects.options;
	const folderOf3 = (side) => projects.folderOf(side);
	const tools = startTools({ settings, runFolder: config.runFolder, env, log, folderOf: folderOf3, runInHosts, usesPrettier });
	projects.beforeClose(() => tools.close());
	return runner.tools = tools;
}

// src/client/run/changed-configs.ts
var import_node_path8 = __toESM(require("node:path"));
var import_projects8 = __onFirstUse(() => import_projects8 = require("./projects.js"));
var import_text16 = __onFirstUse(() => import_text16 = require("./text.js"));
var LOADABLE = /\.([cm]?[jt]s|json[c5]?|ya?ml)$/;
var NAMED_LIKE_CONFIG = /lint|config|rule|preset/i;
var WRITTEN_LIKE_CONFIG = /\b(rules|plugins|ignores|languageOptions)\b|:\s*\[?["'](error|warn|off)["']/;
var ChangedConfigs = class {
	/** `entries` are those of the whole change. Only the projects with files under `folders` are checked. */
	constructor(change, projects, folders, entries) {
		this.change = change;
		this.projects = projects;
		this.folders = folders;
		this.#entries = entries;
		const paths = entries.flatMap((entry) => [entry.path, entry.oldPath ?? entry.path]);
		this.#touched = new Set(paths.map((file) => import_node_path8.default.join(change.root, file)));
	}
	change;
	projects;
	folders;
	#touched;
	#entries;
	#files;
	/** Projects whose config seems to load a changed file from elsewhere, such as a monorepo's shared config. */
	async findSuspects(scripts) {
		if (!await this.#isWorthSearching(scripts)) return [];
		const { root } = this.change;
		const { finder } = this.projects;
		const folders = /* @__PURE__ */ new Set([
			...this.folders,
			...(await this.#listFiles()).filter(import_projects8.hasConfigName).map((file) => import_node_path8.default.join(root, file, ".."))
		]);
		const configs = new Set(
			[...folders].filter((folder) => this.#isWanted(folder)).flatMap((folder) => finder.configFileIn(folder) ?? [])
		);
		const isTouched = (reference) => [...this.#touched].some((file) => (0, import_projects8.isInside)(file, reference));
		return [...configs].filter((config) => (0, import_projects8.findReferences)(config, root, this.#touched).some(isTouched));
	}
	/** Fails if the change touched one of the project's `configInputs`, and the config is wrong for any file. */
	async check(project, configInputs) {
		const isOwnConfig = (file) => (0, import_projects8.hasConfigName)(file) && this.#projectOf(file) === project;
		if (!configInputs.some((file) => this.#touched.has(file)) && ![...this.#touched].some(isOwnConfig)) return;
		const paths = (await this.#listFiles()).filter(
			(name) => this.#projectOf(import_node_path8.default.join(this.change.root, name)) === project
		);
		await this.projects.ask(project, { kind: "select", paths });
	}
	#projectOf(file) {
		return this.projects.finder.projectIn(import_node_path8.default.dirname(file));
	}
	#isWanted(folder) {
		return this.folders.some((wanted) => (0, import_projects8.isInside)(folder, wanted));
	}
	/** The search lists the whole repository, so a commit waits for it only if a file looks like a part of a config. */
	async #isWorthSearching(scripts) {
		const loadable = this.#entries.filter((entry) => LOADABLE.test(entry.path) || (0, import_projects8.hasConfigName)(entry.path));
		if (loadable.length === 0 || this.change.newSide.kind !== "index") return loadable.length > 0;
		if (loadable.some((entry) => NAMED_LIKE_CONFIG.test(entry.path))) return true;
		const read = await scripts;
		return loadable.some((entry) => {
			const bytes = read.get(entry.path)?.bytes;
			return !bytes || WRITTEN_LIKE_CONFIG.test((0, import_text16.byteString)(bytes));
		});
	}
	#listFiles() {
		return this.#files ??= this.change.listFiles();
	}
};

// src/client/run/lint-changed-files.ts
var NO_COVERAGE = { linted: [], formatted: [], readsOtherFiles: false, configInputs: [], notices: [] };
var hasFormatter = ({ prettier, tools }) => prettier || tools.includes("biome") || tools.includes("oxfmt");
var rewritesFiles = (settings) => hasFormatter(settings) || settings.tools.includes("oxlint");
var byPath = (one, other) => one.path < other.path ? -1 : 1;
async function lintChangedFiles(run, whileOpen) {
	const { change, projects, runner, settings, shard } = run;
	const meaning = import_report6.SCOPES[settings.scope];
	const wantsOthers = meaning.findings === "new";
	const selector = new FileSelector(change, {
		shard,
		wantsOthers,
		oldSide: wantsOthers || rewritesFiles(settings),
		lineEnds: hasFormatter(settings)
	});
	const wholeChange = meaning.files === "all" ? [] : await change.allEntries();
	const configs = new ChangedConfigs(change, projects, run.paths, wholeChange);
	const names = change.entries.flatMap(
		(entry) => wantsOthers ? [entry.path, entry.oldPath ?? entry.path] : entry.path
	);
	const formattedByPrettier = /* @__PURE__ */ new Set();
	const tools = settings.tools.length > 0 ? addTools(run, (file) => formattedByPrettier.has(file)) : void 0;
	const isWhole = meaning.files === "all" && run.paths.includes(change.root) && names.length > 1;
	const coveredByTools = tools?.select(names, { isWhole }) ?? Promise.resolve(NO_COVERAGE);
	coveredByTools.catch(() => {
	});
	if (projects.options.daemons && names.length > 0) void projects.visit([projects.of(names[0])], async () => {
	});
	const suspects = (await configs.findSuspects(selector.readAhead)).map((file) => (0, import_projects9.fromRoot)(change.root, file));
	const groups = projects.group([.../* @__PURE__ */ new Set([...names, ...suspects])]);
	if (projects.hostsItself) await selector.readAhead;
	async function select(project, paths) {
		logProject(projects, project, paths);
		const wantsInputs = wholeChange.length > 0;
		const coverage = await projects.ask(project, { kind: "select", paths, prettier: settings.prettier, wantsInputs });
		await configs.check(project, coverage.configInputs);
		return coverage;
	}
	const linted = /* @__PURE__ */ new Set();
	const results = /* @__PURE__ */ new Map();
	const parts = await projects.visit([...groups.keys()], async (project, index) => {
		const paths = groups.get(project);
		const hostedPaths = paths.filter((file) => needsHost(projects, file, settings.prettier));
		const coverage = hostedPaths.length > 0 ? await select(project, hostedPaths) : NO_COVERAGE;
		for (const file of coverage.linted) linted.add(file);
		for (const file of coverage.formatted) formattedByPrettier.add(file);
		if (coverage.readsOtherFiles) runner.readingOtherFiles.add(project);
		const selection = await selector.select(change.entries, joinCoverage(coverage, await coveredByTools, paths), index);
		for (const file of selection.own) file.forJobs = textForJobs(file, settings);
		const jobs = lintJobsFor(selection.own.filter(({ path: path12 }) => linted.has(path12) || formattedByPrettier.has(path12)));
		const lint = async (some) => {
			const answers = await runner.runIn(project, some, "new", { isAlone: groups.size === 1 });
			answers.forEach((result, at) => results.set(some[at].file.path, result));
			return answers;
		};
		const converted = await findConvertedToCrlf(change, jobs, await lint(jobs));
		for (const { file } of converted) file.lintsAsCrlf = true;
		await lint(converted);
		await whileOpen?.(project);
		return { ...selection, configInputs: coverage.configInputs, notices: coverage.notices };
	});
	const [own, others] = [
		parts.flatMap((part) => part.own).sort(byPath),
		parts.flatMap((part) => part.others).sort(byPath)
	];
	if (tools) {
		await coveredByTools;
		const jobs = lintJobsFor(own);
		const hosted = jobs.map(({ file }) => results.get(file.path));
		(await tools.run(jobs, "new", hosted)).forEach((result, at) => results.set(jobs[at].file.path, result));
	}
	for (const file of [...own, ...others])
		if (file.oldPath && !linted.has(file.oldPath) && wantsOthers && linted.has(file.path)) delete file.oldBytes;
	const configInputs = parts.flatMap((part) => part.configInputs);
	return { own, others, results, configInputs, notices: parts.flatMap(({ notices }) => notices) };
}
function joinCoverage(ofHost, ofTools, paths) {
	const inProject = new Set(paths);
	const join = (list) => ofHost[list].concat(ofTools[list].filter((file) => inProject.has(file)));
	return { linted: join("linted"), formatted: join("formatted") };
}
function lintJobsFor(files) {
	return files.flatMap(({ forJobs: file }) => file ? { kind: "lint", file } : []);
}
async function findConvertedToCrlf({ newSide, repository }, jobs, answers) {
	const wanting = jobs.filter(({ file }, at) => {
		const answer = answers[at];
		return answer.kind === "checked" && answer.findings.some(({ fix }) => fix?.text.includes("\r")) && !file.bytes.includes(13);
	});
	if (wanting.length === 0 || newSide.kind === "worktree" || !repository) return [];
	const isConverted = await (0, import_git2.readLineEndSettings)(
		repository.git,
		wanting.map(({ file }) => file.path)
	);
	return wanting.filter(({ file }) => isConverted(file.path));
}
function textForJobs({ path: path12, bytes, hunks, workingFile, oldBytes, convertsLineEnds, isGenerated }, settings) {
	if (!bytes) return void 0;
	const diff = import_report6.SCOPES[settings.scope].files !== "all" && {
		hunks,
		oldBytes: rewritesFiles(settings) ? oldBytes : void 0
	};
	return { path: path12, bytes, isPartlyStaged: workingFile === "unstaged", convertsLineEnds, isGenerated, ...diff };
}
function logProject({ options, finder }, project, files) {
	const { root, runFolder } = options.config;
	const configFiles = new Set(files.map((file) => finder.configFileIn(import_node_path9.default.dirname(import_node_path9.default.join(root, file)))));
	const names = [...configFiles].map((file) => file ? (0, import_projects9.displayPath)(file, runFolder) : "the default");
	options.log(`project ${(0, import_projects9.displayPath)(project, runFolder)}: config ${names.join(", ")}`);
}

// src/client/run/silenced/index.ts
var import_text19 = __onFirstUse(() => import_text19 = require("./text.js"));

// src/client/run/silenced/old-comments.ts
var import_pairing3 = __onFirstUse(() => import_pairing3 = require("./pairing.js"));
var import_text17 = __onFirstUse(() => import_text17 = require("./text.js"));
var linesOf = ({ text }) => text.split(/\r\n|[\n\r\u2028\u2029]/).map((line) => line.trim());
var OldComments = class {
	constructor(before, after) {
		this.before = before;
		this.after = after;
		this.#twins = (0, import_pairing3.alignLines)(linesOf(before), linesOf(after));
	}
	before;
	after;
	/** The 0-based lines that both sides have. */
	#twins;
	/** Whether both sides have a finding's line. */
	hasLine({ line }) {
		return this.#twins.some(([, twin]) => twin === line - 1);
	}
	silence({ ruleId, line, column }) {
		const { before, after } = this;
		if (after.turningOff(ruleId) && before.turningOff(ruleId)) return true;
		if (after.forLine(line, ruleId).some((each) => this.#isOld(each, ruleId))) return true;
		const [first, last] = this.#oldPlaceOf(line);
		const inPlace = before.all.filter((each) => each.line >= first && each.line <= last).map(({ range }) => range[1]);
		const wasOff = [before.lines.startOf(first), ...inPlace].some(
			(offset) => before.inForceAt(offset, ruleId).length > 0
		);
		return wasOff && after.inForceAt(after.lines.offsetOf(line, column), ruleId).some((each) => this.#isOld(each, ruleId));
	}
	/** Where a run of changed lines has more such comments than it had, the later ones are new. */
	#isOld(directive, ruleId) {
		const [first, last] = this.#oldPlaceOf(directive.line);
		const isLike = (each) => (isForOneLine(directive) ? isForOneLine(each) : each.type === "disable") && covers(each, ruleId);
		const had = this.before.all.filter((each) => isLike(each) && each.line >= first && each.line <= last);
		const has = this.after.all.filter(
			(each) => isLike(each) && this.#oldPlaceOf(each.line).join() === `${first},${last}`
		);
		return has.indexOf(directive) < had.length;
	}
	/** The old lines that stand where a new one does: itself, or those that were deleted there. All are 1-based. */
	#oldPlaceOf(line) {
		const twins = this.#twins;
		const next = (0, import_text17.firstIndexWhere)(twins.length, (at) => twins[at][1] >= line - 1);
		if (twins[next]?.[1] === line - 1) return [twins[next][0] + 1, twins[next][0] + 1];
		return [(twins[next - 1]?.[0] ?? -1) + 2, twins[next]?.[0] ?? this.before.lines.lineCount];
	}
};

// src/client/run/silenced/warnings.ts
var import_pairing4 = __onFirstUse(() => import_pairing4 = require("./pairing.js"));
var import_report7 = __onFirstUse(() => import_report7 = require("./report.js"));
var import_text18 = __onFirstUse(() => import_text18 = require("./text.js"));
function toWarning({ reason, message, fix: _fix, suggestions: _suggestions, ...rest }) {
	const comment = reason ? `a new comment ("${reason.replace(/\s+/g, " ")}")` : "a new comment that gives no reason";
	return { ...rest, severity: 1, message: `Silenced by ${comment}: ${message}` };
}
function withWarnings(result, { text, hunks, findings, rules }, settings) {
	if (settings.warnings !== "report") return { ...result, hiddenWarnings: result.hiddenWarnings + findings.length };
	const found = findings.map(toWarning);
	const warnings = import_report7.SCOPES[settings.scope].findings === "new" ? (0, import_pairing4.withOrigins)(found, text, (0, import_text18.changedSpans)(text, hunks)) : found;
	const described = Object.entries(rules).filter(([ruleId]) => warnings.some((warning) => warning.ruleId === ruleId));
	const { groups = [], remaining = [] } = result.fix ?? {};
	const afterFixes = afterEdits(
		warnings,
		text,
		groups.flatMap(({ edits }) => edits)
	);
	return {
		...(0, import_report7.withFindings)(result, [...result.findings, ...warnings], [...remaining, ...afterFixes]),
		rules: { ...result.rules, ...Object.fromEntries(described) }
	};
}
function afterEdits(findings, text, edits) {
	const [places, lines] = [new import_text18.PlaceMap(text), new import_text18.LineIndex((0, import_text18.applyEdits)(text, edits), "ecmascript")];
	const placeOf = (offset) => {
		const earlier = edits.filter(({ range }) => range[0] < offset);
		const shifted = earlier.reduce(
			(at, edit) => at + edit.text.length - (Math.min(edit.range[1], offset) - edit.range[0]),
			offset
		);
		const line = lines.lineAt(shifted);
		return { line, column: shifted - lines.startOf(line) + 1 };
	};
	return findings.map((finding) => {
		const [start, end] = places.spanOf(finding).map(placeOf);
		return { ...finding, ...start, ...finding.endLine !== void 0 && { endLine: end.line, endColumn: end.column } };
	});
}

// src/client/run/silenced/index.ts
var directivesOf = (bytes) => new Directives(bytes ? (0, import_text19.decodeSource)(bytes).text : "");
async function withSilenced(run, { own, results }) {
	const { change, settings } = run;
	const jobs = own.flatMap(({ path: path12, isLinted, forJobs }) => {
		const result = results.get(path12);
		const isCommented = isLinted && result?.kind === "checked" && result.parses && directivesOf(forJobs.bytes).all.length > 0;
		return isCommented ? { kind: "lint-to-compare", file: { path: path12, bytes: forJobs.bytes, lintsAsCrlf: forJobs.lintsAsCrlf } } : [];
	});
	if (jobs.length === 0 || settings.warnings === "skip") return results;
	const linted = /* @__PURE__ */ new Map();
	for (const [at, result] of (await lintForSilenced(run, jobs, "new")).entries()) {
		if (result.kind === "checked") linted.set(jobs[at].file.path, result);
	}
	const extensions = new Set(jobs.map(({ file }) => extensionOf(file.path)));
	const entries = change.entries.filter(
		({ path: path12 }) => extensions.has(extensionOf(path12)) || /\.[cm]?[jt]sx?$/.test(path12)
	);
	const files = await change.read(entries, { oldSide: true, maxBytes: MAX_FILE_BYTES });
	const suspects = files.flatMap((file) => {
		const { findings = [], rules = {} } = linted.get(file.path) ?? {};
		if (findings.length === 0) return [];
		const after = directivesOf(file.bytes);
		const parents = [file.oldBytes, ...file.otherParentsBytes ?? []].map(
			(bytes) => new OldComments(directivesOf(bytes), after)
		);
		const unexplained2 = findings.filter((finding) => !parents.some((comments) => comments.silence(finding)));
		return unexplained2.length > 0 ? { ...file, text: after.text, findings: unexplained2, rules } : [];
	});
	if (suspects.length === 0) return results;
	const sources = files.filter(({ path: path12, oldBytes }) => linted.has(path12) || directivesOf(oldBytes).all.length > 0);
	const newTexts = new Map(sources.map(({ path: path12, bytes }) => [path12, bytes]));
	const unexplained = new Map(suspects.map(({ path: path12, findings }) => [path12, findings]));
	const lintForMoved = async (some, side) => (await lintForSilenced(run, some, side)).map((result, at) => {
		if (result.kind !== "checked" || side === "new") return result;
		const { path: path12, bytes } = some[at].file;
		const staying = new OldComments(directivesOf(newTexts.get(path12)), directivesOf(bytes));
		return {
			...result,
			findings: result.findings.filter((each) => !(staying.hasLine(each) && staying.silence(each)))
		};
	});
	const { partners } = await findPartners(
		sources.map((file) => ({ file, findings: linted.has(file.path) ? unexplained.get(file.path) ?? [] : void 0 })),
		lintForMoved
	);
	const updated = new Map(results);
	for (const file of suspects) {
		const findings = file.findings.filter((finding) => !partners.has(finding));
		updated.set(file.path, withWarnings(results.get(file.path), { ...file, findings }, settings));
	}
	return updated;
}
var extensionOf = (file) => file.slice(file.lastIndexOf("."));
async function lintForSilenced({ runner }, jobs, side) {
	const directives = jobs.map(({ file }) => directivesOf(file.bytes));
	const withRulesOn = jobs.map((job, at) => ({
		...job,
		file: { ...job.file, bytes: Buffer.from(directives[at].withRulesOn()) }
	}));
	return (await runner.runInHosts(withRulesOn, side)).map((result, at) => {
		if (result.kind !== "checked") return result;
		const disabled = result.suppressed.map(({ suppressions, ...finding }) => ({
			...finding,
			reason: suppressions.findLast(({ justification }) => justification)?.justification ?? ""
		}));
		const turnedOff = result.findings.flatMap((finding) => {
			const directive = directives[at].turningOff(finding.ruleId);
			return directive ? { ...finding, reason: directive.reason } : [];
		});
		return { ...result, findings: [...disabled, ...turnedOff] };
	});
}

// src/client/run/suppressions/stale-counts.ts
var import_report9 = __onFirstUse(() => import_report9 = require("./report.js"));
var import_text21 = __onFirstUse(() => import_text21 = require("./text.js"));
var import_git3 = __onFirstUse(() => import_git3 = require("./git.js"));

// src/client/run/suppressions/suppressions.ts
var import_node_path11 = __toESM(require("node:path"));
var import_report8 = __onFirstUse(() => import_report8 = require("./report.js"));
var import_errors3 = __onFirstUse(() => import_errors3 = require("./errors.js"));
var import_projects11 = __onFirstUse(() => import_projects11 = require("./projects.js"));

// src/client/run/suppressions/read-suppressions.ts
var import_node_fs3 = require("node:fs");
var import_node_path10 = __toESM(require("node:path"));
var import_errors2 = __onFirstUse(() => import_errors2 = require("./errors.js"));
var import_projects10 = __onFirstUse(() => import_projects10 = require("./projects.js"));
var import_text20 = __onFirstUse(() => import_text20 = require("./text.js"));

// src/client/run/suppressions/suppressions-file.ts
var isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
function countsOf2(file, rules) {
	if (!isObject(rules)) throw new Error(`the entry for ${JSON.stringify(file)} is not an object.`);
	const counts = Object.entries(rules).map(([ruleId, entry]) => {
		if (isObject(entry) && typeof entry.count === "number") return [ruleId, entry.count];
		throw new Error(`${JSON.stringify(ruleId)} in ${JSON.stringify(file)} has no count.`);
	});
	return Object.fromEntries(counts);
}
function parseSuppressions(text) {
	const files = JSON.parse(text);
	if (!isObject(files)) throw new Error("it does not hold an object.");
	return new Map(Object.entries(files).map(([name, rules]) => [name, countsOf2(name, rules)]));
}
function withUpdates(text, updates) {
	const entries = Object.entries(JSON.parse(text));
	const byKey = new Map(updates.map((update) => [update.key, update]));
	const updated = entries.flatMap(([key, rules]) => {
		const update = byKey.get(key);
		if (!update) return [[key, rules]];
		const left = Object.entries(rules).flatMap(([ruleId, entry]) => {
			const count3 = update.lowered[ruleId] ?? entry.count;
			return count3 > 0 ? [[ruleId, { ...entry, count: count3 }]] : [];
		});
		return left.length > 0 ? [[update.newKey ?? key, Object.fromEntries(left)]] : [];
	});
	const wasSorted = entries.every(([key], at) => at === 0 || entries[at - 1][0] < key);
	if (wasSorted) updated.sort(([one], [other]) => one < other ? -1 : 1);
	const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "";
	const json = JSON.stringify(Object.fromEntries(updated), void 0, indent);
	return (text.includes("\r\n") ? json.replaceAll("\n", "\r\n") : json) + text.slice(text.trimEnd().length);
}
function offsetOf(text, key, ruleId) {
	const entry = Math.max(0, text.indexOf(JSON.stringify(key)));
	return ruleId === void 0 ? entry : Math.max(entry, text.indexOf(JSON.stringify(ruleId), entry));
}

// src/client/run/suppressions/read-suppressions.ts
var FILE_NAME = "eslint-suppressions.json";
var READ_OPTIONS = { oldSide: true, maxBytes: 256 * 1024 * 1024 };
function findGivenFile(location) {
	if ((0, import_projects10.isFile)(location)) return location;
	const names = (0, import_node_fs3.existsSync)(location) ? (0, import_node_fs3.readdirSync)(location).filter((name) => name.startsWith("suppressions_")) : [];
	if (names.length === 1) return import_node_path10.default.join(location, names[0]);
	throw new import_errors2.UserError(`There is ${names.length > 1 ? "more than one" : "no"} suppressions file at ${location}.`, {
		remedy: "Give the file's path to --suppressions-location. `eslint --suppress-all` writes it."
	});
}
var SuppressionsReader = class {
	constructor(change) {
		this.change = change;
	}
	change;
	#listed;
	#changed;
	/** Nothing if neither side has the file. */
	async read(name, folder) {
		const inGit = await this.#fromGit(name);
		const { bytes, oldBytes, hunks = [], workingFile, unreadable } = inGit ?? await this.#fromDisk(name);
		if (!bytes && !oldBytes && !unreadable) return void 0;
		const [now, before] = [parse(bytes), parse(oldBytes)];
		const isWritable = workingFile !== "to-be-staged" && (inGit !== void 0 || this.change.newSide.kind === "worktree");
		const fault = unreadable?.reason ?? now.fault;
		return { path: name, folder, bytes, hunks, now: now.entries, before: before.entries, isWritable, fault };
	}
	async #fromGit(name) {
		const { change } = this;
		if (!change.repository) return void 0;
		const entries = await (this.#changed ??= change.allEntries());
		const [entry, renamed] = [
			entries.find((each) => each.path === name),
			entries.find((each) => each.oldPath === name)
		];
		if (entry) return (await change.read([entry], READ_OPTIONS))[0];
		if (renamed) return { oldBytes: (await change.read([renamed], READ_OPTIONS))[0].oldBytes };
		if (!(0, import_projects10.isFile)(import_node_path10.default.join(change.root, name)) && change.newSide.kind !== "commit") return void 0;
		if (!(await (this.#listed ??= change.listFiles().then((files) => new Set(files)))).has(name)) return void 0;
		const [untouched] = await change.read([{ path: name, status: "added" }], READ_OPTIONS);
		return { ...untouched, oldBytes: untouched.bytes, hunks: [] };
	}
	/** One that git ignores counts, as it does for ESLint. One that was never added is in no checkout. */
	async #fromDisk(name) {
		const file = import_node_path10.default.join(this.change.root, name);
		if (!(0, import_projects10.isFile)(file) || (await this.change.differencesFromDisk("new")).get(file) === null) return {};
		const bytes = (0, import_node_fs3.readFileSync)(file);
		return { bytes, oldBytes: bytes };
	}
};
function parse(bytes) {
	try {
		return { entries: bytes ? parseSuppressions((0, import_text20.decodeSource)(bytes).text) : /* @__PURE__ */ new Map() };
	} catch (error) {
		return { entries: /* @__PURE__ */ new Map(), fault: (0, import_errors2.messageOf)(error) };
	}
}

// src/client/run/suppressions/suppressions.ts
var Suppressions = class _Suppressions {
	/** For each untouched file with an entry that was linted, its errors of the rules that it was linted for. */
	errorsOfUntouched = /* @__PURE__ */ new Map();
	#run;
	#reader;
	#reading = /* @__PURE__ */ new Map();
	/** By the folder that their keys start from. */
	#files = /* @__PURE__ */ new Map();
	/** The old paths of renamed files whose counts go with them. */
	#oldPaths = /* @__PURE__ */ new Map();
	#given;
	constructor(run) {
		const { change, projects, settings } = run;
		const { runFolder, flags } = projects.options.config;
		this.#run = run;
		this.#reader = new SuppressionsReader(change);
		if (flags?.suppressionsLocation !== void 0) {
			const file = findGivenFile(import_node_path11.default.resolve(runFolder, flags.suppressionsLocation));
			this.#given = { name: (0, import_projects11.fromRoot)(change.root, file), folder: (0, import_projects11.fromRoot)(change.root, runFolder) || "." };
		}
		if (!settings.writesFixes && import_report8.SCOPES[settings.scope].findings !== "new") return;
		const present = new Set(change.entries.map((entry) => entry.path));
		for (const { path: file, oldPath = file } of change.entries)
			if (!present.has(oldPath)) this.#oldPaths.set(file, oldPath);
	}
	/** With the counts of the changed files loaded. */
	static async open(run) {
		const suppressions = new _Suppressions(run);
		await suppressions.load(run.change.entries.flatMap(({ path: file, oldPath = file }) => [file, oldPath]));
		return suppressions;
	}
	async load(files) {
		for (const folder of new Set(files.flatMap((file) => this.#foldersFor(file)))) {
			if (!this.#reading.has(folder)) this.#reading.set(folder, this.#read(folder));
			await this.#reading.get(folder);
		}
	}
	/** Fails as ESLint does, if a suppressions file cannot be read that counts for a linted file or for the full job. */
	async refuseBroken(linted) {
		const { change, projects, settings } = this.#run;
		const isOfProject = (name) => projects.of(name) === import_node_path11.default.dirname(import_node_path11.default.join(change.root, name));
		const changed = change.entries.flatMap(
			({ path: name }) => name.endsWith(FILE_NAME) && isOfProject(name) ? name : []
		);
		const own = (0, import_projects11.fromRoot)(change.root, import_node_path11.default.join(projects.options.config.runFolder, FILE_NAME));
		const names = import_report8.SCOPES[settings.scope].files === "affected" ? [...linted, ...changed, own] : linted;
		await this.load(names);
		const broken = names.flatMap((file) => this.#filesFor(file)).find(({ fault }) => fault !== void 0);
		if (!broken) return;
		throw new import_errors3.UserError(`Cannot read ${import_node_path11.default.join(change.root, broken.path)}: ${broken.fault}`, {
			remedy: "Correct the file, or delete it and write it again with `eslint --suppress-all`."
		});
	}
	/** The new side's entry for a file. That of a renamed file may still be under its old path. */
	entryOf(file) {
		const [own, oldPath] = [this.#find(file, "now"), this.#oldPaths.get(file)];
		if (own || oldPath === void 0) return own;
		const carried = this.#find(oldPath, "now");
		return carried && this.#filesFor(file).includes(carried.file) ? carried : void 0;
	}
	allowedNow(file) {
		return this.entryOf(file)?.counts;
	}
	allowedBefore(oldPath) {
		return this.#find(oldPath, "before")?.counts;
	}
	/** By path, for the hosts. Nothing if no changed file has counts. */
	ofChangedFiles() {
		const entries = this.#run.change.entries.map(({ path: file }) => [file, this.allowedNow(file)]);
		const counted = entries.filter(([, counts]) => counts);
		return counted.length > 0 ? Object.fromEntries(counted) : void 0;
	}
	/** `ruleIds` are the rules that it was linted for; absent means every rule. */
	noteUntouched(file, findings, ruleIds) {
		const listed = Object.keys(this.allowedNow(file) ?? {}).filter((ruleId) => ruleIds?.includes(ruleId) ?? true);
		const errors = (0, import_report8.countErrors)(findings);
		if (listed.length > 0)
			this.errorsOfUntouched.set(file, Object.fromEntries(listed.map((id) => [id, errors.get(id) ?? 0])));
	}
	#find(name, side) {
		for (const file of this.#filesFor(name)) {
			const key = keyOf(name, file);
			const counts = file[side].get(key);
			if (counts) return { file, key, counts };
		}
		return void 0;
	}
	#filesFor(file) {
		return this.#files.size === 0 ? [] : this.#foldersFor(file).flatMap((folder) => this.#files.get(folder) ?? []);
	}
	/** ESLint writes the file where it is run, which can be any folder from the linted file's up to the root. */
	#foldersFor(file) {
		if (this.#given) return [this.#given.folder];
		const names = file.split("/");
		return names.map((_, up) => names.slice(0, -1 - up).join("/") || ".");
	}
	async #read(folder) {
		const file = await this.#reader.read(this.#given?.name ?? import_node_path11.default.posix.join(folder, FILE_NAME), folder);
		if (file) this.#files.set(folder, file);
	}
};
var keyOf = (name, { folder }) => import_node_path11.default.posix.relative(`/${folder}`, `/${name}`);

// src/client/run/suppressions/stale-counts.ts
var RULE_ID = "eslint-suppressions";
var RULE = {
	description: "The counts in eslint-suppressions.json are those that ESLint finds",
	url: "https://eslint.org/docs/latest/use/suppressions",
	type: "problem"
};
var isFullJob = ({ settings }) => import_report9.SCOPES[settings.scope].files === "affected";
async function withStaleCounts(report, run, suppressions, linted) {
	const { writesFixes, passOnUnprunedSuppressions } = run.settings;
	let { files, rules, notices } = report;
	for (const [file, entries] of (0, import_text21.groupBy)(staleEntries(run, suppressions, linted), (entry) => entry.file)) {
		const own = files.find(({ path: path12 }) => path12 === file.path);
		const fixes = writesFixes && file.isWritable && !own?.findings.length;
		const failing = entries.filter(({ isDeleted, newKey }) => !isDeleted && (newKey || !passOnUnprunedSuppressions));
		if (fixes || isFullJob(run) && failing.length > 0) {
			const described = fixes ? await withFix(describe(file, entries, run), entries, run) : describe(file, failing, run);
			const merged = own?.findings.length ? { ...own, findings: [...own.findings, ...described.findings] } : described;
			if (merged.fix && merged !== described)
				merged.fix = { ...merged.fix, remaining: [...merged.fix.remaining, ...described.findings] };
			files = [...files.filter((each) => each !== own), merged];
			rules = { ...rules, [RULE_ID]: RULE };
		} else if (failing.length > 0) {
			const keys = `${failing[0].key}${failing.length > 1 ? ` and ${(0, import_text21.count)(failing.length - 1, "other file")}` : ""}`;
			notices = [...notices, `${file.path} has stale counts for ${keys}, so ESLint fails. ${remedyFor(failing, run)}`];
		}
	}
	return { ...report, files, rules, notices };
}
function loweredOf(counts, errorsOf) {
	const lowered = Object.entries(counts).flatMap(([ruleId, allowed]) => {
		const errors = errorsOf(ruleId);
		return errors !== void 0 && (errors < allowed || errors === 0) ? [[ruleId, errors]] : [];
	});
	return Object.fromEntries(lowered);
}
function* staleEntries(run, suppressions, linted) {
	for (const { path: path12 } of linted.own) {
		const [entry, result] = [suppressions.entryOf(path12), linted.results.get(path12)];
		if (!entry) continue;
		const errors = result?.kind === "checked" && result.parses ? result.fixedErrorCounts ?? result.errorCounts : void 0;
		const lowered = loweredOf(entry.counts, (ruleId) => errors?.[ruleId] ?? (errors && isFullJob(run) ? 0 : void 0));
		const newKey = keyOf(path12, entry.file);
		if (newKey !== entry.key) yield { ...entry, newKey, lowered };
		else if (Object.keys(lowered).length > 0) yield { ...entry, lowered };
	}
	for (const [path12, errors] of suppressions.errorsOfUntouched) {
		const entry = suppressions.entryOf(path12);
		const lowered = loweredOf(entry.counts, (ruleId) => errors[ruleId]);
		if (Object.keys(lowered).length > 0) yield { ...entry, lowered };
	}
	for (const { path: path12, status } of run.change.entries) {
		const entry = status === "deleted" && suppressions.entryOf(path12);
		if (entry) yield { ...entry, lowered: loweredOf(entry.counts, () => 0), isDeleted: true };
	}
}
function remedyFor(entries, run) {
	const own = `\`${run.settings.fixCommand}${isFullJob(run) ? " --scope affected" : ""}\``;
	return `Run ${entries.some(({ newKey }) => newKey) ? own : `\`eslint --prune-suppressions\` or ${own}`}.`;
}
function describe({ path: path12, bytes, hunks }, entries, run) {
	const { text } = (0, import_text21.decodeSource)(bytes);
	const lines = new import_text21.LineIndex(text, "ecmascript");
	const findings = entries.flatMap((entry) => {
		const { key, newKey, counts, lowered } = entry;
		const findingAt = (ruleId, problem) => {
			const offset = offsetOf(text, key, ruleId);
			const line = lines.lineAt(offset);
			const message = `${problem} ${remedyFor([entry], run)}`;
			return { ruleId: RULE_ID, severity: 2, message, line, column: offset - lines.startOf(line) + 1 };
		};
		const tooHigh = Object.entries(lowered).map(
			([ruleId, errors]) => findingAt(ruleId, `The count is ${counts[ruleId]}, but ${key} has ${(0, import_text21.count)(errors, "error")} of ${ruleId}.`)
		);
		return newKey ? [findingAt(void 0, `${key} was renamed to ${newKey}.`), ...tooHigh] : tooHigh;
	});
	findings.sort((one, other) => one.line - other.line || one.column - other.column);
	return { path: path12, bytes, text, hunks, isSuppressionsFile: true, findings, suppressed: [] };
}
async function withFix(file, entries, { change }) {
	const { text, findings } = file;
	const updated = withUpdates(text, entries);
	const [hunks] = await (0, import_git3.diffContents)(
		[{ before: Buffer.from(text), after: Buffer.from(updated) }],
		change.repository.git
	);
	const [before, after] = [new import_text21.LineIndex(text, "git"), new import_text21.LineIndex(updated, "git")];
	const edits = hunks.map(({ oldStart, oldCount, newStart, newCount }) => ({
		range: [before.startOf(oldStart), before.startOf(oldStart + oldCount)],
		text: updated.slice(after.startOf(newStart), after.startOf(newStart + newCount))
	}));
	return { ...file, fix: { groups: [{ edits, findings: [...findings.keys()], ruleIds: [RULE_ID] }], remaining: [] } };
}

// src/client/run/check-change.ts
async function checkChange(request) {
	const { change, projects } = request;
	const meaning = import_report10.SCOPES[request.settings.scope];
	projects.change = change;
	const suppressions = await Suppressions.open(request);
	const settings = { ...request.settings, allowedErrors: suppressions.ofChangedFiles() };
	const runner = new JobRunner(projects, settings);
	const run = { ...request, settings, runner };
	const judge = { oldSide: new OldSide(run), suppressions, settings };
	const affected = meaning.files === "affected" ? await AffectedCheck.start(run, judge) : void 0;
	let linted = await lintChangedFiles(run, affected?.checkProject);
	const { own } = linted;
	await suppressions.refuseBroken(own.flatMap(({ path: path12, isLinted }) => isLinted ? path12 : []));
	await affected?.checkWithTools();
	if (meaning.findings === "new" && own.length > 0) linted = await keepIntroduced(run, judge, linted);
	if (settings.reportSilenced) linted = { ...linted, results: await withSilenced(run, linted) };
	const report = {
		root: change.root,
		cwd: projects.options.config.runFolder,
		scope: settings.scope,
		...change.base && { base: change.base },
		...change.newSide.kind === "commit" && { head: change.newSide.id },
		...change.baseName && { baseName: change.baseName },
		files: [],
		unchecked: [],
		rules: {},
		notices: [.../* @__PURE__ */ new Set([...change.notices, ...linted.notices])]
	};
	await affected?.finish(report);
	report.notices.push(...judge.oldSide.notices, ...runner.tools?.notices ?? []);
	if (runner.tools) report.tools = settings.tools;
	const outcome = {
		report,
		skipped: [],
		toBeStaged: own.filter(({ workingFile }) => workingFile === "to-be-staged").map(({ path: path12 }) => path12),
		async checkWorkingFiles(copies) {
			const convertedPaths = new Set(own.flatMap(({ path: path12, forJobs }) => forJobs?.lintsAsCrlf ? path12 : []));
			const jobs = copies.map(({ file, groups }) => ({
				kind: "check-working-file",
				file: { ...file, lintsAsCrlf: convertedPaths.has(file.path) },
				groups
			}));
			const answers = await runner.run(jobs, "new").catch(() => []);
			return jobs.map((_job, at) => answers.at(at)).map((answer) => answer?.kind === "fitting" ? answer.fitting : []);
		}
	};
	for (const file of own) addFile(outcome, file, linted.results.get(file.path));
	if (meaning.files !== "all") Object.assign(report, await withStaleCounts(report, run, suppressions, linted));
	report.files.sort((one, other) => one.path < other.path ? -1 : 1);
	if (settings.timing && own.length > 0) report.timing = runner.timing;
	return outcome;
}
function addFile({ report, skipped }, file, result) {
	const { path: path12, bytes, hunks, unreadable } = file;
	const skipNotice = result?.kind === "skipped" ? `${path12} was not checked: ${result.reason}.` : file.skipped;
	if (skipNotice) {
		skipped.push(path12);
		report.notices.push(skipNotice);
	}
	const refusal = result?.kind === "refused" ? result : unreadable;
	if (refusal) report.unchecked.push({ path: path12, reason: refusal.reason, remedy: refusal.remedy });
	if (result?.kind !== "checked" || !bytes) return;
	const { findings, suppressed, fix, deprecatedRules, notices = [], hiddenWarnings, rules } = result;
	const found = {
		findings,
		suppressed,
		...fix && { fix },
		...deprecatedRules && { deprecatedRules },
		...(0, import_report10.oldFindingCountsOf)(result)
	};
	const { text } = (0, import_text22.decodeSource)(bytes);
	report.files.push({ path: path12, bytes, text, ...import_report10.SCOPES[report.scope].files !== "all" && { hunks }, ...found });
	report.notices.push(...notices);
	Object.assign(report.rules, rules);
	if (hiddenWarnings > 0) report.hiddenWarnings = (report.hiddenWarnings ?? 0) + hiddenWarnings;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	Projects,
	checkChange,
	needsHost
});
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
