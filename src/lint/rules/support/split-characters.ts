// Finds what looks like one character in a character class, and is several to a regular expression.
import type { AST } from "@eslint-community/regexpp";

export type SplitKind = "needsUnicodeFlag" | "surrogates" | "combining" | "skinTone" | "flag" | "joined";

export interface SplitCharacter {
  kind: SplitKind;
  /** Offsets in the pattern. */
  start: number;
  end: number;
}

type IsExempt = (character: AST.Character) => boolean;

const JOINER = 0x200d;

const isIn = (set: RegExp) => (character: AST.Character) => set.test(String.fromCodePoint(character.value));
const isLeadSurrogate = isIn(/[\ud800-\udbff]/u);
const isTrailSurrogate = isIn(/[\udc00-\udfff]/u);
const isMark = isIn(/\p{Mark}/u);
const isSkinTone = isIn(/\p{Emoji_Modifier}/u);
const isFlagLetter = isIn(/\p{Regional_Indicator}/u);

/** The runs of characters that stand side by side. A range ends one run and starts the next. */
function adjacentRuns({ elements }: AST.CharacterClass): AST.Character[][] {
  const runs: AST.Character[][] = [[]];
  for (const element of elements) {
    if (element.type === "Character") runs.at(-1)!.push(element);
    else if (element.type !== "CharacterClassRange") runs.push([]);
    else {
      runs.at(-1)!.push(element.min);
      runs.push([element.max]);
    }
  }
  return runs;
}

function pairKind(first: AST.Character, second: AST.Character, isExempt: IsExempt): SplitKind | undefined {
  if (isExempt(second)) return undefined;
  // A mark is drawn on whatever is before it, even the end of an escape.
  if (isMark(second) && !isMark(first)) return "combining";
  if (isExempt(first)) return undefined;
  if (isLeadSurrogate(first) && isTrailSurrogate(second)) {
    return first.raw.startsWith("\\u{") || second.raw.startsWith("\\u{") ? "surrogates" : "needsUnicodeFlag";
  }
  if (isSkinTone(second) && !isSkinTone(first)) return "skinTone";
  return isFlagLetter(first) && isFlagLetter(second) ? "flag" : undefined;
}

function joinedSequences(run: AST.Character[], isExempt: IsExempt): SplitCharacter[] {
  const sequences: SplitCharacter[] = [];
  for (let index = 1; index < run.length - 1; index++) {
    const three = run.slice(index - 1, index + 2);
    const [before, joiner, after] = three;
    if (joiner.value !== JOINER || before.value === JOINER || after.value === JOINER || three.some(isExempt)) continue;
    const previous = sequences.at(-1);
    if (previous?.end === before.end) previous.end = after.end;
    else sequences.push({ kind: "joined", start: before.start, end: after.end });
  }
  return sequences;
}

export function splitCharacters(characterClass: AST.CharacterClass, isExempt: IsExempt): SplitCharacter[] {
  return adjacentRuns(characterClass).flatMap((run) => {
    const pairs = run.slice(1).flatMap((second, index) => {
      const kind = pairKind(run[index], second, isExempt);
      return kind ? [{ kind, start: run[index].start, end: second.end }] : [];
    });
    return [...pairs, ...joinedSequences(run, isExempt)];
  });
}
