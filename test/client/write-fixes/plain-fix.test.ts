import assert from "node:assert/strict";
import { chmodSync, readdirSync, readlinkSync, statSync, symlinkSync } from "node:fs";
import { test } from "node:test";
import { configWith, createFolder, createRepo } from "../../support/repo";

const CONFIG = { "eslint.config.mjs": configWith({ semi: "error" }) };

test("--fix mends the changed lines of working files, and leaves the index alone", (t) => {
  const repo = createRepo(t, { ...CONFIG, "a.js": "old()\n" });
  repo.stage({ "a.js": "old()\nstaged()\n" });
  repo.write({ "a.js": "old()\nstaged()\nunstaged()\n", "new.js": "untracked()\n" });
  const index = repo.readBytes(".git/index");
  assert.equal(repo.hunklint(["--fix"]).status, 0);
  assert.deepEqual(["a.js", "new.js"].map(repo.read), ["old()\nstaged();\nunstaged();\n", "untracked();\n"]);
  assert.deepEqual(repo.readBytes(".git/index"), index);
});

test("outside git, a fixed file keeps its mode, and a link to it stays a link", (t) => {
  const folder = createFolder(t, { ...CONFIG, "a.js": "a()\n" });
  chmodSync(folder.path("a.js"), 0o640);
  symlinkSync("a.js", folder.path("link.js"));
  assert.equal(folder.hunklint(["--fix", "--scope", "all", "link.js"]).status, 0);
  assert.deepEqual([folder.read("a.js"), readlinkSync(folder.path("link.js"))], ["a();\n", "a.js"]);
  assert.equal(statSync(folder.path("a.js")).mode & 0o777, 0o640);
  assert.deepEqual(readdirSync(folder.dir), ["a.js", "eslint.config.mjs", "link.js"]);
});
