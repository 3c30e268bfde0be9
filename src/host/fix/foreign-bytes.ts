import { isEmptyEdit, trimEdit, type TextEdit } from "../../shared/text";

const NOT_ASCII = /[^\0-\x7f]/;

/** In Shift-JIS, GBK and Big5 a character's second byte can be one of `@` to `~`: a backslash or a backtick, say. */
const MAYBE_SECOND_BYTE = /^[^\0-\x7f][@-~]$/;
const WORD = /(?:[^\0-\x7f][@-~]?|\w)+/g;

/**
 * In a file that is not UTF-8, decoding loses what is not ASCII, so a fix cannot write it back. This splits an edit
 * into those around such characters, which then stay where they are. It gives nothing if the fix moves or alters them.
 */
export function splitAroundForeignBytes(text: string, edit: TextEdit): TextEdit[] | undefined {
  const [start, end] = edit.range;
  const isDeletion = edit.text.trim() === "" && !NOT_ASCII.test(edit.text);
  const kept = isDeletion ? [] : keptParts(text.slice(start, end), edit.text);
  if (!kept) return undefined;

  const parts: TextEdit[] = [];
  let from = start;
  let copiedTo = 0;
  for (const { before, after, length } of kept) {
    parts.push({ range: [from, start + before], text: edit.text.slice(copiedTo, after) });
    from = start + before + length;
    copiedTo = after + length;
  }
  parts.push({ range: [from, end], text: edit.text.slice(copiedTo) });
  return parts.some((part) => maySplitCharacter(text, part)) ? undefined : parts;
}

/** Where the same text starts in the old text and in its replacement. */
interface KeptPart {
  before: number;
  after: number;
  length: number;
}

function keptParts(before: string, after: string): KeptPart[] | undefined {
  const [oldStretch, newStretch] = [foreignStretch(before), foreignStretch(after)];
  if (oldStretch?.[0] === newStretch?.[0]) return oldStretch && newStretch ? [keep(oldStretch, newStretch)] : [];

  // Words that decode alike may differ in their bytes, and then nothing shows whether the fix swapped them.
  const [oldWords, newWords] = [foreignWords(before), foreignWords(after)];
  const areDistinct = new Set(oldWords.map(([word]) => word)).size === oldWords.length;
  const areKept = oldWords.length === newWords.length && oldWords.every(([word], at) => word === newWords[at][0]);
  return areDistinct && areKept ? oldWords.map((word, at) => keep(word, newWords[at])) : undefined;
}

/** From the first character that is not ASCII to the last. */
const foreignStretch = (text: string) => /[^\0-\x7f](?:.*[^\0-\x7f])?/s.exec(text);

const foreignWords = (text: string) => [...text.matchAll(WORD)].filter(([word]) => NOT_ASCII.test(word));

function keep(before: RegExpExecArray, after: RegExpExecArray): KeptPart {
  return { before: before.index, after: after.index, length: before[0].length };
}

function maySplitCharacter(text: string, edit: TextEdit): boolean {
  const trimmed = trimEdit(text, edit);
  const [start] = trimmed.range;
  return !isEmptyEdit(trimmed) && start > 0 && MAYBE_SECOND_BYTE.test(text.slice(start - 1, start + 1));
}
