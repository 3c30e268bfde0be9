import type { Hunk } from "../../shared/text";
import { splitAtLineEnds, withoutSpaces } from "./code";
import { namesFor } from "./extracted-code";
import type { Site } from "./site";
import { isWord, tokensOf } from "./tokens";

/** The lines that a change took out of the old text, or put into the new one. */
export function changedRuns(text: string, hunks: readonly Hunk[], side: "old" | "new"): string[] {
  const lines = text.split("\n");
  return hunks.map((hunk) => {
    const start = hunk[`${side}Start`] - 1;
    return lines.slice(start, start + hunk[`${side}Count`]).join("\n");
  });
}

/** Tells from text alone whether a file's changed lines could hold the code of some findings, before it is linted. */
export class MovedCodeFinder {
  readonly #rulesByClue = new Map<string, Set<string | null>>();

  constructor(sites: readonly Site[]) {
    for (const site of sites) {
      const own = site.hasName ? site.side.keyOf(site.line) : undefined;
      const around = [site.phrase(-1), site.phrase(1), site.changedNeighbour(-1), site.changedNeighbour(1)];
      for (const clue of [own, ...around, ...namesFor(site)]) {
        if (clue) this.#rulesByClue.set(clue, (this.#rulesByClue.get(clue) ?? new Set()).add(site.finding.ruleId));
      }
    }
  }

  /** The rules of the findings whose code these runs of lines seem to hold, or to name. */
  rulesFor(runs: readonly string[]): Set<string | null> {
    const ruleIds = new Set<string | null>();
    for (const run of runs) {
      const words = tokensOf(run).filter(isWord);
      const phrases = words.slice(2).map((word, at) => `${words[at]} ${words[at + 1]} ${word}`);
      for (const clue of [...splitAtLineEnds(withoutSpaces(run)), ...phrases, ...words]) {
        for (const ruleId of this.#rulesByClue.get(clue) ?? []) ruleIds.add(ruleId);
      }
    }
    return ruleIds;
  }
}
