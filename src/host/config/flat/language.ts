import type { ResolvedConfig } from "../../../lint/engine";
import { didYouMean, messageOf, UserError } from "../../../shared/errors";
import { pluginMember, splitMemberId } from "../plugin";
import { isDictionary, mergeDeep, show, type Dictionary } from "../values";
import type { MergedConfig } from "./schema";

export const JAVASCRIPT = "@/js";

const SOURCE_TYPES: unknown[] = ["script", "module", "commonjs"];
const READONLY = [false, "false", "readonly", "readable", null];
const GLOBAL_ACCESS = new Set<unknown>([...READONLY, true, "true", "writable", "writeable", "off"]);

const isParser = (value: unknown) =>
  isDictionary(value) && (typeof value.parse === "function" || typeof value.parseForESLint === "function");

const JAVASCRIPT_OPTIONS = new Map<string, [expected: string, accepts: (value: unknown) => boolean]>([
  ["ecmaVersion", ['a number or "latest"', (value) => value === "latest" || typeof value === "number"]],
  ["sourceType", ['"script", "module" or "commonjs"', (value) => SOURCE_TYPES.includes(value)]],
  ["globals", ["an object", isDictionary]],
  ["parser", ["an imported parser, with `parse` or `parseForESLint`", isParser]],
  ["parserOptions", ["an object", isDictionary]],
]);

function validateJavaScriptOptions(options: Dictionary): void {
  for (const [name, value] of Object.entries(options)) {
    const [expected, accepts] = JAVASCRIPT_OPTIONS.get(name) ?? [];
    if (!accepts) throw new Error(`There is no option ${show(name)}.${didYouMean(name, JAVASCRIPT_OPTIONS.keys())}`);
    if (value !== undefined && !accepts(value)) throw new Error(`${name} must be ${expected}, not ${show(value)}.`);
  }
  for (const [name, access] of Object.entries(options.globals ?? {})) {
    if (name !== name.trim()) throw new Error(`The global ${show(name)} has space around its name.`);
    if (!GLOBAL_ACCESS.has(access)) {
      throw new Error(`The global ${show(name)} must be "readonly", "writable" or "off", not ${show(access)}.`);
    }
  }
}

/** The language of a merged config, and its options once the language has checked them. */
export function resolveLanguage(
  { language: id = JAVASCRIPT, languageOptions = {}, plugins = {} }: MergedConfig,
  configName: string,
): Pick<ResolvedConfig, "language" | "languageOptions"> {
  const language = id === JAVASCRIPT ? undefined : pluginMember(plugins, { kind: "language", id, configName });
  try {
    if (!language) {
      validateJavaScriptOptions(languageOptions);
      return { languageOptions };
    }
    const options = mergeDeep(language.defaultLanguageOptions, languageOptions);
    language.validateLanguageOptions(options);
    return { language, languageOptions: language.normalizeLanguageOptions?.(options) ?? options };
  } catch (cause) {
    throw new UserError(`Invalid languageOptions in ${configName}: ${messageOf(cause)}`, {
      remedy: "Correct that option.",
      cause,
    });
  }
}

/** Since ESLint 10 a rule can list the languages that it supports, and is refused for any other. */
export function checkRuleLanguages(
  rules: ResolvedConfig["rules"],
  { language: id = JAVASCRIPT, plugins = {} }: MergedConfig,
  configName: string,
): void {
  const { pluginName = "js", name } = splitMemberId(id);
  const { namespace, name: packageName } = plugins[pluginName]?.meta ?? {};
  const prefixes = [pluginName, namespace ?? packageName];
  const isMatch = (pattern: string) =>
    pattern === "*" || prefixes.some((prefix) => pattern === `${prefix}/${name}` || pattern === `${prefix}/*`);
  for (const [ruleId, rule] of rules) {
    const { languages } = (rule.module.meta ?? {}) as { languages?: string[] };
    if (!Array.isArray(languages) || languages.some(isMatch)) continue;
    throw new UserError(`The rule "${ruleId}" does not support the language "${pluginName}/${name}".`, {
      remedy: `In ${configName}, use \`files\` to turn it on only for its languages: ${languages.join(", ")}.`,
    });
  }
}
