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

// src/entry/cli-pnp/index.ts
var import_node_fs = require("node:fs");
var import_node_path = __toESM(require("node:path"));
var import_node_url = require("node:url");
var import_module_hooks = __onFirstUse(() => import_module_hooks = require("./module-hooks.js"));
var runtime = process.execArgv[process.execArgv.indexOf("--require") + 1];
var moduleLoader = import_node_path.default.join(import_node_path.default.dirname(runtime), ".pnp.loader.mjs");
var nodeOptions = [process.env.NODE_OPTIONS ?? "", `--require ${JSON.stringify(runtime)}`];
if ((0, import_node_fs.existsSync)(moduleLoader)) {
	const url = (0, import_node_url.pathToFileURL)(moduleLoader).href;
	(0, import_module_hooks.registerModuleHooks)(url);
	nodeOptions.push(`--experimental-loader ${url}`);
}
process.env.NODE_OPTIONS = nodeOptions.join(" ").trim();
process.execArgv = [];
require("./cli.js");
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
