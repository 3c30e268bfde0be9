import assert from "node:assert/strict";
import { mkdirSync, renameSync, rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { globSync } from "tinyglobby";
import { createFolder, createRepo, PROJECT_ROOT } from "../../support/repo";
import { ASK_WORKER, banning, READERS } from "./readers";

const [ADD_ON] = globSync("node_modules/@unrs/*/*.node", { cwd: PROJECT_ROOT, absolute: true }).filter(
  (file) => !file.includes("musl"),
);

const RULES = {
  ...Object.fromEntries(Object.entries(READERS).map(([name, text]) => [`rules/${name}.cjs`, text])),
  "rules/ask-worker.cjs": ASK_WORKER,
  "eslint.config.cjs": `const rule = require("./rules/" + process.env.READER + ".cjs");
    module.exports = [{ files: ["src/*.js"], plugins: { own: { rules: { rule } } }, rules: { "own/rule": 2 } }];`,
};

function createBanningRepo(t, files = RULES) {
  const repo = createRepo(t, { ...files, "banned/first.js": "", "banned/second.js": "", "src/a.js": "" });
  repo.commit(banning("first"));
  const ban = (name, how = repo.write) => (
    repo.write({ "banned/first.js": "", "banned/second.js": "" }),
    how(banning(name))
  );
  const temporary = createFolder(t).dir;
  function lint(reader, args, options = {}) {
    const env = { READER: reader, ADD_ON, TMPDIR: temporary, ...options.env };
    const { stdout, stderr, status } = repo.hunklint([...args, "--format", "json", "--debug"], { ...options, env });
    assert.ok(stdout || options.mayFail, stderr);
    const messages = JSON.parse(stdout || "[]").flatMap((file) => file.messages.map(({ message }) => message));
    return { messages, usedFolder: stderr.includes("in a real folder"), status, stderr };
  }
  return { repo, ban, lint };
}

const SEEN_BY_OVERLAY = ["fs", "cached"];

test("a rule sees the index however it reads, in a real folder only if the overlay cannot show it", (t) => {
  const { repo, ban, lint } = createBanningRepo(t);
  ban("second", repo.stage);
  repo.stage({ "src/a.js": "first();\nsecond();\n" });
  ban("first");
  const state = () => repo.git("status", "--porcelain=v2", "--ignored");
  const before = state();
  for (const reader of Object.keys(READERS)) {
    const { messages, usedFolder } = lint(reader, ["--staged"]);
    const right = { reader, messages: [`second in ${repo.dir}`], usedFolder: !SEEN_BY_OVERLAY.includes(reader) };
    assert.deepEqual({ reader, messages, usedFolder }, right);
  }
  assert.equal(state(), before);

  const { status, stderr } = lint("git", ["--staged"], { env: { TMPDIR: repo.path("src/a.js") }, mayFail: true });
  assert.match(stderr, /Cannot show the new side/);
  assert.equal(status, 2);
});

test("the old side is shown too, so a call that the change bans is new", (t) => {
  const { repo, ban, lint } = createBanningRepo(t);
  repo.commit({ "src/a.js": "second();\n" });
  ban("second", repo.stage);
  repo.stage({ "src/a.js": "second();\nother();\n" });
  for (const reader of ["cached", "worker", "git"]) {
    const { messages, stderr } = lint(reader, ["--staged", "--scope", "introduced"]);
    assert.deepEqual(messages, [`second in ${repo.dir}`], reader);
    assert.doesNotMatch(stderr, /new side in a real folder/, "the new side equals the disk");
  }
});

test("a rule follows a link to where the index has it lead", { skip: process.platform === "win32" }, (t) => {
  const rule = `const { readFileSync } = require("node:fs");
    exports.create = (context) => ({ Program: (node) => context.report(node, readFileSync("link.txt", "utf8")) });`;
  const { repo, lint } = createBanningRepo(t, { ...RULES, "rules/link.cjs": rule, staged: "staged", other: "other" });
  symlinkSync("staged", repo.path("link.txt"));
  repo.git("add", "link.txt");
  repo.stage({ "src/a.js": "first();\n" });
  rmSync(repo.path("link.txt"));
  symlinkSync("other", repo.path("link.txt"));
  assert.deepEqual(lint("link", ["--staged"]).messages, ["staged"]);
});

test("a worker needs no real folder while the side has the same in what it read", (t) => {
  const { repo, lint } = createBanningRepo(t);
  repo.stage({ "src/a.js": "first();\n" });
  repo.write({ "src/a.js": "", "notes.txt": "" });
  const { messages, usedFolder } = lint("worker", ["--staged"]);
  assert.deepEqual({ messages, usedFolder }, { messages: [`first in ${repo.dir}`], usedFolder: false });
});

test("the config and its rules are the working tree's in a real folder too, even if they were never added", (t) => {
  const { repo, lint } = createBanningRepo(t, { "eslint.config.cjs": "throw new Error('the stored config ran');" });
  repo.stage({ "src/a.js": "first();\n" });
  repo.write({ ...RULES, "banned/first.js": null });
  const { messages, usedFolder } = lint("git", ["--staged"]);
  assert.deepEqual({ messages, usedFolder }, { messages: [`first in ${repo.dir}`], usedFolder: true });
});

test("a rule that only a comment turns on sees the index, in a repository below a folder named .yarn", (t) => {
  const config = RULES["eslint.config.cjs"].replace(`"own/rule": 2`, "");
  const { repo, ban, lint } = createBanningRepo(t, { ...RULES, "eslint.config.cjs": config });
  repo.stage({ "src/a.js": "/* eslint own/rule: 2 */\nfirst();\nsecond();\n" });
  ban("second");
  const cwd = createFolder(t).path(".yarn/repository");
  mkdirSync(path.dirname(cwd));
  renameSync(repo.dir, cwd);
  assert.deepEqual(lint("fs", ["--staged"], { cwd }).messages, [`first in ${cwd}`]);
});

test("a config may import a package that only a loader in NODE_OPTIONS resolves", (t) => {
  const repo = createRepo(t, {
    "loader.mjs": `export const resolve = (name, context, next) =>
      name === "virtual" ? { url: "data:text/javascript,export default 'no-debugger'", shortCircuit: true } : next(name);`,
    "eslint.config.mjs": `import id from "virtual"; export default [{ rules: { [id]: 2 } }];`,
  });
  repo.stage({ "a.js": "debugger;\n" });
  const env = { NODE_OPTIONS: "--no-warnings --experimental-loader ./loader.mjs" };
  const { status, stdout, stderr } = repo.hunklint(["--staged"], { env });
  assert.match(stdout, /a\.js:1:1.*no-debugger/, stderr);
  assert.equal(status, 1);
});
