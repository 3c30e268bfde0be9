import assert from "node:assert/strict";
import { test } from "node:test";
import { createRepo } from "../../support/repo";
import { findings } from "../config/support";

const CONFIG = `module.exports = [{ plugins: { i: require("eslint-plugin-import") }, rules: { "i/named": 2 } }];`;
const IMPORTS = 'import { dropped } from "./edited";\nimport { neverThere } from "./moved";\n';
const newerVersion = (text) => JSON.stringify({ ...JSON.parse(text), version: "3.0.0" });

for (const [name, file, edit] of [
  ["a later version of its resolving code", "eslint-module-utils/package.json", newerVersion],
  [
    "a cache under another name",
    "eslint-plugin-import/lib/exportMap/builder.js",
    (text) => text.replaceAll("exportCache", "parsed"),
  ],
]) {
  test(`each side gets its own verdict where the patch of the caches does not apply: ${name}`, (t) => {
    const repo = createRepo(t, {
      "eslint.config.cjs": CONFIG,
      "a.js": IMPORTS,
      "edited.js": "export const dropped = 1;\n",
      "moved/index.js": "export const other = 1;\n",
    });
    repo.link("eslint");
    for (const each of ["eslint-module-utils", "eslint-plugin-import"]) repo.copy(each);
    repo.write({ [`node_modules/${file}`]: edit(repo.read(`node_modules/${file}`)) });
    repo.stage({ "a.js": `${IMPORTS}1;\n`, "edited.js": "export const renamed = 1;\n", "moved.js": "export {};\n" });
    assert.deepEqual(findings(repo, ["--staged", "--scope", "introduced"]), ["a.js:1 i/named"]);
  });
}
