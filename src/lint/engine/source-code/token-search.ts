import { firstIndexWhere } from "../../../shared/text";
import type { Comment, Token } from "../types/ast";

type TokenFilter = (token: Token) => boolean;

export type SkipOptions =
  number | TokenFilter | { skip?: number; filter?: TokenFilter | null; includeComments?: boolean };
export type CountOptions =
  number | TokenFilter | { count?: number; filter?: TokenFilter | null; includeComments?: boolean };

export interface Lists {
  tokens: Token[];
  comments: Comment[];
  merged: Token[] | undefined;
}

type Direction = 1 | -1;

export function firstStartingAt(tokens: readonly Token[], offset: number): number {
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

export function listFor(lists: Lists, options: SkipOptions | CountOptions | undefined): Token[] {
  if (typeof options !== "object" || !options?.includeComments) return lists.tokens;
  return (lists.merged ??= mergeInOrder(lists.tokens, lists.comments));
}

export function commentsWithin({ comments }: Lists, start: number, end: number): Comment[] {
  const last = firstIndexWhere(comments.length, (index) => comments[index].range[1] > end);
  return comments.slice(firstStartingAt(comments, start), last);
}

export function findOne(
  lists: Lists,
  start: number,
  end: number,
  direction: Direction,
  options?: SkipOptions,
): Token | null {
  const tokens = listFor(lists, options);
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

export function findMany(
  lists: Lists,
  start: number,
  end: number,
  direction: Direction,
  options?: CountOptions,
): Token[] {
  const tokens = listFor(lists, options);
  const filter = typeof options === "function" ? options : typeof options === "object" && options?.filter;
  const count = typeof options === "number" ? options : typeof options === "object" ? options?.count : undefined;
  const limit = count === undefined || count < 0 ? Infinity : count;
  const found: Token[] = [];
  let index = direction === 1 ? firstStartingAt(tokens, start) : endOfTokensBefore(tokens, end) - 1;
  for (; index >= 0 && index < tokens.length && found.length < limit; index += direction) {
    const token = tokens[index];
    if (token.range[0] < start || token.range[1] > end) break;
    if (!filter || filter(token)) found.push(token);
  }
  return direction === 1 ? found : found.reverse();
}

export function findPadded(lists: Lists, start: number, end: number, before: CountOptions = 0, after = 0): Token[] {
  if (typeof before !== "number") return findMany(lists, start, end, 1, before);
  const { tokens } = lists;
  return tokens.slice(Math.max(0, firstStartingAt(tokens, start) - before), endOfTokensBefore(tokens, end) + after);
}
