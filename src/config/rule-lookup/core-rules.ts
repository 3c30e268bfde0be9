import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import type { FoundRule, RuleModule } from "../../engine";
import type { InstalledEslint } from "../installed-eslint";
import { cached } from "../values";
import { CORE_REACH, coreRuleTraits, decidingUnitOf } from "./reach";

/** Rules whose ids have no plugin prefix. `find` loads one, and only that one. */
export interface RuleSource {
  find(name: string): FoundRule | undefined;
  names(): string[];
}

const builtinModules = () => (require("../../rules") as typeof import("../../rules")).builtinRules;

export const BUILTIN_RULES: RuleSource = {
  find(name) {
    const module = builtinModules().get(name);
    return (
      module && {
        module,
        allowsOmitting: module.meta?.reach !== "file" || CORE_REACH.has(name),
        decidedBy: decidingUnitOf(name),
      }
    );
  },
  names: () => [...builtinModules().keys()],
};

/** Keeps a name from a directive comment from reaching any other file of the package. */
const isRuleName = (name: string) => /^[a-z][a-z\d-]*$/.test(name) && name !== "index";

function readInstalledRules(eslint: InstalledEslint): RuleSource {
  const folder = path.join(eslint.folder, "lib", "rules");
  const loaded = new Map<string, FoundRule>();
  const modules = new Map<string, RuleModule>();
  const files = new Set(existsSync(folder) ? readdirSync(folder) : []);
  return {
    find(name) {
      if (!isRuleName(name) || !files.has(`${name}.js`)) return undefined;
      return cached(loaded, name, () => ({
        get module(): RuleModule {
          return cached(modules, name, () => eslint.require(path.join(folder, `${name}.js`)));
        },
        ...coreRuleTraits(name, eslint.version),
      }));
    },
    names: () =>
      [...files]
        .filter((file) => file.endsWith(".js"))
        .map((file) => path.basename(file, ".js"))
        .filter(isRuleName),
  };
}

const installedSources = new Map<InstalledEslint, RuleSource>();

export function installedRules(eslint: InstalledEslint): RuleSource {
  return cached(installedSources, eslint, () => readInstalledRules(eslint));
}
