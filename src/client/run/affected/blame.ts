import type { Cause, FileChange } from "../../../protocol/messages";
import type { Finding } from "../../../protocol/report";
import { LineIndex } from "../../../shared/text";

const WORD = /[\p{ID_Continue}$]+/gu;

/** Names, for each finding, the changed file whose name or import is written nearest to it. */
export function withCauses(
  findings: readonly Finding[],
  text: string,
  causes: readonly Cause[],
  changes: ReadonlyMap<string, FileChange>,
): Finding[] {
  if (findings.length === 0) return [];
  const lines = new LineIndex(text, "ecmascript");
  const mentions = causes.map(({ through }) => [...new Set(through)].flatMap((clue) => placesOf(clue, text)));
  return findings.map((finding) => {
    const { line = 1, column = 1, endLine = line, endColumn = column } = finding;
    const [start, end] = [lines.startOf(line) + column - 1, lines.startOf(endLine) + endColumn - 1];
    // What is on the finding's own line is nearer than the end of the line above.
    const distanceTo = (place: number) =>
      Math.max(0, start - place, place - end) + (place < lines.startOf(line) ? text.length : 0);
    const distances = mentions.map((places) => places.reduce((least, at) => Math.min(least, distanceTo(at)), Infinity));
    const least = distances.reduce((one, other) => Math.min(one, other));
    const nearest = causes.filter((_, index) => distances[index] === least);

    // A barrel leads to many files: prefer one that has the reported name.
    const [word] = text.slice(start, end).match(WORD) ?? [];
    const hasWord = ({ path }: Cause) => {
      const { before = "", after = "" } = changes.get(path) ?? {};
      return word !== undefined && placesOf(word, `${before}\n${after}`).length > 0;
    };
    return { ...finding, origin: "elsewhere", causedBy: (nearest.find(hasWord) ?? nearest[0]).path };
  });
}

function placesOf(name: string, text: string): number[] {
  const escaped = name.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return [...text.matchAll(new RegExp(`(?<![\\w$])${escaped}(?![\\w$])`, "g"))].map(({ index }) => index);
}
