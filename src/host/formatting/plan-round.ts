import type { Span } from "../../shared/text";
import { FormatComparison, type Replacements } from "./comparison";
import { groupEdits } from "./edit-groups";
import { formatUntilStable, ifParsable, type Formatter } from "./formatter";
import { withLineEndsOf } from "./line-ends";
import type { Passage } from "./passages";
import { selectSafe } from "./safe-statements";
import { meansSameAs } from "./same-meaning";
import { findStatements } from "./statements";
import type { FormatPlan, FormatRequest, Harm } from "./types";

/** How many times more statements are left out for the harm that a format does, before all are. */
const MAX_RETRIES = 4;

/** What should be formatted. */
interface Target {
  comparison: FormatComparison;
  statements: Passage[][];
  /** Whether they are all that the formatter would change. */
  isWhole: boolean;
  format(passages: Passage[]): Replacements;
}

export async function isFormatted(formatter: Formatter, { text, keepsLineEnds }: FormatRequest): Promise<boolean> {
  const formatted = await ifParsable(formatter.format(text));
  return formatted !== undefined && (keepsLineEnds ? withLineEndsOf(text, formatted) : formatted) === text;
}

export function unstable({ name, ignoreList }: Formatter): FormatPlan {
  const explanation = `${name} does not accept its own output. Check its plugins, or list the file in ${ignoreList}.`;
  return { groups: [], leftOut: [{ span: [0, 0], explanation }] };
}

/** Formats what the request covers, except for the statements whose format is not safe. */
export async function planRound(formatter: Formatter, request: FormatRequest): Promise<FormatPlan> {
  const { text, keepsLineEnds, smallGroups, findHarms } = request;
  if (await isFormatted(formatter, request)) return { groups: [], leftOut: [], whole: text };
  const formatted = await formatUntilStable(formatter.format, text);
  if (formatted === undefined) return unstable(formatter);
  const whole = keepsLineEnds ? withLineEndsOf(text, formatted) : formatted;
  const target = await chooseTarget(formatter, request, whole);
  const { comparison, statements } = target;

  const meansSame = meansSameAs(text, formatter);
  const spared = new Set<Passage>();
  const harms: Harm[] = [];
  for (let retries = 0; retries <= MAX_RETRIES; retries++) {
    // The whole format is what the formatter's own command writes, so it needs no proof.
    const isWhole = target.isWhole && retries === 0;
    const { accepted, refused } = isWhole
      ? { accepted: statements.flat(), refused: [] }
      : await selectSafe({ ...target, spared, meansSame });
    const replacements = target.format(accepted);
    const groups = groupEdits(comparison, replacements, smallGroups);
    const found = (groups.length > 0 && (await findHarms?.(text, groups.flat()))) || [];
    if (found.length === 0) {
      const leftOut = [...harms, ...refused.map((span) => unproven(span, formatter))];
      return { groups, leftOut, ...(isWhole && { whole }) };
    }

    harms.push(...found);
    const atFault = found.flatMap(({ span }) => statementsAtFault(comparison, span, replacements));
    // With no statement to blame, the cause may still be a plugin's change elsewhere, which the next try leaves out.
    if (atFault.length === 0 && !isWhole) break;
    for (const passage of atFault) spared.add(passage);
  }
  return { groups: [], leftOut: harms };
}

async function chooseTarget(formatter: Formatter, request: FormatRequest, whole: string): Promise<Target> {
  const { text, change } = request;
  const found = await findStatements(formatter, whole);
  const compareWith = (formatted: string) => new FormatComparison(text, formatted, found, formatter.tabWidth);
  const allOf = (comparison: FormatComparison): Target => ({
    comparison,
    statements: comparison.allStatements(),
    isWhole: true,
    format: (passages) => comparison.formatExactly(passages),
  });
  if (!change) return allOf(compareWith(whole));

  const comparison = compareWith(withLineEndsOf(text, whole));
  const touched = comparison.touchedBy(change.spans);
  // The usual case in a formatted file, in which the old side need not be formatted to find that out.
  if (comparison.textWith(comparison.formatOnly(touched.flat())) === whole) return allOf(comparison);

  const { oldText } = change;
  if (oldText !== undefined && (await isFormatted(formatter, { ...request, text: oldText }))) {
    return allOf(compareWith(whole));
  }
  const oldFormatted = oldText === undefined ? undefined : await ifParsable(formatter.format(oldText));
  return {
    comparison,
    statements: [...touched, ...comparison.bodiesToIndent(touched, oldFormatted ?? whole)],
    isWhole: false,
    format: (passages) => comparison.formatOnly(passages),
  };
}

/** The passages of the statements in a span, if the format changes any of them. */
function statementsAtFault(comparison: FormatComparison, [start, end]: Span, replacements: Replacements): Passage[] {
  const passages = comparison.touchedBy([[start, Math.max(end, start + 1)]]).flat();
  return passages.some((passage) => replacements.has(passage)) ? passages : [];
}

function unproven(span: Span, { name }: Formatter): Harm {
  const explanation = `it could not be done safely for this part alone. Run ${name} on the whole file to format it.`;
  return { span, explanation };
}
