import type { ResolvedConfig } from "../../lint/engine";
import { StaleHost, type HostSetup } from "../../protocol/messages";
import { messageOf } from "../../shared/errors";
import { createConfigLoader, type ConfigLoader } from "../config";
import { Formatters, type FoundFormatter } from "../formatting";
import type { View } from "../view";
import { RuleState } from "./rule-state";

/** Each set of config flags that a daemon is given has its own resolved configs. */
const MAX_CONFIG_LOADERS = 8;

/** typescript-eslint reads these once, as it starts its service. */
const serviceOptionsOf = (config: ResolvedConfig | undefined) =>
  JSON.stringify(config?.languageOptions.parserOptions?.projectService);

/** A fresh run shows once what a config prints, however often it is loaded. */
async function withoutOutput<Result>(work: () => Promise<Result>): Promise<Result> {
  const streams = [process.stdout, process.stderr].map((stream) => [stream, stream.write] as const);
  for (const [stream] of streams) {
    stream.write = (...args: unknown[]) => {
      const callback = args.at(-1);
      if (typeof callback === "function") process.nextTick(callback);
      return true;
    };
  }
  try {
    return await work();
  } finally {
    for (const [stream, write] of streams) stream.write = write;
  }
}

/** A project's configs, plugins and formatters, as a host has them loaded. */
export class LoadedProject {
  readonly rules = new RuleState();
  readonly #loaders = new Map<string, ConfigLoader>();
  /** One file for each config that is in use. */
  #samples = new Map<ResolvedConfig | undefined, string>();
  /** Those in which no proof has been looked for yet. */
  readonly #unexamined: ResolvedConfig[] = [];
  #formatters: Formatters | undefined;
  #failedReload: string | undefined;

  constructor(
    readonly view: View,
    public options: HostSetup["config"],
  ) {}

  get staleReason(): string | undefined {
    return this.#loaders.size > MAX_CONFIG_LOADERS ? "it holds too many configs" : this.#failedReload;
  }

  async configs(): Promise<ConfigLoader> {
    const { view, options } = this;
    const key = JSON.stringify(options);
    if (!this.#loaders.has(key)) {
      const create = async () => createConfigLoader(options, (work) => view.loadingConfig(work));
      this.#loaders.set(key, await view.loadingConfig(create));
    }
    return this.#loaders.get(key)!;
  }

  /** `file` is an absolute path. */
  async configFor(file: string): Promise<ResolvedConfig | undefined> {
    const config = await (await this.configs()).configFor(file);
    const survivor = config && !this.#samples.has(config) && this.rules.findSurvivor(config);
    if (survivor) throw new StaleHost((this.#failedReload = `${survivor} may keep state, and cannot be loaded afresh`));
    if (config && !this.#samples.has(config)) this.#unexamined.push(config);
    this.#samples.set(config, file);
    return config;
  }

  /** A rule's source may show that it keeps no state. Reading it takes time, so a single pass does without. */
  async lookForProofs(): Promise<void> {
    const configs = this.#unexamined.splice(0);
    if (configs.length > 0)
      await this.view.loadingConfig(async () => configs.forEach((each) => this.rules.lookForProofs(each)));
  }

  formatterFor(name: string): Promise<FoundFormatter> {
    const { root } = this.options;
    this.#formatters ??= new Formatters(root, (work) => this.view.loadingPrettier(work));
    return this.#formatters.for(name);
  }

  /** Makes project code forget all that it has read and linted. */
  async reload(): Promise<void> {
    const loadConfigs = async () => {
      const samples = this.#samples;
      this.#samples = new Map();
      this.#unexamined.length = 0;
      this.#loaders.clear();
      this.#formatters = undefined;
      for (const [before, file] of samples) {
        const isSame = serviceOptionsOf(await this.configFor(file)) === serviceOptionsOf(before);
        if (!isSame) throw new Error("the options of the project service changed");
      }
    };
    // If the fault is the project's, a new host meets it too and reports it.
    const failure = await withoutOutput(() => this.view.reload(this.rules.reset(), loadConfigs)).catch(messageOf);
    if (failure !== undefined) throw new StaleHost((this.#failedReload = failure));
  }
}
