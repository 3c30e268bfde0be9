import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { readChange, withNewSideOf } from "../../../src/client/git";
import { openSideFolder, removeSideFolders } from "../../../src/client/side-folder";
import { createFolder, createRepo } from "../../support/repo";

function setUp(t, files) {
  const repo = createRepo(t, files);
  const temporary = createFolder(t);
  const env = { ...process.env, TMPDIR: temporary.dir };
  const read = (more = {}) => readChange({ cwd: repo.dir, env, paths: [], staged: true, ...more });
  const slots = () => fs.readdirSync(temporary.path(`hunklint-${process.getuid?.() ?? "user"}`, "sides"));
  return { repo, env, read, slots };
}

/** Each file's text, and each link's target. */
function contentsOf(top, folder = "") {
  const entries = fs.readdirSync(path.join(top, folder), { withFileTypes: true }).flatMap((entry) => {
    const name = path.posix.join(folder, entry.name);
    if (entry.name === ".git") return [];
    if (entry.isDirectory()) return Object.entries(contentsOf(top, name));
    const file = path.join(top, name);
    return [[name, entry.isSymbolicLink() ? `-> ${fs.readlinkSync(file)}` : fs.readFileSync(file, "utf8")]];
  });
  return Object.fromEntries(entries);
}

test("a side that equals the disk is the user's own folder", async (t) => {
  const { repo, read } = setUp(t, { a: "1" });
  repo.stage({ a: "2" });
  assert.equal((await openSideFolder(await read(), "new")).root, repo.dir);
});

test("each side has its own files and the ignored ones, and the user's repository is not written", async (t) => {
  const { repo, read } = setUp(t, { ".gitignore": "built\n", a: "old", gone: "old", "kept/b": "b" });
  repo.stage({ a: "staged", gone: null, added: "staged" });
  repo.write({ a: "disk", untracked: "disk", "kept/built/types": "types" });
  const before = [contentsOf(repo.dir), contentsOf(repo.path(".git"))];
  const change = await read();
  const [old, staged] = [await openSideFolder(change, "old"), await openSideFolder(change, "new")];

  const both = { ".gitignore": "built\n", "kept/b": "b", "kept/built/types": "types" };
  assert.deepEqual(contentsOf(old.root), { ...both, a: "old", gone: "old" });
  assert.deepEqual(contentsOf(staged.root), { ...both, a: "staged", added: "staged" });
  assert.equal(repo.run("git", ["ls-files"], { cwd: staged.root }).stdout, ".gitignore\na\nadded\nkept/b\n");
  fs.writeFileSync(path.join(staged.root, "kept/built/types"), "written by a plugin");
  assert.deepEqual([contentsOf(repo.dir), contentsOf(repo.path(".git"))], before);
  assert.equal(fs.statSync(path.join(old.root, "../../..")).mode & 0o077, 0);

  const mixed = await openSideFolder(withNewSideOf(change, ["a", "gone"]), "old", [repo.path("untracked")]);
  assert.notEqual(mixed.root, old.root);
  assert.deepEqual(contentsOf(mixed.root), { ...both, a: "staged", untracked: "disk" });
});

test("an old side that is checked out still gets the files that are taken from the new side", async (t) => {
  const { repo, read } = setUp(t, { config: "old", code: "old" });
  const head = repo.commit({ config: "new", code: "new" });
  repo.git("checkout", "--quiet", "HEAD~1");
  const change = withNewSideOf(await read({ staged: false, base: "HEAD", head }), ["config"]);
  assert.deepEqual(contentsOf((await openSideFolder(change, "old")).root), { config: "new", code: "old" });
});

test("a later run rewrites only what differs, and removes what was left there", async (t) => {
  const { repo, env, read, slots } = setUp(t, { ".gitignore": "*.gen\n", a: "1", b: "1", c: "1" });
  repo.write({ untracked: "", "one.gen": "1", "two.gen": "1" });
  const first = await openSideFolder(await read(), "new");
  const birthOfB = () => fs.statSync(path.join(first.root, "b"), { bigint: true }).ctimeNs;
  const born = birthOfB();
  for (const name of ["c", "left"]) fs.writeFileSync(path.join(first.root, name), "written by a plugin");
  await first.close();

  repo.stage({ a: "2" });
  repo.write({ "one.gen": "2", "two.gen": null });
  const second = await openSideFolder(await read(), "new");
  assert.deepEqual([second.root, birthOfB()], [first.root, born]);
  assert.deepEqual(contentsOf(second.root), { ".gitignore": "*.gen\n", a: "2", b: "1", c: "1", "one.gen": "2" });

  removeSideFolders(repo.dir, env);
  assert.equal(slots().length, 1, "it is in use");
  await second.close();
  removeSideFolders(repo.dir, env);
  assert.deepEqual(slots(), []);
  await (await openSideFolder(await read({ env: { ...env, CI: "true" } }), "new")).close();
  assert.deepEqual(slots(), []);
});

test("installed packages are shared, and a workspace link leads to the same side", async (t) => {
  const { repo, read } = setUp(t, { "packages/lib/index.js": "old" });
  repo.write({ "packages/lib/index.js": "disk", "node_modules/installed/index.js": "installed" });
  fs.mkdirSync(repo.path("node_modules/@scope"));
  fs.symlinkSync(repo.path("packages/lib"), repo.path("node_modules/@scope/lib"), "junction");
  const { root } = await openSideFolder(await read(), "old");
  assert.equal(fs.readFileSync(path.join(root, "node_modules/@scope/lib/index.js"), "utf8"), "old");
  assert.equal(fs.realpathSync(path.join(root, "node_modules/installed")), repo.path("node_modules/installed"));
});

test("symlinks and submodules are listed, compared and shown as each side has them", async (t) => {
  const { repo, read } = setUp(t, { a: "a", b: "b" });
  const commitInVendor = (text) => {
    repo.write({ "vendor/v": text });
    repo.git("-C", "vendor", "add", "v");
    repo.git("-C", "vendor", "commit", "--quiet", "--message", text);
  };
  const pointAt = (target) => {
    fs.rmSync(repo.path("link"), { force: true });
    fs.symlinkSync(target, repo.path("link"));
  };
  const changed = async (more) =>
    (await (await read(more)).changedLinks()).map(({ path, status, isOnDisk }) => `${path} ${status} ${isOnDisk}`);
  repo.git("init", "--quiet", "vendor");
  commitInVendor("1");
  pointAt("a");
  repo.git("add", "--all");
  repo.commit();
  assert.deepEqual(await changed({ staged: false, base: "HEAD" }), []);

  commitInVendor("2");
  pointAt("b");
  assert.deepEqual(await changed({ staged: false, base: "HEAD" }), ["link modified true", "vendor modified true"]);
  assert.equal(await (await read()).compareWithDisk("new"), "differs-in-links");
  repo.git("add", "--all");
  const change = await read();
  assert.deepEqual(
    [await change.compareWithDisk("old"), await change.compareWithDisk("new")],
    ["differs-in-links", "same"],
  );
  assert.deepEqual(contentsOf((await openSideFolder(change, "old")).root), {
    a: "a",
    b: "b",
    link: "-> a",
    "vendor/v": "1",
  });
  pointAt("a");
  assert.deepEqual(await changed({}), ["link modified false", "vendor modified true"]);
});
