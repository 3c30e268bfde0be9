import type { Finding } from "../../protocol/report";
import { PlaceMap, type Span } from "../../shared/text";
import { pairFindings, type Findings } from "./pairing";

/** The findings of a text, fixed or not, without those that stand for the old findings of the text before any fix. */
export function withoutOldFindings(old: Findings, current: Findings, changed: readonly Span[]): Finding[] {
  const caused = pairFindings(old, current).after.map(({ finding }) => finding);
  return withOrigins(caused, current.text, changed);
}

/** Marks each finding as on a changed line or elsewhere. */
export function withOrigins(findings: Finding[], text: string, changed: readonly Span[]): Finding[] {
  if (findings.length === 0) return findings;
  const places = new PlaceMap(text);
  return findings.map((finding) => ({
    ...finding,
    origin: places.touches(finding, changed) ? "changed-line" : "elsewhere",
  }));
}
