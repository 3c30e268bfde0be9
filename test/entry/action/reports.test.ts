import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { describe, test } from "node:test";
import {
  event,
  placesOf,
  pullRequestEvent,
  repositoryOf,
  runAction,
  startPullRequest,
} from "../../support/github/runner";
import { applySuggestions } from "../../support/github/suggestions";
import { configWith, createFolder } from "../../support/repo";

const FILES = ["a.js", "b.js", "c.js", "d.js", "e.js", "f.js"];
const CONFIG = { "eslint.config.mjs": configWith({ semi: 2 }) };
const start = (t) => startPullRequest(t, CONFIG, Object.fromEntries(FILES.map((file) => [file, "run()\n"])));

async function saveReport(t, github, inputs = {}) {
  const { workspace } = await runAction(t, github, {
    inputs: { review: false, "report-file": "out/r.json", ...inputs },
  });
  return workspace.read("out/r.json");
}

/** The job that posts has the downloaded files and no checkout. */
function postReports(t, github, files, { inputs, ...options } = {}) {
  const workspace = createFolder(t, files);
  return runAction(t, github, { workspace, inputs: { "post-reports": "reports/**/*.json", ...inputs }, ...options });
}

function runOfFork(github, head_sha = github.head()) {
  const workflow_run = {
    head_sha,
    head_branch: "feature",
    head_repository: repositoryOf("stranger"),
    pull_requests: [],
  };
  return event("workflow_run", { sha: github.repo.git("rev-parse", "main").trim(), workflow_run });
}

describe("saved reports", { concurrency: 2 }, () => {
  test("bring suggestions to a fork's pull request, and only to its current head", async (t) => {
    const github = await start(t);
    github.pull.owner = "stranger";
    const files = {
      "reports/r.json": await saveReport(t, github),
      "eslint.config.mjs": 'import fs from "node:fs"; fs.writeFileSync("ran", "");',
    };
    assert.equal(github.reviews.length, 0);

    const run = runOfFork(github);
    const { status, errors, outputs, workspace } = await postReports(t, github, files, { event: run });
    assert.deepEqual([status, errors, outputs.errors, existsSync(workspace.path("ran"))], [1, [], "6", false]);
    assert.equal(applySuggestions("run()\n", [github.comments[0]], github.files()), "run();\n");

    github.repo.commit({ "g.js": "" });
    const writes = github.count(/^POST|^DELETE/);
    const late = await postReports(t, github, files, { event: run });
    assert.match(late.summary, /no open pull request has \w+ as its head/);
    const misdirected = await postReports(t, github, files, { event: runOfFork(github) });
    assert.equal(misdirected.status, 2);
    assert.match(misdirected.errors[0].message, /r\.json is about commit/);
    assert.equal(github.count(/^POST|^DELETE/), writes);
  });

  test("go to the pull request that was linted, when its branch is open against two bases", async (t) => {
    const github = await start(t);
    github.pull.owner = "stranger";
    const saved = JSON.parse(await saveReport(t, github));
    // Any request about number 8 fails the test, since the fake only lists it.
    github.repo.git("branch", "release", "feature");
    github.otherPulls.push({ number: 8, base: "release" });
    const post = (report) =>
      postReports(t, github, { "reports/r.json": JSON.stringify(report) }, { event: runOfFork(github) });

    assert.match((await post({ ...saved, pullNumber: 9 })).summary, /not about any of the open pull requests/);
    assert.equal(github.reviews.length, 0);
    for (const report of [saved, { ...saved, version: 1, pullNumber: undefined }]) {
      github.comments.length = 0;
      await post(report);
      assert.equal(github.comments.length, FILES.length);
    }
  });

  test("make one review and one upload of a job's shards, and tell of a shard that is missing", async (t) => {
    const github = await start(t);
    const first = { "reports/1/r.json": await saveReport(t, github, { shard: "1/2", "upload-sarif": true }) };
    const second = { "reports/2/r.json": await saveReport(t, github, { shard: "2/2" }) };
    const options = { event: pullRequestEvent(github), inputs: { "upload-sarif": true } };
    assert.deepEqual(github.uploads, []);

    const again = { "reports/again/r.json": second["reports/2/r.json"] };
    const { outputs } = await postReports(t, github, { ...first, ...second, ...again }, options);
    assert.deepEqual([outputs["files-checked"], github.reviews.length], ["6", 1]);
    assert.deepEqual(
      placesOf(github.comments).sort(),
      FILES.map((file) => `${file}:1`),
    );
    assert.equal(github.uploads[0].sarif.runs[0].results.length, 6);

    const { status, errors } = await postReports(t, github, first, options);
    assert.deepEqual([status, github.comments.length, github.reviews.length, github.uploads.length], [2, 6, 1, 1]);
    assert.match(errors[0].message, /no report of shard 2\/2/);
  });

  for (const [name, files, inputs, says] of [
    ["no report", {}, {}, /matches no file/],
    ["a file that is no report", { "reports/r.json": "::error::{" }, {}, /r\.json is not a report/],
    ["a step that both posts and saves", {}, { "report-file": "r.json" }, /nothing to save/],
  ]) {
    test(`${name} is an error`, async (t) => {
      const github = await start(t);
      const { status, errors } = await postReports(t, github, files, { inputs });
      assert.deepEqual([status, errors.length, github.requests], [2, 1, []]);
      assert.match(errors[0].message, says);
    });
  }
});
