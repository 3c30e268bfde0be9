// Changes to what nothing imports. In each, `eslint .` passes before and fails after.
import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { pluginConfig } from "../../support/plugin-config";
import { createRepo } from "../../support/repo";

const json = JSON.stringify;

/** Makes the change and takes it back. Gives the files that were linted, their findings, and the notices. */
function lintAfter(repo, edits, env = {}) {
  repo.write(edits);
  const { stdout, stderr } = repo.hunklint(["--scope", "affected", "--format", "json"], { env });
  repo.git("checkout", "--quiet", ".");
  repo.git("clean", "--quiet", "--force", "-d");
  assert.ok(stdout, stderr);
  const files = JSON.parse(stdout).map(({ filePath, messages }) => ({ name: path.basename(filePath), messages }));
  const findings = files.flatMap(({ name, messages }) => messages.map(({ ruleId }) => `${name} ${ruleId}`));
  return { linted: files.map(({ name }) => name), findings, stderr };
}

test("a rule with no evidence runs alone on all its files, and the output names it and the setting", (t) => {
  const repo = createRepo(t, {
    "eslint.config.cjs": `
      const fs = require("node:fs");
      const listed = { create: (context) => ({
        Program: (node) => fs.readFileSync("list.txt", "utf8") === "ok" || context.report({ node, message: "Gone." }),
      }) };
      const spy = { create: () => (console.error("the spy ran"), {}) };
      module.exports = [{
        files: ["*.js"],
        plugins: { own: { rules: { listed, spy } } },
        rules: { "own/listed": 2, "own/spy": 2 },
        settings: { hunklint: { reads: process.env.DECLARED ? { "own/*": "own-file" } : { "own/spy": "own-file" } } },
      }];`,
    "list.txt": "ok",
    "a.js": "",
    "b.js": "",
  });
  const { findings, stderr } = lintAfter(repo, { "list.txt": "" });
  assert.deepEqual(findings, ["a.js own/listed", "b.js own/listed"]);
  assert.match(stderr, /own\/listed \(2 files\).*settings\.hunklint\.reads/s);
  assert.doesNotMatch(stderr, /the spy ran/);
  assert.deepEqual(lintAfter(repo, { "list.txt": "" }, { DECLARED: "1" }).linted, []);
});

test("an unknown parser may read anything, and a config that starts a command depends on everything", (t) => {
  const repo = createRepo(t, {
    "eslint.config.cjs": `
      const parse = () => { throw new Error(require("node:fs").readFileSync("state.txt", "utf8")); };
      const state = process.env.COMMAND && require("node:child_process").execSync("git grep -c strict -- state.txt || exit 0");
      module.exports = [state
        ? { files: ["a.js"], rules: { "no-var": state.length > 0 ? 2 : 0 } }
        : { files: ["a.js"], languageOptions: { parser: { parse } } }];`,
    "state.txt": "loose",
    "a.js": "var a;\n",
  });
  assert.deepEqual(lintAfter(repo, { "state.txt": "strict" }).findings, ["a.js null"]);
  assert.deepEqual(lintAfter(repo, { "state.txt": "strict" }, { COMMAND: "1" }).findings, ["a.js no-var"]);
});

test("a linked file is linted when its target changes, even if the target is ignored", (t) => {
  const repo = createRepo(t, {
    "eslint.config.mjs": 'export default [{ ignores: ["templates"] }, { rules: { "no-var": 2 } }];',
    "templates/a.js": "",
  });
  symlinkSync("templates/a.js", repo.path("link.js"));
  repo.git("add", "link.js");
  repo.commit();
  assert.deepEqual(lintAfter(repo, { "templates/a.js": "var a;\n" }).findings, ["link.js no-var"]);
});

test("a submodule's new commit is linted, and a module that a rule loads late has its old version", (t) => {
  const repo = createRepo(t, {
    "eslint.config.cjs": `
      const late = { create: (context) => ({
        Program: (node) => require(process.cwd() + "/state.json") || context.report({ node, message: "Off." }),
      }) };
      module.exports = [{ rules: { "no-var": 2 } }, { files: ["a.js"], plugins: { own: { rules: { late } } }, rules: { "own/late": 2 } }];`,
    "state.json": "true",
    "a.js": "",
  });
  assert.deepEqual(lintAfter(repo, { "state.json": "false" }).findings, ["a.js own/late"]);

  const bump = (text) => {
    repo.write({ "vendor/lib.js": text });
    repo.git("-C", "vendor", "add", ".");
    repo.git("-C", "vendor", "commit", "--quiet", "--message", "bump");
    repo.git("add", "vendor");
  };
  repo.git("init", "--quiet", "--template=", "vendor");
  bump("");
  repo.commit();
  bump("var a;\n");
  assert.deepEqual(lintAfter(repo, {}).findings, ["lib.js no-var"]);
});

test("a plugin's settings count with what they import, and no other file does", (t) => {
  const repo = createRepo(t, {
    "eslint.config.cjs": pluginConfig([{ files: ["src/*.js"], rules: { "prettier/prettier": 2 } }]),
    "prettier.config.mjs": 'export { default } from "./tooling/format.mjs";\n',
    "tooling/format.mjs": "export default { semi: true };\n",
    "src/a.js": "a();\n",
  });
  const edit = { "tooling/format.mjs": "export default { semi: false };\n" };
  assert.deepEqual(lintAfter(repo, edit).findings, ["a.js prettier/prettier"]);
  assert.deepEqual(lintAfter(repo, { "tooling/other.json": "{}" }).linted, []);
});

test("types depend on each file of an extends chain and on the order of globals, and other rules need none", (t) => {
  const references = (...names) => names.map((name) => `/// <reference path="../globals/${name}.d.ts" />\n`).join("");
  const repo = createRepo(t, {
    "eslint.config.cjs": pluginConfig([
      {
        files: ["src/*.ts"],
        typed: true,
        rules: { "ts/no-floating-promises": 2, "ts/no-unsafe-call": 2, "import/no-unresolved": 2 },
      },
    ]),
    "tsconfig.json": json({ extends: "./conf/first", include: ["src"] }),
    "conf/first.json": json({ extends: "./wide.json" }),
    "conf/wide.json": json({ compilerOptions: { lib: ["es5", "es2015.promise", "es2015.core"], types: [] } }),
    "conf/narrow.json": json({ compilerOptions: { lib: ["es5", "es2015.promise"], types: [] } }),
    "globals/plain.d.ts": "interface Store { save(): void }\ndeclare const store: Store;\n",
    "globals/promised.d.ts": "interface Store { save(): Promise<void> }\n",
    "src/all.ts": `${references("promised", "plain")}export {};\n`,
    "src/user.ts": 'import "./look.css";\nstore.save();\nMath.sign(1);\n',
    "src/look.css": "",
  });
  repo.link("eslint-import-resolver-node");
  const narrowed = { "conf/first.json": json({ extends: "./narrow.json" }) };
  assert.deepEqual(lintAfter(repo, narrowed).findings, ["user.ts ts/no-unsafe-call"]);
  const reordered = { "src/all.ts": `${references("plain", "promised")}export {};\n` };
  assert.deepEqual(lintAfter(repo, reordered).findings, ["user.ts ts/no-floating-promises"]);

  // No program can be built now, so a parser that tried would fail in the same way on both sides.
  repo.commit({ "tsconfig.json": null });
  assert.deepEqual(lintAfter(repo, { "src/look.css": null }).findings, ["user.ts import/no-unresolved"]);
});
