import { rmSync } from "node:fs";
import type { MessagePort } from "node:worker_threads";
import { entryFor, lowerPriority, restorePriority } from "../../client/daemon";
import type { DaemonEntry, FromDaemon, FromMainThread, Launch, SharedFlags } from "../../client/daemon";
import type { ToDaemon, ToMainThread } from "../../client/daemon";
import { Channel } from "../../protocol/messages";
import { IndexWatcher } from "./index-watcher";
import { Lifetime } from "./lifetime";
import { listenAt } from "./neighbours";

type Client = Channel<FromDaemon, ToDaemon>;
type Opening = Extract<ToDaemon, { type: "open" }>;

const TICK_MS = 400;
/** With less processor time than this in a tick, the main thread is waiting and not working. */
const PROGRESS_MICROSECONDS = 5000;
/** A job whose client has gone gets this long to finish, which keeps the daemon warm. Then it is cut short. */
const CANCEL_GRACE_MS = 1000;
/** The same for a run ahead, for as long as no real run is waiting. */
const AHEAD_CANCEL_GRACE_MS = 60_000;
/** The main thread saves its compiled code as it exits. */
const EXIT_GRACE_MS = 2000;

const die = () => process.kill(process.pid, "SIGKILL");

function dismiss(runAhead: Client): void {
  runAhead.send({ type: "declined", reason: "a real run needs it" });
  runAhead.close();
}

/** Lets clients use the main thread one run at a time. */
export class DaemonListener {
  readonly #entry: DaemonEntry;
  readonly #watcher: IndexWatcher;
  readonly #lifetime: Lifetime;
  readonly #queue = new Map<Client, Opening>();
  #run: { client: Client; isAhead: boolean } | undefined;
  /** Set while the main thread owes an answer. */
  #ticker: NodeJS.Timeout | undefined;
  /** Set while it owes one to a client that has gone. */
  #cancelTimer: NodeJS.Timeout | undefined;
  #isRetired = false;

  constructor(
    private readonly launch: Launch,
    private readonly flags: SharedFlags,
    private readonly mainThread: MessagePort,
  ) {
    this.#entry = entryFor(launch.socketFolder, launch.root, launch.project, process.pid);
    this.#watcher = new IndexWatcher(launch);
    this.#lifetime = new Lifetime({
      launch,
      entry: this.#entry,
      isBusy: () => this.#run !== undefined,
      retire: () => this.#retire(),
    });
  }

  start(): void {
    this.mainThread.on("message", (message: FromMainThread) => this.#onMainThreadMessage(message));
    listenAt(this.#entry, (socket) => {
      const client: Client = new Channel(socket);
      client.onMessage = (message) => this.#onClientMessage(client, message);
      client.onClose = () => this.#onClientClosed(client);
    });
  }

  #onClientMessage(client: Client, message: ToDaemon): void {
    const isItsRun = client === this.#run?.client;
    switch (message.type) {
      case "status":
        return client.send({
          type: "status",
          project: this.launch.project,
          memoryBytes: process.memoryUsage.rss(),
          idleMs: this.#run ? undefined : this.#lifetime.idleMs,
          isWorkingAhead: this.#run ? this.#run.isAhead : this.#watcher.hasRunAhead,
          watch: this.#watcher.watch,
        });
      case "stop":
        this.#watcher.pause();
        if (message.cause !== undefined) this.#lifetime.endBecause(message.cause);
        else this.#retire();
        return message.afterRun ? undefined : this.#exit();
      case "open":
        return this.#onOpen(client, message);
      case "watch":
        return isItsRun ? this.#watcher.setWatch(message.watch) : undefined;
      case "ask":
        return isItsRun ? this.#pass(message) : undefined;
    }
  }

  #onOpen(client: Client, opening: Opening): void {
    const isWanted = (this.#run && !this.#run.isAhead) || [...this.#queue.values()].some(({ ahead }) => !ahead);
    if (opening.ahead && isWanted) return dismiss(client);
    if (!opening.ahead) this.#giveWay();
    const { startedWith } = this.launch;
    const names = Object.keys({ ...startedWith, ...opening.startedWith });
    const changed = names.find((name) => startedWith[name] !== opening.startedWith[name]);
    this.#queue.set(client, opening);
    if (changed || this.#isRetired) return this.#retire(changed && `${changed} changed`);
    client.send({ type: "queued" });
    this.#admitNext();
  }

  /** Ends all work ahead, for a real run. */
  #giveWay(): void {
    this.#watcher.pause();
    restorePriority();
    for (const [client, { ahead }] of this.#queue) if (ahead && this.#queue.delete(client)) dismiss(client);
    if (!this.#run?.isAhead) return;
    dismiss(this.#run.client);
    // A job cannot be interrupted. Waiting for it pays for as long as a new daemon would take.
    if (this.#ticker) this.#cancel(Math.max(CANCEL_GRACE_MS, this.#watcher.coldMs ?? 0));
  }

  #admitNext(): void {
    const [[client, opening] = []] = this.#queue;
    if (this.#run || !client || !opening) return;
    const { setup, ahead } = opening;
    this.#queue.delete(client);
    this.#run = { client, isAhead: ahead !== undefined };
    this.#watcher.coldMs ??= ahead?.coldMs;
    if (ahead) lowerPriority({ withOwnThread: false });
    Atomics.store(this.flags.isCancelled, 0, 0);
    this.#pass({ type: "open", setup, ahead });
  }

  #pass(message: ToMainThread): void {
    let usage = process.cpuUsage();
    this.#ticker = setInterval(() => {
      const { user, system } = process.cpuUsage(usage);
      usage = process.cpuUsage();
      const isWorking = Atomics.load(this.flags.isServing, 0) > 0 && user + system > PROGRESS_MICROSECONDS;
      if (!isWorking) return;
      // The job of a run ahead is most likely the very one that a waiting run needs.
      const waiting = this.#run?.isAhead ? this.#queue.keys() : [];
      for (const client of [this.#run?.client, ...waiting]) client?.send({ type: "working" });
    }, TICK_MS);
    this.mainThread.postMessage(message);
  }

  #onMainThreadMessage(message: FromMainThread): void {
    // What a failure left in the process is unknown. The entry goes first, so that the client cannot find it again.
    if (message.type === "stale") this.#retire(message.reason);
    if (message.type === "failure") this.#retire();
    this.#run?.client.send(message);
    if (message.type === "output" || message.type === "job-done" || message.type === "note") return;
    clearInterval(this.#ticker);
    this.#ticker = undefined;
    if (this.#cancelTimer) this.#endRun();
  }

  #onClientClosed(client: Client): void {
    this.#queue.delete(client);
    if (client !== this.#run?.client) return;
    if (!this.#ticker) return this.#endRun();
    if (!this.#cancelTimer) this.#cancel(this.#run.isAhead ? AHEAD_CANCEL_GRACE_MS : CANCEL_GRACE_MS);
  }

  /** No further job starts. If the present one takes too long, the daemon ends. */
  #cancel(graceMs: number): void {
    Atomics.store(this.flags.isCancelled, 0, 1);
    clearTimeout(this.#cancelTimer);
    this.#cancelTimer = setTimeout(() => {
      this.#retire("a job did not end in time");
      this.#exit();
    }, graceMs);
  }

  #endRun(): void {
    clearTimeout(this.#cancelTimer);
    if (!this.#lifetime.hasServed && !this.#run?.isAhead) this.#watcher.coldMs = this.#lifetime.idleMs;
    this.#run = this.#cancelTimer = undefined;
    restorePriority();
    if (!this.#isRetired) this.#lifetime.afterRun();
    if (this.#isRetired) return this.#retire();
    this.mainThread.postMessage({ type: "run-ended" } satisfies ToMainThread);
    if (this.#queue.size === 0) this.#watcher.resume();
    this.#admitNext();
  }

  /** Takes no further run, and ends once the present one is over. */
  #retire(reason = "it was about to exit"): void {
    this.#isRetired = true;
    rmSync(this.#entry.file, { force: true });
    for (const waiting of this.#queue.keys()) waiting.send({ type: "stale", reason });
    this.#queue.clear();
    if (!this.#run) this.#exit();
  }

  #exit(): void {
    rmSync(this.#entry.file, { force: true });
    if (this.#ticker) die();
    this.mainThread.postMessage({ type: "exit" } satisfies ToMainThread);
    setTimeout(die, EXIT_GRACE_MS);
  }
}
