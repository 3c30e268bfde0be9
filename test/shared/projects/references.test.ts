import assert from "node:assert/strict";
import { mkdirSync, symlinkSync } from "node:fs";
import { test } from "node:test";
import { findReferences } from "../../../src/shared/projects";
import { createFolder } from "../../support/repo";

test("a package that only a script's comment names is no reference, but a bare word of YAML is", (t) => {
  const folder = createFolder(t);
  folder.write({
    "packages/a/package.json": "{}",
    "comment.js": "export default []; // needed by @own/a\n",
    "import.js": 'export { default } from "@own/a";\n',
    "bare.yml": "extends:\n  - ./import.js\n",
  });
  mkdirSync(folder.path("node_modules/@own"), { recursive: true });
  symlinkSync(folder.path("packages/a"), folder.path("node_modules/@own/a"), "junction");
  const reachesPackage = (name) =>
    findReferences(folder.path(name), folder.dir, new Set()).includes(folder.path("packages/a"));
  assert.deepEqual(["comment.js", "import.js", "bare.yml"].map(reachesPackage), [false, true, true]);
});
