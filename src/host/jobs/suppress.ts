// Applies a file's entry in `eslint-suppressions.json`.
import { predates, type LintResult } from "../../lint/engine";
import type { Checked, JobResult } from "../../protocol/messages";
import {
  countErrors,
  errorsWithin,
  SCOPES,
  suppressedByFile,
  withFindings,
  type ErrorCounts,
  type Finding,
} from "../../protocol/report";
import type { Task } from "./task";

/** Before 10.17, `eslint --fix` fixed suppressed errors too. Since then it fixes nothing of a rule that is listed. */
const fixesSuppressed = ({ config }: Task) => predates(config.dialect, 10, 17, 0);

export const keepsUnfixed = (task: Task, ruleId: string) =>
  task.allowedErrors?.[ruleId] !== undefined && !fixesSuppressed(task);

/** Whether the errors must first be compared with the old side's, or be fixed. */
function isTooEarly(task: Task): boolean {
  return SCOPES[task.settings.scope].findings === "new" || (task.settings.writesFixes && fixesSuppressed(task));
}

export function suppressByCount(task: Task, result: LintResult): LintResult {
  if (!task.allowedErrors || isTooEarly(task)) return result;
  const covered = errorsWithin(result.messages, task.allowedErrors);
  const suppressed = [...result.suppressed, ...[...covered].map(suppressedByFile)];
  suppressed.sort((one, other) => one.line - other.line || one.column - other.column);
  return { ...result, messages: result.messages.filter((message) => !covered.has(message)), suppressed };
}

/** How many errors a whole text has of each listed rule that the config makes an error, suppressed or not. */
export function errorCountsOf({ allowedErrors = {}, config }: Task, { messages, suppressed }: LintResult): ErrorCounts {
  const errors = countErrors([
    ...messages,
    ...suppressed.filter(({ suppressions }) => suppressions[0].kind === "file"),
  ]);
  const listed = Object.keys(allowedErrors).filter((id) => errors.has(id) || config.rules.get(id)?.severity === 2);
  return Object.fromEntries(listed.map((ruleId) => [ruleId, errors.get(ruleId) ?? 0]));
}

/** Counts the errors that the fixes leave, and suppresses those that were kept until the fixes were worked out. */
export function withFixedCounts(task: Task, result: JobResult, lintFixed: (result: Checked) => LintResult): JobResult {
  const { allowedErrors, settings } = task;
  if (!allowedErrors || !settings.writesFixes || result.kind !== "checked") return result;
  const counted = result.fix?.groups.length
    ? { ...result, fixedErrorCounts: errorCountsOf(task, lintFixed(result)) }
    : result;
  if (SCOPES[settings.scope].findings === "new" || !isTooEarly(task)) return counted;

  const counts = counted.fixedErrorCounts ?? counted.errorCounts ?? {};
  const isCovered = ({ ruleId, severity }: Finding) =>
    severity === 2 && counts[ruleId ?? ""] <= allowedErrors[ruleId ?? ""];
  const repaired = new Set(result.fix?.groups.flatMap((group) => group.findings));
  const remaining = result.fix?.remaining ?? result.findings;
  const findings = result.findings.filter((finding, at) => repaired.has(at) || !isCovered(finding));
  return {
    ...withFindings(
      counted,
      findings,
      remaining.filter((finding) => !isCovered(finding)),
    ),
    suppressed: [...result.suppressed, ...remaining.filter(isCovered).map(suppressedByFile)],
  };
}
