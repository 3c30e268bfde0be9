import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import type { FoundRule, RuleModule } from "../../../lint/engine";
import { builtinRules } from "../../../lint/rules";
import { traitsOfCoreRule } from "../../plugins";
import type { InstalledEslint } from "../installed-eslint";
import { cached } from "../values";

/** Rules whose ids have no plugin prefix. `find` loads one, and only that one. */
export interface RuleSource {
  find(name: string): FoundRule | undefined;
  names(): string[];
}

const builtinModules = () => builtinRules;

export const BUILTIN_RULES: RuleSource = {
  find(name) {
    const module = builtinModules().get(name);
    return module && { module, ...traitsOfCoreRule(name) };
  },
  names: () => [...builtinModules().keys()],
};

/** Keeps a name from a directive comment from reaching any other file of the package. */
const isRuleName = (name: string) => /^[a-z][a-z\d-]*$/.test(name) && name !== "index";

function readInstalledRules(eslint: InstalledEslint): RuleSource {
  const folder = path.join(eslint.folder, "lib", "rules");
  const loaded = new Map<string, FoundRule>();
  const files = new Set(existsSync(folder) ? readdirSync(folder) : []);
  return {
    find(name) {
      if (!isRuleName(name) || !files.has(`${name}.js`)) return undefined;
      return cached(loaded, name, () => ({
        module: eslint.require(path.join(folder, `${name}.js`)) as RuleModule,
        ...traitsOfCoreRule(name, eslint.version),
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
