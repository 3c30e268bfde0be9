import { firstIndexWhere, LineIndex } from "../../shared/text";
import { isName, isWord, tokenEndsOf, tokensOf } from "./tokens";

/** Caps on what is compared, so that a minified line or a long table costs no more for each finding than plain code. */
export const MAX_TOKENS = 48;
export const MAX_LINE_TOKENS = 200;
const MAX_LINES = 24;
export const MAX_CHARACTERS = 240;

export const withoutSpaces = (text: string) => text.replace(/[^\S\n\r\u2028\u2029]+/g, "");
export const splitAtLineEnds = (text: string) => text.split(/\r\n|[\n\r\u2028\u2029]/);

/** One side of a file, seen without its spacing. Lines are ECMAScript's, counted from 0. */
export class Code {
  /** Each line without its white space. */
  readonly lines: string[];
  readonly #text: string;
  readonly #index: LineIndex;
  readonly #tokens = new Map<number, string[]>();
  readonly #tokenEnds = new Map<number, number[]>();
  readonly #outlines = new Map<number, string>([[-1, ""]]);
  #parents: number[] | undefined;

  constructor(text: string) {
    this.#text = text;
    this.#index = new LineIndex(text, "ecmascript");
    this.lines = splitAtLineEnds(withoutSpaces(text));
  }

  textOf(line: number): string {
    return this.#text.slice(this.#index.startOf(line + 1), this.#index.startOf(line + 2));
  }

  tokensOf(line: number): string[] {
    if (!this.#tokens.has(line)) this.#tokens.set(line, tokensOf(this.textOf(line)));
    return this.#tokens.get(line)!;
  }

  /** The offset in its line at which each token ends. */
  tokenEndsOf(line: number): number[] {
    if (!this.#tokenEnds.has(line)) this.#tokenEnds.set(line, tokenEndsOf(this.textOf(line)));
    return this.#tokenEnds.get(line)!;
  }

  /** The index in its line of the token at or after a 0-based column. */
  tokenAt(line: number, column: number): number {
    const ends = this.tokenEndsOf(line);
    return firstIndexWhere(ends.length, (at) => ends[at] > column);
  }

  /** Whether a line could be told from others like it: `}` and `return;` could not. */
  hasName(line: number): boolean {
    return this.lines[line].length > 1 && this.tokensOf(line).some(isName);
  }

  /** The tokens from a place on, forwards or backwards, across line ends. */
  tokensFrom(line: number, token: number, step: 1 | -1): string[] {
    const own = this.tokensOf(line);
    const tokens =
      step > 0 ? own.slice(token, token + MAX_TOKENS) : own.slice(Math.max(0, token - MAX_TOKENS), token).reverse();
    for (const next of this.#linesFrom(line, step)) {
      if (tokens.length >= MAX_TOKENS) break;
      const more = this.tokensOf(next);
      tokens.push(...(step > 0 ? more.slice(0, MAX_TOKENS) : more.slice(-MAX_TOKENS).reverse()));
    }
    return tokens.slice(0, MAX_TOKENS);
  }

  /** The nearest line above or below that has a name. */
  neighbourOf(line: number, step: 1 | -1): number | undefined {
    for (const next of this.#linesFrom(line, step)) if (this.hasName(next)) return next;
    return undefined;
  }

  /** A line as a short string that is equal for equal lines. */
  keyOf(line: number | undefined): string {
    return line === undefined ? "" : this.lines[line].slice(0, MAX_CHARACTERS);
  }

  /** The line that opens the block around a line; -1 at the top level. */
  headerOf(line: number): number {
    return (this.#parents ??= this.#findParents())[line];
  }

  /** Names the blocks around a line, going by indentation: `Parser/parse/`. */
  outlineOf(line: number): string {
    const unknown: number[] = [];
    let header = this.headerOf(line);
    for (; !this.#outlines.has(header); header = this.headerOf(header)) unknown.push(header);
    let outline = this.#outlines.get(header)!;
    for (const inner of unknown.reverse()) {
      // The title tells `it("a", …)` from `it("b", …)`.
      const title = /(["'`]).*?\1/.exec(this.keyOf(inner))?.[0] ?? "";
      outline = `${outline}${this.#blockNameOf(inner)}${title}/`.slice(-MAX_CHARACTERS);
      this.#outlines.set(inner, outline);
    }
    return outline;
  }

  /** The first name of a block's header, with the words that go on from it: `exports.parse`, `private parse`. */
  #blockNameOf(header: number): string {
    const tokens = this.tokensOf(header).slice(0, MAX_TOKENS);
    const start = tokens.findIndex(isName);
    // What follows the name of a JSX element is an attribute.
    if (start < 0 || tokens[start - 1] === "<") return tokens[start] ?? "";
    const end = tokens.findIndex((token, at) => at > start && !isWord(token) && token !== ".");
    return tokens
      .slice(start, end < 0 ? undefined : end)
      .filter(isName)
      .join(".");
  }

  /** For each line, the nearest one above that is indented less; -1 if there is none. */
  #findParents(): number[] {
    const open: { line: number; indent: number }[] = [];
    return this.lines.map((code, line) => {
      if (code === "") return open.at(-2)?.line ?? -1;
      const indent = this.#text.indexOf(code[0], this.#index.starts[line]) - this.#index.starts[line];
      // The `) {` after wrapped parameters, and a `{` on a line of its own, go on with the header above them.
      const continuesHeader = code[0] === ")" || code === "{";
      while (open.length > 0 && open.at(-1)!.indent >= indent + Number(continuesHeader)) open.pop();
      const parent = open.at(-1)?.line ?? -1;
      if (!continuesHeader) open.push({ line, indent });
      return parent;
    });
  }

  *#linesFrom(line: number, step: 1 | -1): Generator<number> {
    for (let far = 1; far <= MAX_LINES && this.lines[line + far * step] !== undefined; far++) yield line + far * step;
  }
}
