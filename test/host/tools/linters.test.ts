import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { runAction, checkOut, pullRequestEvent, startPullRequest } from "../../support/github/runner";
import { applySuggestions } from "../../support/github/suggestions";
import { configWith } from "../../support/repo";
import { createToolRepo, json, placesOf } from "./support";

const oxlintrc = (rules, rest = {}) => ({
  ".oxlintrc.json": json({ categories: { correctness: "off" }, rules, ...rest }),
});
const biomeJson = (rules, rest = {}) => ({
  "biome.json": json({
    formatter: { enabled: false },
    assist: { enabled: false },
    linter: { rules: { recommended: false, ...rules } },
    ...rest,
  }),
});

const OXLINT = oxlintrc({ "no-debugger": "error", "prefer-const": "error", "no-dupe-keys": "error" });
const BIOME = biomeJson({ suspicious: { noDebugger: "error" }, style: { useConst: "error" } });
const NO_DEBUGGER = { oxlint: "eslint(no-debugger)", biome: "lint/suspicious/noDebugger" };

describe("oxlint and Biome", () => {
  test("have their own rule ids, at the places that ESLint gives, beside ESLint's findings", (t) => {
    const text = "\uFEFF/*é😀*/debugger;\r\n\t/*漢\u2028*/debugger;\r/**/debugger;\n";
    const names = ["-x.js", "[id] $(x) *.js"];
    const repo = createToolRepo(t, ["oxlint", "biome"], {
      ...oxlintrc({ "no-debugger": "error" }, { ignorePatterns: ["ignored.js"] }),
      ...biomeJson({ suspicious: { noDebugger: "error" } }, { files: { includes: ["**", "!ignored.js"] } }),
      "eslint.config.mjs": configWith({ "no-debugger": 2 }, { ignores: ["ignored.js"] }),
    });
    repo.write({ ...Object.fromEntries(names.map((name) => [name, text])), "ignored.js": text });

    const messages = repo.messages();
    const placesBy = (tool, id) =>
      messages
        .filter((message) => message.tool === tool && message.ruleId === id)
        .map(({ file, line, column, endLine, endColumn }) => [file, line, column, endLine, endColumn]);
    const expected = placesBy(undefined, "no-debugger");
    assert.deepEqual([expected.length, messages.length], [6, 18]);
    for (const tool of ["oxlint", "biome"]) assert.deepEqual(placesBy(tool, NO_DEBUGGER[tool]), expected);
  });

  test("report what each scope asks for, on the index, and no default rule runs", (t) => {
    const old = "debugger;\nexport const table = {\n  key: 1,\n};\nlet count = 0;\ncount++;\nexport { count };\n";
    const repo = createToolRepo(t, ["oxlint"], { ...OXLINT, "a.js": old, "b.js": "debugger;\n" });
    const staged = `${old.replace("count++;\n", "").replace("};", "  key: 2,\n};")}missing();\n`;
    repo.stage({ "a.js": staged });
    repo.write({ "a.js": `debugger;\n${staged}` });

    const found = (scope) => placesOf(repo.messages(["--staged", "--scope", scope]));
    // oxlint places a repeated key at the first of the two, which is an old line.
    assert.deepEqual(found("lines"), ["a.js:4 eslint(no-dupe-keys)"]);
    assert.deepEqual(found("introduced"), ["a.js:3 eslint(no-dupe-keys)", "a.js:6 eslint(prefer-const)"]);
    assert.deepEqual(found("all"), [
      "a.js:1 eslint(no-debugger)",
      "a.js:3 eslint(no-dupe-keys)",
      "a.js:6 eslint(prefer-const)",
      "b.js:1 eslint(no-debugger)",
    ]);
  });

  test("with no ESLint config, nothing of ESLint's side is loaded", (t) => {
    const repo = createToolRepo(t, ["biome"], BIOME);
    const list = 'process.on("exit", () => console.error(Object.keys(require.cache).join()));';
    repo.write({ "a.js": "debugger;\n", ".git/list.cjs": list });
    const { status, stderr } = repo.check(["--debug"], { env: { NODE_OPTIONS: "--require ./.git/list.cjs" } });
    assert.equal(status, 1);
    assert.match(stderr, /dist.tools\.js/);
    assert.doesNotMatch(stderr, /dist.(engine|config|rules|service)\.js|starting a process/);
  });

  test("a rule that reads imports is reported in an untouched file, and outlasts a fix", (t) => {
    const repo = createToolRepo(t, ["biome"], {
      ...biomeJson({ correctness: { noUnresolvedImports: "error" }, style: { useConst: "error" } }),
      "package.json": "{}\n",
      "a.js": "export const one = 1;\nexport const two = 2;\n",
      "b.js": 'import { gone, two } from "./a.js";\n',
    });
    repo.write({ "a.js": 'import { none } from "./b.js";\nlet one = none;\nexport { one };\n' });

    const messages = repo.messages(["--scope", "affected", "--fix"]);
    const rule = "lint/correctness/noUnresolvedImports";
    assert.deepEqual(placesOf(messages), [`a.js:1 ${rule}`, `b.js:1 ${rule}`]);
    assert.deepEqual([messages[1].column, messages[1].causedBy], [16, "a.js"]);
    assert.match(repo.read("a.js"), /^const one/m);
  });

  test("oxlint's fixed file is used only where it leaves old code alone, and passes our checks", (t) => {
    const rules = {
      "prefer-const": "error",
      "unicorn/prefer-array-flat-map": "error",
      "unicorn/prefer-query-selector": "error",
    };
    const [clean, fixable] = ["export const old = 1;\n", "let old = 1;\nexport { old };\n"];
    const added = "let added = 2;\nexport { added };\n";
    const guess = 'import { select } from "kit";\nexport const all = select("tr").map((row) => row).flat();\n';
    const repo = createToolRepo(t, ["oxlint"], { ...oxlintrc(rules), "clean.js": clean, "old.js": fixable });
    repo.write({
      "clean.js": clean + added,
      "old.js": fixable + added,
      "guess.js": guess,
      "port.js": 'document.getElementById("a");\n',
    });

    const { status, stdout } = repo.check(["--fix"]);
    assert.equal(status, 1);
    assert.equal(repo.read("clean.js"), clean + added.replace("let", "const"));
    assert.deepEqual([repo.read("old.js"), repo.read("guess.js")], [fixable + added, guess]);
    const reasons = [/oxlint fixes only whole files, and would also change old code/, /not known to be an array/];
    for (const reason of reasons) assert.match(stdout.replace(/\s+/g, " "), reason);
    assert.match(repo.read("port.js"), /getElementById/);
  });

  test("oxlint's fixes are repeated until they settle", (t) => {
    const repo = createToolRepo(t, ["oxlint"], oxlintrc({ "arrow-body-style": "error" }));
    repo.write({ "a.ts": "export const f = () => { return (a: number) => { return a; }; };\n" });
    assert.deepEqual(repo.messages(["--fix"]), []);
    assert.equal(repo.read("a.ts").replaceAll(" ", ""), "exportconstf=()=>(a:number)=>a;\n");
  });

  test("Biome's safe edits are applied one by one, and no unsafe one is", (t) => {
    const old = "let old = 1;\nexport { old };\n";
    const repo = createToolRepo(t, ["biome"], { ...BIOME, "a.js": old });
    repo.write({ "a.js": `${old}let added = "😀"; let other = 2;\ndebugger;\nexport { added, other };\n` });

    assert.deepEqual(placesOf(repo.messages(["--fix"])), [`a.js:4 ${NO_DEBUGGER.biome}`]);
    assert.equal(
      repo.read("a.js"),
      `${old}const added = "😀"; const other = 2;\ndebugger;\nexport { added, other };\n`,
    );
  });

  test("the fixes of ESLint's rules, of a tool and of Prettier build on each other", (t) => {
    const repo = createToolRepo(t, ["oxlint"], {
      ...oxlintrc({ "prefer-const": "error", "no-debugger": "error" }),
      "eslint.config.mjs": configWith({ "no-var": 2, eqeqeq: 2 }),
    });
    repo.link("prettier");
    repo.write({ "a.js": "export function f(a) { var b = 1; debugger; return a == b }\n" });

    assert.deepEqual(placesOf(repo.messages(["--fix", "--prettier"])), ["a.js:3 eslint(no-debugger)", "a.js:4 eqeqeq"]);
    const body = "  const b = 1;\n  debugger;\n  return a == b;\n";
    assert.equal(repo.read("a.js"), `export function f(a) {\n${body}}\n`);
  });

  for (const [tool, config] of Object.entries({ oxlint: OXLINT, biome: BIOME })) {
    test(`${tool}: a project with no ESLint goes from install to a fixed commit, with a partly staged file`, (t) => {
      const rest = "\n// one\n// two\n// three\n";
      const repo = createToolRepo(t, [tool], { ...config, "a.js": `debugger;\n${rest}` });
      const commit = repo.install();
      repo.stage({ "a.js": `debugger;\nlet a = 1;\nexport { a };\n${rest}` });
      repo.write({ "a.js": `${repo.read("a.js")}debugger;\n` });

      const { status, stderr } = commit();
      assert.equal(status, 0, stderr);
      assert.equal(repo.committed("a.js"), `debugger;\nconst a = 1;\nexport { a };\n${rest}`);
      assert.equal(repo.read("a.js"), `${repo.committed("a.js")}debugger;\n`);
      assert.equal(repo.git("status", "--porcelain", "--ignored"), " M a.js\n!! node_modules/\n");
    });
  }

  test("the Action posts one review that names each tool, and a SARIF run for each", async (t) => {
    const changed = "let a = 1;\nexport { a };\ndebugger;\n";
    const files = { ...oxlintrc({ "prefer-const": "error" }), ...biomeJson({ suspicious: { noDebugger: "error" } }) };
    const github = await startPullRequest(t, files, { "a.js": changed });
    const event = pullRequestEvent(github);
    const workspace = checkOut(t, github, event.sha);
    for (const name of ["oxlint", "@biomejs/biome", "oxfmt"]) workspace.link(name);

    const { status, sarif } = await runAction(t, github, { event, workspace, inputs: { tools: "oxlint,biome,oxfmt" } });
    assert.equal(status, 1);
    const [first, second] = github.comments;
    assert.match(first.body, /oxlint.*`eslint\(prefer-const\)`\]\(https:\/\/oxc\.rs\//);
    assert.match(second.body, /biome.*`lint\/suspicious\/noDebugger`\]\(https:\/\/biomejs\.dev\//i);
    assert.equal(applySuggestions(changed, [first], github.files()), changed.replace("let", "const"));
    assert.deepEqual(
      sarif.runs.map(({ tool, results }) => `${tool.driver.name} ${results.length}`),
      ["hunklint 0", "oxlint 1", "biome 1", "oxfmt 0"],
    );
  });
});
