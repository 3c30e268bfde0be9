import { readFileSync } from "node:fs";
import path from "node:path";
import type { ResolvedConfig } from "../../lint/engine";
import type { SlowRule, FormatterFight, Survey } from "../../protocol/messages";
import { appendTo, decodeSource } from "../../shared/text";
import { findEslint, type ConfigLoader } from "../config";
import type { FoundFormatter } from "../formatting";
import { findFights } from "./formatter-fights";

interface SurveyedProject {
  root: string;
  configs: ConfigLoader;
  formatterFor(name: string): Promise<FoundFormatter>;
}

function findSlowRules(groups: ReadonlyMap<ResolvedConfig, string[]>): SlowRule[] {
  const slow = new Map<string, SlowRule>();
  for (const [{ rules }, { length }] of groups) {
    for (const [ruleId, { reads, keepsState, package: release, provesOwnFile, options }] of rules) {
      if ((reads !== "anything" && !keepsState) || provesOwnFile?.(options)) continue;
      const files = (slow.get(ruleId)?.files ?? 0) + length;
      const isVerified = release !== undefined && !(reads === "anything" && keepsState);
      slow.set(ruleId, { ruleId, files, readsAnything: reads === "anything", keepsState, isVerified });
    }
  }
  return [...slow.values()];
}

/** `names` are paths from the root. */
export async function survey(names: readonly string[], { root, configs, formatterFor }: SurveyedProject) {
  const groups = new Map<ResolvedConfig, string[]>();
  for (const name of names) {
    const config = await configs.configFor(path.join(root, name));
    if (config) appendTo(groups, config, name);
  }

  const fights = new Map<string, FormatterFight>();
  for (const [config, [name]] of groups) {
    // Prettier is optional here. A run with --prettier says what is wrong with it.
    const formatter = await formatterFor(name).catch(() => undefined);
    if (!formatter || formatter === "no-prettier") continue;
    const filename = path.join(root, name);
    const { text } = decodeSource(readFileSync(filename));
    for (const fight of await findFights({ text, filename }, config, formatter)) {
      if (!fights.has(fight.ruleId)) fights.set(fight.ruleId, { ...fight, file: name });
    }
  }

  const eslint = findEslint(process.cwd());
  return {
    eslint: eslint && { folder: eslint.folder, version: eslint.version },
    groups: [...groups.values()],
    slowRules: findSlowRules(groups),
    fights: [...fights.values()],
  } satisfies Survey;
}
