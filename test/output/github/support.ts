import { lintChange } from "../../../dist/pipeline";
import { Connection, directoryOf, postReview } from "../../../src/output/github";
import { REPOSITORY } from "../../support/github/server";

/** A fault: the request takes effect, but its reply comes only after the client has stopped waiting. */
export async function TOO_LATE(serve, github) {
  const response = await serve();
  github.timeOut();
  return response;
}

/** A connection to the fake whose clock only pretends to wait. */
export async function connect(github) {
  const { getOctokit } = await import("@actions/github");
  const [owner, repo] = REPOSITORY.split("/");
  const waits = [];
  let now = 1_000_000;
  const clock = {
    now: () => now,
    async sleep(milliseconds) {
      now += milliseconds;
      waits.push(milliseconds / 1000);
    },
    timeout() {
      const timer = new AbortController();
      github.timeOut = () => timer.abort(new DOMException("The operation timed out", "TimeoutError"));
      return timer.signal;
    },
  };
  const octokit = getOctokit(github.token, { baseUrl: github.apiUrl, request: { fetch } });
  return {
    connection: new Connection(octokit, { owner, repo, graphqlUrl: github.graphqlUrl, log() {}, clock }),
    waits,
  };
}

export async function lintPullRequest({ repo }, { folder = ".", ...options } = {}) {
  const report = await lintChange({ cwd: repo.path(folder), base: "main", head: "feature", ...options });
  const [index, count] = options.shard?.split("/").map(Number) ?? [];
  return { directory: directoryOf(report), config: options.config, shard: count && { index, count }, report };
}

/** Lints the pull request, unless given `results`, and posts as the Action does. */
export async function reviewPullRequest(github, { maxComments = 30, results, ...options } = {}) {
  const { connection, waits } = await connect(github);
  results ??= [await lintPullRequest(github, options)];
  const outcome = await postReview(connection, results, { pullNumber: github.pull.number, maxComments });
  return { ...outcome, waits };
}
