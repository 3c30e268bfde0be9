import assert from "node:assert/strict";
import { test } from "node:test";
import { lintChange } from "../../../dist/pipeline";
import { CLI, configWith, createFolder, createRepo } from "../../support/repo";

const CONFIG = { "eslint.config.mjs": configWith({ "no-debugger": 2, "no-empty": 2 }) };
const placesOf = ({ files }) => files.flatMap(({ path, findings }) => findings.map(({ line }) => `${path}:${line}`));
const pathsOf = ({ files }) => files.map(({ path }) => path);

test("each scope reports its own part", async (t) => {
  const repo = createRepo(t, { ...CONFIG, "a.js": "debugger;\nkeep();\n", "b.js": "debugger;\n" });
  repo.write({ "a.js": "debugger;\nkeep();\ndebugger;\n" });
  const want = { lines: ["a.js:3"], files: ["a.js:1", "a.js:3"], all: ["a.js:1", "a.js:3", "b.js:1"] };
  for (const [scope, places] of Object.entries(want)) {
    assert.deepEqual(placesOf(await lintChange({ cwd: repo.dir, scope })), places, scope);
  }
});

test("the lines scope", async (t) => {
  const cases = [
    ["reports a span around a deletion", "if (a) {\n  b();\n}\n", "if (a) {\n}\n", [1]],
    ["leaves a finding next to a deletion", "gone();\ndebugger;\n", "debugger;\n", []],
    ["reports a syntax error on an untouched line", "one();\ntwo(;\n", "uno();\ntwo(;\n", [2]],
    [
      "leaves an old malformed directive",
      "/* eslint no-empty: [ */\none();\n",
      "/* eslint no-empty: [ */\nuno();\n",
      [],
    ],
    ["counts git's lines, and reports ECMAScript's", "a();\n", "a();\nb();\rdebugger;\n", [3]],
    ["places findings after a BOM", "\uFEFFdebugger;\na();\n", "\uFEFFdebugger;\ndebugger;\n", [2]],
  ];
  const sideOf = (side) => Object.fromEntries(cases.map((each, index) => [`${index}.js`, each[side]]));
  const repo = createRepo(t, { ...CONFIG, ...sideOf(1) });
  repo.write(sideOf(2));
  const { files } = await lintChange({ cwd: repo.dir });
  for (const [index, [name, , , want]] of cases.entries()) {
    await t.test(name, () =>
      assert.deepEqual(
        files[index].findings.map(({ line }) => line),
        want,
      ),
    );
  }
});

test("a suppressions file silences a rule until the whole file has more errors than it allows", async (t) => {
  const allowed = { "no-debugger": { count: 2 } };
  const suppressions = JSON.stringify({ "a.js": allowed, "b.js": allowed });
  const old = "debugger;\nkeep();\ndebugger;\n";
  const repo = createRepo(t, { ...CONFIG, "eslint-suppressions.json": suppressions, "a.js": old, "b.js": old });
  repo.write({ "a.js": "debugger;\nkeep();\ndebugger; // Edited.\n", "b.js": `${old}debugger;\n` });
  const report = await lintChange({ cwd: repo.dir });
  assert.deepEqual(placesOf(report), ["b.js:4"]);
  assert.deepEqual(report.files[0].suppressed[0].suppressions, [{ kind: "file", justification: "" }]);
});

test("shards are even, and together hold each file once", async (t) => {
  const repo = createRepo(t, CONFIG);
  repo.write({ "a.js": "", "a.md": "", "b.js": "", "c.js": "" });
  const shards = await Promise.all(["1/2", "2/2"].map((shard) => lintChange({ cwd: repo.dir, shard })));
  assert.deepEqual(shards.map(pathsOf), [["a.js", "c.js"], ["b.js"]]);
});

test("the all scope needs no git, and enters no ignored folder", (t) => {
  const folder = createFolder(t, {
    "eslint.config.mjs": 'export default [{ ignores: ["built/"] }, { rules: { "no-debugger": 2 } }];',
    "src/a.js": "debugger;\n",
    "built/eslint.config.mjs": "throw new Error();",
    "node_modules/x/index.js": "debugger;\n",
  });
  const { status, stdout } = folder.hunklint(["--scope=all", "-f", "json"], { env: { PATH: "" } });
  const checked = JSON.parse(stdout).map(({ filePath }) => filePath);
  assert.deepEqual([status, checked], [1, [folder.path("eslint.config.mjs"), folder.path("src/a.js")]]);
});

test("the all scope goes by .gitignore only where there is no config to go by", async (t) => {
  const repo = createRepo(t, { ".gitignore": "lib\n", "a.js": "" });
  repo.write({ "lib/b.js": "" });
  assert.deepEqual(pathsOf(await lintChange({ cwd: repo.dir, scope: "all" })), ["a.js"]);
  repo.write(CONFIG);
  const paths = pathsOf(await lintChange({ cwd: repo.dir, scope: "all" }));
  assert.deepEqual(paths, ["a.js", "eslint.config.mjs", "lib/b.js"]);
});

test("the type checker sees the side that is checked, in files outside the change too", (t) => {
  const config = `
    import typescript from "typescript-eslint";
    export default [typescript.configs.base, {
      files: ["*.ts"],
      languageOptions: { parserOptions: { project: true } },
      rules: { "@typescript-eslint/no-floating-promises": 2 },
    }];`;
  const repo = createRepo(t, {
    "eslint.config.mjs": config,
    "tsconfig.json": '{ "compilerOptions": { "lib": ["es5", "es2015.promise"], "types": [] } }',
    "z.ts": "export async function load() {}\n",
  });
  repo.link("typescript-eslint");
  repo.stage({ "a.ts": 'import { load } from "./z";\nload();\n' });
  repo.write({ "a.ts": null, "z.ts": "export function load() {}\n" });
  assert.match(repo.hunklint(["--staged"]).stdout, /a\.ts:2[^]*no-floating-promises/);
});

test("with nothing to lint, no parser and no rule is loaded", (t) => {
  const listLoaded = 'process.on("exit", () => console.error(Object.keys(require.cache).join("\\n")));';
  const repo = createRepo(t, { ...CONFIG, "list.cjs": listLoaded });
  const loaded = () => repo.run(process.execPath, ["--require", "./list.cjs", CLI, "--staged"]).stderr;
  const heavy = /dist.(rules|fix|typescript|vendor.(espree|ajv|eslint-scope))\.js/;
  repo.stage({ "notes.txt": "Text.\n" });
  assert.doesNotMatch(loaded(), heavy);
  repo.stage({ "a.js": "a();\n" });
  assert.match(loaded(), heavy);
});

test("no syntax tree outlives its file", (t) => {
  const config = `
    const trees = [];
    const create = (context) => ({ Program(node) {
      trees.push(new WeakRef(node));
      context.report({ node, message: "Seen.", fix: (fixer) => fixer.insertTextAfter(node, "") });
    } });
    process.on("exit", () => (gc(), console.error(trees.length, trees.filter((tree) => tree.deref()).length)));
    export default [{ plugins: { p: { rules: { keep: { meta: { fixable: "code" }, create } } } }, rules: { "p/keep": 2 } }];`;
  const repo = createRepo(t, {
    "eslint.config.mjs": config,
  });
  repo.write(Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`${index}.js`, "a();\n"])));
  const [seen, alive] = repo.run(process.execPath, ["--expose-gc", CLI]).stderr.split(" ").map(Number);
  assert.ok(seen >= 20 && alive <= 1, `${alive} of ${seen} are alive`);
});
