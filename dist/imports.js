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

// src/imports/paths.ts
function nearestFolder(file, test) {
  let folder = folderOf(file);
  while (folder !== "" && !test(folder)) folder = folderOf(folder);
  return folder;
}
var import_projects, SCRIPT, SOURCE, folderOf, nameOf, isUnder, isInstalled;
var init_paths = __esm({
  "src/imports/paths.ts"() {
    "use strict";
    import_projects = require("./projects.js");
    SCRIPT = /\.[cm]?[jt]sx?$/;
    SOURCE = /\.([cm]?[jt]sx?|es6?|flow|vue|svelte|astro|mdx|g[jt]s|coffee)$/;
    folderOf = (file) => file.slice(0, Math.max(0, file.lastIndexOf("/")));
    nameOf = (file) => file.slice(file.lastIndexOf("/") + 1);
    isUnder = (file, folder) => folder === "" || file.startsWith(`${folder}/`);
    isInstalled = (file) => /^\.\.(\/|$)|(^|\/)(node_modules|\.yarn)\//.test(file);
  }
});

// src/imports/graph/module-outline.ts
var module_outline_exports = {};
__export(module_outline_exports, {
  changesOutline: () => changesOutline
});
function* bodiesIn(value) {
  if (typeof value !== "object" || value === null) return;
  const { type, body } = value;
  if (FUNCTION.test(type) && body) yield body;
  else for (const [key, child] of Object.entries(value)) if (key !== "loc") yield* bodiesIn(child);
}
function outlineOf(text, file) {
  const plugins = ["decorators-legacy"];
  if (/tsx?$/.test(file)) plugins.push(["typescript", { dts: /\.d\.[cm]?ts$/.test(file) }]);
  if (!file.endsWith("ts")) plugins.push("jsx");
  try {
    const { program } = (0, import_parser.parse)(text, { sourceType: "unambiguous", attachComment: false, plugins });
    let [outline, position] = ["", 0];
    for (const { start, end } of [...bodiesIn(program)].sort((one, other) => one.start - other.start)) {
      if (/\b(import|require|exports)\b/.test(text.slice(start, end))) continue;
      outline += text.slice(position, start);
      position = end;
    }
    return outline + text.slice(position);
  } catch {
    return void 0;
  }
}
function changesOutline({ path: path9, before, after }) {
  if (before === void 0 || after === void 0 || !SCRIPT.test(path9)) return true;
  const outline = outlineOf(after, path9);
  return outline === void 0 || outline !== outlineOf(before, path9);
}
var import_parser, FUNCTION;
var init_module_outline = __esm({
  "src/imports/graph/module-outline.ts"() {
    "use strict";
    import_parser = require("./vendor/babel-parser.js");
    init_paths();
    FUNCTION = /Function(Declaration|Expression)$|^(Object|Class|ClassPrivate)Method$/;
  }
});

// src/imports/sources.ts
function readText(root, file) {
  try {
    return (0, import_text2.decodeSource)((0, import_node_fs.readFileSync)(import_node_path.default.join(root, file))).text;
  } catch {
    return "";
  }
}
function fieldsOf(text) {
  try {
    return { ...JSON.parse(text ?? "") };
  } catch {
    return {};
  }
}
var import_node_fs, import_node_path, import_text2;
var init_sources = __esm({
  "src/imports/sources.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path = __toESM(require("node:path"));
    import_text2 = require("./text.js");
  }
});

// src/imports/graph/resolver-settings.ts
function resolversOf({ settings }) {
  return Object.entries(settings).flatMap(([key, value]) => /^import(-x)?\/resolve/.test(key) ? describe(value) : []);
}
function describe(setting) {
  if (typeof setting === "string") return [{ name: setting, isStandard: STANDARD_RESOLVER.test(setting) }];
  if (Array.isArray(setting)) return setting.flatMap(describe);
  if (typeof setting !== "object" || setting === null) return [];
  if ("name" in setting) return [{ name: String(setting.name), isStandard: false }];
  return Object.entries(setting).map(([name, options]) => ({
    name,
    isStandard: STANDARD_RESOLVER.test(name) && !OPTIONS_WITH_OTHER_PLACES.some((option) => options?.[option])
  }));
}
var STANDARD_RESOLVER, OPTIONS_WITH_OTHER_PLACES;
var init_resolver_settings = __esm({
  "src/imports/graph/resolver-settings.ts"() {
    "use strict";
    STANDARD_RESOLVER = /^(eslint-import-resolver-)?(node|typescript)$/;
    OPTIONS_WITH_OTHER_PLACES = ["alias", "fallback", "moduleDirectory", "modules", "paths", "roots"];
  }
});

// src/imports/remembering.ts
function remembering(compute) {
  const results = /* @__PURE__ */ new Map();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key);
  };
}
var init_remembering = __esm({
  "src/imports/remembering.ts"() {
    "use strict";
  }
});

// src/imports/graph/resolver.ts
function* stemsOf(file) {
  const nameStart = file.lastIndexOf("/") + 1;
  for (let dot = file.lastIndexOf("."); dot > nameStart; dot = file.lastIndexOf(".", dot - 1)) yield file.slice(0, dot);
}
function createLookup(options) {
  const resolve = import_enhanced_resolve.create.sync({ ...options, fileSystem: import_node_fs4.default });
  return (folder, request) => {
    try {
      return resolve(folder, request) || void 0;
    } catch {
      return void 0;
    }
  };
}
var import_node_fs4, import_node_module2, import_node_path7, import_enhanced_resolve, import_get_tsconfig, import_text7, ANY_FILE, packageIn, isPackage, CONDITION_SETS, EXTENSIONS, Resolver;
var init_resolver = __esm({
  "src/imports/graph/resolver.ts"() {
    "use strict";
    import_node_fs4 = __toESM(require("node:fs"));
    import_node_module2 = require("node:module");
    import_node_path7 = __toESM(require("node:path"));
    import_enhanced_resolve = require("./vendor/enhanced-resolve.js");
    import_get_tsconfig = require("./vendor/get-tsconfig.js");
    import_text7 = require("./text.js");
    init_remembering();
    init_paths();
    init_sources();
    ANY_FILE = "*";
    packageIn = (folder) => `${folder}/`;
    isPackage = (target) => target.endsWith("/");
    CONDITION_SETS = [
      ["types", "import", "node"],
      ["import", "node"],
      ["require", "node"],
      ["browser", "import"]
    ];
    EXTENSIONS = [".ts", ".tsx", ".d.ts", ".js", ".jsx", ".json"];
    Resolver = class {
      #root;
      #files;
      #filesByStem = /* @__PURE__ */ new Map();
      #manifestsByName;
      /** Each tsconfig's `paths` and `baseUrl`. A resolver can be pointed at any of them. */
      #pathMatchers = [];
      #findPackage = createLookup({ resolveToContext: true, exportsFields: [] });
      #findFile = CONDITION_SETS.map(
        (conditionNames) => createLookup({ conditionNames, extensions: EXTENSIONS, extensionAlias: { ".js": EXTENSIONS } })
      );
      /** What TypeScript imports into files with JSX. */
      jsxSources = /* @__PURE__ */ new Set();
      /** `files` are those of both sides, so that an import still leads to a file that was deleted. */
      constructor(root, files) {
        this.#root = root;
        this.#files = files;
        const all = [...files];
        for (const file of all) for (const stem of [file, ...stemsOf(file)]) (0, import_text7.appendTo)(this.#filesByStem, stem, file);
        const manifests = all.filter((file) => nameOf(file) === "package.json");
        this.#manifestsByName = (0, import_text7.groupBy)(manifests, (file) => fieldsOf(readText(root, file)).name);
        for (const file of all) if (/^[tj]sconfig.*\.json$/.test(nameOf(file))) this.#readTsconfig(import_node_path7.default.join(root, file));
      }
      #readTsconfig(file) {
        try {
          const config = (0, import_get_tsconfig.parseTsconfig)(file);
          const matcher = (0, import_get_tsconfig.createPathsMatcher)({ path: file, config });
          if (matcher) this.#pathMatchers.push(matcher);
          if (config.compilerOptions?.jsxImportSource) this.jsxSources.add(config.compilerOptions.jsxImportSource);
        } catch {
        }
      }
      /** The files of the repository that an import in a folder may mean. */
      targetsOf(specifier, folder, hasOtherAliases) {
        const request = specifier.replace(/^.*!/, "").replace(/(?<!^)[?#].*/, "");
        if (/^\.\.?(\/|$)/.test(request) || import_node_path7.default.isAbsolute(request)) {
          const files = this.#filesAt(import_node_path7.default.resolve(this.#root, folder, request));
          return files.length > 0 ? files : [ANY_FILE];
        }
        const aliased = this.#aliasedFiles(request);
        const packaged = request.startsWith("#") ? this.#subpathFiles(request, folder) : this.#packages(request, folder);
        const isKnown = aliased.length > 0 || packaged !== void 0;
        return [...aliased, ...packaged ?? [], ...isKnown && !hasOtherAliases ? [] : [ANY_FILE]];
      }
      /** Whether an import can lead to a file in the repository's folder that git does not have. */
      leadsToBuildOutput(specifier, folder) {
        if (this.#aliasedFiles(specifier).length > 0) return false;
        const found = this.#findFile.flatMap((find) => find(import_node_path7.default.join(this.#root, folder), specifier) ?? []);
        return found.map((file) => (0, import_projects.fromRoot)(this.#root, file)).some((file) => !this.#files.has(file) && !isInstalled(file));
      }
      #filesAt(absolute) {
        const base = (0, import_projects.fromRoot)(this.#root, absolute);
        const inFolder = (name) => base === "" ? name : `${base}/${name}`;
        const stems = [base, base.replace(/(\.d)?\.[cm]?[jt]sx?$/, ""), inFolder("index"), inFolder(nameOf(base))];
        const files = [...new Set(stems)].flatMap((stem) => this.#filesByStem.get(stem) ?? []);
        return this.#files.has(inFolder("package.json")) ? [...files, packageIn(base)] : files;
      }
      #aliasedFiles = remembering((request) => {
        const places = new Set(this.#pathMatchers.flatMap((match) => match(request)));
        return [...places].flatMap((place) => this.#filesAt(place));
      });
      /** Through `imports` in package.json. */
      #subpathFiles(request, folder) {
        const found = this.#findFile.flatMap((find) => find(import_node_path7.default.join(this.#root, folder), request) ?? []);
        const files = found.map((file) => this.#filesAt(file));
        return files.length > 0 && files.every(({ length }) => length > 0) ? files.flat() : void 0;
      }
      /** The workspace packages of that name: none for a dependency, and nothing if no such package is found. */
      #packages(request, folder) {
        if ((0, import_node_module2.isBuiltin)(request)) return [];
        const name = request.split("/", request.startsWith("@") ? 2 : 1).join("/");
        const named = (this.#manifestsByName.get(name) ?? []).map(folderOf);
        const installed = this.#installedIn(folder)(name);
        if (installed === void 0 && named.length === 0) return void 0;
        const isLinked = installed !== void 0 && !isInstalled(installed);
        return [...named, ...isLinked ? [installed] : []].map(packageIn);
      }
      #installedIn = remembering(
        (folder) => remembering((name) => {
          const from = import_node_path7.default.join(this.#root, folder);
          const types = `@types/${name.replace("@", "").replace("/", "__")}`;
          const found = this.#findPackage(from, name) ?? this.#findPackage(from, types);
          return found && (0, import_projects.fromRoot)(this.#root, found);
        })
      );
    };
  }
});

// src/imports/graph/specifiers.ts
function isInExample(text, index) {
  const nearby = text.slice(Math.max(0, index - 200), index + "import(".length);
  const line = nearby.slice(nearby.lastIndexOf("\n", nearby.length - "import(".length) + 1);
  return /^\s*(\/\/|\* +(?!\s|from\b|as\b))/.test(line) && !/@import|import\(|\*\//.test(line);
}
function specifiersIn(text) {
  const specifiers = /* @__PURE__ */ new Set();
  for (const { 2: specifier, index } of text.matchAll(SPECIFIER)) {
    if (!specifier.includes("${") && !isInExample(text, index)) specifiers.add(specifier);
  }
  for (const [, kind, name] of text.matchAll(REFERENCE)) specifiers.add(kind === "path" ? `./${name}` : name);
  for (const [, name] of text.matchAll(JSX_SOURCE)) specifiers.add(name);
  return specifiers;
}
var GAP, BEFORE_SPECIFIER, SPECIFIER, REFERENCE, JSX_SOURCE, RELATIVE_PATH, relativePathsIn;
var init_specifiers = __esm({
  "src/imports/graph/specifiers.ts"() {
    "use strict";
    GAP = String.raw`(?:\s|/\*(?:[^*]|\*(?!/))*\*/|//.*\n)*`;
    BEFORE_SPECIFIER = String.raw`\b(?:from|import|declare\s+module)${GAP}|\b(?:import|require|require\.resolve)${GAP}\(${GAP}`;
    SPECIFIER = new RegExp(`(?:${BEFORE_SPECIFIER})(?=(["'\`])([^"'\`\\n]+)\\1)`, "g");
    REFERENCE = /^\s*\/\/\/\s*<reference\s+(path|types)\s*=\s*["']([^"']+)/gm;
    JSX_SOURCE = /@jsxImportSource\s+(\S+)/g;
    RELATIVE_PATH = /(?<=["'`])\.\.?\/[^"'`\n]+(?=["'`])/g;
    relativePathsIn = (text) => new Set(text.match(RELATIVE_PATH));
  }
});

// src/imports/graph/import-graph.ts
var import_graph_exports = {};
__export(import_graph_exports, {
  ImportGraph: () => ImportGraph
});
function walk(starts, stepsFrom) {
  const reached = /* @__PURE__ */ new Map();
  const queue = [...starts];
  for (const { cause, steps } of queue) {
    for (const { node, specifier } of steps) {
      const causes = reached.get(node) ?? [];
      const through = specifier === void 0 ? [] : [specifier];
      const known = causes.find(({ path: path9 }) => path9 === cause);
      if (known) known.through.push(...through);
      else if (causes.length < MAX_CAUSES) {
        (0, import_text8.appendTo)(reached, node, { path: cause, through });
        queue.push({ cause, steps: stepsFrom(node) });
      }
    }
  }
  return reached;
}
var import_text8, MAX_CAUSES, ImportGraph, stepBack, stepOn;
var init_import_graph = __esm({
  "src/imports/graph/import-graph.ts"() {
    "use strict";
    import_text8 = require("./text.js");
    init_paths();
    init_sources();
    init_resolver();
    init_resolver_settings();
    init_specifiers();
    MAX_CAUSES = 8;
    ImportGraph = class {
      #outgoing = /* @__PURE__ */ new Map();
      #incoming = /* @__PURE__ */ new Map();
      #resolver;
      #candidates;
      constructor({ root, files, changes, candidates }) {
        const ofBothSides = /* @__PURE__ */ new Set([...files, ...changes.map(({ path: path9 }) => path9)]);
        const resolver = this.#resolver = new Resolver(root, ofBothSides);
        this.#candidates = candidates.map(({ path: path9 }) => path9);
        const configs = [...new Set(candidates.map(({ config }) => config))];
        const hasOtherAliases = configs.flatMap(resolversOf).some(({ isStandard }) => !isStandard);
        const covered = new Set(this.#candidates);
        const oldTexts = new Map(changes.map(({ path: path9, before }) => [path9, before]));
        const edgesFrom = (from) => {
          if (isPackage(from)) {
            return [...ofBothSides].filter((file) => isUnder(file, from.slice(0, -1))).map((to) => ({ from, to }));
          }
          if (!SOURCE.test(from) && !(covered.has(from) && !from.endsWith(".json"))) return [];
          const text = `${readText(root, from)}
${oldTexts.get(from) ?? ""}`;
          const imports = /* @__PURE__ */ new Set([...specifiersIn(text), ...from.endsWith("x") ? resolver.jsxSources : []]);
          return [.../* @__PURE__ */ new Set([...imports, ...relativePathsIn(text)])].flatMap(
            (specifier) => resolver.targetsOf(specifier, folderOf(from), hasOtherAliases).flatMap((to) => to !== ANY_FILE || imports.has(specifier) ? { from, to, specifier } : [])
          );
        };
        const nodes = /* @__PURE__ */ new Set([...covered, ...oldTexts.keys()]);
        for (const node of nodes) {
          this.#outgoing.set(node, edgesFrom(node));
          for (const edge of this.#outgoing.get(node)) {
            (0, import_text8.appendTo)(this.#incoming, edge.to, edge);
            nodes.add(edge.to);
          }
        }
      }
      #stepsBack = (node) => (this.#incoming.get(node) ?? []).map(stepBack);
      /** The files that import one of the changed files, directly or not. */
      importersOf(changes) {
        const starts = changes.map(({ path: path9 }) => ({ cause: path9, steps: this.#stepsBack(path9) }));
        const known = walk(starts, this.#stepsBack);
        const unresolved = this.#stepsBack(ANY_FILE);
        const named = changes.map(({ path: path9 }) => {
          const stem = nameOf(path9).replace(/(?<!^)\..*/, "");
          const name = stem === "index" ? nameOf(folderOf(path9)) : stem;
          return { cause: path9, steps: unresolved.filter(({ specifier }) => specifier.includes(name)) };
        });
        const scripts = changes.filter(({ path: path9 }) => SOURCE.test(path9) || this.#incoming.has(path9));
        const unnamed = scripts.slice(0, MAX_CAUSES).map(({ path: path9 }) => ({ cause: path9, steps: unresolved }));
        for (const [file, causes] of walk([...named, ...unnamed], this.#stepsBack)) {
          known.set(file, [...known.get(file) ?? [], ...causes]);
        }
        return known;
      }
      /** The files that import any file in a folder, directly or not. */
      importersOfFolder(folder) {
        const steps = [...this.#incoming.keys()].filter((node) => isUnder(node, folder)).flatMap(this.#stepsBack);
        return walk([{ cause: folder, steps }], this.#stepsBack);
      }
      /** Those of the importers that get a workspace package as it was last built, and not from its sources. */
      importersOfBuildOutput(importers) {
        const isOfBuild = ({ from, specifier }) => this.#resolver.leadsToBuildOutput(specifier, folderOf(from));
        const starts = [...importers].filter(([node]) => isPackage(node)).map(([node, [{ path: path9 }]]) => ({ cause: path9, steps: this.#incoming.get(node).filter(isOfBuild).map(stepBack) }));
        return walk(starts, this.#stepsBack);
      }
      /** The files that gain or lose an importer, and those that they import, directly or not. */
      importedBy(changes) {
        const stepsOn = (node) => node === ANY_FILE ? this.#candidates.map((node2) => ({ node: node2 })) : (this.#outgoing.get(node) ?? []).map(stepOn);
        const rivalsOf = (file) => (this.#incoming.get(file) ?? []).flatMap(
          ({ from, specifier }) => specifier === void 0 ? [] : this.#outgoing.get(from).filter((edge) => edge.specifier === specifier)
        );
        const anyUnresolved = this.#incoming.get(ANY_FILE)?.slice(0, 1) ?? [];
        const starts = changes.map(({ path: path9, status }) => {
          const rivals = status === "modified" ? [] : [...rivalsOf(path9), ...anyUnresolved];
          return { cause: path9, steps: [...stepsOn(path9), ...rivals.map(stepOn)] };
        });
        return walk(starts, stepsOn);
      }
    };
    stepBack = ({ from, specifier }) => ({ node: from, specifier });
    stepOn = ({ to }) => ({ node: to });
  }
});

// src/imports/index.ts
var imports_exports = {};
__export(imports_exports, {
  findAffected: () => findAffected
});
module.exports = __toCommonJS(imports_exports);

// src/imports/find-affected.ts
var import_node_path8 = __toESM(require("node:path"));

// src/imports/candidate.ts
var import_config = require("./config.js");
var import_text = require("./text.js");
var EVERY_RULE = () => true;
var readingAnyOf = (...wanted) => (reads) => wanted.includes(reads);
var READS_ANYTHING = readingAnyOf("anything");
var READS_OTHER_FILES = readingAnyOf("anything", "types", "imported", "importers");
var SEES_MARKS = /(^|\/)(no-unused-vars|no-useless-assignment)$/;
function whatIsRead(ruleId, { reads, module: module2 }) {
  if (reads !== "anything") return reads;
  if (ruleId.endsWith("/no-unused-modules")) return "importers";
  const docs = String(module2.meta?.docs?.url);
  if (/\/eslint-plugin-import(-x)?\/blob\//.test(docs)) return "imported";
  return docs.includes("/prettier/eslint-plugin-prettier") ? "prettier-config" : reads;
}
var rulesByConfig = /* @__PURE__ */ new WeakMap();
function configuredRules(config) {
  if (!rulesByConfig.has(config)) {
    rulesByConfig.set(config, new Map([...config.rules].map(([ruleId, rule]) => [ruleId, whatIsRead(ruleId, rule)])));
  }
  return rulesByConfig.get(config);
}
function rulesNamedInComments(text, config) {
  const comments = text.match(/(?:\/\*|<!--)\s*eslint\s[^]*?(?:\*\/|-->)/g) ?? [];
  const ruleIds = comments.flatMap((comment) => comment.match(/[@\w][\w.@/-]*(?=["']?\s*:)/g) ?? []);
  return ruleIds.flatMap((ruleId) => {
    const rule = config.findRule(ruleId);
    return rule ? [[ruleId, whatIsRead(ruleId, rule)]] : [];
  });
}
var Candidate = class {
  constructor(path9, config, text) {
    this.path = path9;
    this.config = config;
    const inComments = rulesNamedInComments(text, config);
    this.isTyped = (0, import_config.needsTypeInformation)(config);
    this.hasImports = /^import\s|\brequire\(/m.test(text);
    this.#rules = inComments.length > 0 ? new Map([...configuredRules(config), ...inComments]) : configuredRules(config);
    this.#hasDirectives = text.includes("eslint-disable");
  }
  path;
  config;
  isTyped;
  hasImports;
  #rules;
  /** Whether a directive is unused depends on every rule that it covers. */
  #hasDirectives;
  #tests = /* @__PURE__ */ new Set();
  /** The tests of the rules that have no old side, each with the reason. */
  #withoutOldSide = /* @__PURE__ */ new Map();
  #causes = /* @__PURE__ */ new Map();
  /** Whether all its findings are reported already, so that nothing more needs to be known. */
  get isWhollyNew() {
    return this.#withoutOldSide.has(EVERY_RULE);
  }
  hasRule(test) {
    if (test === EVERY_RULE || this.config.processor && test("anything", "")) return true;
    for (const [ruleId, reads] of this.#rules) if (test(reads, ruleId)) return true;
    return false;
  }
  /** Notes that the rules which pass the test can find something else in this file. */
  affect(test, causes, noOldSide) {
    if (causes.length === 0 || !this.hasRule(test)) return;
    this.#tests.add(test);
    if (noOldSide && !this.#withoutOldSide.has(test)) this.#withoutOldSide.set(test, noOldSide);
    for (const { path: path9, through } of causes) {
      if (!this.#causes.has(path9)) this.#causes.set(path9, []);
      for (const clue of through) (0, import_text.appendTo)(this.#causes, path9, clue);
    }
  }
  toAnswer() {
    if (this.#tests.size === 0) return void 0;
    const reason = this.#withoutOldSide.get(EVERY_RULE) ?? [...this.#withoutOldSide.values()][0];
    return {
      path: this.path,
      ruleIds: this.#hasDirectives ? void 0 : this.#rulesPassing([...this.#tests]),
      causes: [...this.#causes].map(([path9, through]) => ({ path: path9, through })),
      ...reason && { noOldSide: { reason, ruleIds: this.#rulesPassing([...this.#withoutOldSide.keys()]) } }
    };
  }
  /** Nothing means every rule. A processor's code blocks have configs of their own, which can hold any rule. */
  #rulesPassing(tests) {
    if (tests.includes(EVERY_RULE) || this.config.processor) return void 0;
    const passing = [...this.#rules].filter(([ruleId, reads]) => tests.some((test) => test(reads, ruleId)));
    const mayMark = passing.some(([, reads]) => reads === "anything");
    const seeingMarks = mayMark ? [...this.#rules.keys()].filter((ruleId) => SEES_MARKS.test(ruleId)) : [];
    return [...passing.map(([ruleId]) => ruleId), ...seeingMarks];
  }
};

// src/imports/question.ts
var builtFrom = (source) => `${source} changed, and is imported as build output that git does not have`;

// src/imports/graph/affect.ts
var READS_IMPORTED = readingAnyOf("imported", "importers");
var READS_IMPORTERS = readingAnyOf("importers");
async function affectThroughImports({ candidates: all, changes, graph }) {
  const candidates = all.filter(({ isWhollyNew }) => !isWhollyNew);
  const isInUse = (rules) => candidates.some((candidate) => candidate.hasRule(rules));
  async function affectImporters(rules, of) {
    if (of.length === 0) return;
    const importers = (await graph()).importersOf(of);
    const ofBuildOutput = (await graph()).importersOfBuildOutput(importers);
    for (const candidate of candidates) {
      const built = ofBuildOutput.get(candidate.path);
      candidate.affect(rules, importers.get(candidate.path) ?? [], built && builtFrom(built[0].path));
    }
  }
  if (isInUse(READS_IMPORTED)) {
    const { changesOutline: changesOutline2 } = (init_module_outline(), __toCommonJS(module_outline_exports));
    const outlined = changes.filter(changesOutline2);
    await affectImporters(READS_IMPORTED, outlined);
    if (outlined.length > 0 && isInUse(READS_IMPORTERS)) {
      const imported = (await graph()).importedBy(outlined);
      for (const candidate of candidates) candidate.affect(READS_IMPORTERS, imported.get(candidate.path) ?? []);
    }
  }
  if (isInUse(READS_ANYTHING)) await affectImporters(READS_ANYTHING, changes);
}

// src/imports/settings/affect.ts
var import_node_path4 = __toESM(require("node:path"));
init_paths();
init_sources();

// src/imports/settings/config-inputs.ts
var import_node_path2 = __toESM(require("node:path"));
var import_engine = require("./engine.js");
var import_text3 = require("./text.js");
init_resolver_settings();
init_paths();
init_sources();
var MAY_LOAD_CODE = readingAnyOf("anything", "prettier-config");
var WITHOUT_TYPES = { project: false, projectService: false, EXPERIMENTAL_useProjectService: false };
async function findConfigInputs(project) {
  const { root, view, candidates } = project;
  for (const sharing of (0, import_text3.groupBy)(candidates, ({ config }) => config).values()) await loadLateModules(sharing, project);
  return new Set(view.configInputs().map((file) => (0, import_projects.fromRoot)(root, import_node_path2.default.resolve(root, file))));
}
async function loadLateModules(sharingConfig, { root, view }) {
  const sample = sharingConfig.find(({ hasImports }) => hasImports) ?? sharingConfig[0];
  const { config } = sample;
  const usesResolver = resolversOf(config).some(({ isStandard }) => !isStandard);
  const usesParser = !sample.isTyped && config.languageOptions.parser !== void 0;
  if (!usesResolver && !usesParser && !sample.hasRule(MAY_LOAD_CODE)) return;
  const ruleFilter = ({ ruleId }) => sample.hasRule(
    (reads, id) => id === ruleId && (MAY_LOAD_CODE(reads, id) || usesResolver && reads === "imported")
  ) && !config.rules.get(ruleId)?.module.meta?.docs?.requiresTypeChecking;
  const filename = import_node_path2.default.join(root, sample.path);
  await view.linting(filename, async () => {
    try {
      const options = { filename, cwd: process.cwd(), ruleFilter, disableFixes: true };
      (0, import_engine.lintText)(readText(root, sample.path), sample.isTyped ? withoutTypes(config) : config, options);
    } catch {
    }
  });
}
function withoutTypes(config) {
  const parserOptions = { ...config.languageOptions.parserOptions, ...WITHOUT_TYPES };
  return { ...config, languageOptions: { ...config.languageOptions, parserOptions } };
}

// src/imports/settings/mark.ts
init_paths();
function candidatesBelow(change, { candidates }) {
  return candidates.filter(({ path: path9 }) => isUnder(path9, folderOf(change.path)));
}
function affectAll({ path: path9 }, files, rules, noOldSide) {
  for (const file of files) file.affect(rules, [{ path: path9, through: [] }], noOldSide);
}
function affectWithoutOldSide(change, files, rules) {
  affectAll(change, files, rules, `${change.path} changed`);
}

// src/imports/settings/packages.ts
var import_node_fs2 = require("node:fs");
var import_node_path3 = __toESM(require("node:path"));
var import_projects2 = require("./projects.js");
init_paths();
init_sources();

// src/imports/settings/tools.ts
init_resolver_settings();
var TOOL_CONFIG = /^(?:\.([a-z-]+?)(?:rc|ignore)|([a-z-]+)\.config)(?:\.|$)/;
var MAY_RESOLVE = readingAnyOf("anything", "imported", "importers");
function toolConfiguredBy(name) {
  if (name === ".editorconfig") return "prettier";
  const match = TOOL_CONFIG.exec(name);
  return match?.[1] ?? match?.[2];
}
function affectThroughTool(tool, change, candidates) {
  const isNamedAfterTool = (name) => name.split(/[^a-z]+/).some((word) => word.replace(/css$/, "") === tool);
  const rulesOfTool = (reads, ruleId) => reads === "prettier-config" ? tool === "prettier" || tool === "tailwind" : reads === "anything" && (isNamedAfterTool(ruleId) || tool === "browserslist" && ruleId.startsWith("compat/"));
  for (const candidate of candidates) {
    const { config } = candidate;
    if (isNamedAfterTool(parserNameOf(config))) affectWithoutOldSide(change, [candidate], EVERY_RULE);
    if (resolversOf(config).some(({ name }) => isNamedAfterTool(name))) {
      affectWithoutOldSide(change, [candidate], MAY_RESOLVE);
    }
  }
  affectWithoutOldSide(change, candidates, rulesOfTool);
  affectAll(change, candidates, READS_ANYTHING);
}
function parserNameOf({ languageOptions, eslintrc }) {
  return languageOptions.parser?.meta?.name ?? eslintrc?.parserPath?.split("node_modules").at(-1) ?? "";
}

// src/imports/settings/packages.ts
var LOCKFILES = "package-lock.json npm-shrinkwrap.json yarn.lock pnpm-lock.yaml bun.lock bun.lockb deno.lock".split(
  " "
);
var PATCH = /^(?:(.*)\/)?patches\/[^/]+\.patch$/;
var DEPENDENCY_FIELDS = ["dependencies", "devDependencies", "optionalDependencies", "peerDependencies"];
var OVERRIDE_FIELDS = ["overrides", "resolutions", "pnpm"];
var TOOL_FIELDS = ["prettier", "babel", "browserslist"];
var FIELDS_THAT_NO_RESOLVER_READS = ["version", "scripts", "description", "keywords", "author", "license"];
function folderInstalledBy(file) {
  if (LOCKFILES.includes(nameOf(file))) return folderOf(file);
  return PATCH.test(file) ? PATCH.exec(file)[1] ?? "" : void 0;
}
async function affectThroughInstall(change, folder, project) {
  const inside = project.candidates.filter(({ path: path9 }) => isUnder(path9, folder));
  affectWithoutOldSide(change, inside, EVERY_RULE);
  const outside = project.candidates.filter((file) => !isUnder(file.path, folder) && file.hasRule(READS_OTHER_FILES));
  if (outside.length === 0) return;
  const importers = (await project.graph()).importersOfFolder(folder);
  const reached = outside.filter(({ path: path9 }) => importers.has(path9));
  affectWithoutOldSide(change, reached, READS_OTHER_FILES);
}
async function affectThroughManifest(change, project, configInputs) {
  const { candidates } = project;
  const below = candidatesBelow(change, project);
  const [before, after] = [fieldsOf(change.before), fieldsOf(change.after)];
  const changed = differingKeys(before, after);
  const isHarmless = change.status === "modified" && changed.every((key) => FIELDS_THAT_NO_RESOLVER_READS.includes(key));
  if (configInputs.has(change.path)) {
    const isNamedByConfig = [...configInputs].some(
      (file) => nameOf(file) !== "package.json" && readText(project.root, file).includes("package.json")
    );
    const readers = candidates.filter(({ config }) => isNamedByConfig || !isHarmless && !config.eslintrc);
    affectWithoutOldSide(change, readers, EVERY_RULE);
  }
  if (changed.some((key) => key.startsWith("eslint"))) affectWithoutOldSide(change, below, EVERY_RULE);
  for (const tool of TOOL_FIELDS) if (changed.includes(tool)) affectThroughTool(tool, change, below);
  if (!hasLockfile(change.path, project) && changesInstall(change.path, before, after, project)) {
    await affectThroughInstall(change, folderOf(change.path), project);
  }
  if (isHarmless) affectAll(change, below, READS_ANYTHING);
  else affectAll(change, candidates, READS_OTHER_FILES);
}
function differingKeys(before, after) {
  return Object.keys({ ...before, ...after }).filter(
    (key) => JSON.stringify(before[key]) !== JSON.stringify(after[key])
  );
}
function hasLockfile(manifest, { files }) {
  for (let folder = folderOf(manifest); ; folder = folderOf(folder)) {
    if (LOCKFILES.some((name) => files.has(import_node_path3.default.posix.join(folder, name)))) return true;
    if (folder === "") return false;
  }
}
function changesInstall(manifest, before, after, { root }) {
  if (differingKeys(before, after).some((key) => OVERRIDE_FIELDS.includes(key))) return true;
  const [oldRanges, newRanges] = [before, after].map(
    (fields) => Object.assign({}, ...DEPENDENCY_FIELDS.map((key) => fields[key]))
  );
  return differingKeys(oldRanges, newRanges).some((name) => {
    const found = findPackage(name, import_node_path3.default.join(root, manifest, ".."));
    return name in newRanges ? found !== void 0 && isInstalled((0, import_projects.fromRoot)(root, found)) : found === void 0;
  });
}
function findPackage(name, from) {
  for (const folder of (0, import_projects2.foldersUpFrom)(from)) {
    try {
      return (0, import_node_fs2.realpathSync)(import_node_path3.default.join(folder, "node_modules", name));
    } catch {
    }
  }
  return void 0;
}

// src/imports/settings/affect.ts
var ESLINT_CONFIG = /^(eslint\.config\.[cm]?[jt]s|\.eslintrc(\.\w+)?|\.eslintignore)$/;
var SUPPRESSIONS = "eslint-suppressions.json";
async function affectThroughSettings(project) {
  const { candidates } = project;
  const configInputs = await findConfigInputs(project);
  for (const change of project.changes) {
    const name = nameOf(change.path);
    const [installed, tool] = [folderInstalledBy(change.path), toolConfiguredBy(name)];
    if (name === SUPPRESSIONS) affectUnsuppressed(change, project);
    else if (name === "package.json") await affectThroughManifest(change, project, configInputs);
    else if (configInputs.has(change.path)) affectWithoutOldSide(change, candidates, EVERY_RULE);
    else if (ESLINT_CONFIG.test(name)) affectWithoutOldSide(change, candidatesBelow(change, project), EVERY_RULE);
    else if (installed !== void 0) await affectThroughInstall(change, installed, project);
    else if (isTsconfig(change)) affectThroughTsconfig(change, project);
    else if (tool) affectThroughTool(tool, change, candidatesBelow(change, project));
  }
}
function isTsconfig({ path: path9, before = "", after = "" }) {
  return /^[tj]sconfig.*\.json$/.test(nameOf(path9)) || /\.jsonc?$/.test(path9) && (before + after).includes('"compilerOptions"');
}
function affectThroughTsconfig(change, { candidates }) {
  for (const candidate of candidates)
    affectAll(change, [candidate], candidate.isTyped ? EVERY_RULE : READS_OTHER_FILES);
}
function affectUnsuppressed(change, { candidates }) {
  const [before, after] = [change.before, change.after].map((text) => fieldsOf(text));
  const folder = folderOf(change.path);
  for (const candidate of candidates.filter(({ path: path9 }) => isUnder(path9, folder))) {
    const key = import_node_path4.default.posix.relative(`/${folder}`, `/${candidate.path}`);
    const countOf = (side, ruleId) => side[key]?.[ruleId]?.count ?? 0;
    const lowered = Object.keys(before[key] ?? {}).filter((id) => countOf(after, id) < countOf(before, id));
    if (lowered.length === 0) continue;
    const isLowered = (_reads, ruleId) => lowered.includes(ruleId);
    affectWithoutOldSide(change, [candidate], candidate.config.processor ? EVERY_RULE : isLowered);
  }
}

// src/imports/find-affected.ts
init_sources();

// src/imports/types/affect.ts
var import_text6 = require("./text.js");
init_remembering();
init_paths();
init_sources();

// src/imports/types/build-output.ts
init_paths();
async function findBuildOutput(program, changes, { root, files, graph }) {
  const hasManifest = (folder) => files.has(`${folder}/package.json`) || files.has(`${folder}/tsconfig.json`);
  const packageOf = (file) => nearestFolder(file, hasManifest);
  const { configFilePath = root } = program.getCompilerOptions();
  const ownPackage = packageOf((0, import_projects.fromRoot)(root, configFilePath));
  const isOfReference = (program.getProjectReferences() ?? []).length > 0;
  const built = program.getSourceFiles().flatMap((file) => {
    const path9 = (0, import_projects.fromRoot)(root, file.fileName);
    const isIgnored = !files.has(path9) && !isInstalled(path9);
    if (!isIgnored || !file.isDeclarationFile) return [];
    if (packageOf(path9) !== ownPackage && packageOf(path9) !== "") return { file, folder: packageOf(path9) };
    return isOfReference && packageOf(path9) !== ownPackage ? { file, folder: void 0 } : [];
  });
  if (built.length === 0) return /* @__PURE__ */ new Map();
  const causes = new Map(changes.map(({ path: path9 }) => [packageOf(path9), path9]));
  for (const [file, [cause]] of (await graph()).importersOf(changes)) {
    if (!causes.has(packageOf(file))) causes.set(packageOf(file), cause.path);
  }
  causes.set(void 0, changes.find(({ path: path9 }) => packageOf(path9) !== ownPackage)?.path);
  return new Map(
    built.flatMap(({ file, folder }) => causes.get(folder) ? [[file, causes.get(folder)]] : [])
  );
}

// src/imports/types/changed-names.ts
var import_text4 = require("./text.js");
init_remembering();

// src/imports/types/compiler.ts
var import_node_module = require("node:module");
var import_node_path5 = __toESM(require("node:path"));
var import_engine2 = require("./engine.js");
init_sources();
function loadedCompilers() {
  const modules = Object.entries((0, import_node_module.createRequire)(__filename).cache);
  const copies = modules.filter(([file]) => /[\\/]lib[\\/](typescript|tsserverlibrary)\.js$/.test(file));
  return copies.map(([, loaded]) => loaded?.exports).filter((compiler) => compiler?.createProgram);
}
function compilerOf(program) {
  const [file] = program.getSourceFiles();
  return loadedCompilers().find((compiler) => {
    const sample = compiler.createSourceFile("sample.ts", "", compiler.ScriptTarget.Latest);
    return file instanceof sample.constructor;
  });
}
function programOf({ path: file, config }, { root, view }) {
  const filename = import_node_path5.default.join(root, file);
  return view.linting(filename, async () => {
    const parsed = (0, import_engine2.parseText)(readText(root, file), config, { filename });
    return "error" in parsed ? void 0 : parsed.sourceCode.parserServices?.program ?? void 0;
  });
}
var compilerPath = (root, file) => import_node_path5.default.join(root, file).replaceAll(import_node_path5.default.sep, "/");
function specifiersOf(ts, file) {
  const { imports, moduleAugmentations } = file;
  return [...imports ?? [], ...moduleAugmentations ?? []].filter(ts.isStringLiteralLike).filter(({ pos }) => pos >= 0);
}

// src/imports/types/signature.ts
var DECLARES_IN_JAVASCRIPT = /\b(this|arguments|exports|prototype)\b|@(typedef|callback|import|enum)\b/;
var isTypeScript = (file) => /\.[cm]?tsx?$/.test(file.fileName);
function contains(ts, node, test) {
  return test(node) || ts.forEachChild(node, (child) => !ts.isFunctionLike(child) && contains(ts, child, test)) === true;
}
function effectOf(node, syntax) {
  const { ts, file, checker } = syntax;
  const { parent } = node;
  const isBody = parent.body === node;
  if (!isTypeScript(file)) {
    return isBody && !DECLARES_IN_JAVASCRIPT.test(node.getText(file)) ? "inferred" : void 0;
  }
  if (isBody && (ts.isConstructorDeclaration(parent) || ts.isClassStaticBlockDeclaration(parent))) {
    const isInferredHere = (member) => ts.isPropertyDeclaration(member) && !member.type && !member.initializer;
    return parent.parent.members.some(isInferredHere) ? void 0 : "none";
  }
  if (isBody && ts.isFunctionLike(parent)) {
    return parent.type || ts.isSetAccessor(parent) || isAlwaysVoid(ts, parent, node) ? "none" : "inferred";
  }
  if (ts.isPropertyDeclaration(parent) && parent.initializer === node && parent.type) return "none";
  if (ts.isVariableDeclaration(parent) && parent.initializer === node && parent.type && ts.isIdentifier(parent.name)) {
    const isTopLevel = ts.isSourceFile(parent.parent.parent.parent);
    return isTopLevel && checker && !checker.getTypeAtLocation(parent.name).isUnion() ? "none" : void 0;
  }
  return void 0;
}
function isAlwaysVoid(ts, owner, body) {
  const isDeclared = ts.isFunctionDeclaration(owner) || ts.isMethodDeclaration(owner) && ts.isClassLike(owner.parent);
  const returnsValue = (node) => ts.isReturnStatement(node) && node.expression !== void 0;
  return isDeclared && !owner.asteriskToken && !contains(ts, body, returnsValue);
}
function docTagsBefore(node, file) {
  const comments = file.text.slice(node.pos, node.getStart(file)).match(/\/\*[^]*?\*\//g) ?? [];
  return comments.filter((comment) => /^\/\*\*|@jsx/.test(comment)).map((doc) => doc.includes("@") ? doc : "/** */");
}
function signatureOf(declaration, syntax) {
  const { ts, file } = syntax;
  const tokens = [];
  const bodies = [];
  const visit = (node) => {
    if (ts.isJSDoc(node)) return;
    const effect = node === declaration ? void 0 : effectOf(node, syntax);
    if (effect === "inferred") bodies.push(node);
    if (effect) return void tokens.push(`<${effect} ${ts.isFunctionLike(node) && node.kind}>`);
    if (ts.isToken(node)) return void tokens.push(...docTagsBefore(node, file), node.getText(file));
    tokens.push(`<${node.kind}`);
    node.getChildren(file).forEach(visit);
    tokens.push(">");
  };
  visit(declaration);
  return { text: tokens.join(" "), bodies };
}
function forEachNodeThatTypes(declaration, syntax, callback) {
  const visit = (node) => {
    if (effectOf(node, syntax) === "none") return;
    callback(node);
    syntax.ts.forEachChild(node, visit);
  };
  callback(declaration);
  syntax.ts.forEachChild(declaration, visit);
}
function reassignedInFunctions(ts, file) {
  const variables = /* @__PURE__ */ new Set();
  for (const statement of file.statements) {
    if (!ts.isVariableStatement(statement) || !(statement.declarationList.flags & ts.NodeFlags.Let)) continue;
    contains(ts, statement, (node) => {
      if (ts.isIdentifier(node) && node.parent.name === node) variables.add(node.text);
      return false;
    });
  }
  const { isAssignmentTarget } = ts;
  const assignments = [];
  const visit = (node) => {
    const isAssigned = ts.isIdentifier(node) && variables.has(node.text) && isAssignmentTarget(node);
    if (isAssigned && ts.findAncestor(node, ts.isFunctionLike)) assignments.push(node.text);
    ts.forEachChild(node, visit);
  };
  if (variables.size > 0) visit(file);
  return assignments.sort();
}

// src/imports/types/declarations.ts
var exported = (name) => `export ${name}`;
var exportNameIn = (name) => name.startsWith("export ") ? name.slice("export ".length) : void 0;
var WHOLE_MODULE = "*";
var GLOBALS = "(globals)";
var SOME_EXPORT = "(some export)";
var CONTROL_FLOW = "(control flow)";
var moduleNamed = (specifier) => `(module ${specifier.text})`;
function declarationsOf({ ts, file }) {
  const { commonJsModuleIndicator, jsGlobalAugmentations } = file;
  const isJson = file.fileName.endsWith(".json");
  const isScript = !isJson && !ts.isExternalModule(file) && !commonJsModuleIndicator;
  const declarations = [];
  const reexports = [];
  const specifiers = specifiersOf(ts, file);
  if (!isTypeScript(file)) {
    const names = [exported(WHOLE_MODULE), ...isScript || jsGlobalAugmentations ? [GLOBALS] : []];
    const implicitUses = specifiers.map(moduleNamed);
    const details = isJson ? file.text : reassignedInFunctions(ts, file).join();
    declarations.push({ names, details, ...!isJson && { node: file, implicitUses } });
    return { declarations: [...declarations, ...specifiers.map(wholeModule)], reexports };
  }
  const pragmas = file.text.match(/@jsx\w*\s+\S+/g) ?? [];
  const listsExports = file.isDeclarationFile && file.statements.some((each) => ts.isExportDeclaration(each) || ts.isExportAssignment(each));
  declarations.push({ names: [exported(WHOLE_MODULE)], details: [isScript, listsExports, ...pragmas].join() });
  for (const name of reassignedInFunctions(ts, file)) declarations.push({ names: [name], details: "reassigned" });
  let statementsRun = 0;
  for (const statement of file.statements) {
    if (ts.isImportDeclaration(statement)) declarations.push(...importsIn(ts, statement));
    else if (ts.isExportDeclaration(statement) && statement.exportClause)
      declarations.push(...exportsIn(ts, statement));
    else if (ts.isExportDeclaration(statement)) reexports.push(statement.moduleSpecifier);
    else {
      const declaration = declarationIn(ts, statement, isScript);
      if (declaration.implicitUses?.includes(CONTROL_FLOW)) declaration.details = `after ${statementsRun}`;
      if (declaration.names.includes(CONTROL_FLOW)) statementsRun++;
      declarations.push(declaration);
    }
  }
  const isInline = ({ parent }) => !(ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent)) || parent.parent !== file;
  return { declarations: [...declarations, ...specifiers.filter(isInline).map(wholeModule)], reexports };
}
function wholeModule(specifier) {
  return { names: [moduleNamed(specifier)], imports: { specifier, name: WHOLE_MODULE } };
}
function detailsOf(statement, isTypeOnly) {
  const file = statement.getSourceFile();
  const attributes = file.text.slice(statement.moduleSpecifier?.end ?? statement.end, statement.end).replace(";", "");
  return [isTypeOnly, attributes, ...docTagsBefore(statement, file)].join();
}
function importsIn(ts, statement) {
  const { name: defaultName, namedBindings: bindings, isTypeOnly } = statement.importClause ?? {};
  const binding = (node, local, name) => ({
    names: [local.text],
    node,
    details: detailsOf(statement, isTypeOnly),
    imports: { specifier: statement.moduleSpecifier, name }
  });
  const declarations = defaultName ? [binding(defaultName, defaultName, "default")] : [];
  if (!bindings) return declarations;
  if (ts.isNamespaceImport(bindings)) return [...declarations, binding(bindings, bindings.name, WHOLE_MODULE)];
  return [
    ...declarations,
    ...bindings.elements.map((each) => binding(each, each.name, (each.propertyName ?? each.name).text))
  ];
}
function exportsIn(ts, statement) {
  const clause = statement.exportClause;
  const specifier = statement.moduleSpecifier;
  const binding = (node, name) => ({
    names: exportNames(node.name.text),
    node,
    details: detailsOf(statement, statement.isTypeOnly),
    ...specifier ? { imports: { specifier, name } } : { implicitUses: [name] }
  });
  if (ts.isNamespaceExport(clause)) return [binding(clause, WHOLE_MODULE)];
  return clause.elements.map((each) => binding(each, (each.propertyName ?? each.name).text));
}
function exportNames(name) {
  return [exported(name === "module.exports" ? WHOLE_MODULE : name), ...name === "JSX" ? [GLOBALS] : []];
}
function declarationIn(ts, node, isScript) {
  if (ts.isNamespaceExportDeclaration(node)) return { names: [GLOBALS], node, implicitUses: [SOME_EXPORT] };
  if (ts.isModuleDeclaration(node) && (ts.isStringLiteral(node.name) || node.flags & ts.NodeFlags.GlobalAugmentation)) {
    return { names: [GLOBALS], node };
  }
  const locals = localNamesIn(ts, node);
  const names = [...locals];
  const modifiers = node.modifiers?.map(({ kind }) => kind) ?? [];
  if (ts.isExportAssignment(node)) names.push(exported(node.isExportEquals ? WHOLE_MODULE : "default"));
  else if (modifiers.includes(ts.SyntaxKind.DefaultKeyword)) names.push(exported("default"));
  else if (modifiers.includes(ts.SyntaxKind.ExportKeyword) || node.getSourceFile().isDeclarationFile) {
    names.push(...locals.map(exported));
  }
  const declaresJsx = ts.isModuleDeclaration(node) && /\b(namespace|module|import)\s+JSX\b/.test(node.getText());
  if (declaresJsx || isScript && locals.length > 0) names.push(GLOBALS);
  const isType = ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
  const isHoisted = ts.isFunctionDeclaration(node) || isType;
  if (!isHoisted && runsCode(ts, node)) names.push(CONTROL_FLOW);
  const isNarrowed = !isHoisted || isType && node.getText().includes("typeof");
  return { names, node, ...isNarrowed && { implicitUses: [CONTROL_FLOW] } };
}
function isAssignment(ts, node) {
  const { FirstAssignment, LastAssignment } = ts.SyntaxKind;
  return ts.isBinaryExpression(node) && node.operatorToken.kind >= FirstAssignment && node.operatorToken.kind <= LastAssignment;
}
function runsCode(ts, statement) {
  const isDeclaration = "name" in statement || ts.isVariableStatement(statement) || ts.isExportAssignment(statement);
  const addsElement = (node) => ts.isPropertyAccessExpression(node) && /^(push|unshift)$/.test(node.name.text);
  return !isDeclaration || contains(ts, statement, (node) => isAssignment(ts, node) || addsElement(node));
}
function localNamesIn(ts, statement) {
  const names = /* @__PURE__ */ new Set();
  const { name } = statement;
  if (name) names.add(name.text);
  if (ts.isFunctionDeclaration(statement) || ts.isModuleDeclaration(statement)) return [...names];
  contains(ts, statement, (node) => {
    let target;
    if (ts.isVariableDeclaration(node) || ts.isBindingElement(node)) target = node.name;
    if (isAssignment(ts, node) && !ts.isIdentifier(node.left)) target = node.left;
    while (target && "expression" in target) target = target.expression;
    if (target && ts.isIdentifier(target)) names.add(target.text);
    return false;
  });
  return [...names];
}
function namesUsedBy({ node: code, imports, implicitUses }, syntax) {
  const { ts } = syntax;
  const names = new Set(implicitUses);
  if (!code || imports || ts.isExportSpecifier(code)) return names;
  forEachNodeThatTypes(code, syntax, (node) => {
    if (ts.isStringLiteralLike(node)) names.add(moduleNamed(node));
    if (!ts.isIdentifier(node)) return;
    const { parent } = node;
    const isMember = ts.isQualifiedName(parent) ? parent.right === node : parent.name === node;
    if (!isMember || ts.isShorthandPropertyAssignment(parent) || ts.isExportSpecifier(parent)) names.add(node.text);
  });
  return names;
}

// src/imports/types/changed-names.ts
var ChangedNames = class {
  constructor(side) {
    this.side = side;
    for (const file of side.files.values()) {
      const targets = new Set(specifiersOf(side.ts, file).map((specifier) => side.fileOf(specifier)));
      for (const target of targets) (0, import_text4.appendTo)(this.#importers, target, file);
    }
  }
  side;
  /** For each file, its names that may have changed, each with the changed file that led to it. */
  #causes = /* @__PURE__ */ new Map();
  #queue = [];
  #importers = /* @__PURE__ */ new Map();
  /** The changed files that led to a change which every file can see. */
  globalCauses = /* @__PURE__ */ new Set();
  add(file, name, cause) {
    if (name === GLOBALS) this.globalCauses.add(cause);
    const causes = this.#causes.get(file) ?? /* @__PURE__ */ new Map();
    if (causes.has(name)) return;
    this.#causes.set(file, causes.set(name, cause));
    this.#queue.push({ file, name, cause });
  }
  /** Call it once every name that changed by itself is added, so that those keep their own cause. */
  follow() {
    for (const { file, name, cause } of this.#queue) {
      const exportName = exportNameIn(name);
      if (exportName === void 0) this.#addAll(file, this.#usersIn(file).get(name), cause);
      else this.#followExport(file, exportName, cause);
    }
  }
  causesIn(file) {
    const byCause = (0, import_text4.groupBy)(this.#causes.get(file) ?? [], ([, cause]) => cause);
    return [...byCause].map(([path9, names]) => ({ path: path9, through: names.flatMap(([name]) => asWritten(name)) }));
  }
  #addAll(file, declarations = [], cause) {
    for (const { names } of declarations) for (const name of names) this.add(file, name, cause);
  }
  #followExport(module2, name, cause) {
    this.add(module2, SOME_EXPORT, cause);
    if (name === "JSX") this.add(module2, GLOBALS, cause);
    const { byName, reexporters } = this.#importsOf(module2);
    const lists = name === WHOLE_MODULE ? [...byName.values()] : [byName.get(name), byName.get(WHOLE_MODULE)];
    for (const { file, declaration } of lists.flatMap((list) => list ?? [])) this.#addAll(file, [declaration], cause);
    byName.delete(WHOLE_MODULE);
    for (const file of name === "default" ? [] : reexporters) this.add(file, exported(name), cause);
  }
  #usersIn = remembering((file) => {
    const users = /* @__PURE__ */ new Map();
    for (const declaration of this.side.declarationsOf(file).declarations) {
      for (const name of namesUsedBy(declaration, this.side.syntaxOf(file))) (0, import_text4.appendTo)(users, name, declaration);
    }
    return users;
  });
  #bindingsIn = remembering((file) => {
    const { declarations, reexports } = this.side.declarationsOf(file);
    return {
      imports: (0, import_text4.groupBy)(declarations, ({ imports }) => imports && this.side.fileOf(imports.specifier)),
      reexported: new Set(reexports.map((specifier) => this.side.fileOf(specifier)))
    };
  });
  #importsOf = remembering((module2) => {
    const importers = this.#importers.get(module2) ?? [];
    const byName = /* @__PURE__ */ new Map();
    for (const file of importers) {
      for (const declaration of this.#bindingsIn(file).imports.get(module2) ?? []) {
        const { name } = declaration.imports;
        const isWhole = name === "default" && this.#mayBeItsOwnDefault(module2, file);
        (0, import_text4.appendTo)(byName, isWhole ? WHOLE_MODULE : name, { file, declaration });
      }
    }
    return { byName, reexporters: importers.filter((file) => this.#bindingsIn(file).reexported.has(module2)) };
  });
  /** A default import of a CommonJS module is the whole module. */
  #mayBeItsOwnDefault(module2, importer) {
    const hasDefault = this.side.declarationsOf(module2).declarations.some(({ names }) => names.includes(exported("default")));
    return !hasDefault || module2.isDeclarationFile || module2.impliedNodeFormat !== importer.impliedNodeFormat;
  }
};
function asWritten(name) {
  const specifier = /^\(module (.*)\)$/.exec(name)?.[1];
  return specifier ? [specifier] : /[ (]/.test(name) ? [] : [name];
}

// src/imports/types/compare.ts
var import_text5 = require("./text.js");
init_remembering();

// src/imports/types/inferred-type.ts
var MAX_PARTS = 400;
var Indescribable = class extends Error {
};
function describeInferredType(ts, checker, body) {
  try {
    return new Describer(ts, checker).inferredFrom(body.parent);
  } catch (error) {
    if (error instanceof Indescribable) return void 0;
    throw error;
  }
}
var Describer = class {
  constructor(ts, checker) {
    this.ts = ts;
    this.checker = checker;
  }
  ts;
  checker;
  #parts = 0;
  inferredFrom(owner) {
    const { ts, checker } = this;
    const isValue = (node) => ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node);
    const isMember = ts.isClassElement(owner) && ts.isClassDeclaration(owner.parent);
    const hasNoContext = isValue(owner.parent) ? !owner.parent.type : ts.isExportAssignment(owner.parent);
    if (ts.isFunctionDeclaration(owner) || isMember || hasNoContext) {
      return this.#result(checker.getSignatureFromDeclaration(owner) ?? this.#giveUp());
    }
    const value = ts.findAncestor(owner, isValue);
    if (!value || value.type || !ts.isIdentifier(value.name)) this.#giveUp();
    return this.#type(checker.getTypeAtLocation(value.name));
  }
  #giveUp() {
    throw new Indescribable();
  }
  #types(types = []) {
    return types.map((type) => this.#type(type));
  }
  #type(type) {
    const { ts, checker } = this;
    if (++this.#parts > MAX_PARTS) this.#giveUp();
    const { intrinsicName, freshType } = type;
    if (type.aliasSymbol) return `${this.#name(type.aliasSymbol)}<${this.#types(type.aliasTypeArguments)}>`;
    if (intrinsicName) return intrinsicName;
    const freshness = freshType === type ? "fresh" : "";
    if (type.flags & (ts.TypeFlags.EnumLike | ts.TypeFlags.UniqueESSymbol)) return this.#name(type.symbol) + freshness;
    if (type.isLiteral()) return JSON.stringify(type.value) + freshness;
    if (type.isUnion()) return `(${this.#types(type.types).sort().join("|")})`;
    if (type.isIntersection()) return `(${this.#types(type.types).join("&")})`;
    if (type.flags & ts.TypeFlags.TypeParameter) return `parameter ${this.#name(type.symbol)}`;
    if (!(type.flags & ts.TypeFlags.Object)) this.#giveUp();
    const { objectFlags, target } = type;
    if (objectFlags & ts.ObjectFlags.Reference) {
      const isTuple = target.objectFlags & ts.ObjectFlags.Tuple;
      const name = isTuple ? `tuple ${target.readonly} ${target.elementFlags}` : this.#name(type.symbol);
      return `${name}<${this.#types(checker.getTypeArguments(type))}>`;
    }
    if (objectFlags & ts.ObjectFlags.ClassOrInterface) return this.#name(type.symbol);
    if (!(objectFlags & ts.ObjectFlags.Anonymous)) this.#giveUp();
    const { Class, Enum, ValueModule } = ts.SymbolFlags;
    return type.symbol?.flags & (Class | Enum | ValueModule) ? `typeof ${this.#name(type.symbol)}` : this.#members(type);
  }
  /** Only for what is declared outside of any body or class expression, where its own signature is compared. */
  #name(symbol) {
    const { ts } = this;
    const names = [];
    const declaration = symbol?.declarations?.[0] ?? this.#giveUp();
    for (let node = declaration; !ts.isSourceFile(node); node = node.parent) {
      const isBody = node.parent.body === node && !ts.isModuleDeclaration(node.parent);
      if (isBody || ts.isClassExpression(node)) this.#giveUp();
      names.push(node.name?.getText() ?? "");
    }
    return `${declaration.getSourceFile().fileName}#${names.join(".")}`;
  }
  #members(type) {
    const { checker } = this;
    const indexes = checker.getIndexInfosOfType(type);
    return `{${[
      this.#written(type.symbol?.declarations?.[0]),
      ...type.getProperties().map((property) => this.#symbol(property)),
      ...type.getCallSignatures().map((signature) => this.#signature(signature)),
      ...type.getConstructSignatures().map((signature) => `new ${this.#signature(signature)}`),
      ...indexes.map((index) => `${index.isReadonly}[${this.#types([index.keyType, index.type])}]`)
    ]}}`;
  }
  #symbol(symbol) {
    const written = symbol.declarations?.map((declaration) => this.#written(declaration));
    const checkFlags = this.ts.getCheckFlags(symbol);
    const type = this.#type(this.checker.getTypeOfSymbol(symbol));
    return `${symbol.name} ${symbol.flags} ${checkFlags} ${written}: ${type}`;
  }
  /** What rules read from a declaration itself: where and how it is written, and its doc tags. */
  #written(declaration) {
    if (!declaration) return "";
    const file = declaration.getSourceFile();
    const { initializer, questionToken, dotDotDotToken } = declaration;
    const value = initializer && (this.ts.isFunctionLike(initializer) ? initializer.kind : "value");
    const tags = this.ts.getJSDocTags(declaration).map((tag) => tag.getText());
    const modifiers = this.ts.getCombinedModifierFlags(declaration);
    const docs = [...tags, ...docTagsBefore(declaration, file)];
    return [
      file.fileName,
      declaration.kind,
      modifiers,
      value,
      questionToken?.kind,
      dotDotDotToken?.kind,
      ...docs
    ].join();
  }
  #signature(signature) {
    if (signature.typeParameters) this.#giveUp();
    const { thisParameter } = signature;
    const parameters = [...thisParameter ? [thisParameter] : [], ...signature.parameters];
    const written = this.#written(signature.declaration);
    return `${written}(${parameters.map((parameter) => this.#symbol(parameter))}) ${this.#result(signature)}`;
  }
  #result(signature) {
    const predicate = this.checker.getTypePredicateOfSignature(signature);
    const guard = predicate && [predicate.kind, predicate.parameterIndex, predicate.type && this.#type(predicate.type)];
    return `${this.#type(signature.getReturnType())} ${guard ?? ""}`;
  }
};

// src/imports/types/compare.ts
var importsInText = (ts, text) => JSON.stringify(ts.preProcessFile(text, true, true), (key, value) => key === "pos" || key === "end" ? 0 : value);
function mayChangeTypes(ts, { path: path9, before, after }) {
  if (before === void 0 || after === void 0 || !/\.[cm]?[jt]sx?$/.test(path9)) return true;
  const [one, other] = [before, after].map((source) => {
    const file = ts.createSourceFile(path9, source, ts.ScriptTarget.Latest, true);
    const { text, bodies } = signatureOf(file, { ts, file });
    const pragmas = source.match(/@jsx\w*\s+\S+|\bimport\.meta\b/g);
    const inferredFrom = bodies.map((body) => body.getFullText());
    return [text, importsInText(ts, source), pragmas, reassignedInFunctions(ts, file), ...inferredFrom].join("\n");
  });
  return one !== other;
}
function targetsOf({ side, file }) {
  return file ? specifiersOf(side.ts, file).map((specifier) => side.fileOf(specifier)?.fileName) : [];
}
function changedNames(before, after) {
  const [oldByName, newByName] = [before, after].map(({ side, file }) => {
    const byName = /* @__PURE__ */ new Map();
    for (const declaration of file ? side.declarationsOf(file).declarations : []) {
      for (const name of declaration.names) (0, import_text5.appendTo)(byName, name, declaration);
    }
    return byName;
  });
  const isSame = remembering(
    (one) => remembering((other) => meanTheSame({ ...before, ...one }, { ...after, ...other }))
  );
  const names = [.../* @__PURE__ */ new Set([...oldByName.keys(), ...newByName.keys()])].filter((name) => {
    const [ones = [], others = []] = [oldByName.get(name), newByName.get(name)];
    return ones.length !== others.length || ones.some((one, index) => !isSame(one)(others[index]));
  });
  return [...names, ...changedReexports(before, after).map(exported)];
}
function meanTheSame(...pair) {
  const [one, other] = pair.map(({ side, file, node, details, imports }) => {
    const { text = "", bodies = [] } = node ? signatureOf(node, side.syntaxOf(file)) : {};
    const source = imports && [imports.specifier.text, side.fileOf(imports.specifier)?.fileName];
    const typeOf = (index) => describeInferredType(side.ts, side.checker, bodies[index]);
    return { text: [text, details, source].join("\n"), bodies, typeOf };
  });
  if (one.text !== other.text) return false;
  return one.bodies.every((body, index) => {
    if (body.getFullText() === other.bodies[index].getFullText()) return true;
    const type = other.typeOf(index);
    return type !== void 0 && type === one.typeOf(index);
  });
}
function changedReexports(...pair) {
  const [ones, others] = pair.map(({ side, file }) => {
    const specifiers = file ? side.declarationsOf(file).reexports : [];
    const keyOf = (specifier) => `${specifier.parent.getFullText().trim()} ${side.fileOf(specifier)?.fileName}`;
    const namesOf = (specifier) => {
      const module2 = side.moduleOf(specifier);
      return module2 ? side.checker.getExportsOfModule(module2).map(({ name }) => name) : [];
    };
    return new Map(specifiers.map((specifier) => [keyOf(specifier), () => namesOf(specifier)]));
  });
  const orderIn = (own, rest) => [...own.keys()].filter((key) => rest.has(key)).join();
  if (orderIn(ones, others) !== orderIn(others, ones)) return [WHOLE_MODULE];
  return [...ones, ...others].flatMap(([key, names]) => ones.has(key) && others.has(key) ? [] : names());
}

// src/imports/types/old-program.ts
var import_node_fs3 = require("node:fs");
var import_node_path6 = __toESM(require("node:path"));
init_remembering();
function createOldProgram(ts, program, changes, readsReferencedSources) {
  const options = program.getCompilerOptions();
  const host = ts.createCompilerHost(options, true);
  const newSide = { ...host };
  const realFolder = remembering((folder) => {
    try {
      return (0, import_node_fs3.realpathSync)(folder).replaceAll(import_node_path6.default.sep, "/");
    } catch {
      return import_node_path6.default.dirname(folder) === folder ? folder : realPath(folder);
    }
  });
  const realPath = (file) => import_node_path6.default.posix.join(realFolder(import_node_path6.default.dirname(file)), import_node_path6.default.basename(file));
  const changedNames2 = new Set([...changes.keys()].map((file) => import_node_path6.default.basename(file)));
  const changeOf = (file) => changedNames2.has(import_node_path6.default.basename(file)) ? changes.get(realPath(file)) : void 0;
  const deleted = [...changes.keys()].filter((file) => changes.get(file).status === "deleted");
  const oldFolders = /* @__PURE__ */ new Set();
  for (const file of deleted) {
    for (let folder = import_node_path6.default.dirname(file); !oldFolders.has(folder); folder = import_node_path6.default.dirname(folder))
      oldFolders.add(folder);
  }
  Object.assign(host, {
    getCurrentDirectory: () => program.getCurrentDirectory(),
    fileExists: (file) => changeOf(file) ? changeOf(file).status !== "added" : newSide.fileExists(file),
    readFile: (file) => changeOf(file) ? changeOf(file).before : newSide.readFile(file),
    directoryExists: (folder) => newSide.directoryExists(folder) || deleted.length > 0 && oldFolders.has(realFolder(folder)),
    realpath: (file) => changeOf(file) ? realPath(file) : newSide.realpath(file),
    getSourceFile(file, languageVersion) {
      const parsed = program.getSourceFile(file);
      const isShared = parsed?.fileName === file && !changeOf(file) && !parsed.resolvedModules;
      if (isShared) return parsed.redirectInfo?.unredirected ?? parsed;
      const text = changeOf(file) ? changeOf(file).before : parsed?.fileName === file ? parsed.text : newSide.readFile(file);
      return text === void 0 ? void 0 : ts.createSourceFile(file, text, languageVersion, true);
    }
  });
  Object.assign(host, {
    useSourceOfProjectReferenceRedirect: () => readsReferencedSources && !options.disableSourceOfProjectReferenceRedirect
  });
  const kept = program.getRootFileNames().filter((file) => changes.get(file)?.status !== "added");
  const rootNames = [...kept, ...includedBy(options.configFilePath, deleted)];
  return ts.createProgram({ rootNames, options, host, projectReferences: program.getProjectReferences() });
}
function includedBy(tsconfig, files) {
  if (tsconfig === void 0 || files.length === 0) return [];
  const { createFilesMatcher, parseTsconfig: parseTsconfig2 } = require("./vendor/get-tsconfig.js");
  const isIncluded = createFilesMatcher({ path: tsconfig, config: parseTsconfig2(tsconfig) });
  return files.filter((file) => isIncluded(file));
}

// src/imports/types/program-changes.ts
init_paths();
function compareSides(before, after, changes) {
  const names = new ChangedNames(after);
  const all = [...changes.values()];
  const changesImports = ({ before: oldText = "", after: newText = "" }) => importsInText(after.ts, oldText) !== importsInText(after.ts, newText);
  let likelyCause;
  for (const fileName of /* @__PURE__ */ new Set([...after.files.keys(), ...before.files.keys()])) {
    const [oldFile, newFile] = [before.files.get(fileName), after.files.get(fileName)];
    const versions = [
      { side: before, file: oldFile },
      { side: after, file: newFile }
    ];
    let cause = changes.get(fileName)?.path;
    if (cause === void 0 && oldFile && newFile) {
      const [oldTargets, newTargets] = versions.map(targetsOf);
      const moved = oldTargets.flatMap(
        (target, index) => target === newTargets[index] ? [] : [target, newTargets[index]]
      );
      if (moved.length === 0) continue;
      cause = moved.map((target) => changes.get(target ?? "")?.path).find(Boolean);
    }
    cause ??= likelyCause ??= (all.find(changesImports) ?? all[0]).path;
    const changed = isReadByCompiler(fileName) ? changedNames(...versions) : namesOfComponent(oldFile, newFile);
    for (const name of changed) {
      if (newFile) names.add(newFile, name, cause);
      else if (name === GLOBALS) names.globalCauses.add(cause);
    }
  }
  return names;
}
var isReadByCompiler = (file) => SCRIPT.test(file) || file.endsWith(".json");
function namesOfComponent(...versions) {
  const declaresGlobals = versions.some((file) => /\bdeclare\s+(global|module)\b/.test(file?.text ?? ""));
  return [exported(WHOLE_MODULE), ...declaresGlobals ? [GLOBALS] : []];
}

// src/imports/types/program-side.ts
init_remembering();
var ProgramSide = class {
  constructor(ts, program) {
    this.ts = ts;
    this.program = program;
    this.checker = program.getTypeChecker();
    this.files = new Map(program.getSourceFiles().map((file) => [file.fileName, file]));
  }
  ts;
  program;
  checker;
  files;
  syntaxOf(file) {
    return { ts: this.ts, file, checker: this.checker };
  }
  declarationsOf = remembering((file) => declarationsOf(this.syntaxOf(file)));
  moduleOf = remembering((specifier) => this.checker.getSymbolAtLocation(specifier));
  /** Nothing for a module that is not found, has no types, or is declared by `declare module`. */
  fileOf(specifier) {
    return this.moduleOf(specifier)?.declarations?.find(this.ts.isSourceFile);
  }
};

// src/imports/types/affect.ts
var READS_TYPES = readingAnyOf("types", "anything");
async function affectThroughTypes(project) {
  const typed = project.candidates.filter((candidate) => candidate.isTyped && !candidate.isWhollyNew);
  if (typed.length === 0) return;
  const [ts] = loadedCompilers();
  const changes = project.changes.filter(({ path: path9 }) => SOURCE.test(path9) || path9.endsWith(".json"));
  const outlined = changes.filter((change) => !ts || attempt(() => mayChangeTypes(ts, change)) !== false);
  if (outlined.length === 0) return;
  const search = new Search(project, changes, outlined);
  for (const group of groupByProgram(typed, project)) if (await search.mayReach(group)) await search.affect(group);
}
function attempt(work) {
  try {
    return work();
  } catch {
    return void 0;
  }
}
function usesProjectService({ config }) {
  const { projectService, EXPERIMENTAL_useProjectService } = config.languageOptions.parserOptions;
  return Boolean(projectService || EXPERIMENTAL_useProjectService);
}
function groupByProgram(candidates, { files }) {
  const tsconfigFolderOf = ({ path: path9 }) => nearestFolder(path9, (folder) => files.has(`${folder}/tsconfig.json`));
  const groups = (0, import_text6.groupBy)(candidates, (candidate) => {
    const { project, tsconfigRootDir } = candidate.config.languageOptions.parserOptions;
    return JSON.stringify([tsconfigFolderOf(candidate), usesProjectService(candidate), project, tsconfigRootDir]);
  });
  return [...groups.values()].map((members) => ({ folder: tsconfigFolderOf(members[0]), candidates: members }));
}
var Search = class {
  constructor(project, changes, suspects) {
    this.project = project;
    this.changes = changes;
    this.suspects = suspects;
  }
  project;
  changes;
  suspects;
  #outcomes = /* @__PURE__ */ new Map();
  #importers = once(async () => (await this.project.graph()).importersOf(this.suspects));
  /** Whether a changed file, or one that imports it, may declare something that needs no import. */
  #mayChangeGlobals = once(async () => {
    const { root, view, files } = this.project;
    const mayDeclareGlobals = (text) => /\bdeclare\s+(global|module)\b|\bexport\s+as\s+namespace\b|\bJSX\b(?!\.)/.test(text) || !/^(import|export)\s/m.test(text);
    const isSuspect = ({ status, before, after }) => status !== "added" && mayDeclareGlobals(before ?? "") || status !== "deleted" && mayDeclareGlobals(after ?? "");
    if (this.suspects.some((change) => !change.path.endsWith(".json") && isSuspect(change))) return true;
    const importers = [...(await this.#importers()).keys()].filter((file) => files.has(file));
    return view.withoutKeeping(async () => importers.some((file) => mayDeclareGlobals(readText(root, file))));
  });
  /** Building a program is the main cost, so it is spared where no import leads to the change. */
  async mayReach({ folder, candidates }) {
    if (this.suspects.some(({ path: path9 }) => isUnder(path9, folder))) return true;
    const importers = await this.#importers();
    const isReached = (file) => isUnder(file, folder) && importers.has(file);
    return candidates.some(({ path: path9 }) => isReached(path9)) || [...importers.keys()].some(isReached) || this.#mayChangeGlobals();
  }
  async affect(group) {
    const { root } = this.project;
    const pending = new Set(group.candidates);
    for (const first of pending) {
      const program = await programOf(first, this.project);
      const outcome = program && await this.#outcomeOf(program, first);
      const tsconfig = program?.getCompilerOptions().configFilePath;
      const isShared = tsconfig && (!usesProjectService(first) || folderOf((0, import_projects.fromRoot)(root, tsconfig)) === group.folder);
      const rootNames = new Set(isShared ? program.getRootFileNames() : []);
      const others = isShared ? [...pending].filter(({ path: path9 }) => rootNames.has(compilerPath(root, path9))) : [];
      for (const candidate of /* @__PURE__ */ new Set([first, ...others])) {
        pending.delete(candidate);
        await this.#affectFile(candidate, program?.getSourceFile(compilerPath(root, candidate.path)), outcome);
      }
    }
  }
  async #affectFile(candidate, file, outcome) {
    const asCauses = (paths) => [...paths].map((path9) => ({ path: path9, through: [] }));
    const isUnknown = !file || !outcome;
    if (isUnknown || !SCRIPT.test(candidate.path)) {
      candidate.affect(READS_TYPES, (await this.#importers()).get(candidate.path) ?? []);
    }
    if (isUnknown) return candidate.affect(file ? READS_TYPES : EVERY_RULE, asCauses([this.suspects[0].path]));
    const causesIn = (names) => [...names.causesIn(file), ...asCauses(names.globalCauses)];
    candidate.affect(READS_TYPES, causesIn(outcome.names));
    const built = outcome.built ? causesIn(outcome.built) : [];
    if (built.length > 0) candidate.affect(READS_TYPES, built, builtFrom(built[0].path));
  }
  async #outcomeOf(program, candidate) {
    const key = program.getCompilerOptions().configFilePath ?? program;
    if (!this.#outcomes.has(key)) {
      const output = await findBuildOutput(program, this.suspects, this.project);
      const compare = async () => attempt(() => this.#compare(program, candidate, output));
      this.#outcomes.set(key, await this.project.view.withoutKeeping(compare));
    }
    return this.#outcomes.get(key);
  }
  #compare(program, candidate, output) {
    const ts = compilerOf(program);
    if (!ts || !program.getSourceFiles().every((file) => "imports" in file)) return void 0;
    const changes = new Map(this.changes.map((change) => [compilerPath(this.project.root, change.path), change]));
    const { EXPERIMENTAL_useSourceOfProjectReferenceRedirect } = candidate.config.languageOptions.parserOptions;
    const readsSources = usesProjectService(candidate) || Boolean(EXPERIMENTAL_useSourceOfProjectReferenceRedirect);
    const after = new ProgramSide(ts, program);
    const names = compareSides(
      new ProgramSide(ts, createOldProgram(ts, program, changes, readsSources)),
      after,
      changes
    );
    names.follow();
    if (output.size === 0) return { names };
    const built = new ChangedNames(after);
    for (const [file, cause] of output) {
      built.add(file, exported(WHOLE_MODULE), cause);
      const hasGlobals = after.declarationsOf(file).declarations.some((each) => each.names.includes(GLOBALS));
      if (hasGlobals) built.add(file, GLOBALS, cause);
    }
    built.follow();
    return { names, built };
  }
};
function once(make) {
  return remembering(make);
}

// src/imports/find-affected.ts
async function findAffected(question, context) {
  const { root, view } = context;
  const { changes } = question;
  const candidates = await coveredFiles(question.candidates, context);
  if (candidates.length === 0) return [];
  let graph;
  const buildGraph = async () => {
    const { ImportGraph: ImportGraph2 } = (init_import_graph(), __toCommonJS(import_graph_exports));
    return new ImportGraph2(project);
  };
  const project = {
    root,
    view,
    changes,
    candidates,
    files: new Set(question.files),
    graph: () => graph ??= view.withoutKeeping(buildGraph)
  };
  await affectThroughSettings(project);
  await affectThroughTypes(project);
  await affectThroughImports(project);
  return candidates.flatMap((candidate) => candidate.toAnswer() ?? []);
}
async function coveredFiles(files, { root, configs, view }) {
  const covered = /* @__PURE__ */ new Map();
  for (const file of files) {
    const config = await configs.configFor(import_node_path8.default.join(root, file));
    if (config && !configs.isDefault(config)) covered.set(file, config);
  }
  return view.withoutKeeping(
    async () => [...covered].map(([file, config]) => new Candidate(file, config, readText(root, file)))
  );
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  findAffected
});
