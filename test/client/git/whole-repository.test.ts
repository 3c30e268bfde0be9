import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { readChange } from "../../../src/client/git";
import { createRepo } from "../../support/repo";

const changeIn = (repo, request) => readChange({ cwd: repo.dir, env: process.env, paths: [], ...request });

async function differences(change, side) {
  const found = [...(await change.differencesFromDisk(side))];
  const name = (file) => path.relative(change.root, file).replaceAll(path.sep, "/");
  return Object.fromEntries(found.map(([file, bytes]) => [name(file), bytes && String(bytes)]));
}

test("each side's differences from the disk cover the whole repository", async (t) => {
  const names = ["same", "staged", "unstaged", "both", "reverted", "removed", "lost", "moved", "untracked"];
  const repo = createRepo(t, {
    ...Object.fromEntries(names.map((name) => [name, `${name} 1`])),
    ".gitignore": "*.log",
  });
  repo.write({ ".git/info/exclude": "" });
  repo.stage({ staged: "2", both: "2", reverted: "2", removed: null, "src/added": "2", big: "x".repeat(11 << 20) });
  repo.git("mv", "moved", "renamed");
  repo.git("rm", "--quiet", "--cached", "untracked");
  repo.write({ unstaged: "3", both: "3", reverted: "reverted 1", lost: null, big: "3", promised: "3" });
  repo.write({ "new/deep/a": "3", "new/a.log": "3", "new/node_modules/a": "3", "node_modules/a/b": "3" });
  repo.git("add", "--intent-to-add", "promised");
  symlinkSync(repo.path("src"), repo.path("link"), "junction");

  const change = await changeIn(repo, { staged: true, paths: ["src"] });
  const onBothSides = { unstaged: "unstaged 1", lost: "lost 1", promised: null, "new/deep/a": null };
  assert.deepEqual(await differences(change, "new"), { ...onBothSides, both: "2", reverted: "2", untracked: null });
  const old = { staged: "staged 1", both: "both 1", removed: "removed 1", moved: "moved 1" };
  const expected = { ...onBothSides, ...old, renamed: null, "src/added": null, big: null };
  assert.deepEqual(await differences(change, "old"), expected);

  const working = await changeIn(repo, { base: "HEAD", paths: ["src"] });
  assert.deepEqual(await differences(working, "new"), {});
  assert.deepEqual(await differences(working, "old"), expected);
  assert.deepEqual(await differences(await changeIn(repo, { base: "HEAD", head: "HEAD" }), "new"), expected);
});

test("converted line ends are no difference, and finding none takes one git command", async (t) => {
  const repo = createRepo(t, { ".gitattributes": "*.js text eol=crlf\n", "a.js": "a\r\n", "b.js": "b\r\n" });
  repo.stage({ "b.js": "c\r\n" });
  const commands = [];
  const change = await changeIn(repo, { staged: true, log: (line) => commands.push(line) });
  commands.length = 0;
  assert.deepEqual(await differences(change, "new"), {});
  assert.match(commands.join("\n"), /^git status .* \d+ ms\)$/);
});

test("outside a sparse checkout, only the changed files are differences", async (t) => {
  const repo = createRepo(t, { "in/a": "1", "out/changed": "1", "out/later": "1" });
  const head = repo.commit({ "out/changed": "2" });
  repo.commit({ "out/later": "3", "in/a": "3" });
  repo.git("sparse-checkout", "set", "in");
  const change = await changeIn(repo, { base: `${head}~`, head });
  assert.deepEqual(await differences(change, "new"), { "in/a": "1", "out/changed": "2" });
  assert.deepEqual(await differences(change, "old"), { "in/a": "1", "out/changed": "1" });
});

test("a narrowed change can list all its entries and all files of the new side", async (t) => {
  const repo = createRepo(t, { "src/a": "a\n", kept: "kept\n", gone: "gone\n", moved: "moved\n" });
  repo.stage({ "src/a": "b\n", gone: null, moved: null, renamed: "moved\n" });
  repo.write({ untracked: "new\n" });
  const pathsOf = (entries) => entries.map((entry) => entry.path);
  for (const staged of [true, false]) {
    const change = await changeIn(repo, { staged, paths: ["src"] });
    const extra = staged ? [] : ["untracked"];
    assert.deepEqual(pathsOf(change.entries), ["src/a"]);
    const all = await change.allEntries();
    assert.deepEqual(pathsOf(all), ["gone", "renamed", "src/a", ...extra]);
    assert.equal(String((await change.read(all, { oldSide: true, maxBytes: 100 }))[0].oldBytes), "gone\n");
    assert.deepEqual(await change.listFiles(), ["kept", "renamed", "src/a", ...extra]);
  }
});

test("a text stands in for a file that is unchanged, renamed, deleted or absent", async (t) => {
  const repo = createRepo(t, { same: "a\nb\n", moved: "a\nb\nc\n", gone: "z\n", other: "" });
  repo.write({ moved: null, renamed: "a\nb\nc\n", gone: null, other: "edited\n" });
  const firstChangedLines = { same: 3, renamed: 4, gone: 1, "no/such": 1 };
  for (const [file, line] of Object.entries(firstChangedLines)) {
    const standIn = { file: repo.path(file), bytes: Buffer.from("a\nb\nc\nd\n") };
    const change = await changeIn(repo, { standIn });
    const files = await change.read(change.entries, { oldSide: false, maxBytes: 100 });
    assert.deepEqual(
      files.map(({ path, bytes, hunks }) => [path, bytes, hunks[0].newStart]),
      [[file, standIn.bytes, line]],
    );
  }
});
