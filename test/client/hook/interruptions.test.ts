import assert from "node:assert/strict";
import { once } from "node:events";
import { cpSync, existsSync, readdirSync, rmSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { CLI, createFolder } from "../../support/repo";
import { createHookedRepo } from "./support";

const STAGED = { "a.js": "a()\n", "b.js": "b()\n" };
const WORKING = { "a.js": "a()\nunstaged()\n", "b.js": "b()\n" };
const FILES = Object.keys(STAGED);
const fixed = (text) => text.replace("\n", ";\n");

function partlyStaged(t, files = {}) {
  const repo = createHookedRepo(t, files);
  repo.stage(STAGED);
  repo.write(WORKING);
  return repo;
}

/** Commits in a process group of its own, and waits until every process that shares its output has gone. */
async function commitInGroup(repo, env) {
  const NODE_OPTIONS = `--require ${JSON.stringify(path.join(__dirname, "fixtures/interrupt.cjs"))}`;
  const commit = repo.start("git", ["commit", "-qm", "work"], { detached: true, env: { NODE_OPTIONS, ...env } });
  const [stderr] = await Promise.all([commit.stderr.toArray(), once(commit, "close")]);
  return { status: commit.exitCode, signal: commit.signalCode, stderr: stderr.join("") };
}

function assertOldOrNew(repo) {
  const staged = repo.git("show", ...FILES.map((file) => `:${file}`));
  const whole = [(text) => text, fixed].map((form) => Object.values(STAGED).map(form).join(""));
  assert.ok(whole.includes(staged), `the index is half changed: ${staged}`);
  for (const [file, text] of Object.entries(WORKING)) assert.ok([text, fixed(text)].includes(repo.read(file)), file);
  assert.deepEqual(readdirSync(repo.dir).sort(), [".git", ...FILES, "eslint.config.mjs"]);
}

/** `EVERY_STEP=1` tries each harm at every step. By default each is tried on either side of the steps that matter. */
const HARMS = {
  SIGKILL: [
    /^spawn .*update-index/,
    /^openSync .*index\.lock/,
    /^renameSync .*index$/,
    /^fsyncSync/,
    /^renameSync .*b\.js/,
  ],
  SIGINT: [/^spawn .*cat-file/, /^spawn .*update-index/, /^renameSync .*index$/, /^fsyncSync/],
  ENOSPC: [/^copyFileSync/, /^renameSync .*index$/, /^fsyncSync/],
};

test("whatever stops the hook, everything is old or new, and the next commit works", async (t) => {
  const repo = partlyStaged(t);
  const saved = createFolder(t);
  cpSync(repo.dir, saved.path("repo"), { recursive: true });
  assert.equal((await commitInGroup(repo, { STEP_LOG: saved.path("steps") })).status, 0);
  const steps = saved.read("steps").trimEnd().split("\n");

  for (const [harm, patterns] of Object.entries(HARMS)) {
    const chosen = patterns.map((pattern) => steps.findIndex((step) => pattern.test(step)));
    for (const at of process.env.EVERY_STEP ? steps.keys() : chosen) {
      await t.test(`${harm} at step ${at}, ${steps[at].split(" ", 3).join(" ").replaceAll(repo.dir, "")}`, async () => {
        rmSync(repo.dir, { recursive: true });
        cpSync(saved.path("repo"), repo.dir, { recursive: true });
        const { status, signal, stderr } = await commitInGroup(repo, { HARM: harm, HARM_AT: at });
        assert.equal(signal, harm.startsWith("SIG") ? harm : null);
        assert.doesNotMatch(stderr, /^\s+at |fault in hunklint/m);
        assertOldOrNew(repo);

        // No program can release a lock that it is killed with. This one is held for two of the steps.
        const holdsLock = /^(renameSync .*index|unlinkSync .*index\.lock)$/.test(steps[at]);
        const isStranded = harm === "SIGKILL" ? holdsLock : harm === "ENOSPC" && steps[at].startsWith("unlink");
        assert.equal(existsSync(repo.path(".git/index.lock")), isStranded);
        rmSync(repo.path(".git/index.lock"), { force: true });
        if (harm === "SIGINT") assert.doesNotMatch(readdirSync(repo.path(".git")).join(), /hunklint(?!-daemon-hint)/);

        if (status !== 0) repo.commitChecked();
        else if (repo.read("b.js") === WORKING["b.js"]) assert.match(stderr, /b\.js is fixed in the index, but not/);
        assert.deepEqual(FILES.map(repo.committed), Object.values(STAGED).map(fixed));
      });
    }
  }
});

/** A config that runs some code once the change has been listed, with `fs` and `git` at hand. */
function meanwhile(code) {
  const config = `const fs = require("node:fs");
    const git = (...args) => require("node:child_process").execFileSync("git", args);
    // hunklint loads the config afresh to reset such a rule, so the mark is kept outside.
    const create = () => { if (!process.env.HAS_RUN) { process.env.HAS_RUN = "1"; ${code} } return {}; };
    module.exports = [{ plugins: { test: { rules: { act: { create } } } }, rules: { semi: 2, "test/act": 2 } }];`;
  return { "eslint.config.js": config };
}

test("a held index.lock ends in a clean refusal", (t) => {
  const repo = partlyStaged(t, meanwhile('fs.writeFileSync(".git/index.lock", "theirs");'));
  const { status, stderr } = repo.tryCommit();
  assert.equal(status, 1);
  assert.match(stderr, /Cannot stage the fixes: .*index\.lock exists\. Nothing was changed/);
  assert.deepEqual([FILES.map(repo.staged), FILES.map(repo.read)], [STAGED, WORKING].map(Object.values));
  assert.equal(repo.read(".git/index.lock"), "theirs");

  repo.write({ ".git/index.lock": null, "eslint.config.js": null });
  repo.commitChecked();
  assert.equal(repo.committed("a.js"), "a();\n");
});

test("an index.lock that is soon released is waited for", (t) => {
  const code = 'fs.writeFileSync(".git/index.lock", ""); setTimeout(() => fs.rmSync(".git/index.lock"), 400);';
  const repo = partlyStaged(t, meanwhile(code));
  repo.commitChecked();
  assert.equal(repo.committed("a.js"), "a();\n");
});

test("content that is staged during the check is not overwritten", (t) => {
  const repo = partlyStaged(t, meanwhile('git("add", "a.js");'));
  assert.match(repo.tryCommit().stderr, /What is staged for a\.js changed while it was being checked/);
  assert.deepEqual(FILES.map(repo.staged), Object.values(WORKING));
});

test("a file that is saved during the check keeps what was saved", (t) => {
  const repo = partlyStaged(t, meanwhile('fs.appendFileSync("b.js", "saved()\\n");'));
  const { status, stderr } = repo.hunklint(["--fix", "b.js"]);
  assert.deepEqual([status, repo.read("b.js")], [1, "b()\nsaved()\n"]);
  assert.match(stderr, /b\.js did not get .*changed while it was being checked/);
  repo.commitChecked();
  assert.equal(repo.read("b.js"), "b();\nsaved()\nsaved()\n");
});

test("a write that the system cuts short leaves the working file whole", (t) => {
  const large = `a()\n${"// unstaged\n".repeat(3000)}`;
  const repo = partlyStaged(t);
  repo.write({ "a.js": large });
  const limited = ["-c", 'trap "" XFSZ; ulimit -f 16; exec "$@"', "sh", process.execPath, CLI, "--fix"];
  const { status, stderr } = repo.run("sh", limited);
  assert.equal(status, 2);
  assert.match(stderr, /Cannot fix a\.js: it cannot be written \(EFBIG.*Fixed 1 other file/);
  assert.deepEqual(FILES.map(repo.read), [large, "b();\n"]);
});
