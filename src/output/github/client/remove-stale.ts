import { groupBy } from "../../../shared/text";
import { withoutListed } from "../review/body";
import type { PostedComment } from "../review/history";
import type { Stale } from "../review/stale";
import { optional, statusOf, type Connection } from "./connection";

const RESOLVE = "mutation ($threadId: ID!) { resolveReviewThread(input: { threadId: $threadId }) { thread { id } } }";
const MINIMIZE = `mutation ($subjectId: ID!) {
  minimizeComment(input: { subjectId: $subjectId, classifier: OUTDATED }) { minimizedComment { isMinimized } }
}`;

/** Several failures mean that the token cannot write, or that GitHub is down. */
const MAX_FAILURES = 3;

async function deleteComment({ octokit, repository }: Connection, id: number): Promise<boolean> {
  try {
    await octokit.request("DELETE /repos/{owner}/{repo}/pulls/comments/{comment_id}", {
      ...repository,
      comment_id: id,
    });
    return true;
  } catch (error) {
    // Another run, or an attempt of ours whose reply was lost, deleted it first.
    return statusOf(error) === 404;
  }
}

/**
 * Deletes a comment that nobody answered. One with replies stays: its thread is resolved, which takes
 * `contents: write`, or else the comment is folded away. Returns how many it closed.
 */
async function closeComments(connection: Connection, comments: readonly PostedComment[]): Promise<number> {
  let mayResolve = true;
  async function closeThread({ nodeId, thread, isByBot }: PostedComment): Promise<boolean> {
    if (thread && mayResolve && isByBot) {
      mayResolve = (await connection.graphql(RESOLVE, { threadId: thread.id })) !== undefined;
      if (mayResolve) return true;
    }
    const isHidden = (await connection.graphql(MINIMIZE, { subjectId: nodeId })) !== undefined;
    // With a person's token, only the folding tells a later run that we resolved the thread and they did not.
    if (isHidden && thread && !isByBot) await connection.graphql(RESOLVE, { threadId: thread.id });
    return isHidden;
  }

  let closed = 0;
  let failed = 0;
  for (const comment of comments) {
    if (await (comment.hasReplies ? closeThread(comment) : deleteComment(connection, comment.id))) closed++;
    else if (++failed === MAX_FAILURES) break;
  }
  return closed;
}

/** A review cannot be deleted, so its body is edited. Returns how many findings it took out. */
async function unlist({ octokit, repository }: Connection, pullNumber: number, { listed }: Stale): Promise<number> {
  let unlisted = 0;
  for (const [review, rows] of groupBy(listed, (row) => row.review)) {
    const indexes = rows.map(({ index }) => index);
    const body = withoutListed(review.body, review.marker, indexes);
    const route = "PUT /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}";
    const request = { ...repository, pull_number: pullNumber, review_id: review.id, body };
    if (!(await optional(octokit.request(route, request)))) break;
    unlisted += rows.length;
  }
  return unlisted;
}

/** Returns how many comments and rows it closed, and how many are left for the next run. */
export async function removeStale(connection: Connection, pullNumber: number, stale: Stale) {
  const closed = (await closeComments(connection, stale.comments)) + (await unlist(connection, pullNumber, stale));
  return { closed, left: stale.comments.length + stale.listed.length - closed };
}
