import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { describe, test } from "node:test";
import { basicAuth } from "../../support/github/git-http";
import { NOT_FOUND } from "../../support/github/rest";
import {
  checkOut,
  event,
  filler,
  placesOf,
  pullRequestEvent,
  repositoryOf,
  runAction,
  startPullRequest,
} from "../../support/github/runner";
import { configWith } from "../../support/repo";

const BAD = "debugger;\n";
const BASE = { "eslint.config.mjs": configWith({ "no-debugger": 2 }), "old.js": BAD, "a.js": filler(29) };
const ZEROS = "0".repeat(40);

function commitOnMain({ repo }, files) {
  repo.git("switch", "--quiet", "main");
  const id = repo.commit(files);
  repo.git("switch", "--quiet", "feature");
  return id;
}

/** The branch adds a bad line 30 to a.js, then b.js. Meanwhile main moves those lines down and repairs old.js. */
async function startDiverged(t, initArguments?) {
  const github = await startPullRequest(t, BASE, { "a.js": filler(29) + BAD }, initArguments);
  const [root, first] = github.repo.git("rev-parse", "main", "feature").split("\n");
  const head = github.repo.commit({ "b.js": BAD });
  const main = commitOnMain(github, { "a.js": filler(10, "top") + filler(29), "old.js": "" });
  return { github, root, first, head, main };
}

const BOTH = ["a.js:30", "b.js:1"];

describe("finding a pull request's change", { concurrency: 2 }, () => {
  for (const format of ["sha1", "sha256"]) {
    test(`uses the head's lines and fetches only two commits, with ${format} ids`, async (t) => {
      const { github, root, head } = await startDiverged(t, [`--object-format=${format}`]);
      const merge = pullRequestEvent(github);
      const { errors, workspace } = await runAction(t, github, { event: merge });
      assert.deepEqual([placesOf(github.comments), placesOf(errors)], [BOTH, BOTH]);
      const objects = workspace.git("cat-file", "--batch-all-objects", "--batch-check");
      assert.deepEqual(objects.match(/^\w+(?= commit)/gm).sort(), [merge.sha, head, root].sort());
    });
  }

  test("does not blame the author for what they merged in, when the payload's base lags", async (t) => {
    const github = await startPullRequest(t, BASE, { "b.js": BAD });
    const baseSha = github.repo.git("rev-parse", "main").trim();
    commitOnMain(github, { "theirs.js": BAD });
    github.repo.git("merge", "--quiet", "--no-edit", "main");
    const options = { event: pullRequestEvent(github, { baseSha }), workspace: checkOut(t, github, github.head()) };
    assert.deepEqual(placesOf((await runAction(t, github, options)).errors), ["b.js:1"]);
  });

  test("finds the branch point with git alone when the API does not give it", async (t) => {
    const { github } = await startDiverged(t);
    github.fail(/compare/, NOT_FOUND);
    assert.deepEqual(placesOf((await runAction(t, github)).errors), BOTH);
  });

  test("leaves a full clone full, and needs no token for it", async (t) => {
    const { github } = await startDiverged(t);
    const merge = pullRequestEvent(github);
    const workspace = checkOut(t, github, merge.sha, { depth: [] });
    const inputs = { "github-token": "", review: false };
    const { errors, warnings } = await runAction(t, github, { event: merge, workspace, inputs });
    assert.deepEqual([placesOf(errors), warnings, github.requests], [BOTH, [], []]);
    assert.equal(workspace.git("rev-parse", "--is-shallow-repository"), "false\n");
  });

  for (const keepsCredentials of [false, true]) {
    test(`fetches from a private repository with persist-credentials: ${keepsCredentials}`, async (t) => {
      const { github } = await startDiverged(t);
      const merge = pullRequestEvent(github);
      const workspace = checkOut(t, github, merge.sha, { overHttp: true });
      const header = [`http.${github.serverUrl}/.extraheader`, `AUTHORIZATION: ${basicAuth(github.token)}`];
      if (keepsCredentials) workspace.git("config", ...header);
      const env = { GIT_TRACE: workspace.path(".git/trace") };
      const { errors } = await runAction(t, github, { event: merge, workspace, keepsCredentials, env });
      assert.deepEqual(placesOf(errors), BOTH);
      const commandLines = workspace.read(".git/trace");
      assert.match(commandLines, /git fetch/);
      assert.ok(!commandLines.includes(github.token) && !commandLines.includes(basicAuth(github.token)));
    });
  }

  test("works in a container, where another user owns the checkout", async (t) => {
    const { github } = await startDiverged(t);
    const merge = pullRequestEvent(github);
    const workspace = checkOut(t, github, merge.sha, { overHttp: true });
    const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: "1" };
    assert.match(workspace.run("git", ["status"], { env }).stderr, /dubious ownership/);
    assert.deepEqual(placesOf((await runAction(t, github, { event: merge, workspace, env })).errors), BOTH);
  });

  test("stops with the remedy when the commits cannot be fetched", async (t) => {
    const { github } = await startDiverged(t);
    const merge = pullRequestEvent(github);
    const workspace = checkOut(t, github, merge.sha);
    workspace.git("remote", "set-url", "origin", workspace.path("gone"));
    const { status, errors } = await runAction(t, github, { event: merge, workspace });
    assert.deepEqual([status, errors.length], [2, 1]);
    assert.match(errors[0].message, /^Cannot fetch [^]*fetch-depth: 0/);
  });
});

describe("other events", { concurrency: 2 }, () => {
  const push = (sha, rest) => event("push", { sha, ref: "refs/heads/feature", ...rest });
  const cases = [
    { name: "a push is what it added", make: ({ head, first }) => push(head, { before: first }), want: ["b.js:1"] },
    { name: "a new branch starts where it left main", make: ({ head }) => push(head, { before: ZEROS }), want: BOTH },
    {
      name: "a force push starts where it left main",
      make: ({ head, main }) => push(head, { before: main, forced: true }),
      want: BOTH,
    },
    {
      name: "a push whose old tip is gone starts where it left main",
      make: ({ head }) => push(head, { before: "1".repeat(40) }),
      want: BOTH,
    },
    {
      name: "a force push to the default branch starts where it left the old tip",
      make: ({ head, main }) => push(head, { ref: "refs/heads/main", before: main, forced: true }),
      want: BOTH,
    },
    {
      name: "the first push of the default branch is all new",
      make: ({ root }) => push(root, { ref: "refs/heads/main", before: ZEROS }),
      want: ["old.js:1"],
      says: /every file counts as new/,
    },
    {
      name: "deleting a branch changes nothing",
      make: ({ root, head }) => push(root, { before: head, deleted: true }),
      want: [],
      says: /nothing to check/,
    },
    {
      name: "a merge group is its range",
      make: ({ head, first }) => event("merge_group", { sha: head, merge_group: { base_sha: first, head_sha: head } }),
      want: ["b.js:1"],
    },
    {
      name: "a manual run on a branch starts where it left main",
      make: ({ head }) => event("workflow_dispatch", { sha: head, ref: "refs/heads/feature" }),
      want: BOTH,
    },
    {
      name: "a scheduled run says that it has no change",
      make: ({ main }) => event("schedule", { sha: main, repository: undefined }),
      want: [],
      says: /No file was checked.*scope: all/,
    },
  ];
  for (const { name, make, want, says = /checked/ } of cases) {
    test(name, async (t) => {
      const { github, ...commits } = await startDiverged(t);
      const { status, errors, summary } = await runAction(t, github, { event: make(commits) });
      assert.deepEqual([status, placesOf(errors), github.count(/^POST/)], [Math.min(want.length, 1), want, 0]);
      assert.match(summary, says);
    });
  }
});

describe("events that have a write token", { concurrency: 2 }, () => {
  const TELLTALE = 'import fs from "node:fs"; fs.writeFileSync("ran", ""); export default [];';

  for (const name of ["pull_request_target", "workflow_run"]) {
    test(`${name} refuses to load a fork's config, and says why`, async (t) => {
      const github = await startPullRequest(t, BASE, { "eslint.config.mjs": TELLTALE, "b.js": BAD });
      github.pull.owner = "stranger";
      const { pull_request } = pullRequestEvent(github).payload;
      const workflow_run = { head_sha: github.head(), head_repository: repositoryOf("stranger") };
      const payload = name === "workflow_run" ? { workflow_run } : { pull_request };
      const workspace = checkOut(t, github, github.head());
      const options = { event: event(name, { sha: pull_request.base.sha, ...payload }), workspace };

      const { status, errors } = await runAction(t, github, options);
      assert.deepEqual([status, existsSync(workspace.path("ran")), github.requests], [2, false, []]);
      assert.match(errors[0].message, /fork's config.*write token and secrets[^]*post-reports/);
    });
  }

  test("pull_request_target checks a branch of the repository itself", async (t) => {
    const { github, main } = await startDiverged(t);
    const { pull_request } = pullRequestEvent(github).payload;
    await runAction(t, github, { event: event("pull_request_target", { sha: main, pull_request }) });
    assert.deepEqual(placesOf(github.comments), BOTH);
  });
});
