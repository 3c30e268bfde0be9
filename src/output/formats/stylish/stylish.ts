import path from "node:path";
import type { FileReport, Finding, Report } from "../../../protocol/report";
import { LineIndex } from "../../../shared/text";
import { asItStands } from "../findings";
import type { FormatOptions } from "../options";
import { wrap } from "../wrap";
import { framedFindings, listedFindings, type NameOf } from "./findings";
import { inert, styleFor, type Style } from "./style";
import { countsByRule, oldCountsByRule, summaryOf } from "./summary";

/** Up to this many findings or fixes are each shown in full. */
const MAX_IN_FULL = 20;
const FRAMES_IN_LONG_REPORT = 10;

/** For people: what was fixed, each finding that is left, and the totals. */
export function stylish(report: Report, options: FormatOptions): string {
  const style = styleFor(options);
  const nameOf: NameOf = (file) => {
    const name = inert(path.relative(report.cwd, path.resolve(report.root, file)));
    // A CI runner takes a line that starts with `::` for a command.
    return /^\s*::/.test(name) ? `./${name}` : name;
  };
  const files = report.files.map(asItStands);
  const findings = files.flatMap((file) => file.findings);
  const isLong = findings.length > MAX_IN_FULL;
  const framed = new Set(isLong ? errorsFirst(findings).slice(0, FRAMES_IN_LONG_REPORT) : findings);
  const keeping = (isKept: (finding: Finding) => boolean) =>
    files.map((file) => ({ ...file, findings: file.findings.filter(isKept) })).filter((file) => file.findings.length);

  const withFrames = keeping((finding) => framed.has(finding));
  const withoutFrames = keeping((finding) => !framed.has(finding));
  const paragraphs = [
    fixedLines(report.files, nameOf, style),
    ...withFrames.flatMap((file) => framedFindings(file, nameOf, style)),
    withoutFrames.flatMap((file) => listedFindings(file, nameOf, style)),
    isLong ? countsByRule(findings, style) : [],
    oldCountsByRule(report),
    summaryOf(report, style),
  ];
  return `${paragraphs.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n")}\n`;
}

const errorsFirst = (findings: Finding[]) => findings.toSorted((one, other) => other.severity - one.severity);

/** A line for each fix, or for each file if there are many fixes. */
function fixedLines(files: FileReport[], nameOf: NameOf, { paint, wrapAt }: Style): string[] {
  const fixedFiles = files.filter((file) => file.fixed && file.fix?.groups.length);
  const row = (place: string, verb: string, ruleIds: Iterable<string | null>) => {
    const rules = paint("dim", inert([...ruleIds].join(", ")));
    return wrap(`${paint("bold", place)}  ${paint("green", verb)}  ${rules}`, wrapAt, "    ");
  };
  if (fixedFiles.flatMap((file) => file.fix!.groups).length > MAX_IN_FULL) {
    return fixedFiles.flatMap(({ path: file, fix }) => {
      const amount = fix!.groups.flatMap((group) => group.findings).length;
      return row(nameOf(file), `${amount} fixed`, new Set(fix!.groups.flatMap((group) => group.ruleIds)));
    });
  }
  return fixedFiles.flatMap((file) => {
    // The reader will open the fixed text, so lines are counted in that.
    const lines = new LineIndex(asItStands(file).text, "ecmascript");
    let growth = 0;
    return file.fix!.groups.flatMap(({ edits, ruleIds }) => {
      const line = lines.lineAt(edits[0].range[0] + growth);
      for (const { range, text } of edits) growth += text.length - (range[1] - range[0]);
      return row(`${nameOf(file.path)}:${line}`, "fixed", ruleIds);
    });
  });
}
