// --report-silenced. Each case is a file, with the lines on which it must warn.
import assert from "node:assert/strict";
import { test } from "node:test";
import { configWith, createRepo } from "../../support/repo";
import { lint } from "./verdicts";

const CONFIG = configWith({ eqeqeq: 2, "no-var": 2 }, { linterOptions: { reportUnusedDisableDirectives: "off" } });
const [NEXT, DISABLE, ENABLE] = [
  "// eslint-disable-next-line eqeqeq",
  "/* eslint-disable eqeqeq */",
  "/* eslint-enable */",
];
const FUNCTION = ["function same(a, b) {", NEXT, "return a == b;", "}"];
const FILLER = ["one();", "two();", "three();", "four();", "five();", "six();"];

const CASES = {
  "over-old-code": [["a == 1;"], [NEXT, "a == 1;"], [2]],
  "with-new-code": [["keep();"], ["keep();", "b == 2; // eslint-disable-line"], [2]],
  "more-rules": [[NEXT, "var c = c == 3;"], [`${NEXT}, no-var`, "var c = c == 3;"], ["2 no-var"]],
  "line-to-block": [[NEXT, "d == 4;", "d == 5;"], [DISABLE, "d == 4;", "d == 5;"], [3]],
  "enable-deleted": [
    [DISABLE, "e == 1;", ENABLE, "x();", "e == 2;"],
    [DISABLE, "e == 1;", "x();", "e == 2;", "e == 3;"],
    [4, 5],
  ],
  "turned-off": [["f == 1;"], ['/* eslint eqeqeq: "off" */', "f == 1;"], [2]],
  copied: [[NEXT, "g == 1;"], [NEXT, "g == 1;", NEXT, "g == 1;"], [4]],
  "put-over-other-code": [[NEXT, "h == 1;", ...FILLER, "i == 2;"], ["h === 1;", ...FILLER, NEXT, "i == 2;"], [9]],
  "quiet-old-block": [[DISABLE, "j == 1;"], [DISABLE, "j == 1;", "j == 2;"], []],
  "quiet-old-off": [["/* eslint eqeqeq: 0 */"], ["/* eslint eqeqeq: 0 */", "k == 1;"], []],
  "quiet-new-reason": [[NEXT, "l == 1;"], [`${NEXT} -- why`, "l == 1;"], []],
  "quiet-rewritten-code": [[NEXT, "m == 1;"], [NEXT, "if (other.thing == null) stop();"], []],
  "quiet-moved": [[NEXT, "n == 1;", ...FILLER], [...FILLER, NEXT, "n == 1;"], []],
  "quiet-moved-from": [[...FILLER, ...FUNCTION], FILLER, []],
  "quiet-moved-to": [["stay();"], ["stay();", ...FUNCTION], []],
  "quiet-in-a-string": [["o();"], [`o("${DISABLE}");`], []],
};

const sideOf = (side) =>
  Object.fromEntries(Object.entries(CASES).map(([name, texts]) => [`${name}.js`, `${texts[side].join("\n")}\n`]));

test("new and widened comments are reported, and old and moved ones are not", (t) => {
  const repo = createRepo(t, { "eslint.config.mjs": CONFIG, ...sideOf(0) });
  repo.stage(sideOf(1));
  const expected = Object.entries(CASES).flatMap(([name, [, , lines]]) =>
    lines.map((line) => `${name}.js:${line}${typeof line === "number" ? " eqeqeq" : ""}`),
  );
  for (const scope of ["lines", "affected"]) {
    const { status, places, findings } = lint(repo, `--staged --report-silenced --scope ${scope}`);
    assert.deepEqual([status, places], [0, expected.sort()]);
    assert.ok(findings.every(({ severity, fix, suggestions }) => severity === 1 && !fix && !suggestions));
  }
  assert.equal(lint(repo, `--staged --report-silenced --quiet --max-warnings ${expected.length - 1}`).status, 1);
});

test("the warning gives the comment's reason, and its place after the fixes", (t) => {
  const repo = createRepo(t, { "eslint.config.mjs": configWith({ eqeqeq: 2, semi: 2 }), "a.js": "" });
  repo.write({ "a.js": "{ one() } a == 1; // eslint-disable-line eqeqeq -- legacy ids\n" });
  const [{ column, message }, ...rest] = lint(repo, "--report-silenced --fix").findings;
  assert.equal(repo.read("a.js"), "{ one(); } a == 1; // eslint-disable-line eqeqeq -- legacy ids\n");
  assert.deepEqual([column, rest], [14, []]);
  assert.match(message, /^Silenced by a new comment \("legacy ids"\): .*==/);
});
