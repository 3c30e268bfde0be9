import path from "node:path";
import type { MessagePort } from "node:worker_threads";
import { createConfigLoader } from "../../config";
import { runJob } from "../run-job";
import type { Reply, Request, WorkerData } from "./messages";

/** Lints what the main thread sends. Whatever fails here is done again there, which is where errors are told. */
export async function serveJobs(port: MessagePort, { settings, firstPath }: WorkerData): Promise<void> {
  const configs = createConfigLoader(settings.config);
  await configs.configFor(path.join(settings.config.root, firstPath));
  port.on("message", async ({ id, job }: Request) => {
    try {
      const result = await runJob(job, settings, configs);
      // How deep is too deep can depend on the thread's stack.
      port.postMessage({ id, result: "refused" in result ? undefined : result } satisfies Reply);
    } catch {
      port.postMessage({ id } satisfies Reply);
    }
  });
  port.postMessage({} satisfies Reply);
}
