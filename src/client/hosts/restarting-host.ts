import { StaleHost, type Host, type Request } from "../../protocol/messages";
import { LostHost } from "./conversation";

/** A host that starts when it is first asked, and is replaced when it is stale. */
export class RestartingHost implements Host {
  #host: Host | undefined;
  #lastRequest: Promise<unknown> = Promise.resolve();
  #isClosed = false;

  constructor(
    private readonly start: () => Host,
    private readonly log: (line: string) => void,
  ) {}

  ask(request: Request): Promise<unknown> {
    return (this.#lastRequest = this.#lastRequest.then(() => this.#askUntilAnswered(request)));
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#host?.close();
  }

  async #askUntilAnswered(request: Request): Promise<unknown> {
    try {
      return await this.#open().ask(request);
    } catch (error) {
      if (!(error instanceof StaleHost)) throw error;
      this.log(`restarting the host: ${error.message}`);
      await this.#host?.close();
      this.#host = undefined;
      return this.#open().ask(request);
    }
  }

  #open(): Host {
    if (this.#isClosed) throw new LostHost("the run is over");
    return (this.#host ??= this.start());
  }
}
