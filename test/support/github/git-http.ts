// Serves a private repository over git's own HTTP protocol.
import { spawnSync } from "node:child_process";

export const basicAuth = (token) => `basic ${Buffer.from(`x-access-token:${token}`).toString("base64")}`;

export function answerGit(github, { method, url, headersDistinct: headers, bytes }) {
  const { repo, gitToken: token = github.token } = github;
  if (github.gitOutages-- > 0) return { status: 503, raw: "Service Unavailable" };
  const sent = headers.authorization ?? [];
  if (sent.length > 1) return { status: 400, raw: "Duplicate header: Authorization" };
  if (sent[0] !== basicAuth(token)) return { status: 401, headers: { "www-authenticate": "Basic" }, raw: "" };

  const env = {
    ...process.env,
    GIT_PROJECT_ROOT: repo.path(".git"),
    GIT_HTTP_EXPORT_ALL: "1",
    PATH_INFO: url.pathname.replace(/^\/[^/]+\/[^/]+/, ""),
    QUERY_STRING: url.search.slice(1),
    REQUEST_METHOD: method,
    CONTENT_TYPE: headers["content-type"]?.[0],
    HTTP_CONTENT_ENCODING: headers["content-encoding"]?.[0],
    GIT_PROTOCOL: headers["git-protocol"]?.[0],
  };
  const { stdout } = spawnSync("git", ["http-backend"], { env, input: bytes, maxBuffer: Infinity });
  const split = stdout.indexOf("\r\n\r\n");
  const type = /^Content-Type: (.*)/im.exec(stdout.subarray(0, split).toString())[1];
  return { headers: { "content-type": type }, raw: stdout.subarray(split + 4) };
}
