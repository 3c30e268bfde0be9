// `printed-by-RELEASE.txt` is what its program printed with that release. A later one may add to it, and change nothing.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { configWith, createRepo, PROJECT_ROOT } from "../../support/repo";

/** `now`, without the properties that `before` lacks. */
function withoutAdditions(now, before) {
  if (Object(now) !== now || Object(before) !== before) return now;
  if (Array.isArray(now)) return now.map((item, at) => withoutAdditions(item, before[at]));
  return Object.fromEntries(Object.keys(before).map((key) => [key, withoutAdditions(now[key], before[key])]));
}

for (const release of ["7177d2c", "3534e38"]) {
  test(`a program written against the release ${release} gets what it got then`, (t) => {
    const repo = createRepo(t, {
      "eslint.config.mjs": configWith({ "prefer-const": 2, eqeqeq: 1 }),
      "a.js": "let old = 1;\n",
    });
    repo.link("prettier");
    repo.stage({ "a.js": "let old = 1;\nlet mine = 2;\nmine == old;\n" });
    const { stdout, stderr } = repo.run(process.execPath, [
      path.join(__dirname, `program-for-${release}.cjs`),
      PROJECT_ROOT,
    ]);
    assert.equal(stderr, "");
    const before = JSON.parse(readFileSync(path.join(__dirname, `printed-by-${release}.txt`), "utf8"));
    // The review's text for people names the base, whose id is new in each run.
    const now = JSON.parse(stdout.replace(/ Compared with commit `\w+`\./, ""));
    assert.deepEqual(withoutAdditions(now, before), before);
  });
}
