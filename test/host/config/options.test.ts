import assert from "node:assert/strict";
import { test } from "node:test";
import { assertRefused, createProject } from "./support";

const FORMATS = {
  flat: { "eslint.config.cjs": "module.exports = [{ rules: { semi: 2, quotes: [2, 'single'] } }];" },
  eslintrc: { ".eslintrc.json": '{ "rules": { "semi": 2, "quotes": [2, "single"] } }' },
};

for (const [format, files] of Object.entries(FORMATS)) {
  test(`--rule goes on top of a ${format} config`, async (t) => {
    const project = createProject(t, files, { rules: ["semi: off, quotes: 1", "curly: [error, 'multi']"] });
    assert.deepEqual(await project.rulesFor("a.js"), { quotes: 1, curly: 2 });
    const { rules } = await project.configFor("a.js");
    assert.deepEqual([rules.get("quotes").options[0], rules.get("curly").options[0]], ["single", "multi"]);
  });

  test(`--rulesdir adds rules to a ${format} config, and replaces core ones`, async (t) => {
    const rules = {
      "rules/old-style.js": "module.exports = () => ({});",
      "rules/semi.cjs": "module.exports = { meta: { type: 'problem' }, create: () => ({}) };",
      "rules/unused.js": "throw new Error();",
    };
    const project = createProject(t, { ...files, ...rules }, { rulesDirs: ["rules"], rules: ["old-style: 1"] });
    const config = await project.configFor("a.js");
    assert.deepEqual(config.rules.get("old-style").module.create(), {});
    assert.equal(config.rules.get("semi").module.meta.type, "problem");
  });

  for (const option of ["configLookup", "eslintrc"]) {
    test(`with ${option} off, neither a ${format} config nor the default applies`, async (t) => {
      const project = createProject(t, files, { [option]: false, rules: ["no-var: 2"] });
      assert.deepEqual(await project.rulesFor("a.js"), { "no-var": 2 });
    });
  }
}

test("--config with a flat config replaces the nearest, and its patterns start from the working folder", async (t) => {
  const files = { ...FORMATS.flat, "ci/lint.cjs": "module.exports = [{ files: ['lib/*.js'], rules: { curly: 2 } }];" };
  const project = createProject(t, files, { configFile: "ci/lint.cjs" });
  assert.deepEqual(await project.rulesFor("lib/a.js"), { curly: 2 });
  assert.deepEqual(await project.rulesFor("a.js"), {});
});

for (const [configFile, text] of [
  ["ci/lint.json", '{ "rules": { "curly": 2 } }'],
  ["ci/lint.js", "module.exports = { env: { node: true }, rules: { curly: 2 } };"],
]) {
  test(`--config ${configFile} goes on top of the eslintrc cascade, unless that is off`, async (t) => {
    const files = { ...FORMATS.eslintrc, [configFile]: text };
    assert.deepEqual(await createProject(t, files, { configFile }).rulesFor("a.js"), { curly: 2, semi: 2, quotes: 2 });
    assert.deepEqual(await createProject(t, files, { configFile, eslintrc: false }).rulesFor("a.js"), { curly: 2 });
  });
}

test("--no-eslintrc keeps the eslintrc defaults of ESLint 8", async (t) => {
  const project = createProject(t, {}, { eslintrc: false });
  project.link("eslint-v8", "eslint");
  assert.deepEqual((await project.configFor("a.js")).eslintrc.env, {});
});

test("a file outside the folder that --config covers does not pass in silence", async (t) => {
  const project = createProject(
    t,
    { "app/c.cjs": "module.exports = { name: 'c' };" },
    { cwd: "app", configFile: "c.cjs" },
  );
  assert.equal(await project.configFor("a.js"), undefined);
  assert.match(project.loader.takeNotices().join(), /outside the working folder were not checked/);
});

for (const [options, message] of [
  [{ configFile: "absent.js" }, /absent\.js does not exist/],
  [{ rules: ["semi"] }, /Cannot read --rule "semi"/],
  [{ rules: ["semi: always"] }, /Cannot read --rule "semi: always"/],
  [{ rules: ["semy: 2"] }, /--rule.*Did you mean "semi"/],
  [{ rulesDirs: ["absent"] }, /rules folder .*absent/],
  [{ rulesDirs: ["rules"], rules: ["broken: 2"] }, /broken\.js: boom/],
]) {
  test(`${JSON.stringify(options)} is refused with its cause`, (t) => {
    const files = { ...FORMATS.flat, "rules/broken.js": "throw new Error('boom');" };
    return assertRefused(createProject(t, files, options).configFor("a.js"), message);
  });
}
