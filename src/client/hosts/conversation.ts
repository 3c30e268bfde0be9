import { StaleHost, type Failure, type FromHost, type HostEvents, type ToHost } from "../../protocol/messages";
import { UserError } from "../../shared/errors";

/** The other process went away, or stopped answering. */
export class LostHost extends Error {}

function toError({ name, message, remedy, stack }: Failure): Error {
  const cause = Object.assign(new Error(message), { stack });
  return Object.assign(
    remedy === undefined ? new Error(message, { cause }) : new UserError(message, { remedy, cause }),
    {
      name,
    },
  );
}

/** The client's end of the talk with a host in another process. */
export class Conversation {
  #waiting: { resolve(value: unknown): void; reject(error: Error): void } | undefined;
  /** Why nothing more can be asked. */
  #ending: Error | undefined;

  constructor(
    private readonly send: (message: ToHost) => void,
    private readonly events: HostEvents,
  ) {}

  get isWaiting(): boolean {
    return this.#waiting !== undefined;
  }

  /** Sends a message, and waits for its answer. */
  async request(message: ToHost): Promise<unknown> {
    if (this.#ending) throw this.#ending;
    try {
      return await new Promise((resolve, reject) => {
        this.#waiting = { resolve, reject };
        this.send(message);
      });
    } finally {
      this.#waiting = undefined;
    }
  }

  onMessage(message: FromHost): void {
    switch (message.type) {
      case "answer":
        return this.#waiting?.resolve(message.value);
      case "stale":
        return this.end(new StaleHost(message.reason));
      case "failure":
        return this.end(toError(message.failure));
      case "output":
        return this.events.output(message.stream, message.bytes);
      case "job-done":
        return this.events.jobDone();
    }
  }

  end(reason: Error): void {
    this.#ending ??= reason;
    this.#waiting?.reject(this.#ending);
  }
}
