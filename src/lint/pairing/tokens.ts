// Code is compared as words and single marks. That needs no parser, so it works for every language and processor.

const TOKEN = /[\p{ID_Continue}$]+|\S/gu;
const WORD = /^[\p{ID_Continue}$]/u;
const KEYWORDS = new Set(
  `async await break case catch class const continue debugger default delete do else export extends false finally for
  from function if import in instanceof let new null of return static super switch this throw true try typeof var void
  while with yield`.split(/\s+/),
);
const NAME_WEIGHT = 3;

export const tokensOf = (code: string): string[] => code.match(TOKEN) ?? [];
export const tokenEndsOf = (code: string) => Array.from(code.matchAll(TOKEN), (token) => token.index + token[0].length);
export const isWord = (token: string) => WORD.test(token);

/** Names and values tell one piece of code from another. Keywords and punctuation hardly do. */
export const isName = (token: string) => isWord(token) && !KEYWORDS.has(token);

export const isIdentifier = (token: string | undefined) => token !== undefined && isName(token) && !/^\d/.test(token);

const weigh = (token: string) => (isName(token) ? NAME_WEIGHT : 1);

export const weightOf = (tokens: readonly string[]) => tokens.reduce((sum, token) => sum + weigh(token), 0);

/** The weight of the heaviest sequence that is in both. */
export function sharedWeight(one: readonly string[], other: readonly string[]): number {
  const best = new Uint16Array(other.length + 1);
  for (const token of one) {
    const weight = weigh(token);
    let diagonal = 0;
    for (let at = 1; at <= other.length; at++) {
      const above = best[at];
      best[at] = Math.max(above, best[at - 1], token === other[at - 1] ? diagonal + weight : 0);
      diagonal = above;
    }
  }
  return best[other.length];
}

/** For each token of a line, its place in the line's edited form; -1 for one that is not there. */
export function alignTokens(one: readonly string[], other: readonly string[]): number[] {
  const inPlace = one.map((token, at) => (token === other[at] ? at : -1));
  // Where only words were exchanged, as in `<any, T>` and `<T, any>`, each place stays what it was.
  const hasSameMarks = one.length === other.length && one.every((token, at) => isWord(token) || inPlace[at] >= 0);
  if (hasSameMarks) return inPlace;

  const best = Array.from({ length: one.length + 1 }, () => new Uint16Array(other.length + 1));
  for (let at = one.length - 1; at >= 0; at--) {
    for (let to = other.length - 1; to >= 0; to--) {
      const matched = one[at] === other[to] ? best[at + 1][to + 1] + weigh(one[at]) : 0;
      best[at][to] = Math.max(matched, best[at + 1][to], best[at][to + 1]);
    }
  }
  let to = 0;
  return one.map((token, at) => {
    while (to < other.length && token !== other[to] && best[at][to + 1] > best[at + 1][to]) to++;
    return token === other[to] ? to++ : -1;
  });
}

/** From 0 for nothing in common to 1 for the same tokens. */
export function likeness(one: readonly string[], other: readonly string[]): number {
  return (2 * sharedWeight(one, other)) / (weightOf(one) + weightOf(other) || 1);
}
