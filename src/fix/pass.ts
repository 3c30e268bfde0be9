import type { HeldBack } from "../report";
import { applyEdits, editedLines, LineIndex, type Span, type TextEdit } from "../text";
import { editsOf, withoutOverlaps, type Screening } from "./candidates";
import { HELD_BACK, MAX_PASSES } from "./held-back";
import { mergeSpans, OffsetMap } from "./offset-map";
import { read, trialsFor, type Reading } from "./reader";
import { haveSameTree } from "./same-tree";
import { sift } from "./sift";
import type { Candidate, Draft, FixInput } from "./types";

export interface Pass {
  applied: Candidate[];
  result: Draft;
}

/** Applies the candidates that pass the checks, if there are any. Those that fail are added to `heldBack`. */
export function runPass(
  input: FixInput,
  draft: Draft,
  { candidates, comments, heldBack }: Screening,
  failedBefore: (fix: Candidate) => boolean,
): Pass | undefined {
  if (candidates.length === 0) return undefined;
  const before = read(input, draft.text, draft);
  const readWith = (fixes: Candidate[]) => read(input, applyEdits(draft.text, editsOf(fixes)));

  function faultOf(fixes: Candidate[], after: Reading = readWith(fixes)): HeldBack | undefined {
    if (!after.parses) return HELD_BACK.syntax;
    if (comments.areLostIn(after, fixes)) return HELD_BACK.comment;
    const codeFixes = fixes.filter((fix) => !fixesWhitespace(input, fix));
    if (!after.sourceCode || codeFixes.length === fixes.length) return undefined;
    const expected = (codeFixes.length > 0 ? readWith(codeFixes) : before).sourceCode;
    return expected && haveSameTree(expected, after.sourceCode) ? undefined : HELD_BACK.tree;
  }

  // A fix that fails leaves its turn to those that it overlaps.
  let waiting = candidates;
  for (let turn = 0; turn < MAX_PASSES && waiting.length > 0; turn++) {
    const chosen = withoutOverlaps(waiting);
    const result = nextDraft(input, draft, editsOf(chosen));
    if (!faultOf(chosen, read(input, result.text, result))) return { applied: chosen, result };

    const { accepted, rejected } = sift(chosen, faultOf, { trials: trialsFor(draft.text), failedBefore });
    for (const [{ finding }, fault] of rejected) heldBack.set(finding, fault);
    if (accepted.length > 0) return { applied: accepted, result: nextDraft(input, draft, editsOf(accepted)) };
    waiting = waiting.filter((fix) => !rejected.has(fix));
  }
  return undefined;
}

function fixesWhitespace({ config }: FixInput, { finding: { ruleId } }: Candidate): boolean {
  return (
    ruleId !== null && (config.rules.get(ruleId) ?? config.findRule(ruleId))?.module.meta?.fixable === "whitespace"
  );
}

function nextDraft(input: FixInput, draft: Draft, edits: TextEdit[]): Draft {
  const text = applyEdits(draft.text, edits);
  // Outside `lines` an edit may land on an old line, which is part of the change from then on.
  const touched = input.scope === "lines" ? [] : lineSpansOf(draft.text, edits);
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
