// The Action against a private git server, which has outages.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { basicAuth } from "../../support/github/git-http";
import { checkOut, event, placesOf, pullRequestEvent, runAction, startPullRequest } from "../../support/github/runner";
import { REPOSITORY } from "../../support/github/server";
import { configWith, createRepo } from "../../support/repo";

const BAD = "debugger;\n";
const BASE = { "eslint.config.mjs": configWith({ "no-debugger": 2 }), "old.js": BAD, "web/a.js": "a();\n" };
const CHANGE = { "web/a.js": `a();\n${BAD}` };

describe("a private git server", { concurrency: 2 }, () => {
  test("gives a sparse, filtered checkout its blobs, with no stored credentials", async (t) => {
    const github = await startPullRequest(t, BASE, CHANGE);
    github.repo.git("config", "uploadpack.allowFilter", "true");
    const merge = pullRequestEvent(github);
    const workspace = createRepo(t);
    workspace.git("remote", "add", "origin", `file://${github.repo.dir}`);
    workspace.git("fetch", "--quiet", "--depth=1", "--filter=blob:none", "origin", merge.sha);
    workspace.git("sparse-checkout", "set", "--cone", "docs");
    workspace.git("checkout", "--quiet", "--detach", merge.sha);
    workspace.git("remote", "set-url", "origin", `${github.serverUrl}/${REPOSITORY}`);
    const { errors } = await runAction(t, github, { event: merge, workspace });
    assert.deepEqual(placesOf(errors), ["web/a.js:2"]);
  });

  test("is reached with the checkout's credentials when the token cannot fetch", async (t) => {
    const github = await startPullRequest(t, BASE, CHANGE);
    const merge = pullRequestEvent(github);
    const workspace = checkOut(t, github, merge.sha, { overHttp: true });
    github.gitToken = "the-checkout's-own";
    workspace.git("config", `http.${github.serverUrl}/.extraheader`, `AUTHORIZATION: ${basicAuth(github.gitToken)}`);
    assert.deepEqual(placesOf((await runAction(t, github, { event: merge, workspace })).errors), ["web/a.js:2"]);
  });

  for (const [outages, status] of [
    [2, 1],
    [Infinity, 2],
  ]) {
    test(`that fails ${outages} times gives a push exit ${status}, and never blames old lines`, async (t) => {
      const github = await startPullRequest(t, BASE, CHANGE);
      const push = event("push", { sha: github.head(), before: github.commitOf("main") });
      github.gitOutages = outages;
      const workspace = checkOut(t, github, push.sha, { overHttp: true });
      const result = await runAction(t, github, { event: push, workspace });
      assert.deepEqual(
        [result.status, result.errors.map(({ file }) => file)],
        [status, [status === 1 ? "web/a.js" : undefined]],
      );
    });
  }

  test("a push that merges the default branch in answers only for the pusher's lines", async (t) => {
    const github = await startPullRequest(t, BASE, { "b.js": "b();\n" });
    const { repo } = github;
    const before = github.head();
    repo.git("switch", "--quiet", "main");
    repo.commit({ "theirs.js": BAD });
    repo.git("switch", "--quiet", "feature");
    repo.git("merge", "--quiet", "--no-edit", "main");
    const push = event("push", { sha: repo.commit(CHANGE), before, ref: "refs/heads/feature" });
    assert.deepEqual(placesOf((await runAction(t, github, { event: push })).errors), ["web/a.js:2"]);
  });
});
