// Code that stayed where it was, and lost or gained its finding there, has no partner, however alike another one looks.
import { MAX_LINE_TOKENS } from "./code";
import { SAME_LINE, type Site } from "./site";
import { alignTokens, isName, isWord } from "./tokens";

const differences = (one: string[], other: string[]) => one.filter((token, at) => token !== other[at]).length;

/** The line of the other side that is surely a site's own, edited. */
export function editedFormOf({ side, line, outline, isMinified }: Site): number | undefined {
  const [tokens, twin] = [side.tokensOf(line), side.twins[line]];
  // An equal line in another block can be a copy, which the diff took for the original.
  if (isMinified || (twin >= 0 && side.other.outlineOf(twin) === outline)) return undefined;
  const replacements = twin >= 0 ? side.replacementsNearTwin(line) : side.replacementsOf(line);
  const inBlock = replacements.filter((other) => side.other.outlineOf(other.line) === outline);
  const [best] = inBlock.sort((one, other) => other.likeness - one.likeness);
  const others = best && side.other.tokensOf(best.line);
  if (!others || others.length > MAX_LINE_TOKENS) return undefined;
  // In a line as short as `id: any;` one word weighs a lot.
  const differsInOneWord = others.length === tokens.length && differences(tokens, others) === 1 && best.likeness >= 0.5;
  return best.likeness >= SAME_LINE || differsInOneWord ? best.line : undefined;
}

const verdicts = new WeakMap<Site, boolean>();

/** Whether the other side has the code on both sides of a site, with something else and no such finding in between. */
export function isCleanOnOtherSide(site: Site): boolean {
  if (!verdicts.has(site)) verdicts.set(site, looksClean(site));
  return verdicts.get(site)!;
}

function looksClean(site: Site): boolean {
  const { side, line, token, kind } = site;
  const edited = editedFormOf(site);
  if (edited === undefined) return false;
  const [tokens, others] = [side.tokensOf(line), side.other.tokensOf(edited)];
  const partners = alignTokens(tokens, others);
  const left = tokens.findLastIndex((each, at) => at < token && (isWord(each) || each === ","));
  const nextName = tokens.findIndex((each, at) => at > token && (isName(each) || each === ","));
  const right = nextName < 0 ? Math.max(tokens.length - 1, token + 1) : nextName;
  const lineEnd = right === tokens.length && others.length === tokens.length ? right : -1;
  const [from, to] = [left < 0 ? -1 : partners[left], partners[right] ?? lineEnd];
  // Either may have gone to another line, and taken the finding along.
  if ((left >= 0 && from < 0) || to < 0) return false;

  const isEdited = tokens.slice(left + 1, right).join() !== others.slice(from + 1, to).join();
  return isEdited && !side.other.findingsOn(edited, kind).some((at) => at > from && at < to);
}
