import { messageOf } from "../../errors";
import type { JobResult } from "../job";
import type { Links } from "../review/body";
import type { Mentions } from "../review/history";
import { findMentions } from "../review/mentions";
import { isEmpty, planReview, withFewerComments, type ReviewPlan } from "../review/plan";
import { remarksOf, type Remark } from "../review/remarks";
import { requestFor } from "../review/request";
import { findStale, type Stale } from "../review/stale";
import { isRateLimit, isRefusal, optional, statusOf, type Connection } from "./connection";
import { diffViews, newestCommit } from "./pull-requests";
import { readHistory } from "./read-history";
import { removeStale } from "./remove-stale";

const MAX_SERVER_ERRORS = 3;
/** How long a review whose request failed is given to appear, in milliseconds. */
const TIME_TO_APPEAR = 2000;
const MAX_PARTS = 4;

export interface ReviewOptions extends Links {
  pullNumber: number;
  maxComments: number;
}

export type ReviewOutcome =
  | { kind: "posted" | "nothing-new"; closed: number; left: number }
  /** The pull request has a newer commit than the one that was checked. */
  | { kind: "overtaken" }
  | { kind: "not-permitted" }
  | { kind: "rate-limited" | "failed"; reason: string };

interface Task extends ReviewOptions {
  connection: Connection;
  results: readonly JobResult[];
  remarks: readonly Remark[];
}

/** How the pull request differs from what the findings call for. */
interface Difference {
  plan: ReviewPlan;
  stale: Stale;
  mentions: Mentions;
  reviewCount: number;
}

/** Nothing if a later push has overtaken the commit that was checked. */
async function readDifference(task: Task): Promise<Difference | undefined> {
  const { connection, pullNumber, results, remarks, maxComments } = task;
  const history = await readHistory(connection, pullNumber);
  // Asked last, so that all we have read is known to be about our commit or an earlier one.
  if ((await newestCommit(connection, pullNumber)) !== results[0].report.head) return undefined;
  const mentions = findMentions(results, remarks, history);
  return {
    plan: planReview(remarks, mentions, maxComments),
    stale: findStale(results, history, mentions),
    mentions,
    reviewCount: history.reviews.length,
  };
}

/** Which comments an attempt keeps on their lines. The others are listed in the review's body. */
type Selection = (index: number) => boolean;

/** One bad comment fails a whole review and GitHub does not say which, so each further attempt leaves others out. */
function selectionsAfter(refusal: string, total: number): Selection[] {
  if (/pending review|commit oid/i.test(refusal) || total === 0) return [];
  const parts = Math.min(MAX_PARTS, total);
  const firstShare =
    (share: number): Selection =>
    (index) =>
      index < Math.floor(total * share);
  const allButPart =
    (part: number): Selection =>
    (index) =>
      Math.floor((index * parts) / total) !== part;
  const tries = /too quickly/i.test(refusal)
    ? [firstShare(1 / 2), firstShare(1 / 4)]
    : Array.from({ length: parts }, (_, step) => allButPart(parts - 1 - step));
  return total === 1 ? [firstShare(0)] : [...tries, firstShare(0)];
}

/** Posts what is new. Returns whether there was anything, and what is stale then; nothing if the run is overtaken. */
async function postNews(task: Task): Promise<{ isPosted: boolean; stale: Stale } | undefined> {
  const { connection, pullNumber, results } = task;
  let keeps: Selection = () => true;
  let selections: Selection[] | undefined;
  let serverErrors = 0;
  let lastFailure: unknown;
  let reviewsAtFirst: number | undefined;

  // A review can land although its request failed, so every attempt starts from what the pull request holds now.
  for (;;) {
    const difference = await readDifference(task);
    if (!difference) return undefined;
    const { mentions, stale, reviewCount } = difference;
    reviewsAtFirst ??= reviewCount;
    const plan = withFewerComments(difference.plan, mentions, keeps);
    if (isEmpty(plan)) return { isPosted: reviewCount > reviewsAtFirst, stale };
    if (serverErrors === MAX_SERVER_ERRORS) throw lastFailure;

    try {
      const route = "POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews";
      const request = requestFor(plan, results, task);
      await connection.octokit.request(route, { ...connection.repository, pull_number: pullNumber, ...request });
    } catch (error) {
      lastFailure = error;
      if (statusOf(error) >= 500) {
        await connection.clock.sleep(TIME_TO_APPEAR * ++serverErrors);
      } else {
        if (statusOf(error) !== 422) throw error;
        selections ??= selectionsAfter(messageOf(error), plan.comments.length);
        if (selections.length === 0) throw error;
        keeps = selections.shift()!;
      }
      connection.log(`The review met an error: ${messageOf(error)}`);
      continue;
    }
    return { isPosted: true, stale: (await staleAfterPosting(task)) ?? stale };
  }
}

/**
 * Another run, or an attempt of ours that seemed to fail, may have posted the same meanwhile. Every run keeps the oldest
 * of such twins. Nothing if the pull request does not show all that it should: what it lacks must not look stale.
 */
async function staleAfterPosting(task: Task): Promise<Stale | undefined> {
  const difference = await optional(readDifference(task));
  return difference && isEmpty(difference.plan) ? difference.stale : undefined;
}

/** Posts at most one review, so that each finding has one comment that can be used, and closes our other comments. */
export async function postReview(
  connection: Connection,
  results: readonly JobResult[],
  options: ReviewOptions,
): Promise<ReviewOutcome> {
  const files = results.flatMap(({ report }) => report.files);
  const paths = files.filter(({ findings, untouched }) => findings.length > 0 && !untouched).map(({ path }) => path);
  const views = await optional(diffViews(connection, options.pullNumber, paths));
  try {
    const news = await postNews({ ...options, connection, results, remarks: remarksOf(results, views) });
    if (!news) return { kind: "overtaken" };
    const counts = await removeStale(connection, options.pullNumber, news.stale);
    return { kind: news.isPosted ? "posted" : "nothing-new", ...counts };
  } catch (error) {
    if (isRefusal(error)) return { kind: "not-permitted" };
    return { kind: isRateLimit(error) ? "rate-limited" : "failed", reason: messageOf(error) };
  }
}
