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

// src/protocol/report/index.ts
var report_exports = {};
__export(report_exports, {
	SCOPES: () => SCOPES,
	SCOPE_NAMES: () => SCOPE_NAMES,
	TOOL_NAMES: () => TOOL_NAMES,
	UNNAMED_TEXT: () => UNNAMED_TEXT,
	countErrors: () => countErrors,
	errorsWithin: () => errorsWithin,
	oldFindingCountsOf: () => oldFindingCountsOf,
	oldFindingsByRule: () => oldFindingsByRule,
	openFindings: () => openFindings,
	ruleLabelOf: () => ruleLabelOf,
	suppressedByFile: () => suppressedByFile,
	totalsOf: () => totalsOf,
	withFindings: () => withFindings
});
module.exports = __toCommonJS(report_exports);

// src/protocol/report/fixes.ts
function withFindings(result, unsorted, remaining) {
	const inOrder = (some) => some.toSorted((one, other) => one.line - other.line || one.column - other.column);
	const findings = inOrder(unsorted);
	if (!result.fix) return { ...result, findings };
	const indexes = new Map(findings.map((finding, at) => [finding, at]));
	const groups = result.fix.groups.map((group) => ({
		...group,
		findings: group.findings.map((at) => indexes.get(result.findings[at]))
	}));
	return { ...result, findings, fix: { ...result.fix, groups, remaining: inOrder(remaining) } };
}

// src/protocol/report/report.ts
var UNNAMED_TEXT = "<text>";
var TOOL_NAMES = ["oxlint", "biome", "tsc", "oxfmt"];

// src/protocol/report/scopes.ts
var SCOPES = {
	lines: { files: "changed", findings: "on-changed-lines", fixes: "changed-lines" },
	introduced: { files: "changed", findings: "new", fixes: "any-line" },
	affected: { files: "affected", findings: "new", fixes: "any-line" },
	files: { files: "changed", findings: "all", fixes: "any-line" },
	all: { files: "all", findings: "all", fixes: "any-line" }
};
var SCOPE_NAMES = Object.keys(SCOPES);

// src/protocol/report/suppressed.ts
var isCounted = (finding) => finding.severity === 2 && finding.ruleId !== null && !finding.tool;
function countErrors(findings) {
	const counts = /* @__PURE__ */ new Map();
	for (const { ruleId } of findings.filter(isCounted)) counts.set(ruleId, (counts.get(ruleId) ?? 0) + 1);
	return counts;
}
function errorsWithin(findings, allowed) {
	const counts = allowed && countErrors(findings);
	return new Set(
		counts && findings.filter((each) => isCounted(each) && counts.get(each.ruleId) <= allowed[each.ruleId])
	);
}
function suppressedByFile(finding) {
	return { ...finding, suppressions: [{ kind: "file", justification: "" }] };
}

// src/protocol/report/totals.ts
function openFindings({ findings, fix, fixed }) {
	return fixed && fix ? fix.remaining : findings;
}
function totalsOf({ files }) {
	const filesChecked = files.filter((file) => !file.isSuppressionsFile).length;
	const totals = { errors: 0, warnings: 0, fixable: 0, fixed: 0, old: 0, repaired: 0, filesChecked };
	for (const file of files) {
		totals.old += file.oldFindingCount ?? 0;
		totals.repaired += file.repairedCount ?? 0;
		for (const { severity } of openFindings(file)) totals[severity === 2 ? "errors" : "warnings"]++;
		for (const group of file.fix?.groups ?? []) totals[file.fixed ? "fixed" : "fixable"] += group.findings.length;
	}
	return totals;
}
function oldFindingsByRule({ files }) {
	const amounts = /* @__PURE__ */ new Map();
	for (const [rule, amount] of files.flatMap((file) => Object.entries(file.oldFindingsByRule ?? {}))) {
		amounts.set(rule, (amounts.get(rule) ?? 0) + amount);
	}
	return [...amounts].sort((one, other) => other[1] - one[1] || (one[0] < other[0] ? -1 : 1));
}
function ruleLabelOf({ ruleId, tool, fatal }) {
	return ruleId ?? tool ?? (fatal ? "(does not parse)" : "(eslint comments)");
}
function oldFindingCountsOf({
	oldFindingCount,
	oldFindingsByRule: oldFindingsByRule2,
	repairedCount
}) {
	const fields = Object.entries({ oldFindingCount, oldFindingsByRule: oldFindingsByRule2, repairedCount });
	return Object.fromEntries(fields.filter(([, value]) => value !== void 0));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	SCOPES,
	SCOPE_NAMES,
	TOOL_NAMES,
	UNNAMED_TEXT,
	countErrors,
	errorsWithin,
	oldFindingCountsOf,
	oldFindingsByRule,
	openFindings,
	ruleLabelOf,
	suppressedByFile,
	totalsOf,
	withFindings
});
