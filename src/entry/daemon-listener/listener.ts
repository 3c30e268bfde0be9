import { existsSync, rmSync, utimesSync } from "node:fs";
import type { MessagePort } from "node:worker_threads";
import {
  entryFor,
  type DaemonEntry,
  type FromDaemon,
  type Launch,
  type ToDaemon,
  type ToMainThread,
} from "../../client/daemon";
import { Channel, type FromHost } from "../../protocol/messages";
import { hasOlderTwin, listenAt, makeRoom } from "./neighbours";

type Client = Channel<FromDaemon, ToDaemon>;

const TICK_MS = 400;
/** With less processor time than this in a tick, the main thread is waiting and not working. */
const PROGRESS_MICROSECONDS = 5000;
/** A request whose client has gone gets this long to finish, which keeps the daemon warm. Then it is cut short. */
const CANCEL_GRACE_MS = 1000;
/** The main thread saves its compiled code as it exits. */
const EXIT_GRACE_MS = 2000;
const LIFETIME_CHECK_MS = 2000;

const die = () => process.kill(process.pid, "SIGKILL");

/** Lets clients use the main thread one run at a time, and decides when the daemon ends. */
export class DaemonListener {
  readonly #entry: DaemonEntry;
  readonly #queue = new Map<Client, ToMainThread>();
  /** The client whose run it is. */
  #client: Client | undefined;
  /** Set while the main thread owes an answer. */
  #ticker: NodeJS.Timeout | undefined;
  #cancelTimer: NodeJS.Timeout | undefined;
  #lastRunEnd = Date.now();
  #isRetired = false;

  constructor(
    private readonly launch: Launch,
    private readonly mainThread: MessagePort,
  ) {
    this.#entry = entryFor(launch.socketFolder, launch.root, launch.project, process.pid);
  }

  start(): void {
    this.mainThread.on("message", (message: FromHost) => this.#onMainThreadMessage(message));
    listenAt(this.#entry, (socket) => {
      const client: Client = new Channel(socket);
      client.onMessage = (message) => this.#onClientMessage(client, message);
      client.onClose = () => this.#onClientClosed(client);
    });
    void makeRoom(this.launch);
    setInterval(() => this.#checkLifetime(), LIFETIME_CHECK_MS);
  }

  #onClientMessage(client: Client, message: ToDaemon): void {
    const { project, startedWith } = this.launch;
    switch (message.type) {
      case "status": {
        const idleMs = this.#client ? undefined : Date.now() - this.#lastRunEnd;
        return client.send({ type: "status", project, memoryBytes: process.memoryUsage.rss(), idleMs });
      }
      case "stop":
        this.#retire();
        return message.afterRun ? undefined : this.#exit();
      case "open": {
        const names = Object.keys({ ...startedWith, ...message.startedWith });
        const changed = names.find((name) => startedWith[name] !== message.startedWith[name]);
        this.#queue.set(client, { type: "open", setup: message.setup });
        if (changed || this.#isRetired) return this.#retire(changed && `${changed} changed`);
        client.send({ type: "queued" });
        return this.#admitNext();
      }
      case "ask":
        if (client === this.#client) this.#pass(message);
    }
  }

  #admitNext(): void {
    const [[client, open] = []] = this.#queue;
    if (this.#client || !client || !open) return;
    this.#queue.delete(client);
    this.#client = client;
    this.#pass(open);
  }

  #pass(message: ToMainThread): void {
    let usage = process.cpuUsage();
    this.#ticker = setInterval(() => {
      const { user, system } = process.cpuUsage(usage);
      usage = process.cpuUsage();
      // Opening takes milliseconds. If it takes longer, something that project code left behind keeps the thread busy.
      if (message.type === "ask" && user + system > PROGRESS_MICROSECONDS) this.#client?.send({ type: "working" });
    }, TICK_MS);
    this.mainThread.postMessage(message);
  }

  #onMainThreadMessage(message: FromHost): void {
    // What a failure left in the process is unknown. The entry goes first, so that the client cannot find it again.
    if (message.type === "stale" || message.type === "failure") this.#retire();
    this.#client?.send(message);
    if (message.type === "output" || message.type === "job-done") return;
    clearInterval(this.#ticker);
    this.#ticker = undefined;
    if (this.#cancelTimer) this.#endRun();
  }

  #onClientClosed(client: Client): void {
    this.#queue.delete(client);
    if (client !== this.#client) return;
    if (this.#ticker) this.#cancelTimer = setTimeout(() => this.#exit(), CANCEL_GRACE_MS);
    else this.#endRun();
  }

  #endRun(): void {
    clearTimeout(this.#cancelTimer);
    this.#client = this.#cancelTimer = undefined;
    this.#lastRunEnd = Date.now();
    if (this.#isRetired || process.memoryUsage.rss() > this.launch.maxMemoryBytes) return this.#retire();
    if (existsSync(this.#entry.file)) utimesSync(this.#entry.file, new Date(), new Date());
    this.mainThread.postMessage({ type: "run-ended" } satisfies ToMainThread);
    this.#admitNext();
  }

  #checkLifetime(): void {
    const isOrphaned = !existsSync(this.launch.project) || !existsSync(this.#entry.file);
    const isUnused = Date.now() - this.#lastRunEnd > this.launch.maxIdleMs;
    if (isOrphaned || (!this.#client && (isUnused || hasOlderTwin(this.launch)))) this.#retire();
  }

  /** Takes no further run, and ends once the present one is over. */
  #retire(reason = "it was about to exit"): void {
    this.#isRetired = true;
    rmSync(this.#entry.file, { force: true });
    for (const waiting of this.#queue.keys()) waiting.send({ type: "stale", reason });
    this.#queue.clear();
    if (!this.#client) this.#exit();
  }

  #exit(): void {
    rmSync(this.#entry.file, { force: true });
    if (this.#ticker) die();
    this.mainThread.postMessage({ type: "exit" } satisfies ToMainThread);
    setTimeout(die, EXIT_GRACE_MS);
  }
}
