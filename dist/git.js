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

// src/git/index.ts
var git_exports = {};
__export(git_exports, {
  checkedOutForms: () => checkedOutForms,
  diffContents: () => diffContents,
  fetchCommits: () => fetchCommits,
  findHooksFolder: () => findHooksFolder,
  findRepository: () => findRepository,
  findRoot: () => findRoot,
  hasCommit: () => hasCommit,
  isCommitting: () => isCommitting,
  isNothingStaged: () => isNothingStaged,
  isPickingSeveral: () => isPickingSeveral,
  mergeBase: () => mergeBase,
  mergeHeadsOf: () => mergeHeadsOf,
  openRepository: () => openRepository,
  parentsOf: () => parentsOf,
  readChange: () => readChange,
  refreshEntries: () => refreshEntries,
  resolveCommit: () => resolveCommit,
  restage: () => restage,
  setLocalSetting: () => setLocalSetting,
  storedForms: () => storedForms,
  tooLarge: () => tooLarge,
  trustFolder: () => trustFolder
});
module.exports = __toCommonJS(git_exports);

// src/git/objects.ts
var import_node_fs = require("node:fs");
var import_node_path = __toESM(require("node:path"));
var OBJECT_HEADER = /^([\da-f]{40,64}) (?:blob|tree|commit|tag) (\d+)$/;
var asLines = (items) => `${items.join("\n")}
`;
async function describeObjects(git, names) {
  if (names.length === 0) return [];
  const input = asLines(names.map((name) => /[\n\r\0]/.test(name) ? "" : name));
  const answers = await git.lines(["cat-file", "--batch-check", "--buffer"], { input });
  return names.map((_name, index) => {
    const header = OBJECT_HEADER.exec(answers[index] ?? "");
    return header ? { id: header[1], size: Number(header[2]) } : void 0;
  });
}
async function readObjects(git, ids) {
  const contents = /* @__PURE__ */ new Map();
  if (ids.length === 0) return contents;
  const output = await git.run(["cat-file", "--batch", "--buffer"], { input: asLines(ids) });
  for (let at = 0, end = output.indexOf("\n"); end !== -1; end = output.indexOf("\n", at)) {
    const header = OBJECT_HEADER.exec(output.toString("latin1", at, end));
    at = end + 1;
    if (!header) continue;
    const size = Number(header[2]);
    contents.set(header[1], Buffer.from(output.subarray(at, at + size)));
    at += size + 1;
  }
  return contents;
}
async function prefetchBlobs({ git, objectsDir }, ids) {
  const packs = import_node_path.default.join(objectsDir, "pack");
  if (ids.length === 0 || !(0, import_node_fs.existsSync)(packs) || !(0, import_node_fs.readdirSync)(packs).some((file) => file.endsWith(".promisor"))) return;
  await git.attempt(["pack-objects", "--stdout", "--quiet", "--window=0"], { input: asLines(ids) });
}
async function writeBlobs(git, contents, scratch) {
  const files = contents.map((content, index) => {
    const file = import_node_path.default.join(scratch, `blob-${index}`);
    (0, import_node_fs.writeFileSync)(file, content);
    return file;
  });
  return hashFiles(git, files, ["--no-filters"]);
}
function hashFiles(git, files, flags = []) {
  const quoted = files.map((file) => `"${file.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`);
  return git.lines(["hash-object", "-w", ...flags, "--stdin-paths"], {
    input: asLines(quoted),
    config: ["core.safecrlf=false"]
  });
}

// src/git/run-git.ts
var import_node_fs2 = require("node:fs");
var import_errors = require("./errors.js");
var FIXED_ENVIRONMENT = {
  // Unlike LC_ALL, this leaves the character set of the user's filters alone.
  LANGUAGE: "en",
  GIT_OPTIONAL_LOCKS: "0",
  GIT_LITERAL_PATHSPECS: "1",
  GIT_GLOB_PATHSPECS: void 0,
  GIT_NOGLOB_PATHSPECS: void 0,
  GIT_ICASE_PATHSPECS: void 0
};
var trustedFolders = /* @__PURE__ */ new Set();
function trustFolder(folder) {
  trustedFolders.add(import_node_fs2.realpathSync.native(folder).replaceAll("\\", "/"));
}
var Git = class {
  constructor(cwd, env = {}) {
    this.cwd = cwd;
    this.env = env;
  }
  cwd;
  env;
  /** The output of a command that must succeed. */
  async run(args, options) {
    const result = await this.attempt(args, options);
    if (result.status !== 0) throw gitFailure(args[0], result);
    return result.stdout;
  }
  /** The records of a command that ends each with NUL. */
  async records(args, options) {
    return (await this.run(args, options)).toString().split("\0").slice(0, -1);
  }
  async lines(args, options) {
    return (await this.run(args, options)).toString().split("\n").slice(0, -1);
  }
  /** Runs a command whose exit status the caller judges. */
  async attempt(args, { input, env, config = [] } = {}) {
    const { simpleGit } = require("./vendor/simple-git.js");
    const merged = Object.entries({ ...process.env, ...FIXED_ENVIRONMENT, ...this.env, ...env });
    const environment = Object.fromEntries(merged.filter(([, value]) => value !== void 0));
    let result;
    try {
      await simpleGit({
        baseDir: this.cwd,
        config: [...config, ...[...trustedFolders].map((folder) => `safe.directory=${folder}`)],
        input: () => input,
        // The environment and the settings in it are the user's own, and git must see them as it does in their shell.
        allowEnvironment: Object.keys(environment),
        allowConfig: ["*"],
        unsafe: { allowUnsafeConfigEnvCount: true, allowAbbreviatedOptions: true },
        // By default output is cut 50 ms after git exits, read or not.
        completion: { onClose: true, onExit: false },
        errors(_error, { exitCode, stdOut, stdErr }) {
          result = { status: exitCode, stdout: Buffer.concat(stdOut.splice(0)), stderr: `${Buffer.concat(stdErr)}` };
          return void 0;
        }
      }).env(environment).outputHandler((_command, stdout) => stdout.once("end", () => stdout.emit("data", Buffer.alloc(0)))).raw([...args]);
    } catch (error) {
      throw new import_errors.UserError(`Cannot run git in ${this.cwd}: ${(0, import_errors.messageOf)(error)}`, {
        remedy: "Check that the folder exists and that `git status` works in it.",
        cause: error
      });
    }
    if (!result || (result.status ?? 0) < 0) throw new GitMissing(result?.stderr.split("\n")[0]);
    return result;
  }
};
var GitMissing = class extends import_errors.UserError {
  constructor(detail = "no reason given") {
    super(`Cannot start git (${detail.replace(/^Error: /, "")}).`, {
      remedy: "Install git and put it on the PATH, or use `--scope all`, which needs no git."
    });
  }
};
function gitFailure(command, result) {
  return new import_errors.UserError(`git ${command} failed: ${complaintOf(result)}`, {
    remedy: "Mend what git names, check that `git status` works here, and run hunklint again."
  });
}
function complaintOf({ status, stderr }) {
  const lines = stderr.split(/\r?\n/).filter((line) => line.trim() !== "");
  const errors = lines.flatMap((line) => /^(?:fatal|error): (.*)/.exec(line)?.[1] ?? []);
  if (errors.length > 0) return errors.slice(0, 3).join("; ");
  return lines.at(-1) ?? (status === null ? "a signal ended it" : `exit status ${status}`);
}
function unexpectedOutput(what) {
  return new import_errors.UserError(`Cannot understand git's ${what}.`, {
    remedy: "Check that `git` on the PATH is git 2.31 or later, and not a wrapper that alters its output."
  });
}

// src/git/commits.ts
async function resolveCommits(git, refs) {
  const names = refs.map((ref) => ref.startsWith(":/") ? ref : `${ref}^{commit}`);
  return (await describeObjects(git, names)).map((object) => object?.id);
}
async function findMergeBase(git, one, other) {
  if (one === other) return one;
  const result = await git.attempt(["merge-base", one, other]);
  if (result.status === 1 && result.stderr === "") return void 0;
  if (result.status !== 0) throw gitFailure("merge-base", result);
  return result.stdout.toString().trim();
}
async function resolveCommit(cwd, ref) {
  return (await resolveCommits(new Git(cwd), [ref]))[0];
}
async function hasCommit(cwd, id) {
  return await resolveCommit(cwd, id) !== void 0;
}
async function mergeBase(cwd, oneRef, otherRef) {
  const git = new Git(cwd);
  const [one, other] = await resolveCommits(git, [oneRef, otherRef]);
  return one && other ? findMergeBase(git, one, other) : void 0;
}
async function parentsOf(cwd, ref) {
  const id = await resolveCommit(cwd, ref);
  if (!id) return [];
  const [header] = String((await readObjects(new Git(cwd), [id])).get(id)).split("\n\n", 1);
  return [...header.matchAll(/^parent ([\da-f]+)$/gm)].map((match) => match[1]);
}

// src/git/diff-contents.ts
var import_node_fs4 = require("node:fs");
var import_node_path3 = __toESM(require("node:path"));
var import_text = require("./text.js");

// src/git/parse-patch.ts
var FILE_HEADER = /^diff --git a\/old\/(\d+) b\/new\/\1$/;
var HUNK_HEADER = /^@@ -(\d{1,9})(?:,(\d{1,9}))? \+(\d{1,9})(?:,(\d{1,9}))? @@/;
function parsePatch(patch) {
  const files = /* @__PURE__ */ new Map();
  let hunks;
  for (let start = 0, end; start < patch.length; start = end + 1) {
    end = patch.indexOf(10, start);
    if (end === -1) throw unexpectedOutput("diff");
    const first = String.fromCharCode(patch[start]);
    if (first === "d") {
      const header = FILE_HEADER.exec(patch.toString("latin1", start, end));
      if (!header) throw unexpectedOutput("diff");
      files.set(Number(header[1]), hunks = []);
    } else if (first === "@") {
      const hunk = parseHunkHeader(patch.toString("latin1", start, end));
      if (!hunks || !hunk || !follows(hunk, hunks.at(-1))) throw unexpectedOutput("diff");
      hunks.push(hunk);
    }
  }
  return files;
}
function parseHunkHeader(line) {
  const header = HUNK_HEADER.exec(line);
  if (!header) return void 0;
  const [oldStart, oldCount, newStart, newCount] = header.slice(1).map((digits) => Number(digits ?? 1));
  return {
    oldStart: oldCount === 0 ? oldStart + 1 : oldStart,
    oldCount,
    newStart: newCount === 0 ? newStart + 1 : newStart,
    newCount
  };
}
function follows(hunk, previous = { oldStart: 1, oldCount: 0, newStart: 1, newCount: 0 }) {
  const unchanged = hunk.oldStart - previous.oldStart - previous.oldCount;
  return unchanged >= 0 && unchanged === hunk.newStart - previous.newStart - previous.newCount;
}

// src/git/scratch.ts
var import_node_fs3 = require("node:fs");
var import_node_path2 = __toESM(require("node:path"));
var import_errors2 = require("./errors.js");
async function withScratch(work, parent) {
  const location = import_node_path2.default.resolve(parent ?? require("node:os").tmpdir());
  let folder;
  try {
    folder = (0, import_node_fs3.mkdtempSync)(import_node_path2.default.join(location, "hunklint-"));
    return await work(folder);
  } catch (error) {
    if (!error.syscall) throw error;
    throw new import_errors2.UserError(`Cannot write in ${location}: ${(0, import_errors2.messageOf)(error)}`, {
      remedy: `Check its permissions and free space${parent ? "" : ", or point TMPDIR at another folder"}.`,
      cause: error
    });
  } finally {
    if (folder) (0, import_node_fs3.rmSync)(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

// src/git/diff-contents.ts
async function diffContents(pairs) {
  const open = /* @__PURE__ */ new Map();
  const hunks = pairs.map((pair, index) => {
    const [before, after] = toComparison(pair);
    if (before === after || differInLineEndsOnly(before, after)) return [];
    if (before === "" || after === "") {
      return [{ oldStart: 1, oldCount: countLines(before), newStart: 1, newCount: countLines(after) }];
    }
    open.set(index, [before, after]);
    return [];
  });
  if (open.size === 0) return hunks;
  const found = await withScratch((scratch) => diffInFolder(open, scratch));
  return hunks.map((known, index) => found.get(index) ?? known);
}
async function diffInFolder(comparisons, scratch) {
  for (const [side, folder] of ["old", "new"].entries()) {
    (0, import_node_fs4.mkdirSync)(import_node_path3.default.join(scratch, folder));
    for (const [index, texts] of comparisons) {
      (0, import_node_fs4.writeFileSync)(import_node_path3.default.join(scratch, folder, String(index)), texts[side], "latin1");
    }
  }
  const git = new Git(scratch, defaultsOnly(scratch));
  const result = await git.attempt(["diff", "--no-index", "--text", "--no-renames", "-U0", "old", "new"]);
  const hunks = result.status === 1 ? parsePatch(result.stdout) : void 0;
  if (hunks?.size !== comparisons.size) throw gitFailure("diff", result);
  return hunks;
}
function defaultsOnly(scratch) {
  const inherited = Object.keys(process.env).filter((name) => /^GIT_(?!EXEC_PATH$|TRACE)/i.test(name));
  const nowhere = import_node_path3.default.join(scratch, "none");
  return {
    ...Object.fromEntries(inherited.map((name) => [name, void 0])),
    GIT_DIR: nowhere,
    GIT_CONFIG_NOSYSTEM: "1",
    GIT_ATTR_NOSYSTEM: "1",
    HOME: nowhere,
    XDG_CONFIG_HOME: nowhere
  };
}
function toComparison({ before, after }) {
  const needsDecoding = isUtf16(before) || isUtf16(after);
  const start = !needsDecoding && hasUtf8Bom(before) && hasUtf8Bom(after) ? 3 : 0;
  const sides = [before, after].map((bytes) => {
    return (0, import_text.byteString)(needsDecoding ? Buffer.from((0, import_text.decodeSource)(bytes).text) : bytes.subarray(start));
  });
  const mixesLineEnds = sides.some((text) => text.includes("\r\n")) && sides.some((text) => /(?<!\r)\n/.test(text));
  return mixesLineEnds ? sides.map((text) => text.replaceAll("\r\n", "\n")) : sides;
}
function hasUtf8Bom([first, second, third]) {
  return first === 239 && second === 187 && third === 191;
}
function isUtf16([first, second]) {
  return first === 255 && second === 254 || first === 254 && second === 255;
}
function differInLineEndsOnly(before, after) {
  return before.replace(/\r\n?/g, "\n") === after.replace(/\r\n?/g, "\n");
}
function countLines(content) {
  const text = typeof content === "string" ? content : (0, import_text.decodeSource)(content).text;
  let count = text === "" || text.endsWith("\n") ? 0 : 1;
  for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

// src/git/fetch.ts
var import_errors4 = require("./errors.js");

// src/git/repository.ts
var import_node_fs5 = require("node:fs");
var import_node_path4 = __toESM(require("node:path"));
var import_errors3 = require("./errors.js");
var EMPTY_TREE_SHA1 = "4b825dc642cb6eb9a060e54bf8d69288fbee4904";
var EMPTY_TREE_SHA256 = "6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321";
var OutsideRepository = class extends import_errors3.UserError {
  constructor(cwd) {
    super(`${cwd} is not in a git repository's working tree.`, {
      remedy: "Run hunklint inside one, or use `--scope all` to check every file without git."
    });
  }
};
async function gitIn(cwd) {
  const named = process.env.GIT_DIR;
  if (!named) return new Git(cwd);
  const discovering = new Git(cwd, { GIT_DIR: void 0, GIT_WORK_TREE: void 0 });
  const { status, stdout } = await discovering.attempt(["rev-parse", "--absolute-git-dir", "--show-cdup"]);
  const [found, toTop] = stdout.toString().split("\n");
  const tree = process.env.GIT_WORK_TREE;
  if (status === 0) {
    const top = import_node_path4.default.resolve(import_node_fs5.realpathSync.native(cwd), toTop);
    const isSameTree = !tree || isSameFolder(import_node_path4.default.resolve(top, tree), top);
    if (isSameTree && isSameFolder(import_node_path4.default.resolve(top, named), found)) return discovering;
  }
  return new Git(cwd, { GIT_DIR: import_node_path4.default.resolve(cwd, named), GIT_WORK_TREE: tree && import_node_path4.default.resolve(cwd, tree) });
}
function isSameFolder(one, other) {
  return (0, import_node_fs5.existsSync)(one) && import_node_fs5.realpathSync.native(one) === import_node_fs5.realpathSync.native(other);
}
async function openRepository(from) {
  const git = typeof from === "string" ? await gitIn(from) : from;
  const facts = ["--show-toplevel", "--absolute-git-dir", "--is-shallow-repository", "--show-object-format"];
  const result = await git.attempt(["rev-parse", ...facts, "--git-path", "objects", "--quiet", "--verify", "HEAD"]);
  const [top, gitDir, shallow, objectFormat, objects, head] = result.stdout.toString().split("\n");
  if (result.status !== 0 && (result.status !== 1 || head !== "")) {
    if (/not a git repository|must be run in a work tree/.test(result.stderr)) throw new OutsideRepository(git.cwd);
    if (!/dubious ownership|unsafe repository/.test(result.stderr)) throw gitFailure("rev-parse", result);
    throw new import_errors3.UserError(`git refuses this repository: ${complaintOf(result)}`, {
      remedy: "If you trust its owner, run `git config --global --add safe.directory FOLDER` for that folder."
    });
  }
  const root = import_node_path4.default.resolve(top);
  return {
    git: new Git(root, git.env),
    root,
    gitDir: import_node_path4.default.resolve(gitDir),
    indexFile: import_node_path4.default.resolve(root, process.env.GIT_INDEX_FILE || import_node_path4.default.join(gitDir, "index")),
    objectsDir: import_node_path4.default.resolve(import_node_fs5.realpathSync.native(git.cwd), objects),
    isShallow: shallow === "true",
    head: head || void 0,
    emptyTree: objectFormat === "sha256" ? EMPTY_TREE_SHA256 : EMPTY_TREE_SHA1
  };
}
async function findRepository(cwd) {
  try {
    return await openRepository(cwd);
  } catch (error) {
    if (error instanceof OutsideRepository || error instanceof GitMissing) return void 0;
    throw error;
  }
}
async function findRoot(cwd) {
  return (await findRepository(cwd))?.root;
}
function mergeHeadsOf({ gitDir }) {
  const file = import_node_path4.default.join(gitDir, "MERGE_HEAD");
  return (0, import_node_fs5.existsSync)(file) ? (0, import_node_fs5.readFileSync)(file, "utf8").match(/^[\da-f]{40,64}$/gm) ?? [] : [];
}
function isCommitting() {
  return Boolean(process.env.GIT_INDEX_FILE);
}
function isPickingSeveral({ gitDir }) {
  return (0, import_node_fs5.existsSync)(import_node_path4.default.join(gitDir, "sequencer"));
}

// src/git/fetch.ts
async function fetchCommits(cwd, refs, options = {}) {
  if (refs.length === 0) return;
  const { git, isShallow } = await openRepository(cwd);
  const depth = isShallow && options.depth ? [`--depth=${options.depth}`] : [];
  const flags = ["--quiet", "--no-tags", "--no-recurse-submodules", ...depth];
  const result = await git.attempt(["fetch", ...flags, "--end-of-options", "origin", ...refs], {
    config: ["gc.auto=0", "maintenance.auto=false"],
    env: { GIT_TERMINAL_PROMPT: "0", ...credentialsEnvironment(options) }
  });
  if (result.status !== 0) {
    throw new import_errors4.UserError(`Cannot fetch ${refs.join(", ")} from origin: ${complaintOf(result)}`, {
      remedy: "Give the job `contents: read`, or set `fetch-depth: 0` on the actions/checkout step."
    });
  }
}
function credentialsEnvironment({ serverUrl, token }) {
  if (!serverUrl || !token) return {};
  const key = `http.${new URL(serverUrl).origin}/.extraheader`;
  const first = Number(process.env.GIT_CONFIG_COUNT) || 0;
  return {
    GIT_CONFIG_COUNT: String(first + 2),
    // An empty value clears the header that actions/checkout stored: servers refuse a request with two.
    [`GIT_CONFIG_KEY_${first}`]: key,
    [`GIT_CONFIG_VALUE_${first}`]: "",
    [`GIT_CONFIG_KEY_${first + 1}`]: key,
    [`GIT_CONFIG_VALUE_${first + 1}`]: `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString("base64")}`
  };
}

// src/git/filters.ts
var import_node_fs7 = require("node:fs");
var import_node_path6 = __toESM(require("node:path"));

// src/git/index-file.ts
var import_node_fs6 = require("node:fs");
var import_node_path5 = __toESM(require("node:path"));
var UNSEEN_WRITE = [
  "core.splitIndex=false",
  "core.hooksPath=/dev/null",
  "core.fsmonitor=",
  "core.ignoreStat=false"
];
async function setEntries(git, entries, config = []) {
  if (entries.length === 0) return;
  const input = entries.map(({ mode, id, path: path12 }) => `${mode} ${id}	${path12}\0`).join("");
  await git.run(["update-index", "-z", "--index-info"], { input, config: [...config, "index.sparse=false"] });
}
var IndexCopy = class {
  constructor(git, original, scratch) {
    this.original = original;
    this.file = import_node_path5.default.join(scratch, import_node_path5.default.basename(original));
    this.git = new Git(git.cwd, { ...git.env, GIT_INDEX_FILE: this.file });
    this.#version = versionOf(original);
    if (this.#version === void 0) return;
    const writtenAt = Math.floor((0, import_node_fs6.statSync)(original).mtimeMs / 1e3);
    (0, import_node_fs6.copyFileSync)(original, this.file);
    (0, import_node_fs6.utimesSync)(this.file, writtenAt, writtenAt);
  }
  original;
  /** Runs against the copy. */
  git;
  file;
  #version;
  /**
   * Puts the copy in the original's place under git's own lock, unless someone else has changed the original. The lock
   * is held across three system calls, not for the life of a git process, so that a kill all but cannot strand it.
   */
  publish() {
    const lock = `${this.original}.lock`;
    try {
      (0, import_node_fs6.closeSync)((0, import_node_fs6.openSync)(lock, "wx"));
    } catch (error) {
      if (error.code === "EEXIST") return "locked";
      throw error;
    }
    try {
      if (versionOf(this.original) !== this.#version) return "outdated";
      (0, import_node_fs6.renameSync)(this.file, this.original);
      return "done";
    } finally {
      (0, import_node_fs6.unlinkSync)(lock);
    }
  }
};
function versionOf(file) {
  const stats = (0, import_node_fs6.statSync)(file, { bigint: true, throwIfNoEntry: false });
  return stats && `${stats.ino} ${stats.size} ${stats.mtimeNs} ${stats.ctimeNs}`;
}

// src/git/filters.ts
var CONVERTING_ATTRIBUTES = ["filter", "ident", "working-tree-encoding"];
async function comparableSides(repository, pairs) {
  const edited = pairs.filter((pair) => pair.before.length > 0 && (0, import_node_fs7.existsSync)(import_node_path6.default.join(repository.root, pair.path)));
  const stored = await storedForms(
    repository,
    edited.map((pair) => pair.path)
  );
  const reshaped = edited.filter((pair) => {
    const after = stored.get(pair.path);
    return after && (after.includes(0) || countLines(after) !== countLines(pair.after));
  });
  const checkedOut = await checkedOutForms(
    repository,
    reshaped.map((pair) => ({ path: pair.path, bytes: pair.before }))
  );
  return pairs.map(
    ({ path: path12, before, after }) => checkedOut.has(path12) ? { before: checkedOut.get(path12), after } : { before, after: stored.get(path12) ?? after }
  );
}
async function storedForms(repository, files) {
  const converted = await convertedFiles(repository, files);
  if (converted.length === 0) return /* @__PURE__ */ new Map();
  return withScratch(async (scratch) => {
    const git = storingIn(scratch, repository);
    const ids = await hashFiles(git, converted);
    const blobs = await readObjects(git, ids);
    return new Map(converted.map((file, index) => [file, blobs.get(ids[index])]));
  });
}
async function checkedOutForms(repository, files) {
  if (files.length === 0) return /* @__PURE__ */ new Map();
  return withScratch(async (scratch) => {
    const git = storingIn(scratch, repository);
    const contents = files.map((file) => file.bytes);
    const ids = await writeBlobs(git, contents, scratch);
    const entries = files.map((file, index) => ({ mode: "100644", id: ids[index], path: file.path }));
    await setEntries(git, entries, UNSEEN_WRITE);
    const folder = import_node_path6.default.join(scratch, "files");
    await git.run(["checkout-index", "--all", `--prefix=${folder}/`], { config: UNSEEN_WRITE });
    return new Map(files.map((file) => [file.path, (0, import_node_fs7.readFileSync)(import_node_path6.default.join(folder, file.path))]));
  });
}
async function convertedFiles({ git }, files) {
  if (files.length === 0) return [];
  const input = files.map((file) => `${file}\0`).join("");
  const records = await git.records(["check-attr", "-z", "--stdin", ...CONVERTING_ATTRIBUTES], { input });
  const converted = /* @__PURE__ */ new Set();
  for (let at = 0; at < records.length; at += 3) {
    if (!["unspecified", "unset", "lfs"].includes(records[at + 2])) converted.add(records[at]);
  }
  return [...converted];
}
function storingIn(scratch, { root, git }) {
  return new Git(root, { ...git.env, GIT_OBJECT_DIRECTORY: scratch, GIT_INDEX_FILE: import_node_path6.default.join(scratch, "index") });
}

// src/git/hooks-folder.ts
var import_node_path7 = __toESM(require("node:path"));
async function findHooksFolder({ git, root }) {
  const [[folder], setting] = await Promise.all([
    git.lines(["rev-parse", "--git-path", "hooks"]),
    git.attempt(["config", "--show-scope", "--type=path", "-z", "--get", "core.hooksPath"])
  ]);
  const [scope, value] = setting.stdout.toString().split("\0");
  return {
    folder: import_node_path7.default.resolve(root, folder),
    servesAllRepositories: ["global", "system"].includes(scope) && import_node_path7.default.isAbsolute(value)
  };
}
async function setLocalSetting({ git }, key, value) {
  if (value === void 0) await git.attempt(["config", "--local", "--unset-all", key]);
  else await git.run(["config", "--local", "--replace-all", key, value]);
}

// src/git/read-change.ts
var import_errors8 = require("./errors.js");

// src/git/path-selection.ts
var import_node_fs8 = require("node:fs");
var import_node_path8 = __toESM(require("node:path"));
var import_errors5 = require("./errors.js");
var MAX_PATHSPEC_LENGTH = 4e3;
function pathspecOf(paths) {
  return paths.includes("") || paths.join(" ").length > MAX_PATHSPEC_LENGTH ? [] : paths;
}
function* selfAndFolders(file) {
  for (let end = file.length; end > 0; end = file.lastIndexOf("/", end - 1)) yield file.slice(0, end);
  yield "";
}
var PathSelection = class {
  /** From the root, with forward slashes. */
  #paths = /* @__PURE__ */ new Set();
  /** Those that are not on disk, each with its spelling by the user. */
  missing = /* @__PURE__ */ new Map();
  constructor(root, cwd, typedPaths) {
    const realRoot = import_node_fs8.realpathSync.native(root);
    const realCwd = import_node_fs8.realpathSync.native(cwd);
    for (const typed of typedPaths.length > 0 ? typedPaths : ["."]) {
      let absolute = import_node_path8.default.resolve(realCwd, typed);
      if (!isOnDisk(absolute) && typed.includes("\\")) absolute = import_node_path8.default.resolve(realCwd, typed.replaceAll("\\", "/"));
      const relative = relativeTo(realRoot, resolveFolders(absolute)) ?? relativeTo(realRoot, absolute);
      if (relative === void 0) {
        throw new import_errors5.UserError(`"${typed}" is outside the repository at ${root}.`, {
          remedy: "Run hunklint from the repository that holds it."
        });
      }
      this.#paths.add(relative);
      if (!isOnDisk(absolute)) this.missing.set(relative, typed);
    }
    this.#refuseNestedRepositories(realRoot);
  }
  get pathspec() {
    return pathspecOf([...this.#paths]);
  }
  includes(file) {
    for (const candidate of selfAndFolders(file)) if (this.#paths.has(candidate)) return true;
    return false;
  }
  /** Git lists nothing inside a submodule, which would pass for a clean result. */
  #refuseNestedRepositories(root) {
    const folders = new Set([...this.#paths].flatMap((file) => [...selfAndFolders(file)].slice(1, -1)));
    for (const folder of folders) {
      if (!(0, import_node_fs8.existsSync)(import_node_path8.default.join(root, folder, ".git"))) continue;
      throw new import_errors5.UserError(`A path to check is inside "${folder}", which is a repository of its own.`, {
        remedy: `Run hunklint from inside "${folder}".`
      });
    }
  }
};
function isOnDisk(file) {
  try {
    (0, import_node_fs8.lstatSync)(file);
    return true;
  } catch {
    return false;
  }
}
function resolveFolders(absolute) {
  if ((0, import_node_fs8.existsSync)(absolute) && (0, import_node_fs8.statSync)(absolute).isDirectory()) return import_node_fs8.realpathSync.native(absolute);
  const parent = import_node_path8.default.dirname(absolute);
  return parent === absolute ? absolute : import_node_path8.default.join(resolveFolders(parent), import_node_path8.default.basename(absolute));
}
function relativeTo(root, absolute) {
  const parts = import_node_path8.default.relative(root, absolute).split(import_node_path8.default.sep);
  return parts[0] === ".." || import_node_path8.default.isAbsolute(parts.join(import_node_path8.default.sep)) ? void 0 : parts.join("/");
}

// src/git/raw-diff.ts
var RAW_DIFF_FLAGS = ["--raw", "-z", "--no-abbrev", "-M", "-l3000", "--ignore-submodules=all"];
var RECORD = /^:(\d{6}) (\d{6}) ([\da-f]+) ([\da-f]+) ([A-Z])\d*$/;
var isRegularFile = (mode) => mode.startsWith("100");
var idOrNothing = (id) => /^0+$/.test(id) ? void 0 : id;
function parseRawDiff(records) {
  const deltas = [];
  for (let at = 0; at < records.length; ) {
    const [, oldMode, newMode, oldId, newHash, letter] = RECORD.exec(records[at++]) ?? [];
    const oldPath = records[at++];
    const path12 = letter === "R" ? records[at++] : oldPath;
    if (!letter || !path12) throw unexpectedOutput("list of changed files");
    const newId = idOrNothing(newHash);
    if (letter === "U") {
      if (isRegularFile(oldMode) || oldMode === "000000") deltas.push({ path: path12, status: "unmerged" });
    } else if (!isRegularFile(newMode)) {
      if (isRegularFile(oldMode)) deltas.push({ path: path12, oldPath, status: "deleted", oldId });
    } else if (!isRegularFile(oldMode)) {
      deltas.push({ path: path12, status: "added", newId });
    } else {
      deltas.push({ path: path12, oldPath, status: letter === "R" ? "renamed" : "modified", oldId, newId });
    }
  }
  return deltas;
}

// src/git/read-files.ts
var import_node_fs9 = require("node:fs");
var import_node_path9 = __toESM(require("node:path"));
var import_errors6 = require("./errors.js");

// src/git/merge-hunks.ts
var endOf = ({ newStart, newCount }) => newStart + newCount;
function commonHunks(ours, theirs) {
  const common = [];
  let first = 0;
  for (const hunk of ours) {
    while (first < theirs.length && endOf(theirs[first]) < hunk.newStart) first++;
    let { oldStart, oldCount } = hunk;
    for (let at = first; at < theirs.length && theirs[at].newStart <= endOf(hunk); at++) {
      const other = theirs[at];
      const newStart = Math.max(hunk.newStart, other.newStart);
      const newCount = Math.min(endOf(hunk), endOf(other)) - newStart;
      const bothLostLines = hunk.newCount === 0 && other.newCount === 0;
      if (newCount === 0 && !bothLostLines) continue;
      common.push({ oldStart, oldCount, newStart, newCount });
      oldStart += oldCount;
      oldCount = 0;
    }
  }
  return common;
}

// src/git/read-files.ts
var EMPTY = Buffer.alloc(0);
var CONFLICT = {
  reason: "it has an unresolved merge conflict",
  remedy: "Resolve the conflict and `git add` the file."
};
var MISSING_OBJECT = {
  reason: "the repository lacks its content",
  remedy: "In a partial clone, make sure that git can reach the remote; otherwise run `git fsck`."
};
var ODD_NAME = {
  reason: "its name is not valid UTF-8",
  remedy: "Rename it, or ignore it in the config."
};
var STAND_INS = [
  [/^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n/, "a Git LFS pointer"],
  [/^\0GITCRYPT\0/, "encrypted by git-crypt"]
];
async function readFiles(repository, newSide, deltas, { oldSide, maxBytes }) {
  const isWorktree = newSide.kind === "worktree";
  const onDisk = deltas.map((delta) => isWorktree ? readWorkingFile(repository.root, delta, maxBytes) : void 0);
  const ids = deltas.flatMap((delta, index) => [...parentIdsOf(delta), onDisk[index] ? void 0 : delta.newId]);
  const blobs = await readBlobs(repository, ids, maxBytes);
  const pending = [];
  const contents = deltas.map((delta, index) => {
    if (delta.status === "unmerged") return { hunks: [], unreadable: CONFLICT };
    const parents = parentIdsOf(delta).map((id) => id === void 0 ? void 0 : blobs.get(id));
    if (parents.includes(MISSING_OBJECT)) return { hunks: [], unreadable: MISSING_OBJECT };
    const readable = parents.map((parent) => Buffer.isBuffer(parent) ? parent : void 0);
    const content = { hunks: [], ...oldSide && oldSides(readable) };
    if (delta.status === "deleted") return content;
    if (hasLossyName(repository.root, delta.path)) return { hunks: [], unreadable: ODD_NAME };
    const after = onDisk[index] ?? blobs.get(delta.newId ?? "") ?? MISSING_OBJECT;
    if (!Buffer.isBuffer(after)) return { hunks: [], unreadable: after };
    const standIn = STAND_INS.find(([start]) => start.test(after.toString("latin1", 0, 64)));
    if (standIn) return { hunks: [], skipped: `${delta.path} was not checked: it is ${standIn[1]}.` };
    pending.push({ path: delta.path, content, after, parents: readable });
    return Object.assign(content, { bytes: after });
  });
  const pairs = pending.flatMap(
    ({ path: path12, parents, after }) => parents.map((before = EMPTY) => ({ path: path12, before, after }))
  );
  const hunks = await diffContents(isWorktree ? await comparableSides(repository, pairs) : pairs);
  let next = 0;
  for (const { content, parents } of pending) content.hunks = parents.map(() => hunks[next++]).reduce(commonHunks);
  return contents;
}
function hasLossyName(root, file) {
  return file.includes("\uFFFD") && !(0, import_node_fs9.existsSync)(import_node_path9.default.join(root, file));
}
function parentIdsOf({ oldId, otherParentIds = [] }) {
  return [oldId, ...otherParentIds];
}
function oldSides([first, ...others]) {
  return {
    ...first && { oldBytes: first },
    ...others.length > 0 && { otherParentsBytes: others.map((bytes) => bytes ?? EMPTY) }
  };
}
async function readBlobs(repository, wanted, maxBytes) {
  const ids = [...new Set(wanted)].filter((id) => id !== void 0);
  const blobs = new Map(ids.map((id) => [id, MISSING_OBJECT]));
  const small = [];
  await prefetchBlobs(repository, ids);
  for (const object of await describeObjects(repository.git, ids)) {
    if (object && object.size > maxBytes) blobs.set(object.id, tooLarge(object.size, maxBytes));
    else if (object) small.push(object.id);
  }
  for (const [id, bytes] of await readObjects(repository.git, small)) blobs.set(id, bytes);
  return blobs;
}
function readWorkingFile(root, delta, maxBytes) {
  if (delta.status === "deleted") return void 0;
  const file = import_node_path9.default.join(root, delta.path);
  try {
    const stats = (0, import_node_fs9.statSync)(file);
    if (!stats.isFile()) return { reason: "it is no longer a regular file", remedy: "Restore it, or `git rm` it." };
    if (stats.size > maxBytes) return tooLarge(stats.size, maxBytes);
    const bytes = (0, import_node_fs9.readFileSync)(file);
    return delta.isConflicted && /^<{7,} /m.test(bytes.toString("latin1")) ? CONFLICT : bytes;
  } catch (error) {
    if (error.code === "ENOENT" && delta.newId) return void 0;
    return { reason: `it cannot be read (${(0, import_errors6.messageOf)(error)})`, remedy: "Check that it exists and is readable." };
  }
}
function tooLarge(size, maxBytes) {
  const megabytes = (bytes) => `${Number((bytes / 1024 / 1024).toFixed(1))} MB`;
  return {
    reason: `it is too large: ${megabytes(size)}, and the limit is ${megabytes(maxBytes)}`,
    remedy: "Ignore it in the config, or split it."
  };
}

// src/git/sides.ts
var import_errors7 = require("./errors.js");
var DEFAULT_BRANCHES = [
  "refs/remotes/origin/HEAD",
  "refs/heads/main",
  "refs/heads/master",
  "refs/remotes/origin/main",
  "refs/remotes/origin/master"
];
var DEEPEN_REMEDY = "Fetch the base branch with its history (`git fetch --unshallow origin BRANCH:refs/remotes/origin/BRANCH`), or set `fetch-depth: 0` on the actions/checkout step.";
async function resolveSides(repository, request) {
  const { base, head, staged, everything, exactBase } = request;
  if (staged && head !== void 0) {
    throw new import_errors7.UserError("--staged and --head each name the new side of the change.", { remedy: "Give only one." });
  }
  const uncommitted = { kind: staged ? "index" : "worktree" };
  if (head === void 0 && everything) return { otherParents: [], newSide: uncommitted };
  if (staged && base === void 0) {
    return { base: repository.head, otherParents: mergeHeadsOf(repository), newSide: uncommitted };
  }
  const baseRefs = base === void 0 ? DEFAULT_BRANCHES : [base];
  const [tip, ...baseIds] = await resolveCommits(repository.git, [head ?? "HEAD", ...baseRefs]);
  if (head !== void 0 && !tip) throw unknownRef(repository, "--head", head);
  const newSide = head !== void 0 && tip ? { kind: "commit", id: tip } : uncommitted;
  const sides = { otherParents: [], newSide };
  if (everything) return sides;
  const found = baseIds.findIndex((id) => id !== void 0);
  const baseId = baseIds[found];
  if (base !== void 0 && !baseId) throw unknownRef(repository, "--base", base);
  if (exactBase && baseId) return { ...sides, base: baseId };
  if (!tip) return sides;
  const other = baseId ?? repository.head ?? tip;
  const mergeBase2 = await findMergeBase(repository.git, other, tip);
  const baseName = base ?? baseRefs[found]?.replace(/^refs\/\w+\//, "") ?? "HEAD";
  if (!mergeBase2) throw noMergeBase(repository, head ?? "HEAD", baseName);
  return { ...sides, base: mergeBase2, lacksDefaultBranch: !baseId };
}
function unknownRef({ isShallow }, flag, ref) {
  const problem = `${flag} ${JSON.stringify(ref)} names no commit in this`;
  return isShallow ? new import_errors7.UserError(`${problem} shallow clone.`, { remedy: `Check the spelling. ${DEEPEN_REMEDY}` }) : new import_errors7.UserError(`${problem} repository.`, {
    remedy: "Check the spelling with `git branch --all`, or run `git fetch` if it is only on the remote."
  });
}
function noMergeBase({ isShallow }, head, base) {
  const problem = `Cannot find where ${head} branched from "${base}"`;
  return isShallow ? new import_errors7.UserError(`${problem}: this clone is shallow.`, { remedy: DEEPEN_REMEDY }) : new import_errors7.UserError(`${problem}: they share no history.`, {
    remedy: "Name a commit of this branch with --base; `--base HEAD` checks what is not committed yet."
  });
}

// src/git/worktree-deltas.ts
var import_node_fs10 = require("node:fs");
var import_node_path10 = __toESM(require("node:path"));
var MAX_MOVED_BYTES = 4 * 1024 * 1024;
function worktreeDeltas(repository, tree, pathspec) {
  return withScratch(async (scratch) => {
    const index = new IndexCopy(repository.git, repository.indexFile, scratch);
    const lock = `${index.file}.lock`;
    (0, import_node_fs10.writeFileSync)(lock, "");
    const [narrowed, { untracked, conflicted }] = await Promise.all([
      diffWorktree(index.git, tree, pathspec),
      listUntrackedAndConflicted(repository, pathspec)
    ]);
    let tracked = narrowed;
    const has = (status) => narrowed.some((delta) => delta.status === status);
    const movable = [...untracked].filter(([, size]) => size <= MAX_MOVED_BYTES).map(([file]) => file);
    const isNarrowed = pathspec.length > 0 && tree !== repository.emptyTree;
    if (movable.length > 0 ? isNarrowed || has("deleted") : isNarrowed && has("added")) {
      (0, import_node_fs10.rmSync)(lock);
      await addPlaceholders(index.git, movable, tree);
      (0, import_node_fs10.writeFileSync)(lock, "");
      tracked = await diffWorktree(index.git, tree, []);
      for (const file of movable) untracked.delete(file);
    }
    const deltas = new Map(tracked.map((delta) => [delta.path, delta]));
    for (const file of untracked.keys()) deltas.set(file, { path: file, status: "added" });
    return [...deltas.values()].map((delta) => conflicted.has(delta.path) ? { ...delta, isConflicted: true } : delta);
  });
}
async function diffWorktree(git, tree, pathspec) {
  const config = ["diff.autoRefreshIndex=true", "core.safecrlf=false"];
  return parseRawDiff(
    await git.records(["diff", ...RAW_DIFF_FLAGS, "-O/dev/null", tree, "--", ...pathspec], { config })
  );
}
async function listUntrackedAndConflicted({ git, root }, pathspec) {
  const untracked = /* @__PURE__ */ new Map();
  const conflicted = /* @__PURE__ */ new Set();
  const flags = ["-z", "-t", "--others", "--exclude-standard", "--unmerged"];
  for (const record of await git.records(["ls-files", ...flags, "--", ...pathspec])) {
    if (record.startsWith("? ")) {
      const file = record.slice(2);
      const stats = (0, import_node_fs10.lstatSync)(import_node_path10.default.join(root, file), { throwIfNoEntry: false });
      if (stats ? stats.isFile() : file.includes("\uFFFD")) untracked.set(file, stats?.size ?? Infinity);
    } else {
      conflicted.add(record.slice(record.indexOf("	") + 1));
    }
  }
  return { untracked, conflicted };
}
async function addPlaceholders(git, files, anyId) {
  const entries = files.map((path12) => ({ mode: "100644", id: anyId, path: path12 }));
  await setEntries(git, entries, UNSEEN_WRITE);
}

// src/git/read-change.ts
async function readChange(request) {
  const git = await gitIn(request.cwd);
  const isCommit = request.staged && request.base === void 0 && !request.everything;
  const [repository, stagedOverHead] = await Promise.all([
    openRepository(git),
    isCommit ? indexDeltas(git, "HEAD").catch(() => void 0) : void 0
  ]);
  const selection = new PathSelection(repository.root, request.cwd, request.paths);
  const sides = await resolveSides(repository, request);
  const [overBase, ...overOtherParents] = await Promise.all([
    stagedOverHead ?? deltasOver(repository, sides, selection),
    ...sides.otherParents.map((parent) => indexDeltas(repository.git, parent))
  ]);
  await refuseUnknownPaths(repository, sides.newSide, selection, overBase);
  const deltas = overOtherParents.reduce(keepDifferingFromParent, overBase).filter((delta) => selection.includes(delta.path)).sort((one, other) => one.path < other.path ? -1 : 1);
  const byPath = new Map(deltas.map((delta) => [delta.path, delta]));
  return {
    root: repository.root,
    base: sides.base,
    newSide: sides.newSide,
    entries: deltas.map(toEntry),
    notices: sides.lacksDefaultBranch && repository.isShallow ? [describeMissingBranch(deltas)] : [],
    async read(entries, options) {
      const wanted = entries.map(({ path: path12 }) => byPath.get(path12));
      const contents = await readFiles(repository, sides.newSide, wanted, options);
      return contents.map((content, index) => ({ ...toEntry(wanted[index]), ...content }));
    }
  };
}
function toEntry({ path: path12, oldPath, status }) {
  return oldPath === void 0 ? { path: path12, status } : { path: path12, oldPath, status };
}
async function deltasOver(repository, { base, newSide }, selection) {
  const tree = base ?? repository.emptyTree;
  if (newSide.kind === "worktree") return worktreeDeltas(repository, tree, selection.pathspec);
  if (newSide.kind === "index") return indexDeltas(repository.git, tree);
  return parseRawDiff(await repository.git.records(["diff-tree", "-r", ...RAW_DIFF_FLAGS, tree, newSide.id, "--"]));
}
async function indexDeltas(git, tree) {
  const flags = ["--cached", "--ita-invisible-in-index", ...RAW_DIFF_FLAGS];
  return parseRawDiff(await git.records(["diff-index", ...flags, tree, "--"]));
}
function keepDifferingFromParent(deltas, overParent) {
  const byPath = new Map(overParent.map((delta) => [delta.path, delta]));
  return deltas.flatMap((delta) => {
    const other = byPath.get(delta.path);
    if (!other || other.oldId !== void 0 && other.oldId === delta.newId) return [];
    return { ...delta, otherParentIds: [...delta.otherParentIds ?? [], other.oldId] };
  });
}
async function refuseUnknownPaths(repository, side, selection, deltas) {
  const unknown = new Map(selection.missing);
  const markKnown = (file) => [...selfAndFolders(file)].forEach((known) => unknown.delete(known));
  if (unknown.size > 0) for (const { path: path12, oldPath = path12 } of deltas) [path12, oldPath].forEach(markKnown);
  if (unknown.size > 0) {
    const listing = side.kind === "commit" ? ["ls-tree", "-r", "-z", "--name-only", side.id] : ["ls-files", "-z"];
    (await repository.git.records(listing)).forEach(markKnown);
  }
  const [typed] = unknown.values();
  if (typed === void 0) return;
  throw new import_errors8.UserError(`There is no file or folder "${typed}".`, {
    remedy: /[*?]/.test(typed) ? "Paths are not patterns: name a folder, or let the shell expand the pattern." : "Check the spelling; paths start from the current folder."
  });
}
function describeMissingBranch(deltas) {
  const problem = "This shallow clone has no default branch to compare with";
  if (deltas.length > 0) return `${problem}, so only uncommitted changes are checked.`;
  throw new import_errors8.UserError(`${problem}.`, { remedy: `${DEEPEN_REMEDY} \`--base HEAD\` checks only uncommitted changes.` });
}

// src/git/stage.ts
var import_node_fs11 = require("node:fs");
var import_node_path11 = __toESM(require("node:path"));
var import_errors9 = require("./errors.js");
var RETRY_DELAYS_MS = [10, 30, 60, 100, 200, 400, 700];
var MARKS = { "--skip-worktree": /s/i, "--assume-unchanged": /[a-z]/ };
async function restage(repository, files) {
  const contents = files.flatMap(({ before, after }) => [before, after]);
  const ids = await withScratch((scratch) => writeBlobs(repository.git, contents, scratch), repository.gitDir);
  const swaps = files.map(({ path: path12 }, index) => ({ path: path12, oldId: ids[2 * index], newId: ids[2 * index + 1] }));
  for (const indexFile of indexFilesOf(repository)) {
    await editIndex(repository, indexFile, RETRY_DELAYS_MS, (git) => swapBlobs(git, swaps));
  }
}
async function refreshEntries(repository, files) {
  if (files.length === 0) return;
  const pathspec = pathspecOf(files);
  const command = pathspec.length > 0 ? ["add", "--refresh", "--", ...pathspec] : ["update-index", "-q", "--refresh"];
  const lasting = indexFilesOf(repository).at(-1);
  await editIndex(repository, lasting, [], (git) => git.run(command)).catch(() => void 0);
}
async function isNothingStaged(repository) {
  if (!repository.head || mergeHeadsOf(repository).length > 0) return false;
  const flags = ["--cached", "--quiet", "--ita-invisible-in-index", "--ignore-submodules=none"];
  return (await repository.git.attempt(["diff-index", ...flags, repository.head, "--"])).status === 0;
}
function indexFilesOf({ indexFile, gitDir }) {
  const lasting = import_node_path11.default.join(gitDir, "index.lock");
  const isPartialCommit = /^next-index-\d+\.lock$/.test(import_node_path11.default.basename(indexFile)) && (0, import_node_fs11.existsSync)(lasting);
  return isPartialCommit ? [indexFile, lasting] : [indexFile];
}
async function editIndex(repository, indexFile, retryDelays, edit) {
  for (let attempt = 0; ; attempt++) {
    const outcome = await withScratch(async (scratch) => {
      const copy = new IndexCopy(repository.git, indexFile, scratch);
      await edit(copy.git);
      return copy.publish();
    }, import_node_path11.default.dirname(indexFile));
    if (outcome === "done") return;
    if (attempt === retryDelays.length) {
      const cause = outcome === "locked" ? `${indexFile}.lock exists` : "another process keeps writing the index";
      throw new import_errors9.UserError(`Cannot stage the fixes: ${cause}. Nothing was changed.`, {
        remedy: "Let the other git process finish, or delete the lock file if none is running. Then try again."
      });
    }
    await new Promise((resolve) => setTimeout(resolve, retryDelays[attempt]));
  }
}
async function swapBlobs(git, swaps) {
  const pathspec = pathspecOf(swaps.map((swap) => swap.path));
  const records = await git.records(["ls-files", "-z", "--stage", "-v", "--", ...pathspec]);
  const listed = new Map(records.map((record) => [record.slice(record.indexOf("	") + 1), record]));
  const entries = swaps.map((swap) => {
    const [tag, mode, id, stage] = listed.get(swap.path)?.split(/[ \t]/, 4) ?? [];
    if (id === swap.oldId && stage === "0") return { path: swap.path, id: swap.newId, mode, tag };
    throw new import_errors9.UserError(`What is staged for ${swap.path} changed while it was being checked. No fix was written.`, {
      remedy: "Try again."
    });
  });
  await setEntries(git, entries);
  for (const [flag, tags] of Object.entries(MARKS)) {
    const marked = entries.filter(({ tag }) => tags.test(tag)).map(({ path: path12 }) => `${path12}\0`);
    if (marked.length > 0) await git.run(["update-index", flag, "-z", "--stdin"], { input: marked.join("") });
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  checkedOutForms,
  diffContents,
  fetchCommits,
  findHooksFolder,
  findRepository,
  findRoot,
  hasCommit,
  isCommitting,
  isNothingStaged,
  isPickingSeveral,
  mergeBase,
  mergeHeadsOf,
  openRepository,
  parentsOf,
  readChange,
  refreshEntries,
  resolveCommit,
  restage,
  setLocalSetting,
  storedForms,
  tooLarge,
  trustFolder
});
