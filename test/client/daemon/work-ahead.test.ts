import assert from "node:assert/strict";
import { readdirSync, statSync, writeFileSync } from "node:fs";
import { getPriority, setPriority } from "node:os";
import { describe, test } from "node:test";
import { isRunning, until } from "../../support/daemon";
import { createSpiedRepo } from "./support";

/** After one commit through the hook, which starts the daemon. */
function warmRepo(t, files = {}) {
  const spied = createSpiedRepo(t, { "a.js": "debugger;\n", ...files });
  spied.repo.stage({ "first.js": "first;\n" });
  assert.equal(spied.commit().status, 0);
  spied.takeDiary();
  return spied;
}

const stampsIn = (folder) =>
  readdirSync(folder, { recursive: true }).map((name) => `${name} ${statSync(`${folder}/${name}`).ctimeMs}`);

function mayRaisePriority() {
  const usual = getPriority();
  try {
    setPriority(usual - 1);
    setPriority(usual);
    return true;
  } catch {
    return false;
  }
}

describe("working ahead", { skip: process.platform === "win32" && "it sends signals" }, () => {
  test("lints both sides and the fixes, writes nothing, and decides no verdict", async (t) => {
    const { repo, commit, settled, takeDiary, config, pids } = warmRepo(t);
    repo.stage({ "a.js": "debugger;\nfresh\n" });
    const before = stampsIn(repo.dir);
    await settled();
    assert.deepEqual(stampsIn(repo.dir), before);
    assert.ok(takeDiary().includes("a.js"));
    assert.equal(commit().status, 0);
    assert.deepEqual([takeDiary(), repo.committed("a.js")], [[], "debugger;\nfresh;\n"]);

    // A stale daemon warms itself again.
    repo.commit({ "eslint.config.cjs": config("// edited") });
    repo.stage({ "b.js": "debugger;\n" });
    await settled();
    assert.deepEqual([takeDiary(), pids().length], [["config", "b.js"], 1]);
    assert.deepEqual([commit().status, takeDiary()], [1, []]);

    // What changes after the pause counts.
    repo.stage({ "b.js": "debugger; // again\n" });
    await settled();
    repo.write({ "level.cjs": "module.exports = 0;\n" });
    assert.equal(commit().status, 0);
  });

  test("does not start on git's own doing, on code that the config loads, or when it is turned off", async (t) => {
    const { repo, settled, takeDiary, config, note, pids } = warmRepo(t);
    const [pid] = pids();
    process.kill(pid, "SIGSTOP");
    repo.git("checkout", "-qb", "fetched");
    repo.commit({ "eslint.config.cjs": config("// fetched"), "theirs.js": "theirs;\n" });
    repo.commit({ "more.js": "more;\n" });
    repo.git("checkout", "-q", "main");
    const many = Object.fromEntries(Array.from({ length: 101 }, (_, at) => [`many/${at}.js`, "many;\n"]));
    const deeds = {
      "a checkout that carries a staged file along": () => {
        repo.stage({ "mine.js": "mine;\n" });
        repo.git("checkout", "-q", "fetched");
        repo.git("update-index", "--force-write-index");
      },
      "a soft reset": () => repo.git("reset", "-q", "--soft", "HEAD~1"),
      "a merge that stashes a staged file and stages it again": () => {
        repo.git("checkout", "-qf", "--detach", "main");
        repo.stage({ "stashed.js": "stashed;\n" });
        repo.git("merge", "-q", "--autostash", "fetched");
      },
      "a cherry-pick": () => {
        repo.git("checkout", "-qf", "main");
        repo.git("cherry-pick", "--no-commit", "fetched@{1}");
        repo.stage({ "picked.js": "picked;\n" });
      },
      "a module of the config": () => {
        repo.git("reset", "-q", "--hard");
        repo.stage({ "level.cjs": `${note('"level"')} module.exports = 1;\n`, "b.js": "b;\n" });
      },
      "a new config": () => {
        repo.git("reset", "-q", "--hard");
        repo.stage({ "inner/eslint.config.cjs": `${note('"inner"')} module.exports = [];\n`, "inner/c.js": "c;\n" });
      },
      "a huge change": () => (repo.git("reset", "-q", "--hard"), repo.stage(many)),
      "the setting": () => {
        repo.git("reset", "-q", "--hard");
        repo.git("config", "hunklint.workAhead", "false");
        repo.stage({ "d.js": "d;\n" });
      },
    };
    for (const [name, deed] of Object.entries(deeds)) {
      // On a slow machine the daemon could rightly start between two steps of one deed.
      process.kill(pid, "SIGSTOP");
      deed();
      process.kill(pid, "SIGCONT");
      await settled();
      assert.deepEqual(takeDiary(), [], name);
    }
    repo.git("config", "--unset", "hunklint.workAhead");
    repo.stage({ "e.js": "e;\n" });
    await settled();
    assert.ok(takeDiary().includes("e.js"));
  });

  test("does not load a staged file that only a newer config names", async (t) => {
    const { repo, config, note, pids, takeDiary, peekAtDiary } = warmRepo(t);
    repo.commit({ "eslint.config.cjs": config('require("./later.cjs");'), "later.cjs": "" });
    repo.stage({ "later.cjs": note('"fetched code"'), "b.js": "b;\n" });
    await until(() => peekAtDiary().length > 0 && pids().length === 0, "the daemon ends");
    assert.deepEqual(takeDiary(), ["config"]);
  });

  test("is not believed if a file appeared while it ran", async (t) => {
    const { repo, config, commit, stall, settled, peekAtDiary, takeDiary } = createSpiedRepo(t);
    const probe = 'if (require("node:fs").existsSync("flag.js")) report({ node, message: "flagged" });';
    repo.commit({ "eslint.config.cjs": config("", probe) });
    repo.stage({ "a.js": "a;\n" });
    assert.equal(commit().status, 0);
    takeDiary();
    writeFileSync(stall, "spin");
    repo.stage({ "b.js": "stall;\n" });
    await until(() => peekAtDiary().includes("b.js"), "it works ahead");
    // It is not staged, so the commit's side lacks it, as did the side that the daemon last checked.
    repo.write({ "flag.js": "" });
    writeFileSync(stall, "");
    await settled();
    assert.equal(commit().status, 0);
  });

  test("runs at low priority, and gives way to a commit", async (t) => {
    const { repo, commit, stall, pids, peekAtDiary, takeDiary, env } = warmRepo(t);
    const [pid] = pids();
    writeFileSync(stall, "spin");
    repo.stage({ "b.js": "stall;\n", "c.js": "debugger;\n" });
    await until(() => peekAtDiary().includes("b.js"), "it works ahead");
    assert.match(repo.hunklint(["daemon", "status"], { env }).stdout, /\(working ahead\)/);
    if (mayRaisePriority()) assert.equal(getPriority(pid), 10);

    // The job that is under way is awaited, and none after it is started.
    repo.git("config", "hunklint.workAhead", "false");
    repo.stage({ "c.js": "mended;\n" });
    const committing = repo.start("git", ["commit", "-qm", "work"], { env });
    const ended = new Promise((resolve) => committing.on("close", resolve));
    await new Promise((resolve) => committing.stderr.on("data", (text) => /: config /.test(text) && resolve()));
    await until(() => getPriority(pid) === getPriority(), "it has its priority back");
    writeFileSync(stall, "");
    assert.equal(await ended, 0);
    if (mayRaisePriority()) assert.deepEqual([takeDiary(), pids()], [["b.js", "c.js"], [pid]]);

    // A job that does not end is cut short.
    repo.git("config", "--unset", "hunklint.workAhead");
    writeFileSync(stall, "spin");
    repo.stage({ "d.js": "stall;\n" });
    await until(() => peekAtDiary().includes("d.js"), "it works ahead again");
    repo.stage({ "d.js": "debugger;\n" });
    assert.equal(commit().status, 1);
    await until(() => !isRunning(pid), "the stalled daemon ends");
  });
});

test("working ahead does not start where Node preloads a file of the repository", async (t) => {
  const { repo, env, note, settled, takeDiary } = createSpiedRepo(t, { "preload.cjs": "" });
  repo.stage({ "a.js": "a;\n" });
  repo.commitChecked([], { env: { ...env, NODE_OPTIONS: "--require ./preload.cjs" } });
  takeDiary();
  repo.stage({ "preload.cjs": note('"fetched code"'), "b.js": "b;\n" });
  await settled();
  assert.deepEqual(takeDiary(), []);
});
