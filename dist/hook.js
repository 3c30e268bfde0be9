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

// src/client/hook/index.ts
var hook_exports = {};
__export(hook_exports, {
	dependenciesOf: () => dependenciesOf,
	guardFileNames: () => guardFileNames,
	hookStatus: () => hookStatus,
	installHook: () => installHook,
	joinWords: () => joinWords,
	optionsForPreCommit: () => optionsForPreCommit,
	readManifest: () => readManifest,
	relativePath: () => relativePath,
	uninstallHook: () => uninstallHook
});
module.exports = __toCommonJS(hook_exports);

// src/client/hook/install.ts
var import_errors2 = __onFirstUse(() => import_errors2 = require("./errors.js"));
var import_git2 = __onFirstUse(() => import_git2 = require("./git.js"));
var import_side_folder = __onFirstUse(() => import_side_folder = require("./side-folder.js"));

// src/client/hook/project.ts
var import_node_fs = require("node:fs");
var import_node_path = __toESM(require("node:path"));
function foldersUp({ folder, root }) {
	const parent = import_node_path.default.dirname(folder);
	return folder === root || parent === folder ? [folder] : [folder, ...foldersUp({ folder: parent, root })];
}
function findProject(cwd, root) {
	const marksProject = (name) => name === "package.json" || name.startsWith("eslint.config.");
	return { root, folder: foldersUp({ folder: cwd, root }).find((at) => (0, import_node_fs.readdirSync)(at).some(marksProject)) ?? root };
}
function relativePath(from, to) {
	return import_node_path.default.relative(from, to).split(import_node_path.default.sep).join("/");
}
function readManifest(folder) {
	try {
		return Object(JSON.parse((0, import_node_fs.readFileSync)(import_node_path.default.join(folder, "package.json"), "utf8")));
	} catch {
		return {};
	}
}
function dependenciesOf(project) {
	const manifests = foldersUp(project).map(readManifest);
	return manifests.flatMap((manifest) => Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }));
}
function launcherOf(project) {
	const bin = "node_modules/.bin/hunklint";
	for (const folder of foldersUp(project)) {
		if ((0, import_node_fs.existsSync)(import_node_path.default.join(folder, ".pnp.cjs"))) {
			return folder === project.folder ? ["yarn", "hunklint"] : ["yarn", "run", ...topLevel(project), "hunklint"];
		}
		if ((0, import_node_fs.existsSync)(import_node_path.default.join(folder, bin))) return [relativePath(project.folder, import_node_path.default.join(folder, bin))];
	}
	return [bin];
}
function topLevel({ folder }) {
	return dependenciesOf({ folder, root: folder }).includes("hunklint") ? [] : ["--top-level"];
}

// src/client/hook/shell-words.ts
var BARE = String.raw`[\w@%+=:,./-]+`;
var WORD = new RegExp(String.raw`(?:${BARE}|'[^']*'|\\')+`, "g");
function joinWords(words) {
	const isBare = new RegExp(`^${BARE}$`);
	return words.map((word) => isBare.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`).join(" ");
}
function splitWords(line) {
	return (line.match(WORD) ?? []).map((word) => word.replace(/'([^']*)'|\\(')/g, "$1$2"));
}

// src/client/hook/advice.ts
var SUGGESTIONS = [
	{
		option: ["--scope", "introduced"],
		suitsUsersOf: /prettier|eslint/,
		benefit: "also finds what your change causes on other lines"
	},
	{ option: ["--prettier"], suitsUsersOf: /^prettier$/, benefit: "formats what you commit, with your Prettier" },
	{
		option: ["--daemon"],
		suitsUsersOf: /eslint-(plugin|config)|typescript-eslint|^(neostandard|prettier)$/,
		benefit: "keeps your plugins loaded between commits"
	}
];
function adviceFor(project, options) {
	const dependencies = dependenciesOf(project);
	const given = options.map((option) => option.split("=")[0]);
	const fitting = SUGGESTIONS.filter(
		({ option, suitsUsersOf }) => !given.includes(option[0]) && dependencies.some((name) => suitsUsersOf.test(name))
	);
	if (fitting.length === 0) return [];
	return [
		"",
		"These options would suit this project:",
		...fitting.map(({ option, benefit }) => `  ${option.join(" ").padEnd(20)}${benefit}`),
		"To use them, run:",
		`  hunklint install ${joinWords([...options, ...fitting.flatMap(({ option }) => option)])}`
	];
}

// src/client/hook/hook-file.ts
var import_node_fs3 = require("node:fs");
var import_node_path3 = __toESM(require("node:path"));
var import_errors = __onFirstUse(() => import_errors = require("./errors.js"));
var import_git = __onFirstUse(() => import_git = require("./git.js"));

// src/client/hook/script.ts
var import_node_crypto = __onFirstUse(() => import_node_crypto = require("node:crypto"));
var import_node_fs2 = require("node:fs");
var import_node_path2 = __toESM(require("node:path"));
var HOOK_ARGUMENTS = ["--staged", "--fix"];
var MARKER = /^# hunklint hook, format \d+\./m;
var FORMAT_1_SHA256 = "d1fb99d095e44db5de9eeff6300cf84bae7821dcd1c186a1fb6e6eff3a761c49";
var FORMAT_2_SHA256 = "3cf1bd9d95b7e95cf1bccd54465cb84a2df9a2192af200ed160fba68ea3fb0d2";
var CALL = /^\(?check ((?:'[^']*'|\\'|[^'\n)])*)/gm;
var withLineFeeds = (text) => text.replaceAll("\r\n", "\n");
function hookScript(checks) {
	const template = withLineFeeds((0, import_node_fs2.readFileSync)(import_node_path2.default.join(__dirname, "../hooks/pre-commit"), "utf8"));
	return template.slice(0, template.search(CALL)) + callsFor(checks);
}
function callsFor(checks) {
	const calls = checks.map(({ folder, options }) => `check ${joinWords([folder, ...HOOK_ARGUMENTS, ...options])}`);
	const lines = calls.length === 1 ? calls : ["failure=0", ...calls.map((call) => `(${call}) || failure=$?`), "exit $failure"];
	return `${lines.join("\n")}
`;
}
function checksIn(script) {
	return [...script.matchAll(CALL)].map(([, line]) => {
		const [folder = "", ...rest] = splitWords(line);
		return { folder, options: rest.slice(HOOK_ARGUMENTS.length) };
	});
}
var sha256 = (text) => (0, import_node_crypto.createHash)("sha256").update(text).digest("hex");
function isOfEarlierFormat(script, checks) {
	if (sha256(script.replace(/ --no-stage\n$/, "\n")) === FORMAT_1_SHA256) return true;
	const calls = callsFor(checks);
	return script.endsWith(calls) && sha256(script.slice(0, -calls.length)) === FORMAT_2_SHA256;
}
function readHook(file) {
	const stats = (0, import_node_fs2.lstatSync)(file, { throwIfNoEntry: false });
	if (!stats?.isFile()) return { owner: stats ? "other" : "nobody", text: "", checks: [] };
	const text = withLineFeeds((0, import_node_fs2.readFileSync)(file, "utf8"));
	const checks = checksIn(text);
	if (text === hookScript(checks) || isOfEarlierFormat(text, checks)) return { owner: "hunklint", text, checks };
	return { owner: MARKER.test(text) ? "edited" : "other", text, checks: [] };
}

// src/client/hook/hook-file.ts
async function openHookFile(cwd) {
	const repository = await (0, import_git.findRepository)({ cwd, env: process.env });
	if (!repository) {
		throw new import_errors.UserError(`Cannot find a git repository at ${cwd}.`, {
			remedy: "Run the command in a repository's working tree, with git on the PATH."
		});
	}
	const { folder, servesAllRepositories } = await (0, import_git.findHooksFolder)(repository);
	const file = import_node_path3.default.join(folder, "pre-commit");
	const shown = relativePath(cwd, file);
	const project = findProject(import_node_fs3.realpathSync.native(cwd), repository.root);
	return { ...explainingErrors(shown, () => readHook(file)), repository, project, file, shown, servesAllRepositories };
}
function writeHookFile({ file, shown }, checks) {
	explainingErrors(shown, () => checks.length > 0 ? writeScript(file, hookScript(checks)) : (0, import_node_fs3.rmSync)(file));
}
function writeScript(file, script) {
	const temporary = `${file}.hunklint-${process.pid}`;
	(0, import_node_fs3.mkdirSync)(import_node_path3.default.dirname(file), { recursive: true });
	try {
		(0, import_node_fs3.writeFileSync)(temporary, script);
		(0, import_node_fs3.chmodSync)(temporary, 493);
		(0, import_node_fs3.renameSync)(temporary, file);
	} finally {
		(0, import_node_fs3.rmSync)(temporary, { force: true });
	}
}
function explainingErrors(shown, work) {
	try {
		return work();
	} catch (error) {
		throw new import_errors.UserError(`Cannot change the hook at ${shown}: ${(0, import_errors.messageOf)(error)}`, {
			remedy: "Check the folder's permissions, and that `git config core.hooksPath` is unset or names a folder.",
			cause: error
		});
	}
}

// src/client/hook/managers.ts
var import_node_fs4 = require("node:fs");
var command = ({ launcher, options }, ...more) => joinWords([...launcher, ...HOOK_ARGUMENTS, ...more, ...options]);
var shellLine = (setup) => setup.folder ? `(cd ${joinWords([`./${setup.folder}`])} && ${command(setup)})` : command(setup);
var yamlString = (text) => /^\w[\w ./=-]*$/.test(text) ? text : JSON.stringify(text);
function lefthookJob(setup) {
	const stages = !setup.options.includes("--no-stage");
	return [
		"Add this job to lefthook.yml:",
		"pre-commit:",
		"  jobs:",
		"    - name: hunklint",
		...setup.folder ? [`      root: ${yamlString(`${setup.folder}/`)}`] : [],
		`      run: ${yamlString(stages ? command(setup, "--lefthook") : command(setup))}`,
		...stages ? ["      stage_fixed: true"] : []
	];
}
function preCommitEntry({ folder, options }) {
	return [
		"Add hunklint's repository to .pre-commit-config.yaml, with:",
		"hooks:",
		"  - id: hunklint",
		...options.length > 0 ? [`    args: ${JSON.stringify(options)}`] : [],
		...folder ? [`    files: ${JSON.stringify(`^${folder.replace(/[^\w/-]/g, "\\$&")}/`)}`] : []
	];
}
var MANAGERS = [
	[/lefthook/, lefthookJob],
	[/pre-commit\.com|\bprek\b/, preCommitEntry],
	[
		/\.husky|husky\.sh/,
		(setup, hookPath) => {
			const file = `${/^.*\.husky(?=\/)/.exec(hookPath)?.[0] ?? ".husky"}/pre-commit`;
			return [`Add this line to ${file}:`, shellLine(setup)];
		}
	],
	[
		/simple.git.hooks/i,
		(setup) => ['Add this to "simple-git-hooks" in package.json:', `"pre-commit": ${JSON.stringify(shellLine(setup))}`]
	]
];
var plainHook = (setup) => ["Move it away, or add this line to it:", `${shellLine(setup)} || exit`];
function isLeftByHusky(hookPath, project) {
	const script = hookPath.replace(/(?<=\.husky\/)_\//, "");
	return script !== hookPath && !(0, import_node_fs4.existsSync)(script) && !dependenciesOf(project).includes("husky");
}
function howToJoin(hook, project, options) {
	if (isLeftByHusky(hook.shown, project)) {
		return "husky left it behind, and it runs nothing. Run `git config --unset core.hooksPath`, and install again.";
	}
	const setup = { folder: relativePath(project.root, project.folder), launcher: launcherOf(project), options };
	const [, instructions = plainHook] = MANAGERS.find(([sign]) => sign.test(`${hook.shown}
${hook.text}`)) ?? [];
	const [intro, ...lines] = instructions(setup, hook.shown);
	return [intro, ...lines.map((line) => `  ${line}`)].join("\n");
}

// src/client/hook/install.ts
var CLI_SETTING = "hunklint.cli";
var NODE_SETTING = "hunklint.node";
var scriptFolder = ({ root, folder }) => folder === root ? "." : `./${relativePath(root, folder)}`;
var isBelow = (inner, outer) => inner.startsWith(`${outer}/`);
var nameOf = (folder) => folder === "." ? "the top folder" : `${folder.slice("./".length)}/`;
async function installHook({ cwd, cli, optionsIn, wantsAdvice }) {
	const hook = await openHookFile(cwd);
	const { repository, project, shown } = hook;
	const options = optionsIn(project.folder);
	const advice = wantsAdvice ? adviceFor(project, options) : [];
	if (hook.owner === "other") {
		throw new import_errors2.UserError(`There is another pre-commit hook at ${shown}. It was left as it is.`, {
			remedy: [howToJoin(hook, project, options), ...advice].join("\n")
		});
	}
	if (hook.servesAllRepositories) {
		throw new import_errors2.UserError(
			`Your core.hooksPath makes ${hook.file} the hook of every repository, so it was not installed.`,
			{
				remedy: "Give this repository its own hooks with `git config core.hooksPath .git/hooks`, and install again."
			}
		);
	}
	const lines = hook.owner === "edited" ? [`The hook at ${shown} is hunklint's, with changes. It was left as it is.`] : [...addCheck(hook, { folder: scriptFolder(project), options }), ...advice];
	await (0, import_git2.setLocalSetting)(repository, CLI_SETTING, cli);
	await (0, import_git2.setLocalSetting)(repository, NODE_SETTING, process.execPath);
	if (wantsAdvice) lines.push("Run `hunklint doctor` to check the set-up, and to compare hunklint with your ESLint.");
	return lines.join("\n");
}
function addCheck(hook, check) {
	const outer = hook.checks.find(({ folder }) => isBelow(check.folder, folder));
	if (outer) {
		return [
			`The hook at ${hook.shown} was installed from ${nameOf(outer.folder)}, and checks ${nameOf(check.folder)} too.`,
			"It was left as it is. To change it, install from there, or run `hunklint uninstall` first."
		];
	}
	const others = hook.checks.filter(({ folder }) => folder !== check.folder && !isBelow(folder, check.folder));
	const checks = [...others, check].sort((one, other) => one.folder < other.folder ? -1 : 1);
	const isInstalled = hook.text === hookScript(checks);
	writeHookFile(hook, checks);
	return [
		isInstalled ? `The hook is already installed at ${hook.shown}.` : `Installed the pre-commit hook at ${hook.shown}.`,
		...checks.flatMap(describeCheck)
	];
}
function describeCheck({ folder, options }) {
	const command2 = `hunklint ${joinWords([...HOOK_ARGUMENTS, ...options])}`;
	if (folder !== ".") return [`For the files in ${nameOf(folder)} only, it runs: ${command2}`];
	return options.length > 0 ? [`It runs: ${command2}`] : [];
}
async function uninstallHook(cwd) {
	const hook = await openHookFile(cwd);
	const { repository, owner, shown, checks } = hook;
	if (owner === "edited") {
		throw new import_errors2.UserError(`The hook at ${shown} is hunklint's, with changes, so it was not removed.`, {
			remedy: "Keep what you need of it, and delete it by hand."
		});
	}
	const own = scriptFolder(hook.project);
	const others = checks.filter(({ folder }) => folder !== own);
	if (others.length > 0 && others.length < checks.length) {
		writeHookFile(hook, others);
		return [`The hook at ${shown} no longer checks ${nameOf(own)}.`, ...others.flatMap(describeCheck)].join("\n");
	}
	if (owner === "hunklint") writeHookFile(hook, []);
	for (const setting of [CLI_SETTING, NODE_SETTING]) await (0, import_git2.setLocalSetting)(repository, setting);
	(0, import_side_folder.removeSideFolders)(repository.root, process.env);
	if (owner === "other") return `The hook at ${shown} is not hunklint's. It was left as it is.`;
	return owner === "hunklint" ? `Removed the pre-commit hook at ${shown}.` : "No pre-commit hook is installed.";
}

// src/client/hook/pre-commit-framework.ts
var import_node_fs5 = require("node:fs");
var import_git3 = __onFirstUse(() => import_git3 = require("./git.js"));
async function optionsForPreCommit(files) {
	const { PRE_COMMIT_FROM_REF: base, PRE_COMMIT_TO_REF: head } = process.env;
	if (base && head) return { base, head, fix: false };
	return await areStaged(files) ? { staged: true } : { scope: "all", stage: true };
}
async function areStaged(files) {
	const context = { cwd: process.cwd(), env: process.env };
	if ((0, import_git3.isCommitting)(context.env) && (0, import_git3.mergeHeadsOf)(await (0, import_git3.openRepository)(context)).length > 0) return true;
	const { entries } = await (0, import_git3.readChange)({ ...context, paths: [], staged: true });
	const staged = new Set(entries.map((entry) => entry.path));
	return files.every((file) => staged.has(file.replace(/^\.\//, "")));
}
function guardFileNames(args) {
	return args.map((argument) => argument.startsWith("-") && (0, import_node_fs5.existsSync)(argument) ? `./${argument}` : argument);
}

// src/client/hook/status.ts
var import_node_fs6 = require("node:fs");
var import_node_path5 = __toESM(require("node:path"));

// src/client/hook/staged-tasks.ts
var import_node_path4 = __toESM(require("node:path"));
var import_js_yaml = __onFirstUse(() => import_js_yaml = require("./vendor/js-yaml.js"));
var import_projects = __onFirstUse(() => import_projects = require("./projects.js"));
var YAML = [".yml", ".yaml", ".json"];
var LEFTHOOK_FILES = ["lefthook", ".lefthook", "lefthook-local", ".config/lefthook"].flatMap(
	(name) => YAML.map((extension) => name + extension)
);
var LINT_STAGED_DATA = ["", ...YAML].map((extension) => `.lintstagedrc${extension}`);
var LINT_STAGED_CODE = [".lintstagedrc", "lint-staged.config"].flatMap(
	(name) => [".js", ".cjs", ".mjs", ".ts"].map((extension) => name + extension)
);
var SCRIPT_CALL = /\b(?:npm|pnpm|yarn|bun)(?: run)?(?: -s| --silent)? ([\w:.-]+)/g;
function dataIn(text) {
	try {
		return Object((0, import_js_yaml.load)(text));
	} catch {
		return {};
	}
}
function stringsIn(data, keys, key = "") {
	if (typeof data === "string") return !keys || keys.includes(key) ? [data.trim()] : [];
	return Object.entries(Object(data)).flatMap(([inner, value]) => stringsIn(value, keys, inner));
}
var shellCommands = (text) => text.split("\n").map((line) => line.trim()).filter((line) => /^[^#]/.test(line) && !/^(\.|set|cd|exit|export|if|then|else|fi)(\s|$)/.test(line));
var commandsInCode = (text) => [...text.matchAll(/(?<!from |require\(|import )(["'`])([a-z][\w./-]*(?: (?:(?!\1).)*)?)\1(?!\s*:)/g)].map(
	(match) => match[2]
);
var READERS = [
	["husky", [".husky/pre-commit"], shellCommands],
	["lefthook", LEFTHOOK_FILES, (text) => stringsIn(dataIn(text)["pre-commit"], ["run", "script"])],
	["pre-commit", [".pre-commit-config.yaml"], (text) => stringsIn(dataIn(text).repos, ["id"])],
	["simple-git-hooks", ["package.json"], (text) => stringsIn(dataIn(text)["simple-git-hooks"], ["pre-commit"])],
	["lint-staged", ["package.json"], (text) => stringsIn(dataIn(text)["lint-staged"])],
	["lint-staged", LINT_STAGED_DATA, (text) => stringsIn(dataIn(text))],
	["lint-staged", LINT_STAGED_CODE, commandsInCode]
];
function readStagedTasks(project, plainHook2) {
	const tasksIn = (file, folder, runner, read) => {
		if (!(0, import_projects.isFile)(file)) return [];
		const { scripts = {} } = readManifest(folder);
		const writtenOut = (call, name) => Object.hasOwn(scripts, name) ? String(scripts[name]) : call;
		return read((0, import_projects.readText)(file)).flatMap((command2) => command2.replace(SCRIPT_CALL, writtenOut).split(/\s*&&\s*/)).map((command2) => ({ runner, file: relativePath(project.root, file), command: command2 }));
	};
	return [
		...plainHook2 ? tasksIn(plainHook2, project.root, "the hook", shellCommands) : [],
		...foldersUp(project).flatMap(
			(folder) => READERS.flatMap(
				([runner, names, read]) => names.flatMap((name) => tasksIn(import_node_path4.default.join(folder, name), folder, runner, read))
			)
		)
	];
}

// src/client/hook/status.ts
var INSTALLS = /* @__PURE__ */ new Map([
	["husky", { sign: /\.husky|husky\.sh/, command: "npx husky" }],
	["lefthook", { sign: /lefthook/, command: "npx lefthook install" }],
	["pre-commit", { sign: /pre-commit\.com|\bprek\b/, command: "pre-commit install" }],
	["simple-git-hooks", { sign: /simple.git.hooks/i, command: "npx simple-git-hooks" }]
]);
var runsHunklint = ({ command: command2 }) => /\bhunklint\b/.test(command2);
function isExecutable(file) {
	try {
		(0, import_node_fs6.accessSync)(file, import_node_fs6.constants.X_OK);
		return true;
	} catch {
		return false;
	}
}
async function canFindHunklint({ repository, checks, project }) {
	const { root, git } = repository;
	const starts = [project.folder, ...checks.map(({ folder }) => import_node_path5.default.resolve(root, folder))];
	const packages = starts.flatMap((folder) => foldersUp({ root, folder }));
	const places = [
		...packages.flatMap((at) => [import_node_path5.default.join(at, "node_modules/hunklint/dist/cli.js"), import_node_path5.default.join(at, ".pnp.cjs")]),
		(await git.attempt(["config", "--get", "hunklint.cli"])).stdout.toString().trim(),
		...(git.env.PATH ?? "").split(import_node_path5.default.delimiter).map((folder) => import_node_path5.default.join(folder, "hunklint"))
	];
	return places.some((place) => (0, import_node_fs6.existsSync)(place));
}
async function judge(hook, tasks, options) {
	const { owner, shown, file, text, project, repository } = hook;
	const { env } = repository.git;
	const isOurs = owner === "hunklint" || owner === "edited";
	const manager = [...INSTALLS].find(([, { sign }]) => !isOurs && sign.test(`${shown}
${text}`))?.[0];
	const direct = tasks.filter(({ runner }) => runner === "the hook" || runner === manager);
	const startsLintStaged = direct.some(({ command: command2 }) => /\blint-staged\b/.test(command2));
	const running = [...direct, ...tasks.filter(({ runner }) => startsLintStaged && runner === "lint-staged")];
	const task = running.find(runsHunklint);
	if (!isOurs && !task) {
		const idle = tasks.find((each) => runsHunklint(each) && INSTALLS.has(each.runner));
		if (idle) {
			const remedy = `Run \`${INSTALLS.get(idle.runner).command}\`.`;
			return { state: `${idle.file} names hunklint, but git does not run ${idle.runner} in this clone.`, remedy };
		}
		if (owner === "nobody") return { state: "No pre-commit hook is installed.", remedy: "Run the install line below." };
		return { state: `The hook at ${shown} does not run hunklint.`, remedy: howToJoin(hook, project, options) };
	}
	if (!isExecutable(file)) {
		return { state: `Git skips the hook at ${shown}, which is not executable.`, remedy: `Run \`chmod +x ${shown}\`.` };
	}
	const off = ["HUNKLINT", manager?.toUpperCase() ?? ""].find((name) => env[name] === "0");
	if (off) return { state: `The hook is installed, but ${off}=0 turns it off.`, remedy: `Unset ${off}.` };
	if (isOurs && !await canFindHunklint(hook)) {
		const remedy = "Install the project's dependencies, or run `hunklint install` again.";
		return { state: `The hook at ${shown} cannot find hunklint.`, remedy };
	}
	return { state: `The hook is installed and will run${task ? `, from ${task.file}` : ` at ${shown}`}.` };
}
async function hookStatus(cwd, optionsFor) {
	const hook = await openHookFile(cwd);
	const isPlainScript = hook.owner === "other" && ![...INSTALLS.values()].some(({ sign }) => sign.test(hook.shown + hook.text));
	const tasks = readStagedTasks(hook.project, isPlainScript ? hook.file : void 0);
	const otherTasks = tasks.filter((task) => !runsHunklint(task));
	return { ...await judge(hook, tasks, optionsFor(otherTasks)), otherTasks };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	dependenciesOf,
	guardFileNames,
	hookStatus,
	installHook,
	joinWords,
	optionsForPreCommit,
	readManifest,
	relativePath,
	uninstallHook
});
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
