import { withOrigins } from "../../lint/pairing";
import type { Finding } from "../../protocol/report";
import { applyEditsWithin, count, groupBy, LineIndex, type Span, type TextEdit } from "../../shared/text";
import type { Formatter, Harm, Unparsable } from "../formatting";
import { extentOf } from "./format-groups";

const errorOf = ({ ruleId, tool }: Formatter) => ({ ruleId, severity: 2 as const, ...(tool && { tool }) });
const isSpan = (part: TextEdit[] | Span): part is Span => typeof part[0] === "number";
const withLf = (text: string) => text.replaceAll("\r\n", "\n");

/** A finding for each part of a text that is not formatted, given as its edits or only as its span. */
export function describeFormat(
  formatter: Formatter,
  text: string,
  parts: (TextEdit[] | Span)[],
  changed?: readonly Span[],
): Finding[] {
  const lines = new LineIndex(text, "ecmascript");
  const placeOf = (offset: number) => [lines.lineAt(offset), offset - lines.startOf(lines.lineAt(offset)) + 1];
  const findings = parts.map((part): Finding => {
    const [start, end] = isSpan(part) ? part : extentOf(part);
    const fix: Finding["fix"] = isSpan(part)
      ? undefined
      : { range: [start, end], text: applyEditsWithin(text, [start, end], part) };
    const isLineEnds = fix && withLf(fix.text) === withLf(text.slice(start, end));
    const message = isLineEnds
      ? `${formatter.name}'s options ask for other line ends.`
      : `Not formatted with ${formatter.name}.`;
    const [[line, column], [endLine, endColumn]] = [placeOf(start), placeOf(end)];
    return { ...errorOf(formatter), message, line, column, endLine, endColumn, ...(fix && { fix }) };
  });
  if (!changed || findings.length === 0) return findings;
  return withOrigins(findings, text, changed);
}

export function describeUnparsable({ message, place }: Unparsable, formatter: Formatter): Finding {
  const remedy = `Correct the syntax, or list the file in ${formatter.ignoreList}.`;
  const cause = `${formatter.name} cannot parse this file: ${message.replace(/\.$/, "")}.`;
  return { ...errorOf(formatter), fatal: true, message: `${cause} ${remedy}`, ...place };
}

/** One notice for each reason, with the first line that it applies to. */
export function describeLeftOut(path: string, text: string, leftOut: readonly Harm[]): string[] {
  const lines = new LineIndex(text, "git");
  return [...groupBy(leftOut, ({ explanation }) => explanation)].map(([explanation, harms]) => {
    const [first, ...more] = [...new Set(harms.map(({ span }) => lines.lineAt(span[0])))].sort((a, b) => a - b);
    const others = more.length > 0 ? ` (and ${count(more.length, "more line")})` : "";
    return `${path}:${first}${others} was not formatted: ${explanation}`;
  });
}
