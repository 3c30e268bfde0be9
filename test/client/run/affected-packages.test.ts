// Which packages of a monorepo a change can reach, so that the others are not loaded.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PackageGraph } from "../../../src/client/run/affected/package-graph";
import { createFolder, createRepo } from "../../support/repo";

const json = JSON.stringify;

/** By package, its files. Each has one way, or none, to depend on `core`. */
const PACKAGES = {
  core: { "index.js": "", "data.json": "{}", "README.md": "" },
  listed: { "package.json": json({ name: "listed", devDependencies: { core: "workspace:*" } }) },
  indirect: { "a.js": 'import "listed";' },
  byPath: { "code-block.js": 'import "../core/index.js";' },
  byAlias: { "a.ts": 'import "@core/index";', "tsconfig.json": json({ extends: "../../tsconfig.base.json" }) },
  byConfig: { "eslint.config.js": 'readFileSync(join(here, "..", "core", "data.json"));' },
  byResolver: { "eslint.config.js": 'settings: { "import/resolver": { alias: { map: [["~", "../core"]] } } }' },
  bySharedConfig: { "eslint.config.js": 'export { default } from "../../tooling/lint.js";' },
  byReference: { "tsconfig.json": json({ include: ["src"], references: [{ path: "../core" }] }) },
  onlyExtends: { "a.ts": '// import "core";', "tsconfig.json": json({ extends: "../../tsconfig.base.json" }) },
  apart: { "a.js": 'import "./b.js"; const name = "core";', "b.js": "", "eslint.config.js": 'files: ["**/*.js"]' },
};

test("a change reaches the packages that depend on its own, by any way", (t) => {
  const files = {
    "package.json": json({ workspaces: ["packages/*"] }),
    "tsconfig.base.json": json({ compilerOptions: { paths: { "@core/*": ["./packages/core/*"] } } }),
    "tooling/lint.js": 'import "core";',
    "README.md": "",
  };
  for (const [name, own] of Object.entries(PACKAGES)) {
    for (const [file, text] of Object.entries({ "package.json": json({ name }), ...own })) {
      files[`packages/${name}/${file}`] = text;
    }
  }
  const repository = { files: Object.keys(files), realPaths: new Map(), changes: [] };
  const graph = new PackageGraph(createFolder(t, files).dir, repository, (file) => files[file] ?? "");
  const all = Object.keys(PACKAGES);
  const reachedBy = (path) =>
    all.filter((name) => graph.reaches([{ path, status: "modified" }], `packages/${name}`, []));

  assert.deepEqual(reachedBy("packages/core/index.js"), all.slice(0, -2));
  assert.deepEqual(reachedBy("packages/apart/b.js"), ["apart"]);
  assert.deepEqual(reachedBy("packages/core/README.md"), ["core"]);
  assert.deepEqual(reachedBy("README.md"), []);
  assert.deepEqual(reachedBy("tooling/lint.js"), all);
});

test("the config of a package that the change cannot reach is not loaded", (t) => {
  const repo = createRepo(t, {
    "a/package.json": json({ name: "a" }),
    "a/eslint.config.mjs": "export default [{}];",
    "a/index.js": "",
    "b/package.json": json({ name: "b" }),
    "b/eslint.config.mjs": 'throw new Error("b was loaded");',
    "b/index.js": "",
    "README.md": "",
  });
  repo.write({ "a/index.js": "1;", "README.md": "More." });
  assert.equal(repo.hunklint(["--scope", "affected"]).status, 0);
  repo.commit({ "b/index.js": 'import "a";' });
  assert.match(repo.hunklint(["--scope", "affected"]).stderr, /b was loaded/);
});
