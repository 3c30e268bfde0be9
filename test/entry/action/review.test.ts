import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { filler, placesOf, runAction, startPullRequest } from "../../support/github/runner";
import { applySuggestions, markdown } from "../../support/github/suggestions";
import { configWith } from "../../support/repo";

const CONFIG = {
  "eslint.config.mjs": configWith({ "no-var": 2, "prefer-const": 2, semi: 2, "no-debugger": 2, eqeqeq: 1 }),
};

describe("the Action on a pull request", { concurrency: 2 }, () => {
  test("posts a review whose suggestions, once applied, give the fixed file", async (t) => {
    const old = `var old = 1\n${filler(10)}`;
    const changed = `${old}function sum() {\n  var total = 1\n  debugger;\n  return total + old\n}\n`;
    const github = await startPullRequest(t, { ...CONFIG, "a.js": old }, { "a.js": changed });

    const { status, outputs, errors, summary, sarif, workspace } = await runAction(t, github);

    assert.equal(status, 1);
    assert.deepEqual(placesOf(github.comments), ["a.js:13", "a.js:14", "a.js:15"]);
    assert.deepEqual(
      github.reviews.map(({ commit_id }) => commit_id),
      [github.head()],
    );
    assert.match(github.comments[1].body, /^\*\*Error:\*\* .*debugger.*\(\[`no-debugger`\]\(https:\/\/\S+\)\)/);
    const applied = applySuggestions(changed, [github.comments[0], github.comments[2]], github.files());
    assert.equal(applied, `${old}function sum() {\n  const total = 1;\n  debugger;\n  return total + old;\n}\n`);
    github.repo.hunklint(["--fix"]);
    assert.equal(github.repo.read("a.js"), applied);

    const sarifFile = workspace.path("hunklint.sarif");
    assert.deepEqual(outputs, {
      errors: "4",
      warnings: "0",
      fixable: "3",
      "files-checked": "1",
      "sarif-file": sarifFile,
    });
    assert.deepEqual(placesOf(errors), ["a.js:13", "a.js:13", "a.js:14", "a.js:15"]);
    assert.equal(sarif.runs[0].results.length, 4);
    assert.match(summary, /^## hunklint found 4 errors and 0 warnings in 1 file checked\n/);
    assert.equal(workspace.git("status", "--porcelain"), "?? hunklint.sarif\n");

    github.repo.commit({ "a.js": applied.replace("  debugger;\n", "") });
    const next = await runAction(t, github);
    assert.deepEqual([next.status, github.reviews.length, github.comments], [0, 1, []]);
  });

  test("needs no config, no ESLint and no install, for JavaScript and TypeScript", async (t) => {
    const github = await startPullRequest(
      t,
      { "README.md": "" },
      {
        "src/view.tsx": "export function View(props: { n: number }) {\n  let n = props.n;\n  return <b>{n}</b>;\n}\n",
        "tool.js": 'const fs = require("node:fs");\nmodule.exports = () => fs.readFileSync(flie);\n',
        "vendor/lib.min.js": "debugger;\n",
      },
    );
    const { status, log, summary, errors, warnings } = await runAction(t, github);
    assert.equal(status, 1);
    assert.deepEqual([...errors, ...warnings].map(({ title }) => title).sort(), ["no-undef", "prefer-const"]);
    assert.deepEqual(placesOf(github.comments).sort(), ["src/view.tsx:2", "tool.js:2"]);
    assert.ok(github.comments.some(({ body }) => body.includes("```suggestion\n  const n = props.n;\n```")));
    for (const output of [log, summary]) assert.match(output, /default rules ran/);
  });

  test("comments on a project in a subfolder with paths from the repository's top", async (t) => {
    const base = { "app/lint.mjs": CONFIG["eslint.config.mjs"] };
    const github = await startPullRequest(t, base, { "app/src/a.js": "a()\n", "other/b.js": "b()\n" });
    const inputs = { "working-directory": "app", config: "./lint.mjs", "sarif-file": "out/lint.sarif" };
    const { errors, log, summary, outputs, workspace } = await runAction(t, github, { inputs });
    assert.deepEqual([placesOf(github.comments), placesOf(errors)], [["app/src/a.js:1"], ["app/src/a.js:1"]]);
    assert.equal(outputs["sarif-file"], workspace.path("out/lint.sarif"));
    assert.match(log, /1 file checked/);
    assert.match(summary, /\(cd \.\/app && hunklint --base [0-9a-f]{40} --config lint\.mjs --fix\)/);
  });

  for (const [failOn, source, status] of [
    ["error", "a == b;\n", 0],
    ["warning", "a == b;\n", 1],
    ["never", "debugger;\n", 0],
  ]) {
    test(`exits ${status} for ${source.trim()} with fail-on ${failOn}, and comments either way`, async (t) => {
      const github = await startPullRequest(t, CONFIG, { "a.js": source });
      const result = await runAction(t, github, { inputs: { "fail-on": failOn } });
      assert.deepEqual([result.status, placesOf(github.comments)], [status, ["a.js:1"]]);
    });
  }

  test("with a read-only token gives annotations, a full table and a patch that applies", async (t) => {
    const github = await startPullRequest(t, CONFIG, { "a.js": filler(25).replaceAll(";", "") });
    github.permissions = {};
    const { status, errors, log, summary } = await runAction(t, github);

    assert.deepEqual([status, errors.length, github.reviews], [1, 10, []]);
    assert.equal(summary.match(/^\| Error \|/gm).length, 25);
    assert.equal(log.match(/^a\.js:\d+:\d+ /gm).length, 25);
    assert.match(summary, /the token cannot write[^]*only 10 of the 25 findings/);
    const patch = markdown.parse(summary, {}).find(({ info }) => info === "diff").content;
    assert.equal(github.repo.run("git", ["apply"], { input: patch }).status, 0);
    assert.equal(github.repo.read("a.js"), filler(25));
  });

  test("gives the true total of 12,000 findings in a summary that GitHub will show", async (t) => {
    const files = Array.from({ length: 12 }, (_, index) => [`${index}.js`, "debugger;\n".repeat(1000)]);
    const github = await startPullRequest(t, CONFIG, Object.fromEntries(files));
    const { summary, log } = await runAction(t, github, { inputs: { "max-comments": 5 } });
    assert.match(summary, /^## hunklint found 12000 errors[^]*The table shows the first \d+ of 12000 findings/);
    assert.match(log, /^9\.js:1000:1 /m);
    assert.equal(github.comments.length, 5);
    assert.match(github.reviews[0].body, /\[job summary\]\(\S+\/actions\/runs\/99\) lists 11995 more findings/);
  });

  test("checks a pull request of 301 files, which is past the limit of GitHub's diff", async (t) => {
    const files = Array.from({ length: 300 }, (_, index) => [`src/${index}.js`, `a(${index});\n`]);
    const github = await startPullRequest(t, CONFIG, { ...Object.fromEntries(files), "z.js": "debugger;\n" });
    const { outputs } = await runAction(t, github);
    assert.deepEqual([outputs["files-checked"], placesOf(github.comments)], ["301", ["z.js:1"]]);
  });

  test("under `introduced`, links findings outside the diff from the body and counts new and old ones", async (t) => {
    const top = `const n = 1;\nconst unused = 2;\n${filler(20)}`;
    const base = { "eslint.config.mjs": configWith({ "no-unused-vars": 2 }), "a b.js": `${top}use(n);\n` };
    const github = await startPullRequest(t, base, { "a b.js": top });
    const { status, summary } = await runAction(t, github, { inputs: { scope: "introduced" } });

    assert.deepEqual([status, github.comments, github.reviews.length], [1, [], 1]);
    for (const text of [github.reviews[0].body, summary]) {
      assert.match(text, /found 1 new error and 0 new warnings in 1 file checked \(1 old finding not shown\)/);
      assert.ok(text.includes(`(${github.serverUrl}/octo/app/blob/${github.head()}/a%20b.js#L1)`), text);
      assert.match(text, /Caused by a change elsewhere/);
    }
  });

  test("keeps mentions, HTML, backticks and workflow commands as text everywhere", async (t) => {
    const hostile =
      "@octocat <img src=x> `` ``` | [a](b) #1 %0A ##[error]one\n::error::two\r::warning::three \u001b[2J";
    const config = `console.log("::notice::config"); console.error("##[warning]config");
      const create = (context) => ({ DebuggerStatement: (node) => context.report({
        node, message: ${JSON.stringify(hostile)}, fix: (fixer) => fixer.replaceText(node, "a();") }) });
      const rules = { rule: { meta: { fixable: "code" }, create } };
      export default [{ plugins: { "@team": { rules } }, rules: { "@team/rule": 2 } }];`;
    const file = "::error::@octocat <b>`x`|##[error],y.js";
    const source = "/*\n::error::code\n*/ debugger; // ```` ##[error]code @octocat <i>\n";
    const github = await startPullRequest(t, { "eslint.config.mjs": config }, { [file]: source });
    const { errors, warnings, summary, log } = await runAction(t, github);

    assert.deepEqual([errors.map((error) => error.file), warnings], [[file], []]);
    assert.equal(errors[0].message, hostile.replace("\u001b", "␛"));
    assert.ok(!log.includes("\u001b"));
    assert.equal(applySuggestions(source, github.comments, github.files()), source.replace("debugger", "a()"));
    for (const text of [github.comments[0].body, summary]) {
      const html = markdown.render(text);
      assert.doesNotMatch(html.replace(/<code[^]*?<\/code>/g, ""), /@\w|#1|<(img|b|i)\b|href="b"/);
      assert.match(html.replace(/<\/?code>/g, ""), /@octocat &lt;img src=x&gt; `` ``` \| \[a\]\(b\) #1 %0A/);
    }
  });
});
