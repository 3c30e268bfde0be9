import { messageOf } from "../../../shared/errors";
import type { ActionResult } from "../job";
import type { Links } from "../review/body";
import { selectionsToTry, withFewerComments, type KeptComments } from "../review/fewer-comments";
import type { History } from "../review/history";
import { findMentions } from "../review/mentions";
import { isEmpty, planReview, type ReviewPlan } from "../review/plan";
import type { Remark } from "../review/remark";
import { remarksOf } from "../review/make-remarks";
import { requestFor } from "../review/request";
import { findOutdated, findStale, type Stale } from "../review/stale";
import { isRateLimit, isRefusal, optional, SEND_ONCE, statusOf, type Connection } from "./connection";
import { diffViews, newestCommit } from "./pull-requests";
import { readHistory } from "./read-history";
import { removeStale } from "./remove-stale";

const MAX_SERVER_ERRORS = 3;
/** How long a review whose request failed is given to appear, in milliseconds. */
const TIME_TO_APPEAR = 2000;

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

interface ReviewPosting extends ReviewOptions {
  connection: Connection;
  results: readonly ActionResult[];
  remarks: readonly Remark[];
}

async function readPullRequest({ connection, pullNumber, results }: ReviewPosting) {
  const history = await readHistory(connection, pullNumber);
  // Asked last, so that all we have read is known to be about our commit or an earlier one.
  const isOvertaken = (await newestCommit(connection, pullNumber)) !== results[0].report.head;
  return { history, isOvertaken };
}

/** How the pull request differs from what the findings call for. */
function compare({ results, remarks, maxComments }: ReviewPosting, history: History, kept?: KeptComments) {
  const mentions = findMentions(results, remarks, history);
  const plan = planReview(remarks, mentions, maxComments);
  return { plan: kept ? withFewerComments(plan, mentions, kept) : plan, stale: findStale(results, history, mentions) };
}

function sendReview(task: ReviewPosting, plan: ReviewPlan): Promise<unknown> {
  const { connection, pullNumber, results } = task;
  return connection.octokit.request("POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews", {
    ...connection.repository,
    pull_number: pullNumber,
    ...requestFor(plan, results, task),
    request: SEND_ONCE,
  });
}

/** Posts what is new. Returns whether there was anything, and what is stale then; nothing if the run is overtaken. */
async function postNews(task: ReviewPosting): Promise<{ isPosted: boolean; stale: Stale } | undefined> {
  const { connection } = task;
  let kept: KeptComments | undefined;
  let untried: KeptComments[] | undefined;
  let serverErrors = 0;
  let rateLimits = 0;
  let lastFailure: unknown;
  let reviewsAtFirst: number | undefined;

  // A review can land although its request failed, and a push can come while we wait. So every attempt starts from
  // what the pull request holds now.
  for (;;) {
    const { history, isOvertaken } = await readPullRequest(task);
    if (isOvertaken) return undefined;
    const { plan, stale } = compare(task, history, kept);
    reviewsAtFirst ??= history.reviews.length;
    if (isEmpty(plan)) return { isPosted: history.reviews.length > reviewsAtFirst, stale };
    if (serverErrors === MAX_SERVER_ERRORS) throw lastFailure;

    try {
      await sendReview(task, plan);
    } catch (error) {
      lastFailure = error;
      connection.log(`The review met an error: ${messageOf(error)}`);
      if (statusOf(error) >= 500) {
        await connection.clock.sleep(TIME_TO_APPEAR * ++serverErrors);
      } else if (statusOf(error) === 422) {
        untried ??= selectionsToTry(plan.comments.length);
        kept = untried.shift();
        if (!kept) throw error;
      } else if (!(await connection.waitOutRateLimit(error, rateLimits++))) {
        throw error;
      }
      continue;
    }
    return { isPosted: true, stale: (await staleAfterPosting(task)) ?? stale };
  }
}

/**
 * Another run, or an attempt of ours that seemed to fail, may have posted the same meanwhile. Every run keeps the oldest
 * of such twins. Nothing if the pull request does not show all that it should: what it lacks must not look stale.
 */
async function staleAfterPosting(task: ReviewPosting): Promise<Stale | undefined> {
  const state = await optional(readPullRequest(task));
  if (!state) return undefined;
  if (state.isOvertaken) return findOutdated(task.results, state.history);
  const { plan, stale } = compare(task, state.history);
  return isEmpty(plan) ? stale : undefined;
}

/** Posts at most one review, so that each finding has one comment that can be used, and closes our other comments. */
export async function postReview(
  connection: Connection,
  results: readonly ActionResult[],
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
