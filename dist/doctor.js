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

// src/client/doctor/index.ts
var doctor_exports = {};
__export(doctor_exports, {
	runDoctor: () => runDoctor
});
module.exports = __toCommonJS(doctor_exports);

// src/client/doctor/run-doctor.ts
var import_node_fs4 = require("node:fs");
var import_node_path5 = __toESM(require("node:path"));
var import_errors2 = __onFirstUse(() => import_errors2 = require("./errors.js"));
var import_projects4 = __onFirstUse(() => import_projects4 = require("./projects.js"));
var import_text4 = __onFirstUse(() => import_text4 = require("./text.js"));
var import_daemon = __onFirstUse(() => import_daemon = require("./daemon.js"));
var import_git2 = __onFirstUse(() => import_git2 = require("./git.js"));
var import_hook = __onFirstUse(() => import_hook = require("./hook.js"));

// src/client/doctor/toolchain.ts
var import_node_fs = require("node:fs");
var import_node_path = __toESM(require("node:path"));
var import_projects = __onFirstUse(() => import_projects = require("./projects.js"));
var PACKAGES = {
	eslint: "eslint",
	prettier: "prettier",
	typescript: "typescript",
	oxlint: "oxlint",
	biome: "@biomejs/biome",
	oxfmt: "oxfmt"
};
function versionOf(name, folder) {
	const manifests = [...(0, import_projects.foldersUpFrom)(folder)].map((at) => import_node_path.default.join(at, "node_modules", name, "package.json"));
	const manifest = manifests.find((file) => (0, import_node_fs.existsSync)(file));
	return manifest && JSON.parse((0, import_node_fs.readFileSync)(manifest, "utf8")).version;
}
function installedTools(folder) {
	const versions = Object.entries(PACKAGES).map(([tool, name]) => [tool, versionOf(name, folder)]);
	return Object.fromEntries(versions.filter(([, version]) => version));
}
function describeTools(tools) {
	return Object.entries(tools).map(([tool, version]) => `${tool} ${version}`).join(", ");
}
var INSTALL_STEPS = [
	["pnpm-lock.yaml", ["corepack enable", "pnpm install --frozen-lockfile"]],
	["yarn.lock", ["corepack enable", "yarn install"]],
	["bun.lock", ["npx bun install --frozen-lockfile"]],
	["package-lock.json", ["npm ci"]]
];
function installSteps(files, folder) {
	for (const at of (0, import_projects.foldersUpFrom)(folder || ".")) {
		const found = INSTALL_STEPS.find(([lockfile]) => files.has(import_node_path.default.posix.join(at, lockfile)));
		if (found) return { folder: at, commands: found[1] };
	}
	return { folder: folder || ".", commands: ["npm install"] };
}

// src/client/doctor/advice.ts
var toolIn = (name) => new RegExp(`(^|[\\s/"'])${name}(?![\\w:.-])`);
var PLUMBING = /\blint-staged\b|^git (add|update-index)\b/;
var hasSuppressions = ({ files }) => [...files].some((file) => /(^|\/)eslint-suppressions\.json$/.test(file));
function adviseOn(facts, tasks) {
	const { tools: installed, dependencies, hasEslintConfig, hasOldErrors } = facts;
	const isRun = (name) => tasks.some(({ command }) => toolIn(name).test(command));
	const has = (tool, name = tool) => Boolean(installed[tool]) && dependencies.includes(name);
	const wanted = {
		oxlint: has("oxlint"),
		biome: has("biome", "@biomejs/biome"),
		// Nearly every project has TypeScript, and few want to wait for it at each commit.
		tsc: has("typescript") && isRun("tsc"),
		oxfmt: has("oxfmt")
	};
	const prettier = dependencies.includes("prettier") && !wanted.oxfmt;
	const eslintTasks = tasks.filter(({ command }) => toolIn("eslint").test(command));
	return {
		prettier,
		tools: Object.keys(wanted).filter((tool) => wanted[tool]),
		ratchet: hasOldErrors || hasSuppressions(facts),
		daemon: hasEslintConfig || prettier,
		maxWarnings: eslintTasks.map(({ command }) => /--max-warnings[= ](\d+)/.exec(command)?.[1]).find(Boolean)
	};
}
function hookOptions({ prettier, tools, ratchet, daemon, maxWarnings }) {
	return [
		["--scope", "introduced"],
		prettier ? "--prettier" : [],
		tools.length > 0 ? ["--tools", tools.join(",")] : [],
		ratchet ? "--ratchet" : [],
		maxWarnings ? ["--max-warnings", maxWarnings] : [],
		daemon ? "--daemon" : []
	].flat();
}
function tasksNotReplaced({ prettier, tools }, tasks) {
	const replaced = ["eslint", "eslint_d", ...prettier ? ["prettier", "pretty-quick"] : [], ...tools].map(toolIn);
	return tasks.filter(({ command }) => ![PLUMBING, ...replaced].some((pattern) => pattern.test(command)));
}
function workflowFor({ files, folder }, advice) {
	const install = installSteps(files, folder);
	const inputs = {
		scope: "affected",
		"working-directory": folder && JSON.stringify(folder),
		prettier: advice.prettier,
		tools: advice.tools.join(","),
		ratchet: advice.ratchet,
		"fail-on": advice.maxWarnings === "0" && "warning"
	};
	return [
		"on: pull_request",
		"permissions: { contents: read, pull-requests: write }",
		"jobs:",
		"  lint:",
		"    runs-on: ubuntu-latest",
		"    steps:",
		"      - uses: actions/checkout@v6",
		`      - run: ${install.commands.join(" && ")}`,
		...install.folder === "." ? [] : [`        working-directory: ${JSON.stringify(install.folder)}`],
		"      - uses: OWNER/hunklint@main",
		"        with:",
		...Object.entries(inputs).flatMap(([name, value]) => value ? `          ${name}: ${value}` : [])
	];
}

// src/client/doctor/examine-project.ts
var import_node_path4 = __toESM(require("node:path"));
var import_errors = __onFirstUse(() => import_errors = require("./errors.js"));
var import_pipeline = __onFirstUse(() => import_pipeline = require("./pipeline.js"));

// src/client/doctor/compare.ts
var import_text = __onFirstUse(() => import_text = require("./text.js"));
function describe({ line, column, endLine, endColumn, severity, message, fix, suggestions }) {
	const place = `${line ?? 0}:${column ?? 0}${endLine === void 0 ? "" : `-${endLine}:${endColumn}`}`;
	const edits = [fix ?? [], (suggestions ?? []).map((suggestion) => suggestion.fix)].flat();
	const shown = edits.map(
		(edit) => `${edit === fix ? "fix" : "suggestion"} ${edit.range.join("-")} ${JSON.stringify(edit.text)}`
	);
	return [place, severity === 2 ? "error" : "warning", JSON.stringify(message), ...shown].join(" ");
}
var inAnyOrder = (finding) => finding.includes(" | ") ? finding.split(/[^\w:-]+/).sort().join(" ") : finding;
function without(findings, others) {
	const unmatched = (0, import_text.groupBy)(others, inAnyOrder);
	return findings.filter((finding) => !unmatched.get(inAnyOrder(finding))?.pop());
}
function compareFindings(files, eslint, hunklint) {
	return files.flatMap((file) => {
		const sides = [eslint, hunklint].map((byFile) => (0, import_text.groupBy)(byFile.get(file) ?? [], ({ ruleId }) => ruleId));
		return [...new Set(sides.flatMap((byRule) => [...byRule.keys()]))].flatMap((ruleId) => {
			const [theirs, ours] = sides.map((byRule) => (byRule.get(ruleId) ?? []).map(describe));
			const disagreement = { file, ruleId, eslint: without(theirs, ours), hunklint: without(ours, theirs) };
			return disagreement.eslint.length + disagreement.hunklint.length > 0 ? disagreement : [];
		});
	});
}

// src/client/doctor/run-eslint.ts
var import_node_child_process = __onFirstUse(() => import_node_child_process = require("node:child_process"));
var import_node_fs2 = require("node:fs");
var import_node_path2 = __toESM(require("node:path"));
var import_projects2 = __onFirstUse(() => import_projects2 = require("./projects.js"));
var import_git = __onFirstUse(() => import_git = require("./git.js"));
function runEslint(run) {
	const { eslint, root, folder, files, isEslintrc, config } = run;
	return (0, import_git.withScratch)(async (scratch) => {
		const report = import_node_path2.default.join(scratch, "report.json");
		const args = [
			import_node_path2.default.join(eslint.folder, "bin", "eslint.js"),
			...["--format", "json", "--output-file", report],
			// A run without --cache deletes the project's cache file.
			...["--cache-location", import_node_path2.default.join(scratch, "cache")],
			...config ? ["--config", config] : [],
			"--",
			...files.map((name) => import_node_path2.default.join(root, name))
		];
		const env = { ...(0, import_projects2.environmentOf)(folder, run.env, root).env, ESLINT_USE_FLAT_CONFIG: String(!isEslintrc) };
		const complaint = await new Promise((resolve) => {
			const options = { cwd: folder, env, maxBuffer: Infinity, windowsHide: true };
			(0, import_node_child_process.execFile)(process.execPath, args, options, (error, _output, errors) => resolve(errors || String(error)));
		});
		if (!(0, import_node_fs2.existsSync)(report))
			throw new Error(
				complaint.replace(/^\s*Oops![^]*?ESLint: \S+/, "").trim().split("\n")[0]
			);
		const results = JSON.parse((0, import_node_fs2.readFileSync)(report, "utf8"));
		return new Map(results.map(({ filePath, messages }) => [(0, import_projects2.fromRoot)(root, filePath), messages]));
	});
}

// src/client/doctor/sample.ts
var import_node_fs3 = require("node:fs");
var import_node_path3 = __toESM(require("node:path"));
var import_text2 = __onFirstUse(() => import_text2 = require("./text.js"));
var MAX_USUAL_BYTES = 5e4;
function sampleOf(root, groups, size) {
	const weightOf = (name) => {
		const bytes = (0, import_node_fs3.statSync)(import_node_path3.default.join(root, name), { throwIfNoEntry: false })?.size ?? Infinity;
		return bytes > MAX_USUAL_BYTES ? -bytes : bytes;
	};
	const queues = groups.flatMap((group) => [...(0, import_text2.groupBy)(group, (name) => import_node_path3.default.extname(name)).values()]).map(
		(names) => names.map((name) => ({ name, weight: weightOf(name) })).sort((one, other) => other.weight - one.weight)
	);
	const turns = queues.flatMap((queue) => queue.map(({ name }, turn) => ({ name, turn })));
	return turns.sort((one, other) => one.turn - other.turn).slice(0, Math.max(size, queues.length)).map(({ name }) => name).sort();
}

// src/client/doctor/examine-project.ts
function failure(linter, thrown) {
	return {
		kind: "failed",
		linter,
		message: (0, import_errors.messageOf)(thrown),
		remedy: thrown instanceof import_errors.UserError ? thrown.remedy : void 0
	};
}
async function compareSample(project, survey, request, options) {
	const { root, folder, configFiles } = project;
	const { eslint, groups } = survey;
	if (groups.length === 0) return { kind: "no-files" };
	if (configFiles.length === 0) return { kind: "no-config" };
	if (!eslint) return { kind: "no-eslint" };
	const named = groups.flat().filter((name) => request.named.has(name));
	const files = [.../* @__PURE__ */ new Set([...named, ...sampleOf(root, groups, request.size)])].sort();
	const isEslintrc = !configFiles.some((file) => /\.config\.\w+$/.test(file));
	const config = options.config === void 0 ? void 0 : configFiles[0];
	const [ours, theirs] = await Promise.allSettled([
		(0, import_pipeline.lintChange)({ ...options, scope: "all", fixWork: "none", paths: files.map((name) => import_node_path4.default.join(root, name)) }),
		runEslint({ eslint, root, folder, files, isEslintrc, config, env: options.env ?? process.env })
	]);
	if (ours.status === "rejected") return failure(theirs.status === "rejected" ? "both" : "hunklint", ours.reason);
	if (theirs.status === "rejected") return failure("ESLint", theirs.reason);
	const [unchecked] = ours.value.unchecked;
	if (unchecked)
		return failure("hunklint", new import_errors.UserError(`${unchecked.path} was not checked: ${unchecked.reason}.`, unchecked));
	const all = [...theirs.value.values()].flat();
	return {
		kind: "compared",
		files: files.length,
		findings: all.length,
		errors: all.filter(({ severity }) => severity === 2).length,
		disagreements: compareFindings(
			files,
			theirs.value,
			new Map(ours.value.files.map((file) => [file.path, file.findings]))
		)
	};
}
async function examineProject(project, request, options) {
	try {
		const survey = await (0, import_pipeline.withProjectsOf)(
			options,
			(projects) => projects.ask(project.folder, { kind: "survey", paths: project.files })
		);
		return { project, survey, verdict: await compareSample(project, survey, request, options) };
	} catch (error) {
		if (!(error instanceof import_errors.UserError)) throw error;
		return { project, verdict: failure("both", error) };
	}
}

// src/client/doctor/sections.ts
var import_projects3 = __onFirstUse(() => import_projects3 = require("./projects.js"));
var import_text3 = __onFirstUse(() => import_text3 = require("./text.js"));
var MAX_LISTED = 10;
var MAX_LINE_SHOWN = 60;
var indented = (lines) => lines.map((line) => `  ${line}`);
var nameOf = (folder, cwd) => folder === cwd ? "." : (0, import_projects3.displayPath)(folder, cwd);
function listOf(names) {
	const more = names.length > MAX_LISTED ? ` and ${names.length - MAX_LISTED} more` : "";
	return names.slice(0, MAX_LISTED).join(", ") + more;
}
function describeProject({ folder, configFiles }, cwd) {
	const configs = listOf(configFiles.map((file) => (0, import_projects3.displayPath)(file, cwd))) || "no ESLint config";
	return `${nameOf(folder, cwd)}: ${configs}; ${describeTools(installedTools(folder)) || "no lint tool is installed"}`;
}
function describeDisagreement({ file, ruleId, eslint, hunklint }) {
	const side = (linter, findings) => (findings.length > 0 ? findings.slice(0, MAX_LISTED) : ["nothing"]).map((finding) => `  ${linter} ${finding}`);
	return [`${file}, rule ${ruleId ?? "(none)"}`, ...side("ESLint:  ", eslint), ...side("hunklint:", hunklint)];
}
function describeVerdict({ project, survey, verdict }, cwd, versions) {
	const name = nameOf(project.folder, cwd);
	switch (verdict.kind) {
		case "no-files":
			return [`${name}: Nothing was compared, because its config covers none of these files.`];
		case "no-config":
			return [`${name}: Nothing was compared, because these files have no ESLint config and get the default rules.`];
		case "no-eslint":
			return [`${name}: Nothing was compared, because ESLint is not installed. Install the project's dependencies.`];
		case "failed": {
			const subject = {
				both: "It cannot be linted",
				hunklint: "hunklint failed where ESLint did not",
				ESLint: "ESLint failed"
			};
			const remedy = verdict.remedy ?? "Mend what it names, or report it if `eslint` passes there.";
			return [`${name}: Nothing was compared. ${subject[verdict.linter]}: ${verdict.message}`, remedy];
		}
		case "compared": {
			const { files, findings, disagreements } = verdict;
			const covered = survey.groups.flat().length;
			const sample = `${files} of ${(0, import_text3.count)(covered, "file")}, where ESLint has ${(0, import_text3.count)(findings, "finding")}`;
			if (disagreements.length === 0) return [`${name}: No difference in ${sample}.`];
			return [
				`${name}: hunklint and ESLint differ in a sample of ${sample}.`,
				...indented([
					`${versions}, ${describeTools(installedTools(project.folder))}`,
					...disagreements.slice(0, MAX_LISTED).flatMap(describeDisagreement),
					...disagreements.length > MAX_LISTED ? [`and ${disagreements.length - MAX_LISTED} more`] : []
				]),
				"Keep ESLint for these rules, and paste the lines above into a bug report. docs/conformance.md lists the known differences."
			];
		}
	}
}
function readsSetting(rules, all) {
	const prefixOf = ({ ruleId }) => ruleId.replace(/[^/]*$/, "");
	const keys = [...(0, import_text3.groupBy)(rules, prefixOf)].flatMap(
		([prefix, own]) => prefix && own.length > MAX_LISTED && !all.some((rule) => rule.isVerified && prefixOf(rule) === prefix) ? `${prefix}*` : own.map(({ ruleId }) => ruleId)
	);
	return `settings: { hunklint: { reads: { ${keys.map((key) => `${JSON.stringify(key)}: "own-file"`).join(", ")} } } }`;
}
function describeSlowRules(examinations) {
	const byId = (0, import_text3.groupBy)(
		examinations.flatMap(({ survey }) => survey?.slowRules ?? []),
		({ ruleId }) => ruleId
	);
	const rules = [...byId.values()].map((same) => ({ ...same[0], files: same.reduce((sum, { files }) => sum + files, 0) })).sort((one, other) => other.files - one.files);
	if (rules.length === 0) return ["No rule makes `affected` lint more files, or has to be loaded afresh."];
	const sentence = (start, some) => some.length > 0 ? `${start}: ${listOf(some.map(({ ruleId, files }) => `${ruleId} (${(0, import_text3.count)(files, "file")})`))}.` : [];
	const unverified = rules.filter(({ isVerified }) => !isVerified);
	return [
		sentence(
			"These may read any file, so `affected` runs them on all their files",
			rules.filter((rule) => rule.readsAnything)
		),
		sentence(
			"These may keep state, so they are loaded afresh for each side and each run",
			rules.filter((rule) => rule.keepsState)
		),
		unverified.length === 0 ? "They really do, so no setting would be true of them. Turn them off if the time matters more." : [
			"This stops it for those that hunklint does not know. Add it to the ESLint config:",
			...indented([readsSetting(unverified, rules)]),
			'"own-file" is true of a rule whose findings depend only on the file that it lints. Write "imports" for one that follows imports or uses types, and leave out one that reads other files. A wrong value hides findings.'
		]
	].flat();
}
function describeFights(examinations) {
	const fights = (0, import_text3.groupBy)(
		examinations.flatMap(({ survey }) => survey?.fights ?? []),
		({ ruleId }) => ruleId
	);
	if (fights.size === 0) return [];
	return [
		...[...fights.values()].map(
			([{ ruleId, formatter, file, line, message }]) => `${formatter} and ${ruleId} fight, as in the config of ${file}. ${formatter} writes \`${(0, import_text3.shorten)(line, MAX_LINE_SHOWN)}\`, and the rule says: ${message}`
		),
		"The hook leaves such code as you staged it. Turn these rules off, as eslint-config-prettier does, or give both the same options."
	];
}
function describeDaemonHistories(histories, cwd) {
	if (histories.length === 0) return ["No run has used a daemon here. --daemon starts one."];
	const lines = histories.map(({ project, runs, warmRuns, lastCause }) => {
		const cause = lastCause ? `It was last replaced because ${lastCause}.` : "It has not been replaced.";
		return `${nameOf(project, cwd)}: The daemon was warm for ${warmRuns} of the last ${(0, import_text3.count)(runs, "run")}. ${cause}`;
	});
	const isOftenCold = histories.some(({ runs, warmRuns, lastCause }) => lastCause && warmRuns < runs / 2);
	return isOftenCold ? [...lines, "If that changes at every commit, keep it out of the config, or drop --daemon."] : lines;
}

// src/client/doctor/run-doctor.ts
var TIME_FOR_PROJECTS_MS = 4e4;
var SAMPLED_FILES = { inAll: 60, leastInProject: 8 };
var SCRIPT = /\.([cm]?[jt]sx?|vue|svelte|astro)$/;
function findProjects({ root, entries }, cwd, config) {
	const finder = new import_projects4.ProjectFinder({ root, runFolder: cwd, configFile: config }, process.env);
	const configOf = (name) => finder.configFileIn(import_node_path5.default.dirname(import_node_path5.default.join(root, name)));
	const names = entries.map((entry) => entry.path).filter((name) => (0, import_projects4.isFile)(import_node_path5.default.join(root, name)));
	const configured = names.filter(configOf);
	const byFolder = (0, import_text4.groupBy)(
		configured.length > 0 ? configured : names,
		(name) => finder.projectIn(import_node_path5.default.dirname(import_node_path5.default.join(root, name)))
	);
	const scriptsIn = ({ files }) => files.filter((name) => SCRIPT.test(name)).length;
	return [...byFolder].map(([folder, files]) => ({
		root,
		folder,
		files,
		configFiles: [...new Set(files.flatMap((name) => configOf(name) ?? []))]
	})).sort((one, other) => scriptsIn(other) - scriptsIn(one));
}
async function describeBase(cwd, base) {
	try {
		const change = await (0, import_git2.readChange)({ cwd, env: process.env, paths: [], base });
		if (!change.base) return "There is no commit yet, so every file counts as new.";
		const changed = (0, import_text4.count)(change.entries.length, "changed file");
		return `The base is ${change.baseName ?? "HEAD"} at ${change.base.slice(0, 9)}, with ${changed} since.`;
	} catch (error) {
		if (!(error instanceof import_errors2.UserError)) throw error;
		return `No base was found. ${(0, import_errors2.messageOf)(error)} ${error.remedy}`;
	}
}
function exitCodeOf(examinations) {
	const verdicts = examinations.map(({ verdict }) => verdict);
	const differs = verdicts.some(
		(verdict) => verdict.kind === "compared" ? verdict.disagreements.length > 0 : verdict.kind === "failed" && verdict.linter === "hunklint"
	);
	if (differs) return 1;
	return verdicts.some(({ kind }) => kind === "failed") && !verdicts.some(({ kind }) => kind === "compared") ? 2 : 0;
}
async function examineInTime(projects, cwd, request) {
	const { paths, config, debug, version, print } = request;
	const deadline = Date.now() + TIME_FOR_PROJECTS_MS;
	const size = Math.max(SAMPLED_FILES.leastInProject, Math.floor(SAMPLED_FILES.inAll / projects.length));
	const versions = `hunklint ${version}, Node ${process.versions.node} on ${process.platform}`;
	const examinations = [];
	for (const project of projects) {
		if (Date.now() > deadline) break;
		const named = new Set(paths.map((typed) => (0, import_projects4.fromRoot)(project.root, import_node_path5.default.resolve(cwd, typed))));
		examinations.push(await examineProject(project, { size, named }, { cwd, config, debug }));
		await print(describeVerdict(examinations.at(-1), cwd, versions));
	}
	const left = projects.slice(examinations.length);
	if (left.length > 0) {
		const next = (0, import_hook.joinWords)([import_node_path5.default.relative(cwd, left[0].folder) || "."]);
		await print([
			`There was no time for ${(0, import_text4.count)(left.length, "more project")}. Name one, as in \`hunklint doctor ${next}\`.`
		]);
	}
	return examinations;
}
async function describeSetUp(facts, cwd) {
	const { state, remedy, otherTasks } = await (0, import_hook.hookStatus)(cwd, (tasks) => hookOptions(adviseOn(facts, tasks)));
	const advice = adviseOn(facts, otherTasks);
	const kept = tasksNotReplaced(advice, otherTasks).map(({ file, command }) => `${command}   (${file})`);
	return [
		["", "Hook", state, ...remedy?.split("\n") ?? []],
		kept.length > 0 ? ["hunklint does not replace these staged tasks, so keep them:", ...indented(kept)] : [],
		["", "Suggested set-up"],
		hasSuppressions(facts) ? "hunklint obeys eslint-suppressions.json, and the hook lowers its counts." : [],
		advice.ratchet ? "The code has old findings. With --ratchet they do not block a change of config." : [],
		["Install the hook with:", ...indented([`hunklint install ${(0, import_hook.joinWords)(hookOptions(advice))}`])],
		[
			"Save this as .github/workflows/hunklint.yml, where OWNER/hunklint is your copy:",
			...indented(workflowFor(facts, advice))
		]
	].flat();
}
async function runDoctor(request) {
	const { paths, base, config, print } = request;
	const cwd = import_node_fs4.realpathSync.native(".");
	const change = await (0, import_git2.readChange)({ cwd, env: process.env, paths, everything: true });
	const { root } = change;
	const projects = findProjects(change, cwd, config);
	await print([
		"Projects",
		...indented(projects.map((project) => describeProject(project, cwd))),
		await describeBase(cwd, base)
	]);
	await print([
		"",
		"Comparison with ESLint",
		...projects.length > 0 ? [] : ["Nothing was compared, because there is no file."]
	]);
	const examinations = await examineInTime(projects, cwd, request);
	const fights = describeFights(examinations);
	await print([
		...["", "Speed", ...describeSlowRules(examinations)],
		...describeDaemonHistories((0, import_daemon.daemonHistories)(root, process.env), cwd),
		...fights.length > 0 ? ["", "Formatting", ...fights] : []
	]);
	const folders = [...projects.map(({ folder }) => folder), cwd];
	const facts = {
		folder: (0, import_projects4.fromRoot)(root, cwd),
		files: new Set(await change.listFiles()),
		tools: Object.assign({}, ...folders.map(installedTools)),
		dependencies: folders.flatMap((folder) => (0, import_hook.dependenciesOf)({ root, folder })),
		hasEslintConfig: projects.some(({ configFiles }) => configFiles.length > 0),
		hasOldErrors: examinations.some(({ verdict }) => verdict.kind === "compared" && verdict.errors > 0)
	};
	await print(await describeSetUp(facts, cwd));
	return exitCodeOf(examinations);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	runDoctor
});
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
