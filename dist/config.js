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

// src/config/values.ts
function isDictionary(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function own(dictionary, key) {
  return dictionary && Object.hasOwn(dictionary, key) ? dictionary[key] : void 0;
}
function show(value) {
  if (typeof value === "string") return JSON.stringify(value);
  const { inspect } = require("node:util");
  return inspect(value, { depth: 1, breakLength: Infinity, maxArrayLength: 5 });
}
function cached(cache, key, make) {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key);
}
function copyData(value) {
  if (Array.isArray(value)) return value.map(copyData);
  if (Object.prototype.toString.call(value) !== "[object Object]") return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, copyData(member)]));
}
function mergeDeep(earlier = {}, later = {}) {
  const inProgress = [];
  function merge(base, overrides) {
    const cycle = inProgress.find((pair) => pair.base === base && pair.overrides === overrides);
    if (cycle) return cycle.merged;
    const merged = { ...base, ...overrides };
    inProgress.push({ base, overrides, merged });
    for (const [key, value] of Object.entries(overrides)) {
      const previous = own(base, key);
      if (value === void 0) merged[key] = previous;
      else if (value !== previous && isDictionary(value) && isDictionary(previous))
        merged[key] = merge(previous, value);
    }
    inProgress.pop();
    return merged;
  }
  return merge(earlier, later);
}
var init_values = __esm({
  "src/config/values.ts"() {
    "use strict";
  }
});

// src/config/bundled-parser.ts
function createParserFallback() {
  const variants = /* @__PURE__ */ new Map();
  return (config, file) => {
    if (config.language || config.processor || config.languageOptions.parser) return config;
    const adapt = isTypeScriptFile(file) ? forTypeScript : import_node_path.default.extname(file) === ".jsx" ? forJsx : void 0;
    if (!adapt) return config;
    const adapted = cached(variants, adapt, () => /* @__PURE__ */ new Map());
    return cached(adapted, config, () => ({ ...config, languageOptions: adapt(config.languageOptions) }));
  };
}
var import_node_path, isTypeScriptFile, forTypeScript, forJsx;
var init_bundled_parser = __esm({
  "src/config/bundled-parser.ts"() {
    "use strict";
    import_node_path = __toESM(require("node:path"));
    init_values();
    isTypeScriptFile = (file) => /\.(?:[cm]?ts|tsx)$/.test(file);
    forTypeScript = (options) => ({
      ...options,
      parser: require("./typescript.js").typescriptParser
    });
    forJsx = (options) => mergeDeep({ parserOptions: { ecmaFeatures: { jsx: true } } }, options);
  }
});

// src/config/folders.ts
function isFile(file) {
  try {
    return (0, import_node_fs.statSync)(file, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}
function* foldersUpFrom(folder, last) {
  for (let at = folder; ; at = import_node_path2.default.dirname(at)) {
    yield at;
    if (at === last || at === import_node_path2.default.dirname(at)) return;
  }
}
function displayPath(file, cwd) {
  const relative = import_node_path2.default.relative(cwd, file);
  return relative !== "" && relative.length < file.length ? relative : file;
}
function isInside(entry, folder) {
  const relative = import_node_path2.default.relative(folder, entry);
  return relative.split(import_node_path2.default.sep, 1)[0] !== ".." && !import_node_path2.default.isAbsolute(relative);
}
var import_node_fs, import_node_path2, readText;
var init_folders = __esm({
  "src/config/folders.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path2 = __toESM(require("node:path"));
    readText = (file) => (0, import_node_fs.readFileSync)(file, "utf8").replace(/^\uFEFF/, "");
  }
});

// src/config/config-files.ts
function manifestWith(key, folder) {
  const file = import_node_path3.default.join(folder, "package.json");
  if (!isFile(file)) return void 0;
  const text = readText(file);
  if (!text.includes(`"${key}"`)) return void 0;
  try {
    return Object.hasOwn(JSON.parse(text), key) ? file : void 0;
  } catch {
    return file;
  }
}
function nearest(findIn) {
  const found = /* @__PURE__ */ new Map();
  const search = (folder) => cached(found, folder, () => {
    const parent = import_node_path3.default.dirname(folder);
    return findIn(folder) ?? (parent === folder ? void 0 : search(parent));
  });
  return search;
}
function createConfigFileFinder() {
  return {
    flat: nearest((folder) => firstFile(folder, FLAT_NAMES)),
    eslintrc: nearest((folder) => firstFile(folder, ESLINTRC_NAMES) ?? manifestWith("eslintConfig", folder))
  };
}
var import_node_path3, FLAT_NAMES, ESLINTRC_NAMES, firstFile;
var init_config_files = __esm({
  "src/config/config-files.ts"() {
    "use strict";
    import_node_path3 = __toESM(require("node:path"));
    init_folders();
    init_values();
    FLAT_NAMES = ["js", "mjs", "cjs", "ts", "mts", "cts"].map((extension) => `eslint.config.${extension}`);
    ESLINTRC_NAMES = [".js", ".cjs", ".yaml", ".yml", ".json", ""].map((extension) => `.eslintrc${extension}`);
    firstFile = (folder, names) => names.map((name) => import_node_path3.default.join(folder, name)).find(isFile);
  }
});

// src/config/installed-eslint.ts
function resolveFrom(folder, name) {
  try {
    return (0, import_node_module.createRequire)(import_node_path4.default.join(folder, "package.json")).resolve(name);
  } catch {
    return void 0;
  }
}
function describeInstall(manifest) {
  const load = (0, import_node_module.createRequire)(manifest);
  const { version } = load(manifest);
  const folder = import_node_path4.default.dirname(manifest);
  const [given, minor, patch2] = version.split(".").map((part) => Number.parseInt(part, 10));
  const major = Math.min(Math.max(given, 8), 10);
  const editionsFile = import_node_path4.default.join(folder, "conf", "globals.js");
  const dialect = {
    major,
    minorAndPatch: given === major ? [minor, patch2] : void 0,
    editions: isFile(editionsFile) ? load(editionsFile) : void 0,
    loadDependency: load
  };
  return { folder, version, require: load, dialect };
}
function findEslint(...folders2) {
  for (const folder of folders2) {
    const manifest = cached(manifestByFolder, folder, () => resolveFrom(folder, "eslint/package.json"));
    if (manifest) return cached(byManifest, manifest, () => describeInstall(manifest));
  }
  return void 0;
}
var import_node_module, import_node_path4, LATEST_DIALECT, byManifest, manifestByFolder;
var init_installed_eslint = __esm({
  "src/config/installed-eslint.ts"() {
    "use strict";
    import_node_module = require("node:module");
    import_node_path4 = __toESM(require("node:path"));
    init_folders();
    init_values();
    LATEST_DIALECT = { major: 10 };
    byManifest = /* @__PURE__ */ new Map();
    manifestByFolder = /* @__PURE__ */ new Map();
  }
});

// src/config/eslint-patches.ts
function prepareForRushstackPatch(eslint) {
  if (eslint && eslint.dialect.major < 10 && resolveFrom(eslint.folder, "@rushstack/eslint-patch/package.json")) {
    eslint.require("@eslint/eslintrc");
  }
}
function withPatchedBehaviour(config, plugins) {
  const { linterOptions } = config;
  const onlyWarns = Object.keys(plugins).some((name) => /only-?warn$/i.test(name));
  const rules = onlyWarns ? new Map([...config.rules].map(([id, rule]) => [id, { ...rule, severity: 1 }])) : config.rules;
  const unusedRule = [...rules].find(([id]) => id.endsWith("eslint-comments/no-unused-disable"))?.[1];
  if (!unusedRule) return { ...config, rules };
  return { ...config, rules, linterOptions: { ...linterOptions, reportUnusedDisableDirectives: unusedRule.severity } };
}
function refusePatchedHtml(file, plugins) {
  const html = own(plugins, "html");
  if (!html || !/^\.x?html?$/.test(import_node_path5.default.extname(file))) return;
  if (Object.keys({ ...html.rules, ...html.processors, ...html.languages }).length > 0) return;
  throw new import_errors.UserError(`Cannot check ${file}: eslint-plugin-html works only inside ESLint, which it patches.`, {
    remedy: "Leave HTML files to ESLint: give hunklint the other paths, or a --config that ignores them."
  });
}
var import_node_path5, import_errors;
var init_eslint_patches = __esm({
  "src/config/eslint-patches.ts"() {
    "use strict";
    import_node_path5 = __toESM(require("node:path"));
    import_errors = require("./errors.js");
    init_installed_eslint();
    init_values();
  }
});

// src/config/load-module.ts
function defaultExport(exported) {
  if (!isDictionary(exported)) return exported;
  const isModule = exported.__esModule === true || Reflect.get(exported, Symbol.toStringTag) === "Module";
  return isModule ? defaultExport(exported.default) : exported;
}
function requireDefault(file) {
  return defaultExport((0, import_node_module2.createRequire)(file)(file));
}
async function withoutLoaderWarnings(load) {
  const { emitWarning } = process;
  process.emitWarning = (...args) => {
    const isRemark = args[1] === "ExperimentalWarning" || codeOf(args[1]) === "MODULE_TYPELESS_PACKAGE_JSON";
    if (!isRemark) Reflect.apply(emitWarning, process, args);
  };
  try {
    return await load();
  } finally {
    process.emitWarning = emitWarning;
  }
}
async function loadWithNode(file) {
  const url = (0, import_node_url.pathToFileURL)(file).href;
  const version = (0, import_node_fs2.statSync)(file).mtimeMs;
  if (!firstLoadedVersion.has(file)) firstLoadedVersion.set(file, version);
  if (firstLoadedVersion.get(file) !== version) {
    const load = (0, import_node_module2.createRequire)(file);
    delete load.cache[load.resolve(file)];
    return importDefault(`${url}?version=${version}`);
  }
  try {
    return requireDefault(file);
  } catch (error) {
    if (codeOf(error) !== "ERR_REQUIRE_ASYNC_MODULE" && codeOf(error) !== "ERR_REQUIRE_ESM") throw error;
    return importDefault(url);
  }
}
async function loadTypeScript(file, jitiFolders) {
  const jitiFile = jitiFolders.map((folder) => resolveFrom(folder, "jiti")).find(Boolean);
  const { createJiti } = jitiFile ? (0, import_node_module2.createRequire)(file)(jitiFile) : {};
  if (createJiti) return defaultExport(await createJiti(file, { moduleCache: false }).import(file));
  if (Reflect.get(process.features, "typescript")) return loadWithNode(file);
  throw new import_errors2.UserError(`Cannot load ${file}: Node ${process.versions.node} does not run TypeScript files.`, {
    remedy: "Run `npm install --save-dev jiti` (version 2 or later), or use Node 22.18 or later."
  });
}
function loadConfigModule(file, folders2) {
  const load = () => /\.[cm]?ts$/.test(file) ? loadTypeScript(file, [import_node_path6.default.dirname(file), ...folders2]) : loadWithNode(file);
  const loading = lastLoad.then(() => withoutLoaderWarnings(load));
  lastLoad = loading.catch(() => void 0);
  return loading;
}
function missingPackage(thrown) {
  const name = /Cannot find (?:module|package) '((?:@[\w.-]+\/)?\w[\w.-]*)['/]/.exec((0, import_errors2.messageOf)(thrown))?.[1];
  return String(codeOf(thrown)).endsWith("MODULE_NOT_FOUND") ? name : void 0;
}
function notInstalled(subject, packageName, cause) {
  return new import_errors2.UserError(`Cannot load ${subject}: it needs the package "${packageName}", which is not installed.`, {
    remedy: `Install the project's dependencies first (\`npm ci\`), or add it: \`npm install --save-dev ${packageName}\`.`,
    cause
  });
}
function loadFailure(subject, cause) {
  if (cause instanceof import_errors2.UserError) return cause;
  const packageName = missingPackage(cause);
  if (packageName !== void 0) return notInstalled(subject, packageName, cause);
  const reason = (0, import_errors2.messageOf)(cause).replace(/\nRequire stack:[^]*/, "");
  return new import_errors2.UserError(`Cannot load ${subject}: ${reason.trim()}`, {
    remedy: "Correct that file. --debug shows where the error was thrown.",
    cause
  });
}
var import_node_fs2, import_node_module2, import_node_path6, import_node_url, import_errors2, import_modules, codeOf, importDefault, firstLoadedVersion, lastLoad;
var init_load_module = __esm({
  "src/config/load-module.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_module2 = require("node:module");
    import_node_path6 = __toESM(require("node:path"));
    import_node_url = require("node:url");
    import_errors2 = require("./errors.js");
    import_modules = require("./modules.js");
    init_installed_eslint();
    init_values();
    codeOf = (thrown) => thrown?.code;
    importDefault = async (url) => defaultExport(await (0, import_modules.importModule)(url));
    firstLoadedVersion = /* @__PURE__ */ new Map();
    lastLoad = Promise.resolve();
  }
});

// src/config/rule-flags.ts
var rule_flags_exports = {};
__export(rule_flags_exports, {
  parseRuleFlags: () => parseRuleFlags
});
function parseRuleFlags(values) {
  const { ConfigCommentParser } = require("./vendor/eslint-plugin-kit.js");
  const rules = {};
  for (const value of values) {
    const parsed = new ConfigCommentParser().parseJSONLikeConfig(value);
    const entries = Object.entries(parsed.ok ? parsed.config : {}).map(([id, entry]) => [id, [entry].flat()]);
    if (entries.length === 0 || entries.some(([, [severity]]) => (0, import_engine.toSeverity)(severity) === void 0)) {
      throw new import_errors3.UserError(`Cannot read --rule ${show(value)}.`, {
        remedy: 'Give an id and a severity (off, warn or error), as in --rule "quotes: [error, double]".'
      });
    }
    Object.assign(rules, Object.fromEntries(entries));
  }
  return rules;
}
var import_engine, import_errors3;
var init_rule_flags = __esm({
  "src/config/rule-flags.ts"() {
    "use strict";
    import_engine = require("./engine.js");
    import_errors3 = require("./errors.js");
    init_values();
  }
});

// src/config/rule-lookup/rules-dir.ts
var rules_dir_exports = {};
__export(rules_dir_exports, {
  rulesInFolders: () => rulesInFolders
});
function listRuleFiles(folder) {
  try {
    return (0, import_node_fs3.readdirSync)(folder).filter((file) => /\.[cm]?js$/.test(file));
  } catch (cause) {
    throw new import_errors4.UserError(`Cannot read the rules folder ${folder}: ${(0, import_errors4.messageOf)(cause)}`, {
      remedy: "Give --rulesdir a folder that holds one file for each rule.",
      cause
    });
  }
}
function loadRule(file) {
  try {
    return { module: (0, import_engine2.toRuleModule)(requireDefault(file)) };
  } catch (cause) {
    throw loadFailure(`the rule ${file}`, cause);
  }
}
function rulesInFolders(folders2) {
  const files = new Map(
    folders2.flatMap((folder) => listRuleFiles(folder).map((file) => [import_node_path7.default.parse(file).name, import_node_path7.default.join(folder, file)]))
  );
  const loaded = /* @__PURE__ */ new Map();
  return {
    find(name) {
      const file = files.get(name);
      return file === void 0 ? void 0 : cached(loaded, name, () => loadRule(file));
    },
    names: () => [...files.keys()]
  };
}
var import_node_fs3, import_node_path7, import_engine2, import_errors4;
var init_rules_dir = __esm({
  "src/config/rule-lookup/rules-dir.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_node_path7 = __toESM(require("node:path"));
    import_engine2 = require("./engine.js");
    import_errors4 = require("./errors.js");
    init_load_module();
    init_values();
  }
});

// src/config/plugin.ts
function splitMemberId(id) {
  const slash = id.startsWith("@") ? id.lastIndexOf("/") : id.indexOf("/");
  const name = id.slice(slash + 1);
  return slash < 0 || id.startsWith("@/") ? { name } : { pluginName: id.slice(0, slash), name };
}
function pluginMember(plugins, { kind, id, configName }) {
  const membersOf = (plugin) => plugin?.[`${kind}s`];
  const { pluginName = "", name } = splitMemberId(id);
  const member = own(membersOf(own(plugins, pluginName)), name);
  if (member) return member;
  const known = Object.entries(plugins).flatMap(
    ([prefix, plugin]) => Object.keys(membersOf(plugin) ?? {}).map((memberName) => `${prefix}/${memberName}`)
  );
  throw new import_errors5.UserError(`No plugin has the ${kind} "${id}" that ${configName} names.${(0, import_errors5.didYouMean)(id, known)}`, {
    remedy: "Add its plugin to `plugins` in a config that matches the same files."
  });
}
var import_errors5;
var init_plugin = __esm({
  "src/config/plugin.ts"() {
    "use strict";
    import_errors5 = require("./errors.js");
    init_values();
  }
});

// src/config/rule-lookup/habitats.ts
var LOOPS, WRITES, RULES_BY_TYPES, CORE_HABITATS;
var init_habitats = __esm({
  "src/config/rule-lookup/habitats.ts"() {
    "use strict";
    LOOPS = "ForStatement WhileStatement DoWhileStatement";
    WRITES = "AssignmentExpression UpdateExpression ForInStatement ForOfStatement VariableDeclaration";
    RULES_BY_TYPES = {
      ArrayExpression: "no-sparse-arrays",
      "ArrayPattern ObjectPattern": "no-empty-pattern",
      AssignmentExpression: "no-cond-assign no-self-assign",
      BinaryExpression: "eqeqeq no-compare-neg-zero no-unsafe-negation prefer-template valid-typeof yoda",
      "BinaryExpression LogicalExpression": "no-constant-binary-expression",
      "BinaryExpression CallExpression SwitchStatement": "use-isnan",
      CallExpression: "no-prototype-builtins",
      "CallExpression NewExpression": "no-obj-calls",
      "CallExpression UnaryExpression": "no-extra-boolean-cast",
      ChainExpression: "no-unsafe-optional-chaining",
      ClassBody: "constructor-super no-dupe-class-members no-this-before-super no-unused-private-class-members",
      DebuggerStatement: "no-debugger",
      ForStatement: "for-direction",
      IfStatement: "no-dupe-else-if",
      [`IfStatement ConditionalExpression ${LOOPS}`]: "no-constant-condition",
      [`IfStatement ForInStatement ForOfStatement ${LOOPS}`]: "curly",
      LabeledStatement: "no-unused-labels",
      Literal: "no-loss-of-precision no-nonoctal-decimal-escape no-octal",
      "MethodDefinition Property": "getter-return no-setter-return",
      NewExpression: "no-async-promise-executor no-new-native-nonconstructor",
      ObjectExpression: "no-dupe-keys object-shorthand",
      RegExp: `no-control-regex no-empty-character-class no-invalid-regexp no-misleading-character-class no-regex-spaces
    no-useless-backreference`,
      StaticBlock: "no-empty-static-block",
      SwitchStatement: "no-case-declarations no-duplicate-case no-fallthrough",
      TryStatement: "no-ex-assign no-unsafe-finally no-useless-catch preserve-caught-error",
      UnaryExpression: "no-delete-var",
      VariableDeclaration: "no-unassigned-vars no-var",
      WithStatement: "no-with",
      [WRITES]: "no-class-assign no-const-assign no-func-assign no-global-assign no-useless-assignment prefer-const"
    };
    CORE_HABITATS = new Map(
      Object.entries(RULES_BY_TYPES).flatMap(
        ([types, names]) => names.split(/\s+/).map((name) => [name, types.split(" ")])
      )
    );
  }
});

// src/config/rule-lookup/reach.ts
function table(names) {
  return new Map(
    Object.entries(names).flatMap(([reach, list]) => list.split(/\s+/).map((name) => [name, reach]))
  );
}
function decidingUnitOf(name) {
  if (DECIDED_BY_STATEMENT.includes(name)) return "statement";
  return DECIDED_BY_FUNCTION.includes(name) ? "function" : void 0;
}
function coreRuleTraits(name, version) {
  const reach = CORE_MAJORS.includes(Number.parseInt(version, 10)) && CORE_REACH.get(name);
  if (!reach) return {};
  const readsArrows = (more) => more?.avoidExplicitReturnArrows;
  return {
    allowsOmitting: true,
    decidedBy: decidingUnitOf(name),
    habitat: CORE_HABITATS.get(name),
    reach: ([, more]) => readsArrows(more) ? "file" : reach
  };
}
function pluginRuleReach(name, { meta }) {
  const isVerified = meta?.name === "@typescript-eslint/eslint-plugin" && TYPESCRIPT_MAJORS.includes(Number.parseInt(meta.version ?? "", 10));
  const reach = isVerified && TYPESCRIPT_REACH.get(name);
  return reach ? () => reach : void 0;
}
var CORE_MAJORS, CORE_REACH, DECIDED_BY_STATEMENT, DECIDED_BY_FUNCTION, TYPESCRIPT_MAJORS, TYPESCRIPT_REACH;
var init_reach = __esm({
  "src/config/rule-lookup/reach.ts"() {
    "use strict";
    init_habitats();
    CORE_MAJORS = [8, 9, 10];
    CORE_REACH = table({
      node: `curly dot-notation eqeqeq for-direction no-async-promise-executor no-case-declarations no-compare-neg-zero
    no-constant-binary-expression no-control-regex no-debugger no-delete-var no-dupe-else-if no-duplicate-case no-empty
    no-empty-character-class no-empty-pattern no-empty-static-block no-ex-assign no-invalid-regexp no-loss-of-precision
    no-nonoctal-decimal-escape no-octal no-prototype-builtins no-regex-spaces no-self-assign no-sparse-arrays
    no-unexpected-multiline no-unsafe-finally no-unsafe-negation no-unsafe-optional-chaining
    no-useless-escape no-var no-with object-shorthand quotes space-infix-ops use-isnan yoda`,
      function: `array-callback-return complexity consistent-return constructor-super getter-return no-cond-assign
    no-constant-condition no-dupe-class-members no-dupe-keys no-extra-boolean-cast no-fallthrough
    no-promise-executor-return no-setter-return no-this-before-super no-unreachable no-unreachable-loop no-unused-labels
    no-useless-assignment no-useless-catch no-useless-return prefer-template require-yield valid-typeof
    no-class-assign no-const-assign no-dupe-args no-global-assign no-import-assign
    no-irregular-whitespace no-misleading-character-class no-new-native-nonconstructor no-obj-calls no-redeclare
    no-shadow-restricted-names no-unassigned-vars no-undef no-unused-vars
    no-useless-backreference prefer-const preserve-caught-error`,
      file: "no-func-assign no-unused-private-class-members"
    });
    DECIDED_BY_STATEMENT = `curly dot-notation eqeqeq no-case-declarations no-debugger no-empty no-prototype-builtins
  no-useless-escape no-var object-shorthand prefer-template yoda`.split(/\s+/);
    DECIDED_BY_FUNCTION = ["no-unused-vars", "no-useless-assignment", "prefer-const"];
    TYPESCRIPT_MAJORS = [8];
    TYPESCRIPT_REACH = table({
      node: `no-array-constructor no-duplicate-enum-values no-empty-object-type no-explicit-any no-namespace
    no-non-null-assertion no-require-imports no-unnecessary-type-constraint no-unsafe-function-type
    no-unused-expressions no-wrapper-object-types prefer-as-const prefer-namespace-keyword`,
      function: "no-extra-non-null-assertion no-misused-new no-non-null-asserted-optional-chain no-this-alias"
    });
  }
});

// src/config/rule-lookup/core-rules.ts
function readInstalledRules(eslint) {
  const folder = import_node_path8.default.join(eslint.folder, "lib", "rules");
  const loaded = /* @__PURE__ */ new Map();
  const modules = /* @__PURE__ */ new Map();
  const files = new Set((0, import_node_fs4.existsSync)(folder) ? (0, import_node_fs4.readdirSync)(folder) : []);
  return {
    find(name) {
      if (!isRuleName(name) || !files.has(`${name}.js`)) return void 0;
      return cached(loaded, name, () => ({
        get module() {
          return cached(modules, name, () => eslint.require(import_node_path8.default.join(folder, `${name}.js`)));
        },
        ...coreRuleTraits(name, eslint.version)
      }));
    },
    names: () => [...files].filter((file) => file.endsWith(".js")).map((file) => import_node_path8.default.basename(file, ".js")).filter(isRuleName)
  };
}
function installedRules(eslint) {
  return cached(installedSources, eslint, () => readInstalledRules(eslint));
}
var import_node_fs4, import_node_path8, builtinModules, BUILTIN_RULES, isRuleName, installedSources;
var init_core_rules = __esm({
  "src/config/rule-lookup/core-rules.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
    import_node_path8 = __toESM(require("node:path"));
    init_values();
    init_reach();
    builtinModules = () => require("./rules.js").builtinRules;
    BUILTIN_RULES = {
      find(name) {
        const module2 = builtinModules().get(name);
        return module2 && {
          module: module2,
          allowsOmitting: module2.meta?.reach !== "file" || CORE_REACH.has(name),
          decidedBy: decidingUnitOf(name)
        };
      },
      names: () => [...builtinModules().keys()]
    };
    isRuleName = (name) => /^[a-z][a-z\d-]*$/.test(name) && name !== "index";
    installedSources = /* @__PURE__ */ new Map();
  }
});

// src/config/rule-lookup/presets.ts
function corePreset(name, eslint) {
  const presets = eslint && resolveFrom(eslint.folder, "@eslint/js");
  if (presets && eslint.dialect.major < 10) return { rules: eslint.require(presets).configs[name].rules };
  const source = eslint ? installedRules(eslint) : BUILTIN_RULES;
  const ids = source.names().filter((id) => {
    const meta = source.find(id)?.module.meta;
    return name === "all" ? !meta?.deprecated : meta?.docs?.recommended === true;
  });
  return { rules: Object.fromEntries(ids.map((id) => [id, "error"])) };
}
var init_presets = __esm({
  "src/config/rule-lookup/presets.ts"() {
    "use strict";
    init_installed_eslint();
    init_core_rules();
  }
});

// src/config/rule-lookup/resolve-rules.ts
function loadingLater(id, found, severity, dialect) {
  const { reach, allowsOmitting, habitat, decidedBy } = found;
  let options;
  return {
    severity,
    reach,
    allowsOmitting,
    habitat,
    decidedBy,
    get module() {
      return found.module;
    },
    get options() {
      return options ??= (0, import_engine3.resolveRuleOptions)(id, found.module, [], dialect);
    }
  };
}
function resolveRules(entries, { finder, dialect, configName }) {
  const rules = /* @__PURE__ */ new Map();
  const dormantOptions = /* @__PURE__ */ new Map();
  for (const [id, [severity, ...written]] of entries) {
    if (severity === 0) {
      if (written.length > 0) dormantOptions.set(id, written);
      continue;
    }
    const found = finder.find(id);
    if (!found) throw finder.missing(id, configName);
    if (found.habitat && written.length === 0) {
      rules.set(id, loadingLater(id, found, severity, dialect));
      continue;
    }
    if (typeof found.module.create !== "function") {
      throw new import_errors6.UserError(`The rule "${id}" has no \`create\` function.`, {
        remedy: "Export a rule as `{ meta, create(context) { ... } }`."
      });
    }
    rules.set(id, { ...found, severity, options: (0, import_engine3.resolveRuleOptions)(id, found.module, written, dialect) });
  }
  return { rules, dormantOptions, findRule: finder.findForComment };
}
var import_engine3, import_errors6;
var init_resolve_rules = __esm({
  "src/config/rule-lookup/resolve-rules.ts"() {
    "use strict";
    import_engine3 = require("./engine.js");
    import_errors6 = require("./errors.js");
  }
});

// src/config/rule-lookup/eslint-rule-ids.ts
var eslint_rule_ids_exports = {};
__export(eslint_rule_ids_exports, {
  ESLINT_RULE_IDS: () => ESLINT_RULE_IDS
});
var ESLINT_RULE_IDS;
var init_eslint_rule_ids = __esm({
  "src/config/rule-lookup/eslint-rule-ids.ts"() {
    "use strict";
    ESLINT_RULE_IDS = `
  accessor-pairs array-bracket-newline array-bracket-spacing array-callback-return array-element-newline
  arrow-body-style arrow-parens arrow-spacing block-scoped-var block-spacing brace-style callback-return camelcase
  capitalized-comments class-methods-use-this comma-dangle comma-spacing comma-style complexity
  computed-property-spacing consistent-return consistent-this constructor-super curly default-case default-case-last
  default-param-last dot-location dot-notation eol-last eqeqeq for-direction func-call-spacing func-name-matching
  func-names func-style function-call-argument-newline function-paren-newline generator-star-spacing getter-return
  global-require grouped-accessor-pairs guard-for-in handle-callback-err id-blacklist id-denylist id-length id-match
  implicit-arrow-linebreak indent indent-legacy init-declarations jsx-quotes key-spacing keyword-spacing
  line-comment-position linebreak-style lines-around-comment lines-around-directive lines-between-class-members
  logical-assignment-operators max-classes-per-file max-depth max-len max-lines max-lines-per-function
  max-nested-callbacks max-params max-statements max-statements-per-line multiline-comment-style multiline-ternary
  new-cap new-parens newline-after-var newline-before-return newline-per-chained-call no-alert no-array-constructor
  no-async-promise-executor no-await-in-loop no-bitwise no-buffer-constructor no-caller no-case-declarations
  no-catch-shadow no-class-assign no-compare-neg-zero no-cond-assign no-confusing-arrow no-console no-const-assign
  no-constant-binary-expression no-constant-condition no-constructor-return no-continue no-control-regex no-debugger
  no-delete-var no-div-regex no-dupe-args no-dupe-class-members no-dupe-else-if no-dupe-keys no-duplicate-case
  no-duplicate-imports no-else-return no-empty no-empty-character-class no-empty-function no-empty-pattern
  no-empty-static-block no-eq-null no-eval no-ex-assign no-extend-native no-extra-bind no-extra-boolean-cast
  no-extra-label no-extra-parens no-extra-semi no-fallthrough no-floating-decimal no-func-assign no-global-assign
  no-implicit-coercion no-implicit-globals no-implied-eval no-import-assign no-inline-comments no-inner-declarations
  no-invalid-regexp no-invalid-this no-irregular-whitespace no-iterator no-label-var no-labels no-lone-blocks
  no-lonely-if no-loop-func no-loss-of-precision no-magic-numbers no-misleading-character-class no-mixed-operators
  no-mixed-requires no-mixed-spaces-and-tabs no-multi-assign no-multi-spaces no-multi-str no-multiple-empty-lines
  no-native-reassign no-negated-condition no-negated-in-lhs no-nested-ternary no-new no-new-func
  no-new-native-nonconstructor no-new-object no-new-require no-new-symbol no-new-wrappers no-nonoctal-decimal-escape
  no-obj-calls no-object-constructor no-octal no-octal-escape no-param-reassign no-path-concat no-plusplus
  no-process-env no-process-exit no-promise-executor-return no-proto no-prototype-builtins no-redeclare
  no-regex-spaces no-restricted-exports no-restricted-globals no-restricted-imports no-restricted-modules
  no-restricted-properties no-restricted-syntax no-return-assign no-return-await no-script-url no-self-assign
  no-self-compare no-sequences no-setter-return no-shadow no-shadow-restricted-names no-spaced-func no-sparse-arrays
  no-sync no-tabs no-template-curly-in-string no-ternary no-this-before-super no-throw-literal no-trailing-spaces
  no-unassigned-vars no-undef no-undef-init no-undefined no-underscore-dangle no-unexpected-multiline
  no-unmodified-loop-condition no-unneeded-ternary no-unreachable no-unreachable-loop no-unsafe-finally
  no-unsafe-negation no-unsafe-optional-chaining no-unused-expressions no-unused-labels
  no-unused-private-class-members no-unused-vars no-use-before-define no-useless-assignment no-useless-backreference
  no-useless-call no-useless-catch no-useless-computed-key no-useless-concat no-useless-constructor no-useless-escape
  no-useless-rename no-useless-return no-var no-void no-warning-comments no-whitespace-before-property no-with
  nonblock-statement-body-position object-curly-newline object-curly-spacing object-property-newline object-shorthand
  one-var one-var-declaration-per-line operator-assignment operator-linebreak padded-blocks
  padding-line-between-statements prefer-arrow-callback prefer-const prefer-destructuring
  prefer-exponentiation-operator prefer-named-capture-group prefer-numeric-literals prefer-object-has-own
  prefer-object-spread prefer-promise-reject-errors prefer-reflect prefer-regex-literals prefer-rest-params
  prefer-spread prefer-template preserve-caught-error quote-props quotes radix require-atomic-updates require-await
  require-unicode-regexp require-yield rest-spread-spacing semi semi-spacing semi-style sort-imports sort-keys
  sort-vars space-before-blocks space-before-function-paren space-in-parens space-infix-ops space-unary-ops
  spaced-comment strict switch-colon-spacing symbol-description template-curly-spacing template-tag-spacing
  unicode-bom use-isnan valid-typeof vars-on-top wrap-iife wrap-regex yield-star-spacing yoda
`.trim().split(/\s+/);
  }
});

// src/config/rule-lookup/rule-finder.ts
var import_engine4, import_errors7, dialectOf, eslintRuleIds, RuleFinder;
var init_rule_finder = __esm({
  "src/config/rule-lookup/rule-finder.ts"() {
    "use strict";
    import_engine4 = require("./engine.js");
    import_errors7 = require("./errors.js");
    init_installed_eslint();
    init_plugin();
    init_values();
    init_core_rules();
    init_reach();
    dialectOf = ({ eslint }) => eslint?.dialect ?? LATEST_DIALECT;
    eslintRuleIds = () => (init_eslint_rule_ids(), __toCommonJS(eslint_rule_ids_exports)).ESLINT_RULE_IDS;
    RuleFinder = class {
      #plugins;
      #eslint;
      #sources;
      constructor(plugins, { eslint, customRules }) {
        this.#plugins = plugins;
        this.#eslint = eslint;
        this.#sources = [customRules, eslint && installedRules(eslint), BUILTIN_RULES].filter((source) => !!source);
      }
      find = (id) => {
        const { pluginName, name } = splitMemberId(id);
        if (pluginName !== void 0) return this.#findInPlugin(pluginName, name);
        return this.#findInPlugin("@", name) ?? this.#findUnprefixed(name);
      };
      /** As `find`, but a comment may also disable a core rule that only ESLint has. Turning that rule on is an error. */
      findForComment = (id) => {
        const found = this.find(id);
        if (found || !this.#needsEslint(id)) return found;
        const create = () => {
          throw this.missing(id, "a comment");
        };
        return { module: { meta: { schema: false }, create } };
      };
      #needsEslint(id) {
        return !this.#eslint && eslintRuleIds().includes(id);
      }
      #findInPlugin(pluginName, name) {
        const plugin = own(this.#plugins, pluginName);
        const rule = name in Object.prototype ? void 0 : plugin?.rules?.[name];
        return rule && { module: (0, import_engine4.toRuleModule)(rule), reach: pluginRuleReach(name, plugin) };
      }
      #findUnprefixed(name) {
        for (const source of this.#sources) {
          const found = source.find(name);
          if (found) return found;
        }
        return void 0;
      }
      /** The error for an id that `find` does not know. */
      missing(id, configName) {
        const { pluginName } = splitMemberId(id);
        const problem = `The rule "${id}" is on in ${configName}, but`;
        if (pluginName !== void 0 && !own(this.#plugins, pluginName)) {
          const hint2 = (0, import_errors7.didYouMean)(pluginName, Object.keys(this.#plugins));
          return new import_errors7.UserError(`${problem} there is no plugin "${pluginName}" for this file.${hint2}`, {
            remedy: "Add the plugin to `plugins` in a config that matches the same files as the rule."
          });
        }
        if (this.#needsEslint(id)) {
          return new import_errors7.UserError(`${problem} it is not built in, and ESLint is not installed.`, {
            remedy: "Run `npm install --save-dev eslint` for all its core rules. `hunklint rules` lists the built-in ones."
          });
        }
        const hint = (0, import_errors7.didYouMean)(id, this.#allIds());
        if (pluginName !== void 0) {
          return new import_errors7.UserError(`${problem} the plugin "${pluginName}" has no such rule.${hint}`, {
            remedy: "Correct the name, or install a release of the plugin that has the rule."
          });
        }
        const eslint = this.#eslint ? `ESLint ${this.#eslint.version}` : "ESLint";
        return new import_errors7.UserError(`${problem} ${eslint} and hunklint have no such rule.${hint}`, {
          remedy: "Correct the name or remove the rule. For a rule of your own, name its folder with --rulesdir."
        });
      }
      #allIds() {
        const prefixed = Object.entries(this.#plugins).flatMap(
          ([pluginName, plugin]) => Object.keys(plugin.rules ?? {}).map((name) => `${pluginName}/${name}`)
        );
        const uninstalled = this.#eslint ? [] : eslintRuleIds();
        return [...this.#sources.flatMap((source) => source.names()), ...uninstalled, ...prefixed];
      }
    };
  }
});

// src/config/settings.ts
function findProblem(settings) {
  if (!isDictionary(settings)) return `settings.hunklint is ${show(settings)}, not an object.`;
  const unknown = Object.keys(settings).find((name) => !SETTING_NAMES.includes(name));
  if (unknown !== void 0) {
    return `settings.hunklint has no setting ${show(unknown)}.${(0, import_errors8.didYouMean)(unknown, SETTING_NAMES)}`;
  }
  const { fixes = {} } = settings;
  if (!isDictionary(fixes)) return `settings.hunklint.fixes is ${show(fixes)}, not an object.`;
  const wrong = Object.entries(fixes).find(([, fixClass]) => !FIX_CLASSES.includes(fixClass));
  return wrong && `settings.hunklint.fixes gives ${show(wrong[0])} the unknown class ${show(wrong[1])}.`;
}
function checkOwnSettings({ hunklint }, configName) {
  const problem = hunklint === void 0 ? void 0 : findProblem(hunklint);
  if (problem === void 0) return;
  throw new import_errors8.UserError(`In ${configName}, ${problem}`, {
    remedy: 'Write `settings: { hunklint: { fixes: { "RULE": "safe" } } }`, with "safe", "unsafe" or "off".'
  });
}
var import_errors8, SETTING_NAMES, FIX_CLASSES;
var init_settings = __esm({
  "src/config/settings.ts"() {
    "use strict";
    import_errors8 = require("./errors.js");
    init_values();
    SETTING_NAMES = ["fixes"];
    FIX_CLASSES = ["safe", "unsafe", "off"];
  }
});

// src/config/type-aware/parser-mode.ts
function tsconfigOf(program) {
  const { configFilePath } = program.getCompilerOptions();
  if (configFilePath) return configFilePath;
  throw new import_errors9.UserError("A program in `parserOptions.programs` has no tsconfig, so it can only see files on disk.", {
    remedy: "Use `parserOptions.projectService` or `parserOptions.project` in its place."
  });
}
function readingGivenText(config) {
  const { languageOptions } = config;
  if (languageOptions.parser) process.env.TSESTREE_SINGLE_RUN = "false";
  const { programs, ...rest } = languageOptions.parserOptions ?? {};
  if (!Array.isArray(programs) || programs.length === 0) return config;
  const parserOptions = { ...rest, project: programs.map(tsconfigOf), projectService: false };
  return { ...config, languageOptions: { ...languageOptions, parserOptions } };
}
function needsTypeInformation({ languageOptions: { parserOptions = {} } }) {
  return Boolean(parserOptions.project || parserOptions.projectService || parserOptions.EXPERIMENTAL_useProjectService);
}
var import_errors9;
var init_parser_mode = __esm({
  "src/config/type-aware/parser-mode.ts"() {
    "use strict";
    import_errors9 = require("./errors.js");
  }
});

// src/config/flat/language.ts
function validateJavaScriptOptions(options) {
  for (const [name, value] of Object.entries(options)) {
    const [expected, accepts] = JAVASCRIPT_OPTIONS.get(name) ?? [];
    if (!accepts) throw new Error(`There is no option ${show(name)}.${(0, import_errors10.didYouMean)(name, JAVASCRIPT_OPTIONS.keys())}`);
    if (value !== void 0 && !accepts(value)) throw new Error(`${name} must be ${expected}, not ${show(value)}.`);
  }
  for (const [name, access] of Object.entries(options.globals ?? {})) {
    if (name !== name.trim()) throw new Error(`The global ${show(name)} has space around its name.`);
    if (!GLOBAL_ACCESS.has(access)) {
      throw new Error(`The global ${show(name)} must be "readonly", "writable" or "off", not ${show(access)}.`);
    }
  }
}
function resolveLanguage({ language: id = JAVASCRIPT, languageOptions = {}, plugins = {} }, configName) {
  const language = id === JAVASCRIPT ? void 0 : pluginMember(plugins, { kind: "language", id, configName });
  try {
    if (!language) {
      validateJavaScriptOptions(languageOptions);
      return { languageOptions };
    }
    const options = mergeDeep(language.defaultLanguageOptions, languageOptions);
    language.validateLanguageOptions(options);
    return { language, languageOptions: language.normalizeLanguageOptions?.(options) ?? options };
  } catch (cause) {
    throw new import_errors10.UserError(`Invalid languageOptions in ${configName}: ${(0, import_errors10.messageOf)(cause)}`, {
      remedy: "Correct that option.",
      cause
    });
  }
}
function checkRuleLanguages(rules, { language: id = JAVASCRIPT, plugins = {} }, configName) {
  const { pluginName = "js", name } = splitMemberId(id);
  const { namespace, name: packageName } = plugins[pluginName]?.meta ?? {};
  const prefixes = [pluginName, namespace ?? packageName];
  const isMatch = (pattern) => pattern === "*" || prefixes.some((prefix) => pattern === `${prefix}/${name}` || pattern === `${prefix}/*`);
  for (const [ruleId, rule] of rules) {
    if (rule.habitat && id === JAVASCRIPT) continue;
    const { languages } = rule.module.meta ?? {};
    if (!Array.isArray(languages) || languages.some(isMatch)) continue;
    throw new import_errors10.UserError(`The rule "${ruleId}" does not support the language "${pluginName}/${name}".`, {
      remedy: `In ${configName}, use \`files\` to turn it on only for its languages: ${languages.join(", ")}.`
    });
  }
}
var import_errors10, JAVASCRIPT, SOURCE_TYPES, READONLY, GLOBAL_ACCESS, isParser, JAVASCRIPT_OPTIONS;
var init_language = __esm({
  "src/config/flat/language.ts"() {
    "use strict";
    import_errors10 = require("./errors.js");
    init_plugin();
    init_values();
    JAVASCRIPT = "@/js";
    SOURCE_TYPES = ["script", "module", "commonjs"];
    READONLY = [false, "false", "readonly", "readable", null];
    GLOBAL_ACCESS = /* @__PURE__ */ new Set([...READONLY, true, "true", "writable", "writeable", "off"]);
    isParser = (value) => isDictionary(value) && (typeof value.parse === "function" || typeof value.parseForESLint === "function");
    JAVASCRIPT_OPTIONS = /* @__PURE__ */ new Map([
      ["ecmaVersion", ['a number or "latest"', (value) => value === "latest" || typeof value === "number"]],
      ["sourceType", ['"script", "module" or "commonjs"', (value) => SOURCE_TYPES.includes(value)]],
      ["globals", ["an object", isDictionary]],
      ["parser", ["an imported parser, with `parse` or `parseForESLint`", isParser]],
      ["parserOptions", ["an object", isDictionary]]
    ]);
  }
});

// src/config/flat/schema.ts
var schema_exports = {};
__export(schema_exports, {
  ESLINTRC_KEYS: () => ESLINTRC_KEYS,
  FLAT_KEYS: () => FLAT_KEYS,
  FLAT_SCHEMA: () => FLAT_SCHEMA,
  toLinterOptions: () => toLinterOptions
});
function expect(holds, expected, value) {
  if (!holds) throw new TypeError(`Expected ${expected}, but found ${show(value)}.`);
}
function expectObject(value) {
  expect(typeof value === "object" && value !== null, "an object", value);
}
function validateLinterOptions(options) {
  expectObject(options);
  for (const [name, value] of Object.entries(options)) {
    if (!LINTER_OPTIONS.includes(name)) {
      throw new TypeError(`There is no option ${show(name)}.${(0, import_errors11.didYouMean)(name, LINTER_OPTIONS)}`);
    }
    const isBoolean = typeof value === "boolean";
    if (name === "noInlineConfig") expect(isBoolean, `true or false for ${name}`, value);
    else expect(isSeverity(value) || isBoolean && name === SEVERITY_OPTIONS[0], `${SEVERITIES} for ${name}`, value);
  }
}
function toLinterOptions(written = {}) {
  const options = { ...written };
  for (const name of SEVERITY_OPTIONS) if (name in options) options[name] = (0, import_engine5.toSeverity)(options[name]);
  return options;
}
function mergeLinterOptions(earlier = {}, later = {}) {
  const merged = toLinterOptions({ ...earlier, ...later });
  const { reportUnusedDisableDirectives: report } = later;
  return { ...merged, ...typeof report === "boolean" && { reportUnusedDisableDirectives: report ? "warn" : "off" } };
}
function validatePlugins(plugins) {
  expect(isDictionary(plugins), "an object that maps each prefix to an imported plugin", plugins);
  for (const [name, plugin] of Object.entries(plugins)) {
    expect(typeof plugin === "object" && plugin !== null, `an imported plugin for ${show(name)}`, plugin);
  }
}
function mergePlugins(earlier = {}, later = {}) {
  for (const [name, plugin] of Object.entries(later)) {
    if ((own(earlier, name) ?? plugin) !== plugin) {
      throw new TypeError(`Cannot redefine plugin ${show(name)}: an earlier config has another object by that name.`);
    }
  }
  return { ...earlier, ...later };
}
function validateProcessor(processor) {
  const isProcessor = isDictionary(processor) ? typeof processor.preprocess === "function" && typeof processor.postprocess === "function" : isMemberId(processor);
  expect(isProcessor, '"PLUGIN/PROCESSOR" or an object with `preprocess` and `postprocess`', processor);
}
function validateRules(rules) {
  expectObject(rules);
  for (const id in rules) {
    const [severity] = toEntry(rules[id]);
    if (!isSeverity(severity)) expect(false, `${SEVERITIES} as the severity of ${show(id)}`, severity);
  }
}
function mergeRules(earlier = {}, later = {}) {
  const merged = { ...earlier };
  for (const [id, value] of Object.entries(later)) {
    const [severity, ...options] = toEntry(copyData(value));
    merged[id] = [(0, import_engine5.toSeverity)(severity), ...options.length > 0 ? options : own(earlier, id)?.slice(1) ?? []];
  }
  return merged;
}
function mergeLanguageOptions(earlier = {}, later = {}) {
  return mergeDeep(later.parser === void 0 ? earlier : { ...earlier, parser: void 0 }, later);
}
function eslintrcKey(advice) {
  return {
    merge: "replace",
    validate() {
      throw new TypeError(`This key belongs to the eslintrc format. ${advice}`);
    }
  };
}
var import_engine5, import_errors11, SEVERITIES, SEVERITY_OPTIONS, LINTER_OPTIONS, ESLINTRC_KEYS, isMemberId, toEntry, isSeverity, FLAT_SCHEMA, FLAT_KEYS;
var init_schema = __esm({
  "src/config/flat/schema.ts"() {
    "use strict";
    import_engine5 = require("./engine.js");
    import_errors11 = require("./errors.js");
    init_values();
    SEVERITIES = '"off", "warn", "error", 0, 1 or 2';
    SEVERITY_OPTIONS = ["reportUnusedDisableDirectives", "reportUnusedInlineConfigs"];
    LINTER_OPTIONS = ["noInlineConfig", ...SEVERITY_OPTIONS];
    ESLINTRC_KEYS = {
      env: 'Use `languageOptions.globals`, with the "globals" package.',
      extends: 'Wrap the config in `defineConfig` from "eslint/config", or list the other configs before it.',
      globals: "Use `languageOptions.globals`.",
      ignorePatterns: "Use an object that has only `ignores`.",
      noInlineConfig: "Use `linterOptions.noInlineConfig`.",
      overrides: "Add further objects with `files` to the array.",
      parser: "Use `languageOptions.parser`.",
      parserOptions: "Use `languageOptions.parserOptions`.",
      reportUnusedDisableDirectives: "Use `linterOptions.reportUnusedDisableDirectives`.",
      root: "Remove it: flat configs do not cascade."
    };
    isMemberId = (value) => typeof value === "string" && /^.+\/.+$/.test(value);
    toEntry = (value) => Array.isArray(value) ? value : [value];
    isSeverity = (value) => [0, 1, 2, "off", "warn", "error"].includes(value);
    FLAT_SCHEMA = {
      ...Object.fromEntries(Object.entries(ESLINTRC_KEYS).map(([key, advice]) => [key, eslintrcKey(advice)])),
      settings: { validate: expectObject, merge: mergeDeep },
      linterOptions: { validate: validateLinterOptions, merge: mergeLinterOptions },
      language: { validate: (id) => expect(isMemberId(id), '"PLUGIN/LANGUAGE"', id), merge: "replace" },
      languageOptions: { validate: expectObject, merge: mergeLanguageOptions },
      processor: { validate: validateProcessor, merge: "replace" },
      plugins: { validate: validatePlugins, merge: mergePlugins },
      rules: { validate: validateRules, merge: mergeRules }
    };
    FLAT_KEYS = ["name", "basePath", "files", "ignores"].concat(
      Object.keys(FLAT_SCHEMA).filter((key) => !(key in ESLINTRC_KEYS))
    );
  }
});

// src/config/flat/print.ts
var print_exports = {};
__export(print_exports, {
  printFlatConfig: () => printFlatConfig
});
function labelOf(object) {
  const name = object.name ?? object.meta?.name;
  const version = object.version ?? object.meta?.version;
  return name && version ? `${name}@${version}` : name;
}
function printValue(value) {
  if (!isDictionary(value) || typeof value.toJSON === "function") return value;
  const isModule = Object.values(value).some((member) => typeof member === "function");
  if (isModule) return labelOf(value) ?? "(unnamed)";
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, printValue(member)]));
}
function withJavaScriptDefaults({ languageOptions, dialect }) {
  const espree = dialect.loadDependency?.("espree") ?? require("./vendor/espree.js");
  const defaults = { sourceType: "module", ecmaVersion: "latest", parser: `espree@${espree.version}` };
  const options = mergeDeep({ ...defaults, parserOptions: {} }, languageOptions);
  if (dialect.major === 8) return options;
  const { sourceType, parserOptions = {} } = options;
  const edition = options.ecmaVersion === "latest" ? espree.latestEcmaVersion : options.ecmaVersion;
  const ecmaVersion = edition > 5 && edition < 2015 ? edition + 2009 : edition;
  if (languageOptions.parser && languageOptions.parser !== espree) return { ...options, ecmaVersion };
  const isReturnRefused = sourceType === "module" && parserOptions.ecmaFeatures?.globalReturn;
  const overrides = { sourceType, ...isReturnRefused && { ecmaFeatures: { globalReturn: false } } };
  return { ...options, ecmaVersion, parserOptions: mergeDeep(parserOptions, overrides) };
}
function withDefaultOptions(written, defaults = []) {
  return Object.values(mergeDeep({ ...defaults }, { ...written }));
}
function printRules({ rules = {} }, resolved) {
  const printed = Object.entries(rules).map(([id, [severity, ...written]]) => {
    const defaults = () => resolved.dialect.major >= 9 ? resolved.findRule(id)?.module.meta?.defaultOptions : [];
    return [id, [severity, ...resolved.rules.get(id)?.options ?? withDefaultOptions(written, defaults())]];
  });
  return Object.fromEntries(printed);
}
function printFlatConfig(merged, resolved) {
  const { linterOptions, settings, rules, plugins = {}, language = JAVASCRIPT, processor } = merged;
  const labelled = Object.entries(plugins).map(([prefix, plugin]) => [prefix, labelOf(plugin)].filter(Boolean));
  return {
    linterOptions: resolved.dialect.major >= 10 ? toLinterOptions(linterOptions) : linterOptions,
    settings,
    rules: rules && printRules(merged, resolved),
    plugins: ["@", ...labelled.map((parts) => parts.join(":"))],
    language: resolved.dialect.major >= 9 ? language : void 0,
    languageOptions: printValue(resolved.language ? resolved.languageOptions : withJavaScriptDefaults(resolved)),
    processor: typeof processor === "object" ? labelOf(processor) ?? "(unnamed)" : processor
  };
}
var init_print = __esm({
  "src/config/flat/print.ts"() {
    "use strict";
    init_values();
    init_language();
    init_schema();
  }
});

// src/config/flat/flat-config-set.ts
var flat_config_set_exports = {};
__export(flat_config_set_exports, {
  FlatConfigSet: () => FlatConfigSet
});
function toConfigObject(config, index, { name, toolchain }) {
  if (isDictionary(config)) return config;
  if (config === "eslint:recommended") return corePreset("recommended", toolchain.eslint);
  if (config === "eslint:all") return corePreset("all", toolchain.eslint);
  throw new import_errors12.UserError(`Item ${index + 1} of ${name} is ${show(config)}, not a config object.`, {
    remedy: Array.isArray(config) ? 'Spread the inner array with `...`, or wrap the config in `defineConfig` from "eslint/config".' : "Export an array of config objects. If the item comes from a plugin, check that the plugin has it."
  });
}
var import_config_array, import_errors12, BASE_CONFIGS, SINCE_ESLINT_9, FlatConfigSet;
var init_flat_config_set = __esm({
  "src/config/flat/flat-config-set.ts"() {
    "use strict";
    import_config_array = require("./vendor/eslint-config-array.js");
    import_errors12 = require("./errors.js");
    init_eslint_patches();
    init_plugin();
    init_presets();
    init_resolve_rules();
    init_rule_finder();
    init_settings();
    init_parser_mode();
    init_values();
    init_language();
    init_schema();
    BASE_CONFIGS = [
      { ignores: ["**/node_modules/", ".git/"] },
      { files: ["**/*.js", "**/*.mjs"] },
      { files: ["**/*.cjs"], languageOptions: { sourceType: "commonjs" } }
    ];
    SINCE_ESLINT_9 = [{ linterOptions: { reportUnusedDisableDirectives: 1 } }];
    FlatConfigSet = class {
      #source;
      #array;
      /** The array gives one merged object to all files that match the same config objects. */
      #resolved = /* @__PURE__ */ new Map();
      constructor(source) {
        const { basePath, toolchain } = source;
        const configs = source.configs.map((config, index) => toConfigObject(config, index, source));
        const defaults = dialectOf(toolchain).major >= 9 ? SINCE_ESLINT_9 : [];
        this.#source = source;
        this.#array = new import_config_array.ConfigArray([...defaults, ...BASE_CONFIGS, ...configs], { basePath, schema: FLAT_SCHEMA });
        this.#explainingErrors(() => this.#array.normalizeSync());
      }
      configFor(file) {
        const merged = this.#mergedFor(file);
        refusePatchedHtml(file, merged?.plugins);
        return merged && cached(this.#resolved, merged, () => this.#resolve(merged));
      }
      isDirectoryIgnored(directory) {
        return this.#explainingErrors(() => this.#array.isDirectoryIgnored(directory));
      }
      print(file) {
        const { printFlatConfig: printFlatConfig2 } = (init_print(), __toCommonJS(print_exports));
        const resolved = this.configFor(file);
        return resolved && printFlatConfig2(this.#mergedFor(file), resolved);
      }
      #mergedFor(file) {
        return this.#explainingErrors(() => this.#array.getConfig(file));
      }
      #resolve(merged) {
        const { name: configName, toolchain, toleratesForeignDirectives } = this.#source;
        const { plugins = {}, settings = {}, rules = {}, processor } = merged;
        const dialect = dialectOf(toolchain);
        checkOwnSettings(settings, configName);
        const finder = new RuleFinder(plugins, toolchain);
        const resolved = {
          dialect,
          linterOptions: toLinterOptions(merged.linterOptions),
          settings,
          ...resolveLanguage(merged, configName),
          ...resolveRules(Object.entries(rules), { finder, dialect, configName }),
          ...toleratesForeignDirectives && { toleratesForeignDirectives, findRule: finder.find },
          processor: typeof processor === "string" ? pluginMember(plugins, { kind: "processor", id: processor, configName }) : processor,
          configForBlock: (blockFilename) => this.configFor(blockFilename)
        };
        if (dialect.major >= 10) checkRuleLanguages(resolved.rules, merged, configName);
        return withPatchedBehaviour(readingGivenText(resolved), plugins);
      }
      #explainingErrors(action) {
        try {
          return action();
        } catch (cause) {
          const reason = (0, import_errors12.messageOf)(cause).replace("Config (unnamed): ", "");
          const unknownKey = /Unexpected key "(.*)" found/.exec(reason)?.[1];
          const hint = unknownKey === void 0 ? "" : (0, import_errors12.didYouMean)(unknownKey, FLAT_KEYS);
          throw new import_errors12.UserError(`Invalid config in ${this.#source.name}: ${reason}${hint}`, {
            remedy: "Correct that config object.",
            cause
          });
        }
      }
    };
  }
});

// src/config/eslintrc/library.ts
function loadEslintrcLibrary(eslint) {
  const [major = 0, minor = 0] = eslint?.version.split(".").map(Number) ?? [];
  const hasUsableCopy = major === 9 || major === 8 && minor >= 11;
  const installed = eslint && hasUsableCopy && resolveFrom(eslint.folder, "@eslint/eslintrc");
  const { Legacy } = installed ? eslint.require(installed) : require("./vendor/eslint-eslintrc.js");
  return Legacy;
}
var init_library = __esm({
  "src/config/eslintrc/library.ts"() {
    "use strict";
    init_installed_eslint();
  }
});

// src/config/eslintrc/lintable.ts
function isSetUpFor(file, { parser, parserOptions, processor }) {
  const extension = import_node_path9.default.extname(file);
  if (processor?.endsWith(`/${extension}`)) return true;
  const parsers = `${parser?.id} ${JSON.stringify(parserOptions.parser, ["name", "meta", "ts"])}`;
  if (isTypeScriptFile(file)) return parsers.includes("typescript");
  if (extension === ".vue") return parsers.includes("vue-eslint-parser");
  const hasOwnParser = parser !== null && parser.id !== "espree";
  if (extension === ".jsx") return hasOwnParser || parserOptions.ecmaFeatures?.jsx === true;
  if (extension === ".mjs") return hasOwnParser || parserOptions.sourceType === "module";
  return extension === ".js" || extension === ".cjs";
}
var import_node_path9;
var init_lintable = __esm({
  "src/config/eslintrc/lintable.ts"() {
    "use strict";
    import_node_path9 = __toESM(require("node:path"));
    init_bundled_parser();
  }
});

// src/config/eslintrc/eslintrc-config-set.ts
function explain(cause) {
  const { messageData = {} } = cause;
  const { configName, pluginName } = messageData;
  const message = (0, import_errors13.messageOf)(cause).trim();
  if (configName !== void 0) {
    return new import_errors13.UserError(message.replaceAll("\nReferenced from:", " It is named in"), {
      remedy: "Install the project's dependencies first (`npm ci`), or correct the name under `extends`.",
      cause
    });
  }
  if (pluginName !== void 0) return notInstalled(CONFIG_NAME, pluginName, cause);
  return loadFailure(CONFIG_NAME, cause);
}
function explainingErrors(action) {
  try {
    return action();
  } catch (cause) {
    throw explain(cause);
  }
}
var import_node_path10, import_engine6, import_errors13, noCoreRules, CONFIG_NAME, ESLINTRC_DIALECT, pluginsOf, EslintrcConfigSet;
var init_eslintrc_config_set = __esm({
  "src/config/eslintrc/eslintrc-config-set.ts"() {
    "use strict";
    import_node_path10 = __toESM(require("node:path"));
    import_engine6 = require("./engine.js");
    import_errors13 = require("./errors.js");
    init_eslint_patches();
    init_load_module();
    init_plugin();
    init_presets();
    init_resolve_rules();
    init_rule_finder();
    init_settings();
    init_parser_mode();
    init_values();
    init_library();
    init_lintable();
    noCoreRules = () => void 0;
    CONFIG_NAME = "the eslintrc config";
    ESLINTRC_DIALECT = { major: 8 };
    pluginsOf = ({ plugins }) => Object.fromEntries(Object.entries(plugins).map(([id, { original, definition }]) => [id, original ?? definition]));
    EslintrcConfigSet = class {
      #source;
      #library;
      #factory;
      #resolved = /* @__PURE__ */ new Map();
      constructor(source) {
        this.#source = source;
        this.#library = loadEslintrcLibrary(source.toolchain.eslint);
        this.#factory = this.#createFactory(noCoreRules);
      }
      configFor(file) {
        const { cascade, extracted } = this.#read(file);
        if (extracted.ignores?.(file)) return void 0;
        refusePatchedHtml(file, pluginsOf(extracted));
        const isTarget = isSetUpFor(file, extracted) || cascade.isAdditionalTargetPath(file);
        return isTarget ? this.#resolvedFrom(extracted, cascade) : void 0;
      }
      isDirectoryIgnored(directory) {
        return this.#read(directory).extracted.ignores?.(directory + import_node_path10.default.sep) ?? false;
      }
      print(file) {
        const finder = new RuleFinder({}, this.#source.toolchain);
        const factory = this.#createFactory((id) => finder.find(id)?.module);
        return this.#read(file, factory).extracted.toCompatibleObjectAsConfigFileContent();
      }
      #createFactory(findCoreRule) {
        const { cwd, configFile, cascades, rules, toolchain } = this.#source;
        const options = {
          cwd,
          useEslintrc: cascades,
          specificConfigPath: configFile,
          cliConfig: rules && { rules },
          builtInRules: { get: findCoreRule },
          getEslintRecommendedConfig: () => corePreset("recommended", toolchain.eslint),
          getEslintAllConfig: () => corePreset("all", toolchain.eslint)
        };
        return explainingErrors(() => new this.#library.CascadingConfigArrayFactory(options));
      }
      #read(file, factory = this.#factory) {
        return explainingErrors(() => {
          const cascade = factory.getConfigArrayForFile(file, { ignoreNotFoundError: true });
          return { cascade, extracted: cascade.extractConfig(file) };
        });
      }
      #resolvedFrom(extracted, cascade) {
        return cached(this.#resolved, extracted, () => this.#resolve(extracted, cascade));
      }
      #resolve(extracted, cascade) {
        const { env, globals, parserOptions, processor, settings } = extracted;
        const { toolchain } = this.#source;
        const dialect = toolchain.eslint?.dialect ?? ESLINTRC_DIALECT;
        const configName = CONFIG_NAME;
        const plugins = pluginsOf(extracted);
        const entries = Object.entries(extracted.rules).map(([id, [severity, ...options]]) => [
          id,
          [(0, import_engine6.toSeverity)(severity) ?? 0, ...options]
        ]);
        const parser = extracted.parser?.id === "espree" ? void 0 : extracted.parser?.definition;
        checkOwnSettings(settings, configName);
        const resolved = {
          dialect,
          settings,
          languageOptions: { parser, parserOptions, globals },
          linterOptions: {
            noInlineConfig: extracted.noInlineConfig,
            reportUnusedDisableDirectives: extracted.reportUnusedDisableDirectives ? 1 : 0
          },
          ...resolveRules(entries, { finder: new RuleFinder(plugins, toolchain), dialect, configName }),
          processor: processor ? pluginMember(plugins, { kind: "processor", id: processor, configName }) : void 0,
          configForBlock: (block) => block.endsWith(".js") || cascade.isAdditionalTargetPath(block) ? this.#resolvedFrom(cascade.extractConfig(block), cascade) : void 0,
          eslintrc: {
            env,
            parserPath: extracted.parser?.filePath,
            noInlineConfigSource: extracted.configNameOfNoInlineConfig || void 0,
            findEnvironment: (name) => cascade.pluginEnvironments.get(name) ?? this.#library.environments.get(name)
          }
        };
        return withPatchedBehaviour(readingGivenText(resolved), plugins);
      }
    };
  }
});

// src/config/eslintrc/ignore-folder.ts
function findIgnoreFolder(start, root) {
  return isInside(start, root) ? [...foldersUpFrom(start, root)].find(listsIgnores) : void 0;
}
var import_node_path11, listsIgnores;
var init_ignore_folder = __esm({
  "src/config/eslintrc/ignore-folder.ts"() {
    "use strict";
    import_node_path11 = __toESM(require("node:path"));
    init_config_files();
    init_folders();
    listsIgnores = (folder) => isFile(import_node_path11.default.join(folder, ".eslintignore")) || manifestWith("eslintIgnore", folder) !== void 0;
  }
});

// src/config/eslintrc/index.ts
var eslintrc_exports = {};
__export(eslintrc_exports, {
  EslintrcConfigSet: () => EslintrcConfigSet,
  findIgnoreFolder: () => findIgnoreFolder
});
var init_eslintrc = __esm({
  "src/config/eslintrc/index.ts"() {
    "use strict";
    init_eslintrc_config_set();
    init_ignore_folder();
  }
});

// src/config/default-config/hidden-uses.ts
function namesNeededBy({ tokens, comments }) {
  const hasJsx = tokens.some(
    ({ type, value }, index) => type === "JSXIdentifier" || value === "<" && tokens[index + 1]?.value === ">"
  );
  const names = new Set(hasJsx ? JSX_FACTORIES : []);
  for (const { type, value } of comments) {
    for (const [, name] of value.matchAll(JSX_PRAGMA)) names.add(name);
    if (type !== "Block" || !value.startsWith("*")) continue;
    for (const [line] of value.matchAll(JSDOC_TYPE)) {
      const braced = line.slice(line.indexOf("{"), line.includes("}") ? line.lastIndexOf("}") : void 0);
      for (const [name] of braced.matchAll(/[\w$]+/g)) names.add(name);
    }
  }
  return names;
}
function markHiddenUses(ast, scopeManager) {
  const names = namesNeededBy(ast);
  for (const variable of scopeManager.acquire(ast, true)?.variables ?? []) {
    if (names.has(variable.name)) variable.eslintUsed = true;
  }
  const excused = new Set(
    ast.comments.filter(({ value }) => COMPILER_EXCUSE.test(value)).map(({ loc }) => loc.end.line + 1)
  );
  for (const variable of excused.size > 0 ? scopeManager.scopes.flatMap(({ variables }) => variables) : []) {
    if (variable.identifiers.some(({ loc }) => excused.has(loc.start.line))) variable.eslintUsed = true;
  }
  return scopeManager;
}
function withHiddenUses(parser) {
  return {
    meta: parser.meta,
    parseForESLint(text, options) {
      const parsed = parser.parseForESLint(text, options);
      let scopeManager;
      return {
        ast: parsed.ast,
        visitorKeys: parsed.visitorKeys,
        get scopeManager() {
          return scopeManager ??= markHiddenUses(parsed.ast, parsed.scopeManager);
        }
      };
    }
  };
}
var JSX_FACTORIES, JSX_PRAGMA, JSDOC_TYPE, COMPILER_EXCUSE;
var init_hidden_uses = __esm({
  "src/config/default-config/hidden-uses.ts"() {
    "use strict";
    JSX_FACTORIES = ["React", "h", "jsx", "createElement", "Fragment"];
    JSX_PRAGMA = /@jsx(?:Frag)?\s+([\w$]+)/g;
    JSDOC_TYPE = /(?:@\w+\s*\{|\{@link).*/g;
    COMPILER_EXCUSE = /^[\s*/]*@ts-(?:expect-error|ignore)\b/;
  }
});

// src/config/default-config/ignores.ts
function toIgnorePattern(line) {
  const [pattern, ...attributes] = line.trim().split(/\s+/);
  const [, unset, value] = attributes.map((word) => LINGUIST_ATTRIBUTE.exec(word)).findLast(Boolean) ?? [];
  if (unset === void 0 || /^[#!"]/.test(pattern)) return [];
  const anchored = pattern.includes("/") ? pattern.replace(/^\//, "") : `**/${pattern}`;
  const files = anchored.replace(/[{}()]/g, "\\$&");
  return unset || value === "false" ? [`!${files}`] : [files, ...files.endsWith("/**") ? [`!${files}/`] : []];
}
function readAttributes(root) {
  try {
    return (0, import_node_fs5.readFileSync)(import_node_path12.default.join(root, ".gitattributes"), "utf8");
  } catch (error) {
    if (error.code === "ENOENT") return "";
    throw error;
  }
}
function defaultIgnores(root) {
  return [...readAttributes(root).split("\n").flatMap(toIgnorePattern), ...VENDORED_OR_BUILT];
}
var import_node_fs5, import_node_path12, VENDORED_OR_BUILT, LINGUIST_ATTRIBUTE;
var init_ignores = __esm({
  "src/config/default-config/ignores.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs");
    import_node_path12 = __toESM(require("node:path"));
    VENDORED_OR_BUILT = [
      "**/{node_modules,bower_components,jspm_packages,vendor,vendored,vendors,third_party,third-party,flow-typed}/",
      "**/{dist,coverage,generated,__generated__,storybook-static}/",
      "**/.{yarn,next,nuxt,output,svelte-kit,docusaurus,cache}/",
      // Deeper down, these names often hold source.
      "{build,out}/",
      "**/*[.-]min.{js,mjs,cjs}",
      "**/*.{bundle,generated,gen}.*",
      "**/.pnp.*"
    ];
    LINGUIST_ATTRIBUTE = /^([-!]?)linguist-(?:generated|vendored)(?:=(.*))?$/;
  }
});

// src/config/default-config/javascript-parser.ts
function sourceTypesFor(text, filePath) {
  const extension = typeof filePath === "string" ? import_node_path13.default.extname(filePath) : "";
  if (extension === ".mjs") return ["module"];
  if (extension === ".cjs") return ["commonjs"];
  return MODULE_SYNTAX.test(text) ? ["module", "commonjs"] : ["commonjs", "module"];
}
function parseAs(sourceType, text) {
  const espree = require("./vendor/espree.js");
  const ast = espree.parse(text, {
    ecmaVersion: "latest",
    sourceType,
    ecmaFeatures: { jsx: true },
    range: true,
    loc: true,
    tokens: true,
    comment: true
  });
  let scopeManager;
  return {
    ast,
    get scopeManager() {
      const { analyze } = require("./vendor/eslint-scope.js");
      return scopeManager ??= analyze(ast, {
        ecmaVersion: espree.latestEcmaVersion,
        sourceType,
        childVisitorKeys: espree.VisitorKeys,
        ignoreEval: true,
        jsx: true
      });
    }
  };
}
var import_node_path13, import_typescript, MODULE_SYNTAX, TRANSPILED_SYNTAX, javascriptParser;
var init_javascript_parser = __esm({
  "src/config/default-config/javascript-parser.ts"() {
    "use strict";
    import_node_path13 = __toESM(require("node:path"));
    import_typescript = require("./typescript.js");
    MODULE_SYNTAX = /^\s*(?:import\s*[\w{*"']|export\b)/m;
    TRANSPILED_SYNTAX = /^(?:@[\w$(]|assert\s*\{)/;
    javascriptParser = {
      meta: { name: "hunklint/javascript" },
      parseForESLint(text, options) {
        const errors = [];
        for (const sourceType of sourceTypesFor(text, options.filePath)) {
          try {
            return parseAs(sourceType, text);
          } catch (error) {
            errors.push(error);
          }
        }
        const furthest = errors.reduce((best, error) => (error.index ?? 0) > (best.index ?? 0) ? error : best);
        if (!TRANSPILED_SYNTAX.test(text.slice(furthest.index))) throw furthest;
        return import_typescript.typescriptParser.parseForESLint(text, options);
      }
    };
  }
});

// src/config/default-config/flat-config.ts
function setAll(names, value) {
  return Object.fromEntries([...names].map((name) => [name, value]));
}
function hostGlobals() {
  const globals = require("./vendor/globals.js");
  const environments = [...HOSTS, ...TEST_FRAMEWORKS].flatMap((name) => Object.keys(globals[name]));
  return setAll([...environments, ...OTHER_GLOBALS], "writable");
}
function defaultFlatConfig(root) {
  return [
    { name: "hunklint/ignores", ignores: defaultIgnores(root) },
    {
      name: "hunklint/all",
      files: [...JAVASCRIPT_FILES, ...TYPESCRIPT_FILES],
      // A comment may be there for the config of an editor or of another tool.
      linterOptions: { reportUnusedDisableDirectives: "off" },
      rules: {
        ...Object.fromEntries(import_rules.recommendedRuleIds.map((id) => [id, TUNED[id] ?? "error"])),
        "prefer-const": ["warn", { destructuring: "all", ignoreReadBeforeAssign: true }]
      }
    },
    {
      name: "hunklint/javascript",
      files: JAVASCRIPT_FILES,
      languageOptions: { parser: withHiddenUses(javascriptParser), globals: hostGlobals() }
    },
    {
      name: "hunklint/typescript",
      files: TYPESCRIPT_FILES,
      languageOptions: { parser: withHiddenUses(import_typescript2.typescriptParser), sourceType: "module" },
      rules: setAll(CHECKED_BY_THE_COMPILER, "off")
    },
    // Any other file may have to run as ES5.
    { name: "hunklint/modern", files: ["**/*.{mjs,jsx}", ...TYPESCRIPT_FILES], rules: { "no-var": "warn" } },
    {
      name: "hunklint/declarations",
      files: ["**/*.d.{ts,mts,cts}"],
      rules: setAll(["no-shadow-restricted-names", "no-unused-private-class-members", "no-var"], "off")
    },
    {
      // Their code is there to be compiled, and is never run.
      name: "hunklint/type-tests",
      files: ["**/*.{test,spec}-d.{ts,tsx}", "**/test-d/**/*.{ts,tsx}"],
      rules: setAll(["no-constant-condition", "no-unassigned-vars", "no-unused-vars", "no-useless-assignment"], "off")
    }
  ];
}
var import_rules, import_typescript2, JAVASCRIPT_FILES, TYPESCRIPT_FILES, CHECKED_BY_THE_COMPILER, TUNED, HOSTS, TEST_FRAMEWORKS, OTHER_GLOBALS;
var init_flat_config = __esm({
  "src/config/default-config/flat-config.ts"() {
    "use strict";
    import_rules = require("./rules.js");
    import_typescript2 = require("./typescript.js");
    init_hidden_uses();
    init_ignores();
    init_javascript_parser();
    JAVASCRIPT_FILES = ["**/*.{js,mjs,cjs,jsx}"];
    TYPESCRIPT_FILES = ["**/*.{ts,mts,cts,tsx}"];
    CHECKED_BY_THE_COMPILER = [
      "constructor-super",
      "getter-return",
      "no-class-assign",
      "no-const-assign",
      "no-dupe-args",
      "no-dupe-class-members",
      "no-dupe-keys",
      "no-fallthrough",
      "no-func-assign",
      "no-import-assign",
      "no-new-native-nonconstructor",
      "no-obj-calls",
      "no-redeclare",
      "no-setter-return",
      "no-this-before-super",
      "no-undef",
      "no-unreachable",
      "no-unsafe-negation",
      "no-with"
    ];
    TUNED = {
      "no-control-regex": "warn",
      "no-empty": ["error", { allowEmptyCatch: true }],
      "no-fallthrough": ["error", { allowEmptyCase: true }],
      "no-irregular-whitespace": ["error", { skipComments: true, skipJSXText: true, skipTemplates: true }],
      "no-prototype-builtins": "warn",
      "no-redeclare": ["error", { builtinGlobals: false }],
      // Callers decide a function's parameters, and a leading `_` or a rest sibling says that a name is not meant for use.
      "no-unused-vars": [
        "error",
        { args: "none", caughtErrors: "none", ignoreRestSiblings: true, varsIgnorePattern: "^_" }
      ],
      "no-useless-assignment": "warn",
      "no-useless-escape": "warn",
      "preserve-caught-error": "warn"
    };
    HOSTS = ["browser", "node", "worker", "serviceworker", "webextensions", "amd", "jquery"];
    TEST_FRAMEWORKS = ["jest", "mocha", "vitest", "jasmine"];
    OTHER_GLOBALS = ["Bun", "Deno", "__DEV__", "cy", "Cypress", "QUnit"];
  }
});

// src/config/default-config/skipped-text.ts
function isMinified(text) {
  let minifiedLength = 0;
  for (const line of text.split("\n")) {
    const isDenseCode = line.length > MINIFIED_LINE_LENGTH && line.replace(STRING_OR_WORDS, "").length > line.length / 20;
    if (isDenseCode) minifiedLength += line.length;
  }
  return minifiedLength > text.length / 2;
}
function reasonToSkip(text) {
  const [header] = LEADING_COMMENTS.exec(text.slice(0, HEADER_LENGTH).trimStart());
  const trimmed = text.trimEnd();
  const lastLine = trimmed.slice(trimmed.lastIndexOf("\n") + 1);
  if (GENERATED_MARKS.some((mark) => mark.test(header)) || SOURCE_MAP_LINK.test(lastLine) || isMinified(text)) {
    return "the default config skips generated and minified files";
  }
  return FLOW_PRAGMA.test(header) ? "it is written in Flow, which needs a config that names a parser" : void 0;
}
var HEADER_LENGTH, LEADING_COMMENTS, GENERATED_MARKS, SOURCE_MAP_LINK, MINIFIED_LINE_LENGTH, STRING_OR_WORDS, FLOW_PRAGMA;
var init_skipped_text = __esm({
  "src/config/default-config/skipped-text.ts"() {
    "use strict";
    HEADER_LENGTH = 2e3;
    LEADING_COMMENTS = /^(?:#!.*)?(?:\s|["']use strict["'];?|\/\/.*|\/\*[^]*?(?:\*\/|$))*/;
    GENERATED_MARKS = [
      /@generated\b/,
      /\bgenerated\b[^]*\b(?:do not|don't|should not|must not)(?: be)?(?: manually| directly)? (?:edit|modif|change)/i,
      /\bdo not (?:edit|modify)\b[^]*\b(?:auto-?)?generated\b/i,
      /\bthis (?:file|code|module) (?:is|was|has been) (?:an? )?(?:auto-?|automatically )?generated\b/i,
      /^[\s/*!#-]*(?:auto-?generated|automatically generated|(?:code |parser )?generated (?:by|from|with|using))\b/im
    ];
    SOURCE_MAP_LINK = /^\/\/[#@] sourceMappingURL=\S+$/;
    MINIFIED_LINE_LENGTH = 500;
    STRING_OR_WORDS = /"[^"]*"|'[^']*'|[\w$\s.,:-]+/g;
    FLOW_PRAGMA = /^[\s/*]*@(?:no)?flow\b/m;
  }
});

// src/config/default-config/index.ts
var default_config_exports = {};
__export(default_config_exports, {
  defaultFlatConfig: () => defaultFlatConfig,
  reasonToSkip: () => reasonToSkip
});
var init_default_config = __esm({
  "src/config/default-config/index.ts"() {
    "use strict";
    init_flat_config();
    init_skipped_text();
  }
});

// src/config/index.ts
var config_exports = {};
__export(config_exports, {
  createConfigLoader: () => createConfigLoader,
  fromFlatConfigs: () => fromFlatConfigs,
  needsTypeInformation: () => needsTypeInformation,
  overlayForTypeChecker: () => overlayForTypeChecker,
  preloadDuring: () => preloadDuring
});
module.exports = __toCommonJS(config_exports);

// src/config/config-loader.ts
var import_node_path16 = __toESM(require("node:path"));
init_bundled_parser();

// src/config/config-locator.ts
var import_node_path14 = __toESM(require("node:path"));
var import_errors14 = require("./errors.js");
init_config_files();
init_eslint_patches();
init_folders();
init_installed_eslint();
init_load_module();
init_values();
var ConfigLocator = class {
  #options;
  #notify;
  #nearest = createConfigFileFinder();
  #sets = /* @__PURE__ */ new Map();
  #flagRules;
  #customRules;
  constructor(options, notify) {
    const { cwd, rules = [], rulesDirs = [] } = options;
    this.#options = options;
    this.#notify = notify;
    if (rules.length > 0) {
      this.#flagRules = (init_rule_flags(), __toCommonJS(rule_flags_exports)).parseRuleFlags(rules);
    }
    if (rulesDirs.length > 0) {
      const { rulesInFolders: rulesInFolders2 } = (init_rules_dir(), __toCommonJS(rules_dir_exports));
      this.#customRules = rulesInFolders2(rulesDirs.map((folder) => import_node_path14.default.resolve(cwd, folder)));
    }
  }
  async configsIn(folder) {
    const { cwd, configFile } = this.#options;
    if (configFile !== void 0)
      return cached(this.#sets, "given", () => this.#loadGiven(import_node_path14.default.resolve(cwd, configFile)));
    if (!this.#looksForFiles) return cached(this.#sets, "none", () => this.#flagsOnly());
    const flatFile = this.#nearest.flat(folder);
    const isFlatTurnedOff = process.env.ESLINT_USE_FLAT_CONFIG === "false" && this.#nearest.eslintrc(folder);
    if (flatFile && !isFlatTurnedOff) return cached(this.#sets, flatFile, () => this.#loadFlat(flatFile));
    const eslintrcFile = this.#nearest.eslintrc(folder);
    if (eslintrcFile) return cached(this.#sets, eslintrcFile, () => this.#cascade(import_node_path14.default.dirname(eslintrcFile)));
    return cached(this.#sets, "default", () => this.#builtInDefault());
  }
  get #looksForFiles() {
    return this.#options.configLookup !== false && this.#options.eslintrc !== false;
  }
  get #root() {
    return this.#options.root ?? this.#options.cwd;
  }
  #toolchain(folder) {
    return { eslint: findEslint(folder, this.#options.cwd), customRules: this.#customRules };
  }
  #flat({ configs, ...source }) {
    const { FlatConfigSet: FlatConfigSet2 } = (init_flat_config_set(), __toCommonJS(flat_config_set_exports));
    if (!this.#flagRules) return new FlatConfigSet2({ ...source, configs });
    const name = `${source.name} or --rule`;
    return new FlatConfigSet2({ ...source, name, configs: [...configs, { rules: this.#flagRules }] });
  }
  /** The eslintrc configs that apply from `folder` down. Cascades in one project share their files and plugins. */
  #cascade(folder, configFile) {
    const { EslintrcConfigSet: EslintrcConfigSet2, findIgnoreFolder: findIgnoreFolder2 } = (init_eslintrc(), __toCommonJS(eslintrc_exports));
    const project = this.#eslintrcProject(folder);
    const source = {
      cwd: findIgnoreFolder2(project, this.#root) ?? project,
      configFile,
      cascades: this.#looksForFiles,
      rules: this.#flagRules,
      toolchain: this.#toolchain(folder)
    };
    return cached(this.#sets, `${source.cwd}\0${source.toolchain.eslint?.folder}`, () => new EslintrcConfigSet2(source));
  }
  /** The folder that ESLint would be run from: ours if a config applies here, else the one with the config. */
  #eslintrcProject(configFolder) {
    const { cwd } = this.#options;
    if (isInside(configFolder, cwd) && this.#nearest.eslintrc(cwd)) return cwd;
    return isInside(this.#root, configFolder) ? this.#root : configFolder;
  }
  async #import(file) {
    const { cwd } = this.#options;
    try {
      prepareForRushstackPatch(findEslint(import_node_path14.default.dirname(file), cwd));
      return await loadConfigModule(file, [cwd]);
    } catch (cause) {
      throw loadFailure(displayPath(file, cwd), cause);
    }
  }
  #fromExport(exported, file, basePath) {
    const name = displayPath(file, this.#options.cwd);
    const configs = exported === void 0 ? [] : Array.isArray(exported) ? exported : [exported];
    if (configs.every((config) => isDictionary(config) && Object.keys(config).length === 0) && !this.#flagRules) {
      this.#notify(`${name} exports an empty config, so no rule is on.`);
    }
    return this.#flat({ configs, basePath, name, toolchain: this.#toolchain(basePath) });
  }
  async #loadFlat(file) {
    const folder = import_node_path14.default.dirname(file);
    const ignoreFile = import_node_path14.default.join(folder, ".eslintignore");
    if (isFile(ignoreFile)) {
      const name = displayPath(ignoreFile, this.#options.cwd);
      this.#notify(`${name} has no effect on a flat config. Move its patterns to \`ignores\`.`);
    }
    return this.#fromExport(await this.#import(file), file, folder);
  }
  async #loadGiven(file) {
    const { cwd } = this.#options;
    if (!isFile(file)) {
      throw new import_errors14.UserError(`The config file ${file} does not exist.`, {
        remedy: `Give its path from ${cwd}, or name none to use the nearest config.`
      });
    }
    if (import_node_path14.default.basename(file).startsWith(".eslintrc") || !/\.[cm]?[jt]s$/.test(file)) return this.#cascade(cwd, file);
    const exported = await this.#import(file);
    return this.#isEslintrc(exported, file) ? this.#cascade(cwd, file) : this.#fromExport(exported, file, cwd);
  }
  /** A script given with `--config` can be of either format. Its keys tell, or else the rest of the project does. */
  #isEslintrc(exported, file) {
    if (!isDictionary(exported) || !/\.c?js$/.test(file) || import_node_path14.default.basename(file).startsWith("eslint.config."))
      return false;
    const { ESLINTRC_KEYS: ESLINTRC_KEYS2 } = (init_schema(), __toCommonJS(schema_exports));
    const keys = Object.keys(exported);
    if (Array.isArray(exported.plugins) || keys.some((key) => Object.hasOwn(ESLINTRC_KEYS2, key))) return true;
    return keys.every((key) => key === "rules" || key === "settings") && this.#prefersEslintrc();
  }
  /** ESLint 8 works in the eslintrc format, with its ES5 defaults, wherever it finds no flat config. */
  #prefersEslintrc() {
    const { cwd, configLookup } = this.#options;
    return configLookup !== false && findEslint(cwd)?.dialect.major === 8 && !this.#nearest.flat(cwd);
  }
  #flagsOnly() {
    const { cwd } = this.#options;
    if (this.#prefersEslintrc()) return this.#cascade(cwd);
    return this.#flat({ configs: [], basePath: this.#root, name: "the config", toolchain: this.#toolchain(cwd) });
  }
  #builtInDefault() {
    const { defaultFlatConfig: defaultFlatConfig2 } = (init_default_config(), __toCommonJS(default_config_exports));
    return this.#flat({
      configs: defaultFlatConfig2(this.#root),
      basePath: this.#root,
      name: "the default config",
      toolchain: { customRules: this.#customRules },
      toleratesForeignDirectives: true
    });
  }
};

// src/config/config-loader.ts
init_folders();

// src/config/suppressions.ts
var import_node_path15 = __toESM(require("node:path"));
var import_errors15 = require("./errors.js");
init_folders();
init_values();
var FILE_NAME = "eslint-suppressions.json";
function countsOf(file, rules) {
  if (!isDictionary(rules)) throw new Error(`the entry for ${show(file)} is not an object.`);
  const counts = Object.entries(rules).map(([ruleId, entry]) => {
    if (isDictionary(entry) && typeof entry.count === "number") return [ruleId, entry.count];
    throw new Error(`${show(ruleId)} in ${show(file)} has no count.`);
  });
  return Object.fromEntries(counts);
}
function readSuppressions(folder) {
  const file = import_node_path15.default.join(folder, FILE_NAME);
  if (!isFile(file)) return void 0;
  try {
    const files = JSON.parse(readText(file));
    if (!isDictionary(files)) throw new Error("it does not hold an object.");
    return new Map(Object.entries(files).map(([name, rules]) => [import_node_path15.default.resolve(folder, name), countsOf(name, rules)]));
  } catch (cause) {
    throw new import_errors15.UserError(`Cannot read ${file}: ${(0, import_errors15.messageOf)(cause)}`, {
      remedy: "Correct the file, or delete it and write it again with `eslint --suppress-all`.",
      cause
    });
  }
}
function createSuppressionsReader(root) {
  const byFolder = /* @__PURE__ */ new Map();
  return (file) => {
    for (const folder of foldersUpFrom(import_node_path15.default.dirname(file), root)) {
      const counts = cached(byFolder, folder, () => readSuppressions(folder))?.get(file);
      if (counts) return counts;
    }
    return void 0;
  };
}

// src/config/config-loader.ts
var DEFAULT_NOTICE = "No ESLint config found, so the default rules ran. Add an eslint.config.js to choose your own.";
var OUTSIDE_NOTICE = "Files outside the working folder were not checked: a config given by name applies only there.";
var isDefault = (config) => config.toleratesForeignDirectives === true;
function createConfigLoader(options) {
  const root = options.root ?? options.cwd;
  const notices = [];
  const notify = (notice) => void (notices.includes(notice) || notices.push(notice));
  const locator = new ConfigLocator(options, notify);
  const withParserFallback = createParserFallback();
  const readSuppressions2 = createSuppressionsReader(options.root);
  function configsFor(entry) {
    if (!entry.includes("node_modules")) return locator.configsIn(import_node_path16.default.dirname(entry));
    const folders2 = import_node_path16.default.relative(root, import_node_path16.default.dirname(entry)).split(import_node_path16.default.sep);
    const dependencies = folders2.indexOf("node_modules");
    return locator.configsIn(import_node_path16.default.resolve(root, ...dependencies < 0 ? folders2 : folders2.slice(0, dependencies)));
  }
  async function isDirectoryIgnored(directory) {
    return !isInside(options.cwd, directory) && (await configsFor(directory)).isDirectoryIgnored(directory);
  }
  async function findConfig(file) {
    try {
      return (await configsFor(file)).configFor(file);
    } catch (error) {
      for (const folder of [...foldersUpFrom(import_node_path16.default.dirname(file), root)].reverse()) {
        if (!isInside(folder, root) || !await isDirectoryIgnored(folder)) continue;
        notify(`${displayPath(folder, options.cwd)} was skipped: it is ignored, and a config in it does not load.`);
        return void 0;
      }
      throw error;
    }
  }
  return {
    notices,
    isDefault,
    isDirectoryIgnored,
    async configFor(file) {
      const config = await findConfig(file);
      if (config && isDefault(config)) notify(DEFAULT_NOTICE);
      if (!config && options.configFile !== void 0 && !isInside(file, options.cwd)) notify(OUTSIDE_NOTICE);
      return config && withParserFallback(config, file);
    },
    printConfig: async (file) => (await configsFor(file)).print(file),
    reasonToSkip: (config, text) => isDefault(config) ? (init_default_config(), __toCommonJS(default_config_exports)).reasonToSkip(text) : void 0,
    suppressionsFor: async (file) => readSuppressions2(file)
  };
}

// src/config/inline-configs.ts
init_installed_eslint();
function fromFlatConfigs(config, cwd) {
  const { FlatConfigSet: FlatConfigSet2 } = (init_flat_config_set(), __toCommonJS(flat_config_set_exports));
  const configs = Array.isArray(config) ? config : [config ?? {}];
  return new FlatConfigSet2({ configs, basePath: cwd, name: "the config", toolchain: { eslint: findEslint(cwd) } });
}

// src/config/preloads.ts
init_installed_eslint();
var COMMON_RULES = `no-unused-vars no-undef no-redeclare no-unreachable no-useless-escape no-empty no-import-assign
  no-unexpected-multiline no-irregular-whitespace no-shadow-restricted-names no-dupe-args require-yield`.split(/\s+/);
function preloadsFor(folder) {
  const fromEslint = (name) => () => findEslint(folder)?.require(name);
  return [
    () => (init_flat_config_set(), __toCommonJS(flat_config_set_exports)),
    ...["espree", "eslint-scope", "@eslint-community/eslint-utils"].map(fromEslint),
    ...COMMON_RULES.map((name) => fromEslint(`./lib/rules/${name}.js`))
  ];
}
var preloads;
async function preloadDuring(work, folder) {
  const steps = preloads ??= preloadsFor(folder);
  let turn = setImmediate(function step() {
    try {
      steps.shift()?.();
    } catch {
    }
    if (steps.length > 0) turn = setImmediate(step);
  });
  return work.finally(() => clearImmediate(turn));
}

// src/config/type-aware/overlay.ts
var import_node_module3 = require("node:module");
var import_node_path17 = __toESM(require("node:path"));
init_values();
function loadedModules(pattern) {
  const { cache } = (0, import_node_module3.createRequire)(__filename);
  return Object.keys(cache).flatMap((file) => pattern.test(file) ? cache[file]?.exports ?? [] : []);
}
function foldersOf(overlay2) {
  const folders2 = /* @__PURE__ */ new Map();
  const entriesOf = (folder) => cached(folders2, folder, () => {
    const parent = import_node_path17.default.dirname(folder);
    if (parent !== folder) entriesOf(parent).directories.push(import_node_path17.default.basename(folder));
    return { files: [], directories: [] };
  });
  for (const [file, text] of overlay2) {
    if (text !== null) entriesOf(import_node_path17.default.dirname(file)).files.push(import_node_path17.default.basename(file));
  }
  return folders2;
}
var overlay = /* @__PURE__ */ new Map();
var folders = /* @__PURE__ */ new Map();
var patched = /* @__PURE__ */ new WeakSet();
function patch(compiler) {
  const disk = { ...compiler.sys };
  const textOf = (file) => overlay.get(import_node_path17.default.resolve(file));
  const entriesOf = (folder) => folders.get(import_node_path17.default.resolve(folder)) ?? { files: [], directories: [] };
  const overlaid = {
    readFile: (file, encoding) => textOf(file) === null ? void 0 : textOf(file) ?? disk.readFile(file, encoding),
    fileExists: (file) => textOf(file) === void 0 ? disk.fileExists(file) : textOf(file) !== null,
    directoryExists: (folder) => folders.has(import_node_path17.default.resolve(folder)) || disk.directoryExists(folder),
    getDirectories: (folder) => [.../* @__PURE__ */ new Set([...disk.getDirectories(folder), ...entriesOf(folder).directories])],
    readDirectory(folder, extensions, exclude, include, depth) {
      const query = [folder, extensions, exclude, include];
      const isCaseSensitive = disk.useCaseSensitiveFileNames;
      const added = compiler.matchFiles(...query, isCaseSensitive, process.cwd(), depth, entriesOf, String);
      const kept = disk.readDirectory(...query, depth).filter((file) => textOf(file) !== null);
      return [.../* @__PURE__ */ new Set([...kept, ...added])];
    }
  };
  Object.assign(compiler.sys, overlaid);
  patched.add(compiler);
}
function overlayForTypeChecker(files) {
  overlay = files;
  folders = foldersOf(files);
  for (const compiler of loadedModules(/[\\/]lib[\\/](typescript|tsserverlibrary)\.js$/)) {
    if (compiler.sys && compiler.matchFiles && !patched.has(compiler)) patch(compiler);
  }
  for (const parser of loadedModules(/[\\/]typescript-estree[\\/]dist[\\/]index\.js$/)) {
    parser.clearCaches?.();
  }
}

// src/config/index.ts
init_parser_mode();
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  createConfigLoader,
  fromFlatConfigs,
  needsTypeInformation,
  overlayForTypeChecker,
  preloadDuring
});
