import assert from "node:assert/strict";
import { test } from "node:test";
import { parse } from "espree";
import { RULES, STATEMENTS } from "../../support/fixable-code";
import { startPullRequest } from "../../support/github/runner";
import { applySuggestions, isSafeSuggestion } from "../../support/github/suggestions";
import { seeded } from "../../support/random";
import { configWith } from "../../support/repo";
import { lintPullRequest, reviewPullRequest } from "./support";

const FILES = 60;

/** Statements that are kept, added, deleted or have one line edited, with either line end, a BOM or no last newline. */
function randomChange(random) {
  const sides = Array.from({ length: 2 + random(8) }, (_, at) => {
    const code = `${STATEMENTS[random(STATEMENTS.length)].replaceAll("#", String(at))}\n`;
    const lines = code.split("\n");
    const line = random(lines.length - 1);
    const older = lines.with(line, `${lines[line]} // old`).join("\n");
    return [
      [code, code],
      [code, code],
      ["", code],
      ["", code],
      [code, ""],
      [older, code],
    ][random(6)];
  });
  const [start, lineEnd, dropsLast] = [random(6) ? "" : "\uFEFF", random(4) ? "\n" : "\r\n", random(5) === 0];
  return [0, 1].map((side) => {
    const text = `first();\n${sides.map((both) => both[side]).join("")}`;
    return start + (dropsLast ? text.trimEnd() : text).replaceAll("\n", lineEnd);
  });
}

test("over random changes every anchor is accepted, and the safe suggestions together give what --fix does", async (t) => {
  const random = seeded(7919);
  const changes = Array.from({ length: FILES }, (_, at) => [`f${at}.js`, ...randomChange(random)]);
  const sideOf = (side) => Object.fromEntries(changes.map((change) => [change[0], change[side]]));
  const github = await startPullRequest(t, { "eslint.config.mjs": configWith(RULES), ...sideOf(1) }, sideOf(2));
  github.repo.link("eslint");

  const { report, ...job } = await lintPullRequest(github);
  const diff = github.files();
  github.repo.hunklint(["--fix"]);

  let complete = 0;
  for (const file of report.files.filter(({ findings }) => findings.length > 0)) {
    // One review a file keeps within the caps. The fake fails the test if it refuses an anchor.
    github.comments.length = github.reviews.length = 0;
    await reviewPullRequest(github, { results: [{ ...job, report: { ...report, files: [file] } }] });
    const text = changes.find(([path]) => path === file.path)[2];
    const safe = github.comments.filter(isSafeSuggestion);
    for (const some of [safe, ...safe.map((comment) => [comment])]) {
      const applied = applySuggestions(text, some, diff);
      assert.doesNotThrow(() => parse(applied, { ecmaVersion: "latest", sourceType: "module" }), applied);
    }
    // A fix across a deleted line can be no suggestion, and its comment says so.
    if (github.comments.some(({ body }) => body.includes("GitHub cannot apply"))) continue;
    assert.equal(applySuggestions(text, safe, diff), github.repo.read(file.path), text);
    complete += Number(safe.length > 0);
  }
  assert.ok(complete > FILES / 2, `only ${complete} files had all their fixes as suggestions`);
});
