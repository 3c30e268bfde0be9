import { appendTo } from "../../shared/text";
import { alignLines } from "./align-lines";
import { Code, MAX_LINE_TOKENS, MAX_TOKENS } from "./code";
import { likeness } from "./tokens";

/** How far from its expected place, in lines, the edited form of a line is looked for. */
const SEARCH_RADIUS = 30;

interface Replacement {
  line: number;
  likeness: number;
}

/** The old or the new text of a file, and where its lines are in the other. */
export class PairedText extends Code {
  other: PairedText = this;
  /** For each line, the same line of the other side; -1 for one that was added, removed or edited. */
  readonly twins = new Int32Array(this.lines.length).fill(-1);
  #isOld = false;
  #changedTexts: Set<string> | undefined;
  readonly #landmarks = new Map<number, number>();
  readonly #replacements = new Map<number, Replacement[]>();
  readonly #findings = new Map<string, number[]>();

  static pair(oldText: string, newText: string): [before: PairedText, after: PairedText] {
    const [before, after] = [new PairedText(oldText), new PairedText(newText)];
    [before.other, after.other] = [after, before];
    before.#isOld = true;
    for (const [one, other] of alignLines(before.lines, after.lines)) {
      [before.twins[one], after.twins[other]] = [other, one];
    }
    return [before, after];
  }

  noteFinding(line: number, token: number, kind: string): void {
    appendTo(this.#findings, `${line}\n${kind}`, token);
  }

  /** The tokens at which a line's findings of one kind start. */
  findingsOn(line: number, kind: string): number[] {
    return this.#findings.get(`${line}\n${kind}`) ?? [];
  }

  /** Where an unchanged line is on the new side, which gives both sides one way to name it. */
  newLineOf(line: number): number {
    return this.#isOld ? (this.twins[line] ?? -1) : line;
  }

  /** Whether a line was written, deleted or edited, as opposed to kept or moved. */
  isOnlyHere(line: number): boolean {
    const { other } = this;
    other.#changedTexts ??= new Set(other.lines.filter((_, at) => other.twins[at] < 0));
    return this.twins[line] < 0 && !other.#changedTexts.has(this.lines[line]);
  }

  /** Whether a name is on a line, or on the changed lines next to it. */
  hasInChangeAt(line: number, name: string): boolean {
    const first = Math.max(this.landmarkOf(line, -1) + 1, line - SEARCH_RADIUS);
    const last = Math.min(this.landmarkOf(line, 1) - 1, line + SEARCH_RADIUS);
    for (let at = first; at <= last; at++) if (this.tokensOf(at).includes(name)) return true;
    return false;
  }

  /**
   * The nearest unchanged line with a name, above or below; just outside the text if there is none. Lines between the
   * same two landmarks are in the same place.
   */
  landmarkOf(line: number, step: 1 | -1): number {
    const keyOf = (at: number) => (step > 0 ? at : -1 - at);
    const isLandmark = (at: number) => !(at in this.lines) || (this.twins[at] >= 0 && this.hasName(at));
    let end = line + step;
    while (!isLandmark(end) && !this.#landmarks.has(keyOf(end))) end += step;
    const landmark = isLandmark(end) ? end : this.#landmarks.get(keyOf(end))!;
    for (let at = line; at !== end; at += step) this.#landmarks.set(keyOf(at), landmark);
    return landmark;
  }

  /** The lines that were written, deleted, edited or moved, less minified ones. */
  changedLines(): number[] {
    return [...this.lines.keys()].filter(
      (line) => this.twins[line] < 0 && this.tokensOf(line).length <= MAX_LINE_TOKENS,
    );
  }

  changedLinesNear(line: number): number[] {
    return Array.from({ length: 2 * SEARCH_RADIUS }, (_, at) => line - SEARCH_RADIUS + at).filter(
      (at) => this.twins[at] < 0,
    );
  }

  /** The changed lines of the other side that stand where a changed line does, the nearest first. */
  changedLinesAt(line: number): number[] {
    const { other } = this;
    const [above, below] = [this.landmarkOf(line, -1), this.landmarkOf(line, 1)];
    const [start, end] = [this.twins[above] ?? -1, this.twins[below] ?? other.lines.length];
    const expected = Math.round(start + ((line - above) / (below - above)) * (end - start));
    const lines = other.changedLinesNear(expected).filter((at) => at > start && at < end);
    return lines.sort((one, another) => Math.abs(one - expected) - Math.abs(another - expected));
  }

  /** Those of them that can be its edited form, each with its likeness to it. */
  replacementsOf(line: number): Replacement[] {
    if (!this.#replacements.has(line)) this.#replacements.set(line, this.#findReplacements(line));
    return this.#replacements.get(line)!;
  }

  /** The same for an unchanged line: the new lines around its twin, and around its old place in its block. */
  replacementsNearTwin(line: number): Replacement[] {
    const { other } = this;
    const header = this.headerOf(line);
    const places = [this.twins[line], (this.twins[header] ?? -1) + line - header];
    const lines = new Set(places.flatMap((place) => other.changedLinesNear(place)));
    return this.#withLikeness(
      line,
      [...lines].filter((at) => other.isOnlyHere(at)),
    );
  }

  #findReplacements(line: number): Replacement[] {
    const { other } = this;
    const lines = this.changedLinesAt(line);
    // A line that this side has elsewhere was moved, unless it is all that took the place of one line.
    const isOneForOne = lines.length === 1 && other.changedLinesAt(lines[0]).length === 1;
    return this.#withLikeness(line, isOneForOne ? lines : lines.filter((at) => other.isOnlyHere(at)));
  }

  #withLikeness(line: number, others: number[]): Replacement[] {
    const tokens = this.tokensOf(line).slice(0, MAX_TOKENS);
    return others.map((at) => ({ line: at, likeness: likeness(tokens, this.other.tokensOf(at).slice(0, MAX_TOKENS)) }));
  }
}
