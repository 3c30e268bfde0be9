import type { Host, HostEvents, HostSetup, Request, ToHost } from "../../protocol/messages";
import { Conversation, LostHost } from "../hosts";
import { startedWith } from "./launch";
import type { Ahead, FromDaemon, IndexWatch } from "./messages";
import { kill, type DaemonConnection, type DaemonEntry } from "./registry";

/** How long a daemon may be silent, or busy with others, before the client lints by itself. */
const PATIENCE_MS = 2500;

export class EndedDaemon extends LostHost {}

export interface HostContext {
  setup: HostSetup;
  events: HostEvents;
  log(line: string): void;
}

/** One run's connection to a daemon. */
export class DaemonHost implements Host {
  readonly #conversation: Conversation;
  /** Held until the answer, since a request that fails is repeated in another host. */
  readonly #output: Parameters<HostEvents["output"]>[] = [];
  #lastMessage = { at: 0, isQueued: false };

  constructor(
    private readonly entry: DaemonEntry,
    private readonly connection: DaemonConnection,
    private readonly context: HostContext & { ahead?: Ahead },
  ) {
    const { setup, events, ahead } = context;
    this.#conversation = new Conversation(
      (message) =>
        connection.send(message.type === "open" ? { ...message, startedWith: startedWith(setup), ahead } : message),
      { ...events, output: (...written) => this.#output.push(written) },
    );
    connection.onMessage = (message) => this.#onMessage(message);
    connection.onClose = () => this.#conversation.end(new EndedDaemon("it ended"));
  }

  async open(watch: IndexWatch | undefined): Promise<void> {
    await this.#send({ type: "open", setup: this.context.setup });
    this.context.log(`using the daemon with pid ${this.entry.pid}`);
    if (watch) this.connection.send({ type: "watch", watch });
  }

  async ask(request: Request): Promise<unknown> {
    const answer = await this.#send({ type: "ask", request });
    for (const written of this.#output.splice(0)) this.context.events.output(...written);
    return answer;
  }

  async close(): Promise<void> {
    this.connection.close();
  }

  #onMessage(message: FromDaemon): void {
    this.#lastMessage = { at: Date.now(), isQueued: message.type === "queued" };
    if (message.type === "queued" || message.type === "working" || message.type === "status") return;
    if (message.type === "note") this.context.log(message.line);
    else if (message.type === "declined") this.#conversation.end(new LostHost(message.reason));
    else this.#conversation.onMessage(message);
  }

  #checkSilence(): void {
    const { at, isQueued } = this.#lastMessage;
    if (!this.#conversation.isWaiting || Date.now() - at < PATIENCE_MS) return;
    if (!isQueued) kill(this.entry);
    this.#conversation.end(new LostHost(isQueued ? "it is busy" : "it stopped answering"));
  }

  async #send(message: ToHost): Promise<unknown> {
    // Nobody waits for a run ahead, and at its low priority a busy machine may give it no turn for long.
    if (this.context.ahead) return this.#conversation.request(message);
    this.#lastMessage = { at: Date.now(), isQueued: false };
    // If this process was held up itself, what the daemon sent meanwhile is read before the immediate runs.
    const timer = setInterval(() => setImmediate(() => this.#checkSilence()), PATIENCE_MS / 10);
    return this.#conversation.request(message).finally(() => clearInterval(timer));
  }
}
