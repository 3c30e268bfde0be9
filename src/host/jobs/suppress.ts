import type { LintResult } from "../../lint/engine";

/** Applies a file's entry in `eslint-suppressions.json`: a rule's errors are silent until there are too many. */
export function suppressByCount(result: LintResult, allowed: Record<string, number>): LintResult {
  const spare = new Map<string | null, number>(Object.entries(allowed));
  for (const { ruleId, severity } of result.messages) {
    if (severity === 2) spare.set(ruleId, (spare.get(ruleId) ?? 0) - 1);
  }
  const messages: LintResult["messages"] = [];
  const suppressed = [...result.suppressed];
  for (const message of result.messages) {
    if (message.severity === 1 || spare.get(message.ruleId)! < 0) messages.push(message);
    else suppressed.push({ ...message, suppressions: [{ kind: "file", justification: "" }] });
  }
  suppressed.sort((one, other) => one.line - other.line || one.column - other.column);
  return { ...result, messages, suppressed };
}
