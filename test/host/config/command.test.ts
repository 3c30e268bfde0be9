import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { CLI, configWith, createFolder, createRepo } from "../../support/repo";
import { findings } from "./support";

const NO_DEBUGGER = { "no-debugger": "error" };

test("a warning passes unless the limit on warnings is exceeded, and a config that throws has its own exit code", (t) => {
  const repo = createRepo(t, { "eslint.config.mjs": configWith({ "no-debugger": "warn" }) });
  repo.write({ "a.js": "debugger;\n" });
  const passed = repo.hunklint();
  assert.equal(passed.status, 0);
  assert.match(passed.stdout, /no-debugger/);
  assert.equal(repo.hunklint(["--max-warnings", "0"]).status, 1);

  repo.write({ "eslint.config.mjs": 'throw new Error("boom");' });
  const { status, stdout, stderr } = repo.hunklint();
  assert.deepEqual([status, stdout], [2, ""]);
  assert.match(stderr, /eslint\.config\.mjs: boom/);
  assert.doesNotMatch(stderr, /^\s+at /m);
});

test("a project in a subfolder is checked from the root and from inside, and files are counted", (t) => {
  const repo = createRepo(t, { "app/eslint.config.mjs": configWith(NO_DEBUGGER, { files: ["src/*.js"] }) });
  repo.write({ "app/src/a.js": "debugger;\n" });
  for (const cwd of [".", "app", "app/src"]) {
    assert.deepEqual(findings(repo, [], { cwd }), ["app/src/a.js:1 no-debugger"]);
    assert.match(repo.hunklint([], { cwd }).stdout, /\b1 file\b/);
  }
  const { comments } = JSON.parse(repo.hunklint(["--format", "review"], { cwd: "app" }).stdout);
  assert.deepEqual(
    comments.map(({ path }) => path),
    ["app/src/a.js"],
  );
});

const SCRIPT_PROCESSOR = `{
  preprocess: (text) => [{ text: /<script>\\n([^]*)<\\/script>/.exec(text)[1], filename: "script.js" }],
  postprocess: ([messages]) => messages.map((m) => ({ ...m, line: m.line + 2, endLine: m.endLine + 2 })),
}`;
const PROCESSED = {
  flat: {
    "eslint.config.mjs": `export default [
      { files: ["**/*.vue"], processor: ${SCRIPT_PROCESSOR} },
      { rules: { "no-debugger": 2 } },
    ];`,
  },
  eslintrc: {
    ".eslintrc.json": JSON.stringify({ plugins: ["script"], rules: NO_DEBUGGER }),
    "node_modules/eslint-plugin-script/index.js": `exports.processors = { ".vue": ${SCRIPT_PROCESSOR} };`,
  },
};

for (const [format, files] of Object.entries(PROCESSED)) {
  test(`a processor in the ${format} config reports the changed line only, at its place in the file`, (t) => {
    const component = (script) => `<template></template>\n<script>\ndebugger;\n${script}</script>\n`;
    const repo = createRepo(t, { ...files, "a.vue": component("") });
    repo.write({ "a.vue": component("run();\ndebugger;\n") });
    assert.deepEqual(findings(repo), ["a.vue:5 no-debugger"]);
  });
}

test("a staged file that the config ignores is skipped with no warning", (t) => {
  const repo = createRepo(t, {
    "eslint.config.mjs": 'export default [{ ignores: ["dist/"] }, { rules: { semi: 1 } }];',
  });
  repo.stage({ "dist/x.js": "a()\n" });
  const { status, stdout, stderr } = repo.hunklint(["--staged", "--max-warnings", "0", "dist/x.js"]);
  assert.equal(status, 0);
  assert.doesNotMatch(stdout + stderr, /x\.js/);
});

test("packages with opposite rules and no root config each get their own", (t) => {
  const repo = createRepo(t, {
    "a/eslint.config.mjs": configWith({ quotes: ["error", "single"] }),
    "b/.eslintrc.yml": "rules:\n  quotes: [error, double]\n",
  });
  const text = `run("x");\nrun('x');\n`;
  repo.stage({ "a/index.js": text, "b/index.js": text });
  assert.deepEqual(findings(repo, ["--staged"]), ["a/index.js:1 quotes", "b/index.js:2 quotes"]);
});

const TYPED = 'const rules: Record<string, string> = { "no-debugger": "error" };\n';
const CONFIG_FILES = [
  ["eslint.config.js", configWith(NO_DEBUGGER), "an ES module with no package type"],
  ["eslint.config.mjs", `await 0;\n${configWith(NO_DEBUGGER)}`, "top-level await"],
  ["eslint.config.cjs", 'module.exports = Promise.resolve([{ rules: { "no-debugger": 2 } }]);', "a promise"],
  ["eslint.config.ts", `${TYPED}export default [{ rules }];`, "types"],
  ["eslint.config.mts", `${TYPED}export default Promise.resolve({ rules });`, "types"],
  ["eslint.config.cts", `${TYPED}module.exports = [{ rules }];`, "types"],
  ["eslint.config.ts", 'import make from "maker";\nexport default make();', "the default export of an ES package"],
];
const MAKER = {
  "node_modules/maker/package.json": '{ "type": "module", "main": "index.js" }',
  "node_modules/maker/index.js": 'export default () => [{ rules: { "no-debugger": 2 } }];',
};

for (const [name, text, feature] of CONFIG_FILES) {
  test(`${name} with ${feature} loads, and Node prints no warning`, (t) => {
    const repo = createRepo(t, { [name]: text, "package.json": "{}" });
    if (name.endsWith("ts")) repo.link("jiti");
    repo.write({ ...MAKER, "a.js": "debugger;\n" });
    const { status, stdout, stderr } = repo.hunklint();
    assert.deepEqual([status, stderr], [1, ""]);
    assert.match(stdout, /no-debugger/);
  });
}

test("a TypeScript config with no jiti runs where Node strips types, and elsewhere names the remedy", (t) => {
  const repo = createRepo(t, { "eslint.config.ts": `${TYPED}export default [{ rules }];`, "package.json": "{}" });
  repo.write({ "a.js": "debugger;\n" });
  const { status, stderr } = repo.hunklint();
  assert.equal(status, process.features.typescript ? 1 : 2);
  assert.match(stderr, process.features.typescript ? /^$/ : /npm install --save-dev jiti/);
});

test("a config whose package is missing stops the run, and the default does not stand in", (t) => {
  const repo = createRepo(t, { "eslint.config.mjs": 'import js from "@eslint/js";\nexport default js.configs.all;' });
  repo.write({ "a.js": "debugger;\n" });
  const { status, stdout, stderr } = repo.hunklint();
  assert.deepEqual([status, stdout], [2, ""]);
  assert.match(stderr, /"@eslint\/js", which is not installed[^]*npm ci/);
});

test("TypeScript and JSX files that a config covers parse with no parser named", (t) => {
  const repo = createRepo(t, { "eslint.config.mjs": configWith(NO_DEBUGGER, { files: ["*.{ts,jsx}"] }) });
  repo.write({ "a.ts": "let a: number;\ndebugger;\n", "b.jsx": "<a />;\ndebugger;\n" });
  assert.deepEqual(findings(repo), ["a.ts:2 no-debugger", "b.jsx:2 no-debugger"]);
});

test("an eslintrc config runs with no package installed: environments, comments and old-style rules", (t) => {
  const config = { parser: "espree", env: { node: true, es6: true }, extends: "eslint:recommended" };
  const repo = createRepo(t, {
    ".eslintrc.js": `module.exports = ${JSON.stringify(config)};`,
    "rules/ban.js": "module.exports = (c) => ({ Literal: (n) => n.value === c.options[0] && c.report(n, 'No.') });",
  });
  repo.write({ "a.js": "/* eslint-env mocha */\nconst unused = it(process);\nwindow(7);\n" });
  assert.deepEqual(findings(repo, ["--rulesdir", "rules", "--rule", "ban: [2, 7]"]), [
    "a.js:2 no-unused-vars",
    "a.js:3 no-undef",
    "a.js:3 ban",
  ]);
});

test("with no ESLint installed, a comment may disable a rule that only ESLint has, but not turn it on", (t) => {
  const repo = createRepo(t, {
    "eslint.config.mjs": configWith(NO_DEBUGGER, { linterOptions: { reportUnusedDisableDirectives: "off" } }),
  });
  repo.write({ "a.js": "alert(); // eslint-disable-line no-alert\nalert(); // eslint-disable-line no-alret\n" });
  assert.deepEqual(findings(repo), ["a.js:2 no-alret"]);

  repo.write({ "a.js": "/* eslint no-alert: 2 */\nalert();\n" });
  const { status, stderr } = repo.hunklint();
  assert.equal(status, 2);
  assert.match(stderr, /"no-alert" is on in a comment, but it is not built in/);
});

test("the built command reads YAML and names espree with no package installed beside it", (t) => {
  const repo = createRepo(t, { ".eslintrc.yml": "parser: espree\nrules:\n  no-debugger: 2\n" });
  const copy = createFolder(t);
  cpSync(path.dirname(CLI), copy.dir, { recursive: true });
  repo.write({ "a.js": "debugger;\n" });
  const { status, stdout, stderr } = repo.run(process.execPath, [copy.path("cli.js")]);
  assert.deepEqual([status, stderr], [1, ""]);
  assert.match(stdout, /no-debugger/);
});

test("errors that eslint-suppressions.json counts are silent until the change adds one", (t) => {
  const repo = createRepo(t, { "eslint.config.mjs": configWith(NO_DEBUGGER), "a.js": "debugger;\nrun();\n" });
  repo.link("eslint");
  repo.run(process.execPath, ["node_modules/eslint/bin/eslint.js", "--suppress-all"]);
  repo.write({ "a.js": "debugger; // Edited.\nrun();\n" });
  assert.deepEqual(findings(repo), []);
  repo.write({ "a.js": "debugger;\nrun();\ndebugger;\n" });
  assert.deepEqual(findings(repo), ["a.js:3 no-debugger"]);
  assert.deepEqual(findings(repo, ["--scope", "files"]), ["a.js:1 no-debugger", "a.js:3 no-debugger"]);
});
