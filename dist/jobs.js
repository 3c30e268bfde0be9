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

// src/jobs/deprecated-rules.ts
function idOf({ plugin, rule }) {
  const prefix = plugin?.name?.replace(/^(@[^/]+\/)?eslint-plugin-/, "$1").replace(/\/eslint-plugin$/, "");
  return `${prefix ? `${prefix}/` : ""}${rule?.name ?? ""}`;
}
function deprecatedRulesOf({ rules }) {
  const deprecatedRules = [...rules].flatMap(([ruleId, rule]) => {
    const { deprecated: info, replacedBy = [] } = rule.module.meta ?? {};
    if (!info) return [];
    if (typeof info !== "object") return { ruleId, replacedBy };
    return { ruleId, replacedBy: Array.isArray(info.replacedBy) ? info.replacedBy.map(idOf) : [], info };
  });
  return deprecatedRules.length > 0 ? { deprecatedRules } : {};
}
var init_deprecated_rules = __esm({
  "src/jobs/deprecated-rules.ts"() {
    "use strict";
  }
});

// src/jobs/rule-selection.ts
function onlyRules(ruleIds, config) {
  if (ruleIds.includes(null)) return void 0;
  const leavesNoTrace = (ruleId) => (config.rules.get(ruleId) ?? config.findRule(ruleId))?.leavesNoTrace;
  return ({ ruleId }) => ruleIds.includes(ruleId) || !leavesNoTrace(ruleId);
}
var init_rule_selection = __esm({
  "src/jobs/rule-selection.ts"() {
    "use strict";
  }
});

// src/jobs/suppress.ts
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
  "src/jobs/suppress.ts"() {
    "use strict";
  }
});

// src/jobs/lint-version.ts
function lintVersion(task, text, options) {
  return task.job.file.lintsAsCrlf && !text.includes("\r") ? lintAsCrlf(task, text, options) : lint(task, text, options);
}
function fileLinterOf(task) {
  const { config, filename } = task;
  return {
    config,
    filename,
    lintWith(text, ruleIds) {
      const ruleFilter = ruleIds.length > 0 ? onlyRules(ruleIds, config) : () => false;
      const { messages, suppressed } = lintVersion(task, text, { ruleFilter });
      return [...messages, ...suppressed].filter(({ ruleId, fatal }) => fatal || ruleIds.includes(ruleId));
    }
  };
}
function lint(task, text, options) {
  const { config, source, filename, allowedErrors, timing } = task;
  const result = (0, import_engine.lintText)(source.hasBom ? `\uFEFF${text}` : text, config, {
    ...options,
    filename,
    // A host runs in its project's folder.
    cwd: process.cwd(),
    // A suppressions file counts the errors of the whole file.
    focus: allowedErrors ? void 0 : options.focus,
    timing,
    callFix(ruleId, call) {
      const rule = ruleOf(task, ruleId);
      return !rule || rule.isCore ? call() : (0, import_view.withoutEffects)(call, () => actingElsewhere.add(rule.module));
    }
  });
  return allowedErrors ? suppressByCount(result, allowedErrors) : result;
}
function lintAsCrlf(task, text, options) {
  const converted = text.replaceAll("\n", "\r\n");
  const lines = new import_text.LineIndex(converted, "git");
  const toStoredOffset = (offset) => offset - (lines.lineAt(offset) - 1) - Number(converted[offset] === "\n");
  const toStoredFix = ({ range: [start, end], text: inserted }) => ({
    range: [toStoredOffset(start), toStoredOffset(end)],
    text: inserted.replaceAll("\r", "")
  });
  const toStored = (message) => ({
    ...message,
    ...message.fix && { fix: toStoredFix(message.fix) },
    ...message.suggestions && {
      suggestions: message.suggestions.map((one) => ({ ...one, fix: toStoredFix(one.fix) }))
    }
  });
  const { messages, suppressed, sourceCode } = lint(task, converted, { ...options, focus: void 0 });
  const parsed = sourceCode && (0, import_engine.parseText)(text, task.config, { filename: task.filename });
  return { messages: messages.map(toStored), suppressed: suppressed.map(toStored), ...parsed };
}
var import_engine, import_text, import_view, actingElsewhere, ruleOf, actsElsewhere;
var init_lint_version = __esm({
  "src/jobs/lint-version.ts"() {
    "use strict";
    import_engine = require("./engine.js");
    import_text = require("./text.js");
    import_view = require("./view.js");
    init_rule_selection();
    init_suppress();
    actingElsewhere = /* @__PURE__ */ new WeakSet();
    ruleOf = ({ config }, ruleId) => config.rules.get(ruleId) ?? config.findRule(ruleId);
    actsElsewhere = (task, ruleId) => actingElsewhere.has(ruleOf(task, ruleId)?.module ?? {});
  }
});

// src/jobs/lint-job.ts
function lintJob(task) {
  const { job, config, source, timing } = task;
  if (job.kind !== "lint-to-compare") return lintAndPlanFixes({ ...task, job });
  const ruleFilter = job.ruleIds && onlyRules(job.ruleIds, config);
  const result = lintVersion(task, source.text, { ruleFilter, disableFixes: true });
  const parses = !result.messages.some((message) => isParseError(message, result));
  const rules = describeRules(result.messages, config);
  return { findings: result.messages, suppressed: [], parses, hiddenWarnings: 0, rules, timing };
}
function lintAndPlanFixes(task) {
  const { job, settings, config, source, timing } = task;
  const changed = job.file.hunks && (0, import_text2.changedSpans)(source.text, job.file.hunks);
  const { sourceCode, others, silenced, ...linted } = lintInScope(task, source.text, changed);
  const { findings } = linted;
  const checked = { ...linted, rules: describeRules(findings, config), timing, ...deprecatedRulesOf(config) };
  if (job.kind === "fix-new-findings") checked.oldFindingCount = job.oldFindings.length;
  const isTooEarly = awaitsOldSide(task) && settings.fixWork !== "screen";
  if (settings.fixWork === "none" || isTooEarly || !findings.some(({ fix }) => fix)) return checked;
  const { planFixes } = require("./fix.js");
  const plan = planFixes({
    ...fileLinterOf(task),
    findings,
    others,
    silenced,
    sourceCode,
    source,
    changed,
    scope: settings.scope,
    unsafeFixes: settings.unsafeFixes,
    screenOnly: settings.fixWork === "screen",
    appliedTogether: settings.fixWork === "apply" && !job.file.isPartlyStaged,
    fixCommand: settings.fixCommand,
    actsElsewhere: (ruleId) => actsElsewhere(task, ruleId),
    relint: (text, moved) => lintInScope(task, text, moved, { findsOthers: true })
  });
  return { ...checked, ...plan, rules: describeRules([...findings, ...plan.fix?.remaining ?? []], config) };
}
function awaitsOldSide({ settings, job }) {
  return import_report.SCOPES[settings.scope].findings === "new" && job.kind === "lint";
}
function lintInScope(task, text, changed, { findsOthers = false } = {}) {
  const { job, settings, source } = task;
  const wanted = import_report.SCOPES[settings.scope].findings;
  const isByLines = wanted === "on-changed-lines" && changed !== void 0;
  const focus = isByLines && !findsOthers ? changed : void 0;
  const ruleFilter = settings.warnings === "skip" ? ({ severity }) => severity === 2 : void 0;
  const result = lintVersion(task, text, { focus, ruleFilter });
  const { messages, suppressed, sourceCode } = result;
  let places;
  const isChanged = (message) => !changed || (places ??= new import_text2.PlaceMap(text)).touches(message, changed);
  let inScope = messages;
  if (isByLines) inScope = messages.filter((message) => isParseError(message, result) || isChanged(message));
  if (job.kind === "fix-new-findings" && changed) {
    const { withoutOldFindings } = require("./pairing.js");
    const old = { text: source.text, findings: job.oldFindings };
    inScope = withoutOldFindings(old, { text, findings: messages }, changed);
  }
  const keepsWarnings = settings.warnings === "report" || awaitsOldSide(task);
  const findings = keepsWarnings ? inScope : inScope.filter(({ severity }) => severity === 2);
  const told = new Set(findings.map(identityOf));
  return {
    findings,
    ...!focus && { others: messages.filter((message) => !told.has(identityOf(message))), silenced: suppressed },
    suppressed: wanted === "all" ? suppressed : suppressed.filter(isChanged),
    sourceCode,
    parses: !messages.some((message) => isParseError(message, result)),
    hiddenWarnings: inScope.length - findings.length
  };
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
var import_report, import_text2, isParseError, identityOf;
var init_lint_job = __esm({
  "src/jobs/lint-job.ts"() {
    "use strict";
    import_report = require("./report.js");
    import_text2 = require("./text.js");
    init_deprecated_rules();
    init_lint_version();
    init_rule_selection();
    isParseError = ({ fatal }, { sourceCode }) => fatal === true && !sourceCode;
    identityOf = ({ ruleId, line, column, message }) => `${ruleId} ${line}:${column} ${message}`;
  }
});

// src/jobs/format-groups.ts
async function proveAlone(groups, isSound) {
  if (groups.length < 2) return groups;
  for (const some of (0, import_fix.separatingSets)(groups)) if (!await isSound(some.flat())) return [groups.flat()];
  return groups;
}
function combineGroups(text, lintGroups, formatGroups) {
  const lintEdits = lintGroups.flatMap(({ edits: edits2 }) => edits2);
  const formatEdits = formatGroups.flat();
  const finalText = (0, import_text3.applyEdits)((0, import_text3.applyEdits)(text, lintEdits), formatEdits);
  const toWritten = new import_fix.OffsetMap(lintEdits);
  const lines = new import_text3.LineIndex(text, "git");
  const none = { edits: [], findings: [], ruleIds: [] };
  const edits = (0, import_fix.composeEdits)(lintEdits, formatEdits, finalText).map((edit) => (0, import_text3.trimEdit)(text, edit)).filter((edit) => !(0, import_text3.isEmptyEdit)(edit));
  const linesOf = (some, toText = (span) => span) => {
    const [first, last] = [some[0], some.at(-1)].map((edit) => ({ ...edit, range: toText(edit.range) }));
    return { start: (0, import_text3.editedLines)(text, lines, first).start, end: (0, import_text3.editedLines)(text, lines, last).end };
  };
  const parts = [
    ...edits.map((edit) => ({ ...linesOf([edit]), ...none, edits: [edit] })),
    ...lintGroups.map((group) => ({ ...linesOf(group.edits), ...group, edits: [] })),
    ...formatGroups.map((some) => ({
      ...linesOf(some, (at) => toWritten.backward(at)),
      ...none,
      ruleIds: ["prettier"]
    }))
  ].sort((one, other) => one.start - other.start);
  const runs = [];
  let lastLine = 0;
  for (const part of parts) {
    if (part.start > lastLine) runs.push([]);
    runs.at(-1).push(part);
    lastLine = Math.max(lastLine, part.end);
  }
  return runs.map((run) => ({
    edits: run.flatMap((part) => part.edits),
    findings: run.flatMap((part) => part.findings),
    ruleIds: [...new Set(run.flatMap((part) => part.ruleIds))].sort()
  })).filter((group) => group.edits.length > 0);
}
var import_fix, import_text3, extentOf;
var init_format_groups = __esm({
  "src/jobs/format-groups.ts"() {
    "use strict";
    import_fix = require("./fix.js");
    import_text3 = require("./text.js");
    extentOf = (edits) => [edits[0].range[0], edits.at(-1).range[1]];
  }
});

// src/jobs/format-findings.ts
function describeFormat(text, parts, changed) {
  const lines = new import_text4.LineIndex(text, "ecmascript");
  const placeOf = (offset) => [lines.lineAt(offset), offset - lines.startOf(lines.lineAt(offset)) + 1];
  const findings = parts.map((part) => {
    const [start, end] = isSpan(part) ? part : extentOf(part);
    const fix = isSpan(part) ? void 0 : { range: [start, end], text: (0, import_text4.applyEditsWithin)(text, [start, end], part) };
    const isLineEnds = fix && withLf(fix.text) === withLf(text.slice(start, end));
    const message = isLineEnds ? "Prettier's endOfLine option asks for other line ends." : "Not formatted with Prettier.";
    const [[line, column], [endLine, endColumn]] = [placeOf(start), placeOf(end)];
    return { ruleId: "prettier", severity: 2, message, line, column, endLine, endColumn, ...fix && { fix } };
  });
  if (!changed || findings.length === 0) return findings;
  return require("./pairing.js").withOrigins(findings, text, changed);
}
function describeUnparsable({ message, place }) {
  const remedy = "Correct the syntax, or list the file in .prettierignore.";
  const cause = `Prettier cannot parse this file: ${message.replace(/\.$/, "")}.`;
  return { ruleId: "prettier", severity: 2, fatal: true, message: `${cause} ${remedy}`, ...place };
}
var import_text4, PRETTIER_RULE, isSpan, withLf;
var init_format_findings = __esm({
  "src/jobs/format-findings.ts"() {
    "use strict";
    import_text4 = require("./text.js");
    init_format_groups();
    PRETTIER_RULE = {
      description: "Require code to be formatted with the project's Prettier",
      url: "https://prettier.io/docs/",
      type: "layout"
    };
    isSpan = (part) => typeof part[0] === "number";
    withLf = (text) => text.replaceAll("\r\n", "\n");
  }
});

// src/jobs/format-verdict.ts
function lintFormatted(task, steps) {
  const { job, settings, source } = task;
  const { lintEdits, formatEdits, before } = steps;
  const fixedText = (0, import_text5.applyEdits)(source.text, lintEdits);
  const finalText = (0, import_text5.applyEdits)(fixedText, formatEdits);
  const [fixing, formatting2] = [new import_fix2.OffsetMap(lintEdits), new import_fix2.OffsetMap(formatEdits)];
  const wanted = import_report2.SCOPES[settings.scope].findings;
  const changed = job.file.hunks && (0, import_text5.changedSpans)(source.text, job.file.hunks).map((span) => fixing.forward(span));
  const authors = changed?.map((span) => formatting2.forward(span));
  const edited = changed && [...changed, ...fixing.after, ...formatting2.before].map((span) => formatting2.forward(span));
  const focus = wanted === "on-changed-lines" && edited ? withLinesAround(finalText, edited) : void 0;
  const { findings: all } = lintInScope(task, finalText, focus);
  const earlier = followFindings({ text: fixedText, findings: before }, formatEdits, all);
  let others = all.filter((finding) => !earlier.has(finding));
  const dropOld = (findings2) => {
    const old = followFindings({ text: fixedText, findings: findings2 }, formatEdits, others);
    others = others.filter((finding) => !old.has(finding));
  };
  if (job.kind === "fix-new-findings" && lintEdits.length === 0) dropOld(job.oldFindings);
  else if (others.length > 0 && wanted !== "all") dropOld(lintInScope(task, fixedText, void 0).findings);
  const caused = new Set(others);
  let findings = all.flatMap((finding) => {
    if (!earlier.has(finding) && !caused.has(finding)) return [];
    const heldBack = caused.has(finding) ? CAUSED_BY_FORMAT : earlier.get(finding).heldBack;
    return heldBack && finding.fix ? { ...finding, heldBack } : finding;
  });
  if (wanted === "new" && authors) {
    findings = require("./pairing.js").withOrigins(findings, finalText, authors);
  }
  return { findings, rules: describeRules(findings, task.config) };
}
function withLinesAround(text, spans) {
  const { gitLines: lines } = new import_text5.PlaceMap(text);
  return (0, import_fix2.mergeSpans)(
    spans.map(([start, end]) => [lines.startOf(lines.lineAt(start) - 1), lines.startOf(lines.lineAt(end) + 2)])
  );
}
function followFindings(earlier, edits, later) {
  const pairs = /* @__PURE__ */ new Map();
  if (earlier.findings.length === 0 || later.length === 0) return pairs;
  const offsets = new import_fix2.OffsetMap(edits);
  const [oldPlaces, newPlaces] = [new import_text5.PlaceMap(earlier.text), new import_text5.PlaceMap((0, import_text5.applyEdits)(earlier.text, edits))];
  const moved = earlier.findings.map((finding) => {
    const [start, end] = oldPlaces.spanOf(finding);
    return { finding, start: offsets.forward([start, start]), whole: offsets.forward([start, end]) };
  });
  const waiting = (0, import_text5.groupBy)(moved, ({ finding }) => finding.ruleId);
  for (const part of ["start", "whole"]) {
    for (const finding of later.filter((one) => !pairs.has(one))) {
      const [start, end] = newPlaces.spanOf(finding);
      const reach = part === "start" ? start : end;
      const candidates = waiting.get(finding.ruleId) ?? [];
      const index = candidates.findIndex((other) => other[part][0] <= reach && start <= other[part][1]);
      if (index >= 0) pairs.set(finding, candidates.splice(index, 1)[0].finding);
    }
  }
  return pairs;
}
function findRepaired({ text, findings, lintFindings, groups, remaining }) {
  const allEdits = groups.flatMap(({ edits }) => edits);
  const left = new Set(followFindings({ text, findings }, allEdits, remaining).values());
  const places = new import_text5.PlaceMap(text);
  const repairs = groups.map(({ edits, ruleIds, findings: own }) => ({
    own: new Set(own.map((index) => lintFindings[index])),
    start: (0, import_text5.editedLines)(text, places.gitLines, edits[0]).start,
    end: (0, import_text5.editedLines)(text, places.gitLines, edits.at(-1)).end,
    group: { edits, findings: [], ruleIds }
  }));
  findings.forEach((finding, index) => {
    if (left.has(finding)) return;
    const { start, end } = places.linesOf(finding);
    const repair = repairs.find(({ own }) => own.has(finding)) ?? repairs.find((lines) => lines.start <= end && start <= lines.end);
    repair?.group.findings.push(index);
  });
  return repairs.map(({ group }) => group);
}
var import_fix2, import_report2, import_text5, CAUSED_BY_FORMAT;
var init_format_verdict = __esm({
  "src/jobs/format-verdict.ts"() {
    "use strict";
    import_fix2 = require("./fix.js");
    import_report2 = require("./report.js");
    import_text5 = require("./text.js");
    init_lint_job();
    CAUSED_BY_FORMAT = { code: "conflict", reason: "Prettier's format is what breaks this rule" };
  }
});

// src/jobs/format-job.ts
var format_job_exports = {};
__export(format_job_exports, {
  withFormatting: () => withFormatting
});
async function withFormatting(request) {
  const { job, settings, formatter, task, skipped } = request;
  const { path: path2, bytes, convertsLineEnds } = job.file;
  const linted = skipped ? withNotice(NOT_LINTED, `${path2} was not linted: ${skipped}.`) : request.linted ?? NOT_LINTED;
  const notFormatted = (reason) => task ? withNotice(linted, `${path2} was not checked by Prettier: ${reason}.`) : { skipped: skipped ?? reason };
  if (formatter === "no-prettier") return notFormatted("it is outside the packages that have Prettier");
  const { text, encoding } = (0, import_text6.decodeSource)(bytes);
  if (encoding === "unknown") return notFormatted("it is not UTF-8, and formatting could damage its characters");
  if (request.isTooEarly) {
    const isDone = await (0, import_prettier.isFormatted)(formatter, { text, keepsLineEnds: convertsLineEnds });
    return isDone ? linted : { ...linted, awaitsFormat: true };
  }
  try {
    return await addFormat({ job, settings, formatter, text, linted, task });
  } catch (error) {
    if (!(error instanceof import_prettier.Unparsable)) throw error;
    const finding = describeUnparsable(error);
    const fix = linted.fix && { ...linted.fix, remaining: [...linted.fix.remaining, finding] };
    const rules = { ...linted.rules, prettier: PRETTIER_RULE };
    return { ...linted, findings: [...linted.findings, finding], rules, ...fix && { fix } };
  }
}
async function addFormat(formatting2) {
  const { job, settings, text, linted, task } = formatting2;
  const lintGroups = linted.fix?.groups ?? [];
  const lintEdits = lintGroups.flatMap(({ edits }) => edits);
  const fixedText = (0, import_text6.applyEdits)(text, lintEdits);
  const plan = await planAfter(formatting2, lintEdits);
  const isApplied = settings.fixWork === "apply";
  const groups = settings.fixWork === "plan" || job.file.isPartlyStaged ? await proveAlone(plan.groups, (edits) => plan.isEquivalent((0, import_text6.applyEdits)(fixedText, edits))) : plan.groups;
  const asWritten = lintEdits.length === 0 ? groups : isApplied ? void 0 : (await planAfter(formatting2, [])).groups;
  const toWritten = new import_fix3.OffsetMap(lintEdits);
  const misformatted = asWritten ?? groups.map((edits) => toWritten.backward(extentOf(edits)));
  const changed = job.file.hunks && (0, import_text6.changedSpans)(text, job.file.hunks);
  const isAboutNew = import_report3.SCOPES[settings.scope].findings === "new";
  const formatFindings = describeFormat(text, misformatted, isAboutNew ? changed : void 0);
  const findings = [...linted.findings, ...formatFindings].sort((a, b) => a.line - b.line || a.column - b.column);
  const checked = withNotices(formatting2, plan, toWritten);
  if (formatFindings.length === 0 && groups.length === 0) return checked;
  const rules = { ...linted.rules, prettier: PRETTIER_RULE };
  if (settings.fixWork === "none" || settings.fixWork === "screen") return { ...checked, findings, rules };
  const formatEdits = groups.flat();
  const combined = combineGroups(text, lintGroups, groups);
  const before = linted.fix?.remaining ?? linted.findings;
  const verdict = task && formatEdits.length > 0 && lintFormatted(task, { lintEdits, formatEdits, before });
  const remaining = verdict ? verdict.findings : before;
  const repaired = findRepaired({ text, findings, remaining, groups: combined, lintFindings: linted.findings });
  return {
    ...checked,
    findings,
    rules: { ...verdict && verdict.rules, ...rules },
    fix: { ...linted.fix, groups: repaired, remaining }
  };
}
function planAfter({ job: { file }, settings, formatter, text }, lintEdits) {
  const { hunks, oldBytes, convertsLineEnds } = file;
  const changed = hunks && (0, import_text6.changedSpans)(text, hunks);
  const isNew = !oldBytes && changed?.some(([start, end]) => start === 0 && end === text.length);
  const isWhole = !changed || isNew || import_report3.SCOPES[settings.scope].findings === "all";
  const offsets = new import_fix3.OffsetMap(lintEdits);
  const carry = (spans) => (0, import_fix3.mergeSpans)([...spans.map((span) => offsets.forward(span)), ...offsets.after]);
  return (0, import_prettier.planFormat)(formatter, {
    text: (0, import_text6.applyEdits)(text, lintEdits),
    change: isWhole ? void 0 : { spans: carry(changed), oldText: oldBytes && (0, import_text6.decodeSource)(oldBytes).text },
    keepsLineEnds: convertsLineEnds,
    smallGroups: file.isPartlyStaged
  });
}
function withNotices({ job, text, linted }, { leftOut }, toWritten) {
  const lines = new import_text6.LineIndex(text, "git");
  return leftOut.reduce((checked, offset) => {
    const place = `${job.file.path}:${lines.lineAt(toWritten.backward([offset, offset])[0])}`;
    const remedy = "Run Prettier on the whole file to format it.";
    return withNotice(
      checked,
      `${place} was not formatted: it could not be done safely for this part alone. ${remedy}`
    );
  }, linted);
}
function withNotice(checked, notice) {
  return { ...checked, notices: [...checked.notices ?? [], notice] };
}
var import_fix3, import_prettier, import_report3, import_text6, NOT_LINTED;
var init_format_job = __esm({
  "src/jobs/format-job.ts"() {
    "use strict";
    import_fix3 = require("./fix.js");
    import_prettier = require("./prettier.js");
    import_report3 = require("./report.js");
    import_text6 = require("./text.js");
    init_format_findings();
    init_format_groups();
    init_format_verdict();
    NOT_LINTED = { findings: [], suppressed: [], parses: true, hiddenWarnings: 0, rules: {} };
  }
});

// src/jobs/copy-job.ts
var copy_job_exports = {};
__export(copy_job_exports, {
  checkCopy: () => checkCopy
});
async function checkCopy({ file, groups }, { settings, task, formatter }) {
  const fitting = await (0, import_fix4.findFitting)(groups, {
    text: (0, import_text7.decodeSource)(file.bytes).text,
    file: task && fileLinterOf(task),
    format: formatter && ((text) => formatter.format(text).catch(() => void 0)),
    unsafeFixes: settings.unsafeFixes
  });
  return { fitting };
}
var import_fix4, import_text7;
var init_copy_job = __esm({
  "src/jobs/copy-job.ts"() {
    "use strict";
    import_fix4 = require("./fix.js");
    import_text7 = require("./text.js");
    init_lint_version();
  }
});

// src/jobs/index.ts
var jobs_exports = {};
__export(jobs_exports, {
  filenameOf: () => filenameOf,
  runJob: () => runJob
});
module.exports = __toCommonJS(jobs_exports);

// src/jobs/run-job.ts
var import_node_path = __toESM(require("node:path"));
var import_engine2 = require("./engine.js");
var import_text8 = require("./text.js");
init_lint_job();
var formatting = () => (init_format_job(), __toCommonJS(format_job_exports));
function filenameOf(job, { root }) {
  return import_node_path.default.join(root, job.kind === "lint-to-compare" && job.pathThen || job.file.path);
}
async function runJob(job, settings, configs, formatter) {
  const isComparison = job.kind === "lint-to-compare";
  const file = import_node_path.default.join(settings.root, job.file.path);
  const filename = filenameOf(job, settings);
  const configThen = configs.shareConfigFile(file, filename) ? await configs.configFor(filename) : void 0;
  const config = configThen ?? await configs.configFor(file);
  const source = (0, import_text8.decodeSource)(job.file.bytes);
  if (job.kind === "check-working-file") {
    const { checkCopy: checkCopy2 } = (init_copy_job(), __toCommonJS(copy_job_exports));
    const task = config && { job, settings, config, source, filename };
    return checkCopy2(job, { settings, task, formatter: formatter === "no-prettier" ? void 0 : formatter });
  }
  const formats = formatter && !isComparison && { job, settings, formatter };
  if (!config) return formats ? formatting().withFormatting(formats) : { skipped: "no config covers it" };
  const skipped = configs.reasonToSkip(config, source.text, file);
  const isTooEarly = awaitsOldSide({ job, settings });
  if (skipped) return formats ? formatting().withFormatting({ ...formats, skipped, isTooEarly }) : { skipped };
  const allowedErrors = isComparison && !job.withSuppressions ? void 0 : await configs.suppressionsFor(file);
  const timing = settings.timing ? {} : void 0;
  try {
    const task = {
      job,
      settings,
      config,
      source,
      filename: settings.textName ?? filename,
      allowedErrors,
      timing
    };
    const linted = job.kind === "fix-new-findings" && job.linted || lintJob(task);
    if (!formats) return linted;
    return await formatting().withFormatting({ ...formats, task: { ...task, job: formats.job }, linted, isTooEarly });
  } catch (error) {
    if (!(error instanceof import_engine2.TooDeep || error instanceof import_engine2.RuleCrash && isComparison)) throw error;
    const reason = error.message.replace(/^\w/, (first) => first.toLowerCase()).replace(/\.$/, "");
    return { refused: { reason, remedy: error.remedy } };
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  filenameOf,
  runJob
});
