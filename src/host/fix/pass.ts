import { SCOPES, type HeldBack } from "../../protocol/report";
import { applyEdits, editedLines, LineIndex, type Span, type TextEdit } from "../../shared/text";
import { editsOf, withoutOverlaps, type Screening } from "./candidates";
import { reordersWords } from "./effect-order";
import { findFaulty } from "./find-faulty";
import { isTrusted } from "./fix-classes";
import { findHarm, REORDERS } from "./harm";
import { HELD_BACK, MAX_PASSES, partOfLargerEdit, unsafeBecause } from "./held-back";
import { mergeSpans, OffsetMap } from "./offset-map";
import { read, trialsFor, type Reading } from "./reader";
import { haveSameTree } from "./same-tree";
import { findPartedComments } from "./silencing-comments";
import type { CandidateFix, Draft, FixInput } from "./types";
import { WholeEdits } from "./whole-edits";

export interface Pass {
  applied: CandidateFix[];
  /** Runs of `applied` that may only be applied together. */
  inseparable: CandidateFix[][];
  result: Draft;
}

/** Applies the candidates that pass the checks, if there are any. Those that fail are added to `heldBack`. */
export function runPass(
  input: FixInput,
  draft: Draft,
  { candidates, comments, heldBack }: Screening,
  failedBefore: (fix: CandidateFix) => boolean,
): Pass | undefined {
  if (candidates.length === 0) return undefined;
  const before = read(input, draft.text, draft);
  const wholeEdits = new WholeEdits(input, draft, before);
  const readWith = (fixes: CandidateFix[]) => read(input, applyEdits(draft.text, editsOf(fixes)));

  function faultOf(fixes: CandidateFix[], after: Reading = readWith(fixes)): HeldBack | undefined {
    if (!after.parses) return HELD_BACK.syntax;
    if (comments.areLostIn(draft.sourceCode ? after : { text: after.text }, fixes)) return HELD_BACK.comment;
    if (partsComment(fixes.filter((fix) => fixesLayout(input, fix)))) return HELD_BACK.partsComment;
    const readPart = (some: CandidateFix[]) => (some.length === fixes.length ? after : readWith(some));

    const codeFixes = fixes.filter((fix) => !fixesWhitespace(input, fix));
    if (after.sourceCode && codeFixes.length < fixes.length) {
      const expected = (codeFixes.length > 0 ? readWith(codeFixes) : before).sourceCode;
      if (!expected || !haveSameTree(expected, after.sourceCode)) return HELD_BACK.tree;
    }
    if (!wholeEdits.areWhole(fixes, after)) return partOfLargerEdit(input);
    const doubted = fixes.filter(({ finding }) => !isTrusted(finding.ruleId, input));
    const harm = doubted.length > 0 && harmOf(doubted, readPart(doubted));
    return harm ? unsafeBecause(harm) : undefined;
  }

  let { silenced } = draft;
  function partsComment(fixes: CandidateFix[]): boolean {
    if (fixes.length === 0) return false;
    const fixed = applyEdits(draft.text, editsOf(fixes));
    if (findPartedComments(draft.text, fixed).length === 0) return false;
    // A line may still be wrapped after its last silenced finding.
    silenced ??= input.relint(draft.text, draft.changed && [...draft.changed]).silenced;
    return findPartedComments(draft.text, fixed, silenced).length > 0;
  }

  function harmOf(fixes: CandidateFix[], after: Reading): string | undefined {
    if (before.sourceCode || !input.config.processor) return findHarm(input, before, after, editsOf(fixes));
    return fixes.some(({ edits }) => reordersWords(draft.text, applyEdits(draft.text, edits))) ? REORDERS : undefined;
  }

  const passOf = (applied: CandidateFix[], result: Draft): Pass => ({
    applied,
    inseparable: input.appliedTogether ? [] : wholeEdits.findInseparable(applied),
    result,
  });

  // A fix that fails leaves its turn to those that it overlaps.
  let waiting = candidates;
  for (let turn = 0; turn < MAX_PASSES && waiting.length > 0; turn++) {
    const chosen = withoutOverlaps(waiting);
    const result = nextDraft(input, draft, editsOf(chosen));
    if (!faultOf(chosen, read(input, result.text, result))) return passOf(chosen, result);

    const { accepted, rejected } = findFaulty(chosen, faultOf, { trials: trialsFor(draft.text), failedBefore });
    for (const [{ finding }, fault] of rejected) heldBack.set(finding, fault);
    if (accepted.length > 0) return passOf(accepted, nextDraft(input, draft, editsOf(accepted)));
    waiting = waiting.filter((fix) => !rejected.has(fix));
  }
  return undefined;
}

function metaOf({ config }: FixInput, { finding: { ruleId } }: CandidateFix) {
  return ruleId === null ? undefined : (config.rules.get(ruleId) ?? config.findRule(ruleId))?.module.meta;
}

const fixesWhitespace = (input: FixInput, fix: CandidateFix) => metaOf(input, fix)?.fixable === "whitespace";
const fixesLayout = (input: FixInput, fix: CandidateFix) => metaOf(input, fix)?.type === "layout";

function nextDraft(input: FixInput, draft: Draft, edits: TextEdit[]): Draft {
  const text = applyEdits(draft.text, edits);
  // An old line that a fix may edit, and does, is part of the change from then on.
  const touched = SCOPES[input.scope].fixes === "any-line" ? lineSpansOf(draft.text, edits) : [];
  const offsets = new OffsetMap(edits);
  const changed = draft.changed && mergeSpans([...draft.changed, ...touched]).map((span) => offsets.forward(span));
  return { ...input.relint(text, changed), text, changed };
}

function lineSpansOf(text: string, edits: TextEdit[]): Span[] {
  const lines = new LineIndex(text, "git");
  return edits.map((edit) => {
    const [start] = edit.range;
    const addsLines =
      edit.range[1] === start && lines.startOf(lines.lineAt(start)) === start && edit.text.endsWith("\n");
    const edited = editedLines(text, lines, edit);
    return addsLines ? edit.range : [lines.startOf(edited.start), lines.startOf(edited.end + 1)];
  });
}
