import assert from "node:assert/strict";
import { test } from "node:test";
import { lintChange } from "../../src/pipeline";
import { programOfVariables, seeded } from "../engine/programs";
import { createRepo } from "../support/repo";

const SEED = Number(process.env.SEED ?? 1);
const IDS = [
  "curly",
  "eqeqeq",
  "no-empty",
  "no-unused-vars",
  "no-useless-assignment",
  "no-var",
  "prefer-const",
  "no-undef",
];
const EXTRA_LINES = ["// eslint-disable-next-line", "if (a == b) use();", "if (a)", "use(a, b);", "a = 1;", ""];

/** As a plugin's, the same rules are unknown to us, and both sides are linted whole. */
const configOf = (prefix) => `import { builtinRules } from "eslint/use-at-your-own-risk";
  const ids = ${JSON.stringify(IDS)};
  export default [{
    languageOptions: { globals: Object.fromEntries([..."abcdefg", "use", "Base"].map((name) => [name, "writable"])) },
    linterOptions: { reportUnusedDisableDirectives: "off" },
    plugins: { whole: { rules: Object.fromEntries(ids.map((id) => [id, builtinRules.get(id)])) } },
    rules: Object.fromEntries(ids.map((id) => ["${prefix}" + id, "error"])),
  }];`;

/** Some of the extra lines are on one side only. */
function randomSides(random) {
  const lines = programOfVariables(random)
    .split("\n")
    .flatMap((line) => [[line, line], ...(/[;{]$/.test(line) && random(3) === 0 ? [extraLine(random)] : [])]);
  return [0, 1].map((side) => lines.flatMap((both) => both[side] ?? []).join("\n"));
}

function extraLine(random) {
  const line = EXTRA_LINES[random(EXTRA_LINES.length)];
  return [
    [line, undefined],
    [undefined, line],
    [line, line],
    [line, line],
  ][random(4)];
}

test("passing over settled findings changes nothing that is reported", async (t) => {
  const random = seeded(SEED * 7919);
  const changes = Array.from({ length: 300 }, () => randomSides(random));
  const sideOf = (side) => Object.fromEntries(changes.map((sides, at) => [`f${at}.js`, sides[side]]));
  const repo = createRepo(t, { ...sideOf(0), "core.mjs": configOf(""), "whole.mjs": configOf("whole/") });
  repo.link("eslint");
  repo.write(sideOf(1));

  async function introduced(config) {
    const { files } = await lintChange({ cwd: repo.dir, scope: "introduced", config, fixWork: "none" });
    const describe = ({ line, column, message }) => `${line}:${column} ${message}`;
    return files.map(({ path, findings, oldFindingCount }) =>
      [path, findings.map(describe), oldFindingCount].join(" "),
    );
  }
  const expected = await introduced("whole.mjs");
  assert.ok(expected.length > 100);
  assert.deepEqual(await introduced("core.mjs"), expected);
});
