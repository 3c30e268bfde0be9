import type { HeldBack } from "../report";

export const MAX_PASSES = 10;

/** The reasons that need no detail. */
export const HELD_BACK = {
  off: { code: "off", reason: 'settings.hunklint.fixes sets this rule to "off"' },
  outsideChange: {
    code: "outside-change",
    reason: "it would alter lines outside the change (--scope files applies it)",
  },
  syntax: { code: "syntax", reason: "the file would no longer parse" },
  comment: { code: "comment", reason: "it would delete words of a comment" },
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

export function undoneBy(ruleIds: readonly string[]): HeldBack {
  return { code: "conflict", reason: `the fixes of ${ruleIds.join(" and ")} undo each other` };
}
