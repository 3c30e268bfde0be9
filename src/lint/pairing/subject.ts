// What a finding is about. "Unexpected any" does not say whether it is on `id: any` or `token: any`, but the code does.
import type { Site } from "./site";
import { isName } from "./tokens";

export interface NamePair {
  oldName: string;
  newName: string;
}

/** A name beyond one of these belongs to another parameter, operand or statement. */
const SEPARATORS = new Set(",;{}&|");

/** The first names that differ between two sites, if they are part of what the findings are about. */
export function differingSubject(before: Site, after: Site): NamePair | undefined {
  const [one, other] = [before.nearby, after.nearby];
  // A missing semicolon, for one, is about its whole line.
  if (one.right.onLine.length === 0) return undefined;
  return (
    differenceToTheLeft(one.left.onLine, other.left.onLine) ?? differenceInPath(one.right.onLine, other.right.onLine)
  );
}

/** Passes what both have, commas included, to reach `id` and `token` in `id: Map<K, any>` and `token: Map<K, any>`. */
function differenceToTheLeft(oldTokens: string[], newTokens: string[]): NamePair | undefined {
  let at = 0;
  while (at < oldTokens.length && oldTokens[at] === newTokens[at]) at++;
  if (at > 0 && SEPARATORS.has(oldTokens[at - 1])) return undefined;
  return pairOf(firstNameIn(oldTokens.slice(at)), firstNameIn(newTokens.slice(at)));
}

/** Compares the first name from the findings' start on, with its members: `user.id` and `user.token`. */
function differenceInPath(oldTokens: string[], newTokens: string[]): NamePair | undefined {
  let [one, other] = [oldTokens, newTokens].map((tokens) => tokens.indexOf(firstNameIn(tokens) ?? ""));
  if (one < 0 || other < 0) return undefined;
  while (oldTokens[one] === newTokens[other] && oldTokens[one + 1] === "." && newTokens[other + 1] === ".") {
    [one, other] = [one + 2, other + 2];
  }
  return pairOf(oldTokens[one], newTokens[other]);
}

function firstNameIn(tokens: string[]): string | undefined {
  const first = tokens.find((token) => isName(token) || SEPARATORS.has(token));
  return first && isName(first) ? first : undefined;
}

function pairOf(oldName: string | undefined, newName: string | undefined): NamePair | undefined {
  return oldName && newName && oldName !== newName ? { oldName, newName } : undefined;
}
