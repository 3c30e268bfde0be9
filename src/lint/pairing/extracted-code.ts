// Whether code was drawn out into a function or a variable. Its old place then names it, so even one line is evidence.
import { declarationsIn, namesDeclaredOn } from "./declarations";
import { editedFormOf, isCleanOnOtherSide } from "./edited-in-place";
import type { PairedText } from "./sides";
import type { Site } from "./site";
import { isIdentifier, isWord } from "./tokens";

/** What leads up to extracted code on its line: `return`, `const name =`, or a function's head. */
const LEAD_IN = /^(return|=|>|\(|\{)$/;
const BEFORE_A_USE = /^(await|new|this|[.<{(])$/;
const DECLARING = /^(const|let|var|function)$/;

const lengthInCommon = (one: string[], other: string[]) => {
  const end = one.findIndex((token, at) => token !== other[at]);
  return end < 0 ? one.length : end;
};

/** How well `drawnOut` is the code of `origin`, which the other side names in its place; 0 for not at all. */
export function fitOfExtraction(origin: Site, drawnOut: Site): number {
  const { left, right } = drawnOut.nearby;
  const [toLeft, toRight] = [
    lengthInCommon(left.tokens, origin.nearby.left.tokens),
    lengthInCommon(right.tokens, origin.nearby.right.tokens),
  ];
  const startsAlike = toLeft >= left.onLine.length || [toLeft - 1, toLeft].some((at) => LEAD_IN.test(left.onLine[at]));
  const isWordForWord = startsAlike && !right.onLine.slice(toRight).some(isWord);
  return isWordForWord && namesFor(drawnOut).some((name) => standsInPlaceOf(origin, name, drawnOut))
    ? toLeft + toRight + 1
    : 0;
}

/** The names by which code elsewhere can use a site's code: those of its line and of the blocks around it. */
export function namesFor({ side, line, outline, isMinified }: Site): string[] {
  const declared = isMinified ? [] : namesDeclaredOn(side, line).slice(0, 1);
  return [...declared, ...outline.replace(/(["'`]).*?\1/g, "").split(/[./]/)].filter(isIdentifier);
}

function standsInPlaceOf(origin: Site, name: string, drawnOut: Site): boolean {
  const { side, line, token, outline } = origin;
  const { other } = side;
  if (side.hasInChangeAt(line, name) || outline.split(/[./]/).includes(name)) return false;
  // If the code is still there, repaired, the name must have taken its very place, as `isSame(a, b)` does for `a == b`.
  if (isCleanOnOtherSide(origin))
    return other
      .tokensOf(editedFormOf(origin)!)
      .slice(0, token + 1)
      .includes(name);
  const inPlace = side.changedLinesAt(line);
  // A long value that was given a name stays where it was, and the statement that it left now comes after it.
  if (drawnOut.side === other && inPlace.includes(drawnOut.line))
    inPlace.push(...other.changedLinesNear(drawnOut.line));
  // A diff takes a body that was drawn out whole for unchanged, and the function that it left for new.
  const lines = origin.isUnchanged
    ? other.changedLinesNear(side.twins[line]).filter((near) => other.outlineOf(near) === outline)
    : inPlace;
  return lines.some((near) => uses(other, near, name) && !goesOnBefore(origin, other.tokensOf(near), name));
}

/** Whether a line starts as the site's does, and has code of its own at the site, before it comes to the name. */
function goesOnBefore({ side, line, token }: Site, tokens: string[], name: string): boolean {
  const startsAlike = token > 0 && lengthInCommon(tokens, side.tokensOf(line)) >= token;
  return startsAlike && tokens.slice(token, tokens.indexOf(name)).some((each) => !BEFORE_A_USE.test(each));
}

function uses(side: PairedText, line: number, name: string): boolean {
  return side.tokensOf(line).some((token, at, tokens) => token === name && !DECLARING.test(tokens[at - 1]));
}

/** How well two sites are the same place of a line, of which another part gave way to a newly declared name. */
export function fitOfRemainder(before: Site, after: Site): number {
  const [oldTokens, newTokens] = [before, after].map(({ side, line }) => side.tokensOf(line));
  const start = lengthInCommon(oldTokens, newTokens);
  const end = lengthInCommon(oldTokens.toReversed(), newTokens.toReversed());
  const fromEnd = oldTokens.length - before.token;
  const isBeside =
    before.token <= start ? after.token === before.token : fromEnd <= end && newTokens.length - after.token === fromEnd;
  const name = newTokens[start];
  const isNewName =
    isIdentifier(name) &&
    !namesDeclaredOn(after.side, after.line).includes(name) &&
    !before.side.hasInChangeAt(before.line, name);
  const gaveWay = start + 1 + end >= newTokens.length || newTokens[start + 1] === "(";
  return isBeside && isNewName && gaveWay && declarationsIn(after.side).has(name) ? start + end + 1 : 0;
}
