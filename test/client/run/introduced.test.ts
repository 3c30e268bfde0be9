import assert from "node:assert/strict";
import { test } from "node:test";
import { lintChange } from "../../../dist/pipeline";
import { hostInThisProcess } from "../../../dist/service";
import { configWith, createRepo, PROJECT_ROOT } from "../../support/repo";
import { NEW, NOT_NEW } from "./introduced-cases";

const CONFIG = `
import jsdoc from "eslint-plugin-jsdoc";
import typescript from "typescript-eslint";
const rule = (create) => ({ create });
const rules = {
  marker: rule(({ sourceCode }) => ({ JSXIdentifier: (node) => void sourceCode.markVariableAsUsed(node.name, node) })),
  prettier: rule((context) => ({ "Identifier[name=badly]": (node) => context.report({ node, message: "Insert a space" }) })),
  fragile: rule((context) => ({
    "Identifier[name=flag]": (node) => context.report({ node, message: "Flagged." }),
    "Identifier[name=crash]": (node) => node.no.such.property,
  })),
};
export default [
  { ignores: ["**/ignored.js"] },
  { plugins: { test: { rules }, jsdoc, ts: typescript.plugin } },
  { languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  { files: ["**/*.ts"], languageOptions: { parser: typescript.parser } },
];`;

const findingsOf = ({ files }) => files.flatMap(({ path, findings }) => findings.map((found) => ({ path, ...found })));
const placesOf = (report) => findingsOf(report).map(({ path, line }) => `${path}:${line}`);
const introducedIn = (repo, options = {}) => lintChange({ cwd: repo.dir, scope: "introduced", ...options });

test("what a change introduced", async (t) => {
  const cases = [...NEW, ...NOT_NEW.map((each) => ({ ...each, name: `not a finding ${each.name}`, want: [] }))];
  // One repository holds every case, each in a folder of its own, which is all that its run sees.
  const sideOf = (side) =>
    cases.flatMap(({ [side]: files }, index) =>
      Object.entries(typeof files === "string" ? { "a.js": files } : files).map(([name, text]) => [
        `${index}/${name}`,
        text,
      ]),
    );
  const repo = createRepo(t, { "eslint.config.mjs": CONFIG, ...Object.fromEntries(sideOf("before")) });
  for (const name of ["eslint", "eslint-plugin-jsdoc", "typescript-eslint"]) repo.link(name);
  t.after(() => process.chdir(PROJECT_ROOT));
  repo.stage(Object.fromEntries([...sideOf("before").map(([file]) => [file, null]), ...sideOf("after")]));

  for (const [index, { name, rules, want, columns, notice }] of cases.entries()) {
    await t.test(name, async () => {
      // In this process, so that the plugins load once for all cases.
      const options = { staged: true, paths: [`${index}`], rules: [rules], fixWork: "none", hostInThisProcess };
      const report = await introducedIn(repo, options);
      const findings = findingsOf(report);
      const describe = ({ path, line, origin }) =>
        `${path.replace(/^\d+\/(a\.js$)?/, "")}:${line}${origin === "changed-line" ? "" : ` ${origin}`}`;
      assert.deepEqual(
        findings.map((finding) => describe(finding).replace(/^:/, "")),
        want,
      );
      if (columns)
        assert.deepEqual(
          findings.map(({ column }) => column),
          columns,
        );
      assert.match(report.notices.join("\n"), notice ?? /^$/);
      if (want.length === 0) assert.ok(report.files.some(({ oldFindingCount }) => oldFindingCount > 0));
    });
  }
});

test("the old side is linted only where there are findings to explain, and with every unknown rule", (t) => {
  const config = `
    const spy = (word) => ({ create(context) {
      if (context.sourceCode.text.includes("old")) console.log("old side:", context.filename.slice(-4), word);
      return { [\`Identifier[name=\${word}]\`]: (node) => context.report({ node, message: word }) };
    } });
    export default [{ plugins: { spy: { rules: { x: spy("x"), y: spy("y") } } }, rules: { "spy/x": 2, "spy/y": 2 } }];`;
  const files = { "a.js": "x(old);\n", "b.js": "y(old);\n", "c.js": "old;\nkeep();\nmoved(y, along);\nagain();\n" };
  const repo = createRepo(t, { "eslint.config.mjs": config, ...files });
  repo.write({
    "a.js": "x(fresh);\n",
    "b.js": "clean();\n",
    "c.js": "keep();\n",
    "d.js": "moved(y, along);\nagain();\n",
  });
  const { status, stdout, stderr } = repo.hunklint(["--scope", "introduced"]);
  assert.equal(stderr, ["a.js x", "a.js y", "c.js x", "c.js y"].map((run) => `old side: ${run}\n`).join(""));
  assert.match(stdout, /2 old/);
  assert.equal(status, 0);
});

test("a file that is moved to where a rule is on has no old findings of that rule", async (t) => {
  const config = 'export default [{ rules: { "no-debugger": 2 } }, { files: ["src/**"], rules: { eqeqeq: 2 } }];';
  const repo = createRepo(t, { "eslint.config.mjs": config, "legacy/a.js": "debugger;\na == b;\n" });
  repo.stage({ "legacy/a.js": null, "src/a.js": "debugger;\na == b;\n" });
  assert.deepEqual(placesOf(await introducedIn(repo, { staged: true })), ["src/a.js:2"]);
});

test("what the target branch repaired after the branch point is not blamed on the branch", async (t) => {
  const body = "keep();\n".repeat(9);
  const repo = createRepo(t, { "eslint.config.mjs": configWith({ eqeqeq: 2 }), "a.js": `a == b;\n${body}` });
  repo.git("branch", "topic");
  repo.commit({ "a.js": `a === b;\n${body}` });
  repo.git("switch", "--quiet", "topic");
  repo.commit({ "a.js": `a == b;\n${body}c == d;\n` });
  assert.deepEqual(placesOf(await introducedIn(repo)), ["a.js:11"]);
});

test("in a merge, a finding is new only if no parent had it", async (t) => {
  const repo = createRepo(t, { "eslint.config.mjs": configWith({ eqeqeq: 2 }), "a.js": "start();\n" });
  repo.git("switch", "--quiet", "--create", "topic");
  repo.commit({ "a.js": "theirs == 1;\n" });
  repo.git("switch", "--quiet", "main");
  repo.commit({ "a.js": "ours == 2;\n" });
  repo.run("git", ["merge", "topic"]);
  repo.stage({ "a.js": "ours == 2;\ntheirs == 1;\nresolved == 3;\n" });
  assert.deepEqual(placesOf(await introducedIn(repo, { staged: true })), ["a.js:3"]);
});

test("shards together report what one run does, though code moved between them", async (t) => {
  const moved = "export function same(a, b) {\n  return a == b;\n}\n";
  const kept = "keep();\n".repeat(20);
  const repo = createRepo(t, { "eslint.config.mjs": configWith({ eqeqeq: 2 }), "c.js": kept + moved });
  repo.write({ "a.js": moved, "b.js": moved, "c.js": kept });
  const shards = await Promise.all(["1/3", "2/3", "3/3"].map((shard) => introducedIn(repo, { shard })));
  assert.deepEqual(shards.map(placesOf), [[], ["b.js:2"], []]);
  assert.deepEqual(placesOf(await introducedIn(repo)), ["b.js:2"]);
});

test("a fix repairs what is new, on an untouched line too, and leaves what is old on an edited one", async (t) => {
  const config = configWith({ "prefer-const": 2, "no-extra-semi": 2 });
  const before = "let old = 1;\nlet n = 1;\nuse(old);;\nn = 2;\nuse(n);\n";
  const repo = createRepo(t, { "eslint.config.mjs": config, "a.js": before });
  repo.link("eslint");
  repo.write({ "a.js": "let old = 2;\nlet n = 1;\nuse(old);;\nuse(n);\nmore();;\n" });
  const [file] = (await introducedIn(repo, { fix: true })).files;
  assert.equal(repo.read("a.js"), "let old = 2;\nconst n = 1;\nuse(old);;\nuse(n);\nmore();\n");
  assert.deepEqual([file.findings.length, file.oldFindingCount, file.fix.remaining], [2, 2, []]);
});

test("--quiet counts only new warnings against --max-warnings", (t) => {
  const repo = createRepo(t, { "eslint.config.mjs": configWith({ eqeqeq: 1 }), "a.js": "a == b;\n" });
  repo.write({ "a.js": "a == b;\nc == d;\n" });
  const run = (limit) => repo.hunklint(["--scope=introduced", "--quiet", `--max-warnings=${limit}`, "-f", "github"]);
  assert.deepEqual([run(1).status, run(0).status], [0, 1]);
});

test("SARIF says that its results are new", (t) => {
  const repo = createRepo(t, { "eslint.config.mjs": configWith({ eqeqeq: 2 }), "a.js": "a == b;\n" });
  repo.write({ "a.js": "a == b;\nc == d;\n" });
  const [{ results }] = JSON.parse(repo.hunklint(["--scope=introduced", "--format=sarif"]).stdout).runs;
  assert.deepEqual(
    results.map(({ baselineState }) => baselineState),
    ["new"],
  );
});

test("the type checker sees the old side of every file while the old side is linted", (t) => {
  const config = `
    import typescript from "typescript-eslint";
    export default [typescript.configs.base, {
      files: ["*.ts"],
      languageOptions: { parserOptions: { project: true } },
      rules: { "@typescript-eslint/no-floating-promises": 2 },
    }];`;
  const user = 'import { load, save } from "./z";\nload();\nsave();\n';
  const repo = createRepo(t, {
    "eslint.config.mjs": config,
    "tsconfig.json": '{ "compilerOptions": { "lib": ["es5", "es2015.promise"], "types": [] } }',
    "a.ts": user,
    "z.ts": "export async function load() {}\nexport function save() {}\n",
  });
  repo.link("typescript-eslint");
  repo.stage({
    "a.ts": `${user}// Edited.\n`,
    "z.ts": "export async function load() {}\nexport async function save() {}\n",
  });
  repo.write({ "z.ts": "export function load() {}\nexport function save() {}\n" });
  const { stdout } = repo.hunklint(["--staged", "--scope=introduced", "--format=json"]);
  assert.deepEqual(
    JSON.parse(stdout).flatMap(({ messages }) => messages.map(({ line }) => line)),
    [3],
  );
});
