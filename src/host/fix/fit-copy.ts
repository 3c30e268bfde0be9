import type { FixGroup } from "../../protocol/report";
import { applyEdits } from "../../shared/text";
import { editsOf } from "./candidates";
import { Finisher } from "./finisher";
import { findHarm } from "./harm";
import { UNUSED_DIRECTIVE } from "./passes";
import { read, trialsFor } from "./reader";
import { findPartedComments } from "./silencing-comments";
import type { FileLinter } from "./types";

type Group = Pick<FixGroup, "edits" | "ruleIds">;

export interface Copy {
  /** A working file with unstaged edits. */
  text: string;
  /** Absent if only Prettier covers the file. */
  file?: FileLinter;
  /** Absent if no formatter covers the file. */
  formatter?: { ruleId: string; isPartOfFormat(text: string, other: string): Promise<boolean> };
  /** Whether the user takes every fix for safe. */
  unsafeFixes: boolean;
}

/**
 * For groups that were worked out on another version of a file, whether each is right for this one too. They are if
 * their rules, left to fix all that they can, make the same of the text with them as without them.
 */
export async function findFitting(groups: Group[], { text, file, formatter, unsafeFixes }: Copy): Promise<boolean[]> {
  const names = [...new Set(groups.flatMap(({ ruleIds }) => ruleIds))];
  const ruleIds = names
    .filter((name) => name !== formatter?.ruleId)
    .map((name) => (name === UNUSED_DIRECTIVE ? null : name));
  const linted = file && { ...file, findings: file.config.processor ? file.lintWith(text, []) : [] };
  const finisher = file && new Finisher(file, ruleIds);
  const before = linted && read(linted, text);
  if (before?.parses === false) return groups.map(() => false);

  async function fit(some: Group[]): Promise<boolean> {
    const fixed = applyEdits(text, editsOf(some));
    const after = linted && read(linted, fixed);
    if (after && (!after.parses || (!unsafeFixes && findHarm(linted, before!, after, editsOf(some))))) return false;
    if (!formatter || !names.includes(formatter.ruleId)) return finisher?.endAlike(text, fixed) === true;
    if (findPartedComments(text, fixed).length > 0) return false;
    return formatter.isPartOfFormat(finisher?.finish(text) ?? text, finisher?.finish(fixed) ?? fixed);
  }

  const fitting = new Set<Group>();
  let trialsLeft = trialsFor(text);
  async function search(some: Group[]): Promise<void> {
    if (trialsLeft-- <= 0) return;
    if (await fit(groups.filter((group) => fitting.has(group) || some.includes(group)))) {
      for (const group of some) fitting.add(group);
    } else if (some.length > 1) {
      await search(some.slice(0, some.length >> 1));
      await search(some.slice(some.length >> 1));
    }
  }
  await search(groups);
  return groups.map((group) => fitting.has(group));
}
