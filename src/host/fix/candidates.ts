import type { Fix } from "../../lint/engine";
import { SCOPES, type Finding, type HeldBack } from "../../protocol/report";
import { PlaceMap, type Span, type TextEdit } from "../../shared/text";
import { Comments } from "./comments";
import { HELD_BACK, outsideChange } from "./held-back";
import { confineEdits } from "./range-limit";
import { realEdits } from "./real-edits";
import type { CandidateFix, Draft, FixInput, ReasonToHoldBack } from "./types";

export interface Screening {
  comments: Comments;
  /** In the order in which they get their turn. */
  candidates: CandidateFix[];
  heldBack: Map<Finding, HeldBack>;
}

/** Sorts a draft's fixes by all that can be known without parsing. `reasonFor` is asked first. */
export function screenFixes(input: FixInput, draft: Draft, reasonFor: ReasonToHoldBack): Screening {
  const { source, scope } = input;
  const { text } = draft;
  const places = new PlaceMap(text);
  const comments = new Comments(draft, places);
  const allowed = SCOPES[scope].fixes === "changed-lines" ? draft.changed : undefined;

  function screen(finding: Finding, fix: Fix): CandidateFix | HeldBack {
    const { ruleId } = finding;
    if (ruleId !== null && input.isSuppressed?.(ruleId)) return HELD_BACK.suppressed;
    const reason = input.heldBackRules?.get(ruleId) ?? reasonFor(finding, fix, draft.sourceCode);
    const real = reason ?? realEdits({ ...source, text }, places.gitLines, fix);
    if (!Array.isArray(real)) return real;
    const edits = allowed ? confineEdits(text, real, allowed) : real;
    if (!edits) return outsideChange(input);
    if (comments.areCutBy({ finding, edits })) return HELD_BACK.comment;
    const [start, end] = extentOf(edits);
    return { finding, edits, claim: [Math.min(start, fix.range[0]), Math.max(end, fix.range[1])] };
  }

  const screening: Screening = { comments, candidates: [], heldBack: new Map() };
  for (const finding of draft.findings) {
    if (!finding.fix) continue;
    const verdict = screen(finding, finding.fix);
    if ("edits" in verdict) screening.candidates.push(verdict);
    else screening.heldBack.set(finding, verdict);
  }
  screening.candidates.sort(byClaim);
  return screening;
}

export function extentOf(edits: readonly TextEdit[]): Span {
  return [edits[0].range[0], edits.at(-1)!.range[1]];
}

export function byClaim(a: CandidateFix, b: CandidateFix): number {
  return a.claim[0] - b.claim[0] || a.claim[1] - b.claim[1];
}

export function editsOf(parts: readonly { edits: TextEdit[] }[]): TextEdit[] {
  return parts.flatMap(({ edits }) => edits);
}

/** Of fixes that overlap or touch, the first goes in this pass and the others wait for the next. */
export function withoutOverlaps(candidates: readonly CandidateFix[]): CandidateFix[] {
  const chosen: CandidateFix[] = [];
  for (const candidate of candidates) {
    if (candidate.claim[0] > (chosen.at(-1)?.claim[1] ?? -Infinity)) chosen.push(candidate);
  }
  return chosen;
}
