import assert from "node:assert/strict";
import { test } from "node:test";
import { packageOf } from "../../../src/host/view/packages";
import { findKeptPackages } from "../../../src/host/view/reload/kept-packages";
import { createFolder, createRepo } from "../../support/repo";

function install(t, manifests) {
  const files = Object.entries(manifests).map(([alias, manifest]) => [
    `node_modules/${alias}/package.json`,
    JSON.stringify({ name: alias, version: "1.0.0", ...manifest }),
  ]);
  const folder = createFolder(t, Object.fromEntries(files));
  return Object.keys(manifests).map((alias) => packageOf(folder.path("node_modules", alias, "lib/index.js")));
}

test("TypeScript is known under an alias, so what it reads is put down to its caller", (t) => {
  const [aliased] = install(t, { "@typescript/old": { name: "typescript", version: "6.0.0" } });
  assert.equal(aliased.known.role, "go-between");
});

test("a reload keeps known packages with what they need, unless that is outdated or an unknown plugin", (t) => {
  const loaded = install(t, {
    "@typescript-eslint/parser": { version: "8.0.0", dependencies: { library: "1" } },
    library: {},
    "eslint-plugin-unknown": { dependencies: { library: "1", helper: "1" } },
    helper: {},
    "eslint-import-resolver-typescript": { version: "4.0.0", peerDependencies: { "eslint-plugin-unknown": "1" } },
    prettier: { version: "99.0.0" },
  });
  const keptWithout = (...outdated) =>
    [...findKeptPackages(new Set(loaded), new Set(outdated))].map(({ name }) => name);
  assert.deepEqual(keptWithout(), ["@typescript-eslint/parser", "library"]);
  assert.deepEqual(keptWithout(loaded[1]), []);
});

test("plugins take a host for the eslint command", (t) => {
  const repo = createRepo(t, {
    "eslint.config.cjs": "console.error(process.argv.slice(1).join()); module.exports = [];",
  });
  repo.link("eslint");
  repo.stage({ "a.js": "\n" });
  assert.match(repo.hunklint(["--staged"]).stderr, /node_modules[\\/]eslint[\\/]bin[\\/]eslint\.js$/m);
});
