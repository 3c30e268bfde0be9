import type { FoundRule, ResolvedConfig } from "../../lint/engine";
import type { Job } from "../../protocol/messages";

/** A comment can turn on any rule of the config's plugins. */
const mayTurnRulesOn = ({ file }: Job) => /(?:\/\*|<!--)\s*eslint\s/.test(Buffer.from(file.bytes).toString("latin1"));

const statefulIn = ({ rules }: ResolvedConfig) => [...rules.values()].filter(({ keepsState }) => keepsState);

/** Whether it is known that the job's findings do not depend on the files that were linted before. */
export const standsAlone = (job: Job, config: ResolvedConfig | undefined): boolean =>
  !config || (statefulIn(config).length === 0 && !config.processor && !mayTurnRulesOn(job));

/** Which rules may remember the files that they have linted. Every request must find them as a fresh process would. */
export class RuleState {
  /** By their `create` functions, the ones that have run since they were loaded. */
  readonly #used = new Map<object, FoundRule>();
  readonly #usedBefore = new WeakSet<object>();
  readonly #watched = new WeakSet<ResolvedConfig>();

  get isFresh(): boolean {
    return this.#used.size === 0;
  }

  /** Whether what they remember can change what the job is asked for. */
  canAffect(job: Job, config: ResolvedConfig | undefined): boolean {
    if (this.isFresh || standsAlone(job, config)) return false;
    const ruleIds = job.kind === "lint-to-compare" ? job.ruleIds : undefined;
    return ruleIds?.some((ruleId) => ruleId === null || config!.rules.get(ruleId)?.keepsState !== false) ?? true;
  }

  /** Call it before a file is linted with this config. */
  noteUse(config: ResolvedConfig): void {
    const note = (rule: FoundRule) => this.#used.set(rule.module.create, rule);
    statefulIn(config).forEach(note);
    if (this.#watched.has(config)) return;
    this.#watched.add(config);
    const { findRule, configForBlock } = config;
    config.findRule = (id) => {
      const rule = findRule.call(config, id);
      if (rule?.keepsState) note(rule);
      return rule;
    };
    if (!configForBlock) return;
    config.configForBlock = (name) => {
      const forBlock = configForBlock.call(config, name);
      if (forBlock) this.noteUse(forBlock);
      return forBlock;
    };
  }

  /** Call it as the rules are loaded afresh. Returns the folders of the known packages that have to go with them. */
  reset(): string[] {
    const folders = [...this.#used.values()].flatMap((rule) => rule.package?.folder ?? []);
    for (const create of this.#used.keys()) this.#usedBefore.add(create);
    this.#used.clear();
    return folders;
  }

  /** Names a rule that is the same function as before a reload, as when a package that stayed holds on to it. */
  findSurvivor({ rules }: ResolvedConfig): string | undefined {
    return [...rules].find(([, { keepsState, module }]) => keepsState && this.#usedBefore.has(module.create))?.[0];
  }
}
