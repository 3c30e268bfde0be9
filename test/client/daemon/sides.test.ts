import assert from "node:assert/strict";
import { test } from "node:test";
import { ownDaemons } from "../../support/daemon";
import { configWith, createRepo } from "../../support/repo";

test("a run over all files lists today's, after a run that showed the rules another side", (t) => {
  const { env, pids } = ownDaemons(t);
  const files = { "src/kept.js": "a();\n", "src/gone.js": "a();\n" };
  const repo = createRepo(t, { "eslint.config.mjs": configWith({ "no-debugger": 2 }), ...files });
  repo.write({ "src/gone.js": null, "src/new.js": "debugger;\n" });
  repo.stage({ "src/kept.js": "b();\n" });
  assert.equal(repo.hunklint(["--staged", "--scope", "affected", "--daemon"], { env }).status, 0);
  const before = pids();

  const { status, stdout } = repo.hunklint(["--scope", "all", "--daemon"], { env });
  assert.match(stdout, /new\.js:1:1/);
  assert.doesNotMatch(stdout, /gone\.js/);
  assert.deepEqual([status, before.length, pids()], [1, 1, before]);
});
