import type { Span } from "../../shared/text";
import type { FormatComparison, Replacements } from "./comparison";
import type { Passage } from "./passages";
import type { MeaningCheck } from "./same-meaning";

/** The search for the statements at fault may check this much text, within these bounds on the number of checks. */
const MAX_CHECKED_CHARACTERS = 600_000;
const [MIN_CHECKS, MAX_CHECKS] = [3, 60];

interface StatementSearch {
  comparison: FormatComparison;
  statements: Passage[][];
  /** These stay as they are in any case. */
  spared: ReadonlySet<Passage>;
  format(passages: Passage[]): Replacements;
  meansSame: MeaningCheck;
}

/** The passages to format: those of each statement that keeps its meaning, if need be with some around it. */
export async function selectSafe({ comparison, statements, spared, format, meansSame }: StatementSearch) {
  let accepted: Passage[] = [];
  const refused: Span[] = [];
  const verdicts = new Map([[comparison.text, true]]);
  const maxChecks = Math.min(Math.max(MIN_CHECKS, MAX_CHECKED_CHARACTERS / comparison.text.length), MAX_CHECKS);
  const mayCheck = () => verdicts.size <= maxChecks;

  async function accept(passages: Passage[]): Promise<boolean> {
    const candidate = [...accepted, ...passages.filter((passage) => !spared.has(passage))];
    const text = comparison.textWith(format(candidate));
    if (!verdicts.has(text) && mayCheck()) verdicts.set(text, await meansSame(text));
    if (verdicts.get(text)) accepted = candidate;
    return verdicts.get(text) === true;
  }

  async function acceptSome(some: Passage[][]): Promise<void> {
    if (await accept(some.flat())) return;
    if (some.length > 1 && mayCheck()) {
      await acceptSome(some.slice(0, some.length >> 1));
      return acceptSome(some.slice(some.length >> 1));
    }
    for (const wider of mayCheck() ? comparison.widen(some[0]) : []) if (await accept(wider)) return;
    refused.push(some[0][0].span);
  }

  await acceptSome(statements);
  return { accepted, refused };
}
