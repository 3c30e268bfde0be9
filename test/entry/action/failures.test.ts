import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { describe, test } from "node:test";
import { MANIFEST, placesOf, runAction, startPullRequest } from "../../support/github/runner";
import { configWith, createFolder } from "../../support/repo";

const CONFIG = configWith({ "no-debugger": 2 });
const start = (t, config = CONFIG, files = {}) =>
  startPullRequest(t, { "eslint.config.mjs": config }, { "a.js": "debugger;\n", ...files });

describe("the Action when it cannot do its job", { concurrency: 2 }, () => {
  const cases = [
    { name: "a mistyped choice", inputs: { "fail-on": "warnings" }, says: /`fail-on`[^]*Did you mean "warning"/ },
    { name: "a mistyped boolean", inputs: { review: "no" }, says: /`review` cannot be "no"[^]*true, false/ },
    { name: "a negative count", inputs: { "max-comments": "-1" }, says: /`max-comments`[^]*whole number/ },
    { name: "a shard out of range", inputs: { shard: "3/2" }, says: /shard "3\/2"/ },
    { name: "a missing folder", inputs: { "working-directory": "ap" }, says: /names no folder: .*ap\./ },
    { name: "no checkout", isEmpty: true, says: /no git repository[^]*actions\/checkout/ },
    { name: "a config that throws", config: 'throw new Error("broken");', says: /eslint\.config\.mjs[^]*broken/ },
    {
      name: "a plugin that is not installed",
      config: 'import "eslint-plugin-x";',
      says: /eslint-plugin-x[^]*install/i,
    },
    { name: "a config that exits", config: "process.exit(0);", says: /ended[^]*process\.exit/ },
    { name: "a config that never ends", config: "await new Promise(() => {});", says: /never/ },
    {
      name: "a config that throws later",
      config: 'await new Promise(() => setImmediate(() => { throw new Error("late"); }));',
      says: /late/,
    },
  ];
  for (const { name, config, inputs, isEmpty, says } of cases) {
    test(`${name} exits 2 with one message, and leaves no empty results behind`, async (t) => {
      const github = await start(t, config);
      const { status, errors, summary, workspace } = await runAction(t, github, {
        inputs: { "fail-on": "never", "upload-sarif": true, ...inputs },
        workspace: isEmpty ? createFolder(t) : undefined,
      });
      assert.deepEqual([status, errors.length, github.count(/^POST/)], [2, 1, 0]);
      assert.match(errors[0].message, says);
      assert.match(summary, /^## hunklint could not do its job/);
      assert.ok(!existsSync(workspace.path("hunklint.sarif")));
    });
  }

  test("a file that cannot be checked is named, and the rest is still reviewed", async (t) => {
    const deep = `a = ${"[".repeat(100_000)}${"]".repeat(100_000)};\n`;
    const github = await start(t, CONFIG, { "deep.js": deep, "b.js": "debugger;\n".repeat(12) });
    const { status, errors, summary } = await runAction(t, github);
    assert.deepEqual([status, errors.length, github.comments.length], [2, 10, 13]);
    assert.match(errors[0].message, /^1 file could not be checked\. deep\.js: /);
    assert.match(summary, /### 1 file could not be checked\n\n- `deep\.js`/);
  });

  test("project code gets no token from the environment, and cannot keep the step running", async (t) => {
    const github = await start(t, `console.log(process.env); setInterval(() => {}, 1000); ${CONFIG}`);
    const { status, log } = await runAction(t, github);
    assert.equal(status, 1);
    assert.match(log, /INPUT_SCOPE/);
  });

  test("the step ends without `process.exit`, which can abort Node on Windows after a request", async (t) => {
    const github = await start(t);
    const folder = createFolder(t, {
      "abort.cjs": "if (/action/.test(process.argv[1])) process.exit = process.abort;",
    });
    const { status } = await runAction(t, github, {
      env: { NODE_OPTIONS: `--require ${JSON.stringify(folder.path("abort.cjs"))}` },
    });
    assert.deepEqual([status, github.comments.length], [1, 1]);
  });

  test("an empty input means the default that action.yml gives", async (t) => {
    const github = await start(t, CONFIG, { "b.js": "debugger;\n".repeat(40) });
    const names = Object.keys(MANIFEST.inputs).filter((name) => name !== "github-token");
    const { status, outputs, sarif } = await runAction(t, github, {
      inputs: Object.fromEntries(names.map((name) => [name, ""])),
    });
    const byDefault = (name) => MANIFEST.inputs[name].default;
    assert.deepEqual([status, github.uploads, placesOf(github.comments)[0]], [1, [], "a.js:1"]);
    assert.equal(String(github.comments.length), byDefault("max-comments"));
    assert.ok(outputs["sarif-file"].endsWith(byDefault("sarif-file")));
    assert.equal(sarif.runs[0].automationDetails.id, `${byDefault("sarif-category")}/`);
    assert.equal(sarif.runs[0].properties.scope, byDefault("scope"));
  });
});
