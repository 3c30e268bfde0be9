import type { LintMessage, LintOptions, LintResult, ResolvedConfig } from "../../lint/engine";
import { withoutOldFindings } from "../../lint/pairing";
import type { Checked, CompareJob, FixNewJob, LintJob } from "../../protocol/messages";
import { SCOPES, type Finding, type RuleInfo } from "../../protocol/report";
import { changedSpans, PlaceMap, type Span } from "../../shared/text";
import { needsTypeInformation } from "../config";
import { planFixes } from "../fix";
import { deprecatedRulesOf } from "./deprecated-rules";
import { actsElsewhere, fileLinterOf, lintVersion } from "./lint-version";
import { onlyRules, reachedRules, withoutTypes } from "./rule-selection";
import { errorCountsOf, keepsUnfixed } from "./suppress";
import type { Task } from "./task";

export function lintJob(task: Task<LintJob | CompareJob | FixNewJob>): Checked {
  const { job, config, source, timing } = task;
  if (job.kind !== "lint-to-compare") return lintAndPlanFixes({ ...task, job });
  const select = job.isUntouched ? reachedRules : onlyRules;
  const ruleFilter = job.ruleIds ? select(job.ruleIds, config) : repairFilterOf(task, job);
  const linter = job.withoutTypes ? { ...task, config: withoutTypes(config) } : task;
  const result = lintVersion(linter, source.text, { ruleFilter, disableFixes: true });
  const parses = !result.messages.some((message) => isParseError(message, result));
  const rules = describeRules([...result.messages, ...result.suppressed], config);
  return {
    kind: "checked",
    findings: result.messages,
    suppressed: result.suppressed,
    parses,
    hiddenWarnings: 0,
    rules,
    timing,
  };
}

function lintAndPlanFixes(task: Task<LintJob | FixNewJob>): Checked {
  const { job, settings, config, source, timing } = task;
  const changed = job.file.hunks && changedSpans(source.text, job.file.hunks);
  const { sourceCode, others, silenced, ...linted } = lintInScope(task, source.text, changed);
  const { findings } = linted;
  const checked: Checked = {
    kind: "checked",
    ...linted,
    rules: describeRules(findings, config),
    timing,
    ...deprecatedRulesOf(config),
    ...(awaitsOldSide(task) && isCheapToLint(config) && { isCheapToLint: true }),
  };

  // Screening judges each fix alone, so it need not wait for the old side.
  const isTooEarly = awaitsOldSide(task) && settings.fixWork !== "screen";
  if (settings.fixWork === "none" || isTooEarly || !findings.some(({ fix }) => fix)) return checked;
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
    heldBackRules: task.heldBackRules,
    isSuppressed: (ruleId) => keepsUnfixed(task, ruleId),
    actsElsewhere: (ruleId) => actsElsewhere(task, ruleId),
    relint: (text, moved) => lintInScope(task, text, moved, { findsOthers: true }),
  });
  return { ...checked, ...plan, rules: describeRules([...findings, ...(plan.fix?.remaining ?? [])], config) };
}

/** Whether the findings are those of the whole text, still to be compared with the other side's. */
export function awaitsOldSide({ settings, job }: Pick<Task, "settings" | "job">): boolean {
  return SCOPES[settings.scope].findings === "new" && job.kind === "lint";
}

function severityFilterOf({ settings }: Task): LintOptions["ruleFilter"] {
  return settings.warnings === "skip" ? ({ severity }) => severity === 2 : undefined;
}

/** A rule that walks the whole import graph can cost as much as all others, which a count of repairs is not worth. */
function repairFilterOf(task: Task, { file, reportingRules }: CompareJob): LintOptions["ruleFilter"] {
  const { settings, config } = task;
  const bySeverity = severityFilterOf(task);
  const needsEveryCount = settings.ratchet || settings.allowedErrors?.[file.path];
  if (!reportingRules || reportingRules.includes(null) || needsEveryCount) return bySeverity;
  const spared = [...config.rules]
    .filter(
      ([ruleId, rule]) => rule.reads === "import-cycles" && rule.leavesNoTrace && !reportingRules.includes(ruleId),
    )
    .map(([ruleId]) => ruleId);
  return spared.length === 0 ? bySeverity : (rule) => !spared.includes(rule.ruleId) && (bySeverity?.(rule) ?? true);
}

function isCheapToLint(config: ResolvedConfig): boolean {
  return !needsTypeInformation(config) && [...config.rules.values()].every(({ reads }) => reads === "own-file");
}

/** A malformed directive comment is fatal too, but leaves the rest of the file checked. */
const isParseError = ({ fatal }: LintMessage, { sourceCode }: LintResult) => fatal === true && !sourceCode;

const identityOf = ({ ruleId, line, column, message }: Finding) => `${ruleId} ${line}:${column} ${message}`;

/** Lints a version of the job's text, such as a fixed one, in which `changed` are the author's lines. */
export function lintInScope(
  task: Task<LintJob | FixNewJob>,
  text: string,
  changed: readonly Span[] | undefined,
  { findsOthers = false } = {},
) {
  const { job, settings, source } = task;
  const wanted = SCOPES[settings.scope].findings;
  const isByLines = wanted === "on-changed-lines" && changed !== undefined;
  const focus = isByLines && !findsOthers ? changed : undefined;
  const result = lintVersion(task, text, { focus, ruleFilter: severityFilterOf(task) });
  const { messages, suppressed, sourceCode } = result;

  let places: PlaceMap | undefined;
  const isChanged = (message: LintMessage) => !changed || (places ??= new PlaceMap(text)).touches(message, changed);
  let inScope: Finding[] = messages;
  if (isByLines) inScope = messages.filter((message) => isParseError(message, result) || isChanged(message));
  if (job.kind === "fix-new-findings" && changed) {
    const old = { text: source.text, findings: job.oldFindings };
    inScope = withoutOldFindings(old, { text, findings: messages }, changed);
  }
  const keepsWarnings = settings.warnings === "report" || awaitsOldSide(task);
  const findings = keepsWarnings ? inScope : inScope.filter(({ severity }) => severity === 2);
  // Pairing makes copies of findings.
  const told = new Set(findings.map(identityOf));
  return {
    findings,
    ...(!focus && { others: messages.filter((message) => !told.has(identityOf(message))), silenced: suppressed }),
    suppressed: wanted === "all" || awaitsOldSide(task) ? suppressed : suppressed.filter(isChanged),
    ...(task.allowedErrors && { errorCounts: errorCountsOf(task, result) }),
    sourceCode,
    parses: !messages.some((message) => isParseError(message, result)),
    hiddenWarnings: inScope.length - findings.length,
  };
}

export function describeRules(findings: readonly Finding[], config: ResolvedConfig): Record<string, RuleInfo> {
  const ruleIds = new Set(findings.flatMap(({ ruleId }) => ruleId ?? []));
  const described = [...ruleIds].map((ruleId) => {
    const { docs, type } = (config.rules.get(ruleId) ?? config.findRule(ruleId))?.module.meta ?? {};
    const facts = Object.entries({ description: docs?.description, url: docs?.url, type });
    return [ruleId, Object.fromEntries(facts.filter(([, value]) => typeof value === "string"))];
  });
  return Object.fromEntries(described);
}
