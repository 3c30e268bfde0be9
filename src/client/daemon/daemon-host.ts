import type { Host, HostEvents, HostSetup, ToHost } from "../../protocol/messages";
import { Conversation, LostHost } from "../hosts";
import { launchDaemon, startedWith } from "./launch";
import { connect, kill, listDaemons, socketFolderIn, type DaemonConnection, type DaemonEntry } from "./registry";

/** How long a daemon may be silent, or busy with others, before the client lints by itself. */
const PATIENCE_MS = 2500;

async function findOrLaunch(setup: HostSetup, log: (line: string) => void): Promise<[DaemonEntry, DaemonConnection]> {
  const socketFolder = socketFolderIn(setup.env);
  if (!socketFolder) throw new LostHost("there is no private folder for its socket");
  for (const entry of listDaemons(socketFolder, setup.config.root, setup.config.cwd)) {
    const connection = await connect(entry);
    if (connection) return [entry, connection];
  }
  log("starting a daemon");
  return launchDaemon(socketFolder, setup);
}

/** The project's daemon as the host of one run. It is started if there is none. */
export function connectToDaemon(setup: HostSetup, events: HostEvents, log: (line: string) => void): Host {
  let [entry, connection]: Partial<[DaemonEntry, DaemonConnection]> = [];
  /** Held until the answer, since a request that fails is repeated in another host. */
  const output: Parameters<HostEvents["output"]>[] = [];
  const conversation = new Conversation(
    (message) => connection!.send(message.type === "open" ? { ...message, startedWith: startedWith(setup) } : message),
    { ...events, output: (...written) => output.push(written) },
  );
  let lastMessage = { at: 0, isQueued: false };

  function checkSilence(): void {
    if (!conversation.isWaiting || Date.now() - lastMessage.at < PATIENCE_MS) return;
    if (!lastMessage.isQueued) kill(entry!);
    conversation.end(new LostHost(lastMessage.isQueued ? "it is busy" : "it stopped answering"));
  }

  async function send(message: ToHost): Promise<unknown> {
    lastMessage = { at: Date.now(), isQueued: false };
    // If this process was held up itself, what the daemon sent meanwhile is read before the immediate runs.
    const watch = setInterval(() => setImmediate(checkSilence), PATIENCE_MS / 10);
    return conversation.request(message).finally(() => clearInterval(watch));
  }

  async function open(): Promise<void> {
    [entry, connection] = await findOrLaunch(setup, log);
    connection.onClose = () => conversation.end(new LostHost("it ended"));
    connection.onMessage = (message) => {
      lastMessage = { at: Date.now(), isQueued: message.type === "queued" };
      if (message.type !== "queued" && message.type !== "working" && message.type !== "status") {
        conversation.onMessage(message);
      }
    };
    await send({ type: "open", setup });
    log(`using the daemon with pid ${entry.pid}`);
  }

  let opened: Promise<void> | undefined;
  return {
    async ask(request) {
      await (opened ??= open());
      const answer = await send({ type: "ask", request });
      for (const written of output.splice(0)) events.output(...written);
      return answer;
    },
    close: async () => connection?.close(),
  };
}
