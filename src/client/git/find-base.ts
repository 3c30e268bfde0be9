// Which commit a change is counted from. The order is that of "Finding the base" in docs/ci.md.
import { existsSync } from "node:fs";
import path from "node:path";
import { branchNotFetched, noDefaultBranch, noMergeBase, unknownRef } from "./base-errors";
import { type Branch, Branches } from "./branches";
import { defaultBranchOf, isCi, type TargetBranch, targetOf } from "./ci";
import { findMergeBase, findPresentCommit, isZeroId, resolveCommits } from "./commits";
import type { Repository } from "./repository";

export interface Base {
  /** Where the new side left the base. Absent if every line is new. */
  id?: string;
  name?: string;
  notice?: string;
}

/** The commit that the new side is, or stands on. */
export interface Tip {
  id: string;
  name: string;
}

/** A branch, and where the tip left it. */
type BaseCandidate = Branch & { point: string };

const MAIN_NAMES = ["main", "master"];
const OTHER_USUAL_NAMES = ["develop", "trunk"];

export async function findBase(repository: Repository, tip: Tip, given: string | undefined): Promise<Base> {
  if (given !== undefined && !isZeroId(given)) return toBase(await fromOption(repository, tip, given));

  const { env } = repository.git;
  const target = targetOf(env);
  // Git gives hooks the all-zero id for a branch that the remote does not have yet.
  const isFirstPush = given !== undefined;
  const found = await (target ? fromTarget(repository, tip, target) : fromDefaultBranch(repository, tip, isFirstPush));
  if (!found) return withoutBase(repository, tip, isFirstPush);
  if (found.point !== tip.id || !isCi(env)) return toBase(found);
  const advice = "To check a push, name the commit before it with --base; `--scope all` checks every file.";
  return { ...toBase(found), notice: `No commit was checked: ${found.name} already has ${tip.name}. ${advice}` };
}

const toBase = ({ point, name }: BaseCandidate): Base => ({ id: point, name });

async function fromOption(repository: Repository, tip: Tip, ref: string): Promise<BaseCandidate> {
  return nearest(repository, await withBranchPoints(repository, tip, await meaningsOf(repository, ref)));
}

/** What the value of `--base` can stand for: a commit, or else the branch of that name on each remote. */
export async function meaningsOf(repository: Repository, ref: string): Promise<Branch[]> {
  const [id] = await resolveCommits(repository.git, [ref]);
  if (id) return [{ name: ref, id }];
  const branches = ref.includes("\0") ? [] : (await Branches.named(repository.git, [ref])).copiesOf(ref);
  if (branches.length === 0) throw await unknownRef(repository, "--base", ref);
  return branches;
}

async function fromTarget(repository: Repository, tip: Tip, target: TargetBranch): Promise<BaseCandidate> {
  const { git } = repository;
  const { branch: name, commit } = target;
  const [branches, id] = await Promise.all([Branches.named(git, [name]), commit && findPresentCommit(git, commit)]);
  // A fork's branch can have the target's name, and is then what is checked out.
  const copies = [...branches.copiesOf(name).filter((copy) => !copy.isCheckedOut), ...(id ? [{ name, id }] : [])];
  if (copies.length === 0) throw await branchNotFetched(repository, target);
  const candidates = await withBranchPoints(repository, tip, copies, name);
  const lackingTip = candidates.filter(({ point }) => point !== tip.id);
  return nearest(repository, lackingTip.length > 0 ? lackingTip : candidates);
}

async function fromDefaultBranch(repository: Repository, tip: Tip, isFirstPush: boolean) {
  const { git, gitDir } = repository;
  const named = [defaultBranchOf(git.env) ?? [], MAIN_NAMES].flat();
  const usual = [...named, ...OTHER_USUAL_NAMES];
  let branches = await Branches.named(git, usual);
  const { remoteDefaults } = branches;
  if (remoteDefaults.some((name) => !usual.includes(name))) {
    branches = await Branches.named(git, [...remoteDefaults, ...usual]);
  }
  const defaults = [
    ...branches.remoteHeads,
    ...[...remoteDefaults, ...named].flatMap((name) => branches.copiesOf(name)),
  ];
  const others = OTHER_USUAL_NAMES.flatMap((name) => branches.copiesOf(name));

  // A branch compared with itself hides its commits. That is right only where nothing else can be the default branch.
  const own = (defaults.length > 0 ? defaults : others).find((branch) => branch.isCheckedOut);
  const isFetchedByCi = isCi(git.env) && existsSync(path.join(gitDir, "FETCH_HEAD"));
  const isOwnTheDefault = own && !isFetchedByCi && !defaults.some((branch) => branch.isRemote);
  const all = [...defaults, ...others].filter((branch) => !branch.isCheckedOut || (isOwnTheDefault && branch === own));
  const usable = all.filter((branch) => branch.isRemote || !isFirstPush || branch.id !== tip.id);
  if (usable.length === 0) return undefined;

  const candidates = await withBranchPoints(repository, tip, usable);
  // A job has only commits to check, so that `develop` already has them must not hide them from the default branch.
  const isDefault = ({ name }: Branch) => defaults.some((branch) => branch.name === name);
  const mayHideCommits = isCi(git.env) && candidates.some(isDefault);
  return nearest(
    repository,
    candidates.filter((one) => !mayHideCommits || isDefault(one) || one.point !== tip.id),
  );
}

async function withoutBase(repository: Repository, tip: Tip, isFirstPush: boolean): Promise<Base> {
  const { git, head = tip.id } = repository;
  if (isCi(git.env)) throw await noDefaultBranch(repository, defaultBranchOf(git.env));
  const problem = "No default branch was found to compare with";
  if (isFirstPush) return { notice: `${problem}, so every line counts as new.` };
  const [{ point }] = await withBranchPoints(repository, tip, [{ name: "HEAD", id: head }]);
  const checked = tip.id === head ? "uncommitted changes were" : `what ${tip.name} adds to HEAD was`;
  return { id: point, name: "HEAD", notice: `${problem}, so only ${checked} checked. Name a branch with --base.` };
}

/** Leaves out the branches that the history at hand does not join to the tip. At least one remains. */
async function withBranchPoints(repository: Repository, tip: Tip, branches: Branch[], nameOnRemote?: string) {
  const ids = [...new Set(branches.map(({ id }) => id))];
  const points = await Promise.all(ids.map((id) => findMergeBase(repository.git, id, tip.id)));
  const candidates = branches.flatMap((branch): BaseCandidate | [] => {
    const point = points[ids.indexOf(branch.id)];
    return point ? { ...branch, point } : [];
  });
  if (candidates.length === 0) throw await noMergeBase(repository, tip.name, branches[0], nameOnRemote);
  return candidates;
}

/** The first candidate whose branch point is not behind that of another. */
async function nearest({ git }: Repository, candidates: readonly BaseCandidate[]): Promise<BaseCandidate> {
  const points = [...new Set(candidates.map(({ point }) => point))];
  const latest = points.length > 1 ? await git.lines(["merge-base", "--independent", ...points]) : points;
  return candidates.find(({ point }) => latest.includes(point))!;
}
