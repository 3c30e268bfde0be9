import { appendTo, firstIndexWhere, groupBy, type Span } from "../../shared/text";
import { indentAmongKept } from "./indentation";
import { indentOf, isBlank, passagesOf, type Passage } from "./passages";
import type { Lines, Statements } from "./statements";

/** A statement with more lines of its own, such as a table of data, is formatted only where it was touched. */
const MAX_STATEMENT_LINES = 40;

/** Passages, and the text that replaces each. */
export type Replacements = Map<Passage, string>;

/** A text beside its formatted form. It says which passages belong together, and what formatting some of them gives. */
export class FormatComparison {
  readonly passages: Passage[];
  readonly #together = new Map<Passage, Passage[]>();

  constructor(
    readonly text: string,
    formatted: string,
    private readonly statements: Statements,
    private readonly tabWidth: number,
  ) {
    this.passages = passagesOf(text, formatted);
    for (const passage of this.passages) this.#together.set(passage, [passage]);
    const { byLine } = statements;
    const ownLines = groupBy(byLine, (statement) => statement);
    const byStatement = new Map<Lines, Passage[]>();
    for (const passage of this.passages) {
      const { firstLine, lines } = passage;
      const owners = byLine.slice(firstLine, firstLine + lines.length);
      if (lines.length === 0 && byLine[firstLine - 1] === byLine[firstLine]) owners.push(byLine[firstLine]);
      for (const statement of new Set(owners)) {
        const isShort = statement && ownLines.get(statement)!.length <= MAX_STATEMENT_LINES;
        if (isShort) appendTo(byStatement, statement, passage);
      }
    }
    for (const passages of byStatement.values()) {
      const joined = [...new Set(passages.flatMap((passage) => this.statementOf(passage)))];
      joined.sort((one, other) => one.span[0] - other.span[0] || one.firstLine - other.firstLine);
      for (const passage of joined) this.#together.set(passage, joined);
    }
  }

  /** In order, the passages of a passage's statement, and of any that shares a line with it, but not of those inside. */
  statementOf(passage: Passage): Passage[] {
    return this.#together.get(passage)!;
  }

  /** The statements that have a changed line, or a deletion inside them. */
  touchedBy(changed: readonly Span[]): Passage[][] {
    const touched = changed.flatMap((span) => this.#passagesAt(span));
    return [...new Set(touched.map((passage) => this.statementOf(passage)))];
  }

  allStatements(): Passage[][] {
    return [...new Set(this.#together.values())];
  }

  /**
   * The untouched bodies of touched statements that would stand no further in than their closing brace: the change
   * wrapped them in a new block, or the format indents their block. One that always stood like that is left.
   */
  bodiesToIndent(touched: Passage[][], oldFormatted: string): Passage[][] {
    const selected = new Set(touched.flat());
    const indents = this.#indentsWith(selected);
    const oldLines = new Set(oldFormatted.split(/\r?\n/));
    return this.statements.bodies.flatMap((body) => {
      const closing = this.passages[this.#indexAtLine(body.last + 1)];
      const holder = this.statements.byLine[body.last + 1];
      if (!selected.has(closing) || !holder || holder.first >= body.first) return [];

      const inside = this.#within(body);
      const kept = inside.filter((passage) => !selected.has(passage) && !isBlank(passage));
      const outermost = kept.filter(({ lines }) => indentOf(lines[0]) === indentOf(kept[0].lines[0]));
      const depth = indentOf(kept[0]?.written ?? "").length;
      if (kept.length === 0 || depth > indents[body.last + 1]?.length) return [];
      const wasFurtherIn = depth > indentOf(closing.written).length;
      return wasFurtherIn || outermost.some(({ lines }) => !oldLines.has(lines[0].trimEnd())) ? [inside] : [];
    });
  }

  /** Ever more passages to format with some that cannot be formatted alone: a neighbour, then each statement around. */
  *widen(passages: readonly Passage[]): Generator<Passage[]> {
    const [first, last] = [passages[0], passages.at(-1)!];
    const code = this.passages.filter((passage) => !isBlank(passage));
    const previous = code.findLast(({ span }) => span[1] <= first.span[0]);
    const next = code.find(({ span }) => span[0] >= last.span[1]);
    for (const neighbour of [previous, next]) if (neighbour) yield [...passages, ...this.statementOf(neighbour)];
    const around = this.statements.all.filter(
      (lines) => lines.first <= first.firstLine && last.firstLine <= lines.last,
    );
    for (const statement of around.reverse()) yield [...passages, ...this.#within(statement)];
  }

  /** What formatting only these passages changes. */
  formatOnly(passages: Iterable<Passage>): Replacements {
    const selected = new Set(passages);
    const indents = this.#indentsWith(selected);
    return this.#replace(selected, (line, index) => (indents[index] ?? indentOf(line)) + line.replace(/^[ \t]+/, ""));
  }

  /** The same with the formatter's own indentation, whatever the lines beside them have. */
  formatExactly(passages: Iterable<Passage> = this.passages): Replacements {
    return this.#replace(new Set(passages), (line) => line);
  }

  textWith(replacements: Replacements): string {
    return this.passages.map((passage) => replacements.get(passage) ?? passage.written).join("");
  }

  #indentsWith(selected: ReadonlySet<Passage>): string[] {
    const { tabWidth, statements } = this;
    return indentAmongKept(this.passages, selected, { tabWidth, bodyIndents: statements.bodyIndents });
  }

  #replace(selected: ReadonlySet<Passage>, write: (line: string, index: number) => string): Replacements {
    const replacements: Replacements = new Map();
    for (const passage of this.passages) {
      if (!selected.has(passage)) continue;
      const text = passage.lines.map((line, at) => write(line, passage.firstLine + at)).join("");
      if (text !== passage.written) replacements.set(passage, text);
    }
    return replacements;
  }

  #passagesAt([start, end]: Span): Passage[] {
    const { passages } = this;
    const from = firstIndexWhere(passages.length, (index) => passages[index].span[1] >= start);
    const to = firstIndexWhere(passages.length, (index) => passages[index].span[0] > end);
    const near = passages.slice(from, to);
    const isInsideStatement = near.length > 1 && this.statementOf(near[0]) === this.statementOf(near.at(-1)!);
    if (start === end && isInsideStatement) return near;
    return near.filter((passage) => {
      const overlaps = passage.span[0] < end && start < passage.span[1];
      // A change can call for a blank line beside it, and a deletion can leave too many.
      return overlaps || (isBlank(passage) && (start === end || passage.written === ""));
    });
  }

  #indexAtLine(line: number): number {
    return firstIndexWhere(this.passages.length, (index) => this.passages[index].firstLine > line) - 1;
  }

  #within({ first, last }: Lines): Passage[] {
    const inside = this.passages.slice(this.#indexAtLine(first), this.#indexAtLine(last) + 1);
    return [...new Set(inside.flatMap((passage) => this.statementOf(passage)))];
  }
}
