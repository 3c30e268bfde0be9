import { ConfigArray } from "@eslint/config-array";
import type { LinterOptions, ResolvedConfig } from "../../../lint/engine";
import { didYouMean, messageOf, UserError } from "../../../shared/errors";
import type { ConfigSet } from "../config-set";
import { refusePatchedHtml, withPatchedBehaviour } from "../eslint-patches";
import { pluginMember } from "../plugin";
import { corePreset } from "../rule-lookup/presets";
import { resolveRules } from "../rule-lookup/resolve-rules";
import { dialectOf, RuleFinder, type Toolchain } from "../rule-lookup/rule-finder";
import { checkOwnSettings } from "../settings";
import { readingGivenText } from "../type-aware/parser-mode";
import { cached, isDictionary, show } from "../values";
import { checkRuleLanguages, resolveLanguage } from "./language";
import { printFlatConfig } from "./print";
import { FLAT_KEYS, FLAT_SCHEMA, toLinterOptions, type MergedConfig } from "./schema";

export interface FlatConfigSource {
  /** The user's config objects, unchecked. */
  configs: unknown[];
  /** The folder that their patterns start from. */
  basePath: string;
  /** How messages name them. */
  name: string;
  toolchain: Toolchain;
  toleratesForeignDirectives?: boolean;
  reviseMessages?: ResolvedConfig["reviseMessages"];
  /** These win over those of the config objects. */
  linterOptions?: LinterOptions;
}

const BASE_CONFIGS = [
  { ignores: ["**/node_modules/", ".git/"] },
  { files: ["**/*.js", "**/*.mjs"] },
  { files: ["**/*.cjs"], languageOptions: { sourceType: "commonjs" } },
];
const SINCE_ESLINT_9 = [{ linterOptions: { reportUnusedDisableDirectives: 1 } }];

function toConfigObject(config: unknown, index: number, { name, toolchain }: FlatConfigSource): object {
  if (isDictionary(config)) return config;
  // ESLint 8 takes these two names in a flat config too.
  if (config === "eslint:recommended") return corePreset("recommended", toolchain.eslint);
  if (config === "eslint:all") return corePreset("all", toolchain.eslint);
  throw new UserError(`Item ${index + 1} of ${name} is ${show(config)}, not a config object.`, {
    remedy: Array.isArray(config)
      ? 'Spread the inner array with `...`, or wrap the config in `defineConfig` from "eslint/config".'
      : "Export an array of config objects. If the item comes from a plugin, check that the plugin has it.",
  });
}

export class FlatConfigSet implements ConfigSet {
  readonly #source: FlatConfigSource;
  readonly #array: ConfigArray;
  /** The array gives one merged object to all files that match the same config objects. */
  readonly #resolved = new Map<MergedConfig, ResolvedConfig>();

  constructor(source: FlatConfigSource) {
    const { basePath, toolchain } = source;
    const configs = source.configs.map((config, index) => toConfigObject(config, index, source));
    const defaults = dialectOf(toolchain).major >= 9 ? SINCE_ESLINT_9 : [];
    this.#source = source;
    this.#array = new ConfigArray([...defaults, ...BASE_CONFIGS, ...configs], { basePath, schema: FLAT_SCHEMA });
    this.#explainingErrors(() => this.#array.normalizeSync());
  }

  configFor(file: string): ResolvedConfig | undefined {
    const merged = this.#mergedFor(file);
    refusePatchedHtml(file, merged?.plugins);
    return merged && cached(this.#resolved, merged, () => this.#resolve(merged));
  }

  isDirectoryIgnored(directory: string): boolean {
    return this.#explainingErrors(() => this.#array.isDirectoryIgnored(directory));
  }

  print(file: string): object | undefined {
    const resolved = this.configFor(file);
    return resolved && printFlatConfig(this.#mergedFor(file)!, resolved);
  }

  #mergedFor(file: string): MergedConfig | undefined {
    return this.#explainingErrors(() => this.#array.getConfig(file));
  }

  #resolve(merged: MergedConfig): ResolvedConfig {
    const { name: configName, toolchain, toleratesForeignDirectives, reviseMessages } = this.#source;
    const { plugins = {}, settings = {}, rules = {}, processor } = merged;
    const dialect = dialectOf(toolchain);
    checkOwnSettings(settings, configName);
    const finder = new RuleFinder(plugins, toolchain, settings);
    const resolved: ResolvedConfig = {
      dialect,
      linterOptions: { ...toLinterOptions(merged.linterOptions), ...this.#source.linterOptions },
      settings,
      ...resolveLanguage(merged, configName),
      ...resolveRules(Object.entries(rules), { finder, dialect, configName }),
      ...(toleratesForeignDirectives && { toleratesForeignDirectives, reviseMessages, findRule: finder.find }),
      processor:
        typeof processor === "string"
          ? pluginMember(plugins, { kind: "processor", id: processor, configName })
          : processor,
      configForBlock: (blockFilename) => this.configFor(blockFilename),
    };
    if (dialect.major >= 10) checkRuleLanguages(resolved.rules, merged, configName);
    return withPatchedBehaviour(readingGivenText(resolved), plugins);
  }

  #explainingErrors<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (cause) {
      const reason = messageOf(cause).replace("Config (unnamed): ", "");
      const unknownKey = /Unexpected key "(.*)" found/.exec(reason)?.[1];
      const hint = unknownKey === undefined ? "" : didYouMean(unknownKey, FLAT_KEYS);
      throw new UserError(`Invalid config in ${this.#source.name}: ${reason}${hint}`, {
        remedy: "Correct that config object.",
        cause,
      });
    }
  }
}
