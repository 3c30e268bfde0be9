// The base of a change, in clones made the way each CI service makes them.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { parse } from "yaml";
import { CLI, configWith, createRepo, PROJECT_ROOT } from "../../support/repo";

const BAD = "debugger;\n";

/** `develop` has a bad line of its own, and `feature`, which left it, has another. */
function createServer(t, defaultBranch = "main") {
  const server = createRepo(t, { "eslint.config.mjs": configWith({ "no-debugger": 2 }), "old.js": BAD });
  server.git("switch", "--quiet", "--create", "develop");
  server.commit({ "develop.js": BAD });
  server.git("switch", "--quiet", "--create", "feature");
  server.commit({ "mine.js": BAD });
  server.git("switch", "--quiet", "--detach", "develop");
  server.git("merge", "--quiet", "--no-ff", "--message=merge", "feature");
  server.git("update-ref", "refs/pull/1/merge", "HEAD");
  server.git("update-ref", "refs/merge-requests/1/head", "feature");
  server.git("symbolic-ref", "HEAD", `refs/heads/${defaultBranch}`);
  return server;
}

/** Fetches these refspecs into an empty repository, and checks out the first, on no branch. */
function fetched(t, server, refspecs, flags = []) {
  const clone = createRepo(t);
  clone.git("remote", "add", "origin", `file://${server.dir}`);
  clone.git("fetch", "--quiet", ...flags, "origin", ...refspecs);
  clone.git("checkout", "--quiet", "--detach", refspecs[0].split(":")[1]);
  return clone;
}

const branch = (name) => `+refs/heads/${name}:refs/remotes/origin/${name}`;
const reported = ({ stdout }) => stdout.match(/^\w+\.js(?=:)/gm) ?? [];

const SERVICES = {
  "a GitHub step": {
    refspecs: ["+refs/pull/1/merge:refs/remotes/pull/1/merge"],
    flags: ["--depth=1"],
    env: { CI: "true", GITHUB_ACTIONS: "true", GITHUB_BASE_REF: "develop" },
  },
  GitLab: {
    refspecs: ["+refs/merge-requests/1/head:refs/pipelines/9"],
    flags: ["--depth=1"],
    env: { CI: "true", GITLAB_CI: "true", CI_DEFAULT_BRANCH: "main", CI_MERGE_REQUEST_TARGET_BRANCH_NAME: "develop" },
  },
  Jenkins: {
    refspecs: ["+refs/heads/feature:refs/remotes/origin/PR-1"],
    env: { JENKINS_URL: "unused", CHANGE_TARGET: "develop" },
  },
  Bitbucket: {
    refspecs: [branch("feature")],
    flags: ["--depth=50"],
    env: { CI: "true", BITBUCKET_BUILD_NUMBER: "1", BITBUCKET_PR_DESTINATION_BRANCH: "develop" },
  },
  Azure: {
    refspecs: ["+refs/pull/1/merge:refs/remotes/pull/1/merge"],
    flags: ["--depth=1"],
    env: { TF_BUILD: "True", SYSTEM_PULLREQUEST_TARGETBRANCH: "refs/heads/develop" },
  },
};

for (const [name, { refspecs, flags, env }] of Object.entries(SERVICES)) {
  test(`${name}: the target is the base, and the command that the error gives fetches it`, (t) => {
    const clone = fetched(t, createServer(t), refspecs, flags);
    const refused = clone.hunklint([], { env });
    assert.equal(refused.status, 2);
    assert.equal(clone.run("sh", ["-c", /Run `(git fetch .*?)`/.exec(refused.stderr)[1]]).status, 0);
    clone.git("fetch", "--quiet", "origin", branch("main"));
    const result = clone.hunklint([], { env });
    assert.deepEqual([result.status, reported(result)], [1, ["mine.js"]]);
    assert.match(result.stdout, /Compared with origin\/develop/);
  });
}

test("the jobs in the manual run as they are written", (t) => {
  const page = readFileSync(path.join(PROJECT_ROOT, "docs/ci.md"), "utf8");
  const server = createServer(t);
  const run = (script, { refspecs, flags, env }) => {
    const clone = fetched(t, server, refspecs, flags);
    const commands = script.replace("npm ci\n", "").replace("npx hunklint", `"${process.execPath}" "${CLI}"`);
    const result = clone.run("sh", ["-ec", commands], { env });
    assert.deepEqual([result.status, reported(result)], [1, ["mine.js"]], result.stderr);
    return clone;
  };
  const { hunklint: job } = parse(/```yaml\n([^]*?)```/.exec(page)[1]);
  const clone = run(job.script.join("\n"), { ...SERVICES.GitLab, flags: [] });
  assert.equal(JSON.parse(clone.read(job.artifacts.reports.codequality)).length, 1);

  const [general, prePush] = Array.from(page.matchAll(/```sh\n([^]*?)```/g), ([, script]) => script);
  run(general.replace("TARGET=main", "TARGET=develop"), { ...SERVICES.GitLab, env: { CI: "true" } });

  const pusher = fetched(t, server, [branch("develop"), branch("main")]);
  const hook = prePush.replace("npx hunklint", `"${process.execPath}" "${CLI}"`);
  pusher.write({ ".git/hooks/pre-push": hook });
  pusher.run("chmod", ["+x", ".git/hooks/pre-push"]);
  const push = () => pusher.run("git", ["push", "--quiet", "origin", "HEAD:refs/heads/new"]).status;
  pusher.commit({ "fine.js": "fine();\n" });
  assert.equal(push(), 0);
  pusher.commit({ "bad.js": BAD });
  assert.equal(push(), 1);
});

test("the autofix job in the manual fixes the pull request's lines, and passes with findings left", (t) => {
  const page = readFileSync(path.join(PROJECT_ROOT, "docs/ci.md"), "utf8");
  const { steps } = parse(/```yaml\n(name: autofix[^]*?)```/.exec(page)[1]).jobs.autofix;
  const script = steps.at(-2).run.replace("npx hunklint", `"${process.execPath}" "${CLI}"`);
  const server = createRepo(t, { "eslint.config.mjs": configWith({ "no-debugger": 2, semi: 2 }), "a.js": "old()\n" });
  server.git("switch", "--quiet", "--create", "feature");
  server.commit({ "a.js": `old()\nadded()\n${BAD}` });
  const clone = fetched(t, server, [branch("feature"), branch("main")]);
  const run = (base) => clone.run("sh", ["-ec", script], { env: { CI: "true", GITHUB_BASE_REF: base } }).status;
  assert.deepEqual([run("main"), clone.read("a.js")], [0, `old()\nadded();\n${BAD}`]);
  assert.equal(run("missing"), 1);
});

test("a default branch that is called develop is found", (t) => {
  const clone = fetched(t, createServer(t, "develop"), [branch("feature"), branch("develop")]);
  for (const env of [{}, { CI: "true" }]) assert.deepEqual(reported(clone.hunklint([], { env })), ["mine.js"]);
  assert.deepEqual(reported(clone.hunklint(["--base", "develop"])), ["mine.js"]);
});

test("with no base, CI gets exit 2 whatever else lies in the folder, and a person gets a notice", (t) => {
  const clone = fetched(t, createServer(t), [branch("feature")]);
  clone.write({ "built.js": "fine();\n" });
  const inCi = clone.hunklint([], { env: { CI: "true" } });
  assert.deepEqual([inCi.status, inCi.stdout], [2, ""]);
  assert.match(inCi.stderr, /no default branch[^]*git fetch/);
  const { status, stdout, stderr } = clone.hunklint();
  assert.equal(status, 0);
  assert.match(stdout + stderr, /only uncommitted changes were\s+checked/);
});

test("a fork that lags does not make upstream's lines the author's", (t) => {
  const upstream = createServer(t);
  const clone = fetched(t, upstream, [branch("main")]);
  clone.git("symbolic-ref", "refs/remotes/origin/HEAD", "refs/remotes/origin/main");
  upstream.git("branch", "--force", "--no-track", "later", "develop");
  clone.git("remote", "add", "upstream", `file://${upstream.dir}`);
  clone.git("fetch", "--quiet", "upstream", "+refs/heads/later:refs/remotes/upstream/main");
  clone.git("branch", "--quiet", "--track", "main", "upstream/main");
  clone.git("switch", "--quiet", "--create", "work", "main");
  clone.commit({ "mine.js": BAD });
  assert.deepEqual(reported(clone.hunklint()), ["mine.js"]);
});

test("--base takes a range, and git's all-zero id", (t) => {
  const clone = fetched(t, createServer(t), [branch("main"), branch("develop"), branch("feature")]);
  assert.deepEqual(reported(clone.hunklint(["--base", "origin/main...origin/develop"])), ["develop.js"]);
  assert.deepEqual(reported(clone.hunklint(["--base", "0".repeat(40), "--head", "origin/feature"])), ["mine.js"]);
});
