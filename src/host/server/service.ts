import path from "node:path";
import type { ResolvedConfig } from "../../lint/engine";
import { StaleHost, type Coverage, type HostSetup, type JobResult, type Request } from "../../protocol/messages";
import { ProjectFinder } from "../../shared/projects";
import { findAffected } from "../affected";
import { needsTypeInformation } from "../config";
import { openView, type View } from "../view";
import { passForEslintCommand } from "./eslint-command";
import type { RunBatch } from "./job-batch";
import { listFiles } from "./list-files";
import { LoadedProject } from "./loaded-project";
import { runJobs } from "./run-jobs";
import { survey } from "./survey";

const buildsTypesOrImports = (config: ResolvedConfig) =>
  needsTypeInformation(config) ||
  [...config.rules.values()].some(({ reads }) => !["own-file", "types", "anything"].includes(reads));

const inOrder =
  (jobDone: () => void): RunBatch =>
  async ({ jobs, run }) => {
    const results: JobResult[] = [];
    for (const job of jobs) {
      results.push(await run(job));
      jobDone();
    }
    return results;
  };

/** Answers a client's requests about one project. It takes over the process: there is one in each host. */
export class Service {
  readonly view: View;
  readonly #project: LoadedProject;
  #env: NodeJS.ProcessEnv;
  #preparing: Promise<unknown> | undefined;

  constructor({ config, env }: HostSetup, { outlivesRun }: { outlivesRun: boolean }) {
    passForEslintCommand(config.cwd);
    this.view = openView({ root: config.root, outlivesRun });
    this.#project = new LoadedProject(this.view, config);
    this.#env = env;
  }

  /** In a host that outlives its runs, each one begins with this. */
  async startRun({ config, env }: HostSetup): Promise<void> {
    await this.#preparing;
    const reason = this.#project.staleReason ?? this.view.findStaleInput(env);
    if (reason) throw new StaleHost(reason);
    this.#project.options = config;
    this.#env = env;
  }

  /** Loads afresh the rules that may keep state, so that the next run need not wait for that. */
  afterRun(): Promise<unknown> {
    const { view } = this;
    const project = this.#project;
    const prepare = async () => {
      // Nobody has asked to run code that has changed meanwhile, as in a checkout.
      if (project.rules.isFresh || project.staleReason || view.findChangedCode()) return;
      await project.lookForProofs();
      if (!project.rules.isFresh) await project.reload();
    };
    // The next run learns of a failure from `staleReason`.
    return (this.#preparing = Promise.resolve(this.#preparing).then(() => view.answering(prepare).catch(() => {})));
  }

  async answer(request: Request, jobDone: () => void, runBatch = inOrder(jobDone)): Promise<unknown> {
    await this.#preparing;
    return this.view.answering(async () => {
      if (request.kind === "run-jobs") return runJobs(request, this.#project, runBatch);
      if (this.view.needsReload) await this.#project.reload();
      const answer = await this.#dispatch(request);
      const outdated = this.view.findOutdatedUse();
      if (outdated) throw new StaleHost(outdated);
      return answer;
    });
  }

  async #dispatch(request: Exclude<Request, { kind: "run-jobs" }>): Promise<unknown> {
    const configs = await this.#project.configs();
    switch (request.kind) {
      case "select":
        return this.#select(request);
      case "list-files":
        return listFiles(request.folder, configs, new ProjectFinder(this.#project.options, this.#env));
      case "print-config":
        return configs.printConfig(request.file);
      case "survey": {
        const formatterFor = (name: string) => this.#project.formatterFor(name);
        return survey(request.paths, { root: this.#project.options.root, configs, formatterFor });
      }
      case "find-affected":
        return this.#findAffected(request);
    }
  }

  async #select(request: Request<"select">): Promise<Coverage> {
    const project = this.#project;
    const configs = await project.configs();
    const coverage: Coverage = { linted: [], formatted: [], readsOtherFiles: false, configInputs: [], notices: [] };
    configs.takeNotices();
    for (const name of request.paths) {
      const config = await project.configFor(path.join(project.options.root, name));
      if (config) coverage.linted.push(name);
      coverage.readsOtherFiles ||= config !== undefined && buildsTypesOrImports(config);
    }
    for (const name of request.prettier ? request.paths : []) {
      if (await project.formatterFor(name)) coverage.formatted.push(name);
    }
    const configInputs = request.wantsInputs ? this.view.configInputs() : [];
    return { ...coverage, configInputs, notices: configs.takeNotices() };
  }

  async #findAffected({ question, differences = new Map() }: Request<"find-affected">) {
    const { view } = this;
    const project = this.#project;
    const { root } = project.options;
    // A fresh host has not loaded the configs yet, and the view must know their parsers and plugins.
    for (const file of question.candidates) await project.configFor(path.join(root, file));
    const unfollowed = view.show(differences);
    if (unfollowed) throw new StaleHost(unfollowed);
    if (view.needsReload) await project.reload();
    return findAffected(question, { root, configs: await project.configs(), view });
  }
}
