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

// src/client/git/index.ts
var git_exports = {};
__export(git_exports, {
	Git: () => Git,
	NotOnServer: () => NotOnServer,
	SIDES_ON_DISK: () => SIDES_ON_DISK,
	UntrustedRepository: () => UntrustedRepository,
	checkOut: () => checkOut,
	checkedOutForms: () => checkedOutForms,
	diffContents: () => diffContents,
	fetchCommits: () => fetchCommits,
	findGenerated: () => findGenerated,
	findHiddenEdits: () => findHiddenEdits,
	findHooksFolder: () => findHooksFolder,
	findMergeBase: () => findMergeBase,
	findPresentCommit: () => findPresentCommit,
	findRepository: () => findRepository,
	gitInSubmodule: () => gitInSubmodule,
	indexDeltas: () => indexDeltas,
	isCi: () => isCi,
	isCommitting: () => isCommitting,
	isNothingStaged: () => isNothingStaged,
	isPickingSeveral: () => isPickingSeveral,
	isZeroId: () => isZeroId,
	listIgnored: () => listIgnored,
	mergeHeadsOf: () => mergeHeadsOf,
	openRepository: () => openRepository,
	otherParentsOf: () => otherParentsOf,
	parentsOf: () => parentsOf,
	readChange: () => readChange,
	readLineEndSettings: () => readLineEndSettings,
	readStaging: () => readStaging,
	refreshEntries: () => refreshEntries,
	refuseUnknownBase: () => refuseUnknownBase,
	renameWithRetries: () => renameWithRetries,
	restage: () => restage,
	selfAndFolders: () => selfAndFolders,
	setLocalSetting: () => setLocalSetting,
	splitRange: () => splitRange,
	storedForms: () => storedForms,
	tooLarge: () => tooLarge,
	withNewSideOf: () => withNewSideOf,
	withScratch: () => withScratch,
	withTrustedFolders: () => withTrustedFolders
});
module.exports = __toCommonJS(git_exports);

// src/client/git/attributes.ts
var GENERATED = "linguist-generated";
async function attributesOf(git, files, names) {
	const found = /* @__PURE__ */ new Map();
	if (files.length === 0) return found;
	const input = files.map((file) => `${file}\0`).join("");
	const records = await git.records(["check-attr", "-z", "--stdin", ...names], { input });
	for (let at = 0; at < records.length; at += 3) {
		const [file, name, value] = records.slice(at, at + 3);
		if (value !== "unspecified") found.set(file, { ...found.get(file), [name]: value });
	}
	return found;
}
async function findGenerated(git, files) {
	const marked = [...await attributesOf(git, files, [GENERATED])];
	return new Set(marked.flatMap(([file, { [GENERATED]: value }]) => value === "set" || value === "true" ? file : []));
}

// src/client/git/objects.ts
var import_node_fs2 = require("node:fs");
var import_node_path = __toESM(require("node:path"));
var import_errors2 = __onFirstUse(() => import_errors2 = require("./errors.js"));

// src/client/git/run-git.ts
var import_errors = __onFirstUse(() => import_errors = require("./errors.js"));

// src/client/git/launchers.ts
var import_node_child_process = __onFirstUse(() => import_node_child_process = require("node:child_process"));
var import_simple_git = __onFirstUse(() => import_simple_git = require("./vendor/simple-git.js"));
function createSimpleGit(launch, errors) {
	return (0, import_simple_git.simpleGit)({
		baseDir: launch.cwd,
		config: [...launch.config],
		input: () => launch.input,
		// The environment and the settings in it are the user's own, and git must see them as it does in their shell.
		allowEnvironment: Object.keys(launch.env),
		allowConfig: ["*"],
		unsafe: { allowUnsafeConfigEnvCount: true, allowAbbreviatedOptions: true },
		// By default output is cut 50 ms after git exits, read or not.
		completion: { onClose: true, onExit: false },
		errors
	}).env(launch.env).outputHandler((_command, stdout) => {
		limit(stdout, launch.maxOutput);
		stdout.once("end", () => stdout.emit("data", Buffer.alloc(0)));
	});
}
async function launchWithSimpleGit(args, launch) {
	let result = { status: -1, stdout: Buffer.alloc(0), stderr: "" };
	await createSimpleGit(launch, (_error, { exitCode, stdOut, stdErr }) => {
		result = { status: exitCode, stdout: Buffer.concat(stdOut.splice(0)), stderr: `${Buffer.concat(stdErr)}` };
		return void 0;
	}).raw([...args]);
	return result;
}
function launchDirectly(args, { cwd, env, config, input, maxOutput }) {
	const settings = config.flatMap((setting) => ["-c", setting]);
	const stdin = input === void 0 ? "ignore" : "pipe";
	const child = (0, import_node_child_process.spawn)("git", [...settings, ...args], { cwd, env, stdio: [stdin, "pipe", "pipe"], windowsHide: true });
	return new Promise((resolve) => {
		const [output, complaints] = [[], []];
		child.on("error", (error) => resolve({ status: -1, stdout: Buffer.alloc(0), stderr: error.message }));
		child.on(
			"close",
			(status) => resolve({ status, stdout: Buffer.concat(output), stderr: `${Buffer.concat(complaints)}` })
		);
		child.stderr?.on("data", (chunk) => complaints.push(chunk));
		if (child.stdout)
			limit(
				child.stdout.on("data", (chunk) => output.push(chunk)),
				maxOutput
			);
		child.stdin?.on("error", () => void 0).end(input);
	});
}
function limit(stdout, maxOutput) {
	if (maxOutput === void 0) return;
	let size = 0;
	stdout.on("data", (chunk) => {
		size += chunk.length;
		if (size > maxOutput) stdout.destroy();
	});
}

// src/client/git/ci.ts
var import_node_fs = require("node:fs");
var TARGET_VARIABLES = [
	["GITHUB_BASE_REF"],
	// GitLab sets the first commit only where it tests the merged result.
	["CI_MERGE_REQUEST_TARGET_BRANCH_NAME", "CI_MERGE_REQUEST_TARGET_BRANCH_SHA", "CI_MERGE_REQUEST_DIFF_BASE_SHA"],
	["CHANGE_TARGET"],
	["BITBUCKET_PR_DESTINATION_BRANCH", "BITBUCKET_PR_DESTINATION_COMMIT"],
	["SYSTEM_PULLREQUEST_TARGETBRANCH"]
];
var SIGNS_OF_CI = ["CI", "GITHUB_ACTIONS", "GITLAB_CI", "JENKINS_URL", "BITBUCKET_BUILD_NUMBER", "TF_BUILD"];
function isCi(env) {
	return SIGNS_OF_CI.some((name) => !/^(false|0|)$/i.test(env[name] ?? ""));
}
function targetOf(env) {
	for (const [variable, ...commitVariables] of TARGET_VARIABLES) {
		const branch = env[variable]?.replace(/^refs\/heads\//, "");
		const commit = commitVariables.map((name) => env[name]).find((id) => /^[\da-f]{7,64}$/.test(id ?? ""));
		if (branch) return { branch, variable, commit };
	}
	return void 0;
}
function defaultBranchOf({ CI_DEFAULT_BRANCH, GITHUB_EVENT_PATH }) {
	if (CI_DEFAULT_BRANCH || !GITHUB_EVENT_PATH) return CI_DEFAULT_BRANCH || void 0;
	try {
		return JSON.parse((0, import_node_fs.readFileSync)(GITHUB_EVENT_PATH, "utf8")).repository.default_branch;
	} catch {
		return void 0;
	}
}

// src/client/git/network.ts
var DELAYS_MS = [0, 500, 2e3];
var FATAL = 128;
var NOT_ON_SERVER = /not our ref|unadvertised object|couldn't find remote ref/;
function isNotOnServer({ stderr }) {
	return NOT_ON_SERVER.test(stderr);
}
async function withRetries(context, attempt, hasFailed) {
	if (!context.credentials && !isCi(context.env)) return attempt({});
	const ways = context.credentials ? [tokenEnvironment(context.env, context.credentials), {}] : [{}];
	let firstFailure;
	for (const delay of DELAYS_MS) {
		if (delay > 0) await new Promise((resolve) => setTimeout(resolve, delay));
		for (const way of ways) {
			const result = await attempt({ GIT_TERMINAL_PROMPT: "0", ...way });
			if (!hasFailed(result) || isNotOnServer(result)) return result;
			firstFailure ??= result;
		}
	}
	return firstFailure;
}
function tokenEnvironment(env, { serverUrl, token }) {
	const key = `http.${new URL(serverUrl).origin}/.extraheader`;
	const first = Number(env.GIT_CONFIG_COUNT) || 0;
	return {
		GIT_CONFIG_COUNT: String(first + 2),
		// An empty value clears the header that actions/checkout stored: servers refuse a request with two.
		[`GIT_CONFIG_KEY_${first}`]: key,
		[`GIT_CONFIG_VALUE_${first}`]: "",
		[`GIT_CONFIG_KEY_${first + 1}`]: key,
		[`GIT_CONFIG_VALUE_${first + 1}`]: `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString("base64")}`
	};
}

// src/client/git/run-git.ts
var FIXED_ENVIRONMENT = {
	// Unlike LC_ALL, this leaves the character set of the user's filters alone.
	LANGUAGE: "en",
	GIT_OPTIONAL_LOCKS: "0",
	GIT_LITERAL_PATHSPECS: "1",
	GIT_GLOB_PATHSPECS: void 0,
	GIT_NOGLOB_PATHSPECS: void 0,
	GIT_ICASE_PATHSPECS: void 0
};
var Git = class _Git {
	cwd;
	env;
	log;
	credentials;
	isCommitWaiting;
	isPartialClone;
	constructor(setup) {
		this.cwd = setup.cwd;
		this.env = setup.env;
		this.log = setup.log;
		this.credentials = setup.credentials;
		this.isCommitWaiting = setup.isCommitWaiting;
		this.isPartialClone = setup.isPartialClone;
	}
	/** The same git with some variables set; `undefined` removes one. */
	withEnv(overrides) {
		return new _Git({ ...this, env: { ...this.env, ...overrides } });
	}
	in(cwd) {
		return new _Git({ ...this, cwd });
	}
	/** The output of a command that must succeed. */
	async run(args, options) {
		const result = await this.attempt(args, options);
		if (result.status !== 0) throw gitFailure(args[0], result);
		return result.stdout;
	}
	/** The records of a command that ends each with NUL. */
	async records(args, options) {
		return (await this.run(args, options)).toString().split("\0").slice(0, -1);
	}
	async lines(args, options) {
		return (await this.run(args, options)).toString().split("\n").slice(0, -1);
	}
	/** Runs a command whose exit status the caller judges. */
	async attempt(args, options = {}) {
		const isFetch = args[0] === "fetch";
		if (!isFetch && !this.isPartialClone) return this.#attemptOnce(args, options);
		const attempt = (env) => this.#attemptOnce(args, { ...options, env: { ...options.env, ...env } });
		return withRetries(this, attempt, ({ status }) => isFetch ? status !== 0 : status === FATAL);
	}
	/** Calls one of simple-git's own functions. These reach no network, and their output is text. */
	async use(call) {
		try {
			return await call(createSimpleGit(this.#launchWith({})));
		} catch (error) {
			throw this.#cannotRun(error);
		}
	}
	async #attemptOnce(args, options) {
		const startedAt = Date.now();
		let result;
		try {
			result = await (this.isCommitWaiting ? launchDirectly : launchWithSimpleGit)(args, this.#launchWith(options));
		} catch (error) {
			throw this.#cannotRun(error);
		}
		if ((result.status ?? 0) < 0) throw new GitMissing(result.stderr.split("\n")[0]);
		this.log?.(`git ${args.join(" ")} (exit ${result.status}, ${Date.now() - startedAt} ms)`);
		return result;
	}
	#launchWith({ env, config = [], ...rest }) {
		const variables = Object.entries({ ...this.env, ...FIXED_ENVIRONMENT, ...env });
		return {
			...rest,
			cwd: this.cwd,
			config,
			env: Object.fromEntries(variables.filter(([, value]) => value !== void 0))
		};
	}
	#cannotRun(cause) {
		return new import_errors.UserError(`Cannot run git in ${this.cwd}: ${(0, import_errors.messageOf)(cause).trim()}`, {
			remedy: "Check that the folder exists and that `git status` works in it.",
			cause
		});
	}
};
var GitMissing = class extends import_errors.UserError {
	constructor(detail) {
		super(`Cannot start git (${detail.replace(/^Error: /, "") || "no reason given"}).`, {
			remedy: "Install git and put it on the PATH, or use `--scope all`, which needs no git."
		});
	}
};
function gitFailure(command, result) {
	return new import_errors.UserError(`git ${command} failed: ${complaintOf(result)}`, {
		remedy: "Mend what git names, check that `git status` works here, and run hunklint again."
	});
}
function complaintOf({ status, stderr }) {
	const lines = stderr.split(/\r?\n/).filter((line) => line.trim() !== "");
	const errors = lines.flatMap((line) => /^(?:fatal|error): (.*)/.exec(line)?.[1] ?? []);
	if (errors.length > 0) return errors.slice(0, 3).join("; ");
	return lines.at(-1) ?? (status === null ? "a signal ended it" : `exit status ${status}`);
}
function unexpectedOutput(what) {
	return new import_errors.UserError(`Cannot understand git's ${what}.`, {
		remedy: "Check that `git` on the PATH is git 2.31 or later, and not a wrapper that alters its output."
	});
}

// src/client/git/objects.ts
var OBJECT_HEADER = /^([\da-f]{40,64}) (?:blob|tree|commit|tag) (\d+)$/;
var READ_BATCH = ["cat-file", "--batch", "--buffer"];
var asLines = (items) => `${items.join("\n")}
`;
async function describeObjects(git, names) {
	if (names.length === 0) return [];
	const input = asLines(names.map((name) => /[\n\r\0]/.test(name) ? "" : name));
	const answers = await git.lines(["cat-file", "--batch-check", "--buffer"], { input });
	return names.map((_name, index) => {
		const header = OBJECT_HEADER.exec(answers[index] ?? "");
		return header ? { id: header[1], size: Number(header[2]) } : void 0;
	});
}
async function readObjects(git, ids) {
	return ids.length === 0 ? /* @__PURE__ */ new Map() : parseBatch(await git.run(READ_BATCH, { input: asLines(ids) }));
}
async function readFirstObjects(git, ids, maxOutput) {
	if (ids.length === 0) return /* @__PURE__ */ new Map();
	return parseBatch((await git.attempt(READ_BATCH, { input: asLines(ids), maxOutput })).stdout);
}
function parseBatch(output) {
	const contents = /* @__PURE__ */ new Map();
	for (let at = 0, end = output.indexOf("\n"); end !== -1; end = output.indexOf("\n", at)) {
		const header = OBJECT_HEADER.exec(output.toString("latin1", at, end));
		at = end + 1;
		if (!header) continue;
		const size = Number(header[2]);
		if (at + size <= output.length) contents.set(header[1], Buffer.from(output.subarray(at, at + size)));
		at += size + 1;
	}
	return contents;
}
async function prefetchBlobs(git, ids) {
	if (ids.length === 0 || !git.isPartialClone || git.isCommitWaiting) return;
	const result = await git.attempt(["pack-objects", "--stdout", "--quiet", "--window=0"], { input: asLines(ids) });
	if (result.status === 0) return;
	throw new import_errors2.UserError(`Cannot fetch the files that this partial clone lacks: ${complaintOf(result)}`, {
		remedy: "If the server was down, try again. Otherwise give git credentials for it: on GitHub, `contents: read`."
	});
}
async function writeBlobs(git, contents, scratch) {
	const files = contents.map((content, index) => {
		const file = import_node_path.default.join(scratch, `blob-${index}`);
		(0, import_node_fs2.writeFileSync)(file, content);
		return file;
	});
	return hashFiles(git, files, ["--no-filters"]);
}
function hashFiles(git, files, flags = []) {
	const quoted = files.map((file) => `"${file.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`);
	return git.lines(["hash-object", "-w", ...flags, "--stdin-paths"], {
		input: asLines(quoted),
		config: ["core.safecrlf=false"]
	});
}

// src/client/git/blobs.ts
var MISSING_OBJECT = {
	reason: "the repository lacks its content",
	remedy: "In a partial clone, make sure that git can reach the remote; otherwise run `git fsck`."
};
var STAND_INS = [
	[/^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n/, "a Git LFS pointer"],
	[/^\0GITCRYPT\0/, "encrypted by git-crypt"]
];
function standInFor(blob) {
	return STAND_INS.find(([start]) => start.test(blob.toString("latin1", 0, 64)))?.[1];
}
var FIRST_READ_BYTES = 8 * 1024 * 1024;
var readForCommit = /* @__PURE__ */ new WeakMap();
async function readBlobs(git, wanted, maxBytes) {
	const ids = [...new Set(wanted)].filter((id) => id !== void 0);
	await prefetchBlobs(git, ids);
	const known = readForCommit.get(git) ?? /* @__PURE__ */ new Map();
	if (git.isCommitWaiting) readForCommit.set(git, known);
	const unknown = ids.filter((id) => !known.has(id));
	for (const [id, bytes] of await readFirstObjects(git, unknown, FIRST_READ_BYTES)) known.set(id, bytes);
	const first = new Map(ids.flatMap((id) => known.has(id) ? [[id, known.get(id)]] : []));
	const blobs = new Map(ids.map((id) => [id, MISSING_OBJECT]));
	for (const [id, bytes] of first) blobs.set(id, bytes.length > maxBytes ? tooLarge(bytes.length, maxBytes) : bytes);
	const small = [];
	for (const object of await describeObjects(
		git,
		ids.filter((id) => !first.has(id))
	)) {
		if (object && object.size > maxBytes) blobs.set(object.id, tooLarge(object.size, maxBytes));
		else if (object) small.push(object.id);
	}
	for (const [id, bytes] of await readObjects(git, small)) blobs.set(id, bytes);
	return blobs;
}
function tooLarge(size, maxBytes) {
	const megabytes = (bytes) => `${Number((bytes / 1024 / 1024).toFixed(1))} MB`;
	return {
		reason: `it is too large: ${megabytes(size)}, and the limit is ${megabytes(maxBytes)}`,
		remedy: "Ignore it in the config, or split it."
	};
}

// src/client/git/check-out.ts
var import_node_fs6 = require("node:fs");
var import_node_path4 = __toESM(require("node:path"));

// src/client/git/index-file.ts
var import_node_fs4 = require("node:fs");
var import_node_path2 = __toESM(require("node:path"));

// src/client/git/rename.ts
var import_node_fs3 = __toESM(require("node:fs"));
var RETRY_DELAYS_MS = [1, 10, 20, 40, 80, 160, 320, 400];
var IN_USE = ["EPERM", "EBUSY", "EACCES"];
function renameWithRetries(from, to) {
	for (const delay of process.platform === "win32" ? RETRY_DELAYS_MS : []) {
		try {
			return import_node_fs3.default.renameSync(from, to);
		} catch (error) {
			if (!IN_USE.includes(error.code ?? "")) throw error;
			Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay);
		}
	}
	import_node_fs3.default.renameSync(from, to);
}

// src/client/git/index-file.ts
var NO_HOOKS = [
	"core.hooksPath=/dev/null",
	// From git 2.54 hooks can be set in the config too, and from 2.55 this switches those off.
	"hook.post-index-change.enabled=false"
];
var UNSEEN_WRITE = [...NO_HOOKS, "core.splitIndex=false", "core.fsmonitor=", "core.ignoreStat=false"];
async function setEntries(git, entries, config = NO_HOOKS) {
	if (entries.length === 0) return;
	const input = entries.map(({ mode, id, path: path22 }) => `${mode} ${id}	${path22}\0`).join("");
	await git.run(["update-index", "-z", "--index-info"], { input, config: [...config, "index.sparse=false"] });
}
var IndexCopy = class {
	constructor(git, original, scratch) {
		this.original = original;
		this.file = import_node_path2.default.join(scratch, import_node_path2.default.basename(original));
		this.git = git.withEnv({ GIT_INDEX_FILE: this.file });
		this.#version = versionOf(original);
		if (this.#version === void 0) return;
		const writtenAt = Math.floor((0, import_node_fs4.statSync)(original).mtimeMs / 1e3);
		(0, import_node_fs4.copyFileSync)(original, this.file);
		(0, import_node_fs4.utimesSync)(this.file, writtenAt, writtenAt);
	}
	original;
	/** Runs against the copy. */
	git;
	file;
	#version;
	/**
	 * Puts the copy in the original's place under git's own lock, unless someone else has changed the original. The lock
	 * is held across three system calls, not for the life of a git process, so that a kill all but cannot strand it.
	 */
	publish() {
		const lock = `${this.original}.lock`;
		try {
			(0, import_node_fs4.closeSync)((0, import_node_fs4.openSync)(lock, "wx"));
		} catch (error) {
			if (error.code === "EEXIST") return "locked";
			throw error;
		}
		try {
			if (versionOf(this.original) !== this.#version) return "outdated";
			renameWithRetries(this.file, this.original);
			return "done";
		} finally {
			(0, import_node_fs4.unlinkSync)(lock);
		}
	}
};
function versionOf(file) {
	const stats = (0, import_node_fs4.statSync)(file, { bigint: true, throwIfNoEntry: false });
	return stats && `${stats.ino} ${stats.size} ${stats.mtimeNs} ${stats.ctimeNs}`;
}

// src/client/git/scratch.ts
var import_node_fs5 = require("node:fs");
var import_node_os = __onFirstUse(() => import_node_os = require("node:os"));
var import_node_path3 = __toESM(require("node:path"));
var import_errors3 = __onFirstUse(() => import_errors3 = require("./errors.js"));
async function withScratch(work, parent) {
	const location = import_node_path3.default.resolve(parent ?? (0, import_node_os.tmpdir)());
	let folder;
	try {
		folder = (0, import_node_fs5.mkdtempSync)(import_node_path3.default.join(location, "hunklint-"));
		return await work(folder);
	} catch (error) {
		if (!error.syscall) throw error;
		throw new import_errors3.UserError(`Cannot write in ${location}: ${(0, import_errors3.messageOf)(error)}`, {
			remedy: `Check its permissions and free space${parent ? "" : ", or point TMPDIR at another folder"}.`,
			cause: error
		});
	} finally {
		if (folder) (0, import_node_fs5.rmSync)(folder, { recursive: true, force: true, maxRetries: 3 });
	}
}

// src/client/git/check-out.ts
var SUBMODULE_RECORD = /^. 160000 (\w+) \d\t(.*)$/s;
function commonFolderOf({ gitDir }) {
	const pointer = import_node_path4.default.join(gitDir, "commondir");
	return (0, import_node_fs6.existsSync)(pointer) ? import_node_path4.default.resolve(gitDir, (0, import_node_fs6.readFileSync)(pointer, "utf8").trim()) : gitDir;
}
function writeGitFolder(repository, folder, version) {
	const gitFolder = import_node_path4.default.join(folder, ".git");
	const isCommit = version !== "index" && version.tree !== repository.emptyTree;
	(0, import_node_fs6.mkdirSync)(gitFolder, { recursive: true });
	(0, import_node_fs6.writeFileSync)(import_node_path4.default.join(gitFolder, "commondir"), `${commonFolderOf(repository)}
`);
	(0, import_node_fs6.writeFileSync)(
		import_node_path4.default.join(gitFolder, "HEAD"),
		`${(isCommit ? version.tree : repository.head) ?? "ref: refs/heads/none"}
`
	);
	(0, import_node_fs6.rmSync)(import_node_path4.default.join(gitFolder, "index.lock"), { force: true });
	return gitFolder;
}
function writingObjectsTo(scratch, repository) {
	const { git } = repository;
	const objects = import_node_path4.default.resolve(
		git.cwd,
		git.env.GIT_OBJECT_DIRECTORY ?? import_node_path4.default.join(commonFolderOf(repository), "objects")
	);
	(0, import_node_fs6.mkdirSync)(import_node_path4.default.join(scratch, "objects", "info"), { recursive: true });
	(0, import_node_fs6.writeFileSync)(import_node_path4.default.join(scratch, "objects", "info", "alternates"), `${objects}
`);
	return git.withEnv({ GIT_OBJECT_DIRECTORY: import_node_path4.default.join(scratch, "objects") });
}
function checkOut(repository, version, folder) {
	const gitFolder = writeGitFolder(repository, folder, version);
	return withScratch(async (scratch) => {
		const config = [...UNSEEN_WRITE, "index.sparse=false", "core.untrackedCache=false"];
		const source = version === "index" ? writingObjectsTo(scratch, repository) : repository.git;
		const [tree] = version === "index" ? await new IndexCopy(source, repository.indexFile, scratch).git.lines(["write-tree", "--missing-ok"], {
			config
		}) : [version.tree];
		const git = source.in(folder).withEnv({
			GIT_DIR: repository.gitDir,
			GIT_WORK_TREE: folder,
			GIT_INDEX_FILE: import_node_path4.default.join(gitFolder, "index"),
			// Git LFS would download files that no linter reads.
			GIT_LFS_SKIP_SMUDGE: "1"
		});
		await git.run(["read-tree", "--reset", "-u", "--no-recurse-submodules", tree], { config });
		const checkout = { others: [], submodules: [] };
		for (const record of await git.records(["ls-files", "-z", "-t", "--stage", "--others", "--directory"], {
			config
		})) {
			const [, commit, submodule] = SUBMODULE_RECORD.exec(record) ?? [];
			if (submodule) checkout.submodules.push({ path: submodule, commit });
			else if (record.startsWith("? ")) checkout.others.push(record.slice(2).replace(/\/$/, ""));
		}
		return checkout;
	}, gitFolder);
}
async function listIgnored({ git }) {
	const flags = ["-z", "--others", "--ignored", "--exclude-standard", "--exclude=node_modules", "--directory"];
	return (await git.records(["ls-files", ...flags])).map((record) => record.replace(/\/$/, ""));
}

// src/client/git/commits.ts
function isZeroId(ref) {
	return /^(0{40}|0{64})$/.test(ref);
}
async function resolveCommits(git, refs) {
	const names = refs.map((ref) => ref.startsWith(":/") ? ref : `${ref}^{commit}`);
	return (await describeObjects(git, names)).map((object) => object?.id);
}
async function findPresentCommit(git, ref) {
	const flags = ["--max-count=1", "--no-walk", "--missing=allow-any", "--ignore-missing"];
	return (await git.lines(["rev-list", ...flags, "--end-of-options", ref, "--"]))[0];
}
async function findMergeBase(git, one, other) {
	if (one === other) return one;
	const result = await git.attempt(["merge-base", one, other]);
	if (result.status === 1 && result.stderr === "") return void 0;
	if (result.status !== 0) throw gitFailure("merge-base", result);
	return result.stdout.toString().trim();
}
async function parentsOf(git, id) {
	const [header] = String((await readObjects(git, [id])).get(id)).split("\n\n", 1);
	return [...header.matchAll(/^parent ([\da-f]+)$/gm)].map((match) => match[1]);
}

// src/client/git/raw-diff.ts
var FIND_RENAMES = ["-M", "-l3000"];
var RAW_DIFF_FLAGS = ["--raw", "-z", "--no-abbrev", "--ignore-submodules=all"];
var RECORD = /^:(\d{6}) (\d{6}) ([\da-f]+) ([\da-f]+) ([A-Z])\d*$/;
var isRegularFile = (mode) => mode.startsWith("100");
var idOrNothing = (id) => /^0+$/.test(id) ? void 0 : id;
function parseRawDiff(records) {
	const deltas = [];
	for (let at = 0; at < records.length; ) {
		const [, oldMode, newMode, oldId, newHash, letter] = RECORD.exec(records[at++]) ?? [];
		const oldPath = records[at++];
		const path22 = letter === "R" ? records[at++] : oldPath;
		if (!letter || !path22) throw unexpectedOutput("list of changed files");
		const newId = idOrNothing(newHash);
		if (letter === "U") {
			if (isRegularFile(oldMode) || oldMode === "000000")
				deltas.push({ path: path22, status: "unmerged", oldId: idOrNothing(oldId) });
		} else if (!isRegularFile(newMode)) {
			if (isRegularFile(oldMode)) deltas.push({ path: path22, oldPath, status: "deleted", oldId });
		} else if (!isRegularFile(oldMode)) {
			deltas.push({ path: path22, status: "added", newId });
		} else {
			deltas.push({ path: path22, oldPath, status: letter === "R" ? "renamed" : "modified", oldId, newId });
		}
	}
	return deltas;
}

// src/client/git/worktree-deltas.ts
var import_node_fs7 = require("node:fs");
var import_node_path5 = __toESM(require("node:path"));
var MAX_MOVED_BYTES = 4 * 1024 * 1024;
var inAnyCase = (pathspec) => pathspec.map((file) => `:(literal,icase)${file}`);
var WITH_MAGIC = { GIT_LITERAL_PATHSPECS: void 0 };
function worktreeDeltas(repository, tree, pathspec) {
	return withScratch(async (scratch) => {
		const index = new IndexCopy(repository.git, repository.indexFile, scratch);
		const lock = `${index.file}.lock`;
		(0, import_node_fs7.writeFileSync)(lock, "");
		const [narrowed, { untracked, conflicted }] = await Promise.all([
			diffWorktree(index.git, tree, pathspec),
			listUntrackedAndConflicted(repository, pathspec)
		]);
		let tracked = narrowed;
		const has = (status) => narrowed.some((delta) => delta.status === status);
		const movable = [...untracked].filter(([, size]) => size <= MAX_MOVED_BYTES).map(([file]) => file);
		const isNarrowed = pathspec.length > 0 && tree !== repository.emptyTree;
		if (movable.length > 0 ? isNarrowed || has("deleted") : isNarrowed && has("added")) {
			(0, import_node_fs7.rmSync)(lock);
			await addPlaceholders(index.git, movable, tree);
			(0, import_node_fs7.writeFileSync)(lock, "");
			tracked = await diffWorktree(index.git, tree, []);
			for (const file of movable) untracked.delete(file);
		}
		const deltas = new Map(tracked.map((delta) => [delta.path, delta]));
		for (const file of untracked.keys()) deltas.set(file, { path: file, status: "added" });
		return [...deltas.values()].map((delta) => conflicted.has(delta.path) ? { ...delta, isConflicted: true } : delta);
	});
}
async function diffWorktree(git, tree, pathspec) {
	const config = ["diff.autoRefreshIndex=true", "core.safecrlf=false"];
	return parseRawDiff(
		await git.records(["diff", ...RAW_DIFF_FLAGS, ...FIND_RENAMES, "-O/dev/null", tree, "--", ...inAnyCase(pathspec)], {
			config,
			env: WITH_MAGIC
		})
	);
}
async function listUntrackedAndConflicted({ git, root }, pathspec) {
	const untracked = /* @__PURE__ */ new Map();
	const conflicted = /* @__PURE__ */ new Set();
	const flags = ["-z", "-t", "--others", "--exclude-standard", "--unmerged"];
	for (const record of await git.records(["ls-files", ...flags, "--", ...inAnyCase(pathspec)], { env: WITH_MAGIC })) {
		if (record.startsWith("? ")) {
			const file = record.slice(2);
			const stats = (0, import_node_fs7.lstatSync)(import_node_path5.default.join(root, file), { throwIfNoEntry: false });
			if (stats ? stats.isFile() : file.includes("\uFFFD")) untracked.set(file, stats?.size ?? Infinity);
		} else {
			conflicted.add(record.slice(record.indexOf("	") + 1));
		}
	}
	return { untracked, conflicted };
}
async function addPlaceholders(git, files, anyId) {
	const entries = files.map((path22) => ({ mode: "100644", id: anyId, path: path22 }));
	await setEntries(git, entries, UNSEEN_WRITE);
}

// src/client/git/deltas.ts
async function deltasOver(repository, tree, newSide, pathspec) {
	if (newSide.kind === "worktree") return worktreeDeltas(repository, tree, pathspec);
	if (newSide.kind === "index") return indexDeltas(repository.git, tree);
	const flags = ["-r", ...RAW_DIFF_FLAGS, ...FIND_RENAMES];
	return parseRawDiff(await repository.git.records(["diff-tree", ...flags, tree, newSide.id, "--"]));
}
async function indexDeltas(git, tree, { findRenames = true } = {}) {
	const flags = ["--cached", "--ita-invisible-in-index", ...RAW_DIFF_FLAGS, ...findRenames ? FIND_RENAMES : []];
	return parseRawDiff(await git.records(["diff-index", ...flags, tree, "--"]));
}
function keepDifferingFromParent(deltas, overParent) {
	const byPath = new Map(overParent.map((delta) => [delta.path, delta]));
	return deltas.flatMap((delta) => {
		const other = byPath.get(delta.path);
		if (!other || other.oldId !== void 0 && other.oldId === delta.newId) return [];
		return { ...delta, otherParentIds: [...delta.otherParentIds ?? [], other.oldId] };
	});
}
async function filesOf(git, tree, paths = []) {
	const records = (await git.records(["ls-tree", "-r", "-z", tree, "--", ...paths])).filter(isRegularFile);
	return new Map(records.map((record) => [record.slice(record.indexOf("	") + 1), record.split(/[ \t]/, 3)[2]]));
}
async function filesAfter(git, tree, deltas) {
	const files = await filesOf(git, tree);
	for (const { oldPath } of deltas) if (oldPath) files.delete(oldPath);
	for (const { path: path22, status, newId } of deltas) if (status !== "deleted") files.set(path22, newId);
	return files;
}
async function standInDelta(git, tree, deltas, file) {
	const renamed = deltas.find(({ path: path22, status }) => path22 === file.path && status === "renamed");
	if (renamed) return { ...renamed, ...file };
	const oldId = (await filesOf(git, tree, [file.path])).get(file.path);
	return oldId ? { ...file, status: "modified", oldPath: file.path, oldId } : { ...file, status: "added" };
}

// src/client/git/diff-contents.ts
var import_node_fs8 = require("node:fs");
var import_node_path6 = __toESM(require("node:path"));
var import_text = __onFirstUse(() => import_text = require("./text.js"));

// src/client/git/parse-patch.ts
var HUNK_HEADER = /^@@ -(\d{1,9})(?:,(\d{1,9}))? \+(\d{1,9})(?:,(\d{1,9}))? @@/;
function parsePatch(patch, header) {
	const files = /* @__PURE__ */ new Map();
	let hunks;
	for (let start = 0, end; start < patch.length; start = end + 1) {
		end = patch.indexOf(10, start);
		if (end === -1) throw unexpectedOutput("diff");
		const first = String.fromCharCode(patch[start]);
		if (first >= "a" && first <= "z") {
			const line = patch.toString("latin1", start, end);
			if (line.startsWith("diff ")) hunks = void 0;
			const name = header.exec(line)?.[1];
			if (name !== void 0) files.set(name, hunks = []);
		} else if (first === "@") {
			const hunk = parseHunkHeader(patch.toString("latin1", start, end));
			if (!hunks || !hunk || !follows(hunk, hunks.at(-1))) throw unexpectedOutput("diff");
			hunks.push(hunk);
		}
	}
	return files;
}
function parseHunkHeader(line) {
	const header = HUNK_HEADER.exec(line);
	if (!header) return void 0;
	const [oldStart, oldCount, newStart, newCount] = header.slice(1).map((digits) => Number(digits ?? 1));
	return {
		oldStart: oldCount === 0 ? oldStart + 1 : oldStart,
		oldCount,
		newStart: newCount === 0 ? newStart + 1 : newStart,
		newCount
	};
}
function follows(hunk, previous = { oldStart: 1, oldCount: 0, newStart: 1, newCount: 0 }) {
	const unchanged = hunk.oldStart - previous.oldStart - previous.oldCount;
	return unchanged >= 0 && unchanged === hunk.newStart - previous.newStart - previous.newCount;
}

// src/client/git/diff-contents.ts
var FILE_HEADER = /^diff --git a\/old\/(\d+) b\/new\/\1$/;
async function diffContents(pairs, context) {
	const open = /* @__PURE__ */ new Map();
	const hunks = pairs.map((pair, index) => {
		const [before, after] = toComparison(pair);
		if (before === after || differInLineEndsOnly(before, after)) return [];
		if (before === "" || after === "") {
			return [{ oldStart: 1, oldCount: countLines(before), newStart: 1, newCount: countLines(after) }];
		}
		if (pair.knownHunks && isComparedAsItIs(pair, [before, after])) return pair.knownHunks;
		open.set(index, [before, after]);
		return [];
	});
	if (open.size === 0) return hunks;
	const found = await withScratch((scratch) => diffInFolder(open, { ...context, cwd: scratch }));
	return hunks.map((known, index) => found.get(String(index)) ?? known);
}
async function diffInFolder(comparisons, context) {
	const scratch = context.cwd;
	for (const [side, folder] of ["old", "new"].entries()) {
		(0, import_node_fs8.mkdirSync)(import_node_path6.default.join(scratch, folder));
		for (const [index, texts] of comparisons) {
			(0, import_node_fs8.writeFileSync)(import_node_path6.default.join(scratch, folder, String(index)), texts[side], "latin1");
		}
	}
	const git = new Git({ ...context, isPartialClone: false }).withEnv(defaultsOnly(context));
	const result = await git.attempt(["diff", "--no-index", "--text", "--no-renames", "-U0", "old", "new"]);
	const hunks = result.status === 1 ? parsePatch(result.stdout, FILE_HEADER) : void 0;
	if (hunks?.size !== comparisons.size) throw gitFailure("diff", result);
	return hunks;
}
function defaultsOnly({ cwd, env }) {
	const inherited = Object.keys(env).filter((name) => /^GIT_(?!EXEC_PATH$|TRACE)/i.test(name));
	const nowhere = import_node_path6.default.join(cwd, "none");
	return {
		...Object.fromEntries(inherited.map((name) => [name, void 0])),
		GIT_DIR: nowhere,
		GIT_CONFIG_NOSYSTEM: "1",
		GIT_ATTR_NOSYSTEM: "1",
		HOME: nowhere,
		XDG_CONFIG_HOME: nowhere
	};
}
function toComparison({ before, after }) {
	const needsDecoding = isUtf16(before) || isUtf16(after);
	const start = !needsDecoding && hasUtf8Bom(before) && hasUtf8Bom(after) ? 3 : 0;
	const sides = [before, after].map((bytes) => {
		return (0, import_text.byteString)(needsDecoding ? Buffer.from((0, import_text.decodeSource)(bytes).text) : bytes.subarray(start));
	});
	const mixesLineEnds = sides.some((text) => text.includes("\r\n")) && sides.some((text) => /(?<!\r)\n/.test(text));
	return mixesLineEnds ? sides.map((text) => text.replaceAll("\r\n", "\n")) : sides;
}
function isComparedAsItIs({ before, after }, [old, current]) {
	return !isUtf16(before) && !isUtf16(after) && old.length === before.length && current.length === after.length;
}
function hasUtf8Bom([first, second, third]) {
	return first === 239 && second === 187 && third === 191;
}
function isUtf16([first, second]) {
	return first === 255 && second === 254 || first === 254 && second === 255;
}
function differInLineEndsOnly(before, after) {
	return before.replace(/\r\n?/g, "\n") === after.replace(/\r\n?/g, "\n");
}
function countLines(content) {
	const text = typeof content === "string" ? content : (0, import_text.decodeSource)(content).text;
	let count = text === "" || text.endsWith("\n") ? 0 : 1;
	for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) count++;
	return count;
}

// src/client/git/fetch.ts
var import_errors4 = __onFirstUse(() => import_errors4 = require("./errors.js"));
var NotOnServer = class extends import_errors4.UserError {
};
async function fetchCommits({ git, isShallow }, refs, depth) {
	if (refs.length === 0) return;
	const flags = [
		"--quiet",
		"--no-tags",
		"--no-recurse-submodules",
		...isShallow && depth ? [`--depth=${depth}`] : []
	];
	const result = await git.attempt(["fetch", ...flags, "--end-of-options", "origin", ...refs], {
		config: ["gc.auto=0", "maintenance.auto=false"]
	});
	if (result.status === 0) return;
	const problem = `Cannot fetch ${refs.join(", ")} from origin: ${complaintOf(result)}`;
	if (isNotOnServer(result)) throw new NotOnServer(problem, { remedy: "Run the job for the branch's latest commit." });
	throw new import_errors4.UserError(problem, {
		remedy: "If the server was down, run the job again. Otherwise give the job `contents: read`, or set `fetch-depth: 0` on the actions/checkout step."
	});
}

// src/client/git/filters.ts
var import_node_fs9 = require("node:fs");
var import_node_path7 = __toESM(require("node:path"));
var CONVERTING_ATTRIBUTES = ["filter", "ident", "working-tree-encoding"];
async function comparableSides(repository, pairs) {
	const edited = pairs.filter((pair) => pair.before.length > 0 && (0, import_node_fs9.existsSync)(import_node_path7.default.join(repository.root, pair.path)));
	const stored = await storedForms(
		repository,
		edited.map((pair) => pair.path)
	);
	const reshaped = edited.filter((pair) => {
		const after = stored.get(pair.path);
		return after && (after.includes(0) || countLines(after) !== countLines(pair.after));
	});
	const checkedOut = await checkedOutForms(
		repository,
		reshaped.map((pair) => ({ path: pair.path, bytes: pair.before }))
	);
	return pairs.map(
		({ path: path22, before, after }) => checkedOut.has(path22) ? { before: checkedOut.get(path22), after } : { before, after: stored.get(path22) ?? after }
	);
}
async function storedForms(repository, files) {
	const converted = await convertedFiles(repository, files);
	if (converted.length === 0) return /* @__PURE__ */ new Map();
	return withScratch(async (scratch) => {
		const git = storingIn(scratch, repository);
		const ids = await hashFiles(git, converted);
		const blobs = await readObjects(git, ids);
		return new Map(converted.map((file, index) => [file, blobs.get(ids[index])]));
	});
}
async function checkedOutForms(repository, files) {
	if (files.length === 0) return /* @__PURE__ */ new Map();
	return withScratch(async (scratch) => {
		const git = storingIn(scratch, repository);
		const contents = files.map((file) => file.bytes);
		const ids = await writeBlobs(git, contents, scratch);
		const entries = files.map((file, index) => ({ mode: "100644", id: ids[index], path: file.path }));
		await setEntries(git, entries, UNSEEN_WRITE);
		const folder = import_node_path7.default.join(scratch, "files");
		await git.run(["checkout-index", "--all", `--prefix=${folder}/`], { config: UNSEEN_WRITE });
		return new Map(files.map((file) => [file.path, (0, import_node_fs9.readFileSync)(import_node_path7.default.join(folder, file.path))]));
	});
}
async function convertedFiles({ git }, files) {
	const attributes = await attributesOf(git, files, CONVERTING_ATTRIBUTES);
	const converts = (value) => value !== "unset" && value !== "lfs";
	return [...attributes].filter(([, values]) => Object.values(values).some(converts)).map(([file]) => file);
}
function storingIn(scratch, { git }) {
	return git.withEnv({ GIT_OBJECT_DIRECTORY: scratch, GIT_INDEX_FILE: import_node_path7.default.join(scratch, "index") });
}

// src/client/git/hidden-edits.ts
var import_node_fs12 = require("node:fs");
var import_node_os2 = __onFirstUse(() => import_node_os2 = require("node:os"));
var import_node_path9 = __toESM(require("node:path"));

// src/client/git/hook-processes.ts
var import_node_child_process2 = __onFirstUse(() => import_node_child_process2 = require("node:child_process"));
var import_node_fs10 = require("node:fs");
function hookProcesses() {
	try {
		const describe = (0, import_node_fs10.existsSync)("/proc/self/stat") ? fromProc : fromPs();
		const ancestors = [];
		for (let pid = process.ppid, found = describe(pid); found; pid = found.parent, found = describe(pid)) {
			if (/^(?:\S*[\\/])?git\s/.test(found.command)) break;
			ancestors.push({ pid, command: found.command });
		}
		return ancestors;
	} catch {
		return void 0;
	}
}
var fromProc = (pid) => {
	if (pid <= 1 || !(0, import_node_fs10.existsSync)(`/proc/${pid}`)) return void 0;
	const [, parent] = /.*\) \S (\d+)/s.exec((0, import_node_fs10.readFileSync)(`/proc/${pid}/stat`, "utf8"));
	return { parent: Number(parent), command: (0, import_node_fs10.readFileSync)(`/proc/${pid}/cmdline`, "utf8").replaceAll("\0", " ") };
};
function fromPs() {
	const listing = (0, import_node_child_process2.execFileSync)("ps", ["-Aww", "-o", "pid=,ppid=,args="], { encoding: "utf8", stdio: "pipe" });
	const rows = Array.from(listing.matchAll(/^\s*(\d+)\s+(\d+)\s+(.*)$/gm));
	const byPid = new Map(rows.map(([, pid, parent, command]) => [Number(pid), { parent: Number(parent), command }]));
	return (pid) => pid > 1 ? byPid.get(pid) : void 0;
}

// src/client/git/operations.ts
var import_node_fs11 = require("node:fs");
var import_node_path8 = __toESM(require("node:path"));
function mergeHeadsOf({ gitDir }) {
	const file = import_node_path8.default.join(gitDir, "MERGE_HEAD");
	return (0, import_node_fs11.existsSync)(file) ? (0, import_node_fs11.readFileSync)(file, "utf8").match(/^[\da-f]{40,64}$/gm) ?? [] : [];
}
async function otherParentsOf(repository) {
	const merged = mergeHeadsOf(repository);
	if (merged.length > 0) return merged;
	const { git, gitDir } = repository;
	const has = (name) => (0, import_node_fs11.existsSync)(import_node_path8.default.join(gitDir, name));
	const isRebasing = has("rebase-merge") || has("rebase-apply");
	const refs = ["REVERT_HEAD", "CHERRY_PICK_HEAD", ...isRebasing ? ["REBASE_HEAD"] : []];
	if (!has("reftable") && !refs.some(has)) return [];
	const [reverted, picked, rebased] = await resolveCommits(git, refs);
	return reverted ? parentsOf(git, reverted) : [picked ?? rebased ?? []].flat();
}
function isCommitting(env) {
	return Boolean(env.GIT_INDEX_FILE);
}
function isPickingSeveral({ gitDir }) {
	return (0, import_node_fs11.existsSync)(import_node_path8.default.join(gitDir, "sequencer"));
}

// src/client/git/hidden-edits.ts
var MAX_PATCH_AGE_MS = 60 * 60 * 1e3;
var LIST_FILES = ["apply", "--numstat", "-z", "--unidiff-zero", "--whitespace=nowarn"];
var MANAGER_COMMAND = /lefthook|(?:lint|nano)-staged/;
async function findHiddenEdits(repository, files) {
	const hidden = /* @__PURE__ */ new Map();
	for (const { manager, file, hasContext } of [...patchesInGitFolder(repository), ...patchesInCache(repository)]) {
		const { status, stdout } = await repository.git.attempt([...LIST_FILES, file]);
		const paths = status === 0 ? Array.from(stdout.toString().matchAll(/\t.*?\t([^\0]+)\0/gs), ([, at]) => at) : files;
		const sections = (0, import_node_fs12.readFileSync)(file, "utf8").split(/(?<=^|\n)diff --git /).slice(1);
		const showsContext = hasContext && status === 0 && sections.length === paths.length;
		paths.forEach((patched, index) => {
			if (!files.includes(patched)) return;
			hidden.set(patched, { manager, ...showsContext && { contexts: contextsOf(sections[index]) } });
		});
	}
	return hidden;
}
function patchesInGitFolder({ git, gitDir }) {
	const link = import_node_path9.default.join(gitDir, "commondir");
	const commonDir = (0, import_node_fs12.existsSync)(link) ? import_node_path9.default.resolve(gitDir, (0, import_node_fs12.readFileSync)(link, "utf8").trim()) : gitDir;
	const patches = [
		// From 2.3 on, lefthook adds the name of a linked worktree.
		...recentFiles(import_node_path9.default.join(commonDir, "info"), /^lefthook-unstaged(?:\..+)?\.patch$/).map((file) => [
			"lefthook",
			file
		]),
		...recentFiles(gitDir, /^lint-staged_unstaged\.patch$/).map((file) => ["lint-staged", file]),
		...recentFiles(gitDir, /^nano-staged_partial\.patch$/).map((file) => ["nano-staged", file])
	].map(([manager, file]) => ({ manager, file, hasContext: false }));
	if (patches.length === 0) return [];
	if (hookProcesses()?.some(({ command }) => MANAGER_COMMAND.test(command)) !== false) return patches;
	return isCommitting(git.env) ? patches.filter(({ manager }) => manager !== "lint-staged") : [];
}
function patchesInCache({ git: { env } }) {
	if (!env.PRE_COMMIT) return [];
	const cache = env.XDG_CACHE_HOME || import_node_path9.default.join((0, import_node_os2.homedir)(), ".cache");
	const folders = {
		"pre-commit": env.PRE_COMMIT_HOME || import_node_path9.default.join(cache, "pre-commit"),
		prek: import_node_path9.default.join(env.PREK_HOME || import_node_path9.default.join(env.LOCALAPPDATA || cache, "prek"), "patches")
	};
	const ancestors = hookProcesses();
	const isOfThisRun = (file) => (ancestor) => file.replace(/\.patch$/, "").endsWith(`-${ancestor.pid}`);
	return Object.entries(folders).flatMap(
		([manager, folder]) => recentFiles(folder, /^(?:patch)?\d+-\d+(?:\.patch)?$/).filter((file) => ancestors?.some(isOfThisRun(file)) ?? true).map((file) => ({ manager, file, hasContext: true }))
	);
}
function recentFiles(folder, name) {
	const names = (0, import_node_fs12.existsSync)(folder) ? (0, import_node_fs12.readdirSync)(folder).filter((entry) => name.test(entry)) : [];
	return names.map((entry) => import_node_path9.default.join(folder, entry)).filter((file) => {
		const stats = (0, import_node_fs12.statSync)(file, { throwIfNoEntry: false });
		return stats !== void 0 && stats.size > 0 && Date.now() - stats.mtimeMs < MAX_PATCH_AGE_MS;
	});
}
function contextsOf(section) {
	const hunks = section.split(/\n@@ [^\n]*/).slice(1);
	return hunks.map((hunk) => hunk.split("\n").flatMap((line) => /^[ -]/.test(line) ? line.slice(1) : []));
}

// src/client/git/hooks-folder.ts
var import_node_path10 = __toESM(require("node:path"));
async function findHooksFolder({ git, root }) {
	const [[folder], setting] = await Promise.all([
		git.lines(["rev-parse", "--git-path", "hooks"]),
		git.attempt(["config", "--show-scope", "--type=path", "-z", "--get", "core.hooksPath"])
	]);
	const [scope, value] = setting.stdout.toString().split("\0");
	return {
		folder: import_node_path10.default.resolve(root, folder),
		servesAllRepositories: ["global", "system"].includes(scope) && import_node_path10.default.isAbsolute(value)
	};
}
async function setLocalSetting({ git }, key, value) {
	if (value === void 0) await git.attempt(["config", "--local", "--unset-all", key]);
	else await git.run(["config", "--local", "--replace-all", key, value]);
}

// src/client/git/line-ends.ts
async function readLineEndSettings(git, files) {
	const [attributes, autocrlf] = await Promise.all([
		attributesOf(git, files, ["text", "crlf", "eol"]),
		git.attempt(["config", "--type=bool-or-str", "--get", "core.autocrlf"])
	]);
	const isAutocrlfOn = /^(true|input)$/im.test(autocrlf.stdout.toString());
	return (file, stored) => {
		const { crlf, text = crlf, eol } = attributes.get(file) ?? {};
		if (text === "unset") return false;
		if (text !== "auto" && (text === "set" || text === "input" || eol === "lf" || eol === "crlf")) return true;
		return (text === "auto" || isAutocrlfOn) && !(stored && Buffer.from(stored).includes("\r\n"));
	};
}

// src/client/git/links.ts
var import_node_fs13 = require("node:fs");
var import_node_path11 = __toESM(require("node:path"));
var KINDS = { "120000": "symlink", "160000": "submodule" };
var DIRTY = "-dirty";
function gitInSubmodule({ git, root }, folder) {
	const cwd = import_node_path11.default.join(root, folder);
	const outer = { GIT_DIR: void 0, GIT_WORK_TREE: void 0, GIT_INDEX_FILE: void 0 };
	return (0, import_node_fs13.existsSync)(import_node_path11.default.join(cwd, ".git")) ? git.in(cwd).withEnv(outer) : void 0;
}
async function storedLinks(git, tree) {
	const records = await git.records(tree ? ["ls-tree", "-r", "-z", tree] : ["ls-files", "-s", "-z"]);
	const links = records.flatMap((record) => {
		const kind = KINDS[record.slice(0, 6)];
		if (!kind) return [];
		return { kind, path: record.slice(record.indexOf("	") + 1), id: record.split(/[ \t]/, 3)[tree ? 2 : 1] };
	});
	const symlinkIds = links.flatMap(({ kind, id }) => kind === "symlink" ? id : []);
	const texts = symlinkIds.length > 0 ? await readObjects(git, symlinkIds) : void 0;
	return links.map(({ id, ...link }) => ({ ...link, target: texts?.get(id)?.toString() ?? id }));
}
function isSymlink(file) {
	try {
		return (0, import_node_fs13.lstatSync)(file).isSymbolicLink();
	} catch {
		return false;
	}
}
async function linkOnDisk(repository, name) {
	const file = import_node_path11.default.join(repository.root, name);
	if (isSymlink(file)) return { path: name, kind: "symlink", target: (0, import_node_fs13.readlinkSync)(file).replaceAll(import_node_path11.default.sep, "/") };
	const status = await gitInSubmodule(repository, name)?.records(["status", "--porcelain=v2", "--branch", "-z"]);
	if (!status) return void 0;
	const suffix = status.some((record) => !record.startsWith("#")) ? DIRTY : "";
	return { path: name, kind: "submodule", target: status[0].replace("# branch.oid ", "") + suffix };
}
async function listLinks(repository, side, unstaged) {
	const stored = await storedLinks(repository.git, side.kind === "commit" ? side.id : void 0);
	if (side.kind !== "worktree") return stored;
	const links = new Map(stored.map((link) => [link.path, link]));
	const edited = new Set(await unstaged());
	for (const name of /* @__PURE__ */ new Set([...links.keys(), ...edited])) {
		const link = await linkOnDisk(repository, name);
		if (link) links.set(name, link);
		else if (edited.has(name)) links.delete(name);
	}
	return [...links.values()];
}
async function findChangedLinks(repository, tree, links) {
	const before = new Map((await storedLinks(repository.git, tree)).map((link) => [link.path, link]));
	const after = new Map(links.map((link) => [link.path, link]));
	const changed = [];
	for (const [name, link] of new Map([...before, ...after])) {
		const target = after.get(name)?.target;
		if (target === before.get(name)?.target) continue;
		const status = !before.has(name) ? "added" : after.has(name) ? "modified" : "deleted";
		changed.push({ ...link, status, isOnDisk: target === (await linkOnDisk(repository, name))?.target });
	}
	return changed;
}
async function differInLinks(git, tree) {
	const flags = ["--cached", "--raw", "-z", "--no-renames", "--ita-invisible-in-index", "--ignore-submodules=none"];
	const records = await git.records(["diff-index", ...flags, tree, "--"]);
	return records.some((record, at) => at % 2 === 0 && record.slice(1).split(" ", 2).some(isLinkMode));
}
var isLinkMode = (mode) => KINDS[mode] !== void 0;

// src/client/git/mixed-sides.ts
var import_node_path12 = __toESM(require("node:path"));
function withNewSideOf(change, paths) {
	if (paths.length === 0) return change;
	const differencesFromDisk = async (side) => {
		const onNewSide = await change.differencesFromDisk("new");
		if (side === "new") return onNewSide;
		const differences = new Map(await change.differencesFromDisk("old"));
		for (const file of paths.map((name) => import_node_path12.default.join(change.root, name))) {
			if (onNewSide.has(file)) differences.set(file, onNewSide.get(file));
			else differences.delete(file);
		}
		return differences;
	};
	const compareWithDisk = async (side) => {
		if (await change.compareWithDisk(side) === "differs-in-links") return "differs-in-links";
		return (await differencesFromDisk(side)).size > 0 ? "differs-in-files" : "same";
	};
	return { ...change, takenFromNewSide: paths, differencesFromDisk, compareWithDisk };
}

// src/client/git/on-disk.ts
var SIDES_ON_DISK = {
	differencesFromDisk: async () => /* @__PURE__ */ new Map(),
	compareWithDisk: async () => "same",
	listLinks: async () => [],
	changedLinks: async () => []
};

// src/client/git/path-selection.ts
var import_node_fs14 = require("node:fs");
var import_node_path13 = __toESM(require("node:path"));
var import_errors5 = __onFirstUse(() => import_errors5 = require("./errors.js"));
var MAX_PATHSPEC_LENGTH = 4e3;
function pathspecOf(paths) {
	return paths.includes("") || paths.join(" ").length > MAX_PATHSPEC_LENGTH ? [] : paths;
}
function* selfAndFolders(file) {
	for (let end = file.length; end > 0; end = file.lastIndexOf("/", end - 1)) yield file.slice(0, end);
	yield "";
}
var PathSelection = class {
	/** From the root, with forward slashes. */
	#paths = /* @__PURE__ */ new Set();
	/** Those that are not on disk, each with its spelling by the user. */
	missing = /* @__PURE__ */ new Map();
	/** The paths, by what all their spellings have in common. */
	#byFolded = /* @__PURE__ */ new Map();
	#root;
	constructor(root, cwd, typedPaths) {
		const realRoot = import_node_fs14.realpathSync.native(root);
		this.#root = realRoot;
		const realCwd = import_node_fs14.realpathSync.native(cwd);
		for (const typed of typedPaths.length > 0 ? typedPaths : ["."]) {
			let absolute = import_node_path13.default.resolve(realCwd, typed);
			if (!isOnDisk(absolute) && typed.includes("\\")) absolute = import_node_path13.default.resolve(realCwd, typed.replaceAll("\\", "/"));
			const relative = relativeTo(realRoot, resolveFolders(absolute)) ?? relativeTo(realRoot, absolute);
			if (relative === void 0) {
				throw new import_errors5.UserError(`"${typed}" is outside the repository at ${root}.`, {
					remedy: "Run hunklint from the repository that holds it."
				});
			}
			this.#paths.add(relative);
			this.#byFolded.set(fold(relative), relative);
			if (!isOnDisk(absolute)) this.missing.set(relative, typed);
		}
		this.#refuseNestedRepositories(realRoot);
	}
	get paths() {
		return [...this.#paths];
	}
	get pathspec() {
		return this.paths.some((file) => new RegExp("\\P{ASCII}", "u").test(file)) ? [] : pathspecOf(this.paths);
	}
	includes(file) {
		for (const candidate of selfAndFolders(file)) if (this.#paths.has(candidate)) return true;
		return [...selfAndFolders(file)].some((candidate) => this.#isAnotherSpelling(candidate));
	}
	/** On macOS and Windows the disk, and so the user, may spell a name in another case or Unicode form than git does. */
	#isAnotherSpelling(known) {
		const given = this.#byFolded.get(fold(known));
		if (given === void 0) return false;
		const [one, other] = [given, known].map((name) => identityOf(import_node_path13.default.join(this.#root, name)));
		return one && other ? one === other : given.normalize() === known.normalize();
	}
	/** Git lists nothing inside a submodule, which would pass for a clean result. */
	#refuseNestedRepositories(root) {
		const folders = new Set([...this.#paths].flatMap((file) => [...selfAndFolders(file)].slice(1, -1)));
		for (const folder of folders) {
			if (!(0, import_node_fs14.existsSync)(import_node_path13.default.join(root, folder, ".git"))) continue;
			throw new import_errors5.UserError(`A path to check is inside "${folder}", which is a repository of its own.`, {
				remedy: `Run hunklint from inside "${folder}".`
			});
		}
	}
};
var fold = (name) => name.normalize().toLowerCase();
function identityOf(file) {
	try {
		const { dev, ino } = (0, import_node_fs14.statSync)(file, { bigint: true });
		return `${dev} ${ino}`;
	} catch {
		return void 0;
	}
}
function isOnDisk(file) {
	try {
		(0, import_node_fs14.lstatSync)(file);
		return true;
	} catch {
		return false;
	}
}
function resolveFolders(absolute) {
	if ((0, import_node_fs14.existsSync)(absolute) && (0, import_node_fs14.statSync)(absolute).isDirectory()) return import_node_fs14.realpathSync.native(absolute);
	const parent = import_node_path13.default.dirname(absolute);
	return parent === absolute ? absolute : import_node_path13.default.join(resolveFolders(parent), import_node_path13.default.basename(absolute));
}
function relativeTo(root, absolute) {
	const parts = import_node_path13.default.relative(root, absolute).split(import_node_path13.default.sep);
	return parts[0] === ".." || import_node_path13.default.isAbsolute(parts.join(import_node_path13.default.sep)) ? void 0 : parts.join("/");
}

// src/client/git/read-change.ts
var import_errors11 = __onFirstUse(() => import_errors11 = require("./errors.js"));

// src/client/git/disk-differences.ts
var import_node_fs15 = require("node:fs");
var import_node_path14 = __toESM(require("node:path"));
var import_errors6 = __onFirstUse(() => import_errors6 = require("./errors.js"));
var MAX_BYTES = 10 * 1024 * 1024;
var PACKAGES = "node_modules";
var TRACKED_RECORD = /^1 (.)(.) \S+ (\d+) (\d+) \d+ [\da-f]+ ([\da-f]+) (.*)$/s;
async function findUnstaged({ git, root }) {
	const ids = /* @__PURE__ */ new Map();
	let [hasLinks, hasStagedLinks, hasConflicts] = [false, false, false];
	const folders = [];
	const flags = ["--porcelain=v2", "-z", "--untracked-files=normal", "--no-renames", "--ignore-submodules=dirty"];
	for (const record of await git.records(["status", ...flags])) {
		if (record.startsWith("1 ")) {
			const [, stateInIndex, stateOnDisk, headMode, mode, id, file] = TRACKED_RECORD.exec(record) ?? [];
			if (!file) throw unexpectedOutput("status");
			hasStagedLinks ||= stateInIndex !== "." && [headMode, mode].some(isLinkMode);
			if (stateOnDisk === ".") continue;
			ids.set(file, isRegularFile(mode) ? id : void 0);
			hasLinks ||= isLinkMode(mode);
		} else if (record.startsWith("u ")) {
			hasConflicts = true;
		} else if (record.startsWith("? ") && !record.slice(2).split("/").includes(PACKAGES)) {
			if (record.endsWith("/")) folders.push(record.slice(2));
			else ids.set(record.slice(2), void 0);
		}
	}
	if (folders.length > 0) {
		const untracked = ["-z", "--others", "--exclude-standard", `--exclude=${PACKAGES}`];
		for (const file of await git.records(["ls-files", ...untracked, "--", ...pathspecOf(folders)])) {
			ids.set(file, void 0);
		}
	}
	hasLinks ||= [...ids.keys()].some((file) => statsOf(import_node_path14.default.join(root, file))?.isSymbolicLink());
	return { ids, hasLinks, hasStagedLinks: hasConflicts ? void 0 : hasStagedLinks };
}
async function readDifferences(repository, { unstaged, toIndex, changed }) {
	const absolute = (file) => import_node_path14.default.join(repository.root, file);
	const ids = new Map(unstaged);
	for (const [file, id] of oldIdsOf(toIndex)) ids.set(file, id);
	const isLeftOut = (file) => !unstaged.has(file) && !statsOf(absolute(file));
	for (const { path: path22, status } of toIndex) if (status !== "deleted" && isLeftOut(path22)) ids.delete(path22);
	for (const [file, id] of changed) if (isLeftOut(file)) ids.set(file, id);
	const blobs = await readBlobs(repository.git, [...ids.values()], MAX_BYTES);
	const differences = /* @__PURE__ */ new Map();
	for (const [name, id] of ids) {
		const file = absolute(name);
		const blob = id === void 0 ? void 0 : blobs.get(id);
		if (blob === MISSING_OBJECT) throw new import_errors6.UserError(`Cannot read ${name}: ${blob.reason}.`, { remedy: blob.remedy });
		if (id === void 0 && statsOf(file)?.isFile()) differences.set(file, null);
		if (Buffer.isBuffer(blob) && !standInFor(blob) && !holds(file, blob)) differences.set(file, blob);
	}
	return differences;
}
function oldIdsOf(deltas) {
	const ids = new Map(deltas.map(({ path: path22 }) => [path22, void 0]));
	for (const { path: path22, oldPath = path22, oldId } of deltas) if (oldId) ids.set(oldPath, oldId);
	return ids;
}
function statsOf(file) {
	try {
		return (0, import_node_fs15.lstatSync)(file);
	} catch {
		return void 0;
	}
}
function holds(file, content) {
	const stats = statsOf(file);
	try {
		return stats?.isFile() === true && stats.size === content.length && (0, import_node_fs15.readFileSync)(file).equals(content);
	} catch {
		return false;
	}
}

// src/client/git/read-files.ts
var import_node_fs16 = require("node:fs");
var import_node_path15 = __toESM(require("node:path"));
var import_errors7 = __onFirstUse(() => import_errors7 = require("./errors.js"));

// src/client/git/merge-hunks.ts
var endOf = ({ newStart, newCount }) => newStart + newCount;
function commonHunks(ours, theirs) {
	const common = [];
	let first = 0;
	for (const hunk of ours) {
		while (first < theirs.length && endOf(theirs[first]) < hunk.newStart) first++;
		let { oldStart, oldCount } = hunk;
		for (let at = first; at < theirs.length && theirs[at].newStart <= endOf(hunk); at++) {
			const other = theirs[at];
			const newStart = Math.max(hunk.newStart, other.newStart);
			const newCount = Math.min(endOf(hunk), endOf(other)) - newStart;
			const bothLostLines = hunk.newCount === 0 && other.newCount === 0;
			if (newCount === 0 && !bothLostLines) continue;
			common.push({ oldStart, oldCount, newStart, newCount });
			oldStart += oldCount;
			oldCount = 0;
		}
	}
	return common;
}

// src/client/git/staged-hunks.ts
var DEFAULT_DIFF = [
	"--unified=0",
	"--inter-hunk-context=0",
	"--diff-algorithm=myers",
	"--indent-heuristic",
	"--no-ext-diff",
	"--no-textconv",
	"--no-color"
];
var BLOB_PAIR = /^index ([\da-f]+\.\.[\da-f]+)/;
async function findStagedHunks(git, tree, deltas) {
	const edits = deltas.filter(({ oldId, newId }) => oldId && newId && oldId !== newId);
	const pathspec = pathspecOf([...new Set(edits.flatMap(({ path: path22, oldPath = path22 }) => [oldPath, path22]))]);
	if (pathspec.length === 0) return /* @__PURE__ */ new Map();
	const flags = ["--cached", "--patch", "--full-index", ...FIND_RENAMES, ...DEFAULT_DIFF];
	const { status, stdout } = await git.attempt(["diff-index", ...flags, tree, "--", ...pathspec], {
		config: ["core.bigFileThreshold=1m"],
		env: { GIT_DIFF_OPTS: void 0 }
	});
	return new Map(status === 0 ? [...parsePatch(stdout, BLOB_PAIR)].filter(([, hunks]) => hunks.length > 0) : []);
}

// src/client/git/read-files.ts
var EMPTY = Buffer.alloc(0);
var CONFLICT = {
	reason: "it has an unresolved merge conflict",
	remedy: "Resolve the conflict and `git add` the file."
};
var ODD_NAME = {
	reason: "its name is not valid UTF-8",
	remedy: "Rename it, or ignore it in the config."
};
async function readFiles(repository, { tree, newSide }, deltas, { oldSide, lineEnds, maxBytes }) {
	const isWorktree = newSide.kind === "worktree";
	const onDisk = deltas.map((delta) => isWorktree ? readWorkingFile(repository.root, delta, maxBytes) : void 0);
	const ids = deltas.flatMap((delta, index) => [...parentIdsOf(delta), onDisk[index] ? void 0 : delta.newId]);
	const paths = deltas.map(({ path: path22 }) => path22);
	const [blobs, stagedHunks, convertsLineEnds, generated] = await Promise.all([
		readBlobs(repository.git, ids, maxBytes),
		newSide.kind === "index" ? findStagedHunks(repository.git, tree, deltas) : void 0,
		lineEnds ? readLineEndSettings(repository.git, paths) : void 0,
		lineEnds ? findGenerated(repository.git, paths) : void 0
	]);
	const pending = [];
	const contents = deltas.map((delta, index) => {
		if (delta.status === "unmerged") return { hunks: [], unreadable: CONFLICT };
		const parents = parentIdsOf(delta).map((id) => id === void 0 ? void 0 : blobs.get(id));
		if (parents.includes(MISSING_OBJECT)) return { hunks: [], unreadable: MISSING_OBJECT };
		const readable = parents.map((parent) => Buffer.isBuffer(parent) ? parent : void 0);
		const content = { hunks: [], ...oldSide && oldSides(readable) };
		if (delta.status === "deleted") return content;
		if (hasLossyName(repository.root, delta.path)) return { hunks: [], unreadable: ODD_NAME };
		const after = onDisk[index] ?? blobs.get(delta.newId ?? "") ?? MISSING_OBJECT;
		if (!Buffer.isBuffer(after)) return { hunks: [], unreadable: after };
		const standIn = standInFor(after);
		if (standIn) return { hunks: [], skipped: `${delta.path} was not checked: it is ${standIn}.` };
		if (convertsLineEnds) content.convertsLineEnds = convertsLineEnds(delta.path, isWorktree ? readable[0] : after);
		if (generated?.has(delta.path)) content.isGenerated = true;
		pending.push({ delta, content, after, parents: readable });
		return Object.assign(content, { bytes: after });
	});
	const pairs = pending.flatMap(
		({ delta, parents, after }) => parents.map((before, index) => {
			const knownHunks = before && stagedHunks?.get(`${parentIdsOf(delta)[index]}..${delta.newId}`);
			return { path: delta.path, before: before ?? EMPTY, after, knownHunks };
		})
	);
	const isFromDisk = isWorktree && !deltas.some((delta) => delta.text);
	const hunks = await diffContents(isFromDisk ? await comparableSides(repository, pairs) : pairs, repository.git);
	let next = 0;
	for (const { content, parents } of pending) content.hunks = parents.map(() => hunks[next++]).reduce(commonHunks);
	return contents;
}
function hasLossyName(root, file) {
	return file.includes("\uFFFD") && !(0, import_node_fs16.existsSync)(import_node_path15.default.join(root, file));
}
function parentIdsOf({ oldId, otherParentIds = [] }) {
	return [oldId, ...otherParentIds];
}
function oldSides([first, ...others]) {
	return {
		...first && { oldBytes: first },
		...others.length > 0 && { otherParentsBytes: others.map((bytes) => bytes ?? EMPTY) }
	};
}
function readWorkingFile(root, delta, maxBytes) {
	if (delta.status === "deleted") return void 0;
	if (delta.text) return delta.text.length > maxBytes ? tooLarge(delta.text.length, maxBytes) : delta.text;
	const file = import_node_path15.default.join(root, delta.path);
	try {
		const stats = (0, import_node_fs16.statSync)(file);
		if (!stats.isFile()) return { reason: "it is no longer a regular file", remedy: "Restore it, or `git rm` it." };
		if (stats.size > maxBytes) return tooLarge(stats.size, maxBytes);
		const bytes = (0, import_node_fs16.readFileSync)(file);
		return delta.isConflicted && /^<{7,} /m.test(bytes.toString("latin1")) ? CONFLICT : bytes;
	} catch (error) {
		if (error.code === "ENOENT" && delta.newId) return void 0;
		return { reason: `it cannot be read (${(0, import_errors7.messageOf)(error)})`, remedy: "Check that it exists and is readable." };
	}
}

// src/client/git/repository.ts
var import_node_fs17 = require("node:fs");
var import_node_path16 = __toESM(require("node:path"));
var import_errors8 = __onFirstUse(() => import_errors8 = require("./errors.js"));
var EMPTY_TREE_SHA1 = "4b825dc642cb6eb9a060e54bf8d69288fbee4904";
var EMPTY_TREE_SHA256 = "6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321";
var OutsideRepository = class extends import_errors8.UserError {
	constructor(cwd) {
		super(`${cwd} is not in a git repository's working tree.`, {
			remedy: "Run hunklint inside one, or use `--scope all` to check every file without git."
		});
	}
};
var UntrustedRepository = class extends import_errors8.UserError {
};
async function openRepository(context) {
	const git = new Git(context);
	const { GIT_DIR: named, GIT_WORK_TREE: tree } = git.env;
	if (!named) return describeRepository(git);
	const found = await describeRepository(withoutNamedRepository(git)).catch(() => void 0);
	if (found) {
		const isSameTree = !tree || isSameFolder(import_node_path16.default.resolve(found.root, tree), found.root);
		if (isSameTree && isSameFolder(import_node_path16.default.resolve(found.root, named), found.gitDir)) return found;
	}
	const absolute = { GIT_DIR: import_node_path16.default.resolve(git.cwd, named), GIT_WORK_TREE: tree && import_node_path16.default.resolve(git.cwd, tree) };
	return describeRepository(git.withEnv(absolute));
}
function withoutNamedRepository(git) {
	return git.env.GIT_DIR ? git.withEnv({ GIT_DIR: void 0, GIT_WORK_TREE: void 0 }) : git;
}
function isSameFolder(one, other) {
	return (0, import_node_fs17.existsSync)(one) && import_node_fs17.realpathSync.native(one) === import_node_fs17.realpathSync.native(other);
}
async function describeRepository(git) {
	const facts = ["--show-toplevel", "--absolute-git-dir", "--is-shallow-repository", "--show-object-format"];
	const result = await git.attempt(["rev-parse", ...facts, "--git-path", "objects", "--quiet", "--verify", "HEAD"]);
	const [top, gitDir, shallow, objectFormat, objects, head] = result.stdout.toString().split("\n");
	if (result.status !== 0 && (result.status !== 1 || head !== "")) {
		if (/not a git repository|must be run in a work tree/.test(result.stderr)) throw new OutsideRepository(git.cwd);
		if (!/dubious ownership|unsafe repository/.test(result.stderr)) throw gitFailure("rev-parse", result);
		throw new UntrustedRepository(`git refuses this repository: ${complaintOf(result)}`, {
			remedy: "If you trust its owner, run `git config --global --add safe.directory FOLDER` for that folder."
		});
	}
	const root = import_node_path16.default.resolve(top);
	const packs = import_node_path16.default.resolve(import_node_fs17.realpathSync.native(git.cwd), objects, "pack");
	const isPartialClone = (0, import_node_fs17.existsSync)(packs) && (0, import_node_fs17.readdirSync)(packs).some((file) => file.endsWith(".promisor"));
	return {
		git: new Git({ ...git, cwd: root, isPartialClone }),
		root,
		gitDir: import_node_path16.default.resolve(gitDir),
		indexFile: import_node_path16.default.resolve(root, git.env.GIT_INDEX_FILE || import_node_path16.default.join(gitDir, "index")),
		isShallow: shallow === "true",
		head: head || void 0,
		emptyTree: objectFormat === "sha256" ? EMPTY_TREE_SHA256 : EMPTY_TREE_SHA1
	};
}
async function findRepository(context) {
	try {
		return await openRepository(context);
	} catch (error) {
		if (error instanceof OutsideRepository || error instanceof GitMissing) return void 0;
		throw error;
	}
}

// src/client/git/sides.ts
var import_errors10 = __onFirstUse(() => import_errors10 = require("./errors.js"));

// src/client/git/base-errors.ts
var import_errors9 = __onFirstUse(() => import_errors9 = require("./errors.js"));
var ON_GITHUB = "On GitHub, `fetch-depth: 0` on the actions/checkout step does the same.";
async function unknownRef(repository, flag, ref) {
	const problem = `${flag} ${JSON.stringify(ref)} names no commit in this`;
	if (!repository.isShallow) {
		return new import_errors9.UserError(`${problem} repository.`, {
			remedy: "Check the spelling with `git branch --all`, or run `git fetch` if it is only on the remote."
		});
	}
	const remedy = `Check the spelling. If it is right: ${await fetchRemedy(repository, branchIn(ref))}`;
	return new import_errors9.UserError(`${problem} shallow clone.`, { remedy });
}
async function branchNotFetched(repository, { branch, variable }) {
	return new import_errors9.UserError(
		`${variable} names the target branch ${JSON.stringify(branch)}, which this clone does not have.`,
		{
			remedy: await fetchRemedy(repository, branch)
		}
	);
}
async function noDefaultBranch(repository, name) {
	const instead = "Or name a base with --base: `--base HEAD` checks only uncommitted changes.";
	return new import_errors9.UserError("Cannot tell which commits to check: this clone has no default branch to compare with.", {
		remedy: `${await fetchRemedy(repository, name ?? "HEAD")} ${instead}`
	});
}
async function noMergeBase(repository, tip, base, nameOnRemote) {
	const problem = `Cannot find where ${tip} branched from "${base.name}"`;
	if (repository.isShallow) {
		const branch = nameOnRemote ?? (base.isRemote ? base.name.slice(base.name.indexOf("/") + 1) : branchIn(base.name));
		return new import_errors9.UserError(`${problem}: this clone is shallow.`, { remedy: await fetchRemedy(repository, branch) });
	}
	return new import_errors9.UserError(`${problem}: they share no history.`, {
		remedy: "Name a commit of this branch with --base; `--base HEAD` checks what is not committed yet."
	});
}
function branchIn(ref) {
	return /^[\da-f]{7,}$|^HEAD\b|[~^:\s]|^$/.test(ref) ? void 0 : ref.replace(/^(refs\/remotes\/)?origin\//, "");
}
async function fetchRemedy({ git, isShallow }, branch) {
	const remotes = (await git.use((library) => library.getRemotes())).map(({ name }) => name);
	const remote = remotes.length === 0 || remotes.includes("origin") ? "origin" : remotes[0];
	const source = branch === "HEAD" ? branch : `refs/heads/${branch}`;
	const refspec = branch ? [`+${source}:refs/remotes/${remote}/${branch}`] : [];
	const command = ["git", "fetch", ...isShallow ? ["--unshallow"] : [], remote, ...refspec].map(asShellWord);
	return `Run \`${command.join(" ")}\` first.${git.env.GITHUB_ACTIONS ? ` ${ON_GITHUB}` : ""}`;
}
function asShellWord(word) {
	return /^[\w+:/.@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

// src/client/git/find-base.ts
var import_node_fs18 = require("node:fs");
var import_node_path17 = __toESM(require("node:path"));

// src/client/git/branches.ts
var Branches = class _Branches {
	constructor(refs) {
		this.refs = refs;
	}
	refs;
	static async named(git, names) {
		const patterns = names.flatMap((name) => [`refs/heads/${name}`, `refs/remotes/*/${name}`]);
		const refs = await listRefs(git, ["refs/remotes/*/HEAD", ...patterns]);
		const unlisted = refs.map((ref) => ref[4]).filter((upstream) => upstream && !refs.some(([ref]) => ref === upstream));
		return new _Branches([...refs, ...await listRefs(git, unlisted)]);
	}
	/** The names of the branches that the remotes call their default. */
	get remoteDefaults() {
		return this.remoteHeads.map(({ name }) => name.slice(name.indexOf("/") + 1)).filter((name) => name !== "HEAD");
	}
	get remoteHeads() {
		return this.copiesOf("HEAD");
	}
	/** A branch on each remote, `origin` first; then what the local branch tracks, and the local branch. */
	copiesOf(name) {
		const onRemotes = this.refs.filter(([ref]) => /^refs\/remotes\/[^/]+\/(.*)/.exec(ref)?.[1] === name);
		const isOrigin = ([ref]) => Number(ref.startsWith("refs/remotes/origin/"));
		const local = this.refs.filter(([ref]) => ref === `refs/heads/${name}`);
		const upstream = this.refs.filter(([ref]) => ref === local[0]?.[4]);
		return [...onRemotes.sort((one, other) => isOrigin(other) - isOrigin(one)), ...upstream, ...local].map(toBranch);
	}
};
async function listRefs(git, patterns) {
	if (patterns.length === 0) return [];
	const format = "--format=%(refname)%09%(objectname)%09%(HEAD)%09%(symref)%09%(upstream)";
	return (await git.lines(["for-each-ref", format, ...patterns])).map((line) => line.split("	"));
}
function toBranch([ref, id, mark, pointsTo]) {
	const name = (pointsTo || ref).replace(/^refs\/(heads|remotes)\//, "");
	return { name, id, isRemote: ref.startsWith("refs/remotes/"), isCheckedOut: mark === "*" };
}

// src/client/git/find-base.ts
var MAIN_NAMES = ["main", "master"];
var OTHER_USUAL_NAMES = ["develop", "trunk"];
async function findBase(repository, tip, given) {
	if (given !== void 0 && !isZeroId(given)) return toBase(await fromOption(repository, tip, given));
	const { env } = repository.git;
	const target = targetOf(env);
	const isFirstPush = given !== void 0;
	const found = await (target ? fromTarget(repository, tip, target) : fromDefaultBranch(repository, tip, isFirstPush));
	if (!found) return withoutBase(repository, tip, isFirstPush);
	if (found.point !== tip.id || !isCi(env)) return toBase(found);
	const advice = "To check a push, name the commit before it with --base; `--scope all` checks every file.";
	return { ...toBase(found), notice: `No commit was checked: ${found.name} already has ${tip.name}. ${advice}` };
}
var toBase = ({ point, name }) => ({ id: point, name });
async function fromOption(repository, tip, ref) {
	return nearest(repository, await withBranchPoints(repository, tip, await meaningsOf(repository, ref)));
}
async function meaningsOf(repository, ref) {
	const [id] = await resolveCommits(repository.git, [ref]);
	if (id) return [{ name: ref, id }];
	const branches = ref.includes("\0") ? [] : (await Branches.named(repository.git, [ref])).copiesOf(ref);
	if (branches.length === 0) throw await unknownRef(repository, "--base", ref);
	return branches;
}
async function fromTarget(repository, tip, target) {
	const { git } = repository;
	const { branch: name, commit } = target;
	const [branches, id] = await Promise.all([Branches.named(git, [name]), commit && findPresentCommit(git, commit)]);
	const copies = [...branches.copiesOf(name).filter((copy) => !copy.isCheckedOut), ...id ? [{ name, id }] : []];
	if (copies.length === 0) throw await branchNotFetched(repository, target);
	const candidates = await withBranchPoints(repository, tip, copies, name);
	const lackingTip = candidates.filter(({ point }) => point !== tip.id);
	return nearest(repository, lackingTip.length > 0 ? lackingTip : candidates);
}
async function fromDefaultBranch(repository, tip, isFirstPush) {
	const { git, gitDir } = repository;
	const named = [defaultBranchOf(git.env) ?? [], MAIN_NAMES].flat();
	const usual = [...named, ...OTHER_USUAL_NAMES];
	let branches = await Branches.named(git, usual);
	const { remoteDefaults } = branches;
	if (remoteDefaults.some((name) => !usual.includes(name))) {
		branches = await Branches.named(git, [...remoteDefaults, ...usual]);
	}
	const defaults = [
		...branches.remoteHeads,
		...[...remoteDefaults, ...named].flatMap((name) => branches.copiesOf(name))
	];
	const others = OTHER_USUAL_NAMES.flatMap((name) => branches.copiesOf(name));
	const own = (defaults.length > 0 ? defaults : others).find((branch) => branch.isCheckedOut);
	const isFetchedByCi = isCi(git.env) && (0, import_node_fs18.existsSync)(import_node_path17.default.join(gitDir, "FETCH_HEAD"));
	const isOwnTheDefault = own && !isFetchedByCi && !defaults.some((branch) => branch.isRemote);
	const all = [...defaults, ...others].filter((branch) => !branch.isCheckedOut || isOwnTheDefault && branch === own);
	const usable = all.filter((branch) => branch.isRemote || !isFirstPush || branch.id !== tip.id);
	if (usable.length === 0) return void 0;
	const candidates = await withBranchPoints(repository, tip, usable);
	const isDefault = ({ name }) => defaults.some((branch) => branch.name === name);
	const mayHideCommits = isCi(git.env) && candidates.some(isDefault);
	return nearest(
		repository,
		candidates.filter((one) => !mayHideCommits || isDefault(one) || one.point !== tip.id)
	);
}
async function withoutBase(repository, tip, isFirstPush) {
	const { git, head = tip.id } = repository;
	if (isCi(git.env)) throw await noDefaultBranch(repository, defaultBranchOf(git.env));
	const problem = "No default branch was found to compare with";
	if (isFirstPush) return { notice: `${problem}, so every line counts as new.` };
	const [{ point }] = await withBranchPoints(repository, tip, [{ name: "HEAD", id: head }]);
	const checked = tip.id === head ? "uncommitted changes were" : `what ${tip.name} adds to HEAD was`;
	return { id: point, name: "HEAD", notice: `${problem}, so only ${checked} checked. Name a branch with --base.` };
}
async function withBranchPoints(repository, tip, branches, nameOnRemote) {
	const ids = [...new Set(branches.map(({ id }) => id))];
	const points = await Promise.all(ids.map((id) => findMergeBase(repository.git, id, tip.id)));
	const candidates = branches.flatMap((branch) => {
		const point = points[ids.indexOf(branch.id)];
		return point ? { ...branch, point } : [];
	});
	if (candidates.length === 0) throw await noMergeBase(repository, tip.name, branches[0], nameOnRemote);
	return candidates;
}
async function nearest({ git }, candidates) {
	const points = [...new Set(candidates.map(({ point }) => point))];
	const latest = points.length > 1 ? await git.lines(["merge-base", "--independent", ...points]) : points;
	return candidates.find(({ point }) => latest.includes(point));
}

// src/client/git/sides.ts
function splitRange(options) {
	const range = /^(?!:\/)(.*?)\.{2,3}(.*)$/.exec(options.base ?? "");
	if (!range) return options;
	if (options.head !== void 0) {
		throw new import_errors10.UserError(`--base ${JSON.stringify(options.base)} and --head each name the new side of the change.`, {
			remedy: "Give only one."
		});
	}
	return { ...options, base: range[1] || "HEAD", head: range[2] || "HEAD" };
}
async function resolveSides(repository, request) {
	const { base, head, staged, everything, exactBase } = splitRange(request);
	const otherParents = exactBase?.otherParents ?? [];
	if (staged && head !== void 0) {
		const other = request.head === void 0 ? "a range in --base" : "--head";
		throw new import_errors10.UserError(`--staged and ${other} each name the new side of the change.`, { remedy: "Give only one." });
	}
	if (staged && base === void 0 && !everything) {
		return { base: repository.head, otherParents: await otherParentsOf(repository), newSide: { kind: "index" } };
	}
	if (head !== void 0 && isZeroId(head) && repository.head) {
		const notice2 = "The all-zero id stands for a deleted branch, so there is nothing to check.";
		return { base: repository.head, otherParents, newSide: { kind: "commit", id: repository.head }, notice: notice2 };
	}
	const headId = head === void 0 ? void 0 : await commitOf(repository, "--head", head);
	const newSide = headId ? { kind: "commit", id: headId } : { kind: staged ? "index" : "worktree" };
	if (everything) {
		await refuseUnknownBase(repository, request);
		return { otherParents: [], newSide };
	}
	const tipId = headId ?? repository.head;
	if (base !== void 0 && (exactBase || !tipId)) {
		const id2 = await commitOf(repository, "--base", base);
		return { base: exactBase && id2, baseName: exactBase?.name, otherParents, newSide };
	}
	if (!tipId) return { otherParents, newSide };
	const { id, name, notice } = await findBase(repository, { id: tipId, name: head ?? "HEAD" }, base);
	return { base: id, baseName: name, otherParents, newSide, notice };
}
async function refuseUnknownBase(repository, options) {
	const { base } = splitRange(options);
	if (base !== void 0 && !isZeroId(base)) await meaningsOf(repository, base);
}
async function commitOf(repository, flag, ref) {
	const [id] = await resolveCommits(repository.git, [ref]);
	if (!id) throw await unknownRef(repository, flag, ref);
	return id;
}

// src/client/git/task-runner.ts
var TASK_RUNNER = /^(?:\S*\b(?:node|nodejs|bun)\s+(?:-\S+\s+)*(?:.*?[\\/])?|\S*[\\/])?(?:lint|nano)-staged(?:\.js|[\\/]\S*)?(?:\s|$)/;
var MAX_BACKUP_AGE_SECONDS = 600;
async function isTaskOfRunner(git) {
	const ancestors = hookProcesses();
	if (ancestors) return ancestors.some(({ command }) => TASK_RUNNER.test(command));
	const { stdout } = await git.attempt(["log", "--max-count=1", "--format=%ct %s", "refs/stash", "--"]);
	const [, time] = /^(\d+) .*lint-staged automatic backup/.exec(stdout.toString()) ?? [];
	return Date.now() / 1e3 - Number(time) < MAX_BACKUP_AGE_SECONDS;
}

// src/client/git/working-copies.ts
var import_node_fs19 = require("node:fs");
var import_node_path18 = __toESM(require("node:path"));
var import_text2 = __onFirstUse(() => import_text2 = require("./text.js"));
function differsOnDisk(root, file, staged, maxBytes) {
	try {
		const absolute = import_node_path18.default.join(root, file);
		const stats = (0, import_node_fs19.statSync)(absolute);
		if (!stats.isFile() || stats.size > maxBytes) return stats.isFile();
		const working = (0, import_node_fs19.readFileSync)(absolute);
		const withLf = (bytes) => (0, import_text2.byteString)(bytes).replaceAll("\r\n", "\n");
		return !working.equals(staged) && withLf(working) !== withLf(staged);
	} catch {
		return false;
	}
}

// src/client/git/read-change.ts
async function readChange(request) {
	const { standIn } = request;
	const [repository, stagedOverHead] = await openAndListStaged(request);
	const { git } = repository;
	const selection = new PathSelection(repository.root, request.cwd, standIn ? [standIn.file] : request.paths);
	const { base, baseName, newSide, otherParents, notice } = await resolveSides(repository, request);
	const tree = base ?? repository.emptyTree;
	const [overBase, ...overOtherParents] = await Promise.all([
		stagedOverHead ?? deltasOver(repository, tree, newSide, selection.pathspec),
		...otherParents.map((parent) => deltasOver(repository, parent, newSide, []))
	]);
	if (!standIn) await refuseUnknownPaths(repository, newSide, selection, overBase);
	const selected = standIn ? [await standInDelta(git, tree, overBase, { path: selection.paths[0], text: Buffer.from(standIn.bytes) })] : overBase.filter((delta) => selection.includes(delta.path));
	const listed = /* @__PURE__ */ new Map();
	const list = (deltas) => {
		const authors = overOtherParents.reduce(keepDifferingFromParent, deltas);
		for (const delta of authors) if (!listed.has(delta.path)) listed.set(delta.path, delta);
		return authors.map(toEntry).sort((one, other) => one.path < other.path ? -1 : 1);
	};
	const isNarrowed = newSide.kind === "worktree" && selection.pathspec.length > 0;
	const allDeltas = once(async () => isNarrowed ? deltasOver(repository, tree, newSide, []) : overBase);
	const allFiles = once(async () => filesAfter(git, tree, await allDeltas()));
	const unstaged = once(() => findUnstaged(repository));
	const isUnderTaskRunner = once(() => isTaskOfRunner(git));
	const links = once(() => listLinks(repository, newSide, async () => (await unstaged()).ids.keys()));
	const treeOf = (side) => side === "old" ? tree : newSide.kind === "commit" ? newSide.id : void 0;
	async function findDifferences(side) {
		if (side === "new" && newSide.kind === "worktree") return new Map(standIn && [[standIn.file, standIn.bytes]]);
		const staged = side === "old" ? overBase : [];
		const [{ ids }, toIndex] = await Promise.all([
			unstaged(),
			newSide.kind === "index" ? staged : indexDeltas(git, treeOf(side), { findRenames: false })
		]);
		const changed = side === "old" ? oldIdsOf(overBase) : new Map(overBase.map(({ path: path22, newId }) => [path22, newId]));
		return readDifferences(repository, { unstaged: ids, toIndex, changed });
	}
	const differences = { old: once(() => findDifferences("old")), new: once(() => findDifferences("new")) };
	return {
		root: repository.root,
		repository,
		base,
		baseName,
		newSide,
		entries: list(selected),
		notices: notice ? [notice] : [],
		isSelected: (file) => selection.includes(file),
		allEntries: async () => list(await allDeltas()),
		listFiles: async () => [...(await allFiles()).keys()].sort(),
		listLinks: links,
		changedLinks: async () => findChangedLinks(repository, tree, await links()),
		stagedVersions: overBase.map(({ newId = "", path: path22 }) => `${newId} ${path22}`),
		differencesFromDisk: (side) => differences[side](),
		async compareWithDisk(side) {
			if (side === "new" && newSide.kind === "worktree") return "same";
			const stored = treeOf(side);
			const { hasLinks, hasStagedLinks } = await unstaged();
			const isKnown = stored === repository.head ? hasStagedLinks : void 0;
			const [linksDiffer, { size }] = await Promise.all([
				stored !== void 0 && (isKnown ?? differInLinks(git, stored)),
				differences[side]()
			]);
			return hasLinks || linksDiffer ? "differs-in-links" : size > 0 ? "differs-in-files" : "same";
		},
		async read(entries, options) {
			const blobs = entries.every(({ path: path22 }) => listed.has(path22)) ? void 0 : await allFiles();
			const deltas = entries.map(
				({ path: path22 }) => listed.get(path22) ?? { path: path22, status: "added", newId: blobs?.get(path22) }
			);
			const contents = await readFiles(repository, { tree, newSide }, deltas, options);
			const files = contents.map((content, index) => ({ ...toEntry(deltas[index]), ...content }));
			if (newSide.kind !== "index") return files;
			const edited = files.filter(
				({ path: path22, bytes }) => bytes && differsOnDisk(repository.root, path22, bytes, options.maxBytes)
			);
			if (edited.length > 0 && await isUnderTaskRunner()) {
				const editedDeltas = edited.map((file) => deltas[files.indexOf(file)]);
				const working = await readFiles(repository, { tree, newSide: { kind: "worktree" } }, editedDeltas, options);
				edited.forEach((file, index) => Object.assign(file, working[index], { workingFile: "to-be-staged" }));
			} else {
				for (const file of edited) file.workingFile = "unstaged";
			}
			return files;
		}
	};
}
async function openAndListStaged(request) {
	const isCommit = request.staged === true && request.base === void 0 && !request.everything;
	const git = new Git({ ...request, isCommitWaiting: isCommit });
	const [repository, staged] = await Promise.all([
		openRepository(git),
		isCommit ? indexDeltas(withoutNamedRepository(git), "HEAD").catch(() => void 0) : void 0
	]);
	return [repository, repository.git.env.GIT_DIR ? void 0 : staged];
}
function once(work) {
	let result;
	return () => result ??= work();
}
function toEntry({ path: path22, oldPath, status }) {
	return oldPath === void 0 ? { path: path22, status } : { path: path22, oldPath, status };
}
async function refuseUnknownPaths(repository, side, selection, deltas) {
	const unknown = new Map(selection.missing);
	const markKnown = (file) => [...selfAndFolders(file)].forEach((known) => unknown.delete(known));
	if (unknown.size > 0) for (const { path: path22, oldPath = path22 } of deltas) [path22, oldPath].forEach(markKnown);
	if (unknown.size > 0) {
		const listing = side.kind === "commit" ? ["ls-tree", "-r", "-z", "--name-only", side.id] : ["ls-files", "-z"];
		(await repository.git.records(listing)).forEach(markKnown);
	}
	const [typed] = unknown.values();
	if (typed === void 0) return;
	throw new import_errors11.UserError(`There is no file or folder "${typed}".`, {
		remedy: /[*?]/.test(typed) ? "Paths are not patterns: name a folder, or let the shell expand the pattern." : "Check the spelling; paths start from the current folder."
	});
}

// src/client/git/stage.ts
var import_node_fs20 = require("node:fs");
var import_node_path19 = __toESM(require("node:path"));
var import_errors12 = __onFirstUse(() => import_errors12 = require("./errors.js"));
var RETRY_DELAYS_MS2 = [10, 30, 60, 100, 200, 400, 700];
var MARKS = { "--skip-worktree": /s/i, "--assume-unchanged": /[a-z]/ };
async function restage(repository, files) {
	const contents = files.flatMap(({ before, after }) => [before, after]);
	const paths = files.map(({ path: path22 }) => path22);
	let writing;
	for (const indexFile of indexFilesOf(repository)) {
		await editIndex(repository, indexFile, RETRY_DELAYS_MS2, async (git, scratch) => {
			writing ??= writeBlobs(repository.git, contents, scratch);
			const listing = git.records(["ls-files", "-z", "--stage", "-v", "--", ...pathspecOf(paths)]);
			const [ids, records] = await Promise.all([writing, listing]);
			const swaps = paths.map((path22, index) => ({ path: path22, oldId: ids[2 * index], newId: ids[2 * index + 1] }));
			await swapBlobs(git, records, swaps);
		});
	}
}
async function refreshEntries(repository, files) {
	if (files.length === 0) return;
	const pathspec = pathspecOf(files);
	const command = pathspec.length > 0 ? ["add", "--refresh", "--", ...pathspec] : ["update-index", "-q", "--refresh"];
	const lasting = indexFilesOf(repository).at(-1);
	await editIndex(repository, lasting, [], (git) => git.run(command, { config: NO_HOOKS })).catch(() => void 0);
}
async function isNothingStaged(repository) {
	if (!repository.head || mergeHeadsOf(repository).length > 0) return false;
	const flags = ["--cached", "--quiet", "--ita-invisible-in-index", "--ignore-submodules=none"];
	return (await repository.git.attempt(["diff-index", ...flags, repository.head, "--"])).status === 0;
}
function indexFilesOf({ indexFile, gitDir }) {
	const lasting = import_node_path19.default.join(gitDir, "index.lock");
	const isPartialCommit = /^next-index-\d+\.lock$/.test(import_node_path19.default.basename(indexFile)) && (0, import_node_fs20.existsSync)(lasting);
	return isPartialCommit ? [indexFile, lasting] : [indexFile];
}
async function editIndex(repository, indexFile, retryDelays, edit) {
	for (let attempt = 0; ; attempt++) {
		const outcome = await withScratch(async (scratch) => {
			const copy = new IndexCopy(repository.git, indexFile, scratch);
			await edit(copy.git, scratch);
			return copy.publish();
		}, import_node_path19.default.dirname(indexFile));
		if (outcome === "done") return;
		if (attempt === retryDelays.length) {
			const cause = outcome === "locked" ? `${indexFile}.lock exists` : "another process keeps writing the index";
			throw new import_errors12.UserError(`Cannot stage the fixes: ${cause}. Nothing was changed.`, {
				remedy: "Let the other git process finish, or delete the lock file if none is running. Then try again."
			});
		}
		await new Promise((resolve) => setTimeout(resolve, retryDelays[attempt]));
	}
}
async function swapBlobs(git, records, swaps) {
	const listed = new Map(records.map((record) => [record.slice(record.indexOf("	") + 1), record]));
	const entries = swaps.map((swap) => {
		const [tag, mode, id, stage] = listed.get(swap.path)?.split(/[ \t]/, 4) ?? [];
		if (id === swap.oldId && stage === "0") return { path: swap.path, id: swap.newId, mode, tag };
		throw new import_errors12.UserError(`What is staged for ${swap.path} changed while it was being checked. No fix was written.`, {
			remedy: "Try again."
		});
	});
	await setEntries(git, entries);
	for (const [flag, tags] of Object.entries(MARKS)) {
		const marked = entries.filter(({ tag }) => tags.test(tag)).map(({ path: path22 }) => `${path22}\0`);
		if (marked.length === 0) continue;
		await git.run(["update-index", flag, "-z", "--stdin"], { input: marked.join(""), config: NO_HOOKS });
	}
}

// src/client/git/staging.ts
var import_node_fs21 = require("node:fs");
var import_node_path20 = __toESM(require("node:path"));
var SIGNS_OF_MERGING = [
	...["MERGE_HEAD", "MERGE_MSG", "SQUASH_MSG", "CHERRY_PICK_HEAD", "REVERT_HEAD"],
	...["BISECT_LOG", "rebase-merge", "rebase-apply", "sequencer"]
];
function lastMoveOfHead(gitDir) {
	const file = import_node_path20.default.join(gitDir, "logs/HEAD");
	const log = (0, import_node_fs21.existsSync)(file) ? (0, import_node_fs21.readFileSync)(file, "latin1") : "";
	return /\t([\w-]+)/.exec(log.slice(log.lastIndexOf("\n", log.length - 2) + 1))?.[1];
}
async function readStaging(context) {
	const { git, root, gitDir, head, emptyTree } = await openRepository(new Git({ ...context, isCommitWaiting: true }));
	const timeOf = (name) => (0, import_node_fs21.statSync)(import_node_path20.default.join(gitDir, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
	const has = (name) => (0, import_node_fs21.existsSync)(import_node_path20.default.join(gitDir, name));
	const indexWrittenAt = timeOf("index");
	const [deltas, setting] = await Promise.all([
		indexDeltas(git, head ?? emptyTree),
		git.attempt(["config", "--type=bool", "--default=true", "--get", "hunklint.workAhead"])
	]);
	const move = lastMoveOfHead(gitDir);
	const movedAt = move === "commit" ? 0 : timeOf("logs/HEAD");
	const stashAppliedAt = timeOf("AUTO_MERGE") + 1;
	return {
		root,
		files: deltas.map(({ path: path22, oldPath, newId = "" }) => ({ path: path22, oldPath, version: `${newId} ${path22}` })),
		indexWrittenAt,
		checkedOutAt: Math.max(movedAt, stashAppliedAt, ...["HEAD", "ORIG_HEAD", "reftable/tables.list"].map(timeOf)),
		mergedAt: move === "checkout" || move === "reset" ? 0 : movedAt,
		isBeingWritten: has("index.lock") || has("HEAD.lock") || timeOf("index") !== indexWrittenAt,
		isMerging: deltas.some(({ status }) => status === "unmerged") || SIGNS_OF_MERGING.some(has),
		allowsWorkAhead: setting.stdout.toString().trim() === "true"
	};
}

// src/client/git/trust.ts
var import_node_fs22 = require("node:fs");
var import_node_path21 = __toESM(require("node:path"));
function withTrustedFolders(context, folders, work) {
	const { env } = context;
	const home = env.HOME ?? env.USERPROFILE ?? "/nonexistent";
	const xdgConfig = import_node_path21.default.join(env.XDG_CONFIG_HOME || import_node_path21.default.join(home, ".config"), "git", "config");
	const userConfigs = env.GIT_CONFIG_GLOBAL ? [env.GIT_CONFIG_GLOBAL] : [xdgConfig, import_node_path21.default.join(home, ".gitconfig")];
	const trust = folders.map((folder) => `[safe]
directory = ${quote(import_node_fs22.realpathSync.native(folder))}
`);
	const including = (files) => [...files.map((file) => `[include]
path = ${quote(file)}
`), ...trust].join("");
	return withScratch((scratch) => {
		const global = import_node_path21.default.join(scratch, "global");
		(0, import_node_fs22.writeFileSync)(global, including(userConfigs));
		(0, import_node_fs22.mkdirSync)(import_node_path21.default.join(scratch, "git"));
		(0, import_node_fs22.writeFileSync)(import_node_path21.default.join(scratch, "git", "config"), including([xdgConfig]));
		return work({ ...context, env: { ...env, GIT_CONFIG_GLOBAL: global, XDG_CONFIG_HOME: scratch } });
	});
}
function quote(file) {
	return `"${file.replaceAll(import_node_path21.default.sep, "/").replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	Git,
	NotOnServer,
	SIDES_ON_DISK,
	UntrustedRepository,
	checkOut,
	checkedOutForms,
	diffContents,
	fetchCommits,
	findGenerated,
	findHiddenEdits,
	findHooksFolder,
	findMergeBase,
	findPresentCommit,
	findRepository,
	gitInSubmodule,
	indexDeltas,
	isCi,
	isCommitting,
	isNothingStaged,
	isPickingSeveral,
	isZeroId,
	listIgnored,
	mergeHeadsOf,
	openRepository,
	otherParentsOf,
	parentsOf,
	readChange,
	readLineEndSettings,
	readStaging,
	refreshEntries,
	refuseUnknownBase,
	renameWithRetries,
	restage,
	selfAndFolders,
	setLocalSetting,
	splitRange,
	storedForms,
	tooLarge,
	withNewSideOf,
	withScratch,
	withTrustedFolders
});
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
