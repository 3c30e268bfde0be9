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

// src/config/config-flags.ts
function linterOptionsOf(flags = {}) {
  const { noInlineConfig, reportUnusedDisableDirectives, reportUnusedInlineConfigs } = flags;
  return {
    ...noInlineConfig && { allowInlineConfig: false },
    ...reportUnusedDisableDirectives !== void 0 && { reportUnusedDisableDirectives },
    ...reportUnusedInlineConfigs !== void 0 && { reportUnusedInlineConfigs }
  };
}
function refuseEslintrcFlags(flags, configName) {
  const [, flag, remedy = ""] = ESLINTRC_FLAGS.find(([key]) => flags[key] !== void 0) ?? [];
  if (flag) throw new import_errors.UserError(`${flag} is for eslintrc configs, and ${configName} is a flat config.`, { remedy });
}
var import_errors, ESLINTRC_FLAGS, needsEslintrc;
var init_config_flags = __esm({
  "src/config/config-flags.ts"() {
    "use strict";
    import_errors = require("./errors.js");
    ESLINTRC_FLAGS = [
      ["environments", "--env", 'Set `languageOptions.globals` in the config, with the "globals" package.'],
      ["ignorePath", "--ignore-path", "Use --ignore-pattern, or `ignores` in the config."],
      ["resolvePluginsRelativeTo", "--resolve-plugins-relative-to", "Leave it out: a flat config imports its plugins."]
    ];
    needsEslintrc = (flags = {}) => ESLINTRC_FLAGS.some(([key]) => flags[key] !== void 0);
  }
});

// src/config/installed-eslint.ts
function resolveFrom(folder, name) {
  try {
    return (0, import_node_module.createRequire)(import_node_path2.default.join(folder, "package.json")).resolve(name);
  } catch {
    return void 0;
  }
}
function describeInstall(manifest) {
  const load = (0, import_node_module.createRequire)(manifest);
  const { version } = load(manifest);
  const folder = import_node_path2.default.dirname(manifest);
  const [given, minor, patch] = version.split(".").map((part) => Number.parseInt(part, 10));
  const major = Math.min(Math.max(given, 8), 10);
  const editionsFile = import_node_path2.default.join(folder, "conf", "globals.js");
  const dialect = {
    major,
    minorAndPatch: given === major ? [minor, patch] : void 0,
    editions: (0, import_projects.isFile)(editionsFile) ? load(editionsFile) : void 0,
    loadDependency: load
  };
  return { folder, version, require: load, dialect };
}
function findEslint(...folders) {
  for (const folder of folders) {
    const manifest = cached(manifestByFolder, folder, () => resolveFrom(folder, "eslint/package.json"));
    if (manifest) return cached(byManifest, manifest, () => describeInstall(manifest));
  }
  return void 0;
}
var import_node_module, import_node_path2, import_projects, LATEST_DIALECT, byManifest, manifestByFolder;
var init_installed_eslint = __esm({
  "src/config/installed-eslint.ts"() {
    "use strict";
    import_node_module = require("node:module");
    import_node_path2 = __toESM(require("node:path"));
    import_projects = require("./projects.js");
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
  if (!html || !/^\.x?html?$/.test(import_node_path3.default.extname(file))) return;
  if (Object.keys({ ...html.rules, ...html.processors, ...html.languages }).length > 0) return;
  throw new import_errors2.UserError(`Cannot check ${file}: eslint-plugin-html works only inside ESLint, which it patches.`, {
    remedy: "Leave HTML files to ESLint: give hunklint the other paths, or a --config that ignores them."
  });
}
var import_node_path3, import_errors2;
var init_eslint_patches = __esm({
  "src/config/eslint-patches.ts"() {
    "use strict";
    import_node_path3 = __toESM(require("node:path"));
    import_errors2 = require("./errors.js");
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
  if (process.versions.pnp) return importDefault(url);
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
  throw new import_errors3.UserError(`Cannot load ${file}: Node ${process.versions.node} does not run TypeScript files.`, {
    remedy: "Run `npm install --save-dev jiti` (version 2 or later), or use Node 22.18 or later."
  });
}
function loadConfigModule(file, folders) {
  const load = () => /\.[cm]?ts$/.test(file) ? loadTypeScript(file, [import_node_path4.default.dirname(file), ...folders]) : loadWithNode(file);
  const loading = lastLoad.then(() => withoutLoaderWarnings(load));
  lastLoad = loading.catch(() => void 0);
  return loading;
}
function missingPackage(thrown) {
  const name = /Cannot find (?:module|package) '((?:@[\w.-]+\/)?\w[\w.-]*)['/]/.exec((0, import_errors3.messageOf)(thrown))?.[1];
  return String(codeOf(thrown)).endsWith("MODULE_NOT_FOUND") ? name : void 0;
}
function notInstalled(subject, packageName, cause) {
  return new import_errors3.UserError(`Cannot load ${subject}: it needs the package "${packageName}", which is not installed.`, {
    remedy: `Install the project's dependencies first (\`npm ci\`), or add it: \`npm install --save-dev ${packageName}\`.`,
    cause
  });
}
function loadFailure(subject, cause) {
  if (cause instanceof import_errors3.UserError) return cause;
  const packageName = missingPackage(cause);
  if (packageName !== void 0) return notInstalled(subject, packageName, cause);
  const reason = (0, import_errors3.messageOf)(cause).replace(/\nRequire stack:[^]*/, "");
  return new import_errors3.UserError(`Cannot load ${subject}: ${reason.trim()}`, {
    remedy: "Correct that file. --debug shows where the error was thrown.",
    cause
  });
}
var import_node_module2, import_node_path4, import_node_url, import_errors3, import_modules, codeOf, importDefault, lastLoad;
var init_load_module = __esm({
  "src/config/load-module.ts"() {
    "use strict";
    import_node_module2 = require("node:module");
    import_node_path4 = __toESM(require("node:path"));
    import_node_url = require("node:url");
    import_errors3 = require("./errors.js");
    import_modules = require("./modules.js");
    init_installed_eslint();
    init_values();
    codeOf = (thrown) => thrown?.code;
    importDefault = async (url) => defaultExport(await (0, import_modules.importModule)(url));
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
      throw new import_errors4.UserError(`Cannot read --rule ${show(value)}.`, {
        remedy: 'Give an id and a severity (off, warn or error), as in --rule "quotes: [error, double]".'
      });
    }
    Object.assign(rules, Object.fromEntries(entries));
  }
  return rules;
}
var import_engine, import_errors4;
var init_rule_flags = __esm({
  "src/config/rule-flags.ts"() {
    "use strict";
    import_engine = require("./engine.js");
    import_errors4 = require("./errors.js");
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
    return (0, import_node_fs.readdirSync)(folder).filter((file) => /\.[cm]?js$/.test(file));
  } catch (cause) {
    throw new import_errors5.UserError(`Cannot read the rules folder ${folder}: ${(0, import_errors5.messageOf)(cause)}`, {
      remedy: "Give --rulesdir a folder that holds one file for each rule.",
      cause
    });
  }
}
function loadRule(file) {
  try {
    return { module: (0, import_engine2.toRuleModule)(requireDefault(file)), reads: "anything" };
  } catch (cause) {
    throw loadFailure(`the rule ${file}`, cause);
  }
}
function rulesInFolders(folders) {
  const files = new Map(
    folders.flatMap((folder) => listRuleFiles(folder).map((file) => [import_node_path5.default.parse(file).name, import_node_path5.default.join(folder, file)]))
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
var import_node_fs, import_node_path5, import_engine2, import_errors5;
var init_rules_dir = __esm({
  "src/config/rule-lookup/rules-dir.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path5 = __toESM(require("node:path"));
    import_engine2 = require("./engine.js");
    import_errors5 = require("./errors.js");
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
  throw new import_errors6.UserError(`No plugin has the ${kind} "${id}" that ${configName} names.${(0, import_errors6.didYouMean)(id, known)}`, {
    remedy: "Add its plugin to `plugins` in a config that matches the same files."
  });
}
var import_errors6;
var init_plugin = __esm({
  "src/config/plugin.ts"() {
    "use strict";
    import_errors6 = require("./errors.js");
    init_values();
  }
});

// src/config/rule-lookup/reach.ts
function table(names) {
  return new Map(
    Object.entries(names).flatMap(([reach, list]) => list.split(/\s+/).map((name) => [name, reach]))
  );
}
function coreRuleReach(name, version) {
  const reach = CORE_MAJORS.includes(Number.parseInt(version, 10)) && CORE_REACH.get(name);
  if (!reach) return void 0;
  const readsArrows = (more) => more?.avoidExplicitReturnArrows;
  return ([, more]) => readsArrows(more) ? "file" : reach;
}
function pluginRuleReach(name, release) {
  const isVerified = release?.name === "@typescript-eslint/eslint-plugin" && TYPESCRIPT_MAJORS.includes(release.major);
  const reach = isVerified && TYPESCRIPT_REACH.get(name);
  return reach ? () => reach : void 0;
}
var CORE_MAJORS, CORE_REACH, TYPESCRIPT_MAJORS, TYPESCRIPT_REACH;
var init_reach = __esm({
  "src/config/rule-lookup/reach.ts"() {
    "use strict";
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
    no-useless-backreference prefer-const preserve-caught-error`
    });
    TYPESCRIPT_MAJORS = [8];
    TYPESCRIPT_REACH = table({
      node: `no-array-constructor no-duplicate-enum-values no-empty-object-type no-explicit-any no-namespace
    no-non-null-assertion no-require-imports no-unnecessary-type-constraint no-unsafe-function-type
    no-unused-expressions no-wrapper-object-types prefer-as-const prefer-namespace-keyword`,
      function: `no-extra-non-null-assertion no-misused-new no-non-null-asserted-optional-chain no-this-alias
    await-thenable no-array-delete no-base-to-string no-confusing-void-expression no-deprecated
    no-duplicate-type-constituents no-floating-promises no-for-in-array no-implied-eval no-meaningless-void-operator
    no-misused-promises no-misused-spread no-redundant-type-constituents no-unnecessary-boolean-literal-compare
    no-unnecessary-condition no-unnecessary-template-expression no-unnecessary-type-arguments
    no-unnecessary-type-assertion no-unnecessary-type-conversion no-unnecessary-type-parameters no-unsafe-argument
    no-unsafe-assignment no-unsafe-call no-unsafe-class-instance-assignment no-unsafe-enum-assignment
    no-unsafe-enum-comparison no-unsafe-member-access no-unsafe-return no-unsafe-unary-minus
    no-useless-default-assignment only-throw-error prefer-nullish-coalescing prefer-optional-chain
    prefer-promise-reject-errors require-await restrict-plus-operands restrict-template-expressions return-await
    strict-boolean-expressions unbound-method use-unknown-in-catch-callback-variable`
    });
  }
});

// src/config/rule-lookup/core-rules.ts
function readInstalledRules(eslint) {
  const folder = import_node_path6.default.join(eslint.folder, "lib", "rules");
  const loaded = /* @__PURE__ */ new Map();
  const files = new Set((0, import_node_fs2.existsSync)(folder) ? (0, import_node_fs2.readdirSync)(folder) : []);
  return {
    find(name) {
      if (!isRuleName(name) || !files.has(`${name}.js`)) return void 0;
      return cached(loaded, name, () => ({
        module: eslint.require(import_node_path6.default.join(folder, `${name}.js`)),
        ...CORE_TRAITS,
        reach: coreRuleReach(name, eslint.version)
      }));
    },
    names: () => [...files].filter((file) => file.endsWith(".js")).map((file) => import_node_path6.default.basename(file, ".js")).filter(isRuleName)
  };
}
function installedRules(eslint) {
  return cached(installedSources, eslint, () => readInstalledRules(eslint));
}
var import_node_fs2, import_node_path6, CORE_TRAITS, builtinModules, BUILTIN_RULES, isRuleName, installedSources;
var init_core_rules = __esm({
  "src/config/rule-lookup/core-rules.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_path6 = __toESM(require("node:path"));
    init_values();
    init_reach();
    CORE_TRAITS = { isCore: true, reads: "own-file", leavesNoTrace: true };
    builtinModules = () => require("./rules.js").builtinRules;
    BUILTIN_RULES = {
      find(name) {
        const module2 = builtinModules().get(name);
        return module2 && { module: module2, ...CORE_TRAITS };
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
    if (typeof found.module.create !== "function") {
      throw new import_errors7.UserError(`The rule "${id}" has no \`create\` function.`, {
        remedy: "Export a rule as `{ meta, create(context) { ... } }`."
      });
    }
    rules.set(id, { ...found, severity, options: (0, import_engine3.resolveRuleOptions)(id, found.module, written, dialect) });
  }
  return { rules, dormantOptions, findRule: finder.findForComment };
}
var import_engine3, import_errors7;
var init_resolve_rules = __esm({
  "src/config/rule-lookup/resolve-rules.ts"() {
    "use strict";
    import_engine3 = require("./engine.js");
    import_errors7 = require("./errors.js");
  }
});

// src/config/rule-lookup/plugin-release.ts
function manifestOf({ rules }) {
  for (const [file, loaded] of Object.entries((0, import_node_module3.createRequire)(__filename).cache)) {
    const folder = file.includes("eslint-plugin") && PLUGIN_FILE.exec(file)?.[0];
    if (!folder || !loaded?.loaded || loaded.exports?.rules !== rules) continue;
    try {
      return JSON.parse((0, import_node_fs3.readFileSync)(import_node_path7.default.join(folder, "package.json"), "utf8"));
    } catch {
      return void 0;
    }
  }
  return void 0;
}
function releaseOf(plugin) {
  if (!releases.has(plugin)) {
    const { name, version } = (plugin.meta?.version ? plugin.meta : manifestOf(plugin)) ?? {};
    releases.set(plugin, name && version ? { name, major: Number.parseInt(version, 10) } : void 0);
  }
  return releases.get(plugin);
}
var import_node_fs3, import_node_module3, import_node_path7, PLUGIN_FILE, releases;
var init_plugin_release = __esm({
  "src/config/rule-lookup/plugin-release.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_node_module3 = require("node:module");
    import_node_path7 = __toESM(require("node:path"));
    PLUGIN_FILE = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?eslint-plugin[^\\/]*(?=[\\/])/;
    releases = /* @__PURE__ */ new WeakMap();
  }
});

// src/config/rule-lookup/known-plugins.ts
function describePluginRule(name, module2, plugin) {
  const release = releaseOf(plugin);
  const known = release && KNOWN_PLUGINS[release.name];
  const { url, requiresTypeChecking } = module2.meta?.docs ?? {};
  if (!known?.majors?.includes(release.major) || !String(url).includes(known.docs))
    return { module: module2, reads: "anything" };
  const reads = known.readMore?.[name] ?? known.reads ?? (requiresTypeChecking ? "types" : "own-file");
  return { module: module2, reads, leavesNoTrace: !known.markVariables?.includes(name), reach: pluginRuleReach(name, release) };
}
var KNOWN_PLUGINS;
var init_known_plugins = __esm({
  "src/config/rule-lookup/known-plugins.ts"() {
    "use strict";
    init_plugin_release();
    init_reach();
    KNOWN_PLUGINS = {
      "@stylistic/eslint-plugin": { majors: [2, 3, 4, 5], docs: "eslint.style" },
      "@typescript-eslint/eslint-plugin": {
        majors: [7, 8],
        docs: "typescript-eslint.io",
        // It reads the compiler's options for decorators.
        readMore: { "consistent-type-imports": "types" },
        markVariables: ["naming-convention", "no-unused-vars"]
      },
      "eslint-plugin-import": { majors: [2], docs: "eslint-plugin-import", reads: "anything" },
      "eslint-plugin-import-x": { majors: [4], docs: "eslint-plugin-import-x", reads: "anything" },
      "eslint-plugin-jsx-a11y": { majors: [6], docs: "eslint-plugin-jsx-a11y" },
      "eslint-plugin-n": { majors: [17], docs: "eslint-plugin-n", reads: "anything" },
      "eslint-plugin-perfectionist": { majors: [5], docs: "perfectionist.dev", readMore: { "sort-imports": "anything" } },
      "eslint-plugin-prettier": { majors: [5], docs: "eslint-plugin-prettier", reads: "anything" },
      "eslint-plugin-promise": { majors: [7], docs: "eslint-plugin-promise" },
      "eslint-plugin-react": {
        majors: [7],
        docs: "eslint-plugin-react",
        markVariables: ["jsx-uses-react", "jsx-uses-vars"]
      },
      "eslint-plugin-simple-import-sort": { majors: [14], docs: "eslint-plugin-simple-import-sort" },
      "eslint-plugin-unicorn": {
        majors: [61, 62],
        docs: "eslint-plugin-unicorn",
        readMore: { "expiring-todo-comments": "anything", "no-unnecessary-polyfills": "anything" }
      }
    };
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
var import_engine4, import_errors8, dialectOf, eslintRuleIds, RuleFinder;
var init_rule_finder = __esm({
  "src/config/rule-lookup/rule-finder.ts"() {
    "use strict";
    import_engine4 = require("./engine.js");
    import_errors8 = require("./errors.js");
    init_installed_eslint();
    init_plugin();
    init_values();
    init_core_rules();
    init_known_plugins();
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
        return { module: { meta: { schema: false }, create }, reads: "own-file" };
      };
      #needsEslint(id) {
        return !this.#eslint && eslintRuleIds().includes(id);
      }
      #findInPlugin(pluginName, name) {
        const plugin = own(this.#plugins, pluginName);
        const rule = name in Object.prototype ? void 0 : plugin?.rules?.[name];
        return rule && describePluginRule(name, (0, import_engine4.toRuleModule)(rule), plugin);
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
          const hint2 = (0, import_errors8.didYouMean)(pluginName, Object.keys(this.#plugins));
          return new import_errors8.UserError(`${problem} there is no plugin "${pluginName}" for this file.${hint2}`, {
            remedy: "Add the plugin to `plugins` in a config that matches the same files as the rule."
          });
        }
        if (this.#needsEslint(id)) {
          return new import_errors8.UserError(`${problem} it is not built in, and ESLint is not installed.`, {
            remedy: "Run `npm install --save-dev eslint` for all its core rules. `hunklint rules` lists the built-in ones."
          });
        }
        const hint = (0, import_errors8.didYouMean)(id, this.#allIds());
        if (pluginName !== void 0) {
          return new import_errors8.UserError(`${problem} the plugin "${pluginName}" has no such rule.${hint}`, {
            remedy: "Correct the name, or install a release of the plugin that has the rule."
          });
        }
        const eslint = this.#eslint ? `ESLint ${this.#eslint.version}` : "ESLint";
        return new import_errors8.UserError(`${problem} ${eslint} and hunklint have no such rule.${hint}`, {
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
    return `settings.hunklint has no setting ${show(unknown)}.${(0, import_errors9.didYouMean)(unknown, SETTING_NAMES)}`;
  }
  const { fixes = {} } = settings;
  if (!isDictionary(fixes)) return `settings.hunklint.fixes is ${show(fixes)}, not an object.`;
  const wrong = Object.entries(fixes).find(([, fixClass]) => !FIX_CLASSES.includes(fixClass));
  return wrong && `settings.hunklint.fixes gives ${show(wrong[0])} the unknown class ${show(wrong[1])}.`;
}
function checkOwnSettings({ hunklint }, configName) {
  const problem = hunklint === void 0 ? void 0 : findProblem(hunklint);
  if (problem === void 0) return;
  throw new import_errors9.UserError(`In ${configName}, ${problem}`, {
    remedy: 'Write `settings: { hunklint: { fixes: { "RULE": "safe" } } }`, with "safe", "unsafe" or "off".'
  });
}
var import_errors9, SETTING_NAMES, FIX_CLASSES;
var init_settings = __esm({
  "src/config/settings.ts"() {
    "use strict";
    import_errors9 = require("./errors.js");
    init_values();
    SETTING_NAMES = ["fixes"];
    FIX_CLASSES = ["safe", "unsafe", "off"];
  }
});

// src/config/type-aware/parser-mode.ts
function tsconfigOf(program) {
  const { configFilePath } = program.getCompilerOptions();
  if (configFilePath) return configFilePath;
  throw new import_errors10.UserError("A program in `parserOptions.programs` has no tsconfig, so it can only see files on disk.", {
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
var import_errors10;
var init_parser_mode = __esm({
  "src/config/type-aware/parser-mode.ts"() {
    "use strict";
    import_errors10 = require("./errors.js");
  }
});

// src/config/flat/language.ts
function validateJavaScriptOptions(options) {
  for (const [name, value] of Object.entries(options)) {
    const [expected, accepts] = JAVASCRIPT_OPTIONS.get(name) ?? [];
    if (!accepts) throw new Error(`There is no option ${show(name)}.${(0, import_errors11.didYouMean)(name, JAVASCRIPT_OPTIONS.keys())}`);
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
    throw new import_errors11.UserError(`Invalid languageOptions in ${configName}: ${(0, import_errors11.messageOf)(cause)}`, {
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
    const { languages } = rule.module.meta ?? {};
    if (!Array.isArray(languages) || languages.some(isMatch)) continue;
    throw new import_errors11.UserError(`The rule "${ruleId}" does not support the language "${pluginName}/${name}".`, {
      remedy: `In ${configName}, use \`files\` to turn it on only for its languages: ${languages.join(", ")}.`
    });
  }
}
var import_errors11, JAVASCRIPT, SOURCE_TYPES, READONLY, GLOBAL_ACCESS, isParser, JAVASCRIPT_OPTIONS;
var init_language = __esm({
  "src/config/flat/language.ts"() {
    "use strict";
    import_errors11 = require("./errors.js");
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
      throw new TypeError(`There is no option ${show(name)}.${(0, import_errors12.didYouMean)(name, LINTER_OPTIONS)}`);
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
var import_engine5, import_errors12, SEVERITIES, SEVERITY_OPTIONS, LINTER_OPTIONS, ESLINTRC_KEYS, isMemberId, toEntry, isSeverity, FLAT_SCHEMA, FLAT_KEYS;
var init_schema = __esm({
  "src/config/flat/schema.ts"() {
    "use strict";
    import_engine5 = require("./engine.js");
    import_errors12 = require("./errors.js");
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
  throw new import_errors13.UserError(`Item ${index + 1} of ${name} is ${show(config)}, not a config object.`, {
    remedy: Array.isArray(config) ? 'Spread the inner array with `...`, or wrap the config in `defineConfig` from "eslint/config".' : "Export an array of config objects. If the item comes from a plugin, check that the plugin has it."
  });
}
var import_config_array, import_errors13, BASE_CONFIGS, SINCE_ESLINT_9, FlatConfigSet;
var init_flat_config_set = __esm({
  "src/config/flat/flat-config-set.ts"() {
    "use strict";
    import_config_array = require("./vendor/eslint-config-array.js");
    import_errors13 = require("./errors.js");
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
        const { name: configName, toolchain, toleratesForeignDirectives, reviseMessages } = this.#source;
        const { plugins = {}, settings = {}, rules = {}, processor } = merged;
        const dialect = dialectOf(toolchain);
        checkOwnSettings(settings, configName);
        const finder = new RuleFinder(plugins, toolchain);
        const resolved = {
          dialect,
          linterOptions: { ...toLinterOptions(merged.linterOptions), ...this.#source.linterOptions },
          settings,
          ...resolveLanguage(merged, configName),
          ...resolveRules(Object.entries(rules), { finder, dialect, configName }),
          ...toleratesForeignDirectives && { toleratesForeignDirectives, reviseMessages, findRule: finder.find },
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
          const reason = (0, import_errors13.messageOf)(cause).replace("Config (unnamed): ", "");
          const unknownKey = /Unexpected key "(.*)" found/.exec(reason)?.[1];
          const hint = unknownKey === void 0 ? "" : (0, import_errors13.didYouMean)(unknownKey, FLAT_KEYS);
          throw new import_errors13.UserError(`Invalid config in ${this.#source.name}: ${reason}${hint}`, {
            remedy: "Correct that config object.",
            cause
          });
        }
      }
    };
  }
});

// src/config/flat/flags.ts
var flags_exports = {};
__export(flags_exports, {
  withFlags: () => withFlags
});
async function withFlags(source, flags, runFolder) {
  refuseEslintrcFlags(flags, source.name);
  const { extensions, globals, parser, parserOptions, plugins = [], ignorePatterns, noIgnore } = flags;
  const folders = [runFolder, source.basePath];
  const configs = source.configs.filter((config) => !(noIgnore && isGlobalIgnore(config)));
  if (extensions) configs.push({ files: extensions.map((extension) => `**/*${extension}`) });
  if (globals) configs.push({ languageOptions: { globals } });
  if (parserOptions) configs.push({ languageOptions: { parserOptions } });
  if (parser) configs.push({ languageOptions: { parser: await loadPackage(parser, "--parser", folders) } });
  for (const typed of plugins) {
    const { packageName, prefix } = pluginNames(typed);
    const plugin = findPlugin(configs, prefix) ?? await loadPackage(packageName, "--plugin", folders);
    configs.push({ plugins: { [prefix]: plugin } });
  }
  if (ignorePatterns && !noIgnore) configs.push(ignoring(ignorePatterns, runFolder, source.basePath));
  return { ...source, configs, linterOptions: linterOptionsOf(flags) };
}
function isGlobalIgnore(config) {
  const keys = isDictionary(config) ? Object.keys(config) : [];
  return keys.includes("ignores") && keys.every((key) => ["ignores", "name", "basePath"].includes(key));
}
function ignoring(ignores, runFolder, configFolder) {
  if (!(0, import_projects2.isInside)(runFolder, configFolder)) {
    const fromRunFolder = new import_config_array2.ConfigArray([{ ignores }], { basePath: runFolder }).normalizeSync();
    if ((0, import_projects2.isInside)(configFolder, runFolder) && fromRunFolder.isDirectoryIgnored(configFolder)) return { ignores: ["**"] };
  }
  return { basePath: runFolder, ignores };
}
function pluginNames(typed) {
  const [, scope, name] = /^(?:(@[^/]+)\/?)?(?:eslint-plugin(?:-|$))?(.*)$/s.exec(typed);
  return {
    packageName: import_node_path8.default.posix.join(scope ?? "", name ? `eslint-plugin-${name}` : "eslint-plugin"),
    prefix: import_node_path8.default.posix.join(scope ?? "", name)
  };
}
function findPlugin(configs, prefix) {
  return configs.map((config) => own(config?.plugins, prefix)).find(Boolean);
}
async function loadPackage(name, flag, folders) {
  const file = folders.map((folder) => resolveFrom(folder, name)).find(Boolean);
  if (!file) throw notInstalled(flag, name, void 0);
  try {
    const exported = await (0, import_modules2.importModule)((0, import_node_url2.pathToFileURL)(file).href);
    return exported.default ?? exported;
  } catch (cause) {
    throw loadFailure(`${flag} ${name}`, cause);
  }
}
var import_node_path8, import_node_url2, import_config_array2, import_modules2, import_projects2;
var init_flags = __esm({
  "src/config/flat/flags.ts"() {
    "use strict";
    import_node_path8 = __toESM(require("node:path"));
    import_node_url2 = require("node:url");
    import_config_array2 = require("./vendor/eslint-config-array.js");
    import_modules2 = require("./modules.js");
    import_projects2 = require("./projects.js");
    init_config_flags();
    init_installed_eslint();
    init_load_module();
    init_values();
  }
});

// src/config/eslintrc/flags.ts
function factoryOptionsOf(source, { IgnorePattern }) {
  const { cwd, runFolder, rules, flags } = source;
  const { environments, globals, parser, parserOptions, plugins, ignorePatterns } = flags;
  const fromRunFolder = (file) => file && import_node_path9.default.resolve(runFolder, file);
  const settings = Object.entries({
    rules,
    globals,
    plugins,
    parserOptions,
    env: environments && Object.fromEntries(environments.map((name) => [name, true])),
    parser: parser && parser !== "espree" ? resolveFrom(runFolder, parser) ?? parser : parser,
    ignorePatterns: ignorePatterns && (0, import_projects3.isInside)(runFolder, cwd) ? new IgnorePattern(ignorePatterns, runFolder).getPatternsRelativeTo(cwd) : ignorePatterns?.filter(matchesAnywhere)
  }).filter(([, value]) => value !== void 0);
  return {
    cliConfig: settings.length > 0 ? Object.fromEntries(settings) : void 0,
    ignorePath: fromRunFolder(flags.ignorePath),
    resolvePluginsRelativeTo: fromRunFolder(flags.resolvePluginsRelativeTo)
  };
}
function isFoundInFolder(file, { namedPaths = [] }, runFolder) {
  const named = namedPaths.map((typed) => import_node_path9.default.resolve(runFolder, typed));
  return named.length === 0 || !named.includes(file) && named.some((folder) => (0, import_projects3.isInside)(file, folder));
}
function refuseFlatFlags({ reportUnusedInlineConfigs }) {
  if (reportUnusedInlineConfigs === void 0) return;
  throw new import_errors14.UserError("--report-unused-inline-configs is for flat configs, and this project has an eslintrc one.", {
    remedy: "Leave it out, or move the config to eslint.config.js."
  });
}
var import_node_path9, import_errors14, import_projects3, matchesAnywhere;
var init_flags2 = __esm({
  "src/config/eslintrc/flags.ts"() {
    "use strict";
    import_node_path9 = __toESM(require("node:path"));
    import_errors14 = require("./errors.js");
    import_projects3 = require("./projects.js");
    init_installed_eslint();
    matchesAnywhere = (pattern) => !pattern.slice(0, -1).includes("/");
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
  const extension = import_node_path10.default.extname(file);
  if (processor?.endsWith(`/${extension}`)) return true;
  const parsers = `${parser?.id} ${JSON.stringify(parserOptions.parser, ["name", "meta", "ts"])}`;
  if (isTypeScriptFile(file)) return parsers.includes("typescript");
  if (extension === ".vue") return parsers.includes("vue-eslint-parser");
  const hasOwnParser = parser !== null && parser.id !== "espree";
  if (extension === ".jsx") return hasOwnParser || parserOptions.ecmaFeatures?.jsx === true;
  if (extension === ".mjs") return hasOwnParser || parserOptions.sourceType === "module";
  return extension === ".js" || extension === ".cjs";
}
var import_node_path10;
var init_lintable = __esm({
  "src/config/eslintrc/lintable.ts"() {
    "use strict";
    import_node_path10 = __toESM(require("node:path"));
    init_bundled_parser();
  }
});

// src/config/eslintrc/eslintrc-config-set.ts
function explain(cause) {
  const { messageData = {} } = cause;
  const { configName, pluginName } = messageData;
  const message = (0, import_errors15.messageOf)(cause).trim();
  if (configName !== void 0) {
    return new import_errors15.UserError(message.replaceAll("\nReferenced from:", " It is named in"), {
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
var import_node_path11, import_engine6, import_errors15, import_projects4, noCoreRules, CONFIG_NAME, ESLINTRC_DIALECT, pluginsOf, EslintrcConfigSet;
var init_eslintrc_config_set = __esm({
  "src/config/eslintrc/eslintrc-config-set.ts"() {
    "use strict";
    import_node_path11 = __toESM(require("node:path"));
    import_engine6 = require("./engine.js");
    import_errors15 = require("./errors.js");
    import_projects4 = require("./projects.js");
    init_config_flags();
    init_eslint_patches();
    init_load_module();
    init_plugin();
    init_presets();
    init_resolve_rules();
    init_rule_finder();
    init_settings();
    init_parser_mode();
    init_values();
    init_flags2();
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
      /** A factory reads ignore files and patterns from one folder only, so each further folder needs its own. */
      #outerFactories;
      #resolved = /* @__PURE__ */ new Map();
      constructor(source) {
        const { runFolder, flags } = source;
        refuseFlatFlags(flags);
        const [cwd, outerFolder = cwd] = flags.ignorePath ? [runFolder] : [source.cwd, source.outerIgnoreFolder];
        const patternsFolder = flags.ignorePatterns && !(0, import_projects4.isInside)(runFolder, cwd) ? runFolder : cwd;
        this.#source = { ...source, cwd };
        this.#library = loadEslintrcLibrary(source.toolchain.eslint);
        this.#factory = this.#createFactory(noCoreRules);
        this.#outerFactories = [.../* @__PURE__ */ new Set([outerFolder, patternsFolder])].filter((folder) => folder !== cwd).map((folder) => this.#createFactory(noCoreRules, folder));
      }
      configFor(file) {
        const { flags, runFolder } = this.#source;
        const { cascade, extracted } = this.#read(file);
        const isNamed = !isFoundInFolder(file, flags, runFolder);
        if (!(isNamed && flags.noIgnore) && this.#isIgnored(file)) return void 0;
        refusePatchedHtml(file, pluginsOf(extracted));
        const hasExtension = flags.extensions?.some((extension) => file.endsWith(extension));
        if (hasExtension === false && !isNamed) return void 0;
        const isTarget = hasExtension || isSetUpFor(file, extracted) || cascade.isAdditionalTargetPath(file);
        return isTarget ? this.#resolvedFrom(extracted, cascade) : void 0;
      }
      isDirectoryIgnored(directory) {
        return this.#isIgnored(directory, directory + import_node_path11.default.sep);
      }
      #isIgnored(entry, spelling = entry) {
        const { cwd, flags } = this.#source;
        if (flags.noIgnore) return this.#library.IgnorePattern.createDefaultIgnore(cwd)(spelling);
        const factories = [this.#factory, ...this.#outerFactories];
        return factories.some((factory) => this.#read(entry, factory).extracted.ignores?.(spelling));
      }
      print(file) {
        const finder = new RuleFinder({}, this.#source.toolchain);
        const factory = this.#createFactory((id) => finder.find(id)?.module);
        return this.#read(file, factory).extracted.toCompatibleObjectAsConfigFileContent();
      }
      #createFactory(findCoreRule, cwd = this.#source.cwd) {
        const { configFile, cascades, toolchain } = this.#source;
        const options = {
          cwd,
          useEslintrc: cascades,
          specificConfigPath: configFile,
          ...factoryOptionsOf({ ...this.#source, cwd }, this.#library),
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
            reportUnusedDisableDirectives: extracted.reportUnusedDisableDirectives ? 1 : 0,
            ...linterOptionsOf(this.#source.flags)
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
  return (0, import_projects5.isInside)(start, root) ? [...(0, import_projects5.foldersUpFrom)(start, root)].find(listsIgnores) : void 0;
}
var import_node_path12, import_projects5, listsIgnores;
var init_ignore_folder = __esm({
  "src/config/eslintrc/ignore-folder.ts"() {
    "use strict";
    import_node_path12 = __toESM(require("node:path"));
    import_projects5 = require("./projects.js");
    listsIgnores = (folder) => (0, import_projects5.isFile)(import_node_path12.default.join(folder, ".eslintignore")) || (0, import_projects5.manifestWith)("eslintIgnore", folder) !== void 0;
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
  for (const variable of scopeManager.scopes.flatMap(({ variables }) => variables)) {
    const isDisposed = variable.defs.some(
      ({ parent }) => parent?.type === "VariableDeclaration" && parent.kind.endsWith("using")
    );
    if (isDisposed || variable.identifiers.some(({ loc }) => excused.has(loc.start.line))) variable.eslintUsed = true;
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
    return (0, import_node_fs4.readFileSync)(import_node_path13.default.join(root, ".gitattributes"), "utf8");
  } catch (error) {
    if (error.code === "ENOENT") return "";
    throw error;
  }
}
function defaultIgnores(root) {
  return [...readAttributes(root).split("\n").flatMap(toIgnorePattern), ...VENDORED_OR_BUILT];
}
var import_node_fs4, import_node_path13, VENDORED_OR_BUILT, LINGUIST_ATTRIBUTE;
var init_ignores = __esm({
  "src/config/default-config/ignores.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
    import_node_path13 = __toESM(require("node:path"));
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
  const extension = typeof filePath === "string" ? import_node_path14.default.extname(filePath) : "";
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
var import_node_path14, import_typescript, MODULE_SYNTAX, TRANSPILED_SYNTAX, javascriptParser;
var init_javascript_parser = __esm({
  "src/config/default-config/javascript-parser.ts"() {
    "use strict";
    import_node_path14 = __toESM(require("node:path"));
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
  return setAll([...environments, ...OTHER_GLOBALS, ...WEBPACK_GLOBALS], "writable");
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
var import_rules, import_typescript2, JAVASCRIPT_FILES, TYPESCRIPT_FILES, CHECKED_BY_THE_COMPILER, TUNED, HOSTS, TEST_FRAMEWORKS, OTHER_GLOBALS, WEBPACK_GLOBALS;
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
    WEBPACK_GLOBALS = [
      ...[
        "base_uri",
        "chunk_load",
        "hash",
        "init_sharing",
        "modules",
        "nonce",
        "public_path",
        "require",
        "share_scopes"
      ].map((name) => `__webpack_${name}__`),
      "__non_webpack_require__",
      "__resourceQuery"
    ];
  }
});

// src/config/default-config/flow.ts
function isFlowWithoutPragma(text, file, root) {
  if (!/\.[cm]?jsx?$/.test(file)) return false;
  const folders = [...(0, import_projects6.foldersUpFrom)(import_node_path15.default.dirname(file), root)];
  if (!folders.some((folder) => (0, import_node_fs5.existsSync)(import_node_path15.default.join(folder, ".flowconfig")))) return false;
  const { parse } = require("./vendor/babel-parser.js");
  return throws(() => javascriptParser.parseForESLint(text, { filePath: file })) && !throws(() => parse(text, { sourceType: "unambiguous", plugins: [["flow", { all: true }], "jsx", "decorators"] }));
}
function throws(work) {
  try {
    work();
    return false;
  } catch {
    return true;
  }
}
var import_node_fs5, import_node_path15, import_projects6;
var init_flow = __esm({
  "src/config/default-config/flow.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs");
    import_node_path15 = __toESM(require("node:path"));
    import_projects6 = require("./projects.js");
    init_javascript_parser();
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
function reasonToSkip(text, place) {
  const [header] = LEADING_COMMENTS.exec(text.slice(0, HEADER_LENGTH).trimStart());
  const trimmed = text.trimEnd();
  const lastLine = trimmed.slice(trimmed.lastIndexOf("\n") + 1);
  if (GENERATED_MARKS.some((mark) => mark.test(header)) || SOURCE_MAP_LINK.test(lastLine) || isMinified(text)) {
    return "the default config skips generated and minified files";
  }
  const isFlow = FLOW_PRAGMA.test(header) || place && isFlowWithoutPragma(text, place.file, place.root);
  return isFlow ? "it is written in Flow, which needs a config that names a parser" : void 0;
}
var HEADER_LENGTH, LEADING_COMMENTS, GENERATED_MARKS, SOURCE_MAP_LINK, MINIFIED_LINE_LENGTH, STRING_OR_WORDS, FLOW_PRAGMA;
var init_skipped_text = __esm({
  "src/config/default-config/skipped-text.ts"() {
    "use strict";
    init_flow();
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

// src/config/default-config/guesses.ts
function softenGuesses(messages, sourceCode, filename) {
  if (messages.length === 0) return messages;
  const isScript = !MODULE_EXTENSION.test(filename) && !hasModuleSyntax(sourceCode);
  return messages.flatMap((message) => {
    const { ruleId, line, column } = message;
    if (ruleId !== "no-undef" && !ABOUT_USE.has(ruleId) && !ABOUT_KEYWORD.has(ruleId)) return message;
    const node = sourceCode.getNodeByRangeIndex(sourceCode.getIndexFromLoc({ line, column: column - 1 }));
    const warning = { ...message, severity: 1 };
    if (!node) return message;
    if (ruleId === "no-undef") return isScript || BUILD_TIME_NAME.test(sourceCode.getText(node)) ? warning : message;
    if (!(isScript && isTopLevel(node, sourceCode)) && !isExportedFromNamespace(node)) return message;
    return ABOUT_KEYWORD.has(ruleId) ? [] : warning;
  });
}
function hasModuleSyntax({ ast, scopeManager }) {
  if (ast.body.some(({ type }) => MODULE_STATEMENT.test(type))) return true;
  const isOwn = (name) => scopeManager.scopes.some(({ set }) => set.get(name)?.defs.length);
  return scopeManager.scopes.some(
    ({ references }) => references.some(({ identifier: { name } }) => MODULE_NAMES.has(name) && !isOwn(name))
  );
}
function isTopLevel(node, sourceCode) {
  const top = sourceCode.scopeManager.acquire(sourceCode.ast, true)?.variables ?? [];
  const declared = sourceCode.getDeclaredVariables(node);
  return top.some(
    (variable) => declared.includes(variable) || variable.identifiers.some((identifier) => identifier === node) || variable.references.some(({ identifier }) => identifier === node)
  );
}
function isExportedFromNamespace(node) {
  let declaration = node;
  while (declaration && declaration.type !== "VariableDeclaration") declaration = declaration.parent;
  const statement = declaration?.parent;
  return statement?.type === "ExportNamedDeclaration" && statement.parent?.type === "TSModuleBlock";
}
var MODULE_EXTENSION, MODULE_NAMES, MODULE_STATEMENT, BUILD_TIME_NAME, ABOUT_USE, ABOUT_KEYWORD;
var init_guesses = __esm({
  "src/config/default-config/guesses.ts"() {
    "use strict";
    MODULE_EXTENSION = /\.[cm][jt]s$/;
    MODULE_NAMES = /* @__PURE__ */ new Set(["require", "module", "exports", "define"]);
    MODULE_STATEMENT = /^(?:Import|Export|TSImportEquals|TSExportAssignment)/;
    BUILD_TIME_NAME = /^__\w+__$/;
    ABOUT_USE = /* @__PURE__ */ new Set(["no-unused-vars", "no-unassigned-vars", "no-useless-assignment"]);
    ABOUT_KEYWORD = /* @__PURE__ */ new Set(["prefer-const", "no-var"]);
  }
});

// src/config/default-config/index.ts
var default_config_exports = {};
__export(default_config_exports, {
  defaultFlatConfig: () => defaultFlatConfig,
  reasonToSkip: () => reasonToSkip,
  softenGuesses: () => softenGuesses
});
var init_default_config = __esm({
  "src/config/default-config/index.ts"() {
    "use strict";
    init_flat_config();
    init_skipped_text();
    init_guesses();
  }
});

// src/config/index.ts
var config_exports = {};
__export(config_exports, {
  createConfigLoader: () => createConfigLoader,
  fromFlatConfigs: () => fromFlatConfigs,
  needsTypeInformation: () => needsTypeInformation
});
module.exports = __toCommonJS(config_exports);

// src/config/config-loader.ts
var import_node_path18 = __toESM(require("node:path"));
var import_projects9 = require("./projects.js");
init_bundled_parser();

// src/config/config-locator.ts
var import_node_path16 = __toESM(require("node:path"));
var import_errors16 = require("./errors.js");
var import_projects7 = require("./projects.js");
init_config_flags();
init_eslint_patches();
init_installed_eslint();
init_load_module();
init_values();
var ConfigLocator = class {
  #options;
  #notify;
  #nearest = (0, import_projects7.createConfigFileFinder)();
  #sets = /* @__PURE__ */ new Map();
  #flagRules;
  #customRules;
  constructor(options, notify) {
    const { rules = [], rulesDirs = [] } = options;
    this.#options = options;
    this.#notify = notify;
    if (rules.length > 0) {
      this.#flagRules = (init_rule_flags(), __toCommonJS(rule_flags_exports)).parseRuleFlags(rules);
    }
    if (rulesDirs.length > 0) {
      const { rulesInFolders: rulesInFolders2 } = (init_rules_dir(), __toCommonJS(rules_dir_exports));
      this.#customRules = rulesInFolders2(rulesDirs.map((folder) => import_node_path16.default.resolve(this.#runFolder, folder)));
    }
  }
  async configsIn(folder) {
    const { configFile } = this.#options;
    if (configFile !== void 0)
      return cached(this.#sets, "given", () => this.#loadGiven(import_node_path16.default.resolve(this.#runFolder, configFile)));
    if (!this.#looksForFiles) return cached(this.#sets, "none", () => this.#flagsOnly());
    const flatFile = this.#nearest.flat(folder);
    const isFlatTurnedOff = process.env.ESLINT_USE_FLAT_CONFIG === "false" && this.#nearest.eslintrc(folder);
    if (flatFile && !isFlatTurnedOff) return cached(this.#sets, flatFile, () => this.#loadFlat(flatFile));
    const eslintrcFile = this.#nearest.eslintrc(folder);
    if (eslintrcFile) return cached(this.#sets, eslintrcFile, () => this.#cascade(import_node_path16.default.dirname(eslintrcFile)));
    return cached(this.#sets, "default", () => this.#builtInDefault());
  }
  get #looksForFiles() {
    return this.#options.configLookup !== false && this.#options.eslintrc !== false;
  }
  get #runFolder() {
    return this.#options.runFolder ?? this.#options.cwd;
  }
  get #root() {
    return this.#options.root ?? this.#options.cwd;
  }
  #toolchain(folder) {
    return { eslint: findEslint(folder, this.#options.cwd, this.#runFolder), customRules: this.#customRules };
  }
  async #flat(source) {
    const { FlatConfigSet: FlatConfigSet2 } = (init_flat_config_set(), __toCommonJS(flat_config_set_exports));
    const { flags } = this.#options;
    const rules = this.#flagRules;
    if (rules) source = { ...source, name: `${source.name} or --rule`, configs: [...source.configs, { rules }] };
    if (!flags) return new FlatConfigSet2(source);
    const { withFlags: withFlags2 } = (init_flags(), __toCommonJS(flags_exports));
    return new FlatConfigSet2(await withFlags2(source, flags, this.#runFolder));
  }
  /** The eslintrc configs that apply from `folder` down. Cascades in one project share their files and plugins. */
  #cascade(folder, configFile) {
    const { EslintrcConfigSet: EslintrcConfigSet2, findIgnoreFolder: findIgnoreFolder2 } = (init_eslintrc(), __toCommonJS(eslintrc_exports));
    const { cwd, flags = {} } = this.#options;
    const [project, outerProject] = [cwd, this.#runFolder].map((start) => this.#eslintrcProject(folder, start));
    const source = {
      cwd: findIgnoreFolder2(project, this.#root) ?? project,
      outerIgnoreFolder: findIgnoreFolder2(outerProject, this.#root),
      runFolder: this.#runFolder,
      flags,
      configFile,
      cascades: this.#looksForFiles,
      rules: this.#flagRules,
      toolchain: this.#toolchain(folder)
    };
    const key = [source.cwd, source.outerIgnoreFolder, source.toolchain.eslint?.folder].join("\0");
    return cached(this.#sets, key, () => new EslintrcConfigSet2(source));
  }
  /** The folder that ESLint would be run from: `cwd` if a config applies there, else the one with the config. */
  #eslintrcProject(configFolder, cwd) {
    if ((0, import_projects7.isInside)(configFolder, cwd) && this.#nearest.eslintrc(cwd)) return cwd;
    return (0, import_projects7.isInside)(this.#root, configFolder) ? this.#root : configFolder;
  }
  async #import(file) {
    const { cwd } = this.#options;
    try {
      prepareForRushstackPatch(findEslint(import_node_path16.default.dirname(file), cwd));
      return await loadConfigModule(file, [cwd]);
    } catch (cause) {
      throw loadFailure((0, import_projects7.displayPath)(file, this.#runFolder), cause);
    }
  }
  #fromExport(exported, file, basePath) {
    const name = (0, import_projects7.displayPath)(file, this.#runFolder);
    const configs = exported === void 0 ? [] : Array.isArray(exported) ? exported : [exported];
    if (configs.every((config) => isDictionary(config) && Object.keys(config).length === 0) && !this.#flagRules) {
      this.#notify(`${name} exports an empty config, so no rule is on.`);
    }
    return this.#flat({ configs, basePath, name, toolchain: this.#toolchain(basePath) });
  }
  async #loadFlat(file) {
    const folder = import_node_path16.default.dirname(file);
    const ignoreFile = import_node_path16.default.join(folder, ".eslintignore");
    if ((0, import_projects7.isFile)(ignoreFile)) {
      const name = (0, import_projects7.displayPath)(ignoreFile, this.#runFolder);
      this.#notify(`${name} has no effect on a flat config. Move its patterns to \`ignores\`.`);
    }
    return this.#fromExport(await this.#import(file), file, folder);
  }
  async #loadGiven(file) {
    const cwd = this.#runFolder;
    if (!(0, import_projects7.isFile)(file)) {
      throw new import_errors16.UserError(`The config file ${file} does not exist.`, {
        remedy: `Give its path from ${cwd}, or name none to use the nearest config.`
      });
    }
    if (import_node_path16.default.basename(file).startsWith(".eslintrc") || !/\.[cm]?[jt]s$/.test(file)) return this.#cascade(cwd, file);
    const exported = await this.#import(file);
    return this.#isEslintrc(exported, file) ? this.#cascade(cwd, file) : this.#fromExport(exported, file, cwd);
  }
  /** A script given with `--config` can be of either format. Its keys tell, or else the rest of the project does. */
  #isEslintrc(exported, file) {
    if (!isDictionary(exported) || !/\.c?js$/.test(file) || import_node_path16.default.basename(file).startsWith("eslint.config."))
      return false;
    const { ESLINTRC_KEYS: ESLINTRC_KEYS2 } = (init_schema(), __toCommonJS(schema_exports));
    const keys = Object.keys(exported);
    if (Array.isArray(exported.plugins) || keys.some((key) => Object.hasOwn(ESLINTRC_KEYS2, key))) return true;
    return keys.every((key) => key === "rules" || key === "settings") && this.#prefersEslintrc();
  }
  /** ESLint 8 works in the eslintrc format, with its ES5 defaults, wherever it finds no flat config. */
  #prefersEslintrc() {
    const { cwd, configLookup, flags } = this.#options;
    if (needsEslintrc(flags)) return true;
    return configLookup !== false && findEslint(cwd)?.dialect.major === 8 && !this.#nearest.flat(cwd);
  }
  #flagsOnly() {
    const { cwd } = this.#options;
    if (this.#prefersEslintrc()) return this.#cascade(cwd);
    return this.#flat({ configs: [], basePath: this.#root, name: "the config", toolchain: this.#toolchain(cwd) });
  }
  #builtInDefault() {
    const { defaultFlatConfig: defaultFlatConfig2, softenGuesses: softenGuesses2 } = (init_default_config(), __toCommonJS(default_config_exports));
    return this.#flat({
      configs: defaultFlatConfig2(this.#root),
      basePath: this.#root,
      name: "the default config",
      toolchain: { customRules: this.#customRules },
      toleratesForeignDirectives: true,
      reviseMessages: softenGuesses2
    });
  }
};

// src/config/suppressions.ts
var import_node_fs6 = require("node:fs");
var import_node_path17 = __toESM(require("node:path"));
var import_errors17 = require("./errors.js");
var import_projects8 = require("./projects.js");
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
function readSuppressions(folder, file = import_node_path17.default.join(folder, FILE_NAME)) {
  if (!(0, import_projects8.isFile)(file)) return void 0;
  try {
    const files = JSON.parse((0, import_projects8.readText)(file));
    if (!isDictionary(files)) throw new Error("it does not hold an object.");
    return new Map(Object.entries(files).map(([name, rules]) => [import_node_path17.default.resolve(folder, name), countsOf(name, rules)]));
  } catch (cause) {
    throw new import_errors17.UserError(`Cannot read ${file}: ${(0, import_errors17.messageOf)(cause)}`, {
      remedy: "Correct the file, or delete it and write it again with `eslint --suppress-all`.",
      cause
    });
  }
}
function findGivenFile(location) {
  if ((0, import_projects8.isFile)(location)) return location;
  const names = (0, import_node_fs6.existsSync)(location) ? (0, import_node_fs6.readdirSync)(location).filter((name) => name.startsWith("suppressions_")) : [];
  if (names.length === 1) return import_node_path17.default.join(location, names[0]);
  throw new import_errors17.UserError(`There is ${names.length > 1 ? "more than one" : "no"} suppressions file at ${location}.`, {
    remedy: "Give the file's path to --suppressions-location. `eslint --suppress-all` writes it."
  });
}
function createSuppressionsReader(options) {
  const {
    root,
    cwd,
    runFolder = cwd,
    flags
  } = typeof options === "object" ? options : { root: options, cwd: "" };
  if (flags?.suppressionsLocation !== void 0) {
    const given = readSuppressions(runFolder, findGivenFile(import_node_path17.default.resolve(runFolder, flags.suppressionsLocation)));
    return (file) => given?.get(file);
  }
  const byFolder = /* @__PURE__ */ new Map();
  return (file) => {
    for (const folder of (0, import_projects8.foldersUpFrom)(import_node_path17.default.dirname(file), root)) {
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
function createConfigLoader(options, loading = (work) => work()) {
  const { cwd, root = cwd, runFolder = cwd } = options;
  const notices = [];
  const notify = (notice) => void (notices.includes(notice) || notices.push(notice));
  const fromLoading = [];
  const locator = new ConfigLocator(options, (notice) => fromLoading.push(notice));
  const finder = new import_projects9.ProjectFinder({ ...options, root, runFolder }, process.env);
  const withParserFallback = createParserFallback();
  const readSuppressions2 = createSuppressionsReader(options);
  const noticesOfSets = /* @__PURE__ */ new Map();
  async function configsFor(entry) {
    const configs = await locator.configsIn((0, import_projects9.folderWithConfig)(import_node_path18.default.dirname(entry), root));
    if (fromLoading.length > 0) noticesOfSets.set(configs, fromLoading.splice(0));
    noticesOfSets.get(configs)?.forEach(notify);
    return configs;
  }
  async function isDirectoryIgnored(directory) {
    return !(0, import_projects9.isInside)(runFolder, directory) && (await configsFor(directory)).isDirectoryIgnored(directory);
  }
  async function findConfig(file) {
    try {
      return (await configsFor(file)).configFor(file);
    } catch (error) {
      for (const folder of [...(0, import_projects9.foldersUpFrom)(import_node_path18.default.dirname(file), root)].reverse()) {
        if (!(0, import_projects9.isInside)(folder, root) || !await isDirectoryIgnored(folder)) continue;
        notify(`${(0, import_projects9.displayPath)(folder, runFolder)} was skipped: it is ignored, and a config in it does not load.`);
        return void 0;
      }
      throw error;
    }
  }
  return {
    takeNotices: () => notices.splice(0),
    isDefault,
    isDirectoryIgnored: (directory) => loading(() => isDirectoryIgnored(directory)),
    shareConfigFile: (file, other) => finder.configFileIn(import_node_path18.default.dirname(file)) === finder.configFileIn(import_node_path18.default.dirname(other)),
    async configFor(file) {
      const config = await loading(() => findConfig(file));
      if (config && isDefault(config)) notify(DEFAULT_NOTICE);
      if (!config && options.configFile !== void 0 && !(0, import_projects9.isInside)(file, runFolder)) notify(OUTSIDE_NOTICE);
      return config && withParserFallback(config, file);
    },
    printConfig: async (file) => (await configsFor(file)).print(file),
    reasonToSkip: (config, text, file) => isDefault(config) ? (init_default_config(), __toCommonJS(default_config_exports)).reasonToSkip(text, { file, root }) : void 0,
    suppressionsFor: (file) => loading(async () => readSuppressions2(file))
  };
}

// src/config/inline-configs.ts
init_installed_eslint();
function fromFlatConfigs(config, cwd) {
  const { FlatConfigSet: FlatConfigSet2 } = (init_flat_config_set(), __toCommonJS(flat_config_set_exports));
  const configs = Array.isArray(config) ? config : [config ?? {}];
  return new FlatConfigSet2({ configs, basePath: cwd, name: "the config", toolchain: { eslint: findEslint(cwd) } });
}

// src/config/index.ts
init_parser_mode();
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  createConfigLoader,
  fromFlatConfigs,
  needsTypeInformation
});
