import { isComment, type Mentions } from "./history";
import type { PlacedFinding, Remark } from "./remark";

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

export const isEmpty = ({ comments, listed }: ReviewPlan) => comments.length + listed.length === 0;

/**
 * Remarks made earlier count towards the caps, or each run would post the next 30 of a long list. Those that a person
 * resolved do not, or they would keep new ones out for good.
 */
export function planReview(remarks: readonly Remark[], mentions: Mentions, maxComments: number): ReviewPlan {
  function isResolved(finding: PlacedFinding): boolean {
    const mention = mentions.get(finding);
    return isComment(mention) && mention.thread?.closedBy !== undefined;
  }
  // A row in a review's body is enough only while the finding has no line in the diff.
  const newsOf = ({ findings, anchor }: Remark) =>
    findings.filter((finding) => (anchor ? !isComment(mentions.get(finding)) : !mentions.has(finding)));
  const isOnlyFormatting = ({ findings }: Remark) => findings.every(({ ruleId }) => ruleId === "prettier");

  const ranked = remarks
    .filter(({ findings }) => !findings.every(isResolved))
    .map((remark) => ({ remark, news: newsOf(remark) }))
    .sort(
      (a, b) =>
        b.remark.findings[0].severity - a.remark.findings[0].severity ||
        Math.sign(a.news.length) - Math.sign(b.news.length) ||
        Number(isOnlyFormatting(a.remark)) - Number(isOnlyFormatting(b.remark)),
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
