import assert from "node:assert/strict";
import { chmodSync, existsSync, readlinkSync, statSync, symlinkSync } from "node:fs";
import { test } from "node:test";
import { createFolder, createRepo } from "../../support/repo";
import { CONFIG, createHookedRepo } from "./support";

const OLD = "old()\n";
const NEW = "old()\nmine()\n";
const FIXED = "old()\nmine();\n";

function assertFixedAndClean(repo, file = "a.js") {
  assert.deepEqual([repo.committed(file), repo.read(file), repo.status()], [FIXED, FIXED, ""]);
}

test("the staged line is fixed and listed, and old problems neither change nor block", (t) => {
  const old = "old()\ndebugger\n".repeat(50);
  const repo = createHookedRepo(t, { "a.js": old });
  repo.stage({ "a.js": `${old}mine()\n` });
  assert.match(repo.commitChecked(), /a\.js[^]*semi/);
  assert.deepEqual([repo.committed("a.js"), repo.read("a.js")], [`${old}mine();\n`, `${old}mine();\n`]);
  assert.equal(repo.git("diff-files", "--name-only"), "", "even commands that trust the index's cache see no edit");
});

test("what is staged decides, not what is on disk", (t) => {
  const repo = createHookedRepo(t, { "a.js": OLD });
  repo.stage({ "a.js": `${NEW}debugger;\n` });
  repo.write({ "a.js": NEW });
  const { status, stderr } = repo.tryCommit();
  assert.equal(status, 1);
  assert.match(stderr, /no-debugger/);
  assert.equal(repo.staged("a.js"), `${FIXED}debugger;\n`);

  repo.stage({ "a.js": FIXED });
  repo.write({ "a.js": `${FIXED}debugger;\n` });
  repo.commitChecked();
  assert.equal(repo.committed("a.js"), FIXED);
});

test("with partial staging each fix reaches the working file unless its own line is edited there", (t) => {
  const repo = createHookedRepo(t, { "a.js": OLD, "b.js": OLD });
  repo.stage({ "a.js": "old()\none()\ntwo()\n" });
  repo.write({ "a.js": "top()\nold()\none()\ntwo(2)\n", "b.js": "unstaged()\n" });
  assert.match(repo.commitChecked(), /a\.js is fixed in the index, but not in the working file: line 3 has unstaged/);
  assert.equal(repo.committed("a.js"), "old()\none();\ntwo();\n");
  assert.deepEqual([repo.read("a.js"), repo.read("b.js")], ["top()\nold()\none();\ntwo(2)\n", "unstaged()\n"]);
  assert.equal(repo.git("stash", "list"), "");
});

for (const args of [["--all"], ["--include", "a.js"]]) {
  test(`commit ${args[0]}`, (t) => {
    const repo = createHookedRepo(t, { "a.js": OLD });
    repo.write({ "a.js": NEW });
    repo.commitChecked(args);
    assertFixedAndClean(repo);
  });
}

test("commit --only, from a subfolder, leaves its file clean and other staged work as it was", (t) => {
  const repo = createHookedRepo(t, { "src/a.js": OLD, "b.js": OLD });
  repo.stage({ "b.js": NEW });
  repo.write({ "src/a.js": NEW });
  repo.commitChecked(["--only", "a.js"], { cwd: "src" });
  assert.deepEqual([repo.committed("src/a.js"), repo.status(), repo.staged("b.js")], [FIXED, "M  b.js\n", NEW]);
});

test("commit --amend checks what is added to the commit", (t) => {
  const repo = createHookedRepo(t, { "a.js": OLD });
  repo.stage({ "a.js": NEW });
  repo.commitChecked(["--amend"]);
  assertFixedAndClean(repo);
  assert.equal(repo.git("rev-list", "--count", "HEAD"), "1\n");
});

test("the first commit, in a SHA-256 repository", (t) => {
  const repo = createHookedRepo(t, undefined, ["--object-format=sha256"]);
  repo.stage({ "eslint.config.mjs": CONFIG, "a.js": "mine()\n" });
  repo.commitChecked();
  assert.deepEqual([repo.committed("a.js"), repo.status()], ["mine();\n", ""]);
});

/** `main` and `other` have each changed the one line of a.js. */
function conflicting(t) {
  const repo = createHookedRepo(t, { "a.js": "base()\n", "b.js": OLD });
  repo.git("checkout", "-q", "-b", "other");
  repo.commit({ "a.js": "theirs()\n", "theirs.js": "debugger\n" });
  repo.git("checkout", "-q", "main");
  repo.commit({ "a.js": "ours()\n" });
  return repo;
}

test("a merge keeps its parents, and only the resolver's own lines are checked", (t) => {
  const repo = conflicting(t);
  repo.run("git", ["merge", "other"]);
  repo.stage({ "a.js": "ours()\ntheirs()\nglue()\n" });
  repo.write({ "b.js": NEW });
  repo.commitChecked();
  assert.deepEqual(["a.js", "theirs.js"].map(repo.committed), ["ours()\ntheirs()\nglue();\n", "debugger\n"]);
  assert.equal(repo.git("rev-parse", "HEAD^2"), repo.git("rev-parse", "other"));
  assert.equal(repo.read("b.js"), NEW);
});

test("at a rebase's conflict only the resolution is fixed, and the rebase goes on", (t) => {
  const repo = conflicting(t);
  repo.commit({ "later.js": OLD });
  repo.run("git", ["rebase", "other"]);
  repo.stage({ "a.js": "theirs()\nours()\nboth()\n" });
  repo.commitChecked();
  repo.git("rebase", "--continue");
  assert.deepEqual(["a.js", "later.js"].map(repo.committed), ["theirs()\nours()\nboth();\n", OLD]);
  assert.deepEqual([repo.git("branch", "--show-current"), repo.status()], ["main\n", ""]);
});

test("a cherry-pick's resolution is fixed, and the next pick applies to the same file", (t) => {
  const rest = "a();\nb();\nc();\n";
  const repo = createHookedRepo(t, { "a.js": `base()\n${rest}` });
  repo.git("checkout", "-q", "-b", "other");
  repo.commit({ "a.js": `theirs()\n${rest}` });
  repo.commit({ "a.js": `theirs()\n${rest}later()\n` });
  repo.git("checkout", "-q", "main");
  repo.commit({ "a.js": `ours()\n${rest}` });
  repo.run("git", ["cherry-pick", "other~", "other"]);
  repo.stage({ "a.js": `both()\n${rest}` });
  const proceed = () => repo.run("git", ["-c", "core.editor=true", "cherry-pick", "--continue"]);
  const first = proceed();
  assert.match(first.stderr, /run --continue once more/);
  if (first.status !== 0) assert.equal(proceed().status, 0);
  assert.deepEqual([repo.committed("a.js"), repo.status()], [`both();\n${rest}later()\n`, ""]);
});

test("a linked worktree has its own index and files", (t) => {
  const repo = createHookedRepo(t, { "a.js": OLD });
  const linked = createFolder(t);
  repo.git("worktree", "add", "-q", "-b", "linked", linked.dir);
  linked.write({ "a.js": NEW });
  repo.commitChecked(["--only", "a.js"], { cwd: linked.dir });
  assert.deepEqual([repo.git("show", "linked:a.js"), linked.read("a.js"), repo.read("a.js")], [FIXED, FIXED, OLD]);
  assert.deepEqual([repo.git("-C", linked.dir, "status", "--porcelain"), repo.status()], ["", ""]);
});

test("a submodule has its own hook, and its parent's does not look inside", (t) => {
  const library = createRepo(t, { "eslint.config.mjs": CONFIG, "a.js": OLD });
  const repo = createHookedRepo(t, { "b.js": OLD });
  repo.git("-c", "protocol.file.allow=always", "submodule", "add", "-q", library.dir, "library.js");
  assert.equal(repo.hunklint(["install"], { cwd: "library.js" }).status, 0);
  repo.write({ "library.js/a.js": NEW });
  repo.commitChecked(["--all"], { cwd: "library.js" });
  assert.equal(repo.git("-C", "library.js", "show", "HEAD:a.js"), FIXED);

  repo.write({ "b.js": NEW });
  repo.commitChecked(["--all"]);
  assertFixedAndClean(repo, "b.js");
});

test("in a sparse checkout a staged file outside the cone is fixed, and stays outside", (t) => {
  const repo = createHookedRepo(t, { "in/a.js": OLD, "out/b.js": OLD, "far/c.js": OLD });
  repo.commit({ "in/a.js": NEW, "out/b.js": NEW });
  repo.git("config", "index.sparse", "true");
  repo.git("sparse-checkout", "init", "--cone");
  repo.git("sparse-checkout", "set", "in");
  repo.git("reset", "-q", "--soft", "HEAD~");
  repo.commitChecked();
  assertFixedAndClean(repo, "in/a.js");
  assert.deepEqual(["out/b.js", "far/c.js"].map(repo.committed), [FIXED, OLD]);
  assert.equal(existsSync(repo.path("out")), false);
  repo.git("fsck");
});

test("renames, odd names, the run bit, symlinks, intents to add and index marks come through", (t) => {
  const body = "old()\n".repeat(20);
  const odd = '-[é] "x".js';
  const repo = createHookedRepo(t, { "from.js": body, "run.js": OLD, [odd]: OLD, "assumed.js": OLD, "linked.js": OLD });
  repo.git("config", "core.splitIndex", "true");
  chmodSync(repo.path("run.js"), 0o750);
  symlinkSync("run.js", repo.path("link.js"));
  repo.git("add", "link.js");
  repo.stage({
    "from.js": null,
    "to.js": `${body}mine()\n`,
    "run.js": NEW,
    [odd]: NEW,
    "assumed.js": NEW,
    "linked.js": NEW,
  });
  repo.git("update-index", "--assume-unchanged", "assumed.js");
  repo.write({ "intended.js": "debugger\n", "linked.js": null, "target.txt": NEW });
  symlinkSync("target.txt", repo.path("linked.js"));
  repo.git("add", "--intent-to-add", "intended.js");

  repo.commitChecked();
  assert.equal(repo.committed("to.js"), `${body}mine();\n`);
  for (const file of ["run.js", odd, "assumed.js", "linked.js"]) assert.equal(repo.committed(file), FIXED);
  assert.match(repo.git("ls-tree", "HEAD", "link.js", "run.js"), /^120000 .*\n100755 /);
  assert.equal(statSync(repo.path("run.js")).mode & 0o777, 0o750);
  assert.deepEqual([readlinkSync(repo.path("linked.js")), repo.read("target.txt")], ["target.txt", NEW]);
  assert.equal(repo.git("ls-files", "-v", "assumed.js"), "h assumed.js\n");
  assert.equal(repo.status(), " A intended.js\n T linked.js\n?? target.txt\n");
});

const crlf = (text) => text.replaceAll("\n", "\r\n");

/** By file: its attributes, and what a stored text looks like in the working tree. */
const CONVERSIONS = {
  "autocrlf.js": ["", crlf],
  "eol.js": ["text eol=crlf", crlf],
  "binary.js": ["-text", (text) => text],
  "shouted.js": ["-text filter=shout", (text) => text.toUpperCase()],
  "headed.js": ["-text filter=head", (text) => `// header\n${text}`],
  "wide.js": ["-text working-tree-encoding=UTF-16LE", (text) => Buffer.from(text, "utf16le").toString()],
} as const;

test("under autocrlf, eol, encodings and filters, both forms are fixed and unstaged lines stay", (t) => {
  const files = (text) => Object.fromEntries(Object.entries(CONVERSIONS).map(([file, [, form]]) => [file, form(text)]));
  const repo = createHookedRepo(t, Object.fromEntries(Object.keys(CONVERSIONS).map((file) => [file, OLD])));
  const attributes = Object.entries(CONVERSIONS).map(([file, [attributes]]) => `${file} ${attributes}\n`);
  const settings = `[core]\nautocrlf = true
    [filter "shout"]\nclean = tr A-Z a-z\nsmudge = tr a-z A-Z
    [filter "head"]\nclean = sed 1d\nsmudge = echo // header && cat\n`;
  repo.write({ ".git/info/attributes": attributes.join(""), ".git/config": repo.read(".git/config") + settings });
  repo.stage(files(NEW));
  repo.write(files(`${NEW}unstaged()\n`));
  repo.commitChecked();
  for (const [file, expected] of Object.entries(files(`${FIXED}unstaged()\n`))) {
    assert.deepEqual([repo.committed(file), repo.read(file)], [FIXED, expected], file);
  }
});

test("text that a clean filter drops stays in the working file", (t) => {
  const repo = createHookedRepo(t, { "a.js": OLD });
  repo.git("config", "filter.local.clean", "sed /local/d");
  repo.write({ ".git/info/attributes": "a.js filter=local\n" });
  repo.stage({ "a.js": `local()\n${NEW}` });
  repo.commitChecked();
  assert.deepEqual([repo.committed("a.js"), repo.read("a.js"), repo.status()], [FIXED, `local()\n${FIXED}`, ""]);
});

test("a commit that the fixes leave empty is stopped", (t) => {
  const repo = createHookedRepo(t, { "a.js": FIXED });
  repo.stage({ "a.js": NEW });
  const { status, stderr } = repo.tryCommit();
  assert.equal(status, 1);
  assert.match(stderr, /nothing to commit/);
  assert.equal(repo.git("rev-list", "--count", "HEAD"), "1\n");
  assertFixedAndClean(repo);
});

test("--no-stage fixes only the working file, and stops the commit until the fix is staged", (t) => {
  const repo = createHookedRepo(t, { "a.js": OLD });
  repo.hunklint(["install", "--no-stage"]);
  repo.stage({ "a.js": NEW });
  repo.write({ "a.js": `${NEW}unstaged()\n` });
  for (const attempt of ["first", "second"]) {
    const { status, stderr } = repo.tryCommit();
    assert.equal(status, 1, attempt);
    assert.match(stderr, /The fixes are not staged/);
    assert.deepEqual([repo.staged("a.js"), repo.read("a.js")], [NEW, `${FIXED}unstaged()\n`]);
  }
  repo.stage({ "a.js": FIXED });
  repo.commitChecked();
});
