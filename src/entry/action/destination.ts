import {
  isRefusal,
  mergeBaseOnGitHub,
  pullRequestsFrom,
  type ActionResult,
  type PullRequest,
} from "../../output/github";
import { messageOf, UserError } from "../../shared/errors";
import type { Workflow } from "./workflow";

/** Where findings go. It comes from the event and from GitHub: a saved report can only choose among their answers. */
export interface Destination {
  commit: string;
  pullNumber?: number;
  /** The ref that code scanning files results under; absent if there is none that would last. */
  ref?: string;
}

const followedRun = ({ payload, inputs }: Workflow) =>
  inputs.postReports.length > 0 ? payload.workflow_run : undefined;

/** The commit that this run is about. */
export function commitOf(workflow: Workflow): string {
  const { payload, sha } = workflow;
  return payload.pull_request?.head.sha ?? followedRun(workflow)?.head_sha ?? payload.merge_group?.head_sha ?? sha;
}

export async function findDestination(workflow: Workflow, results: readonly ActionResult[]): Promise<Destination> {
  const { payload, ref } = workflow;
  const commit = commitOf(workflow);
  const pullNumber = followedRun(workflow)
    ? await pullRequestOfRun(workflow, results[0])
    : payload.pull_request?.number;
  if (pullNumber !== undefined) return { commit, pullNumber, ref: `refs/pull/${pullNumber}/head` };
  // A merge queue's refs vanish in the middle of a run.
  const isPassing = payload.merge_group || payload.deleted || ref.startsWith("refs/heads/gh-readonly-queue/");
  return { commit, ref: isPassing || followedRun(workflow) ? undefined : ref };
}

/** One branch can be open against several bases, and the payload does not say which of them started the run. */
async function pullRequestOfRun(workflow: Workflow, result: ActionResult): Promise<number | undefined> {
  const commit = commitOf(workflow);
  const candidates = (await pullRequestsOfBranch(workflow)).filter(({ head }) => head === commit);
  async function wasLinted(candidate: PullRequest): Promise<boolean> {
    if (result.pullNumber !== undefined) return candidate.number === result.pullNumber;
    return candidates.length === 1 || sharesBase(workflow, candidate, result);
  }
  for (const candidate of candidates) if (await wasLinted(candidate)) return candidate.number;

  const reason =
    candidates.length === 0
      ? `no open pull request has ${commit} as its head`
      : `the report is not about any of the open pull requests of ${commit}`;
  workflow.log.note(`No review was posted: ${reason}.`);
  return undefined;
}

/** A report of version 1 names no pull request, only the commit that it was compared with. */
async function sharesBase({ connection }: Workflow, { base, head }: PullRequest, { report }: ActionResult) {
  if (report.base === undefined) return true;
  return base !== undefined && (await mergeBaseOnGitHub(connection!, base, head)) === report.base;
}

/** For a fork, the payload's own list of pull requests is empty. */
async function pullRequestsOfBranch({ payload, connection }: Workflow): Promise<PullRequest[]> {
  const { head_repository: source, head_branch: branch } = payload.workflow_run!;
  const owner = source?.owner?.login ?? source?.full_name?.split("/")[0];
  try {
    return owner && connection ? await pullRequestsFrom(connection, `${owner}:${branch}`) : [];
  } catch (cause) {
    throw new UserError(`Cannot list the pull requests from ${owner}:${branch}: ${messageOf(cause)}`, {
      remedy: isRefusal(cause) ? "Give the job `pull-requests: write`." : "Run the job again later.",
      cause,
    });
  }
}
