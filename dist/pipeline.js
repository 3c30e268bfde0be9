"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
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

// src/pipeline/without-diff.ts
var without_diff_exports = {};
__export(without_diff_exports, {
  foldersAsChange: () => foldersAsChange,
  textAsChange: () => textAsChange
});
function allAdded(root, files, read) {
  const paths = [...files].map((file) => fromRoot(root, file)).sort();
  return {
    root,
    newSide: { kind: "worktree" },
    entries: paths.map((file) => ({ path: file, status: "added" })),
    notices: [],
    read: async (entries, { maxBytes }) => entries.map((entry) => ({ ...entry, hunks: [], ...read(import_node_path.default.join(root, entry.path), maxBytes) }))
  };
}
function textAsChange(root, file, bytes) {
  return allAdded(
    root,
    [file],
    (_, maxBytes) => bytes.length > maxBytes ? { unreadable: (0, import_git.tooLarge)(bytes.length, maxBytes) } : { bytes }
  );
}
async function foldersAsChange(request, configs) {
  const { root, cwd, paths, isRepository } = request;
  const files = /* @__PURE__ */ new Set();
  let knownToGit;
  async function isWanted(file) {
    const config = await configs.configFor(file);
    if (!config || !isRepository || !configs.isDefault(config)) return config !== void 0;
    knownToGit ??= new Set((await (0, import_git.readChange)({ cwd: root, paths: [], everything: true })).entries.map((e) => e.path));
    return knownToGit.has(fromRoot(root, file));
  }
  async function walk(folder) {
    for (const entry of listFolder(folder)) {
      const inner = import_node_path.default.join(folder, entry.name);
      if (entry.isFile() && await isWanted(inner)) files.add(inner);
      if (entry.isDirectory() && entry.name !== ".git" && !await configs.isDirectoryIgnored(inner)) await walk(inner);
    }
  }
  for (const typed of paths.length > 0 ? paths : ["."]) {
    const target = import_node_path.default.resolve(cwd, typed);
    if (isFolder(target, typed)) await walk(target);
    else files.add(target);
  }
  return allAdded(root, files, readFromDisk);
}
function isFolder(target, typed) {
  try {
    return (0, import_node_fs.statSync)(target).isDirectory();
  } catch (cause) {
    throw new import_errors2.UserError(`There is no file or folder "${typed}".`, {
      remedy: "Check the spelling. Paths start from the current folder, and are not patterns.",
      cause
    });
  }
}
function listFolder(folder) {
  try {
    return (0, import_node_fs.readdirSync)(folder, { withFileTypes: true });
  } catch (cause) {
    throw new import_errors2.UserError(`Cannot list ${folder}: ${(0, import_errors2.messageOf)(cause)}`, {
      remedy: "Make it readable, or ignore it in the config.",
      cause
    });
  }
}
function readFromDisk(file, maxBytes) {
  try {
    const { size } = (0, import_node_fs.statSync)(file);
    return size > maxBytes ? { unreadable: (0, import_git.tooLarge)(size, maxBytes) } : { bytes: (0, import_node_fs.readFileSync)(file) };
  } catch (error) {
    const reason = `it cannot be read (${(0, import_errors2.messageOf)(error)})`;
    return { unreadable: { reason, remedy: "Make it readable, or ignore it in the config." } };
  }
}
var import_node_fs, import_node_path, import_errors2, import_git, fromRoot;
var init_without_diff = __esm({
  "src/pipeline/without-diff.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path = __toESM(require("node:path"));
    import_errors2 = require("./errors.js");
    import_git = require("./git.js");
    fromRoot = (root, file) => import_node_path.default.relative(root, file).split(import_node_path.default.sep).join("/");
  }
});

// src/pipeline/index.ts
var pipeline_exports = {};
__export(pipeline_exports, {
  configOfFile: () => configOfFile,
  lintChange: () => lintChange
});
module.exports = __toCommonJS(pipeline_exports);

// src/pipeline/lint-change.ts
var import_node_fs2 = require("node:fs");
var import_node_path2 = __toESM(require("node:path"));
var import_check = require("./check.js");
var import_config = require("./config.js");
var import_errors3 = require("./errors.js");
var import_git2 = require("./git.js");
var import_report = require("./report.js");

// src/pipeline/options.ts
var import_errors = require("./errors.js");
var SCOPES = ["lines", "introduced", "files", "all"];
function scopeOf({ stdin, scope = stdin ? "all" : "lines" }) {
  const known = SCOPES.find((name) => name === scope);
  if (known) return known;
  throw new import_errors.UserError(`There is no scope "${scope}".${(0, import_errors.didYouMean)(String(scope), SCOPES)}`, {
    remedy: `Choose one of: ${SCOPES.join(", ")}.`
  });
}
function shardOf({ shard }) {
  if (shard === void 0) return void 0;
  const [, index, count] = (/^(\d+)\/(\d+)$/.exec(shard) ?? []).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new import_errors.UserError(`Cannot read the shard "${shard}".`, { remedy: "Write I/N with I from 1 to N, as in 2/4." });
}
function threadsOf({ concurrency = "auto" }) {
  if (concurrency === "auto") return void 0;
  if (concurrency === "off") return 1;
  if (/^[1-9]\d*$/.test(String(concurrency))) return Number(concurrency);
  throw new import_errors.UserError(`Cannot read the concurrency "${concurrency}".`, {
    remedy: 'Give a number of threads from 1 up, "auto" or "off".'
  });
}
function refuseConflicts(options, scope) {
  const { stdin, fix, base, head, staged, stage, paths = [] } = options;
  const namesChange = base !== void 0 || head !== void 0 || staged || paths.length > 0;
  const conflicts = [
    [
      fix && head !== void 0,
      "--fix cannot change the commit that --head names.",
      "Check the commit out and leave out --head, or get the fixes with --format patch."
    ],
    [fix && stdin, "--fix has no file to write with --stdin.", "Get the fixes with --format patch or --format json."],
    [
      stdin && (namesChange || scope === "lines" || scope === "introduced"),
      "--stdin checks one whole text, which is no part of a change.",
      "Leave out paths, --base, --head, --staged and --scope. Name the text with --stdin-filename."
    ],
    [
      stage === false && fix && !staged,
      "--no-stage applies only to fixes of staged files.",
      "Add --staged, or leave out --no-stage: a plain --fix stages nothing."
    ]
  ];
  const [, problem, remedy] = conflicts.find(([isMet]) => isMet) ?? [];
  if (problem && remedy) throw new import_errors.UserError(problem, { remedy });
}

// src/pipeline/lint-change.ts
var UNNAMED_STAND_IN = "__placeholder__.js";
async function lintChange(options = {}) {
  const { stdin, quiet, fix, fixWork = "plan" } = options;
  const scope = scopeOf(options);
  const [shard, threads] = [shardOf(options), threadsOf(options)];
  refuseConflicts(options, scope);
  const cwd = realFolder(options.cwd ?? ".");
  const { change, configs } = await findSubject(options, cwd, scope);
  const settings = {
    config: configOptions(options, cwd, change.root),
    scope: stdin ? "all" : scope,
    warnings: !quiet ? "report" : options.countWarnings ? "count" : "skip",
    fixWork: fix && fixWork !== "plan" ? "apply" : fixWork,
    unsafeFixes: options.unsafeFixes === true,
    timing: options.timing === true,
    textName: stdin && stdin.filename === void 0 ? import_report.UNNAMED_TEXT : void 0
  };
  const report = await (0, import_check.checkChange)(change, configs, settings, { shard, threads, onProgress: options.onProgress });
  if (stdin) return describeText(report, stdin.filename);
  if (!fix || !report.files.some((file) => file.fix?.groups.length)) return report;
  const { writeFixes } = require("./write.js");
  const { staged = false, stage = true } = options;
  return writeFixes(report, { target: !staged ? "worktree" : stage ? "index" : "unstaged" });
}
async function configOfFile(file, options) {
  const cwd = realFolder(options.cwd ?? ".");
  const target = import_node_path2.default.resolve(cwd, file);
  if ((0, import_node_fs2.statSync)(target, { throwIfNoEntry: false })?.isDirectory()) {
    throw new import_errors3.UserError(`"${file}" is a folder, and each file has a config of its own.`, { remedy: "Name a file." });
  }
  return (0, import_config.createConfigLoader)(configOptions(options, cwd, await (0, import_git2.findRoot)(cwd) ?? cwd)).printConfig(target);
}
async function findSubject(options, cwd, scope) {
  const { paths = [], base, head, staged, exactBase, stdin } = options;
  if (!stdin && (scope !== "all" || staged || head !== void 0)) {
    const reading = (0, import_git2.readChange)({ cwd, paths, base, head, staged, exactBase, everything: scope === "all" });
    const change2 = await (staged ? reading : (0, import_config.preloadDuring)(reading, cwd));
    return { change: change2, configs: (0, import_config.createConfigLoader)(configOptions(options, cwd, change2.root)) };
  }
  const { foldersAsChange: foldersAsChange2, textAsChange: textAsChange2 } = (init_without_diff(), __toCommonJS(without_diff_exports));
  const top = await (0, import_git2.findRoot)(cwd);
  const root = top ?? cwd;
  const configs = (0, import_config.createConfigLoader)(configOptions(options, cwd, root));
  const change = stdin ? textAsChange2(root, import_node_path2.default.resolve(cwd, stdin.filename ?? UNNAMED_STAND_IN), stdin.bytes) : await foldersAsChange2({ root, cwd, paths, isRepository: top !== void 0 }, configs);
  return { change, configs };
}
function configOptions(options, cwd, root) {
  const { config: configFile, configLookup, eslintrc, rules = [], rulesDirs = [] } = options;
  return { cwd, root, configFile, configLookup, eslintrc, rules: [...rules], rulesDirs: [...rulesDirs] };
}
function realFolder(folder) {
  if ((0, import_node_fs2.statSync)(folder, { throwIfNoEntry: false })?.isDirectory()) return import_node_fs2.realpathSync.native(folder);
  throw new import_errors3.UserError(`There is no folder "${folder}" to run in.`, { remedy: "Check the spelling." });
}
function describeText(report, filename) {
  const named = [...report.files, ...report.unchecked];
  if (filename === void 0) for (const file of named) file.path = import_report.UNNAMED_TEXT;
  if (named.length === 0 && report.notices.every((notice) => !notice.includes("was not checked"))) {
    report.notices.push(`${filename ?? "The text"} was not checked: the config ignores it, or does not cover it.`);
  }
  return report;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  configOfFile,
  lintChange
});
