import type { Finding } from "../../protocol/report";
import { applyEditsWithin, firstIndexWhere, type PlaceMap, type Span } from "../../shared/text";
import type { CandidateFix, Draft } from "./types";

type ParsedText = Pick<Draft, "text" | "sourceCode">;
type Proposal = Pick<CandidateFix, "finding" | "edits">;

const WORD = /[\p{L}\p{N}_]+/gu;

/** For files of which we get no syntax tree: the comments of JavaScript, CSS and HTML, by their look. */
const LIKELY_COMMENT = /(?<![\w"'*./])\/\*.*?(?:\*\/|$)|<!--.*?(?:-->|$)|(?<![^\s;,{}()])\/\/[^\r\n]*/gs;

/** Guards the words of a text's comments. A fix may lose only those of a comment that its finding is on. */
export class Comments {
  readonly #text: string;
  readonly #places: PlaceMap;
  readonly #spans: Span[];

  constructor(version: ParsedText, places: PlaceMap) {
    this.#text = version.text;
    this.#places = places;
    this.#spans = commentsOf(version);
  }

  /** Whether words are plainly missing from what one fix writes. This takes no parsing. */
  areCutBy({ finding, edits }: Proposal): boolean {
    const touched = new Set(edits.flatMap(({ range }) => this.#overlapping(range)));
    if (touched.size > 0) for (const comment of this.#under(finding)) touched.delete(comment);
    const guarded = [...touched];
    if (guarded.length === 0) return false;
    const start = Math.min(guarded[0][0], edits[0].range[0]);
    const end = Math.max(guarded.at(-1)![1], edits.at(-1)!.range[1]);
    return lacksWords(applyEditsWithin(this.#text, [start, end], edits), textOf(this.#text, guarded));
  }

  /** Whether words are in no comment of the fixed text: they may have ended up in a string, say. */
  areLostIn(fixed: ParsedText, fixes: readonly Proposal[]): boolean {
    const touching = fixes.filter(({ edits }) => edits.some(({ range }) => this.#overlapping(range).length > 0));
    if (touching.length === 0) return false;
    const reported = new Set(touching.flatMap(({ finding }) => this.#under(finding)));
    const guarded = this.#spans.filter((comment) => !reported.has(comment));
    return lacksWords(textOf(fixed.text, commentsOf(fixed)), textOf(this.#text, guarded));
  }

  #overlapping([start, end]: Span): Span[] {
    const spans = this.#spans;
    return spans.slice(
      firstIndexWhere(spans.length, (index) => spans[index][1] > start),
      firstIndexWhere(spans.length, (index) => spans[index][0] >= end),
    );
  }

  /** A finding is on comments if it covers nothing else. One on a node is not on the comments inside that node. */
  #under(finding: Finding): Span[] {
    const [start, end] = this.#places.spanOf(finding);
    // Rules for doc comments often give only a line, which puts the finding in the indentation.
    let pointsAt = start;
    while (start === end && /[ \t]/.test(this.#text.charAt(pointsAt))) pointsAt++;

    const covered = this.#overlapping([start, Math.max(end, pointsAt + 1)]);
    const isBlank = (from: number, to: number) => from >= to || this.#text.slice(from, to).trim() === "";
    const coversOnlyComments =
      covered.every(([from], index) => isBlank(covered[index - 1]?.[1] ?? start, from)) &&
      isBlank(covered.at(-1)?.[1] ?? end, end);
    return coversOnlyComments ? covered : [];
  }
}

function commentsOf({ text, sourceCode }: ParsedText): Span[] {
  if (sourceCode) return sourceCode.getAllComments().map(({ range }) => range);
  return Array.from(text.matchAll(LIKELY_COMMENT), ({ index, 0: comment }) => [index, index + comment.length]);
}

function textOf(text: string, comments: Span[]): string {
  return comments.map((comment) => text.slice(...comment)).join(" ");
}

/** Each word must be there as often as it is wanted. */
function lacksWords(text: string, wanted: string): boolean {
  const left = new Map<string, number>();
  for (const word of text.match(WORD) ?? []) left.set(word, (left.get(word) ?? 0) + 1);
  return (wanted.match(WORD) ?? []).some((word) => {
    const count = left.get(word) ?? 0;
    left.set(word, count - 1);
    return count === 0;
  });
}
