import type { Comment, Located, Token } from "../types/ast";
import {
  commentsWithin,
  findMany,
  findOne,
  findPadded,
  firstStartingAt,
  listFor,
  type CountOptions,
  type Lists,
  type SkipOptions,
} from "./token-search";

type Ranged = Pick<Located, "range">;

const LISTS = Symbol("tokens");

/** Finds tokens and comments by binary search, so there is no index to build. */
export class TokenStore {
  // Plugins wrap this object in proxies and inherit from it, which `#private` members do not survive.
  private readonly [LISTS]: Lists;

  constructor(tokens: Token[], comments: Comment[]) {
    this[LISTS] = { tokens, comments, merged: undefined };
  }

  get tokensAndComments(): Token[] {
    return listFor(this[LISTS], { includeComments: true });
  }

  getTokenByRangeStart(offset: number, options?: { includeComments?: boolean }): Token | null {
    const tokens = listFor(this[LISTS], options);
    const token = tokens[firstStartingAt(tokens, offset)];
    return token?.range[0] === offset ? token : null;
  }

  getFirstToken(node: Ranged, options?: SkipOptions): Token | null {
    return findOne(this[LISTS], node.range[0], node.range[1], 1, options);
  }

  getLastToken(node: Ranged, options?: SkipOptions): Token | null {
    return findOne(this[LISTS], node.range[0], node.range[1], -1, options);
  }

  getTokenBefore(node: Ranged, options?: SkipOptions): Token | null {
    return findOne(this[LISTS], -1, node.range[0], -1, options);
  }

  getTokenAfter(node: Ranged, options?: SkipOptions): Token | null {
    return findOne(this[LISTS], node.range[1], Infinity, 1, options);
  }

  getFirstTokenBetween(left: Ranged, right: Ranged, options?: SkipOptions): Token | null {
    return findOne(this[LISTS], left.range[1], right.range[0], 1, options);
  }

  getLastTokenBetween(left: Ranged, right: Ranged, options?: SkipOptions): Token | null {
    return findOne(this[LISTS], left.range[1], right.range[0], -1, options);
  }

  /** @deprecated Use `getTokenBefore` with `includeComments`. */
  getTokenOrCommentBefore(node: Ranged, skip?: number): Token | null {
    return this.getTokenBefore(node, { includeComments: true, skip });
  }

  /** @deprecated Use `getTokenAfter` with `includeComments`. */
  getTokenOrCommentAfter(node: Ranged, skip?: number): Token | null {
    return this.getTokenAfter(node, { includeComments: true, skip });
  }

  getFirstTokens(node: Ranged, options?: CountOptions): Token[] {
    return findMany(this[LISTS], node.range[0], node.range[1], 1, options);
  }

  getLastTokens(node: Ranged, options?: CountOptions): Token[] {
    return findMany(this[LISTS], node.range[0], node.range[1], -1, options);
  }

  getTokensBefore(node: Ranged, options?: CountOptions): Token[] {
    return findMany(this[LISTS], -1, node.range[0], -1, options);
  }

  getTokensAfter(node: Ranged, options?: CountOptions): Token[] {
    return findMany(this[LISTS], node.range[1], Infinity, 1, options);
  }

  getFirstTokensBetween(left: Ranged, right: Ranged, options?: CountOptions): Token[] {
    return findMany(this[LISTS], left.range[1], right.range[0], 1, options);
  }

  getLastTokensBetween(left: Ranged, right: Ranged, options?: CountOptions): Token[] {
    return findMany(this[LISTS], left.range[1], right.range[0], -1, options);
  }

  /** Numbers ask for that many more tokens before and after the node. */
  getTokens(node: Ranged, before?: CountOptions, after?: number): Token[] {
    return findPadded(this[LISTS], node.range[0], node.range[1], before, after);
  }

  /** A number asks for that many more tokens on each side. */
  getTokensBetween(left: Ranged, right: Ranged, padding?: CountOptions): Token[] {
    return findPadded(this[LISTS], left.range[1], right.range[0], padding, typeof padding === "number" ? padding : 0);
  }

  commentsExistBetween(left: Ranged, right: Ranged): boolean {
    const { comments } = this[LISTS];
    const comment = comments[firstStartingAt(comments, left.range[1])];
    return comment !== undefined && comment.range[1] <= right.range[0];
  }

  getCommentsBefore(node: Ranged): Comment[] {
    return commentsWithin(this[LISTS], this.getTokenBefore(node)?.range[1] ?? 0, node.range[0]);
  }

  getCommentsAfter(node: Ranged): Comment[] {
    return commentsWithin(this[LISTS], node.range[1], this.getTokenAfter(node)?.range[0] ?? Infinity);
  }

  getCommentsInside(node: Ranged): Comment[] {
    return commentsWithin(this[LISTS], node.range[0], node.range[1]);
  }
}
