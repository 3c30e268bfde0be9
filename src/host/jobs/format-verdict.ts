// Formatting moves code between lines, so a finding is followed through it by its offsets, and not by its line.
import type { Finding, FixGroup } from "../../protocol/report";
import { applyEdits, editedLines, groupBy, PlaceMap, toLineEdits, type TextEdit } from "../../shared/text";
import { OffsetMap } from "../fix";

/** Every finding of a text, in scope or not, and those that a comment silences. */
export type WholeLinter = (text: string) => Promise<{ findings: Finding[]; silenced: Finding[] }>;

export interface FormatVerdict {
  /** Those that were in scope before the format, placed in the formatted text. */
  kept: Finding[];
  /** Warnings, since a format that causes an error is not kept. */
  caused: Finding[];
  /** The old errors on lines that the format edits. They stay out of scope. */
  movedErrors: Finding[];
}

/** Sorts the findings of a formatted text. `inScope` are those of the text before the format. */
export async function lintFormatted(
  lint: WholeLinter,
  { text, edits, inScope }: { text: string; edits: TextEdit[]; inScope: Finding[] },
): Promise<FormatVerdict> {
  const { findings } = await lint(applyEdits(text, edits));
  const earlier = followFindings({ text, findings: inScope }, edits, findings);
  const kept = [...earlier].map(([finding, { heldBack }]) =>
    heldBack && finding.fix ? { ...finding, heldBack } : finding,
  );
  const others = findings.filter((finding) => !earlier.has(finding));
  if (others.length === 0) return { kept, caused: [], movedErrors: [] };

  const old = followFindings({ text, findings: (await lint(text)).findings }, edits, others);
  const places = new PlaceMap(text);
  const edited = toLineEdits(text, places.gitLines, edits);
  const isMoved = (finding: Finding) => {
    const lines = places.linesOf(finding);
    return edited.some(({ start, removed }) => start <= lines.end && lines.start < start + removed.length);
  };
  return {
    kept,
    caused: others.filter((finding) => !old.has(finding)),
    movedErrors: [...old.values()].filter((finding) => finding.severity === 2 && isMoved(finding)),
  };
}

/** For each of the `later` findings, of the edited text, the earlier one that it is: of its rule, and in its place. */
export function followFindings(earlier: { text: string; findings: Finding[] }, edits: TextEdit[], later: Finding[]) {
  const pairs = new Map<Finding, Finding>();
  if (earlier.findings.length === 0 || later.length === 0) return pairs;
  const offsets = new OffsetMap(edits);
  const laterText = applyEdits(earlier.text, edits);
  const [oldPlaces, newPlaces] = [new PlaceMap(earlier.text), new PlaceMap(laterText)];
  const moved = earlier.findings.map((finding) => {
    const [start, end] = oldPlaces.spanOf(finding);
    return { finding, start: offsets.forward([start, start]), whole: offsets.forward([start, end]) };
  });
  const waiting = groupBy(moved, ({ finding }) => finding.ruleId);

  for (const part of ["start", "whole"] as const) {
    for (const finding of later.filter((one) => !pairs.has(one))) {
      const [start, end] = newPlaces.spanOf(finding);
      const reach = part === "start" ? start : end;
      const candidates = waiting.get(finding.ruleId) ?? [];
      const index = candidates.findIndex((other) => other[part][0] <= reach && start <= other[part][1]);
      if (index >= 0) pairs.set(finding, candidates.splice(index, 1)[0].finding);
    }
  }

  // A plugin that sorts imports moves whole lines, which no offset follows.
  const unmoved = [...waiting.values()].flat().map(({ finding }) => finding);
  const byLine = groupBy(unmoved, (finding) => identityOf(finding, earlier.text, oldPlaces));
  for (const finding of later.filter((one) => !pairs.has(one))) {
    const partner = byLine.get(identityOf(finding, laterText, newPlaces))?.shift();
    if (partner) pairs.set(finding, partner);
  }
  return pairs;
}

function identityOf({ ruleId, message, line }: Finding, text: string, { scriptLines }: PlaceMap): string {
  const words = text.slice(scriptLines.startOf(line), scriptLines.startOf(line + 1)).match(/\w+/g);
  return `${ruleId} ${message} ${words?.sort()}`;
}

interface FormatResult {
  text: string;
  /** All those of the text: `lintFindings`, and the formatter's. */
  findings: Finding[];
  /** What the groups' `findings` are indexes of. */
  lintFindings: Finding[];
  groups: FixGroup[];
  remaining: Finding[];
}

/** The groups, each with the indexes in `findings` of those that it repairs. The format can repair `max-len`, say. */
export function findRepaired({ text, findings, lintFindings, groups, remaining }: FormatResult): FixGroup[] {
  const allEdits = groups.flatMap(({ edits }) => edits);
  const left = new Set(followFindings({ text, findings }, allEdits, remaining).values());
  const places = new PlaceMap(text);
  const repairs = groups.map(({ edits, ruleIds, findings: own }) => ({
    own: new Set(own.map((index) => lintFindings[index])),
    start: editedLines(text, places.gitLines, edits[0]).start,
    end: editedLines(text, places.gitLines, edits.at(-1)!).end,
    group: { edits, findings: [] as number[], ruleIds },
  }));
  findings.forEach((finding, index) => {
    if (left.has(finding)) return;
    const { start, end } = places.linesOf(finding);
    const repair =
      repairs.find(({ own }) => own.has(finding)) ?? repairs.find((lines) => lines.start <= end && start <= lines.end);
    repair?.group.findings.push(index);
  });
  return repairs.map(({ group }) => group);
}
