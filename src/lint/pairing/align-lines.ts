import { firstIndexWhere } from "../../shared/text";

type LineRun = [start: number, end: number];
type Pair = [before: number, after: number];

/** Each level costs a pass over its lines. Real edits need two or three. */
const MAX_DEPTH = 8;

/**
 * The lines that two texts have in common, in order. Lines that occur once on each side are paired first (a patience
 * diff), which keeps a moved function whole and takes no longer for a file that was rewritten.
 */
export function alignLines(before: readonly string[], after: readonly string[]): Pair[] {
  const pairs: Pair[] = [];

  function align([from, to]: LineRun, [start, end]: LineRun, depth: number): void {
    while (from < to && start < end && before[from] === after[start]) pairs.push([from++, start++]);
    let tail = 0;
    for (; from < to && start < end && before[to - 1] === after[end - 1]; tail++) [to, end] = [to - 1, end - 1];

    const isOpen = from < to && start < end && depth < MAX_DEPTH;
    const anchors = isOpen ? longestRising(uniquePairs(placesOf(before, from, to), placesOf(after, start, end))) : [];
    for (const anchor of anchors) {
      align([from, anchor[0]], [start, anchor[1]], depth + 1);
      pairs.push(anchor);
      [from, start] = [anchor[0] + 1, anchor[1] + 1];
    }
    if (anchors.length > 0) align([from, to], [start, end], depth + 1);
    for (let line = 0; line < tail; line++) pairs.push([to + line, end + line]);
  }

  align([0, before.length], [0, after.length], 0);
  return pairs;
}

/** Where each line is; -1 for one that is there more than once. */
function placesOf(lines: readonly string[], start: number, end: number): Map<string, number> {
  const places = new Map<string, number>();
  for (let at = start; at < end; at++) places.set(lines[at], places.has(lines[at]) ? -1 : at);
  return places;
}

function uniquePairs(before: Map<string, number>, after: Map<string, number>): Pair[] {
  const pairs: Pair[] = [];
  for (const [line, at] of before) {
    const other = after.get(line) ?? -1;
    if (at >= 0 && other >= 0) pairs.push([at, other]);
  }
  return pairs;
}

/** The most pairs that are in order on both sides. */
function longestRising(pairs: Pair[]): Pair[] {
  type Link = { pair: Pair; previous?: Link };
  const ends: Link[] = [];
  for (const pair of pairs) {
    const length = firstIndexWhere(ends.length, (at) => ends[at].pair[1] > pair[1]);
    ends[length] = { pair, previous: ends[length - 1] };
  }
  const rising: Pair[] = [];
  for (let link = ends.at(-1); link; link = link.previous) rising.push(link.pair);
  return rising.reverse();
}
