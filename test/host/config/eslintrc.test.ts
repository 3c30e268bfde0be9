import assert from "node:assert/strict";
import { test } from "node:test";
import { recommendedRuleIds } from "../../../src/lint/rules";
import { assertRefused, createProject } from "./support";

const json = JSON.stringify;
const JSON_WITH_COMMENTS = '// Ours.\n{\n  "rules": { /* all */ "semi": 2 }\n}\n';
const YAML_WITH_COMMENTS = "# Ours.\nrules:\n  semi: error # all\n";
const savedOnWindows = (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;

const spellings = [
  [".eslintrc.js", "module.exports = { rules: { semi: 2 } };\n"],
  [".eslintrc.cjs", "module.exports = { rules: { semi: 2 } };\n"],
  [".eslintrc.json", JSON_WITH_COMMENTS],
  [".eslintrc.yaml", YAML_WITH_COMMENTS],
  [".eslintrc.yml", YAML_WITH_COMMENTS],
  [".eslintrc", JSON_WITH_COMMENTS],
  [".eslintrc", YAML_WITH_COMMENTS],
  ["package.json", `${json({ eslintConfig: { rules: { semi: 2 } } })}\n`],
];

for (const [name, text] of spellings) {
  test(`${name} that starts with ${text[0]} is read, with a BOM and CRLF too`, async (t) => {
    for (const content of [text, savedOnWindows(text)]) {
      assert.deepEqual(await createProject(t, { [name]: content }).rulesFor("lib/a.js"), { semi: 2 });
    }
  });
}

test("a package.json that only mentions eslintConfig is no config", async (t) => {
  const project = createProject(t, { "package.json": savedOnWindows(json({ keywords: ["eslintConfig"] })) });
  assert.equal(project.loader.isDefault(await project.configFor("a.js")), true);
});

test("configs cascade down to a root, through extends and overrides", async (t) => {
  const project = createProject(t, {
    ".eslintrc.json": json({ extends: "shared", overrides: [{ files: "*.test.js", rules: { semi: 0 } }] }),
    "node_modules/eslint-config-shared/index.js": "module.exports = { rules: { semi: 2, quotes: [2, 'single'] } };",
    "lib/.eslintrc.json": json({ rules: { quotes: "warn" } }),
    "island/.eslintrc.json": json({ root: true, rules: { "no-var": 2 } }),
  });
  assert.deepEqual(await project.rulesFor("a.js"), { semi: 2, quotes: 2 });
  assert.deepEqual(await project.rulesFor("lib/a.test.js"), { quotes: 1 });
  assert.deepEqual(await project.rulesFor("island/a.js"), { "no-var": 2 });
  assert.equal((await project.configFor("lib/a.js")).rules.get("quotes").options[0], "single");
  assert.equal(await project.configFor("a.js"), await project.configFor("other/b.js"));
});

for (const cwd of [".", "app", "app/lib"]) {
  test(`a project's ignores hold when run from ${cwd}`, async (t) => {
    const files = {
      "app/.eslintrc.json": json({ ignorePatterns: ["*.gen.js"] }),
      "app/.eslintignore": savedOnWindows("# Built.\nlib/out/\n"),
      "app/lib/a.js": "",
    };
    const project = createProject(t, files, { cwd });
    assert.deepEqual(await project.rulesFor("app/lib/a.js"), {});
    assert.deepEqual(await project.rulesFor("app/b.js"), {});
    for (const file of ["app/lib/out/a.js", "app/lib/a.gen.js", "app/lib/.hidden.js"]) {
      assert.equal(await project.configFor(file), undefined, file);
    }
    assert.equal(await project.loader.isDirectoryIgnored(project.path("app/lib/out")), true);
  });
}

test("a config inside a folder that .eslintignore lists need not load", async (t) => {
  const project = createProject(t, {
    ".eslintrc.json": "{}",
    ".eslintignore": "fixtures/\n",
    "fixtures/.eslintrc.json": json({ extends: "absent" }),
  });
  assert.equal(await project.configFor("fixtures/a.js"), undefined);
});

test("ESLINT_USE_FLAT_CONFIG=false prefers an eslintrc config to a flat one", async (t) => {
  const files = { ".eslintrc.json": json({ rules: { semi: 2 } }), "eslint.config.cjs": "module.exports = [{}];" };
  assert.deepEqual(await createProject(t, files).rulesFor("a.js"), {});
  process.env.ESLINT_USE_FLAT_CONFIG = "false";
  t.after(() => delete process.env.ESLINT_USE_FLAT_CONFIG);
  assert.deepEqual(await createProject(t, files).rulesFor("a.js"), { semi: 2 });
});

test("a file counts when the config is set up to parse its kind", async (t) => {
  const names = ["a.js", "a.cjs", "a.mjs", "a.jsx", "a.ts", "a.vue", "a.es6", "a.md"];
  async function linted(config) {
    const project = createProject(t, { ".eslintrc.json": json(config), "typescript-parser.js": "exports.parse = 0;" });
    const configs = await Promise.all(names.map(project.configFor));
    return names.filter((_, index) => configs[index]).join(" ");
  }
  assert.equal(await linted({}), "a.js a.cjs");
  assert.equal(await linted({ overrides: [{ files: "*.es6" }, { files: "*" }] }), "a.js a.cjs a.es6");
  const parserOptions = { sourceType: "module", ecmaFeatures: { jsx: true } };
  assert.equal(await linted({ parserOptions }), "a.js a.cjs a.mjs a.jsx");
  assert.equal(await linted({ parser: "./typescript-parser.js" }), "a.js a.cjs a.mjs a.jsx a.ts");
});

test("eslint:recommended is that of the installed ESLint, else the built-in one", async (t) => {
  async function recommended(eslint) {
    const project = createProject(t, { ".eslintrc.json": json({ extends: "eslint:recommended" }) });
    if (eslint) project.link(eslint, "eslint");
    return Object.keys(await project.rulesFor("a.js")).sort();
  }
  const listed = (name) => Object.keys(require(`../../../node_modules/${name}`).configs.recommended.rules).sort();
  assert.deepEqual(await recommended("eslint-v8"), listed("eslint-v8/node_modules/@eslint/js"));
  assert.deepEqual(await recommended("eslint-v9"), listed("eslint-v9/node_modules/@eslint/js"));
  assert.deepEqual(await recommended("eslint"), listed("@eslint/js"));
  assert.deepEqual(await recommended(), recommendedRuleIds.toSorted());
});

const mistakes = [
  ["broken JSON", "{ rules", /\.eslintrc\.json/],
  ["an absent shared config", json({ extends: "airbnb-absent" }), /"airbnb-absent".*\.eslintrc\.json/, /npm ci/],
  ["an absent plugin", json({ plugins: ["absent"] }), /"eslint-plugin-absent", which is not installed/, /npm ci/],
  ["an absent parser", json({ parser: "absent-parser" }), /"absent-parser", which is not installed/, /npm ci/],
  ["an unknown environment", json({ env: { nodejs: true } }), /"nodejs" is unknown/],
  ["a mistyped rule", json({ rules: { semy: 2 } }), /Did you mean "semi"/],
  ["bad rule options", json({ rules: { quotes: [2, "curly"] } }), /quotes/],
  ["a bad setting of ours", json({ settings: { hunklint: [] } }), /settings\.hunklint is \[\]/],
];

for (const [name, text, message, remedy] of mistakes) {
  test(`${name} is refused with its cause`, (t) =>
    assertRefused(createProject(t, { ".eslintrc.json": text }).configFor("a.js"), message, remedy));
}
