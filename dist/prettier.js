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

// src/prettier/index.ts
var prettier_exports = {};
__export(prettier_exports, {
  Formatters: () => Formatters,
  Unparsable: () => Unparsable,
  isFormatted: () => isFormatted,
  planFormat: () => planFormat
});
module.exports = __toCommonJS(prettier_exports);

// src/prettier/formatter.ts
var import_errors = require("./errors.js");
var Unparsable = class extends Error {
  constructor(message, place) {
    super(message);
    this.place = place;
  }
  place;
};
function createFormatter(prettier, options, name) {
  return {
    tabWidth: options.tabWidth ?? 2,
    async format(text) {
      try {
        return await prettier.format(text, options);
      } catch (cause) {
        const [reason] = (0, import_errors.messageOf)(cause).trim().split("\n");
        const { loc } = cause ?? {};
        if (loc || cause instanceof SyntaxError) {
          const place = { line: Math.max(loc?.start?.line ?? 1, 1), column: Math.max(loc?.start?.column ?? 1, 1) };
          throw new Unparsable(reason.replace(/ \(\d+:\d+\)$/, ""), place);
        }
        throw new import_errors.UserError(`Prettier failed on ${name}: ${reason}`, {
          remedy: "Check Prettier's config and plugins, or list the file in .prettierignore.",
          cause
        });
      }
    },
    async parse(text) {
      try {
        return await prettier.__debug?.parse?.(text, options);
      } catch {
        return void 0;
      }
    }
  };
}

// src/prettier/formatters.ts
var import_node_path3 = __toESM(require("node:path"));
var import_errors3 = require("./errors.js");

// src/prettier/installed-prettier.ts
var import_node_fs = require("node:fs");
var import_node_module = require("node:module");
var import_node_path = __toESM(require("node:path"));
var import_errors2 = require("./errors.js");
var PACKAGE_SEARCH_DEPTH = 3;
var majorOf = ({ version }) => Number.parseInt(version, 10);
function packageFolders(file, root) {
  const folders = [];
  for (let folder = import_node_path.default.dirname(file); folder.length > root.length; folder = import_node_path.default.dirname(folder)) {
    if ((0, import_node_fs.existsSync)(import_node_path.default.join(folder, "package.json"))) folders.push(folder);
  }
  return [...folders, root];
}
function entryFrom(folder) {
  try {
    return (0, import_node_module.createRequire)(import_node_path.default.join(folder, "package.json")).resolve("prettier");
  } catch {
    return void 0;
  }
}
function loadPrettier(folders) {
  const entry = folders.map(entryFrom).find(Boolean);
  if (!entry) return void 0;
  const remedy = "Install Prettier 2 or 3: `npm install --save-dev prettier`.";
  let prettier;
  try {
    prettier = (0, import_node_module.createRequire)(entry)(entry);
  } catch (cause) {
    throw new import_errors2.UserError(`Cannot load ${entry}: ${(0, import_errors2.messageOf)(cause)}`, { remedy, cause });
  }
  if (majorOf(prettier) >= 2) return prettier;
  throw new import_errors2.UserError(`--prettier cannot use Prettier ${prettier.version}, at ${entry}.`, { remedy });
}
function dependsOnPrettier(folder) {
  try {
    const { dependencies, devDependencies } = JSON.parse((0, import_node_fs.readFileSync)(import_node_path.default.join(folder, "package.json"), "utf8"));
    return "prettier" in { ...dependencies, ...devDependencies };
  } catch {
    return false;
  }
}
function isInstalledBelow(folder, depth = PACKAGE_SEARCH_DEPTH) {
  if ((0, import_node_fs.existsSync)(import_node_path.default.join(folder, "package.json")) && entryFrom(folder)) return true;
  if (depth === 0) return false;
  return (0, import_node_fs.readdirSync)(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory() && entry.name !== "node_modules" && !entry.name.startsWith(".")).some(({ name }) => isInstalledBelow(import_node_path.default.join(folder, name), depth - 1));
}

// src/prettier/options.ts
var import_node_path2 = __toESM(require("node:path"));
async function optionsFor(prettier, file, folders) {
  const ignoreFiles = majorOf(prettier) >= 3 ? [".prettierignore", ".gitignore"] : [".prettierignore"];
  const ignorePaths = folders.flatMap((folder) => ignoreFiles.map((name) => import_node_path2.default.join(folder, name)));
  for (const ignorePath of ignorePaths) {
    if ((await prettier.getFileInfo(file, { ignorePath, resolveConfig: false })).ignored) return void 0;
  }
  const config = await prettier.resolveConfig(file, { editorconfig: true }) ?? {};
  const plugins = await locatePlugins(prettier, file, config.plugins ?? []);
  const { pluginSearchDirs } = config;
  const asked = { ignorePath: ignorePaths[0], resolveConfig: false, plugins, pluginSearchDirs };
  const { inferredParser } = await prettier.getFileInfo(file, asked);
  const parser = config.parser ?? inferredParser;
  return parser ? { ...config, plugins, parser, filepath: file } : void 0;
}
async function locatePlugins(prettier, file, plugins) {
  const isPackage = (plugin) => typeof plugin === "string" && !import_node_path2.default.isAbsolute(plugin);
  const configFile = plugins.some(isPackage) && await prettier.resolveConfigFile(file);
  if (!configFile || import_node_path2.default.dirname(configFile) === process.cwd()) return plugins;
  const { create } = require("./vendor/enhanced-resolve.js");
  const resolve = create.sync({ conditionNames: ["node", majorOf(prettier) >= 3 ? "import" : "require"] });
  return plugins.map((plugin) => {
    try {
      return isPackage(plugin) && resolve(import_node_path2.default.dirname(configFile), plugin) || plugin;
    } catch {
      return plugin;
    }
  });
}

// src/prettier/formatters.ts
var BUILT_IN_LANGUAGES = /\.([cm]?[jt]sx?|json[5c]?|css|scss|less|mdx?|markdown|ya?ml|html?|vue|graphql|gql|hbs)$/i;
var Formatters = class {
  constructor(root, loading = (work) => work()) {
    this.root = root;
    this.loading = loading;
  }
  root;
  loading;
  #byFile = /* @__PURE__ */ new Map();
  /** Nothing if Prettier ignores the file or does not know its language. `name` is a path from the root. */
  async for(name) {
    if (!this.#byFile.has(name)) this.#byFile.set(name, await this.loading(() => this.#load(name)));
    const found = this.#byFile.get(name);
    if (found === "no-prettier" && !isInstalledBelow(this.root)) throw notInstalled(name);
    return found;
  }
  async #load(name) {
    const file = import_node_path3.default.join(this.root, name);
    const folders = packageFolders(file, this.root);
    const prettier = loadPrettier(folders);
    if (!prettier) {
      if (!BUILT_IN_LANGUAGES.test(name)) return void 0;
      if (folders.some(dependsOnPrettier)) throw notInstalled(name);
      return "no-prettier";
    }
    try {
      const options = await optionsFor(prettier, file, folders);
      return options && createFormatter(prettier, options, name);
    } catch (cause) {
      throw new import_errors3.UserError(`Cannot load Prettier's config for ${name}: ${(0, import_errors3.messageOf)(cause).trim()}`, {
        remedy: "Correct the config, or install the plugins that it names.",
        cause
      });
    }
  }
};
function notInstalled(name) {
  return new import_errors3.UserError(`--prettier needs the project's Prettier for ${name}, and it is not installed.`, {
    remedy: "Install the project's dependencies (`npm ci`), or add it: `npm install --save-dev prettier`."
  });
}

// src/prettier/comparison.ts
var import_text4 = require("./text.js");

// src/prettier/indentation.ts
var import_text3 = require("./text.js");

// src/prettier/passages.ts
var import_text2 = require("./text.js");

// src/prettier/differences.ts
var import_text = require("./text.js");
var TOKEN_PATTERNS = [new RegExp("\\p{L}+", "gu"), /\S/gu];
var MAX_DIFFERING_TOKENS = 3e3;
function gapsBetween(before, after) {
  const gaps = [];
  function split(gap, level) {
    const pattern = TOKEN_PATTERNS[level];
    if (!pattern) return void gaps.push(gap);
    const [oldPart, newPart] = [before.slice(...gap.before), after.slice(...gap.after)];
    if (level > 0 && oldPart === newPart && !oldPart.includes("\n")) return;
    let [oldStart, newStart] = [gap.before[0], gap.after[0]];
    for (const [oldToken, newToken] of commonTokens([...oldPart.matchAll(pattern)], [...newPart.matchAll(pattern)])) {
      const [oldAt, newAt] = [gap.before[0] + oldToken.index, gap.after[0] + newToken.index];
      split({ before: [oldStart, oldAt], after: [newStart, newAt] }, level + 1);
      [oldStart, newStart] = [oldAt + oldToken[0].length, newAt + newToken[0].length];
    }
    split({ before: [oldStart, gap.before[1]], after: [newStart, gap.after[1]] }, level + 1);
  }
  split({ before: [0, before.length], after: [0, after.length] }, 0);
  return gaps;
}
function commonTokens(before, after) {
  if (before.length === 0 || after.length === 0) return [];
  const { diffArrays } = require("./vendor/diff.js");
  const [oldTexts, newTexts] = [before, after].map((tokens) => tokens.map(([text]) => text));
  const pairs = [];
  let [oldIndex, newIndex] = [0, 0];
  const changes = diffArrays(oldTexts, newTexts, { maxEditLength: MAX_DIFFERING_TOKENS }) ?? [];
  for (const { added, removed, count } of changes) {
    if (added) newIndex += count;
    else if (removed) oldIndex += count;
    else for (let left = count; left > 0; left--) pairs.push([before[oldIndex++], after[newIndex++]]);
  }
  return pairs;
}
function editsWithin(text, [start, end], formatted) {
  const part = text.slice(start, end);
  if (part === formatted) return [];
  return gapsBetween(part, formatted).map(
    ({ before, after }) => (0, import_text.trimEdit)(text, { range: [start + before[0], start + before[1]], text: formatted.slice(...after) })
  ).filter((edit) => !(0, import_text.isEmptyEdit)(edit));
}

// src/prettier/passages.ts
var indentOf = (line) => /^[ \t]*/.exec(line)[0];
var isBlank = ({ written, lines }) => written.trim() === "" && lines.every((line) => !line.trim());
function passagesOf(text, formatted) {
  const passages = [];
  let [start, formattedStart, firstLine] = [0, 0, 0];
  function cutAt(end, formattedEnd) {
    if (end === start && formattedEnd === formattedStart) return;
    const lines = (0, import_text2.splitLines)(formatted.slice(formattedStart, formattedEnd));
    passages.push({ span: [start, end], written: text.slice(start, end), lines, firstLine });
    [start, formattedStart, firstLine] = [end, formattedEnd, firstLine + lines.length];
  }
  for (const { before, after } of gapsBetween(text, formatted)) {
    const [blank, formattedBlank] = [lastBlankLines(text, before), lastBlankLines(formatted, after)];
    if (!blank || !formattedBlank) continue;
    cutAt(blank[0], formattedBlank[0]);
    cutAt(blank[1], formattedBlank[1]);
  }
  cutAt(text.length, formatted.length);
  return passages;
}
function lastBlankLines(text, span) {
  const part = text.slice(...span);
  const end = part.lastIndexOf("\n") + 1;
  if (end === 0) return void 0;
  const start = part.indexOf("\n", part.slice(0, end).trimEnd().length) + 1;
  return [span[0] + start, span[0] + end];
}

// src/prettier/indentation.ts
var COMMENT = /^\s*(?:\/\/|\/\*|#)/;
function indentAmongKept(passages, formatted, { tabWidth, bodyIndents }) {
  const indents = [];
  const toPlace = [];
  const open = [];
  for (const passage of passages) {
    passage.lines.forEach((text, at) => {
      const index = passage.firstLine + at;
      if (text.trim() === "" || indentOf(text).length < bodyIndents[index]) return;
      const written = at === 0 ? indentOf(passage.written) : void 0;
      const line = { index, level: levelOf(indentOf(text), open), written, isComment: COMMENT.test(text) };
      open.push(line);
      const isKept = written !== void 0 && !formatted.has(passage);
      if (isKept) keepInPlace(line);
      if (isKept || written === line.level.indent) indents[line.index] = written;
      else toPlace.push(line);
    });
  }
  for (const { index, level } of toPlace) indents[index] = level.chosen ??= chooseIndent(level, indents, tabWidth);
  return indents;
}
function levelOf(indent, open) {
  while (open.length > 0 && open.at(-1).level.indent.length > indent.length) open.pop();
  const isSibling = open.at(-1)?.level.indent.length === indent.length;
  return isSibling ? open.pop().level : { indent, parent: open.at(-1), kept: [] };
}
function keepInPlace(kept) {
  for (let line = kept; line && !line.staysInPlace; line = line.level.parent) {
    line.staysInPlace = true;
    const isOutdented = line.isComment && line.written === line.level.parent?.written;
    if (line.written !== void 0 && !isOutdented) line.level.kept.push(line.written);
  }
}
function chooseIndent({ indent, parent, kept }, indents, tabWidth) {
  const [commonest] = [...(0, import_text3.groupBy)(kept, (written) => written).values()].sort((a, b) => b.length - a.length);
  if (commonest) return commonest[0];
  if (!parent || indents[parent.index] === parent.level.indent) return indent;
  const base = indents[parent.index];
  const step = indent.slice(parent.level.indent.length);
  const spaces = " ".repeat(tabWidth);
  return base + (base.includes("	") ? step.replaceAll(spaces, "	") : step.replaceAll("	", spaces));
}

// src/prettier/comparison.ts
var MAX_STATEMENT_LINES = 40;
var Comparison = class {
  constructor(text, formatted, statements, tabWidth) {
    this.text = text;
    this.statements = statements;
    this.tabWidth = tabWidth;
    this.passages = passagesOf(text, formatted);
    for (const passage of this.passages) this.#together.set(passage, [passage]);
    const { byLine } = statements;
    const ownLines = (0, import_text4.groupBy)(byLine, (statement) => statement);
    const byStatement = /* @__PURE__ */ new Map();
    for (const passage of this.passages) {
      const { firstLine, lines } = passage;
      const owners = byLine.slice(firstLine, firstLine + lines.length);
      if (lines.length === 0 && byLine[firstLine - 1] === byLine[firstLine]) owners.push(byLine[firstLine]);
      for (const statement of new Set(owners)) {
        const isShort = statement && ownLines.get(statement).length <= MAX_STATEMENT_LINES;
        if (isShort) (0, import_text4.appendTo)(byStatement, statement, passage);
      }
    }
    for (const passages of byStatement.values()) {
      const joined = [...new Set(passages.flatMap((passage) => this.statementOf(passage)))];
      joined.sort((one, other) => one.span[0] - other.span[0] || one.firstLine - other.firstLine);
      for (const passage of joined) this.#together.set(passage, joined);
    }
  }
  text;
  statements;
  tabWidth;
  passages;
  #together = /* @__PURE__ */ new Map();
  /** In order, the passages of a passage's statement, and of any that shares a line with it, but not of those inside. */
  statementOf(passage) {
    return this.#together.get(passage);
  }
  /** The statements that have a changed line, or a deletion inside them. */
  touchedBy(changed) {
    const touched = changed.flatMap((span) => this.#passagesAt(span));
    return [...new Set(touched.map((passage) => this.statementOf(passage)))];
  }
  /**
   * The untouched bodies of touched statements that would stand no further in than their closing brace: the change
   * wrapped them in a new block, or the format indents their block. One that always stood like that is left.
   */
  bodiesToIndent(touched, oldFormatted) {
    const selected = new Set(touched.flat());
    const indents = this.#indentsWith(selected);
    const oldLines = new Set(oldFormatted.split(/\r?\n/));
    return this.statements.bodies.flatMap((body) => {
      const closing = this.passages[this.#indexAtLine(body.last + 1)];
      const holder = this.statements.byLine[body.last + 1];
      if (!selected.has(closing) || !holder || holder.first >= body.first) return [];
      const inside = this.#within(body);
      const kept = inside.filter((passage) => !selected.has(passage) && !isBlank(passage));
      const outermost = kept.filter(({ lines }) => indentOf(lines[0]) === indentOf(kept[0].lines[0]));
      const depth = indentOf(kept[0]?.written ?? "").length;
      if (kept.length === 0 || depth > indents[body.last + 1]?.length) return [];
      const wasFurtherIn = depth > indentOf(closing.written).length;
      return wasFurtherIn || outermost.some(({ lines }) => !oldLines.has(lines[0].trimEnd())) ? [inside] : [];
    });
  }
  /** Ever more passages to format with some that cannot be formatted alone: a neighbour, then each statement around. */
  *widen(passages) {
    const [first, last] = [passages[0], passages.at(-1)];
    const code = this.passages.filter((passage) => !isBlank(passage));
    const previous = code.findLast(({ span }) => span[1] <= first.span[0]);
    const next = code.find(({ span }) => span[0] >= last.span[1]);
    for (const neighbour of [previous, next]) if (neighbour) yield [...passages, ...this.statementOf(neighbour)];
    const around = this.statements.all.filter(
      (lines) => lines.first <= first.firstLine && last.firstLine <= lines.last
    );
    for (const statement of around.reverse()) yield [...passages, ...this.#within(statement)];
  }
  /** What formatting only these passages changes. */
  formatOnly(passages) {
    const selected = new Set(passages);
    const indents = this.#indentsWith(selected);
    return this.#replace(selected, (line, index) => (indents[index] ?? indentOf(line)) + line.replace(/^[ \t]+/, ""));
  }
  formatAll() {
    return this.#replace(new Set(this.passages), (line) => line);
  }
  textWith(replacements) {
    return this.passages.map((passage) => replacements.get(passage) ?? passage.written).join("");
  }
  #indentsWith(selected) {
    const { tabWidth, statements } = this;
    return indentAmongKept(this.passages, selected, { tabWidth, bodyIndents: statements.bodyIndents });
  }
  #replace(selected, write) {
    const replacements = /* @__PURE__ */ new Map();
    for (const passage of this.passages) {
      if (!selected.has(passage)) continue;
      const text = passage.lines.map((line, at) => write(line, passage.firstLine + at)).join("");
      if (text !== passage.written) replacements.set(passage, text);
    }
    return replacements;
  }
  #passagesAt([start, end]) {
    const { passages } = this;
    const from = (0, import_text4.firstIndexWhere)(passages.length, (index) => passages[index].span[1] >= start);
    const to = (0, import_text4.firstIndexWhere)(passages.length, (index) => passages[index].span[0] > end);
    const near = passages.slice(from, to);
    const isInsideStatement = near.length > 1 && this.statementOf(near[0]) === this.statementOf(near.at(-1));
    if (start === end && isInsideStatement) return near;
    return near.filter((passage) => {
      const overlaps = passage.span[0] < end && start < passage.span[1];
      return overlaps || isBlank(passage) && (start === end || passage.written === "");
    });
  }
  #indexAtLine(line) {
    return (0, import_text4.firstIndexWhere)(this.passages.length, (index) => this.passages[index].firstLine > line) - 1;
  }
  #within({ first, last }) {
    const inside = this.passages.slice(this.#indexAtLine(first), this.#indexAtLine(last) + 1);
    return [...new Set(inside.flatMap((passage) => this.statementOf(passage)))];
  }
};

// src/prettier/statements.ts
var import_text5 = require("./text.js");
var STATEMENT_FIELDS = /* @__PURE__ */ new Map([
  ["Program", "body"],
  ["BlockStatement", "body"],
  ["StaticBlock", "body"],
  ["ClassBody", "body"],
  ["SwitchStatement", "cases"],
  ["SwitchCase", "consequent"],
  ["TSModuleBlock", "body"],
  ["TSInterfaceBody", "body"],
  ["css-root", "nodes"],
  ["css-rule", "nodes"],
  ["css-atrule", "nodes"],
  // Markdown
  ["root", "children"],
  // YAML
  ["mapping", "children"],
  ["sequence", "children"]
]);
var FIELDS_WITHOUT_STATEMENTS = /* @__PURE__ */ new Set(["loc", "range", "position", "source", "tokens", "comments"]);
var COMMENT_OR_BLANK = /^\s*(?:\/\/|\/?\*|#|$)/;
async function findStatements(formatter, formatted) {
  const { ast, text = "" } = await formatter.parse(formatted.replaceAll("\r\n", "\n")) ?? {};
  const index = new import_text5.LineIndex(text, "git");
  const lines = (0, import_text5.splitLines)(text);
  const found = {
    all: [],
    bodies: [],
    byLine: new Array(lines.length),
    bodyIndents: new Array(lines.length)
  };
  const seen = /* @__PURE__ */ new Set();
  function linesOf({ range, position, source, ...node }) {
    const start = position?.start?.offset ?? source?.startOffset ?? range?.[0] ?? node.start;
    const end = position?.end?.offset ?? source?.endOffset ?? range?.[1] ?? node.end;
    if (typeof start !== "number" || typeof end !== "number") return void 0;
    return { first: index.lineAt(start) - 1, last: index.lineAt(Math.max(start, end - 1)) - 1 };
  }
  function addBody(holder, nodes) {
    const statements = nodes.flatMap((node) => linesOf(node) ?? []);
    if (statements.length === 0) return;
    const body = { first: statements[0].first, last: statements.at(-1).last };
    const around = linesOf(holder) ?? body;
    const isInBraces = text[holder.range?.[0] ?? holder.start ?? -1] === "{";
    const isInBody = (line) => isInBraces || COMMENT_OR_BLANK.test(lines[line]);
    while (body.first - 1 > around.first && isInBody(body.first - 1)) body.first--;
    while (body.last + 1 < around.last && isInBody(body.last + 1)) body.last++;
    found.bodies.push(body);
    found.bodyIndents.fill(indentOf(lines[statements[0].first] ?? "").length, body.first, body.last + 1);
    found.byLine.fill(void 0, body.first, body.last + 1);
    for (const statement of statements) {
      found.all.push(statement);
      found.byLine.fill(statement, statement.first, statement.last + 1);
    }
  }
  const waiting = [ast];
  for (const value of waiting) {
    if (typeof value !== "object" || value === null || seen.has(value)) continue;
    seen.add(value);
    const node = value;
    const statements = node[STATEMENT_FIELDS.get(node.type)];
    if (Array.isArray(statements)) addBody(node, statements);
    for (const field of Object.keys(node)) {
      if (typeof node[field] === "object" && !FIELDS_WITHOUT_STATEMENTS.has(field)) waiting.push(node[field]);
    }
  }
  return found;
}

// src/prettier/plan-format.ts
var MAX_TRIALS = 40;
async function isFormatted(formatter, { text, keepsLineEnds }) {
  const formatted = await formatIfParsable(formatter, text);
  return formatted !== void 0 && (keepsLineEnds ? withLineEndsOf(text, formatted) : formatted) === text;
}
async function planFormat(formatter, request) {
  const { text, change, keepsLineEnds, smallGroups } = request;
  const formatted = await formatter.format(text);
  const isEquivalent = async (other) => await formatIfParsable(formatter, other) === formatted;
  const asWanted = (result, original) => keepsLineEnds ? withLineEndsOf(original, result) : result;
  const whole = asWanted(formatted, text);
  if (whole === text) return { groups: [], leftOut: [], isEquivalent };
  const statements = await findStatements(formatter, formatted);
  const compareWith = (target) => new Comparison(text, target, statements, formatter.tabWidth);
  const planOf = (comparison2, replacements, leftOut = []) => ({
    groups: groupEdits(comparison2, replacements, smallGroups),
    leftOut,
    isEquivalent
  });
  if (change) {
    const comparison2 = compareWith(withLineEndsOf(text, formatted));
    const touched = comparison2.touchedBy(change.spans);
    const replacements = comparison2.formatOnly(touched.flat());
    if (comparison2.textWith(replacements) === whole) return planOf(comparison2, replacements);
    const { oldText } = change;
    const oldFormatted = oldText === void 0 ? void 0 : await formatIfParsable(formatter, oldText);
    if (oldFormatted === void 0 || asWanted(oldFormatted, oldText) !== oldText) {
      const wanted = [...touched, ...comparison2.bodiesToIndent(touched, oldFormatted ?? formatted)];
      const { accepted, leftOut } = await acceptEquivalent(comparison2, wanted, isEquivalent);
      return planOf(comparison2, comparison2.formatOnly(accepted), leftOut);
    }
  }
  const comparison = compareWith(whole);
  return planOf(comparison, comparison.formatAll());
}
async function formatIfParsable(formatter, text) {
  try {
    return await formatter.format(text);
  } catch (error) {
    if (error instanceof Unparsable) return void 0;
    throw error;
  }
}
function withLineEndsOf(model, text) {
  const lineCount = model.split("\n").length - 1;
  if (lineCount === 0) return text;
  return text.replace(/\r?\n/g, 2 * (model.split("\r\n").length - 1) > lineCount ? "\r\n" : "\n");
}
async function acceptEquivalent(comparison, statements, isEquivalent) {
  let accepted = [];
  const leftOut = [];
  const verdicts = /* @__PURE__ */ new Map([[comparison.text, true]]);
  async function accept(passages) {
    const candidate = [...accepted, ...passages];
    const text = comparison.textWith(comparison.formatOnly(candidate));
    if (!verdicts.has(text) && verdicts.size <= MAX_TRIALS) verdicts.set(text, await isEquivalent(text));
    if (verdicts.get(text)) accepted = candidate;
    return verdicts.get(text) === true;
  }
  async function acceptSome(some) {
    if (await accept(some.flat())) return;
    if (some.length > 1) {
      await acceptSome(some.slice(0, some.length >> 1));
      return acceptSome(some.slice(some.length >> 1));
    }
    for (const wider of comparison.widen(some[0])) if (await accept(wider)) return;
    leftOut.push(some[0][0].span[0]);
  }
  await acceptSome(statements);
  return { accepted, leftOut };
}
function groupEdits(comparison, replacements, smallGroups = false) {
  const groups = [];
  let joinsUpTo = -1;
  for (const passage of comparison.passages) {
    const [start, end] = passage.span;
    const replacement = replacements.get(passage);
    if (replacement === void 0) {
      if (!smallGroups && start === joinsUpTo && isBlank(passage)) joinsUpTo = end;
      continue;
    }
    const followsInsertion = groups.at(-1)?.at(-1)?.range[1] === start;
    const joins = start < joinsUpTo || start === joinsUpTo && !smallGroups || followsInsertion;
    if (!joins) groups.push([]);
    groups.at(-1).push(...editsWithin(comparison.text, passage.span, replacement));
    const lastOfStatement = comparison.statementOf(passage).findLast((other) => replacements.has(other));
    joinsUpTo = Math.max(joinsUpTo, lastOfStatement.span[1]);
  }
  return groups;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  Formatters,
  Unparsable,
  isFormatted,
  planFormat
});
