import type { PluginEntry } from "../entry";

const NODE_VERSION = ["package.json#engines", "package.json#devEngines"];
const PUBLISHED_FILES = ["package.json", ".npmignore", ".gitignore"];

export const n: PluginEntry = {
  package: "eslint-plugin-n",
  versions: ">=16 <19",
  rules: [
    {
      reads: "own-file",
      names: `callback-return exports-style global-require handle-callback-err no-callback-literal no-exports-assign
        no-mixed-requires no-new-require no-path-concat no-process-env no-process-exit prefer-global/buffer
        prefer-global/console prefer-global/crypto prefer-global/process prefer-global/text-decoder
        prefer-global/text-encoder prefer-global/timers prefer-global/url prefer-global/url-search-params
        prefer-import/assert-strict prefer-promises/dns prefer-promises/fs process-exit-as-throw
        require-child-process-timeout`,
    },
    {
      reads: "own-file",
      settingsFiles: PUBLISHED_FILES,
      names: "hashbang no-top-level-await no-unpublished-bin shebang",
    },
    {
      reads: "own-file",
      settingsFiles: NODE_VERSION,
      names: `no-deprecated-api no-unsupported-features no-unsupported-features/es-builtins
        no-unsupported-features/node-builtins prefer-node-protocol prefer-process-get-builtin-module`,
    },
    { reads: "types", settingsFiles: NODE_VERSION, names: "no-sync no-unsupported-features/es-syntax" },
    {
      reads: "import-targets",
      settingsFiles: ["pnpm-workspace.yaml"],
      names: `file-extension-in-import no-extraneous-import no-extraneous-require no-hide-core-modules
        no-missing-import no-missing-require no-restricted-import no-restricted-require`,
    },
    { reads: "import-targets", settingsFiles: PUBLISHED_FILES, names: "no-unpublished-import no-unpublished-require" },
  ],
};

export const node: PluginEntry = {
  package: "eslint-plugin-node",
  versions: "11",
  rules: [
    {
      reads: "own-file",
      names: `callback-return exports-style global-require handle-callback-err no-callback-literal no-exports-assign
        no-mixed-requires no-new-require no-path-concat no-process-env no-process-exit no-sync prefer-global/buffer
        prefer-global/console prefer-global/process prefer-global/text-decoder prefer-global/text-encoder
        prefer-global/url prefer-global/url-search-params prefer-promises/dns prefer-promises/fs
        process-exit-as-throw`,
    },
    {
      reads: "own-file",
      settingsFiles: NODE_VERSION,
      names: `no-deprecated-api no-unsupported-features no-unsupported-features/es-builtins
        no-unsupported-features/es-syntax no-unsupported-features/node-builtins`,
    },
    { reads: "own-file", settingsFiles: PUBLISHED_FILES, names: "no-unpublished-bin shebang" },
    {
      reads: "import-targets",
      settingsFiles: ["pnpm-workspace.yaml"],
      names: `file-extension-in-import no-extraneous-import no-extraneous-require no-hide-core-modules
        no-missing-import no-missing-require no-restricted-import no-restricted-require`,
    },
    { reads: "import-targets", settingsFiles: PUBLISHED_FILES, names: "no-unpublished-import no-unpublished-require" },
  ],
};

export const pnpm: PluginEntry = {
  package: "eslint-plugin-pnpm",
  unsafeFixes: [
    {
      names: "json-enforce-catalog json-valid-catalog json-prefer-workspace-settings",
      harm: "it counts on a write to pnpm-workspace.yaml",
      evidence: "the plugin's documentation",
    },
  ],
};
