import type { FileReport, Report } from "../../protocol/report";
import { byteString, LineIndex, splitLines, toByteEdits, toLineEdits, type LineEdit } from "../../shared/text";

const CONTEXT_LINES = 3;

/** The safe fixes as a diff for `git apply`. It is put together as byte strings, so that any encoding survives. */
export function patch({ files }: Report): Uint8Array {
  return Buffer.from(files.map(diffOf).join(""), "latin1");
}

function diffOf({ path, bytes, fix }: FileReport): string {
  if (!fix?.groups.length) return "";
  const content = byteString(bytes);
  const edits = toByteEdits(
    bytes,
    fix.groups.flatMap((group) => group.edits),
  );
  const hunks = nearbyEdits(toLineEdits(content, new LineIndex(content, "git"), edits));
  if (hunks.length === 0) return "";
  const lines = splitLines(content);
  const [oldName, newName] = [quoted(`a/${path}`), quoted(`b/${path}`)];
  // As git does, a tab marks the end of a name that has a space.
  const tab = path.includes(" ") ? "\t" : "";

  let diff = `diff --git ${oldName} ${newName}\n--- ${oldName}${tab}\n+++ ${newName}${tab}\n`;
  let growth = 0;
  for (const hunk of hunks) {
    const from = Math.max(hunk[0].start - 1 - CONTEXT_LINES, 0);
    const to = Math.min(endOf(hunk.at(-1)!) + CONTEXT_LINES, lines.length);
    const added = hunk.reduce((sum, edit) => sum + edit.added.length - edit.removed.length, 0);
    diff += `@@ -${lineRange(from, to - from)} +${lineRange(from + growth, to - from + added)} @@\n`;
    growth += added;

    let copiedTo = from;
    for (const edit of hunk) {
      diff += marked(" ", lines.slice(copiedTo, edit.start - 1)) + marked("-", edit.removed) + marked("+", edit.added);
      copiedTo = endOf(edit);
    }
    diff += marked(" ", lines.slice(copiedTo, to));
  }
  return diff;
}

/** How many of the old lines come before the text that follows an edit. */
const endOf = ({ start, removed }: LineEdit) => start - 1 + removed.length;

const lineRange = (linesBefore: number, length: number) => `${linesBefore + Math.min(length, 1)},${length}`;

/** Edits whose context would touch share a hunk. */
function nearbyEdits(edits: LineEdit[]): LineEdit[][] {
  const hunks: LineEdit[][] = [];
  for (const edit of edits) {
    const hunk = hunks.at(-1);
    if (hunk && edit.start - 1 - endOf(hunk.at(-1)!) <= 2 * CONTEXT_LINES) hunk.push(edit);
    else hunks.push([edit]);
  }
  return hunks;
}

function marked(sign: string, lines: string[]): string {
  return lines.map((line) => sign + (line.endsWith("\n") ? line : `${line}\n\\ No newline at end of file\n`)).join("");
}

function quoted(path: string): string {
  const escaped = byteString(Buffer.from(path)).replace(
    /[^ -~]|["\\]/g,
    (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`,
  );
  return escaped === path ? path : `"${escaped}"`;
}
