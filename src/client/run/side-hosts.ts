import { mkdirSync } from "node:fs";
import path from "node:path";
import type { Detour, Host, HostSetup, JobResult, Request, SideName } from "../../protocol/messages";
import { isInside } from "../../shared/projects";

/** What a project's hosts need of the run. */
export interface SideAccess {
  overlayOf(side: SideName): Promise<Pick<Request<"run-jobs">, "differences" | "differsInLinks">>;
  /** The top of the side's real folder. */
  folderOf(side: SideName, keptFromDisk: readonly string[]): Promise<string>;
  /** Whether the old side is linted with its own config, and not with today's. */
  usesOldConfig(): boolean;
  /** `env` is the run's, to which the project's own variables are then added. */
  startHost(setup: HostSetup): Host;
  log(line: string): void;
}

/** Git names the user's repository in these, and a real folder has one of its own. */
const NAMES_REPOSITORY = /^GIT_(?:DIR|INDEX_FILE|WORK_TREE|COMMON_DIR|PREFIX)$/;

/** A copy of plain data, in which each text has gone through `change`. */
function withTexts<Value>(value: Value, change: (text: string) => string): Value {
  if (typeof value === "string") return change(value) as Value;
  if (Array.isArray(value)) return value.map((item) => withTexts(item, change)) as Value;
  if (typeof value !== "object" || value === null || value instanceof Uint8Array) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, withTexts(member, change)])) as Value;
}

/** The setup of the same project in a copy of its repository. */
function movedTo(folder: string, { config, env }: HostSetup): HostSetup {
  const { root, runFolder, configFile, rulesDirs } = config;
  const absolute = (typed: string) => path.resolve(runFolder, typed);
  const move = (text: string) =>
    path.isAbsolute(text) && isInside(text, root) ? folder + text.slice(root.length) : text;
  return {
    config: withTexts(
      { ...config, configFile: configFile && absolute(configFile), rulesDirs: rulesDirs?.map(absolute) },
      move,
    ),
    env: Object.fromEntries(Object.entries(env).filter(([name]) => !NAMES_REPOSITORY.test(name))),
  };
}

/** One project's host, and the further ones that it takes to show project code a side. */
export class SideHosts implements Host {
  readonly #further = new Map<string, Host>();

  constructor(
    private readonly main: Host,
    private readonly setup: HostSetup,
    private readonly run: SideAccess,
  ) {}

  async ask(request: Request): Promise<unknown> {
    if (request.kind !== "run-jobs" || !request.side) return this.main.ask(request);
    const { side } = request;
    if (side === "old" && this.run.usesOldConfig())
      return this.#runInFolder(request, side, [], { defaultRules: false });
    let host = this.#further.get(side) ?? this.main;
    let isHostNew = false;
    for (let asked = request; ;) {
      const answer = (await host.ask(asked)) as JobResult[] | Detour;
      if (Array.isArray(answer)) return answer;
      if (answer.needs === "real-folder") {
        this.run.log(`linting the ${side} side in a real folder: ${answer.reason}`);
        return this.#runInFolder(request, side, answer.keptFromDisk);
      }
      if (answer.needs === "own-host") {
        if (isHostNew) throw new Error(`Cannot show the ${side} side, even in a new process: ${answer.reason}`);
        isHostNew = true;
        this.run.log(`the ${side} side gets a host of its own: ${answer.reason}`);
        await this.#further.get(side)?.close();
        this.#further.set(side, (host = this.run.startHost(this.setup)));
      }
      asked = { ...request, ...(await this.run.overlayOf(side)) };
    }
  }

  async #runInFolder(request: Request<"run-jobs">, side: SideName, keptFromDisk: string[], options = {}) {
    const { root } = this.setup.config;
    const folder = await this.run.folderOf(side, keptFromDisk);
    const key = `${folder} ${JSON.stringify(options)}`;
    if (!this.#further.has(key)) {
      const { config, env } = folder === root ? this.setup : movedTo(folder, this.setup);
      // The run may have started in a folder that git does not track.
      mkdirSync(config.cwd, { recursive: true });
      this.#further.set(key, this.run.startHost({ config: { ...config, ...options }, env }));
    }
    const toUsersFolder = (text: string) => text.replaceAll(folder, () => root);
    const { jobs, settings } = request;
    try {
      const results = await this.#further
        .get(key)!
        .ask({ kind: "run-jobs", jobs, settings: { ...settings, root: folder } });
      return withTexts(results, toUsersFolder);
    } catch (error) {
      if (error instanceof Error) error.message = toUsersFolder(error.message);
      throw error;
    }
  }

  async close(): Promise<void> {
    await Promise.all([this.main, ...this.#further.values()].map((host) => host.close()));
  }
}
