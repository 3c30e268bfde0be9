import type { Host } from "../../protocol/messages";
import { displayPath } from "../../shared/projects";
import { isCommitting, type GitChange } from "../git";
import { LostHost, RestartingHost } from "../hosts";
import { DaemonFirstHost, type DaemonUse } from "./daemon-first-host";
import type { HostContext } from "./daemon-host";
import { recordRun, type HistoryKey } from "./history";
import type { AheadOrder, IndexWatch } from "./messages";

/** Two in a row are common while someone works on a config. */
const REPLACEMENTS_WORTH_A_NOTICE = 3;

interface DaemonsOptions {
  /** The pipeline's options. */
  options: { ahead?: AheadOrder };
  cwd: string;
  env: NodeJS.ProcessEnv;
}

interface HostRequest extends HostContext {
  /** Starts a host that ends with the run. */
  local(): Host;
  /** Whether it is a further host of its project, which gets no daemon. */
  isHelper: boolean;
}

/** A run ahead only fills the daemons' memory, and they alone keep it from running staged code. */
const NO_HOST: Host = {
  ask: () => Promise.reject(new LostHost("only a daemon works ahead")),
  close: async () => {},
};

/** The daemons that one run uses. */
export class Daemons {
  readonly #uses = new Map<string, { key: HistoryKey; use: DaemonUse }>();
  readonly #startedAt = Date.now();
  #watch: IndexWatch | undefined;

  constructor(private readonly run: DaemonsOptions) {
    this.#watch = run.options.ahead?.watch;
  }

  get isAhead(): boolean {
    return this.run.options.ahead !== undefined;
  }

  /** After a run on staged files, its daemons watch the index and repeat it for whatever is staged next. */
  setChange(change: Partial<GitChange> | undefined): void {
    if (this.isAhead || change?.newSide?.kind !== "index" || !change.repository) return;
    // Most plugins need this, and git can find it while the daemon checks its inputs.
    change.differencesFromDisk?.("new").catch(() => {});
    const { options, cwd, env } = this.run;
    this.#watch = {
      gitDir: change.repository.gitDir,
      runs: [{ options: JSON.parse(JSON.stringify(options)), cwd, env, isHook: isCommitting(env) }],
      lookedAt: this.#startedAt,
      seen: change.stagedVersions ?? [],
    };
  }

  hostFor({ local, isHelper, ...context }: HostRequest): Host {
    const fallback = this.isAhead ? NO_HOST : new RestartingHost(local, context.log);
    if (isHelper) return fallback;
    const { root, cwd: project } = context.setup.config;
    if (!this.#uses.has(project)) this.#uses.set(project, { key: { root, project, env: this.run.env }, use: {} });
    const { use } = this.#uses.get(project)!;
    return new DaemonFirstHost({ ...context, use, fallback, ahead: this.run.options.ahead?.ahead, watch: this.#watch });
  }

  /** Enters the run in each project's history. Returns a notice, if a daemon is of no use. */
  finish(): string[] {
    if (this.isAhead) return [];
    const used = [...this.#uses.values()].filter(({ use }) => use.hasDaemon || use.isGivenUp);
    const notices = used.flatMap(({ key, use: { cause, wasStarted, obstacle } }) => {
      const warmth = cause !== undefined ? "replaced" : wasStarted ? "started" : "warm";
      const { replacedInARow, lastCause } = recordRun(key, warmth, cause);
      if (obstacle) return `This run had no daemon, because ${obstacle.message}. ${obstacle.remedy}`;
      if (replacedInARow < REPLACEMENTS_WORTH_A_NOTICE) return [];
      const subject = key.project === this.run.cwd ? "" : ` of ${displayPath(key.project, this.run.cwd)}`;
      return `The daemon${subject} was replaced in ${replacedInARow} runs in a row, the last time because ${lastCause}.`;
    });
    return notices.slice(0, 1);
  }
}
