import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { builtinRules } from "../../../src/lint/rules";
import { createFolder, PROJECT_ROOT } from "../../support/repo";

test("lists every built-in rule with its marks and description", (t) => {
  const { status, stdout } = createFolder(t).hunklint(["rules"]);
  const rows = stdout.split("\n\n")[0].split("\n");

  assert.equal(status, 0);
  assert.deepEqual(
    rows.map((row) => row.split(" ")[0]),
    [...builtinRules.keys()],
  );
  assert.match(stdout, /^no-debugger +R {4}\w/m);
  assert.match(stdout, /^prefer-const +F {3}\w/m);
});

test("explains a rule from its meta and its page", (t) => {
  const { status, stdout } = createFolder(t).hunklint(["rules", "prefer-const"]);
  const page = readFileSync(path.join(PROJECT_ROOT, "docs/rules/prefer-const.md"), "utf8");

  assert.equal(status, 0);
  assert.ok(stdout.startsWith(`prefer-const: ${builtinRules.get("prefer-const").meta.docs.description}\n`));
  assert.match(stdout, /^Recommended: no\nFixable: +yes \(code\)$/m);
  assert.ok(stdout.includes(page.slice(page.indexOf("## Incorrect"))));
});

test("names the nearest rule for a mistyped id", (t) => {
  const { status, stdout, stderr } = createFolder(t).hunklint(["rules", "prefer-cosnt"]);

  assert.deepEqual([status, stdout], [2, ""]);
  assert.match(stderr, /no built-in rule "prefer-cosnt"\. Did you mean "prefer-const"\?/);
});

test("reads no page for an id that is not a rule's", (t) => {
  const { status, stdout } = createFolder(t).hunklint(["rules", "README"]);

  assert.deepEqual([status, stdout], [2, ""]);
});
