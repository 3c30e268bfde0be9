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

// src/report/index.ts
var report_exports = {};
__export(report_exports, {
  SCOPES: () => SCOPES,
  SCOPE_NAMES: () => SCOPE_NAMES,
  UNNAMED_TEXT: () => UNNAMED_TEXT,
  openFindings: () => openFindings,
  totalsOf: () => totalsOf
});
module.exports = __toCommonJS(report_exports);

// src/report/report.ts
var UNNAMED_TEXT = "<text>";

// src/report/scopes.ts
var SCOPES = {
  lines: { files: "changed", findings: "on-changed-lines", fixes: "changed-lines" },
  introduced: { files: "changed", findings: "new", fixes: "any-line" },
  affected: { files: "affected", findings: "new", fixes: "any-line" },
  files: { files: "changed", findings: "all", fixes: "any-line" },
  all: { files: "all", findings: "all", fixes: "any-line" }
};
var SCOPE_NAMES = Object.keys(SCOPES);

// src/report/totals.ts
function openFindings({ findings, fix, fixed }) {
  return fixed && fix ? fix.remaining : findings;
}
function totalsOf({ files }) {
  const totals = { errors: 0, warnings: 0, fixable: 0, fixed: 0, old: 0, filesChecked: files.length };
  for (const file of files) {
    totals.old += file.oldFindingCount ?? 0;
    for (const { severity } of openFindings(file)) totals[severity === 2 ? "errors" : "warnings"]++;
    for (const group of file.fix?.groups ?? []) totals[file.fixed ? "fixed" : "fixable"] += group.findings.length;
  }
  return totals;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  SCOPES,
  SCOPE_NAMES,
  UNNAMED_TEXT,
  openFindings,
  totalsOf
});
