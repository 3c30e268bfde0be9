// Managers that hide unstaged edits, with fixes that add and remove lines above them.
import assert from "node:assert/strict";
import { utimesSync } from "node:fs";
import { test } from "node:test";
import { CLI, configWith } from "../../support/repo";
import { createPluginRepo } from "./support";

const CONFIG = configWith({
  "no-multiple-empty-lines": [2, { max: 1 }],
  "padding-line-between-statements": [2, { blankLine: "always", prev: "*", next: "return" }],
  semi: 2,
});
const FILLER = Array.from({ length: 8 }, (_, line) => `// filler ${line}\n`).join("");
const fileWith = (top, unstaged = "") => `first();\n${top}${FILLER}if (isAdmin) {\n  log();\n${unstaged}}\nlast();\n`;
const GRANT = "  grant();\n";
const EDITS = {
  "adds.js": ["function f() {\n  a();\n  return 1;\n}\n", "function f() {\n  a();\n\n  return 1;\n}\n"],
  "removes lines é.js": ["\n\n\nb();\n", "\nb();\n"],
};
const eachFile = (textOf) => Object.fromEntries(Object.entries(EDITS).map(([file, edit]) => [file, textOf(edit)]));
const WIDE = { env: { COLUMNS: "400" } };

function createPartlyStaged(t) {
  const base = { ...eachFile(() => fileWith("")), "whole.js": "", "other.js": "", "eslint.config.mjs": CONFIG };
  const repo = createPluginRepo(t, undefined, base);
  repo.link("eslint");
  repo.stage({ ...eachFile(([staged]) => fileWith(staged)), "whole.js": "a()\n" });
  repo.write({ ...eachFile(([staged]) => fileWith(staged, GRANT)), "other.js": "unstaged()\n" });
  return repo;
}

const command = `node "${CLI}" --staged --fix --scope introduced`;
const lefthookWith = (run) => ({ "pre-commit": { jobs: [{ name: "hunklint", run, stage_fixed: true }] } });
const LEFTHOOK = ["lefthook/bin/index.js", "run pre-commit --no-auto-install"];
const MANAGERS = [
  ["lefthook", ...LEFTHOOK, { "lefthook.json": JSON.stringify(lefthookWith(`${command} --lefthook`)) }],
  ["lefthook", ...LEFTHOOK, { "lefthook.json": JSON.stringify(lefthookWith(command)) }],
  ["lint-staged", "lint-staged/bin/lint-staged.js", "", { ".lintstagedrc.json": JSON.stringify({ "*.js": command }) }],
];

for (const [index, [name, program, args, config]] of MANAGERS.entries()) {
  test(`${name}${index === 1 ? " without --lefthook" : ""}: a file with hidden edits is not written`, (t) => {
    const repo = createPartlyStaged(t);
    repo.write({ ...config, ".git/hooks/pre-commit": `#!/bin/sh\nnode "${repo.tool(program)}" ${args}\n` });
    const { status, stdout, stderr } = repo.tryCommit([], WIDE);
    const said = stdout + stderr;
    assert.equal(status, 1, said);
    for (const [file, [staged]] of Object.entries(EDITS)) {
      assert.deepEqual([repo.staged(file), repo.read(file)], [fileWith(staged), fileWith(staged, GRANT)]);
      assert.ok(said.includes(`${file} was not fixed: ${name} has hidden its unstaged edits`), said);
    }
    assert.match(said, /commit was stopped/);

    const [, advised] = /run `hunklint (.*?)` yourself/.exec(said);
    assert.equal(repo.hunklint(advised.split(" ")).status, 0);
    repo.commitChecked();
    for (const [file, [, fixed]] of Object.entries(EDITS)) {
      assert.deepEqual([repo.committed(file), repo.read(file)], [fileWith(fixed), fileWith(fixed, GRANT)]);
    }
    assert.deepEqual([repo.committed("whole.js"), repo.read("other.js")], ["a();\n", "unstaged()\n"]);
  });
}

test("a patch that lefthook left behind long ago holds nothing back", (t) => {
  const repo = createPartlyStaged(t);
  repo.write({ ".git/info/lefthook-unstaged.patch": repo.git("diff", "--unified=0") });
  utimesSync(repo.path(".git/info/lefthook-unstaged.patch"), 0, 0);
  repo.commitChecked();
  assert.equal(repo.read("adds.js"), fileWith(EDITS["adds.js"][1], GRANT));
});

test("the patch that lint-staged left after its last run holds nothing back", (t) => {
  const repo = createPartlyStaged(t);
  repo.write({ ".git/lint-staged_unstaged.patch": repo.git("diff", "--unified=0") });
  repo.commitChecked();
  assert.equal(repo.read("adds.js"), fileWith(EDITS["adds.js"][1], GRANT));
});

// bench/hook-managers.ts runs pre-commit itself. Here its steps are made by hand, and this process stands for it.
test("under pre-commit, a file is written only if the context of each hidden edit has one place", (t) => {
  const repo = createPartlyStaged(t);
  const twins = (top, unstaged = "") => top + "a();\n".repeat(8) + unstaged + "a();\n".repeat(8);
  repo.stage({ "twins.js": twins("\n\n\nb();\n") });
  repo.write({ "twins.js": twins("\n\n\nb();\n", GRANT) });
  const patch = `.git/cache/patch1700000000-${process.pid}`;
  repo.write({ [patch]: repo.git("diff") });
  repo.git("checkout", "--", ".");
  const env = { PRE_COMMIT: "1", PRE_COMMIT_HOME: repo.path(".git/cache"), ...WIDE.env };
  const { stderr } = repo.hunklint(["--pre-commit", "--fix", "--no-stage", "adds.js", "twins.js"], { env });
  repo.git("apply", patch);
  assert.match(stderr, /twins.js was not fixed: pre-commit has hidden/);
  assert.deepEqual(
    [repo.read("adds.js"), repo.read("twins.js")],
    [fileWith(EDITS["adds.js"][1], GRANT), twins("\n\n\nb();\n", GRANT)],
  );
});

test("a blocked commit says that it was stopped and how to go on, and no other run does", (t) => {
  const repo = createPluginRepo(t, [{ rules: { "no-debugger": 2 } }], {});
  repo.stage({ "a.js": "debugger;\n" });
  assert.match(repo.tryCommit([], WIDE).stderr, /commit was stopped.*git add.*--no-verify/);
  assert.doesNotMatch(repo.hunklint(["--staged"]).stderr, /stopped/);
  repo.write({ "eslint.config.cjs": "throw new Error('broken');" });
  assert.match(repo.tryCommit([], WIDE).stderr, /broken[^]*commit was stopped, because the check could not/);
});
