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

// src/shared/text/index.ts
var text_exports = {};
__export(text_exports, {
	LineIndex: () => LineIndex,
	PlaceMap: () => PlaceMap,
	appendTo: () => appendTo,
	applyEdits: () => applyEdits,
	applyEditsWithin: () => applyEditsWithin,
	byteOffsets: () => byteOffsets,
	byteString: () => byteString,
	changedSpans: () => changedSpans,
	count: () => count,
	decodeSource: () => decodeSource,
	editBytes: () => editBytes,
	editedLines: () => editedLines,
	encodePath: () => encodePath,
	endsAtLineStart: () => endsAtLineStart,
	firstIndexWhere: () => firstIndexWhere,
	groupBy: () => groupBy,
	hasGeneratedMark: () => hasGeneratedMark,
	isEmptyEdit: () => isEmptyEdit,
	isMachineWritten: () => isMachineWritten,
	isMinified: () => isMinified,
	leadingComments: () => leadingComments,
	printable: () => printable,
	printableJson: () => printableJson,
	shorten: () => shorten,
	splitLines: () => splitLines,
	splitsPair: () => splitsPair,
	toByteEdits: () => toByteEdits,
	toLineEdits: () => toLineEdits,
	trimEdit: () => trimEdit
});
module.exports = __toCommonJS(text_exports);

// src/shared/text/line-index.ts
var OTHER_LINE_BREAK = /\r(?!\n)|[\u2028\u2029]/;
var ECMASCRIPT_LINE_BREAKS = /\r\n|[\r\n\u2028\u2029]/g;
var LineIndex = class {
	/** The offset at which each line starts. A final line break opens one more, empty line. */
	starts = [0];
	#length;
	constructor(text, convention) {
		this.#length = text.length;
		if (convention === "ecmascript" && OTHER_LINE_BREAK.test(text)) {
			for (const match of text.matchAll(ECMASCRIPT_LINE_BREAKS)) this.starts.push(match.index + match[0].length);
		} else {
			for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) this.starts.push(at + 1);
		}
	}
	get lineCount() {
		return this.starts.length;
	}
	lineAt(offset) {
		return Math.max(
			1,
			firstIndexWhere(this.starts.length, (index) => this.starts[index] > offset)
		);
	}
	/** Where a line starts. Lines past the last one start at the end of the text. */
	startOf(line) {
		return this.starts[Math.max(line, 1) - 1] ?? this.#length;
	}
	/** The offset of a 1-based line and column. Rules may report outside the text, so it is kept within the line. */
	offsetOf(line, column) {
		const start = this.startOf(line);
		const limit = line < this.lineCount ? this.startOf(line + 1) - 1 : this.#length;
		return Math.max(start, Math.min(start + (column || 1) - 1, limit));
	}
};
function firstIndexWhere(length, passes) {
	let low = 0;
	let high = length;
	while (low < high) {
		const middle = low + high >>> 1;
		if (passes(middle)) high = middle;
		else low = middle + 1;
	}
	return low;
}

// src/shared/text/changed-ranges.ts
function changedSpans(text, hunks) {
	const lines = new LineIndex(text, "git");
	return hunks.map(({ newStart, newCount }) => [lines.startOf(newStart), lines.startOf(newStart + newCount)]);
}
var PlaceMap = class {
	gitLines;
	scriptLines;
	constructor(text) {
		this.gitLines = new LineIndex(text, "git");
		this.scriptLines = new LineIndex(text, "ecmascript");
	}
	spanOf({ line, column, endLine = line, endColumn = column }) {
		const start = this.scriptLines.offsetOf(line, column);
		return [start, Math.max(start, this.scriptLines.offsetOf(endLine, endColumn))];
	}
	/** A span that ends at column 1 does not cover that last line. */
	linesOf(place) {
		const [from, to] = this.spanOf(place);
		const endsAtColumnOne = to > from && place.endColumn !== void 0 && place.endColumn <= 1;
		const isPastLastLine = (place.endLine ?? 0) > this.scriptLines.lineCount;
		return {
			start: this.gitLines.lineAt(from),
			end: this.gitLines.lineAt(endsAtColumnOne && !isPastLastLine ? to - 1 : to)
		};
	}
	/** Whether a place covers an added or edited line, or has lines on both sides of a deletion. */
	touches(place, changed) {
		const { start, end } = this.linesOf(place);
		const from = this.gitLines.startOf(start);
		const lastLineStart = this.gitLines.startOf(end);
		const first = firstIndexWhere(changed.length, (index) => changed[index][1] > from);
		return first < changed.length && changed[first][0] <= lastLineStart;
	}
};

// src/shared/text/edits.ts
function applyEdits(text, edits) {
	return applyEditsWithin(text, [0, text.length], edits);
}
function applyEditsWithin(text, [start, end], edits) {
	let output = "";
	let copiedTo = start;
	for (const { range, text: replacement } of edits) {
		output += text.slice(copiedTo, range[0]) + replacement;
		copiedTo = range[1];
	}
	return output + text.slice(copiedTo, end);
}
function splitsPair(text, offset) {
	return text[offset - 1] === "\r" && text[offset] === "\n" || (text.codePointAt(offset - 1) ?? 0) > 65535;
}
function trimEdit(text, { range, text: replacement }) {
	let start = Math.min(Math.max(range[0], 0), text.length);
	let end = Math.min(Math.max(range[1], start), text.length);
	let from = 0;
	let to = replacement.length;
	for (; start < end && from < to && text[start] === replacement[from]; from++) start++;
	for (; start < end && from < to && text[end - 1] === replacement[to - 1]; to--) end--;
	if (start === end && from === to) return { range: [start, end], text: "" };
	const before = splitsPair(text, start) ? text[--start] : "";
	const after = splitsPair(text, end) ? text[end++] : "";
	return { range: [start, end], text: before + replacement.slice(from, to) + after };
}
function isEmptyEdit({ range, text }) {
	return range[0] === range[1] && text === "";
}

// src/shared/text/grouping.ts
function appendTo(lists, key, item) {
	const list = lists.get(key);
	if (list) list.push(item);
	else lists.set(key, [item]);
}
function groupBy(items, keyOf) {
	const groups = /* @__PURE__ */ new Map();
	for (const item of items) appendTo(groups, keyOf(item), item);
	return groups;
}

// src/shared/text/line-edits.ts
function splitLines(text) {
	return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}
function endsAtLineStart(text, { range, text: replacement }) {
	return (replacement.at(-1) ?? text[range[0] - 1] ?? "\n") === "\n";
}
function editedLines(text, lines, edit) {
	const [start, end] = edit.range;
	const leavesNextLine = end > start && text[end - 1] === "\n" && endsAtLineStart(text, edit);
	const lineAt = (offset) => lines.lineAt(Math.min(offset, text.length - 1));
	return { start: lineAt(start), end: lineAt(leavesNextLine ? end - 1 : end) };
}
function toLineEdits(text, lines, edits) {
	const blocks = [];
	for (const edit of edits) {
		const { start, end } = editedLines(text, lines, edit);
		const block = blocks.at(-1);
		if (block && (start <= block.end || edit.range[0] === block.edits.at(-1).range[1])) {
			block.end = end;
			block.edits.push(edit);
		} else {
			blocks.push({ start, end, edits: [edit] });
		}
	}
	return blocks.map((block) => {
		const span = [lines.startOf(block.start), lines.startOf(block.end + 1)];
		const [before, after] = [text.slice(...span), applyEditsWithin(text, span, block.edits)];
		return withoutCommonLines({ start: block.start, removed: splitLines(before), added: splitLines(after) });
	}).filter(({ removed, added }) => removed.length + added.length > 0);
}
function withoutCommonLines({ start, removed, added }) {
	const shortest = Math.min(removed.length, added.length);
	let head = 0;
	let tail = 0;
	while (head < shortest && removed[head] === added[head]) head++;
	while (head + tail < shortest && removed.at(-1 - tail) === added.at(-1 - tail)) tail++;
	return {
		start: start + head,
		removed: removed.slice(head, removed.length - tail),
		added: added.slice(head, added.length - tail)
	};
}

// src/shared/text/machine-written.ts
var HEADER_LENGTH = 2e3;
var LEADING_COMMENTS = /^(?:#!.*)?(?:\s|["']use strict["'];?|\/\/.*|\/\*[^]*?(?:\*\/|$))*/;
var GENERATED_MARKS = [
	/@generated\b/,
	/\bgenerated\b[^]*\b(?:do not|don't|should not|must not)(?: be)?(?: manually| directly)? (?:edit|modif|change)/i,
	/\bdo not (?:edit|modify)\b[^]*\b(?:auto-?)?generated\b/i,
	/\bthis (?:file|code|module) (?:is|was|has been) (?:an? )?(?:auto-?|automatically )?generated\b/i,
	/^[\s/*!#-]*(?:auto-?generated|automatically generated|(?:code |parser )?generated (?:by|from|with|using))\b/im
];
var SOURCE_MAP_LINK = /^\/\/[#@] sourceMappingURL=\S+$/;
var MINIFIED_LINE_LENGTH = 500;
var STRING_OR_WORDS = /"[^"]*"|'[^']*'|[\w$\s.,:-]+/g;
function isMinified(text) {
	let minifiedLength = 0;
	for (const line of text.split("\n")) {
		const isDenseCode = line.length > MINIFIED_LINE_LENGTH && line.replace(STRING_OR_WORDS, "").length > line.length / 20;
		if (isDenseCode) minifiedLength += line.length;
	}
	return minifiedLength > text.length / 2;
}
function leadingComments(text, pattern = LEADING_COMMENTS) {
	return pattern.exec(text.slice(0, HEADER_LENGTH).trimStart())?.[0] ?? "";
}
function isMachineWritten(text, header) {
	const trimmed = text.trimEnd();
	const lastLine = trimmed.slice(trimmed.lastIndexOf("\n") + 1);
	return hasGeneratedMark(header) || SOURCE_MAP_LINK.test(lastLine) || isMinified(text);
}
function hasGeneratedMark(header) {
	return GENERATED_MARKS.some((mark) => mark.test(header));
}

// src/shared/text/printable.ts
var UNPRINTABLE = /[\p{Cc}\u061C\u200E\u200F\u2028-\u202E\u2066-\u2069\uFEFF]/gu;
var CONTROL_PICTURES = 9216;
function printable(text) {
	return text.replace(UNPRINTABLE, (character) => {
		const code = character.charCodeAt(0);
		if (code < 32) return String.fromCharCode(CONTROL_PICTURES + code);
		return `<U+${hexCodeOf(character)}>`;
	});
}
function printableJson(value) {
	return JSON.stringify(value).replace(UNPRINTABLE, (character) => `\\u${hexCodeOf(character)}`);
}
function hexCodeOf(character) {
	return character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
}

// src/shared/text/source-text.ts
var BOM = "\uFEFF";
var REPLACEMENT_CHARACTER = "\uFFFD";
var asBuffer = (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
function decodeSource(bytes) {
	const buffer = asBuffer(bytes);
	if (bytes[0] === 255 && bytes[1] === 254) {
		return { text: buffer.toString("utf16le", 2), hasBom: true, encoding: "utf-16le" };
	}
	if (bytes[0] === 254 && bytes[1] === 255) {
		const wholeUnits = Buffer.from(buffer.subarray(2, bytes.length - bytes.length % 2));
		return { text: wholeUnits.swap16().toString("utf16le"), hasBom: true, encoding: "utf-16be" };
	}
	const text = buffer.toString("utf8");
	const hasBom = text.startsWith(BOM);
	const isValid = !text.includes(REPLACEMENT_CHARACTER) || buffer.equals(Buffer.from(text));
	return { text: hasBom ? text.slice(1) : text, hasBom, encoding: isValid ? "utf-8" : "unknown" };
}
function editBytes(bytes, edits) {
	return Buffer.from(applyEdits(byteString(bytes), toByteEdits(bytes, edits)), "latin1");
}
function byteString(bytes) {
	return asBuffer(bytes).toString("latin1");
}
function toByteEdits(bytes, edits) {
	const source = decodeSource(bytes);
	const byteOffsetOf = byteOffsets(bytes, source);
	return edits.map(({ range, text }) => ({
		range: [byteOffsetOf(range[0]), byteOffsetOf(range[1])],
		text: byteString(encode(text, source.encoding))
	}));
}
function encode(text, encoding) {
	if (encoding === "utf-16le") return Buffer.from(text, "utf16le");
	return encoding === "utf-16be" ? Buffer.from(text, "utf16le").swap16() : Buffer.from(text);
}
function byteOffsets(bytes, { text, hasBom, encoding }) {
	if (encoding.startsWith("utf-16")) return (offset) => 2 * (offset + 1);
	const buffer = asBuffer(bytes);
	let reached = 0;
	let byteOffset = hasBom ? Buffer.byteLength(BOM) : 0;
	return (offset) => {
		text.slice(reached, offset).split(REPLACEMENT_CHARACTER).forEach((decodable, index) => {
			if (index > 0) byteOffset += replacedLength(buffer, byteOffset);
			byteOffset += Buffer.byteLength(decodable);
		});
		reached = offset;
		return byteOffset;
	};
}
function replacedLength(buffer, start) {
	let length = Math.min(3, buffer.length - start);
	while (length > 1 && buffer.toString("utf8", start, start + length) !== REPLACEMENT_CHARACTER) length--;
	return length;
}

// src/shared/text/wording.ts
function count(amount, noun) {
	return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}
function shorten(text, maxLength) {
	return text.length <= maxLength ? text : `${text.slice(0, maxLength - 1).replace(/[\ud800-\udbff]$/, "")}\u2026`;
}
function encodePath(path) {
	return Buffer.from(path).toString().split("/").map(encodeURIComponent).join("/");
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	LineIndex,
	PlaceMap,
	appendTo,
	applyEdits,
	applyEditsWithin,
	byteOffsets,
	byteString,
	changedSpans,
	count,
	decodeSource,
	editBytes,
	editedLines,
	encodePath,
	endsAtLineStart,
	firstIndexWhere,
	groupBy,
	hasGeneratedMark,
	isEmptyEdit,
	isMachineWritten,
	isMinified,
	leadingComments,
	printable,
	printableJson,
	shorten,
	splitLines,
	splitsPair,
	toByteEdits,
	toLineEdits,
	trimEdit
});
