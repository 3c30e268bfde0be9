import type { operations } from "@octokit/openapi-types";
import type { Report } from "../../../protocol/report";
import { combinedReport, directoryOf, type ActionResult } from "../job";
import { reviewBody, type Links } from "./body";
import { commentFor } from "./comment";
import { DEFAULT_MAX_COMMENTS, planReview, type ReviewPlan } from "./plan";
import { remarksOf } from "./make-remarks";

export type ReviewRequest = NonNullable<
  operations["pulls/create-review"]["requestBody"]
>["content"]["application/json"];

export function requestFor(plan: ReviewPlan, results: readonly ActionResult[], links: Links): ReviewRequest {
  const { head, rules } = combinedReport(results);
  return {
    ...(head !== undefined && { commit_id: head }),
    event: "COMMENT",
    body: reviewBody(plan, results, links),
    comments: plan.comments.map((remark) => commentFor(remark, rules)),
  };
}

/** The create-review body for a pull request that has no review of ours yet. */
export function reviewRequest(report: Report): ReviewRequest {
  const results = [{ directory: directoryOf(report), report }];
  return requestFor(planReview(remarksOf(results), new Map(), DEFAULT_MAX_COMMENTS), results, {});
}
