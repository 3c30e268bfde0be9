// Daemons that belong to one test: their sockets are in a temporary folder of its own, and they end with it.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { listDaemons, tellAll } from "../../src/client/daemon";

export function isRunning(pid) {
  try {
    process.kill(pid, 0);
    // Where nothing collects orphans, as in a container, a process that has ended stays listed.
    return !existsSync("/proc/self") || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

/** Waits for something that must happen. The limit only keeps a broken build from hanging the tests. */
export async function until(isTrue, what) {
  for (const deadline = Date.now() + 60_000; !(await isTrue()); await setTimeout(20)) {
    if (Date.now() > deadline) throw new Error(`This never happened: ${what}.`);
  }
}

/** Pass `env` to every command that should use these daemons. */
export function ownDaemons(t) {
  const folder = mkdtempSync(path.join(tmpdir(), "hd-"));
  const sockets = path.join(folder, `hunklint-${process.getuid?.() ?? "user"}`, "daemons");
  const seen = new Set<number>();
  function pids() {
    const names = existsSync(sockets) ? readdirSync(sockets) : [];
    const listed = names.flatMap((name) => /-(\d+)$/.exec(name)?.[1] ?? []).map(Number);
    for (const pid of listed) seen.add(pid);
    return listed.filter(isRunning);
  }
  t.after(async () => {
    for (const pid of pids()) process.kill(pid, "SIGKILL");
    await until(() => ![...seen].some(isRunning), "every daemon ends");
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  });
  /** Waits until a daemon has looked at what git last did in the repository, and has done any work ahead. */
  function settled(repo, { mayEnd = false } = {}) {
    const timeOf = (name) => statSync(repo.path(".git", name), { throwIfNoEntry: false })?.ctimeMs ?? 0;
    const changedAt = Math.max(...["index", "HEAD", "ORIG_HEAD"].map(timeOf));
    return until(async () => {
      const replies = (await tellAll(listDaemons(sockets), { type: "status" })).map(({ reply }) => Object(reply));
      if (mayEnd && !replies.some((one) => one.watch || one.isWorkingAhead)) return true;
      return replies.some(({ watch }) => watch?.lookedAt > changedAt) && !replies.some((one) => one.isWorkingAhead);
    }, "the daemon has looked at the index");
  }
  return { env: { TMPDIR: folder, TEMP: folder }, folder, sockets, pids, settled };
}

/** What a program that was started with `repo.start` ends with. */
export async function outcomeOf(child) {
  const [stdout, stderr] = [child.stdout, child.stderr].map(async (stream) => (await stream.toArray()).join(""));
  const status = await new Promise((resolve) => child.on("close", resolve));
  return { status, stdout: await stdout, stderr: await stderr };
}
