import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { failure, FORBIDDEN, RATE_LIMITED } from "../../support/github/rest";
import { event, pullRequestEvent, runAction, startPullRequest } from "../../support/github/runner";
import { configWith } from "../../support/repo";

const BASE = { "eslint.config.mjs": configWith({ "no-debugger": 1 }), "old.js": "debugger;\n" };

function push(github, ref = "refs/heads/feature") {
  return event("push", { sha: github.head(), ref, before: github.repo.git("rev-parse", "main").trim() });
}

const TOO_DEEP = "[".repeat(100_000) + "]".repeat(100_000);

const overtaken = (makeEvent) => (github) => {
  const earlier = makeEvent(github);
  github.repo.commit();
  return earlier;
};

const cases = [
  { name: "a pull request's change goes to its head ref", ref: "refs/pull/7/head", files: ["app/a.js"] },
  {
    name: "a clean pull request uploads no results",
    change: { "app/a.js": "a();\n" },
    ref: "refs/pull/7/head",
    files: [],
  },
  {
    name: "a full scan goes to its branch",
    on: push,
    inputs: { scope: "all" },
    ref: "refs/heads/feature",
    files: ["app/a.js", "old.js"],
  },
  {
    name: "a full scan of a folder goes to its branch under its own category",
    on: push,
    inputs: { scope: "all", "working-directory": "app", "sarif-category": "app" },
    ref: "refs/heads/feature",
    files: ["app/a.js"],
  },
  { name: "a change never goes to a branch", on: push, says: /partial scan.*scope: all/ },
  { name: "a shard never goes to a branch", on: push, inputs: { scope: "all", shard: "1/2" }, says: /shards/ },
  {
    name: "a folder has a category of its own, so that it does not replace another folder's results",
    inputs: { "working-directory": "app" },
    category: "hunklint/app",
    ref: "refs/pull/7/head",
    files: ["app/a.js"],
  },
  {
    name: "a file that could not be checked does not cost a pull request the other results",
    change: { "a.js": "debugger;\n", "deep.js": TOO_DEEP },
    status: 2,
    ref: "refs/pull/7/head",
    files: ["a.js", "deep.js"],
  },
  {
    name: "a run of a pull request's older commit uploads nothing",
    on: overtaken(pullRequestEvent),
    says: /newer commit/,
  },
  {
    name: "a re-run of a branch's older commit uploads nothing",
    on: overtaken(push),
    inputs: { scope: "all" },
    env: { GITHUB_RUN_ATTEMPT: "2" },
    says: /newer commit/,
  },
  {
    name: "a re-run uploads nothing while GitHub does not tell the branch's newest commit",
    on: (github) => (github.fail(/git\/ref/, RATE_LIMITED), push(github)),
    inputs: { scope: "all" },
    env: { GITHUB_RUN_ATTEMPT: "2" },
    says: /did not say whether refs\/heads\/feature has a newer commit/,
  },
  {
    name: "a scan that left a file out never goes to a branch",
    on: push,
    change: { "deep.js": TOO_DEEP },
    inputs: { scope: "all" },
    status: 2,
    says: /partial scan.*could not be checked/,
  },
  {
    name: "nothing goes to a merge queue's ref",
    on: (github) => push(github, "refs/heads/gh-readonly-queue/main/pr-7"),
    inputs: { scope: "all" },
    says: /no lasting branch/,
  },
  { name: "a token that may not upload does not fail the step", answer: FORBIDDEN, says: /security-events: write/ },
  { name: "a rate limit is named", answer: RATE_LIMITED, says: /not uploaded: GitHub's rate limit was reached/ },
  {
    name: "a refused file fails the step",
    answer: failure(413, "Too large"),
    status: 2,
    says: /did not accept.*Too large/,
  },
];

describe("upload-sarif", { concurrency: 2 }, () => {
  for (const {
    name,
    on = pullRequestEvent,
    change,
    inputs,
    env,
    answer,
    category,
    ref,
    files,
    says,
    status = 0,
  } of cases) {
    test(name, async (t) => {
      const github = await startPullRequest(t, BASE, change ?? { "app/a.js": "debugger;\n" });
      if (answer) github.fail(/^POST \/code-scanning/, answer);
      const options = { event: on(github), env, inputs: { review: false, "upload-sarif": true, ...inputs } };
      const { sarif, summary, log, ...result } = await runAction(t, github, options);

      assert.equal(result.status, status);
      assert.equal(sarif.runs[0].automationDetails.id, `${category ?? inputs?.["sarif-category"] ?? "hunklint"}/`);
      assert.deepEqual(github.uploads, ref ? [{ ref, commit_sha: github.head(), sarif }] : []);
      if (says) return assert.match(summary, says);
      const uris = sarif.runs[0].results.map(({ locations }) => locations[0].physicalLocation.artifactLocation.uri);
      assert.deepEqual(uris, files);
      assert.match(log, /Code scanning accepted/);
    });
  }
});
