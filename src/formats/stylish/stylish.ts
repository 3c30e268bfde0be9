import path from "node:path";
import type { FileReport, Report } from "../../report";
import { count, LineIndex, PlaceMap } from "../../text";
import { asItStands, needsJudgement } from "../findings";
import type { FormatOptions } from "../options";
import { CodeFrames } from "./code-frame";
import { inert, styleFor, type Style } from "./style";
import { summaryOf } from "./summary";

const MAX_SUGGESTIONS = 3;

/** For people: what was fixed, each finding that is left, and the totals. */
export function stylish(report: Report, options: FormatOptions): string {
  const style = styleFor(options);
  const nameOf = (file: FileReport) => {
    const name = inert(path.relative(report.cwd, path.resolve(report.root, file.path)));
    // A CI runner takes a line that starts with `::` for a command.
    return /^\s*::/.test(name) ? `./${name}` : name;
  };
  const fixed = report.files.filter((file) => file.fixed).flatMap((file) => fixedLines(file, nameOf(file), style));
  const paragraphs = [
    fixed.join("\n"),
    ...report.files
      .map(asItStands)
      .filter(({ findings }) => findings.length > 0)
      .flatMap((file) => findingParagraphs(file, nameOf(file), style)),
    summaryOf(report, style),
  ];
  return `${paragraphs.filter((paragraph) => paragraph !== "").join("\n\n")}\n`;
}

/** One line for each group, placed in the fixed text, which is what the reader will open. */
function fixedLines(file: FileReport, name: string, { paint }: Style): string[] {
  const lines = new LineIndex(asItStands(file).text, "ecmascript");
  let growth = 0;
  return (file.fix?.groups ?? []).map(({ edits, ruleIds }) => {
    const line = lines.lineAt(edits[0].range[0] + growth);
    for (const { range, text } of edits) growth += text.length - (range[1] - range[0]);
    return `${paint("bold", `${name}:${line}`)}  ${paint("green", "fixed")}  ${paint("dim", inert(ruleIds.join(", ")))}`;
  });
}

function findingParagraphs(file: FileReport, name: string, style: Style): string[] {
  const { paint } = style;
  const places = new PlaceMap(file.text);
  const frames = new CodeFrames(file.text, places.scriptLines, style);
  const note = (label: string, text: string) => frames.note(`${paint("cyan", label)} ${inert(text)}`);

  return file.findings.map((finding) => {
    const { line, column, ruleId, fix, heldBack, suggestions = [] } = finding;
    const [severity, color] = finding.severity === 2 ? (["error", "red"] as const) : (["warning", "yellow"] as const);
    const [message, ...moreLines] = finding.message.trimEnd().split(/\r?\n/).map(inert);
    const heading = [paint("bold", `${name}:${line || 1}:${column || 1}`), paint(color, severity), message];
    if (ruleId !== null) heading.push(paint("dim", inert(ruleId)));

    const span = places.spanOf(finding);
    const rows = [heading.join("  "), ...moreLines.map((text) => frames.row(text)), ...frames.frame(span, color)];
    if (finding.origin === "elsewhere") rows.push(note("new:", "caused by a change elsewhere in this file"));
    if (heldBack) rows.push(note("fix held back:", heldBack.reason));
    if (fix && (!heldBack || needsJudgement(finding))) rows.push(...frames.preview(fix, span));
    rows.push(...suggestions.slice(0, MAX_SUGGESTIONS).map(({ desc }) => note("suggestion:", desc)));
    const unlisted = suggestions.length - MAX_SUGGESTIONS;
    if (unlisted > 0) rows.push(frames.note(`and ${count(unlisted, "more suggestion")}`));
    return rows.join("\n");
  });
}
