// Scripts that were written for ESLint.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import path from "node:path";
import { test } from "node:test";
import { parseArguments } from "../../../src/entry/cli/arguments";
import { REPLACED_FLAGS } from "../../../src/entry/cli/eslint-flags";
import { CLI, configWith, createRepo, PROJECT_ROOT } from "../../support/repo";

const eslintOf = (name) => path.join(PROJECT_ROOT, "node_modules", name, "bin/eslint.js");

test("every flag of ESLint 8 to 10 is taken, or refused with its replacement", () => {
  const releases = [
    ["eslint-v8", "false"],
    ["eslint-v8", "true"],
    ["eslint-v9", "false"],
    ["eslint-v9", "true"],
    ["eslint", "true"],
  ];
  const helps = releases.map(([name, ESLINT_USE_FLAT_CONFIG]) =>
    execFileSync(process.execPath, [eslintOf(name), "--help"], {
      env: { ...process.env, ESLINT_USE_FLAT_CONFIG },
      stdio: "pipe",
    }),
  );
  const flags = new Map(
    Array.from(helps.join("").matchAll(/^ +(?:-\w, )?--([\w-]+)( \S+)?/gm), ([, name, value]) => [name, value]),
  );
  assert.ok(flags.size > 45);
  for (const [name, value] of flags) {
    const parse = () => parseArguments([`--${name}`, ...(value ? ["1"] : [])]);
    if (REPLACED_FLAGS.has(name)) assert.throws(parse, { remedy: REPLACED_FLAGS.get(name) });
    else assert.doesNotThrow(parse, name);
  }
});

test("flags mean what they mean to ESLint", async (t) => {
  const repo = createRepo(t, {
    "eslint.config.mjs": configWith({ "no-undef": 2, "no-debugger": 1 }),
    "src/a.js": "missing(); // eslint-disable-line no-debugger\n",
    "src/deep/b.js": "debugger;\nother(); // eslint-disable-line no-undef\n",
    "src/c.mjs": "debugger;\n",
    "src/d.jsx": "debugger;\n",
  });
  repo.link("eslint");
  const verdictOf = ({ status, stdout }) => [
    status,
    JSON.parse(stdout)
      .flatMap(({ filePath, messages }) =>
        messages.map(({ line, severity, message }) => [filePath, line, severity, message]),
      )
      .sort(),
  ];
  for (const line of [
    ". --ext js,jsx --report-unused-disable-directives --max-warnings 0 --cache --cache-location .git/cache --no-color",
    "src/**/*.js --no-warn-ignored --no-inline-config --global missing",
    "src nothing/*.js --no-error-on-unmatched-pattern --ignore-pattern src/deep --quiet --color",
  ]) {
    await t.test(line, () => {
      const args = [...line.split(" "), "--format", "json"];
      const expected = verdictOf(repo.run(process.execPath, [eslintOf("eslint"), ...args]));
      assert.deepEqual(verdictOf(repo.hunklint([...args, "--scope", "all"])), expected);
    });
  }
});

test("ESLint's formatters run, from a package or a file", (t) => {
  const repo = createRepo(t, {
    "eslint.config.mjs": configWith({ "no-debugger": 2 }),
    "mine.js":
      "module.exports = (results, { rulesMeta }) => `${results[0].errorCount} ${rulesMeta['no-debugger'].type}`;",
  });
  repo.link("eslint-formatter-junit");
  repo.write({ "a.js": "debugger;\n" });
  assert.match(repo.hunklint(["--format", "junit"]).stdout, /<failure message=".*debugger/);
  assert.equal(repo.hunklint(["--format", "./mine.js"]).stdout.trim(), "1 problem");
});

test("a mistyped command or base is named, and a flag may come before a command", (t) => {
  const repo = createRepo(t, { "a.js": "" });
  assert.match(repo.hunklint(["instal"]).stderr, /Did you mean "install"/);
  assert.match(repo.hunklint(["--scope", "all", "--base", "nonsense"]).stderr, /"nonsense" names no commit/);
  assert.equal(repo.hunklint(["--debug", "install"]).status, 0);
  assert.match(repo.read(".git/hooks/pre-commit"), /hunklint hook/);
});

test("an old Node is told which one is needed", (t) => {
  const repo = createRepo(t, { "old.cjs": 'Object.defineProperty(process.versions, "node", { value: "18.20.0" });' });
  const { status, stderr } = repo.run(process.execPath, ["--require", "./old.cjs", CLI]);
  assert.equal(status, 2);
  assert.match(stderr, /needs Node.js 20.19/);
});

test("501 findings stay readable, with a count by rule", (t) => {
  const repo = createRepo(t, { "eslint.config.mjs": configWith({ semi: 2, "no-debugger": 2 }) });
  repo.write({ "a.js": `${"a()\n".repeat(500)}debugger;\n` });
  const { stdout } = repo.hunklint();
  assert.ok(stdout.split("\n").length < 600);
  assert.match(stdout, /^ *500 .*semi\b/m);
});
