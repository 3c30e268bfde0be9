// Node never forgets an ES module. It loads one afresh only under a new URL, so a hook adds a query to each.
import Module from "node:module";
import { fileURLToPath } from "node:url";
import { MessageChannel, receiveMessageOnPort, type MessagePort } from "node:worker_threads";
import { registerModuleHooks } from "../../../shared/module-hooks";
import { isBelow } from "../overlay/paths";
import { packageOf } from "../packages";

/** How often each package has been forgotten, by its folder. The project's own code goes by `undefined`. */
export type Generations = ReadonlyMap<string | undefined, number>;

interface Resolved {
  url: string;
}

type Resolve<Result> = (specifier: string, context: { conditions: Iterable<string> }) => Result;

let generations: Generations;
/** In the hooks' thread the end that receives, and in the host's the end that sends. */
let port: MessagePort | undefined;

function inItsGeneration(resolved: Resolved): Resolved {
  if (!resolved.url.startsWith("file:")) return resolved;
  const file = fileURLToPath(resolved.url);
  const generation = generations.get(packageOf(file)?.folder);
  if (!generation || isBelow(file, __dirname)) return resolved;
  const url = new URL(resolved.url);
  url.searchParams.set("hunklint", String(generation));
  return { ...resolved, url: url.href };
}

/** What the hooks' thread runs, in a Node that has no `registerHooks`. */
export const moduleHooks = {
  initialize: (given: MessagePort): void => void (port = given),
  async resolve(...[specifier, context, next]: [...Parameters<Resolve<unknown>>, Resolve<Promise<Resolved>>]) {
    for (let received; (received = receiveMessageOnPort(port!));) generations = received.message;
    return inItsGeneration(await next(specifier, context));
  },
};

function addHook(): void {
  const { registerHooks } = Module as unknown as { registerHooks?(hooks: object): void };
  if (registerHooks) {
    return registerHooks({
      resolve(...[specifier, context, next]: [...Parameters<Resolve<unknown>>, Resolve<Resolved>]) {
        const resolved = next(specifier, context);
        return [...context.conditions].includes("import") ? inItsGeneration(resolved) : resolved;
      },
    });
  }
  const { port1, port2 } = new MessageChannel();
  const bundle = JSON.stringify(__filename);
  const source = `import { createRequire } from "node:module"; export const { initialize, resolve } = createRequire(${bundle})(${bundle}).moduleHooks;`;
  registerModuleHooks(`data:text/javascript,${encodeURIComponent(source)}`, {
    data: port2,
    transferList: [port2 as never],
  });
  port = port1;
}

let hasHook = false;

/** From now on an import gives the module of its package's generation. */
export function importInGenerations(given: Generations): void {
  generations = given;
  if (!hasHook) addHook();
  hasHook = true;
  port?.postMessage(given);
}
