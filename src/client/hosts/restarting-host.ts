import { StaleHost, type Host, type Request } from "../../protocol/messages";
import { LostHost } from "./conversation";

/** A daemon gets so many tries at one request, and then a host of the run's own gets as many. */
const TRIES = 2;

export interface HostStarters {
  /** Absent without `--daemon`. */
  daemon?(): Host;
  local(): Host;
}

/** A host that starts when it is first asked, and is replaced when it is stale or its daemon is lost. */
export class RestartingHost implements Host {
  #host: Host | undefined;
  #usesDaemon: boolean;
  private readonly starters: HostStarters;
  #lastRequest: Promise<unknown> = Promise.resolve();
  #isClosed = false;

  constructor(
    starters: HostStarters | (() => Host),
    private readonly log: (line: string) => void,
  ) {
    this.starters = typeof starters === "function" ? { local: starters } : starters;
    this.#usesDaemon = this.starters.daemon !== undefined;
  }

  ask(request: Request): Promise<unknown> {
    return (this.#lastRequest = this.#lastRequest.then(() => this.#askUntilAnswered(request)));
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#host?.close();
  }

  async #askUntilAnswered(request: Request, attempt = 1): Promise<unknown> {
    if (this.#isClosed) throw new LostHost("the run is over");
    this.#host ??= this.#usesDaemon ? this.starters.daemon!() : this.starters.local();
    try {
      return await this.#host.ask(request);
    } catch (error) {
      const mayRestart = error instanceof StaleHost && attempt < TRIES;
      // A daemon's failure may be its own. If it is the project's, a fresh host meets it too and reports it.
      if (!mayRestart && !this.#usesDaemon) throw error;
      const reason = (error as Error).message;
      this.log(
        mayRestart ? `restarting the ${this.#usesDaemon ? "daemon" : "host"}: ${reason}` : `no daemon: ${reason}`,
      );
      this.#usesDaemon &&= mayRestart;
      await this.#host.close();
      this.#host = undefined;
      return this.#askUntilAnswered(request, mayRestart ? attempt + 1 : 1);
    }
  }
}
