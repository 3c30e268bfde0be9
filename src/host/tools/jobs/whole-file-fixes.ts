// A tool that gives no single edits gives its fixed file. The findings that are gone from it are those with a fix.
import { diffArrays } from "diff";
import type { Finding, Fix } from "../../../protocol/report";
import { editedLines, PlaceMap, splitLines, trimEdit, type TextEdit } from "../../../shared/text";
import { followFindings } from "../../jobs";
import type { ToolSource } from "../source";
import type { ToolFile } from "./tool-file";

/** Comparing lines takes time in the square of this. Past it, the fixed file is taken as one edit. */
const MAX_DIFFERING_LINES = 2000;

const asOneEdit = (text: string, other: string) => trimEdit(text, { range: [0, text.length], text: other });

/** The tool's findings, each that its fixed file repairs with its part of the edits. */
export async function lintWithWholeFixes(file: ToolFile, tool: ToolSource, text: string): Promise<Finding[]> {
  const findings = await file.lint(text, [tool]);
  const candidates = findings.filter((finding) => file.mayBeFixedWhole(finding));
  const fixedText = candidates.length > 0 ? await tool.fix(file.versionOf(text)) : text;
  if (fixedText === text) return findings;
  const linting = file.lint(fixedText, [tool]);
  const edits = editsBetween(text, fixedText);
  const left = new Set(followFindings({ text, findings }, edits, await linting).values());
  const repaired = candidates.filter((finding) => !left.has(finding));
  if (text === file.source.text) {
    const fixing = new Set(repaired.map(({ ruleId }) => ruleId));
    for (const { ruleId } of candidates) if (!fixing.has(ruleId)) file.rulesWithoutFix.add(ruleId);
  }

  const places = new PlaceMap(text);
  const editedRuns = edits.map((edit) => editedLines(text, places.gitLines, edit));
  const runOf = (finding: Finding) => {
    const { start, end } = places.linesOf(finding);
    return editedRuns.findIndex((run) => run.start <= end && start <= run.end);
  };
  const runs = new Map(repaired.map((finding) => [finding, runOf(finding)]));
  // An edit on which no finding stands is a part of some other fix, and we cannot tell of which.
  const canBeSplit = ![...runs.values()].includes(-1) && new Set(runs.values()).size === edits.length;
  const whole = asOneEdit(text, fixedText);
  const toFix = ({ range: [start, end], text: inserted }: TextEdit): Fix => ({ range: [start, end], text: inserted });
  for (const [finding, run] of runs) finding.fix = toFix(canBeSplit ? edits[run] : whole);
  return findings;
}

/** One edit for each run of lines that differs. */
export function editsBetween(text: string, other: string): TextEdit[] {
  const changes = diffArrays(splitLines(text), splitLines(other), { maxEditLength: MAX_DIFFERING_LINES });
  if (!changes) return [asOneEdit(text, other)];
  const runs: TextEdit[] = [];
  let offset = 0;
  for (const { value, added, removed } of changes) {
    const lines = value.join("");
    const end = added ? offset : offset + lines.length;
    const begun = (added || removed) && runs.at(-1)?.range[1] === offset ? runs.pop() : undefined;
    if (added || removed)
      runs.push({ range: [begun?.range[0] ?? offset, end], text: (begun?.text ?? "") + (added ? lines : "") });
    offset = end;
  }
  return runs.map((run) => trimEdit(text, run));
}
