import assert from "node:assert/strict";
import { test } from "node:test";
import { createRepo } from "../../support/repo";

const PROGRAM = 'new Map([["k", "v"]]).forEach((value) => {\n  console.log(value);\n});\n';

for (const [kind, imported] of [
  ["a static import", 'import shared from "eslint-config-shared";'],
  ["a top-level await", 'const { default: shared } = await import("eslint-config-shared");'],
]) {
  test(`an unsafe fix is held back when a shared config renames and wraps its rule, loaded by ${kind}`, (t) => {
    const repo = createRepo(t, { "eslint.config.mjs": `${imported} export default [shared];` });
    for (const name of ["eslint-plugin-unicorn", "@eslint/compat"]) repo.link(name);
    repo.write({
      "node_modules/eslint-config-shared/package.json": '{ "type": "module", "exports": "./index.js" }',
      "node_modules/eslint-config-shared/index.js": `import { fixupPluginRules } from "@eslint/compat";
        import unicorn from "eslint-plugin-unicorn";
        const { "no-array-for-each": loops, "no-zero-fractions": numbers } = fixupPluginRules(unicorn).rules;
        export default { plugins: { u: { rules: { loops, numbers } } }, rules: { "u/loops": 2, "u/numbers": 2 } };`,
    });
    repo.stage({ "a.js": `console.log(1.0);\n${PROGRAM}` });
    const { stdout } = repo.hunklint(["--staged", "--fix"]);
    assert.equal(repo.read("a.js"), `console.log(1);\n${PROGRAM}`);
    assert.match(stdout, /takes the value for an array/);
  });
}
