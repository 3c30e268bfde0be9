import type { Invocation, Log, Notification, Result, Run } from "sarif";
import { version } from "../../../../package.json";
import { SCOPES, type Report } from "../../../protocol/report";
import { encodePath, printableJson } from "../../../shared/text";
import { filesWithFindings } from "../findings";
import type { FormatOptions } from "../options";
import { causeLocations } from "./causes";
import { resultsOf } from "./results";
import { describeRule } from "./rules";
import { literalText } from "./text";

/** GitHub refuses a run with more. */
const MAX_RESULTS = 25_000;

/** Code scanning tells tools apart by their runs. One that found nothing has its run too, which closes its alerts. */
export function sarif(report: Report, options: FormatOptions): string {
  const locationOfCause = causeLocations(report);
  const found = filesWithFindings(report).flatMap((file) =>
    resultsOf(file, report.scope, locationOfCause).map((result, at) => ({ result, tool: file.findings[at].tool })),
  );
  const tools = new Set([undefined, ...(report.tools ?? []), ...found.map(({ tool }) => tool)]);
  const runs = [...tools].map((tool) => {
    const results = found.flatMap((each) => (each.tool === tool ? each.result : []));
    return runOf(report, tool, results, options);
  });
  const log: Log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs };
  return `${printableJson(log)}\n`;
}

function runOf(report: Report, tool: string | undefined, found: Result[], { sarifCategory }: FormatOptions): Run {
  const { scope, base, baseName } = report;
  const results = withinLimit(found);

  const levels = new Map<string, Result.level>();
  for (const { ruleId, level } of results) if (levels.get(ruleId!) !== "error") levels.set(ruleId!, level!);
  const ruleIndexes = new Map([...levels.keys()].sort().map((id, index) => [id, index]));
  const rules = [...ruleIndexes.keys()].map((id) => describeRule(id, levels.get(id)!, report.rules[id]));

  return {
    tool: { driver: tool ? { name: tool, rules } : { name: "hunklint", version, semanticVersion: version, rules } },
    // The category is what comes before the last slash.
    automationDetails: { id: (sarifCategory || "hunklint").replace(/\/?$/, "/") },
    columnKind: "utf16CodeUnits",
    invocations: [invocationOf(tool ? [] : report.unchecked, found.length)],
    results: results.map((result) => ({ ...result, ruleIndex: ruleIndexes.get(result.ruleId!) })),
    properties: {
      scope,
      base,
      baseName,
      // It tells code scanning that nothing outside the diff was looked at.
      ...(SCOPES[scope].files === "changed" && { incrementalMode: "diff-informed" }),
    },
  };
}

function withinLimit(results: Result[]): Result[] {
  if (results.length <= MAX_RESULTS) return results;
  const isError = ({ level }: Result) => Number(level === "error");
  return results.toSorted((a, b) => isError(b) - isError(a)).slice(0, MAX_RESULTS);
}

/** Code scanning discards every result of a run that was not successful, and a notified error would mean that too. */
function invocationOf(unchecked: Report["unchecked"], found: number): Invocation {
  const notifications: Notification[] = unchecked.map(({ path, reason, remedy }) => ({
    level: "warning",
    message: { text: literalText(`${path} was not checked: ${reason}. ${remedy}`) },
    locations: [{ physicalLocation: { artifactLocation: { uri: encodePath(path) } } }],
  }));
  if (found > MAX_RESULTS) {
    const text = `This log has ${MAX_RESULTS} of ${found} results, errors first, because code scanning takes no more.`;
    notifications.unshift({ level: "warning", message: { text } });
  }
  return { executionSuccessful: true, ...(notifications.length > 0 && { toolExecutionNotifications: notifications }) };
}
