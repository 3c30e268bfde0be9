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

// src/host/fix/index.ts
var fix_exports = {};
__export(fix_exports, {
	OffsetMap: () => OffsetMap,
	composeEdits: () => composeEdits,
	findFitting: () => findFitting,
	findPartedComments: () => findPartedComments,
	mergeSpans: () => mergeSpans,
	planFixes: () => planFixes,
	separatingSets: () => separatingSets
});
module.exports = __toCommonJS(fix_exports);

// src/host/fix/fit-copy.ts
var import_text15 = __onFirstUse(() => import_text15 = require("./text.js"));

// src/host/fix/candidates.ts
var import_report2 = __onFirstUse(() => import_report2 = require("./report.js"));
var import_text5 = __onFirstUse(() => import_text5 = require("./text.js"));

// src/host/fix/comments.ts
var import_text = __onFirstUse(() => import_text = require("./text.js"));
var WORD = /[\p{L}\p{N}_]+/gu;
var LIKELY_COMMENT = /(?<![\w"'*./])\/\*.*?(?:\*\/|$)|<!--.*?(?:-->|$)|(?<![^\s;,{}()])\/\/[^\r\n]*/gs;
var Comments = class {
	#text;
	#places;
	#spans;
	constructor(version, places) {
		this.#text = version.text;
		this.#places = places;
		this.#spans = commentsOf(version);
	}
	/** Whether words are plainly missing from what one fix writes. This takes no parsing. */
	areCutBy({ finding, edits }) {
		const touched = new Set(edits.flatMap(({ range }) => this.#overlapping(range)));
		if (touched.size > 0) for (const comment of this.#under(finding)) touched.delete(comment);
		const guarded = [...touched];
		if (guarded.length === 0) return false;
		const start = Math.min(guarded[0][0], edits[0].range[0]);
		const end = Math.max(guarded.at(-1)[1], edits.at(-1).range[1]);
		return lacksWords((0, import_text.applyEditsWithin)(this.#text, [start, end], edits), textOf(this.#text, guarded));
	}
	/** Whether words are in no comment of the fixed text: they may have ended up in a string, say. */
	areLostIn(fixed, fixes) {
		const touching = fixes.filter(({ edits }) => edits.some(({ range }) => this.#overlapping(range).length > 0));
		if (touching.length === 0) return false;
		const reported = new Set(touching.flatMap(({ finding }) => this.#under(finding)));
		const guarded = this.#spans.filter((comment) => !reported.has(comment));
		return lacksWords(textOf(fixed.text, commentsOf(fixed)), textOf(this.#text, guarded));
	}
	#overlapping([start, end]) {
		const spans = this.#spans;
		return spans.slice(
			(0, import_text.firstIndexWhere)(spans.length, (index) => spans[index][1] > start),
			(0, import_text.firstIndexWhere)(spans.length, (index) => spans[index][0] >= end)
		);
	}
	/** A finding is on comments if it covers nothing else. One on a node is not on the comments inside that node. */
	#under(finding) {
		const [start, end] = this.#places.spanOf(finding);
		let pointsAt = start;
		while (start === end && /[ \t]/.test(this.#text.charAt(pointsAt))) pointsAt++;
		const covered = this.#overlapping([start, Math.max(end, pointsAt + 1)]);
		const isBlank = (from, to) => from >= to || this.#text.slice(from, to).trim() === "";
		const coversOnlyComments = covered.every(([from], index) => isBlank(covered[index - 1]?.[1] ?? start, from)) && isBlank(covered.at(-1)?.[1] ?? end, end);
		return coversOnlyComments ? covered : [];
	}
};
function commentsOf({ text, sourceCode }) {
	if (sourceCode) return sourceCode.getAllComments().map(({ range }) => range);
	return Array.from(text.matchAll(LIKELY_COMMENT), ({ index, 0: comment }) => [index, index + comment.length]);
}
function textOf(text, comments) {
	return comments.map((comment) => text.slice(...comment)).join(" ");
}
function lacksWords(text, wanted) {
	const left = /* @__PURE__ */ new Map();
	for (const word of text.match(WORD) ?? []) left.set(word, (left.get(word) ?? 0) + 1);
	return (wanted.match(WORD) ?? []).some((word) => {
		const count = left.get(word) ?? 0;
		left.set(word, count - 1);
		return count === 0;
	});
}

// src/host/fix/held-back.ts
var import_report = __onFirstUse(() => import_report = require("./report.js"));
var MAX_PASSES = 10;
var HELD_BACK = {
	off: { code: "off", reason: 'settings.hunklint.fixes sets this rule to "off"' },
	suppressed: {
		code: "off",
		reason: "eslint-suppressions.json lists this rule for the file, so `eslint --fix` leaves it too"
	},
	actsElsewhere: { code: "unsafe", reason: "it also acts outside this file (`eslint --fix` applies both parts)" },
	syntax: { code: "syntax", reason: "the file would no longer parse" },
	comment: { code: "comment", reason: "it would delete words of a comment" },
	partsComment: {
		code: "comment",
		reason: "it would part a comment that silences a line from the code that it covers"
	},
	untried: { code: "conflict", reason: "too many of this rule's fixes in the file fail the checks to try each" },
	directive: { code: "comment", reason: "a config with more rules may need this directive" },
	tree: { code: "tree", reason: "a fix of whitespace would change what the code means" },
	bom: { code: "encoding", reason: "it would add or remove the byte order mark" },
	bytes: { code: "encoding", reason: "the file is not UTF-8, and the fix would damage its other characters" },
	noEffect: { code: "conflict", reason: "it changes nothing" },
	unsettled: { code: "conflict", reason: `the fixes had not settled after ${MAX_PASSES} passes` }
};
function unsafeBecause(harm) {
	return { code: "unsafe", reason: `${harm} (--unsafe-fixes applies it)` };
}
function withCommand(problem, { fixCommand = "hunklint --fix" }) {
	return `${problem} (\`${fixCommand} --scope introduced\` applies it, or --scope files if the finding is old)`;
}
function outsideChange(run) {
	return { code: "outside-change", reason: withCommand("it would alter lines outside the change", run) };
}
function causes(ruleId, run) {
	const problem = `it would leave a problem with ${ruleId} that only an edit of other lines repairs`;
	return { code: "outside-change", reason: withCommand(problem, run) };
}
function partOfLargerEdit(run) {
	const problem = "it is one part of a larger edit, and not right without the rest";
	return { code: "partial", reason: import_report.SCOPES[run.scope].fixes === "changed-lines" ? withCommand(problem, run) : problem };
}
function undoneBy(ruleIds) {
	return { code: "conflict", reason: `the fixes of ${ruleIds.join(" and ")} undo each other` };
}

// src/host/fix/range-limit.ts
var import_text2 = __onFirstUse(() => import_text2 = require("./text.js"));
function confineEdits(text, edits, allowed) {
	const placed = [];
	for (const [index, edit] of edits.entries()) {
		const room = [(placed.at(-1)?.range[1] ?? -1) + 1, (edits[index + 1]?.range[0] ?? text.length + 1) - 1];
		const inside = findPlacement(text, edit, room, allowed);
		if (!inside) return void 0;
		placed.push(inside);
	}
	return placed;
}
function findPlacement(text, edit, room, allowed) {
	if (staysInside(text, edit, allowed)) return edit;
	for (const slide of [slideLeft, slideRight]) {
		for (let moved = slide(text, edit); moved; moved = slide(text, moved)) {
			const [start, end] = moved.range;
			if (start < room[0] || end > room[1]) break;
			if (staysInside(text, moved, allowed) && !(0, import_text2.splitsPair)(text, start) && !(0, import_text2.splitsPair)(text, end)) return moved;
		}
	}
	return void 0;
}
function staysInside(text, edit, allowed) {
	const [start, end] = edit.range;
	const span = allowed[(0, import_text2.firstIndexWhere)(allowed.length, (index) => allowed[index][1] >= end)];
	if (!span || start < span[0]) return false;
	if (span[0] === text.length && /[^\n]/.test(text.slice(-1))) return false;
	return end < span[1] || end === text.length || (0, import_text2.endsAtLineStart)(text, edit);
}
function slideLeft(text, { range: [start, end], text: inserted }) {
	const passed = text[start - 1];
	if (inserted === "") return passed === text[end - 1] ? { range: [start - 1, end - 1], text: "" } : void 0;
	if (start < end || passed !== inserted.at(-1)) return void 0;
	return { range: [start - 1, start - 1], text: passed + inserted.slice(0, -1) };
}
function slideRight(text, { range: [start, end], text: inserted }) {
	const passed = text[end];
	if (inserted === "") return passed === text[start] ? { range: [start + 1, end + 1], text: "" } : void 0;
	if (start < end || passed !== inserted[0]) return void 0;
	return { range: [end + 1, end + 1], text: inserted.slice(1) + passed };
}

// src/host/fix/real-edits.ts
var import_diff = __onFirstUse(() => import_diff = require("./vendor/diff.js"));
var import_text4 = __onFirstUse(() => import_text4 = require("./text.js"));

// src/host/fix/foreign-bytes.ts
var import_text3 = __onFirstUse(() => import_text3 = require("./text.js"));
var NOT_ASCII = /[^\0-\x7f]/;
var MAYBE_SECOND_BYTE = /^[^\0-\x7f][@-~]$/;
var WORD2 = /(?:[^\0-\x7f][@-~]?|\w)+/g;
function splitAroundForeignBytes(text, edit) {
	const [start, end] = edit.range;
	const isDeletion = edit.text.trim() === "" && !NOT_ASCII.test(edit.text);
	const kept = isDeletion ? [] : keptParts(text.slice(start, end), edit.text);
	if (!kept) return void 0;
	const parts = [];
	let from = start;
	let copiedTo = 0;
	for (const { before, after, length } of kept) {
		parts.push({ range: [from, start + before], text: edit.text.slice(copiedTo, after) });
		from = start + before + length;
		copiedTo = after + length;
	}
	parts.push({ range: [from, end], text: edit.text.slice(copiedTo) });
	return parts.some((part) => maySplitCharacter(text, part)) ? void 0 : parts;
}
function keptParts(before, after) {
	const [oldStretch, newStretch] = [foreignStretch(before), foreignStretch(after)];
	if (oldStretch?.[0] === newStretch?.[0]) return oldStretch && newStretch ? [keep(oldStretch, newStretch)] : [];
	const [oldWords, newWords] = [foreignWords(before), foreignWords(after)];
	const areDistinct = new Set(oldWords.map(([word]) => word)).size === oldWords.length;
	const areKept = oldWords.length === newWords.length && oldWords.every(([word], at) => word === newWords[at][0]);
	return areDistinct && areKept ? oldWords.map((word, at) => keep(word, newWords[at])) : void 0;
}
var foreignStretch = (text) => /[^\0-\x7f](?:.*[^\0-\x7f])?/s.exec(text);
var foreignWords = (text) => [...text.matchAll(WORD2)].filter(([word]) => NOT_ASCII.test(word));
function keep(before, after) {
	return { before: before.index, after: after.index, length: before[0].length };
}
function maySplitCharacter(text, edit) {
	const trimmed = (0, import_text3.trimEdit)(text, edit);
	const [start] = trimmed.range;
	return !(0, import_text3.isEmptyEdit)(trimmed) && start > 0 && MAYBE_SECOND_BYTE.test(text.slice(start - 1, start + 1));
}

// src/host/fix/real-edits.ts
var MAX_DIFFERING_LINES = 1e3;
var BOM = "\uFEFF";
function realEdits(source, lines, fix) {
	const { text } = source;
	const withoutBom = leaveBom(source, fix);
	if (!withoutBom) return HELD_BACK.bom;
	const edit = matchLineEnds(text, lines, withoutBom);
	const parts = source.encoding === "unknown" ? splitAroundForeignBytes(text, edit) : [edit];
	if (!parts) return HELD_BACK.bytes;
	const edits = parts.flatMap((part) => splitAtKeptLines(text, part)).map((part) => (0, import_text4.trimEdit)(text, part)).filter((part) => !(0, import_text4.isEmptyEdit)(part));
	return edits.length > 0 ? edits : HELD_BACK.noEffect;
}
function leaveBom({ text, hasBom }, { range, text: replacement }) {
	const writesBom = range[0] <= 0 && replacement.startsWith(BOM);
	if (hasBom ? range[0] < 0 && !writesBom : writesBom) return void 0;
	const within = (offset) => Math.min(Math.max(offset, 0), text.length);
	return {
		range: [within(range[0]), within(Math.max(...range))],
		text: writesBom ? replacement.slice(1) : replacement
	};
}
function matchLineEnds(text, lines, edit) {
	if (!edit.text.includes("\n")) return edit;
	const replaced = text.slice(...edit.range);
	const asLf = (part) => part.replace(/\r\n?/g, "\n");
	if (/(?<!\r)\n/.test(replaced) || asLf(replaced) === asLf(edit.text)) return edit;
	return { range: edit.range, text: edit.text.replace(/(?<!\r)\n/g, lineEndNear(text, lines, edit.range[0])) };
}
function lineEndNear(text, lines, offset) {
	if (lines.lineCount === 1) return text.includes("\r") ? "\r" : "\n";
	const nextLine = lines.startOf(Math.min(lines.lineAt(offset) + 1, lines.lineCount));
	return text[nextLine - 2] === "\r" ? "\r\n" : "\n";
}
function splitAtKeptLines(text, edit) {
	const trimmed = (0, import_text4.trimEdit)(text, edit);
	if (!trimmed.text.includes("\n") || !text.slice(...trimmed.range).includes("\n")) return [edit];
	const changes = (0, import_diff.diffArrays)((0, import_text4.splitLines)(text.slice(...edit.range)), (0, import_text4.splitLines)(edit.text), {
		maxEditLength: MAX_DIFFERING_LINES
	});
	if (!changes) return [edit];
	const parts = [];
	let offset = edit.range[0];
	for (const { value, added, removed } of changes) {
		const lines = value.join("");
		const end = added ? offset : offset + lines.length;
		if (added || removed) {
			const begun = parts.at(-1)?.range[1] === offset ? parts.pop() : void 0;
			parts.push({ range: [begun?.range[0] ?? offset, end], text: (begun?.text ?? "") + (added ? lines : "") });
		}
		offset = end;
	}
	return parts;
}

// src/host/fix/candidates.ts
function screenFixes(input, draft, reasonFor) {
	const { source, scope } = input;
	const { text } = draft;
	const places = new import_text5.PlaceMap(text);
	const comments = new Comments(draft, places);
	const allowed = import_report2.SCOPES[scope].fixes === "changed-lines" ? draft.changed : void 0;
	function screen(finding, fix) {
		const { ruleId } = finding;
		if (ruleId !== null && input.isSuppressed?.(ruleId)) return HELD_BACK.suppressed;
		const reason = input.heldBackRules?.get(ruleId) ?? reasonFor(finding, fix, draft.sourceCode);
		const real = reason ?? realEdits({ ...source, text }, places.gitLines, fix);
		if (!Array.isArray(real)) return real;
		const edits = allowed ? confineEdits(text, real, allowed) : real;
		if (!edits) return outsideChange(input);
		if (comments.areCutBy({ finding, edits })) return HELD_BACK.comment;
		const [start, end] = extentOf(edits);
		return { finding, edits, claim: [Math.min(start, fix.range[0]), Math.max(end, fix.range[1])] };
	}
	const screening = { comments, candidates: [], heldBack: /* @__PURE__ */ new Map() };
	for (const finding of draft.findings) {
		if (!finding.fix) continue;
		const verdict = screen(finding, finding.fix);
		if ("edits" in verdict) screening.candidates.push(verdict);
		else screening.heldBack.set(finding, verdict);
	}
	screening.candidates.sort(byClaim);
	return screening;
}
function extentOf(edits) {
	return [edits[0].range[0], edits.at(-1).range[1]];
}
function byClaim(a, b) {
	return a.claim[0] - b.claim[0] || a.claim[1] - b.claim[1];
}
function editsOf(parts) {
	return parts.flatMap(({ edits }) => edits);
}
function withoutOverlaps(candidates) {
	const chosen = [];
	for (const candidate of candidates) {
		if (candidate.claim[0] > (chosen.at(-1)?.claim[1] ?? -Infinity)) chosen.push(candidate);
	}
	return chosen;
}

// src/host/fix/finisher.ts
var import_engine = __onFirstUse(() => import_engine = require("./engine.js"));
var withLf = (text) => text.replaceAll("\r\n", "\n");
var Finisher = class {
	constructor(file, ruleIds) {
		this.file = file;
		this.ruleIds = ruleIds;
	}
	file;
	ruleIds;
	#passes = /* @__PURE__ */ new Map();
	countFixes(text) {
		return this.#lint(text).fixes;
	}
	finish(text) {
		let current = text;
		for (let pass = 0; pass < MAX_PASSES && this.#pass(current) !== current; pass++) current = this.#pass(current);
		return current;
	}
	/** Whether both texts end as the same one. Line ends do not count, as most rules write LF whatever the file has. */
	endAlike(one, other) {
		const met = [/* @__PURE__ */ new Set([withLf(one)]), /* @__PURE__ */ new Set([withLf(other)])];
		const texts = [one, other];
		for (let turn = 0; turn < 2 * MAX_PASSES; turn++) {
			const side = turn % 2;
			texts[side] = this.#pass(texts[side]);
			if (met[1 - side].has(withLf(texts[side]))) return true;
			met[side].add(withLf(texts[side]));
		}
		return false;
	}
	#pass(text) {
		return this.#lint(text).output;
	}
	#lint(text) {
		if (!this.#passes.has(text)) {
			const fixable = this.ruleIds.length > 0 ? this.file.lintWith(text, this.ruleIds).filter(({ fix }) => fix) : [];
			this.#passes.set(text, { output: (0, import_engine.applyFixes)(text, fixable).output, fixes: fixable.length });
		}
		return this.#passes.get(text);
	}
};

// src/host/fix/built-in-values.ts
var import_engine2 = __onFirstUse(() => import_engine2 = require("./engine.js"));
var setOf = (names) => new Set(names.split(" "));
var NAMESPACES = setOf(
	"Array BigInt Boolean Buffer Date Error Function JSON Map Math Number Object Promise Reflect RegExp Set String Symbol URL URLSearchParams WeakMap WeakSet"
);
var HOST_OBJECTS = setOf("console document global globalThis process self window");
var FUNCTION_METHODS = setOf("apply bind call");
var STATIC_RESULTS = [
	[/^(?:Object\.(?:keys|values|entries|getOwnPropertyNames)|Array(?:\.from|\.of)?)$/, "array"],
	[/^(?:String|JSON\.stringify)$/, "string"],
	[/^(?:document\.(?:createElement|getElement|querySelector)\w*|Promise\.\w+)$/, "other"]
];
var RESULTS = [
	[setOf("split toReversed toSorted"), "any", "array"],
	[setOf("toLowerCase toString toUpperCase"), "any", "string"],
	[setOf("concat fill filter flat flatMap map reverse slice sort splice"), "array", "array"],
	[setOf("join"), "array", "string"],
	[setOf("charAt concat normalize padEnd padStart repeat replace replaceAll slice substring"), "string", "string"],
	[setOf("substr trim trimEnd trimLeft trimRight trimStart"), "string", "string"]
];
var ANNOTATIONS = [
	[/^(?:readonly\s+)?(?:[\w$.]+(?:\[\])+|(?:Readonly)?Array<[^|]*>)$/, "array"],
	[/^string$/, "string"],
	[/^(?:number|Date|RegExp|(?:HTML\w*)?Element|(?:Promise|(?:Readonly)?(?:Map|Set))<[^|]*>)$/, "other"]
];
function isBuiltInMethod({ name, receiver, property }, sourceCode, askTypes) {
	const kind = kindOf(receiver, sourceCode);
	if (kind) return kind !== "function" || FUNCTION_METHODS.has(name);
	const isDeclaredByLibrary = askTypes(sourceCode, ({ program, compilerNodeOf }, version) => {
		const method = compilerNodeOf(version.getNodeByRangeIndex(property.range[0]));
		const declarations = program.getTypeChecker().getSymbolAtLocation(method)?.declarations ?? [];
		const builtIn = declarations.filter((one) => program.isSourceFileDefaultLibrary(one.getSourceFile())).map(ownerOf);
		return builtIn.length > 0 && declarations.every((one) => builtIn.includes(ownerOf(one)));
	});
	return isDeclaredByLibrary === true;
}
var ownerOf = ({ parent }) => parent.name?.text;
function kindOf(node, sourceCode) {
	if ((0, import_engine2.isFunction)(node)) return "function";
	switch (node.type) {
		case "ArrayExpression":
			return "array";
		case "TemplateLiteral":
			return "string";
		case "Literal":
			return typeof node.value === "string" ? "string" : "other";
		case "BinaryExpression":
			return node.operator === "+" && kindOf(node.right, sourceCode) === "string" ? "string" : void 0;
		case "ChainExpression":
		case "TSNonNullExpression":
		case "TSSatisfiesExpression":
			return kindOf(node.expression, sourceCode);
		case "TSAsExpression":
			return kindOfType(node.typeAnnotation, sourceCode) ?? kindOf(node.expression, sourceCode);
		case "NewExpression":
			if (!isNamespace(node.callee, sourceCode)) return void 0;
			return sourceCode.getText(node.callee) === "Array" ? "array" : "other";
		case "CallExpression":
			return kindOfResult(node, sourceCode);
		case "MemberExpression":
			return isNamespace(node, sourceCode) ? "other" : void 0;
		case "Identifier":
			return kindOfVariable(node, sourceCode);
		default:
			return void 0;
	}
}
function isNamespace(node, sourceCode) {
	let root = node;
	while (root.type === "MemberExpression" && !root.computed) root = root.object;
	if (root.type === "Identifier") return NAMESPACES.has(root.name) && !variableOf(root, sourceCode);
	return /^(?:\[\s*\]|\{\s*\})$/.test(sourceCode.getText(root));
}
function kindOfResult({ callee }, sourceCode) {
	const owner = callee.type === "MemberExpression" ? callee.object : callee;
	if (owner.type === "Identifier" && !variableOf(owner, sourceCode)) {
		const [, kind] = STATIC_RESULTS.find(([pattern]) => pattern.test(sourceCode.getText(callee))) ?? [];
		if (kind) return kind;
	}
	if (callee.type !== "MemberExpression" || callee.computed) return void 0;
	const rows = RESULTS.filter(([methods]) => methods.has(sourceCode.getText(callee.property)));
	const ownerKind = rows.length > 0 ? kindOf(owner, sourceCode) : void 0;
	return rows.find(([, receiver]) => receiver === "any" || receiver === ownerKind)?.[2];
}
function kindOfVariable(node, sourceCode) {
	const variable = variableOf(node, sourceCode);
	if (!variable) return NAMESPACES.has(node.name) || HOST_OBJECTS.has(node.name) ? "other" : void 0;
	if (variable.defs.length !== 1) return void 0;
	const [{ type, name, node: declarator }] = variable.defs;
	const { typeAnnotation } = name;
	if (typeAnnotation) return kindOfType(typeAnnotation.typeAnnotation, sourceCode);
	if (variable.references.some((use) => use.isWrite() && !use.init)) return void 0;
	if (type === "FunctionName") return "function";
	if (name.parent.type === "RestElement") return name.parent.parent.type === "ObjectPattern" ? void 0 : "array";
	if (declarator.type !== "VariableDeclarator" || declarator.id !== name || !declarator.init) return void 0;
	return declarator.range[1] <= node.range[0] ? kindOf(declarator.init, sourceCode) : void 0;
}
function kindOfType(type, sourceCode) {
	if (type.type === "TSArrayType" || type.type === "TSTupleType") return "array";
	return ANNOTATIONS.find(([pattern]) => pattern.test(sourceCode.getText(type)))?.[1];
}
function variableOf(node, sourceCode) {
	for (let scope = sourceCode.getScope(node); scope; scope = scope.upper) {
		const variable = scope.set.get(node.name);
		if (variable) return variable.defs.length > 0 ? variable : void 0;
	}
	return void 0;
}

// src/host/fix/nodes.ts
var import_text6 = __onFirstUse(() => import_text6 = require("./text.js"));
var ENTER = 1;
var byTypeOf = /* @__PURE__ */ new WeakMap();
function nodesOfType(sourceCode, type) {
	if (!byTypeOf.has(sourceCode)) byTypeOf.set(sourceCode, groupNodes(sourceCode));
	return byTypeOf.get(sourceCode).get(type) ?? [];
}
function groupNodes(sourceCode) {
	const byType = /* @__PURE__ */ new Map();
	for (const step of sourceCode.traverse()) {
		if (step.kind === 1 && step.phase === ENTER) (0, import_text6.appendTo)(byType, step.target.type, step.target);
	}
	return byType;
}

// src/host/fix/offset-map.ts
var import_text7 = __onFirstUse(() => import_text7 = require("./text.js"));
var OffsetMap = class {
	/** Where each edit is, in the text before and in the text after. */
	before;
	after;
	constructor(edits) {
		let growth = 0;
		this.before = edits.map(({ range }) => range);
		this.after = edits.map(({ range: [start, end], text }) => {
			const movedStart = start + growth;
			growth += text.length - (end - start);
			return [movedStart, movedStart + text.length];
		});
	}
	forward(span) {
		return carry(span, this.before, this.after);
	}
	backward(span) {
		return carry(span, this.after, this.before);
	}
};
function carry([start, end], from, to) {
	const past = (index, offset) => index < 0 ? offset : to[index][1] + offset - from[index][1];
	const first = (0, import_text7.firstIndexWhere)(from.length, (index) => from[index][1] >= start);
	const last = (0, import_text7.firstIndexWhere)(from.length, (index) => from[index][0] > end) - 1;
	return [
		first < from.length && from[first][0] <= start ? to[first][0] : past(first - 1, start),
		last >= 0 && end <= from[last][1] ? to[last][1] : past(last, end)
	];
}
function mergeSpans(spans) {
	const merged = [];
	for (const [start, end] of spans.toSorted((a, b) => a[0] - b[0])) {
		const last = merged.at(-1);
		if (last && start <= last[1]) last[1] = Math.max(last[1], end);
		else merged.push([start, end]);
	}
	return merged;
}
function composeEdits(earlier, later, result) {
	const first = new OffsetMap(earlier);
	const second = new OffsetMap(later);
	return mergeSpans([...first.after, ...second.before]).map((span) => ({
		range: first.backward(span),
		text: result.slice(...second.forward(span))
	}));
}

// src/host/fix/unmatched.ts
var import_text8 = __onFirstUse(() => import_text8 = require("./text.js"));
function unmatched(items, others, keyOf2) {
	const partners = (0, import_text8.groupBy)(others, keyOf2);
	return items.filter((item) => partners.get(keyOf2(item))?.pop() === void 0);
}

// src/host/fix/changed-methods.ts
var WORD3 = /[\p{L}\p{N}_$]+/gu;
var MAX_KEY_CHARACTERS = 200;
function findGuessedMethod(before, after, edits, askTypes) {
	const [old, current] = [before, after].map(methodCallsOf);
	const [gone, come] = [unmatched(old, current, keyOf), unmatched(current, old, keyOf)];
	const offsets = new OffsetMap(edits);
	const keepsReceiver = ({ receiver }) => {
		const [firstWord] = wordsOf(before.getText(receiver));
		return wordsOf(after.text.slice(...offsets.forward(receiver.range))).includes(firstWord);
	};
	const guessed = withSurplusNames(gone, come).find((call) => keepsReceiver(call) && !isBuiltInMethod(call, before, askTypes)) ?? withSurplusNames(come, gone).find((call) => !isBuiltInMethod(call, after, askTypes));
	return guessed?.name;
}
var keyOf = ({ key }) => key;
var wordsOf = (text) => text.match(WORD3) ?? [];
function withSurplusNames(calls, others) {
	const names = new Set(unmatched(calls, others, ({ name }) => name).map(({ name }) => name));
	return calls.filter(({ name }) => names.has(name));
}
function methodCallsOf(sourceCode) {
	return nodesOfType(sourceCode, "CallExpression").flatMap((call) => {
		let callee = call.callee;
		while (callee.type === "ChainExpression" || callee.type === "TSNonNullExpression")
			callee = callee.expression;
		if (callee.type !== "MemberExpression") return [];
		const { object: receiver, property } = callee;
		const name = nameOf(property, callee.computed);
		if (name === void 0) return [];
		const [start, end] = receiver.range;
		const words = wordsOf(sourceCode.text.slice(Math.max(start, end - MAX_KEY_CHARACTERS), end));
		return { name, receiver, property, key: `${words.join(" ")}.${name}` };
	});
}
function nameOf(property, isComputed) {
	if (!isComputed) return property.type === "Identifier" ? property.name : void 0;
	if (property.type === "Literal") return String(property.value);
	const isPlainTemplate = property.type === "TemplateLiteral" && property.expressions.length === 0;
	return isPlainTemplate ? property.quasis[0].value.raw : void 0;
}

// src/host/fix/effect-order.ts
var import_text10 = __onFirstUse(() => import_text10 = require("./text.js"));

// src/host/fix/effects.ts
var import_engine3 = __onFirstUse(() => import_engine3 = require("./engine.js"));
var import_text9 = __onFirstUse(() => import_text9 = require("./text.js"));
var EFFECTS = /* @__PURE__ */ new Set([
	"AssignmentExpression",
	"AwaitExpression",
	"CallExpression",
	"Decorator",
	"ImportExpression",
	"NewExpression",
	"OptionalCallExpression",
	"TaggedTemplateExpression",
	"UpdateExpression",
	"YieldExpression"
]);
var FIELDS = /* @__PURE__ */ new Set(["PropertyDefinition", "AccessorProperty", "ClassProperty"]);
var MAX_NAME_CHARACTERS = 400;
function sequencesOf(sourceCode, span) {
	const sequences = /* @__PURE__ */ new Map();
	const usingThis = /* @__PURE__ */ new Set();
	const reassigned = reassignedNamesOf(sourceCode);
	const wordsOf2 = (node) => {
		const [start, end] = node?.range ?? [0, 0];
		const text = sourceCode.text.slice(start, Math.min(end, start + MAX_NAME_CHARACTERS));
		return text.match(/[\p{L}\p{N}_$]+/gu)?.join(" ") ?? "";
	};
	const pending = [
		{ node: sourceCode.ast, place: { sequence: sourceCode } }
	];
	for (let visit = pending.pop(); visit; visit = pending.pop()) {
		const { node, place } = visit;
		if (visit.isEntered) {
			if (place.field && (node.type === "ThisExpression" || node.type === "Super")) usingThis.add(place.field);
			const kind = usingThis.has(node) ? "field-using-this" : kindOf2(node, reassigned);
			if (!kind) continue;
			const name = `${node.type} ${wordsOf2(place.holder)}: ${wordsOf2(labelOf(node) ?? node.source ?? node)}`;
			(0, import_text9.appendTo)(sequences, place.sequence, { kind, name, node });
			continue;
		}
		pending.push({ node, place, isEntered: true });
		const children = (sourceCode.visitorKeys[node.type] ?? []).flatMap(
			(key) => [node[key]].flat().flatMap((child) => {
				if (!child) return [];
				const inner = placeOf(child, key, node, place);
				const isReached = inner.holder || inner.field || child.range[0] <= span[1] && span[0] <= child.range[1];
				return isReached ? { node: child, place: inner } : [];
			})
		);
		for (const child of children.sort((a, b) => b.node.range[0] - a.node.range[0])) pending.push(child);
	}
	return [...sequences.values()];
}
function placeOf(child, key, parent, outer) {
	const isBranch = key === "alternate" || key === "consequent" && parent.type !== "SwitchCase" || key === "cases";
	if ((0, import_engine3.isFunction)(child) || isBranch) return { sequence: child };
	if (FIELDS.has(child.type)) return { sequence: child.static ? outer.sequence : parent, field: child };
	return { ...outer, holder: labelOf(parent) ?? outer.holder };
}
function labelOf(node) {
	if (node.type === "Property" || FIELDS.has(node.type)) return node.key;
	if (node.type === "VariableDeclarator" || node.type === "TSEnumMember") return node.id;
	return node.type === "JSXAttribute" ? node.name : void 0;
}
function kindOf2(node, reassigned) {
	const type = node.type;
	if (EFFECTS.has(type) || node.operator === "delete") return "effect";
	if (FIELDS.has(type)) return "field";
	if (type === "Property" || type === "JSXAttribute") return "key";
	if (type === "SpreadElement" || type === "JSXSpreadAttribute") return "spread";
	if (type === "MemberExpression") return node.object.type === "Identifier" ? "member-read" : void 0;
	if (type === "Identifier") return reassigned.has(node) ? "read" : void 0;
	if (!/^(Import|Export\w+)Declaration$/.test(type) || !node.source) return void 0;
	if (node.importKind === "type" || node.exportKind === "type") return void 0;
	return node.specifiers?.length === 0 ? "bare-import" : "import";
}
function reassignedNamesOf({ scopeManager }) {
	const variables = scopeManager?.scopes.flatMap((scope) => scope.variables) ?? [];
	const changing = variables.filter(({ references }) => references.some((use) => use.isWrite() && !use.init));
	return new Set(changing.flatMap(({ references }) => references.map(({ identifier }) => identifier)));
}

// src/host/fix/effect-order.ts
function reordersEffects(before, after, edits) {
	if (!before.sourceCode || !after.sourceCode) return false;
	const span = extentOf(edits);
	const old = sequencesOf(before.sourceCode, span);
	const current = sequencesOf(after.sourceCode, new OffsetMap(edits).forward(span));
	const [oldChanged, newChanged] = [withoutThoseIn(old, current), withoutThoseIn(current, old)];
	const [oldSteps, newSteps] = [oldChanged, newChanged].map(
		(sequences) => (0, import_text10.groupBy)(
			sequences.flatMap((sequence) => sequence.map((step, position) => ({ step, sequence, position }))),
			({ step }) => step.name
		)
	);
	const formerly = new Map(
		[...newSteps].flatMap(
			([name, same]) => oldSteps.get(name)?.length === same.length ? same.map(({ step }, turn) => [step, oldSteps.get(name)[turn]]) : []
		)
	);
	return newChanged.some((sequence) => {
		const kept = sequence.flatMap((step) => formerly.get(step) ?? []);
		return [...(0, import_text10.groupBy)(kept, (old2) => old2.sequence).values()].some((steps) => {
			if (steps.every(({ position }, index) => index === 0 || steps[index - 1].position < position)) return false;
			return steps.some(
				(later, index) => steps.slice(0, index).some((first) => first.position > later.position && mustKeepOrder(first.step, later.step))
			);
		});
	});
}
function withoutThoseIn(sequences, others) {
	return unmatched(sequences, others, (sequence) => sequence.map(({ name }) => name).join("\n"));
}
function mustKeepOrder(one, other) {
	const isInside = ([start, end], [from, to]) => from <= start && end <= to;
	if (isInside(one.node.range, other.node.range) || isInside(other.node.range, one.node.range)) return false;
	return affects(one, other) || affects(other, one);
}
function affects(one, { kind, node }) {
	switch (one.kind) {
		case "effect":
			if (kind === "member-read") return one.name.split(" ").includes(objectNameOf(node));
			return kind === "effect" || kind === "read";
		case "bare-import":
			return kind === "import" || kind === "bare-import" || kind === "effect";
		case "field-using-this":
			return kind === "field" || kind === "field-using-this" || kind === "effect";
		case "spread":
			return (kind === "key" || kind === "spread") && node.parent === one.node.parent;
		default:
			return false;
	}
}
var objectNameOf = (node) => node.object.name;
function reordersWords(before, after) {
	const [old, current] = [before, after].map((text) => text.match(/[\p{L}\p{N}_$]+/gu) ?? []);
	return old.join(" ") !== current.join(" ") && old.sort().join(" ") === current.sort().join(" ");
}

// src/host/fix/same-tree.ts
function haveSameTree(first, second) {
	const pending = [[first.ast, second.ast]];
	for (let pair = pending.pop(); pair; pair = pending.pop()) {
		const [a, b] = pair;
		if (!a || !b) {
			if (a || b) return false;
			continue;
		}
		if (a.type !== b.type || !haveSameValues(a, b)) return false;
		for (const key of first.visitorKeys[a.type] ?? []) {
			const [left, right] = [childrenAt(a, key), childrenAt(b, key)];
			if (left.length !== right.length) return false;
			left.forEach((child, index) => pending.push([child, right[index]]));
		}
	}
	return true;
}
function childrenAt(node, key) {
	const value = node[key];
	if (!Array.isArray(value)) return value ? [value] : [];
	return value.filter((child) => !child || !isText(child) || renderedText(child) !== "");
}
function haveSameValues(a, b) {
	if (isText(a)) return renderedText(a) === renderedText(b);
	if (a.type === "TemplateElement") return templateText(a) === templateText(b);
	if (a.type === "Literal") return typeof a.value === typeof b.value && String(a.value) === String(b.value);
	return Object.keys(a).every(
		(key) => !(key in b) || typeof a[key] !== "string" && typeof a[key] !== "boolean" || a[key] === b[key]
	);
}
function isText({ type, value }) {
	return type.endsWith("Text") && typeof value === "string";
}
function renderedText({ type, value }) {
	const words = value.split(/([ \t\r\n]+)/);
	const isEnd = (index) => words[index - 1] === "" || words[index + 1] === "";
	return words.map((part, index) => {
		const isLayout = index % 2 === 1 && (type !== "JSXText" || /[\r\n]/.test(part));
		if (!isLayout) return part;
		return isEnd(index) ? "" : " ";
	}).join("");
}
function templateText({ value }) {
	return value.raw.replace(/\r\n?/g, "\n");
}

// src/host/fix/jsx-text.ts
var OTHER_CHILD = "\0";
var KEEPS_SPACES = /* @__PURE__ */ new Set(["pre", "textarea"]);
function changesJsxText(before, after) {
	return textRunsOf(before).join(OTHER_CHILD) !== textRunsOf(after).join(OTHER_CHILD);
}
function textRunsOf(sourceCode) {
	const outerFragments = nodesOfType(sourceCode, "JSXFragment").filter(({ parent }) => !isParent(parent));
	return [...nodesOfType(sourceCode, "JSXElement"), ...outerFragments].flatMap((parent) => {
		const text = textOf2(parent);
		const name = parent.type === "JSXElement" ? sourceCode.getText(parent.openingElement.name) : "";
		return (KEEPS_SPACES.has(name) ? text : text.replace(/ +/g, " ")).split(OTHER_CHILD);
	}).filter((run) => run !== "").sort();
}
var isParent = ({ type }) => type === "JSXElement" || type === "JSXFragment";
var textOf2 = (parent) => parent.children.map(textOfChild).join("");
function textOfChild(child) {
	if (child.type === "JSXText") return renderedText(child);
	if (child.type === "JSXFragment") return textOf2(child);
	if (child.type !== "JSXExpressionContainer") return OTHER_CHILD;
	const expression = child.expression;
	if (expression.type === "JSXEmptyExpression") return "";
	if (expression.type === "Literal" && typeof expression.value === "string") return expression.value;
	const isPlainTemplate = expression.type === "TemplateLiteral" && expression.expressions.length === 0;
	return isPlainTemplate ? expression.quasis[0].value.cooked ?? OTHER_CHILD : OTHER_CHILD;
}

// src/host/fix/merged-imports.ts
function findMergedImport(before, after) {
	const [old, current] = [before, after].map(importsOf);
	for (const [name, origin] of old.origins) {
		const now = current.origins.get(name);
		if (now !== void 0 && now !== origin && old.specifiers.has(now)) return origin;
	}
	const isRespelled = [...current.specifiers].some((specifier) => !old.specifiers.has(specifier));
	return isRespelled ? void 0 : old.bare.find((specifier) => !current.specifiers.has(specifier));
}
function importsOf(sourceCode) {
	const imports = { specifiers: /* @__PURE__ */ new Set(), bare: [], origins: /* @__PURE__ */ new Map() };
	const declarations = [
		...nodesOfType(sourceCode, "ImportDeclaration"),
		...nodesOfType(sourceCode, "ExportNamedDeclaration")
	];
	for (const { source, specifiers: names } of declarations) {
		if (!source) continue;
		const specifier = String(source.value).replace(/^node:/, "");
		imports.specifiers.add(specifier);
		if (names.length === 0 && sourceCode.getTokenBefore(source)?.value === "import") imports.bare.push(specifier);
		for (const name of names) {
			const key = name.type === "ExportSpecifier" ? `export ${sourceCode.getText(name.exported)}` : name.local.name;
			imports.origins.set(key, specifier);
		}
	}
	return imports;
}

// src/host/fix/type-errors.ts
var knownErrors = /* @__PURE__ */ new WeakMap();
function findAddedTypeError(before, after, askTypes) {
	const errors = errorCodesOf(after, askTypes);
	return errors.length > 0 ? unmatched(errors, errorCodesOf(before, askTypes), String).at(0) : void 0;
}
function errorCodesOf(sourceCode, askTypes) {
	if (!knownErrors.has(sourceCode)) {
		const codes = askTypes(
			sourceCode,
			({ program, compilerNodeOf }, { ast }) => program.getSemanticDiagnostics(compilerNodeOf(ast).getSourceFile()).map(({ code }) => `TS${code}`)
		);
		knownErrors.set(sourceCode, codes ?? []);
	}
	return knownErrors.get(sourceCode);
}

// src/host/fix/type-services.ts
var import_engine4 = __onFirstUse(() => import_engine4 = require("./engine.js"));
function typeServicesOf(sourceCode) {
	const { program, esTreeNodeToTSNodeMap: compilerNodes } = sourceCode.parserServices ?? {};
	return program && compilerNodes ? { program, compilerNodeOf: (node) => compilerNodes.get(node) } : void 0;
}
function typesOf({ config, filename }) {
	return (sourceCode, question) => {
		const ask = (version) => {
			const services = typeServicesOf(version);
			return services && question(services, version);
		};
		try {
			return ask(sourceCode);
		} catch (error) {
			const parsed = (0, import_engine4.parseText)(sourceCode.text, config, { filename });
			if ("sourceCode" in parsed && parsed.sourceCode) return ask(parsed.sourceCode);
			throw error;
		}
	};
}

// src/host/fix/harm.ts
var REORDERS = "it changes the order in which code with effects runs";
var COMMENT_FOR_COMPILER = /@ts-|@(?:type|param|returns?|typedef|template|satisfies|import)\b.*\{|<reference /;
function findHarm(file, old, fixed, edits) {
	const [before, after] = [old.sourceCode, fixed.sourceCode];
	if (!before || !after) return void 0;
	const askTypes = typesOf(file);
	if (!haveSameTree(before, after)) {
		if (reordersEffects(old, fixed, edits)) return REORDERS;
		if (changesJsxText(before, after)) return "it changes the text that JSX renders";
		const merged = findMergedImport(before, after);
		if (merged) return `it gives up the import of "${merged}", which may be a module of its own`;
		const method = findGuessedMethod(before, after, edits, askTypes);
		if (method) return `it changes a call of ${method}() on a value that is not known to be an array or other built-in`;
	} else if (![before, after].some(({ text }) => COMMENT_FOR_COMPILER.test(text))) {
		return void 0;
	}
	const typeError = findAddedTypeError(before, after, askTypes);
	return typeError && `it adds a type error, ${typeError}`;
}

// src/host/fix/pass.ts
var import_report3 = __onFirstUse(() => import_report3 = require("./report.js"));
var import_text14 = __onFirstUse(() => import_text14 = require("./text.js"));

// src/host/fix/find-faulty.ts
var import_text11 = __onFirstUse(() => import_text11 = require("./text.js"));
var PARTNERS = 4;
var MAX_CUT_ANYWHERE = 16;
function findFaulty(fixes, check, { trials, failedBefore }) {
	const rejected = /* @__PURE__ */ new Map();
	let accepted = [];
	let trialsLeft = 0;
	function tryAdding(batch) {
		trialsLeft--;
		const together = [...accepted, ...batch].sort(byClaim);
		const fault = check(together);
		if (!fault) accepted = together;
		return fault;
	}
	function bisect(batch) {
		const fault = tryAdding(batch);
		if (!fault) return;
		if (batch.length === 1) {
			rejected.set(batch[0], fault);
		} else if (trialsLeft <= 0) {
			for (const fix of batch) rejected.set(fix, HELD_BACK.untried);
		} else {
			const cut = widestGapIn(batch);
			bisect(batch.slice(0, cut));
			bisect(batch.slice(cut));
		}
	}
	for (const batch of (0, import_text11.groupBy)(fixes, (fix) => `${failedBefore(fix)} ${fix.finding.ruleId}`).values()) {
		trialsLeft = trials;
		bisect(batch);
	}
	trialsLeft = trials;
	const unpaired = [];
	for (const fix of fixes.filter((fix2) => /^(syntax|partial)$/.test(rejected.get(fix2)?.code ?? ""))) {
		const partner = unpaired.slice(-PARTNERS).findLast((earlier) => trialsLeft > 0 && !tryAdding([earlier, fix]));
		if (!partner) unpaired.push(fix);
		else for (const paired of [fix, ...unpaired.splice(unpaired.lastIndexOf(partner), 1)]) rejected.delete(paired);
	}
	return { accepted, rejected };
}
function widestGapIn(batch) {
	const margin = batch.length > MAX_CUT_ANYWHERE ? batch.length >> 2 : 1;
	const gapAt = (index) => batch[index].claim[0] - batch[index - 1].claim[1];
	let widest = batch.length >> 1;
	for (let index = margin; index <= batch.length - margin; index++) if (gapAt(index) > gapAt(widest)) widest = index;
	return widest;
}

// src/host/fix/hoisted-calls.ts
var firstCalls = /* @__PURE__ */ new WeakMap();
function mayBeUsedEarly(sourceCode, offset) {
	const declaration = sourceCode.getNodeByRangeIndex(offset);
	if (!declaration) return false;
	return sourceCode.getDeclaredVariables(declaration).some(
		({ scope, references }) => firstHoistedCall(scope) < declaration.range[1] && references.some(({ from }) => isHoisted(from, scope))
	);
}
function isHoisted(inner, outer) {
	for (let scope = inner; scope && scope !== outer; scope = scope.upper) {
		if (scope.block.type === "FunctionDeclaration") return true;
	}
	return false;
}
function firstHoistedCall(scope) {
	let first = firstCalls.get(scope);
	if (first !== void 0) return first;
	first = scope.variables.filter(({ defs }) => defs.some(({ type }) => type === "FunctionName")).flatMap(({ references }) => references).filter(({ from, identifier }) => isInCall(identifier) && !isHoisted(from, scope)).reduce((earliest, { identifier }) => Math.min(earliest, identifier.range[0]), Infinity);
	firstCalls.set(scope, first);
	return first;
}
function isInCall({ parent }) {
	const user = parent?.type === "MemberExpression" ? parent.parent : parent;
	return user?.type === "CallExpression" || user?.type === "NewExpression";
}

// src/host/fix/known-arrays.ts
function loopsOverArray(sourceCode, offset) {
	let node = sourceCode.getNodeByRangeIndex(offset);
	for (; node && node.range[0] >= offset; node = node.parent) {
		if (node.type !== "MemberExpression" || sourceCode.getText(node.property) !== "forEach") continue;
		return kindOf(node.object, sourceCode) === "array";
	}
	return false;
}

// src/host/fix/reader.ts
var import_engine5 = __onFirstUse(() => import_engine5 = require("./engine.js"));
var TRIAL_CHARACTERS = 1e7;
var [MIN_TRIALS, MAX_TRIALS] = [40, 400];
function trialsFor(text) {
	return Math.min(Math.max(MIN_TRIALS, Math.floor(TRIAL_CHARACTERS / text.length)), MAX_TRIALS);
}
var countFatal = (findings) => findings.filter(({ fatal }) => fatal).length;
function read(file, text, linted) {
	const { config, filename } = file;
	if (linted?.sourceCode) return { text, parses: true, sourceCode: linted.sourceCode };
	const parsed = config.language ? void 0 : (0, import_engine5.parseText)(text, config, { filename });
	const sourceCode = parsed && "sourceCode" in parsed ? parsed.sourceCode : void 0;
	if (!config.processor && !config.language) return { text, parses: sourceCode !== void 0, sourceCode };
	const parses = countFatal(linted?.findings ?? file.lintWith(text, [])) <= countFatal(file.findings);
	return { text, parses, sourceCode };
}

// src/host/fix/unresolved-imports.ts
var ALIAS = 2 ** 21;
function findUnresolvedImport(sourceCode) {
	const services = typeServicesOf(sourceCode);
	if (!services) return void 0;
	const checker = services.program.getTypeChecker();
	const symbolAt = (node) => checker.getSymbolAtLocation(services.compilerNodeOf(node));
	const leadsNowhere = (name) => {
		const symbol = symbolAt(name);
		return symbol !== void 0 && (symbol.flags & ALIAS) !== 0 && !checker.getAliasedSymbol(symbol).declarations;
	};
	for (const statement of sourceCode.ast.body) {
		if (statement.type === "ImportDeclaration" && statement.specifiers.length > 0) {
			const { source, specifiers } = statement;
			if (!symbolAt(source) || specifiers.some(({ local }) => leadsNowhere(local))) return String(source.value);
		} else if (statement.type === "TSImportEqualsDeclaration") {
			const { id, moduleReference } = statement;
			if (leadsNowhere(id)) return sourceCode.getText(moduleReference);
		}
	}
	return void 0;
}

// src/host/fix/fix-classes.ts
var FIX_CHECKS = {
	"declared-before-use": ({ range }, sourceCode) => !mayBeUsedEarly(sourceCode, range[0]),
	"loops-over-array": ({ range }, sourceCode) => loopsOverArray(sourceCode, range[0])
};
function classifyFixes(input) {
	const { config, source } = input;
	const file = { text: source.text, eslintMajor: config.dialect.major };
	let missingTypes;
	return ({ ruleId, message }, fix, sourceCode) => {
		if (ruleId === null) return namesOnlyActiveRules(message, config) ? void 0 : HELD_BACK.directive;
		const fixClass = configuredClassOf(ruleId, config);
		if (fixClass === "off") return HELD_BACK.off;
		if (input.actsElsewhere?.(ruleId)) return HELD_BACK.actsElsewhere;
		if (isTrusted(ruleId, input)) return void 0;
		if (fixClass === "unsafe") return unsafeBecause("settings.hunklint.fixes classes it unsafe");
		const rule = config.rules.get(ruleId) ?? config.findRule(ruleId);
		const unsafe = rule?.unsafeFix;
		if (unsafe && (unsafe.appliesTo?.(file) ?? true)) {
			const isHarmless = sourceCode && unsafe.unless && FIX_CHECKS[unsafe.unless](fix, sourceCode);
			if (!isHarmless) return unsafeBecause(unsafe.harm);
		}
		return rule && needsTypes(rule) ? (missingTypes ??= { reason: describeMissingTypes(input) }).reason : void 0;
	};
}
function isTrusted(ruleId, { config, unsafeFixes }) {
	return unsafeFixes === true || ruleId !== null && configuredClassOf(ruleId, config) === "safe";
}
function needsTypes({ module: module2, reads }) {
	if (module2.meta?.docs?.requiresTypeChecking) return true;
	const mayReadTypes = reads === "anything" || reads === "imports";
	return mayReadTypes && !module2.meta?.docs?.url && module2.meta?.fixable !== "whitespace";
}
function describeMissingTypes(input) {
	const { sourceCode } = read(input, input.source.text, input);
	const module2 = sourceCode && findUnresolvedImport(sourceCode);
	return module2 ? unsafeBecause(`it may depend on types, and those of "${module2}" cannot be found`) : void 0;
}
function namesOnlyActiveRules(message, { rules }) {
	const named = Array.from(message.matchAll(/'([^']+)'/g), (match) => match[1]);
	return named.length > 0 && named.every((id) => rules.has(id));
}
function configuredClassOf(ruleId, { settings }) {
	return settings.hunklint?.fixes?.[ruleId];
}

// src/host/fix/silencing-comments.ts
var import_text12 = __onFirstUse(() => import_text12 = require("./text.js"));
var COMMENT_START = String.raw`(?:\/\/|\/\*|<!--|#)[\s/*]*`;
var NEXT_LINE = String.raw`[\w-]*disable-next-line|cspell:disable-next-line|@ts-(?:ignore|expect-error)|biome-ignore(?!-)|deno-lint-ignore(?!-)|\$Flow(?:FixMe|ExpectedError|Ignore)`;
var SAME_LINE = String.raw`[\w-]*disable-line|cspell:disable-line|NOSONAR`;
var SILENCING_COMMENT = new RegExp(`${COMMENT_START}(?:(${NEXT_LINE})|(${SAME_LINE}))\\b`, "g");
var BLANK_OR_COMMENT = /^\s*(?:\/\/.*\s*)?$/;
function findPartedComments(before, after, silenced = []) {
	const comments = readComments(before, silenced);
	const later = (0, import_text12.groupBy)(comments.length > 0 ? readComments(after, []) : [], ({ directive }) => directive);
	return comments.filter(({ directive, words }) => {
		const candidates = later.get(directive) ?? [];
		const index = candidates.findIndex((other) => includesAll(other.words, words));
		if (index >= 0) candidates.splice(index, 1);
		return index < 0;
	});
}
function readComments(text, silenced) {
	const matches = [...text.matchAll(SILENCING_COMMENT)];
	if (matches.length === 0) return [];
	const places = new import_text12.PlaceMap(text);
	const { gitLines: lines } = places;
	const spanOf = (line) => [lines.startOf(line), lines.startOf(line + 1)];
	const starts = silenced.map((finding) => places.spanOf(finding)[0]);
	const startsByLine = (0, import_text12.groupBy)(starts, (start) => lines.lineAt(start));
	return matches.map(({ index, 0: opening, 1: forNextLine, 2: forSameLine }) => {
		const directive = forNextLine ?? forSameLine;
		const isEslint = directive.startsWith("eslint");
		const commentEnd = opening.startsWith("/*") ? Math.max(index, text.indexOf("*/", index)) : index;
		let line = forNextLine ? lines.lineAt(commentEnd) + 1 : lines.lineAt(index);
		while (forNextLine && !isEslint && line < lines.lineCount && BLANK_OR_COMMENT.test(text.slice(...spanOf(line))))
			line++;
		let [start, end] = spanOf(line);
		const span = [lines.startOf(lines.lineAt(index)), end];
		const findings = isEslint ? startsByLine.get(line) : void 0;
		if (findings && forSameLine) start = Math.min(...findings);
		if (findings && forNextLine) {
			const last = Math.max(...findings);
			end = last + (/^\W*\w+/.exec(text.slice(last, end))?.[0].length ?? end - last);
		}
		return {
			directive,
			span,
			words: text.slice(start, end).toLowerCase().match(/[a-z_$][\w$]*/g) ?? []
		};
	});
}
function includesAll(words, wanted) {
	const left = (0, import_text12.groupBy)(words, (word) => word);
	return wanted.every((word) => left.get(word)?.pop() !== void 0);
}

// src/host/fix/whole-edits.ts
var import_text13 = __onFirstUse(() => import_text13 = require("./text.js"));

// src/host/fix/stand-alone.ts
function joinDependent(parts, isSound, trials) {
	if (parts.length < 2 || separatingSets(parts).every((some) => isSound(some))) return parts.map((part) => [part]);
	let trialsLeft = trials;
	const done = [];
	for (let next = 0; next < parts.length; ) {
		for (const [back, forth] of widerRuns(done.length, parts.length - next - 1)) {
			const run = [...done.slice(done.length - back).flat(), ...parts.slice(next, next + forth + 1)];
			if (trialsLeft-- <= 0) return [parts];
			if (run.length < parts.length && !isSound(run)) continue;
			done.splice(done.length - back, back, run);
			next += forth + 1;
			break;
		}
	}
	return done;
}
function* widerRuns(before, after) {
	yield [0, 0];
	for (let reach = 1; reach < 2 * Math.max(before, after); reach *= 2) {
		const [back, forth] = [Math.min(reach, before), Math.min(reach, after)];
		if (forth > 0) yield [0, forth];
		if (back > 0) yield [back, 0];
		if (back > 0 && forth > 0) yield [back, forth];
	}
}
function separatingSets(parts) {
	const bits = Math.ceil(Math.log2(parts.length));
	if (parts.length <= 2 * bits) return parts.map((part) => [part]);
	return Array.from(
		{ length: 2 * bits },
		(_, set) => parts.filter((_part, index) => (index >> (set >> 1) & 1) === set % 2)
	);
}

// src/host/fix/whole-edits.ts
var WholeEdits = class {
	constructor(input, draft, before) {
		this.input = input;
		this.draft = draft;
		this.before = before;
	}
	input;
	draft;
	before;
	#finishers = /* @__PURE__ */ new Map();
	#verdicts = /* @__PURE__ */ new Map();
	/** `after` is the draft with all of `fixes`. */
	areWhole(fixes, after) {
		const partial = [...this.#byRule(fixes)].filter(([ruleId, own]) => own.length !== this.#countFixes(ruleId));
		if (partial.length === 0 || this.#keepsTree(after)) return true;
		return partial.every(
			([ruleId, own]) => own.length === this.#finisherOf(ruleId).countFixes(this.draft.text) || this.#isSound(ruleId, own, own.length === fixes.length ? after : void 0)
		);
	}
	/** The runs of fixes, each of one rule, that may only be applied together. */
	findInseparable(fixes) {
		const trials = trialsFor(this.draft.text);
		return [...this.#byRule(fixes)].flatMap(([ruleId, own]) => joinDependent(own, (some) => this.#isSound(ruleId, some), trials)).filter((run) => run.length > 1);
	}
	/** ESLint's own rules are left out, because each of their fixes is written to stand alone. */
	#byRule(fixes) {
		const { config } = this.input;
		const isForeign = (id) => id !== null && !(config.rules.get(id) ?? config.findRule(id))?.isCore;
		const foreign = fixes.filter(({ finding }) => isForeign(finding.ruleId));
		return (0, import_text13.groupBy)(foreign, ({ finding }) => finding.ruleId);
	}
	/** In the whole draft, if that is known. */
	#countFixes(ruleId) {
		const { findings, others, silenced = [] } = this.draft;
		return others && [...findings, ...others, ...silenced].filter((one) => one.ruleId === ruleId && one.fix).length;
	}
	#finisherOf(ruleId) {
		if (!this.#finishers.has(ruleId)) this.#finishers.set(ruleId, new Finisher(this.input, [ruleId]));
		return this.#finishers.get(ruleId);
	}
	#keepsTree({ sourceCode }) {
		return Boolean(sourceCode && this.before.sourceCode && haveSameTree(this.before.sourceCode, sourceCode));
	}
	#isSound(ruleId, fixes, known) {
		const key = `${ruleId} ${fixes.map(({ claim }) => claim).join(" ")}`;
		if (!this.#verdicts.has(key)) {
			const partial = known ?? read(this.input, (0, import_text13.applyEdits)(this.draft.text, editsOf(fixes)));
			this.#verdicts.set(key, partial.parses && (this.#keepsTree(partial) || this.#canBeFinished(ruleId, partial)));
		}
		return this.#verdicts.get(key);
	}
	/** Whether finishing the job afterwards gives the same text as doing it all at once. */
	#canBeFinished(ruleId, partial) {
		const { input, draft, before } = this;
		const finisher = this.#finisherOf(ruleId);
		if (!finisher.endAlike(draft.text, partial.text)) return false;
		const known = undeclaredNamesOf(before.sourceCode);
		const added = [...undeclaredNamesOf(partial.sourceCode)].filter((name) => !known.has(name));
		if (added.length === 0) return true;
		const inTheEnd = undeclaredNamesOf(read(input, finisher.finish(draft.text)).sourceCode);
		return added.every((name) => inTheEnd.has(name));
	}
};
function undeclaredNamesOf(sourceCode) {
	return new Set(sourceCode?.scopeManager?.globalScope?.through.map(({ identifier }) => identifier.name));
}

// src/host/fix/pass.ts
function runPass(input, draft, { candidates, comments, heldBack }, failedBefore) {
	if (candidates.length === 0) return void 0;
	const before = read(input, draft.text, draft);
	const wholeEdits = new WholeEdits(input, draft, before);
	const readWith = (fixes) => read(input, (0, import_text14.applyEdits)(draft.text, editsOf(fixes)));
	function faultOf(fixes, after = readWith(fixes)) {
		if (!after.parses) return HELD_BACK.syntax;
		if (comments.areLostIn(draft.sourceCode ? after : { text: after.text }, fixes)) return HELD_BACK.comment;
		if (partsComment(fixes.filter((fix) => fixesLayout(input, fix)))) return HELD_BACK.partsComment;
		const readPart = (some) => some.length === fixes.length ? after : readWith(some);
		const codeFixes = fixes.filter((fix) => !fixesWhitespace(input, fix));
		if (after.sourceCode && codeFixes.length < fixes.length) {
			const expected = (codeFixes.length > 0 ? readWith(codeFixes) : before).sourceCode;
			if (!expected || !haveSameTree(expected, after.sourceCode)) return HELD_BACK.tree;
		}
		if (!wholeEdits.areWhole(fixes, after)) return partOfLargerEdit(input);
		const doubted = fixes.filter(({ finding }) => !isTrusted(finding.ruleId, input));
		const harm = doubted.length > 0 && harmOf(doubted, readPart(doubted));
		return harm ? unsafeBecause(harm) : void 0;
	}
	let { silenced } = draft;
	function partsComment(fixes) {
		if (fixes.length === 0) return false;
		const fixed = (0, import_text14.applyEdits)(draft.text, editsOf(fixes));
		if (findPartedComments(draft.text, fixed).length === 0) return false;
		silenced ??= input.relint(draft.text, draft.changed && [...draft.changed]).silenced;
		return findPartedComments(draft.text, fixed, silenced).length > 0;
	}
	function harmOf(fixes, after) {
		if (before.sourceCode || !input.config.processor) return findHarm(input, before, after, editsOf(fixes));
		return fixes.some(({ edits }) => reordersWords(draft.text, (0, import_text14.applyEdits)(draft.text, edits))) ? REORDERS : void 0;
	}
	const passOf = (applied, result) => ({
		applied,
		inseparable: input.appliedTogether ? [] : wholeEdits.findInseparable(applied),
		result
	});
	let waiting = candidates;
	for (let turn = 0; turn < MAX_PASSES && waiting.length > 0; turn++) {
		const chosen = withoutOverlaps(waiting);
		const result = nextDraft(input, draft, editsOf(chosen));
		if (!faultOf(chosen, read(input, result.text, result))) return passOf(chosen, result);
		const { accepted, rejected } = findFaulty(chosen, faultOf, { trials: trialsFor(draft.text), failedBefore });
		for (const [{ finding }, fault] of rejected) heldBack.set(finding, fault);
		if (accepted.length > 0) return passOf(accepted, nextDraft(input, draft, editsOf(accepted)));
		waiting = waiting.filter((fix) => !rejected.has(fix));
	}
	return void 0;
}
function metaOf({ config }, { finding: { ruleId } }) {
	return ruleId === null ? void 0 : (config.rules.get(ruleId) ?? config.findRule(ruleId))?.module.meta;
}
var fixesWhitespace = (input, fix) => metaOf(input, fix)?.fixable === "whitespace";
var fixesLayout = (input, fix) => metaOf(input, fix)?.type === "layout";
function nextDraft(input, draft, edits) {
	const text = (0, import_text14.applyEdits)(draft.text, edits);
	const touched = import_report3.SCOPES[input.scope].fixes === "any-line" ? lineSpansOf(draft.text, edits) : [];
	const offsets = new OffsetMap(edits);
	const changed = draft.changed && mergeSpans([...draft.changed, ...touched]).map((span) => offsets.forward(span));
	return { ...input.relint(text, changed), text, changed };
}
function lineSpansOf(text, edits) {
	const lines = new import_text14.LineIndex(text, "git");
	return edits.map((edit) => {
		const [start] = edit.range;
		const addsLines = edit.range[1] === start && lines.startOf(lines.lineAt(start)) === start && edit.text.endsWith("\n");
		const edited = (0, import_text14.editedLines)(text, lines, edit);
		return addsLines ? edit.range : [lines.startOf(edited.start), lines.startOf(edited.end + 1)];
	});
}

// src/host/fix/passes.ts
var UNUSED_DIRECTIVE = "unused directive";
var ruleNameOf = ({ ruleId }) => ruleId ?? UNUSED_DIRECTIVE;
function firstDraft({ source, findings, others, silenced, sourceCode, changed }) {
	return { text: source.text, findings, others, silenced, sourceCode, changed: changed && mergeSpans(changed) };
}
function fixInPasses(input, reasonByRule, reasonByPlace) {
	const heldBack = /* @__PURE__ */ new Map();
	const failed = /* @__PURE__ */ new Set();
	const passes = [];
	let draft = firstDraft(input);
	let edits = [];
	let circleStart = -1;
	for (; ; ) {
		const offsets = new OffsetMap(edits);
		const startOf = ({ range }) => offsets.backward(range)[0];
		const screening = screenFixes(
			input,
			draft,
			(finding, fix, sourceCode) => reasonByRule(finding, fix, sourceCode) ?? reasonByPlace(finding, startOf(fix))
		);
		const identityOf = ({ ruleId, fix }) => `${ruleId} ${startOf(fix)}`;
		const mayGoOn = passes.length < MAX_PASSES && circleStart === -1;
		const pass = mayGoOn && runPass(input, draft, screening, ({ finding }) => failed.has(identityOf(finding)));
		for (const [finding, reason] of screening.heldBack) {
			heldBack.set(finding, reason);
			if (reason !== HELD_BACK.untried) failed.add(identityOf(finding));
		}
		if (!pass) break;
		const runOf = new Map(pass.inseparable.flatMap((run) => run.map((fix) => [fix, run])));
		const applied = pass.applied.map((fix) => ({
			finding: fix.finding,
			span: offsets.backward(extentOf(editsOf(runOf.get(fix) ?? [fix]))),
			start: startOf(fix.finding.fix)
		}));
		passes.push({ text: draft.text, applied });
		draft = pass.result;
		edits = composeEdits(edits, editsOf(pass.applied), draft.text);
		circleStart = passes.findIndex(({ text }) => text === pass.result.text);
	}
	for (const finding of draft.findings) {
		if (finding.fix && !heldBack.has(finding)) heldBack.set(finding, HELD_BACK.unsettled);
	}
	return {
		edits,
		applied: passes.flatMap(({ applied }) => applied),
		final: draft,
		heldBack,
		circle: circleStart === -1 ? [] : passes.slice(circleStart).flatMap(({ applied }) => applied)
	};
}

// src/host/fix/fit-copy.ts
async function findFitting(groups, { text, file, formatter, unsafeFixes }) {
	const names = [...new Set(groups.flatMap(({ ruleIds: ruleIds2 }) => ruleIds2))];
	const ruleIds = names.filter((name) => name !== formatter?.ruleId).map((name) => name === UNUSED_DIRECTIVE ? null : name);
	const linted = file && { ...file, findings: file.config.processor ? file.lintWith(text, []) : [] };
	const finisher = file && new Finisher(file, ruleIds);
	const before = linted && read(linted, text);
	if (before?.parses === false) return groups.map(() => false);
	async function fit(some) {
		const fixed = (0, import_text15.applyEdits)(text, editsOf(some));
		const after = linted && read(linted, fixed);
		if (after && (!after.parses || !unsafeFixes && findHarm(linted, before, after, editsOf(some)))) return false;
		if (!formatter || !names.includes(formatter.ruleId)) return finisher?.endAlike(text, fixed) === true;
		if (findPartedComments(text, fixed).length > 0) return false;
		return formatter.isPartOfFormat(finisher?.finish(text) ?? text, finisher?.finish(fixed) ?? fixed);
	}
	const fitting = /* @__PURE__ */ new Set();
	let trialsLeft = trialsFor(text);
	async function search(some) {
		if (trialsLeft-- <= 0) return;
		if (await fit(groups.filter((group) => fitting.has(group) || some.includes(group)))) {
			for (const group of some) fitting.add(group);
		} else if (some.length > 1) {
			await search(some.slice(0, some.length >> 1));
			await search(some.slice(some.length >> 1));
		}
	}
	await search(groups);
	return groups.map((group) => fitting.has(group));
}

// src/host/fix/plan-fixes.ts
var import_text20 = __onFirstUse(() => import_text20 = require("./text.js"));

// src/host/fix/clusters.ts
var import_text16 = __onFirstUse(() => import_text16 = require("./text.js"));
function joinClusters(clusters) {
	return {
		start: clusters[0].start,
		end: clusters.at(-1).end,
		edits: editsOf(clusters),
		applied: clusters.flatMap(({ applied }) => applied)
	};
}
function clusterEdits(text, lines, { edits, applied }) {
	const parts = edits.map((edit) => ({ edit, applied: [], tiedUpTo: -1 }));
	for (const fix of applied) {
		const [start, end] = fix.span;
		const first = parts[(0, import_text16.firstIndexWhere)(edits.length, (index) => edits[index].range[1] >= start)];
		first.applied.push(fix);
		first.tiedUpTo = Math.max(first.tiedUpTo, end);
	}
	const runs = [];
	let tiedUpTo = -1;
	for (const part of parts) {
		const edit = (0, import_text16.trimEdit)(text, part.edit);
		const edited = (0, import_text16.editedLines)(text, lines, edit);
		const cluster = { ...edited, edits: (0, import_text16.isEmptyEdit)(edit) ? [] : [edit], applied: part.applied };
		const run = runs.at(-1);
		if (run && (part.edit.range[0] <= tiedUpTo || edited.start <= run.at(-1).end)) run.push(cluster);
		else runs.push([cluster]);
		tiedUpTo = Math.max(tiedUpTo, part.tiedUpTo);
	}
	return runs.map(joinClusters).filter((cluster) => cluster.edits.length > 0);
}

// src/host/fix/outcomes.ts
var import_text17 = __onFirstUse(() => import_text17 = require("./text.js"));
function traceFindings(findings, places, clusters, fixed) {
	const ownFix = /* @__PURE__ */ new Map();
	clusters.forEach(({ applied }, index) => applied.forEach(({ finding }) => ownFix.set(finding, index)));
	function clusterAt({ start, end }) {
		const index = (0, import_text17.firstIndexWhere)(clusters.length, (at) => clusters[at].end >= start);
		return clusters[index]?.start <= end ? index : void 0;
	}
	const others = findings.filter((finding) => !ownFix.has(finding));
	const remaining = matchRemaining(others, places, fixed, (offset) => {
		const line = places.gitLines.lineAt(offset);
		return clusters[clusterAt({ start: line, end: line }) ?? -1]?.start ?? line;
	});
	return findings.map((finding) => {
		const remainsAs = remaining.get(finding);
		if (remainsAs) return { remainsAs };
		const [start, end] = finding.fix?.range.map((offset) => places.gitLines.lineAt(offset)) ?? [];
		const repairedBy = ownFix.get(finding) ?? clusterAt(places.linesOf(finding)) ?? (finding.fix && clusterAt({ start, end }));
		return repairedBy === void 0 ? { remainsAs } : { repairedBy };
	});
}
function matchRemaining(findings, places, { final, edits }, zoneOf) {
	const finalPlaces = new import_text17.PlaceMap(final.text);
	const offsets = new OffsetMap(edits);
	const matches = /* @__PURE__ */ new Map();
	let unmatched2 = final.findings;
	for (const kindOf3 of [(f) => `${f.ruleId} ${f.message}`, (f) => f.ruleId]) {
		const waiting = /* @__PURE__ */ new Map();
		for (const finding of findings.toReversed()) {
			if (matches.has(finding)) continue;
			const key = `${zoneOf(places.spanOf(finding)[0])} ${kindOf3(finding)}`;
			(0, import_text17.appendTo)(waiting, key, finding);
		}
		unmatched2 = unmatched2.filter((remaining) => {
			const [start] = finalPlaces.spanOf(remaining);
			const original = offsets.backward([start, start]).map((offset) => waiting.get(`${zoneOf(offset)} ${kindOf3(remaining)}`)).find((candidates) => candidates?.length)?.pop();
			if (original) matches.set(original, remaining);
			return !original;
		});
	}
	return matches;
}

// src/host/fix/retries.ts
var import_text19 = __onFirstUse(() => import_text19 = require("./text.js"));

// src/host/fix/caused-problems.ts
var import_report4 = __onFirstUse(() => import_report4 = require("./report.js"));
var import_text18 = __onFirstUse(() => import_text18 = require("./text.js"));
var overlap = (one, other) => one.finding.ruleId === other.finding.ruleId && one.start <= other.end && other.start <= one.end;
var CausedProblems = class {
	constructor(input) {
		this.input = input;
		this.#places = new import_text18.PlaceMap(input.source.text);
	}
	input;
	#places;
	/** By rule, the findings of the original text. */
	#original = /* @__PURE__ */ new Map();
	/** The clusters that cause an error which would not be told, or a finding whose fix needs old lines. */
	findCulprits({ final, edits, heldBack }, clusters) {
		const { scope, changed, source, lintWith } = this.input;
		if (import_report4.SCOPES[scope].fixes !== "changed-lines" || !changed || clusters.length === 0) return [];
		const untold = (final.others ?? []).filter(({ severity }) => severity === 2);
		const halfDone = final.findings.filter((one) => /^(outside-change|partial)$/.test(heldBack.get(one)?.code ?? ""));
		const caused = this.#findNew([...untold, ...halfDone], final.text, edits);
		if (caused.length === 0) return [];
		const ruleIds = [...new Set(caused.map(({ finding }) => finding.ruleId))];
		let trialsLeft = trialsFor(source.text);
		const causedBy = (some) => {
			const text = (0, import_text18.applyEdits)(source.text, editsOf(some));
			const found = this.#findNew(lintWith(text, ruleIds), text, editsOf(some));
			return found.filter((problem) => caused.some((known) => overlap(known, problem)));
		};
		const search = (some, problems) => {
			if (problems.length === 0) return [];
			const canSplit = some.length > 1 && (trialsLeft -= 2) > 0;
			const halves = canSplit ? [some.slice(0, some.length >> 1), some.slice(some.length >> 1)] : [];
			const found = halves.flatMap((half) => search(half, causedBy(half)));
			return found.length > 0 ? found : some.map((cluster) => ({ cluster, ruleId: ruleNameOf(problems[0].finding) }));
		};
		return search(clusters, caused);
	}
	/** A finding is new if the original text had none of its rule on its lines. */
	#findNew(findings, text, edits) {
		const { source, lintWith } = this.input;
		const unknown = [...new Set(findings.map(({ ruleId }) => ruleId))].filter((id) => !this.#original.has(id));
		if (unknown.length > 0) {
			const byRule = (0, import_text18.groupBy)(this.#place(lintWith(source.text, unknown), source.text, []), (one) => one.finding.ruleId);
			for (const ruleId of unknown) this.#original.set(ruleId, byRule.get(ruleId) ?? []);
		}
		return this.#place(findings, text, edits).filter(
			(problem) => !this.#original.get(problem.finding.ruleId).some((old) => overlap(old, problem))
		);
	}
	#place(findings, text, edits) {
		const [places, offsets] = [new import_text18.PlaceMap(text), new OffsetMap(edits)];
		return findings.map((finding) => {
			const [start, end] = offsets.backward(places.spanOf(finding)).map((at) => this.#places.gitLines.lineAt(at));
			return { finding, start, end };
		});
	}
};

// src/host/fix/retries.ts
var MAX_RETRIES = 6;
function fixWithRetries(input) {
	const { text } = input.source;
	const lines = new import_text19.LineIndex(text, "git");
	const reasonByRule = classifyFixes(input);
	const causedProblems = new CausedProblems(input);
	const circles = [];
	const suspects = [];
	for (let retries = 0; ; retries++) {
		const circlesByLine = (0, import_text19.groupBy)(circles, ({ start }) => lines.lineAt(start));
		const fixed = fixInPasses(input, reasonByRule, (finding, start) => {
			const [line, rule] = [lines.lineAt(start), ruleNameOf(finding)];
			const rivals = rulesOf(circlesByLine.get(line) ?? []);
			if (rivals.includes(rule)) return undoneBy(rivals.sort());
			const suspect = suspects.find((range) => range.start <= line && line <= range.end);
			if (suspect && (suspect.rulesToTry[0] ?? rule) === rule) return suspect.reason;
			return retries > MAX_RETRIES ? suspects[0]?.reason : void 0;
		});
		circles.push(...fixed.circle);
		if (fixed.circle.length > 0 && retries < MAX_RETRIES) continue;
		const culprits = causedProblems.findCulprits(fixed, clusterEdits(text, lines, fixed));
		if (culprits.length === 0) return { ...fixed, conflictingRules: rulesOf(circles).sort() };
		for (const { cluster, ruleId } of culprits) {
			const starts = cluster.applied.map(({ start: start2 }) => lines.lineAt(start2));
			const [start, end] = [Math.min(cluster.start, ...starts), Math.max(cluster.end, ...starts)];
			const known = suspects.find((range) => range.start <= end && start <= range.end);
			if (!known) {
				suspects.push({ start, end, rulesToTry: rulesOf(cluster.applied), reason: causes(ruleId, input) });
				continue;
			}
			const rulesToTry = retries + 1 < MAX_RETRIES ? known.rulesToTry.slice(1) : [];
			Object.assign(known, { start: Math.min(start, known.start), end: Math.max(end, known.end), rulesToTry });
		}
	}
}
function rulesOf(fixes) {
	return [...new Set(fixes.map(({ finding }) => ruleNameOf(finding)))];
}

// src/host/fix/plan-fixes.ts
function planFixes(input) {
	if (!input.findings.some(({ fix }) => fix)) return { findings: input.findings };
	if (input.screenOnly) return { findings: screened(input) };
	const { text } = input.source;
	const places = new import_text20.PlaceMap(text);
	const fixed = fixWithRetries(input);
	const { final, heldBack, conflictingRules } = fixed;
	const parses = (some) => read(input, (0, import_text20.applyEdits)(text, editsOf(some))).parses;
	const byLine = clusterEdits(text, places.gitLines, fixed);
	const clusters = input.appliedTogether ? byLine : joinDependent(byLine, parses, trialsFor(text)).map(joinClusters);
	const groups = clusters.map(toGroup);
	const findings = traceFindings(input.findings, places, clusters, fixed).map((outcome, index) => {
		const finding = input.findings[index];
		if ("remainsAs" in outcome) return withReason(finding, heldBack.get(outcome.remainsAs ?? finding));
		groups[outcome.repairedBy].findings.push(index);
		return finding;
	});
	const remaining = final.findings.map((finding) => withReason(finding, heldBack.get(finding)));
	return { findings, fix: { groups, remaining, ...conflictingRules.length > 0 && { conflictingRules } } };
}
function screened(input) {
	const { heldBack } = screenFixes(input, firstDraft(input), classifyFixes(input));
	return input.findings.map((finding) => withReason(finding, heldBack.get(finding)));
}
function toGroup({ edits, applied }) {
	return { edits, findings: [], ruleIds: [...new Set(applied.map(({ finding }) => ruleNameOf(finding)))].sort() };
}
function withReason(finding, heldBack) {
	return heldBack && finding.fix ? { ...finding, heldBack } : finding;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	OffsetMap,
	composeEdits,
	findFitting,
	findPartedComments,
	mergeSpans,
	planFixes,
	separatingSets
});
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
