// `settings.hunklint`: the user's word on rules.
import type { FoundRule } from "../../lint/engine";
import { didYouMean, UserError } from "../../shared/errors";
import { splitMemberId } from "./plugin";
import { isDictionary, own, show, type Dictionary } from "./values";

const DECLARED_READS = ["own-file", "imports", "anything"] as const;

interface Setting {
  values: readonly string[];
  /** What a value is called in an error. */
  noun: string;
  remedy: string;
  isKey?(key: string): boolean;
}

const SETTINGS: Dictionary<Setting> = {
  fixes: {
    values: ["safe", "unsafe", "off"],
    noun: "class",
    remedy: 'Write `settings: { hunklint: { fixes: { "RULE": "safe" } } }`, with "safe", "unsafe" or "off".',
  },
  reads: {
    values: DECLARED_READS,
    noun: "value",
    remedy:
      'Write `settings: { hunklint: { reads: { "RULE": "own-file", "PREFIX/*": "imports" } } }`, ' +
      'with "own-file", "imports" or "anything".',
    isKey: (key) => /^[^*]+(?:\/\*)?$/.test(key),
  },
};

function findProblemIn(name: string, byRule: unknown, { values, noun, isKey }: Setting): string | undefined {
  const subject = `settings.hunklint.${name}`;
  if (!isDictionary(byRule)) return `${subject} is ${show(byRule)}, not an object.`;
  for (const [key, value] of Object.entries(byRule)) {
    if (isKey && !isKey(key)) return `${subject} has the key ${show(key)}, which is neither a rule nor "PREFIX/*".`;
    if (values.includes(value as string)) continue;
    const hint = typeof value === "string" ? didYouMean(value, [...values]) : "";
    return `${subject} gives ${show(key)} the unknown ${noun} ${show(value)}.${hint}`;
  }
  return undefined;
}

/** A mistyped setting would otherwise let a fix through, or a file go unchecked, against the user's word. */
export function checkOwnSettings({ hunklint = {} }: Dictionary, configName: string): void {
  const names = Object.keys(SETTINGS);
  const refusal = (problem: string, remedy = names.map((name) => SETTINGS[name].remedy).join(" ")) =>
    new UserError(`In ${configName}, ${problem}`, { remedy });
  if (!isDictionary(hunklint)) throw refusal(`settings.hunklint is ${show(hunklint)}, not an object.`);
  for (const [name, byRule = {}] of Object.entries(hunklint)) {
    const setting = own(SETTINGS, name);
    if (!setting) throw refusal(`settings.hunklint has no setting ${show(name)}.${didYouMean(name, names)}`);
    const problem = findProblemIn(name, byRule, setting);
    if (problem) throw refusal(problem, setting.remedy);
  }
}

/** The rule as `settings.hunklint.reads` describes it. Its id counts before its prefix, and both before our table. */
export function withDeclaredReads(id: string, rule: FoundRule, { hunklint }: Dictionary): FoundRule {
  const declared = (hunklint as { reads?: Dictionary<(typeof DECLARED_READS)[number]> } | undefined)?.reads;
  const { pluginName } = splitMemberId(id);
  const reads = own(declared, id) ?? (pluginName === undefined ? undefined : own(declared, `${pluginName}/*`));
  if (!reads) return rule;
  // What depends on one file alone cannot depend on the files before it.
  return { ...rule, reads, keepsState: rule.keepsState && reads !== "own-file", provesOwnFile: undefined };
}
