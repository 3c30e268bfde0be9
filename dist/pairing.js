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

// src/lint/pairing/index.ts
var pairing_exports = {};
__export(pairing_exports, {
	MovedCodeFinder: () => MovedCodeFinder,
	alignLines: () => alignLines,
	changedRuns: () => changedRuns,
	pairFindings: () => pairFindings,
	pairMoves: () => pairMoves,
	withOrigins: () => withOrigins,
	withoutOldFindings: () => withoutOldFindings
});
module.exports = __toCommonJS(pairing_exports);

// src/lint/pairing/align-lines.ts
var import_text = __onFirstUse(() => import_text = require("./text.js"));
var MAX_DEPTH = 8;
function alignLines(before, after) {
	const pairs = [];
	function align([from, to], [start, end], depth) {
		while (from < to && start < end && before[from] === after[start]) pairs.push([from++, start++]);
		let tail = 0;
		for (; from < to && start < end && before[to - 1] === after[end - 1]; tail++) [to, end] = [to - 1, end - 1];
		const isOpen = from < to && start < end && depth < MAX_DEPTH;
		const anchors = isOpen ? longestRising(uniquePairs(placesOf(before, from, to), placesOf(after, start, end))) : [];
		for (const anchor of anchors) {
			align([from, anchor[0]], [start, anchor[1]], depth + 1);
			pairs.push(anchor);
			[from, start] = [anchor[0] + 1, anchor[1] + 1];
		}
		if (anchors.length > 0) align([from, to], [start, end], depth + 1);
		for (let line = 0; line < tail; line++) pairs.push([to + line, end + line]);
	}
	align([0, before.length], [0, after.length], 0);
	return pairs;
}
function placesOf(lines, start, end) {
	const places = /* @__PURE__ */ new Map();
	for (let at = start; at < end; at++) places.set(lines[at], places.has(lines[at]) ? -1 : at);
	return places;
}
function uniquePairs(before, after) {
	const pairs = [];
	for (const [line, at] of before) {
		const other = after.get(line) ?? -1;
		if (at >= 0 && other >= 0) pairs.push([at, other]);
	}
	return pairs;
}
function longestRising(pairs) {
	const ends = [];
	for (const pair of pairs) {
		const length = (0, import_text.firstIndexWhere)(ends.length, (at) => ends[at].pair[1] > pair[1]);
		ends[length] = { pair, previous: ends[length - 1] };
	}
	const rising = [];
	for (let link = ends.at(-1); link; link = link.previous) rising.push(link.pair);
	return rising.reverse();
}

// src/lint/pairing/code.ts
var import_text2 = __onFirstUse(() => import_text2 = require("./text.js"));

// src/lint/pairing/tokens.ts
var TOKEN = /[\p{ID_Continue}$]+|\S/gu;
var WORD = /^[\p{ID_Continue}$]/u;
var KEYWORDS = new Set(
	`async await break case catch class const continue debugger default delete do else export extends false finally for
  from function if import in instanceof let new null of return static super switch this throw true try typeof var void
  while with yield`.split(/\s+/)
);
var NAME_WEIGHT = 3;
var tokensOf = (code) => code.match(TOKEN) ?? [];
var tokenEndsOf = (code) => Array.from(code.matchAll(TOKEN), (token) => token.index + token[0].length);
var isWord = (token) => WORD.test(token);
var isName = (token) => isWord(token) && !KEYWORDS.has(token);
var isIdentifier = (token) => token !== void 0 && isName(token) && !/^\d/.test(token);
var weigh = (token) => isName(token) ? NAME_WEIGHT : 1;
var weightOf = (tokens) => tokens.reduce((sum, token) => sum + weigh(token), 0);
function sharedWeight(one, other) {
	const best = new Uint16Array(other.length + 1);
	for (const token of one) {
		const weight = weigh(token);
		let diagonal = 0;
		for (let at = 1; at <= other.length; at++) {
			const above = best[at];
			best[at] = Math.max(above, best[at - 1], token === other[at - 1] ? diagonal + weight : 0);
			diagonal = above;
		}
	}
	return best[other.length];
}
function alignTokens(one, other) {
	const inPlace = one.map((token, at) => token === other[at] ? at : -1);
	const hasSameMarks = one.length === other.length && one.every((token, at) => isWord(token) || inPlace[at] >= 0);
	if (hasSameMarks) return inPlace;
	const best = Array.from({ length: one.length + 1 }, () => new Uint16Array(other.length + 1));
	for (let at = one.length - 1; at >= 0; at--) {
		for (let to2 = other.length - 1; to2 >= 0; to2--) {
			const matched = one[at] === other[to2] ? best[at + 1][to2 + 1] + weigh(one[at]) : 0;
			best[at][to2] = Math.max(matched, best[at + 1][to2], best[at][to2 + 1]);
		}
	}
	let to = 0;
	return one.map((token, at) => {
		while (to < other.length && token !== other[to] && best[at][to + 1] > best[at + 1][to]) to++;
		return token === other[to] ? to++ : -1;
	});
}
function likeness(one, other) {
	return 2 * sharedWeight(one, other) / (weightOf(one) + weightOf(other) || 1);
}

// src/lint/pairing/code.ts
var MAX_TOKENS = 48;
var MAX_LINE_TOKENS = 200;
var MAX_LINES = 24;
var MAX_CHARACTERS = 240;
var withoutSpaces = (text) => text.replace(/[^\S\n\r\u2028\u2029]+/g, "");
var splitAtLineEnds = (text) => text.split(/\r\n|[\n\r\u2028\u2029]/);
var Code = class {
	/** Each line without its white space. */
	lines;
	#text;
	#index;
	#tokens = /* @__PURE__ */ new Map();
	#tokenEnds = /* @__PURE__ */ new Map();
	#outlines = /* @__PURE__ */ new Map([[-1, ""]]);
	#parents;
	constructor(text) {
		this.#text = text;
		this.#index = new import_text2.LineIndex(text, "ecmascript");
		this.lines = splitAtLineEnds(withoutSpaces(text));
	}
	textOf(line) {
		return this.#text.slice(this.#index.startOf(line + 1), this.#index.startOf(line + 2));
	}
	tokensOf(line) {
		if (!this.#tokens.has(line)) this.#tokens.set(line, tokensOf(this.textOf(line)));
		return this.#tokens.get(line);
	}
	/** The offset in its line at which each token ends. */
	tokenEndsOf(line) {
		if (!this.#tokenEnds.has(line)) this.#tokenEnds.set(line, tokenEndsOf(this.textOf(line)));
		return this.#tokenEnds.get(line);
	}
	/** The index in its line of the token at or after a 0-based column. */
	tokenAt(line, column) {
		const ends = this.tokenEndsOf(line);
		return (0, import_text2.firstIndexWhere)(ends.length, (at) => ends[at] > column);
	}
	/** Whether a line could be told from others like it: `}` and `return;` could not. */
	hasName(line) {
		return this.lines[line].length > 1 && this.tokensOf(line).some(isName);
	}
	/** The tokens from a place on, forwards or backwards, across line ends. */
	tokensFrom(line, token, step) {
		const own = this.tokensOf(line);
		const tokens = step > 0 ? own.slice(token, token + MAX_TOKENS) : own.slice(Math.max(0, token - MAX_TOKENS), token).reverse();
		for (const next of this.#linesFrom(line, step)) {
			if (tokens.length >= MAX_TOKENS) break;
			const more = this.tokensOf(next);
			tokens.push(...step > 0 ? more.slice(0, MAX_TOKENS) : more.slice(-MAX_TOKENS).reverse());
		}
		return tokens.slice(0, MAX_TOKENS);
	}
	/** The nearest line above or below that has a name. */
	neighbourOf(line, step) {
		for (const next of this.#linesFrom(line, step)) if (this.hasName(next)) return next;
		return void 0;
	}
	/** A line as a short string that is equal for equal lines. */
	keyOf(line) {
		return line === void 0 ? "" : this.lines[line].slice(0, MAX_CHARACTERS);
	}
	/** The line that opens the block around a line; -1 at the top level. */
	headerOf(line) {
		return (this.#parents ??= this.#findParents())[line];
	}
	/** Names the blocks around a line, going by indentation: `Parser/parse/`. */
	outlineOf(line) {
		const unknown = [];
		let header = this.headerOf(line);
		for (; !this.#outlines.has(header); header = this.headerOf(header)) unknown.push(header);
		let outline = this.#outlines.get(header);
		for (const inner of unknown.reverse()) {
			const title = /(["'`]).*?\1/.exec(this.keyOf(inner))?.[0] ?? "";
			outline = `${outline}${this.#blockNameOf(inner)}${title}/`.slice(-MAX_CHARACTERS);
			this.#outlines.set(inner, outline);
		}
		return outline;
	}
	/** The first name of a block's header, with the words that go on from it: `exports.parse`, `private parse`. */
	#blockNameOf(header) {
		const tokens = this.tokensOf(header).slice(0, MAX_TOKENS);
		const start = tokens.findIndex(isName);
		if (start < 0 || tokens[start - 1] === "<") return tokens[start] ?? "";
		const end = tokens.findIndex((token, at) => at > start && !isWord(token) && token !== ".");
		return tokens.slice(start, end < 0 ? void 0 : end).filter(isName).join(".");
	}
	/** For each line, the nearest one above that is indented less; -1 if there is none. */
	#findParents() {
		const open = [];
		return this.lines.map((code, line) => {
			if (code === "") return open.at(-2)?.line ?? -1;
			const indent = this.#text.indexOf(code[0], this.#index.starts[line]) - this.#index.starts[line];
			const continuesHeader = code[0] === ")" || code === "{";
			while (open.length > 0 && open.at(-1).indent >= indent + Number(continuesHeader)) open.pop();
			const parent = open.at(-1)?.line ?? -1;
			if (!continuesHeader) open.push({ line, indent });
			return parent;
		});
	}
	*#linesFrom(line, step) {
		for (let far = 1; far <= MAX_LINES && this.lines[line + far * step] !== void 0; far++) yield line + far * step;
	}
};

// src/lint/pairing/declarations.ts
var import_text3 = __onFirstUse(() => import_text3 = require("./text.js"));
var words = (text) => new Set(text.split(" "));
var BEFORE_A_NAME = words("var let const function class import as interface type enum namespace using");
var BEFORE_A_LIST = words("var let const import");
var BEFORE_AN_ITEM = words("( , { [ : .");
var BEFORE_A_CONDITION = words("if while for switch with");
var OPENING = words("( [ {");
var CLOSING = words(") ] }");
var counts = /* @__PURE__ */ new WeakMap();
function declarationsIn(side) {
	if (!counts.has(side)) {
		const names = side.changedLines().flatMap((line) => namesDeclaredOn(side, line));
		counts.set(side, new Map([...(0, import_text3.groupBy)(names, (name) => name)].map(([name, { length }]) => [name, length])));
	}
	return counts.get(side);
}
function namesDeclaredOn(code, line) {
	return code.tokensOf(line).filter((token, at) => isIdentifier(token) && isDeclared(code, line, at));
}
function isDeclared(code, line, token) {
	const left = code.tokensFrom(line, token, -1);
	const right = code.tokensFrom(line, token + 1, 1);
	if (BEFORE_A_NAME.has(left[0]) || startsWithArrow(right)) return true;
	if (!BEFORE_AN_ITEM.has(left[0]) || left[0] === "." && left[1] !== "." || /^[.([]/.test(right[0])) return false;
	let [depth, patterns] = [0, 0];
	let isType = left[0] === ":";
	for (const [at, before] of left.entries()) {
		if (CLOSING.has(before)) depth++;
		else if (depth > 0) depth -= Number(OPENING.has(before));
		else if (BEFORE_A_LIST.has(before)) return !isType;
		else if (before === "(")
			return !isType && !BEFORE_A_CONDITION.has(left[at + 1]) && endsAsParameters(right, patterns);
		else if (before === ";" || before === "<" && !left.slice(0, at).includes(">")) return false;
		else if (OPENING.has(before)) {
			const isKey = before === "{" && patterns === 0 && /^(:|as)$/.test(right[0]);
			if (isKey || !BEFORE_AN_ITEM.has(left[at + 1]) && !BEFORE_A_LIST.has(left[at + 1])) return false;
			isType = left[at + 1] === ":";
			patterns++;
		}
	}
	return false;
}
var startsWithArrow = (tokens) => tokens[0] === "=" && tokens[1] === ">";
function endsAsParameters(right, patterns) {
	let depth = patterns + 1;
	const end = right.findIndex((token) => (depth += Number(OPENING.has(token)) - Number(CLOSING.has(token))) === 0);
	if (end < 0) return /^[:?=]$/.test(right[0]);
	return /^[{:]$/.test(right[end + 1]) || startsWithArrow(right.slice(end + 1));
}

// src/lint/pairing/site.ts
var NAMED_FUNCTION = /\b(?:(?:static|private|async|generator|arrow) )*(?:function|method|getter|setter) '([^']*)'/i;
var QUOTATION_OR_NUMBER = /'[^']*'|"[^"]*"|`[^`]*`|\b\d+(?:\.\d+)?\b/g;
var WORDS = /[\p{ID_Continue}$]+/gu;
var FORMATTER_RULE = /(^|\/)(prettier|dprint)$/;
var SAME_LINE = 0.75;
var Site = class {
	constructor(finding, side, renaming) {
		this.finding = finding;
		this.side = side;
		const { tool, ruleId, message, line, column } = finding;
		this.line = Math.min(Math.max(line || 1, 1), side.lines.length) - 1;
		this.token = side.tokenAt(this.line, (renaming?.columnOf?.(line, column) ?? column) - 1);
		const subject = side.tokensOf(this.line).slice(this.token, this.token + 2).find(isWord);
		const isCount = (text) => /^\d/.test(text) && text.split(".")[0] !== subject;
		const withoutRenamed = (text) => text.replace(WORDS, (word) => renaming?.names?.has(word) ? "#" : word);
		const said = this.isFormatting ? message : message.replace(NAMED_FUNCTION, "function");
		const gist = said.replace(
			QUOTATION_OR_NUMBER,
			(text) => isCount(text) && !this.isFormatting ? "#" : withoutRenamed(text)
		);
		this.kind = `${tool} ${ruleId}
${gist}`;
		side.noteFinding(this.line, this.token, this.kind);
	}
	finding;
	side;
	line;
	token;
	/** The rule and its message, less what changes while the problem stays: counts, line numbers, renamed names. */
	kind;
	#nearby;
	#likenessToCleanLine;
	/** A formatter says "Insert `··`" of any line, so on a line that was edited its finding always counts as new. */
	get isFormatting() {
		return FORMATTER_RULE.test(this.finding.ruleId ?? "");
	}
	/** The function that the message names. */
	get functionName() {
		return NAMED_FUNCTION.exec(this.finding.message)?.[1];
	}
	/** Whether the other side has this line too, spacing aside. */
	get isUnchanged() {
		return this.side.twins[this.line] >= 0;
	}
	get isMinified() {
		return this.side.tokensOf(this.line).length > MAX_LINE_TOKENS;
	}
	get isComment() {
		return /^\{?\/[/*]/.test(this.side.lines[this.line]);
	}
	get outline() {
		return this.side.outlineOf(this.line);
	}
	get hasName() {
		return this.side.hasName(this.line);
	}
	/** The line's tokens, with the finding's place among them. */
	get code() {
		const { left, right } = this.nearby;
		return `${left.onLine.join(" ")}
${right.onLine.join(" ")}`;
	}
	/** The token at which the finding starts is the first to the right. */
	get nearby() {
		const { side, line, token } = this;
		const towards = (step, countOnLine) => {
			const tokens = side.tokensFrom(line, token, step);
			return { tokens, onLine: tokens.slice(0, countOnLine) };
		};
		return this.#nearby ??= { left: towards(-1, token), right: towards(1, side.tokensOf(line).length - token) };
	}
	neighbour(step) {
		return this.side.keyOf(this.side.neighbourOf(this.line, step));
	}
	/** The neighbour, if it left or arrived as well. */
	changedNeighbour(step) {
		const line = this.side.neighbourOf(this.line, step);
		return line !== void 0 && this.side.twins[line] < 0 ? this.side.keyOf(line) : void 0;
	}
	/** The nearest words before or from the finding's start, across line ends. */
	words(step, count) {
		return this.nearby[step > 0 ? "right" : "left"].tokens.filter(isWord).slice(0, count);
	}
	/** The three words before or from the finding's start, which wrapping lines anew leaves as they are. */
	phrase(step) {
		const words2 = this.words(step, 3);
		return words2.length === 3 && words2.some(isName) ? (step > 0 ? words2 : words2.reverse()).join(" ") : void 0;
	}
	/** How well the other side has this line, in the same place and without such a finding: from 0 to 1. */
	get likenessToCleanLine() {
		if (this.#likenessToCleanLine !== void 0) return this.#likenessToCleanLine;
		const { side, line, kind } = this;
		const twin = side.twins[line];
		const isInSameBlock = (other) => other >= 0 && side.other.outlineOf(other) === this.outline;
		const candidates = isInSameBlock(twin) ? [{ line: twin, likeness: 1 }] : side.replacementsOf(line);
		const clean = candidates.filter(
			(other) => side.other.findingsOn(other.line, kind).length === 0 && isInSameBlock(other.line)
		);
		return this.#likenessToCleanLine = Math.max(0, ...clean.map(({ likeness: likeness2 }) => likeness2));
	}
	/** Code that stayed where it was had its finding repaired or caused there, and did not take it anywhere else. */
	get mayHaveMoved() {
		return this.likenessToCleanLine < SAME_LINE;
	}
};

// src/lint/pairing/edited-in-place.ts
var differences = (one, other) => one.filter((token, at) => token !== other[at]).length;
function editedFormOf({ side, line, outline, isMinified }) {
	const [tokens, twin] = [side.tokensOf(line), side.twins[line]];
	if (isMinified || twin >= 0 && side.other.outlineOf(twin) === outline) return void 0;
	const replacements = twin >= 0 ? side.replacementsNearTwin(line) : side.replacementsOf(line);
	const inBlock = replacements.filter((other) => side.other.outlineOf(other.line) === outline);
	const [best] = inBlock.sort((one, other) => other.likeness - one.likeness);
	const others = best && side.other.tokensOf(best.line);
	if (!others || others.length > MAX_LINE_TOKENS) return void 0;
	const differsInOneWord = others.length === tokens.length && differences(tokens, others) === 1 && best.likeness >= 0.5;
	return best.likeness >= SAME_LINE || differsInOneWord ? best.line : void 0;
}
var verdicts = /* @__PURE__ */ new WeakMap();
function isCleanOnOtherSide(site) {
	if (!verdicts.has(site)) verdicts.set(site, looksClean(site));
	return verdicts.get(site);
}
function looksClean(site) {
	const { side, line, token, kind } = site;
	const edited = editedFormOf(site);
	if (edited === void 0) return false;
	const [tokens, others] = [side.tokensOf(line), side.other.tokensOf(edited)];
	const partners = alignTokens(tokens, others);
	const left = tokens.findLastIndex((each, at) => at < token && (isWord(each) || each === ","));
	const nextName = tokens.findIndex((each, at) => at > token && (isName(each) || each === ","));
	const right = nextName < 0 ? Math.max(tokens.length - 1, token + 1) : nextName;
	const lineEnd = right === tokens.length && others.length === tokens.length ? right : -1;
	const [from, to] = [left < 0 ? -1 : partners[left], partners[right] ?? lineEnd];
	if (left >= 0 && from < 0 || to < 0) return false;
	const isEdited = tokens.slice(left + 1, right).join() !== others.slice(from + 1, to).join();
	return isEdited && !side.other.findingsOn(edited, kind).some((at) => at > from && at < to);
}

// src/lint/pairing/extracted-code.ts
var LEAD_IN = /^(return|=|>|\(|\{)$/;
var BEFORE_A_USE = /^(await|new|this|[.<{(])$/;
var DECLARING = /^(const|let|var|function)$/;
var lengthInCommon = (one, other) => {
	const end = one.findIndex((token, at) => token !== other[at]);
	return end < 0 ? one.length : end;
};
function fitOfExtraction(origin, drawnOut) {
	const { left, right } = drawnOut.nearby;
	const [toLeft, toRight] = [
		lengthInCommon(left.tokens, origin.nearby.left.tokens),
		lengthInCommon(right.tokens, origin.nearby.right.tokens)
	];
	const startsAlike = toLeft >= left.onLine.length || [toLeft - 1, toLeft].some((at) => LEAD_IN.test(left.onLine[at]));
	const isWordForWord = startsAlike && !right.onLine.slice(toRight).some(isWord);
	return isWordForWord && namesFor(drawnOut).some((name) => standsInPlaceOf(origin, name, drawnOut)) ? toLeft + toRight + 1 : 0;
}
function namesFor({ side, line, outline, isMinified }) {
	const declared = isMinified ? [] : namesDeclaredOn(side, line).slice(0, 1);
	return [...declared, ...outline.replace(/(["'`]).*?\1/g, "").split(/[./]/)].filter(isIdentifier);
}
function standsInPlaceOf(origin, name, drawnOut) {
	const { side, line, token, outline } = origin;
	const { other } = side;
	if (side.hasInChangeAt(line, name) || outline.split(/[./]/).includes(name)) return false;
	if (isCleanOnOtherSide(origin))
		return other.tokensOf(editedFormOf(origin)).slice(0, token + 1).includes(name);
	const inPlace = side.changedLinesAt(line);
	if (drawnOut.side === other && inPlace.includes(drawnOut.line))
		inPlace.push(...other.changedLinesNear(drawnOut.line));
	const lines = origin.isUnchanged ? other.changedLinesNear(side.twins[line]).filter((near) => other.outlineOf(near) === outline) : inPlace;
	return lines.some((near) => uses(other, near, name) && !goesOnBefore(origin, other.tokensOf(near), name));
}
function goesOnBefore({ side, line, token }, tokens, name) {
	const startsAlike = token > 0 && lengthInCommon(tokens, side.tokensOf(line)) >= token;
	return startsAlike && tokens.slice(token, tokens.indexOf(name)).some((each) => !BEFORE_A_USE.test(each));
}
function uses(side, line, name) {
	return side.tokensOf(line).some((token, at, tokens) => token === name && !DECLARING.test(tokens[at - 1]));
}
function fitOfRemainder(before, after) {
	const [oldTokens, newTokens] = [before, after].map(({ side, line }) => side.tokensOf(line));
	const start = lengthInCommon(oldTokens, newTokens);
	const end = lengthInCommon(oldTokens.toReversed(), newTokens.toReversed());
	const fromEnd = oldTokens.length - before.token;
	const isBeside = before.token <= start ? after.token === before.token : fromEnd <= end && newTokens.length - after.token === fromEnd;
	const name = newTokens[start];
	const isNewName = isIdentifier(name) && !namesDeclaredOn(after.side, after.line).includes(name) && !before.side.hasInChangeAt(before.line, name);
	const gaveWay = start + 1 + end >= newTokens.length || newTokens[start + 1] === "(";
	return isBeside && isNewName && gaveWay && declarationsIn(after.side).has(name) ? start + end + 1 : 0;
}

// src/lint/pairing/moved-code.ts
function changedRuns(text, hunks, side) {
	const lines = text.split("\n");
	return hunks.map((hunk) => {
		const start = hunk[`${side}Start`] - 1;
		return lines.slice(start, start + hunk[`${side}Count`]).join("\n");
	});
}
var MovedCodeFinder = class {
	#rulesByClue = /* @__PURE__ */ new Map();
	constructor(sites) {
		for (const site of sites) {
			const own = site.hasName ? site.side.keyOf(site.line) : void 0;
			const around = [site.phrase(-1), site.phrase(1), site.changedNeighbour(-1), site.changedNeighbour(1)];
			for (const clue of [own, ...around, ...namesFor(site)]) {
				if (clue) this.#rulesByClue.set(clue, (this.#rulesByClue.get(clue) ?? /* @__PURE__ */ new Set()).add(site.finding.ruleId));
			}
		}
	}
	/** The rules of the findings whose code these runs of lines seem to hold, or to name. */
	rulesFor(runs) {
		const ruleIds = /* @__PURE__ */ new Set();
		for (const run of runs) {
			const words2 = tokensOf(run).filter(isWord);
			const phrases = words2.slice(2).map((word, at) => `${words2[at]} ${words2[at + 1]} ${word}`);
			for (const clue of [...splitAtLineEnds(withoutSpaces(run)), ...phrases, ...words2]) {
				for (const ruleId of this.#rulesByClue.get(clue) ?? []) ruleIds.add(ruleId);
			}
		}
		return ruleIds;
	}
};

// src/lint/pairing/new-findings.ts
var import_text6 = __onFirstUse(() => import_text6 = require("./text.js"));

// src/lint/pairing/renames.ts
var import_text4 = __onFirstUse(() => import_text4 = require("./text.js"));
var QUOTE = /^["'`]$/;
function findRenaming(before) {
	const [oldCounts, newCounts] = [declarationsIn(before), declarationsIn(before.other)];
	const isGone = (name) => (oldCounts.get(name) ?? 0) > (newCounts.get(name) ?? 0);
	const isFresh = (name) => (newCounts.get(name) ?? 0) > (oldCounts.get(name) ?? 0);
	if (![...newCounts.keys()].some(isFresh)) return void 0;
	const lines = before.changedLines().filter((line) => before.tokensOf(line).some(isGone));
	const found = lines.flatMap((line) => {
		for (const other of before.changedLinesAt(line)) {
			const substitutions = substitutionsBetween(before, line, other);
			if (substitutions?.every(({ oldName, newName }) => isGone(oldName) && isFresh(newName))) return substitutions;
		}
		return [];
	});
	const byRename = (0, import_text4.groupBy)(found, ({ oldName, newName }) => `${oldName} ${newName}`);
	const proven = [...byRename.values()].filter((uses2) => uses2.length > 1 || keepsItsMeaning(before, uses2[0])).flat();
	if (proven.length === 0) return void 0;
	const newNames = new Map(proven.map(({ oldName, newName }) => [oldName, newName]));
	const byLine = (0, import_text4.groupBy)(proven, ({ line }) => line);
	const edits = new Map(
		lines.map((line) => [line, editsOf(before, byLine.get(line) ?? usesOn(before, line, newNames))])
	);
	return {
		text: before.lines.map((_, line) => (0, import_text4.applyEdits)(before.textOf(line), edits.get(line) ?? [])).join(""),
		columnOf: (line, column) => columnAfter(edits.get(line - 1) ?? [], column),
		names: new Set(proven.flatMap(({ oldName, newName }) => [oldName, newName]))
	};
}
function substitutionsBetween(before, line, other) {
	const [oldTokens, newTokens] = [before.tokensOf(line), before.other.tokensOf(other)];
	const hasAlias = (tokens, at2) => /^(:|as)$/.test(tokens[at2 + 1]) && isIdentifier(tokens[at2 + 2]);
	const substitutions = [];
	let at = 0;
	for (let start = 0; start < oldTokens.length; start++, at++) {
		const [had, has] = [hasAlias(oldTokens, start), hasAlias(newTokens, at)];
		const [oldLength, newLength] = oldTokens[start] === newTokens[at] && had !== has ? [had ? 3 : 1, has ? 3 : 1] : [1, 1];
		const [oldName, newName] = [oldTokens[start + oldLength - 1], newTokens[at + newLength - 1]];
		if (oldName === newName) continue;
		const isQuoted = QUOTE.test(oldTokens[start + 1]) && !/^\w+$/.test(oldTokens[start - 1]);
		if (!isIdentifier(oldName) || !isIdentifier(newName) || isQuoted) return void 0;
		const written = newTokens.slice(at, at + newLength).join(" ");
		substitutions.push({ line, start, end: start + oldLength, oldName, newName, written });
		[start, at] = [start + oldLength - 1, at + newLength - 1];
	}
	return at === newTokens.length && substitutions.length > 0 ? substitutions : void 0;
}
function keepsItsMeaning(before, { line, start, end, written, newName }) {
	const tokens = before.tokensOf(line);
	const left = before.tokensFrom(line, start, -1);
	const isInBraces = /^[{,]$/.test(left[0]) && left.find((token) => /^[({[]$/.test(token)) === "{";
	const isShorthand = isInBraces && end - start === 1 && written === newName;
	const isKept = (other) => other === -1 || other !== void 0 && before.twins[other] >= 0;
	const keepsItsBody = !/^[{(]$/.test(tokens.at(-1)) || isKept(before.neighbourOf(line, 1));
	return !isShorthand && keepsItsBody && isKept(before.headerOf(line));
}
function usesOn(before, line, newNames) {
	return before.tokensOf(line).flatMap((oldName, start, tokens) => {
		const newName = newNames.get(oldName);
		const isMember = tokens[start - 1] === "." && tokens[start - 2] !== ".";
		return newName && !isMember ? { line, start, end: start + 1, oldName, newName, written: newName } : [];
	});
}
function editsOf(before, substitutions) {
	const edits = substitutions.map(({ line, start, end, written }) => {
		const ends = before.tokenEndsOf(line);
		return { range: [ends[start] - before.tokensOf(line)[start].length, ends[end - 1]], text: written };
	});
	return edits.sort((one, other) => one.range[0] - other.range[0]);
}
function columnAfter(edits, column) {
	return edits.reduce((shifted, { range: [start, end], text }) => {
		if (end < column) return shifted + text.length - (end - start);
		return start === column - 1 ? shifted + text.lastIndexOf(" ") + 1 : shifted;
	}, column);
}

// src/lint/pairing/subject.ts
var SEPARATORS = new Set(",;{}&|");
function differingSubject(before, after) {
	const [one, other] = [before.nearby, after.nearby];
	if (one.right.onLine.length === 0) return void 0;
	return differenceToTheLeft(one.left.onLine, other.left.onLine) ?? differenceInPath(one.right.onLine, other.right.onLine);
}
function differenceToTheLeft(oldTokens, newTokens) {
	let at = 0;
	while (at < oldTokens.length && oldTokens[at] === newTokens[at]) at++;
	if (at > 0 && SEPARATORS.has(oldTokens[at - 1])) return void 0;
	return pairOf(firstNameIn(oldTokens.slice(at)), firstNameIn(newTokens.slice(at)));
}
function differenceInPath(oldTokens, newTokens) {
	let [one, other] = [oldTokens, newTokens].map((tokens) => tokens.indexOf(firstNameIn(tokens) ?? ""));
	if (one < 0 || other < 0) return void 0;
	while (oldTokens[one] === newTokens[other] && oldTokens[one + 1] === "." && newTokens[other + 1] === ".") {
		[one, other] = [one + 2, other + 2];
	}
	return pairOf(oldTokens[one], newTokens[other]);
}
function firstNameIn(tokens) {
	const first = tokens.find((token) => isName(token) || SEPARATORS.has(token));
	return first && isName(first) ? first : void 0;
}
function pairOf(oldName, newName) {
	return oldName && newName && oldName !== newName ? { oldName, newName } : void 0;
}

// src/lint/pairing/edited-lines.ts
var KEPT_WHEN_EDITED = 0.5;
var KEPT_OF_A_HEADER = 0.7;
var KEPT_WHEN_IN_DOUBT = 0.8;
var KEPT_WHEN_WRAPPED = { least: 0.75, most: 0.95 };
var BRANCH_OR_LOOP = /^[\s}]*(?:if|else|for|while|switch|case|catch)\b/;
function fitOfEdit(before, after) {
	if (after.isFormatting || haveOtherOperands(before, after)) return 0;
	if (before.functionName !== after.functionName && before.neighbour(1) !== after.neighbour(1)) return 0;
	const renamed = differingSubject(before, after);
	if (renamed && !isRename(before, after, renamed)) return 0;
	const shares = [shareFound(before, after, renamed), shareFound(after, before, renamed)];
	const kept = renamed ? Math.min(...shares) : Math.max(...shares);
	const needed = areNested(before, after) && !renamed ? KEPT_WHEN_EDITED : KEPT_WHEN_IN_DOUBT;
	return kept > needed && kept >= before.likenessToCleanLine ? shares[0] + shares[1] : 0;
}
function fitOfWrapping(before, after) {
	if (after.isFormatting || differingSubject(before, after)) return 0;
	const [least, most] = [shareFound(before, after), shareFound(after, before)].sort((a, b) => a - b);
	return least >= KEPT_WHEN_WRAPPED.least && most >= KEPT_WHEN_WRAPPED.most ? least + most : 0;
}
function shareABlock(before, after) {
	if (areNested(before, after)) return true;
	if (!before.mayHaveMoved) return false;
	const goesOnAlike = (step) => {
		const neighbour = before.side.neighbourOf(before.line, step);
		const isInBlock = neighbour !== void 0 && before.side.outlineOf(neighbour).startsWith(before.outline);
		return isInBlock && before.neighbour(step) === after.neighbour(step);
	};
	return shareAHeader(before, after) || goesOnAlike(-1) || goesOnAlike(1);
}
function shareAHeader({ side: oldSide, line: oldLine }, { side: newSide, line: newLine }) {
	const [one, other] = [oldSide.headerOf(oldLine), newSide.headerOf(newLine)];
	if (!oldSide.isOnlyHere(one) || !newSide.isOnlyHere(other)) return oldSide.twins[one] === other;
	if (BRANCH_OR_LOOP.test(oldSide.textOf(one))) return oldSide.outlineOf(one) === newSide.outlineOf(other);
	const [oldTokens, newTokens] = [oldSide.tokensOf(one), newSide.tokensOf(other)];
	return likeness(oldTokens.slice(0, MAX_TOKENS), newTokens.slice(0, MAX_TOKENS)) > KEPT_OF_A_HEADER;
}
function areNested({ outline: one }, { outline: other }) {
	return one.startsWith(other) || other.startsWith(one);
}
function isRename(before, after, { oldName, newName }) {
	return !after.side.hasInChangeAt(after.line, oldName) && !before.side.hasInChangeAt(before.line, newName);
}
function haveOtherOperands(before, after) {
	return ["left", "right"].every((way) => {
		const name = before.nearby[way].onLine.find(isName);
		return name !== void 0 && name !== after.nearby[way].tokens.find(isName);
	});
}
function shareFound(site, other, renamed) {
	const rename = (tokens) => renamed ? tokens.map((token) => token === renamed.oldName ? renamed.newName : token) : tokens;
	let [shared, total] = [0, 0];
	for (const way of ["left", "right"]) {
		const { onLine } = site.nearby[way];
		shared += sharedWeight(rename(onLine), rename(withWordCount(other.nearby[way], onLine.filter(isWord).length)));
		total += weightOf(onLine);
	}
	return total === 0 ? Number(!other.hasName) : shared / total;
}
function withWordCount({ tokens, onLine }, count) {
	let seen = 0;
	const end = tokens.findIndex((token, at) => isWord(token) && ++seen > count && at >= onLine.length);
	return end < 0 ? tokens : tokens.slice(0, end);
}

// src/lint/pairing/moved-lines.ts
var RADIUS = 3;
var STOCK_LINE = /^\s*(?:[^\w$\s]|(?:if|else|for|while|switch|case|catch)\b)/;
var STOCK_LINE_WEIGHT = 0.5;
var NAMES_OF_A_RARE_LINE = 4;
var NAMED_FUNCTION2 = /\bfunction[\s*]+[\w$]|\b(?:const|let|var) [\w$]+ = (?:async )?(?:\(.*\).*|[\w$]+) =>/;
var companions = /* @__PURE__ */ new WeakMap();
function* linesNear({ side, line: start, outline }, step) {
	let line = side.neighbourOf(start, step);
	for (let count = 0; line !== void 0 && count < RADIUS; count++, line = side.neighbourOf(line, step)) {
		const isOutside = outline !== "" && side.headerOf(line) < 0;
		if (!isOutside || step < 0) yield line;
		if (isOutside) return;
	}
}
function companionsOf(site) {
	if (companions.has(site)) return companions.get(site);
	const { side } = site;
	const namesOf = (line) => side.tokensOf(line).slice(0, MAX_TOKENS).filter(isName).join(" ");
	const lines = /* @__PURE__ */ new Map();
	for (const step of [-1, 1]) {
		for (const line of linesNear(site, step)) {
			if (side.twins[line] >= 0 || namesOf(line) === namesOf(site.line)) continue;
			lines.set(
				`${step} ${namesOf(line)}`,
				STOCK_LINE.test(side.textOf(line)) && !startsFunction(site) ? STOCK_LINE_WEIGHT : 1
			);
		}
	}
	companions.set(site, lines);
	return lines;
}
function startsFunction({ side, line }) {
	return NAMED_FUNCTION2.test(side.textOf(line).slice(0, MAX_CHARACTERS));
}
function isWholeFunction(site) {
	const next = site.side.neighbourOf(site.line, 1);
	return startsFunction(site) && (next === void 0 || site.side.outlineOf(next).length <= site.outline.length);
}
var isRareLine = ({ side, line, isComment }) => !isComment && new Set(side.tokensOf(line).slice(0, MAX_TOKENS).filter(isName)).size >= NAMES_OF_A_RARE_LINE;
function fitOfMove(before, after) {
	const arrived = companionsOf(after);
	let weight = Number(isWholeFunction(before) && isWholeFunction(after));
	weight += Number(before.code === after.code && isRareLine(before));
	for (const [names, lineWeight] of companionsOf(before)) if (arrived.has(names)) weight += lineWeight;
	return weight >= 1 ? weight : 0;
}

// src/lint/pairing/rounds.ts
var DIRECTIONS = [-1, 1];
var CONTEXT_WORDS = 8;
var ABOUT_THE_FILE = /(^|\/)(max-lines|max-classes-per-file|max-dependencies|eol-last|unicode-bom)$/;
var placeOf = (site) => `${site.side.newLineOf(site.line)} ${site.token}`;
var surroundingsOf = (site) => `${site.outline}
${site.neighbour(-1)}
${site.neighbour(1)}`;
var samePlaceAndSurroundings = {
	key: (site) => site.isUnchanged && `${placeOf(site)}
${surroundingsOf(site)}`
};
var sameCodeAndSurroundings = { key: (site) => `${site.code}
${surroundingsOf(site)}` };
var samePlaceAndBlock = { key: (site) => site.isUnchanged && `${placeOf(site)}
${site.outline}` };
var reorderedInItsBlock = {
	key: (site) => site.hasName && !site.isComment && site.mayHaveMoved && `${site.code}
${site.outline}`
};
var samePlaceInAnEditedBlock = {
	key: (site) => site.isUnchanged && editedFormOf(site) === void 0 && placeOf(site),
	fit: (before, after) => Number(shareABlock(before, after))
};
var reformatted = {
	key: (site) => !site.isFormatting && site.mayHaveMoved && DIRECTIONS.map((step) => site.words(step, CONTEXT_WORDS)).join("\n")
};
var extractedOrInlined = {
	key: (site) => !site.isFormatting && !site.isMinified && `at ${site.nearby.right.onLine[0]}`,
	fit: (before, after) => fitOfExtraction(before, after) || fitOfExtraction(after, before),
	takesRepaired: true
};
var changedPlaceOf = ({ side, line, isUnchanged, hasName }) => !(isUnchanged && hasName) && `after ${side.newLineOf(side.landmarkOf(line, -1))}`;
var besideExtractedCode = {
	key: (site) => !site.isFormatting && !site.isMinified && changedPlaceOf(site),
	fit: (before, after) => fitOfRemainder(before, after) || fitOfRemainder(after, before)
};
var editedInPlace = {
	key: changedPlaceOf,
	fit: (before, after) => shareABlock(before, after) ? fitOfEdit(before, after) : 0
};
var rewrappedInItsBlock = DIRECTIONS.map((step) => ({
	key: (site) => site.mayHaveMoved && site.phrase(step),
	fit: (before, after) => areNested(before, after) && before.code !== after.code ? fitOfWrapping(before, after) : 0
}));
var movedWithItsNeighbour = DIRECTIONS.map((step) => ({
	key: (site) => site.mayHaveMoved && `${site.neighbour(step)}
${site.code}`,
	fit: fitOfMove
}));
var movedAsItWas = { key: (site) => site.hasName && site.mayHaveMoved && site.code, fit: fitOfMove };
var movedAndRewrapped = DIRECTIONS.map((step) => ({
	key: (site) => site.mayHaveMoved && site.phrase(step),
	fit: (before, after) => fitOfMove(before, after) && fitOfWrapping(before, after)
}));
var movedAndEdited = DIRECTIONS.map((step) => ({
	key: (site) => site.mayHaveMoved && site.changedNeighbour(step),
	fit: (before, after) => fitOfMove(before, after) && fitOfEdit(before, after)
}));
var aboutTheWholeFile = {
	takesRepaired: true,
	key: ({ finding }) => ABOUT_THE_FILE.test(finding.ruleId ?? "") && "file"
};
var unusedVariableAssignedAgain = {
	key: ({ finding }) => finding.ruleId?.endsWith("no-unused-vars") && "variable",
	fit: (before, after) => Number((isAssignment(before) || isAssignment(after)) && areNested(before, after))
};
function isAssignment({ token, nearby }) {
	return token === 0 && /^(\+\+|--|[-+*/%|&^?<>]*=)/.test(nearby.right.tokens.slice(1, 5).join(""));
}
var MOVED = [...movedWithItsNeighbour, movedAsItWas, ...movedAndRewrapped, ...movedAndEdited];
var MOVE_ROUNDS = [...MOVED, extractedOrInlined];
var ROUNDS = [
	samePlaceAndSurroundings,
	sameCodeAndSurroundings,
	samePlaceAndBlock,
	reorderedInItsBlock,
	samePlaceInAnEditedBlock,
	reformatted,
	extractedOrInlined,
	editedInPlace,
	besideExtractedCode,
	...rewrappedInItsBlock,
	...MOVED,
	aboutTheWholeFile,
	unusedVariableAssignedAgain
];

// src/lint/pairing/sides.ts
var import_text5 = __onFirstUse(() => import_text5 = require("./text.js"));
var SEARCH_RADIUS = 30;
var PairedText = class _PairedText extends Code {
	other = this;
	/** For each line, the same line of the other side; -1 for one that was added, removed or edited. */
	twins = new Int32Array(this.lines.length).fill(-1);
	#isOld = false;
	#changedTexts;
	#landmarks = /* @__PURE__ */ new Map();
	#replacements = /* @__PURE__ */ new Map();
	#findings = /* @__PURE__ */ new Map();
	static pair(oldText, newText) {
		const [before, after] = [new _PairedText(oldText), new _PairedText(newText)];
		[before.other, after.other] = [after, before];
		before.#isOld = true;
		for (const [one, other] of alignLines(before.lines, after.lines)) {
			[before.twins[one], after.twins[other]] = [other, one];
		}
		return [before, after];
	}
	noteFinding(line, token, kind) {
		(0, import_text5.appendTo)(this.#findings, `${line}
${kind}`, token);
	}
	/** The tokens at which a line's findings of one kind start. */
	findingsOn(line, kind) {
		return this.#findings.get(`${line}
${kind}`) ?? [];
	}
	/** Where an unchanged line is on the new side, which gives both sides one way to name it. */
	newLineOf(line) {
		return this.#isOld ? this.twins[line] ?? -1 : line;
	}
	/** Whether a line was written, deleted or edited, as opposed to kept or moved. */
	isOnlyHere(line) {
		const { other } = this;
		other.#changedTexts ??= new Set(other.lines.filter((_, at) => other.twins[at] < 0));
		return this.twins[line] < 0 && !other.#changedTexts.has(this.lines[line]);
	}
	/** Whether a name is on a line, or on the changed lines next to it. */
	hasInChangeAt(line, name) {
		const first = Math.max(this.landmarkOf(line, -1) + 1, line - SEARCH_RADIUS);
		const last = Math.min(this.landmarkOf(line, 1) - 1, line + SEARCH_RADIUS);
		for (let at = first; at <= last; at++) if (this.tokensOf(at).includes(name)) return true;
		return false;
	}
	/**
	 * The nearest unchanged line with a name, above or below; just outside the text if there is none. Lines between the
	 * same two landmarks are in the same place.
	 */
	landmarkOf(line, step) {
		const keyOf = (at) => step > 0 ? at : -1 - at;
		const isLandmark = (at) => !(at in this.lines) || this.twins[at] >= 0 && this.hasName(at);
		let end = line + step;
		while (!isLandmark(end) && !this.#landmarks.has(keyOf(end))) end += step;
		const landmark = isLandmark(end) ? end : this.#landmarks.get(keyOf(end));
		for (let at = line; at !== end; at += step) this.#landmarks.set(keyOf(at), landmark);
		return landmark;
	}
	/** The lines that were written, deleted, edited or moved, less minified ones. */
	changedLines() {
		return [...this.lines.keys()].filter(
			(line) => this.twins[line] < 0 && this.tokensOf(line).length <= MAX_LINE_TOKENS
		);
	}
	changedLinesNear(line) {
		return Array.from({ length: 2 * SEARCH_RADIUS }, (_, at) => line - SEARCH_RADIUS + at).filter(
			(at) => this.twins[at] < 0
		);
	}
	/** The changed lines of the other side that stand where a changed line does, the nearest first. */
	changedLinesAt(line) {
		const { other } = this;
		const [above, below] = [this.landmarkOf(line, -1), this.landmarkOf(line, 1)];
		const [start, end] = [this.twins[above] ?? -1, this.twins[below] ?? other.lines.length];
		const expected = Math.round(start + (line - above) / (below - above) * (end - start));
		const lines = other.changedLinesNear(expected).filter((at) => at > start && at < end);
		return lines.sort((one, another) => Math.abs(one - expected) - Math.abs(another - expected));
	}
	/** Those of them that can be its edited form, each with its likeness to it. */
	replacementsOf(line) {
		if (!this.#replacements.has(line)) this.#replacements.set(line, this.#findReplacements(line));
		return this.#replacements.get(line);
	}
	/** The same for an unchanged line: the new lines around its twin, and around its old place in its block. */
	replacementsNearTwin(line) {
		const { other } = this;
		const header = this.headerOf(line);
		const places = [this.twins[line], (this.twins[header] ?? -1) + line - header];
		const lines = new Set(places.flatMap((place) => other.changedLinesNear(place)));
		return this.#withLikeness(
			line,
			[...lines].filter((at) => other.isOnlyHere(at))
		);
	}
	#findReplacements(line) {
		const { other } = this;
		const lines = this.changedLinesAt(line);
		const isOneForOne = lines.length === 1 && other.changedLinesAt(lines[0]).length === 1;
		return this.#withLikeness(line, isOneForOne ? lines : lines.filter((at) => other.isOnlyHere(at)));
	}
	#withLikeness(line, others) {
		const tokens = this.tokensOf(line).slice(0, MAX_TOKENS);
		return others.map((at) => ({ line: at, likeness: likeness(tokens, this.other.tokensOf(at).slice(0, MAX_TOKENS)) }));
	}
};

// src/lint/pairing/pairing.ts
var MAX_RIVALS = 16;
function pairFindings(oldSide, newSide) {
	const pairing = pairWithin(oldSide, newSide);
	const renaming = pairing.before.length > 0 && pairing.after.length > 0 && findRenaming(pairing.before[0].side);
	return renaming ? pairWithin(oldSide, newSide, renaming) : pairing;
}
function pairWithin(oldSide, newSide, renaming) {
	const [before, after] = PairedText.pair(renaming?.text ?? oldSide.text, newSide.text);
	return ROUNDS.reduce(playRound, {
		pairs: [],
		before: oldSide.findings.map((finding) => new Site(finding, before, renaming)),
		after: newSide.findings.map((finding) => new Site(finding, after, { names: renaming?.names }))
	});
}
function pairMoves(files) {
	return MOVE_ROUNDS.reduce(playRound, {
		pairs: files.flatMap(({ pairs }) => pairs),
		before: files.flatMap(({ before }) => before),
		after: files.flatMap(({ after }) => after)
	});
}
function playRound(pairing, { key, fit, takesRepaired }) {
	if (pairing.before.length === 0 || pairing.after.length === 0) return pairing;
	const pairs = [...pairing.pairs];
	const paired = /* @__PURE__ */ new Set();
	const plays = (site) => takesRepaired || !isCleanOnOtherSide(site);
	for (const group of groupsOf(pairing, key)) {
		if (group.before.length === 0 || group.after.length === 0) continue;
		const players = { before: group.before.filter(plays), after: group.after.filter(plays) };
		for (const [before, after] of fit ? bestFirst(players, fit) : inOrder(players)) {
			if (paired.has(before) || paired.has(after)) continue;
			paired.add(before).add(after);
			pairs.push([before, after]);
		}
	}
	const isLeft = (site) => !paired.has(site);
	return { pairs, before: pairing.before.filter(isLeft), after: pairing.after.filter(isLeft) };
}
function groupsOf(unpaired, keyOf) {
	const kinds = new Set(unpaired.after.map(({ kind }) => kind));
	const groups = /* @__PURE__ */ new Map();
	for (const side of ["before", "after"]) {
		for (const site of unpaired[side]) {
			const key = kinds.has(site.kind) && keyOf(site);
			if (!key) continue;
			const name = `${key}
${site.kind}`;
			if (!groups.has(name)) groups.set(name, { before: [], after: [] });
			groups.get(name)[side].push(site);
		}
	}
	return groups.values();
}
function inOrder({ before, after }) {
	return before.slice(0, after.length).map((site, rank) => [site, after[rank]]);
}
function bestFirst({ before, after }, fit) {
	const radius = MAX_RIVALS * Math.ceil(after.length / Math.max(before.length, 1));
	const candidates = before.flatMap((one, rank) => {
		const expected = Math.floor(rank * after.length / before.length);
		const near = after.slice(Math.max(0, expected - radius), expected + radius + 1);
		return near.map((other) => ({ one, other, score: fit(one, other) })).filter(({ score }) => score > 0);
	});
	return candidates.sort((a, b) => b.score - a.score).map(({ one, other }) => [one, other]);
}

// src/lint/pairing/new-findings.ts
function withoutOldFindings(old, current, changed) {
	const caused = pairFindings(old, current).after.map(({ finding }) => finding);
	return withOrigins(caused, current.text, changed);
}
function withOrigins(findings, text, changed) {
	if (findings.length === 0) return findings;
	const places = new import_text6.PlaceMap(text);
	return findings.map((finding) => ({
		...finding,
		origin: places.touches(finding, changed) ? "changed-line" : "elsewhere"
	}));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	MovedCodeFinder,
	alignLines,
	changedRuns,
	pairFindings,
	pairMoves,
	withOrigins,
	withoutOldFindings
});
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
