import { diffArrays } from "diff";
import type { Fix } from "../../lint/engine";
import type { HeldBack } from "../../protocol/report";
import { isEmptyEdit, splitLines, trimEdit, type LineIndex, type SourceText, type TextEdit } from "../../shared/text";
import { splitAroundForeignBytes } from "./foreign-bytes";
import { HELD_BACK } from "./held-back";

/** Comparing lines takes time in the square of this. Past it, a fix is taken as one edit. */
const MAX_DIFFERING_LINES = 1000;

const BOM = "\uFEFF";

/** What a fix really changes, in the file's own line ends: ordered edits that leave out all it keeps. */
export function realEdits(source: SourceText, lines: LineIndex, fix: Fix): TextEdit[] | HeldBack {
  const { text } = source;
  const withoutBom = leaveBom(source, fix);
  if (!withoutBom) return HELD_BACK.bom;

  const edit = matchLineEnds(text, lines, withoutBom);
  const parts = source.encoding === "unknown" ? splitAroundForeignBytes(text, edit) : [edit];
  if (!parts) return HELD_BACK.bytes;

  const edits = parts
    .flatMap((part) => splitAtKeptLines(text, part))
    .map((part) => trimEdit(text, part))
    .filter((part) => !isEmptyEdit(part));
  return edits.length > 0 ? edits : HELD_BACK.noEffect;
}

/** The fix as an edit of the text after the BOM; nothing if it adds or removes one. */
function leaveBom({ text, hasBom }: SourceText, { range, text: replacement }: Fix): TextEdit | undefined {
  const writesBom = range[0] <= 0 && replacement.startsWith(BOM);
  if (hasBom ? range[0] < 0 && !writesBom : writesBom) return undefined;
  const within = (offset: number) => Math.min(Math.max(offset, 0), text.length);
  return {
    range: [within(range[0]), within(Math.max(...range))],
    text: writesBom ? replacement.slice(1) : replacement,
  };
}

/** Most rules write LF whatever the file has. A fix that changes only line ends means what it writes. */
function matchLineEnds(text: string, lines: LineIndex, edit: TextEdit): TextEdit {
  if (!edit.text.includes("\n")) return edit;
  const replaced = text.slice(...edit.range);
  const asLf = (part: string) => part.replace(/\r\n?/g, "\n");
  if (/(?<!\r)\n/.test(replaced) || asLf(replaced) === asLf(edit.text)) return edit;
  return { range: edit.range, text: edit.text.replace(/(?<!\r)\n/g, lineEndNear(text, lines, edit.range[0])) };
}

function lineEndNear(text: string, lines: LineIndex, offset: number): string {
  if (lines.lineCount === 1) return text.includes("\r") ? "\r" : "\n";
  const nextLine = lines.startOf(Math.min(lines.lineAt(offset) + 1, lines.lineCount));
  return text[nextLine - 2] === "\r" ? "\r\n" : "\n";
}

/** A rule often replaces a whole node to change its first and last line. */
function splitAtKeptLines(text: string, edit: TextEdit): TextEdit[] {
  const trimmed = trimEdit(text, edit);
  if (!trimmed.text.includes("\n") || !text.slice(...trimmed.range).includes("\n")) return [edit];

  const changes = diffArrays(splitLines(text.slice(...edit.range)), splitLines(edit.text), {
    maxEditLength: MAX_DIFFERING_LINES,
  });
  if (!changes) return [edit];

  const parts: TextEdit[] = [];
  let offset = edit.range[0];
  for (const { value, added, removed } of changes) {
    const lines = value.join("");
    const end = added ? offset : offset + lines.length;
    if (added || removed) {
      const begun = parts.at(-1)?.range[1] === offset ? parts.pop() : undefined;
      parts.push({ range: [begun?.range[0] ?? offset, end], text: (begun?.text ?? "") + (added ? lines : "") });
    }
    offset = end;
  }
  return parts;
}
