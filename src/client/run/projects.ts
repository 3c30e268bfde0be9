import path from "node:path";
import type {
  Answer,
  Host,
  HostEvents,
  HostSetup,
  Request,
  RequestKind,
  SideName,
  StartHost,
  StartTools,
} from "../../protocol/messages";
import { displayPath, environmentOf, ProjectFinder } from "../../shared/projects";
import { groupBy } from "../../shared/text";
import type { Daemons } from "../daemon";
import type { Change } from "../git";
import { HostPool, RestartingHost, startChildHost } from "../hosts";
import { SideHosts } from "./side-hosts";
import { SidesOfChange } from "./sides-of-change";

/** A project is named by its folder. */
export type Project = string;

/** Enough that a change to a few projects loads each config once, and few enough for a laptop's memory. */
const DEFAULT_HOSTS = 4;

export interface ProjectsOptions {
  /** The same for every project, but for its folder. */
  config: Omit<HostSetup["config"], "cwd">;
  env: NodeJS.ProcessEnv;
  /** Present if this process is ours alone, so that it may host a run's only project. */
  hostInThisProcess?: StartHost;
  /** Given by the entry points, since the tools are run by a host's code. */
  startTools?: StartTools;
  /** Present with `--daemon`. */
  daemons?: Daemons;
  /** `--concurrency`. */
  maxHosts?: number;
  log(line: string): void;
  onProgress?(done: number, total: number): void;
}

/** The projects of a run, and the way to their hosts. */
export class Projects {
  readonly finder: ProjectFinder;
  readonly #pool: HostPool;
  /** Those that the run has come across so far. */
  readonly #known = new Set<Project>();
  readonly #sides = new Map<Change, SidesOfChange>();
  readonly #withOldConfig = new Set<Project>();
  readonly #closers: (() => void)[] = [];
  readonly #progress = { done: 0, total: 0 };
  #isOwnProcessFree: boolean;
  #hasFailed = false;
  /** The change whose sides `ask` shows. */
  change: Change | undefined;

  constructor(readonly options: ProjectsOptions) {
    this.finder = new ProjectFinder(options.config, options.env);
    this.#pool = new HostPool(options.maxHosts ?? DEFAULT_HOSTS);
    this.#isOwnProcessFree = options.hostInThisProcess !== undefined;
  }

  /** Whether the next host would be this process, which then does nothing else until that host answers. */
  get hostsItself(): boolean {
    return !this.options.daemons && this.#mayUseOwnProcess;
  }

  get #mayUseOwnProcess(): boolean {
    return this.#isOwnProcessFree && this.#known.size === 1 && (this.options.maxHosts ?? 1) === 1;
  }

  /** The project of the files in a folder, which is an absolute path. */
  in(folder: string): Project {
    const project = this.finder.projectIn(folder);
    this.#known.add(project);
    return project;
  }

  /** The project of a file, which is a path from the root. */
  of(file: string): Project {
    return this.in(path.dirname(path.join(this.options.config.root, file)));
  }

  group(files: readonly string[]): Map<Project, string[]> {
    return groupBy(files, (file) => this.of(file));
  }

  /** With `side`, the host sees all files as that side of the change has them. */
  async ask<Kind extends RequestKind>(
    project: Project,
    request: { kind: Kind } & Request<Kind>,
    side?: SideName,
    helper = 0,
  ): Promise<Answer<Kind>> {
    let sent = request as Request;
    if (sent.kind === "run-jobs") this.#progress.total += sent.jobs.length;
    // Most rules read no other file, so a host asks for the differences if its jobs need them.
    if (side && sent.kind === "run-jobs" && this.change) sent = { ...sent, side };
    if (side && sent.kind === "find-affected") sent = { ...sent, differences: await this.differencesOn(side) };
    return this.#use(project, helper, async (host) => {
      const start = performance.now();
      const answer = await host.ask(sent);
      this.options.log(`${this.#nameOf(project)}: ${sent.kind} took ${Math.round(performance.now() - start)} ms`);
      return answer as Answer<Kind>;
    });
  }

  differencesOn(side: SideName) {
    return this.change?.differencesFromDisk(side);
  }

  /** The top of a real folder with that side's files. It is the user's own if the side equals the disk. */
  async folderOf(side: SideName, keptFromDisk: readonly string[] = []): Promise<string> {
    if (this.options.daemons?.isAhead) throw new Error("it would have to write a side's folder");
    return this.#sidesOfChange()?.folderOf(side, keptFromDisk) ?? this.options.config.root;
  }

  /** Has the project's old side linted with the config that it had. If that fails, the run can still go on. */
  useOldConfig(project: Project, usesIt = true): void {
    if (usesIt) this.#withOldConfig.add(project);
    else this.#withOldConfig.delete(project);
  }

  #sidesOfChange(): SidesOfChange | undefined {
    const { change } = this;
    if (change && !this.#sides.has(change)) this.#sides.set(change, new SidesOfChange(change));
    return change && this.#sides.get(change);
  }

  /**
   * Does `work` for each project, several at a time, and keeps its host open meanwhile. `work` may ask only its own
   * project. If any fail, the error is that of the first in the list.
   */
  async visit<Result>(projects: readonly Project[], work: (project: Project, index: number) => Promise<Result>) {
    const visitOne = (project: Project, index: number) =>
      this.#use(project, 0, async () => (this.#hasFailed ? undefined : work(project, index)));
    // Open hosts go first, before they are closed to make room.
    const visits = projects.map((project, index) => this.#pool.has(`0 ${project}`) && visitOne(project, index));
    const outcomes = await Promise.allSettled(
      projects.map((project, index) => visits[index] || visitOne(project, index)),
    );
    return valuesOf(outcomes) as Result[];
  }

  /** For what must end with the run, and before its side folders are given up. */
  beforeClose(close: () => void): void {
    this.#closers.push(close);
  }

  async close(): Promise<void> {
    for (const close of this.#closers.splice(0)) close();
    await this.#pool.close();
    await Promise.all([...this.#sides.values()].map((sides) => sides.close()));
  }

  /** `helper` is above 0 for a further host that takes a part of one project's files. */
  #use<Result>(project: Project, helper: number, work: (host: Host) => Promise<Result>): Promise<Result> {
    return this.#pool.use(
      `${helper} ${project}`,
      () => this.#createHosts(project, helper),
      (host) =>
        work(host).catch((error) => {
          this.#hasFailed ||= !this.#withOldConfig.has(project);
          throw error;
        }),
    );
  }

  #createHosts(project: Project, helper: number): Host {
    const setup: HostSetup = { config: { ...this.options.config, cwd: project }, env: this.options.env };
    const log = (line: string) => this.options.log(`${this.#nameOf(project)}: ${line}`);
    return new SideHosts(this.#createHost(setup, log, helper > 0), setup, {
      overlayOf: (side) => this.#sidesOfChange()!.overlayOf(side),
      folderOf: (side, keptFromDisk) => this.folderOf(side, keptFromDisk),
      usesOldConfig: () => this.#withOldConfig.has(project),
      startHost: (other) => this.#createHost(other, log, true),
      log,
    });
  }

  #createHost({ config, env: runEnv }: HostSetup, log: (line: string) => void, isHelper: boolean): Host {
    const project = config.cwd;
    const { env, needsNewProcess } = environmentOf(project, runEnv, config.root);
    const setup: HostSetup = { config, env };
    const events: HostEvents = {
      output: (stream, bytes) => process[stream].write(bytes),
      jobDone: () =>
        this.options.onProgress?.(++this.#progress.done, Math.max(this.#progress.done, this.#progress.total)),
    };
    const local = () => {
      const isHere = this.#mayUseOwnProcess && !needsNewProcess && !isHelper;
      log(isHere ? "linting in this process" : "starting a process");
      if (isHere) this.#isOwnProcessFree = false;
      return (isHere ? this.options.hostInThisProcess! : startChildHost)(setup, events);
    };
    return this.options.daemons?.hostFor({ setup, events, log, local, isHelper }) ?? new RestartingHost(local, log);
  }

  #nameOf(project: Project): string {
    return `project ${displayPath(project, this.options.config.runFolder)}`;
  }
}

/** The values, or the first failure. Waiting for all keeps the error the same from run to run. */
export function valuesOf<Value>(outcomes: readonly PromiseSettledResult<Value>[]): Value[] {
  return outcomes.map((outcome) => {
    if (outcome.status === "rejected") throw outcome.reason;
    return outcome.value;
  });
}
