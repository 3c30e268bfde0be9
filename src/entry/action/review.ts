import { postReview, type ActionResult, type Links } from "../../output/github";
import { count } from "../../shared/text";
import type { Destination } from "./destination";
import type { Workflow } from "./workflow";

/** Posts the review if one is wanted, and says what became of it. Returns whether the pull request has it. */
export async function review(
  { inputs, connection, log }: Workflow,
  results: readonly ActionResult[],
  { pullNumber, links }: Pick<Destination, "pullNumber"> & { links: Links },
): Promise<boolean> {
  if (!inputs.review || pullNumber === undefined) return false;
  if (!connection) {
    log.annotate("warning", "No review was posted: `github-token` is empty. Give a token, or set `review: false`.");
    return false;
  }
  const outcome = await postReview(connection, results, { ...links, pullNumber, maxComments: inputs.maxComments });
  if (outcome.kind === "overtaken") {
    log.note("No review was posted: the pull request has a newer commit than the one that this run checked.");
    return false;
  }
  if (outcome.kind === "not-permitted") {
    log.note(
      "No review was posted: the token cannot write to this pull request. Give the job `pull-requests: write`. " +
        "For a fork, save the findings with `report-file` and post them from `workflow_run`.",
    );
    return false;
  }
  if ("reason" in outcome) {
    const cause = outcome.kind === "rate-limited" ? " within GitHub's rate limit" : "";
    const problem = `The review could not be posted${cause}, so see the job summary, or run the job again later.`;
    log.annotate("warning", `${problem} GitHub said: ${outcome.reason}`);
    return false;
  }
  log.info(outcome.kind === "posted" ? "Posted a review." : "No review was posted: it would have said nothing new.");
  if (outcome.closed > 0) log.info(`Closed ${count(outcome.closed, "comment")} that no longer applied.`);
  if (outcome.left > 0) log.note(`Could not close ${count(outcome.left, "stale comment")}. The next run tries again.`);
  return true;
}
