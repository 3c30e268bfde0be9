// A comment such as `eslint-disable-next-line` covers one line. An edit that wraps that line leaves code uncovered.
import type { Finding } from "../../protocol/report";
import { groupBy, PlaceMap, type Span } from "../../shared/text";

const COMMENT_START = String.raw`(?:\/\/|\/\*|<!--|#)[\s/*]*`;
const NEXT_LINE = String.raw`[\w-]*disable-next-line|cspell:disable-next-line|@ts-(?:ignore|expect-error)|biome-ignore(?!-)|deno-lint-ignore(?!-)|\$Flow(?:FixMe|ExpectedError|Ignore)`;
const SAME_LINE = String.raw`[\w-]*disable-line|cspell:disable-line|NOSONAR`;
const SILENCING_COMMENT = new RegExp(`${COMMENT_START}(?:(${NEXT_LINE})|(${SAME_LINE}))\\b`, "g");

/** TypeScript and Biome look past these for the line that a comment covers. */
const BLANK_OR_COMMENT = /^\s*(?:\/\/.*\s*)?$/;

export interface SilencingComment {
  /** Such as `eslint-disable-next-line`. */
  directive: string;
  /** The lines of the comment and of the code that it covers. */
  span: Span;
}

/** The comments of `before` whose code is no longer on the covered line in `after`. `silenced` are findings in `before`. */
export function findPartedComments(
  before: string,
  after: string,
  silenced: readonly Finding[] = [],
): SilencingComment[] {
  const comments = readComments(before, silenced);
  const later = groupBy(comments.length > 0 ? readComments(after, []) : [], ({ directive }) => directive);
  // By words and not by place, since a plugin that sorts imports moves their comments along.
  return comments.filter(({ directive, words }) => {
    const candidates = later.get(directive) ?? [];
    const index = candidates.findIndex((other) => includesAll(other.words, words));
    if (index >= 0) candidates.splice(index, 1);
    return index < 0;
  });
}

/** Each with the words that must stay on its line: all, unless its findings show which part of the line matters. */
function readComments(text: string, silenced: readonly Finding[]): (SilencingComment & { words: string[] })[] {
  const matches = [...text.matchAll(SILENCING_COMMENT)];
  if (matches.length === 0) return [];
  const places = new PlaceMap(text);
  const { gitLines: lines } = places;
  const spanOf = (line: number): Span => [lines.startOf(line), lines.startOf(line + 1)];
  const starts = silenced.map((finding) => places.spanOf(finding)[0]);
  const startsByLine = groupBy(starts, (start) => lines.lineAt(start));

  return matches.map(({ index, 0: opening, 1: forNextLine, 2: forSameLine }) => {
    const directive = forNextLine ?? forSameLine;
    const isEslint = directive.startsWith("eslint");
    const commentEnd = opening.startsWith("/*") ? Math.max(index, text.indexOf("*/", index)) : index;
    let line = forNextLine ? lines.lineAt(commentEnd) + 1 : lines.lineAt(index);
    while (forNextLine && !isEslint && line < lines.lineCount && BLANK_OR_COMMENT.test(text.slice(...spanOf(line))))
      line++;

    let [start, end] = spanOf(line);
    const span: Span = [lines.startOf(lines.lineAt(index)), end];
    const findings = isEslint ? startsByLine.get(line) : undefined;
    // Wrapping keeps a line's start below a comment, and its end in front of one.
    if (findings && forSameLine) start = Math.min(...findings);
    if (findings && forNextLine) {
      const last = Math.max(...findings);
      end = last + (/^\W*\w+/.exec(text.slice(last, end))?.[0].length ?? end - last);
    }
    return {
      directive,
      span,
      words:
        text
          .slice(start, end)
          .toLowerCase()
          .match(/[a-z_$][\w$]*/g) ?? [],
    };
  });
}

function includesAll(words: readonly string[], wanted: readonly string[]): boolean {
  const left = groupBy(words, (word) => word);
  return wanted.every((word) => left.get(word)?.pop() !== undefined);
}
