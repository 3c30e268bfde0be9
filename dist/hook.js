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

// src/hook/index.ts
var hook_exports = {};
__export(hook_exports, {
  guardFileNames: () => guardFileNames,
  installHook: () => installHook,
  optionsForPreCommit: () => optionsForPreCommit,
  uninstallHook: () => uninstallHook
});
module.exports = __toCommonJS(hook_exports);

// src/hook/install.ts
var import_node_fs2 = require("node:fs");
var import_node_path2 = __toESM(require("node:path"));
var import_errors = require("./errors.js");
var import_git = require("./git.js");

// src/hook/script.ts
var import_node_fs = require("node:fs");
var import_node_path = __toESM(require("node:path"));
var MARKER = /^# hunklint hook, format \d+\./m;
var withLineFeeds = (text) => text.replaceAll("\r\n", "\n");
function hookScript({ stage }) {
  const script = withLineFeeds((0, import_node_fs.readFileSync)(import_node_path.default.join(__dirname, "../hooks/pre-commit"), "utf8"));
  return stage ? script : script.replace(/\n$/, " --no-stage\n");
}
function readHook(file) {
  const stats = (0, import_node_fs.lstatSync)(file, { throwIfNoEntry: false });
  if (!stats) return { owner: "nobody", text: "" };
  if (!stats.isFile()) return { owner: "other", text: "" };
  const text = withLineFeeds((0, import_node_fs.readFileSync)(file, "utf8"));
  if ([true, false].some((stage) => text === hookScript({ stage }))) return { owner: "hunklint", text };
  return { owner: MARKER.test(text) ? "edited" : "other", text };
}

// src/hook/install.ts
var CLI_SETTING = "hunklint.cli";
var COMMAND = "node_modules/.bin/hunklint --staged --fix";
var MANAGERS = [
  [/lefthook/, `Add a job to lefthook.yml that runs: ${COMMAND} --no-stage`],
  [/pre-commit\.com|\bprek\b/, "Add the hook `hunklint` from hunklint's repository to .pre-commit-config.yaml."],
  [/\.husky|husky\.sh/, `Add this line to .husky/pre-commit: ${COMMAND}`]
];
async function installHook(cwd, { stage }) {
  const { repository, file, shown, servesAllRepositories } = await locateHook(cwd);
  if (servesAllRepositories) {
    throw new import_errors.UserError(`Your core.hooksPath makes ${file} the hook of every repository, so it was not installed.`, {
      remedy: "Give this repository its own hooks with `git config core.hooksPath .git/hooks`, and install again."
    });
  }
  const { owner, text } = onHookFile(shown, () => readHook(file));
  if (owner === "other") {
    const manager = MANAGERS.find(([sign]) => sign.test(`${shown}
${text}`));
    throw new import_errors.UserError(`There is another pre-commit hook at ${shown}. It was left as it is.`, {
      remedy: manager?.[1] ?? `Move it away, or add this line to it: ${COMMAND} || exit`
    });
  }
  const script = hookScript({ stage });
  if (owner !== "edited") onHookFile(shown, () => writeScript(file, script));
  await (0, import_git.setLocalSetting)(repository, CLI_SETTING, import_node_path2.default.resolve(process.argv[1]));
  if (owner === "edited") return `The hook at ${shown} is hunklint's, with changes. It was left as it is.`;
  return text === script ? `The hook is already installed at ${shown}.` : `Installed the pre-commit hook at ${shown}.`;
}
async function uninstallHook(cwd) {
  const { repository, file, shown } = await locateHook(cwd);
  const { owner } = onHookFile(shown, () => readHook(file));
  if (owner === "edited") {
    throw new import_errors.UserError(`The hook at ${shown} is hunklint's, with changes, so it was not removed.`, {
      remedy: "Keep what you need of it, and delete it by hand."
    });
  }
  if (owner === "hunklint") onHookFile(shown, () => (0, import_node_fs2.rmSync)(file));
  await (0, import_git.setLocalSetting)(repository, CLI_SETTING);
  if (owner === "other") return `The hook at ${shown} is not hunklint's. It was left as it is.`;
  return owner === "hunklint" ? `Removed the pre-commit hook at ${shown}.` : "No pre-commit hook is installed.";
}
async function locateHook(cwd) {
  const repository = await (0, import_git.findRepository)(cwd);
  if (!repository) {
    throw new import_errors.UserError(`Cannot find a git repository at ${cwd}.`, {
      remedy: "Run the command in a repository's working tree, with git on the PATH."
    });
  }
  const { folder, servesAllRepositories } = await (0, import_git.findHooksFolder)(repository);
  const file = import_node_path2.default.join(folder, "pre-commit");
  return { repository, file, shown: import_node_path2.default.relative(cwd, file), servesAllRepositories };
}
function writeScript(file, script) {
  const temporary = `${file}.hunklint-${process.pid}`;
  (0, import_node_fs2.mkdirSync)(import_node_path2.default.dirname(file), { recursive: true });
  try {
    (0, import_node_fs2.writeFileSync)(temporary, script);
    (0, import_node_fs2.chmodSync)(temporary, 493);
    (0, import_node_fs2.renameSync)(temporary, file);
  } finally {
    (0, import_node_fs2.rmSync)(temporary, { force: true });
  }
}
function onHookFile(shown, work) {
  try {
    return work();
  } catch (error) {
    throw new import_errors.UserError(`Cannot change the hook at ${shown}: ${(0, import_errors.messageOf)(error)}`, {
      remedy: "Check the folder's permissions, and that `git config core.hooksPath` is unset or names a folder.",
      cause: error
    });
  }
}

// src/hook/pre-commit-framework.ts
var import_node_fs3 = require("node:fs");
var import_git2 = require("./git.js");
async function optionsForPreCommit(files) {
  const { PRE_COMMIT_FROM_REF: base, PRE_COMMIT_TO_REF: head } = process.env;
  if (base && head) return { base, head, fix: false };
  return await areStaged(files) ? { staged: true } : { scope: "all", stage: true };
}
async function areStaged(files) {
  if ((0, import_git2.isCommitting)() && (0, import_git2.mergeHeadsOf)(await (0, import_git2.openRepository)(".")).length > 0) return true;
  const { entries } = await (0, import_git2.readChange)({ cwd: ".", paths: [], staged: true });
  const staged = new Set(entries.map((entry) => entry.path));
  return files.every((file) => staged.has(file.replace(/^\.\//, "")));
}
function guardFileNames(args) {
  return args.map((argument) => argument.startsWith("-") && (0, import_node_fs3.existsSync)(argument) ? `./${argument}` : argument);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  guardFileNames,
  installHook,
  optionsForPreCommit,
  uninstallHook
});
