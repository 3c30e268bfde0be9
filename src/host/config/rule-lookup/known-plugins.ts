// What we verified about other people's plugins. Any other plugin or major may read anything, and sees the whole file.
import type { FoundRule, RuleModule, RuleReads } from "../../../lint/engine";
import type { Plugin } from "../plugin";
import { releaseOf } from "./plugin-release";
import { pluginRuleReach } from "./reach";

interface KnownPlugin {
  majors: number[];
  /** Part of each rule's `meta.docs.url`. It tells the plugin's own rules from any that a config adds to a copy of it. */
  docs: string;
  /** What its rules read, if that is not their own file alone. */
  reads?: RuleReads;
  /** The rules that read more than their own file, besides those that say that they need types. */
  readMore?: Record<string, RuleReads>;
  /** The rules that mark variables as used, which other rules then see. */
  markVariables?: string[];
}

const KNOWN_PLUGINS: Record<string, KnownPlugin | undefined> = {
  "@stylistic/eslint-plugin": { majors: [2, 3, 4, 5], docs: "eslint.style" },
  "@typescript-eslint/eslint-plugin": {
    majors: [7, 8],
    docs: "typescript-eslint.io",
    // It reads the compiler's options for decorators.
    readMore: { "consistent-type-imports": "types" },
    markVariables: ["naming-convention", "no-unused-vars"],
  },
  "eslint-plugin-import": { majors: [2], docs: "eslint-plugin-import", reads: "anything" },
  "eslint-plugin-import-x": { majors: [4], docs: "eslint-plugin-import-x", reads: "anything" },
  "eslint-plugin-jsx-a11y": { majors: [6], docs: "eslint-plugin-jsx-a11y" },
  "eslint-plugin-n": { majors: [17], docs: "eslint-plugin-n", reads: "anything" },
  "eslint-plugin-perfectionist": { majors: [5], docs: "perfectionist.dev", readMore: { "sort-imports": "anything" } },
  "eslint-plugin-prettier": { majors: [5], docs: "eslint-plugin-prettier", reads: "anything" },
  "eslint-plugin-promise": { majors: [7], docs: "eslint-plugin-promise" },
  "eslint-plugin-react": {
    majors: [7],
    docs: "eslint-plugin-react",
    markVariables: ["jsx-uses-react", "jsx-uses-vars"],
  },
  "eslint-plugin-simple-import-sort": { majors: [14], docs: "eslint-plugin-simple-import-sort" },
  "eslint-plugin-unicorn": {
    majors: [61, 62],
    docs: "eslint-plugin-unicorn",
    readMore: { "expiring-todo-comments": "anything", "no-unnecessary-polyfills": "anything" },
  },
};

/** A plugin's rule, with what we know of it. */
export function describePluginRule(name: string, module: RuleModule, plugin: Plugin): FoundRule {
  const release = releaseOf(plugin);
  const known = release && KNOWN_PLUGINS[release.name];
  const { url, requiresTypeChecking } = module.meta?.docs ?? {};
  if (!known?.majors?.includes(release!.major) || !String(url).includes(known.docs))
    return { module, reads: "anything" };
  const reads = known.readMore?.[name] ?? known.reads ?? (requiresTypeChecking ? "types" : "own-file");
  return { module, reads, leavesNoTrace: !known.markVariables?.includes(name), reach: pluginRuleReach(name, release) };
}
