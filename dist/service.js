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

// src/host/server/index.ts
var server_exports = {};
__export(server_exports, {
	Service: () => Service,
	hostInThisProcess: () => hostInThisProcess,
	serve: () => serve
});
module.exports = __toCommonJS(server_exports);

// src/host/server/own-process-host.ts
var import_node_module2 = __toESM(require("node:module"));

// src/host/server/service.ts
var import_node_path5 = __toESM(require("node:path"));
var import_messages3 = __onFirstUse(() => import_messages3 = require("./messages.js"));
var import_projects = __onFirstUse(() => import_projects = require("./projects.js"));
var import_affected = __onFirstUse(() => import_affected = require("./imports.js"));
var import_config4 = __onFirstUse(() => import_config4 = require("./config.js"));
var import_view2 = __onFirstUse(() => import_view2 = require("./view.js"));

// src/host/server/eslint-command.ts
var import_node_module = require("node:module");
var import_node_path = __toESM(require("node:path"));
function passForEslintCommand(folder) {
	try {
		const manifest = (0, import_node_module.createRequire)(import_node_path.default.join(folder, "package.json")).resolve("eslint/package.json");
		process.argv = [process.execPath, import_node_path.default.join(manifest, "../bin/eslint.js")];
	} catch {
		process.argv = process.argv.slice(0, 2);
	}
}

// src/host/server/list-files.ts
var import_node_fs = require("node:fs");
var import_node_path2 = __toESM(require("node:path"));
var import_errors = __onFirstUse(() => import_errors = require("./errors.js"));
async function listFiles(top, configs, projects) {
	const listing = { files: [], unconfigured: [], otherProjects: [] };
	const project = projects.projectIn(top);
	async function walk(folder) {
		if (projects.projectIn(folder) !== project) return void listing.otherProjects.push(folder);
		for (const entry of listFolder(folder)) {
			const inner = import_node_path2.default.join(folder, entry.name);
			const config = entry.isFile() && await configs.configFor(inner);
			if (config) listing[configs.isDefault(config) ? "unconfigured" : "files"].push(inner);
			if (entry.isDirectory() && entry.name !== ".git" && !await configs.isDirectoryIgnored(inner)) await walk(inner);
		}
	}
	await walk(top);
	return listing;
}
function listFolder(folder) {
	try {
		return (0, import_node_fs.readdirSync)(folder, { withFileTypes: true });
	} catch (cause) {
		throw new import_errors.UserError(`Cannot list ${folder}: ${(0, import_errors.messageOf)(cause)}`, {
			remedy: "Make it readable, or ignore it in the config.",
			cause
		});
	}
}

// src/host/server/loaded-project.ts
var import_messages = __onFirstUse(() => import_messages = require("./messages.js"));
var import_errors2 = __onFirstUse(() => import_errors2 = require("./errors.js"));
var import_config = __onFirstUse(() => import_config = require("./config.js"));
var import_formatting = __onFirstUse(() => import_formatting = require("./prettier.js"));

// src/host/server/rule-state.ts
var mayTurnRulesOn = ({ file }) => /(?:\/\*|<!--)\s*eslint\s/.test(Buffer.from(file.bytes).toString("latin1"));
var RuleState = class {
	/** The ones that have run since they were loaded. */
	#used = /* @__PURE__ */ new Map();
	#usedBefore = /* @__PURE__ */ new WeakSet();
	/** Whether its source shows that it keeps none, with all the options that it has been given. */
	#proofs = /* @__PURE__ */ new WeakMap();
	#watched = /* @__PURE__ */ new WeakSet();
	#keepsState = (rule) => rule.keepsState && !this.#proofs.get(rule.module.create);
	/** It reads the rules' modules, so it gives up at the first rule that it cannot clear. */
	lookForProofs({ rules }) {
		for (const rule of rules.values()) {
			if (!rule.keepsState) continue;
			const { create } = rule.module;
			const isProven = this.#proofs.get(create) !== false && rule.provesOwnFile?.(rule.options) === true;
			this.#proofs.set(create, isProven);
			if (!isProven) return;
		}
	}
	get isFresh() {
		return ![...this.#used.values()].some(this.#keepsState);
	}
	/** Whether it is known that the job's findings do not depend on the files that were linted before. */
	standsAlone(job, config) {
		return !config || ![...config.rules.values()].some(this.#keepsState) && !config.processor && !mayTurnRulesOn(job);
	}
	/** Whether what they remember can change what the job is asked for. */
	canAffect(job, config) {
		if (this.isFresh || this.standsAlone(job, config)) return false;
		const wanted = job.kind === "lint-to-compare" ? job.ruleIds : void 0;
		const rules = wanted?.map((ruleId) => ruleId === null ? void 0 : config.rules.get(ruleId));
		return rules?.some((rule) => !rule || this.#keepsState(rule)) ?? true;
	}
	/** Call it before a file is linted with this config. */
	noteUse(config) {
		const note = (rule) => rule?.keepsState && this.#used.set(rule.module.create, rule);
		config.rules.forEach(note);
		if (this.#watched.has(config)) return;
		this.#watched.add(config);
		const { findRule, configForBlock } = config;
		config.findRule = (id) => {
			const rule = findRule.call(config, id);
			note(rule);
			return rule;
		};
		if (!configForBlock) return;
		config.configForBlock = (name) => {
			const forBlock = configForBlock.call(config, name);
			if (forBlock) this.noteUse(forBlock);
			return forBlock;
		};
	}
	/** Call it as the rules are loaded afresh. Returns the folders of the known packages that have to go with them. */
	reset() {
		const used = [...this.#used.values()].filter(this.#keepsState);
		for (const rule of used) this.#usedBefore.add(rule.module.create);
		this.#used.clear();
		return used.flatMap((rule) => rule.package?.folder ?? []);
	}
	/** Names a rule that is the same function as before a reload, as when a package that stayed holds on to it. */
	findSurvivor({ rules }) {
		return [...rules].find(([, { keepsState, module: module2 }]) => keepsState && this.#usedBefore.has(module2.create))?.[0];
	}
};

// src/host/server/loaded-project.ts
var MAX_CONFIG_LOADERS = 8;
var serviceOptionsOf = (config) => JSON.stringify(config?.languageOptions.parserOptions?.projectService);
async function withoutOutput(work) {
	const streams = [process.stdout, process.stderr].map((stream) => [stream, stream.write]);
	for (const [stream] of streams) {
		stream.write = (...args) => {
			const callback = args.at(-1);
			if (typeof callback === "function") process.nextTick(callback);
			return true;
		};
	}
	try {
		return await work();
	} finally {
		for (const [stream, write] of streams) stream.write = write;
	}
}
var LoadedProject = class {
	constructor(view, options) {
		this.view = view;
		this.options = options;
	}
	view;
	options;
	rules = new RuleState();
	#loaders = /* @__PURE__ */ new Map();
	/** One file for each config that is in use. */
	#samples = /* @__PURE__ */ new Map();
	/** Those in which no proof has been looked for yet. */
	#unexamined = [];
	#formatters;
	#failedReload;
	get staleReason() {
		return this.#loaders.size > MAX_CONFIG_LOADERS ? "it holds too many configs" : this.#failedReload;
	}
	async configs() {
		const { view, options } = this;
		const key = JSON.stringify(options);
		if (!this.#loaders.has(key)) {
			const create = async () => (0, import_config.createConfigLoader)(options, (work) => view.loadingConfig(work));
			this.#loaders.set(key, await view.loadingConfig(create));
		}
		return this.#loaders.get(key);
	}
	/** `file` is an absolute path. */
	async configFor(file) {
		const config = await (await this.configs()).configFor(file);
		const survivor = config && !this.#samples.has(config) && this.rules.findSurvivor(config);
		if (survivor) throw new import_messages.StaleHost(this.#failedReload = `${survivor} may keep state, and cannot be loaded afresh`);
		if (config && !this.#samples.has(config)) this.#unexamined.push(config);
		this.#samples.set(config, file);
		return config;
	}
	/** A rule's source may show that it keeps no state. Reading it takes time, so a single pass does without. */
	async lookForProofs() {
		const configs = this.#unexamined.splice(0);
		if (configs.length > 0)
			await this.view.loadingConfig(async () => configs.forEach((each) => this.rules.lookForProofs(each)));
	}
	formatterFor(name) {
		const { root } = this.options;
		this.#formatters ??= new import_formatting.Formatters(root, (work) => this.view.loadingPrettier(work));
		return this.#formatters.for(name);
	}
	/** Makes project code forget all that it has read and linted. */
	async reload() {
		const loadConfigs = async () => {
			const samples = this.#samples;
			this.#samples = /* @__PURE__ */ new Map();
			this.#unexamined.length = 0;
			this.#loaders.clear();
			this.#formatters = void 0;
			for (const [before, file] of samples) {
				const isSame = serviceOptionsOf(await this.configFor(file)) === serviceOptionsOf(before);
				if (!isSame) throw new Error("the options of the project service changed");
			}
		};
		const failure = await withoutOutput(() => this.view.reload(this.rules.reset(), loadConfigs)).catch(import_errors2.messageOf);
		if (failure !== void 0) throw new import_messages.StaleHost(this.#failedReload = failure);
	}
};

// src/host/server/run-jobs.ts
var import_node_fs2 = require("node:fs");
var import_node_path3 = __toESM(require("node:path"));
var import_engine = __onFirstUse(() => import_engine = require("./engine.js"));
var import_messages2 = __onFirstUse(() => import_messages2 = require("./messages.js"));
var import_config2 = __onFirstUse(() => import_config2 = require("./config.js"));
var import_jobs = __onFirstUse(() => import_jobs = require("./jobs.js"));
var DetourNeeded = class extends Error {
	constructor(detour) {
		super(detour.needs);
		this.detour = detour;
	}
	detour;
};
var readsOtherFiles = (config) => [...config?.rules.values() ?? []].some(({ reads, settingsFiles }) => reads !== "own-file" || settingsFiles);
function triedFixes(job, settings, result, isFormatted) {
	if (result.kind === "fitting" || job.file.lintsAsCrlf === true) return true;
	if (result.kind !== "checked") return false;
	const hasFixes = result.fix !== void 0 || result.findings.some(({ fix }) => fix);
	return isFormatted ? hasFixes || result.notices !== void 0 : hasFixes && settings.fixWork !== "none";
}
async function restoreText(filename, project) {
	const config = await project.configFor(filename);
	if (config && (0, import_config2.needsTypeInformation)(config) && (0, import_node_fs2.existsSync)(filename)) {
		(0, import_engine.parseText)((0, import_node_fs2.readFileSync)(filename, "utf8"), config, { filename });
	}
}
async function runJobs(request, project, runBatch) {
	try {
		return await runOnSide(request, project, runBatch);
	} catch (error) {
		if (error instanceof DetourNeeded) return error.detour;
		if (error instanceof import_messages2.StaleHost && request.side === "old") return { needs: "own-host", reason: error.message };
		throw error;
	}
}
async function runOnSide(request, project, runBatch) {
	const { jobs, settings, side, differences, differsInLinks } = request;
	const { view, rules } = project;
	const configOf = (job) => project.configFor(import_node_path3.default.join(settings.root, job.file.path));
	const lacksDifferences = side !== void 0 && !differences;
	function checkSide() {
		if (lacksDifferences && view.needsSide) throw new DetourNeeded({ needs: "differences" });
		const blindSpot = view.findBlindSpot(differsInLinks);
		if (blindSpot) throw new DetourNeeded({ needs: "real-folder", ...blindSpot });
		const outdated = project.staleReason ?? view.findOutdatedUse();
		if (outdated) throw new import_messages2.StaleHost(outdated);
	}
	const configs = [];
	for (const job of jobs) configs.push(await configOf(job));
	if (lacksDifferences && (view.needsSide || configs.some(readsOtherFiles)))
		throw new DetourNeeded({ needs: "differences" });
	if (!rules.isFresh) await project.lookForProofs();
	let needsFreshRules = jobs.some((job, at) => rules.canAffect(job, configs[at]));
	const unfollowed = view.show(differences ?? /* @__PURE__ */ new Map());
	if (unfollowed && !view.findBlindSpot(differsInLinks)) throw new import_messages2.StaleHost(unfollowed);
	checkSide();
	async function run(job) {
		if (needsFreshRules || view.needsReload) await project.reload();
		needsFreshRules = false;
		const [loader, filename] = [await project.configs(), (0, import_jobs.filenameOf)(job, settings)];
		const file = import_node_path3.default.join(settings.root, job.file.path);
		for (const name of filename !== file && loader.shareConfigFile(file, filename) ? [file, filename] : [file]) {
			const config = await project.configFor(name);
			if (config) rules.noteUse(config);
		}
		const formats = settings.prettier && job.kind !== "lint-to-compare";
		const formatter = formats ? await project.formatterFor(job.file.path) : void 0;
		const work = () => (0, import_jobs.runJob)(job, settings, loader, formatter);
		const hasTriedFixes = (result2) => triedFixes(job, settings, result2, formatter !== void 0);
		const result = await view.linting(filename, work, hasTriedFixes).finally(checkSide);
		if (view.hasUnseenReader && hasTriedFixes(result)) await restoreText(filename, project);
		return result;
	}
	return runBatch({
		jobs,
		run,
		async standsAlone(job) {
			await project.lookForProofs();
			return rules.standsAlone(job, await configOf(job));
		},
		markInputs: () => view.markInputs()
	});
}

// src/host/server/survey.ts
var import_node_fs3 = require("node:fs");
var import_node_path4 = __toESM(require("node:path"));
var import_text2 = __onFirstUse(() => import_text2 = require("./text.js"));
var import_config3 = __onFirstUse(() => import_config3 = require("./config.js"));

// src/host/server/formatter-fights.ts
var import_engine2 = __onFirstUse(() => import_engine2 = require("./engine.js"));
var import_text = __onFirstUse(() => import_text = require("./text.js"));
var import_jobs2 = __onFirstUse(() => import_jobs2 = require("./jobs.js"));
var import_view = __onFirstUse(() => import_view = require("./view.js"));
var COMMON_CODE = `async function sample(first, second) {
  const options = { "plain": 'single', "needs-quotes": "double", aLongNameThatFillsTheLine: [first, second], another: first };
  switch (first) { case 1: return { second }; default: break; }
  const chosen = options.aLongNameThatFillsTheLine && options.aLongNameThatFillsTheLine.length > 1 && options.plain && second;
  const either = options.aLongNameThatFillsTheLine.includes(second) ? options.aLongNameThatFillsTheLine : [options.another, chosen];
  if (chosen) { await either.map(item => item).filter(function (item) { return item; }); } else { second(); }
  return second(options.aLongNameThatFillsTheLine, options.aLongNameThatFillsTheLine, options.aLongNameThatFillsTheLine, either);
}
sample(1, 2);
`;
var SCRIPT = /\.[cm]?[jt]sx?$/;
var MAX_TEXT_LENGTH = 2e4;
var FIXES_TRIED_PER_RULE = 3;
async function findFights(file, config, formatter) {
	const { filename } = file;
	const lint = (text) => {
		const ruleFilter = ({ ruleId }) => {
			const { module: module2, reads } = config.rules.get(ruleId) ?? {};
			return Boolean(module2?.meta?.fixable) && reads !== "types";
		};
		const callFix = (_ruleId, call) => (0, import_view.withoutEffects)(call, () => {
		});
		return (0, import_engine2.lintText)(text, (0, import_jobs2.withoutTypes)(config), { filename, cwd: process.cwd(), ruleFilter, callFix }).messages;
	};
	const runsFormatter = (ruleId) => formatter.isRunByRule?.({ ...config, rules: new Map([...config.rules].filter(([id]) => id === ruleId)) });
	const format = formatter.isRunByRule?.(config) ? async (text) => (0, import_engine2.applyFixes)(text, lint(text), ({ ruleId }) => runsFormatter(ruleId ?? "") === true).output : (text) => formatter.format(text);
	async function fightsIn(text) {
		const formatted = await format(text);
		const fixable = lint(formatted).filter(({ fix, ruleId }) => fix && ruleId && !runsFormatter(ruleId));
		const fights2 = [];
		for (const [ruleId, findings] of (0, import_text.groupBy)(fixable, (finding) => finding.ruleId)) {
			for (const finding of findings.slice(0, FIXES_TRIED_PER_RULE)) {
				if (await format((0, import_engine2.applyFixes)(formatted, [finding]).output) !== formatted) continue;
				const line = formatted.split("\n")[finding.line - 1].trim();
				fights2.push({ ruleId, formatter: formatter.name, line, message: finding.message });
				break;
			}
		}
		return fights2;
	}
	const texts = [file.text.length <= MAX_TEXT_LENGTH && file.text, SCRIPT.test(filename) && COMMON_CODE];
	const fights = [];
	for (const text of texts) if (text) fights.push(...await fightsIn(text).catch(() => []));
	return fights;
}

// src/host/server/survey.ts
function findSlowRules(groups) {
	const slow = /* @__PURE__ */ new Map();
	for (const [{ rules }, { length }] of groups) {
		for (const [ruleId, { reads, keepsState, package: release, provesOwnFile, options }] of rules) {
			if (reads !== "anything" && !keepsState || provesOwnFile?.(options)) continue;
			const files = (slow.get(ruleId)?.files ?? 0) + length;
			const isVerified = release !== void 0 && !(reads === "anything" && keepsState);
			slow.set(ruleId, { ruleId, files, readsAnything: reads === "anything", keepsState, isVerified });
		}
	}
	return [...slow.values()];
}
async function survey(names, { root, configs, formatterFor }) {
	const groups = /* @__PURE__ */ new Map();
	for (const name of names) {
		const config = await configs.configFor(import_node_path4.default.join(root, name));
		if (config) (0, import_text2.appendTo)(groups, config, name);
	}
	const fights = /* @__PURE__ */ new Map();
	for (const [config, [name]] of groups) {
		const formatter = await formatterFor(name).catch(() => void 0);
		if (!formatter || formatter === "no-prettier") continue;
		const filename = import_node_path4.default.join(root, name);
		const { text } = (0, import_text2.decodeSource)((0, import_node_fs3.readFileSync)(filename));
		for (const fight of await findFights({ text, filename }, config, formatter)) {
			if (!fights.has(fight.ruleId)) fights.set(fight.ruleId, { ...fight, file: name });
		}
	}
	const eslint = (0, import_config3.findEslint)(process.cwd());
	return {
		eslint: eslint && { folder: eslint.folder, version: eslint.version },
		groups: [...groups.values()],
		slowRules: findSlowRules(groups),
		fights: [...fights.values()]
	};
}

// src/host/server/service.ts
var buildsTypesOrImports = (config) => (0, import_config4.needsTypeInformation)(config) || [...config.rules.values()].some(({ reads }) => !["own-file", "types", "anything"].includes(reads));
var inOrder = (jobDone) => async ({ jobs, run }) => {
	const results = [];
	for (const job of jobs) {
		results.push(await run(job));
		jobDone();
	}
	return results;
};
var Service = class {
	view;
	#project;
	#env;
	#preparing;
	constructor({ config, env }, { outlivesRun }) {
		passForEslintCommand(config.cwd);
		this.view = (0, import_view2.openView)({ root: config.root, outlivesRun });
		this.#project = new LoadedProject(this.view, config);
		this.#env = env;
	}
	/** In a host that outlives its runs, each one begins with this. */
	async startRun({ config, env }) {
		await this.#preparing;
		const reason = this.#project.staleReason ?? this.view.findStaleInput(env);
		if (reason) throw new import_messages3.StaleHost(reason);
		this.#project.options = config;
		this.#env = env;
	}
	/** Loads afresh the rules that may keep state, so that the next run need not wait for that. */
	afterRun() {
		const { view } = this;
		const project = this.#project;
		const prepare = async () => {
			if (project.rules.isFresh || project.staleReason || view.findChangedCode()) return;
			await project.lookForProofs();
			if (!project.rules.isFresh) await project.reload();
		};
		return this.#preparing = Promise.resolve(this.#preparing).then(() => view.answering(prepare).catch(() => {
		}));
	}
	async answer(request, jobDone, runBatch = inOrder(jobDone)) {
		await this.#preparing;
		return this.view.answering(async () => {
			if (request.kind === "run-jobs") return runJobs(request, this.#project, runBatch);
			if (this.view.needsReload) await this.#project.reload();
			const answer = await this.#dispatch(request);
			const outdated = this.view.findOutdatedUse();
			if (outdated) throw new import_messages3.StaleHost(outdated);
			return answer;
		});
	}
	async #dispatch(request) {
		const configs = await this.#project.configs();
		switch (request.kind) {
			case "select":
				return this.#select(request);
			case "list-files":
				return listFiles(request.folder, configs, new import_projects.ProjectFinder(this.#project.options, this.#env));
			case "print-config":
				return configs.printConfig(request.file);
			case "survey": {
				const formatterFor = (name) => this.#project.formatterFor(name);
				return survey(request.paths, { root: this.#project.options.root, configs, formatterFor });
			}
			case "find-affected":
				return this.#findAffected(request);
		}
	}
	async #select(request) {
		const project = this.#project;
		const configs = await project.configs();
		const coverage = { linted: [], formatted: [], readsOtherFiles: false, configInputs: [], notices: [] };
		configs.takeNotices();
		for (const name of request.paths) {
			const config = await project.configFor(import_node_path5.default.join(project.options.root, name));
			if (config) coverage.linted.push(name);
			coverage.readsOtherFiles ||= config !== void 0 && buildsTypesOrImports(config);
		}
		for (const name of request.prettier ? request.paths : []) {
			if (await project.formatterFor(name)) coverage.formatted.push(name);
		}
		const configInputs = request.wantsInputs ? this.view.configInputs() : [];
		return { ...coverage, configInputs, notices: configs.takeNotices() };
	}
	async #findAffected({ question, differences = /* @__PURE__ */ new Map() }) {
		const { view } = this;
		const project = this.#project;
		const { root } = project.options;
		for (const file of question.candidates) await project.configFor(import_node_path5.default.join(root, file));
		const unfollowed = view.show(differences);
		if (unfollowed) throw new import_messages3.StaleHost(unfollowed);
		if (view.needsReload) await project.reload();
		return (0, import_affected.findAffected)(question, { root, configs: await project.configs(), view });
	}
};

// src/host/server/own-process-host.ts
function hostInThisProcess(setup, events) {
	const [folderBefore, argvBefore] = [process.cwd(), process.argv];
	process.chdir(setup.config.cwd);
	Object.assign(process.env, setup.env);
	import_node_module2.default._initPaths();
	const service = new Service(setup, { outlivesRun: false });
	return {
		ask: (request) => service.answer(request, events.jobDone),
		async close() {
			process.chdir(folderBefore);
			process.argv = argvBefore;
		}
	};
}

// src/host/server/serve.ts
var import_node_util = require("node:util");
var import_messages4 = __onFirstUse(() => import_messages4 = require("./messages.js"));
var import_errors3 = __onFirstUse(() => import_errors3 = require("./errors.js"));

// src/host/server/job-memory.ts
var import_node_crypto = __onFirstUse(() => import_node_crypto = require("node:crypto"));
var import_node_v8 = require("node:v8");
var import_jobs3 = __onFirstUse(() => import_jobs3 = require("./jobs.js"));
var MAX_BYTES = 32 * 2 ** 20;
var MAX_ENTRIES = 2e3;
function addTo(hash, value) {
	if (value instanceof Uint8Array) return hash.update(`bytes ${value.length}:`).update(value);
	if (typeof value !== "object" || value === null) return hash.update(`${JSON.stringify(value)},`);
	const isList = Symbol.iterator in value;
	const members = isList ? [...value] : Object.entries(value);
	hash.update(`${isList ? "list" : "object"} ${members.length}:`);
	for (const member of members) addTo(hash, member);
	return hash;
}
var keyOf = (...parts) => addTo((0, import_node_crypto.createHash)("sha256"), parts).digest("base64");
var today = () => [(/* @__PURE__ */ new Date()).getDate(), (/* @__PURE__ */ new Date()).toISOString().slice(0, 10)];
var JobMemory = class {
	/** The one that was used longest ago comes first. */
	#entries = /* @__PURE__ */ new Map();
	#bytes = 0;
	/** That of the job that is being run. */
	#output;
	onOutput(output) {
		this.#output?.push(output);
	}
	/** Gives the results of a request's jobs. The side must be shown already. */
	async run(batch, options) {
		const { jobs } = batch;
		let standAlone = true;
		for (const job of jobs) standAlone &&= await batch.standsAlone(job);
		const results = [];
		let reused = 0;
		for (const group of standAlone ? jobs.map((job) => [job]) : [jobs]) {
			const key = keyOf(today(), options.context, group);
			const earlier = this.#find(key);
			for (const { output } of earlier?.value ?? []) {
				output.forEach(options.print);
				options.jobDone();
				reused++;
			}
			const done = earlier?.value ?? await this.#runAndKeep(key, group, batch, { ...options, standAlone });
			results.push(...done.map(({ result }) => result));
		}
		if (jobs.length > 0) options.log(`${reused} of ${jobs.length} jobs were done before`);
		return results;
	}
	async #runAndKeep(key, jobs, batch, options) {
		const done = [];
		const inputs = [];
		const lints = /* @__PURE__ */ new Map();
		const earlierLints = {
			keep: (lint, found) => void lints.set(keyOf(today(), lint), found),
			find: (lint) => {
				const earlier = this.#find(keyOf(today(), lint));
				if (!earlier) return void 0;
				options.log(`the findings of ${lint.filename} are known from an earlier run`);
				inputs.push(...earlier.inputs);
				return earlier.value;
			}
		};
		for (const job of jobs) {
			options.beforeJob();
			const output = this.#output = [];
			const running = (0, import_jobs3.withEarlierLints)(options.standAlone ? earlierLints : void 0, () => batch.run(job));
			done.push({ result: await running.finally(() => this.#output = void 0), output });
			inputs.push(batch.markInputs());
			options.jobDone();
		}
		if (inputs.every((test) => test !== void 0)) {
			this.#keep(key, done, inputs);
			if (done[0]?.output.length === 0) for (const [lint, found] of lints) this.#keep(lint, found, inputs);
		}
		return done;
	}
	#find(key) {
		const entry = this.#entries.get(key);
		if (!entry?.inputs.every((isSame) => isSame())) return void 0;
		this.#entries.delete(key);
		this.#entries.set(key, entry);
		return { value: (0, import_node_v8.deserialize)(entry.value), inputs: entry.inputs };
	}
	#keep(key, data, inputs) {
		this.#forget(key);
		try {
			const value = (0, import_node_v8.serialize)(data);
			this.#entries.set(key, { value, inputs });
			this.#bytes += value.length;
		} catch {
		}
		for (const oldest of this.#entries.keys()) {
			if (this.#bytes <= MAX_BYTES && this.#entries.size <= MAX_ENTRIES) return;
			this.#forget(oldest);
		}
	}
	#forget(key) {
		this.#bytes -= this.#entries.get(key)?.value.length ?? 0;
		this.#entries.delete(key);
	}
};

// src/host/server/serve.ts
var Cancelled = class extends Error {
};
function describe(thrown) {
	if (thrown instanceof Cancelled) return { type: "answer" };
	if (thrown instanceof import_messages4.StaleHost) return { type: "stale", reason: thrown.message };
	const name = thrown instanceof Error ? thrown.name : "Error";
	const remedy = thrown instanceof import_errors3.UserError ? thrown.remedy : void 0;
	return { type: "failure", failure: { name, message: (0, import_errors3.messageOf)(thrown), remedy, stack: (0, import_node_util.inspect)(thrown) } };
}
function asPlainData(value, ancestors = []) {
	if (typeof value === "function" || typeof value === "symbol" || ancestors.includes(value)) return void 0;
	if (typeof value !== "object" || value === null || value instanceof Uint8Array) return value;
	const inside = [...ancestors, value];
	if (Array.isArray(value)) return value.map((item) => asPlainData(item, inside));
	const entries = Object.entries(value).filter(([key]) => key !== "parent");
	return Object.fromEntries(entries.map(([key, member]) => [key, asPlainData(member, inside)]));
}
function redirectOutput(onOutput) {
	for (const stream of ["stdout", "stderr"]) {
		process[stream].write = (chunk, ...rest) => {
			onOutput({ type: "output", stream, bytes: new Uint8Array(Buffer.from(chunk)) });
			const callback = rest.at(-1);
			if (typeof callback === "function") process.nextTick(callback);
			return true;
		};
	}
}
function serve({ send, daemon }) {
	const memory = daemon && new JobMemory();
	let setup;
	let service;
	const outputOfConfigs = [];
	let isLoadingConfigs = false;
	redirectOutput((message) => {
		if (isLoadingConfigs) outputOfConfigs.push(message);
		memory?.onOutput(message);
		send(message);
	});
	process.on("uncaughtException", (cause) => {
		const remedy = "This is a fault in the config or in a plugin. Run again with --debug to see where.";
		send(describe(new import_errors3.UserError(`The project in ${process.cwd()} crashed: ${(0, import_errors3.messageOf)(cause)}`, { remedy, cause })));
	});
	const jobDone = () => send({ type: "job-done" });
	function throughMemory(request) {
		if (!memory || request.kind !== "run-jobs") return void 0;
		const { jobs: _jobs, differences: _differences, ...rest } = request;
		rest.settings = { ...rest.settings, tools: [] };
		if (request.settings.timing) return void 0;
		const beforeJob = () => {
			if (daemon.isCancelled()) throw new Cancelled();
		};
		const options = { context: [setup.config, rest], beforeJob, jobDone, print: send, log: daemon.log };
		return (batch) => memory.run(batch, options);
	}
	async function answer(message) {
		isLoadingConfigs = message.type === "ask" && ["select", "list-files"].includes(message.request.kind);
		if (message.type === "ask") return service.answer(message.request, jobDone, throughMemory(message.request));
		setup = message.setup;
		service ??= new Service(setup, { outlivesRun: daemon !== void 0 });
		if (daemon) await service.startRun(setup);
		outputOfConfigs.forEach(send);
		return void 0;
	}
	function sendAnswer(value) {
		try {
			send({ type: "answer", value });
		} catch {
			send({ type: "answer", value: asPlainData(value) });
		}
	}
	return {
		onMessage: (message) => answer(message).then(sendAnswer).catch((error) => send(describe(error))).finally(() => isLoadingConfigs = false),
		afterRun: async () => void await service?.afterRun()
	};
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	Service,
	hostInThisProcess,
	serve
});
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
