// `--print-config` for flat configs, in the shape that the project's ESLint gives it.
import { dependencyOf, type LanguageOptions, type ResolvedConfig } from "../../../lint/engine";
import type { Named } from "../plugin";
import { isDictionary, mergeDeep, type Dictionary } from "../values";
import { JAVASCRIPT } from "./language";
import { toLinterOptions, type MergedConfig } from "./schema";

/** "name@version", from `meta` or from the object itself. */
function labelOf(object: Named): string | undefined {
  const name = object.name ?? object.meta?.name;
  const version = object.version ?? object.meta?.version;
  return name && version ? `${name}@${version}` : name;
}

/** Data stays as it is. A module, such as a parser, gives way to its label. */
function printValue(value: unknown): unknown {
  if (!isDictionary(value) || typeof value.toJSON === "function") return value;
  const isModule = Object.values(value).some((member) => typeof member === "function");
  if (isModule) return labelOf(value) ?? "(unnamed)";
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, printValue(member)]));
}

function withJavaScriptDefaults({ languageOptions, dialect }: ResolvedConfig): LanguageOptions {
  const espree = dependencyOf(dialect, "espree");
  const defaults = { sourceType: "module", ecmaVersion: "latest", parser: `espree@${espree.version}` };
  const options = mergeDeep({ ...defaults, parserOptions: {} }, languageOptions) as LanguageOptions;
  if (dialect.major === 8) return options;

  const { sourceType, parserOptions = {} } = options;
  const edition = options.ecmaVersion === "latest" ? espree.latestEcmaVersion : options.ecmaVersion!;
  const ecmaVersion = edition > 5 && edition < 2015 ? edition + 2009 : edition;
  if (languageOptions.parser && languageOptions.parser !== espree) return { ...options, ecmaVersion };
  const isReturnRefused = sourceType === "module" && parserOptions.ecmaFeatures?.globalReturn;
  const overrides = { sourceType, ...(isReturnRefused && { ecmaFeatures: { globalReturn: false } }) };
  return { ...options, ecmaVersion, parserOptions: mergeDeep(parserOptions, overrides) };
}

function withDefaultOptions(written: unknown[], defaults: readonly unknown[] = []): unknown[] {
  return Object.values(mergeDeep({ ...defaults }, { ...written }));
}

function printRules({ rules = {} }: MergedConfig, resolved: ResolvedConfig): Dictionary {
  const printed = Object.entries(rules).map(([id, [severity, ...written]]) => {
    const defaults = () => (resolved.dialect.major >= 9 ? resolved.findRule(id)?.module.meta?.defaultOptions : []);
    return [id, [severity, ...(resolved.rules.get(id)?.options ?? withDefaultOptions(written, defaults()))]];
  });
  return Object.fromEntries(printed);
}

export function printFlatConfig(merged: MergedConfig, resolved: ResolvedConfig): object {
  const { linterOptions, settings, rules, plugins = {}, language = JAVASCRIPT, processor } = merged;
  const labelled = Object.entries(plugins).map(([prefix, plugin]) => [prefix, labelOf(plugin)].filter(Boolean));
  return {
    linterOptions: resolved.dialect.major >= 10 ? toLinterOptions(linterOptions) : linterOptions,
    settings,
    rules: rules && printRules(merged, resolved),
    plugins: ["@", ...labelled.map((parts) => parts.join(":"))],
    language: resolved.dialect.major >= 9 ? language : undefined,
    languageOptions: printValue(resolved.language ? resolved.languageOptions : withJavaScriptDefaults(resolved)),
    processor: typeof processor === "object" ? (labelOf(processor) ?? "(unnamed)") : processor,
  };
}
