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

// src/entry/daemon-listener/index.ts
var import_node_worker_threads = __onFirstUse(() => import_node_worker_threads = require("node:worker_threads"));

// src/entry/daemon-listener/listener.ts
var import_node_fs5 = require("node:fs");
var import_daemon3 = __onFirstUse(() => import_daemon3 = require("./daemon.js"));
var import_messages = __onFirstUse(() => import_messages = require("./messages.js"));

// src/entry/daemon-listener/index-watcher.ts
var import_node_child_process = __onFirstUse(() => import_node_child_process = require("node:child_process"));
var import_node_fs3 = require("node:fs");
var import_node_path2 = __toESM(require("node:path"));
var import_git = __onFirstUse(() => import_git = require("./git.js"));
var import_projects = __onFirstUse(() => import_projects = require("./projects.js"));

// src/entry/daemon-listener/neighbours.ts
var import_node_fs = require("node:fs");
var import_node_net = require("node:net");
var import_node_os = __onFirstUse(() => import_node_os = require("node:os"));
var import_daemon = __onFirstUse(() => import_daemon = require("./daemon.js"));
var SHARE_OF_MEMORY = 1 / 3;
function listenAt({ file }, onConnection) {
	const draft = `${file}~`;
	const isPipe = process.platform === "win32";
	const address = isPipe ? `\\\\.\\pipe\\hunklint-${crypto.randomUUID()}` : draft;
	(0, import_node_net.createServer)(onConnection).listen(address, () => {
		if (isPipe) (0, import_node_fs.writeFileSync)(draft, address);
		(0, import_node_fs.chmodSync)(draft, 384);
		(0, import_node_fs.renameSync)(draft, file);
	});
}
async function askNeighbours(socketFolder, ...root) {
	const others = (0, import_daemon.listDaemons)(socketFolder, ...root).filter(({ pid }) => pid !== process.pid);
	const replies = await (0, import_daemon.tellAll)(others, { type: "status" });
	return replies.flatMap(({ entry, reply }) => typeof reply === "string" ? [] : { entry, ...reply });
}
async function makeRoom({ socketFolder, maxTotalMemoryBytes }) {
	const limit = maxTotalMemoryBytes ?? Math.min((0, import_node_os.totalmem)(), process.constrainedMemory() || Infinity) * SHARE_OF_MEMORY;
	const cause = `all daemons together used more than ${Math.round(limit / 2 ** 20)} MB`;
	const neighbours = await askNeighbours(socketFolder);
	let total = process.memoryUsage.rss();
	for (const { entry, memoryBytes, idleMs } of neighbours.sort((a, b) => (a.idleMs ?? 0) - (b.idleMs ?? 0))) {
		if ((total += memoryBytes) > limit && idleMs !== void 0)
			void (0, import_daemon.tell)(entry, { type: "stop", afterRun: true, cause });
	}
}
function hasOlderTwin({ socketFolder, root, project }) {
	return (0, import_daemon.listDaemons)(socketFolder, root, project)[0]?.pid < process.pid;
}

// src/entry/daemon-listener/staged-by-user.ts
var import_node_fs2 = require("node:fs");
var import_node_path = __toESM(require("node:path"));
var MAX_FILES = 100;
var MAX_BYTES = 4 * 2 ** 20;
var CHOOSES_CODE = /(?:^|\/)(?:[^/]*\.config\.[cm]?[jt]s|\.[\w-]+rc(?:\.[^/]*)?|package\.(?:json|yaml)|\.pnp\.[^/]*)$|(?:^|\/)(?:node_modules|\.yarn)\//i;
function statsOf(root, file) {
	try {
		return (0, import_node_fs2.lstatSync)(import_node_path.default.join(root, file));
	} catch {
		return void 0;
	}
}
function hasUserStaged(staging, { seen, lookedAt }) {
	const { root, files, indexWrittenAt, checkedOutAt, mergedAt } = staging;
	if (mergedAt >= lookedAt) return false;
	const known = new Set(seen);
	const added = files.filter(({ version }) => !known.has(version));
	if (checkedOutAt < lookedAt) return added.length > 0;
	const isEditedSince = (file) => (statsOf(root, file)?.ctimeMs ?? 0) >= checkedOutAt;
	return indexWrittenAt > checkedOutAt && added.some((file) => isEditedSince(file.path));
}
function preloadsOwnCode(root) {
	const words = (process.env.NODE_OPTIONS ?? "").split(/\s+-|=/);
	const isOwn = (word) => /(?:^|[\s"])\.\.?[\\/]/.test(word) || word.includes(root);
	return words.some((word) => isOwn(word) && !/\.pnp\.|node_modules/.test(word));
}
function mayWorkAhead(staging, watch) {
	const { root, files } = staging;
	if (!staging.allowsWorkAhead || staging.isMerging || files.length > MAX_FILES) return false;
	if (files.some(({ path: path3, oldPath = path3 }) => CHOOSES_CODE.test(path3) || CHOOSES_CODE.test(oldPath))) return false;
	if (preloadsOwnCode(root)) return false;
	const bytes = files.reduce((sum, file) => sum + (statsOf(root, file.path)?.size ?? 0), 0);
	return bytes <= MAX_BYTES && hasUserStaged(staging, watch);
}

// src/entry/daemon-listener/index-watcher.ts
var QUIET_MS = 200;
var MAX_RUNS = 3;
var WATCHED = ["index", "HEAD", "ORIG_HEAD"];
function likelyAgain(runs) {
	const isLatestOfHook = ({ cwd }, at) => runs.findIndex((other) => other.isHook && other.cwd === cwd) === at;
	return runs.filter((run, at) => at === 0 || isLatestOfHook(run, at)).slice(0, MAX_RUNS);
}
function environmentForGit({ env }, root) {
	const name = Object.keys(env).find((name2) => name2.toUpperCase() === "PATH") ?? "PATH";
	const folders = env[name]?.split(import_node_path2.default.delimiter).filter((at) => import_node_path2.default.isAbsolute(at) && !(0, import_projects.isInside)(at, root));
	return { ...env, [name]: folders?.join(import_node_path2.default.delimiter), GIT_INDEX_FILE: void 0 };
}
var IndexWatcher = class {
	constructor(launch) {
		this.launch = launch;
	}
	launch;
	watch;
	/** How long a run took that had to start the daemon. */
	coldMs;
	#folder;
	#timer;
	#runAhead;
	#isPaused = false;
	/** Counts what makes a look that is under way out of date. */
	#generation = 0;
	#stampAtLastLook = "";
	/** Taken early, so that git's module is not read from a folder that a checkout has just changed. */
	#readStaging;
	get hasRunAhead() {
		return this.#runAhead?.exitCode === null && this.#runAhead.signalCode === null;
	}
	setWatch(watch) {
		const before = this.watch;
		const latest = before && before.lookedAt > watch.lookedAt ? before : watch;
		this.watch = { ...latest, runs: likelyAgain([...watch.runs, ...before?.runs ?? []]) };
		this.#readStaging = import_git.readStaging;
		const stamp = this.#stamp();
		if (Math.max(...stamp) < latest.lookedAt) this.#stampAtLastLook = `${stamp}`;
		else this.#lookSoon();
		if (this.#folder && before?.gitDir === watch.gitDir) return;
		this.#stopWatching();
		try {
			this.#folder = (0, import_node_fs3.watch)(watch.gitDir, (_event, name) => {
				if (!name || WATCHED.includes(name.replace(/\.lock$/, ""))) this.#lookSoon();
			}).on("error", () => {
			});
		} catch {
		}
	}
	/** A real run is under way, or the daemon was told to stop. */
	pause() {
		this.#isPaused = true;
		this.#generation++;
		clearTimeout(this.#timer);
		this.#runAhead?.kill("SIGKILL");
	}
	resume() {
		if (!this.#isPaused) return;
		this.#isPaused = false;
		this.#lookSoon();
	}
	#stopWatching() {
		this.#folder?.close();
		this.#folder = void 0;
	}
	#lookSoon() {
		this.#generation++;
		clearTimeout(this.#timer);
		if (!this.#isPaused) this.#timer = setTimeout(() => this.#look().catch(() => {
		}), QUIET_MS);
	}
	#stamp() {
		const timeOf = (name) => (0, import_node_fs3.statSync)(import_node_path2.default.join(this.watch.gitDir, name), { throwIfNoEntry: false })?.ctimeMs;
		return WATCHED.map((name) => timeOf(name) ?? 0);
	}
	async #look() {
		const [{ watch }, generation, lookedAt] = [this, this.#generation, Date.now()];
		const stamp = watch && `${this.#stamp()}`;
		if (!watch || stamp === this.#stampAtLastLook) return;
		const runs = await this.#runsIfLatest(watch);
		if (generation !== this.#generation) return;
		if (!runs) return this.#stopWatching();
		const { root } = this.launch;
		const staging = await this.#readStaging({ cwd: root, env: environmentForGit(runs[0], root) });
		if (generation !== this.#generation || staging.isBeingWritten) return;
		this.#stampAtLastLook = stamp;
		const seen = [.../* @__PURE__ */ new Set([...watch.seen, ...staging.files.map(({ version }) => version)])];
		this.watch = { ...watch, runs, seen, lookedAt };
		if (mayWorkAhead(staging, watch)) this.#startRunAhead(staging, this.watch);
	}
	/** Of a repository's daemons, the one that looked last acts for all. The others rest until their next run. */
	async #runsIfLatest(own) {
		const neighbours = await askNeighbours(this.launch.socketFolder, this.launch.root);
		const watches = [...neighbours, { entry: { pid: process.pid }, watch: own }].flatMap(({ entry: { pid }, watch }) => watch ? { pid, ...watch } : []).sort((one, other) => other.lookedAt - one.lookedAt || one.pid - other.pid);
		return watches[0].pid === process.pid ? likelyAgain(watches.flatMap(({ runs }) => runs)) : void 0;
	}
	#startRunAhead({ root, files, indexWrittenAt }, watch) {
		this.#runAhead?.kill("SIGKILL");
		const stagedFiles = files.map((file) => import_node_path2.default.join(root, file.path));
		const order = { watch, ahead: { stagedFiles, stagedAt: indexWrittenAt, coldMs: this.coldMs } };
		const args = [...this.launch.nodeFlags, import_node_path2.default.join(__dirname, "work-ahead.js")];
		this.#runAhead = (0, import_node_child_process.spawn)(process.execPath, args, {
			stdio: ["pipe", "ignore", "ignore"],
			detached: true,
			windowsHide: true
		}).on("error", () => {
		});
		this.#runAhead.stdin?.on("error", () => {
		}).end(JSON.stringify(order));
	}
};

// src/entry/daemon-listener/lifetime.ts
var import_node_fs4 = require("node:fs");
var import_daemon2 = __onFirstUse(() => import_daemon2 = require("./daemon.js"));
var CHECK_MS = { soonest: 2e3, latest: 6e4 };
var FIRST_RUN_WAIT_MS = 1e4;
var NOTABLE_GROWTH_BYTES = 16 * 2 ** 20;
var Lifetime = class {
	constructor(daemon) {
		this.daemon = daemon;
		this.#checkLater();
	}
	daemon;
	#timer;
	#lastRunEnd;
	#memoryAtLastCount = 0;
	get hasServed() {
		return this.#lastRunEnd !== void 0;
	}
	/** The time since the last run ended, or else since the process started. */
	get idleMs() {
		return this.#lastRunEnd === void 0 ? process.uptime() * 1e3 : Date.now() - this.#lastRunEnd;
	}
	afterRun() {
		const { launch } = this.daemon;
		this.#lastRunEnd = Date.now();
		this.#checkLater();
		const memory = process.memoryUsage.rss();
		if (memory > launch.maxMemoryBytes) {
			this.endBecause(`it used more than ${Math.round(launch.maxMemoryBytes / 2 ** 20)} MB`);
		} else if (memory > this.#memoryAtLastCount + NOTABLE_GROWTH_BYTES) {
			this.#memoryAtLastCount = memory;
			makeRoom(launch).catch(() => {
			});
		}
	}
	/** Retires the daemon, with a cause for its project's history. */
	endBecause(cause) {
		const { root, project } = this.daemon.launch;
		(0, import_daemon2.recordEnd)({ root, project, env: process.env }, cause);
		this.daemon.retire();
	}
	/** The longer a daemon has been idle, the less often it wakes. */
	#checkLater() {
		clearTimeout(this.#timer);
		const waitMs = Math.min(Math.max(this.idleMs / 4, CHECK_MS.soonest), CHECK_MS.latest);
		this.#timer = setTimeout(() => this.#check(), waitMs);
	}
	#check() {
		const { launch, entry, isBusy, retire } = this.daemon;
		this.#checkLater();
		const isOrphaned = !(0, import_node_fs4.existsSync)(launch.project) || !(0, import_node_fs4.existsSync)(entry.file);
		const isUnused = this.idleMs > (this.hasServed ? launch.maxIdleMs : FIRST_RUN_WAIT_MS);
		if (isOrphaned || !isBusy() && (isUnused || hasOlderTwin(launch))) retire();
	}
};

// src/entry/daemon-listener/listener.ts
var TICK_MS = 400;
var PROGRESS_MICROSECONDS = 5e3;
var CANCEL_GRACE_MS = 1e3;
var AHEAD_CANCEL_GRACE_MS = 6e4;
var EXIT_GRACE_MS = 2e3;
var die = () => process.kill(process.pid, "SIGKILL");
function dismiss(runAhead) {
	runAhead.send({ type: "declined", reason: "a real run needs it" });
	runAhead.close();
}
var DaemonListener = class {
	constructor(launch, flags, mainThread) {
		this.launch = launch;
		this.flags = flags;
		this.mainThread = mainThread;
		this.#entry = (0, import_daemon3.entryFor)(launch.socketFolder, launch.root, launch.project, process.pid);
		this.#watcher = new IndexWatcher(launch);
		this.#lifetime = new Lifetime({
			launch,
			entry: this.#entry,
			isBusy: () => this.#run !== void 0,
			retire: () => this.#retire()
		});
	}
	launch;
	flags;
	mainThread;
	#entry;
	#watcher;
	#lifetime;
	#queue = /* @__PURE__ */ new Map();
	#run;
	/** Set while the main thread owes an answer. */
	#ticker;
	/** Set while it owes one to a client that has gone. */
	#cancelTimer;
	#isRetired = false;
	start() {
		this.mainThread.on("message", (message) => this.#onMainThreadMessage(message));
		listenAt(this.#entry, (socket) => {
			const client = new import_messages.Channel(socket);
			client.onMessage = (message) => this.#onClientMessage(client, message);
			client.onClose = () => this.#onClientClosed(client);
		});
	}
	#onClientMessage(client, message) {
		const isItsRun = client === this.#run?.client;
		switch (message.type) {
			case "status":
				return client.send({
					type: "status",
					project: this.launch.project,
					memoryBytes: process.memoryUsage.rss(),
					idleMs: this.#run ? void 0 : this.#lifetime.idleMs,
					isWorkingAhead: this.#run ? this.#run.isAhead : this.#watcher.hasRunAhead,
					watch: this.#watcher.watch
				});
			case "stop":
				this.#watcher.pause();
				if (message.cause !== void 0) this.#lifetime.endBecause(message.cause);
				else this.#retire();
				return message.afterRun ? void 0 : this.#exit();
			case "open":
				return this.#onOpen(client, message);
			case "watch":
				return isItsRun ? this.#watcher.setWatch(message.watch) : void 0;
			case "ask":
				return isItsRun ? this.#pass(message) : void 0;
		}
	}
	#onOpen(client, opening) {
		const isWanted = this.#run && !this.#run.isAhead || [...this.#queue.values()].some(({ ahead }) => !ahead);
		if (opening.ahead && isWanted) return dismiss(client);
		if (!opening.ahead) this.#giveWay();
		const { startedWith } = this.launch;
		const names = Object.keys({ ...startedWith, ...opening.startedWith });
		const changed = names.find((name) => startedWith[name] !== opening.startedWith[name]);
		this.#queue.set(client, opening);
		if (changed || this.#isRetired) return this.#retire(changed && `${changed} changed`);
		client.send({ type: "queued" });
		this.#admitNext();
	}
	/** Ends all work ahead, for a real run. */
	#giveWay() {
		this.#watcher.pause();
		(0, import_daemon3.restorePriority)();
		for (const [client, { ahead }] of this.#queue) if (ahead && this.#queue.delete(client)) dismiss(client);
		if (!this.#run?.isAhead) return;
		dismiss(this.#run.client);
		if (this.#ticker) this.#cancel(Math.max(CANCEL_GRACE_MS, this.#watcher.coldMs ?? 0));
	}
	#admitNext() {
		const [[client, opening] = []] = this.#queue;
		if (this.#run || !client || !opening) return;
		const { setup, ahead } = opening;
		this.#queue.delete(client);
		this.#run = { client, isAhead: ahead !== void 0 };
		this.#watcher.coldMs ??= ahead?.coldMs;
		if (ahead) (0, import_daemon3.lowerPriority)({ withOwnThread: false });
		Atomics.store(this.flags.isCancelled, 0, 0);
		this.#pass({ type: "open", setup, ahead });
	}
	#pass(message) {
		let usage = process.cpuUsage();
		this.#ticker = setInterval(() => {
			const { user, system } = process.cpuUsage(usage);
			usage = process.cpuUsage();
			const isWorking = Atomics.load(this.flags.isServing, 0) > 0 && user + system > PROGRESS_MICROSECONDS;
			if (!isWorking) return;
			const waiting = this.#run?.isAhead ? this.#queue.keys() : [];
			for (const client of [this.#run?.client, ...waiting]) client?.send({ type: "working" });
		}, TICK_MS);
		this.mainThread.postMessage(message);
	}
	#onMainThreadMessage(message) {
		if (message.type === "stale") this.#retire(message.reason);
		if (message.type === "failure") this.#retire();
		this.#run?.client.send(message);
		if (message.type === "output" || message.type === "job-done" || message.type === "note") return;
		clearInterval(this.#ticker);
		this.#ticker = void 0;
		if (this.#cancelTimer) this.#endRun();
	}
	#onClientClosed(client) {
		this.#queue.delete(client);
		if (client !== this.#run?.client) return;
		if (!this.#ticker) return this.#endRun();
		if (!this.#cancelTimer) this.#cancel(this.#run.isAhead ? AHEAD_CANCEL_GRACE_MS : CANCEL_GRACE_MS);
	}
	/** No further job starts. If the present one takes too long, the daemon ends. */
	#cancel(graceMs) {
		Atomics.store(this.flags.isCancelled, 0, 1);
		clearTimeout(this.#cancelTimer);
		this.#cancelTimer = setTimeout(() => {
			this.#retire("a job did not end in time");
			this.#exit();
		}, graceMs);
	}
	#endRun() {
		clearTimeout(this.#cancelTimer);
		if (!this.#lifetime.hasServed && !this.#run?.isAhead) this.#watcher.coldMs = this.#lifetime.idleMs;
		this.#run = this.#cancelTimer = void 0;
		(0, import_daemon3.restorePriority)();
		if (!this.#isRetired) this.#lifetime.afterRun();
		if (this.#isRetired) return this.#retire();
		this.mainThread.postMessage({ type: "run-ended" });
		if (this.#queue.size === 0) this.#watcher.resume();
		this.#admitNext();
	}
	/** Takes no further run, and ends once the present one is over. */
	#retire(reason = "it was about to exit") {
		this.#isRetired = true;
		(0, import_node_fs5.rmSync)(this.#entry.file, { force: true });
		for (const waiting of this.#queue.keys()) waiting.send({ type: "stale", reason });
		this.#queue.clear();
		if (!this.#run) this.#exit();
	}
	#exit() {
		(0, import_node_fs5.rmSync)(this.#entry.file, { force: true });
		if (this.#ticker) die();
		this.mainThread.postMessage({ type: "exit" });
		setTimeout(die, EXIT_GRACE_MS);
	}
};

// src/entry/daemon-listener/index.ts
new DaemonListener(import_node_worker_threads.workerData.launch, import_node_worker_threads.workerData.flags, import_node_worker_threads.parentPort).start();
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
