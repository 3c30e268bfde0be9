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

// src/host/jobs/index.ts
var jobs_exports = {};
__export(jobs_exports, {
	SEES_MARKS: () => SEES_MARKS,
	combineGroups: () => combineGroups,
	filenameOf: () => filenameOf,
	findRepaired: () => findRepaired,
	followFindings: () => followFindings,
	runJob: () => runJob,
	withEarlierLints: () => withEarlierLints,
	withFormatting: () => withFormatting,
	withoutTypes: () => withoutTypes
});
module.exports = __toCommonJS(jobs_exports);

// src/host/jobs/earlier-lints.ts
var configIds = /* @__PURE__ */ new WeakMap();
var lastConfigId = 0;
var earlierLints;
function withEarlierLints(lints, job) {
	earlierLints = lints;
	return job().finally(() => earlierLints = void 0);
}
function withoutFixes({ fix: _fix, suggestions: _suggestions, ...message }) {
	return message;
}
function unlessLintedBefore({ config, filename, text }, { focus, ruleFilter, disableFixes }, lint2) {
	if (!earlierLints) return lint2();
	if (!configIds.has(config)) configIds.set(config, ++lastConfigId);
	const identity = { configId: configIds.get(config), filename, text };
	const known = disableFixes && !focus ? earlierLints.find(identity) : void 0;
	if (known && !ruleFilter) return known;
	if (known && ruleFilter && [...known.messages, ...known.suppressed].every(({ ruleId }) => ruleId !== null)) {
		const isWanted = ({ ruleId, severity }) => ruleFilter({ ruleId, severity });
		return { messages: known.messages.filter(isWanted), suppressed: known.suppressed.filter(isWanted) };
	}
	const result = lint2();
	const { messages, suppressed } = result;
	if (!focus && !ruleFilter && !messages.some(({ fatal }) => fatal)) {
		earlierLints.keep(identity, { messages: messages.map(withoutFixes), suppressed: suppressed.map(withoutFixes) });
	}
	return result;
}

// src/host/jobs/format-groups.ts
var import_text = __onFirstUse(() => import_text = require("./text.js"));
var import_fix = __onFirstUse(() => import_fix = require("./fix.js"));
var extentOf = (edits) => [edits[0].range[0], edits.at(-1).range[1]];
async function proveAlone(groups, isSound) {
	if (groups.length < 2) return groups;
	for (const some of (0, import_fix.separatingSets)(groups)) if (!await isSound(some.flat())) return [groups.flat()];
	return groups;
}
function combineGroups(text, lintGroups, formatGroups, formatRuleId) {
	const lintEdits = lintGroups.flatMap(({ edits: edits2 }) => edits2);
	const formatEdits = formatGroups.flat();
	const finalText = (0, import_text.applyEdits)((0, import_text.applyEdits)(text, lintEdits), formatEdits);
	const toWritten = new import_fix.OffsetMap(lintEdits);
	const lines = new import_text.LineIndex(text, "git");
	const none = { edits: [], findings: [], ruleIds: [] };
	const edits = (0, import_fix.composeEdits)(lintEdits, formatEdits, finalText).map((edit) => (0, import_text.trimEdit)(text, edit)).filter((edit) => !(0, import_text.isEmptyEdit)(edit));
	const linesOf = (some, toText = (span) => span) => {
		const [first, last] = [some[0], some.at(-1)].map((edit) => ({ ...edit, range: toText(edit.range) }));
		return { start: (0, import_text.editedLines)(text, lines, first).start, end: (0, import_text.editedLines)(text, lines, last).end };
	};
	const parts = [
		...edits.map((edit) => ({ ...linesOf([edit]), ...none, edits: [edit] })),
		...lintGroups.map((group) => ({ ...linesOf(group.edits), ...group, edits: [] })),
		...formatGroups.map((some) => ({
			...linesOf(some, (at) => toWritten.backward(at)),
			...none,
			ruleIds: [formatRuleId]
		}))
	].sort((one, other) => one.start - other.start);
	const runs = [];
	let lastLine = 0;
	for (const part of parts) {
		if (part.start > lastLine) runs.push([]);
		runs.at(-1).push(part);
		lastLine = Math.max(lastLine, part.end);
	}
	return runs.map((run) => ({
		edits: run.flatMap((part) => part.edits),
		findings: run.flatMap((part) => part.findings),
		ruleIds: [...new Set(run.flatMap((part) => part.ruleIds))].sort()
	})).filter((group) => group.edits.length > 0);
}

// src/host/jobs/format-job.ts
var import_text8 = __onFirstUse(() => import_text8 = require("./text.js"));
var import_formatting2 = __onFirstUse(() => import_formatting2 = require("./prettier.js"));

// src/host/jobs/format-findings.ts
var import_pairing = __onFirstUse(() => import_pairing = require("./pairing.js"));
var import_text2 = __onFirstUse(() => import_text2 = require("./text.js"));
var errorOf = ({ ruleId, tool }) => ({ ruleId, severity: 2, ...tool && { tool } });
var isSpan = (part) => typeof part[0] === "number";
var withLf = (text) => text.replaceAll("\r\n", "\n");
function describeFormat(formatter, text, parts, changed) {
	const lines = new import_text2.LineIndex(text, "ecmascript");
	const placeOf = (offset) => [lines.lineAt(offset), offset - lines.startOf(lines.lineAt(offset)) + 1];
	const findings = parts.map((part) => {
		const [start, end] = isSpan(part) ? part : extentOf(part);
		const fix = isSpan(part) ? void 0 : { range: [start, end], text: (0, import_text2.applyEditsWithin)(text, [start, end], part) };
		const isLineEnds = fix && withLf(fix.text) === withLf(text.slice(start, end));
		const message = isLineEnds ? `${formatter.name}'s options ask for other line ends.` : `Not formatted with ${formatter.name}.`;
		const [[line, column], [endLine, endColumn]] = [placeOf(start), placeOf(end)];
		return { ...errorOf(formatter), message, line, column, endLine, endColumn, ...fix && { fix } };
	});
	if (!changed || findings.length === 0) return findings;
	return (0, import_pairing.withOrigins)(findings, text, changed);
}
function describeUnparsable({ message, place }, formatter) {
	const remedy = `Correct the syntax, or list the file in ${formatter.ignoreList}.`;
	const cause = `${formatter.name} cannot parse this file: ${message.replace(/\.$/, "")}.`;
	return { ...errorOf(formatter), fatal: true, message: `${cause} ${remedy}`, ...place };
}
function describeLeftOut(path2, text, leftOut) {
	const lines = new import_text2.LineIndex(text, "git");
	return [...(0, import_text2.groupBy)(leftOut, ({ explanation }) => explanation)].map(([explanation, harms]) => {
		const [first, ...more] = [...new Set(harms.map(({ span }) => lines.lineAt(span[0])))].sort((a, b) => a - b);
		const others = more.length > 0 ? ` (and ${(0, import_text2.count)(more.length, "more line")})` : "";
		return `${path2}:${first}${others} was not formatted: ${explanation}`;
	});
}

// src/host/jobs/format-fixes.ts
var import_pairing2 = __onFirstUse(() => import_pairing2 = require("./pairing.js"));
var import_report = __onFirstUse(() => import_report = require("./report.js"));
var import_text5 = __onFirstUse(() => import_text5 = require("./text.js"));
var import_fix4 = __onFirstUse(() => import_fix4 = require("./fix.js"));
var import_formatting = __onFirstUse(() => import_formatting = require("./prettier.js"));

// src/host/jobs/format-harms.ts
var import_text4 = __onFirstUse(() => import_text4 = require("./text.js"));
var import_fix3 = __onFirstUse(() => import_fix3 = require("./fix.js"));

// src/host/jobs/format-verdict.ts
var import_text3 = __onFirstUse(() => import_text3 = require("./text.js"));
var import_fix2 = __onFirstUse(() => import_fix2 = require("./fix.js"));
async function lintFormatted(lint2, { text, edits, inScope }) {
	const { findings } = await lint2((0, import_text3.applyEdits)(text, edits));
	const earlier = followFindings({ text, findings: inScope }, edits, findings);
	const kept = [...earlier].map(
		([finding, { heldBack }]) => heldBack && finding.fix ? { ...finding, heldBack } : finding
	);
	const others = findings.filter((finding) => !earlier.has(finding));
	if (others.length === 0) return { kept, caused: [], movedErrors: [] };
	const old = followFindings({ text, findings: (await lint2(text)).findings }, edits, others);
	const places = new import_text3.PlaceMap(text);
	const edited = (0, import_text3.toLineEdits)(text, places.gitLines, edits);
	const isMoved = (finding) => {
		const lines = places.linesOf(finding);
		return edited.some(({ start, removed }) => start <= lines.end && lines.start < start + removed.length);
	};
	return {
		kept,
		caused: others.filter((finding) => !old.has(finding)),
		movedErrors: [...old.values()].filter((finding) => finding.severity === 2 && isMoved(finding))
	};
}
function followFindings(earlier, edits, later) {
	const pairs = /* @__PURE__ */ new Map();
	if (earlier.findings.length === 0 || later.length === 0) return pairs;
	const offsets = new import_fix2.OffsetMap(edits);
	const laterText = (0, import_text3.applyEdits)(earlier.text, edits);
	const [oldPlaces, newPlaces] = [new import_text3.PlaceMap(earlier.text), new import_text3.PlaceMap(laterText)];
	const moved = earlier.findings.map((finding) => {
		const [start, end] = oldPlaces.spanOf(finding);
		return { finding, start: offsets.forward([start, start]), whole: offsets.forward([start, end]) };
	});
	const waiting = (0, import_text3.groupBy)(moved, ({ finding }) => finding.ruleId);
	for (const part of ["start", "whole"]) {
		for (const finding of later.filter((one) => !pairs.has(one))) {
			const [start, end] = newPlaces.spanOf(finding);
			const reach = part === "start" ? start : end;
			const candidates = waiting.get(finding.ruleId) ?? [];
			const index = candidates.findIndex((other) => other[part][0] <= reach && start <= other[part][1]);
			if (index >= 0) pairs.set(finding, candidates.splice(index, 1)[0].finding);
		}
	}
	const unmoved = [...waiting.values()].flat().map(({ finding }) => finding);
	const byLine = (0, import_text3.groupBy)(unmoved, (finding) => identityOf(finding, earlier.text, oldPlaces));
	for (const finding of later.filter((one) => !pairs.has(one))) {
		const partner = byLine.get(identityOf(finding, laterText, newPlaces))?.shift();
		if (partner) pairs.set(finding, partner);
	}
	return pairs;
}
function identityOf({ ruleId, message, line }, text, { scriptLines }) {
	const words = text.slice(scriptLines.startOf(line), scriptLines.startOf(line + 1)).match(/\w+/g);
	return `${ruleId} ${message} ${words?.sort()}`;
}
function findRepaired({ text, findings, lintFindings, groups, remaining }) {
	const allEdits = groups.flatMap(({ edits }) => edits);
	const left = new Set(followFindings({ text, findings }, allEdits, remaining).values());
	const places = new import_text3.PlaceMap(text);
	const repairs = groups.map(({ edits, ruleIds, findings: own }) => ({
		own: new Set(own.map((index) => lintFindings[index])),
		start: (0, import_text3.editedLines)(text, places.gitLines, edits[0]).start,
		end: (0, import_text3.editedLines)(text, places.gitLines, edits.at(-1)).end,
		group: { edits, findings: [], ruleIds }
	}));
	findings.forEach((finding, index) => {
		if (left.has(finding)) return;
		const { start, end } = places.linesOf(finding);
		const repair = repairs.find(({ own }) => own.has(finding)) ?? repairs.find((lines) => lines.start <= end && start <= lines.end);
		repair?.group.findings.push(index);
	});
	return repairs.map(({ group }) => group);
}

// src/host/jobs/format-harms.ts
async function findHarms(search, text, edits) {
	const { formatter, lint: lint2, wasFixed, disputedRules } = search;
	const result = (0, import_text4.applyEdits)(text, edits);
	let parted = (0, import_fix3.findPartedComments)(text, result);
	if (parted.length > 0 && lint2) parted = (0, import_fix3.findPartedComments)(text, result, (await lint2(text)).silenced);
	if (parted.length > 0 || !lint2) return parted.map(({ span, directive }) => partsComment(span, directive, formatter));
	const { findings } = await lint2(result);
	if (findings.length === 0) return [];
	const before = await lint2(text);
	const old = followFindings({ text, findings: before.findings }, edits, findings);
	const unsilenced = followFindings(
		{ text, findings: before.silenced },
		edits,
		findings.filter((one) => !old.has(one))
	);
	const [places, offsets] = [new import_text4.PlaceMap(result), new import_fix3.OffsetMap(edits)];
	const isOnEditedLine = (finding) => {
		const line = places.linesOf(finding).start;
		const [start, end] = [places.gitLines.startOf(line), places.gitLines.startOf(line + 1)];
		return offsets.after.some((edited) => edited[0] < end && start <= edited[1]);
	};
	return findings.flatMap((finding) => {
		const { ruleId, severity, fatal } = finding;
		const [start, end] = offsets.backward(places.spanOf(finding));
		const firstLineEnd = `${text}
`.indexOf("\n", start);
		if (old.has(finding)) {
			const isDisputed = severity === 2 && disputedRules.has(ruleId) && isOnEditedLine(finding);
			return isDisputed ? breaksRule([start, firstLineEnd], finding, formatter) : [];
		}
		if (ruleId === null && !fatal) return partsComment([start, firstLineEnd + 2], "eslint-disable", formatter);
		const isHarm = severity === 2 || unsilenced.has(finding) || wasFixed(ruleId, [start, firstLineEnd]);
		return isHarm ? breaksRule([start, isOnEditedLine(finding) ? firstLineEnd : end], finding, formatter) : [];
	});
}
function partsComment(span, directive, { name }) {
	const cause = `${name} would change what the ${directive} comment there covers.`;
	return {
		span,
		explanation: `${cause} Format the statement by hand, and move the comment to the line that needs it.`
	};
}
function breaksRule(span, { ruleId, message }, formatter) {
	const { name } = formatter;
	const explanation = ruleId === null ? `the linter cannot parse what ${name} writes (${message}). Change the options of one of them.` : `${name} and ${ruleId} disagree, so its format would break that rule. To settle it, ${wayOut(ruleId, formatter)}.`;
	return { span, ruleId, explanation };
}
function wayOut(ruleId, { name }) {
	return `turn ${ruleId} off (eslint-config-prettier does so for rules of layout), or give it and ${name} options that agree`;
}
function undoneByFormat(ruleId, formatter) {
	const cause = `${formatter.name} and ${ruleId} disagree, so the format would undo it`;
	return { code: "conflict", reason: `${cause}: ${wayOut(ruleId, formatter)}` };
}

// src/host/jobs/format-fixes.ts
var byPlace = (one, other) => one.line - other.line || one.column - other.column;
var lintEditsOf = ({ fix }) => fix?.groups.flatMap(({ edits }) => edits) ?? [];
async function addFormat(formatting) {
	const { formatter, fixWithout, disputedRules = /* @__PURE__ */ new Set() } = formatting;
	const plan = await planAfter(formatting);
	const undone = plan.leftOut.flatMap(
		({ ruleId, span }) => ruleId && hasFixIn(formatting, ruleId, span) ? ruleId : []
	);
	if (undone.length === 0 || !fixWithout) return withPlan(formatting, plan);
	const disputed = /* @__PURE__ */ new Set([...disputedRules, ...undone]);
	const reasons = new Map([...disputed].map((ruleId) => [ruleId, undoneByFormat(ruleId, formatter)]));
	return addFormat({ ...formatting, linted: fixWithout(reasons), disputedRules: disputed });
}
function hasFixIn({ text, linted, disputedRules }, ruleId, span) {
	if (disputedRules?.has(ruleId)) return false;
	const [start, end] = new import_fix4.OffsetMap(lintEditsOf(linted)).backward(span);
	const lineStart = text.lastIndexOf("\n", start - 1);
	return (linted.fix?.groups ?? []).some(
		({ ruleIds, edits }) => ruleIds.includes(ruleId) && extentOf(edits)[0] <= end && lineStart <= extentOf(edits)[1]
	);
}
function planAfter(formatting) {
	const { file, settings, formatter, text, linted, lint: lint2, disputedRules = /* @__PURE__ */ new Set() } = formatting;
	const { hunks, oldBytes, convertsLineEnds } = file;
	const changed = hunks && (0, import_text5.changedSpans)(text, hunks);
	const isNew = !oldBytes && changed?.some(([start, end]) => start === 0 && end === text.length);
	const isWhole = !changed || isNew || import_report.SCOPES[settings.scope].findings === "all";
	const offsets = new import_fix4.OffsetMap(lintEditsOf(linted));
	const carry = (spans) => (0, import_fix4.mergeSpans)([...spans.map((span) => offsets.forward(span)), ...offsets.after]);
	const fixedText = (0, import_text5.applyEdits)(text, lintEditsOf(linted));
	return (0, import_formatting.planFormat)(formatter, {
		text: fixedText,
		change: isWhole ? void 0 : { spans: carry(changed), oldText: oldBytes && (0, import_text5.decodeSource)(oldBytes).text },
		keepsLineEnds: convertsLineEnds,
		smallGroups: file.isPartlyStaged,
		findHarms(version, edits) {
			const wasFixed = (ruleId, span) => version === fixedText && hasFixIn(formatting, ruleId, span);
			return findHarms({ formatter, lint: lint2, wasFixed, disputedRules }, version, edits);
		}
	});
}
async function withPlan(formatting, plan) {
	const { file, settings, formatter, text, linted } = formatting;
	const toWritten = new import_fix4.OffsetMap(lintEditsOf(linted));
	const leftOut = plan.leftOut.map((harm) => ({ ...harm, span: toWritten.backward(harm.span) }));
	const checked = withNotices(linted, describeLeftOut(file.path, text, leftOut));
	const groups = await groupsThatStandAlone(formatting, plan);
	const isAboutNew = import_report.SCOPES[settings.scope].findings === "new";
	const changed = isAboutNew ? file.hunks && (0, import_text5.changedSpans)(text, file.hunks) : void 0;
	const formatFindings = describeFormat(formatter, text, await findMisformatted(formatting, groups), changed);
	if (formatFindings.length === 0 && groups.length === 0) return checked;
	const findings = [...linted.findings, ...formatFindings].sort(byPlace);
	const rules = { ...linted.rules, [formatter.ruleId]: formatter.rule };
	if (settings.fixWork === "none" || settings.fixWork === "screen") return { ...checked, findings, rules };
	const combined = combineGroups(text, linted.fix?.groups ?? [], groups, formatter.ruleId);
	const { remaining, notices } = await findRemaining(formatting, groups.flat());
	const repaired = findRepaired({ text, findings, remaining, groups: combined, lintFindings: linted.findings });
	return {
		...withNotices(checked, notices),
		findings,
		rules: { ...formatting.describeRules?.(remaining), ...rules },
		fix: { ...linted.fix, groups: repaired, remaining }
	};
}
function groupsThatStandAlone({ file, settings, formatter, text, linted }, { groups, whole }) {
	if (settings.fixWork !== "plan" && !file.isPartlyStaged) return groups;
	const fixedText = (0, import_text5.applyEdits)(text, lintEditsOf(linted));
	const [asBefore, asWhole] = [fixedText, whole ?? fixedText].map((version) => (0, import_formatting.meansSameAs)(version, formatter));
	return proveAlone(groups, async (edits) => {
		const result = (0, import_text5.applyEdits)(fixedText, edits);
		return await asBefore(result) || whole !== void 0 && asWhole(result);
	});
}
async function findMisformatted(formatting, groups) {
	const { file, settings, formatter, text, linted } = formatting;
	const lintEdits = lintEditsOf(linted);
	if (lintEdits.length === 0) return groups;
	if (settings.fixWork !== "apply")
		return (await planAfter({ ...formatting, linted: { ...linted, fix: void 0 } })).groups;
	if (groups.length === 0 || await (0, import_formatting.isFormatted)(formatter, { text, keepsLineEnds: file.convertsLineEnds })) return [];
	const toWritten = new import_fix4.OffsetMap(lintEdits);
	return groups.map((edits) => toWritten.backward(extentOf(edits)));
}
async function findRemaining({ file, settings, formatter, text, linted, lint: lint2 }, edits) {
	const inScope = linted.fix?.remaining ?? linted.findings;
	if (!lint2 || edits.length === 0) return { remaining: inScope, notices: [] };
	const fixedText = (0, import_text5.applyEdits)(text, lintEditsOf(linted));
	const { kept, caused, movedErrors } = await lintFormatted(lint2, { text: fixedText, edits, inScope });
	const told = caused.filter(({ severity }) => severity === 2 || settings.warnings === "report").map((one) => one.fix && one.ruleId ? { ...one, heldBack: undoneByFormat(one.ruleId, formatter) } : one);
	const remaining = [...kept, ...told].sort(byPlace);
	const [fixing, formatting] = [new import_fix4.OffsetMap(lintEditsOf(linted)), new import_fix4.OffsetMap(edits)];
	const finalText = (0, import_text5.applyEdits)(fixedText, edits);
	const wanted = import_report.SCOPES[settings.scope].findings;
	if (wanted === "new" && file.hunks) {
		const authors = (0, import_text5.changedSpans)(text, file.hunks).map((span) => formatting.forward(fixing.forward(span)));
		return { remaining: (0, import_pairing2.withOrigins)(remaining, finalText, authors), notices: [] };
	}
	const notices = movedErrors.slice(0, 1).map((error) => {
		const [start] = formatting.forward(new import_text5.PlaceMap(fixedText).spanOf(error));
		const place = `${file.path}:${new import_text5.PlaceMap(finalText).gitLines.lineAt(start)}`;
		const outcome = "A later check of the changed lines will report it, and one with --scope introduced will not.";
		return `${place} has an old ${error.ruleId ?? "lint"} error, on a line that the format edits. ${outcome}`;
	});
	return { remaining, notices };
}
function withNotices(checked, notices) {
	return notices.length === 0 ? checked : { ...checked, notices: [.../* @__PURE__ */ new Set([...checked.notices ?? [], ...notices])] };
}

// src/host/jobs/lint-job.ts
var import_pairing3 = __onFirstUse(() => import_pairing3 = require("./pairing.js"));
var import_report3 = __onFirstUse(() => import_report3 = require("./report.js"));
var import_text7 = __onFirstUse(() => import_text7 = require("./text.js"));
var import_config = __onFirstUse(() => import_config = require("./config.js"));
var import_fix5 = __onFirstUse(() => import_fix5 = require("./fix.js"));

// src/host/jobs/deprecated-rules.ts
function idOf({ plugin, rule }) {
	const prefix = plugin?.name?.replace(/^(@[^/]+\/)?eslint-plugin-/, "$1").replace(/\/eslint-plugin$/, "");
	return `${prefix ? `${prefix}/` : ""}${rule?.name ?? ""}`;
}
function deprecatedRulesOf({ rules }) {
	const deprecatedRules = [...rules].flatMap(([ruleId, rule]) => {
		const { deprecated: info, replacedBy = [] } = rule.module.meta ?? {};
		if (!info) return [];
		if (typeof info !== "object") return { ruleId, replacedBy };
		return { ruleId, replacedBy: Array.isArray(info.replacedBy) ? info.replacedBy.map(idOf) : [], info };
	});
	return deprecatedRules.length > 0 ? { deprecatedRules } : {};
}

// src/host/jobs/lint-version.ts
var import_engine2 = __onFirstUse(() => import_engine2 = require("./engine.js"));
var import_text6 = __onFirstUse(() => import_text6 = require("./text.js"));
var import_view = __onFirstUse(() => import_view = require("./view.js"));

// src/host/jobs/rule-selection.ts
var SEES_MARKS = /(^|\/)(no-unused-(vars|imports)|no-useless-assignment|prefer-const)$/;
var NO_PROGRAM = { project: false, projectService: false, EXPERIMENTAL_useProjectService: false };
function onlyRules(ruleIds, config) {
	if (ruleIds.includes(null)) return void 0;
	const leavesNoTrace = (ruleId) => (config.rules.get(ruleId) ?? config.findRule(ruleId))?.leavesNoTrace;
	return ({ ruleId }) => ruleIds.includes(ruleId) || !leavesNoTrace(ruleId);
}
function reachedRules(ruleIds, config) {
	const needsAllTraces = config.processor || ruleIds.some((ruleId) => ruleId === null || SEES_MARKS.test(ruleId));
	if (needsAllTraces) return onlyRules(ruleIds, config);
	const leavesNoTrace = (ruleId) => (config.rules.get(ruleId) ?? config.findRule(ruleId))?.leavesNoTrace;
	const hasUnknownRule = ruleIds.some((ruleId) => leavesNoTrace(ruleId) === void 0);
	return ({ ruleId }) => ruleIds.includes(ruleId) || hasUnknownRule && leavesNoTrace(ruleId) === false;
}
var untypedConfigs = /* @__PURE__ */ new WeakMap();
function withoutTypes(config) {
	if (!untypedConfigs.has(config)) {
		const parserOptions = { ...config.languageOptions.parserOptions, ...NO_PROGRAM };
		untypedConfigs.set(config, { ...config, languageOptions: { ...config.languageOptions, parserOptions } });
	}
	return untypedConfigs.get(config);
}

// src/host/jobs/suppress.ts
var import_engine = __onFirstUse(() => import_engine = require("./engine.js"));
var import_report2 = __onFirstUse(() => import_report2 = require("./report.js"));
var fixesSuppressed = ({ config }) => (0, import_engine.predates)(config.dialect, 10, 17, 0);
var keepsUnfixed = (task, ruleId) => task.allowedErrors?.[ruleId] !== void 0 && !fixesSuppressed(task);
function isTooEarly(task) {
	return import_report2.SCOPES[task.settings.scope].findings === "new" || task.settings.writesFixes && fixesSuppressed(task);
}
function suppressByCount(task, result) {
	if (!task.allowedErrors || isTooEarly(task)) return result;
	const covered = (0, import_report2.errorsWithin)(result.messages, task.allowedErrors);
	const suppressed = [...result.suppressed, ...[...covered].map(import_report2.suppressedByFile)];
	suppressed.sort((one, other) => one.line - other.line || one.column - other.column);
	return { ...result, messages: result.messages.filter((message) => !covered.has(message)), suppressed };
}
function errorCountsOf({ allowedErrors = {}, config }, { messages, suppressed }) {
	const errors = (0, import_report2.countErrors)([
		...messages,
		...suppressed.filter(({ suppressions }) => suppressions[0].kind === "file")
	]);
	const listed = Object.keys(allowedErrors).filter((id) => errors.has(id) || config.rules.get(id)?.severity === 2);
	return Object.fromEntries(listed.map((ruleId) => [ruleId, errors.get(ruleId) ?? 0]));
}
function withFixedCounts(task, result, lintFixed) {
	const { allowedErrors, settings } = task;
	if (!allowedErrors || !settings.writesFixes || result.kind !== "checked") return result;
	const counted = result.fix?.groups.length ? { ...result, fixedErrorCounts: errorCountsOf(task, lintFixed(result)) } : result;
	if (import_report2.SCOPES[settings.scope].findings === "new" || !isTooEarly(task)) return counted;
	const counts = counted.fixedErrorCounts ?? counted.errorCounts ?? {};
	const isCovered = ({ ruleId, severity }) => severity === 2 && counts[ruleId ?? ""] <= allowedErrors[ruleId ?? ""];
	const repaired = new Set(result.fix?.groups.flatMap((group) => group.findings));
	const remaining = result.fix?.remaining ?? result.findings;
	const findings = result.findings.filter((finding, at) => repaired.has(at) || !isCovered(finding));
	return {
		...(0, import_report2.withFindings)(
			counted,
			findings,
			remaining.filter((finding) => !isCovered(finding))
		),
		suppressed: [...result.suppressed, ...remaining.filter(isCovered).map(import_report2.suppressedByFile)]
	};
}

// src/host/jobs/lint-version.ts
var actingElsewhere = /* @__PURE__ */ new WeakSet();
var ruleOf = ({ config }, ruleId) => config.rules.get(ruleId) ?? config.findRule(ruleId);
var actsElsewhere = (task, ruleId) => actingElsewhere.has(ruleOf(task, ruleId)?.module ?? {});
function lintVersion(task, text, options) {
	return task.job.file.lintsAsCrlf && !text.includes("\r") ? lintAsCrlf(task, text, options) : lint(task, text, options);
}
function fileLinterOf(task) {
	const { config, filename } = task;
	return {
		config,
		filename,
		lintWith(text, ruleIds) {
			const ruleFilter = ruleIds.length > 0 ? onlyRules(ruleIds, config) : () => false;
			const { messages, suppressed } = lintVersion(task, text, { ruleFilter });
			return [...messages, ...suppressed].filter(({ ruleId, fatal }) => fatal || ruleIds.includes(ruleId));
		}
	};
}
function lint(task, text, options) {
	const { config, source, filename, allowedErrors, timing } = task;
	const whole = source.hasBom ? `\uFEFF${text}` : text;
	const lintOptions = {
		...options,
		filename,
		// A host runs in its project's folder.
		cwd: process.cwd(),
		// A suppressions file counts the errors of the whole file.
		focus: allowedErrors ? void 0 : options.focus,
		timing,
		callFix(ruleId, call) {
			const rule = ruleOf(task, ruleId);
			return !rule || rule.isCore ? call() : (0, import_view.withoutEffects)(call, () => actingElsewhere.add(rule.module));
		}
	};
	const result = unlessLintedBefore(
		{ config, filename, text: whole },
		lintOptions,
		() => (0, import_engine2.lintText)(whole, config, lintOptions)
	);
	return suppressByCount(task, result);
}
function lintAsCrlf(task, text, options) {
	const converted = text.replaceAll("\n", "\r\n");
	const lines = new import_text6.LineIndex(converted, "git");
	const toStoredOffset = (offset) => offset - (lines.lineAt(offset) - 1) - Number(converted[offset] === "\n");
	const toStoredFix = ({ range: [start, end], text: inserted }) => ({
		range: [toStoredOffset(start), toStoredOffset(end)],
		text: inserted.replaceAll("\r", "")
	});
	const toStored = (message) => ({
		...message,
		...message.fix && { fix: toStoredFix(message.fix) },
		...message.suggestions && {
			suggestions: message.suggestions.map((one) => ({ ...one, fix: toStoredFix(one.fix) }))
		}
	});
	const { messages, suppressed, sourceCode } = lint(task, converted, { ...options, focus: void 0 });
	const parsed = sourceCode && (0, import_engine2.parseText)(text, task.config, { filename: task.filename });
	return { messages: messages.map(toStored), suppressed: suppressed.map(toStored), ...parsed };
}

// src/host/jobs/lint-job.ts
function lintJob(task) {
	const { job, config, source, timing } = task;
	if (job.kind !== "lint-to-compare") return lintAndPlanFixes({ ...task, job });
	const select = job.isUntouched ? reachedRules : onlyRules;
	const ruleFilter = job.ruleIds ? select(job.ruleIds, config) : repairFilterOf(task, job);
	const linter = job.withoutTypes ? { ...task, config: withoutTypes(config) } : task;
	const result = lintVersion(linter, source.text, { ruleFilter, disableFixes: true });
	const parses = !result.messages.some((message) => isParseError(message, result));
	const rules = describeRules([...result.messages, ...result.suppressed], config);
	return {
		kind: "checked",
		findings: result.messages,
		suppressed: result.suppressed,
		parses,
		hiddenWarnings: 0,
		rules,
		timing
	};
}
function lintAndPlanFixes(task) {
	const { job, settings, config, source, timing } = task;
	const changed = job.file.hunks && (0, import_text7.changedSpans)(source.text, job.file.hunks);
	const { sourceCode, others, silenced, ...linted } = lintInScope(task, source.text, changed);
	const { findings } = linted;
	const checked = {
		kind: "checked",
		...linted,
		rules: describeRules(findings, config),
		timing,
		...deprecatedRulesOf(config),
		...awaitsOldSide(task) && isCheapToLint(config) && { isCheapToLint: true }
	};
	const isTooEarly2 = awaitsOldSide(task) && settings.fixWork !== "screen";
	if (settings.fixWork === "none" || isTooEarly2 || !findings.some(({ fix }) => fix)) return checked;
	const plan = (0, import_fix5.planFixes)({
		...fileLinterOf(task),
		findings,
		others,
		silenced,
		sourceCode,
		source,
		changed,
		scope: settings.scope,
		unsafeFixes: settings.unsafeFixes,
		screenOnly: settings.fixWork === "screen",
		appliedTogether: settings.fixWork === "apply" && !job.file.isPartlyStaged,
		fixCommand: settings.fixCommand,
		heldBackRules: task.heldBackRules,
		isSuppressed: (ruleId) => keepsUnfixed(task, ruleId),
		actsElsewhere: (ruleId) => actsElsewhere(task, ruleId),
		relint: (text, moved) => lintInScope(task, text, moved, { findsOthers: true })
	});
	return { ...checked, ...plan, rules: describeRules([...findings, ...plan.fix?.remaining ?? []], config) };
}
function awaitsOldSide({ settings, job }) {
	return import_report3.SCOPES[settings.scope].findings === "new" && job.kind === "lint";
}
function severityFilterOf({ settings }) {
	return settings.warnings === "skip" ? ({ severity }) => severity === 2 : void 0;
}
function repairFilterOf(task, { file, reportingRules }) {
	const { settings, config } = task;
	const bySeverity = severityFilterOf(task);
	const needsEveryCount = settings.ratchet || settings.allowedErrors?.[file.path];
	if (!reportingRules || reportingRules.includes(null) || needsEveryCount) return bySeverity;
	const spared = [...config.rules].filter(
		([ruleId, rule]) => rule.reads === "import-cycles" && rule.leavesNoTrace && !reportingRules.includes(ruleId)
	).map(([ruleId]) => ruleId);
	return spared.length === 0 ? bySeverity : (rule) => !spared.includes(rule.ruleId) && (bySeverity?.(rule) ?? true);
}
function isCheapToLint(config) {
	return !(0, import_config.needsTypeInformation)(config) && [...config.rules.values()].every(({ reads }) => reads === "own-file");
}
var isParseError = ({ fatal }, { sourceCode }) => fatal === true && !sourceCode;
var identityOf2 = ({ ruleId, line, column, message }) => `${ruleId} ${line}:${column} ${message}`;
function lintInScope(task, text, changed, { findsOthers = false } = {}) {
	const { job, settings, source } = task;
	const wanted = import_report3.SCOPES[settings.scope].findings;
	const isByLines = wanted === "on-changed-lines" && changed !== void 0;
	const focus = isByLines && !findsOthers ? changed : void 0;
	const result = lintVersion(task, text, { focus, ruleFilter: severityFilterOf(task) });
	const { messages, suppressed, sourceCode } = result;
	let places;
	const isChanged = (message) => !changed || (places ??= new import_text7.PlaceMap(text)).touches(message, changed);
	let inScope = messages;
	if (isByLines) inScope = messages.filter((message) => isParseError(message, result) || isChanged(message));
	if (job.kind === "fix-new-findings" && changed) {
		const old = { text: source.text, findings: job.oldFindings };
		inScope = (0, import_pairing3.withoutOldFindings)(old, { text, findings: messages }, changed);
	}
	const keepsWarnings = settings.warnings === "report" || awaitsOldSide(task);
	const findings = keepsWarnings ? inScope : inScope.filter(({ severity }) => severity === 2);
	const told = new Set(findings.map(identityOf2));
	return {
		findings,
		...!focus && { others: messages.filter((message) => !told.has(identityOf2(message))), silenced: suppressed },
		suppressed: wanted === "all" || awaitsOldSide(task) ? suppressed : suppressed.filter(isChanged),
		...task.allowedErrors && { errorCounts: errorCountsOf(task, result) },
		sourceCode,
		parses: !messages.some((message) => isParseError(message, result)),
		hiddenWarnings: inScope.length - findings.length
	};
}
function describeRules(findings, config) {
	const ruleIds = new Set(findings.flatMap(({ ruleId }) => ruleId ?? []));
	const described = [...ruleIds].map((ruleId) => {
		const { docs, type } = (config.rules.get(ruleId) ?? config.findRule(ruleId))?.module.meta ?? {};
		const facts = Object.entries({ description: docs?.description, url: docs?.url, type });
		return [ruleId, Object.fromEntries(facts.filter(([, value]) => typeof value === "string"))];
	});
	return Object.fromEntries(described);
}

// src/host/jobs/format-job.ts
var NOT_LINTED = {
	kind: "checked",
	findings: [],
	suppressed: [],
	parses: true,
	hiddenWarnings: 0,
	rules: {}
};
async function withFormatting(request) {
	const { job, settings, task, skipped } = request;
	const { path: path2, bytes, convertsLineEnds, isGenerated } = job.file;
	const linted = skipped ? withNotices(NOT_LINTED, [`${path2} was not linted: ${skipped}.`]) : request.linted ?? NOT_LINTED;
	const notFormatted = (name, reason2) => {
		if (!request.linted) return { kind: "skipped", reason: skipped ?? reason2 };
		return withNotices(linted, [`${path2} was not checked by ${name}: ${reason2}.`]);
	};
	if (request.formatter === "no-prettier") {
		return notFormatted("Prettier", "it is outside the packages that have Prettier");
	}
	const formatter = (0, import_formatting2.rememberingResults)(request.formatter);
	if (task && formatter.isRunByRule?.(task.config)) return linted;
	if (isGenerated) return notFormatted(formatter.name, ".gitattributes marks it linguist-generated");
	const { text, encoding } = (0, import_text8.decodeSource)(bytes);
	const reason = encoding === "unknown" ? "it is not UTF-8, and formatting could damage its characters" : (0, import_formatting2.reasonToLeaveAlone)(text, formatter);
	if (reason) return notFormatted(formatter.name, reason);
	if (request.isTooEarly) {
		const isDone = await (0, import_formatting2.isFormatted)(formatter, { text, keepsLineEnds: convertsLineEnds });
		return isDone ? linted : { ...linted, awaitsFormat: true };
	}
	const fixingTask = job.kind === "fix-new-findings" && job.linted ? void 0 : task;
	try {
		return await addFormat({
			file: job.file,
			settings,
			formatter,
			text,
			linted,
			lint: wholeLinterOf(request),
			fixWithout: fixingTask && ((heldBackRules) => lintJob({ ...fixingTask, heldBackRules })),
			describeRules: task && ((findings) => describeRules(findings, task.config))
		});
	} catch (error) {
		if (!(error instanceof import_formatting2.Unparsable)) throw error;
		const finding = describeUnparsable(error, formatter);
		const fix = linted.fix && { ...linted.fix, remaining: [...linted.fix.remaining, finding] };
		const rules = { ...linted.rules, [formatter.ruleId]: formatter.rule };
		return { ...linted, findings: [...linted.findings, finding], rules, ...fix && { fix } };
	}
}
function wholeLinterOf({ task, lintWhole }) {
	if (!task && !lintWhole) return void 0;
	return (0, import_formatting2.rememberingByText)(async (text) => {
		if (!task) return { findings: await lintWhole(text), silenced: [] };
		const { messages, suppressed } = lintVersion(task, text, {});
		return { findings: messages, silenced: suppressed };
	});
}

// src/host/jobs/run-job.ts
var import_node_path = __toESM(require("node:path"));
var import_engine3 = __onFirstUse(() => import_engine3 = require("./engine.js"));
var import_text11 = __onFirstUse(() => import_text11 = require("./text.js"));

// src/host/jobs/copy-job.ts
var import_text9 = __onFirstUse(() => import_text9 = require("./text.js"));
var import_fix6 = __onFirstUse(() => import_fix6 = require("./fix.js"));
var import_formatting3 = __onFirstUse(() => import_formatting3 = require("./prettier.js"));
async function checkCopy({ file, groups }, { settings, task, formatter }) {
	const fitting = await (0, import_fix6.findFitting)(groups, {
		text: (0, import_text9.decodeSource)(file.bytes).text,
		file: task && fileLinterOf(task),
		formatter: formatter && {
			ruleId: formatter.ruleId,
			isPartOfFormat: (text, other) => (0, import_formatting3.isPartOfFormat)(formatter, text, other).catch(() => false)
		},
		unsafeFixes: settings.unsafeFixes
	});
	return { kind: "fitting", fitting };
}

// src/host/jobs/size-limit.ts
var import_report4 = __onFirstUse(() => import_report4 = require("./report.js"));
var import_text10 = __onFirstUse(() => import_text10 = require("./text.js"));
var MAX_MEGABYTES = 1;
var MAX_MINIFIED_KILOBYTES = 256;
function tooLargeToLint({ file: { bytes } }, { scope }) {
	if (import_report4.SCOPES[scope].findings === "all" || import_report4.SCOPES[scope].files === "affected") return void 0;
	const consequence = "which would take too long for a change (--scope files lints it)";
	if (bytes.length > MAX_MEGABYTES * 2 ** 20) return `it is above ${MAX_MEGABYTES} MB, ${consequence}`;
	const isLargeBundle = bytes.length > MAX_MINIFIED_KILOBYTES * 1024 && (0, import_text10.isMinified)((0, import_text10.decodeSource)(bytes).text);
	return isLargeBundle ? `it is minified and above ${MAX_MINIFIED_KILOBYTES} KB, ${consequence}` : void 0;
}

// src/host/jobs/run-job.ts
function filenameOf(job, { root }) {
	return import_node_path.default.join(root, job.kind === "lint-to-compare" && job.pathThen || job.file.path);
}
async function runJob(job, settings, configs, formatter) {
	const isComparison = job.kind === "lint-to-compare";
	const file = import_node_path.default.join(settings.root, job.file.path);
	const filename = filenameOf(job, settings);
	const configThen = configs.shareConfigFile(file, filename) ? await configs.configFor(filename) : void 0;
	const config = configThen ?? await configs.configFor(file);
	const source = (0, import_text11.decodeSource)(job.file.bytes);
	if (job.kind === "check-working-file") {
		const task = config && { job, settings, config, source, filename };
		return checkCopy(job, { settings, task, formatter: formatter === "no-prettier" ? void 0 : formatter });
	}
	const formats = formatter && !isComparison && { job, settings, formatter };
	if (!config)
		return formats ? withFormatting({ ...formats, linted: job.kind === "fix-new-findings" ? job.linted : void 0 }) : { kind: "skipped", reason: "no config covers it" };
	const skipped = configs.reasonToSkip(config, source.text, file) ?? tooLargeToLint(job, settings);
	const isTooEarly2 = awaitsOldSide({ job, settings });
	if (skipped)
		return formats ? withFormatting({ ...formats, skipped, isTooEarly: isTooEarly2 }) : { kind: "skipped", reason: skipped };
	const allowedErrors = isComparison ? void 0 : settings.allowedErrors?.[job.file.path];
	const timing = settings.timing ? {} : void 0;
	try {
		const task = {
			job,
			settings,
			config,
			source,
			filename: settings.textName ?? filename,
			allowedErrors,
			timing
		};
		const linted = job.kind === "fix-new-findings" && job.linted || lintJob(task);
		const result = formats ? await withFormatting({ ...formats, task: { ...task, job: formats.job }, linted, isTooEarly: isTooEarly2 }) : linted;
		return withFixedCounts(task, result, ({ fix }) => {
			const edits = fix.groups.flatMap((group) => group.edits);
			return lintVersion(task, (0, import_text11.applyEdits)(source.text, edits), { disableFixes: true });
		});
	} catch (error) {
		if (!(error instanceof import_engine3.TooDeep || error instanceof import_engine3.RuleCrash && isComparison)) throw error;
		const reason = error.message.replace(/^\w/, (first) => first.toLowerCase()).replace(/\.$/, "");
		return { kind: "refused", reason, remedy: error.remedy };
	}
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	SEES_MARKS,
	combineGroups,
	filenameOf,
	findRepaired,
	followFindings,
	runJob,
	withEarlierLints,
	withFormatting,
	withoutTypes
});
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
