import type { Range } from "../../engine";

/** Whether a string's source has an escape such as `\01` or `\8`, which templates do not allow. */
export const hasOctalEscape = (source: string): boolean =>
  [...source.matchAll(/\\(?:([1-9]|0\d)|[^])/g)].some((escape) => escape[1] !== undefined);

const STRING_PIECE =
  /\\(?:(?<continuation>\r\n|[\r\n\u2028\u2029])|u\{(?<codePoint>\w+)\}|u....|x..|[0-3][0-7]{0,2}|[4-7][0-7]?|[^])|\r\n|[^]/g;

/** For each UTF-16 unit in the value of a string or plain template, where its source, quotes included, spells it. */
export function codeUnitRanges(source: string): Range[] {
  return [...source.slice(1, -1).matchAll(STRING_PIECE)].flatMap(({ 0: piece, index, groups }) => {
    const range: Range = [index + 1, index + 1 + piece.length];
    if (groups!.continuation) return [];
    return parseInt(groups!.codePoint, 16) > 0xffff ? [range, range] : [range];
  });
}
