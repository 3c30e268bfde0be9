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

// src/output/formats/index.ts
var formats_exports = {};
__export(formats_exports, {
	FORMAT_NAMES: () => FORMAT_NAMES,
	closingCount: () => closingCount,
	fixWorkFor: () => fixWorkFor,
	formatReport: () => formatReport,
	formatTiming: () => formatTiming,
	oldCountsByRule: () => oldCountsByRule,
	wantsColor: () => wantsColor,
	wrap: () => wrap
});
module.exports = __toCommonJS(formats_exports);

// src/output/formats/github.ts
var import_report = __onFirstUse(() => import_report = require("./report.js"));
var import_text2 = __onFirstUse(() => import_text2 = require("./text.js"));
var import_github = __onFirstUse(() => import_github = require("./github.js"));

// src/output/formats/findings.ts
var import_text = __onFirstUse(() => import_text = require("./text.js"));
var NOT_CHECKED = "Not checked: ";
function asItStands(file) {
	if (!file.fixed || !file.fix?.groups.length) return { ...file, fixed: false };
	const edits = file.fix.groups.flatMap((group) => group.edits);
	return {
		...file,
		bytes: (0, import_text.editBytes)(file.bytes, edits),
		text: (0, import_text.applyEdits)(file.text, edits),
		findings: file.fix.remaining,
		fix: void 0
	};
}
function filesWithFindings({ files, unchecked }) {
	return [...files.map(asItStands).filter(({ findings }) => findings.length > 0), ...unchecked.map(asFailedFile)];
}
function asFailedFile({ path: path4, reason, remedy }) {
	const message = `${NOT_CHECKED}${reason}. ${remedy}`;
	const findings = [{ ruleId: null, fatal: true, severity: 2, message, line: 1, column: 1 }];
	return { path: path4, bytes: new Uint8Array(), text: "", findings, suppressed: [] };
}
function ruleIdOf({ ruleId, fatal, message }) {
	if (ruleId !== null) return ruleId;
	if (message.startsWith(NOT_CHECKED)) return "hunklint/not-checked";
	return fatal ? "hunklint/parse-error" : "hunklint/directive";
}
function needsJudgement({ heldBack }) {
	return heldBack?.code === "unsafe" || heldBack?.code === "outside-change";
}
function isFixable({ fix, heldBack }) {
	return fix !== void 0 && !heldBack;
}
function coveredSpan(text, places, finding) {
	const [start, end] = places.spanOf(finding);
	if (places.gitLines.lineAt(end) === places.linesOf(finding).end) return [start, end];
	return [start, Math.max(start, end - (text[end - 2] === "\r" ? 2 : 1))];
}

// src/output/formats/github.ts
var percentEncode = (text, signs) => text.replace(signs, (sign) => encodeURIComponent(sign));
function commandOf({ level, message, properties }) {
	const { file, startLine: line, endLine, startColumn: col, endColumn, title } = properties;
	const list = Object.entries({ file, line, endLine, col, endColumn, title }).filter(([, value]) => value !== void 0).map(([key, value]) => `${key}=${percentEncode(String(value), /[%\r\n:,]/g)}`);
	return `::${level} ${list.join(",")}::${percentEncode(message, /[%\r\n]/g)}`;
}
function github(report) {
	const files = filesWithFindings(report);
	const commands = (0, import_github.annotationsWithin)({ ...report, files }, { errors: Infinity, warnings: Infinity }).map(commandOf);
	const { errors, warnings } = (0, import_report.totalsOf)({ files });
	if (Math.max(errors, warnings) > import_github.ANNOTATIONS_PER_LEVEL) {
		const found = `${(0, import_text2.count)(errors, "error")} and ${(0, import_text2.count)(warnings, "warning")}`;
		commands.push(
			`::notice title=hunklint::GitHub annotates ${import_github.ANNOTATIONS_PER_LEVEL} of each. The log has all ${found}.`
		);
	}
	return commands.map((command) => `${command}
`).join("");
}

// src/output/formats/gitlab.ts
var import_node_crypto = __onFirstUse(() => import_node_crypto = require("node:crypto"));
var import_text3 = __onFirstUse(() => import_text3 = require("./text.js"));
var import_github2 = __onFirstUse(() => import_github2 = require("./github.js"));
var FINGERPRINTED_LENGTH = 200;
function gitlab(report) {
	return `${(0, import_text3.printableJson)(filesWithFindings(report).flatMap(issuesOf))}
`;
}
function issuesOf({ path: path4, text, findings }) {
	const places = new import_text3.PlaceMap(text);
	const seen = /* @__PURE__ */ new Map();
	return findings.map((finding) => {
		const { start, end } = places.linesOf(finding);
		const line = text.slice(places.gitLines.startOf(start), places.gitLines.startOf(start + 1));
		const identity = JSON.stringify([path4, ruleIdOf(finding), line.trim().slice(0, FINGERPRINTED_LENGTH)]);
		const occurrence = (seen.get(identity) ?? 0) + 1;
		seen.set(identity, occurrence);
		return {
			type: "issue",
			check_name: ruleIdOf(finding),
			description: (0, import_github2.messageWithCause)(finding),
			severity: finding.fatal ? "critical" : finding.severity === 2 ? "major" : "minor",
			fingerprint: (0, import_node_crypto.createHash)("sha256").update(`${identity}${occurrence}`).digest("hex"),
			location: { path: path4, lines: { begin: start, end } }
		};
	});
}

// src/output/formats/json.ts
var import_node_path = __toESM(require("node:path"));
var import_report2 = __onFirstUse(() => import_report2 = require("./report.js"));
var import_text4 = __onFirstUse(() => import_text4 = require("./text.js"));
function json({ root, files, unchecked }) {
	const results = [...files.map(asItStands), ...unchecked.map(asFailedFile)].map((file) => resultOf(root, file));
	return `${(0, import_text4.printableJson)(results)}
`;
}
function resultOf(root, file) {
	const { findings, fixed } = file;
	const errors = findings.filter(({ severity }) => severity === 2);
	const warnings = findings.filter(({ severity }) => severity !== 2);
	return {
		filePath: file.path === import_report2.UNNAMED_TEXT ? file.path : import_node_path.default.resolve(root, file.path),
		messages: findings,
		suppressedMessages: file.suppressed,
		errorCount: errors.length,
		fatalErrorCount: errors.filter(({ fatal }) => fatal).length,
		warningCount: warnings.length,
		fixableErrorCount: errors.filter(isFixable).length,
		fixableWarningCount: warnings.filter(isFixable).length,
		...(fixed || findings.length > 0) && { [fixed ? "output" : "source"]: withBom(file) },
		usedDeprecatedRules: file.deprecatedRules ?? []
	};
}
function withBom({ bytes, text }) {
	return (0, import_text4.decodeSource)(bytes.subarray(0, 3)).hasBom ? `\uFEFF${text}` : text;
}

// src/output/formats/patch.ts
var import_text5 = __onFirstUse(() => import_text5 = require("./text.js"));
var CONTEXT_LINES = 3;
function patch({ files }) {
	return Buffer.from(files.map(diffOf).join(""), "latin1");
}
function diffOf({ path: path4, bytes, fix }) {
	if (!fix?.groups.length) return "";
	const content = (0, import_text5.byteString)(bytes);
	const edits = (0, import_text5.toByteEdits)(
		bytes,
		fix.groups.flatMap((group) => group.edits)
	);
	const hunks = nearbyEdits((0, import_text5.toLineEdits)(content, new import_text5.LineIndex(content, "git"), edits));
	if (hunks.length === 0) return "";
	const lines = (0, import_text5.splitLines)(content);
	const [oldName, newName] = [quoted(`a/${path4}`), quoted(`b/${path4}`)];
	const tab = path4.includes(" ") ? "	" : "";
	let diff = `diff --git ${oldName} ${newName}
--- ${oldName}${tab}
+++ ${newName}${tab}
`;
	let growth = 0;
	for (const hunk of hunks) {
		const from = Math.max(hunk[0].start - 1 - CONTEXT_LINES, 0);
		const to = Math.min(endOf(hunk.at(-1)) + CONTEXT_LINES, lines.length);
		const added = hunk.reduce((sum, edit) => sum + edit.added.length - edit.removed.length, 0);
		diff += `@@ -${lineRange(from, to - from)} +${lineRange(from + growth, to - from + added)} @@
`;
		growth += added;
		let copiedTo = from;
		for (const edit of hunk) {
			diff += marked(" ", lines.slice(copiedTo, edit.start - 1)) + marked("-", edit.removed) + marked("+", edit.added);
			copiedTo = endOf(edit);
		}
		diff += marked(" ", lines.slice(copiedTo, to));
	}
	return diff;
}
var endOf = ({ start, removed }) => start - 1 + removed.length;
var lineRange = (linesBefore, length) => `${linesBefore + Math.min(length, 1)},${length}`;
function nearbyEdits(edits) {
	const hunks = [];
	for (const edit of edits) {
		const hunk = hunks.at(-1);
		if (hunk && edit.start - 1 - endOf(hunk.at(-1)) <= 2 * CONTEXT_LINES) hunk.push(edit);
		else hunks.push([edit]);
	}
	return hunks;
}
function marked(sign, lines) {
	return lines.map((line) => sign + (line.endsWith("\n") ? line : `${line}
\\ No newline at end of file
`)).join("");
}
function quoted(path4) {
	const escaped = (0, import_text5.byteString)(Buffer.from(path4)).replace(
		/[^ -~]|["\\]/g,
		(byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`
	);
	return escaped === path4 ? path4 : `"${escaped}"`;
}

// src/output/formats/rdjson.ts
var import_node_path2 = __toESM(require("node:path"));
var import_report3 = __onFirstUse(() => import_report3 = require("./report.js"));
var import_text6 = __onFirstUse(() => import_text6 = require("./text.js"));
var import_github3 = __onFirstUse(() => import_github3 = require("./github.js"));
function rdjson(report) {
	const diagnostics = filesWithFindings(report).flatMap((file) => diagnosticsOf(file, report));
	return `${(0, import_text6.printableJson)({ source: { name: "hunklint" }, diagnostics })}
`;
}
function pathFromCwd({ root, cwd }, file) {
	return file === import_report3.UNNAMED_TEXT ? file : import_node_path2.default.relative(cwd, import_node_path2.default.resolve(root, file)).replaceAll(import_node_path2.default.sep, "/");
}
function diagnosticsOf(file, report) {
	const { text, findings } = file;
	const filePath = pathFromCwd(report, file.path);
	const places = new import_text6.PlaceMap(text);
	const spans = findings.map((finding) => coveredSpan(text, places, finding));
	const suggestions = suggestionsOf(file, places.gitLines);
	const rangeOf = byteRanges(file, places.gitLines, [...spans, ...[...suggestions.values()].map(({ range }) => range)]);
	return findings.map((finding, index) => {
		const suggestion = suggestions.get(index);
		return {
			message: (0, import_github3.messageWithCause)(finding),
			location: { path: filePath, range: rangeOf(spans[index]) },
			severity: finding.severity === 2 ? "ERROR" : "WARNING",
			...finding.tool && { source: { name: finding.tool } },
			code: { value: ruleIdOf(finding), url: report.rules[ruleIdOf(finding)]?.url },
			...suggestion && { suggestions: [{ range: rangeOf(suggestion.range), text: suggestion.text }] }
		};
	});
}
function suggestionsOf({ bytes, text, fix }, lines) {
	const suggestions = /* @__PURE__ */ new Map();
	const { encoding } = (0, import_text6.decodeSource)(bytes);
	if (encoding.startsWith("utf-16")) return suggestions;
	for (const group of fix?.groups ?? []) {
		const edit = overWholeLines(text, lines, group);
		const losesBytes = encoding === "unknown" && edit.text.includes("\uFFFD");
		if (group.findings.length > 0 && !losesBytes) suggestions.set(group.findings[0], edit);
	}
	return suggestions;
}
function overWholeLines(text, lines, { edits }) {
	const start = lines.startOf((0, import_text6.editedLines)(text, lines, edits[0]).start);
	const end = lines.startOf((0, import_text6.editedLines)(text, lines, edits.at(-1)).end + 1);
	const before = text.slice(start, end);
	const after = (0, import_text6.applyEditsWithin)(text, [start, end], edits);
	const kept = ["\r\n", "\n"].find((lineEnd) => before.endsWith(lineEnd) && after.endsWith(lineEnd))?.length ?? 0;
	return { range: [start, end - kept], text: after.slice(0, after.length - kept) };
}
function byteRanges({ bytes, text }, lines, spans) {
	const utf8 = (0, import_text6.decodeSource)(bytes).encoding.startsWith("utf-16") ? Buffer.from(text) : bytes;
	const byteOffsetOf = (0, import_text6.byteOffsets)(utf8, (0, import_text6.decodeSource)(utf8));
	const offsets = spans.flat().flatMap((offset) => [offset, lines.startOf(lines.lineAt(offset))]);
	const inBytes = new Map(offsets.sort((a, b) => a - b).map((offset) => [offset, byteOffsetOf(offset)]));
	function positionOf(offset) {
		const line = lines.lineAt(offset);
		const lineStart = line === 1 ? 0 : inBytes.get(lines.startOf(line));
		return { line, column: inBytes.get(offset) - lineStart + 1 };
	}
	return ([start, end]) => ({ start: positionOf(start), end: positionOf(end) });
}

// src/output/formats/review.ts
var import_text7 = __onFirstUse(() => import_text7 = require("./text.js"));
var import_github4 = __onFirstUse(() => import_github4 = require("./github.js"));
function review(report) {
	return `${(0, import_text7.printableJson)((0, import_github4.reviewRequest)(report))}
`;
}

// package.json
var version = "0.1.0";

// src/output/formats/sarif/sarif.ts
var import_report5 = __onFirstUse(() => import_report5 = require("./report.js"));
var import_text14 = __onFirstUse(() => import_text14 = require("./text.js"));

// src/output/formats/sarif/causes.ts
var import_text8 = __onFirstUse(() => import_text8 = require("./text.js"));
var CAUSE_ID = 1;
function causeLocations({ files }) {
	const hunksByPath = new Map(files.map(({ path: path4, hunks }) => [path4, hunks]));
	return (path4) => {
		const line = hunksByPath.get(path4)?.find(({ newCount }) => newCount > 0)?.newStart || 1;
		const region = { startLine: line, startColumn: 1, endLine: line, endColumn: 1 };
		return {
			id: CAUSE_ID,
			physicalLocation: { artifactLocation: { uri: (0, import_text8.encodePath)(path4) }, region },
			message: { text: "The change that led to the finding." }
		};
	};
}

// src/output/formats/sarif/results.ts
var import_report4 = __onFirstUse(() => import_report4 = require("./report.js"));
var import_text10 = __onFirstUse(() => import_text10 = require("./text.js"));

// src/output/formats/sarif/line-hashes.ts
var import_text9 = __onFirstUse(() => import_text9 = require("./text.js"));
var WINDOW = 100;
var END_OF_FILE = "\uFFFF";
function lineHashes(bytes, lastLine) {
	const text = Buffer.from(bytes).toString().replace(/\r\n?/g, "\n").replace(/[ \t]+/g, "") + END_OF_FILE;
	const lines = new import_text9.LineIndex(text, "git");
	const windowOf = (line) => text.slice(lines.startOf(line), lines.startOf(line) + WINDOW);
	const seen = /* @__PURE__ */ new Map();
	const occurrences = Array.from({ length: lastLine }, (_, index) => {
		const window = windowOf(index + 1);
		const occurrence = (seen.get(window) ?? 0) + 1;
		seen.set(window, occurrence);
		return occurrence;
	});
	return (line) => `${hashOf(windowOf(line))}:${occurrences[line - 1]}`;
}
function hashOf(window) {
	let hash = 0n;
	for (let at = 0; at < WINDOW; at++) hash = BigInt.asUintN(64, hash * 37n + BigInt(window.charCodeAt(at) || 0));
	return hash.toString(16);
}

// src/output/formats/sarif/text.ts
var doubleBraces = (text) => text.replace(/[{}]/g, "$&$&");
function literalText(text) {
	return doubleBraces(text).replace(/\](?=\()/g, "\\]");
}
function linkToLocation(text, id) {
	return `[${doubleBraces(text).replace(/[\\[\]]/g, "\\$&")}](${id})`;
}
function literalMarkdown(text) {
	return doubleBraces(text).replace(/[\\`*_[\]<>&|~#@!]/g, "\\$&");
}

// src/output/formats/sarif/results.ts
var MAX_COPIES_OF_FIX = 10;
function resultsOf(file, scope, locationOfCause) {
	const { text, findings } = file;
	const places = new import_text10.PlaceMap(text);
	const artifactLocation = { uri: (0, import_text10.encodePath)(file.path) };
	const regions = findings.map((finding) => regionOf(places.gitLines, coveredSpan(text, places, finding)));
	const lastLine = regions.reduce((last, { startLine }) => Math.max(last, startLine), 1);
	const hashOfLine = lineHashes(file.bytes, lastLine);
	const groupOf = /* @__PURE__ */ new Map();
	for (const group of file.fix?.groups ?? []) {
		for (const index of group.findings.slice(0, MAX_COPIES_OF_FIX)) groupOf.set(index, group);
	}
	function fixOf(description, edits) {
		const replacements = edits.map(({ range, text: text2 }) => ({
			deletedRegion: regionOf(places.gitLines, range),
			insertedContent: { text: text2 }
		}));
		return { description: { text: literalText(description) }, artifactChanges: [{ artifactLocation, replacements }] };
	}
	function fixesOf(finding, group) {
		const { fix, heldBack, suggestions = [] } = finding;
		const offers = [...fix && needsJudgement(finding) ? [{ desc: heldBack.reason, fix }] : [], ...suggestions];
		const alternatives = offers.map(({ desc, fix: fix2 }) => fixOf(`Needs judgement: ${desc}`, [(0, import_text10.trimEdit)(text, fix2)]));
		return [
			...group ? [fixOf(`Apply the fix of ${group.ruleIds.join(", ")}.`, group.edits)] : [],
			// The schema allows no repeats.
			...new Map(alternatives.map((alternative) => [JSON.stringify(alternative), alternative])).values()
		];
	}
	return findings.map((finding, index) => {
		const { origin, causedBy } = finding;
		const fixes = file.untouched ? [] : fixesOf(finding, groupOf.get(index));
		return {
			ruleId: ruleIdOf(finding),
			level: finding.severity === 2 ? "error" : "warning",
			message: { text: messageOf(finding) },
			locations: [{ physicalLocation: { artifactLocation, region: regions[index] } }],
			...causedBy !== void 0 && { relatedLocations: [locationOfCause(causedBy)] },
			partialFingerprints: { primaryLocationLineHash: hashOfLine(regions[index].startLine) },
			...import_report4.SCOPES[scope].findings === "new" && { baselineState: "new" },
			...fixes.length > 0 && { fixes },
			...(origin ?? causedBy) && { properties: { origin, causedBy } }
		};
	});
}
function messageOf(finding) {
	const { message, causedBy } = finding;
	const text = literalText(message.trim() === "" ? ruleIdOf(finding) : message);
	return causedBy === void 0 ? text : `${text} (Caused by the change to ${linkToLocation(causedBy, CAUSE_ID)}.)`;
}
function regionOf(lines, [start, end]) {
	const [startLine, endLine] = [lines.lineAt(start), lines.lineAt(end)];
	return {
		startLine,
		startColumn: start - lines.startOf(startLine) + 1,
		endLine,
		endColumn: end - lines.startOf(endLine) + 1
	};
}

// src/output/formats/sarif/rules.ts
var import_text12 = __onFirstUse(() => import_text12 = require("./text.js"));
var MAX_DESCRIPTION_LENGTH = 512;
var OWN_RULES = {
	"hunklint/parse-error": { description: "The file does not parse, so no rule could check it", type: "problem" },
	"hunklint/directive": { description: "A directive comment is unused or not understood", type: "suggestion" },
	"hunklint/not-checked": { description: "The file could not be checked", type: "problem" }
};
function describeRule(id, level, info = OWN_RULES[id] ?? {}) {
	const description = (0, import_text12.shorten)(info.description?.trim() || `The rule ${id}`, MAX_DESCRIPTION_LENGTH);
	const text = literalText(description);
	const url = webAddress(info.url);
	return {
		id,
		shortDescription: { text },
		fullDescription: { text },
		help: {
			text: url ? `${text}

${url}` : text,
			markdown: literalMarkdown(description) + (url ? `

[Documentation](${url})` : "")
		},
		helpUri: url,
		defaultConfiguration: { level },
		properties: { tags: info.type ? [info.type] : [], "problem.severity": level }
	};
}
function webAddress(url = "") {
	if (!/^https?:\/\/[^[]/.test(url) || !URL.canParse(url)) return void 0;
	const notInUri = /[^\w.~:/?#@!$&'*+,;=%-]|%(?![\da-f]{2})|(?<=#.*)#/gi;
	return new URL(url).href.replace(notInUri, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);
}

// src/output/formats/sarif/sarif.ts
var MAX_RESULTS = 25e3;
function sarif(report, options) {
	const locationOfCause = causeLocations(report);
	const found = filesWithFindings(report).flatMap(
		(file) => resultsOf(file, report.scope, locationOfCause).map((result, at) => ({ result, tool: file.findings[at].tool }))
	);
	const tools = /* @__PURE__ */ new Set([void 0, ...report.tools ?? [], ...found.map(({ tool }) => tool)]);
	const runs = [...tools].map((tool) => {
		const results = found.flatMap((each) => each.tool === tool ? each.result : []);
		return runOf(report, tool, results, options);
	});
	const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs };
	return `${(0, import_text14.printableJson)(log)}
`;
}
function runOf(report, tool, found, { sarifCategory }) {
	const { scope, base, baseName } = report;
	const results = withinLimit(found);
	const levels = /* @__PURE__ */ new Map();
	for (const { ruleId, level } of results) if (levels.get(ruleId) !== "error") levels.set(ruleId, level);
	const ruleIndexes = new Map([...levels.keys()].sort().map((id, index) => [id, index]));
	const rules = [...ruleIndexes.keys()].map((id) => describeRule(id, levels.get(id), report.rules[id]));
	return {
		tool: { driver: tool ? { name: tool, rules } : { name: "hunklint", version, semanticVersion: version, rules } },
		// The category is what comes before the last slash.
		automationDetails: { id: (sarifCategory || "hunklint").replace(/\/?$/, "/") },
		columnKind: "utf16CodeUnits",
		invocations: [invocationOf(tool ? [] : report.unchecked, found.length)],
		results: results.map((result) => ({ ...result, ruleIndex: ruleIndexes.get(result.ruleId) })),
		properties: {
			scope,
			base,
			baseName,
			// It tells code scanning that nothing outside the diff was looked at.
			...import_report5.SCOPES[scope].files === "changed" && { incrementalMode: "diff-informed" }
		}
	};
}
function withinLimit(results) {
	if (results.length <= MAX_RESULTS) return results;
	const isError = ({ level }) => Number(level === "error");
	return results.toSorted((a, b) => isError(b) - isError(a)).slice(0, MAX_RESULTS);
}
function invocationOf(unchecked, found) {
	const notifications = unchecked.map(({ path: path4, reason, remedy }) => ({
		level: "warning",
		message: { text: literalText(`${path4} was not checked: ${reason}. ${remedy}`) },
		locations: [{ physicalLocation: { artifactLocation: { uri: (0, import_text14.encodePath)(path4) } } }]
	}));
	if (found > MAX_RESULTS) {
		const text = `This log has ${MAX_RESULTS} of ${found} results, errors first, because code scanning takes no more.`;
		notifications.unshift({ level: "warning", message: { text } });
	}
	return { executionSuccessful: true, ...notifications.length > 0 && { toolExecutionNotifications: notifications } };
}

// src/output/formats/stylish/stylish.ts
var import_node_path3 = __toESM(require("node:path"));
var import_text20 = __onFirstUse(() => import_text20 = require("./text.js"));

// src/output/formats/stylish/style.ts
var import_string_width = __onFirstUse(() => import_string_width = __toESM(require("./vendor/string-width.js")));
var import_text16 = __onFirstUse(() => import_text16 = require("./text.js"));
var SGR_CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };
var DEFAULT_COLUMNS = 120;
var MIN_COLUMNS = 40;
function styleFor({ color, columns }) {
	return {
		paint: (name, text) => color && text !== "" ? `\x1B[${SGR_CODES[name]}m${text}\x1B[0m` : text,
		columns: Math.max(columns || DEFAULT_COLUMNS, MIN_COLUMNS),
		wrapAt: columns ? Math.max(columns, MIN_COLUMNS) : Infinity
	};
}
function inert(text) {
	return (0, import_text16.printable)(text.replaceAll("	", "    ")).replaceAll("##[", "##\\[");
}
function widthOf(text) {
	if (/^[ -~…]*$/.test(text)) return text.length;
	return (0, import_string_width.default)(text);
}

// src/output/formats/wrap.ts
var COLOR_CODES = new RegExp("\\p{Cc}\\[\\d+m", "gu");
var GAP_AND_WORD = /( *)([^ ]+(?: +::[^ ]*)*)/g;
function wrap(text, width, indent = "") {
	if (width === Infinity) return [text];
	const lines = [""];
	let used = 0;
	for (const [, gap, word] of text.matchAll(GAP_AND_WORD)) {
		const plain = word.replace(COLOR_CODES, "");
		const staysOnLine = used === 0 || used + gap.length + widthOf(plain) <= width;
		if (staysOnLine) lines[lines.length - 1] += gap + word;
		else lines.push(indent + word);
		used = (staysOnLine ? used + gap.length : indent.length) + widthOf(plain);
	}
	return lines;
}

// src/output/formats/stylish/findings.ts
var import_text18 = __onFirstUse(() => import_text18 = require("./text.js"));

// src/output/formats/stylish/code-frame.ts
var import_text17 = __onFirstUse(() => import_text17 = require("./text.js"));
var MAX_FRAME_LINES = 3;
var MAX_PREVIEW_LINES = 6;
var MAX_PREVIEWED_LINE_LENGTH = 5e3;
function withoutLineEnd(line) {
	const lineEnd = /\r?\n$|[\r\u2028\u2029]$/.exec(line.slice(-2))?.[0] ?? "";
	return line.slice(0, line.length - lineEnd.length);
}
var CodeFrames = class {
	#text;
	#lines;
	#style;
	#gutterWidth;
	constructor(text, lines, style) {
		this.#text = text;
		this.#lines = lines;
		this.#style = style;
		this.#gutterWidth = Math.max(String(lines.lineCount).length, 3) + 1;
	}
	row(content, line = "", sign = this.#style.paint("dim", "\u2502")) {
		const number = this.#style.paint("dim", String(line));
		return `${" ".repeat(this.#gutterWidth - String(line).length)}${number} ${sign}${content && ` ${content}`}`;
	}
	/** Words beside the gutter, wrapped to fit. */
	prose(text, sign) {
		const lines = wrap(text, this.#style.wrapAt - this.#gutterWidth - " \u2502 ".length);
		return lines.map((line, index) => this.row(line, "", index === 0 ? sign : void 0));
	}
	note(text) {
		return this.prose(text, this.#style.paint("dim", "="));
	}
	/** The first lines of a span, with the part of the first that it covers underlined. */
	frame([start, end], color) {
		const { paint } = this.#style;
		const first = this.#lines.lineAt(start);
		const last = this.#lines.lineAt(Math.max(start, end - 1));
		const lineStart = this.#lines.startOf(first);
		const [before, marked2, after] = this.#excerpt(this.#lineText(first), [start - lineStart, end - lineStart]);
		const underline = " ".repeat(widthOf(before)) + paint(color, "^".repeat(Math.max(widthOf(marked2), 1)));
		const rows = [this.row(before + marked2 + after, first), this.row(underline)];
		for (let line = first + 1; line <= Math.min(last, first + MAX_FRAME_LINES - 1); line++) {
			rows.push(this.row(this.#excerpt(this.#lineText(line), [0, 0]).join(""), line));
		}
		if (last >= first + MAX_FRAME_LINES) rows.push(this.row(paint("dim", `\u2026 to line ${last}`)));
		return rows;
	}
	/** What a fix makes of its lines. The old line is left out when the frame of `shown` has just displayed it. */
	preview(fix, shown) {
		const { paint } = this.#style;
		const edit = (0, import_text17.trimEdit)(this.#text, fix);
		const isLong = (offset) => this.#lineText(this.#lines.lineAt(offset)).length > MAX_PREVIEWED_LINE_LENGTH;
		const [change] = edit.range.some(isLong) ? [] : (0, import_text17.toLineEdits)(this.#text, this.#lines, [edit]);
		if (!change) return [];
		const { start, removed, added } = change;
		const column = Math.max(edit.range[0] - this.#lines.startOf(start), 0);
		const side = (sign, color, lines) => {
			const rows = lines.slice(0, MAX_PREVIEW_LINES).map((line, index) => {
				const at = index === 0 ? column : 0;
				const code = this.#excerpt(withoutLineEnd(line), [at, at]).join("");
				return this.row(paint(color, code), sign === "-" ? start + index : "", paint(color, sign));
			});
			const rest = lines.length - rows.length;
			return rest > 0 ? [...rows, this.row(paint("dim", `\u2026 ${rest} more`), "", paint(color, sign))] : rows;
		};
		const [first, last] = [shown[0], Math.max(shown[0], shown[1] - 1)].map((offset) => this.#lines.lineAt(offset));
		const isShown = start === first && first === last && removed.length === 1 && added.length > 0;
		return [...isShown ? [] : side("-", "red", removed), ...side("+", "green", added)];
	}
	#lineText(line) {
		return withoutLineEnd(this.#text.slice(this.#lines.startOf(line), this.#lines.startOf(line + 1)));
	}
	/** As much of a line around a span as fits the terminal: the text before the span, in it, and after it. */
	#excerpt(line, [start, end]) {
		const room = this.#style.columns - this.#gutterWidth - " \u2502 \u2026\u2026".length;
		const whole = (offset) => (0, import_text17.splitsPair)(line, offset) ? offset - 1 : offset;
		const fitsFromStart = Math.min(end, start + room / 2) < room;
		const from = fitsFromStart ? 0 : whole(Math.max(0, Math.min(start - (room >> 2), line.length - room)));
		const to = whole(Math.min(line.length, from + room));
		const [markFrom, markTo] = [whole(Math.min(start, to)), whole(Math.min(end, to))];
		return [
			(from > 0 ? "\u2026" : "") + inert(line.slice(from, markFrom)),
			inert(line.slice(markFrom, markTo)),
			inert(line.slice(markTo, to)) + (to < line.length ? "\u2026" : "")
		];
	}
};

// src/output/formats/stylish/findings.ts
var MAX_SUGGESTIONS = 3;
var colorOf = ({ severity }) => severity === 2 ? "red" : "yellow";
var messageLines = ({ message }) => message.trimEnd().split(/\r?\n/).map(inert);
function heading(name, finding, { paint, wrapAt }, remark) {
	const { line, column, ruleId, tool, severity } = finding;
	const source = ruleId ?? tool;
	const parts = [
		paint("bold", `${name}:${line || 1}:${column || 1}`),
		paint(colorOf(finding), severity === 2 ? "error" : "warning"),
		messageLines(finding)[0],
		...source === void 0 ? [] : [paint("dim", inert(source))],
		...remark === void 0 ? [] : [paint("cyan", `(${remark})`)]
	];
	return wrap(parts.join("  "), wrapAt, "    ");
}
function causeOf({ causedBy }, nameOf) {
	return causedBy === void 0 ? void 0 : `caused by the change to ${nameOf(causedBy)}`;
}
function listedFindings(file, nameOf, style) {
	const name = nameOf(file.path);
	return file.findings.flatMap((finding) => heading(name, finding, style, causeOf(finding, nameOf)));
}
function framedFindings(file, nameOf, style) {
	const places = new import_text18.PlaceMap(file.text);
	const frames = new CodeFrames(file.text, places.scriptLines, style);
	const note = (label, text) => frames.note(`${style.paint("cyan", label)} ${inert(text)}`);
	return file.findings.map((finding) => {
		const { fix, heldBack, origin, suggestions = [] } = finding;
		const span = places.spanOf(finding);
		const [, ...restOfMessage] = messageLines(finding);
		const rows = [
			...heading(nameOf(file.path), finding, style),
			...restOfMessage.flatMap((text) => frames.prose(text)),
			...frames.frame(span, colorOf(finding))
		];
		const cause = causeOf(finding, nameOf);
		if (cause || origin === "elsewhere")
			rows.push(...note("new:", cause ?? "caused by a change elsewhere in this file"));
		if (heldBack) rows.push(...note("fix held back:", heldBack.reason));
		if (fix && (!heldBack || needsJudgement(finding))) rows.push(...frames.preview(fix, span));
		rows.push(...suggestions.slice(0, MAX_SUGGESTIONS).flatMap(({ desc }) => note("suggestion:", desc)));
		const unlisted = suggestions.length - MAX_SUGGESTIONS;
		if (unlisted > 0) rows.push(...frames.note(`and ${(0, import_text18.count)(unlisted, "more suggestion")}`));
		return rows;
	});
}

// src/output/formats/stylish/summary.ts
var import_report6 = __onFirstUse(() => import_report6 = require("./report.js"));
var import_text19 = __onFirstUse(() => import_text19 = require("./text.js"));
function countsByRule(findings, { paint }) {
	const tallies = /* @__PURE__ */ new Map();
	for (const finding of findings) {
		const rule = inert((0, import_report6.ruleLabelOf)(finding));
		const label = `${finding.severity === 2 ? paint("red", "error  ") : paint("yellow", "warning")}  ${rule}`;
		tallies.set(label, { label, amount: (tallies.get(label)?.amount ?? 0) + 1 });
	}
	const rows = [...tallies.values()].sort((one, other) => other.amount - one.amount);
	return table("By rule:", rows);
}
function oldCountsByRule(report) {
	const rows = (0, import_report6.oldFindingsByRule)(report).map(([rule, amount]) => ({ amount, label: inert(rule) }));
	return rows.length > 0 ? table("Old findings by rule:", rows) : [];
}
function table(heading2, rows) {
	const width = String(rows[0].amount).length;
	return [heading2, ...rows.map(({ amount, label }) => `  ${String(amount).padStart(width)}  ${label}`)];
}
function summaryOf(report, style) {
	const rules = [...new Set(report.files.flatMap(({ fix }) => fix?.conflictingRules ?? []))].sort();
	const conflict = `Fixes undo each other among ${inert(rules.join(", "))}. Change their options, or turn one off.`;
	const lines = [...rules.length > 0 ? [conflict] : [], closingCount(report, style)];
	return lines.flatMap((line) => wrap(line, style.wrapAt));
}
function closingCount(report, { paint } = styleFor({})) {
	const { files, unchecked, scope, baseName } = report;
	const { errors, warnings, fixed, old, repaired, filesChecked } = (0, import_report6.totalsOf)(report);
	const open = files.flatMap(import_report6.openFindings);
	const fixable = open.filter(isFixable).length;
	const heldBack = open.filter((finding) => finding.heldBack).length;
	const kind = import_report6.SCOPES[scope].findings === "new" ? "new " : "";
	const amounts = [errors > 0 && (0, import_text19.count)(errors, `${kind}error`), warnings > 0 && (0, import_text19.count)(warnings, `${kind}warning`)];
	const found = amounts.filter(Boolean).join(" and ") || `No ${kind}problems${fixed > 0 ? " left" : ""}`;
	const details = [
		fixed > 0 && `${fixed} fixed`,
		fixable > 0 && `${fixable} fixable with --fix`,
		heldBack > 0 && `${heldBack} ${heldBack === 1 ? "fix" : "fixes"} held back`,
		repaired > 0 && `${repaired} repaired`,
		old > 0 && `${(0, import_text19.count)(old, "old finding")} not shown`
	].filter(Boolean);
	const color = errors + unchecked.length > 0 ? "red" : warnings > 0 ? "yellow" : "green";
	const closing = [
		paint(color, found) + (details.length > 0 ? ` (${details.join(", ")}).` : "."),
		unchecked.length > 0 && paint("red", `${(0, import_text19.count)(unchecked.length, "file")} could not be checked.`),
		`${(0, import_text19.count)(filesChecked, "file")} checked.`,
		baseName !== void 0 && `Compared with ${inert(baseName)}.`
	];
	return closing.filter(Boolean).join(" ");
}

// src/output/formats/stylish/stylish.ts
var MAX_IN_FULL = 20;
var FRAMES_IN_LONG_REPORT = 10;
function stylish(report, options) {
	const style = styleFor(options);
	const nameOf = (file) => {
		const name = inert(import_node_path3.default.relative(report.cwd, import_node_path3.default.resolve(report.root, file)));
		return /^\s*::/.test(name) ? `./${name}` : name;
	};
	const files = report.files.map(asItStands);
	const findings = files.flatMap((file) => file.findings);
	const isLong = findings.length > MAX_IN_FULL;
	const framed = new Set(isLong ? errorsFirst(findings).slice(0, FRAMES_IN_LONG_REPORT) : findings);
	const keeping = (isKept) => files.map((file) => ({ ...file, findings: file.findings.filter(isKept) })).filter((file) => file.findings.length);
	const withFrames = keeping((finding) => framed.has(finding));
	const withoutFrames = keeping((finding) => !framed.has(finding));
	const paragraphs = [
		fixedLines(report.files, nameOf, style),
		...withFrames.flatMap((file) => framedFindings(file, nameOf, style)),
		withoutFrames.flatMap((file) => listedFindings(file, nameOf, style)),
		isLong ? countsByRule(findings, style) : [],
		oldCountsByRule(report),
		summaryOf(report, style)
	];
	return `${paragraphs.flatMap((lines) => lines.length > 0 ? lines.join("\n") : []).join("\n\n")}
`;
}
var errorsFirst = (findings) => findings.toSorted((one, other) => other.severity - one.severity);
function fixedLines(files, nameOf, { paint, wrapAt }) {
	const fixedFiles = files.filter((file) => file.fixed && file.fix?.groups.length);
	const row = (place, verb, ruleIds) => {
		const rules = paint("dim", inert([...ruleIds].join(", ")));
		return wrap(`${paint("bold", place)}  ${paint("green", verb)}  ${rules}`, wrapAt, "    ");
	};
	if (fixedFiles.flatMap((file) => file.fix.groups).length > MAX_IN_FULL) {
		return fixedFiles.flatMap(({ path: file, fix }) => {
			const amount = fix.groups.flatMap((group) => group.findings).length;
			return row(nameOf(file), `${amount} fixed`, new Set(fix.groups.flatMap((group) => group.ruleIds)));
		});
	}
	return fixedFiles.flatMap((file) => {
		const lines = new import_text20.LineIndex(asItStands(file).text, "ecmascript");
		let growth = 0;
		return file.fix.groups.flatMap(({ edits, ruleIds }) => {
			const line = lines.lineAt(edits[0].range[0] + growth);
			for (const { range, text } of edits) growth += text.length - (range[1] - range[0]);
			return row(`${nameOf(file.path)}:${line}`, "fixed", ruleIds);
		});
	});
}

// src/output/formats/options.ts
function wantsColor({ isTTY }, env = process.env) {
	if (env.NO_COLOR) return false;
	if (env.FORCE_COLOR !== void 0) return env.FORCE_COLOR !== "0" && env.FORCE_COLOR !== "false";
	return isTTY === true && env.TERM !== "dumb";
}

// src/output/formats/timing.ts
var import_text21 = __onFirstUse(() => import_text21 = require("./text.js"));
var DEFAULT_ROWS = 10;
function formatTiming(timing = {}, setting = "") {
	const rules = Object.entries(timing).sort((a, b) => b[1] - a[1]);
	const total = rules.reduce((sum, [, time]) => sum + time, 0) || 1;
	const limit = setting.toLowerCase() === "all" ? Infinity : Math.max(parseInt(setting) || 0, DEFAULT_ROWS);
	const rows = [
		["Rule", "Time (ms)", "Relative"],
		...rules.slice(0, limit).map(([id, time]) => [(0, import_text21.printable)(id), time.toFixed(3), `${(100 * time / total).toFixed(1)}%`])
	];
	const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
	const [header, ...body] = rows.map(
		([id, time, share]) => `${id.padEnd(widths[0])} | ${time.padStart(widths[1])} | ${share.padStart(widths[2])}`
	);
	const ruler = `:${"-".repeat(widths[0])}|${"-".repeat(widths[1] + 1)}:|${"-".repeat(widths[2])}:`;
	return `${[header, ruler, ...body].join("\n")}
`;
}

// src/output/formats/index.ts
var FORMATS = {
	stylish: { fixWork: "screen", format: stylish },
	json: { fixWork: "none", format: json },
	sarif: { fixWork: "plan", format: sarif },
	review: { fixWork: "plan", format: review },
	github: { fixWork: "none", format: github },
	gitlab: { fixWork: "none", format: gitlab },
	rdjson: { fixWork: "plan", format: rdjson },
	patch: { fixWork: "apply", format: patch }
};
var FORMAT_NAMES = Object.keys(FORMATS);
function fixWorkFor(name) {
	return FORMATS[name].fixWork;
}
function formatReport(name, report, options = {}) {
	return FORMATS[name].format(report, options);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	FORMAT_NAMES,
	closingCount,
	fixWorkFor,
	formatReport,
	formatTiming,
	oldCountsByRule,
	wantsColor,
	wrap
});
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
