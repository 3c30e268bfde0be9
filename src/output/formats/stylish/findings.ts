// One finding for people: with its code, or as a line.
import type { FileReport, Finding } from "../../../protocol/report";
import { count, PlaceMap } from "../../../shared/text";
import { needsJudgement } from "../findings";
import { wrap } from "../wrap";
import { CodeFrames } from "./code-frame";
import { inert, type Style } from "./style";

/** Turns a path from the top of the repository into what is shown. */
export type NameOf = (file: string) => string;

const MAX_SUGGESTIONS = 3;

const colorOf = ({ severity }: Finding) => (severity === 2 ? "red" : "yellow");
const messageLines = ({ message }: Finding) => message.trimEnd().split(/\r?\n/).map(inert);

function heading(name: string, finding: Finding, { paint, wrapAt }: Style, remark?: string): string[] {
  const { line, column, ruleId, tool, severity } = finding;
  const source = ruleId ?? tool;
  const parts = [
    paint("bold", `${name}:${line || 1}:${column || 1}`),
    paint(colorOf(finding), severity === 2 ? "error" : "warning"),
    messageLines(finding)[0],
    ...(source === undefined ? [] : [paint("dim", inert(source))]),
    ...(remark === undefined ? [] : [paint("cyan", `(${remark})`)]),
  ];
  return wrap(parts.join("  "), wrapAt, "    ");
}

function causeOf({ causedBy }: Finding, nameOf: NameOf): string | undefined {
  return causedBy === undefined ? undefined : `caused by the change to ${nameOf(causedBy)}`;
}

export function listedFindings(file: FileReport, nameOf: NameOf, style: Style): string[] {
  const name = nameOf(file.path);
  return file.findings.flatMap((finding) => heading(name, finding, style, causeOf(finding, nameOf)));
}

/** The lines of each finding. */
export function framedFindings(file: FileReport, nameOf: NameOf, style: Style): string[][] {
  const places = new PlaceMap(file.text);
  const frames = new CodeFrames(file.text, places.scriptLines, style);
  const note = (label: string, text: string) => frames.note(`${style.paint("cyan", label)} ${inert(text)}`);

  return file.findings.map((finding) => {
    const { fix, heldBack, origin, suggestions = [] } = finding;
    const span = places.spanOf(finding);
    const [, ...restOfMessage] = messageLines(finding);
    const rows = [
      ...heading(nameOf(file.path), finding, style),
      ...restOfMessage.flatMap((text) => frames.prose(text)),
      ...frames.frame(span, colorOf(finding)),
    ];
    const cause = causeOf(finding, nameOf);
    if (cause || origin === "elsewhere")
      rows.push(...note("new:", cause ?? "caused by a change elsewhere in this file"));
    if (heldBack) rows.push(...note("fix held back:", heldBack.reason));
    if (fix && (!heldBack || needsJudgement(finding))) rows.push(...frames.preview(fix, span));
    rows.push(...suggestions.slice(0, MAX_SUGGESTIONS).flatMap(({ desc }) => note("suggestion:", desc)));
    const unlisted = suggestions.length - MAX_SUGGESTIONS;
    if (unlisted > 0) rows.push(...frames.note(`and ${count(unlisted, "more suggestion")}`));
    return rows;
  });
}
