import assert from "node:assert/strict";
import { test } from "node:test";
import { failure, GRAPHQL_RATE_LIMITED } from "../../support/github/rest";
import { filler, placesOf, startPullRequest } from "../../support/github/runner";
import { suggestionsIn } from "../../support/github/suggestions";
import { configWith } from "../../support/repo";
import { lintPullRequest, reviewPullRequest } from "./support";

const CONFIG = { "eslint.config.mjs": configWith({ "no-debugger": 2, "no-unused-vars": 2, eqeqeq: 1 }) };
const SEMI = { "eslint.config.mjs": configWith({ semi: 2 }) };
const UNUSED = "const n = 1;\n";

async function startReviewed(t, change = { "a.js": UNUSED }, base = {}) {
  const github = await startPullRequest(t, { ...CONFIG, ...base }, change);
  assert.equal((await reviewPullRequest(github)).kind, "posted");
  return github;
}

async function push(github, files, options?) {
  github.repo.commit(files);
  return reviewPullRequest(github, options);
}

test("posts nothing on a clean pull request", async (t) => {
  const github = await startPullRequest(t, CONFIG, { "a.js": "a();\n" });
  assert.equal((await reviewPullRequest(github)).kind, "nothing-new");
  assert.equal(github.count(/^POST/), 0);
});

test("repeats nothing after a rebase moves the finding, behind 120 other comments", async (t) => {
  const github = await startPullRequest(t, { ...CONFIG, "a.js": filler(9) }, { "a.js": filler(9) + UNUSED });
  for (let index = 0; index < 120; index++) github.addComment({ path: "a.js", body: "Nice." });
  await reviewPullRequest(github);
  const { repo } = github;
  repo.git("switch", "--quiet", "main");
  repo.commit({ "a.js": filler(5, "top") + filler(9) });
  repo.git("rebase", "--quiet", "main", "feature");

  assert.equal((await reviewPullRequest(github)).kind, "nothing-new");
  assert.deepEqual([github.reviews.length, github.comments.length], [1, 121]);

  github.comments[120].resolvedBy = "a-person";
  await push(github, { "a.js": filler(5, "top") + filler(9) });
  assert.equal(github.comments.length, 121);
});

test("offers a suggestion again when an edit made it outdated, unless a person resolved it", async (t) => {
  const github = await startReviewed(t, { "a.js": "a()\n", "b.js": "b()\n" }, SEMI);
  github.comments[1].resolvedBy = "a-person";
  await push(github, { "a.js": "  a()\n", "b.js": "  b()\n" });
  assert.deepEqual(github.comments.map(suggestionsIn), [[["b();"]], [["  a();"]]]);

  github.fail(/graphql/, GRAPHQL_RATE_LIMITED, { times: Infinity });
  await push(github, { "a.js": "    a()\n", "b.js": "" });
  assert.deepEqual(github.comments.map(suggestionsIn), [[["    a();"]]]);
});

test("replaces a suggestion that is no longer the fix, though its line is as it was", async (t) => {
  const github = await startReviewed(t, { "a.js": "let a = 1\n" }, SEMI);
  await push(github, { "eslint.config.mjs": configWith({ semi: 2, "prefer-const": 2 }, { files: ["a.js"] }) });
  assert.deepEqual(github.comments.map(suggestionsIn), [[["const a = 1;"]]]);
});

test("posts only the new one of two equal lines, and closes only the one that is gone", async (t) => {
  const github = await startReviewed(t, { "a.js": "a();\nb();\ndebugger;\n" });
  await push(github, { "a.js": "debugger;\na();\nb();\ndebugger;\n" });
  assert.deepEqual(placesOf(github.comments), ["a.js:3", "a.js:1"]);
  await push(github, { "a.js": "debugger;\na();\nb();\n" });
  assert.deepEqual(placesOf(github.comments), ["a.js:1"]);
});

test("lists a finding outside the diff once, and only while it is there", async (t) => {
  const github = await startPullRequest(t, { ...CONFIG, "a.js": UNUSED + filler(9) }, { "a.js": UNUSED + filler(10) });
  assert.equal((await reviewPullRequest(github, { scope: "files" })).kind, "posted");
  assert.match(github.reviews[0].body, /`a\.js:1`/);
  assert.equal((await push(github, { "a.js": UNUSED + filler(11) }, { scope: "files" })).kind, "nothing-new");
  await push(github, { "a.js": `${UNUSED}${filler(9)}use(n);\n` }, { scope: "files" });
  assert.match(github.reviews[0].body, /\n\nThe findings that were listed here are gone[^`]*$/);
  assert.equal((await push(github, { "a.js": UNUSED + filler(10) }, { scope: "files" })).kind, "posted");
});

test("a thread that a person resolved is neither repeated nor removed", async (t) => {
  const github = await startReviewed(t);
  github.comments[0].resolvedBy = "a-person";
  await push(github, { "a.js": `a();\n${UNUSED}` });
  await push(github, { "a.js": "a();\n" });
  await push(github, { "a.js": UNUSED });
  assert.deepEqual([github.reviews.length, github.comments.map(({ resolvedBy }) => resolvedBy)], [1, ["a-person"]]);
});

test("with a person's token, a thread that they resolved stays resolved", async (t) => {
  const github = await startPullRequest(t, CONFIG, { "a.js": UNUSED });
  github.login = "maintainer";
  await reviewPullRequest(github);
  github.comments[0].resolvedBy = "maintainer";
  assert.equal((await reviewPullRequest(github)).kind, "nothing-new");
});

test("deletes an unanswered comment when its finding is repaired on another line", async (t) => {
  const github = await startReviewed(t);
  const { kind, closed } = await push(github, { "a.js": `${UNUSED}${filler(9)}use(n);\n` });
  assert.deepEqual([kind, closed, github.comments], ["nothing-new", 1, []]);
});

for (const [contents, state] of [
  ["write", { resolvedBy: "github-actions[bot]", isMinimized: undefined }],
  ["read", { resolvedBy: undefined, isMinimized: true }],
]) {
  test(`with contents: ${contents}, closes an answered comment once, and speaks up if the finding returns`, async (t) => {
    const github = await startReviewed(t);
    github.permissions.contents = contents;
    const [ours, reply] = [github.comments[0], github.reply(github.comments[0], "Will do.")];

    assert.equal((await push(github, { "a.js": `${UNUSED}use(n);\n` })).closed, 1);
    assert.deepEqual(github.comments, [ours, reply]);
    assert.deepEqual({ resolvedBy: ours.resolvedBy, isMinimized: ours.isMinimized }, state);
    assert.equal((await reviewPullRequest(github)).closed, 0);
    assert.equal((await push(github, { "a.js": UNUSED })).kind, "posted");
    assert.equal((await reviewPullRequest(github)).kind, "nothing-new");
  });
}

for (const login of ["github-actions[bot]", "an-app[bot]", "maintainer"]) {
  test(`without GraphQL, ${login} still repeats nothing and keeps replies`, async (t) => {
    const github = await startPullRequest(t, CONFIG, { "a.js": UNUSED, "b.js": UNUSED, "c.js": UNUSED });
    github.login = login;
    await reviewPullRequest(github);
    github.fail(/graphql/, GRAPHQL_RATE_LIMITED, { times: Infinity });
    github.reply(github.comments[0], "Why?");
    github.addComment({ ...github.comments[1], path: "pasted.js" }, "stranger");
    await push(github, { "a.js": "", "b.js": "" });
    const paths = github.comments.map(({ path }) => path);
    assert.deepEqual([github.reviews.length, paths], [1, ["a.js", "c.js", "a.js", "pasted.js"]]);
  });
}

test("a marker that someone pasted neither silences a finding nor gets their comment deleted", async (t) => {
  const github = await startReviewed(t);
  github.comments[0].user = { login: "stranger" };
  assert.equal((await reviewPullRequest(github)).kind, "posted");
  await push(github, { "a.js": "" });
  assert.deepEqual(
    github.comments.map(({ user }) => user.login),
    ["stranger"],
  );
});

test("keeps the comments of a file that no longer parses", async (t) => {
  const github = await startReviewed(t);
  const { closed } = await push(github, { "a.js": `${UNUSED}}\n` });
  assert.deepEqual([closed, placesOf(github.comments)], [0, ["a.js:1", "a.js:2"]]);
});

for (const [name, one, other] of [
  ["folders", { folder: "app" }, { folder: "lib" }],
  ["configs", {}, { config: "semi.mjs" }],
  ["shards", { shard: "1/2" }, { shard: "2/2" }],
]) {
  test(`jobs with different ${name} leave each other's comments alone`, async (t) => {
    const files = ["app/a.js", "app/b.js", "lib/c.js", "lib/d.js"].map((file) => [file, "debugger\n"]);
    const github = await startPullRequest(
      t,
      { ...CONFIG, "semi.mjs": configWith({ semi: 2 }) },
      Object.fromEntries(files),
    );
    const outcomes = [];
    for (const job of [one, other, one, other]) outcomes.push((await reviewPullRequest(github, job)).kind);
    assert.deepEqual([outcomes, github.count(/^DELETE/)], [["posted", "posted", "nothing-new", "nothing-new"], 0]);
  });
}

test("two reports with the same finding make one comment", async (t) => {
  const github = await startPullRequest(t, { ...CONFIG, "other.mjs": CONFIG["eslint.config.mjs"] }, { "a.js": UNUSED });
  const results = [await lintPullRequest(github), await lintPullRequest(github, { config: "other.mjs" })];
  await reviewPullRequest(github, { results });
  await reviewPullRequest(github, { results });
  assert.deepEqual(placesOf(github.comments), ["a.js:1"]);
});

test("a run of an older commit posts nothing and closes nothing", async (t) => {
  const github = await startPullRequest(t, CONFIG, { "a.js": "debugger;\n" });
  const results = [await lintPullRequest(github)];
  await push(github, { "a.js": "", "b.js": UNUSED });
  assert.equal((await reviewPullRequest(github, { results })).kind, "overtaken");
  assert.deepEqual(placesOf(github.comments), ["b.js:1"]);
});

test("caps the comments, errors first, and does not post the rest run by run", async (t) => {
  const github = await startPullRequest(t, CONFIG, {
    "a.js": "a == b;\n".repeat(480),
    "z.js": "debugger;\n".repeat(20),
  });
  github.fail(/^POST .*reviews/, { ...failure(403, "secondary rate limit"), headers: { "retry-after": "7" } });
  const { waits } = await reviewPullRequest(github);
  assert.deepEqual(waits, [7]);
  assert.deepEqual(
    github.comments.map(({ path }) => path),
    [...Array(20).fill("z.js"), ...Array(10).fill("a.js")],
  );
  assert.match(github.reviews[0].body, /20 errors and 480 warnings[^]*470 more findings/);
  assert.equal((await reviewPullRequest(github)).kind, "nothing-new");
});

test("knows a comment that version 1 of the marker was posted in", async (t) => {
  const message = "Remove this.";
  const rule = `{ create: (context) => ({ DebuggerStatement: (node) => context.report({ node, message: "${message}" }) }) }`;
  const config = `export default [{ plugins: { own: { rules: { rule: ${rule} } } }, rules: { "own/rule": 2 } }];`;
  const github = await startPullRequest(t, { "eslint.config.mjs": config }, { "a.js": "debugger;\n" });
  // As the first release wrote it. Never update this text.
  const body = `**Error:** ${message} (\`own/rule\`)\n\n<!-- hunklint:v1 job=40dd88532f09 findings=5b5463bc3e6b -->`;
  github.addComment({ path: "a.js", line: 1, commit_id: github.head(), body }, github.login);
  assert.equal((await reviewPullRequest(github)).kind, "nothing-new", github.comments.at(-1).body);
  assert.equal((await push(github, { "a.js": "" })).closed, 1);
});
