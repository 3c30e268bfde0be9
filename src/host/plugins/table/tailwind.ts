import type { PluginEntry } from "../entry";

/** A stylesheet's imports are resolved with these. */
const RESOLVER_SETTINGS = ["tsconfig*.json", "jsconfig.json", "package.json#exports", "package.json#imports"];
const TAILWIND_SETTINGS = ["tailwind.config.*", "*.css", ...RESOLVER_SETTINGS];

export const tailwindcss: PluginEntry = {
  package: "eslint-plugin-tailwindcss",
  versions: ">=3 <5",
  rules: [
    {
      reads: "own-file",
      settingsFiles: TAILWIND_SETTINGS,
      names: `classnames-order enforces-canonical-classname enforces-negative-arbitrary-values enforces-shorthand
        important-modifier-suffix migration-from-tailwind-2 no-arbitrary-value no-contradicting-classname
        no-custom-classname no-unnecessary-arbitrary-value`,
    },
  ],
};

export const betterTailwindcss: PluginEntry = {
  package: "eslint-plugin-better-tailwindcss",
  versions: ">=3 <5",
  rules: [
    {
      reads: "own-file",
      settingsFiles: TAILWIND_SETTINGS,
      names: `enforce-canonical-classes enforce-consistent-class-order enforce-consistent-important-position
        enforce-consistent-line-wrapping enforce-consistent-variable-syntax enforce-consistent-variant-order
        enforce-logical-properties enforce-shorthand-classes multiline no-concatenated-classes no-conflicting-classes
        no-deprecated-classes no-duplicate-classes no-restricted-classes no-unknown-classes no-unnecessary-whitespace
        no-unregistered-classes sort-classes`,
    },
  ],
};
