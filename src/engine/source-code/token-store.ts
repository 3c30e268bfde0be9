import { firstIndexWhere } from "../../text";
import type { Comment, Located, Token } from "../types/ast";

type TokenFilter = (token: Token) => boolean;
type Target = Pick<Located, "range">;

export type SkipOptions =
  number | TokenFilter | { skip?: number; filter?: TokenFilter | null; includeComments?: boolean };
export type CountOptions =
  number | TokenFilter | { count?: number; filter?: TokenFilter | null; includeComments?: boolean };

type Direction = 1 | -1;

function firstStartingAt(tokens: readonly Token[], offset: number): number {
  let low = 0;
  let high = tokens.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (tokens[middle].range[0] >= offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The index after the last token that lies wholly before an offset. */
function endOfTokensBefore(tokens: readonly Token[], offset: number): number {
  const index = firstStartingAt(tokens, offset);
  return index > 0 && tokens[index - 1].range[1] > offset ? index - 1 : index;
}

function mergeInOrder(tokens: readonly Token[], comments: readonly Token[]): Token[] {
  const merged: Token[] = [];
  let next = 0;
  for (const token of tokens) {
    while (next < comments.length && comments[next].range[0] <= token.range[0]) merged.push(comments[next++]);
    merged.push(token);
  }
  while (next < comments.length) merged.push(comments[next++]);
  return merged;
}

/** Finds tokens and comments by binary search, so there is no index to build. */
export class TokenStore {
  readonly #tokens: Token[];
  readonly #comments: Comment[];
  #merged: Token[] | undefined;

  constructor(tokens: Token[], comments: Comment[]) {
    this.#tokens = tokens;
    this.#comments = comments;
  }

  get tokensAndComments(): Token[] {
    return (this.#merged ??= mergeInOrder(this.#tokens, this.#comments));
  }

  getTokenByRangeStart(offset: number, options?: { includeComments?: boolean }): Token | null {
    const tokens = this.#listFor(options);
    const token = tokens[firstStartingAt(tokens, offset)];
    return token?.range[0] === offset ? token : null;
  }

  getFirstToken(node: Target, options?: SkipOptions): Token | null {
    return this.#one(node.range[0], node.range[1], 1, options);
  }

  getLastToken(node: Target, options?: SkipOptions): Token | null {
    return this.#one(node.range[0], node.range[1], -1, options);
  }

  getTokenBefore(node: Target, options?: SkipOptions): Token | null {
    return this.#one(-1, node.range[0], -1, options);
  }

  getTokenAfter(node: Target, options?: SkipOptions): Token | null {
    return this.#one(node.range[1], Infinity, 1, options);
  }

  getFirstTokenBetween(left: Target, right: Target, options?: SkipOptions): Token | null {
    return this.#one(left.range[1], right.range[0], 1, options);
  }

  getLastTokenBetween(left: Target, right: Target, options?: SkipOptions): Token | null {
    return this.#one(left.range[1], right.range[0], -1, options);
  }

  /** @deprecated Use `getTokenBefore` with `includeComments`. */
  getTokenOrCommentBefore(node: Target, skip?: number): Token | null {
    return this.getTokenBefore(node, { includeComments: true, skip });
  }

  /** @deprecated Use `getTokenAfter` with `includeComments`. */
  getTokenOrCommentAfter(node: Target, skip?: number): Token | null {
    return this.getTokenAfter(node, { includeComments: true, skip });
  }

  getFirstTokens(node: Target, options?: CountOptions): Token[] {
    return this.#many(node.range[0], node.range[1], 1, options);
  }

  getLastTokens(node: Target, options?: CountOptions): Token[] {
    return this.#many(node.range[0], node.range[1], -1, options);
  }

  getTokensBefore(node: Target, options?: CountOptions): Token[] {
    return this.#many(-1, node.range[0], -1, options);
  }

  getTokensAfter(node: Target, options?: CountOptions): Token[] {
    return this.#many(node.range[1], Infinity, 1, options);
  }

  getFirstTokensBetween(left: Target, right: Target, options?: CountOptions): Token[] {
    return this.#many(left.range[1], right.range[0], 1, options);
  }

  getLastTokensBetween(left: Target, right: Target, options?: CountOptions): Token[] {
    return this.#many(left.range[1], right.range[0], -1, options);
  }

  /** Numbers ask for that many more tokens before and after the node. */
  getTokens(node: Target, before?: CountOptions, after?: number): Token[] {
    return this.#padded(node.range[0], node.range[1], before, after);
  }

  /** A number asks for that many more tokens on each side. */
  getTokensBetween(left: Target, right: Target, padding?: CountOptions): Token[] {
    return this.#padded(left.range[1], right.range[0], padding, typeof padding === "number" ? padding : 0);
  }

  commentsExistBetween(left: Target, right: Target): boolean {
    const comment = this.#comments[firstStartingAt(this.#comments, left.range[1])];
    return comment !== undefined && comment.range[1] <= right.range[0];
  }

  getCommentsBefore(node: Target): Comment[] {
    return this.#commentsWithin(this.getTokenBefore(node)?.range[1] ?? 0, node.range[0]);
  }

  getCommentsAfter(node: Target): Comment[] {
    return this.#commentsWithin(node.range[1], this.getTokenAfter(node)?.range[0] ?? Infinity);
  }

  getCommentsInside(node: Target): Comment[] {
    return this.#commentsWithin(node.range[0], node.range[1]);
  }

  #commentsWithin(start: number, end: number): Comment[] {
    const comments = this.#comments;
    const last = firstIndexWhere(comments.length, (index) => comments[index].range[1] > end);
    return comments.slice(firstStartingAt(comments, start), last);
  }

  #listFor(options: SkipOptions | CountOptions | undefined): Token[] {
    return typeof options === "object" && options?.includeComments ? this.tokensAndComments : this.#tokens;
  }

  #one(start: number, end: number, direction: Direction, options: SkipOptions | undefined): Token | null {
    const tokens = this.#listFor(options);
    const filter = typeof options === "function" ? options : typeof options === "object" && options?.filter;
    let skip = typeof options === "number" ? options : (typeof options === "object" && options?.skip) || 0;
    let index = direction === 1 ? firstStartingAt(tokens, start) : endOfTokensBefore(tokens, end) - 1;
    for (; index >= 0 && index < tokens.length; index += direction) {
      const token = tokens[index];
      if (token.range[0] < start || token.range[1] > end) break;
      if ((!filter || filter(token)) && skip-- <= 0) return token;
    }
    return null;
  }

  #many(start: number, end: number, direction: Direction, options: CountOptions | undefined): Token[] {
    const tokens = this.#listFor(options);
    const filter = typeof options === "function" ? options : typeof options === "object" && options?.filter;
    const count = typeof options === "number" ? options : typeof options === "object" ? options?.count : undefined;
    const found: Token[] = [];
    let index = direction === 1 ? firstStartingAt(tokens, start) : endOfTokensBefore(tokens, end) - 1;
    for (; index >= 0 && index < tokens.length && found.length < (count ?? Infinity); index += direction) {
      const token = tokens[index];
      if (token.range[0] < start || token.range[1] > end) break;
      if (!filter || filter(token)) found.push(token);
    }
    return direction === 1 ? found : found.reverse();
  }

  #padded(start: number, end: number, before: CountOptions = 0, after = 0): Token[] {
    if (typeof before !== "number") return this.#many(start, end, 1, before);
    const tokens = this.#tokens;
    return tokens.slice(Math.max(0, firstStartingAt(tokens, start) - before), endOfTokensBefore(tokens, end) + after);
  }
}
