import assert from "node:assert/strict";
import { readdirSync, utimesSync } from "node:fs";
import { test } from "node:test";
import { fetchCommits, findPresentCommit, openRepository, parentsOf } from "../../../src/client/git";
import { createFolder, createRepo } from "../../support/repo";
import { changedLines, createGitWrapper, numbered, readAll, setEnvironment } from "./support";

/** `main` has edited line 5 since `feature` left it; `feature`, which is checked out, has edited line 40. */
function diverged(t, initArguments = []) {
  const repo = createRepo(t, { "a.js": numbered(50) }, initArguments);
  repo.git("branch", "feature");
  repo.commit({ "a.js": numbered(50, { 5: "main" }) });
  repo.git("checkout", "-q", "feature");
  repo.commit({ "a.js": numbered(50, { 40: "feature" }) });
  return repo;
}

function cloneOf(t, origin, ...flags) {
  const clone = createFolder(t);
  origin.git("clone", "-q", ...flags, `file://${origin.dir}`, clone.dir);
  return clone;
}

for (const format of ["sha1", "sha256"]) {
  test(`${format}: each mode compares its own two sides`, async (t) => {
    const repo = diverged(t, [`--object-format=${format}`]);
    repo.stage({ "a.js": numbered(50, { 40: "feature", 41: "staged" }) });
    repo.write({ "a.js": numbered(50, { 40: "feature", 41: "staged", 42: "unstaged" }), "new.js": "x\n" });
    repo.write({ "node_modules/ignored.js": "x\n" });

    assert.deepEqual(await changedLines(repo), { "a.js": [40, 41, 42], "new.js": [1] });
    assert.deepEqual(await changedLines(repo, { base: "HEAD" }), { "a.js": [41, 42], "new.js": [1] });
    assert.deepEqual(await changedLines(repo, { staged: true }), { "a.js": [41] });
    assert.deepEqual(await changedLines(repo, { staged: true, base: "main" }), { "a.js": [40, 41] });
    assert.deepEqual(await changedLines(repo, { base: "feature", head: "main" }), { "a.js": [5] });
    assert.deepEqual(await changedLines(repo, { base: "main", head: "HEAD", exactBase: {} }), { "a.js": [5, 40] });
  });

  test(`${format}: before the first commit every line is new`, async (t) => {
    const repo = createRepo(t, undefined, [`--object-format=${format}`]);
    repo.write({ "b.js": "x\n" });
    assert.deepEqual(await changedLines(repo), { "b.js": [1] });
    repo.stage({ "a.js": "x\ny" });
    assert.deepEqual(await changedLines(repo), { "a.js": [1, 2], "b.js": [1] });
    assert.deepEqual(await changedLines(repo, { staged: true }), { "a.js": [1, 2] });
  });
}

test("a rename is followed, staged or not, and from outside the paths", async (t) => {
  const repo = createRepo(t, { "old/a.js": numbered(100), "old/pure.js": numbered(9, { 1: "pure" }).repeat(2) });
  repo.write({ "new/pure.js": repo.read("old/pure.js"), "new/a.js": numbered(100, { 7: "edited" }) });
  repo.write({ "old/a.js": null, "old/pure.js": null });
  const expected = { "new/a.js": [7], "new/pure.js": [] };
  assert.deepEqual(await changedLines(repo), expected);
  assert.deepEqual(await changedLines(repo, { paths: ["new"] }), expected);
  repo.git("add", "--all");
  assert.deepEqual(await changedLines(repo, { paths: ["new"] }), expected);
  assert.deepEqual(await changedLines(repo, { staged: true, cwd: repo.path("new") }), expected);
});

test("a deletion is a hunk with no new lines, and both sides' bytes are read", async (t) => {
  const repo = createRepo(t, { "a.js": numbered(4), "gone.js": "gone\n" });
  repo.stage({ "a.js": numbered(4, { 3: null }), "gone.js": null });
  const [edited, gone] = await readAll(repo, { staged: true });
  assert.deepEqual(edited.hunks, [{ oldStart: 3, oldCount: 1, newStart: 3, newCount: 0 }]);
  assert.deepEqual([`${edited.oldBytes}`, `${edited.bytes}`], [numbered(4), numbered(4, { 3: null })]);
  assert.deepEqual([gone.status, `${gone.oldBytes}`, gone.bytes], ["deleted", "gone\n", undefined]);
});

test("an intent to add is in the working tree's change, and not in the staged one", async (t) => {
  const repo = createRepo(t, { "a.js": "a\n" });
  repo.write({ "b.js": "b\n" });
  repo.git("add", "--intent-to-add", "b.js");
  assert.deepEqual(await changedLines(repo), { "b.js": [1] });
  assert.deepEqual(await changedLines(repo, { staged: true }), {});
});

test("GIT_INDEX_FILE names the index, from the top folder", async (t) => {
  const repo = createRepo(t, { "sub/a.js": numbered(3) });
  setEnvironment(t, { GIT_INDEX_FILE: ".git/other" });
  repo.stage({ "sub/a.js": numbered(3, { 2: "x" }) });
  assert.deepEqual(await changedLines(repo, { staged: true, cwd: repo.path("sub") }), { "sub/a.js": [2] });
});

test("in a merge, a conflict is named until resolved, and then only lines new to every parent count", async (t) => {
  const repo = createRepo(t, { "a.js": numbered(30) });
  repo.git("checkout", "-q", "-b", "other");
  repo.commit({ "a.js": numbered(30, { 3: "theirs", 15: "theirs" }), "theirs.js": "x\n" });
  repo.git("checkout", "-q", "main");
  repo.commit({ "a.js": numbered(30, { 15: "ours", 28: "ours" }) });
  repo.run("git", ["merge", "other"]);
  const conflict = "it has an unresolved merge conflict";
  assert.deepEqual(await changedLines(repo, { staged: true }), { "a.js": conflict });
  assert.equal((await changedLines(repo))["a.js"], conflict);

  repo.write({ "a.js": numbered(30, { 3: "theirs", 15: "ours\ntheirs\nglue", 28: "ours" }) });
  assert.deepEqual((await changedLines(repo))["a.js"], [3, 16, 17]);
  repo.git("add", "a.js");
  assert.deepEqual(await changedLines(repo, { staged: true }), { "a.js": [17] });
});

test("an octopus merge has as many parents as it has", async (t) => {
  const repo = createRepo(t, { "a.js": "a\n" });
  for (const name of ["one", "two", "main"]) {
    repo.git("checkout", "-q", "-B", name, "main");
    repo.commit({ [`${name}.js`]: `${name}\n` });
  }
  repo.git("merge", "--no-commit", "one", "two");
  repo.stage({ "two.js": "two\nmine\n" });
  assert.deepEqual(await changedLines(repo, { staged: true }), { "two.js": [2] });
});

test("a shallow clone that cannot tell the change says so", async (t) => {
  const origin = diverged(t);
  const refusal = (message) => ({ name: "UserError", message, remedy: /--unshallow/ });
  const single = cloneOf(t, origin, "--depth=1", "--branch=feature");
  single.run("git", ["remote", "set-head", "origin", "--delete"]);
  await assert.rejects(readAll(single, { env: { ...process.env, CI: "true" } }), refusal(/no default branch/));
  await assert.rejects(readAll(single, { base: "origin/main" }), refusal(/names no commit in this shallow clone/));
  single.run("git", ["fetch", "--depth=1", "origin", "main:refs/remotes/origin/main"]);
  await assert.rejects(readAll(single), refusal(/branched from "origin\/main": this clone is shallow/));
  single.write({ "b.js": "b\n" });
  assert.deepEqual(await changedLines(single, { base: "HEAD" }), { "b.js": [1] });
});

test("commits are fetched into a shallow clone, whose edge still names its parents", async (t) => {
  const origin = diverged(t);
  const parent = origin.git("rev-parse", "feature~").trim();
  const clone = cloneOf(t, origin, "--depth=1");
  const repository = await openRepository({ cwd: clone.dir, env: process.env });
  const { git, head } = repository;
  assert.deepEqual([await parentsOf(git, head), await findPresentCommit(git, parent)], [[parent], undefined]);
  await fetchCommits(repository, [parent], 1);
  assert.deepEqual(await changedLines(clone, { base: parent, exactBase: {} }), { "a.js": [40] });
  await assert.rejects(fetchCommits(repository, ["refs/heads/nope"]), /Cannot fetch refs\/heads\/nope from origin/);
});

test("a partial clone fetches the old sides in one request, or says that it cannot", async (t) => {
  const files = (line) => Object.fromEntries(["a", "b", "c"].map((name) => [`${name}.js`, `${name}\n${line}\n`]));
  const origin = createRepo(t, files("old"));
  origin.commit(files("new"));
  origin.git("config", "uploadpack.allowFilter", "true");
  const [online, offline] = [1, 2].map(() => cloneOf(t, origin, "--filter=blob:none"));
  const packCount = () => readdirSync(online.path(".git/objects/pack")).filter((file) => file.endsWith(".pack")).length;
  const before = packCount();
  const range = { base: "HEAD~", head: "HEAD" };
  assert.deepEqual(await changedLines(online, range), { "a.js": [2], "b.js": [2], "c.js": [2] });
  assert.equal(packCount(), before + 1);

  offline.run("git", ["remote", "set-url", "origin", offline.path("gone")]);
  await assert.rejects(readAll(offline, range), { name: "UserError", message: /promisor remote|does not appear/ });
});

test("a ref that names no commit is refused, and is never read as an option", async (t) => {
  const repo = diverged(t);
  for (const ref of ["nope", "--output=written", "HEAD:a.js", "main\nfeature", ""]) {
    const message = `--base ${JSON.stringify(ref)} names no commit in this repository.`;
    await assert.rejects(readAll(repo, { base: ref }), { name: "UserError", message });
  }
  await assert.rejects(readAll(repo, { head: "--all" }), /--head "--all" names no commit/);
  assert.equal(repo.git("status", "--porcelain"), "");
  repo.git("checkout", "-q", "--orphan", "island");
  repo.commit();
  await assert.rejects(readAll(repo), /share no history/);
});

test("a folder outside git, and a missing git, are named", async (t) => {
  const folder = createFolder(t);
  await assert.rejects(readAll(folder), { message: /is not in a git repository/, remedy: /--scope all/ });
  setEnvironment(t, { PATH: folder.dir });
  await assert.rejects(readAll(folder), { message: /Cannot start git/, remedy: /Install git/ });
});

test("reading writes nothing, needs no lock, and leaves out a file that was only touched", async (t) => {
  const repo = createRepo(t, { "a.js": numbered(20), "touched.js": "x\n" });
  repo.write({ "a.js": null, "moved.js": numbered(21), ".git/index.lock": "" });
  utimesSync(repo.path("touched.js"), 1e9, 1e9);
  const state = () => [readdirSync(repo.path(".git"), { recursive: true }), repo.readBytes(".git/index")];
  const before = state();
  assert.deepEqual(await changedLines(repo), { "moved.js": [21] });
  assert.deepEqual(state(), before);
});

test("git is called as often for 200 files as for one", async (t) => {
  const wrapper = createGitWrapper(t);
  const repos = [1, 200].map((count) => {
    const files = (line) =>
      Object.fromEntries(Array.from({ length: count }, (_, at) => [`${at}.js`, `${at}\n${line}\n`]));
    const repo = createRepo(t, files("old"));
    repo.commit(files("committed"));
    repo.stage(files("staged"));
    return repo;
  });
  setEnvironment(t, { PATH: wrapper.PATH });
  for (const [request, most] of [
    [{}, 8],
    [{ staged: true }, 5],
    [{ base: "HEAD~", head: "HEAD" }, 7],
  ] as const) {
    const counts = [];
    for (const repo of repos) {
      await readAll(repo, request);
      counts.push(wrapper.takeCalls().length);
    }
    assert.ok(counts[0] === counts[1] && counts[0] <= most, `${counts} calls`);
  }
});
