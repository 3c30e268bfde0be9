import type { FixGroup } from "../../protocol/report";
import { applyEdits, editedLines, isEmptyEdit, LineIndex, trimEdit, type Span, type TextEdit } from "../../shared/text";
import { composeEdits, OffsetMap, separatingSets } from "../fix";

export const extentOf = (edits: readonly TextEdit[]): Span => [edits[0].range[0], edits.at(-1)!.range[1]];

/** The groups if each is sound without the others, and otherwise all their edits as one group. */
export async function proveAlone(groups: TextEdit[][], isSound: (edits: TextEdit[]) => Promise<boolean>) {
  if (groups.length < 2) return groups;
  for (const some of separatingSets(groups)) if (!(await isSound(some.flat()))) return [groups.flat()];
  return groups;
}

/**
 * Groups of edits of the text that make the lint fixes and then the format, whose edits are those of the fixed text.
 * Groups that share a line are joined, and `findings` still are indexes of lint findings.
 */
export function combineGroups(
  text: string,
  lintGroups: readonly FixGroup[],
  formatGroups: TextEdit[][],
  formatRuleId: string,
): FixGroup[] {
  const lintEdits = lintGroups.flatMap(({ edits }) => edits);
  const formatEdits = formatGroups.flat();
  const finalText = applyEdits(applyEdits(text, lintEdits), formatEdits);
  const toWritten = new OffsetMap(lintEdits);
  const lines = new LineIndex(text, "git");
  const none: FixGroup = { edits: [], findings: [], ruleIds: [] };

  const edits = composeEdits(lintEdits, formatEdits, finalText)
    .map((edit) => trimEdit(text, edit))
    .filter((edit) => !isEmptyEdit(edit));
  const linesOf = (some: TextEdit[], toText = (span: Span) => span) => {
    const [first, last] = [some[0], some.at(-1)!].map((edit) => ({ ...edit, range: toText(edit.range) }));
    return { start: editedLines(text, lines, first).start, end: editedLines(text, lines, last).end };
  };
  const parts = [
    ...edits.map((edit) => ({ ...linesOf([edit]), ...none, edits: [edit] })),
    ...lintGroups.map((group) => ({ ...linesOf(group.edits), ...group, edits: [] })),
    ...formatGroups.map((some) => ({
      ...linesOf(some, (at) => toWritten.backward(at)),
      ...none,
      ruleIds: [formatRuleId],
    })),
  ].sort((one, other) => one.start - other.start);

  const runs: FixGroup[][] = [];
  let lastLine = 0;
  for (const part of parts) {
    if (part.start > lastLine) runs.push([]);
    runs.at(-1)!.push(part);
    lastLine = Math.max(lastLine, part.end);
  }
  return runs
    .map((run) => ({
      edits: run.flatMap((part) => part.edits),
      findings: run.flatMap((part) => part.findings),
      ruleIds: [...new Set(run.flatMap((part) => part.ruleIds))].sort(),
    }))
    .filter((group) => group.edits.length > 0);
}
