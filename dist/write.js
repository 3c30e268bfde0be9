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

// src/write/index.ts
var write_exports = {};
__export(write_exports, {
  writeFixes: () => writeFixes
});
module.exports = __toCommonJS(write_exports);

// src/write/write-fixes.ts
var import_node_path3 = __toESM(require("node:path"));
var import_errors = require("./errors.js");
var import_git3 = require("./git.js");
var import_text3 = require("./text.js");

// src/write/hold-signals.ts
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

// src/write/replace-file.ts
var import_node_fs = __toESM(require("node:fs"));
var import_node_path = __toESM(require("node:path"));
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
    import_node_fs.default.renameSync(temporary, file);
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

// src/write/working-files.ts
var import_node_fs2 = require("node:fs");
var import_node_path2 = __toESM(require("node:path"));
var import_git2 = require("./git.js");

// src/write/carry.ts
var import_git = require("./git.js");
var import_text2 = require("./text.js");

// src/write/edited-copy.ts
var import_text = require("./text.js");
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
      return this.#copyLines.startOf(line + shift) + offset - this.#lines.startOf(line);
    });
    let { text } = edit;
    if (edit.range[1] === this.text.length && to < this.copy.length) {
      if (!this.text.endsWith("\n")) text = text.replace(FINAL_LINE_END, "");
      else if (!(0, import_text.endsAtLineStart)(this.text, edit)) return void 0;
    }
    const lineEnd = lineEndNear(this.copy, from);
    if (lineEnd && lineEnd !== lineEndNear(this.text, edit.range[0])) text = text.replace(/\r?\n/g, lineEnd);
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

// src/write/carry.ts
async function carryFixes(files) {
  const hunks = await (0, import_git.diffContents)(
    files.flatMap(({ file, fixedBytes, copy }) => {
      const [checked, fixed, after] = [file.bytes, fixedBytes, copy].map(comparable);
      return [checked, checked.equals(after) ? after : fixed].map((before) => ({ before, after }));
    })
  );
  return files.map(({ file: { text }, groups, copy }, index) => {
    const [fromChecked, fromFixed] = hunks.slice(2 * index, 2 * index + 2);
    const editedCopy = new EditedCopy(text, (0, import_text2.decodeSource)(copy).text, fromChecked);
    const lines = new import_text2.LineIndex(text, "git");
    const isMade = findMade(text, lines, groups, fromFixed);
    const edits = [];
    const missedLines = [];
    groups.forEach((group, at) => {
      const moved = editedCopy.move(group.edits);
      if (moved) edits.push(moved);
      else if (!isMade[at]) missedLines.push((0, import_text2.editedLines)(text, lines, group.edits[0]).start);
    });
    return { bytes: (0, import_text2.editBytes)(copy, edits.flat()), missedLines };
  });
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

// src/write/working-files.ts
async function planWorkingFiles(repository, files) {
  const updates = /* @__PURE__ */ new Map();
  const root = import_node_fs2.realpathSync.native(repository.root);
  const differing = [];
  for (const fixed of files) {
    const before = readRegularFile(import_node_path2.default.join(root, fixed.file.path));
    if (before?.equals(fixed.file.bytes)) {
      updates.set(fixed.file.path, { before, bytes: fixed.fixedBytes, missedLines: [] });
    } else if (before) {
      differing.push({ ...fixed, before });
    }
  }
  const stored = await reversibleStoredForms(repository, new Map(differing.map((one) => [one.file.path, one.before])));
  const carried = await carryFixes(differing.map((one) => ({ ...one, copy: stored.get(one.file.path) ?? one.before })));
  const checkedOut = await (0, import_git2.checkedOutForms)(
    repository,
    differing.flatMap(({ file: { path: path4 } }, index) => stored.has(path4) ? { path: path4, bytes: carried[index].bytes } : [])
  );
  differing.forEach(({ file: { path: path4 }, before }, index) => {
    updates.set(path4, { ...carried[index], before, bytes: checkedOut.get(path4) ?? carried[index].bytes });
  });
  return updates;
}
async function reversibleStoredForms(repository, working) {
  const stored = await (0, import_git2.storedForms)(repository, [...working.keys()]);
  const restored = await (0, import_git2.checkedOutForms)(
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

// src/write/write-fixes.ts
async function writeFixes(report, { target }) {
  const files = report.files.flatMap((file) => {
    const groups = file.fix?.groups ?? [];
    const edits = groups.flatMap((group) => group.edits);
    return edits.length > 0 ? [{ file, groups, fixedBytes: (0, import_text3.editBytes)(file.bytes, edits) }] : [];
  });
  if (files.length === 0) return report;
  const outcome = await holdingSignals(
    () => target === "index" ? fixIndex(report, files) : fixWorkingFiles(report, files, target)
  );
  const fixed = new Set(outcome.fixed);
  return {
    ...report,
    files: report.files.map((file) => fixed.has(file) ? { ...file, fixed: true } : file),
    notices: [...report.notices, ...outcome.notices],
    ...outcome.stopsCommit && { stopsCommit: true }
  };
}
async function fixIndex({ root }, files) {
  const repository = await (0, import_git3.openRepository)(root);
  const updates = await planWorkingFiles(repository, files);
  await (0, import_git3.restage)(
    repository,
    files.map(({ file, fixedBytes }) => ({ path: file.path, before: file.bytes, after: fixedBytes }))
  );
  const notices = updateWorkingFiles(files, updates, { root, gitDir: repository.gitDir }).map(
    ({ file, reason }) => `${file.path} is fixed in the index, but not in the working file: ${reason}.`
  );
  const [isEmpty] = await Promise.all([(0, import_git3.isNothingStaged)(repository), (0, import_git3.refreshEntries)(repository, [...updates.keys()])]);
  if (isEmpty) {
    const advice = (0, import_git3.isCommitting)() ? " For an empty commit, or to finish an amend, run the same command again." : "";
    notices.push(`The fixes undid the whole staged change, so there is nothing to commit.${advice}`);
  }
  if ((0, import_git3.isCommitting)() && (0, import_git3.isPickingSeveral)(repository)) {
    notices.push("If git now says that local changes would be overwritten, run --continue once more.");
  }
  return { fixed: files.map(({ file }) => file), notices, stopsCommit: isEmpty && (0, import_git3.isCommitting)() };
}
async function fixWorkingFiles({ root }, files, target) {
  const repository = await (0, import_git3.findRepository)(root);
  const updates = repository && target === "unstaged" ? await planWorkingFiles(repository, files) : new Map(
    files.map((one) => [one.file.path, { before: one.file.bytes, bytes: one.fixedBytes, missedLines: [] }])
  );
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
  if (target !== "unstaged") return { fixed, notices };
  notices.push(
    "The fixes are not staged. Look them over with `git diff`, and commit again once they are: `hunklint --staged --fix` stages them and nothing else."
  );
  return { fixed, notices, stopsCommit: true };
}
function updateWorkingFiles(files, updates, { root, gitDir }) {
  return files.flatMap(({ file }) => {
    const update = updates.get(file.path);
    if (!update) return { file, reason: "there is no readable file at that path" };
    const { before, bytes: after, missedLines } = update;
    try {
      const isAltered = Buffer.compare(before, after) !== 0;
      if (isAltered && !replaceFile({ file: import_node_path3.default.resolve(root, file.path), before, after }, gitDir)) {
        return { file, reason: "it changed while it was being checked, and was left alone" };
      }
    } catch (error) {
      return { file, reason: `it cannot be written (${(0, import_errors.messageOf)(error)})`, isFailure: true };
    }
    if (missedLines.length === 0) return [];
    const lines = missedLines.length === 1 ? `line ${missedLines[0]} has` : `lines ${missedLines.join(", ")} have`;
    return { file, reason: `${lines} unstaged edits, which were left alone` };
  });
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  writeFixes
});
