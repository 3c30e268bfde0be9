// Which names a line declares, told from its tokens alone.
import { groupBy } from "../../shared/text";
import type { Code } from "./code";
import type { PairedText } from "./sides";
import { isIdentifier } from "./tokens";

const words = (text: string) => new Set(text.split(" "));

const BEFORE_A_NAME = words("var let const function class import as interface type enum namespace using");
const BEFORE_A_LIST = words("var let const import");
/** What stands before an item of a list or a pattern. The dot is the last of a rest element's three. */
const BEFORE_AN_ITEM = words("( , { [ : .");
const BEFORE_A_CONDITION = words("if while for switch with");
const OPENING = words("( [ {");
const CLOSING = words(") ] }");

const counts = new WeakMap<PairedText, Map<string, number>>();

/** How often the changed lines declare each name. */
export function declarationsIn(side: PairedText): Map<string, number> {
  if (!counts.has(side)) {
    const names = side.changedLines().flatMap((line) => namesDeclaredOn(side, line));
    counts.set(side, new Map([...groupBy(names, (name) => name)].map(([name, { length }]) => [name, length])));
  }
  return counts.get(side)!;
}

/** The variables, parameters, functions, classes and imports whose names are on a line. */
export function namesDeclaredOn(code: Code, line: number): string[] {
  return code.tokensOf(line).filter((token, at) => isIdentifier(token) && isDeclared(code, line, at));
}

function isDeclared(code: Code, line: number, token: number): boolean {
  const left = code.tokensFrom(line, token, -1);
  const right = code.tokensFrom(line, token + 1, 1);
  if (BEFORE_A_NAME.has(left[0]) || startsWithArrow(right)) return true;
  if (!BEFORE_AN_ITEM.has(left[0]) || (left[0] === "." && left[1] !== ".") || /^[.([]/.test(right[0])) return false;

  // Goes outwards through patterns, to the keyword or the parameter list that holds them.
  let [depth, patterns] = [0, 0];
  // In the list itself, what follows a colon is a type.
  let isType = left[0] === ":";
  for (const [at, before] of left.entries()) {
    if (CLOSING.has(before)) depth++;
    else if (depth > 0) depth -= Number(OPENING.has(before));
    else if (BEFORE_A_LIST.has(before)) return !isType;
    else if (before === "(")
      return !isType && !BEFORE_A_CONDITION.has(left[at + 1]) && endsAsParameters(right, patterns);
    else if (before === ";" || (before === "<" && !left.slice(0, at).includes(">"))) return false;
    else if (OPENING.has(before)) {
      const isKey = before === "{" && patterns === 0 && /^(:|as)$/.test(right[0]);
      if (isKey || (!BEFORE_AN_ITEM.has(left[at + 1]) && !BEFORE_A_LIST.has(left[at + 1]))) return false;
      isType = left[at + 1] === ":";
      patterns++;
    }
  }
  return false;
}

const startsWithArrow = (tokens: string[]) => tokens[0] === "=" && tokens[1] === ">";

/** Whether a body or a return type follows the parenthesis that closes after so many patterns. */
function endsAsParameters(right: string[], patterns: number): boolean {
  let depth = patterns + 1;
  const end = right.findIndex((token) => (depth += Number(OPENING.has(token)) - Number(CLOSING.has(token))) === 0);
  // A list that is too long to see the end of has parameters if it has types or defaults.
  if (end < 0) return /^[:?=]$/.test(right[0]);
  return /^[{:]$/.test(right[end + 1]) || startsWithArrow(right.slice(end + 1));
}
