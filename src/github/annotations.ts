import type { Finding, Report } from "../report";
import { PlaceMap, printable, shorten } from "../text";

/** GitHub drops a step's further errors, and its further warnings, without a word. */
export const ANNOTATIONS_PER_LEVEL = 10;
const MAX_MESSAGE_LENGTH = 4096;

const percentEncode = (text: string, signs: RegExp) => text.replace(signs, (sign) => encodeURIComponent(sign));

export function workflowCommand(name: string, properties: object, message: string): string {
  const list = Object.entries(properties)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${percentEncode(String(value), /[%\r\n:,]/g)}`);
  return printable(`::${name} ${list.join(",")}::${percentEncode(shorten(message, MAX_MESSAGE_LENGTH), /[%\r\n]/g)}`);
}

/** In git's lines. GitHub takes columns only for a single line. */
function annotationOf(file: string, finding: Finding, places: PlaceMap): string {
  const { start: line, end: endLine } = places.linesOf(finding);
  const [from, to] = places.spanOf(finding);
  const columnAt = (offset: number) => offset - places.gitLines.startOf(line) + 1;
  const endsOnSameLine = finding.endColumn !== undefined && places.gitLines.lineAt(to) === line;
  const columns = line === endLine && { col: columnAt(from), endColumn: endsOnSameLine ? columnAt(to) : undefined };
  const properties = { file, line, endLine, ...columns, title: finding.ruleId ?? "hunklint" };
  return workflowCommand(finding.severity === 2 ? "error" : "warning", properties, finding.message);
}

/** Commands for as many of the first errors and warnings as there is room for. */
export function annotationsWithin(report: Report, room: { errors: number; warnings: number }): string[] {
  const left = { ...room };
  return report.files.flatMap(({ path, text, findings }) => {
    const shown = findings.filter(({ severity }) => left[severity === 2 ? "errors" : "warnings"]-- > 0);
    if (shown.length === 0) return [];
    const places = new PlaceMap(text);
    return shown.map((finding) => annotationOf(path, finding, places));
  });
}
