import { closest, distance } from "fastest-levenshtein";

/** A sentence naming the candidate nearest to a mistyped name, with a leading space; empty if none is near. */
export function didYouMean(typed: string, candidates: Iterable<string>): string {
  const nearest: string | undefined = closest(typed, [...candidates]);
  const isNear = nearest !== undefined && distance(typed, nearest) <= Math.max(2, typed.length / 3);
  return isNear ? ` Did you mean "${nearest}"?` : "";
}
