import { UserError } from "../../shared/errors";
import { unknownRef } from "./base-errors";
import type { ChangeRequest, NewSide } from "./change";
import { isZeroId, resolveCommits } from "./commits";
import { findBase, meaningsOf } from "./find-base";
import { otherParentsOf } from "./operations";
import type { Repository } from "./repository";

export interface Sides {
  /** The old side's commit; absent where it is the empty tree. */
  base?: string;
  baseName?: string;
  /** The commits besides `base` whose lines are not the author's, such as the other parents of a merge. */
  otherParents: readonly string[];
  newSide: NewSide;
  notice?: string;
}

/** Reads a base of the form `A...B`, or `A..B`, as a base and a head. As in git, a side left out is HEAD. */
export function splitRange<Options extends { base?: string; head?: string }>(options: Options): Options {
  // `:/text` searches the messages of commits. No other name of a commit has two dots in a row.
  const range = /^(?!:\/)(.*?)\.{2,3}(.*)$/.exec(options.base ?? "");
  if (!range) return options;
  if (options.head !== undefined) {
    throw new UserError(`--base ${JSON.stringify(options.base)} and --head each name the new side of the change.`, {
      remedy: "Give only one.",
    });
  }
  return { ...options, base: range[1] || "HEAD", head: range[2] || "HEAD" };
}

/** Works out which two things a request compares. */
export async function resolveSides(repository: Repository, request: ChangeRequest): Promise<Sides> {
  const { base, head, staged, everything, exactBase } = splitRange(request);
  const otherParents = exactBase?.otherParents ?? [];
  if (staged && head !== undefined) {
    const other = request.head === undefined ? "a range in --base" : "--head";
    throw new UserError(`--staged and ${other} each name the new side of the change.`, { remedy: "Give only one." });
  }
  if (staged && base === undefined && !everything) {
    return { base: repository.head, otherParents: await otherParentsOf(repository), newSide: { kind: "index" } };
  }
  if (head !== undefined && isZeroId(head) && repository.head) {
    const notice = "The all-zero id stands for a deleted branch, so there is nothing to check.";
    return { base: repository.head, otherParents, newSide: { kind: "commit", id: repository.head }, notice };
  }

  const headId = head === undefined ? undefined : await commitOf(repository, "--head", head);
  const newSide: NewSide = headId ? { kind: "commit", id: headId } : { kind: staged ? "index" : "worktree" };
  if (everything) {
    await refuseUnknownBase(repository, request);
    return { otherParents: [], newSide };
  }
  const tipId = headId ?? repository.head;
  if (base !== undefined && (exactBase || !tipId)) {
    const id = await commitOf(repository, "--base", base);
    return { base: exactBase && id, baseName: exactBase?.name, otherParents, newSide };
  }
  if (!tipId) return { otherParents, newSide };

  const { id, name, notice } = await findBase(repository, { id: tipId, name: head ?? "HEAD" }, base);
  return { base: id, baseName: name, otherParents, newSide, notice };
}

/** For a run that checks every file. It needs no base, but a misspelt one should not go unnoticed. */
export async function refuseUnknownBase(repository: Repository, options: { base?: string; head?: string }) {
  const { base } = splitRange(options);
  if (base !== undefined && !isZeroId(base)) await meaningsOf(repository, base);
}

async function commitOf(repository: Repository, flag: string, ref: string): Promise<string> {
  const [id] = await resolveCommits(repository.git, [ref]);
  if (!id) throw await unknownRef(repository, flag, ref);
  return id;
}
