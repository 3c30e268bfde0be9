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

// src/shared/errors/index.ts
var errors_exports = {};
__export(errors_exports, {
	UserError: () => UserError,
	didYouMean: () => didYouMean,
	messageOf: () => messageOf
});
module.exports = __toCommonJS(errors_exports);

// src/shared/errors/user-error.ts
var UserError = class extends Error {
	name = "UserError";
	remedy;
	constructor(message, { remedy, cause }) {
		super(message, { cause });
		this.remedy = remedy;
	}
};
function messageOf(thrown) {
	const message = thrown?.message;
	return typeof message === "string" ? message : String(thrown);
}

// src/shared/errors/did-you-mean.ts
var import_fastest_levenshtein = __onFirstUse(() => import_fastest_levenshtein = require("./vendor/fastest-levenshtein.js"));
function didYouMean(typed, candidates) {
	const nearest = (0, import_fastest_levenshtein.closest)(typed, [...candidates]);
	const isNear = nearest !== void 0 && (0, import_fastest_levenshtein.distance)(typed, nearest) <= Math.max(2, typed.length / 3);
	return isNear ? ` Did you mean "${nearest}"?` : "";
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	UserError,
	didYouMean,
	messageOf
});
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
