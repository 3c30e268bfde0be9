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

// src/fix/index.ts
var fix_exports = {};
__export(fix_exports, {
  planFixes: () => planFixes
});
module.exports = __toCommonJS(fix_exports);

// src/fix/plan-fixes.ts
var import_text11 = require("./text.js");

// src/fix/candidates.ts
var import_text6 = require("./text.js");

// src/fix/comments.ts
var import_text = require("./text.js");
var WORD = /[\p{L}\p{N}_]+/gu;
var LIKELY_COMMENT = /(?<![\w"'*./])\/\*.*?(?:\*\/|$)|<!--.*?(?:-->|$)|(?<![^\s;,{}()])\/\/[^\r\n]*/gs;
var Comments = class {
  #text;
  #places;
  #spans;
  constructor(version, places) {
    this.#text = version.text;
    this.#places = places;
    this.#spans = commentsOf(version);
  }
  /** Whether words are plainly missing from what one fix writes. This takes no parsing. */
  areCutBy({ finding, edits }) {
    const touched = new Set(edits.flatMap(({ range }) => this.#overlapping(range)));
    if (touched.size > 0) for (const comment of this.#under(finding)) touched.delete(comment);
    const guarded = [...touched];
    if (guarded.length === 0) return false;
    const start = Math.min(guarded[0][0], edits[0].range[0]);
    const end = Math.max(guarded.at(-1)[1], edits.at(-1).range[1]);
    return lacksWords((0, import_text.applyEditsWithin)(this.#text, [start, end], edits), textOf(this.#text, guarded));
  }
  /** Whether words are in no comment of the fixed text: they may have ended up in a string, say. */
  areLostIn(fixed, fixes) {
    const touching = fixes.filter(({ edits }) => edits.some(({ range }) => this.#overlapping(range).length > 0));
    if (touching.length === 0) return false;
    const reported = new Set(touching.flatMap(({ finding }) => this.#under(finding)));
    const guarded = this.#spans.filter((comment) => !reported.has(comment));
    return lacksWords(textOf(fixed.text, commentsOf(fixed)), textOf(this.#text, guarded));
  }
  #overlapping([start, end]) {
    const spans = this.#spans;
    return spans.slice(
      (0, import_text.firstIndexWhere)(spans.length, (index) => spans[index][1] > start),
      (0, import_text.firstIndexWhere)(spans.length, (index) => spans[index][0] >= end)
    );
  }
  /** A finding is on comments if it covers nothing else. One on a node is not on the comments inside that node. */
  #under(finding) {
    const [start, end] = this.#places.spanOf(finding);
    let pointsAt = start;
    while (start === end && /[ \t]/.test(this.#text.charAt(pointsAt))) pointsAt++;
    const covered = this.#overlapping([start, Math.max(end, pointsAt + 1)]);
    const isBlank = (from, to) => from >= to || this.#text.slice(from, to).trim() === "";
    const coversOnlyComments = covered.every(([from], index) => isBlank(covered[index - 1]?.[1] ?? start, from)) && isBlank(covered.at(-1)?.[1] ?? end, end);
    return coversOnlyComments ? covered : [];
  }
};
function commentsOf({ text, sourceCode }) {
  if (sourceCode) return sourceCode.getAllComments().map(({ range }) => range);
  return Array.from(text.matchAll(LIKELY_COMMENT), ({ index, 0: comment }) => [index, index + comment.length]);
}
function textOf(text, comments) {
  return comments.map((comment) => text.slice(...comment)).join(" ");
}
function lacksWords(text, wanted) {
  const left = /* @__PURE__ */ new Map();
  for (const word of text.match(WORD) ?? []) left.set(word, (left.get(word) ?? 0) + 1);
  return (wanted.match(WORD) ?? []).some((word) => {
    const count = left.get(word) ?? 0;
    left.set(word, count - 1);
    return count === 0;
  });
}

// src/fix/held-back.ts
var MAX_PASSES = 10;
var HELD_BACK = {
  off: { code: "off", reason: 'settings.hunklint.fixes sets this rule to "off"' },
  outsideChange: {
    code: "outside-change",
    reason: "it would alter lines outside the change (--scope files applies it)"
  },
  syntax: { code: "syntax", reason: "the file would no longer parse" },
  comment: { code: "comment", reason: "it would delete words of a comment" },
  untried: { code: "conflict", reason: "too many of this rule's fixes in the file fail the checks to try each" },
  directive: { code: "comment", reason: "a config with more rules may need this directive" },
  tree: { code: "tree", reason: "a fix of whitespace would change what the code means" },
  bom: { code: "encoding", reason: "it would add or remove the byte order mark" },
  bytes: { code: "encoding", reason: "the file is not UTF-8, and the fix would damage its other characters" },
  noEffect: { code: "conflict", reason: "it changes nothing" },
  unsettled: { code: "conflict", reason: `the fixes had not settled after ${MAX_PASSES} passes` }
};
function unsafeBecause(harm) {
  return { code: "unsafe", reason: `${harm} (--unsafe-fixes applies it)` };
}
function undoneBy(ruleIds) {
  return { code: "conflict", reason: `the fixes of ${ruleIds.join(" and ")} undo each other` };
}

// src/fix/offset-map.ts
var import_text2 = require("./text.js");
var OffsetMap = class {
  /** Where each edit is, in the text before and in the text after. */
  before;
  after;
  constructor(edits) {
    let growth = 0;
    this.before = edits.map(({ range }) => range);
    this.after = edits.map(({ range: [start, end], text }) => {
      const movedStart = start + growth;
      growth += text.length - (end - start);
      return [movedStart, movedStart + text.length];
    });
  }
  forward(span) {
    return carry(span, this.before, this.after);
  }
  backward(span) {
    return carry(span, this.after, this.before);
  }
};
function carry([start, end], from, to) {
  const past = (index, offset) => index < 0 ? offset : to[index][1] + offset - from[index][1];
  const first = (0, import_text2.firstIndexWhere)(from.length, (index) => from[index][1] >= start);
  const last = (0, import_text2.firstIndexWhere)(from.length, (index) => from[index][0] > end) - 1;
  return [
    first < from.length && from[first][0] <= start ? to[first][0] : past(first - 1, start),
    last >= 0 && end <= from[last][1] ? to[last][1] : past(last, end)
  ];
}
function mergeSpans(spans) {
  const merged = [];
  for (const [start, end] of spans.toSorted((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else merged.push([start, end]);
  }
  return merged;
}
function composeEdits(earlier, later, result) {
  const first = new OffsetMap(earlier);
  const second = new OffsetMap(later);
  return mergeSpans([...first.after, ...second.before]).map((span) => ({
    range: first.backward(span),
    text: result.slice(...second.forward(span))
  }));
}

// src/fix/range-limit.ts
var import_text3 = require("./text.js");
function confineEdits(text, edits, allowed) {
  const placed = [];
  for (const [index, edit] of edits.entries()) {
    const room = [(placed.at(-1)?.range[1] ?? -1) + 1, (edits[index + 1]?.range[0] ?? text.length + 1) - 1];
    const inside = findPlacement(text, edit, room, allowed);
    if (!inside) return void 0;
    placed.push(inside);
  }
  return placed;
}
function findPlacement(text, edit, room, allowed) {
  if (staysInside(text, edit, allowed)) return edit;
  for (const slide of [slideLeft, slideRight]) {
    for (let moved = slide(text, edit); moved; moved = slide(text, moved)) {
      const [start, end] = moved.range;
      if (start < room[0] || end > room[1]) break;
      if (staysInside(text, moved, allowed) && !(0, import_text3.splitsPair)(text, start) && !(0, import_text3.splitsPair)(text, end)) return moved;
    }
  }
  return void 0;
}
function staysInside(text, edit, allowed) {
  const [start, end] = edit.range;
  const span = allowed[(0, import_text3.firstIndexWhere)(allowed.length, (index) => allowed[index][1] >= end)];
  if (!span || start < span[0]) return false;
  if (span[0] === text.length && /[^\n]/.test(text.slice(-1))) return false;
  return end < span[1] || end === text.length || (0, import_text3.endsAtLineStart)(text, edit);
}
function slideLeft(text, { range: [start, end], text: inserted }) {
  const passed = text[start - 1];
  if (inserted === "") return passed === text[end - 1] ? { range: [start - 1, end - 1], text: "" } : void 0;
  if (start < end || passed !== inserted.at(-1)) return void 0;
  return { range: [start - 1, start - 1], text: passed + inserted.slice(0, -1) };
}
function slideRight(text, { range: [start, end], text: inserted }) {
  const passed = text[end];
  if (inserted === "") return passed === text[start] ? { range: [start + 1, end + 1], text: "" } : void 0;
  if (start < end || passed !== inserted[0]) return void 0;
  return { range: [end + 1, end + 1], text: inserted.slice(1) + passed };
}

// src/fix/real-edits.ts
var import_text5 = require("./text.js");

// src/fix/foreign-bytes.ts
var import_text4 = require("./text.js");
var NOT_ASCII = /[^\0-\x7f]/;
var MAYBE_SECOND_BYTE = /^[^\0-\x7f][@-~]$/;
var WORD2 = /(?:[^\0-\x7f][@-~]?|\w)+/g;
function splitAroundForeignBytes(text, edit) {
  const [start, end] = edit.range;
  const isDeletion = edit.text.trim() === "" && !NOT_ASCII.test(edit.text);
  const kept = isDeletion ? [] : keptParts(text.slice(start, end), edit.text);
  if (!kept) return void 0;
  const parts = [];
  let from = start;
  let copiedTo = 0;
  for (const { before, after, length } of kept) {
    parts.push({ range: [from, start + before], text: edit.text.slice(copiedTo, after) });
    from = start + before + length;
    copiedTo = after + length;
  }
  parts.push({ range: [from, end], text: edit.text.slice(copiedTo) });
  return parts.some((part) => maySplitCharacter(text, part)) ? void 0 : parts;
}
function keptParts(before, after) {
  const [oldStretch, newStretch] = [foreignStretch(before), foreignStretch(after)];
  if (oldStretch?.[0] === newStretch?.[0]) return oldStretch && newStretch ? [keep(oldStretch, newStretch)] : [];
  const [oldWords, newWords] = [foreignWords(before), foreignWords(after)];
  const areDistinct = new Set(oldWords.map(([word]) => word)).size === oldWords.length;
  const areKept = oldWords.length === newWords.length && oldWords.every(([word], at) => word === newWords[at][0]);
  return areDistinct && areKept ? oldWords.map((word, at) => keep(word, newWords[at])) : void 0;
}
var foreignStretch = (text) => /[^\0-\x7f](?:.*[^\0-\x7f])?/s.exec(text);
var foreignWords = (text) => [...text.matchAll(WORD2)].filter(([word]) => NOT_ASCII.test(word));
function keep(before, after) {
  return { before: before.index, after: after.index, length: before[0].length };
}
function maySplitCharacter(text, edit) {
  const trimmed = (0, import_text4.trimEdit)(text, edit);
  const [start] = trimmed.range;
  return !(0, import_text4.isEmptyEdit)(trimmed) && start > 0 && MAYBE_SECOND_BYTE.test(text.slice(start - 1, start + 1));
}

// src/fix/real-edits.ts
var MAX_DIFFERING_LINES = 1e3;
var BOM = "\uFEFF";
function realEdits(source, lines, fix) {
  const { text } = source;
  const withoutBom = leaveBom(source, fix);
  if (!withoutBom) return HELD_BACK.bom;
  const edit = matchLineEnds(text, lines, withoutBom);
  const parts = source.encoding === "unknown" ? splitAroundForeignBytes(text, edit) : [edit];
  if (!parts) return HELD_BACK.bytes;
  const edits = parts.flatMap((part) => splitAtKeptLines(text, part)).map((part) => (0, import_text5.trimEdit)(text, part)).filter((part) => !(0, import_text5.isEmptyEdit)(part));
  return edits.length > 0 ? edits : HELD_BACK.noEffect;
}
function leaveBom({ text, hasBom }, { range, text: replacement }) {
  const writesBom = range[0] <= 0 && replacement.startsWith(BOM);
  if (hasBom ? range[0] < 0 && !writesBom : writesBom) return void 0;
  const within = (offset) => Math.min(Math.max(offset, 0), text.length);
  return {
    range: [within(range[0]), within(Math.max(...range))],
    text: writesBom ? replacement.slice(1) : replacement
  };
}
function matchLineEnds(text, lines, edit) {
  if (!edit.text.includes("\n")) return edit;
  const replaced = text.slice(...edit.range);
  const asLf = (part) => part.replace(/\r\n?/g, "\n");
  if (/(?<!\r)\n/.test(replaced) || asLf(replaced) === asLf(edit.text)) return edit;
  return { range: edit.range, text: edit.text.replace(/(?<!\r)\n/g, lineEndNear(text, lines, edit.range[0])) };
}
function lineEndNear(text, lines, offset) {
  if (lines.lineCount === 1) return text.includes("\r") ? "\r" : "\n";
  const nextLine = lines.startOf(Math.min(lines.lineAt(offset) + 1, lines.lineCount));
  return text[nextLine - 2] === "\r" ? "\r\n" : "\n";
}
function splitAtKeptLines(text, edit) {
  const trimmed = (0, import_text5.trimEdit)(text, edit);
  if (!trimmed.text.includes("\n") || !text.slice(...trimmed.range).includes("\n")) return [edit];
  const { diffArrays } = require("./vendor/diff.js");
  const changes = diffArrays((0, import_text5.splitLines)(text.slice(...edit.range)), (0, import_text5.splitLines)(edit.text), {
    maxEditLength: MAX_DIFFERING_LINES
  });
  if (!changes) return [edit];
  const parts = [];
  let offset = edit.range[0];
  for (const { value, added, removed } of changes) {
    const lines = value.join("");
    const end = added ? offset : offset + lines.length;
    if (added || removed) {
      const begun = parts.at(-1)?.range[1] === offset ? parts.pop() : void 0;
      parts.push({ range: [begun?.range[0] ?? offset, end], text: (begun?.text ?? "") + (added ? lines : "") });
    }
    offset = end;
  }
  return parts;
}

// src/fix/candidates.ts
function screenFixes({ source, scope }, draft, bar) {
  const { text, changed } = draft;
  const places = new import_text6.PlaceMap(text);
  const comments = new Comments(draft, places);
  const isLimited = scope === "lines" || scope === "introduced";
  function confine(finding, edits, range) {
    if (!isLimited || !changed) return edits;
    if (scope === "lines") return confineEdits(text, edits, changed);
    const { start, end } = places.linesOf(finding);
    const ownLines = [places.gitLines.startOf(start), places.gitLines.startOf(end + 1)];
    return confineEdits(text, edits, mergeSpans([ownLines, ...spansNear(changed, range)]));
  }
  function screen(finding, fix) {
    const real = bar(finding, fix, draft.sourceCode) ?? realEdits({ ...source, text }, places.gitLines, fix);
    if (!Array.isArray(real)) return real;
    const edits = confine(finding, real, fix.range);
    if (!edits) return HELD_BACK.outsideChange;
    if (comments.areCutBy({ finding, edits })) return HELD_BACK.comment;
    const [start, end] = extentOf(edits);
    return { finding, edits, claim: [Math.min(start, fix.range[0]), Math.max(end, fix.range[1])] };
  }
  const screening = { comments, candidates: [], heldBack: /* @__PURE__ */ new Map() };
  for (const finding of draft.findings) {
    if (!finding.fix) continue;
    const verdict = screen(finding, finding.fix);
    if ("edits" in verdict) screening.candidates.push(verdict);
    else screening.heldBack.set(finding, verdict);
  }
  screening.candidates.sort(byClaim);
  return screening;
}
function spansNear(spans, [start, end]) {
  const first = (0, import_text6.firstIndexWhere)(spans.length, (index) => spans[index][1] >= start);
  const next = (0, import_text6.firstIndexWhere)(spans.length, (index) => spans[index][0] > end);
  return spans.slice(Math.max(first - 1, 0), next + 1);
}
function extentOf(edits) {
  return [edits[0].range[0], edits.at(-1).range[1]];
}
function byClaim(a, b) {
  return a.claim[0] - b.claim[0] || a.claim[1] - b.claim[1];
}
function editsOf(parts) {
  return parts.flatMap(({ edits }) => edits);
}
function withoutOverlaps(candidates) {
  const chosen = [];
  for (const candidate of candidates) {
    if (candidate.claim[0] > (chosen.at(-1)?.claim[1] ?? -Infinity)) chosen.push(candidate);
  }
  return chosen;
}

// src/fix/clusters.ts
var import_text7 = require("./text.js");
function joinClusters(clusters) {
  return {
    start: clusters[0].start,
    end: clusters.at(-1).end,
    edits: editsOf(clusters),
    applications: clusters.flatMap(({ applications }) => applications)
  };
}
function clusterEdits(text, lines, { edits, applications }) {
  const parts = edits.map((edit) => ({ edit, applications: [], tiedUpTo: -1 }));
  for (const application of applications) {
    const [start, end] = application.span;
    const first = parts[(0, import_text7.firstIndexWhere)(edits.length, (index) => edits[index].range[1] >= start)];
    first.applications.push(application);
    first.tiedUpTo = Math.max(first.tiedUpTo, end);
  }
  const runs = [];
  let tiedUpTo = -1;
  for (const part of parts) {
    const edit = (0, import_text7.trimEdit)(text, part.edit);
    const edited = (0, import_text7.editedLines)(text, lines, edit);
    const cluster = { ...edited, edits: (0, import_text7.isEmptyEdit)(edit) ? [] : [edit], applications: part.applications };
    const run = runs.at(-1);
    if (run && (part.edit.range[0] <= tiedUpTo || edited.start <= run.at(-1).end)) run.push(cluster);
    else runs.push([cluster]);
    tiedUpTo = Math.max(tiedUpTo, part.tiedUpTo);
  }
  return runs.map(joinClusters).filter((cluster) => cluster.edits.length > 0);
}

// src/fix/hoisted-calls.ts
var firstCalls = /* @__PURE__ */ new WeakMap();
function mayBeUsedEarly(sourceCode, offset) {
  const declaration = sourceCode.getNodeByRangeIndex(offset);
  if (!declaration) return false;
  return sourceCode.getDeclaredVariables(declaration).some(
    ({ scope, references }) => firstHoistedCall(scope) < declaration.range[1] && references.some(({ from }) => isHoisted(from, scope))
  );
}
function isHoisted(inner, outer) {
  for (let scope = inner; scope && scope !== outer; scope = scope.upper) {
    if (scope.block.type === "FunctionDeclaration") return true;
  }
  return false;
}
function firstHoistedCall(scope) {
  let first = firstCalls.get(scope);
  if (first !== void 0) return first;
  first = scope.variables.filter(({ defs }) => defs.some(({ type }) => type === "FunctionName")).flatMap(({ references }) => references).filter(({ from, identifier }) => isInCall(identifier) && !isHoisted(from, scope)).reduce((earliest, { identifier }) => Math.min(earliest, identifier.range[0]), Infinity);
  firstCalls.set(scope, first);
  return first;
}
function isInCall({ parent }) {
  const user = parent?.type === "MemberExpression" ? parent.parent : parent;
  return user?.type === "CallExpression" || user?.type === "NewExpression";
}

// src/fix/unsafe-rules.ts
var UNSAFE_RULES = [
  {
    ids: ["no-var"],
    harm: "a function may use the variable before this line, which throws with let",
    evidence: "eslint/eslint#21193; ESLint 10 offers no fix there",
    appliesTo: ({ dialect }) => dialect.major < 10,
    appliesToFix: ({ range }, sourceCode) => mayBeUsedEarly(sourceCode, range[0])
  },
  {
    ids: ["no-implicit-coercion"],
    harm: "the explicit conversion differs for a BigInt, a Symbol or a custom valueOf",
    evidence: "eslint/eslint#17983; ESLint 9 made these cases suggestions",
    appliesTo: ({ dialect }) => dialect.major < 9
  },
  {
    ids: ["prefer-object-spread"],
    harm: "without semicolons, its parenthesis can turn the line before into a call",
    evidence: "eslint/eslint#21078; ESLint 10 adds the semicolon",
    appliesTo: ({ dialect }) => dialect.major < 10
  },
  {
    ids: ["@typescript-eslint/consistent-type-imports", "ts/consistent-type-imports"],
    harm: "it can erase a class that decorator metadata needs",
    evidence: "typescript-eslint/typescript-eslint#2559, #5960; biomejs/biome#10495",
    appliesTo: ({ text }) => /^[ \t]*(?:export )?@[\p{L}_$]/mu.test(text)
  },
  {
    ids: ["@typescript-eslint/prefer-optional-chain", "ts/prefer-optional-chain"],
    harm: "it can turn a null, false or 0 result into undefined",
    evidence: "typescript-eslint/typescript-eslint#1820, #11700, #12328"
  },
  {
    ids: ["import/order", "import-x/order"],
    harm: "it changes the order in which modules run",
    evidence: "import-js/eslint-plugin-import#2876"
  },
  {
    ids: ["react-hooks/exhaustive-deps"],
    harm: "an added dependency can make an effect run without end",
    evidence: "react/react#15204, #16313, #19467"
  },
  {
    ids: ["react/jsx-no-leaked-render"],
    harm: "it can turn a false prop into null",
    evidence: "aladdin-add/eslint-plugin#90"
  },
  {
    ids: ["unicorn/no-useless-undefined"],
    harm: "it changes how many arguments a call passes",
    evidence: "sindresorhus/eslint-plugin-unicorn#760"
  },
  {
    ids: ["unicorn/prefer-at", "unicorn/prefer-spread"],
    harm: "it takes the value for an array, and can change its type",
    evidence: "coreui/coreui-react#463"
  },
  {
    ids: ["no-only-tests/no-only-tests", "ava/no-only-test", "ava/no-skip-test", "vitest/no-focused-tests"],
    harm: "it changes which tests run",
    evidence: "levibuzolic/eslint-plugin-no-only-tests#25; avajs/eslint-plugin-ava#21"
  }
];

// src/fix/fix-classes.ts
function classifyFixes({ config, source, unsafeFixes }) {
  const configured = new Map(configuredClasses(config));
  const file = { text: source.text, dialect: config.dialect };
  const rows = UNSAFE_RULES.filter(({ appliesTo }) => appliesTo?.(file) ?? true);
  const rowOf = new Map(rows.flatMap((row) => row.ids.map((id) => [id, row])));
  return ({ ruleId, message }, fix, sourceCode) => {
    if (ruleId === null) return namesOnlyActiveRules(message, config) ? void 0 : HELD_BACK.directive;
    const fixClass = configured.get(ruleId);
    if (fixClass === "off") return HELD_BACK.off;
    if (fixClass === "safe" || unsafeFixes) return void 0;
    if (fixClass === "unsafe") return unsafeBecause("settings.hunklint.fixes classes it unsafe");
    const row = rowOf.get(ruleId);
    const isHarmless = sourceCode && row?.appliesToFix?.(fix, sourceCode) === false;
    return row && !isHarmless ? unsafeBecause(row.harm) : void 0;
  };
}
function namesOnlyActiveRules(message, { rules }) {
  const named = Array.from(message.matchAll(/'([^']+)'/g), (match) => match[1]);
  return named.length > 0 && named.every((id) => rules.has(id));
}
function configuredClasses({ settings }) {
  return Object.entries(settings.hunklint?.fixes ?? {});
}

// src/fix/outcomes.ts
var import_text8 = require("./text.js");
function traceFindings(findings, places, clusters, settled) {
  const ownFix = /* @__PURE__ */ new Map();
  clusters.forEach(({ applications }, index) => applications.forEach(({ finding }) => ownFix.set(finding, index)));
  function clusterAt({ start, end }) {
    const index = (0, import_text8.firstIndexWhere)(clusters.length, (at) => clusters[at].end >= start);
    return clusters[index]?.start <= end ? index : void 0;
  }
  const others = findings.filter((finding) => !ownFix.has(finding));
  const remaining = matchRemaining(others, places, settled, (offset) => {
    const line = places.gitLines.lineAt(offset);
    return clusters[clusterAt({ start: line, end: line }) ?? -1]?.start ?? line;
  });
  return findings.map((finding) => {
    const remainsAs = remaining.get(finding);
    if (remainsAs) return { remainsAs };
    const [start, end] = finding.fix?.range.map((offset) => places.gitLines.lineAt(offset)) ?? [];
    const repairedBy = ownFix.get(finding) ?? clusterAt(places.linesOf(finding)) ?? (finding.fix && clusterAt({ start, end }));
    return repairedBy === void 0 ? { remainsAs } : { repairedBy };
  });
}
function matchRemaining(findings, places, { final, edits }, zoneOf) {
  const finalPlaces = new import_text8.PlaceMap(final.text);
  const offsets = new OffsetMap(edits);
  const matches = /* @__PURE__ */ new Map();
  let unmatched = final.findings;
  for (const kindOf of [(f) => `${f.ruleId} ${f.message}`, (f) => f.ruleId]) {
    const waiting = /* @__PURE__ */ new Map();
    for (const finding of findings.toReversed()) {
      if (matches.has(finding)) continue;
      const key = `${zoneOf(places.spanOf(finding)[0])} ${kindOf(finding)}`;
      if (!waiting.get(key)?.push(finding)) waiting.set(key, [finding]);
    }
    unmatched = unmatched.filter((remaining) => {
      const [start] = finalPlaces.spanOf(remaining);
      const original = offsets.backward([start, start]).map((offset) => waiting.get(`${zoneOf(offset)} ${kindOf(remaining)}`)).find((candidates) => candidates?.length)?.pop();
      if (original) matches.set(original, remaining);
      return !original;
    });
  }
  return matches;
}

// src/fix/reader.ts
var import_engine = require("./engine.js");
var TRIAL_CHARACTERS = 1e7;
var MIN_TRIALS = 40;
function trialsFor(text) {
  return Math.max(MIN_TRIALS, Math.floor(TRIAL_CHARACTERS / Math.max(text.length, 5e3)));
}
var countFatal = (findings) => findings.filter(({ fatal }) => fatal).length;
function read(input, text, linted) {
  const { config, filename, changed, findings } = input;
  if (linted?.sourceCode) return { text, parses: true, sourceCode: linted.sourceCode };
  if (config.processor || config.language) {
    const after = linted ?? input.relint(text, changed && []);
    return { text, parses: countFatal(after.findings) <= countFatal(findings) };
  }
  const parsed = (0, import_engine.parseText)(text, config, { filename });
  return "sourceCode" in parsed ? { text, parses: true, sourceCode: parsed.sourceCode } : { text, parses: false };
}

// src/fix/settle.ts
var import_text10 = require("./text.js");

// src/fix/pass.ts
var import_text9 = require("./text.js");

// src/fix/same-tree.ts
function haveSameTree(first, second) {
  const pending = [[first.ast, second.ast]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [a, b] = pair;
    if (!a || !b) {
      if (a || b) return false;
      continue;
    }
    if (a.type !== b.type || !haveSameValues(a, b)) return false;
    for (const key of first.visitorKeys[a.type] ?? []) {
      const [left, right] = [childrenAt(a, key), childrenAt(b, key)];
      if (left.length !== right.length) return false;
      left.forEach((child, index) => pending.push([child, right[index]]));
    }
  }
  return true;
}
function childrenAt(node, key) {
  const value = node[key];
  if (!Array.isArray(value)) return value ? [value] : [];
  return value.filter((child) => !child || !isText(child) || renderedText(child) !== "");
}
function haveSameValues(a, b) {
  if (isText(a)) return renderedText(a) === renderedText(b);
  if (a.type === "TemplateElement") return templateText(a) === templateText(b);
  if (a.type === "Literal") return typeof a.value === typeof b.value && String(a.value) === String(b.value);
  return Object.keys(a).every(
    (key) => !(key in b) || typeof a[key] !== "string" && typeof a[key] !== "boolean" || a[key] === b[key]
  );
}
function isText({ type, value }) {
  return type.endsWith("Text") && typeof value === "string";
}
function renderedText({ type, value }) {
  const words = value.split(/([ \t\r\n]+)/);
  const isEnd = (index) => words[index - 1] === "" || words[index + 1] === "";
  return words.map((part, index) => {
    const isLayout = index % 2 === 1 && (type !== "JSXText" || /[\r\n]/.test(part));
    if (!isLayout) return part;
    return isEnd(index) ? "" : " ";
  }).join("");
}
function templateText({ value }) {
  return value.raw.replace(/\r\n?/g, "\n");
}

// src/fix/sift.ts
var PARTNERS = 4;
function sift(fixes, check, { trials, failedBefore }) {
  const rejected = /* @__PURE__ */ new Map();
  let accepted = [];
  let trialsLeft = 0;
  function tryAdding(batch) {
    trialsLeft--;
    const together = [...accepted, ...batch].sort(byClaim);
    const fault = check(together);
    if (!fault) accepted = together;
    return fault;
  }
  function bisect(batch) {
    const fault = tryAdding(batch);
    if (!fault) return;
    if (batch.length === 1) {
      rejected.set(batch[0], fault);
    } else if (trialsLeft <= 0) {
      for (const fix of batch) rejected.set(fix, HELD_BACK.untried);
    } else {
      bisect(batch.slice(0, batch.length >> 1));
      bisect(batch.slice(batch.length >> 1));
    }
  }
  const batches = /* @__PURE__ */ new Map();
  for (const fix of fixes) {
    const key = `${failedBefore(fix)} ${fix.finding.ruleId}`;
    if (!batches.get(key)?.push(fix)) batches.set(key, [fix]);
  }
  for (const batch of batches.values()) {
    trialsLeft = trials;
    bisect(batch);
  }
  trialsLeft = trials;
  const unpaired = [];
  for (const fix of fixes.filter((fix2) => rejected.get(fix2) === HELD_BACK.syntax)) {
    const partner = unpaired.slice(-PARTNERS).findLast((earlier) => trialsLeft > 0 && !tryAdding([earlier, fix]));
    if (!partner) unpaired.push(fix);
    else for (const paired of [fix, ...unpaired.splice(unpaired.lastIndexOf(partner), 1)]) rejected.delete(paired);
  }
  return { accepted, rejected };
}

// src/fix/pass.ts
function runPass(input, draft, { candidates, comments, heldBack }, failedBefore) {
  if (candidates.length === 0) return void 0;
  const before = read(input, draft.text, draft);
  const readWith = (fixes) => read(input, (0, import_text9.applyEdits)(draft.text, editsOf(fixes)));
  function faultOf(fixes, after = readWith(fixes)) {
    if (!after.parses) return HELD_BACK.syntax;
    if (comments.areLostIn(after, fixes)) return HELD_BACK.comment;
    const codeFixes = fixes.filter((fix) => !fixesWhitespace(input, fix));
    if (!after.sourceCode || codeFixes.length === fixes.length) return void 0;
    const expected = (codeFixes.length > 0 ? readWith(codeFixes) : before).sourceCode;
    return expected && haveSameTree(expected, after.sourceCode) ? void 0 : HELD_BACK.tree;
  }
  let waiting = candidates;
  for (let turn = 0; turn < MAX_PASSES && waiting.length > 0; turn++) {
    const chosen = withoutOverlaps(waiting);
    const result = nextDraft(input, draft, editsOf(chosen));
    if (!faultOf(chosen, read(input, result.text, result))) return { applied: chosen, result };
    const { accepted, rejected } = sift(chosen, faultOf, { trials: trialsFor(draft.text), failedBefore });
    for (const [{ finding }, fault] of rejected) heldBack.set(finding, fault);
    if (accepted.length > 0) return { applied: accepted, result: nextDraft(input, draft, editsOf(accepted)) };
    waiting = waiting.filter((fix) => !rejected.has(fix));
  }
  return void 0;
}
function fixesWhitespace({ config }, { finding: { ruleId } }) {
  return ruleId !== null && (config.rules.get(ruleId) ?? config.findRule(ruleId))?.module.meta?.fixable === "whitespace";
}
function nextDraft(input, draft, edits) {
  const text = (0, import_text9.applyEdits)(draft.text, edits);
  const touched = input.scope === "lines" ? [] : lineSpansOf(draft.text, edits);
  const offsets = new OffsetMap(edits);
  const changed = draft.changed && mergeSpans([...draft.changed, ...touched]).map((span) => offsets.forward(span));
  return { ...input.relint(text, changed), text, changed };
}
function lineSpansOf(text, edits) {
  const lines = new import_text9.LineIndex(text, "git");
  return edits.map((edit) => {
    const [start] = edit.range;
    const addsLines = edit.range[1] === start && lines.startOf(lines.lineAt(start)) === start && edit.text.endsWith("\n");
    const edited = (0, import_text9.editedLines)(text, lines, edit);
    return addsLines ? edit.range : [lines.startOf(edited.start), lines.startOf(edited.end + 1)];
  });
}

// src/fix/settle.ts
var MAX_RESTARTS = 3;
var ruleNameOf = ({ ruleId }) => ruleId ?? "unused directive";
function firstDraft({ source, findings, sourceCode, changed }) {
  return { text: source.text, findings, sourceCode, changed: changed && mergeSpans(changed) };
}
function settle(input) {
  const lines = new import_text10.LineIndex(input.source.text, "git");
  const barByClass = classifyFixes(input);
  const conflicts = /* @__PURE__ */ new Map();
  const conflictingRules = /* @__PURE__ */ new Set();
  for (let restarts = 0; ; restarts++) {
    const { circle, ...settled } = runPasses(input, barByClass, (finding, origin) => {
      const rivals = conflicts.get(lines.lineAt(origin));
      return rivals?.has(ruleNameOf(finding)) ? undoneBy([...rivals].sort()) : void 0;
    });
    for (const { finding } of circle) conflictingRules.add(ruleNameOf(finding));
    if (circle.length === 0 || restarts === MAX_RESTARTS) {
      return { ...settled, conflictingRules: [...conflictingRules].sort() };
    }
    for (const { finding, origin } of circle) {
      const line = lines.lineAt(origin);
      conflicts.set(line, (conflicts.get(line) ?? /* @__PURE__ */ new Set()).add(ruleNameOf(finding)));
    }
  }
}
function runPasses(input, barByClass, barByConflict) {
  const heldBack = /* @__PURE__ */ new Map();
  const failed = /* @__PURE__ */ new Set();
  const passes = [];
  let draft = firstDraft(input);
  let edits = [];
  let circleStart = -1;
  for (; ; ) {
    const offsets = new OffsetMap(edits);
    const originOf = ({ range }) => offsets.backward(range)[0];
    const screening = screenFixes(
      input,
      draft,
      (finding, fix, sourceCode) => barByClass(finding, fix, sourceCode) ?? barByConflict(finding, originOf(fix))
    );
    const identityOf = ({ ruleId, fix }) => `${ruleId} ${originOf(fix)}`;
    const mayGoOn = passes.length < MAX_PASSES && circleStart === -1;
    const pass = mayGoOn && runPass(input, draft, screening, ({ finding }) => failed.has(identityOf(finding)));
    for (const [finding, reason] of screening.heldBack) {
      heldBack.set(finding, reason);
      if (reason !== HELD_BACK.untried) failed.add(identityOf(finding));
    }
    if (!pass) break;
    const applications = pass.applied.map((fix) => ({
      finding: fix.finding,
      span: offsets.backward(extentOf(fix.edits)),
      origin: originOf(fix.finding.fix)
    }));
    passes.push({ text: draft.text, applications });
    draft = pass.result;
    edits = composeEdits(edits, editsOf(pass.applied), draft.text);
    circleStart = passes.findIndex(({ text }) => text === pass.result.text);
  }
  for (const finding of draft.findings) {
    if (finding.fix && !heldBack.has(finding)) heldBack.set(finding, HELD_BACK.unsettled);
  }
  return {
    edits,
    applications: passes.flatMap(({ applications }) => applications),
    final: draft,
    heldBack,
    circle: circleStart === -1 ? [] : passes.slice(circleStart).flatMap(({ applications }) => applications)
  };
}

// src/fix/stand-alone.ts
function joinDependent(clusters, parses, trials) {
  if (clusters.length < 2 || separatingSets(clusters).every(parses)) return clusters;
  let trialsLeft = trials;
  const done = [];
  for (let next = 0; next < clusters.length; ) {
    for (const [back, forth] of widerRuns(done.length, clusters.length - next - 1)) {
      const run = [...done.slice(done.length - back), ...clusters.slice(next, next + forth + 1)];
      if (trialsLeft-- <= 0) return [joinClusters(clusters)];
      if (!parses(run)) continue;
      done.splice(done.length - back, back, joinClusters(run));
      next += forth + 1;
      break;
    }
  }
  return done;
}
function* widerRuns(before, after) {
  yield [0, 0];
  for (let reach = 1; reach < 2 * Math.max(before, after); reach *= 2) {
    const [back, forth] = [Math.min(reach, before), Math.min(reach, after)];
    if (forth > 0) yield [0, forth];
    if (back > 0) yield [back, 0];
    if (back > 0 && forth > 0) yield [back, forth];
  }
}
function separatingSets(clusters) {
  const bits = Math.ceil(Math.log2(clusters.length));
  if (clusters.length <= 2 * bits) return clusters.map((cluster) => [cluster]);
  return Array.from(
    { length: 2 * bits },
    (_, set) => clusters.filter((_cluster, index) => (index >> (set >> 1) & 1) === set % 2)
  );
}

// src/fix/plan-fixes.ts
function planFixes(input) {
  if (!input.findings.some(({ fix }) => fix)) return { findings: input.findings };
  if (input.screenOnly) return { findings: screened(input) };
  const { text } = input.source;
  const places = new import_text11.PlaceMap(text);
  const settled = settle(input);
  const { final, heldBack, conflictingRules } = settled;
  const parses = (some) => read(input, (0, import_text11.applyEdits)(text, editsOf(some))).parses;
  const byLine = clusterEdits(text, places.gitLines, settled);
  const clusters = input.appliedTogether ? byLine : joinDependent(byLine, parses, trialsFor(text));
  const groups = clusters.map(toGroup);
  const findings = traceFindings(input.findings, places, clusters, settled).map((outcome, index) => {
    const finding = input.findings[index];
    if ("remainsAs" in outcome) return withReason(finding, heldBack.get(outcome.remainsAs ?? finding));
    groups[outcome.repairedBy].findings.push(index);
    return finding;
  });
  const remaining = final.findings.map((finding) => withReason(finding, heldBack.get(finding)));
  return { findings, fix: { groups, remaining, ...conflictingRules.length > 0 && { conflictingRules } } };
}
function screened(input) {
  const { heldBack } = screenFixes(input, firstDraft(input), classifyFixes(input));
  return input.findings.map((finding) => withReason(finding, heldBack.get(finding)));
}
function toGroup({ edits, applications }) {
  return { edits, findings: [], ruleIds: [...new Set(applications.map(({ finding }) => ruleNameOf(finding)))].sort() };
}
function withReason(finding, heldBack) {
  return heldBack && finding.fix ? { ...finding, heldBack } : finding;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  planFixes
});
