import assert from "node:assert/strict";
import { chmodSync } from "node:fs";
import { test } from "node:test";
import { sampleOf } from "../../../src/client/doctor/sample";
import { ownDaemons } from "../../support/daemon";
import { configWith, createFolder, createRepo } from "../../support/repo";

/** Its rule can tell which linter runs it, as no real one should. */
const TWO_FACED = `const create = (context) => ({
  DebuggerStatement: (node) => context.report({ node, message: /eslint[\\\\/]lib[\\\\/]linter/.test(new Error().stack) ? "theirs" : "ours" }),
});
export default [{ rules: { eqeqeq: 2 } }, { files: ["rare/**"], plugins: { own: { rules: { odd: { create } } } }, rules: { "own/odd": 2 } }];`;

test("the sample has a file of each config and extension, however many there are", (t) => {
  const names = ["a.js", "b.js", "c.js", "d.ts", "rare/e.js"];
  const { dir } = createFolder(t, Object.fromEntries(names.map((name, at) => [name, "x".repeat(at)])));
  const groups = [names.slice(0, 4), names.slice(4)];
  assert.deepEqual(sampleOf(dir, groups, 1), ["c.js", "d.ts", "rare/e.js"]);
  assert.deepEqual(sampleOf(dir, groups, 4), ["b.js", "c.js", "d.ts", "rare/e.js"]);
});

test("a difference from ESLint exits with 1 and shows both results, and paths choose other files", (t) => {
  const many = Array.from({ length: 70 }, (_, at) => [`src/${at}.js`, "a == b; debugger;\n"]);
  const repo = createRepo(t, {
    "eslint.config.mjs": TWO_FACED,
    "rare/a.js": "debugger;\n",
    ...Object.fromEntries(many),
  });
  assert.match(repo.hunklint(["doctor", "src"]).stdout, /Nothing was compared, because ESLint is not installed/);

  repo.link("eslint");
  const { status, stdout } = repo.hunklint(["doctor"]);
  assert.match(
    stdout,
    /rare\/a\.js, rule own\/odd\n +ESLint: +1:1-1:10 error "theirs"\n +hunklint: 1:1-1:10 error "ours"\n/,
  );
  assert.match(stdout, /^ {2}hunklint \d.*Node \d.*eslint 10\./m);
  assert.equal(status, 1);

  const narrowed = repo.hunklint(["doctor", "src"]);
  assert.match(narrowed.stdout, /No difference in 60 of 70 files, where ESLint has 60 findings/);
  assert.equal(narrowed.status, 0);
});

test("it describes a lint-staged project, says what to install, and changes nothing", (t) => {
  const manifest = {
    devDependencies: { eslint: "*", prettier: "*", typescript: "*", oxlint: "*" },
    scripts: { lint: "eslint --max-warnings 0", types: "tsc --noEmit" },
    "lint-staged": { "*.js": ["npm run lint", "prettier --write", "npm run types"], "*.css": "stylelint --fix" },
  };
  const repo = createRepo(t, {
    "package.json": JSON.stringify(manifest),
    "pnpm-lock.yaml": "",
    "eslint-suppressions.json": "{}",
    ".eslintcache": "kept",
    ".husky/pre-commit": "npx lint-staged\nnpm test\n",
    "eslint.config.mjs": `import fs from "node:fs";
      const listed = { create: () => (fs.existsSync("list"), {}) };
      export default [{ files: ["*.js"], plugins: { own: { rules: { listed } } }, rules: { "own/listed": 2, indent: [2, 2], semi: 2 } }];`,
    "a.js": "a();\n",
  });
  for (const name of ["eslint", "prettier", "typescript", "oxlint"]) repo.link(name);
  const { env } = ownDaemons(t);
  for (const text of ["", "\n"]) {
    repo.commit({ "eslint.config.mjs": repo.read("eslint.config.mjs") + text });
    repo.hunklint(["--scope", "all", "--daemon"], { env });
  }

  const { status, stdout, stderr } = repo.hunklint(["doctor"], { env });
  for (const expected of [
    /^ {2}\.: eslint\.config\.mjs; eslint 10\.\S+ prettier 3\.\S+ typescript 5\.\S+ oxlint /m,
    /^The base is /m,
    /`affected` runs them on all their files: own\/listed \(1 file\)/,
    /^ {2}settings: \{ hunklint: \{ reads: \{ "own\/listed": "own-file" \} \} \}$/m,
    /last replaced because eslint\.config\.mjs was edited/,
    /Prettier and indent fight.*`case 1:`/,
    /No pre-commit hook is installed/,
    /so keep them:\n {2}npm test .*\n {2}stylelint --fix .*\n\n/,
    /^ {2}hunklint install --scope introduced --prettier --tools oxlint,tsc --ratchet --max-warnings 0 --daemon$/m,
    /pnpm install[^]*scope: affected\n +prettier: true\n +tools: oxlint,tsc\n +ratchet: true\n +fail-on: warning\n$/,
  ]) {
    assert.match(stdout, expected);
  }
  assert.doesNotMatch(stdout, /and semi fight/);
  assert.deepEqual([status, stderr, repo.git("status", "--porcelain")], [0, "", ""]);
});

test("it tells whether a commit will run hunklint", (t) => {
  const repo = createRepo(t, { "README.md": "" });
  const state = (env?) => /^Hook\n(.*\n.*)/m.exec(repo.hunklint(["doctor"], { env }).stdout)[1];
  assert.match(repo.hunklint(["install"]).stdout, /hunklint doctor/);
  assert.match(state(), /will run at \.git\/hooks\/pre-commit/);
  assert.match(state({ HUNKLINT: "0" }), /HUNKLINT=0 turns it off/);
  if (process.platform !== "win32") {
    chmodSync(repo.path(".git/hooks/pre-commit"), 0o644);
    assert.match(state(), /not executable.*\n.*chmod \+x/);
  }

  repo.hunklint(["uninstall"]);
  const jobs = (run) => ({ "lefthook.yml": `pre-commit:\n  jobs:\n    - run: ${run}\n` });
  repo.write(jobs("npx hunklint --staged"));
  assert.match(state(), /git does not run lefthook.*\n.*npx lefthook install/);
  repo.write({ ".git/hooks/pre-commit": '#!/bin/sh\nlefthook run pre-commit "$@"\n' });
  chmodSync(repo.path(".git/hooks/pre-commit"), 0o755);
  assert.match(state(), /will run, from lefthook\.yml/);
  repo.write(jobs("make # hunk"));
  assert.match(state(), /does not run hunklint.*\nAdd this job to lefthook\.yml/);
});

test("a config that does not load exits with 2, and a path named doctor stays a path", (t) => {
  const repo = createRepo(t, { "eslint.config.mjs": 'import "absent";', "a.js": "" });
  const broken = repo.hunklint(["doctor"]);
  assert.match(broken.stdout, /Nothing was compared.*"absent".*\nInstall/);
  assert.equal(broken.status, 2);

  repo.commit({ "eslint.config.mjs": configWith({ "no-debugger": 2 }) });
  repo.write({ "doctor/a.js": "debugger;\n" });
  assert.match(repo.hunklint(["doctor"]).stdout, /doctor\/a\.js:1:1.*no-debugger/);
});
