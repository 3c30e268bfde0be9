// Changes of severity, config and packages, with and without --ratchet.
import assert from "node:assert/strict";
import { test } from "node:test";
import { ownDaemons } from "../../support/daemon";
import { checkOut, pullRequestEvent, runAction, startPullRequest } from "../../support/github/runner";
import { configWith, createRepo, PROJECT_ROOT } from "../../support/repo";
import { lint } from "./verdicts";

const OLD = "var a = 1;\nuse(a == 1);\n";
const [LAX, STRICT] = [configWith({ "no-var": 2 }), configWith({ "no-var": 2, eqeqeq: 2 })];
const BASE = { "eslint.config.mjs": LAX, "touched.js": OLD, "untouched.js": OLD };

test("a warning that became an error is new, and an error that became a warning is not", (t) => {
  const logging = "export function report(total) {\n  const label = format(total);\n  eval(label);\n}\n";
  const [warns, fails] = [1, 2].map((severity) => configWith({ "no-eval": severity }));
  const repo = createRepo(t, {
    "eslint.config.mjs":
      'export default [{ rules: { "no-eval": 2 } }, { files: ["lax/**"], rules: { "no-eval": 1 } }];',
    "lax/renamed.js": `${logging}renamed();\n`.replaceAll("label", "one"),
    "lax/source.js": `keep();\n${logging}`,
    "comment.js": '/* eslint no-eval: "warn" */\neval(1);\n',
    "eased.js": "eval(2);\n",
    "target.js": "stay();\n",
    ...{ "old/eslint.config.mjs": warns, "old/package.json": "{}", "old/a.js": "eval(3);\n" },
    ...{ "new/eslint.config.mjs": fails, "new/package.json": "{}" },
  });
  repo.git("mv", "lax/renamed.js", "old/a.js", "new");
  repo.git("mv", "new/renamed.js", "renamed.js");
  repo.stage({
    "lax/source.js": "keep();\n",
    "target.js": `stay();\n${logging}`,
    "comment.js": "eval(1);\n",
    "eased.js": '/* eslint no-eval: "warn" */\neval(2);\n',
  });
  assert.deepEqual(
    lint(repo, "--staged --scope introduced").places,
    ["comment.js:1", "new/a.js:1", "renamed.js:3", "target.js:4"].map((place) => `${place} no-eval`),
  );
});

test("a change of config reports what it added, and no old finding of another rule", (t) => {
  const repo = createRepo(t, {
    ...BASE,
    "eslint.config.mjs": 'import rules from "./rules.mjs";\nexport default [{ rules }];\n',
    "rules.mjs": 'export default { "no-var": 2, "no-magic-numbers": 0, eqeqeq: 1 };\n',
  });
  repo.stage({ "rules.mjs": 'export default { "no-var": 2, eqeqeq: 2 };\n', "touched.js": `${OLD}more();\n` });
  const affected = lint(repo, "--staged --scope affected");
  assert.deepEqual([affected.places, affected.stderr], [["touched.js:2 eqeqeq", "untouched.js:2 eqeqeq"], ""]);
  assert.deepEqual(lint(repo, "--staged --scope introduced").places, ["touched.js:2 eqeqeq"]);
});

test("where the old config does not load, the output says so", (t) => {
  const repo = createRepo(t, { ...BASE, "eslint.config.mjs": 'import "removed-plugin";\nexport default [];\n' });
  repo.write({ "eslint.config.mjs": LAX, "touched.js": `${OLD}more();\n` });
  const affected = lint(repo, "--scope affected");
  assert.deepEqual(affected.places, ["touched.js:1 no-var", "untouched.js:1 no-var"]);
  assert.match(affected.stderr, /eslint\.config\.mjs changed, so the old side cannot be rebuilt.*--ratchet/);
  const introduced = lint(repo, "--scope introduced");
  assert.deepEqual(introduced.places, []);
  assert.match(introduced.stderr, /the old config does not load, so the old side was judged by today's/);
});

test("a project's first config does not make old code block a commit", (t) => {
  const repo = createRepo(t, { "touched.js": OLD });
  repo.write({ "eslint.config.mjs": STRICT, "touched.js": `${OLD}use(a == 2);\n` });
  const { places, stderr } = lint(repo, "--scope introduced");
  assert.deepEqual(places, ["touched.js:3 eqeqeq"]);
  assert.match(stderr, /eslint\.config\.mjs is new and the old side had no config/);
});

test("--ratchet passes a stricter config and new packages, and fails what the code added, cold and warm", (t) => {
  const config = (rules) => `import { existsSync } from "node:fs";
    const create = (context) => ({ ImportDeclaration: (node) => existsSync(node.source.value) || context.report({ node, message: "Missing." }) });
    export default [{ plugins: { own: { rules: { exists: { create } } } }, rules: { "no-var": 2, ${rules} } }];\n`;
  const imports = 'import "./never.js";\nimport "./gone.js";\n';
  const repo = createRepo(t, {
    ...BASE,
    "eslint.config.mjs": config(""),
    "user.js": imports,
    "gone.js": "",
    "package-lock.json": "{}",
  });
  repo.stage({ "eslint.config.mjs": config('eqeqeq: 2, "own/exists": 2'), "package-lock.json": "{ }" });
  const { status, stdout, stderr } = repo.hunklint(["--staged", "--scope=affected", "--ratchet"]);
  assert.deepEqual([status, stderr], [0, ""]);
  assert.match(
    stdout,
    /^Old findings by rule:\n {2}2 {2}eqeqeq\n {2}2 {2}no-var\n {2}2 {2}own\/exists\n\nNo new problems/,
  );

  repo.stage({ "gone.js": null, "touched.js": `${OLD}use(a == 2);\n` });
  const { env } = ownDaemons(t);
  for (const flags of [" --daemon", " --daemon"]) {
    const { places, stderr: told } = lint(repo, `--staged --scope affected --ratchet${flags}`, { env });
    assert.deepEqual(places, ["touched.js:3 eqeqeq", "user.js:2 own/exists"]);
    assert.match(told, /2 {2}eqeqeq/);
  }
});

test("--ratchet shows the old side today's compiler settings, whatever their file is called", (t) => {
  const config = `import { readFileSync } from "node:fs";
    const isStrict = () => JSON.parse(readFileSync("base.json", "utf8")).compilerOptions.strict;
    const create = (context) => ({ VariableDeclaration: (node) => isStrict() && context.report({ node, message: "No." }) });
    export default [{ files: ["*.js"], plugins: { own: { rules: { strict: { create } } } }, rules: { "own/strict": 2 } }];\n`;
  const settings = (strict) => JSON.stringify({ compilerOptions: { strict } });
  const repo = createRepo(t, { "eslint.config.mjs": config, "base.json": settings(false), "a.js": OLD });
  repo.write({ "base.json": settings(true), "a.js": `${OLD}let b;\n` });
  assert.deepEqual(lint(repo, "--scope introduced").places, ["a.js:1 own/strict", "a.js:3 own/strict"]);
  assert.deepEqual(lint(repo, "--scope introduced --ratchet").places, ["a.js:3 own/strict"]);
});

test("the hook lets a stricter rule in with --ratchet, and then stops only new findings of it", (t) => {
  const repo = createRepo(t, BASE);
  repo.link("..", "hunklint");
  assert.equal(repo.hunklint(["install", "--scope=introduced", "--ratchet", "--no-fix"]).status, 0);
  const commit = (files) => {
    repo.stage(files);
    return repo.run("git", ["commit", "--message=change"]);
  };
  assert.equal(commit({ "eslint.config.mjs": STRICT, "touched.js": `${OLD}more();\n` }).status, 0);
  const { status, stderr } = commit({ "touched.js": `let a = 1;\nuse(a == 1);\nmore(a == 2);\n` });
  assert.equal(status, 1);
  assert.match(stderr, /touched\.js:3:8 .*1 new error \(1 repaired, 1 old finding not shown\)/s);
});

test("the Action's review and summary give the repairs, the old findings and the silenced ones", async (t) => {
  const silenced = "// eslint-disable-next-line eqeqeq -- @team <b>knows</b>\nuse(a == 3);\n";
  const change = { "eslint.config.mjs": STRICT, "touched.js": `let a = 1;\nuse(a == 1);\n${silenced}` };
  const github = await startPullRequest(t, BASE, change);
  const event = pullRequestEvent(github);
  const inputs = { scope: "affected", ratchet: "true", "report-silenced": "true" };
  const { status, summary } = await runAction(t, github, { event, workspace: checkOut(t, github, event.sha), inputs });
  assert.equal(status, 0);
  for (const text of [github.reviews[0].body, summary]) {
    assert.match(text, /0 new errors and 1 new warning in 3 files checked \(1 repaired, 3 old findings not shown\)/);
    assert.match(text, /Old findings by rule: 2 `eqeqeq`, 1 `no-var`\./);
  }
  assert.deepEqual(
    github.comments.map(({ line }) => line),
    [4],
  );
  assert.match(github.comments[0].body, /Silenced by a new comment.*team.*knows/);
  assert.doesNotMatch(github.comments[0].body, /<b>|```suggestion/);
});

test("the closing line counts what was repaired, and not what was silenced or moved", (t) => {
  const moved = "export function same(a, b) {\n  return a == b;\n}\n";
  const repo = createRepo(t, {
    "eslint.config.mjs": STRICT,
    "a.js": OLD,
    "b.js": OLD,
    "c.js": OLD,
    "d.js": `keep();\n${moved}`,
  });
  repo.write({
    "a.js": "let a = 1;\nuse(a === 1);\n",
    "b.js": "var a = 1; // eslint-disable-line\nuse(a == 1);\n",
    "c.js": `/* eslint no-var: off */\n${OLD}${moved}`,
    "d.js": "keep();\n",
  });
  assert.match(
    repo.hunklint(["--scope=introduced"]).stdout,
    /^No new problems \(2 repaired, 3 old findings not shown\)/,
  );
});

test("the library takes `ratchet` and `reportSilenced`", async (t) => {
  const { lintChange } = require(PROJECT_ROOT);
  const repo = createRepo(t, BASE);
  repo.write({
    "eslint.config.mjs": STRICT,
    "touched.js": `${OLD}use(a == 2);\nuse(a == 3); // eslint-disable-line\n`,
  });
  const options = { cwd: repo.dir, base: "HEAD", scope: "affected", ratchet: true, reportSilenced: true };
  const { files } = await lintChange(options);
  assert.deepEqual(
    files.flatMap(({ path, findings }) => findings.map(({ line, severity }) => [path, line, severity])),
    [
      ["touched.js", 3, 2],
      ["touched.js", 4, 1],
    ],
  );
});

test("an old import cycle stays old, and --ratchet counts a repaired one", (t) => {
  const rules = { "no-var": 2, "import/no-cycle": 2 };
  const repo = createRepo(t, {
    "eslint.config.cjs": `module.exports = [{ plugins: { import: require("eslint-plugin-import") }, rules: ${JSON.stringify(rules)} }];`,
    "a.js": 'import { b } from "./b.js";\nexport var a = b;\n',
    "b.js": 'import { a } from "./a.js";\nexport const b = () => a;\n',
  });
  repo.link("eslint-plugin-import");
  const closingLine = (...args) => repo.hunklint(["--scope=introduced", ...args]).stdout;
  repo.write({ "a.js": `${repo.read("a.js")}more();\n` });
  assert.match(closingLine(), /^No new problems \(2 old findings not shown\)/m);
  repo.write({ "a.js": "const b = 1;\nexport var a = b;\n" });
  assert.match(closingLine("--ratchet"), /^No new problems \(1 repaired, 1 old finding not shown\)/m);
});
