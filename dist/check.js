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
var MAX_FILE_BYTES, SCRIPT, MAX_FILES_READ_AHEAD, FileSelector;
var init_select_files = __esm({
  "src/check/select-files.ts"() {
    "use strict";
    MAX_FILE_BYTES = 10 * 1024 * 1024;
    SCRIPT = /\.[cm]?[jt]sx?$/;
    MAX_FILES_READ_AHEAD = 1e3;
    FileSelector = class {
      constructor(change, options) {
        this.change = change;
        this.options = options;
        const scripts = change.entries.filter((entry) => SCRIPT.test(entry.path) && this.#mayBeNeeded(entry));
        const isWorthIt = options.shard.count === 1 && scripts.length <= MAX_FILES_READ_AHEAD;
        this.readAhead = this.#read(isWorthIt ? scripts : []).catch(() => /* @__PURE__ */ new Map());
      }
      change;
      options;
      /** Scripts are nearly always covered, so git reads them while the configs load. */
      readAhead;
      /** The files of one project. `firstTurn` differs between projects, so that shards get equal shares of small ones. */
      async select(entries, coverage, firstTurn) {
        const { shard, wantsOthers } = this.options;
        const [linted, formatted] = [new Set(coverage.linted), new Set(coverage.formatted)];
        const covered = entries.filter(({ path: path4 }) => linted.has(path4) || formatted.has(path4));
        const present = covered.filter(({ status }) => status !== "deleted");
        const own = new Set(present.filter((_, turn) => (firstTurn + turn) % shard.count === shard.index - 1));
        const others = covered.filter((entry) => wantsOthers && !own.has(entry) && linted.has(entry.path));
        const readAhead = await this.readAhead;
        const readNow = await this.#read([...own, ...others].filter(({ path: path4 }) => !readAhead.has(path4)));
        const toFile = ({ path: path4 }) => ({
          ...readAhead.get(path4) ?? readNow.get(path4),
          isLinted: linted.has(path4)
        });
        return { own: [...own].map(toFile), others: others.map(toFile) };
      }
      #mayBeNeeded({ status }) {
        return status !== "deleted" || this.options.wantsOthers;
      }
      async #read(entries) {
        const { oldSide, lineEnds } = this.options;
        const options = { oldSide, lineEnds, maxBytes: MAX_FILE_BYTES };
        const files = entries.length > 0 ? await this.change.read(entries, options) : [];
        return new Map(files.map((file) => [file.path, file]));
      }
    };
  }
});

// src/check/affected/blame.ts
function withCauses(findings, text, causes, changes) {
  if (findings.length === 0) return [];
  const lines = new import_text4.LineIndex(text, "ecmascript");
  const mentions = causes.map(({ through }) => [...new Set(through)].flatMap((clue) => placesOf(clue, text)));
  return findings.map((finding) => {
    const { line = 1, column = 1, endLine = line, endColumn = column } = finding;
    const [start, end] = [lines.startOf(line) + column - 1, lines.startOf(endLine) + endColumn - 1];
    const distanceTo = (place) => Math.max(0, start - place, place - end) + (place < lines.startOf(line) ? text.length : 0);
    const distances = mentions.map((places) => places.reduce((least2, at) => Math.min(least2, distanceTo(at)), Infinity));
    const least = distances.reduce((one, other) => Math.min(one, other));
    const nearest = causes.filter((_, index) => distances[index] === least);
    const [word] = text.slice(start, end).match(WORD) ?? [];
    const hasWord = ({ path: path4 }) => {
      const { before = "", after = "" } = changes.get(path4) ?? {};
      return word !== void 0 && placesOf(word, `${before}
${after}`).length > 0;
    };
    return { ...finding, origin: "elsewhere", causedBy: (nearest.find(hasWord) ?? nearest[0]).path };
  });
}
function placesOf(name, text) {
  const escaped = name.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return [...text.matchAll(new RegExp(`(?<![\\w$])${escaped}(?![\\w$])`, "g"))].map(({ index }) => index);
}
var import_text4, WORD;
var init_blame = __esm({
  "src/check/affected/blame.ts"() {
    "use strict";
    import_text4 = require("./text.js");
    WORD = /[\p{ID_Continue}$]+/gu;
  }
});

// src/check/affected/old-sides.ts
function hasOldSide({ ruleId }, noOldSide) {
  return !noOldSide || ruleId !== null && noOldSide.ruleIds?.includes(ruleId) === false;
}
function forgetOldSides({ own, others, results }, affected) {
  const lost = new Map(affected.flatMap(({ path: path4, noOldSide }) => noOldSide ? [[path4, noOldSide]] : []));
  for (const file of own) {
    const result = results.get(file.path);
    const findings = result && "parses" in result ? result.findings : [];
    const noOldSide = lost.get(file.path);
    const isLost = noOldSide && (!noOldSide.ruleIds || findings.some((finding) => !hasOldSide(finding, noOldSide)));
    if (isLost) treatAsAdded(file);
  }
  for (const file of others) if (file.status === "deleted" ? lost.size > 0 : lost.has(file.path)) treatAsAdded(file);
}
function treatAsAdded(file) {
  file.status = "added";
  delete file.oldBytes;
  delete file.otherParentsBytes;
}
var init_old_sides = __esm({
  "src/check/affected/old-sides.ts"() {
    "use strict";
  }
});

// src/check/affected/compare-sides.ts
async function compareSides(files, run, skipsWarnings) {
  const jobFor = ({ path: path4, bytes }, ruleIds) => ({
    kind: "lint-to-compare",
    file: { path: path4, bytes },
    ruleIds
  });
  const runAll = async (jobs, side) => jobs.length > 0 ? run(jobs, side) : [];
  const results = await runAll(
    files.map((file) => ({ ...jobFor(file, file.ruleIds), withSuppressions: true })),
    "new"
  );
  const comparisons = files.map((file, index) => {
    const result = results[index];
    const isWanted = ({ ruleId, severity }) => (ruleId === null || !file.ruleIds || file.ruleIds.includes(ruleId)) && !(skipsWarnings && severity === 1);
    const newFindings = isChecked(result) ? result.findings.filter(isWanted) : [];
    return { file, result, newFindings, oldFindingCount: 0, oldSideFailed: false };
  });
  const comparable = ({ file, newFindings }) => newFindings.filter((finding) => hasOldSide(finding, file.noOldSide));
  const unexplained = comparisons.filter((comparison) => comparable(comparison).length > 0);
  const oldJobs = unexplained.map(
    (each) => jobFor(each.file, [...new Set(comparable(each).map(({ ruleId }) => ruleId))])
  );
  const oldResults = await runAll(oldJobs, "old");
  unexplained.forEach((comparison, index) => {
    const [old, findings] = [oldResults[index], comparison.newFindings];
    if (!isChecked(old)) return void (comparison.oldSideFailed = true);
    const oldFindings = old.findings.filter((finding) => hasOldSide(finding, comparison.file.noOldSide));
    const unpaired = (0, import_text5.groupBy)(oldFindings, identityOf);
    comparison.newFindings = findings.filter((finding) => !unpaired.get(identityOf(finding))?.pop());
    comparison.oldFindingCount = findings.length - comparison.newFindings.length;
  });
  return comparisons;
}
function identityOf({ ruleId, line, column, message }) {
  const words = message.replace(/:\d+|\(\d+:\d+\)/g, "").match(/[\p{ID_Continue}$]+/gu) ?? [];
  return [ruleId, line, column, ...words.sort()].join(" ");
}
var import_text5, isChecked;
var init_compare_sides = __esm({
  "src/check/affected/compare-sides.ts"() {
    "use strict";
    import_text5 = require("./text.js");
    init_old_sides();
    isChecked = (result) => result !== void 0 && "parses" in result;
  }
});

// src/check/affected/read-changes.ts
async function readChanges(change) {
  const entries = await change.allEntries();
  const isWanted = ({ path: path4, oldPath = path4 }) => TEXT_MATTERS.test(path4) || TEXT_MATTERS.test(oldPath);
  const read = await change.read(entries.filter(isWanted), { oldSide: true, maxBytes: MAX_FILE_BYTES });
  const files = new Map(read.map((file) => [file.path, file]));
  const sides = /* @__PURE__ */ new Map();
  for (const { path: path4, oldPath = path4, status } of entries) {
    const { oldBytes, bytes } = files.get(path4) ?? {};
    if (status !== "added") sides.set(oldPath, { ...sides.get(oldPath), before: { text: textOf(oldBytes) } });
    if (status !== "deleted") sides.set(path4, { ...sides.get(path4), after: { text: textOf(bytes) } });
  }
  return [...sides].map(([path4, { before, after }]) => ({
    path: path4,
    status: !before ? "added" : !after ? "deleted" : "modified",
    before: before?.text,
    after: after?.text
  }));
}
var import_text6, TEXT_MATTERS, textOf;
var init_read_changes = __esm({
  "src/check/affected/read-changes.ts"() {
    "use strict";
    import_text6 = require("./text.js");
    init_select_files();
    TEXT_MATTERS = /\.([cm]?[jt]sx?|jsonc?|es6?|flow|vue|svelte|astro|mdx|g[jt]s|coffee)$/;
    textOf = (bytes) => bytes && (0, import_text6.decodeSource)(bytes).text;
  }
});

// src/check/affected/index.ts
var affected_exports = {};
__export(affected_exports, {
  checkAffected: () => checkAffected
});
async function checkAffected(run, changed, report) {
  const { change, projects, runner, settings, shard } = run;
  const changes = new Map((await readChanges(change)).map((each) => [each.path, each]));
  const affected = await askProjects(change, projects, [...changes.values()]);
  for (const reason of new Set(affected.flatMap(({ noOldSide }) => noOldSide?.reason ?? []))) {
    report.notices.push(
      `${reason}, so the old side cannot be rebuilt. Every finding that this can affect is reported.`
    );
  }
  forgetOldSides(changed, affected);
  const untouched = affected.filter(({ path: path4 }) => !changes.has(path4));
  projects.options.log(`${changes.size} changed files can affect ${untouched.length} others`);
  const own = untouched.filter((_, turn) => turn % shard.count === shard.index - 1);
  const files = await readUntouched(change, own, report);
  for (const comparison of await compareSides(files, runner.run, settings.warnings === "skip")) {
    addFile(report, comparison, settings, changes);
  }
}
async function askProjects(change, projects, changes) {
  if (changes.length === 0) return [];
  const files = await change.listFiles();
  const byProject = projects.group(files.filter((file) => change.isSelected(file)));
  const answers = await projects.visit([...byProject.keys()], (project) => {
    const question = { files, changes, candidates: byProject.get(project) };
    return projects.ask(project, { kind: "find-affected", question }, "new");
  });
  return answers.flat().sort((one, other) => one.path < other.path ? -1 : 1);
}
async function readUntouched(change, affected, report) {
  if (affected.length === 0) return [];
  const entries = affected.map(({ path: path4 }) => ({ path: path4, status: "added" }));
  const files = await change.read(entries, { oldSide: false, maxBytes: MAX_FILE_BYTES });
  return files.flatMap(({ path: path4, bytes, unreadable, skipped }, index) => {
    if (unreadable) report.unchecked.push({ path: path4, ...unreadable });
    if (skipped) report.notices.push(skipped);
    return bytes ? { ...affected[index], bytes } : [];
  });
}
function addFile(report, comparison, settings, changes) {
  const { file, result, newFindings, oldFindingCount } = comparison;
  const { path: path4, bytes } = file;
  if ("refused" in result) return void report.unchecked.push({ path: path4, ...result.refused });
  if ("skipped" in result) return void report.notices.push(`${path4} was not checked: ${result.skipped}.`);
  if (!("parses" in result)) return;
  if (comparison.oldSideFailed) {
    report.notices.push(`The old side of ${path4} cannot be linted, so its findings count as new.`);
  }
  const { text } = (0, import_text7.decodeSource)(bytes);
  const shown = newFindings.filter(({ severity }) => severity === 2 || settings.warnings === "report");
  const findings = withCauses(shown, text, file.causes, changes);
  const hidden = newFindings.length - shown.length;
  if (hidden > 0) report.hiddenWarnings = (report.hiddenWarnings ?? 0) + hidden;
  report.files.push({ path: path4, bytes, text, untouched: true, findings, suppressed: [], oldFindingCount });
  for (const { ruleId } of findings) if (ruleId && result.rules[ruleId]) report.rules[ruleId] = result.rules[ruleId];
}
var import_text7;
var init_affected = __esm({
  "src/check/affected/index.ts"() {
    "use strict";
    import_text7 = require("./text.js");
    init_select_files();
    init_blame();
    init_compare_sides();
    init_old_sides();
    init_read_changes();
  }
});

// src/check/introduced/old-findings.ts
async function findOldFindings(changed, run) {
  const files = changed.map((compared) => {
    const ruleIds = new Set(compared.findings?.map(({ ruleId }) => ruleId));
    return { ...compared, ruleIds, unpaired: { before: [], after: [] } };
  });
  const needsOldSide = ({ ruleIds }) => ruleIds.size > 0;
  const notices = await compareWithParents(files.filter(needsOldSide), run);
  await addSourcesOfMoves(files, run);
  const { after } = (0, import_pairing.pairMoves)({
    before: files.flatMap(({ unpaired }) => unpaired.before),
    after: files.flatMap(({ unpaired }) => unpaired.after)
  });
  const old = new Set(files.flatMap(({ findings }) => findings ?? []));
  for (const { finding } of after) old.delete(finding);
  return { old, notices };
}
async function compareWithParents(files, run) {
  const jobs = files.map(
    ({ file, ruleIds }) => [file.oldBytes, ...file.otherParentsBytes ?? []].map((bytes) => bytes && oldSideJob(file, bytes, ruleIds))
  );
  const oldSides = await lintToCompare(jobs.flat(), "old", run);
  const notices = [];
  files.forEach((comparison, index) => {
    const { file, findings = [] } = comparison;
    const newSide = { text: textOf2(file.bytes), findings };
    const [first, ...others] = jobs[index].map((job) => (0, import_pairing.pairFindings)(oldSides.findingsOf(job), newSide));
    const newToOthers = others.map(({ after: after2 }) => new Set(after2.map(({ finding }) => finding)));
    const after = first.after.filter(({ finding }) => newToOthers.every((unpaired) => unpaired.has(finding)));
    comparison.unpaired = { before: first.before, after };
    const hasNoOldSide = file.status !== "added" && !file.oldBytes;
    if (after.length > 0 && (hasNoOldSide || oldSides.failed(jobs[index][0]))) {
      const why = hasNoOldSide ? "was ignored or too large" : "does not parse or cannot be linted";
      notices.push(`The old side of ${file.path} ${why}, so its findings count as new.`);
    }
  });
  return notices;
}
async function addSourcesOfMoves(files, run) {
  const unexplained = files.flatMap(({ unpaired }) => unpaired.after).filter((site) => site.mayHaveMoved);
  if (files.length < 2 || unexplained.length === 0) return;
  const finder = new import_pairing.MovedCodeFinder(unexplained);
  const sources = files.flatMap((comparison) => {
    const { file, findings, ruleIds: done } = comparison;
    const oldText = textOf2(file.oldBytes);
    const removed = file.bytes ? (0, import_pairing.changedRuns)(oldText, file.hunks, "old") : [oldText];
    const added = findings ? [] : (0, import_pairing.changedRuns)(textOf2(file.bytes), file.hunks, "new");
    const ruleIds = [...finder.rulesFor([...removed, ...added])].filter((ruleId) => !done.has(ruleId));
    if (ruleIds.length === 0) return [];
    const before = file.oldBytes && oldSideJob(file, file.oldBytes, ruleIds);
    const after = findings || !file.bytes ? void 0 : { kind: "lint-to-compare", file: { path: file.path, bytes: file.bytes }, ruleIds };
    return { comparison, before, after };
  });
  const [oldJobs, newJobs] = [sources.map(({ before }) => before), sources.map(({ after }) => after)];
  const [oldSides, newSides] = [await lintToCompare(oldJobs, "old", run), await lintToCompare(newJobs, "new", run)];
  for (const { comparison, before, after } of sources) {
    const { file, unpaired } = comparison;
    const newSide = { text: textOf2(file.bytes), findings: newSides.findingsOf(after).findings };
    const more = (0, import_pairing.pairFindings)(oldSides.findingsOf(before), newSide);
    comparison.unpaired = {
      before: unpaired.before.concat(more.before),
      after: unpaired.after.concat(more.after)
    };
  }
}
function oldSideJob(file, bytes, ruleIds) {
  const text = { path: file.path, bytes, lintsAsCrlf: file.forJobs?.lintsAsCrlf };
  return { kind: "lint-to-compare", file: text, pathThen: file.oldPath, ruleIds: [...ruleIds] };
}
async function lintToCompare(wanted, side, run) {
  const jobs = wanted.filter((job) => job !== void 0);
  const results = new Map((await run(jobs, side)).map((result, index) => [jobs[index], result]));
  const findingsIn = (job) => {
    const result = job && results.get(job);
    return result && "parses" in result && result.parses ? result.findings : void 0;
  };
  return {
    failed: (job) => job !== void 0 && !findingsIn(job),
    findingsOf: (job) => ({
      text: textOf2(job?.file.bytes),
      findings: findingsIn(job)?.filter(({ ruleId }) => job.ruleIds.includes(ruleId)) ?? []
    })
  };
}
var import_pairing, import_text8, textOf2;
var init_old_findings = __esm({
  "src/check/introduced/old-findings.ts"() {
    "use strict";
    import_pairing = require("./pairing.js");
    import_text8 = require("./text.js");
    textOf2 = (bytes) => bytes ? (0, import_text8.decodeSource)(bytes).text : "";
  }
});

// src/check/introduced/index.ts
var introduced_exports = {};
__export(introduced_exports, {
  keepIntroduced: () => keepIntroduced
});
async function keepIntroduced(results, { own, others }, settings, run) {
  const checked = own.flatMap((file) => {
    const result = results.get(file.path);
    return result && "parses" in result ? { file, result } : [];
  });
  const compared = [
    ...checked.flatMap(({ file, result }) => result.parses ? { file, findings: result.findings } : []),
    ...others.flatMap((file) => file.bytes || file.status === "deleted" ? { file } : [])
  ].sort((one, other) => one.file.path < other.file.path ? -1 : 1);
  const { old: allOld, notices } = await findOldFindings(compared, run);
  const toFix = [];
  for (const { file, result } of checked) {
    const { path: path4, hunks } = file;
    const old = result.findings.filter((finding) => allOld.has(finding));
    const { text } = (0, import_text9.decodeSource)(file.bytes);
    const caused = result.findings.filter((finding) => !allOld.has(finding));
    const placed = (0, import_pairing2.withOrigins)(caused, text, (0, import_text9.changedSpans)(text, hunks));
    const findings = settings.warnings === "report" ? placed : placed.filter(({ severity }) => severity === 2);
    const ruleIds = new Set(findings.map(({ ruleId }) => ruleId));
    const rules = Object.fromEntries(Object.entries(result.rules).filter(([ruleId]) => ruleIds.has(ruleId)));
    const hiddenWarnings = placed.length - findings.length;
    const { awaitsFormat: _awaitsFormat, ...whole } = result;
    const linted = { ...whole, findings, rules, hiddenWarnings, oldFindingCount: old.length };
    results.set(path4, linted);
    const needsPlan = settings.fixWork === "plan" || settings.fixWork === "apply";
    const fixes = needsPlan && findings.some(({ fix }) => fix);
    if (fixes || result.awaitsFormat) {
      toFix.push({
        kind: "fix-new-findings",
        file: file.forJobs,
        oldFindings: old,
        linted: fixes ? void 0 : linted
      });
    }
  }
  (await run(toFix, "new")).forEach((result, index) => results.set(toFix[index].file.path, result));
  return notices;
}
var import_pairing2, import_text9;
var init_introduced = __esm({
  "src/check/introduced/index.ts"() {
    "use strict";
    import_pairing2 = require("./pairing.js");
    import_text9 = require("./text.js");
    init_old_findings();
  }
});

// src/check/index.ts
var check_exports = {};
__export(check_exports, {
  Projects: () => Projects,
  checkChange: () => checkChange
});
module.exports = __toCommonJS(check_exports);

// src/check/check-change.ts
var import_report3 = require("./report.js");
var import_text10 = require("./text.js");

// src/check/job-runner.ts
var import_report = require("./report.js");
var import_text2 = require("./text.js");

// src/check/projects.ts
var import_node_path = __toESM(require("node:path"));
var import_host = require("./host.js");
var import_projects = require("./projects.js");
var import_text = require("./text.js");
var DEFAULT_HOSTS = 4;
var Projects = class {
  constructor(options) {
    this.options = options;
    this.finder = new import_projects.ProjectFinder(options.config, options.env);
    this.#pool = new import_host.HostPool(options.maxHosts ?? DEFAULT_HOSTS);
    this.#isOwnProcessFree = options.ownsProcess;
  }
  options;
  finder;
  #pool;
  /** Those that the run has come across so far. */
  #known = /* @__PURE__ */ new Set();
  #differences = /* @__PURE__ */ new Map();
  #withDaemon = /* @__PURE__ */ new Set();
  #progress = { done: 0, total: 0 };
  #isOwnProcessFree;
  #hasFailed = false;
  /** The change whose sides `ask` shows. */
  change;
  /** Whether the next host would be this process, which then does nothing else until that host answers. */
  get hostsItself() {
    return !this.options.daemon && this.#mayUseOwnProcess;
  }
  get #mayUseOwnProcess() {
    return this.#isOwnProcessFree && this.#known.size === 1 && (this.options.maxHosts ?? 1) === 1;
  }
  /** The project of the files in a folder, which is an absolute path. */
  in(folder) {
    const project = this.finder.projectIn(folder);
    this.#known.add(project);
    return project;
  }
  /** The project of a file, which is a path from the root. */
  of(file) {
    return this.in(import_node_path.default.dirname(import_node_path.default.join(this.options.config.root, file)));
  }
  group(files) {
    return (0, import_text.groupBy)(files, (file) => this.of(file));
  }
  /** With `side`, the host sees all files as that side of the change has them. */
  async ask(project, request, side, helper = 0) {
    const sent = { ...request, ...side && { differences: await this.differencesOn(side) } };
    if (sent.kind === "run-jobs") this.#progress.total += sent.jobs.length;
    return this.#use(project, helper, async (host) => {
      const start = performance.now();
      const answer = await host.ask(sent);
      this.options.log(`${this.#nameOf(project)}: ${sent.kind} took ${Math.round(performance.now() - start)} ms`);
      return answer;
    });
  }
  differencesOn(side) {
    if (this.change && !this.#differences.has(side)) {
      this.#differences.set(side, this.change.differencesFromDisk(side));
    }
    return this.#differences.get(side);
  }
  /**
   * Does `work` for each project, several at a time, and keeps its host open meanwhile. `work` may ask only its own
   * project. If any fail, the error is that of the first in the list.
   */
  async visit(projects, work) {
    const visitOne = (project, index) => this.#use(project, 0, async () => this.#hasFailed ? void 0 : work(project, index));
    const visits = projects.map((project, index) => this.#pool.has(`0 ${project}`) && visitOne(project, index));
    const outcomes = await Promise.allSettled(
      projects.map((project, index) => visits[index] || visitOne(project, index))
    );
    return valuesOf(outcomes);
  }
  close() {
    return this.#pool.close();
  }
  /** `helper` is above 0 for a further host that takes a part of one project's files. */
  #use(project, helper, work) {
    return this.#pool.use(
      `${helper} ${project}`,
      () => this.#createHost(project, helper),
      (host) => work(host).catch((error) => {
        this.#hasFailed = true;
        throw error;
      })
    );
  }
  #createHost(project, helper) {
    const { config, env: runEnv } = this.options;
    const { env, needsNewProcess } = (0, import_projects.environmentOf)(project, runEnv, config.root);
    const setup = { config: { ...config, cwd: project }, env };
    const log = (line) => this.options.log(`${this.#nameOf(project)}: ${line}`);
    const events = {
      output: (stream, bytes) => process[stream].write(bytes),
      jobDone: () => this.options.onProgress?.(++this.#progress.done, Math.max(this.#progress.done, this.#progress.total))
    };
    const local = () => {
      const isHere = this.#mayUseOwnProcess && !needsNewProcess;
      log(isHere ? "linting in this process" : "starting a process");
      if (isHere) this.#isOwnProcessFree = false;
      return (isHere ? import_host.becomeHost : import_host.startChildHost)(setup, events);
    };
    const daemons = this.options.daemon && helper === 0 && require("./daemon.js");
    if (daemons && this.#withDaemon.size < daemons.MAX_DAEMONS) this.#withDaemon.add(project);
    const daemon = daemons && this.#withDaemon.has(project) ? () => daemons.connectToDaemon(setup, events, log) : void 0;
    return new import_host.RestartingHost({ daemon, local }, log);
  }
  #nameOf(project) {
    return `project ${(0, import_projects.displayPath)(project, this.options.config.runFolder)}`;
  }
};
function valuesOf(outcomes) {
  return outcomes.map((outcome) => {
    if (outcome.status === "rejected") throw outcome.reason;
    return outcome.value;
  });
}

// src/check/job-runner.ts
var JobRunner = class {
  constructor(projects, settings) {
    this.projects = projects;
    this.settings = settings;
  }
  projects;
  settings;
  /** Milliseconds in each rule, over all jobs. */
  timing = {};
  /** The projects whose rules read more than the file that they lint. */
  readingOtherFiles = /* @__PURE__ */ new Set();
  run = async (jobs, side) => {
    const groups = (0, import_text2.groupBy)(jobs, (job) => this.projects.of(job.file.path));
    const results = /* @__PURE__ */ new Map();
    await this.projects.visit([...groups.keys()], async (project) => {
      const own = groups.get(project);
      const answers = await this.runIn(project, own, side, { isAlone: groups.size === 1 });
      answers.forEach((result, index) => results.set(own[index], result));
    });
    return jobs.map((job) => results.get(job));
  };
  /** Runs jobs of one project. If no other is being linted, `--concurrency N` shares them among N hosts. */
  async runIn(project, jobs, side, { isAlone }) {
    const { projects, settings } = this;
    const showsSide = this.readingOtherFiles.has(project) || import_report.SCOPES[settings.scope].files === "affected";
    const hosts = isAlone && !showsSide ? projects.options.maxHosts ?? 1 : 1;
    const asked = splitBySize(jobs, hosts).map(
      (part, helper) => projects.ask(project, { kind: "run-jobs", jobs: part, settings }, showsSide ? side : void 0, helper)
    );
    const results = valuesOf(await Promise.allSettled(asked)).flat();
    for (const result of results) {
      for (const [ruleId, time] of Object.entries("timing" in result && result.timing || {})) {
        this.timing[ruleId] = (this.timing[ruleId] ?? 0) + time;
      }
    }
    return results;
  }
};
function splitBySize(jobs, count) {
  const total = jobs.reduce((sum, { file }) => sum + file.bytes.length + 1, 0);
  let before = 0;
  const parts = (0, import_text2.groupBy)(jobs, ({ file }) => {
    const part = Math.floor(count * before / total);
    before += file.bytes.length + 1;
    return part;
  });
  return [...parts.values()];
}

// src/check/lint-changed-files.ts
var import_node_path3 = __toESM(require("node:path"));
var import_git = require("./git.js");
var import_projects4 = require("./projects.js");
var import_report2 = require("./report.js");

// src/check/changed-configs.ts
var import_node_path2 = __toESM(require("node:path"));
var import_projects3 = require("./projects.js");
var import_text3 = require("./text.js");
var LOADABLE = /\.([cm]?[jt]s|json[c5]?|ya?ml)$/;
var NAMED_LIKE_CONFIG = /lint|config|rule|preset/i;
var WRITTEN_LIKE_CONFIG = /\b(rules|plugins|ignores|languageOptions)\b|:\s*\[?["'](error|warn|off)["']/;
var ChangedConfigs = class {
  /** `entries` are those of the whole change. Only the projects with files under `folders` are checked. */
  constructor(change, projects, folders, entries) {
    this.change = change;
    this.projects = projects;
    this.folders = folders;
    this.#entries = entries;
    const paths = entries.flatMap((entry) => [entry.path, entry.oldPath ?? entry.path]);
    this.#touched = new Set(paths.map((file) => import_node_path2.default.join(change.root, file)));
  }
  change;
  projects;
  folders;
  #touched;
  #entries;
  #files;
  /** Projects whose config seems to load a changed file from elsewhere, such as a monorepo's shared config. */
  async findSuspects(scripts) {
    if (!await this.#isWorthSearching(scripts)) return [];
    const { root } = this.change;
    const { finder } = this.projects;
    const folders = /* @__PURE__ */ new Set([
      ...this.folders,
      ...(await this.#listFiles()).filter(import_projects3.hasConfigName).map((file) => import_node_path2.default.join(root, file, ".."))
    ]);
    const configs = new Set(
      [...folders].filter((folder) => this.#isWanted(folder)).flatMap((folder) => finder.configFileIn(folder) ?? [])
    );
    const isTouched = (reference) => [...this.#touched].some((file) => (0, import_projects3.isInside)(file, reference));
    return [...configs].filter((config) => (0, import_projects3.findReferences)(config, root, this.#touched).some(isTouched));
  }
  /** Fails if the change touched one of the project's `configInputs`, and the config is wrong for any file. */
  async check(project, configInputs) {
    const isOwnConfig = (file) => (0, import_projects3.hasConfigName)(file) && this.#projectOf(file) === project;
    if (!configInputs.some((file) => this.#touched.has(file)) && ![...this.#touched].some(isOwnConfig)) return;
    const paths = (await this.#listFiles()).filter(
      (name) => this.#projectOf(import_node_path2.default.join(this.change.root, name)) === project
    );
    await this.projects.ask(project, { kind: "select", paths });
  }
  #projectOf(file) {
    return this.projects.finder.projectIn(import_node_path2.default.dirname(file));
  }
  #isWanted(folder) {
    return this.folders.some((wanted) => (0, import_projects3.isInside)(folder, wanted));
  }
  /** The search lists the whole repository, so a commit waits for it only if a file looks like a part of a config. */
  async #isWorthSearching(scripts) {
    const loadable = this.#entries.filter((entry) => LOADABLE.test(entry.path) || (0, import_projects3.hasConfigName)(entry.path));
    if (loadable.length === 0 || this.change.newSide.kind !== "index") return loadable.length > 0;
    if (loadable.some((entry) => NAMED_LIKE_CONFIG.test(entry.path))) return true;
    const read = await scripts;
    return loadable.some((entry) => {
      const bytes = read.get(entry.path)?.bytes;
      return !bytes || WRITTEN_LIKE_CONFIG.test((0, import_text3.byteString)(bytes));
    });
  }
  #listFiles() {
    return this.#files ??= this.change.listFiles();
  }
};

// src/check/lint-changed-files.ts
init_select_files();
var byPath = (one, other) => one.path < other.path ? -1 : 1;
async function lintChangedFiles(run) {
  const { change, projects, runner, settings, shard } = run;
  const meaning = import_report2.SCOPES[settings.scope];
  const wantsOthers = meaning.findings === "new";
  const selector = new FileSelector(change, {
    shard,
    wantsOthers,
    oldSide: wantsOthers || settings.prettier,
    lineEnds: settings.prettier
  });
  const wholeChange = meaning.files === "all" ? [] : await change.allEntries();
  const configs = new ChangedConfigs(change, projects, run.paths, wholeChange);
  const names = change.entries.flatMap(
    (entry) => wantsOthers ? [entry.path, entry.oldPath ?? entry.path] : entry.path
  );
  const suspects = (await configs.findSuspects(selector.readAhead)).map((file) => (0, import_projects4.fromRoot)(change.root, file));
  const groups = projects.group([.../* @__PURE__ */ new Set([...names, ...suspects])]);
  for (const [project, files] of groups) logProject(projects, project, files);
  if (projects.hostsItself) await selector.readAhead;
  const linted = /* @__PURE__ */ new Set();
  const results = /* @__PURE__ */ new Map();
  const parts = await projects.visit([...groups.keys()], async (project, index) => {
    const paths = groups.get(project);
    const request = {
      kind: "select",
      paths,
      prettier: settings.prettier,
      wantsInputs: wholeChange.length > 0
    };
    const coverage = await projects.ask(project, request);
    await configs.check(project, coverage.configInputs);
    for (const file of coverage.linted) linted.add(file);
    if (coverage.readsOtherFiles) runner.readingOtherFiles.add(project);
    const selection = await selector.select(change.entries, coverage, index);
    for (const file of selection.own) file.forJobs = textForJobs(file, settings);
    const jobs = selection.own.flatMap(({ forJobs: file }) => file ? { kind: "lint", file } : []);
    const lint = async (some) => {
      const answers = await runner.runIn(project, some, "new", { isAlone: groups.size === 1 });
      answers.forEach((result, at) => results.set(some[at].file.path, result));
      return answers;
    };
    const converted = await findConvertedToCrlf(change, jobs, await lint(jobs));
    for (const { file } of converted) file.lintsAsCrlf = true;
    await lint(converted);
    return { ...selection, notices: coverage.notices };
  });
  const [own, others] = [
    parts.flatMap((part) => part.own).sort(byPath),
    parts.flatMap((part) => part.others).sort(byPath)
  ];
  for (const file of [...own, ...others])
    if (file.oldPath && !linted.has(file.oldPath) && wantsOthers && file.isLinted) delete file.oldBytes;
  return { own, others, results, notices: parts.flatMap(({ notices }) => notices) };
}
async function findConvertedToCrlf({ newSide, repository }, jobs, answers) {
  const wanting = jobs.filter(({ file }, at) => {
    const answer = answers[at];
    return "findings" in answer && answer.findings.some(({ fix }) => fix?.text.includes("\r")) && !file.bytes.includes(13);
  });
  if (wanting.length === 0 || newSide.kind === "worktree" || !repository) return [];
  const isConverted = await (0, import_git.readLineEndSettings)(
    repository.git,
    wanting.map(({ file }) => file.path)
  );
  return wanting.filter(({ file }) => isConverted(file.path));
}
function textForJobs({ path: path4, bytes, hunks, workingFile, oldBytes, convertsLineEnds }, settings) {
  if (!bytes) return void 0;
  const diff = import_report2.SCOPES[settings.scope].files !== "all" && { hunks, oldBytes: settings.prettier ? oldBytes : void 0 };
  return { path: path4, bytes, isPartlyStaged: workingFile === "unstaged", convertsLineEnds, ...diff };
}
function logProject({ options, finder }, project, files) {
  const { root, runFolder } = options.config;
  const configFiles = new Set(files.map((file) => finder.configFileIn(import_node_path3.default.dirname(import_node_path3.default.join(root, file)))));
  const names = [...configFiles].map((file) => file ? (0, import_projects4.displayPath)(file, runFolder) : "the default");
  options.log(`project ${(0, import_projects4.displayPath)(project, runFolder)}: config ${names.join(", ")}`);
}

// src/check/check-change.ts
async function checkChange(request) {
  const { change, projects, settings } = request;
  const meaning = import_report3.SCOPES[settings.scope];
  const runner = new JobRunner(projects, settings);
  projects.change = change;
  if (meaning.files === "affected") projects.group(await change.listFiles());
  const { own, others, results, notices } = await lintChangedFiles({ ...request, runner });
  const report = {
    root: change.root,
    cwd: projects.options.config.runFolder,
    scope: settings.scope,
    ...change.base && { base: change.base },
    ...change.newSide.kind === "commit" && { head: change.newSide.id },
    ...change.baseName && { baseName: change.baseName },
    files: [],
    unchecked: [],
    rules: {},
    notices: [.../* @__PURE__ */ new Set([...change.notices, ...notices])]
  };
  if (meaning.files === "affected") {
    const { checkAffected: checkAffected2 } = (init_affected(), __toCommonJS(affected_exports));
    await checkAffected2({ ...request, runner }, { own, others, results }, report);
  }
  if (meaning.findings === "new" && own.length > 0) {
    const { keepIntroduced: keepIntroduced2 } = (init_introduced(), __toCommonJS(introduced_exports));
    const selection = { own: own.filter(({ isLinted }) => isLinted), others };
    report.notices.push(...await keepIntroduced2(results, selection, settings, runner.run));
  }
  const outcome = {
    report,
    skipped: [],
    toBeStaged: own.filter(({ workingFile }) => workingFile === "to-be-staged").map(({ path: path4 }) => path4),
    async checkWorkingFiles(copies) {
      const convertedPaths = new Set(own.flatMap(({ path: path4, forJobs }) => forJobs?.lintsAsCrlf ? path4 : []));
      const jobs = copies.map(({ file, groups }) => ({
        kind: "check-working-file",
        file: { ...file, lintsAsCrlf: convertedPaths.has(file.path) },
        groups
      }));
      const answers = await runner.run(jobs, "new").catch(() => []);
      return jobs.map((_job, at) => answers[at] && "fitting" in answers[at] ? answers[at].fitting : []);
    }
  };
  for (const file of own) addFile2(outcome, file, results.get(file.path));
  report.files.sort((one, other) => one.path < other.path ? -1 : 1);
  if (settings.timing && own.length > 0) report.timing = runner.timing;
  return outcome;
}
function addFile2({ report, skipped }, file, result) {
  const { path: path4, bytes, hunks, unreadable } = file;
  const skipNotice = result && "skipped" in result ? `${path4} was not checked: ${result.skipped}.` : file.skipped;
  if (skipNotice) {
    skipped.push(path4);
    report.notices.push(skipNotice);
  }
  const refusal = result && "refused" in result ? result.refused : unreadable;
  if (refusal) report.unchecked.push({ path: path4, ...refusal });
  if (!result || !("parses" in result) || !bytes) return;
  const { parses: _parses, timing: _timing, notices = [], hiddenWarnings, rules, ...found } = result;
  const { text } = (0, import_text10.decodeSource)(bytes);
  report.files.push({ path: path4, bytes, text, ...import_report3.SCOPES[report.scope].files !== "all" && { hunks }, ...found });
  report.notices.push(...notices);
  Object.assign(report.rules, rules);
  if (hiddenWarnings > 0) report.hiddenWarnings = (report.hiddenWarnings ?? 0) + hiddenWarnings;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  Projects,
  checkChange
});
