import { readdirSync, statSync } from "node:fs";
import path from "node:path";
import { Worker } from "node:worker_threads";
import type { FromMainThread, Launch, SharedFlags, ToMainThread } from "../../client/daemon";
import { serve } from "../../host/server";
import { prepareGuards, startGuarding, stopGuarding } from "../../host/view";

/** Tells this build of hunklint from one that is later installed in its place, and this folder from a new one. */
function stampOfSurroundings(project: string): string {
  const files = readdirSync(__dirname).map((name) => statSync(path.join(__dirname, name)));
  const { ino, birthtimeMs } = statSync(project);
  return JSON.stringify([ino, birthtimeMs, ...files.map(({ ino, size, mtimeMs }) => [ino, size, mtimeMs])]);
}

const sharedNumber = () => new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));

/** Starts the thread that listens. Returns the function that lints for it, on this thread. */
export function openDaemon(launch: Launch): () => void {
  const flags: SharedFlags = { isCancelled: sharedNumber(), isServing: sharedNumber() };
  const listener = new Worker(require.resolve("../daemon-listener"), { workerData: { launch, flags }, execArgv: [] });
  listener.on("error", () => process.exit(1));
  const stamp = stampOfSurroundings(launch.project);
  const send = (message: FromMainThread) => listener.postMessage(message);

  return () => {
    prepareGuards();
    const { onMessage, afterRun } = serve({
      send,
      daemon: {
        isCancelled: () => Atomics.load(flags.isCancelled, 0) === 1,
        log: (line) => send({ type: "note", line }),
      },
    });

    async function handle(message: ToMainThread): Promise<void> {
      if (message.type === "exit") process.exit(0);
      if (message.type === "run-ended") return afterRun();
      if (message.type === "ask") return onMessage(message);
      stopGuarding();
      const risk = message.ahead && startGuarding({ root: launch.root, ...message.ahead });
      if (risk) return send({ type: "declined", reason: risk });
      if (stampOfSurroundings(launch.project) === stamp) return onMessage(message);
      send({ type: "stale", reason: "hunklint or the project's folder was replaced" });
    }

    listener.on("message", (message: ToMainThread) => {
      Atomics.add(flags.isServing, 0, 1);
      void handle(message).finally(() => Atomics.sub(flags.isServing, 0, 1));
    });
  };
}
