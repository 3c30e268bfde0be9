// One bad comment fails a whole review, and so do too many. GitHub names no comment, and its wording changes, so every
// refusal is answered the same way: by trying again with some comments moved to the review's body.
import type { Mentions } from "./history";
import type { ReviewPlan } from "./plan";

const MAX_PARTS = 4;

/** The indexes of the comments that an attempt keeps on their lines. */
export type KeptComments = number[];

/** What to try in turn: all but one quarter, for each quarter; then the first half, the first quarter, and none. */
export function selectionsToTry(commentCount: number): KeptComments[] {
  const all = Array.from({ length: commentCount }, (_, index) => index);
  const parts = Math.min(MAX_PARTS, commentCount);
  const allButPart = (part: number) => all.filter((index) => Math.floor((index * parts) / commentCount) !== part);
  const selections = [
    ...Array.from({ length: parts }, (_, step) => allButPart(parts - 1 - step)),
    ...[1 / 2, 1 / 4, 0].map((share) => all.slice(0, commentCount * share)),
  ];
  const distinct = new Map(selections.map((selection) => [selection.join(), selection]));
  return [...distinct.values()].filter(({ length }) => length < commentCount);
}

/** The comments that are not kept go to the review's body, unless an earlier review lists them. */
export function withFewerComments(plan: ReviewPlan, mentions: Mentions, kept: KeptComments): ReviewPlan {
  const moved = plan.comments
    .filter((_, index) => !kept.includes(index))
    .flatMap((remark) => {
      const news = remark.findings.filter((finding) => !mentions.has(finding));
      const unrepaired = news.filter((finding) => remark.unrepaired?.includes(finding));
      return [
        { ...remark, findings: news.filter((finding) => !unrepaired.includes(finding)) },
        { ...remark, findings: unrepaired, fixCommand: undefined },
      ];
    })
    .filter(({ findings }) => findings.length > 0);
  const comments = plan.comments.filter((_, index) => kept.includes(index));
  return { ...plan, comments, listed: moved.concat(plan.listed) };
}
