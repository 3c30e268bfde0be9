import path from "node:path";
import type { ConfigLoaderOptions } from "../../protocol/messages";
import { UserError } from "../../shared/errors";
import { createConfigFileFinder, displayPath, isFile, isInside } from "../../shared/projects";
import { needsEslintrc } from "./config-flags";
import type { ConfigSet } from "./config-set";
import { defaultFlatConfig, softenGuesses } from "./default-config";
import { prepareForRushstackPatch } from "./eslint-patches";
import { EslintrcConfigSet, findIgnoreFolder } from "./eslintrc";
import { withFlags } from "./flat/flags";
import { FlatConfigSet, type FlatConfigSource } from "./flat/flat-config-set";
import { ESLINTRC_KEYS } from "./flat/schema";
import { findEslint } from "./installed-eslint";
import { loadConfigModule, loadFailure } from "./load-module";
import { parseRuleFlags } from "./rule-flags";
import type { RuleSource } from "./rule-lookup/core-rules";
import type { Toolchain } from "./rule-lookup/rule-finder";
import { rulesInFolders } from "./rule-lookup/rules-dir";
import { cached, isDictionary, type Dictionary } from "./values";

const NO_CONFIGS: ConfigSet = { configFor: () => undefined, isDirectoryIgnored: () => false, print: () => undefined };

/** Decides which config governs a folder, and loads each once. */
export class ConfigLocator {
  readonly #options: ConfigLoaderOptions;
  readonly #notify: (notice: string) => void;
  readonly #nearest = createConfigFileFinder();
  readonly #sets = new Map<string, ConfigSet | Promise<ConfigSet>>();
  readonly #flagRules: Dictionary<unknown[]> | undefined;
  readonly #customRules: RuleSource | undefined;

  constructor(options: ConfigLoaderOptions, notify: (notice: string) => void) {
    const { rules = [], rulesDirs = [] } = options;
    this.#options = options;
    this.#notify = notify;
    if (rules.length > 0) {
      this.#flagRules = parseRuleFlags(rules);
    }
    if (rulesDirs.length > 0) {
      this.#customRules = rulesInFolders(rulesDirs.map((folder) => path.resolve(this.#runFolder, folder)));
    }
  }

  async configsIn(folder: string): Promise<ConfigSet> {
    const { configFile } = this.#options;
    if (configFile !== undefined)
      return cached(this.#sets, "given", () => this.#loadGiven(path.resolve(this.#runFolder, configFile)));
    if (!this.#looksForFiles) return cached(this.#sets, "none", () => this.#flagsOnly());

    const flatFile = this.#nearest.flat(folder);
    const isFlatTurnedOff = process.env.ESLINT_USE_FLAT_CONFIG === "false" && this.#nearest.eslintrc(folder);
    if (flatFile && !isFlatTurnedOff) return cached(this.#sets, flatFile, () => this.#loadFlat(flatFile));
    const eslintrcFile = this.#nearest.eslintrc(folder);
    if (eslintrcFile) return cached(this.#sets, eslintrcFile, () => this.#cascade(path.dirname(eslintrcFile)));
    if (this.#options.defaultRules === false) return NO_CONFIGS;
    return cached(this.#sets, "default", () => this.#builtInDefault());
  }

  get #looksForFiles(): boolean {
    return this.#options.configLookup !== false && this.#options.eslintrc !== false;
  }

  get #runFolder(): string {
    return this.#options.runFolder ?? this.#options.cwd;
  }

  get #root(): string {
    return this.#options.root ?? this.#options.cwd;
  }

  #toolchain(folder: string): Toolchain {
    return { eslint: findEslint(folder, this.#options.cwd, this.#runFolder), customRules: this.#customRules };
  }

  async #flat(source: FlatConfigSource): Promise<ConfigSet> {
    const { flags } = this.#options;
    const rules = this.#flagRules;
    if (rules) source = { ...source, name: `${source.name} or --rule`, configs: [...source.configs, { rules }] };
    if (!flags) return new FlatConfigSet(source);
    return new FlatConfigSet(await withFlags(source, flags, this.#runFolder));
  }

  /** The eslintrc configs that apply from `folder` down. Cascades in one project share their files and plugins. */
  #cascade(folder: string, configFile?: string): ConfigSet | Promise<ConfigSet> {
    const { cwd, flags = {} } = this.#options;
    const [project, outerProject] = [cwd, this.#runFolder].map((start) => this.#eslintrcProject(folder, start));
    const source = {
      cwd: findIgnoreFolder(project, this.#root) ?? project,
      outerIgnoreFolder: findIgnoreFolder(outerProject, this.#root),
      runFolder: this.#runFolder,
      flags,
      configFile,
      cascades: this.#looksForFiles,
      rules: this.#flagRules,
      toolchain: this.#toolchain(folder),
    };
    const key = [source.cwd, source.outerIgnoreFolder, source.toolchain.eslint?.folder].join("\0");
    return cached(this.#sets, key, () => new EslintrcConfigSet(source));
  }

  /** The folder that ESLint would be run from: `cwd` if a config applies there, else the one with the config. */
  #eslintrcProject(configFolder: string, cwd: string): string {
    if (isInside(configFolder, cwd) && this.#nearest.eslintrc(cwd)) return cwd;
    return isInside(this.#root, configFolder) ? this.#root : configFolder;
  }

  async #import(file: string): Promise<unknown> {
    const { cwd } = this.#options;
    try {
      prepareForRushstackPatch(findEslint(path.dirname(file), cwd));
      return await loadConfigModule(file, [cwd]);
    } catch (cause) {
      throw loadFailure(displayPath(file, this.#runFolder), cause);
    }
  }

  #fromExport(exported: unknown, file: string, basePath: string): Promise<ConfigSet> {
    const name = displayPath(file, this.#runFolder);
    const configs = exported === undefined ? [] : Array.isArray(exported) ? exported : [exported];
    if (configs.every((config) => isDictionary(config) && Object.keys(config).length === 0) && !this.#flagRules) {
      this.#notify(`${name} exports an empty config, so no rule is on.`);
    }
    return this.#flat({ configs, basePath, name, toolchain: this.#toolchain(basePath) });
  }

  async #loadFlat(file: string): Promise<ConfigSet> {
    const folder = path.dirname(file);
    const ignoreFile = path.join(folder, ".eslintignore");
    if (isFile(ignoreFile)) {
      const name = displayPath(ignoreFile, this.#runFolder);
      this.#notify(`${name} has no effect on a flat config. Move its patterns to \`ignores\`.`);
    }
    return this.#fromExport(await this.#import(file), file, folder);
  }

  async #loadGiven(file: string): Promise<ConfigSet> {
    const cwd = this.#runFolder;
    if (!isFile(file)) {
      throw new UserError(`The config file ${file} does not exist.`, {
        remedy: `Give its path from ${cwd}, or name none to use the nearest config.`,
      });
    }
    if (path.basename(file).startsWith(".eslintrc") || !/\.[cm]?[jt]s$/.test(file)) return this.#cascade(cwd, file);
    const exported = await this.#import(file);
    return this.#isEslintrc(exported, file) ? this.#cascade(cwd, file) : this.#fromExport(exported, file, cwd);
  }

  /** A script given with `--config` can be of either format. Its keys tell, or else the rest of the project does. */
  #isEslintrc(exported: unknown, file: string): boolean {
    if (!isDictionary(exported) || !/\.c?js$/.test(file) || path.basename(file).startsWith("eslint.config."))
      return false;
    const keys = Object.keys(exported);
    if (Array.isArray(exported.plugins) || keys.some((key) => Object.hasOwn(ESLINTRC_KEYS, key))) return true;
    return keys.every((key) => key === "rules" || key === "settings") && this.#prefersEslintrc();
  }

  /** ESLint 8 works in the eslintrc format, with its ES5 defaults, wherever it finds no flat config. */
  #prefersEslintrc(): boolean {
    const { cwd, configLookup, flags } = this.#options;
    if (needsEslintrc(flags)) return true;
    return configLookup !== false && findEslint(cwd)?.dialect.major === 8 && !this.#nearest.flat(cwd);
  }

  #flagsOnly(): ConfigSet | Promise<ConfigSet> {
    const { cwd } = this.#options;
    if (this.#prefersEslintrc()) return this.#cascade(cwd);
    return this.#flat({ configs: [], basePath: this.#root, name: "the config", toolchain: this.#toolchain(cwd) });
  }

  #builtInDefault(): Promise<ConfigSet> {
    return this.#flat({
      configs: defaultFlatConfig(this.#root),
      basePath: this.#root,
      name: "the default config",
      toolchain: { customRules: this.#customRules },
      toleratesForeignDirectives: true,
      reviseMessages: softenGuesses,
    });
  }
}
