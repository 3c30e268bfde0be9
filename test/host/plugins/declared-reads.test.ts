import assert from "node:assert/strict";
import { test } from "node:test";
import { assertRefused, createProject } from "../config/support";

const PLUGIN = "{ rules: Object.fromEntries(['a', 'b', 'c/d'].map((name) => [name, { create: () => ({}) }])) }";
const rules = { "own/a": 2, "own/b": 2, "own/c/d": 2, "owner/a": 2, semi: 2 };

const CONFIGS = {
  flat: (settings) => ({
    "eslint.config.cjs": `module.exports = [{ plugins: { own: ${PLUGIN}, owner: ${PLUGIN} },
      ...${JSON.stringify({ rules, settings })} }];`,
  }),
  eslintrc: (settings) => ({
    ".eslintrc.json": JSON.stringify({ plugins: ["own", "owner"], rules, settings }),
    "node_modules/eslint-plugin-own/index.js": `module.exports = ${PLUGIN};`,
    "node_modules/eslint-plugin-owner/index.js": `module.exports = ${PLUGIN};`,
  }),
};

for (const [kind, filesOf] of Object.entries(CONFIGS)) {
  const configWith = (t, reads) => createProject(t, filesOf({ hunklint: { reads } })).configFor("a.js");

  test(`${kind}: the word on a rule counts before that on its prefix, and before the table`, async (t) => {
    const config = await configWith(t, { "own/b": "imports", "own/*": "own-file", semi: "anything" });
    const traits = [...config.rules].map(([id, { reads, keepsState }]) => [id, [reads, keepsState]]);
    assert.deepEqual(Object.fromEntries(traits), {
      "own/a": ["own-file", false],
      "own/b": ["imports", true],
      "own/c/d": ["own-file", false],
      "owner/a": ["anything", true],
      semi: ["anything", false],
    });
    assert.equal(config.findRule("own/a").reads, "own-file");
  });

  test(`${kind}: a wrong value or key is an error that names it`, async (t) => {
    for (const [reads, message] of [
      [{ "own/*": "ownfile" }, /settings\.hunklint\.reads gives "own\/\*" the unknown value "ownfile".*"own-file"/],
      [{ "own/a": "types" }, /gives "own\/a" the unknown value "types"/],
      [{ "own/a": null }, /gives "own\/a" the unknown value null/],
      [{ "own/no-*": "own-file" }, /has the key "own\/no-\*"/],
      ["own-file", /settings\.hunklint\.reads is "own-file", not an object/],
    ]) {
      await assertRefused(configWith(t, reads), message, /"own-file", "imports" or "anything"/);
    }
  });
}
