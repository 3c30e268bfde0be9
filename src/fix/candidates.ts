import type { Fix } from "../engine";
import type { Finding, HeldBack } from "../report";
import { firstIndexWhere, PlaceMap, type Span, type TextEdit } from "../text";
import { Comments } from "./comments";
import type { Bar } from "./fix-classes";
import { HELD_BACK } from "./held-back";
import { mergeSpans } from "./offset-map";
import { confineEdits } from "./range-limit";
import { realEdits } from "./real-edits";
import type { Candidate, Draft, FixInput } from "./types";

export interface Screening {
  comments: Comments;
  /** In the order in which they get their turn. */
  candidates: Candidate[];
  heldBack: Map<Finding, HeldBack>;
}

/** Sorts a draft's fixes by all that can be known without parsing. `bar` has the first word. */
export function screenFixes({ source, scope }: FixInput, draft: Draft, bar: Bar): Screening {
  const { text, changed } = draft;
  const places = new PlaceMap(text);
  const comments = new Comments(draft, places);
  const isLimited = scope === "lines" || scope === "introduced";

  function confine(finding: Finding, edits: TextEdit[], range: Span): TextEdit[] | undefined {
    if (!isLimited || !changed) return edits;
    if (scope === "lines") return confineEdits(text, edits, changed);
    const { start, end } = places.linesOf(finding);
    const ownLines: Span = [places.gitLines.startOf(start), places.gitLines.startOf(end + 1)];
    return confineEdits(text, edits, mergeSpans([ownLines, ...spansNear(changed, range)]));
  }

  function screen(finding: Finding, fix: Fix): Candidate | HeldBack {
    const real = bar(finding, fix, draft.sourceCode) ?? realEdits({ ...source, text }, places.gitLines, fix);
    if (!Array.isArray(real)) return real;
    const edits = confine(finding, real, fix.range);
    if (!edits) return HELD_BACK.outsideChange;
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

/** The spans that overlap a range, and the nearest on either side. */
function spansNear(spans: readonly Span[], [start, end]: Span): readonly Span[] {
  const first = firstIndexWhere(spans.length, (index) => spans[index][1] >= start);
  const next = firstIndexWhere(spans.length, (index) => spans[index][0] > end);
  return spans.slice(Math.max(first - 1, 0), next + 1);
}

export function extentOf(edits: readonly TextEdit[]): Span {
  return [edits[0].range[0], edits.at(-1)!.range[1]];
}

export function byClaim(a: Candidate, b: Candidate): number {
  return a.claim[0] - b.claim[0] || a.claim[1] - b.claim[1];
}

export function editsOf(parts: readonly { edits: TextEdit[] }[]): TextEdit[] {
  return parts.flatMap(({ edits }) => edits);
}

/** Of fixes that overlap or touch, the first goes in this pass and the others wait for the next. */
export function withoutOverlaps(candidates: readonly Candidate[]): Candidate[] {
  const chosen: Candidate[] = [];
  for (const candidate of candidates) {
    if (candidate.claim[0] > (chosen.at(-1)?.claim[1] ?? -Infinity)) chosen.push(candidate);
  }
  return chosen;
}
