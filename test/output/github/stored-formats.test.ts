// Saved reports and comment markers outlive the release that wrote them, and anyone can write one.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { formatReport } from "../../../src/output/formats";
import { jobSummary, parseReport, reviewRequest, serializeReport } from "../../../src/output/github";
import { viewOfPatch } from "../../../src/output/github/review/diff-view";
import { formatMarker, parseMarker } from "../../../src/output/github/review/marker";
import { UserError } from "../../../src/shared/errors";
import { suggestionsIn } from "../../support/github/suggestions";
import { SEED } from "../../support/random";

/** As earlier releases wrote them. Never update these files. */
const VERSION_1 = readFileSync(path.join(__dirname, "fixtures/report-version-1.txt"), "utf8");
const VERSION_2 = readFileSync(path.join(__dirname, "fixtures/report-version-2.txt"), "utf8");
const open = (json) => parseReport(json, { name: "r.json", root: "/project" });

test("a report of version 1 opens whole", () => {
  const result = open(VERSION_1);
  const { comments } = reviewRequest(result.report);
  assert.deepEqual(
    comments.map((comment) => [comment.path, comment.line, suggestionsIn(comment)]),
    [
      ["a.js", 2, [["const b = 1;"]]],
      ["a.js", 3, [["f(b === a);"]]],
    ],
  );
  assert.deepEqual([result.shard, result.report.scope], [{ index: 1, count: 2 }, "introduced"]);
  assert.deepEqual(open(serializeReport(result)), result);
});

test("a report of version 2 opens whole", () => {
  const result = open(VERSION_2);
  assert.deepEqual(JSON.parse(serializeReport(result)), { ...JSON.parse(VERSION_2), version: 3 });
  assert.match(jobSummary([result], { notes: [] }), /Floating\. \*Caused by the change to `a\.js`/);
});

test("a saved report keeps the tools and the counts of old findings, which shards add up", () => {
  const result = open(VERSION_2);
  result.report.tools = ["tsc"];
  result.report.files[0].findings[0].tool = "tsc";
  Object.assign(result.report.files[0], { repairedCount: 2, oldFindingsByRule: { eqeqeq: 3, "<b>": 4 } });
  const { report } = open(serializeReport(result));
  assert.deepEqual([report.tools, report.files[0].findings[0].tool], [["tsc"], "tsc"]);
  const summary = jobSummary([result, { ...result, report }], { notes: [] });
  assert.match(summary, /\(4 repaired, /);
  assert.match(summary, /^Old findings by rule: 8 &lt;b&gt;, 6 `eqeqeq`\.$/m);
});

test("a report opens after Windows has saved it, and one of a later version is refused by name", () => {
  assert.deepEqual(
    open(`\uFEFF${JSON.stringify(JSON.parse(VERSION_1), null, 2).replaceAll("\n", "\r\n")}`),
    open(VERSION_1),
  );
  assert.throws(() => open(VERSION_1.replace('"version":1', '"version":4')), /r\.json has format version 4/);
});

function* placesIn(value, place = []) {
  yield place;
  if (typeof value !== "object" || value === null) return;
  for (const [key, inner] of Object.entries(value)) yield* placesIn(inner, [...place, key]);
}

test("a report that was tampered with is posted whole, or refused cleanly", () => {
  const places = [...placesIn(JSON.parse(VERSION_1))].slice(1);
  const odd = fc.constantFrom(
    undefined,
    -1,
    0,
    1,
    7,
    999,
    2 ** 31,
    1.5,
    "",
    "../x",
    "__proto__",
    "\uD800",
    "<b>@a",
    [],
  );
  const edits = fc.array(fc.tuple(fc.constantFrom(...places), fc.oneof(odd, odd, fc.jsonValue({ maxDepth: 1 }))), {
    minLength: 1,
    maxLength: 2,
  });
  const outcomes = { opened: 0, refused: 0 };
  for (const tampering of fc.sample(edits, { seed: SEED, numRuns: 400 })) {
    const data = JSON.parse(VERSION_1);
    for (const [place, value] of tampering) {
      Object(place.slice(0, -1).reduce((inner, key) => inner?.[key], data))[place.at(-1)] = value;
    }
    try {
      const result = open(JSON.stringify(data));
      for (const format of ["stylish", "sarif", "review", "github"]) formatReport(format, result.report);
      assert.doesNotMatch(jobSummary([result], { notes: [] }).replace(/^```[^]*?^```/gm, ""), /<b>/);
      outcomes.opened++;
    } catch (error) {
      assert.ok(error instanceof UserError, `${JSON.stringify(tampering)}: ${error.stack}`);
      outcomes.refused++;
    }
  }
  assert.ok(outcomes.opened > 20 && outcomes.refused > 20, JSON.stringify(outcomes));
});

test("a report that is cut off is refused cleanly", () => {
  for (let end = 0; end < VERSION_1.trim().length; end += 37)
    assert.throws(() => open(VERSION_1.slice(0, end)), UserError);
});

const textOf = (...pieces) =>
  fc.array(fc.oneof(fc.constantFrom(...pieces), fc.string())).map((parts) => parts.join(""));
const KEY = "0123456789ab";
const markerLike = textOf("<!-- hunklint:", "v1", "v2", " job=", KEY, " findings=", ",", " -->", "\n", "\r\n");

test("any comment gives a well-formed marker or none, and cannot hide the marker below it", () => {
  const marker = { job: KEY, findings: [KEY, "ba9876543210"] };
  const damaged = fc
    .tuple(fc.nat(80), fc.nat(4), markerLike)
    .map(([at, length, text]) => formatMarker(marker).slice(0, at) + text + formatMarker(marker).slice(at + length));
  const holds = (body) => {
    const { job = KEY, findings = [] } = parseMarker(body) ?? {};
    for (const key of [job, ...findings]) assert.match(key, /^[0-9a-f]{12}$/);
    assert.deepEqual(parseMarker(`${body}\n\n${formatMarker(marker)}\r\n`), marker);
  };
  fc.assert(fc.property(fc.oneof(markerLike, damaged), holds), { seed: SEED, numRuns: 2000 });
});

test("any patch from GitHub gives hunks that hold their added lines", () => {
  const patch = textOf(
    "@@ -1 +1 @@\n",
    "@@ -3,2 +40,0 @@ f\n",
    "@@ -1 +",
    "+a\n",
    "-a\n",
    " a\n",
    "\\ No newline\n",
    "\n",
  );
  const holds = (text) => {
    const { hunks, added } = viewOfPatch(text);
    assert.ok(hunks.every(({ start, end }) => Number.isInteger(start) && start <= end));
    assert.ok(added.every((line) => hunks.some(({ start, end }) => start <= line.start && line.end <= end)));
  };
  fc.assert(fc.property(patch, holds), { seed: SEED, numRuns: 2000 });
});
