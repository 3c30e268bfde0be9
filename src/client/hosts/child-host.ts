import { spawn } from "node:child_process";
import type { Duplex } from "node:stream";
import {
  Channel,
  type FromHost,
  type Host,
  type HostEvents,
  type HostSetup,
  type ToHost,
} from "../../protocol/messages";
import { messageOf, UserError } from "../../shared/errors";
import { Conversation } from "./conversation";
import { hostCommand } from "./host-command";

/** A host saves its compiled code as it exits. */
const EXIT_WAIT_MS = 10_000;
/** How long the last words of a process that has ended may take to arrive. */
const LAST_OUTPUT_MS = 200;

function describeEnd(project: string, how: string, lastOutput: string): UserError {
  const subject = `The process that lints the project in ${project}`;
  const cause = new Error(lastOutput);
  if (/heap out of memory|Allocation failed/.test(lastOutput)) {
    const remedy = "Give it more, as with NODE_OPTIONS=--max-old-space-size=8192, or use --shard.";
    return new UserError(`${subject} ran out of memory.`, { remedy, cause });
  }
  const remedy =
    how === "SIGKILL"
      ? "The system may have run out of memory. Try --concurrency 1."
      : "Look for a call of process.exit(), or a promise that never settles, in the config and its plugins.";
  return new UserError(`${subject} ended before it was done (${how}).`, { remedy, cause });
}

/** A host in a process that ends with the run. */
export function startChildHost(setup: HostSetup, events: HostEvents): Host {
  const project = setup.config.cwd;
  const child = spawn(...hostCommand("child"), {
    cwd: project,
    env: setup.env,
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    windowsHide: true,
  });
  const channel = new Channel<ToHost, FromHost>(child.stdio[3] as Duplex);
  const conversation = new Conversation((message) => channel.send(message), events);
  channel.onMessage = (message) => conversation.onMessage(message);

  // What bypasses `process.stderr` is mostly V8's account of a crash, which only --debug shows.
  const rawErrors: Buffer[] = [];
  child.stdout!.on("data", (bytes: Buffer) => events.output("stdout", bytes));
  child.stderr!.on("data", (bytes: Buffer) => rawErrors.push(bytes));

  const ended = new Promise<string>((resolve) => {
    child.on("error", (error) => resolve(messageOf(error)));
    child.on("close", (code, signal) => resolve(signal ?? `exit code ${code}`));
    // A process that project code started may hold the pipes open.
    child.on("exit", () => setTimeout(() => child.stdio.forEach((pipe) => pipe?.destroy()), LAST_OUTPUT_MS).unref());
  }).then((how) => {
    if (!conversation.isWaiting && rawErrors.length > 0) events.output("stderr", Buffer.concat(rawErrors));
    conversation.end(describeEnd(project, how, Buffer.concat(rawErrors).toString()));
  });

  let opened: Promise<unknown> | undefined;
  return {
    async ask(request) {
      await (opened ??= conversation.request({ type: "open", setup }));
      return conversation.request({ type: "ask", request });
    },
    async close() {
      channel.close();
      const impatience = setTimeout(() => child.kill("SIGKILL"), conversation.isWaiting ? 0 : EXIT_WAIT_MS);
      await ended;
      clearTimeout(impatience);
    },
  };
}
