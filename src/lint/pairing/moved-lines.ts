// Whether code moved. Anyone may write `console.log(err);`, so one common line that both places have is no evidence.
import { MAX_CHARACTERS, MAX_TOKENS } from "./code";
import type { Site } from "./site";
import { isName } from "./tokens";

/** How many lines with names, above and below a finding, can show that it moved. */
const RADIUS = 3;

/** Lines such as `if (err) {` and `} catch (err) {` are written everywhere, so it takes two of them. */
const STOCK_LINE = /^\s*(?:[^\w$\s]|(?:if|else|for|while|switch|case|catch)\b)/;
const STOCK_LINE_WEIGHT = 0.5;

/** A line with this many different names is not written twice by chance. */
const NAMES_OF_A_RARE_LINE = 4;

const NAMED_FUNCTION = /\bfunction[\s*]+[\w$]|\b(?:const|let|var) [\w$]+ = (?:async )?(?:\(.*\).*|[\w$]+) =>/;

const companions = new WeakMap<Site, Map<string, number>>();

/** The nearest lines with names in one direction, as far as the ends of the finding's outermost block. */
function* linesNear({ side, line: start, outline }: Site, step: 1 | -1): Generator<number> {
  let line = side.neighbourOf(start, step);
  for (let count = 0; line !== undefined && count < RADIUS; count++, line = side.neighbourOf(line, step)) {
    const isOutside = outline !== "" && side.headerOf(line) < 0;
    if (!isOutside || step < 0) yield line;
    if (isOutside) return;
  }
}

/** The changed lines around a finding, each by its direction and its names, with its weight as evidence. */
function companionsOf(site: Site): Map<string, number> {
  if (companions.has(site)) return companions.get(site)!;
  const { side } = site;
  const namesOf = (line: number) => side.tokensOf(line).slice(0, MAX_TOKENS).filter(isName).join(" ");
  const lines = new Map<string, number>();
  for (const step of [-1, 1] as const) {
    for (const line of linesNear(site, step)) {
      if (side.twins[line] >= 0 || namesOf(line) === namesOf(site.line)) continue;
      lines.set(
        `${step} ${namesOf(line)}`,
        STOCK_LINE.test(side.textOf(line)) && !startsFunction(site) ? STOCK_LINE_WEIGHT : 1,
      );
    }
  }
  companions.set(site, lines);
  return lines;
}

function startsFunction({ side, line }: Site): boolean {
  return NAMED_FUNCTION.test(side.textOf(line).slice(0, MAX_CHARACTERS));
}

/** Whether a function has no other line with a name, which could have moved along. */
function isWholeFunction(site: Site): boolean {
  const next = site.side.neighbourOf(site.line, 1);
  return startsFunction(site) && (next === undefined || site.side.outlineOf(next).length <= site.outline.length);
}

const isRareLine = ({ side, line, isComment }: Site) =>
  !isComment && new Set(side.tokensOf(line).slice(0, MAX_TOKENS).filter(isName)).size >= NAMES_OF_A_RARE_LINE;

/** How much code left one place and arrived at the other along with a finding's line; 0 for too little. */
export function fitOfMove(before: Site, after: Site): number {
  const arrived = companionsOf(after);
  let weight = Number(isWholeFunction(before) && isWholeFunction(after));
  weight += Number(before.code === after.code && isRareLine(before));
  for (const [names, lineWeight] of companionsOf(before)) if (arrived.has(names)) weight += lineWeight;
  return weight >= 1 ? weight : 0;
}
