import type { FixGroup } from "../../../protocol/report";
import { applyEdits, decodeSource, LineIndex, type LineRange, type TextEdit } from "../../../shared/text";
import { isAdded, takesSuggestion, type DiffView } from "./diff-view";

/** Keeps a comment, with its messages, under GitHub's 65,536 characters. */
const MAX_BLOCK_LENGTH = 16_000;
const MAX_ALTERNATIVES = 8;
/** Markdown reads a CR as a line end and replaces a NUL, and a lone surrogate has no UTF-8. */
const LOST_IN_MARKDOWN = /[\r\0]|\p{Surrogate}/u;

/** Whole lines, and the lines to put in their place, without line ends. */
export interface Block extends LineRange {
  lines: string[];
}

export interface Alternative {
  description: string;
  block: Block;
}

/** Fix groups that make one comment. They have no block if GitHub could not apply it. */
export interface SafeFix {
  groups: FixGroup[];
  block?: Block;
}

const splitLines = (text: string) => text.split("\n").map((line) => (line.endsWith("\r") ? line.slice(0, -1) : line));
const lengthOf = ({ lines }: Block) => lines.reduce((sum, line) => sum + line.length + 1, 0);
/** Whether GitHub takes such a block for a blank line or for a deletion is not known. */
const isOneEmptyLine = ({ lines }: Block) => lines.length === 1 && lines[0] === "";

/** Turns edits of one file into suggestion blocks that GitHub can apply. */
export class SuggestionBlocks {
  /** With its BOM, which a block on line 1 must put back. */
  readonly #text: string;
  readonly #bomLength: number;
  readonly #index: LineIndex;
  /** The last one is what follows the final LF: nothing, in most files. */
  readonly #lines: string[];
  readonly #view: DiffView;
  readonly #isUtf8: boolean;

  constructor(bytes: Uint8Array, view: DiffView) {
    const { text, hasBom, encoding } = decodeSource(bytes);
    this.#bomLength = hasBom ? 1 : 0;
    this.#text = "\uFEFF".repeat(this.#bomLength) + text;
    this.#index = new LineIndex(this.#text, "git");
    this.#lines = splitLines(this.#text);
    this.#view = view;
    this.#isUtf8 = encoding === "utf-8";
  }

  /** No two of the blocks share a line, since GitHub commits only one suggestion a line in a batch. */
  forSafeFixes(groups: readonly FixGroup[]): SafeFix[] {
    const fixes: SafeFix[] = [];
    const unplaced: SafeFix[] = [];
    for (const group of groups) {
      let fix: SafeFix = { groups: [group], block: this.#blockFor(group.edits) };
      while (fix.block && fix.block.start <= (fixes.at(-1)?.block?.end ?? 0)) {
        const merged = fixes.pop()!.groups.concat(fix.groups);
        fix = { groups: merged, block: this.#blockFor(merged.flatMap(({ edits }) => edits)) };
      }
      (fix.block ? fixes : unplaced).push(fix);
    }
    return fixes.concat(unplaced);
  }

  /** The blocks all cover the same lines, because a comment has only one range. */
  forAlternatives(offers: readonly { description: string; edit: TextEdit }[]): Alternative[] {
    const placed: Alternative[] = [];
    let range: LineRange = { start: Infinity, end: 0 };
    for (const { description, edit } of offers.slice(0, MAX_ALTERNATIVES)) {
      const block = this.#blockFor([edit]);
      if (!block) continue;
      const wider = { start: Math.min(range.start, block.start), end: Math.max(range.end, block.end) };
      if (!takesSuggestion(this.#view, wider)) continue;
      range = wider;
      placed.push({ description, block });
    }
    let length = 0;
    return placed
      .map(({ description, block }) => ({ description, block: this.#widen(block, range) }))
      .filter(({ block }) => this.#canApply(block) && (length += lengthOf(block)) <= MAX_BLOCK_LENGTH);
  }

  #blockFor(edits: readonly TextEdit[]): Block | undefined {
    // A comment is UTF-8, so committing one could change the other bytes of a file in another encoding.
    if (!this.#isUtf8) return undefined;
    const block = this.#differingLines(edits);
    const { start, end, lines } = block;
    if (end < start && lines.length === 0) return undefined;

    const deletesUnendedLine = lines.length === 0 && end === this.#lines.length;
    if (start <= end && !isOneEmptyLine(block) && !deletesUnendedLine) return this.#canApply(block) ? block : undefined;

    const withNeighbour = [
      { start: start - 1, end },
      { start, end: end + 1 },
    ]
      .filter((range) => range.start >= 1 && range.end <= this.#lines.length)
      .map((range) => this.#widen(block, range))
      .filter((wider) => this.#canApply(wider));
    return withNeighbour.find((wider) => isAdded(this.#view, wider.start)) ?? withNeighbour.at(0);
  }

  /** For an insertion between two lines, `end` is the line above `start`. */
  #differingLines(edits: readonly TextEdit[]): Block {
    const offsetOf = (offset: number) => Math.max(0, offset + this.#bomLength);
    const first = this.#index.lineAt(offsetOf(edits[0].range[0]));
    const last = this.#index.lineAt(offsetOf(edits[edits.length - 1].range[1]));
    const from = this.#index.startOf(first);
    const to = last < this.#index.lineCount ? this.#index.startOf(last + 1) - 1 : this.#text.length;
    const localEdits = edits.map(({ range, text }): TextEdit => {
      return { range: [offsetOf(range[0]) - from, offsetOf(range[1]) - from], text };
    });
    const before = this.#lines.slice(first - 1, last);
    const after = splitLines(applyEdits(this.#text.slice(from, to), localEdits));

    const shared = Math.min(before.length, after.length);
    let sameAtEnd = 0;
    while (sameAtEnd < shared && before.at(-1 - sameAtEnd) === after.at(-1 - sameAtEnd)) sameAtEnd++;
    let sameAtStart = 0;
    while (sameAtStart + sameAtEnd < shared && before[sameAtStart] === after[sameAtStart]) sameAtStart++;
    const lines = after.slice(sameAtStart, after.length - sameAtEnd);
    return { start: first + sameAtStart, end: last - sameAtEnd, lines };
  }

  #widen(block: Block, { start, end }: LineRange): Block {
    const above = this.#lines.slice(start - 1, block.start - 1);
    return { start, end, lines: above.concat(block.lines, this.#lines.slice(block.end, end)) };
  }

  #canApply(block: Block): boolean {
    const survivesMarkdown = !isOneEmptyLine(block) && !block.lines.some((line) => LOST_IN_MARKDOWN.test(line));
    return takesSuggestion(this.#view, block) && lengthOf(block) <= MAX_BLOCK_LENGTH && survivesMarkdown;
  }
}
