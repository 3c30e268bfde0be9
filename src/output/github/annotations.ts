import type { AnnotationProperties } from "@actions/core";
import type { Finding, Report } from "../../protocol/report";
import { PlaceMap, printable, shorten } from "../../shared/text";
import { messageWithCause } from "./wording";

/** GitHub drops a step's further errors, and its further warnings, without a word. */
export const ANNOTATIONS_PER_LEVEL = 10;
const MAX_MESSAGE_LENGTH = 4096;

export interface Annotation {
  level: "error" | "warning";
  message: string;
  properties: AnnotationProperties;
}

/** Line ends stay, since a workflow command escapes them. Other control characters would reach the log raw. */
const printableLines = (text: string) => text.replace(/[^\r\n]+/g, printable);

export function annotation(level: Annotation["level"], message: string, properties: AnnotationProperties): Annotation {
  const { file, title } = properties;
  return {
    level,
    message: printableLines(shorten(message, MAX_MESSAGE_LENGTH)),
    properties: { ...properties, file: file && printableLines(file), title: printableLines(title ?? "hunklint") },
  };
}

/** In git's lines. GitHub takes columns only for a single line. */
function annotationOf(file: string, finding: Finding, places: PlaceMap): Annotation {
  const { start: startLine, end: endLine } = places.linesOf(finding);
  const [from, to] = places.spanOf(finding);
  const columnAt = (offset: number) => offset - places.gitLines.startOf(startLine) + 1;
  const endsOnSameLine = finding.endColumn !== undefined && places.gitLines.lineAt(to) === startLine;
  const endColumn = endsOnSameLine ? columnAt(to) : undefined;
  const columns = startLine === endLine && { startColumn: columnAt(from), endColumn };
  const properties = { file, startLine, endLine, ...columns, title: finding.ruleId ?? undefined };
  return annotation(finding.severity === 2 ? "error" : "warning", messageWithCause(finding), properties);
}

/** As many of the first errors and warnings as there is room for. */
export function annotationsWithin(report: Report, room: { errors: number; warnings: number }): Annotation[] {
  const left = { ...room };
  return report.files.flatMap(({ path, text, findings }) => {
    const shown = findings.filter(({ severity }) => left[severity === 2 ? "errors" : "warnings"]-- > 0);
    if (shown.length === 0) return [];
    const places = new PlaceMap(text);
    return shown.map((finding) => annotationOf(path, finding, places));
  });
}
