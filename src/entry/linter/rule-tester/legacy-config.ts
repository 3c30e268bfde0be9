// Tests written for ESLint 8 configure themselves as an .eslintrc does.
import assert from "node:assert";
import { createRequire } from "node:module";
import path from "node:path";
import { Legacy } from "@eslint/eslintrc";
import type { LanguageOptions, ParserOptions } from "../../../lint/engine";
import type { TesterConfig } from "./test-cases";

interface Environment {
  globals?: LanguageOptions["globals"];
  parserOptions?: ParserOptions;
}

export function isLegacyConfig(config: TesterConfig): boolean {
  return Boolean(config.parser ?? config.parserOptions ?? config.env ?? config.globals);
}

function findEnvironment(name: string): Environment {
  const environment = (Legacy.environments as Map<string, Environment>).get(name);
  assert.ok(environment, `There is no environment "${name}". List its variables under \`globals\` instead.`);
  return environment;
}

function mergeParserOptions(layers: (ParserOptions | undefined)[]): ParserOptions {
  const ecmaFeatures = Object.assign({}, ...layers.map((layer) => layer?.ecmaFeatures));
  return Object.assign({}, ...layers, { ecmaFeatures });
}

/** The same settings as flat config objects, starting from ESLint 8's defaults: an ES5 script. */
export function toFlatConfigs(configs: TesterConfig[], parsers: Record<string, object>): object[] {
  const env: Record<string, boolean> = Object.assign({}, ...configs.map((config) => config.env));
  const environments = Object.keys(env)
    .filter((name) => env[name])
    .map(findEnvironment);
  const layers = [...environments, ...configs];
  const parserOptions = mergeParserOptions(layers.map((layer) => layer.parserOptions));
  const { ecmaVersion = 5, sourceType = "script" } = parserOptions;
  if (sourceType === "module") delete parserOptions.ecmaFeatures?.globalReturn;

  const named = configs.findLast((config) => config.parser)?.parser;
  const parser =
    typeof named === "string" ? (parsers[named] ?? createRequire(path.resolve("package.json"))(named)) : named;
  const globals = Object.assign({}, ...layers.map((layer) => layer.globals));

  return [
    { languageOptions: { ecmaVersion, sourceType, parserOptions, globals, ...(parser && { parser }) } },
    ...configs.map(({ parser: _parser, parserOptions: _options, env: _env, globals: _globals, plugins, ...rest }) =>
      plugins && !Array.isArray(plugins) ? { ...rest, plugins } : rest,
    ),
  ];
}
