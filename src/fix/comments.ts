import { firstIndexWhere, PlaceMap, type Span } from "../text";
import type { Reading } from "./reader";
import type { Candidate } from "./types";

const WORD = /[\p{L}\p{N}_]+/gu;

/** For files of which we get no syntax tree: the comments of JavaScript, CSS and HTML, by their look. */
const LIKELY_COMMENT = /(?<![\w"'*./])\/\*.*?(?:\*\/|$)|<!--.*?(?:-->|$)|(?<![^\s;,{}()])\/\/[^\r\n]*/gs;

function commentsOf({ text, sourceCode }: Reading): Span[] {
  if (sourceCode) return sourceCode.getAllComments().map(({ range }) => range);
  return Array.from(text.matchAll(LIKELY_COMMENT), ({ index, 0: comment }) => [index, index + comment.length]);
}

/** Whether fixes lose words of a comment that none of their findings is on. */
export function losesComment(before: Reading, after: Reading, fixes: readonly Candidate[]): boolean {
  const comments = commentsOf(before);
  const touchesComment = fixes.some(({ edits }) => edits.some(({ range }) => overlapping(comments, range).length > 0));
  if (!touchesComment) return false;

  const places = new PlaceMap(before.text);
  const reported = new Set(
    fixes.flatMap(({ finding }) => commentsUnder(before.text, comments, places.spanOf(finding))),
  );
  const wordsLeft = new Map<string, number>();
  for (const word of wordsIn(after.text, commentsOf(after))) wordsLeft.set(word, (wordsLeft.get(word) ?? 0) + 1);

  const guarded = comments.filter((comment) => !reported.has(comment));
  return wordsIn(before.text, guarded).some((word) => {
    const count = wordsLeft.get(word) ?? 0;
    wordsLeft.set(word, count - 1);
    return count === 0;
  });
}

function wordsIn(text: string, comments: Span[]): string[] {
  return comments.flatMap((comment) => text.slice(...comment).match(WORD) ?? []);
}

function overlapping(comments: Span[], [start, end]: Span): Span[] {
  return comments.slice(
    firstIndexWhere(comments.length, (index) => comments[index][1] > start),
    firstIndexWhere(comments.length, (index) => comments[index][0] >= end),
  );
}

/** A finding is on comments if it covers nothing else. One on a node is not on the comments inside that node. */
function commentsUnder(text: string, comments: Span[], [start, end]: Span): Span[] {
  const covered = overlapping(comments, [start, Math.max(end, start + 1)]);
  const isBlank = (from: number, to: number) => from >= to || text.slice(from, to).trim() === "";
  const coversOnlyComments =
    covered.every(([from], index) => isBlank(covered[index - 1]?.[1] ?? start, from)) &&
    isBlank(covered.at(-1)?.[1] ?? end, end);
  return coversOnlyComments ? covered : [];
}
