// Where daemons live, how many there may be, and what the user learns when one is replaced.
import assert from "node:assert/strict";
import { chmodSync, mkdirSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import path from "node:path";
import { test } from "node:test";
import { daemonHistories, entryFor, listDaemons } from "../../../src/client/daemon";
import { connect, socketFolderIn } from "../../../src/client/daemon/registry";
import { Channel } from "../../../src/protocol/messages";
import { isRunning, outcomeOf, ownDaemons, until } from "../../support/daemon";
import { CLI, configWith, createRepo } from "../../support/repo";

const onPosix = { skip: process.platform === "win32" && "it needs sockets" };

function setUp(t, files = {}) {
  const daemons = ownDaemons(t);
  const repo = createRepo(t, { "eslint.config.mjs": configWith({ semi: 2 }), ...files });
  repo.git("config", "hunklint.workAhead", "false");
  repo.stage({ "a.js": "a\n" });
  const run = (args, env = {}) => repo.hunklint(args, { env: { ...daemons.env, ...env } });
  return { ...daemons, repo, run };
}

test(
  "a temporary path too long for a socket still gives a daemon, and one line says when there can be none",
  onPosix,
  (t) => {
    const { run, folder } = setUp(t);
    const env = { TMPDIR: path.join(folder, "x".repeat(100)) };
    mkdirSync(env.TMPDIR);
    const { stderr } = run(["--staged", "--daemon", "--debug"], env);
    const stopped = run(["daemon", "stop"], env).stdout;
    rmSync(socketFolderIn(env), { recursive: true });
    assert.match(stderr, /using the daemon/);
    assert.equal(stopped, "Stopped 1 daemon.\n");

    chmodSync(env.TMPDIR, 0o777);
    const without = run(["--staged", "--daemon"], env);
    assert.equal(without.status, 1);
    assert.match(without.stderr, /^This run had no daemon, because there is no private folder .* Set TMPDIR .*\n$/);
  },
);

test("a daemon that is replaced again and again says why, once in a run and in its status", (t) => {
  const { repo, run, env } = setUp(t);
  const said = ["A", "A", "B", "C", "D"].map((zone) => run(["--staged", "--daemon"], { TZ: `Etc/${zone}` }).stderr);
  assert.deepEqual(said, [
    "",
    "",
    "",
    "",
    "The daemon was replaced in 3 runs in a row, the last time because TZ changed.\n",
  ]);
  assert.match(
    run(["daemon", "status"]).stdout,
    /\n {2}warm for 1 of 5 recent runs; last replaced because TZ changed\n$/,
  );
  assert.deepEqual(daemonHistories(repo.dir, env), [
    { project: repo.dir, runs: 5, warmRuns: 1, replacedInARow: 3, lastCause: "TZ changed" },
  ]);
});

test("daemons are bounded by their memory together, and the one used longest ago goes first", async (t) => {
  const names = ["p", "q", "r"];
  const files = names.flatMap((name) => [
    [`${name}/package.json`, "{}"],
    [`${name}/eslint.config.mjs`, `globalThis.ballast = Buffer.alloc(300 * 2 ** 20, 1); ${configWith({ semi: 2 })}`],
  ]);
  const { repo, run, pids, env } = setUp(t, Object.fromEntries(files));
  repo.stage(Object.fromEntries(names.map((name) => [`${name}/a.js`, "a\n"])));
  const [p, q, , r] = ["p", "q", "p", "r"].map((name) => {
    const { stderr } = run(["--staged", "--daemon", "--debug", name], { HUNKLINT_DAEMON_TOTAL_MEMORY_MB: "950" });
    return Number(/daemon with pid (\d+)/.exec(stderr)[1]);
  });
  await until(() => !isRunning(q), "one daemon ends");
  assert.deepEqual(new Set(pids()), new Set([p, r]));
  assert.equal(daemonHistories(repo.dir, env)[1].lastCause, "all daemons together used more than 950 MB");
});

/** Answers as the daemon of 3534e38 does, which ignores all other messages. `leaves` is whether it unlists itself. */
async function startOldDaemon(t, repo, env, { leaves }) {
  // Its entry needs the id of a process that may be ended.
  const { pid } = repo.start("sleep", ["600"]);
  const { file } = entryFor(socketFolderIn(env), repo.dir, repo.dir, pid);
  const heard = [];
  const server = createServer((socket) => {
    const client = new Channel(socket);
    client.onMessage = (message) => {
      heard.push(message);
      if (message.type === "status")
        client.send({ type: "status", project: repo.dir, memoryBytes: 2 ** 20, idleMs: 0 });
      if (message.type !== "open") return;
      if (leaves) server.close();
      client.send({ type: "stale", reason: "hunklint changed" });
    };
  });
  await new Promise((resolve) => server.listen(file, resolve));
  t.after(() => (server.close(), isRunning(pid) && process.kill(pid)));
  return { heard, pid };
}

test("a daemon of release 3534e38 is replaced cleanly, and that release can end ours", onPosix, async (t) => {
  const { repo, env, sockets } = setUp(t);
  const run = (...args) => outcomeOf(repo.start(process.execPath, [CLI, ...args], { env }));
  const { heard, pid } = await startOldDaemon(t, repo, env, { leaves: true });
  assert.equal((await run("daemon", "status")).stdout, `pid ${pid}  ${repo.dir}  1 MB  idle 0 s\n`);
  const { status, stderr } = await run("--staged", "--daemon", "--debug");
  assert.equal(status, 1);
  assert.match(stderr, /restarting the daemon: hunklint changed\n(.*\n)*.*using the daemon/);
  assert.deepEqual(
    heard.map(({ type }) => type),
    ["status", "open"],
  );
  const { setup, startedWith } = heard[1];
  assert.deepEqual([setup.config.cwd, startedWith["the project"]], [repo.dir, `${repo.dir}\0${repo.dir}`]);

  const [ours] = listDaemons(sockets);
  const connection = await connect(ours);
  connection.send({ type: "open", setup, startedWith: { ...startedWith, hunklint: "/old/dist/host-process.js" } });
  const answer = await new Promise((resolve) => (connection.onMessage = resolve));
  assert.deepEqual(answer, { type: "stale", reason: "hunklint changed" });
  await until(() => !isRunning(ours.pid), "ours ends");
});

test("no run replaces a daemon twice", onPosix, async (t) => {
  const { repo, env } = setUp(t);
  await startOldDaemon(t, repo, env, { leaves: false });
  const { status, stderr } = await outcomeOf(
    repo.start(process.execPath, [CLI, "--staged", "--daemon", "--debug"], { env }),
  );
  assert.deepEqual(
    [status, stderr.match(/restarting the daemon|no daemon/g)],
    [1, ["restarting the daemon", "no daemon"]],
  );
});
