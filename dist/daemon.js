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

// src/client/daemon/index.ts
var daemon_exports = {};
__export(daemon_exports, {
	Daemons: () => Daemons,
	daemonHistories: () => daemonHistories,
	daemonStatuses: () => daemonStatuses,
	describeDaemons: () => describeDaemons,
	entryFor: () => entryFor,
	listDaemons: () => listDaemons,
	lowerPriority: () => lowerPriority,
	recordEnd: () => recordEnd,
	restorePriority: () => restorePriority,
	stopDaemons: () => stopDaemons,
	tell: () => tell,
	tellAll: () => tellAll
});
module.exports = __toCommonJS(daemon_exports);

// src/client/daemon/commands.ts
var import_text = __onFirstUse(() => import_text = require("./text.js"));
var import_side_folder = __onFirstUse(() => import_side_folder = require("./side-folder.js"));

// src/client/daemon/history.ts
var import_node_fs2 = require("node:fs");
var import_node_path2 = __toESM(require("node:path"));
var import_modules2 = __onFirstUse(() => import_modules2 = require("./modules.js"));

// src/client/daemon/registry.ts
var import_node_fs = require("node:fs");
var import_node_net = require("node:net");
var import_node_path = __toESM(require("node:path"));
var import_messages = __onFirstUse(() => import_messages = require("./messages.js"));
var import_modules = __onFirstUse(() => import_modules = require("./modules.js"));
var MAX_SOCKET_PATH_BYTES = 103;
var LONGEST_ENTRY = "/1234567-1234567-1234567~";
function socketFolderIn(env) {
	const folder = (0, import_modules.privateFolder)("daemons", env);
	if (!folder || process.platform === "win32") return folder;
	const hasRoom = Buffer.byteLength(folder + LONGEST_ENTRY) <= MAX_SOCKET_PATH_BYTES;
	return hasRoom ? folder : (0, import_modules.privateFolder)(`daemons-${(0, import_modules.shortHash)(folder)}`, { TMPDIR: "/tmp" });
}
var prefixFor = (...folders) => folders.map((folder) => `${(0, import_modules.shortHash)(folder)}-`).join("");
function entryFor(socketFolder, root, project, pid) {
	return { file: import_node_path.default.join(socketFolder, prefixFor(root, project) + pid), pid };
}
function listDaemons(socketFolder, ...rootAndProject) {
	const prefix = prefixFor(...rootAndProject);
	return (0, import_node_fs.readdirSync)(socketFolder).filter((name) => name.startsWith(prefix) && /^\w+-\w+-[1-9]\d*$/.test(name)).map((name) => ({ file: import_node_path.default.join(socketFolder, name), pid: Number(name.split("-")[2]) })).sort((one, other) => one.pid - other.pid);
}
var addressOf = ({ file }) => process.platform === "win32" ? (0, import_node_fs.readFileSync)(file, "utf8") : file;
async function connect(entry) {
	try {
		const socket = (0, import_node_net.createConnection)(addressOf(entry));
		await new Promise((resolve, reject) => socket.once("connect", resolve).once("error", reject));
		return new import_messages.Channel(socket);
	} catch (error) {
		const { code = "" } = error;
		if (["ECONNREFUSED", "ENOENT", "ENOTSOCK"].includes(code)) (0, import_node_fs.rmSync)(entry.file, { force: true });
		return void 0;
	}
}
function kill({ file, pid }) {
	(0, import_node_fs.rmSync)(file, { force: true });
	try {
		process.kill(pid, "SIGKILL");
	} catch {
	}
}

// src/client/daemon/history.ts
var VERSION = 1;
var RECENT_RUNS = 20;
function read(file) {
	try {
		const stored = JSON.parse((0, import_node_fs2.readFileSync)(file, "utf8"));
		return stored.version === VERSION && typeof stored.project === "string" && Array.isArray(stored.runs) ? stored : void 0;
	} catch {
		return void 0;
	}
}
function update({ root, project, env }, change) {
	const folder = (0, import_modules2.privateFolder)("history", env);
	const file = folder && import_node_path2.default.join(folder, `${prefixFor(root, project)}runs.json`);
	const after = change(file && read(file) || { version: VERSION, project, runs: [] });
	try {
		if (file) (0, import_node_fs2.writeFileSync)(file, JSON.stringify(after));
	} catch {
	}
	return after;
}
function summarise({ project, runs, lastCause }) {
	const warmRuns = runs.filter((run) => run === "warm").length;
	const replacedInARow = runs.length - 1 - runs.findLastIndex((run) => run !== "replaced");
	return { project, runs: runs.length, warmRuns, replacedInARow, ...lastCause !== void 0 && { lastCause } };
}
function recordRun(key, warmth, cause) {
	const after = update(key, ({ hasEnded, ...before }) => ({
		...before,
		runs: [...before.runs, warmth === "started" && hasEnded ? "replaced" : warmth].slice(-RECENT_RUNS),
		lastCause: cause ?? before.lastCause
	}));
	return summarise(after);
}
function recordEnd(key, cause) {
	update(key, (before) => ({ ...before, lastCause: cause, hasEnded: true }));
}
function daemonHistories(root, env) {
	const folder = (0, import_modules2.privateFolder)("history", env);
	if (!folder) return [];
	return (0, import_node_fs2.readdirSync)(folder).filter((name) => name.startsWith(prefixFor(root))).flatMap((name) => read(import_node_path2.default.join(folder, name)) ?? []).map(summarise).sort((one, other) => one.project < other.project ? -1 : 1);
}

// src/client/daemon/tell.ts
var WAIT_MS = 3e3;
async function tell(entry, message) {
	const connection = await connect(entry);
	if (!connection) return "absent";
	let timer;
	const reply = await new Promise((resolve) => {
		timer = setTimeout(resolve, WAIT_MS, "silent");
		connection.onMessage = (answer) => answer.type === "status" && resolve(answer);
		connection.onClose = () => resolve("closed");
		connection.send(message);
	});
	clearTimeout(timer);
	connection.close();
	return reply;
}
function tellAll(entries, message) {
	return Promise.all(entries.map(async (entry) => ({ entry, reply: await tell(entry, message) })));
}

// src/client/daemon/commands.ts
var NONE = "No daemon is running for this repository.";
function entriesOf(root, env) {
	const socketFolder = socketFolderIn(env);
	return socketFolder ? listDaemons(socketFolder, root) : [];
}
async function daemonStatuses(root, env) {
	const replies = await tellAll(entriesOf(root, env), { type: "status" });
	return replies.flatMap(({ entry: { pid }, reply }) => {
		if (typeof reply === "string") return reply === "silent" ? { pid } : [];
		const { project, memoryBytes, idleMs, isWorkingAhead } = reply;
		const activity = isWorkingAhead ? "working-ahead" : idleMs === void 0 ? "linting" : "idle";
		return { pid, state: { project, memoryBytes, idleMs: idleMs ?? 0, activity } };
	});
}
function describeStatus({ pid, state }) {
	if (!state) return `pid ${pid}  does not answer`;
	const seconds = Math.floor(state.idleMs / 1e3);
	const idle = seconds < 120 ? `${seconds} s` : `${Math.floor(seconds / 60)} min`;
	const activity = { idle: "", linting: " (linting now)", "working-ahead": " (working ahead)" }[state.activity];
	const megabytes = Math.round(state.memoryBytes / 2 ** 20);
	return `pid ${pid}  ${(0, import_text.printable)(state.project)}  ${megabytes} MB  idle ${idle}${activity}`;
}
function describeHistory({ runs, warmRuns, lastCause }) {
	const cause = lastCause === void 0 ? "" : `; last replaced because ${(0, import_text.printable)(lastCause)}`;
	return `warm for ${warmRuns} of ${(0, import_text.count)(runs, "recent run")}${cause}`;
}
async function describeDaemons(root, env) {
	const statuses = await daemonStatuses(root, env);
	const histories = new Map(daemonHistories(root, env).map((history) => [history.project, history]));
	const running = statuses.flatMap((status) => {
		const history = status.state && histories.get(status.state.project);
		if (history) histories.delete(history.project);
		return [describeStatus(status), ...history ? [`  ${describeHistory(history)}`] : []];
	});
	const ended = [...histories.values()].filter(({ lastCause }) => lastCause !== void 0).map((history) => `  ${(0, import_text.printable)(history.project)} has none: ${describeHistory(history)}`);
	return [...running.length > 0 ? running : [NONE], ...ended].join("\n");
}
async function stopDaemons(root, env) {
	const stopListed = async () => {
		const stopped2 = (await tellAll(entriesOf(root, env), { type: "stop" })).filter(({ reply }) => reply !== "absent");
		for (const { entry, reply } of stopped2) if (reply === "silent") kill(entry);
		return stopped2.length;
	};
	const stopped = await stopListed() + await stopListed();
	(0, import_side_folder.removeSideFolders)(root, env);
	return stopped > 0 ? `Stopped ${(0, import_text.count)(stopped, "daemon")}.` : NONE;
}

// src/client/daemon/daemons.ts
var import_projects = __onFirstUse(() => import_projects = require("./projects.js"));
var import_git = __onFirstUse(() => import_git = require("./git.js"));
var import_hosts4 = __onFirstUse(() => import_hosts4 = require("./host.js"));

// src/client/daemon/daemon-first-host.ts
var import_messages2 = __onFirstUse(() => import_messages2 = require("./messages.js"));
var import_errors = __onFirstUse(() => import_errors = require("./errors.js"));
var import_hosts3 = __onFirstUse(() => import_hosts3 = require("./host.js"));

// src/client/daemon/daemon-host.ts
var import_hosts2 = __onFirstUse(() => import_hosts2 = require("./host.js"));

// src/client/daemon/launch.ts
var import_node_child_process = __onFirstUse(() => import_node_child_process = require("node:child_process"));
var import_node_fs4 = require("node:fs");
var import_hosts = __onFirstUse(() => import_hosts = require("./host.js"));

// src/client/daemon/priority.ts
var import_node_fs3 = require("node:fs");
var import_node_os = __onFirstUse(() => import_node_os = __toESM(require("node:os")));
var import_node_path3 = __toESM(require("node:path"));
var SESSION_PRIORITY = "/proc/self/autogroup";
var RETRY_MS = 110;
var restore;
var retry;
function errorOf(attempt) {
	try {
		attempt();
		return void 0;
	} catch (error) {
		return error.code ?? "unknown";
	}
}
function threadIds({ withOwn }) {
	let ids = [process.pid];
	errorOf(() => {
		const own = import_node_path3.default.basename((0, import_node_fs3.readlinkSync)("/proc/thread-self"));
		ids = (0, import_node_fs3.readdirSync)("/proc/self/task").flatMap((id) => withOwn || id !== own ? Number(id) : []);
	});
	return ids;
}
function setSessionPriority(priority) {
	clearTimeout(retry);
	if (errorOf(() => (0, import_node_fs3.writeFileSync)(SESSION_PRIORITY, `${priority}`, { flag: "r+" })) !== "EAGAIN") return;
	retry = setTimeout(setSessionPriority, RETRY_MS, priority).unref();
}
function lowerThreads(withOwn) {
	const usual = import_node_os.default.getPriority();
	const mayRaise = errorOf(() => import_node_os.default.setPriority(usual - 1)) === void 0;
	if (!mayRaise) return void 0;
	import_node_os.default.setPriority(usual);
	const setAll = (priority) => {
		for (const id of threadIds({ withOwn })) errorOf(() => import_node_os.default.setPriority(id, priority));
	};
	setAll(import_node_os.default.constants.priority.PRIORITY_BELOW_NORMAL);
	return () => setAll(usual);
}
function lowerSession() {
	if (errorOf(() => (0, import_node_fs3.readFileSync)(SESSION_PRIORITY))) return void 0;
	setSessionPriority(import_node_os.default.constants.priority.PRIORITY_BELOW_NORMAL);
	return () => setSessionPriority(import_node_os.default.constants.priority.PRIORITY_NORMAL);
}
function lowerPriority({ withOwnThread }) {
	if (restore) return;
	const undoings = [lowerThreads(withOwnThread), lowerSession()];
	restore = () => undoings.forEach((undo) => undo?.());
}
function restorePriority() {
	restore?.();
	restore = void 0;
}

// src/client/daemon/launch.ts
var READ_BY_NODE = "NODE_OPTIONS NODE_PATH NODE_PRESERVE_SYMLINKS NODE_ICU_DATA TZ HOME".split(" ");
var ROOM_FOR_A_RUN = ["--min-semi-space-size=32", "--max-semi-space-size=32"];
var MESSAGES_VERSION = 2;
var START_WAIT_MS = 4e3;
var START_POLL_MS = 4;
var IDLE_MINUTES = 180;
var MEMORY_MB = 3072;
var NoDaemon = class extends import_hosts.LostHost {
	constructor(reason, remedy) {
		super(reason);
		this.remedy = remedy;
	}
	remedy;
};
function startedWith({ config: { root, cwd }, env }) {
	return {
		"the project": `${root}\0${cwd}`,
		Node: `${process.execPath} ${process.version}`,
		hunklint: [MESSAGES_VERSION, ...(0, import_hosts.hostCommand)()[1]].join(" "),
		...Object.fromEntries(READ_BY_NODE.map((name) => [name, env[name]]))
	};
}
async function launchDaemon(socketFolder, setup) {
	const { config, env } = setup;
	const launch = {
		socketFolder,
		root: config.root,
		project: config.cwd,
		startedWith: startedWith(setup),
		nodeFlags: (0, import_hosts.hostCommand)()[1].slice(0, -1),
		maxIdleMs: (Number(env.HUNKLINT_DAEMON_IDLE_MINUTES) || IDLE_MINUTES) * 6e4,
		maxMemoryBytes: (Number(env.HUNKLINT_DAEMON_MEMORY_MB) || MEMORY_MB) * 2 ** 20,
		maxTotalMemoryBytes: Number(env.HUNKLINT_DAEMON_TOTAL_MEMORY_MB) * 2 ** 20 || void 0
	};
	const options = { cwd: config.cwd, env, detached: true, stdio: "ignore", windowsHide: true };
	const [node, args] = (0, import_hosts.hostCommand)("daemon", JSON.stringify(launch));
	restorePriority();
	const child = (0, import_node_child_process.spawn)(node, [...ROOM_FOR_A_RUN, ...args], options);
	let hasEnded = false;
	for (const end of ["error", "exit"]) child.on(end, () => hasEnded = true);
	child.unref();
	const entry = entryFor(socketFolder, config.root, config.cwd, child.pid ?? 0);
	for (const deadline = Date.now() + START_WAIT_MS; !hasEnded && Date.now() < deadline; ) {
		await new Promise((resolve) => setTimeout(resolve, START_POLL_MS));
		const connection = (0, import_node_fs4.existsSync)(entry.file) && await connect(entry);
		if (connection) return [entry, connection];
	}
	child.kill("SIGKILL");
	if (!hasEnded) throw new import_hosts.LostHost("it did not start in time");
	throw new NoDaemon(
		"it could not start",
		`Check that a socket may be made in ${socketFolder}, or leave out --daemon.`
	);
}

// src/client/daemon/daemon-host.ts
var PATIENCE_MS = 2500;
var EndedDaemon = class extends import_hosts2.LostHost {
};
var DaemonHost = class {
	constructor(entry, connection, context) {
		this.entry = entry;
		this.connection = connection;
		this.context = context;
		const { setup, events, ahead } = context;
		this.#conversation = new import_hosts2.Conversation(
			(message) => connection.send(message.type === "open" ? { ...message, startedWith: startedWith(setup), ahead } : message),
			{ ...events, output: (...written) => this.#output.push(written) }
		);
		connection.onMessage = (message) => this.#onMessage(message);
		connection.onClose = () => this.#conversation.end(new EndedDaemon("it ended"));
	}
	entry;
	connection;
	context;
	#conversation;
	/** Held until the answer, since a request that fails is repeated in another host. */
	#output = [];
	#lastMessage = { at: 0, isQueued: false };
	async open(watch) {
		await this.#send({ type: "open", setup: this.context.setup });
		this.context.log(`using the daemon with pid ${this.entry.pid}`);
		if (watch) this.connection.send({ type: "watch", watch });
	}
	async ask(request) {
		const answer = await this.#send({ type: "ask", request });
		for (const written of this.#output.splice(0)) this.context.events.output(...written);
		return answer;
	}
	async close() {
		this.connection.close();
	}
	#onMessage(message) {
		this.#lastMessage = { at: Date.now(), isQueued: message.type === "queued" };
		if (message.type === "queued" || message.type === "working" || message.type === "status") return;
		if (message.type === "note") this.context.log(message.line);
		else if (message.type === "declined") this.#conversation.end(new import_hosts2.LostHost(message.reason));
		else this.#conversation.onMessage(message);
	}
	#checkSilence() {
		const { at, isQueued } = this.#lastMessage;
		if (!this.#conversation.isWaiting || Date.now() - at < PATIENCE_MS) return;
		if (!isQueued) kill(this.entry);
		this.#conversation.end(new import_hosts2.LostHost(isQueued ? "it is busy" : "it stopped answering"));
	}
	async #send(message) {
		if (this.context.ahead) return this.#conversation.request(message);
		this.#lastMessage = { at: Date.now(), isQueued: false };
		const timer = setInterval(() => setImmediate(() => this.#checkSilence()), PATIENCE_MS / 10);
		return this.#conversation.request(message).finally(() => clearInterval(timer));
	}
};

// src/client/daemon/daemon-first-host.ts
var DaemonFirstHost = class {
	constructor(options) {
		this.options = options;
		this.#socketFolder = socketFolderIn(options.setup.env);
		if (!options.use.isGivenUp && this.#listed().length > 0) (this.#opening = this.#open()).catch(() => {
		});
	}
	options;
	#socketFolder;
	#daemon;
	#opening;
	#lastRequest = Promise.resolve();
	#isClosed = false;
	ask(request) {
		return this.#lastRequest = this.#lastRequest.then(() => this.#askUntilAnswered(request));
	}
	async close() {
		this.#isClosed = true;
		await Promise.all([this.#daemon?.close(), this.options.fallback.close()]);
	}
	async #askUntilAnswered(request) {
		if (this.#isClosed) throw new import_hosts3.LostHost("the run is over");
		if (this.options.use.isGivenUp) return this.options.fallback.ask(request);
		try {
			return await (await (this.#opening ??= this.#open())).ask(request);
		} catch (error) {
			await this.#daemon?.close();
			this.#daemon = this.#opening = void 0;
			if (!this.#isClosed) this.#replaceOrGiveUp(error);
			return this.#askUntilAnswered(request);
		}
	}
	#replaceOrGiveUp(error) {
		const { use, setup, ahead, log } = this.options;
		const reason = (0, import_errors.messageOf)(error);
		const isStale = error instanceof import_messages2.StaleHost;
		use.cause = isStale || error instanceof import_hosts3.LostHost ? reason : "the config or a rule failed";
		if (ahead && (isStale || error instanceof EndedDaemon)) {
			const key = { root: setup.config.root, project: setup.config.cwd, env: setup.env };
			recordEnd(key, isStale ? reason : "it ended while working ahead, as it does before it would run staged code");
		}
		if (isStale && !use.wasReplaced) {
			log(`restarting the daemon: ${reason}`);
			use.wasReplaced = true;
			use.hasDaemon = false;
			return;
		}
		log(`no daemon: ${reason}`);
		if (error instanceof NoDaemon) use.obstacle = error;
		use.isGivenUp = true;
	}
	async #open() {
		const [entry, connection] = await this.#findOrLaunch();
		this.options.use.hasDaemon = true;
		this.#daemon = new DaemonHost(entry, connection, this.options);
		if (this.#isClosed) connection.close();
		await this.#daemon.open(this.options.watch);
		return this.#daemon;
	}
	#listed() {
		const { root, cwd } = this.options.setup.config;
		return this.#socketFolder ? listDaemons(this.#socketFolder, root, cwd) : [];
	}
	async #findOrLaunch() {
		const { setup, use, log } = this.options;
		if (!this.#socketFolder) {
			throw new NoDaemon(
				"there is no private folder for its socket",
				"Set TMPDIR to a short path that is yours alone."
			);
		}
		for (const entry of this.#listed()) {
			const connection = await connect(entry);
			if (connection) return [entry, connection];
		}
		if (use.hasDaemon) throw new import_hosts3.LostHost("it had to end during the run");
		log("starting a daemon");
		use.wasStarted = true;
		return launchDaemon(this.#socketFolder, setup);
	}
};

// src/client/daemon/daemons.ts
var REPLACEMENTS_WORTH_A_NOTICE = 3;
var NO_HOST = {
	ask: () => Promise.reject(new import_hosts4.LostHost("only a daemon works ahead")),
	close: async () => {
	}
};
var Daemons = class {
	constructor(run) {
		this.run = run;
		this.#watch = run.options.ahead?.watch;
	}
	run;
	#uses = /* @__PURE__ */ new Map();
	#startedAt = Date.now();
	#watch;
	get isAhead() {
		return this.run.options.ahead !== void 0;
	}
	/** After a run on staged files, its daemons watch the index and repeat it for whatever is staged next. */
	setChange(change) {
		if (this.isAhead || change?.newSide?.kind !== "index" || !change.repository) return;
		change.differencesFromDisk?.("new").catch(() => {
		});
		const { options, cwd, env } = this.run;
		this.#watch = {
			gitDir: change.repository.gitDir,
			runs: [{ options: JSON.parse(JSON.stringify(options)), cwd, env, isHook: (0, import_git.isCommitting)(env) }],
			lookedAt: this.#startedAt,
			seen: change.stagedVersions ?? []
		};
	}
	hostFor({ local, isHelper, ...context }) {
		const fallback = this.isAhead ? NO_HOST : new import_hosts4.RestartingHost(local, context.log);
		if (isHelper) return fallback;
		const { root, cwd: project } = context.setup.config;
		if (!this.#uses.has(project)) this.#uses.set(project, { key: { root, project, env: this.run.env }, use: {} });
		const { use } = this.#uses.get(project);
		return new DaemonFirstHost({ ...context, use, fallback, ahead: this.run.options.ahead?.ahead, watch: this.#watch });
	}
	/** Enters the run in each project's history. Returns a notice, if a daemon is of no use. */
	finish() {
		if (this.isAhead) return [];
		const used = [...this.#uses.values()].filter(({ use }) => use.hasDaemon || use.isGivenUp);
		const notices = used.flatMap(({ key, use: { cause, wasStarted, obstacle } }) => {
			const warmth = cause !== void 0 ? "replaced" : wasStarted ? "started" : "warm";
			const { replacedInARow, lastCause } = recordRun(key, warmth, cause);
			if (obstacle) return `This run had no daemon, because ${obstacle.message}. ${obstacle.remedy}`;
			if (replacedInARow < REPLACEMENTS_WORTH_A_NOTICE) return [];
			const subject = key.project === this.run.cwd ? "" : ` of ${(0, import_projects.displayPath)(key.project, this.run.cwd)}`;
			return `The daemon${subject} was replaced in ${replacedInARow} runs in a row, the last time because ${lastCause}.`;
		});
		return notices.slice(0, 1);
	}
};
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	Daemons,
	daemonHistories,
	daemonStatuses,
	describeDaemons,
	entryFor,
	listDaemons,
	lowerPriority,
	recordEnd,
	restorePriority,
	stopDaemons,
	tell,
	tellAll
});
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
