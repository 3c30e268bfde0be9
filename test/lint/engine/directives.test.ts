// Directive comments in random mixes, against each release of ESLint.
import assert from "node:assert/strict";
import { test } from "node:test";
import { lintText } from "../../../src/lint/engine";
import { seeded } from "../../support/random";
import { rangeDifferences, setUp } from "../../support/ranges";

process.removeAllListeners("warning");

const RUNS = Number(process.env.FUZZ_RUNS ?? 1);
const RULES = { "no-debugger": "error", "no-undef": "warn", "no-unused-vars": "error", eqeqeq: ["error", "smart"] };

const LISTS = ["", "no-debugger", "no-undef", "no-debugger, no-undef", "eqeqeq,no-var , 'no-undef'", "unknown", "a/b"];
const SETTINGS = [
  ...["eslint no-var: 2", "eslint eqeqeq: 1", 'eslint eqeqeq: [2, "always"], no-undef: off', "eslint no-debugger: 2"],
  ...["eslint eqeqeq: [2, nope]", "eslint no-var: 3", "eslint unknown: 2", "eslint no-var: [", "eslint no-alert: 0"],
  ...["global a", "globals a:writable, b: off", "global a: maybe", "exported c", "eslint-env node", "eslint"],
];
const CODE = ["debugger;", "a = b == null;", "var c;", "f(\na\n);"];

function randomText(random) {
  const pick = (choices) => choices[random(choices.length)];
  const why = () => pick(["", "", " -- why"]);
  const toggle = () =>
    `eslint-${pick(["disable", "disable", "enable", "disable-line", "disable-next-line"])} ${pick(LISTS)}`;
  const piece = () =>
    pick([
      () => pick(CODE),
      () => pick(CODE),
      () => `/* ${toggle()}${why()}${pick([" ", " ", "\n"])}*/`,
      () => `// ${toggle()}${why()}\n`,
      () => `/* ${pick(SETTINGS)}${why()} */`,
    ])();
  return Array.from({ length: 2 + random(7) }, () => piece() + pick([" ", "\n", "\n"])).join("");
}

const LINTER_OPTIONS = [
  { reportUnusedDisableDirectives: "off" },
  { reportUnusedDisableDirectives: "error" },
  { reportUnusedDisableDirectives: "warn", reportUnusedInlineConfigs: "warn" },
  { noInlineConfig: true },
];

for (const release of ["eslint", "eslint-v9", "eslint-v8"]) {
  for (const linterOptions of LINTER_OPTIONS) {
    if (release === "eslint-v8" && linterOptions.reportUnusedInlineConfigs) continue;
    test(`directives act as in ${release} under ${JSON.stringify(linterOptions)}`, (t) => {
      const flat = { rules: RULES, linterOptions, languageOptions: { sourceType: "script" } };
      const [config, options] = setUp(t, release, flat);
      const oracle = new (require(release).Linter)({ configType: "flat" });
      for (let seed = 0; seed < 150 * RUNS; seed++) {
        const text = randomText(seeded(seed * 7919));
        // ESLint 8 words and places this one error a little differently.
        if (release === "eslint-v8" && text.includes("no-var: [")) continue;
        const { messages, suppressed } = lintText(text, config, options);
        const expected = [oracle.verify(text, [structuredClone(flat)]), oracle.getSuppressedMessages()];
        assert.deepEqual([messages, suppressed], expected, text);
        if (seed % 5 === 0) assert.deepEqual(rangeDifferences(text, config, options), [], text);
      }
    });
  }
}
