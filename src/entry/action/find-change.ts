// Which two commits each kind of event compares.
import { isZeroId } from "../../client/git";
import { UserError } from "../../shared/errors";
import type { Clone } from "./clone";
import type { Payload, Workflow } from "./workflow";

interface Start {
  /** Absent when every file is to be checked. */
  base?: string;
  /** The branch that `base` is on, where the change is counted from one. */
  baseName?: string;
  /** What a push merged in from the default branch. Its lines are not the pusher's. */
  otherParents?: string[];
}

export interface CommitRange extends Start {
  head: string;
}

export async function findChange(workflow: Workflow, clone: Clone): Promise<CommitRange> {
  const { inputs, event, payload, sha } = workflow;
  const named = payload.pull_request?.head.sha ?? payload.merge_group?.head_sha ?? (event === "push" ? sha : undefined);
  const head = named ?? clone.head ?? sha;
  const start = inputs.scope === "all" ? {} : await findStart(workflow, clone, head);
  await clone.fetchMissing(head, start.base ?? head, ...(start.otherParents ?? []));
  return { ...start, head };
}

async function findStart(workflow: Workflow, clone: Clone, head: string): Promise<Start> {
  const { event, payload, log } = workflow;
  if (payload.pull_request) {
    const baseName = payload.pull_request.base.ref;
    const tip = await targetTip(workflow, clone, payload.pull_request);
    return { base: (await clone.branchPoint({ id: tip }, head)) ?? refuseUnrelated(baseName), baseName };
  }
  if (payload.merge_group) {
    const { base_sha: base, base_ref: ref } = payload.merge_group as { base_sha: string; base_ref?: string };
    return { base, baseName: ref?.replace(/^refs\/heads\//, "") };
  }
  if (event === "push") return startOfPush(workflow, clone, head);

  const start = await startOnDefaultBranch(workflow, clone, head);
  if (start.base === head) {
    const problem = `No file was checked: this \`${event}\` run has no change against the default branch.`;
    log.annotate("warning", `${problem} Set \`scope: all\` to check every file.`);
  }
  return start;
}

/** The payload's base can lag, and would then make the author answer for what they merged in since. */
async function targetTip(workflow: Workflow, clone: Clone, { base, head }: NonNullable<Payload["pull_request"]>) {
  const { event, sha, ref } = workflow;
  if (event === "pull_request_target") return ref === `refs/heads/${base.ref}` ? sha : base.sha;
  const [first, second] = await clone.parentsOf(sha);
  return second === head.sha ? first : base.sha;
}

async function startOfPush(workflow: Workflow, clone: Clone, head: string): Promise<Start> {
  const { payload, ref, log } = workflow;
  if (payload.deleted) {
    log.note("This push deleted a branch or a tag, so there is nothing to check.");
    return { base: head };
  }
  const branch = payload.repository?.default_branch;
  const isToDefaultBranch = ref === `refs/heads/${branch}`;
  const before = payload.before && !isZeroId(payload.before) ? payload.before : undefined;
  if (before && !payload.forced && (await clone.canFetch(before))) {
    const otherParents = branch && !isToDefaultBranch ? await mergedIn(clone, branch, before, head) : [];
    return { base: before, otherParents };
  }
  if (!isToDefaultBranch) {
    log.note("The change is counted from where this commit left the default branch.");
    return startOnDefaultBranch(workflow, clone, head);
  }

  // The default branch itself was created or rewritten, so it cannot tell what is new.
  const base = before && (await clone.canFetch(before)) ? await clone.branchPoint({ id: before }, head) : undefined;
  if (!base) log.note("No earlier state of this branch can be found, so every file counts as new.");
  return { base };
}

/** The latest commit of `branch` that a push brought in, if it brought in any. */
async function mergedIn(clone: Clone, branch: string, before: string, head: string): Promise<string[]> {
  const parents = await clone.parentsOf(head);
  if (parents.length === 1 && parents[0] === before) return [];
  const point = await clone.branchPoint({ branch }, head);
  // If the branch has taken in the push since, as on a re-run, it can no longer tell whose the lines are.
  if (!point || point === head || point === before) return [];
  return point === (await clone.branchPoint({ branch }, before)) ? [] : [point];
}

async function startOnDefaultBranch({ payload, sha }: Workflow, clone: Clone, head: string): Promise<Start> {
  // A scheduled run's payload may name no repository. Its commit is the default branch's tip.
  const branch = payload.repository?.default_branch;
  if (branch === undefined && head === sha) return { base: head };
  const base = await clone.branchPoint(branch === undefined ? { id: sha } : { branch }, head);
  return { base: base ?? refuseUnrelated(branch), baseName: branch };
}

function refuseUnrelated(branch = "the default branch"): never {
  throw new UserError(`Cannot tell what changed: this commit shares no history with ${branch}.`, {
    remedy: "Set `scope: all` to check every file.",
  });
}
