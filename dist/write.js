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

// src/client/write-fixes/index.ts
var write_fixes_exports = {};
__export(write_fixes_exports, {
	writeFixes: () => writeFixes
});
module.exports = __toCommonJS(write_fixes_exports);

// src/client/write-fixes/write-fixes.ts
var import_node_path3 = __toESM(require("node:path"));
var import_errors = __onFirstUse(() => import_errors = require("./errors.js"));
var import_text3 = __onFirstUse(() => import_text3 = require("./text.js"));
var import_git5 = __onFirstUse(() => import_git5 = require("./git.js"));

// src/client/write-fixes/hidden-edits.ts
var import_git = __onFirstUse(() => import_git = require("./git.js"));
async function withoutHiddenEdits(files, report, repository) {
	const hidden = await (0, import_git.findHiddenEdits)(
		repository,
		files.map(({ file }) => file.path)
	);
	const left = files.filter((fixed) => {
		const edits = hidden.get(fixed.file.path);
		return edits !== void 0 && !keepsPlaces(fixed, edits);
	});
	const notices = left.map(({ file: { path: path4 } }) => {
		const { manager } = hidden.get(path4);
		return `${path4} was not fixed: ${manager} has hidden its unstaged edits, and could put them back on the wrong lines.`;
	});
	if (left.length > 0) {
		const command = commandFor(left, report);
		notices.push(`To get the fixes, run \`${command}\` yourself, which keeps unstaged edits. Or stage the whole file.`);
	}
	return { writable: files.filter((fixed) => !left.includes(fixed)), notices };
}
function keepsPlaces({ file, fixedBytes }, { contexts }) {
	const texts = [file.bytes, fixedBytes].map((bytes) => `
${Buffer.from(bytes).toString()}
`);
	const isUnique = (lines) => (text) => text.includes(lines) && text.indexOf(lines) === text.lastIndexOf(lines);
	return contexts?.every((lines) => texts.every(isUnique(`
${lines.join("\n")}
`))) ?? false;
}
function commandFor(files, { scope }) {
	const ruleIds = files.flatMap(({ groups }) => groups.flatMap((group) => group.ruleIds));
	const tools = new Set(files.flatMap(({ file }) => file.findings.flatMap(({ tool }) => tool ?? [])));
	return [
		"hunklint --staged --fix",
		scope !== "lines" && `--scope ${scope}`,
		ruleIds.includes("prettier") && "--prettier",
		tools.size > 0 && `--tools ${[...tools].join(",")}`
	].filter(Boolean).join(" ");
}

// src/client/write-fixes/hold-signals.ts
var SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
async function holdingSignals(work) {
	const fatal = SIGNALS.filter((signal) => process.listenerCount(signal) === 0);
	let received;
	const hold = (signal) => received ??= signal;
	for (const signal of fatal) process.on(signal, hold);
	try {
		return await work();
	} finally {
		await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
		for (const signal of fatal) process.off(signal, hold);
		if (received) process.kill(process.pid, received);
	}
}

// src/client/write-fixes/replace-file.ts
var import_node_fs = __toESM(require("node:fs"));
var import_node_path = __toESM(require("node:path"));
var import_git2 = __onFirstUse(() => import_git2 = require("./git.js"));
function replaceFile(replacement, hiddenFolder) {
	if (!import_node_fs.default.existsSync(replacement.file)) return false;
	const file = import_node_fs.default.realpathSync.native(replacement.file);
	import_node_fs.default.accessSync(file, import_node_fs.default.constants.W_OK);
	try {
		if (hiddenFolder) return replaceFrom(hiddenFolder, { ...replacement, file });
	} catch {
	}
	return replaceFrom(import_node_path.default.dirname(file), { ...replacement, file });
}
function replaceFrom(folder, { file, before, after }) {
	const temporary = import_node_path.default.join(folder, `.hunklint-${process.pid}-${Math.random().toString(36).slice(2)}`);
	const descriptor = import_node_fs.default.openSync(temporary, "wx", 384);
	try {
		try {
			import_node_fs.default.writeFileSync(descriptor, after);
			copyPermissions(import_node_fs.default.statSync(file), descriptor);
			import_node_fs.default.fsyncSync(descriptor);
		} finally {
			import_node_fs.default.closeSync(descriptor);
		}
		if (!import_node_fs.default.readFileSync(file).equals(before)) return false;
		(0, import_git2.renameWithRetries)(temporary, file);
		return true;
	} finally {
		import_node_fs.default.rmSync(temporary, { force: true });
	}
}
function copyPermissions({ uid, gid, mode }, descriptor) {
	try {
		import_node_fs.default.fchownSync(descriptor, process.getuid?.() === 0 ? uid : -1, gid);
	} catch {
	}
	import_node_fs.default.fchmodSync(descriptor, mode);
}

// src/client/write-fixes/working-files.ts
var import_node_fs2 = require("node:fs");
var import_node_path2 = __toESM(require("node:path"));
var import_git4 = __onFirstUse(() => import_git4 = require("./git.js"));

// src/client/write-fixes/carry.ts
var import_text2 = __onFirstUse(() => import_text2 = require("./text.js"));
var import_git3 = __onFirstUse(() => import_git3 = require("./git.js"));

// src/client/write-fixes/edited-copy.ts
var import_text = __onFirstUse(() => import_text = require("./text.js"));
var FINAL_LINE_END = /\r?\n$/;
var EditedCopy = class {
	/** `hunks` lead from `text` to `copy`, and ignore line ends. */
	constructor(text, copy, hunks) {
		this.text = text;
		this.copy = copy;
		this.hunks = hunks;
		this.#lines = new import_text.LineIndex(text, "git");
		this.#copyLines = new import_text.LineIndex(copy, "git");
	}
	text;
	copy;
	hunks;
	#lines;
	#copyLines;
	/** The same edits with offsets and line ends of the copy, or nothing unless all their lines are the same there. */
	move(edits) {
		const moved = edits.map((edit) => this.#moveEdit(edit));
		return moved.every((edit) => edit !== void 0) ? moved : void 0;
	}
	#moveEdit(edit) {
		const { start, end } = (0, import_text.editedLines)(this.text, this.#lines, edit);
		const shift = shiftOf({ start, end }, this.hunks);
		if (shift === void 0) return void 0;
		const original = this.text.slice(this.#lines.startOf(start), this.#lines.startOf(end + 1));
		const copied = this.copy.slice(this.#copyLines.startOf(start + shift), this.#copyLines.startOf(end + shift + 1));
		if (withoutLineEnds(original) !== withoutLineEnds(copied)) return void 0;
		const [from, to] = edit.range.map((offset) => {
			const line = this.#lines.lineAt(offset);
			const moved = this.#copyLines.startOf(line + shift) + offset - this.#lines.startOf(line);
			return this.text[offset - 1] === "\r" && this.copy[moved - 1] === "\n" ? moved - 1 : moved;
		});
		let { text } = edit;
		if (edit.range[1] === this.text.length && to < this.copy.length) {
			if (!this.text.endsWith("\n")) text = text.replace(FINAL_LINE_END, "");
			else if (!(0, import_text.endsAtLineStart)(this.text, edit)) return void 0;
		}
		const lineEnd = lineEndNear(this.copy, from);
		if (lineEnd && lineEnd !== lineEndNear(this.text, edit.range[0])) text = text.replace(/\r?\n/g, lineEnd);
		if (this.text[edit.range[1]] === "\n" && this.copy[to] === "\r") text = text.replace(/\r$/, "");
		return { range: [from, to], text };
	}
};
function shiftOf({ start, end }, hunks) {
	const next = (0, import_text.firstIndexWhere)(hunks.length, (index) => hunks[index].oldStart + hunks[index].oldCount > start);
	if (next < hunks.length && hunks[next].oldStart <= end) return void 0;
	const previous = hunks[next - 1];
	return previous ? previous.newStart + previous.newCount - previous.oldStart - previous.oldCount : 0;
}
function withoutLineEnds(lines) {
	return lines.replace(FINAL_LINE_END, "").replaceAll("\r\n", "\n");
}
function lineEndNear(text, offset) {
	const following = text.indexOf("\n", offset);
	const at = following === -1 ? text.lastIndexOf("\n") : following;
	if (at === -1) return void 0;
	return text[at - 1] === "\r" ? "\r\n" : "\n";
}

// src/client/write-fixes/carry.ts
async function carryFixes(files, git, checkCopies) {
	const hunks = await (0, import_git3.diffContents)(
		files.flatMap(({ file, fixedBytes, copy }) => {
			const [checked, fixed, after] = [file.bytes, fixedBytes, copy].map(comparable);
			return [checked, checked.equals(after) ? after : fixed].map((before) => ({ before, after }));
		}),
		git
	);
	const plans = files.map(({ file: { path: path4, text, isSuppressionsFile }, groups, copy }, index) => {
		const [fromChecked, fromFixed] = hunks.slice(2 * index, 2 * index + 2);
		const editedCopy = new EditedCopy(text, (0, import_text2.decodeSource)(copy).text, fromChecked);
		const lines = new import_text2.LineIndex(text, "git");
		const isMade = findMade(text, lines, groups, fromFixed);
		const moved = [];
		const missedLines = [];
		groups.forEach((group, at) => {
			const edits = editedCopy.move(group.edits);
			const line = (0, import_text2.editedLines)(text, lines, group.edits[0]).start;
			if (edits) moved.push({ ...group, edits, line });
			else if (!isMade[at]) missedLines.push(line);
		});
		return {
			file: { path: path4, bytes: copy },
			groups: moved,
			missedLines,
			isEdited: fromChecked.length > 0,
			isSuppressionsFile
		};
	});
	const doubted = plans.filter((plan) => plan.isEdited && plan.groups.length > 0 && !plan.isSuppressionsFile);
	const answers = doubted.length > 0 ? await checkCopies(doubted) : [];
	return plans.map((plan) => {
		const { file, groups, missedLines, isSuppressionsFile } = plan;
		const fitting = isSuppressionsFile ? keepsJson(file.bytes, groups) : answers[doubted.indexOf(plan)];
		const wrong = fitting ? groups.filter((_group, at) => !fitting[at]) : [];
		const edits = groups.flatMap((group) => wrong.includes(group) ? [] : group.edits);
		return { bytes: (0, import_text2.editBytes)(file.bytes, edits), missedLines, wrongLines: wrong.map(({ line }) => line) };
	});
}
function keepsJson(bytes, groups) {
	const edits = groups.flatMap((group) => group.edits);
	try {
		JSON.parse((0, import_text2.decodeSource)((0, import_text2.editBytes)(bytes, edits)).text);
		return groups.map(() => true);
	} catch {
		return groups.map(() => false);
	}
}
function comparable(bytes) {
	const { text, encoding, hasBom } = (0, import_text2.decodeSource)(bytes);
	const content = encoding === "unknown" ? bytes.subarray(hasBom ? 3 : 0) : Buffer.from(text);
	return Buffer.concat([content, Buffer.from(text.endsWith("\n") ? "" : "\n")]);
}
function findMade(text, lines, groups, hunks) {
	let growth = 0;
	return groups.map(({ edits }) => {
		const places = (0, import_text2.toLineEdits)(text, lines, edits).map(({ start, removed, added }) => {
			const first = start + growth;
			growth += added.length - removed.length;
			return added.length > 0 ? { start: first, end: first + added.length - 1 } : { start: first - 1, end: first };
		});
		return places.every((place) => shiftOf(place, hunks) !== void 0);
	});
}

// src/client/write-fixes/working-files.ts
function wholeUpdate({ file, fixedBytes }) {
	return { before: file.bytes, bytes: fixedBytes, missedLines: [], wrongLines: [] };
}
async function planWorkingFiles(repository, files, checkCopies) {
	const updates = /* @__PURE__ */ new Map();
	const root = import_node_fs2.realpathSync.native(repository.root);
	const differing = [];
	for (const fixed of files) {
		const before = readRegularFile(import_node_path2.default.join(root, fixed.file.path));
		if (before?.equals(fixed.file.bytes)) {
			updates.set(fixed.file.path, wholeUpdate(fixed));
		} else if (before) {
			differing.push({ ...fixed, before });
		}
	}
	const stored = await reversibleStoredForms(repository, new Map(differing.map((one) => [one.file.path, one.before])));
	const carried = await carryFixes(
		differing.map((one) => ({ ...one, copy: stored.get(one.file.path) ?? one.before })),
		repository.git,
		checkCopies
	);
	const checkedOut = await (0, import_git4.checkedOutForms)(
		repository,
		differing.flatMap(({ file: { path: path4 } }, index) => stored.has(path4) ? { path: path4, bytes: carried[index].bytes } : [])
	);
	differing.forEach(({ file: { path: path4 }, before }, index) => {
		updates.set(path4, { ...carried[index], before, bytes: checkedOut.get(path4) ?? carried[index].bytes });
	});
	return updates;
}
async function reversibleStoredForms(repository, working) {
	const stored = await (0, import_git4.storedForms)(repository, [...working.keys()]);
	const restored = await (0, import_git4.checkedOutForms)(
		repository,
		[...stored].map(([path4, bytes]) => ({ path: path4, bytes }))
	);
	return new Map([...stored].filter(([file]) => restored.get(file).equals(working.get(file))));
}
function readRegularFile(file) {
	try {
		const isBehindLink = import_node_fs2.realpathSync.native(file).toLowerCase().normalize() !== file.toLowerCase().normalize();
		return !isBehindLink && (0, import_node_fs2.lstatSync)(file).isFile() ? (0, import_node_fs2.readFileSync)(file) : void 0;
	} catch {
		return void 0;
	}
}

// src/client/write-fixes/write-fixes.ts
async function writeFixes(report, options) {
	const { repository, checkWorkingFiles } = options;
	const files = report.files.flatMap((file) => {
		const groups = file.fix?.groups ?? [];
		const edits = groups.flatMap((group) => group.edits);
		return edits.length > 0 ? [{ file, groups, fixedBytes: (0, import_text3.editBytes)(file.bytes, edits) }] : [];
	});
	if (files.length === 0) return report;
	const { writable, notices } = repository ? await withoutHiddenEdits(files, report, repository) : { writable: files, notices: [] };
	const byTarget = (0, import_text3.groupBy)(writable, ({ file }) => targetOf(file, options));
	const outcomes = await holdingSignals(async () => {
		const done = [{ fixed: [], notices }];
		const forIndex = byTarget.get("index");
		if (forIndex) done.push(await fixIndex(repository, forIndex, checkWorkingFiles));
		for (const [target, some] of byTarget) {
			if (target !== "index") done.push(await fixWorkingFiles(report, some, { ...options, target }));
		}
		return done;
	});
	const fixed = new Set(outcomes.flatMap((outcome) => outcome.fixed));
	return {
		...report,
		files: report.files.map((file) => fixed.has(file) ? { ...file, fixed: true } : file),
		notices: [...report.notices, ...outcomes.flatMap(({ notices: notices2 }) => notices2)],
		...outcomes.some(({ stopsCommit }) => stopsCommit) && { stopsCommit: true }
	};
}
function targetOf({ path: path4, isSuppressionsFile }, { target, toBeStaged }) {
	if (toBeStaged.includes(path4)) return "manager";
	return isSuppressionsFile && target === "manager" ? "index" : target;
}
async function fixIndex(repository, files, checkCopies) {
	const { root, git } = repository;
	const updates = await planWorkingFiles(repository, files, checkCopies);
	await (0, import_git5.restage)(
		repository,
		files.map(({ file, fixedBytes }) => ({ path: file.path, before: file.bytes, after: fixedBytes }))
	);
	const notices = updateWorkingFiles(files, updates, { root, gitDir: repository.gitDir }).map(
		({ file, reason }) => `${file.path} is fixed in the index, but not in the working file: ${reason}.`
	);
	const [isEmpty] = await Promise.all([(0, import_git5.isNothingStaged)(repository), (0, import_git5.refreshEntries)(repository, [...updates.keys()])]);
	if (isEmpty) {
		const advice = (0, import_git5.isCommitting)(git.env) ? " For an empty commit, or to finish an amend, run the same command again." : "";
		notices.push(`The fixes undid the whole staged change, so there is nothing to commit.${advice}`);
	}
	if ((0, import_git5.isCommitting)(git.env) && (0, import_git5.isPickingSeveral)(repository)) {
		notices.push("If git now says that local changes would be overwritten, run --continue once more.");
	}
	return { fixed: files.map(({ file }) => file), notices, stopsCommit: isEmpty && (0, import_git5.isCommitting)(git.env) };
}
async function fixWorkingFiles({ root }, files, { target, repository, checkWorkingFiles }) {
	const updates = repository && target !== "worktree" ? await planWorkingFiles(repository, files, checkWorkingFiles) : new Map(files.map((one) => [one.file.path, wholeUpdate(one)]));
	const shortfalls = updateWorkingFiles(files, updates, { root, gitDir: repository?.gitDir });
	const unfixed = new Set(shortfalls.map(({ file }) => file));
	const fixed = files.map(({ file }) => file).filter((file) => !unfixed.has(file));
	const failures = shortfalls.filter(({ isFailure }) => isFailure);
	if (failures.length > 0) {
		const causes = failures.map(({ file, reason }) => `${file.path}: ${reason}`).join("; ");
		const others = fixed.length > 0 ? ` Fixed ${(0, import_text3.count)(fixed.length, "other file")}.` : "";
		throw new import_errors.UserError(`Cannot fix ${causes}.${others}`, {
			remedy: "Nothing was lost. Check permissions and free space, and run the command again."
		});
	}
	const notices = shortfalls.map(({ file, reason }) => `${file.path} did not get all its fixes: ${reason}.`);
	if (target === "worktree") return { fixed, notices };
	if (target === "manager") return { fixed, notices, stopsCommit: shortfalls.length > 0 };
	notices.push(
		"The fixes are not staged. Look them over with `git diff`, and commit again once they are: `hunklint --staged --fix` stages them and nothing else."
	);
	return { fixed, notices, stopsCommit: true };
}
function updateWorkingFiles(files, updates, { root, gitDir }) {
	return files.flatMap(({ file }) => {
		const update = updates.get(file.path);
		if (!update) return { file, reason: "there is no readable file at that path" };
		const { before, bytes: after, missedLines, wrongLines } = update;
		try {
			const isAltered = Buffer.compare(before, after) !== 0;
			if (isAltered && !replaceFile({ file: import_node_path3.default.resolve(root, file.path), before, after }, gitDir)) {
				return { file, reason: "it changed while it was being checked, and was left alone" };
			}
		} catch (error) {
			return { file, reason: `it cannot be written (${(0, import_errors.messageOf)(error)})`, isFailure: true };
		}
		const name = (lines) => `${lines.length === 1 ? "line" : "lines"} ${lines.join(", ")}`;
		const reasons = [
			missedLines.length > 0 && `${name(missedLines)} ${missedLines.length === 1 ? "has" : "have"} unstaged edits, which were left alone`,
			wrongLines.length > 0 && `with its unstaged edits the fix of ${name(wrongLines)} may be wrong, so that was left alone`
		].filter(Boolean);
		return reasons.length > 0 ? { file, reason: reasons.join("; ") } : [];
	});
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	writeFixes
});
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
