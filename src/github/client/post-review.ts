import { messageOf } from "../../errors";
import type { JobResult } from "../job";
import { findMentions, staleComments, type PostedComment } from "../review/history";
import { planReview } from "../review/plan";
import { remarksOf, type Remark } from "../review/remarks";
import { requestFor, type Links } from "../review/request";
import { closeComments } from "./close-comments";
import { isRateLimit, optional, statusOf, type Connection } from "./connection";
import { diffViews, newestCommit } from "./pull-requests";
import { readHistory } from "./read-history";

const MAX_SERVER_ERRORS = 3;
const SETTLE_TIME = 2000;
const MAX_PARTS = 4;

export interface ReviewOptions extends Links {
  pullNumber: number;
  maxComments: number;
}

export type ReviewOutcome =
  { kind: "posted" | "nothing-new"; closed: number } | { kind: "not-permitted" } | { kind: "failed"; reason: string };

/** Which comments an attempt keeps on their lines. The others are listed in the review's body. */
type Selection = (index: number, total: number) => boolean;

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

/** Returns whether there was anything to post, and the comments that are no longer true. */
async function postNews(
  connection: Connection,
  results: readonly JobResult[],
  remarks: readonly Remark[],
  options: ReviewOptions,
): Promise<{ isPosted: boolean; stale: PostedComment[] }> {
  const { octokit, repository } = connection;
  let keeps: Selection = () => true;
  let selections: Selection[] | undefined;
  let serverErrors = 0;
  let lastFailure: unknown;

  // A review can land although its request failed, so every attempt starts from what the pull request holds now.
  for (;;) {
    const history = await readHistory(connection, options.pullNumber);
    const mentions = findMentions(remarks, history);
    const stale = staleComments(results, history, mentions);
    const { comments, listed, overflow } = planReview(remarks, mentions, options.maxComments);
    if (comments.length + listed.length === 0) return { isPosted: lastFailure !== undefined, stale };
    if (serverErrors === MAX_SERVER_ERRORS) throw lastFailure;

    const kept = comments.filter((_, index) => keeps(index, comments.length));
    const moved = comments.filter((_, index) => !keeps(index, comments.length));
    const request = requestFor({ comments: kept, listed: moved.concat(listed), overflow }, results, options);
    try {
      const route = "POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews";
      await octokit.request(route, { ...repository, pull_number: options.pullNumber, ...request });
      return { isPosted: true, stale };
    } catch (error) {
      lastFailure = error;
      if (statusOf(error) >= 500) {
        await connection.clock.sleep(SETTLE_TIME * ++serverErrors);
      } else {
        const next = statusOf(error) === 422 && (selections ??= selectionsAfter(messageOf(error), kept.length)).shift();
        if (!next) throw error;
        keeps = next;
      }
      connection.log(`The review met an error: ${messageOf(error)}`);
    }
  }
}

/** Posts at most one review, with what is new, and closes our comments on findings that are gone. */
export async function postReview(
  connection: Connection,
  results: readonly JobResult[],
  options: ReviewOptions,
): Promise<ReviewOutcome> {
  // After a later push, GitHub's diff and the comments on it are about a commit that this run has not seen.
  const newest = await newestCommit(connection, options.pullNumber);
  const isOvertaken = newest !== undefined && newest !== results[0].report.head;
  const paths = results.flatMap(({ report }) => report.files.flatMap((file) => (file.findings[0] ? file.path : [])));
  const views = isOvertaken ? undefined : await optional(diffViews(connection, options.pullNumber, paths));
  try {
    const { isPosted, stale } = await postNews(connection, results, remarksOf(results, views), options);
    const closed = isOvertaken ? 0 : await closeComments(connection, stale);
    return { kind: isPosted ? "posted" : "nothing-new", closed };
  } catch (error) {
    const isRefused = [403, 404].includes(statusOf(error)) && !isRateLimit(error);
    return isRefused ? { kind: "not-permitted" } : { kind: "failed", reason: messageOf(error) };
  }
}
