import path from "node:path";
import { UNNAMED_TEXT, type FileReport, type FixGroup, type Report } from "../../protocol/report";
import {
  applyEditsWithin,
  byteOffsets,
  decodeSource,
  editedLines,
  PlaceMap,
  printableJson,
  type LineIndex,
  type Span,
  type TextEdit,
} from "../../shared/text";
import { messageWithCause } from "../github";
import { coveredSpan, filesWithFindings, ruleIdOf } from "./findings";

/** Reviewdog's diagnostic format. */
export function rdjson(report: Report): string {
  const diagnostics = filesWithFindings(report).flatMap((file) => diagnosticsOf(file, report));
  return `${printableJson({ source: { name: "hunklint" }, diagnostics })}\n`;
}

/** reviewdog reads a path from the folder that it runs in, which in a pipe is also ours. */
function pathFromCwd({ root, cwd }: Report, file: string): string {
  return file === UNNAMED_TEXT ? file : path.relative(cwd, path.resolve(root, file)).replaceAll(path.sep, "/");
}

function diagnosticsOf(file: FileReport, report: Report): object[] {
  const { text, findings } = file;
  const filePath = pathFromCwd(report, file.path);
  const places = new PlaceMap(text);
  const spans = findings.map((finding) => coveredSpan(text, places, finding));
  const suggestions = suggestionsOf(file, places.gitLines);
  const rangeOf = byteRanges(file, places.gitLines, [...spans, ...[...suggestions.values()].map(({ range }) => range)]);

  return findings.map((finding, index) => {
    const suggestion = suggestions.get(index);
    return {
      message: messageWithCause(finding),
      location: { path: filePath, range: rangeOf(spans[index]) },
      severity: finding.severity === 2 ? "ERROR" : "WARNING",
      ...(finding.tool && { source: { name: finding.tool } }),
      code: { value: ruleIdOf(finding), url: report.rules[ruleIdOf(finding)]?.url },
      ...(suggestion && { suggestions: [{ range: rangeOf(suggestion.range), text: suggestion.text }] }),
    };
  });
}

/** Each group goes on its first finding alone, since a second copy would collide with the first. */
function suggestionsOf({ bytes, text, fix }: FileReport, lines: LineIndex): Map<number, TextEdit> {
  const suggestions = new Map<number, TextEdit>();
  const { encoding } = decodeSource(bytes);
  if (encoding.startsWith("utf-16")) return suggestions;
  for (const group of fix?.groups ?? []) {
    const edit = overWholeLines(text, lines, group);
    const losesBytes = encoding === "unknown" && edit.text.includes("\uFFFD");
    if (group.findings.length > 0 && !losesBytes) suggestions.set(group.findings[0], edit);
  }
  return suggestions;
}

/** Some forges take any suggestion for whole lines. The last line end stays out, or the next line would count in. */
function overWholeLines(text: string, lines: LineIndex, { edits }: FixGroup): TextEdit {
  const start = lines.startOf(editedLines(text, lines, edits[0]).start);
  const end = lines.startOf(editedLines(text, lines, edits.at(-1)!).end + 1);
  const before = text.slice(start, end);
  const after = applyEditsWithin(text, [start, end], edits);
  const kept = ["\r\n", "\n"].find((lineEnd) => before.endsWith(lineEnd) && after.endsWith(lineEnd))?.length ?? 0;
  return { range: [start, end - kept], text: after.slice(0, after.length - kept) };
}

/** Columns count UTF-8 bytes. They are worked out for all spans in one sweep, because a line can be very long. */
function byteRanges({ bytes, text }: FileReport, lines: LineIndex, spans: Span[]): (span: Span) => object {
  const utf8 = decodeSource(bytes).encoding.startsWith("utf-16") ? Buffer.from(text) : bytes;
  const byteOffsetOf = byteOffsets(utf8, decodeSource(utf8));
  const offsets = spans.flat().flatMap((offset) => [offset, lines.startOf(lines.lineAt(offset))]);
  const inBytes = new Map(offsets.sort((a, b) => a - b).map((offset) => [offset, byteOffsetOf(offset)]));

  function positionOf(offset: number): object {
    const line = lines.lineAt(offset);
    // The first line starts with the BOM.
    const lineStart = line === 1 ? 0 : inBytes.get(lines.startOf(line))!;
    return { line, column: inBytes.get(offset)! - lineStart + 1 };
  }
  return ([start, end]) => ({ start: positionOf(start), end: positionOf(end) });
}
