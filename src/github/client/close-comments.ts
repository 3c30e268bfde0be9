import type { PostedComment } from "../review/history";
import { statusOf, type Connection } from "./connection";

const RESOLVE = "mutation ($threadId: ID!) { resolveReviewThread(input: { threadId: $threadId }) { thread { id } } }";
const MINIMIZE = `mutation ($subjectId: ID!) {
  minimizeComment(input: { subjectId: $subjectId, classifier: OUTDATED }) { minimizedComment { isMinimized } }
}`;

async function deleteComment({ octokit, repository }: Connection, id: number): Promise<boolean> {
  try {
    await octokit.request("DELETE /repos/{owner}/{repo}/pulls/comments/{comment_id}", {
      ...repository,
      comment_id: id,
    });
    return true;
  } catch (error) {
    statusOf(error);
    return false;
  }
}

/**
 * Deletes a comment that nobody answered. One with replies stays: its thread is resolved, which takes
 * `contents: write`, or else the comment is folded away. Returns how many it closed.
 */
export async function closeComments(connection: Connection, comments: readonly PostedComment[]): Promise<number> {
  let closed = 0;
  let mayResolve = true;
  for (const { id, nodeId, hasReplies, thread } of comments.filter(({ thread }) => !thread?.isMinimized)) {
    let isClosed = !hasReplies && (await deleteComment(connection, id));
    if (!isClosed && thread && mayResolve) {
      mayResolve = isClosed = (await connection.graphql(RESOLVE, { threadId: thread.id })) !== undefined;
    }
    isClosed ||= (await connection.graphql(MINIMIZE, { subjectId: nodeId })) !== undefined;
    if (isClosed) closed++;
    // Deleting takes the least permission, so the rest would fail too.
    else if (!hasReplies) break;
  }
  return closed;
}
