// What macOS, Windows and later releases of git do, as far as it can be simulated anywhere.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, renameSync, symlinkSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { CLI, configWith, createRepo } from "../../support/repo";

const CONFIG = { "eslint.config.mjs": configWith({ semi: 2 }) };

test("a folder that the disk spells in NFD, and git in NFC, is checked", (t) => {
  const [composed, decomposed] = ["café".normalize("NFC"), "café".normalize("NFD")];
  const repo = createRepo(t, CONFIG);
  repo.stage({ [`${composed}/a.js`]: "a()\n" });
  // macOS takes both spellings by itself.
  if (!existsSync(repo.path(decomposed))) {
    renameSync(repo.path(composed), repo.path(decomposed));
    symlinkSync(repo.path(decomposed), repo.path(composed), "junction");
  }
  assert.equal(repo.hunklint(["--staged"], { cwd: decomposed }).status, 1);
  assert.equal(repo.hunklint(["--staged", decomposed]).status, 1);
});

test("on Windows, a rename that is refused once is tried again", (t) => {
  const repo = createRepo(t, {
    ...CONFIG,
    "scanner.cjs": `
      const fs = require("node:fs");
      const { renameSync } = fs;
      const refused = new Set();
      // Only the code that renames is told that this is Windows.
      const { platform } = process;
      Object.defineProperty(process, "platform", { get: () => (/renameWithRetries/.test(new Error().stack) ? "win32" : platform) });
      fs.renameSync = (from, to) => {
        if (refused.has(to) || !/(index|a\\.js)$/.test(to)) return renameSync(from, to);
        refused.add(to);
        console.error("refused");
        throw Object.assign(new Error("in use"), { code: "EPERM" });
      };`,
  });
  repo.stage({ "a.js": "a()\n" });
  const { status, stderr } = repo.run(process.execPath, ["--require", "./scanner.cjs", CLI, "--staged", "--fix"]);
  assert.deepEqual([status, repo.git("show", ":a.js"), repo.read("a.js")], [0, "a();\n", "a();\n"], stderr);
  assert.ok(stderr.match(/refused/g).length >= 2);
});

test("a hook in the hooks folder does not see a scratch index", (t) => {
  const repo = createRepo(t, CONFIG);
  repo.stage({ "a.js": "a()\n" });
  const script = '#!/bin/sh\necho "$GIT_INDEX_FILE" >>.git/seen\n';
  mkdirSync(repo.path(".git/hooks"), { recursive: true });
  writeFileSync(repo.path(".git/hooks/post-index-change"), script, { mode: 0o755 });
  repo.git("read-tree", repo.git("write-tree").trim());
  assert.ok(existsSync(repo.path(".git/seen")), "git ran the hook");
  assert.equal(repo.hunklint(["--staged", "--fix"]).status, 0);
  assert.equal(repo.git("show", ":a.js"), "a();\n");
  assert.doesNotMatch(repo.read(".git/seen"), /hunklint-\w+.index/);
});

test("hooks that are set in git's config do not see a scratch index", (t) => {
  const repo = createRepo(t, CONFIG);
  const [major, minor] = repo.git("version").match(/\d+/g).map(Number);
  if (major === 2 && minor < 55) return t.skip("it needs git 2.55");
  repo.stage({ "a.js": "a()\n" });
  mkdirSync(repo.path(".git/seen"));
  repo.git("config", "hook.spy.event", "post-index-change");
  repo.git("config", "hook.spy.command", 'echo "$GIT_INDEX_FILE" >>.git/seen/indexes #');
  repo.git("read-tree", repo.git("write-tree").trim());
  assert.ok(existsSync(repo.path(".git/seen/indexes")), "git ran the hook");
  assert.equal(repo.hunklint(["--staged", "--fix"]).status, 0);
  assert.doesNotMatch(repo.read(".git/seen/indexes"), /hunklint-\w+.index/);
});
