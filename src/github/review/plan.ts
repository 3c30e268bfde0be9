import type { Report } from "../../report";
import { directoryOf } from "../job";
import { findMentions, type Mentions } from "./history";
import { remarksOf, type Remark } from "./remarks";
import { requestFor, type ReviewRequest } from "./request";

export const DEFAULT_MAX_COMMENTS = 30;
const MAX_LISTED = 30;

/** What a review has to say that is new. */
export interface ReviewPlan {
  comments: Remark[];
  /** What goes in the review's body, for want of a line to put it on. */
  listed: Remark[];
  /** How many findings no review mentions, because of the caps. */
  overflow: number;
}

/**
 * Remarks made earlier count towards the caps, or each run would post the next 30 of a long list. Those that a person
 * resolved do not, or they would keep new ones out for good.
 */
export function planReview(remarks: readonly Remark[], mentions: Mentions, maxComments: number): ReviewPlan {
  const isResolved = (remark: Remark) =>
    remark.findings.every((finding) => {
      const mention = mentions.get(finding);
      return typeof mention === "object" && mention.thread?.closedBy !== undefined;
    });
  const ranked = remarks
    .filter((remark) => !isResolved(remark))
    .map((remark) => ({ remark, news: remark.findings.filter((finding) => !mentions.has(finding)) }))
    .sort(
      (a, b) =>
        b.remark.findings[0].severity - a.remark.findings[0].severity ||
        Math.sign(a.news.length) - Math.sign(b.news.length),
    );

  const plan: ReviewPlan = { comments: [], listed: [], overflow: 0 };
  const room = { comments: maxComments, listed: MAX_LISTED };
  for (const { remark, news } of ranked) {
    const part = remark.anchor ? "comments" : "listed";
    const fits = room[part]-- > 0;
    if (news.length === 0) continue;
    if (fits) plan[part].push({ ...remark, findings: news });
    else plan.overflow += news.length + remark.omitted;
  }
  return plan;
}

/** The create-review body for a pull request that has no review of ours yet. */
export function reviewRequest(report: Report): ReviewRequest {
  const results = [{ directory: directoryOf(report), report }];
  const remarks = remarksOf(results);
  const plan = planReview(remarks, findMentions(remarks, { comments: [], listed: [] }), DEFAULT_MAX_COMMENTS);
  return requestFor(plan, results, {});
}
