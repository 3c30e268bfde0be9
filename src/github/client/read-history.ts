import type { History, Thread } from "../review/history";
import { parseMarker } from "../review/marker";
import { optional, type Connection } from "./connection";

const WORKFLOW_LOGIN = "github-actions[bot]";

const THREADS = `query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $number) {
      reviewThreads(first: 100, after: $after) {
        pageInfo { hasNextPage endCursor }
        nodes { id isResolved resolvedBy { login } comments(first: 1) { nodes { fullDatabaseId isMinimized } } }
      }
    }
  }
}`;

interface ThreadNode {
  id: string;
  isResolved: boolean;
  resolvedBy: { login: string } | null;
  comments: { nodes: ({ fullDatabaseId: string | null; isMinimized: boolean } | null)[] | null };
}

interface ThreadsPage {
  pageInfo?: { hasNextPage: boolean; endCursor: string | null };
  nodes: (ThreadNode | null)[] | null;
}

interface ThreadsData {
  repository: { pullRequest: { reviewThreads: ThreadsPage } | null } | null;
}

async function ownLogin(connection: Connection): Promise<string> {
  const data = await connection.graphql<{ viewer?: { login: string } }>("query { viewer { login } }");
  // REST refuses to name the workflow's own token.
  return data?.viewer?.login ?? (await optional(connection.octokit.request("GET /user")))?.data.login ?? WORKFLOW_LOGIN;
}

/** With a person's own token, what we did cannot be told from what they did, and counts as theirs. */
function threadOf({ id, isResolved, resolvedBy, comments }: ThreadNode, author: string, hasReplies: boolean): Thread {
  const isHidden = comments.nodes?.[0]?.isMinimized;
  if (!isResolved && !isHidden) return { id };
  // We hide only the comments that have replies. GraphQL may leave `[bot]` off a login.
  const isOurDoing = isResolved ? [resolvedBy?.login, `${resolvedBy?.login}[bot]`].includes(author) : hasReplies;
  return { id, closedBy: isOurDoing && author.endsWith("[bot]") ? "us" : "a person" };
}

/** By the id of each thread's first comment. */
async function readThreads(connection: Connection, number: number): Promise<Map<string, ThreadNode>> {
  const threads = new Map<string, ThreadNode>();
  let after: string | null = null;
  do {
    const variables: object = { ...connection.repository, number, after };
    const data = await connection.graphql<ThreadsData>(THREADS, variables);
    const page: ThreadsPage | undefined = data?.repository?.pullRequest?.reviewThreads;
    for (const node of page?.nodes ?? []) {
      const first = node?.comments.nodes?.[0];
      if (node && first) threads.set(String(first.fullDatabaseId), node);
    }
    after = page?.pageInfo?.hasNextPage ? page.pageInfo.endCursor : null;
  } while (after);
  return threads;
}

function withMarkers<Post extends { body: string }>(posts: readonly Post[]) {
  return posts.flatMap((post) => {
    const marker = parseMarker(post.body ?? "");
    return marker ? [{ ...post, marker }] : [];
  });
}

export async function readHistory(connection: Connection, pullNumber: number): Promise<History> {
  const { octokit, repository } = connection;
  const query = { ...repository, pull_number: pullNumber, per_page: 100 };
  const allComments = await octokit.paginate("GET /repos/{owner}/{repo}/pulls/{pull_number}/comments", query);
  const allReviews = await octokit.paginate("GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews", query);
  const comments = withMarkers(allComments.filter((comment) => !comment.in_reply_to_id));
  const reviews = withMarkers(allReviews.filter(({ state }) => state !== "PENDING"));
  if (comments.length + reviews.length === 0) return { comments: [], listed: [] };

  // Anyone can paste a marker, to silence a finding or to have a comment deleted.
  const login = await ownLogin(connection);
  const isOurs = ({ user }: { user: { login: string } | null }) => [login, `${login}[bot]`].includes(user?.login ?? "");
  const ours = comments.filter(isOurs);
  const threads = ours.length > 0 ? await readThreads(connection, pullNumber) : undefined;
  const repliedTo = new Set(allComments.map((comment) => comment.in_reply_to_id));
  return {
    comments: ours.map(({ id, node_id: nodeId, path, line, marker, user }) => {
      const [node, hasReplies] = [threads?.get(String(id)), repliedTo.has(id)];
      const thread = node && threadOf(node, user.login, hasReplies);
      return { id, nodeId, path, line: line ?? undefined, marker, hasReplies, thread };
    }),
    listed: reviews.filter(isOurs).flatMap(({ marker }) => marker.findings),
  };
}
