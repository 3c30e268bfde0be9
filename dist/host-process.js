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

// src/entry/host-process/index.ts
var import_modules = __onFirstUse(() => import_modules = require("./modules.js"));

// src/entry/host-process/as-child.ts
var import_node_net = require("node:net");
var import_server = __onFirstUse(() => import_server = require("./service.js"));
var import_messages = __onFirstUse(() => import_messages = require("./messages.js"));
function runAsChild() {
	const pipe = new import_node_net.Socket({ fd: 3 });
	const channel = new import_messages.Channel(pipe);
	const { onMessage } = (0, import_server.serve)({ send: (message) => channel.send(message) });
	channel.onMessage = (message) => {
		pipe.unref();
		void onMessage(message).then(() => pipe.ref());
	};
	channel.onClose = () => process.exit(0);
}

// src/entry/host-process/as-daemon.ts
var import_node_fs = require("node:fs");
var import_node_path = __toESM(require("node:path"));
var import_node_worker_threads = __onFirstUse(() => import_node_worker_threads = require("node:worker_threads"));
var import_server2 = __onFirstUse(() => import_server2 = require("./service.js"));
var import_view = __onFirstUse(() => import_view = require("./view.js"));
function stampOfSurroundings(project) {
	const files = (0, import_node_fs.readdirSync)(__dirname).map((name) => (0, import_node_fs.statSync)(import_node_path.default.join(__dirname, name)));
	const { ino, birthtimeMs } = (0, import_node_fs.statSync)(project);
	return JSON.stringify([ino, birthtimeMs, ...files.map(({ ino: ino2, size, mtimeMs }) => [ino2, size, mtimeMs])]);
}
var sharedNumber = () => new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
function openDaemon(launch2) {
	const flags = { isCancelled: sharedNumber(), isServing: sharedNumber() };
	const listener = new import_node_worker_threads.Worker(require.resolve("./daemon-listener.js"), { workerData: { launch: launch2, flags }, execArgv: [] });
	listener.on("error", () => process.exit(1));
	const stamp = stampOfSurroundings(launch2.project);
	const send = (message) => listener.postMessage(message);
	return () => {
		(0, import_view.prepareGuards)();
		const { onMessage, afterRun } = (0, import_server2.serve)({
			send,
			daemon: {
				isCancelled: () => Atomics.load(flags.isCancelled, 0) === 1,
				log: (line) => send({ type: "note", line })
			}
		});
		async function handle(message) {
			if (message.type === "exit") process.exit(0);
			if (message.type === "run-ended") return afterRun();
			if (message.type === "ask") return onMessage(message);
			(0, import_view.stopGuarding)();
			const risk = message.ahead && (0, import_view.startGuarding)({ root: launch2.root, ...message.ahead });
			if (risk) return send({ type: "declined", reason: risk });
			if (stampOfSurroundings(launch2.project) === stamp) return onMessage(message);
			send({ type: "stale", reason: "hunklint or the project's folder was replaced" });
		}
		listener.on("message", (message) => {
			Atomics.add(flags.isServing, 0, 1);
			void handle(message).finally(() => Atomics.sub(flags.isServing, 0, 1));
		});
	};
}

// src/entry/host-process/index.ts
var [role, launch] = process.argv.splice(2);
var run = role === "daemon" ? openDaemon(JSON.parse(launch)) : runAsChild;
(0, import_modules.prepareProcess)();
run();
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
