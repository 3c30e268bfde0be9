import assert from "node:assert/strict";
import { test } from "node:test";
import { configWith, createRepo } from "../../support/repo";

test("a parse error in an untouched function of a changed file is reported", (t) => {
  const old = "function f() {\n  ++g();\n}\n";
  const repo = createRepo(t, { "eslint.config.mjs": configWith({ "no-debugger": 2 }), "a.cjs": old });
  repo.stage({ "a.cjs": `${old}f();\n` });
  const { status, stdout } = repo.hunklint(["--staged", "--format", "json"]);
  const [{ line, message }] = JSON.parse(stdout)[0].messages;
  assert.deepEqual([status, line, message], [1, 2, "Parsing error: Assigning to rvalue"]);
});
