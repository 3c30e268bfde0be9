// Finds function bodies in JavaScript without parsing it, some twenty times as fast.

/** The text between the braces of a body. */
export interface Body {
  start: number;
  end: number;
  inner: Body[];
}

const MARK = /["'`/(){}]/g;
const REST_OF: Record<string, RegExp> = {
  '"': /(?:[^"\\]|\\[^])*"/y,
  "'": /(?:[^'\\]|\\[^])*'/y,
  "`": /(?:[^`\\$]|\\[^]|\$(?!\{))*(?:`|\$\{)/y,
  "/": /(?:[^/\\[]|\\.|\[(?:[^\]\\]|\\.)*\])+\//y,
  "//": /.*/y,
  "/*": /\*[^]*?\*\//y,
};

// These look back from the end of the code before a mark.
const afterKeyword = (words: string) => new RegExp(`(?<=(?:^|[^\\w$.#\\x80-\\uFFFF])(?:${words}))`, "y");
const STARTS_CONDITION = afterKeyword("if|for|while|with|switch|catch|extends|for\\s+await");
const BEFORE_REGEX = afterKeyword("return|typeof|case|do|else|in|instanceof|new|delete|void|throw|default|extends");
const KEYWORD_OR_NAME = afterKeyword("of|yield|await");
const BEFORE_DIVISION = /(?<=[\w$\x80-\uFFFF)\]"'`])/y;
const BEFORE_EITHER = /(?<=[}./]|\+\+|--)/y;

function matchesAt(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(text);
}

class Scanner {
  readonly #text: string;
  /** What each open `{` belongs to. */
  readonly #braces: (Body | "block" | "template")[] = [];
  readonly #bodies: Body[];
  /** For each open `(`, where the code before it ends. */
  readonly #parentheses: number[] = [];
  #beforeLastPair = 0;
  #commentEnd = 0;
  #beforeComment = 0;

  constructor(text: string) {
    this.#text = text;
    this.#bodies = [{ start: 0, end: text.length, inner: [] }];
  }

  scan(): Body | undefined {
    const text = this.#text;
    let at = text.startsWith("#!") ? this.#skip("//", 0) : 0;
    while (at >= 0 && matchesAt(MARK, text, at)) at = this.#read(MARK.lastIndex - 1);
    return at >= 0 && this.#braces.length === 0 ? this.#bodies[0] : undefined;
  }

  /** Returns where to go on, or -1 if only a parser could tell. */
  #read(at: number): number {
    const mark = this.#text[at];
    if (mark === "(") this.#parentheses.push(this.#codeBefore(at));
    else if (mark === ")") this.#beforeLastPair = this.#parentheses.pop() ?? 0;
    else if (mark === "{") this.#openBrace(at);
    else if (mark === "}") return this.#closeBrace(at);
    else return mark === "/" ? this.#readSlash(at) : this.#skip(mark, at + 1);
    return at + 1;
  }

  #skip(opening: string, from: number): number {
    const rest = REST_OF[opening];
    if (!matchesAt(rest, this.#text, from)) return -1;
    if (opening === "`" && this.#text[rest.lastIndex - 1] === "{") this.#braces.push("template");
    return rest.lastIndex;
  }

  /** Where the code before an offset ends, with no space and no comment. */
  #codeBefore(offset: number): number {
    let end = offset;
    while (end > this.#commentEnd && this.#text.charCodeAt(end - 1) <= 0x20) end--;
    return end === this.#commentEnd ? this.#beforeComment : end;
  }

  #endsCondition(end: number): boolean {
    return this.#text[end - 1] === ")" && matchesAt(STARTS_CONDITION, this.#text, this.#beforeLastPair);
  }

  #openBrace(at: number): void {
    const end = this.#codeBefore(at);
    const isBody = this.#text[end - 1] === ")" ? !this.#endsCondition(end) : this.#text.startsWith("=>", end - 2);
    if (!isBody) return void this.#braces.push("block");
    const body: Body = { start: at + 1, end: at + 1, inner: [] };
    this.#bodies.at(-1)!.inner.push(body);
    this.#bodies.push(body);
    this.#braces.push(body);
  }

  #closeBrace(at: number): number {
    const brace = this.#braces.pop();
    if (brace === "template") return this.#skip("`", at + 1);
    if (typeof brace === "object") this.#bodies.pop()!.end = at;
    return brace ? at + 1 : -1;
  }

  #readSlash(at: number): number {
    const text = this.#text;
    const end = this.#codeBefore(at);
    if (text[at + 1] === "/" || text[at + 1] === "*") {
      this.#beforeComment = end;
      return (this.#commentEnd = this.#skip(text.slice(at, at + 2), at + 1));
    }
    if (matchesAt(BEFORE_EITHER, text, end) || matchesAt(KEYWORD_OR_NAME, text, end)) return -1;
    const isRegex = !matchesAt(BEFORE_DIVISION, text, end) || matchesAt(BEFORE_REGEX, text, end);
    if (isRegex || this.#endsCondition(end)) return this.#skip("/", at + 1);
    // A line break may end a statement, and an unusual space hides what came before.
    return /[^\S \t]/.test(text.slice(end - 1, at)) ? -1 : at + 1;
  }
}

/**
 * The whole text as a body that holds the others, or nothing where a `/` could be either a division or a regular
 * expression. A class body or a block can pass for a function's, so the syntax tree has the last word.
 */
export function scanBodies(text: string): Body | undefined {
  return new Scanner(text).scan();
}
