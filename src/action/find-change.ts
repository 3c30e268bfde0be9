// Which two commits each kind of event compares.
import { UserError } from "../errors";
import { parentsOf, resolveCommit } from "../git";
import type { Clone } from "./clone";
import type { Payload, Workflow } from "./workflow";

export interface CommitRange {
  /** Absent when every file is to be checked. */
  base?: string;
  head: string;
}

export async function findChange(workflow: Workflow, clone: Clone): Promise<CommitRange> {
  const { inputs, event, payload, sha } = workflow;
  const named = payload.pull_request?.head.sha ?? payload.merge_group?.head_sha ?? (event === "push" ? sha : undefined);
  const head = named ?? (await resolveCommit(clone.cwd, "HEAD")) ?? sha;
  const base = inputs.scope === "all" ? undefined : await findBase(workflow, clone, head);
  await clone.fetchMissing(head, base ?? head);
  return { base, head };
}

async function findBase(workflow: Workflow, clone: Clone, head: string): Promise<string | undefined> {
  const { event, payload, log } = workflow;
  if (payload.pull_request) {
    const tip = await targetTip(workflow, clone, payload.pull_request);
    const base = await clone.branchPoint({ id: tip }, head);
    return base ?? refuseUnrelated(payload.pull_request.base.ref);
  }
  if (payload.merge_group) return payload.merge_group.base_sha;
  if (event === "push") return baseOfPush(workflow, clone, head);

  const base = await baseOnDefaultBranch(workflow, clone, head);
  if (base === head) {
    const problem = `No file was checked: this \`${event}\` run has no change against the default branch.`;
    log.annotate("warning", `${problem} Set \`scope: all\` to check every file.`);
  }
  return base;
}

/** The payload's base can lag, and would then make the author answer for what they merged in since. */
async function targetTip(workflow: Workflow, clone: Clone, { base, head }: NonNullable<Payload["pull_request"]>) {
  const { event, sha, ref } = workflow;
  if (event === "pull_request_target") return ref === `refs/heads/${base.ref}` ? sha : base.sha;
  const [first, second] = (await clone.canFetch(sha)) ? await parentsOf(clone.cwd, sha) : [];
  return second === head.sha ? first : base.sha;
}

async function baseOfPush(workflow: Workflow, clone: Clone, head: string): Promise<string | undefined> {
  const { payload, ref, log } = workflow;
  if (payload.deleted) {
    log.note("This push deleted a branch or a tag, so there is nothing to check.");
    return head;
  }
  const before = /^0*$/.test(payload.before ?? "") ? undefined : payload.before;
  if (before && !payload.forced && (await clone.canFetch(before))) return before;
  if (ref !== `refs/heads/${payload.repository?.default_branch}`) {
    log.note("The change is counted from where this commit left the default branch.");
    return baseOnDefaultBranch(workflow, clone, head);
  }

  // The default branch itself was created or rewritten, so it cannot tell what is new.
  const base = before && (await clone.canFetch(before)) ? await clone.branchPoint({ id: before }, head) : undefined;
  if (!base) log.note("No earlier state of this branch can be found, so every file counts as new.");
  return base;
}

async function baseOnDefaultBranch({ payload, sha }: Workflow, clone: Clone, head: string): Promise<string> {
  // A scheduled run's payload may name no repository. Its commit is the default branch's tip.
  const branch = payload.repository?.default_branch;
  if (branch === undefined && head === sha) return head;
  return (await clone.branchPoint(branch === undefined ? { id: sha } : { branch }, head)) ?? refuseUnrelated(branch);
}

function refuseUnrelated(branch = "the default branch"): never {
  throw new UserError(`Cannot tell what changed: this commit shares no history with ${branch}.`, {
    remedy: "Set `scope: all` to check every file.",
  });
}
