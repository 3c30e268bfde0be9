// Runs queries against GitHub's published schema, so that a wrong field or argument fails as it would there.
import { readFileSync } from "node:fs";
import path from "node:path";
import { buildClientSchema, graphql, GraphQLError } from "graphql";
import { PROJECT_ROOT } from "../repo";

let schema;

function loadSchema() {
  const file = path.join(PROJECT_ROOT, "node_modules/@octokit/graphql-schema/schema.json");
  return buildClientSchema(JSON.parse(readFileSync(file, "utf8")), { assumeValid: true });
}

function threadOf(github, comment) {
  const { id, isMinimized = false, minimizedReason } = comment;
  const node = { fullDatabaseId: String(id), isMinimized, minimizedReason };
  return {
    id: `thread-${comment.id}`,
    isResolved: comment.resolvedBy !== undefined,
    isOutdated: () => github.current(comment).line === null,
    resolvedBy: comment.resolvedBy && { login: comment.resolvedBy },
    comments: { nodes: [node] },
  };
}

function rootOf(github) {
  const need = (...permissions) => {
    if (permissions.some((name) => github.permissions[name] !== "write")) {
      throw new GraphQLError("Resource not accessible by integration", { extensions: { type: "FORBIDDEN" } });
    }
  };
  const firstComments = github.comments.filter((comment) => !comment.in_reply_to_id);
  const reviewThreads = ({ first, after }) => {
    if (!(first >= 1 && first <= 100)) throw new GraphQLError("`first` must be from 1 to 100");
    const end = Number(after ?? 0) + first;
    const pageInfo = { hasNextPage: end < firstComments.length, endCursor: String(end) };
    return { pageInfo, nodes: firstComments.slice(end - first, end).map((comment) => threadOf(github, comment)) };
  };
  return {
    viewer: { login: github.login },
    repository: {
      pullRequest: ({ number }) => (number === github.pull.number ? { reviewThreads, headRefOid: github.head } : null),
    },
    resolveReviewThread({ input }) {
      need("pull-requests", "contents");
      const comment = firstComments.find(({ id }) => `thread-${id}` === input.threadId);
      comment.resolvedBy = github.login;
      return { thread: threadOf(github, comment) };
    },
    minimizeComment({ input }) {
      need("pull-requests");
      const comment = github.comments.find(({ node_id }) => node_id === input.subjectId);
      Object.assign(comment, { isMinimized: true, minimizedReason: input.classifier.toLowerCase() });
      return { minimizedComment: { __typename: "PullRequestReviewComment", isMinimized: true } };
    },
  };
}

export async function answerGraphql(github, { query, variables }) {
  schema ??= loadSchema();
  const { data, errors } = await graphql({
    schema,
    source: query,
    rootValue: rootOf(github),
    variableValues: variables,
  });
  const mistakes = errors?.filter(({ extensions }) => extensions.type !== "FORBIDDEN") ?? [];
  github.violations.push(...mistakes.map(({ message }) => `GraphQL: ${message}`));
  return { body: { data, errors: errors?.map(({ message, extensions }) => ({ message, ...extensions })) } };
}
