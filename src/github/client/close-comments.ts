import type { PostedComment } from "../review/history";
import { optional, type Connection } from "./connection";

const RESOLVE = "mutation ($threadId: ID!) { resolveReviewThread(input: { threadId: $threadId }) { thread { id } } }";
const MINIMIZE = `mutation ($subjectId: ID!) {
  minimizeComment(input: { subjectId: $subjectId, classifier: OUTDATED }) { minimizedComment { isMinimized } }
}`;

/** One comment may be gone already, but several failures mean that the token cannot write. */
const MAX_FAILURES = 3;

async function deleteComment({ octokit, repository }: Connection, id: number): Promise<boolean> {
  const route = "DELETE /repos/{owner}/{repo}/pulls/comments/{comment_id}";
  return (await optional(octokit.request(route, { ...repository, comment_id: id }))) !== undefined;
}

/**
 * Deletes a comment that nobody answered. One with replies stays: its thread is resolved, which takes
 * `contents: write`, or else the comment is folded away. Returns how many it closed.
 */
export async function closeComments(connection: Connection, comments: readonly PostedComment[]): Promise<number> {
  let closed = 0;
  let failed = 0;
  let mayResolve = true;
  for (const { id, nodeId, hasReplies, thread } of comments) {
    let isClosed = !hasReplies && (await deleteComment(connection, id));
    if (!isClosed && thread && mayResolve) {
      mayResolve = isClosed = (await connection.graphql(RESOLVE, { threadId: thread.id })) !== undefined;
    }
    isClosed ||= (await connection.graphql(MINIMIZE, { subjectId: nodeId })) !== undefined;
    if (isClosed) closed++;
    else if (++failed === MAX_FAILURES) break;
  }
  return closed;
}
