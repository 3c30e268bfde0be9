import { existsSync } from "node:fs";
import { recordEnd, type DaemonEntry, type Launch } from "../../client/daemon";
import { hasOlderTwin, makeRoom } from "./neighbours";

const CHECK_MS = { soonest: 2000, latest: 60_000 };
/** By then, whoever started the daemon has opened it or has gone. */
const FIRST_RUN_WAIT_MS = 10_000;
/** The other daemons are asked for their memory only after this one has grown so much. */
const NOTABLE_GROWTH_BYTES = 16 * 2 ** 20;

interface Daemon {
  launch: Launch;
  entry: DaemonEntry;
  isBusy(): boolean;
  /** Has it take no further run. */
  retire(): void;
}

/** Decides when a daemon has had its time: it is unused, too large, or nobody can reach it. */
export class Lifetime {
  #timer: NodeJS.Timeout | undefined;
  #lastRunEnd: number | undefined;
  #memoryAtLastCount = 0;

  constructor(private readonly daemon: Daemon) {
    this.#checkLater();
  }

  get hasServed(): boolean {
    return this.#lastRunEnd !== undefined;
  }

  /** The time since the last run ended, or else since the process started. */
  get idleMs(): number {
    return this.#lastRunEnd === undefined ? process.uptime() * 1000 : Date.now() - this.#lastRunEnd;
  }

  afterRun(): void {
    const { launch } = this.daemon;
    this.#lastRunEnd = Date.now();
    this.#checkLater();
    const memory = process.memoryUsage.rss();
    if (memory > launch.maxMemoryBytes) {
      this.endBecause(`it used more than ${Math.round(launch.maxMemoryBytes / 2 ** 20)} MB`);
    } else if (memory > this.#memoryAtLastCount + NOTABLE_GROWTH_BYTES) {
      this.#memoryAtLastCount = memory;
      makeRoom(launch).catch(() => {});
    }
  }

  /** Retires the daemon, with a cause for its project's history. */
  endBecause(cause: string): void {
    const { root, project } = this.daemon.launch;
    recordEnd({ root, project, env: process.env }, cause);
    this.daemon.retire();
  }

  /** The longer a daemon has been idle, the less often it wakes. */
  #checkLater(): void {
    clearTimeout(this.#timer);
    const waitMs = Math.min(Math.max(this.idleMs / 4, CHECK_MS.soonest), CHECK_MS.latest);
    this.#timer = setTimeout(() => this.#check(), waitMs);
  }

  #check(): void {
    const { launch, entry, isBusy, retire } = this.daemon;
    this.#checkLater();
    const isOrphaned = !existsSync(launch.project) || !existsSync(entry.file);
    const isUnused = this.idleMs > (this.hasServed ? launch.maxIdleMs : FIRST_RUN_WAIT_MS);
    if (isOrphaned || (!isBusy() && (isUnused || hasOlderTwin(launch)))) retire();
  }
}
