import type { Finding, Report } from "../report";
import { PlaceMap, printable } from "../text";
import { shorten } from "./markdown";

/** GitHub drops a step's further errors, and its further warnings, without a word. */
export const ANNOTATIONS_PER_LEVEL = 10;
const MAX_MESSAGE_LENGTH = 4096;

const percentEncode = (text: string, signs: RegExp) => text.replace(signs, (sign) => encodeURIComponent(sign));

/** The workflow command that annotates a finding. Its lines are used as they are, so give it git's lines. */
export function annotationCommand(path: string, finding: Finding): string {
  const { line, column, endLine = line, endColumn } = finding;
  const properties = {
    file: path,
    line: Math.max(line, 1),
    endLine: Math.max(endLine, line, 1),
    ...(endLine === line && { col: Math.max(column, 1), endColumn }),
    title: finding.ruleId ?? "hunklint",
  };
  const list = Object.entries(properties)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${printable(percentEncode(String(value), /[%\r\n:,]/g))}`);
  const message = printable(percentEncode(shorten(finding.message, MAX_MESSAGE_LENGTH), /[%\r\n]/g));
  return `::${finding.severity === 2 ? "error" : "warning"} ${list.join(",")}::${message}`;
}

function inGitLines(finding: Finding, places: PlaceMap): Finding {
  const { start, end } = places.linesOf(finding);
  const [from, to] = places.spanOf(finding);
  const lineStart = places.gitLines.startOf(start);
  const endsOnSameLine = finding.endColumn !== undefined && places.gitLines.lineAt(to) === start;
  const endColumn = endsOnSameLine ? to - lineStart + 1 : undefined;
  return { ...finding, line: start, endLine: end, column: from - lineStart + 1, endColumn };
}

/** Commands for as many of the first errors and warnings as there is room for. */
export function annotationsWithin(report: Report, room: { errors: number; warnings: number }): string[] {
  const left = { ...room };
  return report.files.flatMap(({ path, text, findings }) => {
    const shown = findings.filter(({ severity }) => left[severity === 2 ? "errors" : "warnings"]-- > 0);
    if (shown.length === 0) return [];
    const places = new PlaceMap(text);
    return shown.map((finding) => annotationCommand(path, inGitLines(finding, places)));
  });
}
