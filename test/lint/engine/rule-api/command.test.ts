// The parts of the rule API that only the command has.
import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { createFolder, PROJECT_ROOT } from "../../../support/repo";

const ourResult = (folder, args, options?) =>
  JSON.parse(folder.hunklint(["--scope", "all", "--format", "json", ...args], options).stdout)[0];

function eslintResult(release, folder, args, options?) {
  const command = path.join(PROJECT_ROOT, "node_modules", release, "bin/eslint.js");
  return JSON.parse(folder.run(process.execPath, [command, "--format", "json", ...args], options).stdout)[0];
}

const textsOf = ({ messages }) => messages.map(({ ruleId, message }) => `${ruleId}: ${message}`);
const reporting = (expression) =>
  `module.exports = (context) => ({ Program: (node) => context.report(node, JSON.stringify(${expression})) });`;

test("a rule from --rulesdir is turned on by an .eslintrc, and sees its parser and options", (t) => {
  const folder = createFolder(t, {
    ".eslintrc.json": JSON.stringify({ root: true, parser: "./parser.js", env: { es6: true }, rules: { probe: 1 } }),
    "parser.js": `module.exports = require(${JSON.stringify(require.resolve("espree"))});`,
    "rules/probe.js": reporting("[context.parserPath, context.parserOptions.ecmaVersion]"),
    "a.js": "",
  });
  const args = ["--rulesdir", "rules", "a.js"];
  const expected = [`probe: ${JSON.stringify([folder.path("parser.js"), 6])}`];

  assert.deepEqual(textsOf(eslintResult("eslint-v8", folder, args)), expected);
  assert.deepEqual(textsOf(ourResult(folder, args)), expected);
});

test("with --no-eslintrc and --rule one rule runs, and it sees the name given to standard input", (t) => {
  const folder = createFolder(t, {
    ".eslintrc.json": JSON.stringify({ rules: { semi: 2 } }),
    "rules/probe.js": reporting("[context.options, context.getPhysicalFilename()]"),
  });
  const args = ["--no-eslintrc", "--rulesdir", "rules", "--rule", "probe: [2, 'double']", "--stdin"];
  for (const [flags, name] of [
    [[], "<text>"],
    [["--stdin-filename", "b.js"], folder.path("b.js")],
  ]) {
    const expected = [`probe: ${JSON.stringify([["double"], name])}`];
    assert.deepEqual(textsOf(eslintResult("eslint-v8", folder, [...args, ...flags], { input: "a" })), expected);
    assert.deepEqual(textsOf(ourResult(folder, [...args, ...flags], { input: "a" })), expected);
  }
});

/** A config with an idle rule for each `meta`. */
const configWithRules = (metas, severities = {}) => `
  const metas = Object.entries(${JSON.stringify(metas)});
  module.exports = [{
    plugins: { t: { rules: Object.fromEntries(metas.map(([name, meta]) => [name, { meta, create: () => ({}) }])) } },
    rules: { ...Object.fromEntries(metas.map(([name]) => ["t/" + name, 2])), ...${JSON.stringify(severities)} },
  }];`;

test("the JSON format lists the deprecated rules that are on, with what replaces them", (t) => {
  const plugins = ["eslint-plugin-a", "@b/eslint-plugin", "@b/eslint-plugin-c"].map((name) => ({ name }));
  const info = {
    message: "Gone.",
    replacedBy: [undefined, ...plugins].map((plugin) => ({ plugin, rule: { name: "x" } })),
  };
  const metas = {
    current: {},
    off: { deprecated: true },
    bare: { deprecated: true },
    listed: { deprecated: true, replacedBy: ["x"] },
    detailed: { deprecated: info },
  };
  const folder = createFolder(t, { "eslint.config.js": configWithRules(metas, { "t/off": 0 }), "a.js": "" });
  const expected = [
    { ruleId: "t/bare", replacedBy: [] },
    { ruleId: "t/listed", replacedBy: ["x"] },
    { ruleId: "t/detailed", replacedBy: ["x", "a/x", "@b/x", "@b/c/x"], info: JSON.parse(JSON.stringify(info)) },
  ];

  assert.deepEqual(eslintResult("eslint", folder, ["a.js"]).usedDeprecatedRules, expected);
  assert.deepEqual(ourResult(folder, ["a.js"]).usedDeprecatedRules, expected);
});

test("TIMING lists ten rules, or as many as it says", (t) => {
  const metas = Object.fromEntries([..."abcdefghijkl"].map((name) => [name, {}]));
  const folder = createFolder(t, { "eslint.config.js": configWithRules(metas), "a.js": "" });
  const rowCount = (TIMING) => {
    const { stderr } = folder.hunklint(["--scope", "all", "a.js"], { env: { TIMING } });
    assert.match(stderr, /^Rule \| Time \(ms\) \| Relative$/m);
    return stderr.match(/^t\/\w +\| +\d+\.\d{3} \| +\d+\.\d%$/gm).length;
  };

  assert.deepEqual(["1", "11", "all"].map(rowCount), [10, 11, 12]);
});
