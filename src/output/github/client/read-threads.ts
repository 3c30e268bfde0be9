// Whether a comment's thread is resolved or folded away, which only GraphQL tells.
import type { Thread } from "../review/history";
import type { Connection } from "./connection";

const THREADS = `query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $number) {
      reviewThreads(first: 100, after: $after) {
        pageInfo { hasNextPage endCursor }
        nodes {
          id isResolved isOutdated resolvedBy { login }
          comments(first: 1) { nodes { fullDatabaseId isMinimized minimizedReason } }
        }
      }
    }
  }
}`;

interface CommentNode {
  fullDatabaseId: string | null;
  isMinimized: boolean;
  minimizedReason: string | null;
}

interface ThreadNode {
  id: string;
  isResolved: boolean;
  isOutdated: boolean;
  resolvedBy: { login: string } | null;
  comments: { nodes: (CommentNode | null)[] | null };
}

interface ThreadsPage {
  pageInfo?: { hasNextPage: boolean; endCursor: string | null };
  nodes: (ThreadNode | null)[] | null;
}

interface ThreadsData {
  repository: { pullRequest: { reviewThreads: ThreadsPage } | null } | null;
}

/** `bot` is the comment's author, unless that is a person: then what they resolve cannot be told from what we do. */
export function threadOf(node: ThreadNode, { bot, hasReplies }: { bot?: string; hasReplies: boolean }): Thread {
  const { id, isResolved, resolvedBy, comments } = node;
  const { isMinimized, minimizedReason } = comments.nodes?.[0] ?? {};
  if (!isResolved && !isMinimized) return { id };
  // GraphQL may leave `[bot]` off a login.
  const isResolvedByUs =
    bot !== undefined && [resolvedBy?.login, `${resolvedBy?.login}[bot]`].includes(bot) && isResolved;
  // We hide only comments that have replies, and only as outdated.
  const isHiddenByUs = isMinimized && hasReplies && /^outdated$/i.test(minimizedReason ?? "outdated");
  return { id, closedBy: isResolvedByUs || isHiddenByUs ? "us" : "a person" };
}

/** By the id of each thread's first comment. Nothing if GraphQL failed to answer; empty if the server has none. */
export async function readThreads(
  connection: Connection,
  number: number,
): Promise<Map<string, ThreadNode> | undefined> {
  const threads = new Map<string, ThreadNode>();
  if (!connection.hasGraphql) return threads;
  let after: string | null = null;
  do {
    const variables: object = { ...connection.repository, number, after };
    const data = await connection.graphql<ThreadsData>(THREADS, variables);
    const page: ThreadsPage | undefined = data?.repository?.pullRequest?.reviewThreads;
    if (!page) return undefined;
    for (const node of page.nodes ?? []) {
      const first = node?.comments.nodes?.[0];
      if (node && first) threads.set(String(first.fullDatabaseId), node);
    }
    after = page.pageInfo?.hasNextPage ? page.pageInfo.endCursor : null;
  } while (after);
  return threads;
}
