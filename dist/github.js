"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name2 in all)
    __defProp(target, name2, { get: all[name2], enumerable: true });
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

// src/github/index.ts
var github_exports = {};
__export(github_exports, {
  ANNOTATIONS_PER_LEVEL: () => ANNOTATIONS_PER_LEVEL,
  Connection: () => Connection,
  DEFAULT_MAX_COMMENTS: () => DEFAULT_MAX_COMMENTS,
  annotationsWithin: () => annotationsWithin,
  combinedReport: () => combinedReport,
  directoryOf: () => directoryOf,
  failureSummary: () => failureSummary,
  jobKey: () => jobKey,
  jobSummary: () => jobSummary,
  mergeBaseOnGitHub: () => mergeBaseOnGitHub,
  missingShards: () => missingShards,
  parseReport: () => parseReport,
  postReview: () => postReview,
  pullRequestsFrom: () => pullRequestsFrom,
  reviewRequest: () => reviewRequest,
  serializeReport: () => serializeReport,
  uploadSarif: () => uploadSarif,
  workflowCommand: () => workflowCommand
});
module.exports = __toCommonJS(github_exports);

// src/github/annotations.ts
var import_text = require("./text.js");
var ANNOTATIONS_PER_LEVEL = 10;
var MAX_MESSAGE_LENGTH = 4096;
var percentEncode = (text2, signs) => text2.replace(signs, (sign) => encodeURIComponent(sign));
function workflowCommand(name2, properties, message) {
  const list2 = Object.entries(properties).filter(([, value]) => value !== void 0).map(([key, value]) => `${key}=${percentEncode(String(value), /[%\r\n:,]/g)}`);
  return (0, import_text.printable)(`::${name2} ${list2.join(",")}::${percentEncode((0, import_text.shorten)(message, MAX_MESSAGE_LENGTH), /[%\r\n]/g)}`);
}
function annotationOf(file2, finding2, places) {
  const { start: line, end: endLine } = places.linesOf(finding2);
  const [from, to] = places.spanOf(finding2);
  const columnAt = (offset) => offset - places.gitLines.startOf(line) + 1;
  const endsOnSameLine = finding2.endColumn !== void 0 && places.gitLines.lineAt(to) === line;
  const columns = line === endLine && { col: columnAt(from), endColumn: endsOnSameLine ? columnAt(to) : void 0 };
  const properties = { file: file2, line, endLine, ...columns, title: finding2.ruleId ?? "hunklint" };
  return workflowCommand(finding2.severity === 2 ? "error" : "warning", properties, finding2.message);
}
function annotationsWithin(report, room) {
  const left = { ...room };
  return report.files.flatMap(({ path: path3, text: text2, findings }) => {
    const shown = findings.filter(({ severity }) => left[severity === 2 ? "errors" : "warnings"]-- > 0);
    if (shown.length === 0) return [];
    const places = new import_text.PlaceMap(text2);
    return shown.map((finding2) => annotationOf(path3, finding2, places));
  });
}

// src/github/client/code-scanning.ts
var import_node_zlib = require("node:zlib");
var import_errors = require("./errors.js");

// src/github/client/connection.ts
var SECOND = 1e3;
var PAUSE_BETWEEN_WRITES = SECOND;
var REQUEST_TIMEOUT = 60 * SECOND;
var MAX_RATE_LIMIT_WAIT = 300 * SECOND;
var MAX_RATE_LIMIT_RETRIES = 4;
var MAX_SERVER_ERROR_RETRIES = 2;
var systemClock = {
  now: () => Date.now(),
  sleep: (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds))
};
function statusOf(thrown) {
  const { status } = thrown;
  if (typeof status !== "number") throw thrown;
  return status;
}
async function optional(request) {
  try {
    return await request;
  } catch (error) {
    statusOf(error);
    return void 0;
  }
}
function rateLimitWait({ status, message = "", response }, retries, now) {
  if (status !== 403 && status !== 429) return void 0;
  const headers = response?.headers ?? {};
  const retryAfter = Number(headers["retry-after"]) * SECOND;
  const untilReset = Number(headers["x-ratelimit-reset"]) * SECOND - now;
  if (retryAfter >= 0) return retryAfter;
  if (headers["x-ratelimit-remaining"] === "0" && !Number.isNaN(untilReset)) return Math.max(untilReset, SECOND);
  return status === 429 || /rate limit|abuse/i.test(message) ? 60 * SECOND * 2 ** retries : void 0;
}
function isRateLimit(thrown) {
  return rateLimitWait(thrown, 0, 0) !== void 0;
}
var Connection = class {
  octokit;
  repository;
  clock;
  log;
  #graphqlUrl;
  #nextWriteAt = 0;
  #waitLeft = MAX_RATE_LIMIT_WAIT;
  constructor(octokit, { owner, repo, graphqlUrl, log, clock = systemClock }) {
    this.octokit = octokit;
    this.repository = { owner, repo };
    this.clock = clock;
    this.log = log;
    this.#graphqlUrl = graphqlUrl;
    octokit.hook.wrap("request", (send2, options) => {
      const isRead = options.method === "GET" || String(options.query).startsWith("query");
      return this.#withRetries(isRead, async () => {
        options.request.signal = AbortSignal.timeout(REQUEST_TIMEOUT);
        return send2(options);
      });
    });
  }
  /** Nothing needs GraphQL, so any failure gives `undefined`. Its rate limit and refusals come as a 200 with errors. */
  async graphql(query, variables = {}) {
    if (this.#graphqlUrl === void 0) return void 0;
    const response = await optional(this.octokit.request({ method: "POST", url: this.#graphqlUrl, query, variables }));
    return response?.data?.errors ? void 0 : response?.data?.data ?? void 0;
  }
  async #withRetries(isRead, send2) {
    for (let retries = 0; ; retries++) {
      try {
        return await (isRead ? send2() : this.#paced(send2));
      } catch (error) {
        const wait = rateLimitWait(error, retries, this.clock.now());
        if (wait !== void 0 && wait <= this.#waitLeft && retries < MAX_RATE_LIMIT_RETRIES) {
          this.#waitLeft -= wait;
          this.log(`GitHub's rate limit was reached. Waiting ${Math.ceil(wait / SECOND)} s.`);
          await this.clock.sleep(wait);
        } else if (isRead && statusOf(error) >= 500 && retries < MAX_SERVER_ERROR_RETRIES) {
          await this.clock.sleep(SECOND * 2 ** retries);
        } else {
          throw error;
        }
      }
    }
  }
  async #paced(write) {
    const pause = this.#nextWriteAt - this.clock.now();
    if (pause > 0) await this.clock.sleep(pause);
    try {
      return await write();
    } finally {
      this.#nextWriteAt = this.clock.now() + PAUSE_BETWEEN_WRITES;
    }
  }
};

// src/github/client/code-scanning.ts
var MAX_GZIPPED_BYTES = 1e7;
var SECONDS_BEFORE_POLLS = [1, 2, 4, 8, 15, 30, 45, 45];
var MAX_FAILED_POLLS = 2;
var SECONDS_BEFORE_RESENDS = [2, 4];
async function send(connection, { sarif, ref, commit: commit2 }) {
  const { octokit, repository, clock } = connection;
  const body = { ...repository, ref, commit_sha: commit2, sarif, tool_name: "hunklint" };
  for (let resends = 0; ; resends++) {
    try {
      return (await octokit.request("POST /repos/{owner}/{repo}/code-scanning/sarifs", body)).data.id;
    } catch (error) {
      if (statusOf(error) < 500 || resends === SECONDS_BEFORE_RESENDS.length) throw error;
      await clock.sleep(SECONDS_BEFORE_RESENDS[resends] * 1e3);
    }
  }
}
async function poll({ octokit, repository, clock }, id) {
  let failures = 0;
  for (const seconds of SECONDS_BEFORE_POLLS) {
    await clock.sleep(seconds * 1e3);
    const route = "GET /repos/{owner}/{repo}/code-scanning/sarifs/{sarif_id}";
    const state = (await optional(octokit.request(route, { ...repository, sarif_id: id })))?.data;
    if (state === void 0 && ++failures === MAX_FAILED_POLLS) break;
    if (state?.processing_status === "complete") return { kind: "processed" };
    if (state?.processing_status === "failed") {
      return { kind: "failed", reason: state.errors?.join("; ") ?? "GitHub gave no reason" };
    }
  }
  return { kind: "unconfirmed" };
}
async function uploadSarif(connection, upload) {
  const gzipped = (0, import_node_zlib.gzipSync)(upload.sarif);
  if (gzipped.length > MAX_GZIPPED_BYTES) return { kind: "failed", reason: "the file is over 10 MB when compressed" };
  try {
    const id = await send(connection, { ...upload, sarif: gzipped.toString("base64") });
    return id === void 0 ? { kind: "unconfirmed" } : await poll(connection, id);
  } catch (error) {
    const reason = (0, import_errors.messageOf)(error);
    if (![403, 404].includes(statusOf(error))) return { kind: "failed", reason };
    return { kind: /must be enabled|not enabled/i.test(reason) ? "not-enabled" : "not-permitted", reason };
  }
}

// src/github/client/post-review.ts
var import_errors2 = require("./errors.js");

// src/github/job.ts
var import_node_crypto = require("node:crypto");
var import_node_path = __toESM(require("node:path"));
function directoryOf({ root, cwd }) {
  return import_node_path.default.relative(root, cwd).replaceAll(import_node_path.default.sep, "/") || ".";
}
function shortHash(...parts) {
  return (0, import_node_crypto.createHash)("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 12);
}
function jobKey({ directory, config = "", report }) {
  return shortHash(directory, config, report.scope);
}
function missingShards(result, results) {
  const total = result.shard?.count ?? 0;
  const key = jobKey(result);
  const siblings = results.filter((other) => other.shard?.count === total && jobKey(other) === key);
  const present = new Set(siblings.map(({ shard }) => shard?.index));
  const indexes = Array.from({ length: total }, (_, index) => index + 1);
  return indexes.filter((index) => !present.has(index)).map((index) => `${index}/${total}`);
}
function combinedReport(results) {
  const reports = results.map(({ report }) => report);
  return {
    ...reports[0],
    scope: (reports.find(({ scope }) => scope !== "all") ?? reports[0]).scope,
    files: reports.flatMap(({ files }) => files).sort((a, b) => Number(a.path > b.path) - Number(a.path < b.path)),
    unchecked: reports.flatMap(({ unchecked }) => unchecked),
    rules: Object.fromEntries(reports.flatMap(({ rules }) => Object.entries(rules))),
    notices: [...new Set(reports.flatMap(({ notices }) => notices))]
  };
}

// src/github/review/history.ts
function findMentions(remarks, { comments, listed }) {
  const standing = comments.filter(({ thread }) => thread?.closedBy !== "us");
  const unpaired = /* @__PURE__ */ new Set([
    ...standing.flatMap((comment) => comment.marker.findings.map((key) => ({ key, comment }))),
    ...listed.map((key) => ({ key }))
  ]);
  const mentions = /* @__PURE__ */ new Map();
  function pairBy(ofMention, ofRemark) {
    const waiting = /* @__PURE__ */ new Map();
    for (const mention of [...unpaired].reverse()) {
      const id = `${mention.key} ${ofMention(mention)}`;
      if (!waiting.get(id)?.push(mention)) waiting.set(id, [mention]);
    }
    for (const remark of remarks) {
      for (const finding2 of remark.findings) {
        const mention = mentions.has(finding2) ? void 0 : waiting.get(`${finding2.key} ${ofRemark(remark)}`)?.pop();
        if (!mention) continue;
        unpaired.delete(mention);
        mentions.set(finding2, mention.comment ?? "listed");
      }
    }
  }
  const jobOf = ({ comment }) => comment?.marker.job ?? "";
  const anyJob = () => "";
  pairBy(
    (mention) => `${jobOf(mention)} ${mention.comment?.line}`,
    ({ job, anchor }) => `${job} ${anchor?.end}`
  );
  pairBy(jobOf, ({ job }) => job);
  pairBy(anyJob, anyJob);
  return mentions;
}
function coverageOf(results) {
  const completeJobs = /* @__PURE__ */ new Set();
  const isChecked = /* @__PURE__ */ new Map();
  for (const result of results) {
    const job = jobKey(result);
    if (missingShards(result, results).length === 0) completeJobs.add(job);
    for (const file2 of result.report.files) isChecked.set(job + file2.path, !file2.findings.some(({ fatal }) => fatal));
    for (const { path: path3 } of result.report.unchecked) isChecked.set(job + path3, false);
  }
  return ({ marker, path: path3 }) => isChecked.get(marker.job + path3) ?? completeJobs.has(marker.job);
}
function staleComments(results, history, mentions) {
  const isCovered = coverageOf(results);
  const current = new Set(mentions.values());
  return history.comments.filter((comment) => !current.has(comment) && !comment.thread?.closedBy && isCovered(comment));
}

// src/github/review/remarks.ts
var import_text4 = require("./text.js");

// src/github/review/diff-view.ts
var import_text2 = require("./text.js");
var CONTEXT_LINES = 3;
var NO_DIFF = { hunks: [], added: [], belowDeletion: [] };
function viewOfPatch(patch) {
  const view = { hunks: [], added: [], belowDeletion: [] };
  let hunk;
  for (const row of patch.split("\n")) {
    const header = /^@@ -\d+(?:,\d+)? \+(\d{1,9})(?:,\d+)? @@/.exec(row);
    if (header) {
      hunk = { start: Number(header[1]), end: Number(header[1]) - 1 };
      view.hunks.push(hunk);
    } else if (hunk && row.startsWith("-")) {
      view.belowDeletion.push(hunk.end + 1);
    } else if (hunk && (row.startsWith("+") || row.startsWith(" "))) {
      hunk.end++;
      if (row.startsWith("+")) view.added.push({ start: hunk.end, end: hunk.end });
    }
  }
  return { ...view, hunks: view.hunks.filter(({ start, end }) => start <= end) };
}
function viewOfHunks(hunks, lineCount) {
  const view = { hunks: [], added: [], belowDeletion: [] };
  for (const { oldCount, newStart, newCount } of hunks) {
    const lastAdded = newStart + newCount - 1;
    const start = Math.max(1, newStart - CONTEXT_LINES);
    const end = Math.min(lineCount, lastAdded + CONTEXT_LINES);
    const previous = view.hunks.at(-1);
    if (previous && start <= previous.end + 1) previous.end = end;
    else if (start <= end) view.hunks.push({ start, end });
    if (newCount > 0) view.added.push({ start: newStart, end: lastAdded });
    if (oldCount > 0) view.belowDeletion.push(newStart);
  }
  return view;
}
function firstOverlap(ranges, { start, end }) {
  const range = ranges[(0, import_text2.firstIndexWhere)(ranges.length, (index) => ranges[index].end >= start)];
  return range && range.start <= end ? range : void 0;
}
function isAdded(view, line) {
  return firstOverlap(view.added, { start: line, end: line }) !== void 0;
}
function takesSuggestion({ hunks, belowDeletion }, lines) {
  const hunk = firstOverlap(hunks, lines);
  const nextDeletion = (0, import_text2.firstIndexWhere)(belowDeletion.length, (index) => belowDeletion[index] > lines.start);
  const spansDeletion = nextDeletion < belowDeletion.length && belowDeletion[nextDeletion] <= lines.end;
  return hunk !== void 0 && hunk.start <= lines.start && lines.end <= hunk.end && !spansDeletion;
}
function commentLine(view, lines) {
  const displayed = firstOverlap(view.hunks, lines);
  if (!displayed) return void 0;
  return displayed.start <= lines.start ? lines.start : (firstOverlap(view.added, lines) ?? displayed).start;
}

// src/github/review/suggestion-blocks.ts
var import_text3 = require("./text.js");
var MAX_BLOCK_LENGTH = 16e3;
var MAX_ALTERNATIVES = 8;
var LOST_IN_MARKDOWN = new RegExp("[\\r\\0]|\\p{Surrogate}", "u");
var splitLines = (text2) => text2.split("\n").map((line) => line.endsWith("\r") ? line.slice(0, -1) : line);
var lengthOf = ({ lines }) => lines.reduce((sum, line) => sum + line.length + 1, 0);
var isOneEmptyLine = ({ lines }) => lines.length === 1 && lines[0] === "";
var SuggestionBlocks = class {
  /** With its BOM, which a block on line 1 must put back. */
  #text;
  #bomLength;
  #index;
  /** The last one is what follows the final LF: nothing, in most files. */
  #lines;
  #view;
  #isUtf8;
  constructor(bytes, view) {
    const { text: text2, hasBom, encoding } = (0, import_text3.decodeSource)(bytes);
    this.#bomLength = hasBom ? 1 : 0;
    this.#text = "\uFEFF".repeat(this.#bomLength) + text2;
    this.#index = new import_text3.LineIndex(this.#text, "git");
    this.#lines = splitLines(this.#text);
    this.#view = view;
    this.#isUtf8 = encoding === "utf-8";
  }
  /** No two of the blocks share a line, since GitHub commits only one suggestion a line in a batch. */
  forSafeFixes(groups) {
    const fixes = [];
    const unplaced = [];
    for (const group of groups) {
      let fix = { groups: [group], block: this.#blockFor(group.edits) };
      while (fix.block && fix.block.start <= (fixes.at(-1)?.block?.end ?? 0)) {
        const merged = fixes.pop().groups.concat(fix.groups);
        fix = { groups: merged, block: this.#blockFor(merged.flatMap(({ edits }) => edits)) };
      }
      (fix.block ? fixes : unplaced).push(fix);
    }
    return fixes.concat(unplaced);
  }
  /** The blocks all cover the same lines, because a comment has only one range. */
  forAlternatives(offers) {
    const placed = [];
    let range = { start: Infinity, end: 0 };
    for (const { description, edit: edit2 } of offers.slice(0, MAX_ALTERNATIVES)) {
      const block = this.#blockFor([edit2]);
      if (!block) continue;
      const wider = { start: Math.min(range.start, block.start), end: Math.max(range.end, block.end) };
      if (!takesSuggestion(this.#view, wider)) continue;
      range = wider;
      placed.push({ description, block });
    }
    let length = 0;
    return placed.map(({ description, block }) => ({ description, block: this.#widen(block, range) })).filter(({ block }) => this.#canApply(block) && (length += lengthOf(block)) <= MAX_BLOCK_LENGTH);
  }
  #blockFor(edits) {
    if (!this.#isUtf8) return void 0;
    const block = this.#differingLines(edits);
    const { start, end, lines } = block;
    if (end < start && lines.length === 0) return void 0;
    const deletesUnendedLine = lines.length === 0 && end === this.#lines.length;
    if (start <= end && !isOneEmptyLine(block) && !deletesUnendedLine) return this.#canApply(block) ? block : void 0;
    const withNeighbour = [
      { start: start - 1, end },
      { start, end: end + 1 }
    ].filter((range) => range.start >= 1 && range.end <= this.#lines.length).map((range) => this.#widen(block, range)).filter((wider) => this.#canApply(wider));
    return withNeighbour.find((wider) => isAdded(this.#view, wider.start)) ?? withNeighbour.at(0);
  }
  /** For an insertion between two lines, `end` is the line above `start`. */
  #differingLines(edits) {
    const offsetOf = (offset) => Math.max(0, offset + this.#bomLength);
    const first = this.#index.lineAt(offsetOf(edits[0].range[0]));
    const last = this.#index.lineAt(offsetOf(edits[edits.length - 1].range[1]));
    const from = this.#index.startOf(first);
    const to = last < this.#index.lineCount ? this.#index.startOf(last + 1) - 1 : this.#text.length;
    const localEdits = edits.map(({ range, text: text2 }) => {
      return { range: [offsetOf(range[0]) - from, offsetOf(range[1]) - from], text: text2 };
    });
    const before = this.#lines.slice(first - 1, last);
    const after = splitLines((0, import_text3.applyEdits)(this.#text.slice(from, to), localEdits));
    const shared = Math.min(before.length, after.length);
    let sameAtEnd = 0;
    while (sameAtEnd < shared && before.at(-1 - sameAtEnd) === after.at(-1 - sameAtEnd)) sameAtEnd++;
    let sameAtStart = 0;
    while (sameAtStart + sameAtEnd < shared && before[sameAtStart] === after[sameAtStart]) sameAtStart++;
    const lines = after.slice(sameAtStart, after.length - sameAtEnd);
    return { start: first + sameAtStart, end: last - sameAtEnd, lines };
  }
  #widen(block, { start, end }) {
    const above = this.#lines.slice(start - 1, block.start - 1);
    return { start, end, lines: above.concat(block.lines, this.#lines.slice(block.end, end)) };
  }
  #canApply(block) {
    const survivesMarkdown = !isOneEmptyLine(block) && !block.lines.some((line) => LOST_IN_MARKDOWN.test(line));
    return takesSuggestion(this.#view, block) && lengthOf(block) <= MAX_BLOCK_LENGTH && survivesMarkdown;
  }
};

// src/github/review/remarks.ts
var MAX_FINDINGS_PER_REMARK = 8;
function findingPlacer({ path: path3, text: text2 }, places) {
  const lineHashes = /* @__PURE__ */ new Map();
  return (finding2) => {
    const lines = places.linesOf(finding2);
    let lineHash = lineHashes.get(lines.start);
    if (lineHash === void 0) {
      const line = text2.slice(places.gitLines.startOf(lines.start), places.gitLines.startOf(lines.start + 1));
      lineHashes.set(lines.start, lineHash = shortHash(line.replace(/\s+/g, "")));
    }
    const message = finding2.message.replace(/\b\d+\b/g, "0");
    return { ...finding2, lines, key: shortHash(path3, finding2.ruleId ?? "", message, lineHash) };
  };
}
function followUpOf({ edits, ruleIds }, { scriptLines }) {
  const message = "This is needed once the other fixes in this file are made.";
  return {
    ruleId: ruleIds.at(0) ?? null,
    severity: 1,
    message,
    line: scriptLines.lineAt(edits[0].range[0]),
    column: 1
  };
}
function offersOf({ fix, heldBack, suggestions = [] }) {
  const offers = suggestions.map(({ desc, fix: edit2 }) => ({ description: desc, edit: edit2 }));
  if (!fix || heldBack?.code !== "unsafe") return offers;
  return [{ description: `The rule's own fix, held back: ${heldBack.reason}.`, edit: fix }, ...offers];
}
function remarksOfFile(job, file2, displayed) {
  const places = new import_text4.PlaceMap(file2.text);
  const lineCount = places.gitLines.lineAt(file2.text.length - 1);
  const view = displayed ?? viewOfHunks(file2.hunks ?? [], lineCount);
  const blocks = new SuggestionBlocks(file2.bytes, view);
  const place = findingPlacer(file2, places);
  const placed = file2.findings.map(place);
  function remarkOn(findings, rest) {
    const shown = findings.toSorted((a, b) => b.severity - a.severity).slice(0, MAX_FINDINGS_PER_REMARK);
    const line = shown.map(({ lines }) => commentLine(view, { start: Math.min(lines.start, lineCount), end: lines.end })).find((candidate) => candidate !== void 0);
    const anchor = rest.safeBlock ?? (line === void 0 ? void 0 : { start: line, end: line });
    return { job, path: file2.path, findings: shown, omitted: findings.length - shown.length, anchor, ...rest };
  }
  const repairedBy = (groups2) => groups2.flatMap(
    (group) => group.findings.length > 0 ? group.findings.map((index) => placed[index]) : [{ ...place(followUpOf(group, places)), isFollowUp: true }]
  );
  const groups = file2.fix?.groups ?? [];
  const repaired = new Set(repairedBy(groups));
  const fixable = blocks.forSafeFixes(groups).map((fix) => remarkOn(repairedBy(fix.groups), { isFixable: true, safeBlock: fix.block, alternatives: () => [] }));
  const others = placed.filter((finding2) => !repaired.has(finding2)).map(
    (finding2) => remarkOn([finding2], { isFixable: false, alternatives: () => blocks.forAlternatives(offersOf(finding2)) })
  );
  return fixable.concat(others).sort((a, b) => a.findings[0].lines.start - b.findings[0].lines.start);
}
function remarksOf(results, views) {
  const remarks = results.flatMap(
    (result) => result.report.files.filter(({ findings }) => findings.length > 0).flatMap((file2) => remarksOfFile(jobKey(result), file2, views?.get(file2.path)))
  );
  const firstToSay = /* @__PURE__ */ new Map();
  return remarks.filter(({ job, findings }) => {
    const content = findings.map(({ key, line, column }) => `${key} ${line}:${column}`).join();
    if (!firstToSay.has(content)) firstToSay.set(content, job);
    return firstToSay.get(content) === job;
  });
}

// src/github/review/request.ts
var import_text7 = require("./text.js");

// src/github/markdown.ts
var import_text5 = require("./text.js");
var LIVE_TEXT = /((?:[@#][\w-][\w/-]*|\bGH-\d+|(?:https?:\/\/|www\.)[^\s`|<>"')]+|(?<!:):[a-z+][\w+-]*:(?!:))+)/i;
var MARKUP = /[\\`*[\]<>&|~$]|(?<![a-z\d])_|_(?![a-z\d])/gi;
var BLOCK_START = /^(\d+(?=[.)](?: |$))|(?=[#+=-]))(.)/;
var CODE_SPAN = /`[^`|]+`(?!`)/;
var ENTITIES = { "<": "&lt;", ">": "&gt;", "&": "&amp;", "`": "&#96;", "\\": "&#92;" };
var MAX_TEXT_LENGTH = 1e3;
var MAX_NAME_LENGTH = 200;
function oneLine(text2, maxLength) {
  return (0, import_text5.printable)((0, import_text5.shorten)(text2, maxLength).replace(/[\r\n\u2028\u2029]+/g, " "));
}
function backticksAround(code, atLeast) {
  let length = atLeast;
  for (const [run] of code.matchAll(/`+/g)) length = Math.max(length, run.length + 1);
  return "`".repeat(length);
}
var asInline = (markdown) => markdown.trim().replace(BLOCK_START, "$1\\$2");
function escape(line) {
  const escapeMarkup = (part) => part.replace(MARKUP, (sign) => ENTITIES[sign] ?? `\\${sign}`);
  return line.split(LIVE_TEXT).map((part, index) => index % 2 === 1 ? `\`${part}\`` : escapeMarkup(part)).join("");
}
function plain(text2) {
  const line = oneLine(text2, MAX_TEXT_LENGTH);
  const isHarmless = line.split(CODE_SPAN).every((prose) => escape(prose) === prose);
  return asInline(isHarmless ? line : escape(line));
}
function name(text2) {
  const line = oneLine(text2, MAX_NAME_LENGTH);
  return /^[^\s`|<>[\]]+$/.test(line) ? `\`${line}\`` : asInline(escape(line));
}
function codeBlock(language, lines) {
  const content = lines.map((line) => `${line}
`).join("");
  const fence = backticksAround(content, 3);
  return `${fence}${language}
${content}${fence}`;
}
function link(markdown, url) {
  if (url === void 0 || url.length > MAX_TEXT_LENGTH || !/^https?:\/\/[!-~]+$/.test(url)) return markdown;
  const encode = (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`;
  return `[${markdown}](${url.replace(/[()<>[\]\\`|"]/g, encode)})`;
}
function linesWithin(lines, maxBytes) {
  const kept = [];
  let bytes = 0;
  for (const line of lines) {
    bytes += Buffer.byteLength(line) + 1;
    if (bytes > maxBytes) break;
    kept.push(line);
  }
  return kept;
}

// src/github/wording.ts
var import_report = require("./report.js");
var import_text6 = require("./text.js");
var MAX_MESSAGE_LENGTH2 = 500;
function severityName({ severity }) {
  return severity === 2 ? "Error" : "Warning";
}
function totalsPhrase(report) {
  const { errors, warnings, old, filesChecked } = (0, import_report.totalsOf)(report);
  const kind = report.scope === "introduced" ? "new " : "";
  const amounts = `${(0, import_text6.count)(errors, `${kind}error`)} and ${(0, import_text6.count)(warnings, `${kind}warning`)}`;
  const found = errors + warnings === 0 ? `no ${kind}problems` : amounts;
  return `${found} in ${(0, import_text6.count)(filesChecked, "file")} checked${old > 0 ? ` (${(0, import_text6.count)(old, "old finding")} not shown)` : ""}`;
}
function problemOf({ message, origin }) {
  const cause = origin === "elsewhere" ? " *Caused by a change elsewhere in this file.*" : "";
  return plain((0, import_text6.shorten)(message, MAX_MESSAGE_LENGTH2)) + cause;
}
function ruleLink(ruleId, rules) {
  return ruleId === null ? "" : link(name(ruleId), rules[ruleId]?.url);
}
function placeLink(path3, line, blobUrl) {
  return link(name(`${path3}:${line}`), blobUrl && `${blobUrl}/${(0, import_text6.encodePath)(path3)}#L${line}`);
}

// src/github/review/marker.ts
var VERSION_1 = /^<!-- hunklint:v1 job=([0-9a-f]{12}) findings=([0-9a-f,]*) -->$/;
function formatMarker({ job, findings }) {
  return `<!-- hunklint:v1 job=${job} findings=${findings.join(",")} -->`;
}
function parseMarker(body) {
  const line = body.split("\n").findLast((candidate) => candidate.startsWith("<!-- hunklint:"));
  const match = VERSION_1.exec(line?.trimEnd() ?? "");
  return match ? { job: match[1], findings: match[2].split(",").filter((key) => key.length === 12) } : void 0;
}

// src/github/review/request.ts
var MAX_LIST_BYTES = 5e4;
var MAX_DESCRIPTION_LENGTH = 200;
function describe(finding2, rules) {
  const rule = ruleLink(finding2.ruleId, rules);
  return `**${finding2.isFollowUp ? "Follow-up" : severityName(finding2)}:** ${problemOf(finding2)}${rule && ` (${rule})`}`;
}
function commentFor(remark, rules) {
  const { job, path: path3, findings, omitted, safeBlock } = remark;
  const alternatives = remark.alternatives();
  const { start, end } = alternatives.at(0)?.block ?? remark.anchor;
  const { heldBack } = findings[0];
  const paragraphs = findings.map((finding2) => {
    const isElsewhere = finding2.lines.start < start || finding2.lines.start > end;
    return describe(finding2, rules) + (isElsewhere ? `, from line ${finding2.lines.start}` : "");
  });
  if (omitted > 0) paragraphs.push(`The same fix repairs ${(0, import_text7.count)(omitted, "more finding")}.`);
  if (safeBlock) {
    paragraphs.push(codeBlock("suggestion", safeBlock.lines));
  } else if (remark.isFixable) {
    paragraphs.push("GitHub cannot apply this fix as a suggestion. `hunklint --fix` makes it.");
  } else if (heldBack && heldBack.code !== "off" && alternatives.length === 0) {
    paragraphs.push(`The rule's fix is held back: ${plain(heldBack.reason)}.`);
  }
  for (const { description, block } of alternatives) {
    const heading = `**Needs judgement:** ${plain((0, import_text7.shorten)(description, MAX_DESCRIPTION_LENGTH))}`;
    paragraphs.push(heading, codeBlock("suggestion", block.lines));
  }
  paragraphs.push(formatMarker({ job, findings: findings.map(({ key }) => key) }));
  const range = start < end && { start_line: start, start_side: "RIGHT" };
  return { path: path3, ...range, line: end, side: "RIGHT", body: paragraphs.join("\n\n") };
}
function requestFor(plan, results, links) {
  const report = combinedReport(results);
  const listed = plan.listed.flatMap(({ path: path3, findings: findings2 }) => findings2.map((finding2) => ({ path: path3, finding: finding2 })));
  const rows = linesWithin(
    listed.map(({ path: path3, finding: finding2 }) => {
      return `- ${placeLink(path3, finding2.lines.start, links.blobUrl)} ${describe(finding2, report.rules)}`;
    }),
    MAX_LIST_BYTES
  );
  const overflow = plan.overflow + listed.length - rows.length;
  const summary = link("job summary", links.runUrl);
  const paragraphs = [`**hunklint** found ${totalsPhrase(report)}.`];
  if (plan.comments.some(({ safeBlock }) => safeBlock)) {
    paragraphs.push("Suggestions are safe fixes unless marked otherwise, and can be committed as one batch.");
  }
  if (rows.length > 0) paragraphs.push("These could not be placed on the diff:", rows.join("\n"));
  if (overflow > 0) paragraphs.push(`The ${summary} lists ${(0, import_text7.count)(overflow, "more finding")}.`);
  if (report.unchecked.length > 0) {
    paragraphs.push(`${(0, import_text7.count)(report.unchecked.length, "file")} could not be checked; the ${summary} says why.`);
  }
  const findings = listed.slice(0, rows.length).map(({ finding: finding2 }) => finding2.key);
  paragraphs.push(formatMarker({ job: jobKey(results[0]), findings }));
  return {
    ...report.head !== void 0 && { commit_id: report.head },
    event: "COMMENT",
    body: paragraphs.join("\n\n"),
    comments: plan.comments.map((remark) => commentFor(remark, report.rules))
  };
}

// src/github/review/plan.ts
var DEFAULT_MAX_COMMENTS = 30;
var MAX_LISTED = 30;
function planReview(remarks, mentions, maxComments) {
  const isResolved = (remark) => remark.findings.every((finding2) => {
    const mention = mentions.get(finding2);
    return typeof mention === "object" && mention.thread?.closedBy !== void 0;
  });
  const ranked = remarks.filter((remark) => !isResolved(remark)).map((remark) => ({ remark, news: remark.findings.filter((finding2) => !mentions.has(finding2)) })).sort(
    (a, b) => b.remark.findings[0].severity - a.remark.findings[0].severity || Math.sign(a.news.length) - Math.sign(b.news.length)
  );
  const plan = { comments: [], listed: [], overflow: 0 };
  const room = { comments: maxComments, listed: MAX_LISTED };
  for (const { remark, news } of ranked) {
    const part = remark.anchor ? "comments" : "listed";
    const fits = room[part]-- > 0;
    if (news.length === 0) continue;
    if (fits) plan[part].push({ ...remark, findings: news });
    else plan.overflow += news.length + remark.omitted;
  }
  return plan;
}
function reviewRequest(report) {
  const results = [{ directory: directoryOf(report), report }];
  const remarks = remarksOf(results);
  const plan = planReview(remarks, findMentions(remarks, { comments: [], listed: [] }), DEFAULT_MAX_COMMENTS);
  return requestFor(plan, results, {});
}

// src/github/client/close-comments.ts
var RESOLVE = "mutation ($threadId: ID!) { resolveReviewThread(input: { threadId: $threadId }) { thread { id } } }";
var MINIMIZE = `mutation ($subjectId: ID!) {
  minimizeComment(input: { subjectId: $subjectId, classifier: OUTDATED }) { minimizedComment { isMinimized } }
}`;
var MAX_FAILURES = 3;
async function deleteComment({ octokit, repository }, id) {
  const route = "DELETE /repos/{owner}/{repo}/pulls/comments/{comment_id}";
  return await optional(octokit.request(route, { ...repository, comment_id: id })) !== void 0;
}
async function closeComments(connection, comments) {
  let closed = 0;
  let failed = 0;
  let mayResolve = true;
  for (const { id, nodeId, hasReplies, thread } of comments) {
    let isClosed = !hasReplies && await deleteComment(connection, id);
    if (!isClosed && thread && mayResolve) {
      mayResolve = isClosed = await connection.graphql(RESOLVE, { threadId: thread.id }) !== void 0;
    }
    isClosed ||= await connection.graphql(MINIMIZE, { subjectId: nodeId }) !== void 0;
    if (isClosed) closed++;
    else if (++failed === MAX_FAILURES) break;
  }
  return closed;
}

// src/github/client/pull-requests.ts
async function pullRequestsFrom({ octokit, repository }, branch) {
  const query = { ...repository, head: branch, state: "open", per_page: 100 };
  const { data } = await octokit.request("GET /repos/{owner}/{repo}/pulls", query);
  return data.map(({ number, head }) => ({ number, head: head.sha }));
}
async function newestCommit({ octokit, repository }, pullNumber) {
  const route = "GET /repos/{owner}/{repo}/pulls/{pull_number}";
  return (await optional(octokit.request(route, { ...repository, pull_number: pullNumber })))?.data.head?.sha;
}
async function mergeBaseOnGitHub(connection, base, head) {
  const { octokit, repository } = connection;
  const route = "GET /repos/{owner}/{repo}/compare/{basehead}";
  const response = await optional(octokit.request(route, { ...repository, basehead: `${base}...${head}` }));
  return response?.data.merge_base_commit?.sha;
}
async function diffViews({ octokit, repository }, pullNumber, paths) {
  const views = new Map(paths.map((path3) => [path3, NO_DIFF]));
  const wanted = new Set(paths);
  if (wanted.size === 0) return views;
  const query = { ...repository, pull_number: pullNumber, per_page: 100 };
  for await (const page of octokit.paginate.iterator("GET /repos/{owner}/{repo}/pulls/{pull_number}/files", query)) {
    for (const { filename, patch } of page.data) {
      if (wanted.delete(filename) && patch) views.set(filename, viewOfPatch(patch));
    }
    if (wanted.size === 0) break;
  }
  return views;
}

// src/github/client/read-history.ts
var WORKFLOW_LOGIN = "github-actions[bot]";
var THREADS = `query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $number) {
      reviewThreads(first: 100, after: $after) {
        pageInfo { hasNextPage endCursor }
        nodes { id isResolved resolvedBy { login } comments(first: 1) { nodes { fullDatabaseId isMinimized } } }
      }
    }
  }
}`;
async function ownLogin(connection) {
  const data = await connection.graphql("query { viewer { login } }");
  return data?.viewer?.login ?? (await optional(connection.octokit.request("GET /user")))?.data.login ?? WORKFLOW_LOGIN;
}
function threadOf({ id, isResolved, resolvedBy, comments }, author, hasReplies) {
  const isHidden = comments.nodes?.[0]?.isMinimized;
  if (!isResolved && !isHidden) return { id };
  const isOurDoing = isResolved ? [resolvedBy?.login, `${resolvedBy?.login}[bot]`].includes(author) : hasReplies;
  return { id, closedBy: isOurDoing && author.endsWith("[bot]") ? "us" : "a person" };
}
async function readThreads(connection, number) {
  const threads = /* @__PURE__ */ new Map();
  let after = null;
  do {
    const variables = { ...connection.repository, number, after };
    const data = await connection.graphql(THREADS, variables);
    const page = data?.repository?.pullRequest?.reviewThreads;
    for (const node of page?.nodes ?? []) {
      const first = node?.comments.nodes?.[0];
      if (node && first) threads.set(String(first.fullDatabaseId), node);
    }
    after = page?.pageInfo?.hasNextPage ? page.pageInfo.endCursor : null;
  } while (after);
  return threads;
}
function withMarkers(posts) {
  return posts.flatMap((post) => {
    const marker = parseMarker(post.body ?? "");
    return marker ? [{ ...post, marker }] : [];
  });
}
async function readHistory(connection, pullNumber) {
  const { octokit, repository } = connection;
  const query = { ...repository, pull_number: pullNumber, per_page: 100 };
  const allComments = await octokit.paginate("GET /repos/{owner}/{repo}/pulls/{pull_number}/comments", query);
  const allReviews = await octokit.paginate("GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews", query);
  const comments = withMarkers(allComments.filter((comment) => !comment.in_reply_to_id));
  const reviews = withMarkers(allReviews.filter(({ state }) => state !== "PENDING"));
  if (comments.length + reviews.length === 0) return { comments: [], listed: [] };
  const login = await ownLogin(connection);
  const isOurs = ({ user }) => [login, `${login}[bot]`].includes(user?.login ?? "");
  const ours = comments.filter(isOurs);
  const threads = ours.length > 0 ? await readThreads(connection, pullNumber) : void 0;
  const repliedTo = new Set(allComments.map((comment) => comment.in_reply_to_id));
  return {
    comments: ours.map(({ id, node_id: nodeId, path: path3, line, marker, user }) => {
      const [node, hasReplies] = [threads?.get(String(id)), repliedTo.has(id)];
      const thread = node && threadOf(node, user.login, hasReplies);
      return { id, nodeId, path: path3, line: line ?? void 0, marker, hasReplies, thread };
    }),
    listed: reviews.filter(isOurs).flatMap(({ marker }) => marker.findings)
  };
}

// src/github/client/post-review.ts
var MAX_SERVER_ERRORS = 3;
var SETTLE_TIME = 2e3;
var MAX_PARTS = 4;
function selectionsAfter(refusal, total) {
  if (/pending review|commit oid/i.test(refusal) || total === 0) return [];
  const parts = Math.min(MAX_PARTS, total);
  const firstShare = (share) => (index) => index < Math.floor(total * share);
  const allButPart = (part) => (index) => Math.floor(index * parts / total) !== part;
  const tries = /too quickly/i.test(refusal) ? [firstShare(1 / 2), firstShare(1 / 4)] : Array.from({ length: parts }, (_, step) => allButPart(parts - 1 - step));
  return total === 1 ? [firstShare(0)] : [...tries, firstShare(0)];
}
async function postNews(connection, results, remarks, options) {
  const { octokit, repository } = connection;
  let keeps = () => true;
  let selections;
  let serverErrors = 0;
  let lastFailure;
  for (; ; ) {
    const history = await readHistory(connection, options.pullNumber);
    const mentions = findMentions(remarks, history);
    const stale = staleComments(results, history, mentions);
    const { comments, listed, overflow } = planReview(remarks, mentions, options.maxComments);
    if (comments.length + listed.length === 0) return { isPosted: lastFailure !== void 0, stale };
    if (serverErrors === MAX_SERVER_ERRORS) throw lastFailure;
    const kept = comments.filter((_, index) => keeps(index, comments.length));
    const moved = comments.filter((_, index) => !keeps(index, comments.length));
    const request = requestFor({ comments: kept, listed: moved.concat(listed), overflow }, results, options);
    try {
      const route = "POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews";
      await octokit.request(route, { ...repository, pull_number: options.pullNumber, ...request });
      return { isPosted: true, stale };
    } catch (error) {
      lastFailure = error;
      if (statusOf(error) >= 500) {
        await connection.clock.sleep(SETTLE_TIME * ++serverErrors);
      } else {
        const next = statusOf(error) === 422 && (selections ??= selectionsAfter((0, import_errors2.messageOf)(error), kept.length)).shift();
        if (!next) throw error;
        keeps = next;
      }
      connection.log(`The review met an error: ${(0, import_errors2.messageOf)(error)}`);
    }
  }
}
async function postReview(connection, results, options) {
  const newest = await newestCommit(connection, options.pullNumber);
  const isOvertaken = newest !== void 0 && newest !== results[0].report.head;
  const paths = results.flatMap(({ report }) => report.files.flatMap((file2) => file2.findings[0] ? file2.path : []));
  const views = isOvertaken ? void 0 : await optional(diffViews(connection, options.pullNumber, paths));
  try {
    const { isPosted, stale } = await postNews(connection, results, remarksOf(results, views), options);
    const closed = isOvertaken ? 0 : await closeComments(connection, stale);
    return { kind: isPosted ? "posted" : "nothing-new", closed };
  } catch (error) {
    const isRefused = [403, 404].includes(statusOf(error)) && !isRateLimit(error);
    return isRefused ? { kind: "not-permitted" } : { kind: "failed", reason: (0, import_errors2.messageOf)(error) };
  }
}

// src/github/saved-report.ts
var import_errors3 = require("./errors.js");
var import_text8 = require("./text.js");

// src/github/saved-report-schema.ts
var text = { type: "string" };
var integer = (minimum, maximum = 2 ** 31) => ({ type: "integer", minimum, maximum });
var list = (items, minItems = 0) => ({ type: "array", items, minItems });
var record = (required, optional2 = {}) => ({
  type: "object",
  required: Object.keys(required),
  properties: { ...required, ...optional2 },
  additionalProperties: false
});
var commit = { type: "string", pattern: "^[0-9a-f]{40}([0-9a-f]{24})?$" };
var path2 = { type: "string", minLength: 1, maxLength: 4096, not: { pattern: "^/|(^|/)\\.\\.(/|$)" } };
var position = integer(-(2 ** 31));
var edit = (offset) => record({ range: { ...list(offset, 2), maxItems: 2 }, text });
var finding = record(
  { ruleId: { type: ["string", "null"] }, severity: { enum: [1, 2] }, message: text, line: position, column: position },
  {
    endLine: position,
    endColumn: position,
    messageId: text,
    fatal: { type: "boolean" },
    fix: edit(position),
    suggestions: list(record({ desc: text, fix: edit(position) })),
    origin: { enum: ["changed-line", "elsewhere"] },
    heldBack: record({ code: text, reason: text })
  }
);
var file = record(
  {
    path: path2,
    content: text,
    findings: list(finding),
    fixes: list(record({ edits: list(edit(integer(0)), 1), findings: list(integer(0)), ruleIds: list(text) }))
  },
  {
    hunks: list(record({ oldStart: integer(0), oldCount: integer(0), newStart: integer(0), newCount: integer(0) })),
    oldFindingCount: integer(0)
  }
);
var VERSION_1_SCHEMA = record(
  {
    format: text,
    version: { const: 1 },
    directory: path2,
    scope: { enum: ["lines", "introduced", "files", "all"] },
    files: list(file),
    unchecked: list(record({ path: text, reason: text, remedy: text })),
    rules: { type: "object", additionalProperties: record({}, { description: text, url: text, type: text }) },
    notices: list(text)
  },
  { config: text, shard: record({ index: integer(1), count: integer(1, 1e4) }), base: commit, head: commit }
);

// src/github/saved-report.ts
var FORMAT = "hunklint-report";
var VERSION = 1;
function saveFinding({ line, column, endLine, endColumn, suggestions, ...rest }) {
  const whole = (position2) => Number.isInteger(position2) ? position2 : void 0;
  return {
    ...rest,
    line: whole(line) ?? 1,
    column: whole(column) ?? 1,
    endLine: whole(endLine),
    endColumn: whole(endColumn),
    suggestions: suggestions?.map(({ desc, fix }) => ({ desc, fix }))
  };
}
function saveFile({ path: path3, bytes, hunks, findings, fix, oldFindingCount }) {
  if (findings.length === 0) return { path: path3, content: "", findings: [], fixes: [], oldFindingCount };
  const content = Buffer.from(bytes).toString("base64");
  return { path: path3, content, hunks, findings: findings.map(saveFinding), fixes: fix?.groups ?? [], oldFindingCount };
}
function serializeReport({ report, ...job }) {
  const { scope, base, head, unchecked, rules, notices } = report;
  const files = report.files.map(saveFile);
  const saved = {
    format: FORMAT,
    version: VERSION,
    ...job,
    scope,
    base,
    head,
    files,
    unchecked,
    rules,
    notices
  };
  return `${JSON.stringify(saved)}
`;
}
function schemaFault(data) {
  const Ajv = require("./vendor/ajv.js");
  const ajv = new Ajv({ removeAdditional: true });
  return ajv.validate(VERSION_1_SCHEMA, data) ? void 0 : ajv.errorsText(ajv.errors, { dataVar: "report" });
}
function isCoherent({ text: text2, findings, fix }) {
  const groups = fix?.groups ?? [];
  const rises = (offsets) => [...offsets, text2.length].every((at, index, all) => at >= (all[index - 1] ?? at));
  const safeOffsets = groups.flatMap(({ edits }) => edits.flatMap(({ range }) => range));
  const repaired = groups.flatMap((group) => group.findings);
  return rises([0, ...safeOffsets]) && repaired.every((index) => index < findings.length) && new Set(repaired).size === repaired.length;
}
function loadFile({ content, fixes, ...rest }) {
  const bytes = Buffer.from(content, "base64");
  const repaired = new Set(fixes.flatMap(({ findings }) => findings));
  const remaining = rest.findings.filter((_, index) => !repaired.has(index));
  return { ...rest, bytes, text: (0, import_text8.decodeSource)(bytes).text, suppressed: [], fix: { groups: fixes, remaining } };
}
function parseReport(json, { name: name2, root }) {
  const invalid = (fault2) => new import_errors3.UserError(`${name2} is not a report that hunklint saved: ${fault2}.`, {
    remedy: "Make `post-reports` match only the files that `report-file` wrote, and leave them as they are."
  });
  let data;
  try {
    data = JSON.parse(json.replace(/^\uFEFF/, ""));
  } catch (error) {
    throw invalid((0, import_errors3.messageOf)(error));
  }
  if (data?.format !== FORMAT) throw invalid(`its "format" is not "${FORMAT}"`);
  if (typeof data.version === "number" && data.version > VERSION) {
    throw new import_errors3.UserError(`${name2} has format version ${data.version}, and this release reads up to ${VERSION}.`, {
      remedy: "Use the same release of hunklint, or a later one, in the job that posts."
    });
  }
  const fault = schemaFault(data);
  if (fault) throw invalid(fault);
  const { directory, config, shard, scope, base, head, unchecked, rules, notices, files: saved } = data;
  if (shard && shard.index > shard.count) throw invalid(`there is no shard ${shard.index}/${shard.count}`);
  const files = saved.map(loadFile);
  const incoherent = files.find((file2) => !isCoherent(file2));
  if (incoherent) throw invalid(`the fixes of ${incoherent.path} do not fit its text`);
  return { directory, config, shard, report: { root, cwd: root, scope, base, head, files, unchecked, rules, notices } };
}

// src/github/summary.ts
var import_report2 = require("./report.js");
var import_text9 = require("./text.js");
var MAX_TABLE_BYTES = 7e5;
var MAX_PATCH_BYTES = 6e4;
var MAX_LIST_BYTES2 = 4e4;
function* tableRows({ files, rules }, blobUrl) {
  for (const severity of [2, 1]) {
    for (const { path: path3, text: text2, findings, fix } of files) {
      if (!findings.some((finding2) => finding2.severity === severity)) continue;
      const places = new import_text9.PlaceMap(text2);
      const repaired = new Set(fix?.groups.flatMap((group) => group.findings));
      for (const [index, finding2] of findings.entries()) {
        if (finding2.severity !== severity) continue;
        const place = placeLink(path3, places.linesOf(finding2).start, blobUrl);
        const cells = [severityName(finding2), place, problemOf(finding2), ruleLink(finding2.ruleId, rules)];
        yield `| ${cells.join(" | ")} | ${repaired.has(index) ? "safe" : ""} |`;
      }
    }
  }
}
function bulletList(items) {
  const rows = linesWithin(
    items.map((item) => `- ${item}`),
    MAX_LIST_BYTES2
  );
  return rows.concat(rows.length < items.length ? `- and ${items.length - rows.length} more` : []).join("\n");
}
function shellWord(word) {
  return /^[\w./-]+$/.test(word) ? word : `'${(0, import_text9.printable)(word).replaceAll("'", "'\\''")}'`;
}
function fixCommand({ directory, config, report: { base, scope } }) {
  const words = ["hunklint"];
  if (base !== void 0 && scope !== "all") words.push("--base", base);
  if (scope !== "lines") words.push("--scope", scope);
  if (config !== void 0) words.push("--config", shellWord(config));
  const command = `${words.join(" ")} --fix`;
  return directory === "." ? command : `(cd ${shellWord(`./${directory}`)} && ${command})`;
}
function patchSection(patch) {
  if (Buffer.byteLength(patch) > MAX_PATCH_BYTES || /[^\P{Cc}\t\n]|\uFFFD/u.test(patch)) {
    return "The patch does not fit on this page. With `--format patch` in place of `--fix`, the command prints it.";
  }
  const diff = codeBlock("diff", patch.replace(/\n$/, "").split("\n"));
  return `<details><summary>The same fixes as a patch for <code>git apply</code></summary>

${diff}

</details>`;
}
function jobSummary(results, { blobUrl, notes, patch }) {
  const report = combinedReport(results);
  const totals = (0, import_report2.totalsOf)(report);
  const findingCount = totals.errors + totals.warnings;
  const sections = [`## hunklint found ${totalsPhrase(report)}`];
  const remarks = notes.concat(report.notices);
  if (remarks.length > 0) sections.push(bulletList(remarks.map(plain)));
  if (report.unchecked.length > 0) {
    const items = report.unchecked.map(({ path: path3, reason, remedy }) => `${name(path3)}: ${plain(`${reason} ${remedy}`)}`);
    sections.push(`### ${(0, import_text9.count)(items.length, "file")} could not be checked`, bulletList(items));
  }
  if (totals.fixable > 0) {
    const commands = new Set(results.filter((result) => (0, import_report2.totalsOf)(result.report).fixable > 0).map(fixCommand));
    sections.push(
      `This command makes the safe fixes for ${(0, import_text9.count)(totals.fixable, "finding")}, in a checkout of the branch:`,
      codeBlock("sh", linesWithin(commands, MAX_LIST_BYTES2))
    );
    if (patch) sections.push(patchSection(patch));
  }
  if (findingCount > 0) {
    const rows = linesWithin(tableRows(report, blobUrl), MAX_TABLE_BYTES);
    sections.push(
      ["| Level | Place | Problem | Rule | Fix |", "| --- | --- | --- | --- | --- |"].concat(rows).join("\n")
    );
    if (rows.length < findingCount) {
      sections.push(`The table shows the first ${rows.length} of ${findingCount} findings. The log has them all.`);
    }
  }
  return `${sections.join("\n\n")}
`;
}
function failureSummary(problem, remedy) {
  return `## hunklint could not do its job

${plain(problem)}

${plain(remedy)}
`;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  ANNOTATIONS_PER_LEVEL,
  Connection,
  DEFAULT_MAX_COMMENTS,
  annotationsWithin,
  combinedReport,
  directoryOf,
  failureSummary,
  jobKey,
  jobSummary,
  mergeBaseOnGitHub,
  missingShards,
  parseReport,
  postReview,
  pullRequestsFrom,
  reviewRequest,
  serializeReport,
  uploadSarif,
  workflowCommand
});
