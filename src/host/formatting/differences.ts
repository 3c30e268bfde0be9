// Compares a text with its formatted form. A formatter keeps nearly every word and most punctuation, so matching those
// is fast and exact even where every line differs.
import { diffArrays } from "diff";
import { isEmptyEdit, trimEdit, type Span, type TextEdit } from "../../shared/text";

/** What each text has between two tokens that both have. */
export interface Gap {
  before: Span;
  after: Span;
}

/** Words are matched first, and then the other characters between them. Whitespace is never matched. */
const TOKEN_PATTERNS = [/\p{L}+/gu, /\S/gu];

/** Comparing takes time in the square of this. Past it, a stretch is one gap. */
const MAX_DIFFERING_TOKENS = 3000;

export function gapsBetween(before: string, after: string): Gap[] {
  const gaps: Gap[] = [];

  function split(gap: Gap, level: number): void {
    const pattern = TOKEN_PATTERNS[level];
    if (!pattern) return void gaps.push(gap);
    const [oldPart, newPart] = [before.slice(...gap.before), after.slice(...gap.after)];
    if (level > 0 && oldPart === newPart && !oldPart.includes("\n")) return;

    let [oldStart, newStart] = [gap.before[0], gap.after[0]];
    for (const [oldToken, newToken] of commonTokens([...oldPart.matchAll(pattern)], [...newPart.matchAll(pattern)])) {
      const [oldAt, newAt] = [gap.before[0] + oldToken.index, gap.after[0] + newToken.index];
      split({ before: [oldStart, oldAt], after: [newStart, newAt] }, level + 1);
      [oldStart, newStart] = [oldAt + oldToken[0].length, newAt + newToken[0].length];
    }
    split({ before: [oldStart, gap.before[1]], after: [newStart, gap.after[1]] }, level + 1);
  }

  split({ before: [0, before.length], after: [0, after.length] }, 0);
  return gaps;
}

function commonTokens(before: RegExpExecArray[], after: RegExpExecArray[]): [RegExpExecArray, RegExpExecArray][] {
  if (before.length === 0 || after.length === 0) return [];
  const [oldTexts, newTexts] = [before, after].map((tokens) => tokens.map(([text]) => text));
  const pairs: [RegExpExecArray, RegExpExecArray][] = [];
  let [oldIndex, newIndex] = [0, 0];
  const changes = diffArrays(oldTexts, newTexts, { maxEditLength: MAX_DIFFERING_TOKENS }) ?? [];
  for (const { added, removed, count } of changes) {
    if (added) newIndex += count;
    else if (removed) oldIndex += count;
    else for (let left = count; left > 0; left--) pairs.push([before[oldIndex++], after[newIndex++]]);
  }
  return pairs;
}

/** The small edits that turn a part of a text into its formatted form. */
export function editsWithin(text: string, [start, end]: Span, formatted: string): TextEdit[] {
  const part = text.slice(start, end);
  if (part === formatted) return [];
  return gapsBetween(part, formatted)
    .map(({ before, after }) =>
      trimEdit(text, { range: [start + before[0], start + before[1]], text: formatted.slice(...after) }),
    )
    .filter((edit) => !isEmptyEdit(edit));
}
