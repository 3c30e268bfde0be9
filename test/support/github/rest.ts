// The REST endpoints. Statuses, texts and limits are GitHub's.
import { gunzipSync } from "node:zlib";
import { refusalOf } from "./diff";

export const failure = (status, message, rest = {}) => ({ status, body: { message, ...rest, status: String(status) } });
export const unprocessable = (text) => failure(422, "Unprocessable Entity", { errors: [text] });
export const NOT_FOUND = failure(404, "Not Found");
export const FORBIDDEN = failure(403, "Resource not accessible by integration");

export const RATE_LIMITED = {
  ...failure(403, "API rate limit exceeded for installation"),
  headers: { "x-ratelimit-remaining": "0", "x-ratelimit-reset": String(2 ** 33) },
};
export const GRAPHQL_RATE_LIMITED = {
  body: { errors: [{ type: "RATE_LIMITED", message: "API rate limit exceeded" }] },
};

const REVIEW_FIELDS = ["commit_id", "event", "body", "comments"];
const COMMENT_FIELDS = ["path", "body", "line", "side", "start_line", "start_side"];
const MAX_COMMENTS_PER_REVIEW = 32;

function paged(items, { url }) {
  const size = Math.min(Number(url.searchParams.get("per_page") ?? 30), 100);
  const page = Number(url.searchParams.get("page") ?? 1);
  const next = new URL(url);
  next.searchParams.set("page", String(page + 1));
  const headers = page * size < items.length ? { link: `<${next}>; rel="next"` } : {};
  return { headers, body: items.slice((page - 1) * size, page * size) };
}

function createReview(github, { body: review }) {
  const { commit_id = github.head(), event, body, comments = [] } = review;
  const unknown = [
    ...Object.keys(review).filter((key) => !REVIEW_FIELDS.includes(key)),
    ...comments.flatMap(Object.keys).filter((key) => !COMMENT_FIELDS.includes(key)),
  ];
  const commits = github.repo.git("rev-list", `main..${github.pull.branch}`);
  const files = github.files(commit_id);
  const refusal =
    (unknown.length > 0 && `Unknown field ${unknown[0]}`) ||
    (event !== "COMMENT" && "The review would stay pending") ||
    (!commits.includes(commit_id) && "Start commit oid is not part of the pull request") ||
    (!body && "Body is required") ||
    (body.length > 65536 && "Body is too long (maximum is 65536 characters)") ||
    (comments.length > MAX_COMMENTS_PER_REVIEW && "was submitted too quickly") ||
    comments.map((comment) => refusalOf(files, comment)).find(Boolean);
  if (refusal) {
    github.violations.push(`Review refused: ${refusal}`);
    return unprocessable(refusal);
  }
  const stored = { id: github.nextId++, user: { login: github.login }, state: "COMMENTED", commit_id, body, comments };
  github.reviews.push(stored);
  for (const comment of comments) github.addComment({ ...comment, commit_id }, github.login);
  return { body: { ...stored, comments: undefined } };
}

function listComments(github, request) {
  const { headers, body } = paged(github.comments, request);
  const head = github.head();
  return { headers, body: body.map((comment) => github.current(comment, head)) };
}

function updateReview(github, { body: { body, ...unknown } }, id) {
  const review = github.reviews.find((candidate) => candidate.id === Number(id));
  if (!body || Object.keys(unknown).length > 0) github.violations.push("A review's update takes a body, and only that");
  if (review?.user.login !== github.login) return NOT_FOUND;
  return { body: Object.assign(review, { body }) };
}

function deleteComment(github, _request, id) {
  const index = github.comments.findIndex((comment) => comment.id === Number(id));
  if (index === -1) return NOT_FOUND;
  github.comments.splice(index, 1);
  return { status: 204 };
}

function compare({ repo }, _request, base, head) {
  const { status, stdout } = repo.run("git", ["merge-base", base, head]);
  return status === 0 ? { body: { merge_base_commit: { sha: stdout.trim() } } } : NOT_FOUND;
}

function describePull(github, { number, base = "main" } = github.pull) {
  return { number, head: { sha: github.head() }, base: { ref: base, sha: github.commitOf(base) } };
}

function getRef(github, _request, ref) {
  return { body: { ref: `refs/${ref}`, object: { type: "commit", sha: github.commitOf(`refs/${ref}`) } } };
}

function listPulls(github, request) {
  const { owner, branch } = github.pull;
  const pulls = [...github.otherPulls, github.pull].map((pull) => describePull(github, pull));
  return paged(request.url.searchParams.get("head") === `${owner}:${branch}` ? pulls : [], request);
}

function uploadSarif(github, { body: { ref, commit_sha, sarif } }) {
  const tip = github.repo.run("git", ["rev-parse", "--verify", ref]).stdout.trim();
  if (!ref.startsWith("refs/") || tip !== commit_sha) {
    github.violations.push(`SARIF refused: ${commit_sha} is not at ${ref}`);
    return failure(404, `ref '${ref}' not found in this repository`);
  }
  github.uploads.push({ ref, commit_sha, sarif: JSON.parse(gunzipSync(Buffer.from(sarif, "base64")).toString()) });
  return { status: 202, body: { id: `upload-${github.uploads.length}` } };
}

function processingOf(github, _request, number) {
  const { runs = [] } = github.uploads[number - 1].sarif;
  const hasFailed = runs.some(({ invocations = [] }) => invocations.some((run) => run.executionSuccessful === false));
  return {
    body: hasFailed
      ? { processing_status: "failed", errors: ["unsuccessful execution"] }
      : { processing_status: "complete" },
  };
}

/** Each has its path under the repository, the permission that it needs to write, and its handler. */
export const ROUTES = [
  [/^GET \/compare\/(.+)\.\.\.(.+)$/, undefined, compare],
  [/^GET \/pulls$/, undefined, listPulls],
  [/^GET \/pulls\/7$/, undefined, (github) => ({ body: describePull(github) })],
  [/^GET \/pulls\/7\/files$/, undefined, (github, request) => paged(github.files().slice(0, 3000), request)],
  [/^GET \/pulls\/7\/comments$/, undefined, listComments],
  [/^GET \/pulls\/7\/reviews$/, undefined, (github, request) => paged(github.reviews, request)],
  [/^POST \/pulls\/7\/reviews$/, "pull-requests", createReview],
  [/^PUT \/pulls\/7\/reviews\/(\d+)$/, "pull-requests", updateReview],
  [/^GET \/git\/ref\/(.+)$/, undefined, getRef],
  [/^DELETE \/pulls\/comments\/(\d+)$/, "pull-requests", deleteComment],
  [/^POST \/code-scanning\/sarifs$/, "security-events", uploadSarif],
  [/^GET \/code-scanning\/sarifs\/upload-(\d+)$/, undefined, processingOf],
];
