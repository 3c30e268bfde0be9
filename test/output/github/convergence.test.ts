// Random sequences of pushes, runs, re-runs, replies and faults, with a model of what the pull request must hold.
import assert from "node:assert/strict";
import { test } from "node:test";
import { failure, GRAPHQL_RATE_LIMITED, RATE_LIMITED, unprocessable } from "../../support/github/rest";
import { filler, startPullRequest } from "../../support/github/runner";
import { CUT_OFF } from "../../support/github/server";
import { applySuggestions, isSafeSuggestion } from "../../support/github/suggestions";
import { seeded } from "../../support/random";
import { configWith } from "../../support/repo";
import { lintPullRequest, reviewPullRequest, TOO_LATE } from "./support";

const SEQUENCES = Number(process.env.FUZZ_RUNS ?? 12);
const STEPS = 14;
const COMMITS = 6;

const RULES = { semi: 2, "no-debugger": 2, quotes: 2, "no-unused-vars": 2 };
const MESSAGES = { semi: "semicolon", debugger: "debugger", quotes: "doublequote", unused: "never used" };
const PLAIN_FILES = ["a.js", "b.js"];

/** A line as written, as fixed, and its findings. Lines can be equal, and can differ only in their indent. */
function randomLine(random) {
  const [indent, call] = [" ".repeat(random(2)), `f${random(2)}`];
  const [text, fixed, ...findings] = [
    [`${call}();`, `${call}();`],
    [`${call}()`, `${call}();`, "semi"],
    [`${call}('a')`, `${call}("a");`, "semi", "quotes"],
    ["debugger;", "debugger;", "debugger"],
  ][random(4)];
  return { text: indent + text, fixed: indent + fixed, findings };
}

/** Inserts, deletes, replaces or indents a few lines. */
function edited(lines, random) {
  const next = [...lines];
  for (let edits = 1 + random(2); edits > 0; edits--) {
    const at = random(next.length + 1);
    const indented = next[at] && { ...next[at], text: ` ${next[at].text}`, fixed: ` ${next[at].fixed}` };
    next.splice(at, Math.min(random(3), 1), ...[[], [randomLine(random)], [indented ?? randomLine(random)]][random(3)]);
  }
  return next;
}

/** Deleting the last line of this file causes a finding on its first, which is in the diff only if line 2 is edited. */
const farFile = ({ isUsed, isNear }) =>
  `const n = 1;\n${isNear ? "near();\n" : ""}${filler(9)}${isUsed ? "use(n);\n" : ""}`;
const textOf = (lines, form) => lines.map((line) => `${line[form]}\n`).join("");

/** Commits of the branch. Each has its findings by the model, and what the real linter reported, for runs to post. */
async function makeCommits(github, random) {
  const commits = [];
  let files = PLAIN_FILES.map(() => Array.from({ length: 3 }, () => randomLine(random)));
  for (let count = 0; count < COMMITS; count++) {
    files = files.map((lines) => edited(lines, random));
    const far = { isUsed: count % 3 === 1, isNear: count % 3 === 2 };
    const texts = Object.fromEntries(files.map((lines, index) => [PLAIN_FILES[index], textOf(lines, "text")]));
    const id = github.repo.commit({ ...texts, "far.js": farFile(far) });
    const commented = files.flatMap((lines, file) =>
      lines.flatMap(({ findings }, index) => findings.map((kind) => `${PLAIN_FILES[file]}:${index + 1} ${kind}`)),
    );
    if (far.isNear) commented.push("far.js:1 unused");
    const listed = far.isUsed || far.isNear ? [] : ["far.js:1 unused"];
    const results = [await lintPullRequest(github, { scope: "introduced" })];
    commits.push({ id, files, commented, listed, results, diff: github.files() });
  }
  return commits;
}

const kindsIn = (text) => Object.keys(MESSAGES).filter((kind) => text.includes(MESSAGES[kind]));
const findingsOf = ({ path, line, start_line, body }) =>
  kindsIn(body).map((kind) => `${path}:${(kind === "unused" && start_line) || line} ${kind}`);
const writesTo = (github) => JSON.stringify([github.comments, github.reviews]);

function openComments(github) {
  return github.comments
    .filter(({ user, in_reply_to_id }) => user.login === github.login && !in_reply_to_id)
    .filter(({ resolvedBy, isMinimized }) => !resolvedBy && !isMinimized)
    .map((comment) => github.current(comment));
}

function assertConverged(github, commit, dismissed) {
  const open = openComments(github);
  const rows = github.reviews.flatMap(({ body }) => [...body.matchAll(/^- `(.+?)`(.*)/gm)]);
  const listed = rows.flatMap(([, place, rest]) => kindsIn(rest).map((kind) => `${place} ${kind}`));
  const told = [...open.flatMap(findingsOf), ...listed.map((finding) => `listed ${finding}`)];
  const wanted = [...commit.commented, ...commit.listed.map((finding) => `listed ${finding}`)];

  // A thread that a person resolved stands for one finding of its kind in its file, wherever that is now.
  const unplaced = (finding) => finding.replace(/^listed |:\w+/g, "");
  const excuses = dismissed.flatMap(findingsOf).map(unplaced);
  const isExcused = (finding) => {
    const index = told.includes(finding) ? -1 : excuses.indexOf(unplaced(finding));
    return index !== -1 && excuses.splice(index, 1);
  };
  assert.deepEqual(told.toSorted(), wanted.filter((finding) => !isExcused(finding)).sort());

  for (const [index, path] of PLAIN_FILES.entries()) {
    if (dismissed.some((comment) => comment.path === path)) continue;
    const suggestions = open.filter((comment) => comment.path === path && isSafeSuggestion(comment));
    const lines = commit.files[index];
    if (lines.length === 0) continue;
    assert.equal(applySuggestions(textOf(lines, "text"), suggestions, commit.diff), textOf(lines, "fixed"));
  }
}

const POST_REVIEW = /^POST .*reviews$/;
const TARGETS = [
  /^GET .*comments$/,
  /^GET .*reviews$/,
  /^GET \/pulls\/7$/,
  /files$/,
  POST_REVIEW,
  /^DELETE|^PUT/,
  /graphql/,
];
const RESPONSES = [CUT_OFF, TOO_LATE, "hang up", failure(502, "Bad Gateway"), failure(409, "Conflict"), RATE_LIMITED];

function addFaults(github, random) {
  const times = () => [1, 2, Infinity][random(3)];
  const response = RESPONSES[random(RESPONSES.length)];
  const lands = typeof response !== "function" && response !== RATE_LIMITED && random(2) === 0;
  github.fail(TARGETS[random(TARGETS.length)], response, { times: times(), lands });
  if (random(3) === 0) github.fail(/graphql/, GRAPHQL_RATE_LIMITED, { times: Infinity });
  if (random(5) === 0) github.fail(POST_REVIEW, unprocessable("Line could not be resolved"), { times: times() });
}

async function playSequence(github, commits, random, seen) {
  Object.assign(github, { comments: [], reviews: [], requests: [] });
  github.login = ["github-actions[bot]", "an-app[bot]", "maintainer"][random(3)];
  github.permissions.contents = ["read", "write"][random(2)];
  const [replies, dismissed] = [[], []];
  let head;

  const run = ({ results } = head) => reviewPullRequest(github, { results });
  const someOpenComment = () => {
    const open = openComments(github);
    return github.comments.find(({ id }) => id === open[random(open.length || 1)]?.id);
  };
  const steps = {
    push() {
      head = commits[random(commits.length)];
      github.repo.git("update-ref", "refs/heads/feature", head.id);
      Object.assign(github, { head: () => head.id, files: (id = head.id) => commits.find((c) => c.id === id).diff });
    },
    async run() {
      const { kind, closed } = await run();
      seen.add(kind).add(closed > 0 && "closed");
      assertConverged(github, head, dismissed);
    },
    async runWithFaults() {
      const before = openComments(github);
      addFaults(github, random);
      seen.add((await run()).kind);
      github.faults.length = 0;
      const twins = (comments) => comments.length - new Set(comments.map(({ line, body }) => line + body)).size;
      const usable = (comments) => comments.filter(({ line }) => line !== null);
      assert.ok(twins(usable(openComments(github))) <= twins(usable(before)), "a comment was repeated");
    },
    async runTwiceAtOnce() {
      await Promise.all([run(), run()]);
      assertConverged(github, head, dismissed);
    },
    async runWhoseReviewLandsAfterIt() {
      let land;
      github.fail(POST_REVIEW, (serve) => ((land = serve), failure(504, "Gateway Timeout")));
      await run();
      github.faults.length = 0;
      await land?.();
    },
    async pushDuringRun() {
      const older = head;
      github.fail(TARGETS[random(TARGETS.length)], async (serve) => {
        steps.push();
        if (random(2) === 0) await run();
        return serve();
      });
      await run(older);
      // No client can avoid this refusal when a force push comes between its last look and its request.
      github.violations = github.violations.filter((text) => !text.includes("not part of the pull request"));
      github.faults.length = 0;
    },
    async rerunOlderCommit() {
      const before = writesTo(github);
      if (random(2) === 0) addFaults(github, random);
      seen.add((await run(commits.filter((commit) => commit !== head)[random(commits.length - 1)])).kind);
      github.faults.length = 0;
      assert.equal(writesTo(github), before, "a run of another commit wrote to the pull request");
    },
    reply() {
      const comment = someOpenComment();
      if (comment) replies.push(comment, github.reply(comment, "Why?"));
    },
    dismiss() {
      const comment = random(2) === 0 && someOpenComment();
      if (comment) dismissed.push(Object.assign(comment, { resolvedBy: "maintainer" }));
    },
  };

  const choices = ["push", "push", "push", "run", "runWithFaults", "runWithFaults", ...Object.keys(steps)];
  const names = ["push", ...Array.from({ length: STEPS }, () => choices[random(choices.length)]), "run"];
  for (const [index, name] of names.entries()) {
    try {
      await steps[name]();
      assert.ok(
        replies.every((comment) => github.comments.includes(comment)),
        "a conversation was deleted",
      );
    } catch (error) {
      throw new Error(`As ${github.login}, after ${names.slice(0, index + 1).join(", ")}`, { cause: error });
    }
  }
  const settled = writesTo(github);
  await run();
  assert.equal(writesTo(github), settled, "a run with nothing new wrote to the pull request");
}

test("whatever happens, each finding ends with one usable comment, and each repaired one with none", async (t) => {
  const random = seeded(104729);
  const base = { "eslint.config.mjs": configWith(RULES), "far.js": farFile({ isUsed: true }) };
  const github = await startPullRequest(t, base, {});
  github.repo.link("eslint");
  const commits = await makeCommits(github, random);

  const seen = new Set();
  for (let count = 0; count < SEQUENCES; count++) await playSequence(github, commits, random, seen);
  for (const outcome of ["posted", "nothing-new", "overtaken", "closed"]) assert.ok(seen.has(outcome), outcome);
});
