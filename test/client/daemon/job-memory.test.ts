import assert from "node:assert/strict";
import { test } from "node:test";
import { createSpiedRepo } from "./support";

test("a daemon lints no text twice", (t) => {
  const { repo, commit, takeDiary } = createSpiedRepo(t, { "old.js": "debugger;\n" });
  repo.git("config", "hunklint.workAhead", "false");

  repo.stage({ "a.js": "debugger;\n", "b.js": "fine;\n", "old.js": "debugger;\none;\n" });
  assert.equal(commit().status, 1);
  assert.deepEqual(takeDiary(), ["config", "a.js", "b.js", "old.js", "old.js"]);

  repo.stage({ "a.js": "mended;\n" });
  assert.equal(commit().status, 0);
  assert.deepEqual(takeDiary(), ["a.js"], "A second try lints only what was changed.");

  repo.stage({ "old.js": "debugger;\none;\ndebugger;\n" });
  const { status, stderr } = commit();
  assert.deepEqual([status, stderr.match(/^old.js:\d+/gm)], [1, ["old.js:3"]]);
  assert.deepEqual(takeDiary(), ["old.js"], "The old side is the last commit's new side.");
});

test("a daemon lints again when a file that a rule read has changed, and repeats what a rule printed", (t) => {
  const config = `
    const banned = { create: (context) => ({ Identifier(node) {
      console.log("saw", node.name);
      if (require("node:fs").readFileSync("banned.txt", "utf8") === node.name) context.report({ node, message: "banned" });
    } }) };
    module.exports = [{ plugins: { own: { rules: { banned } } }, rules: { "own/banned": 2 } }];`;
  const { repo, env } = createSpiedRepo(t, { "eslint.config.cjs": config, "banned.txt": "one" });
  repo.git("config", "hunklint.workAhead", "false");
  repo.stage({ "a.js": "two;\n" });
  const outcomes = ["one", "one", "two"].map((word) => {
    repo.stage({ "banned.txt": word });
    const { status, stderr } = repo.hunklint(["--staged", "--daemon", "--debug"], { env });
    return [status, ...stderr.match(/saw .*|\d of \d jobs/g).sort()];
  });
  assert.deepEqual(outcomes, [
    [0, "0 of 1 jobs", "saw two"],
    [0, "1 of 1 jobs", "saw two"],
    [1, "0 of 1 jobs", "saw two"],
  ]);
});
