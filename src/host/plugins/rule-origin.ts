import type { PackageRelease } from "../../lint/engine";
import { loadedPackages, type LoadedPackage } from "./loaded-packages";
import { entryOf } from "./table";

/** Where a rule was defined, whatever a config calls it. */
export interface RuleOrigin {
  release: PackageRelease;
  /** The name that its package gives it. */
  name: string;
  /** Whether other code stands in front of the package's own, and may do anything. */
  isWrapped: boolean;
}

/** As a plugin exports it. The oldest rules are a `create` function alone. */
type ExportedRule = object & { create?: unknown; meta?: unknown };
type Rules = Record<string, ExportedRule | undefined>;

interface LoadedPlugin {
  release: PackageRelease;
  rules: Rules;
}

const createOf = (rule: ExportedRule) => (typeof rule === "function" ? rule : rule.create);

function pluginsIn(packages: LoadedPackage[]): LoadedPlugin[] {
  return packages.flatMap((loaded) => {
    const { release } = loaded;
    if (!release || !entryOf(release.name)) return [];
    return Array.from(loaded.exported("rules"), (rules) => ({ release, rules: rules as Rules }));
  });
}

/** Finds the packages of rules among the modules that are loaded now. */
export class RuleOrigins {
  readonly #packages = loadedPackages();
  readonly #usual = pluginsIn(this.#packages.filter(({ folderName }) => entryOf(folderName)?.rules));
  #aliased?: LoadedPlugin[];

  find(rule: ExportedRule, name: string): RuleOrigin | undefined {
    // Only its manifest gives away a package that is installed under an alias, so all are read, as the last resort.
    const aliased = () => pluginsIn(this.#packages.filter(({ folderName }) => !entryOf(folderName)?.rules));
    return this.#findIn(this.#usual, rule, name) ?? this.#findIn((this.#aliased ??= aliased()), rule, name);
  }

  #findIn(plugins: LoadedPlugin[], rule: ExportedRule, name: string): RuleOrigin | undefined {
    for (const { release, rules } of plugins) {
      const original = Object.hasOwn(rules, name) && rules[name];
      if (original && this.#runsAs(rule, original)) return { release, name, isWrapped: false };
    }
    for (const { release, rules } of plugins) {
      // A getter would load a rule that nobody has asked for.
      for (const [otherName, { value: original }] of Object.entries(Object.getOwnPropertyDescriptors(rules))) {
        const isRelated =
          original && (createOf(original) === createOf(rule) || (rule.meta && original.meta === rule.meta));
        if (isRelated) return { release, name: otherName, isWrapped: !this.#runsAs(rule, original) };
      }
    }
    return undefined;
  }

  #runsAs(rule: ExportedRule, original: ExportedRule): boolean {
    if (createOf(rule) === createOf(original)) return true;
    // `fixupPluginRules` only gives a rule the older API, and makes one wrapper for each rule.
    return this.#packages
      .filter(({ folderName }) => folderName === "@eslint/compat")
      .flatMap((compat) => [...compat.exported("fixupRule")] as ((rule: ExportedRule) => ExportedRule)[])
      .some((fixupRule) => createOf(original) && fixupRule(original).create === rule.create);
  }
}
