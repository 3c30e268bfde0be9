import type { CachePatch, PluginEntry } from "../entry";

const IMPORT_CACHES: CachePatch = {
  declaration: /^(?:export )?(?:const|let|var) (\w*[cC]ache|lastPrepareKey)\b(?=;| = (?:void 0|.{0,20}new ))/gm,
  parsedModules: ["exportCache", "moduleInfoCache"],
  resolutions: ["fileExistsCache"],
  usageKey: "lastPrepareKey",
  fromConfigs: ["tsconfigCache", "depFieldCache", "resolverCache", "settingsCache", "esmPackageCache"],
};

export const importPlugin: PluginEntry = {
  package: "eslint-plugin-import",
  versions: ">=2.26 <3",
  rules: [
    {
      reads: "own-file",
      names: `consistent-type-specifier-style dynamic-import-chunkname enforce-node-protocol-usage exports-last first
        group-exports imports-first max-dependencies newline-after-import no-absolute-path no-amd
        no-anonymous-default-export no-commonjs no-default-export no-dynamic-require no-empty-named-blocks
        no-mutable-exports no-named-default no-named-export no-namespace no-unassigned-import
        no-webpack-loader-syntax prefer-default-export unambiguous`,
    },
    { reads: "own-file", settingsFiles: ["package.json"], names: "no-import-module-exports" },
    {
      reads: "import-targets",
      names: `extensions no-duplicates no-extraneous-dependencies no-internal-modules no-nodejs-modules
        no-relative-packages no-relative-parent-imports no-restricted-paths no-self-import no-unresolved
        no-useless-path-segments order`,
    },
    {
      reads: "exports",
      names: "default export named namespace no-deprecated no-named-as-default no-named-as-default-member",
    },
    { reads: "import-cycles", names: "no-cycle" },
    { reads: "importers", names: "no-unused-modules" },
  ],
  caches: { patch: IMPORT_CACHES, versions: ">=2.30", otherwiseKeepState: "no-unused-modules" },
};

export const importX: PluginEntry = {
  package: "eslint-plugin-import-x",
  versions: ">=3 <5",
  rules: [
    {
      reads: "own-file",
      names: `avoid-barrel-files avoid-namespace-import avoid-re-export-all consistent-type-specifier-style
        dynamic-import-chunkname exports-last first group-exports imports-first max-dependencies newline-after-import
        no-absolute-path no-amd no-anonymous-default-export no-commonjs no-default-export no-dynamic-require
        no-empty-named-blocks no-mutable-exports no-named-default no-named-export no-namespace no-unassigned-import
        no-webpack-loader-syntax prefer-default-export prefer-namespace-import unambiguous`,
    },
    { reads: "own-file", settingsFiles: ["package.json"], names: "no-import-module-exports" },
    {
      reads: "import-targets",
      names: `extensions no-extraneous-dependencies no-internal-modules no-nodejs-modules no-relative-packages
        no-relative-parent-imports no-restricted-paths no-self-import no-self-package-import no-unresolved
        no-useless-path-segments order`,
    },
    // It looks for `declare module` in a declaration file that two imports lead to.
    { reads: "import-targets", settingsFiles: ["*.d.ts", "*.d.cts", "*.d.mts"], names: "no-duplicates" },
    {
      reads: "exports",
      names:
        "default export named namespace no-deprecated no-named-as-default no-named-as-default-member no-rename-default",
    },
    { reads: "import-cycles", names: "no-cycle" },
    { reads: "importers", names: "no-unused-modules" },
    { reads: "imports", names: "avoid-importing-barrel-files" },
  ],
  caches: { patch: IMPORT_CACHES },
};

export const moduleUtils: PluginEntry = {
  package: "eslint-module-utils",
  versions: ">=2.7 <3",
  role: "go-between",
  caches: { patch: IMPORT_CACHES },
};

export const simpleImportSort: PluginEntry = {
  package: "eslint-plugin-simple-import-sort",
  versions: ">=10 <15",
  rules: [{ reads: "own-file", names: "exports imports" }],
};

export const unusedImports: PluginEntry = {
  package: "eslint-plugin-unused-imports",
  versions: ">=2 <5",
  rules: [{ reads: "own-file", names: "no-unused-imports no-unused-imports-ts no-unused-vars no-unused-vars-ts" }],
  leaveTraces: "no-unused-imports no-unused-imports-ts no-unused-vars no-unused-vars-ts",
};

export const importLite: PluginEntry = {
  package: "eslint-plugin-import-lite",
  versions: "0.6",
  rules: [
    {
      reads: "own-file",
      names: `consistent-type-specifier-style exports-last first newline-after-import no-default-export no-duplicates
        no-mutable-exports no-named-default prefer-default-export`,
    },
  ],
};
