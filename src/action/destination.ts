import { messageOf, UserError } from "../errors";
import { pullRequestsFrom } from "../github";
import type { Workflow } from "./workflow";

/** Where findings go. It comes from the event and from GitHub, never from a saved report. */
export interface Destination {
  commit: string;
  pullNumber?: number;
  /** The ref that code scanning files results under; absent if there is none that would last. */
  ref?: string;
}

function ofPullRequest(pullNumber: number, commit: string): Destination {
  return { commit, pullNumber, ref: `refs/pull/${pullNumber}/head` };
}

export async function findDestination(workflow: Workflow): Promise<Destination> {
  const { payload, sha, ref } = workflow;
  if (payload.pull_request) return ofPullRequest(payload.pull_request.number, payload.pull_request.head.sha);
  if (payload.workflow_run && workflow.inputs.postReports) {
    const commit = payload.workflow_run.head_sha;
    const pullNumber = await pullRequestOfRun(workflow);
    return pullNumber === undefined ? { commit } : ofPullRequest(pullNumber, commit);
  }
  // A merge queue's refs vanish in the middle of a run.
  const isPassing = payload.merge_group || payload.deleted || ref.startsWith("refs/heads/gh-readonly-queue/");
  return { commit: payload.merge_group?.head_sha ?? sha, ref: isPassing ? undefined : ref };
}

/** For a fork, the payload's own list of pull requests is empty. */
async function pullRequestOfRun({ payload, connection, log }: Workflow): Promise<number | undefined> {
  const { head_repository: source, head_branch: branch, head_sha: commit } = payload.workflow_run!;
  const owner = source?.owner?.login ?? source?.full_name?.split("/")[0];
  try {
    const candidates = owner && connection ? await pullRequestsFrom(connection, `${owner}:${branch}`) : [];
    const number = candidates.find(({ head }) => head === commit)?.number;
    if (number === undefined) log.note(`No review was posted: no open pull request has ${commit} as its head.`);
    return number;
  } catch (cause) {
    throw new UserError(`Cannot list the pull requests from ${owner}:${branch}: ${messageOf(cause)}`, {
      remedy: "Give the job `pull-requests: write`, and run it again.",
      cause,
    });
  }
}
