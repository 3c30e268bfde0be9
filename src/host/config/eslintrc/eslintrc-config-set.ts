import path from "node:path";
import { toSeverity, type Dialect, type ResolvedConfig } from "../../../lint/engine";
import { messageOf, UserError } from "../../../shared/errors";
import { isInside } from "../../../shared/projects";
import { linterOptionsOf } from "../config-flags";
import type { ConfigSet } from "../config-set";
import { refusePatchedHtml, withPatchedBehaviour } from "../eslint-patches";
import { loadFailure, notInstalled } from "../load-module";
import { pluginMember } from "../plugin";
import { corePreset } from "../rule-lookup/presets";
import { resolveRules, type RuleEntry } from "../rule-lookup/resolve-rules";
import { RuleFinder } from "../rule-lookup/rule-finder";
import { checkOwnSettings } from "../settings";
import { readingGivenText } from "../type-aware/parser-mode";
import { cached } from "../values";
import { factoryOptionsOf, isFoundInFolder, refuseFlatFlags } from "./flags";
import {
  loadEslintrcLibrary,
  type Cascade,
  type CascadeFactory,
  type EslintrcLibrary,
  type ExtractedConfig,
} from "./library";
import { isSetUpFor } from "./lintable";
import type { EslintrcSource } from "./source";

interface FileConfig {
  cascade: Cascade;
  extracted: ExtractedConfig;
}

/** Given no core rules, the library loads none to check their options. `resolveRules` checks those that are on. */
const noCoreRules = () => undefined;

const CONFIG_NAME = "the eslintrc config";

/** If ESLint is not installed, read eslintrc files as ESLint 8 does. */
const ESLINTRC_DIALECT: Dialect = { major: 8 };

function explain(cause: unknown): UserError {
  const { messageData = {} } = cause as { messageData?: { configName?: string; pluginName?: string } };
  const { configName, pluginName } = messageData;
  const message = messageOf(cause).trim();
  if (configName !== undefined) {
    return new UserError(message.replaceAll("\nReferenced from:", " It is named in"), {
      remedy: "Install the project's dependencies first (`npm ci`), or correct the name under `extends`.",
      cause,
    });
  }
  if (pluginName !== undefined) return notInstalled(CONFIG_NAME, pluginName, cause);
  return loadFailure(CONFIG_NAME, cause);
}

function explainingErrors<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (cause) {
    throw explain(cause);
  }
}

const pluginsOf = ({ plugins }: ExtractedConfig) =>
  Object.fromEntries(Object.entries(plugins).map(([id, { original, definition }]) => [id, original ?? definition]));

export class EslintrcConfigSet implements ConfigSet {
  readonly #source: EslintrcSource;
  readonly #library: EslintrcLibrary;
  readonly #factory: CascadeFactory;
  /** A factory reads ignore files and patterns from one folder only, so each further folder needs its own. */
  readonly #outerFactories: CascadeFactory[];
  readonly #resolved = new Map<ExtractedConfig, ResolvedConfig>();

  constructor(source: EslintrcSource) {
    const { runFolder, flags } = source;
    refuseFlatFlags(flags);
    // `--ignore-path` takes the place of every `.eslintignore`.
    const [cwd, outerFolder = cwd] = flags.ignorePath ? [runFolder] : [source.cwd, source.outerIgnoreFolder];
    const patternsFolder = flags.ignorePatterns && !isInside(runFolder, cwd) ? runFolder : cwd;
    this.#source = { ...source, cwd };
    this.#library = loadEslintrcLibrary(source.toolchain.eslint);
    this.#factory = this.#createFactory(noCoreRules);
    this.#outerFactories = [...new Set([outerFolder, patternsFolder])]
      .filter((folder) => folder !== cwd)
      .map((folder) => this.#createFactory(noCoreRules, folder));
  }

  configFor(file: string): ResolvedConfig | undefined {
    const { flags, runFolder } = this.#source;
    const { cascade, extracted } = this.#read(file);
    const isNamed = !isFoundInFolder(file, flags, runFolder);
    if (!(isNamed && flags.noIgnore) && this.#isIgnored(file)) return undefined;
    refusePatchedHtml(file, pluginsOf(extracted));
    const hasExtension = flags.extensions?.some((extension) => file.endsWith(extension));
    if (hasExtension === false && !isNamed) return undefined;
    const isTarget = hasExtension || isSetUpFor(file, extracted) || cascade.isAdditionalTargetPath(file);
    return isTarget ? this.#resolvedFrom(extracted, cascade) : undefined;
  }

  isDirectoryIgnored(directory: string): boolean {
    return this.#isIgnored(directory, directory + path.sep);
  }

  #isIgnored(entry: string, spelling = entry): boolean {
    const { cwd, flags } = this.#source;
    if (flags.noIgnore) return this.#library.IgnorePattern.createDefaultIgnore(cwd)(spelling);
    const factories = [this.#factory, ...this.#outerFactories];
    return factories.some((factory) => this.#read(entry, factory).extracted.ignores?.(spelling));
  }

  print(file: string): object {
    // What ESLint prints has the defaults that checking the options fills in.
    const finder = new RuleFinder({}, this.#source.toolchain);
    const factory = this.#createFactory((id) => finder.find(id)?.module);
    return this.#read(file, factory).extracted.toCompatibleObjectAsConfigFileContent();
  }

  #createFactory(findCoreRule: (id: string) => unknown, cwd = this.#source.cwd): CascadeFactory {
    const { configFile, cascades, toolchain } = this.#source;
    const options = {
      cwd,
      useEslintrc: cascades,
      specificConfigPath: configFile,
      ...factoryOptionsOf({ ...this.#source, cwd }, this.#library),
      builtInRules: { get: findCoreRule },
      getEslintRecommendedConfig: () => corePreset("recommended", toolchain.eslint),
      getEslintAllConfig: () => corePreset("all", toolchain.eslint),
    };
    return explainingErrors(() => new this.#library.CascadingConfigArrayFactory(options));
  }

  #read(file: string, factory = this.#factory): FileConfig {
    return explainingErrors(() => {
      const cascade = factory.getConfigArrayForFile(file, { ignoreNotFoundError: true });
      return { cascade, extracted: cascade.extractConfig(file) };
    });
  }

  #resolvedFrom(extracted: ExtractedConfig, cascade: Cascade): ResolvedConfig {
    return cached(this.#resolved, extracted, () => this.#resolve(extracted, cascade));
  }

  #resolve(extracted: ExtractedConfig, cascade: Cascade): ResolvedConfig {
    const { env, globals, parserOptions, processor, settings } = extracted;
    const { toolchain } = this.#source;
    const dialect = toolchain.eslint?.dialect ?? ESLINTRC_DIALECT;
    const configName = CONFIG_NAME;
    const plugins = pluginsOf(extracted);
    const entries = Object.entries(extracted.rules).map(([id, [severity, ...options]]): [string, RuleEntry] => [
      id,
      [toSeverity(severity) ?? 0, ...options],
    ]);
    const parser = extracted.parser?.id === "espree" ? undefined : extracted.parser?.definition;
    checkOwnSettings(settings, configName);
    const resolved: ResolvedConfig = {
      dialect,
      settings,
      languageOptions: { parser, parserOptions, globals },
      linterOptions: {
        noInlineConfig: extracted.noInlineConfig,
        reportUnusedDisableDirectives: extracted.reportUnusedDisableDirectives ? 1 : 0,
        ...linterOptionsOf(this.#source.flags),
      },
      ...resolveRules(entries, { finder: new RuleFinder(plugins, toolchain, settings), dialect, configName }),
      processor: processor ? pluginMember(plugins, { kind: "processor", id: processor, configName }) : undefined,
      configForBlock: (block) =>
        block.endsWith(".js") || cascade.isAdditionalTargetPath(block)
          ? this.#resolvedFrom(cascade.extractConfig(block), cascade)
          : undefined,
      eslintrc: {
        env,
        parserPath: extracted.parser?.filePath,
        noInlineConfigSource: extracted.configNameOfNoInlineConfig || undefined,
        findEnvironment: (name) => cascade.pluginEnvironments.get(name) ?? this.#library.environments.get(name),
      },
    };
    return withPatchedBehaviour(readingGivenText(resolved), plugins);
  }
}
