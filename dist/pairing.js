"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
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
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/pairing/index.ts
var pairing_exports = {};
__export(pairing_exports, {
  MovedCodeFinder: () => MovedCodeFinder,
  changedRuns: () => changedRuns,
  pairFindings: () => pairFindings,
  pairMoves: () => pairMoves,
  withOrigins: () => withOrigins,
  withoutOldFindings: () => withoutOldFindings
});
module.exports = __toCommonJS(pairing_exports);

// src/pairing/code.ts
var import_text = require("./text.js");

// src/pairing/tokens.ts
var TOKEN = /[\p{ID_Continue}$]+|\S/gu;
var WORD = /^[\p{ID_Continue}$]/u;
var KEYWORDS = new Set(
  `async await break case catch class const continue debugger default delete do else export extends false finally for
  from function if import in instanceof let new null of return static super switch this throw true try typeof var void
  while with yield`.split(/\s+/)
);
var NAME_WEIGHT = 3;
var tokensOf = (code) => code.match(TOKEN) ?? [];
var tokenEndsOf = (code) => Array.from(code.matchAll(TOKEN), (token) => token.index + token[0].length);
var isWord = (token) => WORD.test(token);
var isName = (token) => isWord(token) && !KEYWORDS.has(token);
var weigh = (token) => isName(token) ? NAME_WEIGHT : 1;
var weightOf = (tokens) => tokens.reduce((sum, token) => sum + weigh(token), 0);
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

// src/pairing/code.ts
var MAX_TOKENS = 48;
var MAX_LINES = 24;
var MAX_CHARACTERS = 240;
var withoutSpaces = (text) => text.replace(/[^\S\n\r\u2028\u2029]+/g, "");
var splitAtLineEnds = (text) => text.split(/\r\n|[\n\r\u2028\u2029]/);
var Code = class {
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
  /** The line that opens the block around a line; -1 at the top level. */
  headerOf(line) {
    return (this.#parents ??= this.#findParents())[line];
  }
  /** Names the blocks around a line, going by indentation: `Parser/parse/`. */
  outlineOf(line) {
    const unknown = [];
    let header = this.headerOf(line);
    for (; !this.#outlines.has(header); header = this.headerOf(header)) unknown.push(header);
    let outline = this.#outlines.get(header);
    for (const inner of unknown.reverse()) {
      const title = /(["'`]).*?\1/.exec(this.keyOf(inner))?.[0] ?? "";
      outline = `${outline}${this.#blockNameOf(inner)}${title}/`.slice(-MAX_CHARACTERS);
      this.#outlines.set(inner, outline);
    }
    return outline;
  }
  /** The first name of a block's header, with the words that go on from it: `exports.parse`, `private parse`. */
  #blockNameOf(header) {
    const tokens = this.tokensOf(header).slice(0, MAX_TOKENS);
    const start = tokens.findIndex(isName);
    if (start < 0 || tokens[start - 1] === "<") return tokens[start] ?? "";
    const end = tokens.findIndex((token, at) => at > start && !isWord(token) && token !== ".");
    return tokens.slice(start, end < 0 ? void 0 : end).filter(isName).join(".");
  }
  /** For each line, the nearest one above that is indented less; -1 if there is none. */
  #findParents() {
    const open = [];
    return this.lines.map((code, line) => {
      if (code === "") return open.at(-2)?.line ?? -1;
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

// src/pairing/moved-code.ts
function changedRuns(text, hunks, side) {
  const lines = text.split("\n");
  return hunks.map((hunk) => {
    const start = hunk[`${side}Start`] - 1;
    return lines.slice(start, start + hunk[`${side}Count`]).join("\n");
  });
}
var MovedCodeFinder = class {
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

// src/pairing/new-findings.ts
var import_text3 = require("./text.js");

// src/pairing/subject.ts
var SEPARATORS = new Set(",;{}&|");
function differingSubject(before, after) {
  const [one, other] = [before.nearby, after.nearby];
  if (one.right.onLine.length === 0) return void 0;
  return differenceToTheLeft(one.left.onLine, other.left.onLine) ?? differenceInPath(one.right.onLine, other.right.onLine);
}
function differenceToTheLeft(oldTokens, newTokens) {
  let at = 0;
  while (at < oldTokens.length && oldTokens[at] === newTokens[at]) at++;
  if (at > 0 && SEPARATORS.has(oldTokens[at - 1])) return void 0;
  return pairOf(firstNameIn(oldTokens.slice(at)), firstNameIn(newTokens.slice(at)));
}
function differenceInPath(oldTokens, newTokens) {
  let [one, other] = [oldTokens, newTokens].map((tokens) => tokens.indexOf(firstNameIn(tokens) ?? ""));
  if (one < 0 || other < 0) return void 0;
  while (oldTokens[one] === newTokens[other] && oldTokens[one + 1] === "." && newTokens[other + 1] === ".") {
    [one, other] = [one + 2, other + 2];
  }
  return pairOf(oldTokens[one], newTokens[other]);
}
function firstNameIn(tokens) {
  const first = tokens.find((token) => isName(token) || SEPARATORS.has(token));
  return first && isName(first) ? first : void 0;
}
function pairOf(oldName, newName) {
  return oldName && newName && oldName !== newName ? { oldName, newName } : void 0;
}

// src/pairing/edited-lines.ts
var KEPT_WHEN_EDITED = 0.5;
var KEPT_OF_A_HEADER = 0.7;
var KEPT_WHEN_IN_DOUBT = 0.8;
var KEPT_WHEN_WRAPPED = { least: 0.75, most: 0.95 };
var BRANCH_OR_LOOP = /^[\s}]*(?:if|else|for|while|switch|case|catch)\b/;
function fitOfEdit(before, after) {
  if (after.isFormatting || haveOtherOperands(before, after)) return 0;
  if (before.functionName !== after.functionName && before.neighbour(1) !== after.neighbour(1)) return 0;
  const renamed = differingSubject(before, after);
  if (renamed && !isRename(before, after, renamed)) return 0;
  const shares = [shareFound(before, after, renamed), shareFound(after, before, renamed)];
  const kept = renamed ? Math.min(...shares) : Math.max(...shares);
  const needed = areNested(before, after) && !renamed ? KEPT_WHEN_EDITED : KEPT_WHEN_IN_DOUBT;
  return kept > needed && kept >= before.likenessToCleanLine ? shares[0] + shares[1] : 0;
}
function fitOfWrapping(before, after) {
  if (after.isFormatting || differingSubject(before, after)) return 0;
  const [least, most] = [shareFound(before, after), shareFound(after, before)].sort((a, b) => a - b);
  return least >= KEPT_WHEN_WRAPPED.least && most >= KEPT_WHEN_WRAPPED.most ? least + most : 0;
}
function shareABlock(before, after) {
  if (areNested(before, after)) return true;
  if (!before.mayHaveMoved) return false;
  const goesOnAlike = (step) => {
    const neighbour = before.side.neighbourOf(before.line, step);
    const isInBlock = neighbour !== void 0 && before.side.outlineOf(neighbour).startsWith(before.outline);
    return isInBlock && before.neighbour(step) === after.neighbour(step);
  };
  return shareAHeader(before, after) || goesOnAlike(-1) || goesOnAlike(1);
}
function shareAHeader({ side: oldSide, line: oldLine }, { side: newSide, line: newLine }) {
  const [one, other] = [oldSide.headerOf(oldLine), newSide.headerOf(newLine)];
  if (!oldSide.isOnlyHere(one) || !newSide.isOnlyHere(other)) return oldSide.twins[one] === other;
  if (BRANCH_OR_LOOP.test(oldSide.textOf(one))) return oldSide.outlineOf(one) === newSide.outlineOf(other);
  const [oldTokens, newTokens] = [oldSide.tokensOf(one), newSide.tokensOf(other)];
  return likeness(oldTokens.slice(0, MAX_TOKENS), newTokens.slice(0, MAX_TOKENS)) > KEPT_OF_A_HEADER;
}
function areNested({ outline: one }, { outline: other }) {
  return one.startsWith(other) || other.startsWith(one);
}
function isRename(before, after, { oldName, newName }) {
  return !after.side.hasInChangeAt(after.line, oldName) && !before.side.hasInChangeAt(before.line, newName);
}
function haveOtherOperands(before, after) {
  return ["left", "right"].every((way) => {
    const name = before.nearby[way].onLine.find(isName);
    return name !== void 0 && name !== after.nearby[way].tokens.find(isName);
  });
}
function shareFound(site, other, renamed) {
  const rename = (tokens) => renamed ? tokens.map((token) => token === renamed.oldName ? renamed.newName : token) : tokens;
  let [shared, total] = [0, 0];
  for (const way of ["left", "right"]) {
    const { onLine } = site.nearby[way];
    shared += sharedWeight(rename(onLine), rename(withWordCount(other.nearby[way], onLine.filter(isWord).length)));
    total += weightOf(onLine);
  }
  return total === 0 ? Number(!other.hasName) : shared / total;
}
function withWordCount({ tokens, onLine }, count) {
  let seen = 0;
  const end = tokens.findIndex((token, at) => isWord(token) && ++seen > count && at >= onLine.length);
  return end < 0 ? tokens : tokens.slice(0, end);
}

// src/pairing/moved-lines.ts
var RADIUS = 3;
var STOCK_LINE = /^\s*(?:[^\w$\s]|(?:if|else|for|while|switch|case|catch)\b)/;
var STOCK_LINE_WEIGHT = 0.5;
var NAMED_FUNCTION = /\bfunction[\s*]+[\w$]|\b(?:const|let|var) [\w$]+ = (?:async )?(?:\(.*\).*|[\w$]+) =>/;
var companions = /* @__PURE__ */ new WeakMap();
function* linesNear({ side, line: start, outline }, step) {
  let line = side.neighbourOf(start, step);
  for (let count = 0; line !== void 0 && count < RADIUS; count++, line = side.neighbourOf(line, step)) {
    const isOutside = outline !== "" && side.headerOf(line) < 0;
    if (!isOutside || step < 0) yield line;
    if (isOutside) return;
  }
}
function companionsOf(site) {
  if (companions.has(site)) return companions.get(site);
  const { side } = site;
  const namesOf = (line) => side.tokensOf(line).slice(0, MAX_TOKENS).filter(isName).join(" ");
  const lines = /* @__PURE__ */ new Map();
  for (const step of [-1, 1]) {
    for (const line of linesNear(site, step)) {
      if (side.twins[line] >= 0 || namesOf(line) === namesOf(site.line)) continue;
      lines.set(
        `${step} ${namesOf(line)}`,
        STOCK_LINE.test(side.textOf(line)) && !startsFunction(site) ? STOCK_LINE_WEIGHT : 1
      );
    }
  }
  companions.set(site, lines);
  return lines;
}
function startsFunction({ side, line }) {
  return NAMED_FUNCTION.test(side.textOf(line).slice(0, MAX_CHARACTERS));
}
function isWholeFunction(site) {
  const next = site.side.neighbourOf(site.line, 1);
  return startsFunction(site) && (next === void 0 || site.side.outlineOf(next).length <= site.outline.length);
}
function fitOfMove(before, after) {
  const arrived = companionsOf(after);
  let weight = Number(isWholeFunction(before) && isWholeFunction(after));
  for (const [names, lineWeight] of companionsOf(before)) if (arrived.has(names)) weight += lineWeight;
  return weight >= 1 ? weight : 0;
}

// src/pairing/rounds.ts
var DIRECTIONS = [-1, 1];
var CONTEXT_WORDS = 8;
var ABOUT_THE_FILE = /(^|\/)(max-lines|max-classes-per-file|max-dependencies|eol-last|unicode-bom)$/;
var placeOf = (site) => `${site.side.newLineOf(site.line)} ${site.token}`;
var surroundingsOf = (site) => `${site.outline}
${site.neighbour(-1)}
${site.neighbour(1)}`;
var samePlaceAndSurroundings = {
  key: (site) => site.isUnchanged && `${placeOf(site)}
${surroundingsOf(site)}`
};
var sameCodeAndSurroundings = { key: (site) => `${site.code}
${surroundingsOf(site)}` };
var samePlaceAndBlock = { key: (site) => site.isUnchanged && `${placeOf(site)}
${site.outline}` };
var reorderedInItsBlock = {
  key: (site) => site.hasName && !site.isComment && site.mayHaveMoved && `${site.code}
${site.outline}`
};
var samePlaceInAnEditedBlock = {
  key: (site) => site.isUnchanged && placeOf(site),
  fit: (before, after) => Number(shareABlock(before, after))
};
var reformatted = {
  key: (site) => !site.isFormatting && site.mayHaveMoved && DIRECTIONS.map((step) => site.words(step, CONTEXT_WORDS)).join("\n")
};
var editedInPlace = {
  key({ side, line, isUnchanged, hasName }) {
    return !(isUnchanged && hasName) && `after ${side.newLineOf(side.landmarkOf(line, -1))}`;
  },
  fit: (before, after) => shareABlock(before, after) ? fitOfEdit(before, after) : 0
};
var rewrappedInItsBlock = DIRECTIONS.map((step) => ({
  key: (site) => site.mayHaveMoved && site.phrase(step),
  fit: (before, after) => areNested(before, after) && before.code !== after.code ? fitOfWrapping(before, after) : 0
}));
var movedWithItsNeighbour = DIRECTIONS.map((step) => ({
  key: (site) => site.mayHaveMoved && `${site.neighbour(step)}
${site.code}`,
  fit: fitOfMove
}));
var movedAsItWas = { key: (site) => site.hasName && site.mayHaveMoved && site.code, fit: fitOfMove };
var movedAndRewrapped = DIRECTIONS.map((step) => ({
  key: (site) => site.mayHaveMoved && site.phrase(step),
  fit: (before, after) => fitOfMove(before, after) && fitOfWrapping(before, after)
}));
var movedAndEdited = DIRECTIONS.map((step) => ({
  key: (site) => site.mayHaveMoved && site.changedNeighbour(step),
  fit: (before, after) => fitOfMove(before, after) && fitOfEdit(before, after)
}));
var aboutTheWholeFile = { key: ({ finding }) => ABOUT_THE_FILE.test(finding.ruleId ?? "") && "file" };
var unusedVariableAssignedAgain = {
  key: ({ finding }) => finding.ruleId?.endsWith("no-unused-vars") && "variable",
  fit: (before, after) => Number((isAssignment(before) || isAssignment(after)) && areNested(before, after))
};
function isAssignment({ token, nearby }) {
  return token === 0 && /^(\+\+|--|[-+*/%|&^?<>]*=)/.test(nearby.right.tokens.slice(1, 5).join(""));
}
var MOVE_ROUNDS = [...movedWithItsNeighbour, movedAsItWas, ...movedAndRewrapped, ...movedAndEdited];
var ROUNDS = [
  samePlaceAndSurroundings,
  sameCodeAndSurroundings,
  samePlaceAndBlock,
  reorderedInItsBlock,
  samePlaceInAnEditedBlock,
  reformatted,
  editedInPlace,
  ...rewrappedInItsBlock,
  ...MOVE_ROUNDS,
  aboutTheWholeFile,
  unusedVariableAssignedAgain
];

// src/pairing/align-lines.ts
var import_text2 = require("./text.js");
var MAX_DEPTH = 8;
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
    const length = (0, import_text2.firstIndexWhere)(ends.length, (at) => ends[at].pair[1] > pair[1]);
    ends[length] = { pair, previous: ends[length - 1] };
  }
  const rising = [];
  for (let link = ends.at(-1); link; link = link.previous) rising.push(link.pair);
  return rising.reverse();
}

// src/pairing/sides.ts
var SEARCH_RADIUS = 30;
var Side = class _Side extends Code {
  other = this;
  /** For each line, the same line of the other side; -1 for one that was added, removed or edited. */
  twins = new Int32Array(this.lines.length).fill(-1);
  #isOld = false;
  #changedLines;
  #landmarks = /* @__PURE__ */ new Map();
  #findings = /* @__PURE__ */ new Set();
  static pair(oldText, newText) {
    const [before, after] = [new _Side(oldText), new _Side(newText)];
    [before.other, after.other] = [after, before];
    before.#isOld = true;
    for (const [one, other] of alignLines(before.lines, after.lines)) {
      [before.twins[one], after.twins[other]] = [other, one];
    }
    return [before, after];
  }
  noteFinding(line, kind) {
    this.#findings.add(`${line}
${kind}`);
  }
  hasFinding(line, kind) {
    return this.#findings.has(`${line}
${kind}`);
  }
  /** Where an unchanged line is on the new side, which gives both sides one way to name it. */
  newLineOf(line) {
    return this.#isOld ? this.twins[line] ?? -1 : line;
  }
  /** Whether a line was written, deleted or edited, as opposed to kept or moved. */
  isOnlyHere(line) {
    const { other } = this;
    other.#changedLines ??= new Set(other.lines.filter((_, at) => other.twins[at] < 0));
    return this.twins[line] < 0 && !other.#changedLines.has(this.lines[line]);
  }
  /** Whether a name is on a line, or on the changed lines next to it. */
  hasInChangeAt(line, name) {
    const first = Math.max(this.landmarkOf(line, -1) + 1, line - SEARCH_RADIUS);
    const last = Math.min(this.landmarkOf(line, 1) - 1, line + SEARCH_RADIUS);
    for (let at = first; at <= last; at++) if (this.tokensOf(at).includes(name)) return true;
    return false;
  }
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
    for (let at = Math.max(start + 1, expected - SEARCH_RADIUS); at < Math.min(end, expected + SEARCH_RADIUS); at++) {
      if (!other.isOnlyHere(at)) continue;
      yield { line: at, likeness: likeness(tokens, other.tokensOf(at).slice(0, MAX_TOKENS)) };
    }
  }
};

// src/pairing/site.ts
var NAMED_FUNCTION2 = /\b(function|method|getter|setter) '([^']*)'/i;
var QUOTATION_OR_NUMBER = /'[^']*'|"[^"]*"|`[^`]*`|\b\d+(?:\.\d+)?\b/g;
var FORMATTER_RULE = /(^|\/)(prettier|dprint)$/;
var SAME_LINE = 0.75;
var Site = class {
  constructor(finding, side) {
    this.finding = finding;
    this.side = side;
    const { ruleId, message, line, column } = finding;
    this.line = Math.min(Math.max(line || 1, 1), side.lines.length) - 1;
    this.token = side.tokenAt(this.line, column - 1);
    const subject = side.tokensOf(this.line).slice(this.token, this.token + 2).find(isWord);
    const isCount = (text) => /^\d/.test(text) && text.split(".")[0] !== subject;
    const gist = message.replace(NAMED_FUNCTION2, "$1").replace(QUOTATION_OR_NUMBER, (text) => isCount(text) ? "#" : text);
    this.kind = `${ruleId}
${this.isFormatting ? message : gist}`;
    side.noteFinding(this.line, this.kind);
  }
  finding;
  side;
  line;
  token;
  /** The rule and its message, less what changes while the problem stays: counts, line numbers, a function's name. */
  kind;
  #nearby;
  #likenessToCleanLine;
  /** A formatter says "Insert `··`" of any line, so on a line that was edited its finding always counts as new. */
  get isFormatting() {
    return FORMATTER_RULE.test(this.finding.ruleId ?? "");
  }
  /** The function that the message names. */
  get functionName() {
    return NAMED_FUNCTION2.exec(this.finding.message)?.[2];
  }
  /** Whether the other side has this line too, spacing aside. */
  get isUnchanged() {
    return this.side.twins[this.line] >= 0;
  }
  get isComment() {
    return /^\{?\/[/*]/.test(this.side.lines[this.line]);
  }
  get outline() {
    return this.side.outlineOf(this.line);
  }
  get hasName() {
    return this.side.hasName(this.line);
  }
  /** The line's tokens, with the finding's place among them. */
  get code() {
    const { left, right } = this.nearby;
    return `${left.onLine.join(" ")}
${right.onLine.join(" ")}`;
  }
  /** The token at which the finding starts is the first to the right. */
  get nearby() {
    const { side, line, token } = this;
    const towards = (step, countOnLine) => {
      const tokens = side.tokensFrom(line, token, step);
      return { tokens, onLine: tokens.slice(0, countOnLine) };
    };
    return this.#nearby ??= { left: towards(-1, token), right: towards(1, side.tokensOf(line).length - token) };
  }
  neighbour(step) {
    return this.side.keyOf(this.side.neighbourOf(this.line, step));
  }
  /** The neighbour, if it left or arrived as well. */
  changedNeighbour(step) {
    const line = this.side.neighbourOf(this.line, step);
    return line !== void 0 && this.side.twins[line] < 0 ? this.side.keyOf(line) : void 0;
  }
  /** The nearest words before or from the finding's start, across line ends. */
  words(step, count) {
    return this.nearby[step > 0 ? "right" : "left"].tokens.filter(isWord).slice(0, count);
  }
  /** The three words before or from the finding's start, which wrapping lines anew leaves as they are. */
  phrase(step) {
    const words = this.words(step, 3);
    return words.length === 3 && words.some(isName) ? (step > 0 ? words : words.reverse()).join(" ") : void 0;
  }
  /** How well the other side has this line, in the same place and without such a finding: from 0 to 1. */
  get likenessToCleanLine() {
    if (this.#likenessToCleanLine !== void 0) return this.#likenessToCleanLine;
    const { side, line, kind } = this;
    const twin = side.twins[line];
    const isInSameBlock = (other) => other >= 0 && side.other.outlineOf(other) === this.outline;
    const candidates = isInSameBlock(twin) ? [{ line: twin, likeness: 1 }] : [...side.replacementsOf(line)];
    const clean = candidates.filter((other) => !side.other.hasFinding(other.line, kind) && isInSameBlock(other.line));
    return this.#likenessToCleanLine = Math.max(0, ...clean.map(({ likeness: likeness2 }) => likeness2));
  }
  /** Code that stayed where it was had its finding repaired or caused there, and did not take it anywhere else. */
  get mayHaveMoved() {
    return this.likenessToCleanLine < SAME_LINE;
  }
};

// src/pairing/pairing.ts
var MAX_RIVALS = 16;
function pairFindings(oldSide, newSide) {
  const [before, after] = Side.pair(oldSide.text, newSide.text);
  return ROUNDS.reduce(playRound, {
    before: oldSide.findings.map((finding) => new Site(finding, before)),
    after: newSide.findings.map((finding) => new Site(finding, after))
  });
}
function pairMoves(unpaired) {
  return MOVE_ROUNDS.reduce(playRound, unpaired);
}
function playRound(unpaired, { key, fit }) {
  if (unpaired.before.length === 0 || unpaired.after.length === 0) return unpaired;
  const paired = /* @__PURE__ */ new Set();
  for (const group of groupsOf(unpaired, key)) {
    for (const [before, after] of fit ? bestFirst(group, fit) : inOrder(group)) {
      if (!paired.has(before) && !paired.has(after)) paired.add(before).add(after);
    }
  }
  const isLeft = (site) => !paired.has(site);
  return { before: unpaired.before.filter(isLeft), after: unpaired.after.filter(isLeft) };
}
function groupsOf(unpaired, keyOf) {
  const kinds = new Set(unpaired.after.map(({ kind }) => kind));
  const groups = /* @__PURE__ */ new Map();
  for (const side of ["before", "after"]) {
    for (const site of unpaired[side]) {
      const key = kinds.has(site.kind) && keyOf(site);
      if (!key) continue;
      const name = `${key}
${site.kind}`;
      if (!groups.has(name)) groups.set(name, { before: [], after: [] });
      groups.get(name)[side].push(site);
    }
  }
  return groups.values();
}
function inOrder({ before, after }) {
  return before.slice(0, after.length).map((site, rank) => [site, after[rank]]);
}
function bestFirst({ before, after }, fit) {
  const radius = MAX_RIVALS * Math.ceil(after.length / Math.max(before.length, 1));
  const candidates = before.flatMap((one, rank) => {
    const expected = Math.floor(rank * after.length / before.length);
    const near = after.slice(Math.max(0, expected - radius), expected + radius + 1);
    return near.map((other) => ({ one, other, score: fit(one, other) })).filter(({ score }) => score > 0);
  });
  return candidates.sort((a, b) => b.score - a.score).map(({ one, other }) => [one, other]);
}

// src/pairing/new-findings.ts
function withoutOldFindings(old, current, changed) {
  const caused = pairFindings(old, current).after.map(({ finding }) => finding);
  return withOrigins(caused, current.text, changed);
}
function withOrigins(findings, text, changed) {
  if (findings.length === 0) return findings;
  const places = new import_text3.PlaceMap(text);
  return findings.map((finding) => ({
    ...finding,
    origin: places.touches(finding, changed) ? "changed-line" : "elsewhere"
  }));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  MovedCodeFinder,
  changedRuns,
  pairFindings,
  pairMoves,
  withOrigins,
  withoutOldFindings
});
