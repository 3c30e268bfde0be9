// ESLint's Linter is the oracle: both get the same call.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Linter as Oracle } from "eslint";
import { Linter } from "../../../src/entry/linter";
import { builtinRules } from "../../../src/lint/rules";
import { createFolder, PROJECT_ROOT } from "../../support/repo";

const SEMI = { rules: { semi: "error" } };
const UNUSED = "a(); // eslint-disable-line semi\n";
const linters = () => [new Linter({ cwd: PROJECT_ROOT }), new Oracle({ cwd: PROJECT_ROOT })];

const reportsContext = {
  create: (context) => ({
    Program(node) {
      const { filename, physicalFilename, cwd, settings, languageOptions } = context;
      const seen = { filename, physicalFilename, cwd, settings, sourceType: languageOptions.sourceType };
      context.report({ node, message: JSON.stringify(seen) });
    },
  }),
};
const CONTEXT = { plugins: { p: { rules: { context: reportsContext } } }, rules: { "p/context": 1 } };

const toBlocks = (text) => [text, { text: "b", filename: "one.js" }, { text: "c", filename: "two.ts" }];
const processor = { preprocess: toBlocks, postprocess: (lists) => lists.flat() };

const calls = {
  "one config object": ["a", SEMI],
  "no config": ["a"],
  "text that does not parse": ["a b", SEMI],
  "text with no filename": ["a", [CONTEXT, { files: ["**/*.js"], settings: { matched: true } }]],
  "a filename as a string": ["a", CONTEXT, "lib/a.cjs"],
  "a physical filename": ["a", CONTEXT, { filename: "a.md/0.js", physicalFilename: "a.md" }],
  "a file that no config matches": ["a", SEMI, "a.ts"],
  "an ignored file": ["a", [{ ignores: ["a.js"] }, SEMI], "a.js"],
  "a file outside cwd": ["a", SEMI, "../a.js"],
  disableFixes: ["a", SEMI, { disableFixes: true }],
  allowInlineConfig: ["a // eslint-disable-line", SEMI, { allowInlineConfig: false }],
  ruleFilter: ["a", [SEMI, CONTEXT], { ruleFilter: ({ severity }) => severity === 2 }],
  "an unused directive": [UNUSED, SEMI],
  "reportUnusedDisableDirectives: true": [UNUSED, SEMI, { reportUnusedDisableDirectives: true }],
  "reportUnusedDisableDirectives: false": [UNUSED, SEMI, { reportUnusedDisableDirectives: false }],
  "preprocess alone": ["a", [SEMI, CONTEXT], { filename: "a.js", preprocess: toBlocks }],
  "postprocess alone": ["a", SEMI, { postprocess: ([list]) => list.map(({ line }) => ({ line })) }],
  "a config's processor": ["a", [SEMI, { files: ["*.md"], processor }, { files: ["**/*.ts"] }], "a.md"],
  filterCodeBlock: [
    "a",
    [SEMI, CONTEXT, { files: ["**/*.ts"] }],
    { filename: "a.js", preprocess: toBlocks, filterCodeBlock: (_, text) => text === "c" },
  ],
};

for (const [name, call] of Object.entries(calls)) {
  test(`verify agrees with ESLint on ${name}`, () => {
    const [actual, expected] = linters().map((linter) => linter.verify(...call));
    assert.deepEqual(actual, expected);
  });
}

for (const [name, options] of Object.entries({
  "every fix": undefined,
  "no fix": { fix: false },
  "chosen fixes": { fix: ({ ruleId }) => ruleId === "semi" },
  "a file that no config matches": "a.ts",
})) {
  test(`verifyAndFix agrees with ESLint on ${name}`, () => {
    const config = { rules: { semi: 2, "no-var": 2, "prefer-const": 2, "no-undef": 1 } };
    const [actual, expected] = linters().map((linter) => linter.verifyAndFix("\uFEFFvar a = 1\nb(a)", config, options));
    assert.deepEqual(actual, expected);
  });
}

test("the last run's source code and suppressed messages are kept", () => {
  const [linter, oracle] = linters();
  assert.equal(linter.getSourceCode(), null);
  for (const each of [linter, oracle]) each.verify("a // eslint-disable-line semi -- why", SEMI);
  assert.equal(linter.getSourceCode().ast.body[0].expression.name, "a");
  assert.equal(linter.getSuppressedMessages().length, 1);
  assert.deepEqual(linter.getSuppressedMessages(), oracle.getSuppressedMessages());

  linter.verify("a b", SEMI);
  assert.equal(linter.getSourceCode(), null);
  assert.deepEqual(linter.getSuppressedMessages(), []);
});

test("a SourceCode is linted with the tree that it has", () => {
  const [actual, expected] = linters().map((linter) => {
    linter.verify("\uFEFF/* global c */ <a>{b}{c}</a>", {
      languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
    });
    return linter.verify(linter.getSourceCode(), { rules: { semi: 2, "no-undef": 2, "unicode-bom": 2 } });
  });
  assert.equal(actual.length, 3);
  assert.deepEqual(actual, expected);
});

test("a config object that changes between calls is read again, and is not itself changed", () => {
  const [linter] = linters();
  const config = { rules: { "prefer-const": ["error", {}] } };
  assert.equal(linter.verify("let a = 1;", config).length, 1);
  assert.deepEqual(config, { rules: { "prefer-const": ["error", {}] } });
  config.rules["prefer-const"][0] = "off";
  assert.equal(linter.verify("let a = 1;", config).length, 0);
});

test("with no ESLint at cwd, core rules are the built-in ones", (t) => {
  const linter = new Linter({ cwd: createFolder(t).dir });
  const [{ message }] = linter.verify("debugger;", { rules: { "no-debugger": 2 } });
  assert.ok(Object.values(builtinRules.get("no-debugger").meta.messages).includes(message));
  assert.throws(() => linter.verify("a", { rules: { "no-alert": 2 } }), /"no-alert".*not built in/);
});
