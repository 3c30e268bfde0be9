import path from "node:path";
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
type ExportedRule = object & { create?: unknown; meta?: { docs?: { url?: unknown } } };
type Rules = Record<string, ExportedRule | undefined>;

interface LoadedPlugin {
  release: PackageRelease;
  rules: Rules;
}

const createOf = (rule: ExportedRule) => (typeof rule === "function" ? rule : rule.create);

/** A wrapper passes on the rule's `meta`. `fixupPluginRules` copies it if it has to move a schema there. */
const sharesMeta = ({ meta }: ExportedRule, other: ExportedRule) =>
  meta !== undefined && (meta === other.meta || (meta.docs !== undefined && meta.docs === other.meta?.docs));

/** A getter would load a rule that nobody has asked for. */
const loadedNames = (rules: Rules) =>
  Object.keys(rules).filter((name) => "value" in Object.getOwnPropertyDescriptor(rules, name)!);

const isPlugin = (name: string) => name.includes("eslint-plugin") && entryOf(name) !== undefined;

function pluginsIn(packages: LoadedPackage[]): LoadedPlugin[] {
  return packages.flatMap((loaded) => {
    const { release } = loaded;
    if (!release || !isPlugin(release.name)) return [];
    return Array.from(loaded.exported("rules"), (rules) => ({ release, rules: rules as Rules }));
  });
}

/** Finds the packages of rules among the modules that are loaded now. */
export class RuleOrigins {
  readonly #packages = loadedPackages();
  readonly #usual = pluginsIn(this.#packages.filter(({ folderName }) => isPlugin(folderName)));
  #aliased?: LoadedPlugin[];

  /** The origin of `rules[name]`, where `rules` are those of a plugin in a config. */
  find(rules: Rules, name: string): RuleOrigin | undefined {
    const whole = this.#usual.find((plugin) => plugin.rules === rules);
    if (whole) return { release: whole.release, name, isWrapped: false };
    // Only its manifest gives away a package that is installed under an alias, so all are read, as the last resort.
    const aliased = () => pluginsIn(this.#packages.filter(({ folderName }) => !isPlugin(folderName)));
    const rule = rules[name]!;
    return this.#findIn(this.#usual, rule, name) ?? this.#findIn((this.#aliased ??= aliased()), rule, name);
  }

  #findIn(plugins: LoadedPlugin[], rule: ExportedRule, nameInConfig: string): RuleOrigin | undefined {
    const likelyNames = [nameInConfig, path.posix.parse(String(rule.meta?.docs?.url)).name];
    for (const namesOf of [() => likelyNames, loadedNames]) {
      for (const { release, rules } of plugins) {
        for (const name of namesOf(rules)) {
          const original = Object.hasOwn(rules, name) && rules[name];
          const isRelated = original && (createOf(original) === createOf(rule) || sharesMeta(original, rule));
          if (isRelated) return { release, name, isWrapped: !this.#runsAs(rule, original) };
        }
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
