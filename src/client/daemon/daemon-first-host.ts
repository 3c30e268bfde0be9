import { StaleHost, type Host, type Request } from "../../protocol/messages";
import { messageOf } from "../../shared/errors";
import { LostHost } from "../hosts";
import { DaemonHost, EndedDaemon, type HostContext } from "./daemon-host";
import { recordEnd } from "./history";
import { launchDaemon, NoDaemon } from "./launch";
import type { Ahead, IndexWatch } from "./messages";
import { connect, listDaemons, socketFolderIn, type DaemonConnection, type DaemonEntry } from "./registry";

/** How a project's daemon has fared in one run. A run over many projects connects to it several times. */
export interface DaemonUse {
  /** Whether the run has reached a daemon, and has not found that one stale. */
  hasDaemon?: boolean;
  wasStarted?: true;
  wasReplaced?: true;
  /** The rest of the run does without. */
  isGivenUp?: true;
  /** Why it was replaced or given up. */
  cause?: string;
  /** Why there can be none. */
  obstacle?: NoDaemon;
}

interface DaemonFirstOptions extends HostContext {
  use: DaemonUse;
  /** A host that ends with the run. */
  fallback: Host;
  ahead?: Ahead;
  watch?: IndexWatch;
}

/** Asks the project's daemon, which it starts if need be and replaces at most once, and otherwise the fallback. */
export class DaemonFirstHost implements Host {
  readonly #socketFolder: string | undefined;
  #daemon: DaemonHost | undefined;
  #opening: Promise<DaemonHost> | undefined;
  #lastRequest: Promise<unknown> = Promise.resolve();
  #isClosed = false;

  constructor(private readonly options: DaemonFirstOptions) {
    this.#socketFolder = socketFolderIn(options.setup.env);
    // A running daemon checks its inputs while the client prepares its first request, which meets any failure.
    if (!options.use.isGivenUp && this.#listed().length > 0) (this.#opening = this.#open()).catch(() => {});
  }

  ask(request: Request): Promise<unknown> {
    return (this.#lastRequest = this.#lastRequest.then(() => this.#askUntilAnswered(request)));
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.all([this.#daemon?.close(), this.options.fallback.close()]);
  }

  async #askUntilAnswered(request: Request): Promise<unknown> {
    if (this.#isClosed) throw new LostHost("the run is over");
    if (this.options.use.isGivenUp) return this.options.fallback.ask(request);
    try {
      return await (await (this.#opening ??= this.#open())).ask(request);
    } catch (error) {
      await this.#daemon?.close();
      this.#daemon = this.#opening = undefined;
      if (!this.#isClosed) this.#replaceOrGiveUp(error);
      return this.#askUntilAnswered(request);
    }
  }

  #replaceOrGiveUp(error: unknown): void {
    const { use, setup, ahead, log } = this.options;
    const reason = messageOf(error);
    const isStale = error instanceof StaleHost;
    use.cause = isStale || error instanceof LostHost ? reason : "the config or a rule failed";
    // A run ahead is not entered in the history, but what became of the daemon is.
    if (ahead && (isStale || error instanceof EndedDaemon)) {
      const key = { root: setup.config.root, project: setup.config.cwd, env: setup.env };
      recordEnd(key, isStale ? reason : "it ended while working ahead, as it does before it would run staged code");
    }
    if (isStale && !use.wasReplaced) {
      log(`restarting the daemon: ${reason}`);
      use.wasReplaced = true;
      use.hasDaemon = false;
      return;
    }
    // A daemon's failure may be its own. If it is the project's, a fresh host meets it too and reports it.
    log(`no daemon: ${reason}`);
    if (error instanceof NoDaemon) use.obstacle = error;
    use.isGivenUp = true;
  }

  async #open(): Promise<DaemonHost> {
    const [entry, connection] = await this.#findOrLaunch();
    this.options.use.hasDaemon = true;
    this.#daemon = new DaemonHost(entry, connection, this.options);
    if (this.#isClosed) connection.close();
    await this.#daemon.open(this.options.watch);
    return this.#daemon;
  }

  #listed(): DaemonEntry[] {
    const { root, cwd } = this.options.setup.config;
    return this.#socketFolder ? listDaemons(this.#socketFolder, root, cwd) : [];
  }

  async #findOrLaunch(): Promise<[DaemonEntry, DaemonConnection]> {
    const { setup, use, log } = this.options;
    if (!this.#socketFolder) {
      throw new NoDaemon(
        "there is no private folder for its socket",
        "Set TMPDIR to a short path that is yours alone.",
      );
    }
    for (const entry of this.#listed()) {
      const connection = await connect(entry);
      if (connection) return [entry, connection];
    }
    // The run has outgrown the daemons' memory, and a second start would only push out another of its own.
    if (use.hasDaemon) throw new LostHost("it had to end during the run");
    log("starting a daemon");
    use.wasStarted = true;
    return launchDaemon(this.#socketFolder, setup);
  }
}
