// Finds the variables that a change renamed, and gives the old text their new names, so that its lines match again.
import { applyEdits, groupBy, type TextEdit } from "../../shared/text";
import { declarationsIn } from "./declarations";
import type { PairedText } from "./sides";
import { isIdentifier } from "./tokens";

export interface Renaming {
  /** The old text with the new names. */
  text: string;
  /** Where a 1-based column of the old text is in `text`. Lines stay where they were. */
  columnOf(line: number, column: number): number;
  /** Every old name and every new one. */
  names: Set<string>;
}

/** The tokens of an old line from `start` to `end` became `written`. */
interface Substitution {
  line: number;
  start: number;
  end: number;
  oldName: string;
  newName: string;
  written: string;
}

const QUOTE = /^["'`]$/;

export function findRenaming(before: PairedText): Renaming | undefined {
  const [oldCounts, newCounts] = [declarationsIn(before), declarationsIn(before.other)];
  const isGone = (name: string) => (oldCounts.get(name) ?? 0) > (newCounts.get(name) ?? 0);
  const isFresh = (name: string) => (newCounts.get(name) ?? 0) > (oldCounts.get(name) ?? 0);
  if (![...newCounts.keys()].some(isFresh)) return undefined;

  const lines = before.changedLines().filter((line) => before.tokensOf(line).some(isGone));
  const found = lines.flatMap((line) => {
    for (const other of before.changedLinesAt(line)) {
      const substitutions = substitutionsBetween(before, line, other);
      if (substitutions?.every(({ oldName, newName }) => isGone(oldName) && isFresh(newName))) return substitutions;
    }
    return [];
  });
  const byRename = groupBy(found, ({ oldName, newName }) => `${oldName} ${newName}`);
  const proven = [...byRename.values()].filter((uses) => uses.length > 1 || keepsItsMeaning(before, uses[0])).flat();
  if (proven.length === 0) return undefined;

  const newNames = new Map(proven.map(({ oldName, newName }) => [oldName, newName]));
  const byLine = groupBy(proven, ({ line }) => line);
  const edits = new Map(
    lines.map((line) => [line, editsOf(before, byLine.get(line) ?? usesOn(before, line, newNames))]),
  );
  return {
    text: before.lines.map((_, line) => applyEdits(before.textOf(line), edits.get(line) ?? [])).join(""),
    columnOf: (line, column) => columnAfter(edits.get(line - 1) ?? [], column),
    names: new Set(proven.flatMap(({ oldName, newName }) => [oldName, newName])),
  };
}

/** Nothing if the two lines differ in more than names. `{ a }` can become `{ a: b }` or `{ a as b }`, and back. */
function substitutionsBetween(before: PairedText, line: number, other: number): Substitution[] | undefined {
  const [oldTokens, newTokens] = [before.tokensOf(line), before.other.tokensOf(other)];
  const hasAlias = (tokens: string[], at: number) => /^(:|as)$/.test(tokens[at + 1]) && isIdentifier(tokens[at + 2]);
  const substitutions: Substitution[] = [];
  let at = 0;
  for (let start = 0; start < oldTokens.length; start++, at++) {
    const [had, has] = [hasAlias(oldTokens, start), hasAlias(newTokens, at)];
    const [oldLength, newLength] =
      oldTokens[start] === newTokens[at] && had !== has ? [had ? 3 : 1, has ? 3 : 1] : [1, 1];
    const [oldName, newName] = [oldTokens[start + oldLength - 1], newTokens[at + newLength - 1]];
    if (oldName === newName) continue;
    const isQuoted = QUOTE.test(oldTokens[start + 1]) && !/^\w+$/.test(oldTokens[start - 1]);
    if (!isIdentifier(oldName) || !isIdentifier(newName) || isQuoted) return undefined;
    const written = newTokens.slice(at, at + newLength).join(" ");
    substitutions.push({ line, start, end: start + oldLength, oldName, newName, written });
    [start, at] = [start + oldLength - 1, at + newLength - 1];
  }
  return at === newTokens.length && substitutions.length > 0 ? substitutions : undefined;
}

/**
 * Whether a name that is written only once still stands for the same thing. `import { a }` and `import { b }` name
 * different things, and so do two functions with other bodies, and their parameters.
 */
function keepsItsMeaning(before: PairedText, { line, start, end, written, newName }: Substitution): boolean {
  const tokens = before.tokensOf(line);
  const left = before.tokensFrom(line, start, -1);
  const isInBraces = /^[{,]$/.test(left[0]) && left.find((token) => /^[({[]$/.test(token)) === "{";
  const isShorthand = isInBraces && end - start === 1 && written === newName;
  const isKept = (other: number | undefined) => other === -1 || (other !== undefined && before.twins[other] >= 0);
  const keepsItsBody = !/^[{(]$/.test(tokens.at(-1)!) || isKept(before.neighbourOf(line, 1));
  return !isShorthand && keepsItsBody && isKept(before.headerOf(line));
}

/** For a line that was edited in other ways too. */
function usesOn(before: PairedText, line: number, newNames: Map<string, string>): Substitution[] {
  return before.tokensOf(line).flatMap((oldName, start, tokens) => {
    const newName = newNames.get(oldName);
    const isMember = tokens[start - 1] === "." && tokens[start - 2] !== ".";
    return newName && !isMember ? { line, start, end: start + 1, oldName, newName, written: newName } : [];
  });
}

/** In order, with offsets in their line. */
function editsOf(before: PairedText, substitutions: Substitution[]): TextEdit[] {
  const edits = substitutions.map(({ line, start, end, written }): TextEdit => {
    const ends = before.tokenEndsOf(line);
    return { range: [ends[start] - before.tokensOf(line)[start].length, ends[end - 1]], text: written };
  });
  return edits.sort((one, other) => one.range[0] - other.range[0]);
}

/** A finding on the variable in `{ a }` is on its new name in `{ a : b }`. */
function columnAfter(edits: TextEdit[], column: number): number {
  return edits.reduce((shifted, { range: [start, end], text }) => {
    if (end < column) return shifted + text.length - (end - start);
    return start === column - 1 ? shifted + text.lastIndexOf(" ") + 1 : shifted;
  }, column);
}
