import type { TextEdit } from "../../shared/text";
import type { FormatComparison, Replacements } from "./comparison";
import { editsWithin } from "./differences";
import { isBlank } from "./passages";

/** In order. No two groups share a line, and the edits of one statement are in one group. */
export function groupEdits(
  comparison: FormatComparison,
  replacements: Replacements,
  smallGroups = false,
): TextEdit[][] {
  const groups: TextEdit[][] = [];
  let joinsUpTo = -1;
  for (const passage of comparison.passages) {
    const [start, end] = passage.span;
    const replacement = replacements.get(passage);
    if (replacement === undefined) {
      if (!smallGroups && start === joinsUpTo && isBlank(passage)) joinsUpTo = end;
      continue;
    }
    // Lines put in between two others count as an edit of the second, so they go with its edits.
    const followsInsertion = groups.at(-1)?.at(-1)?.range[1] === start;
    const joins = start < joinsUpTo || (start === joinsUpTo && !smallGroups) || followsInsertion;
    if (!joins) groups.push([]);
    groups.at(-1)!.push(...editsWithin(comparison.text, passage.span, replacement));
    const lastOfStatement = comparison.statementOf(passage).findLast((other) => replacements.has(other))!;
    joinsUpTo = Math.max(joinsUpTo, lastOfStatement.span[1]);
  }
  return groups;
}
