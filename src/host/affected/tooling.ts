// What parsers, processors and import resolvers read. One that is not named here may read anything.
import type { ResolvedConfig } from "../../lint/engine";

/** By a part of its name, the settings files that each looks for, as in `FoundRule.settingsFiles`. */
type Known = [name: RegExp, settingsFiles: string[]][];

const BABEL = ["babel.config.*", ".babelrc*", ".babelignore", ".browserslistrc", "package.json#babel"];

const PARSERS: Known = [
  [/^(hunklint\/|espree|@?typescript-eslint\/parser|hermes-eslint|eslint-parser-plain)/, []],
  [/^(vue|astro|ember|jsonc|yaml|toml)-eslint-parser|^@?(angular-eslint\/template-|html-eslint\/)parser/, []],
  [/^(@babel\/eslint-parser|babel-eslint|eslint-config-next|next\/)/, BABEL],
  [/^svelte-eslint-parser/, ["svelte.config.*"]],
];

const PROCESSORS = /^(eslint-plugin-(vue|svelte|astro|markdown)|@eslint\/markdown|extract-inline-html|astro\/)/;

const RESOLVERS: Known = [
  [/^(node|typescript|alias|custom-alias|exports|oxc)$|^eslint-plugin-import-x\b/, []],
  [/^webpack$/, ["webpack.config.*"]],
  [/^vite$/, ["vite.config.*"]],
  [/^babel-module$/, BABEL],
];
const STANDARD_RESOLVER = /^(node|typescript)$|^eslint-plugin-import-x\b/;
const OPTION_WITH_OTHER_PLACES = /\b(alias|fallback|moduleDirectory|modules|paths|roots)["']?\s*[:,}]/;

const settingsFilesOf = (known: Known, name: string) => known.find(([pattern]) => pattern.test(name))?.[1];

/** `a/node_modules/b/lib/index.js` gives `b/lib/index.js`. */
const fromPackage = (file: string) => file.replaceAll("\\", "/").split("node_modules/").at(-1)!;

/** Vue's and Svelte's parsers hand scripts to a further one, or to one for each language. */
function parserNames(parser: unknown): string[] {
  if (typeof parser === "string") return [fromPackage(parser)];
  if (typeof parser !== "object" || parser === null) return [];
  const { meta, name, parse, parseForESLint } = parser as Record<string, { name?: string } | undefined>;
  return parse || parseForESLint ? [String(meta?.name ?? name)] : Object.values(parser).flatMap(parserNames);
}

/** The settings files of whatever turns a file into a tree. Nothing if that may read anything. */
export function parserSettingsFiles({ languageOptions, eslintrc, processor }: ResolvedConfig): string[] | undefined {
  if (processor && !PROCESSORS.test(String(processor.meta?.name))) return undefined;
  const { parser, parserOptions } = languageOptions;
  const ofOuter = [...parserNames(parser), ...parserNames(eslintrc?.parserPath)];
  const outer = ofOuter.find((name) => settingsFilesOf(PARSERS, name)) ?? ofOuter[0];
  const lists = [...parserNames(outer), ...parserNames(parserOptions?.parser)].map((name) =>
    settingsFilesOf(PARSERS, name),
  );
  return lists.includes(undefined) ? undefined : (lists.flat() as string[]);
}

interface ResolverSetting {
  name: string;
  /** As JSON. Absent for a resolver that is given as an object, which keeps them to itself. */
  options?: string;
}

function describeResolvers(setting: unknown): ResolverSetting[] {
  const shortName = (name: unknown) => fromPackage(String(name)).replace(/^eslint-import-resolver-([^/]+).*/, "$1");
  if (typeof setting === "string") return [{ name: shortName(setting), options: "" }];
  if (Array.isArray(setting)) return setting.flatMap(describeResolvers);
  if (typeof setting !== "object" || setting === null) return [];
  if ("name" in setting || "resolve" in setting) return [{ name: shortName((setting as { name?: string }).name) }];
  return Object.entries(setting).map(([name, options]) => ({ name: shortName(name), options: asJson(options) }));
}

/** Options can hold anything, such as a whole webpack config with circles in it. */
export function asJson(value: unknown): string {
  const seen = new Set<unknown>();
  const withoutRepeats = (_key: string, item: unknown) => {
    if (typeof item !== "object" || item === null) return typeof item === "bigint" ? undefined : item;
    return seen.has(item) ? undefined : (seen.add(item), item);
  };
  return JSON.stringify(value, withoutRepeats) ?? "";
}

/** The resolvers that a config gives eslint-plugin-import or import-x. */
function resolversOf({ settings }: ResolvedConfig): ResolverSetting[] {
  return Object.keys(settings).flatMap((key) =>
    /^import(-x)?\/resolver/.test(key) ? describeResolvers(settings[key]) : [],
  );
}

export const usesUnknownResolver = (config: ResolvedConfig) =>
  resolversOf(config).some(({ name }) => !settingsFilesOf(RESOLVERS, name));

/** The settings files of the resolvers that have any, and their options, which can name further ones. */
export function resolverSettings(config: ResolvedConfig): { settingsFiles: string[]; options: string } {
  const resolvers = resolversOf(config).filter(({ name }) => settingsFilesOf(RESOLVERS, name)?.length);
  return {
    settingsFiles: resolvers.flatMap(({ name }) => settingsFilesOf(RESOLVERS, name)!),
    options: resolvers.map(({ options }) => options).join(),
  };
}

/** Whether a name may lead elsewhere than Node and TypeScript take it. `configText` is the source of the config. */
export function hasOtherAliases(config: ResolvedConfig, configText: () => string): boolean {
  return resolversOf(config).some(
    ({ name, options }) => !STANDARD_RESOLVER.test(name) || OPTION_WITH_OTHER_PLACES.test(options ?? configText()),
  );
}
