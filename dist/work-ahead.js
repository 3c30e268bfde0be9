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

// src/entry/work-ahead/index.ts
var import_node_fs = require("node:fs");
var import_node_path = __toESM(require("node:path"));
var import_consumers = require("node:stream/consumers");
var import_daemon = __onFirstUse(() => import_daemon = require("./daemon.js"));
var import_pipeline = __onFirstUse(() => import_pipeline = require("./pipeline.js"));
var import_modules = __onFirstUse(() => import_modules = require("./modules.js"));
var MAX_MS = 18e4;
function optionsAhead({ options, cwd }, order) {
	const [{ env: envThen }] = order.watch.runs;
	const { paths = [], ...rest } = options;
	const env = { ...envThen, ...envThen.GIT_INDEX_FILE && { GIT_INDEX_FILE: import_node_path.default.join(order.watch.gitDir, "index") } };
	const isFolder = (name) => (0, import_node_fs.statSync)(import_node_path.default.resolve(cwd, name), { throwIfNoEntry: false })?.isDirectory();
	return {
		...rest,
		cwd,
		env,
		git: { env: { ...env, GIT_NO_LAZY_FETCH: "1" } },
		// A hook manager names the files of one commit.
		paths: paths.every(isFolder) ? paths : [],
		// Other processes keep no results, and nothing keeps them from running staged code.
		...{ tools: void 0, concurrency: void 0 },
		ahead: order
	};
}
async function workAhead() {
	const order = await (0, import_consumers.json)(process.stdin);
	for (const run of order.watch.runs) await (0, import_pipeline.lintChange)(optionsAhead(run, order));
}
(0, import_daemon.lowerPriority)({ withOwnThread: true });
(0, import_modules.prepareProcess)();
setTimeout(() => process.exit(1), MAX_MS);
void workAhead().finally(() => process.exit(0));
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
