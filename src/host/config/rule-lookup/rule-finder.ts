import { toRuleModule, type Dialect, type FoundRule } from "../../../lint/engine";
import { didYouMean, UserError } from "../../../shared/errors";
import { RuleOrigins, traitsOfPluginRule } from "../../plugins";
import { LATEST_DIALECT, type InstalledEslint } from "../installed-eslint";
import { splitMemberId, type Plugin } from "../plugin";
import { withDeclaredReads } from "../settings";
import { cached, own, type Dictionary } from "../values";
import { BUILTIN_RULES, installedRules, type RuleSource } from "./core-rules";
import { ESLINT_RULE_IDS } from "./eslint-rule-ids";

/** What a project brings to every config in it. */
export interface Toolchain {
  eslint?: InstalledEslint;
  /** From `--rulesdir`. */
  customRules?: RuleSource;
}

export const dialectOf = ({ eslint }: Toolchain): Dialect => eslint?.dialect ?? LATEST_DIALECT;

/** By plugin and name, because many configs share one plugin. */
const pluginRules = new WeakMap<Plugin, Map<string, FoundRule>>();

/** Finds the rules that one config can name. */
export class RuleFinder {
  readonly #plugins: Dictionary<Plugin>;
  readonly #eslint: InstalledEslint | undefined;
  readonly #sources: RuleSource[];
  readonly #settings: Dictionary;
  #origins?: RuleOrigins;

  constructor(plugins: Dictionary<Plugin>, { eslint, customRules }: Toolchain, settings: Dictionary = {}) {
    this.#settings = settings;
    this.#plugins = plugins;
    this.#eslint = eslint;
    this.#sources = [customRules, eslint && installedRules(eslint), BUILTIN_RULES].filter((source) => !!source);
  }

  readonly find = (id: string): FoundRule | undefined => {
    const { pluginName, name } = splitMemberId(id);
    const found =
      pluginName === undefined
        ? (this.#findInPlugin("@", name) ?? this.#findUnprefixed(name))
        : this.#findInPlugin(pluginName, name);
    return found && withDeclaredReads(id, found, this.#settings);
  };

  /** As `find`, but a comment may also disable a core rule that only ESLint has. Turning that rule on is an error. */
  readonly findForComment = (id: string): FoundRule | undefined => {
    const found = this.find(id);
    if (found || !this.#needsEslint(id)) return found;
    const create = () => {
      throw this.missing(id, "a comment");
    };
    return { module: { meta: { schema: false }, create }, reads: "own-file", keepsState: false };
  };

  #needsEslint(id: string): boolean {
    return !this.#eslint && ESLINT_RULE_IDS.includes(id);
  }

  #findInPlugin(pluginName: string, name: string): FoundRule | undefined {
    const plugin = own(this.#plugins, pluginName);
    // No check for an own property: some plugins load their rules on demand, through a proxy.
    const rule = name in Object.prototype ? undefined : plugin?.rules?.[name];
    if (!rule) return undefined;
    if (!pluginRules.has(plugin!)) pluginRules.set(plugin!, new Map());
    return cached(pluginRules.get(plugin!)!, name, () => {
      const origin = (this.#origins ??= new RuleOrigins()).find(plugin!.rules!, name);
      const module = toRuleModule(rule);
      return { module, ...traitsOfPluginRule(name, module, origin) };
    });
  }

  #findUnprefixed(name: string): FoundRule | undefined {
    for (const source of this.#sources) {
      const found = source.find(name);
      if (found) return found;
    }
    return undefined;
  }

  /** The error for an id that `find` does not know. */
  missing(id: string, configName: string): UserError {
    const { pluginName } = splitMemberId(id);
    const problem = `The rule "${id}" is on in ${configName}, but`;
    if (pluginName !== undefined && !own(this.#plugins, pluginName)) {
      const hint = didYouMean(pluginName, Object.keys(this.#plugins));
      return new UserError(`${problem} there is no plugin "${pluginName}" for this file.${hint}`, {
        remedy: "Add the plugin to `plugins` in a config that matches the same files as the rule.",
      });
    }
    if (this.#needsEslint(id)) {
      return new UserError(`${problem} it is not built in, and ESLint is not installed.`, {
        remedy: "Run `npm install --save-dev eslint` for all its core rules. `hunklint rules` lists the built-in ones.",
      });
    }
    const hint = didYouMean(id, this.#allIds());
    if (pluginName !== undefined) {
      return new UserError(`${problem} the plugin "${pluginName}" has no such rule.${hint}`, {
        remedy: "Correct the name, or install a release of the plugin that has the rule.",
      });
    }
    const eslint = this.#eslint ? `ESLint ${this.#eslint.version}` : "ESLint";
    return new UserError(`${problem} ${eslint} and hunklint have no such rule.${hint}`, {
      remedy: "Correct the name or remove the rule. For a rule of your own, name its folder with --rulesdir.",
    });
  }

  #allIds(): string[] {
    const prefixed = Object.entries(this.#plugins).flatMap(([pluginName, plugin]) =>
      Object.keys(plugin.rules ?? {}).map((name) => `${pluginName}/${name}`),
    );
    const uninstalled = this.#eslint ? [] : ESLINT_RULE_IDS;
    return [...this.#sources.flatMap((source) => source.names()), ...uninstalled, ...prefixed];
  }
}
