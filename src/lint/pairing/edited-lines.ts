// Whether a new finding's line is an old finding's line after a light edit, with the finding still on the same thing.
import { MAX_TOKENS } from "./code";
import type { NearbyTokens, Site } from "./site";
import { differingSubject, type NamePair } from "./subject";
import { isName, isWord, likeness, sharedWeight, weightOf } from "./tokens";

// The shares of a line that must be kept.
const KEPT_WHEN_EDITED = 0.5;
const KEPT_OF_A_HEADER = 0.7;
const KEPT_WHEN_IN_DOUBT = 0.8;
const KEPT_WHEN_WRAPPED = { least: 0.75, most: 0.95 };

const BRANCH_OR_LOOP = /^[\s}]*(?:if|else|for|while|switch|case|catch)\b/;

export function fitOfEdit(before: Site, after: Site): number {
  if (after.isFormatting || haveOtherOperands(before, after)) return 0;
  // A function with another name is the same one only if its body goes on alike.
  if (before.functionName !== after.functionName && before.neighbour(1) !== after.neighbour(1)) return 0;
  const renamed = differingSubject(before, after);
  if (renamed && !isRename(before, after, renamed)) return 0;

  const shares = [shareFound(before, after, renamed), shareFound(after, before, renamed)];
  // A renaming changes little else, so then each line must be found in the other.
  const kept = renamed ? Math.min(...shares) : Math.max(...shares);
  const needed = areNested(before, after) && !renamed ? KEPT_WHEN_EDITED : KEPT_WHEN_IN_DOUBT;
  // If the old line is more like a repaired one, this is a different finding beside it.
  return kept > needed && kept >= before.likenessToCleanLine ? shares[0] + shares[1] : 0;
}

export function fitOfWrapping(before: Site, after: Site): number {
  if (after.isFormatting || differingSubject(before, after)) return 0;
  const [least, most] = [shareFound(before, after), shareFound(after, before)].sort((a, b) => a - b);
  return least >= KEPT_WHEN_WRAPPED.least && most >= KEPT_WHEN_WRAPPED.most ? least + most : 0;
}

/** Whether two sites are in one block, though its header may have been edited. */
export function shareABlock(before: Site, after: Site): boolean {
  if (areNested(before, after)) return true;
  // The old line is still in its own function, repaired.
  if (!before.mayHaveMoved) return false;
  const goesOnAlike = (step: 1 | -1) => {
    const neighbour = before.side.neighbourOf(before.line, step);
    const isInBlock = neighbour !== undefined && before.side.outlineOf(neighbour).startsWith(before.outline);
    return isInBlock && before.neighbour(step) === after.neighbour(step);
  };
  return shareAHeader(before, after) || goesOnAlike(-1) || goesOnAlike(1);
}

function shareAHeader({ side: oldSide, line: oldLine }: Site, { side: newSide, line: newLine }: Site): boolean {
  const [one, other] = [oldSide.headerOf(oldLine), newSide.headerOf(newLine)];
  if (!oldSide.isOnlyHere(one) || !newSide.isOnlyHere(other)) return oldSide.twins[one] === other;
  // Whatever its condition has become, a branch or loop is still part of the same function.
  if (BRANCH_OR_LOOP.test(oldSide.textOf(one))) return oldSide.outlineOf(one) === newSide.outlineOf(other);
  const [oldTokens, newTokens] = [oldSide.tokensOf(one), newSide.tokensOf(other)];
  return likeness(oldTokens.slice(0, MAX_TOKENS), newTokens.slice(0, MAX_TOKENS)) > KEPT_OF_A_HEADER;
}

/** Whether one site's block is the other's, or holds it. */
export function areNested({ outline: one }: Site, { outline: other }: Site): boolean {
  return one.startsWith(other) || other.startsWith(one);
}

/** If the old name is still there, or the new one already was, the fault went from one thing to another. */
function isRename(before: Site, after: Site, { oldName, newName }: NamePair): boolean {
  return !after.side.hasInChangeAt(after.line, oldName) && !before.side.hasInChangeAt(before.line, newName);
}

/** Whether the nearest names to the left and to the right both differ, as in `a == b` and `c == d`. */
function haveOtherOperands(before: Site, after: Site): boolean {
  return (["left", "right"] as const).every((way) => {
    const name = before.nearby[way].onLine.find(isName);
    return name !== undefined && name !== after.nearby[way].tokens.find(isName);
  });
}

/** How much of a site's line is found around another site, however that is wrapped: from 0 to 1. */
function shareFound(site: Site, other: Site, renamed?: NamePair): number {
  const rename = (tokens: string[]) =>
    renamed ? tokens.map((token) => (token === renamed.oldName ? renamed.newName : token)) : tokens;
  let [shared, total] = [0, 0];
  for (const way of ["left", "right"] as const) {
    const { onLine } = site.nearby[way];
    shared += sharedWeight(rename(onLine), rename(withWordCount(other.nearby[way], onLine.filter(isWord).length)));
    total += weightOf(onLine);
  }
  return total === 0 ? Number(!other.hasName) : shared / total;
}

/** The tokens on the site's own line, and as many from the next lines as it takes to have so many words. */
function withWordCount({ tokens, onLine }: NearbyTokens, count: number): string[] {
  let seen = 0;
  const end = tokens.findIndex((token, at) => isWord(token) && ++seen > count && at >= onLine.length);
  return end < 0 ? tokens : tokens.slice(0, end);
}
