import type { Finding } from "../../protocol/report";
import { MAX_LINE_TOKENS } from "./code";
import type { Renaming } from "./renames";
import type { PairedText } from "./sides";
import { isName, isWord } from "./tokens";

const NAMED_FUNCTION = /\b(?:(?:static|private|async|generator|arrow) )*(?:function|method|getter|setter) '([^']*)'/i;
const QUOTATION_OR_NUMBER = /'[^']*'|"[^"]*"|`[^`]*`|\b\d+(?:\.\d+)?\b/g;
const WORDS = /[\p{ID_Continue}$]+/gu;
const FORMATTER_RULE = /(^|\/)(prettier|dprint)$/;

/** A changed line that is this much like one on the other side is that line, edited. */
export const SAME_LINE = 0.75;

/** The tokens to one side of a finding's start, nearest first. */
export interface NearbyTokens {
  tokens: string[];
  /** Those of them that are on the finding's line. */
  onLine: string[];
}

/** A finding, and the code in which it starts. */
export class Site {
  readonly line: number;
  readonly token: number;
  /** The rule and its message, less what changes while the problem stays: counts, line numbers, renamed names. */
  readonly kind: string;
  #nearby: { left: NearbyTokens; right: NearbyTokens } | undefined;
  #likenessToCleanLine: number | undefined;

  constructor(
    readonly finding: Finding,
    readonly side: PairedText,
    renaming?: Partial<Renaming>,
  ) {
    const { tool, ruleId, message, line, column } = finding;
    this.line = Math.min(Math.max(line || 1, 1), side.lines.length) - 1;
    this.token = side.tokenAt(this.line, (renaming?.columnOf?.(line, column) ?? column) - 1);
    // `no-magic-numbers` is about the very number that it quotes, which may have a sign.
    const subject = side
      .tokensOf(this.line)
      .slice(this.token, this.token + 2)
      .find(isWord);
    const isCount = (text: string) => /^\d/.test(text) && text.split(".")[0] !== subject;
    const withoutRenamed = (text: string) => text.replace(WORDS, (word) => (renaming?.names?.has(word) ? "#" : word));
    const said = this.isFormatting ? message : message.replace(NAMED_FUNCTION, "function");
    const gist = said.replace(QUOTATION_OR_NUMBER, (text) =>
      isCount(text) && !this.isFormatting ? "#" : withoutRenamed(text),
    );
    this.kind = `${tool} ${ruleId}\n${gist}`;
    side.noteFinding(this.line, this.token, this.kind);
  }

  /** A formatter says "Insert `··`" of any line, so on a line that was edited its finding always counts as new. */
  get isFormatting(): boolean {
    return FORMATTER_RULE.test(this.finding.ruleId ?? "");
  }

  /** The function that the message names. */
  get functionName(): string | undefined {
    return NAMED_FUNCTION.exec(this.finding.message)?.[1];
  }

  /** Whether the other side has this line too, spacing aside. */
  get isUnchanged(): boolean {
    return this.side.twins[this.line] >= 0;
  }

  get isMinified(): boolean {
    return this.side.tokensOf(this.line).length > MAX_LINE_TOKENS;
  }

  get isComment(): boolean {
    return /^\{?\/[/*]/.test(this.side.lines[this.line]);
  }

  get outline(): string {
    return this.side.outlineOf(this.line);
  }

  get hasName(): boolean {
    return this.side.hasName(this.line);
  }

  /** The line's tokens, with the finding's place among them. */
  get code(): string {
    const { left, right } = this.nearby;
    return `${left.onLine.join(" ")}\n${right.onLine.join(" ")}`;
  }

  /** The token at which the finding starts is the first to the right. */
  get nearby(): { left: NearbyTokens; right: NearbyTokens } {
    const { side, line, token } = this;
    const towards = (step: 1 | -1, countOnLine: number) => {
      const tokens = side.tokensFrom(line, token, step);
      return { tokens, onLine: tokens.slice(0, countOnLine) };
    };
    return (this.#nearby ??= { left: towards(-1, token), right: towards(1, side.tokensOf(line).length - token) });
  }

  neighbour(step: 1 | -1): string {
    return this.side.keyOf(this.side.neighbourOf(this.line, step));
  }

  /** The neighbour, if it left or arrived as well. */
  changedNeighbour(step: 1 | -1): string | undefined {
    const line = this.side.neighbourOf(this.line, step);
    return line !== undefined && this.side.twins[line] < 0 ? this.side.keyOf(line) : undefined;
  }

  /** The nearest words before or from the finding's start, across line ends. */
  words(step: 1 | -1, count: number): string[] {
    return this.nearby[step > 0 ? "right" : "left"].tokens.filter(isWord).slice(0, count);
  }

  /** The three words before or from the finding's start, which wrapping lines anew leaves as they are. */
  phrase(step: 1 | -1): string | undefined {
    const words = this.words(step, 3);
    return words.length === 3 && words.some(isName) ? (step > 0 ? words : words.reverse()).join(" ") : undefined;
  }

  /** How well the other side has this line, in the same place and without such a finding: from 0 to 1. */
  get likenessToCleanLine(): number {
    if (this.#likenessToCleanLine !== undefined) return this.#likenessToCleanLine;
    const { side, line, kind } = this;
    const twin = side.twins[line];
    const isInSameBlock = (other: number) => other >= 0 && side.other.outlineOf(other) === this.outline;
    const candidates = isInSameBlock(twin) ? [{ line: twin, likeness: 1 }] : side.replacementsOf(line);
    const clean = candidates.filter(
      (other) => side.other.findingsOn(other.line, kind).length === 0 && isInSameBlock(other.line),
    );
    return (this.#likenessToCleanLine = Math.max(0, ...clean.map(({ likeness }) => likeness)));
  }

  /** Code that stayed where it was had its finding repaired or caused there, and did not take it anywhere else. */
  get mayHaveMoved(): boolean {
    return this.likenessToCleanLine < SAME_LINE;
  }
}
