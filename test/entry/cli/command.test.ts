import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { FLAGS } from "../../../src/entry/cli/flags";
import { CLI, configWith, createFolder, createRepo, PROJECT_ROOT } from "../../support/repo";

const CONFIG = { "eslint.config.mjs": configWith({ "no-debugger": 2, eqeqeq: 1 }) };

/** `file:line` of each message in the JSON format. */
const placesIn = ({ stdout }) =>
  JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map(({ line }) => `${path.basename(filePath)}:${line}`),
  );

test("--help and the manual name every flag", (t) => {
  const { status, stdout } = createFolder(t).hunklint(["--help"]);
  const manual = readFileSync(path.join(PROJECT_ROOT, "docs/command.md"), "utf8");
  for (const name of FLAGS.keys()) {
    for (const text of [stdout, manual]) assert.match(text, new RegExp(`--${name}[ \n\`]`));
  }
  assert.doesNotMatch(stdout, /.{81}/);
  assert.equal(status, 0);
});

test("warnings", async (t) => {
  const repo = createRepo(t, CONFIG);
  repo.write({ "a.js": "a == b;\n" });
  for (const [args, status, places] of [
    [[], 0, ["a.js:1"]],
    [["--max-warnings", "-1"], 0, ["a.js:1"]],
    [["--max-warnings", "0"], 1, ["a.js:1"]],
    [["--quiet"], 0, []],
    [["--quiet", "--max-warnings=0"], 1, []],
  ]) {
    await t.test(`with [${args}] exit ${status}`, () => {
      const result = repo.hunklint([...args, "-f", "json"]);
      assert.deepEqual([result.status, placesIn(result)], [status, places]);
      assert.match(result.stderr, status === 1 ? /^Too many warnings: 1/ : /^$/);
    });
  }
});

test("--output-file and --report write their files, and the closing count goes to standard error", (t) => {
  const repo = createRepo(t, CONFIG);
  repo.write({ "a.js": "debugger;\n" });
  const reports = ["--report", "json:out/a:b.json", "--report", "stylish:lint.txt"];
  const { status, stdout, stderr } = repo.hunklint(["--format", "gitlab", "--output-file", "out/q.json", ...reports]);
  assert.deepEqual(
    [status, stdout, stderr],
    [1, "", "1 error. 1 file checked. Compared with main. The report is in out/q.json.\n"],
  );
  assert.equal(JSON.parse(repo.read("out/q.json"))[0].check_name, "no-debugger");
  assert.deepEqual(placesIn({ stdout: repo.read("out/a:b.json") }), ["a.js:1"]);
  assert.match(repo.read("lint.txt"), /^a\.js:1:1 {2}error/);
});

test("what a config logs, and the timing, stay out of the report; a timer that it leaves is not waited for", (t) => {
  const config = `console.log("hello"); setInterval(() => {}, 1000); ${CONFIG["eslint.config.mjs"]}`;
  const repo = createRepo(t, { "eslint.config.mjs": config });
  repo.write({ "-dash.js": "debugger;\n" });
  const result = repo.hunklint(["-f", "json", "--", "-dash.js"], { env: { TIMING: "1" } });
  assert.deepEqual(placesIn(result), ["-dash.js:1"]);
  assert.match(result.stderr, /^hello\n[^]*no-debugger/);
});

test("--print-config prints a file's config", (t) => {
  const { status, stdout } = createFolder(t, CONFIG).hunklint(["--print-config", "new.js"]);
  assert.deepEqual([status, JSON.parse(stdout).rules["no-debugger"]], [0, [2]]);
});

test("--stdin", async (t) => {
  const config = 'export default [{ ignores: ["built"] }, { files: ["src/*.js"], rules: { "no-debugger": 2 } }];';
  const folder = createFolder(t, { "eslint.config.mjs": config, "src/a.js": "clean();\n" });
  const lint = (...args) => folder.hunklint(["--stdin", "-f", "json", ...args], { input: "one();\ndebugger;\n" });

  await t.test("checks the text, not the file, with the config of its name", () => {
    assert.deepEqual(placesIn(lint("--stdin-filename", "src/a.js")), ["a.js:2"]);
  });
  await t.test("calls a text with no name as ESLint does", () => {
    const [{ filePath, errorCount }] = JSON.parse(lint("--rule", "no-debugger: 2").stdout);
    assert.deepEqual([filePath, errorCount], ["<text>", 1]);
  });
  await t.test("says so when the name is ignored", () => {
    const { status, stderr } = lint("--stdin-filename", "built/a.js");
    assert.match(stderr, /built\/a\.js was not checked/);
    assert.equal(status, 0);
  });
});

test("output through a pipe", async (t) => {
  const repo = createRepo(t, { "eslint.config.mjs": configWith({ "no-debugger": 2, "prefer-const": 2 }) });
  const many = "debugger;\n".repeat(5000);
  repo.write({ "a.js": many });

  await t.test("is whole, though far larger than the pipe", () => {
    assert.equal(placesIn(repo.hunklint(["-f", "json"])).length, 5000);
  });
  await t.test("that is closed loses neither the fixes nor the exit code, and prints no trace", async () => {
    repo.write({ "a.js": `let fixed = 1;\n${many}` });
    const child = repo.start(process.execPath, [CLI, "--fix", "-f", "json"]);
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
    assert.deepEqual([status, stderr.join(""), repo.read("a.js")], [1, "", `const fixed = 1;\n${many}`]);
  });
});

test("a long run shows its progress on a terminal only, and clears it", (t) => {
  const slow = `{ create: () => ({ DebuggerStatement() { Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000); } }) }`;
  const repo = createRepo(t, {
    "eslint.config.mjs": `export default [{ plugins: { p: { rules: { slow: ${slow} } } }, rules: { "p/slow": 2 } }];`,
    "terminal.cjs": "process.stderr.isTTY = true;",
  });
  repo.write({ "a.js": "debugger;\n" });
  const { stderr } = repo.run(process.execPath, ["--require", "./terminal.cjs", CLI], { env: { TERM: "xterm" } });
  assert.equal(stderr.replace("\r\u001B[KLinting…", ""), "\r\u001B[KLinting: 1 of 1\r\u001B[K");
  assert.equal(repo.hunklint().stderr, "");
});
