import Module from "node:module";
import type { Host, HostEvents, HostSetup } from "../../protocol/messages";
import { Service } from "./service";

/** Turns this process into a project's host, which costs no start-up. A process can be one only once. */
export function hostInThisProcess(setup: HostSetup, events: HostEvents): Host {
  const [folderBefore, argvBefore] = [process.cwd(), process.argv];
  process.chdir(setup.config.cwd);
  Object.assign(process.env, setup.env);
  // Node reads NODE_PATH when it starts, and again when this is called.
  (Module as unknown as { _initPaths(): void })._initPaths();
  const service = new Service(setup, { outlivesRun: false });
  return {
    ask: (request) => service.answer(request, events.jobDone),
    async close() {
      process.chdir(folderBefore);
      process.argv = argvBefore;
    },
  };
}
