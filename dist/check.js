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

// src/check/select-files.ts
async function selectFiles(change, configs, { shard = { index: 1, count: 1 }, oldSide }) {
  const read = async (entries) => entries.length > 0 ? change.read(entries, { oldSide, maxBytes: MAX_FILE_BYTES }) : [];
  const present = change.entries.filter(({ status }) => status !== "deleted");
  if (present.length === 0) return { own: [], others: [] };
  const candidates = oldSide ? change.entries : present;
  const scripts = candidates.filter((entry) => SCRIPT.test(entry.path));
  const isWorthIt = shard.count === 1 && scripts.length > 0 && scripts.length <= MAX_FILES_READ_AHEAD;
  const readAhead = isWorthIt ? await (0, import_config.preloadDuring)(
    read(scripts).catch(() => []),
    change.root
  ) : [];
  const covered = [];
  let turn = 0;
  for (const entry of candidates) {
    const config = await configs.configFor(import_node_path.default.join(change.root, entry.path));
    const isOwn = config !== void 0 && entry.status !== "deleted" && turn++ % shard.count === shard.index - 1;
    if (config && (isOwn || oldSide)) covered.push({ entry, config, isOwn });
  }
  const files = new Map(readAhead.map((file) => [file.path, file]));
  const unread = covered.map(({ entry }) => entry).filter((entry) => !files.has(entry.path));
  for (const file of await read(unread)) files.set(file.path, file);
  const selection = { own: [], others: [] };
  for (const { entry, config, isOwn } of covered) {
    const file = { ...files.get(entry.path), config };
    const isRenamed = file.oldBytes && file.oldPath !== void 0 && file.oldPath !== file.path;
    if (isRenamed && !await configs.configFor(import_node_path.default.join(change.root, file.oldPath))) delete file.oldBytes;
    selection[isOwn ? "own" : "others"].push(file);
  }
  return selection;
}
var import_node_path, import_config, MAX_FILE_BYTES, SCRIPT, MAX_FILES_READ_AHEAD;
var init_select_files = __esm({
  "src/check/select-files.ts"() {
    "use strict";
    import_node_path = __toESM(require("node:path"));
    import_config = require("./config.js");
    MAX_FILE_BYTES = 10 * 1024 * 1024;
    SCRIPT = /\.[cm]?[jt]sx?$/;
    MAX_FILES_READ_AHEAD = 1e3;
  }
});

// src/check/deprecated-rules.ts
function idOf({ plugin, rule }) {
  const prefix = plugin?.name?.replace(/^(@[^/]+\/)?eslint-plugin-/, "$1").replace(/\/eslint-plugin$/, "");
  return `${prefix ? `${prefix}/` : ""}${rule?.name ?? ""}`;
}
function deprecatedRulesOf({ rules }) {
  const deprecatedRules = [...rules].flatMap(([ruleId, rule]) => {
    const { deprecated: info, replacedBy = [] } = !rule.habitat && rule.module.meta || {};
    if (!info) return [];
    if (typeof info !== "object") return { ruleId, replacedBy };
    return { ruleId, replacedBy: Array.isArray(info.replacedBy) ? info.replacedBy.map(idOf) : [], info };
  });
  return deprecatedRules.length > 0 ? { deprecatedRules } : {};
}
var init_deprecated_rules = __esm({
  "src/check/deprecated-rules.ts"() {
    "use strict";
  }
});

// src/check/rule-selection.ts
function marksUses(ruleId, config) {
  if (/(^|[/-])uses?-vars?\b/.test(ruleId)) return true;
  return /markVariableAsUsed|eslintUsed\s*=[^=]/.test(String(config.findRule(ruleId)?.module.create));
}
function onlyRules(ruleIds, config) {
  if (ruleIds.includes(null)) return void 0;
  const needsMarks = ruleIds.some((ruleId) => READS_USE_MARKS.test(ruleId));
  return ({ ruleId }) => ruleIds.includes(ruleId) || needsMarks && marksUses(ruleId, config);
}
var READS_USE_MARKS;
var init_rule_selection = __esm({
  "src/check/rule-selection.ts"() {
    "use strict";
    READS_USE_MARKS = /unused-(vars|imports)|no-useless-assignment|prefer-const/;
  }
});

// src/check/suppress.ts
function suppressByCount(result, allowed) {
  const spare = new Map(Object.entries(allowed));
  for (const { ruleId, severity } of result.messages) {
    if (severity === 2) spare.set(ruleId, (spare.get(ruleId) ?? 0) - 1);
  }
  const messages = [];
  const suppressed = [...result.suppressed];
  for (const message of result.messages) {
    if (message.severity === 1 || spare.get(message.ruleId) < 0) messages.push(message);
    else suppressed.push({ ...message, suppressions: [{ kind: "file", justification: "" }] });
  }
  suppressed.sort((one, other) => one.line - other.line || one.column - other.column);
  return { ...result, messages, suppressed };
}
var init_suppress = __esm({
  "src/check/suppress.ts"() {
    "use strict";
  }
});

// src/check/introduced/tokens.ts
function sharedWeight(one, other) {
  const best = new Uint16Array(other.length + 1);
  for (const token of one) {
    const weight = weigh(token);
    let diagonal = 0;
    for (let at = 1; at <= other.length; at++) {
      const above = best[at];
      best[at] = Math.max(above, best[at - 1], token === other[at - 1] ? diagonal + weight : 0);
      diagonal = above;
    }
  }
  return best[other.length];
}
function likeness(one, other) {
  return 2 * sharedWeight(one, other) / (weightOf(one) + weightOf(other) || 1);
}
var TOKEN, WORD, KEYWORDS, NAME_WEIGHT, tokensOf, tokenEndsOf, isWord, isName, weigh, weightOf;
var init_tokens = __esm({
  "src/check/introduced/tokens.ts"() {
    "use strict";
    TOKEN = /[\p{ID_Continue}$]+|\S/gu;
    WORD = /^[\p{ID_Continue}$]/u;
    KEYWORDS = new Set(
      `async await break case catch class const continue debugger default delete do else export extends false finally for
  from function if import in instanceof let new null of return static super switch this throw true try typeof var void
  while with yield`.split(/\s+/)
    );
    NAME_WEIGHT = 3;
    tokensOf = (code) => code.match(TOKEN) ?? [];
    tokenEndsOf = (code) => Array.from(code.matchAll(TOKEN), (token) => token.index + token[0].length);
    isWord = (token) => WORD.test(token);
    isName = (token) => isWord(token) && !KEYWORDS.has(token);
    weigh = (token) => isName(token) ? NAME_WEIGHT : 1;
    weightOf = (tokens) => tokens.reduce((sum, token) => sum + weigh(token), 0);
  }
});

// src/check/introduced/code.ts
var import_text, MAX_TOKENS, MAX_LINES, MAX_CHARACTERS, withoutSpaces, splitAtLineEnds, Code;
var init_code = __esm({
  "src/check/introduced/code.ts"() {
    "use strict";
    import_text = require("./text.js");
    init_tokens();
    MAX_TOKENS = 48;
    MAX_LINES = 24;
    MAX_CHARACTERS = 240;
    withoutSpaces = (text) => text.replace(/[^\S\n\r\u2028\u2029]+/g, "");
    splitAtLineEnds = (text) => text.split(/\r\n|[\n\r\u2028\u2029]/);
    Code = class {
      /** Each line without its white space. */
      lines;
      #text;
      #index;
      #tokens = /* @__PURE__ */ new Map();
      #tokenEnds = /* @__PURE__ */ new Map();
      #outlines = /* @__PURE__ */ new Map([[-1, ""]]);
      #parents;
      constructor(text) {
        this.#text = text;
        this.#index = new import_text.LineIndex(text, "ecmascript");
        this.lines = splitAtLineEnds(withoutSpaces(text));
      }
      textOf(line) {
        return this.#text.slice(this.#index.startOf(line + 1), this.#index.startOf(line + 2));
      }
      tokensOf(line) {
        if (!this.#tokens.has(line)) this.#tokens.set(line, tokensOf(this.textOf(line)));
        return this.#tokens.get(line);
      }
      /** The index in its line of the token at or after a 0-based column. */
      tokenAt(line, column) {
        const ends = this.#tokenEnds.get(line) ?? tokenEndsOf(this.textOf(line));
        this.#tokenEnds.set(line, ends);
        return (0, import_text.firstIndexWhere)(ends.length, (at) => ends[at] > column);
      }
      /** Whether a line could be told from others like it: `}` and `return;` could not. */
      hasName(line) {
        return this.lines[line].length > 1 && this.tokensOf(line).some(isName);
      }
      /** The tokens from a place on, forwards or backwards, across line ends. */
      tokensFrom(line, token, step) {
        const own = this.tokensOf(line);
        const tokens = step > 0 ? own.slice(token, token + MAX_TOKENS) : own.slice(Math.max(0, token - MAX_TOKENS), token).reverse();
        for (const next of this.#linesFrom(line, step)) {
          if (tokens.length >= MAX_TOKENS) break;
          const more = this.tokensOf(next);
          tokens.push(...step > 0 ? more.slice(0, MAX_TOKENS) : more.slice(-MAX_TOKENS).reverse());
        }
        return tokens.slice(0, MAX_TOKENS);
      }
      /** The nearest line above or below that has a name. */
      neighbourOf(line, step) {
        for (const next of this.#linesFrom(line, step)) if (this.hasName(next)) return next;
        return void 0;
      }
      /** A line as a short string that is equal for equal lines. */
      keyOf(line) {
        return line === void 0 ? "" : this.lines[line].slice(0, MAX_CHARACTERS);
      }
      /** Names the blocks around a line, going by indentation: `Parser/parse/`. */
      outlineOf(line) {
        const parents = this.#parents ??= this.#findParents();
        const unknown = [];
        let header = parents[line];
        for (; !this.#outlines.has(header); header = parents[header]) unknown.push(header);
        let outline = this.#outlines.get(header);
        for (const inner of unknown.reverse()) {
          const title = /(["'`]).*?\1/.exec(this.keyOf(inner))?.[0] ?? "";
          outline = `${outline}${this.tokensOf(inner).find(isName) ?? ""}${title}/`.slice(-MAX_CHARACTERS);
          this.#outlines.set(inner, outline);
        }
        return outline;
      }
      /** For each line, the nearest one above that is indented less; -1 if there is none. */
      #findParents() {
        const open = [];
        return this.lines.map((code, line) => {
          if (code === "") return open.at(-1)?.line ?? -1;
          const indent = this.#text.indexOf(code[0], this.#index.starts[line]) - this.#index.starts[line];
          const continuesHeader = code[0] === ")" || code === "{";
          while (open.length > 0 && open.at(-1).indent >= indent + Number(continuesHeader)) open.pop();
          const parent = open.at(-1)?.line ?? -1;
          if (!continuesHeader) open.push({ line, indent });
          return parent;
        });
      }
      *#linesFrom(line, step) {
        for (let far = 1; far <= MAX_LINES && this.lines[line + far * step] !== void 0; far++) yield line + far * step;
      }
    };
  }
});

// src/check/introduced/moved-code.ts
function changedRuns(text, hunks, side) {
  const lines = text.split("\n");
  return hunks.map((hunk) => {
    const start = hunk[`${side}Start`] - 1;
    return lines.slice(start, start + hunk[`${side}Count`]).join("\n");
  });
}
var MovedCodeFinder;
var init_moved_code = __esm({
  "src/check/introduced/moved-code.ts"() {
    "use strict";
    init_code();
    init_tokens();
    MovedCodeFinder = class {
      #rulesByClue = /* @__PURE__ */ new Map();
      constructor(sites) {
        for (const site of sites) {
          const own = site.hasName ? site.side.keyOf(site.line) : void 0;
          for (const clue of [own, site.phrase(-1), site.phrase(1), site.changedNeighbour(-1), site.changedNeighbour(1)]) {
            if (clue) this.#rulesByClue.set(clue, (this.#rulesByClue.get(clue) ?? /* @__PURE__ */ new Set()).add(site.finding.ruleId));
          }
        }
      }
      /** The rules of the findings whose code these runs of lines seem to hold. */
      rulesFor(runs) {
        const ruleIds = /* @__PURE__ */ new Set();
        for (const run of runs) {
          const words = tokensOf(run).filter(isWord);
          const phrases = words.slice(2).map((word, at) => `${words[at]} ${words[at + 1]} ${word}`);
          for (const clue of [...splitAtLineEnds(withoutSpaces(run)), ...phrases]) {
            for (const ruleId of this.#rulesByClue.get(clue) ?? []) ruleIds.add(ruleId);
          }
        }
        return ruleIds;
      }
    };
  }
});

// src/check/introduced/near-change.ts
function delimitersOf(run) {
  const unmatched = [];
  for (const mark of run.replace(/(?<![*:])\/\/.*/g, "").match(/`|\/\*|\*\//g) ?? []) {
    if (unmatched.at(-1) === (mark === "`" ? mark : mark[1] + mark[0])) unmatched.pop();
    else unmatched.push(mark);
  }
  return unmatched.join();
}
function keepsMeaningElsewhere(oldText, newText, hunks) {
  const [removed, added] = [changedRuns(oldText, hunks, "old"), changedRuns(newText, hunks, "new")];
  return farReachingCommentsIn(oldText) === farReachingCommentsIn(newText) && ![...removed, ...added].some(farReachingCommentsIn) && removed.every((run, index) => delimitersOf(run) === delimitersOf(added[index]));
}
function asHunk(line, hunks) {
  const above = hunks[(0, import_text2.firstIndexWhere)(hunks.length, (index) => hunks[index].newStart > line) - 1];
  if (above && line < above.newStart + above.newCount) return [];
  const shift = above ? above.oldStart + above.oldCount - above.newStart - above.newCount : 0;
  return { oldStart: line + shift, oldCount: 1, newStart: line, newCount: 1 };
}
function narrowToChange(findings, settled, { oldText, newText, hunks }) {
  if (!keepsMeaningElsewhere(oldText, newText, hunks)) return void 0;
  const places = new import_text2.PlaceMap(newText);
  const open = new Set(findings.flatMap((finding, index) => settled.has(index) ? [] : places.linesOf(finding).start));
  const compared = [...hunks, ...[...open].flatMap((line) => asHunk(line, hunks))].sort(
    (one, other) => one.newStart - other.newStart || one.newCount - other.newCount
  );
  const spans = (0, import_text2.changedSpans)(newText, compared);
  const inOldOrder = compared.toSorted((one, other) => one.oldStart - other.oldStart || one.oldCount - other.oldCount);
  return {
    findings: findings.filter((finding) => places.touches(finding, spans)),
    oldLines: inOldOrder.map((hunk) => ({ ...hunk, newStart: hunk.oldStart, newCount: hunk.oldCount }))
  };
}
var import_text2, FAR_REACHING_COMMENT, farReachingCommentsIn;
var init_near_change = __esm({
  "src/check/introduced/near-change.ts"() {
    "use strict";
    import_text2 = require("./text.js");
    init_moved_code();
    FAR_REACHING_COMMENT = /\/\*\s*(?:eslint(?!-disable-(?:next-)?line.*\*\/)|globals?\s|exported\s)[^]*?(?:\*\/|$)/g;
    farReachingCommentsIn = (text) => text.match(FAR_REACHING_COMMENT)?.join() ?? "";
  }
});

// src/check/introduced/align-lines.ts
function alignLines(before, after) {
  const pairs = [];
  function align([from, to], [start, end], depth) {
    while (from < to && start < end && before[from] === after[start]) pairs.push([from++, start++]);
    let tail = 0;
    for (; from < to && start < end && before[to - 1] === after[end - 1]; tail++) [to, end] = [to - 1, end - 1];
    const isOpen = from < to && start < end && depth < MAX_DEPTH;
    const anchors = isOpen ? longestRising(uniquePairs(placesOf(before, from, to), placesOf(after, start, end))) : [];
    for (const anchor of anchors) {
      align([from, anchor[0]], [start, anchor[1]], depth + 1);
      pairs.push(anchor);
      [from, start] = [anchor[0] + 1, anchor[1] + 1];
    }
    if (anchors.length > 0) align([from, to], [start, end], depth + 1);
    for (let line = 0; line < tail; line++) pairs.push([to + line, end + line]);
  }
  align([0, before.length], [0, after.length], 0);
  return pairs;
}
function placesOf(lines, start, end) {
  const places = /* @__PURE__ */ new Map();
  for (let at = start; at < end; at++) places.set(lines[at], places.has(lines[at]) ? -1 : at);
  return places;
}
function uniquePairs(before, after) {
  const pairs = [];
  for (const [line, at] of before) {
    const other = after.get(line) ?? -1;
    if (at >= 0 && other >= 0) pairs.push([at, other]);
  }
  return pairs;
}
function longestRising(pairs) {
  const ends = [];
  for (const pair of pairs) {
    const length = (0, import_text3.firstIndexWhere)(ends.length, (at) => ends[at].pair[1] > pair[1]);
    ends[length] = { pair, previous: ends[length - 1] };
  }
  const rising = [];
  for (let link = ends.at(-1); link; link = link.previous) rising.push(link.pair);
  return rising.reverse();
}
var import_text3, MAX_DEPTH;
var init_align_lines = __esm({
  "src/check/introduced/align-lines.ts"() {
    "use strict";
    import_text3 = require("./text.js");
    MAX_DEPTH = 8;
  }
});

// src/check/introduced/sides.ts
var SEARCH_RADIUS, Side;
var init_sides = __esm({
  "src/check/introduced/sides.ts"() {
    "use strict";
    init_align_lines();
    init_code();
    init_tokens();
    SEARCH_RADIUS = 30;
    Side = class _Side extends Code {
      other = this;
      /** For each line, the same line of the other side; -1 for one that was added, removed or edited. */
      twins = new Int32Array(this.lines.length).fill(-1);
      #unpaired;
      static pair(oldText, newText) {
        const [before, after] = [new _Side(oldText), new _Side(newText)];
        [before.other, after.other] = [after, before];
        for (const [one, other] of alignLines(before.lines, after.lines)) {
          [before.twins[one], after.twins[other]] = [other, one];
        }
        return [before, after];
      }
      #landmarks = /* @__PURE__ */ new Map();
      /**
       * The nearest unchanged line with a name, above or below; just outside the text if there is none. Lines between the
       * same two landmarks are in the same place.
       */
      landmarkOf(line, step) {
        const keyOf = (at) => step > 0 ? at : -1 - at;
        const isLandmark = (at) => !(at in this.lines) || this.twins[at] >= 0 && this.hasName(at);
        let end = line + step;
        while (!isLandmark(end) && !this.#landmarks.has(keyOf(end))) end += step;
        const landmark = isLandmark(end) ? end : this.#landmarks.get(keyOf(end));
        for (let at = line; at !== end; at += step) this.#landmarks.set(keyOf(at), landmark);
        return landmark;
      }
      /** The changed lines of the other side that stand where a changed line does, each with its likeness to it. */
      *replacementsOf(line) {
        const { other } = this;
        const [above, below] = [this.landmarkOf(line, -1), this.landmarkOf(line, 1)];
        const [start, end] = [this.twins[above] ?? -1, this.twins[below] ?? other.lines.length];
        const expected = Math.round(start + (line - above) / (below - above) * (end - start));
        const tokens = this.tokensOf(line).slice(0, MAX_TOKENS);
        this.#unpaired ??= new Set(this.lines.filter((_, at) => this.twins[at] < 0));
        for (let at = Math.max(start + 1, expected - SEARCH_RADIUS); at < Math.min(end, expected + SEARCH_RADIUS); at++) {
          if (other.twins[at] >= 0 || this.#unpaired.has(other.lines[at])) continue;
          yield { line: at, likeness: likeness(tokens, other.tokensOf(at).slice(0, MAX_TOKENS)) };
        }
      }
    };
  }
});

// src/check/introduced/site.ts
function asFarAs({ tokens, own }, words) {
  let seen = 0;
  const end = tokens.findIndex((token, at) => isWord(token) && ++seen > words && at >= own);
  return end < 0 ? tokens : tokens.slice(0, end);
}
var OWNER, QUOTATION_OR_NUMBER, SAME_LINE, Site;
var init_site = __esm({
  "src/check/introduced/site.ts"() {
    "use strict";
    init_code();
    init_tokens();
    OWNER = /\b(function|method|getter|setter) '([^']*)'/i;
    QUOTATION_OR_NUMBER = /'[^']*'|"[^"]*"|`[^`]*`|\b\d+(?:\.\d+)?\b/g;
    SAME_LINE = 0.75;
    Site = class {
      /** `taken` gathers the kinds that each line of a side has. */
      constructor(finding, side, taken) {
        this.finding = finding;
        this.side = side;
        this.taken = taken;
        const { ruleId, message, line, column } = finding;
        this.line = Math.min(Math.max(line || 1, 1), side.lines.length) - 1;
        this.token = side.tokenAt(this.line, column - 1);
        const subject = side.tokensOf(this.line)[this.token];
        const isCount = (text) => /^\d/.test(text) && text.split(".")[0] !== subject;
        const gist = message.replace(OWNER, "$1").replace(QUOTATION_OR_NUMBER, (text) => isCount(text) ? "#" : text);
        this.kind = `${ruleId}
${gist}`;
        taken.here.add(`${this.line}
${this.kind}`);
      }
      finding;
      side;
      taken;
      line;
      token;
      /** The rule and its message, less what changes while the problem stays: counts, line numbers, a function's name. */
      kind;
      #flanks;
      #replaced;
      /** The function that the message names. */
      get owner() {
        return OWNER.exec(this.finding.message)?.[2];
      }
      get twin() {
        return this.side.twins[this.line];
      }
      get outline() {
        return this.side.outlineOf(this.line);
      }
      get hasName() {
        return this.side.hasName(this.line);
      }
      /** The line's tokens, with the finding's place among them. */
      get code() {
        return this.flanks.map(({ tokens, own }) => tokens.slice(0, own).join(" ")).join("\n");
      }
      get flanks() {
        const { side, line, token } = this;
        return this.#flanks ??= [
          { tokens: side.tokensFrom(line, token, -1), own: Math.min(token, MAX_TOKENS) },
          { tokens: side.tokensFrom(line, token, 1), own: Math.min(side.tokensOf(line).length - token, MAX_TOKENS) }
        ];
      }
      neighbour(step) {
        return this.side.keyOf(this.side.neighbourOf(this.line, step));
      }
      /** The neighbour, if it left or arrived as well. */
      changedNeighbour(step) {
        const line = this.side.neighbourOf(this.line, step);
        return line !== void 0 && this.side.twins[line] < 0 ? this.side.keyOf(line) : void 0;
      }
      /** The three words before or from the finding's start, which wrapping lines anew leaves as they are. */
      phrase(step) {
        const words = this.flanks[step > 0 ? 1 : 0].tokens.filter(isWord).slice(0, 3);
        return words.length === 3 && words.some(isName) ? (step > 0 ? words : words.reverse()).join(" ") : void 0;
      }
      /** How well the other side has this line, in the same place and without such a finding: from 0 to 1. */
      get cleanLikeness() {
        if (this.#replaced !== void 0) return this.#replaced;
        const { side, line, twin, kind } = this;
        const isInSameBlock = (other) => other >= 0 && side.other.outlineOf(other) === this.outline;
        const candidates = isInSameBlock(twin) ? [{ line: twin, likeness: 1 }] : [...side.replacementsOf(line)];
        const clean = candidates.filter(
          (other) => !this.taken.there.has(`${other.line}
${kind}`) && isInSameBlock(other.line)
        );
        return this.#replaced = Math.max(0, ...clean.map(({ likeness: likeness2 }) => likeness2));
      }
      /** Code that stayed where it was had its finding repaired or caused there, and did not take it anywhere else. */
      get mayHaveMoved() {
        return this.cleanLikeness < SAME_LINE;
      }
      /** How much of this line is found around another site, however that is wrapped: from 0 to 1. */
      foundAt(other) {
        let [shared, total] = [0, 0];
        this.flanks.forEach(({ tokens, own }, index) => {
          const part = tokens.slice(0, own);
          shared += sharedWeight(part, asFarAs(other.flanks[index], part.filter(isWord).length));
          total += weightOf(part);
        });
        return total === 0 ? Number(!other.hasName) : shared / total;
      }
      /** Whether the names on both sides are others, as in `a == b` and `c == d`. */
      isBetweenOtherNames(other) {
        return this.flanks.every(({ tokens, own }, index) => {
          const name = tokens.slice(0, own).find(isName);
          return name !== void 0 && name !== other.flanks[index].tokens.find(isName);
        });
      }
    };
  }
});

// src/check/introduced/pairing.ts
function pairFindings(oldSide, newSide) {
  const [before, after] = Side.pair(oldSide.text, newSide.text);
  const [oldKinds, newKinds] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  return [...WITHIN_A_FILE, ...MOVES, ...DRIFTS].reduce(play, {
    before: oldSide.findings.map((finding) => new Site(finding, before, { here: oldKinds, there: newKinds })),
    after: newSide.findings.map((finding) => new Site(finding, after, { here: newKinds, there: oldKinds }))
  });
}
function pairMoves(unpaired) {
  return MOVES.reduce(play, unpaired);
}
function play(unpaired, { key, fit }) {
  if (unpaired.before.length === 0 || unpaired.after.length === 0) return unpaired;
  const kinds = new Set(unpaired.after.map(({ kind }) => kind));
  const groups = /* @__PURE__ */ new Map();
  for (const side of ["before", "after"]) {
    for (const site of unpaired[side]) {
      const name = both(kinds.has(site.kind) && key(site, side === "before"), () => site.kind);
      if (!name) continue;
      if (!groups.has(name)) groups.set(name, { before: [], after: [] });
      groups.get(name)[side].push(site);
    }
  }
  const paired = /* @__PURE__ */ new Set();
  for (const group of groups.values()) {
    for (const [before, after] of fit ? bestFirst(group, fit) : inOrder(group)) {
      if (!paired.has(before) && !paired.has(after)) paired.add(before).add(after);
    }
  }
  const isLeft = (site) => !paired.has(site);
  return { before: unpaired.before.filter(isLeft), after: unpaired.after.filter(isLeft) };
}
function inOrder({ before, after }) {
  return before.slice(0, after.length).map((site, rank) => [site, after[rank]]);
}
function bestFirst({ before, after }, fit) {
  const reach = RIVALS * Math.ceil(after.length / Math.max(before.length, 1));
  const candidates = before.flatMap((one, rank) => {
    const expected = Math.floor(rank * after.length / before.length);
    const near = after.slice(Math.max(0, expected - reach), expected + reach + 1);
    return near.map((other) => ({ one, other, score: fit(one, other) })).filter(({ score }) => score > 0);
  });
  return candidates.sort((a, b) => b.score - a.score).map(({ one, other }) => [one, other]);
}
function fitOfEdit(before, after) {
  if (before.isBetweenOtherNames(after) || wasLeftBehind(before, after)) return 0;
  if (before.owner !== after.owner && before.neighbour(1) !== after.neighbour(1)) return 0;
  const shares = [before.foundAt(after), after.foundAt(before)];
  const kept = Math.max(...shares);
  const isEnough = kept > (areNested(before, after) ? KEPT_WHEN_EDITED : KEPT_WHEN_EDITED_ELSEWHERE);
  return isEnough && kept >= before.cleanLikeness ? shares[0] + shares[1] : 0;
}
function fitOfWrapping(before, after) {
  const [least, most] = [before.foundAt(after), after.foundAt(before)].sort((a, b) => a - b);
  return least >= KEPT_WHEN_WRAPPED.least && most >= KEPT_WHEN_WRAPPED.most ? least + most : 0;
}
function wasLeftBehind(before, after) {
  return !areNested(before, after) && !before.mayHaveMoved;
}
function areNested({ outline: one }, { outline: other }) {
  return one.startsWith(other) || other.startsWith(one);
}
function isAssignment({ token, flanks: [, { tokens }] }) {
  return token === 0 && /^(\+\+|--|[-+*/%|&^?<>]*=)/.test(tokens.slice(1, 5).join(""));
}
var RIVALS, KEPT_WHEN_EDITED, KEPT_WHEN_EDITED_ELSEWHERE, KEPT_WHEN_WRAPPED, ABOUT_THE_FILE, samePlace, inContext, both, WITHIN_A_FILE, MOVES, DRIFTS;
var init_pairing = __esm({
  "src/check/introduced/pairing.ts"() {
    "use strict";
    init_sides();
    init_site();
    RIVALS = 16;
    KEPT_WHEN_EDITED = 0.5;
    KEPT_WHEN_EDITED_ELSEWHERE = 0.8;
    KEPT_WHEN_WRAPPED = { least: 0.75, most: 0.95 };
    ABOUT_THE_FILE = /(^|\/)(max-lines|max-classes-per-file|max-dependencies|eol-last|unicode-bom)$/;
    samePlace = (site, isOld) => site.twin >= 0 && `${isOld ? site.twin : site.line} ${site.token}`;
    inContext = (site) => `${site.outline}
${site.neighbour(-1)}
${site.neighbour(1)}`;
    both = (one, other) => one && `${one}
${other()}`;
    WITHIN_A_FILE = [
      // A diff can line up one function with its likeness, so what surrounds a line counts for more than where it is.
      { key: (site, isOld) => both(samePlace(site, isOld), () => inContext(site)) },
      { key: (site) => `${site.code}
${inContext(site)}` },
      { key: (site, isOld) => both(samePlace(site, isOld), () => site.outline) },
      { key: (site) => site.hasName && site.mayHaveMoved && `${site.code}
${site.outline}` },
      { key: samePlace, fit: (before, after) => Number(!wasLeftBehind(before, after)) },
      {
        key({ side, line, twin, hasName }, isOld) {
          if (twin >= 0 && hasName) return `line ${isOld ? twin : line}`;
          const landmark = side.landmarkOf(line, -1);
          return `after ${isOld ? side.twins[landmark] ?? -1 : landmark}`;
        },
        fit: fitOfEdit
      }
    ];
    MOVES = [
      ...[-1, 1].map((step) => ({
        key: (site) => site.mayHaveMoved && both(site.neighbour(step), () => site.code)
      })),
      { key: (site) => site.hasName && site.mayHaveMoved && site.code },
      ...[-1, 1].flatMap((step) => [
        { key: (site) => site.mayHaveMoved && site.phrase(step), fit: fitOfWrapping },
        { key: (site) => site.mayHaveMoved && site.changedNeighbour(step), fit: fitOfEdit }
      ])
    ];
    DRIFTS = [
      { key: ({ finding }) => ABOUT_THE_FILE.test(finding.ruleId ?? "") && "file" },
      // An unused variable is reported where it was last assigned to.
      {
        key: ({ finding }) => finding.ruleId?.endsWith("no-unused-vars") && "variable",
        fit: (before, after) => Number((isAssignment(before) || isAssignment(after)) && areNested(before, after))
      }
    ];
  }
});

// src/check/introduced/find-inherited.ts
async function findInherited(suspects, run) {
  const files = suspects.map((suspect) => {
    const narrowed = narrow(suspect);
    const ruleIds = new Set((narrowed ?? suspect).findings?.map(({ ruleId }) => ruleId));
    return { ...suspect, narrowed, ruleIds, unpaired: { before: [], after: [] } };
  });
  const needsOldSide = ({ file, findings = [], ruleIds }) => ruleIds.size > 0 || findings.length > 0 && !(0, import_engine.isValidScript)(textOf(file.oldBytes));
  const notices = await compareWithParents(files.filter(needsOldSide), run);
  await addSourcesOfMoves(files, run);
  const { after } = pairMoves({
    before: files.flatMap(({ unpaired }) => unpaired.before),
    after: files.flatMap(({ unpaired }) => unpaired.after)
  });
  const inherited = new Set(files.flatMap(({ findings }) => findings ?? []));
  for (const { finding } of after) inherited.delete(finding);
  return { inherited, notices };
}
function narrow({ file, findings = [], settled }) {
  if (findings.length === 0 || !settled || !file.oldBytes || file.otherParentsBytes) return void 0;
  const sides = { oldText: textOf(file.oldBytes), newText: textOf(file.bytes), hunks: file.hunks };
  return narrowToChange(findings, new Set(settled), sides);
}
async function compareWithParents(files, run) {
  const jobs = files.map(
    ({ file, ruleIds, narrowed }) => [file.oldBytes, ...file.otherParentsBytes ?? []].map(
      (bytes) => bytes && { ...oldSideJob(file, bytes, ruleIds), hunks: narrowed?.oldLines }
    )
  );
  const surveyed = await survey(jobs.flat(), "old", run);
  const notices = [];
  files.forEach((comparison, index) => {
    const { file, narrowed, findings = [] } = comparison;
    const compared = !surveyed.failed(jobs[index][0]) && narrowed?.findings || findings;
    const newSide = { text: textOf(file.bytes), findings: compared };
    const [first, ...others] = jobs[index].map((job) => pairFindings(surveyed.findingsOf(job), newSide));
    const newToOthers = others.map(({ after: after2 }) => new Set(after2.map(({ finding }) => finding)));
    const after = first.after.filter(({ finding }) => newToOthers.every((unpaired) => unpaired.has(finding)));
    comparison.unpaired = { before: first.before, after };
    const hasNoOldSide = file.status !== "added" && !file.oldBytes;
    if (after.length > 0 && (hasNoOldSide || surveyed.failed(jobs[index][0]))) {
      const why = hasNoOldSide ? "was ignored or too large" : "does not parse or cannot be linted";
      notices.push(`The old side of ${file.path} ${why}, so its findings count as new.`);
    }
  });
  return notices;
}
async function addSourcesOfMoves(files, run) {
  const unexplained = files.flatMap(({ unpaired }) => unpaired.after).filter((site) => site.mayHaveMoved);
  if (files.length < 2 || unexplained.length === 0) return;
  const finder = new MovedCodeFinder(unexplained);
  const sources = files.flatMap((comparison) => {
    const { file, findings, ruleIds: done } = comparison;
    const oldText = textOf(file.oldBytes);
    const removed = file.bytes ? changedRuns(oldText, file.hunks, "old") : [oldText];
    const added = findings ? [] : changedRuns(textOf(file.bytes), file.hunks, "new");
    const ruleIds = [...finder.rulesFor([...removed, ...added])].filter((ruleId) => !done.has(ruleId));
    if (ruleIds.length === 0) return [];
    const before = file.oldBytes && oldSideJob(file, file.oldBytes, ruleIds);
    const after = findings || !file.bytes ? void 0 : { path: file.path, bytes: file.bytes, survey: ruleIds };
    return { comparison, before, after };
  });
  const [oldJobs, newJobs] = [sources.map(({ before }) => before), sources.map(({ after }) => after)];
  const [oldSides, newSides] = [await survey(oldJobs, "old", run), await survey(newJobs, "new", run)];
  for (const { comparison, before, after } of sources) {
    const { file, findings, unpaired } = comparison;
    const settled = findings?.filter(({ ruleId }) => before?.survey.includes(ruleId));
    const newSide = { text: textOf(file.bytes), findings: settled ?? newSides.findingsOf(after).findings };
    const more = pairFindings(oldSides.findingsOf(before), newSide);
    comparison.unpaired = {
      before: unpaired.before.concat(more.before),
      after: unpaired.after.concat(settled ? [] : more.after)
    };
  }
}
function oldSideJob(file, bytes, ruleIds) {
  return { path: file.path, name: file.oldPath, bytes, survey: [...ruleIds] };
}
async function survey(wanted, side, run) {
  const jobs = wanted.filter((job) => job !== void 0);
  const results = new Map((await run(jobs, side)).map((result, index) => [jobs[index], result]));
  const findingsIn = (job) => {
    const result = job && results.get(job);
    return result && "parses" in result && result.parses ? result.findings : void 0;
  };
  return {
    failed: (job) => job !== void 0 && !findingsIn(job),
    findingsOf: (job) => ({
      text: textOf(job?.bytes),
      findings: findingsIn(job)?.filter(({ ruleId }) => job.survey.includes(ruleId)) ?? []
    })
  };
}
var import_engine, import_text4, textOf;
var init_find_inherited = __esm({
  "src/check/introduced/find-inherited.ts"() {
    "use strict";
    import_engine = require("./engine.js");
    import_text4 = require("./text.js");
    init_moved_code();
    init_near_change();
    init_pairing();
    textOf = (bytes) => bytes ? (0, import_text4.decodeSource)(bytes).text : "";
  }
});

// src/check/introduced/settled.ts
function decidingNode(sourceCode, offset, unit) {
  for (let node = sourceCode.getNodeByRangeIndex(offset); node?.parent; node = node.parent) {
    const { parent } = node;
    if (unit === "statement" && holdsStatements(parent)) return node;
    if ((0, import_engine2.isFunction)(parent) && !("id" in parent && parent.id === node)) return parent;
  }
  return void 0;
}
function isAboutIdleRules({ ruleId, message }, { rules }) {
  if (!/^(?:Unused eslint-disable directive|Definition for rule) .*'/.test(message)) return false;
  const named = ruleId === null ? Array.from(message.matchAll(/'([^']+)'/g), ([, id]) => id) : [ruleId];
  return named.every((id) => !rules.has(id));
}
function findSettled(findings, { sourceCode, changed, config }) {
  const places = new import_text5.PlaceMap(sourceCode.text);
  function isFar(first, last) {
    const [from, to] = [places.scriptLines.startOf(first), places.scriptLines.startOf(last + 1)];
    const next = changed[(0, import_text5.firstIndexWhere)(changed.length, (index) => changed[index][1] >= from)];
    return next === void 0 || next[0] > to;
  }
  const settled = [];
  for (const [index, finding] of findings.entries()) {
    const rule = config.rules.get(finding.ruleId ?? "");
    const isIdle = isAboutIdleRules(finding, config);
    const node = rule?.decidedBy && decidingNode(sourceCode, places.spanOf(finding)[0], rule.decidedBy);
    if (node ? isFar(node.loc.start.line, node.loc.end.line) : isIdle && isFar(finding.line, finding.line)) {
      settled.push(index);
    } else if (!isIdle && (!rule?.allowsOmitting || /assigned a value|given a value/.test(finding.message))) {
      return void 0;
    }
  }
  return settled;
}
var import_engine2, import_text5, holdsStatements;
var init_settled = __esm({
  "src/check/introduced/settled.ts"() {
    "use strict";
    import_engine2 = require("./engine.js");
    import_text5 = require("./text.js");
    holdsStatements = ({ type }) => type === "BlockStatement" || type === "Program" || type === "StaticBlock";
  }
});

// src/check/introduced/index.ts
var introduced_exports = {};
__export(introduced_exports, {
  findSettled: () => findSettled,
  keepIntroduced: () => keepIntroduced,
  withoutInherited: () => withoutInherited
});
async function keepIntroduced(results, { own, others }, settings, run) {
  const checked = own.flatMap((file) => {
    const result = results.get(file.path);
    return result && "parses" in result ? { file, result } : [];
  });
  const suspects = [
    ...checked.flatMap(
      ({ file, result }) => result.parses ? { file, findings: result.findings, settled: result.settled } : []
    ),
    ...others.flatMap((file) => file.bytes || file.status === "deleted" ? { file } : [])
  ].sort((one, other) => one.file.path < other.file.path ? -1 : 1);
  const { inherited, notices } = await findInherited(suspects, run);
  const toFix = [];
  for (const { file, result } of checked) {
    const { path: path5, hunks } = file;
    const old = result.findings.filter((finding) => inherited.has(finding));
    const { text } = (0, import_text6.decodeSource)(file.bytes);
    const caused = result.findings.filter((finding) => !inherited.has(finding));
    const placed = withOrigins(caused, text, (0, import_text6.changedSpans)(text, hunks));
    const findings = settings.warnings === "report" ? placed : placed.filter(({ severity }) => severity === 2);
    const ruleIds = new Set(findings.map(({ ruleId }) => ruleId));
    const rules = Object.fromEntries(Object.entries(result.rules).filter(([ruleId]) => ruleIds.has(ruleId)));
    const hiddenWarnings = placed.length - findings.length;
    results.set(path5, { ...result, findings, rules, hiddenWarnings, oldFindingCount: old.length });
    const needsPlan = settings.fixWork === "plan" || settings.fixWork === "apply";
    if (needsPlan && findings.some(({ fix }) => fix)) toFix.push({ path: path5, bytes: file.bytes, hunks, inherited: old });
  }
  (await run(toFix, "new")).forEach((result, index) => results.set(toFix[index].path, result));
  return notices;
}
function withoutInherited(inherited, current, changed) {
  const caused = pairFindings(inherited, current).after.map(({ finding }) => finding);
  return withOrigins(caused, current.text, changed);
}
function withOrigins(findings, text, changed) {
  if (findings.length === 0) return findings;
  const places = new import_text6.PlaceMap(text);
  return findings.map((finding) => ({
    ...finding,
    origin: places.touches(finding, changed) ? "changed-line" : "elsewhere"
  }));
}
var import_text6;
var init_introduced = __esm({
  "src/check/introduced/index.ts"() {
    "use strict";
    import_text6 = require("./text.js");
    init_find_inherited();
    init_pairing();
    init_settled();
  }
});

// src/check/run-job.ts
async function runJob(job, settings, configs) {
  const file = import_node_path2.default.join(settings.config.root, job.path);
  const config = await configs.configFor(file);
  const source = (0, import_text7.decodeSource)(job.bytes);
  const skipped = configs.reasonToSkip(config, source.text);
  if (skipped) return { skipped };
  const allowedErrors = job.survey ? void 0 : await configs.suppressionsFor(file);
  const timing = settings.timing ? {} : void 0;
  const filename = settings.textName ?? import_node_path2.default.join(settings.config.root, job.name ?? job.path);
  try {
    return check({ job, settings, config, source, filename, allowedErrors, timing });
  } catch (error) {
    if (!(error instanceof import_engine3.TooDeep || error instanceof import_engine3.RuleCrash && job.survey)) throw error;
    const reason = error.message.replace(/^\w/, (first) => first.toLowerCase()).replace(/\.$/, "");
    return { refused: { reason, remedy: error.remedy } };
  }
}
function check(task) {
  const { job, settings, config, source, filename, timing } = task;
  const changed = job.hunks && (0, import_text7.changedSpans)(source.text, job.hunks);
  const linted = lintInScope(task, source.text, changed, { mayOmitBodies: true });
  const { findings, suppressed, parses, hiddenWarnings } = linted;
  const rules = describeRules(findings, config);
  const checked = {
    findings,
    suppressed,
    parses,
    hiddenWarnings,
    rules,
    timing,
    ...deprecatedRulesOf(config)
  };
  if (job.inherited) checked.oldFindingCount = job.inherited.length;
  if (awaitsOldSide(task) && !job.survey && changed && linted.sourceCode && !task.allowedErrors) {
    const { findSettled: findSettled2 } = (init_introduced(), __toCommonJS(introduced_exports));
    checked.settled = findSettled2(findings, { sourceCode: linted.sourceCode, changed, config });
  }
  const isTooEarly = awaitsOldSide(task) && settings.fixWork !== "screen";
  const settled = new Set(checked.settled);
  const hasFix = findings.some(({ fix }, index) => fix && !settled.has(index));
  if (settings.fixWork === "none" || isTooEarly || !hasFix) return checked;
  const { planFixes } = require("./fix.js");
  const whole = linted.omitsBodies && settings.fixWork !== "screen" && (0, import_engine3.parseText)(source.text, config, { filename });
  const plan = planFixes({
    findings,
    sourceCode: whole && "sourceCode" in whole ? whole.sourceCode : linted.sourceCode,
    source,
    changed,
    config,
    filename,
    scope: settings.scope,
    unsafeFixes: settings.unsafeFixes,
    screenOnly: settings.fixWork === "screen",
    appliedTogether: settings.fixWork === "apply",
    relint: (text, moved) => lintInScope(task, text, moved)
  });
  return { ...checked, ...plan, rules: describeRules([...findings, ...plan.fix?.remaining ?? []], config) };
}
function awaitsOldSide({ settings, job }) {
  return settings.scope === "introduced" && !job.inherited;
}
function lintInScope(task, text, changed, { mayOmitBodies = false } = {}) {
  const { job, settings, source } = task;
  const { scope, warnings } = settings;
  const focus = scope === "lines" || job.survey ? changed : void 0;
  const { messages, suppressed, sourceCode, omitsBodies } = lint(task, text, { focus, mayOmitBodies });
  const isParseError = ({ fatal }) => fatal === true && !sourceCode;
  let places;
  const isChanged = (message) => !changed || (places ??= new import_text7.PlaceMap(text)).touches(message, changed);
  let inScope = messages;
  if (focus) inScope = messages.filter((message) => isParseError(message) || isChanged(message));
  if (job.inherited && changed) {
    const { withoutInherited: withoutInherited2 } = (init_introduced(), __toCommonJS(introduced_exports));
    inScope = withoutInherited2({ text: source.text, findings: job.inherited }, { text, findings: messages }, changed);
  }
  const keepsWarnings = warnings === "report" || awaitsOldSide(task);
  const findings = keepsWarnings ? inScope : inScope.filter(({ severity }) => severity === 2);
  return {
    findings,
    suppressed: scope === "files" ? suppressed : suppressed.filter(isChanged),
    sourceCode,
    omitsBodies,
    parses: !messages.some(isParseError),
    hiddenWarnings: inScope.length - findings.length
  };
}
function lint(task, text, { focus, mayOmitBodies }) {
  const { job, settings, config, source, filename, allowedErrors, timing } = task;
  const isSurveyed = job.survey && onlyRules(job.survey, config);
  const result = (0, import_engine3.lintText)(source.hasBom ? `\uFEFF${text}` : text, config, {
    filename,
    cwd: settings.config.cwd,
    // A suppressions file counts the errors of the whole file.
    focus: allowedErrors ? void 0 : focus,
    mayOmitBodies,
    ruleFilter: isSurveyed ?? (settings.warnings === "skip" ? ({ severity }) => severity === 2 : void 0),
    disableFixes: job.survey !== void 0,
    timing
  });
  return allowedErrors ? suppressByCount(result, allowedErrors) : result;
}
function describeRules(findings, config) {
  const ruleIds = new Set(findings.flatMap(({ ruleId }) => ruleId ?? []));
  const described = [...ruleIds].map((ruleId) => {
    const { docs, type } = (config.rules.get(ruleId) ?? config.findRule(ruleId))?.module.meta ?? {};
    const facts = Object.entries({ description: docs?.description, url: docs?.url, type });
    return [ruleId, Object.fromEntries(facts.filter(([, value]) => typeof value === "string"))];
  });
  return Object.fromEntries(described);
}
var import_node_path2, import_engine3, import_text7;
var init_run_job = __esm({
  "src/check/run-job.ts"() {
    "use strict";
    import_node_path2 = __toESM(require("node:path"));
    import_engine3 = require("./engine.js");
    import_text7 = require("./text.js");
    init_deprecated_rules();
    init_rule_selection();
    init_suppress();
  }
});

// src/check/threads/pool.ts
var pool_exports = {};
__export(pool_exports, {
  Pool: () => Pool
});
var import_promises, import_node_worker_threads, MAX_HELD_JOBS, STACK_MB, Pool;
var init_pool = __esm({
  "src/check/threads/pool.ts"() {
    "use strict";
    import_promises = require("node:timers/promises");
    import_node_worker_threads = require("node:worker_threads");
    MAX_HELD_JOBS = 4;
    STACK_MB = 1;
    Pool = class {
      #workers;
      /** For each worker that is ready, the indexes of the jobs that it holds. */
      #held = /* @__PURE__ */ new Map();
      #batch;
      constructor(size, workerData) {
        this.#workers = Array.from({ length: size }, () => {
          const resourceLimits = { stackSizeMb: STACK_MB };
          const worker = new import_node_worker_threads.Worker(require.resolve("./worker.js"), { workerData, resourceLimits });
          worker.on("message", (reply) => this.#receive(worker, reply));
          for (const end of ["error", "exit"]) worker.on(end, () => this.#drop(worker));
          return worker;
        });
      }
      /** Shares out jobs until they are done or one fails. Those that `finish` was not called for are left to the caller. */
      async share(jobs, runHere, finish) {
        const waiting = [...jobs.keys()].sort((one, other) => jobs[one].bytes.length - jobs[other].bytes.length);
        const batch = this.#batch = { jobs, waiting, finish };
        for (let index = waiting.pop(); index !== void 0; index = waiting.pop()) {
          for (const worker of this.#held.keys()) this.#feed(worker);
          const result = await runHere(jobs[index]).catch(() => void 0);
          if (result) finish(index, result);
          else waiting.length = 0;
          await (0, import_promises.setImmediate)();
        }
        while ([...this.#held.values()].some(({ size }) => size > 0)) {
          await new Promise((resolve) => batch.wake = resolve);
        }
        this.#batch = void 0;
      }
      close() {
        for (const worker of this.#workers) void worker.terminate();
      }
      #receive(worker, { id, result }) {
        if (id === void 0) this.#held.set(worker, /* @__PURE__ */ new Set());
        else if (this.#held.get(worker)?.delete(id) && result) this.#batch?.finish(id, result);
        this.#feed(worker);
        this.#batch?.wake?.();
      }
      #feed(worker) {
        const held = this.#held.get(worker);
        if (!held || !this.#batch) return;
        const { jobs, waiting } = this.#batch;
        while (held.size < Math.min(MAX_HELD_JOBS, waiting.length / (this.#held.size + 1))) {
          const id = waiting.pop();
          held.add(id);
          const bytes = new Uint8Array(jobs[id].bytes);
          try {
            worker.postMessage({ id, job: { ...jobs[id], bytes } }, [bytes.buffer]);
          } catch {
            held.delete(id);
          }
        }
      }
      #drop(worker) {
        this.#held.delete(worker);
        this.#batch?.wake?.();
      }
    };
  }
});

// src/check/snapshot.ts
var snapshot_exports = {};
__export(snapshot_exports, {
  snapshotOfCommit: () => snapshotOfCommit,
  snapshotOfNewSide: () => snapshotOfNewSide
});
async function readTypedFiles(change, oldSide) {
  const entries = change.entries.filter((entry) => SEEN_BY_TYPE_CHECKER.test(entry.path));
  return change.read(entries, { oldSide, maxBytes: MAX_FILE_BYTES });
}
async function snapshotOfCommit(root, commit) {
  const snapshot = /* @__PURE__ */ new Map();
  if (commit === void 0) return snapshot;
  const files = await readTypedFiles(await (0, import_git.readChange)({ cwd: root, paths: [], base: commit, exactBase: true }), true);
  for (const file of files) if (file.oldPath !== file.path) snapshot.set(import_node_path3.default.join(root, file.path), null);
  for (const { oldPath, oldBytes } of files) {
    if (oldPath && oldBytes) snapshot.set(import_node_path3.default.join(root, oldPath), (0, import_text8.decodeSource)(oldBytes).text);
  }
  return snapshot;
}
async function snapshotOfNewSide({ root, newSide }) {
  if (newSide.kind === "worktree") return /* @__PURE__ */ new Map();
  if (newSide.kind === "commit") return snapshotOfCommit(root, newSide.id);
  const staged = await (0, import_git.readChange)({ cwd: root, paths: [], staged: true });
  const [snapshot, files] = await Promise.all([snapshotOfCommit(root, staged.base), readTypedFiles(staged, false)]);
  for (const { oldPath } of files) if (oldPath) snapshot.set(import_node_path3.default.join(root, oldPath), null);
  for (const file of files) {
    if (file.bytes) snapshot.set(import_node_path3.default.join(root, file.path), (0, import_text8.decodeSource)(file.bytes).text);
    else if (file.status !== "deleted") snapshot.delete(import_node_path3.default.join(root, file.path));
  }
  return snapshot;
}
var import_node_path3, import_git, import_text8, SEEN_BY_TYPE_CHECKER;
var init_snapshot = __esm({
  "src/check/snapshot.ts"() {
    "use strict";
    import_node_path3 = __toESM(require("node:path"));
    import_git = require("./git.js");
    import_text8 = require("./text.js");
    init_select_files();
    SEEN_BY_TYPE_CHECKER = /\.([cm]?[jt]sx?|json|vue|svelte|astro)$/;
  }
});

// src/check/job-runner.ts
var job_runner_exports = {};
__export(job_runner_exports, {
  JobRunner: () => JobRunner
});
function threadsThatPay(jobs) {
  return Math.min(Math.floor(sizeOf(jobs) / BYTES_FOR_A_THREAD), (0, import_node_os.availableParallelism)(), MAX_CHOSEN_THREADS);
}
var import_node_os, import_config2, import_modules, BYTES_FOR_TUNING, BYTES_FOR_A_THREAD, MAX_CHOSEN_THREADS, JobRunner, sizeOf;
var init_job_runner = __esm({
  "src/check/job-runner.ts"() {
    "use strict";
    import_node_os = require("node:os");
    import_config2 = require("./config.js");
    import_modules = require("./modules.js");
    init_run_job();
    BYTES_FOR_TUNING = 5e4;
    BYTES_FOR_A_THREAD = 1e6;
    MAX_CHOSEN_THREADS = 4;
    JobRunner = class {
      /** Milliseconds in each rule, over all jobs. */
      timing = {};
      #options;
      /** Files that need type information. They stay on this thread: each other one would build the whole program again. */
      #typed;
      #pool;
      #typeCheckerSees;
      #done = 0;
      #total = 0;
      constructor(options) {
        this.#options = options;
        this.#typed = new Set(options.files.filter(({ config }) => (0, import_config2.needsTypeInformation)(config)).map(({ path: path5 }) => path5));
      }
      async run(jobs, side) {
        const { settings, configs, onProgress } = this.#options;
        const runHere = (job) => runJob(job, settings, configs);
        const results = /* @__PURE__ */ new Map();
        this.#total += jobs.length;
        const finish = (job, result) => {
          results.set(job, result);
          for (const [ruleId, time] of Object.entries("timing" in result && result.timing || {})) {
            this.timing[ruleId] = (this.timing[ruleId] ?? 0) + time;
          }
          onProgress?.(++this.#done, this.#total);
        };
        if (sizeOf(jobs) >= BYTES_FOR_TUNING) (0, import_modules.optimizeThriftily)();
        const untyped = jobs.filter(({ path: path5 }) => !this.#typed.has(path5));
        if (untyped.length < jobs.length) await this.#showTypeChecker(side);
        this.#pool ??= this.#startPool(untyped);
        await this.#pool?.share(untyped, runHere, (index, result) => finish(untyped[index], result));
        for (const job of jobs) if (!results.has(job)) finish(job, await runHere(job));
        return jobs.map((job) => results.get(job));
      }
      close() {
        this.#pool?.close();
        if (this.#typeCheckerSees) (0, import_config2.overlayForTypeChecker)(/* @__PURE__ */ new Map());
      }
      #startPool(jobs) {
        const { settings, threads = threadsThatPay(jobs) } = this.#options;
        const workers = Math.min(threads, jobs.length) - 1;
        if (workers < 1) return void 0;
        const { Pool: Pool2 } = (init_pool(), __toCommonJS(pool_exports));
        return new Pool2(workers, { settings, firstPath: jobs[0].path });
      }
      async #showTypeChecker(side) {
        if (this.#typeCheckerSees === side) return;
        const { change } = this.#options;
        const { snapshotOfCommit: snapshotOfCommit2, snapshotOfNewSide: snapshotOfNewSide2 } = (init_snapshot(), __toCommonJS(snapshot_exports));
        const snapshot = side === "old" ? snapshotOfCommit2(change.root, change.base) : snapshotOfNewSide2(change);
        (0, import_config2.overlayForTypeChecker)(await snapshot);
        this.#typeCheckerSees = side;
      }
    };
    sizeOf = (jobs) => jobs.reduce((sum, job) => sum + job.bytes.length, 0);
  }
});

// src/check/threads/serve.ts
var serve_exports = {};
__export(serve_exports, {
  serveJobs: () => serveJobs
});
async function serveJobs(port, { settings, firstPath }) {
  const configs = (0, import_config3.createConfigLoader)(settings.config);
  await configs.configFor(import_node_path4.default.join(settings.config.root, firstPath));
  port.on("message", async ({ id, job }) => {
    try {
      const result = await runJob(job, settings, configs);
      port.postMessage({ id, result: "refused" in result ? void 0 : result });
    } catch {
      port.postMessage({ id });
    }
  });
  port.postMessage({});
}
var import_node_path4, import_config3;
var init_serve = __esm({
  "src/check/threads/serve.ts"() {
    "use strict";
    import_node_path4 = __toESM(require("node:path"));
    import_config3 = require("./config.js");
    init_run_job();
  }
});

// src/check/index.ts
var check_exports = {};
__export(check_exports, {
  checkChange: () => checkChange,
  serveJobs: () => serveJobs2
});
module.exports = __toCommonJS(check_exports);

// src/check/check-change.ts
var import_text9 = require("./text.js");
init_select_files();
async function checkChange(change, configs, settings, { shard, threads, onProgress }) {
  const { scope } = settings;
  const selection = await selectFiles(change, configs, { shard, oldSide: scope === "introduced" });
  const { own, others } = selection;
  const report = {
    root: change.root,
    cwd: settings.config.cwd,
    scope,
    ...change.base && { base: change.base },
    ...change.newSide.kind === "commit" && { head: change.newSide.id },
    files: [],
    unchecked: [],
    rules: {},
    notices: [...change.notices, ...configs.notices]
  };
  if (own.length === 0) return report;
  const { JobRunner: JobRunner2 } = (init_job_runner(), __toCommonJS(job_runner_exports));
  const runner = new JobRunner2({ change, configs, settings, files: [...own, ...others], threads, onProgress });
  try {
    const jobs = own.flatMap(
      ({ path: path5, bytes, hunks }) => bytes ? { path: path5, bytes, hunks: scope === "all" ? void 0 : hunks } : []
    );
    const results = new Map((await runner.run(jobs, "new")).map((result, index) => [jobs[index].path, result]));
    if (scope === "introduced") {
      const { keepIntroduced: keepIntroduced2 } = (init_introduced(), __toCommonJS(introduced_exports));
      report.notices.push(...await keepIntroduced2(results, selection, settings, runner.run.bind(runner)));
    }
    for (const file of own) addFile(report, file, results.get(file.path));
  } finally {
    runner.close();
  }
  return settings.timing ? { ...report, timing: runner.timing } : report;
}
function addFile(report, file, result) {
  const { path: path5, bytes, hunks, unreadable, skipped } = file;
  if (unreadable) report.unchecked.push({ path: path5, ...unreadable });
  if (skipped) report.notices.push(skipped);
  if (!result || !bytes) return;
  if ("refused" in result) return void report.unchecked.push({ path: path5, ...result.refused });
  if ("skipped" in result) return void report.notices.push(`${path5} was not checked: ${result.skipped}.`);
  const { parses: _parses, timing: _timing, settled: _settled, hiddenWarnings, rules, ...found } = result;
  const { text } = (0, import_text9.decodeSource)(bytes);
  report.files.push({ path: path5, bytes, text, ...report.scope !== "all" && { hunks }, ...found });
  Object.assign(report.rules, rules);
  if (hiddenWarnings > 0) report.hiddenWarnings = (report.hiddenWarnings ?? 0) + hiddenWarnings;
}

// src/check/index.ts
var serveJobs2 = (port, data) => (init_serve(), __toCommonJS(serve_exports)).serveJobs(port, data);
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  checkChange,
  serveJobs
});
