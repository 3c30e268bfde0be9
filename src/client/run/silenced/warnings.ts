// Puts silenced findings into a file's result, as warnings.
import { withOrigins } from "../../../lint/pairing";
import type { Checked, JobSettings } from "../../../protocol/messages";
import { SCOPES, withFindings, type Finding } from "../../../protocol/report";
import { applyEdits, changedSpans, LineIndex, PlaceMap, type Hunk, type TextEdit } from "../../../shared/text";

/** `reason` is what follows the two dashes in the comment. */
export type SilencedFinding = Finding & { reason: string };

export interface SilencedInFile {
  text: string;
  hunks: Hunk[];
  findings: SilencedFinding[];
  rules: Checked["rules"];
}

function toWarning({ reason, message, fix: _fix, suggestions: _suggestions, ...rest }: SilencedFinding): Finding {
  const comment = reason ? `a new comment ("${reason.replace(/\s+/g, " ")}")` : "a new comment that gives no reason";
  return { ...rest, severity: 1, message: `Silenced by ${comment}: ${message}` };
}

export function withWarnings(
  result: Checked,
  { text, hunks, findings, rules }: SilencedInFile,
  settings: JobSettings,
): Checked {
  if (settings.warnings !== "report") return { ...result, hiddenWarnings: result.hiddenWarnings + findings.length };
  const found = findings.map(toWarning);
  const warnings =
    SCOPES[settings.scope].findings === "new" ? withOrigins(found, text, changedSpans(text, hunks)) : found;
  const described = Object.entries(rules).filter(([ruleId]) => warnings.some((warning) => warning.ruleId === ruleId));
  const { groups = [], remaining = [] } = result.fix ?? {};
  const afterFixes = afterEdits(
    warnings,
    text,
    groups.flatMap(({ edits }) => edits),
  );
  return {
    ...withFindings(result, [...result.findings, ...warnings], [...remaining, ...afterFixes]),
    rules: { ...result.rules, ...Object.fromEntries(described) },
  };
}

/** The findings, placed in what the edits make of the text. */
function afterEdits(findings: Finding[], text: string, edits: TextEdit[]): Finding[] {
  const [places, lines] = [new PlaceMap(text), new LineIndex(applyEdits(text, edits), "ecmascript")];
  const placeOf = (offset: number) => {
    const earlier = edits.filter(({ range }) => range[0] < offset);
    const shifted = earlier.reduce(
      (at, edit) => at + edit.text.length - (Math.min(edit.range[1], offset) - edit.range[0]),
      offset,
    );
    const line = lines.lineAt(shifted);
    return { line, column: shifted - lines.startOf(line) + 1 };
  };
  return findings.map((finding) => {
    const [start, end] = places.spanOf(finding).map(placeOf);
    return { ...finding, ...start, ...(finding.endLine !== undefined && { endLine: end.line, endColumn: end.column }) };
  });
}
