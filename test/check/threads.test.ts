import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { test } from "node:test";
import { createRepo } from "../support/repo";

/** With WAIT set, the main thread lingers on each file until a worker has linted one, so that both take part. */
const CONFIG = `
import { appendFileSync, existsSync } from "node:fs";
import { isMainThread } from "node:worker_threads";
const { WAIT, WORKER } = process.env;
if (!isMainThread && WORKER === "cannot load the config") {
  appendFileSync("worker.log", "");
  throw new Error("Not here.");
}
function create() {
  if (!isMainThread) appendFileSync("worker.log", "");
  if (!isMainThread && WORKER === "dies") process.exit(1);
  for (let naps = 0; WAIT && naps < 100 && !existsSync("worker.log"); naps++) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  }
  return { "Identifier[name=crash]": (node) => node.no.such };
}
export default [{ plugins: { p: { rules: { spy: { create } } } }, rules: { "p/spy": 2, eqeqeq: 2, "prefer-const": 2 } }];`;

const filesWith = (text) => Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`${index}.js`, text(index)]));

test("two threads give the output of one", async (t) => {
  const repo = createRepo(t, { "eslint.config.mjs": CONFIG, ...filesWith((index) => `old == ${index};\n`) });
  repo.write(filesWith((index) => `old == ${index};\nlet fresh = ${"1 + ".repeat(index % 7)}1;\n`));

  function compare(args, env = {}) {
    const outcomeOf = ({ status, stdout, stderr }) => ({ status, stdout, stderr });
    const alone = outcomeOf(repo.hunklint([...args, "--concurrency=off"]));
    assert.ok(!existsSync(repo.path("worker.log")));
    const shared = outcomeOf(repo.hunklint([...args, "--concurrency=2"], { env: { WAIT: "1", ...env } }));
    assert.ok(existsSync(repo.path("worker.log")), "a worker took part");
    repo.write({ "worker.log": null });
    assert.deepEqual(shared, alone);
    return alone;
  }

  await t.test("with the old side and fixes", () => {
    const [{ results }] = JSON.parse(compare(["--scope=introduced", "--format=sarif"]).stdout).runs;
    assert.equal(results.filter(({ fixes }) => fixes).length, 40);
  });
  for (const fate of ["dies", "cannot load the config"]) {
    await t.test(`when the worker ${fate}`, () => assert.equal(compare(["-f", "json"], { WORKER: fate }).status, 1));
  }
  await t.test("when a rule crashes on several files", () => {
    repo.write({ "1.js": "crash;\n", "9.js": "crash; // Longer.\n" });
    assert.match(compare([]).stderr, /crashed at .*\b1\.js:1/);
  });
});
