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

// src/index.ts
var src_exports = {};
__export(src_exports, {
  Linter: () => import_linter.Linter,
  RuleTester: () => import_linter.RuleTester,
  SourceCode: () => import_engine.SourceCode,
  builtinRules: () => import_rules.builtinRules,
  defineRule: () => import_engine.defineRule,
  lintChange: () => lintChange
});
module.exports = __toCommonJS(src_exports);
var import_engine = require("./engine.js");
var import_linter = require("./linter.js");
var import_rules = require("./rules.js");
async function lintChange(options = {}) {
  return require("./pipeline.js").lintChange({ ...options, ownsProcess: false });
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
