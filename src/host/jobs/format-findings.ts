import { withOrigins } from "../../lint/pairing";
import type { Finding, RuleInfo } from "../../protocol/report";
import { applyEditsWithin, LineIndex, type Span, type TextEdit } from "../../shared/text";
import type { Unparsable } from "../formatting";
import { extentOf } from "./format-groups";

export const PRETTIER_RULE: RuleInfo = {
  description: "Require code to be formatted with the project's Prettier",
  url: "https://prettier.io/docs/",
  type: "layout",
};

const isSpan = (part: TextEdit[] | Span): part is Span => typeof part[0] === "number";
const withLf = (text: string) => text.replaceAll("\r\n", "\n");

/** A finding for each part of a text that is not formatted, given as its edits or only as its span. */
export function describeFormat(text: string, parts: (TextEdit[] | Span)[], changed?: readonly Span[]): Finding[] {
  const lines = new LineIndex(text, "ecmascript");
  const placeOf = (offset: number) => [lines.lineAt(offset), offset - lines.startOf(lines.lineAt(offset)) + 1];
  const findings = parts.map((part): Finding => {
    const [start, end] = isSpan(part) ? part : extentOf(part);
    const fix: Finding["fix"] = isSpan(part)
      ? undefined
      : { range: [start, end], text: applyEditsWithin(text, [start, end], part) };
    const isLineEnds = fix && withLf(fix.text) === withLf(text.slice(start, end));
    const message = isLineEnds
      ? "Prettier's endOfLine option asks for other line ends."
      : "Not formatted with Prettier.";
    const [[line, column], [endLine, endColumn]] = [placeOf(start), placeOf(end)];
    return { ruleId: "prettier", severity: 2, message, line, column, endLine, endColumn, ...(fix && { fix }) };
  });
  if (!changed || findings.length === 0) return findings;
  return withOrigins(findings, text, changed);
}

export function describeUnparsable({ message, place }: Unparsable): Finding {
  const remedy = "Correct the syntax, or list the file in .prettierignore.";
  const cause = `Prettier cannot parse this file: ${message.replace(/\.$/, "")}.`;
  return { ruleId: "prettier", severity: 2, fatal: true, message: `${cause} ${remedy}`, ...place };
}
