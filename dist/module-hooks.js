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

// src/shared/module-hooks/index.ts
var module_hooks_exports = {};
__export(module_hooks_exports, {
	hasModuleHooks: () => hasModuleHooks,
	registerModuleHooks: () => registerModuleHooks
});
module.exports = __toCommonJS(module_hooks_exports);
var import_node_module = __toESM(require("node:module"));
var hasRegistered = false;
var hasModuleHooks = () => hasRegistered || /--(?:experimental-)?loader\b|--import\b/.test([...process.execArgv, process.env.NODE_OPTIONS].join(" "));
function registerModuleHooks(url, options) {
	const { noDeprecation } = process;
	hasRegistered = true;
	Reflect.set(process, "noDeprecation", true);
	try {
		import_node_module.default.register(url, options);
	} finally {
		Reflect.set(process, "noDeprecation", noDeprecation);
	}
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	hasModuleHooks,
	registerModuleHooks
});
