import assert from "node:assert/strict";
import { existsSync, rmSync, statSync } from "node:fs";
import path from "node:path";
import { describe, test } from "node:test";
import { isRunning, outcomeOf, ownDaemons, until } from "../../support/daemon";
import { CLI, configWith } from "../../support/repo";
import { createHookedRepo } from "../hook/support";

/** In a daemon, a run stops at the stage that `.git/stall` names, and says so in `.git/stalled`. */
const CONFIG = `
const fs = require("node:fs");
// Only a daemon has the null device for its input and its output.
const isDaemon = [0, 1].every((descriptor) => fs.fstatSync(descriptor).isCharacterDevice());
function stall(stage) {
  if (!isDaemon || !fs.existsSync(".git/stall")) return;
  const [wanted, how] = fs.readFileSync(".git/stall", "utf8").split(" ");
  if (wanted !== stage) return;
  fs.writeFileSync(".git/stalled", "");
  if (how === "sleeping") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60_000);
  for (const end = Date.now() + 60_000; Date.now() < end; );
}
stall("config");
console.log("config says hello");
const spy = { create: ({ sourceCode }) => ({
  Program: () => stall(sourceCode.text.includes("fresh;") ? "fixing" : "linting"),
  DebuggerStatement: () => console.log("saw", sourceCode.text.trim()),
}) };
module.exports = [{ plugins: { p: { rules: { spy } } }, rules: { "p/spy": 2, semi: 2, "no-debugger": 2 } }];
`;

const onPosix = { skip: process.platform === "win32" && "it sends signals" };

function setUp(t, files = {}) {
  const daemons = ownDaemons(t);
  const { env } = daemons;
  const repo = createHookedRepo(t, { "a.js": "old;\n", "eslint.config.mjs": "", ...files });
  repo.commit({ "eslint.config.mjs": null, "eslint.config.cjs": CONFIG });
  assert.equal(repo.hunklint(["install", "--daemon"]).status, 0);
  const run = (args, more = {}) => repo.hunklint(args, { env: { ...env, ...more } });
  const start = (args) => repo.start(process.execPath, [CLI, ...args], { env });
  const stalled = () => until(() => existsSync(repo.path(".git/stalled")), "the daemon stalls");
  return { ...daemons, repo, run, start, stalled };
}

const resultOf = ({ status, stdout, stderr }) => ({ status, stdout, stderr });

describe("the daemon", { concurrency: 3 }, () => {
  test("stays warm, prints what a fresh process prints, and is shown and stopped by its commands", async (t) => {
    const { repo, run, pids, sockets } = setUp(t);
    assert.match(run(["daemon", "status"]).stdout, /^No daemon/);
    const seen = ["debugger; // 1\n", "debugger; // 2\n"].map((text) => {
      repo.stage({ "a.js": text });
      const warm = resultOf(run(["--staged", "--daemon"]));
      assert.deepEqual(warm, resultOf(run(["--staged"])));
      assert.equal(warm.stderr, `config says hello\nsaw ${text}`);
      return pids();
    });
    const [[pid]] = seen;
    assert.deepEqual(seen, [[pid], [pid]]);
    if (process.platform !== "win32") assert.equal(statSync(sockets).mode & 0o077, 0);
    const { stdout } = run(["daemon", "status"]);
    assert.match(stdout, new RegExp(`^pid ${pid} .* \\d+ MB +idle \\d+ s\\n  warm for 1 of 2 recent runs\\n$`));
    assert.ok(stdout.includes(repo.dir));
    assert.equal(run(["daemon", "stop"]).stdout, "Stopped 1 daemon.\n");
    await until(() => !isRunning(pid), "it ends");
    assert.match(run(["daemon", "stop"]).stdout, /^No daemon/);
  });

  test("is not used in CI", (t) => {
    const { repo, run, pids } = setUp(t);
    repo.stage({ "a.js": "debugger;\n" });
    assert.equal(run(["--staged", "--daemon"], { CI: "true" }).status, 1);
    assert.deepEqual(pids(), []);
  });

  for (const stage of ["idle", "config", "linting", "fixing"]) {
    for (const signal of ["SIGKILL", "SIGSTOP"]) {
      test(`loses nothing when it gets ${signal} while ${stage}`, onPosix, async (t) => {
        const { repo, env, pids, start, stalled } = setUp(t);
        repo.stage({ "a.js": "old;\nfresh\n" });
        repo.write({ "a.js": "unstaged\n\nold;\nfresh\n", ".git/stall": stage });
        if (stage === "idle") await outcomeOf(start(["--staged", "--daemon"]));
        const commit = () => outcomeOf(repo.start("git", ["commit", "-qm", "work"], { env }));
        const underWay = stage === "idle" ? undefined : commit();
        if (underWay) await stalled();
        const [pid] = pids();
        process.kill(pid, signal);
        const { status, stderr } = await (underWay ?? commit());
        assert.equal(status, 0, stderr);
        assert.equal(repo.committed("a.js"), "old;\nfresh;\n");
        assert.equal(repo.read("a.js"), "unstaged\n\nold;\nfresh;\n");
        await until(() => !isRunning(pid), "the lost daemon ends");
      });
    }
  }

  test("is given up when it waits for something that never comes", async (t) => {
    const { repo, start } = setUp(t);
    repo.stage({ "a.js": "debugger;\n" });
    repo.write({ ".git/stall": "linting sleeping" });
    const { status, stderr } = await outcomeOf(start(["--staged", "--daemon", "--debug"]));
    assert.match(stderr, /no daemon: it stopped answering/);
    assert.equal(status, 1);
  });

  test("leaves a second client to itself while busy, and Ctrl-C cancels the first", onPosix, async (t) => {
    const { repo, pids, start, stalled } = setUp(t);
    repo.stage({ "a.js": "debugger;\n" });
    repo.write({ ".git/stall": "linting" });
    const first = start(["--staged", "--daemon"]);
    await stalled();
    const [pid] = pids();
    const second = await outcomeOf(start(["--staged", "--daemon", "--debug"]));
    assert.match(second.stderr, /no daemon: it is busy/);
    assert.equal(second.status, 1);
    assert.match((await outcomeOf(start(["daemon", "status"]))).stdout, /linting now/);
    first.kill("SIGINT");
    await until(() => !isRunning(pid), "the cancelled daemon ends");
  });

  test("gives clients at the same time their own verdicts and logs, and only one stays", async (t) => {
    const { repo, pids, start } = setUp(t);
    const names = ["b.js", "c.js", "d.js"];
    repo.write(Object.fromEntries(names.map((name) => [name, `debugger; // ${name}\n`])));
    for (let round = 0; round < 2; round++) {
      const outcomes = await Promise.all(names.map((name) => outcomeOf(start(["--daemon", "-f", "json", name]))));
      outcomes.forEach(({ stdout, stderr }, index) => {
        assert.deepEqual(
          JSON.parse(stdout).map(({ filePath }) => path.basename(filePath)),
          [names[index]],
        );
        assert.deepEqual(stderr.match(/saw .*/g), [`saw debugger; // ${names[index]}`]);
      });
      await until(() => pids().length === 1, "one daemon is left");
    }
  });

  for (const [when, env] of [
    ["it has been idle", { HUNKLINT_DAEMON_IDLE_MINUTES: "0.001" }],
    ["it holds too much memory", { HUNKLINT_DAEMON_MEMORY_MB: "1" }],
    ["its project is gone", undefined],
  ]) {
    test(`exits when ${when}`, onPosix, async (t) => {
      const { repo, run } = setUp(t);
      repo.stage({ "a.js": "fine;\n" });
      const [, pid] = /daemon with pid (\d+)/.exec(run(["--staged", "--daemon", "--debug"], env).stderr);
      if (!env) rmSync(repo.dir, { recursive: true });
      await until(() => !isRunning(Number(pid)), "it ends");
    });
  }
});

test("a slow hook says once that there is a daemon", (t) => {
  const slow = `await new Promise((resolve) => setTimeout(resolve, Number(process.env.NAP))); ${configWith({ semi: 2 })}`;
  const repo = createHookedRepo(t, { "eslint.config.mjs": slow });
  repo.write({ ".git/hunklint-daemon-hint": null });
  const said = ["a.js", "b.js"].map((name) => {
    repo.stage({ [name]: "a;\n" });
    return repo.commitChecked([], { env: { NAP: "2000" } }).includes("--daemon");
  });
  assert.deepEqual(said, [true, false]);
});
