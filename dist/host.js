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

// src/client/hosts/index.ts
var hosts_exports = {};
__export(hosts_exports, {
	Conversation: () => Conversation,
	HostPool: () => HostPool,
	LostHost: () => LostHost,
	RestartingHost: () => RestartingHost,
	hostCommand: () => hostCommand,
	startChildHost: () => startChildHost
});
module.exports = __toCommonJS(hosts_exports);

// src/client/hosts/child-host.ts
var import_node_child_process = __onFirstUse(() => import_node_child_process = require("node:child_process"));
var import_messages2 = __onFirstUse(() => import_messages2 = require("./messages.js"));
var import_errors2 = __onFirstUse(() => import_errors2 = require("./errors.js"));

// src/client/hosts/conversation.ts
var import_messages = __onFirstUse(() => import_messages = require("./messages.js"));
var import_errors = __onFirstUse(() => import_errors = require("./errors.js"));
var LostHost = class extends Error {
};
function toError({ name, message, remedy, stack }) {
	const cause = Object.assign(new Error(message), { stack });
	return Object.assign(
		remedy === void 0 ? new Error(message, { cause }) : new import_errors.UserError(message, { remedy, cause }),
		{
			name
		}
	);
}
var Conversation = class {
	constructor(send, events) {
		this.send = send;
		this.events = events;
	}
	send;
	events;
	#waiting;
	/** Why nothing more can be asked. */
	#ending;
	get isWaiting() {
		return this.#waiting !== void 0;
	}
	/** Sends a message, and waits for its answer. */
	async request(message) {
		if (this.#ending) throw this.#ending;
		try {
			return await new Promise((resolve, reject) => {
				this.#waiting = { resolve, reject };
				this.send(message);
			});
		} finally {
			this.#waiting = void 0;
		}
	}
	onMessage(message) {
		switch (message.type) {
			case "answer":
				return this.#waiting?.resolve(message.value);
			case "stale":
				return this.end(new import_messages.StaleHost(message.reason));
			case "failure":
				return this.end(toError(message.failure));
			case "output":
				return this.events.output(message.stream, message.bytes);
			case "job-done":
				return this.events.jobDone();
		}
	}
	end(reason) {
		this.#ending ??= reason;
		this.#waiting?.reject(this.#ending);
	}
};

// src/client/hosts/host-command.ts
var import_node_path = __toESM(require("node:path"));
function hostCommand(...args) {
	const limits = process.execArgv.filter((flag) => /^--(max[-_]old[-_]space|stack)[-_]size=/.test(flag));
	return [process.execPath, [...limits, import_node_path.default.join(__dirname, "host-process.js"), ...args]];
}

// src/client/hosts/child-host.ts
var EXIT_WAIT_MS = 1e4;
var LAST_OUTPUT_MS = 200;
function describeEnd(project, how, lastOutput) {
	const subject = `The process that lints the project in ${project}`;
	const cause = new Error(lastOutput);
	if (/heap out of memory|Allocation failed/.test(lastOutput)) {
		const remedy2 = "Give it more, as with NODE_OPTIONS=--max-old-space-size=8192, or use --shard.";
		return new import_errors2.UserError(`${subject} ran out of memory.`, { remedy: remedy2, cause });
	}
	const remedy = how === "SIGKILL" ? "The system may have run out of memory. Try --concurrency 1." : "Look for a call of process.exit(), or a promise that never settles, in the config and its plugins.";
	return new import_errors2.UserError(`${subject} ended before it was done (${how}).`, { remedy, cause });
}
function startChildHost(setup, events) {
	const project = setup.config.cwd;
	const child = (0, import_node_child_process.spawn)(...hostCommand("child"), {
		cwd: project,
		env: setup.env,
		stdio: ["ignore", "pipe", "pipe", "pipe"],
		windowsHide: true
	});
	const channel = new import_messages2.Channel(child.stdio[3]);
	const conversation = new Conversation((message) => channel.send(message), events);
	channel.onMessage = (message) => conversation.onMessage(message);
	const rawErrors = [];
	child.stdout.on("data", (bytes) => events.output("stdout", bytes));
	child.stderr.on("data", (bytes) => rawErrors.push(bytes));
	const ended = new Promise((resolve) => {
		child.on("error", (error) => resolve((0, import_errors2.messageOf)(error)));
		child.on("close", (code, signal) => resolve(signal ?? `exit code ${code}`));
		child.on("exit", () => setTimeout(() => child.stdio.forEach((pipe) => pipe?.destroy()), LAST_OUTPUT_MS).unref());
	}).then((how) => {
		if (!conversation.isWaiting && rawErrors.length > 0) events.output("stderr", Buffer.concat(rawErrors));
		conversation.end(describeEnd(project, how, Buffer.concat(rawErrors).toString()));
	});
	let opened;
	return {
		async ask(request) {
			await (opened ??= conversation.request({ type: "open", setup }));
			return conversation.request({ type: "ask", request });
		},
		async close() {
			channel.close();
			const impatience = setTimeout(() => child.kill("SIGKILL"), conversation.isWaiting ? 0 : EXIT_WAIT_MS);
			await ended;
			clearTimeout(impatience);
		}
	};
}

// src/client/hosts/host-pool.ts
var HostPool = class {
	constructor(limit) {
		this.limit = limit;
	}
	limit;
	/** The one that was used longest ago comes first. */
	#slots = /* @__PURE__ */ new Map();
	#waiting = [];
	#isClosed = false;
	has(key) {
		return this.#slots.has(key);
	}
	/** Runs `work` with the host of that key, which stays open meanwhile. It must not wait for another host. */
	async use(key, create, work) {
		let slot;
		while (!(slot = this.#take(key, create))) await new Promise((resolve) => this.#waiting.push(resolve));
		try {
			return await work(await slot.host);
		} finally {
			slot.users--;
			for (const wake of this.#waiting.splice(0)) wake();
		}
	}
	async close() {
		this.#isClosed = true;
		await Promise.all([...this.#slots.values()].map(async ({ host }) => (await host).close()));
	}
	#take(key, create) {
		if (this.#isClosed) throw new Error("The run is over.");
		const slot = this.#slots.get(key) ?? this.#makeRoomFor(create);
		if (!slot) return void 0;
		slot.users++;
		this.#slots.delete(key);
		this.#slots.set(key, slot);
		return slot;
	}
	#makeRoomFor(create) {
		if (this.#slots.size < this.limit) return { host: Promise.resolve(create()), users: 0 };
		const [idleKey, idle] = [...this.#slots].find(([, { users }]) => users === 0) ?? [];
		if (!idle) return void 0;
		this.#slots.delete(idleKey);
		return { host: idle.host.then((host) => host.close()).then(create), users: 0 };
	}
};

// src/client/hosts/restarting-host.ts
var import_messages3 = __onFirstUse(() => import_messages3 = require("./messages.js"));
var RestartingHost = class {
	constructor(start, log) {
		this.start = start;
		this.log = log;
	}
	start;
	log;
	#host;
	#lastRequest = Promise.resolve();
	#isClosed = false;
	ask(request) {
		return this.#lastRequest = this.#lastRequest.then(() => this.#askUntilAnswered(request));
	}
	async close() {
		this.#isClosed = true;
		await this.#host?.close();
	}
	async #askUntilAnswered(request) {
		try {
			return await this.#open().ask(request);
		} catch (error) {
			if (!(error instanceof import_messages3.StaleHost)) throw error;
			this.log(`restarting the host: ${error.message}`);
			await this.#host?.close();
			this.#host = void 0;
			return this.#open().ask(request);
		}
	}
	#open() {
		if (this.#isClosed) throw new LostHost("the run is over");
		return this.#host ??= this.start();
	}
};
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	Conversation,
	HostPool,
	LostHost,
	RestartingHost,
	hostCommand,
	startChildHost
});
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
