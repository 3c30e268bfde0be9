// eslint-suppressions.json, with ESLint as the judge of what was written.
import assert from "node:assert/strict";
import { test } from "node:test";
import { parseSuppressions, withUpdates } from "../../../src/client/run/suppressions/suppressions-file";
import { configWith, createRepo } from "../../support/repo";
import { eslint, lint } from "./verdicts";

const FILE = "eslint-suppressions.json";
const CONFIG = { "eslint.config.mjs": configWith({ "no-eval": 2, "no-var": 2 }) };
const logs = (...names) => names.map((name) => `eval(${name});\n`).join("");
const countsOf = (counts, rule = "no-eval") =>
  JSON.stringify(
    Object.fromEntries(Object.entries(counts).map(([file, count]) => [file, { [rule]: { count } }])),
    null,
    2,
  );

test("a count with room hides no new finding, and an old one fails only where ESLint now would", (t) => {
  const moved = "export function report(total) {\n  const label = format(total);\n  eval(label);\n}\n";
  const repo = createRepo(t, {
    ...CONFIG,
    [FILE]: countsOf({ "full.js": 1, "lowered.js": 2, "source.js": 1, "swap.js": 2, "target.js": 1 }),
    ...{ "full.js": logs("a"), "lowered.js": logs("a", "b"), "source.js": `keep();\n${moved}`, "target.js": logs("t") },
    "swap.js": `${logs("first", "second")}between();\n`,
  });
  repo.stage({
    [FILE]: countsOf({ "full.js": 1, "lowered.js": 1, "swap.js": 2, "target.js": 1 }),
    ...{ "full.js": logs("a", "b"), "source.js": "keep();\n", "target.js": logs("t") + moved },
    "swap.js": `${logs("second")}between();\n${logs("third")}`,
  });
  // The index is judged, whatever the working file says.
  repo.write({ [FILE]: "{" });
  const places = (...lines) => lines.map((place) => `${place} no-eval`);
  assert.deepEqual(lint(repo, "--staged --scope introduced").places, places("full.js:2", "swap.js:3", "target.js:4"));
  assert.deepEqual(
    lint(repo, "--staged --scope affected").places,
    places("full.js:2", "lowered.js:1", "lowered.js:2", "swap.js:3", "target.js:4"),
  );
});

test("a rule that is turned on and suppressed in one change adds only what the code added", (t) => {
  const repo = createRepo(t, { "eslint.config.mjs": configWith({}), "a.js": logs("a"), "b.js": logs("a") });
  repo.write({ ...CONFIG, "a.js": logs("a", "b"), [FILE]: countsOf({ "a.js": 2, "b.js": 1 }) });
  assert.deepEqual(lint(repo, "--scope affected").places, ["a.js:2 no-eval"]);
});

test("with --ratchet a team can delete the file", (t) => {
  const repo = createRepo(t, { ...CONFIG, "a.js": logs("a"), [FILE]: countsOf({ "a.js": 1 }) });
  repo.write({ [FILE]: null });
  assert.deepEqual(lint(repo, "--scope affected").places, ["a.js:1 no-eval"]);
  assert.equal(lint(repo, "--scope affected --ratchet").status, 0);
});

test("the hook lowers and carries counts, leaves unstaged edits alone, and ESLint passes afterwards", (t) => {
  const counts = {
    "deleted.js": 1,
    "lower.js": 2,
    "name.js": 3,
    "partly.js": 2,
    "repaired.js": 1,
    "w.js": 1,
    "x.js": 1,
    "z.js": 1,
  };
  const files = Object.entries(counts).map(([file, count]) => [
    file,
    logs(...[0, 1, 2].slice(0, count).map((at) => `"${file}", ${at}`)),
  ]);
  const repo = createRepo(t, { ...CONFIG, ...Object.fromEntries(files), [FILE]: countsOf(counts) });
  repo.link("..", "hunklint");
  assert.equal(repo.hunklint(["install"]).status, 0);
  repo.git("mv", "name.js", "a-new-name.js");
  repo.stage({
    "deleted.js": null,
    "lower.js": logs('"lower.js", 0'),
    "partly.js": logs('"partly.js", 0'),
    "repaired.js": "",
  });
  repo.write({ "partly.js": "", [FILE]: countsOf({ ...counts, "z.js": 9 }) });
  repo.git("commit", "--message=Repair some");

  const expected = { "a-new-name.js": 3, "lower.js": 1, "partly.js": 1, "w.js": 1, "x.js": 1, "z.js": 1 };
  assert.equal(repo.git("show", `HEAD:${FILE}`), countsOf(expected));
  assert.equal(repo.read(FILE), countsOf({ ...expected, "z.js": 9 }));
  repo.git("checkout", "--", ".");
  assert.equal(eslint(repo, "eslint").status, 0);

  repo.stage({ "lower.js": logs('"lower.js", 0', "more") });
  assert.equal(repo.run("git", ["commit", "--message=Add one"]).status, 1);
  assert.equal(repo.git("status", "--short", FILE), "");
});

test("affected fails on stale counts and names the command that mends them; introduced only says so", (t) => {
  const repo = createRepo(t, {
    ...CONFIG,
    ...{ "a.js": logs("a"), "b.js": logs("b"), "c.js": logs("c") },
    [FILE]: countsOf({ "a.js": 1, "b.js": 1, "c.js": 1 }),
  });
  repo.git("mv", "c.js", "d.js");
  repo.stage({ "a.js": "", [FILE]: countsOf({ "a.js": 1, "b.js": 2, "c.js": 1 }) });
  const stale = lint(repo, "--scope affected");
  const [prune, fix] = ["`eslint --prune-suppressions`", "`hunklint --fix --scope affected`"];
  assert.equal(stale.status, 1);
  assert.deepEqual(
    stale.findings.map(({ file, line, message }) => `${file}:${line} ${message}`),
    [
      `${FILE}:3 The count is 1, but a.js has 0 errors of no-eval. Run ${prune} or ${fix}.`,
      `${FILE}:8 The count is 2, but b.js has 1 error of no-eval. Run ${prune} or ${fix}.`,
      `${FILE}:12 c.js was renamed to d.js. Run ${fix}.`,
    ],
  );
  assert.deepEqual(lint(repo, "--scope affected --pass-on-unpruned-suppressions").places, [
    `${FILE}:12 eslint-suppressions`,
  ]);
  const { status, stderr } = lint(repo, "--scope introduced");
  assert.equal(status, 0);
  assert.match(stderr, /has stale counts for a\.js and 1 other file, so ESLint fails/);
  assert.equal(lint(repo, "--fix --scope affected").status, 0);
  assert.equal(repo.read(FILE), countsOf({ "b.js": 1, "d.js": 1 }));

  repo.commit({ [FILE]: repo.read(FILE) });
  repo.write({ [FILE]: "<<<<<<< HEAD\n{}\n" });
  const broken = repo.hunklint(["--scope=affected"]);
  assert.equal(broken.status, 2);
  assert.match(broken.stderr, /Cannot read .*eslint-suppressions\.json.*eslint --suppress-all/s);
});

test("counts come from the nearest file that lists the path", (t) => {
  const repo = createRepo(t, {
    ...CONFIG,
    [FILE]: countsOf({ "app/a.js": 1 }),
    [`app/${FILE}`]: `\uFEFF${countsOf({ "lib/b.js": 1 })}`,
    ...{ "app/a.js": logs("a"), "app/lib/b.js": logs("b"), "lib/b.js": logs("b") },
  });
  assert.deepEqual(lint(repo, "--scope all").places, ["lib/b.js:1 no-eval"]);
});

for (const [name, isFixed] of [
  ["eslint-v9", true],
  ["eslint", false],
]) {
  test(`--fix treats a suppressed rule as ${name} does`, (t) => {
    const old = "export function f() {\n  var a = 1;\n  var b = 1;\n  var b = 2;\n  return a + b;\n}\n";
    const repo = createRepo(t, { ...CONFIG, "a.js": old, [FILE]: countsOf({ "a.js": 3 }, "no-var") });
    repo.link(name, "eslint");
    repo.write({ "a.js": `${old}more();\n` });
    eslint(repo, name, "--fix", "--prune-suppressions");
    const right = [repo.read("a.js"), repo.read(FILE)];
    assert.equal(right[0].includes("let a"), isFixed);
    repo.write({ "a.js": `${old}more();\n`, [FILE]: countsOf({ "a.js": 3 }, "no-var") });
    assert.deepEqual(lint(repo, "--scope files --fix").places, []);
    assert.deepEqual([repo.read("a.js"), repo.read(FILE)], right);
  });
}

test("the file keeps its indentation, line ends and order, and is refused if it has another shape", () => {
  const write = (counts) => `${countsOf(counts).replaceAll("  ", "\t").replaceAll("\n", "\r\n")}\r\n`;
  const updates = [{ key: "z.js", newKey: "m.js", lowered: { "no-eval": 1 } }];
  assert.equal(withUpdates(write({ "z.js": 2, "a.js": 1 }), updates), write({ "m.js": 1, "a.js": 1 }));
  assert.throws(() => parseSuppressions("[]"), /does not hold an object/);
  assert.throws(() => parseSuppressions('{ "a.js": { "semi": 2 } }'), /"semi" in "a\.js" has no count/);
});
