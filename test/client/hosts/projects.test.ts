import assert from "node:assert/strict";
import { mkdirSync, symlinkSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { findings } from "../../host/config/support";
import { configWith, createRepo, PROJECT_ROOT } from "../../support/repo";
import { createHookedRepo } from "../hook/support";

/** Reports where each file is linted. */
const TELLING = `
const where = { create: (context) => ({ Program: (node) => context.report({ node,
  message: JSON.stringify({ pid: process.pid, parent: process.ppid, cwd: process.cwd(), given: context.cwd }) }) }) };
export default [{ ignores: ["*.mjs"] }, { plugins: { p: { rules: { where } } }, rules: { "p/where": 1 } }];`;

const packages = (names, config) =>
  Object.fromEntries(
    names.flatMap((name) => [
      [`${name}/package.json`, "{}"],
      [`${name}/eslint.config.mjs`, config],
    ]),
  );
const sources = (names, text = "a;\n") => Object.fromEntries(names.map((name) => [`${name}/a.js`, text]));

function placesOf(repo, args = [], options = {}) {
  const { stdout, stderr } = repo.hunklint(["-f", "json", ...args], options);
  assert.ok(stdout, stderr);
  return JSON.parse(stdout).map(({ messages }) => JSON.parse(messages[0].message));
}

test("each project is linted in the folder that an editor would use", (t) => {
  const repo = createRepo(t, {
    ...packages(["web"], TELLING),
    "web/nested/eslint.config.mjs": TELLING,
    "bare/eslint.config.mjs": TELLING,
  });
  repo.write(sources(["bare", "web", "web/nested", "web/src"]));
  const expected = ["", "web", "web", "web"].map((folder) => [repo.path(folder), repo.path(folder)]);
  for (const args of [[], ["--scope", "all"]]) {
    assert.deepEqual(
      placesOf(repo, args).map(({ cwd, given }) => [cwd, given]),
      expected,
    );
  }
  const alone = placesOf(repo, [], { cwd: "web/src" });
  assert.deepEqual(
    alone.map(({ cwd, parent }) => [cwd, parent]),
    [[repo.path("web"), process.pid]],
    "in the command's process",
  );
  const given = placesOf(repo, ["--config", "web/eslint.config.mjs", "web/src"]);
  assert.deepEqual(
    given.map(({ cwd }) => cwd),
    [repo.dir],
  );
});

test("in a monorepo the hook gives the verdict of ESLint run in each package", (t) => {
  const repo = createHookedRepo(t, {
    ...packages(
      ["web"],
      `import ts from "typescript-eslint";
      export default [ts.configs.base, { files: ["**/*.ts"], rules: { "@typescript-eslint/no-floating-promises": 2 },
        languageOptions: { parserOptions: { project: "./tsconfig.json" } } }];`,
    ),
    "web/tsconfig.json": JSON.stringify({ compilerOptions: { lib: ["es5"], types: [] } }),
    ...packages(
      ["app"],
      `import imports from "eslint-plugin-import";
      export default [{ plugins: { import: imports }, rules: { "import/no-unresolved": 2 },
        settings: { "import/resolver": "./resolver.cjs" } }];`,
    ),
    "app/resolver.cjs": `exports.interfaceVersion = 2;
      exports.resolve = (name) => {
        const path = require("path").join(process.cwd(), "src", name.slice(2));
        return { found: require("fs").existsSync(path), path };
      };`,
    "app/src/util.js": "export {};\n",
  });
  repo.link("typescript-eslint");
  repo.link("eslint-plugin-import");
  repo.stage({ "web/a.ts": "export async function save() {}\n", "app/src/a.js": 'import "@/util.js";\n' });
  repo.commitChecked();
  repo.stage({ "web/b.ts": 'import { save } from "./a";\nsave();\n', "app/src/b.js": 'import "@/none.js";\n' });
  const { status, stderr } = repo.tryCommit();
  assert.match(stderr, /no-unresolved[^]*no-floating-promises/);
  assert.equal(status, 1);
});

test("packages that only pnpm's NODE_PATH reaches are found", (t) => {
  const store = "node_modules/.pnpm";
  const repo = createRepo(t, { "eslint.config.cjs": 'module.exports = require("hoisted-config");\n' });
  repo.write({
    [`${store}/node_modules/hoisted-config/index.js`]: "module.exports = [{ rules: { semi: 2 } }];\n",
    "a.js": "a\n",
  });
  for (const args of [[], ["--concurrency", "2"]]) assert.deepEqual(findings(repo, args), ["a.js:1 semi"]);
});

test("a Plug'n'Play runtime and its loader hooks are set up", (t) => {
  const repo = createRepo(t, {
    ".pnp.cjs": 'process.versions.pnp = "3";\n',
    ".pnp.loader.mjs": `export const resolve = (name, context, next) =>
      next(name === "zipped-config" ? new URL("./zipped.mjs", import.meta.url).href : name, context);`,
    "zipped.mjs": configWith({ semi: 2 }),
    "eslint.config.mjs": 'export { default } from "zipped-config";\n',
  });
  repo.write({ "a.js": "a\n" });
  const { stdout, stderr } = repo.hunklint(["--base", "HEAD"]);
  assert.match(stdout, /semi/);
  assert.equal(stderr, "");
});

test("only so many hosts run at once", (t) => {
  const names = [..."abcdef"];
  const counting = `import fs from "node:fs";
    fs.appendFileSync("../.git/log", "+"); process.on("exit", () => fs.appendFileSync("../.git/log", "-"));
    ${configWith({ semi: 2 })}`;
  const repo = createRepo(t, packages(names, counting));
  repo.write(sources(names, "a\n"));
  assert.equal(findings(repo, ["--concurrency", "2"]).length, names.length);
  let running = 0;
  const counts = [...repo.read(".git/log")].map((mark) => (running += mark === "+" ? 1 : -1));
  assert.equal(counts.length, 2 * names.length, "each config is loaded once, and each host has ended");
  assert.ok(Math.max(...counts) <= 2);
});

test("--concurrency shares one project's files, and changes no output", (t) => {
  const repo = createRepo(t, {
    "eslint.config.mjs": TELLING,
    "plain.mjs": configWith({ semi: 2, eqeqeq: 2 }),
    ...sources([..."abcd"], "a == b;\n"),
  });
  repo.write(sources([..."abcd"], "a == b;\nc\n"));
  assert.equal(new Set(placesOf(repo, ["--concurrency", "2"]).map(({ pid }) => pid)).size, 2);
  const [alone, shared] = ["off", "2"].map(
    (count) => repo.hunklint(["-c", "plain.mjs", "--scope=introduced", "-f", "sarif", "--concurrency", count]).stdout,
  );
  assert.equal(JSON.parse(alone).runs[0].results.length, 4);
  assert.equal(shared, alone);
});

test("a host that fails gives exit 2 and names its project", async (t) => {
  const repo = createRepo(t, packages(["good", "bad"], configWith({ semi: 2 })));
  repo.write(sources(["good", "bad"]));
  for (const [name, config, says] of [
    ["it exits", "process.exit(0);", /project in .*bad ended before it was done/],
    ["it is killed", 'process.kill(process.pid, "SIGKILL");', /project in .*bad ended before it was done/],
    ["it never settles", "await new Promise(() => {});", /project in .*bad ended before it was done/],
    ["it throws later", "await new Promise(() => setTimeout(() => no.such));", /project in .*bad crashed: no is not/],
    [
      "it runs out of memory",
      "for (const all = []; ; ) all.push(Array(1e5).fill(0));",
      /project in .*bad ran out of memory/,
    ],
  ]) {
    await t.test(name, () => {
      repo.write({ "bad/eslint.config.mjs": config });
      const { status, stdout, stderr } = repo.hunklint([], { env: { NODE_OPTIONS: "--max-old-space-size=64" } });
      assert.match(stderr, says);
      assert.deepEqual([status, stdout, stderr.trimEnd().split("\n").length], [2, "", 2]);
    });
  }
});

test("code that moves to another project keeps its old findings", (t) => {
  const moved = "export function total(items) {\n  const sum = items.reduce(add);\n  return sum == items.limit;\n}\n";
  const [web, api] = ["export const web = 1;\n", "export const api = 2;\n"];
  const repo = createRepo(t, {
    ...packages(["web", "api"], configWith({ eqeqeq: 2 })),
    "web/a.js": web + moved,
    "api/a.js": api,
  });
  repo.write({ "web/a.js": web, "api/a.js": `${api}${moved}api == 3;\n` });
  assert.deepEqual(findings(repo, ["--scope", "introduced", "--concurrency", "1"]), ["api/a.js:6 eqeqeq"]);
});

test("the library keeps calls apart, sees today's config, and leaves its caller's process alone", (t) => {
  const repo = createRepo(t, {
    "tsconfig.json": JSON.stringify({ compilerOptions: { lib: ["es5"], types: [] } }),
    "rules.mjs": 'export default { "@typescript-eslint/no-floating-promises": 2 };\n',
    "eslint.config.mjs": `import ts from "typescript-eslint"; import rules from "./rules.mjs";
      export default [ts.configs.base, { files: ["*.ts"], rules, languageOptions: { parserOptions: { projectService: true } } }];`,
    "store.ts": "export function save() {}\n",
  });
  for (const name of ["typescript-eslint", "typescript"]) repo.link(name);
  repo.stage({
    "main.ts": 'import { save } from "./store";\nsave();\n',
    "store.ts": "export async function save() {}\n",
  });
  repo.write({ "store.ts": "export function save() {}\n" });
  const script = `
    const fs = require("fs"), ts = require("typescript");
    const { lintChange } = require(${JSON.stringify(PROJECT_ROOT)});
    const state = () => [JSON.stringify(process.env), process.cwd(), fs.readFileSync, ...Object.values(ts.sys)];
    const rulesOf = async (options) => (await lintChange(options)).files.flatMap((file) => file.findings.map((each) => each.ruleId));
    (async () => {
      const before = state();
      const together = await Promise.all([rulesOf({ staged: true, concurrency: 2 }), rulesOf({})]);
      fs.writeFileSync("rules.mjs", 'export default { quotes: [2, "single"] };');
      const later = await rulesOf({ paths: ["main.ts"] });
      console.log(JSON.stringify([...together, later, state().every((value, at) => value === before[at])]));
    })();`;
  const { stdout, stderr } = repo.run(process.execPath, ["--eval", script]);
  assert.equal(
    stdout,
    `${JSON.stringify([["@typescript-eslint/no-floating-promises"], [], ["quotes"], true])}\n`,
    stderr,
  );
});

test("the library sees an ESLint that is installed between two calls", async (t) => {
  const { lintChange } = require(PROJECT_ROOT);
  const repo = createRepo(t, { "eslint.config.mjs": configWith({ "no-plusplus": 2 }) });
  repo.write({ "a.js": "a++;\n" });
  await assert.rejects(lintChange({ cwd: repo.dir }), {
    name: "UserError",
    message: /ESLint is not installed/,
    remedy: /npm install/,
  });
  repo.link("eslint");
  assert.equal((await lintChange({ cwd: repo.dir })).files[0].findings[0].ruleId, "no-plusplus");
});

test("a changed config is checked for every file of its project", async (t) => {
  const block = (rule) => `[{ files: ["src/**"], rules: { "${rule}": "error" } }]`;
  const CASES = {
    "the config": (rule) => ({ "web/eslint.config.mjs": `export default ${block(rule)};\n` }),
    "a file that it imports": (rule) => ({
      "web/eslint.config.mjs": 'export { default } from "./tools/a.mjs";\n',
      "web/tools/a.mjs": `export default ${block(rule)};\n`,
    }),
    "a file that it reads": (rule) => ({
      "web/eslint.config.mjs": `import fs from "node:fs";
        export default [{ files: ["src/**"], rules: { [fs.readFileSync("name.txt", "utf8")]: 2 } }];`,
      "web/name.txt": rule,
    }),
    "a file outside the project": (rule) => ({
      "web/eslint.config.mjs": 'export { default } from "../common/a.mjs";\n',
      "common/a.mjs": `export default ${block(rule)};\n`,
    }),
    "a workspace package": (rule) => ({
      "web/eslint.config.mjs": 'export { default } from "@acme/base/a.mjs";\n',
      "common/a.mjs": `export default ${block(rule)};\n`,
    }),
    "an eslintrc file": (rule) => ({
      "web/.eslintrc.json": JSON.stringify({ overrides: [{ files: ["src/**"], rules: { [rule]: 2 } }] }),
    }),
  };
  for (const [name, filesWith] of Object.entries(CASES)) {
    await t.test(name, () => {
      const repo = createRepo(t, {
        "web/package.json": "{}",
        "web/src/a.js": "a;\n",
        "common/package.json": "{}",
        ...filesWith("no-debugger"),
      });
      mkdirSync(repo.path("node_modules/@acme"), { recursive: true });
      symlinkSync(repo.path("common"), repo.path("node_modules/@acme/base"), "junction");
      repo.stage(filesWith("no-debuger"));
      const { status, stderr } = repo.hunklint(["--staged"]);
      assert.match(stderr, /no-debuger.*Did you mean/);
      assert.equal(status, 2);
    });
  }
  await t.test("but not one of a project that the run leaves out, nor one that is right", () => {
    const repo = createRepo(t, { ...packages(["web", "api"], configWith({})), ...sources(["web/src", "api/src"]) });
    repo.stage({ ...CASES["the config"]("no-debuger"), "api/eslint.config.mjs": `export default ${block("semi")};\n` });
    assert.equal(repo.hunklint(["--staged"], { cwd: "api" }).status, 0);
  });
});

test("an unsaved text is compared with the base", (t) => {
  const repo = createRepo(t, {
    "eslint.config.mjs": configWith({ "no-var": 2, "no-unused-vars": 2 }),
    "a.js": "var a;\nuse(a);\n",
  });
  const check = (scope, input, name = "a.js") =>
    findings(repo, ["--stdin", "--stdin-filename", name, "--scope", scope], { input });
  assert.deepEqual(check("lines", "var a;\nuse(a);\nvar b;\nuse(b);\n"), ["a.js:3 no-var"]);
  assert.deepEqual(check("introduced", "var a;\n"), ["a.js:1 no-unused-vars"]);
  assert.deepEqual(check("lines", "var a;\nuse(a);\n"), []);
  assert.deepEqual(check("lines", "var a;\nuse(a);\n", path.join("new", "b.js")), ["new/b.js:1 no-var"]);
  assert.equal(repo.git("status", "--porcelain"), "");
});
