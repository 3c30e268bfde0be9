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
  readManifest: () => readManifest,
  relativePath: () => relativePath,
  uninstallHook: () => uninstallHook
});
module.exports = __toCommonJS(hook_exports);

// src/hook/install.ts
var import_node_path4 = __toESM(require("node:path"));
var import_errors2 = require("./errors.js");
var import_git2 = require("./git.js");

// src/hook/project.ts
var import_node_fs = require("node:fs");
var import_node_path = __toESM(require("node:path"));
function foldersUp({ folder, root }) {
  const parent = import_node_path.default.dirname(folder);
  return folder === root || parent === folder ? [folder] : [folder, ...foldersUp({ folder: parent, root })];
}
function findProject(cwd, root) {
  const marksProject = (name) => name === "package.json" || name.startsWith("eslint.config.");
  return { root, folder: foldersUp({ folder: cwd, root }).find((at) => (0, import_node_fs.readdirSync)(at).some(marksProject)) ?? root };
}
function relativePath(from, to) {
  return import_node_path.default.relative(from, to).split(import_node_path.default.sep).join("/");
}
function readManifest(folder) {
  try {
    return Object(JSON.parse((0, import_node_fs.readFileSync)(import_node_path.default.join(folder, "package.json"), "utf8")));
  } catch {
    return {};
  }
}
function dependenciesOf(project) {
  const manifests = foldersUp(project).map(readManifest);
  return manifests.flatMap((manifest) => Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }));
}
function launcherOf(project) {
  const bin = "node_modules/.bin/hunklint";
  for (const folder of foldersUp(project)) {
    if ((0, import_node_fs.existsSync)(import_node_path.default.join(folder, ".pnp.cjs"))) {
      return folder === project.folder ? ["yarn", "hunklint"] : ["yarn", "run", ...topLevel(project), "hunklint"];
    }
    if ((0, import_node_fs.existsSync)(import_node_path.default.join(folder, bin))) return [relativePath(project.folder, import_node_path.default.join(folder, bin))];
  }
  return [bin];
}
function topLevel({ folder }) {
  return dependenciesOf({ folder, root: folder }).includes("hunklint") ? [] : ["--top-level"];
}

// src/hook/shell-words.ts
var BARE = String.raw`[\w@%+=:,./-]+`;
var WORD = new RegExp(String.raw`(?:${BARE}|'[^']*'|\\')+`, "g");
function joinWords(words) {
  const isBare = new RegExp(`^${BARE}$`);
  return words.map((word) => isBare.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`).join(" ");
}
function splitWords(line) {
  return (line.match(WORD) ?? []).map((word) => word.replace(/'([^']*)'|\\(')/g, "$1$2"));
}

// src/hook/advice.ts
var SUGGESTIONS = [
  {
    option: ["--scope", "introduced"],
    suitsUsersOf: /prettier|eslint/,
    benefit: "also finds what your change causes on other lines"
  },
  { option: ["--prettier"], suitsUsersOf: /^prettier$/, benefit: "formats what you commit, with your Prettier" },
  {
    option: ["--daemon"],
    suitsUsersOf: /eslint-(plugin|config)|typescript-eslint|^(neostandard|prettier)$/,
    benefit: "keeps your plugins loaded between commits"
  }
];
function adviceFor(project, options) {
  const dependencies = dependenciesOf(project);
  const given = options.map((option) => option.split("=")[0]);
  const fitting = SUGGESTIONS.filter(
    ({ option, suitsUsersOf }) => !given.includes(option[0]) && dependencies.some((name) => suitsUsersOf.test(name))
  );
  if (fitting.length === 0) return [];
  return [
    "",
    "These options would suit this project:",
    ...fitting.map(({ option, benefit }) => `  ${option.join(" ").padEnd(20)}${benefit}`),
    "To use them, run:",
    `  hunklint install ${joinWords([...options, ...fitting.flatMap(({ option }) => option)])}`
  ];
}

// src/hook/hook-file.ts
var import_node_fs3 = require("node:fs");
var import_node_path3 = __toESM(require("node:path"));
var import_errors = require("./errors.js");
var import_git = require("./git.js");

// src/hook/script.ts
var import_node_crypto = require("node:crypto");
var import_node_fs2 = require("node:fs");
var import_node_path2 = __toESM(require("node:path"));
var HOOK_ARGUMENTS = ["--staged", "--fix"];
var MARKER = /^# hunklint hook, format \d+\./m;
var FORMAT_1_SHA256 = "d1fb99d095e44db5de9eeff6300cf84bae7821dcd1c186a1fb6e6eff3a761c49";
var CALL = /^\(?check ((?:'[^']*'|\\'|[^'\n)])*)/gm;
var withLineFeeds = (text) => text.replaceAll("\r\n", "\n");
function hookScript(checks) {
  const template = withLineFeeds((0, import_node_fs2.readFileSync)(import_node_path2.default.join(__dirname, "../hooks/pre-commit"), "utf8"));
  const functions = template.slice(0, template.search(CALL));
  const calls = checks.map(({ folder, options }) => `check ${joinWords([folder, ...HOOK_ARGUMENTS, ...options])}`);
  const lines = calls.length === 1 ? calls : ["failure=0", ...calls.map((call) => `(${call}) || failure=$?`), "exit $failure"];
  return `${functions}${lines.join("\n")}
`;
}
function checksIn(script) {
  return [...script.matchAll(CALL)].map(([, line]) => {
    const [folder = "", ...rest] = splitWords(line);
    return { folder, options: rest.slice(HOOK_ARGUMENTS.length) };
  });
}
function isFormat1(script) {
  const withoutOption = script.replace(/ --no-stage\n$/, "\n");
  return (0, import_node_crypto.createHash)("sha256").update(withoutOption).digest("hex") === FORMAT_1_SHA256;
}
function readHook(file) {
  const stats = (0, import_node_fs2.lstatSync)(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) return { owner: stats ? "other" : "nobody", text: "", checks: [] };
  const text = withLineFeeds((0, import_node_fs2.readFileSync)(file, "utf8"));
  const checks = checksIn(text);
  if (text === hookScript(checks) || isFormat1(text)) return { owner: "hunklint", text, checks };
  return { owner: MARKER.test(text) ? "edited" : "other", text, checks: [] };
}

// src/hook/hook-file.ts
async function openHookFile(cwd) {
  const repository = await (0, import_git.findRepository)({ cwd, env: process.env });
  if (!repository) {
    throw new import_errors.UserError(`Cannot find a git repository at ${cwd}.`, {
      remedy: "Run the command in a repository's working tree, with git on the PATH."
    });
  }
  const { folder, servesAllRepositories } = await (0, import_git.findHooksFolder)(repository);
  const file = import_node_path3.default.join(folder, "pre-commit");
  const shown = relativePath(cwd, file);
  const project = findProject(import_node_fs3.realpathSync.native(cwd), repository.root);
  return { ...explainingErrors(shown, () => readHook(file)), repository, project, file, shown, servesAllRepositories };
}
function writeHookFile({ file, shown }, checks) {
  explainingErrors(shown, () => checks.length > 0 ? writeScript(file, hookScript(checks)) : (0, import_node_fs3.rmSync)(file));
}
function writeScript(file, script) {
  const temporary = `${file}.hunklint-${process.pid}`;
  (0, import_node_fs3.mkdirSync)(import_node_path3.default.dirname(file), { recursive: true });
  try {
    (0, import_node_fs3.writeFileSync)(temporary, script);
    (0, import_node_fs3.chmodSync)(temporary, 493);
    (0, import_node_fs3.renameSync)(temporary, file);
  } finally {
    (0, import_node_fs3.rmSync)(temporary, { force: true });
  }
}
function explainingErrors(shown, work) {
  try {
    return work();
  } catch (error) {
    throw new import_errors.UserError(`Cannot change the hook at ${shown}: ${(0, import_errors.messageOf)(error)}`, {
      remedy: "Check the folder's permissions, and that `git config core.hooksPath` is unset or names a folder.",
      cause: error
    });
  }
}

// src/hook/managers.ts
var import_node_fs4 = require("node:fs");
var command = ({ launcher, options }, ...more) => joinWords([...launcher, ...HOOK_ARGUMENTS, ...more, ...options]);
var shellLine = (setup) => setup.folder ? `(cd ${joinWords([`./${setup.folder}`])} && ${command(setup)})` : command(setup);
var yamlString = (text) => /^\w[\w ./=-]*$/.test(text) ? text : JSON.stringify(text);
function lefthookJob(setup) {
  const stages = !setup.options.includes("--no-stage");
  return [
    "Add this job to lefthook.yml:",
    "pre-commit:",
    "  jobs:",
    "    - name: hunklint",
    ...setup.folder ? [`      root: ${yamlString(`${setup.folder}/`)}`] : [],
    `      run: ${yamlString(stages ? command(setup, "--lefthook") : command(setup))}`,
    ...stages ? ["      stage_fixed: true"] : []
  ];
}
function preCommitEntry({ folder, options }) {
  return [
    "Add hunklint's repository to .pre-commit-config.yaml, with:",
    "hooks:",
    "  - id: hunklint",
    ...options.length > 0 ? [`    args: ${JSON.stringify(options)}`] : [],
    ...folder ? [`    files: ${JSON.stringify(`^${folder.replace(/[^\w/-]/g, "\\$&")}/`)}`] : []
  ];
}
var MANAGERS = [
  [/lefthook/, lefthookJob],
  [/pre-commit\.com|\bprek\b/, preCommitEntry],
  [
    /\.husky|husky\.sh/,
    (setup, hookPath) => {
      const file = `${/^.*\.husky(?=\/)/.exec(hookPath)?.[0] ?? ".husky"}/pre-commit`;
      return [`Add this line to ${file}:`, shellLine(setup)];
    }
  ],
  [
    /simple.git.hooks/i,
    (setup) => ['Add this to "simple-git-hooks" in package.json:', `"pre-commit": ${JSON.stringify(shellLine(setup))}`]
  ]
];
var plainHook = (setup) => ["Move it away, or add this line to it:", `${shellLine(setup)} || exit`];
function isLeftByHusky(hookPath, project) {
  const script = hookPath.replace(/(?<=\.husky\/)_\//, "");
  return script !== hookPath && !(0, import_node_fs4.existsSync)(script) && !dependenciesOf(project).includes("husky");
}
function howToJoin(hook, project, options) {
  if (isLeftByHusky(hook.shown, project)) {
    return "husky left it behind, and it runs nothing. Run `git config --unset core.hooksPath`, and install again.";
  }
  const setup = { folder: relativePath(project.root, project.folder), launcher: launcherOf(project), options };
  const [, instructions = plainHook] = MANAGERS.find(([sign]) => sign.test(`${hook.shown}
${hook.text}`)) ?? [];
  const [intro, ...lines] = instructions(setup, hook.shown);
  return [intro, ...lines.map((line) => `  ${line}`)].join("\n");
}

// src/hook/install.ts
var CLI_SETTING = "hunklint.cli";
var NODE_SETTING = "hunklint.node";
var scriptFolder = ({ root, folder }) => folder === root ? "." : `./${relativePath(root, folder)}`;
var isBelow = (inner, outer) => inner.startsWith(`${outer}/`);
var nameOf = (folder) => folder === "." ? "the top folder" : `${folder.slice("./".length)}/`;
async function installHook({ cwd, optionsIn, wantsAdvice }) {
  const hook = await openHookFile(cwd);
  const { repository, project, shown } = hook;
  const options = optionsIn(project.folder);
  const advice = wantsAdvice ? adviceFor(project, options) : [];
  if (hook.owner === "other") {
    throw new import_errors2.UserError(`There is another pre-commit hook at ${shown}. It was left as it is.`, {
      remedy: [howToJoin(hook, project, options), ...advice].join("\n")
    });
  }
  if (hook.servesAllRepositories) {
    throw new import_errors2.UserError(
      `Your core.hooksPath makes ${hook.file} the hook of every repository, so it was not installed.`,
      {
        remedy: "Give this repository its own hooks with `git config core.hooksPath .git/hooks`, and install again."
      }
    );
  }
  const lines = hook.owner === "edited" ? [`The hook at ${shown} is hunklint's, with changes. It was left as it is.`] : [...addCheck(hook, { folder: scriptFolder(project), options }), ...advice];
  await (0, import_git2.setLocalSetting)(repository, CLI_SETTING, import_node_path4.default.resolve(process.argv[1]));
  await (0, import_git2.setLocalSetting)(repository, NODE_SETTING, process.execPath);
  return lines.join("\n");
}
function addCheck(hook, check) {
  const outer = hook.checks.find(({ folder }) => isBelow(check.folder, folder));
  if (outer) {
    return [
      `The hook at ${hook.shown} was installed from ${nameOf(outer.folder)}, and checks ${nameOf(check.folder)} too.`,
      "It was left as it is. To change it, install from there, or run `hunklint uninstall` first."
    ];
  }
  const others = hook.checks.filter(({ folder }) => folder !== check.folder && !isBelow(folder, check.folder));
  const checks = [...others, check].sort((one, other) => one.folder < other.folder ? -1 : 1);
  const isInstalled = hook.text === hookScript(checks);
  writeHookFile(hook, checks);
  return [
    isInstalled ? `The hook is already installed at ${hook.shown}.` : `Installed the pre-commit hook at ${hook.shown}.`,
    ...checks.flatMap(describeCheck)
  ];
}
function describeCheck({ folder, options }) {
  const command2 = `hunklint ${joinWords([...HOOK_ARGUMENTS, ...options])}`;
  if (folder !== ".") return [`For the files in ${nameOf(folder)} only, it runs: ${command2}`];
  return options.length > 0 ? [`It runs: ${command2}`] : [];
}
async function uninstallHook(cwd) {
  const hook = await openHookFile(cwd);
  const { repository, owner, shown, checks } = hook;
  if (owner === "edited") {
    throw new import_errors2.UserError(`The hook at ${shown} is hunklint's, with changes, so it was not removed.`, {
      remedy: "Keep what you need of it, and delete it by hand."
    });
  }
  const own = scriptFolder(hook.project);
  const others = checks.filter(({ folder }) => folder !== own);
  if (others.length > 0 && others.length < checks.length) {
    writeHookFile(hook, others);
    return [`The hook at ${shown} no longer checks ${nameOf(own)}.`, ...others.flatMap(describeCheck)].join("\n");
  }
  if (owner === "hunklint") writeHookFile(hook, []);
  for (const setting of [CLI_SETTING, NODE_SETTING]) await (0, import_git2.setLocalSetting)(repository, setting);
  if (owner === "other") return `The hook at ${shown} is not hunklint's. It was left as it is.`;
  return owner === "hunklint" ? `Removed the pre-commit hook at ${shown}.` : "No pre-commit hook is installed.";
}

// src/hook/pre-commit-framework.ts
var import_node_fs5 = require("node:fs");
var import_git3 = require("./git.js");
async function optionsForPreCommit(files) {
  const { PRE_COMMIT_FROM_REF: base, PRE_COMMIT_TO_REF: head } = process.env;
  if (base && head) return { base, head, fix: false };
  return await areStaged(files) ? { staged: true } : { scope: "all", stage: true };
}
async function areStaged(files) {
  const context = { cwd: process.cwd(), env: process.env };
  if ((0, import_git3.isCommitting)(context.env) && (0, import_git3.mergeHeadsOf)(await (0, import_git3.openRepository)(context)).length > 0) return true;
  const { entries } = await (0, import_git3.readChange)({ ...context, paths: [], staged: true });
  const staged = new Set(entries.map((entry) => entry.path));
  return files.every((file) => staged.has(file.replace(/^\.\//, "")));
}
function guardFileNames(args) {
  return args.map((argument) => argument.startsWith("-") && (0, import_node_fs5.existsSync)(argument) ? `./${argument}` : argument);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  guardFileNames,
  installHook,
  optionsForPreCommit,
  readManifest,
  relativePath,
  uninstallHook
});
