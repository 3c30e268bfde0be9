// What the formats share about files and their findings.
import type { FileReport, Finding, Report, UncheckedFile } from "../../protocol/report";
import { applyEdits, editBytes, type PlaceMap, type Span } from "../../shared/text";

const NOT_CHECKED = "Not checked: ";

/** A file as the run left it: once fixes are written, findings are placed in the fixed text. */
export function asItStands(file: FileReport): FileReport {
  if (!file.fixed || !file.fix?.groups.length) return { ...file, fixed: false };
  const edits = file.fix.groups.flatMap((group) => group.edits);
  return {
    ...file,
    bytes: editBytes(file.bytes, edits),
    text: applyEdits(file.text, edits),
    findings: file.fix.remaining,
    fix: undefined,
  };
}

/** The files that have findings. One that was not checked has an error, so that no reader takes it for clean. */
export function filesWithFindings({ files, unchecked }: Report): FileReport[] {
  return [...files.map(asItStands).filter(({ findings }) => findings.length > 0), ...unchecked.map(asFailedFile)];
}

export function asFailedFile({ path, reason, remedy }: UncheckedFile): FileReport {
  const message = `${NOT_CHECKED}${reason}. ${remedy}`;
  const findings: Finding[] = [{ ruleId: null, fatal: true, severity: 2, message, line: 1, column: 1 }];
  return { path, bytes: new Uint8Array(), text: "", findings, suppressed: [] };
}

/** For formats in which every finding must name a rule. */
export function ruleIdOf({ ruleId, fatal, message }: Finding): string {
  if (ruleId !== null) return ruleId;
  if (message.startsWith(NOT_CHECKED)) return "hunklint/not-checked";
  return fatal ? "hunklint/parse-error" : "hunklint/directive";
}

/** Whether a fix that was held back may still be right, so that a person should see it. */
export function needsJudgement({ heldBack }: Finding): boolean {
  return heldBack?.code === "unsafe" || heldBack?.code === "outside-change";
}

export function isFixable({ fix, heldBack }: Finding): boolean {
  return fix !== undefined && !heldBack;
}

/** A finding's offsets. One that ends at column 1 stops at the end of the line before, which is the last it covers. */
export function coveredSpan(text: string, places: PlaceMap, finding: Finding): Span {
  const [start, end] = places.spanOf(finding);
  if (places.gitLines.lineAt(end) === places.linesOf(finding).end) return [start, end];
  return [start, Math.max(start, end - (text[end - 2] === "\r" ? 2 : 1))];
}
