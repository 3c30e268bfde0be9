import type { Invocation, Log, Result, Run } from "sarif";
import { version } from "../../../package.json";
import type { Report } from "../../report";
import { printableJson } from "../../text";
import { filesWithFindings } from "../findings";
import type { FormatOptions } from "../options";
import { resultsOf } from "./results";
import { describeRule } from "./rules";

/** GitHub refuses a run with more. */
const MAX_RESULTS = 25_000;

export function sarif(report: Report, { sarifCategory }: FormatOptions): string {
  const found = filesWithFindings(report).flatMap((file) => resultsOf(file, report.scope));
  const results = withinLimit(found);

  const levels = new Map<string, Result.level>();
  for (const { ruleId, level } of results) if (levels.get(ruleId!) !== "error") levels.set(ruleId!, level!);
  const ruleIndexes = new Map([...levels.keys()].sort().map((id, index) => [id, index]));
  const rules = [...ruleIndexes.keys()].map((id) => describeRule(id, levels.get(id)!, report.rules[id]));

  const run: Run = {
    tool: { driver: { name: "hunklint", version, semanticVersion: version, rules } },
    // The category is what comes before the last slash.
    automationDetails: { id: (sarifCategory || "hunklint").replace(/\/?$/, "/") },
    columnKind: "utf16CodeUnits",
    invocations: [invocationOf(report, found.length)],
    results: results.map((result) => ({ ...result, ruleIndex: ruleIndexes.get(result.ruleId!) })),
    properties: { scope: report.scope, ...(report.scope !== "all" && { incrementalMode: "diff-informed" }) },
  };
  const log: Log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return `${printableJson(log)}\n`;
}

function withinLimit(results: Result[]): Result[] {
  if (results.length <= MAX_RESULTS) return results;
  const isError = ({ level }: Result) => Number(level === "error");
  return results.toSorted((a, b) => isError(b) - isError(a)).slice(0, MAX_RESULTS);
}

function invocationOf({ unchecked }: Report, found: number): Invocation {
  const text = `This log has ${MAX_RESULTS} of ${found} results, errors first, because code scanning takes no more.`;
  return {
    executionSuccessful: unchecked.length === 0,
    ...(found > MAX_RESULTS && { toolExecutionNotifications: [{ level: "warning", message: { text } }] }),
  };
}
