// What a flat config object may hold, and how two of them merge.
import type { ObjectDefinition } from "@eslint/config-array";
import { toSeverity, type LinterOptions, type Processor } from "../../../lint/engine";
import { didYouMean } from "../../../shared/errors";
import type { Plugin } from "../plugin";
import type { RuleEntry } from "../rule-lookup/resolve-rules";
import { copyData, isDictionary, mergeDeep, own, show, type Dictionary } from "../values";

/** All the config objects that match a file, merged. */
export interface MergedConfig {
  plugins?: Dictionary<Plugin>;
  language?: string;
  languageOptions?: Dictionary;
  linterOptions?: Dictionary;
  processor?: string | Processor;
  rules?: Dictionary<RuleEntry>;
  settings?: Dictionary;
}

const SEVERITIES = '"off", "warn", "error", 0, 1 or 2';
const SEVERITY_OPTIONS = ["reportUnusedDisableDirectives", "reportUnusedInlineConfigs"];
const LINTER_OPTIONS = ["noInlineConfig", ...SEVERITY_OPTIONS];

/** The keys of an `.eslintrc` file, each with what a flat config has in its place. */
export const ESLINTRC_KEYS: Dictionary<string> = {
  env: 'Use `languageOptions.globals`, with the "globals" package.',
  extends: 'Wrap the config in `defineConfig` from "eslint/config", or list the other configs before it.',
  globals: "Use `languageOptions.globals`.",
  ignorePatterns: "Use an object that has only `ignores`.",
  noInlineConfig: "Use `linterOptions.noInlineConfig`.",
  overrides: "Add further objects with `files` to the array.",
  parser: "Use `languageOptions.parser`.",
  parserOptions: "Use `languageOptions.parserOptions`.",
  reportUnusedDisableDirectives: "Use `linterOptions.reportUnusedDisableDirectives`.",
  root: "Remove it: flat configs do not cascade.",
};

/** Throws unless `holds`. The config array adds the name of the config and of the key. */
function expect(holds: boolean, expected: string, value: unknown): asserts holds {
  if (!holds) throw new TypeError(`Expected ${expected}, but found ${show(value)}.`);
}

function expectObject(value: unknown): asserts value is Dictionary {
  expect(typeof value === "object" && value !== null, "an object", value);
}

const isMemberId = (value: unknown) => typeof value === "string" && /^.+\/.+$/.test(value);
const toEntry = (value: unknown): unknown[] => (Array.isArray(value) ? value : [value]);

/** Unlike a comment or an `.eslintrc` file, a flat config takes neither "ERROR" nor "2". */
const isSeverity = (value: unknown) => ([0, 1, 2, "off", "warn", "error"] as unknown[]).includes(value);

function validateLinterOptions(options: unknown): void {
  expectObject(options);
  for (const [name, value] of Object.entries(options)) {
    if (!LINTER_OPTIONS.includes(name)) {
      throw new TypeError(`There is no option ${show(name)}.${didYouMean(name, LINTER_OPTIONS)}`);
    }
    const isBoolean = typeof value === "boolean";
    if (name === "noInlineConfig") expect(isBoolean, `true or false for ${name}`, value);
    else expect(isSeverity(value) || (isBoolean && name === SEVERITY_OPTIONS[0]), `${SEVERITIES} for ${name}`, value);
  }
}

export function toLinterOptions(written: Dictionary = {}): LinterOptions {
  const options = { ...written };
  for (const name of SEVERITY_OPTIONS) if (name in options) options[name] = toSeverity(options[name]);
  return options;
}

/** `true` and `false` stay words until the next merge, which is how ESLint 9 prints them. */
function mergeLinterOptions(earlier: Dictionary = {}, later: Dictionary = {}): Dictionary {
  const merged = toLinterOptions({ ...earlier, ...later });
  const { reportUnusedDisableDirectives: report } = later;
  return { ...merged, ...(typeof report === "boolean" && { reportUnusedDisableDirectives: report ? "warn" : "off" }) };
}

function validatePlugins(plugins: unknown): void {
  expect(isDictionary(plugins), "an object that maps each prefix to an imported plugin", plugins);
  for (const [name, plugin] of Object.entries(plugins as Dictionary)) {
    expect(typeof plugin === "object" && plugin !== null, `an imported plugin for ${show(name)}`, plugin);
  }
}

function mergePlugins(earlier: Dictionary = {}, later: Dictionary = {}): Dictionary {
  for (const [name, plugin] of Object.entries(later)) {
    if ((own(earlier, name) ?? plugin) !== plugin) {
      throw new TypeError(`Cannot redefine plugin ${show(name)}: an earlier config has another object by that name.`);
    }
  }
  return { ...earlier, ...later };
}

function validateProcessor(processor: unknown): void {
  const isProcessor = isDictionary(processor)
    ? typeof processor.preprocess === "function" && typeof processor.postprocess === "function"
    : isMemberId(processor);
  expect(isProcessor, '"PLUGIN/PROCESSOR" or an object with `preprocess` and `postprocess`', processor);
}

function validateRules(rules: unknown): void {
  expectObject(rules);
  for (const id in rules) {
    const [severity] = toEntry(rules[id]);
    if (!isSeverity(severity)) expect(false, `${SEVERITIES} as the severity of ${show(id)}`, severity);
  }
}

/** A later severity with no options keeps the earlier options. */
function mergeRules(earlier: Dictionary<RuleEntry> = {}, later: Dictionary = {}): Dictionary<RuleEntry> {
  const merged = { ...earlier };
  for (const [id, value] of Object.entries(later)) {
    // Checking options adds defaults to them, and one object may serve several rules.
    const [severity, ...options] = toEntry(copyData(value));
    merged[id] = [toSeverity(severity)!, ...(options.length > 0 ? options : (own(earlier, id)?.slice(1) ?? []))];
  }
  return merged;
}

/** Half of one parser and half of another would be neither. */
function mergeLanguageOptions(earlier: Dictionary = {}, later: Dictionary = {}): Dictionary {
  return mergeDeep(later.parser === undefined ? earlier : { ...earlier, parser: undefined }, later);
}

function eslintrcKey(advice: string): ObjectDefinition[string] {
  return {
    merge: "replace",
    validate() {
      throw new TypeError(`This key belongs to the eslintrc format. ${advice}`);
    },
  };
}

export const FLAT_SCHEMA: ObjectDefinition = {
  ...Object.fromEntries(Object.entries(ESLINTRC_KEYS).map(([key, advice]) => [key, eslintrcKey(advice)])),
  settings: { validate: expectObject, merge: mergeDeep },
  linterOptions: { validate: validateLinterOptions, merge: mergeLinterOptions },
  language: { validate: (id) => expect(isMemberId(id), '"PLUGIN/LANGUAGE"', id), merge: "replace" },
  languageOptions: { validate: expectObject, merge: mergeLanguageOptions },
  processor: { validate: validateProcessor, merge: "replace" },
  plugins: { validate: validatePlugins, merge: mergePlugins },
  rules: { validate: validateRules, merge: mergeRules },
};

export const FLAT_KEYS = ["name", "basePath", "files", "ignores"].concat(
  Object.keys(FLAT_SCHEMA).filter((key) => !(key in ESLINTRC_KEYS)),
);
