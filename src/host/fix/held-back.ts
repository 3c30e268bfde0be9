import { SCOPES, type HeldBack } from "../../protocol/report";
import type { FixInput } from "./types";

export const MAX_PASSES = 10;

/** The reasons that need no detail. */
export const HELD_BACK = {
  off: { code: "off", reason: 'settings.hunklint.fixes sets this rule to "off"' },
  suppressed: {
    code: "off",
    reason: "eslint-suppressions.json lists this rule for the file, so `eslint --fix` leaves it too",
  },
  actsElsewhere: { code: "unsafe", reason: "it also acts outside this file (`eslint --fix` applies both parts)" },
  syntax: { code: "syntax", reason: "the file would no longer parse" },
  comment: { code: "comment", reason: "it would delete words of a comment" },
  partsComment: {
    code: "comment",
    reason: "it would part a comment that silences a line from the code that it covers",
  },
  untried: { code: "conflict", reason: "too many of this rule's fixes in the file fail the checks to try each" },
  directive: { code: "comment", reason: "a config with more rules may need this directive" },
  tree: { code: "tree", reason: "a fix of whitespace would change what the code means" },
  bom: { code: "encoding", reason: "it would add or remove the byte order mark" },
  bytes: { code: "encoding", reason: "the file is not UTF-8, and the fix would damage its other characters" },
  noEffect: { code: "conflict", reason: "it changes nothing" },
  unsettled: { code: "conflict", reason: `the fixes had not settled after ${MAX_PASSES} passes` },
} satisfies Record<string, HeldBack>;

export function unsafeBecause(harm: string): HeldBack {
  return { code: "unsafe", reason: `${harm} (--unsafe-fixes applies it)` };
}

type RunSettings = Pick<FixInput, "scope" | "fixCommand">;

function withCommand(problem: string, { fixCommand = "hunklint --fix" }: RunSettings): string {
  return `${problem} (\`${fixCommand} --scope introduced\` applies it, or --scope files if the finding is old)`;
}

export function outsideChange(run: RunSettings): HeldBack {
  return { code: "outside-change", reason: withCommand("it would alter lines outside the change", run) };
}

export function causes(ruleId: string, run: RunSettings): HeldBack {
  const problem = `it would leave a problem with ${ruleId} that only an edit of other lines repairs`;
  return { code: "outside-change", reason: withCommand(problem, run) };
}

export function partOfLargerEdit(run: RunSettings): HeldBack {
  const problem = "it is one part of a larger edit, and not right without the rest";
  return { code: "partial", reason: SCOPES[run.scope].fixes === "changed-lines" ? withCommand(problem, run) : problem };
}

export function undoneBy(ruleIds: readonly string[]): HeldBack {
  return { code: "conflict", reason: `the fixes of ${ruleIds.join(" and ")} undo each other` };
}
