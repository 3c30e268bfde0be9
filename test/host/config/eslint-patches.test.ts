import assert from "node:assert/strict";
import { test } from "node:test";
import { assertRefused, createProject } from "./support";

const flat = (source) => ({ "eslint.config.cjs": `module.exports = [${source}];` });
const eslintrc = (config, plugin) => ({
  ".eslintrc.json": JSON.stringify({ plugins: [plugin], ...config }),
  [`node_modules/eslint-plugin-${plugin}/index.js`]: "",
});

test("eslint-plugin-only-warn turns errors into warnings", async (t) => {
  const rules = { semi: 2 };
  for (const files of [flat("{ plugins: { onlyWarn: {} }, rules: { semi: 2 } }"), eslintrc({ rules }, "only-warn")]) {
    assert.deepEqual(await createProject(t, files).rulesFor("a.js"), { semi: 1 });
  }
});

test("the no-unused-disable rule of eslint-comments turns on the report of unused directives", async (t) => {
  const plugins = '{ "eslint-comments": { rules: { "no-unused-disable": { create: () => ({}) } } } }';
  const project = createProject(t, flat(`{ plugins: ${plugins}, rules: { "eslint-comments/no-unused-disable": 2 } }`));
  assert.equal((await project.configFor("a.js")).linterOptions.reportUnusedDisableDirectives, 2);
});

test("a page that needs eslint-plugin-html is refused by name, and scripts are still checked", async (t) => {
  for (const files of [flat('{ files: ["**/*.{js,html}"], plugins: { html: {} } }'), eslintrc({}, "html")]) {
    const project = createProject(t, files);
    assert.deepEqual(await project.rulesFor("a.js"), {});
    await assertRefused(project.configFor("a.html"), /a\.html: eslint-plugin-html/);
  }
  const other = createProject(t, flat('{ files: ["*.html"], plugins: { html: { rules: { indent: {} } } } }'));
  assert.deepEqual(await other.rulesFor("a.html"), {});
});
