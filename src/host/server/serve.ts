import { inspect } from "node:util";
import { StaleHost, type FromHost, type HostSetup, type Request, type ToHost } from "../../protocol/messages";
import { messageOf, UserError } from "../../shared/errors";
import type { RunBatch } from "./job-batch";
import { JobMemory } from "./job-memory";
import { Service } from "./service";

/** The way to the client, from a host in a process of its own. */
export interface ClientConnection {
  send(message: FromHost): void;
  /** Present for a host that outlives its runs. */
  daemon?: {
    /** Whether the client has gone. */
    isCancelled(): boolean;
    /** Adds a line to the client's `--debug` log. */
    log(line: string): void;
  };
}

class Cancelled extends Error {}

function describe(thrown: unknown): FromHost {
  // Nobody reads this answer. Unlike a failure, it leaves the daemon in use.
  if (thrown instanceof Cancelled) return { type: "answer" };
  if (thrown instanceof StaleHost) return { type: "stale", reason: thrown.message };
  const name = thrown instanceof Error ? thrown.name : "Error";
  const remedy = thrown instanceof UserError ? thrown.remedy : undefined;
  return { type: "failure", failure: { name, message: messageOf(thrown), remedy, stack: inspect(thrown) } };
}

/** A rule can put anything in a suggestion's `data`, such as a function or a node, and only data can be sent. */
function asPlainData(value: unknown, ancestors: unknown[] = []): unknown {
  if (typeof value === "function" || typeof value === "symbol" || ancestors.includes(value)) return undefined;
  if (typeof value !== "object" || value === null || value instanceof Uint8Array) return value;
  const inside = [...ancestors, value];
  if (Array.isArray(value)) return value.map((item) => asPlainData(item, inside));
  const entries = Object.entries(value).filter(([key]) => key !== "parent");
  return Object.fromEntries(entries.map(([key, member]) => [key, asPlainData(member, inside)]));
}

function redirectOutput(onOutput: (message: FromHost & { type: "output" }) => void): void {
  for (const stream of ["stdout", "stderr"] as const) {
    process[stream].write = (chunk: string | Uint8Array, ...rest: unknown[]) => {
      // A copy, because a small Buffer is a view of a large one, which would be sent whole.
      onOutput({ type: "output", stream, bytes: new Uint8Array(Buffer.from(chunk)) });
      const callback = rest.at(-1);
      if (typeof callback === "function") process.nextTick(callback);
      return true;
    };
  }
}

/** Makes this process a host. `onMessage` takes each message of the client, and resolves once it is answered. */
export function serve({ send, daemon }: ClientConnection) {
  const memory = daemon && new JobMemory();
  let setup: HostSetup | undefined;
  let service: Service | undefined;
  /** A config prints when it loads, which is in every run but a daemon's. So a daemon repeats it. */
  const outputOfConfigs: FromHost[] = [];
  let isLoadingConfigs = false;

  redirectOutput((message) => {
    if (isLoadingConfigs) outputOfConfigs.push(message);
    memory?.onOutput(message);
    send(message);
  });
  process.on("uncaughtException", (cause) => {
    const remedy = "This is a fault in the config or in a plugin. Run again with --debug to see where.";
    send(describe(new UserError(`The project in ${process.cwd()} crashed: ${messageOf(cause)}`, { remedy, cause })));
  });

  const jobDone = () => send({ type: "job-done" });

  function throughMemory(request: Request): RunBatch | undefined {
    if (!memory || request.kind !== "run-jobs") return undefined;
    const { jobs: _jobs, differences: _differences, ...rest } = request;
    // No job depends on the other tools, which a run ahead leaves out.
    rest.settings = { ...rest.settings, tools: [] };
    // Times are worth nothing a second time.
    if (request.settings.timing) return undefined;
    const beforeJob = () => {
      if (daemon.isCancelled()) throw new Cancelled();
    };
    const options = { context: [setup!.config, rest], beforeJob, jobDone, print: send, log: daemon.log };
    return (batch) => memory.run(batch, options);
  }

  async function answer(message: ToHost): Promise<unknown> {
    isLoadingConfigs = message.type === "ask" && ["select", "list-files"].includes(message.request.kind);
    if (message.type === "ask") return service!.answer(message.request, jobDone, throughMemory(message.request));
    setup = message.setup;
    service ??= new Service(setup, { outlivesRun: daemon !== undefined });
    if (daemon) await service.startRun(setup);
    outputOfConfigs.forEach(send);
    return undefined;
  }

  function sendAnswer(value: unknown): void {
    try {
      send({ type: "answer", value });
    } catch {
      send({ type: "answer", value: asPlainData(value) });
    }
  }

  return {
    onMessage: (message: ToHost): Promise<void> =>
      answer(message)
        .then(sendAnswer)
        .catch((error) => send(describe(error)))
        .finally(() => (isLoadingConfigs = false)),
    afterRun: async () => void (await service?.afterRun()),
  };
}
