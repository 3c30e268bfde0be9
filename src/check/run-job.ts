import path from "node:path";
import type { ConfigLoader } from "../config";
import {
  lintText,
  parseText,
  RuleCrash,
  TooDeep,
  type LintMessage,
  type LintOptions,
  type LintResult,
  type ResolvedConfig,
} from "../engine";
import type { Finding, RuleInfo } from "../report";
import { changedSpans, decodeSource, PlaceMap, type SourceText, type Span } from "../text";
import { deprecatedRulesOf } from "./deprecated-rules";
import { onlyRules } from "./rule-selection";
import { suppressByCount } from "./suppress";
import type { Checked, CheckSettings, Job, JobResult } from "./types";

interface Task {
  job: Job;
  settings: CheckSettings;
  config: ResolvedConfig;
  source: SourceText;
  filename: string;
  allowedErrors?: Record<string, number>;
  timing?: Record<string, number>;
}

/** Lints one text. The result holds no syntax tree, so memory does not grow with the files that are done. */
export async function runJob(job: Job, settings: CheckSettings, configs: ConfigLoader): Promise<JobResult> {
  const file = path.join(settings.config.root, job.path);
  const config = (await configs.configFor(file))!;
  const source = decodeSource(job.bytes);
  const skipped = configs.reasonToSkip(config, source.text);
  if (skipped) return { skipped };
  const allowedErrors = job.survey ? undefined : await configs.suppressionsFor(file);
  const timing = settings.timing ? {} : undefined;
  const filename = settings.textName ?? path.join(settings.config.root, job.name ?? job.path);
  try {
    return check({ job, settings, config, source, filename, allowedErrors, timing });
  } catch (error) {
    // A rule that crashes on the old side must not block the change that removes the cause.
    if (!(error instanceof TooDeep || (error instanceof RuleCrash && job.survey))) throw error;
    const reason = error.message.replace(/^\w/, (first) => first.toLowerCase()).replace(/\.$/, "");
    return { refused: { reason, remedy: error.remedy } };
  }
}

function check(task: Task): Checked {
  const { job, settings, config, source, filename, timing } = task;
  const changed = job.hunks && changedSpans(source.text, job.hunks);
  const linted = lintInScope(task, source.text, changed, { mayOmitBodies: true });
  const { findings, suppressed, parses, hiddenWarnings } = linted;
  const rules = describeRules(findings, config);
  const checked: Checked = {
    findings,
    suppressed,
    parses,
    hiddenWarnings,
    rules,
    timing,
    ...deprecatedRulesOf(config),
  };
  if (job.inherited) checked.oldFindingCount = job.inherited.length;
  if (awaitsOldSide(task) && !job.survey && changed && linted.sourceCode && !task.allowedErrors) {
    const { findSettled } = require("./introduced") as typeof import("./introduced");
    checked.settled = findSettled(findings, { sourceCode: linted.sourceCode, changed, config });
  }

  // Screening judges each fix alone, so it need not wait for the scope.
  const isTooEarly = awaitsOldSide(task) && settings.fixWork !== "screen";
  const settled = new Set(checked.settled);
  const hasFix = findings.some(({ fix }, index) => fix && !settled.has(index));
  if (settings.fixWork === "none" || isTooEarly || !hasFix) return checked;
  const { planFixes } = require("../fix") as typeof import("../fix");
  // Checking a fix compares whole trees.
  const whole = linted.omitsBodies && settings.fixWork !== "screen" && parseText(source.text, config, { filename });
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
    relint: (text, moved) => lintInScope(task, text, moved),
  });
  return { ...checked, ...plan, rules: describeRules([...findings, ...(plan.fix?.remaining ?? [])], config) };
}

/** Whether the findings are those of the whole text, still to be compared with the other side's. */
function awaitsOldSide({ settings, job }: Task): boolean {
  return settings.scope === "introduced" && !job.inherited;
}

function lintInScope(task: Task, text: string, changed: readonly Span[] | undefined, { mayOmitBodies = false } = {}) {
  const { job, settings, source } = task;
  const { scope, warnings } = settings;
  const focus = scope === "lines" || job.survey ? changed : undefined;
  const { messages, suppressed, sourceCode, omitsBodies } = lint(task, text, { focus, mayOmitBodies });
  // A malformed directive comment is fatal too, but leaves the rest of the file checked.
  const isParseError = ({ fatal }: LintMessage) => fatal === true && !sourceCode;

  let places: PlaceMap | undefined;
  const isChanged = (message: LintMessage) => !changed || (places ??= new PlaceMap(text)).touches(message, changed);
  let inScope: Finding[] = messages;
  if (focus) inScope = messages.filter((message) => isParseError(message) || isChanged(message));
  if (job.inherited && changed) {
    const { withoutInherited } = require("./introduced") as typeof import("./introduced");
    inScope = withoutInherited({ text: source.text, findings: job.inherited }, { text, findings: messages }, changed);
  }
  const keepsWarnings = warnings === "report" || awaitsOldSide(task);
  const findings = keepsWarnings ? inScope : inScope.filter(({ severity }) => severity === 2);
  return {
    findings,
    suppressed: scope === "files" ? suppressed : suppressed.filter(isChanged),
    sourceCode,
    omitsBodies,
    parses: !messages.some(isParseError),
    hiddenWarnings: inScope.length - findings.length,
  };
}

function lint(
  task: Task,
  text: string,
  { focus, mayOmitBodies }: Pick<LintOptions, "focus" | "mayOmitBodies">,
): LintResult {
  const { job, settings, config, source, filename, allowedErrors, timing } = task;
  const isSurveyed = job.survey && onlyRules(job.survey, config);
  const result = lintText(source.hasBom ? `\uFEFF${text}` : text, config, {
    filename,
    cwd: settings.config.cwd,
    // A suppressions file counts the errors of the whole file.
    focus: allowedErrors ? undefined : focus,
    mayOmitBodies,
    ruleFilter: isSurveyed ?? (settings.warnings === "skip" ? ({ severity }) => severity === 2 : undefined),
    disableFixes: job.survey !== undefined,
    timing,
  });
  return allowedErrors ? suppressByCount(result, allowedErrors) : result;
}

function describeRules(findings: readonly Finding[], config: ResolvedConfig): Record<string, RuleInfo> {
  const ruleIds = new Set(findings.flatMap(({ ruleId }) => ruleId ?? []));
  const described = [...ruleIds].map((ruleId) => {
    const { docs, type } = (config.rules.get(ruleId) ?? config.findRule(ruleId))?.module.meta ?? {};
    const facts = Object.entries({ description: docs?.description, url: docs?.url, type });
    return [ruleId, Object.fromEntries(facts.filter(([, value]) => typeof value === "string"))];
  });
  return Object.fromEntries(described);
}
