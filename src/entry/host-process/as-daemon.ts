import { readdirSync, statSync } from "node:fs";
import path from "node:path";
import { Worker } from "node:worker_threads";
import type { Launch, ToMainThread } from "../../client/daemon";
import { serve } from "../../host/server";
import type { FromHost } from "../../protocol/messages";

/** Tells this build of hunklint from one that is later installed in its place, and this folder from a new one. */
function stampOfSurroundings(project: string): string {
  const files = readdirSync(__dirname).map((name) => statSync(path.join(__dirname, name)));
  const { ino, birthtimeMs } = statSync(project);
  return JSON.stringify([ino, birthtimeMs, ...files.map(({ ino, size, mtimeMs }) => [ino, size, mtimeMs])]);
}

/** Starts the thread that listens. Returns the function that lints for it, on this thread. */
export function openDaemon(launch: Launch): () => void {
  const listener = new Worker(require.resolve("../daemon-listener"), { workerData: launch, execArgv: [] });
  listener.on("error", () => process.exit(1));
  const stamp = stampOfSurroundings(launch.project);
  const send = (message: FromHost) => listener.postMessage(message);

  return () => {
    const { onMessage, afterRun } = serve({ send, outlivesRun: true });
    listener.on("message", (message: ToMainThread) => {
      if (message.type === "exit") process.exit(0);
      else if (message.type === "run-ended") afterRun();
      else if (message.type === "open" && stampOfSurroundings(launch.project) !== stamp) {
        send({ type: "stale", reason: "hunklint or the project's folder was replaced" });
      } else void onMessage(message);
    });
  };
}
