"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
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
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/entry/library/index.ts
var library_exports = {};
__export(library_exports, {
	Linter: () => import_linter.Linter,
	RuleTester: () => import_linter.RuleTester,
	SourceCode: () => import_engine.SourceCode,
	builtinRules: () => import_rules.builtinRules,
	defineRule: () => import_engine.defineRule,
	lintChange: () => lintChange
});
module.exports = __toCommonJS(library_exports);
var import_pipeline = __onFirstUse(() => import_pipeline = require("./pipeline.js"));
var import_tools = __onFirstUse(() => import_tools = require("./tools.js"));
var import_engine = __onFirstUse(() => import_engine = require("./engine.js"));
var import_linter = __onFirstUse(() => import_linter = require("./linter.js"));
var import_rules = __onFirstUse(() => import_rules = require("./rules.js"));
async function lintChange(options = {}) {
	return (0, import_pipeline.lintChange)({ ...options, hostInThisProcess: void 0, startTools: (setup) => (0, import_tools.startTools)(setup) });
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	Linter,
	RuleTester,
	SourceCode,
	builtinRules,
	defineRule,
	lintChange
});
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
