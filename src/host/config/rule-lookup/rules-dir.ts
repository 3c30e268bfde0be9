import { readdirSync } from "node:fs";
import path from "node:path";
import { toRuleModule, type FoundRule } from "../../../lint/engine";
import { messageOf, UserError } from "../../../shared/errors";
import { traitsOfUnknownRule } from "../../plugins";
import { loadFailure, requireDefault } from "../load-module";
import { cached } from "../values";
import type { RuleSource } from "./core-rules";

function listRuleFiles(folder: string): string[] {
  try {
    return readdirSync(folder).filter((file) => /\.[cm]?js$/.test(file));
  } catch (cause) {
    throw new UserError(`Cannot read the rules folder ${folder}: ${messageOf(cause)}`, {
      remedy: "Give --rulesdir a folder that holds one file for each rule.",
      cause,
    });
  }
}

function loadRule(file: string): FoundRule {
  try {
    const module = toRuleModule(requireDefault(file) as Parameters<typeof toRuleModule>[0]);
    return { module, ...traitsOfUnknownRule(module) };
  } catch (cause) {
    throw loadFailure(`the rule ${file}`, cause);
  }
}

/** The rules in the `--rulesdir` folders, each named for its file. A later folder wins. */
export function rulesInFolders(folders: string[]): RuleSource {
  const files = new Map(
    folders.flatMap((folder) => listRuleFiles(folder).map((file) => [path.parse(file).name, path.join(folder, file)])),
  );
  const loaded = new Map<string, FoundRule>();
  return {
    find(name) {
      const file = files.get(name);
      return file === undefined ? undefined : cached(loaded, name, () => loadRule(file));
    },
    names: () => [...files.keys()],
  };
}
