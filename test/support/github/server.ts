// A strict fake of GitHub on loopback, for one real repository with one pull request, from `feature` into `main`.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { changedFiles, followLines } from "./diff";
import { answerGit } from "./git-http";
import { failure, FORBIDDEN, NOT_FOUND, ROUTES } from "./rest";

export const REPOSITORY = "octo/app";

// The paths of an Enterprise Server, so that a client which drops a prefix or derives one URL from another fails.
const API = "/api/v3";
const GRAPHQL = "/api/graphql";

/** A fault: the request takes effect and its reply starts well, but the connection drops halfway through the body. */
export const CUT_OFF = async (serve) => ({ ...(await serve()), isCut: true });

async function answerApi(github, request) {
  const { name, headers } = request;
  if (!headers["user-agent"]) return failure(403, "Request forbidden by administrative rules");
  if (headers.authorization !== `token ${github.token}`) return failure(401, "Bad credentials");
  if (name === `POST ${GRAPHQL}`) return require("./graphql").answerGraphql(github, request.body);
  if (name === `GET ${API}/user`) return github.login.endsWith("[bot]") ? FORBIDDEN : { body: { login: github.login } };
  for (const [pattern, permission, handle] of ROUTES) {
    const match = pattern.exec(name);
    if (!match) continue;
    return permission && github.permissions[permission] !== "write"
      ? FORBIDDEN
      : handle(github, request, ...match.slice(1));
  }
  github.violations.push(`No such endpoint: ${name}`);
  return NOT_FOUND;
}

async function answer(github, incoming) {
  const url = new URL(incoming.url, github.serverUrl);
  const { method, headers, headersDistinct } = incoming;
  const bytes = await buffer(incoming);
  if (url.pathname.startsWith(`/${REPOSITORY}/`)) return answerGit(github, { method, url, headersDistinct, bytes });

  const name = `${method} ${decodeURIComponent(url.pathname).replace(`${API}/repos/${REPOSITORY}`, "")}`;
  const request = { name, url, headers, body: bytes.length > 0 ? JSON.parse(bytes.toString()) : undefined };
  github.requests.push(request);
  const fault = github.faults.find(({ matches, times }) => times > 0 && matches(request));
  if (!fault) return answerApi(github, request);
  fault.times--;
  if (fault.lands) await answerApi(github, request);
  if (typeof fault.response !== "function") return fault.response;
  return fault.response(() => answerApi(github, request), github);
}

/** A request that GitHub would refuse as malformed fails the test when it ends, even if the client recovers. */
export async function startGitHub(t, repo) {
  const server = createServer(async (incoming, outgoing) => {
    const response = await answer(github, incoming).catch((error) => {
      github.violations.push(error.stack);
      return failure(500, "The fake failed");
    });
    if (response === "hang up") return incoming.socket.destroy();
    const { status = 200, headers, body, raw = JSON.stringify(body), isCut } = response;
    outgoing.writeHead(status, { "content-type": "application/json; charset=utf-8", ...headers });
    if (isCut && raw) outgoing.write(raw.slice(0, raw.length / 2), () => incoming.socket.destroy());
    else outgoing.end(raw);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const serverUrl = `http://127.0.0.1:${server.address().port}`;

  const github = {
    repo,
    serverUrl,
    apiUrl: serverUrl + API,
    graphqlUrl: serverUrl + GRAPHQL,
    token: "fake-token-for-the-loopback-server",
    /** How many of the next requests to the git server fail. */
    gitOutages: 0,
    login: "github-actions[bot]",
    permissions: { contents: "read", "pull-requests": "write", "security-events": "write" },
    pull: { number: 7, owner: "octo", branch: "feature" },
    /** More pull requests from the same branch, as `{ number, base }`. They are only listed. */
    otherPulls: [],
    reviews: [],
    comments: [],
    uploads: [],
    requests: [],
    faults: [],
    violations: [],
    // Past 32 bits, as today's ids are.
    nextId: 2 ** 32,
    commitOf: (name) => repo.git("rev-parse", name).trim(),
    head: () => github.commitOf(github.pull.branch),
    /** A comment as it is listed now: moved along to the newest commit, or outdated. */
    current(comment, head = github.head()) {
      const lines = comment.commit_id && followLines(repo, comment, head);
      return { ...comment, ...(lines ? { ...lines, commit_id: head } : { line: null, start_line: null }) };
    },
    files: (head = github.pull.branch) => changedFiles(repo, "main", head),
    addComment(fields, login = "a-person") {
      const id = github.nextId++;
      github.comments.push({ ...fields, id, node_id: `comment-${id}`, user: { login } });
      return github.comments.at(-1);
    },
    reply: ({ id, path }, body) => github.addComment({ in_reply_to_id: id, path, body }),
    /**
     * Gives `response` to the next requests that match. With `lands`, they take effect all the same.
     * A `response` that is a function is given one that serves the request, to call when it likes.
     */
    fail(which, response, { times = 1, lands = false } = {}) {
      const matches = typeof which === "function" ? which : ({ name }) => which.test(name);
      github.faults.push({ matches, response, times, lands });
    },
    count: (pattern) => github.requests.filter(({ name }) => pattern.test(name)).length,
  };
  t.after(() => {
    server.close().closeAllConnections();
    assert.deepEqual(github.violations, []);
  });
  return github;
}
