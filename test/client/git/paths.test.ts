import assert from "node:assert/strict";
import { rmSync, symlinkSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { createFolder, createRepo } from "../../support/repo";
import { changedLines, readAll } from "./support";

const NAMES = [
  "a b.js",
  "q\"uote'.js",
  "[id].js",
  "i.js",
  "*.js",
  "-n.js",
  ":(top)x.js",
  "日本語/é.js",
  "tab\tnew\nline.js",
  "back\\slash.js",
];

test("odd names are listed, read and selected as they are", async (t) => {
  const files = (line) => Object.fromEntries(NAMES.map((name, at) => [name, `${at}\n${line}\n`]));
  const repo = createRepo(t, files("old"));
  repo.stage(files("new"));
  const everyFile = Object.fromEntries(NAMES.map((name) => [name, [2]]));
  assert.deepEqual(await changedLines(repo), everyFile);
  assert.deepEqual(await changedLines(repo, { staged: true }), everyFile);
  const paths = ["[id].js", "*.js", "-n.js", ":(top)x.js", "back\\slash.js"];
  assert.deepEqual(await changedLines(repo, { paths }), Object.fromEntries(paths.map((name) => [name, [2]])));
});

test("paths narrow the change, however they are spelled", async (t) => {
  const repo = createRepo(t, { "gone/x.js": "gone\n" });
  repo.write({ "src/deep/a.js": "a\n", "src-two/b.js": "b\n" });
  rmSync(repo.path("gone"), { recursive: true });
  const links = createFolder(t);
  symlinkSync(repo.dir, links.path("repo"));
  for (const request of [
    { paths: ["src"] },
    { paths: ["./src/"] },
    { paths: ["src\\deep\\a.js"] },
    { paths: [repo.path("src")] },
    { paths: [links.path("repo/src")] },
    { paths: ["../src"], cwd: repo.path("src-two") },
    { cwd: repo.path("src") },
    { cwd: links.path("repo/src") },
  ]) {
    assert.deepEqual(await changedLines(repo, request), { "src/deep/a.js": [1] }, JSON.stringify(request));
  }
  assert.deepEqual(await changedLines(repo, { paths: ["gone"] }), { "gone/x.js": "deleted" });
});

test("more paths than a command line holds still narrow the change", async (t) => {
  const paths = Array.from({ length: 60 }, (_, at) => `${"long".repeat(20)}${at}.js`);
  const repo = createRepo(t, { "base.js": "" });
  repo.write(Object.fromEntries([...paths, "other.js"].map((file) => [file, "x\n"])));
  assert.deepEqual(Object.keys(await changedLines(repo, { paths })), paths.toSorted());
});

test("a path that would select nothing is refused", async (t) => {
  const repo = createRepo(t, { "a.js": "a\n" });
  await assert.rejects(readAll(repo, { paths: ["typo"] }), /There is no file or folder "typo"/);
  await assert.rejects(readAll(repo, { paths: ["*.js"] }), { remedy: /not patterns/ });
  await assert.rejects(readAll(repo, { paths: [".."] }), /outside the repository/);
});

test("symlinks and submodules are no files, and a path inside a submodule is refused", async (t) => {
  const repo = createRepo(t, { "a.js": "a\n", "becomes-link.js": "b\n" });
  const library = createRepo(t, { "inner.js": "x\n" });
  repo.git("-c", "protocol.file.allow=always", "submodule", "add", "-q", library.dir, "library.js");
  repo.write({ "becomes-link.js": null, "library.js/inner.js": "edited\n" });
  for (const link of ["link.js", "becomes-link.js"]) symlinkSync("a.js", repo.path(link));
  const expected = { ".gitmodules": [1, 2, 3], "becomes-link.js": "deleted" };
  assert.deepEqual(await changedLines(repo), expected);
  repo.git("add", "--all");
  assert.deepEqual(await changedLines(repo, { staged: true }), expected);
  await assert.rejects(readAll(repo, { paths: ["library.js/inner.js"] }), /a repository of its own/);
  assert.deepEqual(await changedLines(repo, { cwd: repo.path("library.js") }), { "inner.js": [1] });
});

test("a file outside a sparse checkout is read from git", async (t) => {
  const repo = createRepo(t, { "in/a.js": "a\n", "out/b.js": "b\n" });
  repo.git("checkout", "-q", "-b", "feature");
  repo.commit({ "out/b.js": "b\nnew\n" });
  repo.git("sparse-checkout", "set", "--sparse-index", "in");
  assert.deepEqual(await changedLines(repo), { "out/b.js": [2] });
});

test("what cannot be checked is named, and the rest is read", async (t) => {
  const repo = createRepo(t, { "base.js": "" });
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${"0".repeat(64)}\nsize 9\n`;
  repo.stage({ "lfs.js": pointer, "large.js": "x".repeat(2 ** 21), "fine.js": "x\n", "secret.js": "\0GITCRYPT\0x" });
  const expected = {
    "fine.js": [1],
    "large.js": "it is too large: 2 MB, and the limit is 1 MB",
    "lfs.js": "lfs.js was not checked: it is a Git LFS pointer.",
    "secret.js": "secret.js was not checked: it is encrypted by git-crypt.",
  };
  for (const staged of [false, true]) {
    assert.deepEqual(await changedLines(repo, { staged }, { maxBytes: 2 ** 20 }), expected);
  }
});

test("a name that is not UTF-8 is not passed over", { skip: process.platform !== "linux" }, async (t) => {
  const repo = createRepo(t, { "base.js": "" });
  writeFileSync(Buffer.from(repo.path("caf\xe9.js"), "latin1"), "x\n");
  assert.deepEqual(await changedLines(repo), { "caf\uFFFD.js": "its name is not valid UTF-8" });
  repo.git("add", "--all");
  assert.deepEqual(await changedLines(repo, { staged: true }), { "caf\uFFFD.js": "its name is not valid UTF-8" });
});
