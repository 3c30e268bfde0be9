import assert from "node:assert/strict";
import { test } from "node:test";
import { uploadSarif } from "../../../src/output/github";
import { failure, FORBIDDEN, NOT_FOUND, RATE_LIMITED, unprocessable } from "../../support/github/rest";
import { placesOf, startPullRequest } from "../../support/github/runner";
import { CUT_OFF } from "../../support/github/server";
import { configWith } from "../../support/repo";
import { connect, lintPullRequest, reviewPullRequest, TOO_LATE } from "./support";

const FILES = ["a.js", "b.js", "c.js", "d.js"];
const CONFIG = { "eslint.config.mjs": configWith({ "no-debugger": 2 }) };
const start = (t) => startPullRequest(t, CONFIG, Object.fromEntries(FILES.map((file) => [file, "debugger;\n"])));

let linted;

/** Every test starts from the same change, so it is linted once. */
async function reviewFirstCommit(github) {
  const { report, ...job } = await (linted ??= lintPullRequest(github));
  return reviewPullRequest(github, { results: [{ ...job, report: { ...report, head: github.head() } }] });
}

const POST_REVIEW = /^POST .*reviews$/;
const BAD_GATEWAY = failure(502, "Bad Gateway");
const limited = (status, headers = {}) => ({ ...failure(status, "You have exceeded a secondary rate limit"), headers });
const usedUpUntil = (reset) => limited(403, { "x-ratelimit-remaining": "0", "x-ratelimit-reset": String(reset) });

const survived = [
  { name: "a 502 that landed", response: BAD_GATEWAY, lands: true, posts: 1 },
  { name: "a dropped connection that landed", response: "hang up", lands: true, posts: 1 },
  { name: "a 422 that landed", response: unprocessable("Line could not be resolved"), lands: true, posts: 1 },
  { name: "a reply to the review that is cut off", response: CUT_OFF, posts: 1 },
  { name: "a reply to the review that comes too late", response: TOO_LATE, posts: 1, waits: [2] },
  { name: "two 502s that did not land", response: BAD_GATEWAY, times: 2, posts: 3 },
  { name: "a 429 with retry-after", response: limited(429, { "retry-after": "3" }), posts: 2, waits: [3] },
  { name: "a used-up quota", response: usedUpUntil(1020), posts: 2, waits: [20] },
  { name: "a rate limit that names no time", response: limited(403), times: 2, posts: 3, waits: [60, 120] },
  { name: "a 502 on a read", on: /^GET .*comments$/, response: BAD_GATEWAY, posts: 1, waits: [1] },
  { name: "a list of files that never comes", on: /files$/, response: BAD_GATEWAY, times: Infinity, posts: 1 },
  { name: "a pull request that cannot be read", on: /^GET \/pulls\/7$/, response: NOT_FOUND, posts: 1 },
];

for (const { name, on = POST_REVIEW, response, times, lands, posts, waits } of survived) {
  test(`one whole review is posted despite ${name}`, async (t) => {
    const github = await start(t);
    github.fail(on, response, { times, lands });
    const outcome = await reviewFirstCommit(github);
    assert.deepEqual([outcome.kind, github.count(POST_REVIEW), github.reviews.length], ["posted", posts, 1]);
    assert.equal(github.comments.length, FILES.length);
    if (waits) assert.deepEqual(outcome.waits, waits);
  });
}

const givenUp = [
  { name: "502s without end", response: BAD_GATEWAY, kind: "failed", posts: 3 },
  { name: "a quota that comes back in an hour", response: usedUpUntil(4600), kind: "rate-limited", posts: 1 },
  { name: "422s without end", response: unprocessable("Something new"), kind: "failed", posts: 8 },
  { name: "earlier comments that cannot be listed", on: /comments$/, response: BAD_GATEWAY, kind: "failed", posts: 0 },
  { name: "a head that neither API tells", on: /7$|graphql/, response: BAD_GATEWAY, kind: "failed", posts: 0 },
  { name: "a 403", response: FORBIDDEN, kind: "not-permitted", posts: 1 },
  { name: "a 404", response: NOT_FOUND, kind: "not-permitted", posts: 1 },
];

for (const { name, on = POST_REVIEW, response, kind, posts } of givenUp) {
  test(`the review is given up, and that is told, after ${name}`, async (t) => {
    const github = await start(t);
    github.fail(on, response, { times: Infinity });
    assert.deepEqual([(await reviewFirstCommit(github)).kind, github.count(POST_REVIEW)], [kind, posts]);
  });
}

const refusals = [
  { name: "one comment", text: "Line could not be resolved", refuses: (paths) => paths.includes("b.js"), kept: "acd" },
  { name: "every comment", text: "Line could not be resolved", refuses: (paths) => paths.length > 0, kept: "" },
  { name: "so many comments", text: "was submitted too quickly", refuses: (paths) => paths.length > 2, kept: "ab" },
];

for (const { name, text, refuses, kept } of refusals) {
  test(`when GitHub refuses ${name}, the review's body lists what was left out`, async (t) => {
    const github = await start(t);
    const isRefused = ({ body }) => body?.comments && refuses(body.comments.map(({ path }) => path));
    github.fail(isRefused, unprocessable(text), { times: Infinity });
    await reviewFirstCommit(github);

    const listed = github.reviews[0].body.match(/(?<=^- `)[^`]+/gm);
    assert.equal(github.comments.map(({ path }) => path[0]).join(""), kept);
    assert.deepEqual(
      [...placesOf(github.comments), ...listed].sort(),
      FILES.map((file) => `${file}:1`),
    );

    await reviewFirstCommit(github);
    const listedNow = () => github.reviews.flatMap(({ body }) => body.match(/(?<=^- `)[^`]+/gm) ?? []);
    assert.equal(github.comments.length + listedNow().length, FILES.length);
    github.faults.length = 0;
    await reviewFirstCommit(github);
    assert.deepEqual([github.comments.map(({ path }) => path).sort(), listedNow()], [FILES, []]);
  });
}

for (const [name, response] of [
  ["is cut off", CUT_OFF],
  ["comes too late", TOO_LATE],
  ["is empty", { raw: "" }],
  ["is a proxy's page", { headers: { "content-type": "text/html" }, raw: "<p>Sign in</p>" }],
  ["is a 409", failure(409, "Conflict")],
]) {
  test(`a list of comments that ${name} is asked for again, and never taken for an empty one`, async (t) => {
    const github = await start(t);
    await reviewFirstCommit(github);
    github.fail(/^GET .*comments$/, response);
    assert.equal((await reviewFirstCommit(github)).kind, "nothing-new");
    github.fail(/^GET .*comments$/, response, { times: Infinity });
    assert.equal((await reviewFirstCommit(github)).kind, "failed");
    assert.equal(github.comments.length, FILES.length);
  });
}

test("a review that lands only after it was sent again leaves no twins", async (t) => {
  const github = await start(t);
  let landLate;
  github.fail(POST_REVIEW, (serve) => ((landLate = serve), BAD_GATEWAY));
  github.fail(POST_REVIEW, (serve) => landLate().then(serve));
  await reviewFirstCommit(github);
  assert.deepEqual([github.reviews.length, github.comments.map(({ path }) => path)], [2, FILES]);
});

test("a run that a push overtakes while it waits for the rate limit posts nothing", async (t) => {
  const github = await start(t);
  github.fail(POST_REVIEW, () => (github.repo.commit({ "a.js": "" }), limited(429, { "retry-after": "60" })));
  assert.deepEqual([(await reviewFirstCommit(github)).kind, github.reviews], ["overtaken", []]);
});

test("a review that lands after the next push's run takes back what that push repaired", async (t) => {
  const github = await start(t);
  github.fail(POST_REVIEW, async (serve) => {
    github.repo.commit(Object.fromEntries(FILES.map((file) => [file, "a();\n"])));
    await reviewPullRequest(github);
    return serve();
  });
  await reviewFirstCommit(github);
  assert.deepEqual([github.reviews.length, github.comments], [1, []]);
});

test("a comment that could not be deleted is counted, and left for the next run", async (t) => {
  const github = await start(t);
  await reviewFirstCommit(github);
  github.repo.commit({ "a.js": "" });
  github.fail(/^DELETE/, BAD_GATEWAY, { times: 3 });
  const results = [await lintPullRequest(github)];
  assert.equal((await reviewPullRequest(github, { results })).left, 1);
  assert.deepEqual([(await reviewPullRequest(github, { results })).closed, github.comments.length], [1, 3]);
});

test("writes are a second apart", async (t) => {
  const github = await start(t);
  await reviewFirstCommit(github);
  github.repo.commit(Object.fromEntries(FILES.map((file) => [file, ""])));
  const { closed, waits } = await reviewPullRequest(github);
  assert.deepEqual([closed, waits], [4, [1, 1, 1]]);
});

const POLL = /^GET \/code-scanning/;
const SEND = /^POST \/code-scanning/;
const PENDING = { body: { processing_status: "pending" } };
const uploads = [
  { name: "waits while it is pending", fault: [POLL, PENDING, { times: 3 }], want: { kind: "processed" } },
  { name: "stops waiting in the end", fault: [POLL, PENDING, { times: Infinity }], want: { kind: "unconfirmed" } },
  { name: "polls again after a 404", fault: [POLL, NOT_FOUND], want: { kind: "processed" } },
  { name: "is sent again after a 503", fault: [SEND, failure(503, "Unavailable")], want: { kind: "processed" } },
  { name: "is sent again after a reply that is cut off", fault: [SEND, CUT_OFF], want: { kind: "processed" } },
  {
    name: "tells of a rate limit",
    fault: [SEND, RATE_LIMITED],
    want: { kind: "rate-limited", reason: RATE_LIMITED.body.message },
  },
  {
    name: "tells why processing failed",
    fault: [POLL, { body: { processing_status: "failed", errors: ["bad URI"] } }],
    want: { kind: "failed", reason: "bad URI" },
  },
  {
    name: "tells that the feature is off",
    fault: [SEND, failure(403, "Code Security must be enabled")],
    want: { kind: "refused", reason: "Code Security must be enabled" },
  },
];

for (const { name, fault, want } of uploads) {
  test(`a SARIF upload ${name}`, async (t) => {
    const github = await start(t);
    github.fail(...fault);
    const { connection } = await connect(github);
    const upload = { sarif: "{}", ref: "refs/heads/feature", commit: github.head() };
    assert.deepEqual(await uploadSarif(connection, upload), want);
  });
}
