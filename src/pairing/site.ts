import type { Finding } from "../report";
import { MAX_TOKENS } from "./code";
import type { Side } from "./sides";
import { isName, isWord, sharedWeight, weightOf } from "./tokens";

const OWNER = /\b(function|method|getter|setter) '([^']*)'/i;
const QUOTATION_OR_NUMBER = /'[^']*'|"[^"]*"|`[^`]*`|\b\d+(?:\.\d+)?\b/g;

/** A changed line that is this much like one on the other side is that line, edited. */
const SAME_LINE = 0.75;

/** The tokens on one side of a finding's start, nearest first. The first `own` of them are on its line. */
interface Flank {
  tokens: string[];
  own: number;
}

/** A finding, and the code in which it starts. */
export class Site {
  readonly line: number;
  readonly token: number;
  /** The rule and its message, less what changes while the problem stays: counts, line numbers, a function's name. */
  readonly kind: string;
  #flanks: [Flank, Flank] | undefined;
  #replaced: number | undefined;

  /** `taken` gathers the kinds that each line of a side has. */
  constructor(
    readonly finding: Finding,
    readonly side: Side,
    private readonly taken: { here: Set<string>; there: Set<string> },
  ) {
    const { ruleId, message, line, column } = finding;
    this.line = Math.min(Math.max(line || 1, 1), side.lines.length) - 1;
    this.token = side.tokenAt(this.line, column - 1);
    // `no-magic-numbers` is about the very number that it quotes.
    const subject = side.tokensOf(this.line)[this.token];
    const isCount = (text: string) => /^\d/.test(text) && text.split(".")[0] !== subject;
    const gist = message.replace(OWNER, "$1").replace(QUOTATION_OR_NUMBER, (text) => (isCount(text) ? "#" : text));
    this.kind = `${ruleId}\n${gist}`;
    taken.here.add(`${this.line}\n${this.kind}`);
  }

  /** The function that the message names. */
  get owner(): string | undefined {
    return OWNER.exec(this.finding.message)?.[2];
  }

  get twin(): number {
    return this.side.twins[this.line];
  }

  get outline(): string {
    return this.side.outlineOf(this.line);
  }

  get hasName(): boolean {
    return this.side.hasName(this.line);
  }

  /** The line's tokens, with the finding's place among them. */
  get code(): string {
    return this.flanks.map(({ tokens, own }) => tokens.slice(0, own).join(" ")).join("\n");
  }

  get flanks(): [before: Flank, after: Flank] {
    const { side, line, token } = this;
    return (this.#flanks ??= [
      { tokens: side.tokensFrom(line, token, -1), own: Math.min(token, MAX_TOKENS) },
      { tokens: side.tokensFrom(line, token, 1), own: Math.min(side.tokensOf(line).length - token, MAX_TOKENS) },
    ]);
  }

  neighbour(step: 1 | -1): string {
    return this.side.keyOf(this.side.neighbourOf(this.line, step));
  }

  /** The neighbour, if it left or arrived as well. */
  changedNeighbour(step: 1 | -1): string | undefined {
    const line = this.side.neighbourOf(this.line, step);
    return line !== undefined && this.side.twins[line] < 0 ? this.side.keyOf(line) : undefined;
  }

  /** The three words before or from the finding's start, which wrapping lines anew leaves as they are. */
  phrase(step: 1 | -1): string | undefined {
    const words = this.flanks[step > 0 ? 1 : 0].tokens.filter(isWord).slice(0, 3);
    return words.length === 3 && words.some(isName) ? (step > 0 ? words : words.reverse()).join(" ") : undefined;
  }

  /** How well the other side has this line, in the same place and without such a finding: from 0 to 1. */
  get cleanLikeness(): number {
    if (this.#replaced !== undefined) return this.#replaced;
    const { side, line, twin, kind } = this;
    const isInSameBlock = (other: number) => other >= 0 && side.other.outlineOf(other) === this.outline;
    const candidates = isInSameBlock(twin) ? [{ line: twin, likeness: 1 }] : [...side.replacementsOf(line)];
    const clean = candidates.filter(
      (other) => !this.taken.there.has(`${other.line}\n${kind}`) && isInSameBlock(other.line),
    );
    return (this.#replaced = Math.max(0, ...clean.map(({ likeness }) => likeness)));
  }

  /** Code that stayed where it was had its finding repaired or caused there, and did not take it anywhere else. */
  get mayHaveMoved(): boolean {
    return this.cleanLikeness < SAME_LINE;
  }

  /** How much of this line is found around another site, however that is wrapped: from 0 to 1. */
  foundAt(other: Site): number {
    let [shared, total] = [0, 0];
    this.flanks.forEach(({ tokens, own }, index) => {
      const part = tokens.slice(0, own);
      shared += sharedWeight(part, asFarAs(other.flanks[index], part.filter(isWord).length));
      total += weightOf(part);
    });
    return total === 0 ? Number(!other.hasName) : shared / total;
  }

  /** Whether the names on both sides are others, as in `a == b` and `c == d`. */
  isBetweenOtherNames(other: Site): boolean {
    return this.flanks.every(({ tokens, own }, index) => {
      const name = tokens.slice(0, own).find(isName);
      return name !== undefined && name !== other.flanks[index].tokens.find(isName);
    });
  }
}

/** A flank's own line, and as much of the next ones as it takes to have so many words. */
function asFarAs({ tokens, own }: Flank, words: number): string[] {
  let seen = 0;
  const end = tokens.findIndex((token, at) => isWord(token) && ++seen > words && at >= own);
  return end < 0 ? tokens : tokens.slice(0, end);
}
