import { dependencyOf } from "../dependencies";
import { namesIn, readDirective } from "../directives/comments";
import type { Comment } from "../types/ast";
import type { Dialect, ResolvedConfig } from "../types/config";
import type { LanguageOptions, Parser, ParserOptions, SourceType } from "../types/parser";
import { standardGlobals, withGlobals, type Globals } from "./globals";

/** A config's options for JavaScript, with every default filled in. */
export interface JavaScriptSetup {
  languageOptions: LanguageOptions & {
    ecmaVersion: number;
    sourceType: SourceType;
    parser: Parser;
    parserOptions: ParserOptions;
  };
  /** What the parser is called with. */
  parseOptions: ParserOptions;
  usesEspree: boolean;
  globals: Globals;
}

type Espree = Parser & { latestEcmaVersion: number };

const LATEST_YEAR = 2026;

const toYear = (version: number) => (version > 5 && version < 2015 ? version + 2009 : version);
export const toEdition = (version: number) => (version >= 2015 ? version - 2009 : version);

function isEspree(parser: Parser): parser is Espree {
  return "latestEcmaVersion" in parser && (parser as { name?: string }).name === "espree";
}

function parserOf({ languageOptions, dialect }: ResolvedConfig): Parser {
  return (languageOptions.parser ?? dependencyOf(dialect, "espree")) as Parser;
}

/** An ESLint can be installed with a newer espree than it knows of. */
function latestYear(parser: Parser, { editions }: Dialect): number {
  const years = Object.keys(editions ?? {}).map((name) => Number(name.slice("es".length)) || 0);
  return Math.min(
    editions ? Math.max(...years) : LATEST_YEAR,
    isEspree(parser) ? toYear(parser.latestEcmaVersion) : Infinity,
  );
}

/** Espree refuses `return` at the top of a module, whatever the config says. */
function withoutReturnInModule(options: ParserOptions): ParserOptions {
  if (options.sourceType !== "module" || !options.ecmaFeatures?.globalReturn) return options;
  return { ...options, ecmaFeatures: { ...options.ecmaFeatures, globalReturn: false } };
}

function flatSetup(config: ResolvedConfig): JavaScriptSetup {
  const {
    ecmaVersion: version = "latest",
    sourceType = "module",
    parserOptions: given,
    globals,
  } = config.languageOptions;
  const parser = parserOf(config);
  const usesEspree = isEspree(parser);
  const ecmaVersion = version === "latest" ? latestYear(parser, config.dialect) : toYear(version);
  const parserOptions = usesEspree ? withoutReturnInModule({ ...given, sourceType }) : { ...given };
  return {
    languageOptions: { ...config.languageOptions, sourceType, ecmaVersion, parser, parserOptions },
    parseOptions: { ecmaVersion, sourceType, ...parserOptions },
    usesEspree,
    globals: withGlobals(standardGlobals(ecmaVersion, sourceType, config.dialect), globals),
  };
}

function mergeParserOptions(base: ParserOptions, { ecmaFeatures, ...rest }: ParserOptions = {}): ParserOptions {
  return { ...base, ...rest, ...(ecmaFeatures && { ecmaFeatures: { ...base.ecmaFeatures, ...ecmaFeatures } }) };
}

function eslintrcSetup(config: ResolvedConfig, namedInFile: string[]): JavaScriptSetup {
  const { env, findEnvironment } = config.eslintrc!;
  const switches = { builtin: true, ...env, ...Object.fromEntries(namedInFile.map((name) => [name, true])) };
  const environments = Object.entries(switches).flatMap(([name, isOn]) => (isOn && findEnvironment(name)) || []);
  const layers = [...environments, config.languageOptions];
  const parser = parserOf(config);
  const usesEspree = isEspree(parser);

  const merged = layers.reduce<ParserOptions>((options, layer) => mergeParserOptions(options, layer.parserOptions), {});
  const parserOptions = withoutReturnInModule(merged);
  const { ecmaVersion: version, sourceType = "script" } = parserOptions;
  const ecmaVersion = version === "latest" ? latestYear(parser, config.dialect) : toYear(version ?? 5);
  if (usesEspree && version !== undefined) parserOptions.ecmaVersion = toEdition(ecmaVersion);

  const globals = Object.assign({}, ...layers.map((layer) => layer.globals));
  return {
    languageOptions: { globals, parser, ecmaVersion, sourceType, parserOptions },
    parseOptions: parserOptions,
    usesEspree,
    globals: withGlobals(new Map(), globals),
  };
}

/** Environments decide how a file is parsed, so their comments are found in its raw text. */
function environmentsNamedIn(text: string): string[] {
  if (!text.includes("eslint-env")) return [];
  return [...text.matchAll(/\/\*(\s*eslint-env\s.+?)(\*\/|$)/gs)]
    .filter(([, , end]) => end)
    .flatMap(([, value]) => namesIn(readDirective({ value } as Comment).value));
}

const setups = new WeakMap<ResolvedConfig, JavaScriptSetup>();

export function setupFor(config: ResolvedConfig, text: string, allowsInlineConfig: boolean): JavaScriptSetup {
  const named = config.eslintrc && allowsInlineConfig ? environmentsNamedIn(text) : [];
  if (named.length > 0) return eslintrcSetup(config, named);
  let setup = setups.get(config);
  if (!setup) setups.set(config, (setup = config.eslintrc ? eslintrcSetup(config, []) : flatSetup(config)));
  return setup;
}
