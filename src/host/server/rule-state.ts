import type { FoundRule, ResolvedConfig } from "../../lint/engine";
import type { Job } from "../../protocol/messages";

/** A comment can turn on any rule of the config's plugins. */
const mayTurnRulesOn = ({ file }: Job) => /(?:\/\*|<!--)\s*eslint\s/.test(Buffer.from(file.bytes).toString("latin1"));

/**
 * Which rules may remember the files that they have linted. Every request must find them as a fresh process would.
 * A rule goes by its `create` function, which is another once it is loaded afresh.
 */
export class RuleState {
  /** The ones that have run since they were loaded. */
  readonly #used = new Map<object, FoundRule>();
  readonly #usedBefore = new WeakSet<object>();
  /** Whether its source shows that it keeps none, with all the options that it has been given. */
  readonly #proofs = new WeakMap<object, boolean>();
  readonly #watched = new WeakSet<ResolvedConfig>();

  readonly #keepsState = (rule: FoundRule) => rule.keepsState && !this.#proofs.get(rule.module.create);

  /** It reads the rules' modules, so it gives up at the first rule that it cannot clear. */
  lookForProofs({ rules }: ResolvedConfig): void {
    for (const rule of rules.values()) {
      if (!rule.keepsState) continue;
      const { create } = rule.module;
      const isProven = this.#proofs.get(create) !== false && rule.provesOwnFile?.(rule.options) === true;
      this.#proofs.set(create, isProven);
      if (!isProven) return;
    }
  }

  get isFresh(): boolean {
    return ![...this.#used.values()].some(this.#keepsState);
  }

  /** Whether it is known that the job's findings do not depend on the files that were linted before. */
  standsAlone(job: Job, config: ResolvedConfig | undefined): boolean {
    return !config || (![...config.rules.values()].some(this.#keepsState) && !config.processor && !mayTurnRulesOn(job));
  }

  /** Whether what they remember can change what the job is asked for. */
  canAffect(job: Job, config: ResolvedConfig | undefined): boolean {
    if (this.isFresh || this.standsAlone(job, config)) return false;
    const wanted = job.kind === "lint-to-compare" ? job.ruleIds : undefined;
    const rules = wanted?.map((ruleId) => (ruleId === null ? undefined : config!.rules.get(ruleId)));
    return rules?.some((rule) => !rule || this.#keepsState(rule)) ?? true;
  }

  /** Call it before a file is linted with this config. */
  noteUse(config: ResolvedConfig): void {
    const note = (rule: FoundRule | undefined) => rule?.keepsState && this.#used.set(rule.module.create, rule);
    config.rules.forEach(note);
    if (this.#watched.has(config)) return;
    this.#watched.add(config);
    const { findRule, configForBlock } = config;
    config.findRule = (id) => {
      const rule = findRule.call(config, id);
      note(rule);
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
    const used = [...this.#used.values()].filter(this.#keepsState);
    for (const rule of used) this.#usedBefore.add(rule.module.create);
    this.#used.clear();
    return used.flatMap((rule) => rule.package?.folder ?? []);
  }

  /** Names a rule that is the same function as before a reload, as when a package that stayed holds on to it. */
  findSurvivor({ rules }: ResolvedConfig): string | undefined {
    return [...rules].find(([, { keepsState, module }]) => keepsState && this.#usedBefore.has(module.create))?.[0];
  }
}
