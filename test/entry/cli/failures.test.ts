import assert from "node:assert/strict";
import { test } from "node:test";
import { configWith, createFolder, createRepo } from "../../support/repo";

const crashing = `export default [{
  plugins: { p: { rules: { boom: { create: () => ({ DebuggerStatement: (node) => node.no.such }) } } } },
  rules: { "p/boom": 2 },
}];`;

const FAILURES = [
  { name: "a bad ref", args: ["--base", "mian"], says: /--base "mian" names no commit/ },
  { name: "a config that throws", config: 'throw new Error("no luck");', says: /eslint\.config\.mjs.*no luck/ },
  { name: "bad rule options", config: configWith({ eqeqeq: [2, "sometimes"] }), says: /eqeqeq.*sometimes/s },
  { name: "a rule that crashes", config: crashing, says: /"p\/boom" crashed at .*a\.js:2/ },
  { name: "a mistyped rule", args: ["--rule", "no-debuger: 2"], says: /no-debuger.*Did you mean "no-debugger"/s },
  { name: "a config that never settles", config: "await new Promise(() => {});", says: /ended before it was done/ },
  { name: "a config that exits", config: "process.exit(0);", says: /ended before it was done/ },
  { name: "a mistyped flag", args: ["--stagde"], says: /no option "--stagde"\. Did you mean "--staged"\?/ },
  { name: "a mistyped scope", args: ["--scope", "line"], says: /Did you mean "lines"\?/ },
  { name: "a mistyped format", args: ["-f", "serif"], says: /Did you mean "sarif"\?/ },
  { name: "a flag without its value", args: ["--base", "--fix"], says: /--base needs a value/ },
  { name: "a switch with a value", args: ["--fix=no"], says: /--fix takes no value/ },
  { name: "a shard past the last", args: ["--shard", "3/2"], says: /shard "3\/2"/ },
  { name: "no threads", args: ["--concurrency", "0"], says: /concurrency "0"/ },
  { name: "a limit that is no number", args: ["--max-warnings", "few"], says: /--max-warnings "few"/ },
  { name: "a fix of a commit", args: ["--fix", "--head", "HEAD"], says: /cannot change the commit/ },
  { name: "a fix of standard input", args: ["--fix", "--stdin"], says: /no file to write/ },
  { name: "a change and standard input", args: ["--staged", "--stdin"], says: /no part of a change/ },
  { name: "a path that is not there", args: ["--scope=all", "\u001Bcb.js"], says: /no file or folder "␛cb\.js"/ },
  { name: "a report that cannot be written", args: ["-o", "a.js/report"], says: /Cannot write to a\.js\/report/ },
  { name: "an operand too many", args: ["uninstall", "now"], says: /does not take "now"/ },
];

function assertOneMessage({ status, stdout, stderr }, says) {
  assert.match(stderr, says);
  assert.match(stderr, /^hunklint: .+\n.+/, "a cause, then a remedy");
  assert.doesNotMatch(stderr, /^\s+at |\nhunklint: /m);
  assert.deepEqual([status, stdout], [2, ""]);
}

test("exit 2 with one message", async (t) => {
  const repo = createRepo(t, { "a.js": "" });
  for (const { name, args = [], config = configWith({}), says } of FAILURES) {
    await t.test(name, () => {
      repo.write({ "eslint.config.mjs": config, "a.js": "fine();\ndebugger;\n" });
      assertOneMessage(repo.hunklint(args), says);
    });
  }
  await t.test("a folder outside git", () => {
    assertOneMessage(createFolder(t).hunklint(), /not in a git repository.*--scope all/s);
  });
  await t.test("--debug adds the stack of the cause", () => {
    repo.write({ "eslint.config.mjs": crashing });
    assert.match(repo.hunklint(["--debug"]).stderr, /^\s+at .*eslint\.config\.mjs:2/m);
  });
});

test("a file past a limit is refused by name, and the rest is still checked", (t) => {
  const repo = createRepo(t, { "eslint.config.mjs": configWith({ "no-debugger": 2 }) });
  repo.write({
    "brackets.js": `${"[".repeat(20_000)}${"]".repeat(20_000)};\n`,
    "chain.js": `a${".b".repeat(50_000)};\n`,
    "huge.js": `// ${"x".repeat(10 * 1024 * 1024)}\n`,
    "plain.js": `${"[".repeat(200)}${"]".repeat(200)};\ndebugger;\n`,
  });
  for (const args of [[], ["--scope=all", "--concurrency=2"]]) {
    const { status, stdout, stderr } = repo.hunklint(args);
    assert.match(stderr, /brackets\.js was not checked: .*deeply.*\n.*chain\.js .*deeply.*\n.*huge\.js .*too large/);
    assert.match(stdout, /plain\.js:2/);
    assert.equal(status, 2);
  }
});
