import type { Host } from "../../protocol/messages";

interface Slot {
  host: Promise<Host>;
  users: number;
}

/** Keeps a bounded number of hosts open, so that memory does not grow with the number of projects. */
export class HostPool {
  /** The one that was used longest ago comes first. */
  readonly #slots = new Map<string, Slot>();
  #waiting: (() => void)[] = [];
  #isClosed = false;

  constructor(readonly limit: number) {}

  has(key: string): boolean {
    return this.#slots.has(key);
  }

  /** Runs `work` with the host of that key, which stays open meanwhile. It must not wait for another host. */
  async use<Result>(key: string, create: () => Host, work: (host: Host) => Promise<Result>): Promise<Result> {
    let slot: Slot | undefined;
    while (!(slot = this.#take(key, create))) await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      return await work(await slot.host);
    } finally {
      slot.users--;
      for (const wake of this.#waiting.splice(0)) wake();
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.all([...this.#slots.values()].map(async ({ host }) => (await host).close()));
  }

  #take(key: string, create: () => Host): Slot | undefined {
    if (this.#isClosed) throw new Error("The run is over.");
    const slot = this.#slots.get(key) ?? this.#makeRoomFor(create);
    if (!slot) return undefined;
    slot.users++;
    this.#slots.delete(key);
    this.#slots.set(key, slot);
    return slot;
  }

  #makeRoomFor(create: () => Host): Slot | undefined {
    if (this.#slots.size < this.limit) return { host: Promise.resolve(create()), users: 0 };
    const [idleKey, idle] = [...this.#slots].find(([, { users }]) => users === 0) ?? [];
    if (!idle) return undefined;
    this.#slots.delete(idleKey!);
    return { host: idle.host.then((host) => host.close()).then(create), users: 0 };
  }
}
