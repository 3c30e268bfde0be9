import type { Span, TextEdit } from "../../shared/text";
import { FormatComparison, type Replacements } from "./comparison";
import { editsWithin } from "./differences";
import { Unparsable, type Formatter } from "./formatter";
import { isBlank, type Passage } from "./passages";
import { findStatements } from "./statements";

export interface FormatRequest {
  text: string;
  /** Absent to format the whole text. */
  change?: { spans: readonly Span[]; oldText: string | undefined };
  /** Git converts this file's line ends, so they are not Prettier's to choose. */
  keepsLineEnds?: boolean;
  /** Gives each statement a group, where otherwise those next to each other share one. */
  smallGroups?: boolean;
}

export interface FormatPlan {
  /** In order. No two share a line, and the edits of one statement are in one group. */
  groups: TextEdit[][];
  /** Where touched statements start that could not be formatted without the rest of the file. */
  leftOut: number[];
  /** Whether Prettier makes the same of another text as of this one, which shows that both say the same. */
  isEquivalent(other: string): Promise<boolean>;
}

/** How many times a file may be formatted in search of the statements that cannot be formatted alone. */
const MAX_TRIALS = 40;

export async function isFormatted(formatter: Formatter, { text, keepsLineEnds }: FormatRequest): Promise<boolean> {
  const formatted = await formatIfParsable(formatter, text);
  return formatted !== undefined && (keepsLineEnds ? withLineEndsOf(text, formatted) : formatted) === text;
}

/** Formats a text whole if it was formatted before the change, and otherwise only the statements that were touched. */
export async function planFormat(formatter: Formatter, request: FormatRequest): Promise<FormatPlan> {
  const { text, change, keepsLineEnds, smallGroups } = request;
  const formatted = await formatter.format(text);
  const isEquivalent = async (other: string) => (await formatIfParsable(formatter, other)) === formatted;
  const asWanted = (result: string, original: string) => (keepsLineEnds ? withLineEndsOf(original, result) : result);
  const whole = asWanted(formatted, text);
  if (whole === text) return { groups: [], leftOut: [], isEquivalent };

  const statements = await findStatements(formatter, formatted);
  const compareWith = (target: string) => new FormatComparison(text, target, statements, formatter.tabWidth);
  const planOf = (comparison: FormatComparison, replacements: Replacements, leftOut: number[] = []) => ({
    groups: groupEdits(comparison, replacements, smallGroups),
    leftOut,
    isEquivalent,
  });

  if (change) {
    const comparison = compareWith(withLineEndsOf(text, formatted));
    const touched = comparison.touchedBy(change.spans);
    const replacements = comparison.formatOnly(touched.flat());
    // The usual case in a formatted file, in which the old side need not be formatted to find that out.
    if (comparison.textWith(replacements) === whole) return planOf(comparison, replacements);

    const { oldText } = change;
    const oldFormatted = oldText === undefined ? undefined : await formatIfParsable(formatter, oldText);
    if (oldFormatted === undefined || asWanted(oldFormatted, oldText!) !== oldText) {
      const wanted = [...touched, ...comparison.bodiesToIndent(touched, oldFormatted ?? formatted)];
      const { accepted, leftOut } = await acceptEquivalent(comparison, wanted, isEquivalent);
      return planOf(comparison, comparison.formatOnly(accepted), leftOut);
    }
  }
  const comparison = compareWith(whole);
  return planOf(comparison, comparison.formatAll());
}

async function formatIfParsable(formatter: Formatter, text: string): Promise<string | undefined> {
  try {
    return await formatter.format(text);
  } catch (error) {
    if (error instanceof Unparsable) return undefined;
    throw error;
  }
}

/** With the line end that most lines of `model` have. */
function withLineEndsOf(model: string, text: string): string {
  const lineCount = model.split("\n").length - 1;
  if (lineCount === 0) return text;
  return text.replace(/\r?\n/g, 2 * (model.split("\r\n").length - 1) > lineCount ? "\r\n" : "\n");
}

/** The passages to format: those of each statement that keeps its meaning, if need be with some around it. */
async function acceptEquivalent(
  comparison: FormatComparison,
  statements: Passage[][],
  isEquivalent: FormatPlan["isEquivalent"],
) {
  let accepted: Passage[] = [];
  const leftOut: number[] = [];
  const verdicts = new Map([[comparison.text, true]]);

  async function accept(passages: Passage[]): Promise<boolean> {
    const candidate = [...accepted, ...passages];
    const text = comparison.textWith(comparison.formatOnly(candidate));
    if (!verdicts.has(text) && verdicts.size <= MAX_TRIALS) verdicts.set(text, await isEquivalent(text));
    if (verdicts.get(text)) accepted = candidate;
    return verdicts.get(text) === true;
  }

  async function acceptSome(some: Passage[][]): Promise<void> {
    if (await accept(some.flat())) return;
    if (some.length > 1) {
      await acceptSome(some.slice(0, some.length >> 1));
      return acceptSome(some.slice(some.length >> 1));
    }
    for (const wider of comparison.widen(some[0])) if (await accept(wider)) return;
    leftOut.push(some[0][0].span[0]);
  }

  await acceptSome(statements);
  return { accepted, leftOut };
}

function groupEdits(comparison: FormatComparison, replacements: Replacements, smallGroups = false): TextEdit[][] {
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
