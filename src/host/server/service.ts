import path from "node:path";
import {
  StaleHost,
  type Coverage,
  type HostSetup,
  type Request,
  type JobResult,
  type Differences,
} from "../../protocol/messages";
import { ProjectFinder } from "../../shared/projects";
import { findAffected } from "../affected";
import { createConfigLoader, type ConfigLoader } from "../config";
import { Formatters } from "../formatting";
import { filenameOf, runJob } from "../jobs";
import { openView, readsOtherFiles, type View } from "../view";
import { listFiles } from "./list-files";

/** Each set of config flags that a daemon is given has its own resolved configs. */
const MAX_CONFIG_LOADERS = 8;

/** Answers a client's requests about one project. It takes over the process: there is one in each host. */
export class Service {
  readonly view: View;
  readonly #loaders = new Map<string, ConfigLoader>();
  #setup: HostSetup;
  #formatters: Formatters | undefined;

  constructor(setup: HostSetup, { outlivesRun }: { outlivesRun: boolean }) {
    this.#setup = setup;
    this.view = openView({ root: setup.config.root, folder: setup.config.cwd, outlivesRun });
  }

  /** In a host that outlives its runs, each one begins with this. */
  startRun(setup: HostSetup): void {
    const reason =
      this.#loaders.size > MAX_CONFIG_LOADERS ? "it holds too many configs" : this.view.findStaleInput(setup.env);
    if (reason) throw new StaleHost(reason);
    this.#setup = setup;
  }

  answer(request: Request, jobDone: () => void): Promise<unknown> {
    return this.view.answering(() => this.#dispatch(request, jobDone));
  }

  async #dispatch(request: Request, jobDone: () => void): Promise<unknown> {
    const { config: options, env } = this.#setup;
    const configs = await this.#configs();
    switch (request.kind) {
      case "select":
        return this.#select(request, configs);
      case "list-files":
        return listFiles(request.folder, configs, new ProjectFinder(options, env));
      case "print-config":
        return configs.printConfig(request.file);
      case "find-affected":
        return this.#findAffected(request, configs);
      case "run-jobs":
        return this.#runJobs(request, configs, jobDone);
    }
  }

  async #configs(): Promise<ConfigLoader> {
    const { config: options } = this.#setup;
    const key = JSON.stringify(options);
    if (!this.#loaders.has(key)) {
      const { view } = this;
      const create = async () => createConfigLoader(options, (work) => view.loadingConfig(work));
      this.#loaders.set(key, await view.loadingConfig(create));
    }
    return this.#loaders.get(key)!;
  }

  #formatterFor(name: string) {
    this.#formatters ??= new Formatters(this.#setup.config.root, (work) => this.view.loadingPrettier(work));
    return this.#formatters.for(name);
  }

  async #select(request: Request<"select">, configs: ConfigLoader): Promise<Coverage> {
    const { root } = this.#setup.config;
    const coverage: Coverage = { linted: [], formatted: [], readsOtherFiles: false, configInputs: [], notices: [] };
    configs.takeNotices();
    for (const name of request.paths) {
      const file = path.join(root, name);
      const config = await configs.configFor(file);
      if (config) coverage.linted.push(name);
      coverage.readsOtherFiles ||= config !== undefined && readsOtherFiles(config);
    }
    for (const name of request.prettier ? request.paths : []) {
      if (await this.#formatterFor(name)) coverage.formatted.push(name);
    }
    const configInputs = request.wantsInputs ? this.view.configInputs() : [];
    return { ...coverage, configInputs, notices: configs.takeNotices() };
  }

  async #findAffected({ question, differences }: Request<"find-affected">, configs: ConfigLoader) {
    await this.#show(differences, question.candidates, configs);
    return findAffected(question, { root: this.#setup.config.root, configs, view: this.view });
  }

  async #runJobs({ jobs, settings, differences }: Request<"run-jobs">, configs: ConfigLoader, jobDone: () => void) {
    await this.#show(
      differences,
      jobs.map(({ file }) => file.path),
      configs,
    );
    const results: JobResult[] = [];
    for (const job of jobs) {
      const formats = settings.prettier && job.kind !== "lint-to-compare";
      const formatter = formats ? await this.#formatterFor(job.file.path) : undefined;
      const work = () => runJob(job, settings, configs, formatter);
      const triedFixes = (result: JobResult) =>
        result.kind === "fitting" ||
        job.file.lintsAsCrlf === true ||
        (settings.fixWork !== "none" &&
          result.kind === "checked" &&
          Boolean(result.fix ?? result.findings.some(({ fix }) => fix)));
      results.push(await this.view.linting(filenameOf(job, settings), work, triedFixes));
      jobDone();
    }
    return results;
  }

  async #show(differences: Differences = new Map(), files: readonly string[], configs: ConfigLoader): Promise<void> {
    // A fresh host has not loaded the configs yet, and the view must know their parsers and plugins.
    for (const file of files) await configs.configFor(path.join(this.#setup.config.root, file));
    const reason = this.view.show(differences);
    if (reason) throw new StaleHost(reason);
  }
}
