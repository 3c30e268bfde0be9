import assert from "node:assert/strict";
import { test } from "node:test";
import { builtinRules as eslintRules } from "eslint/use-at-your-own-risk";
import { ESLINT_RULE_IDS } from "../../../src/host/config/rule-lookup/eslint-rule-ids";
import { builtinRules } from "../../../src/lint/rules";
import { configWith } from "../../support/repo";
import { assertRefused, createProject } from "./support";

const commonjs = (source) => ({ "eslint.config.cjs": `module.exports = ${source};` });

test("each file gets its nearest config, and only that one", async (t) => {
  const project = createProject(t, {
    "eslint.config.cjs": "module.exports = [{ rules: { semi: 2 } }];",
    "packages/a/eslint.config.cjs": "module.exports = { rules: { quotes: 1 } };",
    "packages/a/deep/.eslintrc.json": '{ "rules": { "no-var": 2 } }',
  });
  assert.deepEqual(await project.rulesFor("packages/b/x.js"), { semi: 2 });
  assert.deepEqual(await project.rulesFor("packages/a/x.js"), { quotes: 1 });
  assert.deepEqual(await project.rulesFor("packages/a/deep/x.js"), { quotes: 1 });
});

test("eslint.config.js wins over the other names", async (t) => {
  const project = createProject(t, {
    "eslint.config.js": "module.exports = { rules: { semi: 2 } };",
    "eslint.config.cjs": "throw new Error();",
  });
  assert.deepEqual(await project.rulesFor("a.js"), { semi: 2 });
});

test("files, ignores and basePath decide what is linted", async (t) => {
  const project = createProject(
    t,
    commonjs(`[
      { ignores: ["build/", "**/*.gen.js", "!keep.gen.js"] },
      { files: ["**/*.ts"], ignores: ["**/*.d.ts"], rules: { semi: 2 } },
      { basePath: "test", rules: { "no-var": 1 } },
    ]`),
  );
  const expected = {
    "a.js": {},
    "a.mjs": {},
    ".hidden/a.cjs": {},
    "keep.gen.js": {},
    "a.ts": { semi: 2 },
    "test/a.ts": { semi: 2, "no-var": 1 },
    "a.d.ts": undefined,
    "a.gen.js": undefined,
    "a.md": undefined,
    "build/a.js": undefined,
    "node_modules/x/a.js": undefined,
  };
  for (const [file, rules] of Object.entries(expected)) assert.deepEqual(await project.rulesFor(file), rules, file);
  assert.equal(await project.loader.isDirectoryIgnored(project.path("build")), true);
  assert.equal(await project.loader.isDirectoryIgnored(project.path("test")), false);
  assert.equal(await project.loader.isDirectoryIgnored(project.dir), false);
});

test("the config of a package in node_modules is never run", async (t) => {
  const project = createProject(t, { ...commonjs("[{}]"), "node_modules/x/eslint.config.js": "throw new Error();" });
  assert.equal(await project.configFor("node_modules/x/a.js"), undefined);
});

test("a config that does not load stops the run, unless an outer config ignores its folder", async (t) => {
  const project = createProject(t, {
    ...commonjs('[{ ignores: ["templates/**"] }]'),
    "templates/react/eslint.config.js": 'require("absent");',
    "templates/plain/eslint.config.js": "module.exports = { rules: { semi: 2 } };",
    "app/eslint.config.js": 'require("absent");',
  });
  assert.equal(await project.configFor("templates/react/src/a.js"), undefined);
  assert.match(project.loader.takeNotices().join(), /^templates was skipped/);
  assert.deepEqual(await project.rulesFor("templates/plain/a.js"), { semi: 2 });
  await assertRefused(project.configFor("app/a.js"), /"absent", which is not installed/);
});

test("later objects merge into earlier ones", async (t) => {
  const project = createProject(
    t,
    commonjs(`[
      { rules: { quotes: [2, "single"], semi: [2, "never"] }, settings: { a: { b: 1, list: [1, 2] } } },
      { rules: { quotes: "warn", semi: "off" }, settings: { a: { b: undefined, c: 2, list: [3] } } },
      { languageOptions: { parser: { parse() {}, first: true } } },
      { languageOptions: { parser: { parseForESLint() {} } }, linterOptions: { reportUnusedDisableDirectives: "error" } },
    ]`),
  );
  const config = await project.configFor("a.js");
  assert.equal(config.rules.get("quotes").severity, 1);
  assert.equal(config.rules.get("quotes").options[0], "single");
  assert.deepEqual([...config.dormantOptions], [["semi", ["never"]]]);
  assert.deepEqual(config.settings, { a: { b: 1, c: 2, list: [3] } });
  assert.deepEqual(Object.keys(config.languageOptions.parser), ["parseForESLint"]);
  assert.deepEqual(config.linterOptions, { reportUnusedDisableDirectives: 2 });
});

test("an options object that two rules share does not get the defaults of either", async (t) => {
  const rule = (name) =>
    `${name}: { meta: { schema: [{ properties: { ${name}: { default: 1 } } }] }, create: () => ({}) }`;
  const config = `{ plugins: { p: { rules: { ${rule("a")}, ${rule("b")} } } }, rules: { "p/a": entry, "p/b": entry } }`;
  const { rules } = await createProject(t, commonjs(`((entry) => (${config}))([2, {}])`)).configFor("a.js");
  assert.deepEqual([rules.get("p/a").options, rules.get("p/b").options], [[{ a: 1 }], [{ b: 1 }]]);
});

test("a flat config for ESLint 8 may name eslint:recommended", async (t) => {
  const project = createProject(t, commonjs('["eslint:recommended"]'));
  project.link("eslint-v8", "eslint");
  assert.equal((await project.rulesFor("a.js"))["no-extra-semi"], 2);
});

test("settings that refer to themselves merge", async (t) => {
  const looped = "(name) => { const a = { [name]: 1 }; a.self = a; return { settings: { a } }; }";
  const project = createProject(t, commonjs(`["x", "y"].map(${looped})`));
  const { a } = (await project.configFor("a.js")).settings;
  assert.deepEqual([a.self.self.x, a.self.self.y], [1, 1]);
});

test("a config is loaded once, and files that match the same objects share the result", async (t) => {
  const project = createProject(t, {
    "eslint.config.cjs": `require("fs").appendFileSync(__dirname + "/loads", "x");
      module.exports = [{ rules: { semi: 2 } }, { files: ["test/**"], rules: { semi: 1 } }];`,
  });
  const [a, b, other] = await Promise.all(["a.js", "lib/b.js", "test/c.js"].map(project.configFor));
  assert.equal(a, b);
  assert.notEqual(a, other);
  assert.equal(project.read("loads"), "x");
});

test("a rule is looked up only when it is on for a file that was asked for", async (t) => {
  const plugin = '{ rules: { get broken() { throw new Error("looked up"); } } }';
  const project = createProject(
    t,
    commonjs(`[
      { plugins: { p: ${plugin} }, rules: { "p/broken": "off", "absent/rule": "off" } },
      { files: ["other.js"], rules: { "p/broken": "error" } },
    ]`),
  );
  assert.deepEqual(await project.rulesFor("a.js"), {});
  await assert.rejects(project.configFor("other.js"), /looked up/);
});

for (const [name, major] of [
  ["eslint-v8", 8],
  ["eslint-v9", 9],
  ["eslint", 10],
]) {
  test(`core rules and defaults are those of an installed ESLint ${major}`, async (t) => {
    const project = createProject(t, commonjs('{ rules: { semi: 2, "no-alert": 2 } }'));
    project.link(name, "eslint");
    const config = await project.configFor("a.js");
    assert.equal(config.dialect.major, major);
    assert.equal(config.rules.get("semi").module, require(`../../../node_modules/${name}/lib/rules/semi.js`));
    assert.equal(config.linterOptions.reportUnusedDisableDirectives, major === 8 ? undefined : 1);
    assert.equal(config.findRule("index"), undefined);
    assert.equal(config.findRule("../api"), undefined);
  });
}

test("a core rule is the built-in one where ESLint is absent or lacks it", async (t) => {
  const bare = createProject(t, commonjs("{ rules: { semi: 2 } }"));
  assert.equal((await bare.configFor("a.js")).rules.get("semi").module, builtinRules.get("semi"));

  const old = createProject(t, commonjs('{ rules: { "no-unassigned-vars": 2 } }'));
  old.link("eslint-v8", "eslint");
  const { module } = (await old.configFor("a.js")).rules.get("no-unassigned-vars");
  assert.equal(module, builtinRules.get("no-unassigned-vars"));
});

test("the list of ESLint's rule ids is that of ESLint 10", () => {
  assert.deepEqual(ESLINT_RULE_IDS.toSorted(), [...eslintRules.keys()].sort());
});

test("with no config the default applies, with built-in rules and one notice", async (t) => {
  const project = createProject(t, { "app/eslint.config.mjs": configWith({ semi: 2 }) });
  project.link("eslint");
  assert.equal(project.loader.isDefault(await project.configFor("app/a.js")), false);
  assert.equal(await project.configFor("README.md"), undefined);
  assert.deepEqual(project.loader.takeNotices(), []);

  const [config] = await Promise.all([project.configFor("a.js"), project.configFor("b.ts")]);
  assert.equal(project.loader.isDefault(config), true);
  assert.equal(config.rules.get("no-debugger").module, builtinRules.get("no-debugger"));
  const notices = project.loader.takeNotices();
  assert.equal(notices.length, 1);
  assert.match(notices[0], /default.*eslint\.config\.js/);
});

test("an empty config, and an .eslintignore that has no effect, are pointed out", async (t) => {
  const project = createProject(t, { ...commonjs("[]"), ".eslintignore": "a.js\n" });
  assert.deepEqual(await project.rulesFor("a.js"), {});
  assert.match(project.loader.takeNotices().join("\n"), /\.eslintignore has no effect.*\n.*exports an empty config/);
});

const withPlugin = (rest) => `{ plugins: { p: { rules: { real: { create: () => ({}) } } } }, ${rest} }`;
const mistakes = [
  ["a mistyped core rule", '{ rules: { "no-debuger": 2 } }', /"no-debuger".*Did you mean "no-debugger"/],
  ["a core rule that is not built in", '{ rules: { "no-alert": 2 } }', /"no-alert".*not installed/, /npm install/],
  ["a mistyped rule that only ESLint has", '{ rules: { "no-alret": 2 } }', /no such rule. Did you mean "no-alert"/],
  ["a mistyped plugin rule", withPlugin('rules: { "p/reel": 2 }'), /Did you mean "p\/real"/],
  ["a rule named like a property of every object", withPlugin('rules: { "p/toString": 2 }'), /no such rule/],
  ["a rule of an absent plugin", '{ rules: { "react/jsx-key": 2 } }', /no plugin "react"/, /plugins/],
  ["a rule with no create", '{ plugins: { p: { rules: { r: {} } } }, rules: { "p/r": 2 } }', /"p\/r" has no `create`/],
  ["bad rule options", '{ rules: { quotes: [2, "curly"] } }', /quotes/],
  ["a bad severity", '{ name: "mine", rules: { semi: "on" } }', /"mine".*severity of "semi".*"on"/],
  ["a mistyped key", "{ rule: {} }", /"rule".*Did you mean "rules"/],
  ["an eslintrc key", "{ env: { node: true } }", /"env".*languageOptions\.globals/],
  ["extends without defineConfig", "{ extends: [] }", /"extends".*defineConfig/],
  ["plugins as a list of names", '{ plugins: ["react"] }', /"plugins".*imported plugin/],
  ["two plugins of one name", "[{ plugins: { p: {} } }, { plugins: { p: {} } }]", /Cannot redefine plugin "p"/],
  ["an undefined item", "[{}, undefined]", /Item 2 of eslint\.config\.cjs is undefined/],
  ["a nested array", "[[{}]]", /Item 1/, /Spread/],
  ["empty files", "{ files: [] }", /"files".*non-empty array/],
  ["a parser given by name", '{ languageOptions: { parser: "espree" } }', /parser must be an imported parser/],
  ["a mistyped language option", "{ languageOptions: { global: {} } }", /Did you mean "globals"/],
  ["a bad global", '{ languageOptions: { globals: { a: "yes" } } }', /global "a".*"yes"/],
  ["a mistyped linter option", "{ linterOptions: { noInlineConfigs: true } }", /Did you mean "noInlineConfig"/],
  ["an absent processor", '{ processor: "vue/vue" }', /processor "vue\/vue"/],
  ["an absent language", '{ language: "json/json" }', /language "json\/json"/],
  [
    "a rule for another language",
    '{ plugins: { p: { rules: { r: { meta: { languages: ["css/css"] }, create() {} } } } }, rules: { "p/r": 2 } }',
    /"p\/r" does not support the language "js\/js"/,
  ],
  [
    "a TypeScript program that was made without a tsconfig",
    "{ languageOptions: { parserOptions: { programs: [{ getCompilerOptions: () => ({}) }] } } }",
    /programs` has no tsconfig/,
  ],
  ["a mistyped setting of ours", "{ settings: { hunklint: { fix: {} } } }", /Did you mean "fixes"/],
  ["an unknown fix class", '{ settings: { hunklint: { fixes: { semi: "never" } } } }', /"semi".*"never"/, /"unsafe"/],
  ["a config that throws", '(() => { throw "boom"; })()', /eslint\.config\.cjs: boom/],
  ["a missing package", 'require("@scope/absent/deep")', /"@scope\/absent", which is not installed/, /npm ci/],
  ["a missing file", 'require("./absent")', /Cannot find module '\.\/absent'$/],
];

for (const [name, source, message, remedy] of mistakes) {
  test(`${name} is refused with its cause`, (t) =>
    assertRefused(createProject(t, commonjs(source)).configFor("a.js"), message, remedy));
}

test("a language plugin gets its default options, and checks the user's", async (t) => {
  const config = (options) =>
    commonjs(`{ files: ["*.x"], language: "p/x", languageOptions: ${options}, plugins: { p: { languages: { x: {
      defaultLanguageOptions: { a: 1, b: 1 },
      validateLanguageOptions({ b }) { if (b > 2) throw new Error("b is too large"); },
    } } } } }`);
  assert.deepEqual((await createProject(t, config("{ b: 2 }")).configFor("a.x")).languageOptions, { a: 1, b: 2 });
  await assertRefused(createProject(t, config("{ b: 3 }")).configFor("a.x"), /b is too large/);
});
