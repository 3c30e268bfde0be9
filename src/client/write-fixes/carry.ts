import type { FileReport, FixGroup } from "../../protocol/report";
import { decodeSource, editBytes, editedLines, type Hunk, LineIndex, toLineEdits } from "../../shared/text";
import { diffContents, type GitContext } from "../git";
import { EditedCopy, shiftOf } from "./edited-copy";

/** A checked file that has fixes, and its content with all of them. */
export interface FixedFile {
  file: FileReport;
  groups: FixGroup[];
  fixedBytes: Uint8Array;
}

export interface Carried {
  bytes: Uint8Array;
  /** For each fix that was left out, its first line in the checked text. */
  missedLines: number[];
  /** The same for each fix that would be wrong in the copy. */
  wrongLines: number[];
}

/** For fixes that were moved to copies with other edits, whether each is right there too. */
export type CheckCopies = (
  copies: { file: { path: string; bytes: Uint8Array }; groups: FixGroup[] }[],
) => Promise<boolean[][]>;

/** Makes each file's fixes in a copy that may have other edits, where the lines are the same and the fix is right. */
export async function carryFixes(
  files: readonly (FixedFile & { copy: Uint8Array })[],
  git: GitContext,
  checkCopies: CheckCopies,
): Promise<Carried[]> {
  const hunks = await diffContents(
    files.flatMap(({ file, fixedBytes, copy }) => {
      const [checked, fixed, after] = [file.bytes, fixedBytes, copy].map(comparable);
      return [checked, checked.equals(after) ? after : fixed].map((before) => ({ before, after }));
    }),
    git,
  );
  const plans = files.map(({ file: { path, text, isSuppressionsFile }, groups, copy }, index) => {
    const [fromChecked, fromFixed] = hunks.slice(2 * index, 2 * index + 2);
    const editedCopy = new EditedCopy(text, decodeSource(copy).text, fromChecked);
    const lines = new LineIndex(text, "git");
    const isMade = findMade(text, lines, groups, fromFixed);
    const moved: (FixGroup & { line: number })[] = [];
    const missedLines: number[] = [];
    groups.forEach((group, at) => {
      const edits = editedCopy.move(group.edits);
      const line = editedLines(text, lines, group.edits[0]).start;
      if (edits) moved.push({ ...group, edits, line });
      else if (!isMade[at]) missedLines.push(line);
    });
    return {
      file: { path, bytes: copy },
      groups: moved,
      missedLines,
      isEdited: fromChecked.length > 0,
      isSuppressionsFile,
    };
  });

  const doubted = plans.filter((plan) => plan.isEdited && plan.groups.length > 0 && !plan.isSuppressionsFile);
  const answers = doubted.length > 0 ? await checkCopies(doubted) : [];
  return plans.map((plan) => {
    const { file, groups, missedLines, isSuppressionsFile } = plan;
    const fitting = isSuppressionsFile ? keepsJson(file.bytes, groups) : answers[doubted.indexOf(plan)];
    const wrong = fitting ? groups.filter((_group, at) => !fitting[at]) : [];
    const edits = groups.flatMap((group) => (wrong.includes(group) ? [] : group.edits));
    return { bytes: editBytes(file.bytes, edits), missedLines, wrongLines: wrong.map(({ line }) => line) };
  });
}

/** No rule covers the suppressions file. Its edits are of whole entries, so only a comma can go wrong in a copy. */
function keepsJson(bytes: Uint8Array, groups: readonly FixGroup[]): boolean[] {
  const edits = groups.flatMap((group) => group.edits);
  try {
    JSON.parse(decodeSource(editBytes(bytes, edits)).text);
    return groups.map(() => true);
  } catch {
    return groups.map(() => false);
  }
}

/** Neither a BOM nor a missing final line end makes a line another. Bytes are kept, as decoding may lose differences. */
function comparable(bytes: Uint8Array): Buffer {
  const { text, encoding, hasBom } = decodeSource(bytes);
  const content = encoding === "unknown" ? bytes.subarray(hasBom ? 3 : 0) : Buffer.from(text);
  return Buffer.concat([content, Buffer.from(text.endsWith("\n") ? "" : "\n")]);
}

/** Which groups the copy already has, given the hunks that lead to it from the fixed text. */
function findMade(text: string, lines: LineIndex, groups: readonly FixGroup[], hunks: readonly Hunk[]): boolean[] {
  let growth = 0;
  return groups.map(({ edits }) => {
    const places = toLineEdits(text, lines, edits).map(({ start, removed, added }) => {
      const first = start + growth;
      growth += added.length - removed.length;
      // That lines are gone shows only in their neighbours being next to each other.
      return added.length > 0 ? { start: first, end: first + added.length - 1 } : { start: first - 1, end: first };
    });
    return places.every((place) => shiftOf(place, hunks) !== undefined);
  });
}
