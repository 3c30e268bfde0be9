import { listedPaths } from "../review/body";
import type { History } from "../review/history";
import { parseMarker } from "../review/marker";
import { isRefusal, type Connection } from "./connection";
import { readThreads, threadOf } from "./read-threads";

const WORKFLOW_LOGIN = "github-actions[bot]";

interface Post {
  body: string;
  user: { login: string } | null;
}

const isBot = (login: string) => login.endsWith("[bot]");

/** The logins whose markers count. Anyone else could paste one, to silence a finding or to have a comment deleted. */
async function ownLogins(connection: Connection, markedReviews: readonly Post[]): Promise<string[]> {
  const login = (await connection.graphql<{ viewer?: { login: string } }>("query { viewer { login } }"))?.viewer?.login;
  // GraphQL may leave `[bot]` off a login.
  if (login !== undefined) return [login, `${login}[bot]`];
  try {
    return [(await connection.octokit.request("GET /user")).data.login];
  } catch (error) {
    if (!isRefusal(error)) throw error;
    // REST will not name an App's token or the workflow's. So we are a bot, and no person can review as one.
    return [WORKFLOW_LOGIN, ...markedReviews.map(({ user }) => user?.login ?? "").filter(isBot)];
  }
}

function withMarkers<Marked extends Post>(posts: readonly Marked[]) {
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
  const markedComments = withMarkers(allComments.filter((comment) => !comment.in_reply_to_id));
  const markedReviews = withMarkers(allReviews.filter(({ state }) => state !== "PENDING"));
  if (markedComments.length + markedReviews.length === 0) return { comments: [], reviews: [], listed: [] };

  const logins = await ownLogins(connection, markedReviews);
  const isOurs = ({ user }: Post) => user !== null && logins.includes(user.login);
  const ownComments = markedComments.filter(isOurs);
  const threads = ownComments.length > 0 ? await readThreads(connection, pullNumber) : undefined;
  const repliedTo = new Set(allComments.map((comment) => comment.in_reply_to_id));

  const comments = ownComments.map(({ id, path, body, marker, line, user, ...rest }) => {
    const node = threads?.get(String(id));
    const hasReplies = repliedTo.has(id);
    const isByBot = isBot(user.login);
    return {
      id,
      nodeId: rest.node_id,
      path,
      body,
      marker,
      line: line ?? undefined,
      startLine: rest.start_line ?? undefined,
      commit: rest.commit_id,
      isOutdated: line === null || node?.isOutdated === true,
      isByBot,
      hasReplies,
      thread: node && threadOf(node, { bot: isByBot ? user.login : undefined, hasReplies }),
      mayBeResolved: threads === undefined,
    };
  });
  const reviews = markedReviews.filter(isOurs).map(({ id, body, marker }) => ({ id, body, marker }));
  const listed = reviews.flatMap((review) => {
    const paths = listedPaths(review.body, review.marker);
    return review.marker.findings.map((_, index) => ({ review, index, path: paths[index] }));
  });
  return { comments, reviews, listed };
}
