import { applyEdits, changedSpans, LineIndex, toLineEdits, type Span, type TextEdit } from "../../shared/text";
import { mergeSpans, OffsetMap } from "../fix";
import { FormatComparison } from "./comparison";
import { groupEdits } from "./edit-groups";
import type { Formatter } from "./formatter";
import { planRound, unstable } from "./plan-round";
import { findStatements } from "./statements";
import type { FormatPlan, FormatRequest } from "./types";

const MAX_ROUNDS = 5;

/**
 * Formats a text whole if it was formatted before the change, and otherwise only the statements that were touched.
 * To the next check, the lines that this edits are touched too, so it goes on until that check would find nothing.
 */
export async function planFormat(formatter: Formatter, request: FormatRequest): Promise<FormatPlan> {
  const rounds: TextEdit[][][] = [];
  let { text, change } = request;
  while (rounds.length < MAX_ROUNDS) {
    const { groups, leftOut, whole } = await planRound(formatter, { ...request, text, change });
    if (groups.length > 0) {
      rounds.push(groups);
      change &&= { ...change, spans: changedAfter(text, groups.flat(), change.spans) };
      text = applyEdits(text, groups.flat());
      if (whole === undefined) continue;
    }
    const maps = rounds.map((round) => new OffsetMap(round.flat()));
    return {
      groups: rounds.length > 1 ? await groupsLeadingTo(text, formatter, request) : (rounds[0] ?? []),
      leftOut: leftOut.map((harm) => ({ ...harm, span: maps.reduceRight((at, map) => map.backward(at), harm.span) })),
      whole,
    };
  }
  return unstable(formatter);
}

/** The lines of the edited text that were changed before, and those that the edits change. */
function changedAfter(text: string, edits: TextEdit[], changed: readonly Span[]): Span[] {
  let growth = 0;
  const hunks = toLineEdits(text, new LineIndex(text, "git"), edits).map(({ start, removed, added }) => {
    const hunk = { oldStart: start, oldCount: removed.length, newStart: start + growth, newCount: added.length };
    growth += added.length - removed.length;
    return hunk;
  });
  const offsets = new OffsetMap(edits);
  return mergeSpans([...changed.map((span) => offsets.forward(span)), ...changedSpans(applyEdits(text, edits), hunks)]);
}

async function groupsLeadingTo(result: string, formatter: Formatter, { text, smallGroups }: FormatRequest) {
  const comparison = new FormatComparison(text, result, await findStatements(formatter, result), formatter.tabWidth);
  return groupEdits(comparison, comparison.formatExactly(), smallGroups);
}
